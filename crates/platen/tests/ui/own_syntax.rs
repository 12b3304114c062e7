use platen::{Format, Result, Spec, Syntax, Writer};

struct Complex;

impl Format for Complex {
    const SYNTAX: Syntax = Syntax::words(&["polar"]).called("a complex number");

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Ok(())
    }
}

struct Price;

const fn currency(text: &str) -> Result<(), &'static str> {
    if text.len() == 3 { Ok(()) } else { Err("a currency has three letters") }
}

impl Format for Price {
    platen::syntax!(parsed_by(currency).called("a price"));

    fn format(&self, _: &mut Writer<'_>, _: &Spec<'_>) -> Result {
        Ok(())
    }
}

fn main() {
    let _ = platen::format!("{:pole}", Complex);
    let _ = platen::format!("{:EURO}", Price);
    let _ = platen::format!("{:::YN}", vec![(Some(Box::new(Price)),)]);
    let _ = platen::format!("{:POUND}", platen::join([Price], ", "));
}
