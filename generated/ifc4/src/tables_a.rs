// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_A: &[(EntityId, Entity)] = &[
    (entity::IfcActionRequest, Entity::new("IfcActionRequest", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActionRequestTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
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
    ]).rules(&[
        Rule::new("IfcActorRole.WR1", rule!(entities::ifc_actor_role_wr1))
            .note("A Role of USERDEFINED needs a UserDefinedRole.").reads(&[&["Role"], &["UserDefinedRole"]]).depends_on(&[
            Get(attr::IfcActorRole::Role),
            Get(attr::IfcActorRole::UserDefinedRole),
        ]),
    ])),
    (entity::IfcActuator, Entity::new("IfcActuator", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcActuator.CorrectPredefinedType", rule!(entities::ifc_actuator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcActuator::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcActuator.CorrectTypeAssigned", rule!(entities::ifc_actuator_correct_type_assigned))
            .note("If it has a type, that must be an IfcActuatorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcActuatorType, Entity::new("IfcActuatorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcActuatorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcActuatorType.CorrectPredefinedType", rule!(entities::ifc_actuator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcActuatorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAddress, Entity::new("IfcAddress", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPostalAddress, entity::IfcTelecomAddress,
        ]),
    ]).attributes(&[
        Attribute::optional("Purpose", Type::Defined(ty::IfcAddressTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPurpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("OfPerson", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPerson))), attr::IfcPerson::Addresses),
        Attribute::inverse("OfOrganization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization))), attr::IfcOrganization::Addresses),
    ]).rules(&[
        Rule::new("IfcAddress.WR1", rule!(entities::ifc_address_wr1))
            .note("A Purpose of USERDEFINED needs a UserDefinedPurpose.").reads(&[&["Purpose"], &["UserDefinedPurpose"]]).depends_on(&[
            Get(attr::IfcAddress::Purpose),
            Get(attr::IfcAddress::UserDefinedPurpose),
        ]),
    ])),
    (entity::IfcAdvancedBrep, Entity::new("IfcAdvancedBrep", &[entity::IfcManifoldSolidBrep]).rules(&[
        Rule::new("IfcAdvancedBrep.HasAdvancedFaces", rule!(entities::ifc_advanced_brep_has_advanced_faces))
            .note("Every face of the outer shell must be an advanced face.").reads(&[&["Outer", "CfsFaces"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcConnectedFaceSet::CfsFaces),
            Get(attr::IfcManifoldSolidBrep::Outer),
        ]),
    ])),
    (entity::IfcAdvancedBrepWithVoids, Entity::new("IfcAdvancedBrepWithVoids", &[entity::IfcAdvancedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ]).rules(&[
        Rule::new("IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces", rule!(entities::ifc_advanced_brep_with_voids_voids_have_advanced_faces))
            .note("As written, each void must have a face that is not an advanced face.").reads(&[&["Voids"]]).culprit_reads(&[&["CfsFaces"]]).blames(Passing(0)).defects(&[
            Defect::new("its test is inverted, so it refuses exactly the voids whose faces are all advanced faces", None),
        ]).depends_on(&[
            Get(attr::IfcAdvancedBrepWithVoids::Voids),
            Get(attr::IfcConnectedFaceSet::CfsFaces),
        ]),
    ])),
    (entity::IfcAdvancedFace, Entity::new("IfcAdvancedFace", &[entity::IfcFaceSurface]).rules(&[
        Rule::new("IfcAdvancedFace.ApplicableSurface", rule!(entities::ifc_advanced_face_applicable_surface))
            .note("The face must lie on an elementary, swept or B-spline surface.").reads(&[&["FaceSurface"]]).depends_on(&[Get(attr::IfcFaceSurface::FaceSurface)]),
        Rule::new("IfcAdvancedFace.RequiresEdgeCurve", rule!(entities::ifc_advanced_face_requires_edge_curve))
            .note("Every edge of the face's loops must have a curve.").reads(&[&["Bounds"]]).culprit_reads(&[&["Bound"], &["Bound", "EdgeList"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcFace::Bounds),
            Get(attr::IfcFaceBound::Bound),
            Get(attr::IfcEdgeLoop::EdgeList),
            Get(attr::IfcOrientedEdge::EdgeElement),
        ]),
        Rule::new("IfcAdvancedFace.ApplicableEdgeCurves", rule!(entities::ifc_advanced_face_applicable_edge_curves))
            .note("The face's edges must be lines, conics, polylines or B-spline curves.").reads(&[&["Bounds"]]).culprit_reads(&[&["Bound"], &["Bound", "EdgeList"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcFace::Bounds),
            Get(attr::IfcFaceBound::Bound),
            Get(attr::IfcEdgeLoop::EdgeList),
            Get(attr::IfcEdgeCurve::EdgeGeometry),
            Get(attr::IfcOrientedEdge::EdgeElement),
        ]),
    ])),
    (entity::IfcAirTerminal, Entity::new("IfcAirTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminal.CorrectPredefinedType", rule!(entities::ifc_air_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcAirTerminal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcAirTerminal.CorrectTypeAssigned", rule!(entities::ifc_air_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirTerminalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcAirTerminalBox, Entity::new("IfcAirTerminalBox", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminalBox.CorrectPredefinedType", rule!(entities::ifc_air_terminal_box_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcAirTerminalBox::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcAirTerminalBox.CorrectTypeAssigned", rule!(entities::ifc_air_terminal_box_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirTerminalBoxType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcAirTerminalBoxType, Entity::new("IfcAirTerminalBoxType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalBoxTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminalBoxType.CorrectPredefinedType", rule!(entities::ifc_air_terminal_box_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirTerminalBoxType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAirTerminalType, Entity::new("IfcAirTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirTerminalType.CorrectPredefinedType", rule!(entities::ifc_air_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAirToAirHeatRecovery, Entity::new("IfcAirToAirHeatRecovery", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecovery.CorrectPredefinedType", rule!(entities::ifc_air_to_air_heat_recovery_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcAirToAirHeatRecovery::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcAirToAirHeatRecovery.CorrectTypeAssigned", rule!(entities::ifc_air_to_air_heat_recovery_correct_type_assigned))
            .note("If it has a type, that must be an IfcAirToAirHeatRecoveryType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcAirToAirHeatRecoveryType, Entity::new("IfcAirToAirHeatRecoveryType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAirToAirHeatRecoveryTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAirToAirHeatRecoveryType.CorrectPredefinedType", rule!(entities::ifc_air_to_air_heat_recovery_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAirToAirHeatRecoveryType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAlarm, Entity::new("IfcAlarm", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAlarm.CorrectPredefinedType", rule!(entities::ifc_alarm_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcAlarm::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcAlarm.CorrectTypeAssigned", rule!(entities::ifc_alarm_correct_type_assigned))
            .note("If it has a type, that must be an IfcAlarmType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcAlarmType, Entity::new("IfcAlarmType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAlarmTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAlarmType.CorrectPredefinedType", rule!(entities::ifc_alarm_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAlarmType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAnnotation, Entity::new("IfcAnnotation", &[entity::IfcProduct]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcAnnotationFillArea, Entity::new("IfcAnnotationFillArea", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::optional("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcApplication, Entity::new("IfcApplication", &[]).attributes(&[
        Attribute::required("ApplicationDeveloper", Type::Entity(entity::IfcOrganization)),
        Attribute::required("Version", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationFullName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ApplicationIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::IfcApplication::ApplicationIdentifier,
        ]),
        Unique::new("UR2", &[
            attr::IfcApplication::ApplicationFullName, attr::IfcApplication::Version,
        ]),
    ])),
    (entity::IfcAppliedValue, Entity::new("IfcAppliedValue", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("AppliedValue", Type::Defined(ty::IfcAppliedValueSelect)),
        Attribute::optional("UnitBasis", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::optional("ApplicableDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("FixedUntilDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("Category", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Condition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ArithmeticOperator", Type::Defined(ty::IfcArithmeticOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcApproval, Entity::new("IfcApproval", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("TimeOfApproval", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Level", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Qualifier", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("RequestingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("GivingApproval", Type::Defined(ty::IfcActorSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("ApprovedObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesApproval))), attr::IfcRelAssociatesApproval::RelatingApproval),
        Attribute::inverse("ApprovedResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatingApproval),
        Attribute::inverse("IsRelatedWith", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatedApprovals),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcApprovalRelationship))), attr::IfcApprovalRelationship::RelatingApproval),
    ]).rules(&[
        Rule::new("IfcApproval.HasIdentifierOrName", rule!(entities::ifc_approval_has_identifier_or_name))
            .note("An approval needs an Identifier or a Name.").reads(&[&["Identifier"], &["Name"]]).depends_on(&[
            Get(attr::IfcApproval::Identifier),
            Get(attr::IfcApproval::Name),
        ]),
    ])),
    (entity::IfcApprovalRelationship, Entity::new("IfcApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
        Attribute::required("RelatedApprovals", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcApproval)))),
    ])),
    (entity::IfcArbitraryClosedProfileDef, Entity::new("IfcArbitraryClosedProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("OuterCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryClosedProfileDef.WR1", rule!(entities::ifc_arbitrary_closed_profile_def_wr1))
            .note("The outline must be two-dimensional.").reads(&[&["OuterCurve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
        Rule::new("IfcArbitraryClosedProfileDef.WR2", rule!(entities::ifc_arbitrary_closed_profile_def_wr2))
            .note("The outline cannot be an endless line.").reads(&[&["OuterCurve"]]).depends_on(&[
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
        Rule::new("IfcArbitraryClosedProfileDef.WR3", rule!(entities::ifc_arbitrary_closed_profile_def_wr3))
            .note("The outline cannot be an offset curve.").reads(&[&["OuterCurve"]]).depends_on(&[
            Get(attr::IfcArbitraryClosedProfileDef::OuterCurve),
        ]),
    ])),
    (entity::IfcArbitraryOpenProfileDef, Entity::new("IfcArbitraryOpenProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Curve", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcArbitraryOpenProfileDef.WR11", rule!(entities::ifc_arbitrary_open_profile_def_wr11))
            .note("An open profile must have the ProfileType CURVE, unless it is a centre-line profile.").reads(&[&["ProfileType"]]).depends_on(&[Get(attr::IfcProfileDef::ProfileType)]),
        Rule::new("IfcArbitraryOpenProfileDef.WR12", rule!(entities::ifc_arbitrary_open_profile_def_wr12))
            .note("The curve must be two-dimensional.").reads(&[&["Curve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcArbitraryOpenProfileDef::Curve),
        ]),
    ])),
    (entity::IfcArbitraryProfileDefWithVoids, Entity::new("IfcArbitraryProfileDefWithVoids", &[entity::IfcArbitraryClosedProfileDef]).attributes(&[
        Attribute::required("InnerCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCurve)))),
    ]).rules(&[
        Rule::new("IfcArbitraryProfileDefWithVoids.WR1", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr1))
            .note("A profile with holes must have the ProfileType AREA.").reads(&[&["ProfileType"]]).depends_on(&[Get(attr::IfcProfileDef::ProfileType)]),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR2", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr2))
            .note("The outlines of the holes must be two-dimensional.").reads(&[&["InnerCurves"]]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves),
            Get(attr::IfcCurve::Dim),
        ]),
        Rule::new("IfcArbitraryProfileDefWithVoids.WR3", rule!(entities::ifc_arbitrary_profile_def_with_voids_wr3))
            .note("The outline of a hole cannot be an endless line.").reads(&[&["InnerCurves"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves),
        ]),
    ])),
    (entity::IfcAsset, Entity::new("IfcAsset", &[entity::IfcGroup]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("TotalReplacementCost", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("Owner", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("User", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("ResponsiblePerson", Type::Entity(entity::IfcPerson)),
        Attribute::optional("IncorporationDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::optional("DepreciatedValue", Type::Entity(entity::IfcCostValue)),
    ])),
    (entity::IfcAsymmetricIShapeProfileDef, Entity::new("IfcAsymmetricIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BottomFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopFlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BottomFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TopFlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads(&[
            &["TopFlangeThickness"],
            &["BottomFlangeThickness"],
            &["OverallDepth"],
        ]).depends_on(&[
            Get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness),
            Get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness),
            Get(attr::IfcAsymmetricIShapeProfileDef::OverallDepth),
        ]),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidWebThickness", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than either flange is wide.").reads(&[
            &["WebThickness"],
            &["BottomFlangeWidth"],
            &["TopFlangeWidth"],
        ]).depends_on(&[
            Get(attr::IfcAsymmetricIShapeProfileDef::WebThickness),
            Get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth),
            Get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth),
        ]),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius))
            .note("The bottom fillets must fit between the web and the flange's edges.").reads(&[
            &["BottomFlangeFilletRadius"],
            &["BottomFlangeWidth"],
            &["WebThickness"],
        ]).depends_on(&[
            Get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius),
            Get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth),
            Get(attr::IfcAsymmetricIShapeProfileDef::WebThickness),
        ]),
        Rule::new("IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius", rule!(entities::ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius))
            .note("The top fillets must fit between the web and the flange's edges.").reads(&[
            &["TopFlangeFilletRadius"],
            &["TopFlangeWidth"],
            &["WebThickness"],
        ]).depends_on(&[
            Get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius),
            Get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth),
            Get(attr::IfcAsymmetricIShapeProfileDef::WebThickness),
        ]),
    ])),
    (entity::IfcAudioVisualAppliance, Entity::new("IfcAudioVisualAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAudioVisualAppliance.CorrectPredefinedType", rule!(entities::ifc_audio_visual_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcAudioVisualAppliance::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcAudioVisualAppliance.CorrectTypeAssigned", rule!(entities::ifc_audio_visual_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcAudioVisualApplianceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcAudioVisualApplianceType, Entity::new("IfcAudioVisualApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAudioVisualApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcAudioVisualApplianceType.CorrectPredefinedType", rule!(entities::ifc_audio_visual_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcAudioVisualApplianceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcAxis1Placement, Entity::new("IfcAxis1Placement", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::derived("Z", Type::Entity(entity::IfcDirection), value!(entities::ifc_axis1_placement_z)).depends_on(&[
            Get(attr::IfcAxis1Placement::Axis),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcDirection::Dim),
            Contents,
        ]),
    ]).rules(&[
        Rule::new("IfcAxis1Placement.AxisIs3D", rule!(entities::ifc_axis1_placement_axis_is3_d))
            .note("The Axis must be three-dimensional.").reads(&[&["Axis"], &["Axis", "Dim"]]).depends_on(&[
            Get(attr::IfcAxis1Placement::Axis),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis1Placement.LocationIs3D", rule!(entities::ifc_axis1_placement_location_is3_d))
            .note("The Location must be three-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
    ])),
    (entity::IfcAxis2Placement2D, Entity::new("IfcAxis2Placement2D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement2_d_p)).depends_on(&[
            Get(attr::IfcAxis2Placement2D::RefDirection),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Contents,
        ]),
    ]).rules(&[
        Rule::new("IfcAxis2Placement2D.RefDirIs2D", rule!(entities::ifc_axis2_placement2_d_ref_dir_is2_d))
            .note("The RefDirection must be two-dimensional.").reads(&[
            &["RefDirection"],
            &["RefDirection", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcAxis2Placement2D::RefDirection),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement2D.LocationIs2D", rule!(entities::ifc_axis2_placement2_d_location_is2_d))
            .note("The Location must be two-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
    ])),
    (entity::IfcAxis2Placement3D, Entity::new("IfcAxis2Placement3D", &[entity::IfcPlacement]).attributes(&[
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
        Attribute::optional("RefDirection", Type::Entity(entity::IfcDirection)),
        Attribute::derived("P", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_axis2_placement3_d_p)).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Magnitude),
            GetNamed("Dim"),
            Contents,
            Get(attr::IfcVector::Dim),
        ]),
    ]).rules(&[
        Rule::new("IfcAxis2Placement3D.LocationIs3D", rule!(entities::ifc_axis2_placement3_d_location_is3_d))
            .note("The Location must be three-dimensional.").reads(&[&["Location", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
        Rule::new("IfcAxis2Placement3D.AxisIs3D", rule!(entities::ifc_axis2_placement3_d_axis_is3_d))
            .note("The Axis must be three-dimensional.").reads(&[&["Axis"], &["Axis", "Dim"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement3D.RefDirIs3D", rule!(entities::ifc_axis2_placement3_d_ref_dir_is3_d))
            .note("The RefDirection must be three-dimensional.").reads(&[
            &["RefDirection"],
            &["RefDirection", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcAxis2Placement3D.AxisToRefDirPosition", rule!(entities::ifc_axis2_placement3_d_axis_to_ref_dir_position))
            .note("The Axis and the RefDirection cannot be parallel.").reads(&[&["Axis"], &["RefDirection"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcVector::Orientation),
            Contents,
        ]),
        Rule::new("IfcAxis2Placement3D.AxisAndRefDirProvision", rule!(entities::ifc_axis2_placement3_d_axis_and_ref_dir_provision))
            .note("The Axis and the RefDirection must both be given, or neither.").reads(&[&["Axis"], &["RefDirection"]]).depends_on(&[
            Get(attr::IfcAxis2Placement3D::Axis),
            Get(attr::IfcAxis2Placement3D::RefDirection),
        ]),
    ])),
];
