//! Makes text from a schema or a model safe to show in a message.

/// Returns `text` with Rust escapes in place of control characters, line separators and the
/// characters that change the writing direction. The result cannot send commands to a terminal, or
/// reorder the text around it.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}

/// Like [`printable`], but tabs and line breaks become spaces. Use this function for source text
/// and prose, in which those characters are only layout. Use [`printable`] for data, in which a
/// reader needs to see them.
pub fn single_line(text: &str) -> String {
    printable(&text.replace(['\t', '\n'], " "))
}

/// Returns the first `max_chars` characters of `text`, followed by an ellipsis if any were cut off.
pub fn shortened(text: &str, max_chars: usize) -> String {
    match text.char_indices().nth(max_chars) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_that_steer_a_terminal_are_escaped() {
        assert_eq!(printable("é\u{1b}\u{9b}\u{202e}\n"), r"é\u{1b}\u{9b}\u{202e}\n");
        assert_eq!(single_line("a\tb\nc\u{2066}"), r"a b c\u{2066}");
    }

    #[test]
    fn text_is_shortened_by_characters_and_not_by_bytes() {
        assert_eq!(shortened("größe", 5), "größe");
        assert_eq!(shortened("größe", 3), "grö…");
    }
}
