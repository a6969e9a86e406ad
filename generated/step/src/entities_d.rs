// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// Computes the derived attribute `the_datum`.
pub(super) fn datum_target_the_datum<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<Generic>> {
    this.target_basis_relationship()
        .query(|sar| sar.related_shape_aspect().is(entity::Datum))
}

/// Computes the derived attribute `combined_datum_target_string`.
pub(super) fn datum_target_combined_datum_target_string<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, String> {
    this.the_datum().at(1).identification() + this.target_id()
}

/// Computes the derived attribute `product_definitional`.
pub(super) fn default_model_geometric_view_product_definitional<'m>(
    _: &Maybe<'m, Generic>,
) -> Maybe<'m, Logical> {
    Maybe::from(false)
}

/// A holder for geometry that helps define other geometry, typically a 2D curve in a surface's (u,
/// v) coordinates.
///
/// The entity `definitional_representation`.
///
/// Supertypes: [Representation].
///
/// Subtypes: `path_parameter_representation`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [Representation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to by: [Pcurve::reference_to_curve].
///
/// Referred to as one of its supertypes by: [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "definitional_representation")]
pub struct DefinitionalRepresentation<'m>(Representation<'m>);
support::entity!(DefinitionalRepresentation: Representation, []);

impl<'m> DefinitionalRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, RepresentationItem<'m>>>,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (attr::Representation::Items, items.into_item()),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }
}

/// A doughnut surface whose tube is so thick that it passes through its own axis.
///
/// The entity `degenerate_toroidal_surface`.
///
/// Supertypes: [ToroidalSurface], [ElementarySurface], [Surface], [GeometricRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [ToroidalSurface::major_radius] (required)
/// 4. [ToroidalSurface::minor_radius] (required)
/// 5. [DegenerateToroidalSurface::select_outer] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "degenerate_toroidal_surface")]
pub struct DegenerateToroidalSurface<'m>(ToroidalSurface<'m>);
support::entity!(DegenerateToroidalSurface: ToroidalSurface, []);
support::attributes!(DegenerateToroidalSurface<'m>; SELECT_OUTER: bool = SelectOuter);

impl<'m> DegenerateToroidalSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        major_radius: impl rt::Input<PositiveLengthMeasure>,
        minor_radius: impl rt::Input<PositiveLengthMeasure>,
        select_outer: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (attr::ToroidalSurface::MajorRadius, major_radius.into_item()),
            (attr::ToroidalSurface::MinorRadius, minor_radius.into_item()),
            (attr::DegenerateToroidalSurface::SelectOuter, select_outer.into_item()),
        ])
    }

    /// True for the apple-shaped outer part, false for the lemon-shaped inner part.
    ///
    /// Reads the attribute `select_outer : BOOLEAN`.
    #[inline]
    pub fn select_outer(&self) -> Result<bool> {
        support::get(self, attr::DegenerateToroidalSurface::SelectOuter)
    }
}

/// A unit made by multiplying powers of other units, such as kilograms per cubic metre.
///
/// The entity `derived_unit`.
///
/// Subtypes: `absorbed_dose_unit`, `acceleration_unit`, `area_unit`, `capacitance_unit`,
/// `conductance_unit`, `dose_equivalent_unit`, `electric_charge_unit`, `electric_potential_unit`,
/// `energy_unit`, `force_unit`, `frequency_unit`, `illuminance_unit`, `inductance_unit`,
/// `magnetic_flux_density_unit`, `magnetic_flux_unit`, `power_unit`, `pressure_unit`,
/// `radioactivity_unit`, `resistance_unit`, `thermal_resistance_unit`, `velocity_unit`,
/// `volume_unit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [DerivedUnit::elements] (required)
///
/// Derived attributes: [DerivedUnit::name].
///
/// Referred to by: [GlobalUnitAssignedContext::units], [MeasureWithUnit::unit_component].
#[doc(alias = "derived_unit")]
pub struct DerivedUnit<'m>(rt::Instance<'m>);
support::entity!(DerivedUnit, [Unit]);
support::attributes!(DerivedUnit<'m>; ELEMENTS: rt::List<'m, DerivedUnitElement<'m>> = Elements);

impl<'m> DerivedUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, DerivedUnitElement<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::DerivedUnit::Elements, elements.into_item())])
    }

    /// The factors, each a unit raised to a power.
    ///
    /// Reads the attribute `elements : SET [1:?] OF derived_unit_element`.
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, DerivedUnitElement<'m>>> {
        support::get(self, attr::DerivedUnit::Elements)
    }

    /// Computes the derived attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Option<Label<'m>>> {
        support::get(self, attr::DerivedUnit::Name)
    }
}

/// Computes the derived attribute `name`.
pub(super) fn derived_unit_name<'m>(
    this: &Maybe<'m, DerivedUnit<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_name_value(&this.cast())
}

/// One factor of a compound unit: a unit and the power it is raised to.
///
/// The entity `derived_unit_element`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [DerivedUnitElement::unit] (required)
/// 2. [DerivedUnitElement::exponent] (required)
///
/// Referred to by: [DerivedUnit::elements].
#[doc(alias = "derived_unit_element")]
pub struct DerivedUnitElement<'m>(rt::Instance<'m>);
support::entity!(DerivedUnitElement, []);
support::attributes!(DerivedUnitElement<'m>; UNIT: NamedUnit<'m> = Unit, EXPONENT: f64 = Exponent);

impl<'m> DerivedUnitElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        unit: impl rt::Input<NamedUnit<'m>>,
        exponent: impl rt::Input<f64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::DerivedUnitElement::Unit, unit.into_item()),
            (attr::DerivedUnitElement::Exponent, exponent.into_item()),
        ])
    }

    /// Reads the attribute `unit : named_unit`.
    #[inline]
    pub fn unit(&self) -> Result<NamedUnit<'m>> {
        support::get(self, attr::DerivedUnitElement::Unit)
    }

    /// Reads the attribute `exponent : REAL`.
    #[inline]
    pub fn exponent(&self) -> Result<f64> {
        support::get(self, attr::DerivedUnitElement::Exponent)
    }
}

/// The powers of the seven SI base quantities that make up a unit, such as length 2 for an area.
///
/// The entity `dimensional_exponents`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [DimensionalExponents::length_exponent] (required)
/// 2. [DimensionalExponents::mass_exponent] (required)
/// 3. [DimensionalExponents::time_exponent] (required)
/// 4. [DimensionalExponents::electric_current_exponent] (required)
/// 5. [DimensionalExponents::thermodynamic_temperature_exponent] (required)
/// 6. [DimensionalExponents::amount_of_substance_exponent] (required)
/// 7. [DimensionalExponents::luminous_intensity_exponent] (required)
///
/// Referred to by: [NamedUnit::dimensions].
#[doc(alias = "dimensional_exponents")]
pub struct DimensionalExponents<'m>(rt::Instance<'m>);
support::entity!(DimensionalExponents, []);
support::attributes!(DimensionalExponents<'m>; LENGTH_EXPONENT: f64 = LengthExponent,
    MASS_EXPONENT: f64 = MassExponent, TIME_EXPONENT: f64 = TimeExponent,
    ELECTRIC_CURRENT_EXPONENT: f64 = ElectricCurrentExponent,
    THERMODYNAMIC_TEMPERATURE_EXPONENT: f64 = ThermodynamicTemperatureExponent,
    AMOUNT_OF_SUBSTANCE_EXPONENT: f64 = AmountOfSubstanceExponent,
    LUMINOUS_INTENSITY_EXPONENT: f64 = LuminousIntensityExponent);

impl DimensionalExponents<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        length_exponent: impl rt::Input<f64>,
        mass_exponent: impl rt::Input<f64>,
        time_exponent: impl rt::Input<f64>,
        electric_current_exponent: impl rt::Input<f64>,
        thermodynamic_temperature_exponent: impl rt::Input<f64>,
        amount_of_substance_exponent: impl rt::Input<f64>,
        luminous_intensity_exponent: impl rt::Input<f64>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::DimensionalExponents::LengthExponent, length_exponent.into_item()),
            (attr::DimensionalExponents::MassExponent, mass_exponent.into_item()),
            (attr::DimensionalExponents::TimeExponent, time_exponent.into_item()),
            (
                attr::DimensionalExponents::ElectricCurrentExponent,
                electric_current_exponent.into_item(),
            ),
            (
                attr::DimensionalExponents::ThermodynamicTemperatureExponent,
                thermodynamic_temperature_exponent.into_item(),
            ),
            (
                attr::DimensionalExponents::AmountOfSubstanceExponent,
                amount_of_substance_exponent.into_item(),
            ),
            (
                attr::DimensionalExponents::LuminousIntensityExponent,
                luminous_intensity_exponent.into_item(),
            ),
        ])
    }

    /// Reads the attribute `length_exponent : REAL`.
    #[inline]
    pub fn length_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::LengthExponent)
    }

    /// Reads the attribute `mass_exponent : REAL`.
    #[inline]
    pub fn mass_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::MassExponent)
    }

    /// Reads the attribute `time_exponent : REAL`.
    #[inline]
    pub fn time_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::TimeExponent)
    }

    /// Reads the attribute `electric_current_exponent : REAL`.
    #[inline]
    pub fn electric_current_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::ElectricCurrentExponent)
    }

    /// Reads the attribute `thermodynamic_temperature_exponent : REAL`.
    #[inline]
    pub fn thermodynamic_temperature_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::ThermodynamicTemperatureExponent)
    }

    /// Reads the attribute `amount_of_substance_exponent : REAL`.
    #[inline]
    pub fn amount_of_substance_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::AmountOfSubstanceExponent)
    }

    /// Reads the attribute `luminous_intensity_exponent : REAL`.
    #[inline]
    pub fn luminous_intensity_exponent(&self) -> Result<f64> {
        support::get(self, attr::DimensionalExponents::LuminousIntensityExponent)
    }
}

/// Computes the derived attribute `id`.
pub(super) fn dimensional_size_id<'m>(this: &Maybe<'m, Generic>) -> Maybe<'m, String> {
    algorithms::get_id_value(this)
}

/// A way to point in 2D or 3D, given as a vector whose length does not matter.
///
/// The entity `direction`.
///
/// Supertypes: [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Direction::direction_ratios] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to by: [Axis1Placement::axis], [Axis2Placement2d::ref_direction],
/// [Axis2Placement3d::axis], [Axis2Placement3d::ref_direction],
/// [CartesianTransformationOperator::axis1], [CartesianTransformationOperator::axis2],
/// [CartesianTransformationOperator3d::axis3], [OffsetCurve3d::ref_direction], [Vector::orientation].
///
/// Referred to as one of its supertypes by: [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "direction")]
pub struct Direction<'m>(GeometricRepresentationItem<'m>);
support::entity!(Direction: GeometricRepresentationItem, []);
support::attributes!(Direction<'m>; DIRECTION_RATIOS: rt::List<'m, f64> = DirectionRatios);

impl<'m> Direction<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        direction_ratios: impl rt::Input<rt::List<'m, f64>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Direction::DirectionRatios, direction_ratios.into_item()),
        ])
    }

    /// The X, Y and, in 3D, Z components, which need not be normalized.
    ///
    /// Reads the attribute `direction_ratios : LIST [2:3] OF REAL`.
    #[inline]
    pub fn direction_ratios(&self) -> Result<rt::List<'m, f64>> {
        support::get(self, attr::Direction::DirectionRatios)
    }
}

/// One of eight basic colours picked by name, such as red or black.
///
/// The entity `draughting_pre_defined_colour`.
///
/// Supertypes: [PreDefinedColour], [Colour], [PreDefinedItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [PreDefinedItem::name] (required)
///
/// Referred to as one of its supertypes by: [CurveStyle::curve_colour],
/// [FillAreaStyleColour::fill_colour], [SurfaceStyleRendering::surface_colour].
#[doc(alias = "draughting_pre_defined_colour")]
pub struct DraughtingPreDefinedColour<'m>(PreDefinedColour<'m>);
support::entity!(DraughtingPreDefinedColour: PreDefinedColour, []);

impl<'m> DraughtingPreDefinedColour<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::PreDefinedItem::Name, name.into_item())])
    }
}

/// A doughnut-like surface whose tube grows and shrinks on the way round, used to blend cones and
/// cylinders.
///
/// The entity `dupin_cyclide_surface`.
///
/// Supertypes: [ElementarySurface], [Surface], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [ElementarySurface::position] (required)
/// 3. [DupinCyclideSurface::generalised_major_radius] (required)
/// 4. [DupinCyclideSurface::generalised_minor_radius] (required)
/// 5. [DupinCyclideSurface::skewness] (required)
///
/// Derived attributes: [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [AdvancedFace::face_geometry],
/// [CurveBoundedSurface::basis_surface], [FaceSurface::face_geometry], [GeometricSet::elements],
/// [OffsetSurface::basis_surface], [Pcurve::basis_surface],
/// [RectangularTrimmedSurface::basis_surface], [SurfaceCurve::associated_geometry],
/// [TessellatedFace::geometric_link], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "dupin_cyclide_surface")]
pub struct DupinCyclideSurface<'m>(ElementarySurface<'m>);
support::entity!(DupinCyclideSurface: ElementarySurface, []);
support::attributes!(DupinCyclideSurface<'m>;
    GENERALISED_MAJOR_RADIUS: PositiveLengthMeasure = GeneralisedMajorRadius,
    GENERALISED_MINOR_RADIUS: PositiveLengthMeasure = GeneralisedMinorRadius,
    SKEWNESS: LengthMeasure = Skewness);

impl<'m> DupinCyclideSurface<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        position: impl rt::Input<Axis2Placement3d<'m>>,
        generalised_major_radius: impl rt::Input<PositiveLengthMeasure>,
        generalised_minor_radius: impl rt::Input<PositiveLengthMeasure>,
        skewness: impl rt::Input<LengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::ElementarySurface::Position, position.into_item()),
            (
                attr::DupinCyclideSurface::GeneralisedMajorRadius,
                generalised_major_radius.into_item(),
            ),
            (
                attr::DupinCyclideSurface::GeneralisedMinorRadius,
                generalised_minor_radius.into_item(),
            ),
            (attr::DupinCyclideSurface::Skewness, skewness.into_item()),
        ])
    }

    /// Reads the attribute `generalised_major_radius : positive_length_measure`.
    #[inline]
    pub fn generalised_major_radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::DupinCyclideSurface::GeneralisedMajorRadius)
    }

    /// Reads the attribute `generalised_minor_radius : positive_length_measure`.
    #[inline]
    pub fn generalised_minor_radius(&self) -> Result<PositiveLengthMeasure> {
        support::get(self, attr::DupinCyclideSurface::GeneralisedMinorRadius)
    }

    /// How much the tube's radius varies around the ring; 0 gives a plain doughnut.
    ///
    /// Reads the attribute `skewness : length_measure`.
    #[inline]
    pub fn skewness(&self) -> Result<LengthMeasure> {
        support::get(self, attr::DupinCyclideSurface::Skewness)
    }
}
