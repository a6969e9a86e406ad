//! Collects the EXPRESS functions that the expressions of one mapping file may call.

use std::collections::BTreeSet;

use express_parser::Source;

use crate::mapping::File;

const OPENING: &str = "SCHEMA functions; ";

/// Returns the EXPRESS text of the functions that the mapping file `own` may call. The functions of
/// `own` come first, followed by those of the other files in `all`. If two files declare the same
/// name, only the first declaration is kept.
pub(super) fn visible_in(own: &File, all: &[File]) -> String {
    let mut text = String::new();
    let mut names = BTreeSet::new();
    for file in [own].into_iter().chain(all.iter().filter(|it| !std::ptr::eq(*it, own))) {
        let whole = Source::new("", &format!("{OPENING}{}\nEND_SCHEMA;", file.functions));
        let mut kept = whole.text().to_owned();
        // Text with a syntax error is passed on unchanged, so that the compiler reports the error.
        let tree = express_parser::parse(&whole).ok();
        let declarations: Vec<_> = tree.iter().flat_map(|it| &it.schemas[0].declarations).collect();
        let name = |it: &&express_parser::ast::Declaration| it.name.text.to_ascii_lowercase();
        for taken in declarations.iter().rev().filter(|it| names.contains(&name(it))) {
            kept.replace_range(taken.span.range(), "");
        }
        names.extend(declarations.iter().map(name));
        text += kept[OPENING.len()..].trim_end_matches("END_SCHEMA;");
    }
    text
}
