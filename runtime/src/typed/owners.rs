//! Finds the *owners* of an instance: related instances that a person can look up in the program
//! that made the model, such as a CAD tool.
//!
//! For example, a point has no name to search for. But the wall whose geometry includes the point
//! has a name, so the wall is the point's owner.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::datum::Datum;
use super::instance::Instance;
use crate::store::Store;
use crate::tables::{Container, Labelled, Shape};

/// The largest number of owners that are described for one instance. Any further owners are only
/// counted. An owner is a related instance that a person can look up, such as the wall that a point
/// belongs to.
const MOST_NAMED: usize = 5;
/// The search for the container of an instance, such as the storey of a wall, gives up after this
/// many steps.
const FARTHEST_CONTAINER: usize = 32;

/// An instance that a person can find in their CAD tool, such as a wall. It comes with labels to
/// search for, such as the wall's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Owner<'m> {
    /// The owning instance.
    pub instance: Instance<'m>,
    /// The attributes by which a person can recognise the instance, as pairs of name and value,
    /// such as `("Name", "Wall 1")`. Unset and empty values are left out.
    pub labels: Vec<(String, String)>,
}

/// Finds the [`Owner`]s of instances.
///
/// A schema's knowledge file says which entities count as owners. By default, they are the entities
/// that have a UNIQUE rule or an attribute called `id` or `name`.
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
    /// How the search treats each kind of record. It is indexed by `Record::shape`.
    roles: Vec<Role>,
    /// The greatest number of instances that one search may visit before it stops.
    most_visited: usize,
    /// A cache of the possible owners, such as walls, that each relationship instance refers to.
    /// The key is the relationship's index.
    ///
    /// A relationship may list many instances. Without the cache, the search from each of those
    /// instances would read the whole list again.
    subjects: Mutex<FxHashMap<u32, Vec<u32>>>,
}

/// Whether an entity's instances can be reported as owners. An owner is an instance that a person
/// can look up, such as the named wall that a point belongs to.
#[derive(Clone, Copy, PartialEq)]
enum Rank {
    /// They are owners.
    Findable,
    /// Instances of this rank are reported only if the search finds no instance of the rank
    /// `Findable`.
    LastResort,
    /// Instances of this rank are never reported. The search continues through them to their
    /// neighbours.
    None,
}

/// How the search for owners treats one kind of record, that is, all records with the same entity
/// names and attribute counts.
struct Role {
    rank: Rank,
    /// The names of the attributes, such as `Name`, by which a person can identify an instance of
    /// this kind.
    labels: Vec<&'static str>,
    /// The positions of the attributes that point to what this kind of instance describes. For
    /// example, a style points to the geometry that it applies to. From such an instance, the
    /// search follows these attributes instead of going to the instance's referrers.
    links: Vec<usize>,
}

/// The state of one breadth-first search from a low-level instance, such as a point, to its owners:
/// the instances that a person can recognise, such as a named wall.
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

    /// Limits each search to visiting about `instances` instances. A search that stops at this
    /// limit may miss some results, so the count that it reports may be too low.
    pub fn visiting_at_most(self, instances: usize) -> Owners<'m> {
        Owners { most_visited: instances, ..self }
    }

    fn role(&self, index: u32) -> &Role {
        &self.roles[usize::from(self.store.records[index as usize].shape)]
    }

    /// Returns the first five owners of `instance`, and the total number of its owners.
    ///
    /// An owner is an instance that a person can look up in their own tool, such as a named wall.
    /// If `instance` can be looked up, it is its own owner. Otherwise its owners are the nearest
    /// such instances that refer to it, directly or indirectly.
    pub fn of(&self, instance: Instance<'m>) -> (Vec<Owner<'m>>, usize) {
        if !std::ptr::eq(instance.store, self.store) || instance.is_constructed() {
            return (Vec::new(), 0);
        }
        let mut search = Search::default();
        self.reach(&mut search, instance.index);
        self.spread(&mut search);
        let mut fallback = Vec::new();
        if search.found.is_empty() {
            // The search found only instances that are fallback owners, such as types or groups.
            // Continue the search from them, since they may lead to a real owner, such as a wall.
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

    /// Adds the instance at `index` to the search, unless it was seen before.
    fn reach(&self, search: &mut Search, index: u32) {
        if self.store.is_instance(index) && search.seen.insert(index) {
            match self.role(index).rank {
                Rank::Findable => search.found.push(index),
                Rank::LastResort => search.last_resorts.push(index),
                Rank::None => search.waiting.push_back(index),
            }
        }
    }

    /// Visits the instances in the queue `search.waiting`, until the queue is empty or the search
    /// has seen `most_visited` instances.
    fn spread(&self, search: &mut Search) {
        while let Some(index) =
            search.waiting.pop_front().filter(|_| search.seen.len() < self.most_visited)
        {
            self.neighbours(index).into_iter().for_each(|next| self.reach(search, next));
        }
    }

    /// Like [`Owners::spread`], but first drops the queued instances whose `Role::links` is empty.
    /// The instances that remain describe another instance, as a style describes a piece of
    /// geometry.
    fn spread_by_links(&self, search: &mut Search) {
        search.waiting.retain(|&it| !self.role(it).links.is_empty());
        self.spread(search);
    }

    /// Returns the instances that the instance at `index` describes, such as the geometry that a
    /// style applies to. They are read from the attributes in `Role::links`. If there are none,
    /// returns the instances that refer to `index` instead.
    fn outward(&self, index: u32) -> Vec<u32> {
        let store = self.store;
        let mut next = Vec::new();
        for &slot in &self.role(index).links {
            store.arena.references(store.slots(index)[slot], &mut |it| next.push(it));
        }
        if next.is_empty() {
            store.each_referrer_up_to(index, self.most_visited, |referrer| next.push(referrer));
        }
        next
    }

    /// Returns the instances that the search visits next after `index`.
    fn neighbours(&self, index: u32) -> Vec<u32> {
        let next = self.outward(index);
        if !next.is_empty() {
            return self.nearest(next);
        }
        // Nothing refers to this instance, so assume that it is a relationship between other
        // instances. Continue with those of them that can be owners.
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

    /// Sorts and filters `next`, the instances that the search will visit next.
    ///
    /// If `next` contains an owner (an instance that a person can look up), the instances that can
    /// never be owners are dropped. They could only lead to owners that are farther away.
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

/// What the search for owners finds at one instance. A report that needs every owner of many
/// instances takes these steps itself, so that it visits shared instances only once.
pub enum OwnerStep<'m> {
    /// The instance is an owner, such as a wall. The search stops here.
    Owner(Owner<'m>),
    /// The instance, such as a wall type, is reported only if the search finds no better owner.
    LastResort {
        /// The instance, as it would be reported.
        owner: Owner<'m>,
        /// The instances that may lead to a better owner.
        onward: Vec<Instance<'m>>,
    },
    /// The instance, such as a point, is never an owner. The search continues with these instances.
    Through(Vec<Instance<'m>>),
}

/// Takes one step of the search that [`Owners::of`] makes. `instance` must be a stored instance of
/// the model that `owners` was created for.
pub fn owner_step<'m>(owners: &Owners<'m>, instance: Instance<'m>) -> OwnerStep<'m> {
    let (store, index) = (owners.store, instance.index);
    let instances = |indices: Vec<u32>| {
        let existing = indices.into_iter().filter(|&it| store.is_instance(it));
        existing.map(|index| Instance { store, index }).collect()
    };
    match owners.role(index).rank {
        Rank::Findable => OwnerStep::Owner(owners.describe(index)),
        Rank::LastResort => {
            let mut onward = owners.nearest(owners.outward(index));
            onward.retain(|&it| {
                owners.role(it).rank == Rank::Findable || !owners.role(it).links.is_empty()
            });
            OwnerStep::LastResort { owner: owners.describe(index), onward: instances(onward) }
        }
        Rank::None => OwnerStep::Through(instances(owners.neighbours(index))),
    }
}

fn text_of(instance: Instance, attribute: &str) -> Option<String> {
    match instance.attribute(attribute).ok()? {
        Datum::Null | Datum::Derived => None,
        value => Some(value.to_string()).filter(|it| !it.is_empty()),
    }
}

/// Finds the container of `instance`, such as the storey of a wall, and returns its name. It
/// follows the attribute paths in `container.through` until it reaches an instance of
/// `container.entity`.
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
