//! Renames a symbol in all files, if that can be shown to change nothing else.
//!
//! The proof is a trial. The edits are made on copies of the files, and the copies are checked
//! again. Every name must still mean what it meant, and there must be no new diagnostic.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use express_parser::code::{Builtin, Subject};
use express_parser::schema::EntityId;
use express_parser::tools::{Symbol, SymbolId, SymbolKind, file_of, is_keyword, span_of};
use express_parser::{Code, Diagnostic, Source};

use super::checked::Checked;
use super::references::{Pause, Search};
use super::rename_warnings::Warnings;
use crate::answers::{Edit, Place};
use crate::cache;
use crate::text::{Position, is_name_character};
use crate::workspace::Workspace;

/// The replacements in one file, by the offset at which each starts.
type Replacements = BTreeMap<usize, (Range<usize>, Edit)>;

/// The result of a rename that was not refused.
#[derive(Default)]
pub struct Renaming {
    pub edits: Vec<Edit>,
    /// Messages about the places that the user must check by hand.
    pub warnings: Vec<String>,
}

/// What the trial compares for one file and its imports, before and after the rename.
struct Meaning {
    path: PathBuf,
    /// The symbol of each occurrence of a name, in order.
    symbols: Vec<SymbolId>,
    diagnostics: Vec<Diagnostic>,
}

impl Checked {
    /// Returns the range of the name at `position`, and the name. The error says why that name
    /// cannot be renamed.
    pub fn name_to_rename(
        &self,
        position: Position,
        workspace: &Workspace,
    ) -> Result<(Range<Position>, String), String> {
        let occurrence = self.occurrences_at(position).first();
        let occurrence = occurrence.ok_or("there is no name here that a schema declares")?;
        let name = self.spelling(occurrence);
        let symbols = &self.analysis.symbols;
        let symbol = &symbols[symbols[occurrence.symbol].original];
        // A name from `AS` or `RENAMED` belongs to the schema that introduces it.
        if symbol.name.eq_ignore_ascii_case(&name)
            && self.is_published(file_of(symbol.span), workspace)
        {
            return Err(format!("`{name}` belongs to a published schema, which cannot be changed"));
        }
        Ok((self.files.range(occurrence.span), name))
    }

    /// Fails if `new` is already the name of something that is declared together with `id`.
    fn check_siblings(&self, id: SymbolId, new: &str) -> Result<(), String> {
        let (symbols, schema) = (&self.analysis.symbols, &self.analysis.schema);
        let symbol = &symbols[id];
        let clash = symbols.iter().enumerate().find(|(_, other)| {
            if other.original == id || !other.name.eq_ignore_ascii_case(new) {
                return false;
            }
            let (own, others) = (symbol.extent.range(), other.extent.range());
            match (symbol.subject, other.subject) {
                // Two attributes clash if any entity inherits both.
                (Some(Subject::Attribute(a)), Some(Subject::Attribute(b))) => EntityId::all(schema)
                    .any(|it| schema.is_a(it, schema[a].owner) && schema.is_a(it, schema[b].owner)),
                _ if symbol.container != other.container => false,
                // Two loops or queries that follow each other may use the same variable name.
                _ if [symbol.kind, other.kind] == [SymbolKind::Variable; 2] => {
                    own.start < others.end && others.start < own.end
                }
                _ => true,
            }
        });
        clash.map_or(Ok(()), |(other, Symbol { span, .. })| {
            Err(format!(
                "`{new}` would clash with `{}` at {}",
                self.path_of(other),
                self.location(*span)
            ))
        })
    }

    /// Adds an edit to `all` for each use of `symbol` that is spelt `old`. The error says why a use
    /// cannot be renamed to `new`.
    fn replace(
        &self,
        symbol: SymbolId,
        [old, new]: [&str; 2],
        all: &mut BTreeMap<PathBuf, Replacements>,
    ) -> Result<(), String> {
        let diagnostics = self.analysis.problems.diagnostics.iter();
        if let Some(span) = diagnostics.filter(|it| it.code() == Code::Syntax).find_map(span_of) {
            return Err(format!(
                "the syntax error at {} may hide a use of `{old}`; correct it first",
                self.location(span)
            ));
        }
        let symbols = &self.analysis.symbols;
        // A name from `AS` belongs to the importing schema, so it cannot clash with the other names
        // of the declaring schema. The trial finds any clash in the importing schema.
        let is_from_as = symbols[symbol].kind != SymbolKind::Attribute
            && !symbols[symbol].name.eq_ignore_ascii_case(old);
        if !is_from_as {
            self.check_siblings(symbol, new)?;
        }
        for occurrence in self.uses_of(symbol) {
            let spelling = self.spelling(occurrence);
            // The loader makes up texts such as `SCHEMA family; USE FROM plant; END_SCHEMA;` for
            // project rules. They are in no file, and are made up again after the rename.
            let is_made_up = self.files.paths[file_of(occurrence.span)].is_none();
            if is_made_up || !spelling.eq_ignore_ascii_case(old) {
                continue;
            }
            let (span, bytes) = (occurrence.span, occurrence.span.range());
            let meanings = self.analysis.occurrences_at(file_of(span), bytes.start);
            if let Some(other) = meanings.iter().find(|it| symbols[it.symbol].original != symbol) {
                return Err(format!(
                    "the `{spelling}` at {} may also mean `{}`; qualify it there first",
                    self.location(span),
                    self.path_of(other.symbol)
                ));
            }
            let place: Place =
                self.files.place(span).filter(|it| !cache::holds(&it.path)).ok_or_else(|| {
                    format!("`{old}` is used at {}, which cannot be changed", self.location(span))
                })?;
            // TYPEOF gives names in upper case, and a string may be compared with them exactly.
            let is_upper = occurrence.is_in_string && !spelling.contains(char::is_lowercase);
            let new_text = if is_upper { new.to_ascii_uppercase() } else { new.to_owned() };
            let replacements = all.entry(place.path.clone()).or_default();
            replacements.insert(bytes.start, (bytes, Edit { place, new_text }));
        }
        Ok(())
    }

    fn meaning(&self) -> Meaning {
        Meaning {
            path: self.path.clone(),
            symbols: self.analysis.occurrences.iter().map(|it| it.symbol).collect(),
            diagnostics: self.analysis.problems.diagnostics.clone(),
        }
    }

    /// Compares the files after a rename to `new` with their state `before` it. Fails if there is a new
    /// diagnostic, or if any name now refers to another symbol.
    fn check_against(&self, before: &Meaning, new: &str) -> Result<(), String> {
        let after = &self.analysis.problems.diagnostics;
        let count = |all: &[Diagnostic], code| all.iter().filter(|it| it.code() == code).count();
        let is_new = |it: &&Diagnostic| {
            before.diagnostics.iter().all(|old| old.message() != it.message())
                && count(after, it.code()) > count(&before.diagnostics, it.code())
        };
        if let Some(diagnostic) = after.iter().find(is_new) {
            let place = span_of(diagnostic).map(|it| format!(" at {}", self.location(it)));
            let (place, message) = (place.unwrap_or_default(), diagnostic.message());
            return Err(format!("the name `{new}` would cause a problem{place}: {message}"));
        }
        let occurrences = &self.analysis.occurrences;
        let same =
            occurrences.iter().zip(&before.symbols).take_while(|(a, b)| a.symbol == **b).count();
        if same == occurrences.len().max(before.symbols.len()) {
            return Ok(());
        }
        let place = occurrences.get(same).or(occurrences.last()).map(|it| self.location(it.span));
        Err(format!(
            "the name `{new}` would change what a name means near {}",
            place.unwrap_or_default()
        ))
    }
}

impl Search<'_> {
    /// Returns the edits that rename the symbol to `new`. The error says why that would not be safe.
    pub fn rename(
        &self,
        new: &str,
        workspace: &Workspace,
        pause: Pause,
    ) -> Result<Renaming, String> {
        check_spelling(new)?;
        let old = self.origin.spelling(&self.occurrence);
        let mut replacements = BTreeMap::new();
        let mut meanings = Vec::new();
        let mut warnings = Warnings::default();
        self.for_each_analysis(workspace, |checked, symbol| {
            match symbol {
                Some(symbol) => {
                    checked.replace(symbol, [&old, new], &mut replacements)?;
                    meanings.push(checked.meaning());
                    warnings.look_at_strings(checked, symbol, &old, workspace);
                }
                None => warnings.look_at_imports(checked, &self.declaring_schemas(), &old),
            }
            pause()
        })?;

        let mut trial = workspace.clone();
        for (path, replacements) in &replacements {
            let source =
                workspace.read(path).ok_or_else(|| format!("cannot read {}", path.display()))?;
            let text = replaced(source.text(), replacements);
            let text =
                text.ok_or_else(|| format!("{} has just changed; try again", path.display()))?;
            trial.buffers.insert(path.clone(), Source::new(source.name(), &text));
        }
        for before in &meanings {
            let after = Checked::for_search(&before.path, &trial);
            let after = after.ok_or_else(|| format!("cannot check {}", before.path.display()))?;
            after.check_against(before, new)?;
            pause()?;
        }
        let edits = replacements.into_values().flat_map(BTreeMap::into_values).map(|it| it.1);
        Ok(Renaming { edits: edits.collect(), warnings: warnings.messages(&old, new) })
    }
}

/// Fails unless a schema may declare something called `name`.
fn check_spelling(name: &str) -> Result<(), String> {
    if !name.starts_with(|it: char| it.is_ascii_alphabetic())
        || !name.chars().all(is_name_character)
    {
        return Err(format!(
            "`{name}` is not a name; start with a letter, and use letters, digits and `_`"
        ));
    }
    let mut built_in =
        Builtin::ALL.iter().map(|it| it.1).chain(["pi", "const_e", "insert", "remove"]);
    if is_keyword(name) || built_in.any(|it| it.eq_ignore_ascii_case(name)) {
        return Err(format!("`{name}` is a reserved word of EXPRESS; choose another name"));
    }
    Ok(())
}

/// Returns `text` with `replacements` made. Returns `None` if they do not fit the text.
fn replaced(text: &str, replacements: &Replacements) -> Option<String> {
    let mut result = String::with_capacity(text.len());
    let mut copied = 0;
    for (bytes, edit) in replacements.values() {
        result.extend([text.get(copied..bytes.start)?, &edit.new_text]);
        copied = bytes.end;
    }
    Some(result + text.get(copied..)?)
}
