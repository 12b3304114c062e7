//! Inputs, and a way to hand any spec to a kernel.

use platen::{Format, Spec, Writer};
use platen_syntax::{Piece, Pieces, brace};

/// The spec of `{:text}`.
pub fn spec(text: &str) -> Spec<'static> {
    match brace::Parser::new(&format!("{{:{text}}}")).next() {
        Some(Ok(Piece::Field(field))) => {
            let (bits, fill, _) = field.spec.parts();
            Spec::from_parts(bits, fill, "")
        }
        _ => panic!("not a spec: {text}"),
    }
}

/// A value with a spec that no literal need be able to spell.
pub struct With<'a, T>(pub T, pub Spec<'a>);

impl<T: Format> Format for With<'_, T> {
    fn format(&self, out: &mut Writer<'_>, _: &Spec<'_>) -> platen::Result {
        out.format(&self.0, &self.1)
    }
}

pub fn render(value: impl Format, spec: Spec<'_>) -> String {
    platen::format!("{}", With(value, spec))
}

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    /// An integer of up to `bits` bits, with every length as likely.
    pub fn integer(&mut self, bits: usize) -> u128 {
        (u128::from(self.bits()) << 64 | u128::from(self.bits())) >> (127 - self.below(bits))
    }
}

/// Each power of two and of ten with its neighbours, and `count` seeded values.
pub fn integers(count: usize) -> Vec<u128> {
    let powers = (0..128).map(|n| 1u128 << n).chain((0..39).map(|n| 10u128.pow(n)));
    let mut random = Random(1);
    (powers.flat_map(|power| [power - 1, power, power + 1, power.wrapping_neg()]))
        .chain((0..count).map(|_| random.integer(128)))
        .collect()
}

macro_rules! floats {
    ($name:ident, $float:ty, $bits:ty) => {
        /// Positive finite values: each power of two and of ten with its neighbours, the least
        /// subnormals, and `count` each of five seeded kinds.
        pub fn $name(count: usize) -> Vec<$float> {
            let parse = |text: String| text.parse::<$float>().unwrap();
            let around = |x: $float| {
                [-1, 0, 1].map(|step| <$float>::from_bits(x.to_bits().wrapping_add_signed(step)))
            };
            let (least, greatest) = (<$float>::MIN_10_EXP - 17, <$float>::MAX_10_EXP);
            let twos = std::iter::successors(Some(<$float>::from_bits(1)), |x| Some(x * 2.0));
            let mut all: Vec<_> = (twos.take_while(|x| x.is_finite()))
                .chain((least..=greatest).map(|n| parse(format!("1e{n}"))))
                .chain([<$float>::MAX])
                .flat_map(around)
                .chain((1..50).map(<$float>::from_bits))
                .collect();

            let mut random = Random(2);
            for _ in 0..count {
                all.push(<$float>::from_bits(random.bits() as $bits));
                all.push(<$float>::from_bits(random.integer(<$float>::MANTISSA_DIGITS as _) as _));
                all.push(random.integer(27) as $float / 1000.0);
                // These end in a 5 soon, so they are halfway cases at some precision.
                all.push(random.integer(53) as $float / (1u64 << random.below(12)) as $float);
                // A short decimal can be an end of its neighbours' intervals.
                let short = format!("{}e{}", random.integer(56), random.below(60) as i32 - 30);
                all.extend(around(parse(short)));
            }
            all.retain(|x| x.is_finite() && *x > 0.0);
            all
        }
    };
}

floats!(doubles, f64, u64);
floats!(singles, f32, u32);
