//! Converts positions and answers to and from the JSON of the protocol.

use std::ops::Range;

use express_parser::tools::SymbolKind;
use serde_json::{Value, json};

use crate::answers::{Completions, Edit, Heading, Hint, Hover, Signature};
use crate::text::{Encoding, Position};

pub fn read_position(value: &Value) -> Option<Position> {
    let field = |name: &str| usize::try_from(value[name].as_u64()?).ok();
    Some(Position { line: field("line")?, column: field("character")? })
}

pub fn read_range(value: &Value) -> Option<Range<Position>> {
    Some(read_position(&value["start"])?..read_position(&value["end"])?)
}

fn position(position: Position) -> Value {
    json!({"line": position.line, "character": position.column})
}

pub fn range(range: &Range<Position>) -> Value {
    json!({"start": position(range.start), "end": position(range.end)})
}

pub fn edit(edit: &Edit) -> Value {
    json!({"range": range(&edit.place.range), "newText": edit.new_text})
}

fn markdown(text: &str) -> Value {
    json!({"kind": "markdown", "value": text})
}

pub fn hover(hover: Hover) -> Value {
    json!({"contents": markdown(&hover.markdown), "range": range(&hover.range)})
}

/// Returns the protocol's two numbers for a kind of symbol: its `SymbolKind`, and its
/// `CompletionItemKind`.
pub fn kind_numbers(kind: SymbolKind) -> (u8, u8) {
    match kind {
        SymbolKind::Schema => (2, 9),
        SymbolKind::Entity => (5, 7),
        SymbolKind::Type => (23, 22),
        SymbolKind::Enumeration => (10, 13),
        SymbolKind::Select => (11, 8),
        SymbolKind::Constant => (14, 21),
        SymbolKind::Function | SymbolKind::Procedure => (12, 3),
        SymbolKind::GlobalRule | SymbolKind::SubtypeConstraint | SymbolKind::Label => (6, 2),
        SymbolKind::Attribute => (8, 5),
        SymbolKind::Item => (22, 20),
        SymbolKind::Variable => (13, 6),
        SymbolKind::TypeLabel => (26, 25),
    }
}

pub fn completions(completions: Completions) -> Value {
    /// The `CompletionItemKind` of a keyword.
    const KEYWORD: u8 = 14;
    let items = completions.words.into_iter().enumerate().map(|(rank, completion)| {
        let mut item = json!({
            "label": completion.word,
            "kind": completion.kind.map_or(KEYWORD, |it| kind_numbers(it).1),
            "sortText": format!("{rank:05}"),
            "textEdit": {"range": range(&completions.range), "newText": completion.word},
        });
        if let Some(detail) = completion.detail {
            item["detail"] = detail.into();
        }
        item
    });
    items.collect()
}

/// Returns a `DocumentSymbol`, which includes the symbols that are nested in it.
pub fn document_symbol(heading: &Heading) -> Value {
    let mut symbol = json!({
        "name": heading.name,
        "kind": kind_numbers(heading.kind).0,
        "range": range(&heading.extent),
        "selectionRange": range(&heading.place.range),
    });
    symbol["children"] = heading.children.iter().map(document_symbol).collect();
    symbol
}

pub fn hint(hint: Hint) -> Value {
    /// The `InlayHintKind` of a parameter's name.
    const PARAMETER: u8 = 2;
    let label = hint.attribute + ":";
    json!({"position": position(hint.position), "label": label, "kind": PARAMETER, "paddingRight": true})
}

/// Returns a `SignatureHelp`. If `has_offsets`, each parameter is given by its offsets in the
/// label. Otherwise it is given by its text, which the editor searches for.
pub fn signature(signature: Signature, has_offsets: bool) -> Value {
    let mut label = signature.entity + "(";
    let mut parameters = Vec::new();
    for attribute in signature.attributes {
        label += if parameters.is_empty() { "" } else { ", " };
        let start = label.len();
        label += &attribute.declaration;
        let name =
            if has_offsets { json!([start, label.len()]) } else { attribute.declaration.into() };
        parameters.push(json!({"label": name, "documentation": markdown(&attribute.description)}));
    }
    let only = json!({"label": label + ")", "parameters": parameters});
    json!({"signatures": [only], "activeSignature": 0, "activeParameter": signature.current})
}

/// Returns the answer to `initialize`.
pub fn capabilities(encoding: Encoding, can_prepare_rename: bool) -> Value {
    /// The `TextDocumentSyncKind` with which an editor sends only the changed part of a file.
    const INCREMENTAL: u8 = 2;
    json!({
        "serverInfo": {"name": "express", "version": env!("CARGO_PKG_VERSION")},
        "capabilities": {
            "positionEncoding": if encoding == Encoding::Utf8 { "utf-8" } else { "utf-16" },
            "textDocumentSync": {"openClose": true, "change": INCREMENTAL, "save": true},
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentSymbolProvider": true,
            "workspaceSymbolProvider": true,
            "documentFormattingProvider": true,
            "codeActionProvider": true,
            "inlayHintProvider": true,
            "renameProvider": if can_prepare_rename { json!({"prepareProvider": true}) } else { true.into() },
            "completionProvider": {"triggerCharacters": [".", "\\"]},
            "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
            "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
        },
    })
}
