// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        edge_geometry: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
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

    /// Reads the attribute `SameSense : IfcBoolean`.
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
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

    /// Computes the derived attribute `Ne : IfcInteger`.
    #[inline]
    pub fn ne_(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// Checks the rule `IfcEdgeLoop.IsClosed`.
    ///
    /// The last edge must end at the vertex where the first begins.
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_closed)
    }

    /// Checks the rule `IfcEdgeLoop.IsContinuous`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_continuous)
    }
}

/// Computes the derived attribute `Ne`.
pub(super) fn ifc_edge_loop_ne_<'m>(
    this: &Maybe<'m, IfcEdgeLoop<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.edge_list().sizeof()).named(ty::IfcInteger)
}

/// The last edge must end at the vertex where the first begins.
pub(super) fn ifc_edge_loop_is_closed(this: &Maybe<IfcEdgeLoop>) -> Logical {
    this.edge_list().at(1).edge_start().same(this.edge_list().at(this.ne_()).edge_end())
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_edge_loop_is_continuous(this: &Maybe<IfcEdgeLoop>) -> Logical {
    algorithms::ifc_loop_head_to_tail(this)
}

/// The entity `IfcElectricAppliance`.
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
/// 9. [IfcElectricAppliance::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcElectricAppliance: IfcFlowTerminal, []);
support::attributes!(IfcElectricAppliance<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricApplianceTypeEnum>> {
        support::get(self, attr::IfcElectricAppliance::PredefinedType)
    }

    /// Checks the rule `IfcElectricAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricApplianceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_appliance_correct_predefined_type(
    this: &Maybe<IfcElectricAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricApplianceType.
pub(super) fn ifc_electric_appliance_correct_type_assigned(
    this: &Maybe<IfcElectricAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElectricApplianceType)
        })
}

/// The entity `IfcElectricApplianceType`.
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
/// 10. [IfcElectricApplianceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcElectricApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricApplianceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }

    /// Checks the rule `IfcElectricApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_appliance_type_correct_predefined_type(
    this: &Maybe<IfcElectricApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricDistributionBoard`.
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
/// 9. [IfcElectricDistributionBoard::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionBoard: IfcFlowController, []);
support::attributes!(IfcElectricDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoard<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricDistributionBoardTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricDistributionBoardTypeEnum>> {
        support::get(self, attr::IfcElectricDistributionBoard::PredefinedType)
    }

    /// Checks the rule `IfcElectricDistributionBoard.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricDistributionBoard.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricDistributionBoardType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_distribution_board_correct_predefined_type(
    this: &Maybe<IfcElectricDistributionBoard>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricDistributionBoardType.
pub(super) fn ifc_electric_distribution_board_correct_type_assigned(
    this: &Maybe<IfcElectricDistributionBoard>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricDistributionBoardType)
        })
}

/// The entity `IfcElectricDistributionBoardType`.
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
/// 10. [IfcElectricDistributionBoardType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricDistributionBoardType: IfcFlowControllerType, []);
support::attributes!(IfcElectricDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoardType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricDistributionBoardTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricDistributionBoardType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricDistributionBoardTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricDistributionBoardTypeEnum> {
        support::get(self, attr::IfcElectricDistributionBoardType::PredefinedType)
    }

    /// Checks the rule `IfcElectricDistributionBoardType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_distribution_board_type_correct_predefined_type(
    this: &Maybe<IfcElectricDistributionBoardType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricFlowStorageDevice`.
///
/// Supertypes: [IfcFlowStorageDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcElectricFlowStorageDevice::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricFlowStorageDevice<'m>(IfcFlowStorageDevice<'m>);
support::entity!(IfcElectricFlowStorageDevice: IfcFlowStorageDevice, []);
support::attributes!(IfcElectricFlowStorageDevice<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricFlowStorageDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricFlowStorageDeviceTypeEnum>> {
        support::get(self, attr::IfcElectricFlowStorageDevice::PredefinedType)
    }

    /// Checks the rule `IfcElectricFlowStorageDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricFlowStorageDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricFlowStorageDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_flow_storage_device_correct_predefined_type(
    this: &Maybe<IfcElectricFlowStorageDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricFlowStorageDeviceType.
pub(super) fn ifc_electric_flow_storage_device_correct_type_assigned(
    this: &Maybe<IfcElectricFlowStorageDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricFlowStorageDeviceType)
        })
}

/// The entity `IfcElectricFlowStorageDeviceType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcElectricFlowStorageDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcElectricFlowStorageDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// Checks the rule `IfcElectricFlowStorageDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_flow_storage_device_type_correct_predefined_type(
    this: &Maybe<IfcElectricFlowStorageDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricGenerator`.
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
/// 9. [IfcElectricGenerator::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricGenerator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricGenerator: IfcEnergyConversionDevice, []);
support::attributes!(IfcElectricGenerator<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGenerator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricGeneratorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricGeneratorTypeEnum>> {
        support::get(self, attr::IfcElectricGenerator::PredefinedType)
    }

    /// Checks the rule `IfcElectricGenerator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricGenerator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricGeneratorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_generator_correct_predefined_type(
    this: &Maybe<IfcElectricGenerator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricGeneratorType.
pub(super) fn ifc_electric_generator_correct_type_assigned(
    this: &Maybe<IfcElectricGenerator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElectricGeneratorType)
        })
}

/// The entity `IfcElectricGeneratorType`.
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
/// 10. [IfcElectricGeneratorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcElectricGeneratorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricGeneratorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricGeneratorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }

    /// Checks the rule `IfcElectricGeneratorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_generator_type_correct_predefined_type(
    this: &Maybe<IfcElectricGeneratorType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricMotor`.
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
/// 9. [IfcElectricMotor::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricMotor<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricMotor: IfcEnergyConversionDevice, []);
support::attributes!(IfcElectricMotor<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotor<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricMotorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricMotorTypeEnum>> {
        support::get(self, attr::IfcElectricMotor::PredefinedType)
    }

    /// Checks the rule `IfcElectricMotor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricMotor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricMotorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_motor_correct_predefined_type(
    this: &Maybe<IfcElectricMotor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricMotorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricMotorType.
pub(super) fn ifc_electric_motor_correct_type_assigned(
    this: &Maybe<IfcElectricMotor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcElectricMotorType))
}

/// The entity `IfcElectricMotorType`.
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
/// 10. [IfcElectricMotorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcElectricMotorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricMotorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricMotorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }

    /// Checks the rule `IfcElectricMotorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_motor_type_correct_predefined_type(
    this: &Maybe<IfcElectricMotorType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricMotorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricTimeControl`.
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
/// 9. [IfcElectricTimeControl::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcElectricTimeControl<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricTimeControl: IfcFlowController, []);
support::attributes!(IfcElectricTimeControl<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControl<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElectricTimeControlTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricTimeControlTypeEnum>> {
        support::get(self, attr::IfcElectricTimeControl::PredefinedType)
    }

    /// Checks the rule `IfcElectricTimeControl.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_correct_predefined_type)
    }

    /// Checks the rule `IfcElectricTimeControl.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricTimeControlType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_time_control_correct_predefined_type(
    this: &Maybe<IfcElectricTimeControl>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricTimeControlType.
pub(super) fn ifc_electric_time_control_correct_type_assigned(
    this: &Maybe<IfcElectricTimeControl>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricTimeControlType)
        })
}

/// The entity `IfcElectricTimeControlType`.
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
/// 10. [IfcElectricTimeControlType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElectricTimeControlType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElectricTimeControlTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }

    /// Checks the rule `IfcElectricTimeControlType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_time_control_type_correct_predefined_type(
    this: &Maybe<IfcElectricTimeControlType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElement], [IfcCivilElement], [IfcDistributionElement], [IfcElementAssembly],
/// [IfcElementComponent], [IfcFeatureElement], [IfcFurnishingElement], [IfcGeographicElement],
/// [IfcTransportElement], [IfcVirtualElement].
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
/// Inverse attributes: [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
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

    /// Looks up the inverse attribute `IsInterferedByElements : SET [0:?] OF
    /// IfcRelInterferesElements FOR RelatedElement`.
    #[inline]
    pub fn is_interfered_by_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::IsInterferedByElements)
    }

    /// Looks up the inverse attribute `InterferesElements : SET [0:?] OF IfcRelInterferesElements
    /// FOR RelatingElement`.
    #[inline]
    pub fn interferes_elements(&self) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::InterferesElements)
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

    /// Looks up the inverse attribute `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR
    /// RelatingBuildingElement`.
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }
}

/// The entity `IfcElementAssembly`.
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
/// 9. [IfcElementAssembly::assembly_place]
/// 10. [IfcElementAssembly::predefined_type]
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
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`.
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcElementAssemblyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElementAssemblyTypeEnum>> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// Checks the rule `IfcElementAssembly.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_correct_predefined_type)
    }

    /// Checks the rule `IfcElementAssembly.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElementAssemblyType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_element_assembly_correct_predefined_type(
    this: &Maybe<IfcElementAssembly>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElementAssemblyType.
pub(super) fn ifc_element_assembly_correct_type_assigned(
    this: &Maybe<IfcElementAssembly>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcElementAssemblyType)
        })
}

/// The entity `IfcElementAssemblyType`.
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
/// 10. [IfcElementAssemblyType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementAssemblyType<'m>(IfcElementType<'m>);
support::entity!(IfcElementAssemblyType: IfcElementType, []);
support::attributes!(IfcElementAssemblyType<'m>;
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssemblyType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElementAssemblyTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcElementAssemblyType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcElementAssemblyTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssemblyType::PredefinedType)
    }

    /// Checks the rule `IfcElementAssemblyType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_element_assembly_type_correct_predefined_type(
    this: &Maybe<IfcElementAssemblyType>,
) -> Logical {
    this.predefined_type().differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcElementAssemblyTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcElementComponent`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPart], [IfcDiscreteAccessory], [IfcFastener],
/// [IfcMechanicalFastener], [IfcReinforcingElement], [IfcVibrationIsolator].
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
pub struct IfcElementComponent<'m>(IfcElement<'m>);
support::entity!(IfcElementComponent: IfcElement, []);

/// The abstract entity `IfcElementComponentType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementPartType], [IfcDiscreteAccessoryType], [IfcFastenerType],
/// [IfcMechanicalFastenerType], [IfcReinforcingElementType], [IfcVibrationIsolatorType].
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
pub struct IfcElementComponentType<'m>(IfcElementType<'m>);
support::entity!(IfcElementComponentType: IfcElementType, []);

/// The entity `IfcElementQuantity`.
///
/// Supertypes: [IfcQuantitySet], [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcElementQuantity::method_of_measurement]
/// 6. [IfcElementQuantity::quantities] (required)
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcElementQuantity<'m>(IfcQuantitySet<'m>);
support::entity!(IfcElementQuantity: IfcQuantitySet, []);
support::attributes!(IfcElementQuantity<'m>;
    METHOD_OF_MEASUREMENT: IfcLabel<'m> = MethodOfMeasurement,
    QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = Quantities);

impl<'m> IfcElementQuantity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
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

    /// Checks the rule `IfcElementQuantity.UniqueQuantityNames`.
    ///
    /// No two of its quantities can have the same name.
    #[inline]
    pub fn check_unique_quantity_names(&self) -> rt::Outcome {
        support::check(self, ifc_element_quantity_unique_quantity_names)
    }
}

/// No two of its quantities can have the same name.
pub(super) fn ifc_element_quantity_unique_quantity_names(
    this: &Maybe<IfcElementQuantity>,
) -> Logical {
    algorithms::ifc_unique_quantity_names(&this.quantities())
}

/// The abstract entity `IfcElementType`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuildingElementType], [IfcCivilElementType], [IfcDistributionElementType],
/// [IfcElementAssemblyType], [IfcElementComponentType], [IfcFurnishingElementType],
/// [IfcGeographicElementType], [IfcTransportElementType].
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
/// Subtypes: [IfcCylindricalSurface], [IfcPlane], [IfcSphericalSurface], [IfcToroidalSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcSurface::dim].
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
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcEllipseProfileDef::semi_axis1] (required)
/// 5. [IfcEllipseProfileDef::semi_axis2] (required)
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcEllipseProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcEllipseProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcEllipseProfileDef<'m>; SEMI_AXIS1: IfcPositiveLengthMeasure = SemiAxis1,
    SEMI_AXIS2: IfcPositiveLengthMeasure = SemiAxis2);

impl IfcEllipseProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        semi_axis1: impl rt::Input<IfcPositiveLengthMeasure>,
        semi_axis2: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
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
/// Subtypes: [IfcAirToAirHeatRecovery], [IfcBoiler], [IfcBurner], [IfcChiller], [IfcCoil],
/// [IfcCondenser], [IfcCooledBeam], [IfcCoolingTower], [IfcElectricGenerator], [IfcElectricMotor],
/// [IfcEngine], [IfcEvaporativeCooler], [IfcEvaporator], [IfcHeatExchanger], [IfcHumidifier],
/// [IfcMotorConnection], [IfcSolarDevice], [IfcTransformer], [IfcTubeBundle], [IfcUnitaryEquipment].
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEnergyConversionDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcEnergyConversionDevice: IfcDistributionFlowElement, []);

impl<'m> IfcEnergyConversionDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcEnergyConversionDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirToAirHeatRecoveryType], [IfcBoilerType], [IfcBurnerType], [IfcChillerType],
/// [IfcCoilType], [IfcCondenserType], [IfcCooledBeamType], [IfcCoolingTowerType],
/// [IfcElectricGeneratorType], [IfcElectricMotorType], [IfcEngineType], [IfcEvaporativeCoolerType],
/// [IfcEvaporatorType], [IfcHeatExchangerType], [IfcHumidifierType], [IfcMotorConnectionType],
/// [IfcSolarDeviceType], [IfcTransformerType], [IfcTubeBundleType], [IfcUnitaryEquipmentType].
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
pub struct IfcEnergyConversionDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcEnergyConversionDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcEngine`.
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
/// 9. [IfcEngine::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEngine<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEngine: IfcEnergyConversionDevice, []);
support::attributes!(IfcEngine<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngine<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcEngineTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEngineTypeEnum>> {
        support::get(self, attr::IfcEngine::PredefinedType)
    }

    /// Checks the rule `IfcEngine.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_predefined_type)
    }

    /// Checks the rule `IfcEngine.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEngineType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_engine_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_engine_correct_predefined_type(this: &Maybe<IfcEngine>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEngineType.
pub(super) fn ifc_engine_correct_type_assigned(this: &Maybe<IfcEngine>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEngineType))
}

/// The entity `IfcEngineType`.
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
/// 10. [IfcEngineType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcEngineType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcEngineType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcEngineType<'m>; PREDEFINED_TYPE: IfcEngineTypeEnum = PredefinedType);

impl<'m> IfcEngineType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEngineTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEngineType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEngineTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEngineTypeEnum> {
        support::get(self, attr::IfcEngineType::PredefinedType)
    }

    /// Checks the rule `IfcEngineType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_engine_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_engine_type_correct_predefined_type(
    this: &Maybe<IfcEngineType>,
) -> Logical {
    this.predefined_type().differs(IfcEngineTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEngineTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporativeCooler`.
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
/// 9. [IfcEvaporativeCooler::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEvaporativeCooler<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporativeCooler: IfcEnergyConversionDevice, []);
support::attributes!(IfcEvaporativeCooler<'m>;
    PREDEFINED_TYPE: IfcEvaporativeCoolerTypeEnum = PredefinedType);

impl<'m> IfcEvaporativeCooler<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcEvaporativeCoolerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporativeCoolerTypeEnum>> {
        support::get(self, attr::IfcEvaporativeCooler::PredefinedType)
    }

    /// Checks the rule `IfcEvaporativeCooler.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_predefined_type)
    }

    /// Checks the rule `IfcEvaporativeCooler.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporativeCoolerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporative_cooler_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporativeCoolerType.
pub(super) fn ifc_evaporative_cooler_correct_type_assigned(
    this: &Maybe<IfcEvaporativeCooler>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporativeCoolerType)
        })
}

/// The entity `IfcEvaporativeCoolerType`.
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
/// 10. [IfcEvaporativeCoolerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcEvaporativeCoolerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporativeCoolerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEvaporativeCoolerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporativeCoolerTypeEnum> {
        support::get(self, attr::IfcEvaporativeCoolerType::PredefinedType)
    }

    /// Checks the rule `IfcEvaporativeCoolerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporative_cooler_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporative_cooler_type_correct_predefined_type(
    this: &Maybe<IfcEvaporativeCoolerType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvaporator`.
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
/// 9. [IfcEvaporator::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcEvaporator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcEvaporator: IfcEnergyConversionDevice, []);
support::attributes!(IfcEvaporator<'m>; PREDEFINED_TYPE: IfcEvaporatorTypeEnum = PredefinedType);

impl<'m> IfcEvaporator<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcEvaporatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEvaporatorTypeEnum>> {
        support::get(self, attr::IfcEvaporator::PredefinedType)
    }

    /// Checks the rule `IfcEvaporator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_predefined_type)
    }

    /// Checks the rule `IfcEvaporator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcEvaporatorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_evaporator_correct_predefined_type(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcEvaporatorType.
pub(super) fn ifc_evaporator_correct_type_assigned(
    this: &Maybe<IfcEvaporator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcEvaporatorType))
}

/// The entity `IfcEvaporatorType`.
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
/// 10. [IfcEvaporatorType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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
        predefined_type: impl rt::Input<IfcEvaporatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEvaporatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEvaporatorTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEvaporatorTypeEnum> {
        support::get(self, attr::IfcEvaporatorType::PredefinedType)
    }

    /// Checks the rule `IfcEvaporatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_evaporator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_evaporator_type_correct_predefined_type(
    this: &Maybe<IfcEvaporatorType>,
) -> Logical {
    this.predefined_type().differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEvaporatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEvent`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
/// 8. [IfcEvent::predefined_type]
/// 9. [IfcEvent::event_trigger_type]
/// 10. [IfcEvent::user_defined_event_trigger_type]
/// 11. [IfcEvent::event_occurence_time]
///
/// Inherits inverse attributes from: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcEvent<'m>(IfcProcess<'m>);
support::entity!(IfcEvent: IfcProcess, []);
support::attributes!(IfcEvent<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType,
    EVENT_OCCURENCE_TIME: IfcEventTime<'m> = EventOccurenceTime);

impl<'m> IfcEvent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcEventTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEventTypeEnum>> {
        support::get(self, attr::IfcEvent::PredefinedType)
    }

    /// Reads the attribute `EventTriggerType : OPTIONAL IfcEventTriggerTypeEnum`.
    #[inline]
    pub fn event_trigger_type(&self) -> Result<Option<IfcEventTriggerTypeEnum>> {
        support::get(self, attr::IfcEvent::EventTriggerType)
    }

    /// Reads the attribute `UserDefinedEventTriggerType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEvent::UserDefinedEventTriggerType)
    }

    /// Reads the attribute `EventOccurenceTime : OPTIONAL IfcEventTime`.
    #[inline]
    pub fn event_occurence_time(&self) -> Result<Option<IfcEventTime<'m>>> {
        support::get(self, attr::IfcEvent::EventOccurenceTime)
    }

    /// Checks the rule `IfcEvent.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_predefined_type)
    }

    /// Checks the rule `IfcEvent.CorrectTypeAssigned`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_event_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_event_correct_predefined_type(this: &Maybe<IfcEvent>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_correct_type_assigned(this: &Maybe<IfcEvent>) -> Logical {
    !this.event_trigger_type().exists()
        | this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// The entity `IfcEventTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcEventTime::actual_date]
/// 5. [IfcEventTime::early_date]
/// 6. [IfcEventTime::late_date]
/// 7. [IfcEventTime::schedule_date]
pub struct IfcEventTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcEventTime: IfcSchedulingTime, []);
support::attributes!(IfcEventTime<'m>; ACTUAL_DATE: IfcDateTime<'m> = ActualDate,
    EARLY_DATE: IfcDateTime<'m> = EarlyDate, LATE_DATE: IfcDateTime<'m> = LateDate,
    SCHEDULE_DATE: IfcDateTime<'m> = ScheduleDate);

impl<'m> IfcEventTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `ActualDate : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn actual_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ActualDate)
    }

    /// Reads the attribute `EarlyDate : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn early_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::EarlyDate)
    }

    /// Reads the attribute `LateDate : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn late_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::LateDate)
    }

    /// Reads the attribute `ScheduleDate : OPTIONAL IfcDateTime`.
    #[inline]
    pub fn schedule_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcEventTime::ScheduleDate)
    }
}

/// The entity `IfcEventType`.
///
/// Supertypes: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
/// 10. [IfcEventType::predefined_type] (required)
/// 11. [IfcEventType::event_trigger_type] (required)
/// 12. [IfcEventType::user_defined_event_trigger_type]
///
/// Inherits inverse attributes from: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcEventType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcEventType: IfcTypeProcess, []);
support::attributes!(IfcEventType<'m>; PREDEFINED_TYPE: IfcEventTypeEnum = PredefinedType,
    EVENT_TRIGGER_TYPE: IfcEventTriggerTypeEnum = EventTriggerType,
    USER_DEFINED_EVENT_TRIGGER_TYPE: IfcLabel<'m> = UserDefinedEventTriggerType);

impl<'m> IfcEventType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcEventTypeEnum>,
        event_trigger_type: impl rt::Input<IfcEventTriggerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcEventType::PredefinedType, predefined_type.into_item()),
            (attr::IfcEventType::EventTriggerType, event_trigger_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcEventTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcEventTypeEnum> {
        support::get(self, attr::IfcEventType::PredefinedType)
    }

    /// Reads the attribute `EventTriggerType : IfcEventTriggerTypeEnum`.
    #[inline]
    pub fn event_trigger_type(&self) -> Result<IfcEventTriggerTypeEnum> {
        support::get(self, attr::IfcEventType::EventTriggerType)
    }

    /// Reads the attribute `UserDefinedEventTriggerType : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_event_trigger_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcEventType::UserDefinedEventTriggerType)
    }

    /// Checks the rule `IfcEventType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_predefined_type)
    }

    /// Checks the rule `IfcEventType.CorrectEventTriggerType`.
    ///
    /// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
    #[inline]
    pub fn check_correct_event_trigger_type(&self) -> rt::Outcome {
        support::check(self, ifc_event_type_correct_event_trigger_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_event_type_correct_predefined_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.predefined_type().differs(IfcEventTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEventTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.
pub(super) fn ifc_event_type_correct_event_trigger_type(
    this: &Maybe<IfcEventType>,
) -> Logical {
    this.event_trigger_type().differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this.event_trigger_type().equals(IfcEventTriggerTypeEnum::Userdefined)
            & this.user_defined_event_trigger_type().exists())
}

/// The abstract entity `IfcExtendedProperties`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcMaterialProperties], [IfcProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
pub struct IfcExtendedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcExtendedProperties: IfcPropertyAbstraction, []);
support::attributes!(IfcExtendedProperties<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, PROPERTIES: rt::List<'m, IfcProperty<'m>> = Properties);

impl<'m> IfcExtendedProperties<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Description)
    }

    /// Reads the attribute `Properties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcExtendedProperties::Properties)
    }
}

/// The abstract entity `IfcExternalInformation`.
///
/// Subtypes: [IfcClassification], [IfcDocumentInformation], [IfcLibraryInformation].
pub struct IfcExternalInformation<'m>(rt::Instance<'m>);
support::entity!(IfcExternalInformation, [IfcResourceObjectSelect]);

/// The abstract entity `IfcExternalReference`.
///
/// Subtypes: [IfcClassificationReference], [IfcDocumentReference], [IfcExternallyDefinedHatchStyle],
/// [IfcExternallyDefinedSurfaceStyle], [IfcExternallyDefinedTextFont], [IfcLibraryReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inverse attributes: [IfcExternalReference::external_reference_for_resources].
pub struct IfcExternalReference<'m>(rt::Instance<'m>);
support::entity!(IfcExternalReference, [IfcLightDistributionDataSourceSelect,
    IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcExternalReference<'m>; LOCATION: IfcURIReference<'m> = Location,
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name);

impl<'m> IfcExternalReference<'m> {
    /// Reads the attribute `Location : OPTIONAL IfcURIReference`.
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcExternalReference::Location)
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcExternalReference::Identification)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcExternalReference::Name)
    }

    /// Looks up the inverse attribute `ExternalReferenceForResources : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatingReference`.
    #[inline]
    pub fn external_reference_for_resources(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcExternalReference::ExternalReferenceForResources)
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
        this.identification().exists() || this.location().exists()
            || this.name().exists(),
    )
}

/// The entity `IfcExternalReferenceRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcExternalReferenceRelationship::relating_reference] (required)
/// 4. [IfcExternalReferenceRelationship::related_resource_objects] (required)
pub struct IfcExternalReferenceRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcExternalReferenceRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcExternalReferenceRelationship<'m>;
    RELATING_REFERENCE: IfcExternalReference<'m> = RelatingReference,
    RELATED_RESOURCE_OBJECTS: rt::List<'m, IfcResourceObjectSelect<'m>> = RelatedResourceObjects);

impl<'m> IfcExternalReferenceRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_reference: impl rt::Input<IfcExternalReference<'m>>,
        related_resource_objects: impl rt::Input<rt::List<'m, IfcResourceObjectSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcExternalReferenceRelationship::RelatingReference,
                relating_reference.into_item(),
            ),
            (
                attr::IfcExternalReferenceRelationship::RelatedResourceObjects,
                related_resource_objects.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RelatingReference : IfcExternalReference`.
    #[inline]
    pub fn relating_reference(&self) -> Result<IfcExternalReference<'m>> {
        support::get(self, attr::IfcExternalReferenceRelationship::RelatingReference)
    }

    /// Reads the attribute `RelatedResourceObjects : SET [1:?] OF IfcResourceObjectSelect`.
    #[inline]
    pub fn related_resource_objects(
        &self,
    ) -> Result<rt::List<'m, IfcResourceObjectSelect<'m>>> {
        support::get(self, attr::IfcExternalReferenceRelationship::RelatedResourceObjects)
    }
}

/// The entity `IfcExternalSpatialElement`.
///
/// Supertypes: [IfcExternalSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcExternalSpatialElement::predefined_type]
///
/// Inverse attributes: [IfcExternalSpatialElement::bounded_by].
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialElement<'m>(IfcExternalSpatialStructureElement<'m>);
support::entity!(IfcExternalSpatialElement: IfcExternalSpatialStructureElement,
    [IfcSpaceBoundarySelect]);
support::attributes!(IfcExternalSpatialElement<'m>;
    PREDEFINED_TYPE: IfcExternalSpatialElementTypeEnum = PredefinedType);

impl<'m> IfcExternalSpatialElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcExternalSpatialElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcExternalSpatialElementTypeEnum>> {
        support::get(self, attr::IfcExternalSpatialElement::PredefinedType)
    }

    /// Looks up the inverse attribute `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`.
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcExternalSpatialElement::BoundedBy)
    }
}

/// The abstract entity `IfcExternalSpatialStructureElement`.
///
/// Supertypes: [IfcSpatialElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcExternalSpatialElement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialElement::long_name]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcExternalSpatialStructureElement<'m>(IfcSpatialElement<'m>);
support::entity!(IfcExternalSpatialStructureElement: IfcSpatialElement, []);

/// The entity `IfcExternallyDefinedHatchStyle`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inherits inverse attributes from: [IfcExternalReference].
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
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inherits inverse attributes from: [IfcExternalReference].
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

/// The entity `IfcExternallyDefinedTextFont`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
///
/// Inherits inverse attributes from: [IfcExternalReference].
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
/// Subtypes: [IfcExtrudedAreaSolidTapered].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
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
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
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

    /// Checks the rule `IfcExtrudedAreaSolid.ValidExtrusionDirection`.
    ///
    /// The direction of extrusion cannot lie in the plane of the profile.
    #[inline]
    pub fn check_valid_extrusion_direction(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_valid_extrusion_direction)
    }
}

/// The direction of extrusion cannot lie in the plane of the profile.
pub(super) fn ifc_extruded_area_solid_valid_extrusion_direction(
    this: &Maybe<IfcExtrudedAreaSolid>,
) -> Logical {
    algorithms::ifc_dot_product(
            &new::ifc_direction(
                Maybe::from([0.0, 0.0, 1.0]).each_typed(ty::IfcReal).into_list(),
            ),
            &this.extruded_direction(),
        )
        .differs(0.0)
}

/// The entity `IfcExtrudedAreaSolidTapered`.
///
/// Supertypes: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcExtrudedAreaSolid::extruded_direction] (required)
/// 4. [IfcExtrudedAreaSolid::depth] (required)
/// 5. [IfcExtrudedAreaSolidTapered::end_swept_area] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcExtrudedAreaSolid], [IfcSweptAreaSolid].
pub struct IfcExtrudedAreaSolidTapered<'m>(IfcExtrudedAreaSolid<'m>);
support::entity!(IfcExtrudedAreaSolidTapered: IfcExtrudedAreaSolid, []);
support::attributes!(IfcExtrudedAreaSolidTapered<'m>;
    END_SWEPT_AREA: IfcProfileDef<'m> = EndSweptArea);

impl<'m> IfcExtrudedAreaSolidTapered<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        end_swept_area: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcExtrudedAreaSolid::ExtrudedDirection, extruded_direction.into_item()),
            (attr::IfcExtrudedAreaSolid::Depth, depth.into_item()),
            (attr::IfcExtrudedAreaSolidTapered::EndSweptArea, end_swept_area.into_item()),
        ])
    }

    /// Reads the attribute `EndSweptArea : IfcProfileDef`.
    #[inline]
    pub fn end_swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcExtrudedAreaSolidTapered::EndSweptArea)
    }

    /// Checks the rule `IfcExtrudedAreaSolidTapered.CorrectProfileAssignment`.
    ///
    /// The end profile must be derived from the start profile, or be a parameterised one of the
    /// same kind.
    #[inline]
    pub fn check_correct_profile_assignment(&self) -> rt::Outcome {
        support::check(self, ifc_extruded_area_solid_tapered_correct_profile_assignment)
    }
}

/// The end profile must be derived from the start profile, or be a parameterised one of the
/// same kind.
pub(super) fn ifc_extruded_area_solid_tapered_correct_profile_assignment(
    this: &Maybe<IfcExtrudedAreaSolidTapered>,
) -> Logical {
    algorithms::ifc_tapered_swept_area_profiles(
        &this.swept_area(),
        &this.end_swept_area(),
    )
}
