// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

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

/// The abstract entity `IfcParameterizedProfileDef`.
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
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// Reads the attribute `Position : OPTIONAL IfcAxis2Placement2D`.
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement2D<'m>>> {
        support::get(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// The entity `IfcPath`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPath::edge_list] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcPath::EdgeList)
    }

    /// Checks the rule `IfcPath.IsContinuous`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_path_is_continuous)
    }
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_path_is_continuous(this: &Maybe<IfcPath>) -> Logical {
    algorithms::ifc_path_head_to_tail(this)
}

/// The entity `IfcPavement`.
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
/// 9. [IfcPavement::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcPavement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcPavement: IfcBuiltElement, []);
support::attributes!(IfcPavement<'m>; PREDEFINED_TYPE: IfcPavementTypeEnum = PredefinedType);

impl<'m> IfcPavement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPavementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPavementTypeEnum>> {
        support::get(self, attr::IfcPavement::PredefinedType)
    }

    /// Checks the rule `IfcPavement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pavement_correct_predefined_type)
    }

    /// Checks the rule `IfcPavement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPavementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_pavement_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_pavement_correct_predefined_type(
    this: &Maybe<IfcPavement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcPavementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPavementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcPavementType.
pub(super) fn ifc_pavement_correct_type_assigned(this: &Maybe<IfcPavement>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcPavementType))
}

/// The entity `IfcPavementType`.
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
/// 10. [IfcPavementType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPavementType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcPavementType: IfcBuiltElementType, []);
support::attributes!(IfcPavementType<'m>; PREDEFINED_TYPE: IfcPavementTypeEnum = PredefinedType);

impl<'m> IfcPavementType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcPavementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcPavementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcPavementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPavementTypeEnum> {
        support::get(self, attr::IfcPavementType::PredefinedType)
    }

    /// Checks the rule `IfcPavementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pavement_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_pavement_type_correct_predefined_type(
    this: &Maybe<IfcPavementType>,
) -> Logical {
    this.predefined_type().differs(IfcPavementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcPavementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcPcurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPcurve::basis_surface] (required)
/// 2. [IfcPcurve::reference_curve] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `BasisSurface : IfcSurface`.
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPcurve::BasisSurface)
    }

    /// Reads the attribute `ReferenceCurve : IfcCurve`.
    #[inline]
    pub fn reference_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPcurve::ReferenceCurve)
    }

    /// Checks the rule `IfcPcurve.DimIs2D`.
    ///
    /// The curve in the surface's parameters must be two-dimensional.
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_pcurve_dim_is2_d)
    }
}

/// The curve in the surface's parameters must be two-dimensional.
pub(super) fn ifc_pcurve_dim_is2_d(this: &Maybe<IfcPcurve>) -> Logical {
    this.reference_curve().dim().equals(2)
}

/// The entity `IfcPerformanceHistory`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPerformanceHistoryTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPerformanceHistoryTypeEnum>> {
        support::get(self, attr::IfcPerformanceHistory::PredefinedType)
    }
}

/// The entity `IfcPermeableCoveringProperties`.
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
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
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
    #[inline]
    pub fn operation_type(&self) -> Result<IfcPermeableCoveringOperationEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::OperationType)
    }

    /// Reads the attribute `PanelPosition : IfcWindowPanelPositionEnum`.
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::PanelPosition)
    }

    /// Reads the attribute `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameDepth)
    }

    /// Reads the attribute `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameThickness)
    }

    /// Reads the attribute `ShapeAspectStyle : OPTIONAL IfcShapeAspect`.
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcPermeableCoveringProperties::ShapeAspectStyle)
    }
}

/// The entity `IfcPermit`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPermitTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPermitTypeEnum>> {
        support::get(self, attr::IfcPermit::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPermit::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPermit::LongDescription)
    }
}

/// The entity `IfcPerson`.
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
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPerson::Identification)
    }

    /// Reads the attribute `FamilyName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn family_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::FamilyName)
    }

    /// Reads the attribute `GivenName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn given_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPerson::GivenName)
    }

    /// Reads the attribute `MiddleNames : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn middle_names(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::MiddleNames)
    }

    /// Reads the attribute `PrefixTitles : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn prefix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::PrefixTitles)
    }

    /// Reads the attribute `SuffixTitles : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn suffix_titles(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPerson::SuffixTitles)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`.
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPerson::Roles)
    }

    /// Reads the attribute `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`.
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcPerson::Addresses)
    }

    /// Looks up the inverse attribute `EngagedIn : SET [0:?] OF IfcPersonAndOrganization FOR
    /// ThePerson`.
    #[inline]
    pub fn engaged_in(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcPerson::EngagedIn)
    }

    /// Checks the rule `IfcPerson.IdentifiablePerson`.
    ///
    /// A person needs an identification, a family name or a given name.
    #[inline]
    pub fn check_identifiable_person(&self) -> rt::Outcome {
        support::check(self, ifc_person_identifiable_person)
    }

    /// Checks the rule `IfcPerson.ValidSetOfNames`.
    ///
    /// Middle names need a family name or a given name.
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

/// The entity `IfcPersonAndOrganization`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPersonAndOrganization::the_person] (required)
/// 2. [IfcPersonAndOrganization::the_organization] (required)
/// 3. [IfcPersonAndOrganization::roles]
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
    #[inline]
    pub fn the_person(&self) -> Result<IfcPerson<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::ThePerson)
    }

    /// Reads the attribute `TheOrganization : IfcOrganization`.
    #[inline]
    pub fn the_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcPersonAndOrganization::TheOrganization)
    }

    /// Reads the attribute `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`.
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcPersonAndOrganization::Roles)
    }
}

/// The entity `IfcPhysicalComplexQuantity`.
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
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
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

    /// Reads the attribute `HasQuantities : SET [1:?] OF IfcPhysicalQuantity`.
    #[inline]
    pub fn has_quantities(&self) -> Result<rt::List<'m, IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::HasQuantities)
    }

    /// Reads the attribute `Discrimination : IfcLabel`.
    #[inline]
    pub fn discrimination(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Discrimination)
    }

    /// Reads the attribute `Quality : OPTIONAL IfcLabel`.
    #[inline]
    pub fn quality(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Quality)
    }

    /// Reads the attribute `Usage : OPTIONAL IfcLabel`.
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPhysicalComplexQuantity::Usage)
    }

    /// Checks the rule `IfcPhysicalComplexQuantity.NoSelfReference`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_physical_complex_quantity_no_self_reference)
    }

    /// Checks the rule `IfcPhysicalComplexQuantity.UniqueQuantityNames`.
    ///
    /// No two of its quantities can have the same name.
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

/// The abstract entity `IfcPhysicalQuantity`.
///
/// Subtypes: [IfcPhysicalComplexQuantity], [IfcPhysicalSimpleQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
///
/// Inverse attributes: [IfcPhysicalQuantity::has_external_references],
/// [IfcPhysicalQuantity::part_of_complex].
pub struct IfcPhysicalQuantity<'m>(rt::Instance<'m>);
support::entity!(IfcPhysicalQuantity, [IfcResourceObjectSelect]);
support::attributes!(IfcPhysicalQuantity<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcPhysicalQuantity<'m> {
    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPhysicalQuantity::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPhysicalQuantity::Description)
    }

    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::HasExternalReferences)
    }

    /// Looks up the inverse attribute `PartOfComplex : SET [0:1] OF IfcPhysicalComplexQuantity FOR
    /// HasQuantities`.
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcPhysicalComplexQuantity<'m>> {
        support::inverse(self, attr::IfcPhysicalQuantity::PartOfComplex)
    }
}

/// The abstract entity `IfcPhysicalSimpleQuantity`.
///
/// Supertypes: [IfcPhysicalQuantity].
///
/// Subtypes: [IfcQuantityArea], [IfcQuantityCount], [IfcQuantityLength], [IfcQuantityNumber],
/// [IfcQuantityTime], [IfcQuantityVolume], [IfcQuantityWeight].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcPhysicalSimpleQuantity<'m>(IfcPhysicalQuantity<'m>);
support::entity!(IfcPhysicalSimpleQuantity: IfcPhysicalQuantity, []);
support::attributes!(IfcPhysicalSimpleQuantity<'m>; UNIT: IfcNamedUnit<'m> = Unit);

impl<'m> IfcPhysicalSimpleQuantity<'m> {
    /// Reads the attribute `Unit : OPTIONAL IfcNamedUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcPhysicalSimpleQuantity::Unit)
    }
}

/// The entity `IfcPile`.
///
/// Supertypes: [IfcDeepFoundation], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcPile::predefined_type]
/// 10. [IfcPile::construction_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcDeepFoundation], [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcPile<'m>(IfcDeepFoundation<'m>);
support::entity!(IfcPile: IfcDeepFoundation, []);
support::attributes!(IfcPile<'m>; PREDEFINED_TYPE: IfcPileTypeEnum = PredefinedType,
    CONSTRUCTION_TYPE: IfcPileConstructionEnum = ConstructionType);

impl<'m> IfcPile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPileTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPileTypeEnum>> {
        support::get(self, attr::IfcPile::PredefinedType)
    }

    /// Reads the attribute `ConstructionType : OPTIONAL IfcPileConstructionEnum`.
    #[inline]
    pub fn construction_type(&self) -> Result<Option<IfcPileConstructionEnum>> {
        support::get(self, attr::IfcPile::ConstructionType)
    }

    /// Checks the rule `IfcPile.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pile_correct_predefined_type)
    }

    /// Checks the rule `IfcPile.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPileType.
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

/// The entity `IfcPileType`.
///
/// Supertypes: [IfcDeepFoundationType], [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct],
/// [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPileType<'m>(IfcDeepFoundationType<'m>);
support::entity!(IfcPileType: IfcDeepFoundationType, []);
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

    /// Reads the attribute `PredefinedType : IfcPileTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPileTypeEnum> {
        support::get(self, attr::IfcPileType::PredefinedType)
    }

    /// Checks the rule `IfcPileType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcPipeFitting`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeFittingTypeEnum>> {
        support::get(self, attr::IfcPipeFitting::PredefinedType)
    }

    /// Checks the rule `IfcPipeFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_fitting_correct_predefined_type)
    }

    /// Checks the rule `IfcPipeFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPipeFittingType.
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

/// The entity `IfcPipeFittingType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcPipeFittingTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeFittingTypeEnum> {
        support::get(self, attr::IfcPipeFittingType::PredefinedType)
    }

    /// Checks the rule `IfcPipeFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcPipeSegment`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPipeSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPipeSegmentTypeEnum>> {
        support::get(self, attr::IfcPipeSegment::PredefinedType)
    }

    /// Checks the rule `IfcPipeSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pipe_segment_correct_predefined_type)
    }

    /// Checks the rule `IfcPipeSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPipeSegmentType.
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

/// The entity `IfcPipeSegmentType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcPipeSegmentTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPipeSegmentTypeEnum> {
        support::get(self, attr::IfcPipeSegmentType::PredefinedType)
    }

    /// Checks the rule `IfcPipeSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcPixelTexture`.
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
/// Inherits inverse attributes from: [IfcSurfaceTexture].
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
    #[inline]
    pub fn width(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Width)
    }

    /// Reads the attribute `Height : IfcInteger`.
    #[inline]
    pub fn height(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::Height)
    }

    /// Reads the attribute `ColourComponents : IfcInteger`.
    #[inline]
    pub fn colour_components(&self) -> Result<IfcInteger> {
        support::get(self, attr::IfcPixelTexture::ColourComponents)
    }

    /// Reads the attribute `Pixel : LIST [1:?] OF IfcBinary`.
    #[inline]
    pub fn pixel(&self) -> Result<rt::List<'m, IfcBinary<'m>>> {
        support::get(self, attr::IfcPixelTexture::Pixel)
    }

    /// Checks the rule `IfcPixelTexture.MinPixelInS`.
    ///
    /// The image must be at least one pixel wide.
    #[inline]
    pub fn check_min_pixel_in_s(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_s)
    }

    /// Checks the rule `IfcPixelTexture.MinPixelInT`.
    ///
    /// The image must be at least one pixel high.
    #[inline]
    pub fn check_min_pixel_in_t(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_min_pixel_in_t)
    }

    /// Checks the rule `IfcPixelTexture.NumberOfColours`.
    ///
    /// A pixel has 1 to 4 colour components.
    #[inline]
    pub fn check_number_of_colours(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_number_of_colours)
    }

    /// Checks the rule `IfcPixelTexture.PixelAsByteAndSameLength`.
    ///
    /// All pixels must have the same number of whole bytes.
    #[inline]
    pub fn check_pixel_as_byte_and_same_length(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_pixel_as_byte_and_same_length)
    }

    /// Checks the rule `IfcPixelTexture.SizeOfPixelList`.
    ///
    /// The number of pixels must be the width times the height.
    #[inline]
    pub fn check_size_of_pixel_list(&self) -> rt::Outcome {
        support::check(self, ifc_pixel_texture_size_of_pixel_list)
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

/// The number of pixels must be the width times the height.
pub(super) fn ifc_pixel_texture_size_of_pixel_list(
    this: &Maybe<IfcPixelTexture>,
) -> Logical {
    this.pixel().sizeof().equals(this.width() * this.height())
}

/// The abstract entity `IfcPlacement`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAxis1Placement], [IfcAxis2Placement2D], [IfcAxis2Placement3D],
/// [IfcAxis2PlacementLinear].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlacement::location] (required)
///
/// Derived attributes: [IfcPlacement::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcPlacement<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPlacement: IfcGeometricRepresentationItem, []);
support::attributes!(IfcPlacement<'m>; LOCATION: IfcPoint<'m> = Location);

impl<'m> IfcPlacement<'m> {
    /// Reads the attribute `Location : IfcPoint`.
    #[inline]
    pub fn location(&self) -> Result<IfcPoint<'m>> {
        support::get(self, attr::IfcPlacement::Location)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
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

/// The entity `IfcPlanarBox`.
///
/// Supertypes: [IfcPlanarExtent], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
/// 3. [IfcPlanarBox::placement] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcPlanarBox::Placement)
    }
}

/// The entity `IfcPlanarExtent`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcPlanarBox].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPlanarExtent::size_in_x] (required)
/// 2. [IfcPlanarExtent::size_in_y] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn size_in_x(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInX)
    }

    /// Reads the attribute `SizeInY : IfcLengthMeasure`.
    #[inline]
    pub fn size_in_y(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcPlanarExtent::SizeInY)
    }
}

/// The entity `IfcPlane`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcElementarySurface::position] (required)
///
/// Derived attributes: [IfcSurface::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcPlane<'m>(IfcElementarySurface<'m>);
support::entity!(IfcPlane: IfcElementarySurface, []);

impl<'m> IfcPlane<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(position: impl rt::Input<IfcAxis2Placement3D<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcElementarySurface::Position, position.into_item())])
    }
}

/// The entity `IfcPlate`.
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
/// 9. [IfcPlate::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcPlate<'m>(IfcBuiltElement<'m>);
support::entity!(IfcPlate: IfcBuiltElement, []);
support::attributes!(IfcPlate<'m>; PREDEFINED_TYPE: IfcPlateTypeEnum = PredefinedType);

impl<'m> IfcPlate<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPlateTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPlateTypeEnum>> {
        support::get(self, attr::IfcPlate::PredefinedType)
    }

    /// Checks the rule `IfcPlate.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_plate_correct_predefined_type)
    }

    /// Checks the rule `IfcPlate.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPlateType.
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

/// The entity `IfcPlateType`.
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
/// 10. [IfcPlateType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcPlateType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcPlateType: IfcBuiltElementType, []);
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

    /// Reads the attribute `PredefinedType : IfcPlateTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPlateTypeEnum> {
        support::get(self, attr::IfcPlateType::PredefinedType)
    }

    /// Checks the rule `IfcPlateType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The abstract entity `IfcPoint`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCartesianPoint], [IfcPointByDistanceExpression], [IfcPointOnCurve],
/// [IfcPointOnSurface].
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcPoint<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcPoint: IfcGeometricRepresentationItem, [IfcGeometricSetSelect,
    IfcPointOrVertexPoint]);

impl IfcPoint<'_> {
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcPoint::Dim)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_point_dim_2<'m>(this: &Maybe<'m, IfcPoint<'m>>) -> Maybe<'m, i64> {
    algorithms::ifc_point_dim(this)
}

/// The entity `IfcPointByDistanceExpression`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointByDistanceExpression::distance_along] (required)
/// 2. [IfcPointByDistanceExpression::offset_lateral]
/// 3. [IfcPointByDistanceExpression::offset_vertical]
/// 4. [IfcPointByDistanceExpression::offset_longitudinal]
/// 5. [IfcPointByDistanceExpression::basis_curve] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcPointByDistanceExpression<'m>(IfcPoint<'m>);
support::entity!(IfcPointByDistanceExpression: IfcPoint, []);
support::attributes!(IfcPointByDistanceExpression<'m>;
    DISTANCE_ALONG: IfcCurveMeasureSelect = DistanceAlong,
    OFFSET_LATERAL: IfcLengthMeasure = OffsetLateral,
    OFFSET_VERTICAL: IfcLengthMeasure = OffsetVertical,
    OFFSET_LONGITUDINAL: IfcLengthMeasure = OffsetLongitudinal,
    BASIS_CURVE: IfcCurve<'m> = BasisCurve);

impl<'m> IfcPointByDistanceExpression<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        distance_along: impl rt::Input<IfcCurveMeasureSelect>,
        basis_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPointByDistanceExpression::DistanceAlong, distance_along.into_item()),
            (attr::IfcPointByDistanceExpression::BasisCurve, basis_curve.into_item()),
        ])
    }

    /// Reads the attribute `DistanceAlong : IfcCurveMeasureSelect`.
    #[inline]
    pub fn distance_along(&self) -> Result<IfcCurveMeasureSelect> {
        support::get(self, attr::IfcPointByDistanceExpression::DistanceAlong)
    }

    /// Reads the attribute `OffsetLateral : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn offset_lateral(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcPointByDistanceExpression::OffsetLateral)
    }

    /// Reads the attribute `OffsetVertical : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn offset_vertical(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcPointByDistanceExpression::OffsetVertical)
    }

    /// Reads the attribute `OffsetLongitudinal : OPTIONAL IfcLengthMeasure`.
    #[inline]
    pub fn offset_longitudinal(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcPointByDistanceExpression::OffsetLongitudinal)
    }

    /// Reads the attribute `BasisCurve : IfcCurve`.
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPointByDistanceExpression::BasisCurve)
    }
}

/// The entity `IfcPointOnCurve`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointOnCurve::basis_curve] (required)
/// 2. [IfcPointOnCurve::point_parameter] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPointOnCurve::BasisCurve)
    }

    /// Reads the attribute `PointParameter : IfcParameterValue`.
    #[inline]
    pub fn point_parameter(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnCurve::PointParameter)
    }
}

/// The entity `IfcPointOnSurface`.
///
/// Supertypes: [IfcPoint], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPointOnSurface::basis_surface] (required)
/// 2. [IfcPointOnSurface::point_parameter_u] (required)
/// 3. [IfcPointOnSurface::point_parameter_v] (required)
///
/// Derived attributes: [IfcPoint::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPointOnSurface::BasisSurface)
    }

    /// Reads the attribute `PointParameterU : IfcParameterValue`.
    #[inline]
    pub fn point_parameter_u(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterU)
    }

    /// Reads the attribute `PointParameterV : IfcParameterValue`.
    #[inline]
    pub fn point_parameter_v(&self) -> Result<IfcParameterValue> {
        support::get(self, attr::IfcPointOnSurface::PointParameterV)
    }
}

/// The entity `IfcPolyLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyLoop::polygon] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Polygon : LIST [3:?] OF UNIQUE IfcCartesianPoint`.
    #[inline]
    pub fn polygon(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyLoop::Polygon)
    }

    /// Checks the rule `IfcPolyLoop.AllPointsSameDim`.
    ///
    /// All its points must have the same number of dimensions.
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

/// The entity `IfcPolygonalBoundedHalfSpace`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Reads the attribute `Position : IfcAxis2Placement3D`.
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::Position)
    }

    /// Reads the attribute `PolygonalBoundary : IfcBoundedCurve`.
    #[inline]
    pub fn polygonal_boundary(&self) -> Result<IfcBoundedCurve<'m>> {
        support::get(self, attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
    }

    /// Checks the rule `IfcPolygonalBoundedHalfSpace.BoundaryDim`.
    ///
    /// The boundary must be two-dimensional.
    #[inline]
    pub fn check_boundary_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polygonal_bounded_half_space_boundary_dim)
    }

    /// Checks the rule `IfcPolygonalBoundedHalfSpace.BoundaryType`.
    ///
    /// The boundary must be a polyline, a composite curve or an indexed poly curve.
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

/// The boundary must be a polyline, a composite curve or an indexed poly curve.
pub(super) fn ifc_polygonal_bounded_half_space_boundary_type(
    this: &Maybe<IfcPolygonalBoundedHalfSpace>,
) -> Logical {
    this.polygonal_boundary()
        .count_entities(
            &[
                entity::IfcPolyline,
                entity::IfcCompositeCurve,
                entity::IfcIndexedPolyCurve,
            ],
        )
        .equals(1)
}

/// The entity `IfcPolygonalFaceSet`.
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
/// Inherits inverse attributes from: [IfcTessellatedFaceSet], [IfcRepresentationItem].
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

    /// Reads the attribute `Closed : OPTIONAL IfcBoolean`.
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcPolygonalFaceSet::Closed)
    }

    /// Reads the attribute `Faces : LIST [1:?] OF UNIQUE IfcIndexedPolygonalFace`.
    #[inline]
    pub fn faces(&self) -> Result<rt::List<'m, IfcIndexedPolygonalFace<'m>>> {
        support::get(self, attr::IfcPolygonalFaceSet::Faces)
    }

    /// Reads the attribute `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`.
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcPolygonalFaceSet::PnIndex)
    }
}

/// The entity `IfcPolyline`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolyline::points] (required)
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcPolyline::Points)
    }

    /// Checks the rule `IfcPolyline.SameDim`.
    ///
    /// All its points must have the same number of dimensions.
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

/// The entity `IfcPolynomialCurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPolynomialCurve::position] (required)
/// 2. [IfcPolynomialCurve::coefficients_x]
/// 3. [IfcPolynomialCurve::coefficients_y]
/// 4. [IfcPolynomialCurve::coefficients_z]
///
/// Derived attributes: [IfcCurve::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcPolynomialCurve<'m>(IfcCurve<'m>);
support::entity!(IfcPolynomialCurve: IfcCurve, []);
support::attributes!(IfcPolynomialCurve<'m>; POSITION: IfcPlacement<'m> = Position,
    COEFFICIENTS_X: rt::List<'m, IfcReal> = CoefficientsX,
    COEFFICIENTS_Y: rt::List<'m, IfcReal> = CoefficientsY,
    COEFFICIENTS_Z: rt::List<'m, IfcReal> = CoefficientsZ);

impl<'m> IfcPolynomialCurve<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(position: impl rt::Input<IfcPlacement<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPolynomialCurve::Position, position.into_item())])
    }

    /// Reads the attribute `Position : IfcPlacement`.
    #[inline]
    pub fn position(&self) -> Result<IfcPlacement<'m>> {
        support::get(self, attr::IfcPolynomialCurve::Position)
    }

    /// Reads the attribute `CoefficientsX : OPTIONAL LIST [2:?] OF IfcReal`.
    #[inline]
    pub fn coefficients_x(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcPolynomialCurve::CoefficientsX)
    }

    /// Reads the attribute `CoefficientsY : OPTIONAL LIST [2:?] OF IfcReal`.
    #[inline]
    pub fn coefficients_y(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcPolynomialCurve::CoefficientsY)
    }

    /// Reads the attribute `CoefficientsZ : OPTIONAL LIST [2:?] OF IfcReal`.
    #[inline]
    pub fn coefficients_z(&self) -> Result<Option<rt::List<'m, IfcReal>>> {
        support::get(self, attr::IfcPolynomialCurve::CoefficientsZ)
    }

    /// Checks the rule `IfcPolynomialCurve.CorrectPositionDim`.
    ///
    /// Coefficients for Z need a three-dimensional position.
    #[inline]
    pub fn check_correct_position_dim(&self) -> rt::Outcome {
        support::check(self, ifc_polynomial_curve_correct_position_dim)
    }

    /// Checks the rule `IfcPolynomialCurve.ValidCoefficients`.
    ///
    /// Coefficients are needed for at least two of X, Y and Z.
    #[inline]
    pub fn check_valid_coefficients(&self) -> rt::Outcome {
        support::check(self, ifc_polynomial_curve_valid_coefficients)
    }
}

/// Coefficients for Z need a three-dimensional position.
pub(super) fn ifc_polynomial_curve_correct_position_dim(
    this: &Maybe<IfcPolynomialCurve>,
) -> Logical {
    (this.position().dim().equals(2) & !this.coefficients_z().exists())
        .or(|| this.position().dim().equals(3))
}

/// Coefficients are needed for at least two of X, Y and Z.
pub(super) fn ifc_polynomial_curve_valid_coefficients(
    this: &Maybe<IfcPolynomialCurve>,
) -> Logical {
    Logical::from(
        this.coefficients_x().exists() && this.coefficients_y().exists()
            || this.coefficients_x().exists() && this.coefficients_z().exists()
            || this.coefficients_y().exists() && this.coefficients_z().exists()
            || this.coefficients_x().exists() && this.coefficients_y().exists()
                && this.coefficients_z().exists(),
    )
}

/// The abstract entity `IfcPort`.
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
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPort<'m>(IfcProduct<'m>);
support::entity!(IfcPort: IfcProduct, []);

impl<'m> IfcPort<'m> {
    /// Looks up the inverse attribute `ContainedIn : SET [0:1] OF IfcRelConnectsPortToElement FOR
    /// RelatingPort`.
    #[inline]
    pub fn contained_in(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcPort::ContainedIn)
    }

    /// Looks up the inverse attribute `ConnectedFrom : SET [0:1] OF IfcRelConnectsPorts FOR
    /// RelatedPort`.
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedFrom)
    }

    /// Looks up the inverse attribute `ConnectedTo : SET [0:1] OF IfcRelConnectsPorts FOR
    /// RelatingPort`.
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsPorts<'m>> {
        support::inverse(self, attr::IfcPort::ConnectedTo)
    }
}

/// The abstract entity `IfcPositioningElement`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcGrid], [IfcLinearPositioningElement], [IfcReferent].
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
/// Inverse attributes: [IfcPositioningElement::contained_in_structure],
/// [IfcPositioningElement::positions].
///
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcPositioningElement<'m>(IfcProduct<'m>);
support::entity!(IfcPositioningElement: IfcProduct, []);

impl<'m> IfcPositioningElement<'m> {
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcPositioningElement::ContainedInStructure)
    }

    /// Looks up the inverse attribute `Positions : SET [0:?] OF IfcRelPositions FOR
    /// RelatingPositioningElement`.
    #[inline]
    pub fn positions(&self) -> rt::Inverse<'m, IfcRelPositions<'m>> {
        support::inverse(self, attr::IfcPositioningElement::Positions)
    }

    /// Checks the rule `IfcPositioningElement.HasPlacement`.
    ///
    /// It must have an ObjectPlacement.
    #[inline]
    pub fn check_has_placement(&self) -> rt::Outcome {
        support::check(self, ifc_positioning_element_has_placement)
    }
}

/// It must have an ObjectPlacement.
pub(super) fn ifc_positioning_element_has_placement(
    this: &Maybe<IfcPositioningElement>,
) -> Logical {
    Logical::from(this.object_placement().exists())
}

/// The entity `IfcPostalAddress`.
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
/// Inherits inverse attributes from: [IfcAddress].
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

    /// Reads the attribute `InternalLocation : OPTIONAL IfcLabel`.
    #[inline]
    pub fn internal_location(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::InternalLocation)
    }

    /// Reads the attribute `AddressLines : OPTIONAL LIST [1:?] OF IfcLabel`.
    #[inline]
    pub fn address_lines(&self) -> Result<Option<rt::List<'m, IfcLabel<'m>>>> {
        support::get(self, attr::IfcPostalAddress::AddressLines)
    }

    /// Reads the attribute `PostalBox : OPTIONAL IfcLabel`.
    #[inline]
    pub fn postal_box(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalBox)
    }

    /// Reads the attribute `Town : OPTIONAL IfcLabel`.
    #[inline]
    pub fn town(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Town)
    }

    /// Reads the attribute `Region : OPTIONAL IfcLabel`.
    #[inline]
    pub fn region(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Region)
    }

    /// Reads the attribute `PostalCode : OPTIONAL IfcLabel`.
    #[inline]
    pub fn postal_code(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::PostalCode)
    }

    /// Reads the attribute `Country : OPTIONAL IfcLabel`.
    #[inline]
    pub fn country(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPostalAddress::Country)
    }

    /// Checks the rule `IfcPostalAddress.WR1`.
    ///
    /// A postal address cannot be empty.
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

/// The abstract entity `IfcPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedColour].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedColour<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedColour: IfcPreDefinedItem, [IfcColour, IfcFillStyleSelect]);

/// The abstract entity `IfcPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcDraughtingPreDefinedCurveFont].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedCurveFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedCurveFont: IfcPreDefinedItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);

/// The abstract entity `IfcPreDefinedItem`.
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPreDefinedItem::Name)
    }
}

/// The abstract entity `IfcPreDefinedProperties`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcReinforcementBarProperties], [IfcSectionProperties],
/// [IfcSectionReinforcementProperties].
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
pub struct IfcPreDefinedProperties<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcPreDefinedProperties: IfcPropertyAbstraction, []);

/// The abstract entity `IfcPreDefinedPropertySet`.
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
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcPreDefinedPropertySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcPreDefinedPropertySet: IfcPropertySetDefinition, []);

/// The abstract entity `IfcPreDefinedTextFont`.
///
/// Supertypes: [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Subtypes: [IfcTextStyleFontModel].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcPreDefinedTextFont<'m>(IfcPreDefinedItem<'m>);
support::entity!(IfcPreDefinedTextFont: IfcPreDefinedItem, [IfcTextFontSelect]);

/// The abstract entity `IfcPresentationItem`.
///
/// Subtypes: [IfcColourRgbList], [IfcColourSpecification], [IfcCurveStyleFont],
/// [IfcCurveStyleFontAndScaling], [IfcCurveStyleFontPattern], [IfcIndexedColourMap],
/// [IfcPreDefinedItem], [IfcSurfaceStyleLighting], [IfcSurfaceStyleRefraction],
/// [IfcSurfaceStyleShading], [IfcSurfaceStyleWithTextures], [IfcSurfaceTexture],
/// [IfcTextStyleForDefinedFont], [IfcTextStyleTextModel], [IfcTextureCoordinate], [IfcTextureVertex],
/// [IfcTextureVertexList].
pub struct IfcPresentationItem<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationItem, []);

/// The entity `IfcPresentationLayerAssignment`.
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Description)
    }

    /// Reads the attribute `AssignedItems : SET [1:?] OF IfcLayeredItem`.
    #[inline]
    pub fn assigned_items(&self) -> Result<rt::List<'m, IfcLayeredItem<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::AssignedItems)
    }

    /// Reads the attribute `Identifier : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn identifier(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPresentationLayerAssignment::Identifier)
    }

    /// Checks the rule `IfcPresentationLayerAssignment.ApplicableItems`.
    ///
    /// A layer can only hold shape representations, geometric items and mapped items.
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

/// The entity `IfcPresentationLayerWithStyle`.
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

    /// Reads the attribute `LayerOn : IfcLogical`.
    #[inline]
    pub fn layer_on(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerOn)
    }

    /// Reads the attribute `LayerFrozen : IfcLogical`.
    #[inline]
    pub fn layer_frozen(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerFrozen)
    }

    /// Reads the attribute `LayerBlocked : IfcLogical`.
    #[inline]
    pub fn layer_blocked(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerBlocked)
    }

    /// Reads the attribute `LayerStyles : SET [0:?] OF IfcPresentationStyle`.
    #[inline]
    pub fn layer_styles(&self) -> Result<rt::List<'m, IfcPresentationStyle<'m>>> {
        support::get(self, attr::IfcPresentationLayerWithStyle::LayerStyles)
    }

    /// Checks the rule `IfcPresentationLayerWithStyle.ApplicableOnlyToItems`.
    ///
    /// A layer with a style can only hold geometric and mapped items, not whole representations.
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
                .at_least(1)
        })
        .equals(this.assigned_items().sizeof())
}

/// The abstract entity `IfcPresentationStyle`.
///
/// Subtypes: [IfcCurveStyle], [IfcFillAreaStyle], [IfcSurfaceStyle], [IfcTextStyle].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPresentationStyle::name]
pub struct IfcPresentationStyle<'m>(rt::Instance<'m>);
support::entity!(IfcPresentationStyle, []);
support::attributes!(IfcPresentationStyle<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcPresentationStyle<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcPresentationStyle::Name)
    }
}

/// The entity `IfcProcedure`.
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
/// Inherits inverse attributes from: [IfcProcess], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcProcedureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProcedureTypeEnum>> {
        support::get(self, attr::IfcProcedure::PredefinedType)
    }

    /// Checks the rule `IfcProcedure.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_correct_predefined_type)
    }

    /// Checks the rule `IfcProcedure.HasName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_procedure_has_name)
    }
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

/// It must have a Name.
pub(super) fn ifc_procedure_has_name(this: &Maybe<IfcProcedure>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcProcedureType`.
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
/// Inherits inverse attributes from: [IfcTypeProcess], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcProcedureTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProcedureTypeEnum> {
        support::get(self, attr::IfcProcedureType::PredefinedType)
    }

    /// Checks the rule `IfcProcedureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ProcessType that says what it is.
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

/// The abstract entity `IfcProcess`.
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
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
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
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProcess::Identification)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProcess::LongDescription)
    }

    /// Looks up the inverse attribute `IsPredecessorTo : SET [0:?] OF IfcRelSequence FOR
    /// RelatingProcess`.
    #[inline]
    pub fn is_predecessor_to(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsPredecessorTo)
    }

    /// Looks up the inverse attribute `IsSuccessorFrom : SET [0:?] OF IfcRelSequence FOR
    /// RelatedProcess`.
    #[inline]
    pub fn is_successor_from(&self) -> rt::Inverse<'m, IfcRelSequence<'m>> {
        support::inverse(self, attr::IfcProcess::IsSuccessorFrom)
    }

    /// Looks up the inverse attribute `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR
    /// RelatingProcess`.
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcProcess::OperatesOn)
    }
}

/// The abstract entity `IfcProduct`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAnnotation], [IfcElement], [IfcLinearElement], [IfcPort], [IfcPositioningElement],
/// [IfcSpatialElement], [IfcStructuralActivity], [IfcStructuralItem].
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
/// Inverse attributes: [IfcProduct::referenced_by], [IfcProduct::positioned_relative_to],
/// [IfcProduct::referenced_in_structures].
///
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcProduct<'m>(IfcObject<'m>);
support::entity!(IfcProduct: IfcObject, [IfcProductSelect, IfcSpatialReferenceSelect]);
support::attributes!(IfcProduct<'m>; OBJECT_PLACEMENT: IfcObjectPlacement<'m> = ObjectPlacement,
    REPRESENTATION: IfcProductRepresentation<'m> = Representation);

impl<'m> IfcProduct<'m> {
    /// Reads the attribute `ObjectPlacement : OPTIONAL IfcObjectPlacement`.
    #[inline]
    pub fn object_placement(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcProduct::ObjectPlacement)
    }

    /// Reads the attribute `Representation : OPTIONAL IfcProductRepresentation`.
    #[inline]
    pub fn representation(&self) -> Result<Option<IfcProductRepresentation<'m>>> {
        support::get(self, attr::IfcProduct::Representation)
    }

    /// Looks up the inverse attribute `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR
    /// RelatingProduct`.
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedBy)
    }

    /// Looks up the inverse attribute `PositionedRelativeTo : SET [0:?] OF IfcRelPositions FOR
    /// RelatedProducts`.
    #[inline]
    pub fn positioned_relative_to(&self) -> rt::Inverse<'m, IfcRelPositions<'m>> {
        support::inverse(self, attr::IfcProduct::PositionedRelativeTo)
    }

    /// Looks up the inverse attribute `ReferencedInStructures : SET [0:?] OF
    /// IfcRelReferencedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn referenced_in_structures(
        &self,
    ) -> rt::Inverse<'m, IfcRelReferencedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcProduct::ReferencedInStructures)
    }

    /// Checks the rule `IfcProduct.PlacementForShapeRepresentation`.
    ///
    /// A product that has a shape must have a placement.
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

/// The entity `IfcProductDefinitionShape`.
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

    /// Looks up the inverse attribute `ShapeOfProduct : SET [1:?] OF IfcProduct FOR Representation`.
    #[inline]
    pub fn shape_of_product(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::ShapeOfProduct)
    }

    /// Looks up the inverse attribute `HasShapeAspects : SET [0:?] OF IfcShapeAspect FOR
    /// PartOfProductDefinitionShape`.
    #[inline]
    pub fn has_shape_aspects(&self) -> rt::Inverse<'m, IfcShapeAspect<'m>> {
        support::inverse(self, attr::IfcProductDefinitionShape::HasShapeAspects)
    }

    /// Checks the rule `IfcProductDefinitionShape.OnlyShapeModel`.
    ///
    /// A product's shape can only hold shape and topology representations.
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

/// The abstract entity `IfcProductRepresentation`.
///
/// Subtypes: [IfcMaterialDefinitionRepresentation], [IfcProductDefinitionShape].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
pub struct IfcProductRepresentation<'m>(rt::Instance<'m>);
support::entity!(IfcProductRepresentation, []);
support::attributes!(IfcProductRepresentation<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    REPRESENTATIONS: rt::List<'m, IfcRepresentation<'m>> = Representations);

impl<'m> IfcProductRepresentation<'m> {
    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Description)
    }

    /// Reads the attribute `Representations : LIST [1:?] OF IfcRepresentation`.
    #[inline]
    pub fn representations(&self) -> Result<rt::List<'m, IfcRepresentation<'m>>> {
        support::get(self, attr::IfcProductRepresentation::Representations)
    }
}

/// The entity `IfcProfileDef`.
///
/// Subtypes: [IfcArbitraryClosedProfileDef], [IfcArbitraryOpenProfileDef], [IfcCompositeProfileDef],
/// [IfcDerivedProfileDef], [IfcOpenCrossProfileDef], [IfcParameterizedProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
///
/// Inverse attributes: [IfcProfileDef::has_external_reference], [IfcProfileDef::has_properties].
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

    /// Reads the attribute `ProfileType : IfcProfileTypeEnum`.
    #[inline]
    pub fn profile_type(&self) -> Result<IfcProfileTypeEnum> {
        support::get(self, attr::IfcProfileDef::ProfileType)
    }

    /// Reads the attribute `ProfileName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn profile_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProfileDef::ProfileName)
    }

    /// Looks up the inverse attribute `HasExternalReference : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasExternalReference)
    }

    /// Looks up the inverse attribute `HasProperties : SET [0:?] OF IfcProfileProperties FOR
    /// ProfileDefinition`.
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcProfileProperties<'m>> {
        support::inverse(self, attr::IfcProfileDef::HasProperties)
    }
}

/// The entity `IfcProfileProperties`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
/// 4. [IfcProfileProperties::profile_definition] (required)
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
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
    #[inline]
    pub fn profile_definition(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcProfileProperties::ProfileDefinition)
    }
}

/// The entity `IfcProject`.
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
/// Inherits inverse attributes from: [IfcContext], [IfcObjectDefinition].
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

    /// Checks the rule `IfcProject.CorrectContext`.
    ///
    /// A project cannot list a subcontext among its contexts.
    #[inline]
    pub fn check_correct_context(&self) -> rt::Outcome {
        support::check(self, ifc_project_correct_context)
    }

    /// Checks the rule `IfcProject.HasName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_has_name(&self) -> rt::Outcome {
        support::check(self, ifc_project_has_name)
    }

    /// Checks the rule `IfcProject.NoDecomposition`.
    ///
    /// A project cannot be part of anything.
    #[inline]
    pub fn check_no_decomposition(&self) -> rt::Outcome {
        support::check(self, ifc_project_no_decomposition)
    }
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

/// It must have a Name.
pub(super) fn ifc_project_has_name(this: &Maybe<IfcProject>) -> Logical {
    Logical::from(this.name().exists())
}

/// A project cannot be part of anything.
pub(super) fn ifc_project_no_decomposition(this: &Maybe<IfcProject>) -> Logical {
    this.decomposes().sizeof().equals(0)
}

/// The entity `IfcProjectLibrary`.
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
/// Inherits inverse attributes from: [IfcContext], [IfcObjectDefinition].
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

/// The entity `IfcProjectOrder`.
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
/// Inherits inverse attributes from: [IfcControl], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectOrderTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectOrderTypeEnum>> {
        support::get(self, attr::IfcProjectOrder::PredefinedType)
    }

    /// Reads the attribute `Status : OPTIONAL IfcLabel`.
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcProjectOrder::Status)
    }

    /// Reads the attribute `LongDescription : OPTIONAL IfcText`.
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProjectOrder::LongDescription)
    }
}

/// The entity `IfcProjectedCRS`.
///
/// Supertypes: [IfcCoordinateReferenceSystem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
/// 4. [IfcProjectedCRS::vertical_datum]
/// 5. [IfcProjectedCRS::map_projection]
/// 6. [IfcProjectedCRS::map_zone]
/// 7. [IfcProjectedCRS::map_unit]
///
/// Inherits inverse attributes from: [IfcCoordinateReferenceSystem].
///
/// Inherits rules from: [IfcCoordinateReferenceSystem].
pub struct IfcProjectedCRS<'m>(IfcCoordinateReferenceSystem<'m>);
support::entity!(IfcProjectedCRS: IfcCoordinateReferenceSystem, []);
support::attributes!(IfcProjectedCRS<'m>; VERTICAL_DATUM: IfcIdentifier<'m> = VerticalDatum,
    MAP_PROJECTION: IfcIdentifier<'m> = MapProjection, MAP_ZONE: IfcIdentifier<'m> = MapZone,
    MAP_UNIT: IfcNamedUnit<'m> = MapUnit);

impl<'m> IfcProjectedCRS<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `VerticalDatum : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn vertical_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::VerticalDatum)
    }

    /// Reads the attribute `MapProjection : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn map_projection(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapProjection)
    }

    /// Reads the attribute `MapZone : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn map_zone(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapZone)
    }

    /// Reads the attribute `MapUnit : OPTIONAL IfcNamedUnit`.
    #[inline]
    pub fn map_unit(&self) -> Result<Option<IfcNamedUnit<'m>>> {
        support::get(self, attr::IfcProjectedCRS::MapUnit)
    }

    /// Checks the rule `IfcProjectedCRS.MapUnitIsLength`.
    ///
    /// The MapUnit must be a unit of length.
    #[inline]
    pub fn check_map_unit_is_length(&self) -> rt::Outcome {
        support::check(self, ifc_projected_crs_map_unit_is_length)
    }
}

/// The MapUnit must be a unit of length.
pub(super) fn ifc_projected_crs_map_unit_is_length(
    this: &Maybe<IfcProjectedCRS>,
) -> Logical {
    !this.map_unit().exists()
        | this.map_unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// The entity `IfcProjectionElement`.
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
/// Inherits inverse attributes from: [IfcFeatureElementAddition], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcFeatureElement], [IfcProduct], [IfcObject].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcProjectionElementTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProjectionElementTypeEnum>> {
        support::get(self, attr::IfcProjectionElement::PredefinedType)
    }

    /// Checks the rule `IfcProjectionElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_projection_element_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_projection_element_correct_predefined_type(
    this: &Maybe<IfcProjectionElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcProjectionElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcProjectionElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The abstract entity `IfcProperty`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Subtypes: [IfcComplexProperty], [IfcSimpleProperty].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
///
/// Inverse attributes: [IfcProperty::part_of_pset], [IfcProperty::property_for_dependance],
/// [IfcProperty::property_depends_on], [IfcProperty::part_of_complex],
/// [IfcProperty::has_constraints], [IfcProperty::has_approvals].
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
pub struct IfcProperty<'m>(IfcPropertyAbstraction<'m>);
support::entity!(IfcProperty: IfcPropertyAbstraction, []);
support::attributes!(IfcProperty<'m>; NAME: IfcIdentifier<'m> = Name,
    SPECIFICATION: IfcText<'m> = Specification);

impl<'m> IfcProperty<'m> {
    /// Reads the attribute `Name : IfcIdentifier`.
    #[inline]
    pub fn name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcProperty::Name)
    }

    /// Reads the attribute `Specification : OPTIONAL IfcText`.
    #[inline]
    pub fn specification(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcProperty::Specification)
    }

    /// Looks up the inverse attribute `PartOfPset : SET [0:?] OF IfcPropertySet FOR HasProperties`.
    #[inline]
    pub fn part_of_pset(&self) -> rt::Inverse<'m, IfcPropertySet<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfPset)
    }

    /// Looks up the inverse attribute `PropertyForDependance : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependingProperty`.
    #[inline]
    pub fn property_for_dependance(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyForDependance)
    }

    /// Looks up the inverse attribute `PropertyDependsOn : SET [0:?] OF
    /// IfcPropertyDependencyRelationship FOR DependantProperty`.
    #[inline]
    pub fn property_depends_on(
        &self,
    ) -> rt::Inverse<'m, IfcPropertyDependencyRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::PropertyDependsOn)
    }

    /// Looks up the inverse attribute `PartOfComplex : SET [0:?] OF IfcComplexProperty FOR
    /// HasProperties`.
    #[inline]
    pub fn part_of_complex(&self) -> rt::Inverse<'m, IfcComplexProperty<'m>> {
        support::inverse(self, attr::IfcProperty::PartOfComplex)
    }

    /// Looks up the inverse attribute `HasConstraints : SET [0:?] OF
    /// IfcResourceConstraintRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_constraints(&self) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasConstraints)
    }

    /// Looks up the inverse attribute `HasApprovals : SET [0:?] OF IfcResourceApprovalRelationship
    /// FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_approvals(&self) -> rt::Inverse<'m, IfcResourceApprovalRelationship<'m>> {
        support::inverse(self, attr::IfcProperty::HasApprovals)
    }
}

/// The abstract entity `IfcPropertyAbstraction`.
///
/// Subtypes: [IfcExtendedProperties], [IfcPreDefinedProperties], [IfcProperty],
/// [IfcPropertyEnumeration].
///
/// Inverse attributes: [IfcPropertyAbstraction::has_external_references].
pub struct IfcPropertyAbstraction<'m>(rt::Instance<'m>);
support::entity!(IfcPropertyAbstraction, [IfcResourceObjectSelect]);

impl<'m> IfcPropertyAbstraction<'m> {
    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcPropertyAbstraction::HasExternalReferences)
    }
}

/// The entity `IfcPropertyBoundedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertyBoundedValue::upper_bound_value]
/// 4. [IfcPropertyBoundedValue::lower_bound_value]
/// 5. [IfcPropertyBoundedValue::unit]
/// 6. [IfcPropertyBoundedValue::set_point_value]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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
    #[inline]
    pub fn upper_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::UpperBoundValue)
    }

    /// Reads the attribute `LowerBoundValue : OPTIONAL IfcValue`.
    #[inline]
    pub fn lower_bound_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::LowerBoundValue)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::Unit)
    }

    /// Reads the attribute `SetPointValue : OPTIONAL IfcValue`.
    #[inline]
    pub fn set_point_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyBoundedValue::SetPointValue)
    }

    /// Checks the rule `IfcPropertyBoundedValue.SameUnitLowerSet`.
    ///
    /// The lower bound and the set point must be of the same type.
    #[inline]
    pub fn check_same_unit_lower_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_lower_set)
    }

    /// Checks the rule `IfcPropertyBoundedValue.SameUnitUpperLower`.
    ///
    /// The upper and the lower bound must be of the same type.
    #[inline]
    pub fn check_same_unit_upper_lower(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_lower)
    }

    /// Checks the rule `IfcPropertyBoundedValue.SameUnitUpperSet`.
    ///
    /// The upper bound and the set point must be of the same type.
    #[inline]
    pub fn check_same_unit_upper_set(&self) -> rt::Outcome {
        support::check(self, ifc_property_bounded_value_same_unit_upper_set)
    }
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

/// The abstract entity `IfcPropertyDefinition`.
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
/// Must be unique: `GlobalId`.
pub struct IfcPropertyDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcPropertyDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcPropertyDefinition<'m> {
    /// Looks up the inverse attribute `HasContext : SET [0:1] OF IfcRelDeclares FOR
    /// RelatedDefinitions`.
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasContext)
    }

    /// Looks up the inverse attribute `HasAssociations : SET [0:?] OF IfcRelAssociates FOR
    /// RelatedObjects`.
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcPropertyDefinition::HasAssociations)
    }
}

/// The entity `IfcPropertyDependencyRelationship`.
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

    /// Reads the attribute `DependingProperty : IfcProperty`.
    #[inline]
    pub fn depending_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependingProperty)
    }

    /// Reads the attribute `DependantProperty : IfcProperty`.
    #[inline]
    pub fn dependant_property(&self) -> Result<IfcProperty<'m>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::DependantProperty)
    }

    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyDependencyRelationship::Expression)
    }

    /// Checks the rule `IfcPropertyDependencyRelationship.NoSelfReference`.
    ///
    /// A property cannot depend on itself.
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

/// The entity `IfcPropertyEnumeratedValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertyEnumeratedValue::enumeration_values]
/// 4. [IfcPropertyEnumeratedValue::enumeration_reference]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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

    /// Reads the attribute `EnumerationValues : OPTIONAL LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn enumeration_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationValues)
    }

    /// Reads the attribute `EnumerationReference : OPTIONAL IfcPropertyEnumeration`.
    #[inline]
    pub fn enumeration_reference(&self) -> Result<Option<IfcPropertyEnumeration<'m>>> {
        support::get(self, attr::IfcPropertyEnumeratedValue::EnumerationReference)
    }

    /// Checks the rule `IfcPropertyEnumeratedValue.WR21`.
    ///
    /// Each value must be one of those in its enumeration.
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

/// The entity `IfcPropertyEnumeration`.
///
/// Supertypes: [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPropertyEnumeration::name] (required)
/// 2. [IfcPropertyEnumeration::enumeration_values] (required)
/// 3. [IfcPropertyEnumeration::unit]
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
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
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPropertyEnumeration::Name)
    }

    /// Reads the attribute `EnumerationValues : LIST [1:?] OF UNIQUE IfcValue`.
    #[inline]
    pub fn enumeration_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::EnumerationValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyEnumeration::Unit)
    }

    /// Checks the rule `IfcPropertyEnumeration.WR01`.
    ///
    /// All its values must be of the same type.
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

/// The entity `IfcPropertyListValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertyListValue::list_values]
/// 4. [IfcPropertyListValue::unit]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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
    #[inline]
    pub fn list_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyListValue::ListValues)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyListValue::Unit)
    }

    /// Checks the rule `IfcPropertyListValue.WR31`.
    ///
    /// All its values must be of the same type.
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

/// The entity `IfcPropertyReferenceValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertyReferenceValue::usage_name]
/// 4. [IfcPropertyReferenceValue::property_reference]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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

    /// Reads the attribute `UsageName : OPTIONAL IfcText`.
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::UsageName)
    }

    /// Reads the attribute `PropertyReference : OPTIONAL IfcObjectReferenceSelect`.
    #[inline]
    pub fn property_reference(&self) -> Result<Option<IfcObjectReferenceSelect<'m>>> {
        support::get(self, attr::IfcPropertyReferenceValue::PropertyReference)
    }
}

/// The entity `IfcPropertySet`.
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
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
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

    /// Reads the attribute `HasProperties : SET [1:?] OF IfcProperty`.
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcPropertySet::HasProperties)
    }

    /// Checks the rule `IfcPropertySet.ExistsName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_exists_name)
    }

    /// Checks the rule `IfcPropertySet.UniquePropertyNames`.
    ///
    /// No two of its properties can have the same name.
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

/// The abstract entity `IfcPropertySetDefinition`.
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
/// Inherits inverse attributes from: [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertySetDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertySetDefinition: IfcPropertyDefinition, [IfcPropertySetDefinitionSelect]);

impl<'m> IfcPropertySetDefinition<'m> {
    /// Looks up the inverse attribute `DefinesType : SET [0:?] OF IfcTypeObject FOR HasPropertySets`.
    #[inline]
    pub fn defines_type(&self) -> rt::Inverse<'m, IfcTypeObject<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesType)
    }

    /// Looks up the inverse attribute `IsDefinedBy : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatedPropertySets`.
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::IsDefinedBy)
    }

    /// Looks up the inverse attribute `DefinesOccurrence : SET [0:?] OF IfcRelDefinesByProperties
    /// FOR RelatingPropertyDefinition`.
    #[inline]
    pub fn defines_occurrence(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcPropertySetDefinition::DefinesOccurrence)
    }
}

/// The entity `IfcPropertySetTemplate`.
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
/// Inherits inverse attributes from: [IfcPropertyDefinition].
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

    /// Reads the attribute `TemplateType : OPTIONAL IfcPropertySetTemplateTypeEnum`.
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcPropertySetTemplateTypeEnum>> {
        support::get(self, attr::IfcPropertySetTemplate::TemplateType)
    }

    /// Reads the attribute `ApplicableEntity : OPTIONAL IfcIdentifier`.
    #[inline]
    pub fn applicable_entity(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::ApplicableEntity)
    }

    /// Reads the attribute `HasPropertyTemplates : SET [1:?] OF IfcPropertyTemplate`.
    #[inline]
    pub fn has_property_templates(&self) -> Result<rt::List<'m, IfcPropertyTemplate<'m>>> {
        support::get(self, attr::IfcPropertySetTemplate::HasPropertyTemplates)
    }

    /// Looks up the inverse attribute `Defines : SET [0:?] OF IfcRelDefinesByTemplate FOR
    /// RelatingTemplate`.
    #[inline]
    pub fn defines(&self) -> rt::Inverse<'m, IfcRelDefinesByTemplate<'m>> {
        support::inverse(self, attr::IfcPropertySetTemplate::Defines)
    }

    /// Checks the rule `IfcPropertySetTemplate.ExistsName`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_exists_name(&self) -> rt::Outcome {
        support::check(self, ifc_property_set_template_exists_name)
    }

    /// Checks the rule `IfcPropertySetTemplate.UniquePropertyNames`.
    ///
    /// No two of its property templates can have the same name.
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

/// The entity `IfcPropertySingleValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertySingleValue::nominal_value]
/// 4. [IfcPropertySingleValue::unit]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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

    /// Reads the attribute `NominalValue : OPTIONAL IfcValue`.
    #[inline]
    pub fn nominal_value(&self) -> Result<Option<IfcValue<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::NominalValue)
    }

    /// Reads the attribute `Unit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertySingleValue::Unit)
    }
}

/// The entity `IfcPropertyTableValue`.
///
/// Supertypes: [IfcSimpleProperty], [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcPropertyTableValue::defining_values]
/// 4. [IfcPropertyTableValue::defined_values]
/// 5. [IfcPropertyTableValue::expression]
/// 6. [IfcPropertyTableValue::defining_unit]
/// 7. [IfcPropertyTableValue::defined_unit]
/// 8. [IfcPropertyTableValue::curve_interpolation]
///
/// Inherits inverse attributes from: [IfcProperty], [IfcPropertyAbstraction].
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

    /// Reads the attribute `DefiningValues : OPTIONAL LIST [1:?] OF UNIQUE IfcValue`.
    #[inline]
    pub fn defining_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningValues)
    }

    /// Reads the attribute `DefinedValues : OPTIONAL LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn defined_values(&self) -> Result<Option<rt::List<'m, IfcValue<'m>>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedValues)
    }

    /// Reads the attribute `Expression : OPTIONAL IfcText`.
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::Expression)
    }

    /// Reads the attribute `DefiningUnit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn defining_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefiningUnit)
    }

    /// Reads the attribute `DefinedUnit : OPTIONAL IfcUnit`.
    #[inline]
    pub fn defined_unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcPropertyTableValue::DefinedUnit)
    }

    /// Reads the attribute `CurveInterpolation : OPTIONAL IfcCurveInterpolationEnum`.
    #[inline]
    pub fn curve_interpolation(&self) -> Result<Option<IfcCurveInterpolationEnum>> {
        support::get(self, attr::IfcPropertyTableValue::CurveInterpolation)
    }

    /// Checks the rule `IfcPropertyTableValue.WR21`.
    ///
    /// There must be one defined value for each defining value.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr21)
    }

    /// Checks the rule `IfcPropertyTableValue.WR22`.
    ///
    /// All defining values must be of the same type.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_property_table_value_wr22)
    }

    /// Checks the rule `IfcPropertyTableValue.WR23`.
    ///
    /// All defined values must be of the same type.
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

/// The abstract entity `IfcPropertyTemplate`.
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
/// Inherits inverse attributes from: [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyTemplate<'m>(IfcPropertyTemplateDefinition<'m>);
support::entity!(IfcPropertyTemplate: IfcPropertyTemplateDefinition, []);

impl<'m> IfcPropertyTemplate<'m> {
    /// Looks up the inverse attribute `PartOfComplexTemplate : SET [0:?] OF
    /// IfcComplexPropertyTemplate FOR HasPropertyTemplates`.
    #[inline]
    pub fn part_of_complex_template(
        &self,
    ) -> rt::Inverse<'m, IfcComplexPropertyTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfComplexTemplate)
    }

    /// Looks up the inverse attribute `PartOfPsetTemplate : SET [0:?] OF IfcPropertySetTemplate FOR
    /// HasPropertyTemplates`.
    #[inline]
    pub fn part_of_pset_template(&self) -> rt::Inverse<'m, IfcPropertySetTemplate<'m>> {
        support::inverse(self, attr::IfcPropertyTemplate::PartOfPsetTemplate)
    }
}

/// The abstract entity `IfcPropertyTemplateDefinition`.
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
/// Inherits inverse attributes from: [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcPropertyTemplateDefinition<'m>(IfcPropertyDefinition<'m>);
support::entity!(IfcPropertyTemplateDefinition: IfcPropertyDefinition, []);

/// The entity `IfcProtectiveDevice`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcProtectiveDeviceTypeEnum>> {
        support::get(self, attr::IfcProtectiveDevice::PredefinedType)
    }

    /// Checks the rule `IfcProtectiveDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_correct_predefined_type)
    }

    /// Checks the rule `IfcProtectiveDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcProtectiveDeviceType.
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

/// The entity `IfcProtectiveDeviceTrippingUnit`.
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
/// Inherits inverse attributes from: [IfcDistributionControlElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcProtectiveDeviceTrippingUnitTypeEnum`.
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcProtectiveDeviceTrippingUnitTypeEnum>> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
    }

    /// Checks the rule `IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_protective_device_tripping_unit_correct_predefined_type)
    }

    /// Checks the rule `IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.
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

/// The entity `IfcProtectiveDeviceTrippingUnitType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTrippingUnitTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTrippingUnitTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
    }

    /// Checks the rule `IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcProtectiveDeviceType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcProtectiveDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcProtectiveDeviceTypeEnum> {
        support::get(self, attr::IfcProtectiveDeviceType::PredefinedType)
    }

    /// Checks the rule `IfcProtectiveDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcPump`.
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : OPTIONAL IfcPumpTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcPumpTypeEnum>> {
        support::get(self, attr::IfcPump::PredefinedType)
    }

    /// Checks the rule `IfcPump.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_pump_correct_predefined_type)
    }

    /// Checks the rule `IfcPump.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcPumpType.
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

/// The entity `IfcPumpType`.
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
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcPumpTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcPumpTypeEnum> {
        support::get(self, attr::IfcPumpType::PredefinedType)
    }

    /// Checks the rule `IfcPumpType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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
