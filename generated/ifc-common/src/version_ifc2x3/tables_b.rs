// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_B: &[(EntityId, Entity)] = &[
    (entity::IfcBSplineCurve, Entity::new("IfcBSplineCurve", &[entity::IfcBoundedCurve]).is_abstract(true).attributes(&[
        Attribute::required("Degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)).xml(XmlForm::Attribute),
        Attribute::required("ClosedCurve", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), At(255), Type::Entity(entity::IfcCartesianPoint))), value!(entities::ifc_b_spline_curve_control_points)).depends_on(&[
            Get(attr::IfcBSplineCurve::ControlPointsList),
            Get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
        ]),
        Attribute::derived("UpperIndexOnControlPoints", Type::Integer, value!(entities::ifc_b_spline_curve_upper_index_on_control_points)).depends_on(&[
            Get(attr::IfcBSplineCurve::ControlPointsList),
        ]),
    ])),
    (entity::IfcBeam, Entity::new("IfcBeam", &[entity::IfcBuildingElement])),
    (entity::IfcBeamType, Entity::new("IfcBeamType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBezierCurve, Entity::new("IfcBezierCurve", &[entity::IfcBSplineCurve])),
    (entity::IfcBlobTexture, Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("RasterCode", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBlock, Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoilerType, Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBooleanClippingResult, Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult])),
    (entity::IfcBooleanResult, Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)).xml(XmlForm::Attribute),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_boolean_result_dim)).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcBooleanResult::FirstOperand),
        ]),
    ])),
    (entity::IfcBoundaryCondition, Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundaryEdgeCondition, entity::IfcBoundaryFaceCondition,
            entity::IfcBoundaryNodeCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryEdgeCondition, Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessByLengthX", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByLengthY", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfLinearSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryFaceCondition, Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryNodeCondition, Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("LinearStiffnessX", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessY", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearStiffnessZ", Type::Defined(ty::IfcLinearStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryNodeConditionWarping, Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundedCurve, Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineCurve, entity::IfcCompositeCurve, entity::IfcPolyline,
            entity::IfcTrimmedCurve,
        ]),
    ])),
    (entity::IfcBoundedSurface, Entity::new("IfcBoundedSurface", &[entity::IfcSurface]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveBoundedPlane, entity::IfcRectangularTrimmedSurface,
        ]),
    ])),
    (entity::IfcBoundingBox, Entity::new("IfcBoundingBox", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Corner", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("XDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_bounding_box_dim)),
    ])),
    (entity::IfcBoxedHalfSpace, Entity::new("IfcBoxedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Enclosure", Type::Entity(entity::IfcBoundingBox)),
    ])),
    (entity::IfcBuilding, Entity::new("IfcBuilding", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcBuildingElement, Entity::new("IfcBuildingElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeam, entity::IfcBuildingElementComponent, entity::IfcBuildingElementProxy,
            entity::IfcColumn, entity::IfcCovering, entity::IfcCurtainWall, entity::IfcDoor,
            entity::IfcFooting, entity::IfcMember, entity::IfcPile, entity::IfcPlate,
            entity::IfcRailing, entity::IfcRamp, entity::IfcRampFlight, entity::IfcRoof,
            entity::IfcSlab, entity::IfcStair, entity::IfcStairFlight, entity::IfcWall,
            entity::IfcWindow,
        ]),
    ])),
    (entity::IfcBuildingElementComponent, Entity::new("IfcBuildingElementComponent", &[entity::IfcBuildingElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcReinforcingElement,
        ]),
    ])),
    (entity::IfcBuildingElementPart, Entity::new("IfcBuildingElementPart", &[entity::IfcBuildingElementComponent])),
    (entity::IfcBuildingElementProxy, Entity::new("IfcBuildingElementProxy", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementProxyType, Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementType, Entity::new("IfcBuildingElementType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBeamType, entity::IfcBuildingElementProxyType, entity::IfcColumnType,
            entity::IfcCoveringType, entity::IfcCurtainWallType, entity::IfcMemberType,
            entity::IfcPlateType, entity::IfcRailingType, entity::IfcRampFlightType,
            entity::IfcSlabType, entity::IfcStairFlightType, entity::IfcWallType,
        ]),
    ])),
    (entity::IfcBuildingStorey, Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
