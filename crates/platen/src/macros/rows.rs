//! The macro for rows.

/// Writes a row for each item of an iterator: the fast way to export a table.
///
/// `write_rows!(out, for item in items, "…", …)` gives the bytes of
/// `for item in items { write!(out, "…", …)?; }`, and evaluates the arguments in the same order. But
/// it formats numbers a column at a time, with vector instructions. `out` is any destination of
/// [`write!`](crate::write).
///
/// ```
/// use platen::{csv, write_rows};
///
/// let orders = [(1, "tea", 3.5), (2, "milk, whole", 1.25)];
/// let mut out = String::new();
/// write_rows!(out, for (id, name, price) in orders, "{id},{},{price:.2f}\n", csv(name))?;
/// assert_eq!(out, "1,tea,3.50\n2,\"milk, whole\",1.25\n");
/// # Ok::<(), platen::Error>(())
/// ```
///
/// `locale: &locale` may stand before the `for` or before the string. It is evaluated once.
///
/// Rows reach `out` whole and in large writes, so they may wait until the iterator ends. Those that
/// are finished are written on every exit, also if an argument panics or leaves by `?`.
///
/// # Errors
///
/// The macro gives a [`Result`](crate::Result), and stops at the first error of a value or of `out`.
/// No part of the row that failed is written.
#[macro_export]
macro_rules! write_rows {
    ($out:expr, locale: $locale:expr, for $item:pat in $items:expr, $($call:tt)*) => {
        $crate::write_rows!($out, for $item in $items, locale: $locale, $($call)*)
    };
    ($out:expr, for $item:pat in $items:expr, locale: $locale:expr, $($call:tt)*) => {
        $crate::__platen_rows!($out, $crate::__private::Some($locale), $item, $items, $($call)*)
    };
    ($out:expr, for $item:pat in $items:expr, $($call:tt)*) => {
        $crate::__platen_rows!($out, $crate::__private::None, $item, $items, $($call)*)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __platen_rows {
    ($out:expr, $locale:expr, $item:pat, $items:expr, $($text:expr $(, $arg:expr)* $(,)?)?) => {{
        use $crate::__private::write_rows::*;
        use $crate::__private::{shadow as __platen_items, shadow as __platen_next, shadow as __platen_rows};
        // The arguments stand in no closure, so that `?` and `.await` work in them.
        match ($crate::__private::IntoIterator::into_iter($items), $locale, $out.__platen_rows()) {
            __platen_items => {
                let mut __platen_rows = $crate::__private::Rows::over(&__platen_items.0, __platen_items.1, __platen_items.2);
                let mut __platen_next = $crate::__private::NextRow::FIRST;
                for $item in __platen_items.0 {
                    if !__platen_rows.write(&mut __platen_next, $crate::__private::brace!($crate [row] $($text $($arg)*)?)) {
                        break;
                    }
                }
                __platen_rows.finish()
            }
        }
    }};
}
