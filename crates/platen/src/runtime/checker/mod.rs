//! Checking a template once, when it is loaded, for every fault.

mod c_types;
mod errors;
mod original;
mod precision;

use alloc::collections::BTreeSet;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::iter;

use platen_syntax::{ArgRef, Dialect, Fault, Field, printf};

pub use self::errors::CheckErrors;
use self::original::Original;
use super::os_error::with_os_error;
use super::{ArgList, Template, field, fields, missing};
use crate::{Error, Result};

/// Checks templates that other people wrote, such as translations, and reports every fault.
///
/// A template may reorder its arguments and repeat them. It may also leave some out, unless the
/// checker is [`strict`](Self::strict).
///
/// ```
/// use platen::{Checker, args};
///
/// let sample = args![name = "", count = 0];
/// let checker = Checker::for_args(sample);
/// assert!(checker.parse("{count:L} für {name}").is_ok());
///
/// let errors = checker.parse("{nmae} hat {count:s} {").unwrap_err();
/// assert_eq!(errors.len(), 3);
/// ```
#[derive(Clone, Debug)]
pub struct Checker<'a> {
    expected: Expected<'a>,
    strict: bool,
}

#[derive(Clone, Debug)]
enum Expected<'a> {
    Args(ArgList<'a>),
    Original(Original<'a>),
}

impl<'a> Checker<'a> {
    /// Checks against arguments with the names and types that the program will pass.
    ///
    /// Any values will do, but one that may be a width or precision should be a small one.
    pub fn for_args(args: ArgList<'a>) -> Self {
        Self { expected: Expected::Args(args), strict: false }
    }

    /// Checks against the message that was translated, where the arguments are not at hand.
    ///
    /// A spec passes if the original shows that the argument takes it. So `{n:d}` may become `{n:L}`,
    /// but `{n}` may only be padded, since nothing says that it is a number.
    ///
    /// If both are printf strings, each argument must keep its C type, as `msgfmt -c` requires.
    ///
    /// ```
    /// let original = platen::Template::parse_printf("%d in %s")?;
    /// let checker = platen::Checker::for_original(&original);
    /// assert!(checker.parse_printf("two in %s").is_err());
    /// assert!(checker.parse_printf("two in %2$s").is_ok());
    /// # Ok::<(), platen::Error>(())
    /// ```
    pub fn for_original(original: &'a Template) -> Self {
        Self { expected: Expected::Original(Original::new(original)), strict: false }
    }

    /// Also reports an argument that no field uses, and a field in braces that changes the notation
    /// of its value, as `{x:.2}` does for `{x:.2f}`.
    #[must_use]
    pub fn strict(self) -> Self {
        Self { strict: true, ..self }
    }

    /// Checks a template that has been parsed.
    ///
    /// # Errors
    ///
    /// One for each faulty field, in order, and then one for each unused argument.
    pub fn check(&self, template: &Template) -> Result<(), CheckErrors> {
        self.check_text(template.as_str(), template.dialect)
    }

    /// Parses a string of the brace dialect, and checks it.
    ///
    /// # Errors
    ///
    /// As [`check`](Self::check), with every fault in the grammar among them.
    pub fn parse(&self, text: &str) -> Result<Template, CheckErrors> {
        self.check_text(text, Dialect::Brace)?;
        Ok(Template::parse(text)?)
    }

    /// Parses a string of the [printf dialect](crate::printf), and checks it.
    ///
    /// # Errors
    ///
    /// As [`parse`](Self::parse).
    pub fn parse_printf(&self, text: &str) -> Result<Template, CheckErrors> {
        self.check_text(text, Dialect::Printf)?;
        Ok(Template::parse_printf(text)?)
    }

    fn check_text(&self, text: &str, dialect: Dialect) -> Result<(), CheckErrors> {
        let (mut errors, mut used) = (Vec::new(), BTreeSet::new());
        // Listing the names anew for each fault would take quadratic time.
        let (mut for_indices, mut for_names) = (None, None);
        for field in fields::parse(text, dialect) {
            let field = match field {
                Ok(field) => field,
                Err(error) => {
                    errors.push(Error::parsing(text, error));
                    continue;
                }
            };
            used.extend(args_of(&field));
            let verdict = match args_of(&field).find(|&arg| !self.expected.has(arg)) {
                Some(arg) => {
                    let is_name = matches!(arg, ArgRef::Name(_));
                    let known = if is_name { &mut for_names } else { &mut for_indices };
                    Err(missing::error(
                        arg,
                        known.get_or_insert_with(|| self.expected.instead(arg)),
                    ))
                }
                None => self.check_field(&field, &text[field.place.clone()], dialect),
            };
            errors.extend(verdict.map_err(|error| error.at(text, field.place)).err());
        }
        if dialect == Dialect::Brace {
            errors.extend(self.full_width_fields(text));
            errors.sort_by_key(|error| error.range().map(|place| place.start));
        }
        if self.strict {
            self.expected.unused(&used, &mut |arg| {
                let error = Error::new(Fault::UnusedArgument);
                errors.push(error.saying(&format_args!("no field uses {arg}")));
            });
        }
        CheckErrors::unless_empty(errors)
    }

    /// Checks a field whose arguments are all there.
    fn check_field(&self, found: &Field<'_>, written: &str, dialect: Dialect) -> Result {
        match &self.expected {
            Expected::Args(args) => {
                let Field { arg, spec, counts, .. } = found;
                with_os_error(args, |args| field::check(args, *arg, spec, counts.clone()))?;
                if self.strict { precision::check(args, found) } else { Ok(()) }
            }
            Expected::Original(Original { c_types: Some(c_types), .. })
                if dialect == Dialect::Printf =>
            {
                c_types.check(found, written)
            }
            Expected::Original(original) => {
                original.check(found)?;
                if self.strict { original.check_notation(found) } else { Ok(()) }
            }
        }
    }

    /// `｛name｝` is plain text to the grammar. It was meant as a field if there is such an argument.
    fn full_width_fields(&self, text: &str) -> impl Iterator<Item = Error> {
        text.match_indices('｛').filter_map(|(start, open)| {
            let from = &text[start + open.len()..];
            let inside = &from[..from.find(['｛', '｝', '{', '}'])?];
            let after = from[inside.len()..].strip_prefix('｝')?;
            let name: String =
                inside.chars().map(narrow).take_while(|&found| found != ':').collect();
            let arg = match name.trim() {
                "" => ArgRef::Index(0),
                name => name.parse().map_or(ArgRef::Name(name), ArgRef::Index),
            };
            let place = start..text.len() - after.len();
            self.expected.has(arg).then(|| Error::new(Fault::FullWidthBrace).at(text, place))
        })
    }
}

/// The arguments that the program must pass for `field`.
fn args_of<'a>(field: &Field<'a>) -> impl Iterator<Item = ArgRef<'a>> + use<'a> {
    iter::once(field.arg).chain(field.counts.clone()).filter(|&arg| arg != printf::OS_ERROR)
}

/// The ASCII character of which this is the full-width form, or else itself.
fn narrow(found: char) -> char {
    match found {
        '！'..='～' => char::from(b'!' + (found as u32 - '！' as u32) as u8),
        _ => found,
    }
}

impl Expected<'_> {
    /// What there is in place of an argument that is asked for as `arg` is.
    fn instead(&self, arg: ArgRef<'_>) -> String {
        match self {
            Self::Args(args) => missing::Instead(args, arg).to_string(),
            Self::Original(original) => original.instead(arg),
        }
    }

    fn has(&self, arg: ArgRef<'_>) -> bool {
        match self {
            Self::Args(args) => args.get(arg).is_some(),
            Self::Original(original) => original.has(arg),
        }
    }

    fn unused(&self, used: &BTreeSet<ArgRef<'_>>, each: &mut dyn FnMut(ArgRef<'_>)) {
        let args = match self {
            Self::Args(args) => args,
            Self::Original(original) => {
                return original.args().filter(|arg| !used.contains(arg)).for_each(each);
            }
        };
        let mut position = 0;
        args.names(&mut |name| {
            let (by_index, by_name) = (ArgRef::Index(position), ArgRef::Name(name));
            if !(used.contains(&by_name) || used.contains(&by_index) && self.has(by_index)) {
                each(if name.is_empty() { by_index } else { by_name });
            }
            position += 1;
        });
    }
}
