//! Works out which properties of a value, such as its bounds or its TYPEOF, differ when the file
//! stays the same but the value's declared type changes.

use crate::diff::compatibility::{is_wider_simple_type, unfolded};
use crate::diff::versions::Versions;
use crate::names::same;
use crate::outline::{Aggregate, Aspect, DefinedType, Outline, Type};
use crate::sides::Both;

/// Returns the properties of a value that differ when its declared type changes from `types.old` to
/// `types.new`. If both types name the same defined type, changes inside that defined type are not
/// included.
pub(super) fn differing_aspects(versions: Versions, types: Both<&Type>) -> Vec<Aspect> {
    let has_same_element = same(&types.old.name, &types.new.name);
    let Both { old, new } = compared(versions, types);
    if old.aggregates.len() != new.aggregates.len() {
        return vec![Aspect::Value];
    }
    let levels = old.aggregates.iter().zip(&new.aggregates);
    let mut aspects: Vec<Aspect> =
        levels.flat_map(|(old, new)| aggregate_aspects(old, new)).collect();
    if has_same_element {
        return aspects;
    }
    // The file itself states the type of an entity instance, and of a value in a SELECT. So those
    // types do not depend on how the attribute is declared.
    let is_typed_by_file = |outline: &Outline, name: &str| {
        outline.entity(name).is_some() || outline.select_members(name).is_some()
    };
    if is_typed_by_file(versions.old, &types.old.name)
        && is_typed_by_file(versions.new, &types.new.name)
    {
        return aspects;
    }
    aspects.push(Aspect::TypeNames);
    let definitions =
        Both { old: versions.old.defined(&old.name), new: versions.new.defined(&new.name) };
    match definitions.zip() {
        Some(definitions) => aspects.extend(item_aspects(definitions)),
        // Widening a simple type leaves values unchanged, except from REAL to NUMBER. There, a
        // value that a file writes as `1` used to be read as a real, and is now read as an integer.
        None if same(&old.name, &new.name)
            || old.name != "REAL" && is_wider_simple_type(&old.name, &new.name) => {}
        None => aspects.push(Aspect::Value),
    }
    aspects
}

/// Prepares the old and the new type for comparison. If their innermost element types have the same
/// name, both are returned unchanged. Otherwise every defined type in them is replaced by its
/// definition.
fn compared(versions: Versions, types: Both<&Type>) -> Both<Type> {
    if same(&types.old.name, &types.new.name) {
        return types.map(Type::clone);
    }
    Both::from_fn(|side| unfolded(versions.outline(side), types[side]))
}

fn aggregate_aspects(old: &Aggregate, new: &Aggregate) -> Vec<Aspect> {
    let is_array = |it: &Aggregate| it.kind == "ARRAY";
    let aspects = [
        (is_array(old) != is_array(new), Aspect::Value),
        (old.kind != new.kind || is_array(old) && old.low != new.low, Aspect::AggregateKind),
        (old.low != new.low || old.high != new.high, Aspect::Bounds),
    ];
    aspects.into_iter().filter_map(|(differs, aspect)| differs.then_some(aspect)).collect()
}

/// Compares the old and the new version of an ENUMERATION, looking only at the items that both
/// have.
///
/// Returns `ItemOrder` if those items are now in another order, or `ItemPosition` if they have only
/// shifted. The result is empty if they have not moved, or if the types are not enumerations.
pub(super) fn item_aspects(types: Both<&DefinedType>) -> Vec<Aspect> {
    let Some(items) = types.map(|it| it.items.as_ref()).zip() else { return Vec::new() };
    let new_position = |(old, item): (usize, &String)| {
        Some(Both { old, new: items.new.iter().position(|it| same(it, item))? })
    };
    let positions: Vec<Both<usize>> =
        items.old.iter().enumerate().filter_map(new_position).collect();
    if !positions.is_sorted_by_key(|it| it.new) {
        return vec![Aspect::ItemOrder];
    }
    Vec::from_iter(positions.iter().any(|it| it.old != it.new).then_some(Aspect::ItemPosition))
}

/// Returns whether an ordered aggregate (LIST or ARRAY) in the old type becomes unordered in the
/// new type, at nesting level `depth` or deeper. Two values that differ only in order, such as
/// `(1,2)` and `(2,1)`, then become equal.
pub(super) fn loses_order(versions: Versions, types: Both<&Type>, depth: usize) -> bool {
    let Both { old, new } = compared(versions, types);
    let is_ordered = |it: &Aggregate| matches!(it.kind.as_str(), "LIST" | "ARRAY");
    let mut levels = old.aggregates.iter().zip(&new.aggregates).skip(depth);
    levels.any(|(old, new)| is_ordered(old) && !is_ordered(new))
}
