#![no_std]
#![no_main]

use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("🦀|**ab", platen::write!("{}|{:*>{}.2}", id('🦀'), id("abc"), id(4)));
    check!("'\\U000f000a' \"a\\n\"", platen::write!("{:?} {:?}", id('\u{f000a}'), id("a\n")));
    check!("ab  |", platen::printf::fprintf!("%*s|", id(-4), id("ab")));
    if platen::write!(msp430_checks::Expecting(""), "{:{}}", "", id(65_536)).is_ok() {
        finish(&["took a width of 65,536"]);
    }
    finish(&["passed"]);
}
