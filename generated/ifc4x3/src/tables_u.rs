// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_U: &[(EntityId, Entity)] = &[
    (entity::IfcUShapeProfileDef, Entity::new("IfcUShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcUShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_u_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads(&[&["FlangeThickness"], &["Depth"]]).depends_on(&[
            Get(attr::IfcUShapeProfileDef::FlangeThickness),
            Get(attr::IfcUShapeProfileDef::Depth),
        ]),
        Rule::new("IfcUShapeProfileDef.ValidWebThickness", rule!(entities::ifc_u_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads(&[&["WebThickness"], &["FlangeWidth"]]).depends_on(&[
            Get(attr::IfcUShapeProfileDef::WebThickness),
            Get(attr::IfcUShapeProfileDef::FlangeWidth),
        ]),
    ])),
    (entity::IfcUnitAssignment, Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", rule!(entities::ifc_unit_assignment_wr01))
            .note("There can be only one unit for each quantity, and one currency.").reads(&[&["Units"]]).depends_on(&[
            Get(attr::IfcUnitAssignment::Units),
            Get(attr::IfcNamedUnit::UnitType),
            Get(attr::IfcDerivedUnit::UnitType),
        ]),
    ])),
    (entity::IfcUnitaryControlElement, Entity::new("IfcUnitaryControlElement", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElement.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcUnitaryControlElement::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcUnitaryControlElement.CorrectTypeAssigned", rule!(entities::ifc_unitary_control_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryControlElementType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcUnitaryControlElementType, Entity::new("IfcUnitaryControlElementType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElementType.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcUnitaryControlElementType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcUnitaryEquipment, Entity::new("IfcUnitaryEquipment", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipment.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcUnitaryEquipment::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcUnitaryEquipment.CorrectTypeAssigned", rule!(entities::ifc_unitary_equipment_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryEquipmentType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcUnitaryEquipmentType, Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcUnitaryEquipmentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
