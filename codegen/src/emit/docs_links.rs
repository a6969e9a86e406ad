//! Makes rustdoc links to generated items.

use express_lower::descriptions::Subject;
use express_parser::schema::*;

use crate::context::Context;

impl Context<'_> {
    /// Returns the path by which a doc comment can link to the Rust item for `subject`. A member of
    /// a SELECT links to the member's own type. Returns `None` for a subject that has no Rust item
    /// to link to, such as a rule, or a type that was not generated.
    pub(super) fn doc_path(&self, subject: Subject) -> Option<String> {
        let (named, member) = match subject {
            Subject::Named(named) | Subject::Member(_, named) => (named, None),
            Subject::Attribute(id) if self.has_accessor(id) => {
                (Named::Entity(self.schema[id].owner), Some(&self.names.methods[id.index()]))
            }
            Subject::Item(id, index) => (Named::Type(id), self.names.items[id.index()].get(index)),
            _ => return None,
        };
        let name = self.names.named(named);
        self.plan.has_view(named).then(|| match member {
            Some(member) => [name, "::", member].concat(),
            None => name.to_owned(),
        })
    }

    /// Returns a rustdoc link to the Rust item that is generated for `subject`, with the item's
    /// path as the link text. If no Rust item is generated, returns the EXPRESS name as inline
    /// code.
    pub(super) fn link(&self, subject: Subject) -> String {
        match self.doc_path(subject) {
            Some(path) => ["[", &path, "]"].concat(),
            None => format!("`{}`", subject.name(self.schema)),
        }
    }
}
