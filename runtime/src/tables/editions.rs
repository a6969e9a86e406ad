//! Tables for the files of an older edition of a schema, in which a few entities have other
//! attributes.
//!
//! As with a common schema, a model gets the tables of its own edition. But an edition's tables are
//! a copy of the schema's, with only the differing entities replaced. All ids stay the same, so the
//! Rust types need no translation.

use std::sync::OnceLock;

use super::entities::Entity;
use super::ids::EntityId;
use super::schema::Schema;

/// An older edition of a schema, and the headers by which its files are recognised.
pub struct Edition {
    /// A file is of this edition if its header has one of these schema names.
    names: &'static [&'static str],
    /// If any are given, the object identifier after the name must also contain one of these runs
    /// of numbers, such as `10303 214 2`.
    identifiers: &'static [&'static str],
    /// The entities as this edition declares them.
    entities: &'static [(EntityId, Entity)],
    tables: OnceLock<&'static Schema>,
}

impl Edition {
    pub const fn new(
        names: &'static [&'static str],
        identifiers: &'static [&'static str],
        entities: &'static [(EntityId, Entity)],
    ) -> Edition {
        Edition { names, identifiers, entities, tables: OnceLock::new() }
    }

    /// Whether `entry`, a string of a header's FILE_SCHEMA, names this edition.
    fn is_named_by(&self, entry: &str) -> bool {
        let (name, identifier) = entry.split_once('{').unwrap_or((entry, ""));
        let name = name.trim().trim_end_matches('.');
        let parts = identifier.split(|it: char| it.is_whitespace() || "(){},.".contains(it));
        let numbers: Vec<&str> = parts.filter(|it| it.parse::<i64>().is_ok()).collect();
        let numbers = format!(" {} ", numbers.join(" "));
        self.names.iter().any(|it| it.eq_ignore_ascii_case(name))
            && (self.identifiers.is_empty()
                || self.identifiers.iter().any(|it| numbers.contains(&format!(" {it} "))))
    }
}

impl Schema {
    /// Returns the tables for a file whose FILE_SCHEMA has the strings in `header`. They are those
    /// of the first edition that the header names, or else this schema's own.
    pub(crate) fn for_header(&'static self, header: &[&str]) -> &'static Schema {
        let edition =
            self.editions.iter().find(|it| header.iter().any(|entry| it.is_named_by(entry)));
        let Some(edition) = edition.filter(|it| !it.entities.is_empty()) else { return self };
        edition.tables.get_or_init(|| {
            let mut entities = self.entities.to_vec();
            edition.entities.iter().for_each(|&(id, entity)| entities[usize::from(id.0)] = entity);
            // The tables are built once and used until the program ends, like the static ones.
            Box::leak(Box::new(self.with_entities(entities.leak())))
        })
    }

    /// Whether the two schemas have the same ids, because they are one schema or editions of it.
    #[inline]
    pub(crate) fn is_same_as(&self, other: &Schema) -> bool {
        std::ptr::eq(self, other)
            || std::ptr::eq(self.edition_of.unwrap_or(self), other.edition_of.unwrap_or(other))
    }
}
