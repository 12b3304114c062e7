//! Format strings that another macro makes.

/// Stands for `indoc!`.
macro_rules! same {
    ($text:literal) => {
        $text
    };
}

#[test]
fn the_fields_are_platens() {
    let text = platen::format!(include_str!("expanded.txt"), 0.25, [10], name = "a", width = 3);
    assert_eq!(text, "0.2 {  a} [a] 0.25");
    assert_eq!(platen::format!(concat!("{}", same!(" {:#?}")), 1, 1.cmp(&2)), "1 Less");
    assert_eq!(platen::format!(same!("{0} {0}"), platen::join(vec![1, 2], "+")), "1+2 1+2");
}

#[test]
fn every_form_takes_one() {
    let mut text = platen::compiled::format!(same!("{:,}|"), 1000);
    platen::writeln!(text, same!("To: {}"), String::from("Ada")).unwrap();
    platen::writeln!(text, same!("{{}}")).unwrap();
    let held = platen::format_args!(same!("{}"), 1 + 1);
    let german = platen::Locale::C.with_decimal_point(",");
    platen::format_to!(text, locale: &german, same!("{} {:L}"), held, 0.5);
    assert_eq!(text, "1,000|To: Ada\n{}\n2 0,5");
}
