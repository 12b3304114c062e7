//! Colour and emphasis for terminals.
//!
//! To style one argument, wrap it in [`styled`]. To style a whole call, give the macro the option
//! `style:`.
//!
//! ```
//! use platen::color::{Style, css, fg, styled, terminal};
//!
//! const ERROR: Style = fg(terminal::RED).bold();
//!
//! platen::eprintln!("{}: {} tests failed", styled("error", ERROR), 3);
//! platen::println!(style: fg(css::STEEL_BLUE), "done in {:.1f} s", 0.25);
//! assert_eq!(platen::format!("{:3}", styled(7, fg(terminal::GREEN))), "\x1b[32m  7\x1b[0m");
//! ```
//!
//! [`Style`] is the type of the crate `anstyle`, so you can pass styles to and from clap as they are.
//!
//! The print macros and `Output` leave styles out where they would not be seen, such as in a pipe,
//! and `ColorChoice` overrules that. On a terminal that is known to have only 16 or 256 colours,
//! they write the nearest colour that it has. Every other destination gets each style as it is.

pub mod css;
#[cfg(feature = "std")]
mod depth;
#[cfg(feature = "std")]
mod detect;
mod restore;
mod sgr;
pub(crate) mod styled;
pub mod terminal;

pub use anstyle::{AnsiColor, Color, Effects, Style};
#[cfg(feature = "std")]
pub use colorchoice::ColorChoice;

pub use self::styled::{Styled, styled};

/// The style of text in `color`. Add emphasis with its methods, such as [`bold`](Style::bold).
pub const fn fg(color: Color) -> Style {
    Style::new().fg_color(Some(color))
}

/// The style of text on a background of `color`.
pub const fn bg(color: Color) -> Style {
    Style::new().bg_color(Some(color))
}

/// The colour `0xRRGGBB`. Higher bits are ignored.
pub const fn rgb(hex: u32) -> Color {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color::Rgb(anstyle::RgbColor(red, green, blue))
}

/// One of the terminal's 256 numbered colours.
pub const fn ansi256(index: u8) -> Color {
    Color::Ansi256(anstyle::Ansi256Color(index))
}

/// One style with every emphasis of `styles`, and the last colour that they give for each role.
///
/// ```
/// use platen::color::{Style, bg, combine, css, fg};
///
/// const BADGE: Style = combine(&[fg(css::WHITE), bg(css::NAVY)]).bold();
/// assert_eq!(BADGE, Style::new().fg_color(Some(css::WHITE)).bg_color(Some(css::NAVY)).bold());
/// ```
pub const fn combine(mut styles: &[Style]) -> Style {
    const fn or(first: Option<Color>, second: Option<Color>) -> Option<Color> {
        if first.is_some() { first } else { second }
    }

    let mut all = Style::new();
    while let [next, rest @ ..] = styles {
        all = Style::new()
            .fg_color(or(next.get_fg_color(), all.get_fg_color()))
            .bg_color(or(next.get_bg_color(), all.get_bg_color()))
            .underline_color(or(next.get_underline_color(), all.get_underline_color()))
            .effects(all.get_effects().insert(next.get_effects()));
        styles = rest;
    }
    all
}
