// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A model of gas appliance, burner or booster, shared by the terminals that use it.
///
/// The entity `IfcGasTerminalType`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcgasterminaltype.htm).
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
/// 10. [IfcGasTerminalType::predefined_type] (required)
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
pub struct IfcGasTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcGasTerminalType: IfcFlowTerminalType, []);
support::attributes!(IfcGasTerminalType<'m>;
    PREDEFINED_TYPE: IfcGasTerminalTypeEnum = PredefinedType);

impl<'m> IfcGasTerminalType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        predefined_type: impl rt::Input<IfcGasTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcGasTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// The more specific kind, picked from a fixed list.
    ///
    /// Reads the attribute `PredefinedType : IfcGasTerminalTypeEnum`.
    #[doc(alias = "PredefinedType")]
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGasTerminalTypeEnum> {
        support::get(self, attr::IfcGasTerminalType::PredefinedType)
    }

    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    ///
    /// Checks the rule `IfcGasTerminalType.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_gas_terminal_type_wr1)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_gas_terminal_type_wr1(this: &Maybe<IfcGasTerminalType>) -> Logical {
    this.predefined_type().differs(IfcGasTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcGasTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// A material's density, porosity and molecular weight.
///
/// The entity `IfcGeneralMaterialProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialpropertyresource/lexical/ifcgeneralmaterialproperties.htm).
///
/// Supertypes: [IfcMaterialProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProperties::material] (required)
/// 2. [IfcGeneralMaterialProperties::molecular_weight]
/// 3. [IfcGeneralMaterialProperties::porosity]
/// 4. [IfcGeneralMaterialProperties::mass_density]
///
/// Must be unique: `Material`.
pub struct IfcGeneralMaterialProperties<'m>(IfcMaterialProperties<'m>);
support::entity!(IfcGeneralMaterialProperties: IfcMaterialProperties, []);
support::attributes!(IfcGeneralMaterialProperties<'m>;
    MOLECULAR_WEIGHT: IfcMolecularWeightMeasure = MolecularWeight,
    POROSITY: IfcNormalisedRatioMeasure = Porosity,
    MASS_DENSITY: IfcMassDensityMeasure = MassDensity);

impl<'m> IfcGeneralMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProperties::Material, material.into_item())])
    }

    /// Reads the attribute `MolecularWeight : OPTIONAL IfcMolecularWeightMeasure`.
    #[doc(alias = "MolecularWeight")]
    #[inline]
    pub fn molecular_weight(&self) -> Result<Option<IfcMolecularWeightMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MolecularWeight)
    }

    /// Reads the attribute `Porosity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[doc(alias = "Porosity")]
    #[inline]
    pub fn porosity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::Porosity)
    }

    /// Reads the attribute `MassDensity : OPTIONAL IfcMassDensityMeasure`.
    #[doc(alias = "MassDensity")]
    #[inline]
    pub fn mass_density(&self) -> Result<Option<IfcMassDensityMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MassDensity)
    }
}

/// Basic figures for a cross section, such as its area, perimeter and weight per length.
///
/// The entity `IfcGeneralProfileProperties`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcprofilepropertyresource/lexical/ifcgeneralprofileproperties.htm).
///
/// Supertypes: [IfcProfileProperties].
///
/// Subtypes: [IfcStructuralProfileProperties].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileProperties::profile_name]
/// 2. [IfcProfileProperties::profile_definition]
/// 3. [IfcGeneralProfileProperties::physical_weight]
/// 4. [IfcGeneralProfileProperties::perimeter]
/// 5. [IfcGeneralProfileProperties::minimum_plate_thickness]
/// 6. [IfcGeneralProfileProperties::maximum_plate_thickness]
/// 7. [IfcGeneralProfileProperties::cross_section_area]
///
/// Referred to as one of its supertypes by: [IfcRelAssociatesProfileProperties::relating_profile_properties].
pub struct IfcGeneralProfileProperties<'m>(IfcProfileProperties<'m>);
support::entity!(IfcGeneralProfileProperties: IfcProfileProperties, []);
support::attributes!(IfcGeneralProfileProperties<'m>;
    PHYSICAL_WEIGHT: IfcMassPerLengthMeasure = PhysicalWeight,
    PERIMETER: IfcPositiveLengthMeasure = Perimeter,
    MINIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MinimumPlateThickness,
    MAXIMUM_PLATE_THICKNESS: IfcPositiveLengthMeasure = MaximumPlateThickness,
    CROSS_SECTION_AREA: IfcAreaMeasure = CrossSectionArea);

impl IfcGeneralProfileProperties<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `PhysicalWeight : OPTIONAL IfcMassPerLengthMeasure`.
    #[doc(alias = "PhysicalWeight")]
    #[inline]
    pub fn physical_weight(&self) -> Result<Option<IfcMassPerLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::PhysicalWeight)
    }

    /// Reads the attribute `Perimeter : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "Perimeter")]
    #[inline]
    pub fn perimeter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::Perimeter)
    }

    /// Reads the attribute `MinimumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MinimumPlateThickness")]
    #[inline]
    pub fn minimum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MinimumPlateThickness)
    }

    /// Reads the attribute `MaximumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[doc(alias = "MaximumPlateThickness")]
    #[inline]
    pub fn maximum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MaximumPlateThickness)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[doc(alias = "CrossSectionArea")]
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::CrossSectionArea)
    }

    /// The area of the cross section must be greater than zero.
    ///
    /// Checks the rule `IfcGeneralProfileProperties.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_general_profile_properties_wr1)
    }
}

/// The area of the cross section must be greater than zero.
pub(super) fn ifc_general_profile_properties_wr1(
    this: &Maybe<IfcGeneralProfileProperties>,
) -> Logical {
    !this.cross_section_area().exists() | this.cross_section_area().greater(0.0)
}

/// A loose bag of points and curves, typically for plan outlines and symbols.
///
/// The entity `IfcGeometricCurveSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcgeometriccurveset.htm).
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived attributes: [IfcGeometricSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
///
/// Inherits rules from: [IfcGeometricSet].
pub struct IfcGeometricCurveSet<'m>(IfcGeometricSet<'m>);
support::entity!(IfcGeometricCurveSet: IfcGeometricSet, []);

impl<'m> IfcGeometricCurveSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// A set of curves cannot hold a surface.
    ///
    /// Checks the rule `IfcGeometricCurveSet.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_curve_set_wr1)
    }
}

/// A set of curves cannot hold a surface.
pub(super) fn ifc_geometric_curve_set_wr1(
    this: &Maybe<IfcGeometricCurveSet>,
) -> Logical {
    this.elements().none(|temp| temp.is(entity::IfcSurface))
}

/// The coordinate system that shapes are drawn in, with its dimensions, tolerance and north
/// direction.
///
/// The entity `IfcGeometricRepresentationContext`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcgeometricrepresentationcontext.htm).
///
/// Supertypes: [IfcRepresentationContext].
///
/// Subtypes: [IfcGeometricRepresentationSubContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRepresentationContext::context_identifier]
/// 2. [IfcRepresentationContext::context_type]
/// 3. [IfcGeometricRepresentationContext::coordinate_space_dimension] (required)
/// 4. [IfcGeometricRepresentationContext::precision]
/// 5. [IfcGeometricRepresentationContext::world_coordinate_system] (required)
/// 6. [IfcGeometricRepresentationContext::true_north]
///
/// Inverse attributes: [IfcGeometricRepresentationContext::has_sub_contexts].
///
/// Inherited inverse attributes: [IfcRepresentationContext::representations_in_context].
///
/// Referred to by: [IfcGeometricRepresentationSubContext::parent_context].
///
/// Referred to as one of its supertypes by: [IfcProject::representation_contexts],
/// [IfcRepresentation::context_of_items].
pub struct IfcGeometricRepresentationContext<'m>(IfcRepresentationContext<'m>);
support::entity!(IfcGeometricRepresentationContext: IfcRepresentationContext, []);
support::attributes!(IfcGeometricRepresentationContext<'m>;
    COORDINATE_SPACE_DIMENSION: IfcDimensionCount = CoordinateSpaceDimension,
    PRECISION: f64 = Precision,
    WORLD_COORDINATE_SYSTEM: IfcAxis2Placement<'m> = WorldCoordinateSystem,
    TRUE_NORTH: IfcDirection<'m> = TrueNorth);

impl<'m> IfcGeometricRepresentationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `CoordinateSpaceDimension : IfcDimensionCount`.
    #[doc(alias = "CoordinateSpaceDimension")]
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get(self, attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension)
    }

    /// The distance below which two points count as the same.
    ///
    /// Reads the attribute `Precision : OPTIONAL REAL`.
    #[doc(alias = "Precision")]
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// The project's overall origin and axes.
    ///
    /// Reads the attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    #[doc(alias = "WorldCoordinateSystem")]
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcGeometricRepresentationContext::WorldCoordinateSystem)
    }

    /// Which way north lies in the XY plane; along +Y when absent.
    ///
    /// Reads the attribute `TrueNorth : OPTIONAL IfcDirection`.
    #[doc(alias = "TrueNorth")]
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// The more specific views, such as Body or Axis, that inherit these settings.
    ///
    /// Looks up the inverse attribute `HasSubContexts : SET [0:?] OF
    /// IfcGeometricRepresentationSubContext FOR ParentContext`.
    #[doc(alias = "HasSubContexts")]
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }
}

/// The base of all geometry: points, directions, curves, surfaces and solids.
///
/// The abstract entity `IfcGeometricRepresentationItem`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcgeometricrepresentationitem.htm).
///
/// Supertypes: [IfcRepresentationItem].
///
/// Subtypes: [IfcAnnotationFillArea], [IfcAnnotationSurface], [IfcBooleanResult], [IfcBoundingBox],
/// [IfcCartesianTransformationOperator], [IfcCompositeCurveSegment], [IfcCsgPrimitive3D], [IfcCurve],
/// [IfcDefinedSymbol], [IfcDirection], [IfcDraughtingCallout], [IfcFaceBasedSurfaceModel],
/// [IfcFillAreaStyleHatching], [IfcFillAreaStyleTileSymbolWithStyle], [IfcFillAreaStyleTiles],
/// [IfcGeometricSet], [IfcHalfSpaceSolid], [IfcLightSource], [IfcOneDirectionRepeatFactor],
/// [IfcPlacement], [IfcPlanarExtent], [IfcPoint], [IfcSectionedSpine], [IfcShellBasedSurfaceModel],
/// [IfcSolidModel], [IfcSurface], [IfcTextLiteral], [IfcVector].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to by: [IfcAnnotationSurface::item].
///
/// Referred to as one of its supertypes by: [IfcPresentationLayerAssignment::assigned_items],
/// [IfcRepresentation::items], [IfcStyledItem::item].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// A label for one purpose of geometry, such as the 3D body or the plan outline. It inherits its
/// parent's coordinate system.
///
/// The entity `IfcGeometricRepresentationSubContext`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcrepresentationresource/lexical/ifcgeometricrepresentationsubcontext.htm).
///
/// Supertypes: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherited inverse attributes: [IfcRepresentationContext::representations_in_context],
/// [IfcGeometricRepresentationContext::has_sub_contexts].
///
/// Referred to as one of its supertypes by: [IfcGeometricRepresentationSubContext::parent_context],
/// [IfcProject::representation_contexts], [IfcRepresentation::context_of_items].
pub struct IfcGeometricRepresentationSubContext<'m>(
    IfcGeometricRepresentationContext<'m>,
);
support::entity!(IfcGeometricRepresentationSubContext: IfcGeometricRepresentationContext, []);
support::attributes!(IfcGeometricRepresentationSubContext<'m>;
    PARENT_CONTEXT: IfcGeometricRepresentationContext<'m> = ParentContext,
    TARGET_SCALE: IfcPositiveRatioMeasure = TargetScale,
    TARGET_VIEW: IfcGeometricProjectionEnum = TargetView,
    USER_DEFINED_TARGET_VIEW: IfcLabel<'m> = UserDefinedTargetView);

impl<'m> IfcGeometricRepresentationSubContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcGeometricRepresentationSubContext::TargetView, target_view.into_item()),
        ])
    }

    /// Reads the attribute `ParentContext : IfcGeometricRepresentationContext`.
    #[doc(alias = "ParentContext")]
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// The drawing scale that the geometry suits, such as 0.01 for 1:100.
    ///
    /// Reads the attribute `TargetScale : OPTIONAL IfcPositiveRatioMeasure`.
    #[doc(alias = "TargetScale")]
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// The kind of view that the geometry suits, such as model, plan or section.
    ///
    /// Reads the attribute `TargetView : IfcGeometricProjectionEnum`.
    #[doc(alias = "TargetView")]
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// Reads the attribute `UserDefinedTargetView : OPTIONAL IfcLabel`.
    #[doc(alias = "UserDefinedTargetView")]
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView)
    }

    /// The project's overall origin and axes.
    ///
    /// Computes the derived attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    #[doc(alias = "WorldCoordinateSystem")]
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem)
    }

    /// Computes the derived attribute `CoordinateSpaceDimension : IfcDimensionCount`.
    #[doc(alias = "CoordinateSpaceDimension")]
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// Which way north lies in the XY plane; along +Y when absent.
    ///
    /// Computes the derived attribute `TrueNorth : IfcDirection`.
    #[doc(alias = "TrueNorth")]
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }

    /// The distance below which two points count as the same.
    ///
    /// Computes the derived attribute `Precision : REAL`.
    #[doc(alias = "Precision")]
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// The parent of a subcontext cannot be another subcontext.
    ///
    /// Checks the rule `IfcGeometricRepresentationSubContext.WR31`.
    #[doc(alias = "WR31")]
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_wr31)
    }

    /// A TargetView of USERDEFINED needs a UserDefinedTargetView.
    ///
    /// Checks the rule `IfcGeometricRepresentationSubContext.WR32`.
    #[doc(alias = "WR32")]
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_wr32)
    }
}

/// Computes the derived attribute `WorldCoordinateSystem`.
pub(super) fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcAxis2Placement<'m>> {
    this.parent_context().world_coordinate_system()
}

/// Computes the derived attribute `CoordinateSpaceDimension`.
pub(super) fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, i64> {
    this.parent_context().coordinate_space_dimension()
}

/// Computes the derived attribute `TrueNorth`.
pub(super) fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, IfcDirection<'m>> {
    this.parent_context().true_north().nvl(|| this.world_coordinate_system().p().at(2))
}

/// Computes the derived attribute `Precision`.
pub(super) fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Maybe<'m, IfcGeometricRepresentationSubContext<'m>>,
) -> Maybe<'m, f64> {
    this.parent_context().precision().nvl(|| Maybe::from(1e-5))
}

/// The parent of a subcontext cannot be another subcontext.
pub(super) fn ifc_geometric_representation_sub_context_wr31(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    Logical::from(
        !this.parent_context().is(entity::IfcGeometricRepresentationSubContext),
    )
}

/// A TargetView of USERDEFINED needs a UserDefinedTargetView.
pub(super) fn ifc_geometric_representation_sub_context_wr32(
    this: &Maybe<IfcGeometricRepresentationSubContext>,
) -> Logical {
    this.target_view().differs(IfcGeometricProjectionEnum::Userdefined)
        | (this.target_view().equals(IfcGeometricProjectionEnum::Userdefined)
            & this.user_defined_target_view().exists())
}

/// A loose bag of points, curves and surfaces with no record of how they connect.
///
/// The entity `IfcGeometricSet`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricmodelresource/lexical/ifcgeometricset.htm).
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcGeometricCurveSet].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived attributes: [IfcGeometricSet::dim].
///
/// Inherited inverse attributes: [IfcRepresentationItem::layer_assignments],
/// [IfcRepresentationItem::styled_by_item].
///
/// Referred to as one of its supertypes by: [IfcAnnotationSurface::item],
/// [IfcPresentationLayerAssignment::assigned_items], [IfcRepresentation::items],
/// [IfcStyledItem::item].
pub struct IfcGeometricSet<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcGeometricSet: IfcGeometricRepresentationItem, []);
support::attributes!(IfcGeometricSet<'m>;
    ELEMENTS: rt::List<'m, IfcGeometricSetSelect<'m>> = Elements);

impl<'m> IfcGeometricSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        elements: impl rt::Input<rt::List<'m, IfcGeometricSetSelect<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([(attr::IfcGeometricSet::Elements, elements.into_item())])
    }

    /// Reads the attribute `Elements : SET [1:?] OF IfcGeometricSetSelect`.
    #[doc(alias = "Elements")]
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get(self, attr::IfcGeometricSet::Elements)
    }

    /// How many coordinates a point of this geometry has: 2 in a plane, 3 in space.
    ///
    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[doc(alias = "Dim")]
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcGeometricSet::Dim)
    }

    /// All its elements must have the same number of dimensions.
    ///
    /// Checks the rule `IfcGeometricSet.WR21`.
    #[doc(alias = "WR21")]
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_set_wr21)
    }
}

/// Computes the derived attribute `Dim`.
pub(super) fn ifc_geometric_set_dim<'m>(
    this: &Maybe<'m, IfcGeometricSet<'m>>,
) -> Maybe<'m, i64> {
    this.elements().at(1).dim()
}

/// All its elements must have the same number of dimensions.
pub(super) fn ifc_geometric_set_wr21(this: &Maybe<IfcGeometricSet>) -> Logical {
    let dim = eval::once();
    this.elements()
        .none(|temp| temp.dim().differs(dim.get_or_init(|| this.elements().at(1).dim())))
}

/// A set of labelled reference lines, such as A, B, C and 1, 2, 3, used to lay out a building.
///
/// The entity `IfcGrid`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcproductextension/lexical/ifcgrid.htm).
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
/// 8. [IfcGrid::u_axes] (required)
/// 9. [IfcGrid::v_axes] (required)
/// 10. [IfcGrid::w_axes]
///
/// Inverse attributes: [IfcGrid::contained_in_structure].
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
pub struct IfcGrid<'m>(IfcProduct<'m>);
support::entity!(IfcGrid: IfcProduct, []);
support::attributes!(IfcGrid<'m>; U_AXES: rt::List<'m, IfcGridAxis<'m>> = UAxes,
    V_AXES: rt::List<'m, IfcGridAxis<'m>> = VAxes, W_AXES: rt::List<'m, IfcGridAxis<'m>> = WAxes);

impl<'m> IfcGrid<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        u_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        v_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcGrid::UAxes, u_axes.into_item()),
            (attr::IfcGrid::VAxes, v_axes.into_item()),
        ])
    }

    /// The first family of lines.
    ///
    /// Reads the attribute `UAxes : LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[doc(alias = "UAxes")]
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::UAxes)
    }

    /// The second family of lines, which cross the first.
    ///
    /// Reads the attribute `VAxes : LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[doc(alias = "VAxes")]
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::VAxes)
    }

    /// A third family of lines, for triangular layouts.
    ///
    /// Reads the attribute `WAxes : OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[doc(alias = "WAxes")]
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get(self, attr::IfcGrid::WAxes)
    }

    /// The relationship to the storey or other place that holds the grid.
    ///
    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[doc(alias = "ContainedInStructure")]
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGrid::ContainedInStructure)
    }

    /// It must have an ObjectPlacement.
    ///
    /// Checks the rule `IfcGrid.WR41`.
    #[doc(alias = "WR41")]
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_grid_wr41)
    }
}

/// It must have an ObjectPlacement.
pub(super) fn ifc_grid_wr41(this: &Maybe<IfcGrid>) -> Logical {
    Logical::from(this.object_placement().exists())
}

/// One labelled line of a layout grid.
///
/// The entity `IfcGridAxis`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcgridaxis.htm).
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverse attributes: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
///
/// Referred to by: [IfcGrid::u_axes], [IfcGrid::v_axes], [IfcGrid::w_axes],
/// [IfcVirtualGridIntersection::intersecting_axes].
pub struct IfcGridAxis<'m>(rt::Instance<'m>);
support::entity!(IfcGridAxis, []);
support::attributes!(IfcGridAxis<'m>; AXIS_TAG: IfcLabel<'m> = AxisTag,
    AXIS_CURVE: IfcCurve<'m> = AxisCurve, SAME_SENSE: IfcBoolean = SameSense);

impl<'m> IfcGridAxis<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// The line's label, such as A or 3.
    ///
    /// Reads the attribute `AxisTag : OPTIONAL IfcLabel`.
    #[doc(alias = "AxisTag")]
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGridAxis::AxisTag)
    }

    /// Reads the attribute `AxisCurve : IfcCurve`.
    #[doc(alias = "AxisCurve")]
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcGridAxis::AxisCurve)
    }

    /// False if the line runs against its curve's direction.
    ///
    /// Reads the attribute `SameSense : IfcBoolean`.
    #[doc(alias = "SameSense")]
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcGridAxis::SameSense)
    }

    /// The grid that has this line in its third family.
    ///
    /// Looks up the inverse attribute `PartOfW : SET [0:1] OF IfcGrid FOR WAxes`.
    #[doc(alias = "PartOfW")]
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// The grid that has this line in its second family.
    ///
    /// Looks up the inverse attribute `PartOfV : SET [0:1] OF IfcGrid FOR VAxes`.
    #[doc(alias = "PartOfV")]
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// The grid that has this line in its first family.
    ///
    /// Looks up the inverse attribute `PartOfU : SET [0:1] OF IfcGrid FOR UAxes`.
    #[doc(alias = "PartOfU")]
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// The crossing points that use this line.
    ///
    /// Looks up the inverse attribute `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection
    /// FOR IntersectingAxes`.
    #[doc(alias = "HasIntersections")]
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }

    /// The curve must be two-dimensional.
    ///
    /// Checks the rule `IfcGridAxis.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr1)
    }

    /// An axis must be among a grid's U, V or W axes, and only one of these.
    ///
    /// Checks the rule `IfcGridAxis.WR2`.
    #[doc(alias = "WR2")]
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

/// Positions an object where two grid lines cross, rather than by coordinates.
///
/// The entity `IfcGridPlacement`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometricconstraintresource/lexical/ifcgridplacement.htm).
///
/// Supertypes: [IfcObjectPlacement].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGridPlacement::placement_location] (required)
/// 2. [IfcGridPlacement::placement_ref_direction]
///
/// Inherited inverse attributes: [IfcObjectPlacement::places_object],
/// [IfcObjectPlacement::referenced_by_placements].
///
/// Referred to as one of its supertypes by: [IfcLocalPlacement::placement_rel_to],
/// [IfcProduct::object_placement].
pub struct IfcGridPlacement<'m>(IfcObjectPlacement<'m>);
support::entity!(IfcGridPlacement: IfcObjectPlacement, []);
support::attributes!(IfcGridPlacement<'m>;
    PLACEMENT_LOCATION: IfcVirtualGridIntersection<'m> = PlacementLocation,
    PLACEMENT_REF_DIRECTION: IfcVirtualGridIntersection<'m> = PlacementRefDirection);

impl<'m> IfcGridPlacement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        placement_location: impl rt::Input<IfcVirtualGridIntersection<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcGridPlacement::PlacementLocation, placement_location.into_item()),
        ])
    }

    /// The crossing that serves as the origin.
    ///
    /// Reads the attribute `PlacementLocation : IfcVirtualGridIntersection`.
    #[doc(alias = "PlacementLocation")]
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// What the object's X axis points along or toward.
    ///
    /// Reads the attribute `PlacementRefDirection : OPTIONAL IfcVirtualGridIntersection`.
    #[doc(alias = "PlacementRefDirection")]
    #[inline]
    pub fn placement_ref_direction(&self) -> Result<Option<IfcVirtualGridIntersection<'m>>> {
        support::get(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// A collection of objects that belong together for some reason. It has no shape or position
/// itself.
///
/// The entity `IfcGroup`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcgroup.htm).
///
/// Supertypes: [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcAsset], [IfcCondition], [IfcInventory], [IfcStructuralLoadGroup],
/// [IfcStructuralResultGroup], [IfcSystem], [IfcZone].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
///
/// Inverse attributes: [IfcGroup::is_grouped_by].
///
/// Inherited inverse attributes: [IfcObjectDefinition::has_assignments],
/// [IfcObjectDefinition::is_decomposed_by], [IfcObjectDefinition::decomposes],
/// [IfcObjectDefinition::has_associations], [IfcObject::is_defined_by].
///
/// Referred to by: [IfcRelAssignsToGroup::relating_group].
///
/// Referred to as one of its supertypes by: [IfcRelDefines::related_objects],
/// [IfcRelAssigns::related_objects], [IfcRelDecomposes::relating_object],
/// [IfcRelDecomposes::related_objects], [IfcRelAssociates::related_objects].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcGroup<'m>(IfcObject<'m>);
support::entity!(IfcGroup: IfcObject, []);

impl<'m> IfcGroup<'m> {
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

    /// The relationships that list this group's members.
    ///
    /// Looks up the inverse attribute `IsGroupedBy : IfcRelAssignsToGroup FOR RelatingGroup`.
    #[doc(alias = "IsGroupedBy")]
    #[inline]
    pub fn is_grouped_by(&self) -> Result<IfcRelAssignsToGroup<'m>> {
        support::single_inverse(self, attr::IfcGroup::IsGroupedBy)
    }
}
