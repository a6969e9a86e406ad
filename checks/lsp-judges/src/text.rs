//! Positions and edits as the protocol defines them, and the words of a schema. All columns are
//! counted in units of UTF-16.

use serde_json::{Value, json};

/// The reserved words of ISO 10303-11, including the built-in constants, functions and procedures.
const RESERVED: &str = "ABS ABSTRACT ACOS AGGREGATE ALIAS AND ANDOR ARRAY AS ASIN ATAN BAG BASED_ON \
    BEGIN BINARY BLENGTH BOOLEAN BY CASE CONST_E CONSTANT COS DERIVE DIV ELSE END END_ALIAS END_CASE \
    END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE END_REPEAT END_RULE END_SCHEMA \
    END_SUBTYPE_CONSTRAINT END_TYPE ENTITY ENUMERATION ESCAPE EXISTS EXP EXTENSIBLE FALSE FIXED FOR \
    FORMAT FROM FUNCTION GENERIC GENERIC_ENTITY HIBOUND HIINDEX IF IN INSERT INTEGER INVERSE LENGTH \
    LIKE LIST LOBOUND LOCAL LOG LOG10 LOG2 LOGICAL LOINDEX MOD NOT NUMBER NVL ODD OF ONEOF OPTIONAL OR \
    OTHERWISE PI PROCEDURE QUERY REAL REFERENCE REMOVE RENAMED REPEAT RETURN ROLESOF RULE SCHEMA \
    SELECT SELF SET SIN SIZEOF SKIP SQRT STRING SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE TAN THEN TO \
    TOTAL_OVER TRUE TYPE TYPEOF UNIQUE UNKNOWN UNTIL USE USEDIN VALUE VALUE_IN VALUE_UNIQUE VAR WHERE \
    WHILE WITH XOR";

/// Returns the position of the byte `offset` of `text`, whose lines end with `\n` or `\r\n`.
pub fn position(text: &str, offset: usize) -> Value {
    let before = &text[..offset];
    let line = &before[before.rfind('\n').map_or(0, |it| it + 1)..];
    json!({"line": before.matches('\n').count(), "character": line.encode_utf16().count()})
}

/// Returns the byte offset of `position` in `text`, whose lines end with `\n` or `\r\n`.
pub fn offset(text: &str, position: &Value) -> usize {
    Lines::new(text).offset(position)
}

/// Returns `text` after a JSON array of the protocol's `TextEdit`s.
pub fn apply(text: &str, edits: &Value) -> String {
    let lines = Lines::new(text);
    let edits = edits.as_array().into_iter().flatten();
    let mut edits: Vec<_> =
        edits.map(|it| (lines.bytes(&it["range"]), it["newText"].as_str())).collect();
    edits.sort_by_key(|(bytes, _)| bytes.start);
    let (mut result, mut copied) = (String::new(), 0);
    for (bytes, new) in edits {
        result.extend([&text[copied..bytes.start], new.expect("an edit has a text")]);
        copied = bytes.end;
    }
    result + &text[copied..]
}

/// A text with the offsets at which its lines start.
pub struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Lines<'a> {
        let starts = [0].into_iter().chain(text.match_indices('\n').map(|it| it.0 + 1)).collect();
        Lines { text, starts }
    }

    pub fn position(&self, offset: usize) -> Value {
        let line = self.starts.partition_point(|&it| it <= offset) - 1;
        json!({"line": line, "character": self.text[self.starts[line]..offset].encode_utf16().count()})
    }

    pub fn offset(&self, position: &Value) -> usize {
        let number = |name: &str| position[name].as_u64().expect("a position has numbers") as usize;
        let (mut at, mut units) = (self.starts[number("line")], number("character"));
        while units > 0 {
            let character = self.text[at..].chars().next().expect("the position is in the text");
            (at, units) = (at + character.len_utf8(), units - character.len_utf16());
        }
        at
    }

    pub fn bytes(&self, range: &Value) -> std::ops::Range<usize> {
        self.offset(&range["start"])..self.offset(&range["end"])
    }
}

/// A name that is written in a schema.
pub struct Word<'a> {
    pub text: &'a str,
    pub start: usize,
    /// The word before this one, which may be a reserved word. It is empty in a string.
    pub previous: &'a str,
}

/// Returns the names in the EXPRESS `text` that are not reserved words. Remarks are skipped. The
/// names in a string are included if the string has the form `'SCHEMA.NAME'` or
/// `'SCHEMA.NAME.NAME'`, names a schema and an entity of this text, and is not joined to another.
pub fn words(text: &str) -> Vec<Word<'_>> {
    let reserved: std::collections::HashSet<&str> = RESERVED.split(' ').collect();
    let is_name_character = |it: char| it.is_ascii_alphanumeric() || it == '_';
    let (mut words, mut strings) = (Vec::new(), Vec::new());
    let (mut start, mut previous, mut remark_depth) = (0, "", 0);
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let until = |end: char| rest[1..].find(end).map_or(rest.len(), |it| it + 2);
        start += if rest.starts_with("(*") {
            remark_depth += 1;
            2
        } else if remark_depth > 0 && rest.starts_with("*)") {
            remark_depth -= 1;
            2
        } else if remark_depth > 0 {
            first.len_utf8()
        } else if rest.starts_with("--") {
            until('\n')
        } else if first == '\'' || first == '"' {
            let length = until(first);
            let is_joined = text[..start].trim_end().ends_with('+')
                || rest[length..].trim_start().starts_with('+');
            strings.extend((!is_joined).then(|| (start + 1, rest[..length].trim_matches(first))));
            length
        } else if first.is_ascii_digit() {
            rest.find(|it| !is_name_character(it) && it != '.').unwrap_or(rest.len())
        } else if first.is_ascii_alphabetic() {
            let word = &rest[..rest.find(|it| !is_name_character(it)).unwrap_or(rest.len())];
            if !reserved.contains(word.to_ascii_uppercase().as_str()) {
                words.push(Word { text: word, start, previous });
            }
            previous = word;
            word.len()
        } else {
            first.len_utf8()
        };
    }
    let key = |keyword: &str, name: &str| format!("{keyword} {name}").to_ascii_uppercase();
    let declared: std::collections::HashSet<String> =
        words.iter().map(|it| key(it.previous, it.text)).collect();
    for (mut start, string) in strings {
        let parts: Vec<&str> = string.split('.').collect();
        if let [schema, entity] | [schema, entity, _] = parts[..]
            && declared.contains(&key("SCHEMA", schema))
            && declared.contains(&key("ENTITY", entity))
        {
            for text in parts.into_iter().filter(|it| !it.is_empty()) {
                words.push(Word { text, start, previous: "" });
                start += text.len() + 1;
            }
        }
    }
    words
}
