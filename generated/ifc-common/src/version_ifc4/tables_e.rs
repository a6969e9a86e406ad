// @generated from the EXPRESS schema IFC4. Do not edit.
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
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdgeLoop, Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Defined(ty::IfcInteger), value!(entities::ifc_edge_loop_ne_)).counts(attr::IfcEdgeLoop::EdgeList).depends_on(&[Get(attr::IfcEdgeLoop::EdgeList)]),
    ])),
    (entity::IfcElectricAppliance, Entity::new("IfcElectricAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricApplianceType, Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElectricDistributionBoard, Entity::new("IfcElectricDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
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
    (entity::IfcElement, Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElement, entity::IfcCivilElement, entity::IfcDistributionElement,
            entity::IfcElementAssembly, entity::IfcElementComponent, entity::IfcFeatureElement,
            entity::IfcFurnishingElement, entity::IfcGeographicElement,
            entity::IfcTransportElement, entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement).xml(XmlForm::BareInverse),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement).xml(XmlForm::BareInverse),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
    ])),
    (entity::IfcElementAssembly, Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementAssemblyType, Entity::new("IfcElementAssemblyType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementComponent, Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcDiscreteAccessory, entity::IfcFastener,
            entity::IfcMechanicalFastener, entity::IfcReinforcingElement,
            entity::IfcVibrationIsolator,
        ]),
    ])),
    (entity::IfcElementComponentType, Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPartType, entity::IfcDiscreteAccessoryType,
            entity::IfcFastenerType, entity::IfcMechanicalFastenerType,
            entity::IfcReinforcingElementType, entity::IfcVibrationIsolatorType,
        ]),
    ])),
    (entity::IfcElementQuantity, Entity::new("IfcElementQuantity", &[entity::IfcQuantitySet]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ])),
    (entity::IfcElementType, Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementType, entity::IfcCivilElementType,
            entity::IfcDistributionElementType, entity::IfcElementAssemblyType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcGeographicElementType, entity::IfcTransportElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementarySurface, Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCylindricalSurface, entity::IfcPlane, entity::IfcSphericalSurface,
            entity::IfcToroidalSurface,
        ]),
    ]).attributes(&[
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
    (entity::IfcEnergyConversionDevice, Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecovery, entity::IfcBoiler, entity::IfcBurner,
            entity::IfcChiller, entity::IfcCoil, entity::IfcCondenser, entity::IfcCooledBeam,
            entity::IfcCoolingTower, entity::IfcElectricGenerator, entity::IfcElectricMotor,
            entity::IfcEngine, entity::IfcEvaporativeCooler, entity::IfcEvaporator,
            entity::IfcHeatExchanger, entity::IfcHumidifier, entity::IfcMotorConnection,
            entity::IfcSolarDevice, entity::IfcTransformer, entity::IfcTubeBundle,
            entity::IfcUnitaryEquipment,
        ]),
    ])),
    (entity::IfcEnergyConversionDeviceType, Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecoveryType, entity::IfcBoilerType, entity::IfcBurnerType,
            entity::IfcChillerType, entity::IfcCoilType, entity::IfcCondenserType,
            entity::IfcCooledBeamType, entity::IfcCoolingTowerType,
            entity::IfcElectricGeneratorType, entity::IfcElectricMotorType, entity::IfcEngineType,
            entity::IfcEvaporativeCoolerType, entity::IfcEvaporatorType,
            entity::IfcHeatExchangerType, entity::IfcHumidifierType,
            entity::IfcMotorConnectionType, entity::IfcSolarDeviceType, entity::IfcTransformerType,
            entity::IfcTubeBundleType, entity::IfcUnitaryEquipmentType,
        ]),
    ])),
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
    (entity::IfcExtendedProperties, Entity::new("IfcExtendedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialProperties, entity::IfcProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Properties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcExternalInformation, Entity::new("IfcExternalInformation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassification, entity::IfcDocumentInformation, entity::IfcLibraryInformation,
        ]),
    ])),
    (entity::IfcExternalReference, Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedTextFont, entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ExternalReferenceForResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatingReference),
    ])),
    (entity::IfcExternalReferenceRelationship, Entity::new("IfcExternalReferenceRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingReference", Type::Entity(entity::IfcExternalReference)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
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
];
