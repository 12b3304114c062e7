//! No item of the caller's changes an expansion, whatever its name.

#![allow(non_upper_case_globals)]

use std::fmt::{self, Write};

static args: u8 = 1;
static value: u8 = 2;
static f: u8 = 3;
static __platen_tried: u8 = 4;

struct All;

impl fmt::Display for All {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{args}{value}")?;
        write!(formatter, " {f:>2} {value} {args:?} {:e}", value)
    }
}

#[test]
fn statics_with_the_names_of_an_expansions_variables() {
    same!("{args}");
    same!("{value} {f:>4} {args:#x}");
    same!("{args} {value:?} {f:e} {f:5} {args:#?} {All:>0$.1$}", 3, 1);
    assert_eq!(All.to_string(), "12  3 2 1 2e0");

    let mut fmt = String::new();
    write!(fmt, "{value}{f}").unwrap();
    assert_eq!((fmt.as_str(), __platen_tried), ("23", 4));
}
