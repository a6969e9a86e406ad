// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe as Maybe, entities, functions, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
pub use super::tables_2::*;

pub static SCHEMA: Schema = Schema::new("IFC4X3_ADD2", ENTITIES, TYPES).rules(RULES).functions(FUNCTIONS).aliases(&["IFC4X3"]).facts(&[
    Fact("findable", "IfcProduct", &["GlobalId", "Name", "Tag"]),
    Fact("last_resort", "IfcObjectDefinition", &["GlobalId", "Name", "Tag"]),
    Fact("owners", "links", &[
        "IfcRelDefinesByProperties.RelatedObjects",
        "IfcRelDefinesByType.RelatedObjects",
        "IfcRelAssociates.RelatedObjects",
        "IfcStyledItem.Item",
        "IfcMaterialDefinitionRepresentation.RepresentedMaterial",
        "IfcMaterialProperties.Material",
        "IfcProfileProperties.ProfileDefinition",
        "IfcShapeAspect.PartOfProductDefinitionShape",
        "IfcIndexedColourMap.MappedTo",
        "IfcIndexedTextureMap.MappedTo",
    ]),
    Fact("owners", "independent", &[
        "IfcObjectDefinition",
        "IfcPropertyTemplateDefinition",
    ]),
    Fact("place", "Storey", &[
        "IfcBuildingStorey.Name",
        "ContainedInStructure.RelatingStructure",
        "Decomposes.RelatingObject",
        "Nests.RelatingObject",
        "VoidsElements.RelatingBuildingElement",
        "FillsVoids.RelatingOpeningElement",
        "ProjectsElements.RelatingElement",
        "ContainedIn.RelatedElement",
    ]),
    Fact("xml", "root", &["ifcXML"]),
    Fact("xml", "prefix", &["ifc"]),
    Fact("xml_word", "IFC2X2", &["IFC2X2_FINAL"]),
    Fact("xml_word", "IFC2X3", &["IFC2X3"]),
    Fact("xml_word", "IFC4", &["IFC4"]),
    Fact("xml_word", "IFC4/3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4X1", &["IFC4X1"]),
    Fact("xml_word", "IFC4X2", &["IFC4X2"]),
    Fact("xml_word", "IFC4X3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4_1", &["IFC4X1"]),
    Fact("xml_word", "IFC4_3", &["IFC4X3_ADD2"]),
    Fact("xml_word", "IFC4_ADD1", &["IFC4"]),
    Fact("xml_word", "IFC4_ADD2", &["IFC4"]),
    Fact("xml", "namespace", &[
        "https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/ADD2",
    ]),
    Fact("xml", "repeats_bare_inverses", &["true"]),
    Fact("xml", "dropped", &[
        "IfcClassificationReference.ReferencedSource",
        "IfcCoordinateOperation.SourceCRS",
        "IfcGeometricRepresentationSubContext.ParentContext",
        "IfcIndexedColourMap.MappedTo",
        "IfcIndexedTextureMap.MappedTo",
        "IfcMaterialDefinitionRepresentation.RepresentedMaterial",
        "IfcMaterialProperties.Material",
        "IfcProfileProperties.ProfileDefinition",
        "IfcRelAggregates.RelatingObject",
        "IfcRelContainedInSpatialStructure.RelatingStructure",
        "IfcRelDeclares.RelatingContext",
        "IfcRelDefinesByObject.RelatingObject",
        "IfcRelDefinesByProperties.RelatedObjects",
        "IfcRelDefinesByType.RelatedObjects",
        "IfcRelFillsElement.RelatingOpeningElement",
        "IfcRelNests.RelatingObject",
        "IfcRelProjectsElement.RelatingElement",
        "IfcRelReferencedInSpatialStructure.RelatingStructure",
        "IfcRelVoidsElement.RelatingBuildingElement",
        "IfcShapeAspect.PartOfProductDefinitionShape",
        "IfcStyledItem.Item",
    ]),
    Fact("xml", "inverses", &[
        "IfcClassification.HasReferences",
        "IfcClassificationReference.HasReferences",
        "IfcContext.IsDefinedBy",
        "IfcContext.Declares",
        "IfcGeometricRepresentationContext.HasSubContexts",
        "IfcMaterialDefinition.HasProperties",
        "IfcObject.IsDefinedBy",
        "IfcObjectDefinition.IsNestedBy",
        "IfcObjectDefinition.IsDecomposedBy",
        "IfcProductDefinitionShape.HasShapeAspects",
        "IfcProfileDef.HasProperties",
        "IfcSpatialElement.ContainsElements",
        "IfcSpatialElement.ReferencesElements",
        "IfcTessellatedFaceSet.HasTextures",
    ]),
    Fact("xml", "bare_inverses", &[
        "IfcElement.HasProjections",
        "IfcElement.HasOpenings",
        "IfcGeometricRepresentationContext.HasCoordinateOperation",
        "IfcMaterial.HasRepresentation",
        "IfcObject.IsDeclaredBy",
        "IfcObject.IsTypedBy",
        "IfcOpeningElement.HasFillings",
        "IfcRepresentationItem.StyledByItem",
        "IfcTessellatedFaceSet.HasColours",
    ]),
    Fact("xml", "tagless", &[
        "IfcPerson.MiddleNames",
        "IfcPerson.PrefixTitles",
        "IfcPerson.SuffixTitles",
        "IfcPixelTexture.Pixel",
        "IfcSurfaceTexture.Parameter",
        "IfcTelecomAddress.TelephoneNumbers",
        "IfcTelecomAddress.FacsimileNumbers",
        "IfcTelecomAddress.ElectronicMailAddresses",
        "IfcTelecomAddress.MessagingIDs",
    ]),
    Fact("xml", "by_rows", &[
        "IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices",
        "IfcTextureCoordinateIndicesWithVoids.InnerTexCoordIndices",
    ]),
    Fact("xml_rows", "IfcBSplineSurface.ControlPointsList", &["+UMultiplicities", "-UDegree", "-1"]),
    Fact("xml_rows", "IfcRationalBSplineSurfaceWithKnots.WeightsData", &["+UMultiplicities", "-UDegree", "-1"]),
    Fact("xml_rows", "IfcStructuralLoadConfiguration.Locations", &["#Values"]),
]);

pub(super) static ENTITIES: &[Entity] = &joined::<_, 876>(&[ENTITIES_1, ENTITIES_2]);

pub(super) static ENTITIES_1: &[Entity] = &[
    Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActionRequestTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcActor", &[entity::IfcObject]).attributes(&[
        Attribute::required("TheActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("IsActingUpon", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToActor))), attr::IfcRelAssignsToActor::RelatingActor),
    ]),
    Entity::new("IfcActorRole", &[]).attributes(&[
        Attribute::required("Role", Type::Defined(ty::IfcRoleEnum)),
        Attribute::optional("UserDefinedRole", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]).rules(&[
        Rule::new("IfcActorRole.WR1", rule!(entities::ifc_actor_role_wr1))
            .note("A Role of USERDEFINED needs a UserDefinedRole.").reads("Role UserDefinedRole"),
    ]),
    Entity::new("IfcActuator", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcActuator.CorrectPredefinedType", rule!(entities::ifc_actuator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcActuator.CorrectTypeAssigned", rule!(entities::ifc_actuator_correct_type_assigned))
            .note("If it has a type, that must be an IfcActuatorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcActuatorType.CorrectPredefinedType", rule!(entities::ifc_actuator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAddress", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPostalAddress, entity::IfcTelecomAddress,
        ]),
    ]).attributes(&[
        Attribute::optional("Purpose", Type::Defined(ty::IfcAddressTypeEnum)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("UserDefinedPurpose", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("OfPerson", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPerson))), attr::IfcPerson::Addresses),
        Attribute::inverse("OfOrganization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization))), attr::IfcOrganization::Addresses),
    ]).rules(&[
        Rule::new("IfcAddress.WR1", rule!(entities::ifc_address_wr1))
            .note("A Purpose of USERDEFINED needs a UserDefinedPurpose.").reads("Purpose UserDefinedPurpose"),
    ]),
    Entity::new("IfcAdvancedBrep", &[entity::IfcManifoldSolidBrep]).rules(&[
        Rule::new("IfcAdvancedBrep.HasAdvancedFaces", rule!(entities::ifc_advanced_brep_has_advanced_faces))
            .note("Every face of the outer shell must be an advanced face.").reads("Outer.CfsFaces").blames(Passing(0)),
    ]),
    Entity::new("IfcAdvancedBrepWithVoids", &[entity::IfcAdvancedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ]).rules(&[
        Rule::new("IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces", rule!(entities::ifc_advanced_brep_with_voids_voids_have_advanced_faces))
            .note("As written, each void must have a face that is not an advanced face.").reads("Voids .CfsFaces").blames(Passing(0)).defects(&[
            Defect("its test is inverted, so it refuses exactly the voids whose faces are all advanced faces", None),
        ]),
    ]),
    Entity::new("IfcAdvancedFace", &[entity::IfcFaceSurface]).rules(&[
        Rule::new("IfcAdvancedFace.ApplicableEdgeCurves", rule!(entities::ifc_advanced_face_applicable_edge_curves))
            .note("The face's edges must be lines, conics, polylines or B-spline curves.").reads("Bounds .Bound .Bound.EdgeList").blames(Passing(0)),
        Rule::new("IfcAdvancedFace.ApplicableSurface", rule!(entities::ifc_advanced_face_applicable_surface))
            .note("The face must lie on an elementary, swept or B-spline surface.").reads("FaceSurface"),
        Rule::new("IfcAdvancedFace.RequiresEdgeCurve", rule!(entities::ifc_advanced_face_requires_edge_curve))
            .note("Every edge of the face's loops must have a curve.").reads("Bounds .Bound .Bound.EdgeList").blames(Passing(0)),
    ]),
    Entity::new("IfcAirTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminal.CorrectPredefinedType", rule!(entities::ifc_air_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcAirTerminal.CorrectTypeAssigned", rule!(entities::ifc_air_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcAirTerminalBox", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBox.CorrectPredefinedType", rule!(entities::ifc_air_terminal_box_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcAirTerminalBox.CorrectTypeAssigned", rule!(entities::ifc_air_terminal_box_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirTerminalBoxType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.CorrectPredefinedType", rule!(entities::ifc_air_terminal_box_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.CorrectPredefinedType", rule!(entities::ifc_air_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAirToAirHeatRecovery", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecovery.CorrectPredefinedType", rule!(entities::ifc_air_to_air_heat_recovery_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcAirToAirHeatRecovery.CorrectTypeAssigned", rule!(entities::ifc_air_to_air_heat_recovery_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirToAirHeatRecoveryType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.CorrectPredefinedType", rule!(entities::ifc_air_to_air_heat_recovery_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAlarm", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAlarm.CorrectPredefinedType", rule!(entities::ifc_alarm_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcAlarm.CorrectTypeAssigned", rule!(entities::ifc_alarm_correct_type_assigned))
            .note("If it has a type, that must be an IfcAlarmType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAlarmType.CorrectPredefinedType", rule!(entities::ifc_alarm_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAlignment", &[entity::IfcLinearPositioningElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlignmentTypeEnum)),
    ]),
    Entity::new("IfcAlignmentCant", &[entity::IfcLinearElement]).attributes(&[
        Attribute::required("RailHeadDistance", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcAlignmentCantSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartDistAlong", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("HorizontalLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::required("StartCantLeft", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EndCantLeft", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("StartCantRight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EndCantRight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentCantSegmentTypeEnum)),
    ]),
    Entity::new("IfcAlignmentHorizontal", &[entity::IfcLinearElement]),
    Entity::new("IfcAlignmentHorizontalSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartPoint", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("StartDirection", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::required("StartRadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("EndRadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SegmentLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("GravityCenterLineHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentHorizontalSegmentTypeEnum)),
    ]),
    Entity::new("IfcAlignmentParameterSegment", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAlignmentCantSegment, entity::IfcAlignmentHorizontalSegment,
            entity::IfcAlignmentVerticalSegment,
        ]),
    ]).attributes(&[
        Attribute::optional("StartTag", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EndTag", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcAlignmentSegment", &[entity::IfcLinearElement]).attributes(&[
        Attribute::required("DesignParameters", Type::Entity(entity::IfcAlignmentParameterSegment)),
    ]),
    Entity::new("IfcAlignmentVertical", &[entity::IfcLinearElement]),
    Entity::new("IfcAlignmentVerticalSegment", &[entity::IfcAlignmentParameterSegment]).attributes(&[
        Attribute::required("StartDistAlong", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("HorizontalLength", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::required("StartHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("StartGradient", Type::Defined(ty::IfcRatioMeasure)),
        Attribute::required("EndGradient", Type::Defined(ty::IfcRatioMeasure)),
        Attribute::optional("RadiusOfCurvature", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlignmentVerticalSegmentTypeEnum)),
    ]),
    Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAnnotationTypeEnum)),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]),
    Entity::new("IfcApplication", &[]).attributes(&[
        Attribute::required("ApplicationDeveloper", Type::Entity(entity::IfcOrganization)),
        Attribute::required("Version", Type::Defined(ty::IfcLabel)),
        Attribute::required("ApplicationFullName", Type::Defined(ty::IfcLabel)),
        Attribute::required("ApplicationIdentifier", Type::Defined(ty::IfcIdentifier)),
    ]).unique(&[
        ("UR1", &[
            attr::IfcApplication::ApplicationIdentifier,
        ]),
        ("UR2", &[
            attr::IfcApplication::ApplicationFullName, attr::IfcApplication::Version,
        ]),
    ]),
    Entity::new("IfcAppliedValue", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Condition", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)),
        Attribute::optional("Components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("TimeOfApproval", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Level", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Qualifier", Type::Defined(ty::IfcText)),
        Attribute::optional("RequestingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("GivingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ApprovedObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesApproval))), attr::IfcRelAssociatesApproval::RelatingApproval),
        Attribute::inverse("ApprovedResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatingApproval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApprovals),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ]).rules(&[
        Rule::new("IfcApproval.HasIdentifierOrName", rule!(entities::ifc_approval_has_identifier_or_name))
            .note("An approval needs an Identifier or a Name.").reads("Identifier Name"),
    ]),
    Entity::new("IfcApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatedApprovals", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcApproval)))),
    ]),
    Entity::new("IfcArbitraryClosedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("OuterCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryClosedProfileDef.WR1", rule!(entities::ifc_arbitrary_closed_profile_def_wr1))
            .note("The outline must be two-dimensional.").reads("OuterCurve.Dim"),
        Rule::new("IfcArbitraryClosedProfileDef.WR2", rule!(entities::ifc_arbitrary_closed_profile_def_wr2))
            .note("The outline cannot be an endless line.").reads("OuterCurve"),
        Rule::new("IfcArbitraryClosedProfileDef.WR3", rule!(entities::ifc_arbitrary_closed_profile_def_wr3))
            .note("The outline cannot be an offset curve.").reads("OuterCurve"),
    ]),
    Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryOpenProfileDef.WR11", rule!(entities::ifc_arbitrary_open_profile_def_wr11))
            .note("An open profile must have the ProfileType CURVE, unless it is a centre-line profile.").reads("ProfileType"),
        Rule::new("IfcArbitraryOpenProfileDef.WR12", rule!(entities::ifc_arbitrary_open_profile_def_wr12))
            .note("The curve must be two-dimensional.").reads("Curve.Dim"),
    ]),
    Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]).rules(&[
        Rule::new("IfcArbitraryProfileDefWithVoids.WR1", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr1))
            .note("A profile with holes must have the ProfileType AREA.").reads("ProfileType"),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR2", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr2))
            .note("The outlines of the holes must be two-dimensional.").reads("InnerCurves .Dim").blames(Passing(0)),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR3", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr3))
            .note("The outline of a hole cannot be an endless line.").reads("InnerCurves").blames(Passing(0)),
    ]),
    Entity::new("IfcAsset", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::optional("IncorporationDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
    ]),
    Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BottomFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("BottomFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("BottomFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("BottomFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("TopFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TopFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius))
            .note("The bottom fillets must fit between the web and the flange's edges.").reads("BottomFlangeFilletRadius BottomFlangeWidth WebThickness"),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("TopFlangeThickness BottomFlangeThickness OverallDepth"),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius))
            .note("The top fillets must fit between the web and the flange's edges.").reads("TopFlangeFilletRadius TopFlangeWidth WebThickness"),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidWebThickness", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than either flange is wide.").reads("WebThickness BottomFlangeWidth TopFlangeWidth"),
    ]),
    Entity::new("IfcAudioVisualAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAudioVisualAppliance.CorrectPredefinedType", rule!(entities::ifc_audio_visual_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcAudioVisualAppliance.CorrectTypeAssigned", rule!(entities::ifc_audio_visual_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcAudioVisualApplianceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcAudioVisualApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcAudioVisualApplianceType.CorrectPredefinedType", rule!(entities::ifc_audio_visual_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), value!(entities::ifc_axis1_placement_z)),
    ]).rules(&[
        Rule::new("IfcAxis1Placement.AxisIs3D", rule!(entities::ifc_axis1_placement_axis_is3_d))
            .note("The Axis must be three-dimensional.").reads("Axis Axis.Dim"),
        Rule::new("IfcAxis1Placement.LocationIs3D", rule!(entities::ifc_axis1_placement_location_is3_d))
            .note("The Location must be three-dimensional.").reads("Location.Dim"),
        Rule::new("IfcAxis1Placement.LocationIsCP", rule!(entities::ifc_axis1_placement_location_is_cp))
            .note("The Location must be a Cartesian point.").reads("Location"),
    ]),
    Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement2_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.LocationIs2D", rule!(entities::ifc_axis2_placement2_d_location_is2_d))
            .note("The Location must be two-dimensional.").reads("Location.Dim"),
        Rule::new("IfcAxis2Placement2D.LocationIsCP", rule!(entities::ifc_axis2_placement2_d_location_is_cp))
            .note("The Location must be a Cartesian point.").reads("Location"),
        Rule::new("IfcAxis2Placement2D.RefDirIs2D", rule!(entities::ifc_axis2_placement2_d_ref_dir_is2_d))
            .note("The RefDirection must be two-dimensional.").reads("RefDirection RefDirection.Dim"),
    ]),
    Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement3_d_p)),
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.AxisAndRefDirProvision", rule!(entities::ifc_axis2_placement3_d_axis_and_ref_dir_provision))
            .note("The Axis and the RefDirection must both be given, or neither.").reads("Axis RefDirection"),
        Rule::new("IfcAxis2Placement3D.AxisIs3D", rule!(entities::ifc_axis2_placement3_d_axis_is3_d))
            .note("The Axis must be three-dimensional.").reads("Axis Axis.Dim"),
        Rule::new("IfcAxis2Placement3D.AxisToRefDirPosition", rule!(entities::ifc_axis2_placement3_d_axis_to_ref_dir_position))
            .note("The Axis and the RefDirection cannot be parallel.").reads("Axis RefDirection"),
        Rule::new("IfcAxis2Placement3D.LocationIs3D", rule!(entities::ifc_axis2_placement3_d_location_is3_d))
            .note("The Location must be three-dimensional.").reads("Location.Dim"),
        Rule::new("IfcAxis2Placement3D.LocationIsCP", rule!(entities::ifc_axis2_placement3_d_location_is_cp))
            .note("The Location must be a Cartesian point.").reads("Location"),
        Rule::new("IfcAxis2Placement3D.RefDirIs3D", rule!(entities::ifc_axis2_placement3_d_ref_dir_is3_d))
            .note("The RefDirection must be three-dimensional.").reads("RefDirection RefDirection.Dim"),
    ]),
    Entity::new("IfcAxis2PlacementLinear", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcAxis2PlacementLinear.WR1", rule!(entities::ifc_axis2_placement_linear_wr1))
            .note("The Location must be given as a distance along a curve.").reads("Location"),
        Rule::new("IfcAxis2PlacementLinear.WR2", rule!(entities::ifc_axis2_placement_linear_wr2))
            .note("The Axis and the RefDirection cannot be parallel.").reads("Axis RefDirection"),
    ]),
    Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Defined(ty::IfcInteger)),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)),
        Attribute::required("ClosedCurve", Type::Defined(ty::IfcLogical)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("UpperIndexOnControlPoints", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_curve_upper_index_on_control_points)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))), value!(entities::ifc_b_spline_curve_control_points)),
    ]).rules(&[
        Rule::new("IfcBSplineCurve.SameDim", rule!(entities::ifc_b_spline_curve_same_dim))
            .note("All control points must have the same number of dimensions.").reads("ControlPointsList .Dim ControlPointsList.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcBSplineCurveWithKnots", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("KnotMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("Knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)),
        Attribute::derived("UpperIndexOnKnots", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_curve_with_knots_upper_index_on_knots)),
    ]).rules(&[
        Rule::new("IfcBSplineCurveWithKnots.ConsistentBSpline", rule!(entities::ifc_b_spline_curve_with_knots_consistent_b_spline))
            .note("The knots must rise, and their multiplicities must suit the degree and the number of control points.").reads("Degree UpperIndexOnKnots UpperIndexOnControlPoints KnotMultiplicities Knots"),
        Rule::new("IfcBSplineCurveWithKnots.CorrespondingKnotLists", rule!(entities::ifc_b_spline_curve_with_knots_corresponding_knot_lists))
            .note("There must be one multiplicity for each knot.").reads("KnotMultiplicities UpperIndexOnKnots"),
    ]),
    Entity::new("IfcBSplineSurface", &[entity::IfcBoundedSurface]).is_abstract(true).attributes(&[
        Attribute::required("UDegree", Type::Defined(ty::IfcInteger)),
        Attribute::required("VDegree", Type::Defined(ty::IfcInteger)),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))))),
        Attribute::required("SurfaceForm", Type::Defined(ty::IfcBSplineSurfaceForm)),
        Attribute::required("UClosed", Type::Defined(ty::IfcLogical)),
        Attribute::required("VClosed", Type::Defined(ty::IfcLogical)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("UUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_u_upper)),
        Attribute::derived("VUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_v_upper)),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))))), value!(entities::ifc_b_spline_surface_control_points)),
    ]),
    Entity::new("IfcBSplineSurfaceWithKnots", &[entity::IfcBSplineSurface]).attributes(&[
        Attribute::required("UMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("VMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("UKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("VKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)))),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)),
        Attribute::derived("KnotVUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_with_knots_knot_v_upper)),
        Attribute::derived("KnotUUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_with_knots_knot_u_upper)),
    ]).rules(&[
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingULists", rule!(entities::ifc_b_spline_surface_with_knots_corresponding_u_lists))
            .note("There must be one multiplicity for each knot in U.").reads("UMultiplicities KnotUUpper"),
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingVLists", rule!(entities::ifc_b_spline_surface_with_knots_corresponding_v_lists))
            .note("There must be one multiplicity for each knot in V.").reads("VMultiplicities KnotVUpper"),
        Rule::new("IfcBSplineSurfaceWithKnots.UDirectionConstraints", rule!(entities::ifc_b_spline_surface_with_knots_u_direction_constraints))
            .note("The knots in U must rise, and their multiplicities must suit the degree and the number of control points.").reads("UDegree KnotUUpper UUpper UMultiplicities UKnots"),
        Rule::new("IfcBSplineSurfaceWithKnots.VDirectionConstraints", rule!(entities::ifc_b_spline_surface_with_knots_v_direction_constraints))
            .note("The knots in V must rise, and their multiplicities must suit the degree and the number of control points.").reads("VDegree KnotVUpper VUpper VMultiplicities VKnots"),
    ]),
    Entity::new("IfcBeam", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBeam.CorrectPredefinedType", rule!(entities::ifc_beam_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBeam.CorrectTypeAssigned", rule!(entities::ifc_beam_correct_type_assigned))
            .note("If it has a type, that must be an IfcBeamType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcBeamType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBeamType.CorrectPredefinedType", rule!(entities::ifc_beam_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBearing", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBearing.CorrectPredefinedType", rule!(entities::ifc_bearing_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBearing.CorrectTypeAssigned", rule!(entities::ifc_bearing_correct_type_assigned))
            .note("If it has a type, that must be an IfcBearingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcBearingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBearingType.CorrectPredefinedType", rule!(entities::ifc_bearing_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("RasterCode", Type::Defined(ty::IfcBinary)),
    ]).rules(&[
        Rule::new("IfcBlobTexture.RasterCodeByteStream", rule!(entities::ifc_blob_texture_raster_code_byte_stream))
            .note("The image must consist of whole bytes.").reads("RasterCode"),
        Rule::new("IfcBlobTexture.SupportedRasterFormat", rule!(entities::ifc_blob_texture_supported_raster_format))
            .note("The format must be BMP, JPG, GIF or PNG.").reads("RasterFormat"),
    ]),
    Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcBoiler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoiler.CorrectPredefinedType", rule!(entities::ifc_boiler_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBoiler.CorrectTypeAssigned", rule!(entities::ifc_boiler_correct_type_assigned))
            .note("If it has a type, that must be an IfcBoilerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBoilerType.CorrectPredefinedType", rule!(entities::ifc_boiler_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult]).rules(&[
        Rule::new("IfcBooleanClippingResult.FirstOperandType", rule!(entities::ifc_boolean_clipping_result_first_operand_type))
            .note("What is clipped must be a swept area solid or another clipping.").reads("FirstOperand").defects(&[
            Defect("it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept disk solid as the first operand", None),
        ]),
        Rule::new("IfcBooleanClippingResult.OperatorType", rule!(entities::ifc_boolean_clipping_result_operator_type))
            .note("A clipping must be a DIFFERENCE.").reads("Operator"),
        Rule::new("IfcBooleanClippingResult.SecondOperandType", rule!(entities::ifc_boolean_clipping_result_second_operand_type))
            .note("What clips must be a half-space.").reads("SecondOperand"),
    ]),
    Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_boolean_result_dim)),
    ]).rules(&[
        Rule::new("IfcBooleanResult.FirstOperandClosed", rule!(entities::ifc_boolean_result_first_operand_closed))
            .note("A face set as the first operand must be marked as closed.").reads("FirstOperand FirstOperand.Closed"),
        Rule::new("IfcBooleanResult.SameDim", rule!(entities::ifc_boolean_result_same_dim))
            .note("Both operands must have the same number of dimensions.").reads("FirstOperand.Dim SecondOperand.Dim"),
        Rule::new("IfcBooleanResult.SecondOperandClosed", rule!(entities::ifc_boolean_result_second_operand_closed))
            .note("A face set as the second operand must be marked as closed.").reads("SecondOperand SecondOperand.Closed"),
    ]),
    Entity::new("IfcBorehole", &[entity::IfcGeotechnicalAssembly]),
    Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundaryEdgeCondition, entity::IfcBoundaryFaceCondition,
            entity::IfcBoundaryNodeCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcBoundaryCurve", &[entity::IfcCompositeCurveOnSurface]).rules(&[
        Rule::new("IfcBoundaryCurve.IsClosed", rule!(entities::ifc_boundary_curve_is_closed))
            .note("The curve must be closed.").reads("ClosedCurve"),
    ]),
    Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
    ]),
    Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
    ]),
    Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessX", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessY", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessZ", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessSelect)),
    ]),
    Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingStiffnessSelect)),
    ]),
    Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineCurve, entity::IfcCompositeCurve, entity::IfcIndexedPolyCurve,
            entity::IfcPolyline, entity::IfcTrimmedCurve,
        ]),
    ]),
    Entity::new("IfcBoundedSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineSurface, entity::IfcCurveBoundedPlane,
            entity::IfcCurveBoundedSurface, entity::IfcRectangularTrimmedSurface,
        ]),
    ]),
    Entity::new("IfcBoundingBox", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Corner", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ZDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_bounding_box_dim)),
    ]),
    Entity::new("IfcBoxedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Enclosure", Type::Entity(entity::IfcBoundingBox)),
    ]).rules(&[
        Rule::new("IfcBoxedHalfSpace.UnboundedSurface", rule!(entities::ifc_boxed_half_space_unbounded_surface))
            .note("The base surface cannot be a plane bounded by curves.").reads("BaseSurface"),
    ]),
    Entity::new("IfcBridge", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgeTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBridge.CorrectPredefinedType", rule!(entities::ifc_bridge_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcBridgePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgePartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBridgePart.CorrectPredefinedType", rule!(entities::ifc_bridge_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcBuilding", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcBuildingElementPart", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementPart.CorrectPredefinedType", rule!(entities::ifc_building_element_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBuildingElementPart.CorrectTypeAssigned", rule!(entities::ifc_building_element_part_correct_type_assigned))
            .note("If it has a type, that must be an IfcBuildingElementPartType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcBuildingElementPartType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementPartType.CorrectPredefinedType", rule!(entities::ifc_building_element_part_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBuildingElementProxy", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxy.CorrectPredefinedType", rule!(entities::ifc_building_element_proxy_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBuildingElementProxy.CorrectTypeAssigned", rule!(entities::ifc_building_element_proxy_correct_type_assigned))
            .note("If it has a type, that must be an IfcBuildingElementProxyType.").reads("IsTypedBy IsTypedBy.RelatingType"),
        Rule::new("IfcBuildingElementProxy.HasObjectName", rule!(entities::ifc_building_element_proxy_has_object_name))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxyType.CorrectPredefinedType", rule!(entities::ifc_building_element_proxy_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcBuildingSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingSystemTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcBuildingSystem.CorrectPredefinedType", rule!(entities::ifc_building_system_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcBuiltElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeam, entity::IfcBearing, entity::IfcBuildingElementProxy,
            entity::IfcChimney, entity::IfcColumn, entity::IfcCourse, entity::IfcCovering,
            entity::IfcCurtainWall, entity::IfcDeepFoundation, entity::IfcDoor,
            entity::IfcEarthworksElement, entity::IfcFooting, entity::IfcKerb, entity::IfcMember,
            entity::IfcMooringDevice, entity::IfcNavigationElement, entity::IfcPavement,
            entity::IfcPlate, entity::IfcRail, entity::IfcRailing, entity::IfcRamp,
            entity::IfcRampFlight, entity::IfcRoof, entity::IfcShadingDevice, entity::IfcSlab,
            entity::IfcStair, entity::IfcStairFlight, entity::IfcTrackElement, entity::IfcWall,
            entity::IfcWindow,
        ]),
    ]).rules(&[
        Rule::new("IfcBuiltElement.MaxOneMaterialAssociation", rule!(entities::ifc_built_element_max_one_material_association))
            .note("It can be associated with a material only once.").reads("HasAssociations").blames(Passing(0)),
    ]),
    Entity::new("IfcBuiltElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeamType, entity::IfcBearingType, entity::IfcBuildingElementProxyType,
            entity::IfcChimneyType, entity::IfcColumnType, entity::IfcCourseType,
            entity::IfcCoveringType, entity::IfcCurtainWallType, entity::IfcDeepFoundationType,
            entity::IfcDoorType, entity::IfcFootingType, entity::IfcKerbType,
            entity::IfcMemberType, entity::IfcMooringDeviceType, entity::IfcNavigationElementType,
            entity::IfcPavementType, entity::IfcPlateType, entity::IfcRailType,
            entity::IfcRailingType, entity::IfcRampFlightType, entity::IfcRampType,
            entity::IfcRoofType, entity::IfcShadingDeviceType, entity::IfcSlabType,
            entity::IfcStairFlightType, entity::IfcStairType, entity::IfcTrackElementType,
            entity::IfcWallType, entity::IfcWindowType,
        ]),
    ]),
    Entity::new("IfcBuiltSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuiltSystemTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcBuiltSystem.CorrectPredefinedType", rule!(entities::ifc_built_system_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcBurner", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBurner.CorrectPredefinedType", rule!(entities::ifc_burner_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcBurner.CorrectTypeAssigned", rule!(entities::ifc_burner_correct_type_assigned))
            .note("If it has a type, that must be an IfcBurnerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcBurnerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcBurnerType.CorrectPredefinedType", rule!(entities::ifc_burner_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCShapeProfileDef.ValidGirth", rule!(entities::ifc_c_shape_profile_def_valid_girth))
            .note("The girth must be less than half the depth.").reads("Girth Depth"),
        Rule::new("IfcCShapeProfileDef.ValidInternalFilletRadius", rule!(entities::ifc_c_shape_profile_def_valid_internal_fillet_radius))
            .note("The inner fillets must fit within the profile.").reads("InternalFilletRadius Width WallThickness Depth"),
        Rule::new("IfcCShapeProfileDef.ValidWallThickness", rule!(entities::ifc_c_shape_profile_def_valid_wall_thickness))
            .note("The wall must be thinner than half the profile in both directions.").reads("WallThickness Width Depth"),
    ]),
    Entity::new("IfcCableCarrierFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFitting.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCableCarrierFitting.CorrectTypeAssigned", rule!(entities::ifc_cable_carrier_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableCarrierFittingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierFittingType.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCableCarrierSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegment.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCableCarrierSegment.CorrectTypeAssigned", rule!(entities::ifc_cable_carrier_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableCarrierSegmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegmentType.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCableFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableFitting.CorrectPredefinedType", rule!(entities::ifc_cable_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCableFitting.CorrectTypeAssigned", rule!(entities::ifc_cable_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableFittingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCableFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableFittingType.CorrectPredefinedType", rule!(entities::ifc_cable_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCableSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableSegment.CorrectPredefinedType", rule!(entities::ifc_cable_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCableSegment.CorrectTypeAssigned", rule!(entities::ifc_cable_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableSegmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCableSegmentType.CorrectPredefinedType", rule!(entities::ifc_cable_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCaissonFoundation", &[entity::IfcDeepFoundation]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCaissonFoundationTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCaissonFoundation.CorrectPredefinedType", rule!(entities::ifc_caisson_foundation_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCaissonFoundation.CorrectTypeAssigned", rule!(entities::ifc_caisson_foundation_correct_type_assigned))
            .note("If it has a type, that must be an IfcCaissonFoundationType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCaissonFoundationType", &[entity::IfcDeepFoundationType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCaissonFoundationTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCaissonFoundationType.CorrectPredefinedType", rule!(entities::ifc_caisson_foundation_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]).rules(&[
        Rule::new("IfcCartesianPoint.CP2Dor3D", rule!(entities::ifc_cartesian_point_cp2_dor3_d))
            .note("A point needs at least two coordinates.").reads("Coordinates"),
    ]),
    Entity::new("IfcCartesianPointList", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPointList2D, entity::IfcCartesianPointList3D,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_point_list_dim)),
    ]),
    Entity::new("IfcCartesianPointList2D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcLengthMeasure)))))),
        Attribute::optional("TagList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
    ]),
    Entity::new("IfcCartesianPointList3D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcLengthMeasure)))))),
        Attribute::optional("TagList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
    ]),
    Entity::new("IfcCartesianTransformationOperator", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianTransformationOperator2D,
            entity::IfcCartesianTransformationOperator3D,
        ]),
    ]).attributes(&[
        Attribute::optional("Axis1", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis2", Type::Entity(entity::IfcDirection)),
        Attribute::required("LocalOrigin", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator_scl)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_transformation_operator_dim)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator.ScaleGreaterZero", rule!(entities::ifc_cartesian_transformation_operator_scale_greater_zero))
            .note("The scale must be greater than zero.").reads("Scl"),
    ]),
    Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator2_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2D.Axis1Is2D", rule!(entities::ifc_cartesian_transformation_operator2_d_axis1_is2_d))
            .note("Axis1 must be two-dimensional.").reads("Axis1 Axis1.Dim"),
        Rule::new("IfcCartesianTransformationOperator2D.Axis2Is2D", rule!(entities::ifc_cartesian_transformation_operator2_d_axis2_is2_d))
            .note("Axis2 must be two-dimensional.").reads("Axis2 Axis2.Dim"),
        Rule::new("IfcCartesianTransformationOperator2D.DimEqual2", rule!(entities::ifc_cartesian_transformation_operator2_d_dim_equal2))
            .note("The origin must be two-dimensional.").reads("Dim"),
    ]),
    Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero", rule!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero))
            .note("The scale along the second axis must be greater than zero.").reads("Scl2"),
    ]),
    Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator3_d_u)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3D.Axis1Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis1_is3_d))
            .note("Axis1 must be three-dimensional.").reads("Axis1 Axis1.Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.Axis2Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis2_is3_d))
            .note("Axis2 must be three-dimensional.").reads("Axis2 Axis2.Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.Axis3Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis3_is3_d))
            .note("Axis3 must be three-dimensional.").reads("Axis3 Axis3.Dim"),
        Rule::new("IfcCartesianTransformationOperator3D.DimIs3D", rule!(entities::ifc_cartesian_transformation_operator3_d_dim_is3_d))
            .note("The origin must be three-dimensional.").reads("Dim"),
    ]),
    Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)),
        Attribute::optional("Scale3", Type::Defined(ty::IfcReal)),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)),
        Attribute::derived("Scl3", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero))
            .note("The scale along the second axis must be greater than zero.").reads("Scl2"),
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero))
            .note("The scale along the third axis must be greater than zero.").reads("Scl3"),
    ]),
    Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcChiller", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChiller.CorrectPredefinedType", rule!(entities::ifc_chiller_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcChiller.CorrectTypeAssigned", rule!(entities::ifc_chiller_correct_type_assigned))
            .note("If it has a type, that must be an IfcChillerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChillerType.CorrectPredefinedType", rule!(entities::ifc_chiller_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcChimney", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChimney.CorrectPredefinedType", rule!(entities::ifc_chimney_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcChimney.CorrectTypeAssigned", rule!(entities::ifc_chimney_correct_type_assigned))
            .note("If it has a type, that must be an IfcChimneyType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcChimneyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcChimneyType.CorrectPredefinedType", rule!(entities::ifc_chimney_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCircle", &[entity::IfcConic]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCircleHollowProfileDef", &[entity::IfcCircleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCircleHollowProfileDef.WR1", rule!(entities::ifc_circle_hollow_profile_def_wr1))
            .note("The wall must be thinner than the radius.").reads("WallThickness Radius"),
    ]),
    Entity::new("IfcCircleProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcCivilElement", &[entity::IfcElement]),
    Entity::new("IfcCivilElementType", &[entity::IfcElementType]),
    Entity::new("IfcClassification", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::optional("Source", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Edition", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EditionDate", Type::Defined(ty::IfcDate)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Specification", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("ReferenceTokens", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::inverse("ClassificationForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
    ]),
    Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Defined(ty::IfcClassificationReferenceSelect)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Sort", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("ClassificationRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource),
    ]),
    Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcClothoid", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("ClothoidConstant", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcCoil", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoil.CorrectPredefinedType", rule!(entities::ifc_coil_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCoil.CorrectTypeAssigned", rule!(entities::ifc_coil_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoilType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoilType.CorrectPredefinedType", rule!(entities::ifc_coil_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcColourRgbList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("ColourList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcNormalisedRatioMeasure)))))),
    ]),
    Entity::new("IfcColourSpecification", &[entity::IfcPresentationItem]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcColumn", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)),
    ]).rules(&[
        Rule::new("IfcColumn.CorrectPredefinedType", rule!(entities::ifc_column_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcColumn.CorrectTypeAssigned", rule!(entities::ifc_column_correct_type_assigned))
            .note("If it has a type, that must be an IfcColumnType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcColumnType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)),
    ]).rules(&[
        Rule::new("IfcColumnType.CorrectPredefinedType", rule!(entities::ifc_column_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCommunicationsAppliance.CorrectPredefinedType", rule!(entities::ifc_communications_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCommunicationsAppliance.CorrectTypeAssigned", rule!(entities::ifc_communications_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcCommunicationsApplianceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCommunicationsApplianceType.CorrectPredefinedType", rule!(entities::ifc_communications_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcComplexProperty.WR21", rule!(entities::ifc_complex_property_wr21))
            .note("It cannot be one of its own parts.").reads("HasProperties").blames(Passing(0)),
        Rule::new("IfcComplexProperty.WR22", rule!(entities::ifc_complex_property_wr22))
            .note("No two of its properties can have the same name.").reads("HasProperties"),
    ]),
    Entity::new("IfcComplexPropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("TemplateType", Type::Defined(ty::IfcComplexPropertyTemplateTypeEnum)),
        Attribute::optional("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
    ]).rules(&[
        Rule::new("IfcComplexPropertyTemplate.NoSelfReference", rule!(entities::ifc_complex_property_template_no_self_reference))
            .note("It cannot be one of its own parts.").reads("HasPropertyTemplates").blames(Passing(0)),
        Rule::new("IfcComplexPropertyTemplate.UniquePropertyNames", rule!(entities::ifc_complex_property_template_unique_property_names))
            .note("No two of its property templates can have the same name.").reads("HasPropertyTemplates"),
    ]),
    Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompositeCurveOnSurface, entity::IfcGradientCurve,
            entity::IfcSegmentedReferenceCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSegment)))),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::derived("NSegments", Type::Defined(ty::IfcInteger), value!(entities::ifc_composite_curve_n_segments)),
        Attribute::derived("ClosedCurve", Type::Defined(ty::IfcLogical), value!(entities::ifc_composite_curve_closed_curve)),
    ]).rules(&[
        Rule::new("IfcCompositeCurve.CurveContinuous", rule!(entities::ifc_composite_curve_curve_continuous))
            .note("Only the last segment can be marked DISCONTINUOUS, which makes the curve open.").reads("ClosedCurve Segments .Transition").blames(Passing(0)),
        Rule::new("IfcCompositeCurve.SameDim", rule!(entities::ifc_composite_curve_same_dim))
            .note("All segments must have the same number of dimensions.").reads("Segments .Dim Segments.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcCompositeCurveOnSurface", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcSurface))), value!(entities::ifc_composite_curve_on_surface_basis_surface)),
    ]).rules(&[
        Rule::new("IfcCompositeCurveOnSurface.SameSurface", rule!(entities::ifc_composite_curve_on_surface_same_surface))
            .note("All segments must lie on one surface.").reads("BasisSurface"),
    ]),
    Entity::new("IfcCompositeCurveSegment", &[entity::IfcSegment]).attributes(&[
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcCompositeCurveSegment.ParentIsBoundedCurve", rule!(entities::ifc_composite_curve_segment_parent_is_bounded_curve))
            .note("A segment's curve must be bounded.").reads("ParentCurve"),
    ]),
    Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcCompositeProfileDef.InvariantProfileType", rule!(entities::ifc_composite_profile_def_invariant_profile_type))
            .note("All its profiles must have the same ProfileType.").reads("Profiles .ProfileType Profiles.ProfileType").blames(Passing(0)),
        Rule::new("IfcCompositeProfileDef.NoRecursion", rule!(entities::ifc_composite_profile_def_no_recursion))
            .note("A composite profile cannot hold another.").reads("Profiles").blames(Passing(0)),
    ]),
    Entity::new("IfcCompressor", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressor.CorrectPredefinedType", rule!(entities::ifc_compressor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCompressor.CorrectTypeAssigned", rule!(entities::ifc_compressor_correct_type_assigned))
            .note("If it has a type, that must be an IfcCompressorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCompressorType.CorrectPredefinedType", rule!(entities::ifc_compressor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCondenser", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenser.CorrectPredefinedType", rule!(entities::ifc_condenser_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCondenser.CorrectTypeAssigned", rule!(entities::ifc_condenser_correct_type_assigned))
            .note("If it has a type, that must be an IfcCondenserType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCondenserType.CorrectPredefinedType", rule!(entities::ifc_condenser_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcConic", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcCircle, entity::IfcEllipse]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ]),
    Entity::new("IfcConnectedFaceSet", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClosedShell, entity::IfcOpenShell,
        ]),
    ]).attributes(&[
        Attribute::required("CfsFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFace)))),
    ]),
    Entity::new("IfcConnectionCurveGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("CurveOnRelatingElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
        Attribute::optional("CurveOnRelatedElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
    ]),
    Entity::new("IfcConnectionGeometry", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectionCurveGeometry, entity::IfcConnectionPointGeometry,
            entity::IfcConnectionSurfaceGeometry, entity::IfcConnectionVolumeGeometry,
        ]),
    ]),
    Entity::new("IfcConnectionPointEccentricity", &[entity::IfcConnectionPointGeometry]).attributes(&[
        Attribute::optional("EccentricityInX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EccentricityInY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("EccentricityInZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcConnectionPointGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("PointOnRelatingElement", Type::Defined(ty::IfcPointOrVertexPoint)),
        Attribute::optional("PointOnRelatedElement", Type::Defined(ty::IfcPointOrVertexPoint)),
    ]),
    Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ]),
    Entity::new("IfcConnectionVolumeGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("VolumeOnRelatingElement", Type::Defined(ty::IfcSolidOrShell)),
        Attribute::optional("VolumeOnRelatedElement", Type::Defined(ty::IfcSolidOrShell)),
    ]),
    Entity::new("IfcConstraint", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMetric, entity::IfcObjective]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatingConstraint),
    ]).rules(&[
        Rule::new("IfcConstraint.WR11", rule!(entities::ifc_constraint_wr11))
            .note("A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.").reads("ConstraintGrade UserDefinedGrade"),
    ]),
    Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResource.CorrectPredefinedType", rule!(entities::ifc_construction_equipment_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcConstructionEquipmentResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_equipment_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResource.CorrectPredefinedType", rule!(entities::ifc_construction_material_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcConstructionMaterialResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_material_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionProductResource.CorrectPredefinedType", rule!(entities::ifc_construction_product_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcConstructionProductResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConstructionProductResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_product_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResource, entity::IfcConstructionMaterialResource,
            entity::IfcConstructionProductResource, entity::IfcCrewResource,
            entity::IfcLaborResource, entity::IfcSubContractResource,
        ]),
    ]).attributes(&[
        Attribute::optional("Usage", Type::Entity(entity::IfcResourceTime)),
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ]),
    Entity::new("IfcConstructionResourceType", &[entity::IfcTypeResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResourceType,
            entity::IfcConstructionMaterialResourceType,
            entity::IfcConstructionProductResourceType, entity::IfcCrewResourceType,
            entity::IfcLaborResourceType, entity::IfcSubContractResourceType,
        ]),
    ]).attributes(&[
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ]),
    Entity::new("IfcContext", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcProject, entity::IfcProjectLibrary,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)),
        Attribute::optional("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::optional("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatingContext),
    ]),
    Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActionRequest, entity::IfcCostItem, entity::IfcCostSchedule,
            entity::IfcPerformanceHistory, entity::IfcPermit, entity::IfcProjectOrder,
            entity::IfcWorkCalendar, entity::IfcWorkControl,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ]),
    Entity::new("IfcController", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcController.CorrectPredefinedType", rule!(entities::ifc_controller_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcController.CorrectTypeAssigned", rule!(entities::ifc_controller_correct_type_assigned))
            .note("If it has a type, that must be an IfcControllerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcControllerType.CorrectPredefinedType", rule!(entities::ifc_controller_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcConversionBasedUnitWithOffset", &[entity::IfcConversionBasedUnit]).attributes(&[
        Attribute::required("ConversionOffset", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcConveyorSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConveyorSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConveyorSegment.CorrectPredefinedType", rule!(entities::ifc_conveyor_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcConveyorSegment.CorrectTypeAssigned", rule!(entities::ifc_conveyor_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcConveyorSegmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcConveyorSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConveyorSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcConveyorSegmentType.CorrectPredefinedType", rule!(entities::ifc_conveyor_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCooledBeam", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCooledBeam.CorrectPredefinedType", rule!(entities::ifc_cooled_beam_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCooledBeam.CorrectTypeAssigned", rule!(entities::ifc_cooled_beam_correct_type_assigned))
            .note("If it has a type, that must be an IfcCooledBeamType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCooledBeamType.CorrectPredefinedType", rule!(entities::ifc_cooled_beam_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCoolingTower", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTower.CorrectPredefinedType", rule!(entities::ifc_cooling_tower_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCoolingTower.CorrectTypeAssigned", rule!(entities::ifc_cooling_tower_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoolingTowerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoolingTowerType.CorrectPredefinedType", rule!(entities::ifc_cooling_tower_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCoordinateOperation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMapConversion, entity::IfcRigidOperation,
        ]),
    ]).attributes(&[
        Attribute::required("SourceCRS", Type::Defined(ty::IfcCoordinateReferenceSystemSelect)),
        Attribute::required("TargetCRS", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ]),
    Entity::new("IfcCoordinateReferenceSystem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeographicCRS, entity::IfcProjectedCRS,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("GeodeticDatum", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
        Attribute::inverse("WellKnownText", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcWellKnownText))), attr::IfcWellKnownText::CoordinateReferenceSystem),
    ]).rules(&[
        Rule::new("IfcCoordinateReferenceSystem.NameOrWKT", rule!(entities::ifc_coordinate_reference_system_name_or_wkt))
            .note("It needs a Name, or a definition as well-known text.").reads("WellKnownText Name"),
    ]),
    Entity::new("IfcCosineSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("CosineTerm", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcCostItem", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostItemTypeEnum)),
        Attribute::optional("CostValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCostValue)))),
        Attribute::optional("CostQuantities", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]),
    Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcCostValue", &[entity::IfcAppliedValue]),
    Entity::new("IfcCourse", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCourseTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCourse.CorrectPredefinedType", rule!(entities::ifc_course_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCourse.CorrectTypeAssigned", rule!(entities::ifc_course_correct_type_assigned))
            .note("If it has a type, that must be an IfcCourseType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCourseType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCourseTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCourseType.CorrectPredefinedType", rule!(entities::ifc_course_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCovering", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("CoversElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ]).rules(&[
        Rule::new("IfcCovering.CorrectPredefinedType", rule!(entities::ifc_covering_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCovering.CorrectTypeAssigned", rule!(entities::ifc_covering_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoveringType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCoveringType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCoveringType.CorrectPredefinedType", rule!(entities::ifc_covering_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCrewResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCrewResource.CorrectPredefinedType", rule!(entities::ifc_crew_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcCrewResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCrewResourceType.CorrectPredefinedType", rule!(entities::ifc_crew_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcCsgPrimitive3D", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlock, entity::IfcRectangularPyramid, entity::IfcRightCircularCone,
            entity::IfcRightCircularCylinder, entity::IfcSphere,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_csg_primitive3_d_dim)),
    ]),
    Entity::new("IfcCsgSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("TreeRootExpression", Type::Defined(ty::IfcCsgSelect)),
    ]),
    Entity::new("IfcCurrencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("RateDateTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ]),
    Entity::new("IfcCurtainWall", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCurtainWall.CorrectPredefinedType", rule!(entities::ifc_curtain_wall_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcCurtainWall.CorrectTypeAssigned", rule!(entities::ifc_curtain_wall_correct_type_assigned))
            .note("If it has a type, that must be an IfcCurtainWallType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcCurtainWallType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcCurtainWallType.CorrectPredefinedType", rule!(entities::ifc_curtain_wall_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedCurve, entity::IfcConic, entity::IfcLine, entity::IfcOffsetCurve,
            entity::IfcPcurve, entity::IfcPolynomialCurve, entity::IfcSpiral,
            entity::IfcSurfaceCurve,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_dim_2)),
    ]),
    Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ]),
    Entity::new("IfcCurveBoundedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("Boundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcBoundaryCurve)))),
        Attribute::required("ImplicitOuter", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcCurveSegment", &[entity::IfcSegment]).attributes(&[
        Attribute::required("Placement", Type::Entity(entity::IfcPlacement)),
        Attribute::required("SegmentStart", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::required("SegmentLength", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
    ]),
    Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcCurveStyle.IdentifiableCurveStyle", rule!(entities::ifc_curve_style_identifiable_curve_style))
            .note("A curve style needs a font, a width or a colour.").reads("CurveFont CurveWidth CurveColour"),
        Rule::new("IfcCurveStyle.MeasureOfWidth", rule!(entities::ifc_curve_style_measure_of_width))
            .note("The width must be a positive length or 'by layer'.").reads("CurveWidth"),
    ]),
    Entity::new("IfcCurveStyleFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ]),
    Entity::new("IfcCurveStyleFontAndScaling", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("CurveStyleFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcCurveStyleFontPattern", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero", rule!(entities::ifc_curve_style_font_pattern_visible_length_greater_equal_zero))
            .note("The visible length cannot be negative.").reads("VisibleSegmentLength"),
    ]),
    Entity::new("IfcCylindricalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcDamper", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamper.CorrectPredefinedType", rule!(entities::ifc_damper_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDamper.CorrectTypeAssigned", rule!(entities::ifc_damper_correct_type_assigned))
            .note("If it has a type, that must be an IfcDamperType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDamperType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDamperTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDamperType.CorrectPredefinedType", rule!(entities::ifc_damper_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDeepFoundation", &[entity::IfcBuiltElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCaissonFoundation, entity::IfcPile,
        ]),
    ]).rules(&[
        Rule::new("IfcDeepFoundation.CorrectTypeAssigned", rule!(entities::ifc_deep_foundation_correct_type_assigned))
            .note("If it has a type, that must be an IfcDeepFoundationType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDeepFoundationType", &[entity::IfcBuiltElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCaissonFoundationType, entity::IfcPileType,
        ]),
    ]),
    Entity::new("IfcDerivedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("ParentProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDerivedProfileDef.InvariantProfileType", rule!(entities::ifc_derived_profile_def_invariant_profile_type))
            .note("It must have the ProfileType of the profile that it comes from.").reads("ProfileType ParentProfile.ProfileType"),
    ]),
    Entity::new("IfcDerivedUnit", &[]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDerivedUnitElement)))),
        Attribute::required("UnitType", Type::Defined(ty::IfcDerivedUnitEnum)),
        Attribute::optional("UserDefinedType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_derived_unit_dimensions)),
    ]).rules(&[
        Rule::new("IfcDerivedUnit.WR1", rule!(entities::ifc_derived_unit_wr1))
            .note("A derived unit needs several elements, or one whose exponent is not 1.").reads("Elements Elements.Exponent"),
        Rule::new("IfcDerivedUnit.WR2", rule!(entities::ifc_derived_unit_wr2))
            .note("A UnitType of USERDEFINED needs a UserDefinedType.").reads("UnitType UserDefinedType"),
    ]),
    Entity::new("IfcDerivedUnitElement", &[]).attributes(&[
        Attribute::required("Unit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::required("Exponent", Type::Integer),
    ]),
    Entity::new("IfcDimensionalExponents", &[]).attributes(&[
        Attribute::required("LengthExponent", Type::Integer),
        Attribute::required("MassExponent", Type::Integer),
        Attribute::required("TimeExponent", Type::Integer),
        Attribute::required("ElectricCurrentExponent", Type::Integer),
        Attribute::required("ThermodynamicTemperatureExponent", Type::Integer),
        Attribute::required("AmountOfSubstanceExponent", Type::Integer),
        Attribute::required("LuminousIntensityExponent", Type::Integer),
    ]),
    Entity::new("IfcDirection", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("DirectionRatios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcReal)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_direction_dim)),
    ]).rules(&[
        Rule::new("IfcDirection.MagnitudeGreaterZero", rule!(entities::ifc_direction_magnitude_greater_zero))
            .note("A direction cannot be all zeros.").reads("DirectionRatios"),
    ]),
    Entity::new("IfcDirectrixCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFixedReferenceSweptAreaSolid, entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcCurveMeasureSelect)),
    ]).rules(&[
        Rule::new("IfcDirectrixCurveSweptAreaSolid.DirectrixBounded", rule!(entities::ifc_directrix_curve_swept_area_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads("StartParam EndParam Directrix"),
    ]),
    Entity::new("IfcDirectrixDerivedReferenceSweptAreaSolid", &[entity::IfcFixedReferenceSweptAreaSolid]),
    Entity::new("IfcDiscreteAccessory", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDiscreteAccessory.CorrectPredefinedType", rule!(entities::ifc_discrete_accessory_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDiscreteAccessory.CorrectTypeAssigned", rule!(entities::ifc_discrete_accessory_correct_type_assigned))
            .note("If it has a type, that must be an IfcDiscreteAccessoryType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDiscreteAccessoryType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDiscreteAccessoryTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDiscreteAccessoryType.CorrectPredefinedType", rule!(entities::ifc_discrete_accessory_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionBoard.CorrectPredefinedType", rule!(entities::ifc_distribution_board_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDistributionBoard.CorrectTypeAssigned", rule!(entities::ifc_distribution_board_correct_type_assigned))
            .note("If it has a type, that must be an IfcDistributionBoardType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionBoardType.CorrectPredefinedType", rule!(entities::ifc_distribution_board_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDistributionChamberElement", &[entity::IfcDistributionFlowElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionChamberElement.CorrectPredefinedType", rule!(entities::ifc_distribution_chamber_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDistributionChamberElement.CorrectTypeAssigned", rule!(entities::ifc_distribution_chamber_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcDistributionChamberElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDistributionChamberElementType", &[entity::IfcDistributionFlowElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDistributionChamberElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionChamberElementType.CorrectPredefinedType", rule!(entities::ifc_distribution_chamber_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDistributionCircuit", &[entity::IfcDistributionSystem]),
    Entity::new("IfcDistributionControlElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuator, entity::IfcAlarm, entity::IfcController,
            entity::IfcFlowInstrument, entity::IfcProtectiveDeviceTrippingUnit, entity::IfcSensor,
            entity::IfcUnitaryControlElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedToFlowElement", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatedControlElements),
    ]),
    Entity::new("IfcDistributionControlElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActuatorType, entity::IfcAlarmType, entity::IfcControllerType,
            entity::IfcFlowInstrumentType, entity::IfcProtectiveDeviceTrippingUnitType,
            entity::IfcSensorType, entity::IfcUnitaryControlElementType,
        ]),
    ]),
    Entity::new("IfcDistributionElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElement, entity::IfcDistributionFlowElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasPorts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatedElement),
    ]),
    Entity::new("IfcDistributionElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionControlElementType, entity::IfcDistributionFlowElementType,
        ]),
    ]),
    Entity::new("IfcDistributionFlowElement", &[entity::IfcDistributionElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElement, entity::IfcEnergyConversionDevice,
            entity::IfcFlowController, entity::IfcFlowFitting, entity::IfcFlowMovingDevice,
            entity::IfcFlowSegment, entity::IfcFlowStorageDevice, entity::IfcFlowTerminal,
            entity::IfcFlowTreatmentDevice,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasControlElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFlowControlElements))), attr::IfcRelFlowControlElements::RelatingFlowElement),
    ]),
    Entity::new("IfcDistributionFlowElementType", &[entity::IfcDistributionElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDistributionChamberElementType, entity::IfcEnergyConversionDeviceType,
            entity::IfcFlowControllerType, entity::IfcFlowFittingType,
            entity::IfcFlowMovingDeviceType, entity::IfcFlowSegmentType,
            entity::IfcFlowStorageDeviceType, entity::IfcFlowTerminalType,
            entity::IfcFlowTreatmentDeviceType,
        ]),
    ]),
    Entity::new("IfcDistributionPort", &[entity::IfcPort]).attributes(&[
        Attribute::optional("FlowDirection", Type::Defined(ty::IfcFlowDirectionEnum)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionPortTypeEnum)),
        Attribute::optional("SystemType", Type::Defined(ty::IfcDistributionSystemEnum)),
    ]),
    Entity::new("IfcDistributionSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDistributionSystemEnum)),
    ]).rules(&[
        Rule::new("IfcDistributionSystem.CorrectPredefinedType", rule!(entities::ifc_distribution_system_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcDocumentInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Purpose", Type::Defined(ty::IfcText)),
        Attribute::optional("IntendedUse", Type::Defined(ty::IfcText)),
        Attribute::optional("Scope", Type::Defined(ty::IfcText)),
        Attribute::optional("Revision", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DocumentOwner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("Editors", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcActorSelect)))),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LastRevisionTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ElectronicFormat", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("ValidFrom", Type::Defined(ty::IfcDate)),
        Attribute::optional("ValidUntil", Type::Defined(ty::IfcDate)),
        Attribute::optional("Confidentiality", Type::Defined(ty::IfcDocumentConfidentialityEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcDocumentStatusEnum)),
        Attribute::inverse("DocumentInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
        Attribute::inverse("HasDocumentReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentReference))), attr::IfcDocumentReference::ReferencedDocument),
        Attribute::inverse("IsPointedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatedDocuments),
        Attribute::inverse("IsPointer", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcDocumentInformationRelationship))), attr::IfcDocumentInformationRelationship::RelatingDocument),
    ]),
    Entity::new("IfcDocumentInformationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::required("RelatedDocuments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDocumentInformation)))),
        Attribute::optional("RelationshipType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcDocumentReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("ReferencedDocument", Type::Entity(entity::IfcDocumentInformation)),
        Attribute::inverse("DocumentRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesDocument))), attr::IfcRelAssociatesDocument::RelatingDocument),
    ]).rules(&[
        Rule::new("IfcDocumentReference.WR1", rule!(entities::ifc_document_reference_wr1))
            .note("It needs either a Name or a document that it refers to, but not both.").reads("Name ReferencedDocument"),
    ]),
    Entity::new("IfcDoor", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)),
        Attribute::optional("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDoor.CorrectPredefinedType", rule!(entities::ifc_door_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDoor.CorrectTypeAssigned", rule!(entities::ifc_door_correct_type_assigned))
            .note("If it has a type, that must be an IfcDoorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDoorLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("ThresholdDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ThresholdThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ThresholdOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("CasingThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CasingDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcDoorLiningProperties.WR31", rule!(entities::ifc_door_lining_properties_wr31))
            .note("A LiningDepth needs a LiningThickness.").reads("LiningDepth LiningThickness"),
        Rule::new("IfcDoorLiningProperties.WR32", rule!(entities::ifc_door_lining_properties_wr32))
            .note("A ThresholdDepth needs a ThresholdThickness.").reads("ThresholdDepth ThresholdThickness"),
        Rule::new("IfcDoorLiningProperties.WR33", rule!(entities::ifc_door_lining_properties_wr33))
            .note("The transom's offset and thickness must both be given, or neither.").reads("TransomOffset TransomThickness"),
        Rule::new("IfcDoorLiningProperties.WR34", rule!(entities::ifc_door_lining_properties_wr34))
            .note("The casing's depth and thickness must both be given, or neither.").reads("CasingDepth CasingThickness"),
        Rule::new("IfcDoorLiningProperties.WR35", rule!(entities::ifc_door_lining_properties_wr35))
            .note("These properties must belong to a door type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcDoorPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("PanelDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("PanelOperation", Type::Defined(ty::IfcDoorPanelOperationEnum)),
        Attribute::optional("PanelWidth", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcDoorPanelPositionEnum)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcDoorPanelProperties.ApplicableToType", rule!(entities::ifc_door_panel_properties_applicable_to_type))
            .note("These properties must belong to a door type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcDoorType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDoorTypeEnum)),
        Attribute::required("OperationType", Type::Defined(ty::IfcDoorTypeOperationEnum)),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("UserDefinedOperationType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcDoorType.CorrectPredefinedType", rule!(entities::ifc_door_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDraughtingPreDefinedColour", &[entity::IfcPreDefinedColour]).rules(&[
        Rule::new("IfcDraughtingPreDefinedColour.PreDefinedColourNames", rule!(entities::ifc_draughting_pre_defined_colour_pre_defined_colour_names))
            .note("The Name must be one of the eight basic colours in lower case, or 'by layer'.").reads("Name"),
    ]),
    Entity::new("IfcDraughtingPreDefinedCurveFont", &[entity::IfcPreDefinedCurveFont]).rules(&[
        Rule::new("IfcDraughtingPreDefinedCurveFont.PreDefinedCurveFontNames", rule!(entities::ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names))
            .note("The Name must be one of the five standard line types in lower case, or 'by layer'.").reads("Name"),
    ]),
    Entity::new("IfcDuctFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFitting.CorrectPredefinedType", rule!(entities::ifc_duct_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDuctFitting.CorrectTypeAssigned", rule!(entities::ifc_duct_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcDuctFittingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDuctFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctFittingType.CorrectPredefinedType", rule!(entities::ifc_duct_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDuctSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegment.CorrectPredefinedType", rule!(entities::ifc_duct_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDuctSegment.CorrectTypeAssigned", rule!(entities::ifc_duct_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcDuctSegmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDuctSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSegmentType.CorrectPredefinedType", rule!(entities::ifc_duct_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcDuctSilencer", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencer.CorrectPredefinedType", rule!(entities::ifc_duct_silencer_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcDuctSilencer.CorrectTypeAssigned", rule!(entities::ifc_duct_silencer_correct_type_assigned))
            .note("If it has a type, that must be an IfcDuctSilencerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcDuctSilencerType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcDuctSilencerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcDuctSilencerType.CorrectPredefinedType", rule!(entities::ifc_duct_silencer_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEarthworksCut", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksCutTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEarthworksCut.CorrectPredefinedType", rule!(entities::ifc_earthworks_cut_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcEarthworksElement", &[entity::IfcBuiltElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEarthworksFill, entity::IfcReinforcedSoil,
        ]),
    ]),
    Entity::new("IfcEarthworksFill", &[entity::IfcEarthworksElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksFillTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEarthworksFill.CorrectPredefinedType", rule!(entities::ifc_earthworks_fill_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcEdge", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeCurve, entity::IfcOrientedEdge, entity::IfcSubedge,
        ]),
    ]).attributes(&[
        Attribute::required("EdgeStart", Type::Entity(entity::IfcVertex)),
        Attribute::required("EdgeEnd", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcEdgeCurve", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeGeometry", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Defined(ty::IfcInteger), value!(entities::ifc_edge_loop_ne_)),
    ]).rules(&[
        Rule::new("IfcEdgeLoop.IsClosed", rule!(entities::ifc_edge_loop_is_closed))
            .note("The last edge must end at the vertex where the first begins.").reads("EdgeList.EdgeStart EdgeList.EdgeEnd"),
        Rule::new("IfcEdgeLoop.IsContinuous", rule!(entities::ifc_edge_loop_is_continuous))
            .note("Each edge must begin at the vertex where the one before it ends.").reads("EdgeList EdgeList.EdgeEnd EdgeList.EdgeStart"),
    ]),
    Entity::new("IfcElectricAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricAppliance.CorrectPredefinedType", rule!(entities::ifc_electric_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricAppliance.CorrectTypeAssigned", rule!(entities::ifc_electric_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricApplianceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricApplianceType.CorrectPredefinedType", rule!(entities::ifc_electric_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoard.CorrectPredefinedType", rule!(entities::ifc_electric_distribution_board_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricDistributionBoard.CorrectTypeAssigned", rule!(entities::ifc_electric_distribution_board_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricDistributionBoardType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoardType.CorrectPredefinedType", rule!(entities::ifc_electric_distribution_board_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricFlowStorageDevice", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDevice.CorrectPredefinedType", rule!(entities::ifc_electric_flow_storage_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricFlowStorageDevice.CorrectTypeAssigned", rule!(entities::ifc_electric_flow_storage_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricFlowStorageDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDeviceType.CorrectPredefinedType", rule!(entities::ifc_electric_flow_storage_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricFlowTreatmentDevice", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowTreatmentDevice.CorrectPredefinedType", rule!(entities::ifc_electric_flow_treatment_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricFlowTreatmentDevice.CorrectTypeAssigned", rule!(entities::ifc_electric_flow_treatment_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricFlowTreatmentDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricFlowTreatmentDeviceType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricFlowTreatmentDeviceType.CorrectPredefinedType", rule!(entities::ifc_electric_flow_treatment_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricGenerator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricGenerator.CorrectPredefinedType", rule!(entities::ifc_electric_generator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricGenerator.CorrectTypeAssigned", rule!(entities::ifc_electric_generator_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricGeneratorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricGeneratorType.CorrectPredefinedType", rule!(entities::ifc_electric_generator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricMotor", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricMotor.CorrectPredefinedType", rule!(entities::ifc_electric_motor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricMotor.CorrectTypeAssigned", rule!(entities::ifc_electric_motor_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricMotorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricMotorType.CorrectPredefinedType", rule!(entities::ifc_electric_motor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElectricTimeControl", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricTimeControl.CorrectPredefinedType", rule!(entities::ifc_electric_time_control_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElectricTimeControl.CorrectTypeAssigned", rule!(entities::ifc_electric_time_control_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricTimeControlType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElectricTimeControlType.CorrectPredefinedType", rule!(entities::ifc_electric_time_control_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuiltElement, entity::IfcCivilElement, entity::IfcDistributionElement,
            entity::IfcElementAssembly, entity::IfcElementComponent, entity::IfcFeatureElement,
            entity::IfcFurnishingElement, entity::IfcGeographicElement,
            entity::IfcGeotechnicalElement, entity::IfcTransportationDevice,
            entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
        Attribute::inverse("HasSurfaceFeatures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAdheresToElement))), attr::IfcRelAdheresToElement::RelatingElement),
    ]),
    Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElementAssembly.CorrectPredefinedType", rule!(entities::ifc_element_assembly_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcElementAssembly.CorrectTypeAssigned", rule!(entities::ifc_element_assembly_correct_type_assigned))
            .note("If it has a type, that must be an IfcElementAssemblyType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcElementAssemblyType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)),
    ]).rules(&[
        Rule::new("IfcElementAssemblyType.CorrectPredefinedType", rule!(entities::ifc_element_assembly_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcDiscreteAccessory, entity::IfcFastener,
            entity::IfcImpactProtectionDevice, entity::IfcMechanicalFastener,
            entity::IfcReinforcingElement, entity::IfcSign, entity::IfcVibrationDamper,
            entity::IfcVibrationIsolator,
        ]),
    ]),
    Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPartType, entity::IfcDiscreteAccessoryType,
            entity::IfcFastenerType, entity::IfcImpactProtectionDeviceType,
            entity::IfcMechanicalFastenerType, entity::IfcReinforcingElementType,
            entity::IfcSignType, entity::IfcVibrationDamperType, entity::IfcVibrationIsolatorType,
        ]),
    ]),
    Entity::new("IfcElementQuantity", &[entity::IfcQuantitySet]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]).rules(&[
        Rule::new("IfcElementQuantity.UniqueQuantityNames", rule!(entities::ifc_element_quantity_unique_quantity_names))
            .note("No two of its quantities can have the same name.").reads("Quantities"),
    ]),
    Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuiltElementType, entity::IfcCivilElementType,
            entity::IfcDistributionElementType, entity::IfcElementAssemblyType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcGeographicElementType, entity::IfcTransportationDeviceType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCylindricalSurface, entity::IfcPlane, entity::IfcSphericalSurface,
            entity::IfcToroidalSurface,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcEllipse", &[entity::IfcConic]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEllipseProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecovery, entity::IfcBoiler, entity::IfcBurner,
            entity::IfcChiller, entity::IfcCoil, entity::IfcCondenser, entity::IfcCooledBeam,
            entity::IfcCoolingTower, entity::IfcElectricGenerator, entity::IfcElectricMotor,
            entity::IfcEngine, entity::IfcEvaporativeCooler, entity::IfcEvaporator,
            entity::IfcHeatExchanger, entity::IfcHumidifier, entity::IfcMotorConnection,
            entity::IfcSolarDevice, entity::IfcTransformer, entity::IfcTubeBundle,
            entity::IfcUnitaryEquipment,
        ]),
    ]),
    Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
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
    ]),
    Entity::new("IfcEngine", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEngine.CorrectPredefinedType", rule!(entities::ifc_engine_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcEngine.CorrectTypeAssigned", rule!(entities::ifc_engine_correct_type_assigned))
            .note("If it has a type, that must be an IfcEngineType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcEngineType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEngineType.CorrectPredefinedType", rule!(entities::ifc_engine_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEvaporativeCooler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCooler.CorrectPredefinedType", rule!(entities::ifc_evaporative_cooler_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcEvaporativeCooler.CorrectTypeAssigned", rule!(entities::ifc_evaporative_cooler_correct_type_assigned))
            .note("If it has a type, that must be an IfcEvaporativeCoolerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporativeCoolerType.CorrectPredefinedType", rule!(entities::ifc_evaporative_cooler_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEvaporator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporator.CorrectPredefinedType", rule!(entities::ifc_evaporator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcEvaporator.CorrectTypeAssigned", rule!(entities::ifc_evaporator_correct_type_assigned))
            .note("If it has a type, that must be an IfcEvaporatorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcEvaporatorType.CorrectPredefinedType", rule!(entities::ifc_evaporator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcEvent", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)),
        Attribute::optional("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("EventOccurenceTime", Type::Entity(entity::IfcEventTime)),
    ]).rules(&[
        Rule::new("IfcEvent.CorrectPredefinedType", rule!(entities::ifc_event_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcEvent.CorrectTypeAssigned", rule!(entities::ifc_event_correct_type_assigned))
            .note("An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.").reads("EventTriggerType UserDefinedEventTriggerType"),
    ]),
    Entity::new("IfcEventTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ActualDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleDate", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcEventType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)),
        Attribute::required("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcEventType.CorrectEventTriggerType", rule!(entities::ifc_event_type_correct_event_trigger_type))
            .note("An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.").reads("EventTriggerType UserDefinedEventTriggerType"),
        Rule::new("IfcEventType.CorrectPredefinedType", rule!(entities::ifc_event_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads("PredefinedType ProcessType"),
    ]),
    Entity::new("IfcExtendedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialProperties, entity::IfcProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Properties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]),
    Entity::new("IfcExternalInformation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassification, entity::IfcDocumentInformation, entity::IfcLibraryInformation,
        ]),
    ]),
    Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedTextFont, entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ExternalReferenceForResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatingReference),
    ]).rules(&[
        Rule::new("IfcExternalReference.WR1", rule!(entities::ifc_external_reference_wr1))
            .note("A reference needs a location, an identifier or a name.").reads("Identification Location Name"),
    ]),
    Entity::new("IfcExternalReferenceRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingReference", Type::Entity(entity::IfcExternalReference)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ]),
    Entity::new("IfcExternalSpatialElement", &[entity::IfcExternalSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcExternalSpatialElementTypeEnum)),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]),
    Entity::new("IfcExternalSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true),
    Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference]),
    Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference]),
    Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolid.ValidExtrusionDirection", rule!(entities::ifc_extruded_area_solid_valid_extrusion_direction))
            .note("The direction of extrusion cannot lie in the plane of the profile.").reads("ExtrudedDirection"),
    ]),
    Entity::new("IfcExtrudedAreaSolidTapered", &[entity::IfcExtrudedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolidTapered.CorrectProfileAssignment", rule!(entities::ifc_extruded_area_solid_tapered_correct_profile_assignment))
            .note("The end profile must be derived from the start profile, or be a parameterised one of the same kind.").reads("SweptArea EndSweptArea"),
    ]),
    Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
        Attribute::inverse("HasTextureMaps", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureMap))), attr::IfcTextureMap::MappedTo),
    ]).rules(&[
        Rule::new("IfcFace.HasOuterBound", rule!(entities::ifc_face_has_outer_bound))
            .note("A face can have at most one outer bound.").reads("Bounds").blames(Passing(0)),
    ]),
    Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_face_based_surface_model_dim)),
    ]),
    Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound]),
    Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep]),
    Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcFacetedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ]),
    Entity::new("IfcFacility", &[entity::IfcSpatialStructureElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBridge, entity::IfcBuilding, entity::IfcMarineFacility, entity::IfcRailway,
            entity::IfcRoad,
        ]),
    ]),
    Entity::new("IfcFacilityPart", &[entity::IfcSpatialStructureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBridgePart, entity::IfcFacilityPartCommon, entity::IfcMarinePart,
            entity::IfcRailwayPart, entity::IfcRoadPart,
        ]),
    ]).attributes(&[
        Attribute::required("UsageType", Type::Defined(ty::IfcFacilityUsageEnum)),
    ]),
    Entity::new("IfcFacilityPartCommon", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFacilityPartCommonTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFacilityPartCommon.CorrectPredefinedType", rule!(entities::ifc_facility_part_common_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcFailureConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("TensionFailureX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("TensionFailureY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("TensionFailureZ", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("CompressionFailureZ", Type::Defined(ty::IfcForceMeasure)),
    ]),
    Entity::new("IfcFan", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFan.CorrectPredefinedType", rule!(entities::ifc_fan_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFan.CorrectTypeAssigned", rule!(entities::ifc_fan_correct_type_assigned))
            .note("If it has a type, that must be an IfcFanType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFanType.CorrectPredefinedType", rule!(entities::ifc_fan_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFastener.CorrectPredefinedType", rule!(entities::ifc_fastener_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFastener.CorrectTypeAssigned", rule!(entities::ifc_fastener_correct_type_assigned))
            .note("If it has a type, that must be an IfcFastenerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFastenerType.CorrectPredefinedType", rule!(entities::ifc_fastener_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
            entity::IfcSurfaceFeature,
        ]),
    ]).rules(&[
        Rule::new("IfcFeatureElement.NotContained", rule!(entities::ifc_feature_element_not_contained))
            .note("A feature, such as an opening, cannot be contained in the spatial structure.").reads("ContainedInStructure"),
    ]),
    Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ]),
    Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEarthworksCut, entity::IfcOpeningElement, entity::IfcVoidingFeature,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ]).rules(&[
        Rule::new("IfcFeatureElementSubtraction.HasNoSubtraction", rule!(entities::ifc_feature_element_subtraction_has_no_subtraction))
            .note("An opening or other subtraction cannot have openings of its own.").reads("HasOpenings"),
        Rule::new("IfcFeatureElementSubtraction.IsNotFilling", rule!(entities::ifc_feature_element_subtraction_is_not_filling))
            .note("An opening or other subtraction cannot fill an opening.").reads("FillsVoids"),
    ]),
    Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyle.ConsistentHatchStyleDef", rule!(entities::ifc_fill_area_style_consistent_hatch_style_def))
            .note("A fill cannot mix hatching with tiles, nor an external hatching with any other style.").reads("FillStyles"),
        Rule::new("IfcFillAreaStyle.MaxOneColour", rule!(entities::ifc_fill_area_style_max_one_colour))
            .note("A fill can have at most one colour.").reads("FillStyles").blames(Passing(0)),
        Rule::new("IfcFillAreaStyle.MaxOneExtHatchStyle", rule!(entities::ifc_fill_area_style_max_one_ext_hatch_style))
            .note("A fill can have at most one externally defined hatching.").reads("FillStyles").blames(Passing(0)),
    ]),
    Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcFillAreaStyleHatching.PatternStart2D", rule!(entities::ifc_fill_area_style_hatching_pattern_start2_d))
            .note("The start of the pattern must be two-dimensional.").reads("PatternStart PatternStart.Dim"),
        Rule::new("IfcFillAreaStyleHatching.RefHatchLine2D", rule!(entities::ifc_fill_area_style_hatching_ref_hatch_line2_d))
            .note("The point of the reference hatch line must be two-dimensional.").reads("PointOfReferenceHatchLine PointOfReferenceHatchLine.Dim"),
    ]),
    Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcVector)))),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStyledItem)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcFilter", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFilter.CorrectPredefinedType", rule!(entities::ifc_filter_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFilter.CorrectTypeAssigned", rule!(entities::ifc_filter_correct_type_assigned))
            .note("If it has a type, that must be an IfcFilterType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFilterType.CorrectPredefinedType", rule!(entities::ifc_filter_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFireSuppressionTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminal.CorrectPredefinedType", rule!(entities::ifc_fire_suppression_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFireSuppressionTerminal.CorrectTypeAssigned", rule!(entities::ifc_fire_suppression_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcFireSuppressionTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminalType.CorrectPredefinedType", rule!(entities::ifc_fire_suppression_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFixedReferenceSweptAreaSolid", &[entity::IfcDirectrixCurveSweptAreaSolid]).attributes(&[
        Attribute::required("FixedReference", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBox, entity::IfcDamper, entity::IfcDistributionBoard,
            entity::IfcElectricDistributionBoard, entity::IfcElectricTimeControl,
            entity::IfcFlowMeter, entity::IfcProtectiveDevice, entity::IfcSwitchingDevice,
            entity::IfcValve,
        ]),
    ]),
    Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType, entity::IfcDistributionBoardType,
            entity::IfcElectricDistributionBoardType, entity::IfcElectricTimeControlType,
            entity::IfcFlowMeterType, entity::IfcProtectiveDeviceType,
            entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ]),
    Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFitting, entity::IfcCableFitting, entity::IfcDuctFitting,
            entity::IfcJunctionBox, entity::IfcPipeFitting,
        ]),
    ]),
    Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcCableFittingType,
            entity::IfcDuctFittingType, entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ]),
    Entity::new("IfcFlowInstrument", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowInstrument.CorrectPredefinedType", rule!(entities::ifc_flow_instrument_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFlowInstrument.CorrectTypeAssigned", rule!(entities::ifc_flow_instrument_correct_type_assigned))
            .note("If it has a type, that must be an IfcFlowInstrumentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowInstrumentType.CorrectPredefinedType", rule!(entities::ifc_flow_instrument_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFlowMeter", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowMeter.CorrectPredefinedType", rule!(entities::ifc_flow_meter_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFlowMeter.CorrectTypeAssigned", rule!(entities::ifc_flow_meter_correct_type_assigned))
            .note("If it has a type, that must be an IfcFlowMeterType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFlowMeterType.CorrectPredefinedType", rule!(entities::ifc_flow_meter_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressor, entity::IfcFan, entity::IfcPump,
        ]),
    ]),
    Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ]),
    Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegment, entity::IfcCableSegment, entity::IfcConveyorSegment,
            entity::IfcDuctSegment, entity::IfcPipeSegment,
        ]),
    ]),
    Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcConveyorSegmentType, entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ]),
    Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDevice, entity::IfcTank,
        ]),
    ]),
    Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ]),
    Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminal, entity::IfcAudioVisualAppliance,
            entity::IfcCommunicationsAppliance, entity::IfcElectricAppliance,
            entity::IfcFireSuppressionTerminal, entity::IfcLamp, entity::IfcLightFixture,
            entity::IfcLiquidTerminal, entity::IfcMedicalDevice,
            entity::IfcMobileTelecommunicationsAppliance, entity::IfcOutlet,
            entity::IfcSanitaryTerminal, entity::IfcSignal, entity::IfcSpaceHeater,
            entity::IfcStackTerminal, entity::IfcWasteTerminal,
        ]),
    ]),
    Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcAudioVisualApplianceType,
            entity::IfcCommunicationsApplianceType, entity::IfcElectricApplianceType,
            entity::IfcFireSuppressionTerminalType, entity::IfcLampType,
            entity::IfcLightFixtureType, entity::IfcLiquidTerminalType,
            entity::IfcMedicalDeviceType, entity::IfcMobileTelecommunicationsApplianceType,
            entity::IfcOutletType, entity::IfcSanitaryTerminalType, entity::IfcSignalType,
            entity::IfcSpaceHeaterType, entity::IfcStackTerminalType, entity::IfcWasteTerminalType,
        ]),
    ]),
    Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencer, entity::IfcElectricFlowTreatmentDevice, entity::IfcFilter,
            entity::IfcInterceptor,
        ]),
    ]),
    Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcElectricFlowTreatmentDeviceType,
            entity::IfcFilterType, entity::IfcInterceptorType,
        ]),
    ]),
    Entity::new("IfcFooting", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFooting.CorrectPredefinedType", rule!(entities::ifc_footing_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFooting.CorrectTypeAssigned", rule!(entities::ifc_footing_correct_type_assigned))
            .note("If it has a type, that must be an IfcFootingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFootingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFootingType.CorrectPredefinedType", rule!(entities::ifc_footing_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcFurnishingElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurniture, entity::IfcSystemFurnitureElement,
        ]),
    ]),
    Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ]),
    Entity::new("IfcFurniture", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFurniture.CorrectPredefinedType", rule!(entities::ifc_furniture_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcFurniture.CorrectTypeAssigned", rule!(entities::ifc_furniture_correct_type_assigned))
            .note("If it has a type, that must be an IfcFurnitureType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcFurnitureType.CorrectPredefinedType", rule!(entities::ifc_furniture_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcGeographicCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("PrimeMeridian", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("AngleUnit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::optional("HeightUnit", Type::Entity(entity::IfcNamedUnit)),
    ]).rules(&[
        Rule::new("IfcGeographicCRS.AngleUnitIsPlaneAngle", rule!(entities::ifc_geographic_crs_angle_unit_is_plane_angle))
            .note("The AngleUnit must be a unit of plane angle.").reads("AngleUnit AngleUnit.UnitType"),
        Rule::new("IfcGeographicCRS.HeightUnitIsLength", rule!(entities::ifc_geographic_crs_height_unit_is_length))
            .note("The HeightUnit must be a unit of length.").reads("HeightUnit HeightUnit.UnitType"),
    ]),
    Entity::new("IfcGeographicElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGeographicElement.CorrectPredefinedType", rule!(entities::ifc_geographic_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcGeographicElement.CorrectTypeAssigned", rule!(entities::ifc_geographic_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcGeographicElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcGeographicElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGeographicElementType.CorrectPredefinedType", rule!(entities::ifc_geographic_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcGeometricCurveSet", &[entity::IfcGeometricSet]).rules(&[
        Rule::new("IfcGeometricCurveSet.NoSurfaces", rule!(entities::ifc_geometric_curve_set_no_surfaces))
            .note("A set of curves cannot hold a surface.").reads("Elements").blames(Passing(0)),
    ]),
    Entity::new("IfcGeometricRepresentationContext", &[entity::IfcRepresentationContext]).attributes(&[
        Attribute::required("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount)),
        Attribute::optional("Precision", Type::Defined(ty::IfcReal)),
        Attribute::required("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("TrueNorth", Type::Entity(entity::IfcDirection)),
        Attribute::inverse("HasSubContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGeometricRepresentationSubContext))), attr::IfcGeometricRepresentationSubContext::ParentContext),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationContext.North2D", rule!(entities::ifc_geometric_representation_context_north2_d))
            .note("TrueNorth must be two-dimensional.").reads("TrueNorth TrueNorth.DirectionRatios"),
    ]),
    Entity::new("IfcGeometricRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationFillArea, entity::IfcBooleanResult, entity::IfcBoundingBox,
            entity::IfcCartesianPointList, entity::IfcCartesianTransformationOperator,
            entity::IfcCsgPrimitive3D, entity::IfcCurve, entity::IfcDirection,
            entity::IfcFaceBasedSurfaceModel, entity::IfcFillAreaStyleHatching,
            entity::IfcFillAreaStyleTiles, entity::IfcGeometricSet, entity::IfcHalfSpaceSolid,
            entity::IfcLightSource, entity::IfcPlacement, entity::IfcPlanarExtent,
            entity::IfcPoint, entity::IfcSectionedSpine, entity::IfcSegment,
            entity::IfcShellBasedSurfaceModel, entity::IfcSolidModel, entity::IfcSurface,
            entity::IfcTessellatedItem, entity::IfcTextLiteral, entity::IfcVector,
        ]),
    ]),
    Entity::new("IfcGeometricRepresentationSubContext", &[entity::IfcGeometricRepresentationContext]).attributes(&[
        Attribute::required("ParentContext", Type::Entity(entity::IfcGeometricRepresentationContext)),
        Attribute::optional("TargetScale", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::required("TargetView", Type::Defined(ty::IfcGeometricProjectionEnum)),
        Attribute::optional("UserDefinedTargetView", Type::Defined(ty::IfcLabel)),
        Attribute::derived("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement), value!(entities::ifc_geometric_representation_sub_context_world_coordinate_system)).redeclares(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
        Attribute::derived("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_representation_sub_context_coordinate_space_dimension)).redeclares(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension),
        Attribute::derived("TrueNorth", Type::Entity(entity::IfcDirection), value!(entities::ifc_geometric_representation_sub_context_true_north)).redeclares(attr::IfcGeometricRepresentationContext::TrueNorth),
        Attribute::derived("Precision", Type::Defined(ty::IfcReal), value!(entities::ifc_geometric_representation_sub_context_precision)).redeclares(attr::IfcGeometricRepresentationContext::Precision),
    ]).rules(&[
        Rule::new("IfcGeometricRepresentationSubContext.NoCoordOperation", rule!(entities::ifc_geometric_representation_sub_context_no_coord_operation))
            .note("A subcontext cannot have a coordinate operation of its own.").reads("HasCoordinateOperation"),
        Rule::new("IfcGeometricRepresentationSubContext.ParentNoSub", rule!(entities::ifc_geometric_representation_sub_context_parent_no_sub))
            .note("The parent of a subcontext cannot be another subcontext.").reads("ParentContext"),
        Rule::new("IfcGeometricRepresentationSubContext.UserTargetProvided", rule!(entities::ifc_geometric_representation_sub_context_user_target_provided))
            .note("A TargetView of USERDEFINED needs a UserDefinedTargetView.").reads("TargetView UserDefinedTargetView"),
    ]),
    Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_set_dim)),
    ]).rules(&[
        Rule::new("IfcGeometricSet.ConsistentDim", rule!(entities::ifc_geometric_set_consistent_dim))
            .note("All its elements must have the same number of dimensions.").reads("Elements .Dim Elements.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcGeomodel", &[entity::IfcGeotechnicalAssembly]),
    Entity::new("IfcGeoslice", &[entity::IfcGeotechnicalAssembly]),
    Entity::new("IfcGeotechnicalAssembly", &[entity::IfcGeotechnicalElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBorehole, entity::IfcGeomodel, entity::IfcGeoslice,
        ]),
    ]),
    Entity::new("IfcGeotechnicalElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeotechnicalAssembly, entity::IfcGeotechnicalStratum,
        ]),
    ]),
    Entity::new("IfcGeotechnicalStratum", &[entity::IfcGeotechnicalElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGeotechnicalStratumTypeEnum)),
    ]).rules(&[
        Rule::new("IfcGeotechnicalStratum.CorrectPredefinedType", rule!(entities::ifc_geotechnical_stratum_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcGradientCurve", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::required("BaseCurve", Type::Entity(entity::IfcBoundedCurve)),
        Attribute::optional("EndPoint", Type::Entity(entity::IfcPlacement)),
    ]),
    Entity::new("IfcGrid", &[entity::IfcPositioningElement]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGridTypeEnum)),
    ]),
    Entity::new("IfcGridAxis", &[]).attributes(&[
        Attribute::optional("AxisTag", Type::Defined(ty::IfcLabel)),
        Attribute::required("AxisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)),
        Attribute::inverse("PartOfW", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::WAxes),
        Attribute::inverse("PartOfV", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::VAxes),
        Attribute::inverse("PartOfU", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::UAxes),
        Attribute::inverse("HasIntersections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcVirtualGridIntersection))), attr::IfcVirtualGridIntersection::IntersectingAxes),
    ]).rules(&[
        Rule::new("IfcGridAxis.WR1", rule!(entities::ifc_grid_axis_wr1))
            .note("The curve must be two-dimensional.").reads("AxisCurve.Dim"),
        Rule::new("IfcGridAxis.WR2", rule!(entities::ifc_grid_axis_wr2))
            .note("An axis must be among a grid's U, V or W axes, and only one of these.").reads("PartOfU PartOfV PartOfW"),
    ]),
    Entity::new("IfcGridPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("PlacementLocation", Type::Entity(entity::IfcVirtualGridIntersection)),
        Attribute::optional("PlacementRefDirection", Type::Defined(ty::IfcGridPlacementDirectionSelect)),
    ]),
    Entity::new("IfcGroup", &[entity::IfcObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsset, entity::IfcInventory, entity::IfcStructuralLoadGroup,
            entity::IfcStructuralResultGroup, entity::IfcSystem,
        ]),
    ]).attributes(&[
        Attribute::inverse("IsGroupedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToGroup))), attr::IfcRelAssignsToGroup::RelatingGroup),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ]),
    Entity::new("IfcHalfSpaceSolid", &[entity::IfcGeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoxedHalfSpace, entity::IfcPolygonalBoundedHalfSpace,
        ]),
    ]).attributes(&[
        Attribute::required("BaseSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("AgreementFlag", Type::Defined(ty::IfcBoolean)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_half_space_solid_dim)),
    ]),
    Entity::new("IfcHeatExchanger", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchanger.CorrectPredefinedType", rule!(entities::ifc_heat_exchanger_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcHeatExchanger.CorrectTypeAssigned", rule!(entities::ifc_heat_exchanger_correct_type_assigned))
            .note("If it has a type, that must be an IfcHeatExchangerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcHeatExchangerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHeatExchangerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHeatExchangerType.CorrectPredefinedType", rule!(entities::ifc_heat_exchanger_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcHumidifier", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifier.CorrectPredefinedType", rule!(entities::ifc_humidifier_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcHumidifier.CorrectTypeAssigned", rule!(entities::ifc_humidifier_correct_type_assigned))
            .note("If it has a type, that must be an IfcHumidifierType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcHumidifierType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcHumidifierTypeEnum)),
    ]).rules(&[
        Rule::new("IfcHumidifierType.CorrectPredefinedType", rule!(entities::ifc_humidifier_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcIShapeProfileDef.ValidFilletRadius", rule!(entities::ifc_i_shape_profile_def_valid_fillet_radius))
            .note("The fillets must fit beside the web and between the flanges.").reads("FilletRadius OverallWidth WebThickness OverallDepth FlangeThickness"),
        Rule::new("IfcIShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_i_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness OverallDepth"),
        Rule::new("IfcIShapeProfileDef.ValidWebThickness", rule!(entities::ifc_i_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness OverallWidth"),
    ]),
    Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("URLReference", Type::Defined(ty::IfcURIReference)),
    ]),
    Entity::new("IfcImpactProtectionDevice", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcImpactProtectionDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcImpactProtectionDevice.CorrectPredefinedType", rule!(entities::ifc_impact_protection_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcImpactProtectionDevice.CorrectTypeAssigned", rule!(entities::ifc_impact_protection_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcImpactProtectionDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcImpactProtectionDeviceType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcImpactProtectionDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcImpactProtectionDeviceType.CorrectPredefinedType", rule!(entities::ifc_impact_protection_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcIndexedColourMap", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)),
        Attribute::optional("Opacity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::required("Colours", Type::Entity(entity::IfcColourRgbList)),
        Attribute::required("ColourIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
    ]),
    Entity::new("IfcIndexedPolyCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Entity(entity::IfcCartesianPointList)),
        Attribute::optional("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcSegmentIndexSelect)))),
        Attribute::optional("SelfIntersect", Type::Defined(ty::IfcBoolean)),
    ]).rules(&[
        Rule::new("IfcIndexedPolyCurve.Consecutive", rule!(entities::ifc_indexed_poly_curve_consecutive))
            .note("Each segment must begin at the point where the one before it ends.").reads("Segments"),
    ]),
    Entity::new("IfcIndexedPolygonalFace", &[entity::IfcTessellatedItem]).attributes(&[
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)))),
        Attribute::inverse("ToFaceSet", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPolygonalFaceSet))), attr::IfcPolygonalFaceSet::Faces),
        Attribute::inverse("HasTexCoords", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTextureCoordinateIndices))), attr::IfcTextureCoordinateIndices::TexCoordsOf),
    ]),
    Entity::new("IfcIndexedPolygonalFaceWithVoids", &[entity::IfcIndexedPolygonalFace]).attributes(&[
        Attribute::required("InnerCoordIndices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).unique(true))))),
    ]),
    Entity::new("IfcIndexedPolygonalTextureMap", &[entity::IfcIndexedTextureMap]).attributes(&[
        Attribute::required("TexCoordIndices", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcTextureCoordinateIndices)))),
    ]),
    Entity::new("IfcIndexedTextureMap", &[entity::IfcTextureCoordinate]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedPolygonalTextureMap, entity::IfcIndexedTriangleTextureMap,
        ]),
    ]).attributes(&[
        Attribute::required("MappedTo", Type::Entity(entity::IfcTessellatedFaceSet)),
        Attribute::required("TexCoords", Type::Entity(entity::IfcTextureVertexList)),
    ]),
    Entity::new("IfcIndexedTriangleTextureMap", &[entity::IfcIndexedTextureMap]).attributes(&[
        Attribute::optional("TexCoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))))),
    ]),
    Entity::new("IfcInterceptor", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcInterceptor.CorrectPredefinedType", rule!(entities::ifc_interceptor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcInterceptor.CorrectTypeAssigned", rule!(entities::ifc_interceptor_correct_type_assigned))
            .note("If it has a type, that must be an IfcInterceptorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcInterceptorType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcInterceptorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcInterceptorType.CorrectPredefinedType", rule!(entities::ifc_interceptor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcIntersectionCurve", &[entity::IfcSurfaceCurve]).rules(&[
        Rule::new("IfcIntersectionCurve.DistinctSurfaces", rule!(entities::ifc_intersection_curve_distinct_surfaces))
            .note("Its two curves must lie on different surfaces.").reads("AssociatedGeometry"),
        Rule::new("IfcIntersectionCurve.TwoPCurves", rule!(entities::ifc_intersection_curve_two_p_curves))
            .note("It needs exactly two curves on surfaces.").reads("AssociatedGeometry"),
    ]),
    Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcInventoryTypeEnum)),
        Attribute::optional("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("LastUpdateDate", Type::Defined(ty::IfcDate)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ]),
    Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ]),
    Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTime)),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ]),
    Entity::new("IfcJunctionBox", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcJunctionBox.CorrectPredefinedType", rule!(entities::ifc_junction_box_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcJunctionBox.CorrectTypeAssigned", rule!(entities::ifc_junction_box_correct_type_assigned))
            .note("If it has a type, that must be an IfcJunctionBoxType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcJunctionBoxType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcJunctionBoxTypeEnum)),
    ]).rules(&[
        Rule::new("IfcJunctionBoxType.CorrectPredefinedType", rule!(entities::ifc_junction_box_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcKerb", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)),
    ]).rules(&[
        Rule::new("IfcKerb.CorrectPredefinedType", rule!(entities::ifc_kerb_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcKerb.CorrectTypeAssigned", rule!(entities::ifc_kerb_correct_type_assigned))
            .note("If it has a type, that must be an IfcKerbType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcKerbType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcKerbTypeEnum)),
    ]).rules(&[
        Rule::new("IfcKerbType.CorrectPredefinedType", rule!(entities::ifc_kerb_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcLShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("LegSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcLShapeProfileDef.ValidThickness", rule!(entities::ifc_l_shape_profile_def_valid_thickness))
            .note("The thickness must be less than the depth and the width.").reads("Thickness Depth Width"),
    ]),
    Entity::new("IfcLaborResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLaborResource.CorrectPredefinedType", rule!(entities::ifc_labor_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcLaborResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLaborResourceType.CorrectPredefinedType", rule!(entities::ifc_labor_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcLagTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::required("LagValue", Type::Defined(ty::IfcTimeOrRatioSelect)),
        Attribute::required("DurationType", Type::Defined(ty::IfcTaskDurationEnum)),
    ]),
    Entity::new("IfcLamp", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLamp.CorrectPredefinedType", rule!(entities::ifc_lamp_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcLamp.CorrectTypeAssigned", rule!(entities::ifc_lamp_correct_type_assigned))
            .note("If it has a type, that must be an IfcLampType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcLampType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLampType.CorrectPredefinedType", rule!(entities::ifc_lamp_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcLibraryInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Version", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Publisher", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("VersionDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("LibraryInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
        Attribute::inverse("HasLibraryReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLibraryReference))), attr::IfcLibraryReference::ReferencedLibrary),
    ]),
    Entity::new("IfcLibraryReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Language", Type::Defined(ty::IfcLanguageId)),
        Attribute::optional("ReferencedLibrary", Type::Entity(entity::IfcLibraryInformation)),
        Attribute::inverse("LibraryRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
    ]),
    Entity::new("IfcLightDistributionData", &[]).attributes(&[
        Attribute::required("MainPlaneAngle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::required("SecondaryPlaneAngle", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPlaneAngleMeasure)))),
        Attribute::required("LuminousIntensity", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLuminousIntensityDistributionMeasure)))),
    ]),
    Entity::new("IfcLightFixture", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLightFixture.CorrectPredefinedType", rule!(entities::ifc_light_fixture_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcLightFixture.CorrectTypeAssigned", rule!(entities::ifc_light_fixture_correct_type_assigned))
            .note("If it has a type, that must be an IfcLightFixtureType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcLightFixtureType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLightFixtureType.CorrectPredefinedType", rule!(entities::ifc_light_fixture_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcLightIntensityDistribution", &[]).attributes(&[
        Attribute::required("LightDistributionCurve", Type::Defined(ty::IfcLightDistributionCurveEnum)),
        Attribute::required("DistributionData", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcLightDistributionData)))),
    ]),
    Entity::new("IfcLightSource", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcLightSourceAmbient, entity::IfcLightSourceDirectional,
            entity::IfcLightSourceGoniometric, entity::IfcLightSourcePositional,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::required("LightColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("AmbientIntensity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("Intensity", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcLightSourceAmbient", &[entity::IfcLightSource]),
    Entity::new("IfcLightSourceDirectional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcLightSourceGoniometric", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("ColourAppearance", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ColourTemperature", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::required("LuminousFlux", Type::Defined(ty::IfcLuminousFluxMeasure)),
        Attribute::required("LightEmissionSource", Type::Defined(ty::IfcLightEmissionSourceEnum)),
        Attribute::required("LightDistributionDataSource", Type::Defined(ty::IfcLightDistributionDataSourceSelect)),
    ]),
    Entity::new("IfcLightSourcePositional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("ConstantAttenuation", Type::Defined(ty::IfcReal)),
        Attribute::required("DistanceAttenuation", Type::Defined(ty::IfcReal)),
        Attribute::required("QuadricAttenuation", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcLightSourceSpot", &[entity::IfcLightSourcePositional]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::optional("ConcentrationExponent", Type::Defined(ty::IfcReal)),
        Attribute::required("SpreadAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)),
        Attribute::required("BeamWidthAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)),
    ]),
    Entity::new("IfcLine", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Pnt", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Dir", Type::Entity(entity::IfcVector)),
    ]).rules(&[
        Rule::new("IfcLine.SameDim", rule!(entities::ifc_line_same_dim))
            .note("The point and the direction must have the same number of dimensions.").reads("Dir.Dim Pnt.Dim"),
    ]),
    Entity::new("IfcLinearElement", &[entity::IfcProduct]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAlignmentCant, entity::IfcAlignmentHorizontal, entity::IfcAlignmentSegment,
            entity::IfcAlignmentVertical,
        ]),
    ]),
    Entity::new("IfcLinearPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("RelativePlacement", Type::Entity(entity::IfcAxis2PlacementLinear)),
        Attribute::optional("CartesianPosition", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcLinearPositioningElement", &[entity::IfcPositioningElement]),
    Entity::new("IfcLiquidTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLiquidTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLiquidTerminal.CorrectPredefinedType", rule!(entities::ifc_liquid_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcLiquidTerminal.CorrectTypeAssigned", rule!(entities::ifc_liquid_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcLiquidTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcLiquidTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLiquidTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcLiquidTerminalType.CorrectPredefinedType", rule!(entities::ifc_liquid_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcLocalPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("RelativePlacement", Type::Defined(ty::IfcAxis2Placement)),
    ]).rules(&[
        Rule::new("IfcLocalPlacement.WR21", rule!(entities::ifc_local_placement_wr21))
            .note("A three-dimensional placement cannot be relative to a two-dimensional one.").reads("RelativePlacement PlacementRelTo"),
    ]),
    Entity::new("IfcLoop", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeLoop, entity::IfcPolyLoop, entity::IfcVertexLoop,
        ]),
    ]),
    Entity::new("IfcManifoldSolidBrep", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAdvancedBrep, entity::IfcFacetedBrep,
        ]),
    ]).attributes(&[
        Attribute::required("Outer", Type::Entity(entity::IfcClosedShell)),
    ]),
    Entity::new("IfcMapConversion", &[entity::IfcCoordinateOperation]).attributes(&[
        Attribute::required("Eastings", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("Northings", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("OrthogonalHeight", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("XAxisAbscissa", Type::Defined(ty::IfcReal)),
        Attribute::optional("XAxisOrdinate", Type::Defined(ty::IfcReal)),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)),
    ]).rules(&[
        Rule::new("IfcMapConversion.TargetCRSOnlyProjected", rule!(entities::ifc_map_conversion_target_crs_only_projected))
            .note("The target must be a projected coordinate reference system.").reads("TargetCRS"),
    ]),
    Entity::new("IfcMapConversionScaled", &[entity::IfcMapConversion]).attributes(&[
        Attribute::required("FactorX", Type::Defined(ty::IfcReal)),
        Attribute::required("FactorY", Type::Defined(ty::IfcReal)),
        Attribute::required("FactorZ", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcMappedItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::required("MappingSource", Type::Entity(entity::IfcRepresentationMap)),
        Attribute::required("MappingTarget", Type::Entity(entity::IfcCartesianTransformationOperator)),
    ]),
    Entity::new("IfcMarineFacility", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMarineFacilityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMarineFacility.CorrectPredefinedType", rule!(entities::ifc_marine_facility_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcMarinePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMarinePartTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMarinePart.CorrectPredefinedType", rule!(entities::ifc_marine_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcMaterial", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialDefinitionRepresentation))), attr::IfcMaterialDefinitionRepresentation::RepresentedMaterial),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatedMaterials),
        Attribute::inverse("RelatesTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcMaterialRelationship))), attr::IfcMaterialRelationship::RelatingMaterial),
    ]),
    Entity::new("IfcMaterialClassificationRelationship", &[]).attributes(&[
        Attribute::required("MaterialClassifications", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcClassificationSelect)))),
        Attribute::required("ClassifiedMaterial", Type::Entity(entity::IfcMaterial)),
    ]),
    Entity::new("IfcMaterialConstituent", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::optional("Fraction", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ToMaterialConstituentSet", Type::Entity(entity::IfcMaterialConstituentSet), attr::IfcMaterialConstituentSet::MaterialConstituents),
    ]),
    Entity::new("IfcMaterialConstituentSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("MaterialConstituents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterialConstituent)))),
    ]),
    Entity::new("IfcMaterialDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterial, entity::IfcMaterialConstituent, entity::IfcMaterialConstituentSet,
            entity::IfcMaterialLayer, entity::IfcMaterialLayerSet, entity::IfcMaterialProfile,
            entity::IfcMaterialProfileSet,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMaterialProperties))), attr::IfcMaterialProperties::Material),
    ]),
    Entity::new("IfcMaterialDefinitionRepresentation", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::required("RepresentedMaterial", Type::Entity(entity::IfcMaterial)),
    ]).rules(&[
        Rule::new("IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations", rule!(entities::ifc_material_definition_representation_only_styled_representations))
            .note("A material can only have styled representations.").reads("Representations").blames(Passing(0)),
    ]),
    Entity::new("IfcMaterialLayer", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("LayerThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("IsVentilated", Type::Defined(ty::IfcLogical)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::inverse("ToMaterialLayerSet", Type::Entity(entity::IfcMaterialLayerSet), attr::IfcMaterialLayerSet::MaterialLayers),
    ]).rules(&[
        Rule::new("IfcMaterialLayer.NormalizedPriority", rule!(entities::ifc_material_layer_normalized_priority))
            .note("A priority is from 0 to 100.").reads("Priority"),
    ]),
    Entity::new("IfcMaterialLayerSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::required("MaterialLayers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialLayer)))),
        Attribute::optional("LayerSetName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::derived("TotalThickness", Type::Defined(ty::IfcLengthMeasure), value!(entities::ifc_material_layer_set_total_thickness)),
    ]),
    Entity::new("IfcMaterialLayerSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForLayerSet", Type::Entity(entity::IfcMaterialLayerSet)),
        Attribute::required("LayerSetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)),
        Attribute::required("DirectionSense", Type::Defined(ty::IfcDirectionSenseEnum)),
        Attribute::required("OffsetFromReferenceLine", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcMaterialLayerWithOffsets", &[entity::IfcMaterialLayer]).attributes(&[
        Attribute::required("OffsetDirection", Type::Defined(ty::IfcLayerSetDirectionEnum)),
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcMaterialList", &[]).attributes(&[
        Attribute::required("Materials", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterial)))),
    ]),
    Entity::new("IfcMaterialProfile", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Material", Type::Entity(entity::IfcMaterial)),
        Attribute::required("Profile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ToMaterialProfileSet", Type::Entity(entity::IfcMaterialProfileSet), attr::IfcMaterialProfileSet::MaterialProfiles),
    ]).rules(&[
        Rule::new("IfcMaterialProfile.NormalizedPriority", rule!(entities::ifc_material_profile_normalized_priority))
            .note("A priority is from 0 to 100.").reads("Priority"),
    ]),
    Entity::new("IfcMaterialProfileSet", &[entity::IfcMaterialDefinition]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("MaterialProfiles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcMaterialProfile)))),
        Attribute::optional("CompositeProfile", Type::Entity(entity::IfcCompositeProfileDef)),
    ]),
    Entity::new("IfcMaterialProfileSetUsage", &[entity::IfcMaterialUsageDefinition]).attributes(&[
        Attribute::required("ForProfileSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalPoint", Type::Defined(ty::IfcCardinalPointReference)),
        Attribute::optional("ReferenceExtent", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcMaterialProfileSetUsageTapering", &[entity::IfcMaterialProfileSetUsage]).attributes(&[
        Attribute::required("ForProfileEndSet", Type::Entity(entity::IfcMaterialProfileSet)),
        Attribute::optional("CardinalEndPoint", Type::Defined(ty::IfcCardinalPointReference)),
    ]),
    Entity::new("IfcMaterialProfileWithOffsets", &[entity::IfcMaterialProfile]).attributes(&[
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcMaterialProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterialDefinition)),
    ]),
    Entity::new("IfcMaterialRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Entity(entity::IfcMaterial)),
        Attribute::required("RelatedMaterials", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcMaterial)))),
        Attribute::optional("MaterialExpression", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcMaterialUsageDefinition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialLayerSetUsage, entity::IfcMaterialProfileSetUsage,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssociatedTo", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelAssociatesMaterial))), attr::IfcRelAssociatesMaterial::RelatingMaterial),
    ]),
    Entity::new("IfcMeasureWithUnit", &[]).attributes(&[
        Attribute::required("ValueComponent", Type::Defined(ty::IfcValue)),
        Attribute::required("UnitComponent", Type::Defined(ty::IfcUnit)),
    ]),
    Entity::new("IfcMechanicalFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMechanicalFastener.CorrectPredefinedType", rule!(entities::ifc_mechanical_fastener_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMechanicalFastener.CorrectTypeAssigned", rule!(entities::ifc_mechanical_fastener_correct_type_assigned))
            .note("If it has a type, that must be an IfcMechanicalFastenerType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMechanicalFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMechanicalFastenerTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("NominalLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcMechanicalFastenerType.CorrectPredefinedType", rule!(entities::ifc_mechanical_fastener_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcMedicalDevice", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMedicalDevice.CorrectPredefinedType", rule!(entities::ifc_medical_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMedicalDevice.CorrectTypeAssigned", rule!(entities::ifc_medical_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcMedicalDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMedicalDeviceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMedicalDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMedicalDeviceType.CorrectPredefinedType", rule!(entities::ifc_medical_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcMember", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMember.CorrectPredefinedType", rule!(entities::ifc_member_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMember.CorrectTypeAssigned", rule!(entities::ifc_member_correct_type_assigned))
            .note("If it has a type, that must be an IfcMemberType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMemberType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMemberTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMemberType.CorrectPredefinedType", rule!(entities::ifc_member_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcMetric", &[entity::IfcConstraint]).attributes(&[
        Attribute::required("Benchmark", Type::Defined(ty::IfcBenchmarkEnum)),
        Attribute::optional("ValueSource", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DataValue", Type::Defined(ty::IfcMetricValueSelect)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ]),
    Entity::new("IfcMirroredProfileDef", &[entity::IfcDerivedProfileDef]).attributes(&[
        Attribute::derived("Operator", Type::Entity(entity::IfcCartesianTransformationOperator2D), value!(entities::ifc_mirrored_profile_def_operator)).redeclares(attr::IfcDerivedProfileDef::Operator),
    ]),
    Entity::new("IfcMobileTelecommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMobileTelecommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMobileTelecommunicationsAppliance.CorrectPredefinedType", rule!(entities::ifc_mobile_telecommunications_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMobileTelecommunicationsAppliance.CorrectTypeAssigned", rule!(entities::ifc_mobile_telecommunications_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcMobileTelecommunicationsApplianceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMobileTelecommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMobileTelecommunicationsApplianceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMobileTelecommunicationsApplianceType.CorrectPredefinedType", rule!(entities::ifc_mobile_telecommunications_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcMonetaryUnit", &[]).attributes(&[
        Attribute::required("Currency", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcMooringDevice", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMooringDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMooringDevice.CorrectPredefinedType", rule!(entities::ifc_mooring_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMooringDevice.CorrectTypeAssigned", rule!(entities::ifc_mooring_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcMooringDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMooringDeviceType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMooringDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMooringDeviceType.CorrectPredefinedType", rule!(entities::ifc_mooring_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcMotorConnection", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMotorConnection.CorrectPredefinedType", rule!(entities::ifc_motor_connection_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcMotorConnection.CorrectTypeAssigned", rule!(entities::ifc_motor_connection_correct_type_assigned))
            .note("If it has a type, that must be an IfcMotorConnectionType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcMotorConnectionType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcMotorConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcMotorConnectionType.CorrectPredefinedType", rule!(entities::ifc_motor_connection_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcNamedUnit", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContextDependentUnit, entity::IfcConversionBasedUnit, entity::IfcSIUnit,
        ]),
    ]).attributes(&[
        Attribute::required("Dimensions", Type::Entity(entity::IfcDimensionalExponents)),
        Attribute::required("UnitType", Type::Defined(ty::IfcUnitEnum)),
    ]).rules(&[
        Rule::new("IfcNamedUnit.WR1", rule!(entities::ifc_named_unit_wr1))
            .note("The unit's dimensions must be those of its UnitType.").reads("UnitType Dimensions"),
    ]),
    Entity::new("IfcNavigationElement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcNavigationElement.CorrectPredefinedType", rule!(entities::ifc_navigation_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcNavigationElement.CorrectTypeAssigned", rule!(entities::ifc_navigation_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcNavigationElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcNavigationElementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcNavigationElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcNavigationElementType.CorrectPredefinedType", rule!(entities::ifc_navigation_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcObject", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActor, entity::IfcControl, entity::IfcGroup, entity::IfcProcess,
            entity::IfcProduct, entity::IfcResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("IsDeclaredBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefinesByObject::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefinesByObject::RelatingObject),
        Attribute::inverse("IsTypedBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatedObjects),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatedObjects),
    ]).rules(&[
        Rule::new("IfcObject.UniquePropertySetNames", rule!(entities::ifc_object_unique_property_set_names))
            .note("No two of its property sets can have the same name.").reads("IsDefinedBy"),
    ]),
    Entity::new("IfcObjectDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcContext, entity::IfcObject, entity::IfcTypeObject,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssigns))), attr::IfcRelAssigns::RelatedObjects),
        Attribute::inverse("Nests", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelNests))), attr::IfcRelNests::RelatedObjects),
        Attribute::inverse("IsNestedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelNests))), attr::IfcRelNests::RelatingObject),
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAggregates))), attr::IfcRelAggregates::RelatingObject),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelAggregates))), attr::IfcRelAggregates::RelatedObjects),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcObjectPlacement", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGridPlacement, entity::IfcLinearPlacement, entity::IfcLocalPlacement,
        ]),
    ]).attributes(&[
        Attribute::optional("PlacementRelTo", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::inverse("PlacesObject", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::ObjectPlacement),
        Attribute::inverse("ReferencedByPlacements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcObjectPlacement))), attr::IfcObjectPlacement::PlacementRelTo),
    ]),
    Entity::new("IfcObjective", &[entity::IfcConstraint]).attributes(&[
        Attribute::optional("BenchmarkValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcConstraint)))),
        Attribute::optional("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)),
        Attribute::required("ObjectiveQualifier", Type::Defined(ty::IfcObjectiveEnum)),
        Attribute::optional("UserDefinedQualifier", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcObjective.WR21", rule!(entities::ifc_objective_wr21))
            .note("A qualifier of USERDEFINED needs a UserDefinedQualifier.").reads("ObjectiveQualifier UserDefinedQualifier"),
    ]),
    Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOccupant.WR31", rule!(entities::ifc_occupant_wr31))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcOffsetCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcOffsetCurve2D, entity::IfcOffsetCurve3D, entity::IfcOffsetCurveByDistances,
        ]),
    ]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
    ]),
    Entity::new("IfcOffsetCurve2D", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve2D.DimIs2D", rule!(entities::ifc_offset_curve2_d_dim_is2_d))
            .note("The basis curve must be two-dimensional.").reads("BasisCurve.Dim"),
    ]),
    Entity::new("IfcOffsetCurve3D", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcOffsetCurve3D.DimIs2D", rule!(entities::ifc_offset_curve3_d_dim_is2_d))
            .note("The basis curve must be three-dimensional.").reads("BasisCurve.Dim"),
    ]),
    Entity::new("IfcOffsetCurveByDistances", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcPointByDistanceExpression)))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcOpenCrossProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("HorizontalWidths", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Widths", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcNonNegativeLengthMeasure)))),
        Attribute::required("Slopes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPlaneAngleMeasure)))),
        Attribute::optional("Tags", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("OffsetPoint", Type::Entity(entity::IfcCartesianPoint)),
    ]).rules(&[
        Rule::new("IfcOpenCrossProfileDef.CorrectProfileType", rule!(entities::ifc_open_cross_profile_def_correct_profile_type))
            .note("An open cross profile must have the ProfileType CURVE.").reads("ProfileType"),
        Rule::new("IfcOpenCrossProfileDef.CorrespondingSlopeWidths", rule!(entities::ifc_open_cross_profile_def_corresponding_slope_widths))
            .note("There must be one slope for each width.").reads("Slopes Widths"),
        Rule::new("IfcOpenCrossProfileDef.CorrespondingTags", rule!(entities::ifc_open_cross_profile_def_corresponding_tags))
            .note("There must be one tag more than there are slopes.").reads("Tags Slopes"),
    ]),
    Entity::new("IfcOpenShell", &[entity::IfcConnectedFaceSet]),
    Entity::new("IfcOpeningElement", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOpeningElementTypeEnum)),
        Attribute::inverse("HasFillings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatingOpeningElement),
    ]).rules(&[
        Rule::new("IfcOpeningElement.CorrectPredefinedType", rule!(entities::ifc_opening_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcOrganization", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("IsRelatedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatedOrganizations),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatingOrganization),
        Attribute::inverse("Engages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::TheOrganization),
    ]),
    Entity::new("IfcOrganizationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::required("RelatedOrganizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcOrganization)))),
    ]),
    Entity::new("IfcOrientedEdge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeElement", Type::Entity(entity::IfcEdge)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)),
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_start)).redeclares(attr::IfcEdge::EdgeStart),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_end)).redeclares(attr::IfcEdge::EdgeEnd),
    ]).rules(&[
        Rule::new("IfcOrientedEdge.EdgeElementNotOriented", rule!(entities::ifc_oriented_edge_edge_element_not_oriented))
            .note("An oriented edge cannot be made of another.").reads("EdgeElement"),
    ]),
    Entity::new("IfcOuterBoundaryCurve", &[entity::IfcBoundaryCurve]),
    Entity::new("IfcOutlet", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOutlet.CorrectPredefinedType", rule!(entities::ifc_outlet_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcOutlet.CorrectTypeAssigned", rule!(entities::ifc_outlet_correct_type_assigned))
            .note("If it has a type, that must be an IfcOutletType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcOutletType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)),
    ]).rules(&[
        Rule::new("IfcOutletType.CorrectPredefinedType", rule!(entities::ifc_outlet_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("OwningUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::required("OwningApplication", Type::Entity(entity::IfcApplication)),
        Attribute::optional("State", Type::Defined(ty::IfcStateEnum)),
        Attribute::optional("ChangeAction", Type::Defined(ty::IfcChangeActionEnum)),
        Attribute::optional("LastModifiedDate", Type::Defined(ty::IfcTimeStamp)),
        Attribute::optional("LastModifyingUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::optional("LastModifyingApplication", Type::Entity(entity::IfcApplication)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcTimeStamp)),
    ]).rules(&[
        Rule::new("IfcOwnerHistory.CorrectChangeAction", rule!(entities::ifc_owner_history_correct_change_action))
            .note("A ChangeAction that tells of a change needs a LastModifiedDate.").reads("LastModifiedDate ChangeAction"),
    ]),
    Entity::new("IfcParameterizedProfileDef", &[entity::IfcProfileDef]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsymmetricIShapeProfileDef, entity::IfcCShapeProfileDef,
            entity::IfcCircleProfileDef, entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef,
            entity::IfcLShapeProfileDef, entity::IfcRectangleProfileDef,
            entity::IfcTShapeProfileDef, entity::IfcTrapeziumProfileDef,
            entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ]),
    Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPath.IsContinuous", rule!(entities::ifc_path_is_continuous))
            .note("Each edge must begin at the vertex where the one before it ends.").reads("EdgeList EdgeList.EdgeEnd EdgeList.EdgeStart"),
    ]),
    Entity::new("IfcPavement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPavement.CorrectPredefinedType", rule!(entities::ifc_pavement_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPavement.CorrectTypeAssigned", rule!(entities::ifc_pavement_correct_type_assigned))
            .note("If it has a type, that must be an IfcPavementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPavementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPavementType.CorrectPredefinedType", rule!(entities::ifc_pavement_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPcurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("ReferenceCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcPcurve.DimIs2D", rule!(entities::ifc_pcurve_dim_is2_d))
            .note("The curve in the surface's parameters must be two-dimensional.").reads("ReferenceCurve.Dim"),
    ]),
    Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPerformanceHistoryTypeEnum)),
    ]),
    Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]),
    Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPermitTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("EngagedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::ThePerson),
    ]).rules(&[
        Rule::new("IfcPerson.IdentifiablePerson", rule!(entities::ifc_person_identifiable_person))
            .note("A person needs an identification, a family name or a given name.").reads("Identification FamilyName GivenName"),
        Rule::new("IfcPerson.ValidSetOfNames", rule!(entities::ifc_person_valid_set_of_names))
            .note("Middle names need a family name or a given name.").reads("MiddleNames FamilyName GivenName"),
    ]),
    Entity::new("IfcPersonAndOrganization", &[]).attributes(&[
        Attribute::required("ThePerson", Type::Entity(entity::IfcPerson)),
        Attribute::required("TheOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
    ]),
    Entity::new("IfcPhysicalComplexQuantity", &[entity::IfcPhysicalQuantity]).attributes(&[
        Attribute::required("HasQuantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
        Attribute::required("Discrimination", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Quality", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Usage", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcPhysicalComplexQuantity.NoSelfReference", rule!(entities::ifc_physical_complex_quantity_no_self_reference))
            .note("It cannot be one of its own parts.").reads("HasQuantities").blames(Passing(0)),
        Rule::new("IfcPhysicalComplexQuantity.UniqueQuantityNames", rule!(entities::ifc_physical_complex_quantity_unique_quantity_names))
            .note("No two of its quantities can have the same name.").reads("HasQuantities"),
    ]),
    Entity::new("IfcPhysicalQuantity", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPhysicalComplexQuantity, entity::IfcPhysicalSimpleQuantity,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPhysicalComplexQuantity))), attr::IfcPhysicalComplexQuantity::HasQuantities),
    ]),
    Entity::new("IfcPhysicalSimpleQuantity", &[entity::IfcPhysicalQuantity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcQuantityArea, entity::IfcQuantityCount, entity::IfcQuantityLength,
            entity::IfcQuantityNumber, entity::IfcQuantityTime, entity::IfcQuantityVolume,
            entity::IfcQuantityWeight,
        ]),
    ]).attributes(&[
        Attribute::optional("Unit", Type::Entity(entity::IfcNamedUnit)),
    ]),
    Entity::new("IfcPile", &[entity::IfcDeepFoundation]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)),
    ]).rules(&[
        Rule::new("IfcPile.CorrectPredefinedType", rule!(entities::ifc_pile_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPile.CorrectTypeAssigned", rule!(entities::ifc_pile_correct_type_assigned))
            .note("If it has a type, that must be an IfcPileType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPileType", &[entity::IfcDeepFoundationType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPileType.CorrectPredefinedType", rule!(entities::ifc_pile_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPipeFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFitting.CorrectPredefinedType", rule!(entities::ifc_pipe_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPipeFitting.CorrectTypeAssigned", rule!(entities::ifc_pipe_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcPipeFittingType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeFittingType.CorrectPredefinedType", rule!(entities::ifc_pipe_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPipeSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegment.CorrectPredefinedType", rule!(entities::ifc_pipe_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPipeSegment.CorrectTypeAssigned", rule!(entities::ifc_pipe_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcPipeSegmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPipeSegmentType.CorrectPredefinedType", rule!(entities::ifc_pipe_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBinary)))),
    ]).rules(&[
        Rule::new("IfcPixelTexture.MinPixelInS", rule!(entities::ifc_pixel_texture_min_pixel_in_s))
            .note("The image must be at least one pixel wide.").reads("Width"),
        Rule::new("IfcPixelTexture.MinPixelInT", rule!(entities::ifc_pixel_texture_min_pixel_in_t))
            .note("The image must be at least one pixel high.").reads("Height"),
        Rule::new("IfcPixelTexture.NumberOfColours", rule!(entities::ifc_pixel_texture_number_of_colours))
            .note("A pixel has 1 to 4 colour components.").reads("ColourComponents"),
        Rule::new("IfcPixelTexture.PixelAsByteAndSameLength", rule!(entities::ifc_pixel_texture_pixel_as_byte_and_same_length))
            .note("All pixels must have the same number of whole bytes.").reads("Pixel").blames(Failing(0)),
        Rule::new("IfcPixelTexture.SizeOfPixelList", rule!(entities::ifc_pixel_texture_size_of_pixel_list))
            .note("The number of pixels must be the width times the height.").reads("Pixel Width Height"),
    ]),
    Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
            entity::IfcAxis2PlacementLinear,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_placement_dim)),
    ]),
    Entity::new("IfcPlanarBox", &[entity::IfcPlanarExtent]).attributes(&[
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
    ]),
    Entity::new("IfcPlanarExtent", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SizeInX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("SizeInY", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcPlane", &[entity::IfcElementarySurface]),
    Entity::new("IfcPlate", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPlate.CorrectPredefinedType", rule!(entities::ifc_plate_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcPlate.CorrectTypeAssigned", rule!(entities::ifc_plate_correct_type_assigned))
            .note("If it has a type, that must be an IfcPlateType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcPlateType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)),
    ]).rules(&[
        Rule::new("IfcPlateType.CorrectPredefinedType", rule!(entities::ifc_plate_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcPoint", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPoint, entity::IfcPointByDistanceExpression,
            entity::IfcPointOnCurve, entity::IfcPointOnSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_dim_2)),
    ]),
    Entity::new("IfcPointByDistanceExpression", &[entity::IfcPoint]).attributes(&[
        Attribute::required("DistanceAlong", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::optional("OffsetLateral", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("OffsetVertical", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("OffsetLongitudinal", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
    ]),
    Entity::new("IfcPointOnCurve", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("PointParameter", Type::Defined(ty::IfcParameterValue)),
    ]),
    Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)),
    ]),
    Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPolyLoop.AllPointsSameDim", rule!(entities::ifc_poly_loop_all_points_same_dim))
            .note("All its points must have the same number of dimensions.").reads("Polygon .Dim Polygon.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryDim", rule!(entities::ifc_polygonal_bounded_half_space_boundary_dim))
            .note("The boundary must be two-dimensional.").reads("PolygonalBoundary.Dim"),
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryType", rule!(entities::ifc_polygonal_bounded_half_space_boundary_type))
            .note("The boundary must be a polyline, a composite curve or an indexed poly curve.").reads("PolygonalBoundary"),
    ]),
    Entity::new("IfcPolygonalFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Faces", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIndexedPolygonalFace)).unique(true))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
    ]),
    Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]).rules(&[
        Rule::new("IfcPolyline.SameDim", rule!(entities::ifc_polyline_same_dim))
            .note("All its points must have the same number of dimensions.").reads("Points .Dim Points.Dim").blames(Passing(0)),
    ]),
    Entity::new("IfcPolynomialCurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcPlacement)),
        Attribute::optional("CoefficientsX", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))),
        Attribute::optional("CoefficientsY", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))),
        Attribute::optional("CoefficientsZ", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)))),
    ]).rules(&[
        Rule::new("IfcPolynomialCurve.CorrectPositionDim", rule!(entities::ifc_polynomial_curve_correct_position_dim))
            .note("Coefficients for Z need a three-dimensional position.").reads("Position.Dim CoefficientsZ"),
        Rule::new("IfcPolynomialCurve.ValidCoefficients", rule!(entities::ifc_polynomial_curve_valid_coefficients))
            .note("Coefficients are needed for at least two of X, Y and Z.").reads("CoefficientsX CoefficientsY CoefficientsZ"),
    ]),
    Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatingPort),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatedPort),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatingPort),
    ]),
    Entity::new("IfcPositioningElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGrid, entity::IfcLinearPositioningElement, entity::IfcReferent,
        ]),
    ]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("Positions", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatingPositioningElement),
    ]).rules(&[
        Rule::new("IfcPositioningElement.HasPlacement", rule!(entities::ifc_positioning_element_has_placement))
            .note("It must have an ObjectPlacement.").reads("ObjectPlacement"),
    ]),
    Entity::new("IfcPostalAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("InternalLocation", Type::Defined(ty::IfcLabel)),
        Attribute::optional("AddressLines", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PostalBox", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Town", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Region", Type::Defined(ty::IfcLabel)),
        Attribute::optional("PostalCode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Country", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcPostalAddress.WR1", rule!(entities::ifc_postal_address_wr1))
            .note("A postal address cannot be empty.").reads("InternalLocation AddressLines PostalBox PostalCode Town Region"),
    ]),
    Entity::new("IfcPreDefinedColour", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedCurveFont", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPreDefinedItem", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcPreDefinedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcementBarProperties, entity::IfcSectionProperties,
            entity::IfcSectionReinforcementProperties,
        ]),
    ]),
    Entity::new("IfcPreDefinedPropertySet", &[entity::IfcPropertySetDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcPermeableCoveringProperties, entity::IfcReinforcementDefinitionProperties,
            entity::IfcWindowLiningProperties, entity::IfcWindowPanelProperties,
        ]),
    ]),
    Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true),
    Entity::new("IfcPresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcColourRgbList, entity::IfcColourSpecification, entity::IfcCurveStyleFont,
            entity::IfcCurveStyleFontAndScaling, entity::IfcCurveStyleFontPattern,
            entity::IfcIndexedColourMap, entity::IfcPreDefinedItem,
            entity::IfcSurfaceStyleLighting, entity::IfcSurfaceStyleRefraction,
            entity::IfcSurfaceStyleShading, entity::IfcSurfaceStyleWithTextures,
            entity::IfcSurfaceTexture, entity::IfcTextStyleForDefinedFont,
            entity::IfcTextStyleTextModel, entity::IfcTextureCoordinate, entity::IfcTextureVertex,
            entity::IfcTextureVertexList,
        ]),
    ]),
    Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
    ]).rules(&[
        Rule::new("IfcPresentationLayerAssignment.ApplicableItems", rule!(entities::ifc_presentation_layer_assignment_applicable_items))
            .note("A layer can only hold shape representations, geometric items and mapped items.").reads("AssignedItems").blames(Failing(0)),
    ]),
    Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerFrozen", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerBlocked", Type::Defined(ty::IfcLogical)),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationStyle)))),
    ]).rules(&[
        Rule::new("IfcPresentationLayerWithStyle.ApplicableOnlyToItems", rule!(entities::ifc_presentation_layer_with_style_applicable_only_to_items))
            .note("A layer with a style can only hold geometric and mapped items, not whole representations.").reads("AssignedItems").blames(Failing(0)),
    ]),
    Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProcedure.CorrectPredefinedType", rule!(entities::ifc_procedure_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcProcedure.HasName", rule!(entities::ifc_procedure_has_name))
            .note("It must have a Name.").reads("Name"),
    ]),
    Entity::new("IfcProcedureType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProcedureType.CorrectPredefinedType", rule!(entities::ifc_procedure_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads("PredefinedType ProcessType"),
    ]),
    Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEvent, entity::IfcProcedure, entity::IfcTask,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ]),
    Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcLinearElement, entity::IfcPort,
            entity::IfcPositioningElement, entity::IfcSpatialElement,
            entity::IfcStructuralActivity, entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
        Attribute::inverse("PositionedRelativeTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatedProducts),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ]).rules(&[
        Rule::new("IfcProduct.PlacementForShapeRepresentation", rule!(entities::ifc_product_placement_for_shape_representation))
            .note("A product that has a shape must have a placement.").reads("Representation ObjectPlacement Representation.Representations").blames(Passing(0)),
    ]),
    Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
    ]).rules(&[
        Rule::new("IfcProductDefinitionShape.OnlyShapeModel", rule!(entities::ifc_product_definition_shape_only_shape_model))
            .note("A product's shape can only hold shape and topology representations.").reads("Representations").blames(Passing(0)),
    ]),
    Entity::new("IfcProductRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ]),
    Entity::new("IfcProfileDef", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcOpenCrossProfileDef, entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProfileProperties))), attr::IfcProfileProperties::ProfileDefinition),
    ]),
    Entity::new("IfcProfileProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("ProfileDefinition", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcProject", &[entity::IfcContext]).rules(&[
        Rule::new("IfcProject.CorrectContext", rule!(entities::ifc_project_correct_context))
            .note("A project cannot list a subcontext among its contexts.").reads("RepresentationContexts").blames(Passing(0)),
        Rule::new("IfcProject.HasName", rule!(entities::ifc_project_has_name))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcProject.NoDecomposition", rule!(entities::ifc_project_no_decomposition))
            .note("A project cannot be part of anything.").reads("Decomposes"),
    ]),
    Entity::new("IfcProjectLibrary", &[entity::IfcContext]),
    Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcProjectedCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MapProjection", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MapZone", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("MapUnit", Type::Entity(entity::IfcNamedUnit)),
    ]).rules(&[
        Rule::new("IfcProjectedCRS.MapUnitIsLength", rule!(entities::ifc_projected_crs_map_unit_is_length))
            .note("The MapUnit must be a unit of length.").reads("MapUnit MapUnit.UnitType"),
    ]),
    Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectionElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcProjectionElement.CorrectPredefinedType", rule!(entities::ifc_projection_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcProperty", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Specification", Type::Defined(ty::IfcText)),
        Attribute::inverse("PartOfPset", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySet))), attr::IfcPropertySet::HasProperties),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
        Attribute::inverse("HasConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatedResourceObjects),
        Attribute::inverse("HasApprovals", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcPropertyAbstraction", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedProperties, entity::IfcPreDefinedProperties, entity::IfcProperty,
            entity::IfcPropertyEnumeration,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SetPointValue", Type::Defined(ty::IfcValue)),
    ]).rules(&[
        Rule::new("IfcPropertyBoundedValue.SameUnitLowerSet", rule!(entities::ifc_property_bounded_value_same_unit_lower_set))
            .note("The lower bound and the set point must be of the same type.").reads("LowerBoundValue SetPointValue"),
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperLower", rule!(entities::ifc_property_bounded_value_same_unit_upper_lower))
            .note("The upper and the lower bound must be of the same type.").reads("UpperBoundValue LowerBoundValue"),
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperSet", rule!(entities::ifc_property_bounded_value_same_unit_upper_set))
            .note("The upper bound and the set point must be of the same type.").reads("UpperBoundValue SetPointValue"),
    ]),
    Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetDefinition, entity::IfcPropertyTemplateDefinition,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ]),
    Entity::new("IfcPropertyDependencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)),
    ]).rules(&[
        Rule::new("IfcPropertyDependencyRelationship.NoSelfReference", rule!(entities::ifc_property_dependency_relationship_no_self_reference))
            .note("A property cannot depend on itself.").reads("DependingProperty DependantProperty"),
    ]),
    Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeratedValue.WR21", rule!(entities::ifc_property_enumerated_value_wr21))
            .note("Each value must be one of those in its enumeration.").reads("EnumerationReference EnumerationValues EnumerationReference.EnumerationValues").blames(Failing(0)),
    ]),
];
