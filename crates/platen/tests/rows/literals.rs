//! `write_rows!`, against a loop of `write!`.

use std::cell::RefCell;
use std::fmt;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use platen::time::TimePoint;
use platen::{csv, json, write_rows};

use crate::{GERMAN, Random, Shown, float, integer, text};

struct Order {
    id: i64,
    price: f64,
    name: String,
}

fn orders(len: usize) -> Vec<Order> {
    let random = &mut Random(len as u64);
    (0..len)
        .map(|_| Order { id: integer(random), price: float(random), name: text(random) })
        .collect()
}

/// Both ways, for tables that end before, at and after the end of a batch, whether or not the
/// iterator knows its length.
macro_rules! check {
    (|$order:ident| $($call:tt)*) => {
        for len in [0, 1, 47, 48, 63, 64, 65, 128, 129, 200] {
            let (orders, mut expected) = (orders(len), String::new());
            for $order in &orders {
                platen::write!(expected, $($call)*).unwrap();
            }
            let iterators: [&mut dyn Iterator<Item = &Order>; 2] = [&mut orders.iter(), &mut orders.iter().filter(|_| true)];
            for items in iterators {
                let mut found = String::new();
                write_rows!(found, for $order in items, $($call)*).unwrap();
                assert_eq!(found, expected);
            }
        }
    };
}

#[test]
fn the_bytes_are_those_of_the_loop() {
    check!(|order| "{order.id},{order.price:.2f},{}\n", csv(&order.name));
    check!(
        |order| "{{\"id\":{0},\"again\":{0:#x},\"name\":{name}}}",
        order.id,
        name = json(Shown(&order.name)),
    );
    check!(
        |order| "{:{}.{}f}|{:?}|{:?}\n",
        order.price,
        order.id.rem_euclid(2) * 40,
        order.name.len() % 2,
        order.price,
        Some(order.id)
    );
    check!(|order| locale: &GERMAN, "{:.2Lf};{:%F %T}\n", order.price, TimePoint::utc(order.id % 1000, 0));
    check!(|_order| "no field\n");
}

#[test]
fn a_locale_may_come_first() {
    let mut out = String::new();
    write_rows!(&mut out, locale: &GERMAN, for x in [1234.5], "{x:L}").unwrap();
    assert_eq!(out, "1.234,5");
}

#[test]
fn arguments_and_values_run_in_the_order_of_the_loop() {
    struct Noted<'a>(&'a RefCell<Vec<(char, u32)>>, u32);

    impl fmt::Display for Noted<'_> {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.borrow_mut().push(('f', self.1));
            Ok(())
        }
    }

    let log = RefCell::new(Vec::new());
    let note = |step, n| (log.borrow_mut().push((step, n)), n).1;
    let items = (0..200).map(|n| note('i', n));
    write_rows!(String::new(), for n in items, "{1}{0}", note('a', n), Noted(&log, note('b', n)))
        .unwrap();
    assert_eq!(
        *log.borrow(),
        Vec::from_iter((0..200).flat_map(|n| ['i', 'a', 'b', 'f'].map(|step| (step, n))))
    );
}

#[test]
fn an_argument_may_wait_skip_or_stop() {
    async fn export() -> String {
        let mut out = String::new();
        let pick = async |n: u32| n * 2;
        write_rows!(out, for n in 0..1000, "{n}:{} ", match n {
            150 => break,
            _ if n % 2 == 1 => continue,
            _ => pick(n).await,
        })
        .unwrap();
        out
    }

    fn sendable<F: Send>(future: F) -> F {
        future
    }
    let expected = String::from_iter((0..150).step_by(2).map(|n| format!("{n}:{} ", n * 2)));
    assert_eq!(
        pin!(sendable(export())).poll(&mut Context::from_waker(Waker::noop())),
        Poll::Ready(expected)
    );
}

#[test]
fn a_formatter_and_a_fixed_string_are_destinations() {
    struct Squares;

    impl fmt::Display for Squares {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            Ok(write_rows!(f, for n in 0..300, "{} ", n * n)?)
        }
    }
    assert_eq!(format!("{Squares:9}"), String::from_iter((0..300).map(|n| format!("{} ", n * n))));

    let mut small = heapless::String::<8>::new();
    assert_eq!(write_rows!(small, for n in 1..4, "{n},"), Ok(()));
    let error = write_rows!(small, for n in 1..4, "{n},").unwrap_err();
    assert_eq!((error.kind(), &*small), (platen::ErrorKind::Destination, "1,2,3,"));
}

#[test]
fn no_name_of_the_users_changes_the_macro() {
    #![allow(non_upper_case_globals, dead_code)]
    const __platen_rows: () = ();
    const __platen_items: () = ();
    const __platen_next: () = ();
    struct Rows;
    let (mut out, args, rows) = (String::new(), 1, 2);
    write_rows!(out, for items in [3], "{1}{0}{items}", args, rows).unwrap();
    assert_eq!(out, "213");
}
