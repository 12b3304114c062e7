//! What goes into and around a finished number: separators, quotes and padding.

use super::slot::Slot;
use super::{BATCH, Job};
use crate::kernel::vector;

/// The widest field, and longer than any number in a slot.
pub(super) const MAX_WIDTH: usize = 32;

/// How digits are grouped.
#[derive(Clone, Copy)]
pub(super) enum Groups {
    None,
    /// In threes, with this byte between.
    Threes(u8),
    /// In some other way, so a value with more digits than this before its point is unsettled.
    Over(u8),
}

/// When a number is in quotes.
#[derive(Clone, Copy)]
pub(super) enum Quotes {
    Never,
    Always,
    IfItHas(u8),
}

/// The padding to a width.
#[derive(Clone, Copy)]
pub(super) enum Padding {
    None,
    Zeros {
        width: u8,
    },
    /// `share` is how many halves of the fill go before the number.
    Fill {
        width: u8,
        fill: u8,
        share: u8,
    },
}

/// Gives a bit for each value that it leaves unsettled.
#[inline]
pub(super) fn finish(job: &mut Job<'_>) -> u64 {
    let plan = job.plan;
    let unsettled = if matches!(plan.groups, Groups::None) { 0 } else { group(job) };
    if let Padding::Zeros { width } = plan.padding {
        pad_with_zeros(job, width.into());
    }
    if !matches!(plan.quotes, Quotes::Never) {
        quote(job);
    }
    if let Padding::Fill { width, fill, share } = plan.padding {
        pad(job, width.into(), fill, share.into());
    }
    unsettled
}

fn group(job: &mut Job<'_>) -> u64 {
    let (groups, mut unsettled) = (job.plan.groups, 0);
    for nth in 0..job.len.min(BATCH) {
        let ((mut start, end), mut slot) = (job.span(nth), Slot::of(job.slots, nth));
        let first = start + sign_len(&slot, start);
        let whole = digits_at_start(slot.get(first)).min(end.saturating_sub(first));
        match groups {
            Groups::Threes(separator) if whole < 16 => {
                // Each separator pushes the next place one further left.
                for done in 0..whole.saturating_sub(1) / 3 {
                    slot.insert((first + whole - 3 - 4 * done).wrapping_sub(17), separator);
                    start -= 1;
                }
                job.set_span(nth, start, end);
            }
            Groups::Over(len) if whole <= len.min(15).into() => {}
            _ => unsettled |= 1 << nth,
        }
    }
    unsettled
}

/// Among the bytes of a number only digits are from `0` to `?`. The plan sees to that.
#[inline(always)]
fn digits_at_start(bytes: [u8; 16]) -> usize {
    let all = |byte| u128::from_le_bytes([byte; 16]);
    ((u128::from_le_bytes(bytes) & all(0xf0)) ^ all(b'0')).trailing_zeros() as usize / 8
}

#[inline(always)]
fn sign_len(slot: &Slot<'_>, start: usize) -> usize {
    usize::from(slot.get::<1>(start)[0] < b'0')
}

fn pad_with_zeros(job: &mut Job<'_>, width: usize) {
    for nth in 0..job.len.min(BATCH) {
        let ((start, end), mut slot) = (job.span(nth), Slot::of(job.slots, nth));
        let (sign, sign_len) = (slot.get::<1>(start), sign_len(&slot, start));
        let (number, gap) =
            (slot.get::<MAX_WIDTH>(start + sign_len), width.saturating_sub(end - start));
        // The first byte stays free for a quote.
        slot.put(1, sign);
        slot.put(1 + sign_len, [b'0'; MAX_WIDTH]);
        slot.put(1 + sign_len + gap, number);
        job.set_span(nth, 1, 1 + gap + end - start);
    }
}

fn quote(job: &mut Job<'_>) {
    let quotes = job.plan.quotes;
    for nth in 0..job.len.min(BATCH) {
        let ((start, end), mut slot) = (job.span(nth), Slot::of(job.slots, nth));
        let len = usize::from(match quotes {
            Quotes::IfItHas(byte) => has(slot.get(start), end - start, byte),
            _ => true,
        });
        slot.put(start.wrapping_sub(1), *b"\"");
        slot.put(end, *b"\"");
        job.set_span(nth, start.wrapping_sub(len), end + len);
    }
}

/// Whether `byte` is among the first `len` of `bytes`.
#[inline(always)]
fn has(bytes: [u8; MAX_WIDTH], len: usize, byte: u8) -> bool {
    let (first, second) = bytes.split_at(16);
    let before =
        |half: &[u8]| vector::len_without(half.try_into().unwrap_or_default(), 1, [byte; 2]);
    let at = if before(first) < 16 { before(first) } else { 16 + before(second) };
    at < len
}

fn pad(job: &mut Job<'_>, width: usize, fill: u8, share: usize) {
    for nth in 0..job.len.min(BATCH) {
        let ((start, end), mut slot) = (job.span(nth), Slot::of(job.slots, nth));
        let (number, len) = (slot.get::<MAX_WIDTH>(start), (end - start).min(MAX_WIDTH));
        let gap = width.saturating_sub(len);
        let before = gap * share / 2;
        slot.put(0, [fill; MAX_WIDTH]);
        slot.put(before, number);
        slot.put(before + len, [fill; MAX_WIDTH]);
        job.set_span(nth, 0, len + gap);
    }
}
