//! The arguments of a call from C, and the message for its error.

use core::cell::RefCell;
use core::fmt;

use platen_syntax::{ArgRef, Fault, brace, printf};

use super::{Argument, Grammar, Words, field};
use crate::runtime::args::Table;
use crate::runtime::view::Dynamic;
use crate::{ArgList, Error, Result, Spec, Writer};

/// Runs `write`, and says whether it succeeded. If not, it reports the error, which is in `format`.
#[inline(never)]
pub(super) fn with_args<T: Argument>(
    format: &[u8],
    values: &[T],
    write: &mut dyn FnMut(&ArgList<'_>) -> Result,
) -> bool {
    let table = Arguments { values, words: RefCell::new(Words::new()) };
    let Err(error) = write(&ArgList::of_table(&table)) else { return true };
    if error.fault() != Fault::DestinationFailed {
        let field = error.range().and_then(|place| super::text(format.get(place)?));
        T::report(
            values,
            &error,
            &Message { error: &error, words: table.words.borrow().as_str(), field },
        );
    }
    false
}

struct Arguments<'a, T> {
    values: &'a [T],
    words: RefCell<Words>,
}

impl<'a, T: Argument> Arguments<'a, T> {
    #[inline(always)]
    fn find(&self, arg: ArgRef<'_>) -> Option<&'a T> {
        match arg {
            ArgRef::Index(index) => self.values.get(index),
            ArgRef::Name(_) if T::Grammar::IS_PRINTF => {
                (arg == printf::OS_ERROR).then_some(T::OS_ERROR)
            }
            ArgRef::Name(name) => self.values.iter().find(|value| value.name() == name.as_bytes()),
        }
    }
}

impl<T: Argument> Table for Arguments<'_, T> {
    fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
        self.find(arg).map(field::erase)
    }

    fn names(&self, each: &mut dyn FnMut(&str)) {
        self.values.iter().for_each(|value| each(super::text(value.name()).unwrap_or_default()));
    }

    fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
        field::write(self.values.get(index).ok_or(Error::new(Fault::MissingArgument))?, out, spec)
    }

    fn hear(&self, words: &dyn fmt::Display) {
        self.words.borrow_mut().set(words);
    }
}

/// What `error` would display, had it a heap for its words.
struct Message<'a> {
    error: &'a Error,
    words: &'a str,
    field: Option<&'a str>,
}

impl fmt::Display for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { error, words, field } = *self;
        let field = field.filter(|_| error.fault() == Fault::Mismatch);
        if let Some(typo) = field.and_then(brace::typo) {
            write!(f, "{}: ", typo.cause())?;
        }
        f.write_str(if words.is_empty() { error.fault().cause() } else { words })?;
        if let Some(hint) = field.and_then(brace::Reordered::of) {
            write!(f, "; {hint}")?;
        }
        error.range().map_or(Ok(()), |place| write!(f, " (at byte {})", place.start))
    }
}
