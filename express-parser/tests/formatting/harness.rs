//! Helpers for the formatter's tests.

use express_parser::{Source, format};

/// Formats `text`, and asserts that formatting the result changes nothing more.
#[track_caller]
pub fn formatted(text: &str) -> String {
    let once = format(&Source::new("s.exp", text)).unwrap();
    assert_eq!(format(&Source::new("s.exp", &once)).unwrap(), once);
    once
}

/// Formats `declarations` inside a schema, and returns them without the schema's own lines.
#[track_caller]
pub fn formatted_declarations(declarations: &str) -> String {
    let text = formatted(&format!("SCHEMA s;\n{declarations}\nEND_SCHEMA;"));
    let inner =
        text.strip_prefix("SCHEMA s;\n\n").and_then(|it| it.strip_suffix("\n\nEND_SCHEMA;\n"));
    inner.unwrap_or_else(|| panic!("{text}")).to_owned()
}
