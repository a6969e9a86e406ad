// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{functions, tables::SCHEMA, types::*};
use ::express_runtime::private::eval::{self, Int, Logical, Value};

pub fn ifc2_d_composite_curve_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCompositeCurve::ClosedCurve).logical()
}

pub fn ifc2_d_composite_curve_wr2(this: &Value) -> Logical {
    this.get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_actor_role_wr1(this: &Value) -> Logical {
    this.get(attr::IfcActorRole::Role).differs(IfcRoleEnum::Userdefined)
        | (this.get(attr::IfcActorRole::Role).equals(IfcRoleEnum::Userdefined)
            & Logical::from(this.get(attr::IfcActorRole::UserDefinedRole).exists()))
}

pub fn ifc_address_wr1(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAddress::Purpose).exists())
        | (this.get(attr::IfcAddress::Purpose).differs(IfcAddressTypeEnum::Userdefined)
            | (this
                .get(attr::IfcAddress::Purpose)
                .equals(IfcAddressTypeEnum::Userdefined)
                & Logical::from(
                    this.get(attr::IfcAddress::UserDefinedPurpose).exists(),
                )))
}

pub fn ifc_air_terminal_box_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcAirTerminalBoxType::PredefinedType)
        .differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminalBoxType::PredefinedType)
            .equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_air_terminal_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcAirTerminalType::PredefinedType)
        .differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminalType::PredefinedType)
            .equals(IfcAirTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_air_to_air_heat_recovery_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcAirToAirHeatRecoveryType::PredefinedType)
        .differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirToAirHeatRecoveryType::PredefinedType)
            .equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_annotation_curve_occurrence_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStyledItem::Item).exists()
            || this.get(attr::IfcStyledItem::Item).is(entity::IfcCurve),
    )
}

pub fn ifc_annotation_fill_area_occurrence_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStyledItem::Item).exists()
            || this.get(attr::IfcStyledItem::Item).is(entity::IfcAnnotationFillArea),
    )
}

pub fn ifc_annotation_surface_wr01(this: &Value) -> Logical {
    this.get(attr::IfcAnnotationSurface::Item)
        .count_entities(
            &[
                entity::IfcSurface,
                entity::IfcShellBasedSurfaceModel,
                entity::IfcFaceBasedSurfaceModel,
                entity::IfcSolidModel,
                entity::IfcBooleanResult,
                entity::IfcCsgPrimitive3D,
            ],
        )
        .at_least(1)
}

pub fn ifc_annotation_surface_occurrence_wr31(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStyledItem::Item).exists())
        | this
            .get(attr::IfcStyledItem::Item)
            .count_entities(
                &[
                    entity::IfcSurface,
                    entity::IfcFaceBasedSurfaceModel,
                    entity::IfcShellBasedSurfaceModel,
                    entity::IfcSolidModel,
                ],
            )
            .greater(0)
}

pub fn ifc_annotation_symbol_occurrence_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStyledItem::Item).exists()
            || this.get(attr::IfcStyledItem::Item).is(entity::IfcDefinedSymbol),
    )
}

pub fn ifc_annotation_text_occurrence_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStyledItem::Item).exists()
            || this.get(attr::IfcStyledItem::Item).is(entity::IfcTextLiteral),
    )
}

pub fn ifc_applied_value_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcAppliedValue::AppliedValue).exists()
            || this.get(attr::IfcAppliedValue::ValueOfComponents).exists(),
    )
}

pub fn ifc_arbitrary_closed_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcArbitraryClosedProfileDef::OuterCurve)
        .get(attr::IfcCurve::Dim)
        .equals(2)
}

pub fn ifc_arbitrary_closed_profile_def_wr2(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcArbitraryClosedProfileDef::OuterCurve).is(entity::IfcLine),
    )
}

pub fn ifc_arbitrary_closed_profile_def_wr3(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcArbitraryClosedProfileDef::OuterCurve)
            .is(entity::IfcOffsetCurve2D),
    )
}

pub fn ifc_arbitrary_open_profile_def_wr11(this: &Value) -> Logical {
    Logical::from(this.is(entity::IfcCenterLineProfileDef))
        | this.get(attr::IfcProfileDef::ProfileType).equals(IfcProfileTypeEnum::Curve)
}

pub fn ifc_arbitrary_open_profile_def_wr12(this: &Value) -> Logical {
    this.get(attr::IfcArbitraryOpenProfileDef::Curve).get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_arbitrary_profile_def_with_voids_wr1(this: &Value) -> Logical {
    this.get(attr::IfcProfileDef::ProfileType).equals(IfcProfileTypeEnum::Area)
}

pub fn ifc_arbitrary_profile_def_with_voids_wr2(this: &Value) -> Logical {
    this.get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
        .none(|temp| temp.get(attr::IfcCurve::Dim).differs(2).is_true())
}

pub fn ifc_arbitrary_profile_def_with_voids_wr3(this: &Value) -> Logical {
    this.get(attr::IfcArbitraryProfileDefWithVoids::InnerCurves)
        .none(|temp| temp.is(entity::IfcLine))
}

pub fn ifc_asset_wr1(this: &Value) -> Logical {
    this.get(attr::IfcGroup::IsGroupedBy)
        .get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| !temp.is(entity::IfcElement))
}

pub fn ifc_axis1_placement_wr1(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis1Placement::Axis).exists())
        .or(|| {
            this
                .get(attr::IfcAxis1Placement::Axis)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis1_placement_wr2(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(3)
}

pub fn ifc_axis2_placement2_d_wr1(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement2D::RefDirection).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement2D::RefDirection)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_axis2_placement2_d_wr2(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(2)
}

pub fn ifc_axis2_placement3_d_wr1(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(3)
}

pub fn ifc_axis2_placement3_d_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement3D::Axis).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement3D::Axis)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis2_placement3_d_wr3(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement3D::RefDirection).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement3D::RefDirection)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis2_placement3_d_wr4(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcAxis2Placement3D::Axis).exists()
                || !this.get(attr::IfcAxis2Placement3D::RefDirection).exists(),
        )
        .or(|| {
            functions::ifc_cross_product(
                    &this.get(attr::IfcAxis2Placement3D::Axis),
                    &this.get(attr::IfcAxis2Placement3D::RefDirection),
                )
                .get(attr::IfcVector::Magnitude)
                .greater(0.0)
        })
}

pub fn ifc_axis2_placement3_d_wr5(this: &Value) -> Logical {
    Logical::from(
        !(this.get(attr::IfcAxis2Placement3D::Axis).exists()
            ^ this.get(attr::IfcAxis2Placement3D::RefDirection).exists()),
    )
}

pub fn ifc_b_spline_curve_wr41(this: &Value) -> Logical {
    let dim = eval::once();
    this.get(attr::IfcBSplineCurve::ControlPointsList)
        .none(|temp| {
            temp
                .get(attr::IfcCartesianPoint::Dim)
                .differs(
                    dim
                        .get_or_init(|| {
                            this
                                .get(attr::IfcBSplineCurve::ControlPointsList)
                                .at(1)
                                .get(attr::IfcCartesianPoint::Dim)
                        }),
                )
                .is_true()
        })
}

pub fn ifc_blob_texture_wr11(this: &Value) -> Logical {
    this.get(attr::IfcBlobTexture::RasterFormat)
        .is_in(
            &Value::of(
                &[
                    Value::from("BMP"),
                    Value::from("JPG"),
                    Value::from("GIF"),
                    Value::from("PNG"),
                ],
            ),
        )
}

pub fn ifc_boiler_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcBoilerType::PredefinedType).differs(IfcBoilerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBoilerType::PredefinedType)
            .equals(IfcBoilerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_boolean_clipping_result_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcBooleanResult::FirstOperand).is(entity::IfcSweptAreaSolid)
            || this
                .get(attr::IfcBooleanResult::FirstOperand)
                .is(entity::IfcBooleanClippingResult),
    )
}

pub fn ifc_boolean_clipping_result_wr2(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcBooleanResult::SecondOperand).is(entity::IfcHalfSpaceSolid),
    )
}

pub fn ifc_boolean_clipping_result_wr3(this: &Value) -> Logical {
    this.get(attr::IfcBooleanResult::Operator).equals(IfcBooleanOperator::Difference)
}

pub fn ifc_boolean_result_wr1(this: &Value) -> Logical {
    this.get(attr::IfcBooleanResult::FirstOperand)
        .get_named(attr::IfcBooleanResult::Dim, "Dim")
        .equals(
            this
                .get(attr::IfcBooleanResult::SecondOperand)
                .get_named(attr::IfcBooleanResult::Dim, "Dim"),
        )
}

pub fn ifc_boxed_half_space_wr1(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcHalfSpaceSolid::BaseSurface).is(entity::IfcCurveBoundedPlane),
    )
}

pub fn ifc_building_element_proxy_wr1(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_c_shape_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCShapeProfileDef::Girth)
        .less(this.get(attr::IfcCShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_c_shape_profile_def_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCShapeProfileDef::InternalFilletRadius).exists())
        .or(|| {
            this
                .get(attr::IfcCShapeProfileDef::InternalFilletRadius)
                .at_most(this.get(attr::IfcCShapeProfileDef::Width) / 2.0)
                .and(|| {
                    this
                        .get(attr::IfcCShapeProfileDef::InternalFilletRadius)
                        .at_most(this.get(attr::IfcCShapeProfileDef::Depth) / 2.0)
                })
        })
}

pub fn ifc_c_shape_profile_def_wr3(this: &Value) -> Logical {
    this.get(attr::IfcCShapeProfileDef::WallThickness)
        .less(this.get(attr::IfcCShapeProfileDef::Width) / 2.0)
        .and(|| {
            this
                .get(attr::IfcCShapeProfileDef::WallThickness)
                .less(this.get(attr::IfcCShapeProfileDef::Depth) / 2.0)
        })
}

pub fn ifc_cable_carrier_fitting_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcCableCarrierFittingType::PredefinedType)
        .differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableCarrierFittingType::PredefinedType)
            .equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_calendar_date_wr21(this: &Value) -> Logical {
    functions::ifc_valid_calendar_date(this).logical()
}

pub fn ifc_cartesian_point_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianPoint::Coordinates).hiindex().at_least(2)
}

pub fn ifc_cartesian_transformation_operator_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Scl).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator2_d_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Dim).equals(2)
}

pub fn ifc_cartesian_transformation_operator2_d_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis1).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis1)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_cartesian_transformation_operator2_d_wr3(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis2).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis2)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_cartesian_transformation_operator2_dnon_uniform_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator3_d_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Dim).equals(3)
}

pub fn ifc_cartesian_transformation_operator3_d_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis1).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis1)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_d_wr3(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis2).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis2)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_d_wr4(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator3D::Axis3).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator3D::Axis3)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_dnon_uniform_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl2).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator3_dnon_uniform_wr2(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl3).greater(0.0)
}

pub fn ifc_chiller_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcChillerType::PredefinedType)
        .differs(IfcChillerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcChillerType::PredefinedType)
            .equals(IfcChillerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_circle_hollow_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCircleHollowProfileDef::WallThickness)
        .less(this.get(attr::IfcCircleProfileDef::Radius))
}

pub fn ifc_coil_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCoilType::PredefinedType).differs(IfcCoilTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoilType::PredefinedType)
            .equals(IfcCoilTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_complex_property_wr21(this: &Value) -> Logical {
    this.get(attr::IfcComplexProperty::HasProperties)
        .none(|temp| this.same(temp).is_true())
}

pub fn ifc_complex_property_wr22(this: &Value) -> Logical {
    functions::ifc_unique_property_name(
            &this.get(attr::IfcComplexProperty::HasProperties),
        )
        .logical()
}

pub fn ifc_composite_curve_wr41(this: &Value) -> Logical {
    (!this.get(attr::IfcCompositeCurve::ClosedCurve).logical())
        .and(|| {
            this
                .get(attr::IfcCompositeCurve::Segments)
                .count(|temp| {
                    temp
                        .get(attr::IfcCompositeCurveSegment::Transition)
                        .equals(IfcTransitionCode::Discontinuous)
                        .is_true()
                })
                .equals(1)
        })
        .or(|| {
            this
                .get(attr::IfcCompositeCurve::ClosedCurve)
                .logical()
                .and(|| {
                    this
                        .get(attr::IfcCompositeCurve::Segments)
                        .none(|temp| {
                            temp
                                .get(attr::IfcCompositeCurveSegment::Transition)
                                .equals(IfcTransitionCode::Discontinuous)
                                .is_true()
                        })
                })
        })
}

pub fn ifc_composite_curve_wr42(this: &Value) -> Logical {
    let dim = eval::once();
    this.get(attr::IfcCompositeCurve::Segments)
        .none(|temp| {
            temp
                .get(attr::IfcCompositeCurveSegment::Dim)
                .differs(
                    dim
                        .get_or_init(|| {
                            this
                                .get(attr::IfcCompositeCurve::Segments)
                                .at(1)
                                .get(attr::IfcCompositeCurveSegment::Dim)
                        }),
                )
                .is_true()
        })
}

pub fn ifc_composite_curve_segment_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcCompositeCurveSegment::ParentCurve).is(entity::IfcBoundedCurve),
    )
}

pub fn ifc_composite_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCompositeProfileDef::Profiles)
        .none(|temp| {
            temp
                .get(attr::IfcProfileDef::ProfileType)
                .differs(
                    this
                        .get(attr::IfcCompositeProfileDef::Profiles)
                        .at(1)
                        .get(attr::IfcProfileDef::ProfileType),
                )
                .is_true()
        })
}

pub fn ifc_composite_profile_def_wr2(this: &Value) -> Logical {
    this.get(attr::IfcCompositeProfileDef::Profiles)
        .none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

pub fn ifc_compressor_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcCompressorType::PredefinedType)
        .differs(IfcCompressorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCompressorType::PredefinedType)
            .equals(IfcCompressorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_condenser_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcCondenserType::PredefinedType)
        .differs(IfcCondenserTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCondenserType::PredefinedType)
            .equals(IfcCondenserTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_condition_criterion_wr1(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_constraint_wr11(this: &Value) -> Logical {
    this
        .get(attr::IfcConstraint::ConstraintGrade)
        .differs(IfcConstraintEnum::Userdefined)
        | (this
            .get(attr::IfcConstraint::ConstraintGrade)
            .equals(IfcConstraintEnum::Userdefined)
            & Logical::from(this.get(attr::IfcConstraint::UserDefinedGrade).exists()))
}

pub fn ifc_constraint_aggregation_relationship_wr11(this: &Value) -> Logical {
    this.get(attr::IfcConstraintAggregationRelationship::RelatedConstraints)
        .none(|temp| {
            temp
                .same(
                    this
                        .get(
                            attr::IfcConstraintAggregationRelationship::RelatingConstraint,
                        ),
                )
                .is_true()
        })
}

pub fn ifc_constraint_relationship_wr11(this: &Value) -> Logical {
    this.get(attr::IfcConstraintRelationship::RelatedConstraints)
        .none(|temp| {
            temp
                .same(this.get(attr::IfcConstraintRelationship::RelatingConstraint))
                .is_true()
        })
}

pub fn ifc_construction_material_resource_wr1(this: &Value) -> Logical {
    this.get(attr::IfcResource::ResourceOf).sizeof().at_most(1)
}

pub fn ifc_construction_material_resource_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcResource::ResourceOf).at(1).exists())
        .or(|| {
            this
                .get(attr::IfcResource::ResourceOf)
                .at(1)
                .get(attr::IfcRelAssigns::RelatedObjectsType)
                .equals(IfcObjectTypeEnum::Product)
        })
}

pub fn ifc_construction_product_resource_wr1(this: &Value) -> Logical {
    this.get(attr::IfcResource::ResourceOf).sizeof().at_most(1)
}

pub fn ifc_construction_product_resource_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcResource::ResourceOf).at(1).exists())
        .or(|| {
            this
                .get(attr::IfcResource::ResourceOf)
                .at(1)
                .get(attr::IfcRelAssigns::RelatedObjectsType)
                .equals(IfcObjectTypeEnum::Product)
        })
}

pub fn ifc_cooled_beam_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcCooledBeamType::PredefinedType)
        .differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCooledBeamType::PredefinedType)
            .equals(IfcCooledBeamTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cooling_tower_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcCoolingTowerType::PredefinedType)
        .differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoolingTowerType::PredefinedType)
            .equals(IfcCoolingTowerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_covering_wr61(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCovering::PredefinedType).exists())
        | this
            .get(attr::IfcCovering::PredefinedType)
            .differs(IfcCoveringTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCovering::PredefinedType)
            .equals(IfcCoveringTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_curve_style_wr11(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcCurveStyle::CurveWidth).exists()
            || this
                .get(attr::IfcCurveStyle::CurveWidth)
                .is_type(&SCHEMA, ty::IfcPositiveLengthMeasure),
    )
        | (Logical::from(
            this
                .get(attr::IfcCurveStyle::CurveWidth)
                .is_type(&SCHEMA, ty::IfcDescriptiveMeasure),
        ) & this.get(attr::IfcCurveStyle::CurveWidth).equals("by layer"))
}

pub fn ifc_curve_style_font_pattern_wr01(this: &Value) -> Logical {
    this.get(attr::IfcCurveStyleFontPattern::VisibleSegmentLength).at_least(0.0)
}

pub fn ifc_damper_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcDamperType::PredefinedType).differs(IfcDamperTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDamperType::PredefinedType)
            .equals(IfcDamperTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_derived_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcProfileDef::ProfileType)
        .equals(
            this
                .get(attr::IfcDerivedProfileDef::ParentProfile)
                .get(attr::IfcProfileDef::ProfileType),
        )
}

pub fn ifc_derived_unit_wr1(this: &Value) -> Logical {
    this.get(attr::IfcDerivedUnit::Elements).sizeof().greater(1)
        | (this.get(attr::IfcDerivedUnit::Elements).sizeof().equals(1)
            & this
                .get(attr::IfcDerivedUnit::Elements)
                .at(1)
                .get(attr::IfcDerivedUnitElement::Exponent)
                .differs(1))
}

pub fn ifc_derived_unit_wr2(this: &Value) -> Logical {
    this.get(attr::IfcDerivedUnit::UnitType).differs(IfcDerivedUnitEnum::Userdefined)
        | (this
            .get(attr::IfcDerivedUnit::UnitType)
            .equals(IfcDerivedUnitEnum::Userdefined)
            & Logical::from(this.get(attr::IfcDerivedUnit::UserDefinedType).exists()))
}

pub fn ifc_dimension_callout_relationship_wr11(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCalloutRelationship::Name)
        .is_in(&Value::of(&[Value::from("primary"), Value::from("secondary")]))
}

pub fn ifc_dimension_callout_relationship_wr12(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout)
        .count_entities(
            &[
                entity::IfcAngularDimension,
                entity::IfcDiameterDimension,
                entity::IfcLinearDimension,
                entity::IfcRadiusDimension,
            ],
        )
        .equals(1)
}

pub fn ifc_dimension_callout_relationship_wr13(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout)
            .is(entity::IfcDimensionCurveDirectedCallout),
    )
}

pub fn ifc_dimension_curve_wr51(this: &Value) -> Logical {
    this.used_in(entity::IfcDraughtingCallout, attr::IfcDraughtingCallout::Contents)
        .sizeof()
        .at_least(1)
}

pub fn ifc_dimension_curve_wr52(this: &Value) -> Logical {
    this.used_in(entity::IfcTerminatorSymbol, attr::IfcTerminatorSymbol::AnnotatedCurve)
        .count(|dct1| {
            dct1
                .get_any([
                    attr::IfcDimensionCurveTerminator::Role,
                    attr::IfcActorRole::Role,
                    attr::IfcApprovalActorRelationship::Role,
                ])
                .equals(IfcDimensionExtentUsage::Origin)
                .is_true()
        })
        .at_most(1)
        .and(|| {
            this
                .used_in(
                    entity::IfcTerminatorSymbol,
                    attr::IfcTerminatorSymbol::AnnotatedCurve,
                )
                .count(|dct2| {
                    dct2
                        .get_any([
                            attr::IfcDimensionCurveTerminator::Role,
                            attr::IfcActorRole::Role,
                            attr::IfcApprovalActorRelationship::Role,
                        ])
                        .equals(IfcDimensionExtentUsage::Target)
                        .is_true()
                })
                .at_most(1)
        })
}

pub fn ifc_dimension_curve_wr53(this: &Value) -> Logical {
    this.get(attr::IfcDimensionCurve::AnnotatedBySymbols)
        .none(|dct| !dct.is(entity::IfcDimensionCurveTerminator))
}

pub fn ifc_dimension_curve_directed_callout_wr41(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCallout::Contents)
        .count(|dc| dc.is(entity::IfcDimensionCurve))
        .equals(1)
}

pub fn ifc_dimension_curve_directed_callout_wr42(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCallout::Contents)
        .count(|dc| dc.is(entity::IfcProjectionCurve))
        .at_most(2)
}

pub fn ifc_dimension_curve_terminator_wr61(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcTerminatorSymbol::AnnotatedCurve).is(entity::IfcDimensionCurve),
    )
}

pub fn ifc_dimension_pair_wr11(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCalloutRelationship::Name)
        .is_in(&Value::of(&[Value::from("chained"), Value::from("parallel")]))
}

pub fn ifc_dimension_pair_wr12(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCalloutRelationship::RelatingDraughtingCallout)
        .count_entities(
            &[
                entity::IfcAngularDimension,
                entity::IfcDiameterDimension,
                entity::IfcLinearDimension,
                entity::IfcRadiusDimension,
            ],
        )
        .equals(1)
}

pub fn ifc_dimension_pair_wr13(this: &Value) -> Logical {
    this.get(attr::IfcDraughtingCalloutRelationship::RelatedDraughtingCallout)
        .count_entities(
            &[
                entity::IfcAngularDimension,
                entity::IfcDiameterDimension,
                entity::IfcLinearDimension,
                entity::IfcRadiusDimension,
            ],
        )
        .equals(1)
}

pub fn ifc_document_electronic_format_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcDocumentElectronicFormat::FileExtension).exists()
            || this.get(attr::IfcDocumentElectronicFormat::MimeContentType).exists(),
    )
}

pub fn ifc_document_reference_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcExternalReference::Name).exists()
            ^ this.get(attr::IfcDocumentReference::ReferenceToDocument).at(1).exists(),
    )
}

pub fn ifc_door_lining_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !(!this.get(attr::IfcDoorLiningProperties::LiningDepth).exists()
            && this.get(attr::IfcDoorLiningProperties::LiningThickness).exists()),
    )
}

pub fn ifc_door_lining_properties_wr32(this: &Value) -> Logical {
    Logical::from(
        !(!this.get(attr::IfcDoorLiningProperties::ThresholdDepth).exists()
            && this.get(attr::IfcDoorLiningProperties::ThresholdThickness).exists()),
    )
}

pub fn ifc_door_lining_properties_wr33(this: &Value) -> Logical {
    Logical::from(
        (this.get(attr::IfcDoorLiningProperties::TransomOffset).exists()
            && this.get(attr::IfcDoorLiningProperties::TransomThickness).exists())
            ^ (!this.get(attr::IfcDoorLiningProperties::TransomOffset).exists()
                && !this.get(attr::IfcDoorLiningProperties::TransomThickness).exists()),
    )
}

pub fn ifc_door_lining_properties_wr34(this: &Value) -> Logical {
    Logical::from(
        (this.get(attr::IfcDoorLiningProperties::CasingDepth).exists()
            && this.get(attr::IfcDoorLiningProperties::CasingThickness).exists())
            ^ (!this.get(attr::IfcDoorLiningProperties::CasingDepth).exists()
                && !this.get(attr::IfcDoorLiningProperties::CasingThickness).exists()),
    )
}

pub fn ifc_door_lining_properties_wr35(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertySetDefinition::DefinesType).at(1).exists()
            && this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcDoorStyle),
    )
}

pub fn ifc_door_panel_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertySetDefinition::DefinesType).at(1).exists()
            && this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcDoorStyle),
    )
}

pub fn ifc_draughting_pre_defined_colour_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[
                    Value::from("black"),
                    Value::from("red"),
                    Value::from("green"),
                    Value::from("blue"),
                    Value::from("yellow"),
                    Value::from("magenta"),
                    Value::from("cyan"),
                    Value::from("white"),
                    Value::from("by layer"),
                ],
            ),
        )
}

pub fn ifc_draughting_pre_defined_curve_font_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[
                    Value::from("continuous"),
                    Value::from("chain"),
                    Value::from("chain double dash"),
                    Value::from("dashed"),
                    Value::from("dotted"),
                    Value::from("by layer"),
                ],
            ),
        )
}

pub fn ifc_draughting_pre_defined_text_font_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[Value::from("ISO 3098-1 font A"), Value::from("ISO 3098-1 font B")],
            ),
        )
}

pub fn ifc_duct_fitting_type_wr2(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctFittingType::PredefinedType)
        .differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctFittingType::PredefinedType)
            .equals(IfcDuctFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_duct_segment_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctSegmentType::PredefinedType)
        .differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSegmentType::PredefinedType)
            .equals(IfcDuctSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_duct_silencer_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctSilencerType::PredefinedType)
        .differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSilencerType::PredefinedType)
            .equals(IfcDuctSilencerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_edge_loop_wr1(this: &Value) -> Logical {
    this.get(attr::IfcEdgeLoop::EdgeList)
        .at(1)
        .get(attr::IfcOrientedEdge::EdgeStart)
        .same(
            this
                .get(attr::IfcEdgeLoop::EdgeList)
                .at(this.get(attr::IfcEdgeLoop::Ne))
                .get(attr::IfcOrientedEdge::EdgeEnd),
        )
}

pub fn ifc_edge_loop_wr2(this: &Value) -> Logical {
    functions::ifc_loop_head_to_tail(this).logical()
}

pub fn ifc_electric_distribution_point_wr31(this: &Value) -> Logical {
    this
        .get(attr::IfcElectricDistributionPoint::DistributionPointFunction)
        .differs(IfcElectricDistributionPointFunctionEnum::Userdefined)
        | (this
            .get(attr::IfcElectricDistributionPoint::DistributionPointFunction)
            .equals(IfcElectricDistributionPointFunctionEnum::Userdefined)
            & Logical::from(
                this
                    .get(attr::IfcElectricDistributionPoint::UserDefinedFunction)
                    .exists(),
            ))
}

pub fn ifc_element_assembly_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcElementAssembly::PredefinedType)
        .differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElementAssembly::PredefinedType)
            .equals(IfcElementAssemblyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_environmental_impact_value_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcEnvironmentalImpactValue::Category)
        .differs(IfcEnvironmentalImpactCategoryEnum::Userdefined)
        | (this
            .get(attr::IfcEnvironmentalImpactValue::Category)
            .equals(IfcEnvironmentalImpactCategoryEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcEnvironmentalImpactValue::UserDefinedCategory).exists(),
            ))
}

pub fn ifc_evaporative_cooler_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcEvaporativeCoolerType::PredefinedType)
        .differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporativeCoolerType::PredefinedType)
            .equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_evaporator_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcEvaporatorType::PredefinedType)
        .differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporatorType::PredefinedType)
            .equals(IfcEvaporatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_external_reference_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcExternalReference::ItemReference).exists()
            || this.get(attr::IfcExternalReference::Location).exists()
            || this.get(attr::IfcExternalReference::Name).exists(),
    )
}

pub fn ifc_extruded_area_solid_wr31(this: &Value) -> Logical {
    functions::ifc_dot_product(
            &Value::construct(
                &SCHEMA,
                &[
                    entity::IfcRepresentationItem,
                    entity::IfcGeometricRepresentationItem,
                    entity::IfcDirection,
                ],
                &[
                    &[],
                    &[],
                    &[
                        Value::of(
                                &[Value::from(0.0), Value::from(0.0), Value::from(1.0)],
                            )
                            .into_kind(eval::Kind::List),
                    ],
                ],
            ),
            &this.get(attr::IfcExtrudedAreaSolid::ExtrudedDirection),
        )
        .differs(0.0)
}

pub fn ifc_face_wr1(this: &Value) -> Logical {
    this.get(attr::IfcFace::Bounds)
        .count(|temp| temp.is(entity::IfcFaceOuterBound))
        .at_most(1)
}

pub fn ifc_fan_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcFanType::PredefinedType).differs(IfcFanTypeEnum::Userdefined)
        | (this.get(attr::IfcFanType::PredefinedType).equals(IfcFanTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_fill_area_style_wr11(this: &Value) -> Logical {
    this.get(attr::IfcFillAreaStyle::FillStyles)
        .count(|style| style.is_type(&SCHEMA, ty::IfcColour))
        .at_most(1)
}

pub fn ifc_fill_area_style_wr12(this: &Value) -> Logical {
    this.get(attr::IfcFillAreaStyle::FillStyles)
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

pub fn ifc_fill_area_style_wr13(this: &Value) -> Logical {
    functions::ifc_correct_fill_area_style(&this.get(attr::IfcFillAreaStyle::FillStyles))
        .logical()
}

pub fn ifc_fill_area_style_hatching_wr21(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcFillAreaStyleHatching::StartOfNextHatchLine)
            .is(entity::IfcTwoDirectionRepeatFactor),
    )
}

pub fn ifc_fill_area_style_hatching_wr22(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFillAreaStyleHatching::PatternStart).exists())
        .or(|| {
            this
                .get(attr::IfcFillAreaStyleHatching::PatternStart)
                .get(attr::IfcCartesianPoint::Dim)
                .equals(2)
        })
}

pub fn ifc_fill_area_style_hatching_wr23(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine)
                .get(attr::IfcCartesianPoint::Dim)
                .equals(2)
        })
}

pub fn ifc_filter_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcFilterType::PredefinedType).differs(IfcFilterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFilterType::PredefinedType)
            .equals(IfcFilterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_flow_meter_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcFlowMeterType::PredefinedType)
        .differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFlowMeterType::PredefinedType)
            .equals(IfcFlowMeterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_footing_wr1(this: &Value) -> Logical {
    this.get(attr::IfcFooting::PredefinedType).differs(IfcFootingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFooting::PredefinedType)
            .equals(IfcFootingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_gas_terminal_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcGasTerminalType::PredefinedType)
        .differs(IfcGasTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcGasTerminalType::PredefinedType)
            .equals(IfcGasTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_general_profile_properties_wr1(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcGeneralProfileProperties::CrossSectionArea).exists(),
    ) | this.get(attr::IfcGeneralProfileProperties::CrossSectionArea).greater(0.0)
}

pub fn ifc_geometric_curve_set_wr1(this: &Value) -> Logical {
    this.get(attr::IfcGeometricSet::Elements).none(|temp| temp.is(entity::IfcSurface))
}

pub fn ifc_geometric_representation_sub_context_wr31(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcGeometricRepresentationSubContext::ParentContext)
            .is(entity::IfcGeometricRepresentationSubContext),
    )
}

pub fn ifc_geometric_representation_sub_context_wr32(this: &Value) -> Logical {
    this
        .get(attr::IfcGeometricRepresentationSubContext::TargetView)
        .differs(IfcGeometricProjectionEnum::Userdefined)
        | (this
            .get(attr::IfcGeometricRepresentationSubContext::TargetView)
            .equals(IfcGeometricProjectionEnum::Userdefined)
            & Logical::from(
                this
                    .get(
                        attr::IfcGeometricRepresentationSubContext::UserDefinedTargetView,
                    )
                    .exists(),
            ))
}

pub fn ifc_geometric_set_wr21(this: &Value) -> Logical {
    let dim = eval::once();
    this.get(attr::IfcGeometricSet::Elements)
        .none(|temp| {
            temp
                .get_named(attr::IfcCurve::Dim, "Dim")
                .differs(
                    dim
                        .get_or_init(|| {
                            this
                                .get(attr::IfcGeometricSet::Elements)
                                .at(1)
                                .get_named(attr::IfcCurve::Dim, "Dim")
                        }),
                )
                .is_true()
        })
}

pub fn ifc_grid_wr41(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcProduct::ObjectPlacement).exists())
}

pub fn ifc_grid_axis_wr1(this: &Value) -> Logical {
    this.get(attr::IfcGridAxis::AxisCurve).get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_grid_axis_wr2(this: &Value) -> Logical {
    this.get(attr::IfcGridAxis::PartOfU).sizeof().equals(1)
        ^ this.get(attr::IfcGridAxis::PartOfV).sizeof().equals(1)
        ^ this.get(attr::IfcGridAxis::PartOfW).sizeof().equals(1)
}

pub fn ifc_heat_exchanger_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcHeatExchangerType::PredefinedType)
        .differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHeatExchangerType::PredefinedType)
            .equals(IfcHeatExchangerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_humidifier_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcHumidifierType::PredefinedType)
        .differs(IfcHumidifierTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHumidifierType::PredefinedType)
            .equals(IfcHumidifierTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_i_shape_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcIShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcIShapeProfileDef::OverallDepth) / 2.0)
}

pub fn ifc_i_shape_profile_def_wr2(this: &Value) -> Logical {
    this.get(attr::IfcIShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcIShapeProfileDef::OverallWidth))
}

pub fn ifc_i_shape_profile_def_wr3(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcIShapeProfileDef::FilletRadius).exists())
        .or(|| {
            this
                .get(attr::IfcIShapeProfileDef::FilletRadius)
                .at_most(
                    (this.get(attr::IfcIShapeProfileDef::OverallWidth)
                        - this.get(attr::IfcIShapeProfileDef::WebThickness)) / 2.0,
                )
                .and(|| {
                    this
                        .get(attr::IfcIShapeProfileDef::FilletRadius)
                        .at_most(
                            (this.get(attr::IfcIShapeProfileDef::OverallDepth)
                                - Value::from(2.0)
                                    * this.get(attr::IfcIShapeProfileDef::FlangeThickness))
                                / 2.0,
                        )
                })
        })
}

pub fn ifc_inventory_wr41(this: &Value) -> Logical {
    this.get(attr::IfcGroup::IsGroupedBy)
        .get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            !temp.is(entity::IfcSpace) && !temp.is(entity::IfcAsset)
                && !temp.is(entity::IfcFurnishingElement)
        })
}

pub fn ifc_l_shape_profile_def_wr21(this: &Value) -> Logical {
    this.get(attr::IfcLShapeProfileDef::Thickness)
        .less(this.get(attr::IfcLShapeProfileDef::Depth))
}

pub fn ifc_l_shape_profile_def_wr22(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcLShapeProfileDef::Width).exists())
        | this
            .get(attr::IfcLShapeProfileDef::Thickness)
            .less(this.get(attr::IfcLShapeProfileDef::Width))
}

pub fn ifc_line_wr1(this: &Value) -> Logical {
    this.get(attr::IfcLine::Dir)
        .get(attr::IfcVector::Dim)
        .equals(this.get(attr::IfcLine::Pnt).get(attr::IfcCartesianPoint::Dim))
}

pub fn ifc_local_placement_wr21(this: &Value) -> Logical {
    functions::ifc_correct_local_placement(
            &this.get(attr::IfcLocalPlacement::RelativePlacement),
            &this.get(attr::IfcLocalPlacement::PlacementRelTo),
        )
        .logical()
}

pub fn ifc_local_time_wr21(this: &Value) -> Logical {
    functions::ifc_valid_time(this).logical()
}

pub fn ifc_material_definition_representation_wr11(this: &Value) -> Logical {
    this.get(attr::IfcProductRepresentation::Representations)
        .none(|temp| !temp.is(entity::IfcStyledRepresentation))
}

pub fn ifc_mechanical_material_properties_wr21(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcMechanicalMaterialProperties::YoungModulus).exists(),
    ) | this.get(attr::IfcMechanicalMaterialProperties::YoungModulus).at_least(0.0)
}

pub fn ifc_mechanical_material_properties_wr22(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcMechanicalMaterialProperties::ShearModulus).exists(),
    ) | this.get(attr::IfcMechanicalMaterialProperties::ShearModulus).at_least(0.0)
}

pub fn ifc_mechanical_steel_material_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcMechanicalSteelMaterialProperties::YieldStress).exists(),
    ) | this.get(attr::IfcMechanicalSteelMaterialProperties::YieldStress).at_least(0.0)
}

pub fn ifc_mechanical_steel_material_properties_wr32(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcMechanicalSteelMaterialProperties::UltimateStress).exists(),
    )
        | this
            .get(attr::IfcMechanicalSteelMaterialProperties::UltimateStress)
            .at_least(0.0)
}

pub fn ifc_mechanical_steel_material_properties_wr33(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcMechanicalSteelMaterialProperties::HardeningModule).exists(),
    )
        | this
            .get(attr::IfcMechanicalSteelMaterialProperties::HardeningModule)
            .at_least(0.0)
}

pub fn ifc_mechanical_steel_material_properties_wr34(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcMechanicalSteelMaterialProperties::ProportionalStress)
            .exists(),
    )
        | this
            .get(attr::IfcMechanicalSteelMaterialProperties::ProportionalStress)
            .at_least(0.0)
}

pub fn ifc_move_wr1(this: &Value) -> Logical {
    this.get(attr::IfcProcess::OperatesOn).sizeof().at_least(1)
}

pub fn ifc_move_wr2(this: &Value) -> Logical {
    this.get(attr::IfcProcess::OperatesOn)
        .any(|temp| {
            temp
                .get(attr::IfcRelAssigns::RelatedObjects)
                .any(|temp2| {
                    temp2.is(entity::IfcActor) || temp2.is(entity::IfcEquipmentElement)
                        || temp2.is(entity::IfcFurnishingElement)
                })
                .is_true()
        })
}

pub fn ifc_move_wr3(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_named_unit_wr1(this: &Value) -> Logical {
    functions::ifc_correct_dimensions(
            &this.get(attr::IfcNamedUnit::UnitType),
            &this.get(attr::IfcNamedUnit::Dimensions),
        )
        .logical()
}

pub fn _ifc_named_unit_wr1_defect_0(this: &Value) -> Logical {
    this.get(attr::IfcNamedUnit::UnitType)
        .equals(IfcUnitEnum::Electriccapacitanceunit)
        .and(|| {
            Value::from(this.get(attr::IfcSIUnit::Name).equals(IfcSIUnitName::Farad))
                .nvl(|| Value::from(false))
                .logical()
        })
}

pub fn ifc_object_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsDefinedBy)
        .count(|temp| temp.is(entity::IfcRelDefinesByType))
        .at_most(1)
}

pub fn ifc_objective_wr21(this: &Value) -> Logical {
    this
        .get(attr::IfcObjective::ObjectiveQualifier)
        .differs(IfcObjectiveEnum::Userdefined)
        | (this
            .get(attr::IfcObjective::ObjectiveQualifier)
            .equals(IfcObjectiveEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObjective::UserDefinedQualifier).exists()))
}

pub fn ifc_occupant_wr31(this: &Value) -> Logical {
    !this.get(attr::IfcOccupant::PredefinedType).equals(IfcOccupantTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_offset_curve2_d_wr1(this: &Value) -> Logical {
    this.get(attr::IfcOffsetCurve2D::BasisCurve).get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_offset_curve3_d_wr1(this: &Value) -> Logical {
    this.get(attr::IfcOffsetCurve3D::BasisCurve).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_oriented_edge_wr1(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcOrientedEdge::EdgeElement).is(entity::IfcOrientedEdge),
    )
}

pub fn ifc_path_wr1(this: &Value) -> Logical {
    functions::ifc_path_head_to_tail(this).logical()
}

pub fn ifc_person_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPerson::FamilyName).exists()
            || this.get(attr::IfcPerson::GivenName).exists(),
    )
}

pub fn ifc_physical_complex_quantity_wr21(this: &Value) -> Logical {
    this.get(attr::IfcPhysicalComplexQuantity::HasQuantities)
        .none(|temp| this.same(temp).is_true())
}

pub fn ifc_pile_wr1(this: &Value) -> Logical {
    this.get(attr::IfcPile::PredefinedType).differs(IfcPileTypeEnum::Userdefined)
        | (this.get(attr::IfcPile::PredefinedType).equals(IfcPileTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_pipe_fitting_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcPipeFittingType::PredefinedType)
        .differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeFittingType::PredefinedType)
            .equals(IfcPipeFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_pipe_segment_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcPipeSegmentType::PredefinedType)
        .differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeSegmentType::PredefinedType)
            .equals(IfcPipeSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_pixel_texture_wr21(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::Width).at_least(1)
}

pub fn ifc_pixel_texture_wr22(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::Height).at_least(1)
}

pub fn ifc_pixel_texture_wr23(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::ColourComponents)
        .between(&Value::from(1), &Value::from(4), [true, true])
}

pub fn ifc_pixel_texture_wr24(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcPixelTexture::Pixel).sizeof())
        .equals(
            this.get(attr::IfcPixelTexture::Width)
                * this.get(attr::IfcPixelTexture::Height),
        )
}

pub fn ifc_poly_loop_wr21(this: &Value) -> Logical {
    let dim = eval::once();
    this.get(attr::IfcPolyLoop::Polygon)
        .none(|temp| {
            temp
                .get(attr::IfcCartesianPoint::Dim)
                .differs(
                    dim
                        .get_or_init(|| {
                            this
                                .get(attr::IfcPolyLoop::Polygon)
                                .at(1)
                                .get(attr::IfcCartesianPoint::Dim)
                        }),
                )
                .is_true()
        })
}

pub fn ifc_polygonal_bounded_half_space_wr41(this: &Value) -> Logical {
    this.get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
        .get(attr::IfcCurve::Dim)
        .equals(2)
}

pub fn ifc_polygonal_bounded_half_space_wr42(this: &Value) -> Logical {
    this.get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

pub fn ifc_polyline_wr41(this: &Value) -> Logical {
    let dim = eval::once();
    this.get(attr::IfcPolyline::Points)
        .none(|temp| {
            temp
                .get(attr::IfcCartesianPoint::Dim)
                .differs(
                    dim
                        .get_or_init(|| {
                            this
                                .get(attr::IfcPolyline::Points)
                                .at(1)
                                .get(attr::IfcCartesianPoint::Dim)
                        }),
                )
                .is_true()
        })
}

pub fn ifc_postal_address_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPostalAddress::InternalLocation).exists()
            || this.get(attr::IfcPostalAddress::AddressLines).exists()
            || this.get(attr::IfcPostalAddress::PostalBox).exists()
            || this.get(attr::IfcPostalAddress::PostalCode).exists()
            || this.get(attr::IfcPostalAddress::Town).exists()
            || this.get(attr::IfcPostalAddress::Region).exists()
            || this.get(attr::IfcPostalAddress::Country).exists(),
    )
}

pub fn ifc_pre_defined_dimension_symbol_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[
                    Value::from("arc length"),
                    Value::from("conical taper"),
                    Value::from("counterbore"),
                    Value::from("countersink"),
                    Value::from("depth"),
                    Value::from("diameter"),
                    Value::from("plus minus"),
                    Value::from("radius"),
                    Value::from("slope"),
                    Value::from("spherical diameter"),
                    Value::from("spherical radius"),
                    Value::from("square"),
                ],
            ),
        )
}

pub fn ifc_pre_defined_point_marker_symbol_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[
                    Value::from("asterisk"),
                    Value::from("circle"),
                    Value::from("dot"),
                    Value::from("plus"),
                    Value::from("square"),
                    Value::from("triangle"),
                    Value::from("x"),
                ],
            ),
        )
}

pub fn ifc_pre_defined_terminator_symbol_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPreDefinedItem::Name)
        .is_in(
            &Value::of(
                &[
                    Value::from("blanked arrow"),
                    Value::from("blanked box"),
                    Value::from("blanked dot"),
                    Value::from("dimension origin"),
                    Value::from("filled arrow"),
                    Value::from("filled box"),
                    Value::from("filled dot"),
                    Value::from("integral symbol"),
                    Value::from("open arrow"),
                    Value::from("slash"),
                    Value::from("unfilled arrow"),
                ],
            ),
        )
}

pub fn ifc_procedure_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::Decomposes)
        .none(|temp| !temp.is(entity::IfcRelNests))
}

pub fn ifc_procedure_wr2(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy)
        .none(|temp| !temp.is(entity::IfcRelNests))
}

pub fn ifc_procedure_wr3(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_procedure_wr4(this: &Value) -> Logical {
    this
        .get(attr::IfcProcedure::ProcedureType)
        .differs(IfcProcedureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProcedure::ProcedureType)
            .equals(IfcProcedureTypeEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcProcedure::UserDefinedProcedureType).exists(),
            ))
}

pub fn ifc_product_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcProduct::Representation).exists()
            && this.get(attr::IfcProduct::ObjectPlacement).exists()
            || this.get(attr::IfcProduct::Representation).exists()
                && !this
                    .get(attr::IfcProduct::Representation)
                    .is(entity::IfcProductDefinitionShape)
            || !this.get(attr::IfcProduct::Representation).exists(),
    )
}

pub fn ifc_product_definition_shape_wr11(this: &Value) -> Logical {
    this.get(attr::IfcProductRepresentation::Representations)
        .none(|temp| !temp.is(entity::IfcShapeModel))
}

pub fn ifc_project_wr31(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_project_wr32(this: &Value) -> Logical {
    this.get(attr::IfcProject::RepresentationContexts)
        .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
}

pub fn ifc_project_wr33(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::Decomposes).sizeof().equals(0)
}

pub fn ifc_property_bounded_value_wr21(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcPropertyBoundedValue::UpperBoundValue).exists()
                || !this.get(attr::IfcPropertyBoundedValue::LowerBoundValue).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcPropertyBoundedValue::UpperBoundValue)
                .type_names(&SCHEMA)
                .equals(
                    this
                        .get(attr::IfcPropertyBoundedValue::LowerBoundValue)
                        .type_names(&SCHEMA),
                )
        })
}

pub fn ifc_property_bounded_value_wr22(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertyBoundedValue::UpperBoundValue).exists()
            || this.get(attr::IfcPropertyBoundedValue::LowerBoundValue).exists(),
    )
}

pub fn ifc_property_dependency_relationship_wr1(this: &Value) -> Logical {
    this.get(attr::IfcPropertyDependencyRelationship::DependingProperty)
        .not_same(this.get(attr::IfcPropertyDependencyRelationship::DependantProperty))
}

pub fn ifc_property_enumerated_value_wr1(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcPropertyEnumeratedValue::EnumerationReference).exists(),
        )
        .or(|| {
            ({
                let enumeration_values = eval::once();
                this.get(attr::IfcPropertyEnumeratedValue::EnumerationValues)
                    .count(|temp| {
                        temp
                            .is_in(
                                enumeration_values
                                    .get_or_init(|| {
                                        this
                                            .get(attr::IfcPropertyEnumeratedValue::EnumerationReference)
                                            .get(attr::IfcPropertyEnumeration::EnumerationValues)
                                            .gathered()
                                    }),
                            )
                            .is_true()
                    })
            })
                .equals(
                    this
                        .get(attr::IfcPropertyEnumeratedValue::EnumerationValues)
                        .sizeof(),
                )
        })
}

pub fn ifc_property_enumeration_wr01(this: &Value) -> Logical {
    this.get(attr::IfcPropertyEnumeration::EnumerationValues)
        .none(|temp| {
            this
                .get(attr::IfcPropertyEnumeration::EnumerationValues)
                .at(1)
                .type_names(&SCHEMA)
                .equals(temp.type_names(&SCHEMA))
                .is_false()
        })
}

pub fn ifc_property_list_value_wr31(this: &Value) -> Logical {
    this.get(attr::IfcPropertyListValue::ListValues)
        .none(|temp| {
            this
                .get(attr::IfcPropertyListValue::ListValues)
                .at(1)
                .type_names(&SCHEMA)
                .equals(temp.type_names(&SCHEMA))
                .is_false()
        })
}

pub fn ifc_property_set_wr31(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_property_set_wr32(this: &Value) -> Logical {
    functions::ifc_unique_property_name(&this.get(attr::IfcPropertySet::HasProperties))
        .logical()
}

pub fn ifc_property_table_value_wr1(this: &Value) -> Logical {
    this.get(attr::IfcPropertyTableValue::DefiningValues)
        .sizeof()
        .equals(this.get(attr::IfcPropertyTableValue::DefinedValues).sizeof())
}

pub fn ifc_property_table_value_wr2(this: &Value) -> Logical {
    this.get(attr::IfcPropertyTableValue::DefiningValues)
        .none(|temp| {
            temp
                .type_names(&SCHEMA)
                .differs(
                    this
                        .get(attr::IfcPropertyTableValue::DefiningValues)
                        .at(1)
                        .type_names(&SCHEMA),
                )
                .is_true()
        })
}

pub fn ifc_property_table_value_wr3(this: &Value) -> Logical {
    this.get(attr::IfcPropertyTableValue::DefinedValues)
        .none(|temp| {
            temp
                .type_names(&SCHEMA)
                .differs(
                    this
                        .get(attr::IfcPropertyTableValue::DefinedValues)
                        .at(1)
                        .type_names(&SCHEMA),
                )
                .is_true()
        })
}

pub fn ifc_proxy_wr1(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_pump_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcPumpType::PredefinedType).differs(IfcPumpTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPumpType::PredefinedType)
            .equals(IfcPumpTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_quantity_area_wr21(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPhysicalSimpleQuantity::Unit).exists())
        | this
            .get(attr::IfcPhysicalSimpleQuantity::Unit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Areaunit)
}

pub fn ifc_quantity_area_wr22(this: &Value) -> Logical {
    this.get(attr::IfcQuantityArea::AreaValue).at_least(0.0)
}

pub fn ifc_quantity_count_wr21(this: &Value) -> Logical {
    this.get(attr::IfcQuantityCount::CountValue).at_least(0.0)
}

pub fn ifc_quantity_length_wr21(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPhysicalSimpleQuantity::Unit).exists())
        | this
            .get(attr::IfcPhysicalSimpleQuantity::Unit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Lengthunit)
}

pub fn ifc_quantity_length_wr22(this: &Value) -> Logical {
    this.get(attr::IfcQuantityLength::LengthValue).at_least(0.0)
}

pub fn ifc_quantity_time_wr21(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPhysicalSimpleQuantity::Unit).exists())
        | this
            .get(attr::IfcPhysicalSimpleQuantity::Unit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Timeunit)
}

pub fn ifc_quantity_time_wr22(this: &Value) -> Logical {
    this.get(attr::IfcQuantityTime::TimeValue).at_least(0.0)
}

pub fn ifc_quantity_volume_wr21(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPhysicalSimpleQuantity::Unit).exists())
        | this
            .get(attr::IfcPhysicalSimpleQuantity::Unit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Volumeunit)
}

pub fn ifc_quantity_volume_wr22(this: &Value) -> Logical {
    this.get(attr::IfcQuantityVolume::VolumeValue).at_least(0.0)
}

pub fn ifc_quantity_weight_wr21(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPhysicalSimpleQuantity::Unit).exists())
        | this
            .get(attr::IfcPhysicalSimpleQuantity::Unit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Massunit)
}

pub fn ifc_quantity_weight_wr22(this: &Value) -> Logical {
    this.get(attr::IfcQuantityWeight::WeightValue).at_least(0.0)
}

pub fn ifc_railing_wr61(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcRailing::PredefinedType).exists())
        | this
            .get(attr::IfcRailing::PredefinedType)
            .differs(IfcRailingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRailing::PredefinedType)
            .equals(IfcRailingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_ramp_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy)
        .hiindex()
        .equals(0)
        .or(|| {
            this.get(attr::IfcObjectDefinition::IsDecomposedBy).hiindex().equals(1)
                & Logical::from(!this.get(attr::IfcProduct::Representation).exists())
        })
}

pub fn ifc_rational_bezier_curve_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRationalBezierCurve::WeightsData)
        .sizeof()
        .equals(this.get(attr::IfcBSplineCurve::ControlPointsList).sizeof())
}

pub fn ifc_rational_bezier_curve_wr2(this: &Value) -> Logical {
    functions::ifc_curve_weights_positive(this).logical()
}

pub fn ifc_rectangle_hollow_profile_def_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRectangleHollowProfileDef::WallThickness)
        .less(this.get(attr::IfcRectangleProfileDef::XDim) / 2.0)
        .and(|| {
            this
                .get(attr::IfcRectangleHollowProfileDef::WallThickness)
                .less(this.get(attr::IfcRectangleProfileDef::YDim) / 2.0)
        })
}

pub fn ifc_rectangle_hollow_profile_def_wr32(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcRectangleHollowProfileDef::OuterFilletRadius).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
                .at_most(this.get(attr::IfcRectangleProfileDef::XDim) / 2.0)
                .and(|| {
                    this
                        .get(attr::IfcRectangleHollowProfileDef::OuterFilletRadius)
                        .at_most(this.get(attr::IfcRectangleProfileDef::YDim) / 2.0)
                })
        })
}

pub fn ifc_rectangle_hollow_profile_def_wr33(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcRectangleHollowProfileDef::InnerFilletRadius).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
                .at_most(
                    this.get(attr::IfcRectangleProfileDef::XDim) / 2.0
                        - this.get(attr::IfcRectangleHollowProfileDef::WallThickness),
                )
                .and(|| {
                    this
                        .get(attr::IfcRectangleHollowProfileDef::InnerFilletRadius)
                        .at_most(
                            this.get(attr::IfcRectangleProfileDef::YDim) / 2.0
                                - this
                                    .get(attr::IfcRectangleHollowProfileDef::WallThickness),
                        )
                })
        })
}

pub fn ifc_rectangular_trimmed_surface_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::U1)
        .differs(this.get(attr::IfcRectangularTrimmedSurface::U2))
}

pub fn ifc_rectangular_trimmed_surface_wr2(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::V1)
        .differs(this.get(attr::IfcRectangularTrimmedSurface::V2))
}

pub fn ifc_rectangular_trimmed_surface_wr3(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRectangularTrimmedSurface::BasisSurface)
            .is(entity::IfcElementarySurface)
            && !this
                .get(attr::IfcRectangularTrimmedSurface::BasisSurface)
                .is(entity::IfcPlane)
            || this
                .get(attr::IfcRectangularTrimmedSurface::BasisSurface)
                .is(entity::IfcSurfaceOfRevolution),
    )
        | this
            .get(attr::IfcRectangularTrimmedSurface::Usense)
            .equals(
                this
                    .get(attr::IfcRectangularTrimmedSurface::U2)
                    .greater(this.get(attr::IfcRectangularTrimmedSurface::U1)),
            )
}

pub fn ifc_rectangular_trimmed_surface_wr4(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::Vsense)
        .equals(
            this
                .get(attr::IfcRectangularTrimmedSurface::V2)
                .greater(this.get(attr::IfcRectangularTrimmedSurface::V1)),
        )
}

pub fn ifc_reinforcing_bar_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcReinforcingBar::BarRole)
        .differs(IfcReinforcingBarRoleEnum::Userdefined)
        | (this
            .get(attr::IfcReinforcingBar::BarRole)
            .equals(IfcReinforcingBarRoleEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_rel_assigns_wr1(this: &Value) -> Logical {
    functions::ifc_correct_object_assignment(
            &this.get(attr::IfcRelAssigns::RelatedObjectsType),
            &this.get(attr::IfcRelAssigns::RelatedObjects),
        )
        .logical()
}

pub fn ifc_rel_assigns_tasks_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects).hiindex().equals(1)
}

pub fn ifc_rel_assigns_tasks_wr2(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcRelAssigns::RelatedObjects).at(1).is(entity::IfcTask),
    )
}

pub fn ifc_rel_assigns_tasks_wr3(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRelAssignsToControl::RelatingControl)
            .is(entity::IfcWorkControl),
    )
}

pub fn ifc_rel_assigns_to_actor_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToActor::RelatingActor).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_control_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToControl::RelatingControl).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_group_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToGroup::RelatingGroup).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_process_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToProcess::RelatingProcess).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_product_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToProduct::RelatingProduct).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_resource_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this
                .get(attr::IfcRelAssignsToResource::RelatingResource)
                .same(temp)
                .is_true()
        })
}

pub fn ifc_rel_associates_wr21(this: &Value) -> Logical {
    this.get(attr::IfcRelAssociates::RelatedObjects)
        .none(|temp| {
            !temp.is(entity::IfcObjectDefinition)
                && !temp.is(entity::IfcPropertyDefinition)
        })
}

pub fn ifc_rel_associates_material_wr21(this: &Value) -> Logical {
    this.get(attr::IfcRelAssociates::RelatedObjects)
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

pub fn ifc_rel_associates_material_wr22(this: &Value) -> Logical {
    this.get(attr::IfcRelAssociates::RelatedObjects)
        .none(|temp| !temp.is(entity::IfcProduct) && !temp.is(entity::IfcTypeProduct))
}

pub fn ifc_rel_connects_elements_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRelConnectsElements::RelatingElement)
        .not_same(this.get(attr::IfcRelConnectsElements::RelatedElement))
}

pub fn ifc_rel_contained_in_spatial_structure_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRelContainedInSpatialStructure::RelatedElements)
        .none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

pub fn ifc_rel_decomposes_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRelDecomposes::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelDecomposes::RelatingObject).same(temp).is_true()
        })
}

pub fn ifc_rel_nests_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelDecomposes::RelatedObjects)
        .none(|temp| {
            this
                .get(attr::IfcRelDecomposes::RelatingObject)
                .type_names(&SCHEMA)
                .equals(temp.type_names(&SCHEMA))
                .is_false()
        })
}

pub fn ifc_rel_overrides_properties_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelDefines::RelatedObjects).sizeof().equals(1)
}

pub fn ifc_rel_referenced_in_spatial_structure_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRelReferencedInSpatialStructure::RelatedElements)
        .none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

pub fn ifc_rel_schedules_cost_items_wr11(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| !temp.is(entity::IfcCostItem))
}

pub fn ifc_rel_schedules_cost_items_wr12(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRelAssignsToControl::RelatingControl)
            .is(entity::IfcCostSchedule),
    )
}

pub fn ifc_rel_sequence_wr1(this: &Value) -> Logical {
    this.get(attr::IfcRelSequence::RelatingProcess)
        .not_same(this.get(attr::IfcRelSequence::RelatedProcess))
}

pub fn ifc_rel_space_boundary_wr1(this: &Value) -> Logical {
    (this
        .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
        .equals(IfcPhysicalOrVirtualEnum::Physical)
        & Logical::from(
            this.get(attr::IfcRelSpaceBoundary::RelatedBuildingElement).exists()
                && !this
                    .get(attr::IfcRelSpaceBoundary::RelatedBuildingElement)
                    .is(entity::IfcVirtualElement),
        ))
        | (this
            .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
            .equals(IfcPhysicalOrVirtualEnum::Virtual)
            & Logical::from(
                !this.get(attr::IfcRelSpaceBoundary::RelatedBuildingElement).exists()
                    || this
                        .get(attr::IfcRelSpaceBoundary::RelatedBuildingElement)
                        .is(entity::IfcVirtualElement),
            ))
        | this
            .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

pub fn ifc_revolved_area_solid_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRevolvedAreaSolid::Axis)
        .get(attr::IfcPlacement::Location)
        .get(attr::IfcCartesianPoint::Coordinates)
        .at(3)
        .equals(0.0)
}

pub fn ifc_revolved_area_solid_wr32(this: &Value) -> Logical {
    this.get(attr::IfcRevolvedAreaSolid::Axis)
        .get(attr::IfcAxis1Placement::Z)
        .get(attr::IfcDirection::DirectionRatios)
        .at(3)
        .equals(0.0)
}

pub fn ifc_roof_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy)
        .hiindex()
        .equals(0)
        .or(|| {
            this.get(attr::IfcObjectDefinition::IsDecomposedBy).hiindex().equals(1)
                & Logical::from(!this.get(attr::IfcProduct::Representation).exists())
        })
}

pub fn ifc_rounded_rectangle_profile_def_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRoundedRectangleProfileDef::RoundingRadius)
        .at_most(this.get(attr::IfcRectangleProfileDef::XDim) / 2.0)
        .and(|| {
            this
                .get(attr::IfcRoundedRectangleProfileDef::RoundingRadius)
                .at_most(this.get(attr::IfcRectangleProfileDef::YDim) / 2.0)
        })
}

pub fn ifc_sectioned_spine_wr1(this: &Value) -> Logical {
    this.get(attr::IfcSectionedSpine::CrossSections)
        .sizeof()
        .equals(this.get(attr::IfcSectionedSpine::CrossSectionPositions).sizeof())
}

pub fn ifc_sectioned_spine_wr2(this: &Value) -> Logical {
    this.get(attr::IfcSectionedSpine::CrossSections)
        .none(|temp| {
            this
                .get(attr::IfcSectionedSpine::CrossSections)
                .at(1)
                .get(attr::IfcProfileDef::ProfileType)
                .differs(temp.get(attr::IfcProfileDef::ProfileType))
                .is_true()
        })
}

pub fn ifc_sectioned_spine_wr3(this: &Value) -> Logical {
    this.get(attr::IfcSectionedSpine::SpineCurve).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_service_life_factor_wr31(this: &Value) -> Logical {
    !this
        .get(attr::IfcServiceLifeFactor::PredefinedType)
        .equals(IfcServiceLifeFactorTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_shape_model_wr11(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::OfProductRepresentation).sizeof().equals(1)
        ^ this.get(attr::IfcRepresentation::RepresentationMap).sizeof().equals(1)
        ^ this.get(attr::IfcShapeModel::OfShapeAspect).sizeof().equals(1)
}

pub fn ifc_shape_representation_wr21(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRepresentation::ContextOfItems)
            .is(entity::IfcGeometricRepresentationContext),
    )
}

pub fn ifc_shape_representation_wr22(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::Items)
        .none(|temp| {
            temp.is(entity::IfcTopologicalRepresentationItem)
                && temp
                    .count_entities(
                        &[
                            entity::IfcVertexPoint,
                            entity::IfcEdgeCurve,
                            entity::IfcFaceSurface,
                        ],
                    )
                    .equals(1)
                    .is_false()
        })
}

pub fn ifc_shape_representation_wr23(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRepresentation::RepresentationType).exists())
}

pub fn ifc_shape_representation_wr24(this: &Value) -> Logical {
    functions::ifc_shape_representation_types(
            &this.get(attr::IfcRepresentation::RepresentationType),
            &this.get(attr::IfcRepresentation::Items),
        )
        .logical()
}

pub fn ifc_slab_wr61(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSlab::PredefinedType).exists())
        | this.get(attr::IfcSlab::PredefinedType).differs(IfcSlabTypeEnum::Userdefined)
        | (this.get(attr::IfcSlab::PredefinedType).equals(IfcSlabTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_space_heater_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcSpaceHeaterType::PredefinedType)
        .differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpaceHeaterType::PredefinedType)
            .equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_spatial_structure_element_wr41(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::Decomposes)
        .hiindex()
        .equals(1)
        .and(|| {
            this
                .get(attr::IfcObjectDefinition::Decomposes)
                .at(1)
                .is(entity::IfcRelAggregates)
        })
        .and(|| {
            this
                .get(attr::IfcObjectDefinition::Decomposes)
                .at(1)
                .get(attr::IfcRelDecomposes::RelatingObject)
                .is(entity::IfcProject)
                || this
                    .get(attr::IfcObjectDefinition::Decomposes)
                    .at(1)
                    .get(attr::IfcRelDecomposes::RelatingObject)
                    .is(entity::IfcSpatialStructureElement)
        })
}

pub fn ifc_stair_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy)
        .hiindex()
        .equals(0)
        .or(|| {
            this.get(attr::IfcObjectDefinition::IsDecomposedBy).hiindex().equals(1)
                & Logical::from(!this.get(attr::IfcProduct::Representation).exists())
        })
}

pub fn ifc_structural_linear_action_wr61(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

pub fn ifc_structural_planar_action_wr61(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[entity::IfcStructuralLoadPlanarForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

pub fn ifc_structural_point_action_wr61(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

pub fn ifc_structural_point_reaction_wr61(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

pub fn ifc_structural_profile_properties_wr21(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStructuralProfileProperties::ShearDeformationAreaY).exists(),
    )
        | this
            .get(attr::IfcStructuralProfileProperties::ShearDeformationAreaY)
            .at_least(0.0)
}

pub fn ifc_structural_profile_properties_wr22(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStructuralProfileProperties::ShearDeformationAreaZ).exists(),
    )
        | this
            .get(attr::IfcStructuralProfileProperties::ShearDeformationAreaZ)
            .at_least(0.0)
}

pub fn ifc_structural_steel_profile_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStructuralSteelProfileProperties::ShearAreaY).exists(),
    ) | this.get(attr::IfcStructuralSteelProfileProperties::ShearAreaY).at_least(0.0)
}

pub fn ifc_structural_steel_profile_properties_wr32(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcStructuralSteelProfileProperties::ShearAreaZ).exists(),
    ) | this.get(attr::IfcStructuralSteelProfileProperties::ShearAreaZ).at_least(0.0)
}

pub fn ifc_structural_surface_member_varying_wr61(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcStructuralSurfaceMember::Thickness).exists())
}

pub fn ifc_structural_surface_member_varying_wr62(this: &Value) -> Logical {
    this.get(attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation)
        .get(attr::IfcShapeAspect::ShapeRepresentations)
        .none(|temp| {
            temp.get(attr::IfcRepresentation::Items).sizeof().equals(1).is_false()
        })
}

pub fn ifc_structural_surface_member_varying_wr63(this: &Value) -> Logical {
    this.get(attr::IfcStructuralSurfaceMemberVarying::VaryingThicknessLocation)
        .get(attr::IfcShapeAspect::ShapeRepresentations)
        .none(|temp| {
            !temp.get(attr::IfcRepresentation::Items).at(1).is(entity::IfcCartesianPoint)
                && !temp
                    .get(attr::IfcRepresentation::Items)
                    .at(1)
                    .is(entity::IfcPointOnSurface)
        })
}

pub fn ifc_structured_dimension_callout_wr31(this: &Value) -> Logical {
    let invariant = eval::once();
    this.get(attr::IfcDraughtingCallout::Contents)
        .query(|con| con.is(entity::IfcAnnotationTextOccurrence))
        .none(|ato| {
            ato
                .get_named(attr::IfcStyledItem::Name, "Name")
                .is_in(
                    invariant
                        .get_or_init(|| Value::of(
                            &[
                                Value::from("dimension value"),
                                Value::from("tolerance value"),
                                Value::from("unit text"),
                                Value::from("prefix text"),
                                Value::from("suffix text"),
                            ],
                        )),
                )
                .is_false()
        })
}

pub fn ifc_styled_item_wr11(this: &Value) -> Logical {
    this.get(attr::IfcStyledItem::Styles).sizeof().equals(1)
}

pub fn ifc_styled_item_wr12(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStyledItem::Item).is(entity::IfcStyledItem))
}

pub fn ifc_styled_representation_wr21(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::Items).none(|temp| !temp.is(entity::IfcStyledItem))
}

pub fn ifc_surface_of_linear_extrusion_wr41(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceOfLinearExtrusion::Depth).greater(0.0)
}

pub fn ifc_surface_style_wr11(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleShading))
        .at_most(1)
}

pub fn ifc_surface_style_wr12(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleLighting))
        .at_most(1)
}

pub fn ifc_surface_style_wr13(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleRefraction))
        .at_most(1)
}

pub fn ifc_surface_style_wr14(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleWithTextures))
        .at_most(1)
}

pub fn ifc_surface_style_wr15(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcExternallyDefinedSurfaceStyle))
        .at_most(1)
}

pub fn ifc_swept_area_solid_wr22(this: &Value) -> Logical {
    this.get(attr::IfcSweptAreaSolid::SweptArea)
        .get(attr::IfcProfileDef::ProfileType)
        .equals(IfcProfileTypeEnum::Area)
}

pub fn ifc_swept_disk_solid_wr1(this: &Value) -> Logical {
    this.get(attr::IfcSweptDiskSolid::Directrix).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_swept_disk_solid_wr2(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSweptDiskSolid::InnerRadius).exists())
        | this
            .get(attr::IfcSweptDiskSolid::Radius)
            .greater(this.get(attr::IfcSweptDiskSolid::InnerRadius))
}

pub fn ifc_swept_surface_wr1(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcSweptSurface::SweptCurve).is(entity::IfcDerivedProfileDef),
    )
}

pub fn ifc_swept_surface_wr2(this: &Value) -> Logical {
    this.get(attr::IfcSweptSurface::SweptCurve)
        .get(attr::IfcProfileDef::ProfileType)
        .equals(IfcProfileTypeEnum::Curve)
}

pub fn ifc_t_shape_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcTShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcTShapeProfileDef::Depth))
}

pub fn ifc_t_shape_profile_def_wr2(this: &Value) -> Logical {
    this.get(attr::IfcTShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcTShapeProfileDef::FlangeWidth))
}

pub fn ifc_table_wr1(this: &Value) -> Logical {
    this.get(attr::IfcTable::Rows)
        .none(|temp| {
            temp
                .get(attr::IfcTableRow::RowCells)
                .hiindex()
                .differs(
                    this
                        .get(attr::IfcTable::Rows)
                        .at(1)
                        .get(attr::IfcTableRow::RowCells)
                        .hiindex(),
                )
                .is_true()
        })
}

pub fn ifc_table_wr2(this: &Value) -> Logical {
    this.get(attr::IfcTable::Rows)
        .none(|temp| {
            temp
                .get(attr::IfcTableRow::RowCells)
                .hiindex()
                .differs(
                    this
                        .get(attr::IfcTable::Rows)
                        .at(1)
                        .get(attr::IfcTableRow::RowCells)
                        .hiindex(),
                )
                .is_true()
        })
}

pub fn ifc_table_wr3(this: &Value) -> Logical {
    this.get(attr::IfcTable::NumberOfHeadings)
        .between(&Value::from(0), &Value::from(1), [true, true])
}

pub fn ifc_tank_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcTankType::PredefinedType).differs(IfcTankTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTankType::PredefinedType)
            .equals(IfcTankTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_task_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::Decomposes)
        .none(|temp| !temp.is(entity::IfcRelNests))
}

pub fn ifc_task_wr2(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy)
        .none(|temp| !temp.is(entity::IfcRelNests))
}

pub fn ifc_task_wr3(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_telecom_address_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcTelecomAddress::TelephoneNumbers).exists()
            || this.get(attr::IfcTelecomAddress::PagerNumber).exists()
            || this.get(attr::IfcTelecomAddress::FacsimileNumbers).exists()
            || this.get(attr::IfcTelecomAddress::ElectronicMailAddresses).exists()
            || this.get(attr::IfcTelecomAddress::WWWHomePageURL).exists(),
    )
}

pub fn ifc_tendon_wr1(this: &Value) -> Logical {
    this.get(attr::IfcTendon::PredefinedType).differs(IfcTendonTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTendon::PredefinedType)
            .equals(IfcTendonTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_text_literal_with_extent_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcTextLiteralWithExtent::Extent).is(entity::IfcPlanarBox),
    )
}

pub fn ifc_text_style_font_model_wr31(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcTextStyleFontModel::FontSize)
            .is_type(&SCHEMA, ty::IfcLengthMeasure),
    ) & this.get(attr::IfcTextStyleFontModel::FontSize).greater(0.0)
}

pub fn ifc_texture_map_wr11(this: &Value) -> Logical {
    this.get(attr::IfcTextureCoordinate::AnnotatedSurface)
        .at(1)
        .get(attr::IfcAnnotationSurface::Item)
        .count_entities(
            &[
                entity::IfcShellBasedSurfaceModel,
                entity::IfcFaceBasedSurfaceModel,
                entity::IfcFacetedBrep,
                entity::IfcFacetedBrepWithVoids,
            ],
        )
        .at_least(1)
}

pub fn ifc_time_series_schedule_wr41(this: &Value) -> Logical {
    !this
        .get(attr::IfcTimeSeriesSchedule::TimeSeriesScheduleType)
        .equals(IfcTimeSeriesScheduleTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_topology_representation_wr21(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::Items)
        .none(|temp| !temp.is(entity::IfcTopologicalRepresentationItem))
}

pub fn ifc_topology_representation_wr22(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRepresentation::RepresentationType).exists())
}

pub fn ifc_topology_representation_wr23(this: &Value) -> Logical {
    functions::ifc_topology_representation_types(
            &this.get(attr::IfcRepresentation::RepresentationType),
            &this.get(attr::IfcRepresentation::Items),
        )
        .logical()
}

pub fn ifc_trimmed_curve_wr41(this: &Value) -> Logical {
    this.get(attr::IfcTrimmedCurve::Trim1)
        .hiindex()
        .equals(1)
        .or(|| {
            this
                .get(attr::IfcTrimmedCurve::Trim1)
                .at(1)
                .type_names(&SCHEMA)
                .differs(
                    this.get(attr::IfcTrimmedCurve::Trim1).at(2).type_names(&SCHEMA),
                )
        })
}

pub fn ifc_trimmed_curve_wr42(this: &Value) -> Logical {
    this.get(attr::IfcTrimmedCurve::Trim2)
        .hiindex()
        .equals(1)
        .or(|| {
            this
                .get(attr::IfcTrimmedCurve::Trim2)
                .at(1)
                .type_names(&SCHEMA)
                .differs(
                    this.get(attr::IfcTrimmedCurve::Trim2).at(2).type_names(&SCHEMA),
                )
        })
}

pub fn ifc_trimmed_curve_wr43(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcTrimmedCurve::BasisCurve).is(entity::IfcBoundedCurve),
    )
}

pub fn ifc_tube_bundle_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcTubeBundleType::PredefinedType)
        .differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTubeBundleType::PredefinedType)
            .equals(IfcTubeBundleTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_type_object_wr1(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_type_product_wr41(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTypeObject::ObjectTypeOf).at(1).exists())
        .or(|| {
            this
                .get(attr::IfcTypeObject::ObjectTypeOf)
                .at(1)
                .get(attr::IfcRelDefines::RelatedObjects)
                .none(|temp| !temp.is(entity::IfcProduct))
        })
}

pub fn ifc_u_shape_profile_def_wr21(this: &Value) -> Logical {
    this.get(attr::IfcUShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcUShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_u_shape_profile_def_wr22(this: &Value) -> Logical {
    this.get(attr::IfcUShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcUShapeProfileDef::FlangeWidth))
}

pub fn ifc_unit_assignment_wr01(this: &Value) -> Logical {
    functions::ifc_correct_unit_assignment(&this.get(attr::IfcUnitAssignment::Units))
        .logical()
}

pub fn ifc_unitary_equipment_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcUnitaryEquipmentType::PredefinedType)
        .differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcUnitaryEquipmentType::PredefinedType)
            .equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_valve_type_wr1(this: &Value) -> Logical {
    this.get(attr::IfcValveType::PredefinedType).differs(IfcValveTypeEnum::Userdefined)
        | (this
            .get(attr::IfcValveType::PredefinedType)
            .equals(IfcValveTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_vector_wr1(this: &Value) -> Logical {
    this.get(attr::IfcVector::Magnitude).at_least(0.0)
}

pub fn ifc_vibration_isolator_type_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcVibrationIsolatorType::PredefinedType)
        .differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcVibrationIsolatorType::PredefinedType)
            .equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_wall_wr1(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::HasAssociations)
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

pub fn ifc_wall_standard_case_wr1(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get(attr::IfcRelAssociatesMaterial::RelatingMaterial)
                    .is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

pub fn ifc_window_lining_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !(!this.get(attr::IfcWindowLiningProperties::LiningDepth).exists()
            && this.get(attr::IfcWindowLiningProperties::LiningThickness).exists()),
    )
}

pub fn ifc_window_lining_properties_wr32(this: &Value) -> Logical {
    Logical::from(
        !(!this.get(attr::IfcWindowLiningProperties::FirstTransomOffset).exists()
            && this.get(attr::IfcWindowLiningProperties::SecondTransomOffset).exists()),
    )
}

pub fn ifc_window_lining_properties_wr33(this: &Value) -> Logical {
    Logical::from(
        !(!this.get(attr::IfcWindowLiningProperties::FirstMullionOffset).exists()
            && this.get(attr::IfcWindowLiningProperties::SecondMullionOffset).exists()),
    )
}

pub fn ifc_window_lining_properties_wr34(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertySetDefinition::DefinesType).at(1).exists()
            && this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcWindowStyle),
    )
}

pub fn ifc_work_control_wr1(this: &Value) -> Logical {
    this
        .get(attr::IfcWorkControl::WorkControlType)
        .differs(IfcWorkControlTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWorkControl::WorkControlType)
            .equals(IfcWorkControlTypeEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcWorkControl::UserDefinedControlType).exists(),
            ))
}

pub fn ifc_z_shape_profile_def_wr21(this: &Value) -> Logical {
    this.get(attr::IfcZShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcZShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_zone_wr1(this: &Value) -> Logical {
    this.get(attr::IfcGroup::IsGroupedBy)
        .get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| !temp.is(entity::IfcZone) && !temp.is(entity::IfcSpace))
}

pub fn ifc_box_alignment_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[
                Value::from("top-left"),
                Value::from("top-middle"),
                Value::from("top-right"),
                Value::from("middle-left"),
                Value::from("center"),
                Value::from("middle-right"),
                Value::from("bottom-left"),
                Value::from("bottom-middle"),
                Value::from("bottom-right"),
            ],
        ),
    )
}

pub fn ifc_compound_plane_angle_measure_wr1(this: &Value) -> Logical {
    this.at(1).between(&Value::from(-360), &Value::from(360), [true, false])
}

pub fn ifc_compound_plane_angle_measure_wr2(this: &Value) -> Logical {
    this.at(2).between(&Value::from(-60), &Value::from(60), [true, false])
}

pub fn ifc_compound_plane_angle_measure_wr3(this: &Value) -> Logical {
    this.at(3).between(&Value::from(-60), &Value::from(60), [true, false])
}

pub fn ifc_compound_plane_angle_measure_wr4(this: &Value) -> Logical {
    (this.at(1).at_least(0) & this.at(2).at_least(0) & this.at(3).at_least(0))
        | (this.at(1).at_most(0) & this.at(2).at_most(0) & this.at(3).at_most(0))
}

pub fn ifc_daylight_saving_hour_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0), &Value::from(2), [true, true])
}

pub fn ifc_dimension_count_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0), &Value::from(3), [false, true])
}

pub fn ifc_font_style_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[Value::from("normal"), Value::from("italic"), Value::from("oblique")],
        ),
    )
}

pub fn ifc_font_variant_wr1(this: &Value) -> Logical {
    this.is_in(&Value::of(&[Value::from("normal"), Value::from("small-caps")]))
}

pub fn ifc_font_weight_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[
                Value::from("normal"),
                Value::from("small-caps"),
                Value::from("100"),
                Value::from("200"),
                Value::from("300"),
                Value::from("400"),
                Value::from("500"),
                Value::from("600"),
                Value::from("700"),
                Value::from("800"),
                Value::from("900"),
            ],
        ),
    )
}

pub fn ifc_heating_value_measure_wr1(this: &Value) -> Logical {
    this.greater(0.0)
}

pub fn ifc_hour_in_day_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0), &Value::from(24), [true, false])
}

pub fn ifc_minute_in_hour_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0), &Value::from(59), [true, true])
}

pub fn ifc_month_in_year_number_wr1(this: &Value) -> Logical {
    this.between(&Value::from(1), &Value::from(12), [true, true])
}

pub fn ifc_normalised_ratio_measure_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(1.0), [true, true])
}

pub fn ifc_ph_measure_wr21(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(14.0), [true, true])
}

pub fn ifc_positive_length_measure_wr1(this: &Value) -> Logical {
    this.greater(0.0)
}

pub fn ifc_positive_plane_angle_measure_wr1(this: &Value) -> Logical {
    this.greater(0.0)
}

pub fn ifc_positive_ratio_measure_wr1(this: &Value) -> Logical {
    this.greater(0.0)
}

pub fn ifc_second_in_minute_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(60.0), [true, false])
}

pub fn ifc_specular_roughness_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(1.0), [true, true])
}

pub fn ifc_text_alignment_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[
                Value::from("left"),
                Value::from("right"),
                Value::from("center"),
                Value::from("justify"),
            ],
        ),
    )
}

pub fn ifc_text_decoration_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[
                Value::from("none"),
                Value::from("underline"),
                Value::from("overline"),
                Value::from("line-through"),
                Value::from("blink"),
            ],
        ),
    )
}

pub fn ifc_text_transformation_wr1(this: &Value) -> Logical {
    this.is_in(
        &Value::of(
            &[
                Value::from("capitalize"),
                Value::from("uppercase"),
                Value::from("lowercase"),
                Value::from("none"),
            ],
        ),
    )
}

pub fn ifc_representation_context_same_wcs_wr1(model: &eval::Survey) -> Logical {
    let ifc_geometric_representation_context = model
        .population(entity::IfcGeometricRepresentationContext);
    let mut is_different = Value::from(false);
    if ifc_geometric_representation_context.sizeof().greater(1).is_true() {
        for i in eval::counting(2, ifc_geometric_representation_context.hiindex(), 1) {
            if ifc_geometric_representation_context
                .at(1)
                .get(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem)
                .not_same(
                    ifc_geometric_representation_context
                        .at(i)
                        .get(
                            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                        ),
                )
                .is_true()
            {
                is_different = Value::from(
                    (!functions::ifc_same_valid_precision(
                            &ifc_geometric_representation_context
                                .at(1)
                                .get(attr::IfcGeometricRepresentationContext::Precision),
                            &ifc_geometric_representation_context
                                .at(i)
                                .get(attr::IfcGeometricRepresentationContext::Precision),
                        )
                        .logical())
                        .or(|| {
                            !functions::ifc_same_axis2_placement(
                                    &ifc_geometric_representation_context
                                        .at(1)
                                        .get(
                                            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                                        ),
                                    &ifc_geometric_representation_context
                                        .at(i)
                                        .get(
                                            attr::IfcGeometricRepresentationContext::WorldCoordinateSystem,
                                        ),
                                    &ifc_geometric_representation_context
                                        .at(1)
                                        .get(attr::IfcGeometricRepresentationContext::Precision),
                                )
                                .logical()
                        }),
                );
                if is_different.equals(true).is_true() {
                    break;
                }
            }
        }
    }
    is_different.equals(false)
}

pub fn ifc_single_project_instance_wr1(model: &eval::Survey) -> Logical {
    let ifc_project = model.population(entity::IfcProject);
    model.blame(ifc_project.sizeof().at_most(1), || ifc_project.clone())
}

/// Derives `IfcAxis1Placement.Z`.
pub fn ifc_axis1_placement_z<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_normalise(&this.get(attr::IfcAxis1Placement::Axis))
        .nvl(|| Value::construct(
            &SCHEMA,
            &[
                entity::IfcRepresentationItem,
                entity::IfcGeometricRepresentationItem,
                entity::IfcDirection,
            ],
            &[
                &[],
                &[],
                &[
                    Value::of(&[Value::from(0.0), Value::from(0.0), Value::from(1.0)])
                        .into_kind(eval::Kind::List),
                ],
            ],
        ))
}

/// Derives `IfcAxis2Placement2D.P`.
pub fn ifc_axis2_placement2_d_p<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_build2_axes(&this.get(attr::IfcAxis2Placement2D::RefDirection))
}

/// Derives `IfcAxis2Placement3D.P`.
pub fn ifc_axis2_placement3_d_p<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_build_axes(
        &this.get(attr::IfcAxis2Placement3D::Axis),
        &this.get(attr::IfcAxis2Placement3D::RefDirection),
    )
}

/// Derives `IfcBSplineCurve.ControlPoints`.
pub fn ifc_b_spline_curve_control_points<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_list_to_array(
        &this.get(attr::IfcBSplineCurve::ControlPointsList),
        &Value::from(0),
        &this.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
    )
}

/// Derives `IfcBSplineCurve.UpperIndexOnControlPoints`.
pub fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineCurve::ControlPointsList).sizeof() - 1)
}

/// Derives `IfcBooleanResult.Dim`.
pub fn ifc_boolean_result_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcBooleanResult::FirstOperand)
        .get_named(attr::IfcBooleanResult::Dim, "Dim")
}

/// Derives `IfcBoundingBox.Dim`.
pub fn ifc_bounding_box_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcCartesianPoint.Dim`.
pub fn ifc_cartesian_point_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcCartesianPoint::Coordinates).hiindex())
        .into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcCartesianTransformationOperator.Scl`.
pub fn ifc_cartesian_transformation_operator_scl<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator::Scale).nvl(|| Value::from(1.0))
}

/// Derives `IfcCartesianTransformationOperator.Dim`.
pub fn ifc_cartesian_transformation_operator_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator::LocalOrigin)
        .get(attr::IfcCartesianPoint::Dim)
}

/// Derives `IfcCartesianTransformationOperator2D.U`.
pub fn ifc_cartesian_transformation_operator2_d_u<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_base_axis(
        &Value::from(2),
        &this.get(attr::IfcCartesianTransformationOperator::Axis1),
        &this.get(attr::IfcCartesianTransformationOperator::Axis2),
        &Value::Indeterminate,
    )
}

/// Derives `IfcCartesianTransformationOperator2DnonUniform.Scl2`.
pub fn ifc_cartesian_transformation_operator2_dnon_uniform_scl2<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator2DnonUniform::Scale2)
        .nvl(|| this.get(attr::IfcCartesianTransformationOperator::Scl))
}

/// Derives `IfcCartesianTransformationOperator3D.U`.
pub fn ifc_cartesian_transformation_operator3_d_u<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_base_axis(
        &Value::from(3),
        &this.get(attr::IfcCartesianTransformationOperator::Axis1),
        &this.get(attr::IfcCartesianTransformationOperator::Axis2),
        &this.get(attr::IfcCartesianTransformationOperator3D::Axis3),
    )
}

/// Derives `IfcCartesianTransformationOperator3DnonUniform.Scl2`.
pub fn ifc_cartesian_transformation_operator3_dnon_uniform_scl2<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale2)
        .nvl(|| this.get(attr::IfcCartesianTransformationOperator::Scl))
}

/// Derives `IfcCartesianTransformationOperator3DnonUniform.Scl3`.
pub fn ifc_cartesian_transformation_operator3_dnon_uniform_scl3<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scale3)
        .nvl(|| this.get(attr::IfcCartesianTransformationOperator::Scl))
}

/// Derives `IfcCompositeCurve.NSegments`.
pub fn ifc_composite_curve_n_segments<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcCompositeCurve::Segments).sizeof())
}

/// Derives `IfcCompositeCurve.ClosedCurve`.
pub fn ifc_composite_curve_closed_curve<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
        this
            .get(attr::IfcCompositeCurve::Segments)
            .at(this.get(attr::IfcCompositeCurve::NSegments))
            .get(attr::IfcCompositeCurveSegment::Transition)
            .differs(IfcTransitionCode::Discontinuous),
    )
}

/// Derives `IfcCompositeCurveSegment.Dim`.
pub fn ifc_composite_curve_segment_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcCompositeCurveSegment::ParentCurve).get(attr::IfcCurve::Dim)
}

/// Derives `IfcCsgPrimitive3D.Dim`.
pub fn ifc_csg_primitive3_d_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcCurve.Dim`.
pub fn ifc_curve_dim<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_curve_dim(this)
}

/// Derives `IfcCurveBoundedPlane.Dim`.
pub fn ifc_curve_bounded_plane_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcCurveBoundedPlane::BasisSurface)
        .get(attr::IfcElementarySurface::Dim)
}

/// Derives `IfcDerivedUnit.Dimensions`.
pub fn ifc_derived_unit_dimensions<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_derive_dimensional_exponents(
        &this.get(attr::IfcDerivedUnit::Elements),
    )
}

/// Derives `IfcDirection.Dim`.
pub fn ifc_direction_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcDirection::DirectionRatios).hiindex())
        .into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcEdgeLoop.Ne`.
pub fn ifc_edge_loop_ne_<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcEdgeLoop::EdgeList).sizeof())
}

/// Derives `IfcElementarySurface.Dim`.
pub fn ifc_elementary_surface_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcElementarySurface::Position).get(attr::IfcPlacement::Dim)
}

/// Derives `IfcFaceBasedSurfaceModel.Dim`.
pub fn ifc_face_based_surface_model_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcGeometricRepresentationSubContext.WorldCoordinateSystem`.
pub fn ifc_geometric_representation_sub_context_world_coordinate_system<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcGeometricRepresentationSubContext::ParentContext)
        .get(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem)
}

/// Derives `IfcGeometricRepresentationSubContext.CoordinateSpaceDimension`.
pub fn ifc_geometric_representation_sub_context_coordinate_space_dimension<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcGeometricRepresentationSubContext::ParentContext)
        .get(attr::IfcGeometricRepresentationContext::CoordinateSpaceDimension)
}

/// Derives `IfcGeometricRepresentationSubContext.TrueNorth`.
pub fn ifc_geometric_representation_sub_context_true_north<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcGeometricRepresentationSubContext::ParentContext)
        .get(attr::IfcGeometricRepresentationContext::TrueNorth)
        .nvl(|| {
            this
                .get(attr::IfcGeometricRepresentationSubContext::WorldCoordinateSystem)
                .get_any([attr::IfcAxis2Placement2D::P, attr::IfcAxis2Placement3D::P])
                .at(2)
        })
}

/// Derives `IfcGeometricRepresentationSubContext.Precision`.
pub fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcGeometricRepresentationSubContext::ParentContext)
        .get(attr::IfcGeometricRepresentationContext::Precision)
        .nvl(|| Value::from(1e-5))
}

/// Derives `IfcGeometricSet.Dim`.
pub fn ifc_geometric_set_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcGeometricSet::Elements).at(1).get_named(attr::IfcCurve::Dim, "Dim")
}

/// Derives `IfcHalfSpaceSolid.Dim`.
pub fn ifc_half_space_solid_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcMaterialLayerSet.TotalThickness`.
pub fn ifc_material_layer_set_total_thickness<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_mls_total_thickness(this)
}

/// Derives `IfcOrientedEdge.EdgeStart`.
pub fn ifc_oriented_edge_edge_start<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_boolean_choose(
        &this.get(attr::IfcOrientedEdge::Orientation),
        &this.get(attr::IfcOrientedEdge::EdgeElement).get(attr::IfcEdge::EdgeStart),
        &this.get(attr::IfcOrientedEdge::EdgeElement).get(attr::IfcEdge::EdgeEnd),
    )
}

/// Derives `IfcOrientedEdge.EdgeEnd`.
pub fn ifc_oriented_edge_edge_end<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_boolean_choose(
        &this.get(attr::IfcOrientedEdge::Orientation),
        &this.get(attr::IfcOrientedEdge::EdgeElement).get(attr::IfcEdge::EdgeEnd),
        &this.get(attr::IfcOrientedEdge::EdgeElement).get(attr::IfcEdge::EdgeStart),
    )
}

/// Derives `IfcPlacement.Dim`.
pub fn ifc_placement_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim)
}

/// Derives `IfcPointOnCurve.Dim`.
pub fn ifc_point_on_curve_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcPointOnCurve::BasisCurve).get(attr::IfcCurve::Dim)
}

/// Derives `IfcPointOnSurface.Dim`.
pub fn ifc_point_on_surface_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcPointOnSurface::BasisSurface)
        .get_named(attr::IfcCurveBoundedPlane::Dim, "Dim")
}

/// Derives `IfcRationalBezierCurve.Weights`.
pub fn ifc_rational_bezier_curve_weights<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_list_to_array(
        &this.get(attr::IfcRationalBezierCurve::WeightsData),
        &Value::from(0),
        &this.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
    )
}

/// Derives `IfcRectangularTrimmedSurface.Dim`.
pub fn ifc_rectangular_trimmed_surface_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcRectangularTrimmedSurface::BasisSurface)
        .get_named(attr::IfcCurveBoundedPlane::Dim, "Dim")
}

/// Derives `IfcRevolvedAreaSolid.AxisLine`.
pub fn ifc_revolved_area_solid_axis_line<'m>(this: &Value<'m>) -> Value<'m> {
    Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcCurve,
            entity::IfcLine,
        ],
        &[
            &[],
            &[],
            &[],
            &[
                this
                    .get(attr::IfcRevolvedAreaSolid::Axis)
                    .get(attr::IfcPlacement::Location),
                Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcVector,
                    ],
                    &[
                        &[],
                        &[],
                        &[
                            this
                                .get(attr::IfcRevolvedAreaSolid::Axis)
                                .get(attr::IfcAxis1Placement::Z),
                            Value::from(1.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                        ],
                    ],
                ),
            ],
        ],
    )
}

/// Derives `IfcSIUnit.Dimensions`.
pub fn ifc_si_unit_dimensions<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_dimensions_for_si_unit(&this.get(attr::IfcSIUnit::Name))
}

/// Derives `IfcSectionedSpine.Dim`.
pub fn ifc_sectioned_spine_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcShellBasedSurfaceModel.Dim`.
pub fn ifc_shell_based_surface_model_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcSolidModel.Dim`.
pub fn ifc_solid_model_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcStructuralLinearActionVarying.VaryingAppliedLoads`.
pub fn ifc_structural_linear_action_varying_varying_applied_loads<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    functions::ifc_add_to_begin_of_list(
        &this.get(attr::IfcStructuralActivity::AppliedLoad),
        &this.get(attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads),
    )
}

/// Derives `IfcStructuralPlanarActionVarying.VaryingAppliedLoads`.
pub fn ifc_structural_planar_action_varying_varying_applied_loads<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    functions::ifc_add_to_begin_of_list(
        &this.get(attr::IfcStructuralActivity::AppliedLoad),
        &this.get(attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads),
    )
}

/// Derives `IfcStructuralSurfaceMemberVarying.VaryingThickness`.
pub fn ifc_structural_surface_member_varying_varying_thickness<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    functions::ifc_add_to_begin_of_list(
        &this.get(attr::IfcStructuralSurfaceMember::Thickness),
        &this.get(attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness),
    )
}

/// Derives `IfcSurfaceOfLinearExtrusion.ExtrusionAxis`.
pub fn ifc_surface_of_linear_extrusion_extrusion_axis<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcVector,
        ],
        &[
            &[],
            &[],
            &[
                this.get(attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection),
                this.get(attr::IfcSurfaceOfLinearExtrusion::Depth),
            ],
        ],
    )
}

/// Derives `IfcSurfaceOfRevolution.AxisLine`.
pub fn ifc_surface_of_revolution_axis_line<'m>(this: &Value<'m>) -> Value<'m> {
    Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcCurve,
            entity::IfcLine,
        ],
        &[
            &[],
            &[],
            &[],
            &[
                this
                    .get(attr::IfcSurfaceOfRevolution::AxisPosition)
                    .get(attr::IfcPlacement::Location),
                Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcVector,
                    ],
                    &[
                        &[],
                        &[],
                        &[
                            this
                                .get(attr::IfcSurfaceOfRevolution::AxisPosition)
                                .get(attr::IfcAxis1Placement::Z),
                            Value::from(1.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                        ],
                    ],
                ),
            ],
        ],
    )
}

/// Derives `IfcSweptSurface.Dim`.
pub fn ifc_swept_surface_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcSweptSurface::Position).get(attr::IfcPlacement::Dim)
}

/// Derives `IfcTable.NumberOfCellsInRow`.
pub fn ifc_table_number_of_cells_in_row<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
        this.get(attr::IfcTable::Rows).at(1).get(attr::IfcTableRow::RowCells).hiindex(),
    )
}

/// Derives `IfcTable.NumberOfHeadings`.
pub fn ifc_table_number_of_headings<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
        this
            .get(attr::IfcTable::Rows)
            .count(|temp| temp.get(attr::IfcTableRow::IsHeading).logical().is_true()),
    )
}

/// Derives `IfcTable.NumberOfDataRows`.
pub fn ifc_table_number_of_data_rows<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
        this
            .get(attr::IfcTable::Rows)
            .count(|temp| temp.get(attr::IfcTableRow::IsHeading).logical().is_false()),
    )
}

/// Derives `IfcVector.Dim`.
pub fn ifc_vector_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcVector::Orientation).get(attr::IfcDirection::Dim)
}
