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

/// The entity `IfcGasTerminalType`.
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
/// Inherits inverse attributes from: [IfcTypeObject], [IfcObjectDefinition].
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

    /// Reads the attribute `PredefinedType : IfcGasTerminalTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcGasTerminalTypeEnum> {
        support::get(self, attr::IfcGasTerminalType::PredefinedType)
    }

    /// Checks the rule `IfcGasTerminalType.WR1`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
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

/// The entity `IfcGeneralMaterialProperties`.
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
    #[inline]
    pub fn molecular_weight(&self) -> Result<Option<IfcMolecularWeightMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MolecularWeight)
    }

    /// Reads the attribute `Porosity : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn porosity(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::Porosity)
    }

    /// Reads the attribute `MassDensity : OPTIONAL IfcMassDensityMeasure`.
    #[inline]
    pub fn mass_density(&self) -> Result<Option<IfcMassDensityMeasure>> {
        support::get(self, attr::IfcGeneralMaterialProperties::MassDensity)
    }
}

/// The entity `IfcGeneralProfileProperties`.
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
    #[inline]
    pub fn physical_weight(&self) -> Result<Option<IfcMassPerLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::PhysicalWeight)
    }

    /// Reads the attribute `Perimeter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn perimeter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::Perimeter)
    }

    /// Reads the attribute `MinimumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn minimum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MinimumPlateThickness)
    }

    /// Reads the attribute `MaximumPlateThickness : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn maximum_plate_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::MaximumPlateThickness)
    }

    /// Reads the attribute `CrossSectionArea : OPTIONAL IfcAreaMeasure`.
    #[inline]
    pub fn cross_section_area(&self) -> Result<Option<IfcAreaMeasure>> {
        support::get(self, attr::IfcGeneralProfileProperties::CrossSectionArea)
    }

    /// Checks the rule `IfcGeneralProfileProperties.WR1`.
    ///
    /// The area of the cross section must be greater than zero.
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

/// The entity `IfcGeometricCurveSet`.
///
/// Supertypes: [IfcGeometricSet], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGeometricSet::elements] (required)
///
/// Derived attributes: [IfcGeometricSet::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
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

    /// Checks the rule `IfcGeometricCurveSet.WR1`.
    ///
    /// A set of curves cannot hold a surface.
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

/// The entity `IfcGeometricRepresentationContext`.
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
/// Inherits inverse attributes from: [IfcRepresentationContext].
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
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<IfcDimensionCount> {
        support::get(self, attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension)
    }

    /// Reads the attribute `Precision : OPTIONAL REAL`.
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationContext::Precision)
    }

    /// Reads the attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<IfcAxis2Placement<'m>> {
        support::get(self, attr::IfcGeometricRepresentationContext::WorldCoordinateSystem)
    }

    /// Reads the attribute `TrueNorth : OPTIONAL IfcDirection`.
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationContext::TrueNorth)
    }

    /// Looks up the inverse attribute `HasSubContexts : SET [0:?] OF
    /// IfcGeometricRepresentationSubContext FOR ParentContext`.
    #[inline]
    pub fn has_sub_contexts(
        &self,
    ) -> rt::Inverse<'m, IfcGeometricRepresentationSubContext<'m>> {
        support::inverse(self, attr::IfcGeometricRepresentationContext::HasSubContexts)
    }
}

/// The abstract entity `IfcGeometricRepresentationItem`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcGeometricRepresentationItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcGeometricRepresentationItem: IfcRepresentationItem, []);

/// The entity `IfcGeometricRepresentationSubContext`.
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
/// Inherits inverse attributes from: [IfcGeometricRepresentationContext], [IfcRepresentationContext].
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
    #[inline]
    pub fn parent_context(&self) -> Result<IfcGeometricRepresentationContext<'m>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::ParentContext)
    }

    /// Reads the attribute `TargetScale : OPTIONAL IfcPositiveRatioMeasure`.
    #[inline]
    pub fn target_scale(&self) -> Result<Option<IfcPositiveRatioMeasure>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetScale)
    }

    /// Reads the attribute `TargetView : IfcGeometricProjectionEnum`.
    #[inline]
    pub fn target_view(&self) -> Result<IfcGeometricProjectionEnum> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TargetView)
    }

    /// Reads the attribute `UserDefinedTargetView : OPTIONAL IfcLabel`.
    #[inline]
    pub fn user_defined_target_view(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView)
    }

    /// Computes the derived attribute `WorldCoordinateSystem : IfcAxis2Placement`.
    #[inline]
    pub fn world_coordinate_system(&self) -> Result<Option<IfcAxis2Placement<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem)
    }

    /// Computes the derived attribute `CoordinateSpaceDimension : IfcDimensionCount`.
    #[inline]
    pub fn coordinate_space_dimension(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(
            self,
            attr::IfcGeometricRepresentationSubContext::CoordinateSpaceDimension,
        )
    }

    /// Computes the derived attribute `TrueNorth : IfcDirection`.
    #[inline]
    pub fn true_north(&self) -> Result<Option<IfcDirection<'m>>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::TrueNorth)
    }

    /// Computes the derived attribute `Precision : REAL`.
    #[inline]
    pub fn precision(&self) -> Result<Option<f64>> {
        support::get(self, attr::IfcGeometricRepresentationSubContext::Precision)
    }

    /// Checks the rule `IfcGeometricRepresentationSubContext.WR31`.
    ///
    /// The parent of a subcontext cannot be another subcontext.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_geometric_representation_sub_context_wr31)
    }

    /// Checks the rule `IfcGeometricRepresentationSubContext.WR32`.
    ///
    /// A TargetView of USERDEFINED needs a UserDefinedTargetView.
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

/// The entity `IfcGeometricSet`.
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
/// Inherits inverse attributes from: [IfcRepresentationItem].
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
    #[inline]
    pub fn elements(&self) -> Result<rt::List<'m, IfcGeometricSetSelect<'m>>> {
        support::get(self, attr::IfcGeometricSet::Elements)
    }

    /// Computes the derived attribute `Dim : IfcDimensionCount`.
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcGeometricSet::Dim)
    }

    /// Checks the rule `IfcGeometricSet.WR21`.
    ///
    /// All its elements must have the same number of dimensions.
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

/// The entity `IfcGrid`.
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
/// Inherits inverse attributes from: [IfcProduct], [IfcObject], [IfcObjectDefinition].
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

    /// Reads the attribute `UAxes : LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[inline]
    pub fn u_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::UAxes)
    }

    /// Reads the attribute `VAxes : LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[inline]
    pub fn v_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcGrid::VAxes)
    }

    /// Reads the attribute `WAxes : OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis`.
    #[inline]
    pub fn w_axes(&self) -> Result<Option<rt::List<'m, IfcGridAxis<'m>>>> {
        support::get(self, attr::IfcGrid::WAxes)
    }

    /// Looks up the inverse attribute `ContainedInStructure : SET [0:1] OF
    /// IfcRelContainedInSpatialStructure FOR RelatedElements`.
    #[inline]
    pub fn contained_in_structure(
        &self,
    ) -> rt::Inverse<'m, IfcRelContainedInSpatialStructure<'m>> {
        support::inverse(self, attr::IfcGrid::ContainedInStructure)
    }

    /// Checks the rule `IfcGrid.WR41`.
    ///
    /// It must have an ObjectPlacement.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_grid_wr41)
    }
}

/// It must have an ObjectPlacement.
pub(super) fn ifc_grid_wr41(this: &Maybe<IfcGrid>) -> Logical {
    Logical::from(this.object_placement().exists())
}

/// The entity `IfcGridAxis`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGridAxis::axis_tag]
/// 2. [IfcGridAxis::axis_curve] (required)
/// 3. [IfcGridAxis::same_sense] (required)
///
/// Inverse attributes: [IfcGridAxis::part_of_w], [IfcGridAxis::part_of_v], [IfcGridAxis::part_of_u],
/// [IfcGridAxis::has_intersections].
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

    /// Reads the attribute `AxisTag : OPTIONAL IfcLabel`.
    #[inline]
    pub fn axis_tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcGridAxis::AxisTag)
    }

    /// Reads the attribute `AxisCurve : IfcCurve`.
    #[inline]
    pub fn axis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcGridAxis::AxisCurve)
    }

    /// Reads the attribute `SameSense : IfcBoolean`.
    #[inline]
    pub fn same_sense(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcGridAxis::SameSense)
    }

    /// Looks up the inverse attribute `PartOfW : SET [0:1] OF IfcGrid FOR WAxes`.
    #[inline]
    pub fn part_of_w(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfW)
    }

    /// Looks up the inverse attribute `PartOfV : SET [0:1] OF IfcGrid FOR VAxes`.
    #[inline]
    pub fn part_of_v(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfV)
    }

    /// Looks up the inverse attribute `PartOfU : SET [0:1] OF IfcGrid FOR UAxes`.
    #[inline]
    pub fn part_of_u(&self) -> rt::Inverse<'m, IfcGrid<'m>> {
        support::inverse(self, attr::IfcGridAxis::PartOfU)
    }

    /// Looks up the inverse attribute `HasIntersections : SET [0:?] OF IfcVirtualGridIntersection
    /// FOR IntersectingAxes`.
    #[inline]
    pub fn has_intersections(&self) -> rt::Inverse<'m, IfcVirtualGridIntersection<'m>> {
        support::inverse(self, attr::IfcGridAxis::HasIntersections)
    }

    /// Checks the rule `IfcGridAxis.WR1`.
    ///
    /// The curve must be two-dimensional.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_grid_axis_wr1)
    }

    /// Checks the rule `IfcGridAxis.WR2`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcGridPlacement::placement_location] (required)
/// 2. [IfcGridPlacement::placement_ref_direction]
///
/// Inherits inverse attributes from: [IfcObjectPlacement].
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

    /// Reads the attribute `PlacementLocation : IfcVirtualGridIntersection`.
    #[inline]
    pub fn placement_location(&self) -> Result<IfcVirtualGridIntersection<'m>> {
        support::get(self, attr::IfcGridPlacement::PlacementLocation)
    }

    /// Reads the attribute `PlacementRefDirection : OPTIONAL IfcVirtualGridIntersection`.
    #[inline]
    pub fn placement_ref_direction(&self) -> Result<Option<IfcVirtualGridIntersection<'m>>> {
        support::get(self, attr::IfcGridPlacement::PlacementRefDirection)
    }
}

/// The entity `IfcGroup`.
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
/// Inherits inverse attributes from: [IfcObject], [IfcObjectDefinition].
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

    /// Looks up the inverse attribute `IsGroupedBy : IfcRelAssignsToGroup FOR RelatingGroup`.
    #[inline]
    pub fn is_grouped_by(&self) -> Result<IfcRelAssignsToGroup<'m>> {
        support::single_inverse(self, attr::IfcGroup::IsGroupedBy)
    }
}
