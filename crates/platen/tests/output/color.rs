//! The escape sequences that styles become.

use std::io::Write;
use std::{fmt, fs, panic};

use platen::color::{Effects, Style, ansi256, bg, combine, css, fg, rgb, styled, terminal};
use platen::{Output, args};

use crate::child::{printed, running};

const RED: Style = fg(terminal::RED);
const BOLD: Style = Style::new().bold();

/// With `<` for the start of each sequence.
fn legible(text: String) -> String {
    text.replace("\x1b[", "<")
}

#[test]
fn each_kind_of_style_has_its_sequence() {
    const ALL: Style = combine(&[RED, bg(ansi256(17)), fg(css::STEEL_BLUE), BOLD]).italic();
    for (style, start) in [
        (fg(terminal::BRIGHT_CYAN), "<96m"),
        (bg(terminal::BLACK), "<40m"),
        (fg(ansi256(208)), "<38;5;208m"),
        (bg(rgb(0x0a141e)), "<48;2;10;20;30m"),
        (Style::new().strikethrough(), "<9m"),
        (ALL, "<1m<3m<38;2;70;130;180m<48;5;17m"),
    ] {
        assert_eq!(legible(platen::format!(style: style, "{}", 1)), format!("{start}1<0m"));
    }
    assert_eq!(platen::format!("{}", styled(1, Style::new())), "1");
}

#[test]
fn a_styled_value_takes_the_value_s_specs() {
    let (int, float, text) = (styled(255, RED), styled(1.5, RED), styled("a\n", RED));
    let expected = "<31m0x00ff<0m <31m  255<0m <31m+1.50<0m <31m*a*<0m <31m\"a\\n\"<0m";
    let literal = platen::format!("{int:#06x} {int:5} {float:+.2f} {text:*^3.1} {text:?}");
    assert_eq!(legible(literal), expected);
    let run_time =
        platen::vformat("{0:#06x} {0:5} {1:+.2f} {2:*^3.1} {2:?}", args![int, float, text]);
    assert_eq!(legible(run_time.unwrap()), expected);
    assert!(platen::vformat("{:d}", args![text]).is_err());
}

#[test]
fn padding_counts_no_sequence() {
    let pair = platen::format!("{:*>4}", platen::format_args!("{}b", styled('a', RED)));
    assert_eq!(legible(pair), "**<31ma<0mb");
    let ready = platen::format!(style: RED, "ab");
    assert_eq!(legible(platen::format!("{ready:*^4}")), "*<31mab<0m*");
}

/// Has only `Display`.
struct Foreign<T>(T);

impl<T: fmt::Display> fmt::Display for Foreign<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({})", self.0)
    }
}

#[test]
fn the_outer_style_returns() {
    let green = styled('c', fg(terminal::GREEN));
    let text = platen::format!(style: RED, "a{}e", styled(platen::format_args!("b{green}d"), BOLD));
    assert_eq!(legible(text), "<31ma<1mb<32mc<0m<1m<31md<0m<31me<0m");

    let text = platen::format!(style: RED, "{}", styled(Foreign(green), BOLD));
    assert_eq!(legible(text), "<31m<1m(<32mc<0m<1m<31m)<0m<31m<0m");
}

#[test]
fn a_panic_leaves_no_style_behind() {
    struct Bomb;

    impl fmt::Display for Bomb {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            panic!("the value broke")
        }
    }

    panic::catch_unwind(|| platen::format!(style: RED, "{}", Bomb)).unwrap_err();
    assert_eq!(legible(styled(1, BOLD).to_string()), "<1m1<0m");
}

#[test]
fn write_gives_styles_to_any_stream() {
    let mut bytes = Vec::new();
    platen::writeln!(bytes, style: Effects::UNDERLINE, "{}", 1).unwrap();
    assert_eq!(bytes, b"\x1b[4m1\x1b[0m\n");
}

#[test]
fn a_file_gets_no_styles_even_through_generic_code() {
    fn report(mut out: impl Write) {
        platen::write!(out, style: RED, "{:2}{}", styled(1, BOLD), styled(Foreign(2), BOLD))
            .unwrap();
    }

    let (out, _) = printed(&mut running(|| {
        let path = format!("{}/color-{}", env!("CARGO_TARGET_TMPDIR"), std::process::id());
        let mut output = Output::create(&path).unwrap();
        report(&mut output);
        report(output);
        println!("{}", fs::read_to_string(&path).unwrap());
        fs::remove_file(path).unwrap();
    }));
    assert_eq!(out, " 1(2) 1(2)\n");
}

#[test]
fn a_style_returns_after_a_reset_in_the_text() {
    const BADGE: Style = combine(&[RED, bg(terminal::BLUE)]).bold().underline();
    const ALL: &str = "<1m<4m<31m<44m";
    for (text, expected) in [
        ("a<33mb<0mc", "a<33mb<0m…c"),
        ("<mé<00mb<;mc", "<m…é<00m…b<;m…c"),
        ("\x1b(B<m\x0fa", "\x1b(B<m\x0f…a"),
        ("\x1bca", "\x1bc…a"),
        // Only what is off returns.
        ("<33ma<39mb<49;22mc<24md<4:0me", "<33ma<39m<31mb<49;22m<1m<44mc<24m<4md<4:0m<4me"),
        ("<0;33ma", "<0;33m<1m<4m<44ma"),
        ("<0m<1;4:3m<48;5;1ma", "<0m<1;4:3m<48;5;1m<31ma"),
        ("<38;2;1;2;3;0ma", "<38;2;1;2;3;0m…a"),
        // These switch nothing off.
        ("<38;5;0ma<48;2;0;39;0mb<38:5:0mc<23md", ""),
        ("<>4;0ma<0Kb<256mc<0 md\x1b]0;m\x07e", ""),
        ("a<0m", ""),
    ] {
        let expected = if expected.is_empty() { text.into() } else { expected.replace('…', ALL) };
        let (text, expected) = (text.replace('<', "\x1b["), format!("{ALL}{expected}<0m"));
        assert_eq!(legible(platen::format!(style: BADGE, "{text}")), expected);
        assert_eq!(legible(platen::format!("{}", styled(&text, BADGE))), expected);
        assert_eq!(legible(platen::format!("{}", styled(ByChars(&text), BADGE))), expected);
        assert_eq!(legible(format!("{:#}", styled(ByChars(&text), BADGE))), expected);
    }
}

/// Writes its text a character at a time.
struct ByChars<'a>(&'a str);

impl fmt::Display for ByChars<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| fmt::Write::write_char(f, character))
    }
}

#[test]
fn every_style_around_a_reset_returns_once() {
    let word = platen::format!("{}", styled("b", fg(terminal::YELLOW)));
    let text = platen::format!(style: RED, "a{:*<2}c", styled(&word, BOLD));
    assert_eq!(legible(text), "<31ma<1m<33mb<0m<1m<31m*<0m<31mc<0m");

    let text = platen::format!(style: RED, "{}", format!("{word}-").repeat(500));
    assert_eq!(legible(text), format!("<31m{}<0m", "<33mb<0m<31m-".repeat(500)));
}

#[test]
fn a_styled_value_sees_all_of_std_s_options() {
    let (float, list) = (styled(1.25, BOLD), styled([255], BOLD));
    let text =
        format!("{float:.1} {float:+} {float:*>5} {list:x?} {list:#?} {:#x}", styled(9, BOLD));
    let plain = text.replace("\x1b[1m", "").replace("\x1b[0m", "");
    assert_eq!(plain, "1.2 +1.25 *1.25 [ff] [\n    255,\n] 0x9");
}

#[test]
fn a_terminal_with_few_colours_gets_the_nearest() {
    const FULL: &str = "<4:3m<38;2;255;135;0m<48;5;21m<58;5;1m";
    const NUMBERED: &str = "<4m<38;5;208m<48;5;21m";
    const BASIC: &str = "<4m<91m<44m";

    let print = || {
        let style = combine(&[fg(rgb(0xff8700)), bg(ansi256(21))])
            .underline_color(Some(ansi256(1)))
            .effects(Effects::CURLY_UNDERLINE);
        platen::print!("{}{}", styled('a', style), platen::format!(style: style, "b"));
    };
    for (settings, start) in [
        ("TERM=xterm", FULL),
        ("TERM=xterm-256color", FULL),
        ("TERM=linux", BASIC),
        ("TERM=linux COLORTERM=truecolor", FULL),
        ("TERM=vt220", BASIC),
        ("TERM=xterm-16color", BASIC),
        ("TERM=rxvt-unicode-256color", NUMBERED),
        ("TERM=screen", BASIC),
        ("TERM=screen.xterm-256color", NUMBERED),
        ("TERM=screen-256color STY=1.x COLORTERM=truecolor", NUMBERED),
        ("TERM=xterm-256color STY=1.x", NUMBERED),
        ("TERM=screen TMUX=x", FULL),
        ("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", NUMBERED),
    ] {
        let mut command = running(print);
        command.env("CLICOLOR_FORCE", "1");
        command.envs(settings.split(' ').filter_map(|setting| setting.split_once('=')));
        let (out, _) = printed(&mut command);
        assert_eq!(legible(out), format!("{start}a<0m{FULL}b<0m"), "{settings}");
    }
}

#[cfg(windows)]
#[test]
#[ignore = "needs a console"]
fn each_windows_stream_decides_by_itself() {
    use std::cell::Cell;
    use std::process::{self, Stdio};

    use winapi_util::console;

    const READS_SEQUENCES: u32 = 4;

    /// Notes whether the call that it is in shows styles.
    struct Probe(Cell<bool>);

    impl fmt::Display for Probe {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.set(styled("", BOLD).to_string().contains('\x1b'));
            Ok(())
        }
    }

    let mut command = running(|| {
        let (out, err) = (Probe(Cell::new(false)), Probe(Cell::new(false)));
        platen::print!("{out}");
        platen::eprint!("{err}");
        process::exit(i32::from(out.0.get()) * 10 + i32::from(err.0.get()));
    });
    command.arg("--ignored").env_remove("TERM");
    let screen = fs::File::options().read(true).write(true).open("CONOUT$").unwrap();
    let stream = |is_console| match is_console {
        true => Stdio::from(screen.try_clone().unwrap()),
        false => Stdio::null(),
    };
    for (out, err) in [(true, false), (false, true), (false, false), (true, true)] {
        console::set_mode(&screen, console::mode(&screen).unwrap() & !READS_SEQUENCES).unwrap();
        let status = command.stdout(stream(out)).stderr(stream(err)).status().unwrap();
        assert_eq!(status.code(), Some(i32::from(out) * 10 + i32::from(err)));
        assert_eq!(console::mode(&screen).unwrap() & READS_SEQUENCES != 0, out || err);
    }
}

#[test]
fn an_output_s_own_choice_comes_first() {
    use platen::color::ColorChoice::{Always, Auto, Never};

    let mut command = crate::child::running(|| {
        for global in [Never, Always] {
            global.write_global();
            for own in [Always, Never, Auto] {
                let mut out = platen::Output::stdout().with_color(own);
                platen::write!(out, "{},", styled("x", Style::new().bold())).unwrap();
            }
        }
    });
    let (bold, printed) = ("\x1b[1mx\x1b[0m", crate::child::printed(&mut command).0);
    assert_eq!(printed, format!("{bold},x,x,{bold},x,{bold},"));
}
