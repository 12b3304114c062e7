//! The edge values of each type, and seeded ones.

use std::fmt;

/// SplitMix64.
pub fn seeded(mut state: u64) -> impl Iterator<Item = u64> {
    std::iter::repeat_with(move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    })
}

pub trait Values: Sized {
    /// The edge values, and about `count` more.
    fn values(count: usize) -> Vec<Self>;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Values for $type {
            fn values(count: usize) -> Vec<Self> {
                let random = seeded(1).map(|bits| {
                    let wide = u128::from(bits) << 64 | u128::from(bits.rotate_left(23));
                    wide as Self >> (bits % u64::from(Self::BITS))
                });
                [0, 1, 100, !0, Self::MIN, Self::MAX].into_iter().chain(random.take(count)).collect()
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Values for $type {
            fn values(count: usize) -> Vec<Self> {
                let edges = [
                    0.0, -0.0, 1.0, 0.5, -2.5, 9.995, 1e-4, 9.9999e-5, 1e15, -1e16, Self::MAX,
                    Self::MIN_POSITIVE, Self::from_bits(1), Self::NAN, -Self::NAN, Self::INFINITY,
                    Self::NEG_INFINITY,
                ];
                let random = seeded(2).map(|bits| match bits % 3 {
                    0 => Self::from_bits((bits >> 2 ^ bits << 62) as _),
                    1 => (bits >> 40) as Self / 1000.0,
                    // A tie at some precision.
                    _ => (bits as i64 >> 44) as Self / 64.0,
                });
                edges.into_iter().chain(random.take(count)).collect()
            }
        }
    )*};
}

floats!(f32 f64);

impl Values for char {
    fn values(count: usize) -> Vec<Self> {
        let random = seeded(3).filter_map(|bits| Self::from_u32((bits >> (47 + bits % 12)) as u32));
        "a\0\n'\"\\\u{7f}é\u{301}日🦀\u{10ffff}".chars().chain(random.take(count)).collect()
    }
}

impl Values for String {
    fn values(count: usize) -> Vec<Self> {
        let edges =
            ["", "a", "it's \"so\"\t", "e\u{301}\u{301}", "日本語", "\x1b[1mb\x1b[0m", "👩‍👩‍👧"];
        let characters = char::values(count * 8);
        let random = characters.chunks(8).map(String::from_iter);
        edges.into_iter().map(Self::from).chain(["é-".repeat(300)]).chain(random).collect()
    }
}

impl Values for bool {
    fn values(_: usize) -> Vec<Self> {
        vec![false, true]
    }
}

impl Values for *const u8 {
    fn values(count: usize) -> Vec<Self> {
        usize::values(count).into_iter().map(std::ptr::without_provenance).collect()
    }
}

/// Shows the trait that it was called by, and every option of its formatter.
pub struct Spy;

macro_rules! spy {
    ($($trait:ident)*) => {$(
        impl fmt::$trait for Spy {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let flags = (f.sign_plus(), f.sign_minus(), f.alternate(), f.sign_aware_zero_pad());
                let options = (f.fill(), f.align(), flags, f.width(), f.precision());
                f.write_str(&std::format!("{} {options:?} ", stringify!($trait)))?;
                // Only this tells `x?` from `?`.
                fmt::Debug::fmt(&171, f)
            }
        }
    )*};
}

spy!(Display Debug LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer);

impl Values for Spy {
    fn values(_: usize) -> Vec<Self> {
        vec![Self]
    }
}
