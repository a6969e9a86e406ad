//! How objects relate to each other: types, parts, openings, containers and the spatial tree.

use std::collections::HashSet;

use express_ifc_common::*;

use crate::error::{Error, ErrorKind, Result};
use crate::links::Chain;
use crate::sealed::Sealed;

/// Follows the relationships of an object. Every element, spatial element and project has these
/// methods.
///
/// If a faulty file gives an object two types, containers or wholes, the relationship with the lower
/// instance number counts.
pub trait StructureExt<'m>: Sealed {
    /// Returns the object's type, such as an [`IfcWallType`] or an [`IfcDoorStyle`].
    fn type_object(&self) -> Result<Option<IfcTypeObject<'m>>>;

    /// Returns the object that this object belongs to, not counting spatial containment.
    ///
    /// The parent is the first of these that exists:
    ///
    /// 1. the whole that this object is a part of, such as the stair of a flight;
    /// 2. the object that it is nested in, such as the pump of a port;
    /// 3. the opening that it fills, if it is a door, for example;
    /// 4. the element that it is cut into, if it is an opening;
    /// 5. the element that it adheres to, such as the pavement of a road marking.
    fn parent(&self) -> Result<Option<IfcObjectDefinition<'m>>>;

    /// Returns the object's direct parts: first those that it aggregates, then those that it nests.
    fn parts(&self) -> Result<Vec<IfcObjectDefinition<'m>>>;

    /// Returns the openings and other voids that are cut into this element.
    fn openings(&self) -> Result<Vec<IfcFeatureElementSubtraction<'m>>>;

    /// Returns the elements that fill this opening, such as a door. For an element that has
    /// openings, such as a wall, it returns the fillings of all its openings.
    fn fillings(&self) -> Result<Vec<IfcElement<'m>>>;

    /// Returns the spatial element that contains this object, such as a storey or a space. An object
    /// without a container of its own has the container of its [`parent`](StructureExt::parent).
    fn container(&self) -> Result<Option<IfcSpatialElement<'m>>>;

    /// Returns the nearest storey above this object, through containers and parents. So a chair in
    /// a space is on the storey that the space is a part of.
    fn storey(&self) -> Result<Option<IfcBuildingStorey<'m>>>;

    /// Returns the products that this spatial element contains directly.
    fn contents(&self) -> Result<Vec<IfcProduct<'m>>>;

    /// Returns this object and all the spatial elements below it, each directly before its own
    /// parts. For a project, these are its sites, buildings, storeys and spaces.
    ///
    /// Fails if a spatial element is reached twice, because then the elements do not form a tree.
    fn spatial_tree(&self) -> Result<Vec<SpatialNode<'m>>>;
}

/// An entry of [`StructureExt::spatial_tree`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpatialNode<'m> {
    /// The root of the tree, or a spatial element below the root.
    pub object: IfcObjectDefinition<'m>,
    /// How many levels the object is below the root. The root has the depth 0.
    pub depth: usize,
}

impl<'m> StructureExt<'m> for IfcObjectDefinition<'m> {
    fn type_object(&self) -> Result<Option<IfcTypeObject<'m>>> {
        let link = self.used_in(IfcRelDefinesByType::RELATED_OBJECTS).min_by_key(|it| it.id());
        Ok(link.map(|it| it.relating_type()).transpose()?)
    }

    fn parent(&self) -> Result<Option<IfcObjectDefinition<'m>>> {
        Ok(Some(if let Some(link) = self.decomposes().min_by_key(|it| it.id()) {
            link.relating_object()?
        } else if let Some(link) = self.nests().min_by_key(|it| it.id()) {
            link.relating_object()?
        } else if let Some(link) = self.used_in(IfcRelFillsElement::RELATED_BUILDING_ELEMENT).next()
        {
            link.relating_opening_element()?.upcast()
        } else if let Some(link) = self.used_in(IfcRelVoidsElement::RELATED_OPENING_ELEMENT).next()
        {
            link.relating_building_element()?.upcast()
        } else if let Some(link) =
            self.used_in(IfcRelAdheresToElement::RELATED_SURFACE_FEATURES).next()
        {
            link.relating_element()?.upcast()
        } else {
            return Ok(None);
        }))
    }

    fn parts(&self) -> Result<Vec<IfcObjectDefinition<'m>>> {
        let mut parts = Vec::new();
        for link in self.is_decomposed_by() {
            parts.extend(link.related_objects()?);
        }
        for link in self.is_nested_by() {
            parts.extend(link.related_objects()?);
        }
        Ok(parts)
    }

    fn openings(&self) -> Result<Vec<IfcFeatureElementSubtraction<'m>>> {
        let links = self.used_in(IfcRelVoidsElement::RELATING_BUILDING_ELEMENT);
        links.map(|it| Ok(it.related_opening_element()?)).collect()
    }

    fn fillings(&self) -> Result<Vec<IfcElement<'m>>> {
        let openings = self.openings()?.into_iter().map(|it| it.as_instance());
        let openings = openings.chain([self.as_instance()]);
        let links =
            openings.flat_map(|it| it.used_in(IfcRelFillsElement::RELATING_OPENING_ELEMENT));
        links.map(|it| Ok(it.related_building_element()?)).collect()
    }

    fn container(&self) -> Result<Option<IfcSpatialElement<'m>>> {
        let (mut next, mut chain) = (Some(*self), Chain::default());
        while let Some(object) = next {
            chain.visit(&object)?;
            if let Some(container) = direct_container(object)? {
                return Ok(Some(container));
            }
            next = object.parent()?;
        }
        Ok(None)
    }

    fn storey(&self) -> Result<Option<IfcBuildingStorey<'m>>> {
        let (mut object, mut chain) = (*self, Chain::default());
        loop {
            chain.visit(&object)?;
            let above = match direct_container(object)? {
                Some(container) => Some(container.upcast()),
                None => object.parent()?,
            };
            match above {
                Some(above) if !above.is::<IfcBuildingStorey>() => object = above,
                _ => return Ok(above.and_then(|it| it.downcast())),
            }
        }
    }

    fn contents(&self) -> Result<Vec<IfcProduct<'m>>> {
        let mut contents = Vec::new();
        for link in self.used_in(IfcRelContainedInSpatialStructure::RELATING_STRUCTURE) {
            contents.extend(link.related_elements()?);
        }
        Ok(contents)
    }

    fn spatial_tree(&self) -> Result<Vec<SpatialNode<'m>>> {
        let (mut tree, mut seen) = (Vec::new(), HashSet::new());
        let mut pending = vec![SpatialNode { object: *self, depth: 0 }];
        while let Some(node) = pending.pop() {
            if !seen.insert(node.object.id()) {
                let problem = "is a part of itself, or of two spatial elements";
                return Err(Error::new(ErrorKind::Cycle, &node.object, problem));
            }
            let parts = node.object.parts()?.into_iter().filter(|it| it.is::<IfcSpatialElement>());
            pending.extend(parts.rev().map(|object| SpatialNode { object, depth: node.depth + 1 }));
            tree.push(node);
        }
        Ok(tree)
    }
}

fn direct_container(object: IfcObjectDefinition<'_>) -> Result<Option<IfcSpatialElement<'_>>> {
    let links = object.used_in(IfcRelContainedInSpatialStructure::RELATED_ELEMENTS);
    Ok(links.min_by_key(|it| it.id()).map(|it| it.relating_structure()).transpose()?)
}
