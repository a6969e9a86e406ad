//! Makes a valid model for one version of a history, and notes what each of its values means.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::design::{Change, Declared, Design, derived_number};
use super::types::{Base, Nesting, Type};

/// The most kinds of complex instance in one model.
const COMPLEX_KINDS: usize = 3;

/// What a value stands for. One accessor must never return values of two meanings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meaning {
    /// Identifies the attribute in all versions, whatever its name is and wherever it is declared.
    pub attribute: usize,
    /// The first later version that gives the value another unit, or `None` if the unit stays.
    pub converted_in: Option<usize>,
}

/// The value of an explicit or derived attribute of an instance.
#[derive(Debug)]
pub struct Value {
    /// The attribute's name in the instance's version.
    pub name: String,
    /// What the value stands for.
    pub meaning: Meaning,
    /// The parts of the value, or nothing if it is unset. A reference is written as `#12`. A number, a
    /// string or an item is written as the digits in it, of which it has at least four. For an item,
    /// these are the digits of its newest name.
    pub parts: Vec<String>,
    /// Whether the instance would have this attribute exactly once in every later version. The common types must then
    /// return the value under the attribute's newest name, unless a mapping converts it.
    pub is_kept: bool,
    /// Whether the value is computed, and so cannot be set.
    pub is_derived: bool,
}

/// An instance of a model. The instances come in pairs that have the same entities: `#1` and `#2`,
/// `#3` and `#4`, and so on.
#[derive(Debug)]
pub struct Record {
    /// The instance as Part 21.
    pub text: String,
    /// Whether the instance combines two entities, of which neither is a supertype of the other.
    pub is_complex: bool,
    /// The newest names of the entities that the instance must belong to in the common types.
    pub entities: Vec<String>,
    /// The values of all explicit and derived attributes.
    pub values: Vec<Value>,
}

struct Writer<'a> {
    /// All versions, oldest first.
    designs: &'a [Design],
    /// The position in `designs` of the model's version.
    version: usize,
    /// The most specific entities of each instance, beginning with `#1`.
    instances: Vec<Vec<usize>>,
    /// The number in the latest value. Every number and string in the model is different.
    last_number: usize,
    random: &'a mut Rng,
}

/// Returns the instances of a model of `designs[version]`, beginning with `#1`. There are two for each
/// entity that is not abstract, and some complex instances.
pub fn records(designs: &[Design], version: usize, random: &mut Rng) -> Vec<Record> {
    let design = &designs[version];
    let mut concrete = design.existing();
    concrete.retain(|&it| !design.is_abstract(it));
    let can_combine = |pair: &Vec<usize>| {
        let (a, b) = (pair[0], pair[1]);
        a < b && !design.is_a(b, a) && design.lineage(a).into_iter().any(|it| design.is_a(b, it))
    };
    let pairs = concrete.iter().flat_map(|&a| concrete.iter().map(move |&b| vec![a, b]));
    let complex = random.choose_multiple(pairs.filter(can_combine), COMPLEX_KINDS);
    let kinds = concrete.iter().map(|&it| vec![it]).chain(complex);
    let instances = kinds.flat_map(|it| [it.clone(), it]).collect();
    let mut writer = Writer { designs, version, instances, last_number: 10_000, random };
    (0..writer.instances.len()).map(|it| writer.record(it)).collect()
}

impl Writer<'_> {
    fn record(&mut self, position: usize) -> Record {
        let (design, newest) = (&self.designs[self.version], &self.designs[self.designs.len() - 1]);
        let leaves = self.instances[position].clone();
        let is_complex = leaves.len() > 1;
        let mut entities: Vec<usize> = leaves.iter().flat_map(|&it| design.lineage(it)).collect();
        if is_complex {
            entities.sort_by_key(|&it| &design.entities[it].name);
            entities.dedup();
        }
        let mut values = Vec::new();
        let mut lists = Vec::new();
        for &entity in &entities {
            let mut list = Vec::new();
            for declared in design.declared_by(&[entity]) {
                let (text, value) = self.value(declared, &leaves, &entities);
                list.extend(text);
                values.push(value);
            }
            lists.push(list);
        }
        let part = |entity: usize, values: &[String]| {
            format!("{}({})", design.entities[entity].name.to_uppercase(), values.join(","))
        };
        let body = if is_complex {
            let parts = entities.iter().zip(&lists).map(|(&entity, list)| part(entity, list));
            format!("({})", parts.collect::<String>())
        } else {
            part(leaves[0], &lists.concat())
        };
        let remaining = leaves.iter().filter(|&&it| newest.entities[it].exists);
        let lineages = remaining.flat_map(|&it| newest.lineage(it));
        Record {
            text: format!("#{}={body};", position + 1),
            is_complex,
            entities: lineages.map(|it| newest.entities[it].name.clone()).collect(),
            values,
        }
    }

    /// Makes a value of `declared` for an instance of `entities`, of which `leaves` are the most specific.
    /// The first result is the value as Part 21 text, or `None` if a record has no place for the value.
    fn value(
        &mut self,
        declared: Declared,
        leaves: &[usize],
        entities: &[usize],
    ) -> (Option<String>, Value) {
        let design = &self.designs[self.version];
        let index = declared.attribute;
        let attribute = &design.attributes[index];
        let redeclaration =
            design.redeclaration(declared).filter(|it| entities.contains(&it.entity));
        let change = redeclaration.map(|it| &it.change);
        let is_derived = design.is_derived(index) || change == Some(&Change::Derived);
        let mut parts = Vec::new();
        let text = if is_derived {
            parts.push(derived_number(index).to_string());
            change.map(|_| "*".to_owned())
        } else if attribute.is_optional
            && change != Some(&Change::Required)
            && self.random.u8(..4) == 0
        {
            Some("$".to_owned())
        } else {
            Some(self.text_of(attribute.ty, &mut parts))
        };
        let is_converted = |&later: &usize| {
            let before = &self.designs[later - 1];
            let applies = |subtype| leaves.iter().any(|&it| before.is_a(it, subtype));
            let mut conversions = self.designs[later].conversions.iter();
            conversions.any(|it| it.attribute == index && it.only_for.is_none_or(applies))
        };
        let converted_in = (self.version + 1..self.designs.len()).find(is_converted);
        let is_kept_by = |leaf: usize| {
            self.designs[self.version..].iter().all(|later| {
                // A removed entity keeps only what stays in the supertype from which it had it.
                let is_source = |it: &usize| {
                    later.entities[*it].exists
                        && (later.entities[leaf].exists || *it == declared.owner)
                };
                let sources = later.lineage(leaf).into_iter().filter(is_source);
                sources.filter(|&it| later.entities[it].attributes.contains(&index)).count() == 1
            })
        };
        let is_doubled = |later: &Design| {
            let lineages = leaves.iter().flat_map(|&it| later.lineage(it));
            BTreeSet::from_iter(
                lineages.filter(|&it| later.entities[it].attributes.contains(&index)),
            )
            .len()
                > 1
        };
        let is_kept = leaves.iter().any(|&it| is_kept_by(it))
            && !self.designs[self.version..].iter().any(is_doubled);
        (
            text,
            Value {
                name: match change {
                    Some(Change::Renamed(name)) => name.clone(),
                    _ => attribute.name.clone(),
                },
                meaning: Meaning { attribute: index, converted_in },
                parts,
                is_kept,
                is_derived,
            },
        )
    }

    /// Returns a random value of `ty` as Part 21, and appends its parts to `parts`.
    fn text_of(&mut self, ty: Type, parts: &mut Vec<String>) -> String {
        let mut element = || self.single(ty.base, parts);
        match ty.nesting {
            Nesting::Single => element(),
            Nesting::List => format!("({},{})", element(), element()),
            Nesting::Bag => format!("({})", element()),
            Nesting::ArrayOfOptional => format!("($,{})", element()),
            Nesting::ListOfLists => format!("(({}),({}))", element(), element()),
        }
    }

    fn single(&mut self, base: Base, parts: &mut Vec<String>) -> String {
        let (design, newest) = (&self.designs[self.version], &self.designs[self.designs.len() - 1]);
        let single = |base| Type { base, nesting: Nesting::Single };
        match base {
            Base::Row => self.text_of(Type { base: Base::Integer, nesting: Nesting::List }, parts),
            Base::Kind => {
                let position = self.random.usize(..design.types.items.len());
                parts.push(newest.types.items[position].to_string());
                format!(".ITEM_{}.", design.types.items[position])
            }
            Base::Measure => {
                let member =
                    [Base::Feet, Base::Label, Base::Kind, Base::Row][self.random.usize(..4)];
                let name = single(member).text(&design.types, |_| "").to_uppercase();
                format!("{name}({})", self.single(member, parts))
            }
            Base::Anything => {
                let member = if self.random.bool() { Base::Measure } else { Base::Entity(0) };
                self.single(member, parts)
            }
            Base::Entity(target) => {
                let fits =
                    |it: &usize| self.instances[*it].iter().any(|&it| design.is_a(it, target));
                let all: Vec<usize> = (0..self.instances.len()).filter(fits).collect();
                let reference = format!("#{}", all[self.random.usize(..all.len())] + 1);
                parts.push(reference.clone());
                reference
            }
            _ => {
                self.last_number += 1;
                parts.push(self.last_number.to_string());
                single(base)
                    .literal(self.last_number)
                    .expect("the other types are numbers and strings")
            }
        }
    }
}
