// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_E: &[(EntityId, Entity)] = &[
    (entity::IfcEarthworksCut, Entity::new("IfcEarthworksCut", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksCutTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEarthworksElement, Entity::new("IfcEarthworksElement", &[entity::IfcBuiltElement])),
    (entity::IfcEarthworksFill, Entity::new("IfcEarthworksFill", &[entity::IfcEarthworksElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksFillTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdge, Entity::new("IfcEdge", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeStart", Type::Entity(entity::IfcVertex)),
        Attribute::required("EdgeEnd", Type::Entity(entity::IfcVertex)),
    ])),
    (entity::IfcEdgeCurve, Entity::new("IfcEdgeCurve", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeGeometry", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdgeLoop, Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Defined(ty::IfcInteger), &Derive(left_out)),
    ])),
    (entity::IfcElectricAppliance, Entity::new("IfcElectricAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricApplianceType, Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricDistributionBoard, Entity::new("IfcElectricDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedFunction", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DistributionPointFunction", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricDistributionBoardType, Entity::new("IfcElectricDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricFlowStorageDevice, Entity::new("IfcElectricFlowStorageDevice", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricFlowStorageDeviceType, Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricFlowTreatmentDevice, Entity::new("IfcElectricFlowTreatmentDevice", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricFlowTreatmentDeviceType, Entity::new("IfcElectricFlowTreatmentDeviceType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricGenerator, Entity::new("IfcElectricGenerator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricGeneratorType, Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricMotor, Entity::new("IfcElectricMotor", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricMotorType, Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricTimeControl, Entity::new("IfcElectricTimeControl", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricTimeControlType, Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElement, Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
        Attribute::inverse("HasSurfaceFeatures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAdheresToElement))), attr::IfcRelAdheresToElement::RelatingElement),
        Attribute::inverse("HasStructuralMember", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatingElement),
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
    ])),
    (entity::IfcElementAssembly, Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementAssemblyType, Entity::new("IfcElementAssemblyType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementComponent, Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true)),
    (entity::IfcElementComponentType, Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true)),
    (entity::IfcElementQuantity, Entity::new("IfcElementQuantity", &[entity::IfcQuantitySet]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ])),
    (entity::IfcElementType, Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementarySurface, Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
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
    (entity::IfcEnergyConversionDeviceType, Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true)),
    (entity::IfcEngine, Entity::new("IfcEngine", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEngineType, Entity::new("IfcEngineType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvaporativeCooler, Entity::new("IfcEvaporativeCooler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvaporativeCoolerType, Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvaporator, Entity::new("IfcEvaporator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvaporatorType, Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEvent, Entity::new("IfcEvent", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EventOccurenceTime", Type::Entity(entity::IfcEventTime)),
    ])),
    (entity::IfcEventTime, Entity::new("IfcEventTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ActualDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("EarlyDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("LateDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEventType, Entity::new("IfcEventType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcExtendedProperties, Entity::new("IfcExtendedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Properties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcExternalInformation, Entity::new("IfcExternalInformation", &[]).is_abstract(true)),
    (entity::IfcExternalReference, Entity::new("IfcExternalReference", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ItemReference", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("ExternalReferenceForResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatingReference),
    ])),
    (entity::IfcExternalReferenceRelationship, Entity::new("IfcExternalReferenceRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingReference", Type::Defined(ty::IfcExternalReferenceOrIfcDocumentSelect)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
        Attribute::required("ReferencedDocument", Type::Defined(ty::IfcExternalReferenceOrIfcDocumentSelect)),
        Attribute::required("ReferencingValues", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ])),
    (entity::IfcExternalSpatialElement, Entity::new("IfcExternalSpatialElement", &[entity::IfcExternalSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcExternalSpatialElementTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ])),
    (entity::IfcExternalSpatialStructureElement, Entity::new("IfcExternalSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true)),
    (entity::IfcExternallyDefinedHatchStyle, Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedSurfaceStyle, Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedTextFont, Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference])),
    (entity::IfcExtrudedAreaSolid, Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcExtrudedAreaSolidTapered, Entity::new("IfcExtrudedAreaSolidTapered", &[entity::IfcExtrudedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcEdgeFeature, Entity::new("IfcEdgeFeature", &[entity::IfcFeatureElementSubtraction]).is_abstract(true).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::optional("FeatureLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricHeaterType, Entity::new("IfcElectricHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcTypeObject::ApplicableOccurrence),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricHeaterTypeEnum)).xml(XmlForm::Attribute),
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
    (entity::IfcElectricalElement, Entity::new("IfcElectricalElement", &[entity::IfcElement]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
    ])),
    (entity::IfcEnergyProperties, Entity::new("IfcEnergyProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::optional("EnergySequence", Type::Defined(ty::IfcEnergySequenceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEnergySequence", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEnvironmentalImpactValue, Entity::new("IfcEnvironmentalImpactValue", &[entity::IfcAppliedValue]).attributes(&[
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDateTimeSelect)).redeclares(attr::IfcAppliedValue::ApplicableDate),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDateTimeSelect)).redeclares(attr::IfcAppliedValue::FixedUntilDate),
        Attribute::required("Category", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcAppliedValue::Category),
        Attribute::required("Category_ifc2x3", Type::Defined(ty::IfcEnvironmentalImpactCategoryEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedCategory", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ImpactType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEquipmentElement, Entity::new("IfcEquipmentElement", &[entity::IfcElement]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
    ])),
    (entity::IfcEquipmentStandard, Entity::new("IfcEquipmentStandard", &[entity::IfcControl]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
    ])),
    (entity::IfcExtendedMaterialProperties, Entity::new("IfcExtendedMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcExtendedProperties::Name),
        Attribute::required("Properties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProperty)))).redeclares(attr::IfcExtendedProperties::Properties),
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)).redeclares(attr::IfcMaterialProperties::Material),
        Attribute::required("ExtendedProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcExternallyDefinedSymbol, Entity::new("IfcExternallyDefinedSymbol", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcExternalReference::Location),
    ])),
];
