//! UTF-16 and UTF-32 as format strings.

use alloc::vec::Vec;

use super::ArgList;
use crate::{Destination, MemoryBuffer, Result, WideUnit, wide};

/// [`vformat`](crate::vformat) from one wide string to another.
///
/// A lone surrogate in `text` is read as U+FFFD.
///
/// # Errors
///
/// As `vformat`. The error's place is in bytes of the wide string: divide it by the size of a unit
/// for an index.
///
/// ```
/// let text: Vec<u16> = "{:.1f} €".encode_utf16().collect();
/// let price = platen::vformat_wide(&text, platen::args![9.5])?;
/// assert_eq!(String::from_utf16_lossy(&price), "9.5 €");
/// # Ok::<(), platen::Error>(())
/// ```
pub fn vformat_wide<U: WideUnit>(text: &[U], args: ArgList<'_>) -> Result<Vec<U>> {
    let mut units = Vec::new();
    vformat_wide_to(&mut units, text, args).map(|()| units)
}

/// [`vformat_to`](crate::vformat_to) with a wide format string, which [`vformat_wide`] describes.
///
/// # Errors
///
/// As `vformat_wide`. The destination is then as it was.
pub fn vformat_wide_to<U: WideUnit>(
    destination: &mut impl Destination,
    text: &[U],
    args: ArgList<'_>,
) -> Result {
    // The grammar has one parser, which reads UTF-8.
    let mut narrow = MemoryBuffer::<512>::new();
    wide(text).chars().for_each(|character| narrow.push_str(character.encode_utf8(&mut [0; 4])));
    crate::vformat_to(destination, &narrow, args).map_err(|error| {
        error.moved(|at| U::encode(narrow.get(..at).unwrap_or(&narrow)).count() * size_of::<U>())
    })
}
