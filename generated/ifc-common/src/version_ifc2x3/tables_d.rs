// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_D: &[(EntityId, Entity)] = &[
    (entity::Ifc2DCompositeCurve, Entity::new("Ifc2DCompositeCurve", &[entity::IfcCompositeCurve])),
    (entity::IfcDamperType, Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDateAndTime, Entity::new("IfcDateAndTime", &[]).attributes(&[
        Attribute::required("DateComponent", Type::Entity(entity::IfcCalendarDate)),
        Attribute::required("TimeComponent", Type::Entity(entity::IfcLocalTime)),
    ])),
    (entity::IfcDefinedSymbol, Entity::new("IfcDefinedSymbol", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Definition", Type::Defined(ty::IfcDefinedSymbolSelect)),
        Attribute::required("Target", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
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
    (entity::IfcDiameterDimension, Entity::new("IfcDiameterDimension", &[entity::IfcDimensionCurveDirectedCallout])),
    (entity::IfcDimensionCalloutRelationship, Entity::new("IfcDimensionCalloutRelationship", &[entity::IfcDraughtingCalloutRelationship])),
    (entity::IfcDimensionCurve, Entity::new("IfcDimensionCurve", &[entity::IfcAnnotationCurveOccurrence]).attributes(&[
        Attribute::inverse("AnnotatedBySymbols", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Entity(entity::IfcTerminatorSymbol))), attr::IfcTerminatorSymbol::AnnotatedCurve),
    ])),
    (entity::IfcDimensionCurveDirectedCallout, Entity::new("IfcDimensionCurveDirectedCallout", &[entity::IfcDraughtingCallout]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAngularDimension, entity::IfcDiameterDimension, entity::IfcLinearDimension,
            entity::IfcRadiusDimension,
        ]),
    ])),
    (entity::IfcDimensionCurveTerminator, Entity::new("IfcDimensionCurveTerminator", &[entity::IfcTerminatorSymbol]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcDimensionExtentUsage)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDimensionPair, Entity::new("IfcDimensionPair", &[entity::IfcDraughtingCalloutRelationship])),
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
        Attribute::required("DirectionRatios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_direction_dim)).counts(attr::IfcDirection::DirectionRatios).depends_on(&[Get(attr::IfcDirection::DirectionRatios)]),
    ])),
    (entity::IfcDiscreteAccessory, Entity::new("IfcDiscreteAccessory", &[entity::IfcElementComponent])),
    (entity::IfcDiscreteAccessoryType, Entity::new("IfcDiscreteAccessoryType", &[entity::IfcElementComponentType])),
    (entity::IfcDistributionChamberElement, Entity::new("IfcDistributionChamberElement", &[entity::IfcDistributionFlowElement])),
    (entity::IfcDistributionChamberElementType, Entity::new("IfcDistributionChamberElementType", &[entity::IfcDistributionFlowElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDistributionControlElement, Entity::new("IfcDistributionControlElement", &[entity::IfcDistributionElement]).attributes(&[
        Attribute::optional("ControlElementId", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("AssignedToFlowElement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatedControlElements),
    ])),
    (entity::IfcDistributionControlElementType, Entity::new("IfcDistributionControlElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuatorType, entity::IfcAlarmType, entity::IfcControllerType,
            entity::IfcFlowInstrumentType, entity::IfcSensorType,
        ]),
    ])),
    (entity::IfcDistributionElement, Entity::new("IfcDistributionElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElement, entity::IfcDistributionFlowElement,
        ]),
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
    ])),
    (entity::IfcDocumentElectronicFormat, Entity::new("IfcDocumentElectronicFormat", &[]).attributes(&[
        Attribute::optional("FileExtension", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("MimeContentType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("MimeSubtype", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDocumentInformation, Entity::new("IfcDocumentInformation", &[]).attributes(&[
        Attribute::required("DocumentId", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("DocumentReferences", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentReference)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("IntendedUse", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Scope", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Revision", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DocumentOwner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("Editors", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("CreationTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("LastRevisionTime", Type::Entity(entity::IfcDateAndTime)),
        Attribute::optional("ElectronicFormat", Type::Entity(entity::IfcDocumentElectronicFormat)),
        Attribute::optional("ValidFrom", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("ValidUntil", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("Confidentiality", Type::Defined(ty::IfcDocumentConfidentialityEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcDocumentStatusEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("IsPointedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatedDocuments),
        Attribute::inverse("IsPointer", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatingDocument),
    ])),
    (entity::IfcDocumentInformationRelationship, Entity::new("IfcDocumentInformationRelationship", &[]).attributes(&[
        Attribute::required("RelatingDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::required("RelatedDocuments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentInformation)))),
        Attribute::optional("RelationshipType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDocumentReference, Entity::new("IfcDocumentReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::inverse("ReferenceToDocument", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformation))), attr::IfcDocumentInformation::DocumentReferences),
    ])),
    (entity::IfcDoor, Entity::new("IfcDoor", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDoorLiningProperties, Entity::new("IfcDoorLiningProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransomOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThresholdOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CasingThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CasingDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcDoorPanelProperties, Entity::new("IfcDoorPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcDoorStyle, Entity::new("IfcDoorStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorStyleOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("ConstructionType", Type::Defined(ty::IfcDoorStyleConstructionEnum)).xml(XmlForm::Attribute),
        Attribute::required("ParameterTakesPrecedence", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("Sizeable", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDraughtingCallout, Entity::new("IfcDraughtingCallout", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCurveDirectedCallout, entity::IfcStructuredDimensionCallout,
        ]),
    ]).attributes(&[
        Attribute::required("Contents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDraughtingCalloutElement)))),
        Attribute::inverse("IsRelatedFromCallout", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDraughtingCalloutRelationship))), attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout),
        Attribute::inverse("IsRelatedToCallout", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDraughtingCalloutRelationship))), attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout),
    ])),
    (entity::IfcDraughtingCalloutRelationship, Entity::new("IfcDraughtingCalloutRelationship", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDimensionCalloutRelationship, entity::IfcDimensionPair,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingDraughtingCallout", Type::Entity(entity::IfcDraughtingCallout)),
        Attribute::required("RelatedDraughtingCallout", Type::Entity(entity::IfcDraughtingCallout)),
    ])),
    (entity::IfcDraughtingPreDefinedColour, Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour])),
    (entity::IfcDraughtingPreDefinedCurveFont, Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont])),
    (entity::IfcDraughtingPreDefinedTextFont, Entity::new("IfcDraughtingPreDefinedTextFont", &[entity::IfcPreDefinedTextFont])),
    (entity::IfcDuctFittingType, Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSegmentType, Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDuctSilencerType, Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
