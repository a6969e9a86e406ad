//! Records what the names and strings in expressions were resolved to.
//!
//! The record is needed to merge a schema and its imports into one schema, called a long form.
//! Merging may rename a declaration, and must then leave variables of the same name alone. An editor
//! needs the record too, to go from a name to its declaration.
//!
//! The resolved schema cannot supply this information, because constants have been folded and
//! aliases replaced in it.

use rustc_hash::FxHashMap;

use crate::schema::{AttributeId, Type, TypeId};
use crate::source::Span;

/// A [`Span`] that can be the key of a map. A `Span` itself cannot, because its `==` ignores the
/// location and is always `true`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Position {
    file: u32,
    start: u32,
    end: u32,
}

impl Position {
    /// Whether the text ends at the byte offset `end` of the file with the index `file`.
    pub fn ends_at(self, file: usize, end: usize) -> bool {
        (self.file as usize, self.end as usize) == (file, end)
    }
}

impl From<Span> for Position {
    fn from(Span { file, start, end }: Span) -> Position {
        Position { file, start, end }
    }
}

/// The kind of thing that a bare name in an expression refers to.
#[derive(Clone, Copy)]
pub(crate) enum NameUse {
    /// A declaration, such as a constant or a function. Looking the name up in the current scope
    /// finds it.
    Declaration,
    /// A parameter, a local, a loop counter, an alias or a query variable.
    Variable,
    /// An attribute of SELF.
    Attribute,
    /// An enumeration item.
    Item {
        enumeration: TypeId,
        /// Whether several enumerations have an item of this name, and this enumeration was chosen
        /// only because of the order in which they are declared.
        is_ambiguous: bool,
    },
}

#[derive(Default)]
pub(crate) struct NameUses {
    /// Whether recording is turned on. The record is needed only by an editor, and to write a long
    /// form, which is one schema with all imports copied in.
    is_enabled: bool,
    names: FxHashMap<Position, NameUse>,
    /// The strings that the resolver replaced with a direct reference to a type or an attribute, by
    /// source position. Examples are the strings in `'S.POINT' IN TYPEOF(x)` and `USEDIN(x,
    /// 'S.LINE.START')`.
    pub type_strings: FxHashMap<Position, String>,
    /// For the `name` of each `base.name`, the attributes that it may read, most likely first.
    pub attributes: FxHashMap<Position, Vec<AttributeId>>,
    /// The type of the `base` of each `base.name`, by the position of `base`.
    pub base_types: FxHashMap<Position, Type>,
    /// The type of each loop counter, alias and QUERY variable, by the position at which it is
    /// declared. These variables have no written type.
    pub variable_types: FxHashMap<Position, Type>,
}

impl NameUses {
    pub fn new(is_enabled: bool) -> NameUses {
        NameUses { is_enabled, ..NameUses::default() }
    }

    /// Returns what the name at `span` refers to, or `None` if nothing was recorded for it. `None`
    /// is usual for a name that refers to a declaration.
    pub fn at(&self, span: Span) -> Option<NameUse> {
        self.names.get(&span.into()).copied()
    }

    pub fn record(&mut self, span: Span, name_use: NameUse) {
        if self.is_enabled {
            self.names.insert(span.into(), name_use);
        }
    }

    pub fn record_type_string(&mut self, span: Span, text: &str) {
        if self.is_enabled {
            self.type_strings.insert(span.into(), text.to_owned());
        }
    }

    pub fn record_attributes(&mut self, span: Span, ids: impl Iterator<Item = AttributeId>) {
        if self.is_enabled {
            self.attributes.insert(span.into(), ids.collect());
        }
    }

    pub fn record_base_type(&mut self, span: Span, ty: &Type) {
        if self.is_enabled {
            self.base_types.insert(span.into(), ty.clone());
        }
    }

    pub fn record_variable_type(&mut self, span: Span, ty: &Type) {
        if self.is_enabled {
            self.variable_types.insert(span.into(), ty.clone());
        }
    }

    /// Records that the item at `span` belongs to `enumeration`, and marks the item as unambiguous.
    /// This is called when the surrounding expression shows which enumeration is meant.
    pub fn settle_item(&mut self, span: Span, enumeration: TypeId) {
        if let Some(item @ NameUse::Item { .. }) = self.names.get_mut(&span.into()) {
            *item = NameUse::Item { enumeration, is_ambiguous: false };
        }
    }
}
