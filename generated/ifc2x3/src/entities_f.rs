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

/// One patch of a shape's skin, outlined by one or more loops.
///
/// The entity `IfcFace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcface.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceSurface].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectedFaceSet::cfs_faces].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcFace<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcFace: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcFace<'m>; BOUNDS: rt::List<'m, IfcFaceBound<'m>> = Bounds);

impl<'m> IfcFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(bounds: impl rt::Input<rt::List<'m, IfcFaceBound<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcFace::Bounds, bounds.into_item())])
    }

    /// The loops that form the outline and any holes.
    ///
    /// Reads the attribute `Bounds : SET [1:?] OF IfcFaceBound`.
    #[doc(alias = "Bounds")]
    #[inline]
    pub fn bounds(&self) -> Result<rt::List<'m, IfcFaceBound<'m>>> {
        support::get(self, attr::IfcFace::Bounds)
    }

    /// A face can have at most one outer bound.
    ///
    /// Checks the rule `IfcFace.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_face_wr1)
    }
}

/// A face can have at most one outer bound.
pub(super) fn ifc_face_wr1(this: &Maybe<IfcFace>) -> Logical {
    this.bounds().count(|temp| temp.is(entity::IfcFaceOuterBound)).at_most(1)
}

/// A shape given as groups of joined faces, which need not enclose a volume.
///
/// The entity `IfcFaceBasedSurfaceModel`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcfacebasedsurfacemodel.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBasedSurfaceModel::fbsm_faces] (required)
///
/// Derived attributes: [IfcFaceBasedSurfaceModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The groups of faces that make up the shape.
    ///
    /// Reads the attribute `FbsmFaces : SET [1:?] OF IfcConnectedFaceSet`.
    #[doc(alias = "FbsmFaces")]
    #[inline]
    pub fn fbsm_faces(&self) -> Result<rt::List<'m, IfcConnectedFaceSet<'m>>> {
        support::get(self, attr::IfcFaceBasedSurfaceModel::FbsmFaces)
    }

    /// How many coordinates a point of this geometry has, which here is always 3.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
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

/// A loop used as an edge of a face, either its outline or a hole.
///
/// The entity `IfcFaceBound`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcfacebound.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcFaceOuterBound].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFace::bounds].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
    #[doc(alias = "Bound")]
    #[inline]
    pub fn bound(&self) -> Result<IfcLoop<'m>> {
        support::get(self, attr::IfcFaceBound::Bound)
    }

    /// False if the loop must be walked backwards for this face.
    ///
    /// Reads the attribute `Orientation : BOOLEAN`.
    #[doc(alias = "Orientation")]
    #[inline]
    pub fn orientation(&self) -> Result<bool> {
        support::get(self, attr::IfcFaceBound::Orientation)
    }
}

/// The loop that is a face's outline, as opposed to a hole in it.
///
/// The entity `IfcFaceOuterBound`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcfaceouterbound.htm).
///
/// Supertypes: [IfcFaceBound], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFaceBound::bound] (required)
/// 2. [IfcFaceBound::orientation] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcFace::bounds],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

/// A face that lies on an explicit, possibly curved, surface.
///
/// The entity `IfcFaceSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcfacesurface.htm).
///
/// Supertypes: [IfcFace], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFace::bounds] (required)
/// 2. [IfcFaceSurface::face_surface] (required)
/// 3. [IfcFaceSurface::same_sense] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element].
///
/// Referred to as one of its supertypes by: [IfcConnectedFaceSet::cfs_faces],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The surface that the face is cut from.
    ///
    /// Reads the attribute `FaceSurface : IfcSurface`.
    #[doc(alias = "FaceSurface")]
    #[inline]
    pub fn face_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcFaceSurface::FaceSurface)
    }

    /// False if the face looks the opposite way to its surface's normal.
    ///
    /// Reads the attribute `SameSense : BOOLEAN`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<bool> {
        support::get(self, attr::IfcFaceSurface::SameSense)
    }
}

/// A solid described by a watertight skin of flat polygons.
///
/// The entity `IfcFacetedBrep`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcfacetedbrep.htm).
///
/// Supertypes: [IfcManifoldSolidBrep], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcFacetedBrep<'m>(IfcManifoldSolidBrep<'m>);
support::entity!(IfcFacetedBrep: IfcManifoldSolidBrep, []);

impl<'m> IfcFacetedBrep<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(outer: impl rt::Input<IfcClosedShell<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcManifoldSolidBrep::Outer, outer.into_item())])
    }
}

/// A solid with a skin of flat polygons and sealed cavities inside.
///
/// The entity `IfcFacetedBrepWithVoids`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcfacetedbrepwithvoids.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The shells around the cavities inside the solid.
    ///
    /// Reads the attribute `Voids : SET [1:?] OF IfcClosedShell`.
    #[doc(alias = "Voids")]
    #[inline]
    pub fn voids(&self) -> Result<rt::List<'m, IfcClosedShell<'m>>> {
        support::get(self, attr::IfcFacetedBrepWithVoids::Voids)
    }
}

/// The pulling and pushing loads that would break a structural joint.
///
/// The entity `IfcFailureConnectionCondition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralloadresource/lexical/ifcfailureconnectioncondition.htm).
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
///
/// Referred to as one of its supertypes by: [IfcRelConnectsStructuralMember::additional_conditions].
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
    #[doc(alias = "TensionFailureX")]
    #[inline]
    pub fn tension_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureX)
    }

    /// Reads the attribute `TensionFailureY : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "TensionFailureY")]
    #[inline]
    pub fn tension_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureY)
    }

    /// Reads the attribute `TensionFailureZ : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "TensionFailureZ")]
    #[inline]
    pub fn tension_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::TensionFailureZ)
    }

    /// Reads the attribute `CompressionFailureX : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "CompressionFailureX")]
    #[inline]
    pub fn compression_failure_x(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureX)
    }

    /// Reads the attribute `CompressionFailureY : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "CompressionFailureY")]
    #[inline]
    pub fn compression_failure_y(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureY)
    }

    /// Reads the attribute `CompressionFailureZ : OPTIONAL IfcForceMeasure`.
    #[doc(alias = "CompressionFailureZ")]
    #[inline]
    pub fn compression_failure_z(&self) -> Result<Option<IfcForceMeasure>> {
        support::get(self, attr::IfcFailureConnectionCondition::CompressionFailureZ)
    }
}

/// A model of air mover, with the performance data that its units share.
///
/// The entity `IfcFanType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcfantype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFanTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFanTypeEnum> {
        support::get(self, attr::IfcFanType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcFanType.WR1`.
    #[doc(alias = "WR1")]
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

/// A non-mechanical joint between parts, such as a weld, glue or mortar.
///
/// The entity `IfcFastener`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcfastener.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// A specification for a weld, glue or mortar joint that is used repeatedly.
///
/// The entity `IfcFastenerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedcomponentelements/lexical/ifcfastenertype.htm).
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

/// The base of modifications, such as holes and protrusions, that exist only as part of a host
/// element.
///
/// The abstract entity `IfcFeatureElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcfeatureelement.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFeatureElement<'m>(IfcElement<'m>);
support::entity!(IfcFeatureElement: IfcElement, []);

/// The base of modifications that add volume to a host element.
///
/// The abstract entity `IfcFeatureElementAddition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcfeatureelementaddition.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to by: [IfcRelProjectsElement::related_feature_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementAddition<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementAddition: IfcFeatureElement, []);

impl<'m> IfcFeatureElementAddition<'m> {
    /// The relationship to the host that gains this volume.
    ///
    /// Looks up the inverse attribute `ProjectsElements : IfcRelProjectsElement FOR
    /// RelatedFeatureElement`.
    #[doc(alias = "ProjectsElements")]
    #[inline]
    pub fn projects_elements(&self) -> Result<IfcRelProjectsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementAddition::ProjectsElements)
    }
}

/// The base of modifications that cut volume out of a host element.
///
/// The abstract entity `IfcFeatureElementSubtraction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcfeatureelementsubtraction.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to by: [IfcRelVoidsElement::related_opening_element].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, []);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// The relationship to the host that this is cut from.
    ///
    /// Looks up the inverse attribute `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`.
    #[doc(alias = "VoidsElements")]
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }
}

/// How to fill a region on a drawing: with colour, hatching or tiles.
///
/// The entity `IfcFillAreaStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillareastyle.htm).
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles],
/// [IfcPresentationStyleAssignment::styles].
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
    #[doc(alias = "FillStyles")]
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, IfcFillStyleSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyle::FillStyles)
    }

    /// A fill can have at most one colour.
    ///
    /// Checks the rule `IfcFillAreaStyle.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr11)
    }

    /// A fill can have at most one externally defined hatching.
    ///
    /// Checks the rule `IfcFillAreaStyle.WR12`.
    #[doc(alias = "WR12")]
    #[inline]
    pub fn check_wr12(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_wr12)
    }

    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    ///
    /// Checks the rule `IfcFillAreaStyle.WR13`.
    #[doc(alias = "WR13")]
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

/// A fill pattern of evenly spaced parallel lines.
///
/// The entity `IfcFillAreaStyleHatching`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillareastylehatching.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFillAreaStyle::fill_styles].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "HatchLineAppearance")]
    #[inline]
    pub fn hatch_line_appearance(&self) -> Result<IfcCurveStyle<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAppearance)
    }

    /// The step from one line to its neighbour.
    ///
    /// Reads the attribute `StartOfNextHatchLine : IfcHatchLineDistanceSelect`.
    #[doc(alias = "StartOfNextHatchLine")]
    #[inline]
    pub fn start_of_next_hatch_line(&self) -> Result<IfcHatchLineDistanceSelect<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
    }

    /// A point that the first line passes through.
    ///
    /// Reads the attribute `PointOfReferenceHatchLine : OPTIONAL IfcCartesianPoint`.
    #[doc(alias = "PointOfReferenceHatchLine")]
    #[inline]
    pub fn point_of_reference_hatch_line(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
    }

    /// Where the dashes begin on the first line.
    ///
    /// Reads the attribute `PatternStart : OPTIONAL IfcCartesianPoint`.
    #[doc(alias = "PatternStart")]
    #[inline]
    pub fn pattern_start(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PatternStart)
    }

    /// Reads the attribute `HatchLineAngle : IfcPlaneAngleMeasure`.
    #[doc(alias = "HatchLineAngle")]
    #[inline]
    pub fn hatch_line_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAngle)
    }

    /// The next hatch line cannot be given by a repeat in two directions.
    ///
    /// Checks the rule `IfcFillAreaStyleHatching.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr21)
    }

    /// The start of the pattern must be two-dimensional.
    ///
    /// Checks the rule `IfcFillAreaStyleHatching.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_wr22)
    }

    /// The point of the reference hatch line must be two-dimensional.
    ///
    /// Checks the rule `IfcFillAreaStyleHatching.WR23`.
    #[doc(alias = "WR23")]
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

/// A styled symbol that serves as the repeated tile of a fill.
///
/// The entity `IfcFillAreaStyleTileSymbolWithStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillareastyletilesymbolwithstyle.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFillAreaStyleTileSymbolWithStyle::symbol] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFillAreaStyleTiles::tiles].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
    #[doc(alias = "Symbol")]
    #[inline]
    pub fn symbol(&self) -> Result<IfcAnnotationSymbolOccurrence<'m>> {
        support::get(self, attr::IfcFillAreaStyleTileSymbolWithStyle::Symbol)
    }
}

/// A fill that repeats a small picture across a region.
///
/// The entity `IfcFillAreaStyleTiles`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcfillareastyletiles.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcFillAreaStyleTiles::tiling_pattern] (required)
/// 2. [IfcFillAreaStyleTiles::tiles] (required)
/// 3. [IfcFillAreaStyleTiles::tiling_scale] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcFillAreaStyle::fill_styles].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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

    /// The steps by which the picture repeats.
    ///
    /// Reads the attribute `TilingPattern : IfcOneDirectionRepeatFactor`.
    #[doc(alias = "TilingPattern")]
    #[inline]
    pub fn tiling_pattern(&self) -> Result<IfcOneDirectionRepeatFactor<'m>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// Reads the attribute `Tiles : SET [1:?] OF IfcFillAreaStyleTileShapeSelect`.
    #[doc(alias = "Tiles")]
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcFillAreaStyleTileShapeSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// Reads the attribute `TilingScale : IfcPositiveRatioMeasure`.
    #[doc(alias = "TilingScale")]
    #[inline]
    pub fn tiling_scale(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingScale)
    }
}

/// A catalogue strainer or air cleaner, shared by each one fitted.
///
/// The entity `IfcFilterType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcfiltertype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFilterTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcFilterType.WR1`.
    #[doc(alias = "WR1")]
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

/// A model of sprinkler head, hydrant or hose reel, described once for all installed.
///
/// The entity `IfcFireSuppressionTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcplumbingfireprotectiondomain/lexical/ifcfiresuppressionterminaltype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFireSuppressionTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFireSuppressionTerminalTypeEnum> {
        support::get(self, attr::IfcFireSuppressionTerminalType::PredefinedType)
    }
}

/// A device that limits or stops what passes through a network, such as a valve, damper or switch.
///
/// The entity `IfcFlowController`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowcontroller.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of product models for valves, dampers, switches and meters.
///
/// The abstract entity `IfcFlowControllerType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowcontrollertype.htm).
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
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType, []);

/// A piece that joins runs of pipe, duct or cable, such as a bend or branch.
///
/// The entity `IfcFlowFitting`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowfitting.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of catalogue entries for bends, branches and other joining pieces.
///
/// The abstract entity `IfcFlowFittingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowfittingtype.htm).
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
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, []);

/// A model of gauge or thermometer, shared by those fitted.
///
/// The entity `IfcFlowInstrumentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcbuildingcontrolsdomain/lexical/ifcflowinstrumenttype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFlowInstrumentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }
}

/// A model of utility meter, with the data common to its units.
///
/// The entity `IfcFlowMeterType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcflowmetertype.htm).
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFlowMeterTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcFlowMeterType.WR1`.
    #[doc(alias = "WR1")]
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

/// A machine that drives liquid or gas through a network, such as a pump, fan or compressor.
///
/// The entity `IfcFlowMovingDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowmovingdevice.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of product models for pumps, fans and compressors.
///
/// The abstract entity `IfcFlowMovingDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowmovingdevicetype.htm).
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
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType, []);

/// One run of pipe, duct, cable or tray in a services network.
///
/// The entity `IfcFlowSegment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowsegment.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of specifications for pipe, duct and cable stock.
///
/// The abstract entity `IfcFlowSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowsegmenttype.htm).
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
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, []);

/// Something that holds fluid or energy in a network until needed, such as a tank or battery.
///
/// The entity `IfcFlowStorageDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowstoragedevice.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of product models for tanks and batteries.
///
/// The abstract entity `IfcFlowStorageDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowstoragedevicetype.htm).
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
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType, []);

/// A point where a services network meets its users, such as a tap, air grille, socket or light.
///
/// The entity `IfcFlowTerminal`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowterminal.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of product models for sinks, grilles, lights and other network end points.
///
/// The abstract entity `IfcFlowTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowterminaltype.htm).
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
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, []);

/// A device that cleans or quietens what flows through it, such as a filter or silencer.
///
/// The entity `IfcFlowTreatmentDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowtreatmentdevice.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure],
/// [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// The base of product models for filters, traps and silencers.
///
/// The abstract entity `IfcFlowTreatmentDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcflowtreatmentdevicetype.htm).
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
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType, []);

/// The temperature, pressure, speed and rate of a moving liquid or gas, as single values or over
/// time.
///
/// The entity `IfcFluidFlowProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcfluidflowproperties.htm).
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
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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
    #[doc(alias = "PropertySource")]
    #[inline]
    pub fn property_source(&self) -> Result<IfcPropertySourceEnum> {
        support::get(self, attr::IfcFluidFlowProperties::PropertySource)
    }

    /// Reads the attribute `FlowConditionTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "FlowConditionTimeSeries")]
    #[inline]
    pub fn flow_condition_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionTimeSeries)
    }

    /// Reads the attribute `VelocityTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "VelocityTimeSeries")]
    #[inline]
    pub fn velocity_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocityTimeSeries)
    }

    /// Reads the attribute `FlowrateTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "FlowrateTimeSeries")]
    #[inline]
    pub fn flowrate_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateTimeSeries)
    }

    /// Reads the attribute `Fluid : IfcMaterial`.
    #[doc(alias = "Fluid")]
    #[inline]
    pub fn fluid(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcFluidFlowProperties::Fluid)
    }

    /// Reads the attribute `PressureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "PressureTimeSeries")]
    #[inline]
    pub fn pressure_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureTimeSeries)
    }

    /// Reads the attribute `UserDefinedPropertySource : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedPropertySource")]
    #[inline]
    pub fn user_defined_property_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::UserDefinedPropertySource)
    }

    /// Reads the attribute `TemperatureSingleValue : OPTIONAL IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "TemperatureSingleValue")]
    #[inline]
    pub fn temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureSingleValue)
    }

    /// Reads the attribute `WetBulbTemperatureSingleValue : OPTIONAL
    /// IfcThermodynamicTemperatureMeasure`.
    #[doc(alias = "WetBulbTemperatureSingleValue")]
    #[inline]
    pub fn wet_bulb_temperature_single_value(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureSingleValue)
    }

    /// Reads the attribute `WetBulbTemperatureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "WetBulbTemperatureTimeSeries")]
    #[inline]
    pub fn wet_bulb_temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::WetBulbTemperatureTimeSeries)
    }

    /// Reads the attribute `TemperatureTimeSeries : OPTIONAL IfcTimeSeries`.
    #[doc(alias = "TemperatureTimeSeries")]
    #[inline]
    pub fn temperature_time_series(&self) -> Result<Option<IfcTimeSeries<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::TemperatureTimeSeries)
    }

    /// Reads the attribute `FlowrateSingleValue : OPTIONAL IfcDerivedMeasureValue`.
    #[doc(alias = "FlowrateSingleValue")]
    #[inline]
    pub fn flowrate_single_value(&self) -> Result<Option<IfcDerivedMeasureValue<'m>>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowrateSingleValue)
    }

    /// Reads the attribute `FlowConditionSingleValue : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "FlowConditionSingleValue")]
    #[inline]
    pub fn flow_condition_single_value(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::FlowConditionSingleValue)
    }

    /// Reads the attribute `VelocitySingleValue : OPTIONAL IfcLinearVelocityMeasure`.
    #[doc(alias = "VelocitySingleValue")]
    #[inline]
    pub fn velocity_single_value(&self) -> Result<Option<IfcLinearVelocityMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::VelocitySingleValue)
    }

    /// Reads the attribute `PressureSingleValue : OPTIONAL IfcPressureMeasure`.
    #[doc(alias = "PressureSingleValue")]
    #[inline]
    pub fn pressure_single_value(&self) -> Result<Option<IfcPressureMeasure>> {
        support::get(self, attr::IfcFluidFlowProperties::PressureSingleValue)
    }
}

/// A shallow foundation, such as a pad or strip, that spreads a structure's weight onto the ground.
///
/// The entity `IfcFooting`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcfooting.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcFootingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcFooting.WR1`.
    #[doc(alias = "WR1")]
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

/// How a material burns: its heat yield, flame temperature and carbon share.
///
/// The entity `IfcFuelProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcfuelproperties.htm).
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
    #[doc(alias = "CombustionTemperature")]
    #[inline]
    pub fn combustion_temperature(
        &self,
    ) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcFuelProperties::CombustionTemperature)
    }

    /// Reads the attribute `CarbonContent : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "CarbonContent")]
    #[inline]
    pub fn carbon_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcFuelProperties::CarbonContent)
    }

    /// Reads the attribute `LowerHeatingValue : OPTIONAL IfcHeatingValueMeasure`.
    #[doc(alias = "LowerHeatingValue")]
    #[inline]
    pub fn lower_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::LowerHeatingValue)
    }

    /// Reads the attribute `HigherHeatingValue : OPTIONAL IfcHeatingValueMeasure`.
    #[doc(alias = "HigherHeatingValue")]
    #[inline]
    pub fn higher_heating_value(&self) -> Result<Option<IfcHeatingValueMeasure>> {
        support::get(self, attr::IfcFuelProperties::HigherHeatingValue)
    }
}

/// An item that fits out a room, such as a desk or cupboard, whether loose or built in.
///
/// The entity `IfcFurnishingElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcfurnishingelement.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by],
/// [IfcElement::has_structural_member], [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::has_coverings], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_ports], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPortToElement::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsStructuralElement::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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

/// Shared product data for items that fit out rooms.
///
/// The entity `IfcFurnishingElementType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcfurnishingelementtype.htm).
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

/// An organization's rule for what furniture a person should be given.
///
/// The entity `IfcFurnitureStandard`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcfurniturestandard.htm).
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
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

/// A catalogue chair, table or similar piece, whose shape all placed copies reuse.
///
/// The entity `IfcFurnitureType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcfurnituretype.htm).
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

    /// Whether the parts are put together in a factory or on site.
    ///
    /// Reads the attribute `AssemblyPlace : IfcAssemblyPlaceEnum`.
    #[doc(alias = "AssemblyPlace")]
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }
}
