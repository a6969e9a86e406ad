// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcFeatureElementAddition`.
///
/// Supertypes: [IfcFeatureElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcProjectionElement].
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
/// Inverses: [IfcFeatureElementAddition::projects_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementAddition<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementAddition: IfcFeatureElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementAddition<'m> {
    /// Inverse: `ProjectsElements : IfcRelProjectsElement FOR RelatedFeatureElement`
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
/// Subtypes: [IfcOpeningElement], [IfcVoidingFeature].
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
/// Inverses: [IfcFeatureElementSubtraction::voids_elements].
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFeatureElementSubtraction<'m>(IfcFeatureElement<'m>);
support::entity!(IfcFeatureElementSubtraction: IfcFeatureElement, [IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFeatureElementSubtraction<'m> {
    /// Inverse: `VoidsElements : IfcRelVoidsElement FOR RelatedOpeningElement`
    #[inline]
    pub fn voids_elements(&self) -> Result<IfcRelVoidsElement<'m>> {
        support::single_inverse(self, attr::IfcFeatureElementSubtraction::VoidsElements)
    }

    /// Checks `IfcFeatureElementSubtraction.HasNoSubtraction`.
    ///
    /// An opening or other subtraction cannot have openings of its own.
    #[inline]
    pub fn check_has_no_subtraction(&self) -> rt::Outcome {
        support::check(self, ifc_feature_element_subtraction_has_no_subtraction)
    }

    /// Checks `IfcFeatureElementSubtraction.IsNotFilling`.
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
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcFillAreaStyle::fill_styles] (required)
/// 3. [IfcFillAreaStyle::modelor_draughting]
pub struct IfcFillAreaStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcFillAreaStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcFillAreaStyle<'m>;
    FILL_STYLES: rt::List<'m, IfcFillStyleSelect<'m>> = FillStyles,
    MODELOR_DRAUGHTING: IfcBoolean = ModelorDraughting);

impl<'m> IfcFillAreaStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        fill_styles: impl rt::Input<rt::List<'m, IfcFillStyleSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcFillAreaStyle::FillStyles, fill_styles.into_item())])
    }

    /// `FillStyles : SET [1:?] OF IfcFillStyleSelect`
    #[inline]
    pub fn fill_styles(&self) -> Result<rt::List<'m, IfcFillStyleSelect<'m>>> {
        support::get(self, attr::IfcFillAreaStyle::FillStyles)
    }

    /// `ModelorDraughting : OPTIONAL IfcBoolean`
    #[inline]
    pub fn modelor_draughting(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcFillAreaStyle::ModelorDraughting)
    }

    /// Checks `IfcFillAreaStyle.MaxOneColour`.
    ///
    /// A fill can have at most one colour.
    #[inline]
    pub fn check_max_one_colour(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_colour)
    }

    /// Checks `IfcFillAreaStyle.MaxOneExtHatchStyle`.
    ///
    /// A fill can have at most one externally defined hatching.
    #[inline]
    pub fn check_max_one_ext_hatch_style(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_max_one_ext_hatch_style)
    }

    /// Checks `IfcFillAreaStyle.ConsistentHatchStyleDef`.
    ///
    /// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
    #[inline]
    pub fn check_consistent_hatch_style_def(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_consistent_hatch_style_def)
    }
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

/// A fill cannot mix hatching with tiles, nor an external hatching with any other style.
pub(super) fn ifc_fill_area_style_consistent_hatch_style_def(
    this: &Maybe<IfcFillAreaStyle>,
) -> Logical {
    Logical::from(functions::ifc_correct_fill_area_style(&this.fill_styles()))
}

/// The entity `IfcFillAreaStyleHatching`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcFillAreaStyleHatching::hatch_line_appearance] (required)
/// 2. [IfcFillAreaStyleHatching::start_of_next_hatch_line] (required)
/// 3. [IfcFillAreaStyleHatching::point_of_reference_hatch_line]
/// 4. [IfcFillAreaStyleHatching::pattern_start]
/// 5. [IfcFillAreaStyleHatching::hatch_line_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleHatching<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleHatching: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleHatching<'m>;
    HATCH_LINE_APPEARANCE: IfcCurveStyle<'m> = HatchLineAppearance,
    START_OF_NEXT_HATCH_LINE: IfcHatchLineDistanceSelect<'m> = StartOfNextHatchLine,
    POINT_OF_REFERENCE_HATCH_LINE: IfcCartesianPoint<'m> = PointOfReferenceHatchLine,
    PATTERN_START: IfcCartesianPoint<'m> = PatternStart,
    HATCH_LINE_ANGLE: IfcPlaneAngleMeasure = HatchLineAngle);

impl<'m> IfcFillAreaStyleHatching<'m> {
    /// A draft with the required attributes.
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
            (
                attr::IfcFillAreaStyleHatching::HatchLineAngle,
                hatch_line_angle.into_item(),
            ),
        ])
    }

    /// `HatchLineAppearance : IfcCurveStyle`
    #[inline]
    pub fn hatch_line_appearance(&self) -> Result<IfcCurveStyle<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAppearance)
    }

    /// `StartOfNextHatchLine : IfcHatchLineDistanceSelect`
    #[inline]
    pub fn start_of_next_hatch_line(&self) -> Result<IfcHatchLineDistanceSelect<'m>> {
        support::get(self, attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
    }

    /// `PointOfReferenceHatchLine : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn point_of_reference_hatch_line(
        &self,
    ) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
    }

    /// `PatternStart : OPTIONAL IfcCartesianPoint`
    #[inline]
    pub fn pattern_start(&self) -> Result<Option<IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcFillAreaStyleHatching::PatternStart)
    }

    /// `HatchLineAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn hatch_line_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcFillAreaStyleHatching::HatchLineAngle)
    }

    /// Checks `IfcFillAreaStyleHatching.PatternStart2D`.
    ///
    /// The start of the pattern must be two-dimensional.
    #[inline]
    pub fn check_pattern_start2_d(&self) -> rt::Outcome {
        support::check(self, ifc_fill_area_style_hatching_pattern_start2_d)
    }

    /// Checks `IfcFillAreaStyleHatching.RefHatchLine2D`.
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
/// Attributes:
/// 1. [IfcFillAreaStyleTiles::tiling_pattern] (required)
/// 2. [IfcFillAreaStyleTiles::tiles] (required)
/// 3. [IfcFillAreaStyleTiles::tiling_scale] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcFillAreaStyleTiles<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcFillAreaStyleTiles: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcFillStyleSelect]);
support::attributes!(IfcFillAreaStyleTiles<'m>;
    TILING_PATTERN: rt::List<'m, IfcVector<'m>> = TilingPattern,
    TILES: rt::List<'m, IfcStyledItem<'m>> = Tiles,
    TILING_SCALE: IfcPositiveRatioMeasure = TilingScale);

impl<'m> IfcFillAreaStyleTiles<'m> {
    /// A draft with the required attributes.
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

    /// `TilingPattern : LIST [2:2] OF IfcVector`
    #[inline]
    pub fn tiling_pattern(&self) -> Result<rt::List<'m, IfcVector<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::TilingPattern)
    }

    /// `Tiles : SET [1:?] OF IfcStyledItem`
    #[inline]
    pub fn tiles(&self) -> Result<rt::List<'m, IfcStyledItem<'m>>> {
        support::get(self, attr::IfcFillAreaStyleTiles::Tiles)
    }

    /// `TilingScale : IfcPositiveRatioMeasure`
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFilter<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcFilter: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFilter<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilter<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFilterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFilterTypeEnum>> {
        support::get(self, attr::IfcFilter::PredefinedType)
    }

    /// Checks `IfcFilter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_filter_correct_predefined_type)
    }

    /// Checks `IfcFilter.CorrectTypeAssigned`.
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
/// 10. [IfcFilterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFilterType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcFilterType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFilterType<'m>; PREDEFINED_TYPE: IfcFilterTypeEnum = PredefinedType);

impl<'m> IfcFilterType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcFilterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFilterTypeEnum> {
        support::get(self, attr::IfcFilterType::PredefinedType)
    }

    /// Checks `IfcFilterType.CorrectPredefinedType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFireSuppressionTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcFireSuppressionTerminal: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFireSuppressionTerminal<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFireSuppressionTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFireSuppressionTerminalTypeEnum>> {
        support::get(self, attr::IfcFireSuppressionTerminal::PredefinedType)
    }

    /// Checks `IfcFireSuppressionTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_fire_suppression_terminal_correct_predefined_type)
    }

    /// Checks `IfcFireSuppressionTerminal.CorrectTypeAssigned`.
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
/// 10. [IfcFireSuppressionTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFireSuppressionTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcFireSuppressionTerminalType: IfcFlowTerminalType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFireSuppressionTerminalType<'m>;
    PREDEFINED_TYPE: IfcFireSuppressionTerminalTypeEnum = PredefinedType);

impl<'m> IfcFireSuppressionTerminalType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcFireSuppressionTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFireSuppressionTerminalTypeEnum> {
        support::get(self, attr::IfcFireSuppressionTerminalType::PredefinedType)
    }

    /// Checks `IfcFireSuppressionTerminalType.CorrectPredefinedType`.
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
/// Supertypes: [IfcSweptAreaSolid], [IfcSolidModel], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSweptAreaSolid::swept_area] (required)
/// 2. [IfcSweptAreaSolid::position]
/// 3. [IfcFixedReferenceSweptAreaSolid::directrix] (required)
/// 4. [IfcFixedReferenceSweptAreaSolid::start_param]
/// 5. [IfcFixedReferenceSweptAreaSolid::end_param]
/// 6. [IfcFixedReferenceSweptAreaSolid::fixed_reference] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSweptAreaSolid].
pub struct IfcFixedReferenceSweptAreaSolid<'m>(IfcSweptAreaSolid<'m>);
support::entity!(IfcFixedReferenceSweptAreaSolid: IfcSweptAreaSolid, [IfcSolidModel,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcFixedReferenceSweptAreaSolid<'m>; DIRECTRIX: IfcCurve<'m> = Directrix,
    START_PARAM: IfcParameterValue = StartParam, END_PARAM: IfcParameterValue = EndParam,
    FIXED_REFERENCE: IfcDirection<'m> = FixedReference);

impl<'m> IfcFixedReferenceSweptAreaSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        swept_area: impl rt::Input<IfcProfileDef<'m>>,
        directrix: impl rt::Input<IfcCurve<'m>>,
        fixed_reference: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSweptAreaSolid::SweptArea, swept_area.into_item()),
            (attr::IfcFixedReferenceSweptAreaSolid::Directrix, directrix.into_item()),
            (
                attr::IfcFixedReferenceSweptAreaSolid::FixedReference,
                fixed_reference.into_item(),
            ),
        ])
    }

    /// `Directrix : IfcCurve`
    #[inline]
    pub fn directrix(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::Directrix)
    }

    /// `StartParam : OPTIONAL IfcParameterValue`
    #[inline]
    pub fn start_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::StartParam)
    }

    /// `EndParam : OPTIONAL IfcParameterValue`
    #[inline]
    pub fn end_param(&self) -> Result<Option<IfcParameterValue>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::EndParam)
    }

    /// `FixedReference : IfcDirection`
    #[inline]
    pub fn fixed_reference(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcFixedReferenceSweptAreaSolid::FixedReference)
    }

    /// Checks `IfcFixedReferenceSweptAreaSolid.DirectrixBounded`.
    ///
    /// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
    #[inline]
    pub fn check_directrix_bounded(&self) -> rt::Outcome {
        support::check(self, ifc_fixed_reference_swept_area_solid_directrix_bounded)
    }
}

/// The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.
pub(super) fn ifc_fixed_reference_swept_area_solid_directrix_bounded(
    this: &Maybe<IfcFixedReferenceSweptAreaSolid>,
) -> Logical {
    (this.start_param().exists() && this.end_param().exists())
        | this
            .directrix()
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

/// The entity `IfcFlowController`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminalBox], [IfcDamper], [IfcElectricDistributionBoard],
/// [IfcElectricTimeControl], [IfcFlowMeter], [IfcProtectiveDevice], [IfcSwitchingDevice], [IfcValve].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowController<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowController: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowController<'m> {
    /// A draft with the required attributes.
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
/// Subtypes: [IfcAirTerminalBoxType], [IfcDamperType], [IfcElectricDistributionBoardType],
/// [IfcElectricTimeControlType], [IfcFlowMeterType], [IfcProtectiveDeviceType],
/// [IfcSwitchingDeviceType], [IfcValveType].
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
pub struct IfcFlowControllerType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowControllerType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowFitting`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierFitting], [IfcCableFitting], [IfcDuctFitting], [IfcJunctionBox],
/// [IfcPipeFitting].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowFitting<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowFitting: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowFitting<'m> {
    /// A draft with the required attributes.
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
pub struct IfcFlowFittingType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowFittingType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowInstrument`.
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
/// 9. [IfcFlowInstrument::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowInstrument<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcFlowInstrument: IfcDistributionControlElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowInstrument<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrument<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFlowInstrumentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowInstrumentTypeEnum>> {
        support::get(self, attr::IfcFlowInstrument::PredefinedType)
    }

    /// Checks `IfcFlowInstrument.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_instrument_correct_predefined_type)
    }

    /// Checks `IfcFlowInstrument.CorrectTypeAssigned`.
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
/// 10. [IfcFlowInstrumentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowInstrumentType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcFlowInstrumentType: IfcDistributionControlElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowInstrumentType<'m>;
    PREDEFINED_TYPE: IfcFlowInstrumentTypeEnum = PredefinedType);

impl<'m> IfcFlowInstrumentType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcFlowInstrumentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowInstrumentTypeEnum> {
        support::get(self, attr::IfcFlowInstrumentType::PredefinedType)
    }

    /// Checks `IfcFlowInstrumentType.CorrectPredefinedType`.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowMeter<'m>(IfcFlowController<'m>);
support::entity!(IfcFlowMeter: IfcFlowController, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFlowMeter<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeter<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFlowMeterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFlowMeterTypeEnum>> {
        support::get(self, attr::IfcFlowMeter::PredefinedType)
    }

    /// Checks `IfcFlowMeter.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_flow_meter_correct_predefined_type)
    }

    /// Checks `IfcFlowMeter.CorrectTypeAssigned`.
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
/// 10. [IfcFlowMeterType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFlowMeterType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcFlowMeterType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcFlowMeterType<'m>; PREDEFINED_TYPE: IfcFlowMeterTypeEnum = PredefinedType);

impl<'m> IfcFlowMeterType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcFlowMeterTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFlowMeterTypeEnum> {
        support::get(self, attr::IfcFlowMeterType::PredefinedType)
    }

    /// Checks `IfcFlowMeterType.CorrectPredefinedType`.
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowMovingDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowMovingDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowMovingDevice<'m> {
    /// A draft with the required attributes.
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
pub struct IfcFlowMovingDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowMovingDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowSegment`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcCableCarrierSegment], [IfcCableSegment], [IfcDuctSegment], [IfcPipeSegment].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowSegment<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowSegment: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowSegment<'m> {
    /// A draft with the required attributes.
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
/// Subtypes: [IfcCableCarrierSegmentType], [IfcCableSegmentType], [IfcDuctSegmentType],
/// [IfcPipeSegmentType].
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
pub struct IfcFlowSegmentType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowSegmentType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowStorageDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElectricFlowStorageDevice], [IfcTank].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowStorageDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowStorageDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowStorageDevice<'m> {
    /// A draft with the required attributes.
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
pub struct IfcFlowStorageDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowStorageDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTerminal`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAirTerminal], [IfcAudioVisualAppliance], [IfcCommunicationsAppliance],
/// [IfcElectricAppliance], [IfcFireSuppressionTerminal], [IfcLamp], [IfcLightFixture],
/// [IfcMedicalDevice], [IfcOutlet], [IfcSanitaryTerminal], [IfcSpaceHeater], [IfcStackTerminal],
/// [IfcWasteTerminal].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTerminal<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTerminal: IfcDistributionFlowElement, [IfcDistributionElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTerminal<'m> {
    /// A draft with the required attributes.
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
/// [IfcLightFixtureType], [IfcMedicalDeviceType], [IfcOutletType], [IfcSanitaryTerminalType],
/// [IfcSpaceHeaterType], [IfcStackTerminalType], [IfcWasteTerminalType].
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
pub struct IfcFlowTerminalType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTerminalType: IfcDistributionFlowElementType, [IfcDistributionElementType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFlowTreatmentDevice`.
///
/// Supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDuctSilencer], [IfcFilter], [IfcInterceptor].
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
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFlowTreatmentDevice<'m>(IfcDistributionFlowElement<'m>);
support::entity!(IfcFlowTreatmentDevice: IfcDistributionFlowElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFlowTreatmentDevice<'m> {
    /// A draft with the required attributes.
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
/// Subtypes: [IfcDuctSilencerType], [IfcFilterType], [IfcInterceptorType].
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
pub struct IfcFlowTreatmentDeviceType<'m>(IfcDistributionFlowElementType<'m>);
support::entity!(IfcFlowTreatmentDeviceType: IfcDistributionFlowElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcFooting`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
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
/// 9. [IfcFooting::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcFooting<'m>(IfcBuildingElement<'m>);
support::entity!(IfcFooting: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFooting<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFooting<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFootingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFootingTypeEnum>> {
        support::get(self, attr::IfcFooting::PredefinedType)
    }

    /// Checks `IfcFooting.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_footing_correct_predefined_type)
    }

    /// Checks `IfcFooting.CorrectTypeAssigned`.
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
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcFootingType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFootingType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcFootingType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFootingType<'m>; PREDEFINED_TYPE: IfcFootingTypeEnum = PredefinedType);

impl<'m> IfcFootingType<'m> {
    /// A draft with the required attributes.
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

    /// `PredefinedType : IfcFootingTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcFootingTypeEnum> {
        support::get(self, attr::IfcFootingType::PredefinedType)
    }

    /// Checks `IfcFootingType.CorrectPredefinedType`.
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
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFurnishingElement<'m>(IfcElement<'m>);
support::entity!(IfcFurnishingElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcFurnishingElement<'m> {
    /// A draft with the required attributes.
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
pub struct IfcFurnishingElementType<'m>(IfcElementType<'m>);
support::entity!(IfcFurnishingElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcFurnishingElementType<'m> {
    /// A draft with the required attributes.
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
/// Attributes:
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
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcFurniture<'m>(IfcFurnishingElement<'m>);
support::entity!(IfcFurniture: IfcFurnishingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFurniture<'m>; PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurniture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurniture::PredefinedType)
    }

    /// Checks `IfcFurniture.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_furniture_correct_predefined_type)
    }

    /// Checks `IfcFurniture.CorrectTypeAssigned`.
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
/// 10. [IfcFurnitureType::assembly_place] (required)
/// 11. [IfcFurnitureType::predefined_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcFurnitureType<'m>(IfcFurnishingElementType<'m>);
support::entity!(IfcFurnitureType: IfcFurnishingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcFurnitureType<'m>; ASSEMBLY_PLACE: IfcAssemblyPlaceEnum = AssemblyPlace,
    PREDEFINED_TYPE: IfcFurnitureTypeEnum = PredefinedType);

impl<'m> IfcFurnitureType<'m> {
    /// A draft with the required attributes.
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

    /// `AssemblyPlace : IfcAssemblyPlaceEnum`
    #[inline]
    pub fn assembly_place(&self) -> Result<IfcAssemblyPlaceEnum> {
        support::get(self, attr::IfcFurnitureType::AssemblyPlace)
    }

    /// `PredefinedType : OPTIONAL IfcFurnitureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcFurnitureTypeEnum>> {
        support::get(self, attr::IfcFurnitureType::PredefinedType)
    }

    /// Checks `IfcFurnitureType.CorrectPredefinedType`.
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
    this.predefined_type().differs(IfcFurnitureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcFurnitureTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcGeographicElement`.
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
/// 9. [IfcGeographicElement::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGeographicElement<'m>(IfcElement<'m>);
support::entity!(IfcGeographicElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcGeographicElement<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcGeographicElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGeographicElementTypeEnum>> {
        support::get(self, attr::IfcGeographicElement::PredefinedType)
    }

    /// Checks `IfcGeographicElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_correct_predefined_type)
    }

    /// Checks `IfcGeographicElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcGeographicElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_geographic_element_correct_predefined_type(
    this: &Maybe<IfcGeographicElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGeographicElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcGeographicElementType.
pub(super) fn ifc_geographic_element_correct_type_assigned(
    this: &Maybe<IfcGeographicElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcGeographicElementType)
        })
}

/// The entity `IfcGeographicElementType`.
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
/// 10. [IfcGeographicElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcGeographicElementType<'m>(IfcElementType<'m>);
support::entity!(IfcGeographicElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcGeographicElementType<'m>;
    PREDEFINED_TYPE: IfcGeographicElementTypeEnum = PredefinedType);

impl<'m> IfcGeographicElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcGeographicElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcGeographicElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcGeographicElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGeographicElementTypeEnum> {
        support::get(self, attr::IfcGeographicElementType::PredefinedType)
    }

    /// Checks `IfcGeographicElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_geographic_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_geographic_element_type_correct_predefined_type(
    this: &Maybe<IfcGeographicElementType>,
) -> Logical {
    this.predefined_type().differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGeographicElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcGeometricCurveSet`.
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcGeometricSet].
pub struct IfcGeometricCurveSet<'m>(IfcGeometricSet<'m>);
support::entity!(IfcGeometricCurveSet: IfcGeometricSet, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcGeometricCurveSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// Checks `IfcGeometricCurveSet.NoSurfaces`.
    ///
    /// A set of curves cannot hold a surface.
    #[inline]
    pub fn check_no_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_curve_set_no_surfaces)
    }
}

/// A set of curves cannot hold a surface.
pub(super) fn ifc_geometric_curve_set_no_surfaces(
    this: &Maybe<IfcGeometricCurveSet>,
) -> Logical {
    this.elements().none(|temp| temp.is(entity::IfcSurface))
}

/// The entity `IfcGeometricRepresentationContext`.
///
/// Supertypes: [IfcRepresentationContext].
///
/// Subtypes: [IfcGeometricRepresentationSubContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationContext::coordinate_space_dimension] (required)
/// 4. [IfcGeometricRepresentationContext::precision]
/// 5. [IfcGeometricRepresentationContext::world_coordinate_system] (required)
/// 6. [IfcGeometricRepresentationContext::true_north]
///
/// Inverses: [IfcGeometricRepresentationContext::has_sub_contexts],
/// [IfcGeometricRepresentationContext::has_coordinate_operation].
///
/// Inverses of supertypes: [IfcRepresentationContext].
pub struct IfcGeometricRepresentationContext<'m>(IfcRepresentationContext<'m>);
support::entity!(IfcGeometricRepresentationContext: IfcRepresentationContext,
    [IfcCoordinateReferenceSystemSelect]);
support::attributes!(IfcGeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: IfcDimensionCount = CoordinateSpaceDimension,
    PRECISION: IfcReal = Precision,
    WORLD_COORDINATE_SYSTEM: IfcAxis2Placement<'m> = WorldCoordinateSystem,
    TRUE_NORTH: IfcDirection<'m> = TrueNorth);

impl<'m> IfcGeometricRepresentationContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinate_space_dimension: impl rt::Input<IfcDimensionCount>,
        world_coordinate_system: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
                coordinate_space_dimension.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                world_coordinate_system.into_item(),
            ),
        ])
    }

    /// `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension,
        )
    }

    /// `Precision : OPTIONAL IfcReal`
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
        )
    }

    /// `TrueNorth : OPTIONAL IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// Inverse: `HasSubContexts : SET [0:?] OF IfcGeometricRepresentationSubContext FOR ParentContext`
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }

    /// Inverse: `HasCoordinateOperation : SET [0:1] OF IfcCoordinateOperation FOR SourceCRS`
    #[inline]
    pub fn has_coordinate_operation(
        &self,
    ) -> rt::Inverse<'m, IfcCoordinateOperation<'m>> {
        support::inverse(
            self,
            attr::IfcGeometricRepresentationContext::HasCoordinateOperation,
        )
    }

    /// Checks `IfcGeometricRepresentationContext.North2D`.
    ///
    /// TrueNorth must be two-dimensional.
    #[inline]
    pub fn check_north2_d(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_context_north2_d)
    }
}

/// TrueNorth must be two-dimensional.
pub(super) fn ifc_geometric_representation_context_north2_d(
    this: &Maybe<IfcGeometricRepresentationContext>,
) -> Logical {
    (!this.true_north().exists())
        .or(|| this.true_north().direction_ratios().hiindex().equals(2))
}

/// The abstract entity `IfcGeometricRepresentationItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationFillArea], [IfcBooleanResult], [IfcBoundingBox], [IfcCartesianPointList],
/// [IfcCartesianTransformationOperator], [IfcCompositeCurveSegment], [IfcCsgPrimitive3D], [IfcCurve],
/// [IfcDirection], [IfcFaceBasedSurfaceModel], [IfcFillAreaStyleHatching], [IfcFillAreaStyleTiles],
/// [IfcGeometricSet], [IfcHalfSpaceSolid], [IfcLightSource], [IfcPlacement], [IfcPlanarExtent],
/// [IfcPoint], [IfcSectionedSpine], [IfcShellBasedSurfaceModel], [IfcSolidModel], [IfcSurface],
/// [IfcTessellatedItem], [IfcTextLiteral], [IfcVector].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcGeometricRepresentationSubContext`.
///
/// Supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Attributes:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationSubContext::coordinate_space_dimension] (derived)
/// 4. [IfcGeometricRepresentationSubContext::precision] (derived)
/// 5. [IfcGeometricRepresentationSubContext::world_coordinate_system] (derived)
/// 6. [IfcGeometricRepresentationSubContext::true_north] (derived)
/// 7. [IfcGeometricRepresentationSubContext::parent_context] (required)
/// 8. [IfcGeometricRepresentationSubContext::target_scale]
/// 9. [IfcGeometricRepresentationSubContext::target_view] (required)
/// 10. [IfcGeometricRepresentationSubContext::user_defined_target_view]
///
/// Inverses of supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Rules of supertypes: [IfcGeometricRepresentationContext].
pub struct IfcGeometricRepresentationSubContext<'m>(
    IfcGeometricRepresentationContext<'m>,
);
support::entity!(IfcGeometricRepresentationSubContext: IfcGeometricRepresentationContext,
    [IfcRepresentationContext]);
support::attributes!(IfcGeometricRepresentationSubContext<'m>;
    PARENT_CONTEXT: IfcGeometricRepresentationContext<'m> = ParentContext,
    TARGET_SCALE: IfcPositiveRatioMeasure = TargetScale,
    TARGET_VIEW: IfcGeometricProjectionEnum = TargetView,
    USER_DEFINED_TARGET_VIEW: IfcLabel<'m> = UserDefinedTargetView);

impl<'m> IfcGeometricRepresentationSubContext<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        parent_context: impl rt::Input<IfcGeometricRepresentationContext<'m>>,
        target_view: impl rt::Input<IfcGeometricProjectionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcGeometricRepresentationSubContext::ParentContext,
                parent_context.into_item(),
            ),
            (
                attr::IfcGeometricRepresentationSubContext::TargetView,
                target_view.into_item(),
            ),
        ])
    }

    /// `ParentContext : IfcGeometricRepresentationContext`
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// `TargetScale : OPTIONAL IfcPositiveRatioMeasure`
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// `TargetView : IfcGeometricProjectionEnum`
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// `UserDefinedTargetView : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView,
        )
    }

    /// Derived: `WorldCoordinateSystem : IfcAxis2Placement`
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem,
        )
    }

    /// Derived: `CoordinateSpaceDimension : IfcDimensionCount`
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// Derived: `TrueNorth : IfcDirection`
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }

    /// Derived: `Precision : IfcReal`
    #[inline]
    pub fn precision(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// Checks `IfcGeometricRepresentationSubContext.ParentNoSub`.
    ///
    /// The parent of a subcontext cannot be another subcontext.
    #[inline]
    pub fn check_parent_no_sub(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_parent_no_sub)
    }

    /// Checks `IfcGeometricRepresentationSubContext.UserTargetProvided`.
    ///
    /// A TargetView of USERDEFINED needs a UserDefinedTargetView.
    #[inline]
    pub fn check_user_target_provided(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_geometric_representation_sub_context_user_target_provided,
        )
    }

    /// Checks `IfcGeometricRepresentationSubContext.NoCoordOperation`.
    ///
    /// A subcontext cannot have a coordinate operation of its own.
    #[inline]
    pub fn check_no_coord_operation(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_no_coord_operation)
    }
}

/// Derives `WorldCoordinateSystem`.
pub(super) fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcAxis2Placement<'m>> {
    this.parent_context().world_coordinate_system()
}

/// Derives `CoordinateSpaceDimension`.
pub(super) fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, i64> {
    this.parent_context().coordinate_space_dimension()
}

/// Derives `TrueNorth`.
pub(super) fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    this.parent_context()
        .true_north()
        .nvl(|| functions::ifc_convert_direction_into2_d(
            &this
                .ifc_geometric_representation_context_world_coordinate_system()
                .p()
                .at(2),
        ))
}

/// Derives `Precision`.
pub(super) fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, f64> {
    this.parent_context().precision().nvl(|| Maybe::from(1e-5)).typed(ty::IfcReal)
}

/// The parent of a subcontext cannot be another subcontext.
pub(super) fn ifc_geometric_representation_sub_context_parent_no_sub(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    Logical::from(
        !this.parent_context().is(entity::IfcGeometricRepresentationSubContext),
    )
}

/// A TargetView of USERDEFINED needs a UserDefinedTargetView.
pub(super) fn ifc_geometric_representation_sub_context_user_target_provided(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.target_view().differs(IfcGeometricProjectionEnum::Userdefined)
        | (this.target_view().equals(IfcGeometricProjectionEnum::Userdefined)
            & this.user_defined_target_view().exists())
}

/// A subcontext cannot have a coordinate operation of its own.
pub(super) fn ifc_geometric_representation_sub_context_no_coord_operation(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.has_coordinate_operation().sizeof().equals(0)
}

/// The entity `IfcGeometricSet`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcGeometricCurveSet].
///
/// Attributes:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived: [IfcGeometricSet::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcGeometricSet<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcGeometricSet: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcGeometricSet<'m>;
    ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>> = Elements);

impl<'m> IfcGeometricSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// `Elements : SET [1:?] OF IfcGeometricSetSelect`
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get(self, attr::IfcGeometricSet::Elements)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcGeometricSet::Dim)
    }

    /// Checks `IfcGeometricSet.ConsistentDim`.
    ///
    /// All its elements must have the same number of dimensions.
    #[inline]
    pub fn check_consistent_dim(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_set_consistent_dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_geometric_set_dim<'m>(
    this: &Maybe<'m, IfcGeometricSet<'m>>,
) -> Maybe<'m, i64> {
    this.elements().at(1).dim()
}

/// All its elements must have the same number of dimensions.
pub(super) fn ifc_geometric_set_consistent_dim(
    this: &Maybe<IfcGeometricSet>,
) -> Logical {
    let dim = eval::once();
    this.elements()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.elements().at(1).dim())))
}

/// The entity `IfcGrid`.
///
/// Supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcGrid::u_axes] (required)
/// 9. [IfcGrid::v_axes] (required)
/// 10. [IfcGrid::w_axes]
/// 11. [IfcGrid::predefined_type]
///
/// Inverses: [IfcGrid::contained_in_structure].
///
/// Inverses of supertypes: [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcGrid<'m>(IfcProduct<'m>);
support::entity!(IfcGrid: IfcProduct, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcGrid<'m>; U_AXES: rt::List<'m, IfcGridAxis<'m>> = UAxes,
    V_AXES: rt::List<'m, IfcGridAxis<'m>> = VAxes, W_AXES: rt::List<'m, IfcGridAxis<'m>> = WAxes,
    PREDEFINED_TYPE: IfcGridTypeEnum = PredefinedType);

impl<'m> IfcGrid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        u_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        v_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcGrid::UAxes, u_axes.into_item()),
            (attr::IfcGrid::VAxes, v_axes.into_item()),
        ])
    }

    /// `UAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::UAxes)
    }

    /// `VAxes : LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::VAxes)
    }

    /// `WAxes : OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get(self, attr::IfcGrid::WAxes)
    }

    /// `PredefinedType : OPTIONAL IfcGridTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcGridTypeEnum>> {
        support::get(self, attr::IfcGrid::PredefinedType)
    }

    /// Inverse: `ContainedInStructure : SET [0:1] OF IfcRelContainedInSpatialStructure FOR RelatedElements`
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGrid::ContainedInStructure)
    }

    /// Checks `IfcGrid.HasPlacement`.
    ///
    /// It must have an ObjectPlacement.
    #[inline]
    pub fn check_has_placement(&self) -> rt::Outcome {
        support::check(self, ifc_grid_has_placement)
    }
}

/// It must have an ObjectPlacement.
pub(super) fn ifc_grid_has_placement(this: &Maybe<IfcGrid>) -> Logical {
    Logical::from(this.object_placement().exists())
}

/// The entity `IfcGridAxis`.
///
/// Attributes:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverses: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
pub struct IfcGridAxis<'m>(rt::Instance<'m>);
support::entity!(IfcGridAxis, []);
support::attributes!(IfcGridAxis<'m>; AXIS_TAG: IfcLabel<'m> = AxisTag,
    AXIS_CURVE: IfcCurve<'m> = AxisCurve, SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcGridAxis<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        axis_curve: impl rt::Input<IfcCurve<'m>>,
        same_sense: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridAxis::AxisCurve, axis_curve.into_item()),
            (attr::IfcGridAxis::SameSense, same_sense.into_item()),
        ])
    }

    /// `AxisTag : OPTIONAL IfcLabel`
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGridAxis::AxisTag)
    }

    /// `AxisCurve : IfcCurve`
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcGridAxis::AxisCurve)
    }

    /// `SameSense : IfcBoolean`
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcGridAxis::SameSense)
    }

    /// Inverse: `PartOfW : SET [0:1] OF IfcGrid FOR WAxes`
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// Inverse: `PartOfV : SET [0:1] OF IfcGrid FOR VAxes`
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// Inverse: `PartOfU : SET [0:1] OF IfcGrid FOR UAxes`
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// Inverse: `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection FOR IntersectingAxes`
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }

    /// Checks `IfcGridAxis.WR1`.
    ///
    /// The curve must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr1)
    }

    /// Checks `IfcGridAxis.WR2`.
    ///
    /// An axis must be among a grid's U, V or W axes, and only one of these.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr2)
    }
}

/// The curve must be two-dimensional.
pub(super) fn ifc_grid_axis_wr1(this: &Maybe<IfcGridAxis>) -> Logical {
    this.axis_curve().dim().equals(2)
}

/// An axis must be among a grid's U, V or W axes, and only one of these.
pub(super) fn ifc_grid_axis_wr2(this: &Maybe<IfcGridAxis>) -> Logical {
    this.part_of_u().sizeof().equals(1) ^ this.part_of_v().sizeof().equals(1)
        ^ this.part_of_w().sizeof().equals(1)
}

/// The entity `IfcGridPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcGridPlacement::placement_location] (required)
/// 2. [IfcGridPlacement::placement_ref_direction]
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcGridPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcGridPlacement: IfcObjectPlacement, []);
support::attributes!(IfcGridPlacement<'m>;
    PLACEMENT_LOCATION: IfcVirtualGridIntersection<'m> = PlacementLocation,
    PLACEMENT_REF_DIRECTION: IfcGridPlacementDirectionSelect<'m> = PlacementRefDirection);

impl<'m> IfcGridPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        placement_location: impl rt::Input<IfcVirtualGridIntersection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridPlacement::PlacementLocation, placement_location.into_item()),
        ])
    }

    /// `PlacementLocation : IfcVirtualGridIntersection`
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// `PlacementRefDirection : OPTIONAL IfcGridPlacementDirectionSelect`
    #[inline]
    pub fn placement_ref_direction(
        &self,
    ) -> Result<Option<IfcGridPlacementDirectionSelect<'m>>> {
        support::get(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// The entity `IfcGroup`.
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAsset], [IfcInventory], [IfcStructuralLoadGroup], [IfcStructuralResultGroup],
/// [IfcSystem].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcGroup::is_grouped_by].
///
/// Inverses of supertypes: [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcGroup<'m>(IfcObject<'m>);
support::entity!(IfcGroup: IfcObject, [IfcObjectDefinition, IfcRoot]);

impl<'m> IfcGroup<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Inverse: `IsGroupedBy : SET [0:?] OF IfcRelAssignsToGroup FOR RelatingGroup`
    #[inline]
    pub fn is_grouped_by(&self) -> rt::Inverse<'m, IfcRelAssignsToGroup<'m>> {
        support::inverse(self, attr::IfcGroup::IsGroupedBy)
    }
}

/// The entity `IfcHalfSpaceSolid`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcBoxedHalfSpace], [IfcPolygonalBoundedHalfSpace].
///
/// Attributes:
/// 1. [IfcHalfSpaceSolid::base_surface] (required)
/// 2. [IfcHalfSpaceSolid::agreement_flag] (required)
///
/// Derived: [IfcHalfSpaceSolid::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcHalfSpaceSolid<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcHalfSpaceSolid: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcBooleanOperand]);
support::attributes!(IfcHalfSpaceSolid<'m>; BASE_SURFACE: IfcSurface<'m> = BaseSurface,
    AGREEMENT_FLAG: IfcBoolean = AgreementFlag);

impl<'m> IfcHalfSpaceSolid<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        base_surface: impl rt::Input<IfcSurface<'m>>,
        agreement_flag: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcHalfSpaceSolid::BaseSurface, base_surface.into_item()),
            (attr::IfcHalfSpaceSolid::AgreementFlag, agreement_flag.into_item()),
        ])
    }

    /// `BaseSurface : IfcSurface`
    #[inline]
    pub fn base_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcHalfSpaceSolid::BaseSurface)
    }

    /// `AgreementFlag : IfcBoolean`
    #[inline]
    pub fn agreement_flag(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcHalfSpaceSolid::AgreementFlag)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcHalfSpaceSolid::Dim)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_half_space_solid_dim<'m>(
    _: &Maybe<'m, IfcHalfSpaceSolid<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(3).named(ty::IfcDimensionCount)
}

/// The entity `IfcHeatExchanger`.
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
/// 9. [IfcHeatExchanger::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcHeatExchanger<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHeatExchanger: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHeatExchanger<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchanger<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHeatExchangerTypeEnum>> {
        support::get(self, attr::IfcHeatExchanger::PredefinedType)
    }

    /// Checks `IfcHeatExchanger.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_predefined_type)
    }

    /// Checks `IfcHeatExchanger.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHeatExchangerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_heat_exchanger_correct_predefined_type(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHeatExchangerType.
pub(super) fn ifc_heat_exchanger_correct_type_assigned(
    this: &Maybe<IfcHeatExchanger>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHeatExchangerType))
}

/// The entity `IfcHeatExchangerType`.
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
/// 10. [IfcHeatExchangerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHeatExchangerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHeatExchangerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHeatExchangerType<'m>;
    PREDEFINED_TYPE: IfcHeatExchangerTypeEnum = PredefinedType);

impl<'m> IfcHeatExchangerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHeatExchangerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHeatExchangerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHeatExchangerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHeatExchangerTypeEnum> {
        support::get(self, attr::IfcHeatExchangerType::PredefinedType)
    }

    /// Checks `IfcHeatExchangerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_heat_exchanger_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_heat_exchanger_type_correct_predefined_type(
    this: &Maybe<IfcHeatExchangerType>,
) -> Logical {
    this.predefined_type().differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHeatExchangerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcHumidifier`.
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
/// 9. [IfcHumidifier::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcHumidifier<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcHumidifier: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcHumidifier<'m>; PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifier<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcHumidifierTypeEnum>> {
        support::get(self, attr::IfcHumidifier::PredefinedType)
    }

    /// Checks `IfcHumidifier.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_predefined_type)
    }

    /// Checks `IfcHumidifier.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcHumidifierType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_humidifier_correct_predefined_type(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcHumidifierType.
pub(super) fn ifc_humidifier_correct_type_assigned(
    this: &Maybe<IfcHumidifier>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcHumidifierType))
}

/// The entity `IfcHumidifierType`.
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
/// 10. [IfcHumidifierType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcHumidifierType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcHumidifierType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcHumidifierType<'m>;
    PREDEFINED_TYPE: IfcHumidifierTypeEnum = PredefinedType);

impl<'m> IfcHumidifierType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcHumidifierTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcHumidifierType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcHumidifierTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcHumidifierTypeEnum> {
        support::get(self, attr::IfcHumidifierType::PredefinedType)
    }

    /// Checks `IfcHumidifierType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_humidifier_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_humidifier_type_correct_predefined_type(
    this: &Maybe<IfcHumidifierType>,
) -> Logical {
    this.predefined_type().differs(IfcHumidifierTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcHumidifierTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
/// 9. [IfcIShapeProfileDef::flange_edge_radius]
/// 10. [IfcIShapeProfileDef::flange_slope]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    FLANGE_EDGE_RADIUS: IfcNonNegativeLengthMeasure = FlangeEdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcIShapeProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `OverallWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// `OverallDepth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// `FlangeEdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn flange_edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeEdgeRadius)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeSlope)
    }

    /// Checks `IfcIShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_flange_thickness)
    }

    /// Checks `IfcIShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_web_thickness)
    }

    /// Checks `IfcIShapeProfileDef.ValidFilletRadius`.
    ///
    /// The fillets must fit beside the web and between the flanges.
    #[inline]
    pub fn check_valid_fillet_radius(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_valid_fillet_radius)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_i_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (2.0 * this.flange_thickness()).less(this.overall_depth())
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_i_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.overall_width())
}

/// The fillets must fit beside the web and between the flanges.
pub(super) fn ifc_i_shape_profile_def_valid_fillet_radius(
    this: &Maybe<IfcIShapeProfileDef>,
) -> Logical {
    (!this.fillet_radius().exists())
        .or(|| {
            this
                .fillet_radius()
                .at_most((this.overall_width() - this.web_thickness()) / 2.0)
                .and(|| {
                    this
                        .fillet_radius()
                        .at_most(
                            (this.overall_depth() - 2.0 * this.flange_thickness()) / 2.0,
                        )
                })
        })
}

/// The entity `IfcImageTexture`.
///
/// Supertypes: [IfcSurfaceTexture], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::mode]
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcSurfaceTexture::parameter]
/// 6. [IfcImageTexture::url_reference] (required)
///
/// Inverses of supertypes: [IfcSurfaceTexture].
pub struct IfcImageTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcImageTexture: IfcSurfaceTexture, [IfcPresentationItem]);
support::attributes!(IfcImageTexture<'m>; URL_REFERENCE: IfcURIReference<'m> = URLReference);

impl<'m> IfcImageTexture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<IfcBoolean>,
        repeat_t: impl rt::Input<IfcBoolean>,
        url_reference: impl rt::Input<IfcURIReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcImageTexture::URLReference, url_reference.into_item()),
        ])
    }

    /// `URLReference : IfcURIReference`
    #[inline]
    pub fn url_reference(&self) -> Result<IfcURIReference<'m>> {
        support::get(self, attr::IfcImageTexture::URLReference)
    }
}

/// The entity `IfcIndexedColourMap`.
///
/// Supertypes: [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedColourMap::mapped_to] (required)
/// 2. [IfcIndexedColourMap::opacity]
/// 3. [IfcIndexedColourMap::colours] (required)
/// 4. [IfcIndexedColourMap::colour_index] (required)
pub struct IfcIndexedColourMap<'m>(IfcPresentationItem<'m>);
support::entity!(IfcIndexedColourMap: IfcPresentationItem, []);
support::attributes!(IfcIndexedColourMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    OPACITY: IfcNormalisedRatioMeasure = Opacity, COLOURS: IfcColourRgbList<'m> = Colours,
    COLOUR_INDEX: rt::List<'m, IfcPositiveInteger> = ColourIndex);

impl<'m> IfcIndexedColourMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        colours: impl rt::Input<IfcColourRgbList<'m>>,
        colour_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedColourMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedColourMap::Colours, colours.into_item()),
            (attr::IfcIndexedColourMap::ColourIndex, colour_index.into_item()),
        ])
    }

    /// `MappedTo : IfcTessellatedFaceSet`
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedColourMap::MappedTo)
    }

    /// `Opacity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn opacity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcIndexedColourMap::Opacity)
    }

    /// `Colours : IfcColourRgbList`
    #[inline]
    pub fn colours(&self) -> Result<IfcColourRgbList<'m>> {
        support::get(self, attr::IfcIndexedColourMap::Colours)
    }

    /// `ColourIndex : LIST [1:?] OF IfcPositiveInteger`
    #[inline]
    pub fn colour_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedColourMap::ColourIndex)
    }
}

/// The entity `IfcIndexedPolyCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedPolyCurve::points] (required)
/// 2. [IfcIndexedPolyCurve::segments]
/// 3. [IfcIndexedPolyCurve::self_intersect]
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcIndexedPolyCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcIndexedPolyCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcIndexedPolyCurve<'m>; POINTS: IfcCartesianPointList<'m> = Points,
    SEGMENTS: rt::List<'m, IfcSegmentIndexSelect<'m>> = Segments,
    SELF_INTERSECT: IfcBoolean = SelfIntersect);

impl<'m> IfcIndexedPolyCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(points: impl rt::Input<IfcCartesianPointList<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcIndexedPolyCurve::Points, points.into_item())])
    }

    /// `Points : IfcCartesianPointList`
    #[inline]
    pub fn points(&self) -> Result<IfcCartesianPointList<'m>> {
        support::get(self, attr::IfcIndexedPolyCurve::Points)
    }

    /// `Segments : OPTIONAL LIST [1:?] OF IfcSegmentIndexSelect`
    #[inline]
    pub fn segments(&self) -> Result<Option<rt::List<'m, IfcSegmentIndexSelect<'m>>>> {
        support::get(self, attr::IfcIndexedPolyCurve::Segments)
    }

    /// `SelfIntersect : OPTIONAL IfcBoolean`
    #[inline]
    pub fn self_intersect(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcIndexedPolyCurve::SelfIntersect)
    }

    /// Checks `IfcIndexedPolyCurve.Consecutive`.
    ///
    /// Each segment must begin at the point where the one before it ends.
    #[inline]
    pub fn check_consecutive(&self) -> rt::Outcome {
        support::check(self, ifc_indexed_poly_curve_consecutive)
    }
}

/// Each segment must begin at the point where the one before it ends.
pub(super) fn ifc_indexed_poly_curve_consecutive(
    this: &Maybe<IfcIndexedPolyCurve>,
) -> Logical {
    this.segments()
        .sizeof()
        .equals(0)
        .or(|| functions::ifc_consecutive_segments(&this.segments()))
}

/// The entity `IfcIndexedPolygonalFace`.
///
/// Supertypes: [IfcTessellatedItem], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcIndexedPolygonalFaceWithVoids].
///
/// Attributes:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
///
/// Inverses: [IfcIndexedPolygonalFace::to_face_set].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcIndexedPolygonalFace<'m>(IfcTessellatedItem<'m>);
support::entity!(IfcIndexedPolygonalFace: IfcTessellatedItem, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcIndexedPolygonalFace<'m>;
    COORD_INDEX: rt::List<'m, IfcPositiveInteger> = CoordIndex);

impl<'m> IfcIndexedPolygonalFace<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
        ])
    }

    /// `CoordIndex : LIST [3:?] OF IfcPositiveInteger`
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, IfcPositiveInteger>> {
        support::get(self, attr::IfcIndexedPolygonalFace::CoordIndex)
    }

    /// Inverse: `ToFaceSet : SET [1:?] OF IfcPolygonalFaceSet FOR Faces`
    #[inline]
    pub fn to_face_set(&self) -> rt::Inverse<'m, IfcPolygonalFaceSet<'m>> {
        support::inverse(self, attr::IfcIndexedPolygonalFace::ToFaceSet)
    }
}

/// The entity `IfcIndexedPolygonalFaceWithVoids`.
///
/// Supertypes: [IfcIndexedPolygonalFace], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcIndexedPolygonalFace::coord_index] (required)
/// 2. [IfcIndexedPolygonalFaceWithVoids::inner_coord_indices] (required)
///
/// Inverses of supertypes: [IfcIndexedPolygonalFace], [IfcRepresentationItem].
pub struct IfcIndexedPolygonalFaceWithVoids<'m>(IfcIndexedPolygonalFace<'m>);
support::entity!(IfcIndexedPolygonalFaceWithVoids: IfcIndexedPolygonalFace, [IfcTessellatedItem,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcIndexedPolygonalFaceWithVoids<'m>;
    INNER_COORD_INDICES: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = InnerCoordIndices);

impl<'m> IfcIndexedPolygonalFaceWithVoids<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coord_index: impl rt::Input<rt::List<'m, IfcPositiveInteger>>,
        inner_coord_indices: impl rt::Input<
            rt::List<'m, rt::List<'m, IfcPositiveInteger>>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIndexedPolygonalFace::CoordIndex, coord_index.into_item()),
            (
                attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices,
                inner_coord_indices.into_item(),
            ),
        ])
    }

    /// `InnerCoordIndices : LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger`
    #[inline]
    pub fn inner_coord_indices(
        &self,
    ) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices)
    }
}

/// The abstract entity `IfcIndexedTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Subtypes: [IfcIndexedTriangleTextureMap].
///
/// Attributes:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
pub struct IfcIndexedTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcIndexedTextureMap: IfcTextureCoordinate, [IfcPresentationItem]);
support::attributes!(IfcIndexedTextureMap<'m>; MAPPED_TO: IfcTessellatedFaceSet<'m> = MappedTo,
    TEX_COORDS: IfcTextureVertexList<'m> = TexCoords);

impl<'m> IfcIndexedTextureMap<'m> {
    /// `MappedTo : IfcTessellatedFaceSet`
    #[inline]
    pub fn mapped_to(&self) -> Result<IfcTessellatedFaceSet<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::MappedTo)
    }

    /// `TexCoords : IfcTextureVertexList`
    #[inline]
    pub fn tex_coords(&self) -> Result<IfcTextureVertexList<'m>> {
        support::get(self, attr::IfcIndexedTextureMap::TexCoords)
    }
}

/// The entity `IfcIndexedTriangleTextureMap`.
///
/// Supertypes: [IfcIndexedTextureMap], [IfcTextureCoordinate], [IfcPresentationItem].
///
/// Attributes:
/// 1. [IfcTextureCoordinate::maps] (required)
/// 2. [IfcIndexedTextureMap::mapped_to] (required)
/// 3. [IfcIndexedTextureMap::tex_coords] (required)
/// 4. [IfcIndexedTriangleTextureMap::tex_coord_index]
pub struct IfcIndexedTriangleTextureMap<'m>(IfcIndexedTextureMap<'m>);
support::entity!(IfcIndexedTriangleTextureMap: IfcIndexedTextureMap, [IfcTextureCoordinate,
    IfcPresentationItem]);
support::attributes!(IfcIndexedTriangleTextureMap<'m>;
    TEX_COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = TexCoordIndex);

impl<'m> IfcIndexedTriangleTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        maps: impl rt::Input<rt::List<'m, IfcSurfaceTexture<'m>>>,
        mapped_to: impl rt::Input<IfcTessellatedFaceSet<'m>>,
        tex_coords: impl rt::Input<IfcTextureVertexList<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinate::Maps, maps.into_item()),
            (attr::IfcIndexedTextureMap::MappedTo, mapped_to.into_item()),
            (attr::IfcIndexedTextureMap::TexCoords, tex_coords.into_item()),
        ])
    }

    /// `TexCoordIndex : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`
    #[inline]
    pub fn tex_coord_index(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>> {
        support::get(self, attr::IfcIndexedTriangleTextureMap::TexCoordIndex)
    }
}

/// The entity `IfcInterceptor`.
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
/// 9. [IfcInterceptor::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcInterceptor<'m>(IfcFlowTreatmentDevice<'m>);
support::entity!(IfcInterceptor: IfcFlowTreatmentDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcInterceptor<'m>; PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcInterceptorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInterceptorTypeEnum>> {
        support::get(self, attr::IfcInterceptor::PredefinedType)
    }

    /// Checks `IfcInterceptor.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_predefined_type)
    }

    /// Checks `IfcInterceptor.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcInterceptorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_interceptor_correct_predefined_type(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcInterceptorType.
pub(super) fn ifc_interceptor_correct_type_assigned(
    this: &Maybe<IfcInterceptor>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcInterceptorType))
}

/// The entity `IfcInterceptorType`.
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
/// 10. [IfcInterceptorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcInterceptorType<'m>(IfcFlowTreatmentDeviceType<'m>);
support::entity!(IfcInterceptorType: IfcFlowTreatmentDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcInterceptorType<'m>;
    PREDEFINED_TYPE: IfcInterceptorTypeEnum = PredefinedType);

impl<'m> IfcInterceptorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcInterceptorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcInterceptorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcInterceptorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcInterceptorTypeEnum> {
        support::get(self, attr::IfcInterceptorType::PredefinedType)
    }

    /// Checks `IfcInterceptorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_interceptor_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_interceptor_type_correct_predefined_type(
    this: &Maybe<IfcInterceptorType>,
) -> Logical {
    this.predefined_type().differs(IfcInterceptorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcInterceptorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcIntersectionCurve`.
///
/// Supertypes: [IfcSurfaceCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcSurfaceCurve::curve3_d] (required)
/// 2. [IfcSurfaceCurve::associated_geometry] (required)
/// 3. [IfcSurfaceCurve::master_representation] (required)
///
/// Derived: [IfcCurve::dim], [IfcSurfaceCurve::basis_surface].
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcSurfaceCurve].
pub struct IfcIntersectionCurve<'m>(IfcSurfaceCurve<'m>);
support::entity!(IfcIntersectionCurve: IfcSurfaceCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcIntersectionCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        curve3_d: impl rt::Input<IfcCurve<'m>>,
        associated_geometry: impl rt::Input<rt::List<'m, IfcPcurve<'m>>>,
        master_representation: impl rt::Input<IfcPreferredSurfaceCurveRepresentation>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceCurve::Curve3D, curve3_d.into_item()),
            (attr::IfcSurfaceCurve::AssociatedGeometry, associated_geometry.into_item()),
            (
                attr::IfcSurfaceCurve::MasterRepresentation,
                master_representation.into_item(),
            ),
        ])
    }

    /// Checks `IfcIntersectionCurve.TwoPCurves`.
    ///
    /// It needs exactly two curves on surfaces.
    #[inline]
    pub fn check_two_p_curves(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_two_p_curves)
    }

    /// Checks `IfcIntersectionCurve.DistinctSurfaces`.
    ///
    /// Its two curves must lie on different surfaces.
    #[inline]
    pub fn check_distinct_surfaces(&self) -> rt::Outcome {
        support::check(self, ifc_intersection_curve_distinct_surfaces)
    }
}

/// It needs exactly two curves on surfaces.
pub(super) fn ifc_intersection_curve_two_p_curves(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    this.associated_geometry().sizeof().equals(2)
}

/// Its two curves must lie on different surfaces.
pub(super) fn ifc_intersection_curve_distinct_surfaces(
    this: &Maybe<IfcIntersectionCurve>,
) -> Logical {
    functions::ifc_associated_surface(&this.associated_geometry().at(1))
        .differs(functions::ifc_associated_surface(&this.associated_geometry().at(2)))
}

/// The entity `IfcInventory`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcInventory::predefined_type]
/// 7. [IfcInventory::jurisdiction]
/// 8. [IfcInventory::responsible_persons]
/// 9. [IfcInventory::last_update_date]
/// 10. [IfcInventory::current_value]
/// 11. [IfcInventory::original_value]
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcInventory<'m>; PREDEFINED_TYPE: IfcInventoryTypeEnum = PredefinedType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcDate<'m> = LastUpdateDate, CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue);

impl<'m> IfcInventory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcInventoryTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcInventoryTypeEnum>> {
        support::get(self, attr::IfcInventory::PredefinedType)
    }

    /// `Jurisdiction : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn jurisdiction(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// `ResponsiblePersons : OPTIONAL SET [1:?] OF IfcPerson`
    #[inline]
    pub fn responsible_persons(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// `LastUpdateDate : OPTIONAL IfcDate`
    #[inline]
    pub fn last_update_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// `CurrentValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// `OriginalValue : OPTIONAL IfcCostValue`
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }
}

/// The entity `IfcIrregularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
/// 9. [IfcIrregularTimeSeries::values] (required)
///
/// Inverses of supertypes: [IfcTimeSeries].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
        end_time: impl rt::Input<IfcDateTime<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        values: impl rt::Input<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcIrregularTimeSeries::Values, values.into_item()),
        ])
    }

    /// `Values : LIST [1:?] OF IfcIrregularTimeSeriesValue`
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// The entity `IfcIrregularTimeSeriesValue`.
///
/// Attributes:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>; TIME_STAMP: IfcDateTime<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTime<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// `TimeStamp : IfcDateTime`
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}

/// The entity `IfcJunctionBox`.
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
/// 9. [IfcJunctionBox::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcJunctionBox<'m>(IfcFlowFitting<'m>);
support::entity!(IfcJunctionBox: IfcFlowFitting, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcJunctionBox<'m>; PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBox<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcJunctionBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcJunctionBoxTypeEnum>> {
        support::get(self, attr::IfcJunctionBox::PredefinedType)
    }

    /// Checks `IfcJunctionBox.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_predefined_type)
    }

    /// Checks `IfcJunctionBox.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcJunctionBoxType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_junction_box_correct_predefined_type(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcJunctionBoxType.
pub(super) fn ifc_junction_box_correct_type_assigned(
    this: &Maybe<IfcJunctionBox>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcJunctionBoxType))
}

/// The entity `IfcJunctionBoxType`.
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
/// 10. [IfcJunctionBoxType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcJunctionBoxType<'m>(IfcFlowFittingType<'m>);
support::entity!(IfcJunctionBoxType: IfcFlowFittingType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcJunctionBoxType<'m>;
    PREDEFINED_TYPE: IfcJunctionBoxTypeEnum = PredefinedType);

impl<'m> IfcJunctionBoxType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcJunctionBoxTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcJunctionBoxType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcJunctionBoxTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcJunctionBoxTypeEnum> {
        support::get(self, attr::IfcJunctionBoxType::PredefinedType)
    }

    /// Checks `IfcJunctionBoxType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_junction_box_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_junction_box_type_correct_predefined_type(
    this: &Maybe<IfcJunctionBoxType>,
) -> Logical {
    this.predefined_type().differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcJunctionBoxTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcLShapeProfileDef::depth] (required)
/// 5. [IfcLShapeProfileDef::width]
/// 6. [IfcLShapeProfileDef::thickness] (required)
/// 7. [IfcLShapeProfileDef::fillet_radius]
/// 8. [IfcLShapeProfileDef::edge_radius]
/// 9. [IfcLShapeProfileDef::leg_slope]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcLShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcLShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcLShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    WIDTH: IfcPositiveLengthMeasure = Width, THICKNESS: IfcPositiveLengthMeasure = Thickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius,
    LEG_SLOPE: IfcPlaneAngleMeasure = LegSlope);

impl IfcLShapeProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcLShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcLShapeProfileDef::Thickness, thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Depth)
    }

    /// `Width : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::Width)
    }

    /// `Thickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLShapeProfileDef::Thickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::EdgeRadius)
    }

    /// `LegSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn leg_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLShapeProfileDef::LegSlope)
    }

    /// Checks `IfcLShapeProfileDef.ValidThickness`.
    ///
    /// The thickness must be less than the depth and the width.
    #[inline]
    pub fn check_valid_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_l_shape_profile_def_valid_thickness)
    }
}

/// The thickness must be less than the depth and the width.
pub(super) fn ifc_l_shape_profile_def_valid_thickness(
    this: &Maybe<IfcLShapeProfileDef>,
) -> Logical {
    this.thickness().less(this.depth())
        & (!this.width().exists() | this.thickness().less(this.width()))
}

/// The entity `IfcLaborResource`.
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
/// 11. [IfcLaborResource::predefined_type]
///
/// Inverses of supertypes: [IfcResource], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcLaborResource<'m>(IfcConstructionResource<'m>);
support::entity!(IfcLaborResource: IfcConstructionResource, [IfcResource, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLaborResource<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType);

impl<'m> IfcLaborResource<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLaborResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLaborResourceTypeEnum>> {
        support::get(self, attr::IfcLaborResource::PredefinedType)
    }

    /// Checks `IfcLaborResource.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_labor_resource_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_labor_resource_correct_predefined_type(
    this: &Maybe<IfcLaborResource>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLaborResourceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcLaborResourceType`.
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
/// 12. [IfcLaborResourceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeResource], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcLaborResourceType<'m>(IfcConstructionResourceType<'m>);
support::entity!(IfcLaborResourceType: IfcConstructionResourceType, [IfcTypeResource,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLaborResourceType<'m>;
    PREDEFINED_TYPE: IfcLaborResourceTypeEnum = PredefinedType);

impl<'m> IfcLaborResourceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLaborResourceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLaborResourceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLaborResourceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLaborResourceTypeEnum> {
        support::get(self, attr::IfcLaborResourceType::PredefinedType)
    }

    /// Checks `IfcLaborResourceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_labor_resource_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs a ResourceType that says what it is.
pub(super) fn ifc_labor_resource_type_correct_predefined_type(
    this: &Maybe<IfcLaborResourceType>,
) -> Logical {
    this.predefined_type().differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLaborResourceTypeEnum::Userdefined)
            & this.resource_type().exists())
}

/// The entity `IfcLagTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcLagTime::lag_value] (required)
/// 5. [IfcLagTime::duration_type] (required)
pub struct IfcLagTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcLagTime: IfcSchedulingTime, []);
support::attributes!(IfcLagTime<'m>; LAG_VALUE: IfcTimeOrRatioSelect<'m> = LagValue,
    DURATION_TYPE: IfcTaskDurationEnum = DurationType);

impl<'m> IfcLagTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        lag_value: impl rt::Input<IfcTimeOrRatioSelect<'m>>,
        duration_type: impl rt::Input<IfcTaskDurationEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLagTime::LagValue, lag_value.into_item()),
            (attr::IfcLagTime::DurationType, duration_type.into_item()),
        ])
    }

    /// `LagValue : IfcTimeOrRatioSelect`
    #[inline]
    pub fn lag_value(&self) -> Result<IfcTimeOrRatioSelect<'m>> {
        support::get(self, attr::IfcLagTime::LagValue)
    }

    /// `DurationType : IfcTaskDurationEnum`
    #[inline]
    pub fn duration_type(&self) -> Result<IfcTaskDurationEnum> {
        support::get(self, attr::IfcLagTime::DurationType)
    }
}

/// The entity `IfcLamp`.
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
/// 9. [IfcLamp::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLamp<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLamp: IfcFlowTerminal, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLamp<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLamp<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLampTypeEnum>> {
        support::get(self, attr::IfcLamp::PredefinedType)
    }

    /// Checks `IfcLamp.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_correct_predefined_type)
    }

    /// Checks `IfcLamp.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcLampType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_lamp_correct_predefined_type(this: &Maybe<IfcLamp>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLampTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcLampType.
pub(super) fn ifc_lamp_correct_type_assigned(this: &Maybe<IfcLamp>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcLampType))
}

/// The entity `IfcLampType`.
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
/// 10. [IfcLampType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLampType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLampType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLampType<'m>; PREDEFINED_TYPE: IfcLampTypeEnum = PredefinedType);

impl<'m> IfcLampType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLampTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLampType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLampTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLampTypeEnum> {
        support::get(self, attr::IfcLampType::PredefinedType)
    }

    /// Checks `IfcLampType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_lamp_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_lamp_type_correct_predefined_type(
    this: &Maybe<IfcLampType>,
) -> Logical {
    this.predefined_type().differs(IfcLampTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLampTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLibraryInformation`.
///
/// Supertypes: [IfcExternalInformation].
///
/// Attributes:
/// 1. [IfcLibraryInformation::name] (required)
/// 2. [IfcLibraryInformation::version]
/// 3. [IfcLibraryInformation::publisher]
/// 4. [IfcLibraryInformation::version_date]
/// 5. [IfcLibraryInformation::location]
/// 6. [IfcLibraryInformation::description]
///
/// Inverses: [IfcLibraryInformation::library_info_for_objects],
/// [IfcLibraryInformation::has_library_references].
pub struct IfcLibraryInformation<'m>(IfcExternalInformation<'m>);
support::entity!(IfcLibraryInformation: IfcExternalInformation, [IfcLibrarySelect]);
support::attributes!(IfcLibraryInformation<'m>; NAME: IfcLabel<'m> = Name,
    VERSION: IfcLabel<'m> = Version, PUBLISHER: IfcActorSelect<'m> = Publisher,
    VERSION_DATE: IfcDateTime<'m> = VersionDate, LOCATION: IfcURIReference<'m> = Location,
    DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcLibraryInformation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLibraryInformation::Name, name.into_item())])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcLibraryInformation::Name)
    }

    /// `Version : OPTIONAL IfcLabel`
    #[inline]
    pub fn version(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Version)
    }

    /// `Publisher : OPTIONAL IfcActorSelect`
    #[inline]
    pub fn publisher(&self) -> Result<Option<IfcActorSelect<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Publisher)
    }

    /// `VersionDate : OPTIONAL IfcDateTime`
    #[inline]
    pub fn version_date(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcLibraryInformation::VersionDate)
    }

    /// `Location : OPTIONAL IfcURIReference`
    #[inline]
    pub fn location(&self) -> Result<Option<IfcURIReference<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Location)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLibraryInformation::Description)
    }

    /// Inverse: `LibraryInfoForObjects : SET [0:?] OF IfcRelAssociatesLibrary FOR RelatingLibrary`
    #[inline]
    pub fn library_info_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::LibraryInfoForObjects)
    }

    /// Inverse: `HasLibraryReferences : SET [0:?] OF IfcLibraryReference FOR ReferencedLibrary`
    #[inline]
    pub fn has_library_references(&self) -> rt::Inverse<'m, IfcLibraryReference<'m>> {
        support::inverse(self, attr::IfcLibraryInformation::HasLibraryReferences)
    }
}

/// The entity `IfcLibraryReference`.
///
/// Supertypes: [IfcExternalReference].
///
/// Attributes:
/// 1. [IfcExternalReference::location]
/// 2. [IfcExternalReference::identification]
/// 3. [IfcExternalReference::name]
/// 4. [IfcLibraryReference::description]
/// 5. [IfcLibraryReference::language]
/// 6. [IfcLibraryReference::referenced_library]
///
/// Inverses: [IfcLibraryReference::library_ref_for_objects].
///
/// Inverses of supertypes: [IfcExternalReference].
///
/// Rules of supertypes: [IfcExternalReference].
pub struct IfcLibraryReference<'m>(IfcExternalReference<'m>);
support::entity!(IfcLibraryReference: IfcExternalReference, [IfcLibrarySelect]);
support::attributes!(IfcLibraryReference<'m>; DESCRIPTION: IfcText<'m> = Description,
    LANGUAGE: IfcLanguageId<'m> = Language,
    REFERENCED_LIBRARY: IfcLibraryInformation<'m> = ReferencedLibrary);

impl<'m> IfcLibraryReference<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcLibraryReference::Description)
    }

    /// `Language : OPTIONAL IfcLanguageId`
    #[inline]
    pub fn language(&self) -> Result<Option<IfcLanguageId<'m>>> {
        support::get(self, attr::IfcLibraryReference::Language)
    }

    /// `ReferencedLibrary : OPTIONAL IfcLibraryInformation`
    #[inline]
    pub fn referenced_library(&self) -> Result<Option<IfcLibraryInformation<'m>>> {
        support::get(self, attr::IfcLibraryReference::ReferencedLibrary)
    }

    /// Inverse: `LibraryRefForObjects : SET [0:?] OF IfcRelAssociatesLibrary FOR RelatingLibrary`
    #[inline]
    pub fn library_ref_for_objects(
        &self,
    ) -> rt::Inverse<'m, IfcRelAssociatesLibrary<'m>> {
        support::inverse(self, attr::IfcLibraryReference::LibraryRefForObjects)
    }
}

/// The entity `IfcLightDistributionData`.
///
/// Attributes:
/// 1. [IfcLightDistributionData::main_plane_angle] (required)
/// 2. [IfcLightDistributionData::secondary_plane_angle] (required)
/// 3. [IfcLightDistributionData::luminous_intensity] (required)
pub struct IfcLightDistributionData<'m>(rt::Instance<'m>);
support::entity!(IfcLightDistributionData, []);
support::attributes!(IfcLightDistributionData<'m>;
    MAIN_PLANE_ANGLE: IfcPlaneAngleMeasure = MainPlaneAngle,
    SECONDARY_PLANE_ANGLE: rt::List<'m, IfcPlaneAngleMeasure> = SecondaryPlaneAngle,
    LUMINOUS_INTENSITY: rt::List<'m, IfcLuminousIntensityDistributionMeasure> = LuminousIntensity);

impl<'m> IfcLightDistributionData<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        main_plane_angle: impl rt::Input<IfcPlaneAngleMeasure>,
        secondary_plane_angle: impl rt::Input<rt::List<'m, IfcPlaneAngleMeasure>>,
        luminous_intensity: impl rt::Input<
            rt::List<'m, IfcLuminousIntensityDistributionMeasure>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightDistributionData::MainPlaneAngle,
                main_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::SecondaryPlaneAngle,
                secondary_plane_angle.into_item(),
            ),
            (
                attr::IfcLightDistributionData::LuminousIntensity,
                luminous_intensity.into_item(),
            ),
        ])
    }

    /// `MainPlaneAngle : IfcPlaneAngleMeasure`
    #[inline]
    pub fn main_plane_angle(&self) -> Result<IfcPlaneAngleMeasure> {
        support::get(self, attr::IfcLightDistributionData::MainPlaneAngle)
    }

    /// `SecondaryPlaneAngle : LIST [1:?] OF IfcPlaneAngleMeasure`
    #[inline]
    pub fn secondary_plane_angle(&self) -> Result<rt::List<'m, IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcLightDistributionData::SecondaryPlaneAngle)
    }

    /// `LuminousIntensity : LIST [1:?] OF IfcLuminousIntensityDistributionMeasure`
    #[inline]
    pub fn luminous_intensity(
        &self,
    ) -> Result<rt::List<'m, IfcLuminousIntensityDistributionMeasure>> {
        support::get(self, attr::IfcLightDistributionData::LuminousIntensity)
    }
}

/// The entity `IfcLightFixture`.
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
/// 9. [IfcLightFixture::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcLightFixture<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcLightFixture: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcLightFixture<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixture<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcLightFixtureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcLightFixtureTypeEnum>> {
        support::get(self, attr::IfcLightFixture::PredefinedType)
    }

    /// Checks `IfcLightFixture.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_correct_predefined_type)
    }

    /// Checks `IfcLightFixture.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcLightFixtureType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_light_fixture_correct_predefined_type(
    this: &Maybe<IfcLightFixture>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLightFixtureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcLightFixtureType.
pub(super) fn ifc_light_fixture_correct_type_assigned(
    this: &Maybe<IfcLightFixture>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcLightFixtureType))
}

/// The entity `IfcLightFixtureType`.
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
/// 10. [IfcLightFixtureType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcLightFixtureType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcLightFixtureType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcLightFixtureType<'m>;
    PREDEFINED_TYPE: IfcLightFixtureTypeEnum = PredefinedType);

impl<'m> IfcLightFixtureType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcLightFixtureTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcLightFixtureType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcLightFixtureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcLightFixtureTypeEnum> {
        support::get(self, attr::IfcLightFixtureType::PredefinedType)
    }

    /// Checks `IfcLightFixtureType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_light_fixture_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_light_fixture_type_correct_predefined_type(
    this: &Maybe<IfcLightFixtureType>,
) -> Logical {
    this.predefined_type().differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcLightFixtureTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcLightIntensityDistribution`.
///
/// Attributes:
/// 1. [IfcLightIntensityDistribution::light_distribution_curve] (required)
/// 2. [IfcLightIntensityDistribution::distribution_data] (required)
pub struct IfcLightIntensityDistribution<'m>(rt::Instance<'m>);
support::entity!(IfcLightIntensityDistribution, [IfcLightDistributionDataSourceSelect]);
support::attributes!(IfcLightIntensityDistribution<'m>;
    LIGHT_DISTRIBUTION_CURVE: IfcLightDistributionCurveEnum = LightDistributionCurve,
    DISTRIBUTION_DATA: rt::List<'m, IfcLightDistributionData<'m>> = DistributionData);

impl<'m> IfcLightIntensityDistribution<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_distribution_curve: impl rt::Input<IfcLightDistributionCurveEnum>,
        distribution_data: impl rt::Input<rt::List<'m, IfcLightDistributionData<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcLightIntensityDistribution::LightDistributionCurve,
                light_distribution_curve.into_item(),
            ),
            (
                attr::IfcLightIntensityDistribution::DistributionData,
                distribution_data.into_item(),
            ),
        ])
    }

    /// `LightDistributionCurve : IfcLightDistributionCurveEnum`
    #[inline]
    pub fn light_distribution_curve(&self) -> Result<IfcLightDistributionCurveEnum> {
        support::get(self, attr::IfcLightIntensityDistribution::LightDistributionCurve)
    }

    /// `DistributionData : LIST [1:?] OF IfcLightDistributionData`
    #[inline]
    pub fn distribution_data(
        &self,
    ) -> Result<rt::List<'m, IfcLightDistributionData<'m>>> {
        support::get(self, attr::IfcLightIntensityDistribution::DistributionData)
    }
}

/// The abstract entity `IfcLightSource`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceAmbient], [IfcLightSourceDirectional], [IfcLightSourceGoniometric],
/// [IfcLightSourcePositional].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSource<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcLightSource: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcLightSource<'m>; NAME: IfcLabel<'m> = Name,
    LIGHT_COLOUR: IfcColourRgb<'m> = LightColour,
    AMBIENT_INTENSITY: IfcNormalisedRatioMeasure = AmbientIntensity,
    INTENSITY: IfcNormalisedRatioMeasure = Intensity);

impl<'m> IfcLightSource<'m> {
    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcLightSource::Name)
    }

    /// `LightColour : IfcColourRgb`
    #[inline]
    pub fn light_colour(&self) -> Result<IfcColourRgb<'m>> {
        support::get(self, attr::IfcLightSource::LightColour)
    }

    /// `AmbientIntensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn ambient_intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::AmbientIntensity)
    }

    /// `Intensity : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn intensity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcLightSource::Intensity)
    }
}

/// The entity `IfcLightSourceAmbient`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceAmbient<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceAmbient: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcLightSourceAmbient<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(light_colour: impl rt::Input<IfcColourRgb<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcLightSource::LightColour, light_colour.into_item())])
    }
}

/// The entity `IfcLightSourceDirectional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceDirectional::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceDirectional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceDirectional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceDirectional<'m>; ORIENTATION: IfcDirection<'m> = Orientation);

impl<'m> IfcLightSourceDirectional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        orientation: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceDirectional::Orientation, orientation.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceDirectional::Orientation)
    }
}

/// The entity `IfcLightSourceGoniometric`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourceGoniometric::position] (required)
/// 6. [IfcLightSourceGoniometric::colour_appearance]
/// 7. [IfcLightSourceGoniometric::colour_temperature] (required)
/// 8. [IfcLightSourceGoniometric::luminous_flux] (required)
/// 9. [IfcLightSourceGoniometric::light_emission_source] (required)
/// 10. [IfcLightSourceGoniometric::light_distribution_data_source] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceGoniometric<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourceGoniometric: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourceGoniometric<'m>; POSITION: IfcAxis2Placement3D<'m> = Position,
    COLOUR_APPEARANCE: IfcColourRgb<'m> = ColourAppearance,
    COLOUR_TEMPERATURE: IfcThermodynamicTemperatureMeasure = ColourTemperature,
    LUMINOUS_FLUX: IfcLuminousFluxMeasure = LuminousFlux,
    LIGHT_EMISSION_SOURCE: IfcLightEmissionSourceEnum = LightEmissionSource,
    LIGHT_DISTRIBUTION_DATA_SOURCE: IfcLightDistributionDataSourceSelect<'m> = LightDistributionDataSource);

impl<'m> IfcLightSourceGoniometric<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcAxis2Placement3D<'m>>,
        colour_temperature: impl rt::Input<IfcThermodynamicTemperatureMeasure>,
        luminous_flux: impl rt::Input<IfcLuminousFluxMeasure>,
        light_emission_source: impl rt::Input<IfcLightEmissionSourceEnum>,
        light_distribution_data_source: impl rt::Input<
            IfcLightDistributionDataSourceSelect<'m>,
        >,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourceGoniometric::Position, position.into_item()),
            (
                attr::IfcLightSourceGoniometric::ColourTemperature,
                colour_temperature.into_item(),
            ),
            (attr::IfcLightSourceGoniometric::LuminousFlux, luminous_flux.into_item()),
            (
                attr::IfcLightSourceGoniometric::LightEmissionSource,
                light_emission_source.into_item(),
            ),
            (
                attr::IfcLightSourceGoniometric::LightDistributionDataSource,
                light_distribution_data_source.into_item(),
            ),
        ])
    }

    /// `Position : IfcAxis2Placement3D`
    #[inline]
    pub fn position(&self) -> Result<IfcAxis2Placement3D<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::Position)
    }

    /// `ColourAppearance : OPTIONAL IfcColourRgb`
    #[inline]
    pub fn colour_appearance(&self) -> Result<Option<IfcColourRgb<'m>>> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourAppearance)
    }

    /// `ColourTemperature : IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn colour_temperature(&self) -> Result<IfcThermodynamicTemperatureMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::ColourTemperature)
    }

    /// `LuminousFlux : IfcLuminousFluxMeasure`
    #[inline]
    pub fn luminous_flux(&self) -> Result<IfcLuminousFluxMeasure> {
        support::get(self, attr::IfcLightSourceGoniometric::LuminousFlux)
    }

    /// `LightEmissionSource : IfcLightEmissionSourceEnum`
    #[inline]
    pub fn light_emission_source(&self) -> Result<IfcLightEmissionSourceEnum> {
        support::get(self, attr::IfcLightSourceGoniometric::LightEmissionSource)
    }

    /// `LightDistributionDataSource : IfcLightDistributionDataSourceSelect`
    #[inline]
    pub fn light_distribution_data_source(
        &self,
    ) -> Result<IfcLightDistributionDataSourceSelect<'m>> {
        support::get(self, attr::IfcLightSourceGoniometric::LightDistributionDataSource)
    }
}

/// The entity `IfcLightSourcePositional`.
///
/// Supertypes: [IfcLightSource], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcLightSourceSpot].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourcePositional<'m>(IfcLightSource<'m>);
support::entity!(IfcLightSourcePositional: IfcLightSource, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcLightSourcePositional<'m>; POSITION: IfcCartesianPoint<'m> = Position,
    RADIUS: IfcPositiveLengthMeasure = Radius, CONSTANT_ATTENUATION: IfcReal = ConstantAttenuation,
    DISTANCE_ATTENUATION: IfcReal = DistanceAttenuation,
    QUADRIC_ATTENUATION: IfcReal = QuadricAttenuation);

impl<'m> IfcLightSourcePositional<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
        ])
    }

    /// `Position : IfcCartesianPoint`
    #[inline]
    pub fn position(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLightSourcePositional::Position)
    }

    /// `Radius : IfcPositiveLengthMeasure`
    #[inline]
    pub fn radius(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcLightSourcePositional::Radius)
    }

    /// `ConstantAttenuation : IfcReal`
    #[inline]
    pub fn constant_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::ConstantAttenuation)
    }

    /// `DistanceAttenuation : IfcReal`
    #[inline]
    pub fn distance_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::DistanceAttenuation)
    }

    /// `QuadricAttenuation : IfcReal`
    #[inline]
    pub fn quadric_attenuation(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcLightSourcePositional::QuadricAttenuation)
    }
}

/// The entity `IfcLightSourceSpot`.
///
/// Supertypes: [IfcLightSourcePositional], [IfcLightSource], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLightSource::name]
/// 2. [IfcLightSource::light_colour] (required)
/// 3. [IfcLightSource::ambient_intensity]
/// 4. [IfcLightSource::intensity]
/// 5. [IfcLightSourcePositional::position] (required)
/// 6. [IfcLightSourcePositional::radius] (required)
/// 7. [IfcLightSourcePositional::constant_attenuation] (required)
/// 8. [IfcLightSourcePositional::distance_attenuation] (required)
/// 9. [IfcLightSourcePositional::quadric_attenuation] (required)
/// 10. [IfcLightSourceSpot::orientation] (required)
/// 11. [IfcLightSourceSpot::concentration_exponent]
/// 12. [IfcLightSourceSpot::spread_angle] (required)
/// 13. [IfcLightSourceSpot::beam_width_angle] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLightSourceSpot<'m>(IfcLightSourcePositional<'m>);
support::entity!(IfcLightSourceSpot: IfcLightSourcePositional, [IfcLightSource,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLightSourceSpot<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    CONCENTRATION_EXPONENT: IfcReal = ConcentrationExponent,
    SPREAD_ANGLE: IfcPositivePlaneAngleMeasure = SpreadAngle,
    BEAM_WIDTH_ANGLE: IfcPositivePlaneAngleMeasure = BeamWidthAngle);

impl<'m> IfcLightSourceSpot<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        light_colour: impl rt::Input<IfcColourRgb<'m>>,
        position: impl rt::Input<IfcCartesianPoint<'m>>,
        radius: impl rt::Input<IfcPositiveLengthMeasure>,
        constant_attenuation: impl rt::Input<IfcReal>,
        distance_attenuation: impl rt::Input<IfcReal>,
        quadric_attenuation: impl rt::Input<IfcReal>,
        orientation: impl rt::Input<IfcDirection<'m>>,
        spread_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
        beam_width_angle: impl rt::Input<IfcPositivePlaneAngleMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLightSource::LightColour, light_colour.into_item()),
            (attr::IfcLightSourcePositional::Position, position.into_item()),
            (attr::IfcLightSourcePositional::Radius, radius.into_item()),
            (
                attr::IfcLightSourcePositional::ConstantAttenuation,
                constant_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::DistanceAttenuation,
                distance_attenuation.into_item(),
            ),
            (
                attr::IfcLightSourcePositional::QuadricAttenuation,
                quadric_attenuation.into_item(),
            ),
            (attr::IfcLightSourceSpot::Orientation, orientation.into_item()),
            (attr::IfcLightSourceSpot::SpreadAngle, spread_angle.into_item()),
            (attr::IfcLightSourceSpot::BeamWidthAngle, beam_width_angle.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcLightSourceSpot::Orientation)
    }

    /// `ConcentrationExponent : OPTIONAL IfcReal`
    #[inline]
    pub fn concentration_exponent(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcLightSourceSpot::ConcentrationExponent)
    }

    /// `SpreadAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn spread_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::SpreadAngle)
    }

    /// `BeamWidthAngle : IfcPositivePlaneAngleMeasure`
    #[inline]
    pub fn beam_width_angle(&self) -> Result<IfcPositivePlaneAngleMeasure> {
        support::get(self, attr::IfcLightSourceSpot::BeamWidthAngle)
    }
}

/// The entity `IfcLine`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcLine::pnt] (required)
/// 2. [IfcLine::dir] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLine<'m>(IfcCurve<'m>);
support::entity!(IfcLine: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcLine<'m>; PNT: IfcCartesianPoint<'m> = Pnt, DIR: IfcVector<'m> = Dir);

impl<'m> IfcLine<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        pnt: impl rt::Input<IfcCartesianPoint<'m>>,
        dir: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLine::Pnt, pnt.into_item()),
            (attr::IfcLine::Dir, dir.into_item()),
        ])
    }

    /// `Pnt : IfcCartesianPoint`
    #[inline]
    pub fn pnt(&self) -> Result<IfcCartesianPoint<'m>> {
        support::get(self, attr::IfcLine::Pnt)
    }

    /// `Dir : IfcVector`
    #[inline]
    pub fn dir(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcLine::Dir)
    }

    /// Checks `IfcLine.SameDim`.
    ///
    /// The point and the direction must have the same number of dimensions.
    #[inline]
    pub fn check_same_dim(&self) -> rt::Outcome {
        support::check(self, ifc_line_same_dim)
    }
}

/// The point and the direction must have the same number of dimensions.
pub(super) fn ifc_line_same_dim(this: &Maybe<IfcLine>) -> Logical {
    this.dir().dim().equals(this.pnt().dim())
}

/// The entity `IfcLocalPlacement`.
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes:
/// 1. [IfcLocalPlacement::placement_rel_to]
/// 2. [IfcLocalPlacement::relative_placement] (required)
///
/// Inverses of supertypes: [IfcObjectPlacement].
pub struct IfcLocalPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcLocalPlacement: IfcObjectPlacement, []);
support::attributes!(IfcLocalPlacement<'m>;
    PLACEMENT_REL_TO: IfcObjectPlacement<'m> = PlacementRelTo,
    RELATIVE_PLACEMENT: IfcAxis2Placement<'m> = RelativePlacement);

impl<'m> IfcLocalPlacement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relative_placement: impl rt::Input<IfcAxis2Placement<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcLocalPlacement::RelativePlacement, relative_placement.into_item()),
        ])
    }

    /// `PlacementRelTo : OPTIONAL IfcObjectPlacement`
    #[inline]
    pub fn placement_rel_to(&self) -> Result<Option<IfcObjectPlacement<'m>>> {
        support::get(self, attr::IfcLocalPlacement::PlacementRelTo)
    }

    /// `RelativePlacement : IfcAxis2Placement`
    #[inline]
    pub fn relative_placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcLocalPlacement::RelativePlacement)
    }

    /// Checks `IfcLocalPlacement.WR21`.
    ///
    /// A three-dimensional placement cannot be relative to a two-dimensional one.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_local_placement_wr21)
    }
}

/// A three-dimensional placement cannot be relative to a two-dimensional one.
pub(super) fn ifc_local_placement_wr21(this: &Maybe<IfcLocalPlacement>) -> Logical {
    functions::ifc_correct_local_placement(
            &this.relative_placement(),
            &this.placement_rel_to(),
        )
        .logical()
}

/// The entity `IfcLoop`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcEdgeLoop], [IfcPolyLoop], [IfcVertexLoop].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcLoop<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcLoop: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);

impl IfcLoop<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The abstract entity `IfcManifoldSolidBrep`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrep], [IfcFacetedBrep].
///
/// Attributes:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived: [IfcSolidModel::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// `Outer : IfcClosedShell`
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// The entity `IfcMapConversion`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Attributes:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcMapConversion::eastings] (required)
/// 4. [IfcMapConversion::northings] (required)
/// 5. [IfcMapConversion::orthogonal_height] (required)
/// 6. [IfcMapConversion::x_axis_abscissa]
/// 7. [IfcMapConversion::x_axis_ordinate]
/// 8. [IfcMapConversion::scale]
pub struct IfcMapConversion<'m>(IfcCoordinateOperation<'m>);
support::entity!(IfcMapConversion: IfcCoordinateOperation, []);
support::attributes!(IfcMapConversion<'m>; EASTINGS: IfcLengthMeasure = Eastings,
    NORTHINGS: IfcLengthMeasure = Northings,
    ORTHOGONAL_HEIGHT: IfcLengthMeasure = OrthogonalHeight,
    X_AXIS_ABSCISSA: IfcReal = XAxisAbscissa, X_AXIS_ORDINATE: IfcReal = XAxisOrdinate,
    SCALE: IfcReal = Scale);

impl<'m> IfcMapConversion<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        eastings: impl rt::Input<IfcLengthMeasure>,
        northings: impl rt::Input<IfcLengthMeasure>,
        orthogonal_height: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcMapConversion::Eastings, eastings.into_item()),
            (attr::IfcMapConversion::Northings, northings.into_item()),
            (attr::IfcMapConversion::OrthogonalHeight, orthogonal_height.into_item()),
        ])
    }

    /// `Eastings : IfcLengthMeasure`
    #[inline]
    pub fn eastings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Eastings)
    }

    /// `Northings : IfcLengthMeasure`
    #[inline]
    pub fn northings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Northings)
    }

    /// `OrthogonalHeight : IfcLengthMeasure`
    #[inline]
    pub fn orthogonal_height(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::OrthogonalHeight)
    }

    /// `XAxisAbscissa : OPTIONAL IfcReal`
    #[inline]
    pub fn x_axis_abscissa(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisAbscissa)
    }

    /// `XAxisOrdinate : OPTIONAL IfcReal`
    #[inline]
    pub fn x_axis_ordinate(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisOrdinate)
    }

    /// `Scale : OPTIONAL IfcReal`
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::Scale)
    }
}

/// The entity `IfcMappedItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcMappedItem::mapping_source] (required)
/// 2. [IfcMappedItem::mapping_target] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcMappedItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcMappedItem: IfcRepresentationItem, []);
support::attributes!(IfcMappedItem<'m>; MAPPING_SOURCE: IfcRepresentationMap<'m> = MappingSource,
    MAPPING_TARGET: IfcCartesianTransformationOperator<'m> = MappingTarget);

impl<'m> IfcMappedItem<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mapping_source: impl rt::Input<IfcRepresentationMap<'m>>,
        mapping_target: impl rt::Input<IfcCartesianTransformationOperator<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMappedItem::MappingSource, mapping_source.into_item()),
            (attr::IfcMappedItem::MappingTarget, mapping_target.into_item()),
        ])
    }

    /// `MappingSource : IfcRepresentationMap`
    #[inline]
    pub fn mapping_source(&self) -> Result<IfcRepresentationMap<'m>> {
        support::get(self, attr::IfcMappedItem::MappingSource)
    }

    /// `MappingTarget : IfcCartesianTransformationOperator`
    #[inline]
    pub fn mapping_target(&self) -> Result<IfcCartesianTransformationOperator<'m>> {
        support::get(self, attr::IfcMappedItem::MappingTarget)
    }
}

/// The entity `IfcMaterial`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterial::name] (required)
/// 2. [IfcMaterial::description]
/// 3. [IfcMaterial::category]
///
/// Inverses: [IfcMaterial::has_representation], [IfcMaterial::is_related_with],
/// [IfcMaterial::relates_to].
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterial<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterial: IfcMaterialDefinition, []);
support::attributes!(IfcMaterial<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterial<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterial::Name, name.into_item())])
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMaterial::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterial::Description)
    }

    /// `Category : OPTIONAL IfcLabel`
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterial::Category)
    }

    /// Inverse: `HasRepresentation : SET [0:1] OF IfcMaterialDefinitionRepresentation FOR RepresentedMaterial`
    #[inline]
    pub fn has_representation(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialDefinitionRepresentation<'m>> {
        support::inverse(self, attr::IfcMaterial::HasRepresentation)
    }

    /// Inverse: `IsRelatedWith : SET [0:?] OF IfcMaterialRelationship FOR RelatedMaterials`
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::IsRelatedWith)
    }

    /// Inverse: `RelatesTo : SET [0:1] OF IfcMaterialRelationship FOR RelatingMaterial`
    #[inline]
    pub fn relates_to(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::RelatesTo)
    }
}

/// The entity `IfcMaterialClassificationRelationship`.
///
/// Attributes:
/// 1. [IfcMaterialClassificationRelationship::material_classifications] (required)
/// 2. [IfcMaterialClassificationRelationship::classified_material] (required)
pub struct IfcMaterialClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialClassificationRelationship, []);
support::attributes!(IfcMaterialClassificationRelationship<'m>;
    MATERIAL_CLASSIFICATIONS: rt::List<'m, IfcClassificationSelect<'m>> = MaterialClassifications,
    CLASSIFIED_MATERIAL: IfcMaterial<'m> = ClassifiedMaterial);

impl<'m> IfcMaterialClassificationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        material_classifications: impl rt::Input<
            rt::List<'m, IfcClassificationSelect<'m>>,
        >,
        classified_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialClassificationRelationship::MaterialClassifications,
                material_classifications.into_item(),
            ),
            (
                attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
                classified_material.into_item(),
            ),
        ])
    }

    /// `MaterialClassifications : SET [1:?] OF IfcClassificationSelect`
    #[inline]
    pub fn material_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationSelect<'m>>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::MaterialClassifications,
        )
    }

    /// `ClassifiedMaterial : IfcMaterial`
    #[inline]
    pub fn classified_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::ClassifiedMaterial,
        )
    }
}

/// The entity `IfcMaterialConstituent`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialConstituent::name]
/// 2. [IfcMaterialConstituent::description]
/// 3. [IfcMaterialConstituent::material] (required)
/// 4. [IfcMaterialConstituent::fraction]
/// 5. [IfcMaterialConstituent::category]
///
/// Inverses: [IfcMaterialConstituent::to_material_constituent_set].
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialConstituent<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituent: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituent<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    FRACTION: IfcNormalisedRatioMeasure = Fraction, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialConstituent<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialConstituent::Material, material.into_item())])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Description)
    }

    /// `Material : IfcMaterial`
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialConstituent::Material)
    }

    /// `Fraction : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn fraction(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcMaterialConstituent::Fraction)
    }

    /// `Category : OPTIONAL IfcLabel`
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Category)
    }

    /// Inverse: `ToMaterialConstituentSet : IfcMaterialConstituentSet FOR MaterialConstituents`
    #[inline]
    pub fn to_material_constituent_set(&self) -> Result<IfcMaterialConstituentSet<'m>> {
        support::single_inverse(
            self,
            attr::IfcMaterialConstituent::ToMaterialConstituentSet,
        )
    }
}

/// The entity `IfcMaterialConstituentSet`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialConstituentSet::name]
/// 2. [IfcMaterialConstituentSet::description]
/// 3. [IfcMaterialConstituentSet::material_constituents]
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialConstituentSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituentSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituentSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_CONSTITUENTS: rt::List<'m, IfcMaterialConstituent<'m>> = MaterialConstituents);

impl<'m> IfcMaterialConstituentSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituentSet::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialConstituentSet::Description)
    }

    /// `MaterialConstituents : OPTIONAL SET [1:?] OF IfcMaterialConstituent`
    #[inline]
    pub fn material_constituents(
        &self,
    ) -> Result<Option<rt::List<'m, IfcMaterialConstituent<'m>>>> {
        support::get(self, attr::IfcMaterialConstituentSet::MaterialConstituents)
    }
}

/// The abstract entity `IfcMaterialDefinition`.
///
/// Subtypes: [IfcMaterial], [IfcMaterialConstituent], [IfcMaterialConstituentSet],
/// [IfcMaterialLayer], [IfcMaterialLayerSet], [IfcMaterialProfile], [IfcMaterialProfileSet].
///
/// Inverses: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
pub struct IfcMaterialDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialDefinition, [IfcMaterialSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);

impl<'m> IfcMaterialDefinition<'m> {
    /// Inverse: `AssociatedTo : SET [0:?] OF IfcRelAssociatesMaterial FOR RelatingMaterial`
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::AssociatedTo)
    }

    /// Inverse: `HasExternalReferences : SET [0:?] OF IfcExternalReferenceRelationship FOR RelatedResourceObjects`
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasExternalReferences)
    }

    /// Inverse: `HasProperties : SET [0:?] OF IfcMaterialProperties FOR Material`
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcMaterialProperties<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasProperties)
    }
}

/// The entity `IfcMaterialDefinitionRepresentation`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
/// 4. [IfcMaterialDefinitionRepresentation::represented_material] (required)
pub struct IfcMaterialDefinitionRepresentation<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcMaterialDefinitionRepresentation: IfcProductRepresentation, []);
support::attributes!(IfcMaterialDefinitionRepresentation<'m>;
    REPRESENTED_MATERIAL: IfcMaterial<'m> = RepresentedMaterial);

impl<'m> IfcMaterialDefinitionRepresentation<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
        represented_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcProductRepresentation::Representations,
                representations.into_item(),
            ),
            (
                attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
                represented_material.into_item(),
            ),
        ])
    }

    /// `RepresentedMaterial : IfcMaterial`
    #[inline]
    pub fn represented_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(
            self,
            attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
        )
    }

    /// Checks `IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations`.
    ///
    /// A material can only have styled representations.
    #[inline]
    pub fn check_only_styled_representations(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_material_definition_representation_only_styled_representations,
        )
    }
}

/// A material can only have styled representations.
pub(super) fn ifc_material_definition_representation_only_styled_representations(
    this: &Maybe<IfcMaterialDefinitionRepresentation>,
) -> Logical {
    this.representations().all(|temp| temp.is(entity::IfcStyledRepresentation))
}

/// The entity `IfcMaterialLayer`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Subtypes: [IfcMaterialLayerWithOffsets].
///
/// Attributes:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
/// 4. [IfcMaterialLayer::name]
/// 5. [IfcMaterialLayer::description]
/// 6. [IfcMaterialLayer::category]
/// 7. [IfcMaterialLayer::priority]
///
/// Inverses: [IfcMaterialLayer::to_material_layer_set].
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialLayer<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayer: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayer<'m>; MATERIAL: IfcMaterial<'m> = Material,
    LAYER_THICKNESS: IfcNonNegativeLengthMeasure = LayerThickness,
    IS_VENTILATED: IfcLogical = IsVentilated, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CATEGORY: IfcLabel<'m> = Category,
    PRIORITY: IfcInteger = Priority);

impl<'m> IfcMaterialLayer<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcNonNegativeLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
        ])
    }

    /// `Material : OPTIONAL IfcMaterial`
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Material)
    }

    /// `LayerThickness : IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get(self, attr::IfcMaterialLayer::LayerThickness)
    }

    /// `IsVentilated : OPTIONAL IfcLogical`
    #[inline]
    pub fn is_ventilated(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcMaterialLayer::IsVentilated)
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Description)
    }

    /// `Category : OPTIONAL IfcLabel`
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Category)
    }

    /// `Priority : OPTIONAL IfcInteger`
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcMaterialLayer::Priority)
    }

    /// Inverse: `ToMaterialLayerSet : IfcMaterialLayerSet FOR MaterialLayers`
    #[inline]
    pub fn to_material_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialLayer::ToMaterialLayerSet)
    }

    /// Checks `IfcMaterialLayer.NormalizedPriority`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_priority(&self) -> rt::Outcome {
        support::check(self, ifc_material_layer_normalized_priority)
    }
}

/// A priority is from 0 to 100.
pub(super) fn ifc_material_layer_normalized_priority(
    this: &Maybe<IfcMaterialLayer>,
) -> Logical {
    !this.priority().exists() | this.priority().between(0, 100)
}

/// The entity `IfcMaterialLayerSet`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialLayerSet::material_layers] (required)
/// 2. [IfcMaterialLayerSet::layer_set_name]
/// 3. [IfcMaterialLayerSet::description]
///
/// Derived: [IfcMaterialLayerSet::total_thickness].
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialLayerSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayerSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayerSet<'m>;
    MATERIAL_LAYERS: rt::List<'m, IfcMaterialLayer<'m>> = MaterialLayers,
    LAYER_SET_NAME: IfcLabel<'m> = LayerSetName, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcMaterialLayerSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        material_layers: impl rt::Input<rt::List<'m, IfcMaterialLayer<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSet::MaterialLayers, material_layers.into_item()),
        ])
    }

    /// `MaterialLayers : LIST [1:?] OF IfcMaterialLayer`
    #[inline]
    pub fn material_layers(&self) -> Result<rt::List<'m, IfcMaterialLayer<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::MaterialLayers)
    }

    /// `LayerSetName : OPTIONAL IfcLabel`
    #[inline]
    pub fn layer_set_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::LayerSetName)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::Description)
    }

    /// Derived: `TotalThickness : IfcLengthMeasure`
    #[inline]
    pub fn total_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSet::TotalThickness)
    }
}

/// Derives `TotalThickness`.
pub(super) fn ifc_material_layer_set_total_thickness<'m>(
    this: &Maybe<'m, IfcMaterialLayerSet<'m>>,
) -> Maybe<'m, f64> {
    functions::ifc_mls_total_thickness(this)
}

/// The entity `IfcMaterialLayerSetUsage`.
///
/// Supertypes: [IfcMaterialUsageDefinition].
///
/// Attributes:
/// 1. [IfcMaterialLayerSetUsage::for_layer_set] (required)
/// 2. [IfcMaterialLayerSetUsage::layer_set_direction] (required)
/// 3. [IfcMaterialLayerSetUsage::direction_sense] (required)
/// 4. [IfcMaterialLayerSetUsage::offset_from_reference_line] (required)
/// 5. [IfcMaterialLayerSetUsage::reference_extent]
///
/// Inverses of supertypes: [IfcMaterialUsageDefinition].
pub struct IfcMaterialLayerSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialLayerSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialLayerSetUsage<'m>;
    FOR_LAYER_SET: IfcMaterialLayerSet<'m> = ForLayerSet,
    LAYER_SET_DIRECTION: IfcLayerSetDirectionEnum = LayerSetDirection,
    DIRECTION_SENSE: IfcDirectionSenseEnum = DirectionSense,
    OFFSET_FROM_REFERENCE_LINE: IfcLengthMeasure = OffsetFromReferenceLine,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

impl<'m> IfcMaterialLayerSetUsage<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        for_layer_set: impl rt::Input<IfcMaterialLayerSet<'m>>,
        layer_set_direction: impl rt::Input<IfcLayerSetDirectionEnum>,
        direction_sense: impl rt::Input<IfcDirectionSenseEnum>,
        offset_from_reference_line: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSetUsage::ForLayerSet, for_layer_set.into_item()),
            (
                attr::IfcMaterialLayerSetUsage::LayerSetDirection,
                layer_set_direction.into_item(),
            ),
            (
                attr::IfcMaterialLayerSetUsage::DirectionSense,
                direction_sense.into_item(),
            ),
            (
                attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine,
                offset_from_reference_line.into_item(),
            ),
        ])
    }

    /// `ForLayerSet : IfcMaterialLayerSet`
    #[inline]
    pub fn for_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ForLayerSet)
    }

    /// `LayerSetDirection : IfcLayerSetDirectionEnum`
    #[inline]
    pub fn layer_set_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::LayerSetDirection)
    }

    /// `DirectionSense : IfcDirectionSenseEnum`
    #[inline]
    pub fn direction_sense(&self) -> Result<IfcDirectionSenseEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::DirectionSense)
    }

    /// `OffsetFromReferenceLine : IfcLengthMeasure`
    #[inline]
    pub fn offset_from_reference_line(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine)
    }

    /// `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ReferenceExtent)
    }
}

/// The entity `IfcMaterialLayerWithOffsets`.
///
/// Supertypes: [IfcMaterialLayer], [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
/// 4. [IfcMaterialLayer::name]
/// 5. [IfcMaterialLayer::description]
/// 6. [IfcMaterialLayer::category]
/// 7. [IfcMaterialLayer::priority]
/// 8. [IfcMaterialLayerWithOffsets::offset_direction] (required)
/// 9. [IfcMaterialLayerWithOffsets::offset_values] (required)
///
/// Inverses of supertypes: [IfcMaterialLayer], [IfcMaterialDefinition].
///
/// Rules of supertypes: [IfcMaterialLayer].
pub struct IfcMaterialLayerWithOffsets<'m>(IfcMaterialLayer<'m>);
support::entity!(IfcMaterialLayerWithOffsets: IfcMaterialLayer, [IfcMaterialDefinition]);
support::attributes!(IfcMaterialLayerWithOffsets<'m>;
    OFFSET_DIRECTION: IfcLayerSetDirectionEnum = OffsetDirection,
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialLayerWithOffsets<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcNonNegativeLengthMeasure>,
        offset_direction: impl rt::Input<IfcLayerSetDirectionEnum>,
        offset_values: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
            (
                attr::IfcMaterialLayerWithOffsets::OffsetDirection,
                offset_direction.into_item(),
            ),
            (attr::IfcMaterialLayerWithOffsets::OffsetValues, offset_values.into_item()),
        ])
    }

    /// `OffsetDirection : IfcLayerSetDirectionEnum`
    #[inline]
    pub fn offset_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerWithOffsets::OffsetDirection)
    }

    /// `OffsetValues : ARRAY [1:2] OF IfcLengthMeasure`
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerWithOffsets::OffsetValues)
    }
}

/// The entity `IfcMaterialList`.
///
/// Attributes:
/// 1. [IfcMaterialList::materials] (required)
pub struct IfcMaterialList<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialList, [IfcMaterialSelect]);
support::attributes!(IfcMaterialList<'m>; MATERIALS: rt::List<'m, IfcMaterial<'m>> = Materials);

impl<'m> IfcMaterialList<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialList::Materials, materials.into_item())])
    }

    /// `Materials : LIST [1:?] OF IfcMaterial`
    #[inline]
    pub fn materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialList::Materials)
    }
}

/// The entity `IfcMaterialProfile`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Subtypes: [IfcMaterialProfileWithOffsets].
///
/// Attributes:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
///
/// Inverses: [IfcMaterialProfile::to_material_profile_set].
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialProfile<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfile: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfile<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    PROFILE: IfcProfileDef<'m> = Profile, PRIORITY: IfcInteger = Priority,
    CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialProfile<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(profile: impl rt::Input<IfcProfileDef<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProfile::Profile, profile.into_item())])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Description)
    }

    /// `Material : OPTIONAL IfcMaterial`
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Material)
    }

    /// `Profile : IfcProfileDef`
    #[inline]
    pub fn profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcMaterialProfile::Profile)
    }

    /// `Priority : OPTIONAL IfcInteger`
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcMaterialProfile::Priority)
    }

    /// `Category : OPTIONAL IfcLabel`
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Category)
    }

    /// Inverse: `ToMaterialProfileSet : IfcMaterialProfileSet FOR MaterialProfiles`
    #[inline]
    pub fn to_material_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialProfile::ToMaterialProfileSet)
    }

    /// Checks `IfcMaterialProfile.NormalizedPriority`.
    ///
    /// A priority is from 0 to 100.
    #[inline]
    pub fn check_normalized_priority(&self) -> rt::Outcome {
        support::check(self, ifc_material_profile_normalized_priority)
    }
}

/// A priority is from 0 to 100.
pub(super) fn ifc_material_profile_normalized_priority(
    this: &Maybe<IfcMaterialProfile>,
) -> Logical {
    !this.priority().exists() | this.priority().between(0, 100)
}

/// The entity `IfcMaterialProfileSet`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialProfileSet::name]
/// 2. [IfcMaterialProfileSet::description]
/// 3. [IfcMaterialProfileSet::material_profiles] (required)
/// 4. [IfcMaterialProfileSet::composite_profile]
///
/// Inverses of supertypes: [IfcMaterialDefinition].
pub struct IfcMaterialProfileSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfileSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfileSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_PROFILES: rt::List<'m, IfcMaterialProfile<'m>> = MaterialProfiles,
    COMPOSITE_PROFILE: IfcCompositeProfileDef<'m> = CompositeProfile);

impl<'m> IfcMaterialProfileSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        material_profiles: impl rt::Input<rt::List<'m, IfcMaterialProfile<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialProfileSet::MaterialProfiles,
                material_profiles.into_item(),
            ),
        ])
    }

    /// `Name : OPTIONAL IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::Description)
    }

    /// `MaterialProfiles : LIST [1:?] OF IfcMaterialProfile`
    #[inline]
    pub fn material_profiles(&self) -> Result<rt::List<'m, IfcMaterialProfile<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::MaterialProfiles)
    }

    /// `CompositeProfile : OPTIONAL IfcCompositeProfileDef`
    #[inline]
    pub fn composite_profile(&self) -> Result<Option<IfcCompositeProfileDef<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::CompositeProfile)
    }
}

/// The entity `IfcMaterialProfileSetUsage`.
///
/// Supertypes: [IfcMaterialUsageDefinition].
///
/// Subtypes: [IfcMaterialProfileSetUsageTapering].
///
/// Attributes:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
///
/// Inverses of supertypes: [IfcMaterialUsageDefinition].
pub struct IfcMaterialProfileSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialProfileSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialProfileSetUsage<'m>;
    FOR_PROFILE_SET: IfcMaterialProfileSet<'m> = ForProfileSet,
    CARDINAL_POINT: IfcCardinalPointReference = CardinalPoint,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

impl<'m> IfcMaterialProfileSetUsage<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialProfileSetUsage::ForProfileSet,
                for_profile_set.into_item(),
            ),
        ])
    }

    /// `ForProfileSet : IfcMaterialProfileSet`
    #[inline]
    pub fn for_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::ForProfileSet)
    }

    /// `CardinalPoint : OPTIONAL IfcCardinalPointReference`
    #[inline]
    pub fn cardinal_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::CardinalPoint)
    }

    /// `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::ReferenceExtent)
    }
}

/// The entity `IfcMaterialProfileSetUsageTapering`.
///
/// Supertypes: [IfcMaterialProfileSetUsage], [IfcMaterialUsageDefinition].
///
/// Attributes:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
/// 4. [IfcMaterialProfileSetUsageTapering::for_profile_end_set] (required)
/// 5. [IfcMaterialProfileSetUsageTapering::cardinal_end_point]
///
/// Inverses of supertypes: [IfcMaterialUsageDefinition].
pub struct IfcMaterialProfileSetUsageTapering<'m>(IfcMaterialProfileSetUsage<'m>);
support::entity!(IfcMaterialProfileSetUsageTapering: IfcMaterialProfileSetUsage,
    [IfcMaterialUsageDefinition]);
support::attributes!(IfcMaterialProfileSetUsageTapering<'m>;
    FOR_PROFILE_END_SET: IfcMaterialProfileSet<'m> = ForProfileEndSet,
    CARDINAL_END_POINT: IfcCardinalPointReference = CardinalEndPoint);

impl<'m> IfcMaterialProfileSetUsageTapering<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
        for_profile_end_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialProfileSetUsage::ForProfileSet,
                for_profile_set.into_item(),
            ),
            (
                attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet,
                for_profile_end_set.into_item(),
            ),
        ])
    }

    /// `ForProfileEndSet : IfcMaterialProfileSet`
    #[inline]
    pub fn for_profile_end_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get(self, attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet)
    }

    /// `CardinalEndPoint : OPTIONAL IfcCardinalPointReference`
    #[inline]
    pub fn cardinal_end_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get(self, attr::IfcMaterialProfileSetUsageTapering::CardinalEndPoint)
    }
}

/// The entity `IfcMaterialProfileWithOffsets`.
///
/// Supertypes: [IfcMaterialProfile], [IfcMaterialDefinition].
///
/// Attributes:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
/// 7. [IfcMaterialProfileWithOffsets::offset_values] (required)
///
/// Inverses of supertypes: [IfcMaterialProfile], [IfcMaterialDefinition].
///
/// Rules of supertypes: [IfcMaterialProfile].
pub struct IfcMaterialProfileWithOffsets<'m>(IfcMaterialProfile<'m>);
support::entity!(IfcMaterialProfileWithOffsets: IfcMaterialProfile, [IfcMaterialDefinition]);
support::attributes!(IfcMaterialProfileWithOffsets<'m>;
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialProfileWithOffsets<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile: impl rt::Input<IfcProfileDef<'m>>,
        offset_values: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfile::Profile, profile.into_item()),
            (
                attr::IfcMaterialProfileWithOffsets::OffsetValues,
                offset_values.into_item(),
            ),
        ])
    }

    /// `OffsetValues : ARRAY [1:2] OF IfcLengthMeasure`
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialProfileWithOffsets::OffsetValues)
    }
}

/// The entity `IfcMaterialProperties`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
/// 4. [IfcMaterialProperties::material] (required)
///
/// Inverses of supertypes: [IfcPropertyAbstraction].
pub struct IfcMaterialProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcMaterialProperties: IfcExtendedProperties, [IfcPropertyAbstraction]);
support::attributes!(IfcMaterialProperties<'m>; MATERIAL: IfcMaterialDefinition<'m> = Material);

impl<'m> IfcMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        properties: impl rt::Input<rt::List<'m, IfcProperty<'m>>>,
        material: impl rt::Input<IfcMaterialDefinition<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcExtendedProperties::Properties, properties.into_item()),
            (attr::IfcMaterialProperties::Material, material.into_item()),
        ])
    }

    /// `Material : IfcMaterialDefinition`
    #[inline]
    pub fn material(&self) -> Result<IfcMaterialDefinition<'m>> {
        support::get(self, attr::IfcMaterialProperties::Material)
    }
}

/// The entity `IfcMaterialRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcMaterialRelationship::relating_material] (required)
/// 4. [IfcMaterialRelationship::related_materials] (required)
/// 5. [IfcMaterialRelationship::expression]
pub struct IfcMaterialRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcMaterialRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcMaterialRelationship<'m>;
    RELATING_MATERIAL: IfcMaterial<'m> = RelatingMaterial,
    RELATED_MATERIALS: rt::List<'m, IfcMaterial<'m>> = RelatedMaterials,
    EXPRESSION: IfcLabel<'m> = Expression);

impl<'m> IfcMaterialRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_material: impl rt::Input<IfcMaterial<'m>>,
        related_materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcMaterialRelationship::RelatingMaterial,
                relating_material.into_item(),
            ),
            (
                attr::IfcMaterialRelationship::RelatedMaterials,
                related_materials.into_item(),
            ),
        ])
    }

    /// `RelatingMaterial : IfcMaterial`
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialRelationship::RelatingMaterial)
    }

    /// `RelatedMaterials : SET [1:?] OF IfcMaterial`
    #[inline]
    pub fn related_materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialRelationship::RelatedMaterials)
    }

    /// `Expression : OPTIONAL IfcLabel`
    #[inline]
    pub fn expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialRelationship::Expression)
    }
}

/// The abstract entity `IfcMaterialUsageDefinition`.
///
/// Subtypes: [IfcMaterialLayerSetUsage], [IfcMaterialProfileSetUsage].
///
/// Inverses: [IfcMaterialUsageDefinition::associated_to].
pub struct IfcMaterialUsageDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialUsageDefinition, [IfcMaterialSelect]);

impl<'m> IfcMaterialUsageDefinition<'m> {
    /// Inverse: `AssociatedTo : SET [1:?] OF IfcRelAssociatesMaterial FOR RelatingMaterial`
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialUsageDefinition::AssociatedTo)
    }
}

/// The entity `IfcMeasureWithUnit`.
///
/// Attributes:
/// 1. [IfcMeasureWithUnit::value_component] (required)
/// 2. [IfcMeasureWithUnit::unit_component] (required)
pub struct IfcMeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMeasureWithUnit, [IfcAppliedValueSelect, IfcMetricValueSelect]);
support::attributes!(IfcMeasureWithUnit<'m>; VALUE_COMPONENT: IfcValue<'m> = ValueComponent,
    UNIT_COMPONENT: IfcUnit<'m> = UnitComponent);

impl<'m> IfcMeasureWithUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        value_component: impl rt::Input<IfcValue<'m>>,
        unit_component: impl rt::Input<IfcUnit<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMeasureWithUnit::ValueComponent, value_component.into_item()),
            (attr::IfcMeasureWithUnit::UnitComponent, unit_component.into_item()),
        ])
    }

    /// `ValueComponent : IfcValue`
    #[inline]
    pub fn value_component(&self) -> Result<IfcValue<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::ValueComponent)
    }

    /// `UnitComponent : IfcUnit`
    #[inline]
    pub fn unit_component(&self) -> Result<IfcUnit<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::UnitComponent)
    }
}

/// The entity `IfcMechanicalFastener`.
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
/// 9. [IfcMechanicalFastener::nominal_diameter]
/// 10. [IfcMechanicalFastener::nominal_length]
/// 11. [IfcMechanicalFastener::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcMechanicalFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcMechanicalFastener: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMechanicalFastener<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength,
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType);

impl<'m> IfcMechanicalFastener<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalDiameter)
    }

    /// `NominalLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalLength)
    }

    /// `PredefinedType : OPTIONAL IfcMechanicalFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMechanicalFastenerTypeEnum>> {
        support::get(self, attr::IfcMechanicalFastener::PredefinedType)
    }

    /// Checks `IfcMechanicalFastener.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_fastener_correct_predefined_type)
    }

    /// Checks `IfcMechanicalFastener.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMechanicalFastenerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_fastener_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_mechanical_fastener_correct_predefined_type(
    this: &Maybe<IfcMechanicalFastener>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMechanicalFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMechanicalFastenerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMechanicalFastenerType.
pub(super) fn ifc_mechanical_fastener_correct_type_assigned(
    this: &Maybe<IfcMechanicalFastener>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcMechanicalFastenerType)
        })
}

/// The entity `IfcMechanicalFastenerType`.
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
/// 10. [IfcMechanicalFastenerType::predefined_type] (required)
/// 11. [IfcMechanicalFastenerType::nominal_diameter]
/// 12. [IfcMechanicalFastenerType::nominal_length]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMechanicalFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcMechanicalFastenerType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMechanicalFastenerType<'m>;
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength);

impl<'m> IfcMechanicalFastenerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMechanicalFastenerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcMechanicalFastenerType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcMechanicalFastenerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMechanicalFastenerTypeEnum> {
        support::get(self, attr::IfcMechanicalFastenerType::PredefinedType)
    }

    /// `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastenerType::NominalDiameter)
    }

    /// `NominalLength : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastenerType::NominalLength)
    }

    /// Checks `IfcMechanicalFastenerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_fastener_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_mechanical_fastener_type_correct_predefined_type(
    this: &Maybe<IfcMechanicalFastenerType>,
) -> Logical {
    this.predefined_type().differs(IfcMechanicalFastenerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMechanicalFastenerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcMedicalDevice`.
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
/// 9. [IfcMedicalDevice::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcMedicalDevice<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcMedicalDevice: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMedicalDevice<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDevice<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcMedicalDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMedicalDeviceTypeEnum>> {
        support::get(self, attr::IfcMedicalDevice::PredefinedType)
    }

    /// Checks `IfcMedicalDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_medical_device_correct_predefined_type)
    }

    /// Checks `IfcMedicalDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMedicalDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_medical_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_medical_device_correct_predefined_type(
    this: &Maybe<IfcMedicalDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMedicalDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMedicalDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMedicalDeviceType.
pub(super) fn ifc_medical_device_correct_type_assigned(
    this: &Maybe<IfcMedicalDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcMedicalDeviceType))
}

/// The entity `IfcMedicalDeviceType`.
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
/// 10. [IfcMedicalDeviceType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMedicalDeviceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcMedicalDeviceType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcMedicalDeviceType<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDeviceType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMedicalDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMedicalDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcMedicalDeviceTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMedicalDeviceTypeEnum> {
        support::get(self, attr::IfcMedicalDeviceType::PredefinedType)
    }

    /// Checks `IfcMedicalDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_medical_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_medical_device_type_correct_predefined_type(
    this: &Maybe<IfcMedicalDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcMedicalDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMedicalDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcMember`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcMemberStandardCase].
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
/// 9. [IfcMember::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcMember<'m>(IfcBuildingElement<'m>);
support::entity!(IfcMember: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMember<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMember<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcMemberTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMemberTypeEnum>> {
        support::get(self, attr::IfcMember::PredefinedType)
    }

    /// Checks `IfcMember.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_member_correct_predefined_type)
    }

    /// Checks `IfcMember.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMemberType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_member_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_member_correct_predefined_type(this: &Maybe<IfcMember>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMemberTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMemberTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMemberType.
pub(super) fn ifc_member_correct_type_assigned(this: &Maybe<IfcMember>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcMemberType))
}

/// The entity `IfcMemberStandardCase`.
///
/// Supertypes: [IfcMember], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 9. [IfcMember::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcMember], [IfcBuildingElement], [IfcProduct], [IfcObject].
pub struct IfcMemberStandardCase<'m>(IfcMember<'m>);
support::entity!(IfcMemberStandardCase: IfcMember, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcMemberStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcMemberStandardCase.HasMaterialProfileSetUsage`.
    ///
    /// It must be associated with exactly one material profile set usage.
    #[inline]
    pub fn check_has_material_profile_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_member_standard_case_has_material_profile_set_usage)
    }
}

/// It must be associated with exactly one material profile set usage.
pub(super) fn ifc_member_standard_case_has_material_profile_set_usage(
    this: &Maybe<IfcMemberStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

/// The entity `IfcMemberType`.
///
/// Supertypes: [IfcBuildingElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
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
/// 10. [IfcMemberType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMemberType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcMemberType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMemberType<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMemberType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMemberTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMemberType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcMemberTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMemberTypeEnum> {
        support::get(self, attr::IfcMemberType::PredefinedType)
    }

    /// Checks `IfcMemberType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_member_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_member_type_correct_predefined_type(
    this: &Maybe<IfcMemberType>,
) -> Logical {
    this.predefined_type().differs(IfcMemberTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMemberTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcMetric`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
/// 8. [IfcMetric::benchmark] (required)
/// 9. [IfcMetric::value_source]
/// 10. [IfcMetric::data_value]
/// 11. [IfcMetric::reference_path]
///
/// Inverses of supertypes: [IfcConstraint].
///
/// Rules of supertypes: [IfcConstraint].
pub struct IfcMetric<'m>(IfcConstraint<'m>);
support::entity!(IfcMetric: IfcConstraint, []);
support::attributes!(IfcMetric<'m>; BENCHMARK: IfcBenchmarkEnum = Benchmark,
    VALUE_SOURCE: IfcLabel<'m> = ValueSource, DATA_VALUE: IfcMetricValueSelect<'m> = DataValue,
    REFERENCE_PATH: IfcReference<'m> = ReferencePath);

impl<'m> IfcMetric<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        constraint_grade: impl rt::Input<IfcConstraintEnum>,
        benchmark: impl rt::Input<IfcBenchmarkEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConstraint::Name, name.into_item()),
            (attr::IfcConstraint::ConstraintGrade, constraint_grade.into_item()),
            (attr::IfcMetric::Benchmark, benchmark.into_item()),
        ])
    }

    /// `Benchmark : IfcBenchmarkEnum`
    #[inline]
    pub fn benchmark(&self) -> Result<IfcBenchmarkEnum> {
        support::get(self, attr::IfcMetric::Benchmark)
    }

    /// `ValueSource : OPTIONAL IfcLabel`
    #[inline]
    pub fn value_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMetric::ValueSource)
    }

    /// `DataValue : OPTIONAL IfcMetricValueSelect`
    #[inline]
    pub fn data_value(&self) -> Result<Option<IfcMetricValueSelect<'m>>> {
        support::get(self, attr::IfcMetric::DataValue)
    }

    /// `ReferencePath : OPTIONAL IfcReference`
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcMetric::ReferencePath)
    }
}

/// The entity `IfcMirroredProfileDef`.
///
/// Supertypes: [IfcDerivedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcMirroredProfileDef::operator] (derived)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inverses of supertypes: [IfcProfileDef].
///
/// Rules of supertypes: [IfcDerivedProfileDef].
pub struct IfcMirroredProfileDef<'m>(IfcDerivedProfileDef<'m>);
support::entity!(IfcMirroredProfileDef: IfcDerivedProfileDef, [IfcProfileDef]);

impl<'m> IfcMirroredProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        parent_profile: impl rt::Input<IfcProfileDef<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcDerivedProfileDef::ParentProfile, parent_profile.into_item()),
        ])
    }

    /// Derived: `Operator : IfcCartesianTransformationOperator2D`
    #[inline]
    pub fn operator(&self) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get(self, attr::IfcMirroredProfileDef::Operator)
    }
}

/// Derives `Operator`.
pub(super) fn ifc_mirrored_profile_def_operator<'m>(
    _: &Maybe<'m, IfcMirroredProfileDef<'m>>,
) -> Maybe<'m, IfcCartesianTransformationOperator2D<'m>> {
    new::ifc_cartesian_transformation_operator2_d(
        new::ifc_direction(Maybe::from([-1.0, 0.0]).each_typed(ty::IfcReal).into_list()),
        new::ifc_direction(Maybe::from([0.0, 1.0]).each_typed(ty::IfcReal).into_list()),
        new::ifc_cartesian_point(
            Maybe::from([0.0, 0.0]).each_typed(ty::IfcLengthMeasure).into_list(),
        ),
        Maybe::from(1.0).typed(ty::IfcReal),
    )
}

/// The entity `IfcMonetaryUnit`.
///
/// Attributes:
/// 1. [IfcMonetaryUnit::currency] (required)
pub struct IfcMonetaryUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMonetaryUnit, [IfcUnit]);
support::attributes!(IfcMonetaryUnit<'m>; CURRENCY: IfcLabel<'m> = Currency);

impl<'m> IfcMonetaryUnit<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(currency: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMonetaryUnit::Currency, currency.into_item())])
    }

    /// `Currency : IfcLabel`
    #[inline]
    pub fn currency(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMonetaryUnit::Currency)
    }
}

/// The entity `IfcMotorConnection`.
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
/// 9. [IfcMotorConnection::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcMotorConnection<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcMotorConnection: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMotorConnection<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcMotorConnectionTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMotorConnectionTypeEnum>> {
        support::get(self, attr::IfcMotorConnection::PredefinedType)
    }

    /// Checks `IfcMotorConnection.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_motor_connection_correct_predefined_type)
    }

    /// Checks `IfcMotorConnection.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMotorConnectionType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_motor_connection_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_motor_connection_correct_predefined_type(
    this: &Maybe<IfcMotorConnection>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMotorConnectionTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMotorConnectionTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMotorConnectionType.
pub(super) fn ifc_motor_connection_correct_type_assigned(
    this: &Maybe<IfcMotorConnection>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcMotorConnectionType)
        })
}

/// The entity `IfcMotorConnectionType`.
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
/// 10. [IfcMotorConnectionType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMotorConnectionType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcMotorConnectionType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcMotorConnectionType<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnectionType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMotorConnectionTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMotorConnectionType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcMotorConnectionTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMotorConnectionTypeEnum> {
        support::get(self, attr::IfcMotorConnectionType::PredefinedType)
    }

    /// Checks `IfcMotorConnectionType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_motor_connection_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_motor_connection_type_correct_predefined_type(
    this: &Maybe<IfcMotorConnectionType>,
) -> Logical {
    this.predefined_type().differs(IfcMotorConnectionTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMotorConnectionTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcNamedUnit`.
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// `Dimensions : IfcDimensionalExponents`
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// `UnitType : IfcUnitEnum`
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// Checks `IfcNamedUnit.WR1`.
    ///
    /// The unit's dimensions must be those of its UnitType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_named_unit_wr1)
    }
}

/// The unit's dimensions must be those of its UnitType.
pub(super) fn ifc_named_unit_wr1(this: &Maybe<IfcNamedUnit>) -> Logical {
    functions::ifc_correct_dimensions(&this.unit_type(), &this.dimensions())
}

/// The abstract entity `IfcObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcActor], [IfcControl], [IfcGroup], [IfcProcess], [IfcProduct], [IfcResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses: [IfcObject::is_declared_by], [IfcObject::declares], [IfcObject::is_typed_by],
/// [IfcObject::is_defined_by].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcObject: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcObject<'m>; OBJECT_TYPE: IfcLabel<'m> = ObjectType);

impl<'m> IfcObject<'m> {
    /// `ObjectType : OPTIONAL IfcLabel`
    #[inline]
    pub fn object_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObject::ObjectType)
    }

    /// Inverse: `IsDeclaredBy : SET [0:1] OF IfcRelDefinesByObject FOR RelatedObjects`
    #[inline]
    pub fn is_declared_by(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::IsDeclaredBy)
    }

    /// Inverse: `Declares : SET [0:?] OF IfcRelDefinesByObject FOR RelatingObject`
    #[inline]
    pub fn declares(&self) -> rt::Inverse<'m, IfcRelDefinesByObject<'m>> {
        support::inverse(self, attr::IfcObject::Declares)
    }

    /// Inverse: `IsTypedBy : SET [0:1] OF IfcRelDefinesByType FOR RelatedObjects`
    #[inline]
    pub fn is_typed_by(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcObject::IsTypedBy)
    }

    /// Inverse: `IsDefinedBy : SET [0:?] OF IfcRelDefinesByProperties FOR RelatedObjects`
    #[inline]
    pub fn is_defined_by(&self) -> rt::Inverse<'m, IfcRelDefinesByProperties<'m>> {
        support::inverse(self, attr::IfcObject::IsDefinedBy)
    }

    /// Checks `IfcObject.UniquePropertySetNames`.
    ///
    /// No two of its property sets can have the same name.
    #[inline]
    pub fn check_unique_property_set_names(&self) -> rt::Outcome {
        support::check(self, ifc_object_unique_property_set_names)
    }
}

/// No two of its property sets can have the same name.
pub(super) fn ifc_object_unique_property_set_names(this: &Maybe<IfcObject>) -> Logical {
    this.is_defined_by()
        .sizeof()
        .equals(0)
        .or(|| functions::ifc_unique_definition_names(&this.is_defined_by()))
}

/// The abstract entity `IfcObjectDefinition`.
///
/// Supertypes: [IfcRoot].
///
/// Subtypes: [IfcContext], [IfcObject], [IfcTypeObject].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inverses: [IfcObjectDefinition::has_assignments], [IfcObjectDefinition::nests],
/// [IfcObjectDefinition::is_nested_by], [IfcObjectDefinition::has_context],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations].
///
/// Unique: `GlobalId`.
pub struct IfcObjectDefinition<'m>(IfcRoot<'m>);
support::entity!(IfcObjectDefinition: IfcRoot, [IfcDefinitionSelect]);

impl<'m> IfcObjectDefinition<'m> {
    /// Inverse: `HasAssignments : SET [0:?] OF IfcRelAssigns FOR RelatedObjects`
    #[inline]
    pub fn has_assignments(&self) -> rt::Inverse<'m, IfcRelAssigns<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssignments)
    }

    /// Inverse: `Nests : SET [0:1] OF IfcRelNests FOR RelatedObjects`
    #[inline]
    pub fn nests(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Nests)
    }

    /// Inverse: `IsNestedBy : SET [0:?] OF IfcRelNests FOR RelatingObject`
    #[inline]
    pub fn is_nested_by(&self) -> rt::Inverse<'m, IfcRelNests<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsNestedBy)
    }

    /// Inverse: `HasContext : SET [0:1] OF IfcRelDeclares FOR RelatedDefinitions`
    #[inline]
    pub fn has_context(&self) -> rt::Inverse<'m, IfcRelDeclares<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasContext)
    }

    /// Inverse: `IsDecomposedBy : SET [0:?] OF IfcRelAggregates FOR RelatingObject`
    #[inline]
    pub fn is_decomposed_by(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::IsDecomposedBy)
    }

    /// Inverse: `Decomposes : SET [0:1] OF IfcRelAggregates FOR RelatedObjects`
    #[inline]
    pub fn decomposes(&self) -> rt::Inverse<'m, IfcRelAggregates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::Decomposes)
    }

    /// Inverse: `HasAssociations : SET [0:?] OF IfcRelAssociates FOR RelatedObjects`
    #[inline]
    pub fn has_associations(&self) -> rt::Inverse<'m, IfcRelAssociates<'m>> {
        support::inverse(self, attr::IfcObjectDefinition::HasAssociations)
    }
}

/// The abstract entity `IfcObjectPlacement`.
///
/// Subtypes: [IfcGridPlacement], [IfcLocalPlacement].
///
/// Inverses: [IfcObjectPlacement::places_object], [IfcObjectPlacement::referenced_by_placements].
pub struct IfcObjectPlacement<'m>(rt::Instance<'m>);
support::entity!(IfcObjectPlacement, []);

impl<'m> IfcObjectPlacement<'m> {
    /// Inverse: `PlacesObject : SET [0:?] OF IfcProduct FOR ObjectPlacement`
    #[inline]
    pub fn places_object(&self) -> rt::Inverse<'m, IfcProduct<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::PlacesObject)
    }

    /// Inverse: `ReferencedByPlacements : SET [0:?] OF IfcLocalPlacement FOR PlacementRelTo`
    #[inline]
    pub fn referenced_by_placements(&self) -> rt::Inverse<'m, IfcLocalPlacement<'m>> {
        support::inverse(self, attr::IfcObjectPlacement::ReferencedByPlacements)
    }
}

/// The entity `IfcObjective`.
///
/// Supertypes: [IfcConstraint].
///
/// Attributes:
/// 1. [IfcConstraint::name] (required)
/// 2. [IfcConstraint::description]
/// 3. [IfcConstraint::constraint_grade] (required)
/// 4. [IfcConstraint::constraint_source]
/// 5. [IfcConstraint::creating_actor]
/// 6. [IfcConstraint::creation_time]
/// 7. [IfcConstraint::user_defined_grade]
/// 8. [IfcObjective::benchmark_values]
/// 9. [IfcObjective::logical_aggregator]
/// 10. [IfcObjective::objective_qualifier] (required)
/// 11. [IfcObjective::user_defined_qualifier]
///
/// Inverses of supertypes: [IfcConstraint].
///
/// Rules of supertypes: [IfcConstraint].
pub struct IfcObjective<'m>(IfcConstraint<'m>);
support::entity!(IfcObjective: IfcConstraint, []);
support::attributes!(IfcObjective<'m>;
    BENCHMARK_VALUES: rt::List<'m, IfcConstraint<'m>> = BenchmarkValues,
    LOGICAL_AGGREGATOR: IfcLogicalOperatorEnum = LogicalAggregator,
    OBJECTIVE_QUALIFIER: IfcObjectiveEnum = ObjectiveQualifier,
    USER_DEFINED_QUALIFIER: IfcLabel<'m> = UserDefinedQualifier);

impl<'m> IfcObjective<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        constraint_grade: impl rt::Input<IfcConstraintEnum>,
        objective_qualifier: impl rt::Input<IfcObjectiveEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcConstraint::Name, name.into_item()),
            (attr::IfcConstraint::ConstraintGrade, constraint_grade.into_item()),
            (attr::IfcObjective::ObjectiveQualifier, objective_qualifier.into_item()),
        ])
    }

    /// `BenchmarkValues : OPTIONAL LIST [1:?] OF IfcConstraint`
    #[inline]
    pub fn benchmark_values(&self) -> Result<Option<rt::List<'m, IfcConstraint<'m>>>> {
        support::get(self, attr::IfcObjective::BenchmarkValues)
    }

    /// `LogicalAggregator : OPTIONAL IfcLogicalOperatorEnum`
    #[inline]
    pub fn logical_aggregator(&self) -> Result<Option<IfcLogicalOperatorEnum>> {
        support::get(self, attr::IfcObjective::LogicalAggregator)
    }

    /// `ObjectiveQualifier : IfcObjectiveEnum`
    #[inline]
    pub fn objective_qualifier(&self) -> Result<IfcObjectiveEnum> {
        support::get(self, attr::IfcObjective::ObjectiveQualifier)
    }

    /// `UserDefinedQualifier : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_qualifier(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcObjective::UserDefinedQualifier)
    }

    /// Checks `IfcObjective.WR21`.
    ///
    /// A qualifier of USERDEFINED needs a UserDefinedQualifier.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_objective_wr21)
    }
}

/// A qualifier of USERDEFINED needs a UserDefinedQualifier.
pub(super) fn ifc_objective_wr21(this: &Maybe<IfcObjective>) -> Logical {
    this.objective_qualifier().differs(IfcObjectiveEnum::Userdefined)
        | (this.objective_qualifier().equals(IfcObjectiveEnum::Userdefined)
            & this.user_defined_qualifier().exists())
}

/// The entity `IfcOccupant`.
///
/// Supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcActor::the_actor] (required)
/// 7. [IfcOccupant::predefined_type]
///
/// Inverses of supertypes: [IfcActor], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcOccupant<'m>(IfcActor<'m>);
support::entity!(IfcOccupant: IfcActor, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcOccupant<'m>; PREDEFINED_TYPE: IfcOccupantTypeEnum = PredefinedType);

impl<'m> IfcOccupant<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        the_actor: impl rt::Input<IfcActorSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcActor::TheActor, the_actor.into_item()),
        ])
    }

    /// `PredefinedType : OPTIONAL IfcOccupantTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOccupantTypeEnum>> {
        support::get(self, attr::IfcOccupant::PredefinedType)
    }

    /// Checks `IfcOccupant.WR31`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_occupant_wr31)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType.
pub(super) fn ifc_occupant_wr31(this: &Maybe<IfcOccupant>) -> Logical {
    !this.predefined_type().equals(IfcOccupantTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The entity `IfcOffsetCurve2D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve2D::basis_curve] (required)
/// 2. [IfcOffsetCurve2D::distance] (required)
/// 3. [IfcOffsetCurve2D::self_intersect] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve2D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve2D: IfcCurve, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOffsetCurve2D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect);

impl<'m> IfcOffsetCurve2D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve2D::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve2D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve2D::SelfIntersect, self_intersect.into_item()),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve2D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve2D::Distance)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcOffsetCurve2D::SelfIntersect)
    }

    /// Checks `IfcOffsetCurve2D.DimIs2D`.
    ///
    /// The basis curve must be two-dimensional.
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve2_d_dim_is2_d)
    }
}

/// The basis curve must be two-dimensional.
pub(super) fn ifc_offset_curve2_d_dim_is2_d(this: &Maybe<IfcOffsetCurve2D>) -> Logical {
    this.basis_curve().dim().equals(2)
}

/// The entity `IfcOffsetCurve3D`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOffsetCurve3D::basis_curve] (required)
/// 2. [IfcOffsetCurve3D::distance] (required)
/// 3. [IfcOffsetCurve3D::self_intersect] (required)
/// 4. [IfcOffsetCurve3D::ref_direction] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOffsetCurve3D<'m>(IfcCurve<'m>);
support::entity!(IfcOffsetCurve3D: IfcCurve, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOffsetCurve3D<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    DISTANCE: IfcLengthMeasure = Distance, SELF_INTERSECT: IfcLogical = SelfIntersect,
    REF_DIRECTION: IfcDirection<'m> = RefDirection);

impl<'m> IfcOffsetCurve3D<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        distance: impl rt::Input<IfcLengthMeasure>,
        self_intersect: impl rt::Input<IfcLogical>,
        ref_direction: impl rt::Input<IfcDirection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOffsetCurve3D::BasisCurve, basis_curve.into_item()),
            (attr::IfcOffsetCurve3D::Distance, distance.into_item()),
            (attr::IfcOffsetCurve3D::SelfIntersect, self_intersect.into_item()),
            (attr::IfcOffsetCurve3D::RefDirection, ref_direction.into_item()),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::BasisCurve)
    }

    /// `Distance : IfcLengthMeasure`
    #[inline]
    pub fn distance(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcOffsetCurve3D::Distance)
    }

    /// `SelfIntersect : IfcLogical`
    #[inline]
    pub fn self_intersect(&self) -> Result<IfcLogical> {
        support::get(self, attr::IfcOffsetCurve3D::SelfIntersect)
    }

    /// `RefDirection : IfcDirection`
    #[inline]
    pub fn ref_direction(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcOffsetCurve3D::RefDirection)
    }

    /// Checks `IfcOffsetCurve3D.DimIs2D`.
    ///
    /// The basis curve must be three-dimensional.
    #[inline]
    pub fn check_dim_is2_d(&self) -> rt::Outcome {
        support::check(self, ifc_offset_curve3_d_dim_is2_d)
    }
}

/// The basis curve must be three-dimensional.
pub(super) fn ifc_offset_curve3_d_dim_is2_d(this: &Maybe<IfcOffsetCurve3D>) -> Logical {
    this.basis_curve().dim().equals(3)
}

/// The entity `IfcOpenShell`.
///
/// Supertypes: [IfcConnectedFaceSet], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcConnectedFaceSet::cfs_faces] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOpenShell<'m>(IfcConnectedFaceSet<'m>);
support::entity!(IfcOpenShell: IfcConnectedFaceSet, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem, IfcShell]);

impl<'m> IfcOpenShell<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(cfs_faces: impl rt::Input<rt::List<'m, IfcFace<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcConnectedFaceSet::CfsFaces, cfs_faces.into_item())])
    }
}

/// The entity `IfcOpeningElement`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcOpeningStandardCase].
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
/// 9. [IfcOpeningElement::predefined_type]
///
/// Inverses: [IfcOpeningElement::has_fillings].
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningElement<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcOpeningElement: IfcFeatureElementSubtraction, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcOpeningElement<'m>;
    PREDEFINED_TYPE: IfcOpeningElementTypeEnum = PredefinedType);

impl<'m> IfcOpeningElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcOpeningElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOpeningElementTypeEnum>> {
        support::get(self, attr::IfcOpeningElement::PredefinedType)
    }

    /// Inverse: `HasFillings : SET [0:?] OF IfcRelFillsElement FOR RelatingOpeningElement`
    #[inline]
    pub fn has_fillings(&self) -> rt::Inverse<'m, IfcRelFillsElement<'m>> {
        support::inverse(self, attr::IfcOpeningElement::HasFillings)
    }
}

/// The entity `IfcOpeningStandardCase`.
///
/// Supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcFeatureElement],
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
/// 9. [IfcOpeningElement::predefined_type]
///
/// Inverses of supertypes: [IfcOpeningElement], [IfcFeatureElementSubtraction], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcProduct], [IfcObject].
pub struct IfcOpeningStandardCase<'m>(IfcOpeningElement<'m>);
support::entity!(IfcOpeningStandardCase: IfcOpeningElement, [IfcFeatureElementSubtraction,
    IfcFeatureElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcOpeningStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }
}

/// The entity `IfcOrganization`.
///
/// Attributes:
/// 1. [IfcOrganization::identification]
/// 2. [IfcOrganization::name] (required)
/// 3. [IfcOrganization::description]
/// 4. [IfcOrganization::roles]
/// 5. [IfcOrganization::addresses]
///
/// Inverses: [IfcOrganization::is_related_by], [IfcOrganization::relates],
/// [IfcOrganization::engages].
pub struct IfcOrganization<'m>(rt::Instance<'m>);
support::entity!(IfcOrganization, [IfcActorSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);
support::attributes!(IfcOrganization<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    NAME: IfcLabel<'m> = Name, DESCRIPTION: IfcText<'m> = Description,
    ROLES: rt::List<'m, IfcActorRole<'m>> = Roles,
    ADDRESSES: rt::List<'m, IfcAddress<'m>> = Addresses);

impl<'m> IfcOrganization<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcOrganization::Name, name.into_item())])
    }

    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcOrganization::Identification)
    }

    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcOrganization::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcOrganization::Description)
    }

    /// `Roles : OPTIONAL LIST [1:?] OF IfcActorRole`
    #[inline]
    pub fn roles(&self) -> Result<Option<rt::List<'m, IfcActorRole<'m>>>> {
        support::get(self, attr::IfcOrganization::Roles)
    }

    /// `Addresses : OPTIONAL LIST [1:?] OF IfcAddress`
    #[inline]
    pub fn addresses(&self) -> Result<Option<rt::List<'m, IfcAddress<'m>>>> {
        support::get(self, attr::IfcOrganization::Addresses)
    }

    /// Inverse: `IsRelatedBy : SET [0:?] OF IfcOrganizationRelationship FOR RelatedOrganizations`
    #[inline]
    pub fn is_related_by(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::IsRelatedBy)
    }

    /// Inverse: `Relates : SET [0:?] OF IfcOrganizationRelationship FOR RelatingOrganization`
    #[inline]
    pub fn relates(&self) -> rt::Inverse<'m, IfcOrganizationRelationship<'m>> {
        support::inverse(self, attr::IfcOrganization::Relates)
    }

    /// Inverse: `Engages : SET [0:?] OF IfcPersonAndOrganization FOR TheOrganization`
    #[inline]
    pub fn engages(&self) -> rt::Inverse<'m, IfcPersonAndOrganization<'m>> {
        support::inverse(self, attr::IfcOrganization::Engages)
    }
}

/// The entity `IfcOrganizationRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcOrganizationRelationship::relating_organization] (required)
/// 4. [IfcOrganizationRelationship::related_organizations] (required)
pub struct IfcOrganizationRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcOrganizationRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcOrganizationRelationship<'m>;
    RELATING_ORGANIZATION: IfcOrganization<'m> = RelatingOrganization,
    RELATED_ORGANIZATIONS: rt::List<'m, IfcOrganization<'m>> = RelatedOrganizations);

impl<'m> IfcOrganizationRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        relating_organization: impl rt::Input<IfcOrganization<'m>>,
        related_organizations: impl rt::Input<rt::List<'m, IfcOrganization<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcOrganizationRelationship::RelatingOrganization,
                relating_organization.into_item(),
            ),
            (
                attr::IfcOrganizationRelationship::RelatedOrganizations,
                related_organizations.into_item(),
            ),
        ])
    }

    /// `RelatingOrganization : IfcOrganization`
    #[inline]
    pub fn relating_organization(&self) -> Result<IfcOrganization<'m>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatingOrganization)
    }

    /// `RelatedOrganizations : SET [1:?] OF IfcOrganization`
    #[inline]
    pub fn related_organizations(&self) -> Result<rt::List<'m, IfcOrganization<'m>>> {
        support::get(self, attr::IfcOrganizationRelationship::RelatedOrganizations)
    }
}

/// The entity `IfcOrientedEdge`.
///
/// Supertypes: [IfcEdge], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOrientedEdge::edge_start] (derived)
/// 2. [IfcOrientedEdge::edge_end] (derived)
/// 3. [IfcOrientedEdge::edge_element] (required)
/// 4. [IfcOrientedEdge::orientation] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcOrientedEdge<'m>(IfcEdge<'m>);
support::entity!(IfcOrientedEdge: IfcEdge, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcOrientedEdge<'m>; EDGE_ELEMENT: IfcEdge<'m> = EdgeElement,
    ORIENTATION: IfcBoolean = Orientation);

impl<'m> IfcOrientedEdge<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_element: impl rt::Input<IfcEdge<'m>>,
        orientation: impl rt::Input<IfcBoolean>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOrientedEdge::EdgeElement, edge_element.into_item()),
            (attr::IfcOrientedEdge::Orientation, orientation.into_item()),
        ])
    }

    /// `EdgeElement : IfcEdge`
    #[inline]
    pub fn edge_element(&self) -> Result<IfcEdge<'m>> {
        support::get(self, attr::IfcOrientedEdge::EdgeElement)
    }

    /// `Orientation : IfcBoolean`
    #[inline]
    pub fn orientation(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcOrientedEdge::Orientation)
    }

    /// Derived: `EdgeStart : IfcVertex`
    #[inline]
    pub fn edge_start(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeStart)
    }

    /// Derived: `EdgeEnd : IfcVertex`
    #[inline]
    pub fn edge_end(&self) -> Result<Option<IfcVertex<'m>>> {
        support::get(self, attr::IfcOrientedEdge::EdgeEnd)
    }

    /// Checks `IfcOrientedEdge.EdgeElementNotOriented`.
    ///
    /// An oriented edge cannot be made of another.
    #[inline]
    pub fn check_edge_element_not_oriented(&self) -> rt::Outcome {
        support::check(self, ifc_oriented_edge_edge_element_not_oriented)
    }
}

/// Derives `EdgeStart`.
pub(super) fn ifc_oriented_edge_edge_start<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    functions::ifc_boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_start().cast(),
            &this.edge_element().edge_end().cast(),
        )
        .cast()
}

/// Derives `EdgeEnd`.
pub(super) fn ifc_oriented_edge_edge_end<'m>(
    this: &Maybe<'m, IfcOrientedEdge<'m>>,
) -> Maybe<'m, IfcVertex<'m>> {
    functions::ifc_boolean_choose(
            &this.orientation(),
            &this.edge_element().edge_end().cast(),
            &this.edge_element().edge_start().cast(),
        )
        .cast()
}

/// An oriented edge cannot be made of another.
pub(super) fn ifc_oriented_edge_edge_element_not_oriented(
    this: &Maybe<IfcOrientedEdge>,
) -> Logical {
    Logical::from(!this.edge_element().is(entity::IfcOrientedEdge))
}

/// The entity `IfcOuterBoundaryCurve`.
///
/// Supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve],
/// [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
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
/// Rules of supertypes: [IfcBoundaryCurve], [IfcCompositeCurveOnSurface], [IfcCompositeCurve].
pub struct IfcOuterBoundaryCurve<'m>(IfcBoundaryCurve<'m>);
support::entity!(IfcOuterBoundaryCurve: IfcBoundaryCurve, [IfcCompositeCurveOnSurface,
    IfcCompositeCurve, IfcBoundedCurve, IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);

impl<'m> IfcOuterBoundaryCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        segments: impl rt::Input<rt::List<'m, IfcCompositeCurveSegment<'m>>>,
        self_intersect: impl rt::Input<IfcLogical>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCompositeCurve::Segments, segments.into_item()),
            (attr::IfcCompositeCurve::SelfIntersect, self_intersect.into_item()),
        ])
    }
}

/// The entity `IfcOutlet`.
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
/// 9. [IfcOutlet::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcOutlet<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcOutlet: IfcFlowTerminal, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcOutlet<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutlet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcOutletTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcOutletTypeEnum>> {
        support::get(self, attr::IfcOutlet::PredefinedType)
    }

    /// Checks `IfcOutlet.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_correct_predefined_type)
    }

    /// Checks `IfcOutlet.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcOutletType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_outlet_correct_predefined_type(this: &Maybe<IfcOutlet>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcOutletTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcOutletTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcOutletType.
pub(super) fn ifc_outlet_correct_type_assigned(this: &Maybe<IfcOutlet>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcOutletType))
}

/// The entity `IfcOutletType`.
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
/// 10. [IfcOutletType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcOutletType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcOutletType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcOutletType<'m>; PREDEFINED_TYPE: IfcOutletTypeEnum = PredefinedType);

impl<'m> IfcOutletType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcOutletTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcOutletType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcOutletTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcOutletTypeEnum> {
        support::get(self, attr::IfcOutletType::PredefinedType)
    }

    /// Checks `IfcOutletType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_outlet_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_outlet_type_correct_predefined_type(
    this: &Maybe<IfcOutletType>,
) -> Logical {
    this.predefined_type().differs(IfcOutletTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcOutletTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcOwnerHistory`.
///
/// Attributes:
/// 1. [IfcOwnerHistory::owning_user] (required)
/// 2. [IfcOwnerHistory::owning_application] (required)
/// 3. [IfcOwnerHistory::state]
/// 4. [IfcOwnerHistory::change_action]
/// 5. [IfcOwnerHistory::last_modified_date]
/// 6. [IfcOwnerHistory::last_modifying_user]
/// 7. [IfcOwnerHistory::last_modifying_application]
/// 8. [IfcOwnerHistory::creation_date] (required)
pub struct IfcOwnerHistory<'m>(rt::Instance<'m>);
support::entity!(IfcOwnerHistory, []);
support::attributes!(IfcOwnerHistory<'m>; OWNING_USER: IfcPersonAndOrganization<'m> = OwningUser,
    OWNING_APPLICATION: IfcApplication<'m> = OwningApplication, STATE: IfcStateEnum = State,
    CHANGE_ACTION: IfcChangeActionEnum = ChangeAction,
    LAST_MODIFIED_DATE: IfcTimeStamp = LastModifiedDate,
    LAST_MODIFYING_USER: IfcPersonAndOrganization<'m> = LastModifyingUser,
    LAST_MODIFYING_APPLICATION: IfcApplication<'m> = LastModifyingApplication,
    CREATION_DATE: IfcTimeStamp = CreationDate);

impl<'m> IfcOwnerHistory<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        owning_user: impl rt::Input<IfcPersonAndOrganization<'m>>,
        owning_application: impl rt::Input<IfcApplication<'m>>,
        creation_date: impl rt::Input<IfcTimeStamp>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOwnerHistory::OwningUser, owning_user.into_item()),
            (attr::IfcOwnerHistory::OwningApplication, owning_application.into_item()),
            (attr::IfcOwnerHistory::CreationDate, creation_date.into_item()),
        ])
    }

    /// `OwningUser : IfcPersonAndOrganization`
    #[inline]
    pub fn owning_user(&self) -> Result<IfcPersonAndOrganization<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningUser)
    }

    /// `OwningApplication : IfcApplication`
    #[inline]
    pub fn owning_application(&self) -> Result<IfcApplication<'m>> {
        support::get(self, attr::IfcOwnerHistory::OwningApplication)
    }

    /// `State : OPTIONAL IfcStateEnum`
    #[inline]
    pub fn state(&self) -> Result<Option<IfcStateEnum>> {
        support::get(self, attr::IfcOwnerHistory::State)
    }

    /// `ChangeAction : OPTIONAL IfcChangeActionEnum`
    #[inline]
    pub fn change_action(&self) -> Result<Option<IfcChangeActionEnum>> {
        support::get(self, attr::IfcOwnerHistory::ChangeAction)
    }

    /// `LastModifiedDate : OPTIONAL IfcTimeStamp`
    #[inline]
    pub fn last_modified_date(&self) -> Result<Option<IfcTimeStamp>> {
        support::get(self, attr::IfcOwnerHistory::LastModifiedDate)
    }

    /// `LastModifyingUser : OPTIONAL IfcPersonAndOrganization`
    #[inline]
    pub fn last_modifying_user(&self) -> Result<Option<IfcPersonAndOrganization<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingUser)
    }

    /// `LastModifyingApplication : OPTIONAL IfcApplication`
    #[inline]
    pub fn last_modifying_application(&self) -> Result<Option<IfcApplication<'m>>> {
        support::get(self, attr::IfcOwnerHistory::LastModifyingApplication)
    }

    /// `CreationDate : IfcTimeStamp`
    #[inline]
    pub fn creation_date(&self) -> Result<IfcTimeStamp> {
        support::get(self, attr::IfcOwnerHistory::CreationDate)
    }

    /// Checks `IfcOwnerHistory.CorrectChangeAction`.
    ///
    /// A ChangeAction that tells of a change needs a LastModifiedDate.
    #[inline]
    pub fn check_correct_change_action(&self) -> rt::Outcome {
        support::check(self, ifc_owner_history_correct_change_action)
    }
}

/// A ChangeAction that tells of a change needs a LastModifiedDate.
pub(super) fn ifc_owner_history_correct_change_action(
    this: &Maybe<IfcOwnerHistory>,
) -> Logical {
    (this.last_modified_date().exists()
        || !this.last_modified_date().exists() && !this.change_action().exists())
        | ((!this.last_modified_date().exists() && this.change_action().exists())
            & (this.change_action().equals(IfcChangeActionEnum::Notdefined)
                | this.change_action().equals(IfcChangeActionEnum::Nochange)))
}

/// The abstract entity `IfcParameterizedProfileDef`.
///
/// Supertypes: [IfcProfileDef].
///
/// Subtypes: [IfcAsymmetricIShapeProfileDef], [IfcCShapeProfileDef], [IfcCircleProfileDef],
/// [IfcEllipseProfileDef], [IfcIShapeProfileDef], [IfcLShapeProfileDef], [IfcRectangleProfileDef],
/// [IfcTShapeProfileDef], [IfcTrapeziumProfileDef], [IfcUShapeProfileDef], [IfcZShapeProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcParameterizedProfileDef<'m>(IfcProfileDef<'m>);
support::entity!(IfcParameterizedProfileDef: IfcProfileDef, []);
support::attributes!(IfcParameterizedProfileDef<'m>; POSITION: IfcAxis2Placement2D<'m> = Position);

impl<'m> IfcParameterizedProfileDef<'m> {
    /// `Position : OPTIONAL IfcAxis2Placement2D`
    #[inline]
    pub fn position(&self) -> Result<Option<IfcAxis2Placement2D<'m>>> {
        support::get(self, attr::IfcParameterizedProfileDef::Position)
    }
}

/// The entity `IfcPath`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPath::edge_list] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPath<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcPath: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcPath<'m>; EDGE_LIST: rt::List<'m, IfcOrientedEdge<'m>> = EdgeList);

impl<'m> IfcPath<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        edge_list: impl rt::Input<rt::List<'m, IfcOrientedEdge<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcPath::EdgeList, edge_list.into_item())])
    }

    /// `EdgeList : LIST [1:?] OF UNIQUE IfcOrientedEdge`
    #[inline]
    pub fn edge_list(&self) -> Result<rt::List<'m, IfcOrientedEdge<'m>>> {
        support::get(self, attr::IfcPath::EdgeList)
    }

    /// Checks `IfcPath.IsContinuous`.
    ///
    /// Each edge must begin at the vertex where the one before it ends.
    #[inline]
    pub fn check_is_continuous(&self) -> rt::Outcome {
        support::check(self, ifc_path_is_continuous)
    }
}

/// Each edge must begin at the vertex where the one before it ends.
pub(super) fn ifc_path_is_continuous(this: &Maybe<IfcPath>) -> Logical {
    functions::ifc_path_head_to_tail(this)
}

/// The entity `IfcPcurve`.
///
/// Supertypes: [IfcCurve], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcPcurve::basis_surface] (required)
/// 2. [IfcPcurve::reference_curve] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcPcurve<'m>(IfcCurve<'m>);
support::entity!(IfcPcurve: IfcCurve, [IfcGeometricRepresentationItem, IfcRepresentationItem,
    IfcCurveOnSurface]);
support::attributes!(IfcPcurve<'m>; BASIS_SURFACE: IfcSurface<'m> = BasisSurface,
    REFERENCE_CURVE: IfcCurve<'m> = ReferenceCurve);

impl<'m> IfcPcurve<'m> {
    /// A draft with the required attributes.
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

    /// `BasisSurface : IfcSurface`
    #[inline]
    pub fn basis_surface(&self) -> Result<IfcSurface<'m>> {
        support::get(self, attr::IfcPcurve::BasisSurface)
    }

    /// `ReferenceCurve : IfcCurve`
    #[inline]
    pub fn reference_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcPcurve::ReferenceCurve)
    }

    /// Checks `IfcPcurve.DimIs2D`.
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
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcPerformanceHistory::life_cycle_phase] (required)
/// 8. [IfcPerformanceHistory::predefined_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcPerformanceHistory<'m>(IfcControl<'m>);
support::entity!(IfcPerformanceHistory: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcPerformanceHistory<'m>; LIFE_CYCLE_PHASE: IfcLabel<'m> = LifeCyclePhase,
    PREDEFINED_TYPE: IfcPerformanceHistoryTypeEnum = PredefinedType);

impl<'m> IfcPerformanceHistory<'m> {
    /// A draft with the required attributes.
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

    /// `LifeCyclePhase : IfcLabel`
    #[inline]
    pub fn life_cycle_phase(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcPerformanceHistory::LifeCyclePhase)
    }

    /// `PredefinedType : OPTIONAL IfcPerformanceHistoryTypeEnum`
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
/// Attributes:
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
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcPermeableCoveringProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcPermeableCoveringProperties: IfcPreDefinedPropertySet,
    [IfcPropertySetDefinition, IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcPermeableCoveringProperties<'m>;
    OPERATION_TYPE: IfcPermeableCoveringOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcPermeableCoveringProperties<'m> {
    /// A draft with the required attributes.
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
            (
                attr::IfcPermeableCoveringProperties::PanelPosition,
                panel_position.into_item(),
            ),
        ])
    }

    /// `OperationType : IfcPermeableCoveringOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcPermeableCoveringOperationEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::OperationType)
    }

    /// `PanelPosition : IfcWindowPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcPermeableCoveringProperties::PanelPosition)
    }

    /// `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameDepth)
    }

    /// `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcPermeableCoveringProperties::FrameThickness)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcPermeableCoveringProperties::ShapeAspectStyle)
    }
}
