#![no_std]
#![no_main]

use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("0.1 1e+300 5e-324", platen::write!("{} {} {}", id(0.1), id(1e300), id(5e-324)));
    finish(&["passed"]);
}
