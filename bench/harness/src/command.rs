//! The command line of a benchmark program.

use std::error::Error;
use std::process::ExitCode;

use lexopt::prelude::*;

use crate::measure::{Effort, measure, profiled_calls};
use crate::report::{self, Row, Unit};
use crate::suite::Suite;
use crate::workload::Workload;
use crate::{chart, inputs, instructions, names};

const USAGE: &str = "\
Measures platen beside its rivals, and prints Markdown tables.

  -s, --suite NAMES      only these suites
  -w, --workload NAMES   only these workloads
  -c, --contender NAMES  only these contenders
  -q, --quick            fewer rounds, shorter files, and fewer calls to count
  -i, --instructions     count instructions with callgrind, in place of timing
  -u, --unoptimised      time a build without optimisation, which is otherwise refused
      --calls N          for a profiler: N calls by each contender, untimed and unchecked
      --reserve BYTES    the capacity that Rust's reused buffers start with; none by default
      --chart            draw the suite `core` or `rows` in its part of docs/speed.svg
      --list             list the suites, their workloads and the contenders

NAMES are separated by commas. Case and punctuation do not count: `fmt` is `{fmt}`.";

const CHART: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/speed.svg");

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// The names that the user asked for; none means all.
#[derive(Default)]
struct Filter(Vec<String>);

impl Filter {
    fn add(&mut self, names: &str) {
        self.0.extend(names.split(',').map(str::to_owned));
    }

    fn admits(&self, name: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|wanted| same_name(wanted, name))
    }

    /// Fails if the user asked for a name that is not on offer.
    fn check(&self, kind: &str, offered: &[&str]) -> Result {
        let is_offered = |wanted: &&String| offered.iter().any(|name| same_name(wanted, name));
        match self.0.iter().find(|wanted| !is_offered(wanted)) {
            Some(unknown) => Err(format!("no {kind} {unknown:?} here; see --list").into()),
            None => Ok(()),
        }
    }
}

fn same_name(a: &str, b: &str) -> bool {
    let letters = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    letters(a) == letters(b)
}

#[derive(Default)]
struct Options {
    suites: Filter,
    workloads: Filter,
    contenders: Filter,
    quick: bool,
    unoptimised: bool,
    reserve: usize,
    chart: bool,
    task: Task,
}

#[derive(Default)]
enum Task {
    #[default]
    Time,
    Count,
    /// The other half of `Count`, which runs under callgrind.
    BeCounted,
    Profile(usize),
    List,
}

/// A suite, and those of its workloads that were asked for.
type Selection = (&'static Suite, Vec<(&'static str, Workload)>);

/// Does with these suites what the command line asks.
pub fn main(suites: &[&'static Suite]) -> ExitCode {
    if let Err(error) = run(suites) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run(suites: &[&'static Suite]) -> Result {
    let mut options = Options::default();
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('s') | Long("suite") => options.suites.add(&parser.value()?.string()?),
            Short('w') | Long("workload") => options.workloads.add(&parser.value()?.string()?),
            Short('c') | Long("contender") => options.contenders.add(&parser.value()?.string()?),
            Short('q') | Long("quick") => options.quick = true,
            Short('i') | Long("instructions") => options.task = Task::Count,
            Short('u') | Long("unoptimised") => options.unoptimised = true,
            Long("being-counted") => options.task = Task::BeCounted,
            Long("calls") => options.task = Task::Profile(parser.value()?.parse()?),
            Long("reserve") => options.reserve = parser.value()?.parse()?,
            Long("chart") => options.chart = true,
            Long("list") => options.task = Task::List,
            Short('h') | Long("help") => {
                println!("{USAGE}");
                return Ok(());
            }
            _ => return Err(format!("{}\n\n{USAGE}", argument.unexpected()).into()),
        }
    }

    if matches!(options.task, Task::Count | Task::BeCounted) {
        inputs::limit(if options.quick { instructions::CALLS / 4 } else { instructions::CALLS });
    }
    let selection = select(suites, &options)?;
    match options.task {
        Task::Time => compare(selection, &options)?,
        Task::Count => count(selection, &options.contenders)?,
        Task::BeCounted => profile(selection, &options.contenders, counted_calls),
        Task::Profile(calls) => profile(selection, &options.contenders, |_| calls),
        Task::List => list(&selection),
    }
    Ok(())
}

fn select(suites: &[&'static Suite], options: &Options) -> Result<Vec<Selection>> {
    options.suites.check("suite", &Vec::from_iter(suites.iter().map(|suite| suite.name)))?;
    let mut selection = Vec::new();
    let (mut workloads, mut contenders) = (Vec::new(), Vec::new());
    for &suite in suites.iter().filter(|suite| options.suites.admits(suite.name)) {
        let wanted = suite.workloads.iter().filter(|(name, _)| options.workloads.admits(name));
        let mut built = Vec::from_iter(wanted.map(|&(name, build)| (name, build())));
        for (name, workload) in &mut built {
            workload.contenders.iter_mut().for_each(|c| c.runner.reserve(options.reserve));
            workloads.push(*name);
            contenders.extend(workload.names());
        }
        built.retain(|(_, workload)| workload.names().any(|name| options.contenders.admits(name)));
        if !built.is_empty() {
            selection.push((suite, built));
        }
    }
    options.workloads.check("workload", &workloads)?;
    options.contenders.check("contender", &contenders)?;
    Ok(selection)
}

fn list(selection: &[Selection]) {
    for (suite, workloads) in selection {
        println!("{}", suite.name);
        for (name, workload) in workloads {
            let contenders = Vec::from_iter(workload.names());
            println!("  {name:<18}{}", contenders.join(", "));
        }
    }
}

/// A call with 1,000 elements counts for many, so such a workload has few inputs.
fn counted_calls(workload: &Workload) -> usize {
    workload.inputs.min(instructions::CALLS)
}

/// Runs each contender in turn, with no clock and no check.
fn profile(selection: Vec<Selection>, filter: &Filter, calls: impl Fn(&Workload) -> usize) {
    for (_, mut workload) in selection.into_iter().flat_map(|(_, workloads)| workloads) {
        if filter.admits(names::FLOOR) {
            workload.add_floor();
        }
        let calls = calls(&workload);
        let batch = if workload.writes_file { calls.max(1) } else { workload.inputs };
        for mut contender in workload.contenders.into_iter().filter(|c| filter.admits(c.name)) {
            // The buffer grows and lazy tables fill before anything is counted.
            contender.runner.run(0..1);
            profiled_calls(&mut *contender.runner, calls, batch);
            contender.runner.tidy();
        }
    }
}

fn count(selection: Vec<Selection>, filter: &Filter) -> Result {
    let arguments = std::env::args().skip(1).chain(["--being-counted".into()]);
    let mut counts = instructions::count(arguments)?.into_iter();
    for (suite, workloads) in selection {
        let mut rows = Vec::new();
        for (name, mut workload) in workloads {
            let wanted = |contender: &str| filter.admits(contender);
            workload.verify(wanted).map_err(|fault| format!("{}/{name}: {fault}", suite.name))?;
            let mut costs = Vec::new();
            for contender in &workload.contenders {
                let count = counts.next().ok_or("callgrind counted too few runs")?;
                costs.push((contender.name, count as f64 / counted_calls(&workload) as f64));
            }
            rows.push(Row { workload: name, costs });
        }
        report::print(suite, Unit::Instructions, &rows);
    }
    Ok(())
}

fn compare(selection: Vec<Selection>, options: &Options) -> Result {
    if cfg!(debug_assertions) != options.unoptimised {
        return Err("timing needs either cargo's --release or our --unoptimised".into());
    }
    let is_filtered = !(options.workloads.0.is_empty() && options.contenders.0.is_empty());
    if options.chart
        && (is_filtered || !selection.iter().any(|(suite, _)| chart::shows(suite.name)))
    {
        return Err("--chart needs the whole suite `core` or `rows`, with every contender".into());
    }
    let effort = if options.quick { Effort::QUICK } else { Effort::FULL };
    for (suite, workloads) in selection {
        let mut rows = Vec::new();
        for (name, mut workload) in workloads {
            workload
                .verify(|contender| options.contenders.admits(contender))
                .map_err(|fault| format!("{}/{name}: {fault}", suite.name))?;
            rows.push(Row { workload: name, costs: measure(&mut workload, effort) });
        }
        report::print(suite, Unit::Nanoseconds, &rows);
        if options.chart && chart::shows(suite.name) {
            let old = std::fs::read_to_string(CHART).unwrap_or_default();
            std::fs::write(CHART, chart::redraw(&old, suite.name, &rows))
                .map_err(|e| format!("{CHART}: {e}"))?;
        }
    }
    Ok(())
}
