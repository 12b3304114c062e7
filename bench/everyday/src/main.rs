//! The calls that most programs make: short strings, counters, `Display` and `Debug`.
//!
//! It is a program of its own so that it builds in seconds, with or without optimisation.

mod contenders;
mod inputs;
mod stdout;

use std::hint::black_box;
use std::io::Write;

use contenders::{with_compat, with_platen, with_std};
use harness::inputs::{COUNT, sample};
use harness::names::{COMPAT, DERIVED, FLOOR, PLATEN, STD};
use harness::suite::Suite;
use harness::workload::{Calls, Destination, Floor, Lines};

/// Large inputs are fewer, or else the time would be that of fetching them from memory.
const FEW: usize = COUNT / 8;

/// Adds each contender to `$workload`. In `$call`, `$with` is the module of that contender's calls.
macro_rules! contenders {
    ($workload:expr, $add:ident, $with:ident => $call:expr) => {
        $workload
            .$add(STD, {
                use with_std as $with;
                $call
            })
            .$add(COMPAT, {
                use with_compat as $with;
                $call
            })
            .$add(PLATEN, {
                use with_platen as $with;
                $call
            })
    };
}

/// A workload whose calls each give a new `String`.
macro_rules! new_string {
    ($count:expr, $input:expr, $call:ident) => {
        || {
            let calls = Calls::over(sample($count, $input)).floor(Floor::Allocate);
            contenders!(calls, rust, with => |out, x| *out = with::$call(x)).done()
        }
    };
}

/// A workload whose calls each write to a `String` that is reused.
macro_rules! reused_string {
    ($count:expr, $input:expr, $call:ident) => {
        || {
            let calls = Calls::over(sample($count, $input));
            contenders!(calls, rust, with => |out, x| with::$call(out, x).unwrap()).done()
        }
    };
}

/// A workload on a struct with std's `Debug`, and on its twin with `#[format(debug)]`.
macro_rules! account {
    ($call:ident, $format:tt) => {
        || {
            let calls = Calls::new(inputs::account).floor(Floor::Allocate);
            contenders!(calls, rust, with => |out, x| *out = with::$call(x))
                .converted(DERIVED, inputs::derived::account, |out, x| {
                    *out = platen::format!($format, x);
                })
                .done()
        }
    };
}

const SUITE: Suite = Suite {
    name: "everyday",
    title: "Everyday workloads",
    workloads: &[
        ("two-words", new_string!(COUNT, inputs::two_words, two_words)),
        ("prefix-word", new_string!(COUNT, inputs::word, prefix_word)),
        ("prefix-counter", new_string!(COUNT, inputs::counter(), prefix_counter)),
        ("counter", new_string!(COUNT, inputs::counter(), counter)),
        ("long-strings", new_string!(FEW, inputs::long_strings(), long_strings)),
        ("path-error", new_string!(COUNT, inputs::failure, path_error)),
        ("hex-bytes", new_string!(COUNT, inputs::digest, hex_bytes)),
        ("to-string", new_string!(COUNT, inputs::version, version_to_string)),
        ("tree", new_string!(FEW, inputs::tree, tree)),
        ("address-duration", new_string!(COUNT, inputs::reply, address_duration)),
        ("debug-word", new_string!(COUNT, inputs::word, debug_word)),
        ("debug-integers", new_string!(FEW, inputs::integers, debug_integers)),
        ("debug-map", new_string!(FEW, inputs::map, debug_map)),
        ("debug-struct", account!(debug_struct, "{:?}")),
        ("pretty-struct", account!(pretty_struct, "{:#?}")),
        ("lines-string", new_string!(FEW, inputs::page(), page)),
        ("lines-buffered", || {
            let calls = Calls::new(inputs::entry()).floor(Floor::Write);
            contenders!(calls, buffered, with => with::line).done()
        }),
        ("lines-dyn", || {
            let calls = Calls::new(inputs::entry()).floor(Floor::Write);
            contenders!(calls, buffered, with => |out, entry| {
                with::line_with_float(black_box(out as &mut dyn Write), entry)
            })
            .done()
        }),
        // Shapes that scripts/count-calls.py finds often, and that the list above lacks.
        ("+write-text", reused_string!(COUNT, inputs::keyword, write_text)),
        ("+write-word", reused_string!(COUNT, inputs::word, write_word)),
        ("+write-text-word", reused_string!(COUNT, inputs::word, write_text_word)),
        ("+write-custom", reused_string!(COUNT, inputs::statement, write_custom)),
        ("+enum", new_string!(COUNT, inputs::keyword, enum_to_string)),
        ("+newtype", new_string!(COUNT, inputs::word, newtype)),
        ("+message", new_string!(COUNT, inputs::statement, message)),
        ("+debug-enum", new_string!(COUNT, inputs::optional_keyword, debug_enum)),
        ("+println", || {
            let lines = Lines::new(Destination::DevNull, inputs::entry());
            contenders!(lines, rust, with => |path, entries| {
                stdout::redirected(path, || entries.for_each(with::print_line))
            })
            .done()
        }),
    ],
    comparisons: &[(PLATEN, &[STD]), (DERIVED, &[STD]), (COMPAT, &[STD]), (FLOOR, &[STD])],
};

fn main() -> std::process::ExitCode {
    harness::main(&[&SUITE])
}
