// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
    ])),
    (entity::IfcFaceBasedSurfaceModel, Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_face_based_surface_model_dim)),
    ])),
    (entity::IfcFaceBound, Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFaceOuterBound, Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound])),
    (entity::IfcFaceSurface, Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFacetedBrep, Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep])),
    (entity::IfcFacetedBrepWithVoids, Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcManifoldSolidBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ])),
    (entity::IfcFailureConnectionCondition, Entity::new("IfcFailureConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("TensionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFanType, Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFastener, Entity::new("IfcFastener", &[entity::IfcElementComponent])),
    (entity::IfcFastenerType, Entity::new("IfcFastenerType", &[entity::IfcElementComponentType])),
    (entity::IfcFeatureElement, Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
        ]),
    ])),
    (entity::IfcFeatureElementAddition, Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ])),
    (entity::IfcFeatureElementSubtraction, Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeFeature, entity::IfcOpeningElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ])),
    (entity::IfcFillAreaStyle, Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
    ])),
    (entity::IfcFillAreaStyleHatching, Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFillAreaStyleTileSymbolWithStyle, Entity::new("IfcFillAreaStyleTileSymbolWithStyle", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Symbol", Type::Entity(entity::IfcAnnotationSymbolOccurrence)),
    ])),
    (entity::IfcFillAreaStyleTiles, Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Entity(entity::IfcOneDirectionRepeatFactor)),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillAreaStyleTileShapeSelect)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFilterType, Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFireSuppressionTerminalType, Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowController, Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowControllerType, Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType,
            entity::IfcElectricTimeControlType, entity::IfcFlowMeterType,
            entity::IfcProtectiveDeviceType, entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ])),
    (entity::IfcFlowFitting, Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowFittingType, Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcDuctFittingType,
            entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ])),
    (entity::IfcFlowInstrumentType, Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowMeterType, Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFlowMovingDevice, Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowMovingDeviceType, Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ])),
    (entity::IfcFlowSegment, Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowSegmentType, Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ])),
    (entity::IfcFlowStorageDevice, Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowStorageDeviceType, Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ])),
    (entity::IfcFlowTerminal, Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowTerminalType, Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcElectricApplianceType,
            entity::IfcElectricHeaterType, entity::IfcFireSuppressionTerminalType,
            entity::IfcGasTerminalType, entity::IfcLampType, entity::IfcLightFixtureType,
            entity::IfcOutletType, entity::IfcSanitaryTerminalType, entity::IfcStackTerminalType,
            entity::IfcWasteTerminalType,
        ]),
    ])),
    (entity::IfcFlowTreatmentDevice, Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement])),
    (entity::IfcFlowTreatmentDeviceType, Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcFilterType,
        ]),
    ])),
    (entity::IfcFluidFlowProperties, Entity::new("IfcFluidFlowProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("PropertySource", Type::Defined(ty::IfcPropertySourceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FlowConditionTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("VelocityTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("FlowrateTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("Fluid", Type::Entity(entity::IfcMaterial)),
        Attribute::optional("PressureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("UserDefinedPropertySource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("TemperatureSingleValue", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WetBulbTemperatureSingleValue", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WetBulbTemperatureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("TemperatureTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("FlowrateSingleValue", Type::Defined(ty::IfcDerivedMeasureValue)),
        Attribute::optional("FlowConditionSingleValue", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VelocitySingleValue", Type::Defined(ty::IfcLinearVelocityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PressureSingleValue", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFooting, Entity::new("IfcFooting", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFuelProperties, Entity::new("IfcFuelProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("CombustionTemperature", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CarbonContent", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LowerHeatingValue", Type::Defined(ty::IfcHeatingValueMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("HigherHeatingValue", Type::Defined(ty::IfcHeatingValueMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcFurnishingElement, Entity::new("IfcFurnishingElement", &[entity::IfcElement])),
    (entity::IfcFurnishingElementType, Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ])),
    (entity::IfcFurnitureStandard, Entity::new("IfcFurnitureStandard", &[entity::IfcControl])),
    (entity::IfcFurnitureType, Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
    ])),
];
