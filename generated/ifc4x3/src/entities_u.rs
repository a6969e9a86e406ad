// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcUShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcUShapeProfileDef::depth] (required)
/// 5. [IfcUShapeProfileDef::flange_width] (required)
/// 6. [IfcUShapeProfileDef::web_thickness] (required)
/// 7. [IfcUShapeProfileDef::flange_thickness] (required)
/// 8. [IfcUShapeProfileDef::fillet_radius]
/// 9. [IfcUShapeProfileDef::edge_radius]
/// 10. [IfcUShapeProfileDef::flange_slope]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcUShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcUShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcUShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcUShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcUShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcUShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcUShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcUShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeSlope)
    }

    /// Checks the rule `IfcUShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_valid_flange_thickness)
    }

    /// Checks the rule `IfcUShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_valid_web_thickness)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_u_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_u_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The entity `IfcUnitAssignment`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcUnitAssignment::units] (required)
pub struct IfcUnitAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcUnitAssignment, []);
support::attributes!(IfcUnitAssignment<'m>; UNITS: rt::List<'m, IfcUnit<'m>> = Units);

impl<'m> IfcUnitAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(units: impl rt::Input<rt::List<'m, IfcUnit<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcUnitAssignment::Units, units.into_item())])
    }

    /// Reads the attribute `Units : SET [1:?] OF IfcUnit`.
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, IfcUnit<'m>>> {
        support::get(self, attr::IfcUnitAssignment::Units)
    }

    /// Checks the rule `IfcUnitAssignment.WR01`.
    ///
    /// There can be only one unit for each quantity, and one currency.
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_unit_assignment_wr01)
    }
}

/// There can be only one unit for each quantity, and one currency.
pub(super) fn ifc_unit_assignment_wr01(this: &Maybe<IfcUnitAssignment>) -> Logical {
    algorithms::ifc_correct_unit_assignment(&this.units())
}

/// The entity `IfcUnitaryControlElement`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcUnitaryControlElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcUnitaryControlElement<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcUnitaryControlElement: IfcDistributionControlElement, []);
support::attributes!(IfcUnitaryControlElement<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcUnitaryControlElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryControlElementTypeEnum>> {
        support::get(self, attr::IfcUnitaryControlElement::PredefinedType)
    }

    /// Checks the rule `IfcUnitaryControlElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_correct_predefined_type)
    }

    /// Checks the rule `IfcUnitaryControlElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcUnitaryControlElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_unitary_control_element_correct_predefined_type(
    this: &Maybe<IfcUnitaryControlElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcUnitaryControlElementType.
pub(super) fn ifc_unitary_control_element_correct_type_assigned(
    this: &Maybe<IfcUnitaryControlElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcUnitaryControlElementType)
        })
}

/// The entity `IfcUnitaryControlElementType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcUnitaryControlElementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcUnitaryControlElementType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcUnitaryControlElementType: IfcDistributionControlElementType, []);
support::attributes!(IfcUnitaryControlElementType<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryControlElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcUnitaryControlElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcUnitaryControlElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryControlElementTypeEnum> {
        support::get(self, attr::IfcUnitaryControlElementType::PredefinedType)
    }

    /// Checks the rule `IfcUnitaryControlElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_control_element_type_correct_predefined_type(
    this: &Maybe<IfcUnitaryControlElementType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcUnitaryEquipment`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcUnitaryEquipment::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcUnitaryEquipment<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcUnitaryEquipment: IfcEnergyConversionDevice, []);
support::attributes!(IfcUnitaryEquipment<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcUnitaryEquipmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryEquipmentTypeEnum>> {
        support::get(self, attr::IfcUnitaryEquipment::PredefinedType)
    }

    /// Checks the rule `IfcUnitaryEquipment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_correct_predefined_type)
    }

    /// Checks the rule `IfcUnitaryEquipment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcUnitaryEquipmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_unitary_equipment_correct_predefined_type(
    this: &Maybe<IfcUnitaryEquipment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcUnitaryEquipmentType.
pub(super) fn ifc_unitary_equipment_correct_type_assigned(
    this: &Maybe<IfcUnitaryEquipment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcUnitaryEquipmentType)
        })
}

/// The entity `IfcUnitaryEquipmentType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcUnitaryEquipmentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcUnitaryEquipmentType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcUnitaryEquipmentType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcUnitaryEquipmentType<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryEquipmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcUnitaryEquipmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcUnitaryEquipmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryEquipmentTypeEnum> {
        support::get(self, attr::IfcUnitaryEquipmentType::PredefinedType)
    }

    /// Checks the rule `IfcUnitaryEquipmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_equipment_type_correct_predefined_type(
    this: &Maybe<IfcUnitaryEquipmentType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.element_type().exists())
}
