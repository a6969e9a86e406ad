//! The state of reading, and what it knows of each name.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::binding::attribute_name;
use super::events::{Element, Events};
use crate::error::Result;
use crate::finding::{Finding, Severity};
use crate::store::{Cell, Record, Store};
use crate::tables::{AttributeId, EntityId, Layout, Member, Named, TypeId};

/// Codes from here up stand for ids that are not of the form `i12`; those below for its number.
pub(super) const FIRST_OTHER_ID: u64 = 1 << 47;
pub(super) const NO_ID: u64 = u64::MAX;

/// Findings of one file, after which they are only counted.
const MOST_FINDINGS: usize = 100_000;

/// How the instances of one entity are read.
pub(super) struct Kind {
    pub shape: u16,
    /// What a record holds before anything is read into it.
    pub blank: Vec<Cell>,
    pub members: Vec<(String, Member)>,
}

/// An instance that stands in an inverse of its owner, and so refers to that through `via`.
pub(super) struct Link {
    pub instance: Cell,
    pub via: AttributeId,
    pub owner: u32,
    pub position: usize,
}

/// One kind of harmless departure from the standard, and how often it occurs.
pub(super) struct Departure {
    pub message: &'static str,
    /// The byte offset of the first occurrence.
    pub position: usize,
    pub count: usize,
}

/// An `xmlns:name` declaration.
pub(super) struct Prefix<'a> {
    pub name: &'a str,
    pub is_xsi: bool,
    /// That of the element which has it.
    pub depth: usize,
}

pub(super) struct Reader<'a> {
    pub events: Events<'a>,
    pub store: Store,
    /// The code of each record's id.
    pub ids: Vec<u64>,
    pub other_ids: FxHashMap<Box<str>, u64>,
    /// The highest number in an id or a reference of the form `i12`.
    pub highest: u64,
    pub links: Vec<Link>,
    /// The order that a record's dropped attribute had: its index, and the codes.
    pub orders: FxHashMap<u32, Vec<u64>>,
    /// The values of the lists that are still open.
    pub open: Vec<Cell>,
    /// Each harmless departure, with its first position and its count.
    pub departures: Vec<Departure>,
    /// The places of numbers whose comma may also part thousands or elements.
    pub doubtful_commas: Vec<(usize, String)>,
    pub has_decimal_commas: bool,
    pub unlisted: usize,
    /// The lists and typed values around the place at hand, within its record.
    pub nesting: usize,
    /// The prefixes that are declared around the place at hand, innermost last.
    pub prefixes: Vec<Prefix<'a>>,
    type_symbols: FxHashMap<TypeId, u32>,
    kinds: Vec<Option<Rc<Kind>>>,
    names: FxHashMap<Box<str>, Option<Named>>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a str, store: Store) -> Reader<'a> {
        Reader {
            events: Events::new(text),
            kinds: vec![None; store.schema.entities.len()],
            store,
            ids: Vec::new(),
            other_ids: FxHashMap::default(),
            highest: 0,
            links: Vec::new(),
            orders: FxHashMap::default(),
            open: Vec::new(),
            departures: Vec::new(),
            doubtful_commas: Vec::new(),
            has_decimal_commas: false,
            unlisted: 0,
            nesting: 0,
            prefixes: Vec::new(),
            type_symbols: FxHashMap::default(),
            names: FxHashMap::default(),
        }
    }

    /// The entity or type of a name in any letter case.
    #[inline]
    pub fn named(&mut self, name: &str) -> Option<Named> {
        if let Some(&known) = self.names.get(name) {
            return known;
        }
        let found = self.store.schema.lookup().named(&name.to_ascii_uppercase());
        self.names.insert(name.into(), found);
        found
    }

    pub fn entity(&mut self, name: &str) -> Option<EntityId> {
        if let Named::Entity(id) = self.named(name)? { Some(id) } else { None }
    }

    pub fn kind(&mut self, entity: EntityId) -> Result<Rc<Kind>> {
        if let Some(known) = &self.kinds[usize::from(entity.0)] {
            return Ok(known.clone());
        }
        let schema = self.store.schema;
        let id = self.store.shape_for(Layout::of(self.store.schema, &[entity]))?;
        let shape = &self.store.shapes[usize::from(id)];
        let is_derived =
            |member: Option<Member>| member.is_some_and(|it| !it.declaration.is_explicit());
        let blank = shape
            .slots
            .iter()
            .map(|it| if is_derived(it.member) { Cell::STAR } else { Cell::NULL })
            .collect();
        // An attribute is also known by the name that a subtype gives it.
        let first =
            shape.members.iter().map(|it| (attribute_name(schema, shape, it.original), *it));
        let renamed = shape.members.iter().map(|it| (it.declaration.name.to_owned(), *it));
        let mut members: Vec<(String, Member)> = Vec::new();
        for (name, member) in first.chain(renamed) {
            if members.iter().all(|it| it.0 != name) {
                members.push((name, member));
            }
        }
        members.sort_by_key(|(_, member)| member.slot().is_none());
        Ok(self.kinds[usize::from(entity.0)]
            .insert(Rc::new(Kind { shape: id, blank, members }))
            .clone())
    }

    pub fn type_symbol(&mut self, id: TypeId) -> u32 {
        let store = &mut self.store;
        *self
            .type_symbols
            .entry(id)
            .or_insert_with(|| store.intern(&store.schema.keyword(Named::Type(id))))
    }

    pub fn add_record(
        &mut self,
        shape: u16,
        cells: &[Cell],
        id: Option<&str>,
        element: &Element,
    ) -> u32 {
        let line = self.events.line(element.position);
        let code = id.map_or(NO_ID, |id| self.code(id));
        self.ids.push(code);
        self.store.push(Record { start: self.store.arena.cells.len() as u32, line, shape });
        self.store.arena.cells.extend_from_slice(cells);
        self.ids.len() as u32 - 1
    }

    #[inline]
    pub fn code(&mut self, id: &str) -> u64 {
        let digits = id
            .strip_prefix('i')
            .filter(|it| it.len() < 15 && (!it.starts_with(['0', '+']) || *it == "0"));
        if let Some(number) = digits.and_then(|it| it.parse().ok()) {
            self.highest = self.highest.max(number);
            return number;
        }
        let next = FIRST_OTHER_ID + self.other_ids.len() as u64;
        self.other_ids
            .get(id)
            .copied()
            .unwrap_or_else(|| *self.other_ids.entry(id.into()).or_insert(next))
    }

    #[cold]
    pub fn tell(&mut self, severity: Severity, position: usize, message: String) {
        if self.store.problems.len() >= MOST_FINDINGS {
            self.unlisted += 1;
            return;
        }
        let line = self.events.line(position);
        self.store.problems.push(Finding::syntax(severity, line, message));
    }

    #[cold]
    pub fn depart(&mut self, message: &'static str, position: usize) {
        match self.departures.iter_mut().find(|it| it.message == message) {
            Some(known) => known.count += 1,
            None => self.departures.push(Departure { message, position, count: 1 }),
        }
    }
}

impl Kind {
    #[inline]
    pub fn member(&self, name: &str) -> Option<&Member> {
        let exact = self.members.iter().find(|it| it.0 == name);
        exact
            .or_else(|| self.members.iter().find(|it| it.0.eq_ignore_ascii_case(name)))
            .map(|it| &it.1)
    }
}
