//! Which instance a person would look for in their tool, given one that only a file shows.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::Instance;
use super::datum::Datum;
use crate::store::Store;
use crate::tables::{EntityId, Shape};

/// Owners that are described. The rest are counted.
const MOST_NAMED: usize = 5;
/// Steps from an owner to its place.
const FARTHEST_PLACE: usize = 32;

/// An instance that a person can find, with the texts that they find it by.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Owner<'m> {
    /// The instance.
    pub instance: Instance<'m>,
    /// Names and values. Those that are unset or empty are left out.
    pub labels: Vec<(String, String)>,
}

/// Finds the owners of instances. Which entities count is part of what is known about a schema;
/// by default they are those with a UNIQUE rule or an attribute called `id` or `name`.
///
/// ```
/// use express_fp_nests::{IfcOwnerHistory, IfcRoot, IfcTank, Model};
///
/// let mut model = Model::new();
/// let history = model.create(IfcOwnerHistory::new("me"))?;
/// model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L").with(IfcRoot::OWNER_HISTORY, history))?;
/// let (owners, count) = model.owners().of(model.instance(1).unwrap());
/// assert_eq!((owners[0].instance.id(), count), (2, 1));
/// assert_eq!(owners[0].labels[0].1, "0YvctVUKr0kugbFTf53O9L");
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub struct Owners<'m> {
    store: &'m Store,
    /// By shape.
    roles: Vec<Role>,
    most_visited: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Rank {
    Findable,
    LastResort,
    None,
}

struct Role {
    rank: Rank,
    labels: Vec<&'static str>,
    /// The slots that lead from an instance to what it is about.
    links: Vec<usize>,
}

/// One search, nearest first.
#[derive(Default)]
struct Search {
    seen: FxHashSet<u32>,
    waiting: VecDeque<u32>,
    found: Vec<u32>,
    last_resorts: Vec<u32>,
}

impl<'m> Owners<'m> {
    pub(super) fn new(store: &'m Store) -> Owners<'m> {
        let schema = store.schema;
        let listed = |kind| -> Vec<(EntityId, &[&str])> {
            schema
                .facts_of(kind)
                .filter_map(|(name, labels)| Some((schema.entity_named(name)?, labels)))
                .collect()
        };
        let ranks =
            [(Rank::Findable, listed("findable")), (Rank::LastResort, listed("last_resort"))];
        let links: Vec<_> = schema
            .fact("owners", "links")
            .iter()
            .filter_map(|it| schema.attribute_named(it))
            .collect();
        let role = |shape: &Shape| {
            let mut own = ranks.iter().flat_map(|(rank, all)| {
                all.iter().filter(|it| shape.is(it.0)).map(|it| (*rank, it.1.to_vec()))
            });
            let by_default = Some(schema.naming(shape))
                .filter(|names| ranks[0].1.is_empty() && !names.is_empty());
            let by_default = by_default
                .map(|all| (Rank::Findable, all.iter().map(|it| it.declaration.name).collect()));
            let (rank, labels) = own.next().or(by_default).unwrap_or((Rank::None, Vec::new()));
            let links = links
                .iter()
                .filter(|it| shape.is(it.0))
                .filter_map(|it| shape.member(it.1)?.slot());
            Role { rank, labels, links: links.collect() }
        };
        Owners { store, roles: store.shapes.iter().map(role).collect(), most_visited: usize::MAX }
    }

    /// Ends each search after about so many instances, so that a count may be too low.
    pub fn visiting_at_most(self, instances: usize) -> Owners<'m> {
        Owners { most_visited: instances, ..self }
    }

    fn role(&self, index: u32) -> &Role {
        &self.roles[usize::from(self.store.records[index as usize].shape)]
    }

    /// The instance itself if a person can find it, or else the first few of the nearest that use it;
    /// and how many there are.
    pub fn of(&self, instance: Instance<'m>) -> (Vec<Owner<'m>>, usize) {
        if !std::ptr::eq(instance.store, self.store) || instance.is_constructed() {
            return (Vec::new(), 0);
        }
        let mut search = Search::default();
        self.reach(&mut search, instance.index);
        self.spread(&mut search);
        let mut fallback = Vec::new();
        if search.found.is_empty() {
            // A type or a group may still lead to what it describes.
            fallback = std::mem::take(&mut search.last_resorts);
            fallback.iter().for_each(|&it| {
                self.neighbours(it, false)
                    .into_iter()
                    .for_each(|next| self.reach(&mut search, next))
            });
            self.spread_by_links(&mut search);
        }
        let owners =
            if search.found.is_empty() || self.role(instance.index).rank == Rank::LastResort {
                fallback
            } else {
                search.found
            };
        (owners.iter().take(MOST_NAMED).map(|&index| self.describe(index)).collect(), owners.len())
    }

    fn reach(&self, search: &mut Search, index: u32) {
        if self.store.is_instance(index) && search.seen.insert(index) {
            match self.role(index).rank {
                Rank::Findable => search.found.push(index),
                Rank::LastResort => search.last_resorts.push(index),
                Rank::None => search.waiting.push_back(index),
            }
        }
    }

    fn spread(&self, search: &mut Search) {
        while let Some(index) =
            search.waiting.pop_front().filter(|_| search.seen.len() < self.most_visited)
        {
            self.neighbours(index, true).into_iter().for_each(|next| self.reach(search, next));
        }
    }

    /// Goes on only through the users that say what they are about.
    fn spread_by_links(&self, search: &mut Search) {
        search.waiting.retain(|&it| !self.role(it).links.is_empty());
        self.spread(search);
    }

    /// Where the search goes from an instance. Whoever uses it directly is nearer than all beyond.
    fn neighbours(&self, index: u32, may_look_down: bool) -> Vec<u32> {
        let (store, mut next) = (self.store, Vec::new());
        let slots = store.slots(index);
        self.role(index)
            .links
            .iter()
            .for_each(|&slot| store.arena.references(slots[slot], &mut |it| next.push(it)));
        if next.is_empty() {
            store.each_referrer_up_to(index, self.most_visited, |user| next.push(user));
        }
        // What nothing uses is a relationship, and is about the instances that it names.
        if next.is_empty() && may_look_down {
            slots.iter().for_each(|&cell| store.arena.references(cell, &mut |it| next.push(it)));
            next.retain(|&it| self.role(it).rank != Rank::None);
        }
        if next.iter().any(|&it| self.role(it).rank == Rank::Findable) {
            next.retain(|&it| self.role(it).rank != Rank::None);
        }
        next.sort_unstable();
        next
    }

    fn describe(&self, index: u32) -> Owner<'m> {
        let instance = Instance { store: self.store, index };
        let own = self
            .role(index)
            .labels
            .iter()
            .filter_map(|&name| Some((name, text_of(instance, name)?)));
        let places = self
            .store
            .schema
            .facts_of("place")
            .filter_map(|(label, said)| Some((label, place_of(instance, said)?)));
        Owner {
            instance,
            labels: own.chain(places).map(|(name, text)| (name.to_owned(), text)).collect(),
        }
    }
}

fn text_of(instance: Instance, attribute: &str) -> Option<String> {
    match instance.attribute(attribute).ok()? {
        Datum::Null | Datum::Derived => None,
        value => Some(value.to_string()).filter(|it| !it.is_empty()),
    }
}

/// `said` is `Entity.Attribute`, and then the paths that lead towards an instance of that entity.
fn place_of(mut instance: Instance, said: &[&str]) -> Option<String> {
    let ((entity, attribute), paths) = (said.first()?.split_once('.')?, &said[1..]);
    for _ in 0..FARTHEST_PLACE {
        let along = |path: &&str| {
            path.split('.')
                .try_fold(instance, |at, name| at.attribute(name).ok()?.instances().next())
        };
        instance = paths.iter().find_map(along)?;
        if instance.is_a(entity) {
            return text_of(instance, attribute);
        }
    }
    None
}
