//! `Format` for the types of `core`, `alloc` and `std`.

mod primitive;
