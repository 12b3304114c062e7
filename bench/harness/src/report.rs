//! The results of a suite, as Markdown.

use crate::measure::geometric_mean;
use crate::names::{FLOOR, LEADING};
use crate::suite::{ADDED, Comparison, Suite};

#[derive(Clone, Copy)]
pub enum Unit {
    Nanoseconds,
    Instructions,
}

/// What a call of a workload costs, by contender.
pub struct Row {
    pub workload: &'static str,
    pub costs: Vec<(&'static str, f64)>,
}

impl Row {
    pub fn cost(&self, contender: &str) -> Option<f64> {
        self.costs.iter().find(|(name, _)| *name == contender).map(|&(_, cost)| cost)
    }

    /// How many times faster ours is than the fastest of the rivals, where they all take part.
    fn ratio(&self, (ours, rivals): &Comparison) -> Option<f64> {
        let fastest = rivals
            .iter()
            .try_fold(f64::INFINITY, |best, rival| Some(best.min(self.cost(rival)?)))?;
        Some(fastest / self.cost(ours)?)
    }
}

pub fn print(suite: &Suite, unit: Unit, rows: &[Row]) {
    let (cost, ratio) = match unit {
        Unit::Nanoseconds => ("ns a call", "times as fast"),
        Unit::Instructions => ("instructions a call", "times fewer"),
    };
    let build = if cfg!(debug_assertions) { ", with no optimisation" } else { "" };
    println!("## {}{build}\n", suite.title);
    print_costs(cost, rows);
    print_ratios(ratio, suite.comparisons, rows);
}

pub fn figure(cost: f64) -> String {
    let decimals = usize::from(cost < 99.95);
    format!("{cost:.decimals$}")
}

fn print_costs(heading: &str, rows: &[Row]) {
    // A rival with few workloads gets no column, but a mention in the last one.
    let has_column = |name: &str| {
        let entries = rows.iter().filter_map(|row| row.cost(name)).count();
        LEADING.contains(&name) || 2 * entries >= rows.len()
    };
    let mut columns = Vec::new();
    for &(name, _) in rows.iter().flat_map(|row| &row.costs) {
        if has_column(name) && !columns.contains(&name) {
            columns.push(name);
        }
    }
    let rank = |name| LEADING.iter().position(|&leading| leading == name);
    columns.sort_by_key(|&name| (name == FLOOR, rank(name).unwrap_or(LEADING.len())));

    let mut table = vec![line(heading, columns.iter().map(|name| Some(name.to_string())))];
    table[0].push("others".into());
    for row in rows {
        let mut cells = line(row.workload, columns.iter().map(|name| row.cost(name).map(figure)));
        let others = row.costs.iter().filter(|(name, _)| !has_column(name));
        let others = others.map(|&(name, cost)| format!("{name} {}", figure(cost)));
        cells.push(Vec::from_iter(others).join(", "));
        table.push(cells);
    }
    print_table(table);
}

fn print_ratios(heading: &str, comparisons: &[Comparison], rows: &[Row]) {
    let (added, fixed): (Vec<_>, Vec<_>) =
        rows.iter().partition(|row| row.workload.starts_with(ADDED));
    let mut summaries = vec![("", fixed)];
    if !added.is_empty() {
        summaries.push((", with +", Vec::from_iter(rows)));
    }

    let applies = |comparison: &&Comparison| rows.iter().any(|row| row.ratio(comparison).is_some());
    let comparisons = Vec::from_iter(comparisons.iter().filter(applies));
    if comparisons.is_empty() {
        return;
    }
    let line = |label: &str, cell: &dyn Fn(&Comparison) -> Option<String>| {
        line(label, comparisons.iter().map(|comparison| cell(comparison)))
    };

    let mut table = vec![line(heading, &|(ours, rivals)| {
        let best = if rivals.len() > 1 { "best of " } else { "" };
        Some(format!("{ours} vs {best}{}", rivals.join(", ")))
    })];
    for row in rows {
        table.push(line(row.workload, &|pair| Some(format!("{:.2}", row.ratio(pair)?))));
    }
    for (suffix, rows) in summaries.iter().filter(|(_, rows)| !rows.is_empty()) {
        table.push(line(&format!("**geometric mean{suffix}**"), &|pair| mean(pair, rows)));
        table.push(line(&format!("**worst{suffix}**"), &|pair| worst(pair, rows)));
    }
    print_table(table);
}

fn mean(comparison: &Comparison, rows: &[&Row]) -> Option<String> {
    let ratios = Vec::from_iter(rows.iter().filter_map(|row| row.ratio(comparison)));
    (!ratios.is_empty()).then(|| format!("**{:.2}**", geometric_mean(&ratios)))
}

fn worst(comparison: &Comparison, rows: &[&Row]) -> Option<String> {
    let ratios = rows.iter().filter_map(|row| Some((row.ratio(comparison)?, row.workload)));
    let (ratio, workload) = ratios.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(format!("{workload} {ratio:.2}"))
}

fn line(label: &str, cells: impl Iterator<Item = Option<String>>) -> Vec<String> {
    [label.to_owned()].into_iter().chain(cells.map(Option::unwrap_or_default)).collect()
}

/// Prints a heading and the lines under it, without the columns that are empty.
fn print_table(mut table: Vec<Vec<String>>) {
    for column in (0..table[0].len()).rev() {
        if table[1..].iter().all(|line| line[column].is_empty()) {
            table.iter_mut().for_each(|line| drop(line.remove(column)));
        }
    }
    let width = |column: usize| table.iter().map(|line| line[column].len()).max().unwrap();
    let widths = Vec::from_iter((0..table[0].len()).map(width));
    let mut rule = Vec::from_iter(widths.iter().map(|width| format!("{:->width$}", ':')));
    rule[0] = "-".repeat(widths[0]);
    table.insert(1, rule);

    for line in table {
        print!("| {:<1$} |", line[0], widths[0]);
        for (cell, width) in line.iter().zip(&widths).skip(1) {
            print!(" {cell:>width$} |");
        }
        println!();
    }
    println!();
}
