//! How many colours the terminal has, and the nearest style that it can show.

use std::env;
use std::sync::LazyLock;

use anstyle_lossy::palette::VGA;
use anstyle_lossy::{color_to_ansi, rgb_to_xterm};

use super::sgr::UNDERLINES;
use super::{Color, Effects, Style};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Depth {
    Ansi16,
    Ansi256,
    Rgb,
}

/// The families of `TERM` that have only the 16 colours, unless a name says `256color`.
const BASIC: &[&str] = &[
    "ansi",
    "cons25",
    "cygwin",
    "Eterm",
    "hurd",
    "linux",
    "pcansi",
    "rxvt",
    "sun",
    "vt100",
    "vt102",
    "vt220",
    "wsvt25",
    "xterm-color",
];

impl Depth {
    /// The depth that the environment shows, which is read once.
    pub(super) fn current() -> Self {
        static DEPTH: LazyLock<Depth> = LazyLock::new(Depth::from_environment);
        *DEPTH
    }

    /// Most terminals have every colour and do not say so. Only one that is known to lack them
    /// gets fewer.
    fn from_environment() -> Self {
        let variable = |name| env::var(name).unwrap_or_default();
        let term = variable("TERM");
        let is = |family| {
            term.strip_prefix(family)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with(['-', '.']))
        };
        let named = if term.contains("256color") { Self::Ansi256 } else { Self::Ansi16 };

        // GNU screen passes on the `COLORTERM` of the terminal around it, but not its colours.
        if !variable("STY").is_empty() {
            return if is("screen") { named } else { Self::Ansi256 };
        }
        // tmux may call itself screen, and finds the nearest colour on its own.
        if anstyle_query::truecolor() || !variable("TMUX").is_empty() || term.ends_with("-direct") {
            return Self::Rgb;
        }
        let has_few = ["-8color", "-16color", "-88color"].iter().any(|end| term.ends_with(end));
        if has_few || is("screen") || BASIC.iter().any(|family| is(family)) {
            return named;
        }
        if variable("TERM_PROGRAM") == "Apple_Terminal" { Self::Ansi256 } else { Self::Rgb }
    }

    /// The nearest style that a terminal of this depth can show.
    pub(super) fn nearest(self, style: Style) -> Style {
        if self == Self::Rgb {
            return style;
        }
        let nearest = |color| match (self, color) {
            (Self::Ansi16, _) => Color::Ansi(color_to_ansi(color, VGA)),
            (_, Color::Rgb(rgb)) => Color::Ansi256(rgb_to_xterm(rgb)),
            _ => color,
        };
        // These terminals have one underline, and would misread the sequence for its colour.
        let others = style.get_effects().remove(UNDERLINES);
        Style::new()
            .fg_color(style.get_fg_color().map(nearest))
            .bg_color(style.get_bg_color().map(nearest))
            .effects(others.set(Effects::UNDERLINE, others != style.get_effects()))
    }
}
