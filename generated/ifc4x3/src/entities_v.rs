// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcValve`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcValve::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcValve<'m>(IfcFlowController<'m>);
support::entity!(IfcValve: IfcFlowController, []);
support::attributes!(IfcValve<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcValveTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcValveTypeEnum>> {
        support::get(self, attr::IfcValve::PredefinedType)
    }

    /// Checks the rule `IfcValve.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_valve_correct_predefined_type)
    }

    /// Checks the rule `IfcValve.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcValveType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_valve_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_valve_correct_predefined_type(this: &Maybe<IfcValve>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcValveType.
pub(super) fn ifc_valve_correct_type_assigned(this: &Maybe<IfcValve>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcValveType))
}

/// The entity `IfcValveType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcValveType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcValveType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcValveType: IfcFlowControllerType, []);
support::attributes!(IfcValveType<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValveType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcValveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcValveType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcValveTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcValveTypeEnum> {
        support::get(self, attr::IfcValveType::PredefinedType)
    }

    /// Checks the rule `IfcValveType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_valve_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_valve_type_correct_predefined_type(
    this: &Maybe<IfcValveType>,
) -> Logical {
    this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVector`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVector::orientation] (required)
/// 2. [IfcVector::magnitude] (required)
///
/// Derived attributes: [IfcVector::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcVector<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcVector: IfcGeometricRepresentationItem, [IfcHatchLineDistanceSelect,
    IfcVectorOrDirection]);
support::attributes!(IfcVector<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    MAGNITUDE: IfcLengthMeasure = Magnitude);

impl<'m> IfcVector<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        orientation: impl rt::Input<IfcDirection<'m>>,
        magnitude: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVector::Orientation, orientation.into_item()),
            (attr::IfcVector::Magnitude, magnitude.into_item()),
        ])
    }

    /// Reads the attribute `Orientation : IfcDirection`.
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcVector::Orientation)
    }

    /// Reads the attribute `Magnitude : IfcLengthMeasure`.
    #[inline]
    pub fn magnitude(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcVector::Magnitude)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcVector::Dim)
    }

    /// Checks the rule `IfcVector.MagGreaterOrEqualZero`.
    ///
    /// The magnitude cannot be negative.
    #[inline]
    pub fn check_mag_greater_or_equal_zero(&self) -> rt::Outcome {
        support::check(self, ifc_vector_mag_greater_or_equal_zero)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_vector_dim<'m>(this: &Maybe<'m, IfcVector<'m>>) -> Maybe<'m, i64> {
    this.orientation().dim()
}

/// The magnitude cannot be negative.
pub(super) fn ifc_vector_mag_greater_or_equal_zero(this: &Maybe<IfcVector>) -> Logical {
    this.magnitude().at_least(0.0)
}

/// The entity `IfcVehicle`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcVehicle::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcVehicle<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcVehicle: IfcTransportationDevice, []);
support::attributes!(IfcVehicle<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcVehicleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVehicleTypeEnum>> {
        support::get(self, attr::IfcVehicle::PredefinedType)
    }

    /// Checks the rule `IfcVehicle.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_correct_predefined_type)
    }

    /// Checks the rule `IfcVehicle.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVehicleType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vehicle_correct_predefined_type(this: &Maybe<IfcVehicle>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVehicleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVehicleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVehicleType.
pub(super) fn ifc_vehicle_correct_type_assigned(this: &Maybe<IfcVehicle>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcVehicleType))
}

/// The entity `IfcVehicleType`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcVehicleType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVehicleType<'m>(IfcTransportationDeviceType<'m>);
support::entity!(IfcVehicleType: IfcTransportationDeviceType, []);
support::attributes!(IfcVehicleType<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicleType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVehicleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVehicleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcVehicleTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVehicleTypeEnum> {
        support::get(self, attr::IfcVehicleType::PredefinedType)
    }

    /// Checks the rule `IfcVehicleType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vehicle_type_correct_predefined_type(
    this: &Maybe<IfcVehicleType>,
) -> Logical {
    this.predefined_type().differs(IfcVehicleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVehicleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVertex`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcVertexPoint].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcVertex<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcVertex: IfcTopologicalRepresentationItem, []);

impl IfcVertex<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcVertexLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVertexLoop::loop_vertex] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcVertexLoop<'m>(IfcLoop<'m>);
support::entity!(IfcVertexLoop: IfcLoop, []);
support::attributes!(IfcVertexLoop<'m>; LOOP_VERTEX: IfcVertex<'m> = LoopVertex);

impl<'m> IfcVertexLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(loop_vertex: impl rt::Input<IfcVertex<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexLoop::LoopVertex, loop_vertex.into_item())])
    }

    /// Reads the attribute `LoopVertex : IfcVertex`.
    #[inline]
    pub fn loop_vertex(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcVertexLoop::LoopVertex)
    }
}

/// The entity `IfcVertexPoint`.
///
/// Supertypes: [IfcVertex], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVertexPoint::vertex_geometry] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcVertexPoint<'m>(IfcVertex<'m>);
support::entity!(IfcVertexPoint: IfcVertex, [IfcPointOrVertexPoint]);
support::attributes!(IfcVertexPoint<'m>; VERTEX_GEOMETRY: IfcPoint<'m> = VertexGeometry);

impl<'m> IfcVertexPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(vertex_geometry: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexPoint::VertexGeometry, vertex_geometry.into_item())])
    }

    /// Reads the attribute `VertexGeometry : IfcPoint`.
    #[inline]
    pub fn vertex_geometry(&self) -> Result<IfcPoint<'m>> {
        support::get(self, attr::IfcVertexPoint::VertexGeometry)
    }
}

/// The entity `IfcVibrationDamper`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcVibrationDamper::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcVibrationDamper<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationDamper: IfcElementComponent, []);
support::attributes!(IfcVibrationDamper<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamper<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcVibrationDamperTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationDamperTypeEnum>> {
        support::get(self, attr::IfcVibrationDamper::PredefinedType)
    }

    /// Checks the rule `IfcVibrationDamper.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_correct_predefined_type)
    }

    /// Checks the rule `IfcVibrationDamper.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVibrationDamperType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vibration_damper_correct_predefined_type(
    this: &Maybe<IfcVibrationDamper>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVibrationDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationDamperTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVibrationDamperType.
pub(super) fn ifc_vibration_damper_correct_type_assigned(
    this: &Maybe<IfcVibrationDamper>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcVibrationDamperType)
        })
}

/// The entity `IfcVibrationDamperType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcVibrationDamperType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationDamperType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationDamperType: IfcElementComponentType, []);
support::attributes!(IfcVibrationDamperType<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamperType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcVibrationDamperTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationDamperTypeEnum> {
        support::get(self, attr::IfcVibrationDamperType::PredefinedType)
    }

    /// Checks the rule `IfcVibrationDamperType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_damper_type_correct_predefined_type(
    this: &Maybe<IfcVibrationDamperType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVibrationIsolator`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcVibrationIsolator::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcVibrationIsolator<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationIsolator: IfcElementComponent, []);
support::attributes!(IfcVibrationIsolator<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcVibrationIsolatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationIsolatorTypeEnum>> {
        support::get(self, attr::IfcVibrationIsolator::PredefinedType)
    }

    /// Checks the rule `IfcVibrationIsolator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_correct_predefined_type)
    }

    /// Checks the rule `IfcVibrationIsolator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVibrationIsolatorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vibration_isolator_correct_predefined_type(
    this: &Maybe<IfcVibrationIsolator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVibrationIsolatorType.
pub(super) fn ifc_vibration_isolator_correct_type_assigned(
    this: &Maybe<IfcVibrationIsolator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcVibrationIsolatorType)
        })
}

/// The entity `IfcVibrationIsolatorType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcVibrationIsolatorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationIsolatorType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationIsolatorType: IfcElementComponentType, []);
support::attributes!(IfcVibrationIsolatorType<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationIsolatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationIsolatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcVibrationIsolatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationIsolatorTypeEnum> {
        support::get(self, attr::IfcVibrationIsolatorType::PredefinedType)
    }

    /// Checks the rule `IfcVibrationIsolatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_isolator_type_correct_predefined_type(
    this: &Maybe<IfcVibrationIsolatorType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVirtualElement`.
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
/// 9. [IfcVirtualElement::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcVirtualElement<'m>(IfcElement<'m>);
support::entity!(IfcVirtualElement: IfcElement, []);
support::attributes!(IfcVirtualElement<'m>;
    PREDEFINED_TYPE: IfcVirtualElementTypeEnum = PredefinedType);

impl<'m> IfcVirtualElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcVirtualElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVirtualElementTypeEnum>> {
        support::get(self, attr::IfcVirtualElement::PredefinedType)
    }

    /// Checks the rule `IfcVirtualElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_virtual_element_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_virtual_element_correct_predefined_type(
    this: &Maybe<IfcVirtualElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVirtualElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVirtualElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcVirtualGridIntersection`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcVirtualGridIntersection::intersecting_axes] (required)
/// 2. [IfcVirtualGridIntersection::offset_distances] (required)
pub struct IfcVirtualGridIntersection<'m>(rt::Instance<'m>);
support::entity!(IfcVirtualGridIntersection, [IfcGridPlacementDirectionSelect]);
support::attributes!(IfcVirtualGridIntersection<'m>;
    INTERSECTING_AXES: rt::List<'m, IfcGridAxis<'m>> = IntersectingAxes,
    OFFSET_DISTANCES: rt::List<'m, IfcLengthMeasure> = OffsetDistances);

impl<'m> IfcVirtualGridIntersection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        intersecting_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        offset_distances: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcVirtualGridIntersection::IntersectingAxes,
                intersecting_axes.into_item(),
            ),
            (attr::IfcVirtualGridIntersection::OffsetDistances, offset_distances.into_item()),
        ])
    }

    /// Reads the attribute `IntersectingAxes : LIST [2:2] OF UNIQUE IfcGridAxis`.
    #[inline]
    pub fn intersecting_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcVirtualGridIntersection::IntersectingAxes)
    }

    /// Reads the attribute `OffsetDistances : LIST [2:3] OF IfcLengthMeasure`.
    #[inline]
    pub fn offset_distances(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcVirtualGridIntersection::OffsetDistances)
    }
}

/// The entity `IfcVoidingFeature`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcVoidingFeature::predefined_type]
///
/// Inherits inverse attributes from: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcProduct],
/// [IfcObject].
pub struct IfcVoidingFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcVoidingFeature: IfcFeatureElementSubtraction, []);
support::attributes!(IfcVoidingFeature<'m>;
    PREDEFINED_TYPE: IfcVoidingFeatureTypeEnum = PredefinedType);

impl<'m> IfcVoidingFeature<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcVoidingFeatureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVoidingFeatureTypeEnum>> {
        support::get(self, attr::IfcVoidingFeature::PredefinedType)
    }

    /// Checks the rule `IfcVoidingFeature.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_voiding_feature_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_voiding_feature_correct_predefined_type(
    this: &Maybe<IfcVoidingFeature>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVoidingFeatureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVoidingFeatureTypeEnum::Userdefined)
            & this.object_type().exists())
}
