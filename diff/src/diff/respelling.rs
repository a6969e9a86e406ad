//! Applies the renames of attributes to the text of rules. This shows when a rule has changed only
//! because an attribute in it was renamed.

use express_parser::tools::{digest_algorithm, digest_expression, parse_expression};
use rustc_hash::FxHashMap;

use crate::outline::{Logic, Outline, Ranges};

/// Maps an attribute's lower-case name in one version of the schema to its name in the other
/// version.
pub(super) type Renames<'a> = FxHashMap<String, &'a str>;

/// The rules and algorithms that mention a renamed attribute, each rewritten with the other
/// version's attribute names. The key is the fingerprint (hash) of the original text.
pub(super) type Respelt<'a> = FxHashMap<&'a str, Logic>;

/// Applies `renames` to every rule, derivation and algorithm of the schema `outline`. If the schema
/// was read from JSON, it has no source text to rewrite, so the result is empty.
pub(super) fn respell<'a>(outline: &'a Outline, renames: &Renames) -> Respelt<'a> {
    let schema = outline.schema();
    let respelt = |logic: &'a Logic| {
        let original = logic.text.as_ref()?;
        let text = Some(renamed_text(original, renames)).filter(|it| it != original)?;
        let digest = parse_expression(&text).map(|it| digest_expression(&it, schema));
        let fingerprint = format!("{:016x}", digest.or_else(|| digest_algorithm(&text, schema))?);
        let ranges = Ranges::of(&text, schema);
        Some((logic.fingerprint.as_str(), Logic { fingerprint, ranges, ..Logic::default() }))
    };
    outline.logic().filter_map(respelt).collect()
}

/// Returns the EXPRESS source `text` with attribute names replaced according to `renames`. Inside a
/// string literal, only a word after a dot is replaced, such as `BORE` in the USEDIN argument
/// `'S.PIPE.BORE'`.
fn renamed_text(text: &str, renames: &Renames) -> String {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut result = String::new();
    let mut is_in_string = false;
    for piece in text.split_inclusive(|c| !is_in_word(c)) {
        let word = piece.trim_end_matches(|c| !is_in_word(c));
        let renamed = renames.get(&word.to_ascii_lowercase()).copied();
        let renamed = renamed.filter(|_| !is_in_string || result.ends_with('.'));
        result.extend([renamed.unwrap_or(word), &piece[word.len()..]]);
        is_in_string ^= piece.ends_with('\'');
    }
    result
}
