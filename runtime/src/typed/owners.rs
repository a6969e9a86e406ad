//! Which instance a person would look for in their tool, given one that only a file shows.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::datum::Datum;
use super::instance::Instance;
use crate::store::Store;
use crate::tables::{Container, Labelled, Shape};

/// Owners that are described. The rest are counted.
const MOST_NAMED: usize = 5;
/// Steps from an owner to what it stands in.
const FARTHEST_CONTAINER: usize = 32;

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
    /// What each relationship is about. A long list would otherwise be read once for each of its elements.
    subjects: Mutex<FxHashMap<u32, Vec<u32>>>,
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
        let ownership = &schema.ownership;
        let role = |shape: &Shape| {
            let listed =
                |all: &[Labelled]| Some(all.iter().find(|it| shape.is(it.entity))?.labels.to_vec());
            let by_default =
                || schema.naming(shape).iter().map(|it| it.declaration.name).collect::<Vec<_>>();
            let (rank, labels) = match (listed(ownership.findable), listed(ownership.last_resort)) {
                (Some(labels), _) => (Rank::Findable, labels),
                (None, Some(labels)) => (Rank::LastResort, labels),
                _ if ownership.findable.is_empty() && !by_default().is_empty() => {
                    (Rank::Findable, by_default())
                }
                _ => (Rank::None, Vec::new()),
            };
            let links = ownership.links.iter().filter(|it| shape.is(it.entity));
            Role {
                rank,
                labels,
                links: links.filter_map(|it| shape.member(it.attribute)?.slot()).collect(),
            }
        };
        Owners {
            store,
            roles: store.shapes.iter().map(role).collect(),
            most_visited: usize::MAX,
            subjects: Mutex::default(),
        }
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
                self.nearest(self.outward(it))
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
            self.neighbours(index).into_iter().for_each(|next| self.reach(search, next));
        }
    }

    /// Goes on only through the users that say what they are about.
    fn spread_by_links(&self, search: &mut Search) {
        search.waiting.retain(|&it| !self.role(it).links.is_empty());
        self.spread(search);
    }

    /// What an instance is about, if it says so; or else its users.
    fn outward(&self, index: u32) -> Vec<u32> {
        let store = self.store;
        let mut next = Vec::new();
        for &slot in &self.role(index).links {
            store.arena.references(store.slots(index)[slot], &mut |it| next.push(it));
        }
        if next.is_empty() {
            store.each_referrer_up_to(index, self.most_visited, |user| next.push(user));
        }
        next
    }

    /// Where the search goes from an instance.
    fn neighbours(&self, index: u32) -> Vec<u32> {
        let next = self.outward(index);
        if !next.is_empty() {
            return self.nearest(next);
        }
        // What nothing uses is a relationship, and is about the instances that it names.
        let mut known = self.subjects.lock().unwrap_or_else(PoisonError::into_inner);
        let subjects = known.entry(index).or_insert_with(|| {
            let mut named = Vec::new();
            self.store
                .slots(index)
                .iter()
                .for_each(|&cell| self.store.arena.references(cell, &mut |it| named.push(it)));
            named.retain(|&it| self.role(it).rank != Rank::None);
            self.nearest(named)
        });
        subjects.iter().copied().take(self.most_visited).collect()
    }

    /// Whoever uses an instance directly is nearer than all beyond.
    fn nearest(&self, mut next: Vec<u32>) -> Vec<u32> {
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
        let containers = self.store.schema.ownership.containers.iter();
        let containers =
            containers.filter_map(|it| Some((it.label, name_of_container(instance, it)?)));
        Owner {
            instance,
            labels: own.chain(containers).map(|(name, text)| (name.to_owned(), text)).collect(),
        }
    }
}

fn text_of(instance: Instance, attribute: &str) -> Option<String> {
    match instance.attribute(attribute).ok()? {
        Datum::Null | Datum::Derived => None,
        value => Some(value.to_string()).filter(|it| !it.is_empty()),
    }
}

fn name_of_container(mut instance: Instance, container: &Container) -> Option<String> {
    for _ in 0..FARTHEST_CONTAINER {
        let along = |path: &&[&str]| {
            path.iter().try_fold(instance, |at, name| at.attribute(name).ok()?.instances().next())
        };
        instance = container.through.iter().find_map(along)?;
        if instance.shape().is(container.entity) {
            return text_of(instance, container.attribute);
        }
    }
    None
}
