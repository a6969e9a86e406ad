// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcCShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCShapeProfileDef::depth] (required)
/// 5. [IfcCShapeProfileDef::width] (required)
/// 6. [IfcCShapeProfileDef::wall_thickness] (required)
/// 7. [IfcCShapeProfileDef::girth] (required)
/// 8. [IfcCShapeProfileDef::internal_fillet_radius]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcCShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width,
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness,
    GIRTH: IfcPositiveLengthMeasure = Girth,
    INTERNAL_FILLET_RADIUS: IfcNonNegativeLengthMeasure = InternalFilletRadius);

impl IfcCShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        width: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        girth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcCShapeProfileDef::Width, width.into_item()),
            (attr::IfcCShapeProfileDef::WallThickness, wall_thickness.into_item()),
            (attr::IfcCShapeProfileDef::Girth, girth.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Depth)
    }

    /// Reads the attribute `Width : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Width)
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::WallThickness)
    }

    /// Reads the attribute `Girth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn girth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCShapeProfileDef::Girth)
    }

    /// Reads the attribute `InternalFilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn internal_fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcCShapeProfileDef::InternalFilletRadius)
    }

    /// Checks the rule `IfcCShapeProfileDef.ValidGirth`.
    ///
    /// The girth must be less than half the depth.
    #[inline]
    pub fn check_valid_girth(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_girth)
    }

    /// Checks the rule `IfcCShapeProfileDef.ValidInternalFilletRadius`.
    ///
    /// The inner fillets must fit within the profile.
    #[inline]
    pub fn check_valid_internal_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_internal_fillet_radius)
    }

    /// Checks the rule `IfcCShapeProfileDef.ValidWallThickness`.
    ///
    /// The wall must be thinner than half the profile in both directions.
    #[inline]
    pub fn check_valid_wall_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_c_shape_profile_def_valid_wall_thickness)
    }
}

/// The girth must be less than half the depth.
pub(super) fn ifc_c_shape_profile_def_valid_girth(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    this.girth().less(this.depth() / 2.0)
}

/// The inner fillets must fit within the profile.
pub(super) fn ifc_c_shape_profile_def_valid_internal_fillet_radius(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    (!this.internal_fillet_radius().exists())
        .or(|| {
            this
                .internal_fillet_radius()
                .at_most(this.width() / 2.0 - this.wall_thickness())
                .and(|| {
                    this
                        .internal_fillet_radius()
                        .at_most(this.depth() / 2.0 - this.wall_thickness())
                })
        })
}

/// The wall must be thinner than half the profile in both directions.
pub(super) fn ifc_c_shape_profile_def_valid_wall_thickness(
    this: &Maybe<IfcCShapeProfileDef>,
) -> Logical {
    this.wall_thickness()
        .less(this.width() / 2.0)
        .and(|| this.wall_thickness().less(this.depth() / 2.0))
}

/// The entity `IfcCableCarrierFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCableCarrierFitting::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCableCarrierFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableCarrierFitting: IfcFlowFitting, []);
support::attributes!(IfcCableCarrierFitting<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableCarrierFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierFittingTypeEnum>> {
        support::get(self, attr::IfcCableCarrierFitting::PredefinedType)
    }

    /// Checks the rule `IfcCableCarrierFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_correct_predefined_type)
    }

    /// Checks the rule `IfcCableCarrierFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableCarrierFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_carrier_fitting_correct_predefined_type(
    this: &Maybe<IfcCableCarrierFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableCarrierFittingType.
pub(super) fn ifc_cable_carrier_fitting_correct_type_assigned(
    this: &Maybe<IfcCableCarrierFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCableCarrierFittingType)
        })
}

/// The entity `IfcCableCarrierFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcCableCarrierFittingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableCarrierFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableCarrierFittingType: IfcFlowFittingType, []);
support::attributes!(IfcCableCarrierFittingType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierFittingTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableCarrierFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCableCarrierFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierFittingTypeEnum> {
        support::get(self, attr::IfcCableCarrierFittingType::PredefinedType)
    }

    /// Checks the rule `IfcCableCarrierFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_carrier_fitting_type_correct_predefined_type(
    this: &Maybe<IfcCableCarrierFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableCarrierSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCableCarrierSegment::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCableCarrierSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableCarrierSegment: IfcFlowSegment, []);
support::attributes!(IfcCableCarrierSegment<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableCarrierSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableCarrierSegmentTypeEnum>> {
        support::get(self, attr::IfcCableCarrierSegment::PredefinedType)
    }

    /// Checks the rule `IfcCableCarrierSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_correct_predefined_type)
    }

    /// Checks the rule `IfcCableCarrierSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableCarrierSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_carrier_segment_correct_predefined_type(
    this: &Maybe<IfcCableCarrierSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableCarrierSegmentType.
pub(super) fn ifc_cable_carrier_segment_correct_type_assigned(
    this: &Maybe<IfcCableCarrierSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCableCarrierSegmentType)
        })
}

/// The entity `IfcCableCarrierSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcCableCarrierSegmentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableCarrierSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableCarrierSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableCarrierSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableCarrierSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableCarrierSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableCarrierSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableCarrierSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCableCarrierSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableCarrierSegmentTypeEnum> {
        support::get(self, attr::IfcCableCarrierSegmentType::PredefinedType)
    }

    /// Checks the rule `IfcCableCarrierSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_carrier_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_carrier_segment_type_correct_predefined_type(
    this: &Maybe<IfcCableCarrierSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCableFitting::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCableFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcCableFitting: IfcFlowFitting, []);
support::attributes!(IfcCableFitting<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableFittingTypeEnum>> {
        support::get(self, attr::IfcCableFitting::PredefinedType)
    }

    /// Checks the rule `IfcCableFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_correct_predefined_type)
    }

    /// Checks the rule `IfcCableFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_fitting_correct_predefined_type(
    this: &Maybe<IfcCableFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableFittingType.
pub(super) fn ifc_cable_fitting_correct_type_assigned(
    this: &Maybe<IfcCableFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCableFittingType))
}

/// The entity `IfcCableFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcCableFittingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcCableFittingType: IfcFlowFittingType, []);
support::attributes!(IfcCableFittingType<'m>;
    PREDEFINED_TYPE: IfcCableFittingTypeEnum = PredefinedType);

impl<'m> IfcCableFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCableFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableFittingTypeEnum> {
        support::get(self, attr::IfcCableFittingType::PredefinedType)
    }

    /// Checks the rule `IfcCableFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_fitting_type_correct_predefined_type(
    this: &Maybe<IfcCableFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcCableFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCableSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCableSegment::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCableSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcCableSegment: IfcFlowSegment, []);
support::attributes!(IfcCableSegment<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCableSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCableSegmentTypeEnum>> {
        support::get(self, attr::IfcCableSegment::PredefinedType)
    }

    /// Checks the rule `IfcCableSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_correct_predefined_type)
    }

    /// Checks the rule `IfcCableSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCableSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cable_segment_correct_predefined_type(
    this: &Maybe<IfcCableSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCableSegmentType.
pub(super) fn ifc_cable_segment_correct_type_assigned(
    this: &Maybe<IfcCableSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCableSegmentType))
}

/// The entity `IfcCableSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcCableSegmentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCableSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcCableSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcCableSegmentType<'m>;
    PREDEFINED_TYPE: IfcCableSegmentTypeEnum = PredefinedType);

impl<'m> IfcCableSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCableSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCableSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCableSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCableSegmentTypeEnum> {
        support::get(self, attr::IfcCableSegmentType::PredefinedType)
    }

    /// Checks the rule `IfcCableSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cable_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cable_segment_type_correct_predefined_type(
    this: &Maybe<IfcCableSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCableSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCartesianPoint`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianPoint::coordinates] (required)
///
/// Derived attributes: [IfcCartesianPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianPoint<'m>(IfcPoint<'m>);
support::entity!(IfcCartesianPoint: IfcPoint, [IfcTrimmingSelect]);
support::attributes!(IfcCartesianPoint<'m>;
    COORDINATES: rt::List<'m, IfcLengthMeasure> = Coordinates);

impl<'m> IfcCartesianPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPoint::Coordinates, coordinates.into_item())])
    }

    /// Reads the attribute `Coordinates : LIST [1:3] OF IfcLengthMeasure`.
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcCartesianPoint::Coordinates)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPoint::Dim)
    }

    /// Checks the rule `IfcCartesianPoint.CP2Dor3D`.
    ///
    /// A point needs at least two coordinates.
    #[inline]
    pub fn check_cp2_dor3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_point_cp2_dor3_d)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_point_dim<'m>(
    this: &Maybe<'m, IfcCartesianPoint<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.coordinates().hiindex()).named(ty::IfcDimensionCount)
}

/// A point needs at least two coordinates.
pub(super) fn ifc_cartesian_point_cp2_dor3_d(
    this: &Maybe<IfcCartesianPoint>,
) -> Logical {
    this.coordinates().hiindex().at_least(2)
}

/// The abstract entity `IfcCartesianPointList`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPointList2D], [IfcCartesianPointList3D].
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianPointList<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianPointList: IfcGeometricRepresentationItem, []);

impl IfcCartesianPointList<'_> {
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianPointList::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_point_list_dim<'m>(
    this: &Maybe<'m, IfcCartesianPointList<'m>>,
) -> Maybe<'m, i64> {
    algorithms::ifc_point_list_dim(this)
}

/// The entity `IfcCartesianPointList2D`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianPointList2D::coord_list] (required)
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianPointList2D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList2D: IfcCartesianPointList, []);
support::attributes!(IfcCartesianPointList2D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList);

impl<'m> IfcCartesianPointList2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPointList2D::CoordList, coord_list.into_item())])
    }

    /// Reads the attribute `CoordList : LIST [1:?] OF LIST [2:2] OF IfcLengthMeasure`.
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcCartesianPointList2D::CoordList)
    }
}

/// The entity `IfcCartesianPointList3D`.
///
/// Supertypes: [IfcCartesianPointList], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianPointList3D::coord_list] (required)
///
/// Derived attributes: [IfcCartesianPointList::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianPointList3D<'m>(IfcCartesianPointList<'m>);
support::entity!(IfcCartesianPointList3D: IfcCartesianPointList, []);
support::attributes!(IfcCartesianPointList3D<'m>;
    COORD_LIST: rt::List<'m, rt::List<'m, IfcLengthMeasure>> = CoordList);

impl<'m> IfcCartesianPointList3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coord_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcLengthMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCartesianPointList3D::CoordList, coord_list.into_item())])
    }

    /// Reads the attribute `CoordList : LIST [1:?] OF LIST [3:3] OF IfcLengthMeasure`.
    #[inline]
    pub fn coord_list(&self) -> Result<rt::List<'m, rt::List<'m, IfcLengthMeasure>>> {
        support::get(self, attr::IfcCartesianPointList3D::CoordList)
    }
}

/// The abstract entity `IfcCartesianTransformationOperator`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator3D].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCartesianTransformationOperator<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCartesianTransformationOperator: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCartesianTransformationOperator<'m>; AXIS1: IfcDirection<'m> = Axis1,
    AXIS2: IfcDirection<'m> = Axis2, LOCAL_ORIGIN: IfcCartesianPoint<'m> = LocalOrigin,
    SCALE: IfcReal = Scale);

impl<'m> IfcCartesianTransformationOperator<'m> {
    /// Reads the attribute `Axis1 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis1(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis1)
    }

    /// Reads the attribute `Axis2 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis2(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Axis2)
    }

    /// Reads the attribute `LocalOrigin : IfcCartesianPoint`.
    #[inline]
    pub fn local_origin(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcCartesianTransformationOperator::LocalOrigin)
    }

    /// Reads the attribute `Scale : OPTIONAL IfcReal`.
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scale)
    }

    /// Computes the derived attribute `Scl : IfcReal`.
    #[inline]
    pub fn scl(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Scl)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCartesianTransformationOperator::Dim)
    }

    /// Checks the rule `IfcCartesianTransformationOperator.ScaleGreaterZero`.
    ///
    /// The scale must be greater than zero.
    #[inline]
    pub fn check_scale_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator_scale_greater_zero)
    }
}

/// Computes the derived attribute `Scl`.
pub(super) fn ifc_cartesian_transformation_operator_scl<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, f64> {
    this.scale().nvl(|| Maybe::from(1.0)).typed(ty::IfcReal)
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_cartesian_transformation_operator_dim<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator<'m>>,
) -> Maybe<'m, i64> {
    this.local_origin().dim()
}

/// The scale must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator_scale_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator>,
) -> Logical {
    this.scl().greater(0.0)
}

/// The entity `IfcCartesianTransformationOperator2D`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator2DnonUniform].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator2D: IfcCartesianTransformationOperator, []);

impl<'m> IfcCartesianTransformationOperator2D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Computes the derived attribute `U : LIST [2:2] OF IfcDirection`.
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator2D::U)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.DimEqual2`.
    ///
    /// The origin must be two-dimensional.
    #[inline]
    pub fn check_dim_equal2(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_dim_equal2)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.Axis1Is2D`.
    ///
    /// Axis1 must be two-dimensional.
    #[inline]
    pub fn check_axis1_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_axis1_is2_d)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2D.Axis2Is2D`.
    ///
    /// Axis2 must be two-dimensional.
    #[inline]
    pub fn check_axis2_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator2_d_axis2_is2_d)
    }
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator2_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_base_axis(
        &Maybe::from(2),
        &this.axis1(),
        &this.axis2(),
        &Maybe::UNSET,
    )
}

/// The origin must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_dim_equal2(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    this.dim().equals(2)
}

/// Axis1 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_axis1_is2_d(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(2))
}

/// Axis2 must be two-dimensional.
pub(super) fn ifc_cartesian_transformation_operator2_d_axis2_is2_d(
    this: &Maybe<IfcCartesianTransformationOperator2D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(2))
}

/// The entity `IfcCartesianTransformationOperator2DnonUniform`.
///
/// Supertypes: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator2DnonUniform::scale2]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator2D::u],
/// [IfcCartesianTransformationOperator2DnonUniform::scl2].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCartesianTransformationOperator2D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator2DnonUniform<'m>(
    IfcCartesianTransformationOperator2D<'m>,
);
support::entity!(IfcCartesianTransformationOperator2DnonUniform: IfcCartesianTransformationOperator2D,
    []);
support::attributes!(IfcCartesianTransformationOperator2DnonUniform<'m>; SCALE2: IfcReal = Scale2);

impl<'m> IfcCartesianTransformationOperator2DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Reads the attribute `Scale2 : OPTIONAL IfcReal`.
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scale2)
    }

    /// Computes the derived attribute `Scl2 : IfcReal`.
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator2DnonUniform::Scl2)
    }

    /// Checks the rule `IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero`.
    ///
    /// The scale along the second axis must be greater than zero.
    #[inline]
    pub fn check_scale2_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero,
        )
    }
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator2DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator2DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// The entity `IfcCartesianTransformationOperator3D`.
///
/// Supertypes: [IfcCartesianTransformationOperator], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianTransformationOperator3DnonUniform].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3D<'m>(
    IfcCartesianTransformationOperator<'m>,
);
support::entity!(IfcCartesianTransformationOperator3D: IfcCartesianTransformationOperator, []);
support::attributes!(IfcCartesianTransformationOperator3D<'m>; AXIS3: IfcDirection<'m> = Axis3);

impl<'m> IfcCartesianTransformationOperator3D<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Reads the attribute `Axis3 : OPTIONAL IfcDirection`.
    #[inline]
    pub fn axis3(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::Axis3)
    }

    /// Computes the derived attribute `U : LIST [3:3] OF IfcDirection`.
    #[inline]
    pub fn u(&self) -> Result<Option<rt::List<'m, IfcDirection<'m>>>> {
        support::get(self, attr::IfcCartesianTransformationOperator3D::U)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.DimIs3D`.
    ///
    /// The origin must be three-dimensional.
    #[inline]
    pub fn check_dim_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_dim_is3_d)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.Axis1Is3D`.
    ///
    /// Axis1 must be three-dimensional.
    #[inline]
    pub fn check_axis1_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis1_is3_d)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.Axis2Is3D`.
    ///
    /// Axis2 must be three-dimensional.
    #[inline]
    pub fn check_axis2_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis2_is3_d)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3D.Axis3Is3D`.
    ///
    /// Axis3 must be three-dimensional.
    #[inline]
    pub fn check_axis3_is3_d(&self) -> rt::Outcome {
        support::check(self, ifc_cartesian_transformation_operator3_d_axis3_is3_d)
    }
}

/// Computes the derived attribute `U`.
pub(super) fn ifc_cartesian_transformation_operator3_d_u<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3D<'m>>,
) -> Maybe<'m, Vec<IfcDirection<'m>>> {
    algorithms::ifc_base_axis(
        &Maybe::from(3),
        &this.axis1(),
        &this.axis2(),
        &this.axis3(),
    )
}

/// The origin must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_dim_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    this.dim().equals(3)
}

/// Axis1 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis1_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis1().exists()).or(|| this.axis1().dim().equals(3))
}

/// Axis2 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis2_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis2().exists()).or(|| this.axis2().dim().equals(3))
}

/// Axis3 must be three-dimensional.
pub(super) fn ifc_cartesian_transformation_operator3_d_axis3_is3_d(
    this: &Maybe<IfcCartesianTransformationOperator3D>,
) -> Logical {
    (!this.axis3().exists()).or(|| this.axis3().dim().equals(3))
}

/// The entity `IfcCartesianTransformationOperator3DnonUniform`.
///
/// Supertypes: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCartesianTransformationOperator::axis1]
/// 2. [IfcCartesianTransformationOperator::axis2]
/// 3. [IfcCartesianTransformationOperator::local_origin] (required)
/// 4. [IfcCartesianTransformationOperator::scale]
/// 5. [IfcCartesianTransformationOperator3D::axis3]
/// 6. [IfcCartesianTransformationOperator3DnonUniform::scale2]
/// 7. [IfcCartesianTransformationOperator3DnonUniform::scale3]
///
/// Derived attributes: [IfcCartesianTransformationOperator::scl],
/// [IfcCartesianTransformationOperator::dim], [IfcCartesianTransformationOperator3D::u],
/// [IfcCartesianTransformationOperator3DnonUniform::scl2],
/// [IfcCartesianTransformationOperator3DnonUniform::scl3].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCartesianTransformationOperator3D], [IfcCartesianTransformationOperator].
pub struct IfcCartesianTransformationOperator3DnonUniform<'m>(
    IfcCartesianTransformationOperator3D<'m>,
);
support::entity!(IfcCartesianTransformationOperator3DnonUniform: IfcCartesianTransformationOperator3D,
    []);
support::attributes!(IfcCartesianTransformationOperator3DnonUniform<'m>; SCALE2: IfcReal = Scale2,
    SCALE3: IfcReal = Scale3);

impl<'m> IfcCartesianTransformationOperator3DnonUniform<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(local_origin: impl rt::Input<IfcCartesianPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCartesianTransformationOperator::LocalOrigin, local_origin.into_item()),
        ])
    }

    /// Reads the attribute `Scale2 : OPTIONAL IfcReal`.
    #[inline]
    pub fn scale2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale2)
    }

    /// Reads the attribute `Scale3 : OPTIONAL IfcReal`.
    #[inline]
    pub fn scale3(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scale3)
    }

    /// Computes the derived attribute `Scl2 : IfcReal`.
    #[inline]
    pub fn scl2(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl2)
    }

    /// Computes the derived attribute `Scl3 : IfcReal`.
    #[inline]
    pub fn scl3(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcCartesianTransformationOperator3DnonUniform::Scl3)
    }

    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero`.
    ///
    /// The scale along the second axis must be greater than zero.
    #[inline]
    pub fn check_scale2_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero,
        )
    }

    /// Checks the rule `IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero`.
    ///
    /// The scale along the third axis must be greater than zero.
    #[inline]
    pub fn check_scale3_greater_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero,
        )
    }
}

/// Computes the derived attribute `Scl2`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl2<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale2().nvl(|| this.scl())
}

/// Computes the derived attribute `Scl3`.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scl3<'m>(
    this: &Maybe<'m, IfcCartesianTransformationOperator3DnonUniform<'m>>,
) -> Maybe<'m, f64> {
    this.scale3().nvl(|| this.scl())
}

/// The scale along the second axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl2().greater(0.0)
}

/// The scale along the third axis must be greater than zero.
pub(super) fn ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero(
    this: &Maybe<IfcCartesianTransformationOperator3DnonUniform>,
) -> Logical {
    this.scl3().greater(0.0)
}

/// The entity `IfcCenterLineProfileDef`.
///
/// Supertypes: [IfcArbitraryOpenProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcArbitraryOpenProfileDef::curve] (required)
/// 4. [IfcCenterLineProfileDef::thickness] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
///
/// Inherits rules from: [IfcArbitraryOpenProfileDef].
pub struct IfcCenterLineProfileDef<'m>(IfcArbitraryOpenProfileDef<'m>);
support::entity!(IfcCenterLineProfileDef: IfcArbitraryOpenProfileDef, []);
support::attributes!(IfcCenterLineProfileDef<'m>; THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcCenterLineProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        curve: impl rt::Input<IfcBoundedCurve<'m>>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcArbitraryOpenProfileDef::Curve, curve.into_item()),
            (attr::IfcCenterLineProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// Reads the attribute `Thickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCenterLineProfileDef::Thickness)
    }
}

/// The entity `IfcChiller`.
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
/// 9. [IfcChiller::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcChiller<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcChiller: IfcEnergyConversionDevice, []);
support::attributes!(IfcChiller<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChiller<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcChillerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChillerTypeEnum>> {
        support::get(self, attr::IfcChiller::PredefinedType)
    }

    /// Checks the rule `IfcChiller.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_correct_predefined_type)
    }

    /// Checks the rule `IfcChiller.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcChillerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_chiller_correct_predefined_type(this: &Maybe<IfcChiller>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcChillerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChillerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcChillerType.
pub(super) fn ifc_chiller_correct_type_assigned(this: &Maybe<IfcChiller>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcChillerType))
}

/// The entity `IfcChillerType`.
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
/// 10. [IfcChillerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcChillerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcChillerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcChillerType<'m>; PREDEFINED_TYPE: IfcChillerTypeEnum = PredefinedType);

impl<'m> IfcChillerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChillerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChillerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcChillerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChillerTypeEnum> {
        support::get(self, attr::IfcChillerType::PredefinedType)
    }

    /// Checks the rule `IfcChillerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chiller_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_chiller_type_correct_predefined_type(
    this: &Maybe<IfcChillerType>,
) -> Logical {
    this.predefined_type().differs(IfcChillerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChillerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcChimney`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcChimney::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcChimney<'m>(IfcBuildingElement<'m>);
support::entity!(IfcChimney: IfcBuildingElement, []);
support::attributes!(IfcChimney<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimney<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcChimneyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcChimneyTypeEnum>> {
        support::get(self, attr::IfcChimney::PredefinedType)
    }

    /// Checks the rule `IfcChimney.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_correct_predefined_type)
    }

    /// Checks the rule `IfcChimney.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcChimneyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_chimney_correct_predefined_type(this: &Maybe<IfcChimney>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcChimneyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChimneyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcChimneyType.
pub(super) fn ifc_chimney_correct_type_assigned(this: &Maybe<IfcChimney>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcChimneyType))
}

/// The entity `IfcChimneyType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcChimneyType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcChimneyType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcChimneyType: IfcBuildingElementType, []);
support::attributes!(IfcChimneyType<'m>; PREDEFINED_TYPE: IfcChimneyTypeEnum = PredefinedType);

impl<'m> IfcChimneyType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcChimneyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcChimneyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcChimneyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcChimneyTypeEnum> {
        support::get(self, attr::IfcChimneyType::PredefinedType)
    }

    /// Checks the rule `IfcChimneyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_chimney_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_chimney_type_correct_predefined_type(
    this: &Maybe<IfcChimneyType>,
) -> Logical {
    this.predefined_type().differs(IfcChimneyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcChimneyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCircle`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
/// 2. [IfcCircle::radius] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCircle<'m>(IfcConic<'m>);
support::entity!(IfcCircle: IfcConic, []);
support::attributes!(IfcCircle<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCircle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcCircle::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircle::Radius)
    }
}

/// The entity `IfcCircleHollowProfileDef`.
///
/// Supertypes: [IfcCircleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
/// 5. [IfcCircleHollowProfileDef::wall_thickness] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcCircleHollowProfileDef<'m>(IfcCircleProfileDef<'m>);
support::entity!(IfcCircleHollowProfileDef: IfcCircleProfileDef, []);
support::attributes!(IfcCircleHollowProfileDef<'m>;
    WALL_THICKNESS: IfcPositiveLengthMeasure = WallThickness);

impl IfcCircleHollowProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        wall_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
            (attr::IfcCircleHollowProfileDef::WallThickness, wall_thickness.into_item()),
        ])
    }

    /// Reads the attribute `WallThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn wall_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleHollowProfileDef::WallThickness)
    }

    /// Checks the rule `IfcCircleHollowProfileDef.WR1`.
    ///
    /// The wall must be thinner than the radius.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_circle_hollow_profile_def_wr1)
    }
}

/// The wall must be thinner than the radius.
pub(super) fn ifc_circle_hollow_profile_def_wr1(
    this: &Maybe<IfcCircleHollowProfileDef>,
) -> Logical {
    this.wall_thickness().less(this.radius())
}

/// The entity `IfcCircleProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcCircleHollowProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcCircleProfileDef::radius] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcCircleProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcCircleProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcCircleProfileDef<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl IfcCircleProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCircleProfileDef::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCircleProfileDef::Radius)
    }
}

/// The entity `IfcCivilElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCivilElement<'m>(IfcElement<'m>);
support::entity!(IfcCivilElement: IfcElement, []);

impl<'m> IfcCivilElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcCivilElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCivilElementType<'m>(IfcElementType<'m>);
support::entity!(IfcCivilElementType: IfcElementType, []);

impl<'m> IfcCivilElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcClassification`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcClassification::source]
/// 2. [IfcClassification::edition]
/// 3. [IfcClassification::edition_date]
/// 4. [IfcClassification::name] (required)
/// 5. [IfcClassification::description]
/// 6. [IfcClassification::location]
/// 7. [IfcClassification::reference_tokens]
///
/// Inverse attributes: [IfcClassification::classification_for_objects],
/// [IfcClassification::has_references].
pub struct IfcClassification<'m>(IfcExternalInformation<'m>);
support::entity!(IfcClassification: IfcExternalInformation, [IfcClassificationReferenceSelect,
    IfcClassificationSelect]);
support::attributes!(IfcClassification<'m>; SOURCE: IfcLabel<'m> = Source,
    EDITION: IfcLabel<'m> = Edition, EDITION_DATE: IfcDate<'m> = EditionDate,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    LOCATION: IfcURIReference<'m> = Location,
    REFERENCE_TOKENS: rt::List<'m, IfcIdentifier<'m>> = ReferenceTokens);

impl<'m> IfcClassification<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcClassification::Name, name.into_item())])
    }

    /// Reads the attribute `Source : OPTIONAL IfcLabel`.
    #[inline]
    pub fn source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcClassification::Source)
    }

    /// Reads the attribute `Edition : OPTIONAL IfcLabel`.
    #[inline]
    pub fn edition(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcClassification::Edition)
    }

    /// Reads the attribute `EditionDate : OPTIONAL IfcDate`.
    #[inline]
    pub fn edition_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcClassification::EditionDate)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcClassification::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcClassification::Description)
    }

    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcClassification::Location)
    }

    /// Reads the attribute `ReferenceTokens : OPTIONAL LIST [1:?] OF IfcIdentifier`.
    #[inline]
    pub fn reference_tokens(&self) -> Result<Option<rt::List<'m, IfcIdentifier<'m>>>> {
        support::get(self, attr::IfcClassification::ReferenceTokens)
    }

    /// Looks up the inverse attribute `ClassificationForObjects : SET [0:?] OF
    /// IfcRelAssociatesClassification FOR RelatingClassification`.
    #[inline]
    pub fn classification_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(self, attr::IfcClassification::ClassificationForObjects)
    }

    /// Looks up the inverse attribute `HasReferences : SET [0:?] OF IfcClassificationReference FOR
    /// ReferencedSource`.
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassification::HasReferences)
    }
}

/// The entity `IfcClassificationReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcClassificationReference::referenced_source]
/// 5. [IfcClassificationReference::description]
/// 6. [IfcClassificationReference::sort]
///
/// Inverse attributes: [IfcClassificationReference::classification_ref_for_objects],
/// [IfcClassificationReference::has_references].
///
/// Inherits inverse attributes from: [IfcExternalReference].
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcClassificationReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcClassificationReference: IfcExternalReference,
    [IfcClassificationReferenceSelect, IfcClassificationSelect]);
support::attributes!(IfcClassificationReference<'m>;
    REFERENCED_SOURCE: IfcClassificationReferenceSelect<'m> = ReferencedSource,
    DESCRIPTION: IfcText<'m> = Description, SORT: IfcIdentifier<'m> = Sort);

impl<'m> IfcClassificationReference<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ReferencedSource : OPTIONAL IfcClassificationReferenceSelect`.
    #[inline]
    pub fn referenced_source(&self) -> Result<Option<IfcClassificationReferenceSelect<'m>>> {
        support::get(self, attr::IfcClassificationReference::ReferencedSource)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcClassificationReference::Description)
    }

    /// Reads the attribute `Sort : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn sort(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcClassificationReference::Sort)
    }

    /// Looks up the inverse attribute `ClassificationRefForObjects : SET [0:?] OF
    /// IfcRelAssociatesClassification FOR RelatingClassification`.
    #[inline]
    pub fn classification_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesClassification<'m>> {
        support::inverse(self, attr::IfcClassificationReference::ClassificationRefForObjects)
    }

    /// Looks up the inverse attribute `HasReferences : SET [0:?] OF IfcClassificationReference FOR
    /// ReferencedSource`.
    #[inline]
    pub fn has_references(&self) -> rt::Inverse<'m, IfcClassificationReference<'m>> {
        support::inverse(self, attr::IfcClassificationReference::HasReferences)
    }
}

/// The entity `IfcClosedShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcClosedShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcClosedShell: IfcConnectedFaceSet, [IfcShell, IfcSolidOrShell]);

impl<'m> IfcClosedShell<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcCoil`.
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
/// 9. [IfcCoil::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCoil<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoil: IfcEnergyConversionDevice, []);
support::attributes!(IfcCoil<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoil<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoilTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoilTypeEnum>> {
        support::get(self, attr::IfcCoil::PredefinedType)
    }

    /// Checks the rule `IfcCoil.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_coil_correct_predefined_type)
    }

    /// Checks the rule `IfcCoil.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoilType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_coil_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_coil_correct_predefined_type(this: &Maybe<IfcCoil>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoilTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoilType.
pub(super) fn ifc_coil_correct_type_assigned(this: &Maybe<IfcCoil>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoilType))
}

/// The entity `IfcCoilType`.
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
/// 10. [IfcCoilType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoilType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoilType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoilType<'m>; PREDEFINED_TYPE: IfcCoilTypeEnum = PredefinedType);

impl<'m> IfcCoilType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoilTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoilType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCoilTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoilTypeEnum> {
        support::get(self, attr::IfcCoilType::PredefinedType)
    }

    /// Checks the rule `IfcCoilType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_coil_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_coil_type_correct_predefined_type(
    this: &Maybe<IfcCoilType>,
) -> Logical {
    this.predefined_type().differs(IfcCoilTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoilTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcColourRgb`.
///
/// Supertypes: [IfcColourSpecification], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
/// 2. [IfcColourRgb::red] (required)
/// 3. [IfcColourRgb::green] (required)
/// 4. [IfcColourRgb::blue] (required)
pub struct IfcColourRgb<'m>(IfcColourSpecification<'m>);
support::entity!(IfcColourRgb: IfcColourSpecification, [IfcColourOrFactor]);
support::attributes!(IfcColourRgb<'m>; RED: IfcNormalisedRatioMeasure = Red,
    GREEN: IfcNormalisedRatioMeasure = Green, BLUE: IfcNormalisedRatioMeasure = Blue);

impl IfcColourRgb<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        red: impl rt::Input<IfcNormalisedRatioMeasure>,
        green: impl rt::Input<IfcNormalisedRatioMeasure>,
        blue: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcColourRgb::Red, red.into_item()),
            (attr::IfcColourRgb::Green, green.into_item()),
            (attr::IfcColourRgb::Blue, blue.into_item()),
        ])
    }

    /// Reads the attribute `Red : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn red(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Red)
    }

    /// Reads the attribute `Green : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn green(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Green)
    }

    /// Reads the attribute `Blue : IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn blue(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcColourRgb::Blue)
    }
}

/// The entity `IfcColourRgbList`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourRgbList::colour_list] (required)
pub struct IfcColourRgbList<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourRgbList: IfcPresentationItem, []);
support::attributes!(IfcColourRgbList<'m>;
    COLOUR_LIST: rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>> = ColourList);

impl<'m> IfcColourRgbList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        colour_list: impl rt::Input<rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcColourRgbList::ColourList, colour_list.into_item())])
    }

    /// Reads the attribute `ColourList : LIST [1:?] OF LIST [3:3] OF IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn colour_list(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcNormalisedRatioMeasure>>> {
        support::get(self, attr::IfcColourRgbList::ColourList)
    }
}

/// The abstract entity `IfcColourSpecification`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcColourRgb].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcColourSpecification::name]
pub struct IfcColourSpecification<'m>(IfcPresentationItem<'m>);
support::entity!(IfcColourSpecification: IfcPresentationItem, [IfcColour, IfcFillStyleSelect]);
support::attributes!(IfcColourSpecification<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcColourSpecification<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcColourSpecification::Name)
    }
}

/// The entity `IfcColumn`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcColumnStandardCase].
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
/// 9. [IfcColumn::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcColumn<'m>(IfcBuildingElement<'m>);
support::entity!(IfcColumn: IfcBuildingElement, []);
support::attributes!(IfcColumn<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumn<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcColumnTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcColumnTypeEnum>> {
        support::get(self, attr::IfcColumn::PredefinedType)
    }

    /// Checks the rule `IfcColumn.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_column_correct_predefined_type)
    }

    /// Checks the rule `IfcColumn.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcColumnType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_column_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_column_correct_predefined_type(this: &Maybe<IfcColumn>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcColumnTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcColumnTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcColumnType.
pub(super) fn ifc_column_correct_type_assigned(this: &Maybe<IfcColumn>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcColumnType))
}

/// The entity `IfcColumnStandardCase`.
///
/// Supertypes: [IfcColumn], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcColumn::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcColumn], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcColumnStandardCase<'m>(IfcColumn<'m>);
support::entity!(IfcColumnStandardCase: IfcColumn, []);

impl<'m> IfcColumnStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks the rule `IfcColumnStandardCase.HasMaterialProfileSetUsage`.
    ///
    /// It must be associated with exactly one material profile set usage.
    #[inline]
    pub fn check_has_material_profile_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_column_standard_case_has_material_profile_set_usage)
    }
}

/// It must be associated with exactly one material profile set usage.
pub(super) fn ifc_column_standard_case_has_material_profile_set_usage(
    this: &Maybe<IfcColumnStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

/// The entity `IfcColumnType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcColumnType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcColumnType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcColumnType: IfcBuildingElementType, []);
support::attributes!(IfcColumnType<'m>; PREDEFINED_TYPE: IfcColumnTypeEnum = PredefinedType);

impl<'m> IfcColumnType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcColumnTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcColumnType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcColumnTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcColumnTypeEnum> {
        support::get(self, attr::IfcColumnType::PredefinedType)
    }

    /// Checks the rule `IfcColumnType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_column_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_column_type_correct_predefined_type(
    this: &Maybe<IfcColumnType>,
) -> Logical {
    this.predefined_type().differs(IfcColumnTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcColumnTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCommunicationsAppliance`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCommunicationsAppliance::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCommunicationsAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcCommunicationsAppliance: IfcFlowTerminal, []);
support::attributes!(IfcCommunicationsAppliance<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCommunicationsApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCommunicationsApplianceTypeEnum>> {
        support::get(self, attr::IfcCommunicationsAppliance::PredefinedType)
    }

    /// Checks the rule `IfcCommunicationsAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_correct_predefined_type)
    }

    /// Checks the rule `IfcCommunicationsAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCommunicationsApplianceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_communications_appliance_correct_predefined_type(
    this: &Maybe<IfcCommunicationsAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCommunicationsApplianceType.
pub(super) fn ifc_communications_appliance_correct_type_assigned(
    this: &Maybe<IfcCommunicationsAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcCommunicationsApplianceType)
        })
}

/// The entity `IfcCommunicationsApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcCommunicationsApplianceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcCommunicationsApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcCommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCommunicationsApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCommunicationsApplianceTypeEnum> {
        support::get(self, attr::IfcCommunicationsApplianceType::PredefinedType)
    }

    /// Checks the rule `IfcCommunicationsApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_communications_appliance_type_correct_predefined_type(
    this: &Maybe<IfcCommunicationsApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcComplexProperty`.
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcComplexProperty::usage_name] (required)
/// 4. [IfcComplexProperty::has_properties] (required)
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcComplexProperty<'m>(IfcProperty<'m>);
support::entity!(IfcComplexProperty: IfcProperty, []);
support::attributes!(IfcComplexProperty<'m>; USAGE_NAME: IfcIdentifier<'m> = UsageName,
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcComplexProperty<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        usage_name: impl rt::Input<IfcIdentifier<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcComplexProperty::UsageName, usage_name.into_item()),
            (attr::IfcComplexProperty::HasProperties, has_properties.into_item()),
        ])
    }

    /// Reads the attribute `UsageName : IfcIdentifier`.
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcComplexProperty::UsageName)
    }

    /// Reads the attribute `HasProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcComplexProperty::HasProperties)
    }

    /// Checks the rule `IfcComplexProperty.WR21`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr21)
    }

    /// Checks the rule `IfcComplexProperty.WR22`.
    ///
    /// No two of its properties can have the same name.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr22)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_wr21(this: &Maybe<IfcComplexProperty>) -> Logical {
    this.has_properties().none(|temp| this.same(&temp))
}

/// No two of its properties can have the same name.
pub(super) fn ifc_complex_property_wr22(this: &Maybe<IfcComplexProperty>) -> Logical {
    algorithms::ifc_unique_property_name(&this.has_properties())
}

/// The entity `IfcComplexPropertyTemplate`.
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcComplexPropertyTemplate::usage_name]
/// 6. [IfcComplexPropertyTemplate::template_type]
/// 7. [IfcComplexPropertyTemplate::has_property_templates]
///
/// Inherits inverse attributes from: [IfcPropertyTemplate], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcComplexPropertyTemplate<'m>(IfcPropertyTemplate<'m>);
support::entity!(IfcComplexPropertyTemplate: IfcPropertyTemplate, []);
support::attributes!(IfcComplexPropertyTemplate<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    TEMPLATE_TYPE: IfcComplexPropertyTemplateTypeEnum = TemplateType,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcComplexPropertyTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `UsageName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::UsageName)
    }

    /// Reads the attribute `TemplateType : OPTIONAL IfcComplexPropertyTemplateTypeEnum`.
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcComplexPropertyTemplateTypeEnum>> {
        support::get(self, attr::IfcComplexPropertyTemplate::TemplateType)
    }

    /// Reads the attribute `HasPropertyTemplates : OPTIONAL SET [1:?] OF IfcPropertyTemplate`.
    #[inline]
    pub fn has_property_templates(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertyTemplate<'m>>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::HasPropertyTemplates)
    }

    /// Checks the rule `IfcComplexPropertyTemplate.UniquePropertyNames`.
    ///
    /// No two of its property templates can have the same name.
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_unique_property_names)
    }

    /// Checks the rule `IfcComplexPropertyTemplate.NoSelfReference`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_no_self_reference)
    }
}

/// No two of its property templates can have the same name.
pub(super) fn ifc_complex_property_template_unique_property_names(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    algorithms::ifc_unique_property_template_names(&this.has_property_templates())
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_template_no_self_reference(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    this.has_property_templates().none(|temp| this.same(&temp))
}

/// The entity `IfcCompositeCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCompositeCurveOnSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCompositeCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcCompositeCurve: IfcBoundedCurve, []);
support::attributes!(IfcCompositeCurve<'m>;
    SEGMENTS: rt::List<'m, IfcCompositeCurveSegment<'m>> = Segments,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcCompositeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Reads the attribute `Segments : LIST [1:?] OF IfcCompositeCurveSegment`.
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcCompositeCurveSegment<'m>>> {
        support::get(self, attr::IfcCompositeCurve::Segments)
    }

    /// Reads the attribute `SelfIntersect : IfcLogical`.
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// Computes the derived attribute `NSegments : IfcInteger`.
    #[inline]
    pub fn n_segments(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Computes the derived attribute `ClosedCurve : IfcLogical`.
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcCompositeCurve::ClosedCurve)
    }

    /// Checks the rule `IfcCompositeCurve.CurveContinuous`.
    ///
    /// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
    #[inline]
    pub fn check_curve_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_curve_continuous)
    }

    /// Checks the rule `IfcCompositeCurve.SameDim`.
    ///
    /// All segments must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_same_dim)
    }
}

/// Computes the derived attribute `NSegments`.
pub(super) fn ifc_composite_curve_n_segments<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof()).named(ty::IfcInteger)
}

/// Computes the derived attribute `ClosedCurve`.
pub(super) fn ifc_composite_curve_closed_curve<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, Logical> {
    Maybe::from(
            this
                .segments()
                .at(this.n_segments())
                .transition()
                .differs(IfcTransitionCode::Discontinuous),
        )
        .named(ty::IfcLogical)
}

/// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
pub(super) fn ifc_composite_curve_curve_continuous(
    this: &Maybe<IfcCompositeCurve>,
) -> Logical {
    (!this.closed_curve().logical())
        .and(|| {
            this
                .segments()
                .count(|temp| temp.transition().equals(IfcTransitionCode::Discontinuous))
                .equals(1)
        })
        .or(|| {
            this
                .closed_curve()
                .logical()
                .and(|| {
                    this
                        .segments()
                        .none(|temp| {
                            temp.transition().equals(IfcTransitionCode::Discontinuous)
                        })
                })
        })
}

/// All segments must have the same number of dimensions.
pub(super) fn ifc_composite_curve_same_dim(this: &Maybe<IfcCompositeCurve>) -> Logical {
    let dim = eval::once();
    this.segments()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.segments().at(1).dim())))
}

/// The entity `IfcCompositeCurveOnSurface`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundaryCurve].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived attributes: [IfcCurve::dim], [IfcCompositeCurve::n_segments],
/// [IfcCompositeCurve::closed_curve], [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcCompositeCurve].
pub struct IfcCompositeCurveOnSurface<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcCompositeCurveOnSurface: IfcCompositeCurve, [IfcCurveOnSurface]);

impl<'m> IfcCompositeCurveOnSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Computes the derived attribute `BasisSurface : SET [0:1] OF IfcSurface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get(self, attr::IfcCompositeCurveOnSurface::BasisSurface)
    }

    /// Checks the rule `IfcCompositeCurveOnSurface.SameSurface`.
    ///
    /// All segments must lie on one surface.
    #[inline]
    pub fn check_same_surface(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_on_surface_same_surface)
    }
}

/// Computes the derived attribute `BasisSurface`.
pub(super) fn ifc_composite_curve_on_surface_basis_surface<'m>(
    this: &Maybe<'m, IfcCompositeCurveOnSurface<'m>>,
) -> Maybe<'m, Vec<IfcSurface<'m>>> {
    algorithms::ifc_get_basis_surface(&this.cast())
}

/// All segments must lie on one surface.
pub(super) fn ifc_composite_curve_on_surface_same_surface(
    this: &Maybe<IfcCompositeCurveOnSurface>,
) -> Logical {
    this.basis_surface().sizeof().greater(0)
}

/// The entity `IfcCompositeCurveSegment`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcReparametrisedCompositeCurveSegment].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCompositeCurveSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
///
/// Derived attributes: [IfcCompositeCurveSegment::dim].
///
/// Inverse attributes: [IfcCompositeCurveSegment::using_curves].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCompositeCurveSegment<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCompositeCurveSegment: IfcGeometricRepresentationItem, []);
support::attributes!(IfcCompositeCurveSegment<'m>; TRANSITION: IfcTransitionCode = Transition,
    SAME_SENSE: IfcBoolean = SameSense, PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCompositeCurveSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurveSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// Reads the attribute `Transition : IfcTransitionCode`.
    #[inline]
    pub fn transition(&self) -> Result<IfcTransitionCode> {
        support::get(self, attr::IfcCompositeCurveSegment::Transition)
    }

    /// Reads the attribute `SameSense : IfcBoolean`.
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// Reads the attribute `ParentCurve : IfcCurve`.
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCompositeCurveSegment::Dim)
    }

    /// Looks up the inverse attribute `UsingCurves : SET [1:?] OF IfcCompositeCurve FOR Segments`.
    #[inline]
    pub fn using_curves(&self) -> rt::Inverse<'m, IfcCompositeCurve<'m>> {
        support::inverse(self, attr::IfcCompositeCurveSegment::UsingCurves)
    }

    /// Checks the rule `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
    ///
    /// A segment's curve must be bounded.
    #[inline]
    pub fn check_parent_is_bounded_curve(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_segment_parent_is_bounded_curve)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_composite_curve_segment_dim<'m>(
    this: &Maybe<'m, IfcCompositeCurveSegment<'m>>,
) -> Maybe<'m, i64> {
    this.parent_curve().dim()
}

/// A segment's curve must be bounded.
pub(super) fn ifc_composite_curve_segment_parent_is_bounded_curve(
    this: &Maybe<IfcCompositeCurveSegment>,
) -> Logical {
    Logical::from(this.parent_curve().is(entity::IfcBoundedCurve))
}

/// The entity `IfcCompositeProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcCompositeProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcCompositeProfileDef: IfcProfileDef, []);
support::attributes!(IfcCompositeProfileDef<'m>;
    PROFILES: rt::List<'m, IfcProfileDef<'m>> = Profiles, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcCompositeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        profiles: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCompositeProfileDef::Profiles, profiles.into_item()),
        ])
    }

    /// Reads the attribute `Profiles : SET [2:?] OF IfcProfileDef`.
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// Reads the attribute `Label : OPTIONAL IfcLabel`.
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Label)
    }

    /// Checks the rule `IfcCompositeProfileDef.InvariantProfileType`.
    ///
    /// All its profiles must have the same ProfileType.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_invariant_profile_type)
    }

    /// Checks the rule `IfcCompositeProfileDef.NoRecursion`.
    ///
    /// A composite profile cannot hold another.
    #[inline]
    pub fn check_no_recursion(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_no_recursion)
    }
}

/// All its profiles must have the same ProfileType.
pub(super) fn ifc_composite_profile_def_invariant_profile_type(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles()
        .none(|temp| temp.profile_type().differs(this.profiles().at(1).profile_type()))
}

/// A composite profile cannot hold another.
pub(super) fn ifc_composite_profile_def_no_recursion(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles().none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

/// The entity `IfcCompressor`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcCompressor::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCompressor<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcCompressor: IfcFlowMovingDevice, []);
support::attributes!(IfcCompressor<'m>; PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCompressorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCompressorTypeEnum>> {
        support::get(self, attr::IfcCompressor::PredefinedType)
    }

    /// Checks the rule `IfcCompressor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_predefined_type)
    }

    /// Checks the rule `IfcCompressor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCompressorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_compressor_correct_predefined_type(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCompressorType.
pub(super) fn ifc_compressor_correct_type_assigned(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCompressorType))
}

/// The entity `IfcCompressorType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcCompressorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCompressorType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcCompressorType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcCompressorType<'m>;
    PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCompressorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCompressorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCompressorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get(self, attr::IfcCompressorType::PredefinedType)
    }

    /// Checks the rule `IfcCompressorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_compressor_type_correct_predefined_type(
    this: &Maybe<IfcCompressorType>,
) -> Logical {
    this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCondenser`.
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
/// 9. [IfcCondenser::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCondenser<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCondenser: IfcEnergyConversionDevice, []);
support::attributes!(IfcCondenser<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenser<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCondenserTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCondenserTypeEnum>> {
        support::get(self, attr::IfcCondenser::PredefinedType)
    }

    /// Checks the rule `IfcCondenser.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_predefined_type)
    }

    /// Checks the rule `IfcCondenser.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCondenserType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_condenser_correct_predefined_type(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCondenserType.
pub(super) fn ifc_condenser_correct_type_assigned(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCondenserType))
}

/// The entity `IfcCondenserType`.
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
/// 10. [IfcCondenserType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCondenserType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCondenserType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCondenserType<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenserType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCondenserTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCondenserType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCondenserTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get(self, attr::IfcCondenserType::PredefinedType)
    }

    /// Checks the rule `IfcCondenserType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_condenser_type_correct_predefined_type(
    this: &Maybe<IfcCondenserType>,
) -> Logical {
    this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcConic`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCircle], [IfcEllipse].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, []);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConic::Position)
    }
}

/// The entity `IfcConnectedFaceSet`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// Reads the attribute `CfsFaces : SET [1:?] OF IfcFace`.
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The entity `IfcConnectionCurveGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
pub struct IfcConnectionCurveGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionCurveGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionCurveGeometry<'m>;
    CURVE_ON_RELATING_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatingElement,
    CURVE_ON_RELATED_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatedElement);

impl<'m> IfcConnectionCurveGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_on_relating_element: impl rt::Input<IfcCurveOrEdgeCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionCurveGeometry::CurveOnRelatingElement,
                curve_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `CurveOnRelatingElement : IfcCurveOrEdgeCurve`.
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// Reads the attribute `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`.
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The abstract entity `IfcConnectionGeometry`.
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry],
/// [IfcConnectionSurfaceGeometry], [IfcConnectionVolumeGeometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// The entity `IfcConnectionPointEccentricity`.
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
pub struct IfcConnectionPointEccentricity<'m>(IfcConnectionPointGeometry<'m>);
support::entity!(IfcConnectionPointEccentricity: IfcConnectionPointGeometry, []);
support::attributes!(IfcConnectionPointEccentricity<'m>;
    ECCENTRICITY_IN_X: IfcLengthMeasure = EccentricityInX,
    ECCENTRICITY_IN_Y: IfcLengthMeasure = EccentricityInY,
    ECCENTRICITY_IN_Z: IfcLengthMeasure = EccentricityInZ);

impl<'m> IfcConnectionPointEccentricity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `EccentricityInX : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// Reads the attribute `EccentricityInY : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// Reads the attribute `EccentricityInZ : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The entity `IfcConnectionPointGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
pub struct IfcConnectionPointGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPointGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPointGeometry<'m>;
    POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatingElement,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatedElement);

impl<'m> IfcConnectionPointGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PointOnRelatingElement : IfcPointOrVertexPoint`.
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// Reads the attribute `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`.
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The entity `IfcConnectionSurfaceGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
pub struct IfcConnectionSurfaceGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionSurfaceGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionSurfaceGeometry<'m>;
    SURFACE_ON_RELATING_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatingElement,
    SURFACE_ON_RELATED_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatedElement);

impl<'m> IfcConnectionSurfaceGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        surface_on_relating_element: impl rt::Input<IfcSurfaceOrFaceSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
                surface_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`.
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement)
    }

    /// Reads the attribute `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`.
    #[inline]
    pub fn surface_on_related_element(&self) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement)
    }
}

/// The entity `IfcConnectionVolumeGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConnectionVolumeGeometry::volume_on_relating_element] (required)
/// 2. [IfcConnectionVolumeGeometry::volume_on_related_element]
pub struct IfcConnectionVolumeGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionVolumeGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionVolumeGeometry<'m>;
    VOLUME_ON_RELATING_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatingElement,
    VOLUME_ON_RELATED_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatedElement);

impl<'m> IfcConnectionVolumeGeometry<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        volume_on_relating_element: impl rt::Input<IfcSolidOrShell<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement,
                volume_on_relating_element.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VolumeOnRelatingElement : IfcSolidOrShell`.
    #[inline]
    pub fn volume_on_relating_element(&self) -> Result<IfcSolidOrShell<'m>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement)
    }

    /// Reads the attribute `VolumeOnRelatedElement : OPTIONAL IfcSolidOrShell`.
    #[inline]
    pub fn volume_on_related_element(&self) -> Result<Option<IfcSolidOrShell<'m>>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatedElement)
    }
}

/// The abstract entity `IfcConstraint`.
///
/// Subtypes: [IfcMetric], [IfcObjective].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
///
/// Inverse attributes: [IfcConstraint::has_external_references],
/// [IfcConstraint::properties_for_constraint].
pub struct IfcConstraint<'m>(rt::Instance<'m>);
support::entity!(IfcConstraint, [IfcResourceObjectSelect]);
support::attributes!(IfcConstraint<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CONSTRAINT_GRADE: IfcConstraintEnum = ConstraintGrade,
    CONSTRAINT_SOURCE: IfcLabel<'m> = ConstraintSource,
    CREATING_ACTOR: IfcActorSelect<'m> = CreatingActor,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    USER_DEFINED_GRADE: IfcLabel<'m> = UserDefinedGrade);

impl<'m> IfcConstraint<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConstraint::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraint::Description)
    }

    /// Reads the attribute `ConstraintGrade : IfcConstraintEnum`.
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// Reads the attribute `ConstraintSource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::ConstraintSource)
    }

    /// Reads the attribute `CreatingActor : OPTIONAL IfcActorSelect`.
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreatingActor)
    }

    /// Reads the attribute `CreationTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcConstraint::CreationTime)
    }

    /// Reads the attribute `UserDefinedGrade : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::UserDefinedGrade)
    }

    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::HasExternalReferences)
    }

    /// Looks up the inverse attribute `PropertiesForConstraint : SET [0:?] OF
    /// IfcResourceConstraintRelationship FOR RelatingConstraint`.
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// Checks the rule `IfcConstraint.WR11`.
    ///
    /// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_wr11)
    }
}

/// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
pub(super) fn ifc_constraint_wr11(this: &Maybe<IfcConstraint>) -> Logical {
    this.constraint_grade().differs(IfcConstraintEnum::Userdefined)
        | (this.constraint_grade().equals(IfcConstraintEnum::Userdefined)
            & this.user_defined_grade().exists())
}

/// The entity `IfcConstructionEquipmentResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionEquipmentResource::predefined_type]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcConstructionEquipmentResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionEquipmentResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionEquipmentResource<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionEquipmentResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionEquipmentResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionEquipmentResource::PredefinedType)
    }

    /// Checks the rule `IfcConstructionEquipmentResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_equipment_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_equipment_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionEquipmentResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionEquipmentResourceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcConstructionEquipmentResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionEquipmentResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionEquipmentResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionEquipmentResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionEquipmentResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcConstructionEquipmentResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionEquipmentResourceTypeEnum> {
        support::get(self, attr::IfcConstructionEquipmentResourceType::PredefinedType)
    }

    /// Checks the rule `IfcConstructionEquipmentResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_equipment_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_equipment_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionMaterialResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionMaterialResource::predefined_type]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcConstructionMaterialResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionMaterialResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionMaterialResource<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionMaterialResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionMaterialResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionMaterialResource::PredefinedType)
    }

    /// Checks the rule `IfcConstructionMaterialResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_material_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionMaterialResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionMaterialResourceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcConstructionMaterialResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionMaterialResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionMaterialResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionMaterialResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionMaterialResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcConstructionMaterialResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionMaterialResourceTypeEnum> {
        support::get(self, attr::IfcConstructionMaterialResourceType::PredefinedType)
    }

    /// Checks the rule `IfcConstructionMaterialResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_material_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionProductResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionProductResource::predefined_type]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcConstructionProductResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionProductResource: IfcConstructionResource, []);
support::attributes!(IfcConstructionProductResource<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcConstructionProductResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcConstructionProductResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionProductResource::PredefinedType)
    }

    /// Checks the rule `IfcConstructionProductResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_product_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionProductResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionProductResourceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcConstructionProductResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionProductResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcConstructionProductResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionProductResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionProductResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcConstructionProductResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionProductResourceTypeEnum> {
        support::get(self, attr::IfcConstructionProductResourceType::PredefinedType)
    }

    /// Checks the rule `IfcConstructionProductResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_product_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcConstructionResource`.
///
/// Supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResource], [IfcConstructionMaterialResource],
/// [IfcConstructionProductResource], [IfcCrewResource], [IfcLaborResource], [IfcSubContractResource].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcConstructionResource<'m>(IfcResource<'m>);
support::entity!(IfcConstructionResource: IfcResource, []);
support::attributes!(IfcConstructionResource<'m>; USAGE: IfcResourceTime<'m> = Usage,
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResource<'m> {
    /// Reads the attribute `Usage : OPTIONAL IfcResourceTime`.
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcResourceTime<'m>>> {
        support::get(self, attr::IfcConstructionResource::Usage)
    }

    /// Reads the attribute `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`.
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResource::BaseCosts)
    }

    /// Reads the attribute `BaseQuantity : OPTIONAL IfcPhysicalQuantity`.
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResource::BaseQuantity)
    }
}

/// The abstract entity `IfcConstructionResourceType`.
///
/// Supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResourceType], [IfcConstructionMaterialResourceType],
/// [IfcConstructionProductResourceType], [IfcCrewResourceType], [IfcLaborResourceType],
/// [IfcSubContractResourceType].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
///
/// Inherits inverse attributes from: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcConstructionResourceType<'m>(IfcTypeResource<'m>);
support::entity!(IfcConstructionResourceType: IfcTypeResource, []);
support::attributes!(IfcConstructionResourceType<'m>;
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResourceType<'m> {
    /// Reads the attribute `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`.
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseCosts)
    }

    /// Reads the attribute `BaseQuantity : OPTIONAL IfcPhysicalQuantity`.
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseQuantity)
    }
}

/// The abstract entity `IfcContext`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProject], [IfcProjectLibrary].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcContext::object_type]
/// 6. [IfcContext::long_name]
/// 7. [IfcContext::phase]
/// 8. [IfcContext::representation_contexts]
/// 9. [IfcContext::units_in_context]
///
/// Inverse attributes: [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Inherits inverse attributes from: [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcContext<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcContext: IfcObjectDefinition, []);
support::attributes!(IfcContext<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType,
    LONG_NAME: IfcLabel<'m> = LongName, PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcContext<'m> {
    /// Reads the attribute `ObjectType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::ObjectType)
    }

    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::LongName)
    }

    /// Reads the attribute `Phase : OPTIONAL IfcLabel`.
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::Phase)
    }

    /// Reads the attribute `RepresentationContexts : OPTIONAL SET [1:?] OF IfcRepresentationContext`.
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationContext<'m>>>> {
        support::get(self, attr::IfcContext::RepresentationContexts)
    }

    /// Reads the attribute `UnitsInContext : OPTIONAL IfcUnitAssignment`.
    #[inline]
    pub fn units_in_context(&self) -> Result<Option<IfcUnitAssignment<'m>>> {
        support::get(self, attr::IfcContext::UnitsInContext)
    }

    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR
    /// RelatedObjects`.
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcContext::IsDefinedBy)
    }

    /// Looks up the inverse attribute `Declares : SET [0:?] OF IfcRelDeclares FOR RelatingContext`.
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcContext::Declares)
    }
}

/// The entity `IfcContextDependentUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
///
/// Inverse attributes: [IfcContextDependentUnit::has_external_reference].
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcContextDependentUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcContextDependentUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcContextDependentUnit<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcContextDependentUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcContextDependentUnit::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcContextDependentUnit::Name)
    }

    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcContextDependentUnit::HasExternalReference)
    }
}

/// The abstract entity `IfcControl`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActionRequest], [IfcCostItem], [IfcCostSchedule], [IfcPerformanceHistory],
/// [IfcPermit], [IfcProjectOrder], [IfcWorkCalendar], [IfcWorkControl].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
///
/// Inverse attributes: [IfcControl::controls].
///
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, []);
support::attributes!(IfcControl<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification);

impl<'m> IfcControl<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcControl::Identification)
    }

    /// Looks up the inverse attribute `Controls : SET [0:?] OF IfcRelAssignsToControl FOR
    /// RelatingControl`.
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// The entity `IfcController`.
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
/// 9. [IfcController::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcController<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcController: IfcDistributionControlElement, []);
support::attributes!(IfcController<'m>; PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcController<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcControllerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcControllerTypeEnum>> {
        support::get(self, attr::IfcController::PredefinedType)
    }

    /// Checks the rule `IfcController.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_predefined_type)
    }

    /// Checks the rule `IfcController.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcControllerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_controller_correct_predefined_type(
    this: &Maybe<IfcController>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcControllerType.
pub(super) fn ifc_controller_correct_type_assigned(
    this: &Maybe<IfcController>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcControllerType))
}

/// The entity `IfcControllerType`.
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
/// 10. [IfcControllerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcControllerType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcControllerType: IfcDistributionControlElementType, []);
support::attributes!(IfcControllerType<'m>;
    PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcControllerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcControllerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcControllerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcControllerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get(self, attr::IfcControllerType::PredefinedType)
    }

    /// Checks the rule `IfcControllerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_controller_type_correct_predefined_type(
    this: &Maybe<IfcControllerType>,
) -> Logical {
    this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcConversionBasedUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Subtypes: [IfcConversionBasedUnitWithOffset].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
///
/// Inverse attributes: [IfcConversionBasedUnit::has_external_reference].
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcConversionBasedUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcConversionBasedUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcConversionBasedUnit<'m>; NAME: IfcLabel<'m> = Name,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m> = ConversionFactor);

impl<'m> IfcConversionBasedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (attr::IfcConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::Name)
    }

    /// Reads the attribute `ConversionFactor : IfcMeasureWithUnit`.
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::ConversionFactor)
    }

    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConversionBasedUnit::HasExternalReference)
    }
}

/// The entity `IfcConversionBasedUnitWithOffset`.
///
/// Supertypes: [IfcConversionBasedUnit], [IfcNamedUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
/// 5. [IfcConversionBasedUnitWithOffset::conversion_offset] (required)
///
/// Inherits inverse attributes from: [IfcConversionBasedUnit].
///
/// Inherits rules from: [IfcNamedUnit].
pub struct IfcConversionBasedUnitWithOffset<'m>(IfcConversionBasedUnit<'m>);
support::entity!(IfcConversionBasedUnitWithOffset: IfcConversionBasedUnit, []);
support::attributes!(IfcConversionBasedUnitWithOffset<'m>;
    CONVERSION_OFFSET: IfcReal = ConversionOffset);

impl<'m> IfcConversionBasedUnitWithOffset<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
        conversion_offset: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (attr::IfcConversionBasedUnit::ConversionFactor, conversion_factor.into_item()),
            (
                attr::IfcConversionBasedUnitWithOffset::ConversionOffset,
                conversion_offset.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ConversionOffset : IfcReal`.
    #[inline]
    pub fn conversion_offset(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcConversionBasedUnitWithOffset::ConversionOffset)
    }
}

/// The entity `IfcCooledBeam`.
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
/// 9. [IfcCooledBeam::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCooledBeam<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCooledBeam: IfcEnergyConversionDevice, []);
support::attributes!(IfcCooledBeam<'m>; PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeam<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCooledBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCooledBeamTypeEnum>> {
        support::get(self, attr::IfcCooledBeam::PredefinedType)
    }

    /// Checks the rule `IfcCooledBeam.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_predefined_type)
    }

    /// Checks the rule `IfcCooledBeam.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCooledBeamType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooled_beam_correct_predefined_type(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCooledBeamType.
pub(super) fn ifc_cooled_beam_correct_type_assigned(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCooledBeamType))
}

/// The entity `IfcCooledBeamType`.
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
/// 10. [IfcCooledBeamType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCooledBeamType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCooledBeamType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCooledBeamType<'m>;
    PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeamType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCooledBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCooledBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCooledBeamTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get(self, attr::IfcCooledBeamType::PredefinedType)
    }

    /// Checks the rule `IfcCooledBeamType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooled_beam_type_correct_predefined_type(
    this: &Maybe<IfcCooledBeamType>,
) -> Logical {
    this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCoolingTower`.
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
/// 9. [IfcCoolingTower::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcCoolingTower<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoolingTower: IfcEnergyConversionDevice, []);
support::attributes!(IfcCoolingTower<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTower<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoolingTowerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoolingTowerTypeEnum>> {
        support::get(self, attr::IfcCoolingTower::PredefinedType)
    }

    /// Checks the rule `IfcCoolingTower.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_predefined_type)
    }

    /// Checks the rule `IfcCoolingTower.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoolingTowerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooling_tower_correct_predefined_type(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoolingTowerType.
pub(super) fn ifc_cooling_tower_correct_type_assigned(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoolingTowerType))
}

/// The entity `IfcCoolingTowerType`.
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
/// 10. [IfcCoolingTowerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoolingTowerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoolingTowerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcCoolingTowerType<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTowerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoolingTowerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoolingTowerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCoolingTowerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get(self, attr::IfcCoolingTowerType::PredefinedType)
    }

    /// Checks the rule `IfcCoolingTowerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooling_tower_type_correct_predefined_type(
    this: &Maybe<IfcCoolingTowerType>,
) -> Logical {
    this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCoordinateOperation`.
///
/// Subtypes: [IfcMapConversion].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
pub struct IfcCoordinateOperation<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateOperation, []);
support::attributes!(IfcCoordinateOperation<'m>;
    SOURCE_CRS: IfcCoordinateReferenceSystemSelect<'m> = SourceCRS,
    TARGET_CRS: IfcCoordinateReferenceSystem<'m> = TargetCRS);

impl<'m> IfcCoordinateOperation<'m> {
    /// Reads the attribute `SourceCRS : IfcCoordinateReferenceSystemSelect`.
    #[inline]
    pub fn source_crs(&self) -> Result<IfcCoordinateReferenceSystemSelect<'m>> {
        support::get(self, attr::IfcCoordinateOperation::SourceCRS)
    }

    /// Reads the attribute `TargetCRS : IfcCoordinateReferenceSystem`.
    #[inline]
    pub fn target_crs(&self) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get(self, attr::IfcCoordinateOperation::TargetCRS)
    }
}

/// The abstract entity `IfcCoordinateReferenceSystem`.
///
/// Subtypes: [IfcProjectedCRS].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateReferenceSystem::name] (required)
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
///
/// Inverse attributes: [IfcCoordinateReferenceSystem::has_coordinate_operation].
pub struct IfcCoordinateReferenceSystem<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateReferenceSystem, [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcCoordinateReferenceSystem<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, GEODETIC_DATUM: IfcIdentifier<'m> = GeodeticDatum,
    VERTICAL_DATUM: IfcIdentifier<'m> = VerticalDatum);

impl<'m> IfcCoordinateReferenceSystem<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Description)
    }

    /// Reads the attribute `GeodeticDatum : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn geodetic_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::GeodeticDatum)
    }

    /// Reads the attribute `VerticalDatum : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn vertical_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::VerticalDatum)
    }

    /// Looks up the inverse attribute `HasCoordinateOperation : SET [0:1] OF IfcCoordinateOperation
    /// FOR SourceCRS`.
    #[inline]
    pub fn has_coordinate_operation(&self) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(self, attr::IfcCoordinateReferenceSystem::HasCoordinateOperation)
    }
}

/// The entity `IfcCostItem`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcCostItem::predefined_type]
/// 8. [IfcCostItem::cost_values]
/// 9. [IfcCostItem::cost_quantities]
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCostItem<'m>(IfcControl<'m>);
support::entity!(IfcCostItem: IfcControl, []);
support::attributes!(IfcCostItem<'m>; PREDEFINED_TYPE: IfcCostItemTypeEnum = PredefinedType,
    COST_VALUES: rt::List<'m, IfcCostValue<'m>> = CostValues,
    COST_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = CostQuantities);

impl<'m> IfcCostItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCostItemTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostItemTypeEnum>> {
        support::get(self, attr::IfcCostItem::PredefinedType)
    }

    /// Reads the attribute `CostValues : OPTIONAL LIST [1:?] OF IfcCostValue`.
    #[inline]
    pub fn cost_values(&self) -> Result<Option<rt::List<'m, IfcCostValue<'m>>>> {
        support::get(self, attr::IfcCostItem::CostValues)
    }

    /// Reads the attribute `CostQuantities : OPTIONAL LIST [1:?] OF IfcPhysicalQuantity`.
    #[inline]
    pub fn cost_quantities(&self) -> Result<Option<rt::List<'m, IfcPhysicalQuantity<'m>>>> {
        support::get(self, attr::IfcCostItem::CostQuantities)
    }
}

/// The entity `IfcCostSchedule`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcCostSchedule::predefined_type]
/// 8. [IfcCostSchedule::status]
/// 9. [IfcCostSchedule::submitted_on]
/// 10. [IfcCostSchedule::update_date]
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCostSchedule<'m>(IfcControl<'m>);
support::entity!(IfcCostSchedule: IfcControl, []);
support::attributes!(IfcCostSchedule<'m>;
    PREDEFINED_TYPE: IfcCostScheduleTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    SUBMITTED_ON: IfcDateTime<'m> = SubmittedOn, UPDATE_DATE: IfcDateTime<'m> = UpdateDate);

impl<'m> IfcCostSchedule<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCostScheduleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostScheduleTypeEnum>> {
        support::get(self, attr::IfcCostSchedule::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCostSchedule::Status)
    }

    /// Reads the attribute `SubmittedOn : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// Reads the attribute `UpdateDate : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::UpdateDate)
    }
}

/// The entity `IfcCostValue`.
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcAppliedValue::category]
/// 8. [IfcAppliedValue::condition]
/// 9. [IfcAppliedValue::arithmetic_operator]
/// 10. [IfcAppliedValue::components]
///
/// Inherits inverse attributes from: [IfcAppliedValue].
pub struct IfcCostValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcCostValue: IfcAppliedValue, []);

impl IfcCostValue<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcCovering`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcCovering::predefined_type]
///
/// Inverse attributes: [IfcCovering::covers_spaces], [IfcCovering::covers_elements].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcCovering<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCovering: IfcBuildingElement, []);
support::attributes!(IfcCovering<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCovering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCoveringTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get(self, attr::IfcCovering::PredefinedType)
    }

    /// Looks up the inverse attribute `CoversSpaces : SET [0:1] OF IfcRelCoversSpaces FOR
    /// RelatedCoverings`.
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// Looks up the inverse attribute `CoversElements : SET [0:1] OF IfcRelCoversBldgElements FOR
    /// RelatedCoverings`.
    #[inline]
    pub fn covers_elements(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::CoversElements)
    }

    /// Checks the rule `IfcCovering.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_predefined_type)
    }

    /// Checks the rule `IfcCovering.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoveringType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_covering_correct_predefined_type(
    this: &Maybe<IfcCovering>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoveringType.
pub(super) fn ifc_covering_correct_type_assigned(this: &Maybe<IfcCovering>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoveringType))
}

/// The entity `IfcCoveringType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcCoveringType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoveringType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCoveringType: IfcBuildingElementType, []);
support::attributes!(IfcCoveringType<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCoveringType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoveringTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoveringType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCoveringTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get(self, attr::IfcCoveringType::PredefinedType)
    }

    /// Checks the rule `IfcCoveringType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_covering_type_correct_predefined_type(
    this: &Maybe<IfcCoveringType>,
) -> Logical {
    this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCrewResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcCrewResource::predefined_type]
///
/// Inherits inverse attributes from: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcCrewResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcCrewResource: IfcConstructionResource, []);
support::attributes!(IfcCrewResource<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResource<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCrewResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCrewResourceTypeEnum>> {
        support::get(self, attr::IfcCrewResource::PredefinedType)
    }

    /// Checks the rule `IfcCrewResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_crew_resource_correct_predefined_type(
    this: &Maybe<IfcCrewResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcCrewResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcCrewResourceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcCrewResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcCrewResourceType: IfcConstructionResourceType, []);
support::attributes!(IfcCrewResourceType<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResourceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCrewResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCrewResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCrewResourceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCrewResourceTypeEnum> {
        support::get(self, attr::IfcCrewResourceType::PredefinedType)
    }

    /// Checks the rule `IfcCrewResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_crew_resource_type_correct_predefined_type(
    this: &Maybe<IfcCrewResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcCsgPrimitive3D`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBlock], [IfcRectangularPyramid], [IfcRightCircularCone], [IfcRightCircularCylinder],
/// [IfcSphere].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgPrimitive3D::position] (required)
///
/// Derived attributes: [IfcCsgPrimitive3D::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcBooleanOperand,
    IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCsgPrimitive3D::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_csg_primitive3_d_dim<'m>(
    _: &Maybe<'m, IfcCsgPrimitive3D<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcCsgSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCsgSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcCsgSolid: IfcSolidModel, []);
support::attributes!(IfcCsgSolid<'m>; TREE_ROOT_EXPRESSION: IfcCsgSelect<'m> = TreeRootExpression);

impl<'m> IfcCsgSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(tree_root_expression: impl rt::Input<IfcCsgSelect<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgSolid::TreeRootExpression, tree_root_expression.into_item()),
        ])
    }

    /// Reads the attribute `TreeRootExpression : IfcCsgSelect`.
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// The entity `IfcCurrencyRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcCurrencyRelationship::relating_monetary_unit] (required)
/// 4. [IfcCurrencyRelationship::related_monetary_unit] (required)
/// 5. [IfcCurrencyRelationship::exchange_rate] (required)
/// 6. [IfcCurrencyRelationship::rate_date_time]
/// 7. [IfcCurrencyRelationship::rate_source]
pub struct IfcCurrencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcCurrencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcCurrencyRelationship<'m>;
    RELATING_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatingMonetaryUnit,
    RELATED_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatedMonetaryUnit,
    EXCHANGE_RATE: IfcPositiveRatioMeasure = ExchangeRate,
    RATE_DATE_TIME: IfcDateTime<'m> = RateDateTime,
    RATE_SOURCE: IfcLibraryInformation<'m> = RateSource);

impl<'m> IfcCurrencyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        related_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        exchange_rate: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurrencyRelationship::RelatingMonetaryUnit,
                relating_monetary_unit.into_item(),
            ),
            (
                attr::IfcCurrencyRelationship::RelatedMonetaryUnit,
                related_monetary_unit.into_item(),
            ),
            (attr::IfcCurrencyRelationship::ExchangeRate, exchange_rate.into_item()),
        ])
    }

    /// Reads the attribute `RelatingMonetaryUnit : IfcMonetaryUnit`.
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// Reads the attribute `RelatedMonetaryUnit : IfcMonetaryUnit`.
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// Reads the attribute `ExchangeRate : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// Reads the attribute `RateDateTime : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn rate_date_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// Reads the attribute `RateSource : OPTIONAL IfcLibraryInformation`.
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// The entity `IfcCurtainWall`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcCurtainWall::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcCurtainWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcCurtainWall: IfcBuildingElement, []);
support::attributes!(IfcCurtainWall<'m>; PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWall<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcCurtainWallTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCurtainWallTypeEnum>> {
        support::get(self, attr::IfcCurtainWall::PredefinedType)
    }

    /// Checks the rule `IfcCurtainWall.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_predefined_type)
    }

    /// Checks the rule `IfcCurtainWall.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCurtainWallType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_curtain_wall_correct_predefined_type(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCurtainWallType.
pub(super) fn ifc_curtain_wall_correct_type_assigned(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCurtainWallType))
}

/// The entity `IfcCurtainWallType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcCurtainWallType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCurtainWallType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcCurtainWallType: IfcBuildingElementType, []);
support::attributes!(IfcCurtainWallType<'m>;
    PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWallType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCurtainWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCurtainWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcCurtainWallTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get(self, attr::IfcCurtainWallType::PredefinedType)
    }

    /// Checks the rule `IfcCurtainWallType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_curtain_wall_type_correct_predefined_type(
    this: &Maybe<IfcCurtainWallType>,
) -> Logical {
    this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCurve`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve2D], [IfcOffsetCurve3D],
/// [IfcPcurve], [IfcSurfaceCurve].
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurve::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    algorithms::ifc_curve_dim(this)
}

/// The entity `IfcCurveBoundedPlane`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveBoundedPlane::basis_surface] (required)
/// 2. [IfcCurveBoundedPlane::outer_boundary] (required)
/// 3. [IfcCurveBoundedPlane::inner_boundaries] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCurveBoundedPlane<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedPlane: IfcBoundedSurface, []);
support::attributes!(IfcCurveBoundedPlane<'m>; BASIS_SURFACE: IfcPlane<'m> = BasisSurface,
    OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcCurveBoundedPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcPlane<'m>>,
        outer_boundary: impl rt::Input<IfcCurve<'m>>,
        inner_boundaries: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedPlane::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedPlane::OuterBoundary, outer_boundary.into_item()),
            (attr::IfcCurveBoundedPlane::InnerBoundaries, inner_boundaries.into_item()),
        ])
    }

    /// Reads the attribute `BasisSurface : IfcPlane`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// Reads the attribute `OuterBoundary : IfcCurve`.
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// Reads the attribute `InnerBoundaries : SET [0:?] OF IfcCurve`.
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }
}

/// The entity `IfcCurveBoundedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveBoundedSurface::basis_surface] (required)
/// 2. [IfcCurveBoundedSurface::boundaries] (required)
/// 3. [IfcCurveBoundedSurface::implicit_outer] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCurveBoundedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedSurface: IfcBoundedSurface, []);
support::attributes!(IfcCurveBoundedSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    BOUNDARIES: rt::List<'m, IfcBoundaryCurve<'m>> = Boundaries,
    IMPLICIT_OUTER: IfcBoolean = ImplicitOuter);

impl<'m> IfcCurveBoundedSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        boundaries: impl rt::Input<rt::List<'m, IfcBoundaryCurve<'m>>>,
        implicit_outer: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedSurface::Boundaries, boundaries.into_item()),
            (attr::IfcCurveBoundedSurface::ImplicitOuter, implicit_outer.into_item()),
        ])
    }

    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcCurveBoundedSurface::BasisSurface)
    }

    /// Reads the attribute `Boundaries : SET [1:?] OF IfcBoundaryCurve`.
    #[inline]
    pub fn boundaries(&self) -> Result<rt::List<'m, IfcBoundaryCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedSurface::Boundaries)
    }

    /// Reads the attribute `ImplicitOuter : IfcBoolean`.
    #[inline]
    pub fn implicit_outer(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCurveBoundedSurface::ImplicitOuter)
    }
}

/// The entity `IfcCurveStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
/// 5. [IfcCurveStyle::model_or_draughting]
pub struct IfcCurveStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcCurveStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcCurveStyle<'m>;
    CURVE_FONT: IfcCurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: IfcSizeSelect<'m> = CurveWidth, CURVE_COLOUR: IfcColour<'m> = CurveColour,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcCurveStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`.
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveFont)
    }

    /// Reads the attribute `CurveWidth : OPTIONAL IfcSizeSelect`.
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// Reads the attribute `CurveColour : OPTIONAL IfcColour`.
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveColour)
    }

    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcCurveStyle::ModelOrDraughting)
    }

    /// Checks the rule `IfcCurveStyle.MeasureOfWidth`.
    ///
    /// The width must be a positive length or 'by layer'.
    #[inline]
    pub fn check_measure_of_width(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_measure_of_width)
    }

    /// Checks the rule `IfcCurveStyle.IdentifiableCurveStyle`.
    ///
    /// A curve style needs a font, a width or a colour.
    #[inline]
    pub fn check_identifiable_curve_style(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_identifiable_curve_style)
    }
}

/// The width must be a positive length or 'by layer'.
pub(super) fn ifc_curve_style_measure_of_width(this: &Maybe<IfcCurveStyle>) -> Logical {
    (!this.curve_width().exists()
        || this.curve_width().is_type(ty::IfcPositiveLengthMeasure))
        | (this.curve_width().is_type(ty::IfcDescriptiveMeasure)
            & this.curve_width().equals("by layer"))
}

/// A curve style needs a font, a width or a colour.
pub(super) fn ifc_curve_style_identifiable_curve_style(
    this: &Maybe<IfcCurveStyle>,
) -> Logical {
    Logical::from(
        this.curve_font().exists() || this.curve_width().exists()
            || this.curve_colour().exists(),
    )
}

/// The entity `IfcCurveStyleFont`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
pub struct IfcCurveStyleFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFont: IfcPresentationItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);
support::attributes!(IfcCurveStyleFont<'m>; NAME: IfcLabel<'m> = Name,
    PATTERN_LIST: rt::List<'m, IfcCurveStyleFontPattern<'m>> = PatternList);

impl<'m> IfcCurveStyleFont<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        pattern_list: impl rt::Input<rt::List<'m, IfcCurveStyleFontPattern<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcCurveStyleFont::PatternList, pattern_list.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::Name)
    }

    /// Reads the attribute `PatternList : LIST [1:?] OF IfcCurveStyleFontPattern`.
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// The entity `IfcCurveStyleFontAndScaling`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
pub struct IfcCurveStyleFontAndScaling<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontAndScaling: IfcPresentationItem,
    [IfcCurveFontOrScaledCurveFontSelect]);
support::attributes!(IfcCurveStyleFontAndScaling<'m>; NAME: IfcLabel<'m> = Name,
    CURVE_FONT: IfcCurveStyleFontSelect<'m> = CurveFont,
    CURVE_FONT_SCALING: IfcPositiveRatioMeasure = CurveFontScaling);

impl<'m> IfcCurveStyleFontAndScaling<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        curve_font: impl rt::Input<IfcCurveStyleFontSelect<'m>>,
        curve_font_scaling: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveStyleFontAndScaling::CurveFont, curve_font.into_item()),
            (
                attr::IfcCurveStyleFontAndScaling::CurveFontScaling,
                curve_font_scaling.into_item(),
            ),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// Reads the attribute `CurveFont : IfcCurveStyleFontSelect`.
    #[inline]
    pub fn curve_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFont)
    }

    /// Reads the attribute `CurveFontScaling : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }
}

/// The entity `IfcCurveStyleFontPattern`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
pub struct IfcCurveStyleFontPattern<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontPattern: IfcPresentationItem, []);
support::attributes!(IfcCurveStyleFontPattern<'m>;
    VISIBLE_SEGMENT_LENGTH: IfcLengthMeasure = VisibleSegmentLength,
    INVISIBLE_SEGMENT_LENGTH: IfcPositiveLengthMeasure = InvisibleSegmentLength);

impl IfcCurveStyleFontPattern<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        visible_segment_length: impl rt::Input<IfcLengthMeasure>,
        invisible_segment_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontPattern::VisibleSegmentLength,
                visible_segment_length.into_item(),
            ),
            (
                attr::IfcCurveStyleFontPattern::InvisibleSegmentLength,
                invisible_segment_length.into_item(),
            ),
        ])
    }

    /// Reads the attribute `VisibleSegmentLength : IfcLengthMeasure`.
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// Reads the attribute `InvisibleSegmentLength : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }

    /// Checks the rule `IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero`.
    ///
    /// The visible length cannot be negative.
    #[inline]
    pub fn check_visible_length_greater_equal_zero(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_font_pattern_visible_length_greater_equal_zero)
    }
}

/// The visible length cannot be negative.
pub(super) fn ifc_curve_style_font_pattern_visible_length_greater_equal_zero(
    this: &Maybe<IfcCurveStyleFontPattern>,
) -> Logical {
    this.visible_segment_length().at_least(0.0)
}

/// The entity `IfcCylindricalSurface`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcCylindricalSurface::radius] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcCylindricalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcCylindricalSurface: IfcElementarySurface, []);
support::attributes!(IfcCylindricalSurface<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCylindricalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcCylindricalSurface::Radius, radius.into_item()),
        ])
    }

    /// Reads the attribute `Radius : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCylindricalSurface::Radius)
    }
}
