// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_A: &[(EntityId, Entity)] = &[
    (entity::IfcActionRequest, Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActionRequestTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("RequestID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcActor, Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ])),
    (entity::IfcActorRole, Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcActuator, Entity::new("IfcActuator", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcActuatorType, Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAddress, Entity::new("IfcAddress", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Purpose", Type::Defined(ty::IfcAddressTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPurpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("OfPerson", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPerson))), attr::IfcPerson::Addresses),
        Attribute::inverse("OfOrganization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization))), attr::IfcOrganization::Addresses),
    ])),
    (entity::IfcAdvancedBrep, Entity::new("IfcAdvancedBrep", &[entity::IfcManifoldSolidBrep])),
    (entity::IfcAdvancedBrepWithVoids, Entity::new("IfcAdvancedBrepWithVoids", &[entity::IfcAdvancedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClosedShell)))),
    ])),
    (entity::IfcAdvancedFace, Entity::new("IfcAdvancedFace", &[entity::IfcFaceSurface])),
    (entity::IfcAirTerminal, Entity::new("IfcAirTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalBox, Entity::new("IfcAirTerminalBox", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalBoxType, Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirTerminalType, Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirToAirHeatRecovery, Entity::new("IfcAirToAirHeatRecovery", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAirToAirHeatRecoveryType, Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlarm, Entity::new("IfcAlarm", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlarmType, Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignment, Entity::new("IfcAlignment", &[entity::IfcLinearPositioningElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlignmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignmentCant, Entity::new("IfcAlignmentCant", &[entity::IfcLinearElement]).attributes(&[
        Attribute::required("RailHeadDistance", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignmentCantSegment, Entity::new("IfcAlignmentCantSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartDistAlong", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HorizontalLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartCantLeft", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EndCantLeft", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartCantRight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EndCantRight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentCantSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignmentHorizontal, Entity::new("IfcAlignmentHorizontal", &[entity::IfcLinearElement])),
    (entity::IfcAlignmentHorizontalSegment, Entity::new("IfcAlignmentHorizontalSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartPoint", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("StartDirection", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartRadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("EndRadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SegmentLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("GravityCenterLineHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentHorizontalSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignmentParameterSegment, Entity::new("IfcAlignmentParameterSegment", &[]).is_abstract(true).attributes(&[
        Attribute::optional("StartTag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EndTag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAlignmentSegment, Entity::new("IfcAlignmentSegment", &[entity::IfcLinearElement]).attributes(&[
        Attribute::required("DesignParameters", Type::Entity(entity::IfcAlignmentParameterSegment)),
    ])),
    (entity::IfcAlignmentVertical, Entity::new("IfcAlignmentVertical", &[entity::IfcLinearElement])),
    (entity::IfcAlignmentVerticalSegment, Entity::new("IfcAlignmentVerticalSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartDistAlong", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("HorizontalLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartGradient", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("EndGradient", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentVerticalSegmentTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAnnotation, Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAnnotationTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcAnnotationFillArea, Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcApplication, Entity::new("IfcApplication", &[]).attributes(&[
        Attribute::required("ApplicationDeveloper", Type::Entity(entity::IfcOrganization)),
        Attribute::required("Version", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationFullName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAppliedValue, Entity::new("IfcAppliedValue", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDateOrIfcDateTimeSelect)),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDateOrIfcDateTimeSelect)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Condition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Components", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ValuesReferenced", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ValueOfComponents", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::ComponentOfTotal),
        Attribute::inverse("IsComponentIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValueRelationship))), attr::IfcAppliedValueRelationship::Components),
    ])),
    (entity::IfcApproval, Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("TimeOfApproval", Type::Defined(ty::IfcDateTimeOrIfcDateTimeSelect)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Level", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Qualifier", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("RequestingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("GivingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ApprovalDateTime", Type::Defined(ty::IfcDateTimeOrIfcDateTimeSelect)),
        Attribute::optional("ApprovalStatus", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ApprovalLevel", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ApprovalQualifier", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ApprovedObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesApproval))), attr::IfcRelAssociatesApproval::RelatingApproval),
        Attribute::inverse("ApprovedResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatingApproval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApprovals),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
        Attribute::inverse("Actors", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalActorRelationship))), attr::IfcApprovalActorRelationship::Approval),
    ])),
    (entity::IfcApprovalRelationship, Entity::new("IfcApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatedApprovals", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApproval)))),
        Attribute::required("RelatedApproval", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApproval)))),
    ])),
    (entity::IfcArbitraryClosedProfileDef, Entity::new("IfcArbitraryClosedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("OuterCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcArbitraryOpenProfileDef, Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ])),
    (entity::IfcArbitraryProfileDefWithVoids, Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcAsset, Entity::new("IfcAsset", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::optional("IncorporationDate", Type::Defined(ty::IfcDateOrIfcCalendarDate)),
        Attribute::optional("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("AssetID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAsymmetricIShapeProfileDef, Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BottomFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeFilletRadius", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAudioVisualAppliance, Entity::new("IfcAudioVisualAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAudioVisualApplianceType, Entity::new("IfcAudioVisualApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAxis1Placement, Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), &Derive(left_out)),
    ])),
    (entity::IfcAxis2Placement2D, Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcDirection))), &Derive(left_out)),
    ])),
    (entity::IfcAxis2Placement3D, Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcDirection))), &Derive(left_out)),
    ])),
    (entity::IfcAxis2PlacementLinear, Entity::new("IfcAxis2PlacementLinear", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcAngularDimension, Entity::new("IfcAngularDimension", &[entity::IfcDimensionCurveDirectedCallout])),
    (entity::IfcAnnotationCurveOccurrence, Entity::new("IfcAnnotationCurveOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAnnotationFillAreaOccurrence, Entity::new("IfcAnnotationFillAreaOccurrence", &[entity::IfcAnnotationOccurrence]).attributes(&[
        Attribute::optional("FillStyleTarget", Type::Entity(entity::IfcPoint)),
        Attribute::optional("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcAnnotationOccurrence, Entity::new("IfcAnnotationOccurrence", &[entity::IfcStyledItem]).is_abstract(true).attributes(&[
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationStyleAssignment)))).redeclares(attr::IfcStyledItem::Styles),
    ])),
    (entity::IfcAnnotationSurface, Entity::new("IfcAnnotationSurface", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Item", Type::Entity(entity::IfcGeometricRepresentationItem)),
        Attribute::optional("TextureCoordinates", Type::Entity(entity::IfcTextureCoordinate)),
    ])),
    (entity::IfcAnnotationSurfaceOccurrence, Entity::new("IfcAnnotationSurfaceOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAnnotationSymbolOccurrence, Entity::new("IfcAnnotationSymbolOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAnnotationTextOccurrence, Entity::new("IfcAnnotationTextOccurrence", &[entity::IfcAnnotationOccurrence])),
    (entity::IfcAppliedValueRelationship, Entity::new("IfcAppliedValueRelationship", &[]).attributes(&[
        Attribute::required("ComponentOfTotal", Type::Entity(entity::IfcAppliedValue)),
        Attribute::required("Components", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::required("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcApprovalActorRelationship, Entity::new("IfcApprovalActorRelationship", &[]).attributes(&[
        Attribute::required("Actor", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("Approval", Type::Entity(entity::IfcApproval)),
        Attribute::required("Role", Type::Entity(entity::IfcActorRole)),
    ])),
];
