//! Finds the instances of a model that each change can make invalid, for `--model`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::change::Touched;
use super::compatibility::unfolded;
use super::decisions::Decisions;
use super::probe::{Probe, Test};
use super::result::Diff;
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Aggregate, Category, Member, Outline, Type};

const SAMPLES: usize = 5;

/// An instance as a file writes it, read without a schema.
pub struct Record<'a> {
    /// The instance's name: the `n` of `#n`.
    pub id: u64,
    /// The entity's name. The names of the parts of a complex instance are joined by `+`.
    pub entity: &'a str,
    /// The attribute values, in the order of the file.
    pub values: Vec<RecordValue<'a>>,
}

/// A value in a [`Record`].
#[derive(PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum RecordValue<'a> {
    Unset,
    Integer(i64),
    /// A real number, as the bits of an `f64` so that it can be hashed.
    Real(u64),
    Text(&'a str),
    Item(&'a str),
    /// A reference, with the `id` and the `entity` of the record that it refers to.
    Reference(u64, &'a str),
    Typed(&'a str, Box<RecordValue<'a>>),
    List(Vec<RecordValue<'a>>),
    Other,
}

/// What is worked out once for all records that have the same entity names.
struct Layout<'a> {
    slots: Vec<Member<'a>>,
    /// The index of each change that may touch these records. If the change only touches some
    /// values, it comes with the position to look at and the test to apply.
    candidates: Vec<(usize, Option<(usize, &'a Test)>)>,
}

struct Search<'a> {
    versions: Versions<'a>,
    /// For each lower-case type name, the probes that look at values of that type, each with the
    /// index of its change.
    by_type: FxHashMap<String, Vec<(usize, &'a Probe)>>,
}

/// Counts the records that each change can make invalid, and drops the changes that touch none.
pub fn narrow_to_model<'r>(
    diff: &mut Diff,
    old: &Outline,
    new: &Outline,
    records: impl Iterator<Item = Record<'r>>,
) {
    diff.narrow_to_model(old, new, records);
}

impl Diff {
    fn narrow_to_model<'r>(
        &mut self,
        old: &Outline,
        new: &Outline,
        records: impl Iterator<Item = Record<'r>>,
    ) {
        let decisions = Decisions::new();
        let mut search = Search {
            versions: Versions { old, new, decisions: &decisions },
            by_type: FxHashMap::default(),
        };
        for (position, change) in self.changes.iter().enumerate() {
            for probe in &change.probes {
                if let Probe::Values(ty)
                | Probe::Mismatches(ty, _)
                | Probe::Typed(ty)
                | Probe::Item(ty, _)
                | Probe::Member(ty, _) = probe
                {
                    search
                        .by_type
                        .entry(ty.to_ascii_lowercase())
                        .or_default()
                        .push((position, probe));
                }
            }
        }
        let mut layouts = FxHashMap::default();
        let mut touched = vec![Touched::default(); self.changes.len()];
        for record in records {
            let layout =
                layouts.entry(record.entity).or_insert_with(|| self.layout(old, record.entity));
            let passes = |(slot, test): (usize, &Test)| {
                record.values.get(slot).is_some_and(|value| search.passes(value, test))
            };
            let mut hits: FxHashSet<usize> = layout
                .candidates
                .iter()
                .filter(|(_, test)| test.is_none_or(passes))
                .map(|(change, _)| *change)
                .collect();
            for (value, attribute) in
                record.values.iter().zip(layout.slots.iter().filter_map(|slot| slot.attribute))
            {
                search.values(value, &attribute.ty.name, &mut hits, 0);
            }
            for hit in hits {
                touched[hit].count += 1;
                let samples = &mut touched[hit].samples;
                samples.extend((samples.len() < SAMPLES).then_some(record.id));
            }
        }
        self.changes
            .iter_mut()
            .zip(touched)
            .for_each(|(change, touched)| change.touches = Some(touched));
        self.changes
            .retain(|change| change.touches.as_ref().is_some_and(|touched| touched.count > 0));
    }

    fn layout<'a>(&'a self, old: &'a Outline, keywords: &str) -> Layout<'a> {
        let parts: Vec<_> = keywords.split('+').filter_map(|name| old.entity(name)).collect();
        let is_complex = keywords.contains('+');
        let own = |part: &&'a crate::outline::Entity| {
            let name = part.name.as_str();
            old.members(part).into_iter().filter(move |it| {
                it.category == Category::Explicit && (!is_complex || it.origin.entity == name)
            })
        };
        let slots: Vec<Member> = parts.iter().flat_map(own).collect();
        let leaves: Vec<_> = parts
            .iter()
            .filter(|part| !parts.iter().any(|it| it.supertypes.contains(&part.name)))
            .collect();
        let is_exactly = |name: &str| leaves.iter().any(|leaf| same(&leaf.name, name));
        let is_a = |name: &str| leaves.iter().any(|leaf| old.is_a(&leaf.name, name));
        let mut candidates = Vec::new();
        for (position, change) in self.changes.iter().enumerate() {
            let is_reached = is_exactly(change.declaration())
                || change.reaches.iter().any(|name| is_exactly(name));
            candidates.extend(change.probes.iter().filter_map(|probe| match probe {
                Probe::Own if is_reached => Some((position, None)),
                Probe::Attribute(name, test) if is_reached => {
                    Some((position, Some((slots.iter().position(|it| same(it.name, name))?, test))))
                }
                Probe::Exactly(names) if names.iter().any(|name| is_exactly(name)) => {
                    Some((position, None))
                }
                Probe::Kinds(names) if names.iter().any(|name| is_a(name)) => {
                    Some((position, None))
                }
                Probe::Complex(name) if is_complex && is_a(name) => Some((position, None)),
                _ => None,
            }));
        }
        Layout { slots, candidates }
    }
}

impl Search<'_> {
    fn passes(&self, value: &RecordValue, test: &Test) -> bool {
        match test {
            Test::IsUnset => *value == RecordValue::Unset,
            Test::IsSet => *value != RecordValue::Unset,
            Test::IsMisshapen(levels) => is_misshapen(value, levels),
            Test::Mismatches(ty) => {
                let ty = unfolded(self.versions.new, ty);
                is_misshapen(value, &ty.aggregates)
                    || self.mismatches(value, &ty, ty.aggregates.len())
            }
        }
    }

    /// Returns whether `value` does not fit `ty`. `levels` is the number of nested lists that must
    /// still enclose the elements.
    fn mismatches(&self, value: &RecordValue, ty: &Type, levels: usize) -> bool {
        let new = self.versions.new;
        let name = ty.name.as_str();
        match value {
            RecordValue::Unset => false,
            RecordValue::List(items) => {
                levels == 0 || items.iter().any(|item| self.mismatches(item, ty, levels - 1))
            }
            _ if levels > 0 => true,
            RecordValue::Reference(_, entity) => {
                !entity.split('+').any(|part| new.admits(name, part))
            }
            RecordValue::Typed(given, _) => new.leaves(name).is_none() || !new.admits(name, given),
            RecordValue::Item(item) => match new.defined(name).and_then(|it| it.items.as_ref()) {
                Some(items) => !items.iter().any(|known| same(known, item)),
                None => {
                    !matches!((name, *item), ("BOOLEAN" | "LOGICAL", "T" | "F") | ("LOGICAL", "U"))
                }
            },
            RecordValue::Text(text) => {
                let length = text.chars().count();
                name != "STRING"
                    || ty
                        .width
                        .parse()
                        .is_ok_and(|width| length > width || ty.fixed && length < width)
            }
            RecordValue::Integer(_) => !matches!(name, "INTEGER" | "NUMBER"),
            RecordValue::Real(_) => !matches!(name, "REAL" | "NUMBER"),
            RecordValue::Other => true,
        }
    }

    /// Adds to `hits` each change to a defined type that can make `value` invalid. `value` is
    /// declared as `ty`, or as an aggregate of `ty`.
    fn values(&self, value: &RecordValue, ty: &str, hits: &mut FxHashSet<usize>, depth: usize) {
        let Versions { old, new, .. } = self.versions;
        let Some(defined) = old.defined(ty).filter(|_| depth < 256 && *value != RecordValue::Unset)
        else {
            return;
        };
        if let RecordValue::List(items) = value
            && defined.underlying.as_ref().is_none_or(|it| it.aggregates.is_empty())
        {
            return items.iter().for_each(|item| self.values(item, ty, hits, depth + 1));
        }
        let given: Vec<&str> = match value {
            RecordValue::Reference(_, entity) => entity.split('+').collect(),
            RecordValue::Typed(name, _) => vec![name],
            _ => Vec::new(),
        };
        let is_in =
            |outline: &Outline, place: &str| given.iter().any(|given| outline.admits(place, given));
        hits.extend(self.by_type.get(&ty.to_ascii_lowercase()).into_iter().flatten().filter_map(
            |&(change, probe)| {
                let is_hit = match probe {
                    Probe::Item(_, item) => {
                        matches!(value, RecordValue::Item(held) if same(held, item))
                    }
                    Probe::Member(select, member) => is_in(old, member) && !is_in(new, select),
                    Probe::Mismatches(_, ty) => self.passes(value, &Test::Mismatches(ty.clone())),
                    probe => matches!(probe, Probe::Values(_)),
                };
                is_hit.then_some(change)
            },
        ));
        if let Some(inner) = &defined.underlying {
            return self.values(value, &inner.name, hits, depth + 1);
        }
        for nested in defined
            .members
            .iter()
            .flatten()
            .filter(|member| old.leaves(member).is_some() && depth < 8 && is_in(old, member))
        {
            self.values(value, nested, hits, depth + 1);
        }
        if let RecordValue::Typed(name, inner) = value {
            let probes = self.by_type.get(&name.to_ascii_lowercase()).into_iter().flatten();
            hits.extend(
                probes
                    .filter(|(_, probe)| matches!(probe, Probe::Typed(_)))
                    .map(|(change, _)| *change),
            );
            self.values(inner, name, hits, depth + 1);
        }
    }
}

fn is_misshapen(value: &RecordValue, levels: &[Aggregate]) -> bool {
    let (RecordValue::List(items), [level, inner @ ..]) = (value, levels) else { return false };
    let count = items.len() as i64;
    level.sizes().is_none_or(|(low, high)| count < low || count > high)
        || level.is_unique() && items.iter().collect::<FxHashSet<_>>().len() < items.len()
        || items
            .iter()
            .any(|item| is_misshapen(item, inner) || !level.optional && *item == RecordValue::Unset)
}
