//! Turns a schema's remarks (EXPRESS comments) into descriptions, which consist of blocks such as
//! paragraphs and notes.

use express_parser::code::{Remark, RemarkKind, Subject};
use express_parser::schema::Named;
use rustc_hash::FxHashMap;

use super::blocks;
use super::inlines::Scope;
use super::names::Names;
use super::text::{Block, Inline, Text};

/// Returns the text of the schema's remarks (EXPRESS comments), grouped by the part of the schema
/// that they describe. Only parts for which `is_wanted` returns true are included. In each group,
/// the remark that defines the part comes first, even if a note or an example precedes it in the
/// source.
pub(super) fn read(
    names: &Names,
    is_wanted: fn(Subject) -> bool,
) -> FxHashMap<Subject, Vec<Block>> {
    let mut remarks: Vec<&Remark> =
        names.schema.internals.remarks.iter().filter(|it| is_wanted(it.subject)).collect();
    remarks.sort_by_key(|it| match it.kind {
        RemarkKind::Definition => 0,
        RemarkKind::Untagged => 1,
        _ => 2,
    });
    let mut found = FxHashMap::<Subject, Vec<Block>>::default();
    for remark in remarks {
        found.entry(remark.subject).or_default().extend(blocks_of(names, remark));
    }
    found
}

fn blocks_of(names: &Names, Remark { subject, kind, text }: &Remark) -> Vec<Block> {
    if *kind == RemarkKind::Untagged {
        return text.split("\n\n").map(Text::plain).map(Block::Paragraph).collect();
    }
    let owner = match *subject {
        Subject::Attribute(id) => Subject::Named(Named::Entity(names.schema[id].owner)),
        Subject::Unique(id, _) => Subject::Named(Named::Entity(id)),
        Subject::Item(id, _) | Subject::Member(id, _) => Subject::Named(Named::Type(id)),
        Subject::Rule(named, _) => Subject::Named(named),
        other => other,
    };
    let mut blocks = blocks::read(Scope { names, owner }, text);
    let label = match kind {
        _ if blocks.is_empty() => return blocks,
        RemarkKind::Untagged | RemarkKind::Definition => return blocks,
        RemarkKind::Note => return vec![Block::Note(blocks)],
        RemarkKind::Example => return vec![Block::Example(blocks)],
        RemarkKind::Labelled(label) => label.clone(),
        RemarkKind::Other(suffix) if suffix == "fund_cons" => "Fundamental concepts".to_owned(),
        RemarkKind::Other(suffix) => suffix.replace('_', " "),
    };
    match &mut blocks[0] {
        Block::Paragraph(Text(inlines)) => inlines.insert(0, Inline::Words(format!("{label}: "))),
        _ => blocks.insert(0, Block::Heading(Text::plain(&label))),
    }
    blocks
}
