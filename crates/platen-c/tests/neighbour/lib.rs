//! Another Rust library in the same program, which needs its own run time to unwind.

/// Gives 7.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour() -> i32 {
    let caught = std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(7)));
    *caught.unwrap_err().downcast().unwrap()
}
