//! The explicit, derived and inverse attributes of one entity.

use super::change::Change;
use super::change::ChangeKind::*;
use super::compatibility::{same_in_rust, same_type, unfolded};
use super::pairing::{Seen, pair};
use super::probe::{Probe, Test};
use super::{Versions, same};
use crate::outline::{Attribute, Category, Member, Type};
use express_parser::tools::snake_case;

pub(super) fn compare<'a>(
    versions: Versions,
    before: &[Member<'a>],
    after: &[Member<'a>],
) -> Vec<Seen<'a>> {
    let is_unmoved = |old: &Member, new: &Member| {
        same(old.origin.0, new.origin.0) && same(old.origin.1, new.origin.1)
    };
    let is_namesake = |old: &Member, new: &Member| same(old.name, new.name);
    let is_renamed = |old: &Member, new: &Member| {
        let own = |members: &[Member], it: &Member| {
            position(members.iter().filter(|other| other.origin.0 == it.origin.0), it)
        };
        let keeps_place = position(before.iter(), old) == position(after.iter(), new)
            || same(old.origin.0, new.origin.0) && own(before, old) == own(after, new);
        old.category == Category::Explicit
            && keeps_place
            && old
                .attribute
                .zip(new.attribute)
                .is_some_and(|(old, new)| is_related(versions, &old.ty, &new.ty))
    };
    let mut seen = Vec::new();
    for category in [Category::Explicit, Category::Derived, Category::Inverse] {
        let pairs = pair(category, before, after, &[&is_unmoved, &is_namesake, &is_renamed]);
        for &(old, new) in &pairs {
            let changes = match (old, new) {
                (Some(old), Some(new)) => changed(versions, old, new),
                (Some(old), None) => vec![removed(old)],
                (None, new) => new.map(added).into_iter().collect(),
            };
            seen.extend(changes.into_iter().map(|change| Seen::new(change, old, new)));
        }
        if category == Category::Explicit {
            seen.extend(reordered(&pairs, after).map(|change| Seen::new(change, None, None)));
        }
    }
    seen
}

fn position<'m, 'a: 'm>(
    members: impl Iterator<Item = &'m Member<'a>>,
    member: &Member,
) -> Option<usize> {
    members.filter(|it| it.category == member.category).position(|it| it.origin == member.origin)
}

/// Whether two types are close enough for one attribute to have had both.
fn is_related(versions: Versions, old: &Type, new: &Type) -> bool {
    let before = unfolded(versions.old, old);
    let after = unfolded(versions.new, new);
    let is_enumeration = |outline: &crate::Outline, ty: &Type| {
        outline.defined(&ty.name).is_some_and(|it| it.items.is_some())
    };
    before.aggregates.len() == after.aggregates.len()
        && (same(&before.name, &after.name)
            || versions.accepts(old, new)
            || versions.new.is_a(&after.name, &before.name)
            || is_enumeration(versions.old, &before) && is_enumeration(versions.new, &after))
}

fn declaration(attribute: &Attribute) -> String {
    let via = attribute.inverse_of.as_ref().map(|via| format!(" FOR {via}")).unwrap_or_default();
    format!("{}{}{via}", if attribute.optional { "OPTIONAL " } else { "" }, attribute.ty)
}

fn is_unbounded(inverse: &Attribute) -> bool {
    inverse.ty.aggregates.first().is_some_and(|many| many.sizes() == Some((0, i64::MAX)))
}

fn added(new: &Member) -> Change {
    let text = new.attribute.map(declaration).unwrap_or_default();
    let change = |kind, noun: &str| Change {
        new: Some(text.clone()),
        ..Change::new(kind, new.name, format!("{noun} added: {text}"))
    };
    match new.category {
        Category::Explicit => change(AttributeAdded, "attribute")
            .breaking_files(Probe::Own)
            .with_breaks_xml(new.is_required())
            .with_breaks_code(new.is_required()),
        Category::Inverse => change(InverseAdded, "inverse")
            .breaking_files_if(!new.attribute.is_some_and(is_unbounded), Probe::Own),
        _ => change(DerivedAdded, "derived attribute"),
    }
}

fn removed(old: &Member) -> Change {
    let (kind, noun) = match old.category {
        Category::Explicit => (AttributeRemoved, "attribute"),
        Category::Inverse => (InverseRemoved, "inverse"),
        _ => (DerivedRemoved, "derived attribute"),
    };
    let change = Change::new(kind, old.name, format!("{noun} removed"))
        .breaking_files_if(kind == AttributeRemoved, Probe::Own)
        .with_breaks_code(true);
    Change { old: old.attribute.map(declaration), ..change }
}

fn reordered(pairs: &[(Option<&Member>, Option<&Member>)], after: &[Member]) -> Option<Change> {
    let old_order: Vec<&Member> = pairs.iter().filter_map(|(old, new)| old.and(*new)).collect();
    let mut new_order = old_order.clone();
    new_order.sort_by_key(|member| position(after.iter(), member));
    let displaced =
        || old_order.iter().zip(&new_order).filter(|(old, new)| old.origin != new.origin);
    let (old, new): (Vec<&str>, Vec<&str>) =
        displaced().map(|(old, new)| (old.name, new.name)).unzip();
    let required = |order: &[&Member]| {
        order.iter().filter(|it| it.is_required()).map(|it| it.name.to_owned()).collect::<Vec<_>>()
    };
    let old = old.join(", ");
    let new = new.join(", ");
    let change =
        Change::new(AttributesReordered, "", format!("attributes reordered from {old} to {new}"));
    (!old.is_empty()).then(|| {
        change
            .values(old, new)
            .breaking_files(Probe::Own)
            .with_breaks_xml(false)
            .with_breaks_code(required(&old_order) != required(&new_order))
    })
}

fn changed(versions: Versions, old: &Member, new: &Member) -> Vec<Change> {
    let Some((before, after)) = old.attribute.zip(new.attribute) else { return Vec::new() };
    let mut changes = Vec::new();
    let change = |kind, description: String| Change::new(kind, new.name, description);
    if !same(old.name, new.name) {
        let renamed = change(AttributeRenamed, format!("renamed from {}", old.name))
            .values(old.name, new.name);
        changes.push(
            renamed
                .with_breaks_xml(true)
                .with_breaks_code(snake_case(old.name) != snake_case(new.name)),
        );
    }
    let from = old.origin.0;
    let to = new.origin.0;
    if !same(from, to) {
        changes.push(
            change(AttributeMoved, format!("moved {}", route(versions, from, to)))
                .values(from, to)
                .with_breaks_code(!versions.new.is_a(from, to)),
        );
    }
    let types = format!("from {} to {}", declaration(before), declaration(after));
    let is_retyped = !same_type(&before.ty, &after.ty);
    let breaks_code = !same_in_rust(&before.ty, &after.ty);
    match (&before.derived, &after.derived) {
        (Some(was), Some(is)) if is_retyped || was.fingerprint != is.fingerprint => {
            let description = if is_retyped {
                format!("derived attribute changed {types}")
            } else {
                "is derived by another expression".to_owned()
            };
            // Rules may read it.
            let differs = was.fingerprint != is.fingerprint;
            let change = change(DerivedChanged, description)
                .breaking_files_if(differs, Probe::Own)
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
        (None, None) if !same(&declaration(before), &declaration(after)) => {
            let keeps_role = same(&before.ty.name, &after.ty.name)
                && before.inverse_of.iter().zip(&after.inverse_of).all(|(a, b)| same(a, b));
            let sizes =
                |it: &Attribute| it.ty.aggregates.first().map_or(Some((1, 1)), |many| many.sizes());
            let is_looser = sizes(before)
                .zip(sizes(after))
                .is_some_and(|(old, new)| new.0 <= old.0 && new.1 >= old.1);
            let change = change(InverseChanged, format!("inverse changed {types}"))
                .values(declaration(before), declaration(after));
            changes.push(
                change
                    .breaking_files_if(
                        !(is_unbounded(after) || keeps_role && is_looser),
                        Probe::Own,
                    )
                    .with_breaks_code(breaks_code),
            );
        }
        (None, None) => {}
    }
    changes
}

/// `down from A`, `up from A` or `here from A`.
fn route(versions: Versions, from: &str, to: &str) -> String {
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
    let mut tell =
        |kind, noun: &str, from: String, to: String, is_kept: bool, test, breaks_code| {
            if !same(&from, &to) {
                let change =
                    Change::new(kind, &after.name, format!("{noun} changed from {from} to {to}"))
                        .values(from, to);
                changes.push(
                    change.breaking_files_if(!is_kept, probe(test)).with_breaks_code(breaks_code),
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
    tell(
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
        let text = |ty: &Type, level: fn(&crate::outline::Aggregate) -> String| {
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
        tell(
            AggregateKindChanged,
            "aggregate",
            kinds(old),
            kinds(new),
            is_kept,
            misshapen(),
            levels().any(|(old, new)| old.optional != new.optional),
        );
        tell(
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
