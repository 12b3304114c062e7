//! A table of orders in two locales, with each column as wide as its widest cell.
//!
//! ```sh
//! cargo run --example orders --features locales              # or: -- fr_FR en_IN
//! ```

use platen::Locale;
use platen::time::Date;

struct Order {
    placed: Date,
    item: &'static str,
    quantity: u32,
    total: f64,
}

fn main() -> platen::Result {
    let order = |month, day, item, quantity, total| -> platen::Result<Order> {
        Ok(Order { placed: Date::new(2025, month, day)?, item, quantity, total })
    };
    let orders = [
        order(1, 9, "Paper, A4", 125_000, 1_062.5)?,
        order(3, 14, "Crème ink", 48, 911.52)?,
        order(9, 24, "活版印刷機", 2, 1_284_000.0)?,
    ];

    let mut names: Vec<_> = std::env::args().skip(1).collect();
    if names.is_empty() {
        names = vec!["de_DE".into(), "ja_JP".into()];
    }
    for name in names {
        let locale = Locale::named(&name)?;
        platen::println!("{name}");
        print_table(&orders, &locale);
    }
    Ok(())
}

fn print_table(orders: &[Order], locale: &Locale) {
    let mut rows = vec![["Placed", "Item", "Quantity", "Total"].map(String::from)];
    rows.extend(orders.iter().map(|order| {
        [
            platen::format!(locale: locale, "{order.placed:L%a %x}"),
            order.item.to_owned(),
            platen::format!(locale: locale, "{order.quantity:L}"),
            platen::format!(locale: locale, "{order.total:.2Lf}"),
        ]
    }));

    let widest = |column: usize| rows.iter().map(|row| platen::columns(&row[column])).max();
    let [a, b, c, d] = [0, 1, 2, 3].map(|column| widest(column).unwrap_or(0));
    for [placed, item, quantity, total] in &rows {
        platen::println!("{placed:<{a}}  {item:<{b}}  {quantity:>{c}}  {total:>{d}}");
    }
    platen::println!();
}
