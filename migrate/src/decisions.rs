//! Finds the schema changes that a mapping does not handle yet, and writes a template mapping file
//! that lists them.

use std::collections::{BTreeMap, BTreeSet};

use express_parser::tools::closest;
use express_runtime::private::tables::{EntityId, Named, Schema, Source, Type, TypeId};

use crate::mapping::VERSION;
use crate::plan::{Fill, Kept, Outcome, Plan, Planner, Setting};
use crate::step::{Decision, Step, Value, has};

/// The reason why the author of a mapping must decide what happens to an attribute.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Question {
    /// The new entity lacks the attribute, so its value needs somewhere to go.
    Gone,
    /// The attribute is now required, so it needs a value where the old model has none.
    Required,
    /// The attribute's old and new types have no value in common, so the value needs converting.
    Retyped,
}

/// The differences between the old and the new schema for which the mapping does not yet say what
/// to do.
#[derive(Default)]
struct Open {
    /// The entities that only the old schema has, and for which the mapping does not yet say what
    /// to do.
    entities: Vec<EntityId>,
    /// The attributes that need a decision. The key is the problem and the attribute's name. The
    /// value holds the ids of the affected old entities.
    attributes: BTreeMap<(Question, &'static str), BTreeSet<u16>>,
    /// For each old enumeration, the items that the new enumeration lacks.
    items: BTreeMap<&'static str, BTreeSet<&'static str>>,
    /// The defined types that were members of a SELECT in the old schema, but are no longer allowed
    /// in that SELECT in the new schema.
    types: BTreeSet<&'static str>,
    /// One entry for each old entity whose instances are carried over to the new model. The entry
    /// lists the entity's supertypes, followed by the entity itself.
    kept: Vec<Vec<EntityId>>,
}

/// Returns the element type of a possibly nested aggregate, or `ty` itself if it is no aggregate.
fn innermost(schema: &Schema, ty: &Type) -> Type {
    let inner = |ty: &Type| {
        if let Type::Aggregate(many) = schema.unfolded(ty) { Some(many.element) } else { None }
    };
    // Unwrap at most 16 levels, because a type may contain itself, as in `TYPE t = LIST OF t;`.
    std::iter::successors(Some(*ty), inner).take(16).last().unwrap_or(*ty)
}

/// A broad category of types, such as instances. Two types in different categories have no value in
/// common.
#[derive(PartialEq)]
enum Family {
    Instance,
    Number,
    Logical,
    Text,
    Binary,
}

/// Returns the broad category of a type. Returns `None` for a select, which can hold values of any
/// category.
fn family(base: &Type) -> Option<Family> {
    match base {
        Type::Entity(_) | Type::AnyEntity => Some(Family::Instance),
        Type::Integer | Type::Real | Type::Number => Some(Family::Number),
        Type::Boolean | Type::Logical => Some(Family::Logical),
        Type::String(_) | Type::Enumeration(_) => Some(Family::Text),
        Type::Binary(_) => Some(Family::Binary),
        _ => None,
    }
}

impl Open {
    fn of(step: &Step) -> Open {
        let mut open = Open::default();
        let before = step.old_tables;
        let Ok(mut planner) = Planner::new(step) else { return open };
        for id in (0..before.entities.len() as u16)
            .map(EntityId)
            .filter(|&it| !before.entity(it).is_abstract)
        {
            let plan = planner.kind_of(id).and_then(|kind| {
                let rules: Vec<_> =
                    planner.rules_for(&kind).into_iter().filter(|it| it.when.is_none()).collect();
                planner.plan(&kind, &rules)
            });
            match &plan {
                Ok(plan @ Plan { outcome: Outcome::Kept(kept), .. }) => {
                    open.add(step, id, plan, kept)
                }
                Ok(Plan { outcome: Outcome::Dropped(Decision::Undecided), .. }) | Err(_) => {
                    open.entities.push(id)
                }
                Ok(_) => {}
            }
        }
        open
    }

    fn add(&mut self, step: &Step, id: EntityId, plan: &Plan, kept: &Kept) {
        let (before, after) = step.tables();
        let gone = kept
            .leftovers
            .iter()
            .filter(|it| it.decision == Decision::Undecided)
            .filter_map(|it| plan.old.slots[it.slot]);
        let mut asked: Vec<_> = gone.map(|(_, it)| (Question::Gone, it.name)).collect();
        for place in &kept.slots {
            let source = match place.fill {
                Fill::Copied(slot) => plan.old.slots[slot],
                Fill::Set(Setting { value: Value::Attribute(name), .. }) => plan
                    .old
                    .slots
                    .iter()
                    .flatten()
                    .find(|it| it.1.name.eq_ignore_ascii_case(name))
                    .copied(),
                Fill::Nothing => None,
                Fill::Set(_) | Fill::Derived => continue,
            };
            if place.is_required()
                && place.default.is_none()
                && source.is_none_or(|it| matches!(it.1.source, Source::Optional))
            {
                asked.push((Question::Required, place.attribute.name));
            }
            let Some((_, source)) = source else { continue };
            let old = innermost(before, &source.ty);
            let new = innermost(after, &place.attribute.ty);
            if family(before.unfolded(&old))
                .zip(family(after.unfolded(&new)))
                .is_some_and(|(old, new)| old != new)
            {
                asked.push((Question::Retyped, place.attribute.name));
            }
            self.add_types(step, &old, &new);
        }
        asked.into_iter().for_each(|it| _ = self.attributes.entry(it).or_default().insert(id.0));
        self.kept.push(plan.old.entities.clone());
    }

    fn add_types(&mut self, step: &Step, old: &Type, new: &Type) {
        let ((before, after), (&Type::Defined(own), &Type::Defined(other))) =
            (step.tables(), (old, new))
        else {
            return;
        };
        match (before.unfolded(old), after.unfolded(new)) {
            (Type::Enumeration(was), Type::Enumeration(is)) => {
                for item in was
                    .iter()
                    .filter(|it| !has(is, it) && step.item_rule(Some(own), it, is).is_none())
                {
                    self.items.entry(before.defined(own).name).or_default().insert(item);
                }
            }
            (Type::Select(_), Type::Select(_)) => {
                for leaf in before.typed_leaves(own) {
                    let mapped = step.types.iter().filter(|it| it.old == leaf).map(|it| it.new);
                    let holds = |it: &TypeId| {
                        after.chain(*it).any(|it| after.holds(other, Named::Type(it)))
                    };
                    match after
                        .type_named(before.defined(leaf).name)
                        .into_iter()
                        .chain(mapped)
                        .find(holds)
                    {
                        Some(member) if after.members(member).is_none() => {
                            self.add_types(step, &Type::Defined(leaf), &Type::Defined(member))
                        }
                        _ => _ = self.types.insert(before.defined(leaf).name),
                    }
                }
            }
            _ => {}
        }
    }

    /// Shortens a list of entities by naming a supertype in place of its subtypes, and returns the
    /// names. This keeps the template mapping file short.
    ///
    /// `entities` are the entities whose attribute `name` needs a decision. A supertype is used
    /// only if all its subtypes that the migration keeps need that decision too.
    fn highest(
        &self,
        schema: &Schema,
        (question, name): (Question, &str),
        entities: &BTreeSet<u16>,
    ) -> BTreeSet<&'static str> {
        let is_open_below = |id: &EntityId| {
            self.kept
                .iter()
                .filter(|it| it.contains(id))
                .all(|it| it.last().is_some_and(|leaf| entities.contains(&leaf.0)))
        };
        let has_it = |id: &EntityId| {
            schema
                .with_supertypes(&[*id])
                .iter()
                .any(|&it| schema.entity(it).attributes.iter().any(|it| it.name == name))
        };
        let highest = |&id: &u16| {
            let lineage = schema.with_supertypes(&[EntityId(id)]).into_iter();
            let is_fit = |it: &EntityId| {
                is_open_below(it)
                    && (has_it(it)
                        || question == Question::Required && !schema.entity(*it).is_abstract)
            };
            schema.entity(lineage.into_iter().find(is_fit).unwrap_or(EntityId(id))).name
        };
        entities.iter().map(highest).collect()
    }
}

pub(super) fn undecided(step: &Step) -> Vec<String> {
    let open = Open::of(step);
    let before = step.old_tables;
    let gone = open.attributes.iter().filter(|(key, _)| key.0 == Question::Gone);
    let attributes = gone.flat_map(|(&key, all)| {
        open.highest(before, key, all).into_iter().map(move |it| format!("{it}.{}", key.1))
    });
    let items =
        open.items.iter().flat_map(|(ty, items)| items.iter().map(move |it| format!("{ty}.{it}")));
    open.entities
        .iter()
        .map(|&it| before.entity(it).name.to_owned())
        .chain(attributes)
        .chain(items)
        .collect()
}

pub(super) fn starting_file(step: &Step) -> String {
    let open = Open::of(step);
    let (before, after) = step.tables();
    let mut text = format!(
        "# From {0} to {1}. Each comment below is a decision that is still open: remove the `#`\n\
         # before the lines that you choose, and fill them in. Values are EXPRESS expressions on the old instance.\n\
         # A value that is dropped or changed counts as a loss, unless `harmless` says why it is not.\n\
         version = {VERSION}\nfrom = \"{0}\"\nto = \"{1}\"\n",
        before.name, after.name
    );
    let added: Vec<&str> = after
        .entities
        .iter()
        .map(|it| it.name)
        .filter(|it| before.entity_named(it).is_none())
        .collect();
    for name in open.entities.iter().map(|&it| before.entity(it).name) {
        let state = if after.entity_named(name).is_some() { "is now abstract" } else { "is gone" };
        let hint = closest(name, added.iter().copied())
            .map(|it| format!(" {it} is new, and has a similar name."))
            .unwrap_or_default();
        text += &format!(
            "\n# The entity {name} {state}.{hint}\n# [[entity]]\n# name = \"{name}\"\n# becomes = \"…\"  # or: drop = true, or: inline = \"…\"\n# harmless.SELF = \"…\"  # why the change is no loss\n"
        );
    }
    let mut by_entity = BTreeMap::<&str, Vec<(Question, &str)>>::new();
    for (&key, entities) in &open.attributes {
        open.highest(before, key, entities)
            .into_iter()
            .for_each(|it| by_entity.entry(it).or_default().push(key));
    }
    for (entity, questions) in by_entity {
        text += &format!("\n# [[entity]]\n# name = \"{entity}\"\n");
        let gone: Vec<&str> =
            questions.iter().filter(|it| it.0 == Question::Gone).map(|it| it.1).collect();
        text.extend((!gone.is_empty()).then(|| {
            format!(
                "# drop_values = \"{}\"  # gone; to rename one instead: set.NEW_NAME = \"{}\"\n",
                gone.join(" "),
                gone[0]
            )
        }));
        text.extend(questions.iter().map(|(question, name)| match question {
            Question::Gone => format!("# harmless.{name} = \"…\"  # why dropping it is no loss\n"),
            Question::Required => format!("# default.{name} = \"…\"  # now required\n"),
            Question::Retyped => format!("# set.{name} = \"…\"  # now of another kind of type\n"),
        }));
    }
    for (ty, item) in open.items.iter().flat_map(|(ty, items)| items.iter().map(move |it| (ty, it)))
    {
        text += &format!(
            "\n# [[item]]\n# type = \"{ty}\"\n# name = \"{item}\"\n# becomes = \"…\"  # or: drop = true\n# harmless = \"…\"  # why the change is no loss\n"
        );
    }
    if !open.types.is_empty() {
        text += "\n# A select no longer holds these. A value is dropped unless it gets another type.\n# [types]\n";
        text.extend(open.types.iter().map(|it| format!("# {it} = \"…\"\n")));
    }
    text
}
