// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcFace`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
///
/// Inverse attributes: [IfcFace::has_texture_maps].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFace<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFace: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcFace<'m>; BOUNDS: rt::List<'m, IfcFaceBound<'m>> = Bounds);

impl<'m> IfcFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcFace::Bounds, bounds.into_item())])
    }

    /// Reads the attribute `Bounds : SET [1:?] OF IfcFaceBound`.
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, IfcFaceBound<'m>>> {
        support::get(self, attr::IfcFace::Bounds)
    }

    /// Looks up the inverse attribute `HasTextureMaps : SET [0:?] OF IfcTextureMap FOR MappedTo`.
    #[inline]
    pub fn has_texture_maps(&self) -> rt::Inverse<'m, IfcTextureMap<'m>> {
        support::inverse(self, attr::IfcFace::HasTextureMaps)
    }

    /// Checks the rule `IfcFace.HasOuterBound`.
    ///
    /// A face can have at most one outer bound.
    #[inline]
    pub fn check_has_outer_bound(&self) -> rt::Outcome {
        support::check(self, ifc_face_has_outer_bound)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_has_outer_bound(this: &Maybe<IfcFace>) -> Logical {
    this.bounds().count(|temp| temp.is(entity::IfcFaceOuterBound)).at_most(1)
}

/// The entity `IfcFaceBasedSurfaceModel`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBasedSurfaceModel::fbsm_faces] (required)
///
/// Derived attributes: [IfcFaceBasedSurfaceModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFaceBasedSurfaceModel<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFaceBasedSurfaceModel: IfcGeometricRepresentationItem,
    [IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceBasedSurfaceModel<'m>;
    FBSM_FACES: rt::List<'m, IfcConnectedFaceSet<'m>> = FbsmFaces);

impl<'m> IfcFaceBasedSurfaceModel<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        fbsm_faces: impl rt::Input<rt::List<'m, IfcConnectedFaceSet<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFaceBasedSurfaceModel::FbsmFaces, fbsm_faces.into_item())])
    }

    /// Reads the attribute `FbsmFaces : SET [1:?] OF IfcConnectedFaceSet`.
    #[inline]
    pub fn fbsm_faces(&self) -> Result<rt::List<'m, IfcConnectedFaceSet<'m>>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::FbsmFaces)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_face_based_surface_model_dim<'m>(
    _: &Maybe<'m, IfcFaceBasedSurfaceModel<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcFaceBound`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceOuterBound].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFaceBound<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFaceBound: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcFaceBound<'m>; BOUND: IfcLoop<'m> = Bound,
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcFaceBound<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }

    /// Reads the attribute `Bound : IfcLoop`.
    #[inline]
    pub fn bound(&self) -> Result<IfcLoop<'m>> {
        support::get(self, attr::IfcFaceBound::Bound)
    }

    /// Reads the attribute `Orientation : IfcBoolean`.
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceBound::Orientation)
    }
}

/// The entity `IfcFaceOuterBound`.
///
/// Supertypes: [IfcFaceBound], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFaceOuterBound<'m>(IfcFaceBound<'m>);
support::entity!(IfcFaceOuterBound: IfcFaceBound, []);

impl<'m> IfcFaceOuterBound<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFaceBound::Bound, bound.into_item()),
            (attr::IfcFaceBound::Orientation, orientation.into_item()),
        ])
    }
}

/// The entity `IfcFaceSurface`.
///
/// Supertypes: [IfcFace], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedFace].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherits inverse attributes from: [IfcFace], [IfcRepresentationItem].
///
/// Inherits rules from: [IfcFace].
pub struct IfcFaceSurface<'m>(IfcFace<'m>);
support::entity!(IfcFaceSurface: IfcFace, [IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceSurface<'m>; FACE_SURFACE: IfcSurface<'m> = FaceSurface,
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcFaceSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
        face_surface: impl rt::Input<IfcSurface<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFace::Bounds, bounds.into_item()),
            (attr::IfcFaceSurface::FaceSurface, face_surface.into_item()),
            (attr::IfcFaceSurface::SameSense, same_sense.into_item()),
        ])
    }

    /// Reads the attribute `FaceSurface : IfcSurface`.
    #[inline]
    pub fn face_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcFaceSurface::FaceSurface)
    }

    /// Reads the attribute `SameSense : IfcBoolean`.
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// The entity `IfcFacetedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFacetedBrepWithVoids].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFacetedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrep: IfcManifoldSolidBrep, []);

impl<'m> IfcFacetedBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// The entity `IfcFacetedBrepWithVoids`.
///
/// Supertypes: [IfcFacetedBrep], [IfcManifoldSolidBrep], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcFacetedBrepWithVoids::voids] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFacetedBrepWithVoids<'m>(IfcFacetedBrep<'m>);
support::entity!(IfcFacetedBrepWithVoids: IfcFacetedBrep, []);
support::attributes!(IfcFacetedBrepWithVoids<'m>; VOIDS: rt::List<'m, IfcClosedShell<'m>> = Voids);

impl<'m> IfcFacetedBrepWithVoids<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        outer: impl rt::Input<IfcClosedShell<'m>>,
        voids: impl rt::Input<rt::List<'m, IfcClosedShell<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcManifoldSolidBrep::Outer, outer.into_item()),
            (attr::IfcFacetedBrepWithVoids::Voids, voids.into_item()),
        ])
    }

    /// Reads the attribute `Voids : SET [1:?] OF IfcClosedShell`.
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcFacetedBrepWithVoids::Voids)
    }
}

/// The entity `IfcFacility`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBridge], [IfcBuilding], [IfcMarineFacility], [IfcRailway], [IfcRoad].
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
/// 9. [IfcSpatialStructureElement::composition_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacility<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcFacility: IfcSpatialStructureElement, []);

impl<'m> IfcFacility<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFacilityPart`.
///
/// Supertypes: [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcBridgePart], [IfcFacilityPartCommon], [IfcMarinePart], [IfcRailwayPart],
/// [IfcRoadPart].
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
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacilityPart<'m>(IfcSpatialStructureElement<'m>);
support::entity!(IfcFacilityPart: IfcSpatialStructureElement, []);
support::attributes!(IfcFacilityPart<'m>; USAGE_TYPE: IfcFacilityUsageEnum = UsageType);

impl IfcFacilityPart<'_> {
    /// Reads the attribute `UsageType : IfcFacilityUsageEnum`.
    #[inline]
    pub fn usage_type(&self) -> Result<IfcFacilityUsageEnum> {
        support::get(self, attr::IfcFacilityPart::UsageType)
    }
}

/// The entity `IfcFacilityPartCommon`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcFacilityPartCommon::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcFacilityPartCommon<'m>(IfcFacilityPart<'m>);
support::entity!(IfcFacilityPartCommon: IfcFacilityPart, []);
support::attributes!(IfcFacilityPartCommon<'m>;
    PREDEFINED_TYPE: IfcFacilityPartCommonTypeEnum = PredefinedType);

impl<'m> IfcFacilityPartCommon<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFacilityPartCommonTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFacilityPartCommonTypeEnum>> {
        support::get(self, attr::IfcFacilityPartCommon::PredefinedType)
    }

    /// Checks the rule `IfcFacilityPartCommon.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_facility_part_common_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_facility_part_common_correct_predefined_type(
    this: &Maybe<IfcFacilityPartCommon>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFacilityPartCommonTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFacilityPartCommonTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcFailureConnectionCondition`.
///
/// Supertypes: [IfcStructuralConnectionCondition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStructuralConnectionCondition::name]
/// 2. [IfcFailureConnectionCondition::tension_failure_x]
/// 3. [IfcFailureConnectionCondition::tension_failure_y]
/// 4. [IfcFailureConnectionCondition::tension_failure_z]
/// 5. [IfcFailureConnectionCondition::compression_failure_x]
/// 6. [IfcFailureConnectionCondition::compression_failure_y]
/// 7. [IfcFailureConnectionCondition::compression_failure_z]
pub struct IfcFailureConnectionCondition<'m>(IfcStructuralConnectionCondition<'m>);
support::entity!(IfcFailureConnectionCondition: IfcStructuralConnectionCondition, []);
support::attributes!(IfcFailureConnectionCondition<'m>;
    TENSION_FAILURE_X: IfcForceMeasure = TensionFailureX,
    TENSION_FAILURE_Y: IfcForceMeasure = TensionFailureY,
    TENSION_FAILURE_Z: IfcForceMeasure = TensionFailureZ,
    COMPRESSION_FAILURE_X: IfcForceMeasure = CompressionFailureX,
    COMPRESSION_FAILURE_Y: IfcForceMeasure = CompressionFailureY,
    COMPRESSION_FAILURE_Z: IfcForceMeasure = CompressionFailureZ);

impl IfcFailureConnectionCondition<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `TensionFailureX : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn tension_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureX)
    }

    /// Reads the attribute `TensionFailureY : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn tension_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureY)
    }

    /// Reads the attribute `TensionFailureZ : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn tension_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureZ)
    }

    /// Reads the attribute `CompressionFailureX : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn compression_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureX)
    }

    /// Reads the attribute `CompressionFailureY : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn compression_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureY)
    }

    /// Reads the attribute `CompressionFailureZ : OPTIONAL IfcForceMeasure`.
    #[inline]
    pub fn compression_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureZ)
    }
}

/// The entity `IfcFan`.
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
/// 9. [IfcFan::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFan<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcFan: IfcFlowMovingDevice, []);
support::attributes!(IfcFan<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFan<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFanTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFanTypeEnum>> {
        support::get(self, attr::IfcFan::PredefinedType)
    }

    /// Checks the rule `IfcFan.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_predefined_type)
    }

    /// Checks the rule `IfcFan.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFanType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fan_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fan_correct_predefined_type(this: &Maybe<IfcFan>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFanType.
pub(super) fn ifc_fan_correct_type_assigned(this: &Maybe<IfcFan>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFanType))
}

/// The entity `IfcFanType`.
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
/// 10. [IfcFanType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFanType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcFanType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcFanType<'m>; PREDEFINED_TYPE: IfcFanTypeEnum = PredefinedType);

impl<'m> IfcFanType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFanTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFanType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFanTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// Checks the rule `IfcFanType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fan_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fan_type_correct_predefined_type(this: &Maybe<IfcFanType>) -> Logical {
    this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFastener`.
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
/// 9. [IfcFastener::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcFastener: IfcElementComponent, []);
support::attributes!(IfcFastener<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastener<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFastenerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFastenerTypeEnum>> {
        support::get(self, attr::IfcFastener::PredefinedType)
    }

    /// Checks the rule `IfcFastener.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_predefined_type)
    }

    /// Checks the rule `IfcFastener.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFastenerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fastener_correct_predefined_type(
    this: &Maybe<IfcFastener>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFastenerType.
pub(super) fn ifc_fastener_correct_type_assigned(this: &Maybe<IfcFastener>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFastenerType))
}

/// The entity `IfcFastenerType`.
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
/// 10. [IfcFastenerType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcFastenerType: IfcElementComponentType, []);
support::attributes!(IfcFastenerType<'m>; PREDEFINED_TYPE: IfcFastenerTypeEnum = PredefinedType);

impl<'m> IfcFastenerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFastenerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFastenerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFastenerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFastenerTypeEnum> {
        support::get(self, attr::IfcFastenerType::PredefinedType)
    }

    /// Checks the rule `IfcFastenerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fastener_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fastener_type_correct_predefined_type(
    this: &Maybe<IfcFastenerType>,
) -> Logical {
    this.predefined_type().differs(IfcFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFastenerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcFeatureElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFeatureElementAddition], [IfcFeatureElementSubtraction], [IfcSurfaceFeature].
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
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, []);

impl IfcFeatureElement<'_> {
    /// Checks the rule `IfcFeatureElement.NotContained`.
    ///
    /// A feature, such as an opening, cannot be contained in the spatial structure.
    #[inline]
    pub fn check_not_contained(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_not_contained)
    }
}

/// A feature, such as an opening, cannot be contained in the spatial structure.
pub(super) fn ifc_feature_element_not_contained(
    this: &Maybe<IfcFeatureElement>,
) -> Logical {
    this.contained_in_structure().sizeof().equals(0)
}

/// The abstract entity `IfcFeatureElementAddition`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcProjectionElement].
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
/// Inverse attributes: [IfcFeatureElementAddition::projects_elements].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElement], [IfcProduct], [IfcObject].
pub struct IfcFeatureElementAddition<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementAddition: IfcFeatureElement, []);

impl<'m> IfcFeatureElementAddition<'m> {
    /// Looks up the inverse attribute `ProjectsElements : IfcRelProjectsElement FOR
    /// RelatedFeatureElement`.
    #[inline]
    pub fn projects_elements(&self) -> Result<IfcRelProjectsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementAddition::ProjectsElements)
    }
}

/// The abstract entity `IfcFeatureElementSubtraction`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcEarthworksCut], [IfcOpeningElement], [IfcVoidingFeature].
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
/// Inverse attributes: [IfcFeatureElementSubtraction::voids_elements].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElement], [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, []);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// Looks up the inverse attribute `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`.
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }

    /// Checks the rule `IfcFeatureElementSubtraction.HasNoSubtraction`.
    ///
    /// An opening or other subtraction cannot have openings of its own.
    #[inline]
    pub fn check_has_no_subtraction(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_subtraction_has_no_subtraction)
    }

    /// Checks the rule `IfcFeatureElementSubtraction.IsNotFilling`.
    ///
    /// An opening or other subtraction cannot fill an opening.
    #[inline]
    pub fn check_is_not_filling(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_subtraction_is_not_filling)
    }
}

/// An opening or other subtraction cannot have openings of its own.
pub(super) fn ifc_feature_element_subtraction_has_no_subtraction(
    this: &Maybe<IfcFeatureElementSubtraction>,
) -> Logical {
    this.has_openings().sizeof().equals(0)
}

/// An opening or other subtraction cannot fill an opening.
pub(super) fn ifc_feature_element_subtraction_is_not_filling(
    this: &Maybe<IfcFeatureElementSubtraction>,
) -> Logical {
    this.fills_voids().sizeof().equals(0)
}

/// The entity `IfcFillAreaStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
/// 3. [IfcFillAreaStyle::model_or_draughting]
pub struct IfcFillAreaStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcFillAreaStyle: IfcPresentationStyle, []);
support::attributes!(IfcFillAreaStyle<'m>;
    FILL_STYLES: rt::List<'m, IfcFillStyleSelect<'m>> = FillStyles,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcFillAreaStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        fill_styles: impl rt::Input<rt::List<'m, IfcFillStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFillAreaStyle::FillStyles, fill_styles.into_item())])
    }

    /// Reads the attribute `FillStyles : SET [1:?] OF IfcFillStyleSelect`.
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, IfcFillStyleSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyle::FillStyles)
    }

    /// Reads the attribute `ModelOrDraughting : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcFillAreaStyle::ModelOrDraughting)
    }

    /// Checks the rule `IfcFillAreaStyle.ConsistentHatchStyleDef`.
    ///
    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    #[inline]
    pub fn check_consistent_hatch_style_def(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_consistent_hatch_style_def)
    }

    /// Checks the rule `IfcFillAreaStyle.MaxOneColour`.
    ///
    /// A fill can have at most one colour.
    #[inline]
    pub fn check_max_one_colour(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_colour)
    }

    /// Checks the rule `IfcFillAreaStyle.MaxOneExtHatchStyle`.
    ///
    /// A fill can have at most one externally defined hatching.
    #[inline]
    pub fn check_max_one_ext_hatch_style(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_ext_hatch_style)
    }
}

/// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
pub(super) fn ifc_fill_area_style_consistent_hatch_style_def(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    Logical::from(algorithms::ifc_correct_fill_area_style(&this.fill_styles()))
}

/// A fill can have at most one colour.
pub(super) fn ifc_fill_area_style_max_one_colour(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    this.fill_styles().count(|style| style.is_type(ty::IfcColour)).at_most(1)
}

/// A fill can have at most one externally defined hatching.
pub(super) fn ifc_fill_area_style_max_one_ext_hatch_style(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    this.fill_styles()
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

/// The entity `IfcFillAreaStyleHatching`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFillAreaStyleHatching::hatch_line_appearance] (required)
/// 2. [IfcFillAreaStyleHatching::start_of_next_hatch_line] (required)
/// 3. [IfcFillAreaStyleHatching::point_of_reference_hatch_line]
/// 4. [IfcFillAreaStyleHatching::pattern_start]
/// 5. [IfcFillAreaStyleHatching::hatch_line_angle] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFillAreaStyleHatching<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleHatching: IfcGeometricRepresentationItem, [IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleHatching<'m>;
    HATCH_LINE_APPEARANCE: IfcCurveStyle<'m> = HatchLineAppearance,
    START_OF_NEXT_HATCH_LINE: IfcHatchLineDistanceSelect<'m> = StartOfNextHatchLine,
    POINT_OF_REFERENCE_HATCH_LINE: IfcCartesianPoint<'m> = PointOfReferenceHatchLine,
    PATTERN_START: IfcCartesianPoint<'m> = PatternStart,
    HATCH_LINE_ANGLE: IfcPlaneAngleMeasure = HatchLineAngle);

impl<'m> IfcFillAreaStyleHatching<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        hatch_line_appearance: impl rt::Input<IfcCurveStyle<'m>>,
        start_of_next_hatch_line: impl rt::Input<IfcHatchLineDistanceSelect<'m>>,
        hatch_line_angle: impl rt::Input<IfcPlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcFillAreaStyleHatching::HatchLineAppearance,
                hatch_line_appearance.into_item(),
            ),
            (
                attr::IfcFillAreaStyleHatching::StartOfNextHatchLine,
                start_of_next_hatch_line.into_item(),
            ),
            (attr::IfcFillAreaStyleHatching::HatchLineAngle, hatch_line_angle.into_item()),
        ])
    }

    /// Reads the attribute `HatchLineAppearance : IfcCurveStyle`.
    #[inline]
    pub fn hatch_line_appearance(&self) -> Result<IfcCurveStyle<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAppearance)
    }

    /// Reads the attribute `StartOfNextHatchLine : IfcHatchLineDistanceSelect`.
    #[inline]
    pub fn start_of_next_hatch_line(&self) -> Result<IfcHatchLineDistanceSelect<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
    }

    /// Reads the attribute `PointOfReferenceHatchLine : OPTIONAL IfcCartesianPoint`.
    #[inline]
    pub fn point_of_reference_hatch_line(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
    }

    /// Reads the attribute `PatternStart : OPTIONAL IfcCartesianPoint`.
    #[inline]
    pub fn pattern_start(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PatternStart)
    }

    /// Reads the attribute `HatchLineAngle : IfcPlaneAngleMeasure`.
    #[inline]
    pub fn hatch_line_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAngle)
    }

    /// Checks the rule `IfcFillAreaStyleHatching.PatternStart2D`.
    ///
    /// The start of the pattern must be two-dimensional.
    #[inline]
    pub fn check_pattern_start2_d(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_pattern_start2_d)
    }

    /// Checks the rule `IfcFillAreaStyleHatching.RefHatchLine2D`.
    ///
    /// The point of the reference hatch line must be two-dimensional.
    #[inline]
    pub fn check_ref_hatch_line2_d(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_ref_hatch_line2_d)
    }
}

/// The start of the pattern must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_pattern_start2_d(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.pattern_start().exists()).or(|| this.pattern_start().dim().equals(2))
}

/// The point of the reference hatch line must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_ref_hatch_line2_d(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.point_of_reference_hatch_line().exists())
        .or(|| this.point_of_reference_hatch_line().dim().equals(2))
}

/// The entity `IfcFillAreaStyleTiles`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFillAreaStyleTiles::tiling_pattern] (required)
/// 2. [IfcFillAreaStyleTiles::tiles] (required)
/// 3. [IfcFillAreaStyleTiles::tiling_scale] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTiles<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTiles: IfcGeometricRepresentationItem, [IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleTiles<'m>;
    TILING_PATTERN: rt::List<'m, IfcVector<'m>> = TilingPattern,
    TILES: rt::List<'m, IfcStyledItem<'m>> = Tiles,
    TILING_SCALE: IfcPositiveRatioMeasure = TilingScale);

impl<'m> IfcFillAreaStyleTiles<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        tiling_pattern: impl rt::Input<rt::List<'m, IfcVector<'m>>>,
        tiles: impl rt::Input<rt::List<'m, IfcStyledItem<'m>>>,
        tiling_scale: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTiles::TilingPattern, tiling_pattern.into_item()),
            (attr::IfcFillAreaStyleTiles::Tiles, tiles.into_item()),
            (attr::IfcFillAreaStyleTiles::TilingScale, tiling_scale.into_item()),
        ])
    }

    /// Reads the attribute `TilingPattern : LIST [2:2] OF IfcVector`.
    #[inline]
    pub fn tiling_pattern(&self) -> Result<rt::List<'m, IfcVector<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// Reads the attribute `Tiles : SET [1:?] OF IfcStyledItem`.
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcStyledItem<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// Reads the attribute `TilingScale : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn tiling_scale(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingScale)
    }
}

/// The entity `IfcFilter`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcFilter::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFilter<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcFilter: IfcFlowTreatmentDevice, []);
support::attributes!(IfcFilter<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilter<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFilterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFilterTypeEnum>> {
        support::get(self, attr::IfcFilter::PredefinedType)
    }

    /// Checks the rule `IfcFilter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_filter_correct_predefined_type)
    }

    /// Checks the rule `IfcFilter.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFilterType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_filter_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_filter_correct_predefined_type(this: &Maybe<IfcFilter>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFilterType.
pub(super) fn ifc_filter_correct_type_assigned(this: &Maybe<IfcFilter>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFilterType))
}

/// The entity `IfcFilterType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcFilterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFilterType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcFilterType: IfcFlowTreatmentDeviceType, []);
support::attributes!(IfcFilterType<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFilterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFilterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFilterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// Checks the rule `IfcFilterType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_filter_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_filter_type_correct_predefined_type(
    this: &Maybe<IfcFilterType>,
) -> Logical {
    this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFireSuppressionTerminal`.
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
/// 9. [IfcFireSuppressionTerminal::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFireSuppressionTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcFireSuppressionTerminal: IfcFlowTerminal, []);
support::attributes!(IfcFireSuppressionTerminal<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFireSuppressionTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFireSuppressionTerminalTypeEnum>> {
        support::get(self, attr::IfcFireSuppressionTerminal::PredefinedType)
    }

    /// Checks the rule `IfcFireSuppressionTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_correct_predefined_type)
    }

    /// Checks the rule `IfcFireSuppressionTerminal.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFireSuppressionTerminalType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_fire_suppression_terminal_correct_predefined_type(
    this: &Maybe<IfcFireSuppressionTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFireSuppressionTerminalType.
pub(super) fn ifc_fire_suppression_terminal_correct_type_assigned(
    this: &Maybe<IfcFireSuppressionTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcFireSuppressionTerminalType)
        })
}

/// The entity `IfcFireSuppressionTerminalType`.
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
/// 10. [IfcFireSuppressionTerminalType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFireSuppressionTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcFireSuppressionTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcFireSuppressionTerminalType<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFireSuppressionTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcFireSuppressionTerminalType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFireSuppressionTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFireSuppressionTerminalTypeEnum> {
        support::get(self, attr::IfcFireSuppressionTerminalType::PredefinedType)
    }

    /// Checks the rule `IfcFireSuppressionTerminalType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fire_suppression_terminal_type_correct_predefined_type(
    this: &Maybe<IfcFireSuppressionTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFixedReferenceSweptAreaSolid`.
///
/// Supertypes: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid], [IfcSolidModel],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcDirectrixDerivedReferenceSweptAreaSolid].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid].
pub struct IfcFixedReferenceSweptAreaSolid<'m>(IfcDirectrixCurveSweptAreaSolid<'m>);
support::entity!(IfcFixedReferenceSweptAreaSolid: IfcDirectrixCurveSweptAreaSolid, []);
support::attributes!(IfcFixedReferenceSweptAreaSolid<'m>;
    FIXED_REFERENCE: IfcDirection<'m> = FixedReference);

impl<'m> IfcFixedReferenceSweptAreaSolid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        fixed_reference: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcDirectrixCurveSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcFixedReferenceSweptAreaSolid::FixedReference,
                fixed_reference.into_item(),
            ),
        ])
    }

    /// Reads the attribute `FixedReference : IfcDirection`.
    #[inline]
    pub fn fixed_reference(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::FixedReference)
    }
}

/// The entity `IfcFlowController`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBox], [IfcDamper], [IfcDistributionBoard],
/// [IfcElectricDistributionBoard], [IfcElectricTimeControl], [IfcFlowMeter], [IfcProtectiveDevice],
/// [IfcSwitchingDevice], [IfcValve].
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
pub struct IfcFlowController<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowController: IfcDistributionFlowElement, []);

impl<'m> IfcFlowController<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowControllerType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBoxType], [IfcDamperType], [IfcDistributionBoardType],
/// [IfcElectricDistributionBoardType], [IfcElectricTimeControlType], [IfcFlowMeterType],
/// [IfcProtectiveDeviceType], [IfcSwitchingDeviceType], [IfcValveType].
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
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowFitting`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFitting], [IfcCableFitting], [IfcDuctFitting], [IfcJunctionBox],
/// [IfcPipeFitting].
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
pub struct IfcFlowFitting<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowFitting: IfcDistributionFlowElement, []);

impl<'m> IfcFlowFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowFittingType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFittingType], [IfcCableFittingType], [IfcDuctFittingType],
/// [IfcJunctionBoxType], [IfcPipeFittingType].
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
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowInstrument`.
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
/// 9. [IfcFlowInstrument::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFlowInstrument<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcFlowInstrument: IfcDistributionControlElement, []);
support::attributes!(IfcFlowInstrument<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrument<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFlowInstrumentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowInstrumentTypeEnum>> {
        support::get(self, attr::IfcFlowInstrument::PredefinedType)
    }

    /// Checks the rule `IfcFlowInstrument.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_correct_predefined_type)
    }

    /// Checks the rule `IfcFlowInstrument.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFlowInstrumentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_flow_instrument_correct_predefined_type(
    this: &Maybe<IfcFlowInstrument>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFlowInstrumentType.
pub(super) fn ifc_flow_instrument_correct_type_assigned(
    this: &Maybe<IfcFlowInstrument>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcFlowInstrumentType)
        })
}

/// The entity `IfcFlowInstrumentType`.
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
/// 10. [IfcFlowInstrumentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowInstrumentType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcFlowInstrumentType: IfcDistributionControlElementType, []);
support::attributes!(IfcFlowInstrumentType<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrumentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFlowInstrumentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFlowInstrumentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFlowInstrumentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }

    /// Checks the rule `IfcFlowInstrumentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_instrument_type_correct_predefined_type(
    this: &Maybe<IfcFlowInstrumentType>,
) -> Logical {
    this.predefined_type().differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMeter`.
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
/// 9. [IfcFlowMeter::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFlowMeter<'m>(IfcFlowController<'m>);
support::entity!(IfcFlowMeter: IfcFlowController, []);
support::attributes!(IfcFlowMeter<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeter<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFlowMeterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowMeterTypeEnum>> {
        support::get(self, attr::IfcFlowMeter::PredefinedType)
    }

    /// Checks the rule `IfcFlowMeter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_correct_predefined_type)
    }

    /// Checks the rule `IfcFlowMeter.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFlowMeterType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_flow_meter_correct_predefined_type(
    this: &Maybe<IfcFlowMeter>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFlowMeterType.
pub(super) fn ifc_flow_meter_correct_type_assigned(
    this: &Maybe<IfcFlowMeter>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFlowMeterType))
}

/// The entity `IfcFlowMeterType`.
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
/// 10. [IfcFlowMeterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMeterType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcFlowMeterType: IfcFlowControllerType, []);
support::attributes!(IfcFlowMeterType<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeterType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFlowMeterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFlowMeterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFlowMeterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// Checks the rule `IfcFlowMeterType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_meter_type_correct_predefined_type(
    this: &Maybe<IfcFlowMeterType>,
) -> Logical {
    this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMovingDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressor], [IfcFan], [IfcPump].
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
pub struct IfcFlowMovingDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowMovingDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowMovingDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowMovingDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressorType], [IfcFanType], [IfcPumpType].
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
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowSegment`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegment], [IfcCableSegment], [IfcConveyorSegment], [IfcDuctSegment],
/// [IfcPipeSegment].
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
pub struct IfcFlowSegment<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowSegment: IfcDistributionFlowElement, []);

impl<'m> IfcFlowSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowSegmentType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegmentType], [IfcCableSegmentType], [IfcConveyorSegmentType],
/// [IfcDuctSegmentType], [IfcPipeSegmentType].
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
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowStorageDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDevice], [IfcTank].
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
pub struct IfcFlowStorageDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowStorageDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowStorageDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowStorageDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDeviceType], [IfcTankType].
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
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowTerminal`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminal], [IfcAudioVisualAppliance], [IfcCommunicationsAppliance],
/// [IfcElectricAppliance], [IfcFireSuppressionTerminal], [IfcLamp], [IfcLightFixture],
/// [IfcLiquidTerminal], [IfcMedicalDevice], [IfcMobileTelecommunicationsAppliance], [IfcOutlet],
/// [IfcSanitaryTerminal], [IfcSignal], [IfcSpaceHeater], [IfcStackTerminal], [IfcWasteTerminal].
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
pub struct IfcFlowTerminal<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTerminal: IfcDistributionFlowElement, []);

impl<'m> IfcFlowTerminal<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowTerminalType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalType], [IfcAudioVisualApplianceType], [IfcCommunicationsApplianceType],
/// [IfcElectricApplianceType], [IfcFireSuppressionTerminalType], [IfcLampType],
/// [IfcLightFixtureType], [IfcLiquidTerminalType], [IfcMedicalDeviceType],
/// [IfcMobileTelecommunicationsApplianceType], [IfcOutletType], [IfcSanitaryTerminalType],
/// [IfcSignalType], [IfcSpaceHeaterType], [IfcStackTerminalType], [IfcWasteTerminalType].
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
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowTreatmentDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencer], [IfcElectricFlowTreatmentDevice], [IfcFilter], [IfcInterceptor].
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
pub struct IfcFlowTreatmentDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTreatmentDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowTreatmentDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The abstract entity `IfcFlowTreatmentDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencerType], [IfcElectricFlowTreatmentDeviceType], [IfcFilterType],
/// [IfcInterceptorType].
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
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFooting`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcFooting::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcFooting<'m>(IfcBuiltElement<'m>);
support::entity!(IfcFooting: IfcBuiltElement, []);
support::attributes!(IfcFooting<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFooting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFootingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFootingTypeEnum>> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// Checks the rule `IfcFooting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_footing_correct_predefined_type)
    }

    /// Checks the rule `IfcFooting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFootingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_footing_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_footing_correct_predefined_type(this: &Maybe<IfcFooting>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFootingType.
pub(super) fn ifc_footing_correct_type_assigned(this: &Maybe<IfcFooting>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFootingType))
}

/// The entity `IfcFootingType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcFootingType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFootingType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcFootingType: IfcBuiltElementType, []);
support::attributes!(IfcFootingType<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFootingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcFootingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFootingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFootingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFootingType::PredefinedType)
    }

    /// Checks the rule `IfcFootingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_footing_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_footing_type_correct_predefined_type(
    this: &Maybe<IfcFootingType>,
) -> Logical {
    this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFurnishingElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurniture], [IfcSystemFurnitureElement].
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
pub struct IfcFurnishingElement<'m>(IfcElement<'m>);
support::entity!(IfcFurnishingElement: IfcElement, []);

impl<'m> IfcFurnishingElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcFurnishingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurnitureType], [IfcSystemFurnitureElementType].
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
pub struct IfcFurnishingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcFurnishingElementType: IfcElementType, []);

impl<'m> IfcFurnishingElementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcFurniture`.
///
/// Supertypes: [IfcFurnishingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcFurniture::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFurniture<'m>(IfcFurnishingElement<'m>);
support::entity!(IfcFurniture: IfcFurnishingElement, []);
support::attributes!(IfcFurniture<'m>; PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurniture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurniture::PredefinedType)
    }

    /// Checks the rule `IfcFurniture.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_correct_predefined_type)
    }

    /// Checks the rule `IfcFurniture.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcFurnitureType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_furniture_correct_predefined_type(
    this: &Maybe<IfcFurniture>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFurnitureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFurnitureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcFurnitureType.
pub(super) fn ifc_furniture_correct_type_assigned(
    this: &Maybe<IfcFurniture>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcFurnitureType))
}

/// The entity `IfcFurnitureType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcFurnitureType::assembly_place] (required)
/// 11. [IfcFurnitureType::predefined_type]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnitureType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcFurnitureType: IfcFurnishingElementType, []);
support::attributes!(IfcFurnitureType<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurnitureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        assembly_place: impl rt::Input<IfcAssemblyPlaceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFurnitureType::AssemblyPlace, assembly_place.into_item()),
        ])
    }

    /// Reads the attribute `AssemblyPlace : IfcAssemblyPlaceEnum`.
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurnitureType::PredefinedType)
    }

    /// Checks the rule `IfcFurnitureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_furniture_type_correct_predefined_type(
    this: &Maybe<IfcFurnitureType>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcFurnitureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFurnitureTypeEnum::Userdefined)
            & this.element_type().exists())
}
