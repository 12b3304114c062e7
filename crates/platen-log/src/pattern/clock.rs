//! The field `{time}`.
//!
//! Within one second only the decimals change, so a thread keeps the rest of the text.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use platen::{Result, Template, args, compiled};

/// How many clocks a thread keeps a second for.
const MOST_KEPT: usize = 8;

#[derive(Clone)]
pub(super) struct Clock {
    /// Clocks with the same id give the same text.
    id: u64,
    field: Template,
    #[cfg(feature = "jiff")]
    zone: Option<Zone>,
}

#[cfg(feature = "jiff")]
type Zone = jiff::tz::TimeZone;

impl Clock {
    /// `spec` is one that a time takes.
    pub(super) fn new(spec: &str) -> Result<Self> {
        Ok(Self {
            id: new_id(),
            field: Template::parse(&platen::format!("{{:{spec}{}}}", usual_pattern(spec)))?,
            #[cfg(feature = "jiff")]
            zone: None,
        })
    }

    #[cfg(feature = "jiff")]
    pub(super) fn set_zone(&mut self, zone: Zone) {
        (self.id, self.zone) = (new_id(), Some(zone));
    }

    pub(super) fn write(&self, out: &mut String, time: SystemTime) -> Result {
        thread_local! {
            static SECONDS: RefCell<Vec<Second>> = const { RefCell::new(Vec::new()) };
        }
        let is_written = SECONDS.try_with(|seconds| {
            let seconds = &mut *seconds.borrow_mut();
            let kept = match seconds.iter().position(|kept| kept.clock == self.id) {
                Some(at) => &mut seconds[at],
                None => add(seconds, self.id),
            };
            if !kept.during.contains(&time) {
                kept.fill(self, time);
            }
            kept.write(out, time)
        });
        if is_written == Ok(true) { Ok(()) } else { self.format(out, time) }
    }

    fn format(&self, out: &mut String, time: SystemTime) -> Result {
        #[cfg(feature = "jiff")]
        if let Some(zone) = &self.zone {
            let time = jiff::Timestamp::try_from(time).map_err(platen::Error::custom)?;
            return self.field.format_to(out, args![time.to_zoned_datetime(zone.clone())]);
        }
        self.field.format_to(out, args![time])
    }
}

fn new_id() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// What a spec with no time pattern needs to give RFC 3339.
fn usual_pattern(spec: &str) -> &'static str {
    let has_fill = spec.chars().nth(1).is_some_and(|align| "<^>".contains(align));
    let after_fill = spec.chars().skip(has_fill.into());
    match after_fill.filter(|found| "%?.".contains(*found)).min_by_key(|&found| found == '.') {
        None => "%FT%T%.6f%:z",
        Some('.') => "%FT%T%:z",
        Some(_) => "",
    }
}

#[cold]
fn add(seconds: &mut Vec<Second>, clock: u64) -> &mut Second {
    let (text, marked, decimals) = Default::default();
    seconds.truncate(MOST_KEPT - 1);
    seconds.insert(0, Second { clock, during: UNIX_EPOCH..UNIX_EPOCH, text, marked, decimals });
    &mut seconds[0]
}

/// A clock's text during one second.
struct Second {
    clock: u64,
    during: Range<SystemTime>,
    /// The text at the start of the second. It is empty if the decimals cannot be filled in.
    text: String,
    /// The text at 0.123456789 s, where each decimal shows which one it is.
    marked: String,
    /// Where each run of decimals starts, and how many it has.
    decimals: Vec<(usize, usize)>,
}

impl Second {
    #[cold]
    fn fill(&mut self, clock: &Clock, time: SystemTime) {
        self.text.clear();
        self.marked.clear();
        self.decimals.clear();
        let Ok(since_1970) = time.duration_since(UNIX_EPOCH) else {
            self.during = time..time;
            return;
        };
        let start = UNIX_EPOCH + Duration::from_secs(since_1970.as_secs());
        self.during = start..start + Duration::from_secs(1);
        let plain = clock.format(&mut self.text, start);
        let marked = clock.format(&mut self.marked, start + Duration::from_nanos(123_456_789));
        if plain.and(marked).is_err() || !self.find_decimals() {
            self.text.clear();
        }
    }

    /// Says whether the two texts differ only in runs of decimals.
    fn find_decimals(&mut self) -> bool {
        let pairs = self.text.bytes().zip(self.marked.bytes()).enumerate();
        for (at, pair) in pairs.filter(|(_, (plain, marked))| plain != marked) {
            match (pair, self.decimals.last_mut()) {
                ((b'0', b'1'), _) => self.decimals.push((at, 1)),
                ((b'0', mark), Some((start, len)))
                    if at == *start + *len && usize::from(mark) == usize::from(b'1') + *len =>
                {
                    *len += 1;
                }
                _ => return false,
            }
        }
        self.text.len() == self.marked.len()
    }

    /// Says whether it could write the time.
    #[inline]
    fn write(&self, out: &mut String, time: SystemTime) -> bool {
        if self.text.is_empty() {
            return false;
        }
        let mut end = 0;
        for &(start, len) in &self.decimals {
            out.push_str(&self.text[end..start]);
            compiled::format_to!(out, "{time:%9f}");
            out.truncate(out.len() - (9 - len));
            end = start + len;
        }
        out.push_str(&self.text[end..]);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn time(second: i64, nanos: u64) -> SystemTime {
        let whole = Duration::from_secs(second.unsigned_abs());
        (if second < 0 { UNIX_EPOCH - whole } else { UNIX_EPOCH + whole })
            + Duration::from_nanos(nanos)
    }

    fn text(clock: &Clock, (second, nanos): (i64, u64)) -> String {
        let mut text = String::new();
        clock.write(&mut text, time(second, nanos)).unwrap();
        text
    }

    #[test]
    fn a_kept_second_gives_what_formatting_does() {
        let specs = [
            "%T",
            "%T%.3f",
            "%s%9f",
            "%3f%3f",
            "%1f1%2f23",
            "%N %T %.6f",
            ".12%T",
            ".1%c",
            "?",
            "é^40%T%.3f",
            "0>30%3f",
            "%A, %-d %B",
            "%-3N",
            "%_6N",
            "%-N",
            "<%n",
            "L%X%.2f",
        ];
        let is_valid =
            |spec: &&str| platen::vformat(&format!("{{:{spec}}}"), args![UNIX_EPOCH]).is_ok();
        let specs = Vec::from_iter(specs.into_iter().filter(is_valid));
        assert!(specs.len() > MOST_KEPT + 5);
        let clocks = Vec::from_iter(specs.iter().map(|spec| Clock::new(spec).unwrap()));
        for second in [0, -1, 1_709_993_106, 1_709_993_107, 0] {
            for (clock, spec) in clocks.iter().zip(&specs) {
                for nanos in [5, 0, 999_999_999, 120_000_000, 123_456_789, 1_002_000] {
                    let time = time(second, nanos);
                    let expected = platen::vformat(&format!("{{:{spec}}}"), args![time]).unwrap();
                    assert_eq!(text(clock, (second, nanos)), expected, "{spec}");
                }
            }
        }
    }

    #[test]
    fn a_time_with_no_pattern_is_rfc_3339() {
        let show = |spec| text(&Clock::new(spec).unwrap(), (1_709_993_106, 250_000_000));
        assert_eq!(show(""), "2024-03-09T14:05:06.250000+00:00");
        assert_eq!(show(".3"), "2024-03-09T14:05:06.250+00:00");
        assert_eq!(show("%>34"), "%%2024-03-09T14:05:06.250000+00:00");
        assert_eq!(show(".<33"), "2024-03-09T14:05:06.250000+00:00.");
    }

    #[cfg(feature = "jiff")]
    #[test]
    fn a_zone_changes_its_offset_on_the_second() {
        let utc = Clock::new("%T%.1f %Z").unwrap();
        let mut paris = utc.clone();
        paris.set_zone(Zone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap());
        assert_eq!(text(&utc, (1_711_846_799, 900_000_000)), "00:59:59.9 UTC");
        assert_eq!(text(&paris, (1_711_846_799, 900_000_000)), "01:59:59.9 CET");
        assert_eq!(text(&paris, (1_711_846_800, 0)), "03:00:00.0 CEST");
    }
}
