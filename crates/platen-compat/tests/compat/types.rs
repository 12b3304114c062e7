//! Every type with every kind of spec that picks a kernel of its own.

use std::borrow::Cow;
use std::fmt::{self, Write};
use std::rc::Rc;
use std::sync::Arc;

use crate::values::{Spy, Values};

/// For each type, compares each text with each value.
macro_rules! cross {
    ($($type:ty),+ => $texts:tt) => { $(cross!(@one $type, $texts);)+ };
    (@one $type:ty, [$($text:tt)*]) => {{
        // A function for each type, since many calls in one are slow to compile.
        fn compare() {
            for value in <$type>::values(200) {
                $(assert_eq!(format!($text, value), std::format!($text, value), "{}", $text);)*
            }
        }
        compare();
    }};
}

#[test]
fn integers() {
    cross!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize => [
        "{0} {0:+} {0:*^9.1} {0:<07} {0:?} {0:#5?} {0:.0?} {0:#06x?} {0:X?}"
        "{0:x} {0:+#012x} {0:X} {0:#<#7.3X} {0:o} {0:#09o} {0:b} {0:^+#20b} {0:e} {0:+9.2E}"
    ]);
}

#[test]
fn floats() {
    cross!(f32, f64 => [
        "{0} {0:+} {0:#} {0:012} {0:é^9} {0:.0} {0:#.0} {0:.2} {0:<+09.3} {0:.30} {0:x?}"
        "{0:?} {0:+#9?} {0:.1?} {0:09.0?} {0:e} {0:+012E} {0:.0e} {0:.6E} {0:>#14.3e} {0:.25e}"
    ]);
}

#[test]
fn text() {
    cross!(String, char, bool => [
        "{0} {0:5} {0:+#05} {0:→>9} {0:.0} {0:.2} {0:-^7.3} {0:?} {0:#9?} {0:.1?} {0:>6.2?} {0:x?}"
    ]);
}

#[test]
fn pointers() {
    cross!(*const u8 => ["{0:p} {0:#p} {0:+p} {0:#6p} {0:08p} {0:<20.2p} {0:?} {0:#?} {0:#00p}"]);
    same!("{:#1$p}", std::ptr::null::<u8>(), 0);
    let (number, slice) = (7, &[1, 2][..]);
    let boxed = Box::new(1.5);
    same!("{:p} {:p} {:p} {:p} {:p}", &number, slice, "text", boxed, &raw const number);
}

#[test]
fn a_field_with_no_text_around_it() {
    macro_rules! alone {
        ($type:ty => $($text:tt)*) => {{
            fn compare() {
                for value in <$type>::values(20) {
                    $(same!($text, value);)*
                }
            }
            compare();
        }};
    }
    alone!(i16 => "{}" "{:?}" "{:é>+6}" "{:#06x}" "{:X}" "{:o}" "{:b}" "{:e}" "{:x?}");
    alone!(f64 => "{}" "{:?}" "{:.2}" "{:*^12.1e}" "{:E}");
    alone!(String => "{}" "{:?}" "{:^7.2}");
    alone!(char => "{}" "{:?}" "{:3}");
    alone!(bool => "{}" "{:?}" "{:>6}");
    alone!(*const u8 => "{:p}" "{:#p}");
    alone!(Spy => "{}" "{0 }" "{:?}" "{:$<-#00.0x?}" "{:x}" "{:X}" "{:o}" "{:b}" "{:e}" "{:E}" "{:p}");
}

#[test]
fn references_and_owners() {
    let (mut number, mut text) = (-5i8, String::from("é\n"));
    same!("{:x} {:x} {:x}", &number, &&number, &&&number);
    same!("{:x}", &mut number);
    same!("{:4?} {:4} {:.1} {:>4}", &&text, &&*text, &&&&*text, text.clone());
    same!("{:>4}", &mut text);
    same!("{:>3} {:?}", Cow::from("a"), &Cow::<str>::Owned(text.clone()));
    same!("{:>3}{:>3}{:>3}", Box::<str>::from("a"), Rc::<str>::from("b"), &Arc::<str>::from("c"));
    same!("{:>3} {:.1}", Box::new(1), &2.25 as &dyn fmt::Display);
}

#[test]
fn an_impl_sees_the_options_of_its_field() {
    same!("{0} {0:?} {0:#?} {0:x?} {0:#X?} {0:x} {0:X} {0:o} {0:b} {0:e} {0:E} {0:p}", Spy);
    same!(
        "{0:-} {0:0} {0:00} {0:.0} {0:5.} {0:.<3.} {0:$^4} {0::>2} {0:}<3} {0:{>3} {0: <1 }",
        Spy
    );
    let (w, p) = (6, 0);
    same!("{0:w$} {0:0w$} {0:.p$?} {0:00.p$} {0:.<w$} {0:$>01$.2x} {0:w<+#w$.1$e}", Spy, 3);
    same!("{1:0$} {1:00$} {1:0<0$.0$}", 4, Spy);
    same!("{:.*} {:w$.*?}", 1, Spy, 2, Spy);
}

#[test]
fn derived_and_library_impls() {
    #[derive(Debug)]
    #[allow(dead_code)]
    struct Reading(f32, Option<&'static str>);
    let readings = [Reading(1.0, None), Reading(-0.25, Some("a"))];
    same!("{0:?} {0:#?} {0:>6.1?} {1:02x?}", readings, [1u8, 200]);
    same!("{:>12}|{:8.1?}|", std::net::Ipv4Addr::LOCALHOST, std::time::Duration::from_millis(1250));
    same!("{:>9}|{}", format_args!("{}", 1), format_args!("{:?}", "b"));
}

#[test]
fn long_output() {
    let (long, wide) = ("é".repeat(700), usize::from(u16::MAX));
    same!("{long}{0}{long:.600?}{1:wide$}{2:.1100}{1:→^600}", Spy, 1, f64::MIN_POSITIVE);
    same!(
        "text of exactly sixty-two bytes, which a step's header holds..{0}\
        text of exactly sixty-three bytes, which needs a length of its.{0}\
        and at the end some more that is just as long as the others were, and longer",
        1
    );
}

#[test]
#[ignore = "takes over an hour of processor time, with --release"]
fn every_f32() {
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let compare = |first: usize| {
        let (mut ours, mut theirs) = (String::new(), String::new());
        for value in (first as u32..=u32::MAX).step_by(threads).map(f32::from_bits) {
            ours.clear();
            theirs.clear();
            write!(ours, "{value} {value:?} {value:e} {value:.2}").unwrap();
            std::write!(theirs, "{value} {value:?} {value:e} {value:.2}").unwrap();
            assert_eq!(ours, theirs);
        }
    };
    std::thread::scope(|scope| {
        (0..threads).for_each(|first| _ = scope.spawn(move || compare(first)))
    });
}
