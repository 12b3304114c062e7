#![no_std]
#![no_main]

use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("340282366920938463463374607431768211455", platen::write!("{}", id(u128::MAX)));
    check!(" -100000000000000000000", platen::write!("{:23}", id(-10i128.pow(20))));
    finish(&["passed"]);
}
