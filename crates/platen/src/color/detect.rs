//! Whether a stream is to show styles, by the rules that `anstream`, and so clap, follows.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;

use colorchoice::ColorChoice;

use super::Style;
use super::depth::Depth;
use crate::writer::Audience;

/// `style` as `audience` is to get it, which may be plain.
///
/// This is asked only when a styled value is written, so plain text pays nothing.
pub(super) fn adapt(style: Style, audience: Audience) -> Style {
    static STDOUT: OnceLock<bool> = OnceLock::new();
    static STDERR: OnceLock<bool> = OnceLock::new();
    static TERMINAL: OnceLock<bool> = OnceLock::new();
    static FILE: OnceLock<bool> = OnceLock::new();

    let choice = match audience {
        Audience::StyledTerminal | Audience::StyledFile => ColorChoice::Always,
        _ => ColorChoice::global(),
    };
    let automatic = match audience {
        Audience::Program => return style,
        Audience::Plain => return Style::new(),
        Audience::Stdout => &STDOUT,
        Audience::Stderr => &STDERR,
        Audience::Terminal | Audience::StyledTerminal => &TERMINAL,
        Audience::File | Audience::StyledFile => &FILE,
    };
    // Asking also prepares a Windows console, so it is done even if the answer is overruled.
    let automatic = || *automatic.get_or_init(|| by_environment(is_ready_terminal(audience)));
    let is_shown = match choice {
        ColorChoice::Auto => automatic(),
        ColorChoice::Never => false,
        ColorChoice::Always | ColorChoice::AlwaysAnsi => {
            automatic();
            true
        }
    };
    if is_shown { Depth::current().nearest(style) } else { Style::new() }
}

fn by_environment(is_terminal: bool) -> bool {
    if anstyle_query::no_color() {
        return false;
    }
    let is_capable = || anstyle_query::term_supports_color() || anstyle_query::is_ci();
    anstyle_query::clicolor_force()
        || is_terminal && anstyle_query::clicolor().unwrap_or_else(is_capable)
}

/// Whether `audience` is a terminal that reads escape sequences.
fn is_ready_terminal(audience: Audience) -> bool {
    let is_terminal = match audience {
        Audience::Stdout => io::stdout().is_terminal(),
        Audience::Stderr => io::stderr().is_terminal(),
        Audience::Terminal | Audience::StyledTerminal => true,
        _ => false,
    };
    is_terminal && (enable_sequences(audience).is_ok() || anstyle_query::term_supports_ansi_color())
}

/// Makes the console of one stream read escape sequences. The other stream may be redirected.
#[cfg(windows)]
fn enable_sequences(audience: Audience) -> io::Result<()> {
    use winapi_util::{HandleRef, console};

    const ENABLE_VIRTUAL_TERMINAL_PROCESSING: u32 = 4;

    let enable = |handle: HandleRef| {
        console::set_mode(&handle, console::mode(&handle)? | ENABLE_VIRTUAL_TERMINAL_PROCESSING)
    };
    match audience {
        Audience::Stdout => enable(HandleRef::stdout()),
        Audience::Stderr => enable(HandleRef::stderr()),
        _ => {
            let console = std::fs::File::options().read(true).write(true).open("CONOUT$")?;
            enable(HandleRef::from_file(&console))
        }
    }
}

#[cfg(not(windows))]
fn enable_sequences(_: Audience) -> io::Result<()> {
    Ok(())
}
