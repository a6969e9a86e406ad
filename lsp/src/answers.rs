//! The answers that the analysis gives. The module `protocol` turns them into JSON.

use std::ops::Range;
use std::path::PathBuf;

use express_parser::tools::SymbolKind;

use crate::text::Position;

/// A part of a file.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Place {
    /// The file's real path. For a text that has no file yet, it is the editor's name for the text.
    pub path: PathBuf,
    pub range: Range<Position>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Severity {
    Error,
    Warning,
    Information,
}

/// A diagnostic of a schema, or a finding in a model.
#[derive(Clone, PartialEq)]
pub struct Problem {
    pub place: Place,
    pub severity: Severity,
    /// A diagnostic's code, such as `missing-return`. For a finding, the name of its rule, or else
    /// the kind of check.
    pub code: Option<String>,
    pub message: String,
    /// A Markdown file that explains the code.
    pub explanation: Option<PathBuf>,
    /// Further instances that break the same global rule.
    pub others: Vec<Place>,
}

impl Problem {
    /// Creates a problem that concerns the whole file at `path`. It is shown on the first line.
    pub fn of_file(path: PathBuf, severity: Severity, message: String) -> Problem {
        let place = Place { path, range: Position::default()..Position::default() };
        Problem { place, severity, code: None, message, explanation: None, others: Vec::new() }
    }
}

/// A change of one part of a file.
#[derive(Clone)]
pub struct Edit {
    pub place: Place,
    pub new_text: String,
}

/// An edit that makes a problem go away.
pub struct Fix {
    pub title: String,
    pub problem: Problem,
    pub edit: Edit,
    /// Whether the edit corrects the mistake. It is `false` if the edit only turns the warning off.
    pub is_correction: bool,
}

/// The text to show when the pointer rests on `range`.
pub struct Hover {
    pub range: Range<Position>,
    pub markdown: String,
}

/// The words that can be written at the cursor.
pub struct Completions {
    /// The part of the word that is already typed. The chosen word replaces it.
    pub range: Range<Position>,
    /// The words, most likely first.
    pub words: Vec<Completion>,
}

pub struct Completion {
    pub word: String,
    /// What the word names. It is `None` for a keyword.
    pub kind: Option<SymbolKind>,
    /// A short note to show beside the word, such as the type of an attribute.
    pub detail: Option<String>,
}

/// One entry in the list of a file's declarations.
#[derive(Clone)]
pub struct Heading {
    pub name: String,
    pub kind: SymbolKind,
    /// The place of the name.
    pub place: Place,
    /// The whole declaration.
    pub extent: Range<Position>,
    /// The entries that are nested in this one, such as the attributes of an entity.
    pub children: Vec<Heading>,
}

/// The name of an attribute, to show before its value in a model.
pub struct Hint {
    pub position: Position,
    pub attribute: String,
}

/// The attributes that a record of a model lists, in order.
pub struct Signature {
    pub entity: String,
    pub attributes: Vec<SignatureAttribute>,
    /// The index of the value that the cursor is in. It is too large for `attributes` if the record
    /// has too many values.
    pub current: usize,
}

pub struct SignatureAttribute {
    /// The attribute's name and type, such as `bore : OPTIONAL REAL`.
    pub declaration: String,
    /// The attribute's description in Markdown. It is empty if there is none.
    pub description: String,
}
