// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_G: &[(EntityId, Entity)] = &[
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
        Attribute::inverse("HasSubContexts", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcGeometricRepresentationSubContext))), attr::IfcGeometricRepresentationSubContext::ParentContext).xml(XmlForm::Inverse),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS).xml(XmlForm::BareInverse),
    ])),
    (entity::IfcGeometricRepresentationItem, Entity::new("IfcGeometricRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotationFillArea, entity::IfcBooleanResult, entity::IfcBoundingBox,
            entity::IfcCartesianPointList, entity::IfcCartesianTransformationOperator,
            entity::IfcCompositeCurveSegment, entity::IfcCsgPrimitive3D, entity::IfcCurve,
            entity::IfcDirection, entity::IfcFaceBasedSurfaceModel,
            entity::IfcFillAreaStyleHatching, entity::IfcFillAreaStyleTiles,
            entity::IfcGeometricSet, entity::IfcHalfSpaceSolid, entity::IfcLightSource,
            entity::IfcPlacement, entity::IfcPlanarExtent, entity::IfcPoint,
            entity::IfcSectionedSpine, entity::IfcShellBasedSurfaceModel, entity::IfcSolidModel,
            entity::IfcSurface, entity::IfcTessellatedItem, entity::IfcTextLiteral,
            entity::IfcVector,
        ]),
    ])),
    (entity::IfcGeometricRepresentationSubContext, Entity::new("IfcGeometricRepresentationSubContext", &[entity::IfcGeometricRepresentationContext]).attributes(&[
        Attribute::required("ParentContext", Type::Entity(entity::IfcGeometricRepresentationContext)).xml(XmlForm::Dropped),
        Attribute::optional("TargetScale", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TargetView", Type::Defined(ty::IfcGeometricProjectionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedTargetView", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::derived("WorldCoordinateSystem", Type::Defined(ty::IfcAxis2Placement), value!(entities::ifc_geometric_representation_sub_context_world_coordinate_system)).redeclares(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem).depends_on(&[
            Get(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
            Get(attr::IfcGeometricRepresentationSubContext::ParentContext),
        ]),
        Attribute::derived("CoordinateSpaceDimension", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_representation_sub_context_coordinate_space_dimension)).redeclares(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension).depends_on(&[
            Get(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension),
            Get(attr::IfcGeometricRepresentationSubContext::ParentContext),
        ]),
        Attribute::derived("TrueNorth", Type::Entity(entity::IfcDirection), value!(entities::ifc_geometric_representation_sub_context_true_north)).redeclares(attr::IfcGeometricRepresentationContext::TrueNorth).depends_on(&[
            Get(attr::IfcGeometricRepresentationContext::TrueNorth),
            Get(attr::IfcGeometricRepresentationSubContext::ParentContext),
            Get(attr::IfcAxis2Placement2D::P),
            Get(attr::IfcAxis2Placement3D::P),
            Get(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem),
            Get(attr::IfcDirection::DirectionRatios),
            Contents,
        ]),
        Attribute::derived("Precision", Type::Defined(ty::IfcReal), value!(entities::ifc_geometric_representation_sub_context_precision)).redeclares(attr::IfcGeometricRepresentationContext::Precision).depends_on(&[
            Get(attr::IfcGeometricRepresentationContext::Precision),
            Get(attr::IfcGeometricRepresentationSubContext::ParentContext),
        ]),
    ])),
    (entity::IfcGeometricSet, Entity::new("IfcGeometricSet", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcGeometricSetSelect)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_geometric_set_dim)).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcGeometricSet::Elements),
        ]),
    ])),
    (entity::IfcGrid, Entity::new("IfcGrid", &[entity::IfcProduct]).attributes(&[
        Attribute::required("UAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("VAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("WAxes", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcGridTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcGridAxis, Entity::new("IfcGridAxis", &[]).attributes(&[
        Attribute::optional("AxisTag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("AxisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::inverse("PartOfW", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::WAxes),
        Attribute::inverse("PartOfV", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::VAxes),
        Attribute::inverse("PartOfU", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcGrid))), attr::IfcGrid::UAxes),
        Attribute::inverse("HasIntersections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcVirtualGridIntersection))), attr::IfcVirtualGridIntersection::IntersectingAxes),
    ])),
    (entity::IfcGridPlacement, Entity::new("IfcGridPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("PlacementLocation", Type::Entity(entity::IfcVirtualGridIntersection)),
        Attribute::optional("PlacementRefDirection", Type::Defined(ty::IfcGridPlacementDirectionSelect)),
    ])),
    (entity::IfcGroup, Entity::new("IfcGroup", &[entity::IfcObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsset, entity::IfcInventory, entity::IfcStructuralLoadGroup,
            entity::IfcStructuralResultGroup, entity::IfcSystem,
        ]),
    ]).attributes(&[
        Attribute::inverse("IsGroupedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToGroup))), attr::IfcRelAssignsToGroup::RelatingGroup),
    ])),
];
