#![no_std]
#![no_main]

use core::hint::black_box as id;

use msp430_checks::{check, finish};

#[unsafe(no_mangle)]
extern "C" fn main() {
    check!("100000 -70000", platen::write!("{} {}", id(100_000u32), id(-70_000)));
    check!("18446744073709551615", platen::write!("{}", id(u64::MAX)));
    check!("0x000186a0|-5   |", platen::write!("{:#010x}|{:<{}}|", id(100_000), id(-5i8), id(5)));
    check!("1,234,567", platen::write!("{:,}", id(1_234_567u32)));
    finish(&["passed"]);
}
