//! From the cells of columns to rows.

use core::ops::Range;
use core::ptr::copy_nonoverlapping;
use core::slice;

use super::{BATCH, lanes};

/// The size of the one move that copies a short cell.
pub(crate) const MOVE: usize = 32;

/// The same for the text between two cells.
pub(super) const SHORT_MOVE: usize = 16;

/// Where some text lies in a buffer.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

impl Span {
    pub(crate) const EMPTY: Self = Self { start: 0, len: 0 };
}

/// The cells of a column, and the text that follows each.
#[derive(Clone)]
pub(crate) struct Spans {
    starts: [u32; BATCH],
    lens: [u32; BATCH],
    after: Span,
    /// The first bytes of that.
    head: [u8; SHORT_MOVE],
}

impl Spans {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { starts: [0; BATCH], lens: [0; BATCH], after: Span::EMPTY, head: [0; SHORT_MOVE] }
    }

    /// The same, with `text`, which lies at `after`, following each cell.
    #[inline]
    pub(crate) fn followed_by(mut self, after: Span, text: &[u8]) -> Self {
        self.head.iter_mut().zip(text).for_each(|(to, from)| *to = *from);
        Self { after, ..self }
    }

    #[inline(always)]
    pub(crate) fn get(&self, nth: usize) -> Span {
        Span { start: self.starts[nth % BATCH], len: self.lens[nth % BATCH] }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, nth: usize, span: Span) {
        (self.starts[nth % BATCH], self.lens[nth % BATCH]) = (span.start, span.len);
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn after_len(&self) -> usize {
        self.after.len as usize
    }

    /// The length of its longest cell, which may be that of a row no longer in use.
    #[inline(always)]
    fn longest(&self) -> u32 {
        let mut longest = 0;
        for len in self.lens {
            longest = len.max(longest);
        }
        longest
    }
}

/// Writes `rows` of `columns` to `to`, and gives their length.
///
/// # Safety
///
/// Each span of those rows, and each text that follows one and is longer than 16 bytes, lies at
/// `from` with [`MOVE`] more bytes after it. `to` is another buffer, with room for the rows and as
/// many bytes more.
pub(crate) unsafe fn join(
    from: *const u8,
    columns: &[Spans],
    rows: Range<usize>,
    to: *mut u8,
) -> usize {
    lanes::accelerated(
        #[inline(always)]
        || {
            let (rows, mut cell, mut after) = (rows.start..rows.end.min(BATCH), 0, 0);
            for column in columns {
                (cell, after) = (column.longest().max(cell), column.after.len.max(after));
            }
            // SAFETY: the caller's promise, and no span is longer than an unchecked move.
            unsafe {
                // Small moves cross fewer lines of the cache, and a lone column needs no inner loop.
                let end = match (columns, cell, after) {
                    ([one], ..=16, ..=4) => {
                        copy_rows::<16, 4, false>(from, slice::from_ref(one), rows, to)
                    }
                    ([one], ..=32, ..=4) => {
                        copy_rows::<32, 4, false>(from, slice::from_ref(one), rows, to)
                    }
                    (_, ..=32, ..=4) => copy_rows::<32, 4, false>(from, columns, rows, to),
                    _ => copy_rows::<MOVE, SHORT_MOVE, true>(from, columns, rows, to),
                };
                end.offset_from(to) as usize
            }
        },
    )
}

/// # Safety
///
/// As for [`join`], and unless it is `CHECKED`, moves of `CELL` and `AFTER` bytes cover every span.
#[inline(always)]
unsafe fn copy_rows<const CELL: usize, const AFTER: usize, const CHECKED: bool>(
    from: *const u8,
    columns: &[Spans],
    rows: Range<usize>,
    mut to: *mut u8,
) -> *mut u8 {
    #[cold]
    unsafe fn copy_long(from: *const u8, Span { start, len }: Span, to: *mut u8) {
        // SAFETY: the promise of the outer function's caller.
        unsafe { copy_nonoverlapping(from.add(start as usize), to, len as usize) }
    }

    for row in rows {
        for column in columns {
            let cell = Span { start: column.starts[row], len: column.lens[row] };
            // SAFETY: a move runs at most `MOVE` bytes past its span, which both buffers allow for.
            // What it copies there is overwritten or left out.
            unsafe {
                copy_nonoverlapping(from.add(cell.start as usize), to, CELL);
                if CHECKED && cell.len as usize > CELL {
                    copy_long(from, cell, to);
                }
                to = to.add(cell.len as usize);
                copy_nonoverlapping(column.head.as_ptr(), to, AFTER);
                if CHECKED && column.after.len as usize > AFTER {
                    copy_long(from, column.after, to);
                }
                to = to.add(column.after.len as usize);
            }
        }
    }
    to
}
