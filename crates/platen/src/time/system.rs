//! `SystemTime`, which shows in UTC.

use core::hash::{Hash, Hasher};
use std::time::{SystemTime, UNIX_EPOCH};

use super::impls::moments;
use crate::kernel::time::Moment;
use crate::kernel::time::calendar::NANOS_PER_SECOND;

moments! {
    for SystemTime: ZONED_DATE_TIME else "%F %T", |time| {
        let (seconds, nanosecond) = unix_time(time);
        Moment::since(0, seconds, nanosecond).in_zone(0, &"UTC")
    };
}

/// The seconds since 1970, rounded down, and the nanoseconds after them.
#[inline(always)]
pub(crate) fn unix_time(time: &SystemTime) -> (i64, u32) {
    timespec(time).unwrap_or_else(|| since_1970(time))
}

fn since_1970(time: &SystemTime) -> (i64, u32) {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => (after.as_secs().try_into().unwrap_or(i64::MAX), after.subsec_nanos()),
        Err(before) => {
            let before = before.duration();
            let seconds = 0i64.saturating_sub_unsigned(before.as_secs());
            match before.subsec_nanos() {
                0 => (seconds, 0),
                nanos => (seconds.saturating_sub(1), NANOS_PER_SECOND - nanos),
            }
        }
    }
}

/// The same in two loads, where that can be had.
///
/// `duration_since` is never inlined, and takes as long as all the formatting. On Unix the value is
/// a `timespec`, whose two fields it will hand to a hasher. std does not promise that, so this
/// answers only if the hasher gets exactly those two, and zeros for the epoch. The tests for both
/// fold away.
#[inline(always)]
fn timespec(time: &SystemTime) -> Option<(i64, u32)> {
    let fields = |time: &SystemTime| {
        let mut seen = Seen::Nothing;
        time.hash(&mut seen);
        seen
    };
    match (fields(&UNIX_EPOCH), fields(time)) {
        (Seen::Both(0, 0), Seen::Both(seconds, nanos)) if cfg!(unix) => Some((seconds, nanos)),
        _ => None,
    }
}

/// What a value has written to this hasher.
enum Seen {
    Nothing,
    Seconds(i64),
    Both(i64, u32),
    Other,
}

impl Hasher for Seen {
    #[inline]
    fn write_i64(&mut self, seconds: i64) {
        *self = if let Self::Nothing = self { Self::Seconds(seconds) } else { Self::Other };
    }

    #[inline]
    fn write_u32(&mut self, nanos: u32) {
        *self = if let Self::Seconds(seconds) = *self {
            Self::Both(seconds, nanos)
        } else {
            Self::Other
        };
    }

    #[inline]
    fn write(&mut self, _: &[u8]) {
        *self = Self::Other;
    }

    fn finish(&self) -> u64 {
        0
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use core::time::Duration;

    use super::*;

    #[test]
    fn the_shortcut_agrees_with_std() {
        let most = i64::MAX as u64;
        for (seconds, nanos) in [(0, 0), (0, 1), (1, 0), (1_700_000_000, 999_999_999), (most, 7)] {
            let gap = Duration::new(seconds, nanos);
            for time in [UNIX_EPOCH + gap, UNIX_EPOCH - gap] {
                assert_eq!(timespec(&time), Some(since_1970(&time)));
            }
        }
    }
}
