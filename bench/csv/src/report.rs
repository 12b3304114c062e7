// The program: it makes up orders, and writes them as CSV to the file that it is given.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use corpus::Rng;

const ORDERS: u64 = 2_000_000;
const CITIES: [&str; 6] = ["Lisbon", "São Paulo", "Oslo", "Nairobi", "Kraków", "Buenos Aires"];
const PRODUCTS: [&str; 5] = ["kettle", "desk lamp", "chair", "notebook, ruled", "umbrella"];

#[derive(Clone, Copy, Debug)]
enum Status {
    Open,
    Shipped,
    Returned,
}

fn main() -> io::Result<()> {
    let path = std::env::args_os().nth(1).ok_or(io::Error::other("name a file to write"))?;
    let mut out = BufWriter::new(File::create(path)?);
    let (mut rng, mut revenue) = (Rng::default(), 0.0);
    writeln!(out, "order,date,customer,city,product,status,quantity,price,discount,total,weight")?;
    for order in 1..=ORDERS {
        let (year, month, day) = (rng.within(2015..=2025), rng.within(1..=12), rng.within(1..=28));
        let (customer, city, product) = (rng.bits() as u32, rng.pick(&CITIES), rng.pick(&PRODUCTS));
        let status = rng.pick(&[Status::Open, Status::Shipped, Status::Returned]);
        let (quantity, price) = (rng.within(1..=120), rng.within(99..=250_000) as f64 / 100.0);
        let (discount, grams) = (rng.within(0..=300) as f64 / 1000.0, rng.within(20..=90_000));
        let total = quantity as f64 * price * (1.0 - discount);
        revenue += total;
        writeln!(
            out,
            "{order},{year}-{month:02}-{day:02},{customer:08x},{city},\"{product}\",{status:?},\
            {quantity},{price:.2},{:.1}%,{total:.2},{}",
            discount * 100.0,
            grams as f64 / 1000.0,
        )?;
    }
    writeln!(out, ",,,,,,,,,{revenue:.2},")?;
    out.flush()
}
