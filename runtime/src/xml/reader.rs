//! The state of the XML reader, with its caches of names and entities.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::binding::attribute_name;
use super::events::{Element, Events};
use crate::error::Result;
use crate::finding::{Finding, Severity};
use crate::store::{Cell, Record, Store};
use crate::tables::{AttributeId, EntityId, Layout, Member, Named, TypeId};

/// The first number that is used for XML ids that are not of the form `i12`. The reader represents
/// every id by a number. The id `i12` simply gets 12, while an id such as `wall-a` gets a number
/// from this value upwards.
pub(super) const FIRST_OTHER_ID: u64 = 1 << 47;
/// Stands in `Reader::ids` for a record whose element has no `id` attribute.
pub(super) const NO_ID: u64 = u64::MAX;

/// The largest number of findings that are listed for one file. Further findings are only counted.
const MOST_FINDINGS: usize = 100_000;

/// What the reader needs to know about one entity, worked out once for all its instances.
pub(super) struct Kind {
    pub shape: u16,
    /// The values that a new record starts with, before its attributes are read. They are the
    /// placeholder `*` for each derived attribute, and `$` (unset) for the others.
    pub blank: Vec<Cell>,
    /// Pairs of an XML name and the attribute that it stands for. A renamed attribute is listed
    /// under both of its names.
    pub members: Vec<(String, Member)>,
}

/// A reference that the file implies but does not write. The file has `instance` inside an INVERSE
/// attribute of the instance `owner`. So the attribute `via` of `instance` must refer to `owner`.
pub(super) struct Link {
    pub instance: Cell,
    pub via: AttributeId,
    pub owner: u32,
    pub position: usize,
}

/// One way in which the file deviates harmlessly from the XML format's standard, and how often the
/// file does so.
pub(super) struct Departure {
    pub message: &'static str,
    /// The byte offset in the document at which this deviation from the standard first occurs.
    pub position: usize,
    pub count: usize,
}

/// The declaration of a namespace prefix, `xmlns:name="…"`.
pub(super) struct Prefix<'a> {
    pub name: &'a str,
    pub is_xsi: bool,
    /// The depth of the element that declares the prefix.
    pub depth: usize,
}

pub(super) struct Reader<'a> {
    pub events: Events<'a>,
    pub store: Store,
    /// Each record's XML id, by record index. An id is stored as a number, called its key. See
    /// [`FIRST_OTHER_ID`].
    pub ids: Vec<u64>,
    /// Maps each XML id that is not of the form `i12` to the number (key) that represents it.
    pub other_ids: FxHashMap<Box<str>, u64>,
    /// The highest number seen so far in an XML id of the form `i12`, or in a reference to such an
    /// id.
    pub highest: u64,
    pub links: Vec<Link>,
    /// The element order for aggregates that the file omits, by record index. Such an aggregate is
    /// rebuilt from INVERSE attributes, and then sorted into this order.
    ///
    /// Each entry holds the ids from one `<?express-order …?>` instruction, converted to numeric
    /// keys.
    pub orders: FxHashMap<u32, Vec<u64>>,
    /// The elements read so far of all aggregates that are still being read. It is a stack: the
    /// elements of the innermost aggregate come last.
    pub open: Vec<Cell>,
    /// The harmless departures from the standard found so far, with one entry for each kind.
    pub departures: Vec<Departure>,
    /// The byte offset and text of each number with an ambiguous comma, such as `1,000`. The comma
    /// may be a decimal comma, but may also separate thousands or list elements.
    pub doubtful_commas: Vec<(usize, String)>,
    /// Whether the file has a number whose comma is clearly a decimal comma, and cannot be a
    /// separator of thousands or of list elements.
    pub has_decimal_commas: bool,
    /// The number of findings that were counted but not listed, because the limit [`MOST_FINDINGS`]
    /// had been reached.
    pub unlisted: usize,
    /// How deeply the current value is nested within its record. Each enclosing list counts as one
    /// level, and so does each enclosing type tag, as in `LENGTH(2.5)`.
    pub nesting: usize,
    /// The namespace prefixes that are in scope at the current element, innermost last.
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

    /// Returns the entity or type called `name`, in any letter case.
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
        // Accept both an attribute's original name and the name that a subtype renames it to.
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
        let key = id.map_or(NO_ID, |id| self.key(id));
        self.ids.push(key);
        self.store.push(Record { start: self.store.arena.cells.len() as u32, line, shape });
        self.store.arena.cells.extend_from_slice(cells);
        self.ids.len() as u32 - 1
    }

    /// Returns the number (key) that represents the XML id `id` while the file is read. See
    /// [`FIRST_OTHER_ID`].
    #[inline]
    pub fn key(&mut self, id: &str) -> u64 {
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

    /// Adds a finding for the byte offset `position`.
    #[cold]
    pub fn report(&mut self, severity: Severity, position: usize, message: String) {
        if self.store.problems.len() >= MOST_FINDINGS {
            self.unlisted += 1;
            return;
        }
        let line = self.events.line(position);
        self.store.problems.push(Finding::syntax(severity, line, message));
    }

    /// Counts one harmless deviation from the XML format's standard. Deviations with the same
    /// `message` are reported as one finding, when reading ends.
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
