//! The materials of an object, with its layers, profiles and constituents.

use express_ifc_common::*;

use crate::error::{Error, ErrorKind, Result};
use crate::sealed::Sealed;
use crate::structure::StructureExt;

/// Finds what an object is made of. An object without a material of its own has its type's material.
pub trait MaterialsExt<'m>: Sealed {
    /// Returns what the file assigns as the material. It may be a single material, a list, a set of
    /// layers, profiles or constituents, or a *usage*, which says where a set lies in the element.
    fn material_assignment(&self) -> Result<Option<IfcMaterialSelect<'m>>>;

    /// Returns the layers, profiles, constituents or plain materials of the object, in the order of
    /// their set or list. For a tapering member, these are the profiles at its start.
    fn material_parts(&self) -> Result<Vec<MaterialPart<'m>>>;

    /// Returns the material of each of the [`material_parts`](MaterialsExt::material_parts). A
    /// material that two layers have is listed twice, and a layer without a material is left out.
    fn materials(&self) -> Result<Vec<IfcMaterial<'m>>>;

    /// Returns the name of each of the [`materials`](MaterialsExt::materials).
    fn material_names(&self) -> Result<Vec<&'m str>>;
}

/// One of the [`material_parts`](MaterialsExt::material_parts) of an object.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum MaterialPart<'m> {
    /// A material that is assigned alone or in a list.
    Plain(IfcMaterial<'m>),
    /// A layer of a wall, a slab or a similar element. It has a thickness.
    Layer(IfcMaterialLayer<'m>),
    /// A cross-section of a beam, a column or a similar element.
    Profile(IfcMaterialProfile<'m>),
    /// A named portion of an element, such as the glazing of a window.
    Constituent(IfcMaterialConstituent<'m>),
}

impl<'m> MaterialPart<'m> {
    /// Returns the part's material, or `None` if it has none, like an air gap in a wall.
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        Ok(match self {
            MaterialPart::Plain(material) => Some(*material),
            MaterialPart::Layer(layer) => layer.material()?,
            MaterialPart::Profile(profile) => profile.material()?,
            MaterialPart::Constituent(constituent) => Some(constituent.material()?),
        })
    }
}

impl<'m> MaterialsExt<'m> for IfcObjectDefinition<'m> {
    fn material_assignment(&self) -> Result<Option<IfcMaterialSelect<'m>>> {
        let link_of = |object: &IfcObjectDefinition<'m>| {
            let links = object.has_associations();
            links
                .filter_map(|it| it.downcast::<IfcRelAssociatesMaterial>())
                .min_by_key(|it| it.id())
        };
        let link = match link_of(self) {
            None => self.type_object()?.and_then(|it| link_of(&it)),
            own => own,
        };
        Ok(link.map(|it| it.relating_material()).transpose()?)
    }

    fn material_parts(&self) -> Result<Vec<MaterialPart<'m>>> {
        use MaterialPart::{Constituent, Layer, Plain, Profile};
        let Some(assigned) = self.material_assignment()? else { return Ok(Vec::new()) };
        let layers =
            |set: IfcMaterialLayerSet<'m>| Ok(set.material_layers()?.iter().map(Layer).collect());
        let profiles = |set: IfcMaterialProfileSet<'m>| {
            Ok(set.material_profiles()?.iter().map(Profile).collect())
        };
        runtime::match_entity!(assigned, {
            IfcMaterial(it) => Ok(vec![Plain(it)]),
            IfcMaterialList(it) => Ok(it.materials()?.iter().map(Plain).collect()),
            IfcMaterialLayer(it) => Ok(vec![Layer(it)]),
            IfcMaterialLayerSet(it) => layers(it),
            IfcMaterialLayerSetUsage(it) => layers(it.for_layer_set()?),
            IfcMaterialProfile(it) => Ok(vec![Profile(it)]),
            IfcMaterialProfileSet(it) => profiles(it),
            IfcMaterialProfileSetUsage(it) => profiles(it.for_profile_set()?),
            IfcMaterialConstituent(it) => Ok(vec![Constituent(it)]),
            IfcMaterialConstituentSet(it) => {
                Ok(it.material_constituents()?.into_iter().flatten().map(Constituent).collect())
            },
            _ => {
                let problem = format!("has the material {assigned}, whose entity is abstract");
                Err(Error::new(ErrorKind::Value, self, problem))
            },
        })
    }

    fn materials(&self) -> Result<Vec<IfcMaterial<'m>>> {
        self.material_parts()?.iter().filter_map(|it| it.material().transpose()).collect()
    }

    fn material_names(&self) -> Result<Vec<&'m str>> {
        self.materials()?.iter().map(|it| Ok(it.name()?.0)).collect()
    }
}
