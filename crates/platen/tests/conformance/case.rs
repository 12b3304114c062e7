//! Running the cases of one file.

use platen::{ArgList, ArgStore};
use serde_json::Value;

use crate::argument;

/// The name of each path, and what it gave.
pub type Outcomes = Vec<(&'static str, platen::Result<String>)>;

pub fn run_all(lines: &str, dialect: fn(&str, ArgList<'_>) -> Outcomes) {
    let failures: Vec<_> = lines.lines().filter_map(|line| failure(line, dialect)).collect();
    let cases = lines.lines().count();
    assert!(cases > 0);
    let first = failures[..failures.len().min(20)].join("\n");
    assert!(failures.is_empty(), "{} of {cases} cases fail:\n{first}", failures.len());
}

fn failure(line: &str, dialect: fn(&str, ArgList<'_>) -> Outcomes) -> Option<String> {
    let case: Value = serde_json::from_str(line).unwrap();
    let mut store = ArgStore::new();
    for argument in case["args"].as_array().unwrap() {
        argument::push(&mut store, argument);
    }
    let args = store.args();
    #[cfg(feature = "locales")]
    let locale = case["locale"].as_str().map(|name| platen::Locale::named(name).unwrap());
    #[cfg(feature = "locales")]
    let args = locale.as_ref().map_or(args, |locale| args.with_locale(locale));

    let expected = case["out"].as_str();
    assert_eq!(expected.is_none(), case["error"] == true, "{line}");
    let outcomes = dialect(case["fmt"].as_str().unwrap(), args);
    let (path, outcome) =
        outcomes.iter().find(|(_, outcome)| outcome.as_deref().ok() != expected)?;
    Some(format!("{line}\n    {path} gave {outcome:?}"))
}
