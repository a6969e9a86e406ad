//! Resolves a name in documentation text, such as `pipe.bore`, to the part of the schema that it
//! refers to.

use express_parser::code::Subject;
use express_parser::schema::{Named, Schema};
use rustc_hash::FxHashMap;

/// An index of the top-level declarations of a schema.
pub(crate) struct Names<'a> {
    pub schema: &'a Schema,
    /// The declarations by lower-case name. Declarations from different schemas can share a name.
    declarations: FxHashMap<String, Vec<Subject>>,
}

impl<'a> Names<'a> {
    pub fn new(schema: &'a Schema) -> Names<'a> {
        let mut declarations = FxHashMap::<String, Vec<Subject>>::default();
        for subject in Subject::declarations(schema) {
            let Some(origin) = subject.origin(schema).filter(|it| it.within.is_empty()) else {
                continue;
            };
            let imported = origin.imported_as.iter().map(String::as_str);
            for name in imported.chain([subject.name(schema)]) {
                declarations.entry(name.to_ascii_lowercase()).or_default().push(subject);
            }
        }
        Names { schema, declarations }
    }

    /// Finds the declaration called `name`. If several declarations have that name, the one
    /// declared in the schema `schema_name` is preferred.
    fn declaration(&self, schema_name: &str, name: &str) -> Option<Subject> {
        let all = self.declarations.get(&name.to_ascii_lowercase())?;
        let is_from_there = |it: &&Subject| {
            it.origin(self.schema).is_some_and(|it| it.schema.eq_ignore_ascii_case(schema_name))
        };
        all.iter().find(is_from_there).or(all.first()).copied()
    }

    /// Looks up `path`, which names a declaration (`pipe`) or one of its members (`pipe.bore`). An
    /// attribute is found only under an entity that declares it, and not under one that merely
    /// inherits it.
    pub fn declared_at(&self, path: &str) -> Option<Subject> {
        match path.split_once('.') {
            None => self.declaration(&self.schema.name, path),
            Some((owner, name)) => self.declared_at(owner)?.member_named(self.schema, name),
        }
    }

    /// Looks up a path that may start with a schema's name, such as `plant.pipe` or
    /// `plant.pipe.bore`. The cross-references in the comments of ISO's schemas name their targets
    /// in this way.
    pub fn qualified(&self, path: &str) -> Option<Subject> {
        match path.split('.').collect::<Vec<_>>()[..] {
            [name] if name.eq_ignore_ascii_case(&self.schema.name) => Some(Subject::Schema),
            [name] => self.declared_at(name),
            [schema_name, name] => self.declaration(schema_name, name),
            [schema_name, owner, name] => self.member(self.declaration(schema_name, owner)?, name),
            _ => None,
        }
    }

    /// Looks up a name that is emphasised in the description of `owner`, such as `_bore_` or
    /// `_pipe.bore_`. `path` is the name without the emphasis marks.
    pub fn mentioned(&self, owner: Subject, path: &str) -> Option<Subject> {
        match path.split_once('.') {
            Some((declaration, name)) => self.member(self.declared_at(declaration)?, name),
            None => {
                let member =
                    self.member(owner, path).filter(|it| !matches!(it, Subject::Member(..)));
                member.or_else(|| self.declared_at(path))
            }
        }
    }

    /// Finds a member of `owner`, or an attribute that `owner` inherits.
    fn member(&self, owner: Subject, name: &str) -> Option<Subject> {
        owner.member_named(self.schema, name).or_else(|| match owner {
            Subject::Named(Named::Entity(id)) => {
                self.schema.attribute_named(id, name).map(Subject::Attribute)
            }
            _ => None,
        })
    }
}
