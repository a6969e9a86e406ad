// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcEdge`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeCurve], [IfcOrientedEdge], [IfcSubedge].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcEdge<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcEdge: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcEdge<'m>; EDGE_START: IfcVertex<'m> = EdgeStart,
    EDGE_END: IfcVertex<'m> = EdgeEnd);

impl<'m> IfcEdge<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
        ])
    }

    /// Reads the attribute `EdgeStart : IfcVertex`.
    #[inline]
    pub fn edge_start(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeStart)
    }

    /// Reads the attribute `EdgeEnd : IfcVertex`.
    #[inline]
    pub fn edge_end(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeEnd)
    }
}

/// The entity `IfcEdgeCurve`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcEdgeCurve::edge_geometry] (required)
/// 4. [IfcEdgeCurve::same_sense] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcEdgeCurve<'m>(IfcEdge<'m>);
support::entity!(IfcEdgeCurve: IfcEdge, [IfcCurveOrEdgeCurve]);
support::attributes!(IfcEdgeCurve<'m>; EDGE_GEOMETRY: IfcCurve<'m> = EdgeGeometry,
    SAME_SENSE: bool = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        edge_geometry: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
            (attr::IfcEdgeCurve::EdgeGeometry, edge_geometry.into_item()),
            (attr::IfcEdgeCurve::SameSense, same_sense.into_item()),
        ])
    }

    /// Reads the attribute `EdgeGeometry : IfcCurve`.
    #[inline]
    pub fn edge_geometry(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcEdgeCurve::EdgeGeometry)
    }

    /// Reads the attribute `SameSense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
    }
}

/// The abstract entity `IfcEdgeFeature`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcChamferEdgeFeature], [IfcRoundedEdgeFeature].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEdgeFeature::feature_length]
///
/// Inherits inverse attributes from: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEdgeFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcEdgeFeature: IfcFeatureElementSubtraction, []);
support::attributes!(IfcEdgeFeature<'m>; FEATURE_LENGTH: IfcPositiveLengthMeasure = FeatureLength);

impl IfcEdgeFeature<'_> {
    /// Reads the attribute `FeatureLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn feature_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcEdgeFeature::FeatureLength)
    }
}

/// The entity `IfcEdgeLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcEdgeLoop::edge_list] (required)
///
/// Derived attributes: [IfcEdgeLoop::ne_].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcEdgeLoop<'m>(IfcLoop<'m>);
support::entity!(IfcEdgeLoop: IfcLoop, []);
support::attributes!(IfcEdgeLoop<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcEdgeLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcEdgeLoop::EdgeList, edge_list.into_item())])
    }

    /// Reads the attribute `EdgeList : LIST [1:?] OF IfcOrientedEdge`.
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcEdgeLoop::EdgeList)
    }

    /// Computes the derived attribute `Ne : INTEGER`.
    #[inline]
    pub fn ne_(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// Checks the rule `IfcEdgeLoop.WR1`.
    ///
    /// The last edge must end at the vertex where the first begins.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr1)
    }

    /// Checks the rule `IfcEdgeLoop.WR2`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_wr2)
    }
}

/// Computes the derived attribute `Ne`.
pub(super) fn ifc_edge_loop_ne_<'m>(
    this: &Maybe<'m, IfcEdgeLoop<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.edge_list().sizeof())
}

/// The last edge must end at the vertex where the first begins.
pub(super) fn ifc_edge_loop_wr1(this: &Maybe<IfcEdgeLoop>) -> Logical {
    this.edge_list().at(1).edge_start().same(this.edge_list().at(this.ne_()).edge_end())
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_edge_loop_wr2(this: &Maybe<IfcEdgeLoop>) -> Logical {
    algorithms::ifc_loop_head_to_tail(this)
}

/// The entity `IfcElectricApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcElectricApplianceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcElectricApplianceType<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricApplianceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }
}

/// The entity `IfcElectricDistributionPoint`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcElectricDistributionPoint::distribution_point_function] (required)
/// 10. [IfcElectricDistributionPoint::user_defined_function]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricDistributionPoint<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionPoint: IfcFlowController, []);
support::attributes!(IfcElectricDistributionPoint<'m>;
    DISTRIBUTION_POINT_FUNCTION: IfcElectricDistributionPointFunctionEnum = DistributionPointFunction,
    USER_DEFINED_FUNCTION: IfcLabel<'m> = UserDefinedFunction);

impl<'m> IfcElectricDistributionPoint<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        distribution_point_function: impl rt::Input<IfcElectricDistributionPointFunctionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcElectricDistributionPoint::DistributionPointFunction,
                distribution_point_function.into_item(),
            ),
        ])
    }

    /// Reads the attribute `DistributionPointFunction : IfcElectricDistributionPointFunctionEnum`.
    #[inline]
    pub fn distribution_point_function(
        &self,
    ) -> Result<IfcElectricDistributionPointFunctionEnum> {
        support::get(self, attr::IfcElectricDistributionPoint::DistributionPointFunction)
    }

    /// Reads the attribute `UserDefinedFunction : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_function(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElectricDistributionPoint::UserDefinedFunction)
    }

    /// Checks the rule `IfcElectricDistributionPoint.WR31`.
    ///
    /// A function of USERDEFINED needs a UserDefinedFunction.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_point_wr31)
    }
}

/// A function of USERDEFINED needs a UserDefinedFunction.
pub(super) fn ifc_electric_distribution_point_wr31(
    this: &Maybe<IfcElectricDistributionPoint>,
) -> Logical {
    this
        .distribution_point_function()
        .differs(IfcElectricDistributionPointFunctionEnum::Userdefined)
        | (this
            .distribution_point_function()
            .equals(IfcElectricDistributionPointFunctionEnum::Userdefined)
            & this.user_defined_function().exists())
}

/// The entity `IfcElectricFlowStorageDeviceType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricFlowStorageDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricFlowStorageDeviceType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcElectricFlowStorageDeviceType: IfcFlowStorageDeviceType, []);
support::attributes!(IfcElectricFlowStorageDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricFlowStorageDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcElectricFlowStorageDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricFlowStorageDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowStorageDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowStorageDeviceType::PredefinedType)
    }
}

/// The entity `IfcElectricGeneratorType`.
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
/// 10. [IfcElectricGeneratorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricGeneratorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricGeneratorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcElectricGeneratorType<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGeneratorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricGeneratorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricGeneratorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricGeneratorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }
}

/// The entity `IfcElectricHeaterType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcElectricHeaterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricHeaterType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricHeaterType: IfcFlowTerminalType, []);
support::attributes!(IfcElectricHeaterType<'m>;
    PREDEFINED_TYPE: IfcElectricHeaterTypeEnum = PredefinedType);

impl<'m> IfcElectricHeaterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricHeaterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricHeaterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricHeaterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricHeaterTypeEnum> {
        support::get(self, attr::IfcElectricHeaterType::PredefinedType)
    }
}

/// The entity `IfcElectricMotorType`.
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
/// 10. [IfcElectricMotorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricMotorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricMotorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcElectricMotorType<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricMotorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricMotorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricMotorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }
}

/// The entity `IfcElectricTimeControlType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricTimeControlType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricTimeControlType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricTimeControlType: IfcFlowControllerType, []);
support::attributes!(IfcElectricTimeControlType<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControlType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricTimeControlType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricTimeControlTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }
}

/// The entity `IfcElectricalBaseProperties`.
///
/// Supertypes: [IfcEnergyProperties], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcEnergyProperties::energy_sequence]
/// 6. [IfcEnergyProperties::user_defined_energy_sequence]
/// 7. [IfcElectricalBaseProperties::electric_current_type]
/// 8. [IfcElectricalBaseProperties::input_voltage] (required)
/// 9. [IfcElectricalBaseProperties::input_frequency] (required)
/// 10. [IfcElectricalBaseProperties::full_load_current]
/// 11. [IfcElectricalBaseProperties::minimum_circuit_current]
/// 12. [IfcElectricalBaseProperties::maximum_power_input]
/// 13. [IfcElectricalBaseProperties::rated_power_input]
/// 14. [IfcElectricalBaseProperties::input_phase] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcElectricalBaseProperties<'m>(IfcEnergyProperties<'m>);
support::entity!(IfcElectricalBaseProperties: IfcEnergyProperties, []);
support::attributes!(IfcElectricalBaseProperties<'m>;
    ELECTRIC_CURRENT_TYPE: IfcElectricCurrentEnum = ElectricCurrentType,
    INPUT_VOLTAGE: IfcElectricVoltageMeasure = InputVoltage,
    INPUT_FREQUENCY: IfcFrequencyMeasure = InputFrequency,
    FULL_LOAD_CURRENT: IfcElectricCurrentMeasure = FullLoadCurrent,
    MINIMUM_CIRCUIT_CURRENT: IfcElectricCurrentMeasure = MinimumCircuitCurrent,
    MAXIMUM_POWER_INPUT: IfcPowerMeasure = MaximumPowerInput,
    RATED_POWER_INPUT: IfcPowerMeasure = RatedPowerInput, INPUT_PHASE: i64 = InputPhase);

impl<'m> IfcElectricalBaseProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        input_voltage: impl rt::Input<IfcElectricVoltageMeasure>,
        input_frequency: impl rt::Input<IfcFrequencyMeasure>,
        input_phase: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElectricalBaseProperties::InputVoltage, input_voltage.into_item()),
            (attr::IfcElectricalBaseProperties::InputFrequency, input_frequency.into_item()),
            (attr::IfcElectricalBaseProperties::InputPhase, input_phase.into_item()),
        ])
    }

    /// Reads the attribute `ElectricCurrentType : OPTIONAL IfcElectricCurrentEnum`.
    #[inline]
    pub fn electric_current_type(&self) -> Result<Option<IfcElectricCurrentEnum>> {
        support::get(self, attr::IfcElectricalBaseProperties::ElectricCurrentType)
    }

    /// Reads the attribute `InputVoltage : IfcElectricVoltageMeasure`.
    #[inline]
    pub fn input_voltage(&self) -> Result<IfcElectricVoltageMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputVoltage)
    }

    /// Reads the attribute `InputFrequency : IfcFrequencyMeasure`.
    #[inline]
    pub fn input_frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcElectricalBaseProperties::InputFrequency)
    }

    /// Reads the attribute `FullLoadCurrent : OPTIONAL IfcElectricCurrentMeasure`.
    #[inline]
    pub fn full_load_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::FullLoadCurrent)
    }

    /// Reads the attribute `MinimumCircuitCurrent : OPTIONAL IfcElectricCurrentMeasure`.
    #[inline]
    pub fn minimum_circuit_current(&self) -> Result<Option<IfcElectricCurrentMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MinimumCircuitCurrent)
    }

    /// Reads the attribute `MaximumPowerInput : OPTIONAL IfcPowerMeasure`.
    #[inline]
    pub fn maximum_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::MaximumPowerInput)
    }

    /// Reads the attribute `RatedPowerInput : OPTIONAL IfcPowerMeasure`.
    #[inline]
    pub fn rated_power_input(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcElectricalBaseProperties::RatedPowerInput)
    }

    /// Reads the attribute `InputPhase : INTEGER`.
    #[inline]
    pub fn input_phase(&self) -> Result<i64> {
        support::get(self, attr::IfcElectricalBaseProperties::InputPhase)
    }
}

/// The entity `IfcElectricalCircuit`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcElectricalCircuit<'m>(IfcSystem<'m>);
support::entity!(IfcElectricalCircuit: IfcSystem, []);

impl<'m> IfcElectricalCircuit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcElectricalElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcElectricalElement<'m>(IfcElement<'m>);
support::entity!(IfcElectricalElement: IfcElement, []);

impl<'m> IfcElectricalElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The abstract entity `IfcElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElement], [IfcDistributionElement], [IfcElectricalElement],
/// [IfcElementAssembly], [IfcElementComponent], [IfcEquipmentElement], [IfcFeatureElement],
/// [IfcFurnishingElement], [IfcTransportElement], [IfcVirtualElement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverse attributes: [IfcElement::has_structural_member], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElement<'m>(IfcProduct<'m>);
support::entity!(IfcElement: IfcProduct, [IfcStructuralActivityAssignmentSelect]);
support::attributes!(IfcElement<'m>; TAG: IfcIdentifier<'m> = Tag);

impl<'m> IfcElement<'m> {
    /// Reads the attribute `Tag : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcElement::Tag)
    }

    /// Looks up the inverse attribute `HasStructuralMember : SET [0:?] OF
    /// IfcRelConnectsStructuralElement FOR RelatingElement`.
    #[inline]
    pub fn has_structural_member(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcElement::HasStructuralMember)
    }

    /// Looks up the inverse attribute `FillsVoids : SET [0:1] OF IfcRelFillsElement FOR
    /// RelatedBuildingElement`.
    #[inline]
    pub fn fills_voids(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcElement::FillsVoids)
    }

    /// Looks up the inverse attribute `ConnectedTo : SET [0:?] OF IfcRelConnectsElements FOR
    /// RelatingElement`.
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedTo)
    }

    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR
    /// RelatingBuildingElement`.
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }

    /// Looks up the inverse attribute `HasProjections : SET [0:?] OF IfcRelProjectsElement FOR
    /// RelatingElement`.
    #[inline]
    pub fn has_projections(&self) -> rt::Inverse<'m, IfcRelProjectsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasProjections)
    }

    /// Looks up the inverse attribute `ReferencedInStructures : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ReferencedInStructures)
    }

    /// Looks up the inverse attribute `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR
    /// RelatedElement`.
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcElement::HasPorts)
    }

    /// Looks up the inverse attribute `HasOpenings : SET [0:?] OF IfcRelVoidsElement FOR
    /// RelatingBuildingElement`.
    #[inline]
    pub fn has_openings(&self) -> rt::Inverse<'m, IfcRelVoidsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasOpenings)
    }

    /// Looks up the inverse attribute `IsConnectionRealization : SET [0:?] OF
    /// IfcRelConnectsWithRealizingElements FOR RealizingElements`.
    #[inline]
    pub fn is_connection_realization(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsWithRealizingElements<'m>> {
        support::inverse(self, attr::IfcElement::IsConnectionRealization)
    }

    /// Looks up the inverse attribute `ProvidesBoundaries : SET [0:?] OF IfcRelSpaceBoundary FOR
    /// RelatedBuildingElement`.
    #[inline]
    pub fn provides_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcElement::ProvidesBoundaries)
    }

    /// Looks up the inverse attribute `ConnectedFrom : SET [0:?] OF IfcRelConnectsElements FOR
    /// RelatedElement`.
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedFrom)
    }

    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ContainedInStructure)
    }
}

/// The entity `IfcElementAssembly`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcElementAssembly::assembly_place]
/// 10. [IfcElementAssembly::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElementAssembly<'m>(IfcElement<'m>);
support::entity!(IfcElementAssembly: IfcElement, []);
support::attributes!(IfcElementAssembly<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssembly<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcElementAssemblyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElementAssembly::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`.
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// Reads the attribute `PredefinedType : IfcElementAssemblyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// Checks the rule `IfcElementAssembly.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_element_assembly_wr1(this: &Maybe<IfcElementAssembly>) -> Logical {
    this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The abstract entity `IfcElementComponent`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessory], [IfcFastener].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, []);

/// The abstract entity `IfcElementComponentType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDiscreteAccessoryType], [IfcFastenerType].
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
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, []);

/// The entity `IfcElementQuantity`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcElementQuantity: IfcPropertySetDefinition, []);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcElementQuantity::Quantities, quantities.into_item()),
        ])
    }

    /// Reads the attribute `MethodOfMeasurement : OPTIONAL IfcLabel`.
    #[inline]
    pub fn method_of_measurement(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementQuantity::MethodOfMeasurement)
    }

    /// Reads the attribute `Quantities : SET [1:?] OF IfcPhysicalQuantity`.
    #[inline]
    pub fn quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcElementQuantity::Quantities)
    }
}

/// The abstract entity `IfcElementType`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementType], [IfcDistributionElementType], [IfcElementComponentType],
/// [IfcFurnishingElementType], [IfcSpatialStructureElementType], [IfcTransportElementType].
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
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementType<'m>(IfcTypeProduct<'m>);
support::entity!(IfcElementType: IfcTypeProduct, []);
support::attributes!(IfcElementType<'m>; ELEMENT_TYPE: IfcLabel<'m> = ElementType);

impl<'m> IfcElementType<'m> {
    /// Reads the attribute `ElementType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn element_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcElementType::ElementType)
    }
}

/// The abstract entity `IfcElementarySurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlane].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcElementarySurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcElementarySurface<'m>(IfcSurface<'m>);
support::entity!(IfcElementarySurface: IfcSurface, []);
support::attributes!(IfcElementarySurface<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcElementarySurface<'m> {
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcElementarySurface::Position)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcElementarySurface::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_elementary_surface_dim<'m>(
    this: &Maybe<'m, IfcElementarySurface<'m>>,
) -> Maybe<'m, i64> {
    this.position().dim()
}

/// The entity `IfcEllipse`.
///
/// Supertypes: [IfcConic], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcConic::position] (required)
/// 2. [IfcEllipse::semi_axis1] (required)
/// 3. [IfcEllipse::semi_axis2] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcEllipse<'m>(IfcConic<'m>);
support::entity!(IfcEllipse: IfcConic, []);
support::attributes!(IfcEllipse<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipse<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConic::Position, position.into_item()),
            (attr::IfcEllipse::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipse::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// Reads the attribute `SemiAxis1 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis1)
    }

    /// Reads the attribute `SemiAxis2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipse::SemiAxis2)
    }
}

/// The entity `IfcEllipseProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl<'m> IfcEllipseProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis1, semi_axis1.into_item()),
            (attr::IfcEllipseProfileDef::SemiAxis2, semi_axis2.into_item()),
        ])
    }

    /// Reads the attribute `SemiAxis1 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn semi_axis1(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis1)
    }

    /// Reads the attribute `SemiAxis2 : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn semi_axis2(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcEllipseProfileDef::SemiAxis2)
    }
}

/// The entity `IfcEnergyConversionDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, []);

impl<'m> IfcEnergyConversionDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The abstract entity `IfcEnergyConversionDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecoveryType], [IfcBoilerType], [IfcChillerType], [IfcCoilType],
/// [IfcCondenserType], [IfcCooledBeamType], [IfcCoolingTowerType], [IfcElectricGeneratorType],
/// [IfcElectricMotorType], [IfcEvaporativeCoolerType], [IfcEvaporatorType], [IfcHeatExchangerType],
/// [IfcHumidifierType], [IfcMotorConnectionType], [IfcSpaceHeaterType], [IfcTransformerType],
/// [IfcTubeBundleType], [IfcUnitaryEquipmentType].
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
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcEnergyProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricalBaseProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcEnergyProperties::energy_sequence]
/// 6. [IfcEnergyProperties::user_defined_energy_sequence]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcEnergyProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcEnergyProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcEnergyProperties<'m>;
    ENERGY_SEQUENCE: IfcEnergySequenceEnum = EnergySequence,
    USER_DEFINED_ENERGY_SEQUENCE: IfcLabel<'m> = UserDefinedEnergySequence);

impl<'m> IfcEnergyProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }

    /// Reads the attribute `EnergySequence : OPTIONAL IfcEnergySequenceEnum`.
    #[inline]
    pub fn energy_sequence(&self) -> Result<Option<IfcEnergySequenceEnum>> {
        support::get(self, attr::IfcEnergyProperties::EnergySequence)
    }

    /// Reads the attribute `UserDefinedEnergySequence : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_energy_sequence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnergyProperties::UserDefinedEnergySequence)
    }
}

/// The entity `IfcEnvironmentalImpactValue`.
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
/// 7. [IfcEnvironmentalImpactValue::impact_type] (required)
/// 8. [IfcEnvironmentalImpactValue::category] (required)
/// 9. [IfcEnvironmentalImpactValue::user_defined_category]
///
/// Inherits inverse attributes from: [IfcAppliedValue].
///
/// Inherits rules from: [IfcAppliedValue].
pub struct IfcEnvironmentalImpactValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcEnvironmentalImpactValue: IfcAppliedValue, []);
support::attributes!(IfcEnvironmentalImpactValue<'m>; IMPACT_TYPE: IfcLabel<'m> = ImpactType,
    CATEGORY: IfcEnvironmentalImpactCategoryEnum = Category,
    USER_DEFINED_CATEGORY: IfcLabel<'m> = UserDefinedCategory);

impl<'m> IfcEnvironmentalImpactValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        impact_type: impl rt::Input<IfcLabel<'m>>,
        category: impl rt::Input<IfcEnvironmentalImpactCategoryEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEnvironmentalImpactValue::ImpactType, impact_type.into_item()),
            (attr::IfcEnvironmentalImpactValue::Category, category.into_item()),
        ])
    }

    /// Reads the attribute `ImpactType : IfcLabel`.
    #[inline]
    pub fn impact_type(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::ImpactType)
    }

    /// Reads the attribute `Category : IfcEnvironmentalImpactCategoryEnum`.
    #[inline]
    pub fn category(&self) -> Result<IfcEnvironmentalImpactCategoryEnum> {
        support::get(self, attr::IfcEnvironmentalImpactValue::Category)
    }

    /// Reads the attribute `UserDefinedCategory : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEnvironmentalImpactValue::UserDefinedCategory)
    }

    /// Checks the rule `IfcEnvironmentalImpactValue.WR1`.
    ///
    /// A Category of USERDEFINED needs a UserDefinedCategory.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_environmental_impact_value_wr1)
    }
}

/// A Category of USERDEFINED needs a UserDefinedCategory.
pub(super) fn ifc_environmental_impact_value_wr1(
    this: &Maybe<IfcEnvironmentalImpactValue>,
) -> Logical {
    this.category().differs(IfcEnvironmentalImpactCategoryEnum::Userdefined)
        | (this.category().equals(IfcEnvironmentalImpactCategoryEnum::Userdefined)
            & this.user_defined_category().exists())
}

/// The entity `IfcEquipmentElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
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
pub struct IfcEquipmentElement<'m>(IfcElement<'m>);
support::entity!(IfcEquipmentElement: IfcElement, []);

impl<'m> IfcEquipmentElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcEquipmentStandard`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcEquipmentStandard<'m>(IfcControl<'m>);
support::entity!(IfcEquipmentStandard: IfcControl, []);

impl<'m> IfcEquipmentStandard<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
        ])
    }
}

/// The entity `IfcEvaporativeCoolerType`.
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
/// 10. [IfcEvaporativeCoolerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporativeCoolerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporativeCoolerType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcEvaporativeCoolerType<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCoolerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcEvaporativeCoolerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcEvaporativeCoolerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEvaporativeCoolerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// Checks the rule `IfcEvaporativeCoolerType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporative_cooler_type_wr1(
    this: &Maybe<IfcEvaporativeCoolerType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporatorType`.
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
/// 10. [IfcEvaporatorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEvaporatorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEvaporatorType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcEvaporatorType<'m>;
    PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporatorType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcEvaporatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcEvaporatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEvaporatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// Checks the rule `IfcEvaporatorType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporator_type_wr1(this: &Maybe<IfcEvaporatorType>) -> Logical {
    this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcExtendedMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcExtendedMaterialProperties::extended_properties] (required)
/// 3. [IfcExtendedMaterialProperties::description]
/// 4. [IfcExtendedMaterialProperties::name] (required)
pub struct IfcExtendedMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcExtendedMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcExtendedMaterialProperties<'m>;
    EXTENDED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = ExtendedProperties,
    DESCRIPTION: IfcText<'m> = Description, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExtendedMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material: impl rt::Input<IfcMaterial<'m>>,
        extended_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProperties::Material, material.into_item()),
            (
                attr::IfcExtendedMaterialProperties::ExtendedProperties,
                extended_properties.into_item(),
            ),
            (attr::IfcExtendedMaterialProperties::Name, name.into_item()),
        ])
    }

    /// Reads the attribute `ExtendedProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn extended_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::ExtendedProperties)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Description)
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcExtendedMaterialProperties::Name)
    }
}

/// The abstract entity `IfcExternalReference`.
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedSymbol], [IfcExternallyDefinedTextFont],
/// [IfcLibraryReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcLabel<'m> = Location,
    ITEM_REFERENCE: IfcIdentifier<'m> = ItemReference, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// Reads the attribute `Location : OPTIONAL IfcLabel`.
    #[inline]
    pub fn location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// Reads the attribute `ItemReference : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn item_reference(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::ItemReference)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// Checks the rule `IfcExternalReference.WR1`.
    ///
    /// A reference needs a location, an identifier or a name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_external_reference_wr1)
    }
}

/// A reference needs a location, an identifier or a name.
pub(super) fn ifc_external_reference_wr1(this: &Maybe<IfcExternalReference>) -> Logical {
    Logical::from(
        this.item_reference().exists() || this.location().exists()
            || this.name().exists(),
    )
}

/// The entity `IfcExternallyDefinedHatchStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedHatchStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedHatchStyle: IfcExternalReference, [IfcFillStyleSelect]);

impl IfcExternallyDefinedHatchStyle<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSurfaceStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedSurfaceStyle<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSurfaceStyle: IfcExternalReference,
    [IfcSurfaceStyleElementSelect]);

impl IfcExternallyDefinedSurfaceStyle<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedSymbol`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedSymbol<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedSymbol: IfcExternalReference, [IfcDefinedSymbolSelect]);

impl IfcExternallyDefinedSymbol<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExternallyDefinedTextFont`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::item_reference]
/// 3. [IfcExternalReference::name]
///
/// Inherits rules from: [IfcExternalReference].
pub struct IfcExternallyDefinedTextFont<'m>(IfcExternalReference<'m>);
support::entity!(IfcExternallyDefinedTextFont: IfcExternalReference, [IfcTextFontSelect]);

impl IfcExternallyDefinedTextFont<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcExtrudedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolid: IfcSweptAreaSolid, []);
support::attributes!(IfcExtrudedAreaSolid<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection,
    DEPTH: IfcPositiveLengthMeasure = Depth);

impl<'m> IfcExtrudedAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcExtrudedAreaSolid::ExtrudedDirection, extruded_direction.into_item()),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
        ])
    }

    /// Reads the attribute `ExtrudedDirection : IfcDirection`.
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolid::ExtrudedDirection)
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcExtrudedAreaSolid::Depth)
    }

    /// Checks the rule `IfcExtrudedAreaSolid.WR31`.
    ///
    /// The direction of extrusion cannot lie in the plane of the profile.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_wr31)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_wr31(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    algorithms::ifc_dot_product(
            &new::ifc_direction(Maybe::from([0.0, 0.0, 1.0]).into_list()),
            &this.extruded_direction(),
        )
        .differs(0.0)
}
