//! The print macros.

use crate::Arguments;

/// `print!` and `println!`.
pub fn print(arguments: Arguments<'_>) {
    std::print!("{arguments}");
}

/// `eprint!` and `eprintln!`.
pub fn eprint(arguments: Arguments<'_>) {
    std::eprint!("{arguments}");
}
