// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

/// The cross section of a channel bar, with a web and two flanges on the same side, given by its
/// dimensions.
///
/// The entity `IfcUShapeProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcushapeprofiledef.htm).
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcUShapeProfileDef::depth] (required)
/// 5. [IfcUShapeProfileDef::flange_width] (required)
/// 6. [IfcUShapeProfileDef::web_thickness] (required)
/// 7. [IfcUShapeProfileDef::flange_thickness] (required)
/// 8. [IfcUShapeProfileDef::fillet_radius]
/// 9. [IfcUShapeProfileDef::edge_radius]
/// 10. [IfcUShapeProfileDef::flange_slope]
/// 11. [IfcUShapeProfileDef::centre_of_gravity_in_x]
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcUShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcUShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcUShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcPositiveLengthMeasure = EdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX);

impl<'m> IfcUShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcUShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcUShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcUShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcUShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[doc(alias = "Depth")]
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeWidth")]
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "WebThickness")]
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[doc(alias = "FlangeThickness")]
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeThickness)
    }

    /// How much the inside corners are rounded.
    ///
    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FilletRadius")]
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FilletRadius)
    }

    /// How much the free tips of the section are rounded.
    ///
    /// Reads the attribute `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "EdgeRadius")]
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::EdgeRadius)
    }

    /// Reads the attribute `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`.
    #[doc(alias = "FlangeSlope")]
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeSlope)
    }

    /// Reads the attribute `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "CentreOfGravityInX")]
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::CentreOfGravityInX)
    }

    /// The two flanges together must be thinner than the profile is deep.
    ///
    /// Checks the rule `IfcUShapeProfileDef.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_wr21)
    }

    /// The web must be thinner than the flange is wide.
    ///
    /// Checks the rule `IfcUShapeProfileDef.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_wr22)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_u_shape_profile_def_wr21(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_u_shape_profile_def_wr22(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The project's default units, one for each kind of measure, such as millimetres for lengths.
///
/// The entity `IfcUnitAssignment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcunitassignment.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcUnitAssignment::units] (required)
///
/// Referred to by: [IfcProject::units_in_context].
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
    #[doc(alias = "Units")]
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, IfcUnit<'m>>> {
        support::get(self, attr::IfcUnitAssignment::Units)
    }

    /// There can be only one unit for each quantity, and one currency.
    ///
    /// Checks the rule `IfcUnitAssignment.WR01`.
    #[doc(alias = "WR01")]
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_unit_assignment_wr01)
    }
}

/// There can be only one unit for each quantity, and one currency.
pub(super) fn ifc_unit_assignment_wr01(this: &Maybe<IfcUnitAssignment>) -> Logical {
    algorithms::ifc_correct_unit_assignment(&this.units())
}

/// A model of packaged air-conditioning plant, described once for all its units.
///
/// The entity `IfcUnitaryEquipmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcunitaryequipmenttype.htm).
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcUnitaryEquipmentType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcTypeObject::object_type_of].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByType::relating_type],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryEquipmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcUnitaryEquipmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcUnitaryEquipmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryEquipmentTypeEnum> {
        support::get(self, attr::IfcUnitaryEquipmentType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcUnitaryEquipmentType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_equipment_type_wr1(
    this: &Maybe<IfcUnitaryEquipmentType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.element_type().exists())
}
