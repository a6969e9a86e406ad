// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_D: &[(EntityId, Entity)] = &[
    (entity::Ifc2DCompositeCurve, Entity::new("Ifc2DCompositeCurve", &[entity::IfcCompositeCurve]).rules(&[
        Rule::new("Ifc2DCompositeCurve.WR1", rule!(entities::ifc2_d_composite_curve_wr1))
            .note("The curve must be closed.").reads(&[&["ClosedCurve"]]).depends_on(&[Get(attr::IfcCompositeCurve::ClosedCurve)]),
        Rule::new("Ifc2DCompositeCurve.WR2", rule!(entities::ifc2_d_composite_curve_wr2))
            .note("The curve must be two-dimensional.").reads(&[&["Dim"]]).depends_on(&[Get(attr::IfcCurve::Dim)]),
    ])),
    (entity::IfcDamperType, Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcDamperType.WR1", rule!(entities::ifc_damper_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcDamperType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcDerivedProfileDef.WR1", rule!(entities::ifc_derived_profile_def_wr1))
            .note("It must have the ProfileType of the profile that it comes from.").reads(&[
            &["ProfileType"],
            &["ParentProfile", "ProfileType"],
        ]).depends_on(&[
            Get(attr::IfcProfileDef::ProfileType),
            Get(attr::IfcDerivedProfileDef::ParentProfile),
        ]),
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
    ]).rules(&[
        Rule::new("IfcDerivedUnit.WR1", rule!(entities::ifc_derived_unit_wr1))
            .note("A derived unit needs several elements, or one whose exponent is not 1.").reads(&[&["Elements"], &["Elements", "Exponent"]]).depends_on(&[
            Get(attr::IfcDerivedUnit::Elements),
            Get(attr::IfcDerivedUnitElement::Exponent),
        ]),
        Rule::new("IfcDerivedUnit.WR2", rule!(entities::ifc_derived_unit_wr2))
            .note("A UnitType of USERDEFINED needs a UserDefinedType.").reads(&[&["UnitType"], &["UserDefinedType"]]).depends_on(&[
            Get(attr::IfcDerivedUnit::UnitType),
            Get(attr::IfcDerivedUnit::UserDefinedType),
        ]),
    ])),
    (entity::IfcDerivedUnitElement, Entity::new("IfcDerivedUnitElement", &[]).attributes(&[
        Attribute::required("Unit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::required("Exponent", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IfcDiameterDimension, Entity::new("IfcDiameterDimension", &[entity::IfcDimensionCurveDirectedCallout])),
    (entity::IfcDimensionCalloutRelationship, Entity::new("IfcDimensionCalloutRelationship", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionCalloutRelationship.WR11", rule!(entities::ifc_dimension_callout_relationship_wr11))
            .note("The Name must be 'primary' or 'secondary'.").reads(&[&["Name"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::Name),
        ]),
        Rule::new("IfcDimensionCalloutRelationship.WR12", rule!(entities::ifc_dimension_callout_relationship_wr12))
            .note("The relating callout must be an angular, diameter, linear or radius dimension.").reads(&[&["RelatingDraughtingCallout"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout),
        ]),
        Rule::new("IfcDimensionCalloutRelationship.WR13", rule!(entities::ifc_dimension_callout_relationship_wr13))
            .note("The related callout cannot be directed by a dimension curve.").reads(&[&["RelatedDraughtingCallout"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout),
        ]),
    ])),
    (entity::IfcDimensionCurve, Entity::new("IfcDimensionCurve", &[entity::IfcAnnotationCurveOccurrence]).attributes(&[
        Attribute::inverse("AnnotatedBySymbols", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Entity(entity::IfcTerminatorSymbol))), attr::IfcTerminatorSymbol::AnnotatedCurve),
    ]).rules(&[
        Rule::new("IfcDimensionCurve.WR51", rule!(entities::ifc_dimension_curve_wr51))
            .note("A dimension curve must be in a callout.").depends_on(&[
            UsedIn(attr::IfcDraughtingCallout::Contents),
        ]),
        Rule::new("IfcDimensionCurve.WR52", rule!(entities::ifc_dimension_curve_wr52))
            .note("A dimension curve can have one terminator at its origin and one at its target, at most.").culprit_reads(&[&["Role"]]).blames(Passing(0)).depends_on(&[
            UsedIn(attr::IfcTerminatorSymbol::AnnotatedCurve),
            Get(attr::IfcDimensionCurveTerminator::Role),
            Get(attr::IfcActorRole::Role),
            Get(attr::IfcApprovalActorRelationship::Role),
        ]),
        Rule::new("IfcDimensionCurve.WR53", rule!(entities::ifc_dimension_curve_wr53))
            .note("Only dimension curve terminators can annotate a dimension curve.").reads(&[&["AnnotatedBySymbols"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcDimensionCurve::AnnotatedBySymbols),
        ]),
    ])),
    (entity::IfcDimensionCurveDirectedCallout, Entity::new("IfcDimensionCurveDirectedCallout", &[entity::IfcDraughtingCallout]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAngularDimension, entity::IfcDiameterDimension, entity::IfcLinearDimension,
            entity::IfcRadiusDimension,
        ]),
    ]).rules(&[
        Rule::new("IfcDimensionCurveDirectedCallout.WR41", rule!(entities::ifc_dimension_curve_directed_callout_wr41))
            .note("The callout must hold exactly one dimension curve.").reads(&[&["Contents"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcDraughtingCallout::Contents)]),
        Rule::new("IfcDimensionCurveDirectedCallout.WR42", rule!(entities::ifc_dimension_curve_directed_callout_wr42))
            .note("The callout can hold at most two projection curves.").reads(&[&["Contents"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcDraughtingCallout::Contents)]),
    ])),
    (entity::IfcDimensionCurveTerminator, Entity::new("IfcDimensionCurveTerminator", &[entity::IfcTerminatorSymbol]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcDimensionExtentUsage)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcDimensionCurveTerminator.WR61", rule!(entities::ifc_dimension_curve_terminator_wr61))
            .note("The annotated curve must be a dimension curve.").reads(&[&["AnnotatedCurve"]]).depends_on(&[
            Get(attr::IfcTerminatorSymbol::AnnotatedCurve),
        ]),
    ])),
    (entity::IfcDimensionPair, Entity::new("IfcDimensionPair", &[entity::IfcDraughtingCalloutRelationship]).rules(&[
        Rule::new("IfcDimensionPair.WR11", rule!(entities::ifc_dimension_pair_wr11))
            .note("The Name must be 'chained' or 'parallel'.").reads(&[&["Name"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::Name),
        ]),
        Rule::new("IfcDimensionPair.WR12", rule!(entities::ifc_dimension_pair_wr12))
            .note("The relating callout must be an angular, diameter, linear or radius dimension.").reads(&[&["RelatingDraughtingCallout"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout),
        ]),
        Rule::new("IfcDimensionPair.WR13", rule!(entities::ifc_dimension_pair_wr13))
            .note("The related callout must be an angular, diameter, linear or radius dimension.").reads(&[&["RelatedDraughtingCallout"]]).depends_on(&[
            Get(attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout),
        ]),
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
    ]).rules(&[
        Rule::new("IfcDocumentElectronicFormat.WR1", rule!(entities::ifc_document_electronic_format_wr1))
            .note("A format needs a file extension or a MIME type.").reads(&[&["FileExtension"], &["MimeContentType"]]).depends_on(&[
            Get(attr::IfcDocumentElectronicFormat::FileExtension),
            Get(attr::IfcDocumentElectronicFormat::MimeContentType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcDocumentReference.WR1", rule!(entities::ifc_document_reference_wr1))
            .note("It needs either a Name or a document that it refers to, but not both.").reads(&[&["Name"], &["ReferenceToDocument"]]).depends_on(&[
            Get(attr::IfcExternalReference::Name),
            Get(attr::IfcDocumentReference::ReferenceToDocument),
        ]),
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
    ]).rules(&[
        Rule::new("IfcDoorLiningProperties.WR31", rule!(entities::ifc_door_lining_properties_wr31))
            .note("A LiningThickness needs a LiningDepth.").reads(&[&["LiningDepth"], &["LiningThickness"]]).depends_on(&[
            Get(attr::IfcDoorLiningProperties::LiningDepth),
            Get(attr::IfcDoorLiningProperties::LiningThickness),
        ]),
        Rule::new("IfcDoorLiningProperties.WR32", rule!(entities::ifc_door_lining_properties_wr32))
            .note("A ThresholdThickness needs a ThresholdDepth.").reads(&[
            &["ThresholdDepth"],
            &["ThresholdThickness"],
        ]).depends_on(&[
            Get(attr::IfcDoorLiningProperties::ThresholdDepth),
            Get(attr::IfcDoorLiningProperties::ThresholdThickness),
        ]),
        Rule::new("IfcDoorLiningProperties.WR33", rule!(entities::ifc_door_lining_properties_wr33))
            .note("The transom's offset and thickness must both be given, or neither.").reads(&[&["TransomOffset"], &["TransomThickness"]]).depends_on(&[
            Get(attr::IfcDoorLiningProperties::TransomOffset),
            Get(attr::IfcDoorLiningProperties::TransomThickness),
        ]),
        Rule::new("IfcDoorLiningProperties.WR34", rule!(entities::ifc_door_lining_properties_wr34))
            .note("The casing's depth and thickness must both be given, or neither.").reads(&[&["CasingDepth"], &["CasingThickness"]]).depends_on(&[
            Get(attr::IfcDoorLiningProperties::CasingDepth),
            Get(attr::IfcDoorLiningProperties::CasingThickness),
        ]),
        Rule::new("IfcDoorLiningProperties.WR35", rule!(entities::ifc_door_lining_properties_wr35))
            .note("These properties must belong to a door type or style.").reads(&[&["DefinesType"]]).depends_on(&[
            Get(attr::IfcPropertySetDefinition::DefinesType),
        ]),
    ])),
    (entity::IfcDoorPanelProperties, Entity::new("IfcDoorPanelProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorPanelProperties.WR31", rule!(entities::ifc_door_panel_properties_wr31))
            .note("These properties must belong to a door type or style.").reads(&[&["DefinesType"]]).depends_on(&[
            Get(attr::IfcPropertySetDefinition::DefinesType),
        ]),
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
    (entity::IfcDraughtingPreDefinedColour, Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour]).rules(&[
        Rule::new("IfcDraughtingPreDefinedColour.WR31", rule!(entities::ifc_draughting_pre_defined_colour_wr31))
            .note("The Name must be one of the eight basic colours in lower case, or 'by layer'.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcPreDefinedItem::Name)]),
    ])),
    (entity::IfcDraughtingPreDefinedCurveFont, Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedCurveFont.WR31", rule!(entities::ifc_draughting_pre_defined_curve_font_wr31))
            .note("The Name must be one of the five standard line types in lower case, or 'by layer'.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcPreDefinedItem::Name)]),
    ])),
    (entity::IfcDraughtingPreDefinedTextFont, Entity::new("IfcDraughtingPreDefinedTextFont", &[entity::IfcPreDefinedTextFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedTextFont.WR31", rule!(entities::ifc_draughting_pre_defined_text_font_wr31))
            .note("The font must be font A or B of ISO 3098-1.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcPreDefinedItem::Name)]),
    ])),
    (entity::IfcDuctFittingType, Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcDuctFittingType.WR2", rule!(entities::ifc_duct_fitting_type_wr2))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcDuctFittingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcDuctSegmentType, Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcDuctSegmentType.WR1", rule!(entities::ifc_duct_segment_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcDuctSegmentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcDuctSilencerType, Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcDuctSilencerType.WR1", rule!(entities::ifc_duct_silencer_type_wr1))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcDuctSilencerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
