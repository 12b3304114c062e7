//! printf's `%m`, which prints the last error of the operating system.
//!
//! The parser makes it a `%s` of an argument with a reserved name, and this module supplies that
//! argument. As in glibc, the error is read before anything is formatted, since a value's own impl
//! may make a system call that fails.

#[cfg(feature = "std")]
pub use self::with_std::OsError;
#[cfg(feature = "std")]
pub(crate) use self::with_std::with_os_error;

/// Without std there is no such error, so `%m` finds no argument.
#[cfg(not(feature = "std"))]
pub(crate) fn with_os_error<R>(
    args: &super::ArgList<'_>,
    then: impl FnOnce(&super::ArgList<'_>) -> R,
) -> R {
    then(args)
}

#[cfg(feature = "std")]
mod with_std {
    use alloc::string::ToString;
    use std::io;

    use platen_syntax::{ArgRef, printf};

    use crate::runtime::args::{ArgList, Table};
    use crate::runtime::view::Dynamic;
    use crate::{Format, Result, Spec, Writer};

    /// The code of an error. It formats as C's `strerror` does.
    #[derive(Clone, Copy, Debug)]
    pub struct OsError(i32);

    impl OsError {
        /// `errno`, or on Windows `GetLastError()`.
        #[inline]
        pub fn last() -> Self {
            Self(io::Error::last_os_error().raw_os_error().unwrap_or(0))
        }

        /// Runs `then` on `args`, with this error as the argument of `%m`.
        #[inline]
        pub(crate) fn with<R>(self, args: &ArgList<'_>, then: impl FnOnce(&ArgList<'_>) -> R) -> R {
            then(&ArgList { table: &Extended { table: args.table, error: self }, ..*args })
        }
    }

    impl Format for OsError {
        fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> Result {
            let message = io::Error::from_raw_os_error(self.0).to_string();
            out.write_str(message.rsplit_once(" (os error ").map_or(&message, |(words, _)| words))
        }
    }

    /// Runs `then` on `args` and the argument of `%m`.
    #[inline]
    pub(crate) fn with_os_error<R>(args: &ArgList<'_>, then: impl FnOnce(&ArgList<'_>) -> R) -> R {
        OsError::last().with(args, then)
    }

    struct Extended<'a> {
        table: &'a dyn Table,
        error: OsError,
    }

    impl Table for Extended<'_> {
        fn get(&self, arg: ArgRef<'_>) -> Option<&dyn Dynamic> {
            if arg == printf::OS_ERROR { Some(&self.error) } else { self.table.get(arg) }
        }

        fn names(&self, each: &mut dyn FnMut(&str)) {
            self.table.names(each);
        }

        fn write(&self, index: usize, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
            self.table.write(index, out, spec)
        }
    }
}
