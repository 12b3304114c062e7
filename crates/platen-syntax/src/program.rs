//! The bytes that a macro makes of a literal, and the library runs.
//!
//! A program holds no pointers, so it needs no relocations. It is a row of steps. A step is a
//! header byte, `len << OP_BITS | op`, then `len` bytes of text, then the operands of `op`, in
//! little-endian order. Fields take their arguments in turn.

/// How many bits of a header are the operation.
pub const OP_BITS: u32 = 2;

/// Those bits.
pub const OP_MASK: u8 = (1 << OP_BITS) - 1;

/// As a header's `len`, it says that the true length (`u32`) comes before the text.
pub const LONG_TEXT: usize = (u8::MAX >> OP_BITS) as usize;

/// Text before a field is read in moves of this size. The program is padded so that they stay in it.
pub const MOVE: usize = 8;

/// The last step.
pub const END: u8 = 0;

/// A field with no spec.
pub const PLAIN: u8 = 1;

/// A field whose spec is its bits (`u64`) alone.
pub const SIMPLE: u8 = 2;

/// Any other field: bits (`u64`), fill (`u32`), how many counts (`u8`), the length of the rest
/// (`u32`) and the rest.
pub const FULL: u8 = PLAIN | SIMPLE;
