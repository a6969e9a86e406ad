//! Sets a property of one object.
//!
//! Files share at three levels: a relationship may have many objects, a set may have many
//! relationships and types, and a property may be in many sets. So a shared set is copied before it
//! is edited, and a property is never edited, but replaced.

use std::collections::BTreeSet;

use express_ifc_common::runtime::{AnyId, Draft};
use express_ifc_common::*;

use super::rooted::{History, new_id, related_count};
use crate::error::{Error, ErrorKind, Result};
use crate::properties::sets::{AttachedSet, attached_sets, sets_of};

/// A set with this many referrers is taken to be shared, without looking at each referrer.
const MANY_REFERRERS: usize = 64;

/// One of the object's sets that has the wanted name. It holds handles, so that the model can be
/// edited.
struct Target {
    set: id::IfcPropertySet,
    /// The relationship that attaches the set, or `None` if the object is a type that lists the set.
    link: Option<id::IfcRelDefinesByProperties>,
    /// Whether other objects may have the set too, so that it must be copied before an edit.
    is_shared: bool,
    /// The properties of the set that have another name than the new property.
    kept: Vec<id::IfcProperty>,
    /// The properties of the set that have the name of the new property.
    replaced: Vec<id::IfcProperty>,
}

/// Adds `property`, which is called `name`, to the set `set_name` of `object`. Returns the
/// relationships whose set a copy has replaced. The caller must take `object` out of them.
pub(super) fn set(
    model: &mut Model,
    object: id::IfcObjectDefinition,
    set_name: &str,
    name: &str,
    property: Draft<IfcPropertySingleValue<'static>>,
) -> Result<Vec<AnyId>> {
    let history = History::of(model, object)?;
    let property: id::IfcProperty = model.create(property)?.upcast();
    let mut targets = targets(model.get(object)?, set_name, name)?;
    if targets.is_empty() {
        let set = IfcPropertySet::new(new_id(), [property]).with(IfcPropertySet::NAME, set_name);
        let set = history.create(model, set)?;
        match model.get(object)?.downcast::<IfcTypeObject>().map(|it| it.handle()) {
            Some(type_object) => model.push(type_object, IfcTypeObject::HAS_PROPERTY_SETS, set)?,
            None => relate(model, object, set.upcast(), history)?,
        }
        return Ok(Vec::new());
    }
    // An object may have several sets of one name. Each that has the property gets the new value.
    // If none has it, the first set gets it.
    if targets.iter().any(|it| !it.replaced.is_empty()) {
        targets.retain(|it| !it.replaced.is_empty());
    } else {
        targets.truncate(1);
    }
    for target in &targets {
        put(model, object, target, property, history)?;
    }

    targets.retain(|it| it.is_shared);
    let old_links: BTreeSet<_> = targets.iter().filter_map(|it| it.link).collect();
    for &link in &old_links {
        // The relationship may attach other sets too, which the object must keep.
        let sets = sets_of(model.get(link)?)?.map(|it| it.handle());
        for other in Vec::from_iter(sets.filter(|&set| targets.iter().all(|it| it.set != set))) {
            relate(model, object, other, history)?;
        }
    }
    Ok(old_links.into_iter().map(|it| it.untyped()).collect())
}

/// Returns the sets of `object` that are called `set_name`. `name` is the name of the new property.
fn targets(object: IfcObjectDefinition, set_name: &str, name: &str) -> Result<Vec<Target>> {
    let mut targets = Vec::new();
    for attached in attached_sets(&object) {
        let attached = attached?;
        if attached.name()? != set_name {
            continue;
        }
        let Some(set) = attached.set.downcast::<IfcPropertySet>() else {
            let problem = format!(
                "is called {set_name}, but is not an IfcPropertySet; \
                 choose another name for the set, or edit this instance with `Model::set`"
            );
            return Err(Error::new(ErrorKind::Refused, &attached.set, problem));
        };
        let (mut kept, mut replaced) = (Vec::new(), Vec::new());
        for property in attached.properties() {
            let property = property?;
            let list = if property.name()? == name { &mut replaced } else { &mut kept };
            list.push(property.handle());
        }
        let (link, is_shared) = (attached.link.map(|it| it.handle()), is_shared(attached)?);
        targets.push(Target { set: set.handle(), link, is_shared, kept, replaced });
    }
    Ok(targets)
}

/// Whether the set may be attached to more than one object, so that an edit would affect them all.
fn is_shared(AttachedSet { set, link }: AttachedSet) -> Result<bool> {
    if let Some(link) = link
        && (related_count(&link)? > 1 || link.is::<IfcRelOverridesProperties>())
    {
        return Ok(true);
    }
    let attaches =
        |it: &runtime::Instance| it.is::<IfcRelDefinesByProperties>() || it.is::<IfcTypeObject>();
    Ok(set.count_references(MANY_REFERRERS) == MANY_REFERRERS
        || set.referrers().filter(attaches).count() > 1)
}

/// Puts `property` into the set of `target`, or gives `object` a copy of that set with
/// `property` in it.
fn put(
    model: &mut Model,
    object: id::IfcObjectDefinition,
    target: &Target,
    property: id::IfcProperty,
    history: History,
) -> Result<()> {
    if let Some(&old) = target.replaced.first() {
        let description = model.get(old)?.specification()?.map(|it| it.0.to_owned());
        model.set(property, IfcProperty::SPECIFICATION, description)?;
    }
    let properties = [&target.kept[..], &[property]].concat();
    if target.is_shared {
        let copy = history.create(model, IfcPropertySet::new(new_id(), properties))?;
        model.copy_value(target.set, IfcRoot::NAME, copy, IfcRoot::NAME)?;
        model.copy_value(target.set, IfcRoot::DESCRIPTION, copy, IfcRoot::DESCRIPTION)?;
        if target.link.is_some() {
            relate(model, object, copy.upcast(), history)?;
        } else {
            while model.remove_element_named(object, "HasPropertySets", target.set)? {}
            model.push_named(object, "HasPropertySets", copy)?;
        }
    } else {
        model.set(target.set, IfcPropertySet::HAS_PROPERTIES, properties)?;
    }
    for &old in &target.replaced {
        // A faulty set may list a property twice, and then it has been removed already.
        if model.get(old).is_ok_and(|it| it.count_references(1) == 0) {
            model.remove_with_dependents(old)?;
        }
    }
    Ok(())
}

/// Attaches `set` to `object` with a new relationship.
fn relate(
    model: &mut Model,
    object: id::IfcObjectDefinition,
    set: id::IfcPropertySetDefinition,
    history: History,
) -> Result<()> {
    history.create(model, IfcRelDefinesByProperties::new(new_id(), [object], set)).map(drop)
}
