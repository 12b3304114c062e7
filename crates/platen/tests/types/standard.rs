use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::error::Error;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::{NonZero, Saturating, Wrapping};
use std::path::Path;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicI32};
use std::sync::{Arc, Mutex, RwLock};
use std::{fmt, io, panic, thread};

#[test]
fn wrappers_take_the_specs_of_what_they_hold() {
    macro_rules! each {
        ($($value:expr),*) => {$(
            apart!(check!("255|  255|0x00ff", "{0}|{0:5}|{0:#06x}", $value));
        )*};
    }
    each!(&&255, Box::new(255), Rc::new(255), Arc::new(255), Box::pin(255), Cow::<u8>::Owned(255));
    each!(
        Cell::new(255),
        RefCell::new(255),
        OnceCell::from(255),
        Mutex::new(255),
        RwLock::new(255)
    );
    each!(Wrapping(255), Saturating(255), AtomicI32::new(255));
    each!(NonZero::<u8>::MAX, NonZero::new(255_isize).unwrap());
    check!("true |    1", "{0:5}|{0:5d}", AtomicBool::new(true));
    check!("[\"a\"]", "{}", [RefCell::new("a")]);
    check!("  a", "{:>{}}", "a", NonZero::new(3_u8).unwrap());
    as_std!("{:?}": Cell::new(1));
}

#[test]
fn a_value_out_of_reach_is_not_waited_for() {
    let (cell, mutex) = (RefCell::new(1), Mutex::new(2));
    let guards = (cell.borrow_mut(), mutex.lock().unwrap());
    check!(
        "<borrowed> <locked> <uninit> (1, 2)",
        "{:x} {} {} {}",
        cell,
        mutex,
        OnceCell::<u8>::new(),
        guards
    );
    drop(guards);

    let poison = || {
        let _guard = mutex.lock();
        panic::resume_unwind(Box::new(()))
    };
    assert!(panic::catch_unwind(poison).is_err() && mutex.is_poisoned());
    check!("2", "{}", mutex);
}

#[test]
fn options_results_and_ranges_hand_the_spec_on() {
    check!("Some(\"a\") Some(a) None", "{0} {0:s} {1}", Some("a"), None::<u8>);
    check!("  Some(1.50)", "{:>12.2f}", Some(1.5));
    check!("Ok(ff) Err(\"no\")", "{:x} {:x}", Ok::<u8, &str>(255), Err::<u8, &str>("no"));
    check!("Err(invalid digit found in string)", "{}", "x".parse::<u8>());
    check!("1..2 1..=2 1.. ..2 ..=2 ..", "{} {} {} {} {} {}", 1..2, 1..=2, 1.., ..2, ..=2, ..);
    check!("0xa..0xf |'a'..='z'", "{:#9x}|{}", 10..15, 'a'..='z');
    as_std!("{:?}", "{:#?}", "{:04?}": Some(1.0));
    refuse!("holds a string", "{:x}", None::<&str>);
}

#[test]
fn paths_and_c_strings_are_text() {
    check!("  a/b|\"a/b\"|a/", "{0:>5}|{0:?}|{0:.2}", Path::new("a/b"));
    check!("[\"a\"]", "{}", [Path::new("a").to_owned()]);
    check!("a\u{fffd}\u{ad}|\"a\\x{ad}\\xad\"", "{0}|{0:?}", c"a\xad\u{ad}".to_owned());
}

#[cfg(unix)]
#[test]
fn debug_tells_every_two_paths_apart() {
    use std::os::unix::ffi::OsStrExt;
    let names = (0..=u16::MAX).step_by(7).map(u16::to_le_bytes);
    let quoted = |bytes: [u8; 2]| {
        let path = Path::new(std::ffi::OsStr::from_bytes(&bytes));
        assert_eq!(platen::to_string(path), path.display().to_string());
        platen::format!("{path:?}")
    };
    assert_eq!(
        names.clone().map(quoted).collect::<std::collections::HashSet<_>>().len(),
        names.len()
    );
}

#[test]
fn addresses_agree_with_display() {
    for text in
        ["0.0.0.0:0", "192.168.10.255:65535", "[::1]:80", "[fe80::1:2%3]:443", "[::ffff:1.2.3.4]:1"]
    {
        let socket: SocketAddr = text.parse().unwrap();
        as_std!("{}", "{:?}", "{:*>30}", "{:25}", "{:.4}": socket);
        as_std!("{}", "{:^30}": socket.ip());
    }
    check!("[127.0.0.1]", "{}", [IpAddr::from(Ipv4Addr::LOCALHOST)]);
    refuse!("is an address, which has no format \"x\"", "{:x}", Ipv4Addr::LOCALHOST);
}

#[test]
fn threads_locations_and_pointers() {
    let id = thread::current().id();
    check!(format!("{id:?}"), "ThreadId({})", id);
    as_std!("{}", "{:?}": panic::Location::caller());
    check!(format!("{:p}", &id), "{}", platen::ptr(&id));
    check!(format!("{:p}", "a".as_ptr()), "{:p}", platen::ptr("a"));
}

#[derive(Debug)]
struct Layer(&'static str, Option<Box<dyn Error + Send + Sync>>);

impl fmt::Display for Layer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        assert!(!f.alternate());
        f.write_str(self.0)
    }
}

impl Error for Layer {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(self.1.as_deref()?)
    }
}

#[test]
fn alternate_adds_the_sources_of_an_error() {
    let error = || Layer("start", Some(Box::new(Layer("read", Some("no file".into())))));
    check!("start|start: read: no file", "{0}|{0:#}", &error() as &dyn Error);
    check!("  start: read: no file", "{:>#22}", Box::<dyn Error + Send + Sync>::from(error()));
    check!("start: read: no file", "{:#}", io::Error::other(error()));
    as_std!("{:?}": Box::<dyn Error>::from(error()));
}
