//! Timing on hardware whose speed drifts.

use crate::workload::{Runner, Workload};

/// A round formats one such slice of the inputs, so that all contenders meet the same speed.
const SLICES: usize = 8;

#[derive(Clone, Copy)]
pub struct Effort {
    rounds: usize,
    file_rounds: usize,
    file_lines: usize,
}

impl Effort {
    pub const FULL: Self = Self { rounds: 20 * SLICES, file_rounds: 7, file_lines: 2_000_000 };
    pub const QUICK: Self = Self { rounds: 3 * SLICES, file_rounds: 3, file_lines: 200_000 };
}

/// The nanoseconds that a call takes, for each contender.
pub fn measure(workload: &mut Workload, effort: Effort) -> Vec<(&'static str, f64)> {
    let contenders = &mut workload.contenders;
    let (rounds, calls) = if workload.writes_file {
        (effort.file_rounds, effort.file_lines)
    } else {
        (effort.rounds, workload.inputs / SLICES)
    };

    // Whoever comes first brings the inputs into the cache, and whoever comes later inherits a
    // predecessor's state, so each round has an order of its own.
    let mut rng = corpus::Rng::default();
    let mut order = Vec::from_iter(0..contenders.len());
    let mut times = vec![vec![0.0; contenders.len()]; rounds];
    for (round, times) in times.iter_mut().enumerate() {
        order.sort_by_cached_key(|_| rng.bits());
        let start = round % SLICES * calls;
        for &index in &order {
            let runner = &mut *contenders[index].runner;
            times[index] = runner.time(start..start + calls) / calls as f64;
            runner.tidy();
        }
    }

    // A round's level tells how fast the hardware was. Dividing by it takes the drift out before
    // the median takes out the accidents.
    let levels = Vec::from_iter(times.iter().map(|round| geometric_mean(round)));
    let usual_level = median(levels.clone());
    let figure = |index: usize| {
        let shares = times.iter().zip(&levels).map(|(round, level)| round[index] / level);
        (contenders[index].name, median(shares.collect()) * usual_level)
    };
    (0..contenders.len()).map(figure).collect()
}

/// Makes `calls` calls and nothing else, under a name that a profiler can be told.
#[inline(never)]
#[unsafe(no_mangle)]
pub fn profiled_calls(runner: &mut dyn Runner, calls: usize, batch: usize) {
    let batches = (0..calls).step_by(batch).map(|done| 0..batch.min(calls - done));
    batches.for_each(|inputs| runner.run(inputs));
}

/// This thread's time on a processor, the kernel's work for it included. Unlike the wall clock it
/// stands still while another process has the core.
pub(crate) fn cpu_nanos() -> i64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a `timespec` of ours.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    assert_eq!(status, 0, "this system has no clock for a thread's time");
    time.tv_sec * 1_000_000_000 + time.tv_nsec
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}
