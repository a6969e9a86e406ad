// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Z.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Z: &[(EntityId, Entity)] = &[
    (entity::IfcZShapeProfileDef, Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcZShapeProfileDef.WR21", rule!(entities::ifc_z_shape_profile_def_wr21))
            .note("The two flanges together must be thinner than the profile is deep.").reads(&[&["FlangeThickness"], &["Depth"]]).depends_on(&[
            Get(attr::IfcZShapeProfileDef::FlangeThickness),
            Get(attr::IfcZShapeProfileDef::Depth),
        ]),
    ])),
    (entity::IfcZone, Entity::new("IfcZone", &[entity::IfcGroup]).rules(&[
        Rule::new("IfcZone.WR1", rule!(entities::ifc_zone_wr1))
            .note("A zone can only group spaces and other zones.").reads(&[&["IsGroupedBy", "RelatedObjects"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcRelAssigns::RelatedObjects),
            Get(attr::IfcGroup::IsGroupedBy),
        ]),
    ])),
];
