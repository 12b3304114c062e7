//! The 16 colours of the terminal's own palette, which follow the user's theme.

use super::{AnsiColor, Color};

macro_rules! colors {
    ($($name:ident = $variant:ident,)*) => {$(
        #[doc = concat!("[`AnsiColor::", stringify!($variant), "`]")]
        pub const $name: Color = Color::Ansi(AnsiColor::$variant);
    )*};
}

colors! {
    BLACK = Black,
    RED = Red,
    GREEN = Green,
    YELLOW = Yellow,
    BLUE = Blue,
    MAGENTA = Magenta,
    CYAN = Cyan,
    WHITE = White,
    BRIGHT_BLACK = BrightBlack,
    BRIGHT_RED = BrightRed,
    BRIGHT_GREEN = BrightGreen,
    BRIGHT_YELLOW = BrightYellow,
    BRIGHT_BLUE = BrightBlue,
    BRIGHT_MAGENTA = BrightMagenta,
    BRIGHT_CYAN = BrightCyan,
    BRIGHT_WHITE = BrightWhite,
}
