// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The abstract entity `IfcManifoldSolidBrep`.
///
/// Supertypes: [IfcSolidModel], [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcAdvancedBrep], [IfcFacetedBrep].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcManifoldSolidBrep::outer] (required)
///
/// Derived attributes: [IfcSolidModel::dim].
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcManifoldSolidBrep<'m>(IfcSolidModel<'m>);
support::entity!(IfcManifoldSolidBrep: IfcSolidModel, []);
support::attributes!(IfcManifoldSolidBrep<'m>; OUTER: IfcClosedShell<'m> = Outer);

impl<'m> IfcManifoldSolidBrep<'m> {
    /// Reads the attribute `Outer : IfcClosedShell`.
    #[inline]
    pub fn outer(&self) -> Result<IfcClosedShell<'m>> {
        support::get(self, attr::IfcManifoldSolidBrep::Outer)
    }
}

/// The entity `IfcMapConversion`.
///
/// Supertypes: [IfcCoordinateOperation].
///
/// Subtypes: [IfcMapConversionScaled].
///
/// Attributes, in the order in which a file lists them:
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
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Eastings : IfcLengthMeasure`.
    #[inline]
    pub fn eastings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Eastings)
    }

    /// Reads the attribute `Northings : IfcLengthMeasure`.
    #[inline]
    pub fn northings(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::Northings)
    }

    /// Reads the attribute `OrthogonalHeight : IfcLengthMeasure`.
    #[inline]
    pub fn orthogonal_height(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMapConversion::OrthogonalHeight)
    }

    /// Reads the attribute `XAxisAbscissa : OPTIONAL IfcReal`.
    #[inline]
    pub fn x_axis_abscissa(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisAbscissa)
    }

    /// Reads the attribute `XAxisOrdinate : OPTIONAL IfcReal`.
    #[inline]
    pub fn x_axis_ordinate(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::XAxisOrdinate)
    }

    /// Reads the attribute `Scale : OPTIONAL IfcReal`.
    #[inline]
    pub fn scale(&self) -> Result<Option<IfcReal>> {
        support::get(self, attr::IfcMapConversion::Scale)
    }

    /// Checks the rule `IfcMapConversion.TargetCRSOnlyProjected`.
    ///
    /// The target must be a projected coordinate reference system.
    #[inline]
    pub fn check_target_crs_only_projected(&self) -> rt::Outcome {
        support::check(self, ifc_map_conversion_target_crs_only_projected)
    }
}

/// The target must be a projected coordinate reference system.
pub(super) fn ifc_map_conversion_target_crs_only_projected(
    this: &Maybe<IfcMapConversion>,
) -> Logical {
    Logical::from(this.target_crs().is(entity::IfcProjectedCRS))
}

/// The entity `IfcMapConversionScaled`.
///
/// Supertypes: [IfcMapConversion], [IfcCoordinateOperation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcCoordinateOperation::source_crs] (required)
/// 2. [IfcCoordinateOperation::target_crs] (required)
/// 3. [IfcMapConversion::eastings] (required)
/// 4. [IfcMapConversion::northings] (required)
/// 5. [IfcMapConversion::orthogonal_height] (required)
/// 6. [IfcMapConversion::x_axis_abscissa]
/// 7. [IfcMapConversion::x_axis_ordinate]
/// 8. [IfcMapConversion::scale]
/// 9. [IfcMapConversionScaled::factor_x] (required)
/// 10. [IfcMapConversionScaled::factor_y] (required)
/// 11. [IfcMapConversionScaled::factor_z] (required)
///
/// Inherits rules from: [IfcMapConversion].
pub struct IfcMapConversionScaled<'m>(IfcMapConversion<'m>);
support::entity!(IfcMapConversionScaled: IfcMapConversion, []);
support::attributes!(IfcMapConversionScaled<'m>; FACTOR_X: IfcReal = FactorX,
    FACTOR_Y: IfcReal = FactorY, FACTOR_Z: IfcReal = FactorZ);

impl<'m> IfcMapConversionScaled<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        source_crs: impl rt::Input<IfcCoordinateReferenceSystemSelect<'m>>,
        target_crs: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
        eastings: impl rt::Input<IfcLengthMeasure>,
        northings: impl rt::Input<IfcLengthMeasure>,
        orthogonal_height: impl rt::Input<IfcLengthMeasure>,
        factor_x: impl rt::Input<IfcReal>,
        factor_y: impl rt::Input<IfcReal>,
        factor_z: impl rt::Input<IfcReal>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcCoordinateOperation::SourceCRS, source_crs.into_item()),
            (attr::IfcCoordinateOperation::TargetCRS, target_crs.into_item()),
            (attr::IfcMapConversion::Eastings, eastings.into_item()),
            (attr::IfcMapConversion::Northings, northings.into_item()),
            (attr::IfcMapConversion::OrthogonalHeight, orthogonal_height.into_item()),
            (attr::IfcMapConversionScaled::FactorX, factor_x.into_item()),
            (attr::IfcMapConversionScaled::FactorY, factor_y.into_item()),
            (attr::IfcMapConversionScaled::FactorZ, factor_z.into_item()),
        ])
    }

    /// Reads the attribute `FactorX : IfcReal`.
    #[inline]
    pub fn factor_x(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorX)
    }

    /// Reads the attribute `FactorY : IfcReal`.
    #[inline]
    pub fn factor_y(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorY)
    }

    /// Reads the attribute `FactorZ : IfcReal`.
    #[inline]
    pub fn factor_z(&self) -> Result<IfcReal> {
        support::get(self, attr::IfcMapConversionScaled::FactorZ)
    }
}

/// The entity `IfcMappedItem`.
///
/// Supertypes: [IfcRepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMappedItem::mapping_source] (required)
/// 2. [IfcMappedItem::mapping_target] (required)
///
/// Inherits inverse attributes from: [IfcRepresentationItem].
pub struct IfcMappedItem<'m>(IfcRepresentationItem<'m>);
support::entity!(IfcMappedItem: IfcRepresentationItem, []);
support::attributes!(IfcMappedItem<'m>; MAPPING_SOURCE: IfcRepresentationMap<'m> = MappingSource,
    MAPPING_TARGET: IfcCartesianTransformationOperator<'m> = MappingTarget);

impl<'m> IfcMappedItem<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `MappingSource : IfcRepresentationMap`.
    #[inline]
    pub fn mapping_source(&self) -> Result<IfcRepresentationMap<'m>> {
        support::get(self, attr::IfcMappedItem::MappingSource)
    }

    /// Reads the attribute `MappingTarget : IfcCartesianTransformationOperator`.
    #[inline]
    pub fn mapping_target(&self) -> Result<IfcCartesianTransformationOperator<'m>> {
        support::get(self, attr::IfcMappedItem::MappingTarget)
    }
}

/// The entity `IfcMarineFacility`.
///
/// Supertypes: [IfcFacility], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcMarineFacility::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcMarineFacility<'m>(IfcFacility<'m>);
support::entity!(IfcMarineFacility: IfcFacility, []);
support::attributes!(IfcMarineFacility<'m>;
    PREDEFINED_TYPE: IfcMarineFacilityTypeEnum = PredefinedType);

impl<'m> IfcMarineFacility<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMarineFacilityTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMarineFacilityTypeEnum>> {
        support::get(self, attr::IfcMarineFacility::PredefinedType)
    }

    /// Checks the rule `IfcMarineFacility.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_marine_facility_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_marine_facility_correct_predefined_type(
    this: &Maybe<IfcMarineFacility>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMarineFacilityTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMarineFacilityTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcMarinePart`.
///
/// Supertypes: [IfcFacilityPart], [IfcSpatialStructureElement], [IfcSpatialElement], [IfcProduct],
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
/// 8. [IfcSpatialElement::long_name]
/// 9. [IfcSpatialStructureElement::composition_type]
/// 10. [IfcFacilityPart::usage_type] (required)
/// 11. [IfcMarinePart::predefined_type]
///
/// Inherits inverse attributes from: [IfcSpatialElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcSpatialStructureElement], [IfcProduct], [IfcObject].
pub struct IfcMarinePart<'m>(IfcFacilityPart<'m>);
support::entity!(IfcMarinePart: IfcFacilityPart, []);
support::attributes!(IfcMarinePart<'m>; PREDEFINED_TYPE: IfcMarinePartTypeEnum = PredefinedType);

impl<'m> IfcMarinePart<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        usage_type: impl rt::Input<IfcFacilityUsageEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcFacilityPart::UsageType, usage_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMarinePartTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMarinePartTypeEnum>> {
        support::get(self, attr::IfcMarinePart::PredefinedType)
    }

    /// Checks the rule `IfcMarinePart.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_marine_part_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_marine_part_correct_predefined_type(
    this: &Maybe<IfcMarinePart>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMarinePartTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMarinePartTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcMaterial`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterial::name] (required)
/// 2. [IfcMaterial::description]
/// 3. [IfcMaterial::category]
///
/// Inverse attributes: [IfcMaterial::has_representation], [IfcMaterial::is_related_with],
/// [IfcMaterial::relates_to].
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterial<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterial: IfcMaterialDefinition, []);
support::attributes!(IfcMaterial<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterial<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(name: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterial::Name, name.into_item())])
    }

    /// Reads the attribute `Name : IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMaterial::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterial::Description)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterial::Category)
    }

    /// Looks up the inverse attribute `HasRepresentation : SET [0:1] OF
    /// IfcMaterialDefinitionRepresentation FOR RepresentedMaterial`.
    #[inline]
    pub fn has_representation(
        &self,
    ) -> rt::Inverse<'m, IfcMaterialDefinitionRepresentation<'m>> {
        support::inverse(self, attr::IfcMaterial::HasRepresentation)
    }

    /// Looks up the inverse attribute `IsRelatedWith : SET [0:?] OF IfcMaterialRelationship FOR
    /// RelatedMaterials`.
    #[inline]
    pub fn is_related_with(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::IsRelatedWith)
    }

    /// Looks up the inverse attribute `RelatesTo : SET [0:1] OF IfcMaterialRelationship FOR
    /// RelatingMaterial`.
    #[inline]
    pub fn relates_to(&self) -> rt::Inverse<'m, IfcMaterialRelationship<'m>> {
        support::inverse(self, attr::IfcMaterial::RelatesTo)
    }
}

/// The entity `IfcMaterialClassificationRelationship`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialClassificationRelationship::material_classifications] (required)
/// 2. [IfcMaterialClassificationRelationship::classified_material] (required)
pub struct IfcMaterialClassificationRelationship<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialClassificationRelationship, []);
support::attributes!(IfcMaterialClassificationRelationship<'m>;
    MATERIAL_CLASSIFICATIONS: rt::List<'m, IfcClassificationSelect<'m>> = MaterialClassifications,
    CLASSIFIED_MATERIAL: IfcMaterial<'m> = ClassifiedMaterial);

impl<'m> IfcMaterialClassificationRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_classifications: impl rt::Input<rt::List<'m, IfcClassificationSelect<'m>>>,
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

    /// Reads the attribute `MaterialClassifications : SET [1:?] OF IfcClassificationSelect`.
    #[inline]
    pub fn material_classifications(
        &self,
    ) -> Result<rt::List<'m, IfcClassificationSelect<'m>>> {
        support::get(
            self,
            attr::IfcMaterialClassificationRelationship::MaterialClassifications,
        )
    }

    /// Reads the attribute `ClassifiedMaterial : IfcMaterial`.
    #[inline]
    pub fn classified_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialClassificationRelationship::ClassifiedMaterial)
    }
}

/// The entity `IfcMaterialConstituent`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialConstituent::name]
/// 2. [IfcMaterialConstituent::description]
/// 3. [IfcMaterialConstituent::material] (required)
/// 4. [IfcMaterialConstituent::fraction]
/// 5. [IfcMaterialConstituent::category]
///
/// Inverse attributes: [IfcMaterialConstituent::to_material_constituent_set].
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialConstituent<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituent: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituent<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    FRACTION: IfcNormalisedRatioMeasure = Fraction, CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialConstituent<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(material: impl rt::Input<IfcMaterial<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialConstituent::Material, material.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Description)
    }

    /// Reads the attribute `Material : IfcMaterial`.
    #[inline]
    pub fn material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialConstituent::Material)
    }

    /// Reads the attribute `Fraction : OPTIONAL IfcNormalisedRatioMeasure`.
    #[inline]
    pub fn fraction(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcMaterialConstituent::Fraction)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituent::Category)
    }

    /// Looks up the inverse attribute `ToMaterialConstituentSet : IfcMaterialConstituentSet FOR
    /// MaterialConstituents`.
    #[inline]
    pub fn to_material_constituent_set(&self) -> Result<IfcMaterialConstituentSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialConstituent::ToMaterialConstituentSet)
    }
}

/// The entity `IfcMaterialConstituentSet`.
///
/// Supertypes: [IfcMaterialDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialConstituentSet::name]
/// 2. [IfcMaterialConstituentSet::description]
/// 3. [IfcMaterialConstituentSet::material_constituents]
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialConstituentSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialConstituentSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialConstituentSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_CONSTITUENTS: rt::List<'m, IfcMaterialConstituent<'m>> = MaterialConstituents);

impl<'m> IfcMaterialConstituentSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialConstituentSet::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialConstituentSet::Description)
    }

    /// Reads the attribute `MaterialConstituents : OPTIONAL SET [1:?] OF IfcMaterialConstituent`.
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
/// Inverse attributes: [IfcMaterialDefinition::associated_to],
/// [IfcMaterialDefinition::has_external_references], [IfcMaterialDefinition::has_properties].
pub struct IfcMaterialDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialDefinition, [IfcMaterialSelect, IfcObjectReferenceSelect,
    IfcResourceObjectSelect]);

impl<'m> IfcMaterialDefinition<'m> {
    /// Looks up the inverse attribute `AssociatedTo : SET [0:?] OF IfcRelAssociatesMaterial FOR
    /// RelatingMaterial`.
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::AssociatedTo)
    }

    /// Looks up the inverse attribute `HasExternalReferences : SET [0:?] OF
    /// IfcExternalReferenceRelationship FOR RelatedResourceObjects`.
    #[inline]
    pub fn has_external_references(
        &self,
    ) -> rt::Inverse<'m, IfcExternalReferenceRelationship<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasExternalReferences)
    }

    /// Looks up the inverse attribute `HasProperties : SET [0:?] OF IfcMaterialProperties FOR
    /// Material`.
    #[inline]
    pub fn has_properties(&self) -> rt::Inverse<'m, IfcMaterialProperties<'m>> {
        support::inverse(self, attr::IfcMaterialDefinition::HasProperties)
    }
}

/// The entity `IfcMaterialDefinitionRepresentation`.
///
/// Supertypes: [IfcProductRepresentation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProductRepresentation::name]
/// 2. [IfcProductRepresentation::description]
/// 3. [IfcProductRepresentation::representations] (required)
/// 4. [IfcMaterialDefinitionRepresentation::represented_material] (required)
pub struct IfcMaterialDefinitionRepresentation<'m>(IfcProductRepresentation<'m>);
support::entity!(IfcMaterialDefinitionRepresentation: IfcProductRepresentation, []);
support::attributes!(IfcMaterialDefinitionRepresentation<'m>;
    REPRESENTED_MATERIAL: IfcMaterial<'m> = RepresentedMaterial);

impl<'m> IfcMaterialDefinitionRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        representations: impl rt::Input<rt::List<'m, IfcRepresentation<'m>>>,
        represented_material: impl rt::Input<IfcMaterial<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProductRepresentation::Representations, representations.into_item()),
            (
                attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial,
                represented_material.into_item(),
            ),
        ])
    }

    /// Reads the attribute `RepresentedMaterial : IfcMaterial`.
    #[inline]
    pub fn represented_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial)
    }

    /// Checks the rule `IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayer::material]
/// 2. [IfcMaterialLayer::layer_thickness] (required)
/// 3. [IfcMaterialLayer::is_ventilated]
/// 4. [IfcMaterialLayer::name]
/// 5. [IfcMaterialLayer::description]
/// 6. [IfcMaterialLayer::category]
/// 7. [IfcMaterialLayer::priority]
///
/// Inverse attributes: [IfcMaterialLayer::to_material_layer_set].
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialLayer<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayer: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayer<'m>; MATERIAL: IfcMaterial<'m> = Material,
    LAYER_THICKNESS: IfcNonNegativeLengthMeasure = LayerThickness,
    IS_VENTILATED: IfcLogical = IsVentilated, NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, CATEGORY: IfcLabel<'m> = Category,
    PRIORITY: IfcInteger = Priority);

impl<'m> IfcMaterialLayer<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        layer_thickness: impl rt::Input<IfcNonNegativeLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayer::LayerThickness, layer_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Material : OPTIONAL IfcMaterial`.
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Material)
    }

    /// Reads the attribute `LayerThickness : IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn layer_thickness(&self) -> Result<IfcNonNegativeLengthMeasure> {
        support::get(self, attr::IfcMaterialLayer::LayerThickness)
    }

    /// Reads the attribute `IsVentilated : OPTIONAL IfcLogical`.
    #[inline]
    pub fn is_ventilated(&self) -> Result<Option<IfcLogical>> {
        support::get(self, attr::IfcMaterialLayer::IsVentilated)
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Description)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayer::Category)
    }

    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcMaterialLayer::Priority)
    }

    /// Looks up the inverse attribute `ToMaterialLayerSet : IfcMaterialLayerSet FOR MaterialLayers`.
    #[inline]
    pub fn to_material_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialLayer::ToMaterialLayerSet)
    }

    /// Checks the rule `IfcMaterialLayer.NormalizedPriority`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayerSet::material_layers] (required)
/// 2. [IfcMaterialLayerSet::layer_set_name]
/// 3. [IfcMaterialLayerSet::description]
///
/// Derived attributes: [IfcMaterialLayerSet::total_thickness].
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialLayerSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialLayerSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialLayerSet<'m>;
    MATERIAL_LAYERS: rt::List<'m, IfcMaterialLayer<'m>> = MaterialLayers,
    LAYER_SET_NAME: IfcLabel<'m> = LayerSetName, DESCRIPTION: IfcText<'m> = Description);

impl<'m> IfcMaterialLayerSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_layers: impl rt::Input<rt::List<'m, IfcMaterialLayer<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialLayerSet::MaterialLayers, material_layers.into_item()),
        ])
    }

    /// Reads the attribute `MaterialLayers : LIST [1:?] OF IfcMaterialLayer`.
    #[inline]
    pub fn material_layers(&self) -> Result<rt::List<'m, IfcMaterialLayer<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::MaterialLayers)
    }

    /// Reads the attribute `LayerSetName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn layer_set_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::LayerSetName)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialLayerSet::Description)
    }

    /// Computes the derived attribute `TotalThickness : IfcLengthMeasure`.
    #[inline]
    pub fn total_thickness(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSet::TotalThickness)
    }
}

/// Computes the derived attribute `TotalThickness`.
pub(super) fn ifc_material_layer_set_total_thickness<'m>(
    this: &Maybe<'m, IfcMaterialLayerSet<'m>>,
) -> Maybe<'m, f64> {
    algorithms::ifc_mls_total_thickness(this)
}

/// The entity `IfcMaterialLayerSetUsage`.
///
/// Supertypes: [IfcMaterialUsageDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialLayerSetUsage::for_layer_set] (required)
/// 2. [IfcMaterialLayerSetUsage::layer_set_direction] (required)
/// 3. [IfcMaterialLayerSetUsage::direction_sense] (required)
/// 4. [IfcMaterialLayerSetUsage::offset_from_reference_line] (required)
/// 5. [IfcMaterialLayerSetUsage::reference_extent]
///
/// Inherits inverse attributes from: [IfcMaterialUsageDefinition].
pub struct IfcMaterialLayerSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialLayerSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialLayerSetUsage<'m>;
    FOR_LAYER_SET: IfcMaterialLayerSet<'m> = ForLayerSet,
    LAYER_SET_DIRECTION: IfcLayerSetDirectionEnum = LayerSetDirection,
    DIRECTION_SENSE: IfcDirectionSenseEnum = DirectionSense,
    OFFSET_FROM_REFERENCE_LINE: IfcLengthMeasure = OffsetFromReferenceLine,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

impl<'m> IfcMaterialLayerSetUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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
            (attr::IfcMaterialLayerSetUsage::DirectionSense, direction_sense.into_item()),
            (
                attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine,
                offset_from_reference_line.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ForLayerSet : IfcMaterialLayerSet`.
    #[inline]
    pub fn for_layer_set(&self) -> Result<IfcMaterialLayerSet<'m>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ForLayerSet)
    }

    /// Reads the attribute `LayerSetDirection : IfcLayerSetDirectionEnum`.
    #[inline]
    pub fn layer_set_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::LayerSetDirection)
    }

    /// Reads the attribute `DirectionSense : IfcDirectionSenseEnum`.
    #[inline]
    pub fn direction_sense(&self) -> Result<IfcDirectionSenseEnum> {
        support::get(self, attr::IfcMaterialLayerSetUsage::DirectionSense)
    }

    /// Reads the attribute `OffsetFromReferenceLine : IfcLengthMeasure`.
    #[inline]
    pub fn offset_from_reference_line(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcMaterialLayerSetUsage::OffsetFromReferenceLine)
    }

    /// Reads the attribute `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerSetUsage::ReferenceExtent)
    }
}

/// The entity `IfcMaterialLayerWithOffsets`.
///
/// Supertypes: [IfcMaterialLayer], [IfcMaterialDefinition].
///
/// Attributes, in the order in which a file lists them:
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
/// Inherits inverse attributes from: [IfcMaterialLayer], [IfcMaterialDefinition].
///
/// Inherits rules from: [IfcMaterialLayer].
pub struct IfcMaterialLayerWithOffsets<'m>(IfcMaterialLayer<'m>);
support::entity!(IfcMaterialLayerWithOffsets: IfcMaterialLayer, []);
support::attributes!(IfcMaterialLayerWithOffsets<'m>;
    OFFSET_DIRECTION: IfcLayerSetDirectionEnum = OffsetDirection,
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialLayerWithOffsets<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `OffsetDirection : IfcLayerSetDirectionEnum`.
    #[inline]
    pub fn offset_direction(&self) -> Result<IfcLayerSetDirectionEnum> {
        support::get(self, attr::IfcMaterialLayerWithOffsets::OffsetDirection)
    }

    /// Reads the attribute `OffsetValues : ARRAY [1:2] OF IfcLengthMeasure`.
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialLayerWithOffsets::OffsetValues)
    }
}

/// The entity `IfcMaterialList`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialList::materials] (required)
pub struct IfcMaterialList<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialList, [IfcMaterialSelect]);
support::attributes!(IfcMaterialList<'m>; MATERIALS: rt::List<'m, IfcMaterial<'m>> = Materials);

impl<'m> IfcMaterialList<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialList::Materials, materials.into_item())])
    }

    /// Reads the attribute `Materials : LIST [1:?] OF IfcMaterial`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
///
/// Inverse attributes: [IfcMaterialProfile::to_material_profile_set].
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialProfile<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfile: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfile<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description, MATERIAL: IfcMaterial<'m> = Material,
    PROFILE: IfcProfileDef<'m> = Profile, PRIORITY: IfcInteger = Priority,
    CATEGORY: IfcLabel<'m> = Category);

impl<'m> IfcMaterialProfile<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(profile: impl rt::Input<IfcProfileDef<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMaterialProfile::Profile, profile.into_item())])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Description)
    }

    /// Reads the attribute `Material : OPTIONAL IfcMaterial`.
    #[inline]
    pub fn material(&self) -> Result<Option<IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Material)
    }

    /// Reads the attribute `Profile : IfcProfileDef`.
    #[inline]
    pub fn profile(&self) -> Result<IfcProfileDef<'m>> {
        support::get(self, attr::IfcMaterialProfile::Profile)
    }

    /// Reads the attribute `Priority : OPTIONAL IfcInteger`.
    #[inline]
    pub fn priority(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcMaterialProfile::Priority)
    }

    /// Reads the attribute `Category : OPTIONAL IfcLabel`.
    #[inline]
    pub fn category(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfile::Category)
    }

    /// Looks up the inverse attribute `ToMaterialProfileSet : IfcMaterialProfileSet FOR
    /// MaterialProfiles`.
    #[inline]
    pub fn to_material_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::single_inverse(self, attr::IfcMaterialProfile::ToMaterialProfileSet)
    }

    /// Checks the rule `IfcMaterialProfile.NormalizedPriority`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProfileSet::name]
/// 2. [IfcMaterialProfileSet::description]
/// 3. [IfcMaterialProfileSet::material_profiles] (required)
/// 4. [IfcMaterialProfileSet::composite_profile]
///
/// Inherits inverse attributes from: [IfcMaterialDefinition].
pub struct IfcMaterialProfileSet<'m>(IfcMaterialDefinition<'m>);
support::entity!(IfcMaterialProfileSet: IfcMaterialDefinition, []);
support::attributes!(IfcMaterialProfileSet<'m>; NAME: IfcLabel<'m> = Name,
    DESCRIPTION: IfcText<'m> = Description,
    MATERIAL_PROFILES: rt::List<'m, IfcMaterialProfile<'m>> = MaterialProfiles,
    COMPOSITE_PROFILE: IfcCompositeProfileDef<'m> = CompositeProfile);

impl<'m> IfcMaterialProfileSet<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        material_profiles: impl rt::Input<rt::List<'m, IfcMaterialProfile<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSet::MaterialProfiles, material_profiles.into_item()),
        ])
    }

    /// Reads the attribute `Name : OPTIONAL IfcLabel`.
    #[inline]
    pub fn name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::Name)
    }

    /// Reads the attribute `Description : OPTIONAL IfcText`.
    #[inline]
    pub fn description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::Description)
    }

    /// Reads the attribute `MaterialProfiles : LIST [1:?] OF IfcMaterialProfile`.
    #[inline]
    pub fn material_profiles(&self) -> Result<rt::List<'m, IfcMaterialProfile<'m>>> {
        support::get(self, attr::IfcMaterialProfileSet::MaterialProfiles)
    }

    /// Reads the attribute `CompositeProfile : OPTIONAL IfcCompositeProfileDef`.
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
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
///
/// Inherits inverse attributes from: [IfcMaterialUsageDefinition].
pub struct IfcMaterialProfileSetUsage<'m>(IfcMaterialUsageDefinition<'m>);
support::entity!(IfcMaterialProfileSetUsage: IfcMaterialUsageDefinition, []);
support::attributes!(IfcMaterialProfileSetUsage<'m>;
    FOR_PROFILE_SET: IfcMaterialProfileSet<'m> = ForProfileSet,
    CARDINAL_POINT: IfcCardinalPointReference = CardinalPoint,
    REFERENCE_EXTENT: IfcPositiveLengthMeasure = ReferenceExtent);

impl<'m> IfcMaterialProfileSetUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSetUsage::ForProfileSet, for_profile_set.into_item()),
        ])
    }

    /// Reads the attribute `ForProfileSet : IfcMaterialProfileSet`.
    #[inline]
    pub fn for_profile_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::ForProfileSet)
    }

    /// Reads the attribute `CardinalPoint : OPTIONAL IfcCardinalPointReference`.
    #[inline]
    pub fn cardinal_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::CardinalPoint)
    }

    /// Reads the attribute `ReferenceExtent : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn reference_extent(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMaterialProfileSetUsage::ReferenceExtent)
    }
}

/// The entity `IfcMaterialProfileSetUsageTapering`.
///
/// Supertypes: [IfcMaterialProfileSetUsage], [IfcMaterialUsageDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProfileSetUsage::for_profile_set] (required)
/// 2. [IfcMaterialProfileSetUsage::cardinal_point]
/// 3. [IfcMaterialProfileSetUsage::reference_extent]
/// 4. [IfcMaterialProfileSetUsageTapering::for_profile_end_set] (required)
/// 5. [IfcMaterialProfileSetUsageTapering::cardinal_end_point]
///
/// Inherits inverse attributes from: [IfcMaterialUsageDefinition].
pub struct IfcMaterialProfileSetUsageTapering<'m>(IfcMaterialProfileSetUsage<'m>);
support::entity!(IfcMaterialProfileSetUsageTapering: IfcMaterialProfileSetUsage, []);
support::attributes!(IfcMaterialProfileSetUsageTapering<'m>;
    FOR_PROFILE_END_SET: IfcMaterialProfileSet<'m> = ForProfileEndSet,
    CARDINAL_END_POINT: IfcCardinalPointReference = CardinalEndPoint);

impl<'m> IfcMaterialProfileSetUsageTapering<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        for_profile_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
        for_profile_end_set: impl rt::Input<IfcMaterialProfileSet<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfileSetUsage::ForProfileSet, for_profile_set.into_item()),
            (
                attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet,
                for_profile_end_set.into_item(),
            ),
        ])
    }

    /// Reads the attribute `ForProfileEndSet : IfcMaterialProfileSet`.
    #[inline]
    pub fn for_profile_end_set(&self) -> Result<IfcMaterialProfileSet<'m>> {
        support::get(self, attr::IfcMaterialProfileSetUsageTapering::ForProfileEndSet)
    }

    /// Reads the attribute `CardinalEndPoint : OPTIONAL IfcCardinalPointReference`.
    #[inline]
    pub fn cardinal_end_point(&self) -> Result<Option<IfcCardinalPointReference>> {
        support::get(self, attr::IfcMaterialProfileSetUsageTapering::CardinalEndPoint)
    }
}

/// The entity `IfcMaterialProfileWithOffsets`.
///
/// Supertypes: [IfcMaterialProfile], [IfcMaterialDefinition].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMaterialProfile::name]
/// 2. [IfcMaterialProfile::description]
/// 3. [IfcMaterialProfile::material]
/// 4. [IfcMaterialProfile::profile] (required)
/// 5. [IfcMaterialProfile::priority]
/// 6. [IfcMaterialProfile::category]
/// 7. [IfcMaterialProfileWithOffsets::offset_values] (required)
///
/// Inherits inverse attributes from: [IfcMaterialProfile], [IfcMaterialDefinition].
///
/// Inherits rules from: [IfcMaterialProfile].
pub struct IfcMaterialProfileWithOffsets<'m>(IfcMaterialProfile<'m>);
support::entity!(IfcMaterialProfileWithOffsets: IfcMaterialProfile, []);
support::attributes!(IfcMaterialProfileWithOffsets<'m>;
    OFFSET_VALUES: rt::List<'m, IfcLengthMeasure> = OffsetValues);

impl<'m> IfcMaterialProfileWithOffsets<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile: impl rt::Input<IfcProfileDef<'m>>,
        offset_values: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialProfile::Profile, profile.into_item()),
            (attr::IfcMaterialProfileWithOffsets::OffsetValues, offset_values.into_item()),
        ])
    }

    /// Reads the attribute `OffsetValues : ARRAY [1:2] OF IfcLengthMeasure`.
    #[inline]
    pub fn offset_values(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcMaterialProfileWithOffsets::OffsetValues)
    }
}

/// The entity `IfcMaterialProperties`.
///
/// Supertypes: [IfcExtendedProperties], [IfcPropertyAbstraction].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcExtendedProperties::name]
/// 2. [IfcExtendedProperties::description]
/// 3. [IfcExtendedProperties::properties] (required)
/// 4. [IfcMaterialProperties::material] (required)
///
/// Inherits inverse attributes from: [IfcPropertyAbstraction].
pub struct IfcMaterialProperties<'m>(IfcExtendedProperties<'m>);
support::entity!(IfcMaterialProperties: IfcExtendedProperties, []);
support::attributes!(IfcMaterialProperties<'m>; MATERIAL: IfcMaterialDefinition<'m> = Material);

impl<'m> IfcMaterialProperties<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Material : IfcMaterialDefinition`.
    #[inline]
    pub fn material(&self) -> Result<IfcMaterialDefinition<'m>> {
        support::get(self, attr::IfcMaterialProperties::Material)
    }
}

/// The entity `IfcMaterialRelationship`.
///
/// Supertypes: [IfcResourceLevelRelationship].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcResourceLevelRelationship::name]
/// 2. [IfcResourceLevelRelationship::description]
/// 3. [IfcMaterialRelationship::relating_material] (required)
/// 4. [IfcMaterialRelationship::related_materials] (required)
/// 5. [IfcMaterialRelationship::material_expression]
pub struct IfcMaterialRelationship<'m>(IfcResourceLevelRelationship<'m>);
support::entity!(IfcMaterialRelationship: IfcResourceLevelRelationship, []);
support::attributes!(IfcMaterialRelationship<'m>;
    RELATING_MATERIAL: IfcMaterial<'m> = RelatingMaterial,
    RELATED_MATERIALS: rt::List<'m, IfcMaterial<'m>> = RelatedMaterials,
    MATERIAL_EXPRESSION: IfcLabel<'m> = MaterialExpression);

impl<'m> IfcMaterialRelationship<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        relating_material: impl rt::Input<IfcMaterial<'m>>,
        related_materials: impl rt::Input<rt::List<'m, IfcMaterial<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcMaterialRelationship::RelatingMaterial, relating_material.into_item()),
            (attr::IfcMaterialRelationship::RelatedMaterials, related_materials.into_item()),
        ])
    }

    /// Reads the attribute `RelatingMaterial : IfcMaterial`.
    #[inline]
    pub fn relating_material(&self) -> Result<IfcMaterial<'m>> {
        support::get(self, attr::IfcMaterialRelationship::RelatingMaterial)
    }

    /// Reads the attribute `RelatedMaterials : SET [1:?] OF IfcMaterial`.
    #[inline]
    pub fn related_materials(&self) -> Result<rt::List<'m, IfcMaterial<'m>>> {
        support::get(self, attr::IfcMaterialRelationship::RelatedMaterials)
    }

    /// Reads the attribute `MaterialExpression : OPTIONAL IfcLabel`.
    #[inline]
    pub fn material_expression(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMaterialRelationship::MaterialExpression)
    }
}

/// The abstract entity `IfcMaterialUsageDefinition`.
///
/// Subtypes: [IfcMaterialLayerSetUsage], [IfcMaterialProfileSetUsage].
///
/// Inverse attributes: [IfcMaterialUsageDefinition::associated_to].
pub struct IfcMaterialUsageDefinition<'m>(rt::Instance<'m>);
support::entity!(IfcMaterialUsageDefinition, [IfcMaterialSelect]);

impl<'m> IfcMaterialUsageDefinition<'m> {
    /// Looks up the inverse attribute `AssociatedTo : SET [1:?] OF IfcRelAssociatesMaterial FOR
    /// RelatingMaterial`.
    #[inline]
    pub fn associated_to(&self) -> rt::Inverse<'m, IfcRelAssociatesMaterial<'m>> {
        support::inverse(self, attr::IfcMaterialUsageDefinition::AssociatedTo)
    }
}

/// The entity `IfcMeasureWithUnit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMeasureWithUnit::value_component] (required)
/// 2. [IfcMeasureWithUnit::unit_component] (required)
pub struct IfcMeasureWithUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMeasureWithUnit, [IfcAppliedValueSelect, IfcMetricValueSelect]);
support::attributes!(IfcMeasureWithUnit<'m>; VALUE_COMPONENT: IfcValue<'m> = ValueComponent,
    UNIT_COMPONENT: IfcUnit<'m> = UnitComponent);

impl<'m> IfcMeasureWithUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `ValueComponent : IfcValue`.
    #[inline]
    pub fn value_component(&self) -> Result<IfcValue<'m>> {
        support::get(self, attr::IfcMeasureWithUnit::ValueComponent)
    }

    /// Reads the attribute `UnitComponent : IfcUnit`.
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
/// Attributes, in the order in which a file lists them:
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
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMechanicalFastener<'m>(IfcElementComponent<'m>);
support::entity!(IfcMechanicalFastener: IfcElementComponent, []);
support::attributes!(IfcMechanicalFastener<'m>;
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength,
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType);

impl<'m> IfcMechanicalFastener<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalDiameter)
    }

    /// Reads the attribute `NominalLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastener::NominalLength)
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMechanicalFastenerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMechanicalFastenerTypeEnum>> {
        support::get(self, attr::IfcMechanicalFastener::PredefinedType)
    }

    /// Checks the rule `IfcMechanicalFastener.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mechanical_fastener_correct_predefined_type)
    }

    /// Checks the rule `IfcMechanicalFastener.CorrectTypeAssigned`.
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
/// 10. [IfcMechanicalFastenerType::predefined_type] (required)
/// 11. [IfcMechanicalFastenerType::nominal_diameter]
/// 12. [IfcMechanicalFastenerType::nominal_length]
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMechanicalFastenerType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcMechanicalFastenerType: IfcElementComponentType, []);
support::attributes!(IfcMechanicalFastenerType<'m>;
    PREDEFINED_TYPE: IfcMechanicalFastenerTypeEnum = PredefinedType,
    NOMINAL_DIAMETER: IfcPositiveLengthMeasure = NominalDiameter,
    NOMINAL_LENGTH: IfcPositiveLengthMeasure = NominalLength);

impl<'m> IfcMechanicalFastenerType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMechanicalFastenerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMechanicalFastenerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcMechanicalFastenerTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMechanicalFastenerTypeEnum> {
        support::get(self, attr::IfcMechanicalFastenerType::PredefinedType)
    }

    /// Reads the attribute `NominalDiameter : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_diameter(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastenerType::NominalDiameter)
    }

    /// Reads the attribute `NominalLength : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn nominal_length(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcMechanicalFastenerType::NominalLength)
    }

    /// Checks the rule `IfcMechanicalFastenerType.CorrectPredefinedType`.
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
/// Attributes, in the order in which a file lists them:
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
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMedicalDevice<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcMedicalDevice: IfcFlowTerminal, []);
support::attributes!(IfcMedicalDevice<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMedicalDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMedicalDeviceTypeEnum>> {
        support::get(self, attr::IfcMedicalDevice::PredefinedType)
    }

    /// Checks the rule `IfcMedicalDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_medical_device_correct_predefined_type)
    }

    /// Checks the rule `IfcMedicalDevice.CorrectTypeAssigned`.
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
/// 10. [IfcMedicalDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMedicalDeviceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcMedicalDeviceType: IfcFlowTerminalType, []);
support::attributes!(IfcMedicalDeviceType<'m>;
    PREDEFINED_TYPE: IfcMedicalDeviceTypeEnum = PredefinedType);

impl<'m> IfcMedicalDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `PredefinedType : IfcMedicalDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMedicalDeviceTypeEnum> {
        support::get(self, attr::IfcMedicalDeviceType::PredefinedType)
    }

    /// Checks the rule `IfcMedicalDeviceType.CorrectPredefinedType`.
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
/// 9. [IfcMember::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcMember<'m>(IfcBuiltElement<'m>);
support::entity!(IfcMember: IfcBuiltElement, []);
support::attributes!(IfcMember<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMember<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMemberTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMemberTypeEnum>> {
        support::get(self, attr::IfcMember::PredefinedType)
    }

    /// Checks the rule `IfcMember.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_member_correct_predefined_type)
    }

    /// Checks the rule `IfcMember.CorrectTypeAssigned`.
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

/// The entity `IfcMemberType`.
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
/// 10. [IfcMemberType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMemberType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcMemberType: IfcBuiltElementType, []);
support::attributes!(IfcMemberType<'m>; PREDEFINED_TYPE: IfcMemberTypeEnum = PredefinedType);

impl<'m> IfcMemberType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `PredefinedType : IfcMemberTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMemberTypeEnum> {
        support::get(self, attr::IfcMemberType::PredefinedType)
    }

    /// Checks the rule `IfcMemberType.CorrectPredefinedType`.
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
/// Attributes, in the order in which a file lists them:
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
/// Inherits inverse attributes from: [IfcConstraint].
///
/// Inherits rules from: [IfcConstraint].
pub struct IfcMetric<'m>(IfcConstraint<'m>);
support::entity!(IfcMetric: IfcConstraint, []);
support::attributes!(IfcMetric<'m>; BENCHMARK: IfcBenchmarkEnum = Benchmark,
    VALUE_SOURCE: IfcLabel<'m> = ValueSource, DATA_VALUE: IfcMetricValueSelect<'m> = DataValue,
    REFERENCE_PATH: IfcReference<'m> = ReferencePath);

impl<'m> IfcMetric<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `Benchmark : IfcBenchmarkEnum`.
    #[inline]
    pub fn benchmark(&self) -> Result<IfcBenchmarkEnum> {
        support::get(self, attr::IfcMetric::Benchmark)
    }

    /// Reads the attribute `ValueSource : OPTIONAL IfcLabel`.
    #[inline]
    pub fn value_source(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcMetric::ValueSource)
    }

    /// Reads the attribute `DataValue : OPTIONAL IfcMetricValueSelect`.
    #[inline]
    pub fn data_value(&self) -> Result<Option<IfcMetricValueSelect<'m>>> {
        support::get(self, attr::IfcMetric::DataValue)
    }

    /// Reads the attribute `ReferencePath : OPTIONAL IfcReference`.
    #[inline]
    pub fn reference_path(&self) -> Result<Option<IfcReference<'m>>> {
        support::get(self, attr::IfcMetric::ReferencePath)
    }
}

/// The entity `IfcMirroredProfileDef`.
///
/// Supertypes: [IfcDerivedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcDerivedProfileDef::parent_profile] (required)
/// 4. [IfcMirroredProfileDef::operator] (derived)
/// 5. [IfcDerivedProfileDef::label]
///
/// Inherits inverse attributes from: [IfcProfileDef].
///
/// Inherits rules from: [IfcDerivedProfileDef].
pub struct IfcMirroredProfileDef<'m>(IfcDerivedProfileDef<'m>);
support::entity!(IfcMirroredProfileDef: IfcDerivedProfileDef, []);

impl<'m> IfcMirroredProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Computes the derived attribute `Operator : IfcCartesianTransformationOperator2D`.
    #[inline]
    pub fn operator(&self) -> Result<Option<IfcCartesianTransformationOperator2D<'m>>> {
        support::get(self, attr::IfcMirroredProfileDef::Operator)
    }
}

/// Computes the derived attribute `Operator`.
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

/// The entity `IfcMobileTelecommunicationsAppliance`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcMobileTelecommunicationsAppliance::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMobileTelecommunicationsAppliance<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcMobileTelecommunicationsAppliance: IfcFlowTerminal, []);
support::attributes!(IfcMobileTelecommunicationsAppliance<'m>;
    PREDEFINED_TYPE: IfcMobileTelecommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcMobileTelecommunicationsAppliance<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMobileTelecommunicationsApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(
        &self,
    ) -> Result<Option<IfcMobileTelecommunicationsApplianceTypeEnum>> {
        support::get(self, attr::IfcMobileTelecommunicationsAppliance::PredefinedType)
    }

    /// Checks the rule `IfcMobileTelecommunicationsAppliance.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mobile_telecommunications_appliance_correct_predefined_type)
    }

    /// Checks the rule `IfcMobileTelecommunicationsAppliance.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMobileTelecommunicationsApplianceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_mobile_telecommunications_appliance_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_mobile_telecommunications_appliance_correct_predefined_type(
    this: &Maybe<IfcMobileTelecommunicationsAppliance>,
) -> Logical {
    !this.predefined_type().exists()
        | this
            .predefined_type()
            .differs(IfcMobileTelecommunicationsApplianceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcMobileTelecommunicationsApplianceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMobileTelecommunicationsApplianceType.
pub(super) fn ifc_mobile_telecommunications_appliance_correct_type_assigned(
    this: &Maybe<IfcMobileTelecommunicationsAppliance>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcMobileTelecommunicationsApplianceType)
        })
}

/// The entity `IfcMobileTelecommunicationsApplianceType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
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
/// 10. [IfcMobileTelecommunicationsApplianceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMobileTelecommunicationsApplianceType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcMobileTelecommunicationsApplianceType: IfcFlowTerminalType, []);
support::attributes!(IfcMobileTelecommunicationsApplianceType<'m>;
    PREDEFINED_TYPE: IfcMobileTelecommunicationsApplianceTypeEnum = PredefinedType);

impl<'m> IfcMobileTelecommunicationsApplianceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMobileTelecommunicationsApplianceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcMobileTelecommunicationsApplianceType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcMobileTelecommunicationsApplianceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMobileTelecommunicationsApplianceTypeEnum> {
        support::get(self, attr::IfcMobileTelecommunicationsApplianceType::PredefinedType)
    }

    /// Checks the rule `IfcMobileTelecommunicationsApplianceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(
            self,
            ifc_mobile_telecommunications_appliance_type_correct_predefined_type,
        )
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_mobile_telecommunications_appliance_type_correct_predefined_type(
    this: &Maybe<IfcMobileTelecommunicationsApplianceType>,
) -> Logical {
    this
        .predefined_type()
        .differs(IfcMobileTelecommunicationsApplianceTypeEnum::Userdefined)
        | (this
            .predefined_type()
            .equals(IfcMobileTelecommunicationsApplianceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcMonetaryUnit`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcMonetaryUnit::currency] (required)
pub struct IfcMonetaryUnit<'m>(rt::Instance<'m>);
support::entity!(IfcMonetaryUnit, [IfcUnit]);
support::attributes!(IfcMonetaryUnit<'m>; CURRENCY: IfcLabel<'m> = Currency);

impl<'m> IfcMonetaryUnit<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(currency: impl rt::Input<IfcLabel<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcMonetaryUnit::Currency, currency.into_item())])
    }

    /// Reads the attribute `Currency : IfcLabel`.
    #[inline]
    pub fn currency(&self) -> Result<IfcLabel<'m>> {
        support::get(self, attr::IfcMonetaryUnit::Currency)
    }
}

/// The entity `IfcMooringDevice`.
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
/// 9. [IfcMooringDevice::predefined_type]
///
/// Inherits inverse attributes from: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcMooringDevice<'m>(IfcBuiltElement<'m>);
support::entity!(IfcMooringDevice: IfcBuiltElement, []);
support::attributes!(IfcMooringDevice<'m>;
    PREDEFINED_TYPE: IfcMooringDeviceTypeEnum = PredefinedType);

impl<'m> IfcMooringDevice<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMooringDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMooringDeviceTypeEnum>> {
        support::get(self, attr::IfcMooringDevice::PredefinedType)
    }

    /// Checks the rule `IfcMooringDevice.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mooring_device_correct_predefined_type)
    }

    /// Checks the rule `IfcMooringDevice.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcMooringDeviceType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_mooring_device_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_mooring_device_correct_predefined_type(
    this: &Maybe<IfcMooringDevice>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcMooringDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMooringDeviceTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcMooringDeviceType.
pub(super) fn ifc_mooring_device_correct_type_assigned(
    this: &Maybe<IfcMooringDevice>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcMooringDeviceType))
}

/// The entity `IfcMooringDeviceType`.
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
/// 10. [IfcMooringDeviceType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMooringDeviceType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcMooringDeviceType: IfcBuiltElementType, []);
support::attributes!(IfcMooringDeviceType<'m>;
    PREDEFINED_TYPE: IfcMooringDeviceTypeEnum = PredefinedType);

impl<'m> IfcMooringDeviceType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcMooringDeviceTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcMooringDeviceType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// Reads the attribute `PredefinedType : IfcMooringDeviceTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMooringDeviceTypeEnum> {
        support::get(self, attr::IfcMooringDeviceType::PredefinedType)
    }

    /// Checks the rule `IfcMooringDeviceType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_mooring_device_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_mooring_device_type_correct_predefined_type(
    this: &Maybe<IfcMooringDeviceType>,
) -> Logical {
    this.predefined_type().differs(IfcMooringDeviceTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcMooringDeviceTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcMotorConnection`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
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
/// 9. [IfcMotorConnection::predefined_type]
///
/// Inherits inverse attributes from: [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcProduct], [IfcObject].
pub struct IfcMotorConnection<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcMotorConnection: IfcEnergyConversionDevice, []);
support::attributes!(IfcMotorConnection<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnection<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `PredefinedType : OPTIONAL IfcMotorConnectionTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcMotorConnectionTypeEnum>> {
        support::get(self, attr::IfcMotorConnection::PredefinedType)
    }

    /// Checks the rule `IfcMotorConnection.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_motor_connection_correct_predefined_type)
    }

    /// Checks the rule `IfcMotorConnection.CorrectTypeAssigned`.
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
/// 10. [IfcMotorConnectionType::predefined_type] (required)
///
/// Inherits inverse attributes from: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcMotorConnectionType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcMotorConnectionType: IfcEnergyConversionDeviceType, []);
support::attributes!(IfcMotorConnectionType<'m>;
    PREDEFINED_TYPE: IfcMotorConnectionTypeEnum = PredefinedType);

impl<'m> IfcMotorConnectionType<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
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

    /// Reads the attribute `PredefinedType : IfcMotorConnectionTypeEnum`.
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcMotorConnectionTypeEnum> {
        support::get(self, attr::IfcMotorConnectionType::PredefinedType)
    }

    /// Checks the rule `IfcMotorConnectionType.CorrectPredefinedType`.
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
