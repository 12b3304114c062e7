//! `{:?}` and `{:#?}` of the types of std that platen formats itself.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::Path;
use std::time::Duration;

/// A call with few fields and one with many expand differently.
macro_rules! same_debug {
    ($($value:expr),+ $(,)?) => {$({
        let v = $value;
        same!("{v:?}");
        same!("{v:#?}");
        same!("{v:?}|{v:#?}|{v:>12?}|{v:.1?}|{v:#06x?}");
    })+};
}

#[derive(Debug)]
struct Point(#[expect(dead_code)] i8, #[expect(dead_code)] Option<f32>);

#[test]
fn collections() {
    same_debug!(
        Vec::<u8>::new(),
        vec![vec![-1, 20], vec![]],
        [1.0, 1e21, 1e-7, -0.0, f64::NAN],
        &["a\"b\n", "é\u{301}'", "\u{7f}"][..],
        VecDeque::from(['\'', '"', '\0']),
        BTreeSet::from([true, false]),
        BTreeMap::from([("a", vec![(1, 2.5)]), ("b", vec![])]),
        HashMap::from([(1u64, String::from("x")), (2, String::new())]),
        HashSet::from([1u128, u128::MAX]),
        vec![Point(-1, Some(0.25)), Point(2, None)],
    );
}

#[test]
fn options_results_and_tuples() {
    same_debug!(
        None::<u8>,
        Some(Some("x")),
        Some(vec![Some(1.0f32), None]),
        [Ok(()), Err((1,))],
        (1, "two", ['3'], Path::new("a/\"b")),
    );
}

#[test]
fn durations() {
    let nanos = [0, 1, 999, 1_000, 1_050, 999_950, 1_500_000, 999_999_999, 61_000_000_001];
    for duration in nanos.map(Duration::from_nanos).into_iter().chain([Duration::MAX]) {
        same_debug!(duration, Some(duration));
    }
}

#[test]
fn addresses() {
    let (old, new) = (Ipv4Addr::new(192, 0, 2, 10), Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 1, 0, 0, 1));
    same_debug!(old, new);
    for ip in [IpAddr::V4(old), new.into(), old.to_ipv6_mapped().into(), [0u16; 8].into()] {
        let socket = SocketAddr::new(ip, 8080);
        same_debug!(ip, socket, vec![ip]);
        same!("{ip} {socket} {ip:>30} {socket:.9}");
    }
    let text = "text";
    same_debug!(text.as_ptr(), std::ptr::from_ref(text.as_bytes()));
}
