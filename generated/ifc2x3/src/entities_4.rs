// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcRelConnectsStructuralMember`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelConnectsWithEccentricity].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsStructuralMember<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelConnectsStructuralMember: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsStructuralMember<'m>;
    RELATING_STRUCTURAL_MEMBER: IfcStructuralMember<'m> = RelatingStructuralMember,
    RELATED_STRUCTURAL_CONNECTION: IfcStructuralConnection<'m> = RelatedStructuralConnection,
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition,
    ADDITIONAL_CONDITIONS: IfcStructuralConnectionCondition<'m> = AdditionalConditions,
    SUPPORTED_LENGTH: IfcLengthMeasure = SupportedLength,
    CONDITION_COORDINATE_SYSTEM: IfcAxis2Placement3D<'m> = ConditionCoordinateSystem);

impl<'m> IfcRelConnectsStructuralMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
        ])
    }

    /// `RelatingStructuralMember : IfcStructuralMember`
    #[inline]
    pub fn relating_structural_member(&self) -> Result<IfcStructuralMember<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
        )
    }

    /// `RelatedStructuralConnection : IfcStructuralConnection`
    #[inline]
    pub fn related_structural_connection(&self) -> Result<IfcStructuralConnection<'m>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
        )
    }

    /// `AppliedCondition : OPTIONAL IfcBoundaryCondition`
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AppliedCondition)
    }

    /// `AdditionalConditions : OPTIONAL IfcStructuralConnectionCondition`
    #[inline]
    pub fn additional_conditions(
        &self,
    ) -> Result<Option<IfcStructuralConnectionCondition<'m>>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::AdditionalConditions)
    }

    /// `SupportedLength : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn supported_length(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcRelConnectsStructuralMember::SupportedLength)
    }

    /// `ConditionCoordinateSystem : OPTIONAL IfcAxis2Placement3D`
    #[inline]
    pub fn condition_coordinate_system(
        &self,
    ) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(
            self,
            attr::IfcRelConnectsStructuralMember::ConditionCoordinateSystem,
        )
    }
}

/// The entity `IfcRelConnectsWithEccentricity`.
///
/// Supertypes: [IfcRelConnectsStructuralMember], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsStructuralMember::relating_structural_member] (required)
/// 6. [IfcRelConnectsStructuralMember::related_structural_connection] (required)
/// 7. [IfcRelConnectsStructuralMember::applied_condition]
/// 8. [IfcRelConnectsStructuralMember::additional_conditions]
/// 9. [IfcRelConnectsStructuralMember::supported_length]
/// 10. [IfcRelConnectsStructuralMember::condition_coordinate_system]
/// 11. [IfcRelConnectsWithEccentricity::connection_constraint] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelConnectsWithEccentricity<'m>(IfcRelConnectsStructuralMember<'m>);
support::entity!(IfcRelConnectsWithEccentricity: IfcRelConnectsStructuralMember, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsWithEccentricity<'m>;
    CONNECTION_CONSTRAINT: IfcConnectionGeometry<'m> = ConnectionConstraint);

impl<'m> IfcRelConnectsWithEccentricity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_structural_member: impl rt::Input<IfcStructuralMember<'m>>,
        related_structural_connection: impl rt::Input<IfcStructuralConnection<'m>>,
        connection_constraint: impl rt::Input<IfcConnectionGeometry<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsStructuralMember::RelatingStructuralMember,
                relating_structural_member.into_item(),
            ),
            (
                attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection,
                related_structural_connection.into_item(),
            ),
            (
                attr::IfcRelConnectsWithEccentricity::ConnectionConstraint,
                connection_constraint.into_item(),
            ),
        ])
    }

    /// `ConnectionConstraint : IfcConnectionGeometry`
    #[inline]
    pub fn connection_constraint(&self) -> Result<IfcConnectionGeometry<'m>> {
        support::get(self, attr::IfcRelConnectsWithEccentricity::ConnectionConstraint)
    }
}

/// The entity `IfcRelConnectsWithRealizingElements`.
///
/// Supertypes: [IfcRelConnectsElements], [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelConnectsElements::connection_geometry]
/// 6. [IfcRelConnectsElements::relating_element] (required)
/// 7. [IfcRelConnectsElements::related_element] (required)
/// 8. [IfcRelConnectsWithRealizingElements::realizing_elements] (required)
/// 9. [IfcRelConnectsWithRealizingElements::connection_type]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelConnectsElements].
pub struct IfcRelConnectsWithRealizingElements<'m>(IfcRelConnectsElements<'m>);
support::entity!(IfcRelConnectsWithRealizingElements: IfcRelConnectsElements, [IfcRelConnects,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelConnectsWithRealizingElements<'m>;
    REALIZING_ELEMENTS: rt::List<'m, IfcElement<'m>> = RealizingElements,
    CONNECTION_TYPE: IfcLabel<'m> = ConnectionType);

impl<'m> IfcRelConnectsWithRealizingElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_element: impl rt::Input<IfcElement<'m>>,
        realizing_elements: impl rt::Input<rt::List<'m, IfcElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelConnectsElements::RelatingElement,
                relating_element.into_item(),
            ),
            (attr::IfcRelConnectsElements::RelatedElement, related_element.into_item()),
            (
                attr::IfcRelConnectsWithRealizingElements::RealizingElements,
                realizing_elements.into_item(),
            ),
        ])
    }

    /// `RealizingElements : SET [1:?] OF IfcElement`
    #[inline]
    pub fn realizing_elements(&self) -> Result<rt::List<'m, IfcElement<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::RealizingElements)
    }

    /// `ConnectionType : OPTIONAL IfcLabel`
    #[inline]
    pub fn connection_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRelConnectsWithRealizingElements::ConnectionType)
    }
}

/// The entity `IfcRelContainedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelContainedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelContainedInSpatialStructure::relating_structure] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelContainedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelContainedInSpatialStructure: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelContainedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelContainedInSpatialStructure<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelContainedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelContainedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// `RelatedElements : SET [1:?] OF IfcProduct`
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatedElements)
    }

    /// `RelatingStructure : IfcSpatialStructureElement`
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelContainedInSpatialStructure::RelatingStructure)
    }

    /// Checks `IfcRelContainedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space is aggregated into another, never contained in it.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_contained_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space is aggregated into another, never contained in it.
pub(super) fn ifc_rel_contained_in_spatial_structure_wr31(
    this: &Maybe<IfcRelContainedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// The entity `IfcRelCoversBldgElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversBldgElements::relating_building_element] (required)
/// 6. [IfcRelCoversBldgElements::related_coverings] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelCoversBldgElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversBldgElements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelCoversBldgElements<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversBldgElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelCoversBldgElements::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelCoversBldgElements::RelatedCoverings,
                related_coverings.into_item(),
            ),
        ])
    }

    /// `RelatingBuildingElement : IfcElement`
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatingBuildingElement)
    }

    /// `RelatedCoverings : SET [1:?] OF IfcCovering`
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversBldgElements::RelatedCoverings)
    }
}

/// The entity `IfcRelCoversSpaces`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelCoversSpaces::related_space] (required)
/// 6. [IfcRelCoversSpaces::related_coverings] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelCoversSpaces<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelCoversSpaces: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelCoversSpaces<'m>; RELATED_SPACE: IfcSpace<'m> = RelatedSpace,
    RELATED_COVERINGS: rt::List<'m, IfcCovering<'m>> = RelatedCoverings);

impl<'m> IfcRelCoversSpaces<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space: impl rt::Input<IfcSpace<'m>>,
        related_coverings: impl rt::Input<rt::List<'m, IfcCovering<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelCoversSpaces::RelatedSpace, related_space.into_item()),
            (attr::IfcRelCoversSpaces::RelatedCoverings, related_coverings.into_item()),
        ])
    }

    /// `RelatedSpace : IfcSpace`
    #[inline]
    pub fn related_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedSpace)
    }

    /// `RelatedCoverings : SET [1:?] OF IfcCovering`
    #[inline]
    pub fn related_coverings(&self) -> Result<rt::List<'m, IfcCovering<'m>>> {
        support::get(self, attr::IfcRelCoversSpaces::RelatedCoverings)
    }
}

/// The abstract entity `IfcRelDecomposes`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelAggregates], [IfcRelNests].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDecomposes<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDecomposes: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelDecomposes<'m>;
    RELATING_OBJECT: IfcObjectDefinition<'m> = RelatingObject,
    RELATED_OBJECTS: rt::List<'m, IfcObjectDefinition<'m>> = RelatedObjects);

impl<'m> IfcRelDecomposes<'m> {
    /// `RelatingObject : IfcObjectDefinition`
    #[inline]
    pub fn relating_object(&self) -> Result<IfcObjectDefinition<'m>> {
        support::get(self, attr::IfcRelDecomposes::RelatingObject)
    }

    /// `RelatedObjects : SET [1:?] OF IfcObjectDefinition`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObjectDefinition<'m>>> {
        support::get(self, attr::IfcRelDecomposes::RelatedObjects)
    }

    /// Checks `IfcRelDecomposes.WR31`.
    ///
    /// An object cannot be one of its own parts.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_decomposes_wr31)
    }
}

/// An object cannot be one of its own parts.
pub(super) fn ifc_rel_decomposes_wr31(this: &Maybe<IfcRelDecomposes>) -> Logical {
    this.related_objects().none(|temp| this.relating_object().same(&temp))
}

/// The abstract entity `IfcRelDefines`.
///
/// Supertypes: [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelDefinesByProperties], [IfcRelDefinesByType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefines<'m>(IfcRelationship<'m>);
support::entity!(IfcRelDefines: IfcRelationship, [IfcRoot]);
support::attributes!(IfcRelDefines<'m>;
    RELATED_OBJECTS: rt::List<'m, IfcObject<'m>> = RelatedObjects);

impl<'m> IfcRelDefines<'m> {
    /// `RelatedObjects : SET [1:?] OF IfcObject`
    #[inline]
    pub fn related_objects(&self) -> Result<rt::List<'m, IfcObject<'m>>> {
        support::get(self, attr::IfcRelDefines::RelatedObjects)
    }
}

/// The entity `IfcRelDefinesByProperties`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Subtypes: [IfcRelOverridesProperties].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByProperties<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByProperties: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByProperties<'m>;
    RELATING_PROPERTY_DEFINITION: IfcPropertySetDefinition<'m> = RelatingPropertyDefinition);

impl<'m> IfcRelDefinesByProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
        ])
    }

    /// `RelatingPropertyDefinition : IfcPropertySetDefinition`
    #[inline]
    pub fn relating_property_definition(&self) -> Result<IfcPropertySetDefinition<'m>> {
        support::get(self, attr::IfcRelDefinesByProperties::RelatingPropertyDefinition)
    }
}

/// The entity `IfcRelDefinesByType`.
///
/// Supertypes: [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByType::relating_type] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelDefinesByType<'m>(IfcRelDefines<'m>);
support::entity!(IfcRelDefinesByType: IfcRelDefines, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelDefinesByType<'m>; RELATING_TYPE: IfcTypeObject<'m> = RelatingType);

impl<'m> IfcRelDefinesByType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_type: impl rt::Input<IfcTypeObject<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelDefinesByType::RelatingType, relating_type.into_item()),
        ])
    }

    /// `RelatingType : IfcTypeObject`
    #[inline]
    pub fn relating_type(&self) -> Result<IfcTypeObject<'m>> {
        support::get(self, attr::IfcRelDefinesByType::RelatingType)
    }
}

/// The entity `IfcRelFillsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFillsElement::relating_opening_element] (required)
/// 6. [IfcRelFillsElement::related_building_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelFillsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFillsElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelFillsElement<'m>;
    RELATING_OPENING_ELEMENT: IfcOpeningElement<'m> = RelatingOpeningElement,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement);

impl<'m> IfcRelFillsElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_opening_element: impl rt::Input<IfcOpeningElement<'m>>,
        related_building_element: impl rt::Input<IfcElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFillsElement::RelatingOpeningElement,
                relating_opening_element.into_item(),
            ),
            (
                attr::IfcRelFillsElement::RelatedBuildingElement,
                related_building_element.into_item(),
            ),
        ])
    }

    /// `RelatingOpeningElement : IfcOpeningElement`
    #[inline]
    pub fn relating_opening_element(&self) -> Result<IfcOpeningElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatingOpeningElement)
    }

    /// `RelatedBuildingElement : IfcElement`
    #[inline]
    pub fn related_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelFillsElement::RelatedBuildingElement)
    }
}

/// The entity `IfcRelFlowControlElements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelFlowControlElements::related_control_elements] (required)
/// 6. [IfcRelFlowControlElements::relating_flow_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelFlowControlElements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelFlowControlElements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelFlowControlElements<'m>;
    RELATED_CONTROL_ELEMENTS: rt::List<'m, IfcDistributionControlElement<'m>> = RelatedControlElements,
    RELATING_FLOW_ELEMENT: IfcDistributionFlowElement<'m> = RelatingFlowElement);

impl<'m> IfcRelFlowControlElements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_control_elements: impl rt::Input<
            rt::List<'m, IfcDistributionControlElement<'m>>,
        >,
        relating_flow_element: impl rt::Input<IfcDistributionFlowElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelFlowControlElements::RelatedControlElements,
                related_control_elements.into_item(),
            ),
            (
                attr::IfcRelFlowControlElements::RelatingFlowElement,
                relating_flow_element.into_item(),
            ),
        ])
    }

    /// `RelatedControlElements : SET [1:?] OF IfcDistributionControlElement`
    #[inline]
    pub fn related_control_elements(
        &self,
    ) -> Result<rt::List<'m, IfcDistributionControlElement<'m>>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatedControlElements)
    }

    /// `RelatingFlowElement : IfcDistributionFlowElement`
    #[inline]
    pub fn relating_flow_element(&self) -> Result<IfcDistributionFlowElement<'m>> {
        support::get(self, attr::IfcRelFlowControlElements::RelatingFlowElement)
    }
}

/// The entity `IfcRelInteractionRequirements`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelInteractionRequirements::daily_interaction]
/// 6. [IfcRelInteractionRequirements::importance_rating]
/// 7. [IfcRelInteractionRequirements::location_of_interaction]
/// 8. [IfcRelInteractionRequirements::related_space_program] (required)
/// 9. [IfcRelInteractionRequirements::relating_space_program] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelInteractionRequirements<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelInteractionRequirements: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelInteractionRequirements<'m>;
    DAILY_INTERACTION: IfcCountMeasure = DailyInteraction,
    IMPORTANCE_RATING: IfcNormalisedRatioMeasure = ImportanceRating,
    LOCATION_OF_INTERACTION: IfcSpatialStructureElement<'m> = LocationOfInteraction,
    RELATED_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatedSpaceProgram,
    RELATING_SPACE_PROGRAM: IfcSpaceProgram<'m> = RelatingSpaceProgram);

impl<'m> IfcRelInteractionRequirements<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
        relating_space_program: impl rt::Input<IfcSpaceProgram<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelInteractionRequirements::RelatedSpaceProgram,
                related_space_program.into_item(),
            ),
            (
                attr::IfcRelInteractionRequirements::RelatingSpaceProgram,
                relating_space_program.into_item(),
            ),
        ])
    }

    /// `DailyInteraction : OPTIONAL IfcCountMeasure`
    #[inline]
    pub fn daily_interaction(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::DailyInteraction)
    }

    /// `ImportanceRating : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn importance_rating(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcRelInteractionRequirements::ImportanceRating)
    }

    /// `LocationOfInteraction : OPTIONAL IfcSpatialStructureElement`
    #[inline]
    pub fn location_of_interaction(
        &self,
    ) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelInteractionRequirements::LocationOfInteraction)
    }

    /// `RelatedSpaceProgram : IfcSpaceProgram`
    #[inline]
    pub fn related_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatedSpaceProgram)
    }

    /// `RelatingSpaceProgram : IfcSpaceProgram`
    #[inline]
    pub fn relating_space_program(&self) -> Result<IfcSpaceProgram<'m>> {
        support::get(self, attr::IfcRelInteractionRequirements::RelatingSpaceProgram)
    }
}

/// The entity `IfcRelNests`.
///
/// Supertypes: [IfcRelDecomposes], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDecomposes::relating_object] (required)
/// 6. [IfcRelDecomposes::related_objects] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelDecomposes].
pub struct IfcRelNests<'m>(IfcRelDecomposes<'m>);
support::entity!(IfcRelNests: IfcRelDecomposes, [IfcRelationship, IfcRoot]);

impl<'m> IfcRelNests<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_object: impl rt::Input<IfcObjectDefinition<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDecomposes::RelatingObject, relating_object.into_item()),
            (attr::IfcRelDecomposes::RelatedObjects, related_objects.into_item()),
        ])
    }

    /// Checks `IfcRelNests.WR1`.
    ///
    /// The parts must be of the same entity as the whole.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_nests_wr1)
    }
}

/// The parts must be of the same entity as the whole.
pub(super) fn ifc_rel_nests_wr1(this: &Maybe<IfcRelNests>) -> Logical {
    this.related_objects()
        .all(|temp| this.relating_object().type_names().equals(temp.type_names()))
}

/// The entity `IfcRelOccupiesSpaces`.
///
/// Supertypes: [IfcRelAssignsToActor], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToActor::relating_actor] (required)
/// 8. [IfcRelAssignsToActor::acting_role]
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssignsToActor], [IfcRelAssigns].
pub struct IfcRelOccupiesSpaces<'m>(IfcRelAssignsToActor<'m>);
support::entity!(IfcRelOccupiesSpaces: IfcRelAssignsToActor, [IfcRelAssigns, IfcRelationship,
    IfcRoot]);

impl<'m> IfcRelOccupiesSpaces<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_actor: impl rt::Input<IfcActor<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToActor::RelatingActor, relating_actor.into_item()),
        ])
    }
}

/// The entity `IfcRelOverridesProperties`.
///
/// Supertypes: [IfcRelDefinesByProperties], [IfcRelDefines], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelDefines::related_objects] (required)
/// 6. [IfcRelDefinesByProperties::relating_property_definition] (required)
/// 7. [IfcRelOverridesProperties::overriding_properties] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelOverridesProperties<'m>(IfcRelDefinesByProperties<'m>);
support::entity!(IfcRelOverridesProperties: IfcRelDefinesByProperties, [IfcRelDefines,
    IfcRelationship, IfcRoot]);
support::attributes!(IfcRelOverridesProperties<'m>;
    OVERRIDING_PROPERTIES: rt::List<'m, IfcProperty<'m>> = OverridingProperties);

impl<'m> IfcRelOverridesProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObject<'m>>>,
        relating_property_definition: impl rt::Input<IfcPropertySetDefinition<'m>>,
        overriding_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelDefines::RelatedObjects, related_objects.into_item()),
            (
                attr::IfcRelDefinesByProperties::RelatingPropertyDefinition,
                relating_property_definition.into_item(),
            ),
            (
                attr::IfcRelOverridesProperties::OverridingProperties,
                overriding_properties.into_item(),
            ),
        ])
    }

    /// `OverridingProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn overriding_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcRelOverridesProperties::OverridingProperties)
    }

    /// Checks `IfcRelOverridesProperties.WR1`.
    ///
    /// Properties can be overridden for exactly one object.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_overrides_properties_wr1)
    }
}

/// Properties can be overridden for exactly one object.
pub(super) fn ifc_rel_overrides_properties_wr1(
    this: &Maybe<IfcRelOverridesProperties>,
) -> Logical {
    this.related_objects().sizeof().equals(1)
}

/// The entity `IfcRelProjectsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelProjectsElement::relating_element] (required)
/// 6. [IfcRelProjectsElement::related_feature_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelProjectsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelProjectsElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelProjectsElement<'m>; RELATING_ELEMENT: IfcElement<'m> = RelatingElement,
    RELATED_FEATURE_ELEMENT: IfcFeatureElementAddition<'m> = RelatedFeatureElement);

impl<'m> IfcRelProjectsElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_element: impl rt::Input<IfcElement<'m>>,
        related_feature_element: impl rt::Input<IfcFeatureElementAddition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelProjectsElement::RelatingElement, relating_element.into_item()),
            (
                attr::IfcRelProjectsElement::RelatedFeatureElement,
                related_feature_element.into_item(),
            ),
        ])
    }

    /// `RelatingElement : IfcElement`
    #[inline]
    pub fn relating_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatingElement)
    }

    /// `RelatedFeatureElement : IfcFeatureElementAddition`
    #[inline]
    pub fn related_feature_element(&self) -> Result<IfcFeatureElementAddition<'m>> {
        support::get(self, attr::IfcRelProjectsElement::RelatedFeatureElement)
    }
}

/// The entity `IfcRelReferencedInSpatialStructure`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelReferencedInSpatialStructure::related_elements] (required)
/// 6. [IfcRelReferencedInSpatialStructure::relating_structure] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelReferencedInSpatialStructure<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelReferencedInSpatialStructure: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelReferencedInSpatialStructure<'m>;
    RELATED_ELEMENTS: rt::List<'m, IfcProduct<'m>> = RelatedElements,
    RELATING_STRUCTURE: IfcSpatialStructureElement<'m> = RelatingStructure);

impl<'m> IfcRelReferencedInSpatialStructure<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_elements: impl rt::Input<rt::List<'m, IfcProduct<'m>>>,
        relating_structure: impl rt::Input<IfcSpatialStructureElement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatedElements,
                related_elements.into_item(),
            ),
            (
                attr::IfcRelReferencedInSpatialStructure::RelatingStructure,
                relating_structure.into_item(),
            ),
        ])
    }

    /// `RelatedElements : SET [1:?] OF IfcProduct`
    #[inline]
    pub fn related_elements(&self) -> Result<rt::List<'m, IfcProduct<'m>>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatedElements)
    }

    /// `RelatingStructure : IfcSpatialStructureElement`
    #[inline]
    pub fn relating_structure(&self) -> Result<IfcSpatialStructureElement<'m>> {
        support::get(self, attr::IfcRelReferencedInSpatialStructure::RelatingStructure)
    }

    /// Checks `IfcRelReferencedInSpatialStructure.WR31`.
    ///
    /// A site, building, storey or space cannot be referenced in another.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rel_referenced_in_spatial_structure_wr31)
    }
}

/// A site, building, storey or space cannot be referenced in another.
pub(super) fn ifc_rel_referenced_in_spatial_structure_wr31(
    this: &Maybe<IfcRelReferencedInSpatialStructure>,
) -> Logical {
    this.related_elements().none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

/// The entity `IfcRelSchedulesCostItems`.
///
/// Supertypes: [IfcRelAssignsToControl], [IfcRelAssigns], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelAssigns::related_objects] (required)
/// 6. [IfcRelAssigns::related_objects_type]
/// 7. [IfcRelAssignsToControl::relating_control] (required)
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcRelAssignsToControl], [IfcRelAssigns].
pub struct IfcRelSchedulesCostItems<'m>(IfcRelAssignsToControl<'m>);
support::entity!(IfcRelSchedulesCostItems: IfcRelAssignsToControl, [IfcRelAssigns, IfcRelationship,
    IfcRoot]);

impl<'m> IfcRelSchedulesCostItems<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        related_objects: impl rt::Input<rt::List<'m, IfcObjectDefinition<'m>>>,
        relating_control: impl rt::Input<IfcControl<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelAssigns::RelatedObjects, related_objects.into_item()),
            (attr::IfcRelAssignsToControl::RelatingControl, relating_control.into_item()),
        ])
    }

    /// Checks `IfcRelSchedulesCostItems.WR11`.
    ///
    /// Only cost items can be scheduled.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr11)
    }

    /// Checks `IfcRelSchedulesCostItems.WR12`.
    ///
    /// Cost items must be assigned to a cost schedule.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_rel_schedules_cost_items_wr12)
    }
}

/// Only cost items can be scheduled.
pub(super) fn ifc_rel_schedules_cost_items_wr11(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    this.related_objects().all(|temp| temp.is(entity::IfcCostItem))
}

/// Cost items must be assigned to a cost schedule.
pub(super) fn ifc_rel_schedules_cost_items_wr12(
    this: &Maybe<IfcRelSchedulesCostItems>,
) -> Logical {
    Logical::from(this.relating_control().is(entity::IfcCostSchedule))
}

/// The entity `IfcRelSequence`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSequence::relating_process] (required)
/// 6. [IfcRelSequence::related_process] (required)
/// 7. [IfcRelSequence::time_lag] (required)
/// 8. [IfcRelSequence::sequence_type] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelSequence<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSequence: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelSequence<'m>; RELATING_PROCESS: IfcProcess<'m> = RelatingProcess,
    RELATED_PROCESS: IfcProcess<'m> = RelatedProcess, TIME_LAG: IfcTimeMeasure = TimeLag,
    SEQUENCE_TYPE: IfcSequenceEnum = SequenceType);

impl<'m> IfcRelSequence<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_process: impl rt::Input<IfcProcess<'m>>,
        related_process: impl rt::Input<IfcProcess<'m>>,
        time_lag: impl rt::Input<IfcTimeMeasure>,
        sequence_type: impl rt::Input<IfcSequenceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSequence::RelatingProcess, relating_process.into_item()),
            (attr::IfcRelSequence::RelatedProcess, related_process.into_item()),
            (attr::IfcRelSequence::TimeLag, time_lag.into_item()),
            (attr::IfcRelSequence::SequenceType, sequence_type.into_item()),
        ])
    }

    /// `RelatingProcess : IfcProcess`
    #[inline]
    pub fn relating_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatingProcess)
    }

    /// `RelatedProcess : IfcProcess`
    #[inline]
    pub fn related_process(&self) -> Result<IfcProcess<'m>> {
        support::get(self, attr::IfcRelSequence::RelatedProcess)
    }

    /// `TimeLag : IfcTimeMeasure`
    #[inline]
    pub fn time_lag(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcRelSequence::TimeLag)
    }

    /// `SequenceType : IfcSequenceEnum`
    #[inline]
    pub fn sequence_type(&self) -> Result<IfcSequenceEnum> {
        support::get(self, attr::IfcRelSequence::SequenceType)
    }

    /// Checks `IfcRelSequence.WR1`.
    ///
    /// A process cannot follow itself.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_sequence_wr1)
    }
}

/// A process cannot follow itself.
pub(super) fn ifc_rel_sequence_wr1(this: &Maybe<IfcRelSequence>) -> Logical {
    this.relating_process().not_same(this.related_process())
}

/// The entity `IfcRelServicesBuildings`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelServicesBuildings::relating_system] (required)
/// 6. [IfcRelServicesBuildings::related_buildings] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelServicesBuildings<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelServicesBuildings: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelServicesBuildings<'m>; RELATING_SYSTEM: IfcSystem<'m> = RelatingSystem,
    RELATED_BUILDINGS: rt::List<'m, IfcSpatialStructureElement<'m>> = RelatedBuildings);

impl<'m> IfcRelServicesBuildings<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_system: impl rt::Input<IfcSystem<'m>>,
        related_buildings: impl rt::Input<rt::List<'m, IfcSpatialStructureElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelServicesBuildings::RelatingSystem, relating_system.into_item()),
            (
                attr::IfcRelServicesBuildings::RelatedBuildings,
                related_buildings.into_item(),
            ),
        ])
    }

    /// `RelatingSystem : IfcSystem`
    #[inline]
    pub fn relating_system(&self) -> Result<IfcSystem<'m>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatingSystem)
    }

    /// `RelatedBuildings : SET [1:?] OF IfcSpatialStructureElement`
    #[inline]
    pub fn related_buildings(
        &self,
    ) -> Result<rt::List<'m, IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcRelServicesBuildings::RelatedBuildings)
    }
}

/// The entity `IfcRelSpaceBoundary`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelSpaceBoundary::relating_space] (required)
/// 6. [IfcRelSpaceBoundary::related_building_element]
/// 7. [IfcRelSpaceBoundary::connection_geometry]
/// 8. [IfcRelSpaceBoundary::physical_or_virtual_boundary] (required)
/// 9. [IfcRelSpaceBoundary::internal_or_external_boundary] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelSpaceBoundary<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelSpaceBoundary: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelSpaceBoundary<'m>; RELATING_SPACE: IfcSpace<'m> = RelatingSpace,
    RELATED_BUILDING_ELEMENT: IfcElement<'m> = RelatedBuildingElement,
    CONNECTION_GEOMETRY: IfcConnectionGeometry<'m> = ConnectionGeometry,
    PHYSICAL_OR_VIRTUAL_BOUNDARY: IfcPhysicalOrVirtualEnum = PhysicalOrVirtualBoundary,
    INTERNAL_OR_EXTERNAL_BOUNDARY: IfcInternalOrExternalEnum = InternalOrExternalBoundary);

impl<'m> IfcRelSpaceBoundary<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_space: impl rt::Input<IfcSpace<'m>>,
        physical_or_virtual_boundary: impl rt::Input<IfcPhysicalOrVirtualEnum>,
        internal_or_external_boundary: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRelSpaceBoundary::RelatingSpace, relating_space.into_item()),
            (
                attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary,
                physical_or_virtual_boundary.into_item(),
            ),
            (
                attr::IfcRelSpaceBoundary::InternalOrExternalBoundary,
                internal_or_external_boundary.into_item(),
            ),
        ])
    }

    /// `RelatingSpace : IfcSpace`
    #[inline]
    pub fn relating_space(&self) -> Result<IfcSpace<'m>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatingSpace)
    }

    /// `RelatedBuildingElement : OPTIONAL IfcElement`
    #[inline]
    pub fn related_building_element(&self) -> Result<Option<IfcElement<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::RelatedBuildingElement)
    }

    /// `ConnectionGeometry : OPTIONAL IfcConnectionGeometry`
    #[inline]
    pub fn connection_geometry(&self) -> Result<Option<IfcConnectionGeometry<'m>>> {
        support::get(self, attr::IfcRelSpaceBoundary::ConnectionGeometry)
    }

    /// `PhysicalOrVirtualBoundary : IfcPhysicalOrVirtualEnum`
    #[inline]
    pub fn physical_or_virtual_boundary(&self) -> Result<IfcPhysicalOrVirtualEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
    }

    /// `InternalOrExternalBoundary : IfcInternalOrExternalEnum`
    #[inline]
    pub fn internal_or_external_boundary(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcRelSpaceBoundary::InternalOrExternalBoundary)
    }

    /// Checks `IfcRelSpaceBoundary.WR1`.
    ///
    /// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual element or none.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_rel_space_boundary_wr1)
    }
}

/// A physical boundary needs an element that is not virtual, and a virtual boundary a virtual element or none.
pub(super) fn ifc_rel_space_boundary_wr1(this: &Maybe<IfcRelSpaceBoundary>) -> Logical {
    (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Physical)
        & (this.related_building_element().exists()
            && !this.related_building_element().is(entity::IfcVirtualElement)))
        | (this.physical_or_virtual_boundary().equals(IfcPhysicalOrVirtualEnum::Virtual)
            & (!this.related_building_element().exists()
                || this.related_building_element().is(entity::IfcVirtualElement)))
        | this
            .physical_or_virtual_boundary()
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

/// The entity `IfcRelVoidsElement`.
///
/// Supertypes: [IfcRelConnects], [IfcRelationship], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcRelVoidsElement::relating_building_element] (required)
/// 6. [IfcRelVoidsElement::related_opening_element] (required)
///
/// Unique: `GlobalId`.
pub struct IfcRelVoidsElement<'m>(IfcRelConnects<'m>);
support::entity!(IfcRelVoidsElement: IfcRelConnects, [IfcRelationship, IfcRoot]);
support::attributes!(IfcRelVoidsElement<'m>;
    RELATING_BUILDING_ELEMENT: IfcElement<'m> = RelatingBuildingElement,
    RELATED_OPENING_ELEMENT: IfcFeatureElementSubtraction<'m> = RelatedOpeningElement);

impl<'m> IfcRelVoidsElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        relating_building_element: impl rt::Input<IfcElement<'m>>,
        related_opening_element: impl rt::Input<IfcFeatureElementSubtraction<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcRelVoidsElement::RelatingBuildingElement,
                relating_building_element.into_item(),
            ),
            (
                attr::IfcRelVoidsElement::RelatedOpeningElement,
                related_opening_element.into_item(),
            ),
        ])
    }

    /// `RelatingBuildingElement : IfcElement`
    #[inline]
    pub fn relating_building_element(&self) -> Result<IfcElement<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatingBuildingElement)
    }

    /// `RelatedOpeningElement : IfcFeatureElementSubtraction`
    #[inline]
    pub fn related_opening_element(&self) -> Result<IfcFeatureElementSubtraction<'m>> {
        support::get(self, attr::IfcRelVoidsElement::RelatedOpeningElement)
    }
}

/// The abstract entity `IfcRelationship`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcRelAssigns], [IfcRelAssociates], [IfcRelConnects], [IfcRelDecomposes],
/// [IfcRelDefines].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRelationship<'m>(IfcRoot<'m>);
support::entity!(IfcRelationship: IfcRoot, []);

/// The entity `IfcRelaxation`.
///
/// Attributes:
/// 1. [IfcRelaxation::relaxation_value] (required)
/// 2. [IfcRelaxation::initial_stress] (required)
pub struct IfcRelaxation<'m>(rt::Instance<'m>);
support::entity!(IfcRelaxation, []);
support::attributes!(IfcRelaxation<'m>;
    RELAXATION_VALUE: IfcNormalisedRatioMeasure = RelaxationValue,
    INITIAL_STRESS: IfcNormalisedRatioMeasure = InitialStress);

impl IfcRelaxation<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relaxation_value: impl rt::Input<IfcNormalisedRatioMeasure>,
        initial_stress: impl rt::Input<IfcNormalisedRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRelaxation::RelaxationValue, relaxation_value.into_item()),
            (attr::IfcRelaxation::InitialStress, initial_stress.into_item()),
        ])
    }

    /// `RelaxationValue : IfcNormalisedRatioMeasure`
    #[inline]
    pub fn relaxation_value(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::RelaxationValue)
    }

    /// `InitialStress : IfcNormalisedRatioMeasure`
    #[inline]
    pub fn initial_stress(&self) -> Result<IfcNormalisedRatioMeasure> {
        support::get(self, attr::IfcRelaxation::InitialStress)
    }
}

/// The entity `IfcRepresentation`.
///
/// Subtypes: [IfcShapeModel], [IfcStyleModel].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses: [IfcRepresentation::representation_map], [IfcRepresentation::layer_assignments],
/// [IfcRepresentation::of_product_representation].
pub struct IfcRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentation, [IfcLayeredItem]);
support::attributes!(IfcRepresentation<'m>;
    CONTEXT_OF_ITEMS: IfcRepresentationContext<'m> = ContextOfItems,
    REPRESENTATION_IDENTIFIER: IfcLabel<'m> = RepresentationIdentifier,
    REPRESENTATION_TYPE: IfcLabel<'m> = RepresentationType,
    ITEMS: rt::List<'m, IfcRepresentationItem<'m>> = Items);

impl<'m> IfcRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        context_of_items: impl rt::Input<IfcRepresentationContext<'m>>,
        items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentation::ContextOfItems, context_of_items.into_item()),
            (attr::IfcRepresentation::Items, items.into_item()),
        ])
    }

    /// `ContextOfItems : IfcRepresentationContext`
    #[inline]
    pub fn context_of_items(&self) -> Result<IfcRepresentationContext<'m>> {
        support::get(self, attr::IfcRepresentation::ContextOfItems)
    }

    /// `RepresentationIdentifier : OPTIONAL IfcLabel`
    #[inline]
    pub fn representation_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationIdentifier)
    }

    /// `RepresentationType : OPTIONAL IfcLabel`
    #[inline]
    pub fn representation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentation::RepresentationType)
    }

    /// `Items : SET [1:?] OF IfcRepresentationItem`
    #[inline]
    pub fn items(&self) -> Result<rt::List<'m, IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcRepresentation::Items)
    }

    /// Inverse: `RepresentationMap : SET [0:1] OF IfcRepresentationMap FOR MappedRepresentation`
    #[inline]
    pub fn representation_map(&self) -> rt::Inverse<'m, IfcRepresentationMap<'m>> {
        support::inverse(self, attr::IfcRepresentation::RepresentationMap)
    }

    /// Inverse: `LayerAssignments : SET [0:?] OF IfcPresentationLayerAssignment FOR AssignedItems`
    #[inline]
    pub fn layer_assignments(
        &self,
    ) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentation::LayerAssignments)
    }

    /// Inverse: `OfProductRepresentation : SET [0:1] OF IfcProductRepresentation FOR Representations`
    #[inline]
    pub fn of_product_representation(
        &self,
    ) -> rt::Inverse<'m, IfcProductRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentation::OfProductRepresentation)
    }
}

/// The entity `IfcRepresentationContext`.
///
/// Subtypes: [IfcGeometricRepresentationContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
///
/// Inverses: [IfcRepresentationContext::representations_in_context].
pub struct IfcRepresentationContext<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationContext, []);
support::attributes!(IfcRepresentationContext<'m>;
    CONTEXT_IDENTIFIER: IfcLabel<'m> = ContextIdentifier, CONTEXT_TYPE: IfcLabel<'m> = ContextType);

impl<'m> IfcRepresentationContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ContextIdentifier : OPTIONAL IfcLabel`
    #[inline]
    pub fn context_identifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextIdentifier)
    }

    /// `ContextType : OPTIONAL IfcLabel`
    #[inline]
    pub fn context_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRepresentationContext::ContextType)
    }

    /// Inverse: `RepresentationsInContext : SET [0:?] OF IfcRepresentation FOR ContextOfItems`
    #[inline]
    pub fn representations_in_context(&self) -> rt::Inverse<'m, IfcRepresentation<'m>> {
        support::inverse(self, attr::IfcRepresentationContext::RepresentationsInContext)
    }
}

/// The abstract entity `IfcRepresentationItem`.
///
/// Subtypes: [IfcGeometricRepresentationItem], [IfcMappedItem], [IfcStyledItem],
/// [IfcTopologicalRepresentationItem].
///
/// Inverses: [IfcRepresentationItem::layer_assignments], [IfcRepresentationItem::styled_by_item].
pub struct IfcRepresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationItem, [IfcLayeredItem]);

impl<'m> IfcRepresentationItem<'m> {
    /// Inverse: `LayerAssignments : SET [0:?] OF IfcPresentationLayerAssignment FOR AssignedItems`
    #[inline]
    pub fn layer_assignments(
        &self,
    ) -> rt::Inverse<'m, IfcPresentationLayerAssignment<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::LayerAssignments)
    }

    /// Inverse: `StyledByItem : SET [0:1] OF IfcStyledItem FOR Item`
    #[inline]
    pub fn styled_by_item(&self) -> rt::Inverse<'m, IfcStyledItem<'m>> {
        support::inverse(self, attr::IfcRepresentationItem::StyledByItem)
    }
}

/// The entity `IfcRepresentationMap`.
///
/// Attributes:
/// 1. [IfcRepresentationMap::mapping_origin] (required)
/// 2. [IfcRepresentationMap::mapped_representation] (required)
///
/// Inverses: [IfcRepresentationMap::map_usage].
pub struct IfcRepresentationMap<'m>(rt::Instance<'m>);
support::entity!(IfcRepresentationMap, []);
support::attributes!(IfcRepresentationMap<'m>;
    MAPPING_ORIGIN: IfcAxis2Placement<'m> = MappingOrigin,
    MAPPED_REPRESENTATION: IfcRepresentation<'m> = MappedRepresentation);

impl<'m> IfcRepresentationMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mapping_origin: impl rt::Input<IfcAxis2Placement<'m>>,
        mapped_representation: impl rt::Input<IfcRepresentation<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentationMap::MappingOrigin, mapping_origin.into_item()),
            (
                attr::IfcRepresentationMap::MappedRepresentation,
                mapped_representation.into_item(),
            ),
        ])
    }

    /// `MappingOrigin : IfcAxis2Placement`
    #[inline]
    pub fn mapping_origin(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappingOrigin)
    }

    /// `MappedRepresentation : IfcRepresentation`
    #[inline]
    pub fn mapped_representation(&self) -> Result<IfcRepresentation<'m>> {
        support::get(self, attr::IfcRepresentationMap::MappedRepresentation)
    }

    /// Inverse: `MapUsage : SET [0:?] OF IfcMappedItem FOR MappingSource`
    #[inline]
    pub fn map_usage(&self) -> rt::Inverse<'m, IfcMappedItem<'m>> {
        support::inverse(self, attr::IfcRepresentationMap::MapUsage)
    }
}

/// The abstract entity `IfcResource`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcResource::resource_of].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcResource<'m>(IfcObject<'m>);
support::entity!(IfcResource: IfcObject, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcResource<'m> {
    /// Inverse: `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR RelatingResource`
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcResource::ResourceOf)
    }
}

/// The entity `IfcRevolvedAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcRevolvedAreaSolid::axis] (required)
/// 4. [IfcRevolvedAreaSolid::angle] (required)
///
/// Derived: [IfcSolidModel::dim], [IfcRevolvedAreaSolid::axis_line].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcRevolvedAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcRevolvedAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcRevolvedAreaSolid<'m>; AXIS: IfcAxis1Placement<'m> = Axis,
    ANGLE: IfcPlaneAngleMeasure = Angle);

impl<'m> IfcRevolvedAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        axis: impl rt::Input<IfcAxis1Placement<'m>>,
        angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcRevolvedAreaSolid::Axis, axis.into_item()),
            (attr::IfcRevolvedAreaSolid::Angle, angle.into_item()),
        ])
    }

    /// `Axis : IfcAxis1Placement`
    #[inline]
    pub fn axis(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcRevolvedAreaSolid::Axis)
    }

    /// `Angle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcRevolvedAreaSolid::Angle)
    }

    /// Derived: `AxisLine : IfcLine`
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcRevolvedAreaSolid::AxisLine)
    }

    /// Checks `IfcRevolvedAreaSolid.WR31`.
    ///
    /// The axis must start in the plane of the profile.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr31)
    }

    /// Checks `IfcRevolvedAreaSolid.WR32`.
    ///
    /// The axis must be parallel to the plane of the profile.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_revolved_area_solid_wr32)
    }
}

/// Derives `AxisLine`.
pub(super) fn ifc_revolved_area_solid_axis_line<'m>(
    this: &Maybe<'m, IfcRevolvedAreaSolid<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis().location(),
        new::ifc_vector(this.axis().z(), Maybe::from(1.0).typed(ty::IfcLengthMeasure)),
    )
}

/// The axis must start in the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr31(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().location().coordinates().at(3).equals(0.0)
}

/// The axis must be parallel to the plane of the profile.
pub(super) fn ifc_revolved_area_solid_wr32(
    this: &Maybe<IfcRevolvedAreaSolid>,
) -> Logical {
    this.axis().z().direction_ratios().at(3).equals(0.0)
}

/// The entity `IfcRibPlateProfileProperties`.
///
/// Supertypes: [IfcProfileProperties].
///
/// Attributes:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcRibPlateProfileProperties::thickness]
/// 4. [IfcRibPlateProfileProperties::rib_height]
/// 5. [IfcRibPlateProfileProperties::rib_width]
/// 6. [IfcRibPlateProfileProperties::rib_spacing]
/// 7. [IfcRibPlateProfileProperties::direction] (required)
pub struct IfcRibPlateProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcRibPlateProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcRibPlateProfileProperties<'m>;
    THICKNESS: IfcPositiveLengthMeasure = Thickness,
    RIB_HEIGHT: IfcPositiveLengthMeasure = RibHeight,
    RIB_WIDTH: IfcPositiveLengthMeasure = RibWidth,
    RIB_SPACING: IfcPositiveLengthMeasure = RibSpacing,
    DIRECTION: IfcRibPlateDirectionEnum = Direction);

impl IfcRibPlateProfileProperties<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(direction: impl rt::Input<IfcRibPlateDirectionEnum>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRibPlateProfileProperties::Direction, direction.into_item()),
        ])
    }

    /// `Thickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::Thickness)
    }

    /// `RibHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn rib_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibHeight)
    }

    /// `RibWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn rib_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibWidth)
    }

    /// `RibSpacing : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn rib_spacing(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRibPlateProfileProperties::RibSpacing)
    }

    /// `Direction : IfcRibPlateDirectionEnum`
    #[inline]
    pub fn direction(&self) -> Result<IfcRibPlateDirectionEnum> {
        support::get(self, attr::IfcRibPlateProfileProperties::Direction)
    }
}

/// The entity `IfcRightCircularCone`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCone::height] (required)
/// 3. [IfcRightCircularCone::bottom_radius] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRightCircularCone<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCone: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcRightCircularCone<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    BOTTOM_RADIUS: IfcPositiveLengthMeasure = BottomRadius);

impl<'m> IfcRightCircularCone<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        bottom_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCone::Height, height.into_item()),
            (attr::IfcRightCircularCone::BottomRadius, bottom_radius.into_item()),
        ])
    }

    /// `Height : IfcPositiveLengthMeasure`
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::Height)
    }

    /// `BottomRadius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCone::BottomRadius)
    }
}

/// The entity `IfcRightCircularCylinder`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcRightCircularCylinder::height] (required)
/// 3. [IfcRightCircularCylinder::radius] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcRightCircularCylinder<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcRightCircularCylinder: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcRightCircularCylinder<'m>; HEIGHT: IfcPositiveLengthMeasure = Height,
    RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRightCircularCylinder<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        height: impl rt::Input<IfcPositiveLengthMeasure>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcRightCircularCylinder::Height, height.into_item()),
            (attr::IfcRightCircularCylinder::Radius, radius.into_item()),
        ])
    }

    /// `Height : IfcPositiveLengthMeasure`
    #[inline]
    pub fn height(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Height)
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRightCircularCylinder::Radius)
    }
}

/// The entity `IfcRoof`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcRoof::shape_type] (required)
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcRoof<'m>(IfcBuildingElement<'m>);
support::entity!(IfcRoof: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRoof<'m>; SHAPE_TYPE: IfcRoofTypeEnum = ShapeType);

impl<'m> IfcRoof<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcRoofTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcRoof::ShapeType, shape_type.into_item()),
        ])
    }

    /// `ShapeType : IfcRoofTypeEnum`
    #[inline]
    pub fn shape_type(&self) -> Result<IfcRoofTypeEnum> {
        support::get(self, attr::IfcRoof::ShapeType)
    }

    /// Checks `IfcRoof.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_roof_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_roof_wr1(this: &Maybe<IfcRoof>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The abstract entity `IfcRoot`.
///
/// Subtypes: [IfcObjectDefinition], [IfcPropertyDefinition], [IfcRelationship].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Unique: `GlobalId`.
pub struct IfcRoot<'m>(rt::Instance<'m>);
support::entity!(IfcRoot, []);
support::attributes!(IfcRoot<'m>; GLOBAL_ID: IfcGloballyUniqueId<'m> = GlobalId,
    OWNER_HISTORY: IfcOwnerHistory<'m> = OwnerHistory, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcRoot<'m> {
    /// `GlobalId : IfcGloballyUniqueId`
    #[inline]
    pub fn global_id(&self) -> Result<IfcGloballyUniqueId<'m>> {
        support::get(self, attr::IfcRoot::GlobalId)
    }

    /// `OwnerHistory : IfcOwnerHistory`
    #[inline]
    pub fn owner_history(&self) -> Result<IfcOwnerHistory<'m>> {
        support::get(self, attr::IfcRoot::OwnerHistory)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcRoot::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcRoot::Description)
    }
}

/// The entity `IfcRoundedEdgeFeature`.
///
/// Supertypes: [IfcEdgeFeature], [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEdgeFeature::feature_length]
/// 10. [IfcRoundedEdgeFeature::radius]
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcRoundedEdgeFeature<'m>(IfcEdgeFeature<'m>);
support::entity!(IfcRoundedEdgeFeature: IfcEdgeFeature, [IfcFeatureElementSubtraction,
    IfcFeatureElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcRoundedEdgeFeature<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcRoundedEdgeFeature<'m> {
    /// A draft with the required attributes.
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

    /// `Radius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcRoundedEdgeFeature::Radius)
    }
}

/// The entity `IfcRoundedRectangleProfileDef`.
///
/// Supertypes: [IfcRectangleProfileDef], [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcRectangleProfileDef::x_dim] (required)
/// 5. [IfcRectangleProfileDef::y_dim] (required)
/// 6. [IfcRoundedRectangleProfileDef::rounding_radius] (required)
pub struct IfcRoundedRectangleProfileDef<'m>(IfcRectangleProfileDef<'m>);
support::entity!(IfcRoundedRectangleProfileDef: IfcRectangleProfileDef,
    [IfcParameterizedProfileDef, IfcProfileDef]);
support::attributes!(IfcRoundedRectangleProfileDef<'m>;
    ROUNDING_RADIUS: IfcPositiveLengthMeasure = RoundingRadius);

impl<'m> IfcRoundedRectangleProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        rounding_radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcRectangleProfileDef::XDim, x_dim.into_item()),
            (attr::IfcRectangleProfileDef::YDim, y_dim.into_item()),
            (
                attr::IfcRoundedRectangleProfileDef::RoundingRadius,
                rounding_radius.into_item(),
            ),
        ])
    }

    /// `RoundingRadius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn rounding_radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcRoundedRectangleProfileDef::RoundingRadius)
    }

    /// Checks `IfcRoundedRectangleProfileDef.WR31`.
    ///
    /// The radius of the corners can be at most half the shorter side.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_rounded_rectangle_profile_def_wr31)
    }
}

/// The radius of the corners can be at most half the shorter side.
pub(super) fn ifc_rounded_rectangle_profile_def_wr31(
    this: &Maybe<IfcRoundedRectangleProfileDef>,
) -> Logical {
    this.rounding_radius()
        .at_most(this.x_dim() / 2.0)
        .and(|| this.rounding_radius().at_most(this.y_dim() / 2.0))
}

/// The entity `IfcSIUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes:
/// 1. [IfcSIUnit::dimensions] (derived)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcSIUnit::prefix]
/// 4. [IfcSIUnit::name] (required)
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcSIUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcSIUnit: IfcNamedUnit, []);
support::attributes!(IfcSIUnit<'m>; PREFIX: IfcSIPrefix = Prefix, NAME: IfcSIUnitName = Name);

impl<'m> IfcSIUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcSIUnitName>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcSIUnit::Name, name.into_item()),
        ])
    }

    /// `Prefix : OPTIONAL IfcSIPrefix`
    #[inline]
    pub fn prefix(&self) -> Result<Option<IfcSIPrefix>> {
        support::get(self, attr::IfcSIUnit::Prefix)
    }

    /// `Name : IfcSIUnitName`
    #[inline]
    pub fn name(&self) -> Result<IfcSIUnitName> {
        support::get(self, attr::IfcSIUnit::Name)
    }

    /// Derived: `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcSIUnit::Dimensions)
    }
}

/// Derives `Dimensions`.
pub(super) fn ifc_si_unit_dimensions<'m>(
    this: &Maybe<'m, IfcSIUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    functions::ifc_dimensions_for_si_unit(&this.name())
}

/// The entity `IfcSanitaryTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSanitaryTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSanitaryTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcSanitaryTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcSanitaryTerminalType<'m>;
    PREDEFINED_TYPE: IfcSanitaryTerminalTypeEnum = PredefinedType);

impl<'m> IfcSanitaryTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSanitaryTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSanitaryTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSanitaryTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSanitaryTerminalTypeEnum> {
        support::get(self, attr::IfcSanitaryTerminalType::PredefinedType)
    }
}

/// The entity `IfcScheduleTimeControl`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcScheduleTimeControl::actual_start]
/// 7. [IfcScheduleTimeControl::early_start]
/// 8. [IfcScheduleTimeControl::late_start]
/// 9. [IfcScheduleTimeControl::schedule_start]
/// 10. [IfcScheduleTimeControl::actual_finish]
/// 11. [IfcScheduleTimeControl::early_finish]
/// 12. [IfcScheduleTimeControl::late_finish]
/// 13. [IfcScheduleTimeControl::schedule_finish]
/// 14. [IfcScheduleTimeControl::schedule_duration]
/// 15. [IfcScheduleTimeControl::actual_duration]
/// 16. [IfcScheduleTimeControl::remaining_time]
/// 17. [IfcScheduleTimeControl::free_float]
/// 18. [IfcScheduleTimeControl::total_float]
/// 19. [IfcScheduleTimeControl::is_critical]
/// 20. [IfcScheduleTimeControl::status_time]
/// 21. [IfcScheduleTimeControl::start_float]
/// 22. [IfcScheduleTimeControl::finish_float]
/// 23. [IfcScheduleTimeControl::completion]
///
/// Inverses: [IfcScheduleTimeControl::schedule_time_control_assigned].
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcScheduleTimeControl<'m>(IfcControl<'m>);
support::entity!(IfcScheduleTimeControl: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcScheduleTimeControl<'m>; ACTUAL_START: IfcDateTimeSelect<'m> = ActualStart,
    EARLY_START: IfcDateTimeSelect<'m> = EarlyStart, LATE_START: IfcDateTimeSelect<'m> = LateStart,
    SCHEDULE_START: IfcDateTimeSelect<'m> = ScheduleStart,
    ACTUAL_FINISH: IfcDateTimeSelect<'m> = ActualFinish,
    EARLY_FINISH: IfcDateTimeSelect<'m> = EarlyFinish,
    LATE_FINISH: IfcDateTimeSelect<'m> = LateFinish,
    SCHEDULE_FINISH: IfcDateTimeSelect<'m> = ScheduleFinish,
    SCHEDULE_DURATION: IfcTimeMeasure = ScheduleDuration,
    ACTUAL_DURATION: IfcTimeMeasure = ActualDuration,
    REMAINING_TIME: IfcTimeMeasure = RemainingTime, FREE_FLOAT: IfcTimeMeasure = FreeFloat,
    TOTAL_FLOAT: IfcTimeMeasure = TotalFloat, IS_CRITICAL: bool = IsCritical,
    STATUS_TIME: IfcDateTimeSelect<'m> = StatusTime, START_FLOAT: IfcTimeMeasure = StartFloat,
    FINISH_FLOAT: IfcTimeMeasure = FinishFloat, COMPLETION: IfcPositiveRatioMeasure = Completion);

impl<'m> IfcScheduleTimeControl<'m> {
    /// A draft with the required attributes.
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

    /// `ActualStart : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn actual_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualStart)
    }

    /// `EarlyStart : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn early_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyStart)
    }

    /// `LateStart : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn late_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateStart)
    }

    /// `ScheduleStart : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn schedule_start(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleStart)
    }

    /// `ActualFinish : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn actual_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualFinish)
    }

    /// `EarlyFinish : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn early_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::EarlyFinish)
    }

    /// `LateFinish : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn late_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::LateFinish)
    }

    /// `ScheduleFinish : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn schedule_finish(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleFinish)
    }

    /// `ScheduleDuration : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn schedule_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ScheduleDuration)
    }

    /// `ActualDuration : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn actual_duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::ActualDuration)
    }

    /// `RemainingTime : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn remaining_time(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::RemainingTime)
    }

    /// `FreeFloat : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn free_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FreeFloat)
    }

    /// `TotalFloat : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::TotalFloat)
    }

    /// `IsCritical : OPTIONAL BOOLEAN`
    #[inline]
    pub fn is_critical(&self) -> Result<Option<bool>> {
        support::get(self, attr::IfcScheduleTimeControl::IsCritical)
    }

    /// `StatusTime : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn status_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcScheduleTimeControl::StatusTime)
    }

    /// `StartFloat : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn start_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::StartFloat)
    }

    /// `FinishFloat : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn finish_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::FinishFloat)
    }

    /// `Completion : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn completion(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcScheduleTimeControl::Completion)
    }

    /// Inverse: `ScheduleTimeControlAssigned : IfcRelAssignsTasks FOR TimeForTask`
    #[inline]
    pub fn schedule_time_control_assigned(&self) -> Result<IfcRelAssignsTasks<'m>> {
        support::single_inverse(
            self,
            attr::IfcScheduleTimeControl::ScheduleTimeControlAssigned,
        )
    }
}

/// The entity `IfcSectionProperties`.
///
/// Attributes:
/// 1. [IfcSectionProperties::section_type] (required)
/// 2. [IfcSectionProperties::start_profile] (required)
/// 3. [IfcSectionProperties::end_profile]
pub struct IfcSectionProperties<'m>(rt::Instance<'m>);
support::entity!(IfcSectionProperties, []);
support::attributes!(IfcSectionProperties<'m>; SECTION_TYPE: IfcSectionTypeEnum = SectionType,
    START_PROFILE: IfcProfileDef<'m> = StartProfile, END_PROFILE: IfcProfileDef<'m> = EndProfile);

impl<'m> IfcSectionProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        section_type: impl rt::Input<IfcSectionTypeEnum>,
        start_profile: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionProperties::SectionType, section_type.into_item()),
            (attr::IfcSectionProperties::StartProfile, start_profile.into_item()),
        ])
    }

    /// `SectionType : IfcSectionTypeEnum`
    #[inline]
    pub fn section_type(&self) -> Result<IfcSectionTypeEnum> {
        support::get(self, attr::IfcSectionProperties::SectionType)
    }

    /// `StartProfile : IfcProfileDef`
    #[inline]
    pub fn start_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSectionProperties::StartProfile)
    }

    /// `EndProfile : OPTIONAL IfcProfileDef`
    #[inline]
    pub fn end_profile(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionProperties::EndProfile)
    }
}

/// The entity `IfcSectionReinforcementProperties`.
///
/// Attributes:
/// 1. [IfcSectionReinforcementProperties::longitudinal_start_position] (required)
/// 2. [IfcSectionReinforcementProperties::longitudinal_end_position] (required)
/// 3. [IfcSectionReinforcementProperties::transverse_position]
/// 4. [IfcSectionReinforcementProperties::reinforcement_role] (required)
/// 5. [IfcSectionReinforcementProperties::section_definition] (required)
/// 6. [IfcSectionReinforcementProperties::cross_section_reinforcement_definitions] (required)
pub struct IfcSectionReinforcementProperties<'m>(rt::Instance<'m>);
support::entity!(IfcSectionReinforcementProperties, []);
support::attributes!(IfcSectionReinforcementProperties<'m>;
    LONGITUDINAL_START_POSITION: IfcLengthMeasure = LongitudinalStartPosition,
    LONGITUDINAL_END_POSITION: IfcLengthMeasure = LongitudinalEndPosition,
    TRANSVERSE_POSITION: IfcLengthMeasure = TransversePosition,
    REINFORCEMENT_ROLE: IfcReinforcingBarRoleEnum = ReinforcementRole,
    SECTION_DEFINITION: IfcSectionProperties<'m> = SectionDefinition,
    CROSS_SECTION_REINFORCEMENT_DEFINITIONS: rt::List<'m, IfcReinforcementBarProperties<'m>> = CrossSectionReinforcementDefinitions);

impl<'m> IfcSectionReinforcementProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        longitudinal_start_position: impl rt::Input<IfcLengthMeasure>,
        longitudinal_end_position: impl rt::Input<IfcLengthMeasure>,
        reinforcement_role: impl rt::Input<IfcReinforcingBarRoleEnum>,
        section_definition: impl rt::Input<IfcSectionProperties<'m>>,
        cross_section_reinforcement_definitions: impl rt::Input<
            rt::List<'m, IfcReinforcementBarProperties<'m>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
                longitudinal_start_position.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::LongitudinalEndPosition,
                longitudinal_end_position.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::ReinforcementRole,
                reinforcement_role.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::SectionDefinition,
                section_definition.into_item(),
            ),
            (
                attr::IfcSectionReinforcementProperties::CrossSectionReinforcementDefinitions,
                cross_section_reinforcement_definitions.into_item(),
            ),
        ])
    }

    /// `LongitudinalStartPosition : IfcLengthMeasure`
    #[inline]
    pub fn longitudinal_start_position(&self) -> Result<IfcLengthMeasure> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalStartPosition,
        )
    }

    /// `LongitudinalEndPosition : IfcLengthMeasure`
    #[inline]
    pub fn longitudinal_end_position(&self) -> Result<IfcLengthMeasure> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::LongitudinalEndPosition,
        )
    }

    /// `TransversePosition : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn transverse_position(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSectionReinforcementProperties::TransversePosition)
    }

    /// `ReinforcementRole : IfcReinforcingBarRoleEnum`
    #[inline]
    pub fn reinforcement_role(&self) -> Result<IfcReinforcingBarRoleEnum> {
        support::get(self, attr::IfcSectionReinforcementProperties::ReinforcementRole)
    }

    /// `SectionDefinition : IfcSectionProperties`
    #[inline]
    pub fn section_definition(&self) -> Result<IfcSectionProperties<'m>> {
        support::get(self, attr::IfcSectionReinforcementProperties::SectionDefinition)
    }

    /// `CrossSectionReinforcementDefinitions : SET [1:?] OF IfcReinforcementBarProperties`
    #[inline]
    pub fn cross_section_reinforcement_definitions(
        &self,
    ) -> Result<rt::List<'m, IfcReinforcementBarProperties<'m>>> {
        support::get(
            self,
            attr::IfcSectionReinforcementProperties::CrossSectionReinforcementDefinitions,
        )
    }
}

/// The entity `IfcSectionedSpine`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSectionedSpine::spine_curve] (required)
/// 2. [IfcSectionedSpine::cross_sections] (required)
/// 3. [IfcSectionedSpine::cross_section_positions] (required)
///
/// Derived: [IfcSectionedSpine::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSectionedSpine<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSectionedSpine: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcSectionedSpine<'m>; SPINE_CURVE: IfcCompositeCurve<'m> = SpineCurve,
    CROSS_SECTIONS: rt::List<'m, IfcProfileDef<'m>> = CrossSections,
    CROSS_SECTION_POSITIONS: rt::List<'m, IfcAxis2Placement3D<'m>> = CrossSectionPositions);

impl<'m> IfcSectionedSpine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        spine_curve: impl rt::Input<IfcCompositeCurve<'m>>,
        cross_sections: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
        cross_section_positions: impl rt::Input<rt::List<'m, IfcAxis2Placement3D<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSectionedSpine::SpineCurve, spine_curve.into_item()),
            (attr::IfcSectionedSpine::CrossSections, cross_sections.into_item()),
            (
                attr::IfcSectionedSpine::CrossSectionPositions,
                cross_section_positions.into_item(),
            ),
        ])
    }

    /// `SpineCurve : IfcCompositeCurve`
    #[inline]
    pub fn spine_curve(&self) -> Result<IfcCompositeCurve<'m>> {
        support::get(self, attr::IfcSectionedSpine::SpineCurve)
    }

    /// `CrossSections : LIST [2:?] OF IfcProfileDef`
    #[inline]
    pub fn cross_sections(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSections)
    }

    /// `CrossSectionPositions : LIST [2:?] OF IfcAxis2Placement3D`
    #[inline]
    pub fn cross_section_positions(
        &self,
    ) -> Result<rt::List<'m, IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcSectionedSpine::CrossSectionPositions)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSectionedSpine::Dim)
    }

    /// Checks `IfcSectionedSpine.WR1`.
    ///
    /// There must be one position for each cross section.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr1)
    }

    /// Checks `IfcSectionedSpine.WR2`.
    ///
    /// All cross sections must have the same ProfileType.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr2)
    }

    /// Checks `IfcSectionedSpine.WR3`.
    ///
    /// The spine must be three-dimensional.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_sectioned_spine_wr3)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_sectioned_spine_dim<'m>(
    _: &Maybe<'m, IfcSectionedSpine<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// There must be one position for each cross section.
pub(super) fn ifc_sectioned_spine_wr1(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.cross_sections().sizeof().equals(this.cross_section_positions().sizeof())
}

/// All cross sections must have the same ProfileType.
pub(super) fn ifc_sectioned_spine_wr2(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.cross_sections()
        .none(|temp| {
            this.cross_sections().at(1).profile_type().differs(temp.profile_type())
        })
}

/// The spine must be three-dimensional.
pub(super) fn ifc_sectioned_spine_wr3(this: &Maybe<IfcSectionedSpine>) -> Logical {
    this.spine_curve().dim().equals(3)
}

/// The entity `IfcSensorType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSensorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSensorType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcSensorType: IfcDistributionControlElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSensorType<'m>; PREDEFINED_TYPE: IfcSensorTypeEnum = PredefinedType);

impl<'m> IfcSensorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSensorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSensorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSensorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSensorTypeEnum> {
        support::get(self, attr::IfcSensorType::PredefinedType)
    }
}

/// The entity `IfcServiceLife`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcServiceLife::service_life_type] (required)
/// 7. [IfcServiceLife::service_life_duration] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcServiceLife<'m>(IfcControl<'m>);
support::entity!(IfcServiceLife: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcServiceLife<'m>;
    SERVICE_LIFE_TYPE: IfcServiceLifeTypeEnum = ServiceLifeType,
    SERVICE_LIFE_DURATION: IfcTimeMeasure = ServiceLifeDuration);

impl<'m> IfcServiceLife<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        service_life_type: impl rt::Input<IfcServiceLifeTypeEnum>,
        service_life_duration: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLife::ServiceLifeType, service_life_type.into_item()),
            (
                attr::IfcServiceLife::ServiceLifeDuration,
                service_life_duration.into_item(),
            ),
        ])
    }

    /// `ServiceLifeType : IfcServiceLifeTypeEnum`
    #[inline]
    pub fn service_life_type(&self) -> Result<IfcServiceLifeTypeEnum> {
        support::get(self, attr::IfcServiceLife::ServiceLifeType)
    }

    /// `ServiceLifeDuration : IfcTimeMeasure`
    #[inline]
    pub fn service_life_duration(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcServiceLife::ServiceLifeDuration)
    }
}

/// The entity `IfcServiceLifeFactor`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcServiceLifeFactor::predefined_type] (required)
/// 6. [IfcServiceLifeFactor::upper_value]
/// 7. [IfcServiceLifeFactor::most_used_value] (required)
/// 8. [IfcServiceLifeFactor::lower_value]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcServiceLifeFactor<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcServiceLifeFactor: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcServiceLifeFactor<'m>;
    PREDEFINED_TYPE: IfcServiceLifeFactorTypeEnum = PredefinedType,
    UPPER_VALUE: IfcMeasureValue<'m> = UpperValue,
    MOST_USED_VALUE: IfcMeasureValue<'m> = MostUsedValue,
    LOWER_VALUE: IfcMeasureValue<'m> = LowerValue);

impl<'m> IfcServiceLifeFactor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcServiceLifeFactorTypeEnum>,
        most_used_value: impl rt::Input<IfcMeasureValue<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcServiceLifeFactor::PredefinedType, predefined_type.into_item()),
            (attr::IfcServiceLifeFactor::MostUsedValue, most_used_value.into_item()),
        ])
    }

    /// `PredefinedType : IfcServiceLifeFactorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcServiceLifeFactorTypeEnum> {
        support::get(self, attr::IfcServiceLifeFactor::PredefinedType)
    }

    /// `UpperValue : OPTIONAL IfcMeasureValue`
    #[inline]
    pub fn upper_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::UpperValue)
    }

    /// `MostUsedValue : IfcMeasureValue`
    #[inline]
    pub fn most_used_value(&self) -> Result<IfcMeasureValue<'m>> {
        support::get(self, attr::IfcServiceLifeFactor::MostUsedValue)
    }

    /// `LowerValue : OPTIONAL IfcMeasureValue`
    #[inline]
    pub fn lower_value(&self) -> Result<Option<IfcMeasureValue<'m>>> {
        support::get(self, attr::IfcServiceLifeFactor::LowerValue)
    }

    /// Checks `IfcServiceLifeFactor.WR31`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_service_life_factor_wr31)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_service_life_factor_wr31(
    this: &Maybe<IfcServiceLifeFactor>,
) -> Logical {
    !this.predefined_type().equals(IfcServiceLifeFactorTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The entity `IfcShapeAspect`.
///
/// Attributes:
/// 1. [IfcShapeAspect::shape_representations] (required)
/// 2. [IfcShapeAspect::name]
/// 3. [IfcShapeAspect::description]
/// 4. [IfcShapeAspect::product_definitional] (required)
/// 5. [IfcShapeAspect::part_of_product_definition_shape] (required)
pub struct IfcShapeAspect<'m>(rt::Instance<'m>);
support::entity!(IfcShapeAspect, []);
support::attributes!(IfcShapeAspect<'m>;
    SHAPE_REPRESENTATIONS: rt::List<'m, IfcShapeModel<'m>> = ShapeRepresentations,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    PRODUCT_DEFINITIONAL: rt::Logical = ProductDefinitional,
    PART_OF_PRODUCT_DEFINITION_SHAPE: IfcProductDefinitionShape<'m> = PartOfProductDefinitionShape);

impl<'m> IfcShapeAspect<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        shape_representations: impl rt::Input<rt::List<'m, IfcShapeModel<'m>>>,
        product_definitional: impl rt::Input<rt::Logical>,
        part_of_product_definition_shape: impl rt::Input<IfcProductDefinitionShape<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcShapeAspect::ShapeRepresentations,
                shape_representations.into_item(),
            ),
            (
                attr::IfcShapeAspect::ProductDefinitional,
                product_definitional.into_item(),
            ),
            (
                attr::IfcShapeAspect::PartOfProductDefinitionShape,
                part_of_product_definition_shape.into_item(),
            ),
        ])
    }

    /// `ShapeRepresentations : LIST [1:?] OF IfcShapeModel`
    #[inline]
    pub fn shape_representations(&self) -> Result<rt::List<'m, IfcShapeModel<'m>>> {
        support::get(self, attr::IfcShapeAspect::ShapeRepresentations)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcShapeAspect::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcShapeAspect::Description)
    }

    /// `ProductDefinitional : LOGICAL`
    #[inline]
    pub fn product_definitional(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcShapeAspect::ProductDefinitional)
    }

    /// `PartOfProductDefinitionShape : IfcProductDefinitionShape`
    #[inline]
    pub fn part_of_product_definition_shape(
        &self,
    ) -> Result<IfcProductDefinitionShape<'m>> {
        support::get(self, attr::IfcShapeAspect::PartOfProductDefinitionShape)
    }
}

/// The abstract entity `IfcShapeModel`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcShapeRepresentation], [IfcTopologyRepresentation].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses: [IfcShapeModel::of_shape_aspect].
///
/// Inverses of supertypes: [IfcRepresentation].
pub struct IfcShapeModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcShapeModel: IfcRepresentation, []);

impl<'m> IfcShapeModel<'m> {
    /// Inverse: `OfShapeAspect : SET [0:1] OF IfcShapeAspect FOR ShapeRepresentations`
    #[inline]
    pub fn of_shape_aspect(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcShapeModel::OfShapeAspect)
    }

    /// Checks `IfcShapeModel.WR11`.
    ///
    /// It must be used by one product shape, one representation map or one shape aspect.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_shape_model_wr11)
    }
}

/// It must be used by one product shape, one representation map or one shape aspect.
pub(super) fn ifc_shape_model_wr11(this: &Maybe<IfcShapeModel>) -> Logical {
    this.of_product_representation().sizeof().equals(1)
        ^ this.representation_map().sizeof().equals(1)
        ^ this.of_shape_aspect().sizeof().equals(1)
}

/// The entity `IfcShapeRepresentation`.
///
/// Supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses of supertypes: [IfcShapeModel], [IfcRepresentation].
///
/// Rules of supertypes: [IfcShapeModel].
pub struct IfcShapeRepresentation<'m>(IfcShapeModel<'m>);
support::entity!(IfcShapeRepresentation: IfcShapeModel, [IfcRepresentation]);

impl<'m> IfcShapeRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        context_of_items: impl rt::Input<IfcRepresentationContext<'m>>,
        items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentation::ContextOfItems, context_of_items.into_item()),
            (attr::IfcRepresentation::Items, items.into_item()),
        ])
    }

    /// Checks `IfcShapeRepresentation.WR21`.
    ///
    /// A shape must be in a geometric context.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr21)
    }

    /// Checks `IfcShapeRepresentation.WR22`.
    ///
    /// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr22)
    }

    /// Checks `IfcShapeRepresentation.WR23`.
    ///
    /// It must have a RepresentationType.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr23)
    }

    /// Checks `IfcShapeRepresentation.WR24`.
    ///
    /// Every item must be of a kind that the RepresentationType allows.
    #[inline]
    pub fn check_wr24(&self) -> rt::Outcome {
        support::check(self, ifc_shape_representation_wr24)
    }
}

/// A shape must be in a geometric context.
pub(super) fn ifc_shape_representation_wr21(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.context_of_items().is(entity::IfcGeometricRepresentationContext))
}

/// Of topological items, a shape can only hold vertices, edges and faces that have geometry.
pub(super) fn ifc_shape_representation_wr22(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    this.items()
        .none(|temp| {
            temp.is(entity::IfcTopologicalRepresentationItem)
                && temp
                    .count_entities(
                        &[
                            entity::IfcVertexPoint,
                            entity::IfcEdgeCurve,
                            entity::IfcFaceSurface,
                        ],
                    )
                    .equals(1)
                    .is_false()
        })
}

/// It must have a RepresentationType.
pub(super) fn ifc_shape_representation_wr23(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    Logical::from(this.representation_type().exists())
}

/// Every item must be of a kind that the RepresentationType allows.
pub(super) fn ifc_shape_representation_wr24(
    this: &Maybe<IfcShapeRepresentation>,
) -> Logical {
    functions::ifc_shape_representation_types(&this.representation_type(), &this.items())
        .logical()
}

/// The entity `IfcShellBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcShellBasedSurfaceModel::sbsm_boundary] (required)
///
/// Derived: [IfcShellBasedSurfaceModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcShellBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcShellBasedSurfaceModel: IfcGeometricRepresentationItem,
    [IfcRepresentationItem]);
support::attributes!(IfcShellBasedSurfaceModel<'m>;
    SBSM_BOUNDARY: rt::List<'m, IfcShell<'m>> = SbsmBoundary);

impl<'m> IfcShellBasedSurfaceModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        sbsm_boundary: impl rt::Input<rt::List<'m, IfcShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcShellBasedSurfaceModel::SbsmBoundary, sbsm_boundary.into_item()),
        ])
    }

    /// `SbsmBoundary : SET [1:?] OF IfcShell`
    #[inline]
    pub fn sbsm_boundary(&self) -> Result<rt::List<'m, IfcShell<'m>>> {
        support::get(self, attr::IfcShellBasedSurfaceModel::SbsmBoundary)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcShellBasedSurfaceModel::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_shell_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcShellBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The abstract entity `IfcSimpleProperty`.
///
/// Supertypes: [IfcProperty].
///
/// Subtypes: [IfcPropertyBoundedValue], [IfcPropertyEnumeratedValue], [IfcPropertyListValue],
/// [IfcPropertyReferenceValue], [IfcPropertySingleValue], [IfcPropertyTableValue].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inverses of supertypes: [IfcProperty].
pub struct IfcSimpleProperty<'m>(IfcProperty<'m>);
support::entity!(IfcSimpleProperty: IfcProperty, []);

/// The entity `IfcSite`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcSite::ref_latitude]
/// 11. [IfcSite::ref_longitude]
/// 12. [IfcSite::ref_elevation]
/// 13. [IfcSite::land_title_number]
/// 14. [IfcSite::site_address]
///
/// Inverses of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcSite<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSite: IfcSpatialStructureElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcSite<'m>; REF_LATITUDE: IfcCompoundPlaneAngleMeasure<'m> = RefLatitude,
    REF_LONGITUDE: IfcCompoundPlaneAngleMeasure<'m> = RefLongitude,
    REF_ELEVATION: IfcLengthMeasure = RefElevation,
    LAND_TITLE_NUMBER: IfcLabel<'m> = LandTitleNumber,
    SITE_ADDRESS: IfcPostalAddress<'m> = SiteAddress);

impl<'m> IfcSite<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpatialStructureElement::CompositionType,
                composition_type.into_item(),
            ),
        ])
    }

    /// `RefLatitude : OPTIONAL IfcCompoundPlaneAngleMeasure`
    #[inline]
    pub fn ref_latitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLatitude)
    }

    /// `RefLongitude : OPTIONAL IfcCompoundPlaneAngleMeasure`
    #[inline]
    pub fn ref_longitude(&self) -> Result<Option<IfcCompoundPlaneAngleMeasure<'m>>> {
        support::get(self, attr::IfcSite::RefLongitude)
    }

    /// `RefElevation : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn ref_elevation(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSite::RefElevation)
    }

    /// `LandTitleNumber : OPTIONAL IfcLabel`
    #[inline]
    pub fn land_title_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSite::LandTitleNumber)
    }

    /// `SiteAddress : OPTIONAL IfcPostalAddress`
    #[inline]
    pub fn site_address(&self) -> Result<Option<IfcPostalAddress<'m>>> {
        support::get(self, attr::IfcSite::SiteAddress)
    }
}

/// The entity `IfcSlab`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcSlab::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcSlab<'m>(IfcBuildingElement<'m>);
support::entity!(IfcSlab: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSlab<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlab<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : OPTIONAL IfcSlabTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcSlabTypeEnum>> {
        support::get(self, attr::IfcSlab::PredefinedType)
    }

    /// Checks `IfcSlab.WR61`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_slab_wr61)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_slab_wr61(this: &Maybe<IfcSlab>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcSlabTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSlabTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcSlabType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSlabType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSlabType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcSlabType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSlabType<'m>; PREDEFINED_TYPE: IfcSlabTypeEnum = PredefinedType);

impl<'m> IfcSlabType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSlabTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSlabType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSlabTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSlabTypeEnum> {
        support::get(self, attr::IfcSlabType::PredefinedType)
    }
}

/// The entity `IfcSlippageConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcSlippageConnectionCondition::slippage_x]
/// 3. [IfcSlippageConnectionCondition::slippage_y]
/// 4. [IfcSlippageConnectionCondition::slippage_z]
pub struct IfcSlippageConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcSlippageConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcSlippageConnectionCondition<'m>; SLIPPAGE_X: IfcLengthMeasure = SlippageX,
    SLIPPAGE_Y: IfcLengthMeasure = SlippageY, SLIPPAGE_Z: IfcLengthMeasure = SlippageZ);

impl IfcSlippageConnectionCondition<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `SlippageX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn slippage_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageX)
    }

    /// `SlippageY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn slippage_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageY)
    }

    /// `SlippageZ : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn slippage_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSlippageConnectionCondition::SlippageZ)
    }
}

/// The abstract entity `IfcSolidModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCsgSolid], [IfcManifoldSolidBrep], [IfcSweptAreaSolid], [IfcSweptDiskSolid].
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSolidModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSolidModel: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand]);

impl IfcSolidModel<'_> {
    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSolidModel::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_solid_model_dim<'m>(
    _: &Maybe<'m, IfcSolidModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcSoundProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundProperties::is_attenuating] (required)
/// 6. [IfcSoundProperties::sound_scale]
/// 7. [IfcSoundProperties::sound_values] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcSoundProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundProperties: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcSoundProperties<'m>; IS_ATTENUATING: IfcBoolean = IsAttenuating,
    SOUND_SCALE: IfcSoundScaleEnum = SoundScale,
    SOUND_VALUES: rt::List<'m, IfcSoundValue<'m>> = SoundValues);

impl<'m> IfcSoundProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        is_attenuating: impl rt::Input<IfcBoolean>,
        sound_values: impl rt::Input<rt::List<'m, IfcSoundValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundProperties::IsAttenuating, is_attenuating.into_item()),
            (attr::IfcSoundProperties::SoundValues, sound_values.into_item()),
        ])
    }

    /// `IsAttenuating : IfcBoolean`
    #[inline]
    pub fn is_attenuating(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcSoundProperties::IsAttenuating)
    }

    /// `SoundScale : OPTIONAL IfcSoundScaleEnum`
    #[inline]
    pub fn sound_scale(&self) -> Result<Option<IfcSoundScaleEnum>> {
        support::get(self, attr::IfcSoundProperties::SoundScale)
    }

    /// `SoundValues : LIST [1:8] OF IfcSoundValue`
    #[inline]
    pub fn sound_values(&self) -> Result<rt::List<'m, IfcSoundValue<'m>>> {
        support::get(self, attr::IfcSoundProperties::SoundValues)
    }
}

/// The entity `IfcSoundValue`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSoundValue::sound_level_time_series]
/// 6. [IfcSoundValue::frequency] (required)
/// 7. [IfcSoundValue::sound_level_single_value]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcSoundValue<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSoundValue: IfcPropertySetDefinition, [IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcSoundValue<'m>;
    SOUND_LEVEL_TIME_SERIES: IfcTimeSeries<'m> = SoundLevelTimeSeries,
    FREQUENCY: IfcFrequencyMeasure = Frequency,
    SOUND_LEVEL_SINGLE_VALUE: IfcDerivedMeasureValue<'m> = SoundLevelSingleValue);

impl<'m> IfcSoundValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        frequency: impl rt::Input<IfcFrequencyMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSoundValue::Frequency, frequency.into_item()),
        ])
    }

    /// `SoundLevelTimeSeries : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn sound_level_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelTimeSeries)
    }

    /// `Frequency : IfcFrequencyMeasure`
    #[inline]
    pub fn frequency(&self) -> Result<IfcFrequencyMeasure> {
        support::get(self, attr::IfcSoundValue::Frequency)
    }

    /// `SoundLevelSingleValue : OPTIONAL IfcDerivedMeasureValue`
    #[inline]
    pub fn sound_level_single_value(
        &self,
    ) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcSoundValue::SoundLevelSingleValue)
    }
}

/// The entity `IfcSpace`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
/// 10. [IfcSpace::interior_or_exterior_space] (required)
/// 11. [IfcSpace::elevation_with_flooring]
///
/// Inverses: [IfcSpace::has_coverings], [IfcSpace::bounded_by].
///
/// Inverses of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcSpace<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcSpace: IfcSpatialStructureElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcSpace<'m>;
    INTERIOR_OR_EXTERIOR_SPACE: IfcInternalOrExternalEnum = InteriorOrExteriorSpace,
    ELEVATION_WITH_FLOORING: IfcLengthMeasure = ElevationWithFlooring);

impl<'m> IfcSpace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        composition_type: impl rt::Input<IfcElementCompositionEnum>,
        interior_or_exterior_space: impl rt::Input<IfcInternalOrExternalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpatialStructureElement::CompositionType,
                composition_type.into_item(),
            ),
            (
                attr::IfcSpace::InteriorOrExteriorSpace,
                interior_or_exterior_space.into_item(),
            ),
        ])
    }

    /// `InteriorOrExteriorSpace : IfcInternalOrExternalEnum`
    #[inline]
    pub fn interior_or_exterior_space(&self) -> Result<IfcInternalOrExternalEnum> {
        support::get(self, attr::IfcSpace::InteriorOrExteriorSpace)
    }

    /// `ElevationWithFlooring : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn elevation_with_flooring(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcSpace::ElevationWithFlooring)
    }

    /// Inverse: `HasCoverings : SET [0:?] OF IfcRelCoversSpaces FOR RelatedSpace`
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcSpace::HasCoverings)
    }

    /// Inverse: `BoundedBy : SET [0:?] OF IfcRelSpaceBoundary FOR RelatingSpace`
    #[inline]
    pub fn bounded_by(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcSpace::BoundedBy)
    }
}

/// The entity `IfcSpaceHeaterType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSpaceHeaterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpaceHeaterType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcSpaceHeaterType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSpaceHeaterType<'m>;
    PREDEFINED_TYPE: IfcSpaceHeaterTypeEnum = PredefinedType);

impl<'m> IfcSpaceHeaterType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSpaceHeaterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpaceHeaterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSpaceHeaterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceHeaterTypeEnum> {
        support::get(self, attr::IfcSpaceHeaterType::PredefinedType)
    }

    /// Checks `IfcSpaceHeaterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_space_heater_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_space_heater_type_wr1(this: &Maybe<IfcSpaceHeaterType>) -> Logical {
    this.predefined_type().differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcSpaceProgram`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcSpaceProgram::space_program_identifier] (required)
/// 7. [IfcSpaceProgram::max_required_area]
/// 8. [IfcSpaceProgram::min_required_area]
/// 9. [IfcSpaceProgram::requested_location]
/// 10. [IfcSpaceProgram::standard_required_area] (required)
///
/// Inverses: [IfcSpaceProgram::has_interaction_reqs_from],
/// [IfcSpaceProgram::has_interaction_reqs_to].
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcSpaceProgram<'m>(IfcControl<'m>);
support::entity!(IfcSpaceProgram: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSpaceProgram<'m>;
    SPACE_PROGRAM_IDENTIFIER: IfcIdentifier<'m> = SpaceProgramIdentifier,
    MAX_REQUIRED_AREA: IfcAreaMeasure = MaxRequiredArea,
    MIN_REQUIRED_AREA: IfcAreaMeasure = MinRequiredArea,
    REQUESTED_LOCATION: IfcSpatialStructureElement<'m> = RequestedLocation,
    STANDARD_REQUIRED_AREA: IfcAreaMeasure = StandardRequiredArea);

impl<'m> IfcSpaceProgram<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        space_program_identifier: impl rt::Input<IfcIdentifier<'m>>,
        standard_required_area: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpaceProgram::SpaceProgramIdentifier,
                space_program_identifier.into_item(),
            ),
            (
                attr::IfcSpaceProgram::StandardRequiredArea,
                standard_required_area.into_item(),
            ),
        ])
    }

    /// `SpaceProgramIdentifier : IfcIdentifier`
    #[inline]
    pub fn space_program_identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcSpaceProgram::SpaceProgramIdentifier)
    }

    /// `MaxRequiredArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn max_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MaxRequiredArea)
    }

    /// `MinRequiredArea : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn min_required_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcSpaceProgram::MinRequiredArea)
    }

    /// `RequestedLocation : OPTIONAL IfcSpatialStructureElement`
    #[inline]
    pub fn requested_location(&self) -> Result<Option<IfcSpatialStructureElement<'m>>> {
        support::get(self, attr::IfcSpaceProgram::RequestedLocation)
    }

    /// `StandardRequiredArea : IfcAreaMeasure`
    #[inline]
    pub fn standard_required_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcSpaceProgram::StandardRequiredArea)
    }

    /// Inverse: `HasInteractionReqsFrom : SET [0:?] OF IfcRelInteractionRequirements FOR RelatedSpaceProgram`
    #[inline]
    pub fn has_interaction_reqs_from(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsFrom)
    }

    /// Inverse: `HasInteractionReqsTo : SET [0:?] OF IfcRelInteractionRequirements FOR RelatingSpaceProgram`
    #[inline]
    pub fn has_interaction_reqs_to(
        &self,
    ) -> rt::Inverse<'m, IfcRelInteractionRequirements<'m>> {
        support::inverse(self, attr::IfcSpaceProgram::HasInteractionReqsTo)
    }
}

/// The entity `IfcSpaceThermalLoadProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcSpaceThermalLoadProperties::applicable_value_ratio]
/// 6. [IfcSpaceThermalLoadProperties::thermal_load_source] (required)
/// 7. [IfcSpaceThermalLoadProperties::property_source] (required)
/// 8. [IfcSpaceThermalLoadProperties::source_description]
/// 9. [IfcSpaceThermalLoadProperties::maximum_value] (required)
/// 10. [IfcSpaceThermalLoadProperties::minimum_value]
/// 11. [IfcSpaceThermalLoadProperties::thermal_load_time_series_values]
/// 12. [IfcSpaceThermalLoadProperties::user_defined_thermal_load_source]
/// 13. [IfcSpaceThermalLoadProperties::user_defined_property_source]
/// 14. [IfcSpaceThermalLoadProperties::thermal_load_type] (required)
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcSpaceThermalLoadProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcSpaceThermalLoadProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcSpaceThermalLoadProperties<'m>;
    APPLICABLE_VALUE_RATIO: IfcPositiveRatioMeasure = ApplicableValueRatio,
    THERMAL_LOAD_SOURCE: IfcThermalLoadSourceEnum = ThermalLoadSource,
    PROPERTY_SOURCE: IfcPropertySourceEnum = PropertySource,
    SOURCE_DESCRIPTION: IfcText<'m> = SourceDescription,
    MAXIMUM_VALUE: IfcPowerMeasure = MaximumValue, MINIMUM_VALUE: IfcPowerMeasure = MinimumValue,
    THERMAL_LOAD_TIME_SERIES_VALUES: IfcTimeSeries<'m> = ThermalLoadTimeSeriesValues,
    USER_DEFINED_THERMAL_LOAD_SOURCE: IfcLabel<'m> = UserDefinedThermalLoadSource,
    USER_DEFINED_PROPERTY_SOURCE: IfcLabel<'m> = UserDefinedPropertySource,
    THERMAL_LOAD_TYPE: IfcThermalLoadTypeEnum = ThermalLoadType);

impl<'m> IfcSpaceThermalLoadProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        thermal_load_source: impl rt::Input<IfcThermalLoadSourceEnum>,
        property_source: impl rt::Input<IfcPropertySourceEnum>,
        maximum_value: impl rt::Input<IfcPowerMeasure>,
        thermal_load_type: impl rt::Input<IfcThermalLoadTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcSpaceThermalLoadProperties::ThermalLoadSource,
                thermal_load_source.into_item(),
            ),
            (
                attr::IfcSpaceThermalLoadProperties::PropertySource,
                property_source.into_item(),
            ),
            (
                attr::IfcSpaceThermalLoadProperties::MaximumValue,
                maximum_value.into_item(),
            ),
            (
                attr::IfcSpaceThermalLoadProperties::ThermalLoadType,
                thermal_load_type.into_item(),
            ),
        ])
    }

    /// `ApplicableValueRatio : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn applicable_value_ratio(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ApplicableValueRatio)
    }

    /// `ThermalLoadSource : IfcThermalLoadSourceEnum`
    #[inline]
    pub fn thermal_load_source(&self) -> Result<IfcThermalLoadSourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadSource)
    }

    /// `PropertySource : IfcPropertySourceEnum`
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::PropertySource)
    }

    /// `SourceDescription : OPTIONAL IfcText`
    #[inline]
    pub fn source_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::SourceDescription)
    }

    /// `MaximumValue : IfcPowerMeasure`
    #[inline]
    pub fn maximum_value(&self) -> Result<IfcPowerMeasure> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MaximumValue)
    }

    /// `MinimumValue : OPTIONAL IfcPowerMeasure`
    #[inline]
    pub fn minimum_value(&self) -> Result<Option<IfcPowerMeasure>> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::MinimumValue)
    }

    /// `ThermalLoadTimeSeriesValues : OPTIONAL IfcTimeSeries`
    #[inline]
    pub fn thermal_load_time_series_values(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(
            self,
            attr::IfcSpaceThermalLoadProperties::ThermalLoadTimeSeriesValues,
        )
    }

    /// `UserDefinedThermalLoadSource : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_thermal_load_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(
            self,
            attr::IfcSpaceThermalLoadProperties::UserDefinedThermalLoadSource,
        )
    }

    /// `UserDefinedPropertySource : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(
            self,
            attr::IfcSpaceThermalLoadProperties::UserDefinedPropertySource,
        )
    }

    /// `ThermalLoadType : IfcThermalLoadTypeEnum`
    #[inline]
    pub fn thermal_load_type(&self) -> Result<IfcThermalLoadTypeEnum> {
        support::get(self, attr::IfcSpaceThermalLoadProperties::ThermalLoadType)
    }
}

/// The entity `IfcSpaceType`.
///
/// Supertypes: [IfcSpatialStructureElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSpaceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpaceType<'m>(IfcSpatialStructureElementType<'m>);
support::entity!(IfcSpaceType: IfcSpatialStructureElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSpaceType<'m>; PREDEFINED_TYPE: IfcSpaceTypeEnum = PredefinedType);

impl<'m> IfcSpaceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSpaceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSpaceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSpaceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSpaceTypeEnum> {
        support::get(self, attr::IfcSpaceType::PredefinedType)
    }
}

/// The abstract entity `IfcSpatialStructureElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBuilding], [IfcBuildingStorey], [IfcSite], [IfcSpace].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcSpatialStructureElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type] (required)
///
/// Inverses: [IfcSpatialStructureElement::references_elements],
/// [IfcSpatialStructureElement::serviced_by_systems],
/// [IfcSpatialStructureElement::contains_elements].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcSpatialStructureElement<'m>(IfcProduct<'m>);
support::entity!(IfcSpatialStructureElement: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSpatialStructureElement<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    COMPOSITION_TYPE: IfcElementCompositionEnum = CompositionType);

impl<'m> IfcSpatialStructureElement<'m> {
    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcSpatialStructureElement::LongName)
    }

    /// `CompositionType : IfcElementCompositionEnum`
    #[inline]
    pub fn composition_type(&self) -> Result<IfcElementCompositionEnum> {
        support::get(self, attr::IfcSpatialStructureElement::CompositionType)
    }

    /// Inverse: `ReferencesElements : SET [0:?] OF IfcRelReferencedInSpatialStructure FOR RelatingStructure`
    #[inline]
    pub fn references_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ReferencesElements)
    }

    /// Inverse: `ServicedBySystems : SET [0:?] OF IfcRelServicesBuildings FOR RelatedBuildings`
    #[inline]
    pub fn serviced_by_systems(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ServicedBySystems)
    }

    /// Inverse: `ContainsElements : SET [0:?] OF IfcRelContainedInSpatialStructure FOR RelatingStructure`
    #[inline]
    pub fn contains_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcSpatialStructureElement::ContainsElements)
    }

    /// Checks `IfcSpatialStructureElement.WR41`.
    ///
    /// It must be aggregated into exactly one project or other part of the spatial structure.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_spatial_structure_element_wr41)
    }
}

/// It must be aggregated into exactly one project or other part of the spatial structure.
pub(super) fn ifc_spatial_structure_element_wr41(
    this: &Maybe<IfcSpatialStructureElement>,
) -> Logical {
    this.decomposes()
        .hiindex()
        .equals(1)
        .and(|| this.decomposes().at(1).is(entity::IfcRelAggregates))
        .and(|| {
            this.decomposes().at(1).relating_object().is(entity::IfcProject)
                || this
                    .decomposes()
                    .at(1)
                    .relating_object()
                    .is(entity::IfcSpatialStructureElement)
        })
}

/// The abstract entity `IfcSpatialStructureElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcSpaceType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSpatialStructureElementType<'m>(IfcElementType<'m>);
support::entity!(IfcSpatialStructureElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcSphere`.
///
/// Supertypes: [IfcCsgPrimitive3D], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
/// 2. [IfcSphere::radius] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSphere<'m>(IfcCsgPrimitive3D<'m>);
support::entity!(IfcSphere: IfcCsgPrimitive3D, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcSphere<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcSphere<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgPrimitive3D::Position, position.into_item()),
            (attr::IfcSphere::Radius, radius.into_item()),
        ])
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSphere::Radius)
    }
}

/// The entity `IfcStackTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcStackTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcStackTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcStackTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcStackTerminalType<'m>;
    PREDEFINED_TYPE: IfcStackTerminalTypeEnum = PredefinedType);

impl<'m> IfcStackTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStackTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStackTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcStackTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStackTerminalTypeEnum> {
        support::get(self, attr::IfcStackTerminalType::PredefinedType)
    }
}

/// The entity `IfcStair`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcStair::shape_type] (required)
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStair<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStair: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStair<'m>; SHAPE_TYPE: IfcStairTypeEnum = ShapeType);

impl<'m> IfcStair<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        shape_type: impl rt::Input<IfcStairTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStair::ShapeType, shape_type.into_item()),
        ])
    }

    /// `ShapeType : IfcStairTypeEnum`
    #[inline]
    pub fn shape_type(&self) -> Result<IfcStairTypeEnum> {
        support::get(self, attr::IfcStair::ShapeType)
    }

    /// Checks `IfcStair.WR1`.
    ///
    /// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_stair_wr1)
    }
}

/// If it has parts, they must be in one relationship, and it cannot have a shape of its own.
pub(super) fn ifc_stair_wr1(this: &Maybe<IfcStair>) -> Logical {
    this.is_decomposed_by()
        .hiindex()
        .equals(0)
        .or(|| {
            this.is_decomposed_by().hiindex().equals(1) & !this.representation().exists()
        })
}

/// The entity `IfcStairFlight`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcStairFlight::number_of_riser]
/// 10. [IfcStairFlight::number_of_treads]
/// 11. [IfcStairFlight::riser_height]
/// 12. [IfcStairFlight::tread_length]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStairFlight<'m>(IfcBuildingElement<'m>);
support::entity!(IfcStairFlight: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStairFlight<'m>; NUMBER_OF_RISER: i64 = NumberOfRiser,
    NUMBER_OF_TREADS: i64 = NumberOfTreads, RISER_HEIGHT: IfcPositiveLengthMeasure = RiserHeight,
    TREAD_LENGTH: IfcPositiveLengthMeasure = TreadLength);

impl<'m> IfcStairFlight<'m> {
    /// A draft with the required attributes.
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

    /// `NumberOfRiser : OPTIONAL INTEGER`
    #[inline]
    pub fn number_of_riser(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfRiser)
    }

    /// `NumberOfTreads : OPTIONAL INTEGER`
    #[inline]
    pub fn number_of_treads(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcStairFlight::NumberOfTreads)
    }

    /// `RiserHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn riser_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::RiserHeight)
    }

    /// `TreadLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn tread_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStairFlight::TreadLength)
    }
}

/// The entity `IfcStairFlightType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcStairFlightType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcStairFlightType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcStairFlightType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStairFlightType<'m>;
    PREDEFINED_TYPE: IfcStairFlightTypeEnum = PredefinedType);

impl<'m> IfcStairFlightType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStairFlightTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStairFlightType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcStairFlightTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStairFlightTypeEnum> {
        support::get(self, attr::IfcStairFlightType::PredefinedType)
    }
}

/// The abstract entity `IfcStructuralAction`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearAction], [IfcStructuralPlanarAction], [IfcStructuralPointAction].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralAction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralAction: IfcStructuralActivity, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralAction<'m>; DESTABILIZING_LOAD: bool = DestabilizingLoad,
    CAUSED_BY: IfcStructuralReaction<'m> = CausedBy);

impl<'m> IfcStructuralAction<'m> {
    /// `DestabilizingLoad : BOOLEAN`
    #[inline]
    pub fn destabilizing_load(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralAction::DestabilizingLoad)
    }

    /// `CausedBy : OPTIONAL IfcStructuralReaction`
    #[inline]
    pub fn caused_by(&self) -> Result<Option<IfcStructuralReaction<'m>>> {
        support::get(self, attr::IfcStructuralAction::CausedBy)
    }
}

/// The abstract entity `IfcStructuralActivity`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralAction], [IfcStructuralReaction].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inverses: [IfcStructuralActivity::assigned_to_structural_item].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralActivity<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralActivity: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralActivity<'m>; APPLIED_LOAD: IfcStructuralLoad<'m> = AppliedLoad,
    GLOBAL_OR_LOCAL: IfcGlobalOrLocalEnum = GlobalOrLocal);

impl<'m> IfcStructuralActivity<'m> {
    /// `AppliedLoad : IfcStructuralLoad`
    #[inline]
    pub fn applied_load(&self) -> Result<IfcStructuralLoad<'m>> {
        support::get(self, attr::IfcStructuralActivity::AppliedLoad)
    }

    /// `GlobalOrLocal : IfcGlobalOrLocalEnum`
    #[inline]
    pub fn global_or_local(&self) -> Result<IfcGlobalOrLocalEnum> {
        support::get(self, attr::IfcStructuralActivity::GlobalOrLocal)
    }

    /// Inverse: `AssignedToStructuralItem : IfcRelConnectsStructuralActivity FOR RelatedStructuralActivity`
    #[inline]
    pub fn assigned_to_structural_item(
        &self,
    ) -> Result<IfcRelConnectsStructuralActivity<'m>> {
        support::single_inverse(
            self,
            attr::IfcStructuralActivity::AssignedToStructuralItem,
        )
    }
}

/// The entity `IfcStructuralAnalysisModel`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralAnalysisModel::predefined_type] (required)
/// 7. [IfcStructuralAnalysisModel::orientation_of2_d_plane]
/// 8. [IfcStructuralAnalysisModel::loaded_by]
/// 9. [IfcStructuralAnalysisModel::has_results]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcStructuralAnalysisModel<'m>(IfcSystem<'m>);
support::entity!(IfcStructuralAnalysisModel: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcStructuralAnalysisModel<'m>;
    PREDEFINED_TYPE: IfcAnalysisModelTypeEnum = PredefinedType,
    ORIENTATION_OF2_D_PLANE: IfcAxis2Placement3D<'m> = OrientationOf2DPlane,
    LOADED_BY: rt::List<'m, IfcStructuralLoadGroup<'m>> = LoadedBy,
    HAS_RESULTS: rt::List<'m, IfcStructuralResultGroup<'m>> = HasResults);

impl<'m> IfcStructuralAnalysisModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcAnalysisModelTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcStructuralAnalysisModel::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcAnalysisModelTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcAnalysisModelTypeEnum> {
        support::get(self, attr::IfcStructuralAnalysisModel::PredefinedType)
    }

    /// `OrientationOf2DPlane : OPTIONAL IfcAxis2Placement3D`
    #[inline]
    pub fn orientation_of2_d_plane(&self) -> Result<Option<IfcAxis2Placement3D<'m>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::OrientationOf2DPlane)
    }

    /// `LoadedBy : OPTIONAL SET [1:?] OF IfcStructuralLoadGroup`
    #[inline]
    pub fn loaded_by(&self) -> Result<Option<rt::List<'m, IfcStructuralLoadGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::LoadedBy)
    }

    /// `HasResults : OPTIONAL SET [1:?] OF IfcStructuralResultGroup`
    #[inline]
    pub fn has_results(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralResultGroup<'m>>>> {
        support::get(self, attr::IfcStructuralAnalysisModel::HasResults)
    }
}

/// The abstract entity `IfcStructuralConnection`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveConnection], [IfcStructuralPointConnection],
/// [IfcStructuralSurfaceConnection].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inverses: [IfcStructuralConnection::connects_structural_members].
///
/// Inverses of supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralConnection<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralConnection: IfcStructuralItem, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralConnection<'m>;
    APPLIED_CONDITION: IfcBoundaryCondition<'m> = AppliedCondition);

impl<'m> IfcStructuralConnection<'m> {
    /// `AppliedCondition : OPTIONAL IfcBoundaryCondition`
    #[inline]
    pub fn applied_condition(&self) -> Result<Option<IfcBoundaryCondition<'m>>> {
        support::get(self, attr::IfcStructuralConnection::AppliedCondition)
    }

    /// Inverse: `ConnectsStructuralMembers : SET [1:?] OF IfcRelConnectsStructuralMember FOR RelatedStructuralConnection`
    #[inline]
    pub fn connects_structural_members(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralConnection::ConnectsStructuralMembers)
    }
}

/// The abstract entity `IfcStructuralConnectionCondition`.
///
/// Subtypes: [IfcFailureConnectionCondition], [IfcSlippageConnectionCondition].
///
/// Attributes:
/// 1. [IfcStructuralConnectionCondition::name]
pub struct IfcStructuralConnectionCondition<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralConnectionCondition, []);
support::attributes!(IfcStructuralConnectionCondition<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralConnectionCondition<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralConnectionCondition::Name)
    }
}

/// The entity `IfcStructuralCurveConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inverses of supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralCurveConnection: IfcStructuralConnection, [IfcStructuralItem,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralCurveConnection<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcStructuralCurveMember`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMemberVarying].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
///
/// Inverses of supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralCurveMember: IfcStructuralMember, [IfcStructuralItem, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralCurveMember<'m>;
    PREDEFINED_TYPE: IfcStructuralCurveTypeEnum = PredefinedType);

impl<'m> IfcStructuralCurveMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcStructuralCurveTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralCurveTypeEnum> {
        support::get(self, attr::IfcStructuralCurveMember::PredefinedType)
    }
}

/// The entity `IfcStructuralCurveMemberVarying`.
///
/// Supertypes: [IfcStructuralCurveMember], [IfcStructuralMember], [IfcStructuralItem], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralCurveMember::predefined_type] (required)
///
/// Inverses of supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralCurveMemberVarying<'m>(IfcStructuralCurveMember<'m>);
support::entity!(IfcStructuralCurveMemberVarying: IfcStructuralCurveMember, [IfcStructuralMember,
    IfcStructuralItem, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralCurveMemberVarying<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralCurveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralCurveMember::PredefinedType, predefined_type.into_item()),
        ])
    }
}

/// The abstract entity `IfcStructuralItem`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralConnection], [IfcStructuralMember].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcStructuralItem::assigned_structural_activity].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralItem<'m>(IfcProduct<'m>);
support::entity!(IfcStructuralItem: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot,
    IfcStructuralActivityAssignmentSelect]);

impl<'m> IfcStructuralItem<'m> {
    /// Inverse: `AssignedStructuralActivity : SET [0:?] OF IfcRelConnectsStructuralActivity FOR RelatingElement`
    #[inline]
    pub fn assigned_structural_activity(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralActivity<'m>> {
        support::inverse(self, attr::IfcStructuralItem::AssignedStructuralActivity)
    }
}

/// The entity `IfcStructuralLinearAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralLinearActionVarying].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralLinearAction::projected_or_true] (required)
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralLinearAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralLinearAction: IfcStructuralAction, [IfcStructuralActivity,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralLinearAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue);

impl<'m> IfcStructuralLinearAction<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralAction::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralLinearAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
        ])
    }

    /// `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralLinearAction::ProjectedOrTrue)
    }

    /// Checks `IfcStructuralLinearAction.WR61`.
    ///
    /// The load must be a linear force or a temperature.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_linear_action_wr61)
    }
}

/// The load must be a linear force or a temperature.
pub(super) fn ifc_structural_linear_action_wr61(
    this: &Maybe<IfcStructuralLinearAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The entity `IfcStructuralLinearActionVarying`.
///
/// Supertypes: [IfcStructuralLinearAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralLinearAction::projected_or_true] (required)
/// 13. [IfcStructuralLinearActionVarying::varying_applied_load_location] (required)
/// 14. [IfcStructuralLinearActionVarying::subsequent_applied_loads] (required)
///
/// Derived: [IfcStructuralLinearActionVarying::varying_applied_loads].
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcStructuralLinearAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralLinearActionVarying<'m>(IfcStructuralLinearAction<'m>);
support::entity!(IfcStructuralLinearActionVarying: IfcStructuralLinearAction, [IfcStructuralAction,
    IfcStructuralActivity, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralLinearActionVarying<'m>;
    VARYING_APPLIED_LOAD_LOCATION: IfcShapeAspect<'m> = VaryingAppliedLoadLocation,
    SUBSEQUENT_APPLIED_LOADS: rt::List<'m, IfcStructuralLoad<'m>> = SubsequentAppliedLoads);

impl<'m> IfcStructuralLinearActionVarying<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
        varying_applied_load_location: impl rt::Input<IfcShapeAspect<'m>>,
        subsequent_applied_loads: impl rt::Input<rt::List<'m, IfcStructuralLoad<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralAction::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralLinearAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
            (
                attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
                varying_applied_load_location.into_item(),
            ),
            (
                attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads,
                subsequent_applied_loads.into_item(),
            ),
        ])
    }

    /// `VaryingAppliedLoadLocation : IfcShapeAspect`
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralLinearActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// `SubsequentAppliedLoads : LIST [1:?] OF IfcStructuralLoad`
    #[inline]
    pub fn subsequent_applied_loads(
        &self,
    ) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(
            self,
            attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads,
        )
    }

    /// Derived: `VaryingAppliedLoads : LIST [2:?] OF IfcStructuralLoad`
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get(self, attr::IfcStructuralLinearActionVarying::VaryingAppliedLoads)
    }
}

/// Derives `VaryingAppliedLoads`.
pub(super) fn ifc_structural_linear_action_varying_varying_applied_loads<'m>(
    this: &Maybe<'m, IfcStructuralLinearActionVarying<'m>>,
) -> Maybe<'m, Vec<IfcStructuralLoad<'m>>> {
    functions::ifc_add_to_begin_of_list(
            &this.applied_load().cast(),
            &this.subsequent_applied_loads().cast(),
        )
        .cast()
}

/// The abstract entity `IfcStructuralLoad`.
///
/// Subtypes: [IfcStructuralLoadStatic].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
pub struct IfcStructuralLoad<'m>(rt::Instance<'m>);
support::entity!(IfcStructuralLoad, []);
support::attributes!(IfcStructuralLoad<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcStructuralLoad<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoad::Name)
    }
}

/// The entity `IfcStructuralLoadGroup`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralLoadGroup::predefined_type] (required)
/// 7. [IfcStructuralLoadGroup::action_type] (required)
/// 8. [IfcStructuralLoadGroup::action_source] (required)
/// 9. [IfcStructuralLoadGroup::coefficient]
/// 10. [IfcStructuralLoadGroup::purpose]
///
/// Inverses: [IfcStructuralLoadGroup::source_of_result_group],
/// [IfcStructuralLoadGroup::load_group_for].
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcStructuralLoadGroup<'m>(IfcGroup<'m>);
support::entity!(IfcStructuralLoadGroup: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralLoadGroup<'m>;
    PREDEFINED_TYPE: IfcLoadGroupTypeEnum = PredefinedType,
    ACTION_TYPE: IfcActionTypeEnum = ActionType,
    ACTION_SOURCE: IfcActionSourceTypeEnum = ActionSource,
    COEFFICIENT: IfcRatioMeasure = Coefficient, PURPOSE: IfcLabel<'m> = Purpose);

impl<'m> IfcStructuralLoadGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcLoadGroupTypeEnum>,
        action_type: impl rt::Input<IfcActionTypeEnum>,
        action_source: impl rt::Input<IfcActionSourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralLoadGroup::PredefinedType, predefined_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionType, action_type.into_item()),
            (attr::IfcStructuralLoadGroup::ActionSource, action_source.into_item()),
        ])
    }

    /// `PredefinedType : IfcLoadGroupTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLoadGroupTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::PredefinedType)
    }

    /// `ActionType : IfcActionTypeEnum`
    #[inline]
    pub fn action_type(&self) -> Result<IfcActionTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionType)
    }

    /// `ActionSource : IfcActionSourceTypeEnum`
    #[inline]
    pub fn action_source(&self) -> Result<IfcActionSourceTypeEnum> {
        support::get(self, attr::IfcStructuralLoadGroup::ActionSource)
    }

    /// `Coefficient : OPTIONAL IfcRatioMeasure`
    #[inline]
    pub fn coefficient(&self) -> Result<Option<IfcRatioMeasure>> {
        support::get(self, attr::IfcStructuralLoadGroup::Coefficient)
    }

    /// `Purpose : OPTIONAL IfcLabel`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStructuralLoadGroup::Purpose)
    }

    /// Inverse: `SourceOfResultGroup : SET [0:1] OF IfcStructuralResultGroup FOR ResultForLoadGroup`
    #[inline]
    pub fn source_of_result_group(
        &self,
    ) -> rt::Inverse<'m, IfcStructuralResultGroup<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::SourceOfResultGroup)
    }

    /// Inverse: `LoadGroupFor : SET [0:?] OF IfcStructuralAnalysisModel FOR LoadedBy`
    #[inline]
    pub fn load_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralLoadGroup::LoadGroupFor)
    }
}

/// The entity `IfcStructuralLoadLinearForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadLinearForce::linear_force_x]
/// 3. [IfcStructuralLoadLinearForce::linear_force_y]
/// 4. [IfcStructuralLoadLinearForce::linear_force_z]
/// 5. [IfcStructuralLoadLinearForce::linear_moment_x]
/// 6. [IfcStructuralLoadLinearForce::linear_moment_y]
/// 7. [IfcStructuralLoadLinearForce::linear_moment_z]
pub struct IfcStructuralLoadLinearForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadLinearForce: IfcStructuralLoadStatic, [IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadLinearForce<'m>;
    LINEAR_FORCE_X: IfcLinearForceMeasure = LinearForceX,
    LINEAR_FORCE_Y: IfcLinearForceMeasure = LinearForceY,
    LINEAR_FORCE_Z: IfcLinearForceMeasure = LinearForceZ,
    LINEAR_MOMENT_X: IfcLinearMomentMeasure = LinearMomentX,
    LINEAR_MOMENT_Y: IfcLinearMomentMeasure = LinearMomentY,
    LINEAR_MOMENT_Z: IfcLinearMomentMeasure = LinearMomentZ);

impl IfcStructuralLoadLinearForce<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `LinearForceX : OPTIONAL IfcLinearForceMeasure`
    #[inline]
    pub fn linear_force_x(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceX)
    }

    /// `LinearForceY : OPTIONAL IfcLinearForceMeasure`
    #[inline]
    pub fn linear_force_y(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceY)
    }

    /// `LinearForceZ : OPTIONAL IfcLinearForceMeasure`
    #[inline]
    pub fn linear_force_z(&self) -> Result<Option<IfcLinearForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearForceZ)
    }

    /// `LinearMomentX : OPTIONAL IfcLinearMomentMeasure`
    #[inline]
    pub fn linear_moment_x(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentX)
    }

    /// `LinearMomentY : OPTIONAL IfcLinearMomentMeasure`
    #[inline]
    pub fn linear_moment_y(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentY)
    }

    /// `LinearMomentZ : OPTIONAL IfcLinearMomentMeasure`
    #[inline]
    pub fn linear_moment_z(&self) -> Result<Option<IfcLinearMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadLinearForce::LinearMomentZ)
    }
}

/// The entity `IfcStructuralLoadPlanarForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadPlanarForce::planar_force_x]
/// 3. [IfcStructuralLoadPlanarForce::planar_force_y]
/// 4. [IfcStructuralLoadPlanarForce::planar_force_z]
pub struct IfcStructuralLoadPlanarForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadPlanarForce: IfcStructuralLoadStatic, [IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadPlanarForce<'m>;
    PLANAR_FORCE_X: IfcPlanarForceMeasure = PlanarForceX,
    PLANAR_FORCE_Y: IfcPlanarForceMeasure = PlanarForceY,
    PLANAR_FORCE_Z: IfcPlanarForceMeasure = PlanarForceZ);

impl IfcStructuralLoadPlanarForce<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `PlanarForceX : OPTIONAL IfcPlanarForceMeasure`
    #[inline]
    pub fn planar_force_x(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceX)
    }

    /// `PlanarForceY : OPTIONAL IfcPlanarForceMeasure`
    #[inline]
    pub fn planar_force_y(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceY)
    }

    /// `PlanarForceZ : OPTIONAL IfcPlanarForceMeasure`
    #[inline]
    pub fn planar_force_z(&self) -> Result<Option<IfcPlanarForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadPlanarForce::PlanarForceZ)
    }
}

/// The entity `IfcStructuralLoadSingleDisplacement`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleDisplacementDistortion].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
pub struct IfcStructuralLoadSingleDisplacement<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadSingleDisplacement: IfcStructuralLoadStatic, [IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadSingleDisplacement<'m>;
    DISPLACEMENT_X: IfcLengthMeasure = DisplacementX,
    DISPLACEMENT_Y: IfcLengthMeasure = DisplacementY,
    DISPLACEMENT_Z: IfcLengthMeasure = DisplacementZ,
    ROTATIONAL_DISPLACEMENT_RX: IfcPlaneAngleMeasure = RotationalDisplacementRX,
    ROTATIONAL_DISPLACEMENT_RY: IfcPlaneAngleMeasure = RotationalDisplacementRY,
    ROTATIONAL_DISPLACEMENT_RZ: IfcPlaneAngleMeasure = RotationalDisplacementRZ);

impl IfcStructuralLoadSingleDisplacement<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `DisplacementX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn displacement_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementX)
    }

    /// `DisplacementY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn displacement_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementY)
    }

    /// `DisplacementZ : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn displacement_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleDisplacement::DisplacementZ)
    }

    /// `RotationalDisplacementRX : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn rotational_displacement_rx(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRX,
        )
    }

    /// `RotationalDisplacementRY : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn rotational_displacement_ry(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRY,
        )
    }

    /// `RotationalDisplacementRZ : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn rotational_displacement_rz(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacement::RotationalDisplacementRZ,
        )
    }
}

/// The entity `IfcStructuralLoadSingleDisplacementDistortion`.
///
/// Supertypes: [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleDisplacement::displacement_x]
/// 3. [IfcStructuralLoadSingleDisplacement::displacement_y]
/// 4. [IfcStructuralLoadSingleDisplacement::displacement_z]
/// 5. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rx]
/// 6. [IfcStructuralLoadSingleDisplacement::rotational_displacement_ry]
/// 7. [IfcStructuralLoadSingleDisplacement::rotational_displacement_rz]
/// 8. [IfcStructuralLoadSingleDisplacementDistortion::distortion]
pub struct IfcStructuralLoadSingleDisplacementDistortion<'m>(
    IfcStructuralLoadSingleDisplacement<'m>,
);
support::entity!(IfcStructuralLoadSingleDisplacementDistortion: IfcStructuralLoadSingleDisplacement,
    [IfcStructuralLoadStatic, IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadSingleDisplacementDistortion<'m>;
    DISTORTION: IfcCurvatureMeasure = Distortion);

impl IfcStructuralLoadSingleDisplacementDistortion<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Distortion : OPTIONAL IfcCurvatureMeasure`
    #[inline]
    pub fn distortion(&self) -> Result<Option<IfcCurvatureMeasure>> {
        support::get(
            self,
            attr::IfcStructuralLoadSingleDisplacementDistortion::Distortion,
        )
    }
}

/// The entity `IfcStructuralLoadSingleForce`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadSingleForceWarping].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
pub struct IfcStructuralLoadSingleForce<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadSingleForce: IfcStructuralLoadStatic, [IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadSingleForce<'m>; FORCE_X: IfcForceMeasure = ForceX,
    FORCE_Y: IfcForceMeasure = ForceY, FORCE_Z: IfcForceMeasure = ForceZ,
    MOMENT_X: IfcTorqueMeasure = MomentX, MOMENT_Y: IfcTorqueMeasure = MomentY,
    MOMENT_Z: IfcTorqueMeasure = MomentZ);

impl IfcStructuralLoadSingleForce<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ForceX : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn force_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceX)
    }

    /// `ForceY : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn force_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceY)
    }

    /// `ForceZ : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn force_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::ForceZ)
    }

    /// `MomentX : OPTIONAL IfcTorqueMeasure`
    #[inline]
    pub fn moment_x(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentX)
    }

    /// `MomentY : OPTIONAL IfcTorqueMeasure`
    #[inline]
    pub fn moment_y(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentY)
    }

    /// `MomentZ : OPTIONAL IfcTorqueMeasure`
    #[inline]
    pub fn moment_z(&self) -> Result<Option<IfcTorqueMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForce::MomentZ)
    }
}

/// The entity `IfcStructuralLoadSingleForceWarping`.
///
/// Supertypes: [IfcStructuralLoadSingleForce], [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadSingleForce::force_x]
/// 3. [IfcStructuralLoadSingleForce::force_y]
/// 4. [IfcStructuralLoadSingleForce::force_z]
/// 5. [IfcStructuralLoadSingleForce::moment_x]
/// 6. [IfcStructuralLoadSingleForce::moment_y]
/// 7. [IfcStructuralLoadSingleForce::moment_z]
/// 8. [IfcStructuralLoadSingleForceWarping::warping_moment]
pub struct IfcStructuralLoadSingleForceWarping<'m>(IfcStructuralLoadSingleForce<'m>);
support::entity!(IfcStructuralLoadSingleForceWarping: IfcStructuralLoadSingleForce,
    [IfcStructuralLoadStatic, IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadSingleForceWarping<'m>;
    WARPING_MOMENT: IfcWarpingMomentMeasure = WarpingMoment);

impl IfcStructuralLoadSingleForceWarping<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `WarpingMoment : OPTIONAL IfcWarpingMomentMeasure`
    #[inline]
    pub fn warping_moment(&self) -> Result<Option<IfcWarpingMomentMeasure>> {
        support::get(self, attr::IfcStructuralLoadSingleForceWarping::WarpingMoment)
    }
}

/// The abstract entity `IfcStructuralLoadStatic`.
///
/// Supertypes: [IfcStructuralLoad].
///
/// Subtypes: [IfcStructuralLoadLinearForce], [IfcStructuralLoadPlanarForce],
/// [IfcStructuralLoadSingleDisplacement], [IfcStructuralLoadSingleForce],
/// [IfcStructuralLoadTemperature].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
pub struct IfcStructuralLoadStatic<'m>(IfcStructuralLoad<'m>);
support::entity!(IfcStructuralLoadStatic: IfcStructuralLoad, []);

/// The entity `IfcStructuralLoadTemperature`.
///
/// Supertypes: [IfcStructuralLoadStatic], [IfcStructuralLoad].
///
/// Attributes:
/// 1. [IfcStructuralLoad::name]
/// 2. [IfcStructuralLoadTemperature::delta_t_constant]
/// 3. [IfcStructuralLoadTemperature::delta_t_y]
/// 4. [IfcStructuralLoadTemperature::delta_t_z]
pub struct IfcStructuralLoadTemperature<'m>(IfcStructuralLoadStatic<'m>);
support::entity!(IfcStructuralLoadTemperature: IfcStructuralLoadStatic, [IfcStructuralLoad]);
support::attributes!(IfcStructuralLoadTemperature<'m>;
    DELTA_T_CONSTANT: IfcThermodynamicTemperatureMeasure = DeltaTConstant,
    DELTA_T_Y: IfcThermodynamicTemperatureMeasure = DeltaTY,
    DELTA_T_Z: IfcThermodynamicTemperatureMeasure = DeltaTZ);

impl IfcStructuralLoadTemperature<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `DeltaT_Constant : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn delta_t_constant(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTConstant)
    }

    /// `DeltaT_Y : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn delta_t_y(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTY)
    }

    /// `DeltaT_Z : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn delta_t_z(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcStructuralLoadTemperature::DeltaTZ)
    }
}

/// The abstract entity `IfcStructuralMember`.
///
/// Supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralCurveMember], [IfcStructuralSurfaceMember].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverses: [IfcStructuralMember::references_element], [IfcStructuralMember::connected_by].
///
/// Inverses of supertypes: [IfcStructuralItem], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralMember<'m>(IfcStructuralItem<'m>);
support::entity!(IfcStructuralMember: IfcStructuralItem, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralMember<'m> {
    /// Inverse: `ReferencesElement : SET [0:?] OF IfcRelConnectsStructuralElement FOR RelatedStructuralMember`
    #[inline]
    pub fn references_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsStructuralElement<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ReferencesElement)
    }

    /// Inverse: `ConnectedBy : SET [0:?] OF IfcRelConnectsStructuralMember FOR RelatingStructuralMember`
    #[inline]
    pub fn connected_by(&self) -> rt::Inverse<'m, IfcRelConnectsStructuralMember<'m>> {
        support::inverse(self, attr::IfcStructuralMember::ConnectedBy)
    }
}

/// The entity `IfcStructuralPlanarAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPlanarActionVarying].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralPlanarAction::projected_or_true] (required)
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralPlanarAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralPlanarAction: IfcStructuralAction, [IfcStructuralActivity,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralPlanarAction<'m>;
    PROJECTED_OR_TRUE: IfcProjectedOrTrueLengthEnum = ProjectedOrTrue);

impl<'m> IfcStructuralPlanarAction<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralAction::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralPlanarAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
        ])
    }

    /// `ProjectedOrTrue : IfcProjectedOrTrueLengthEnum`
    #[inline]
    pub fn projected_or_true(&self) -> Result<IfcProjectedOrTrueLengthEnum> {
        support::get(self, attr::IfcStructuralPlanarAction::ProjectedOrTrue)
    }

    /// Checks `IfcStructuralPlanarAction.WR61`.
    ///
    /// The load must be a planar force or a temperature.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_planar_action_wr61)
    }
}

/// The load must be a planar force or a temperature.
pub(super) fn ifc_structural_planar_action_wr61(
    this: &Maybe<IfcStructuralPlanarAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[entity::IfcStructuralLoadPlanarForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

/// The entity `IfcStructuralPlanarActionVarying`.
///
/// Supertypes: [IfcStructuralPlanarAction], [IfcStructuralAction], [IfcStructuralActivity],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
/// 12. [IfcStructuralPlanarAction::projected_or_true] (required)
/// 13. [IfcStructuralPlanarActionVarying::varying_applied_load_location] (required)
/// 14. [IfcStructuralPlanarActionVarying::subsequent_applied_loads] (required)
///
/// Derived: [IfcStructuralPlanarActionVarying::varying_applied_loads].
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcStructuralPlanarAction], [IfcProduct], [IfcObject].
pub struct IfcStructuralPlanarActionVarying<'m>(IfcStructuralPlanarAction<'m>);
support::entity!(IfcStructuralPlanarActionVarying: IfcStructuralPlanarAction, [IfcStructuralAction,
    IfcStructuralActivity, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralPlanarActionVarying<'m>;
    VARYING_APPLIED_LOAD_LOCATION: IfcShapeAspect<'m> = VaryingAppliedLoadLocation,
    SUBSEQUENT_APPLIED_LOADS: rt::List<'m, IfcStructuralLoad<'m>> = SubsequentAppliedLoads);

impl<'m> IfcStructuralPlanarActionVarying<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
        projected_or_true: impl rt::Input<IfcProjectedOrTrueLengthEnum>,
        varying_applied_load_location: impl rt::Input<IfcShapeAspect<'m>>,
        subsequent_applied_loads: impl rt::Input<rt::List<'m, IfcStructuralLoad<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralAction::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
            (
                attr::IfcStructuralPlanarAction::ProjectedOrTrue,
                projected_or_true.into_item(),
            ),
            (
                attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
                varying_applied_load_location.into_item(),
            ),
            (
                attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads,
                subsequent_applied_loads.into_item(),
            ),
        ])
    }

    /// `VaryingAppliedLoadLocation : IfcShapeAspect`
    #[inline]
    pub fn varying_applied_load_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoadLocation,
        )
    }

    /// `SubsequentAppliedLoads : LIST [2:?] OF IfcStructuralLoad`
    #[inline]
    pub fn subsequent_applied_loads(
        &self,
    ) -> Result<rt::List<'m, IfcStructuralLoad<'m>>> {
        support::get(
            self,
            attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads,
        )
    }

    /// Derived: `VaryingAppliedLoads : LIST [3:?] OF IfcStructuralLoad`
    #[inline]
    pub fn varying_applied_loads(
        &self,
    ) -> Result<Option<rt::List<'m, IfcStructuralLoad<'m>>>> {
        support::get(self, attr::IfcStructuralPlanarActionVarying::VaryingAppliedLoads)
    }
}

/// Derives `VaryingAppliedLoads`.
pub(super) fn ifc_structural_planar_action_varying_varying_applied_loads<'m>(
    this: &Maybe<'m, IfcStructuralPlanarActionVarying<'m>>,
) -> Maybe<'m, Vec<IfcStructuralLoad<'m>>> {
    functions::ifc_add_to_begin_of_list(
            &this.applied_load().cast(),
            &this.subsequent_applied_loads().cast(),
        )
        .cast()
}

/// The entity `IfcStructuralPointAction`.
///
/// Supertypes: [IfcStructuralAction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
/// 10. [IfcStructuralAction::destabilizing_load] (required)
/// 11. [IfcStructuralAction::caused_by]
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointAction<'m>(IfcStructuralAction<'m>);
support::entity!(IfcStructuralPointAction: IfcStructuralAction, [IfcStructuralActivity, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralPointAction<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
        destabilizing_load: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
            (
                attr::IfcStructuralAction::DestabilizingLoad,
                destabilizing_load.into_item(),
            ),
        ])
    }

    /// Checks `IfcStructuralPointAction.WR61`.
    ///
    /// The load must be a single force or a single displacement.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_action_wr61)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_action_wr61(
    this: &Maybe<IfcStructuralPointAction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

/// The entity `IfcStructuralPointConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inverses of supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralPointConnection: IfcStructuralConnection, [IfcStructuralItem,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralPointConnection<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcStructuralPointReaction`.
///
/// Supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inverses of supertypes: [IfcStructuralReaction], [IfcStructuralActivity], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralPointReaction<'m>(IfcStructuralReaction<'m>);
support::entity!(IfcStructuralPointReaction: IfcStructuralReaction, [IfcStructuralActivity,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralPointReaction<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        applied_load: impl rt::Input<IfcStructuralLoad<'m>>,
        global_or_local: impl rt::Input<IfcGlobalOrLocalEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralActivity::AppliedLoad, applied_load.into_item()),
            (attr::IfcStructuralActivity::GlobalOrLocal, global_or_local.into_item()),
        ])
    }

    /// Checks `IfcStructuralPointReaction.WR61`.
    ///
    /// The load must be a single force or a single displacement.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_point_reaction_wr61)
    }
}

/// The load must be a single force or a single displacement.
pub(super) fn ifc_structural_point_reaction_wr61(
    this: &Maybe<IfcStructuralPointReaction>,
) -> Logical {
    this.applied_load()
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

/// The entity `IfcStructuralProfileProperties`.
///
/// Supertypes: [IfcGeneralProfileProperties], [IfcProfileProperties].
///
/// Subtypes: [IfcStructuralSteelProfileProperties].
///
/// Attributes:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
/// 8. [IfcStructuralProfileProperties::torsional_constant_x]
/// 9. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 10. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 11. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 12. [IfcStructuralProfileProperties::warping_constant]
/// 13. [IfcStructuralProfileProperties::shear_centre_z]
/// 14. [IfcStructuralProfileProperties::shear_centre_y]
/// 15. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 16. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 17. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 18. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 19. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 20. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 21. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 22. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 23. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
///
/// Rules of supertypes: [IfcGeneralProfileProperties].
pub struct IfcStructuralProfileProperties<'m>(IfcGeneralProfileProperties<'m>);
support::entity!(IfcStructuralProfileProperties: IfcGeneralProfileProperties,
    [IfcProfileProperties]);
support::attributes!(IfcStructuralProfileProperties<'m>;
    TORSIONAL_CONSTANT_X: IfcMomentOfInertiaMeasure = TorsionalConstantX,
    MOMENT_OF_INERTIA_YZ: IfcMomentOfInertiaMeasure = MomentOfInertiaYZ,
    MOMENT_OF_INERTIA_Y: IfcMomentOfInertiaMeasure = MomentOfInertiaY,
    MOMENT_OF_INERTIA_Z: IfcMomentOfInertiaMeasure = MomentOfInertiaZ,
    WARPING_CONSTANT: IfcWarpingConstantMeasure = WarpingConstant,
    SHEAR_CENTRE_Z: IfcLengthMeasure = ShearCentreZ,
    SHEAR_CENTRE_Y: IfcLengthMeasure = ShearCentreY,
    SHEAR_DEFORMATION_AREA_Z: IfcAreaMeasure = ShearDeformationAreaZ,
    SHEAR_DEFORMATION_AREA_Y: IfcAreaMeasure = ShearDeformationAreaY,
    MAXIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure = MaximumSectionModulusY,
    MINIMUM_SECTION_MODULUS_Y: IfcSectionModulusMeasure = MinimumSectionModulusY,
    MAXIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure = MaximumSectionModulusZ,
    MINIMUM_SECTION_MODULUS_Z: IfcSectionModulusMeasure = MinimumSectionModulusZ,
    TORSIONAL_SECTION_MODULUS: IfcSectionModulusMeasure = TorsionalSectionModulus,
    CENTRE_OF_GRAVITY_IN_X: IfcLengthMeasure = CentreOfGravityInX,
    CENTRE_OF_GRAVITY_IN_Y: IfcLengthMeasure = CentreOfGravityInY);

impl IfcStructuralProfileProperties<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TorsionalConstantX : OPTIONAL IfcMomentOfInertiaMeasure`
    #[inline]
    pub fn torsional_constant_x(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalConstantX)
    }

    /// `MomentOfInertiaYZ : OPTIONAL IfcMomentOfInertiaMeasure`
    #[inline]
    pub fn moment_of_inertia_yz(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaYZ)
    }

    /// `MomentOfInertiaY : OPTIONAL IfcMomentOfInertiaMeasure`
    #[inline]
    pub fn moment_of_inertia_y(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaY)
    }

    /// `MomentOfInertiaZ : OPTIONAL IfcMomentOfInertiaMeasure`
    #[inline]
    pub fn moment_of_inertia_z(&self) -> Result<Option<IfcMomentOfInertiaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MomentOfInertiaZ)
    }

    /// `WarpingConstant : OPTIONAL IfcWarpingConstantMeasure`
    #[inline]
    pub fn warping_constant(&self) -> Result<Option<IfcWarpingConstantMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::WarpingConstant)
    }

    /// `ShearCentreZ : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn shear_centre_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreZ)
    }

    /// `ShearCentreY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn shear_centre_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearCentreY)
    }

    /// `ShearDeformationAreaZ : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn shear_deformation_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaZ)
    }

    /// `ShearDeformationAreaY : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn shear_deformation_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::ShearDeformationAreaY)
    }

    /// `MaximumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`
    #[inline]
    pub fn maximum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusY)
    }

    /// `MinimumSectionModulusY : OPTIONAL IfcSectionModulusMeasure`
    #[inline]
    pub fn minimum_section_modulus_y(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusY)
    }

    /// `MaximumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`
    #[inline]
    pub fn maximum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MaximumSectionModulusZ)
    }

    /// `MinimumSectionModulusZ : OPTIONAL IfcSectionModulusMeasure`
    #[inline]
    pub fn minimum_section_modulus_z(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::MinimumSectionModulusZ)
    }

    /// `TorsionalSectionModulus : OPTIONAL IfcSectionModulusMeasure`
    #[inline]
    pub fn torsional_section_modulus(&self) -> Result<Option<IfcSectionModulusMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::TorsionalSectionModulus)
    }

    /// `CentreOfGravityInX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInX)
    }

    /// `CentreOfGravityInY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcStructuralProfileProperties::CentreOfGravityInY)
    }

    /// Checks `IfcStructuralProfileProperties.WR21`.
    ///
    /// A shear deformation area cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_structural_profile_properties_wr21)
    }

    /// Checks `IfcStructuralProfileProperties.WR22`.
    ///
    /// A shear deformation area cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_structural_profile_properties_wr22)
    }
}

/// A shear deformation area cannot be negative.
pub(super) fn ifc_structural_profile_properties_wr21(
    this: &Maybe<IfcStructuralProfileProperties>,
) -> Logical {
    !this.shear_deformation_area_y().exists()
        | this.shear_deformation_area_y().at_least(0.0)
}

/// A shear deformation area cannot be negative.
pub(super) fn ifc_structural_profile_properties_wr22(
    this: &Maybe<IfcStructuralProfileProperties>,
) -> Logical {
    !this.shear_deformation_area_z().exists()
        | this.shear_deformation_area_z().at_least(0.0)
}

/// The abstract entity `IfcStructuralReaction`.
///
/// Supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralPointReaction].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralActivity::applied_load] (required)
/// 9. [IfcStructuralActivity::global_or_local] (required)
///
/// Inverses: [IfcStructuralReaction::causes].
///
/// Inverses of supertypes: [IfcStructuralActivity], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralReaction<'m>(IfcStructuralActivity<'m>);
support::entity!(IfcStructuralReaction: IfcStructuralActivity, [IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralReaction<'m> {
    /// Inverse: `Causes : SET [0:?] OF IfcStructuralAction FOR CausedBy`
    #[inline]
    pub fn causes(&self) -> rt::Inverse<'m, IfcStructuralAction<'m>> {
        support::inverse(self, attr::IfcStructuralReaction::Causes)
    }
}

/// The entity `IfcStructuralResultGroup`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcStructuralResultGroup::theory_type] (required)
/// 7. [IfcStructuralResultGroup::result_for_load_group]
/// 8. [IfcStructuralResultGroup::is_linear] (required)
///
/// Inverses: [IfcStructuralResultGroup::result_group_for].
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcStructuralResultGroup<'m>(IfcGroup<'m>);
support::entity!(IfcStructuralResultGroup: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralResultGroup<'m>;
    THEORY_TYPE: IfcAnalysisTheoryTypeEnum = TheoryType,
    RESULT_FOR_LOAD_GROUP: IfcStructuralLoadGroup<'m> = ResultForLoadGroup,
    IS_LINEAR: bool = IsLinear);

impl<'m> IfcStructuralResultGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        theory_type: impl rt::Input<IfcAnalysisTheoryTypeEnum>,
        is_linear: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcStructuralResultGroup::TheoryType, theory_type.into_item()),
            (attr::IfcStructuralResultGroup::IsLinear, is_linear.into_item()),
        ])
    }

    /// `TheoryType : IfcAnalysisTheoryTypeEnum`
    #[inline]
    pub fn theory_type(&self) -> Result<IfcAnalysisTheoryTypeEnum> {
        support::get(self, attr::IfcStructuralResultGroup::TheoryType)
    }

    /// `ResultForLoadGroup : OPTIONAL IfcStructuralLoadGroup`
    #[inline]
    pub fn result_for_load_group(&self) -> Result<Option<IfcStructuralLoadGroup<'m>>> {
        support::get(self, attr::IfcStructuralResultGroup::ResultForLoadGroup)
    }

    /// `IsLinear : BOOLEAN`
    #[inline]
    pub fn is_linear(&self) -> Result<bool> {
        support::get(self, attr::IfcStructuralResultGroup::IsLinear)
    }

    /// Inverse: `ResultGroupFor : SET [0:1] OF IfcStructuralAnalysisModel FOR HasResults`
    #[inline]
    pub fn result_group_for(&self) -> rt::Inverse<'m, IfcStructuralAnalysisModel<'m>> {
        support::inverse(self, attr::IfcStructuralResultGroup::ResultGroupFor)
    }
}

/// The entity `IfcStructuralSteelProfileProperties`.
///
/// Supertypes: [IfcStructuralProfileProperties], [IfcGeneralProfileProperties],
/// [IfcProfileProperties].
///
/// Attributes:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
/// 8. [IfcStructuralProfileProperties::torsional_constant_x]
/// 9. [IfcStructuralProfileProperties::moment_of_inertia_yz]
/// 10. [IfcStructuralProfileProperties::moment_of_inertia_y]
/// 11. [IfcStructuralProfileProperties::moment_of_inertia_z]
/// 12. [IfcStructuralProfileProperties::warping_constant]
/// 13. [IfcStructuralProfileProperties::shear_centre_z]
/// 14. [IfcStructuralProfileProperties::shear_centre_y]
/// 15. [IfcStructuralProfileProperties::shear_deformation_area_z]
/// 16. [IfcStructuralProfileProperties::shear_deformation_area_y]
/// 17. [IfcStructuralProfileProperties::maximum_section_modulus_y]
/// 18. [IfcStructuralProfileProperties::minimum_section_modulus_y]
/// 19. [IfcStructuralProfileProperties::maximum_section_modulus_z]
/// 20. [IfcStructuralProfileProperties::minimum_section_modulus_z]
/// 21. [IfcStructuralProfileProperties::torsional_section_modulus]
/// 22. [IfcStructuralProfileProperties::centre_of_gravity_in_x]
/// 23. [IfcStructuralProfileProperties::centre_of_gravity_in_y]
/// 24. [IfcStructuralSteelProfileProperties::shear_area_z]
/// 25. [IfcStructuralSteelProfileProperties::shear_area_y]
/// 26. [IfcStructuralSteelProfileProperties::plastic_shape_factor_y]
/// 27. [IfcStructuralSteelProfileProperties::plastic_shape_factor_z]
///
/// Rules of supertypes: [IfcStructuralProfileProperties], [IfcGeneralProfileProperties].
pub struct IfcStructuralSteelProfileProperties<'m>(IfcStructuralProfileProperties<'m>);
support::entity!(IfcStructuralSteelProfileProperties: IfcStructuralProfileProperties,
    [IfcGeneralProfileProperties, IfcProfileProperties]);
support::attributes!(IfcStructuralSteelProfileProperties<'m>;
    SHEAR_AREA_Z: IfcAreaMeasure = ShearAreaZ, SHEAR_AREA_Y: IfcAreaMeasure = ShearAreaY,
    PLASTIC_SHAPE_FACTOR_Y: IfcPositiveRatioMeasure = PlasticShapeFactorY,
    PLASTIC_SHAPE_FACTOR_Z: IfcPositiveRatioMeasure = PlasticShapeFactorZ);

impl IfcStructuralSteelProfileProperties<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `ShearAreaZ : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn shear_area_z(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaZ)
    }

    /// `ShearAreaY : OPTIONAL IfcAreaMeasure`
    #[inline]
    pub fn shear_area_y(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcStructuralSteelProfileProperties::ShearAreaY)
    }

    /// `PlasticShapeFactorY : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn plastic_shape_factor_y(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(
            self,
            attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorY,
        )
    }

    /// `PlasticShapeFactorZ : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn plastic_shape_factor_z(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(
            self,
            attr::IfcStructuralSteelProfileProperties::PlasticShapeFactorZ,
        )
    }

    /// Checks `IfcStructuralSteelProfileProperties.WR31`.
    ///
    /// A shear area cannot be negative.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_structural_steel_profile_properties_wr31)
    }

    /// Checks `IfcStructuralSteelProfileProperties.WR32`.
    ///
    /// A shear area cannot be negative.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_structural_steel_profile_properties_wr32)
    }
}

/// A shear area cannot be negative.
pub(super) fn ifc_structural_steel_profile_properties_wr31(
    this: &Maybe<IfcStructuralSteelProfileProperties>,
) -> Logical {
    !this.shear_area_y().exists() | this.shear_area_y().at_least(0.0)
}

/// A shear area cannot be negative.
pub(super) fn ifc_structural_steel_profile_properties_wr32(
    this: &Maybe<IfcStructuralSteelProfileProperties>,
) -> Logical {
    !this.shear_area_z().exists() | this.shear_area_z().at_least(0.0)
}

/// The entity `IfcStructuralSurfaceConnection`.
///
/// Supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralConnection::applied_condition]
///
/// Inverses of supertypes: [IfcStructuralConnection], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceConnection<'m>(IfcStructuralConnection<'m>);
support::entity!(IfcStructuralSurfaceConnection: IfcStructuralConnection, [IfcStructuralItem,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcStructuralSurfaceConnection<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcStructuralSurfaceMember`.
///
/// Supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcStructuralSurfaceMemberVarying].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
///
/// Inverses of supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceMember<'m>(IfcStructuralMember<'m>);
support::entity!(IfcStructuralSurfaceMember: IfcStructuralMember, [IfcStructuralItem, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralSurfaceMember<'m>;
    PREDEFINED_TYPE: IfcStructuralSurfaceTypeEnum = PredefinedType,
    THICKNESS: IfcPositiveLengthMeasure = Thickness);

impl<'m> IfcStructuralSurfaceMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcStructuralSurfaceMember::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcStructuralSurfaceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcStructuralSurfaceTypeEnum> {
        support::get(self, attr::IfcStructuralSurfaceMember::PredefinedType)
    }

    /// `Thickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMember::Thickness)
    }
}

/// The entity `IfcStructuralSurfaceMemberVarying`.
///
/// Supertypes: [IfcStructuralSurfaceMember], [IfcStructuralMember], [IfcStructuralItem],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcStructuralSurfaceMember::predefined_type] (required)
/// 9. [IfcStructuralSurfaceMember::thickness]
/// 10. [IfcStructuralSurfaceMemberVarying::subsequent_thickness] (required)
/// 11. [IfcStructuralSurfaceMemberVarying::varying_thickness_location] (required)
///
/// Derived: [IfcStructuralSurfaceMemberVarying::varying_thickness].
///
/// Inverses of supertypes: [IfcStructuralMember], [IfcStructuralItem], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcStructuralSurfaceMemberVarying<'m>(IfcStructuralSurfaceMember<'m>);
support::entity!(IfcStructuralSurfaceMemberVarying: IfcStructuralSurfaceMember,
    [IfcStructuralMember, IfcStructuralItem, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcStructuralSurfaceMemberVarying<'m>;
    SUBSEQUENT_THICKNESS: rt::List<'m, IfcPositiveLengthMeasure> = SubsequentThickness,
    VARYING_THICKNESS_LOCATION: IfcShapeAspect<'m> = VaryingThicknessLocation);

impl<'m> IfcStructuralSurfaceMemberVarying<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcStructuralSurfaceTypeEnum>,
        subsequent_thickness: impl rt::Input<rt::List<'m, IfcPositiveLengthMeasure>>,
        varying_thickness_location: impl rt::Input<IfcShapeAspect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcStructuralSurfaceMember::PredefinedType,
                predefined_type.into_item(),
            ),
            (
                attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness,
                subsequent_thickness.into_item(),
            ),
            (
                attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation,
                varying_thickness_location.into_item(),
            ),
        ])
    }

    /// `SubsequentThickness : LIST [2:?] OF IfcPositiveLengthMeasure`
    #[inline]
    pub fn subsequent_thickness(
        &self,
    ) -> Result<rt::List<'m, IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness)
    }

    /// `VaryingThicknessLocation : IfcShapeAspect`
    #[inline]
    pub fn varying_thickness_location(&self) -> Result<IfcShapeAspect<'m>> {
        support::get(
            self,
            attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation,
        )
    }

    /// Derived: `VaryingThickness : LIST [3:?] OF IfcPositiveLengthMeasure`
    #[inline]
    pub fn varying_thickness(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPositiveLengthMeasure>>> {
        support::get(self, attr::IfcStructuralSurfaceMemberVarying::VaryingThickness)
    }

    /// Checks `IfcStructuralSurfaceMemberVarying.WR61`.
    ///
    /// It must have a Thickness.
    #[inline]
    pub fn check_wr61(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr61)
    }

    /// Checks `IfcStructuralSurfaceMemberVarying.WR62`.
    ///
    /// Each place where the thickness is given must be one item.
    #[inline]
    pub fn check_wr62(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr62)
    }

    /// Checks `IfcStructuralSurfaceMemberVarying.WR63`.
    ///
    /// Each place where the thickness is given must be a point.
    #[inline]
    pub fn check_wr63(&self) -> rt::Outcome {
        support::check(self, ifc_structural_surface_member_varying_wr63)
    }
}

/// Derives `VaryingThickness`.
pub(super) fn ifc_structural_surface_member_varying_varying_thickness<'m>(
    this: &Maybe<'m, IfcStructuralSurfaceMemberVarying<'m>>,
) -> Maybe<'m, Vec<f64>> {
    functions::ifc_add_to_begin_of_list(
            &this.thickness().cast(),
            &this.subsequent_thickness().cast(),
        )
        .cast()
}

/// It must have a Thickness.
pub(super) fn ifc_structural_surface_member_varying_wr61(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    Logical::from(this.thickness().exists())
}

/// Each place where the thickness is given must be one item.
pub(super) fn ifc_structural_surface_member_varying_wr62(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    this.varying_thickness_location()
        .shape_representations()
        .all(|temp| temp.items().sizeof().equals(1))
}

/// Each place where the thickness is given must be a point.
pub(super) fn ifc_structural_surface_member_varying_wr63(
    this: &Maybe<IfcStructuralSurfaceMemberVarying>,
) -> Logical {
    this.varying_thickness_location()
        .shape_representations()
        .none(|temp| {
            !temp.items().at(1).is(entity::IfcCartesianPoint)
                && !temp.items().at(1).is(entity::IfcPointOnSurface)
        })
}

/// The entity `IfcStructuredDimensionCallout`.
///
/// Supertypes: [IfcDraughtingCallout], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDraughtingCallout::contents] (required)
///
/// Inverses of supertypes: [IfcDraughtingCallout], [IfcRepresentationItem].
pub struct IfcStructuredDimensionCallout<'m>(IfcDraughtingCallout<'m>);
support::entity!(IfcStructuredDimensionCallout: IfcDraughtingCallout,
    [IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcStructuredDimensionCallout<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        contents: impl rt::Input<rt::List<'m, IfcDraughtingCalloutElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcDraughtingCallout::Contents, contents.into_item())])
    }

    /// Checks `IfcStructuredDimensionCallout.WR31`.
    ///
    /// Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_structured_dimension_callout_wr31)
    }
}

/// Each text must be named as a dimension value, a tolerance value, a unit, a prefix or a suffix.
pub(super) fn ifc_structured_dimension_callout_wr31(
    this: &Maybe<IfcStructuredDimensionCallout>,
) -> Logical {
    let invariant = eval::once();
    this.contents()
        .query(|con| con.is(entity::IfcAnnotationTextOccurrence))
        .all(|ato| {
            ato
                .name()
                .is_in(
                    invariant
                        .get_or_init(|| Maybe::from([
                            "dimension value",
                            "tolerance value",
                            "unit text",
                            "prefix text",
                            "suffix text",
                        ])),
                )
        })
}

/// The abstract entity `IfcStyleModel`.
///
/// Supertypes: [IfcRepresentation].
///
/// Subtypes: [IfcStyledRepresentation].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses of supertypes: [IfcRepresentation].
pub struct IfcStyleModel<'m>(IfcRepresentation<'m>);
support::entity!(IfcStyleModel: IfcRepresentation, []);

/// The entity `IfcStyledItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationOccurrence].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcStyledItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcStyledItem: IfcRepresentationItem, []);
support::attributes!(IfcStyledItem<'m>; ITEM: IfcRepresentationItem<'m> = Item,
    STYLES: rt::List<'m, IfcPresentationStyleAssignment<'m>> = Styles, NAME: IfcLabel<'m> = Name);

impl<'m> IfcStyledItem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }

    /// `Item : OPTIONAL IfcRepresentationItem`
    #[inline]
    pub fn item(&self) -> Result<Option<IfcRepresentationItem<'m>>> {
        support::get(self, attr::IfcStyledItem::Item)
    }

    /// `Styles : SET [1:?] OF IfcPresentationStyleAssignment`
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleAssignment<'m>>> {
        support::get(self, attr::IfcStyledItem::Styles)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcStyledItem::Name)
    }

    /// Checks `IfcStyledItem.WR11`.
    ///
    /// It must have exactly one style assignment.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_wr11)
    }

    /// Checks `IfcStyledItem.WR12`.
    ///
    /// A styled item cannot style another.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_styled_item_wr12)
    }
}

/// It must have exactly one style assignment.
pub(super) fn ifc_styled_item_wr11(this: &Maybe<IfcStyledItem>) -> Logical {
    this.styles().sizeof().equals(1)
}

/// A styled item cannot style another.
pub(super) fn ifc_styled_item_wr12(this: &Maybe<IfcStyledItem>) -> Logical {
    Logical::from(!this.item_().is(entity::IfcStyledItem))
}

/// The entity `IfcStyledRepresentation`.
///
/// Supertypes: [IfcStyleModel], [IfcRepresentation].
///
/// Attributes:
/// 1. [IfcRepresentation::context_of_items] (required)
/// 2. [IfcRepresentation::representation_identifier]
/// 3. [IfcRepresentation::representation_type]
/// 4. [IfcRepresentation::items] (required)
///
/// Inverses of supertypes: [IfcRepresentation].
pub struct IfcStyledRepresentation<'m>(IfcStyleModel<'m>);
support::entity!(IfcStyledRepresentation: IfcStyleModel, [IfcRepresentation]);

impl<'m> IfcStyledRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        context_of_items: impl rt::Input<IfcRepresentationContext<'m>>,
        items: impl rt::Input<rt::List<'m, IfcRepresentationItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRepresentation::ContextOfItems, context_of_items.into_item()),
            (attr::IfcRepresentation::Items, items.into_item()),
        ])
    }

    /// Checks `IfcStyledRepresentation.WR21`.
    ///
    /// It can only hold styled items.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_styled_representation_wr21)
    }
}

/// It can only hold styled items.
pub(super) fn ifc_styled_representation_wr21(
    this: &Maybe<IfcStyledRepresentation>,
) -> Logical {
    this.items().all(|temp| temp.is(entity::IfcStyledItem))
}

/// The entity `IfcSubContractResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcConstructionResource::resource_identifier]
/// 7. [IfcConstructionResource::resource_group]
/// 8. [IfcConstructionResource::resource_consumption]
/// 9. [IfcConstructionResource::base_quantity]
/// 10. [IfcSubContractResource::sub_contractor]
/// 11. [IfcSubContractResource::job_description]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcSubContractResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcSubContractResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcSubContractResource<'m>;
    SUB_CONTRACTOR: IfcActorSelect<'m> = SubContractor,
    JOB_DESCRIPTION: IfcText<'m> = JobDescription);

impl<'m> IfcSubContractResource<'m> {
    /// A draft with the required attributes.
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

    /// `SubContractor : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn sub_contractor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcSubContractResource::SubContractor)
    }

    /// `JobDescription : OPTIONAL IfcText`
    #[inline]
    pub fn job_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcSubContractResource::JobDescription)
    }
}

/// The entity `IfcSubedge`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcSubedge::parent_edge] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSubedge<'m>(IfcEdge<'m>);
support::entity!(IfcSubedge: IfcEdge, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcSubedge<'m>; PARENT_EDGE: IfcEdge<'m> = ParentEdge);

impl<'m> IfcSubedge<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_start: impl rt::Input<IfcVertex<'m>>,
        edge_end: impl rt::Input<IfcVertex<'m>>,
        parent_edge: impl rt::Input<IfcEdge<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcEdge::EdgeStart, edge_start.into_item()),
            (attr::IfcEdge::EdgeEnd, edge_end.into_item()),
            (attr::IfcSubedge::ParentEdge, parent_edge.into_item()),
        ])
    }

    /// `ParentEdge : IfcEdge`
    #[inline]
    pub fn parent_edge(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcSubedge::ParentEdge)
    }
}

/// The abstract entity `IfcSurface`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedSurface], [IfcElementarySurface], [IfcSweptSurface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSurface<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcSurface: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGeometricSetSelect, IfcSurfaceOrFaceSurface]);

/// The entity `IfcSurfaceCurveSweptAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
/// 3. [IfcSurfaceCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcSurfaceCurveSweptAreaSolid::start_param] (required)
/// 5. [IfcSurfaceCurveSweptAreaSolid::end_param] (required)
/// 6. [IfcSurfaceCurveSweptAreaSolid::reference_surface] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcSurfaceCurveSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcSurfaceCurveSweptAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcSurfaceCurveSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcParameterValue = StartParam, END_PARAM: IfcParameterValue = EndParam,
    REFERENCE_SURFACE: IfcSurface<'m> = ReferenceSurface);

impl<'m> IfcSurfaceCurveSweptAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        start_param: impl rt::Input<IfcParameterValue>,
        end_param: impl rt::Input<IfcParameterValue>,
        reference_surface: impl rt::Input<IfcSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcSweptAreaSolid::Position, position.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::StartParam, start_param.into_item()),
            (attr::IfcSurfaceCurveSweptAreaSolid::EndParam, end_param.into_item()),
            (
                attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface,
                reference_surface.into_item(),
            ),
        ])
    }

    /// `Directrix : IfcCurve`
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::Directrix)
    }

    /// `StartParam : IfcParameterValue`
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::StartParam)
    }

    /// `EndParam : IfcParameterValue`
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::EndParam)
    }

    /// `ReferenceSurface : IfcSurface`
    #[inline]
    pub fn reference_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcSurfaceCurveSweptAreaSolid::ReferenceSurface)
    }
}

/// The entity `IfcSurfaceOfLinearExtrusion`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
/// 3. [IfcSurfaceOfLinearExtrusion::extruded_direction] (required)
/// 4. [IfcSurfaceOfLinearExtrusion::depth] (required)
///
/// Derived: [IfcSweptSurface::dim], [IfcSurfaceOfLinearExtrusion::extrusion_axis].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptSurface].
pub struct IfcSurfaceOfLinearExtrusion<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfLinearExtrusion: IfcSweptSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcSurfaceOfLinearExtrusion<'m>;
    EXTRUDED_DIRECTION: IfcDirection<'m> = ExtrudedDirection, DEPTH: IfcLengthMeasure = Depth);

impl<'m> IfcSurfaceOfLinearExtrusion<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        extruded_direction: impl rt::Input<IfcDirection<'m>>,
        depth: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::IfcSweptSurface::Position, position.into_item()),
            (
                attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection,
                extruded_direction.into_item(),
            ),
            (attr::IfcSurfaceOfLinearExtrusion::Depth, depth.into_item()),
        ])
    }

    /// `ExtrudedDirection : IfcDirection`
    #[inline]
    pub fn extruded_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection)
    }

    /// `Depth : IfcLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::Depth)
    }

    /// Derived: `ExtrusionAxis : IfcVector`
    #[inline]
    pub fn extrusion_axis(&self) -> Result<Option<IfcVector<'m>>> {
        support::get(self, attr::IfcSurfaceOfLinearExtrusion::ExtrusionAxis)
    }

    /// Checks `IfcSurfaceOfLinearExtrusion.WR41`.
    ///
    /// The depth must be greater than zero.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_surface_of_linear_extrusion_wr41)
    }
}

/// Derives `ExtrusionAxis`.
pub(super) fn ifc_surface_of_linear_extrusion_extrusion_axis<'m>(
    this: &Maybe<'m, IfcSurfaceOfLinearExtrusion<'m>>,
) -> Maybe<'m, IfcVector<'m>> {
    new::ifc_vector(this.extruded_direction(), this.depth())
}

/// The depth must be greater than zero.
pub(super) fn ifc_surface_of_linear_extrusion_wr41(
    this: &Maybe<IfcSurfaceOfLinearExtrusion>,
) -> Logical {
    this.depth().greater(0.0)
}

/// The entity `IfcSurfaceOfRevolution`.
///
/// Supertypes: [IfcSweptSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
/// 3. [IfcSurfaceOfRevolution::axis_position] (required)
///
/// Derived: [IfcSweptSurface::dim], [IfcSurfaceOfRevolution::axis_line].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptSurface].
pub struct IfcSurfaceOfRevolution<'m>(IfcSweptSurface<'m>);
support::entity!(IfcSurfaceOfRevolution: IfcSweptSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcSurfaceOfRevolution<'m>;
    AXIS_POSITION: IfcAxis1Placement<'m> = AxisPosition);

impl<'m> IfcSurfaceOfRevolution<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_curve: impl rt::Input<IfcProfileDef<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        axis_position: impl rt::Input<IfcAxis1Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptSurface::SweptCurve, swept_curve.into_item()),
            (attr::IfcSweptSurface::Position, position.into_item()),
            (attr::IfcSurfaceOfRevolution::AxisPosition, axis_position.into_item()),
        ])
    }

    /// `AxisPosition : IfcAxis1Placement`
    #[inline]
    pub fn axis_position(&self) -> Result<IfcAxis1Placement<'m>> {
        support::get(self, attr::IfcSurfaceOfRevolution::AxisPosition)
    }

    /// Derived: `AxisLine : IfcLine`
    #[inline]
    pub fn axis_line(&self) -> Result<Option<IfcLine<'m>>> {
        support::get(self, attr::IfcSurfaceOfRevolution::AxisLine)
    }
}

/// Derives `AxisLine`.
pub(super) fn ifc_surface_of_revolution_axis_line<'m>(
    this: &Maybe<'m, IfcSurfaceOfRevolution<'m>>,
) -> Maybe<'m, IfcLine<'m>> {
    new::ifc_line(
        this.axis_position().location(),
        new::ifc_vector(
            this.axis_position().z(),
            Maybe::from(1.0).typed(ty::IfcLengthMeasure),
        ),
    )
}

/// The entity `IfcSurfaceStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSurfaceStyle::side] (required)
/// 3. [IfcSurfaceStyle::styles] (required)
pub struct IfcSurfaceStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcSurfaceStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcSurfaceStyle<'m>; SIDE: IfcSurfaceSide = Side,
    STYLES: rt::List<'m, IfcSurfaceStyleElementSelect<'m>> = Styles);

impl<'m> IfcSurfaceStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        side: impl rt::Input<IfcSurfaceSide>,
        styles: impl rt::Input<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyle::Side, side.into_item()),
            (attr::IfcSurfaceStyle::Styles, styles.into_item()),
        ])
    }

    /// `Side : IfcSurfaceSide`
    #[inline]
    pub fn side(&self) -> Result<IfcSurfaceSide> {
        support::get(self, attr::IfcSurfaceStyle::Side)
    }

    /// `Styles : SET [1:5] OF IfcSurfaceStyleElementSelect`
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcSurfaceStyleElementSelect<'m>>> {
        support::get(self, attr::IfcSurfaceStyle::Styles)
    }

    /// Checks `IfcSurfaceStyle.WR11`.
    ///
    /// A surface style can have at most one shading.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr11)
    }

    /// Checks `IfcSurfaceStyle.WR12`.
    ///
    /// A surface style can have at most one lighting.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr12)
    }

    /// Checks `IfcSurfaceStyle.WR13`.
    ///
    /// A surface style can have at most one refraction.
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr13)
    }

    /// Checks `IfcSurfaceStyle.WR14`.
    ///
    /// A surface style can have at most one set of textures.
    #[inline]
    pub fn check_wr14(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr14)
    }

    /// Checks `IfcSurfaceStyle.WR15`.
    ///
    /// A surface style can have at most one externally defined style.
    #[inline]
    pub fn check_wr15(&self) -> rt::Outcome {
        support::check(self, ifc_surface_style_wr15)
    }
}

/// A surface style can have at most one shading.
pub(super) fn ifc_surface_style_wr11(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleShading)).at_most(1)
}

/// A surface style can have at most one lighting.
pub(super) fn ifc_surface_style_wr12(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleLighting)).at_most(1)
}

/// A surface style can have at most one refraction.
pub(super) fn ifc_surface_style_wr13(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleRefraction)).at_most(1)
}

/// A surface style can have at most one set of textures.
pub(super) fn ifc_surface_style_wr14(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles().count(|style| style.is(entity::IfcSurfaceStyleWithTextures)).at_most(1)
}

/// A surface style can have at most one externally defined style.
pub(super) fn ifc_surface_style_wr15(this: &Maybe<IfcSurfaceStyle>) -> Logical {
    this.styles()
        .count(|style| style.is(entity::IfcExternallyDefinedSurfaceStyle))
        .at_most(1)
}

/// The entity `IfcSurfaceStyleLighting`.
///
/// Attributes:
/// 1. [IfcSurfaceStyleLighting::diffuse_transmission_colour] (required)
/// 2. [IfcSurfaceStyleLighting::diffuse_reflection_colour] (required)
/// 3. [IfcSurfaceStyleLighting::transmission_colour] (required)
/// 4. [IfcSurfaceStyleLighting::reflectance_colour] (required)
pub struct IfcSurfaceStyleLighting<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleLighting, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleLighting<'m>;
    DIFFUSE_TRANSMISSION_COLOUR: IfcColourRgb<'m> = DiffuseTransmissionColour,
    DIFFUSE_REFLECTION_COLOUR: IfcColourRgb<'m> = DiffuseReflectionColour,
    TRANSMISSION_COLOUR: IfcColourRgb<'m> = TransmissionColour,
    REFLECTANCE_COLOUR: IfcColourRgb<'m> = ReflectanceColour);

impl<'m> IfcSurfaceStyleLighting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        diffuse_transmission_colour: impl rt::Input<IfcColourRgb<'m>>,
        diffuse_reflection_colour: impl rt::Input<IfcColourRgb<'m>>,
        transmission_colour: impl rt::Input<IfcColourRgb<'m>>,
        reflectance_colour: impl rt::Input<IfcColourRgb<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour,
                diffuse_transmission_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::DiffuseReflectionColour,
                diffuse_reflection_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::TransmissionColour,
                transmission_colour.into_item(),
            ),
            (
                attr::IfcSurfaceStyleLighting::ReflectanceColour,
                reflectance_colour.into_item(),
            ),
        ])
    }

    /// `DiffuseTransmissionColour : IfcColourRgb`
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseTransmissionColour)
    }

    /// `DiffuseReflectionColour : IfcColourRgb`
    #[inline]
    pub fn diffuse_reflection_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::DiffuseReflectionColour)
    }

    /// `TransmissionColour : IfcColourRgb`
    #[inline]
    pub fn transmission_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::TransmissionColour)
    }

    /// `ReflectanceColour : IfcColourRgb`
    #[inline]
    pub fn reflectance_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleLighting::ReflectanceColour)
    }
}

/// The entity `IfcSurfaceStyleRefraction`.
///
/// Attributes:
/// 1. [IfcSurfaceStyleRefraction::refraction_index]
/// 2. [IfcSurfaceStyleRefraction::dispersion_factor]
pub struct IfcSurfaceStyleRefraction<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleRefraction, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleRefraction<'m>; REFRACTION_INDEX: IfcReal = RefractionIndex,
    DISPERSION_FACTOR: IfcReal = DispersionFactor);

impl IfcSurfaceStyleRefraction<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `RefractionIndex : OPTIONAL IfcReal`
    #[inline]
    pub fn refraction_index(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::RefractionIndex)
    }

    /// `DispersionFactor : OPTIONAL IfcReal`
    #[inline]
    pub fn dispersion_factor(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcSurfaceStyleRefraction::DispersionFactor)
    }
}

/// The entity `IfcSurfaceStyleRendering`.
///
/// Supertypes: [IfcSurfaceStyleShading].
///
/// Attributes:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
/// 2. [IfcSurfaceStyleRendering::transparency]
/// 3. [IfcSurfaceStyleRendering::diffuse_colour]
/// 4. [IfcSurfaceStyleRendering::transmission_colour]
/// 5. [IfcSurfaceStyleRendering::diffuse_transmission_colour]
/// 6. [IfcSurfaceStyleRendering::reflection_colour]
/// 7. [IfcSurfaceStyleRendering::specular_colour]
/// 8. [IfcSurfaceStyleRendering::specular_highlight]
/// 9. [IfcSurfaceStyleRendering::reflectance_method] (required)
pub struct IfcSurfaceStyleRendering<'m>(IfcSurfaceStyleShading<'m>);
support::entity!(IfcSurfaceStyleRendering: IfcSurfaceStyleShading, []);
support::attributes!(IfcSurfaceStyleRendering<'m>;
    TRANSPARENCY: IfcNormalisedRatioMeasure = Transparency,
    DIFFUSE_COLOUR: IfcColourOrFactor<'m> = DiffuseColour,
    TRANSMISSION_COLOUR: IfcColourOrFactor<'m> = TransmissionColour,
    DIFFUSE_TRANSMISSION_COLOUR: IfcColourOrFactor<'m> = DiffuseTransmissionColour,
    REFLECTION_COLOUR: IfcColourOrFactor<'m> = ReflectionColour,
    SPECULAR_COLOUR: IfcColourOrFactor<'m> = SpecularColour,
    SPECULAR_HIGHLIGHT: IfcSpecularHighlightSelect = SpecularHighlight,
    REFLECTANCE_METHOD: IfcReflectanceMethodEnum = ReflectanceMethod);

impl<'m> IfcSurfaceStyleRendering<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        surface_colour: impl rt::Input<IfcColourRgb<'m>>,
        reflectance_method: impl rt::Input<IfcReflectanceMethodEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleShading::SurfaceColour, surface_colour.into_item()),
            (
                attr::IfcSurfaceStyleRendering::ReflectanceMethod,
                reflectance_method.into_item(),
            ),
        ])
    }

    /// `Transparency : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn transparency(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcSurfaceStyleRendering::Transparency)
    }

    /// `DiffuseColour : OPTIONAL IfcColourOrFactor`
    #[inline]
    pub fn diffuse_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseColour)
    }

    /// `TransmissionColour : OPTIONAL IfcColourOrFactor`
    #[inline]
    pub fn transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::TransmissionColour)
    }

    /// `DiffuseTransmissionColour : OPTIONAL IfcColourOrFactor`
    #[inline]
    pub fn diffuse_transmission_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::DiffuseTransmissionColour)
    }

    /// `ReflectionColour : OPTIONAL IfcColourOrFactor`
    #[inline]
    pub fn reflection_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectionColour)
    }

    /// `SpecularColour : OPTIONAL IfcColourOrFactor`
    #[inline]
    pub fn specular_colour(&self) -> Result<Option<IfcColourOrFactor<'m>>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularColour)
    }

    /// `SpecularHighlight : OPTIONAL IfcSpecularHighlightSelect`
    #[inline]
    pub fn specular_highlight(&self) -> Result<Option<IfcSpecularHighlightSelect>> {
        support::get(self, attr::IfcSurfaceStyleRendering::SpecularHighlight)
    }

    /// `ReflectanceMethod : IfcReflectanceMethodEnum`
    #[inline]
    pub fn reflectance_method(&self) -> Result<IfcReflectanceMethodEnum> {
        support::get(self, attr::IfcSurfaceStyleRendering::ReflectanceMethod)
    }
}

/// The entity `IfcSurfaceStyleShading`.
///
/// Subtypes: [IfcSurfaceStyleRendering].
///
/// Attributes:
/// 1. [IfcSurfaceStyleShading::surface_colour] (required)
pub struct IfcSurfaceStyleShading<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleShading, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleShading<'m>; SURFACE_COLOUR: IfcColourRgb<'m> = SurfaceColour);

impl<'m> IfcSurfaceStyleShading<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(surface_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleShading::SurfaceColour, surface_colour.into_item()),
        ])
    }

    /// `SurfaceColour : IfcColourRgb`
    #[inline]
    pub fn surface_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcSurfaceStyleShading::SurfaceColour)
    }
}

/// The entity `IfcSurfaceStyleWithTextures`.
///
/// Attributes:
/// 1. [IfcSurfaceStyleWithTextures::textures] (required)
pub struct IfcSurfaceStyleWithTextures<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceStyleWithTextures, [IfcSurfaceStyleElementSelect]);
support::attributes!(IfcSurfaceStyleWithTextures<'m>;
    TEXTURES: rt::List<'m, IfcSurfaceTexture<'m>> = Textures);

impl<'m> IfcSurfaceStyleWithTextures<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        textures: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceStyleWithTextures::Textures, textures.into_item()),
        ])
    }

    /// `Textures : LIST [1:?] OF IfcSurfaceTexture`
    #[inline]
    pub fn textures(&self) -> Result<rt::List<'m, IfcSurfaceTexture<'m>>> {
        support::get(self, attr::IfcSurfaceStyleWithTextures::Textures)
    }
}

/// The abstract entity `IfcSurfaceTexture`.
///
/// Subtypes: [IfcBlobTexture], [IfcImageTexture], [IfcPixelTexture].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
pub struct IfcSurfaceTexture<'m>(rt::Instance<'m>);
support::entity!(IfcSurfaceTexture, []);
support::attributes!(IfcSurfaceTexture<'m>; REPEAT_S: bool = RepeatS, REPEAT_T: bool = RepeatT,
    TEXTURE_TYPE: IfcSurfaceTextureEnum = TextureType,
    TEXTURE_TRANSFORM: IfcCartesianTransformationOperator2D<'m> = TextureTransform);

impl<'m> IfcSurfaceTexture<'m> {
    /// `RepeatS : BOOLEAN`
    #[inline]
    pub fn repeat_s(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatS)
    }

    /// `RepeatT : BOOLEAN`
    #[inline]
    pub fn repeat_t(&self) -> Result<bool> {
        support::get(self, attr::IfcSurfaceTexture::RepeatT)
    }

    /// `TextureType : IfcSurfaceTextureEnum`
    #[inline]
    pub fn texture_type(&self) -> Result<IfcSurfaceTextureEnum> {
        support::get(self, attr::IfcSurfaceTexture::TextureType)
    }

    /// `TextureTransform : OPTIONAL IfcCartesianTransformationOperator2D`
    #[inline]
    pub fn texture_transform(
        &self,
    ) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get(self, attr::IfcSurfaceTexture::TextureTransform)
    }
}

/// The abstract entity `IfcSweptAreaSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcExtrudedAreaSolid], [IfcRevolvedAreaSolid], [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSweptAreaSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptAreaSolid: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcSweptAreaSolid<'m>; SWEPT_AREA: IfcProfileDef<'m> = SweptArea,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptAreaSolid<'m> {
    /// `SweptArea : IfcProfileDef`
    #[inline]
    pub fn swept_area(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::SweptArea)
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptAreaSolid::Position)
    }

    /// Checks `IfcSweptAreaSolid.WR22`.
    ///
    /// The swept profile must have the ProfileType AREA.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_swept_area_solid_wr22)
    }
}

/// The swept profile must have the ProfileType AREA.
pub(super) fn ifc_swept_area_solid_wr22(this: &Maybe<IfcSweptAreaSolid>) -> Logical {
    this.swept_area().profile_type().equals(IfcProfileTypeEnum::Area)
}

/// The entity `IfcSweptDiskSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptDiskSolid::directrix] (required)
/// 2. [IfcSweptDiskSolid::radius] (required)
/// 3. [IfcSweptDiskSolid::inner_radius]
/// 4. [IfcSweptDiskSolid::start_param] (required)
/// 5. [IfcSweptDiskSolid::end_param] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSweptDiskSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcSweptDiskSolid: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcSweptDiskSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    RADIUS: IfcPositiveLengthMeasure = Radius,
    INNER_RADIUS: IfcPositiveLengthMeasure = InnerRadius,
    START_PARAM: IfcParameterValue = StartParam, END_PARAM: IfcParameterValue = EndParam);

impl<'m> IfcSweptDiskSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        directrix: impl rt::Input<IfcCurve<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        start_param: impl rt::Input<IfcParameterValue>,
        end_param: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptDiskSolid::Directrix, directrix.into_item()),
            (attr::IfcSweptDiskSolid::Radius, radius.into_item()),
            (attr::IfcSweptDiskSolid::StartParam, start_param.into_item()),
            (attr::IfcSweptDiskSolid::EndParam, end_param.into_item()),
        ])
    }

    /// `Directrix : IfcCurve`
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcSweptDiskSolid::Directrix)
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcSweptDiskSolid::Radius)
    }

    /// `InnerRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn inner_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcSweptDiskSolid::InnerRadius)
    }

    /// `StartParam : IfcParameterValue`
    #[inline]
    pub fn start_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::StartParam)
    }

    /// `EndParam : IfcParameterValue`
    #[inline]
    pub fn end_param(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcSweptDiskSolid::EndParam)
    }

    /// Checks `IfcSweptDiskSolid.WR1`.
    ///
    /// The path of the sweep must be three-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_wr1)
    }

    /// Checks `IfcSweptDiskSolid.WR2`.
    ///
    /// The inner radius must be less than the radius.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_swept_disk_solid_wr2)
    }
}

/// The path of the sweep must be three-dimensional.
pub(super) fn ifc_swept_disk_solid_wr1(this: &Maybe<IfcSweptDiskSolid>) -> Logical {
    this.directrix().dim().equals(3)
}

/// The inner radius must be less than the radius.
pub(super) fn ifc_swept_disk_solid_wr2(this: &Maybe<IfcSweptDiskSolid>) -> Logical {
    !this.inner_radius().exists() | this.radius().greater(this.inner_radius())
}

/// The abstract entity `IfcSweptSurface`.
///
/// Supertypes: [IfcSurface], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcSurfaceOfLinearExtrusion], [IfcSurfaceOfRevolution].
///
/// Attributes:
/// 1. [IfcSweptSurface::swept_curve] (required)
/// 2. [IfcSweptSurface::position] (required)
///
/// Derived: [IfcSweptSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcSweptSurface<'m>(IfcSurface<'m>);
support::entity!(IfcSweptSurface: IfcSurface, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcSweptSurface<'m>; SWEPT_CURVE: IfcProfileDef<'m> = SweptCurve,
    POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcSweptSurface<'m> {
    /// `SweptCurve : IfcProfileDef`
    #[inline]
    pub fn swept_curve(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcSweptSurface::SweptCurve)
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcSweptSurface::Position)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcSweptSurface::Dim)
    }

    /// Checks `IfcSweptSurface.WR1`.
    ///
    /// The swept profile cannot be a derived one.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_wr1)
    }

    /// Checks `IfcSweptSurface.WR2`.
    ///
    /// The swept profile must have the ProfileType CURVE.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_swept_surface_wr2)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_swept_surface_dim<'m>(
    this: &Maybe<'m, IfcSweptSurface<'m>>,
) -> Maybe<'m, i64> {
    this.position().dim()
}

/// The swept profile cannot be a derived one.
pub(super) fn ifc_swept_surface_wr1(this: &Maybe<IfcSweptSurface>) -> Logical {
    Logical::from(!this.swept_curve().is(entity::IfcDerivedProfileDef))
}

/// The swept profile must have the ProfileType CURVE.
pub(super) fn ifc_swept_surface_wr2(this: &Maybe<IfcSweptSurface>) -> Logical {
    this.swept_curve().profile_type().equals(IfcProfileTypeEnum::Curve)
}

/// The entity `IfcSwitchingDeviceType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcSwitchingDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSwitchingDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcSwitchingDeviceType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcSwitchingDeviceType<'m>;
    PREDEFINED_TYPE: IfcSwitchingDeviceTypeEnum = PredefinedType);

impl<'m> IfcSwitchingDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcSwitchingDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcSwitchingDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcSwitchingDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcSwitchingDeviceTypeEnum> {
        support::get(self, attr::IfcSwitchingDeviceType::PredefinedType)
    }
}

/// The entity `IfcSymbolStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcSymbolStyle::style_of_symbol] (required)
pub struct IfcSymbolStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcSymbolStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcSymbolStyle<'m>; STYLE_OF_SYMBOL: IfcSymbolStyleSelect<'m> = StyleOfSymbol);

impl<'m> IfcSymbolStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        style_of_symbol: impl rt::Input<IfcSymbolStyleSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSymbolStyle::StyleOfSymbol, style_of_symbol.into_item()),
        ])
    }

    /// `StyleOfSymbol : IfcSymbolStyleSelect`
    #[inline]
    pub fn style_of_symbol(&self) -> Result<IfcSymbolStyleSelect<'m>> {
        support::get(self, attr::IfcSymbolStyle::StyleOfSymbol)
    }
}

/// The entity `IfcSystem`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricalCircuit], [IfcStructuralAnalysisModel].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcSystem::services_buildings].
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcSystem<'m>(IfcGroup<'m>);
support::entity!(IfcSystem: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcSystem<'m> {
    /// A draft with the required attributes.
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

    /// Inverse: `ServicesBuildings : SET [0:1] OF IfcRelServicesBuildings FOR RelatingSystem`
    #[inline]
    pub fn services_buildings(&self) -> rt::Inverse<'m, IfcRelServicesBuildings<'m>> {
        support::inverse(self, attr::IfcSystem::ServicesBuildings)
    }
}

/// The entity `IfcSystemFurnitureElementType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcSystemFurnitureElementType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcSystemFurnitureElementType: IfcFurnishingElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcSystemFurnitureElementType<'m> {
    /// A draft with the required attributes.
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

/// The entity `IfcTShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcTShapeProfileDef::depth] (required)
/// 5. [IfcTShapeProfileDef::flange_width] (required)
/// 6. [IfcTShapeProfileDef::web_thickness] (required)
/// 7. [IfcTShapeProfileDef::flange_thickness] (required)
/// 8. [IfcTShapeProfileDef::fillet_radius]
/// 9. [IfcTShapeProfileDef::flange_edge_radius]
/// 10. [IfcTShapeProfileDef::web_edge_radius]
/// 11. [IfcTShapeProfileDef::web_slope]
/// 12. [IfcTShapeProfileDef::flange_slope]
/// 13. [IfcTShapeProfileDef::centre_of_gravity_in_y]
pub struct IfcTShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcTShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcPositiveLengthMeasure = FlangeEdgeRadius,
    WEB_EDGE_RADIUS: IfcPositiveLengthMeasure = WebEdgeRadius,
    WEB_SLOPE: IfcPlaneAngleMeasure = WebSlope, FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_Y: IfcPositiveLengthMeasure = CentreOfGravityInY);

impl<'m> IfcTShapeProfileDef<'m> {
    /// A draft with the required attributes.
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
            (attr::IfcTShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcTShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcTShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcTShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FilletRadius)
    }

    /// `FlangeEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeEdgeRadius)
    }

    /// `WebEdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebEdgeRadius)
    }

    /// `WebSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn web_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::WebSlope)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::FlangeSlope)
    }

    /// `CentreOfGravityInY : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_y(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTShapeProfileDef::CentreOfGravityInY)
    }

    /// Checks `IfcTShapeProfileDef.WR1`.
    ///
    /// The flange must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_wr1)
    }

    /// Checks `IfcTShapeProfileDef.WR2`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_t_shape_profile_def_wr2)
    }
}

/// The flange must be thinner than the profile is deep.
pub(super) fn ifc_t_shape_profile_def_wr1(this: &Maybe<IfcTShapeProfileDef>) -> Logical {
    this.flange_thickness().less(this.depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_t_shape_profile_def_wr2(this: &Maybe<IfcTShapeProfileDef>) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The entity `IfcTable`.
///
/// Attributes:
/// 1. [IfcTable::name] (required)
/// 2. [IfcTable::rows] (required)
///
/// Derived: [IfcTable::number_of_cells_in_row], [IfcTable::number_of_headings],
/// [IfcTable::number_of_data_rows].
pub struct IfcTable<'m>(rt::Instance<'m>);
support::entity!(IfcTable, [IfcMetricValueSelect]);
support::attributes!(IfcTable<'m>; NAME: &'m str = Name,
    ROWS: rt::List<'m, IfcTableRow<'m>> = Rows);

impl<'m> IfcTable<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<&'m str>,
        rows: impl rt::Input<rt::List<'m, IfcTableRow<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTable::Name, name.into_item()),
            (attr::IfcTable::Rows, rows.into_item()),
        ])
    }

    /// `Name : STRING`
    #[inline]
    pub fn name(&self) -> Result<&'m str> {
        support::get(self, attr::IfcTable::Name)
    }

    /// `Rows : LIST [1:?] OF IfcTableRow`
    #[inline]
    pub fn rows(&self) -> Result<rt::List<'m, IfcTableRow<'m>>> {
        support::get(self, attr::IfcTable::Rows)
    }

    /// Derived: `NumberOfCellsInRow : INTEGER`
    #[inline]
    pub fn number_of_cells_in_row(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfCellsInRow)
    }

    /// Derived: `NumberOfHeadings : INTEGER`
    #[inline]
    pub fn number_of_headings(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfHeadings)
    }

    /// Derived: `NumberOfDataRows : INTEGER`
    #[inline]
    pub fn number_of_data_rows(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTable::NumberOfDataRows)
    }

    /// Checks `IfcTable.WR1`.
    ///
    /// All rows must have the same number of cells.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr1)
    }

    /// Checks `IfcTable.WR2`.
    ///
    /// All rows must have the same number of cells.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr2)
    }

    /// Checks `IfcTable.WR3`.
    ///
    /// A table can have at most one heading row.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_table_wr3)
    }
}

/// Derives `NumberOfCellsInRow`.
pub(super) fn ifc_table_number_of_cells_in_row<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().at(1).row_cells().hiindex())
}

/// Derives `NumberOfHeadings`.
pub(super) fn ifc_table_number_of_headings<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| temp.is_heading().logical()))
}

/// Derives `NumberOfDataRows`.
pub(super) fn ifc_table_number_of_data_rows<'m>(
    this: &Maybe<'m, IfcTable<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.rows().count(|temp| !temp.is_heading().logical()))
}

/// All rows must have the same number of cells.
pub(super) fn ifc_table_wr1(this: &Maybe<IfcTable>) -> Logical {
    this.rows()
        .none(|temp| {
            temp.row_cells().hiindex().differs(this.rows().at(1).row_cells().hiindex())
        })
}

/// All rows must have the same number of cells.
pub(super) fn ifc_table_wr2(this: &Maybe<IfcTable>) -> Logical {
    this.rows()
        .none(|temp| {
            temp.row_cells().hiindex().differs(this.rows().at(1).row_cells().hiindex())
        })
}

/// A table can have at most one heading row.
pub(super) fn ifc_table_wr3(this: &Maybe<IfcTable>) -> Logical {
    this.number_of_headings().between(0, 1)
}

/// The entity `IfcTableRow`.
///
/// Attributes:
/// 1. [IfcTableRow::row_cells] (required)
/// 2. [IfcTableRow::is_heading] (required)
///
/// Inverses: [IfcTableRow::of_table].
pub struct IfcTableRow<'m>(rt::Instance<'m>);
support::entity!(IfcTableRow, []);
support::attributes!(IfcTableRow<'m>; ROW_CELLS: rt::List<'m, IfcValue<'m>> = RowCells,
    IS_HEADING: bool = IsHeading);

impl<'m> IfcTableRow<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        row_cells: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
        is_heading: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTableRow::RowCells, row_cells.into_item()),
            (attr::IfcTableRow::IsHeading, is_heading.into_item()),
        ])
    }

    /// `RowCells : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn row_cells(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTableRow::RowCells)
    }

    /// `IsHeading : BOOLEAN`
    #[inline]
    pub fn is_heading(&self) -> Result<bool> {
        support::get(self, attr::IfcTableRow::IsHeading)
    }

    /// Inverse: `OfTable : IfcTable FOR Rows`
    #[inline]
    pub fn of_table(&self) -> Result<IfcTable<'m>> {
        support::single_inverse(self, attr::IfcTableRow::OfTable)
    }
}

/// The entity `IfcTankType`.
///
/// Supertypes: [IfcFlowStorageDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcTankType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTankType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcTankType: IfcFlowStorageDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcTankType<'m>; PREDEFINED_TYPE: IfcTankTypeEnum = PredefinedType);

impl<'m> IfcTankType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTankTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTankType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTankTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTankTypeEnum> {
        support::get(self, attr::IfcTankType::PredefinedType)
    }

    /// Checks `IfcTankType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tank_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tank_type_wr1(this: &Maybe<IfcTankType>) -> Logical {
    this.predefined_type().differs(IfcTankTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTankTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTask`.
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMove], [IfcOrderAction].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTask::task_id] (required)
/// 7. [IfcTask::status]
/// 8. [IfcTask::work_method]
/// 9. [IfcTask::is_milestone] (required)
/// 10. [IfcTask::priority]
///
/// Inverses of supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcTask<'m>(IfcProcess<'m>);
support::entity!(IfcTask: IfcProcess, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTask<'m>; TASK_ID: IfcIdentifier<'m> = TaskId,
    STATUS: IfcLabel<'m> = Status, WORK_METHOD: IfcLabel<'m> = WorkMethod,
    IS_MILESTONE: bool = IsMilestone, PRIORITY: i64 = Priority);

impl<'m> IfcTask<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        task_id: impl rt::Input<IfcIdentifier<'m>>,
        is_milestone: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTask::TaskId, task_id.into_item()),
            (attr::IfcTask::IsMilestone, is_milestone.into_item()),
        ])
    }

    /// `TaskId : IfcIdentifier`
    #[inline]
    pub fn task_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcTask::TaskId)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::Status)
    }

    /// `WorkMethod : OPTIONAL IfcLabel`
    #[inline]
    pub fn work_method(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTask::WorkMethod)
    }

    /// `IsMilestone : BOOLEAN`
    #[inline]
    pub fn is_milestone(&self) -> Result<bool> {
        support::get(self, attr::IfcTask::IsMilestone)
    }

    /// `Priority : OPTIONAL INTEGER`
    #[inline]
    pub fn priority(&self) -> Result<Option<i64>> {
        support::get(self, attr::IfcTask::Priority)
    }

    /// Checks `IfcTask.WR1`.
    ///
    /// It can only be part of another process by nesting.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr1)
    }

    /// Checks `IfcTask.WR2`.
    ///
    /// It can only have parts by nesting.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr2)
    }

    /// Checks `IfcTask.WR3`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_task_wr3)
    }
}

/// It can only be part of another process by nesting.
pub(super) fn ifc_task_wr1(this: &Maybe<IfcTask>) -> Logical {
    this.decomposes().all(|temp| temp.is(entity::IfcRelNests))
}

/// It can only have parts by nesting.
pub(super) fn ifc_task_wr2(this: &Maybe<IfcTask>) -> Logical {
    this.is_decomposed_by().all(|temp| temp.is(entity::IfcRelNests))
}

/// It must have a Name.
pub(super) fn ifc_task_wr3(this: &Maybe<IfcTask>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcTelecomAddress`.
///
/// Supertypes: [IfcAddress].
///
/// Attributes:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
/// 4. [IfcTelecomAddress::telephone_numbers]
/// 5. [IfcTelecomAddress::facsimile_numbers]
/// 6. [IfcTelecomAddress::pager_number]
/// 7. [IfcTelecomAddress::electronic_mail_addresses]
/// 8. [IfcTelecomAddress::www_home_page_url]
///
/// Inverses of supertypes: [IfcAddress].
///
/// Rules of supertypes: [IfcAddress].
pub struct IfcTelecomAddress<'m>(IfcAddress<'m>);
support::entity!(IfcTelecomAddress: IfcAddress, []);
support::attributes!(IfcTelecomAddress<'m>;
    TELEPHONE_NUMBERS: rt::List<'m, IfcLabel<'m>> = TelephoneNumbers,
    FACSIMILE_NUMBERS: rt::List<'m, IfcLabel<'m>> = FacsimileNumbers,
    PAGER_NUMBER: IfcLabel<'m> = PagerNumber,
    ELECTRONIC_MAIL_ADDRESSES: rt::List<'m, IfcLabel<'m>> = ElectronicMailAddresses,
    WWW_HOME_PAGE_URL: IfcLabel<'m> = WWWHomePageURL);

impl<'m> IfcTelecomAddress<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TelephoneNumbers : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn telephone_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::TelephoneNumbers)
    }

    /// `FacsimileNumbers : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn facsimile_numbers(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::FacsimileNumbers)
    }

    /// `PagerNumber : OPTIONAL IfcLabel`
    #[inline]
    pub fn pager_number(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::PagerNumber)
    }

    /// `ElectronicMailAddresses : OPTIONAL LIST [1:?] OF IfcLabel`
    #[inline]
    pub fn electronic_mail_addresses(
        &self,
    ) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcTelecomAddress::ElectronicMailAddresses)
    }

    /// `WWWHomePageURL : OPTIONAL IfcLabel`
    #[inline]
    pub fn www_home_page_url(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTelecomAddress::WWWHomePageURL)
    }

    /// Checks `IfcTelecomAddress.WR1`.
    ///
    /// It needs at least one number or address.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_telecom_address_wr1)
    }
}

/// It needs at least one number or address.
pub(super) fn ifc_telecom_address_wr1(this: &Maybe<IfcTelecomAddress>) -> Logical {
    Logical::from(
        this.telephone_numbers().exists() || this.pager_number().exists()
            || this.facsimile_numbers().exists()
            || this.electronic_mail_addresses().exists()
            || this.www_home_page_url().exists(),
    )
}

/// The entity `IfcTendon`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcReinforcingElement::steel_grade]
/// 10. [IfcTendon::predefined_type] (required)
/// 11. [IfcTendon::nominal_diameter] (required)
/// 12. [IfcTendon::cross_section_area] (required)
/// 13. [IfcTendon::tension_force]
/// 14. [IfcTendon::pre_stress]
/// 15. [IfcTendon::friction_coefficient]
/// 16. [IfcTendon::anchorage_slip]
/// 17. [IfcTendon::min_curvature_radius]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTendon<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendon: IfcReinforcingElement, [IfcBuildingElementComponent,
    IfcBuildingElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTendon<'m>; PREDEFINED_TYPE: IfcTendonTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea,
    TENSION_FORCE: IfcForceMeasure = TensionForce, PRE_STRESS: IfcPressureMeasure = PreStress,
    FRICTION_COEFFICIENT: IfcNormalisedRatioMeasure = FrictionCoefficient,
    ANCHORAGE_SLIP: IfcPositiveLengthMeasure = AnchorageSlip,
    MIN_CURVATURE_RADIUS: IfcPositiveLengthMeasure = MinCurvatureRadius);

impl<'m> IfcTendon<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTendonTypeEnum>,
        nominal_diameter: impl rt::Input<IfcPositiveLengthMeasure>,
        cross_section_area: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTendon::PredefinedType, predefined_type.into_item()),
            (attr::IfcTendon::NominalDiameter, nominal_diameter.into_item()),
            (attr::IfcTendon::CrossSectionArea, cross_section_area.into_item()),
        ])
    }

    /// `PredefinedType : IfcTendonTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTendonTypeEnum> {
        support::get(self, attr::IfcTendon::PredefinedType)
    }

    /// `NominalDiameter : IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTendon::NominalDiameter)
    }

    /// `CrossSectionArea : IfcAreaMeasure`
    #[inline]
    pub fn cross_section_area(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcTendon::CrossSectionArea)
    }

    /// `TensionForce : OPTIONAL IfcForceMeasure`
    #[inline]
    pub fn tension_force(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcTendon::TensionForce)
    }

    /// `PreStress : OPTIONAL IfcPressureMeasure`
    #[inline]
    pub fn pre_stress(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcTendon::PreStress)
    }

    /// `FrictionCoefficient : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn friction_coefficient(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcTendon::FrictionCoefficient)
    }

    /// `AnchorageSlip : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn anchorage_slip(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::AnchorageSlip)
    }

    /// `MinCurvatureRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn min_curvature_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTendon::MinCurvatureRadius)
    }

    /// Checks `IfcTendon.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tendon_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_tendon_wr1(this: &Maybe<IfcTendon>) -> Logical {
    this.predefined_type().differs(IfcTendonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTendonTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcTendonAnchor`.
///
/// Supertypes: [IfcReinforcingElement], [IfcBuildingElementComponent], [IfcBuildingElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcReinforcingElement::steel_grade]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTendonAnchor<'m>(IfcReinforcingElement<'m>);
support::entity!(IfcTendonAnchor: IfcReinforcingElement, [IfcBuildingElementComponent,
    IfcBuildingElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcTendonAnchor<'m> {
    /// A draft with the required attributes.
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
