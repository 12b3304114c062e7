//! Where an escape sequence ends. The widths are those that tmux 3.3 shows.

use crate::Pieces;

#[test]
fn each_kind_of_sequence_ends_as_on_a_terminal() {
    for text in [
        // `tput sgr0` and `tput smacs` on the Linux console.
        "\x1b[1mab\x1b[m\x0f",
        "\x0ea\x0fb",
        // A bell ends a command, and no other string.
        "a\x1b]0;x\x07b",
        "a\x1bPx\x07y\x1b\\b",
        "a\x1b_x\x07y\x1b\\b",
        "a\x1b^x\x07y\x1b\\b",
        "a\x1bXx\x07y\x1b\\b",
        // A link that is wrapped to pass through tmux.
        "a\x1bPtmux;\x1b\x1b]8;;x\x1b\x1b\\y\x1b\\b",
        // Cancelled, and interrupted.
        "a\x1b[3\x18b",
        "a\x1b]0;x\x1ab",
        "a\x1b[3\x07\x7f1mb",
    ] {
        assert_eq!(platen::columns(text), 2, "{text:?}");
        assert_eq!(platen::format!("{text:*>4}"), format!("**{text}"));
        let long = text.repeat(200);
        assert_eq!(platen::format!("{:*>402}", Pieces(&long, 1)), format!("**{long}"), "{text:?}");
    }
    assert_eq!(platen::format!("{:*>1}", '\x0f'), "*\x0f");
}

#[test]
fn a_cut_keeps_the_shift_back() {
    assert_eq!(platen::format!("{:.1}", "\x1b[1mab\x1b[m\x0f"), "\x1b[1ma\x1b[m\x0f");
    assert_eq!(platen::format!("{:.2}", "\x0eqqq\x0f!"), "\x0eqq\x0f");
}
