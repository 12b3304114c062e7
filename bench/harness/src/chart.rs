//! The results as an SVG picture: a small bar chart for each workload.
//!
//! It has no background, and only mid-tones, so that it reads on a light page and on a dark one.

use crate::measure::geometric_mean;
use crate::names::{COMPILED, FMT, FMT_COMPILE, PLATEN, ROWS, STD};
use crate::report::{Row, figure};

const INK: &str = "#768390";
const BARS: [(&str, &str, &str); 10] = [
    (ROWS, "write_rows!", "#c92a2a"),
    (PLATEN, "platen", "#e8590c"),
    (COMPILED, "platen, compiled", "#f59f00"),
    (STD, "std", "#8b949e"),
    (FMT, "{fmt}", "#3b82d6"),
    (FMT_COMPILE, "FMT_COMPILE", "#74b0ea"),
    ("csv", "csv", "#3b82d6"),
    ("serde_json", "serde_json", "#3b82d6"),
    ("arrow-csv", "arrow-csv", "#74b0ea"),
    ("Polars", "Polars", "#9775fa"),
];

/// What the workloads format, for a reader who has not met their names.
const CAPTIONS: [(&str, &str); 15] = [
    ("three", "an integer and two floats"),
    ("sales-csv", "six columns as CSV"),
    ("sales-json", "the same as JSON lines"),
    ("u32", "{} of a u32"),
    ("i64", "{} of an i64"),
    ("hex", "{:#010x} of a u32"),
    ("f64-random", "{} of a random f64"),
    ("f64-everyday", "{} of an everyday f64"),
    ("fixed", "{:.2f} of an f64"),
    ("exponent", "{:.6e} of an f64"),
    ("padded", "{:>20} of a word"),
    ("mixed", "six mixed fields"),
    ("log", "a log line"),
    ("string", "a new String"),
    ("time", "a date and time"),
];

const COLUMNS: usize = 3;
const HEADING: usize = 54;
const PANEL_WIDTH: usize = 290;
const PANEL_HEIGHT: usize = 122;
const LABEL_WIDTH: usize = 110;
const LONGEST_BAR: f64 = 135.0;
const BAR_PITCH: usize = 17;

/// The suites that the picture shows, from the top, and how many lines of panels each has. They are
/// in different programs, so each redraws only its own part.
const PARTS: [(&str, usize); 2] = [("rows", 1), ("core", 4)];

pub fn shows(suite: &str) -> bool {
    PARTS.iter().any(|&(name, _)| name == suite)
}

/// The picture `old`, with the part of `suite` drawn from `rows`.
pub fn redraw(old: &str, suite: &str, rows: &[Row]) -> String {
    let (mut body, mut height) = (String::new(), 0);
    for (name, lines) in PARTS {
        let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->\n"));
        let kept = old.split_once(&open).and_then(|(_, after)| after.split_once(&close));
        let part = match kept {
            _ if name == suite => part(suite, &rows[..rows.len().min(lines * COLUMNS)]),
            Some((kept, _)) => kept.to_owned(),
            None => String::new(),
        };
        body += &format!("<g transform=\"translate(0 {height})\">\n{open}{part}{close}</g>\n");
        height += HEADING + lines * PANEL_HEIGHT;
    }
    let width = COLUMNS * PANEL_WIDTH;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">
<title>The speed of platen beside its rivals</title>
{body}</svg>
"#
    )
}

fn part(suite: &str, rows: &[Row]) -> String {
    let times = |ours, rival| {
        let ratios = rows.iter().filter_map(|row| Some(row.cost(rival)? / row.cost(ours)?));
        format!("{:.1}× as fast as {rival}", geometric_mean(&Vec::from_iter(ratios)))
    };
    let (title, unit) = match suite {
        "rows" => {
            (format!("write_rows! is {} and {}", times(ROWS, STD), times(ROWS, "csv")), "row")
        }
        _ => (
            format!(
                "platen is {} and {}, by geometric mean",
                times(PLATEN, STD),
                times(PLATEN, FMT)
            ),
            "call",
        ),
    };
    let mut svg = format!(
        r#"<text x="4" y="18" font-size="16" font-weight="bold">{title}</text>
<text x="4" y="38" font-size="13">Nanoseconds for a {unit}. Shorter is faster; each workload has its own scale.</text>
"#
    );
    for (index, row) in rows.iter().enumerate() {
        let (x, y) = (index % COLUMNS * PANEL_WIDTH, HEADING + index / COLUMNS * PANEL_HEIGHT);
        svg += &format!("<g transform=\"translate({x} {y})\">\n{}</g>\n", panel(row));
    }
    svg
}

fn panel(row: &Row) -> String {
    let bars =
        BARS.iter().filter_map(|&(name, label, colour)| Some((label, colour, row.cost(name)?)));
    let slowest = bars.clone().map(|(.., time)| time).fold(0.0, f64::max);
    let left = LABEL_WIDTH + 6;

    let caption = CAPTIONS.iter().find(|(workload, _)| *workload == row.workload);
    let caption = caption.map_or(row.workload, |&(_, caption)| caption);
    let mut svg =
        format!(r#"<text x="{left}" y="14" font-size="13" font-weight="bold">{caption}</text>"#);
    for (index, (label, colour, time)) in bars.enumerate() {
        let top = 22 + index * BAR_PITCH;
        let baseline = top + 11;
        let length = LONGEST_BAR * time / slowest;
        let (end, time) = (left as f64 + length + 5.0, figure(time));
        svg += &format!(
            r#"
<text x="{LABEL_WIDTH}" y="{baseline}" text-anchor="end">{label}</text>
<rect x="{left}" y="{top}" width="{length:.1}" height="13" rx="2" fill="{colour}"/>
<text x="{end:.1}" y="{baseline}">{time}</text>"#
        );
    }
    svg + "\n"
}
