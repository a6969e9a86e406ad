//! Copies instances from one model to another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::handle::{AnyId, Id};
use super::model::Model;
use crate::error::{Error, ErrorKind, Result};
use crate::store::{Cell, Item, Store, refused};
use crate::tables::{Kind, Source, Type};

/// Copies instances into another model of the same schema, together with everything that they refer
/// to.
///
/// The copier remembers what it has copied, so an instance that several others share is copied only
/// once.
///
/// ```
/// use express_fp_nests::{IfcRelNests, IfcTank, Model};
/// use express_runtime::Copier;
///
/// let (mut source, mut target) = (Model::new(), Model::new());
/// let tank = source.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let parts = [source.create(IfcTank::new("first"))?, source.create(IfcTank::new("second"))?];
/// source.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, parts))?;
///
/// let part = Copier::new(&source).follow(["Decomposes"])?.copy(parts[0], &mut target)?;
/// let nest = target.get(part)?.decomposes().next().unwrap();
/// assert_eq!((target.len(), nest.related_objects()?.len()), (3, 1));
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub struct Copier<'m> {
    source: &'m Store,
    /// The names of the INVERSE attributes that the copier follows, to find referring instances
    /// that should be copied too.
    inverses: Vec<String>,
    /// The handle of the most recent copy. If the target model does not have this record, the
    /// caller has switched to another target. The copier then forgets what it has copied.
    newest: Option<AnyId>,
    /// Maps the index of each copied instance in the source to the index of its copy.
    copies: FxHashMap<u32, u32>,
    /// The attributes in the source model whose referenced instances have all been copied. Each is
    /// given as (record index, attribute position).
    followed: FxHashSet<(u32, usize)>,
}

/// What one call of [`Copier::copy`] will do, worked out before the target is changed.
#[derive(Default)]
struct Plan {
    /// The source indices of the instances to copy.
    new: FxHashSet<u32>,
    /// The attributes to copy in full, which means that every instance they refer to is copied too.
    /// Each attribute is given as (record index in the source model, attribute position).
    followed: FxHashSet<(u32, usize)>,
    /// The attributes to copy only in part, each as (record index in the source, attribute
    /// position). These are the attributes that the copier followed backwards, through an INVERSE.
    /// In the copy, such an attribute keeps only its references to instances that are copied
    /// anyway.
    trimmed: Vec<(u32, usize)>,
}

impl<'m> Copier<'m> {
    /// Creates a copier that copies instances out of `source`. It starts with no INVERSE attributes
    /// to follow, so it copies what an instance refers to, but not the instance's referrers.
    pub fn new<S>(source: &'m Model<S>) -> Copier<'m> {
        let (inverses, newest, copies, followed) = Default::default();
        Copier { source: &source.store, inverses, newest, copies, followed }
    }

    /// Makes the copier also copy the instances in the INVERSE attributes with these names.
    ///
    /// For example, following `groups : SET OF group FOR members` copies the groups of each copied
    /// instance. A group's `members` may list many other instances. The copy of the group keeps
    /// only those members that are copied too.
    pub fn follow(
        mut self,
        inverses: impl IntoIterator<Item = impl Into<String>>,
    ) -> Result<Copier<'m>> {
        let schema = self.source.schema;
        for name in inverses.into_iter().map(Into::<String>::into) {
            if !schema
                .entities
                .iter()
                .flat_map(|it| it.attributes)
                .any(|it| it.is_inverse() && it.name.eq_ignore_ascii_case(&name))
            {
                return Err(Error::new(
                    ErrorKind::Attribute,
                    format!("no entity of {} has an inverse `{name}`", schema.name),
                ));
            }
            self.inverses.push(name);
        }
        Ok(self)
    }

    /// Copies the instance `id` into `target`, and returns the handle of the copy. The new
    /// instances get names (the 12 in `#12`) above all names in `target`. They are numbered in the
    /// same order as their originals in the source.
    ///
    /// If the copy would include a missing or damaged instance, this fails and changes nothing.
    pub fn copy<T, S>(&mut self, id: Id<T>, target: &mut Model<S>) -> Result<Id<T>> {
        let source = self.source;
        let target = &mut target.store;
        if !source.schema.is_same_as(target.schema) {
            let message = format!(
                "an instance of {} cannot be copied into a model of {}",
                source.schema.name, target.schema.name
            );
            return Err(Error::new(ErrorKind::Schema, message));
        }
        if self.newest.is_some_and(|it| !target.has_record(it.index, it.stamp)) {
            (self.newest, self.copies, self.followed) = Default::default();
        }
        let root = source.checked(id.index, id.stamp)?;
        let plan = self.plan(root, target)?;
        target.check_room(plan.new.len())?;
        let mut new: Vec<u32> = plan.new.iter().copied().collect();
        new.sort_unstable();
        let shapes = new
            .iter()
            .map(|&it| target.shape_for(source.shape(it).layout.clone()))
            .collect::<Result<Vec<_>>>()?;
        for (&index, shape) in new.iter().zip(shapes) {
            let copy = target.append(shape, &vec![Cell::NULL; source.slots(index).len()]);
            self.copies.insert(index, copy);
            self.newest = Some(Id::at(target, copy));
        }
        let mut attributes = plan.trimmed;
        attributes.extend(plan.followed.iter().copied());
        attributes.sort_unstable();
        attributes.dedup();
        for (index, slot) in attributes {
            let mut copy_of = |it| self.copy_in(target, it).map(|copy| target.reference(copy));
            let item = source
                .item(source.slots(index)[slot])
                .with_references(&mut copy_of)
                .unwrap_or(Item::Null);
            let cell = target.encode(&item, &Type::Any, 0)?;
            target.set_slot(self.copies[&index], slot, cell);
        }
        self.followed.extend(plan.followed);
        Ok(Id::at(target, self.copies[&root]))
    }

    /// Given the `index` of an instance in the source model, returns the index of its copy in
    /// `target`. Returns `None` if there is no copy, or if the copy has been removed.
    fn copy_in(&self, target: &Store, index: u32) -> Option<u32> {
        self.copies
            .get(&index)
            .copied()
            .filter(|&it| (it as usize) < target.records.len() && target.is_instance(it))
    }

    fn plan(&self, root: u32, target: &Store) -> Result<Plan> {
        // An entry of `pending` is the index of an instance to visit, and an optional attribute
        // position. The position is set if the instance was reached through an INVERSE, and says
        // which attribute refers back. That attribute's other references are not followed.
        let source = self.source;
        let mut plan = Plan::default();
        let mut pending = vec![(root, None)];
        while let Some((index, trimmed)) = pending.pop() {
            let name = source.names.of(index);
            let is_old = self.copy_in(target, index).is_some();
            if !source.is_instance(index) {
                return Err(
                    refused(format!("#{name} is damaged, and cannot be copied")).about([name])
                );
            }
            plan.trimmed.extend(trimmed.map(|slot| (index, slot)));
            for (slot, &cell) in
                source.slots(index).iter().enumerate().filter(|(slot, _)| Some(*slot) != trimmed)
            {
                if !(is_old && self.followed.contains(&(index, slot)))
                    && plan.followed.insert((index, slot))
                {
                    source.arena.references(cell, &mut |it| pending.push((it, None)));
                }
            }
            if !is_old && plan.new.insert(index) {
                if let Some(missing) =
                    source.slots(index).iter().find_map(|&cell| dangling(&source.item(cell)))
                {
                    return Err(refused(format!(
                        "#{name} refers to #{missing}, which does not exist"
                    ))
                    .about([name]));
                }
                pending.extend(self.followed_referrers(index));
            }
        }
        Ok(plan)
    }

    /// Returns the instances in those INVERSE attributes of `index` that the copier was told to
    /// follow. Each comes with the position of the attribute through which it refers to `index`.
    fn followed_referrers(&self, index: u32) -> Vec<(u32, Option<usize>)> {
        let source = self.source;
        let mut found = Vec::new();
        for member in self
            .inverses
            .iter()
            .filter_map(|name| source.shape(index).member_named(source.schema, name))
        {
            if let Source::Inverse(entity, via) = member.declaration.source {
                let referrers = source.referrers(index, entity, via, Kind::Set).into_iter();
                found.extend(referrers.map(|referrer| {
                    (referrer, source.shape(referrer).member(via).and_then(|it| it.slot()))
                }));
            }
        }
        found
    }
}

/// Finds the first dangling reference in `item`, and returns its instance name (12 for `#12`).
fn dangling(item: &Item) -> Option<u64> {
    match item {
        Item::Name(name) => Some(*name),
        Item::List(items) => items.iter().find_map(dangling),
        Item::Typed(_, value) => dangling(value),
        _ => None,
    }
}
