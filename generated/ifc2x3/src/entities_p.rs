// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcparameterizedprofiledef.htm).
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcCShapeProfileDef], [IfcCircleProfileDef], [IfcCraneRailAShapeProfileDef],
/// [IfcCraneRailFShapeProfileDef], [IfcEllipseProfileDef], [IfcIShapeProfileDef],
/// [IfcLShapeProfileDef], [IfcRectangleProfileDef], [IfcTShapeProfileDef], [IfcTrapeziumProfileDef],
/// [IfcUShapeProfileDef], [IfcZShapeProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
///
/// Referred to as one of its supertypes by: [IfcCompositeProfileDef::profiles],
/// [IfcConnectionPortGeometry::profile_of_port], [IfcDerivedProfileDef::parent_profile],
/// [IfcProfileProperties::profile_definition], [IfcSectionProperties::start_profile],
/// [IfcSectionProperties::end_profile], [IfcSectionedSpine::cross_sections],
/// [IfcSweptAreaSolid::swept_area], [IfcSweptSurface::swept_curve].
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// Shifts and turns the section within its plane.
    ///
    /// Reads the attribute `Position : IfcAxis2Placement2D`.
    #[doc(alias = "Position")]
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement2D<'m>> {
        support::get(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// A chain of edges, each starting where the one before ends.
///
/// The entity `IfcPath`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcpath.htm).
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPath::edge_list] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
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
    /// Checks the rule `IfcPath.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_path_wr1)
    }
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_path_wr1(this: &Maybe<IfcPath>) -> Logical {
    algorithms::ifc_path_head_to_tail(this)
}

/// A record of how something behaved over time, such as logged sensor readings.
///
/// The entity `IfcPerformanceHistory`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifccontrolextension/lexical/ifcperformancehistory.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcPerformanceHistory::life_cycle_phase] (required)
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
pub struct IfcPerformanceHistory<'m>(IfcControl<'m>);
support::entity!(IfcPerformanceHistory: IfcControl, []);
support::attributes!(IfcPerformanceHistory<'m>; LIFE_CYCLE_PHASE: IfcLabel<'m> = LifeCyclePhase);

impl<'m> IfcPerformanceHistory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        life_cycle_phase: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPerformanceHistory::LifeCyclePhase, life_cycle_phase.into_item()),
        ])
    }

    /// Reads the attribute `LifeCyclePhase : IfcLabel`.
    #[doc(alias = "LifeCyclePhase")]
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }
}

/// The frame size and position of a grille, louvre or screen in a door or window.
///
/// The entity `IfcPermeableCoveringProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcarchitecturedomain/lexical/ifcpermeablecoveringproperties.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPermeableCoveringProperties::operation_type] (required)
/// 6. [IfcPermeableCoveringProperties::panel_position] (required)
/// 7. [IfcPermeableCoveringProperties::frame_depth]
/// 8. [IfcPermeableCoveringProperties::frame_thickness]
/// 9. [IfcPermeableCoveringProperties::shape_aspect_style]
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcPermeableCoveringProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPermeableCoveringProperties: IfcPropertySetDefinition, []);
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        operation_type: impl rt::Input<IfcPermeableCoveringOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcfacilitiesmgmtdomain/lexical/ifcpermit.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcPermit::permit_id] (required)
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
/// Must be unique: `GlobalId`, `PermitID`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcPermit<'m>(IfcControl<'m>);
support::entity!(IfcPermit: IfcControl, []);
support::attributes!(IfcPermit<'m>; PERMIT_ID: IfcIdentifier<'m> = PermitID);

impl<'m> IfcPermit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        permit_id: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPermit::PermitID, permit_id.into_item()),
        ])
    }

    /// Reads the attribute `PermitID : IfcIdentifier`.
    #[doc(alias = "PermitID")]
    #[inline]
    pub fn permit_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcPermit::PermitID)
    }
}

/// A human being, with names, roles and contact details.
///
/// The entity `IfcPerson`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcperson.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPerson::id]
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
/// Referred to by: [IfcActor::the_actor], [IfcApprovalActorRelationship::actor], [IfcAsset::owner],
/// [IfcAsset::user], [IfcAsset::responsible_person], [IfcConstraint::creating_actor],
/// [IfcConstructionMaterialResource::suppliers], [IfcCostSchedule::submitted_by],
/// [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcInventory::jurisdiction], [IfcInventory::responsible_persons],
/// [IfcPersonAndOrganization::the_person], [IfcPropertyReferenceValue::property_reference],
/// [IfcSubContractResource::sub_contractor], [IfcWorkControl::creators].
pub struct IfcPerson<'m>(rt::Instance<'m>);
support::entity!(IfcPerson, [IfcActorSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcPerson<'m>; ID: IfcIdentifier<'m> = Id,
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

    /// Reads the attribute `Id : OPTIONAL IfcIdentifier`.
    #[doc(alias = "Id")]
    #[inline]
    pub fn id(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPerson::Id)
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

    /// A person needs a family name or a given name.
    ///
    /// Checks the rule `IfcPerson.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_person_wr1)
    }
}

/// A person needs a family name or a given name.
pub(super) fn ifc_person_wr1(this: &Maybe<IfcPerson>) -> Logical {
    Logical::from(this.family_name().exists() || this.given_name().exists())
}

/// A person in their capacity as a member of a company or other body.
///
/// The entity `IfcPersonAndOrganization`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcpersonandorganization.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
///
/// Referred to by: [IfcActor::the_actor], [IfcApprovalActorRelationship::actor], [IfcAsset::owner],
/// [IfcAsset::user], [IfcConstraint::creating_actor], [IfcConstructionMaterialResource::suppliers],
/// [IfcCostSchedule::submitted_by], [IfcCostSchedule::prepared_by], [IfcCostSchedule::target_users],
/// [IfcDocumentInformation::document_owner], [IfcDocumentInformation::editors],
/// [IfcInventory::jurisdiction], [IfcOwnerHistory::owning_user],
/// [IfcOwnerHistory::last_modifying_user], [IfcPropertyReferenceValue::property_reference],
/// [IfcSubContractResource::sub_contractor].
pub struct IfcPersonAndOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcPersonAndOrganization, [IfcActorSelect, IfcObjectReferenceSelect]);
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcquantityresource/lexical/ifcphysicalcomplexquantity.htm).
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
/// Inherited inverse attributes: [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcElementQuantity::quantities],
/// [IfcPhysicalComplexQuantity::has_quantities].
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
    /// Checks the rule `IfcPhysicalComplexQuantity.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_wr21)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_physical_complex_quantity_wr21(
    this: &Maybe<IfcPhysicalComplexQuantity>,
) -> Logical {
    this.has_quantities().none(|temp| this.same(&temp))
}

/// The base of named measurements, such as lengths, areas and counts, used for take-offs.
///
/// The abstract entity `IfcPhysicalQuantity`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcquantityresource/lexical/ifcphysicalquantity.htm).
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverse attributes: [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to by: [IfcElementQuantity::quantities], [IfcPhysicalComplexQuantity::has_quantities].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, []);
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcquantityresource/lexical/ifcphysicalsimplequantity.htm).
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
/// Inherited inverse attributes: [IfcPhysicalQuantity::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcElementQuantity::quantities],
/// [IfcPhysicalComplexQuantity::has_quantities].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralelementsdomain/lexical/ifcpile.htm).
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
/// 9. [IfcPile::predefined_type] (required)
/// 10. [IfcPile::construction_type]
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
pub struct IfcPile<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPile: IfcBuildingElement, []);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPileTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcPile::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcPileTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get(self, attr::IfcPile::PredefinedType)
    }

    /// Reads the attribute `ConstructionType : OPTIONAL IfcPileConstructionEnum`.
    #[doc(alias = "ConstructionType")]
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get(self, attr::IfcPile::ConstructionType)
    }

    /// A PredefinedType of USERDEFINED needs an ObjectType.
    ///
    /// Checks the rule `IfcPile.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pile_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_pile_wr1(this: &Maybe<IfcPile>) -> Logical {
    this.predefined_type().differs(IfcPileTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPileTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// A catalogue elbow, tee or reducer, shared by each one in the pipework.
///
/// The entity `IfcPipeFittingType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpipefittingtype.htm).
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeFittingType::predefined_type] (required)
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
pub struct IfcPipeFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcPipeFittingType: IfcFlowFittingType, []);
support::attributes!(IfcPipeFittingType<'m>;
    PREDEFINED_TYPE: IfcPipeFittingTypeEnum = PredefinedType);

impl<'m> IfcPipeFittingType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPipeFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcPipeFittingType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_fitting_type_wr1(this: &Maybe<IfcPipeFittingType>) -> Logical {
    this.predefined_type().differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A range of tubing, fixing the bore and material of the lengths cut from it.
///
/// The entity `IfcPipeSegmentType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpipesegmenttype.htm).
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcPipeSegmentType::predefined_type] (required)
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
pub struct IfcPipeSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcPipeSegmentType: IfcFlowSegmentType, []);
support::attributes!(IfcPipeSegmentType<'m>;
    PREDEFINED_TYPE: IfcPipeSegmentTypeEnum = PredefinedType);

impl<'m> IfcPipeSegmentType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPipeSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcPipeSegmentType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pipe_segment_type_wr1(this: &Maybe<IfcPipeSegmentType>) -> Logical {
    this.predefined_type().differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPipeSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A texture whose raw pixels are written out in the file.
///
/// The entity `IfcPixelTexture`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcpixeltexture.htm).
///
/// Supertypes: [IfcSurfaceTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcPixelTexture::width] (required)
/// 6. [IfcPixelTexture::height] (required)
/// 7. [IfcPixelTexture::colour_components] (required)
/// 8. [IfcPixelTexture::pixel] (required)
///
/// Referred to as one of its supertypes by: [IfcSurfaceStyleWithTextures::textures].
pub struct IfcPixelTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcPixelTexture: IfcSurfaceTexture, []);
support::attributes!(IfcPixelTexture<'m>; WIDTH: IfcInteger = Width, HEIGHT: IfcInteger = Height,
    COLOUR_COMPONENTS: IfcInteger = ColourComponents, PIXEL: rt::List<'m, rt::Bits<'m>> = Pixel);

impl<'m> IfcPixelTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<bool>,
        repeat_t: impl rt::Input<bool>,
        texture_type: impl rt::Input<IfcSurfaceTextureEnum>,
        width: impl rt::Input<IfcInteger>,
        height: impl rt::Input<IfcInteger>,
        colour_components: impl rt::Input<IfcInteger>,
        pixel: impl rt::Input<rt::List<'m, rt::Bits<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcSurfaceTexture::TextureType, texture_type.into_item()),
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
    /// Reads the attribute `Pixel : LIST [1:?] OF BINARY(32)`.
    #[doc(alias = "Pixel")]
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, rt::Bits<'m>>> {
        support::get(self, attr::IfcPixelTexture::Pixel)
    }

    /// The image must be at least one pixel wide.
    ///
    /// Checks the rule `IfcPixelTexture.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr21)
    }

    /// The image must be at least one pixel high.
    ///
    /// Checks the rule `IfcPixelTexture.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr22)
    }

    /// A pixel has 1 to 4 colour components.
    ///
    /// Checks the rule `IfcPixelTexture.WR23`.
    #[doc(alias = "WR23")]
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr23)
    }

    /// The number of pixels must be the width times the height.
    ///
    /// Checks the rule `IfcPixelTexture.WR24`.
    #[doc(alias = "WR24")]
    #[inline]
    pub fn check_wr24(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_wr24)
    }
}

/// The image must be at least one pixel wide.
pub(super) fn ifc_pixel_texture_wr21(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.width().at_least(1)
}

/// The image must be at least one pixel high.
pub(super) fn ifc_pixel_texture_wr22(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.height().at_least(1)
}

/// A pixel has 1 to 4 colour components.
pub(super) fn ifc_pixel_texture_wr23(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.colour_components().between(1, 4)
}

/// The number of pixels must be the width times the height.
pub(super) fn ifc_pixel_texture_wr24(this: &Maybe<IfcPixelTexture>) -> Logical {
    this.pixel().sizeof().equals(this.width() * this.height())
}

/// The base of coordinate frames and axes that position geometry.
///
/// The abstract entity `IfcPlacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcplacement.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcplanarbox.htm).
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcTextLiteralWithExtent::extent],
/// [IfcAnnotationSurface::item], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcplanarextent.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcTextLiteralWithExtent::extent].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcplane.htm).
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcElementarySurface::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcCurveBoundedPlane::basis_surface].
///
/// Referred to as one of its supertypes by: [IfcConnectionSurfaceGeometry::surface_on_relating_element],
/// [IfcConnectionSurfaceGeometry::surface_on_related_element], [IfcFaceSurface::face_surface],
/// [IfcGeometricSet::elements], [IfcHalfSpaceSolid::base_surface],
/// [IfcPointOnSurface::basis_surface], [IfcRectangularTrimmedSurface::basis_surface],
/// [IfcSurfaceCurveSweptAreaSolid::reference_surface], [IfcAnnotationSurface::item],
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcplate.htm).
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
pub struct IfcPlate<'m>(IfcBuildingElement<'m>);
support::entity!(IfcPlate: IfcBuildingElement, []);

impl<'m> IfcPlate<'m> {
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

/// A sheet specification, such as a thickness and material, shared by many panels.
///
/// The entity `IfcPlateType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcplatetype.htm).
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcPlateType::predefined_type] (required)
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
pub struct IfcPlateType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcPlateType: IfcBuildingElementType, []);
support::attributes!(IfcPlateType<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlateType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPlateTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// The base of the ways to give a position: by coordinates, or on a curve or surface.
///
/// The abstract entity `IfcPoint`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcpoint.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointOnCurve], [IfcPointOnSurface].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcAnnotationFillAreaOccurrence::fill_style_target],
/// [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcPointOrVertexPoint]);

/// A position picked out on a curve by one parameter.
///
/// The entity `IfcPointOnCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcpointoncurve.htm).
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived attributes: [IfcPointOnCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillAreaOccurrence::fill_style_target],
/// [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcpointonsurface.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationFillAreaOccurrence::fill_style_target],
/// [IfcConnectionPointGeometry::point_on_relating_element],
/// [IfcConnectionPointGeometry::point_on_related_element], [IfcGeometricSet::elements],
/// [IfcVertexPoint::vertex_geometry], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctopologyresource/lexical/ifcpolyloop.htm).
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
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
    /// Checks the rule `IfcPolyLoop.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_poly_loop_wr21)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_poly_loop_wr21(this: &Maybe<IfcPolyLoop>) -> Logical {
    let dim = eval::once();
    this.polygon()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.polygon().at(1).dim())))
}

/// One side of a plane, limited to an endless prism, so that it trims only part of a solid.
///
/// The entity `IfcPolygonalBoundedHalfSpace`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcpolygonalboundedhalfspace.htm).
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
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcBooleanResult::first_operand],
/// [IfcBooleanResult::second_operand], [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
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
        agreement_flag: impl rt::Input<bool>,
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
    /// Checks the rule `IfcPolygonalBoundedHalfSpace.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_wr41)
    }

    /// The boundary must be a polyline or a composite curve.
    ///
    /// Checks the rule `IfcPolygonalBoundedHalfSpace.WR42`.
    #[doc(alias = "WR42")]
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_wr42)
    }
}

/// The boundary must be two-dimensional.
pub(super) fn ifc_polygonal_bounded_half_space_wr41(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary().dim().equals(2)
}

/// The boundary must be a polyline or a composite curve.
pub(super) fn ifc_polygonal_bounded_half_space_wr42(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary()
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

/// A path of straight lines through a list of points. It is closed when it ends where it began.
///
/// The entity `IfcPolyline`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcpolyline.htm).
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyline::points] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcArbitraryOpenProfileDef::curve],
/// [IfcConnectionCurveGeometry::curve_on_relating_element],
/// [IfcConnectionCurveGeometry::curve_on_related_element],
/// [IfcPolygonalBoundedHalfSpace::polygonal_boundary], [IfcAnnotationFillArea::outer_boundary],
/// [IfcAnnotationFillArea::inner_boundaries], [IfcArbitraryClosedProfileDef::outer_curve],
/// [IfcArbitraryProfileDefWithVoids::inner_curves], [IfcCompositeCurveSegment::parent_curve],
/// [IfcCurveBoundedPlane::outer_boundary], [IfcCurveBoundedPlane::inner_boundaries],
/// [IfcEdgeCurve::edge_geometry], [IfcGeometricSet::elements], [IfcGridAxis::axis_curve],
/// [IfcOffsetCurve2D::basis_curve], [IfcOffsetCurve3D::basis_curve], [IfcPointOnCurve::basis_curve],
/// [IfcSurfaceCurveSweptAreaSolid::directrix], [IfcSweptDiskSolid::directrix],
/// [IfcTrimmedCurve::basis_curve], [IfcAnnotationSurface::item],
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
    /// Checks the rule `IfcPolyline.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_polyline_wr41)
    }
}

/// All its points must have the same number of dimensions.
pub(super) fn ifc_polyline_wr41(this: &Maybe<IfcPolyline>) -> Logical {
    let dim = eval::once();
    this.points()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.points().at(1).dim())))
}

/// The base of the connection points through which elements are coupled into networks.
///
/// The abstract entity `IfcPort`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcport.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionPort].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcPort::contained_in], [IfcPort::connected_from], [IfcPort::connected_to].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to by: [IfcRelConnectsPortToElement::relating_port],
/// [IfcRelConnectsPorts::relating_port], [IfcRelConnectsPorts::related_port].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, []);

impl<'m> IfcPort<'m> {
    /// The relationship to the element that has this connection point.
    ///
    /// Looks up the inverse attribute `ContainedIn : IfcRelConnectsPortToElement FOR RelatingPort`.
    #[doc(alias = "ContainedIn")]
    #[inline]
    pub fn contained_in(&self) -> Result<IfcRelConnectsPortToElement<'m>> {
        support::single_inverse(self, attr::IfcPort::ContainedIn)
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcactorresource/lexical/ifcpostaladdress.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcpredefinedcolour.htm).
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcCurveStyle::curve_colour], [IfcFillAreaStyle::fill_styles],
/// [IfcSymbolStyle::style_of_symbol], [IfcTextStyleForDefinedFont::colour],
/// [IfcTextStyleForDefinedFont::background_colour].
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcColour, IfcFillStyleSelect,
    IfcSymbolStyleSelect]);

/// The base of line patterns picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedCurveFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcpredefinedcurvefont.htm).
///
/// Supertypes: [IfcPreDefinedItem].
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

/// A standard sign used in measurements on drawings, such as the one for diameter.
///
/// The entity `IfcPreDefinedDimensionSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcpredefineddimensionsymbol.htm).
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedDimensionSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedDimensionSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedDimensionSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The Name must be that of a standard dimension symbol, in lower case.
    ///
    /// Checks the rule `IfcPreDefinedDimensionSymbol.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_dimension_symbol_wr31)
    }
}

/// The Name must be that of a standard dimension symbol, in lower case.
pub(super) fn ifc_pre_defined_dimension_symbol_wr31(
    this: &Maybe<IfcPreDefinedDimensionSymbol>,
) -> Logical {
    this.name()
        .is_among([
            "arc length",
            "conical taper",
            "counterbore",
            "countersink",
            "depth",
            "diameter",
            "plus minus",
            "radius",
            "slope",
            "spherical diameter",
            "spherical radius",
            "square",
        ])
}

/// The base of colours, fonts and patterns that are identified only by a name which all programs
/// know.
///
/// The abstract entity `IfcPreDefinedItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcpredefineditem.htm).
///
/// Subtypes: [IfcPreDefinedColour], [IfcPreDefinedCurveFont], [IfcPreDefinedSymbol],
/// [IfcPreDefinedTextFont].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedItem<'m>(rt::Instance<'m>);
support::entity!(IfcPreDefinedItem, []);
support::attributes!(IfcPreDefinedItem<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPreDefinedItem<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPreDefinedItem::Name)
    }
}

/// A standard mark for a point on a drawing, such as a dot or cross.
///
/// The entity `IfcPreDefinedPointMarkerSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcpredefinedpointmarkersymbol.htm).
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedPointMarkerSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedPointMarkerSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedPointMarkerSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The Name must be that of a standard point marker, in lower case.
    ///
    /// Checks the rule `IfcPreDefinedPointMarkerSymbol.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_point_marker_symbol_wr31)
    }
}

/// The Name must be that of a standard point marker, in lower case.
pub(super) fn ifc_pre_defined_point_marker_symbol_wr31(
    this: &Maybe<IfcPreDefinedPointMarkerSymbol>,
) -> Logical {
    this.name()
        .is_among(["asterisk", "circle", "dot", "plus", "square", "triangle", "x"])
}

/// A drawing symbol picked by an agreed name.
///
/// The abstract entity `IfcPreDefinedSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcpredefinedsymbol.htm).
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcPreDefinedDimensionSymbol], [IfcPreDefinedPointMarkerSymbol],
/// [IfcPreDefinedTerminatorSymbol].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedSymbol<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedSymbol: IfcPreDefinedItem, [IfcDefinedSymbolSelect]);

/// A standard line ending, such as a filled arrow or a slash.
///
/// The entity `IfcPreDefinedTerminatorSymbol`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcpredefinedterminatorsymbol.htm).
///
/// Supertypes: [IfcPreDefinedSymbol], [IfcPreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [IfcDefinedSymbol::definition].
pub struct IfcPreDefinedTerminatorSymbol<'m>(IfcPreDefinedSymbol<'m>);
support::entity!(IfcPreDefinedTerminatorSymbol: IfcPreDefinedSymbol, []);

impl<'m> IfcPreDefinedTerminatorSymbol<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// The Name must be that of a standard terminator, in lower case.
    ///
    /// Checks the rule `IfcPreDefinedTerminatorSymbol.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_pre_defined_terminator_symbol_wr31)
    }
}

/// The Name must be that of a standard terminator, in lower case.
pub(super) fn ifc_pre_defined_terminator_symbol_wr31(
    this: &Maybe<IfcPreDefinedTerminatorSymbol>,
) -> Logical {
    this.name()
        .is_among([
            "blanked arrow",
            "blanked box",
            "blanked dot",
            "dimension origin",
            "filled arrow",
            "filled box",
            "filled dot",
            "integral symbol",
            "open arrow",
            "slash",
            "unfilled arrow",
        ])
}

/// The base of typefaces picked by name.
///
/// The abstract entity `IfcPreDefinedTextFont`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationresource/lexical/ifcpredefinedtextfont.htm).
///
/// Supertypes: [IfcPreDefinedItem].
///
/// Subtypes: [IfcDraughtingPreDefinedTextFont], [IfcTextStyleFontModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
///
/// Referred to by: [IfcTextStyle::text_font_style].
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcTextFontSelect]);

/// A CAD layer: a name and the geometry that is on it.
///
/// The entity `IfcPresentationLayerAssignment`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifcpresentationlayerassignment.htm).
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
}

/// A CAD layer that also has visibility and lock flags and default styles.
///
/// The entity `IfcPresentationLayerWithStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationorganizationresource/lexical/ifcpresentationlayerwithstyle.htm).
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
pub struct IfcPresentationLayerWithStyle<'m>(IfcPresentationLayerAssignment<'m>);
support::entity!(IfcPresentationLayerWithStyle: IfcPresentationLayerAssignment, []);
support::attributes!(IfcPresentationLayerWithStyle<'m>; LAYER_ON: rt::Logical = LayerOn,
    LAYER_FROZEN: rt::Logical = LayerFrozen, LAYER_BLOCKED: rt::Logical = LayerBlocked,
    LAYER_STYLES: rt::List<'m, IfcPresentationStyleSelect<'m>> = LayerStyles);

impl<'m> IfcPresentationLayerWithStyle<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        assigned_items: impl rt::Input<rt::List<'m, IfcLayeredItem<'m>>>,
        layer_on: impl rt::Input<rt::Logical>,
        layer_frozen: impl rt::Input<rt::Logical>,
        layer_blocked: impl rt::Input<rt::Logical>,
        layer_styles: impl rt::Input<rt::List<'m, IfcPresentationStyleSelect<'m>>>,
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
    /// Reads the attribute `LayerOn : LOGICAL`.
    #[doc(alias = "LayerOn")]
    #[inline]
    pub fn layer_on(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// Reads the attribute `LayerFrozen : LOGICAL`.
    #[doc(alias = "LayerFrozen")]
    #[inline]
    pub fn layer_frozen(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// Whether the layer is locked against editing.
    ///
    /// Reads the attribute `LayerBlocked : LOGICAL`.
    #[doc(alias = "LayerBlocked")]
    #[inline]
    pub fn layer_blocked(&self) -> Result<rt::Logical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// Reads the attribute `LayerStyles : SET [0:?] OF IfcPresentationStyleSelect`.
    #[doc(alias = "LayerStyles")]
    #[inline]
    pub fn layer_styles(&self) -> Result<rt::List<'m, IfcPresentationStyleSelect<'m>>> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }
}

/// The base of appearance settings for lines, fills, surfaces and text.
///
/// The abstract entity `IfcPresentationStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcpresentationstyle.htm).
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcSymbolStyle],
/// [IfcTextStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, []);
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationappearanceresource/lexical/ifcpresentationstyleassignment.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyleAssignment::styles] (required)
///
/// Referred to by: [IfcStyledItem::styles].
pub struct IfcPresentationStyleAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyleAssignment, []);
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprocessextension/lexical/ifcprocedure.htm).
///
/// Supertypes: [IfcProcess], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProcedure::procedure_id] (required)
/// 7. [IfcProcedure::procedure_type] (required)
/// 8. [IfcProcedure::user_defined_procedure_type]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProcess::operates_on],
/// [IfcProcess::is_successor_from], [IfcProcess::is_predecessor_to].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProcess::relating_process],
/// [IfcRelSequence::relating_process], [IfcRelSequence::related_process],
/// [IfcRelDefines::related_objects], [IfcRelAssigns::related_objects],
/// [IfcRelDecomposes::relating_object], [IfcRelDecomposes::related_objects],
/// [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProcedure<'m>(IfcProcess<'m>);
support::entity!(IfcProcedure: IfcProcess, []);
support::attributes!(IfcProcedure<'m>; PROCEDURE_ID: IfcIdentifier<'m> = ProcedureID,
    PROCEDURE_TYPE: IfcProcedureTypeEnum = ProcedureType,
    USER_DEFINED_PROCEDURE_TYPE: IfcLabel<'m> = UserDefinedProcedureType);

impl<'m> IfcProcedure<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        procedure_id: impl rt::Input<IfcIdentifier<'m>>,
        procedure_type: impl rt::Input<IfcProcedureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProcedure::ProcedureID, procedure_id.into_item()),
            (attr::IfcProcedure::ProcedureType, procedure_type.into_item()),
        ])
    }

    /// Reads the attribute `ProcedureID : IfcIdentifier`.
    #[doc(alias = "ProcedureID")]
    #[inline]
    pub fn procedure_id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProcedure::ProcedureID)
    }

    /// Reads the attribute `ProcedureType : IfcProcedureTypeEnum`.
    #[doc(alias = "ProcedureType")]
    #[inline]
    pub fn procedure_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get(self, attr::IfcProcedure::ProcedureType)
    }

    /// Reads the attribute `UserDefinedProcedureType : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedProcedureType")]
    #[inline]
    pub fn user_defined_procedure_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProcedure::UserDefinedProcedureType)
    }

    /// It can only be part of another process by nesting.
    ///
    /// Checks the rule `IfcProcedure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr1)
    }

    /// It can only have parts by nesting.
    ///
    /// Checks the rule `IfcProcedure.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr2)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcProcedure.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr3)
    }

    /// A ProcedureType of USERDEFINED needs a UserDefinedProcedureType.
    ///
    /// Checks the rule `IfcProcedure.WR4`.
    #[doc(alias = "WR4")]
    #[inline]
    pub fn check_wr4(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_wr4)
    }
}

/// It can only be part of another process by nesting.
pub(super) fn ifc_procedure_wr1(this: &Maybe<IfcProcedure>) -> Logical {
    this.decomposes().all(|temp| temp.is(entity::IfcRelNests))
}

/// It can only have parts by nesting.
pub(super) fn ifc_procedure_wr2(this: &Maybe<IfcProcedure>) -> Logical {
    this.is_decomposed_by().all(|temp| temp.is(entity::IfcRelNests))
}

/// It must have a Name.
pub(super) fn ifc_procedure_wr3(this: &Maybe<IfcProcedure>) -> Logical {
    Logical::from(this.name().exists())
}

/// A ProcedureType of USERDEFINED needs a UserDefinedProcedureType.
pub(super) fn ifc_procedure_wr4(this: &Maybe<IfcProcedure>) -> Logical {
    this.procedure_type().differs(IfcProcedureTypeEnum::Userdefined)
        | (this.procedure_type().equals(IfcProcedureTypeEnum::Userdefined)
            & this.user_defined_procedure_type().exists())
}

/// The base of things that happen: tasks, events and procedures.
///
/// The abstract entity `IfcProcess`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcprocess.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProcedure], [IfcTask].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcProcess::operates_on], [IfcProcess::is_successor_from],
/// [IfcProcess::is_predecessor_to].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProcess::relating_process], [IfcRelSequence::relating_process],
/// [IfcRelSequence::related_process].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProcess<'m>(IfcObject<'m>);
support::entity!(IfcProcess: IfcObject, []);

impl<'m> IfcProcess<'m> {
    /// The relationships to what this process works on or uses.
    ///
    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    #[doc(alias = "OperatesOn")]
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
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

    /// The links to the processes that come after this one.
    ///
    /// Looks up the inverse attribute `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR
    /// RelatingProcess`.
    #[doc(alias = "IsPredecessorTo")]
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }
}

/// The base of objects that can have a position and a shape, including elements, rooms, storeys and
/// annotations.
///
/// The abstract entity `IfcProduct`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcproduct.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcGrid], [IfcPort], [IfcProxy],
/// [IfcSpatialStructureElement], [IfcStructuralActivity], [IfcStructuralItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
///
/// Inverse attributes: [IfcProduct::referenced_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, []);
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
    /// Checks the rule `IfcProduct.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_product_wr1)
    }
}

/// A product that has a shape must have a placement.
pub(super) fn ifc_product_wr1(this: &Maybe<IfcProduct>) -> Logical {
    Logical::from(
        this.representation().exists() && this.object_placement().exists()
            || this.representation().exists()
                && !this.representation().is(entity::IfcProductDefinitionShape)
            || !this.representation().exists(),
    )
}

/// The holder of all of a product's alternative shapes, such as body, axis and footprint.
///
/// The entity `IfcProductDefinitionShape`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcproductdefinitionshape.htm).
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
support::entity!(IfcProductDefinitionShape: IfcProductRepresentation, []);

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
    /// Looks up the inverse attribute `ShapeOfProduct : SET [1:1] OF IfcProduct FOR Representation`.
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
    /// Checks the rule `IfcProductDefinitionShape.WR11`.
    #[doc(alias = "WR11")]
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_product_definition_shape_wr11)
    }
}

/// A product's shape can only hold shape and topology representations.
pub(super) fn ifc_product_definition_shape_wr11(
    this: &Maybe<IfcProductDefinitionShape>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcShapeModel))
}

/// The base of holders that gather the ways to depict one product or material.
///
/// The entity `IfcProductRepresentation`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcproductrepresentation.htm).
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
        ])
    }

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

/// The make-up and heat capacity of the gases given off by burning.
///
/// The entity `IfcProductsOfCombustionProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcproductsofcombustionproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcProductsOfCombustionProperties::specific_heat_capacity]
/// 3. [IfcProductsOfCombustionProperties::n20_content]
/// 4. [IfcProductsOfCombustionProperties::co_content]
/// 5. [IfcProductsOfCombustionProperties::co2_content]
///
/// Must be unique: `Material`.
pub struct IfcProductsOfCombustionProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcProductsOfCombustionProperties: IfcMaterialProperties, []);
support::attributes!(IfcProductsOfCombustionProperties<'m>;
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    N20_CONTENT: IfcPositiveRatioMeasure = N20Content,
    CO_CONTENT: IfcPositiveRatioMeasure = COContent,
    CO2_CONTENT: IfcPositiveRatioMeasure = CO2Content);

impl<'m> IfcProductsOfCombustionProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`.
    #[doc(alias = "SpecificHeatCapacity")]
    #[inline]
    pub fn specific_heat_capacity(&self) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::SpecificHeatCapacity)
    }

    /// Reads the attribute `N20Content : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "N20Content")]
    #[inline]
    pub fn n20_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::N20Content)
    }

    /// Reads the attribute `COContent : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "COContent")]
    #[inline]
    pub fn co_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::COContent)
    }

    /// Reads the attribute `CO2Content : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "CO2Content")]
    #[inline]
    pub fn co2_content(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcProductsOfCombustionProperties::CO2Content)
    }
}

/// A 2D cross section, which can be extruded or swept to make a 3D shape.
///
/// The abstract entity `IfcProfileDef`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofileresource/lexical/ifcprofiledef.htm).
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
///
/// Referred to by: [IfcCompositeProfileDef::profiles], [IfcConnectionPortGeometry::profile_of_port],
/// [IfcDerivedProfileDef::parent_profile], [IfcProfileProperties::profile_definition],
/// [IfcSectionProperties::start_profile], [IfcSectionProperties::end_profile],
/// [IfcSectionedSpine::cross_sections], [IfcSweptAreaSolid::swept_area],
/// [IfcSweptSurface::swept_curve].
pub struct IfcProfileDef<'m>(rt::Instance<'m>);
support::entity!(IfcProfileDef, []);
support::attributes!(IfcProfileDef<'m>; PROFILE_TYPE: IfcProfileTypeEnum = ProfileType,
    PROFILE_NAME: IfcLabel<'m> = ProfileName);

impl<'m> IfcProfileDef<'m> {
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
}

/// Engineering data about a cross section, such as its area or stiffness.
///
/// The abstract entity `IfcProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcprofileproperties.htm).
///
/// Subtypes: [IfcGeneralProfileProperties], [IfcRibPlateProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
///
/// Referred to by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
pub struct IfcProfileProperties<'m>(rt::Instance<'m>);
support::entity!(IfcProfileProperties, []);
support::attributes!(IfcProfileProperties<'m>; PROFILE_NAME: IfcLabel<'m> = ProfileName,
    PROFILE_DEFINITION: IfcProfileDef<'m> = ProfileDefinition);

impl<'m> IfcProfileProperties<'m> {
    /// Reads the attribute `ProfileName : OPTIONAL IfcLabel`.
    #[doc(alias = "ProfileName")]
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileProperties::ProfileName)
    }

    /// Reads the attribute `ProfileDefinition : OPTIONAL IfcProfileDef`.
    #[doc(alias = "ProfileDefinition")]
    #[inline]
    pub fn profile_definition(&self) -> Result<Option<IfcProfileDef<'m>>> {
        support::get(self, attr::IfcProfileProperties::ProfileDefinition)
    }
}

/// The root of a model, of which a file has one. It sets the units and coordinate systems, and the
/// spatial tree hangs from it.
///
/// The entity `IfcProject`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcproject.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProject::long_name]
/// 7. [IfcProject::phase]
/// 8. [IfcProject::representation_contexts] (required)
/// 9. [IfcProject::units_in_context] (required)
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProject<'m>(IfcObject<'m>);
support::entity!(IfcProject: IfcObject, []);
support::attributes!(IfcProject<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcProject<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        representation_contexts: impl rt::Input<rt::List<'m, IfcRepresentationContext<'m>>>,
        units_in_context: impl rt::Input<IfcUnitAssignment<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProject::RepresentationContexts, representation_contexts.into_item()),
            (attr::IfcProject::UnitsInContext, units_in_context.into_item()),
        ])
    }

    /// A fuller, descriptive name, for when Name holds only a number or short code.
    ///
    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[doc(alias = "LongName")]
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProject::LongName)
    }

    /// The stage that the work has reached, such as design or construction.
    ///
    /// Reads the attribute `Phase : OPTIONAL IfcLabel`.
    #[doc(alias = "Phase")]
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProject::Phase)
    }

    /// The coordinate systems and precision settings that shapes refer to.
    ///
    /// Reads the attribute `RepresentationContexts : SET [1:?] OF IfcRepresentationContext`.
    #[doc(alias = "RepresentationContexts")]
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<rt::List<'m, IfcRepresentationContext<'m>>> {
        support::get(self, attr::IfcProject::RepresentationContexts)
    }

    /// The default units for every measure that names none of its own.
    ///
    /// Reads the attribute `UnitsInContext : IfcUnitAssignment`.
    #[doc(alias = "UnitsInContext")]
    #[inline]
    pub fn units_in_context(&self) -> Result<IfcUnitAssignment<'m>> {
        support::get(self, attr::IfcProject::UnitsInContext)
    }

    /// It must have a Name.
    ///
    /// Checks the rule `IfcProject.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr31)
    }

    /// A project cannot list a subcontext among its contexts.
    ///
    /// Checks the rule `IfcProject.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr32)
    }

    /// A project cannot be part of anything.
    ///
    /// Checks the rule `IfcProject.WR33`.
    #[doc(alias = "WR33")]
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_project_wr33)
    }
}

/// It must have a Name.
pub(super) fn ifc_project_wr31(this: &Maybe<IfcProject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A project cannot list a subcontext among its contexts.
pub(super) fn ifc_project_wr32(this: &Maybe<IfcProject>) -> Logical {
    this.representation_contexts()
        .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
}

/// A project cannot be part of anything.
pub(super) fn ifc_project_wr33(this: &Maybe<IfcProject>) -> Logical {
    this.decomposes().sizeof().equals(0)
}

/// An instruction to buy or do something, such as a purchase, work or change order.
///
/// The entity `IfcProjectOrder`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcprojectorder.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProjectOrder::id] (required)
/// 7. [IfcProjectOrder::predefined_type] (required)
/// 8. [IfcProjectOrder::status]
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
/// Must be unique: `GlobalId`, `ID`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProjectOrder<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrder: IfcControl, []);
support::attributes!(IfcProjectOrder<'m>; ID: IfcIdentifier<'m> = Id,
    PREDEFINED_TYPE: IfcProjectOrderTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status);

impl<'m> IfcProjectOrder<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        id: impl rt::Input<IfcIdentifier<'m>>,
        predefined_type: impl rt::Input<IfcProjectOrderTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProjectOrder::Id, id.into_item()),
            (attr::IfcProjectOrder::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `ID : IfcIdentifier`.
    #[doc(alias = "ID")]
    #[inline]
    pub fn id(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProjectOrder::Id)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProjectOrderTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProjectOrderTypeEnum> {
        support::get(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[doc(alias = "Status")]
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProjectOrder::Status)
    }
}

/// A register of the orders issued during a project.
///
/// The entity `IfcProjectOrderRecord`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedmgmtelements/lexical/ifcprojectorderrecord.htm).
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProjectOrderRecord::records] (required)
/// 7. [IfcProjectOrderRecord::predefined_type] (required)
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
pub struct IfcProjectOrderRecord<'m>(IfcControl<'m>);
support::entity!(IfcProjectOrderRecord: IfcControl, []);
support::attributes!(IfcProjectOrderRecord<'m>;
    RECORDS: rt::List<'m, IfcRelAssignsToProjectOrder<'m>> = Records,
    PREDEFINED_TYPE: IfcProjectOrderRecordTypeEnum = PredefinedType);

impl<'m> IfcProjectOrderRecord<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        records: impl rt::Input<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>>,
        predefined_type: impl rt::Input<IfcProjectOrderRecordTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcProjectOrderRecord::Records, records.into_item()),
            (attr::IfcProjectOrderRecord::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `Records : LIST [1:?] OF UNIQUE IfcRelAssignsToProjectOrder`.
    #[doc(alias = "Records")]
    #[inline]
    pub fn records(&self) -> Result<rt::List<'m, IfcRelAssignsToProjectOrder<'m>>> {
        support::get(self, attr::IfcProjectOrderRecord::Records)
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcProjectOrderRecordTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProjectOrderRecordTypeEnum> {
        support::get(self, attr::IfcProjectOrderRecord::PredefinedType)
    }
}

/// The extension line on a drawing that leads from an object out to its measurement line.
///
/// The entity `IfcProjectionCurve`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcprojectioncurve.htm).
///
/// Supertypes: [IfcAnnotationCurveOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcDraughtingCallout::contents],
/// [IfcTerminatorSymbol::annotated_curve], [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
///
/// Inherits rules from: [IfcAnnotationCurveOccurrence], [IfcStyledItem].
pub struct IfcProjectionCurve<'m>(IfcAnnotationCurveOccurrence<'m>);
support::entity!(IfcProjectionCurve: IfcAnnotationCurveOccurrence, []);

impl<'m> IfcProjectionCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcStyledItem::Styles, styles.into_item())])
    }
}

/// A lump added onto a host element, such as a ledge on a wall.
///
/// The entity `IfcProjectionElement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcprojectionelement.htm).
///
/// Supertypes: [IfcFeatureElementAddition], [IfcFeatureElement], [IfcElement], [IfcProduct],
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
/// [IfcFeatureElementAddition::projects_elements].
///
/// Referred to as one of its supertypes by: [IfcRelProjectsElement::related_feature_element],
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
pub struct IfcProjectionElement<'m>(IfcFeatureElementAddition<'m>);
support::entity!(IfcProjectionElement: IfcFeatureElementAddition, []);

impl<'m> IfcProjectionElement<'m> {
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

/// The base of the named values held in property sets.
///
/// The abstract entity `IfcProperty`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcproperty.htm).
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
///
/// Inverse attributes: [IfcProperty::property_for_dependance], [IfcProperty::property_depends_on],
/// [IfcProperty::part_of_complex].
///
/// Referred to by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcProperty<'m>(rt::Instance<'m>);
support::entity!(IfcProperty, []);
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
    /// Looks up the inverse attribute `PartOfComplex : SET [0:1] OF IfcComplexProperty FOR
    /// HasProperties`.
    #[doc(alias = "PartOfComplex")]
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }
}

/// A property whose value is a range, with a minimum, a maximum or both.
///
/// The entity `IfcPropertyBoundedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertyboundedvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyBoundedValue::upper_bound_value]
/// 4. [IfcPropertyBoundedValue::lower_bound_value]
/// 5. [IfcPropertyBoundedValue::unit]
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcPropertyBoundedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyBoundedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyBoundedValue<'m>;
    UPPER_BOUND_VALUE: IfcValue<'m> = UpperBoundValue,
    LOWER_BOUND_VALUE: IfcValue<'m> = LowerBoundValue, UNIT: IfcUnit<'m> = Unit);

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

    /// The upper and the lower bound must be of the same type.
    ///
    /// Checks the rule `IfcPropertyBoundedValue.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_wr21)
    }

    /// It needs an upper or a lower bound.
    ///
    /// Checks the rule `IfcPropertyBoundedValue.WR22`.
    #[doc(alias = "WR22")]
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_wr22)
    }
}

/// The upper and the lower bound must be of the same type.
pub(super) fn ifc_property_bounded_value_wr21(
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

/// It needs an upper or a lower bound.
pub(super) fn ifc_property_bounded_value_wr22(
    this: &Maybe<IfcPropertyBoundedValue>,
) -> Logical {
    Logical::from(this.upper_bound_value().exists() || this.lower_bound_value().exists())
}

/// Places a requirement on individual properties.
///
/// The entity `IfcPropertyConstraintRelationship`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcpropertyconstraintrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPropertyConstraintRelationship::relating_constraint] (required)
/// 2. [IfcPropertyConstraintRelationship::related_properties] (required)
/// 3. [IfcPropertyConstraintRelationship::name]
/// 4. [IfcPropertyConstraintRelationship::description]
pub struct IfcPropertyConstraintRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyConstraintRelationship, []);
support::attributes!(IfcPropertyConstraintRelationship<'m>;
    RELATING_CONSTRAINT: IfcConstraint<'m> = RelatingConstraint,
    RELATED_PROPERTIES: rt::List<'m, IfcProperty<'m>> = RelatedProperties,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPropertyConstraintRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_constraint: impl rt::Input<IfcConstraint<'m>>,
        related_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcPropertyConstraintRelationship::RelatingConstraint,
                relating_constraint.into_item(),
            ),
            (
                attr::IfcPropertyConstraintRelationship::RelatedProperties,
                related_properties.into_item(),
            ),
        ])
    }

    /// The requirement.
    ///
    /// Reads the attribute `RelatingConstraint : IfcConstraint`.
    #[doc(alias = "RelatingConstraint")]
    #[inline]
    pub fn relating_constraint(&self) -> Result<IfcConstraint<'m>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::RelatingConstraint)
    }

    /// The properties that must meet it.
    ///
    /// Reads the attribute `RelatedProperties : SET [1:?] OF IfcProperty`.
    #[doc(alias = "RelatedProperties")]
    #[inline]
    pub fn related_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::RelatedProperties)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyConstraintRelationship::Description)
    }
}

/// The base of property sets and the templates for them.
///
/// The abstract entity `IfcPropertyDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcpropertydefinition.htm).
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcPropertySetDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertyDefinition::has_associations].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, []);

impl<'m> IfcPropertyDefinition<'m> {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertydependencyrelationship.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPropertyDependencyRelationship::depending_property] (required)
/// 2. [IfcPropertyDependencyRelationship::dependant_property] (required)
/// 3. [IfcPropertyDependencyRelationship::name]
/// 4. [IfcPropertyDependencyRelationship::description]
/// 5. [IfcPropertyDependencyRelationship::expression]
pub struct IfcPropertyDependencyRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyDependencyRelationship, []);
support::attributes!(IfcPropertyDependencyRelationship<'m>;
    DEPENDING_PROPERTY: IfcProperty<'m> = DependingProperty,
    DEPENDANT_PROPERTY: IfcProperty<'m> = DependantProperty, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, EXPRESSION: IfcText<'m> = Expression);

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

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[doc(alias = "Name")]
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[doc(alias = "Description")]
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Description)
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
    /// Checks the rule `IfcPropertyDependencyRelationship.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_dependency_relationship_wr1)
    }
}

/// A property cannot depend on itself.
pub(super) fn ifc_property_dependency_relationship_wr1(
    this: &Maybe<IfcPropertyDependencyRelationship>,
) -> Logical {
    this.depending_property().not_same(this.dependant_property())
}

/// A property whose value is one or more picks from a list of options.
///
/// The entity `IfcPropertyEnumeratedValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertyenumeratedvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyEnumeratedValue::enumeration_values] (required)
/// 4. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcPropertyEnumeratedValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyEnumeratedValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyEnumeratedValue<'m>;
    ENUMERATION_VALUES: rt::List<'m, IfcValue<'m>> = EnumerationValues,
    ENUMERATION_REFERENCE: IfcPropertyEnumeration<'m> = EnumerationReference);

impl<'m> IfcPropertyEnumeratedValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        enumeration_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (
                attr::IfcPropertyEnumeratedValue::EnumerationValues,
                enumeration_values.into_item(),
            ),
        ])
    }

    /// The options that were picked.
    ///
    /// Reads the attribute `EnumerationValues : LIST [1:?] OF IfcValue`.
    #[doc(alias = "EnumerationValues")]
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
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
    /// Checks the rule `IfcPropertyEnumeratedValue.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_enumerated_value_wr1)
    }
}

/// Each value must be one of those in its enumeration.
pub(super) fn ifc_property_enumerated_value_wr1(
    this: &Maybe<IfcPropertyEnumeratedValue>,
) -> Logical {
    (!this.enumeration_reference().exists())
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertyenumeration.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Referred to by: [IfcPropertyEnumeratedValue::enumeration_reference].
///
/// Must be unique: `Name`.
pub struct IfcPropertyEnumeration<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyEnumeration, []);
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertylistvalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyListValue::list_values] (required)
/// 4. [IfcPropertyListValue::unit]
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcPropertyListValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyListValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyListValue<'m>;
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcPropertyListValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcPropertyListValue::ListValues, list_values.into_item()),
        ])
    }

    /// Reads the attribute `ListValues : LIST [1:?] OF IfcValue`.
    #[doc(alias = "ListValues")]
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertyreferencevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyReferenceValue::usage_name]
/// 4. [IfcPropertyReferenceValue::property_reference] (required)
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcPropertyReferenceValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyReferenceValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyReferenceValue<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    PROPERTY_REFERENCE: IfcObjectReferenceSelect<'m> = PropertyReference);

impl<'m> IfcPropertyReferenceValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        property_reference: impl rt::Input<IfcObjectReferenceSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (
                attr::IfcPropertyReferenceValue::PropertyReference,
                property_reference.into_item(),
            ),
        ])
    }

    /// What the instance is used for here.
    ///
    /// Reads the attribute `UsageName : OPTIONAL IfcLabel`.
    #[doc(alias = "UsageName")]
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// The instance pointed at.
    ///
    /// Reads the attribute `PropertyReference : IfcObjectReferenceSelect`.
    #[doc(alias = "PropertyReference")]
    #[inline]
    pub fn property_reference(&self) -> Result<IfcObjectReferenceSelect<'m>> {
        support::get(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// A named group of name-value pairs attached to objects or types, such as Pset\_WallCommon. Most
/// non-geometric data lives in these.
///
/// The entity `IfcPropertySet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcpropertyset.htm).
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcPropertySet::has_properties] (required)
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations],
/// [IfcPropertySetDefinition::property_definition_of], [IfcPropertySetDefinition::defines_type].
///
/// Referred to as one of its supertypes by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcPropertySet.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_wr31)
    }

    /// No two of its properties can have the same name.
    ///
    /// Checks the rule `IfcPropertySet.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_wr32)
    }
}

/// It must have a Name.
pub(super) fn ifc_property_set_wr31(this: &Maybe<IfcPropertySet>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its properties can have the same name.
pub(super) fn ifc_property_set_wr32(this: &Maybe<IfcPropertySet>) -> Logical {
    algorithms::ifc_unique_property_name(&this.has_properties())
}

/// The base of the groups of data that attach to objects and types: property sets and quantity
/// sets.
///
/// The abstract entity `IfcPropertySetDefinition`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcpropertysetdefinition.htm).
///
/// Supertypes: [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorLiningProperties], [IfcDoorPanelProperties], [IfcElementQuantity],
/// [IfcEnergyProperties], [IfcFluidFlowProperties], [IfcPermeableCoveringProperties],
/// [IfcPropertySet], [IfcReinforcementDefinitionProperties], [IfcServiceLifeFactor],
/// [IfcSoundProperties], [IfcSoundValue], [IfcSpaceThermalLoadProperties],
/// [IfcWindowLiningProperties], [IfcWindowPanelProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverse attributes: [IfcPropertySetDefinition::property_definition_of],
/// [IfcPropertySetDefinition::defines_type].
///
/// Inherited inverse attributes: [IfcPropertyDefinition::has_associations].
///
/// Referred to by: [IfcRelDefinesByProperties::relating_property_definition],
/// [IfcTypeObject::has_property_sets].
///
/// Referred to as one of its supertypes by: [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, []);

impl<'m> IfcPropertySetDefinition<'m> {
    /// The relationships that attach this set to individual objects.
    ///
    /// Looks up the inverse attribute `PropertyDefinitionOf : SET [0:1] OF
    /// IfcRelDefinesByProperties FOR RelatingPropertyDefinition`.
    #[doc(alias = "PropertyDefinitionOf")]
    #[inline]
    pub fn property_definition_of(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::PropertyDefinitionOf)
    }

    /// The types that hold this set.
    ///
    /// Looks up the inverse attribute `DefinesType : SET [0:1] OF IfcTypeObject FOR HasPropertySets`.
    #[doc(alias = "DefinesType")]
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }
}

/// A name with one value, which is the most common kind of property.
///
/// The entity `IfcPropertySingleValue`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertysinglevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertySingleValue::nominal_value]
/// 4. [IfcPropertySingleValue::unit]
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcpropertytablevalue.htm).
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::description]
/// 3. [IfcPropertyTableValue::defining_values] (required)
/// 4. [IfcPropertyTableValue::defined_values] (required)
/// 5. [IfcPropertyTableValue::expression]
/// 6. [IfcPropertyTableValue::defining_unit]
/// 7. [IfcPropertyTableValue::defined_unit]
///
/// Inherited inverse attributes: [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex].
///
/// Referred to as one of its supertypes by: [IfcApprovalPropertyRelationship::approved_properties],
/// [IfcComplexProperty::has_properties], [IfcExtendedMaterialProperties::extended_properties],
/// [IfcPropertyConstraintRelationship::related_properties],
/// [IfcPropertyDependencyRelationship::depending_property],
/// [IfcPropertyDependencyRelationship::dependant_property], [IfcPropertySet::has_properties],
/// [IfcRelOverridesProperties::overriding_properties].
pub struct IfcPropertyTableValue<'m>(IfcSimpleProperty<'m>);
support::entity!(IfcPropertyTableValue: IfcSimpleProperty, []);
support::attributes!(IfcPropertyTableValue<'m>;
    DEFINING_VALUES: rt::List<'m, IfcValue<'m>> = DefiningValues,
    DEFINED_VALUES: rt::List<'m, IfcValue<'m>> = DefinedValues,
    EXPRESSION: IfcText<'m> = Expression, DEFINING_UNIT: IfcUnit<'m> = DefiningUnit,
    DEFINED_UNIT: IfcUnit<'m> = DefinedUnit);

impl<'m> IfcPropertyTableValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        defining_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
        defined_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcPropertyTableValue::DefiningValues, defining_values.into_item()),
            (attr::IfcPropertyTableValue::DefinedValues, defined_values.into_item()),
        ])
    }

    /// The inputs.
    ///
    /// Reads the attribute `DefiningValues : LIST [1:?] OF UNIQUE IfcValue`.
    #[doc(alias = "DefiningValues")]
    #[inline]
    pub fn defining_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// The outputs, one for each input.
    ///
    /// Reads the attribute `DefinedValues : LIST [1:?] OF IfcValue`.
    #[doc(alias = "DefinedValues")]
    #[inline]
    pub fn defined_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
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

    /// There must be one defined value for each defining value.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr1)
    }

    /// All defining values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR2`.
    #[doc(alias = "WR2")]
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr2)
    }

    /// All defined values must be of the same type.
    ///
    /// Checks the rule `IfcPropertyTableValue.WR3`.
    #[doc(alias = "WR3")]
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr3)
    }
}

/// There must be one defined value for each defining value.
pub(super) fn ifc_property_table_value_wr1(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defining_values().sizeof().equals(this.defined_values().sizeof())
}

/// All defining values must be of the same type.
pub(super) fn ifc_property_table_value_wr2(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defining_values()
        .none(|temp| {
            temp.type_names().differs(this.defining_values().at(1).type_names())
        })
}

/// All defined values must be of the same type.
pub(super) fn ifc_property_table_value_wr3(
    this: &Maybe<IfcPropertyTableValue>,
) -> Logical {
    this.defined_values()
        .none(|temp| temp.type_names().differs(this.defined_values().at(1).type_names()))
}

/// A catalogue fuse or breaker, with the ratings that all of them share.
///
/// The entity `IfcProtectiveDeviceType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcprotectivedevicetype.htm).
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
/// 10. [IfcProtectiveDeviceType::predefined_type] (required)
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
pub struct IfcProtectiveDeviceType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcProtectiveDeviceType: IfcFlowControllerType, []);
support::attributes!(IfcProtectiveDeviceType<'m>;
    PREDEFINED_TYPE: IfcProtectiveDeviceTypeEnum = PredefinedType);

impl<'m> IfcProtectiveDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcProtectiveDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
}

/// A stand-in for any kind of object that the schema has no entity for.
///
/// The entity `IfcProxy`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcproxy.htm).
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcProxy::proxy_type] (required)
/// 9. [IfcProxy::tag]
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by], [IfcProduct::referenced_by].
///
/// Referred to as one of its supertypes by: [IfcRelAssignsToProduct::relating_product],
/// [IfcRelContainedInSpatialStructure::related_elements],
/// [IfcRelReferencedInSpatialStructure::related_elements], [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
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
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        proxy_type: impl rt::Input<IfcObjectTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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

/// A model of liquid mover, with the performance data common to its units.
///
/// The entity `IfcPumpType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcpumptype.htm).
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
/// 10. [IfcPumpType::predefined_type] (required)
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
pub struct IfcPumpType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcPumpType: IfcFlowMovingDeviceType, []);
support::attributes!(IfcPumpType<'m>; PREDEFINED_TYPE: IfcPumpTypeEnum = PredefinedType);

impl<'m> IfcPumpType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcPumpTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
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
    /// Checks the rule `IfcPumpType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_pump_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pump_type_wr1(this: &Maybe<IfcPumpType>) -> Logical {
    this.predefined_type().differs(IfcPumpTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPumpTypeEnum::Userdefined)
            & this.element_type().exists())
}
