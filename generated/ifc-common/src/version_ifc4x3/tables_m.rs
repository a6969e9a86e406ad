// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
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
            entity::IfcAdvancedBrep, entity::IfcFacetedBrep,
        ]),
    ]).attributes(&[
        Attribute::required("Outer", Type::Entity(entity::IfcClosedShell)),
    ])),
    (entity::IfcMapConversion, Entity::new("IfcMapConversion", &[entity::IfcCoordinateOperation]).attributes(&[
        Attribute::required("Eastings", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Northings", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OrthogonalHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("XAxisAbscissa", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("XAxisOrdinate", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMapConversionScaled, Entity::new("IfcMapConversionScaled", &[entity::IfcMapConversion]).attributes(&[
        Attribute::required("FactorX", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("FactorY", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("FactorZ", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMappedItem, Entity::new("IfcMappedItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::required("MappingSource", Type::Entity(entity::IfcRepresentationMap)),
        Attribute::required("MappingTarget", Type::Entity(entity::IfcCartesianTransformationOperator)),
    ])),
    (entity::IfcMarineFacility, Entity::new("IfcMarineFacility", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMarineFacilityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMarinePart, Entity::new("IfcMarinePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMarinePartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterial, Entity::new("IfcMaterial", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialDefinitionRepresentation))), attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial).xml(XmlForm::BareInverse),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatedMaterials),
        Attribute::inverse("RelatesTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatingMaterial),
    ])),
    (entity::IfcMaterialClassificationRelationship, Entity::new("IfcMaterialClassificationRelationship", &[]).attributes(&[
        Attribute::required("MaterialClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationSelect)))),
        Attribute::required("ClassifiedMaterial", Type::Entity(entity::IfcMaterial)),
    ])),
    (entity::IfcMaterialConstituent, Entity::new("IfcMaterialConstituent", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::optional("Fraction", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ToMaterialConstituentSet", Type::Entity(entity::IfcMaterialConstituentSet), attr::IfcMaterialConstituentSet::MaterialConstituents),
    ])),
    (entity::IfcMaterialConstituentSet, Entity::new("IfcMaterialConstituentSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("MaterialConstituents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterialConstituent)))),
    ])),
    (entity::IfcMaterialDefinition, Entity::new("IfcMaterialDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterial, entity::IfcMaterialConstituent, entity::IfcMaterialConstituentSet,
            entity::IfcMaterialLayer, entity::IfcMaterialLayerSet, entity::IfcMaterialProfile,
            entity::IfcMaterialProfileSet,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialProperties))), attr::IfcMaterialProperties::Material).xml(XmlForm::Inverse),
    ])),
    (entity::IfcMaterialDefinitionRepresentation, Entity::new("IfcMaterialDefinitionRepresentation", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::required("RepresentedMaterial", Type::Entity(entity::IfcMaterial)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcMaterialLayer, Entity::new("IfcMaterialLayer", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("LayerThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("IsVentilated", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::inverse("ToMaterialLayerSet", Type::Entity(entity::IfcMaterialLayerSet), attr::IfcMaterialLayerSet::MaterialLayers),
    ])),
    (entity::IfcMaterialLayerSet, Entity::new("IfcMaterialLayerSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("MaterialLayers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialLayer)))),
        Attribute::optional("LayerSetName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), value!(entities::ifc_material_layer_set_total_thickness)).depends_on(&[
            Get(attr::IfcMaterialLayer::LayerThickness),
            Get(attr::IfcMaterialLayerSet::MaterialLayers),
        ]),
    ])),
    (entity::IfcMaterialLayerSetUsage, Entity::new("IfcMaterialLayerSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForLayerSet", Type::Entity(entity::IfcMaterialLayerSet)),
        Attribute::required("LayerSetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)).xml(XmlForm::Attribute),
        Attribute::required("DirectionSense", Type::Defined(ty::IfcDirectionSenseEnum)).xml(XmlForm::Attribute),
        Attribute::required("OffsetFromReferenceLine", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialLayerWithOffsets, Entity::new("IfcMaterialLayerWithOffsets", &[entity::IfcMaterialLayer]).attributes(&[
        Attribute::required("OffsetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)).xml(XmlForm::Attribute),
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialList, Entity::new("IfcMaterialList", &[]).attributes(&[
        Attribute::required("Materials", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterial)))),
    ])),
    (entity::IfcMaterialProfile, Entity::new("IfcMaterialProfile", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("Profile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ToMaterialProfileSet", Type::Entity(entity::IfcMaterialProfileSet), attr::IfcMaterialProfileSet::MaterialProfiles),
    ])),
    (entity::IfcMaterialProfileSet, Entity::new("IfcMaterialProfileSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("MaterialProfiles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialProfile)))),
        Attribute::optional("CompositeProfile", Type::Entity(entity::IfcCompositeProfileDef)),
    ])),
    (entity::IfcMaterialProfileSetUsage, Entity::new("IfcMaterialProfileSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForProfileSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalPoint", Type::Defined(ty::IfcCardinalPointReference)).xml(XmlForm::Attribute),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialProfileSetUsageTapering, Entity::new("IfcMaterialProfileSetUsageTapering", &[entity::IfcMaterialProfileSetUsage]).attributes(&[
        Attribute::required("ForProfileEndSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalEndPoint", Type::Defined(ty::IfcCardinalPointReference)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialProfileWithOffsets, Entity::new("IfcMaterialProfileWithOffsets", &[entity::IfcMaterialProfile]).attributes(&[
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialProperties, Entity::new("IfcMaterialProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterialDefinition)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcMaterialRelationship, Entity::new("IfcMaterialRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Entity(entity::IfcMaterial)),
        Attribute::required("RelatedMaterials", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterial)))),
        Attribute::optional("MaterialExpression", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMaterialUsageDefinition, Entity::new("IfcMaterialUsageDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialLayerSetUsage, entity::IfcMaterialProfileSetUsage,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
    ])),
    (entity::IfcMeasureWithUnit, Entity::new("IfcMeasureWithUnit", &[]).attributes(&[
        Attribute::required("ValueComponent", Type::Defined(ty::IfcValue)),
        Attribute::required("UnitComponent", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcMechanicalFastener, Entity::new("IfcMechanicalFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMechanicalFastenerType, Entity::new("IfcMechanicalFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMedicalDevice, Entity::new("IfcMedicalDevice", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMedicalDeviceType, Entity::new("IfcMedicalDeviceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMember, Entity::new("IfcMember", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMemberType, Entity::new("IfcMemberType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMetric, Entity::new("IfcMetric", &[entity::IfcConstraint]).attributes(&[
        Attribute::required("Benchmark", Type::Defined(ty::IfcBenchmarkEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ValueSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DataValue", Type::Defined(ty::IfcMetricValueSelect)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ])),
    (entity::IfcMirroredProfileDef, Entity::new("IfcMirroredProfileDef", &[entity::IfcDerivedProfileDef]).attributes(&[
        Attribute::derived("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D), value!(entities::ifc_mirrored_profile_def_operator)).redeclares(attr::IfcDerivedProfileDef::Operator),
    ])),
    (entity::IfcMobileTelecommunicationsAppliance, Entity::new("IfcMobileTelecommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMobileTelecommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMobileTelecommunicationsApplianceType, Entity::new("IfcMobileTelecommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMobileTelecommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMonetaryUnit, Entity::new("IfcMonetaryUnit", &[]).attributes(&[
        Attribute::required("Currency", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMooringDevice, Entity::new("IfcMooringDevice", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMooringDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMooringDeviceType, Entity::new("IfcMooringDeviceType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMooringDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMotorConnection, Entity::new("IfcMotorConnection", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcMotorConnectionType, Entity::new("IfcMotorConnectionType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
