//! Each destination gets the same text, whatever room it has.

use std::{fmt, io};

/// Calls a macro with fields of each kind, and text both shorter and longer than any inner buffer.
macro_rules! sample {
    ($($macro:ident)::+, $($destination:expr,)? ; $len:expr) => {
        $($macro)::+!($($destination,)? "é{}{:€^9.2f}{}{:#x}{:>{}}", u64::MAX, 0.5, "ü".repeat($len), -255, '語', $len)
    };
}

fn expected(len: usize) -> String {
    format!("é{}€€0.50€€€{}-0xff{}語", u64::MAX, "ü".repeat(len), " ".repeat(len.saturating_sub(2)))
}

const LENGTHS: [usize; 8] = [0, 1, 9, 40, 160, 250, 256, 1500];

#[test]
fn growable_buffers_of_every_capacity() {
    for len in LENGTHS {
        assert_eq!(sample!(platen::format, ; len), expected(len));
        assert_eq!(sample!(platen::compiled::format, ; len), expected(len));
        assert_eq!(sample!(platen::formatted_size, ; len), expected(len).len());
        for capacity in 0..700 {
            let (mut text, mut bytes) =
                (String::with_capacity(capacity), Vec::<u8>::with_capacity(capacity));
            sample!(platen::format_to, &mut text, ; len);
            sample!(platen::compiled::format_to, &mut bytes, ; len);
            assert_eq!(text, expected(len));
            assert_eq!(bytes, text.as_bytes());
        }
    }
}

#[test]
fn a_slice_keeps_the_characters_that_fit() {
    for len in LENGTHS {
        let whole = expected(len);
        for room in 0..700 {
            let mut bytes = vec![b'#'; room];
            let (text, size) = sample!(platen::format_to_n, &mut bytes, ; len);
            let cut = (0..=room).rfind(|&at| whole.is_char_boundary(at)).unwrap();
            assert_eq!((text, size), (&whole[..cut], whole.len()));
            assert!(bytes[cut..].iter().all(|&byte| byte == b'#'));
        }
    }
}

#[test]
fn streams() {
    for len in LENGTHS {
        let (mut text, mut bytes) = (String::new(), io::Cursor::new(Vec::new()));
        let (to_fmt, to_io): (&mut dyn fmt::Write, &mut dyn io::Write) = (&mut text, &mut bytes);
        sample!(platen::writeln, to_fmt, ; len).unwrap();
        sample!(platen::compiled::writeln, to_io, ; len).unwrap();
        assert_eq!(text, expected(len) + "\n");
        assert_eq!(bytes.into_inner(), text.as_bytes());
    }
}

#[test]
fn a_stream_gives_its_own_error() {
    let mut room = [0; 3];
    let error = platen::write!(&mut room[..], "{}", 12345).unwrap_err();
    assert_eq!((error.kind(), &room), (io::ErrorKind::WriteZero, b"123"));
}

#[test]
fn a_destination_may_be_borrowed_or_guarded() {
    fn append(text: &mut String, generic: &mut impl fmt::Write) -> fmt::Result {
        platen::format_to!(text, "a");
        platen::write!(text, "b")?;
        platen::writeln!(generic)
    }
    let (shared, mut other) = (std::sync::Mutex::new(String::new()), String::new());
    append(&mut shared.lock().unwrap(), &mut other).unwrap();
    platen::write!(shared.lock().unwrap(), "c").unwrap();
    platen::format_to!(&mut *shared.lock().unwrap(), "d");
    assert_eq!(shared.into_inner().unwrap() + &other, "abcd\n");
}

#[test]
fn a_slice_moves_past_the_text() {
    let mut bytes = [b'#'; 6];
    let mut free = &mut bytes[..];
    platen::write!(free, "{}", 12).unwrap();
    platen::write!(&mut free, "{}{}", 3, 4).unwrap();
    assert_eq!((free.len(), &bytes), (2, b"1234##"));
}

#[test]
fn a_trait_may_be_on_a_reference_or_behind_one() {
    struct Port(String);

    impl fmt::Write for &mut Port {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.write_str(text)
        }
    }

    struct Guard<'o, 'w>(&'o mut platen::Writer<'w>);

    impl<'w> std::ops::Deref for Guard<'_, 'w> {
        type Target = platen::Writer<'w>;

        fn deref(&self) -> &Self::Target {
            self.0
        }
    }

    impl std::ops::DerefMut for Guard<'_, '_> {
        fn deref_mut(&mut self) -> &mut Self::Target {
            self.0
        }
    }

    struct Guarded;

    impl platen::Format for Guarded {
        fn format(&self, out: &mut platen::Writer<'_>, _: &platen::Spec<'_>) -> platen::Result {
            platen::write!(Guard(out), "{}", 2)
        }
    }

    let mut port = Port(String::new());
    platen::write!(&mut port, "{}{}", 1, Guarded).unwrap();
    assert_eq!(port.0, "12");
}
