//! The vectors, through each run-time path, and a sample of them through the macros.

mod argument;
mod case;
mod constant;
mod macros;

use platen::{ArgList, Template};

/// Declares a test for each file of vectors in a dialect.
macro_rules! vectors {
    ($dialect:ident: $($(#[$only:meta])* $test:ident = $file:literal,)*) => {$(
        $(#[$only])*
        #[test]
        fn $test() {
            case::run_all(include_str!(concat!("vectors/", $file, ".jsonl")), $dialect);
        }
    )*};
}

vectors! {
    brace:
    integers = "integers",
    floats = "floats",
    text = "text",
    syntax = "syntax",
    ranges = "ranges",
    beyond_ranges = "beyond-ranges",
    beyond_core = "beyond-core",
    time = "time",
    #[cfg(feature = "locales")]
    locale = "locale",
    #[cfg(feature = "locales")]
    beyond_time = "beyond-time",
}

vectors! {
    printf:
    printf_as_in_glibc = "printf",
    beyond_printf = "beyond-printf",
}

/// What each path makes of a string of the printf dialect.
fn printf(text: &str, args: ArgList<'_>) -> case::Outcomes {
    let template = Template::parse_printf(text);
    vec![
        ("vsprintf", platen::printf::vsprintf(text, args)),
        ("runtime", platen::printf::runtime(text, args).map(|bound| bound.to_string())),
        ("Template::format", template.clone().and_then(|template| template.format(args))),
        ("Template::bind", template.and_then(|template| Ok(template.bind(args)?.to_string()))),
    ]
}

/// What each path makes of a string of the brace dialect.
fn brace(text: &str, args: ArgList<'_>) -> case::Outcomes {
    let appended = |append: &dyn Fn(&mut String) -> platen::Result| {
        // With room to spare, so that the kernels write in place.
        let mut string = String::with_capacity(1000) + "before";
        let result = append(&mut string);
        let added = string.strip_prefix("before").expect("the old text stays");
        assert!(result.is_ok() || added.is_empty(), "{text:?} failed, and left {added:?}");
        result.map(|()| added.to_owned())
    };
    vec![
        ("vformat", platen::vformat(text, args)),
        ("vformat_to", appended(&|string| platen::vformat_to(string, text, args))),
        ("runtime", platen::runtime(text, args).map(|bound| bound.to_string())),
        ("Template::format", Template::parse(text).and_then(|template| template.format(args))),
        ("Template::format_to", appended(&|string| Template::parse(text)?.format_to(string, args))),
        (
            "Template::bind",
            Template::parse(text)
                .and_then(|template| Ok(platen::format!("{}", template.bind(args)?))),
        ),
    ]
}
