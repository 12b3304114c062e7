//! Hundreds of call sites in turn, so that the caches and the branch predictor are cold.

use std::fmt::Write;
use std::hint::black_box;

use crate::inputs::{self, Text};
use crate::names::*;
use crate::peers::Cpp;
use crate::workload::{Calls, Workload};

// Defines `call_sites!(site)`: an array of `site!("our format", "std's format", member, …)`.
include!(concat!(env!("OUT_DIR"), "/call_sites.rs"));

#[repr(C)]
struct Record {
    site: u32,
    id: u32,
    delta: i64,
    ratio: f64,
    name: Text,
    tag: char,
}

type Site = fn(&mut String, &Record);

macro_rules! member {
    ($x:ident.name) => {
        $x.name.get()
    };
    ($x:ident.$member:ident) => {
        $x.$member
    };
}

/// A function and not a closure, since the compiler checks all the closures of a static as one body.
macro_rules! site {
    (|$out:ident, $x:ident| $body:expr) => {{
        fn site($out: &mut String, $x: &Record) {
            $body
        }
        site
    }};
}

macro_rules! std_site {
    ($ours:tt, $std:tt, $($member:ident),+) => {
        site!(|out, x| write!(out, $std, $(member!(x.$member)),+).unwrap())
    };
}

macro_rules! platen_site {
    ($ours:tt, $std:tt, $($member:ident),+) => {
        site!(|out, x| platen::format_to!(out, $ours, $(member!(x.$member)),+))
    };
}

macro_rules! compiled_site {
    ($ours:tt, $std:tt, $($member:ident),+) => {
        site!(|out, x| platen::compiled::format_to!(out, $ours, $(member!(x.$member)),+))
    };
}

macro_rules! vformat_site {
    ($ours:tt, $std:tt, $($member:ident),+) => {
        site!(|out, x| {
            platen::vformat_to(out, black_box($ours), platen::args![$(member!(x.$member)),+])
                .unwrap()
        })
    };
}

static STD_SITES: &[Site] = &call_sites!(std_site);
static PLATEN_SITES: &[Site] = &call_sites!(platen_site);
static COMPILED_SITES: &[Site] = &call_sites!(compiled_site);
static VFORMAT_SITES: &[Site] = &call_sites!(vformat_site);

pub fn workload() -> Workload {
    let mut sites = (0..STD_SITES.len() as u32).cycle();
    Calls::new(|rng| Record {
        site: sites.next().unwrap(),
        id: inputs::u32(rng),
        delta: inputs::i64(rng),
        ratio: inputs::everyday(rng),
        name: inputs::word(rng),
        tag: inputs::letter(rng),
    })
    .cpp("rotation")
    .rust(STD, |out, x| STD_SITES[x.site as usize](out, x))
    .rust(PLATEN, |out, x| PLATEN_SITES[x.site as usize](out, x))
    .rust(COMPILED, |out, x| COMPILED_SITES[x.site as usize](out, x))
    .rust(VFORMAT, |out, x| VFORMAT_SITES[x.site as usize](out, x))
    .done()
}
