// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_O: &[(EntityId, Entity)] = &[
    (entity::IfcObject, Entity::new("IfcObject", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActor, entity::IfcControl, entity::IfcGroup, entity::IfcProcess,
            entity::IfcProduct, entity::IfcProject, entity::IfcResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefines))), attr::IfcRelDefines::RelatedObjects),
    ])),
    (entity::IfcObjectDefinition, Entity::new("IfcObjectDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcObject, entity::IfcTypeObject]),
    ]).attributes(&[
        Attribute::inverse("HasAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssigns))), attr::IfcRelAssigns::RelatedObjects),
        Attribute::inverse("IsDecomposedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatingObject),
        Attribute::inverse("Decomposes", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDecomposes))), attr::IfcRelDecomposes::RelatedObjects),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ])),
    (entity::IfcObjectPlacement, Entity::new("IfcObjectPlacement", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGridPlacement, entity::IfcLocalPlacement,
        ]),
    ]).attributes(&[
        Attribute::inverse("PlacesObject", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcProduct))), attr::IfcProduct::ObjectPlacement),
        Attribute::inverse("ReferencedByPlacements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLocalPlacement))), attr::IfcLocalPlacement::PlacementRelTo),
    ])),
    (entity::IfcObjective, Entity::new("IfcObjective", &[entity::IfcConstraint]).attributes(&[
        Attribute::optional("BenchmarkValues", Type::Entity(entity::IfcMetric)),
        Attribute::optional("ResultValues", Type::Entity(entity::IfcMetric)),
        Attribute::required("ObjectiveQualifier", Type::Defined(ty::IfcObjectiveEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedQualifier", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOccupant, Entity::new("IfcOccupant", &[entity::IfcActor]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOccupantTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOffsetCurve2D, Entity::new("IfcOffsetCurve2D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Logical).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOffsetCurve3D, Entity::new("IfcOffsetCurve3D", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Distance", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("RefDirection", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcOneDirectionRepeatFactor, Entity::new("IfcOneDirectionRepeatFactor", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("RepeatFactor", Type::Entity(entity::IfcVector)),
    ])),
    (entity::IfcOpenShell, Entity::new("IfcOpenShell", &[entity::IfcConnectedFaceSet])),
    (entity::IfcOpeningElement, Entity::new("IfcOpeningElement", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::inverse("HasFillings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatingOpeningElement),
    ])),
    (entity::IfcOpticalMaterialProperties, Entity::new("IfcOpticalMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("VisibleTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrTransmittance", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrEmissivityBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalIrEmissivityFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VisibleReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("VisibleReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarReflectanceFront", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SolarReflectanceBack", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcOrderAction, Entity::new("IfcOrderAction", &[entity::IfcTask]).attributes(&[
        Attribute::required("ActionID", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR2", &[attr::IfcOrderAction::ActionID]),
    ])),
    (entity::IfcOrganization, Entity::new("IfcOrganization", &[]).attributes(&[
        Attribute::optional("Id", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("IsRelatedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatedOrganizations),
        Attribute::inverse("Relates", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcOrganizationRelationship))), attr::IfcOrganizationRelationship::RelatingOrganization),
        Attribute::inverse("Engages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::TheOrganization),
    ])),
    (entity::IfcOrganizationRelationship, Entity::new("IfcOrganizationRelationship", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("RelatingOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::required("RelatedOrganizations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcOrganization)))),
    ])),
    (entity::IfcOrientedEdge, Entity::new("IfcOrientedEdge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeElement", Type::Entity(entity::IfcEdge)),
        Attribute::required("Orientation", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("EdgeStart", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_start)).redeclares(attr::IfcEdge::EdgeStart).depends_on(&[
            Get(attr::IfcOrientedEdge::Orientation),
            Get(attr::IfcEdge::EdgeStart),
            Get(attr::IfcOrientedEdge::EdgeElement),
            Get(attr::IfcEdge::EdgeEnd),
        ]),
        Attribute::derived("EdgeEnd", Type::Entity(entity::IfcVertex), value!(entities::ifc_oriented_edge_edge_end)).redeclares(attr::IfcEdge::EdgeEnd).depends_on(&[
            Get(attr::IfcOrientedEdge::Orientation),
            Get(attr::IfcEdge::EdgeEnd),
            Get(attr::IfcOrientedEdge::EdgeElement),
            Get(attr::IfcEdge::EdgeStart),
        ]),
    ])),
    (entity::IfcOutletType, Entity::new("IfcOutletType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcOutletTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcOwnerHistory, Entity::new("IfcOwnerHistory", &[]).attributes(&[
        Attribute::required("OwningUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::required("OwningApplication", Type::Entity(entity::IfcApplication)),
        Attribute::optional("State", Type::Defined(ty::IfcStateEnum)).xml(XmlForm::Attribute),
        Attribute::required("ChangeAction", Type::Defined(ty::IfcChangeActionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LastModifiedDate", Type::Defined(ty::IfcTimeStamp)).xml(XmlForm::Attribute),
        Attribute::optional("LastModifyingUser", Type::Entity(entity::IfcPersonAndOrganization)),
        Attribute::optional("LastModifyingApplication", Type::Entity(entity::IfcApplication)),
        Attribute::required("CreationDate", Type::Defined(ty::IfcTimeStamp)).xml(XmlForm::Attribute),
    ])),
];
