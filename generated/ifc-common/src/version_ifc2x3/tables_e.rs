// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_E: &[(EntityId, Entity)] = &[
    (entity::IfcEdge, Entity::new("IfcEdge", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeCurve, entity::IfcOrientedEdge, entity::IfcSubedge,
        ]),
    ]).attributes(&[
        Attribute::required("EdgeStart", Type::Entity(entity::IfcVertex)),
        Attribute::required("EdgeEnd", Type::Entity(entity::IfcVertex)),
    ])),
    (entity::IfcEdgeCurve, Entity::new("IfcEdgeCurve", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeGeometry", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdgeFeature, Entity::new("IfcEdgeFeature", &[entity::IfcFeatureElementSubtraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcChamferEdgeFeature, entity::IfcRoundedEdgeFeature,
        ]),
    ]).attributes(&[
        Attribute::optional("FeatureLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdgeLoop, Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Integer, value!(entities::ifc_edge_loop_ne_)).counts(attr::IfcEdgeLoop::EdgeList).depends_on(&[Get(attr::IfcEdgeLoop::EdgeList)]),
    ])),
    (entity::IfcElectricApplianceType, Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricDistributionPoint, Entity::new("IfcElectricDistributionPoint", &[entity::IfcFlowController]).attributes(&[
        Attribute::required("DistributionPointFunction", Type::Defined(ty::IfcElectricDistributionPointFunctionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedFunction", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricFlowStorageDeviceType, Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricGeneratorType, Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricHeaterType, Entity::new("IfcElectricHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricHeaterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricMotorType, Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricTimeControlType, Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricalBaseProperties, Entity::new("IfcElectricalBaseProperties", &[entity::IfcEnergyProperties]).attributes(&[
        Attribute::optional("ElectricCurrentType", Type::Defined(ty::IfcElectricCurrentEnum)).xml(XmlForm::Attribute),
        Attribute::required("InputVoltage", Type::Defined(ty::IfcElectricVoltageMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InputFrequency", Type::Defined(ty::IfcFrequencyMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FullLoadCurrent", Type::Defined(ty::IfcElectricCurrentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinimumCircuitCurrent", Type::Defined(ty::IfcElectricCurrentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MaximumPowerInput", Type::Defined(ty::IfcPowerMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RatedPowerInput", Type::Defined(ty::IfcPowerMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InputPhase", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricalCircuit, Entity::new("IfcElectricalCircuit", &[entity::IfcSystem])),
    (entity::IfcElectricalElement, Entity::new("IfcElectricalElement", &[entity::IfcElement])),
    (entity::IfcElement, Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElement, entity::IfcDistributionElement,
            entity::IfcElectricalElement, entity::IfcElementAssembly, entity::IfcElementComponent,
            entity::IfcEquipmentElement, entity::IfcFeatureElement, entity::IfcFurnishingElement,
            entity::IfcTransportElement, entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("HasStructuralMember", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatingElement),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcElementAssembly, Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementComponent, Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDiscreteAccessory, entity::IfcFastener,
        ]),
    ])),
    (entity::IfcElementComponentType, Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDiscreteAccessoryType, entity::IfcFastenerType,
        ]),
    ])),
    (entity::IfcElementQuantity, Entity::new("IfcElementQuantity", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ])),
    (entity::IfcElementType, Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementType, entity::IfcDistributionElementType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcSpatialStructureElementType, entity::IfcTransportElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementarySurface, Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_elementary_surface_dim)).depends_on(&[
            Get(attr::IfcPlacement::Dim),
            Get(attr::IfcElementarySurface::Position),
        ]),
    ])),
    (entity::IfcEllipse, Entity::new("IfcEllipse", &[entity::IfcConic]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEllipseProfileDef, Entity::new("IfcEllipseProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEnergyConversionDevice, Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement])),
    (entity::IfcEnergyConversionDeviceType, Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecoveryType, entity::IfcBoilerType, entity::IfcChillerType,
            entity::IfcCoilType, entity::IfcCondenserType, entity::IfcCooledBeamType,
            entity::IfcCoolingTowerType, entity::IfcElectricGeneratorType,
            entity::IfcElectricMotorType, entity::IfcEvaporativeCoolerType,
            entity::IfcEvaporatorType, entity::IfcHeatExchangerType, entity::IfcHumidifierType,
            entity::IfcMotorConnectionType, entity::IfcSpaceHeaterType, entity::IfcTransformerType,
            entity::IfcTubeBundleType, entity::IfcUnitaryEquipmentType,
        ]),
    ])),
    (entity::IfcEnergyProperties, Entity::new("IfcEnergyProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("EnergySequence", Type::Defined(ty::IfcEnergySequenceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEnergySequence", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEnvironmentalImpactValue, Entity::new("IfcEnvironmentalImpactValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::required("ImpactType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Category", Type::Defined(ty::IfcEnvironmentalImpactCategoryEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedCategory", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEquipmentElement, Entity::new("IfcEquipmentElement", &[entity::IfcElement])),
    (entity::IfcEquipmentStandard, Entity::new("IfcEquipmentStandard", &[entity::IfcControl])),
    (entity::IfcEvaporativeCoolerType, Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvaporatorType, Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcExtendedMaterialProperties, Entity::new("IfcExtendedMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("ExtendedProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcExternalReference, Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedSymbol, entity::IfcExternallyDefinedTextFont,
            entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ItemReference", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcExternallyDefinedHatchStyle, Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedSurfaceStyle, Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedSymbol, Entity::new("IfcExternallyDefinedSymbol", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedTextFont, Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference])),
    (entity::IfcExtrudedAreaSolid, Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
