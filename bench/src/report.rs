//! The results of a suite, as Markdown.

use crate::measure::geometric_mean;
use crate::names::{FLOOR, LEADING};
use crate::suites::{Comparison, Suite};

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
    println!("## {}\n", suite.title);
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
    let mut table = vec![vec![heading.to_owned()]];
    table.extend(rows.iter().map(|row| vec![row.workload.to_owned()]));
    table.extend(["**geometric mean**", "**worst**"].map(|label| vec![label.to_owned()]));

    for comparison @ (ours, rivals) in comparisons {
        let ratios = Vec::from_iter(rows.iter().map(|row| row.ratio(comparison)));
        let present =
            ratios.iter().zip(rows).filter_map(|(ratio, row)| Some(((*ratio)?, row.workload)));
        let Some((worst, workload)) = present.min_by(|a, b| a.0.total_cmp(&b.0)) else {
            continue;
        };
        let mean = geometric_mean(&Vec::from_iter(ratios.iter().flatten().copied()));
        let best = if rivals.len() > 1 { "best of " } else { "" };

        let mut cells = vec![format!("{ours} vs {best}{}", rivals.join(", "))];
        cells.extend(ratios.iter().map(|ratio| ratio.map_or(String::new(), |r| format!("{r:.2}"))));
        cells.extend([format!("**{mean:.2}**"), format!("{workload} {worst:.2}")]);
        table.iter_mut().zip(cells).for_each(|(line, cell)| line.push(cell));
    }
    if table[0].len() > 1 {
        print_table(table);
    }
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
