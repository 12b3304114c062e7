//! The string that a macro makes of a literal, and the library runs.
//!
//! A program holds no pointers, so it needs no relocations. All that is not text in it is ASCII, so
//! it is a `str`, and each of its texts is one too.
//!
//! A byte of flags comes first, and then a row of steps. A step is a header byte,
//! `len << OP_BITS | op`, then `len` bytes of text, then the operands of `op`. Fields take their
//! arguments in turn: the value, and then any counts. A number has seven bits in a byte, lowest
//! first.

/// The flag for a newline in the text before some field.
pub const INNER_NEWLINE: u8 = 1;

/// The flag for a newline in the text after the last field.
pub const FINAL_NEWLINE: u8 = 2;

/// How many bits of a header are the operation.
pub const OP_BITS: u32 = 2;

/// Those bits.
pub const OP_MASK: u8 = (1 << OP_BITS) - 1;

/// As a header's `len`, it says that the true length comes before the text.
pub const LONG_TEXT: usize = 0x7f >> OP_BITS;

/// The bytes of such a length.
pub const LENGTH_SIZE: usize = 4;

/// Text before a field is read in moves of this size. The program is padded so that they stay in it.
pub const MOVE: usize = 8;

/// The last step.
pub const END: u8 = 0;

/// A field with no spec, or whose argument knows its spec.
pub const PLAIN: u8 = 1;

/// A field whose spec is its bits alone, where these are ASCII as they stand.
pub const SIMPLE: u8 = 2;

/// The bytes of those bits, which are in little-endian order.
pub const SIMPLE_SIZE: usize = 8;

/// Any other field. A byte says how many counts it takes, and the spec follows.
pub const FULL: u8 = PLAIN | SIMPLE;

/// In that byte, the flag for a spec that is an ASCII fill and then the bits of [`SIMPLE`], and has
/// no more than one count. Any other is numbers for its bits, its fill and the length of its rest,
/// and then the rest.
pub const SHORT: u8 = 0x40;

/// The bytes of each of those numbers.
pub const FULL_SIZES: [usize; 3] = [10, 3, LENGTH_SIZE];

const _: () = assert!(crate::MAX_COUNTS < SHORT as usize);

/// `{:02x}`, which an argument can know.
pub const HEX_BYTE: crate::Spec<'static> =
    crate::Spec::EMPTY.with_zero(true).with_width(2).with_letter(b'x');
