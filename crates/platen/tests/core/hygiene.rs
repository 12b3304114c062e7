//! No item of the user's changes an expansion, whatever its name.

#![no_implicit_prelude]
#![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]

macro_rules! statics {
    ($($name:ident)*) => { $(static $name: () = ();)* };
}

statics!(args out value spec f text why bytes via first shield check place bind ways);
statics!(__platen_out __platen_spec __platen_f __platen_layout __platen_field_0 __platen_text);
statics!(Ok Err Some None PhantomData);

macro_rules! types {
    ($($name:ident)*) => { $(enum $name {})* };
}

types!(Site Time T Option Result u8 u64 usize bool char str core std fmt __PlatenLiteral);

macro_rules! format_args {
    () => {};
}
macro_rules! concat {
    () => {};
}

struct Word;

const fn parse(
    _: &::core::primitive::str,
) -> ::core::result::Result<(), &'static ::core::primitive::str> {
    ::core::result::Result::Ok(())
}

impl ::platen::Format for Word {
    ::platen::syntax!(parsed_by(parse));

    fn format(&self, to: &mut ::platen::Writer<'_>, _: &::platen::Spec<'_>) -> ::platen::Result {
        ::platen::write!(to, "word")
    }
}

#[cfg(feature = "derive")]
#[derive(::platen::Format)]
#[format(debug, display)]
enum Derived {
    Plain(i32),
    #[format("{value}{args:02}")]
    Named {
        value: i32,
        args: i32,
    },
}

#[cfg(feature = "derive")]
#[derive(::platen::Format)]
#[format(transparent)]
struct Transparent(i32);

#[test]
fn every_form_compiles_and_sees_the_users_items() {
    let (second, n) = (::core::time::Duration::from_secs(1), 2);
    let mut all = ::platen::format!("{args}{1:02x}{0:{n}.1f}{second:%S}{2:any}", 0.5, 10, Word);
    ::platen::compiled::format_to!(&mut all, "|{out}{:+}{second:%S}", n + 1);
    ::platen::writeln!(all, "|{}", ::platen::format_args!("{}{value}", n * 2)).unwrap();
    ::platen::write!(all, "{{}}").unwrap();
    ::platen::vformat_to(&mut all, "{}{n}", ::platen::args![value, n = n]).unwrap();
    all += ::platen::format_to_n!(&mut [0; 9], "{bytes}{0}{0}", n).0;
    all += &::platen::printf::sprintf!("%*d", 2, n);
    ::platen::capture!(&mut ::std::vec::Vec::new(), "{:02}{n}", 1);
    ::core::assert_eq!(all, "()0a0.501word|()+301|4()\n{}()2()22 2");
}
