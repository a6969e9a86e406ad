// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcTerminatorSymbol`.
///
/// Supertypes: [IfcAnnotationSymbolOccurrence], [IfcAnnotationOccurrence], [IfcStyledItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcDimensionCurveTerminator].
///
/// Attributes:
/// 1. [IfcStyledItem::item]
/// 2. [IfcStyledItem::styles] (required)
/// 3. [IfcStyledItem::name]
/// 4. [IfcTerminatorSymbol::annotated_curve] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
///
/// Rules of supertypes: [IfcAnnotationSymbolOccurrence], [IfcStyledItem].
pub struct IfcTerminatorSymbol<'m>(IfcAnnotationSymbolOccurrence<'m>);
support::entity!(IfcTerminatorSymbol: IfcAnnotationSymbolOccurrence, [IfcAnnotationOccurrence,
    IfcStyledItem, IfcRepresentationItem]);
support::attributes!(IfcTerminatorSymbol<'m>;
    ANNOTATED_CURVE: IfcAnnotationCurveOccurrence<'m> = AnnotatedCurve);

impl<'m> IfcTerminatorSymbol<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        styles: impl rt::Input<rt::List<'m, IfcPresentationStyleAssignment<'m>>>,
        annotated_curve: impl rt::Input<IfcAnnotationCurveOccurrence<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcStyledItem::Styles, styles.into_item()),
            (attr::IfcTerminatorSymbol::AnnotatedCurve, annotated_curve.into_item()),
        ])
    }

    /// `AnnotatedCurve : IfcAnnotationCurveOccurrence`
    #[inline]
    pub fn annotated_curve(&self) -> Result<IfcAnnotationCurveOccurrence<'m>> {
        support::get(self, attr::IfcTerminatorSymbol::AnnotatedCurve)
    }
}

/// The entity `IfcTextLiteral`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcTextLiteralWithExtent].
///
/// Attributes:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTextLiteral<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcTextLiteral: IfcGeometricRepresentationItem, [IfcRepresentationItem]);
support::attributes!(IfcTextLiteral<'m>; LITERAL: IfcPresentableText<'m> = Literal,
    PLACEMENT: IfcAxis2Placement<'m> = Placement, PATH: IfcTextPath = Path);

impl<'m> IfcTextLiteral<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        literal: impl rt::Input<IfcPresentableText<'m>>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
        path: impl rt::Input<IfcTextPath>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextLiteral::Literal, literal.into_item()),
            (attr::IfcTextLiteral::Placement, placement.into_item()),
            (attr::IfcTextLiteral::Path, path.into_item()),
        ])
    }

    /// `Literal : IfcPresentableText`
    #[inline]
    pub fn literal(&self) -> Result<IfcPresentableText<'m>> {
        support::get(self, attr::IfcTextLiteral::Literal)
    }

    /// `Placement : IfcAxis2Placement`
    #[inline]
    pub fn placement(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcTextLiteral::Placement)
    }

    /// `Path : IfcTextPath`
    #[inline]
    pub fn path(&self) -> Result<IfcTextPath> {
        support::get(self, attr::IfcTextLiteral::Path)
    }
}

/// The entity `IfcTextLiteralWithExtent`.
///
/// Supertypes: [IfcTextLiteral], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTextLiteral::literal] (required)
/// 2. [IfcTextLiteral::placement] (required)
/// 3. [IfcTextLiteral::path] (required)
/// 4. [IfcTextLiteralWithExtent::extent] (required)
/// 5. [IfcTextLiteralWithExtent::box_alignment] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTextLiteralWithExtent<'m>(IfcTextLiteral<'m>);
support::entity!(IfcTextLiteralWithExtent: IfcTextLiteral, [IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcTextLiteralWithExtent<'m>; EXTENT: IfcPlanarExtent<'m> = Extent,
    BOX_ALIGNMENT: IfcBoxAlignment<'m> = BoxAlignment);

impl<'m> IfcTextLiteralWithExtent<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        literal: impl rt::Input<IfcPresentableText<'m>>,
        placement: impl rt::Input<IfcAxis2Placement<'m>>,
        path: impl rt::Input<IfcTextPath>,
        extent: impl rt::Input<IfcPlanarExtent<'m>>,
        box_alignment: impl rt::Input<IfcBoxAlignment<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextLiteral::Literal, literal.into_item()),
            (attr::IfcTextLiteral::Placement, placement.into_item()),
            (attr::IfcTextLiteral::Path, path.into_item()),
            (attr::IfcTextLiteralWithExtent::Extent, extent.into_item()),
            (attr::IfcTextLiteralWithExtent::BoxAlignment, box_alignment.into_item()),
        ])
    }

    /// `Extent : IfcPlanarExtent`
    #[inline]
    pub fn extent(&self) -> Result<IfcPlanarExtent<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::Extent)
    }

    /// `BoxAlignment : IfcBoxAlignment`
    #[inline]
    pub fn box_alignment(&self) -> Result<IfcBoxAlignment<'m>> {
        support::get(self, attr::IfcTextLiteralWithExtent::BoxAlignment)
    }

    /// Checks `IfcTextLiteralWithExtent.WR31`.
    ///
    /// The extent cannot be a planar box.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_text_literal_with_extent_wr31)
    }
}

/// The extent cannot be a planar box.
pub(super) fn ifc_text_literal_with_extent_wr31(
    this: &Maybe<IfcTextLiteralWithExtent>,
) -> Logical {
    Logical::from(!this.extent().is(entity::IfcPlanarBox))
}

/// The entity `IfcTextStyle`.
///
/// Supertypes: [IfcPresentationStyle].
///
/// Attributes:
/// 1. [IfcPresentationStyle::name]
/// 2. [IfcTextStyle::text_character_appearance]
/// 3. [IfcTextStyle::text_style]
/// 4. [IfcTextStyle::text_font_style] (required)
pub struct IfcTextStyle<'m>(IfcPresentationStyle<'m>);
support::entity!(IfcTextStyle: IfcPresentationStyle, [IfcPresentationStyleSelect]);
support::attributes!(IfcTextStyle<'m>;
    TEXT_CHARACTER_APPEARANCE: IfcCharacterStyleSelect<'m> = TextCharacterAppearance,
    TEXT_STYLE: IfcTextStyleSelect<'m> = TextStyle,
    TEXT_FONT_STYLE: IfcTextFontSelect<'m> = TextFontStyle);

impl<'m> IfcTextStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        text_font_style: impl rt::Input<IfcTextFontSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextStyle::TextFontStyle, text_font_style.into_item()),
        ])
    }

    /// `TextCharacterAppearance : OPTIONAL IfcCharacterStyleSelect`
    #[inline]
    pub fn text_character_appearance(
        &self,
    ) -> Result<Option<IfcCharacterStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextCharacterAppearance)
    }

    /// `TextStyle : OPTIONAL IfcTextStyleSelect`
    #[inline]
    pub fn text_style(&self) -> Result<Option<IfcTextStyleSelect<'m>>> {
        support::get(self, attr::IfcTextStyle::TextStyle)
    }

    /// `TextFontStyle : IfcTextFontSelect`
    #[inline]
    pub fn text_font_style(&self) -> Result<IfcTextFontSelect<'m>> {
        support::get(self, attr::IfcTextStyle::TextFontStyle)
    }
}

/// The entity `IfcTextStyleFontModel`.
///
/// Supertypes: [IfcPreDefinedTextFont], [IfcPreDefinedItem].
///
/// Attributes:
/// 1. [IfcPreDefinedItem::name] (required)
/// 2. [IfcTextStyleFontModel::font_family]
/// 3. [IfcTextStyleFontModel::font_style]
/// 4. [IfcTextStyleFontModel::font_variant]
/// 5. [IfcTextStyleFontModel::font_weight]
/// 6. [IfcTextStyleFontModel::font_size] (required)
pub struct IfcTextStyleFontModel<'m>(IfcPreDefinedTextFont<'m>);
support::entity!(IfcTextStyleFontModel: IfcPreDefinedTextFont, [IfcPreDefinedItem]);
support::attributes!(IfcTextStyleFontModel<'m>;
    FONT_FAMILY: rt::List<'m, IfcTextFontName<'m>> = FontFamily,
    FONT_STYLE: IfcFontStyle<'m> = FontStyle, FONT_VARIANT: IfcFontVariant<'m> = FontVariant,
    FONT_WEIGHT: IfcFontWeight<'m> = FontWeight, FONT_SIZE: IfcSizeSelect<'m> = FontSize);

impl<'m> IfcTextStyleFontModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        font_size: impl rt::Input<IfcSizeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPreDefinedItem::Name, name.into_item()),
            (attr::IfcTextStyleFontModel::FontSize, font_size.into_item()),
        ])
    }

    /// `FontFamily : OPTIONAL LIST [1:?] OF IfcTextFontName`
    #[inline]
    pub fn font_family(&self) -> Result<Option<rt::List<'m, IfcTextFontName<'m>>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontFamily)
    }

    /// `FontStyle : OPTIONAL IfcFontStyle`
    #[inline]
    pub fn font_style(&self) -> Result<Option<IfcFontStyle<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontStyle)
    }

    /// `FontVariant : OPTIONAL IfcFontVariant`
    #[inline]
    pub fn font_variant(&self) -> Result<Option<IfcFontVariant<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontVariant)
    }

    /// `FontWeight : OPTIONAL IfcFontWeight`
    #[inline]
    pub fn font_weight(&self) -> Result<Option<IfcFontWeight<'m>>> {
        support::get(self, attr::IfcTextStyleFontModel::FontWeight)
    }

    /// `FontSize : IfcSizeSelect`
    #[inline]
    pub fn font_size(&self) -> Result<IfcSizeSelect<'m>> {
        support::get(self, attr::IfcTextStyleFontModel::FontSize)
    }

    /// Checks `IfcTextStyleFontModel.WR31`.
    ///
    /// The font size must be a length greater than zero.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_text_style_font_model_wr31)
    }
}

/// The font size must be a length greater than zero.
pub(super) fn ifc_text_style_font_model_wr31(
    this: &Maybe<IfcTextStyleFontModel>,
) -> Logical {
    this.font_size().is_type(ty::IfcLengthMeasure) & this.font_size().greater(0.0)
}

/// The entity `IfcTextStyleForDefinedFont`.
///
/// Attributes:
/// 1. [IfcTextStyleForDefinedFont::colour] (required)
/// 2. [IfcTextStyleForDefinedFont::background_colour]
pub struct IfcTextStyleForDefinedFont<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleForDefinedFont, [IfcCharacterStyleSelect]);
support::attributes!(IfcTextStyleForDefinedFont<'m>; COLOUR: IfcColour<'m> = Colour,
    BACKGROUND_COLOUR: IfcColour<'m> = BackgroundColour);

impl<'m> IfcTextStyleForDefinedFont<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(colour: impl rt::Input<IfcColour<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextStyleForDefinedFont::Colour, colour.into_item())])
    }

    /// `Colour : IfcColour`
    #[inline]
    pub fn colour(&self) -> Result<IfcColour<'m>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::Colour)
    }

    /// `BackgroundColour : OPTIONAL IfcColour`
    #[inline]
    pub fn background_colour(&self) -> Result<Option<IfcColour<'m>>> {
        support::get(self, attr::IfcTextStyleForDefinedFont::BackgroundColour)
    }
}

/// The entity `IfcTextStyleTextModel`.
///
/// Attributes:
/// 1. [IfcTextStyleTextModel::text_indent]
/// 2. [IfcTextStyleTextModel::text_align]
/// 3. [IfcTextStyleTextModel::text_decoration]
/// 4. [IfcTextStyleTextModel::letter_spacing]
/// 5. [IfcTextStyleTextModel::word_spacing]
/// 6. [IfcTextStyleTextModel::text_transform]
/// 7. [IfcTextStyleTextModel::line_height]
pub struct IfcTextStyleTextModel<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleTextModel, [IfcTextStyleSelect]);
support::attributes!(IfcTextStyleTextModel<'m>; TEXT_INDENT: IfcSizeSelect<'m> = TextIndent,
    TEXT_ALIGN: IfcTextAlignment<'m> = TextAlign,
    TEXT_DECORATION: IfcTextDecoration<'m> = TextDecoration,
    LETTER_SPACING: IfcSizeSelect<'m> = LetterSpacing,
    WORD_SPACING: IfcSizeSelect<'m> = WordSpacing,
    TEXT_TRANSFORM: IfcTextTransformation<'m> = TextTransform,
    LINE_HEIGHT: IfcSizeSelect<'m> = LineHeight);

impl<'m> IfcTextStyleTextModel<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `TextIndent : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn text_indent(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextIndent)
    }

    /// `TextAlign : OPTIONAL IfcTextAlignment`
    #[inline]
    pub fn text_align(&self) -> Result<Option<IfcTextAlignment<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextAlign)
    }

    /// `TextDecoration : OPTIONAL IfcTextDecoration`
    #[inline]
    pub fn text_decoration(&self) -> Result<Option<IfcTextDecoration<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextDecoration)
    }

    /// `LetterSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn letter_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LetterSpacing)
    }

    /// `WordSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn word_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::WordSpacing)
    }

    /// `TextTransform : OPTIONAL IfcTextTransformation`
    #[inline]
    pub fn text_transform(&self) -> Result<Option<IfcTextTransformation<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::TextTransform)
    }

    /// `LineHeight : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn line_height(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleTextModel::LineHeight)
    }
}

/// The entity `IfcTextStyleWithBoxCharacteristics`.
///
/// Attributes:
/// 1. [IfcTextStyleWithBoxCharacteristics::box_height]
/// 2. [IfcTextStyleWithBoxCharacteristics::box_width]
/// 3. [IfcTextStyleWithBoxCharacteristics::box_slant_angle]
/// 4. [IfcTextStyleWithBoxCharacteristics::box_rotate_angle]
/// 5. [IfcTextStyleWithBoxCharacteristics::character_spacing]
pub struct IfcTextStyleWithBoxCharacteristics<'m>(rt::Instance<'m>);
support::entity!(IfcTextStyleWithBoxCharacteristics, [IfcTextStyleSelect]);
support::attributes!(IfcTextStyleWithBoxCharacteristics<'m>;
    BOX_HEIGHT: IfcPositiveLengthMeasure = BoxHeight,
    BOX_WIDTH: IfcPositiveLengthMeasure = BoxWidth,
    BOX_SLANT_ANGLE: IfcPlaneAngleMeasure = BoxSlantAngle,
    BOX_ROTATE_ANGLE: IfcPlaneAngleMeasure = BoxRotateAngle,
    CHARACTER_SPACING: IfcSizeSelect<'m> = CharacterSpacing);

impl<'m> IfcTextStyleWithBoxCharacteristics<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `BoxHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn box_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxHeight)
    }

    /// `BoxWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn box_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxWidth)
    }

    /// `BoxSlantAngle : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn box_slant_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxSlantAngle)
    }

    /// `BoxRotateAngle : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn box_rotate_angle(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::BoxRotateAngle)
    }

    /// `CharacterSpacing : OPTIONAL IfcSizeSelect`
    #[inline]
    pub fn character_spacing(&self) -> Result<Option<IfcSizeSelect<'m>>> {
        support::get(self, attr::IfcTextStyleWithBoxCharacteristics::CharacterSpacing)
    }
}

/// The abstract entity `IfcTextureCoordinate`.
///
/// Subtypes: [IfcTextureCoordinateGenerator], [IfcTextureMap].
///
/// Inverses: [IfcTextureCoordinate::annotated_surface].
pub struct IfcTextureCoordinate<'m>(rt::Instance<'m>);
support::entity!(IfcTextureCoordinate, []);

impl<'m> IfcTextureCoordinate<'m> {
    /// Inverse: `AnnotatedSurface : SET [1:1] OF IfcAnnotationSurface FOR TextureCoordinates`
    #[inline]
    pub fn annotated_surface(&self) -> rt::Inverse<'m, IfcAnnotationSurface<'m>> {
        support::inverse(self, attr::IfcTextureCoordinate::AnnotatedSurface)
    }
}

/// The entity `IfcTextureCoordinateGenerator`.
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes:
/// 1. [IfcTextureCoordinateGenerator::mode] (required)
/// 2. [IfcTextureCoordinateGenerator::parameter] (required)
///
/// Inverses of supertypes: [IfcTextureCoordinate].
pub struct IfcTextureCoordinateGenerator<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureCoordinateGenerator: IfcTextureCoordinate, []);
support::attributes!(IfcTextureCoordinateGenerator<'m>; MODE: IfcLabel<'m> = Mode,
    PARAMETER: rt::List<'m, IfcSimpleValue<'m>> = Parameter);

impl<'m> IfcTextureCoordinateGenerator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        mode: impl rt::Input<IfcLabel<'m>>,
        parameter: impl rt::Input<rt::List<'m, IfcSimpleValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTextureCoordinateGenerator::Mode, mode.into_item()),
            (attr::IfcTextureCoordinateGenerator::Parameter, parameter.into_item()),
        ])
    }

    /// `Mode : IfcLabel`
    #[inline]
    pub fn mode(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Mode)
    }

    /// `Parameter : LIST [1:?] OF IfcSimpleValue`
    #[inline]
    pub fn parameter(&self) -> Result<rt::List<'m, IfcSimpleValue<'m>>> {
        support::get(self, attr::IfcTextureCoordinateGenerator::Parameter)
    }
}

/// The entity `IfcTextureMap`.
///
/// Supertypes: [IfcTextureCoordinate].
///
/// Attributes:
/// 1. [IfcTextureMap::texture_maps] (required)
///
/// Inverses of supertypes: [IfcTextureCoordinate].
pub struct IfcTextureMap<'m>(IfcTextureCoordinate<'m>);
support::entity!(IfcTextureMap: IfcTextureCoordinate, []);
support::attributes!(IfcTextureMap<'m>;
    TEXTURE_MAPS: rt::List<'m, IfcVertexBasedTextureMap<'m>> = TextureMaps);

impl<'m> IfcTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        texture_maps: impl rt::Input<rt::List<'m, IfcVertexBasedTextureMap<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureMap::TextureMaps, texture_maps.into_item())])
    }

    /// `TextureMaps : SET [1:?] OF IfcVertexBasedTextureMap`
    #[inline]
    pub fn texture_maps(&self) -> Result<rt::List<'m, IfcVertexBasedTextureMap<'m>>> {
        support::get(self, attr::IfcTextureMap::TextureMaps)
    }

    /// Checks `IfcTextureMap.WR11`.
    ///
    /// A texture can only be mapped onto a surface model or a faceted solid.
    #[inline]
    pub fn check_wr11(&self) -> rt::Outcome {
        support::check(self, ifc_texture_map_wr11)
    }
}

/// A texture can only be mapped onto a surface model or a faceted solid.
pub(super) fn ifc_texture_map_wr11(this: &Maybe<IfcTextureMap>) -> Logical {
    this.annotated_surface()
        .at(1)
        .item_()
        .count_entities(
            &[
                entity::IfcShellBasedSurfaceModel,
                entity::IfcFaceBasedSurfaceModel,
                entity::IfcFacetedBrep,
                entity::IfcFacetedBrepWithVoids,
            ],
        )
        .at_least(1)
}

/// The entity `IfcTextureVertex`.
///
/// Attributes:
/// 1. [IfcTextureVertex::coordinates] (required)
pub struct IfcTextureVertex<'m>(rt::Instance<'m>);
support::entity!(IfcTextureVertex, []);
support::attributes!(IfcTextureVertex<'m>;
    COORDINATES: rt::List<'m, IfcParameterValue> = Coordinates);

impl<'m> IfcTextureVertex<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<rt::List<'m, IfcParameterValue>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTextureVertex::Coordinates, coordinates.into_item())])
    }

    /// `Coordinates : LIST [2:2] OF IfcParameterValue`
    #[inline]
    pub fn coordinates(&self) -> Result<rt::List<'m, IfcParameterValue>> {
        support::get(self, attr::IfcTextureVertex::Coordinates)
    }
}

/// The entity `IfcThermalMaterialProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcThermalMaterialProperties::specific_heat_capacity]
/// 3. [IfcThermalMaterialProperties::boiling_point]
/// 4. [IfcThermalMaterialProperties::freezing_point]
/// 5. [IfcThermalMaterialProperties::thermal_conductivity]
///
/// Unique: `Material`.
pub struct IfcThermalMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcThermalMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcThermalMaterialProperties<'m>;
    SPECIFIC_HEAT_CAPACITY: IfcSpecificHeatCapacityMeasure = SpecificHeatCapacity,
    BOILING_POINT: IfcThermodynamicTemperatureMeasure = BoilingPoint,
    FREEZING_POINT: IfcThermodynamicTemperatureMeasure = FreezingPoint,
    THERMAL_CONDUCTIVITY: IfcThermalConductivityMeasure = ThermalConductivity);

impl<'m> IfcThermalMaterialProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `SpecificHeatCapacity : OPTIONAL IfcSpecificHeatCapacityMeasure`
    #[inline]
    pub fn specific_heat_capacity(
        &self,
    ) -> Result<Option<IfcSpecificHeatCapacityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::SpecificHeatCapacity)
    }

    /// `BoilingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn boiling_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::BoilingPoint)
    }

    /// `FreezingPoint : OPTIONAL IfcThermodynamicTemperatureMeasure`
    #[inline]
    pub fn freezing_point(&self) -> Result<Option<IfcThermodynamicTemperatureMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::FreezingPoint)
    }

    /// `ThermalConductivity : OPTIONAL IfcThermalConductivityMeasure`
    #[inline]
    pub fn thermal_conductivity(&self) -> Result<Option<IfcThermalConductivityMeasure>> {
        support::get(self, attr::IfcThermalMaterialProperties::ThermalConductivity)
    }
}

/// The abstract entity `IfcTimeSeries`.
///
/// Subtypes: [IfcIrregularTimeSeries], [IfcRegularTimeSeries].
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
///
/// Inverses: [IfcTimeSeries::documented_by].
pub struct IfcTimeSeries<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeries, [IfcMetricValueSelect, IfcObjectReferenceSelect]);
support::attributes!(IfcTimeSeries<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, START_TIME: IfcDateTimeSelect<'m> = StartTime,
    END_TIME: IfcDateTimeSelect<'m> = EndTime,
    TIME_SERIES_DATA_TYPE: IfcTimeSeriesDataTypeEnum = TimeSeriesDataType,
    DATA_ORIGIN: IfcDataOriginEnum = DataOrigin,
    USER_DEFINED_DATA_ORIGIN: IfcLabel<'m> = UserDefinedDataOrigin, UNIT: IfcUnit<'m> = Unit);

impl<'m> IfcTimeSeries<'m> {
    /// `Name : IfcLabel`
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcTimeSeries::Name)
    }

    /// `Description : OPTIONAL IfcText`
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTimeSeries::Description)
    }

    /// `StartTime : IfcDateTimeSelect`
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::StartTime)
    }

    /// `EndTime : IfcDateTimeSelect`
    #[inline]
    pub fn end_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcTimeSeries::EndTime)
    }

    /// `TimeSeriesDataType : IfcTimeSeriesDataTypeEnum`
    #[inline]
    pub fn time_series_data_type(&self) -> Result<IfcTimeSeriesDataTypeEnum> {
        support::get(self, attr::IfcTimeSeries::TimeSeriesDataType)
    }

    /// `DataOrigin : IfcDataOriginEnum`
    #[inline]
    pub fn data_origin(&self) -> Result<IfcDataOriginEnum> {
        support::get(self, attr::IfcTimeSeries::DataOrigin)
    }

    /// `UserDefinedDataOrigin : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_data_origin(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTimeSeries::UserDefinedDataOrigin)
    }

    /// `Unit : OPTIONAL IfcUnit`
    #[inline]
    pub fn unit(&self) -> Result<Option<IfcUnit<'m>>> {
        support::get(self, attr::IfcTimeSeries::Unit)
    }

    /// Inverse: `DocumentedBy : SET [0:1] OF IfcTimeSeriesReferenceRelationship FOR ReferencedTimeSeries`
    #[inline]
    pub fn documented_by(
        &self,
    ) -> rt::Inverse<'m, IfcTimeSeriesReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcTimeSeries::DocumentedBy)
    }
}

/// The entity `IfcTimeSeriesReferenceRelationship`.
///
/// Attributes:
/// 1. [IfcTimeSeriesReferenceRelationship::referenced_time_series] (required)
/// 2. [IfcTimeSeriesReferenceRelationship::time_series_references] (required)
pub struct IfcTimeSeriesReferenceRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesReferenceRelationship, []);
support::attributes!(IfcTimeSeriesReferenceRelationship<'m>;
    REFERENCED_TIME_SERIES: IfcTimeSeries<'m> = ReferencedTimeSeries,
    TIME_SERIES_REFERENCES: rt::List<'m, IfcDocumentSelect<'m>> = TimeSeriesReferences);

impl<'m> IfcTimeSeriesReferenceRelationship<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        referenced_time_series: impl rt::Input<IfcTimeSeries<'m>>,
        time_series_references: impl rt::Input<rt::List<'m, IfcDocumentSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries,
                referenced_time_series.into_item(),
            ),
            (
                attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences,
                time_series_references.into_item(),
            ),
        ])
    }

    /// `ReferencedTimeSeries : IfcTimeSeries`
    #[inline]
    pub fn referenced_time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(
            self,
            attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries,
        )
    }

    /// `TimeSeriesReferences : SET [1:?] OF IfcDocumentSelect`
    #[inline]
    pub fn time_series_references(&self) -> Result<rt::List<'m, IfcDocumentSelect<'m>>> {
        support::get(
            self,
            attr::IfcTimeSeriesReferenceRelationship::TimeSeriesReferences,
        )
    }
}

/// The entity `IfcTimeSeriesSchedule`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcTimeSeriesSchedule::applicable_dates]
/// 7. [IfcTimeSeriesSchedule::time_series_schedule_type] (required)
/// 8. [IfcTimeSeriesSchedule::time_series] (required)
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcTimeSeriesSchedule<'m>(IfcControl<'m>);
support::entity!(IfcTimeSeriesSchedule: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTimeSeriesSchedule<'m>;
    APPLICABLE_DATES: rt::List<'m, IfcDateTimeSelect<'m>> = ApplicableDates,
    TIME_SERIES_SCHEDULE_TYPE: IfcTimeSeriesScheduleTypeEnum = TimeSeriesScheduleType,
    TIME_SERIES: IfcTimeSeries<'m> = TimeSeries);

impl<'m> IfcTimeSeriesSchedule<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        time_series_schedule_type: impl rt::Input<IfcTimeSeriesScheduleTypeEnum>,
        time_series: impl rt::Input<IfcTimeSeries<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (
                attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType,
                time_series_schedule_type.into_item(),
            ),
            (attr::IfcTimeSeriesSchedule::TimeSeries, time_series.into_item()),
        ])
    }

    /// `ApplicableDates : OPTIONAL LIST [1:?] OF IfcDateTimeSelect`
    #[inline]
    pub fn applicable_dates(
        &self,
    ) -> Result<Option<rt::List<'m, IfcDateTimeSelect<'m>>>> {
        support::get(self, attr::IfcTimeSeriesSchedule::ApplicableDates)
    }

    /// `TimeSeriesScheduleType : IfcTimeSeriesScheduleTypeEnum`
    #[inline]
    pub fn time_series_schedule_type(&self) -> Result<IfcTimeSeriesScheduleTypeEnum> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType)
    }

    /// `TimeSeries : IfcTimeSeries`
    #[inline]
    pub fn time_series(&self) -> Result<IfcTimeSeries<'m>> {
        support::get(self, attr::IfcTimeSeriesSchedule::TimeSeries)
    }

    /// Checks `IfcTimeSeriesSchedule.WR41`.
    ///
    /// A schedule type of USERDEFINED needs an ObjectType.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_time_series_schedule_wr41)
    }
}

/// A schedule type of USERDEFINED needs an ObjectType.
pub(super) fn ifc_time_series_schedule_wr41(
    this: &Maybe<IfcTimeSeriesSchedule>,
) -> Logical {
    !this.time_series_schedule_type().equals(IfcTimeSeriesScheduleTypeEnum::Userdefined)
        | this.object_type().exists()
}

/// The entity `IfcTimeSeriesValue`.
///
/// Attributes:
/// 1. [IfcTimeSeriesValue::list_values] (required)
pub struct IfcTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcTimeSeriesValue, []);
support::attributes!(IfcTimeSeriesValue<'m>; LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcTimeSeriesValue<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcTimeSeriesValue::ListValues, list_values.into_item())])
    }

    /// `ListValues : LIST [1:?] OF IfcValue`
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcTimeSeriesValue::ListValues)
    }
}

/// The abstract entity `IfcTopologicalRepresentationItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcConnectedFaceSet], [IfcEdge], [IfcFace], [IfcFaceBound], [IfcLoop], [IfcPath],
/// [IfcVertex].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTopologicalRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcTopologicalRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcTopologyRepresentation`.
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
pub struct IfcTopologyRepresentation<'m>(IfcShapeModel<'m>);
support::entity!(IfcTopologyRepresentation: IfcShapeModel, [IfcRepresentation]);

impl<'m> IfcTopologyRepresentation<'m> {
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

    /// Checks `IfcTopologyRepresentation.WR21`.
    ///
    /// It can only hold topological items.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr21)
    }

    /// Checks `IfcTopologyRepresentation.WR22`.
    ///
    /// It must have a RepresentationType.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr22)
    }

    /// Checks `IfcTopologyRepresentation.WR23`.
    ///
    /// Every item must be of a kind that the RepresentationType allows.
    #[inline]
    pub fn check_wr23(&self) -> rt::Outcome {
        support::check(self, ifc_topology_representation_wr23)
    }
}

/// It can only hold topological items.
pub(super) fn ifc_topology_representation_wr21(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    this.items().all(|temp| temp.is(entity::IfcTopologicalRepresentationItem))
}

/// It must have a RepresentationType.
pub(super) fn ifc_topology_representation_wr22(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    Logical::from(this.representation_type().exists())
}

/// Every item must be of a kind that the RepresentationType allows.
pub(super) fn ifc_topology_representation_wr23(
    this: &Maybe<IfcTopologyRepresentation>,
) -> Logical {
    functions::ifc_topology_representation_types(
            &this.representation_type(),
            &this.items(),
        )
        .logical()
}

/// The entity `IfcTransformerType`.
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
/// 10. [IfcTransformerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransformerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTransformerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransformerType<'m>;
    PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTransformerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTransformerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTransformerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }
}

/// The entity `IfcTransportElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcTransportElement::operation_type]
/// 10. [IfcTransportElement::capacity_by_weight]
/// 11. [IfcTransportElement::capacity_by_number]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTransportElement<'m>(IfcElement<'m>);
support::entity!(IfcTransportElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcTransportElement<'m>;
    OPERATION_TYPE: IfcTransportElementTypeEnum = OperationType,
    CAPACITY_BY_WEIGHT: IfcMassMeasure = CapacityByWeight,
    CAPACITY_BY_NUMBER: IfcCountMeasure = CapacityByNumber);

impl<'m> IfcTransportElement<'m> {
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

    /// `OperationType : OPTIONAL IfcTransportElementTypeEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::OperationType)
    }

    /// `CapacityByWeight : OPTIONAL IfcMassMeasure`
    #[inline]
    pub fn capacity_by_weight(&self) -> Result<Option<IfcMassMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByWeight)
    }

    /// `CapacityByNumber : OPTIONAL IfcCountMeasure`
    #[inline]
    pub fn capacity_by_number(&self) -> Result<Option<IfcCountMeasure>> {
        support::get(self, attr::IfcTransportElement::CapacityByNumber)
    }
}

/// The entity `IfcTransportElementType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 10. [IfcTransportElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransportElementType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportElementType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransportElementType<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTransportElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTransportElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTransportElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get(self, attr::IfcTransportElementType::PredefinedType)
    }
}

/// The entity `IfcTrapeziumProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcTrapeziumProfileDef::bottom_x_dim] (required)
/// 5. [IfcTrapeziumProfileDef::top_x_dim] (required)
/// 6. [IfcTrapeziumProfileDef::y_dim] (required)
/// 7. [IfcTrapeziumProfileDef::top_x_offset] (required)
pub struct IfcTrapeziumProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTrapeziumProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcTrapeziumProfileDef<'m>;
    BOTTOM_X_DIM: IfcPositiveLengthMeasure = BottomXDim,
    TOP_X_DIM: IfcPositiveLengthMeasure = TopXDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    TOP_X_OFFSET: IfcLengthMeasure = TopXOffset);

impl<'m> IfcTrapeziumProfileDef<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        bottom_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_offset: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcTrapeziumProfileDef::BottomXDim, bottom_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXDim, top_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::YDim, y_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXOffset, top_x_offset.into_item()),
        ])
    }

    /// `BottomXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// `TopXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// `TopXOffset : IfcLengthMeasure`
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// The entity `IfcTrimmedCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTrimmedCurve::basis_curve] (required)
/// 2. [IfcTrimmedCurve::trim1] (required)
/// 3. [IfcTrimmedCurve::trim2] (required)
/// 4. [IfcTrimmedCurve::sense_agreement] (required)
/// 5. [IfcTrimmedCurve::master_representation] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTrimmedCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcTrimmedCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcTrimmedCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    TRIM1: rt::List<'m, IfcTrimmingSelect<'m>> = Trim1,
    TRIM2: rt::List<'m, IfcTrimmingSelect<'m>> = Trim2, SENSE_AGREEMENT: bool = SenseAgreement,
    MASTER_REPRESENTATION: IfcTrimmingPreference = MasterRepresentation);

impl<'m> IfcTrimmedCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        trim1: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        trim2: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        sense_agreement: impl rt::Input<bool>,
        master_representation: impl rt::Input<IfcTrimmingPreference>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTrimmedCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcTrimmedCurve::Trim1, trim1.into_item()),
            (attr::IfcTrimmedCurve::Trim2, trim2.into_item()),
            (attr::IfcTrimmedCurve::SenseAgreement, sense_agreement.into_item()),
            (
                attr::IfcTrimmedCurve::MasterRepresentation,
                master_representation.into_item(),
            ),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// `Trim1 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// `Trim2 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// `SenseAgreement : BOOLEAN`
    #[inline]
    pub fn sense_agreement(&self) -> Result<bool> {
        support::get(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// `MasterRepresentation : IfcTrimmingPreference`
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }

    /// Checks `IfcTrimmedCurve.WR41`.
    ///
    /// If the start is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr41)
    }

    /// Checks `IfcTrimmedCurve.WR42`.
    ///
    /// If the end is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_wr42(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr42)
    }

    /// Checks `IfcTrimmedCurve.WR43`.
    ///
    /// A curve that is already bounded cannot be trimmed.
    #[inline]
    pub fn check_wr43(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_wr43)
    }
}

/// If the start is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_wr41(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    this.trim1()
        .hiindex()
        .equals(1)
        .or(|| this.trim1().at(1).type_names().differs(this.trim1().at(2).type_names()))
}

/// If the end is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_wr42(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    this.trim2()
        .hiindex()
        .equals(1)
        .or(|| this.trim2().at(1).type_names().differs(this.trim2().at(2).type_names()))
}

/// A curve that is already bounded cannot be trimmed.
pub(super) fn ifc_trimmed_curve_wr43(this: &Maybe<IfcTrimmedCurve>) -> Logical {
    Logical::from(!this.basis_curve().is(entity::IfcBoundedCurve))
}

/// The entity `IfcTubeBundleType`.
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
/// 10. [IfcTubeBundleType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTubeBundleType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTubeBundleType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcTubeBundleType<'m>;
    PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundleType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcTubeBundleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcTubeBundleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTubeBundleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get(self, attr::IfcTubeBundleType::PredefinedType)
    }

    /// Checks `IfcTubeBundleType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tube_bundle_type_wr1(this: &Maybe<IfcTubeBundleType>) -> Logical {
    this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTwoDirectionRepeatFactor`.
///
/// Supertypes: [IfcOneDirectionRepeatFactor], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcOneDirectionRepeatFactor::repeat_factor] (required)
/// 2. [IfcTwoDirectionRepeatFactor::second_repeat_factor] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTwoDirectionRepeatFactor<'m>(IfcOneDirectionRepeatFactor<'m>);
support::entity!(IfcTwoDirectionRepeatFactor: IfcOneDirectionRepeatFactor,
    [IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcTwoDirectionRepeatFactor<'m>;
    SECOND_REPEAT_FACTOR: IfcVector<'m> = SecondRepeatFactor);

impl<'m> IfcTwoDirectionRepeatFactor<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        repeat_factor: impl rt::Input<IfcVector<'m>>,
        second_repeat_factor: impl rt::Input<IfcVector<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcOneDirectionRepeatFactor::RepeatFactor, repeat_factor.into_item()),
            (
                attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor,
                second_repeat_factor.into_item(),
            ),
        ])
    }

    /// `SecondRepeatFactor : IfcVector`
    #[inline]
    pub fn second_repeat_factor(&self) -> Result<IfcVector<'m>> {
        support::get(self, attr::IfcTwoDirectionRepeatFactor::SecondRepeatFactor)
    }
}

/// The entity `IfcTypeObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProduct].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverses: [IfcTypeObject::object_type_of].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcTypeObject: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcTypeObject<'m>; APPLICABLE_OCCURRENCE: IfcLabel<'m> = ApplicableOccurrence,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = HasPropertySets);

impl<'m> IfcTypeObject<'m> {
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

    /// `ApplicableOccurrence : OPTIONAL IfcLabel`
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// `HasPropertySets : OPTIONAL SET [1:?] OF IfcPropertySetDefinition`
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// Inverse: `ObjectTypeOf : SET [0:1] OF IfcRelDefinesByType FOR RelatingType`
    #[inline]
    pub fn object_type_of(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::ObjectTypeOf)
    }

    /// Checks `IfcTypeObject.WR1`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_wr1)
    }
}

/// It must have a Name.
pub(super) fn ifc_type_object_wr1(this: &Maybe<IfcTypeObject>) -> Logical {
    Logical::from(this.name().exists())
}

/// The entity `IfcTypeProduct`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcDoorStyle], [IfcElementType], [IfcWindowStyle].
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
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcTypeProduct<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProduct: IfcTypeObject, [IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTypeProduct<'m>;
    REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>> = RepresentationMaps,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcTypeProduct<'m> {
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

    /// `RepresentationMaps : OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap`
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// `Tag : OPTIONAL IfcLabel`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProduct::Tag)
    }

    /// Checks `IfcTypeProduct.WR41`.
    ///
    /// A product type can only be given to products.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_type_product_wr41)
    }
}

/// A product type can only be given to products.
pub(super) fn ifc_type_product_wr41(this: &Maybe<IfcTypeProduct>) -> Logical {
    (!this.object_type_of().at(1).exists())
        .or(|| {
            this
                .object_type_of()
                .at(1)
                .related_objects()
                .all(|temp| temp.is(entity::IfcProduct))
        })
}

/// The entity `IfcUShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcUShapeProfileDef::depth] (required)
/// 5. [IfcUShapeProfileDef::flange_width] (required)
/// 6. [IfcUShapeProfileDef::web_thickness] (required)
/// 7. [IfcUShapeProfileDef::flange_thickness] (required)
/// 8. [IfcUShapeProfileDef::fillet_radius]
/// 9. [IfcUShapeProfileDef::edge_radius]
/// 10. [IfcUShapeProfileDef::flange_slope]
/// 11. [IfcUShapeProfileDef::centre_of_gravity_in_x]
pub struct IfcUShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcUShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcUShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcPositiveLengthMeasure = EdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope,
    CENTRE_OF_GRAVITY_IN_X: IfcPositiveLengthMeasure = CentreOfGravityInX);

impl<'m> IfcUShapeProfileDef<'m> {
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
            (attr::IfcUShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcUShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcUShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcUShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::EdgeRadius)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeSlope)
    }

    /// `CentreOfGravityInX : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn centre_of_gravity_in_x(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::CentreOfGravityInX)
    }

    /// Checks `IfcUShapeProfileDef.WR21`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_wr21)
    }

    /// Checks `IfcUShapeProfileDef.WR22`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_wr22)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_u_shape_profile_def_wr21(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_u_shape_profile_def_wr22(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The entity `IfcUnitAssignment`.
///
/// Attributes:
/// 1. [IfcUnitAssignment::units] (required)
pub struct IfcUnitAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcUnitAssignment, []);
support::attributes!(IfcUnitAssignment<'m>; UNITS: rt::List<'m, IfcUnit<'m>> = Units);

impl<'m> IfcUnitAssignment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(units: impl rt::Input<rt::List<'m, IfcUnit<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcUnitAssignment::Units, units.into_item())])
    }

    /// `Units : SET [1:?] OF IfcUnit`
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, IfcUnit<'m>>> {
        support::get(self, attr::IfcUnitAssignment::Units)
    }

    /// Checks `IfcUnitAssignment.WR01`.
    ///
    /// There can be only one unit for each quantity, and one currency.
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_unit_assignment_wr01)
    }
}

/// There can be only one unit for each quantity, and one currency.
pub(super) fn ifc_unit_assignment_wr01(this: &Maybe<IfcUnitAssignment>) -> Logical {
    functions::ifc_correct_unit_assignment(&this.units())
}

/// The entity `IfcUnitaryEquipmentType`.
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
/// 10. [IfcUnitaryEquipmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcUnitaryEquipmentType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcUnitaryEquipmentType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcUnitaryEquipmentType<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryEquipmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcUnitaryEquipmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcUnitaryEquipmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryEquipmentTypeEnum> {
        support::get(self, attr::IfcUnitaryEquipmentType::PredefinedType)
    }

    /// Checks `IfcUnitaryEquipmentType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_equipment_type_wr1(
    this: &Maybe<IfcUnitaryEquipmentType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcValveType`.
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
/// 10. [IfcValveType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcValveType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcValveType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcValveType<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValveType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcValveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcValveType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcValveTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcValveTypeEnum> {
        support::get(self, attr::IfcValveType::PredefinedType)
    }

    /// Checks `IfcValveType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_valve_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_valve_type_wr1(this: &Maybe<IfcValveType>) -> Logical {
    this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVector`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVector::orientation] (required)
/// 2. [IfcVector::magnitude] (required)
///
/// Derived: [IfcVector::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVector<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcVector: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcVectorOrDirection]);
support::attributes!(IfcVector<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    MAGNITUDE: IfcLengthMeasure = Magnitude);

impl<'m> IfcVector<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        orientation: impl rt::Input<IfcDirection<'m>>,
        magnitude: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVector::Orientation, orientation.into_item()),
            (attr::IfcVector::Magnitude, magnitude.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcVector::Orientation)
    }

    /// `Magnitude : IfcLengthMeasure`
    #[inline]
    pub fn magnitude(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcVector::Magnitude)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcVector::Dim)
    }

    /// Checks `IfcVector.WR1`.
    ///
    /// The magnitude cannot be negative.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_vector_wr1)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_vector_dim<'m>(this: &Maybe<'m, IfcVector<'m>>) -> Maybe<'m, i64> {
    this.orientation().dim()
}

/// The magnitude cannot be negative.
pub(super) fn ifc_vector_wr1(this: &Maybe<IfcVector>) -> Logical {
    this.magnitude().at_least(0.0)
}

/// The entity `IfcVertex`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcVertexPoint].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertex<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcVertex: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);

impl IfcVertex<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcVertexBasedTextureMap`.
///
/// Attributes:
/// 1. [IfcVertexBasedTextureMap::texture_vertices] (required)
/// 2. [IfcVertexBasedTextureMap::texture_points] (required)
pub struct IfcVertexBasedTextureMap<'m>(rt::Instance<'m>);
support::entity!(IfcVertexBasedTextureMap, []);
support::attributes!(IfcVertexBasedTextureMap<'m>;
    TEXTURE_VERTICES: rt::List<'m, IfcTextureVertex<'m>> = TextureVertices,
    TEXTURE_POINTS: rt::List<'m, IfcCartesianPoint<'m>> = TexturePoints);

impl<'m> IfcVertexBasedTextureMap<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        texture_vertices: impl rt::Input<rt::List<'m, IfcTextureVertex<'m>>>,
        texture_points: impl rt::Input<rt::List<'m, IfcCartesianPoint<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcVertexBasedTextureMap::TextureVertices,
                texture_vertices.into_item(),
            ),
            (attr::IfcVertexBasedTextureMap::TexturePoints, texture_points.into_item()),
        ])
    }

    /// `TextureVertices : LIST [3:?] OF IfcTextureVertex`
    #[inline]
    pub fn texture_vertices(&self) -> Result<rt::List<'m, IfcTextureVertex<'m>>> {
        support::get(self, attr::IfcVertexBasedTextureMap::TextureVertices)
    }

    /// `TexturePoints : LIST [3:?] OF IfcCartesianPoint`
    #[inline]
    pub fn texture_points(&self) -> Result<rt::List<'m, IfcCartesianPoint<'m>>> {
        support::get(self, attr::IfcVertexBasedTextureMap::TexturePoints)
    }
}

/// The entity `IfcVertexLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVertexLoop::loop_vertex] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertexLoop<'m>(IfcLoop<'m>);
support::entity!(IfcVertexLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcVertexLoop<'m>; LOOP_VERTEX: IfcVertex<'m> = LoopVertex);

impl<'m> IfcVertexLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(loop_vertex: impl rt::Input<IfcVertex<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexLoop::LoopVertex, loop_vertex.into_item())])
    }

    /// `LoopVertex : IfcVertex`
    #[inline]
    pub fn loop_vertex(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcVertexLoop::LoopVertex)
    }
}

/// The entity `IfcVertexPoint`.
///
/// Supertypes: [IfcVertex], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVertexPoint::vertex_geometry] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertexPoint<'m>(IfcVertex<'m>);
support::entity!(IfcVertexPoint: IfcVertex, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem, IfcPointOrVertexPoint]);
support::attributes!(IfcVertexPoint<'m>; VERTEX_GEOMETRY: IfcPoint<'m> = VertexGeometry);

impl<'m> IfcVertexPoint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(vertex_geometry: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVertexPoint::VertexGeometry, vertex_geometry.into_item()),
        ])
    }

    /// `VertexGeometry : IfcPoint`
    #[inline]
    pub fn vertex_geometry(&self) -> Result<IfcPoint<'m>> {
        support::get(self, attr::IfcVertexPoint::VertexGeometry)
    }
}

/// The entity `IfcVibrationIsolatorType`.
///
/// Supertypes: [IfcDiscreteAccessoryType], [IfcElementComponentType], [IfcElementType],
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
/// 10. [IfcVibrationIsolatorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationIsolatorType<'m>(IfcDiscreteAccessoryType<'m>);
support::entity!(IfcVibrationIsolatorType: IfcDiscreteAccessoryType, [IfcElementComponentType,
    IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVibrationIsolatorType<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolatorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcVibrationIsolatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcVibrationIsolatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcVibrationIsolatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationIsolatorTypeEnum> {
        support::get(self, attr::IfcVibrationIsolatorType::PredefinedType)
    }

    /// Checks `IfcVibrationIsolatorType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_isolator_type_wr1(
    this: &Maybe<IfcVibrationIsolatorType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVirtualElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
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
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcVirtualElement<'m>(IfcElement<'m>);
support::entity!(IfcVirtualElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcVirtualElement<'m> {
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

/// The entity `IfcVirtualGridIntersection`.
///
/// Attributes:
/// 1. [IfcVirtualGridIntersection::intersecting_axes] (required)
/// 2. [IfcVirtualGridIntersection::offset_distances] (required)
pub struct IfcVirtualGridIntersection<'m>(rt::Instance<'m>);
support::entity!(IfcVirtualGridIntersection, []);
support::attributes!(IfcVirtualGridIntersection<'m>;
    INTERSECTING_AXES: rt::List<'m, IfcGridAxis<'m>> = IntersectingAxes,
    OFFSET_DISTANCES: rt::List<'m, IfcLengthMeasure> = OffsetDistances);

impl<'m> IfcVirtualGridIntersection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        intersecting_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        offset_distances: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcVirtualGridIntersection::IntersectingAxes,
                intersecting_axes.into_item(),
            ),
            (
                attr::IfcVirtualGridIntersection::OffsetDistances,
                offset_distances.into_item(),
            ),
        ])
    }

    /// `IntersectingAxes : LIST [2:2] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn intersecting_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcVirtualGridIntersection::IntersectingAxes)
    }

    /// `OffsetDistances : LIST [2:3] OF IfcLengthMeasure`
    #[inline]
    pub fn offset_distances(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcVirtualGridIntersection::OffsetDistances)
    }
}

/// The entity `IfcWall`.
///
/// Supertypes: [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWallStandardCase].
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
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcWall<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWall: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcWall<'m> {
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

    /// Checks `IfcWall.WR1`.
    ///
    /// It can be associated with a material only once.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_wall_wr1)
    }
}

/// It can be associated with a material only once.
pub(super) fn ifc_wall_wr1(this: &Maybe<IfcWall>) -> Logical {
    this.has_associations()
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

/// The entity `IfcWallStandardCase`.
///
/// Supertypes: [IfcWall], [IfcBuildingElement], [IfcElement], [IfcProduct], [IfcObject],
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
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcWall], [IfcProduct], [IfcObject].
pub struct IfcWallStandardCase<'m>(IfcWall<'m>);
support::entity!(IfcWallStandardCase: IfcWall, [IfcBuildingElement, IfcElement, IfcProduct,
    IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcWallStandardCase<'m> {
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

    /// Checks `IfcWallStandardCase.WR1`.
    ///
    /// It must be associated with exactly one material layer set usage.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_wall_standard_case_wr1)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_wall_standard_case_wr1(this: &Maybe<IfcWallStandardCase>) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// The entity `IfcWallType`.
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
/// 10. [IfcWallType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWallType<'m>(IfcBuildingElementType<'m>);
support::entity!(IfcWallType: IfcBuildingElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWallType<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWallType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWallTypeEnum> {
        support::get(self, attr::IfcWallType::PredefinedType)
    }
}

/// The entity `IfcWasteTerminalType`.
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
/// 10. [IfcWasteTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWasteTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcWasteTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcWasteTerminalType<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcWasteTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWasteTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcWasteTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWasteTerminalTypeEnum> {
        support::get(self, attr::IfcWasteTerminalType::PredefinedType)
    }
}

/// The entity `IfcWaterProperties`.
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcWaterProperties::is_potable]
/// 3. [IfcWaterProperties::hardness]
/// 4. [IfcWaterProperties::alkalinity_concentration]
/// 5. [IfcWaterProperties::acidity_concentration]
/// 6. [IfcWaterProperties::impurities_content]
/// 7. [IfcWaterProperties::ph_level]
/// 8. [IfcWaterProperties::dissolved_solids_content]
///
/// Unique: `Material`.
pub struct IfcWaterProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcWaterProperties: IfcMaterialProperties, []);
support::attributes!(IfcWaterProperties<'m>; IS_POTABLE: bool = IsPotable,
    HARDNESS: IfcIonConcentrationMeasure = Hardness,
    ALKALINITY_CONCENTRATION: IfcIonConcentrationMeasure = AlkalinityConcentration,
    ACIDITY_CONCENTRATION: IfcIonConcentrationMeasure = AcidityConcentration,
    IMPURITIES_CONTENT: IfcNormalisedRatioMeasure = ImpuritiesContent,
    PH_LEVEL: IfcPHMeasure = PHLevel,
    DISSOLVED_SOLIDS_CONTENT: IfcNormalisedRatioMeasure = DissolvedSolidsContent);

impl<'m> IfcWaterProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// `IsPotable : OPTIONAL BOOLEAN`
    #[inline]
    pub fn is_potable(&self) -> Result<Option<bool>> {
        support::get(self, attr::IfcWaterProperties::IsPotable)
    }

    /// `Hardness : OPTIONAL IfcIonConcentrationMeasure`
    #[inline]
    pub fn hardness(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::Hardness)
    }

    /// `AlkalinityConcentration : OPTIONAL IfcIonConcentrationMeasure`
    #[inline]
    pub fn alkalinity_concentration(
        &self,
    ) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::AlkalinityConcentration)
    }

    /// `AcidityConcentration : OPTIONAL IfcIonConcentrationMeasure`
    #[inline]
    pub fn acidity_concentration(&self) -> Result<Option<IfcIonConcentrationMeasure>> {
        support::get(self, attr::IfcWaterProperties::AcidityConcentration)
    }

    /// `ImpuritiesContent : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn impurities_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWaterProperties::ImpuritiesContent)
    }

    /// `PHLevel : OPTIONAL IfcPHMeasure`
    #[inline]
    pub fn ph_level(&self) -> Result<Option<IfcPHMeasure>> {
        support::get(self, attr::IfcWaterProperties::PHLevel)
    }

    /// `DissolvedSolidsContent : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn dissolved_solids_content(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWaterProperties::DissolvedSolidsContent)
    }
}

/// The entity `IfcWindow`.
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
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcWindow<'m>(IfcBuildingElement<'m>);
support::entity!(IfcWindow: IfcBuildingElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWindow<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth);

impl<'m> IfcWindow<'m> {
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

    /// `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallHeight)
    }

    /// `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallWidth)
    }
}

/// The entity `IfcWindowLiningProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowLiningProperties::lining_depth]
/// 6. [IfcWindowLiningProperties::lining_thickness]
/// 7. [IfcWindowLiningProperties::transom_thickness]
/// 8. [IfcWindowLiningProperties::mullion_thickness]
/// 9. [IfcWindowLiningProperties::first_transom_offset]
/// 10. [IfcWindowLiningProperties::second_transom_offset]
/// 11. [IfcWindowLiningProperties::first_mullion_offset]
/// 12. [IfcWindowLiningProperties::second_mullion_offset]
/// 13. [IfcWindowLiningProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcWindowLiningProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcWindowLiningProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcWindowLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcPositiveLengthMeasure = LiningThickness,
    TRANSOM_THICKNESS: IfcPositiveLengthMeasure = TransomThickness,
    MULLION_THICKNESS: IfcPositiveLengthMeasure = MullionThickness,
    FIRST_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = FirstTransomOffset,
    SECOND_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = SecondTransomOffset,
    FIRST_MULLION_OFFSET: IfcNormalisedRatioMeasure = FirstMullionOffset,
    SECOND_MULLION_OFFSET: IfcNormalisedRatioMeasure = SecondMullionOffset,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowLiningProperties<'m> {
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

    /// `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningDepth)
    }

    /// `LiningThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningThickness)
    }

    /// `TransomThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::TransomThickness)
    }

    /// `MullionThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn mullion_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::MullionThickness)
    }

    /// `FirstTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn first_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstTransomOffset)
    }

    /// `SecondTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn second_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondTransomOffset)
    }

    /// `FirstMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn first_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstMullionOffset)
    }

    /// `SecondMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn second_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondMullionOffset)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowLiningProperties::ShapeAspectStyle)
    }

    /// Checks `IfcWindowLiningProperties.WR31`.
    ///
    /// A LiningThickness needs a LiningDepth.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr31)
    }

    /// Checks `IfcWindowLiningProperties.WR32`.
    ///
    /// A second transom needs a first.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr32)
    }

    /// Checks `IfcWindowLiningProperties.WR33`.
    ///
    /// A second mullion needs a first.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr33)
    }

    /// Checks `IfcWindowLiningProperties.WR34`.
    ///
    /// These properties must belong to a window type or style.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr34)
    }
}

/// A LiningThickness needs a LiningDepth.
pub(super) fn ifc_window_lining_properties_wr31(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(!(!this.lining_depth().exists() && this.lining_thickness().exists()))
}

/// A second transom needs a first.
pub(super) fn ifc_window_lining_properties_wr32(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_transom_offset().exists() && this.second_transom_offset().exists()),
    )
}

/// A second mullion needs a first.
pub(super) fn ifc_window_lining_properties_wr33(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_mullion_offset().exists() && this.second_mullion_offset().exists()),
    )
}

/// These properties must belong to a window type or style.
pub(super) fn ifc_window_lining_properties_wr34(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcWindowStyle),
    )
}

/// The entity `IfcWindowPanelProperties`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowPanelProperties::operation_type] (required)
/// 6. [IfcWindowPanelProperties::panel_position] (required)
/// 7. [IfcWindowPanelProperties::frame_depth]
/// 8. [IfcWindowPanelProperties::frame_thickness]
/// 9. [IfcWindowPanelProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcWindowPanelProperties<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcWindowPanelProperties: IfcPropertySetDefinition, [IfcPropertyDefinition,
    IfcRoot]);
support::attributes!(IfcWindowPanelProperties<'m>;
    OPERATION_TYPE: IfcWindowPanelOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowPanelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        operation_type: impl rt::Input<IfcWindowPanelOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWindowPanelProperties::OperationType, operation_type.into_item()),
            (attr::IfcWindowPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// `OperationType : IfcWindowPanelOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowPanelOperationEnum> {
        support::get(self, attr::IfcWindowPanelProperties::OperationType)
    }

    /// `PanelPosition : IfcWindowPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcWindowPanelProperties::PanelPosition)
    }

    /// `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameDepth)
    }

    /// `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameThickness)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowPanelProperties::ShapeAspectStyle)
    }
}

/// The entity `IfcWindowStyle`.
///
/// Supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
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
/// 9. [IfcWindowStyle::construction_type] (required)
/// 10. [IfcWindowStyle::operation_type] (required)
/// 11. [IfcWindowStyle::parameter_takes_precedence] (required)
/// 12. [IfcWindowStyle::sizeable] (required)
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWindowStyle<'m>(IfcTypeProduct<'m>);
support::entity!(IfcWindowStyle: IfcTypeProduct, [IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWindowStyle<'m>;
    CONSTRUCTION_TYPE: IfcWindowStyleConstructionEnum = ConstructionType,
    OPERATION_TYPE: IfcWindowStyleOperationEnum = OperationType,
    PARAMETER_TAKES_PRECEDENCE: bool = ParameterTakesPrecedence, SIZEABLE: bool = Sizeable);

impl<'m> IfcWindowStyle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        construction_type: impl rt::Input<IfcWindowStyleConstructionEnum>,
        operation_type: impl rt::Input<IfcWindowStyleOperationEnum>,
        parameter_takes_precedence: impl rt::Input<bool>,
        sizeable: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWindowStyle::ConstructionType, construction_type.into_item()),
            (attr::IfcWindowStyle::OperationType, operation_type.into_item()),
            (
                attr::IfcWindowStyle::ParameterTakesPrecedence,
                parameter_takes_precedence.into_item(),
            ),
            (attr::IfcWindowStyle::Sizeable, sizeable.into_item()),
        ])
    }

    /// `ConstructionType : IfcWindowStyleConstructionEnum`
    #[inline]
    pub fn construction_type(&self) -> Result<IfcWindowStyleConstructionEnum> {
        support::get(self, attr::IfcWindowStyle::ConstructionType)
    }

    /// `OperationType : IfcWindowStyleOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowStyleOperationEnum> {
        support::get(self, attr::IfcWindowStyle::OperationType)
    }

    /// `ParameterTakesPrecedence : BOOLEAN`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<bool> {
        support::get(self, attr::IfcWindowStyle::ParameterTakesPrecedence)
    }

    /// `Sizeable : BOOLEAN`
    #[inline]
    pub fn sizeable(&self) -> Result<bool> {
        support::get(self, attr::IfcWindowStyle::Sizeable)
    }
}

/// The abstract entity `IfcWorkControl`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcWorkPlan], [IfcWorkSchedule].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcWorkControl<'m>(IfcControl<'m>);
support::entity!(IfcWorkControl: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWorkControl<'m>; IDENTIFIER: IfcIdentifier<'m> = Identifier,
    CREATION_DATE: IfcDateTimeSelect<'m> = CreationDate,
    CREATORS: rt::List<'m, IfcPerson<'m>> = Creators, PURPOSE: IfcLabel<'m> = Purpose,
    DURATION: IfcTimeMeasure = Duration, TOTAL_FLOAT: IfcTimeMeasure = TotalFloat,
    START_TIME: IfcDateTimeSelect<'m> = StartTime, FINISH_TIME: IfcDateTimeSelect<'m> = FinishTime,
    WORK_CONTROL_TYPE: IfcWorkControlTypeEnum = WorkControlType,
    USER_DEFINED_CONTROL_TYPE: IfcLabel<'m> = UserDefinedControlType);

impl<'m> IfcWorkControl<'m> {
    /// `Identifier : IfcIdentifier`
    #[inline]
    pub fn identifier(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcWorkControl::Identifier)
    }

    /// `CreationDate : IfcDateTimeSelect`
    #[inline]
    pub fn creation_date(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcWorkControl::CreationDate)
    }

    /// `Creators : OPTIONAL SET [1:?] OF IfcPerson`
    #[inline]
    pub fn creators(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcWorkControl::Creators)
    }

    /// `Purpose : OPTIONAL IfcLabel`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWorkControl::Purpose)
    }

    /// `Duration : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn duration(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcWorkControl::Duration)
    }

    /// `TotalFloat : OPTIONAL IfcTimeMeasure`
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcTimeMeasure>> {
        support::get(self, attr::IfcWorkControl::TotalFloat)
    }

    /// `StartTime : IfcDateTimeSelect`
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcWorkControl::StartTime)
    }

    /// `FinishTime : OPTIONAL IfcDateTimeSelect`
    #[inline]
    pub fn finish_time(&self) -> Result<Option<IfcDateTimeSelect<'m>>> {
        support::get(self, attr::IfcWorkControl::FinishTime)
    }

    /// `WorkControlType : OPTIONAL IfcWorkControlTypeEnum`
    #[inline]
    pub fn work_control_type(&self) -> Result<Option<IfcWorkControlTypeEnum>> {
        support::get(self, attr::IfcWorkControl::WorkControlType)
    }

    /// `UserDefinedControlType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_control_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWorkControl::UserDefinedControlType)
    }

    /// Checks `IfcWorkControl.WR1`.
    ///
    /// A WorkControlType of USERDEFINED needs a UserDefinedControlType.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_work_control_wr1)
    }
}

/// A WorkControlType of USERDEFINED needs a UserDefinedControlType.
pub(super) fn ifc_work_control_wr1(this: &Maybe<IfcWorkControl>) -> Logical {
    this.work_control_type().differs(IfcWorkControlTypeEnum::Userdefined)
        | (this.work_control_type().equals(IfcWorkControlTypeEnum::Userdefined)
            & this.user_defined_control_type().exists())
}

/// The entity `IfcWorkPlan`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcWorkControl], [IfcObject].
pub struct IfcWorkPlan<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkPlan: IfcWorkControl, [IfcControl, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcWorkPlan<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identifier: impl rt::Input<IfcIdentifier<'m>>,
        creation_date: impl rt::Input<IfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWorkControl::Identifier, identifier.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }
}

/// The entity `IfcWorkSchedule`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcWorkControl::identifier] (required)
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkControl::work_control_type]
/// 15. [IfcWorkControl::user_defined_control_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcWorkControl], [IfcObject].
pub struct IfcWorkSchedule<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkSchedule: IfcWorkControl, [IfcControl, IfcObject, IfcObjectDefinition,
    IfcRoot]);

impl<'m> IfcWorkSchedule<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        identifier: impl rt::Input<IfcIdentifier<'m>>,
        creation_date: impl rt::Input<IfcDateTimeSelect<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcWorkControl::Identifier, identifier.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }
}

/// The entity `IfcZShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcZShapeProfileDef::depth] (required)
/// 5. [IfcZShapeProfileDef::flange_width] (required)
/// 6. [IfcZShapeProfileDef::web_thickness] (required)
/// 7. [IfcZShapeProfileDef::flange_thickness] (required)
/// 8. [IfcZShapeProfileDef::fillet_radius]
/// 9. [IfcZShapeProfileDef::edge_radius]
pub struct IfcZShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcZShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcZShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcPositiveLengthMeasure = EdgeRadius);

impl<'m> IfcZShapeProfileDef<'m> {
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
            (attr::IfcZShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcZShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcZShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcZShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::EdgeRadius)
    }

    /// Checks `IfcZShapeProfileDef.WR21`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_z_shape_profile_def_wr21)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_z_shape_profile_def_wr21(
    this: &Maybe<IfcZShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The entity `IfcZone`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverses of supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcZone<'m>(IfcGroup<'m>);
support::entity!(IfcZone: IfcGroup, [IfcObject, IfcObjectDefinition, IfcRoot]);

impl<'m> IfcZone<'m> {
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

    /// Checks `IfcZone.WR1`.
    ///
    /// A zone can only group spaces and other zones.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_zone_wr1)
    }
}

/// A zone can only group spaces and other zones.
pub(super) fn ifc_zone_wr1(this: &Maybe<IfcZone>) -> Logical {
    this.is_grouped_by()
        .related_objects()
        .none(|temp| !temp.is(entity::IfcZone) && !temp.is(entity::IfcSpace))
}
