// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Z.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Z: &[(EntityId, Entity)] = &[
    (entity::IfcZShapeProfileDef, Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcZone, Entity::new("IfcZone", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
];
