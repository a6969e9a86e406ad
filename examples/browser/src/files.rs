//! Looks into the files that are dropped on the page, so that the page can tell a model from a
//! schema, and a schema from the files that it imports.

use express_parser::Source;
use express_parser::tools::token_ranges;
use serde_json::json;
#[cfg(target_family = "wasm")]
use wasm_bindgen::prelude::wasm_bindgen;

/// Returns whether the file called `name`, which begins with the bytes `start`, is a schema. A
/// schema begins with its keyword or with a remark. Any other file is taken for a model, whose reader then says what is wrong with it.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn is_schema(name: &str, start: &[u8]) -> bool {
    let source = Source::from_bytes(name, start);
    let text = source.text().trim_start().to_ascii_uppercase();
    let begins_with = |starts: &[&str]| starts.iter().any(|it| text.starts_with(it));
    let has_extension = name.to_ascii_lowercase().ends_with(".exp");
    begins_with(&["SCHEMA", "(*", "--"])
        || has_extension && !begins_with(&["ISO-10303-21", "/*", "<", "PK"])
}

/// Decodes a schema file as the `express` command does. In the result, `text` is the file's text,
/// `declares` lists the schemas in the file, and `imports` lists the schemas that those import. The
/// names are in lower case.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn read_schema(bytes: &[u8]) -> String {
    let source = Source::from_bytes("", bytes);
    let words = words(&source);
    let (declares, imports) = (names_after(&words, "SCHEMA"), names_after(&words, "FROM"));
    json!({"text": source.text(), "declares": declares, "imports": imports}).to_string()
}

/// Splits a schema into words without parsing it, since it may have syntax errors. Remarks are left
/// out, unless the text has something in it that is no token of EXPRESS.
fn words(source: &Source) -> Vec<&str> {
    let text = source.text();
    match token_ranges(source) {
        ranges if ranges.is_empty() => {
            text.split([' ', '\t', '\n', ';', '(']).filter(|it| !it.is_empty()).collect()
        }
        ranges => ranges.into_iter().map(|it| &text[it]).collect(),
    }
}

/// Returns, in lower case, each word that follows `keyword`.
fn names_after(words: &[&str], keyword: &str) -> Vec<String> {
    let pairs = words.windows(2).filter(|pair| pair[0].eq_ignore_ascii_case(keyword));
    pairs.map(|pair| pair[1].to_ascii_lowercase()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_known_by_its_contents() {
        assert!(is_schema("a.txt", b"(* A remark *)\nschema a; ENTITY"));
        assert!(is_schema("a.EXP", b"SHEMA a;"));
        assert!(!is_schema("a.exp", b"ISO-10303-21; /* The SCHEMA a; */"));
        assert!(!is_schema("a.txt", b"<a>The SCHEMA a;</a>") && !is_schema("a.zip", b"PK\x03\x04"));
        assert!(is_schema("a.txt", b"(* A remark that goes on beyond the start"));
        for model in
            [&b"iso-10303-21; FILE_ SCHEMA a;"[..], b"PK\x03\x04 SCHEMA a", b"The schema is"]
        {
            assert!(!is_schema("a.txt", model));
        }
    }

    #[test]
    fn a_schema_is_decoded_and_its_imports_are_listed() {
        let read = read_schema(b"SCHEMA A; -- gr\xF6\xDFe from x\r\nUSE FROM B (c); ENTITY;");
        let text = "SCHEMA A; -- größe from x\nUSE FROM B (c); ENTITY;";
        assert_eq!(read, json!({"text": text, "declares": ["a"], "imports": ["b"]}).to_string());
    }
}
