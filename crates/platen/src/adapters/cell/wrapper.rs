//! Lets an adapter hold a value that has `Format`, or only one of std's traits.

use crate::value::cell::Cell;
use crate::{Format, Result, Spec, Writer};

/// An adapter's part in formatting the value that it holds, which it is handed with a `Format`.
pub(super) trait Wrapper {
    fn write<V: Format>(&self, value: &V, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result;

    /// The same, for an adapter around this one that sees through an `Option`.
    #[inline]
    fn write_unwrapped<V: Format>(
        &self,
        value: &V,
        out: &mut Writer<'_>,
        spec: &Spec<'_>,
    ) -> Result {
        self.write(value, out, spec)
    }

    /// The adapter's cell, from that of its value.
    fn cell<'a>(&'a self, value: Cell<'a>) -> Cell<'a>;
}

/// Implements the traits of a [`Wrapper`] of a `T`, which is its field `value`. `$syntax` is its
/// syntax, from that of the value.
macro_rules! wrapper {
    ($adapter:ident<$($life:lifetime,)? T>, |$inner:ident| $syntax:expr) => {
        const _: () = {
            use $crate::adapters::cell::wrapper::Wrapper;
            use $crate::types::elementwise::{UseElements, has_parts};
            use $crate::value::cell::Cell;
            use $crate::value::literal::{Inside, LiteralSpec};
            use $crate::value::strategy::{Strategy, UseFormat, With, cell_by, format_by};
            use $crate::{Format, Result, Spec, Syntax, Writer};

            impl<$($life,)? T: Format> Format for $adapter<$($life,)? T> {
                format_by!(UseElements<UseFormat>);
                cell_by!(UseElements<UseFormat>);
            }

            impl<$($life,)? T, W: Strategy<T>> Strategy<$adapter<$($life,)? T>> for UseElements<W> {
                const SYNTAX: Syntax = {
                    let $inner = W::SYNTAX;
                    $syntax
                };

                #[inline]
                fn format(this: &$adapter<$($life,)? T>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    this.write(&With::<T, W>::new(&this.value), out, spec)
                }

                #[inline]
                fn format_unwrapped(this: &$adapter<$($life,)? T>, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                    this.write_unwrapped(&With::<T, W>::new(&this.value), out, spec)
                }

                #[inline(always)]
                fn cell<'c>(this: &'c $adapter<$($life,)? T>) -> Cell<'c> {
                    this.cell(W::cell(&this.value))
                }

                fn check_literal<L: LiteralSpec>() {
                    W::check_literal::<Inside<With<'_, $adapter<$($life,)? T>, Self>, L>>();
                }
            }

            has_parts!([$($life,)? T] $adapter<$($life,)? T>);
            $crate::value::inference::known!([$($life,)? T,] $adapter<$($life,)? T> => Container(T));

            impl<$($life,)? T: $crate::value::choice::Builtin> $crate::value::choice::Builtin for $adapter<$($life,)? T> {}

            impl<$($life,)? T: Format> core::fmt::Display for $adapter<$($life,)? T> {
                fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                    $crate::value::foreign::fmt(self, f)
                }
            }

            impl<$($life,)? T: Format> core::fmt::Debug for $adapter<$($life,)? T> {
                fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                    $crate::value::foreign::fmt(self, f)
                }
            }
        };
    };
}
pub(super) use wrapper;
