//! Colours and emphasis. Try it in a pipe, with `NO_COLOR=1`, and with `--color=always`.

use platen::color::{
    ColorChoice, Effects, Style, ansi256, bg, combine, css, fg, rgb, styled, terminal,
};

const HEADING: Style = Style::new().bold().underline();
const PASS: Style = fg(terminal::GREEN);
const FAIL: Style = combine(&[fg(css::WHITE), bg(css::FIRE_BRICK)]).bold();

fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("--color=always") => ColorChoice::Always.write_global(),
        Some("--color=never") => ColorChoice::Never.write_global(),
        _ => {}
    }

    platen::println!(style: HEADING, "{:<12}{:^8}{:>10}", "test", "result", "seconds");
    for (name, passed, seconds) in
        [("parse", true, 0.042), ("café", false, 12.5), ("pad", true, 1.0)]
    {
        let result = if passed { styled("ok", PASS) } else { styled("FAIL", FAIL) };
        platen::println!("{name:<12}{result:^8}{:>10.3f}", styled(seconds, Effects::DIMMED));
    }

    let inner = styled("an inner one", fg(css::ORANGE).italic());
    platen::println!(style: fg(css::STEEL_BLUE), "\nThe outer style returns after {inner} ends.\n");

    for (name, effect) in [
        ("bold", Effects::BOLD),
        ("dimmed", Effects::DIMMED),
        ("italic", Effects::ITALIC),
        ("underline", Effects::UNDERLINE),
        ("invert", Effects::INVERT),
        ("strikethrough", Effects::STRIKETHROUGH),
    ] {
        platen::print!("{} ", styled(name, effect));
    }

    platen::println!("\n");
    for index in 0..16 {
        platen::print!(style: bg(ansi256(index)), "{index:^4}");
    }
    platen::println!();
    for step in 0..64 {
        platen::print!(style: fg(rgb(0x0040ff + step * 0x040000 - step * 4)), "#");
    }
    platen::println!();
}
