//! Reads a whole document, and then links its instances. Linking turns XML ids into instance names
//! (`#12`).
//!
//! It also restores omitted attributes. The file writes some references only from the other end, as
//! an INVERSE attribute of the instance that is referred to.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::envelope::{Envelope, text_of};
use super::events::Unread;
use super::ids::Ids;
use super::reader::{Departure, FIRST_OTHER_ID, Link, NO_ID, Reader};
use crate::budget::on_deep_thread;
use crate::error::{Error, ErrorKind, Result, shortened};
use crate::finding::{Finding, Severity};
use crate::options::ReadOptions;
use crate::parallel;
use crate::store::{Cell, Content, Store};
use crate::tables::{AnySchema, Type};

pub(crate) fn read(
    bytes: Vec<u8>,
    envelope: Envelope,
    options: &ReadOptions,
    schema: &AnySchema,
) -> Result<(Store, Ids)> {
    let mut store = Store::new(schema, envelope.header);
    store.problems = envelope.problems;
    // The reader recurses into nested instances, so it needs a thread with a large stack.
    let read = || Reader::new(text_of(&bytes), store).read_all(options);
    if cfg!(target_family = "wasm") {
        return read();
    }
    on_deep_thread(read).ok_or_else(|| {
        Error::new(ErrorKind::Limit, "the system could not start a thread to read the XML")
    })?
}

impl Reader<'_> {
    fn read_all(mut self, options: &ReadOptions) -> Result<(Store, Ids)> {
        let root = self.events.root()?;
        match self.document(&root) {
            Err(error) if options.allow_cut_off && error.kind() == ErrorKind::Format => {
                let text = error.to_string();
                let (line, problem) = text
                    .strip_prefix("line ")
                    .and_then(|it| it.split_once(": "))
                    .unwrap_or(("1", &text));
                let message = format!("{problem}; the rest is not read");
                self.store.problems.push(Finding::syntax(
                    Severity::Error,
                    line.parse().unwrap_or(1),
                    message,
                ));
            }
            Err(error) => return Err(error),
            Ok(()) => {
                if let Ok(second) = self.events.root() {
                    self.report(
                        Severity::Error,
                        second.position,
                        "elements after the first root are not read".to_owned(),
                    );
                }
            }
        }
        self.report_unread();
        let ids = self.name_instances();
        self.store.resolve_names(parallel::threads(options.threads));
        self.restore_dropped();
        self.report_departures();
        self.store.widen_all();
        self.store.problems.sort_by_key(|finding| finding.line);
        ids.add_to(&mut self.store.problems);
        Ok((self.store, ids))
    }

    /// Gives every record an instance name, and returns the mapping from those names back to the
    /// XML ids.
    ///
    /// An id of the form `i12` becomes `#12`. All other instances get higher numbers than any such
    /// id. Reports repeated ids, and references to missing ids.
    fn name_instances(&mut self) -> Ids {
        let mut others = vec![""; self.other_ids.len()];
        self.other_ids.iter().for_each(|(id, key)| others[(key - FIRST_OTHER_ID) as usize] = id);
        let mut next = self.highest + 1;
        let mut names = vec![None; others.len()];
        let mut ids = FxHashMap::default();
        let mut repeats = Vec::new();
        for (index, &key) in (0..).zip(&self.ids) {
            let other =
                key.checked_sub(FIRST_OTHER_ID).filter(|_| key != NO_ID).map(|it| it as usize);
            let first = match other {
                Some(other) => names[other],
                None => Some(key).filter(|_| key != NO_ID),
            };
            let first = first.and_then(|name| self.store.names.find(name));
            let name = if key < FIRST_OTHER_ID && first.is_none() { key } else { next };
            next += u64::from(name == next);
            _ = self.store.names.push(name);
            other.iter().for_each(|&other| _ = names[other].get_or_insert(name));
            if name != key && key != NO_ID {
                ids.insert(
                    name,
                    other.map_or_else(|| format!("i{key}").into(), |it| others[it].into()),
                );
            }
            repeats.extend(first.map(|first| (index, first, key)));
        }
        let mut used = FxHashSet::default();
        let mut missing = BTreeMap::new();
        let mut rename = |cell: &mut Cell, arena: &mut crate::store::Arena| {
            let Some(key) = cell.as_name(&arena.text) else { return };
            used.extend((!repeats.is_empty()).then_some(key));
            if let Some(other) = key.checked_sub(FIRST_OTHER_ID).map(|it| it as usize) {
                let name = *names[other].get_or_insert_with(|| {
                    missing.insert(next, others[other]);
                    next += 1;
                    next - 1
                });
                *cell = arena.name(name);
            }
        };
        if !others.is_empty() || !repeats.is_empty() {
            let mut cells = std::mem::take(&mut self.store.arena.cells);
            cells
                .iter_mut()
                .chain(self.links.iter_mut().map(|it| &mut it.instance))
                .for_each(|cell| rename(cell, &mut self.store.arena));
            self.store.arena.cells = cells;
        }
        self.store.names.highest = next - 1;
        let store = &mut self.store;
        for (index, first, key) in repeats {
            let (severity, outcome) = if used.contains(&key) {
                (Severity::Error, "references to the id go to the earlier instance")
            } else {
                (Severity::Warning, "both are read")
            };
            let message = format!(
                "the same id is already used on line {}; {outcome}",
                store.records[first as usize].line
            );
            store.problems.push(store.locate(Finding::syntax(severity, 0, message), index));
        }
        for index in (0..store.records.len() as u32).filter(|_| !missing.is_empty()) {
            for name in store
                .slots(index)
                .iter()
                .flat_map(|&cell| names_in(store, cell))
                .collect::<Vec<_>>()
            {
                let message = |id| {
                    format!(
                        "no instance has the id `{}`; other findings call it #{name}",
                        shortened(id, 60)
                    )
                };
                let finding = missing.get(&name).map(|id| {
                    store.locate(Finding::syntax(Severity::Error, 0, message(id)), index)
                });
                store.problems.extend(finding);
            }
        }
        Ids { highest: self.highest, others: ids }
    }

    /// Fills in the attributes that XML omits because it writes their INVERSE instead. If instance
    /// B is written inside an inverse attribute of instance A, then B's attribute gets a reference
    /// to A.
    fn restore_dropped(&mut self) {
        let mut owners = BTreeMap::<(u32, usize), Vec<(u32, usize)>>::new();
        for Link { instance, via, owner, position } in std::mem::take(&mut self.links) {
            let store = &self.store;
            let index = instance
                .as_reference()
                .or_else(|| store.names.find(instance.as_name(&store.arena.text)?));
            match index.and_then(|index| Some((index, store.shape(index).member(via)?.slot()?))) {
                Some(place) => owners.entry(place).or_default().push((owner, position)),
                None => {
                    let entity = store.schema.entity(via.0).name;
                    let name = store.schema.attribute(via).name;
                    self.report(Severity::Error, position, format!("this inverse holds something that is not an instance of {entity}, so its {name} cannot be set"));
                }
            }
        }
        for ((index, slot), found) in owners {
            let place = self.store.records[index as usize].start as usize + slot;
            let store = &mut self.store;
            let Some(member) =
                store.shape(index).slots[slot].member.filter(|it| it.declaration.is_explicit())
            else {
                continue;
            };
            let old = store.arena.cells[place];
            if let Type::Aggregate(_) = store.schema.unfolded(&member.declaration.ty) {
                let mut cells = if let Content::List(cells) = store.arena.content(old) {
                    cells.to_vec()
                } else {
                    Vec::new()
                };
                let mut present: FxHashSet<u32> = FxHashSet::default();
                store.arena.references(old, &mut |it| _ = present.insert(it));
                cells.extend(
                    found.iter().filter(|it| present.insert(it.0)).map(|it| Cell::reference(it.0)),
                );
                if let Some(order) = self.orders.get(&index) {
                    let ranks: FxHashMap<u64, usize> = order.iter().copied().zip(0..).collect();
                    cells.sort_by_key(|cell| {
                        cell.as_reference().and_then(|it| ranks.get(&self.ids[it as usize]))
                    });
                }
                store.arena.cells[place] = store.arena.list(&cells);
                continue;
            }
            let kept = if old == Cell::NULL { Cell::reference(found[0].0) } else { old };
            store.arena.cells[place] = kept;
            let mut held = Vec::new();
            store.arena.references(kept, &mut |it| held.push(it));
            for (_, position) in found.into_iter().filter(|it| !held.contains(&it.0)) {
                let message = format!(
                    "the instance in this inverse already has a different {}, which is kept",
                    member.declaration.name
                );
                self.report(Severity::Error, position, message);
            }
        }
    }

    fn report_unread(&mut self) {
        for (position, unread) in std::mem::take(&mut self.events.unread) {
            let message = match unread {
                Unread::Text => {
                    "the text here is not the value of an attribute, and is not read".to_owned()
                }
                Unread::Element(name) => {
                    format!("<{}> is not expected here, and is not read", shortened(name, 80))
                }
            };
            self.report(Severity::Error, position, message);
        }
    }

    fn report_departures(&mut self) {
        for Departure { message, position, count } in std::mem::take(&mut self.departures) {
            let line = self.events.line(position);
            self.store.problems.push(Finding::first_of(count, line, message));
        }
        // The comma in a number such as `1,000` may or may not be a decimal comma. If another
        // number in the file clearly has a decimal comma, assume that this one does too. Otherwise
        // report it.
        for (position, word) in std::mem::take(&mut self.doubtful_commas)
            .into_iter()
            .filter(|_| !self.has_decimal_commas)
            .collect::<Vec<_>>()
        {
            let message = format!(
                "`{word}` is read with a decimal comma, but the comma could also separate thousands or list elements"
            );
            self.report(Severity::Error, position, message);
        }
        if self.unlisted > 0 {
            let message = format!(
                "{} further problems were found while reading, and are not listed",
                self.unlisted
            );
            self.store.problems.push(Finding::syntax(Severity::Error, 1, message));
        }
    }
}

/// Returns the instance names (12 for `#12`) of all references in the value `cell` that have not
/// been resolved to an instance.
fn names_in(store: &Store, cell: Cell) -> Vec<u64> {
    match store.arena.content(cell) {
        Content::Name(name) => vec![name],
        Content::List(cells) => cells.iter().flat_map(|&it| names_in(store, it)).collect(),
        Content::Typed(_, value) => names_in(store, value),
        _ => Vec::new(),
    }
}
