//! Writers that react to the pieces that they are given.

use std::fmt::{self, Write};

#[derive(Default, Debug, PartialEq)]
struct Recorder(Vec<String>);

impl Write for Recorder {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0.push(piece.into());
        Ok(())
    }
}

impl Recorder {
    /// The text, and the pieces that hold a newline.
    fn lines(&self) -> (String, Vec<&String>) {
        (self.0.concat(), self.0.iter().filter(|piece| piece.contains('\n')).collect())
    }
}

/// It writes its newline as a piece of its own.
struct Block;

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ["begin", "\n", "end"].into_iter().try_for_each(|piece| f.write_str(piece))
    }
}

/// What a recorder gets from a macro: directly, under the name `f`, and through a `Formatter`.
macro_rules! recorded {
    ($($write:ident)::+, $($call:tt)*) => {{
        let [mut direct, mut f, mut through] = <[Recorder; 3]>::default();
        $($write)::+!(direct, $($call)*).unwrap();
        $($write)::+!(f, $($call)*).unwrap();
        let value = crate::destinations::doing(|f| $($write)::+!(f, $($call)*));
        std::write!(through, "{value}").unwrap();
        [direct, f, through]
    }};
}

macro_rules! same_lines {
    ($($call:tt)*) => {
        let ours = [recorded!(write, $($call)*), recorded!(writeln, $($call)*)];
        let theirs = [recorded!(std::write, $($call)*), recorded!(std::writeln, $($call)*)];
        for (ours, theirs) in ours.iter().flatten().zip(theirs.iter().flatten()) {
            assert_eq!(ours.lines(), theirs.lines(), "{}", stringify!($($call)*));
        }
    };
}

#[test]
fn literal_text_with_a_newline_is_a_piece_of_its_own() {
    let (x, word, ratio) = (7, "word", 0.5);
    same_lines!("{x}\n{x}");
    same_lines!("{x}\n{word}");
    same_lines!("{x}\n{word}\n{ratio}\n{x}");
    same_lines!("a\n{x:>4} {word:?},\n  {ratio:.2}{x:#x}\n\n{word}.");
}

#[test]
fn the_pieces_of_an_impl_stay_apart() {
    let x = 7;
    same_lines!("{Block}");
    same_lines!("{x} {Block} {x}");
    same_lines!("{x}{Block}{x}\n{Block}, {x}");
}
