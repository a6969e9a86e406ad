// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_D: &[(EntityId, Entity)] = &[
    (entity::IfcDamper, Entity::new("IfcDamper", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDamperType, Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDeepFoundation, Entity::new("IfcDeepFoundation", &[entity::IfcBuiltElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCaissonFoundation, entity::IfcPile,
        ]),
    ])),
    (entity::IfcDeepFoundationType, Entity::new("IfcDeepFoundationType", &[entity::IfcBuiltElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCaissonFoundationType, entity::IfcPileType,
        ]),
    ])),
    (entity::IfcDerivedProfileDef, Entity::new("IfcDerivedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("ParentProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDerivedUnit, Entity::new("IfcDerivedUnit", &[]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDerivedUnitElement)))),
        Attribute::required("UnitType", Type::Defined(ty::IfcDerivedUnitEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_derived_unit_dimensions)).depends_on(&[
            Get(attr::IfcDerivedUnit::Elements),
            Get(attr::IfcDimensionalExponents::LengthExponent),
            Get(attr::IfcDerivedUnitElement::Exponent),
            Get(attr::IfcNamedUnit::Dimensions),
            Get(attr::IfcDerivedUnitElement::Unit),
            Get(attr::IfcDimensionalExponents::MassExponent),
            Get(attr::IfcDimensionalExponents::TimeExponent),
            Get(attr::IfcDimensionalExponents::ElectricCurrentExponent),
            Get(attr::IfcDimensionalExponents::ThermodynamicTemperatureExponent),
            Get(attr::IfcDimensionalExponents::AmountOfSubstanceExponent),
            Get(attr::IfcDimensionalExponents::LuminousIntensityExponent),
            Contents,
        ]),
    ])),
    (entity::IfcDerivedUnitElement, Entity::new("IfcDerivedUnitElement", &[]).attributes(&[
        Attribute::required("Unit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::required("Exponent", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDimensionalExponents, Entity::new("IfcDimensionalExponents", &[]).attributes(&[
        Attribute::required("LengthExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("MassExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("TimeExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("ElectricCurrentExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("ThermodynamicTemperatureExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("AmountOfSubstanceExponent", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("LuminousIntensityExponent", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDirection, Entity::new("IfcDirection", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("DirectionRatios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_direction_dim)).counts(attr::IfcDirection::DirectionRatios).depends_on(&[Get(attr::IfcDirection::DirectionRatios)]),
    ])),
    (entity::IfcDirectrixCurveSweptAreaSolid, Entity::new("IfcDirectrixCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFixedReferenceSweptAreaSolid, entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcCurveMeasureSelect)),
    ])),
    (entity::IfcDirectrixDerivedReferenceSweptAreaSolid, Entity::new("IfcDirectrixDerivedReferenceSweptAreaSolid", &[entity::IfcFixedReferenceSweptAreaSolid])),
    (entity::IfcDiscreteAccessory, Entity::new("IfcDiscreteAccessory", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDiscreteAccessoryType, Entity::new("IfcDiscreteAccessoryType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionBoard, Entity::new("IfcDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionBoardType, Entity::new("IfcDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionChamberElement, Entity::new("IfcDistributionChamberElement", &[entity::IfcDistributionFlowElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionChamberElementType, Entity::new("IfcDistributionChamberElementType", &[entity::IfcDistributionFlowElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionCircuit, Entity::new("IfcDistributionCircuit", &[entity::IfcDistributionSystem])),
    (entity::IfcDistributionControlElement, Entity::new("IfcDistributionControlElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuator, entity::IfcAlarm, entity::IfcController,
            entity::IfcFlowInstrument, entity::IfcProtectiveDeviceTrippingUnit, entity::IfcSensor,
            entity::IfcUnitaryControlElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedToFlowElement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatedControlElements),
    ])),
    (entity::IfcDistributionControlElementType, Entity::new("IfcDistributionControlElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuatorType, entity::IfcAlarmType, entity::IfcControllerType,
            entity::IfcFlowInstrumentType, entity::IfcProtectiveDeviceTrippingUnitType,
            entity::IfcSensorType, entity::IfcUnitaryControlElementType,
        ]),
    ])),
    (entity::IfcDistributionElement, Entity::new("IfcDistributionElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElement, entity::IfcDistributionFlowElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
    ])),
    (entity::IfcDistributionElementType, Entity::new("IfcDistributionElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElementType, entity::IfcDistributionFlowElementType,
        ]),
    ])),
    (entity::IfcDistributionFlowElement, Entity::new("IfcDistributionFlowElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElement, entity::IfcEnergyConversionDevice,
            entity::IfcFlowController, entity::IfcFlowFitting, entity::IfcFlowMovingDevice,
            entity::IfcFlowSegment, entity::IfcFlowStorageDevice, entity::IfcFlowTerminal,
            entity::IfcFlowTreatmentDevice,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasControlElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatingFlowElement),
    ])),
    (entity::IfcDistributionFlowElementType, Entity::new("IfcDistributionFlowElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElementType, entity::IfcEnergyConversionDeviceType,
            entity::IfcFlowControllerType, entity::IfcFlowFittingType,
            entity::IfcFlowMovingDeviceType, entity::IfcFlowSegmentType,
            entity::IfcFlowStorageDeviceType, entity::IfcFlowTerminalType,
            entity::IfcFlowTreatmentDeviceType,
        ]),
    ])),
    (entity::IfcDistributionPort, Entity::new("IfcDistributionPort", &[entity::IfcPort]).attributes(&[
        Attribute::optional("FlowDirection", Type::Defined(ty::IfcFlowDirectionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionPortTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("SystemType", Type::Defined(ty::IfcDistributionSystemEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionSystem, Entity::new("IfcDistributionSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionSystemEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDocumentInformation, Entity::new("IfcDocumentInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("Purpose", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("IntendedUse", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Scope", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Revision", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DocumentOwner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("Editors", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("LastRevisionTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ElectronicFormat", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("ValidFrom", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("ValidUntil", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("Confidentiality", Type::Defined(ty::IfcDocumentConfidentialityEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcDocumentStatusEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("DocumentInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
        Attribute::inverse("HasDocumentReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentReference))), attr::IfcDocumentReference::ReferencedDocument),
        Attribute::inverse("IsPointedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatedDocuments),
        Attribute::inverse("IsPointer", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatingDocument),
    ])),
    (entity::IfcDocumentInformationRelationship, Entity::new("IfcDocumentInformationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::required("RelatedDocuments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentInformation)))),
        Attribute::optional("RelationshipType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDocumentReference, Entity::new("IfcDocumentReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("ReferencedDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::inverse("DocumentRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
    ])),
    (entity::IfcDoor, Entity::new("IfcDoor", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDoorLiningProperties, Entity::new("IfcDoorLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CasingThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CasingDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDoorPanelProperties, Entity::new("IfcDoorPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcDoorType, Entity::new("IfcDoorType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDraughtingPreDefinedColour, Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour])),
    (entity::IfcDraughtingPreDefinedCurveFont, Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont])),
    (entity::IfcDuctFitting, Entity::new("IfcDuctFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctFittingType, Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSegment, Entity::new("IfcDuctSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSegmentType, Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSilencer, Entity::new("IfcDuctSilencer", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSilencerType, Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
