//! Compares the explicit, derived and inverse attributes of one entity.

use super::change::Change;
use super::change::ChangeKind::*;
use super::compatibility::{same_in_rust, same_type};
use super::inverses::{self, is_unbounded};
use super::matching::{EntityPair, Matching};
use super::names::respelt;
use super::pairing::MemberChange;
use super::probe::{Probe, Test};
use super::renames::{AttributePair, fate};
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Aggregate, Attribute, Category, Member, Type};
use crate::rust_names::method_name;
use crate::sides::Both;

pub(super) fn compare<'a>(
    matching: &Matching<'a>,
    entity: &EntityPair<'a>,
) -> Vec<MemberChange<'a>> {
    let mut found = Vec::new();
    for pair in &entity.attributes {
        let members = entity.members_of(pair);
        let changes = match (members.old, members.new) {
            (Some(old), Some(new)) => changed(matching, entity, pair, Both { old, new }),
            (Some(old), None) => vec![removed(matching.versions, entity, old)],
            (None, new) => Vec::from_iter(new.map(|it| added(matching.versions, it))),
        };
        found.extend(changes.into_iter().map(|change| MemberChange::new(change, members)));
    }
    found.extend(reordered(entity).map(|change| MemberChange::new(change, Both::default())));
    found
}

/// Returns whether every old file satisfies the bounds of a newly added inverse attribute. That is
/// so if the inverse has no bounds. It is also so if the inverse may be empty, and no old file has
/// an instance of the referring entity.
fn holds_in_old_files(versions: Versions, inverse: &Attribute) -> bool {
    let may_be_empty =
        inverse.ty.aggregates.first().and_then(Aggregate::sizes).is_some_and(|(low, _)| low == 0);
    is_unbounded(inverse) || may_be_empty && !versions.has_old_instances(&inverse.ty.name)
}

fn added(versions: Versions, new: &Member) -> Change {
    let text = new.attribute.map(Attribute::declaration).unwrap_or_default();
    let change = |kind, noun: &str| Change {
        new: Some(text.clone()),
        ..Change::new(kind, new.name, format!("{noun} added: {text}"))
    };
    match new.category {
        Category::Explicit => change(AttributeAdded, "attribute")
            .breaking_files(Probe::Own)
            .with_breaks_xml(new.is_required())
            .with_breaks_code(new.is_required()),
        Category::Inverse => change(InverseAdded, "inverse").breaking_files_if(
            !new.attribute.is_some_and(|it| holds_in_old_files(versions, it)),
            Probe::Own,
        ),
        _ => change(DerivedAdded, "derived attribute"),
    }
}

fn removed(versions: Versions, entity: &EntityPair, old: &Member) -> Change {
    let (kind, noun) = match old.category {
        Category::Explicit => (AttributeRemoved, "attribute"),
        Category::Inverse => (InverseRemoved, "inverse"),
        _ => (DerivedRemoved, "derived attribute"),
    };
    let change = Change::new(kind, old.name, format!("{noun} removed"))
        .breaking_files_if(kind == AttributeRemoved, Probe::Own)
        .with_breaks_code(true);
    let fed = fate(versions, &entity.entity.old.name, &entity.members.old, old).feeds;
    let successors = entity
        .members
        .new
        .iter()
        .filter(|it| fed.iter().any(|name| same(name, it.name)) && it.attribute.is_some());
    Change {
        old: old.attribute.map(Attribute::declaration),
        replaced_by: successors.map(|it| it.name.to_owned()).collect(),
        ..change
    }
}

fn reordered(entity: &EntityPair) -> Option<Change> {
    let explicit = |pairs: &[AttributePair]| -> Vec<(&Member, &Member)> {
        let kept = pairs.iter().filter_map(|it| entity.members_of(it).zip());
        kept.filter(|it| it.old.category == Category::Explicit).map(|it| (it.old, it.new)).collect()
    };
    let mut by_new_position = entity.attributes.clone();
    by_new_position.sort_by_key(|it| it.index.new);
    let old_order = explicit(&entity.attributes);
    let new_order = explicit(&by_new_position);
    let displaced =
        old_order.iter().zip(&new_order).filter(|(was, is)| was.1.origin != is.1.origin);
    let (old, new): (Vec<&str>, Vec<&str>) =
        displaced.map(|(was, is)| (was.0.name, is.1.name)).unzip();
    // The generated Rust constructor takes the required attributes as positional parameters, so
    // reordering them can break its callers.
    let [old_places, new_places] = [&old_order, &new_order].map(|order| {
        order
            .iter()
            .filter(|(old, new)| old.is_required() && new.is_required())
            .filter_map(|it| it.1.attribute)
            .collect::<Vec<_>>()
    });
    let is_swapped = old_places != new_places;
    let keeps_types =
        old_places.iter().zip(&new_places).all(|(old, new)| same_in_rust(&old.ty, &new.ty));
    let old = old.join(", ");
    let new = new.join(", ");
    let change =
        Change::new(AttributesReordered, "", format!("attributes reordered from {old} to {new}"));
    (!old.is_empty()).then(|| {
        change
            .values(old, new)
            .breaking_files(Probe::Own)
            .with_breaks_xml(false)
            .with_breaks_code(is_swapped && !keeps_types)
            .with_changes_meaning(is_swapped && keeps_types)
    })
}

fn changed(
    matching: &Matching,
    entity: &EntityPair,
    pair: &AttributePair,
    members: Both<&Member>,
) -> Vec<Change> {
    let versions = matching.versions;
    let Both { old, new } = members;
    let Some((before, after)) = old.attribute.zip(new.attribute) else { return Vec::new() };
    let mut changes = Vec::new();
    let change = |kind, description: String| Change::new(kind, new.name, description);
    if !same(old.name, new.name) {
        let guess = pair.is_guess;
        let description =
            format!("{}renamed from {}", if guess { "probably " } else { "" }, old.name);
        let renamed =
            change(AttributeRenamed, description).values(old.name, new.name).with_breaks_xml(true);
        changes.push(Change {
            guess,
            ..renamed.with_breaks_code(method_name(old.name) != method_name(new.name))
        });
    }
    changes.extend(respelt(new.name, old.name, new.name, method_name));
    let from = old.origin.entity;
    let to = new.origin.entity;
    if !same(from, to) {
        // In Part 21, a complex instance such as `(A(1) B(2))` lists each value under the entity
        // that declares it. So moving an explicit attribute breaks such records. XML does not group
        // values by entity, and is not affected.
        let is_written = old.category == Category::Explicit;
        changes.push(
            change(AttributeMoved, format!("moved {}", route(versions, from, to)))
                .values(from, to)
                .breaking_files_if(is_written, Probe::Complex(from.to_owned()))
                .with_breaks_xml(false)
                .with_breaks_code(!versions.new.is_a(from, to)),
        );
    }
    let types = format!("from {} to {}", before.declaration(), after.declaration());
    let is_retyped = !same_type(&before.ty, &after.ty);
    let breaks_code = !same_in_rust(&before.ty, &after.ty);
    let derivations = Both { old: before, new: after }.map(|it| it.derived.as_ref()).zip();
    let differs = derivations.is_some_and(|it| !matching.is_same_logic(it));
    match (&before.derived, &after.derived) {
        (Some(was), Some(is)) if is_retyped || differs => {
            let description = if is_retyped {
                format!("derived attribute changed {types}")
            } else {
                "is derived by another expression".to_owned()
            };
            // Changing a derived attribute cannot by itself make a valid file invalid. If a rule
            // reads the attribute, the module `dependencies` marks the change as breaking files.
            let change = change(DerivedChanged, description)
                .with_changes_meaning(differs)
                .with_breaks_code(breaks_code);
            changes.push(if differs { change.texts(was, is) } else { change });
        }
        (Some(_), Some(_)) => {}
        (None, Some(_)) => changes.push(
            change(AttributeMadeDerived, "became derived, and is written `*`".into())
                .breaking_files(Probe::Own)
                .with_breaks_code(true),
        ),
        (Some(_), None) => changes.push(
            change(AttributeMadeExplicit, "is no longer derived".into())
                .breaking_files(Probe::Own)
                .with_breaks_code(true),
        ),
        (None, None) if old.category == Category::Explicit => {
            changes.extend(explicit(versions, old.name, before, after))
        }
        (None, None) => {
            changes.extend(inverses::compare(matching, before, after, &entity.members.new))
        }
    }
    changes
}

/// Describes the move of an attribute or rule from the entity `from` to the entity `to`. If `from`
/// is `A`, the text is `down from A` for a move to a subtype, `up from A` for a move to a
/// supertype, and otherwise `here from A`.
pub(super) fn route(versions: Versions, from: &str, to: &str) -> String {
    let is_below = |a, b| versions.old.is_a(a, b) || versions.new.is_a(a, b);
    format!(
        "{} from {from}",
        if is_below(to, from) {
            "down"
        } else if is_below(from, to) {
            "up"
        } else {
            "here"
        }
    )
}

fn explicit(
    versions: Versions,
    old_name: &str,
    before: &Attribute,
    after: &Attribute,
) -> Vec<Change> {
    let old = &before.ty;
    let new = &after.ty;
    let probe = |test| Probe::Attribute(old_name.to_owned(), test);
    let mut changes = Vec::from_iter(match (before.optional, after.optional) {
        (false, true) => Some(
            Change::new(AttributeMadeOptional, &after.name, "became optional")
                .with_breaks_code(true),
        ),
        (true, false) => Some(
            Change::new(AttributeMadeRequired, &after.name, "became required")
                .breaking_files(probe(Test::IsUnset))
                .with_breaks_code(true),
        ),
        _ => None,
    });
    let mut report =
        |kind, noun: &str, from: String, to: String, is_kept: bool, test, breaks_code| {
            if !same(&from, &to) {
                let change =
                    Change::new(kind, &after.name, format!("{noun} changed from {from} to {to}"))
                        .values(from, to);
                // If a LIST becomes a SET, for example, the Rust type stays the same. But the order
                // of the elements, and any duplicates among them, now have another meaning.
                let changes_meaning = kind == AggregateKindChanged
                    && old
                        .aggregates
                        .iter()
                        .zip(&new.aggregates)
                        .any(|(old, new)| old.kind != new.kind);
                changes.push(
                    change
                        .breaking_files_if(!is_kept, probe(test))
                        .with_breaks_code(breaks_code)
                        .with_changes_meaning(changes_meaning),
                );
            }
        };
    let is_reshaped = old.aggregates.len() != new.aggregates.len();
    let element = |ty: &Type| {
        if is_reshaped { ty.clone() } else { Type { aggregates: Vec::new(), ..ty.clone() } }
    };
    let from = element(old);
    let to = element(new);
    let test =
        if versions.gains_rules(old, new) { Test::IsSet } else { Test::Mismatches(new.clone()) };
    report(
        AttributeTypeChanged,
        "type",
        from.to_string(),
        to.to_string(),
        versions.accepts(&from, &to),
        test,
        !same_in_rust(&from, &to),
    );
    if !is_reshaped {
        let levels = || old.aggregates.iter().zip(&new.aggregates);
        let text = |ty: &Type, level: fn(&Aggregate) -> String| {
            ty.aggregates.iter().map(level).collect::<Vec<_>>().join(" OF ")
        };
        let kinds = |ty| {
            text(ty, |it| {
                format!(
                    "{}{}{}",
                    it.kind,
                    if it.optional { " OF OPTIONAL" } else { "" },
                    if it.unique { " OF UNIQUE" } else { "" }
                )
            })
        };
        let bounds = |ty| text(ty, |it| format!("[{}:{}]", it.low, it.high));
        let keeps_sizes = levels().all(|(old, new)| new.keeps_sizes_of(old));
        let has_same_bounds = bounds(old) == bounds(new);
        let is_kept = levels().all(|(old, new)| new.keeps_elements_of(old))
            && (keeps_sizes || !has_same_bounds);
        let misshapen = || Test::IsMisshapen(new.aggregates.clone());
        report(
            AggregateKindChanged,
            "aggregate",
            kinds(old),
            kinds(new),
            is_kept,
            misshapen(),
            levels().any(|(old, new)| old.optional != new.optional),
        );
        report(
            AggregateBoundsChanged,
            "bounds",
            bounds(old),
            bounds(new),
            keeps_sizes,
            misshapen(),
            false,
        );
    }
    changes
}
