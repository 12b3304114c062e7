//! The user's locale on Windows, against the one in the registry.

use std::process::Command;

use platen::Locale;

/// Runs itself again without the variables, which would come before the regional format.
#[test]
fn with_no_variables_the_regional_format_counts() {
    let variables = ["LC_ALL", "LC_NUMERIC", "LC_TIME", "LANG"];
    if variables.iter().any(|key| std::env::var_os(key).is_some()) {
        let mut command = Command::new(std::env::current_exe().unwrap());
        variables.iter().for_each(|key| _ = command.env_remove(key));
        let output = command.args(["with_no_variables", "--nocapture"]).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        return assert!(report.contains("1 passed"), "{output:?}");
    }
    let query = ["query", r"HKCU\Control Panel\International", "/v", "LocaleName"];
    let answer = Command::new("reg").args(query).output().unwrap().stdout;
    let answer = String::from_utf8_lossy(&answer);
    let name = answer.split_whitespace().last().unwrap();
    assert_eq!(Locale::from_env().unwrap(), Locale::named(name).unwrap(), "{name}");
}
