//! The routines of the MSP430 ABI that would come from libgcc, which Debian lacks for this target.
//!
//! They only add, and shift by one, since anything else would call them again.

macro_rules! routines {
    ($type:ty, $multiply:ident, $divide:ident, $remainder:ident, $signed:ty, $divide_signed:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn $multiply(mut a: $type, mut b: $type) -> $type {
            let mut product: $type = 0;
            while b != 0 {
                if b & 1 == 1 {
                    product = product.wrapping_add(a);
                }
                (a, b) = (a << 1, b >> 1);
            }
            product
        }

        #[unsafe(no_mangle)]
        extern "C" fn $divide(mut a: $type, b: $type) -> $type {
            let mut rest: $type = 0;
            for _ in 0..<$type>::BITS {
                let overflows = (rest as $signed) < 0;
                (rest, a) = (rest << 1 | <$type>::from((a as $signed) < 0), a << 1);
                if overflows || rest >= b {
                    (rest, a) = (rest.wrapping_sub(b), a | 1);
                }
            }
            a
        }

        #[unsafe(no_mangle)]
        extern "C" fn $remainder(a: $type, b: $type) -> $type {
            a - $multiply($divide(a, b), b)
        }

        #[unsafe(no_mangle)]
        extern "C" fn $divide_signed(a: $signed, b: $signed) -> $signed {
            let quotient = $divide(a.unsigned_abs(), b.unsigned_abs()) as $signed;
            if (a < 0) == (b < 0) { quotient } else { quotient.wrapping_neg() }
        }
    };
}

routines!(u16, __mspabi_mpyi, __mspabi_divu, __mspabi_remu, i16, __mspabi_divi);
routines!(u32, __mspabi_mpyl, __mspabi_divul, __mspabi_remul, i32, __mspabi_divli);
routines!(u64, plain_mpyll, plain_divull, plain_remull, i64, plain_divlli);

// The routines for 64 bits get their first argument in r8 to r11, and not as a function does.
macro_rules! adapters {
    ($($name:literal $plain:ident)*) => {$(
        core::arch::global_asm!(
            concat!(".section .text.", $name, ",\"ax\"\n.global ", $name, "\n", $name, ":"),
            "push r15\n push r14\n push r13\n push r12",
            "mov r8, r12\n mov r9, r13\n mov r10, r14\n mov r11, r15",
            "call #{}\n add #8, r1\n ret",
            sym $plain,
        );
    )*};
}

adapters! {
    "__mspabi_mpyll" plain_mpyll
    "__mspabi_divull" plain_divull
    "__mspabi_remull" plain_remull
    "__mspabi_divlli" plain_divlli
}

macro_rules! shifts {
    ($($name:ident: $type:ty, $shift:tt;)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(value: $type, count: u8) -> $type {
            (0..count).fold(value, |value, _| core::hint::black_box(value) $shift 1)
        }
    )*};
}

shifts! {
    __mspabi_slll: u32, <<;
    __mspabi_srll: u32, >>;
    __mspabi_sral: i32, >>;
}

/// `f64::from`, which Rust's own library has under another name.
#[unsafe(no_mangle)]
extern "C" fn __mspabi_cvtfd(value: f32) -> f64 {
    unsafe extern "C" {
        safe fn __extendsfdf2(value: f32) -> f64;
    }
    __extendsfdf2(value)
}
