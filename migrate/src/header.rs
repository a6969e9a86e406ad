//! Removes notes such as `ViewDefinition [CoordinationView]` from the description in a STEP file's
//! header. Such notes are true only of the old schema, so they must not stay in the migrated file.

/// The description in a STEP file's header, split in two: the `lines` that stay, and the `notes`
/// that were removed. A note is a keyword followed by text in square brackets.
#[derive(Debug, PartialEq)]
pub(super) struct Cleared {
    pub lines: Vec<String>,
    pub notes: Vec<String>,
}

/// Removes each note that starts with one of `keywords`. A note is a keyword followed by text in
/// square brackets, and may span several lines.
pub(super) fn without_notes<'l>(
    lines: impl Iterator<Item = &'l str>,
    keywords: &[String],
) -> Cleared {
    // Join the lines with a control character, so that they can be split again later. A STEP header
    // cannot contain this character unescaped.
    const LINE_END: &str = "\u{1e}";
    let mut text = lines.collect::<Vec<_>>().join(LINE_END);
    let mut notes = Vec::new();
    for keyword in keywords {
        let lower = text.to_ascii_lowercase();
        let mut kept = String::new();
        let mut next = 0;
        for (start, _) in lower.match_indices(&keyword.to_ascii_lowercase()) {
            let rest = &lower[start + keyword.len()..];
            if start < next || !rest.trim_start().starts_with('[') {
                continue;
            }
            kept.push_str(&text[next..start]);
            next = rest.find(']').map_or(text.len(), |end| start + keyword.len() + end + 1);
            notes.push(text[start..next].replace(LINE_END, " "));
        }
        text = kept + &text[next..];
    }
    let kept = text.split(LINE_END).map(str::trim).filter(|it| !it.is_empty());
    let mut lines: Vec<String> = kept.map(str::to_owned).collect();
    if lines.is_empty() {
        lines.push(String::new());
    }
    Cleared { lines, notes }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_note_goes_and_the_rest_stays() {
        let lines = ["view [A,", "B] Option [x]", "a view of the sea", "VIEW[C"];
        let cleared = without_notes(lines.into_iter(), &["View".to_owned()]);
        assert_eq!(cleared.lines, ["Option [x]", "a view of the sea"]);
        assert_eq!(cleared.notes, ["view [A, B]", "VIEW[C"]);
    }
}
