// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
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
        Attribute::required("Degree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
        Attribute::required("CurveForm", Type::Defined(ty::IfcBSplineCurveForm)).xml(XmlForm::Attribute),
        Attribute::required("ClosedCurve", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("UpperIndexOnControlPoints", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_curve_upper_index_on_control_points)).depends_on(&[
            Get(attr::IfcBSplineCurve::ControlPointsList),
        ]),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))), value!(entities::ifc_b_spline_curve_control_points)).depends_on(&[
            Get(attr::IfcBSplineCurve::ControlPointsList),
            Get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
        ]),
    ])),
    (entity::IfcBSplineCurveWithKnots, Entity::new("IfcBSplineCurveWithKnots", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("KnotMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("Knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)).xml(XmlForm::Attribute),
        Attribute::derived("UpperIndexOnKnots", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_curve_with_knots_upper_index_on_knots)).counts(attr::IfcBSplineCurveWithKnots::Knots).depends_on(&[
            Get(attr::IfcBSplineCurveWithKnots::Knots),
        ]),
    ])),
    (entity::IfcBSplineSurface, Entity::new("IfcBSplineSurface", &[entity::IfcBoundedSurface]).is_abstract(true).attributes(&[
        Attribute::required("UDegree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("VDegree", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ControlPointsList", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))))),
        Attribute::required("SurfaceForm", Type::Defined(ty::IfcBSplineSurfaceForm)).xml(XmlForm::Attribute),
        Attribute::required("UClosed", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("VClosed", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("UUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_u_upper)).depends_on(&[
            Get(attr::IfcBSplineSurface::ControlPointsList),
        ]),
        Attribute::derived("VUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_v_upper)).depends_on(&[
            Get(attr::IfcBSplineSurface::ControlPointsList),
        ]),
        Attribute::derived("ControlPoints", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::IfcCartesianPoint))))), value!(entities::ifc_b_spline_surface_control_points)).depends_on(&[
            Get(attr::IfcBSplineSurface::ControlPointsList),
            Get(attr::IfcBSplineSurface::UUpper),
            Get(attr::IfcBSplineSurface::VUpper),
        ]),
    ])),
    (entity::IfcBSplineSurfaceWithKnots, Entity::new("IfcBSplineSurfaceWithKnots", &[entity::IfcBSplineSurface]).attributes(&[
        Attribute::required("UMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("VMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("UKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("VKnots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)).xml(XmlForm::Attribute),
        Attribute::derived("KnotVUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_with_knots_knot_v_upper)).counts(attr::IfcBSplineSurfaceWithKnots::VKnots).depends_on(&[
            Get(attr::IfcBSplineSurfaceWithKnots::VKnots),
        ]),
        Attribute::derived("KnotUUpper", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_surface_with_knots_knot_u_upper)).counts(attr::IfcBSplineSurfaceWithKnots::UKnots).depends_on(&[
            Get(attr::IfcBSplineSurfaceWithKnots::UKnots),
        ]),
    ])),
    (entity::IfcBeam, Entity::new("IfcBeam", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBeamType, Entity::new("IfcBeamType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBearing, Entity::new("IfcBearing", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBearingType, Entity::new("IfcBearingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBlobTexture, Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("RasterCode", Type::Defined(ty::IfcBinary)),
    ])),
    (entity::IfcBlock, Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoiler, Entity::new("IfcBoiler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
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
    (entity::IfcBorehole, Entity::new("IfcBorehole", &[entity::IfcGeotechnicalAssembly])),
    (entity::IfcBoundaryCondition, Entity::new("IfcBoundaryCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundaryEdgeCondition, entity::IfcBoundaryFaceCondition,
            entity::IfcBoundaryNodeCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoundaryCurve, Entity::new("IfcBoundaryCurve", &[entity::IfcCompositeCurveOnSurface])),
    (entity::IfcBoundaryEdgeCondition, Entity::new("IfcBoundaryEdgeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfTranslationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthX", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthY", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
        Attribute::optional("RotationalStiffnessByLengthZ", Type::Defined(ty::IfcModulusOfRotationalSubgradeReactionSelect)),
    ])),
    (entity::IfcBoundaryFaceCondition, Entity::new("IfcBoundaryFaceCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessByAreaX", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaY", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
        Attribute::optional("TranslationalStiffnessByAreaZ", Type::Defined(ty::IfcModulusOfSubgradeReactionSelect)),
    ])),
    (entity::IfcBoundaryNodeCondition, Entity::new("IfcBoundaryNodeCondition", &[entity::IfcBoundaryCondition]).attributes(&[
        Attribute::optional("TranslationalStiffnessX", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessY", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("TranslationalStiffnessZ", Type::Defined(ty::IfcTranslationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessX", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessY", Type::Defined(ty::IfcRotationalStiffnessSelect)),
        Attribute::optional("RotationalStiffnessZ", Type::Defined(ty::IfcRotationalStiffnessSelect)),
    ])),
    (entity::IfcBoundaryNodeConditionWarping, Entity::new("IfcBoundaryNodeConditionWarping", &[entity::IfcBoundaryNodeCondition]).attributes(&[
        Attribute::optional("WarpingStiffness", Type::Defined(ty::IfcWarpingStiffnessSelect)),
    ])),
    (entity::IfcBoundedCurve, Entity::new("IfcBoundedCurve", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineCurve, entity::IfcCompositeCurve, entity::IfcIndexedPolyCurve,
            entity::IfcPolyline, entity::IfcTrimmedCurve,
        ]),
    ])),
    (entity::IfcBoundedSurface, Entity::new("IfcBoundedSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBSplineSurface, entity::IfcCurveBoundedPlane,
            entity::IfcCurveBoundedSurface, entity::IfcRectangularTrimmedSurface,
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
    (entity::IfcBridge, Entity::new("IfcBridge", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgeTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBridgePart, Entity::new("IfcBridgePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgePartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuilding, Entity::new("IfcBuilding", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcBuildingElementPart, Entity::new("IfcBuildingElementPart", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementPartType, Entity::new("IfcBuildingElementPartType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementProxy, Entity::new("IfcBuildingElementProxy", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingElementProxyType, Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingStorey, Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingSystem, Entity::new("IfcBuildingSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingSystemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuiltElement, Entity::new("IfcBuiltElement", &[entity::IfcElement]).constraints(&[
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
    ])),
    (entity::IfcBuiltElementType, Entity::new("IfcBuiltElementType", &[entity::IfcElementType]).constraints(&[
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
    ])),
    (entity::IfcBuiltSystem, Entity::new("IfcBuiltSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuiltSystemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBurner, Entity::new("IfcBurner", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBurnerType, Entity::new("IfcBurnerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
