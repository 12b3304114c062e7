use std::error::Error;
use std::process::ExitCode;

use lexopt::prelude::*;
use platen_bench::measure::{Effort, measure, profiled_calls};
use platen_bench::report::{self, Row};
use platen_bench::suites::{SUITES, Suite};
use platen_bench::workload::Workload;
use platen_bench::{chart, names};

const USAGE: &str = "\
Measures platen beside its rivals, and prints Markdown tables.

  -s, --suite NAMES      only these suites
  -w, --workload NAMES   only these workloads
  -c, --contender NAMES  only these contenders
  -q, --quick            fewer rounds and shorter files
      --calls N          for a profiler: N calls by one contender on one workload, untimed
      --chart            draw the core suite to docs/speed.svg
      --list             list the suites, their workloads and the contenders

NAMES are separated by commas. Case and punctuation do not count: `fmt` is `{fmt}`.";

const CHART: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/speed.svg");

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
    calls: Option<usize>,
    chart: bool,
    list: bool,
}

/// A suite, and those of its workloads that were asked for.
type Selection = (&'static Suite, Vec<(&'static str, Workload)>);

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn run() -> Result {
    let mut options = Options::default();
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('s') | Long("suite") => options.suites.add(&parser.value()?.string()?),
            Short('w') | Long("workload") => options.workloads.add(&parser.value()?.string()?),
            Short('c') | Long("contender") => options.contenders.add(&parser.value()?.string()?),
            Short('q') | Long("quick") => options.quick = true,
            Long("calls") => options.calls = Some(parser.value()?.parse()?),
            Long("chart") => options.chart = true,
            Long("list") => options.list = true,
            Short('h') | Long("help") => {
                println!("{USAGE}");
                return Ok(());
            }
            _ => return Err(format!("{}\n\n{USAGE}", argument.unexpected()).into()),
        }
    }

    let selection = select(&options)?;
    match options.calls {
        _ if options.list => list(&selection),
        Some(calls) => profile(selection, &options.contenders, calls)?,
        None => compare(selection, &options)?,
    }
    Ok(())
}

fn select(options: &Options) -> Result<Vec<Selection>> {
    options.suites.check("suite", &SUITES.map(|suite| suite.name))?;
    let mut selection = Vec::new();
    let (mut workloads, mut contenders) = (Vec::new(), vec![names::FLOOR]);
    for suite in SUITES.into_iter().filter(|suite| options.suites.admits(suite.name)) {
        let wanted = suite.workloads.iter().filter(|(name, _)| options.workloads.admits(name));
        let built = Vec::from_iter(wanted.map(|&(name, build)| (name, build())));
        for (name, workload) in &built {
            workloads.push(*name);
            contenders.extend(workload.contenders.iter().map(|contender| contender.name));
        }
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
            let contenders = Vec::from_iter(workload.contenders.iter().map(|c| c.name));
            println!("  {name:<16}{}", contenders.join(", "));
        }
    }
}

fn profile(selection: Vec<Selection>, filter: &Filter, calls: usize) -> Result {
    let mut chosen = Vec::new();
    for (_, workload) in selection.into_iter().flat_map(|(_, workloads)| workloads) {
        let batch = if workload.writes_file { calls.max(1) } else { workload.inputs };
        let wanted = workload.contenders.into_iter().filter(|c| filter.admits(c.name));
        chosen.extend(wanted.map(|contender| (contender.runner, batch)));
    }
    let [(runner, batch)] = &mut chosen[..] else {
        let found = chosen.len();
        return Err(format!("--calls needs one contender, and -s, -w and -c leave {found}").into());
    };
    profiled_calls(&mut **runner, calls, *batch);
    runner.tidy();
    Ok(())
}

fn compare(selection: Vec<Selection>, options: &Options) -> Result {
    if cfg!(debug_assertions) {
        return Err("timing needs --release".into());
    }
    if options.chart && !selection.iter().any(|(suite, _)| suite.name == "core") {
        return Err("--chart needs the core suite".into());
    }
    let effort = if options.quick { Effort::QUICK } else { Effort::FULL };
    for (suite, workloads) in selection {
        let mut rows = Vec::new();
        for (name, mut workload) in workloads {
            workload
                .verify(|contender| options.contenders.admits(contender))
                .map_err(|fault| format!("{}/{name}: {fault}", suite.name))?;
            if !workload.contenders.is_empty() {
                rows.push(Row { workload: name, times: measure(&mut workload, effort) });
            }
        }
        if !rows.is_empty() {
            report::print(suite, &rows);
        }
        if options.chart && suite.name == "core" {
            std::fs::write(CHART, chart::draw(&rows)).map_err(|e| format!("{CHART}: {e}"))?;
        }
    }
    Ok(())
}
