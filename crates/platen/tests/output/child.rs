//! Running a test in a process of its own, to see what it prints.

use std::process::{self, Command};
use std::{env, thread};

const IS_CHILD: &str = "PLATEN_TEST_CHILD";
const START: &str = "<child>\n";

/// A command that runs the calling test again, with no say from the environment on colour.
pub fn this_test() -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args([thread::current().name().unwrap(), "--exact"]).env(IS_CHILD, "1");
    for name in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "CI", "RUST_TEST_NOCAPTURE"] {
        command.env_remove(name);
    }
    for name in ["COLORTERM", "STY", "TERM_PROGRAM", "TMUX"] {
        command.env_remove(name);
    }
    command
}

pub fn is_child() -> bool {
    env::var_os(IS_CHILD).is_some()
}

/// In the child runs `body` and exits. In the parent gives a command that starts the child.
pub fn running(body: impl FnOnce()) -> Command {
    if is_child() {
        print!("{START}");
        body();
        process::exit(0);
    }
    let mut command = this_test();
    command.arg("--nocapture");
    command
}

/// What the body wrote to standard output and to standard error.
pub fn printed(command: &mut Command) -> (String, String) {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(output.status.success(), "{out}{err}");
    (out.replace("\r\n", "\n").split_once(START).unwrap().1.to_owned(), err)
}

/// The same command with a terminal as its streams, if util-linux's `script` is there to make one.
pub fn on_a_terminal(command: &Command) -> Option<Command> {
    let version = Command::new("script").arg("--version").output().ok()?.stdout;
    if !String::from_utf8_lossy(&version).contains("util-linux") {
        eprintln!("not tried on a terminal: util-linux's `script` is missing");
        return None;
    }
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let line: Vec<_> = words.map(|word| format!("'{}'", word.to_string_lossy())).collect();
    let mut script = Command::new("script");
    script.args(["--quiet", "--return", "--command", &line.join(" "), "/dev/null"]);
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => script.env(name, value),
            None => script.env_remove(name),
        };
    }
    script.env("TERM", "xterm");
    Some(script)
}
