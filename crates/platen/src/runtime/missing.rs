//! The error for an argument that is not there.

use core::fmt;

use platen_syntax::{ArgRef, Fault};

use super::ArgList;
use crate::Error;

/// How many names a message lists.
const MOST_NAMES: usize = 20;

/// Calls its argument with each name, some of which may be empty.
type Names<'a> = &'a dyn Fn(&mut dyn FnMut(&str));

/// The error for a field that asks `args` for `arg` in vain.
#[cold]
pub(super) fn among(args: &ArgList<'_>, arg: ArgRef<'_>) -> Error {
    say(arg, &Instead(args, arg), |fault, words| args.error(fault, words))
}

/// Displays what the arguments have in place of one that is asked for in this way.
pub(super) struct Instead<'a>(pub(super) &'a ArgList<'a>, pub(super) ArgRef<'a>);

impl fmt::Display for Instead<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(args, arg) = self;
        // The entries of a map have no positions.
        if matches!(arg, ArgRef::Name(_)) || args.get(ArgRef::Index(0)).is_none() {
            return OnOffer(&|each| args.names(each)).fmt(f);
        }
        let mut len = 0;
        args.names(&mut |_| len += 1);
        write!(f, "{len} {} given, counted from 0", if len == 1 { "is" } else { "are" })
    }
}

#[cfg(feature = "alloc")]
pub(super) fn error(arg: ArgRef<'_>, detail: &dyn fmt::Display) -> Error {
    say(arg, detail, |fault, words| Error::new(fault).saying(words))
}

fn say(
    arg: ArgRef<'_>,
    detail: &dyn fmt::Display,
    error: impl FnOnce(Fault, &dyn fmt::Display) -> Error,
) -> Error {
    let fault = match arg {
        ArgRef::Index(_) => Fault::MissingArgument,
        ArgRef::Name(_) => Fault::UnknownName,
    };
    error(fault, &format_args!("there is no {arg}: {detail}"))
}

/// Displays the start of a text that many errors may each repeat.
pub(super) struct Clipped<'a>(pub(super) &'a str);

impl fmt::Display for Clipped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MOST_CHARS: usize = 64;
        let Some((end, _)) = self.0.char_indices().nth(MOST_CHARS) else {
            return f.write_str(self.0);
        };
        f.write_str(&self.0[..end])?;
        f.write_str("…")
    }
}

/// Displays the names that a field could have used.
pub(super) struct OnOffer<'a>(pub(super) Names<'a>);

impl fmt::Display for OnOffer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut all, mut named, mut result) = (0, 0, Ok(()));
        self.0(&mut |name| {
            all += 1;
            named += usize::from(!name.is_empty());
            if !name.is_empty() && named <= MOST_NAMES {
                let before = if named == 1 { "the names on offer are" } else { "," };
                result = result.and_then(|()| write!(f, "{before} \"{}\"", Clipped(name)));
            }
        });
        result?;
        match named {
            0 if all == 0 => f.write_str("there are no arguments"),
            0 => f.write_str("no argument has a name"),
            1..=MOST_NAMES => Ok(()),
            _ => write!(f, " and {} more", named - MOST_NAMES),
        }
    }
}
