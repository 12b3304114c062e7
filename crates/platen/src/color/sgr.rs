//! What a sequence such as `ESC [ 0 ; 33 m` does to the style around it.
//!
//! ECMA-48 calls it Select Graphic Rendition. Each of its numbers switches something on or off.

use super::{Effects, Style};

pub(super) const UNDERLINES: Effects = Effects::UNDERLINE
    .insert(Effects::DOUBLE_UNDERLINE)
    .insert(Effects::CURLY_UNDERLINE)
    .insert(Effects::DOTTED_UNDERLINE)
    .insert(Effects::DASHED_UNDERLINE);

/// The numbers of one sequence, which arrive a byte at a time.
#[derive(Clone, Copy)]
pub(super) struct Parameters {
    /// The parts of the style that the numbers so far leave off. `None` if this is a private
    /// sequence, such as `ESC [ > 4 ; 0 m`.
    lost: Option<Style>,
    number: u8,
    /// The number after a colon, as in `4:3` for a curly underline.
    variant: Option<u8>,
    role: Role,
}

/// What the number that is being read stands for.
#[derive(Clone, Copy)]
enum Role {
    Code,
    /// After `38;`, `48;` or `58;`: 5 for a numbered colour, or 2 for red, green and blue.
    ColorModel,
    /// A part of that colour, of which this many more follow.
    Component(u8),
}

impl Parameters {
    pub(super) fn new(lost: Style) -> Self {
        Self { lost: Some(lost), number: 0, variant: None, role: Role::Code }
    }

    pub(super) fn read(&mut self, byte: u8, style: Style) {
        match byte {
            b'0'..=b'9' => {
                let number = self.variant.as_mut().unwrap_or(&mut self.number);
                *number = number.saturating_mul(10).saturating_add(byte - b'0');
            }
            b':' => self.variant = Some(0),
            b';' => self.end_number(style),
            b' '..=b'?' => self.lost = None,
            _ => {}
        }
    }

    /// The parts of `style` that are off after the sequence, unless it is a private one.
    pub(super) fn finish(mut self, style: Style) -> Option<Style> {
        self.end_number(style);
        self.lost
    }

    fn end_number(&mut self, style: Style) {
        if matches!(self.role, Role::Code) {
            let code = if (self.number, self.variant) == (4, Some(0)) { 24 } else { self.number };
            self.lost = self.lost.map(|lost| lost_after(code, lost, style));
        }
        self.role = match (self.role, self.number, self.variant) {
            (Role::Code, 38 | 48 | 58, None) => Role::ColorModel,
            (Role::ColorModel, 5, _) => Role::Component(0),
            (Role::ColorModel, 2, _) => Role::Component(2),
            (Role::Component(more @ 1..), ..) => Role::Component(more - 1),
            _ => Role::Code,
        };
        (self.number, self.variant) = (0, None);
    }
}

/// The parts of `style` that are off after `code`. A colour that the text chooses is not lost.
fn lost_after(code: u8, lost: Style, style: Style) -> Style {
    let on = |effects| lost.effects(lost.get_effects().remove(effects));
    let off = |effects| {
        let others = style.get_effects().remove(effects);
        lost.effects(lost.get_effects().insert(style.get_effects().remove(others)))
    };
    match code {
        0 => style,
        1 => on(Effects::BOLD),
        2 => on(Effects::DIMMED),
        3 => on(Effects::ITALIC),
        4 | 21 => on(UNDERLINES),
        5 | 6 => on(Effects::BLINK),
        7 => on(Effects::INVERT),
        8 => on(Effects::HIDDEN),
        9 => on(Effects::STRIKETHROUGH),
        22 => off(Effects::BOLD | Effects::DIMMED),
        23 => off(Effects::ITALIC),
        24 => off(UNDERLINES),
        25 => off(Effects::BLINK),
        27 => off(Effects::INVERT),
        28 => off(Effects::HIDDEN),
        29 => off(Effects::STRIKETHROUGH),
        30..=38 | 90..=97 => lost.fg_color(None),
        39 => lost.fg_color(style.get_fg_color()),
        40..=48 | 100..=107 => lost.bg_color(None),
        49 => lost.bg_color(style.get_bg_color()),
        58 => lost.underline_color(None),
        59 => lost.underline_color(style.get_underline_color()),
        _ => lost,
    }
}
