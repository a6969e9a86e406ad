//! Helpers for SARIF 2.1.0, the report format of code-scanning services. Both `check` and
//! `validate` write it.

use serde_json::{Value, json};

/// Converts a path to a URI. A relative path stays relative, and an absolute path gets `file://`.
pub fn uri(path: &str) -> String {
    let path = if cfg!(windows) { path.replace('\\', "/") } else { path.to_owned() };
    let encode = |byte: u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'/' | b'.' | b'-' | b'_' | b'~' => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let has_drive =
        matches!(path.as_bytes(), [letter, b':', b'/', ..] if letter.is_ascii_alphabetic());
    let (start, rest) = match &path {
        _ if has_drive => (format!("file:///{}", &path[..3]), &path[3..]),
        _ if cfg!(windows) && path.starts_with("//") => ("file://".to_owned(), &path[2..]),
        _ if path.starts_with('/') => ("file:///".to_owned(), &path[1..]),
        _ => (String::new(), &path[..]),
    };
    let parts = rest.split('/').filter(|it| !matches!(*it, "" | "."));
    start + &parts.collect::<Vec<_>>().join("/").bytes().map(encode).collect::<String>()
}

/// Returns `text` as a SARIF message. Brackets and braces are escaped, because SARIF reads them as
/// links and placeholders.
pub fn message(text: &str) -> Value {
    let text = text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]");
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_keeps_its_root_and_its_drive() {
        let uris = [".//a.ifc", "/m/a b.ifc", "C:/m/a.ifc", "a:b.ifc"].map(super::uri);
        assert_eq!(uris, ["a.ifc", "file:///m/a%20b.ifc", "file:///C:/m/a.ifc", "a%3Ab.ifc"]);
    }
}
