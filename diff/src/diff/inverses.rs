//! Compares an inverse attribute that both versions have.

use super::change::Change;
use super::change::ChangeKind::InverseChanged;
use super::compatibility::same_in_rust;
use super::matching::Matching;
use super::probe::Probe;
use crate::names::abbreviated_list;
use crate::names::same;
use crate::outline::{Attribute, Member, Outline};

/// Returns whether the INVERSE attribute has the bounds `[0:?]`. Any number of instances may then
/// refer to the instance that has the attribute, so no file can violate the bounds.
pub(super) fn is_unbounded(inverse: &Attribute) -> bool {
    inverse.ty.aggregates.first().is_some_and(|many| many.sizes() == Some((0, i64::MAX)))
}

fn has_same_role(one: &Attribute, other: &Attribute) -> bool {
    one.inverse_of.iter().zip(&other.inverse_of).all(|(a, b)| same(a, b))
}

/// Compares two versions of an INVERSE attribute. Returns the entities whose instances it can
/// collect in the version `own`, but not in the version `other`.
///
/// Each argument is a schema and the attribute's declaration in that schema. Subtypes of a returned
/// entity are left out.
fn only_held(own: (&Outline, &Attribute), other: (&Outline, &Attribute)) -> Vec<String> {
    let is_only = |name: &str| {
        other.0.entity(name).is_some_and(|it| !it.is_abstract)
            && !other.0.is_a(name, &other.1.ty.name)
            && own.0.is_a(name, &own.1.ty.name)
    };
    let highest = own
        .0
        .family(&own.1.ty.name)
        .filter(|it| is_only(&it.name) && !it.supertypes.iter().any(|it| is_only(it)));
    highest.map(|it| it.name.clone()).collect()
}

/// Compares the old version `before` and the new version `after` of an INVERSE attribute. Returns
/// `None` if they do not differ.
///
/// The attribute may no longer collect the instances of some entities. The change then names the
/// other INVERSE attributes that now collect them. These are looked for in `siblings`, the
/// attributes and rules of the same entity in the new schema.
pub(super) fn compare(
    matching: &Matching,
    before: &Attribute,
    after: &Attribute,
    siblings: &[Member],
) -> Option<Change> {
    let versions = matching.versions;
    // An inverse does not count as changed merely because the attribute after its `FOR` was
    // renamed.
    let renamed = matching
        .entity(&before.ty.name)
        .zip(before.inverse_of.as_ref())
        .map(|(it, name)| it.new_name(name));
    let follows =
        renamed.zip(after.inverse_of.as_ref()).is_some_and(|(renamed, name)| same(renamed, name));
    let before = &if follows {
        Attribute { inverse_of: after.inverse_of.clone(), ..before.clone() }
    } else {
        before.clone()
    };
    let lost = only_held((versions.old, before), (versions.new, after));
    let gained = only_held((versions.new, after), (versions.old, before));
    let was = before.declaration();
    let is = after.declaration();
    let mut description = match same(&was, &is) {
        true if lost.is_empty() && gained.is_empty() => return None,
        true => format!("inverse of {}", after.ty.name),
        false => format!("inverse changed from {was} to {is}"),
    };
    for (verb, names) in [("no longer holds", &lost), ("now also holds", &gained)] {
        description.extend(
            (!names.is_empty()).then(|| format!("; it {verb} {}", abbreviated_list(names))),
        );
    }
    let takes_over = |it: &&Attribute| {
        it.inverse_of.is_some()
            && has_same_role(it, before)
            && lost.iter().any(|name| versions.new.is_a(name, &it.ty.name))
    };
    let successors = siblings.iter().filter_map(|it| it.attribute).filter(takes_over);
    let holds_the_same = has_same_role(before, after) && lost.is_empty() && gained.is_empty();
    let sizes = |it: &Attribute| it.ty.aggregates.first().map_or(Some((1, 1)), |many| many.sizes());
    let is_looser =
        sizes(before).zip(sizes(after)).is_some_and(|(old, new)| new.0 <= old.0 && new.1 >= old.1);
    let kind = |it: &Attribute| it.ty.aggregates.first().is_some_and(|many| many.kind == "BAG");
    let counts_the_same = holds_the_same && kind(before) == kind(after);
    let change = Change::new(InverseChanged, &after.name, description)
        .values(was, is)
        .breaking_files_if(!(is_unbounded(after) || counts_the_same && is_looser), Probe::Own)
        .with_breaks_code(!same_in_rust(&before.ty, &after.ty))
        .with_changes_meaning(!counts_the_same);
    Some(Change { replaced_by: successors.map(|it| it.name.clone()).collect(), ..change })
}
