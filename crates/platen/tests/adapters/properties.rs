//! Seeded and edge values against exact arithmetic, and fields against a model of padding.

use platen::adapters::Number;
use platen::{Format, args, byte_size, decimal, engineering, si, significant, vformat};

use crate::exact::{self, Ratio};
use crate::support::{self, Random};

/// Mostly everyday precisions, and now and then one past every short cut.
fn precision(random: &mut Random) -> usize {
    let limit = [5, 5, 22, 130][random.below(4)];
    random.below(limit)
}

fn check(value: impl Number + Format, exact: &Ratio, random: &mut Random) {
    exact::check_precision(value, exact, precision(random));
    exact::check_defaults(value, exact, &Ratio::parse(&platen::to_string(value)));
}

#[test]
fn floats() {
    let mut random = Random(3);
    // Big powers of ten are slow in a build without optimisation, so far values are thinned out.
    let doubles = support::doubles(60).into_iter().enumerate();
    for (nth, value) in doubles.filter(|(nth, x)| (1e-35..1e35).contains(x) || nth % 41 == 0) {
        let value = if nth % 4 == 0 { -value } else { value };
        check(value, &Ratio::of_float(value), &mut random);
    }
    for value in support::singles(30).into_iter().step_by(2) {
        check(value, &Ratio::of_float(value.into()), &mut random);
    }
    for value in [0.0, -0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::MIN] {
        check(value, &Ratio::of_float(value), &mut random);
        exact::check_precision(value, &Ratio::of_float(value), 800);
    }
}

#[test]
fn integers() {
    let mut random = Random(4);
    for value in support::integers(200) {
        check(value, &Ratio::of_integer(false, value), &mut random);
        let narrow = value as i64;
        check(narrow, &Ratio::of_integer(narrow < 0, narrow.unsigned_abs().into()), &mut random);
    }
}

#[test]
fn the_extremes_of_every_integer_type() {
    let mut random = Random(5);
    macro_rules! extremes {
        ($($type:ty)*) => {$(
            for value in [<$type>::MIN, 0, <$type>::MAX] {
                check(value, &Ratio::parse(&value.to_string()), &mut random);
            }
            let most = std::num::NonZero::<$type>::MAX;
            check(&most, &Ratio::parse(&most.to_string()), &mut random);
        )*};
    }
    extremes!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
}

/// The values at which the last digit is a tie, or rounding first reaches the next unit.
#[test]
fn ties_and_carries() {
    let mut random = Random(6);
    for (base, power) in
        [1000u128, 1024].into_iter().flat_map(|base| (1..12).map(move |power| (base, power)))
    {
        for precision in 0..5 {
            let (unit, halves) = (base.pow(power), 2 * 10u128.pow(precision));
            let some_tie = unit / halves * (2 * random.below(999) as u128 + 1);
            for edge in [unit * base - unit / halves, unit - unit / halves, unit + some_tie] {
                for value in edge - 1..=edge + 1 {
                    exact::check_precision(
                        value,
                        &Ratio::of_integer(false, value),
                        precision as usize,
                    );
                }
                exact::check_precision(
                    edge as f64,
                    &Ratio::of_float(edge as f64),
                    precision as usize,
                );
            }
        }
    }
    for value in [0.04, 0.5, 1.5, 999.49, 999.5, 1022.5, 1023.49, 1023.5] {
        (0..6).for_each(|precision| {
            exact::check_precision(value, &Ratio::of_float(value), precision)
        });
    }
}

/// Writes its text in pieces of a fixed length.
struct Pieces<'a>(&'a str, usize);

impl std::fmt::Display for Pieces<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut pieces = self.0.as_bytes().chunks(self.1);
        pieces.try_for_each(|piece| f.write_str(std::str::from_utf8(piece).unwrap()))
    }
}

#[test]
fn decimals() {
    let mut random = Random(7);
    for _ in 0..3000 {
        // Few kinds of digit make ties and long carries likely.
        let alphabet = ["0123456789", "9", "0", "05", "49", "9995"][random.below(6)].as_bytes();
        let digits = |random: &mut Random| -> String {
            let len = 1 + precision(random);
            (0..len).map(|_| char::from(alphabet[random.below(alphabet.len())])).collect()
        };
        let mut text = ["", "-", "+"][random.below(3)].to_owned() + &digits(&mut random);
        if random.below(5) > 0 {
            text = format!("{text}.{}", digits(&mut random));
        }
        let precision = (random.below(5) > 0).then(|| precision(&mut random));
        exact::check_decimal(Pieces(&text, 1 << random.below(9)), &text, precision);
    }
}

/// Holds a seeded spec against the text that only its precision gives.
fn check_field(value: impl Format, random: &mut Random) {
    let mut pick = |choices: &[&'static str]| choices[random.below(choices.len())];
    let (align, sign) = (pick(&["", "", "*<", "é^", "*>"]), pick(&["", "+", " "]));
    let (z, zero, comma) = (pick(&["", "z"]), pick(&["", "0"]), pick(&["", ","]));
    let precision = pick(&["", ".0", ".1", ".2", ".7", ".25"]);
    let width = 1 + random.below(40);
    let show = |spec: &str| vformat(&format!("{{:{spec}{precision}}}"), args![value]).unwrap();

    let plain = if comma.is_empty() { show("") } else { exact::grouped(&show("")) };
    let body = plain.trim_start_matches('-');
    let is_finite = !body.starts_with(['i', 'n']);
    let is_zero =
        is_finite && !body.trim_start_matches(['0', '.']).starts_with(|c: char| c.is_ascii_digit());
    let shown_sign = if plain.starts_with('-') && !(is_zero && z == "z") { "-" } else { sign };
    let signed = format!("{shown_sign}{body}");
    let expected = match align {
        "*<" => format!("{signed:*<width$}"),
        "é^" => format!("{signed:é^width$}"),
        "*>" => format!("{signed:*>width$}"),
        _ if zero == "0" && is_finite => {
            format!("{shown_sign}{body:0>0$}", width - shown_sign.len())
        }
        _ => format!("{signed:>width$}"),
    };
    let spec = format!("{align}{sign}{z}{zero}{width}{comma}");
    assert_eq!(show(&spec), expected, "{spec}{precision}");
}

#[test]
fn fields() {
    let mut random = Random(8);
    for _ in 0..1500 {
        let integer = random.integer(64) as i64;
        let float = match random.below(20) {
            nth @ 0..5 => [0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY][nth],
            nth => integer as f64 * 10f64.powi(random.below(90) as i32 - 55) * [1.0, -1.0][nth % 2],
        };
        check_field(si(float), &mut random);
        check_field(si(integer).unit("Ω"), &mut random);
        check_field(si(float).unit("m/s"), &mut random);
        check_field(engineering(float), &mut random);
        check_field(significant(float), &mut random);
        check_field(byte_size(integer), &mut random);
        check_field(byte_size(float).decimal(), &mut random);
        if float.is_finite() {
            check_field(decimal(float), &mut random);
        }
    }
}
