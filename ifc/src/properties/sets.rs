//! Finds the property sets and quantity sets that are attached to an object.

use std::collections::HashSet;

use express_ifc_common::*;

use crate::error::Result;
use crate::links::members;

/// A set of properties or quantities, and how it is attached to its object.
#[derive(Clone, Copy)]
pub(crate) struct AttachedSet<'m> {
    pub set: IfcPropertySetDefinition<'m>,
    /// The relationship that attaches the set. It is `None` if the object is a type that lists the
    /// set in its `HasPropertySets`.
    pub link: Option<IfcRelDefinesByProperties<'m>>,
}

/// Returns the sets of `object` itself, without those of its type.
pub(crate) fn attached_sets<'m>(object: &IfcObjectDefinition<'m>) -> Vec<Result<AttachedSet<'m>>> {
    let mut all = Vec::new();
    if object.is::<IfcTypeObject>() {
        let sets = members(object, "HasPropertySets");
        all.extend(sets.map(|set| Ok(AttachedSet { set: set?, link: None })));
    }
    for link in object.used_in(IfcRelDefinesByProperties::RELATED_OBJECTS) {
        match sets_of(link) {
            Ok(sets) => all.extend(sets.map(|set| Ok(AttachedSet { set, link: Some(link) }))),
            Err(error) => all.push(Err(error)),
        }
    }
    all
}

/// Iterates over the sets that `link` attaches. Since IFC4, one relationship may attach several.
pub(crate) fn sets_of(
    link: IfcRelDefinesByProperties<'_>,
) -> Result<impl Iterator<Item = IfcPropertySetDefinition<'_>>> {
    let definition = link.relating_property_definition()?;
    let several = match definition {
        IfcPropertySetDefinitionSelect::IfcPropertySetDefinitionSet(sets) => Some(sets.0),
        _ => None,
    };
    Ok(definition.downcast().into_iter().chain(several.into_iter().flatten()))
}

impl<'m> AttachedSet<'m> {
    /// Returns the name of the set, or the name of its entity if it has no name.
    pub fn name(&self) -> Result<&'m str> {
        Ok(self.set.name()?.map_or(self.set.entity_name(), |it| it.0))
    }

    /// Returns the properties of the set, which must be an `IfcPropertySet`. In IFC2X3, the
    /// relationship may replace some of them for its object.
    pub fn properties(&self) -> Vec<Result<IfcProperty<'m>>> {
        let mut all: Vec<Result<IfcProperty>> = members(&self.set, "HasProperties").collect();
        if let Some(link) = self.link.filter(|it| it.is::<IfcRelOverridesProperties>()) {
            let overriding: Vec<Result<IfcProperty>> =
                members(&link, "OverridingProperties").collect();
            let name = |it: &Result<IfcProperty<'m>>| Some(it.as_ref().ok()?.name().ok()?.0);
            let names: HashSet<_> = overriding.iter().filter_map(name).collect();
            all.retain(|it| name(it).is_none_or(|it| !names.contains(it)));
            all.extend(overriding);
        }
        all
    }
}
