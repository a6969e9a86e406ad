// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_M: &[(EntityId, Entity)] = &[
    (entity::IfcManifoldSolidBrep, Entity::new("IfcManifoldSolidBrep", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFacetedBrep, entity::IfcFacetedBrepWithVoids,
        ]),
    ]).attributes(&[
        Attribute::required("Outer", Type::Entity(entity::IfcClosedShell)),
    ])),
    (entity::IfcMappedItem, Entity::new("IfcMappedItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::required("MappingSource", Type::Entity(entity::IfcRepresentationMap)),
        Attribute::required("MappingTarget", Type::Entity(entity::IfcCartesianTransformationOperator)),
    ])),
    (entity::IfcMaterial, Entity::new("IfcMaterial", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialDefinitionRepresentation))), attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial),
        Attribute::inverse("ClassifiedAs", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialClassificationRelationship))), attr::IfcMaterialClassificationRelationship::ClassifiedMaterial),
    ])),
    (entity::IfcMaterialClassificationRelationship, Entity::new("IfcMaterialClassificationRelationship", &[]).attributes(&[
        Attribute::required("MaterialClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationNotationSelect)))),
        Attribute::required("ClassifiedMaterial", Type::Entity(entity::IfcMaterial)),
    ])),
    (entity::IfcMaterialDefinitionRepresentation, Entity::new("IfcMaterialDefinitionRepresentation", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::required("RepresentedMaterial", Type::Entity(entity::IfcMaterial)),
    ])),
    (entity::IfcMaterialLayer, Entity::new("IfcMaterialLayer", &[]).attributes(&[
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("LayerThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("IsVentilated", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::inverse("ToMaterialLayerSet", Type::Entity(entity::IfcMaterialLayerSet), attr::IfcMaterialLayerSet::MaterialLayers),
    ])),
    (entity::IfcMaterialLayerSet, Entity::new("IfcMaterialLayerSet", &[]).attributes(&[
        Attribute::required("MaterialLayers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialLayer)))),
        Attribute::optional("LayerSetName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), value!(entities::ifc_material_layer_set_total_thickness)).depends_on(&[
            Get(attr::IfcMaterialLayer::LayerThickness),
            Get(attr::IfcMaterialLayerSet::MaterialLayers),
        ]),
    ])),
    (entity::IfcMaterialLayerSetUsage, Entity::new("IfcMaterialLayerSetUsage", &[]).attributes(&[
        Attribute::required("ForLayerSet", Type::Entity(entity::IfcMaterialLayerSet)),
        Attribute::required("LayerSetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)).xml(XmlForm::Attribute),
        Attribute::required("DirectionSense", Type::Defined(ty::IfcDirectionSenseEnum)).xml(XmlForm::Attribute),
        Attribute::required("OffsetFromReferenceLine", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialList, Entity::new("IfcMaterialList", &[]).attributes(&[
        Attribute::required("Materials", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterial)))),
    ])),
    (entity::IfcMaterialProperties, Entity::new("IfcMaterialProperties", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedMaterialProperties, entity::IfcFuelProperties,
            entity::IfcGeneralMaterialProperties, entity::IfcHygroscopicMaterialProperties,
            entity::IfcMechanicalMaterialProperties, entity::IfcOpticalMaterialProperties,
            entity::IfcProductsOfCombustionProperties, entity::IfcThermalMaterialProperties,
            entity::IfcWaterProperties,
        ]),
    ]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)),
    ])),
    (entity::IfcMeasureWithUnit, Entity::new("IfcMeasureWithUnit", &[]).attributes(&[
        Attribute::required("ValueComponent", Type::Defined(ty::IfcValue)),
        Attribute::required("UnitComponent", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcMechanicalConcreteMaterialProperties, Entity::new("IfcMechanicalConcreteMaterialProperties", &[entity::IfcMechanicalMaterialProperties]).attributes(&[
        Attribute::optional("CompressiveStrength", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MaxAggregateSize", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("AdmixturesDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Workability", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("ProtectivePoreRatio", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WaterImpermeability", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMechanicalFastener, Entity::new("IfcMechanicalFastener", &[entity::IfcFastener]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMechanicalFastenerType, Entity::new("IfcMechanicalFastenerType", &[entity::IfcFastenerType])),
    (entity::IfcMechanicalMaterialProperties, Entity::new("IfcMechanicalMaterialProperties", &[entity::IfcMaterialProperties]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMechanicalConcreteMaterialProperties,
            entity::IfcMechanicalSteelMaterialProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("DynamicViscosity", Type::Defined(ty::IfcDynamicViscosityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("YoungModulus", Type::Defined(ty::IfcModulusOfElasticityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearModulus", Type::Defined(ty::IfcModulusOfElasticityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PoissonRatio", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalExpansionCoefficient", Type::Defined(ty::IfcThermalExpansionCoefficientMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcMechanicalSteelMaterialProperties, Entity::new("IfcMechanicalSteelMaterialProperties", &[entity::IfcMechanicalMaterialProperties]).attributes(&[
        Attribute::optional("YieldStress", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("UltimateStress", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("UltimateStrain", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("HardeningModule", Type::Defined(ty::IfcModulusOfElasticityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ProportionalStress", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlasticStrain", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Relaxations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelaxation)))),
    ])),
    (entity::IfcMember, Entity::new("IfcMember", &[entity::IfcBuildingElement])),
    (entity::IfcMemberType, Entity::new("IfcMemberType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMetric, Entity::new("IfcMetric", &[entity::IfcConstraint]).attributes(&[
        Attribute::required("Benchmark", Type::Defined(ty::IfcBenchmarkEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ValueSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("DataValue", Type::Defined(ty::IfcMetricValueSelect)),
    ])),
    (entity::IfcMonetaryUnit, Entity::new("IfcMonetaryUnit", &[]).attributes(&[
        Attribute::required("Currency", Type::Defined(ty::IfcCurrencyEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMotorConnectionType, Entity::new("IfcMotorConnectionType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMove, Entity::new("IfcMove", &[entity::IfcTask]).attributes(&[
        Attribute::required("MoveFrom", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("MoveTo", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::optional("PunchList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcText)).unique(true))),
    ])),
];
