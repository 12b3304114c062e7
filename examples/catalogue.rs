//! Translates messages from a small catalogue, and falls back to the original where a translation
//! is damaged. The reports for the translator go to standard error.

use std::collections::HashMap;

use platen::{ArgList, Checker, Template, args};

const INBOX: &str = "{name} has {count:d} new messages";
const FAILURE: &str = "{file} could not be saved (error {code})";
const PROGRESS: &str = "{done:.0%} of {total:d} files";

/// Each original, and what a translator made of it.
const GERMAN: &[(&str, &str)] = &[
    (INBOX, "{count} neue Nachrichten für {name}"),
    (FAILURE, "Fehler {code}: „{file}“ wurde nicht gespeichert"),
    (PROGRESS, "{ done:.0%} von {gesamt} Dateien"),
];

/// The translations that passed their check, by original.
struct Catalogue(HashMap<&'static str, Template>);

impl Catalogue {
    fn load(entries: &[(&'static str, &str)]) -> platen::Result<Self> {
        let mut templates = HashMap::new();
        for &(original, translation) in entries {
            match Checker::for_original(&Template::parse(original)?).parse(translation) {
                Ok(template) => _ = templates.insert(original, template),
                Err(errors) => eprintln!("In the translation of {original:?}:\n{errors:#}\n"),
            }
        }
        Ok(Self(templates))
    }

    fn translate(&self, original: &str, args: ArgList<'_>) -> platen::Result<String> {
        match self.0.get(original).map(|template| template.format(args.with_limit(1000))) {
            Some(Ok(text)) => Ok(text),
            _ => platen::vformat(original, args),
        }
    }
}

fn main() -> platen::Result {
    let german = Catalogue::load(GERMAN)?;
    // The code's spec stays here, where no translator can break it.
    let code = platen::format_args!("{:#06x}", 28);
    for text in [
        german.translate(INBOX, args![name = "Ada", count = 3])?,
        german.translate(FAILURE, args![file = "notes.txt", code = code])?,
        german.translate(PROGRESS, args![done = 0.5, total = 12])?,
    ] {
        platen::println!("{text}");
    }
    Ok(())
}
