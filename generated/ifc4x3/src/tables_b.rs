// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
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
    ]).rules(&[
        Rule::new("IfcBSplineCurve.SameDim", rule!(entities::ifc_b_spline_curve_same_dim))
            .note("All control points must have the same number of dimensions.").reads(&[
            &["ControlPointsList"],
            &["ControlPointsList", "Dim"],
        ]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcBSplineCurve::ControlPointsList),
            Get(attr::IfcPoint::Dim),
        ]),
    ])),
    (entity::IfcBSplineCurveWithKnots, Entity::new("IfcBSplineCurveWithKnots", &[entity::IfcBSplineCurve]).attributes(&[
        Attribute::required("KnotMultiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("Knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("KnotSpec", Type::Defined(ty::IfcKnotType)).xml(XmlForm::Attribute),
        Attribute::derived("UpperIndexOnKnots", Type::Defined(ty::IfcInteger), value!(entities::ifc_b_spline_curve_with_knots_upper_index_on_knots)).counts(attr::IfcBSplineCurveWithKnots::Knots).depends_on(&[
            Get(attr::IfcBSplineCurveWithKnots::Knots),
        ]),
    ]).rules(&[
        Rule::new("IfcBSplineCurveWithKnots.ConsistentBSpline", rule!(entities::ifc_b_spline_curve_with_knots_consistent_b_spline))
            .note("The knots must rise, and their multiplicities must suit the degree and the number of control points.").reads(&[
            &["Degree"],
            &["UpperIndexOnKnots"],
            &["UpperIndexOnControlPoints"],
            &["KnotMultiplicities"],
            &["Knots"],
        ]).depends_on(&[
            Get(attr::IfcBSplineCurve::Degree),
            Get(attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots),
            Get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
            Get(attr::IfcBSplineCurveWithKnots::KnotMultiplicities),
            Get(attr::IfcBSplineCurveWithKnots::Knots),
        ]),
        Rule::new("IfcBSplineCurveWithKnots.CorrespondingKnotLists", rule!(entities::ifc_b_spline_curve_with_knots_corresponding_knot_lists))
            .note("There must be one multiplicity for each knot.").reads(&[
            &["KnotMultiplicities"],
            &["UpperIndexOnKnots"],
        ]).depends_on(&[
            Get(attr::IfcBSplineCurveWithKnots::KnotMultiplicities),
            Get(attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots),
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
    ]).rules(&[
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingULists", rule!(entities::ifc_b_spline_surface_with_knots_corresponding_u_lists))
            .note("There must be one multiplicity for each knot in U.").reads(&[&["UMultiplicities"], &["KnotUUpper"]]).depends_on(&[
            Get(attr::IfcBSplineSurfaceWithKnots::UMultiplicities),
            Get(attr::IfcBSplineSurfaceWithKnots::KnotUUpper),
        ]),
        Rule::new("IfcBSplineSurfaceWithKnots.CorrespondingVLists", rule!(entities::ifc_b_spline_surface_with_knots_corresponding_v_lists))
            .note("There must be one multiplicity for each knot in V.").reads(&[&["VMultiplicities"], &["KnotVUpper"]]).depends_on(&[
            Get(attr::IfcBSplineSurfaceWithKnots::VMultiplicities),
            Get(attr::IfcBSplineSurfaceWithKnots::KnotVUpper),
        ]),
        Rule::new("IfcBSplineSurfaceWithKnots.UDirectionConstraints", rule!(entities::ifc_b_spline_surface_with_knots_u_direction_constraints))
            .note("The knots in U must rise, and their multiplicities must suit the degree and the number of control points.").reads(&[
            &["UDegree"],
            &["KnotUUpper"],
            &["UUpper"],
            &["UMultiplicities"],
            &["UKnots"],
        ]).depends_on(&[
            Get(attr::IfcBSplineSurface::UDegree),
            Get(attr::IfcBSplineSurfaceWithKnots::KnotUUpper),
            Get(attr::IfcBSplineSurface::UUpper),
            Get(attr::IfcBSplineSurfaceWithKnots::UMultiplicities),
            Get(attr::IfcBSplineSurfaceWithKnots::UKnots),
        ]),
        Rule::new("IfcBSplineSurfaceWithKnots.VDirectionConstraints", rule!(entities::ifc_b_spline_surface_with_knots_v_direction_constraints))
            .note("The knots in V must rise, and their multiplicities must suit the degree and the number of control points.").reads(&[
            &["VDegree"],
            &["KnotVUpper"],
            &["VUpper"],
            &["VMultiplicities"],
            &["VKnots"],
        ]).depends_on(&[
            Get(attr::IfcBSplineSurface::VDegree),
            Get(attr::IfcBSplineSurfaceWithKnots::KnotVUpper),
            Get(attr::IfcBSplineSurface::VUpper),
            Get(attr::IfcBSplineSurfaceWithKnots::VMultiplicities),
            Get(attr::IfcBSplineSurfaceWithKnots::VKnots),
        ]),
    ])),
    (entity::IfcBeam, Entity::new("IfcBeam", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBeam.CorrectPredefinedType", rule!(entities::ifc_beam_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBeam::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBeam.CorrectTypeAssigned", rule!(entities::ifc_beam_correct_type_assigned))
            .note("If it has a type, that must be an IfcBeamType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcBeamType, Entity::new("IfcBeamType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBeamTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBeamType.CorrectPredefinedType", rule!(entities::ifc_beam_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBeamType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcBearing, Entity::new("IfcBearing", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBearing.CorrectPredefinedType", rule!(entities::ifc_bearing_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBearing::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBearing.CorrectTypeAssigned", rule!(entities::ifc_bearing_correct_type_assigned))
            .note("If it has a type, that must be an IfcBearingType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcBearingType, Entity::new("IfcBearingType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBearingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBearingType.CorrectPredefinedType", rule!(entities::ifc_bearing_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBearingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcBlobTexture, Entity::new("IfcBlobTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("RasterFormat", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("RasterCode", Type::Defined(ty::IfcBinary)),
    ]).rules(&[
        Rule::new("IfcBlobTexture.RasterCodeByteStream", rule!(entities::ifc_blob_texture_raster_code_byte_stream))
            .note("The image must consist of whole bytes.").reads(&[&["RasterCode"]]).depends_on(&[Get(attr::IfcBlobTexture::RasterCode)]),
        Rule::new("IfcBlobTexture.SupportedRasterFormat", rule!(entities::ifc_blob_texture_supported_raster_format))
            .note("The format must be BMP, JPG, GIF or PNG.").reads(&[&["RasterFormat"]]).depends_on(&[Get(attr::IfcBlobTexture::RasterFormat)]),
    ])),
    (entity::IfcBlock, Entity::new("IfcBlock", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("XLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ZLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBoiler, Entity::new("IfcBoiler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBoiler.CorrectPredefinedType", rule!(entities::ifc_boiler_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBoiler::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBoiler.CorrectTypeAssigned", rule!(entities::ifc_boiler_correct_type_assigned))
            .note("If it has a type, that must be an IfcBoilerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcBoilerType, Entity::new("IfcBoilerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBoilerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBoilerType.CorrectPredefinedType", rule!(entities::ifc_boiler_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBoilerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcBooleanClippingResult, Entity::new("IfcBooleanClippingResult", &[entity::IfcBooleanResult]).rules(&[
        Rule::new("IfcBooleanClippingResult.FirstOperandType", rule!(entities::ifc_boolean_clipping_result_first_operand_type))
            .note("What is clipped must be a swept area solid or another clipping.").reads(&[&["FirstOperand"]]).defects(&[
            Defect::new("it misspells IFCSWEPTDISKSOLID as IFCSWEPTDISCSOLID, so it refuses a swept disk solid as the first operand", None),
        ]).depends_on(&[Get(attr::IfcBooleanResult::FirstOperand)]),
        Rule::new("IfcBooleanClippingResult.OperatorType", rule!(entities::ifc_boolean_clipping_result_operator_type))
            .note("A clipping must be a DIFFERENCE.").reads(&[&["Operator"]]).depends_on(&[Get(attr::IfcBooleanResult::Operator)]),
        Rule::new("IfcBooleanClippingResult.SecondOperandType", rule!(entities::ifc_boolean_clipping_result_second_operand_type))
            .note("What clips must be a half-space.").reads(&[&["SecondOperand"]]).depends_on(&[
            Get(attr::IfcBooleanResult::SecondOperand),
        ]),
    ])),
    (entity::IfcBooleanResult, Entity::new("IfcBooleanResult", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Operator", Type::Defined(ty::IfcBooleanOperator)).xml(XmlForm::Attribute),
        Attribute::required("FirstOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::required("SecondOperand", Type::Defined(ty::IfcBooleanOperand)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_boolean_result_dim)).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcBooleanResult::FirstOperand),
        ]),
    ]).rules(&[
        Rule::new("IfcBooleanResult.FirstOperandClosed", rule!(entities::ifc_boolean_result_first_operand_closed))
            .note("A face set as the first operand must be marked as closed.").reads(&[
            &["FirstOperand"],
            &["FirstOperand", "Closed"],
        ]).depends_on(&[
            Get(attr::IfcBooleanResult::FirstOperand),
            Get(attr::IfcPolygonalFaceSet::Closed),
            Get(attr::IfcTriangulatedFaceSet::Closed),
        ]),
        Rule::new("IfcBooleanResult.SameDim", rule!(entities::ifc_boolean_result_same_dim))
            .note("Both operands must have the same number of dimensions.").reads(&[
            &["FirstOperand", "Dim"],
            &["SecondOperand", "Dim"],
        ]).depends_on(&[
            GetNamed("Dim"),
            Get(attr::IfcBooleanResult::FirstOperand),
            Get(attr::IfcBooleanResult::SecondOperand),
        ]),
        Rule::new("IfcBooleanResult.SecondOperandClosed", rule!(entities::ifc_boolean_result_second_operand_closed))
            .note("A face set as the second operand must be marked as closed.").reads(&[
            &["SecondOperand"],
            &["SecondOperand", "Closed"],
        ]).depends_on(&[
            Get(attr::IfcBooleanResult::SecondOperand),
            Get(attr::IfcPolygonalFaceSet::Closed),
            Get(attr::IfcTriangulatedFaceSet::Closed),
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
    (entity::IfcBoundaryCurve, Entity::new("IfcBoundaryCurve", &[entity::IfcCompositeCurveOnSurface]).rules(&[
        Rule::new("IfcBoundaryCurve.IsClosed", rule!(entities::ifc_boundary_curve_is_closed))
            .note("The curve must be closed.").reads(&[&["ClosedCurve"]]).depends_on(&[Get(attr::IfcCompositeCurve::ClosedCurve)]),
    ])),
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
    ]).rules(&[
        Rule::new("IfcBoxedHalfSpace.UnboundedSurface", rule!(entities::ifc_boxed_half_space_unbounded_surface))
            .note("The base surface cannot be a plane bounded by curves.").reads(&[&["BaseSurface"]]).depends_on(&[Get(attr::IfcHalfSpaceSolid::BaseSurface)]),
    ])),
    (entity::IfcBridge, Entity::new("IfcBridge", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgeTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBridge.CorrectPredefinedType", rule!(entities::ifc_bridge_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBridge::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcBridgePart, Entity::new("IfcBridgePart", &[entity::IfcFacilityPart]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBridgePartTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBridgePart.CorrectPredefinedType", rule!(entities::ifc_bridge_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBridgePart::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcBuilding, Entity::new("IfcBuilding", &[entity::IfcFacility]).attributes(&[
        Attribute::optional("ElevationOfRefHeight", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationOfTerrain", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BuildingAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcBuildingElementPart, Entity::new("IfcBuildingElementPart", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBuildingElementPart.CorrectPredefinedType", rule!(entities::ifc_building_element_part_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBuildingElementPart::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBuildingElementPart.CorrectTypeAssigned", rule!(entities::ifc_building_element_part_correct_type_assigned))
            .note("If it has a type, that must be an IfcBuildingElementPartType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcBuildingElementPartType, Entity::new("IfcBuildingElementPartType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementPartTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBuildingElementPartType.CorrectPredefinedType", rule!(entities::ifc_building_element_part_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBuildingElementPartType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcBuildingElementProxy, Entity::new("IfcBuildingElementProxy", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxy.CorrectPredefinedType", rule!(entities::ifc_building_element_proxy_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBuildingElementProxy::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBuildingElementProxy.CorrectTypeAssigned", rule!(entities::ifc_building_element_proxy_correct_type_assigned))
            .note("If it has a type, that must be an IfcBuildingElementProxyType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
        Rule::new("IfcBuildingElementProxy.HasObjectName", rule!(entities::ifc_building_element_proxy_has_object_name))
            .note("It must have a Name.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcRoot::Name)]),
    ])),
    (entity::IfcBuildingElementProxyType, Entity::new("IfcBuildingElementProxyType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBuildingElementProxyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBuildingElementProxyType.CorrectPredefinedType", rule!(entities::ifc_building_element_proxy_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBuildingElementProxyType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcBuildingStorey, Entity::new("IfcBuildingStorey", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("Elevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcBuildingSystem, Entity::new("IfcBuildingSystem", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBuildingSystemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBuildingSystem.CorrectPredefinedType", rule!(entities::ifc_building_system_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBuildingSystem::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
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
    ]).rules(&[
        Rule::new("IfcBuiltElement.MaxOneMaterialAssociation", rule!(entities::ifc_built_element_max_one_material_association))
            .note("It can be associated with a material only once.").reads(&[&["HasAssociations"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcObjectDefinition::HasAssociations),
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
    ]).rules(&[
        Rule::new("IfcBuiltSystem.CorrectPredefinedType", rule!(entities::ifc_built_system_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBuiltSystem::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcBurner, Entity::new("IfcBurner", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBurner.CorrectPredefinedType", rule!(entities::ifc_burner_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcBurner::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcBurner.CorrectTypeAssigned", rule!(entities::ifc_burner_correct_type_assigned))
            .note("If it has a type, that must be an IfcBurnerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcBurnerType, Entity::new("IfcBurnerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcBurnerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcBurnerType.CorrectPredefinedType", rule!(entities::ifc_burner_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcBurnerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
