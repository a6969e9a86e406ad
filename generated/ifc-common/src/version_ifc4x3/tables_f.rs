// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_F: &[(EntityId, Entity)] = &[
    (entity::IfcFace, Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
        Attribute::inverse("HasTextureMaps", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureMap))), attr::IfcTextureMap::MappedTo),
    ])),
    (entity::IfcFaceBasedSurfaceModel, Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_face_based_surface_model_dim)),
    ])),
    (entity::IfcFaceBound, Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFaceOuterBound, Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound])),
    (entity::IfcFaceSurface, Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFacetedBrep, Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep])),
    (entity::IfcFacetedBrepWithVoids, Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcFacetedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ])),
    (entity::IfcFacility, Entity::new("IfcFacility", &[entity::IfcSpatialStructureElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBridge, entity::IfcBuilding, entity::IfcMarineFacility, entity::IfcRailway,
            entity::IfcRoad,
        ]),
    ])),
    (entity::IfcFacilityPart, Entity::new("IfcFacilityPart", &[entity::IfcSpatialStructureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBridgePart, entity::IfcFacilityPartCommon, entity::IfcMarinePart,
            entity::IfcRailwayPart, entity::IfcRoadPart,
        ]),
    ]).attributes(&[
        Attribute::required("UsageType", Type::Defined(ty::IfcFacilityUsageEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFacilityPartCommon, Entity::new("IfcFacilityPartCommon", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFacilityPartCommonTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFailureConnectionCondition, Entity::new("IfcFailureConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("TensionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFan, Entity::new("IfcFan", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFanType, Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFastener, Entity::new("IfcFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFastenerType, Entity::new("IfcFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFeatureElement, Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
            entity::IfcSurfaceFeature,
        ]),
    ])),
    (entity::IfcFeatureElementAddition, Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ])),
    (entity::IfcFeatureElementSubtraction, Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEarthworksCut, entity::IfcOpeningElement, entity::IfcVoidingFeature,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ])),
    (entity::IfcFillAreaStyle, Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFillAreaStyleHatching, Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFillAreaStyleTiles, Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcVector)))),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStyledItem)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFilter, Entity::new("IfcFilter", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFilterType, Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFireSuppressionTerminal, Entity::new("IfcFireSuppressionTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFireSuppressionTerminalType, Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFixedReferenceSweptAreaSolid, Entity::new("IfcFixedReferenceSweptAreaSolid", &[entity::IfcDirectrixCurveSweptAreaSolid]).attributes(&[
        Attribute::required("FixedReference", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcFlowController, Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBox, entity::IfcDamper, entity::IfcDistributionBoard,
            entity::IfcElectricDistributionBoard, entity::IfcElectricTimeControl,
            entity::IfcFlowMeter, entity::IfcProtectiveDevice, entity::IfcSwitchingDevice,
            entity::IfcValve,
        ]),
    ])),
    (entity::IfcFlowControllerType, Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType, entity::IfcDistributionBoardType,
            entity::IfcElectricDistributionBoardType, entity::IfcElectricTimeControlType,
            entity::IfcFlowMeterType, entity::IfcProtectiveDeviceType,
            entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ])),
    (entity::IfcFlowFitting, Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFitting, entity::IfcCableFitting, entity::IfcDuctFitting,
            entity::IfcJunctionBox, entity::IfcPipeFitting,
        ]),
    ])),
    (entity::IfcFlowFittingType, Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcCableFittingType,
            entity::IfcDuctFittingType, entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ])),
    (entity::IfcFlowInstrument, Entity::new("IfcFlowInstrument", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowInstrumentType, Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowMeter, Entity::new("IfcFlowMeter", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowMeterType, Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowMovingDevice, Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressor, entity::IfcFan, entity::IfcPump,
        ]),
    ])),
    (entity::IfcFlowMovingDeviceType, Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ])),
    (entity::IfcFlowSegment, Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegment, entity::IfcCableSegment, entity::IfcConveyorSegment,
            entity::IfcDuctSegment, entity::IfcPipeSegment,
        ]),
    ])),
    (entity::IfcFlowSegmentType, Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcConveyorSegmentType, entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ])),
    (entity::IfcFlowStorageDevice, Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDevice, entity::IfcTank,
        ]),
    ])),
    (entity::IfcFlowStorageDeviceType, Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ])),
    (entity::IfcFlowTerminal, Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminal, entity::IfcAudioVisualAppliance,
            entity::IfcCommunicationsAppliance, entity::IfcElectricAppliance,
            entity::IfcFireSuppressionTerminal, entity::IfcLamp, entity::IfcLightFixture,
            entity::IfcLiquidTerminal, entity::IfcMedicalDevice,
            entity::IfcMobileTelecommunicationsAppliance, entity::IfcOutlet,
            entity::IfcSanitaryTerminal, entity::IfcSignal, entity::IfcSpaceHeater,
            entity::IfcStackTerminal, entity::IfcWasteTerminal,
        ]),
    ])),
    (entity::IfcFlowTerminalType, Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcAudioVisualApplianceType,
            entity::IfcCommunicationsApplianceType, entity::IfcElectricApplianceType,
            entity::IfcFireSuppressionTerminalType, entity::IfcLampType,
            entity::IfcLightFixtureType, entity::IfcLiquidTerminalType,
            entity::IfcMedicalDeviceType, entity::IfcMobileTelecommunicationsApplianceType,
            entity::IfcOutletType, entity::IfcSanitaryTerminalType, entity::IfcSignalType,
            entity::IfcSpaceHeaterType, entity::IfcStackTerminalType, entity::IfcWasteTerminalType,
        ]),
    ])),
    (entity::IfcFlowTreatmentDevice, Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencer, entity::IfcElectricFlowTreatmentDevice, entity::IfcFilter,
            entity::IfcInterceptor,
        ]),
    ])),
    (entity::IfcFlowTreatmentDeviceType, Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcElectricFlowTreatmentDeviceType,
            entity::IfcFilterType, entity::IfcInterceptorType,
        ]),
    ])),
    (entity::IfcFooting, Entity::new("IfcFooting", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFootingType, Entity::new("IfcFootingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFurnishingElement, Entity::new("IfcFurnishingElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurniture, entity::IfcSystemFurnitureElement,
        ]),
    ])),
    (entity::IfcFurnishingElementType, Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ])),
    (entity::IfcFurniture, Entity::new("IfcFurniture", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFurnitureType, Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
