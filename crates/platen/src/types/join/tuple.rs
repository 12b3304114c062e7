//! The items of a join that are the parts of a tuple.

use super::{IntoItems, Items, ItemsBy, ItemsHave, separate};
use crate::types::{for_tuples, own};
use crate::value::choice::Has;
use crate::value::literal::Literal;
use crate::value::way::{By, Own, Way};
use crate::{Format, Result, Spec, Syntax, Writer};

pub struct Tuple<T>(T);

macro_rules! tuple {
    ($($type:ident $way:ident $index:tt)*) => {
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

        impl<$($type, $way: Way<$type>),*> ItemsBy<($($way,)*)> for Tuple<($($type,)*)> {
            const SYNTAX: Syntax = Syntax::each(&[$($way::SYNTAX),*]);

            #[allow(unused_variables, reason = "the empty tuple")]
            fn write(&self, separator: &impl Format, out: &mut Writer<'_>, spec: &Spec<'_>) -> Result {
                $(
                    if $index != 0 {
                        separate(separator, out)?;
                    }
                    out.format(&By::<_, $way>::new(&self.0.$index), spec)?;
                )*
                Ok(())
            }

            fn check_literal<Field: Literal>() {
                $($way::check_literal::<Field>();)*
            }
        }

        impl<$($type: Format),*> Items for Tuple<($($type,)*)> {
            type Ways = ($(own!($type),)*);
        }

        // Here each `$way` is the ranks of a choice.
        impl<Choice, P, $($type: Has<Choice, P, $way>, $way),*> ItemsHave<Choice, P, ($($way,)*)> for Tuple<($($type,)*)> {
            type Ways = ($($type::Way,)*);
        }
    };
}

tuple!();
for_tuples!(tuple);
