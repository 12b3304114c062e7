//! The items of a join that are the parts of a tuple.

use super::{IntoItems, Items, ItemsBy, ItemsHave, Join, separate};
use crate::types::{for_tuples, own};
use crate::value::choice::Has;
use crate::value::inference::known;
use crate::value::literal::LiteralSpec;
use crate::value::strategy::{Strategy, UseFormat, With};
use crate::{Format, Result, Spec, Syntax, Writer};

pub struct Tuple<T>(T);

known!([T, S,] Join<Tuple<T>, S> => Iterated(T));

macro_rules! tuple {
    ($($type:ident $strategy:ident $index:tt)*) => {
        impl<$($type),*> IntoItems<Tuple<()>> for ($($type,)*) {
            type Items = Tuple<Self>;

            fn into_items(self) -> Self::Items {
                Tuple(self)
            }
        }

        #[allow(single_use_lifetimes, clippy::extra_unused_lifetimes, reason = "the empty tuple")]
        impl<'a, $($type),*> IntoItems<Tuple<()>> for &'a ($($type,)*) {
            type Items = Tuple<($(&'a $type,)*)>;

            fn into_items(self) -> Self::Items {
                Tuple(($(&self.$index,)*))
            }
        }

        impl<$($type, $strategy: Strategy<$type>),*> ItemsBy<($($strategy,)*)> for Tuple<($($type,)*)> {
            const SYNTAX: Syntax = Syntax::each(&[$($strategy::SYNTAX),*]);

            #[allow(unused_variables, reason = "the empty tuple")]
            fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                $(
                    if $index != 0 {
                        separate(separator, out)?;
                    }
                    out.format(&With::<_, $strategy>::new(&self.0.$index), spec)?;
                )*
                Ok(())
            }

            fn check_literal<Field: LiteralSpec>() {
                $($strategy::check_literal::<Field>();)*
            }
        }

        impl<$($type: Format),*> Items for Tuple<($($type,)*)> {
            type Strategies = ($(own!($type),)*);
        }

        // Here each `$strategy` is the sides of a choice.
        impl<Choice, P, $($type: Has<Choice, P, $strategy>, $strategy),*> ItemsHave<Choice, P, ($($strategy,)*)> for Tuple<($($type,)*)> {
            type Strategies = ($($type::Strategy,)*);
        }
    };
}

tuple!();
for_tuples!(tuple);
