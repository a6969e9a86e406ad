// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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

    /// Checks the rule `IfcFace.WR1`.
    ///
    /// A face can have at most one outer bound.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_face_wr1)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_wr1(this: &Maybe<IfcFace>) -> Logical {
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
support::attributes!(IfcFaceBound<'m>; BOUND: IfcLoop<'m> = Bound, ORIENTATION: bool = Orientation);

impl<'m> IfcFaceBound<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bound: impl rt::Input<IfcLoop<'m>>,
        orientation: impl rt::Input<bool>,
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

    /// Reads the attribute `Orientation : BOOLEAN`.
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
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
        orientation: impl rt::Input<bool>,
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
///
/// Inherits rules from: [IfcFace].
pub struct IfcFaceSurface<'m>(IfcFace<'m>);
support::entity!(IfcFaceSurface: IfcFace, [IfcSurfaceOrFaceSurface]);
support::attributes!(IfcFaceSurface<'m>; FACE_SURFACE: IfcSurface<'m> = FaceSurface,
    SAME_SENSE: bool = SameSense);

impl<'m> IfcFaceSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>,
        face_surface: impl rt::Input<IfcSurface<'m>>,
        same_sense: impl rt::Input<bool>,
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

    /// Reads the attribute `SameSense : BOOLEAN`.
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// The entity `IfcFacetedBrep`.
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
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
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
/// 2. [IfcFacetedBrepWithVoids::voids] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFacetedBrepWithVoids<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrepWithVoids: IfcManifoldSolidBrep, []);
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

/// The entity `IfcFanType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcFanType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFanTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFanType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFanTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// Checks the rule `IfcFanType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_fan_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_fan_type_wr1(this: &Maybe<IfcFanType>) -> Logical {
    this.predefined_type().differs(IfcFanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFanTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFastener`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcMechanicalFastener].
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
pub struct IfcFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcFastener: IfcElementComponent, []);

impl<'m> IfcFastener<'m> {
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

/// The entity `IfcFastenerType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcMechanicalFastenerType].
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
pub struct IfcFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcFastenerType: IfcElementComponentType, []);

impl<'m> IfcFastenerType<'m> {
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

/// The abstract entity `IfcFeatureElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFeatureElementAddition], [IfcFeatureElementSubtraction].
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
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, []);

/// The abstract entity `IfcFeatureElementAddition`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcProjectionElement].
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
/// Inverse attributes: [IfcFeatureElementAddition::projects_elements].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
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
/// Subtypes: [IfcEdgeFeature], [IfcOpeningElement].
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
/// Inverse attributes: [IfcFeatureElementSubtraction::voids_elements].
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, []);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// Looks up the inverse attribute `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`.
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }
}

/// The entity `IfcFillAreaStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
pub struct IfcFillAreaStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcFillAreaStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcFillAreaStyle<'m>;
    FILL_STYLES: rt::List<'m, IfcFillStyleSelect<'m>> = FillStyles);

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

    /// Checks the rule `IfcFillAreaStyle.WR11`.
    ///
    /// A fill can have at most one colour.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr11)
    }

    /// Checks the rule `IfcFillAreaStyle.WR12`.
    ///
    /// A fill can have at most one externally defined hatching.
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr12)
    }

    /// Checks the rule `IfcFillAreaStyle.WR13`.
    ///
    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    #[inline]
    pub fn check_wr13(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr13)
    }
}

/// A fill can have at most one colour.
pub(super) fn ifc_fill_area_style_wr11(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    this.fill_styles().count(|style| style.is_type(ty::IfcColour)).at_most(1)
}

/// A fill can have at most one externally defined hatching.
pub(super) fn ifc_fill_area_style_wr12(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    this.fill_styles()
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

/// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
pub(super) fn ifc_fill_area_style_wr13(this: &Maybe<IfcFillAreaStyle>) -> Logical {
    Logical::from(algorithms::ifc_correct_fill_area_style(&this.fill_styles()))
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

    /// Checks the rule `IfcFillAreaStyleHatching.WR21`.
    ///
    /// The next hatch line cannot be given by a repeat in two directions.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr21)
    }

    /// Checks the rule `IfcFillAreaStyleHatching.WR22`.
    ///
    /// The start of the pattern must be two-dimensional.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr22)
    }

    /// Checks the rule `IfcFillAreaStyleHatching.WR23`.
    ///
    /// The point of the reference hatch line must be two-dimensional.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr23)
    }
}

/// The next hatch line cannot be given by a repeat in two directions.
pub(super) fn ifc_fill_area_style_hatching_wr21(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    Logical::from(
        !this.start_of_next_hatch_line().is(entity::IfcTwoDirectionRepeatFactor),
    )
}

/// The start of the pattern must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_wr22(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.pattern_start().exists()).or(|| this.pattern_start().dim().equals(2))
}

/// The point of the reference hatch line must be two-dimensional.
pub(super) fn ifc_fill_area_style_hatching_wr23(
    this: &Maybe<IfcFillAreaStyleHatching>,
) -> Logical {
    (!this.point_of_reference_hatch_line().exists())
        .or(|| this.point_of_reference_hatch_line().dim().equals(2))
}

/// The entity `IfcFillAreaStyleTileSymbolWithStyle`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFillAreaStyleTileSymbolWithStyle::symbol] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTileSymbolWithStyle<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTileSymbolWithStyle: IfcGeometricRepresentationItem,
    [IfcFillAreaStyleTileShapeSelect]);
support::attributes!(IfcFillAreaStyleTileSymbolWithStyle<'m>;
    SYMBOL: IfcAnnotationSymbolOccurrence<'m> = Symbol);

impl<'m> IfcFillAreaStyleTileSymbolWithStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        symbol: impl rt::Input<IfcAnnotationSymbolOccurrence<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTileSymbolWithStyle::Symbol, symbol.into_item()),
        ])
    }

    /// Reads the attribute `Symbol : IfcAnnotationSymbolOccurrence`.
    #[inline]
    pub fn symbol(&self) -> Result<IfcAnnotationSymbolOccurrence<'m>> {
        support::get(self, attr::IfcFillAreaStyleTileSymbolWithStyle::Symbol)
    }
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
    TILING_PATTERN: IfcOneDirectionRepeatFactor<'m> = TilingPattern,
    TILES: rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>> = Tiles,
    TILING_SCALE: IfcPositiveRatioMeasure = TilingScale);

impl<'m> IfcFillAreaStyleTiles<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        tiling_pattern: impl rt::Input<IfcOneDirectionRepeatFactor<'m>>,
        tiles: impl rt::Input<rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>>>,
        tiling_scale: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcFillAreaStyleTiles::TilingPattern, tiling_pattern.into_item()),
            (attr::IfcFillAreaStyleTiles::Tiles, tiles.into_item()),
            (attr::IfcFillAreaStyleTiles::TilingScale, tiling_scale.into_item()),
        ])
    }

    /// Reads the attribute `TilingPattern : IfcOneDirectionRepeatFactor`.
    #[inline]
    pub fn tiling_pattern(&self) -> Result<IfcOneDirectionRepeatFactor<'m>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// Reads the attribute `Tiles : SET [1:?] OF IfcFillAreaStyleTileShapeSelect`.
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// Reads the attribute `TilingScale : IfcPositiveRatioMeasure`.
    #[inline]
    pub fn tiling_scale(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingScale)
    }
}

/// The entity `IfcFilterType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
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
/// 10. [IfcFilterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFilterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFilterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFilterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// Checks the rule `IfcFilterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_filter_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_filter_type_wr1(this: &Maybe<IfcFilterType>) -> Logical {
    this.predefined_type().differs(IfcFilterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFilterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFireSuppressionTerminalType`.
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
/// 10. [IfcFireSuppressionTerminalType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFireSuppressionTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// The entity `IfcFlowController`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricDistributionPoint].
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
pub struct IfcFlowController<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowController: IfcDistributionFlowElement, []);

impl<'m> IfcFlowController<'m> {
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

/// The abstract entity `IfcFlowControllerType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBoxType], [IfcDamperType], [IfcElectricTimeControlType],
/// [IfcFlowMeterType], [IfcProtectiveDeviceType], [IfcSwitchingDeviceType], [IfcValveType].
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
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowFitting`.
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
pub struct IfcFlowFitting<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowFitting: IfcDistributionFlowElement, []);

impl<'m> IfcFlowFitting<'m> {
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

/// The abstract entity `IfcFlowFittingType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFittingType], [IfcDuctFittingType], [IfcJunctionBoxType],
/// [IfcPipeFittingType].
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
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowInstrumentType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcFlowInstrumentType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFlowInstrumentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFlowInstrumentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFlowInstrumentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }
}

/// The entity `IfcFlowMeterType`.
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
/// 10. [IfcFlowMeterType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFlowMeterTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFlowMeterType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFlowMeterTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// Checks the rule `IfcFlowMeterType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_flow_meter_type_wr1(this: &Maybe<IfcFlowMeterType>) -> Logical {
    this.predefined_type().differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFlowMeterTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcFlowMovingDevice`.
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
pub struct IfcFlowMovingDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowMovingDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowMovingDevice<'m> {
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

/// The abstract entity `IfcFlowMovingDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCompressorType], [IfcFanType], [IfcPumpType].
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
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowSegment`.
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
pub struct IfcFlowSegment<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowSegment: IfcDistributionFlowElement, []);

impl<'m> IfcFlowSegment<'m> {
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

/// The abstract entity `IfcFlowSegmentType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegmentType], [IfcCableSegmentType], [IfcDuctSegmentType],
/// [IfcPipeSegmentType].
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
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowStorageDevice`.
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
pub struct IfcFlowStorageDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowStorageDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowStorageDevice<'m> {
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

/// The abstract entity `IfcFlowStorageDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDeviceType], [IfcTankType].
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
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowTerminal`.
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
pub struct IfcFlowTerminal<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTerminal: IfcDistributionFlowElement, []);

impl<'m> IfcFlowTerminal<'m> {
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

/// The abstract entity `IfcFlowTerminalType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalType], [IfcElectricApplianceType], [IfcElectricHeaterType],
/// [IfcFireSuppressionTerminalType], [IfcGasTerminalType], [IfcLampType], [IfcLightFixtureType],
/// [IfcOutletType], [IfcSanitaryTerminalType], [IfcStackTerminalType], [IfcWasteTerminalType].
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
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, []);

/// The entity `IfcFlowTreatmentDevice`.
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
pub struct IfcFlowTreatmentDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTreatmentDevice: IfcDistributionFlowElement, []);

impl<'m> IfcFlowTreatmentDevice<'m> {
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

/// The abstract entity `IfcFlowTreatmentDeviceType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencerType], [IfcFilterType].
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
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType, []);

/// The entity `IfcFluidFlowProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcFluidFlowProperties::property_source] (required)
/// 6. [IfcFluidFlowProperties::flow_condition_time_series]
/// 7. [IfcFluidFlowProperties::velocity_time_series]
/// 8. [IfcFluidFlowProperties::flowrate_time_series]
/// 9. [IfcFluidFlowProperties::fluid] (required)
/// 10. [IfcFluidFlowProperties::pressure_time_series]
/// 11. [IfcFluidFlowProperties::user_defined_property_source]
/// 12. [IfcFluidFlowProperties::temperature_single_value]
/// 13. [IfcFluidFlowProperties::wet_bulb_temperature_single_value]
/// 14. [IfcFluidFlowProperties::wet_bulb_temperature_time_series]
/// 15. [IfcFluidFlowProperties::temperature_time_series]
/// 16. [IfcFluidFlowProperties::flowrate_single_value]
/// 17. [IfcFluidFlowProperties::flow_condition_single_value]
/// 18. [IfcFluidFlowProperties::velocity_single_value]
/// 19. [IfcFluidFlowProperties::pressure_single_value]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcFluidFlowProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcFluidFlowProperties: IfcPropertySetDefinition, []);
support::attributes!(IfcFluidFlowProperties<'m>;
    PROPERTY_SOURCE: IfcPropertySourceEnum = PropertySource,
    FLOW_CONDITION_TIME_SERIES: IfcTimeSeries<'m> = FlowConditionTimeSeries,
    VELOCITY_TIME_SERIES: IfcTimeSeries<'m> = VelocityTimeSeries,
    FLOWRATE_TIME_SERIES: IfcTimeSeries<'m> = FlowrateTimeSeries, FLUID: IfcMaterial<'m> = Fluid,
    PRESSURE_TIME_SERIES: IfcTimeSeries<'m> = PressureTimeSeries,
    USER_DEFINED_PROPERTY_SOURCE: IfcLabel<'m> = UserDefinedPropertySource,
    TEMPERATURE_SINGLE_VALUE: IfcThermodynamicTemperatureMeasure = TemperatureSingleValue,
    WET_BULB_TEMPERATURE_SINGLE_VALUE: IfcThermodynamicTemperatureMeasure = WetBulbTemperatureSingleValue,
    WET_BULB_TEMPERATURE_TIME_SERIES: IfcTimeSeries<'m> = WetBulbTemperatureTimeSeries,
    TEMPERATURE_TIME_SERIES: IfcTimeSeries<'m> = TemperatureTimeSeries,
    FLOWRATE_SINGLE_VALUE: IfcDerivedMeasureValue<'m> = FlowrateSingleValue,
    FLOW_CONDITION_SINGLE_VALUE: IfcPositiveRatioMeasure = FlowConditionSingleValue,
    VELOCITY_SINGLE_VALUE: IfcLinearVelocityMeasure = VelocitySingleValue,
    PRESSURE_SINGLE_VALUE: IfcPressureMeasure = PressureSingleValue);

impl<'m> IfcFluidFlowProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        property_source: impl rt::Input<IfcPropertySourceEnum>,
        fluid: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFluidFlowProperties::PropertySource, property_source.into_item()),
            (attr::IfcFluidFlowProperties::Fluid, fluid.into_item()),
        ])
    }

    /// Reads the attribute `PropertySource : IfcPropertySourceEnum`.
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcFluidFlowProperties::PropertySource)
    }

    /// Reads the attribute `FlowConditionTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn flow_condition_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionTimeSeries)
    }

    /// Reads the attribute `VelocityTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn velocity_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocityTimeSeries)
    }

    /// Reads the attribute `FlowrateTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn flowrate_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateTimeSeries)
    }

    /// Reads the attribute `Fluid : IfcMaterial`.
    #[inline]
    pub fn fluid(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcFluidFlowProperties::Fluid)
    }

    /// Reads the attribute `PressureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn pressure_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureTimeSeries)
    }

    /// Reads the attribute `UserDefinedPropertySource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::UserDefinedPropertySource)
    }

    /// Reads the attribute `TemperatureSingleValue : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureSingleValue)
    }

    /// Reads the attribute `WetBulbTemperatureSingleValue : OPTIONAL
    /// IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn wet_bulb_temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureSingleValue)
    }

    /// Reads the attribute `WetBulbTemperatureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn wet_bulb_temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureTimeSeries)
    }

    /// Reads the attribute `TemperatureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[inline]
    pub fn temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureTimeSeries)
    }

    /// Reads the attribute `FlowrateSingleValue : OPTIONAL IfcDerivedMeasureValue`.
    #[inline]
    pub fn flowrate_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateSingleValue)
    }

    /// Reads the attribute `FlowConditionSingleValue : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn flow_condition_single_value(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionSingleValue)
    }

    /// Reads the attribute `VelocitySingleValue : OPTIONAL IfcLinearVelocityMeasure`.
    #[inline]
    pub fn velocity_single_value(&self) -> Result<Option<IfcLinearVelocityMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocitySingleValue)
    }

    /// Reads the attribute `PressureSingleValue : OPTIONAL IfcPressureMeasure`.
    #[inline]
    pub fn pressure_single_value(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureSingleValue)
    }
}

/// The entity `IfcFooting`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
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
/// 9. [IfcFooting::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFooting<'m>(IfcBuildingElement<'m>);
support::entity!(IfcFooting: IfcBuildingElement, []);
support::attributes!(IfcFooting<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFooting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcFootingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFooting::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcFootingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// Checks the rule `IfcFooting.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_footing_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_footing_wr1(this: &Maybe<IfcFooting>) -> Logical {
    this.predefined_type().differs(IfcFootingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFootingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcFuelProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcFuelProperties::combustion_temperature]
/// 3. [IfcFuelProperties::carbon_content]
/// 4. [IfcFuelProperties::lower_heating_value]
/// 5. [IfcFuelProperties::higher_heating_value]
///
/// Must be unique: `Material`.
pub struct IfcFuelProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcFuelProperties: IfcMaterialProperties, []);
support::attributes!(IfcFuelProperties<'m>;
    COMBUSTION_TEMPERATURE: IfcThermodynamicTemperatureMeasure = CombustionTemperature,
    CARBON_CONTENT: IfcPositiveRatioMeasure = CarbonContent,
    LOWER_HEATING_VALUE: IfcHeatingValueMeasure = LowerHeatingValue,
    HIGHER_HEATING_VALUE: IfcHeatingValueMeasure = HigherHeatingValue);

impl<'m> IfcFuelProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `CombustionTemperature : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[inline]
    pub fn combustion_temperature(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFuelProperties::CombustionTemperature)
    }

    /// Reads the attribute `CarbonContent : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn carbon_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFuelProperties::CarbonContent)
    }

    /// Reads the attribute `LowerHeatingValue : OPTIONAL IfcHeatingValueMeasure`.
    #[inline]
    pub fn lower_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::LowerHeatingValue)
    }

    /// Reads the attribute `HigherHeatingValue : OPTIONAL IfcHeatingValueMeasure`.
    #[inline]
    pub fn higher_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::HigherHeatingValue)
    }
}

/// The entity `IfcFurnishingElement`.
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
pub struct IfcFurnishingElement<'m>(IfcElement<'m>);
support::entity!(IfcFurnishingElement: IfcElement, []);

impl<'m> IfcFurnishingElement<'m> {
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

/// The entity `IfcFurnishingElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcFurnitureType], [IfcSystemFurnitureElementType].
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
pub struct IfcFurnishingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcFurnishingElementType: IfcElementType, []);

impl<'m> IfcFurnishingElementType<'m> {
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

/// The entity `IfcFurnitureStandard`.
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
pub struct IfcFurnitureStandard<'m>(IfcControl<'m>);
support::entity!(IfcFurnitureStandard: IfcControl, []);

impl<'m> IfcFurnitureStandard<'m> {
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

/// The entity `IfcFurnitureType`.
///
/// Supertypes: [IfcFurnishingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcFurnitureType::assembly_place] (required)
///
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnitureType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcFurnitureType: IfcFurnishingElementType, []);
support::attributes!(IfcFurnitureType<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace);

impl<'m> IfcFurnitureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        assembly_place: impl rt::Input<IfcAssemblyPlaceEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcFurnitureType::AssemblyPlace, assembly_place.into_item()),
        ])
    }

    /// Reads the attribute `AssemblyPlace : IfcAssemblyPlaceEnum`.
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }
}
