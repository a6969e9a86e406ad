//! Collects the prose that describes each part of a schema, for generated documentation, reports
//! and `express show`. `docs/reference/descriptions.md` describes the sources.
//!
//! A part's description comes from the first of these sources that has text for it:
//!
//! 1. a Markdown file in a folder of descriptions;
//! 2. a summary or a rule's note in a knowledge file (a TOML file of facts about a schema);
//! 3. the remarks (EXPRESS comments) in the schema, with and without tags.

mod blocks;
mod inlines;
mod names;
mod pages;
mod remarks;
mod text;

use std::path::PathBuf;

use express_parser::ToolError;
pub use express_parser::code::Subject;
use express_parser::schema::{AttributeId, Named, Schema};
use express_parser::tools::suggestion;
use rustc_hash::FxHashMap;

use crate::knowledge::{Knowledge, NoteBook};
use crate::tables::Tables;
use crate::{Declarer, RuleId};
use inlines::Scope;
use names::Names;
pub use text::{Block, Description, Inline, Provenance, Text};

/// The descriptions of the parts of one schema, and the URLs of their official documentation pages.
#[derive(Debug, Default)]
pub struct Descriptions {
    texts: FxHashMap<Subject, Description>,
    addresses: FxHashMap<Named, String>,
    tour: Vec<Block>,
    notice: Option<String>,
}

/// Says which sources of descriptions to read. The knowledge files (TOML files of facts about a
/// schema) are always read, and so are not listed here.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    /// Folders of Markdown files. A later folder takes precedence over an earlier folder.
    pub folders: &'a [PathBuf],
    /// Whether the comments in the schema's EXPRESS text may be used as descriptions. It is `false`
    /// if the schema's text may not be reproduced.
    pub has_remarks: bool,
}

impl Descriptions {
    /// Reads all descriptions of the parts of `schema`. Fails if a folder of descriptions cannot be
    /// read or describes nothing. Also fails if a user's knowledge file (a TOML file of facts about
    /// the schema) has a summary for a name that the schema lacks.
    pub fn read(
        schema: &Schema,
        knowledge: &Knowledge,
        sources: &Sources,
    ) -> Result<Descriptions, ToolError> {
        let names = Names::new(schema);
        let mut all = Descriptions::default();
        // Descriptions come from several sources, starting with the schema's comments. If two
        // sources describe the same thing, the later source replaces the earlier one's text.
        if sources.has_remarks {
            for (subject, blocks) in remarks::read(&names, |_| true) {
                all.insert(subject, blocks, Provenance::Remarks);
            }
        }
        all.add_summaries(&names, knowledge)?;
        all.add_notes(schema, knowledge);
        for folder in sources.folders {
            for (subject, blocks) in pages::read(&names, folder)? {
                all.insert(subject, blocks, Provenance::Page);
            }
        }
        all.describe_redeclarations(schema);

        let documentation = &knowledge.documentation;
        let has_summary = |(subject, description): (&Subject, &Description)| {
            description.provenance == Provenance::Knowledge && !subject.is_rule()
        };
        all.notice = documentation.notice.clone().filter(|_| all.texts.iter().any(has_summary));
        let scope = Scope { names: &names, owner: Subject::Schema };
        all.tour =
            documentation.tours.iter().flat_map(|it| blocks::read(scope, &it.text)).collect();
        let addresses = documentation.address_book();
        for subject in Subject::declarations(schema) {
            if let Subject::Named(named) = subject {
                all.addresses
                    .extend(addresses.address(schema.name_of(named)).map(|it| (named, it)));
            }
        }
        Ok(all)
    }

    /// Returns the description of a part of the schema. A redeclared attribute that has no
    /// description of its own has the description of the original attribute.
    pub fn of(&self, subject: Subject) -> Option<&Description> {
        self.texts.get(&subject)
    }

    /// Returns the web address of the official page of an entity or a type.
    pub fn address(&self, named: Named) -> Option<&str> {
        self.addresses.get(&named).map(String::as_str)
    }

    /// Returns an introduction to the schema, which tells a newcomer where to start. It is meant
    /// for the front page of the documentation, and may be empty.
    pub fn tour(&self) -> &[Block] {
        &self.tour
    }

    /// Returns a sentence for the documentation's front page that credits the authors of the
    /// summaries (the short descriptions of declarations). Returns `None` if there is no such
    /// sentence, or if no summary is used.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// Returns a short summary of each declaration and member that has a description. The map's key
    /// is a lower-case path, such as `pipe` for an entity or `pipe.bore` for its attribute.
    pub fn summaries(&self, schema: &Schema) -> FxHashMap<String, String> {
        let mut summaries = FxHashMap::default();
        for owner in Subject::declarations(schema) {
            let own = owner.name(schema);
            let name = owner.origin(schema).map_or(own, |it| it.visible_name(own));
            let members = owner.members(schema).into_iter();
            let members = members.map(|it| (it, format!("{name}.{}", it.name(schema))));
            for (subject, path) in members.chain([(owner, name.to_owned())]) {
                let summary =
                    self.of(subject).map(Description::summary).filter(|it| !it.is_empty());
                summaries.extend(summary.map(|it| (path.to_ascii_lowercase(), it)));
            }
        }
        summaries
    }

    /// Copies rule descriptions from the Markdown files into `tables`. Each becomes its rule's
    /// note, which is the text that reports show for the rule.
    pub fn copy_notes_to(&self, tables: &mut Tables) {
        let of_entities = tables.entities.iter_mut().flat_map(|it| &mut it.rules);
        let of_types = tables.types.iter_mut().flat_map(|it| &mut it.rules);
        for rule in of_entities.chain(of_types).chain(&mut tables.global_rules) {
            let page = self.of(rule.id.into()).filter(|it| it.provenance == Provenance::Page);
            if let Some(note) = page.map(Description::main_text).filter(|it| !it.is_empty()) {
                rule.explanation.note = note;
                rule.explanation.is_remark = false;
            }
        }
    }

    fn insert(&mut self, subject: Subject, blocks: Vec<Block>, provenance: Provenance) {
        if !blocks.is_empty() {
            self.texts.insert(subject, Description { blocks, provenance });
        }
    }

    fn add_summaries(&mut self, names: &Names, knowledge: &Knowledge) -> Result<(), ToolError> {
        let schema = names.schema;
        for file in &knowledge.documentation.summaries {
            for (path, text) in file.for_schema(&schema.name) {
                match names.declared_at(path) {
                    Some(subject) => self.insert_plain(subject, text),
                    None if file.is_shared => {}
                    None => {
                        let known = Subject::declarations(schema).map(|it| it.name(schema));
                        return Err(ToolError::Invalid(format!(
                            "a knowledge file has a summary of `{path}`, which {} does not declare{}",
                            schema.name,
                            suggestion(path, known)
                        )));
                    }
                }
            }
        }
        Ok(())
    }

    fn add_notes(&mut self, schema: &Schema, knowledge: &Knowledge) {
        let notes = NoteBook::new(&knowledge.notes);
        for declarer in Declarer::all(schema) {
            for (position, rule) in declarer.rules(schema).iter().enumerate() {
                if let Some(note) = notes.note(declarer.name(schema), &rule.label) {
                    self.insert_plain(RuleId { declarer, position }.into(), &note);
                }
            }
        }
    }

    fn insert_plain(&mut self, subject: Subject, text: &str) {
        if !text.trim().is_empty() {
            self.insert(subject, vec![Block::Paragraph(Text::plain(text))], Provenance::Knowledge);
        }
    }

    fn describe_redeclarations(&mut self, schema: &Schema) {
        for id in AttributeId::all(schema) {
            if self.of(Subject::Attribute(id)).is_none()
                && let Some(original) = self.of(Subject::Attribute(schema[id].original))
            {
                self.texts.insert(Subject::Attribute(id), original.clone());
            }
        }
    }
}

/// Returns, for each rule, the schema's comments about the rule as one line of plain text. Reports
/// use this line to explain what the rule requires.
pub(crate) fn rule_remarks(schema: &Schema) -> FxHashMap<Subject, String> {
    if !schema.internals.remarks.iter().any(|it| it.subject.is_rule()) {
        return FxHashMap::default();
    }
    let text = |blocks| Description { blocks, provenance: Provenance::Remarks }.main_text();
    let remarks = remarks::read(&Names::new(schema), Subject::is_rule);
    remarks.into_iter().map(|(subject, blocks)| (subject, text(blocks))).collect()
}

impl From<RuleId> for Subject {
    fn from(RuleId { declarer, position }: RuleId) -> Subject {
        match declarer {
            Declarer::Named(named) => Subject::Rule(named, position),
            Declarer::Rule(id) => Subject::GlobalRule(id, position),
        }
    }
}
