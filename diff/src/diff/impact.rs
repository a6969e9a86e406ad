//! Finds the instances of a model that each change can make invalid, for `--model`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::change::{Change, Touched};
use super::probe::{Probe, Test};
use super::record::{Record, RecordValue, Tester};
use super::result::Diff;
use crate::names::same;
use crate::outline::{Attribute, Category, DefinedType, Entity, Outline, Type};

/// The maximum number of instance numbers (the `n` of `#n`) that are listed as examples for one
/// change.
const SAMPLES: usize = 5;

/// Counts the records that each change can make invalid, and drops the changes that cannot make the
/// model invalid.
pub fn narrow_to_model<'r>(
    diff: &mut Diff,
    old: &Outline,
    new: &Outline,
    records: impl Iterator<Item = Record<'r>>,
) {
    let mut search = Search::new(old, new, &diff.changes);
    let mut layouts = FxHashMap::default();
    let mut touched = vec![Touched::default(); diff.changes.len()];
    for record in records {
        let layout = layouts
            .entry(record.entity)
            .or_insert_with(|| Layout::new(old, new, &diff.changes, record.entity));
        for index in search.changes_touching(&record, layout) {
            let Touched { count, samples } = &mut touched[index];
            *count += 1;
            samples.extend((samples.len() < SAMPLES).then_some(record.id));
        }
    }
    for (change, touched) in diff.changes.iter_mut().zip(touched) {
        let is_kept =
            touched.count > 0 || change.probes.iter().any(|it| matches!(it, Probe::WholeModel));
        change.touches = is_kept.then_some(touched);
    }
    diff.changes.retain(|change| change.touches.is_some());
}

/// A test of the value at one position of a record.
struct ValueTest<'a> {
    /// The index of the change that can make the record invalid if the value passes `test`.
    change: usize,
    position: usize,
    test: &'a Test,
}

/// Says where each attribute is in a record, and which tests to apply to the record. It is computed
/// once, and shared by all records that have the same entity names.
struct Layout<'a> {
    /// For each value position in the record, the declarations of the attribute at that position:
    /// the original declaration, and any redeclarations in subtypes.
    declarations: Vec<Vec<&'a Attribute>>,
    /// The indices of the changes that can make any record with these entity names invalid,
    /// whatever its values.
    always: Vec<usize>,
    tests: Vec<ValueTest<'a>>,
}

impl<'a> Layout<'a> {
    /// Works out which of `changes` apply to the records whose [`Record::entity`] is `names`: one
    /// entity name, or several joined by `+` for a complex instance.
    fn new(old: &'a Outline, new: &Outline, changes: &'a [Change], names: &str) -> Layout<'a> {
        let parts: Vec<&Entity> = names.split('+').filter_map(|name| old.entity(name)).collect();
        let is_complex = names.contains('+');
        let lower = |it: &Entity| it.name.to_ascii_lowercase();
        let is_leaf = |part: &&&Entity| !parts.iter().any(|it| it.supertypes.contains(&part.name));
        let leaves: Vec<String> = parts.iter().filter(is_leaf).map(|it| lower(it)).collect();
        // The instance counts as belonging to its own entities and to all their supertypes, in both
        // the old and the new schema.
        let lineages = [old, new].into_iter().flat_map(|outline| {
            parts
                .iter()
                .filter_map(|it| outline.entity(&it.name))
                .flat_map(|it| outline.lineage(it))
        });
        let kinds: FxHashSet<String> = lineages.map(lower).collect();
        let is_a = |name: &str| kinds.contains(&name.to_ascii_lowercase());
        let mut layout = Layout {
            declarations: declarations(old, &parts, is_complex),
            always: Vec::new(),
            tests: Vec::new(),
        };
        for (index, change) in changes.iter().enumerate() {
            let is_own = || is_a(change.declaration()) || change.reaches.iter().any(|it| is_a(it));
            for probe in &change.probes {
                let is_always = match probe {
                    Probe::Own => is_own(),
                    Probe::Attribute(name, test) => {
                        is_own() && !layout.add_tests(index, name, test)
                    }
                    Probe::Exactly(names) => leaves.iter().any(|it| names.contains(it)),
                    Probe::Kinds(names) => !kinds.is_disjoint(names),
                    Probe::Complex(name) => is_complex && is_a(name),
                    Probe::WholeModel | Probe::Values(..) => false,
                };
                layout.always.extend(is_always.then_some(index));
            }
        }
        layout
    }

    /// Adds `test` at each record position whose attribute is called `name`. `change` is the index
    /// of the change that the test is for. Returns false if there is no such attribute.
    fn add_tests(&mut self, change: usize, name: &str, test: &'a Test) -> bool {
        let before = self.tests.len();
        for (position, declarations) in self.declarations.iter().enumerate() {
            if declarations.iter().any(|it| same(&it.name, name)) {
                self.tests.push(ValueTest { change, position, test });
            }
        }
        self.tests.len() > before
    }
}

/// For each value position in a record, returns the attribute's first declaration and its
/// redeclarations. `parts` are the entities that the record names.
fn declarations<'a>(
    old: &'a Outline,
    parts: &[&'a Entity],
    is_complex: bool,
) -> Vec<Vec<&'a Attribute>> {
    let entities: Vec<&Entity> = if is_complex {
        parts.to_vec()
    } else {
        parts.iter().flat_map(|it| old.lineage(it)).collect()
    };
    let redeclarations: Vec<&Attribute> = entities
        .iter()
        .flat_map(|it| &it.attributes)
        .filter(|it| it.redeclares.is_some())
        .collect();
    let mut all = Vec::new();
    for entity in &entities {
        for first in entity
            .attributes
            .iter()
            .filter(|it| it.redeclares.is_none() && it.category() == Category::Explicit)
        {
            let is_of_first = |it: &&Attribute| {
                it.redeclares
                    .as_ref()
                    .is_some_and(|(owner, name)| *owner == entity.name && *name == first.name)
            };
            all.push(
                [first]
                    .into_iter()
                    .chain(redeclarations.iter().copied().filter(is_of_first))
                    .collect(),
            );
        }
    }
    all
}

struct Search<'a> {
    old: &'a Outline,
    tester: Tester<'a>,
    /// The tests to apply to the values of each defined type, keyed by the type's lower-case name.
    /// Each test comes with the index of the schema change that it is for.
    by_type: FxHashMap<String, Vec<(usize, &'a Test)>>,
    /// Caches the nested SELECTs that a value belongs to. The key has two parts: the name of the
    /// outer SELECT, and the result of [`RecordValue::names`] for the value.
    nested: FxHashMap<(&'a str, String), Vec<&'a DefinedType>>,
}

impl<'a> Search<'a> {
    fn new(old: &'a Outline, new: &'a Outline, changes: &'a [Change]) -> Search<'a> {
        let mut by_type = FxHashMap::<String, Vec<_>>::default();
        for (index, change) in changes.iter().enumerate() {
            for probe in &change.probes {
                if let Probe::Values(name, test) = probe {
                    by_type.entry(name.to_ascii_lowercase()).or_default().push((index, test));
                }
            }
        }
        Search { old, tester: Tester::new(old, new), by_type, nested: FxHashMap::default() }
    }

    /// Returns the indices of the changes that can make `record` invalid.
    fn changes_touching(&mut self, record: &Record, layout: &Layout) -> FxHashSet<usize> {
        let passes = |it: &&ValueTest| {
            record.values.get(it.position).is_some_and(|value| self.tester.passes(value, it.test))
        };
        let mut hits: FxHashSet<usize> =
            layout.tests.iter().filter(passes).map(|it| it.change).collect();
        hits.extend(&layout.always);
        for (value, declarations) in record.values.iter().zip(&layout.declarations) {
            for attribute in declarations {
                self.visit(value, &attribute.ty, attribute.ty.aggregates.len(), &mut hits);
            }
        }
        hits
    }

    /// Calls `visit_named` for each innermost element of `value`, with the element type of `ty`.
    /// `levels` is the number of nested lists around the elements. If it is 0, `value` is itself
    /// the element.
    fn visit(
        &mut self,
        value: &RecordValue,
        ty: &Type,
        levels: usize,
        hits: &mut FxHashSet<usize>,
    ) {
        match (value.untyped(), levels) {
            (_, 0) => self.visit_named(value, &ty.name, hits),
            (RecordValue::List(items), _) => {
                items.iter().for_each(|it| self.visit(it, ty, levels - 1, hits))
            }
            _ => {}
        }
    }

    /// Finds the changes to defined types that can make `value` invalid, and adds their indices to
    /// `hits`. `name` is the declared type of `value` in the old schema.
    fn visit_named(&mut self, value: &RecordValue, name: &str, hits: &mut FxHashSet<usize>) {
        let old = self.old;
        let chain: Vec<&DefinedType> = old.chain(name).collect();
        let Some(last) = chain.last().filter(|_| *value != RecordValue::Unset) else { return };
        let nested = if last.members.is_some() {
            self.nested_selects(&last.name, value)
        } else {
            Vec::new()
        };
        for defined in chain.iter().chain(&nested) {
            let tests = self.by_type.get(&defined.name.to_ascii_lowercase()).into_iter().flatten();
            hits.extend(
                tests.filter(|(_, test)| self.tester.passes(value, test)).map(|(index, _)| *index),
            );
        }
        match (&last.underlying, value) {
            (None, RecordValue::Typed(given, inner)) => self.visit_named(inner, given, hits),
            (Some(ty), _) if !ty.aggregates.is_empty() => {
                self.visit(value, ty, ty.aggregates.len(), hits)
            }
            _ => {}
        }
    }

    fn nested_selects(&mut self, select: &'a str, value: &RecordValue) -> Vec<&'a DefinedType> {
        let old = self.old;
        let names = value.names();
        let holders = || {
            let holds = |it: &&str| {
                old.select_members(it).is_some() && names.iter().any(|name| old.can_be(it, name))
            };
            old.select_contents(select)
                .into_iter()
                .filter(holds)
                .flat_map(|it| old.chain(it))
                .collect()
        };
        self.nested.entry((select, names.join("+"))).or_insert_with(holders).clone()
    }
}
