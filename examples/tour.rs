//! A look at what platen does: `cargo run --example tour`.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use platen::color::{Effects, fg, styled, terminal};
use platen::deferred::Records;
use platen::{Format, Locale, Spec, Template, Writer, args, join};
use platen::{byte_size, bytes, const_format, decimal, engineering, si, significant};
use platen::{csv, json, scaled, trimmed, write_rows};

/// Prints a call's string, or the whole call, beside its text.
macro_rules! show {
    ($text:literal of $arg:expr) => {
        row(concat!($text, " ", stringify!($arg)), &platen::format!($text, $arg))
    };
    ($(locale: $locale:expr,)? $text:literal $(, $arg:expr)*) => {
        row($text, &platen::format!($(locale: $locale,)? $text $(, $arg)*))
    };
}

struct Point(f64, f64);

impl Format for Point {
    platen::syntax!(nested(f64));

    fn format(&self, out: &mut Writer<'_>, spec: &Spec<'_>) -> platen::Result {
        out.write_char('(')?;
        out.format(&join([self.0, self.1], ", "), spec)?;
        out.write_char(')')
    }
}

const SWISS: Locale = Locale::C.with_grouping("’", &[3]);

fn main() -> platen::Result {
    heading("Numbers");
    show!("{} {}", 0.1 + 0.2, 1e20);
    show!("{:,.2f} {:.1%} {:.3e}", 1234567.891, 0.256, 6.02214e23);
    show!("{:#010x} {:_b}", 48879, 0xa5);
    show!(locale: &SWISS, "{:L}", 8_900_000);
    show!("{0:.1f} {0:z.1f}", -0.04);

    heading("Numbers for people");
    show!("{}" of si(0.00047).unit("F"));
    show!("{}" of engineering(12345.0));
    show!("{:.3}" of significant(0.00001));
    show!("{}" of byte_size(1_572_864));
    show!("{:,.2f}" of decimal("1234567.895"));

    heading("Rows, whose numbers are formatted a column at a time");
    let stock = [(1, "tea, green", Some(3.5)), (2, "=1+1", None)];
    let mut table = String::new();
    write_rows!(table, for (id, name, price) in stock, "  {id},{},{:.2f}\n", csv(name), csv(price))?;
    platen::print!("{table}");
    show!("{}" of json("say \"hi\""));
    show!("{:.3f}" of trimmed(1.5));
    show!("{:,}" of scaled(123456, 2));

    heading("Text, measured in columns");
    show!("[{:*^10}] [{:.4}]", "日本語", "naïveté");
    show!("{:?}", "tab\tand \"quotes\"");

    heading("Bytes that need not be UTF-8");
    show!("{:?}" of bytes(b"caf\xe9"));
    show!("{:x}" of bytes(b"caf\xe9"));

    heading("Collections, and types of any kind");
    show!("{::.1f}", BTreeMap::from([("low", 2.25), ("high", 9.0)]));
    show!("{:02x}", join([0, 27, 99], ':'));
    show!("[{:>16.2f}]", Point(1.0, 2.0));
    show!("[{:^9?}]", 1.cmp(&2));

    heading("Time");
    show!("{:%a %-d %b %Y, %R %Z}", SystemTime::now());
    show!("{} {:%T}", Duration::from_millis(1500), platen::time::seconds(-10_000));

    heading("Strings that arrive at run time");
    let template = Template::parse("{name} owes {sum:.2f}")?;
    row(template.as_str(), &template.format(args![name = "Ada", sum = 9.5])?);
    if let Err(error) = platen::vformat("{nmae} is late", args![name = "Ada"]) {
        platen::println!(style: fg(terminal::YELLOW), "{error:#}");
    }

    heading("A constant, formatted by the compiler");
    const LIMIT: &str = const_format!("at most {:,} at {:.1f} V", 1 << 20, 3.3);
    row("at most {:,} at {:.1f} V", LIMIT);

    heading("printf, and a call that is formatted later");
    row("%-6s%#06x", &platen::printf::sprintf!("%-6s%#06x", "flags", 255));
    let mut log = Vec::new();
    platen::capture!(&mut log, "frame {} took {:.1f} ms", 7, 16.64);
    for record in Records::new(&log) {
        let record = record?;
        row(record.format_string(), &record.to_string());
    }
    Ok(())
}

fn heading(title: &str) {
    platen::println!("\n{}", styled(title, Effects::BOLD));
}

fn row(string: &str, text: &str) {
    platen::println!("  {:<34}{text}", styled(string, fg(terminal::CYAN)));
}
