//! How long a span was entered, and how long it was not.

use std::time::{Duration, Instant};
use std::{fmt, mem};

#[derive(Clone)]
pub(super) struct Timing {
    busy: Duration,
    idle: Duration,
    since: Instant,
    /// A span can be entered again before it is left, or by several threads.
    entries: usize,
}

impl Timing {
    pub(super) fn start() -> Self {
        Self { busy: Duration::ZERO, idle: Duration::ZERO, since: Instant::now(), entries: 0 }
    }

    pub(super) fn enter(&mut self) {
        self.settle();
        self.entries += 1;
    }

    pub(super) fn exit(&mut self) {
        self.settle();
        self.entries = self.entries.saturating_sub(1);
    }

    /// The time that was busy, and the time that was idle.
    pub(super) fn close(&mut self) -> [Rounded; 2] {
        self.settle();
        [self.busy, self.idle].map(Rounded)
    }

    /// Counts the time up to now.
    fn settle(&mut self) {
        let now = Instant::now();
        let total = if self.entries == 0 { &mut self.idle } else { &mut self.busy };
        *total += now - mem::replace(&mut self.since, now);
    }
}

/// A duration to three digits, as in `1.25ms` and `310µs`.
pub(super) struct Rounded(Duration);

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut count, mut unit) = (self.0.as_nanos() as f64, "ns");
        for larger in ["µs", "ms", "s"] {
            if count >= 1000.0 {
                (count, unit) = (count / 1000.0, larger);
            }
        }
        let decimals = usize::from(count < 100.0) + usize::from(count < 10.0);
        platen::write!(f, "{count:.{decimals}f}{unit}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_duration_has_three_digits() {
        let texts =
            [0, 12, 999, 1_000, 9_999, 123_456, 45_678_900, 1_500_000_000, 7_200_000_000_000]
                .map(|nanos| Rounded(Duration::from_nanos(nanos)).to_string());
        let expected = "0.00ns 12.0ns 999ns 1.00µs 10.00µs 123µs 45.7ms 1.50s 7200s";
        assert_eq!(texts.join(" "), expected);
    }
}
