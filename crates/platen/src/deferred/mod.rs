//! Capturing a call now, and formatting it later: in another thread, process or machine.
//!
//! ```
//! use platen::deferred::{Records, capture};
//!
//! let mut log = Vec::with_capacity(4096);
//! capture!(&mut log, "frame {} took {:.1f} ms", 7, 16.64);
//!
//! for record in Records::new(&log) {
//!     assert_eq!(record?.to_string(), "frame 7 took 16.6 ms");
//! }
//! # Ok::<(), platen::Error>(())
//! ```

pub(crate) mod buffer;
pub(crate) mod capture;
mod crc;
mod crc_instruction;
mod decoder;
mod encoder;
mod encoding;
mod mix;
mod reader;
mod record;
mod stored;
pub(crate) mod value;

pub use self::buffer::FixedBuffer;
pub use self::reader::Records;
pub use self::record::Record;
pub use self::value::{Capture, Value};

/// Appends a record of the call to a buffer, for [`Records`] to format later.
///
/// The text is checked as in [`format!`](crate::format), and the arguments are only copied. They
/// may be of any type that has [`Capture`].
///
/// | Buffer | When the record does not fit | Result |
/// |---|---|---|
/// | `Vec<u8>` | It grows, which is the only allocation. | None |
/// | [`FixedBuffer`] | It is left as it was. | [`Result`](crate::Result) |
/// | `&mut [u8]`, which moves past the record as with `io::Write` | It is left as it was. | [`Result`](crate::Result) |
///
/// ```
/// let mut bytes = [0; 64];
/// let (mut free, name) = (&mut bytes[..], "pump");
/// assert!(platen::deferred::capture!(&mut free, "{name} is at {:.0%}", 0.5).is_ok());
/// assert!(platen::deferred::capture!(&mut free, "{name} is at {:.0%}", 0.6).is_err());
/// ```
///
/// # Panics
///
/// If a record for a `Vec` would take 4 GiB or more.
#[doc(hidden)]
#[macro_export]
macro_rules! __platen_capture {
    ($($call:tt)*) => { $crate::__platen_record!(Version2 $($call)*) };
}

#[doc(inline)]
pub use __platen_capture as capture;

/// [`deferred::capture!`](crate::deferred::capture), in version 1 of the encoding.
///
/// Use it only for a reader that knows no later version. It takes only numbers, `bool`, `char`, thin
/// raw pointers and strings, and its checksum is weaker.
///
/// ```
/// let mut log = Vec::new();
/// platen::capture!(&mut log, "{} V", 12);
/// assert_eq!(log[1], 1);
/// ```
#[macro_export]
macro_rules! capture {
    (&mut $buffer:expr, $($call:tt)*) => { $crate::__platen_record!(Version1 $buffer, $($call)*) };
    ($buffer:expr, $($call:tt)*) => { $crate::__platen_record!(Version1 $buffer, $($call)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __platen_record {
    // Left to the method call, the borrow starts after the arguments, which may then read it.
    ($version:ident &mut $buffer:expr, $($call:tt)*) => { $crate::__platen_record!($version $buffer, $($call)*) };
    ($version:ident $buffer:expr, $($call:tt)*) => {{
        use $crate::__private::RecordBuffer as _;
        $buffer.__platen_capture::<$crate::__private::$version, _>($crate::__platen_captured!($($call)*))
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __platen_captured {
    ($option:ident: $($call:tt)*) => {
        ::core::compile_error!("a record holds no options: give them to the call that formats it")
    };
    ($($call:tt)*) => { $crate::__platen_call!([captured] $($call)*) };
}
