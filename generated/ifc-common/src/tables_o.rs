// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_O: &[(EntityId, Entity)] = &[
    (entity::IfcObject, Entity::new("IfcObject", &[entity::IfcObjectDefinition]).is_abstract(true).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("IsDeclaredBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefines::RelatedObjects),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByObject))), attr::IfcRelDefinesByObject::RelatingObject),
        Attribute::inverse("IsTypedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefines::RelatedObjects),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefines::RelatedObjects),
    ])),
    (entity::IfcObjectDefinition, Entity::new("IfcObjectDefinition", &[entity::IfcRoot]).is_abstract(true).attributes(&[
        Attribute::inverse("HasAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssigns))), attr::IfcRelAssigns::RelatedObjects),
        Attribute::inverse("Nests", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelNests))), attr::IfcRelDecomposes::RelatedObjects),
        Attribute::inverse("IsNestedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelNests))), attr::IfcRelDecomposes::RelatingObject),
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAggregates))), attr::IfcRelDecomposes::RelatingObject),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAggregates))), attr::IfcRelDecomposes::RelatedObjects),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ])),
    (entity::IfcObjectPlacement, Entity::new("IfcObjectPlacement", &[]).is_abstract(true).attributes(&[
        Attribute::optional("PlacementRelTo", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::inverse("PlacesObject", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::ObjectPlacement),
        Attribute::inverse("ReferencedByPlacements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcObjectPlacement))), attr::IfcObjectPlacement::PlacementRelTo),
    ])),
    (entity::IfcObjective, Entity::new("IfcObjective", &[entity::IfcConstraint]).attributes(&[
        Attribute::optional("BenchmarkValues", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcConstraint)))),
        Attribute::optional("LogicalAggregator", Type::Defined(ty::IfcLogicalOperatorEnum)).xml(XmlForm::Attribute),
        Attribute::required("ObjectiveQualifier", Type::Defined(ty::IfcObjectiveEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedQualifier", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ResultValues", Type::Entity(entity::IfcMetric)),
    ])),
    (entity::IfcOccupant, Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOffsetCurve, Entity::new("IfcOffsetCurve", &[entity::IfcCurve]).is_abstract(true).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcOffsetCurve2D, Entity::new("IfcOffsetCurve2D", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOffsetCurve3D, Entity::new("IfcOffsetCurve3D", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcOffsetCurveByDistances, Entity::new("IfcOffsetCurveByDistances", &[entity::IfcOffsetCurve]).attributes(&[
        Attribute::required("OffsetValues", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcPointByDistanceExpression)))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOpenCrossProfileDef, Entity::new("IfcOpenCrossProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("HorizontalWidths", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("Widths", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("Slopes", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcPlaneAngleMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("Tags", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("OffsetPoint", Type::Entity(entity::IfcCartesianPoint)),
    ])),
    (entity::IfcOpenShell, Entity::new("IfcOpenShell", &[entity::IfcConnectedFaceSet])),
    (entity::IfcOpeningElement, Entity::new("IfcOpeningElement", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOpeningElementTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("HasFillings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatingOpeningElement),
    ])),
    (entity::IfcOrganization, Entity::new("IfcOrganization", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::optional("Id", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("IsRelatedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatedOrganizations),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatingOrganization),
        Attribute::inverse("Engages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::TheOrganization),
    ])),
    (entity::IfcOrganizationRelationship, Entity::new("IfcOrganizationRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::required("RelatedOrganizations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganization)))),
    ])),
    (entity::IfcOrientedEdge, Entity::new("IfcOrientedEdge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeElement", Type::Entity(entity::IfcEdge)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), &Derive(left_out)).redeclares(attr::IfcEdge::EdgeStart),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), &Derive(left_out)).redeclares(attr::IfcEdge::EdgeEnd),
    ])),
    (entity::IfcOuterBoundaryCurve, Entity::new("IfcOuterBoundaryCurve", &[entity::IfcBoundaryCurve])),
    (entity::IfcOutlet, Entity::new("IfcOutlet", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOutletType, Entity::new("IfcOutletType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOwnerHistory, Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("OwningUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::required("OwningApplication", Type::Entity(entity::IfcApplication)),
        Attribute::optional("State", Type::Defined(ty::IfcStateEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ChangeAction", Type::Defined(ty::IfcChangeActionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LastModifiedDate", Type::Defined(ty::IfcTimeStamp)).xml(XmlForm::Attribute),
        Attribute::optional("LastModifyingUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::optional("LastModifyingApplication", Type::Entity(entity::IfcApplication)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcTimeStamp)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOpeningStandardCase, Entity::new("IfcOpeningStandardCase", &[entity::IfcOpeningElement])),
    (entity::IfcOneDirectionRepeatFactor, Entity::new("IfcOneDirectionRepeatFactor", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("RepeatFactor", Type::Entity(entity::IfcVector)),
    ])),
    (entity::IfcOpticalMaterialProperties, Entity::new("IfcOpticalMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)).redeclares(attr::IfcMaterialProperties::Material),
        Attribute::optional("VisibleTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrEmissivityBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrEmissivityFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VisibleReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VisibleReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOrderAction, Entity::new("IfcOrderAction", &[entity::IfcTask]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("Identification", Type::Defined(ty::IfcIdentifier)).redeclares(attr::IfcProcess::Identification),
        Attribute::required("IsMilestone", Type::Boolean).redeclares(attr::IfcTask::IsMilestone),
        Attribute::optional("Priority", Type::Integer).redeclares(attr::IfcTask::Priority),
        Attribute::required("ActionID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
];
