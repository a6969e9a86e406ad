// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of standard cross sections, such as rectangles and I shapes, that a few dimensions
/// describe.
///
/// The abstract entity `IfcParameterizedProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcparameterizedprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcAsymmetricIShapeProfileDef], [IfcCShapeProfileDef], [IfcCircleProfileDef],
/// [IfcEllipseProfileDef], [IfcIShapeProfileDef], [IfcLShapeProfileDef], [IfcRectangleProfileDef],
/// [IfcTShapeProfileDef], [IfcTrapeziumProfileDef], [IfcUShapeProfileDef], [IfcZShapeProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
///
/// Inherited inverse attributes: [IfcProfileDef::has_external_reference],
/// [IfcProfileDef::has_properties].
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// Shifts and turns the section within its plane.
    ///
    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement2D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement2D<'m>>> {
        support::get(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// A chain of edges, each starting where the one before ends.
///
/// The entity `IfcPath`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcpath.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPath::edge_list] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPath<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcPath: IfcTopologicalRepresentationItem, []);
support::attributes!(IfcPath<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcPath<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPath::EdgeList, edge_list.into_item())])
    }

    /// Reads the attribute `EdgeList : LIST [1:?] OF UNIQUE IfcOrientedEdge`.
    #[doc(alias = "EdgeList")]
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcPath::EdgeList)
    }

    /// Each edge must begin at the vertex where the one before it ends.
    ///
    /// Checks the rule `IfcPath.IsContinuous`.
    #[doc(alias = "IsContinuous")]
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_path_is_continuous)
    }
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_path_is_continuous(this: &Maybe<IfcPath>) -> Logical {
    algorithms::ifc_path_head_to_tail(this)
}

/// A curve drawn in a surface's own (u, v) coordinates, so that it lies exactly on the surface.
///
/// The entity `IfcPcurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcpcurve.htm).
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPcurve::basis_surface] (required)
/// 2. [IfcPcurve::reference_curve] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcSurfaceCurve::associated_geometry].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPcurve<'m>(IfcCurve<'m>);
support::entity!(IfcPcurve: IfcCurve, [IfcCurveOnSurface]);
support::attributes!(IfcPcurve<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    REFERENCE_CURVE: IfcCurve<'m> = ReferenceCurve);

impl<'m> IfcPcurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        reference_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPcurve::BasisSurface, basis_surface.into_item()),
            (attr::IfcPcurve::ReferenceCurve, reference_curve.into_item()),
        ])
    }

    /// The surface drawn on.
    ///
    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPcurve::BasisSurface)
    }

    /// The 2D curve whose coordinates are read as u and v.
    ///
    /// Reads the attribute `ReferenceCurve : IfcCurve`.
    #[doc(alias = "ReferenceCurve")]
    #[inline]
    pub fn reference_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPcurve::ReferenceCurve)
    }

    /// The curve in the surface's parameters must be two-dimensional.
    ///
    /// Checks the rule `IfcPcurve.DimIs2D`.
    #[doc(alias = "DimIs2D")]
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_pcurve_dim_is2_d)
    }
}

/// The curve in the surface's parameters must be two-dimensional.
pub(super) fn ifc_pcurve_dim_is2_d(this: &Maybe<IfcPcurve>) -> Logical {
    this.reference_curve().dim().equals(2)
}

/// A record of how something behaved over time, such as logged sensor readings.
///
/// The entity `IfcPerformanceHistory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifccontrolextension/lexical/ifcperformancehistory.htm).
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
/// 7. [IfcPerformanceHistory::life_cycle_phase] (required)
/// 8. [IfcPerformanceHistory::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcPerformanceHistory<'m>(IfcControl<'m>);
support::entity!(IfcPerformanceHistory: IfcControl, []);
support::attributes!(IfcPerformanceHistory<'m>; LIFE_CYCLE_PHASE: IfcLabel<'m> = LifeCyclePhase,
    PREDEFINED_TYPE: IfcPerformanceHistoryTypeEnum = PredefinedType);

impl<'m> IfcPerformanceHistory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        life_cycle_phase: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPerformanceHistory::LifeCyclePhase, life_cycle_phase.into_item()),
        ])
    }

    /// Reads the attribute `LifeCyclePhase : IfcLabel`.
    #[doc(alias = "LifeCyclePhase")]
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPerformanceHistoryTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPerformanceHistoryTypeEnum>> {
        support::get(self, attr::IfcPerformanceHistory::PredefinedType)
    }
}

/// The frame size and position of a grille, louvre or screen in a door or window.
///
/// The entity `IfcPermeableCoveringProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcarchitecturedomain/lexical/ifcpermeablecoveringproperties.htm).
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPermeableCoveringProperties::operation_type] (required)
/// 6. [IfcPermeableCoveringProperties::panel_position] (required)
/// 7. [IfcPermeableCoveringProperties::frame_depth]
/// 8. [IfcPermeableCoveringProperties::frame_thickness]
/// 9. [IfcPermeableCoveringProperties::shape_aspect_style]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPermeableCoveringProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcPermeableCoveringProperties: IfcPreDefinedPropertySet, []);
support::attributes!(IfcPermeableCoveringProperties<'m>;
    OPERATION_TYPE: IfcPermeableCoveringOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcPermeableCoveringProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcPermeableCoveringOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcPermeableCoveringProperties::OperationType,
                operation_type.into_item(),
            ),
            (attr::IfcPermeableCoveringProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// Reads the attribute `OperationType : IfcPermeableCoveringOperationEnum`.
    #[doc(alias = "OperationType")]
    #[inline]
    pub fn operation_type(&self) -> Result<IfcPermeableCoveringOperationEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::OperationType)
    }

    /// Reads the attribute `PanelPosition : IfcWindowPanelPositionEnum`.
    #[doc(alias = "PanelPosition")]
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::PanelPosition)
    }

    /// Reads the attribute `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FrameDepth")]
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameDepth)
    }

    /// Reads the attribute `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "FrameThickness")]
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameThickness)
    }

    /// The piece of the door or window geometry that these parameters describe.
    ///
    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[doc(alias = "ShapeAspectStyle")]
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcPermeableCoveringProperties::ShapeAspectStyle)
    }
}

/// An official go-ahead for work or access, such as a building consent.
///
/// The entity `IfcPermit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedmgmtelements/lexical/ifcpermit.htm).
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
/// 7. [IfcPermit::predefined_type]
/// 8. [IfcPermit::status]
/// 9. [IfcPermit::long_description]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcPermit<'m>(IfcControl<'m>);
support::entity!(IfcPermit: IfcControl, []);
support::attributes!(IfcPermit<'m>; PREDEFINED_TYPE: IfcPermitTypeEnum = PredefinedType,
    STATUS: IfcLabel<'m> = Status, LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcPermit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPermitTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPermitTypeEnum>> {
        support::get(self, attr::IfcPermit::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPermit::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPermit::LongDescription)
    }
}

/// A human being, with names, roles and contact details.
///
/// The entity `IfcPerson`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcperson.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPerson::identification]
/// 2. [IfcPerson::family_name]
/// 3. [IfcPerson::given_name]
/// 4. [IfcPerson::middle_names]
/// 5. [IfcPerson::prefix_titles]
/// 6. [IfcPerson::suffix_titles]
/// 7. [IfcPerson::roles]
/// 8. [IfcPerson::addresses]
///
/// Inverse attributes: [IfcPerson::engaged_in].
///
/// Referred to by: [IfcActor::the_actor], [IfcApproval::requesting_approval],
/// [IfcApproval::giving_approval], [IfcAsset::owner], [IfcAsset::user],
/// [IfcAsset::responsible_person], [IfcConstraint::creating_actor],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcExternalReferenceRelationship::related_resource_objects], [IfcInventory::jurisdiction],
/// [IfcInventory::responsible_persons], [IfcLibraryInformation::publisher],
/// [IfcPersonAndOrganization::the_person], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects], [IfcWorkControl::creators].
pub struct IfcPerson<'m>(rt::Instance<'m>);
support::entity!(IfcPerson, [IfcActorSelect, IfcObjectReferenceSelect, IfcResourceObjectSelect]);
support::attributes!(IfcPerson<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    FAMILY_NAME: IfcLabel<'m> = FamilyName, GIVEN_NAME: IfcLabel<'m> = GivenName,
    MIDDLE_NAMES: rt::List<'m, IfcLabel<'m>> = MiddleNames,
    PREFIX_TITLES: rt::List<'m, IfcLabel<'m>> = PrefixTitles,
    SUFFIX_TITLES: rt::List<'m, IfcLabel<'m>> = SuffixTitles,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcPerson<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPerson::Identification)
    }

    /// Reads the attribute `FamilyName : OPTIONAL IfcLabel`.
    #[doc(alias = "FamilyName")]
    #[inline]
    pub fn family_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::FamilyName)
    }

    /// Reads the attribute `GivenName : OPTIONAL IfcLabel`.
    #[doc(alias = "GivenName")]
    #[inline]
    pub fn given_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::GivenName)
    }

    /// Reads the attribute `MiddleNames : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "MiddleNames")]
    #[inline]
    pub fn middle_names(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::MiddleNames)
    }

    /// Reads the attribute `PrefixTitles : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "PrefixTitles")]
    #[inline]
    pub fn prefix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::PrefixTitles)
    }

    /// Reads the attribute `SuffixTitles : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "SuffixTitles")]
    #[inline]
    pub fn suffix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::SuffixTitles)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPerson::Roles)
    }

    /// Reads the attribute `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`.
    #[doc(alias = "Addresses")]
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcPerson::Addresses)
    }

    /// The pairings of this person with the organizations that they act for.
    ///
    /// Looks up the inverse attribute `EngagedIn : SET [0:?] OF IfcPersonAndOrganization FOR
    /// ThePerson`.
    #[doc(alias = "EngagedIn")]
    #[inline]
    pub fn engaged_in(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcPerson::EngagedIn)
    }

    /// A person needs an identification, a family name or a given name.
    ///
    /// Checks the rule `IfcPerson.IdentifiablePerson`.
    #[doc(alias = "IdentifiablePerson")]
    #[inline]
    pub fn check_identifiable_person(&self) -> rt::Outcome {
        support::check(self, ifc_person_identifiable_person)
    }

    /// Middle names need a family name or a given name.
    ///
    /// Checks the rule `IfcPerson.ValidSetOfNames`.
    #[doc(alias = "ValidSetOfNames")]
    #[inline]
    pub fn check_valid_set_of_names(&self) -> rt::Outcome {
        support::check(self, ifc_person_valid_set_of_names)
    }
}

/// A person needs an identification, a family name or a given name.
pub(super) fn ifc_person_identifiable_person(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(
        this.identification().exists() || this.family_name().exists()
            || this.given_name().exists(),
    )
}

/// Middle names need a family name or a given name.
pub(super) fn ifc_person_valid_set_of_names(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(
        !this.middle_names().exists() || this.family_name().exists()
            || this.given_name().exists(),
    )
}

/// A person in their capacity as a member of a company or other body.
///
/// The entity `IfcPersonAndOrganization`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcpersonandorganization.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
///
/// Referred to by: [IfcActor::the_actor], [IfcApproval::requesting_approval],
/// [IfcApproval::giving_approval], [IfcAsset::owner], [IfcAsset::user],
/// [IfcConstraint::creating_actor], [IfcDocumentInformation::document_owner],
/// [IfcDocumentInformation::editors], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcInventory::jurisdiction], [IfcLibraryInformation::publisher], [IfcOwnerHistory::owning_user],
/// [IfcOwnerHistory::last_modifying_user], [IfcPropertyReferenceValue::property_reference],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPersonAndOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcPersonAndOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcPersonAndOrganization<'m>; THE_PERSON: IfcPerson<'m> = ThePerson,
    THE_ORGANIZATION: IfcOrganization<'m> = TheOrganization,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles);

impl<'m> IfcPersonAndOrganization<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        the_person: impl rt::Input<IfcPerson<'m>>,
        the_organization: impl rt::Input<IfcOrganization<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPersonAndOrganization::ThePerson, the_person.into_item()),
            (attr::IfcPersonAndOrganization::TheOrganization, the_organization.into_item()),
        ])
    }

    /// Reads the attribute `ThePerson : IfcPerson`.
    #[doc(alias = "ThePerson")]
    #[inline]
    pub fn the_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::ThePerson)
    }

    /// Reads the attribute `TheOrganization : IfcOrganization`.
    #[doc(alias = "TheOrganization")]
    #[inline]
    pub fn the_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::TheOrganization)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`.
    #[doc(alias = "Roles")]
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPersonAndOrganization::Roles)
    }
}

/// A bundle of measurements about one part of an element, such as a single wall layer.
///
/// The entity `IfcPhysicalComplexQuantity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcquantityresource/lexical/ifcphysicalcomplexquantity.htm).
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalComplexQuantity::has_quantities] (required)
/// 4. [IfcPhysicalComplexQuantity::discrimination] (required)
/// 5. [IfcPhysicalComplexQuantity::quality]
/// 6. [IfcPhysicalComplexQuantity::usage]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalComplexQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalComplexQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalComplexQuantity<'m>;
    HAS_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = HasQuantities,
    DISCRIMINATION: IfcLabel<'m> = Discrimination, QUALITY: IfcLabel<'m> = Quality,
    USAGE: IfcLabel<'m> = Usage);

impl<'m> IfcPhysicalComplexQuantity<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        has_quantities: impl rt::Input<rt::List<'m, IfcPhysicalQuantity<'m>>>,
        discrimination: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcPhysicalComplexQuantity::HasQuantities, has_quantities.into_item()),
            (attr::IfcPhysicalComplexQuantity::Discrimination, discrimination.into_item()),
        ])
    }

    /// The measurements in the bundle.
    ///
    /// Reads the attribute `HasQuantities : SET [1:?] OF IfcPhysicalQuantity`.
    #[doc(alias = "HasQuantities")]
    #[inline]
    pub fn has_quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::HasQuantities)
    }

    /// What sets this bundle apart from others, such as the layer.
    ///
    /// Reads the attribute `Discrimination : IfcLabel`.
    #[doc(alias = "Discrimination")]
    #[inline]
    pub fn discrimination(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Discrimination)
    }

    /// Reads the attribute `Quality : OPTIONAL IfcLabel`.
    #[doc(alias = "Quality")]
    #[inline]
    pub fn quality(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Quality)
    }

    /// Reads the attribute `Usage : OPTIONAL IfcLabel`.
    #[doc(alias = "Usage")]
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Usage)
    }

    /// It cannot be one of its own parts.
    ///
    /// Checks the rule `IfcPhysicalComplexQuantity.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_no_self_reference)
    }

    /// No two of its quantities can have the same name.
    ///
    /// Checks the rule `IfcPhysicalComplexQuantity.UniqueQuantityNames`.
    #[doc(alias = "UniqueQuantityNames")]
    #[inline]
    pub fn check_unique_quantity_names(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_unique_quantity_names)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_physical_complex_quantity_no_self_reference(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    this.has_quantities().none(|temp| this.same(&temp))
}

/// No two of its quantities can have the same name.
pub(super) fn ifc_physical_complex_quantity_unique_quantity_names(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    algorithms::ifc_unique_quantity_names(&this.has_quantities())
}

/// The base of named measurements, such as lengths, areas and counts, used for take-offs.
///
/// The abstract entity `IfcPhysicalQuantity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcquantityresource/lexical/ifcphysicalquantity.htm).
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, [IfcResourceObjectSelect]);
support::attributes!(IfcPhysicalQuantity<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPhysicalQuantity<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalQuantity::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPhysicalQuantity::Description)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReferences")]
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::HasExternalReferences)
    }

    /// The bundle that includes this measurement.
    ///
    /// Looks up the inverse attribute `PartOfComplex : SET [0:1] OF IfcPhysicalComplexQuantity FOR
    /// HasQuantities`.
    #[doc(alias = "PartOfComplex")]
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcPhysicalComplexQuantity<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::PartOfComplex)
    }
}

/// The base of measurements that consist of one number.
///
/// The abstract entity `IfcPhysicalSimpleQuantity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcquantityresource/lexical/ifcphysicalsimplequantity.htm).
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Subtypes: [IfcQuantityArea], [IfcQuantityCount], [IfcQuantityLength], [IfcQuantityTime],
/// [IfcQuantityVolume], [IfcQuantityWeight].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
///
/// Inherited inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcConstructionResource::base_quantity],
/// [IfcConstructionResourceType::base_quantity], [IfcCostItem::cost_quantities],
/// [IfcElementQuantity::quantities], [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcPhysicalComplexQuantity::has_quantities],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPhysicalSimpleQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalSimpleQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalSimpleQuantity<'m>; UNIT: IfcNamedUnit<'m> = Unit);

impl<'m> IfcPhysicalSimpleQuantity<'m> {
    /// The unit of the number. When absent, the project's default applies.
    ///
    /// Reads the attribute `Unit : OPTIONAL IfcNamedUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcPhysicalSimpleQuantity::Unit)
    }
}

/// A long post driven or cast deep in the ground to hold a structure up.
///
/// The entity `IfcPile`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcpile.htm).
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
/// 9. [IfcPile::predefined_type]
/// 10. [IfcPile::construction_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPile<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPile: IfcBuildingElement, []);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPileTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPileTypeEnum>> {
        support::get(self, attr::IfcPile::PredefinedType)
    }

    /// Reads the attribute `ConstructionType : OPTIONAL IfcPileConstructionEnum`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get(self, attr::IfcPile::ConstructionType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcPile.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pile_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcPileType.
    ///
    /// Checks the rule `IfcPile.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pile_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pile_correct_predefined_type(this: &Maybe<IfcPile>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPileType.
pub(super) fn ifc_pile_correct_type_assigned(this: &Maybe<IfcPile>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPileType))
}

/// A specification for foundation posts of one section and method.
///
/// The entity `IfcPileType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcstructuralelementsdomain/lexical/ifcpiletype.htm).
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
/// 10. [IfcPileType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPileType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPileType: IfcBuildingElementType, []);
support::attributes!(IfcPileType<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType);

impl<'m> IfcPileType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPileTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPileType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPileTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get(self, attr::IfcPileType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcPileType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pile_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pile_type_correct_predefined_type(
    this: &Maybe<IfcPileType>,
) -> Logical {
    this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// An elbow, tee or reducer that joins lengths of pipe.
///
/// The entity `IfcPipeFitting`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpipefitting.htm).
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
/// 9. [IfcPipeFitting::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPipeFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcPipeFitting: IfcFlowFitting, []);
support::attributes!(IfcPipeFitting<'m>; PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFitting<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeFittingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeFittingTypeEnum>> {
        support::get(self, attr::IfcPipeFitting::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcPipeFitting.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcPipeFittingType.
    ///
    /// Checks the rule `IfcPipeFitting.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pipe_fitting_correct_predefined_type(
    this: &Maybe<IfcPipeFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPipeFittingType.
pub(super) fn ifc_pipe_fitting_correct_type_assigned(
    this: &Maybe<IfcPipeFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPipeFittingType))
}

/// A catalogue elbow, tee or reducer, shared by each one in the pipework.
///
/// The entity `IfcPipeFittingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpipefittingtype.htm).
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
/// 10. [IfcPipeFittingType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcPipeFittingType: IfcFlowFittingType, []);
support::attributes!(IfcPipeFittingType<'m>;
    PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPipeFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPipeFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPipeFittingTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeFittingTypeEnum> {
        support::get(self, attr::IfcPipeFittingType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcPipeFittingType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_fitting_type_correct_predefined_type(
    this: &Maybe<IfcPipeFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// One length of tube or gutter carrying liquid or gas.
///
/// The entity `IfcPipeSegment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpipesegment.htm).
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
/// 9. [IfcPipeSegment::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPipeSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcPipeSegment: IfcFlowSegment, []);
support::attributes!(IfcPipeSegment<'m>; PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeSegmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeSegmentTypeEnum>> {
        support::get(self, attr::IfcPipeSegment::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcPipeSegment.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcPipeSegmentType.
    ///
    /// Checks the rule `IfcPipeSegment.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pipe_segment_correct_predefined_type(
    this: &Maybe<IfcPipeSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPipeSegmentType.
pub(super) fn ifc_pipe_segment_correct_type_assigned(
    this: &Maybe<IfcPipeSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPipeSegmentType))
}

/// A range of tubing, fixing the bore and material of the lengths cut from it.
///
/// The entity `IfcPipeSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpipesegmenttype.htm).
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
/// 10. [IfcPipeSegmentType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPipeSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcPipeSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcPipeSegmentType<'m>;
    PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPipeSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPipeSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPipeSegmentTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeSegmentTypeEnum> {
        support::get(self, attr::IfcPipeSegmentType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcPipeSegmentType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_segment_type_correct_predefined_type(
    this: &Maybe<IfcPipeSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A texture whose raw pixels are written out in the file.
///
/// The entity `IfcPixelTexture`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpixeltexture.htm).
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcPixelTexture::width] (required)
/// 7. [IfcPixelTexture::height] (required)
/// 8. [IfcPixelTexture::colour_components] (required)
/// 9. [IfcPixelTexture::pixel] (required)
///
/// Inherited inverse attributes: [IfcSurfaceTexture::is_mapped_by],
/// [IfcSurfaceTexture::used_in_styles].
///
/// Referred to as one of its supertypes by: [IfcSurfaceStyleWithTextures::textures],
/// [IfcTextureCoordinate::maps].
pub struct IfcPixelTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcPixelTexture: IfcSurfaceTexture, []);
support::attributes!(IfcPixelTexture<'m>; WIDTH: IfcInteger = Width, HEIGHT: IfcInteger = Height,
    COLOUR_COMPONENTS: IfcInteger = ColourComponents, PIXEL: rt::List<'m, IfcBinary<'m>> = Pixel);

impl<'m> IfcPixelTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        width: impl rt::Input<IfcInteger>,
        height: impl rt::Input<IfcInteger>,
        colour_components: impl rt::Input<IfcInteger>,
        pixel: impl rt::Input<rt::List<'m, IfcBinary<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcPixelTexture::Width, width.into_item()),
            (attr::IfcPixelTexture::Height, height.into_item()),
            (attr::IfcPixelTexture::ColourComponents, colour_components.into_item()),
            (attr::IfcPixelTexture::Pixel, pixel.into_item()),
        ])
    }

    /// Reads the attribute `Width : IfcInteger`.
    #[doc(alias = "Width")]
    #[inline]
    pub fn width(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Width)
    }

    /// Reads the attribute `Height : IfcInteger`.
    #[doc(alias = "Height")]
    #[inline]
    pub fn height(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Height)
    }

    /// Channels in each pixel: 1 grey, 2 grey and alpha, 3 RGB, 4 RGBA.
    ///
    /// Reads the attribute `ColourComponents : IfcInteger`.
    #[doc(alias = "ColourComponents")]
    #[inline]
    pub fn colour_components(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::ColourComponents)
    }

    /// The pixels row by row, starting at the lower left.
    ///
    /// Reads the attribute `Pixel : LIST [1:?] OF IfcBinary`.
    #[doc(alias = "Pixel")]
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, IfcBinary<'m>>> {
        support::get(self, attr::IfcPixelTexture::Pixel)
    }

    /// The image must be at least one pixel wide.
    ///
    /// Checks the rule `IfcPixelTexture.MinPixelInS`.
    #[doc(alias = "MinPixelInS")]
    #[inline]
    pub fn check_min_pixel_in_s(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_s)
    }

    /// The image must be at least one pixel high.
    ///
    /// Checks the rule `IfcPixelTexture.MinPixelInT`.
    #[doc(alias = "MinPixelInT")]
    #[inline]
    pub fn check_min_pixel_in_t(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_t)
    }

    /// A pixel has 1 to 4 colour components.
    ///
    /// Checks the rule `IfcPixelTexture.NumberOfColours`.
    #[doc(alias = "NumberOfColours")]
    #[inline]
    pub fn check_number_of_colours(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_number_of_colours)
    }

    /// The number of pixels must be the width times the height.
    ///
    /// Checks the rule `IfcPixelTexture.SizeOfPixelList`.
    #[doc(alias = "SizeOfPixelList")]
    #[inline]
    pub fn check_size_of_pixel_list(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_size_of_pixel_list)
    }

    /// All pixels must have the same number of whole bytes.
    ///
    /// Checks the rule `IfcPixelTexture.PixelAsByteAndSameLength`.
    #[doc(alias = "PixelAsByteAndSameLength")]
    #[inline]
    pub fn check_pixel_as_byte_and_same_length(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_pixel_as_byte_and_same_length)
    }
}

/// The image must be at least one pixel wide.
pub(super) fn ifc_pixel_texture_min_pixel_in_s(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.width().at_least(1)
}

/// The image must be at least one pixel high.
pub(super) fn ifc_pixel_texture_min_pixel_in_t(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.height().at_least(1)
}

/// A pixel has 1 to 4 colour components.
pub(super) fn ifc_pixel_texture_number_of_colours(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.colour_components().between(1, 4)
}

/// The number of pixels must be the width times the height.
pub(super) fn ifc_pixel_texture_size_of_pixel_list(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.pixel().sizeof().equals(this.width() * this.height())
}

/// All pixels must have the same number of whole bytes.
pub(super) fn ifc_pixel_texture_pixel_as_byte_and_same_length(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.pixel()
        .count(|temp| {
            Maybe::from(temp.blength()).modulo(8).equals(0).is_true()
                && temp.blength().equals(this.pixel().at(1).blength()).is_true()
        })
        .equals(this.pixel().sizeof())
}

/// The base of coordinate frames and axes that position geometry.
///
/// The abstract entity `IfcPlacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcplacement.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAxis1Placement], [IfcAxis2Placement2D], [IfcAxis2Placement3D].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
///
/// Derived attributes: [IfcPlacement::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPlacement<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlacement: IfcGeometricRepresentationItem, []);
support::attributes!(IfcPlacement<'m>; LOCATION: IfcCartesianPoint<'m> = Location);

impl<'m> IfcPlacement<'m> {
    /// The origin.
    ///
    /// Reads the attribute `Location : IfcCartesianPoint`.
    #[doc(alias = "Location")]
    #[inline]
    pub fn location(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcPlacement::Location)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPlacement::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_placement_dim<'m>(
    this: &Maybe<'m, IfcPlacement<'m>>,
) -> Maybe<'m, i64> {
    this.location().dim()
}

/// A rectangle with a size and a position, such as the frame around a text.
///
/// The entity `IfcPlanarBox`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifcplanarbox.htm).
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcTextLiteralWithExtent::extent],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPlanarBox<'m>(IfcPlanarExtent<'m>);
support::entity!(IfcPlanarBox: IfcPlanarExtent, []);
support::attributes!(IfcPlanarBox<'m>; PLACEMENT: IfcAxis2Placement<'m> = Placement);

impl<'m> IfcPlanarBox<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        size_in_x: impl rt::Input<IfcLengthMeasure>,
        size_in_y: impl rt::Input<IfcLengthMeasure>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPlanarExtent::SizeInX, size_in_x.into_item()),
            (attr::IfcPlanarExtent::SizeInY, size_in_y.into_item()),
            (attr::IfcPlanarBox::Placement, placement.into_item()),
        ])
    }

    /// Reads the attribute `Placement : IfcAxis2Placement`.
    #[doc(alias = "Placement")]
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcPlanarBox::Placement)
    }
}

/// A width and a height, with no position.
///
/// The entity `IfcPlanarExtent`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifcplanarextent.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcTextLiteralWithExtent::extent].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPlanarExtent<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlanarExtent: IfcGeometricRepresentationItem, []);
support::attributes!(IfcPlanarExtent<'m>; SIZE_IN_X: IfcLengthMeasure = SizeInX,
    SIZE_IN_Y: IfcLengthMeasure = SizeInY);

impl IfcPlanarExtent<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        size_in_x: impl rt::Input<IfcLengthMeasure>,
        size_in_y: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPlanarExtent::SizeInX, size_in_x.into_item()),
            (attr::IfcPlanarExtent::SizeInY, size_in_y.into_item()),
        ])
    }

    /// Reads the attribute `SizeInX : IfcLengthMeasure`.
    #[doc(alias = "SizeInX")]
    #[inline]
    pub fn size_in_x(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInX)
    }

    /// Reads the attribute `SizeInY : IfcLengthMeasure`.
    #[doc(alias = "SizeInY")]
    #[inline]
    pub fn size_in_y(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInY)
    }
}

/// An endless flat surface: the XY plane of its frame.
///
/// The entity `IfcPlane`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcplane.htm).
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcCurveBoundedPlane::basis_surface].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element],
/// [IfcCurveBoundedSurface::basis_surface], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface], [IfcPcurve::basis_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPlane<'m>(IfcElementarySurface<'m>);
support::entity!(IfcPlane: IfcElementarySurface, []);

impl<'m> IfcPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(position: impl rt::Input<IfcAxis2Placement3D<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcElementarySurface::Position, position.into_item())])
    }
}

/// A thin, usually flat piece, such as a steel gusset or a glass pane in a facade.
///
/// The entity `IfcPlate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcplate.htm).
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcPlateStandardCase].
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
/// 9. [IfcPlate::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPlate<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPlate: IfcBuildingElement, []);
support::attributes!(IfcPlate<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPlateTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPlateTypeEnum>> {
        support::get(self, attr::IfcPlate::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcPlate.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_plate_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcPlateType.
    ///
    /// Checks the rule `IfcPlate.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_plate_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_plate_correct_predefined_type(this: &Maybe<IfcPlate>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPlateTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPlateTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPlateType.
pub(super) fn ifc_plate_correct_type_assigned(this: &Maybe<IfcPlate>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPlateType))
}

/// A flat sheet whose body is an outline extruded by the thickness of its material layers.
///
/// The entity `IfcPlateStandardCase`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcplatestandardcase.htm).
///
/// Supertypes: [IfcPlate], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcPlate::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings].
///
/// Referred to as one of its supertypes by: [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcPlate], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcPlateStandardCase<'m>(IfcPlate<'m>);
support::entity!(IfcPlateStandardCase: IfcPlate, []);

impl<'m> IfcPlateStandardCase<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must be associated with exactly one material layer set usage.
    ///
    /// Checks the rule `IfcPlateStandardCase.HasMaterialLayerSetUsage`.
    #[doc(alias = "HasMaterialLayerSetUsage")]
    #[inline]
    pub fn check_has_material_layer_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_plate_standard_case_has_material_layer_set_usage)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_plate_standard_case_has_material_layer_set_usage(
    this: &Maybe<IfcPlateStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// A sheet specification, such as a thickness and material, shared by many panels.
///
/// The entity `IfcPlateType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedbldgelements/lexical/ifcplatetype.htm).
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
/// 10. [IfcPlateType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPlateType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPlateType: IfcBuildingElementType, []);
support::attributes!(IfcPlateType<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlateType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPlateTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPlateType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPlateTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPlateTypeEnum> {
        support::get(self, attr::IfcPlateType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcPlateType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_plate_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_plate_type_correct_predefined_type(
    this: &Maybe<IfcPlateType>,
) -> Logical {
    this.predefined_type().differs(IfcPlateTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPlateTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The base of the ways to give a position: by coordinates, or on a curve or surface.
///
/// The abstract entity `IfcPoint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcpoint.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointOnCurve], [IfcPointOnSurface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcPointOrVertexPoint]);

/// A position picked out on a curve by one parameter.
///
/// The entity `IfcPointOnCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcpointoncurve.htm).
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived attributes: [IfcPointOnCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPointOnCurve<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnCurve: IfcPoint, []);
support::attributes!(IfcPointOnCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    POINT_PARAMETER: IfcParameterValue = PointParameter);

impl<'m> IfcPointOnCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        point_parameter: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointOnCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcPointOnCurve::PointParameter, point_parameter.into_item()),
        ])
    }

    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[doc(alias = "BasisCurve")]
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPointOnCurve::BasisCurve)
    }

    /// Reads the attribute `PointParameter : IfcParameterValue`.
    #[doc(alias = "PointParameter")]
    #[inline]
    pub fn point_parameter(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnCurve::PointParameter)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnCurve::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_point_on_curve_dim<'m>(
    this: &Maybe<'m, IfcPointOnCurve<'m>>,
) -> Maybe<'m, i64> {
    this.basis_curve().dim()
}

/// A position picked out on a surface by its u and v parameters.
///
/// The entity `IfcPointOnSurface`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcpointonsurface.htm).
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointOnSurface::basis_surface] (required)
/// 2. [IfcPointOnSurface::point_parameter_u] (required)
/// 3. [IfcPointOnSurface::point_parameter_v] (required)
///
/// Derived attributes: [IfcPointOnSurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPointOnSurface<'m>(IfcPoint<'m>);
support::entity!(IfcPointOnSurface: IfcPoint, []);
support::attributes!(IfcPointOnSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    POINT_PARAMETER_U: IfcParameterValue = PointParameterU,
    POINT_PARAMETER_V: IfcParameterValue = PointParameterV);

impl<'m> IfcPointOnSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        point_parameter_u: impl rt::Input<IfcParameterValue>,
        point_parameter_v: impl rt::Input<IfcParameterValue>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointOnSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcPointOnSurface::PointParameterU, point_parameter_u.into_item()),
            (attr::IfcPointOnSurface::PointParameterV, point_parameter_v.into_item()),
        ])
    }

    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[doc(alias = "BasisSurface")]
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPointOnSurface::BasisSurface)
    }

    /// Reads the attribute `PointParameterU : IfcParameterValue`.
    #[doc(alias = "PointParameterU")]
    #[inline]
    pub fn point_parameter_u(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterU)
    }

    /// Reads the attribute `PointParameterV : IfcParameterValue`.
    #[doc(alias = "PointParameterV")]
    #[inline]
    pub fn point_parameter_v(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterV)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPointOnSurface::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_point_on_surface_dim<'m>(
    this: &Maybe<'m, IfcPointOnSurface<'m>>,
) -> Maybe<'m, i64> {
    this.basis_surface().dim()
}

/// A flat polygon outline given by its corner points.
///
/// The entity `IfcPolyLoop`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifctopologyresource/lexical/ifcpolyloop.htm).
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcFaceBound::bound],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPolyLoop<'m>(IfcLoop<'m>);
support::entity!(IfcPolyLoop: IfcLoop, []);
support::attributes!(IfcPolyLoop<'m>; POLYGON: rt::List<'m, IfcCartesianPoint<'m>> = Polygon);

impl<'m> IfcPolyLoop<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        polygon: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyLoop::Polygon, polygon.into_item())])
    }

    /// The corners in order. The last joins back to the first, which is not listed twice.
    ///
    /// Reads the attribute `Polygon : LIST [3:?] OF UNIQUE IfcCartesianPoint`.
    #[doc(alias = "Polygon")]
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyLoop::Polygon)
    }

    /// All its points must have the same number of dimensions.
    ///
    /// Checks the rule `IfcPolyLoop.AllPointsSameDim`.
    #[doc(alias = "AllPointsSameDim")]
    #[inline]
    pub fn check_all_points_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_poly_loop_all_points_same_dim)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_poly_loop_all_points_same_dim(this: &Maybe<IfcPolyLoop>) -> Logical {
    let dim = eval::once();
    this.polygon()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.polygon().at(1).dim())))
}

/// One side of a plane, limited to an endless prism, so that it trims only part of a solid.
///
/// The entity `IfcPolygonalBoundedHalfSpace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcpolygonalboundedhalfspace.htm).
///
/// Supertypes: [IfcHalfSpaceSolid], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
/// 3. [IfcPolygonalBoundedHalfSpace::position] (required)
/// 4. [IfcPolygonalBoundedHalfSpace::polygonal_boundary] (required)
///
/// Derived attributes: [IfcHalfSpaceSolid::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPolygonalBoundedHalfSpace<'m>(IfcHalfSpaceSolid<'m>);
support::entity!(IfcPolygonalBoundedHalfSpace: IfcHalfSpaceSolid, []);
support::attributes!(IfcPolygonalBoundedHalfSpace<'m>;
    POSITION: IfcAxis2Placement3D<'m> = Position,
    POLYGONAL_BOUNDARY: IfcBoundedCurve<'m> = PolygonalBoundary);

impl<'m> IfcPolygonalBoundedHalfSpace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        polygonal_boundary: impl rt::Input<IfcBoundedCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
            (attr::IfcPolygonalBoundedHalfSpace::Position, position.into_item()),
            (
                attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary,
                polygonal_boundary.into_item(),
            ),
        ])
    }

    /// The frame whose XY plane holds the outline and whose Z axis the prism follows.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::Position)
    }

    /// The prism's outline.
    ///
    /// Reads the attribute `PolygonalBoundary : IfcBoundedCurve`.
    #[doc(alias = "PolygonalBoundary")]
    #[inline]
    pub fn polygonal_boundary(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
    }

    /// The boundary must be two-dimensional.
    ///
    /// Checks the rule `IfcPolygonalBoundedHalfSpace.BoundaryDim`.
    #[doc(alias = "BoundaryDim")]
    #[inline]
    pub fn check_boundary_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_boundary_dim)
    }

    /// The boundary must be a polyline or a composite curve.
    ///
    /// Checks the rule `IfcPolygonalBoundedHalfSpace.BoundaryType`.
    #[doc(alias = "BoundaryType")]
    #[inline]
    pub fn check_boundary_type(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_boundary_type)
    }
}

/// The boundary must be two-dimensional.
pub(super) fn ifc_polygonal_bounded_half_space_boundary_dim(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary().dim().equals(2)
}

/// The boundary must be a polyline or a composite curve.
pub(super) fn ifc_polygonal_bounded_half_space_boundary_type(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary()
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

/// A mesh of flat polygons, possibly with holes, that index a shared list of points.
///
/// The entity `IfcPolygonalFaceSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometricmodelresource/lexical/ifcpolygonalfaceset.htm).
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcPolygonalFaceSet::closed]
/// 3. [IfcPolygonalFaceSet::faces] (required)
/// 4. [IfcPolygonalFaceSet::pn_index]
///
/// Derived attributes: [IfcTessellatedFaceSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item], [IfcTessellatedFaceSet::has_colours],
/// [IfcTessellatedFaceSet::has_textures].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcIndexedColourMap::mapped_to],
/// [IfcIndexedTextureMap::mapped_to], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcPolygonalFaceSet<'m>(IfcTessellatedFaceSet<'m>);
support::entity!(IfcPolygonalFaceSet: IfcTessellatedFaceSet, []);
support::attributes!(IfcPolygonalFaceSet<'m>; CLOSED: IfcBoolean = Closed,
    FACES: rt::List<'m, IfcIndexedPolygonalFace<'m>> = Faces,
    PN_INDEX: rt::List<'m, IfcPositiveInteger> = PnIndex);

impl<'m> IfcPolygonalFaceSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        faces: impl rt::Input<rt::List<'m, IfcIndexedPolygonalFace<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcPolygonalFaceSet::Faces, faces.into_item()),
        ])
    }

    /// True if the mesh is watertight and so encloses a solid.
    ///
    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    #[doc(alias = "Closed")]
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcPolygonalFaceSet::Closed)
    }

    /// Reads the attribute `Faces : LIST [1:?] OF IfcIndexedPolygonalFace`.
    #[doc(alias = "Faces")]
    #[inline]
    pub fn faces(&self) -> Result<rt::List<'m, IfcIndexedPolygonalFace<'m>>> {
        support::get(self, attr::IfcPolygonalFaceSet::Faces)
    }

    /// An optional lookup table. When present, face indices point into this list, whose entries give
    /// 1\-based positions in Coordinates.
    ///
    /// Reads the attribute `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`.
    #[doc(alias = "PnIndex")]
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcPolygonalFaceSet::PnIndex)
    }
}

/// A path of straight lines through a list of points. It is closed when it ends where it began.
///
/// The entity `IfcPolyline`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcgeometryresource/lexical/ifcpolyline.htm).
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyline::points] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignment],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcFixedReferenceSweptAreaSolid::directrix],
/// [IfcGeometricSet::elements], [IfcGridAxis::axis_curve], [IfcOffsetCurve2D::basis_curve],
/// [IfcOffsetCurve3D::basis_curve], [IfcPcurve::reference_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurve::curve3_d], [IfcSurfaceCurveSweptAreaSolid::directrix],
/// [IfcSweptDiskSolid::directrix], [IfcTrimmedCurve::basis_curve],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPolyline<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcPolyline: IfcBoundedCurve, []);
support::attributes!(IfcPolyline<'m>; POINTS: rt::List<'m, IfcCartesianPoint<'m>> = Points);

impl<'m> IfcPolyline<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolyline::Points, points.into_item())])
    }

    /// Reads the attribute `Points : LIST [2:?] OF IfcCartesianPoint`.
    #[doc(alias = "Points")]
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyline::Points)
    }

    /// All its points must have the same number of dimensions.
    ///
    /// Checks the rule `IfcPolyline.SameDim`.
    #[doc(alias = "SameDim")]
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polyline_same_dim)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_polyline_same_dim(this: &Maybe<IfcPolyline>) -> Logical {
    let dim = eval::once();
    this.points()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.points().at(1).dim())))
}

/// The base of the connection points through which elements are coupled into networks.
///
/// The abstract entity `IfcPort`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcport.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionPort].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsPortToElement::relating_port],
/// [IfcRelConnectsPorts::relating_port], [IfcRelConnectsPorts::related_port].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, []);

impl<'m> IfcPort<'m> {
    /// The relationship to the element that has this connection point.
    ///
    /// Looks up the inverse attribute `ContainedIn : SET [0:1] OF IfcRelConnectsPortToElement FOR
    /// RelatingPort`.
    #[doc(alias = "ContainedIn")]
    #[inline]
    pub fn contained_in(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcPort::ContainedIn)
    }

    /// The coupling in which this is the second (related) port.
    ///
    /// Looks up the inverse attribute `ConnectedFrom : SET [0:1] OF IfcRelConnectsPorts FOR
    /// RelatedPort`.
    #[doc(alias = "ConnectedFrom")]
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedFrom)
    }

    /// The coupling in which this is the first (relating) port.
    ///
    /// Looks up the inverse attribute `ConnectedTo : SET [0:1] OF IfcRelConnectsPorts FOR
    /// RelatingPort`.
    #[doc(alias = "ConnectedTo")]
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedTo)
    }
}

/// A street address or post box.
///
/// The entity `IfcPostalAddress`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcactorresource/lexical/ifcpostaladdress.htm).
///
/// Supertypes: [IfcAddress].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcAddress::purpose]
/// 2. [IfcAddress::description]
/// 3. [IfcAddress::user_defined_purpose]
/// 4. [IfcPostalAddress::internal_location]
/// 5. [IfcPostalAddress::address_lines]
/// 6. [IfcPostalAddress::postal_box]
/// 7. [IfcPostalAddress::town]
/// 8. [IfcPostalAddress::region]
/// 9. [IfcPostalAddress::postal_code]
/// 10. [IfcPostalAddress::country]
///
/// Inherited inverse attributes: [IfcAddress::of_person], [IfcAddress::of_organization].
///
/// Referred to by: [IfcBuilding::building_address], [IfcSite::site_address].
///
/// Referred to as one of its supertypes by: [IfcOrganization::addresses], [IfcPerson::addresses],
/// [IfcPropertyReferenceValue::property_reference].
///
/// Inherits rules from: [IfcAddress].
pub struct IfcPostalAddress<'m>(IfcAddress<'m>);
support::entity!(IfcPostalAddress: IfcAddress, []);
support::attributes!(IfcPostalAddress<'m>; INTERNAL_LOCATION: IfcLabel<'m> = InternalLocation,
    ADDRESS_LINES: rt::List<'m, IfcLabel<'m>> = AddressLines, POSTAL_BOX: IfcLabel<'m> = PostalBox,
    TOWN: IfcLabel<'m> = Town, REGION: IfcLabel<'m> = Region,
    POSTAL_CODE: IfcLabel<'m> = PostalCode, COUNTRY: IfcLabel<'m> = Country);

impl<'m> IfcPostalAddress<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// A room or mail stop inside the organization.
    ///
    /// Reads the attribute `InternalLocation : OPTIONAL IfcLabel`.
    #[doc(alias = "InternalLocation")]
    #[inline]
    pub fn internal_location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::InternalLocation)
    }

    /// Reads the attribute `AddressLines : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[doc(alias = "AddressLines")]
    #[inline]
    pub fn address_lines(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPostalAddress::AddressLines)
    }

    /// Reads the attribute `PostalBox : OPTIONAL IfcLabel`.
    #[doc(alias = "PostalBox")]
    #[inline]
    pub fn postal_box(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalBox)
    }

    /// Reads the attribute `Town : OPTIONAL IfcLabel`.
    #[doc(alias = "Town")]
    #[inline]
    pub fn town(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Town)
    }

    /// Reads the attribute `Region : OPTIONAL IfcLabel`.
    #[doc(alias = "Region")]
    #[inline]
    pub fn region(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Region)
    }

    /// Reads the attribute `PostalCode : OPTIONAL IfcLabel`.
    #[doc(alias = "PostalCode")]
    #[inline]
    pub fn postal_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalCode)
    }

    /// Reads the attribute `Country : OPTIONAL IfcLabel`.
    #[doc(alias = "Country")]
    #[inline]
    pub fn country(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Country)
    }

    /// A postal address cannot be empty.
    ///
    /// Checks the rule `IfcPostalAddress.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_postal_address_wr1)
    }
}

/// A postal address cannot be empty.
pub(super) fn ifc_postal_address_wr1(this: &Maybe<IfcPostalAddress>) -> Logical {
    Logical::from(
        this.internal_location().exists() || this.address_lines().exists()
            || this.postal_box().exists() || this.postal_code().exists()
            || this.town().exists() || this.region().exists() || this.country().exists(),
    )
}

/// The base of colours picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedColour`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpredefinedcolour.htm).
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcCurveStyle::curve_colour], [IfcFillAreaStyle::fill_styles],
/// [IfcTextStyleForDefinedFont::colour], [IfcTextStyleForDefinedFont::background_colour].
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcColour, IfcFillStyleSelect]);

/// The base of line patterns picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedCurveFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpredefinedcurvefont.htm).
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedCurveFont].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcCurveStyle::curve_font], [IfcCurveStyleFontAndScaling::curve_font].
pub struct IfcPreDefinedCurveFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedCurveFont: IfcPreDefinedItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);

/// The base of colours, fonts and patterns that are identified only by a name which all programs
/// know.
///
/// The abstract entity `IfcPreDefinedItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpredefineditem.htm).
///
/// Supertypes: [IfcPresentationItem].
///
/// Subtypes: [IfcPreDefinedColour], [IfcPreDefinedCurveFont], [IfcPreDefinedTextFont].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedItem<'m>(IfcPresentationItem<'m>);
support::entity!(IfcPreDefinedItem: IfcPresentationItem, []);
support::attributes!(IfcPreDefinedItem<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPreDefinedItem<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPreDefinedItem::Name)
    }
}

/// The base of fixed groups of data about cross sections and their reinforcement.
///
/// The abstract entity `IfcPreDefinedProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpredefinedproperties.htm).
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcReinforcementBarProperties], [IfcSectionProperties],
/// [IfcSectionReinforcementProperties].
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPreDefinedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPreDefinedProperties: IfcPropertyAbstraction, []);

/// The base of property sets whose fields are schema attributes rather than name-value pairs.
///
/// The abstract entity `IfcPreDefinedPropertySet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpredefinedpropertyset.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorLiningProperties], [IfcDoorPanelProperties], [IfcPermeableCoveringProperties],
/// [IfcReinforcementDefinitionProperties], [IfcWindowLiningProperties], [IfcWindowPanelProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPreDefinedPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPreDefinedPropertySet: IfcPropertySetDefinition, []);

/// The base of typefaces picked by name.
///
/// The abstract entity `IfcPreDefinedTextFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpredefinedtextfont.htm).
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcTextStyleFontModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcTextStyle::text_font_style].
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcTextFontSelect]);

/// The base of the ingredients of styles, such as colours, textures and dash patterns.
///
/// The abstract entity `IfcPresentationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationdefinitionresource/lexical/ifcpresentationitem.htm).
///
/// Subtypes: [IfcColourRgbList], [IfcColourSpecification], [IfcCurveStyleFont],
/// [IfcCurveStyleFontAndScaling], [IfcCurveStyleFontPattern], [IfcIndexedColourMap],
/// [IfcPreDefinedItem], [IfcSurfaceStyleLighting], [IfcSurfaceStyleRefraction],
/// [IfcSurfaceStyleShading], [IfcSurfaceStyleWithTextures], [IfcSurfaceTexture],
/// [IfcTextStyleForDefinedFont], [IfcTextStyleTextModel], [IfcTextureCoordinate], [IfcTextureVertex],
/// [IfcTextureVertexList].
pub struct IfcPresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationItem, []);

/// A CAD layer: a name and the geometry that is on it.
///
/// The entity `IfcPresentationLayerAssignment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifcpresentationlayerassignment.htm).
///
/// Subtypes: [IfcPresentationLayerWithStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationLayerAssignment::name] (required)
/// 2. [IfcPresentationLayerAssignment::description]
/// 3. [IfcPresentationLayerAssignment::assigned_items] (required)
/// 4. [IfcPresentationLayerAssignment::identifier]
pub struct IfcPresentationLayerAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerAssignment<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    ASSIGNED_ITEMS: rt::List<'m, IfcLayeredItem<'m>> = AssignedItems,
    IDENTIFIER: IfcIdentifier<'m> = Identifier);

impl<'m> IfcPresentationLayerAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (attr::IfcPresentationLayerAssignment::AssignedItems, assigned_items.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Description)
    }

    /// The shapes or single geometry items on the layer.
    ///
    /// Reads the attribute `AssignedItems : SET [1:?] OF IfcLayeredItem`.
    #[doc(alias = "AssignedItems")]
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, IfcLayeredItem<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::AssignedItems)
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identifier")]
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Identifier)
    }

    /// A layer can only hold shape representations, geometric items and mapped items.
    ///
    /// Checks the rule `IfcPresentationLayerAssignment.ApplicableItems`.
    #[doc(alias = "ApplicableItems")]
    #[inline]
    pub fn check_applicable_items(&self) -> rt::Outcome {
        support::check(self, ifc_presentation_layer_assignment_applicable_items)
    }
}

/// A layer can only hold shape representations, geometric items and mapped items.
pub(super) fn ifc_presentation_layer_assignment_applicable_items(
    this: &Maybe<IfcPresentationLayerAssignment>,
) -> Logical {
    this.assigned_items()
        .count(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcShapeRepresentation,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcMappedItem,
                    ],
                )
                .equals(1)
        })
        .equals(this.assigned_items().sizeof())
}

/// A CAD layer that also has visibility and lock flags and default styles.
///
/// The entity `IfcPresentationLayerWithStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationorganizationresource/lexical/ifcpresentationlayerwithstyle.htm).
///
/// Supertypes: [IfcPresentationLayerAssignment].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationLayerAssignment::name] (required)
/// 2. [IfcPresentationLayerAssignment::description]
/// 3. [IfcPresentationLayerAssignment::assigned_items] (required)
/// 4. [IfcPresentationLayerAssignment::identifier]
/// 5. [IfcPresentationLayerWithStyle::layer_on] (required)
/// 6. [IfcPresentationLayerWithStyle::layer_frozen] (required)
/// 7. [IfcPresentationLayerWithStyle::layer_blocked] (required)
/// 8. [IfcPresentationLayerWithStyle::layer_styles] (required)
///
/// Inherits rules from: [IfcPresentationLayerAssignment].
pub struct IfcPresentationLayerWithStyle<'m>(IfcPresentationLayerAssignment<'m>);
support::entity!(IfcPresentationLayerWithStyle: IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerWithStyle<'m>; LAYER_ON: IfcLogical = LayerOn,
    LAYER_FROZEN: IfcLogical = LayerFrozen, LAYER_BLOCKED: IfcLogical = LayerBlocked,
    LAYER_STYLES: rt::List<'m, IfcPresentationStyle<'m>> = LayerStyles);

impl<'m> IfcPresentationLayerWithStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
        layer_on: impl rt::Input<IfcLogical>,
        layer_frozen: impl rt::Input<IfcLogical>,
        layer_blocked: impl rt::Input<IfcLogical>,
        layer_styles: impl rt::Input<rt::List<'m, IfcPresentationStyle<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPresentationLayerAssignment::Name, name.into_item()),
            (
                attr::IfcPresentationLayerAssignment::AssignedItems,
                assigned_items.into_item(),
            ),
            (attr::IfcPresentationLayerWithStyle::LayerOn, layer_on.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerFrozen, layer_frozen.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerBlocked, layer_blocked.into_item()),
            (attr::IfcPresentationLayerWithStyle::LayerStyles, layer_styles.into_item()),
        ])
    }

    /// Whether the layer is shown.
    ///
    /// Reads the attribute `LayerOn : IfcLogical`.
    #[doc(alias = "LayerOn")]
    #[inline]
    pub fn layer_on(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// Reads the attribute `LayerFrozen : IfcLogical`.
    #[doc(alias = "LayerFrozen")]
    #[inline]
    pub fn layer_frozen(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// Whether the layer is locked against editing.
    ///
    /// Reads the attribute `LayerBlocked : IfcLogical`.
    #[doc(alias = "LayerBlocked")]
    #[inline]
    pub fn layer_blocked(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// Reads the attribute `LayerStyles : SET [0:?] OF IfcPresentationStyle`.
    #[doc(alias = "LayerStyles")]
    #[inline]
    pub fn layer_styles(&self) -> Result<rt::List<'m, IfcPresentationStyle<'m>>> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }

    /// A layer with a style can only hold geometric and mapped items, not whole representations.
    ///
    /// Checks the rule `IfcPresentationLayerWithStyle.ApplicableOnlyToItems`.
    #[doc(alias = "ApplicableOnlyToItems")]
    #[inline]
    pub fn check_applicable_only_to_items(&self) -> rt::Outcome {
        support::check(self, ifc_presentation_layer_with_style_applicable_only_to_items)
    }
}

/// A layer with a style can only hold geometric and mapped items, not whole representations.
pub(super) fn ifc_presentation_layer_with_style_applicable_only_to_items(
    this: &Maybe<IfcPresentationLayerWithStyle>,
) -> Logical {
    this.assigned_items()
        .count(|temp| {
            temp
                .count_entities(
                    &[entity::IfcGeometricRepresentationItem, entity::IfcMappedItem],
                )
                .equals(1)
        })
        .equals(this.assigned_items().sizeof())
}

/// The base of appearance settings for lines, fills, surfaces and text.
///
/// The abstract entity `IfcPresentationStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpresentationstyle.htm).
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcTextStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
///
/// Referred to by: [IfcPresentationLayerWithStyle::layer_styles], [IfcStyledItem::styles].
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, [IfcStyleAssignmentSelect]);
support::attributes!(IfcPresentationStyle<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPresentationStyle<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPresentationStyle::Name)
    }
}

/// A wrapper around the styles given to a piece of geometry. IFC2X3 requires it, while later files
/// list styles directly.
///
/// The entity `IfcPresentationStyleAssignment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcpresentationstyleassignment.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyleAssignment::styles] (required)
///
/// Referred to by: [IfcStyledItem::styles].
pub struct IfcPresentationStyleAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyleAssignment, [IfcStyleAssignmentSelect]);
support::attributes!(IfcPresentationStyleAssignment<'m>;
    STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = Styles);

impl<'m> IfcPresentationStyleAssignment<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPresentationStyleAssignment::Styles, styles.into_item())])
    }

    /// Reads the attribute `Styles : SET [1:?] OF IfcPresentationStyleSelect`.
    #[doc(alias = "Styles")]
    #[inline]
    pub fn styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get(self, attr::IfcPresentationStyleAssignment::Styles)
    }
}

/// A set of steps to follow, such as for starting up equipment, with no dates attached.
///
/// The entity `IfcProcedure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcprocedure.htm).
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
/// 8. [IfcProcedure::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProcedure<'m>(IfcProcess<'m>);
support::entity!(IfcProcedure: IfcProcess, []);
support::attributes!(IfcProcedure<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType);

impl<'m> IfcProcedure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProcedureTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProcedureTypeEnum>> {
        support::get(self, attr::IfcProcedure::PredefinedType)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcProcedure.HasName`.
    #[doc(alias = "HasName")]
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_has_name)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcProcedure.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_correct_predefined_type)
    }
}

/// It must have a Name.
pub(super) fn ifc_procedure_has_name(this: &Maybe<IfcProcedure>) -> Logical {
    Logical::from(this.name().exists())
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_procedure_correct_predefined_type(
    this: &Maybe<IfcProcedure>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A standard set of steps that can be carried out on many occasions.
///
/// The entity `IfcProcedureType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprocessextension/lexical/ifcproceduretype.htm).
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
/// 10. [IfcProcedureType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProcess::operates_on].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeObject].
pub struct IfcProcedureType<'m>(IfcTypeProcess<'m>);
support::entity!(IfcProcedureType: IfcTypeProcess, []);
support::attributes!(IfcProcedureType<'m>; PREDEFINED_TYPE: IfcProcedureTypeEnum = PredefinedType);

impl<'m> IfcProcedureType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProcedureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProcedureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProcedureTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get(self, attr::IfcProcedureType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
    ///
    /// Checks the rule `IfcProcedureType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
pub(super) fn ifc_procedure_type_correct_predefined_type(
    this: &Maybe<IfcProcedureType>,
) -> Logical {
    this.predefined_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.process_type().exists())
}

/// The base of things that happen: tasks, events and procedures.
///
/// The abstract entity `IfcProcess`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcprocess.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEvent], [IfcProcedure], [IfcTask].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcess::identification]
/// 7. [IfcProcess::long_description]
///
/// Inverse attributes: [IfcProcess::is_predecessor_to], [IfcProcess::is_successor_from],
/// [IfcProcess::operates_on].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProcess::relating_process], [IfcRelSequence::relating_process],
/// [IfcRelSequence::related_process].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProcess<'m>(IfcObject<'m>);
support::entity!(IfcProcess: IfcObject, [IfcProcessSelect]);
support::attributes!(IfcProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcProcess<'m> {
    /// Reads the attribute `Identification : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Identification")]
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProcess::LongDescription)
    }

    /// The links to the processes that come after this one.
    ///
    /// Looks up the inverse attribute `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR
    /// RelatingProcess`.
    #[doc(alias = "IsPredecessorTo")]
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }

    /// The links to the processes that come before this one.
    ///
    /// Looks up the inverse attribute `IsSuccessorFrom : SET [0:?] OF IfcRelSequence FOR
    /// RelatedProcess`.
    #[doc(alias = "IsSuccessorFrom")]
    #[inline]
    pub fn is_successor_from(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsSuccessorFrom)
    }

    /// The relationships to what this process works on or uses.
    ///
    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    #[doc(alias = "OperatesOn")]
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
    }
}

/// The base of objects that can have a position and a shape, including elements, rooms, storeys and
/// annotations.
///
/// The abstract entity `IfcProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcproduct.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcGrid], [IfcPort], [IfcProxy], [IfcSpatialElement],
/// [IfcStructuralActivity], [IfcStructuralItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcProduct::referenced_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, [IfcProductSelect]);
support::attributes!(IfcProduct<'m>; OBJECT_PLACEMENT: IfcObjectPlacement<'m> = ObjectPlacement,
    REPRESENTATION: IfcProductRepresentation<'m> = Representation);

impl<'m> IfcProduct<'m> {
    /// Where the product is: the coordinate frame in which its shapes are drawn.
    ///
    /// Reads the attribute `ObjectPlacement : OPTIONAL IfcObjectPlacement`.
    #[doc(alias = "ObjectPlacement")]
    #[inline]
    pub fn object_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcProduct::ObjectPlacement)
    }

    /// The product's shapes, such as its 3D body and its plan outline.
    ///
    /// Reads the attribute `Representation : OPTIONAL IfcProductRepresentation`.
    #[doc(alias = "Representation")]
    #[inline]
    pub fn representation(&self) -> Result<Option<IfcProductRepresentation<'m>>> {
        support::get(self, attr::IfcProduct::Representation)
    }

    /// The relationships that assign tasks or other objects to this product.
    ///
    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    #[doc(alias = "ReferencedBy")]
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedBy)
    }

    /// A product that has a shape must have a placement.
    ///
    /// Checks the rule `IfcProduct.PlacementForShapeRepresentation`.
    #[doc(alias = "PlacementForShapeRepresentation")]
    #[inline]
    pub fn check_placement_for_shape_representation(&self) -> rt::Outcome {
        support::check(self, ifc_product_placement_for_shape_representation)
    }
}

/// A product that has a shape must have a placement.
pub(super) fn ifc_product_placement_for_shape_representation(
    this: &Maybe<IfcProduct>,
) -> Logical {
    (this.representation().exists() && this.object_placement().exists())
        .or(|| {
            this
                .representation()
                .exists()
                .and(|| {
                    this
                        .representation()
                        .representations()
                        .none(|temp| temp.is(entity::IfcShapeRepresentation))
                })
        }) | !this.representation().exists()
}

/// The holder of all of a product's alternative shapes, such as body, axis and footprint.
///
/// The entity `IfcProductDefinitionShape`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcproductdefinitionshape.htm).
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Inverse attributes: [IfcProductDefinitionShape::shape_of_product],
/// [IfcProductDefinitionShape::has_shape_aspects].
///
/// Referred to by: [IfcShapeAspect::part_of_product_definition_shape].
///
/// Referred to as one of its supertypes by: [IfcProduct::representation].
pub struct IfcProductDefinitionShape<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcProductDefinitionShape: IfcProductRepresentation,
    [IfcProductRepresentationSelect]);

impl<'m> IfcProductDefinitionShape<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
        ])
    }

    /// The products that have these shapes.
    ///
    /// Looks up the inverse attribute `ShapeOfProduct : SET [1:?] OF IfcProduct FOR Representation`.
    #[doc(alias = "ShapeOfProduct")]
    #[inline]
    pub fn shape_of_product(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::ShapeOfProduct)
    }

    /// The named portions of the shape.
    ///
    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    #[doc(alias = "HasShapeAspects")]
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::HasShapeAspects)
    }

    /// A product's shape can only hold shape and topology representations.
    ///
    /// Checks the rule `IfcProductDefinitionShape.OnlyShapeModel`.
    #[doc(alias = "OnlyShapeModel")]
    #[inline]
    pub fn check_only_shape_model(&self) -> rt::Outcome {
        support::check(self, ifc_product_definition_shape_only_shape_model)
    }
}

/// A product's shape can only hold shape and topology representations.
pub(super) fn ifc_product_definition_shape_only_shape_model(
    this: &Maybe<IfcProductDefinitionShape>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcShapeModel))
}

/// The base of holders that gather the ways to depict one product or material.
///
/// The abstract entity `IfcProductRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcproductrepresentation.htm).
///
/// Subtypes: [IfcMaterialDefinitionRepresentation], [IfcProductDefinitionShape].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
///
/// Referred to by: [IfcProduct::representation].
pub struct IfcProductRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcProductRepresentation, []);
support::attributes!(IfcProductRepresentation<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>> = Representations);

impl<'m> IfcProductRepresentation<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Description)
    }

    /// The alternative depictions, each for its own purpose.
    ///
    /// Reads the attribute `Representations : LIST [1:?] OF IfcRepresentation`.
    #[doc(alias = "Representations")]
    #[inline]
    pub fn representations(&self) -> Result<rt::List<'m, IfcRepresentation<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Representations)
    }
}

/// A 2D cross section, which can be extruded or swept to make a 3D shape.
///
/// The entity `IfcProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcprofiledef.htm).
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
///
/// Inverse attributes: [IfcProfileDef::has_external_reference], [IfcProfileDef::has_properties].
///
/// Referred to by: [IfcCompositeProfileDef::profiles], [IfcDerivedProfileDef::parent_profile],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcExtrudedAreaSolidTapered::end_swept_area], [IfcMaterialProfile::profile],
/// [IfcProfileProperties::profile_definition],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects],
/// [IfcRevolvedAreaSolidTapered::end_swept_area], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcProfileDef<'m>(rt::Instance<'m>);
support::entity!(IfcProfileDef, [IfcResourceObjectSelect]);
support::attributes!(IfcProfileDef<'m>; PROFILE_TYPE: IfcProfileTypeEnum = ProfileType,
    PROFILE_NAME: IfcLabel<'m> = ProfileName);

impl<'m> IfcProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(profile_type: impl rt::Input<IfcProfileTypeEnum>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProfileDef::ProfileType, profile_type.into_item())])
    }

    /// Whether the section is a filled area, giving solids, or only a line, giving surfaces.
    ///
    /// Reads the attribute `ProfileType : IfcProfileTypeEnum`.
    #[doc(alias = "ProfileType")]
    #[inline]
    pub fn profile_type(&self) -> Result<IfcProfileTypeEnum> {
        support::get(self, attr::IfcProfileDef::ProfileType)
    }

    /// Reads the attribute `ProfileName : OPTIONAL IfcLabel`.
    #[doc(alias = "ProfileName")]
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileDef::ProfileName)
    }

    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReference")]
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasExternalReference)
    }

    /// The property lists that describe this section.
    ///
    /// Looks up the inverse attribute `HasProperties : SET [0:?] OF IfcProfileProperties FOR
    /// ProfileDefinition`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcProfileProperties<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasProperties)
    }
}

/// Engineering data about a cross section, such as its area or stiffness.
///
/// The entity `IfcProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcprofileresource/lexical/ifcprofileproperties.htm).
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
/// 4. [IfcProfileProperties::profile_definition] (required)
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcProfileProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcProfileProperties: IfcExtendedProperties, []);
support::attributes!(IfcProfileProperties<'m>;
    PROFILE_DEFINITION: IfcProfileDef<'m> = ProfileDefinition);

impl<'m> IfcProfileProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        profile_definition: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcExtendedProperties::Properties, properties.into_item()),
            (attr::IfcProfileProperties::ProfileDefinition, profile_definition.into_item()),
        ])
    }

    /// Reads the attribute `ProfileDefinition : IfcProfileDef`.
    #[doc(alias = "ProfileDefinition")]
    #[inline]
    pub fn profile_definition(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcProfileProperties::ProfileDefinition)
    }
}

/// The root of a model, of which a file has one. It sets the units and coordinate systems, and the
/// spatial tree hangs from it.
///
/// The entity `IfcProject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcproject.htm).
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Referred to as one of its supertypes by: [IfcRelDeclares::relating_context],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcProject<'m>(IfcContext<'m>);
support::entity!(IfcProject: IfcContext, []);

impl<'m> IfcProject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcProject.HasName`.
    #[doc(alias = "HasName")]
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_project_has_name)
    }

    /// A project cannot list a subcontext among its contexts.
    ///
    /// Checks the rule `IfcProject.CorrectContext`.
    #[doc(alias = "CorrectContext")]
    #[inline]
    pub fn check_correct_context(&self) -> rt::Outcome {
        support::check(self, ifc_project_correct_context)
    }

    /// A project cannot be part of anything.
    ///
    /// Checks the rule `IfcProject.NoDecomposition`.
    #[doc(alias = "NoDecomposition")]
    #[inline]
    pub fn check_no_decomposition(&self) -> rt::Outcome {
        support::check(self, ifc_project_no_decomposition)
    }
}

/// It must have a Name.
pub(super) fn ifc_project_has_name(this: &Maybe<IfcProject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A project cannot list a subcontext among its contexts.
pub(super) fn ifc_project_correct_context(this: &Maybe<IfcProject>) -> Logical {
    (!this.representation_contexts().exists())
        .or(|| {
            this
                .representation_contexts()
                .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
        })
}

/// A project cannot be part of anything.
pub(super) fn ifc_project_no_decomposition(this: &Maybe<IfcProject>) -> Logical {
    this.decomposes().sizeof().equals(0)
}

/// A collection of reusable types and property templates that a project draws on.
///
/// The entity `IfcProjectLibrary`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcprojectlibrary.htm).
///
/// Supertypes: [IfcContext], [IfcObjectDefinition], [IfcRoot].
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
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Referred to as one of its supertypes by: [IfcRelDeclares::relating_context],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcProjectLibrary<'m>(IfcContext<'m>);
support::entity!(IfcProjectLibrary: IfcContext, []);

impl<'m> IfcProjectLibrary<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// An instruction to buy or do something, such as a purchase, work or change order.
///
/// The entity `IfcProjectOrder`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcsharedmgmtelements/lexical/ifcprojectorder.htm).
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
/// 7. [IfcProjectOrder::predefined_type]
/// 8. [IfcProjectOrder::status]
/// 9. [IfcProjectOrder::long_description]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcControl::controls].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToControl::relating_control],
/// [IfcRelDefinesByObject::related_objects], [IfcRelDefinesByObject::relating_object],
/// [IfcRelDefinesByType::related_objects], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProjectOrder<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrder: IfcControl, []);
support::attributes!(IfcProjectOrder<'m>;
    PREDEFINED_TYPE: IfcProjectOrderTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription);

impl<'m> IfcProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectOrderTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectOrderTypeEnum>> {
        support::get(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProjectOrder::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[doc(alias = "LongDescription")]
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProjectOrder::LongDescription)
    }
}

/// A flat map coordinate system with eastings and northings, such as a UTM zone.
///
/// The entity `IfcProjectedCRS`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcrepresentationresource/lexical/ifcprojectedcrs.htm).
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateReferenceSystem::name] (required)
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcCoordinateReferenceSystem::vertical_datum]
/// 5. [IfcProjectedCRS::map_projection]
/// 6. [IfcProjectedCRS::map_zone]
/// 7. [IfcProjectedCRS::map_unit]
///
/// Inherited inverse attributes: [IfcCoordinateReferenceSystem::has_coordinate_operation].
///
/// Referred to as one of its supertypes by: [IfcCoordinateOperation::source_crs],
/// [IfcCoordinateOperation::target_crs].
pub struct IfcProjectedCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcProjectedCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcProjectedCRS<'m>; MAP_PROJECTION: IfcIdentifier<'m> = MapProjection,
    MAP_ZONE: IfcIdentifier<'m> = MapZone, MAP_UNIT: IfcNamedUnit<'m> = MapUnit);

impl<'m> IfcProjectedCRS<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcCoordinateReferenceSystem::Name, name.into_item())])
    }

    /// Reads the attribute `MapProjection : OPTIONAL IfcIdentifier`.
    #[doc(alias = "MapProjection")]
    #[inline]
    pub fn map_projection(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapProjection)
    }

    /// Reads the attribute `MapZone : OPTIONAL IfcIdentifier`.
    #[doc(alias = "MapZone")]
    #[inline]
    pub fn map_zone(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapZone)
    }

    /// Reads the attribute `MapUnit : OPTIONAL IfcNamedUnit`.
    #[doc(alias = "MapUnit")]
    #[inline]
    pub fn map_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapUnit)
    }

    /// The MapUnit must be a unit of length.
    ///
    /// Checks the rule `IfcProjectedCRS.IsLengthUnit`.
    #[doc(alias = "IsLengthUnit")]
    #[inline]
    pub fn check_is_length_unit(&self) -> rt::Outcome {
        support::check(self, ifc_projected_crs_is_length_unit)
    }
}

/// The MapUnit must be a unit of length.
pub(super) fn ifc_projected_crs_is_length_unit(
    this: &Maybe<IfcProjectedCRS>,
) -> Logical {
    !this.map_unit().exists()
        | this.map_unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// A lump added onto a host element, such as a ledge on a wall.
///
/// The entity `IfcProjectionElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcproductextension/lexical/ifcprojectionelement.htm).
///
/// Supertypes: [IfcFeatureElementAddition], [IfcFeatureElement], [IfcElement], [IfcProduct],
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
/// 9. [IfcProjectionElement::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcFeatureElementAddition::projects_elements].
///
/// Referred to as one of its supertypes by: [IfcRelProjectsElement::related_feature_element],
/// [IfcRelConnectsElements::relating_element], [IfcRelConnectsElements::related_element],
/// [IfcRelConnectsPorts::realizing_element], [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcProjectionElement<'m>(IfcFeatureElementAddition<'m>);
support::entity!(IfcProjectionElement: IfcFeatureElementAddition, []);
support::attributes!(IfcProjectionElement<'m>;
    PREDEFINED_TYPE: IfcProjectionElementTypeEnum = PredefinedType);

impl<'m> IfcProjectionElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectionElementTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectionElementTypeEnum>> {
        support::get(self, attr::IfcProjectionElement::PredefinedType)
    }
}

/// The base of the named values held in property sets.
///
/// The abstract entity `IfcProperty`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcproperty.htm).
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inverse attributes: [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcComplexProperty::has_properties], [IfcExtendedProperties::properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcProperty<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcProperty: IfcPropertyAbstraction, []);
support::attributes!(IfcProperty<'m>; NAME: IfcIdentifier<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcProperty<'m> {
    /// Reads the attribute `Name : IfcIdentifier`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProperty::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProperty::Description)
    }

    /// The property sets that include this property.
    ///
    /// Looks up the inverse attribute `PartOfPset : SET [0:?] OF IfcPropertySet FOR HasProperties`.
    #[doc(alias = "PartOfPset")]
    #[inline]
    pub fn part_of_pset(&self) -> rt::Inverse<'m, IfcPropertySet<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfPset)
    }

    /// The links to properties whose values follow from this one.
    ///
    /// Looks up the inverse attribute `PropertyForDependance : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependingProperty`.
    #[doc(alias = "PropertyForDependance")]
    #[inline]
    pub fn property_for_dependance(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyForDependance)
    }

    /// The links to properties that this one's value follows from.
    ///
    /// Looks up the inverse attribute `PropertyDependsOn : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependantProperty`.
    #[doc(alias = "PropertyDependsOn")]
    #[inline]
    pub fn property_depends_on(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyDependsOn)
    }

    /// The nested bundles that include this property.
    ///
    /// Looks up the inverse attribute `PartOfComplex : SET [0:?] OF IfcComplexProperty FOR
    /// HasProperties`.
    #[doc(alias = "PartOfComplex")]
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }

    /// The links to requirements placed on this property.
    ///
    /// Looks up the inverse attribute `HasConstraints : SET [0:?] OF
    /// IfcResourceConstraintRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasConstraints")]
    #[inline]
    pub fn has_constraints(&self) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasConstraints)
    }

    /// The links to sign-offs of this property.
    ///
    /// Looks up the inverse attribute `HasApprovals : SET [0:?] OF IfcResourceApprovalRelationship
    /// FOR RelatedResourceObjects`.
    #[doc(alias = "HasApprovals")]
    #[inline]
    pub fn has_approvals(&self) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasApprovals)
    }
}

/// The base of properties, their lists of allowed values, and property lists for materials and
/// sections.
///
/// The abstract entity `IfcPropertyAbstraction`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertyabstraction.htm).
///
/// Subtypes: [IfcExtendedProperties], [IfcPreDefinedProperties], [IfcProperty],
/// [IfcPropertyEnumeration].
///
/// Inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyAbstraction<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyAbstraction, [IfcResourceObjectSelect]);

impl<'m> IfcPropertyAbstraction<'m> {
    /// The relationships that tag this instance with an entry in an outside classification, document or
    /// library.
    ///
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[doc(alias = "HasExternalReferences")]
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPropertyAbstraction::HasExternalReferences)
    }
}

/// A property whose value is a range, with a minimum, a maximum or both.
///
/// The entity `IfcPropertyBoundedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertyboundedvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyBoundedValue::upper_bound_value]
/// 4. [IfcPropertyBoundedValue::lower_bound_value]
/// 5. [IfcPropertyBoundedValue::unit]
/// 6. [IfcPropertyBoundedValue::set_point_value]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyBoundedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyBoundedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyBoundedValue<'m>;
    UPPER_BOUND_VALUE: IfcValue<'m> = UpperBoundValue,
    LOWER_BOUND_VALUE: IfcValue<'m> = LowerBoundValue, UNIT: IfcUnit<'m> = Unit,
    SET_POINT_VALUE: IfcValue<'m> = SetPointValue);

impl<'m> IfcPropertyBoundedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// Reads the attribute `UpperBoundValue : OPTIONAL IfcValue`.
    #[doc(alias = "UpperBoundValue")]
    #[inline]
    pub fn upper_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::UpperBoundValue)
    }

    /// Reads the attribute `LowerBoundValue : OPTIONAL IfcValue`.
    #[doc(alias = "LowerBoundValue")]
    #[inline]
    pub fn lower_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::LowerBoundValue)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::Unit)
    }

    /// The value to aim for within the range.
    ///
    /// Reads the attribute `SetPointValue : OPTIONAL IfcValue`.
    #[doc(alias = "SetPointValue")]
    #[inline]
    pub fn set_point_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::SetPointValue)
    }

    /// The upper and the lower bound must be of the same type.
    ///
    /// Checks the rule `IfcPropertyBoundedValue.SameUnitUpperLower`.
    #[doc(alias = "SameUnitUpperLower")]
    #[inline]
    pub fn check_same_unit_upper_lower(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_lower)
    }

    /// The upper bound and the set point must be of the same type.
    ///
    /// Checks the rule `IfcPropertyBoundedValue.SameUnitUpperSet`.
    #[doc(alias = "SameUnitUpperSet")]
    #[inline]
    pub fn check_same_unit_upper_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_set)
    }

    /// The lower bound and the set point must be of the same type.
    ///
    /// Checks the rule `IfcPropertyBoundedValue.SameUnitLowerSet`.
    #[doc(alias = "SameUnitLowerSet")]
    #[inline]
    pub fn check_same_unit_lower_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_lower_set)
    }
}

/// The upper and the lower bound must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_upper_lower(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.upper_bound_value().exists() || !this.lower_bound_value().exists())
        .or(|| {
            this
                .upper_bound_value()
                .type_names()
                .equals(this.lower_bound_value().type_names())
        })
}

/// The upper bound and the set point must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_upper_set(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.upper_bound_value().exists() || !this.set_point_value().exists())
        .or(|| {
            this
                .upper_bound_value()
                .type_names()
                .equals(this.set_point_value().type_names())
        })
}

/// The lower bound and the set point must be of the same type.
pub(super) fn ifc_property_bounded_value_same_unit_lower_set(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    (!this.lower_bound_value().exists() || !this.set_point_value().exists())
        .or(|| {
            this
                .lower_bound_value()
                .type_names()
                .equals(this.set_point_value().type_names())
        })
}

/// The base of property sets and the templates for them.
///
/// The abstract entity `IfcPropertyDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertydefinition.htm).
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcPropertySetDefinition], [IfcPropertyTemplateDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcPropertyDefinition<'m> {
    /// The relationship to the project or library in which this is registered.
    ///
    /// Looks up the inverse attribute `HasContext : SET [0:1] OF IfcRelDeclares FOR
    /// RelatedDefinitions`.
    #[doc(alias = "HasContext")]
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasContext)
    }

    /// The relationships that attach classifications, documents or library entries to this.
    ///
    /// Looks up the inverse attribute `HasAssociations : SET [0:?] OF IfcRelAssociates FOR
    /// RelatedObjects`.
    #[doc(alias = "HasAssociations")]
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasAssociations)
    }
}

/// Notes that one property's value follows from another's.
///
/// The entity `IfcPropertyDependencyRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertydependencyrelationship.htm).
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcPropertyDependencyRelationship::depending_property] (required)
/// 4. [IfcPropertyDependencyRelationship::dependant_property] (required)
/// 5. [IfcPropertyDependencyRelationship::expression]
pub struct IfcPropertyDependencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcPropertyDependencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcPropertyDependencyRelationship<'m>;
    DEPENDING_PROPERTY: IfcProperty<'m> = DependingProperty,
    DEPENDANT_PROPERTY: IfcProperty<'m> = DependantProperty, EXPRESSION: IfcText<'m> = Expression);

impl<'m> IfcPropertyDependencyRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        depending_property: impl rt::Input<IfcProperty<'m>>,
        dependant_property: impl rt::Input<IfcProperty<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcPropertyDependencyRelationship::DependingProperty,
                depending_property.into_item(),
            ),
            (
                attr::IfcPropertyDependencyRelationship::DependantProperty,
                dependant_property.into_item(),
            ),
        ])
    }

    /// The input: the property that the other follows from.
    ///
    /// Reads the attribute `DependingProperty : IfcProperty`.
    #[doc(alias = "DependingProperty")]
    #[inline]
    pub fn depending_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependingProperty)
    }

    /// The output: the property that is affected.
    ///
    /// Reads the attribute `DependantProperty : IfcProperty`.
    #[doc(alias = "DependantProperty")]
    #[inline]
    pub fn dependant_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependantProperty)
    }

    /// Free text saying how one follows from the other.
    ///
    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Expression)
    }

    /// A property cannot depend on itself.
    ///
    /// Checks the rule `IfcPropertyDependencyRelationship.NoSelfReference`.
    #[doc(alias = "NoSelfReference")]
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_property_dependency_relationship_no_self_reference)
    }
}

/// A property cannot depend on itself.
pub(super) fn ifc_property_dependency_relationship_no_self_reference(
    this: &Maybe<IfcPropertyDependencyRelationship>,
) -> Logical {
    this.depending_property().not_same(this.dependant_property())
}

/// A property whose value is one or more picks from a list of options.
///
/// The entity `IfcPropertyEnumeratedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertyenumeratedvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyEnumeratedValue::enumeration_values]
/// 4. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyEnumeratedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyEnumeratedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyEnumeratedValue<'m>;
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues,
    ENUMERATION_REFERENCE: IfcPropertyEnumeration<'m> = EnumerationReference);

impl<'m> IfcPropertyEnumeratedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The options that were picked.
    ///
    /// Reads the attribute `EnumerationValues : OPTIONAL LIST [1:?] OF IfcValue`.
    #[doc(alias = "EnumerationValues")]
    #[inline]
    pub fn enumeration_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationValues)
    }

    /// The full list of options.
    ///
    /// Reads the attribute `EnumerationReference : OPTIONAL IfcPropertyEnumeration`.
    #[doc(alias = "EnumerationReference")]
    #[inline]
    pub fn enumeration_reference(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationReference)
    }

    /// Each value must be one of those in its enumeration.
    ///
    /// Checks the rule `IfcPropertyEnumeratedValue.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumerated_value_wr21)
    }
}

/// Each value must be one of those in its enumeration.
pub(super) fn ifc_property_enumerated_value_wr21(
    this: &Maybe<IfcPropertyEnumeratedValue>,
) -> Logical {
    (!this.enumeration_reference().exists() || !this.enumeration_values().exists())
        .or(|| {
            ({
                let enumeration_values = eval::once();
                this.enumeration_values()
                    .count(|temp| {
                        temp
                            .is_in(
                                enumeration_values
                                    .get_or_init(|| {
                                        this.enumeration_reference().enumeration_values().gathered()
                                    }),
                            )
                    })
            })
                .equals(this.enumeration_values().sizeof())
        })
}

/// A named list of the options that a multiple-choice property may take.
///
/// The entity `IfcPropertyEnumeration`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertyenumeration.htm).
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references].
///
/// Referred to by: [IfcPropertyEnumeratedValue::enumeration_reference],
/// [IfcSimplePropertyTemplate::enumerators].
///
/// Referred to as one of its supertypes by: [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
///
/// Must be unique: `Name`.
pub struct IfcPropertyEnumeration<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPropertyEnumeration: IfcPropertyAbstraction, []);
support::attributes!(IfcPropertyEnumeration<'m>; NAME: IfcLabel<'m> = Name,
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyEnumeration<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPropertyEnumeration::Name, name.into_item()),
            (attr::IfcPropertyEnumeration::EnumerationValues, enumeration_values.into_item()),
        ])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPropertyEnumeration::Name)
    }

    /// Reads the attribute `EnumerationValues : LIST [1:?] OF UNIQUE IfcValue`.
    #[doc(alias = "EnumerationValues")]
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::EnumerationValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::Unit)
    }

    /// All its values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyEnumeration.WR01`.
    #[doc(alias = "WR01")]
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumeration_wr01)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_enumeration_wr01(
    this: &Maybe<IfcPropertyEnumeration>,
) -> Logical {
    this.enumeration_values()
        .all(|temp| {
            this.enumeration_values().at(1).type_names().equals(temp.type_names())
        })
}

/// A property that holds several values of one type, in order.
///
/// The entity `IfcPropertyListValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertylistvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyListValue::list_values]
/// 4. [IfcPropertyListValue::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyListValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyListValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyListValue<'m>;
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyListValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// Reads the attribute `ListValues : OPTIONAL LIST [1:?] OF IfcValue`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyListValue::ListValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyListValue::Unit)
    }

    /// All its values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyListValue.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_property_list_value_wr31)
    }
}

/// All its values must be of the same type.
pub(super) fn ifc_property_list_value_wr31(
    this: &Maybe<IfcPropertyListValue>,
) -> Logical {
    this.list_values()
        .all(|temp| this.list_values().at(1).type_names().equals(temp.type_names()))
}

/// A property that points at another instance, such as a material, person or time series.
///
/// The entity `IfcPropertyReferenceValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertyreferencevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyReferenceValue::usage_name]
/// 4. [IfcPropertyReferenceValue::property_reference]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyReferenceValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyReferenceValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyReferenceValue<'m>; USAGE_NAME: IfcText<'m> = UsageName,
    PROPERTY_REFERENCE: IfcObjectReferenceSelect<'m> = PropertyReference);

impl<'m> IfcPropertyReferenceValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// What the instance is used for here.
    ///
    /// Reads the attribute `UsageName : OPTIONAL IfcText`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// The instance pointed at.
    ///
    /// Reads the attribute `PropertyReference : OPTIONAL IfcObjectReferenceSelect`.
    #[doc(alias = "PropertyReference")]
    #[inline]
    pub fn property_reference(&self) -> Result<Option<IfcObjectReferenceSelect<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// A named group of name-value pairs attached to objects or types, such as Pset\_WallCommon. Most
/// non-geometric data lives in these.
///
/// The entity `IfcPropertySet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertyset.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySet::has_properties] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations], [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPropertySet: IfcPropertySetDefinition, []);
support::attributes!(IfcPropertySet<'m>;
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcPropertySet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPropertySet::HasProperties, has_properties.into_item()),
        ])
    }

    /// The name-value pairs in the group.
    ///
    /// Reads the attribute `HasProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "HasProperties")]
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertySet::HasProperties)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcPropertySet.ExistsName`.
    #[doc(alias = "ExistsName")]
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_exists_name)
    }

    /// No two of its properties can have the same name.
    ///
    /// Checks the rule `IfcPropertySet.UniquePropertyNames`.
    #[doc(alias = "UniquePropertyNames")]
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_unique_property_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_exists_name(this: &Maybe<IfcPropertySet>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its properties can have the same name.
pub(super) fn ifc_property_set_unique_property_names(
    this: &Maybe<IfcPropertySet>,
) -> Logical {
    algorithms::ifc_unique_property_name(&this.has_properties())
}

/// The base of the groups of data that attach to objects and types: property sets and quantity
/// sets.
///
/// The abstract entity `IfcPropertySetDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertysetdefinition.htm).
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPreDefinedPropertySet], [IfcPropertySet], [IfcQuantitySet].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertySetDefinition::defines_type],
/// [IfcPropertySetDefinition::is_defined_by], [IfcPropertySetDefinition::defines_occurrence].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcRelDefinesByTemplate::related_property_sets], [IfcTypeObject::has_property_sets].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, [IfcPropertySetDefinitionSelect]);

impl<'m> IfcPropertySetDefinition<'m> {
    /// The types that hold this set.
    ///
    /// Looks up the inverse attribute `DefinesType : SET [0:?] OF IfcTypeObject FOR HasPropertySets`.
    #[doc(alias = "DefinesType")]
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }

    /// The relationships to the templates that this set follows.
    ///
    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatedPropertySets`.
    #[doc(alias = "IsDefinedBy")]
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::IsDefinedBy)
    }

    /// The relationships that attach this set to individual objects.
    ///
    /// Looks up the inverse attribute `DefinesOccurrence : SET [0:?] OF IfcRelDefinesByProperties
    /// FOR RelatingPropertyDefinition`.
    #[doc(alias = "DefinesOccurrence")]
    #[inline]
    pub fn defines_occurrence(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesOccurrence)
    }
}

/// A template saying which properties a property set should have and what it may be attached to.
///
/// The entity `IfcPropertySetTemplate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertysettemplate.htm).
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySetTemplate::template_type]
/// 6. [IfcPropertySetTemplate::applicable_entity]
/// 7. [IfcPropertySetTemplate::has_property_templates] (required)
///
/// Inverse attributes: [IfcPropertySetTemplate::defines].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByTemplate::relating_template].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertySetTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertySetTemplate: IfcPropertyTemplateDefinition, []);
support::attributes!(IfcPropertySetTemplate<'m>;
    TEMPLATE_TYPE: IfcPropertySetTemplateTypeEnum = TemplateType,
    APPLICABLE_ENTITY: IfcIdentifier<'m> = ApplicableEntity,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcPropertySetTemplate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        has_property_templates: impl rt::Input<rt::List<'m, IfcPropertyTemplate<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcPropertySetTemplate::HasPropertyTemplates,
                has_property_templates.into_item(),
            ),
        ])
    }

    /// Whether the set holds properties or quantities, and whether it belongs on types, individual
    /// objects or both.
    ///
    /// Reads the attribute `TemplateType : OPTIONAL IfcPropertySetTemplateTypeEnum`.
    #[doc(alias = "TemplateType")]
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcPropertySetTemplateTypeEnum>> {
        support::get(self, attr::IfcPropertySetTemplate::TemplateType)
    }

    /// The names of the entities that the set is meant for, separated by commas.
    ///
    /// Reads the attribute `ApplicableEntity : OPTIONAL IfcIdentifier`.
    #[doc(alias = "ApplicableEntity")]
    #[inline]
    pub fn applicable_entity(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::ApplicableEntity)
    }

    /// The templates for the set's properties.
    ///
    /// Reads the attribute `HasPropertyTemplates : SET [1:?] OF IfcPropertyTemplate`.
    #[doc(alias = "HasPropertyTemplates")]
    #[inline]
    pub fn has_property_templates(&self) -> Result<rt::List<'m, IfcPropertyTemplate<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::HasPropertyTemplates)
    }

    /// The relationships to the sets that follow this template.
    ///
    /// Looks up the inverse attribute `Defines : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatingTemplate`.
    #[doc(alias = "Defines")]
    #[inline]
    pub fn defines(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetTemplate::Defines)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcPropertySetTemplate.ExistsName`.
    #[doc(alias = "ExistsName")]
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_template_exists_name)
    }

    /// No two of its property templates can have the same name.
    ///
    /// Checks the rule `IfcPropertySetTemplate.UniquePropertyNames`.
    #[doc(alias = "UniquePropertyNames")]
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_template_unique_property_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_template_exists_name(
    this: &Maybe<IfcPropertySetTemplate>,
) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its property templates can have the same name.
pub(super) fn ifc_property_set_template_unique_property_names(
    this: &Maybe<IfcPropertySetTemplate>,
) -> Logical {
    algorithms::ifc_unique_property_template_names(&this.has_property_templates())
}

/// A name with one value, which is the most common kind of property.
///
/// The entity `IfcPropertySingleValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertysinglevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertySingleValue::nominal_value]
/// 4. [IfcPropertySingleValue::unit]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertySingleValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertySingleValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertySingleValue<'m>; NOMINAL_VALUE: IfcValue<'m> = NominalValue,
    UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertySingleValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The value, wrapped in a type that says what it is, such as a label or a length.
    ///
    /// Reads the attribute `NominalValue : OPTIONAL IfcValue`.
    #[doc(alias = "NominalValue")]
    #[inline]
    pub fn nominal_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::NominalValue)
    }

    /// The value's unit. When absent, the project's default applies.
    ///
    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[doc(alias = "Unit")]
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::Unit)
    }
}

/// A property that is a lookup table from inputs to outputs, such as sound loss by frequency.
///
/// The entity `IfcPropertyTableValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpropertyresource/lexical/ifcpropertytablevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyTableValue::defining_values]
/// 4. [IfcPropertyTableValue::defined_values]
/// 5. [IfcPropertyTableValue::expression]
/// 6. [IfcPropertyTableValue::defining_unit]
/// 7. [IfcPropertyTableValue::defined_unit]
/// 8. [IfcPropertyTableValue::curve_interpolation]
///
/// Inherited inverse attributes: [IfcPropertyAbstraction::has_external_references],
/// [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Referred to as one of its supertypes by: [IfcComplexProperty::has_properties],
/// [IfcExtendedProperties::properties], [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcExternalReferenceRelationship::related_resource_objects],
/// [IfcResourceApprovalRelationship::related_resource_objects],
/// [IfcResourceConstraintRelationship::related_resource_objects].
pub struct IfcPropertyTableValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyTableValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyTableValue<'m>;
    DEFINING_VALUES: rt::List<'m, IfcValue<'m>> = DefiningValues,
    DEFINED_VALUES: rt::List<'m, IfcValue<'m>> = DefinedValues,
    EXPRESSION: IfcText<'m> = Expression, DEFINING_UNIT: IfcUnit<'m> = DefiningUnit,
    DEFINED_UNIT: IfcUnit<'m> = DefinedUnit,
    CURVE_INTERPOLATION: IfcCurveInterpolationEnum = CurveInterpolation);

impl<'m> IfcPropertyTableValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcIdentifier<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcProperty::Name, name.into_item())])
    }

    /// The inputs.
    ///
    /// Reads the attribute `DefiningValues : OPTIONAL LIST [1:?] OF UNIQUE IfcValue`.
    #[doc(alias = "DefiningValues")]
    #[inline]
    pub fn defining_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// The outputs, one for each input.
    ///
    /// Reads the attribute `DefinedValues : OPTIONAL LIST [1:?] OF IfcValue`.
    #[doc(alias = "DefinedValues")]
    #[inline]
    pub fn defined_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedValues)
    }

    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    #[doc(alias = "Expression")]
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::Expression)
    }

    /// The unit of the inputs.
    ///
    /// Reads the attribute `DefiningUnit : OPTIONAL IfcUnit`.
    #[doc(alias = "DefiningUnit")]
    #[inline]
    pub fn defining_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningUnit)
    }

    /// The unit of the outputs.
    ///
    /// Reads the attribute `DefinedUnit : OPTIONAL IfcUnit`.
    #[doc(alias = "DefinedUnit")]
    #[inline]
    pub fn defined_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedUnit)
    }

    /// How to estimate between rows, such as linearly or logarithmically.
    ///
    /// Reads the attribute `CurveInterpolation : OPTIONAL IfcCurveInterpolationEnum`.
    #[doc(alias = "CurveInterpolation")]
    #[inline]
    pub fn curve_interpolation(&self) -> Result<Option<IfcCurveInterpolationEnum>> {
        support::get(self, attr::IfcPropertyTableValue::CurveInterpolation)
    }

    /// There must be one defined value for each defining value.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr21)
    }

    /// All defining values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr22)
    }

    /// All defined values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR23`.
    #[doc(alias = "WR23")]
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr23)
    }
}

/// There must be one defined value for each defining value.
pub(super) fn ifc_property_table_value_wr21(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defining_values().exists() && !this.defined_values().exists())
        | this.defining_values().sizeof().equals(this.defined_values().sizeof())
}

/// All defining values must be of the same type.
pub(super) fn ifc_property_table_value_wr22(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defining_values().exists())
        .or(|| {
            this
                .defining_values()
                .none(|temp| {
                    temp.type_names().differs(this.defining_values().at(1).type_names())
                })
        })
}

/// All defined values must be of the same type.
pub(super) fn ifc_property_table_value_wr23(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    (!this.defined_values().exists())
        .or(|| {
            this
                .defined_values()
                .none(|temp| {
                    temp.type_names().differs(this.defined_values().at(1).type_names())
                })
        })
}

/// The base of templates for individual properties.
///
/// The abstract entity `IfcPropertyTemplate`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertytemplate.htm).
///
/// Supertypes: [IfcPropertyTemplateDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcComplexPropertyTemplate], [IfcSimplePropertyTemplate].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertyTemplate::part_of_complex_template],
/// [IfcPropertyTemplate::part_of_pset_template].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcComplexPropertyTemplate::has_property_templates],
/// [IfcPropertySetTemplate::has_property_templates].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertyTemplate: IfcPropertyTemplateDefinition, []);

impl<'m> IfcPropertyTemplate<'m> {
    /// The templates of nested bundles that include this one.
    ///
    /// Looks up the inverse attribute `PartOfComplexTemplate : SET [0:?] OF
    /// IfcComplexPropertyTemplate FOR HasPropertyTemplates`.
    #[doc(alias = "PartOfComplexTemplate")]
    #[inline]
    pub fn part_of_complex_template(
        &self,
    ) -> rt::Inverse<'m, IfcComplexPropertyTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfComplexTemplate)
    }

    /// The templates of property sets that include this one.
    ///
    /// Looks up the inverse attribute `PartOfPsetTemplate : SET [0:?] OF IfcPropertySetTemplate FOR
    /// HasPropertyTemplates`.
    #[doc(alias = "PartOfPsetTemplate")]
    #[inline]
    pub fn part_of_pset_template(&self) -> rt::Inverse<'m, IfcPropertySetTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfPsetTemplate)
    }
}

/// The base of templates for both properties and whole property sets.
///
/// The abstract entity `IfcPropertyTemplateDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcpropertytemplatedefinition.htm).
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcPropertySetTemplate], [IfcPropertyTemplate].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_context],
/// [IfcPropertyDefinition::has_associations].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyTemplateDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertyTemplateDefinition: IfcPropertyDefinition, []);

/// A fuse or circuit breaker that cuts the power when there is a fault.
///
/// The entity `IfcProtectiveDevice`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcprotectivedevice.htm).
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
/// 9. [IfcProtectiveDevice::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcProtectiveDevice<'m>(IfcFlowController<'m>);
support::entity!(IfcProtectiveDevice: IfcFlowController, []);
support::attributes!(IfcProtectiveDevice<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProtectiveDeviceTypeEnum>> {
        support::get(self, attr::IfcProtectiveDevice::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcProtectiveDevice.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcProtectiveDeviceType.
    ///
    /// Checks the rule `IfcProtectiveDevice.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_protective_device_correct_predefined_type(
    this: &Maybe<IfcProtectiveDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcProtectiveDeviceType.
pub(super) fn ifc_protective_device_correct_type_assigned(
    this: &Maybe<IfcProtectiveDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcProtectiveDeviceType)
        })
}

/// The sensing part of a circuit breaker, which detects a fault and makes the breaker open.
///
/// The entity `IfcProtectiveDeviceTrippingUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcprotectivedevicetrippingunit.htm).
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
/// 9. [IfcProtectiveDeviceTrippingUnit::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::related_control_elements],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcProtectiveDeviceTrippingUnit<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcProtectiveDeviceTrippingUnit: IfcDistributionControlElement, []);
support::attributes!(IfcProtectiveDeviceTrippingUnit<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTrippingUnitTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcProtectiveDeviceTrippingUnitTypeEnum>> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_tripping_unit_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.
    ///
    /// Checks the rule `IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_tripping_unit_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_protective_device_tripping_unit_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceTrippingUnit>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.
pub(super) fn ifc_protective_device_tripping_unit_correct_type_assigned(
    this: &Maybe<IfcProtectiveDeviceTrippingUnit>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcProtectiveDeviceTrippingUnitType)
        })
}

/// A model of breaker fault sensor, with the response curves that its units share.
///
/// The entity `IfcProtectiveDeviceTrippingUnitType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcprotectivedevicetrippingunittype.htm).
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
/// 10. [IfcProtectiveDeviceTrippingUnitType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcProtectiveDeviceTrippingUnitType<'m>(
    IfcDistributionControlElementType<'m>,
);
support::entity!(IfcProtectiveDeviceTrippingUnitType: IfcDistributionControlElementType, []);
support::attributes!(IfcProtectiveDeviceTrippingUnitType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTrippingUnitTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceTrippingUnitType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTrippingUnitTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTrippingUnitTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTrippingUnitTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_protective_device_tripping_unit_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_protective_device_tripping_unit_type_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceTrippingUnitType>,
) -> Logical {
    this.predefined_type().differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A catalogue fuse or breaker, with the ratings that all of them share.
///
/// The entity `IfcProtectiveDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcelectricaldomain/lexical/ifcprotectivedevicetype.htm).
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
/// 10. [IfcProtectiveDeviceType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcProtectiveDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcProtectiveDeviceType: IfcFlowControllerType, []);
support::attributes!(IfcProtectiveDeviceType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProtectiveDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcProtectiveDeviceType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_protective_device_type_correct_predefined_type(
    this: &Maybe<IfcProtectiveDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A stand-in for any kind of object that the schema has no entity for.
///
/// The entity `IfcProxy`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifckernel/lexical/ifcproxy.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcProxy::proxy_type] (required)
/// 9. [IfcProxy::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcProxy<'m>(IfcProduct<'m>);
support::entity!(IfcProxy: IfcProduct, []);
support::attributes!(IfcProxy<'m>; PROXY_TYPE: IfcObjectTypeEnum = ProxyType,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcProxy<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        proxy_type: impl rt::Input<IfcObjectTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcProxy::ProxyType, proxy_type.into_item()),
        ])
    }

    /// The broad family of the thing stood in for, such as product or process.
    ///
    /// Reads the attribute `ProxyType : IfcObjectTypeEnum`.
    #[doc(alias = "ProxyType")]
    #[inline]
    pub fn proxy_type(&self) -> Result<IfcObjectTypeEnum> {
        support::get(self, attr::IfcProxy::ProxyType)
    }

    /// Reads the attribute `Tag : OPTIONAL IfcLabel`.
    #[doc(alias = "Tag")]
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProxy::Tag)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcProxy.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_proxy_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_proxy_wr1(this: &Maybe<IfcProxy>) -> Logical {
    Logical::from(this.name().exists())
}

/// A machine that pushes liquid through pipes.
///
/// The entity `IfcPump`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpump.htm).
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
/// 9. [IfcPump::predefined_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by], [IfcProduct::referenced_by], [IfcElement::fills_voids],
/// [IfcElement::connected_to], [IfcElement::is_interfered_by_elements],
/// [IfcElement::interferes_elements], [IfcElement::has_projections],
/// [IfcElement::referenced_in_structures], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcDistributionElement::has_ports], [IfcDistributionFlowElement::has_control_elements].
///
/// Referred to as one of its supertypes by: [IfcRelFlowControlElements::relating_flow_element],
/// [IfcRelConnectsPortToElement::related_element], [IfcRelConnectsElements::relating_element],
/// [IfcRelConnectsElements::related_element], [IfcRelConnectsPorts::realizing_element],
/// [IfcRelConnectsStructuralActivity::relating_element],
/// [IfcRelConnectsWithRealizingElements::realizing_elements],
/// [IfcRelCoversBldgElements::relating_building_element],
/// [IfcRelFillsElement::related_building_element], [IfcRelInterferesElements::relating_element],
/// [IfcRelInterferesElements::related_element], [IfcRelProjectsElement::relating_element],
/// [IfcRelSpaceBoundary::related_building_element], [IfcRelVoidsElement::relating_building_element],
/// [IfcRelAssignsToProduct::relating_product], [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefinesByObject::related_objects],
/// [IfcRelDefinesByObject::relating_object], [IfcRelDefinesByType::related_objects],
/// [IfcRelAggregates::relating_object], [IfcRelAggregates::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelAssociates::related_objects],
/// [IfcRelDeclares::related_definitions], [IfcRelDefinesByProperties::related_objects],
/// [IfcRelNests::relating_object], [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPump<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcPump: IfcFlowMovingDevice, []);
support::attributes!(IfcPump<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPump<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : OPTIONAL IfcPumpTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPumpTypeEnum>> {
        support::get(self, attr::IfcPump::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    ///
    /// Checks the rule `IfcPump.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pump_correct_predefined_type)
    }

    /// If it has a type, that must be an IfcPumpType.
    ///
    /// Checks the rule `IfcPump.CorrectTypeAssigned`.
    #[doc(alias = "CorrectTypeAssigned")]
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pump_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pump_correct_predefined_type(this: &Maybe<IfcPump>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPumpType.
pub(super) fn ifc_pump_correct_type_assigned(this: &Maybe<IfcPump>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPumpType))
}

/// A model of liquid mover, with the performance data common to its units.
///
/// The entity `IfcPumpType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifchvacdomain/lexical/ifcpumptype.htm).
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
/// 10. [IfcPumpType::predefined_type] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::nests], [IfcObjectDefinition::is_nested_by],
/// [IfcObjectDefinition::has_context], [IfcObjectDefinition::is_decomposed_by],
/// [IfcObjectDefinition::decomposes], [IfcObjectDefinition::has_associations],
/// [IfcTypeObject::types], [IfcTypeProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelDefinesByType::relating_type], [IfcRelAggregates::relating_object],
/// [IfcRelAggregates::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelAssociates::related_objects], [IfcRelDeclares::related_definitions],
/// [IfcRelDefinesByProperties::related_objects], [IfcRelNests::relating_object],
/// [IfcRelNests::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPumpType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcPumpType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcPumpType<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPumpType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPumpTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPumpType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPumpTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPumpTypeEnum> {
        support::get(self, attr::IfcPumpType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcPumpType.CorrectPredefinedType`.
    #[doc(alias = "CorrectPredefinedType")]
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pump_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pump_type_correct_predefined_type(
    this: &Maybe<IfcPumpType>,
) -> Logical {
    this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.element_type().exists())
}
