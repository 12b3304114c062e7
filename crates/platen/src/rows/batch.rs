//! Up to 64 rows, kept by the column.
//!
//! A number is copied to its column, to be formatted with the others. Any other value is formatted
//! as it comes, so that none has to outlive its row. Then the cells are joined.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::bytes::Bytes;
use super::column::{Column, Key};
use crate::kernel::column::{BATCH, Spans};
use crate::kernel::text::quote::Quoting;
use crate::value::cell::{Cell, Content};
use crate::value::scalar::Scalar;
use crate::writer::{Context, Sink};
use crate::{Result, Spec, Writer};

/// A batch ends early with this much text, so that long rows do not add up.
const MAX_TEXT: usize = 64 * 1024;

#[derive(Default)]
pub(super) struct Batch {
    /// The rows that are complete.
    pub(super) rows: usize,
    /// How many it may have. Until it is open that is none.
    pub(super) limit: usize,
    columns: Box<[Column]>,
    spans: Box<[Spans]>,
    /// The slots of each column, the texts between the fields, and from `start` the written cells.
    text: Bytes,
    start: usize,
    /// The text before the first field.
    lead: Box<str>,
}

impl Batch {
    /// `texts` are those before each field, and that after the last.
    #[cold]
    #[inline]
    pub(super) fn open(&mut self, texts: &[&str]) -> Result {
        let (lead, afters) = texts.split_first().unwrap_or((&"", &[]));
        let mut text = Bytes::with_slots(afters.len());
        let spans = afters.iter().enumerate().map(|(nth, after)| {
            let start = text.len();
            text.push::<false>(after);
            // The next row's lead follows the last text, and one move takes both.
            text.push::<false>(if nth + 1 == afters.len() { lead } else { "" });
            Ok(Spans::new().followed_by(text.span_from(start)?, text.from(start)))
        });
        let spans = spans.collect::<Result<Vec<_>>>()?.into();
        let columns = afters.iter().map(|_| Column::new()).collect();
        *self = Self {
            rows: 0,
            limit: BATCH,
            columns,
            spans,
            start: text.len(),
            text,
            lead: (*lead).into(),
        };
        Ok(())
    }

    #[inline(always)]
    pub(super) fn is_open(&self) -> bool {
        self.text.is_allocated()
    }

    /// Stores a number, and gives the key of those that its column takes.
    #[inline(always)]
    pub(super) fn put_number(&mut self, (row, nth): (usize, usize), bits: u64) -> Key {
        let column = &mut self.columns[nth];
        column.values[row % BATCH] = bits;
        column.key
    }

    /// Takes the `nth` field of `row`, if there is a quicker way for it than the ordinary code.
    /// `key` is that of the spec.
    #[inline(always)]
    pub(super) fn try_push(
        &mut self,
        (row, nth): (usize, usize),
        cell: &Cell<'_>,
        (spec, key): (&Spec<'_>, Key),
        context: &Context<'_>,
    ) -> Result<bool> {
        if let Some((bits, kind)) = cell.number() {
            let key = key.with_kind(kind);
            return Ok(self.put_number((row, nth), bits) == key
                || self.columns[nth].adopt(key, spec, context));
        }
        let (start, is_bare) = (self.text.len(), spec.is_empty());
        let text = &mut self.text;
        let pushed = match (cell.content, cell.quoting) {
            (Content::Time(moment, usual), quoting) => {
                let clocks = self.columns[nth].clocks.get_or_insert_default();
                clocks.push((&moment, usual), quoting, spec, text, context)
            }
            (Content::Scalar(Scalar::Str(word)), quoting) if is_bare => plain(word, quoting, text),
            (Content::Scalar(Scalar::Bool(value)), None | Some(Quoting::Json)) if is_bare => {
                plain(if value { "true" } else { "false" }, None, text)
            }
            _ if spec.width() > 0 || spec.starts_with_z() => None,
            (Content::Word(word), quoting) => plain(word, quoting, text),
            (Content::Null, Some(Quoting::Csv { .. })) => Some(()),
            (Content::Null, Some(Quoting::Json)) => plain("null", None, text),
            _ => None,
        };
        if pushed.is_none() {
            return Ok(false);
        }
        self.set((row, nth), start)?;
        Ok(true)
    }

    /// Has `write` write the `nth` field of `row`.
    #[inline(always)]
    pub(super) fn push_with(
        &mut self,
        place: (usize, usize),
        context: &Context<'_>,
        write: impl FnOnce(&mut Writer<'_>) -> Result,
    ) -> Result {
        let start = self.text.len();
        Writer::scope(&mut self.text, context, write)?;
        self.set(place, start)
    }

    /// Makes the text from `start` on the `nth` field of `row`.
    #[inline(always)]
    fn set(&mut self, (row, nth): (usize, usize), start: usize) -> Result {
        if self.text.len() - self.start > MAX_TEXT {
            self.limit = 0;
        }
        self.spans[nth].set(row, self.text.span_from(start)?);
        self.columns[nth].written |= 1 << (row % BATCH);
        Ok(())
    }

    /// Appends the complete rows to `out`, and empties the batch.
    #[inline]
    pub(super) fn move_to(&mut self, out: &mut Bytes, context: &Context<'_>) -> Result {
        self.limit = BATCH;
        let lead = &*self.lead;
        let rows = core::mem::take(&mut self.rows);
        if rows == 0 || self.columns.is_empty() {
            return (0..rows).try_for_each(|_| out.take(lead));
        }
        for (nth, (column, spans)) in self.columns.iter_mut().zip(&mut self.spans).enumerate() {
            column.format((nth, rows), spans, &mut self.text, context)?;
        }
        out.take(lead)?;
        // SAFETY: `format` has left each span empty, or as a whole push to `text` gave it since that
        // was last cut, or among its column's slots, which are ASCII, and no longer than a slot.
        unsafe { out.join(&mut self.text, &self.spans, rows) };
        out.truncate(out.len() - lead.len());
        self.text.truncate(self.start);
        Ok(())
    }
}

/// Appends `word`, if it needs no escapes.
#[inline(always)]
fn plain(word: &str, quoting: Option<Quoting>, text: &mut Bytes) -> Option<()> {
    match quoting {
        Some(quoting) if !quoting.is_plain(word) => return None,
        Some(Quoting::Json) => text.push::<true>(word),
        _ => text.push::<false>(word),
    }
    Some(())
}
