//! What [`si`](crate::si), [`byte_size`](crate::byte_size) and the other adapters return.
//!
//! An adapter wraps a value to show it in another way. You seldom need to name these types: call
//! the function of the same name, and hand its result to a macro.
//!
//! ```
//! let line = platen::format!("{} in {}", platen::byte_size(1536), platen::si(0.0042).unit("s"));
//! assert_eq!(line, "1.5 KiB in 4.20 ms");
//! ```

pub(crate) mod byte_size;
pub(crate) mod bytes;
pub(crate) mod cell;
pub(crate) mod decimal;
mod digits;
mod elements;
pub(crate) mod engineering;
pub(crate) mod list;
pub(crate) mod map;
mod notation;
mod number;
mod rounding;
pub(crate) mod si;
pub(crate) mod significant;

pub use self::byte_size::ByteSize;
pub use self::bytes::Bytes;
pub use self::cell::csv::Csv;
pub use self::cell::json::Json;
pub use self::cell::scaled::{Integer, Scaled};
pub use self::cell::some_or::SomeOr;
pub use self::cell::trimmed::Trimmed;
pub use self::decimal::Decimal;
pub use self::engineering::Engineering;
pub use self::list::List;
pub use self::map::{Map, Pair};
pub use self::number::Number;
pub use self::si::Si;
pub use self::significant::Significant;
pub use crate::types::join::{IntoItems, Items};

/// Makes `Display`, `Debug` and platen's `{:?}` of a number's adapter all write what `{}` does.
macro_rules! std_traits {
    ($adapter:ty where T: $bound:path) => {
        impl<T: $bound> crate::value::choice::Builtin for $adapter {}

        std_traits!(Display for $adapter where T: $bound);
        std_traits!(Debug for $adapter where T: $bound);
    };
    ($trait:ident for $adapter:ty where T: $bound:path) => {
        impl<T: $bound> core::fmt::$trait for $adapter {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                crate::value::foreign::fmt(self, f)
            }
        }
    };
}
use std_traits;
