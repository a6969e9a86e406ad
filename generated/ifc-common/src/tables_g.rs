// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_G: &[(EntityId, Entity)] = &[
    (entity::IfcGeographicCRS, Entity::new("IfcGeographicCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("PrimeMeridian", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("AngleUnit", Type::Entity(entity::IfcNamedUnit)),
        Attribute::optional("HeightUnit", Type::Entity(entity::IfcNamedUnit)),
    ])),
    (entity::IfcGeographicElement, Entity::new("IfcGeographicElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGeographicElementType, Entity::new("IfcGeographicElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcGeographicElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGeometricCurveSet, Entity::new("IfcGeometricCurveSet", &[entity::IfcGeometricSet])),
    (entity::IfcGeometricRepresentationContext, Entity::new("IfcGeometricRepresentationContext", &[entity::IfcRepresentationContext]).attributes(&[
        Attribute::required("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount)).xml(XmlForm::Attribute),
        Attribute::optional("Precision", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::optional("TrueNorth", Type::Entity(entity::IfcDirection)),
        Attribute::inverse("HasSubContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGeometricRepresentationSubContext))), attr::IfcGeometricRepresentationSubContext::ParentContext),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
    ])),
    (entity::IfcGeometricRepresentationItem, Entity::new("IfcGeometricRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true)),
    (entity::IfcGeometricRepresentationSubContext, Entity::new("IfcGeometricRepresentationSubContext", &[entity::IfcGeometricRepresentationContext]).attributes(&[
        Attribute::required("ParentContext", Type::Entity(entity::IfcGeometricRepresentationContext)),
        Attribute::optional("TargetScale", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TargetView", Type::Defined(ty::IfcGeometricProjectionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedTargetView", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::derived("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)).redeclares(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension),
        Attribute::derived("Precision", Type::Defined(ty::IfcReal), &Derive(left_out)).redeclares(attr::IfcGeometricRepresentationContext::Precision),
        Attribute::derived("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement), &Derive(left_out)).redeclares(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
        Attribute::derived("TrueNorth", Type::Entity(entity::IfcDirection), &Derive(left_out)).redeclares(attr::IfcGeometricRepresentationContext::TrueNorth),
    ])),
    (entity::IfcGeometricSet, Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcGeomodel, Entity::new("IfcGeomodel", &[entity::IfcGeotechnicalAssembly])),
    (entity::IfcGeoslice, Entity::new("IfcGeoslice", &[entity::IfcGeotechnicalAssembly])),
    (entity::IfcGeotechnicalAssembly, Entity::new("IfcGeotechnicalAssembly", &[entity::IfcGeotechnicalElement]).is_abstract(true)),
    (entity::IfcGeotechnicalElement, Entity::new("IfcGeotechnicalElement", &[entity::IfcElement]).is_abstract(true)),
    (entity::IfcGeotechnicalStratum, Entity::new("IfcGeotechnicalStratum", &[entity::IfcGeotechnicalElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGeotechnicalStratumTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGradientCurve, Entity::new("IfcGradientCurve", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::required("BaseCurve", Type::Entity(entity::IfcBoundedCurve)),
        Attribute::optional("EndPoint", Type::Entity(entity::IfcPlacement)),
    ])),
    (entity::IfcGrid, Entity::new("IfcGrid", &[entity::IfcPositioningElement]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcGridAxis)))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcGridAxis)))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcGridAxis)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGridTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGridAxis, Entity::new("IfcGridAxis", &[]).attributes(&[
        Attribute::optional("AxisTag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("AxisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::inverse("PartOfW", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGrid))), attr::IfcGrid::WAxes),
        Attribute::inverse("PartOfV", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGrid))), attr::IfcGrid::VAxes),
        Attribute::inverse("PartOfU", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGrid))), attr::IfcGrid::UAxes),
        Attribute::inverse("HasIntersections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcVirtualGridIntersection))), attr::IfcVirtualGridIntersection::IntersectingAxes),
    ])),
    (entity::IfcGridPlacement, Entity::new("IfcGridPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("PlacementLocation", Type::Entity(entity::IfcVirtualGridIntersection)),
        Attribute::optional("PlacementRefDirection", Type::Defined(ty::IfcGridPlacementDirectionSelect)),
    ])),
    (entity::IfcGroup, Entity::new("IfcGroup", &[entity::IfcObject]).attributes(&[
        Attribute::inverse("IsGroupedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToGroup))), attr::IfcRelAssignsToGroup::RelatingGroup),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcGasTerminalType, Entity::new("IfcGasTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcTypeObject::ApplicableOccurrence),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcGasTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGeneralMaterialProperties, Entity::new("IfcGeneralMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::required("Material", Type::Entity(entity::IfcMaterial)).redeclares(attr::IfcMaterialProperties::Material),
        Attribute::optional("MolecularWeight", Type::Defined(ty::IfcMolecularWeightMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Porosity", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MassDensity", Type::Defined(ty::IfcMassDensityMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcGeneralProfileProperties, Entity::new("IfcGeneralProfileProperties", &[entity::IfcProfileProperties]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).redeclares(attr::IfcExtendedProperties::Name),
        Attribute::optional("PhysicalWeight", Type::Defined(ty::IfcMassPerLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Perimeter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinimumPlateThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MaximumPlateThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
    ])),
];
