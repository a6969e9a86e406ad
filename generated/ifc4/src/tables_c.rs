// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_C: &[(EntityId, Entity)] = &[
    (entity::IfcCShapeProfileDef, Entity::new("IfcCShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Girth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InternalFilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCShapeProfileDef.ValidGirth", rule!(entities::ifc_c_shape_profile_def_valid_girth))
            .note("The girth must be less than half the depth.").reads(&[&["Girth"], &["Depth"]]).depends_on(&[
            Get(attr::IfcCShapeProfileDef::Girth),
            Get(attr::IfcCShapeProfileDef::Depth),
        ]),
        Rule::new("IfcCShapeProfileDef.ValidInternalFilletRadius", rule!(entities::ifc_c_shape_profile_def_valid_internal_fillet_radius))
            .note("The inner fillets must fit within the profile.").reads(&[
            &["InternalFilletRadius"],
            &["Width"],
            &["WallThickness"],
            &["Depth"],
        ]).depends_on(&[
            Get(attr::IfcCShapeProfileDef::InternalFilletRadius),
            Get(attr::IfcCShapeProfileDef::Width),
            Get(attr::IfcCShapeProfileDef::WallThickness),
            Get(attr::IfcCShapeProfileDef::Depth),
        ]),
        Rule::new("IfcCShapeProfileDef.ValidWallThickness", rule!(entities::ifc_c_shape_profile_def_valid_wall_thickness))
            .note("The wall must be thinner than half the profile in both directions.").reads(&[
            &["WallThickness"],
            &["Width"],
            &["Depth"],
        ]).depends_on(&[
            Get(attr::IfcCShapeProfileDef::WallThickness),
            Get(attr::IfcCShapeProfileDef::Width),
            Get(attr::IfcCShapeProfileDef::Depth),
        ]),
    ])),
    (entity::IfcCableCarrierFitting, Entity::new("IfcCableCarrierFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableCarrierFitting.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCableCarrierFitting::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCableCarrierFitting.CorrectTypeAssigned", rule!(entities::ifc_cable_carrier_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableCarrierFittingType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCableCarrierFittingType, Entity::new("IfcCableCarrierFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableCarrierFittingType.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCableCarrierFittingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCableCarrierSegment, Entity::new("IfcCableCarrierSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegment.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCableCarrierSegment::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCableCarrierSegment.CorrectTypeAssigned", rule!(entities::ifc_cable_carrier_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableCarrierSegmentType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCableCarrierSegmentType, Entity::new("IfcCableCarrierSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableCarrierSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableCarrierSegmentType.CorrectPredefinedType", rule!(entities::ifc_cable_carrier_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCableCarrierSegmentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCableFitting, Entity::new("IfcCableFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableFitting.CorrectPredefinedType", rule!(entities::ifc_cable_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCableFitting::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCableFitting.CorrectTypeAssigned", rule!(entities::ifc_cable_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableFittingType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCableFittingType, Entity::new("IfcCableFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableFittingType.CorrectPredefinedType", rule!(entities::ifc_cable_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCableFittingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCableSegment, Entity::new("IfcCableSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableSegment.CorrectPredefinedType", rule!(entities::ifc_cable_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCableSegment::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCableSegment.CorrectTypeAssigned", rule!(entities::ifc_cable_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcCableSegmentType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCableSegmentType, Entity::new("IfcCableSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCableSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCableSegmentType.CorrectPredefinedType", rule!(entities::ifc_cable_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCableSegmentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCartesianPoint, Entity::new("IfcCartesianPoint", &[entity::IfcPoint]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_point_dim)).counts(attr::IfcCartesianPoint::Coordinates).depends_on(&[Get(attr::IfcCartesianPoint::Coordinates)]),
    ]).rules(&[
        Rule::new("IfcCartesianPoint.CP2Dor3D", rule!(entities::ifc_cartesian_point_cp2_dor3_d))
            .note("A point needs at least two coordinates.").reads(&[&["Coordinates"]]).depends_on(&[Get(attr::IfcCartesianPoint::Coordinates)]),
    ])),
    (entity::IfcCartesianPointList, Entity::new("IfcCartesianPointList", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPointList2D, entity::IfcCartesianPointList3D,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_point_list_dim)),
    ])),
    (entity::IfcCartesianPointList2D, Entity::new("IfcCartesianPointList2D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCartesianPointList3D, Entity::new("IfcCartesianPointList3D", &[entity::IfcCartesianPointList]).attributes(&[
        Attribute::required("CoordList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCartesianTransformationOperator, Entity::new("IfcCartesianTransformationOperator", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianTransformationOperator2D,
            entity::IfcCartesianTransformationOperator3D,
        ]),
    ]).attributes(&[
        Attribute::optional("Axis1", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis2", Type::Entity(entity::IfcDirection)),
        Attribute::required("LocalOrigin", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("Scale", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator_scl)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Scale),
        ]),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_cartesian_transformation_operator_dim)).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcCartesianTransformationOperator::LocalOrigin),
        ]),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator.ScaleGreaterZero", rule!(entities::ifc_cartesian_transformation_operator_scale_greater_zero))
            .note("The scale must be greater than zero.").reads(&[&["Scl"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator2D, Entity::new("IfcCartesianTransformationOperator2D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator2_d_u)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcDirection::DirectionRatios),
            Contents,
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
            GetNamed("Dim"),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcVector::Dim),
        ]),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2D.DimEqual2", rule!(entities::ifc_cartesian_transformation_operator2_d_dim_equal2))
            .note("The origin must be two-dimensional.").reads(&[&["Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Dim),
        ]),
        Rule::new("IfcCartesianTransformationOperator2D.Axis1Is2D", rule!(entities::ifc_cartesian_transformation_operator2_d_axis1_is2_d))
            .note("Axis1 must be two-dimensional.").reads(&[&["Axis1"], &["Axis1", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcCartesianTransformationOperator2D.Axis2Is2D", rule!(entities::ifc_cartesian_transformation_operator2_d_axis2_is2_d))
            .note("Axis2 must be two-dimensional.").reads(&[&["Axis2"], &["Axis2", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcDirection::Dim),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator2DnonUniform, Entity::new("IfcCartesianTransformationOperator2DnonUniform", &[entity::IfcCartesianTransformationOperator2D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scl2)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scale2),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator2DnonUniform.Scale2GreaterZero", rule!(entities::ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero))
            .note("The scale along the second axis must be greater than zero.").reads(&[&["Scl2"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator3D, Entity::new("IfcCartesianTransformationOperator3D", &[entity::IfcCartesianTransformationOperator]).attributes(&[
        Attribute::optional("Axis3", Type::Entity(entity::IfcDirection)),
        Attribute::derived("U", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::IfcDirection))), value!(entities::ifc_cartesian_transformation_operator3_d_u)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcCartesianTransformationOperator3D::Axis3),
            Get(attr::IfcDirection::DirectionRatios),
            Contents,
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcVector::Orientation),
            GetNamed("Dim"),
            Get(attr::IfcVector::Magnitude),
            Get(attr::IfcVector::Dim),
        ]),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3D.DimIs3D", rule!(entities::ifc_cartesian_transformation_operator3_d_dim_is3_d))
            .note("The origin must be three-dimensional.").reads(&[&["Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Dim),
        ]),
        Rule::new("IfcCartesianTransformationOperator3D.Axis1Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis1_is3_d))
            .note("Axis1 must be three-dimensional.").reads(&[&["Axis1"], &["Axis1", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis1),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcCartesianTransformationOperator3D.Axis2Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis2_is3_d))
            .note("Axis2 must be three-dimensional.").reads(&[&["Axis2"], &["Axis2", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator::Axis2),
            Get(attr::IfcDirection::Dim),
        ]),
        Rule::new("IfcCartesianTransformationOperator3D.Axis3Is3D", rule!(entities::ifc_cartesian_transformation_operator3_d_axis3_is3_d))
            .note("Axis3 must be three-dimensional.").reads(&[&["Axis3"], &["Axis3", "Dim"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3D::Axis3),
            Get(attr::IfcDirection::Dim),
        ]),
    ])),
    (entity::IfcCartesianTransformationOperator3DnonUniform, Entity::new("IfcCartesianTransformationOperator3DnonUniform", &[entity::IfcCartesianTransformationOperator3D]).attributes(&[
        Attribute::optional("Scale2", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("Scale3", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::derived("Scl2", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl2)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale2),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
        Attribute::derived("Scl3", Type::Defined(ty::IfcReal), value!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scl3)).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale3),
            Get(attr::IfcCartesianTransformationOperator::Scl),
        ]),
    ]).rules(&[
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale2GreaterZero", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero))
            .note("The scale along the second axis must be greater than zero.").reads(&[&["Scl2"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl2),
        ]),
        Rule::new("IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero", rule!(entities::ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero))
            .note("The scale along the third axis must be greater than zero.").reads(&[&["Scl3"]]).depends_on(&[
            Get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl3),
        ]),
    ])),
    (entity::IfcCenterLineProfileDef, Entity::new("IfcCenterLineProfileDef", &[entity::IfcArbitraryOpenProfileDef]).attributes(&[
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcChiller, Entity::new("IfcChiller", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcChiller.CorrectPredefinedType", rule!(entities::ifc_chiller_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcChiller::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcChiller.CorrectTypeAssigned", rule!(entities::ifc_chiller_correct_type_assigned))
            .note("If it has a type, that must be an IfcChillerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcChillerType, Entity::new("IfcChillerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChillerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcChillerType.CorrectPredefinedType", rule!(entities::ifc_chiller_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcChillerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcChimney, Entity::new("IfcChimney", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcChimney.CorrectPredefinedType", rule!(entities::ifc_chimney_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcChimney::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcChimney.CorrectTypeAssigned", rule!(entities::ifc_chimney_correct_type_assigned))
            .note("If it has a type, that must be an IfcChimneyType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcChimneyType, Entity::new("IfcChimneyType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcChimneyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcChimneyType.CorrectPredefinedType", rule!(entities::ifc_chimney_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcChimneyType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCircle, Entity::new("IfcCircle", &[entity::IfcConic]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCircleHollowProfileDef, Entity::new("IfcCircleHollowProfileDef", &[entity::IfcCircleProfileDef]).attributes(&[
        Attribute::required("WallThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCircleHollowProfileDef.WR1", rule!(entities::ifc_circle_hollow_profile_def_wr1))
            .note("The wall must be thinner than the radius.").reads(&[&["WallThickness"], &["Radius"]]).depends_on(&[
            Get(attr::IfcCircleHollowProfileDef::WallThickness),
            Get(attr::IfcCircleProfileDef::Radius),
        ]),
    ])),
    (entity::IfcCircleProfileDef, Entity::new("IfcCircleProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCivilElement, Entity::new("IfcCivilElement", &[entity::IfcElement])),
    (entity::IfcCivilElementType, Entity::new("IfcCivilElementType", &[entity::IfcElementType])),
    (entity::IfcClassification, Entity::new("IfcClassification", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::optional("Source", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Edition", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EditionDate", Type::Defined(ty::IfcDate)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("ReferenceTokens", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::inverse("ClassificationForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource).xml(XmlForm::Inverse),
    ])),
    (entity::IfcClassificationReference, Entity::new("IfcClassificationReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("ReferencedSource", Type::Defined(ty::IfcClassificationReferenceSelect)).xml(XmlForm::Dropped),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Sort", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("ClassificationRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesClassification))), attr::IfcRelAssociatesClassification::RelatingClassification),
        Attribute::inverse("HasReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcClassificationReference))), attr::IfcClassificationReference::ReferencedSource).xml(XmlForm::Inverse),
    ])),
    (entity::IfcClosedShell, Entity::new("IfcClosedShell", &[entity::IfcConnectedFaceSet])),
    (entity::IfcCoil, Entity::new("IfcCoil", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCoil.CorrectPredefinedType", rule!(entities::ifc_coil_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCoil::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCoil.CorrectTypeAssigned", rule!(entities::ifc_coil_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoilType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCoilType, Entity::new("IfcCoilType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoilTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCoilType.CorrectPredefinedType", rule!(entities::ifc_coil_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCoilType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcColourRgb, Entity::new("IfcColourRgb", &[entity::IfcColourSpecification]).attributes(&[
        Attribute::required("Red", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Green", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Blue", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourRgbList, Entity::new("IfcColourRgbList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("ColourList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcNormalisedRatioMeasure)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColourSpecification, Entity::new("IfcColourSpecification", &[entity::IfcPresentationItem]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcColumn, Entity::new("IfcColumn", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcColumn.CorrectPredefinedType", rule!(entities::ifc_column_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcColumn::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcColumn.CorrectTypeAssigned", rule!(entities::ifc_column_correct_type_assigned))
            .note("If it has a type, that must be an IfcColumnType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcColumnStandardCase, Entity::new("IfcColumnStandardCase", &[entity::IfcColumn]).rules(&[
        Rule::new("IfcColumnStandardCase.HasMaterialProfileSetUsage", rule!(entities::ifc_column_standard_case_has_material_profile_set_usage))
            .note("It must be associated with exactly one material profile set usage.").culprit_reads(&[&["RelatingMaterial"]]).blames(Passing(0)).depends_on(&[
            UsedIn(attr::IfcRelAssociates::RelatedObjects),
            Get(attr::IfcRelAssociatesMaterial::RelatingMaterial),
            Get(attr::IfcMaterialRelationship::RelatingMaterial),
        ]),
    ])),
    (entity::IfcColumnType, Entity::new("IfcColumnType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcColumnTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcColumnType.CorrectPredefinedType", rule!(entities::ifc_column_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcColumnType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCommunicationsAppliance, Entity::new("IfcCommunicationsAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCommunicationsAppliance.CorrectPredefinedType", rule!(entities::ifc_communications_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCommunicationsAppliance::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCommunicationsAppliance.CorrectTypeAssigned", rule!(entities::ifc_communications_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcCommunicationsApplianceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCommunicationsApplianceType, Entity::new("IfcCommunicationsApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCommunicationsApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCommunicationsApplianceType.CorrectPredefinedType", rule!(entities::ifc_communications_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCommunicationsApplianceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcComplexProperty, Entity::new("IfcComplexProperty", &[entity::IfcProperty]).attributes(&[
        Attribute::required("UsageName", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcComplexProperty.WR21", rule!(entities::ifc_complex_property_wr21))
            .note("It cannot be one of its own parts.").reads(&[&["HasProperties"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcComplexProperty::HasProperties),
        ]),
        Rule::new("IfcComplexProperty.WR22", rule!(entities::ifc_complex_property_wr22))
            .note("No two of its properties can have the same name.").reads(&[&["HasProperties"]]).depends_on(&[
            Get(attr::IfcComplexProperty::HasProperties),
            Get(attr::IfcProperty::Name),
        ]),
    ])),
    (entity::IfcComplexPropertyTemplate, Entity::new("IfcComplexPropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("TemplateType", Type::Defined(ty::IfcComplexPropertyTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
    ]).rules(&[
        Rule::new("IfcComplexPropertyTemplate.UniquePropertyNames", rule!(entities::ifc_complex_property_template_unique_property_names))
            .note("No two of its property templates can have the same name.").reads(&[&["HasPropertyTemplates"]]).depends_on(&[
            Get(attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
            Get(attr::IfcRoot::Name),
        ]),
        Rule::new("IfcComplexPropertyTemplate.NoSelfReference", rule!(entities::ifc_complex_property_template_no_self_reference))
            .note("It cannot be one of its own parts.").reads(&[&["HasPropertyTemplates"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
        ]),
    ])),
    (entity::IfcCompositeCurve, Entity::new("IfcCompositeCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCompositeCurveSegment)))),
        Attribute::required("SelfIntersect", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::derived("NSegments", Type::Defined(ty::IfcInteger), value!(entities::ifc_composite_curve_n_segments)).counts(attr::IfcCompositeCurve::Segments).depends_on(&[Get(attr::IfcCompositeCurve::Segments)]),
        Attribute::derived("ClosedCurve", Type::Defined(ty::IfcLogical), value!(entities::ifc_composite_curve_closed_curve)).depends_on(&[
            Get(attr::IfcCompositeCurveSegment::Transition),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurve::NSegments),
        ]),
    ]).rules(&[
        Rule::new("IfcCompositeCurve.CurveContinuous", rule!(entities::ifc_composite_curve_curve_continuous))
            .note("Only the last segment can be marked DISCONTINUOUS, which makes the curve open.").reads(&[&["ClosedCurve"], &["Segments"]]).culprit_reads(&[&["Transition"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcCompositeCurve::ClosedCurve),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurveSegment::Transition),
        ]),
        Rule::new("IfcCompositeCurve.SameDim", rule!(entities::ifc_composite_curve_same_dim))
            .note("All segments must have the same number of dimensions.").reads(&[&["Segments"], &["Segments", "Dim"]]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurveSegment::Dim),
        ]),
    ])),
    (entity::IfcCompositeCurveOnSurface, Entity::new("IfcCompositeCurveOnSurface", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcSurface))), value!(entities::ifc_composite_curve_on_surface_basis_surface)).depends_on(&[
            Get(attr::IfcPcurve::BasisSurface),
            Get(attr::IfcSurfaceCurve::AssociatedGeometry),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
    ]).rules(&[
        Rule::new("IfcCompositeCurveOnSurface.SameSurface", rule!(entities::ifc_composite_curve_on_surface_same_surface))
            .note("All segments must lie on one surface.").reads(&[&["BasisSurface"]]).depends_on(&[
            Get(attr::IfcCompositeCurveOnSurface::BasisSurface),
        ]),
    ])),
    (entity::IfcCompositeCurveSegment, Entity::new("IfcCompositeCurveSegment", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("ParentCurve", Type::Entity(entity::IfcCurve)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_composite_curve_segment_dim)).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ]).rules(&[
        Rule::new("IfcCompositeCurveSegment.ParentIsBoundedCurve", rule!(entities::ifc_composite_curve_segment_parent_is_bounded_curve))
            .note("A segment's curve must be bounded.").reads(&[&["ParentCurve"]]).depends_on(&[
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
    ])),
    (entity::IfcCompositeProfileDef, Entity::new("IfcCompositeProfileDef", &[entity::IfcProfileDef]).attributes(&[
        Attribute::required("Profiles", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::optional("Label", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCompositeProfileDef.InvariantProfileType", rule!(entities::ifc_composite_profile_def_invariant_profile_type))
            .note("All its profiles must have the same ProfileType.").reads(&[
            &["Profiles"],
            &["Profiles", "ProfileType"],
        ]).culprit_reads(&[&["ProfileType"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcCompositeProfileDef::Profiles),
            Get(attr::IfcProfileDef::ProfileType),
        ]),
        Rule::new("IfcCompositeProfileDef.NoRecursion", rule!(entities::ifc_composite_profile_def_no_recursion))
            .note("A composite profile cannot hold another.").reads(&[&["Profiles"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcCompositeProfileDef::Profiles),
        ]),
    ])),
    (entity::IfcCompressor, Entity::new("IfcCompressor", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCompressor.CorrectPredefinedType", rule!(entities::ifc_compressor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCompressor::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCompressor.CorrectTypeAssigned", rule!(entities::ifc_compressor_correct_type_assigned))
            .note("If it has a type, that must be an IfcCompressorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCompressorType, Entity::new("IfcCompressorType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCompressorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCompressorType.CorrectPredefinedType", rule!(entities::ifc_compressor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCompressorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCondenser, Entity::new("IfcCondenser", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCondenser.CorrectPredefinedType", rule!(entities::ifc_condenser_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCondenser::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCondenser.CorrectTypeAssigned", rule!(entities::ifc_condenser_correct_type_assigned))
            .note("If it has a type, that must be an IfcCondenserType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCondenserType, Entity::new("IfcCondenserType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCondenserTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCondenserType.CorrectPredefinedType", rule!(entities::ifc_condenser_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCondenserType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcConic, Entity::new("IfcConic", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcCircle, entity::IfcEllipse]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcConnectedFaceSet, Entity::new("IfcConnectedFaceSet", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClosedShell, entity::IfcOpenShell,
        ]),
    ]).attributes(&[
        Attribute::required("CfsFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFace)))),
    ])),
    (entity::IfcConnectionCurveGeometry, Entity::new("IfcConnectionCurveGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("CurveOnRelatingElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
        Attribute::optional("CurveOnRelatedElement", Type::Defined(ty::IfcCurveOrEdgeCurve)),
    ])),
    (entity::IfcConnectionGeometry, Entity::new("IfcConnectionGeometry", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectionCurveGeometry, entity::IfcConnectionPointGeometry,
            entity::IfcConnectionSurfaceGeometry, entity::IfcConnectionVolumeGeometry,
        ]),
    ])),
    (entity::IfcConnectionPointEccentricity, Entity::new("IfcConnectionPointEccentricity", &[entity::IfcConnectionPointGeometry]).attributes(&[
        Attribute::optional("EccentricityInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EccentricityInZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcConnectionPointGeometry, Entity::new("IfcConnectionPointGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("PointOnRelatingElement", Type::Defined(ty::IfcPointOrVertexPoint)),
        Attribute::optional("PointOnRelatedElement", Type::Defined(ty::IfcPointOrVertexPoint)),
    ])),
    (entity::IfcConnectionSurfaceGeometry, Entity::new("IfcConnectionSurfaceGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("SurfaceOnRelatingElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
        Attribute::optional("SurfaceOnRelatedElement", Type::Defined(ty::IfcSurfaceOrFaceSurface)),
    ])),
    (entity::IfcConnectionVolumeGeometry, Entity::new("IfcConnectionVolumeGeometry", &[entity::IfcConnectionGeometry]).attributes(&[
        Attribute::required("VolumeOnRelatingElement", Type::Defined(ty::IfcSolidOrShell)),
        Attribute::optional("VolumeOnRelatedElement", Type::Defined(ty::IfcSolidOrShell)),
    ])),
    (entity::IfcConstraint, Entity::new("IfcConstraint", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMetric, entity::IfcObjective]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ConstraintGrade", Type::Defined(ty::IfcConstraintEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstraintSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("CreatingActor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("CreationTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedGrade", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PropertiesForConstraint", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatingConstraint),
    ]).rules(&[
        Rule::new("IfcConstraint.WR11", rule!(entities::ifc_constraint_wr11))
            .note("A ConstraintGrade of USERDEFINED needs a UserDefinedGrade.").reads(&[
            &["ConstraintGrade"],
            &["UserDefinedGrade"],
        ]).depends_on(&[
            Get(attr::IfcConstraint::ConstraintGrade),
            Get(attr::IfcConstraint::UserDefinedGrade),
        ]),
    ])),
    (entity::IfcConstructionEquipmentResource, Entity::new("IfcConstructionEquipmentResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResource.CorrectPredefinedType", rule!(entities::ifc_construction_equipment_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcConstructionEquipmentResource::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcConstructionEquipmentResourceType, Entity::new("IfcConstructionEquipmentResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionEquipmentResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionEquipmentResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_equipment_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads(&[&["PredefinedType"], &["ResourceType"]]).depends_on(&[
            Get(attr::IfcConstructionEquipmentResourceType::PredefinedType),
            Get(attr::IfcTypeResource::ResourceType),
        ]),
    ])),
    (entity::IfcConstructionMaterialResource, Entity::new("IfcConstructionMaterialResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResource.CorrectPredefinedType", rule!(entities::ifc_construction_material_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcConstructionMaterialResource::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcConstructionMaterialResourceType, Entity::new("IfcConstructionMaterialResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionMaterialResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionMaterialResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_material_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads(&[&["PredefinedType"], &["ResourceType"]]).depends_on(&[
            Get(attr::IfcConstructionMaterialResourceType::PredefinedType),
            Get(attr::IfcTypeResource::ResourceType),
        ]),
    ])),
    (entity::IfcConstructionProductResource, Entity::new("IfcConstructionProductResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionProductResource.CorrectPredefinedType", rule!(entities::ifc_construction_product_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcConstructionProductResource::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcConstructionProductResourceType, Entity::new("IfcConstructionProductResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcConstructionProductResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcConstructionProductResourceType.CorrectPredefinedType", rule!(entities::ifc_construction_product_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads(&[&["PredefinedType"], &["ResourceType"]]).depends_on(&[
            Get(attr::IfcConstructionProductResourceType::PredefinedType),
            Get(attr::IfcTypeResource::ResourceType),
        ]),
    ])),
    (entity::IfcConstructionResource, Entity::new("IfcConstructionResource", &[entity::IfcResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResource, entity::IfcConstructionMaterialResource,
            entity::IfcConstructionProductResource, entity::IfcCrewResource,
            entity::IfcLaborResource, entity::IfcSubContractResource,
        ]),
    ]).attributes(&[
        Attribute::optional("Usage", Type::Entity(entity::IfcResourceTime)),
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ])),
    (entity::IfcConstructionResourceType, Entity::new("IfcConstructionResourceType", &[entity::IfcTypeResource]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConstructionEquipmentResourceType,
            entity::IfcConstructionMaterialResourceType,
            entity::IfcConstructionProductResourceType, entity::IfcCrewResourceType,
            entity::IfcLaborResourceType, entity::IfcSubContractResourceType,
        ]),
    ]).attributes(&[
        Attribute::optional("BaseCosts", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAppliedValue)))),
        Attribute::optional("BaseQuantity", Type::Entity(entity::IfcPhysicalQuantity)),
    ])),
    (entity::IfcContext, Entity::new("IfcContext", &[entity::IfcObjectDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcProject, entity::IfcProjectLibrary,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Phase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("RepresentationContexts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationContext)))),
        Attribute::optional("UnitsInContext", Type::Entity(entity::IfcUnitAssignment)),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatedObjects).xml(XmlForm::Inverse),
        Attribute::inverse("Declares", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatingContext).xml(XmlForm::Inverse),
    ])),
    (entity::IfcContextDependentUnit, Entity::new("IfcContextDependentUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcControl, Entity::new("IfcControl", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcActionRequest, entity::IfcCostItem, entity::IfcCostSchedule,
            entity::IfcPerformanceHistory, entity::IfcPermit, entity::IfcProjectOrder,
            entity::IfcWorkCalendar, entity::IfcWorkControl,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("Controls", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToControl))), attr::IfcRelAssignsToControl::RelatingControl),
    ])),
    (entity::IfcController, Entity::new("IfcController", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcController.CorrectPredefinedType", rule!(entities::ifc_controller_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcController::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcController.CorrectTypeAssigned", rule!(entities::ifc_controller_correct_type_assigned))
            .note("If it has a type, that must be an IfcControllerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcControllerType, Entity::new("IfcControllerType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcControllerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcControllerType.CorrectPredefinedType", rule!(entities::ifc_controller_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcControllerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcConversionBasedUnit, Entity::new("IfcConversionBasedUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ConversionFactor", Type::Entity(entity::IfcMeasureWithUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcConversionBasedUnitWithOffset, Entity::new("IfcConversionBasedUnitWithOffset", &[entity::IfcConversionBasedUnit]).attributes(&[
        Attribute::required("ConversionOffset", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCooledBeam, Entity::new("IfcCooledBeam", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCooledBeam.CorrectPredefinedType", rule!(entities::ifc_cooled_beam_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCooledBeam::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCooledBeam.CorrectTypeAssigned", rule!(entities::ifc_cooled_beam_correct_type_assigned))
            .note("If it has a type, that must be an IfcCooledBeamType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCooledBeamType, Entity::new("IfcCooledBeamType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCooledBeamTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCooledBeamType.CorrectPredefinedType", rule!(entities::ifc_cooled_beam_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCooledBeamType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCoolingTower, Entity::new("IfcCoolingTower", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCoolingTower.CorrectPredefinedType", rule!(entities::ifc_cooling_tower_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCoolingTower::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCoolingTower.CorrectTypeAssigned", rule!(entities::ifc_cooling_tower_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoolingTowerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCoolingTowerType, Entity::new("IfcCoolingTowerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoolingTowerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCoolingTowerType.CorrectPredefinedType", rule!(entities::ifc_cooling_tower_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCoolingTowerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCoordinateOperation, Entity::new("IfcCoordinateOperation", &[]).is_abstract(true).attributes(&[
        Attribute::required("SourceCRS", Type::Defined(ty::IfcCoordinateReferenceSystemSelect)).xml(XmlForm::Dropped),
        Attribute::required("TargetCRS", Type::Entity(entity::IfcCoordinateReferenceSystem)),
    ])),
    (entity::IfcCoordinateReferenceSystem, Entity::new("IfcCoordinateReferenceSystem", &[]).is_abstract(true).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("GeodeticDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("HasCoordinateOperation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcCoordinateOperation))), attr::IfcCoordinateOperation::SourceCRS),
    ])),
    (entity::IfcCostItem, Entity::new("IfcCostItem", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostItemTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("CostValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCostValue)))),
        Attribute::optional("CostQuantities", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ])),
    (entity::IfcCostSchedule, Entity::new("IfcCostSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCostScheduleTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SubmittedOn", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("UpdateDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCostValue, Entity::new("IfcCostValue", &[entity::IfcAppliedValue])),
    (entity::IfcCovering, Entity::new("IfcCovering", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("CoversSpaces", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedCoverings),
        Attribute::inverse("CoversElements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatedCoverings),
    ]).rules(&[
        Rule::new("IfcCovering.CorrectPredefinedType", rule!(entities::ifc_covering_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCovering::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCovering.CorrectTypeAssigned", rule!(entities::ifc_covering_correct_type_assigned))
            .note("If it has a type, that must be an IfcCoveringType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCoveringType, Entity::new("IfcCoveringType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCoveringTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCoveringType.CorrectPredefinedType", rule!(entities::ifc_covering_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCoveringType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCrewResource, Entity::new("IfcCrewResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCrewResource.CorrectPredefinedType", rule!(entities::ifc_crew_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCrewResource::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcCrewResourceType, Entity::new("IfcCrewResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCrewResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCrewResourceType.CorrectPredefinedType", rule!(entities::ifc_crew_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads(&[&["PredefinedType"], &["ResourceType"]]).depends_on(&[
            Get(attr::IfcCrewResourceType::PredefinedType),
            Get(attr::IfcTypeResource::ResourceType),
        ]),
    ])),
    (entity::IfcCsgPrimitive3D, Entity::new("IfcCsgPrimitive3D", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlock, entity::IfcRectangularPyramid, entity::IfcRightCircularCone,
            entity::IfcRightCircularCylinder, entity::IfcSphere,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_csg_primitive3_d_dim)),
    ])),
    (entity::IfcCsgSolid, Entity::new("IfcCsgSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("TreeRootExpression", Type::Defined(ty::IfcCsgSelect)),
    ])),
    (entity::IfcCurrencyRelationship, Entity::new("IfcCurrencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("RelatedMonetaryUnit", Type::Entity(entity::IfcMonetaryUnit)),
        Attribute::required("ExchangeRate", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RateDateTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("RateSource", Type::Entity(entity::IfcLibraryInformation)),
    ])),
    (entity::IfcCurtainWall, Entity::new("IfcCurtainWall", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCurtainWall.CorrectPredefinedType", rule!(entities::ifc_curtain_wall_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcCurtainWall::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcCurtainWall.CorrectTypeAssigned", rule!(entities::ifc_curtain_wall_correct_type_assigned))
            .note("If it has a type, that must be an IfcCurtainWallType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcCurtainWallType, Entity::new("IfcCurtainWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcCurtainWallTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCurtainWallType.CorrectPredefinedType", rule!(entities::ifc_curtain_wall_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcCurtainWallType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcCurve, Entity::new("IfcCurve", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedCurve, entity::IfcConic, entity::IfcLine, entity::IfcOffsetCurve2D,
            entity::IfcOffsetCurve3D, entity::IfcPcurve, entity::IfcSurfaceCurve,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_curve_dim_2)).depends_on(&[
            Get(attr::IfcCartesianPoint::Dim),
            Get(attr::IfcLine::Pnt),
            GetNamed("Dim"),
            Get(attr::IfcConic::Position),
            Get(attr::IfcPolyline::Points),
            Get(attr::IfcTrimmedCurve::BasisCurve),
            Get(attr::IfcCompositeCurveSegment::Dim),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcBSplineCurve::ControlPointsList),
            Get(attr::IfcCartesianPointList::Dim),
            Get(attr::IfcIndexedPolyCurve::Points),
        ]),
    ])),
    (entity::IfcCurveBoundedPlane, Entity::new("IfcCurveBoundedPlane", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcPlane)),
        Attribute::required("OuterBoundary", Type::Entity(entity::IfcCurve)),
        Attribute::required("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCurve)))),
    ])),
    (entity::IfcCurveBoundedSurface, Entity::new("IfcCurveBoundedSurface", &[entity::IfcBoundedSurface]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("Boundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcBoundaryCurve)))),
        Attribute::required("ImplicitOuter", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurveStyle, Entity::new("IfcCurveStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("CurveFont", Type::Defined(ty::IfcCurveFontOrScaledCurveFontSelect)),
        Attribute::optional("CurveWidth", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("CurveColour", Type::Defined(ty::IfcColour)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCurveStyle.MeasureOfWidth", rule!(entities::ifc_curve_style_measure_of_width))
            .note("The width must be a positive length or 'by layer'.").reads(&[&["CurveWidth"]]).depends_on(&[Get(attr::IfcCurveStyle::CurveWidth)]),
        Rule::new("IfcCurveStyle.IdentifiableCurveStyle", rule!(entities::ifc_curve_style_identifiable_curve_style))
            .note("A curve style needs a font, a width or a colour.").reads(&[
            &["CurveFont"],
            &["CurveWidth"],
            &["CurveColour"],
        ]).depends_on(&[
            Get(attr::IfcCurveStyle::CurveFont),
            Get(attr::IfcCurveStyle::CurveWidth),
            Get(attr::IfcCurveStyle::CurveColour),
        ]),
    ])),
    (entity::IfcCurveStyleFont, Entity::new("IfcCurveStyleFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("PatternList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcCurveStyleFontPattern)))),
    ])),
    (entity::IfcCurveStyleFontAndScaling, Entity::new("IfcCurveStyleFontAndScaling", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("CurveFont", Type::Defined(ty::IfcCurveStyleFontSelect)),
        Attribute::required("CurveFontScaling", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcCurveStyleFontPattern, Entity::new("IfcCurveStyleFontPattern", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("VisibleSegmentLength", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("InvisibleSegmentLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcCurveStyleFontPattern.VisibleLengthGreaterEqualZero", rule!(entities::ifc_curve_style_font_pattern_visible_length_greater_equal_zero))
            .note("The visible length cannot be negative.").reads(&[&["VisibleSegmentLength"]]).depends_on(&[
            Get(attr::IfcCurveStyleFontPattern::VisibleSegmentLength),
        ]),
    ])),
    (entity::IfcCylindricalSurface, Entity::new("IfcCylindricalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
