//! Whether a stream is to show styles, by the rules that `anstream`, and so clap, follows.

use std::io::{self, IsTerminal};
use std::sync::LazyLock;

use colorchoice::ColorChoice;

use crate::writer::Audience;

/// Asked only when a styled value is written, so plain text pays nothing.
pub(super) fn shows_styles(audience: Audience) -> bool {
    static STDOUT: LazyLock<bool> = LazyLock::new(|| by_environment(io::stdout().is_terminal()));
    static STDERR: LazyLock<bool> = LazyLock::new(|| by_environment(io::stderr().is_terminal()));
    static TERMINAL: LazyLock<bool> = LazyLock::new(|| by_environment(true));
    static FILE: LazyLock<bool> = LazyLock::new(|| by_environment(false));

    let automatic = match audience {
        Audience::Program => return true,
        Audience::Stdout => &STDOUT,
        Audience::Stderr => &STDERR,
        Audience::Terminal => &TERMINAL,
        Audience::File => &FILE,
    };
    match ColorChoice::global() {
        ColorChoice::Auto => **automatic,
        ColorChoice::Never => false,
        ColorChoice::Always | ColorChoice::AlwaysAnsi => {
            ready_console();
            true
        }
    }
}

fn by_environment(is_terminal: bool) -> bool {
    if anstyle_query::no_color() {
        return false;
    }
    if anstyle_query::clicolor_force() {
        ready_console();
        return true;
    }
    let is_capable = || anstyle_query::term_supports_color() || anstyle_query::is_ci();
    is_terminal && anstyle_query::clicolor().unwrap_or_else(is_capable) && ready_console()
}

/// Makes a Windows console read escape sequences, and says whether the terminal now does.
fn ready_console() -> bool {
    static READY: LazyLock<bool> = LazyLock::new(|| {
        anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
            || anstyle_query::term_supports_ansi_color()
    });
    *READY
}
