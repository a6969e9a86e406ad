// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcCommunicationsApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCommunicationsApplianceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcCommunicationsApplianceType: IfcFlowTerminalType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcCommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcCommunicationsApplianceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcCommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcCommunicationsApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCommunicationsApplianceTypeEnum> {
        support::get(self, attr::IfcCommunicationsApplianceType::PredefinedType)
    }

    /// Checks `IfcCommunicationsApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_communications_appliance_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_communications_appliance_type_correct_predefined_type(
    this: &Maybe<IfcCommunicationsApplianceType>,
) -> Logical {
    this.predefined_type().differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcComplexProperty`.
///
/// Supertypes: [IfcProperty], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcProperty::name] (required)
/// 2. [IfcProperty::specification]
/// 3. [IfcComplexProperty::usage_name] (required)
/// 4. [IfcComplexProperty::has_properties] (required)
///
/// Inverses of supertypes: [IfcProperty], [IfcPropertyAbstraction].
pub struct IfcComplexProperty<'m>(IfcProperty<'m>);
support::entity!(IfcComplexProperty: IfcProperty, [IfcPropertyAbstraction]);
support::attributes!(IfcComplexProperty<'m>; USAGE_NAME: IfcIdentifier<'m> = UsageName,
    HAS_PROPERTIES: rt::List<'m, IfcProperty<'m>> = HasProperties);

impl<'m> IfcComplexProperty<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcIdentifier<'m>>,
        usage_name: impl rt::Input<IfcIdentifier<'m>>,
        has_properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProperty::Name, name.into_item()),
            (attr::IfcComplexProperty::UsageName, usage_name.into_item()),
            (attr::IfcComplexProperty::HasProperties, has_properties.into_item()),
        ])
    }

    /// `UsageName : IfcIdentifier`
    #[inline]
    pub fn usage_name(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcComplexProperty::UsageName)
    }

    /// `HasProperties : SET [1:?] OF IfcProperty`
    #[inline]
    pub fn has_properties(&self) -> Result<rt::List<'m, IfcProperty<'m>>> {
        support::get(self, attr::IfcComplexProperty::HasProperties)
    }

    /// Checks `IfcComplexProperty.WR21`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr21)
    }

    /// Checks `IfcComplexProperty.WR22`.
    ///
    /// No two of its properties can have the same name.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_wr22)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_wr21(this: &Maybe<IfcComplexProperty>) -> Logical {
    this.has_properties().none(|temp| this.same(&temp))
}

/// No two of its properties can have the same name.
pub(super) fn ifc_complex_property_wr22(this: &Maybe<IfcComplexProperty>) -> Logical {
    functions::ifc_unique_property_name(&this.has_properties())
}

/// The entity `IfcComplexPropertyTemplate`.
///
/// Supertypes: [IfcPropertyTemplate], [IfcPropertyTemplateDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcComplexPropertyTemplate::usage_name]
/// 6. [IfcComplexPropertyTemplate::template_type]
/// 7. [IfcComplexPropertyTemplate::has_property_templates]
///
/// Inverses of supertypes: [IfcPropertyTemplate], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcComplexPropertyTemplate<'m>(IfcPropertyTemplate<'m>);
support::entity!(IfcComplexPropertyTemplate: IfcPropertyTemplate, [IfcPropertyTemplateDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcComplexPropertyTemplate<'m>; USAGE_NAME: IfcLabel<'m> = UsageName,
    TEMPLATE_TYPE: IfcComplexPropertyTemplateTypeEnum = TemplateType,
    HAS_PROPERTY_TEMPLATES: rt::List<'m, IfcPropertyTemplate<'m>> = HasPropertyTemplates);

impl<'m> IfcComplexPropertyTemplate<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `UsageName : OPTIONAL IfcLabel`
    #[inline]
    pub fn usage_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::UsageName)
    }

    /// `TemplateType : OPTIONAL IfcComplexPropertyTemplateTypeEnum`
    #[inline]
    pub fn template_type(&self) -> Result<Option<IfcComplexPropertyTemplateTypeEnum>> {
        support::get(self, attr::IfcComplexPropertyTemplate::TemplateType)
    }

    /// `HasPropertyTemplates : OPTIONAL SET [1:?] OF IfcPropertyTemplate`
    #[inline]
    pub fn has_property_templates(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertyTemplate<'m>>>> {
        support::get(self, attr::IfcComplexPropertyTemplate::HasPropertyTemplates)
    }

    /// Checks `IfcComplexPropertyTemplate.NoSelfReference`.
    ///
    /// It cannot be one of its own parts.
    #[inline]
    pub fn check_no_self_reference(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_no_self_reference)
    }

    /// Checks `IfcComplexPropertyTemplate.UniquePropertyNames`.
    ///
    /// No two of its property templates can have the same name.
    #[inline]
    pub fn check_unique_property_names(&self) -> rt::Outcome {
        support::check(self, ifc_complex_property_template_unique_property_names)
    }
}

/// It cannot be one of its own parts.
pub(super) fn ifc_complex_property_template_no_self_reference(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    this.has_property_templates().none(|temp| this.same(&temp))
}

/// No two of its property templates can have the same name.
pub(super) fn ifc_complex_property_template_unique_property_names(
    this: &Maybe<IfcComplexPropertyTemplate>,
) -> Logical {
    functions::ifc_unique_property_template_names(&this.has_property_templates())
}

/// The entity `IfcCompositeCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcCompositeCurveOnSurface], [IfcGradientCurve], [IfcSegmentedReferenceCurve].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCompositeCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcCompositeCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCompositeCurve<'m>; SEGMENTS: rt::List<'m, IfcSegment<'m>> = Segments,
    SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcCompositeCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// `Segments : LIST [1:?] OF IfcSegment`
    #[inline]
    pub fn segments(&self) -> Result<rt::List<'m, IfcSegment<'m>>> {
        support::get(self, attr::IfcCompositeCurve::Segments)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcCompositeCurve::SelfIntersect)
    }

    /// Derived: `NSegments : IfcInteger`
    #[inline]
    pub fn n_segments(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcCompositeCurve::NSegments)
    }

    /// Derived: `ClosedCurve : IfcLogical`
    #[inline]
    pub fn closed_curve(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcCompositeCurve::ClosedCurve)
    }

    /// Checks `IfcCompositeCurve.CurveContinuous`.
    ///
    /// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
    #[inline]
    pub fn check_curve_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_curve_continuous)
    }

    /// Checks `IfcCompositeCurve.SameDim`.
    ///
    /// All segments must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_same_dim)
    }
}

/// Derives `NSegments`.
pub(super) fn ifc_composite_curve_n_segments<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.segments().sizeof()).named(ty::IfcInteger)
}

/// Derives `ClosedCurve`.
pub(super) fn ifc_composite_curve_closed_curve<'m>(
    this: &Maybe<'m, IfcCompositeCurve<'m>>,
) -> Maybe<'m, Logical> {
    Maybe::from(
            this
                .segments()
                .at(this.n_segments())
                .transition()
                .differs(IfcTransitionCode::Discontinuous),
        )
        .named(ty::IfcLogical)
}

/// Only the last segment can be marked DISCONTINUOUS, which makes the curve open.
pub(super) fn ifc_composite_curve_curve_continuous(
    this: &Maybe<IfcCompositeCurve>,
) -> Logical {
    (!this.closed_curve().logical())
        .and(|| {
            this
                .segments()
                .count(|temp| temp.transition().equals(IfcTransitionCode::Discontinuous))
                .equals(1)
        })
        .or(|| {
            this
                .closed_curve()
                .logical()
                .and(|| {
                    this
                        .segments()
                        .none(|temp| {
                            temp.transition().equals(IfcTransitionCode::Discontinuous)
                        })
                })
        })
}

/// All segments must have the same number of dimensions.
pub(super) fn ifc_composite_curve_same_dim(this: &Maybe<IfcCompositeCurve>) -> Logical {
    let dim = eval::once();
    this.segments()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.segments().at(1).dim())))
}

/// The entity `IfcCompositeCurveOnSurface`.
///
/// Supertypes: [IfcCompositeCurve], [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundaryCurve].
///
/// Attributes:
/// 1. [IfcCompositeCurve::segments] (required)
/// 2. [IfcCompositeCurve::self_intersect] (required)
///
/// Derived: [IfcCurve::dim], [IfcCompositeCurve::n_segments], [IfcCompositeCurve::closed_curve],
/// [IfcCompositeCurveOnSurface::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcCompositeCurve].
pub struct IfcCompositeCurveOnSurface<'m>(IfcCompositeCurve<'m>);
support::entity!(IfcCompositeCurveOnSurface: IfcCompositeCurve, [IfcBoundedCurve, IfcCurve,
    IfcGeometricRepresentationItem, IfcRepresentationItem, IfcCurveOnSurface]);

impl<'m> IfcCompositeCurveOnSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// Derived: `BasisSurface : SET [0:1] OF IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<Option<rt::List<'m, IfcSurface<'m>>>> {
        support::get(self, attr::IfcCompositeCurveOnSurface::BasisSurface)
    }

    /// Checks `IfcCompositeCurveOnSurface.SameSurface`.
    ///
    /// All segments must lie on one surface.
    #[inline]
    pub fn check_same_surface(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_on_surface_same_surface)
    }
}

/// Derives `BasisSurface`.
pub(super) fn ifc_composite_curve_on_surface_basis_surface<'m>(
    this: &Maybe<'m, IfcCompositeCurveOnSurface<'m>>,
) -> Maybe<'m, Vec<IfcSurface<'m>>> {
    functions::ifc_get_basis_surface(&this.cast())
}

/// All segments must lie on one surface.
pub(super) fn ifc_composite_curve_on_surface_same_surface(
    this: &Maybe<IfcCompositeCurveOnSurface>,
) -> Logical {
    this.basis_surface().sizeof().greater(0)
}

/// The entity `IfcCompositeCurveSegment`.
///
/// Supertypes: [IfcSegment], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcReparametrisedCompositeCurveSegment].
///
/// Attributes:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCompositeCurveSegment::same_sense] (required)
/// 3. [IfcCompositeCurveSegment::parent_curve] (required)
///
/// Derived: [IfcSegment::dim].
///
/// Inverses of supertypes: [IfcSegment], [IfcRepresentationItem].
pub struct IfcCompositeCurveSegment<'m>(IfcSegment<'m>);
support::entity!(IfcCompositeCurveSegment: IfcSegment, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCompositeCurveSegment<'m>; SAME_SENSE: IfcBoolean = SameSense,
    PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCompositeCurveSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        same_sense: impl rt::Input<IfcBoolean>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCompositeCurveSegment::SameSense, same_sense.into_item()),
            (attr::IfcCompositeCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCompositeCurveSegment::SameSense)
    }

    /// `ParentCurve : IfcCurve`
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCompositeCurveSegment::ParentCurve)
    }

    /// Checks `IfcCompositeCurveSegment.ParentIsBoundedCurve`.
    ///
    /// A segment's curve must be bounded.
    #[inline]
    pub fn check_parent_is_bounded_curve(&self) -> rt::Outcome {
        support::check(self, ifc_composite_curve_segment_parent_is_bounded_curve)
    }
}

/// A segment's curve must be bounded.
pub(super) fn ifc_composite_curve_segment_parent_is_bounded_curve(
    this: &Maybe<IfcCompositeCurveSegment>,
) -> Logical {
    Logical::from(this.parent_curve().is(entity::IfcBoundedCurve))
}

/// The entity `IfcCompositeProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcCompositeProfileDef::profiles] (required)
/// 4. [IfcCompositeProfileDef::label]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcCompositeProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcCompositeProfileDef: IfcProfileDef, []);
support::attributes!(IfcCompositeProfileDef<'m>;
    PROFILES: rt::List<'m, IfcProfileDef<'m>> = Profiles, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcCompositeProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        profiles: impl rt::Input<rt::List<'m, IfcProfileDef<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcCompositeProfileDef::Profiles, profiles.into_item()),
        ])
    }

    /// `Profiles : SET [2:?] OF IfcProfileDef`
    #[inline]
    pub fn profiles(&self) -> Result<rt::List<'m, IfcProfileDef<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Profiles)
    }

    /// `Label : OPTIONAL IfcLabel`
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCompositeProfileDef::Label)
    }

    /// Checks `IfcCompositeProfileDef.InvariantProfileType`.
    ///
    /// All its profiles must have the same ProfileType.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_invariant_profile_type)
    }

    /// Checks `IfcCompositeProfileDef.NoRecursion`.
    ///
    /// A composite profile cannot hold another.
    #[inline]
    pub fn check_no_recursion(&self) -> rt::Outcome {
        support::check(self, ifc_composite_profile_def_no_recursion)
    }
}

/// All its profiles must have the same ProfileType.
pub(super) fn ifc_composite_profile_def_invariant_profile_type(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles()
        .none(|temp| temp.profile_type().differs(this.profiles().at(1).profile_type()))
}

/// A composite profile cannot hold another.
pub(super) fn ifc_composite_profile_def_no_recursion(
    this: &Maybe<IfcCompositeProfileDef>,
) -> Logical {
    this.profiles().none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

/// The entity `IfcCompressor`.
///
/// Supertypes: [IfcFlowMovingDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCompressor::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCompressor<'m>(IfcFlowMovingDevice<'m>);
support::entity!(IfcCompressor: IfcFlowMovingDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCompressor<'m>; PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCompressorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCompressorTypeEnum>> {
        support::get(self, attr::IfcCompressor::PredefinedType)
    }

    /// Checks `IfcCompressor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_predefined_type)
    }

    /// Checks `IfcCompressor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCompressorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_compressor_correct_predefined_type(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCompressorType.
pub(super) fn ifc_compressor_correct_type_assigned(
    this: &Maybe<IfcCompressor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCompressorType))
}

/// The entity `IfcCompressorType`.
///
/// Supertypes: [IfcFlowMovingDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCompressorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCompressorType<'m>(IfcFlowMovingDeviceType<'m>);
support::entity!(IfcCompressorType: IfcFlowMovingDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCompressorType<'m>;
    PREDEFINED_TYPE: IfcCompressorTypeEnum = PredefinedType);

impl<'m> IfcCompressorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCompressorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCompressorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCompressorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCompressorTypeEnum> {
        support::get(self, attr::IfcCompressorType::PredefinedType)
    }

    /// Checks `IfcCompressorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_compressor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_compressor_type_correct_predefined_type(
    this: &Maybe<IfcCompressorType>,
) -> Logical {
    this.predefined_type().differs(IfcCompressorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCompressorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCondenser`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCondenser::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCondenser<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCondenser: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCondenser<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenser<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCondenserTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCondenserTypeEnum>> {
        support::get(self, attr::IfcCondenser::PredefinedType)
    }

    /// Checks `IfcCondenser.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_predefined_type)
    }

    /// Checks `IfcCondenser.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCondenserType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_condenser_correct_predefined_type(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCondenserType.
pub(super) fn ifc_condenser_correct_type_assigned(
    this: &Maybe<IfcCondenser>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCondenserType))
}

/// The entity `IfcCondenserType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCondenserType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCondenserType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCondenserType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCondenserType<'m>; PREDEFINED_TYPE: IfcCondenserTypeEnum = PredefinedType);

impl<'m> IfcCondenserType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCondenserTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCondenserType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCondenserTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCondenserTypeEnum> {
        support::get(self, attr::IfcCondenserType::PredefinedType)
    }

    /// Checks `IfcCondenserType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_condenser_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_condenser_type_correct_predefined_type(
    this: &Maybe<IfcCondenserType>,
) -> Logical {
    this.predefined_type().differs(IfcCondenserTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCondenserTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcConic`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcCircle], [IfcEllipse].
///
/// Attributes:
/// 1. [IfcConic::position] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcConic<'m>(IfcCurve<'m>);
support::entity!(IfcConic: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcConic<'m>; POSITION: IfcAxis2Placement<'m> = Position);

impl<'m> IfcConic<'m> {
    /// `Position : IfcAxis2Placement`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcConic::Position)
    }
}

/// The entity `IfcConnectedFaceSet`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcClosedShell], [IfcOpenShell].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcConnectedFaceSet<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcConnectedFaceSet: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcConnectedFaceSet<'m>; CFS_FACES: rt::List<'m, IfcFace<'m>> = CfsFaces);

impl<'m> IfcConnectedFaceSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }

    /// `CfsFaces : SET [1:?] OF IfcFace`
    #[inline]
    pub fn cfs_faces(&self) -> Result<rt::List<'m, IfcFace<'m>>> {
        support::get(self, attr::IfcConnectedFaceSet::CfsFaces)
    }
}

/// The entity `IfcConnectionCurveGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionCurveGeometry::curve_on_relating_element] (required)
/// 2. [IfcConnectionCurveGeometry::curve_on_related_element]
pub struct IfcConnectionCurveGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionCurveGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionCurveGeometry<'m>;
    CURVE_ON_RELATING_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatingElement,
    CURVE_ON_RELATED_ELEMENT: IfcCurveOrEdgeCurve<'m> = CurveOnRelatedElement);

impl<'m> IfcConnectionCurveGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve_on_relating_element: impl rt::Input<IfcCurveOrEdgeCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionCurveGeometry::CurveOnRelatingElement,
                curve_on_relating_element.into_item(),
            ),
        ])
    }

    /// `CurveOnRelatingElement : IfcCurveOrEdgeCurve`
    #[inline]
    pub fn curve_on_relating_element(&self) -> Result<IfcCurveOrEdgeCurve<'m>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatingElement)
    }

    /// `CurveOnRelatedElement : OPTIONAL IfcCurveOrEdgeCurve`
    #[inline]
    pub fn curve_on_related_element(&self) -> Result<Option<IfcCurveOrEdgeCurve<'m>>> {
        support::get(self, attr::IfcConnectionCurveGeometry::CurveOnRelatedElement)
    }
}

/// The abstract entity `IfcConnectionGeometry`.
///
/// Subtypes: [IfcConnectionCurveGeometry], [IfcConnectionPointGeometry],
/// [IfcConnectionSurfaceGeometry], [IfcConnectionVolumeGeometry].
pub struct IfcConnectionGeometry<'m>(rt::Instance<'m>);
support::entity!(IfcConnectionGeometry, []);

/// The entity `IfcConnectionPointEccentricity`.
///
/// Supertypes: [IfcConnectionPointGeometry], [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
/// 3. [IfcConnectionPointEccentricity::eccentricity_in_x]
/// 4. [IfcConnectionPointEccentricity::eccentricity_in_y]
/// 5. [IfcConnectionPointEccentricity::eccentricity_in_z]
pub struct IfcConnectionPointEccentricity<'m>(IfcConnectionPointGeometry<'m>);
support::entity!(IfcConnectionPointEccentricity: IfcConnectionPointGeometry,
    [IfcConnectionGeometry]);
support::attributes!(IfcConnectionPointEccentricity<'m>;
    ECCENTRICITY_IN_X: IfcLengthMeasure = EccentricityInX,
    ECCENTRICITY_IN_Y: IfcLengthMeasure = EccentricityInY,
    ECCENTRICITY_IN_Z: IfcLengthMeasure = EccentricityInZ);

impl<'m> IfcConnectionPointEccentricity<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// `EccentricityInX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInX)
    }

    /// `EccentricityInY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInY)
    }

    /// `EccentricityInZ : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn eccentricity_in_z(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcConnectionPointEccentricity::EccentricityInZ)
    }
}

/// The entity `IfcConnectionPointGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Subtypes: [IfcConnectionPointEccentricity].
///
/// Attributes:
/// 1. [IfcConnectionPointGeometry::point_on_relating_element] (required)
/// 2. [IfcConnectionPointGeometry::point_on_related_element]
pub struct IfcConnectionPointGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionPointGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionPointGeometry<'m>;
    POINT_ON_RELATING_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatingElement,
    POINT_ON_RELATED_ELEMENT: IfcPointOrVertexPoint<'m> = PointOnRelatedElement);

impl<'m> IfcConnectionPointGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        point_on_relating_element: impl rt::Input<IfcPointOrVertexPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionPointGeometry::PointOnRelatingElement,
                point_on_relating_element.into_item(),
            ),
        ])
    }

    /// `PointOnRelatingElement : IfcPointOrVertexPoint`
    #[inline]
    pub fn point_on_relating_element(&self) -> Result<IfcPointOrVertexPoint<'m>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatingElement)
    }

    /// `PointOnRelatedElement : OPTIONAL IfcPointOrVertexPoint`
    #[inline]
    pub fn point_on_related_element(&self) -> Result<Option<IfcPointOrVertexPoint<'m>>> {
        support::get(self, attr::IfcConnectionPointGeometry::PointOnRelatedElement)
    }
}

/// The entity `IfcConnectionSurfaceGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionSurfaceGeometry::surface_on_relating_element] (required)
/// 2. [IfcConnectionSurfaceGeometry::surface_on_related_element]
pub struct IfcConnectionSurfaceGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionSurfaceGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionSurfaceGeometry<'m>;
    SURFACE_ON_RELATING_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatingElement,
    SURFACE_ON_RELATED_ELEMENT: IfcSurfaceOrFaceSurface<'m> = SurfaceOnRelatedElement);

impl<'m> IfcConnectionSurfaceGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        surface_on_relating_element: impl rt::Input<IfcSurfaceOrFaceSurface<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement,
                surface_on_relating_element.into_item(),
            ),
        ])
    }

    /// `SurfaceOnRelatingElement : IfcSurfaceOrFaceSurface`
    #[inline]
    pub fn surface_on_relating_element(&self) -> Result<IfcSurfaceOrFaceSurface<'m>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatingElement)
    }

    /// `SurfaceOnRelatedElement : OPTIONAL IfcSurfaceOrFaceSurface`
    #[inline]
    pub fn surface_on_related_element(
        &self,
    ) -> Result<Option<IfcSurfaceOrFaceSurface<'m>>> {
        support::get(self, attr::IfcConnectionSurfaceGeometry::SurfaceOnRelatedElement)
    }
}

/// The entity `IfcConnectionVolumeGeometry`.
///
/// Supertypes: [IfcConnectionGeometry].
///
/// Attributes:
/// 1. [IfcConnectionVolumeGeometry::volume_on_relating_element] (required)
/// 2. [IfcConnectionVolumeGeometry::volume_on_related_element]
pub struct IfcConnectionVolumeGeometry<'m>(IfcConnectionGeometry<'m>);
support::entity!(IfcConnectionVolumeGeometry: IfcConnectionGeometry, []);
support::attributes!(IfcConnectionVolumeGeometry<'m>;
    VOLUME_ON_RELATING_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatingElement,
    VOLUME_ON_RELATED_ELEMENT: IfcSolidOrShell<'m> = VolumeOnRelatedElement);

impl<'m> IfcConnectionVolumeGeometry<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        volume_on_relating_element: impl rt::Input<IfcSolidOrShell<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement,
                volume_on_relating_element.into_item(),
            ),
        ])
    }

    /// `VolumeOnRelatingElement : IfcSolidOrShell`
    #[inline]
    pub fn volume_on_relating_element(&self) -> Result<IfcSolidOrShell<'m>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatingElement)
    }

    /// `VolumeOnRelatedElement : OPTIONAL IfcSolidOrShell`
    #[inline]
    pub fn volume_on_related_element(&self) -> Result<Option<IfcSolidOrShell<'m>>> {
        support::get(self, attr::IfcConnectionVolumeGeometry::VolumeOnRelatedElement)
    }
}

/// The abstract entity `IfcConstraint`.
///
/// Subtypes: [IfcMetric], [IfcObjective].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
///
/// Inverses: [IfcConstraint::has_external_references], [IfcConstraint::properties_for_constraint].
pub struct IfcConstraint<'m>(rt::Instance<'m>);
support::entity!(IfcConstraint, [IfcResourceObjectSelect]);
support::attributes!(IfcConstraint<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CONSTRAINT_GRADE: IfcConstraintEnum = ConstraintGrade,
    CONSTRAINT_SOURCE: IfcLabel<'m> = ConstraintSource,
    CREATING_ACTOR: IfcActorSelect<'m> = CreatingActor,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    USER_DEFINED_GRADE: IfcLabel<'m> = UserDefinedGrade);

impl<'m> IfcConstraint<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConstraint::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcConstraint::Description)
    }

    /// `ConstraintGrade : IfcConstraintEnum`
    #[inline]
    pub fn constraint_grade(&self) -> Result<IfcConstraintEnum> {
        support::get(self, attr::IfcConstraint::ConstraintGrade)
    }

    /// `ConstraintSource : OPTIONAL IfcLabel`
    #[inline]
    pub fn constraint_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::ConstraintSource)
    }

    /// `CreatingActor : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn creating_actor(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcConstraint::CreatingActor)
    }

    /// `CreationTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcConstraint::CreationTime)
    }

    /// `UserDefinedGrade : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_grade(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcConstraint::UserDefinedGrade)
    }

    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::HasExternalReferences)
    }

    /// Inverse: `PropertiesForConstraint : SET [0:?] OF IfcResourceConstraintRelationship FOR RelatingConstraint`
    #[inline]
    pub fn properties_for_constraint(
        &self,
    ) -> rt::Inverse<'m, IfcResourceConstraintRelationship<'m>> {
        support::inverse(self, attr::IfcConstraint::PropertiesForConstraint)
    }

    /// Checks `IfcConstraint.WR11`.
    ///
    /// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_constraint_wr11)
    }
}

/// A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.
pub(super) fn ifc_constraint_wr11(this: &Maybe<IfcConstraint>) -> Logical {
    this.constraint_grade().differs(IfcConstraintEnum::Userdefined)
        | (this.constraint_grade().equals(IfcConstraintEnum::Userdefined)
            & this.user_defined_grade().exists())
}

/// The entity `IfcConstructionEquipmentResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionEquipmentResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionEquipmentResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionEquipmentResource: IfcConstructionResource, [IfcResource,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionEquipmentResource<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionEquipmentResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionEquipmentResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionEquipmentResource::PredefinedType)
    }

    /// Checks `IfcConstructionEquipmentResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_equipment_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_equipment_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionEquipmentResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionEquipmentResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionEquipmentResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionEquipmentResourceType: IfcConstructionResourceType,
    [IfcTypeResource, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionEquipmentResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionEquipmentResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionEquipmentResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionEquipmentResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionEquipmentResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionEquipmentResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionEquipmentResourceTypeEnum> {
        support::get(self, attr::IfcConstructionEquipmentResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionEquipmentResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_equipment_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_equipment_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionEquipmentResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionMaterialResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionMaterialResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionMaterialResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionMaterialResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionMaterialResource<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionMaterialResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionMaterialResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionMaterialResource::PredefinedType)
    }

    /// Checks `IfcConstructionMaterialResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_material_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_material_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionMaterialResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionMaterialResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionMaterialResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionMaterialResourceType: IfcConstructionResourceType,
    [IfcTypeResource, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionMaterialResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionMaterialResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionMaterialResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionMaterialResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionMaterialResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionMaterialResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionMaterialResourceTypeEnum> {
        support::get(self, attr::IfcConstructionMaterialResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionMaterialResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_material_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_material_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionMaterialResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcConstructionProductResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcConstructionProductResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionProductResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcConstructionProductResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionProductResource<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConstructionProductResourceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcConstructionProductResourceTypeEnum>> {
        support::get(self, attr::IfcConstructionProductResource::PredefinedType)
    }

    /// Checks `IfcConstructionProductResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_construction_product_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_construction_product_resource_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcConstructionProductResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcConstructionProductResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionProductResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcConstructionProductResourceType: IfcConstructionResourceType, [IfcTypeResource,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionProductResourceType<'m>;
    PREDEFINED_TYPE: IfcConstructionProductResourceTypeEnum = PredefinedType);

impl<'m> IfcConstructionProductResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConstructionProductResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcConstructionProductResourceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcConstructionProductResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConstructionProductResourceTypeEnum> {
        support::get(self, attr::IfcConstructionProductResourceType::PredefinedType)
    }

    /// Checks `IfcConstructionProductResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_construction_product_resource_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_construction_product_resource_type_correct_predefined_type(
    this: &Maybe<IfcConstructionProductResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcConstructionResource`.
///
/// Supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResource], [IfcConstructionMaterialResource],
/// [IfcConstructionProductResource], [IfcCrewResource], [IfcLaborResource], [IfcSubContractResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcConstructionResource<'m>(IfcResource<'m>);
support::entity!(IfcConstructionResource: IfcResource, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConstructionResource<'m>; USAGE: IfcResourceTime<'m> = Usage,
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResource<'m> {
    /// `Usage : OPTIONAL IfcResourceTime`
    #[inline]
    pub fn usage(&self) -> Result<Option<IfcResourceTime<'m>>> {
        support::get(self, attr::IfcConstructionResource::Usage)
    }

    /// `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResource::BaseCosts)
    }

    /// `BaseQuantity : OPTIONAL IfcPhysicalQuantity`
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResource::BaseQuantity)
    }
}

/// The abstract entity `IfcConstructionResourceType`.
///
/// Supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionEquipmentResourceType], [IfcConstructionMaterialResourceType],
/// [IfcConstructionProductResourceType], [IfcCrewResourceType], [IfcLaborResourceType],
/// [IfcSubContractResourceType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcConstructionResourceType<'m>(IfcTypeResource<'m>);
support::entity!(IfcConstructionResourceType: IfcTypeResource, [IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcConstructionResourceType<'m>;
    BASE_COSTS: rt::List<'m, IfcAppliedValue<'m>> = BaseCosts,
    BASE_QUANTITY: IfcPhysicalQuantity<'m> = BaseQuantity);

impl<'m> IfcConstructionResourceType<'m> {
    /// `BaseCosts : OPTIONAL LIST [1:?] OF IfcAppliedValue`
    #[inline]
    pub fn base_costs(&self) -> Result<Option<rt::List<'m, IfcAppliedValue<'m>>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseCosts)
    }

    /// `BaseQuantity : OPTIONAL IfcPhysicalQuantity`
    #[inline]
    pub fn base_quantity(&self) -> Result<Option<IfcPhysicalQuantity<'m>>> {
        support::get(self, attr::IfcConstructionResourceType::BaseQuantity)
    }
}

/// The abstract entity `IfcContext`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcProject], [IfcProjectLibrary].
///
/// Attributes:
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
/// Inverses: [IfcContext::is_defined_by], [IfcContext::declares].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcContext<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcContext: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcContext<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType,
    LONG_NAME: IfcLabel<'m> = LongName, PHASE: IfcLabel<'m> = Phase,
    REPRESENTATION_CONTEXTS: rt::List<'m, IfcRepresentationContext<'m>> = RepresentationContexts,
    UNITS_IN_CONTEXT: IfcUnitAssignment<'m> = UnitsInContext);

impl<'m> IfcContext<'m> {
    /// `ObjectType : OPTIONAL IfcLabel`
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::ObjectType)
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::LongName)
    }

    /// `Phase : OPTIONAL IfcLabel`
    #[inline]
    pub fn phase(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcContext::Phase)
    }

    /// `RepresentationContexts : OPTIONAL SET [1:?] OF IfcRepresentationContext`
    #[inline]
    pub fn representation_contexts(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationContext<'m>>>> {
        support::get(self, attr::IfcContext::RepresentationContexts)
    }

    /// `UnitsInContext : OPTIONAL IfcUnitAssignment`
    #[inline]
    pub fn units_in_context(&self) -> Result<Option<IfcUnitAssignment<'m>>> {
        support::get(self, attr::IfcContext::UnitsInContext)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR RelatedObjects`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcContext::IsDefinedBy)
    }

    /// Inverse: `Declares : SET [0:?] OF IfcRelDeclares FOR RelatingContext`
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcContext::Declares)
    }
}

/// The entity `IfcContextDependentUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcContextDependentUnit::name] (required)
///
/// Inverses: [IfcContextDependentUnit::has_external_reference].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcContextDependentUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcContextDependentUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcContextDependentUnit<'m>; NAME: IfcLabel<'m> = Name);

impl<'m> IfcContextDependentUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcContextDependentUnit::Name, name.into_item()),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcContextDependentUnit::Name)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcContextDependentUnit::HasExternalReference)
    }
}

/// The abstract entity `IfcControl`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActionRequest], [IfcCostItem], [IfcCostSchedule], [IfcPerformanceHistory],
/// [IfcPermit], [IfcProjectOrder], [IfcWorkCalendar], [IfcWorkControl].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
///
/// Inverses: [IfcControl::controls].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcControl<'m>(IfcObject<'m>);
support::entity!(IfcControl: IfcObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcControl<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification);

impl<'m> IfcControl<'m> {
    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcControl::Identification)
    }

    /// Inverse: `Controls : SET [0:?] OF IfcRelAssignsToControl FOR RelatingControl`
    #[inline]
    pub fn controls(&self) -> rt::Inverse<'m, IfcRelAssignsToControl<'m>> {
        support::inverse(self, attr::IfcControl::Controls)
    }
}

/// The entity `IfcController`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcController::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcController<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcController: IfcDistributionControlElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcController<'m>; PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcController<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcControllerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcControllerTypeEnum>> {
        support::get(self, attr::IfcController::PredefinedType)
    }

    /// Checks `IfcController.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_predefined_type)
    }

    /// Checks `IfcController.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcControllerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_controller_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_controller_correct_predefined_type(
    this: &Maybe<IfcController>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcControllerType.
pub(super) fn ifc_controller_correct_type_assigned(
    this: &Maybe<IfcController>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcControllerType))
}

/// The entity `IfcControllerType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcControllerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcControllerType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcControllerType: IfcDistributionControlElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcControllerType<'m>;
    PREDEFINED_TYPE: IfcControllerTypeEnum = PredefinedType);

impl<'m> IfcControllerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcControllerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcControllerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcControllerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcControllerTypeEnum> {
        support::get(self, attr::IfcControllerType::PredefinedType)
    }

    /// Checks `IfcControllerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_controller_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_controller_type_correct_predefined_type(
    this: &Maybe<IfcControllerType>,
) -> Logical {
    this.predefined_type().differs(IfcControllerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcControllerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcConversionBasedUnit`.
///
/// Supertypes: [IfcNamedUnit].
///
/// Subtypes: [IfcConversionBasedUnitWithOffset].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
///
/// Inverses: [IfcConversionBasedUnit::has_external_reference].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcConversionBasedUnit<'m>(IfcNamedUnit<'m>);
support::entity!(IfcConversionBasedUnit: IfcNamedUnit, [IfcResourceObjectSelect]);
support::attributes!(IfcConversionBasedUnit<'m>; NAME: IfcLabel<'m> = Name,
    CONVERSION_FACTOR: IfcMeasureWithUnit<'m> = ConversionFactor);

impl<'m> IfcConversionBasedUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (
                attr::IfcConversionBasedUnit::ConversionFactor,
                conversion_factor.into_item(),
            ),
        ])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::Name)
    }

    /// `ConversionFactor : IfcMeasureWithUnit`
    #[inline]
    pub fn conversion_factor(&self) -> Result<IfcMeasureWithUnit<'m>> {
        support::get(self, attr::IfcConversionBasedUnit::ConversionFactor)
    }

    /// Inverse: `HasExternalReference : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_reference(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcConversionBasedUnit::HasExternalReference)
    }
}

/// The entity `IfcConversionBasedUnitWithOffset`.
///
/// Supertypes: [IfcConversionBasedUnit], [IfcNamedUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
/// 3. [IfcConversionBasedUnit::name] (required)
/// 4. [IfcConversionBasedUnit::conversion_factor] (required)
/// 5. [IfcConversionBasedUnitWithOffset::conversion_offset] (required)
///
/// Inverses of supertypes: [IfcConversionBasedUnit].
///
/// Rules of supertypes: [IfcNamedUnit].
pub struct IfcConversionBasedUnitWithOffset<'m>(IfcConversionBasedUnit<'m>);
support::entity!(IfcConversionBasedUnitWithOffset: IfcConversionBasedUnit, [IfcNamedUnit]);
support::attributes!(IfcConversionBasedUnitWithOffset<'m>;
    CONVERSION_OFFSET: IfcReal = ConversionOffset);

impl<'m> IfcConversionBasedUnitWithOffset<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        dimensions: impl rt::Input<IfcDimensionalExponents<'m>>,
        unit_type: impl rt::Input<IfcUnitEnum>,
        name: impl rt::Input<IfcLabel<'m>>,
        conversion_factor: impl rt::Input<IfcMeasureWithUnit<'m>>,
        conversion_offset: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcNamedUnit::Dimensions, dimensions.into_item()),
            (attr::IfcNamedUnit::UnitType, unit_type.into_item()),
            (attr::IfcConversionBasedUnit::Name, name.into_item()),
            (
                attr::IfcConversionBasedUnit::ConversionFactor,
                conversion_factor.into_item(),
            ),
            (
                attr::IfcConversionBasedUnitWithOffset::ConversionOffset,
                conversion_offset.into_item(),
            ),
        ])
    }

    /// `ConversionOffset : IfcReal`
    #[inline]
    pub fn conversion_offset(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcConversionBasedUnitWithOffset::ConversionOffset)
    }
}

/// The entity `IfcConveyorSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcConveyorSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcConveyorSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcConveyorSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcConveyorSegment<'m>;
    PREDEFINED_TYPE: IfcConveyorSegmentTypeEnum = PredefinedType);

impl<'m> IfcConveyorSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcConveyorSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcConveyorSegmentTypeEnum>> {
        support::get(self, attr::IfcConveyorSegment::PredefinedType)
    }

    /// Checks `IfcConveyorSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_conveyor_segment_correct_predefined_type)
    }

    /// Checks `IfcConveyorSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcConveyorSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_conveyor_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_conveyor_segment_correct_predefined_type(
    this: &Maybe<IfcConveyorSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcConveyorSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcConveyorSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcConveyorSegmentType.
pub(super) fn ifc_conveyor_segment_correct_type_assigned(
    this: &Maybe<IfcConveyorSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcConveyorSegmentType)
        })
}

/// The entity `IfcConveyorSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcConveyorSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcConveyorSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcConveyorSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcConveyorSegmentType<'m>;
    PREDEFINED_TYPE: IfcConveyorSegmentTypeEnum = PredefinedType);

impl<'m> IfcConveyorSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcConveyorSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcConveyorSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcConveyorSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcConveyorSegmentTypeEnum> {
        support::get(self, attr::IfcConveyorSegmentType::PredefinedType)
    }

    /// Checks `IfcConveyorSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_conveyor_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_conveyor_segment_type_correct_predefined_type(
    this: &Maybe<IfcConveyorSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcConveyorSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcConveyorSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCooledBeam`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCooledBeam::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCooledBeam<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCooledBeam: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCooledBeam<'m>; PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeam<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCooledBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCooledBeamTypeEnum>> {
        support::get(self, attr::IfcCooledBeam::PredefinedType)
    }

    /// Checks `IfcCooledBeam.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_predefined_type)
    }

    /// Checks `IfcCooledBeam.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCooledBeamType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooled_beam_correct_predefined_type(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCooledBeamType.
pub(super) fn ifc_cooled_beam_correct_type_assigned(
    this: &Maybe<IfcCooledBeam>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCooledBeamType))
}

/// The entity `IfcCooledBeamType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCooledBeamType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCooledBeamType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCooledBeamType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcCooledBeamType<'m>;
    PREDEFINED_TYPE: IfcCooledBeamTypeEnum = PredefinedType);

impl<'m> IfcCooledBeamType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCooledBeamTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCooledBeamType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCooledBeamTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCooledBeamTypeEnum> {
        support::get(self, attr::IfcCooledBeamType::PredefinedType)
    }

    /// Checks `IfcCooledBeamType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooled_beam_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooled_beam_type_correct_predefined_type(
    this: &Maybe<IfcCooledBeamType>,
) -> Logical {
    this.predefined_type().differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCooledBeamTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCoolingTower`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCoolingTower::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcCoolingTower<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcCoolingTower: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoolingTower<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTower<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCoolingTowerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoolingTowerTypeEnum>> {
        support::get(self, attr::IfcCoolingTower::PredefinedType)
    }

    /// Checks `IfcCoolingTower.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_predefined_type)
    }

    /// Checks `IfcCoolingTower.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoolingTowerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_cooling_tower_correct_predefined_type(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoolingTowerType.
pub(super) fn ifc_cooling_tower_correct_type_assigned(
    this: &Maybe<IfcCoolingTower>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoolingTowerType))
}

/// The entity `IfcCoolingTowerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCoolingTowerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoolingTowerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcCoolingTowerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoolingTowerType<'m>;
    PREDEFINED_TYPE: IfcCoolingTowerTypeEnum = PredefinedType);

impl<'m> IfcCoolingTowerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoolingTowerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoolingTowerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCoolingTowerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoolingTowerTypeEnum> {
        support::get(self, attr::IfcCoolingTowerType::PredefinedType)
    }

    /// Checks `IfcCoolingTowerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_cooling_tower_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_cooling_tower_type_correct_predefined_type(
    this: &Maybe<IfcCoolingTowerType>,
) -> Logical {
    this.predefined_type().differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoolingTowerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCoordinateOperation`.
///
/// Subtypes: [IfcMapConversion], [IfcRigidOperation].
///
/// Attributes:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
pub struct IfcCoordinateOperation<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateOperation, []);
support::attributes!(IfcCoordinateOperation<'m>;
    SOURCE_CRS: IfcCoordinateReferenceSystemSelect<'m> = SourceCRS,
    TARGET_CRS: IfcCoordinateReferenceSystem<'m> = TargetCRS);

impl<'m> IfcCoordinateOperation<'m> {
    /// `SourceCRS : IfcCoordinateReferenceSystemSelect`
    #[inline]
    pub fn source_crs(&self) -> Result<IfcCoordinateReferenceSystemSelect<'m>> {
        support::get(self, attr::IfcCoordinateOperation::SourceCRS)
    }

    /// `TargetCRS : IfcCoordinateReferenceSystem`
    #[inline]
    pub fn target_crs(&self) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get(self, attr::IfcCoordinateOperation::TargetCRS)
    }
}

/// The abstract entity `IfcCoordinateReferenceSystem`.
///
/// Subtypes: [IfcGeographicCRS], [IfcProjectedCRS].
///
/// Attributes:
/// 1. [IfcCoordinateReferenceSystem::name]
/// 2. [IfcCoordinateReferenceSystem::description]
/// 3. [IfcCoordinateReferenceSystem::geodetic_datum]
///
/// Inverses: [IfcCoordinateReferenceSystem::has_coordinate_operation],
/// [IfcCoordinateReferenceSystem::well_known_text].
pub struct IfcCoordinateReferenceSystem<'m>(rt::Instance<'m>);
support::entity!(IfcCoordinateReferenceSystem, [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcCoordinateReferenceSystem<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, GEODETIC_DATUM: IfcIdentifier<'m> = GeodeticDatum);

impl<'m> IfcCoordinateReferenceSystem<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::Description)
    }

    /// `GeodeticDatum : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn geodetic_datum(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcCoordinateReferenceSystem::GeodeticDatum)
    }

    /// Inverse: `HasCoordinateOperation : SET [0:1] OF IfcCoordinateOperation FOR SourceCRS`
    #[inline]
    pub fn has_coordinate_operation(
        &self,
    ) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(
            self,
            attr::IfcCoordinateReferenceSystem::HasCoordinateOperation,
        )
    }

    /// Inverse: `WellKnownText : SET [0:1] OF IfcWellKnownText FOR CoordinateReferenceSystem`
    #[inline]
    pub fn well_known_text(&self) -> rt::Inverse<'m, IfcWellKnownText<'m>> {
        support::inverse(self, attr::IfcCoordinateReferenceSystem::WellKnownText)
    }

    /// Checks `IfcCoordinateReferenceSystem.NameOrWKT`.
    ///
    /// It needs a Name, or a definition as well-known text.
    #[inline]
    pub fn check_name_or_wkt(&self) -> rt::Outcome {
        support::check(self, ifc_coordinate_reference_system_name_or_wkt)
    }
}

/// It needs a Name, or a definition as well-known text.
pub(super) fn ifc_coordinate_reference_system_name_or_wkt(
    this: &Maybe<IfcCoordinateReferenceSystem>,
) -> Logical {
    this.well_known_text().hiindex().equals(1) | this.name().exists()
}

/// The entity `IfcCosineSpiral`.
///
/// Supertypes: [IfcSpiral], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSpiral::position] (required)
/// 2. [IfcCosineSpiral::cosine_term] (required)
/// 3. [IfcCosineSpiral::constant_term]
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCosineSpiral<'m>(IfcSpiral<'m>);
support::entity!(IfcCosineSpiral: IfcSpiral, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCosineSpiral<'m>; COSINE_TERM: IfcLengthMeasure = CosineTerm,
    CONSTANT_TERM: IfcLengthMeasure = ConstantTerm);

impl<'m> IfcCosineSpiral<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement<'m>>,
        cosine_term: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSpiral::Position, position.into_item()),
            (attr::IfcCosineSpiral::CosineTerm, cosine_term.into_item()),
        ])
    }

    /// `CosineTerm : IfcLengthMeasure`
    #[inline]
    pub fn cosine_term(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCosineSpiral::CosineTerm)
    }

    /// `ConstantTerm : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn constant_term(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcCosineSpiral::ConstantTerm)
    }
}

/// The entity `IfcCostItem`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcCostItem::predefined_type]
/// 8. [IfcCostItem::cost_values]
/// 9. [IfcCostItem::cost_quantities]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCostItem<'m>(IfcControl<'m>);
support::entity!(IfcCostItem: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCostItem<'m>; PREDEFINED_TYPE: IfcCostItemTypeEnum = PredefinedType,
    COST_VALUES: rt::List<'m, IfcCostValue<'m>> = CostValues,
    COST_QUANTITIES: rt::List<'m, IfcPhysicalQuantity<'m>> = CostQuantities);

impl<'m> IfcCostItem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCostItemTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostItemTypeEnum>> {
        support::get(self, attr::IfcCostItem::PredefinedType)
    }

    /// `CostValues : OPTIONAL LIST [1:?] OF IfcCostValue`
    #[inline]
    pub fn cost_values(&self) -> Result<Option<rt::List<'m, IfcCostValue<'m>>>> {
        support::get(self, attr::IfcCostItem::CostValues)
    }

    /// `CostQuantities : OPTIONAL LIST [1:?] OF IfcPhysicalQuantity`
    #[inline]
    pub fn cost_quantities(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPhysicalQuantity<'m>>>> {
        support::get(self, attr::IfcCostItem::CostQuantities)
    }
}

/// The entity `IfcCostSchedule`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcCostSchedule::predefined_type]
/// 8. [IfcCostSchedule::status]
/// 9. [IfcCostSchedule::submitted_on]
/// 10. [IfcCostSchedule::update_date]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCostSchedule<'m>(IfcControl<'m>);
support::entity!(IfcCostSchedule: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCostSchedule<'m>;
    PREDEFINED_TYPE: IfcCostScheduleTypeEnum = PredefinedType, STATUS: IfcLabel<'m> = Status,
    SUBMITTED_ON: IfcDateTime<'m> = SubmittedOn, UPDATE_DATE: IfcDateTime<'m> = UpdateDate);

impl<'m> IfcCostSchedule<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCostScheduleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCostScheduleTypeEnum>> {
        support::get(self, attr::IfcCostSchedule::PredefinedType)
    }

    /// `Status : OPTIONAL IfcLabel`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCostSchedule::Status)
    }

    /// `SubmittedOn : OPTIONAL IfcDateTime`
    #[inline]
    pub fn submitted_on(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::SubmittedOn)
    }

    /// `UpdateDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn update_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCostSchedule::UpdateDate)
    }
}

/// The entity `IfcCostValue`.
///
/// Supertypes: [IfcAppliedValue].
///
/// Attributes:
/// 1. [IfcAppliedValue::name]
/// 2. [IfcAppliedValue::description]
/// 3. [IfcAppliedValue::applied_value]
/// 4. [IfcAppliedValue::unit_basis]
/// 5. [IfcAppliedValue::applicable_date]
/// 6. [IfcAppliedValue::fixed_until_date]
/// 7. [IfcAppliedValue::category]
/// 8. [IfcAppliedValue::condition]
/// 9. [IfcAppliedValue::arithmetic_operator]
/// 10. [IfcAppliedValue::components]
///
/// Inverses of supertypes: [IfcAppliedValue].
pub struct IfcCostValue<'m>(IfcAppliedValue<'m>);
support::entity!(IfcCostValue: IfcAppliedValue, []);

impl IfcCostValue<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcCourse`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCourse::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcCourse<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCourse: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCourse<'m>; PREDEFINED_TYPE: IfcCourseTypeEnum = PredefinedType);

impl<'m> IfcCourse<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCourseTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCourseTypeEnum>> {
        support::get(self, attr::IfcCourse::PredefinedType)
    }

    /// Checks `IfcCourse.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_course_correct_predefined_type)
    }

    /// Checks `IfcCourse.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCourseType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_course_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_course_correct_predefined_type(this: &Maybe<IfcCourse>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCourseTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCourseTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCourseType.
pub(super) fn ifc_course_correct_type_assigned(this: &Maybe<IfcCourse>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCourseType))
}

/// The entity `IfcCourseType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCourseType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCourseType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCourseType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCourseType<'m>; PREDEFINED_TYPE: IfcCourseTypeEnum = PredefinedType);

impl<'m> IfcCourseType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCourseTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCourseType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCourseTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCourseTypeEnum> {
        support::get(self, attr::IfcCourseType::PredefinedType)
    }

    /// Checks `IfcCourseType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_course_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_course_type_correct_predefined_type(
    this: &Maybe<IfcCourseType>,
) -> Logical {
    this.predefined_type().differs(IfcCourseTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCourseTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCovering`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCovering::predefined_type]
///
/// Inverses: [IfcCovering::covers_spaces], [IfcCovering::covers_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcCovering<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCovering: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCovering<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCovering<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCoveringTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCoveringTypeEnum>> {
        support::get(self, attr::IfcCovering::PredefinedType)
    }

    /// Inverse: `CoversSpaces : SET [0:1] OF IfcRelCoversSpaces FOR RelatedCoverings`
    #[inline]
    pub fn covers_spaces(&self) -> rt::Inverse<'m, IfcRelCoversSpaces<'m>> {
        support::inverse(self, attr::IfcCovering::CoversSpaces)
    }

    /// Inverse: `CoversElements : SET [0:1] OF IfcRelCoversBldgElements FOR RelatedCoverings`
    #[inline]
    pub fn covers_elements(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcCovering::CoversElements)
    }

    /// Checks `IfcCovering.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_predefined_type)
    }

    /// Checks `IfcCovering.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCoveringType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_covering_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_covering_correct_predefined_type(
    this: &Maybe<IfcCovering>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCoveringType.
pub(super) fn ifc_covering_correct_type_assigned(this: &Maybe<IfcCovering>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCoveringType))
}

/// The entity `IfcCoveringType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCoveringType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCoveringType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCoveringType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCoveringType<'m>; PREDEFINED_TYPE: IfcCoveringTypeEnum = PredefinedType);

impl<'m> IfcCoveringType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCoveringTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCoveringType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCoveringTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCoveringTypeEnum> {
        support::get(self, attr::IfcCoveringType::PredefinedType)
    }

    /// Checks `IfcCoveringType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_covering_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_covering_type_correct_predefined_type(
    this: &Maybe<IfcCoveringType>,
) -> Logical {
    this.predefined_type().differs(IfcCoveringTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCoveringTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcCrewResource`.
///
/// Supertypes: [IfcConstructionResource], [IfcResource], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcResource::identification]
/// 7. [IfcResource::long_description]
/// 8. [IfcConstructionResource::usage]
/// 9. [IfcConstructionResource::base_costs]
/// 10. [IfcConstructionResource::base_quantity]
/// 11. [IfcCrewResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcCrewResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcCrewResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCrewResource<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCrewResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCrewResourceTypeEnum>> {
        support::get(self, attr::IfcCrewResource::PredefinedType)
    }

    /// Checks `IfcCrewResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_crew_resource_correct_predefined_type(
    this: &Maybe<IfcCrewResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcCrewResourceType`.
///
/// Supertypes: [IfcConstructionResourceType], [IfcTypeResource], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
/// 10. [IfcConstructionResourceType::base_costs]
/// 11. [IfcConstructionResourceType::base_quantity]
/// 12. [IfcCrewResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcCrewResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcCrewResourceType: IfcConstructionResourceType, [IfcTypeResource, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCrewResourceType<'m>;
    PREDEFINED_TYPE: IfcCrewResourceTypeEnum = PredefinedType);

impl<'m> IfcCrewResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCrewResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCrewResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCrewResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCrewResourceTypeEnum> {
        support::get(self, attr::IfcCrewResourceType::PredefinedType)
    }

    /// Checks `IfcCrewResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_crew_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_crew_resource_type_correct_predefined_type(
    this: &Maybe<IfcCrewResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCrewResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The abstract entity `IfcCsgPrimitive3D`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBlock], [IfcRectangularPyramid], [IfcRightCircularCone], [IfcRightCircularCylinder],
/// [IfcSphere].
///
/// Attributes:
/// 1. [IfcCsgPrimitive3D::position] (required)
///
/// Derived: [IfcCsgPrimitive3D::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCsgPrimitive3D<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCsgPrimitive3D: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand, IfcCsgSelect]);
support::attributes!(IfcCsgPrimitive3D<'m>; POSITION: IfcAxis2Placement3D<'m> = Position);

impl<'m> IfcCsgPrimitive3D<'m> {
    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcCsgPrimitive3D::Position)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCsgPrimitive3D::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_csg_primitive3_d_dim<'m>(
    _: &Maybe<'m, IfcCsgPrimitive3D<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcCsgSolid`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCsgSolid::tree_root_expression] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCsgSolid<'m>(IfcSolidModel<'m>);
support::entity!(IfcCsgSolid: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCsgSolid<'m>; TREE_ROOT_EXPRESSION: IfcCsgSelect<'m> = TreeRootExpression);

impl<'m> IfcCsgSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        tree_root_expression: impl rt::Input<IfcCsgSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCsgSolid::TreeRootExpression, tree_root_expression.into_item()),
        ])
    }

    /// `TreeRootExpression : IfcCsgSelect`
    #[inline]
    pub fn tree_root_expression(&self) -> Result<IfcCsgSelect<'m>> {
        support::get(self, attr::IfcCsgSolid::TreeRootExpression)
    }
}

/// The entity `IfcCurrencyRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcCurrencyRelationship::relating_monetary_unit] (required)
/// 4. [IfcCurrencyRelationship::related_monetary_unit] (required)
/// 5. [IfcCurrencyRelationship::exchange_rate] (required)
/// 6. [IfcCurrencyRelationship::rate_date_time]
/// 7. [IfcCurrencyRelationship::rate_source]
pub struct IfcCurrencyRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcCurrencyRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcCurrencyRelationship<'m>;
    RELATING_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatingMonetaryUnit,
    RELATED_MONETARY_UNIT: IfcMonetaryUnit<'m> = RelatedMonetaryUnit,
    EXCHANGE_RATE: IfcPositiveRatioMeasure = ExchangeRate,
    RATE_DATE_TIME: IfcDateTime<'m> = RateDateTime,
    RATE_SOURCE: IfcLibraryInformation<'m> = RateSource);

impl<'m> IfcCurrencyRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        related_monetary_unit: impl rt::Input<IfcMonetaryUnit<'m>>,
        exchange_rate: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurrencyRelationship::RelatingMonetaryUnit,
                relating_monetary_unit.into_item(),
            ),
            (
                attr::IfcCurrencyRelationship::RelatedMonetaryUnit,
                related_monetary_unit.into_item(),
            ),
            (attr::IfcCurrencyRelationship::ExchangeRate, exchange_rate.into_item()),
        ])
    }

    /// `RelatingMonetaryUnit : IfcMonetaryUnit`
    #[inline]
    pub fn relating_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatingMonetaryUnit)
    }

    /// `RelatedMonetaryUnit : IfcMonetaryUnit`
    #[inline]
    pub fn related_monetary_unit(&self) -> Result<IfcMonetaryUnit<'m>> {
        support::get(self, attr::IfcCurrencyRelationship::RelatedMonetaryUnit)
    }

    /// `ExchangeRate : IfcPositiveRatioMeasure`
    #[inline]
    pub fn exchange_rate(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurrencyRelationship::ExchangeRate)
    }

    /// `RateDateTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn rate_date_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateDateTime)
    }

    /// `RateSource : OPTIONAL IfcLibraryInformation`
    #[inline]
    pub fn rate_source(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcCurrencyRelationship::RateSource)
    }
}

/// The entity `IfcCurtainWall`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcCurtainWall::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcCurtainWall<'m>(IfcBuiltElement<'m>);
support::entity!(IfcCurtainWall: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCurtainWall<'m>; PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWall<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcCurtainWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcCurtainWallTypeEnum>> {
        support::get(self, attr::IfcCurtainWall::PredefinedType)
    }

    /// Checks `IfcCurtainWall.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_predefined_type)
    }

    /// Checks `IfcCurtainWall.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcCurtainWallType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_curtain_wall_correct_predefined_type(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcCurtainWallType.
pub(super) fn ifc_curtain_wall_correct_type_assigned(
    this: &Maybe<IfcCurtainWall>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcCurtainWallType))
}

/// The entity `IfcCurtainWallType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcCurtainWallType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcCurtainWallType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcCurtainWallType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcCurtainWallType<'m>;
    PREDEFINED_TYPE: IfcCurtainWallTypeEnum = PredefinedType);

impl<'m> IfcCurtainWallType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcCurtainWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcCurtainWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcCurtainWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcCurtainWallTypeEnum> {
        support::get(self, attr::IfcCurtainWallType::PredefinedType)
    }

    /// Checks `IfcCurtainWallType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_curtain_wall_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_curtain_wall_type_correct_predefined_type(
    this: &Maybe<IfcCurtainWallType>,
) -> Logical {
    this.predefined_type().differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcCurtainWallTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcCurve`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoundedCurve], [IfcConic], [IfcLine], [IfcOffsetCurve], [IfcPcurve],
/// [IfcPolynomialCurve], [IfcSpiral], [IfcSurfaceCurve].
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurve<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcCurve: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGeometricSetSelect]);

impl IfcCurve<'_> {
    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcCurve::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_curve_dim_2<'m>(this: &Maybe<'m, IfcCurve<'m>>) -> Maybe<'m, i64> {
    functions::ifc_curve_dim(this)
}

/// The entity `IfcCurveBoundedPlane`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCurveBoundedPlane::basis_surface] (required)
/// 2. [IfcCurveBoundedPlane::outer_boundary] (required)
/// 3. [IfcCurveBoundedPlane::inner_boundaries] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurveBoundedPlane<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedPlane: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCurveBoundedPlane<'m>; BASIS_SURFACE: IfcPlane<'m> = BasisSurface,
    OUTER_BOUNDARY: IfcCurve<'m> = OuterBoundary,
    INNER_BOUNDARIES: rt::List<'m, IfcCurve<'m>> = InnerBoundaries);

impl<'m> IfcCurveBoundedPlane<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcPlane<'m>>,
        outer_boundary: impl rt::Input<IfcCurve<'m>>,
        inner_boundaries: impl rt::Input<rt::List<'m, IfcCurve<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedPlane::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedPlane::OuterBoundary, outer_boundary.into_item()),
            (attr::IfcCurveBoundedPlane::InnerBoundaries, inner_boundaries.into_item()),
        ])
    }

    /// `BasisSurface : IfcPlane`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcPlane<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::BasisSurface)
    }

    /// `OuterBoundary : IfcCurve`
    #[inline]
    pub fn outer_boundary(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveBoundedPlane::OuterBoundary)
    }

    /// `InnerBoundaries : SET [0:?] OF IfcCurve`
    #[inline]
    pub fn inner_boundaries(&self) -> Result<rt::List<'m, IfcCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedPlane::InnerBoundaries)
    }
}

/// The entity `IfcCurveBoundedSurface`.
///
/// Supertypes: [IfcBoundedSurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcCurveBoundedSurface::basis_surface] (required)
/// 2. [IfcCurveBoundedSurface::boundaries] (required)
/// 3. [IfcCurveBoundedSurface::implicit_outer] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCurveBoundedSurface<'m>(IfcBoundedSurface<'m>);
support::entity!(IfcCurveBoundedSurface: IfcBoundedSurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCurveBoundedSurface<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    BOUNDARIES: rt::List<'m, IfcBoundaryCurve<'m>> = Boundaries,
    IMPLICIT_OUTER: IfcBoolean = ImplicitOuter);

impl<'m> IfcCurveBoundedSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_surface: impl rt::Input<IfcSurface<'m>>,
        boundaries: impl rt::Input<rt::List<'m, IfcBoundaryCurve<'m>>>,
        implicit_outer: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveBoundedSurface::BasisSurface, basis_surface.into_item()),
            (attr::IfcCurveBoundedSurface::Boundaries, boundaries.into_item()),
            (attr::IfcCurveBoundedSurface::ImplicitOuter, implicit_outer.into_item()),
        ])
    }

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcCurveBoundedSurface::BasisSurface)
    }

    /// `Boundaries : SET [1:?] OF IfcBoundaryCurve`
    #[inline]
    pub fn boundaries(&self) -> Result<rt::List<'m, IfcBoundaryCurve<'m>>> {
        support::get(self, attr::IfcCurveBoundedSurface::Boundaries)
    }

    /// `ImplicitOuter : IfcBoolean`
    #[inline]
    pub fn implicit_outer(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcCurveBoundedSurface::ImplicitOuter)
    }
}

/// The entity `IfcCurveSegment`.
///
/// Supertypes: [IfcSegment], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSegment::transition] (required)
/// 2. [IfcCurveSegment::placement] (required)
/// 3. [IfcCurveSegment::segment_start] (required)
/// 4. [IfcCurveSegment::segment_length] (required)
/// 5. [IfcCurveSegment::parent_curve] (required)
///
/// Derived: [IfcSegment::dim].
///
/// Inverses of supertypes: [IfcSegment], [IfcRepresentationItem].
pub struct IfcCurveSegment<'m>(IfcSegment<'m>);
support::entity!(IfcCurveSegment: IfcSegment, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcCurveSegment<'m>; PLACEMENT: IfcPlacement<'m> = Placement,
    SEGMENT_START: IfcCurveMeasureSelect = SegmentStart,
    SEGMENT_LENGTH: IfcCurveMeasureSelect = SegmentLength,
    PARENT_CURVE: IfcCurve<'m> = ParentCurve);

impl<'m> IfcCurveSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        transition: impl rt::Input<IfcTransitionCode>,
        placement: impl rt::Input<IfcPlacement<'m>>,
        segment_start: impl rt::Input<IfcCurveMeasureSelect>,
        segment_length: impl rt::Input<IfcCurveMeasureSelect>,
        parent_curve: impl rt::Input<IfcCurve<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSegment::Transition, transition.into_item()),
            (attr::IfcCurveSegment::Placement, placement.into_item()),
            (attr::IfcCurveSegment::SegmentStart, segment_start.into_item()),
            (attr::IfcCurveSegment::SegmentLength, segment_length.into_item()),
            (attr::IfcCurveSegment::ParentCurve, parent_curve.into_item()),
        ])
    }

    /// `Placement : IfcPlacement`
    #[inline]
    pub fn placement(&self) -> Result<IfcPlacement<'m>> {
        support::get(self, attr::IfcCurveSegment::Placement)
    }

    /// `SegmentStart : IfcCurveMeasureSelect`
    #[inline]
    pub fn segment_start(&self) -> Result<IfcCurveMeasureSelect> {
        support::get(self, attr::IfcCurveSegment::SegmentStart)
    }

    /// `SegmentLength : IfcCurveMeasureSelect`
    #[inline]
    pub fn segment_length(&self) -> Result<IfcCurveMeasureSelect> {
        support::get(self, attr::IfcCurveSegment::SegmentLength)
    }

    /// `ParentCurve : IfcCurve`
    #[inline]
    pub fn parent_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcCurveSegment::ParentCurve)
    }
}

/// The entity `IfcCurveStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcCurveStyle::curve_font]
/// 3. [IfcCurveStyle::curve_width]
/// 4. [IfcCurveStyle::curve_colour]
/// 5. [IfcCurveStyle::model_or_draughting]
pub struct IfcCurveStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcCurveStyle: IfcPresentationStyle, []);
support::attributes!(IfcCurveStyle<'m>;
    CURVE_FONT: IfcCurveFontOrScaledCurveFontSelect<'m> = CurveFont,
    CURVE_WIDTH: IfcSizeSelect<'m> = CurveWidth, CURVE_COLOUR: IfcColour<'m> = CurveColour,
    MODEL_OR_DRAUGHTING: IfcBoolean = ModelOrDraughting);

impl<'m> IfcCurveStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `CurveFont : OPTIONAL IfcCurveFontOrScaledCurveFontSelect`
    #[inline]
    pub fn curve_font(&self) -> Result<Option<IfcCurveFontOrScaledCurveFontSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveFont)
    }

    /// `CurveWidth : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn curve_width(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveWidth)
    }

    /// `CurveColour : OPTIONAL IfcColour`
    #[inline]
    pub fn curve_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcCurveStyle::CurveColour)
    }

    /// `ModelOrDraughting : OPTIONAL IfcBoolean`
    #[inline]
    pub fn model_or_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcCurveStyle::ModelOrDraughting)
    }

    /// Checks `IfcCurveStyle.IdentifiableCurveStyle`.
    ///
    /// A curve style needs a font, a width or a colour.
    #[inline]
    pub fn check_identifiable_curve_style(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_identifiable_curve_style)
    }

    /// Checks `IfcCurveStyle.MeasureOfWidth`.
    ///
    /// The width must be a positive length or 'by layer'.
    #[inline]
    pub fn check_measure_of_width(&self) -> rt::Outcome {
        support::check(self, ifc_curve_style_measure_of_width)
    }
}

/// A curve style needs a font, a width or a colour.
pub(super) fn ifc_curve_style_identifiable_curve_style(
    this: &Maybe<IfcCurveStyle>,
) -> Logical {
    Logical::from(
        this.curve_font().exists() || this.curve_width().exists()
            || this.curve_colour().exists(),
    )
}

/// The width must be a positive length or 'by layer'.
pub(super) fn ifc_curve_style_measure_of_width(this: &Maybe<IfcCurveStyle>) -> Logical {
    (!this.curve_width().exists()
        || this.curve_width().is_type(ty::IfcPositiveLengthMeasure))
        | (this.curve_width().is_type(ty::IfcDescriptiveMeasure)
            & this.curve_width().equals("by layer"))
}

/// The entity `IfcCurveStyleFont`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFont::name]
/// 2. [IfcCurveStyleFont::pattern_list] (required)
pub struct IfcCurveStyleFont<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFont: IfcPresentationItem, [IfcCurveFontOrScaledCurveFontSelect,
    IfcCurveStyleFontSelect]);
support::attributes!(IfcCurveStyleFont<'m>; NAME: IfcLabel<'m> = Name,
    PATTERN_LIST: rt::List<'m, IfcCurveStyleFontPattern<'m>> = PatternList);

impl<'m> IfcCurveStyleFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        pattern_list: impl rt::Input<rt::List<'m, IfcCurveStyleFontPattern<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCurveStyleFont::PatternList, pattern_list.into_item()),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::Name)
    }

    /// `PatternList : LIST [1:?] OF IfcCurveStyleFontPattern`
    #[inline]
    pub fn pattern_list(&self) -> Result<rt::List<'m, IfcCurveStyleFontPattern<'m>>> {
        support::get(self, attr::IfcCurveStyleFont::PatternList)
    }
}

/// The entity `IfcCurveStyleFontAndScaling`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFontAndScaling::name]
/// 2. [IfcCurveStyleFontAndScaling::curve_style_font] (required)
/// 3. [IfcCurveStyleFontAndScaling::curve_font_scaling] (required)
pub struct IfcCurveStyleFontAndScaling<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontAndScaling: IfcPresentationItem,
    [IfcCurveFontOrScaledCurveFontSelect]);
support::attributes!(IfcCurveStyleFontAndScaling<'m>; NAME: IfcLabel<'m> = Name,
    CURVE_STYLE_FONT: IfcCurveStyleFontSelect<'m> = CurveStyleFont,
    CURVE_FONT_SCALING: IfcPositiveRatioMeasure = CurveFontScaling);

impl<'m> IfcCurveStyleFontAndScaling<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve_style_font: impl rt::Input<IfcCurveStyleFontSelect<'m>>,
        curve_font_scaling: impl rt::Input<IfcPositiveRatioMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontAndScaling::CurveStyleFont,
                curve_style_font.into_item(),
            ),
            (
                attr::IfcCurveStyleFontAndScaling::CurveFontScaling,
                curve_font_scaling.into_item(),
            ),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::Name)
    }

    /// `CurveStyleFont : IfcCurveStyleFontSelect`
    #[inline]
    pub fn curve_style_font(&self) -> Result<IfcCurveStyleFontSelect<'m>> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveStyleFont)
    }

    /// `CurveFontScaling : IfcPositiveRatioMeasure`
    #[inline]
    pub fn curve_font_scaling(&self) -> Result<IfcPositiveRatioMeasure> {
        support::get(self, attr::IfcCurveStyleFontAndScaling::CurveFontScaling)
    }
}

/// The entity `IfcCurveStyleFontPattern`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcCurveStyleFontPattern::visible_segment_length] (required)
/// 2. [IfcCurveStyleFontPattern::invisible_segment_length] (required)
pub struct IfcCurveStyleFontPattern<'m>(IfcPresentationItem<'m>);
support::entity!(IfcCurveStyleFontPattern: IfcPresentationItem, []);
support::attributes!(IfcCurveStyleFontPattern<'m>;
    VISIBLE_SEGMENT_LENGTH: IfcLengthMeasure = VisibleSegmentLength,
    INVISIBLE_SEGMENT_LENGTH: IfcPositiveLengthMeasure = InvisibleSegmentLength);

impl IfcCurveStyleFontPattern<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        visible_segment_length: impl rt::Input<IfcLengthMeasure>,
        invisible_segment_length: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcCurveStyleFontPattern::VisibleSegmentLength,
                visible_segment_length.into_item(),
            ),
            (
                attr::IfcCurveStyleFontPattern::InvisibleSegmentLength,
                invisible_segment_length.into_item(),
            ),
        ])
    }

    /// `VisibleSegmentLength : IfcLengthMeasure`
    #[inline]
    pub fn visible_segment_length(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::VisibleSegmentLength)
    }

    /// `InvisibleSegmentLength : IfcPositiveLengthMeasure`
    #[inline]
    pub fn invisible_segment_length(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCurveStyleFontPattern::InvisibleSegmentLength)
    }

    /// Checks `IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero`.
    ///
    /// The visible length cannot be negative.
    #[inline]
    pub fn check_visible_length_greater_equal_zero(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_curve_style_font_pattern_visible_length_greater_equal_zero,
        )
    }
}

/// The visible length cannot be negative.
pub(super) fn ifc_curve_style_font_pattern_visible_length_greater_equal_zero(
    this: &Maybe<IfcCurveStyleFontPattern>,
) -> Logical {
    this.visible_segment_length().at_least(0.0)
}

/// The entity `IfcCylindricalSurface`.
///
/// Supertypes: [IfcElementarySurface], [IfcSurface], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcElementarySurface::position] (required)
/// 2. [IfcCylindricalSurface::radius] (required)
///
/// Derived: [IfcSurface::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcCylindricalSurface<'m>(IfcElementarySurface<'m>);
support::entity!(IfcCylindricalSurface: IfcElementarySurface, [IfcSurface,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcCylindricalSurface<'m>; RADIUS: IfcPositiveLengthMeasure = Radius);

impl<'m> IfcCylindricalSurface<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcElementarySurface::Position, position.into_item()),
            (attr::IfcCylindricalSurface::Radius, radius.into_item()),
        ])
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcCylindricalSurface::Radius)
    }
}

/// The entity `IfcDamper`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDamper::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDamper<'m>(IfcFlowController<'m>);
support::entity!(IfcDamper: IfcFlowController, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDamper<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamper<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDamperTypeEnum>> {
        support::get(self, attr::IfcDamper::PredefinedType)
    }

    /// Checks `IfcDamper.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_predefined_type)
    }

    /// Checks `IfcDamper.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDamperType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_damper_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_damper_correct_predefined_type(this: &Maybe<IfcDamper>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDamperType.
pub(super) fn ifc_damper_correct_type_assigned(this: &Maybe<IfcDamper>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDamperType))
}

/// The entity `IfcDamperType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDamperType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDamperType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDamperType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDamperType<'m>; PREDEFINED_TYPE: IfcDamperTypeEnum = PredefinedType);

impl<'m> IfcDamperType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDamperTypeEnum> {
        support::get(self, attr::IfcDamperType::PredefinedType)
    }

    /// Checks `IfcDamperType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_damper_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_damper_type_correct_predefined_type(
    this: &Maybe<IfcDamperType>,
) -> Logical {
    this.predefined_type().differs(IfcDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDeepFoundation`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundation], [IfcPile].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcDeepFoundation<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDeepFoundation: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDeepFoundation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcDeepFoundation.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDeepFoundationType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_deep_foundation_correct_type_assigned)
    }
}

/// If it has a type, that must be an IfcDeepFoundationType.
pub(super) fn ifc_deep_foundation_correct_type_assigned(
    this: &Maybe<IfcDeepFoundation>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDeepFoundationType)
        })
}

/// The entity `IfcDeepFoundationType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCaissonFoundationType], [IfcPileType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDeepFoundationType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDeepFoundationType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDeepFoundationType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDerivedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcMirroredProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcDerivedProfileDef::operator] (required)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcDerivedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcDerivedProfileDef: IfcProfileDef, []);
support::attributes!(IfcDerivedProfileDef<'m>; PARENT_PROFILE: IfcProfileDef<'m> = ParentProfile,
    OPERATOR: IfcCartesianTransformationOperator2D<'m> = Operator, LABEL: IfcLabel<'m> = Label);

impl<'m> IfcDerivedProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
        operator: impl rt::Input<IfcCartesianTransformationOperator2D<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
            (attr::IfcDerivedProfileDef::Operator, operator.into_item()),
        ])
    }

    /// `ParentProfile : IfcProfileDef`
    #[inline]
    pub fn parent_profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::ParentProfile)
    }

    /// `Operator : IfcCartesianTransformationOperator2D`
    #[inline]
    pub fn operator(&self) -> Result<IfcCartesianTransformationOperator2D<'m>> {
        support::get(self, attr::IfcDerivedProfileDef::Operator)
    }

    /// `Label : OPTIONAL IfcLabel`
    #[inline]
    pub fn label(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedProfileDef::Label)
    }

    /// Checks `IfcDerivedProfileDef.InvariantProfileType`.
    ///
    /// It must have the ProfileType of the profile that it comes from.
    #[inline]
    pub fn check_invariant_profile_type(&self) -> rt::Outcome {
        support::check(self, ifc_derived_profile_def_invariant_profile_type)
    }
}

/// It must have the ProfileType of the profile that it comes from.
pub(super) fn ifc_derived_profile_def_invariant_profile_type(
    this: &Maybe<IfcDerivedProfileDef>,
) -> Logical {
    this.profile_type().equals(this.parent_profile().profile_type())
}

/// The entity `IfcDerivedUnit`.
///
/// Attributes:
/// 1. [IfcDerivedUnit::elements] (required)
/// 2. [IfcDerivedUnit::unit_type] (required)
/// 3. [IfcDerivedUnit::user_defined_type]
/// 4. [IfcDerivedUnit::name]
///
/// Derived: [IfcDerivedUnit::dimensions].
pub struct IfcDerivedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnit, [IfcUnit]);
support::attributes!(IfcDerivedUnit<'m>;
    ELEMENTS: rt::List<'m, IfcDerivedUnitElement<'m>> = Elements,
    UNIT_TYPE: IfcDerivedUnitEnum = UnitType, USER_DEFINED_TYPE: IfcLabel<'m> = UserDefinedType,
    NAME: IfcLabel<'m> = Name);

impl<'m> IfcDerivedUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcDerivedUnitElement<'m>>>,
        unit_type: impl rt::Input<IfcDerivedUnitEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnit::Elements, elements.into_item()),
            (attr::IfcDerivedUnit::UnitType, unit_type.into_item()),
        ])
    }

    /// `Elements : SET [1:?] OF IfcDerivedUnitElement`
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcDerivedUnitElement<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Elements)
    }

    /// `UnitType : IfcDerivedUnitEnum`
    #[inline]
    pub fn unit_type(&self) -> Result<IfcDerivedUnitEnum> {
        support::get(self, attr::IfcDerivedUnit::UnitType)
    }

    /// `UserDefinedType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::UserDefinedType)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Name)
    }

    /// Derived: `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<Option<IfcDimensionalExponents<'m>>> {
        support::get(self, attr::IfcDerivedUnit::Dimensions)
    }

    /// Checks `IfcDerivedUnit.WR1`.
    ///
    /// A derived unit needs several elements, or one whose exponent is not 1.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr1)
    }

    /// Checks `IfcDerivedUnit.WR2`.
    ///
    /// A UnitType of USERDEFINED needs a UserDefinedType.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_derived_unit_wr2)
    }
}

/// Derives `Dimensions`.
pub(super) fn ifc_derived_unit_dimensions<'m>(
    this: &Maybe<'m, IfcDerivedUnit<'m>>,
) -> Maybe<'m, IfcDimensionalExponents<'m>> {
    functions::ifc_derive_dimensional_exponents(&this.elements())
}

/// A derived unit needs several elements, or one whose exponent is not 1.
pub(super) fn ifc_derived_unit_wr1(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.elements().sizeof().greater(1)
        | (this.elements().sizeof().equals(1)
            & this.elements().at(1).exponent().differs(1))
}

/// A UnitType of USERDEFINED needs a UserDefinedType.
pub(super) fn ifc_derived_unit_wr2(this: &Maybe<IfcDerivedUnit>) -> Logical {
    this.unit_type().differs(IfcDerivedUnitEnum::Userdefined)
        | (this.unit_type().equals(IfcDerivedUnitEnum::Userdefined)
            & this.user_defined_type().exists())
}

/// The entity `IfcDerivedUnitElement`.
///
/// Attributes:
/// 1. [IfcDerivedUnitElement::unit] (required)
/// 2. [IfcDerivedUnitElement::exponent] (required)
pub struct IfcDerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(IfcDerivedUnitElement, []);
support::attributes!(IfcDerivedUnitElement<'m>; UNIT: IfcNamedUnit<'m> = Unit,
    EXPONENT: i64 = Exponent);

impl<'m> IfcDerivedUnitElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        unit: impl rt::Input<IfcNamedUnit<'m>>,
        exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDerivedUnitElement::Unit, unit.into_item()),
            (attr::IfcDerivedUnitElement::Exponent, exponent.into_item()),
        ])
    }

    /// `Unit : IfcNamedUnit`
    #[inline]
    pub fn unit(&self) -> Result<IfcNamedUnit<'m>> {
        support::get(self, attr::IfcDerivedUnitElement::Unit)
    }

    /// `Exponent : INTEGER`
    #[inline]
    pub fn exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDerivedUnitElement::Exponent)
    }
}

/// The entity `IfcDimensionalExponents`.
///
/// Attributes:
/// 1. [IfcDimensionalExponents::length_exponent] (required)
/// 2. [IfcDimensionalExponents::mass_exponent] (required)
/// 3. [IfcDimensionalExponents::time_exponent] (required)
/// 4. [IfcDimensionalExponents::electric_current_exponent] (required)
/// 5. [IfcDimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [IfcDimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [IfcDimensionalExponents::luminous_intensity_exponent] (required)
pub struct IfcDimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(IfcDimensionalExponents, []);
support::attributes!(IfcDimensionalExponents<'m>; LENGTH_EXPONENT: i64 = LengthExponent,
    MASS_EXPONENT: i64 = MassExponent, TIME_EXPONENT: i64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: i64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: i64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: i64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: i64 = LuminousIntensityExponent);

impl IfcDimensionalExponents<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        length_exponent: impl rt::Input<i64>,
        mass_exponent: impl rt::Input<i64>,
        time_exponent: impl rt::Input<i64>,
        electric_current_exponent: impl rt::Input<i64>,
        thermodynamic_temperature_exponent: impl rt::Input<i64>,
        amount_of_substance_exponent: impl rt::Input<i64>,
        luminous_intensity_exponent: impl rt::Input<i64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDimensionalExponents::LengthExponent, length_exponent.into_item()),
            (attr::IfcDimensionalExponents::MassExponent, mass_exponent.into_item()),
            (attr::IfcDimensionalExponents::TimeExponent, time_exponent.into_item()),
            (
                attr::IfcDimensionalExponents::ElectricCurrentExponent,
                electric_current_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
                thermodynamic_temperature_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::AmountOfSubstanceExponent,
                amount_of_substance_exponent.into_item(),
            ),
            (
                attr::IfcDimensionalExponents::LuminousIntensityExponent,
                luminous_intensity_exponent.into_item(),
            ),
        ])
    }

    /// `LengthExponent : INTEGER`
    #[inline]
    pub fn length_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LengthExponent)
    }

    /// `MassExponent : INTEGER`
    #[inline]
    pub fn mass_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::MassExponent)
    }

    /// `TimeExponent : INTEGER`
    #[inline]
    pub fn time_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::TimeExponent)
    }

    /// `ElectricCurrentExponent : INTEGER`
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::ElectricCurrentExponent)
    }

    /// `ThermodynamicTemperatureExponent : INTEGER`
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<i64> {
        support::get(
            self,
            attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent,
        )
    }

    /// `AmountOfSubstanceExponent : INTEGER`
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::AmountOfSubstanceExponent)
    }

    /// `LuminousIntensityExponent : INTEGER`
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<i64> {
        support::get(self, attr::IfcDimensionalExponents::LuminousIntensityExponent)
    }
}

/// The entity `IfcDirection`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcDirection::direction_ratios] (required)
///
/// Derived: [IfcDirection::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcDirection<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcDirection: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcGridPlacementDirectionSelect, IfcVectorOrDirection]);
support::attributes!(IfcDirection<'m>; DIRECTION_RATIOS: rt::List<'m, IfcReal> = DirectionRatios);

impl<'m> IfcDirection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        direction_ratios: impl rt::Input<rt::List<'m, IfcReal>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDirection::DirectionRatios, direction_ratios.into_item()),
        ])
    }

    /// `DirectionRatios : LIST [2:3] OF IfcReal`
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, IfcReal>> {
        support::get(self, attr::IfcDirection::DirectionRatios)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcDirection::Dim)
    }

    /// Checks `IfcDirection.MagnitudeGreaterZero`.
    ///
    /// A direction cannot be all zeros.
    #[inline]
    pub fn check_magnitude_greater_zero(&self) -> rt::Outcome {
        support::check(self, ifc_direction_magnitude_greater_zero)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_direction_dim<'m>(
    this: &Maybe<'m, IfcDirection<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.direction_ratios().hiindex()).named(ty::IfcDimensionCount)
}

/// A direction cannot be all zeros.
pub(super) fn ifc_direction_magnitude_greater_zero(
    this: &Maybe<IfcDirection>,
) -> Logical {
    this.direction_ratios().any(|tmp| tmp.differs(0.0))
}

/// The abstract entity `IfcDirectrixCurveSweptAreaSolid`.
///
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcFixedReferenceSweptAreaSolid], [IfcSurfaceCurveSweptAreaSolid].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcDirectrixCurveSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcDirectrixCurveSweptAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcDirectrixCurveSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcCurveMeasureSelect = StartParam, END_PARAM: IfcCurveMeasureSelect = EndParam);

impl<'m> IfcDirectrixCurveSweptAreaSolid<'m> {
    /// `Directrix : IfcCurve`
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::Directrix)
    }

    /// `StartParam : OPTIONAL IfcCurveMeasureSelect`
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::StartParam)
    }

    /// `EndParam : OPTIONAL IfcCurveMeasureSelect`
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcCurveMeasureSelect>> {
        support::get(self, attr::IfcDirectrixCurveSweptAreaSolid::EndParam)
    }

    /// Checks `IfcDirectrixCurveSweptAreaSolid.DirectrixBounded`.
    ///
    /// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
    #[inline]
    pub fn check_directrix_bounded(&self) -> rt::Outcome {
        support::check(self, ifc_directrix_curve_swept_area_solid_directrix_bounded)
    }
}

/// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
pub(super) fn ifc_directrix_curve_swept_area_solid_directrix_bounded(
    this: &Maybe<IfcDirectrixCurveSweptAreaSolid>,
) -> Logical {
    (this.start_param().exists() && this.end_param().exists())
        | this
            .directrix()
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

/// The entity `IfcDirectrixDerivedReferenceSweptAreaSolid`.
///
/// Supertypes: [IfcFixedReferenceSweptAreaSolid], [IfcDirectrixCurveSweptAreaSolid],
/// [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcDirectrixCurveSweptAreaSolid::directrix] (required)
/// 4. [IfcDirectrixCurveSweptAreaSolid::start_param]
/// 5. [IfcDirectrixCurveSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcDirectrixCurveSweptAreaSolid], [IfcSweptAreaSolid].
pub struct IfcDirectrixDerivedReferenceSweptAreaSolid<'m>(
    IfcFixedReferenceSweptAreaSolid<'m>,
);
support::entity!(IfcDirectrixDerivedReferenceSweptAreaSolid: IfcFixedReferenceSweptAreaSolid,
    [IfcDirectrixCurveSweptAreaSolid, IfcSweptAreaSolid, IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);

impl<'m> IfcDirectrixDerivedReferenceSweptAreaSolid<'m> {
    /// A draft with the required attributes.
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
}

/// The entity `IfcDiscreteAccessory`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDiscreteAccessory::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDiscreteAccessory<'m>(IfcElementComponent<'m>);
support::entity!(IfcDiscreteAccessory: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDiscreteAccessory<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDiscreteAccessoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDiscreteAccessoryTypeEnum>> {
        support::get(self, attr::IfcDiscreteAccessory::PredefinedType)
    }

    /// Checks `IfcDiscreteAccessory.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_predefined_type)
    }

    /// Checks `IfcDiscreteAccessory.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDiscreteAccessoryType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_discrete_accessory_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDiscreteAccessoryType.
pub(super) fn ifc_discrete_accessory_correct_type_assigned(
    this: &Maybe<IfcDiscreteAccessory>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDiscreteAccessoryType)
        })
}

/// The entity `IfcDiscreteAccessoryType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDiscreteAccessoryType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDiscreteAccessoryType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcDiscreteAccessoryType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDiscreteAccessoryType<'m>;
    PREDEFINED_TYPE: IfcDiscreteAccessoryTypeEnum = PredefinedType);

impl<'m> IfcDiscreteAccessoryType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDiscreteAccessoryTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDiscreteAccessoryType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDiscreteAccessoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDiscreteAccessoryTypeEnum> {
        support::get(self, attr::IfcDiscreteAccessoryType::PredefinedType)
    }

    /// Checks `IfcDiscreteAccessoryType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_discrete_accessory_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_discrete_accessory_type_correct_predefined_type(
    this: &Maybe<IfcDiscreteAccessoryType>,
) -> Logical {
    this.predefined_type().differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionBoard`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionBoard::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcDistributionBoard: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoard<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionBoardTypeEnum>> {
        support::get(self, attr::IfcDistributionBoard::PredefinedType)
    }

    /// Checks `IfcDistributionBoard.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_correct_predefined_type)
    }

    /// Checks `IfcDistributionBoard.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDistributionBoardType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_board_correct_predefined_type(
    this: &Maybe<IfcDistributionBoard>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDistributionBoardTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionBoardTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDistributionBoardType.
pub(super) fn ifc_distribution_board_correct_type_assigned(
    this: &Maybe<IfcDistributionBoard>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcDistributionBoardType)
        })
}

/// The entity `IfcDistributionBoardType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDistributionBoardType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcDistributionBoardType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcDistributionBoardType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionBoardTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDistributionBoardType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionBoardTypeEnum> {
        support::get(self, attr::IfcDistributionBoardType::PredefinedType)
    }

    /// Checks `IfcDistributionBoardType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_board_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_distribution_board_type_correct_predefined_type(
    this: &Maybe<IfcDistributionBoardType>,
) -> Logical {
    this.predefined_type().differs(IfcDistributionBoardTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionBoardTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionChamberElement`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDistributionChamberElement::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionChamberElement<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcDistributionChamberElement: IfcDistributionFlowElement,
    [IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionChamberElement<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDistributionChamberElementTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcDistributionChamberElementTypeEnum>> {
        support::get(self, attr::IfcDistributionChamberElement::PredefinedType)
    }

    /// Checks `IfcDistributionChamberElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_predefined_type)
    }

    /// Checks `IfcDistributionChamberElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDistributionChamberElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_chamber_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_chamber_element_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDistributionChamberElementType.
pub(super) fn ifc_distribution_chamber_element_correct_type_assigned(
    this: &Maybe<IfcDistributionChamberElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcDistributionChamberElementType)
        })
}

/// The entity `IfcDistributionChamberElementType`.
///
/// Supertypes: [IfcDistributionFlowElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDistributionChamberElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionChamberElementType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcDistributionChamberElementType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDistributionChamberElementType<'m>;
    PREDEFINED_TYPE: IfcDistributionChamberElementTypeEnum = PredefinedType);

impl<'m> IfcDistributionChamberElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDistributionChamberElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcDistributionChamberElementType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcDistributionChamberElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDistributionChamberElementTypeEnum> {
        support::get(self, attr::IfcDistributionChamberElementType::PredefinedType)
    }

    /// Checks `IfcDistributionChamberElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_distribution_chamber_element_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_distribution_chamber_element_type_correct_predefined_type(
    this: &Maybe<IfcDistributionChamberElementType>,
) -> Logical {
    this.predefined_type().differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDistributionCircuit`.
///
/// Supertypes: [IfcDistributionSystem], [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcDistributionSystem], [IfcObject].
pub struct IfcDistributionCircuit<'m>(IfcDistributionSystem<'m>);
support::entity!(IfcDistributionCircuit: IfcDistributionSystem, [IfcSystem, IfcGroup, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionCircuit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionControlElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuator], [IfcAlarm], [IfcController], [IfcFlowInstrument],
/// [IfcProtectiveDeviceTrippingUnit], [IfcSensor], [IfcUnitaryControlElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcDistributionControlElement::assigned_to_flow_element].
///
/// Inverses of supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionControlElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionControlElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionControlElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `AssignedToFlowElement : SET [0:1] OF IfcRelFlowControlElements FOR RelatedControlElements`
    #[inline]
    pub fn assigned_to_flow_element(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(
            self,
            attr::IfcDistributionControlElement::AssignedToFlowElement,
        )
    }
}

/// The abstract entity `IfcDistributionControlElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActuatorType], [IfcAlarmType], [IfcControllerType], [IfcFlowInstrumentType],
/// [IfcProtectiveDeviceTrippingUnitType], [IfcSensorType], [IfcUnitaryControlElementType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionControlElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionControlElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElement], [IfcDistributionFlowElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcDistributionElement::has_ports].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionElement<'m>(IfcElement<'m>);
support::entity!(IfcDistributionElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcDistributionElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `HasPorts : SET [0:?] OF IfcRelConnectsPortToElement FOR RelatedElement`
    #[inline]
    pub fn has_ports(&self) -> rt::Inverse<'m, IfcRelConnectsPortToElement<'m>> {
        support::inverse(self, attr::IfcDistributionElement::HasPorts)
    }
}

/// The entity `IfcDistributionElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionControlElementType], [IfcDistributionFlowElementType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionElementType<'m>(IfcElementType<'m>);
support::entity!(IfcDistributionElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcDistributionFlowElement`.
///
/// Supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElement], [IfcEnergyConversionDevice], [IfcFlowController],
/// [IfcFlowFitting], [IfcFlowMovingDevice], [IfcFlowSegment], [IfcFlowStorageDevice],
/// [IfcFlowTerminal], [IfcFlowTreatmentDevice].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcDistributionFlowElement::has_control_elements].
///
/// Inverses of supertypes: [IfcDistributionElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionFlowElement<'m>(IfcDistributionElement<'m>);
support::entity!(IfcDistributionFlowElement: IfcDistributionElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcDistributionFlowElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `HasControlElements : SET [0:1] OF IfcRelFlowControlElements FOR RelatingFlowElement`
    #[inline]
    pub fn has_control_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelFlowControlElements<'m>> {
        support::inverse(self, attr::IfcDistributionFlowElement::HasControlElements)
    }
}

/// The abstract entity `IfcDistributionFlowElementType`.
///
/// Supertypes: [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionChamberElementType], [IfcEnergyConversionDeviceType],
/// [IfcFlowControllerType], [IfcFlowFittingType], [IfcFlowMovingDeviceType], [IfcFlowSegmentType],
/// [IfcFlowStorageDeviceType], [IfcFlowTerminalType], [IfcFlowTreatmentDeviceType].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDistributionFlowElementType<'m>(IfcDistributionElementType<'m>);
support::entity!(IfcDistributionFlowElementType: IfcDistributionElementType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcDistributionPort`.
///
/// Supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcDistributionPort::flow_direction]
/// 9. [IfcDistributionPort::predefined_type]
/// 10. [IfcDistributionPort::system_type]
///
/// Inverses of supertypes: [IfcPort], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDistributionPort<'m>(IfcPort<'m>);
support::entity!(IfcDistributionPort: IfcPort, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionPort<'m>; FLOW_DIRECTION: IfcFlowDirectionEnum = FlowDirection,
    PREDEFINED_TYPE: IfcDistributionPortTypeEnum = PredefinedType,
    SYSTEM_TYPE: IfcDistributionSystemEnum = SystemType);

impl<'m> IfcDistributionPort<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `FlowDirection : OPTIONAL IfcFlowDirectionEnum`
    #[inline]
    pub fn flow_direction(&self) -> Result<Option<IfcFlowDirectionEnum>> {
        support::get(self, attr::IfcDistributionPort::FlowDirection)
    }

    /// `PredefinedType : OPTIONAL IfcDistributionPortTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionPortTypeEnum>> {
        support::get(self, attr::IfcDistributionPort::PredefinedType)
    }

    /// `SystemType : OPTIONAL IfcDistributionSystemEnum`
    #[inline]
    pub fn system_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionPort::SystemType)
    }
}

/// The entity `IfcDistributionSystem`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDistributionCircuit].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcDistributionSystem::long_name]
/// 7. [IfcDistributionSystem::predefined_type]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcDistributionSystem<'m>(IfcSystem<'m>);
support::entity!(IfcDistributionSystem: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDistributionSystem<'m>; LONG_NAME: IfcLabel<'m> = LongName,
    PREDEFINED_TYPE: IfcDistributionSystemEnum = PredefinedType);

impl<'m> IfcDistributionSystem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDistributionSystem::LongName)
    }

    /// `PredefinedType : OPTIONAL IfcDistributionSystemEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDistributionSystemEnum>> {
        support::get(self, attr::IfcDistributionSystem::PredefinedType)
    }

    /// Checks `IfcDistributionSystem.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_distribution_system_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_distribution_system_correct_predefined_type(
    this: &Maybe<IfcDistributionSystem>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDistributionSystemEnum::Userdefined)
        | (this.predefined_type().equals(IfcDistributionSystemEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcDocumentInformation`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes:
/// 1. [IfcDocumentInformation::identification] (required)
/// 2. [IfcDocumentInformation::name] (required)
/// 3. [IfcDocumentInformation::description]
/// 4. [IfcDocumentInformation::location]
/// 5. [IfcDocumentInformation::purpose]
/// 6. [IfcDocumentInformation::intended_use]
/// 7. [IfcDocumentInformation::scope]
/// 8. [IfcDocumentInformation::revision]
/// 9. [IfcDocumentInformation::document_owner]
/// 10. [IfcDocumentInformation::editors]
/// 11. [IfcDocumentInformation::creation_time]
/// 12. [IfcDocumentInformation::last_revision_time]
/// 13. [IfcDocumentInformation::electronic_format]
/// 14. [IfcDocumentInformation::valid_from]
/// 15. [IfcDocumentInformation::valid_until]
/// 16. [IfcDocumentInformation::confidentiality]
/// 17. [IfcDocumentInformation::status]
///
/// Inverses: [IfcDocumentInformation::document_info_for_objects],
/// [IfcDocumentInformation::has_document_references], [IfcDocumentInformation::is_pointed_to],
/// [IfcDocumentInformation::is_pointer].
pub struct IfcDocumentInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcDocumentInformation: IfcExternalInformation, [IfcDocumentSelect]);
support::attributes!(IfcDocumentInformation<'m>;
    IDENTIFICATION: IfcIdentifier<'m> = Identification, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, LOCATION: IfcURIReference<'m> = Location,
    PURPOSE: IfcText<'m> = Purpose, INTENDED_USE: IfcText<'m> = IntendedUse,
    SCOPE: IfcText<'m> = Scope, REVISION: IfcLabel<'m> = Revision,
    DOCUMENT_OWNER: IfcActorSelect<'m> = DocumentOwner,
    EDITORS: rt::List<'m, IfcActorSelect<'m>> = Editors,
    CREATION_TIME: IfcDateTime<'m> = CreationTime,
    LAST_REVISION_TIME: IfcDateTime<'m> = LastRevisionTime,
    ELECTRONIC_FORMAT: IfcIdentifier<'m> = ElectronicFormat, VALID_FROM: IfcDate<'m> = ValidFrom,
    VALID_UNTIL: IfcDate<'m> = ValidUntil,
    CONFIDENTIALITY: IfcDocumentConfidentialityEnum = Confidentiality,
    STATUS: IfcDocumentStatusEnum = Status);

impl<'m> IfcDocumentInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        identification: impl rt::Input<IfcIdentifier<'m>>,
        name: impl rt::Input<IfcLabel<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcDocumentInformation::Identification, identification.into_item()),
            (attr::IfcDocumentInformation::Name, name.into_item()),
        ])
    }

    /// `Identification : IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcDocumentInformation::Identification)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcDocumentInformation::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Description)
    }

    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Location)
    }

    /// `Purpose : OPTIONAL IfcText`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Purpose)
    }

    /// `IntendedUse : OPTIONAL IfcText`
    #[inline]
    pub fn intended_use(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::IntendedUse)
    }

    /// `Scope : OPTIONAL IfcText`
    #[inline]
    pub fn scope(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Scope)
    }

    /// `Revision : OPTIONAL IfcLabel`
    #[inline]
    pub fn revision(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformation::Revision)
    }

    /// `DocumentOwner : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn document_owner(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcDocumentInformation::DocumentOwner)
    }

    /// `Editors : OPTIONAL SET [1:?] OF IfcActorSelect`
    #[inline]
    pub fn editors(&self) -> Result<Option<rt::List<'m, IfcActorSelect<'m>>>> {
        support::get(self, attr::IfcDocumentInformation::Editors)
    }

    /// `CreationTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn creation_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::CreationTime)
    }

    /// `LastRevisionTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn last_revision_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcDocumentInformation::LastRevisionTime)
    }

    /// `ElectronicFormat : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn electronic_format(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ElectronicFormat)
    }

    /// `ValidFrom : OPTIONAL IfcDate`
    #[inline]
    pub fn valid_from(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidFrom)
    }

    /// `ValidUntil : OPTIONAL IfcDate`
    #[inline]
    pub fn valid_until(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcDocumentInformation::ValidUntil)
    }

    /// `Confidentiality : OPTIONAL IfcDocumentConfidentialityEnum`
    #[inline]
    pub fn confidentiality(&self) -> Result<Option<IfcDocumentConfidentialityEnum>> {
        support::get(self, attr::IfcDocumentInformation::Confidentiality)
    }

    /// `Status : OPTIONAL IfcDocumentStatusEnum`
    #[inline]
    pub fn status(&self) -> Result<Option<IfcDocumentStatusEnum>> {
        support::get(self, attr::IfcDocumentInformation::Status)
    }

    /// Inverse: `DocumentInfoForObjects : SET [0:?] OF IfcRelAssociatesDocument FOR RelatingDocument`
    #[inline]
    pub fn document_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::DocumentInfoForObjects)
    }

    /// Inverse: `HasDocumentReferences : SET [0:?] OF IfcDocumentReference FOR ReferencedDocument`
    #[inline]
    pub fn has_document_references(&self) -> rt::Inverse<'m, IfcDocumentReference<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::HasDocumentReferences)
    }

    /// Inverse: `IsPointedTo : SET [0:?] OF IfcDocumentInformationRelationship FOR RelatedDocuments`
    #[inline]
    pub fn is_pointed_to(
        &self,
    ) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointedTo)
    }

    /// Inverse: `IsPointer : SET [0:1] OF IfcDocumentInformationRelationship FOR RelatingDocument`
    #[inline]
    pub fn is_pointer(&self) -> rt::Inverse<'m, IfcDocumentInformationRelationship<'m>> {
        support::inverse(self, attr::IfcDocumentInformation::IsPointer)
    }
}

/// The entity `IfcDocumentInformationRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcDocumentInformationRelationship::relating_document] (required)
/// 4. [IfcDocumentInformationRelationship::related_documents] (required)
/// 5. [IfcDocumentInformationRelationship::relationship_type]
pub struct IfcDocumentInformationRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcDocumentInformationRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcDocumentInformationRelationship<'m>;
    RELATING_DOCUMENT: IfcDocumentInformation<'m> = RelatingDocument,
    RELATED_DOCUMENTS: rt::List<'m, IfcDocumentInformation<'m>> = RelatedDocuments,
    RELATIONSHIP_TYPE: IfcLabel<'m> = RelationshipType);

impl<'m> IfcDocumentInformationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_document: impl rt::Input<IfcDocumentInformation<'m>>,
        related_documents: impl rt::Input<rt::List<'m, IfcDocumentInformation<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcDocumentInformationRelationship::RelatingDocument,
                relating_document.into_item(),
            ),
            (
                attr::IfcDocumentInformationRelationship::RelatedDocuments,
                related_documents.into_item(),
            ),
        ])
    }

    /// `RelatingDocument : IfcDocumentInformation`
    #[inline]
    pub fn relating_document(&self) -> Result<IfcDocumentInformation<'m>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatingDocument)
    }

    /// `RelatedDocuments : SET [1:?] OF IfcDocumentInformation`
    #[inline]
    pub fn related_documents(&self) -> Result<rt::List<'m, IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelatedDocuments)
    }

    /// `RelationshipType : OPTIONAL IfcLabel`
    #[inline]
    pub fn relationship_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDocumentInformationRelationship::RelationshipType)
    }
}

/// The entity `IfcDocumentReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcDocumentReference::description]
/// 5. [IfcDocumentReference::referenced_document]
///
/// Inverses: [IfcDocumentReference::document_ref_for_objects].
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcDocumentReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcDocumentReference: IfcExternalReference, [IfcDocumentSelect]);
support::attributes!(IfcDocumentReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    REFERENCED_DOCUMENT: IfcDocumentInformation<'m> = ReferencedDocument);

impl<'m> IfcDocumentReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcDocumentReference::Description)
    }

    /// `ReferencedDocument : OPTIONAL IfcDocumentInformation`
    #[inline]
    pub fn referenced_document(&self) -> Result<Option<IfcDocumentInformation<'m>>> {
        support::get(self, attr::IfcDocumentReference::ReferencedDocument)
    }

    /// Inverse: `DocumentRefForObjects : SET [0:?] OF IfcRelAssociatesDocument FOR RelatingDocument`
    #[inline]
    pub fn document_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesDocument<'m>> {
        support::inverse(self, attr::IfcDocumentReference::DocumentRefForObjects)
    }

    /// Checks `IfcDocumentReference.WR1`.
    ///
    /// It needs either a Name or a document that it refers to, but not both.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_document_reference_wr1)
    }
}

/// It needs either a Name or a document that it refers to, but not both.
pub(super) fn ifc_document_reference_wr1(this: &Maybe<IfcDocumentReference>) -> Logical {
    Logical::from(this.name().exists() ^ this.referenced_document().exists())
}

/// The entity `IfcDoor`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDoor::overall_height]
/// 10. [IfcDoor::overall_width]
/// 11. [IfcDoor::predefined_type]
/// 12. [IfcDoor::operation_type]
/// 13. [IfcDoor::user_defined_operation_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcDoor<'m>(IfcBuiltElement<'m>);
support::entity!(IfcDoor: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDoor<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallHeight)
    }

    /// `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoor::OverallWidth)
    }

    /// `PredefinedType : OPTIONAL IfcDoorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDoorTypeEnum>> {
        support::get(self, attr::IfcDoor::PredefinedType)
    }

    /// `OperationType : OPTIONAL IfcDoorTypeOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcDoorTypeOperationEnum>> {
        support::get(self, attr::IfcDoor::OperationType)
    }

    /// `UserDefinedOperationType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoor::UserDefinedOperationType)
    }

    /// Checks `IfcDoor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_correct_predefined_type)
    }

    /// Checks `IfcDoor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDoorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_door_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_door_correct_predefined_type(this: &Maybe<IfcDoor>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDoorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDoorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDoorType.
pub(super) fn ifc_door_correct_type_assigned(this: &Maybe<IfcDoor>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDoorType))
}

/// The entity `IfcDoorLiningProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorLiningProperties::lining_depth]
/// 6. [IfcDoorLiningProperties::lining_thickness]
/// 7. [IfcDoorLiningProperties::threshold_depth]
/// 8. [IfcDoorLiningProperties::threshold_thickness]
/// 9. [IfcDoorLiningProperties::transom_thickness]
/// 10. [IfcDoorLiningProperties::transom_offset]
/// 11. [IfcDoorLiningProperties::lining_offset]
/// 12. [IfcDoorLiningProperties::threshold_offset]
/// 13. [IfcDoorLiningProperties::casing_thickness]
/// 14. [IfcDoorLiningProperties::casing_depth]
/// 15. [IfcDoorLiningProperties::shape_aspect_style]
/// 16. [IfcDoorLiningProperties::lining_to_panel_offset_x]
/// 17. [IfcDoorLiningProperties::lining_to_panel_offset_y]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorLiningProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcDoorLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcNonNegativeLengthMeasure = LiningThickness,
    THRESHOLD_DEPTH: IfcPositiveLengthMeasure = ThresholdDepth,
    THRESHOLD_THICKNESS: IfcNonNegativeLengthMeasure = ThresholdThickness,
    TRANSOM_THICKNESS: IfcNonNegativeLengthMeasure = TransomThickness,
    TRANSOM_OFFSET: IfcLengthMeasure = TransomOffset,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    THRESHOLD_OFFSET: IfcLengthMeasure = ThresholdOffset,
    CASING_THICKNESS: IfcPositiveLengthMeasure = CasingThickness,
    CASING_DEPTH: IfcPositiveLengthMeasure = CasingDepth,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcDoorLiningProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningDepth)
    }

    /// `LiningThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningThickness)
    }

    /// `ThresholdDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn threshold_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdDepth)
    }

    /// `ThresholdThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn threshold_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdThickness)
    }

    /// `TransomThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomThickness)
    }

    /// `TransomOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn transom_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::TransomOffset)
    }

    /// `LiningOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningOffset)
    }

    /// `ThresholdOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn threshold_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::ThresholdOffset)
    }

    /// `CasingThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingThickness)
    }

    /// `CasingDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn casing_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::CasingDepth)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorLiningProperties::ShapeAspectStyle)
    }

    /// `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetX)
    }

    /// `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcDoorLiningProperties::LiningToPanelOffsetY)
    }

    /// Checks `IfcDoorLiningProperties.WR31`.
    ///
    /// A LiningDepth needs a LiningThickness.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr31)
    }

    /// Checks `IfcDoorLiningProperties.WR32`.
    ///
    /// A ThresholdDepth needs a ThresholdThickness.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr32)
    }

    /// Checks `IfcDoorLiningProperties.WR33`.
    ///
    /// The transom's offset and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr33)
    }

    /// Checks `IfcDoorLiningProperties.WR34`.
    ///
    /// The casing's depth and thickness must both be given, or neither.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr34)
    }

    /// Checks `IfcDoorLiningProperties.WR35`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_wr35(&self) -> rt::Outcome {
        support::check(self, ifc_door_lining_properties_wr35)
    }
}

/// A LiningDepth needs a LiningThickness.
pub(super) fn ifc_door_lining_properties_wr31(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(!(this.lining_depth().exists() && !this.lining_thickness().exists()))
}

/// A ThresholdDepth needs a ThresholdThickness.
pub(super) fn ifc_door_lining_properties_wr32(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        !(this.threshold_depth().exists() && !this.threshold_thickness().exists()),
    )
}

/// The transom's offset and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr33(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.transom_offset().exists() && this.transom_thickness().exists())
            ^ (!this.transom_offset().exists() && !this.transom_thickness().exists()),
    )
}

/// The casing's depth and thickness must both be given, or neither.
pub(super) fn ifc_door_lining_properties_wr34(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        (this.casing_depth().exists() && this.casing_thickness().exists())
            ^ (!this.casing_depth().exists() && !this.casing_thickness().exists()),
    )
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_lining_properties_wr35(
    this: &Maybe<IfcDoorLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcDoorType),
    )
}

/// The entity `IfcDoorPanelProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcDoorPanelProperties::panel_depth]
/// 6. [IfcDoorPanelProperties::panel_operation] (required)
/// 7. [IfcDoorPanelProperties::panel_width]
/// 8. [IfcDoorPanelProperties::panel_position] (required)
/// 9. [IfcDoorPanelProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcDoorPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcDoorPanelProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcDoorPanelProperties<'m>;
    PANEL_DEPTH: IfcPositiveLengthMeasure = PanelDepth,
    PANEL_OPERATION: IfcDoorPanelOperationEnum = PanelOperation,
    PANEL_WIDTH: IfcNormalisedRatioMeasure = PanelWidth,
    PANEL_POSITION: IfcDoorPanelPositionEnum = PanelPosition,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcDoorPanelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        panel_operation: impl rt::Input<IfcDoorPanelOperationEnum>,
        panel_position: impl rt::Input<IfcDoorPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorPanelProperties::PanelOperation, panel_operation.into_item()),
            (attr::IfcDoorPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// `PanelDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn panel_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelDepth)
    }

    /// `PanelOperation : IfcDoorPanelOperationEnum`
    #[inline]
    pub fn panel_operation(&self) -> Result<IfcDoorPanelOperationEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelOperation)
    }

    /// `PanelWidth : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn panel_width(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcDoorPanelProperties::PanelWidth)
    }

    /// `PanelPosition : IfcDoorPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcDoorPanelPositionEnum> {
        support::get(self, attr::IfcDoorPanelProperties::PanelPosition)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcDoorPanelProperties::ShapeAspectStyle)
    }

    /// Checks `IfcDoorPanelProperties.ApplicableToType`.
    ///
    /// These properties must belong to a door type or style.
    #[inline]
    pub fn check_applicable_to_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_panel_properties_applicable_to_type)
    }
}

/// These properties must belong to a door type or style.
pub(super) fn ifc_door_panel_properties_applicable_to_type(
    this: &Maybe<IfcDoorPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcDoorType),
    )
}

/// The entity `IfcDoorType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDoorType::predefined_type] (required)
/// 11. [IfcDoorType::operation_type] (required)
/// 12. [IfcDoorType::parameter_takes_precedence]
/// 13. [IfcDoorType::user_defined_operation_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDoorType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcDoorType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDoorType<'m>; PREDEFINED_TYPE: IfcDoorTypeEnum = PredefinedType,
    OPERATION_TYPE: IfcDoorTypeOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_OPERATION_TYPE: IfcLabel<'m> = UserDefinedOperationType);

impl<'m> IfcDoorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDoorTypeEnum>,
        operation_type: impl rt::Input<IfcDoorTypeOperationEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDoorType::PredefinedType, predefined_type.into_item()),
            (attr::IfcDoorType::OperationType, operation_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDoorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDoorTypeEnum> {
        support::get(self, attr::IfcDoorType::PredefinedType)
    }

    /// `OperationType : IfcDoorTypeOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcDoorTypeOperationEnum> {
        support::get(self, attr::IfcDoorType::OperationType)
    }

    /// `ParameterTakesPrecedence : OPTIONAL IfcBoolean`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcDoorType::ParameterTakesPrecedence)
    }

    /// `UserDefinedOperationType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_operation_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcDoorType::UserDefinedOperationType)
    }

    /// Checks `IfcDoorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_door_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_door_type_correct_predefined_type(
    this: &Maybe<IfcDoorType>,
) -> Logical {
    this.predefined_type().differs(IfcDoorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDoorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDraughtingPreDefinedColour`.
///
/// Supertypes: [IfcPreDefinedColour], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedColour<'m>(IfcPreDefinedColour<'m>);
support::entity!(IfcDraughtingPreDefinedColour: IfcPreDefinedColour, [IfcPreDefinedItem,
    IfcPresentationItem]);

impl<'m> IfcDraughtingPreDefinedColour<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedColour.PreDefinedColourNames`.
    ///
    /// The Name must be one of the eight basic colours in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_colour_names(&self) -> rt::Outcome {
        support::check(self, ifc_draughting_pre_defined_colour_pre_defined_colour_names)
    }
}

/// The Name must be one of the eight basic colours in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_colour_pre_defined_colour_names(
    this: &Maybe<IfcDraughtingPreDefinedColour>,
) -> Logical {
    this.name()
        .is_among([
            "black",
            "red",
            "green",
            "blue",
            "yellow",
            "magenta",
            "cyan",
            "white",
            "by layer",
        ])
}

/// The entity `IfcDraughtingPreDefinedCurveFont`.
///
/// Supertypes: [IfcPreDefinedCurveFont], [IfcPreDefinedItem], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
pub struct IfcDraughtingPreDefinedCurveFont<'m>(IfcPreDefinedCurveFont<'m>);
support::entity!(IfcDraughtingPreDefinedCurveFont: IfcPreDefinedCurveFont, [IfcPreDefinedItem,
    IfcPresentationItem]);

impl<'m> IfcDraughtingPreDefinedCurveFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcPreDefinedItem::Name, name.into_item())])
    }

    /// Checks `IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames`.
    ///
    /// The Name must be one of the five standard line types in lower case, or 'by layer'.
    #[inline]
    pub fn check_pre_defined_curve_font_names(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names,
        )
    }
}

/// The Name must be one of the five standard line types in lower case, or 'by layer'.
pub(super) fn ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names(
    this: &Maybe<IfcDraughtingPreDefinedCurveFont>,
) -> Logical {
    this.name()
        .is_among([
            "continuous",
            "chain",
            "chain double dash",
            "dashed",
            "dotted",
            "by layer",
        ])
}

/// The entity `IfcDuctFitting`.
///
/// Supertypes: [IfcFlowFitting], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDuctFitting::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctFitting<'m>(IfcFlowFitting<'m>);
support::entity!(IfcDuctFitting: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctFitting<'m>; PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFitting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctFittingTypeEnum>> {
        support::get(self, attr::IfcDuctFitting::PredefinedType)
    }

    /// Checks `IfcDuctFitting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_predefined_type)
    }

    /// Checks `IfcDuctFitting.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctFittingType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_fitting_correct_predefined_type(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctFittingType.
pub(super) fn ifc_duct_fitting_correct_type_assigned(
    this: &Maybe<IfcDuctFitting>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctFittingType))
}

/// The entity `IfcDuctFittingType`.
///
/// Supertypes: [IfcFlowFittingType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctFittingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctFittingType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcDuctFittingType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctFittingType<'m>;
    PREDEFINED_TYPE: IfcDuctFittingTypeEnum = PredefinedType);

impl<'m> IfcDuctFittingType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctFittingTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctFittingType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctFittingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctFittingTypeEnum> {
        support::get(self, attr::IfcDuctFittingType::PredefinedType)
    }

    /// Checks `IfcDuctFittingType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_fitting_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_fitting_type_correct_predefined_type(
    this: &Maybe<IfcDuctFittingType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctFittingTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSegment`.
///
/// Supertypes: [IfcFlowSegment], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDuctSegment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctSegment<'m>(IfcFlowSegment<'m>);
support::entity!(IfcDuctSegment: IfcFlowSegment, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctSegment<'m>; PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSegmentTypeEnum>> {
        support::get(self, attr::IfcDuctSegment::PredefinedType)
    }

    /// Checks `IfcDuctSegment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_predefined_type)
    }

    /// Checks `IfcDuctSegment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSegmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_segment_correct_predefined_type(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSegmentType.
pub(super) fn ifc_duct_segment_correct_type_assigned(
    this: &Maybe<IfcDuctSegment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSegmentType))
}

/// The entity `IfcDuctSegmentType`.
///
/// Supertypes: [IfcFlowSegmentType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctSegmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSegmentType<'m>(IfcFlowSegmentType<'m>);
support::entity!(IfcDuctSegmentType: IfcFlowSegmentType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSegmentType<'m>;
    PREDEFINED_TYPE: IfcDuctSegmentTypeEnum = PredefinedType);

impl<'m> IfcDuctSegmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSegmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSegmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSegmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSegmentTypeEnum> {
        support::get(self, attr::IfcDuctSegmentType::PredefinedType)
    }

    /// Checks `IfcDuctSegmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_segment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_segment_type_correct_predefined_type(
    this: &Maybe<IfcDuctSegmentType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSegmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcDuctSilencer`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcDuctSilencer::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcDuctSilencer<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcDuctSilencer: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcDuctSilencer<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencer<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcDuctSilencerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcDuctSilencerTypeEnum>> {
        support::get(self, attr::IfcDuctSilencer::PredefinedType)
    }

    /// Checks `IfcDuctSilencer.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_predefined_type)
    }

    /// Checks `IfcDuctSilencer.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcDuctSilencerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_duct_silencer_correct_predefined_type(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcDuctSilencerType.
pub(super) fn ifc_duct_silencer_correct_type_assigned(
    this: &Maybe<IfcDuctSilencer>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcDuctSilencerType))
}

/// The entity `IfcDuctSilencerType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcDuctSilencerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcDuctSilencerType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcDuctSilencerType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcDuctSilencerType<'m>;
    PREDEFINED_TYPE: IfcDuctSilencerTypeEnum = PredefinedType);

impl<'m> IfcDuctSilencerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcDuctSilencerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcDuctSilencerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcDuctSilencerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcDuctSilencerTypeEnum> {
        support::get(self, attr::IfcDuctSilencerType::PredefinedType)
    }

    /// Checks `IfcDuctSilencerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_duct_silencer_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_duct_silencer_type_correct_predefined_type(
    this: &Maybe<IfcDuctSilencerType>,
) -> Logical {
    this.predefined_type().differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcDuctSilencerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcEarthworksCut`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEarthworksCut::predefined_type]
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcProduct],
/// [IfcObject].
pub struct IfcEarthworksCut<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcEarthworksCut: IfcFeatureElementSubtraction, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEarthworksCut<'m>;
    PREDEFINED_TYPE: IfcEarthworksCutTypeEnum = PredefinedType);

impl<'m> IfcEarthworksCut<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEarthworksCutTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEarthworksCutTypeEnum>> {
        support::get(self, attr::IfcEarthworksCut::PredefinedType)
    }

    /// Checks `IfcEarthworksCut.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_earthworks_cut_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_earthworks_cut_correct_predefined_type(
    this: &Maybe<IfcEarthworksCut>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEarthworksCutTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEarthworksCutTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcEarthworksElement`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcEarthworksFill], [IfcReinforcedSoil].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcEarthworksElement<'m>(IfcBuiltElement<'m>);
support::entity!(IfcEarthworksElement: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcEarthworksElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcEarthworksFill`.
///
/// Supertypes: [IfcEarthworksElement], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcEarthworksFill::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcEarthworksFill<'m>(IfcEarthworksElement<'m>);
support::entity!(IfcEarthworksFill: IfcEarthworksElement, [IfcBuiltElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcEarthworksFill<'m>;
    PREDEFINED_TYPE: IfcEarthworksFillTypeEnum = PredefinedType);

impl<'m> IfcEarthworksFill<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcEarthworksFillTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcEarthworksFillTypeEnum>> {
        support::get(self, attr::IfcEarthworksFill::PredefinedType)
    }

    /// Checks `IfcEarthworksFill.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_earthworks_fill_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_earthworks_fill_correct_predefined_type(
    this: &Maybe<IfcEarthworksFill>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcEarthworksFillTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcEarthworksFillTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcEdge`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeCurve], [IfcOrientedEdge], [IfcSubedge].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdge<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcEdge: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcEdge<'m>; EDGE_START: IfcVertex<'m> = EdgeStart,
    EDGE_END: IfcVertex<'m> = EdgeEnd);

impl<'m> IfcEdge<'m> {
    /// A draft with the required attributes.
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

    /// `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeStart)
    }

    /// `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcEdge::EdgeEnd)
    }
}

/// The entity `IfcEdgeCurve`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdge::edge_start] (required)
/// 2. [IfcEdge::edge_end] (required)
/// 3. [IfcEdgeCurve::edge_geometry] (required)
/// 4. [IfcEdgeCurve::same_sense] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeCurve<'m>(IfcEdge<'m>);
support::entity!(IfcEdgeCurve: IfcEdge, [IfcTopologicalRepresentationItem, IfcRepresentationItem,
    IfcCurveOrEdgeCurve]);
support::attributes!(IfcEdgeCurve<'m>; EDGE_GEOMETRY: IfcCurve<'m> = EdgeGeometry,
    SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcEdgeCurve<'m> {
    /// A draft with the required attributes.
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

    /// `EdgeGeometry : IfcCurve`
    #[inline]
    pub fn edge_geometry(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcEdgeCurve::EdgeGeometry)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcEdgeCurve::SameSense)
    }
}

/// The entity `IfcEdgeLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcEdgeLoop::edge_list] (required)
///
/// Derived: [IfcEdgeLoop::ne_].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcEdgeLoop<'m>(IfcLoop<'m>);
support::entity!(IfcEdgeLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcEdgeLoop<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcEdgeLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcEdgeLoop::EdgeList, edge_list.into_item())])
    }

    /// `EdgeList : LIST [1:?] OF IfcOrientedEdge`
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcEdgeLoop::EdgeList)
    }

    /// Derived: `Ne : IfcInteger`
    #[inline]
    pub fn ne_(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcEdgeLoop::Ne)
    }

    /// Checks `IfcEdgeLoop.IsClosed`.
    ///
    /// The last edge must end at the vertex where the first begins.
    #[inline]
    pub fn check_is_closed(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_closed)
    }

    /// Checks `IfcEdgeLoop.IsContinuous`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_edge_loop_is_continuous)
    }
}

/// Derives `Ne`.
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
    functions::ifc_loop_head_to_tail(this)
}

/// The entity `IfcElectricAppliance`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcElectricAppliance: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricAppliance<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricAppliance<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricApplianceTypeEnum>> {
        support::get(self, attr::IfcElectricAppliance::PredefinedType)
    }

    /// Checks `IfcElectricAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_appliance_correct_predefined_type)
    }

    /// Checks `IfcElectricAppliance.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcElectricApplianceType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElectricApplianceType<'m>;
    PREDEFINED_TYPE: IfcElectricApplianceTypeEnum = PredefinedType);

impl<'m> IfcElectricApplianceType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricApplianceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricApplianceTypeEnum> {
        support::get(self, attr::IfcElectricApplianceType::PredefinedType)
    }

    /// Checks `IfcElectricApplianceType.CorrectPredefinedType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricDistributionBoard<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricDistributionBoard: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricDistributionBoard<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoard<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcElectricDistributionBoardTypeEnum>> {
        support::get(self, attr::IfcElectricDistributionBoard::PredefinedType)
    }

    /// Checks `IfcElectricDistributionBoard.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_distribution_board_correct_predefined_type)
    }

    /// Checks `IfcElectricDistributionBoard.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricDistributionBoardType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricDistributionBoardType: IfcFlowControllerType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricDistributionBoardType<'m>;
    PREDEFINED_TYPE: IfcElectricDistributionBoardTypeEnum = PredefinedType);

impl<'m> IfcElectricDistributionBoardType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricDistributionBoardTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricDistributionBoardTypeEnum> {
        support::get(self, attr::IfcElectricDistributionBoardType::PredefinedType)
    }

    /// Checks `IfcElectricDistributionBoardType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_electric_distribution_board_type_correct_predefined_type,
        )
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricFlowStorageDevice<'m>(IfcFlowStorageDevice<'m>);
support::entity!(IfcElectricFlowStorageDevice: IfcFlowStorageDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowStorageDevice<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricFlowStorageDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcElectricFlowStorageDeviceTypeEnum>> {
        support::get(self, attr::IfcElectricFlowStorageDevice::PredefinedType)
    }

    /// Checks `IfcElectricFlowStorageDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_storage_device_correct_predefined_type)
    }

    /// Checks `IfcElectricFlowStorageDevice.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricFlowStorageDeviceType<'m>(IfcFlowStorageDeviceType<'m>);
support::entity!(IfcElectricFlowStorageDeviceType: IfcFlowStorageDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowStorageDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowStorageDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowStorageDeviceType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricFlowStorageDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowStorageDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowStorageDeviceType::PredefinedType)
    }

    /// Checks `IfcElectricFlowStorageDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_electric_flow_storage_device_type_correct_predefined_type,
        )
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

/// The entity `IfcElectricFlowTreatmentDevice`.
///
/// Supertypes: [IfcFlowTreatmentDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcElectricFlowTreatmentDevice::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricFlowTreatmentDevice<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcElectricFlowTreatmentDevice: IfcFlowTreatmentDevice,
    [IfcDistributionFlowElement, IfcDistributionElement, IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowTreatmentDevice<'m>;
    PREDEFINED_TYPE: IfcElectricFlowTreatmentDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowTreatmentDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricFlowTreatmentDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcElectricFlowTreatmentDeviceTypeEnum>> {
        support::get(self, attr::IfcElectricFlowTreatmentDevice::PredefinedType)
    }

    /// Checks `IfcElectricFlowTreatmentDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_treatment_device_correct_predefined_type)
    }

    /// Checks `IfcElectricFlowTreatmentDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcElectricFlowTreatmentDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_electric_flow_treatment_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_electric_flow_treatment_device_correct_predefined_type(
    this: &Maybe<IfcElectricFlowTreatmentDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcElectricFlowTreatmentDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowTreatmentDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcElectricFlowTreatmentDeviceType.
pub(super) fn ifc_electric_flow_treatment_device_correct_type_assigned(
    this: &Maybe<IfcElectricFlowTreatmentDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcElectricFlowTreatmentDeviceType)
        })
}

/// The entity `IfcElectricFlowTreatmentDeviceType`.
///
/// Supertypes: [IfcFlowTreatmentDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcElectricFlowTreatmentDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricFlowTreatmentDeviceType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcElectricFlowTreatmentDeviceType: IfcFlowTreatmentDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricFlowTreatmentDeviceType<'m>;
    PREDEFINED_TYPE: IfcElectricFlowTreatmentDeviceTypeEnum = PredefinedType);

impl<'m> IfcElectricFlowTreatmentDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricFlowTreatmentDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricFlowTreatmentDeviceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricFlowTreatmentDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricFlowTreatmentDeviceTypeEnum> {
        support::get(self, attr::IfcElectricFlowTreatmentDeviceType::PredefinedType)
    }

    /// Checks `IfcElectricFlowTreatmentDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_electric_flow_treatment_device_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_electric_flow_treatment_device_type_correct_predefined_type(
    this: &Maybe<IfcElectricFlowTreatmentDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcElectricFlowTreatmentDeviceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcElectricFlowTreatmentDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcElectricGenerator`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricGenerator<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricGenerator: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricGenerator<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGenerator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricGeneratorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricGeneratorTypeEnum>> {
        support::get(self, attr::IfcElectricGenerator::PredefinedType)
    }

    /// Checks `IfcElectricGenerator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_generator_correct_predefined_type)
    }

    /// Checks `IfcElectricGenerator.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricGeneratorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricGeneratorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricGeneratorType<'m>;
    PREDEFINED_TYPE: IfcElectricGeneratorTypeEnum = PredefinedType);

impl<'m> IfcElectricGeneratorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricGeneratorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricGeneratorTypeEnum> {
        support::get(self, attr::IfcElectricGeneratorType::PredefinedType)
    }

    /// Checks `IfcElectricGeneratorType.CorrectPredefinedType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricMotor<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcElectricMotor: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricMotor<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricMotorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricMotorTypeEnum>> {
        support::get(self, attr::IfcElectricMotor::PredefinedType)
    }

    /// Checks `IfcElectricMotor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_motor_correct_predefined_type)
    }

    /// Checks `IfcElectricMotor.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricMotorType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcElectricMotorType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricMotorType<'m>;
    PREDEFINED_TYPE: IfcElectricMotorTypeEnum = PredefinedType);

impl<'m> IfcElectricMotorType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElectricMotorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricMotorTypeEnum> {
        support::get(self, attr::IfcElectricMotorType::PredefinedType)
    }

    /// Checks `IfcElectricMotorType.CorrectPredefinedType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElectricTimeControl<'m>(IfcFlowController<'m>);
support::entity!(IfcElectricTimeControl: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricTimeControl<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControl<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcElectricTimeControlTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElectricTimeControlTypeEnum>> {
        support::get(self, attr::IfcElectricTimeControl::PredefinedType)
    }

    /// Checks `IfcElectricTimeControl.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_electric_time_control_correct_predefined_type)
    }

    /// Checks `IfcElectricTimeControl.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElectricTimeControlType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcElectricTimeControlType: IfcFlowControllerType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElectricTimeControlType<'m>;
    PREDEFINED_TYPE: IfcElectricTimeControlTypeEnum = PredefinedType);

impl<'m> IfcElectricTimeControlType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcElectricTimeControlTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcElectricTimeControlType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcElectricTimeControlTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElectricTimeControlTypeEnum> {
        support::get(self, attr::IfcElectricTimeControlType::PredefinedType)
    }

    /// Checks `IfcElectricTimeControlType.CorrectPredefinedType`.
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
/// Subtypes: [IfcBuiltElement], [IfcCivilElement], [IfcDistributionElement], [IfcElementAssembly],
/// [IfcElementComponent], [IfcFeatureElement], [IfcFurnishingElement], [IfcGeographicElement],
/// [IfcGeotechnicalElement], [IfcTransportationDevice], [IfcVirtualElement].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses: [IfcElement::fills_voids], [IfcElement::connected_to],
/// [IfcElement::is_interfered_by_elements], [IfcElement::interferes_elements],
/// [IfcElement::has_projections], [IfcElement::has_openings],
/// [IfcElement::is_connection_realization], [IfcElement::provides_boundaries],
/// [IfcElement::connected_from], [IfcElement::contained_in_structure], [IfcElement::has_coverings],
/// [IfcElement::has_surface_features].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElement<'m>(IfcProduct<'m>);
support::entity!(IfcElement: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot,
    IfcInterferenceSelect, IfcStructuralActivityAssignmentSelect]);
support::attributes!(IfcElement<'m>; TAG: IfcIdentifier<'m> = Tag);

impl<'m> IfcElement<'m> {
    /// `Tag : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcElement::Tag)
    }

    /// Inverse: `FillsVoids : SET [0:1] OF IfcRelFillsElement FOR RelatedBuildingElement`
    #[inline]
    pub fn fills_voids(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcElement::FillsVoids)
    }

    /// Inverse: `ConnectedTo : SET [0:?] OF IfcRelConnectsElements FOR RelatingElement`
    #[inline]
    pub fn connected_to(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedTo)
    }

    /// Inverse: `IsInterferedByElements : SET [0:?] OF IfcRelInterferesElements FOR RelatedElement`
    #[inline]
    pub fn is_interfered_by_elements(
        &self,
    ) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::IsInterferedByElements)
    }

    /// Inverse: `InterferesElements : SET [0:?] OF IfcRelInterferesElements FOR RelatingElement`
    #[inline]
    pub fn interferes_elements(&self) -> rt::Inverse<'m, IfcRelInterferesElements<'m>> {
        support::inverse(self, attr::IfcElement::InterferesElements)
    }

    /// Inverse: `HasProjections : SET [0:?] OF IfcRelProjectsElement FOR RelatingElement`
    #[inline]
    pub fn has_projections(&self) -> rt::Inverse<'m, IfcRelProjectsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasProjections)
    }

    /// Inverse: `HasOpenings : SET [0:?] OF IfcRelVoidsElement FOR RelatingBuildingElement`
    #[inline]
    pub fn has_openings(&self) -> rt::Inverse<'m, IfcRelVoidsElement<'m>> {
        support::inverse(self, attr::IfcElement::HasOpenings)
    }

    /// Inverse: `IsConnectionRealization : SET [0:?] OF IfcRelConnectsWithRealizingElements FOR RealizingElements`
    #[inline]
    pub fn is_connection_realization(
        &self,
    ) -> rt::Inverse<'m, IfcRelConnectsWithRealizingElements<'m>> {
        support::inverse(self, attr::IfcElement::IsConnectionRealization)
    }

    /// Inverse: `ProvidesBoundaries : SET [0:?] OF IfcRelSpaceBoundary FOR RelatedBuildingElement`
    #[inline]
    pub fn provides_boundaries(&self) -> rt::Inverse<'m, IfcRelSpaceBoundary<'m>> {
        support::inverse(self, attr::IfcElement::ProvidesBoundaries)
    }

    /// Inverse: `ConnectedFrom : SET [0:?] OF IfcRelConnectsElements FOR RelatedElement`
    #[inline]
    pub fn connected_from(&self) -> rt::Inverse<'m, IfcRelConnectsElements<'m>> {
        support::inverse(self, attr::IfcElement::ConnectedFrom)
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcElement::ContainedInStructure)
    }

    /// Inverse: `HasCoverings : SET [0:?] OF IfcRelCoversBldgElements FOR RelatingBuildingElement`
    #[inline]
    pub fn has_coverings(&self) -> rt::Inverse<'m, IfcRelCoversBldgElements<'m>> {
        support::inverse(self, attr::IfcElement::HasCoverings)
    }

    /// Inverse: `HasSurfaceFeatures : SET [0:?] OF IfcRelAdheresToElement FOR RelatingElement`
    #[inline]
    pub fn has_surface_features(&self) -> rt::Inverse<'m, IfcRelAdheresToElement<'m>> {
        support::inverse(self, attr::IfcElement::HasSurfaceFeatures)
    }
}

/// The entity `IfcElementAssembly`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcElementAssembly<'m>(IfcElement<'m>);
support::entity!(IfcElementAssembly: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcElementAssembly<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssembly<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `AssemblyPlace : OPTIONAL IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<Option<IfcAssemblyPlaceEnum>> {
        support::get(self, attr::IfcElementAssembly::AssemblyPlace)
    }

    /// `PredefinedType : OPTIONAL IfcElementAssemblyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcElementAssemblyTypeEnum>> {
        support::get(self, attr::IfcElementAssembly::PredefinedType)
    }

    /// Checks `IfcElementAssembly.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_element_assembly_correct_predefined_type)
    }

    /// Checks `IfcElementAssembly.CorrectTypeAssigned`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcElementAssemblyType<'m>(IfcElementType<'m>);
support::entity!(IfcElementAssemblyType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcElementAssemblyType<'m>;
    PREDEFINED_TYPE: IfcElementAssemblyTypeEnum = PredefinedType);

impl<'m> IfcElementAssemblyType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcElementAssemblyTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcElementAssemblyTypeEnum> {
        support::get(self, attr::IfcElementAssemblyType::PredefinedType)
    }

    /// Checks `IfcElementAssemblyType.CorrectPredefinedType`.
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
