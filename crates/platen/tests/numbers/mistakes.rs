//! The hints for common mistakes in a field.

use platen::{args, vformat};

fn message(text: &str) -> String {
    format!("{:#}", vformat(text, args![1.5, 8, v = 2.5]).unwrap_err())
}

#[test]
fn parts_out_of_order_are_put_in_order() {
    for (text, mended) in [
        ("{:.2,f}", "{:,.2f}"),
        ("{v:*>9.2f_}", "{v:*>9_.2f}"),
        ("{:,12}", "{:12,}"),
        ("{:f.{}}", "{:.{}f}"),
        ("{:08+.1zf}", "{:+z08.1f}"),
    ] {
        assert!(message(text).contains(&format!("write `{mended}`")), "{}", message(text));
        assert!(vformat(mended, args![1.5, 8, v = 2.5]).is_ok(), "{mended}");
    }
    for text in ["{:.2d}", "{:ff}", "{:polar}"] {
        assert!(!message(text).contains("out of order"), "{text}");
    }
}

#[test]
fn an_expression_is_to_be_passed_as_an_argument() {
    for text in ["{v.len()}", "{v[0]:>4}", "{*v}", "{v + 1}", "{f(v).x:?}", "{-v}"] {
        assert!(message(text).contains("pass it as an argument"), "{}", message(text));
    }
    for text in ["{ v }", "{-1}", "{\"v\": 1}", "{v!r}"] {
        assert!(!message(text).contains("expression"), "{text}");
    }
}
