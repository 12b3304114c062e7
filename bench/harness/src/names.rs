//! The names of the contenders that several files speak of. The C++ peers name themselves.

/// The default macros.
pub const PLATEN: &str = "platen";
pub const COMPILED: &str = "compiled";
pub const ROWS: &str = "write_rows";
pub const VFORMAT: &str = "vformat_to";
pub const TEMPLATE: &str = "Template";
pub const COMPAT: &str = "compat";
/// The default macros, on a type that derives `Format` in place of `Debug`.
pub const DERIVED: &str = "derived";
pub const CAPTURE: &str = "capture";

pub const STD: &str = "std";
pub const FMT: &str = "{fmt}";
pub const FMT_COMPILE: &str = "FMT_COMPILE";
pub const SNPRINTF: &str = "snprintf";

/// Copying the finished text.
pub const FLOOR: &str = "floor";

/// The contenders that lead each table, in order.
pub const LEADING: [&str; 12] = [
    ROWS,
    PLATEN,
    DERIVED,
    COMPILED,
    VFORMAT,
    TEMPLATE,
    COMPAT,
    CAPTURE,
    STD,
    FMT,
    FMT_COMPILE,
    SNPRINTF,
];
