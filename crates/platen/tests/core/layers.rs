//! The folders are the layers of docs/architecture.md, and imports run only downward.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

fn sources(folder: &Path) -> Vec<PathBuf> {
    let each = |entry: std::io::Result<fs::DirEntry>| match entry.unwrap().path() {
        path if path.is_dir() => sources(&path),
        path => vec![path],
    };
    fs::read_dir(folder).unwrap().flat_map(each).collect()
}

/// The height of each folder. In the table a folder may use those after it, and those in later rows.
fn heights(page: &str) -> HashMap<&str, usize> {
    let table = page.split("## Layers").nth(1).unwrap().split("\n## ").next().unwrap();
    let cells = table.lines().filter_map(|row| row.split('|').nth(2));
    let folders: Vec<_> = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    folders.into_iter().rev().zip(0..).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|found: char| !found.is_alphanumeric() && found != '_')
        .filter(|word| !word.is_empty())
}

/// What follows each `crate::` in `code`: one name, or the first of each path in braces.
fn imports(code: &str) -> Vec<&str> {
    let each = |after: &'_ str| -> Vec<usize> {
        let Some(group) = after.strip_prefix('{') else { return vec![0] };
        let mut depth = 1;
        let inside = group.char_indices().take_while(|&(_, found)| {
            depth += i32::from(found == '{') - i32::from(found == '}');
            depth > 0
        });
        inside.filter(|&(_, found)| found == ',').map(|(at, _)| at + 1).chain([0]).collect()
    };
    let first_words =
        |after| each(after).into_iter().filter_map(move |at| words(&after[at..]).next());
    code.split("crate::").skip(1).flat_map(first_words).collect()
}

#[test]
fn no_import_runs_upward() {
    let home = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(home.join("../../docs/architecture.md")).unwrap();
    let (heights, root) = (heights(&page), home.join("src"));

    // A name that the root exports belongs to the folder that it comes from.
    let lib = fs::read_to_string(root.join("lib.rs")).unwrap();
    let mut folder_of: HashMap<_, _> = heights.keys().map(|&folder| (folder, folder)).collect();
    for export in lib.split("\npub use ").skip(1) {
        let export = export.split(';').next().unwrap();
        let (folder, names) = (words(export).next().unwrap(), export.rsplit("::").next().unwrap());
        if heights.contains_key(folder) {
            words(names).for_each(|name| _ = folder_of.entry(name).or_insert(folder));
        }
    }
    assert_eq!(folder_of["Writer"], "writer");

    let mut faults = Vec::new();
    for path in sources(&root).iter().filter(|path| **path != root.join("lib.rs")) {
        let folder = path.strip_prefix(&root).unwrap().iter().next().unwrap().to_str().unwrap();
        let height = heights.get(folder).unwrap_or_else(|| panic!("{folder} is in no layer"));
        let source = fs::read_to_string(path).unwrap();
        let code: String = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
        let is_above =
            |name: &&str| folder_of.get(name).is_some_and(|folder| heights[folder] > *height);
        let upward = imports(&code).into_iter().filter(is_above);
        faults.extend(upward.map(|name| format!("{} uses {name}", path.display())));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
