// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{functions, tables::SCHEMA, types::*};
use ::express_runtime::private::eval::{self, Int, Logical, Value};

pub fn ifc_actor_role_wr1(this: &Value) -> Logical {
    this.get(attr::IfcActorRole::Role).differs(IfcRoleEnum::Userdefined)
        | (this.get(attr::IfcActorRole::Role).equals(IfcRoleEnum::Userdefined)
            & Logical::from(this.get(attr::IfcActorRole::UserDefinedRole).exists()))
}

pub fn ifc_actuator_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcActuator::PredefinedType).exists())
        | this
            .get(attr::IfcActuator::PredefinedType)
            .differs(IfcActuatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcActuator::PredefinedType)
            .equals(IfcActuatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_actuator_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcActuatorType)
        })
}

pub fn ifc_actuator_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcActuatorType::PredefinedType)
        .differs(IfcActuatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcActuatorType::PredefinedType)
            .equals(IfcActuatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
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

pub fn ifc_advanced_brep_has_advanced_faces(this: &Value) -> Logical {
    this.get(attr::IfcManifoldSolidBrep::Outer)
        .get(attr::IfcConnectedFaceSet::CfsFaces)
        .none(|afs| !afs.is(entity::IfcAdvancedFace))
}

pub fn ifc_advanced_brep_with_voids_voids_have_advanced_faces(this: &Value) -> Logical {
    this.get(attr::IfcAdvancedBrepWithVoids::Voids)
        .none(|vsh| {
            vsh
                .get(attr::IfcConnectedFaceSet::CfsFaces)
                .none(|afs| !afs.is(entity::IfcAdvancedFace))
                .is_true()
        })
}

pub fn ifc_advanced_face_applicable_surface(this: &Value) -> Logical {
    this.get(attr::IfcFaceSurface::FaceSurface)
        .count_entities(
            &[
                entity::IfcElementarySurface,
                entity::IfcSweptSurface,
                entity::IfcBSplineSurface,
            ],
        )
        .equals(1)
}

pub fn ifc_advanced_face_requires_edge_curve(this: &Value) -> Logical {
    this.get(attr::IfcFace::Bounds)
        .query(|bnds| bnds.get(attr::IfcFaceBound::Bound).is(entity::IfcEdgeLoop))
        .none(|elp_fbnds| {
            elp_fbnds
                .get(attr::IfcFaceBound::Bound)
                .get(attr::IfcEdgeLoop::EdgeList)
                .none(|oe| {
                    !oe.get(attr::IfcOrientedEdge::EdgeElement).is(entity::IfcEdgeCurve)
                })
                .is_false()
        })
}

pub fn ifc_advanced_face_applicable_edge_curves(this: &Value) -> Logical {
    this.get(attr::IfcFace::Bounds)
        .query(|bnds| bnds.get(attr::IfcFaceBound::Bound).is(entity::IfcEdgeLoop))
        .none(|elp_fbnds| {
            elp_fbnds
                .get(attr::IfcFaceBound::Bound)
                .get(attr::IfcEdgeLoop::EdgeList)
                .none(|oe| {
                    oe
                        .get(attr::IfcOrientedEdge::EdgeElement)
                        .get(attr::IfcEdgeCurve::EdgeGeometry)
                        .count_entities(
                            &[
                                entity::IfcLine,
                                entity::IfcConic,
                                entity::IfcPolyline,
                                entity::IfcBSplineCurve,
                            ],
                        )
                        .equals(1)
                        .is_false()
                })
                .is_false()
        })
}

pub fn ifc_air_terminal_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAirTerminal::PredefinedType).exists())
        | this
            .get(attr::IfcAirTerminal::PredefinedType)
            .differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminal::PredefinedType)
            .equals(IfcAirTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_air_terminal_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcAirTerminalType)
        })
}

pub fn ifc_air_terminal_box_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAirTerminalBox::PredefinedType).exists())
        | this
            .get(attr::IfcAirTerminalBox::PredefinedType)
            .differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminalBox::PredefinedType)
            .equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_air_terminal_box_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcAirTerminalBoxType)
        })
}

pub fn ifc_air_terminal_box_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcAirTerminalBoxType::PredefinedType)
        .differs(IfcAirTerminalBoxTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminalBoxType::PredefinedType)
            .equals(IfcAirTerminalBoxTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_air_terminal_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcAirTerminalType::PredefinedType)
        .differs(IfcAirTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirTerminalType::PredefinedType)
            .equals(IfcAirTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_air_to_air_heat_recovery_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAirToAirHeatRecovery::PredefinedType).exists())
        | this
            .get(attr::IfcAirToAirHeatRecovery::PredefinedType)
            .differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirToAirHeatRecovery::PredefinedType)
            .equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_air_to_air_heat_recovery_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcAirToAirHeatRecoveryType)
        })
}

pub fn ifc_air_to_air_heat_recovery_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcAirToAirHeatRecoveryType::PredefinedType)
        .differs(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAirToAirHeatRecoveryType::PredefinedType)
            .equals(IfcAirToAirHeatRecoveryTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_alarm_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAlarm::PredefinedType).exists())
        | this.get(attr::IfcAlarm::PredefinedType).differs(IfcAlarmTypeEnum::Userdefined)
        | (this.get(attr::IfcAlarm::PredefinedType).equals(IfcAlarmTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_alarm_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcAlarmType)
        })
}

pub fn ifc_alarm_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcAlarmType::PredefinedType).differs(IfcAlarmTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAlarmType::PredefinedType)
            .equals(IfcAlarmTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_approval_has_identifier_or_name(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcApproval::Identifier).exists()
            || this.get(attr::IfcApproval::Name).exists(),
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

pub fn ifc_asymmetric_i_shape_profile_def_valid_flange_thickness(
    this: &Value,
) -> Logical {
    Logical::from(
            !this.get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness).exists(),
        )
        .or(|| {
            (this.get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeThickness)
                + this.get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeThickness))
                .less(this.get(attr::IfcAsymmetricIShapeProfileDef::OverallDepth))
        })
}

pub fn ifc_asymmetric_i_shape_profile_def_valid_web_thickness(this: &Value) -> Logical {
    this
        .get(attr::IfcAsymmetricIShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth))
        & this
            .get(attr::IfcAsymmetricIShapeProfileDef::WebThickness)
            .less(this.get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth))
}

pub fn ifc_asymmetric_i_shape_profile_def_valid_bottom_fillet_radius(
    this: &Value,
) -> Logical {
    Logical::from(
            !this
                .get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius)
                .exists(),
        )
        .or(|| {
            this
                .get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeFilletRadius)
                .at_most(
                    (this.get(attr::IfcAsymmetricIShapeProfileDef::BottomFlangeWidth)
                        - this.get(attr::IfcAsymmetricIShapeProfileDef::WebThickness))
                        / 2.0,
                )
        })
}

pub fn ifc_asymmetric_i_shape_profile_def_valid_top_fillet_radius(
    this: &Value,
) -> Logical {
    Logical::from(
            !this
                .get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
                .exists(),
        )
        .or(|| {
            this
                .get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeFilletRadius)
                .at_most(
                    (this.get(attr::IfcAsymmetricIShapeProfileDef::TopFlangeWidth)
                        - this.get(attr::IfcAsymmetricIShapeProfileDef::WebThickness))
                        / 2.0,
                )
        })
}

pub fn ifc_audio_visual_appliance_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAudioVisualAppliance::PredefinedType).exists())
        | this
            .get(attr::IfcAudioVisualAppliance::PredefinedType)
            .differs(IfcAudioVisualApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAudioVisualAppliance::PredefinedType)
            .equals(IfcAudioVisualApplianceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_audio_visual_appliance_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcAudioVisualApplianceType)
        })
}

pub fn ifc_audio_visual_appliance_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcAudioVisualApplianceType::PredefinedType)
        .differs(IfcAudioVisualApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcAudioVisualApplianceType::PredefinedType)
            .equals(IfcAudioVisualApplianceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_axis1_placement_axis_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis1Placement::Axis).exists())
        .or(|| {
            this
                .get(attr::IfcAxis1Placement::Axis)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis1_placement_location_is3_d(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(3)
}

pub fn ifc_axis2_placement2_d_ref_dir_is2_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement2D::RefDirection).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement2D::RefDirection)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_axis2_placement2_d_location_is2_d(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(2)
}

pub fn ifc_axis2_placement3_d_location_is3_d(this: &Value) -> Logical {
    this.get(attr::IfcPlacement::Location).get(attr::IfcCartesianPoint::Dim).equals(3)
}

pub fn ifc_axis2_placement3_d_axis_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement3D::Axis).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement3D::Axis)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis2_placement3_d_ref_dir_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcAxis2Placement3D::RefDirection).exists())
        .or(|| {
            this
                .get(attr::IfcAxis2Placement3D::RefDirection)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_axis2_placement3_d_axis_to_ref_dir_position(this: &Value) -> Logical {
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

pub fn ifc_axis2_placement3_d_axis_and_ref_dir_provision(this: &Value) -> Logical {
    Logical::from(
        !(this.get(attr::IfcAxis2Placement3D::Axis).exists()
            ^ this.get(attr::IfcAxis2Placement3D::RefDirection).exists()),
    )
}

pub fn ifc_b_spline_curve_same_dim(this: &Value) -> Logical {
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

pub fn ifc_b_spline_curve_with_knots_consistent_b_spline(this: &Value) -> Logical {
    functions::ifc_constraints_param_b_spline(
            &this.get(attr::IfcBSplineCurve::Degree),
            &this.get(attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots),
            &this.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
            &this.get(attr::IfcBSplineCurveWithKnots::KnotMultiplicities),
            &this.get(attr::IfcBSplineCurveWithKnots::Knots),
        )
        .logical()
}

pub fn ifc_b_spline_curve_with_knots_corresponding_knot_lists(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcBSplineCurveWithKnots::KnotMultiplicities).sizeof())
        .equals(this.get(attr::IfcBSplineCurveWithKnots::UpperIndexOnKnots))
}

pub fn ifc_b_spline_surface_with_knots_u_direction_constraints(this: &Value) -> Logical {
    functions::ifc_constraints_param_b_spline(
            &this.get(attr::IfcBSplineSurface::UDegree),
            &this.get(attr::IfcBSplineSurfaceWithKnots::KnotUUpper),
            &this.get(attr::IfcBSplineSurface::UUpper),
            &this.get(attr::IfcBSplineSurfaceWithKnots::UMultiplicities),
            &this.get(attr::IfcBSplineSurfaceWithKnots::UKnots),
        )
        .logical()
}

pub fn ifc_b_spline_surface_with_knots_v_direction_constraints(this: &Value) -> Logical {
    functions::ifc_constraints_param_b_spline(
            &this.get(attr::IfcBSplineSurface::VDegree),
            &this.get(attr::IfcBSplineSurfaceWithKnots::KnotVUpper),
            &this.get(attr::IfcBSplineSurface::VUpper),
            &this.get(attr::IfcBSplineSurfaceWithKnots::VMultiplicities),
            &this.get(attr::IfcBSplineSurfaceWithKnots::VKnots),
        )
        .logical()
}

pub fn ifc_b_spline_surface_with_knots_corresponding_u_lists(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcBSplineSurfaceWithKnots::UMultiplicities).sizeof())
        .equals(this.get(attr::IfcBSplineSurfaceWithKnots::KnotUUpper))
}

pub fn ifc_b_spline_surface_with_knots_corresponding_v_lists(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcBSplineSurfaceWithKnots::VMultiplicities).sizeof())
        .equals(this.get(attr::IfcBSplineSurfaceWithKnots::KnotVUpper))
}

pub fn ifc_beam_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcBeam::PredefinedType).exists())
        | this.get(attr::IfcBeam::PredefinedType).differs(IfcBeamTypeEnum::Userdefined)
        | (this.get(attr::IfcBeam::PredefinedType).equals(IfcBeamTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_beam_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcBeamType)
        })
}

pub fn ifc_beam_standard_case_has_material_profile_set_usage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

pub fn ifc_beam_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcBeamType::PredefinedType).differs(IfcBeamTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBeamType::PredefinedType)
            .equals(IfcBeamTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_blob_texture_supported_raster_format(this: &Value) -> Logical {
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

pub fn ifc_blob_texture_raster_code_byte_stream(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcBlobTexture::RasterCode).blength()).modulo(8).equals(0)
}

pub fn ifc_boiler_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcBoiler::PredefinedType).exists())
        | this
            .get(attr::IfcBoiler::PredefinedType)
            .differs(IfcBoilerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBoiler::PredefinedType)
            .equals(IfcBoilerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_boiler_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcBoilerType)
        })
}

pub fn ifc_boiler_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcBoilerType::PredefinedType).differs(IfcBoilerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBoilerType::PredefinedType)
            .equals(IfcBoilerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_boolean_clipping_result_first_operand_type(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcBooleanResult::FirstOperand).is(entity::IfcSweptAreaSolid)
            || false
            || this
                .get(attr::IfcBooleanResult::FirstOperand)
                .is(entity::IfcBooleanClippingResult),
    )
}

pub fn ifc_boolean_clipping_result_second_operand_type(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcBooleanResult::SecondOperand).is(entity::IfcHalfSpaceSolid),
    )
}

pub fn ifc_boolean_clipping_result_operator_type(this: &Value) -> Logical {
    this.get(attr::IfcBooleanResult::Operator).equals(IfcBooleanOperator::Difference)
}

pub fn ifc_boolean_result_same_dim(this: &Value) -> Logical {
    this.get(attr::IfcBooleanResult::FirstOperand)
        .get_named(attr::IfcBooleanResult::Dim, "Dim")
        .equals(
            this
                .get(attr::IfcBooleanResult::SecondOperand)
                .get_named(attr::IfcBooleanResult::Dim, "Dim"),
        )
}

pub fn ifc_boolean_result_first_operand_closed(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcBooleanResult::FirstOperand).is(entity::IfcTessellatedFaceSet),
    )
        | (Logical::from(
            this
                .get(attr::IfcBooleanResult::FirstOperand)
                .get_any([
                    attr::IfcPolygonalFaceSet::Closed,
                    attr::IfcTriangulatedFaceSet::Closed,
                ])
                .exists(),
        )
            & this
                .get(attr::IfcBooleanResult::FirstOperand)
                .get_any([
                    attr::IfcPolygonalFaceSet::Closed,
                    attr::IfcTriangulatedFaceSet::Closed,
                ])
                .logical())
}

pub fn ifc_boolean_result_second_operand_closed(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcBooleanResult::SecondOperand)
            .is(entity::IfcTessellatedFaceSet),
    )
        | (Logical::from(
            this
                .get(attr::IfcBooleanResult::SecondOperand)
                .get_any([
                    attr::IfcPolygonalFaceSet::Closed,
                    attr::IfcTriangulatedFaceSet::Closed,
                ])
                .exists(),
        )
            & this
                .get(attr::IfcBooleanResult::SecondOperand)
                .get_any([
                    attr::IfcPolygonalFaceSet::Closed,
                    attr::IfcTriangulatedFaceSet::Closed,
                ])
                .logical())
}

pub fn ifc_boundary_curve_is_closed(this: &Value) -> Logical {
    this.get(attr::IfcCompositeCurve::ClosedCurve).logical()
}

pub fn ifc_boxed_half_space_unbounded_surface(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcHalfSpaceSolid::BaseSurface).is(entity::IfcCurveBoundedPlane),
    )
}

pub fn ifc_building_element_max_one_material_association(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::HasAssociations)
        .count(|temp| temp.is(entity::IfcRelAssociatesMaterial))
        .at_most(1)
}

pub fn ifc_building_element_part_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcBuildingElementPart::PredefinedType).exists())
        | this
            .get(attr::IfcBuildingElementPart::PredefinedType)
            .differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBuildingElementPart::PredefinedType)
            .equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_building_element_part_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcBuildingElementPartType)
        })
}

pub fn ifc_building_element_part_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcBuildingElementPartType::PredefinedType)
        .differs(IfcBuildingElementPartTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBuildingElementPartType::PredefinedType)
            .equals(IfcBuildingElementPartTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_building_element_proxy_has_object_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_building_element_proxy_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcBuildingElementProxy::PredefinedType).exists())
        | this
            .get(attr::IfcBuildingElementProxy::PredefinedType)
            .differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBuildingElementProxy::PredefinedType)
            .equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_building_element_proxy_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcBuildingElementProxyType)
        })
}

pub fn ifc_building_element_proxy_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcBuildingElementProxyType::PredefinedType)
        .differs(IfcBuildingElementProxyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBuildingElementProxyType::PredefinedType)
            .equals(IfcBuildingElementProxyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_burner_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcBurner::PredefinedType).exists())
        | this
            .get(attr::IfcBurner::PredefinedType)
            .differs(IfcBurnerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBurner::PredefinedType)
            .equals(IfcBurnerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_burner_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcBurnerType)
        })
}

pub fn ifc_burner_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcBurnerType::PredefinedType).differs(IfcBurnerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcBurnerType::PredefinedType)
            .equals(IfcBurnerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_c_shape_profile_def_valid_girth(this: &Value) -> Logical {
    this.get(attr::IfcCShapeProfileDef::Girth)
        .less(this.get(attr::IfcCShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_c_shape_profile_def_valid_internal_fillet_radius(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCShapeProfileDef::InternalFilletRadius).exists())
        .or(|| {
            this
                .get(attr::IfcCShapeProfileDef::InternalFilletRadius)
                .at_most(
                    this.get(attr::IfcCShapeProfileDef::Width) / 2.0
                        - this.get(attr::IfcCShapeProfileDef::WallThickness),
                )
                .and(|| {
                    this
                        .get(attr::IfcCShapeProfileDef::InternalFilletRadius)
                        .at_most(
                            this.get(attr::IfcCShapeProfileDef::Depth) / 2.0
                                - this.get(attr::IfcCShapeProfileDef::WallThickness),
                        )
                })
        })
}

pub fn ifc_c_shape_profile_def_valid_wall_thickness(this: &Value) -> Logical {
    this.get(attr::IfcCShapeProfileDef::WallThickness)
        .less(this.get(attr::IfcCShapeProfileDef::Width) / 2.0)
        .and(|| {
            this
                .get(attr::IfcCShapeProfileDef::WallThickness)
                .less(this.get(attr::IfcCShapeProfileDef::Depth) / 2.0)
        })
}

pub fn ifc_cable_carrier_fitting_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCableCarrierFitting::PredefinedType).exists())
        | this
            .get(attr::IfcCableCarrierFitting::PredefinedType)
            .differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableCarrierFitting::PredefinedType)
            .equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cable_carrier_fitting_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCableCarrierFittingType)
        })
}

pub fn ifc_cable_carrier_fitting_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCableCarrierFittingType::PredefinedType)
        .differs(IfcCableCarrierFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableCarrierFittingType::PredefinedType)
            .equals(IfcCableCarrierFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cable_carrier_segment_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCableCarrierSegment::PredefinedType).exists())
        | this
            .get(attr::IfcCableCarrierSegment::PredefinedType)
            .differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableCarrierSegment::PredefinedType)
            .equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cable_carrier_segment_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCableCarrierSegmentType)
        })
}

pub fn ifc_cable_carrier_segment_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCableCarrierSegmentType::PredefinedType)
        .differs(IfcCableCarrierSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableCarrierSegmentType::PredefinedType)
            .equals(IfcCableCarrierSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cable_fitting_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCableFitting::PredefinedType).exists())
        | this
            .get(attr::IfcCableFitting::PredefinedType)
            .differs(IfcCableFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableFitting::PredefinedType)
            .equals(IfcCableFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cable_fitting_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCableFittingType)
        })
}

pub fn ifc_cable_fitting_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCableFittingType::PredefinedType)
        .differs(IfcCableFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableFittingType::PredefinedType)
            .equals(IfcCableFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cable_segment_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCableSegment::PredefinedType).exists())
        | this
            .get(attr::IfcCableSegment::PredefinedType)
            .differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableSegment::PredefinedType)
            .equals(IfcCableSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cable_segment_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCableSegmentType)
        })
}

pub fn ifc_cable_segment_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCableSegmentType::PredefinedType)
        .differs(IfcCableSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCableSegmentType::PredefinedType)
            .equals(IfcCableSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cartesian_point_cp2_dor3_d(this: &Value) -> Logical {
    this.get(attr::IfcCartesianPoint::Coordinates).hiindex().at_least(2)
}

pub fn ifc_cartesian_transformation_operator_scale_greater_zero(
    this: &Value,
) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Scl).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator2_d_dim_equal2(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Dim).equals(2)
}

pub fn ifc_cartesian_transformation_operator2_d_axis1_is2_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis1).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis1)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_cartesian_transformation_operator2_d_axis2_is2_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis2).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis2)
                .get(attr::IfcDirection::Dim)
                .equals(2)
        })
}

pub fn ifc_cartesian_transformation_operator2_dnon_uniform_scale2_greater_zero(
    this: &Value,
) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator3_d_dim_is3_d(this: &Value) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator::Dim).equals(3)
}

pub fn ifc_cartesian_transformation_operator3_d_axis1_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis1).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis1)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_d_axis2_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator::Axis2).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator::Axis2)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_d_axis3_is3_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCartesianTransformationOperator3D::Axis3).exists())
        .or(|| {
            this
                .get(attr::IfcCartesianTransformationOperator3D::Axis3)
                .get(attr::IfcDirection::Dim)
                .equals(3)
        })
}

pub fn ifc_cartesian_transformation_operator3_dnon_uniform_scale2_greater_zero(
    this: &Value,
) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl2).greater(0.0)
}

pub fn ifc_cartesian_transformation_operator3_dnon_uniform_scale3_greater_zero(
    this: &Value,
) -> Logical {
    this.get(attr::IfcCartesianTransformationOperator3DnonUniform::Scl3).greater(0.0)
}

pub fn ifc_chiller_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcChiller::PredefinedType).exists())
        | this
            .get(attr::IfcChiller::PredefinedType)
            .differs(IfcChillerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcChiller::PredefinedType)
            .equals(IfcChillerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_chiller_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcChillerType)
        })
}

pub fn ifc_chiller_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcChillerType::PredefinedType)
        .differs(IfcChillerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcChillerType::PredefinedType)
            .equals(IfcChillerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_chimney_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcChimney::PredefinedType).exists())
        | this
            .get(attr::IfcChimney::PredefinedType)
            .differs(IfcChimneyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcChimney::PredefinedType)
            .equals(IfcChimneyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_chimney_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcChimneyType)
        })
}

pub fn ifc_chimney_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcChimneyType::PredefinedType)
        .differs(IfcChimneyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcChimneyType::PredefinedType)
            .equals(IfcChimneyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_circle_hollow_profile_def_wr1(this: &Value) -> Logical {
    this.get(attr::IfcCircleHollowProfileDef::WallThickness)
        .less(this.get(attr::IfcCircleProfileDef::Radius))
}

pub fn ifc_coil_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCoil::PredefinedType).exists())
        | this.get(attr::IfcCoil::PredefinedType).differs(IfcCoilTypeEnum::Userdefined)
        | (this.get(attr::IfcCoil::PredefinedType).equals(IfcCoilTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_coil_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCoilType)
        })
}

pub fn ifc_coil_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcCoilType::PredefinedType).differs(IfcCoilTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoilType::PredefinedType)
            .equals(IfcCoilTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_column_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcColumn::PredefinedType).exists())
        | this
            .get(attr::IfcColumn::PredefinedType)
            .differs(IfcColumnTypeEnum::Userdefined)
        | (this
            .get(attr::IfcColumn::PredefinedType)
            .equals(IfcColumnTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_column_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcColumnType)
        })
}

pub fn ifc_column_standard_case_has_material_profile_set_usage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

pub fn ifc_column_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcColumnType::PredefinedType).differs(IfcColumnTypeEnum::Userdefined)
        | (this
            .get(attr::IfcColumnType::PredefinedType)
            .equals(IfcColumnTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_communications_appliance_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCommunicationsAppliance::PredefinedType).exists())
        | this
            .get(attr::IfcCommunicationsAppliance::PredefinedType)
            .differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCommunicationsAppliance::PredefinedType)
            .equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_communications_appliance_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCommunicationsApplianceType)
        })
}

pub fn ifc_communications_appliance_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcCommunicationsApplianceType::PredefinedType)
        .differs(IfcCommunicationsApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCommunicationsApplianceType::PredefinedType)
            .equals(IfcCommunicationsApplianceTypeEnum::Userdefined)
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

pub fn ifc_complex_property_template_unique_property_names(this: &Value) -> Logical {
    functions::ifc_unique_property_template_names(
            &this.get(attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
        )
        .logical()
}

pub fn ifc_complex_property_template_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcComplexPropertyTemplate::HasPropertyTemplates)
        .none(|temp| this.same(temp).is_true())
}

pub fn ifc_composite_curve_curve_continuous(this: &Value) -> Logical {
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

pub fn ifc_composite_curve_same_dim(this: &Value) -> Logical {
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

pub fn ifc_composite_curve_on_surface_same_surface(this: &Value) -> Logical {
    this.get(attr::IfcCompositeCurveOnSurface::BasisSurface).sizeof().greater(0)
}

pub fn ifc_composite_curve_segment_parent_is_bounded_curve(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcCompositeCurveSegment::ParentCurve).is(entity::IfcBoundedCurve),
    )
}

pub fn ifc_composite_profile_def_invariant_profile_type(this: &Value) -> Logical {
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

pub fn ifc_composite_profile_def_no_recursion(this: &Value) -> Logical {
    this.get(attr::IfcCompositeProfileDef::Profiles)
        .none(|temp| temp.is(entity::IfcCompositeProfileDef))
}

pub fn ifc_compressor_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCompressor::PredefinedType).exists())
        | this
            .get(attr::IfcCompressor::PredefinedType)
            .differs(IfcCompressorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCompressor::PredefinedType)
            .equals(IfcCompressorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_compressor_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCompressorType)
        })
}

pub fn ifc_compressor_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCompressorType::PredefinedType)
        .differs(IfcCompressorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCompressorType::PredefinedType)
            .equals(IfcCompressorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_condenser_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCondenser::PredefinedType).exists())
        | this
            .get(attr::IfcCondenser::PredefinedType)
            .differs(IfcCondenserTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCondenser::PredefinedType)
            .equals(IfcCondenserTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_condenser_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCondenserType)
        })
}

pub fn ifc_condenser_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCondenserType::PredefinedType)
        .differs(IfcCondenserTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCondenserType::PredefinedType)
            .equals(IfcCondenserTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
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

pub fn ifc_construction_equipment_resource_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(
        !this.get(attr::IfcConstructionEquipmentResource::PredefinedType).exists(),
    )
        | this
            .get(attr::IfcConstructionEquipmentResource::PredefinedType)
            .differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionEquipmentResource::PredefinedType)
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_construction_equipment_resource_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcConstructionEquipmentResourceType::PredefinedType)
        .differs(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionEquipmentResourceType::PredefinedType)
            .equals(IfcConstructionEquipmentResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_construction_material_resource_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(
        !this.get(attr::IfcConstructionMaterialResource::PredefinedType).exists(),
    )
        | this
            .get(attr::IfcConstructionMaterialResource::PredefinedType)
            .differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionMaterialResource::PredefinedType)
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_construction_material_resource_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcConstructionMaterialResourceType::PredefinedType)
        .differs(IfcConstructionMaterialResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionMaterialResourceType::PredefinedType)
            .equals(IfcConstructionMaterialResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_construction_product_resource_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(
        !this.get(attr::IfcConstructionProductResource::PredefinedType).exists(),
    )
        | this
            .get(attr::IfcConstructionProductResource::PredefinedType)
            .differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionProductResource::PredefinedType)
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_construction_product_resource_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcConstructionProductResourceType::PredefinedType)
        .differs(IfcConstructionProductResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcConstructionProductResourceType::PredefinedType)
            .equals(IfcConstructionProductResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_controller_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcController::PredefinedType).exists())
        | this
            .get(attr::IfcController::PredefinedType)
            .differs(IfcControllerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcController::PredefinedType)
            .equals(IfcControllerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_controller_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcControllerType)
        })
}

pub fn ifc_controller_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcControllerType::PredefinedType)
        .differs(IfcControllerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcControllerType::PredefinedType)
            .equals(IfcControllerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cooled_beam_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCooledBeam::PredefinedType).exists())
        | this
            .get(attr::IfcCooledBeam::PredefinedType)
            .differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCooledBeam::PredefinedType)
            .equals(IfcCooledBeamTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cooled_beam_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCooledBeamType)
        })
}

pub fn ifc_cooled_beam_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCooledBeamType::PredefinedType)
        .differs(IfcCooledBeamTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCooledBeamType::PredefinedType)
            .equals(IfcCooledBeamTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_cooling_tower_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCoolingTower::PredefinedType).exists())
        | this
            .get(attr::IfcCoolingTower::PredefinedType)
            .differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoolingTower::PredefinedType)
            .equals(IfcCoolingTowerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_cooling_tower_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCoolingTowerType)
        })
}

pub fn ifc_cooling_tower_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCoolingTowerType::PredefinedType)
        .differs(IfcCoolingTowerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoolingTowerType::PredefinedType)
            .equals(IfcCoolingTowerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_covering_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCovering::PredefinedType).exists())
        | this
            .get(attr::IfcCovering::PredefinedType)
            .differs(IfcCoveringTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCovering::PredefinedType)
            .equals(IfcCoveringTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_covering_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCoveringType)
        })
}

pub fn ifc_covering_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCoveringType::PredefinedType)
        .differs(IfcCoveringTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCoveringType::PredefinedType)
            .equals(IfcCoveringTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_crew_resource_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCrewResource::PredefinedType).exists())
        | this
            .get(attr::IfcCrewResource::PredefinedType)
            .differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCrewResource::PredefinedType)
            .equals(IfcCrewResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_crew_resource_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCrewResourceType::PredefinedType)
        .differs(IfcCrewResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCrewResourceType::PredefinedType)
            .equals(IfcCrewResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_curtain_wall_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcCurtainWall::PredefinedType).exists())
        | this
            .get(attr::IfcCurtainWall::PredefinedType)
            .differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCurtainWall::PredefinedType)
            .equals(IfcCurtainWallTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_curtain_wall_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcCurtainWallType)
        })
}

pub fn ifc_curtain_wall_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcCurtainWallType::PredefinedType)
        .differs(IfcCurtainWallTypeEnum::Userdefined)
        | (this
            .get(attr::IfcCurtainWallType::PredefinedType)
            .equals(IfcCurtainWallTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_curve_style_measure_of_width(this: &Value) -> Logical {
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

pub fn ifc_curve_style_identifiable_curve_style(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcCurveStyle::CurveFont).exists()
            || this.get(attr::IfcCurveStyle::CurveWidth).exists()
            || this.get(attr::IfcCurveStyle::CurveColour).exists(),
    )
}

pub fn ifc_curve_style_font_pattern_visible_length_greater_equal_zero(
    this: &Value,
) -> Logical {
    this.get(attr::IfcCurveStyleFontPattern::VisibleSegmentLength).at_least(0.0)
}

pub fn ifc_damper_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcDamper::PredefinedType).exists())
        | this
            .get(attr::IfcDamper::PredefinedType)
            .differs(IfcDamperTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDamper::PredefinedType)
            .equals(IfcDamperTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_damper_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDamperType)
        })
}

pub fn ifc_damper_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcDamperType::PredefinedType).differs(IfcDamperTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDamperType::PredefinedType)
            .equals(IfcDamperTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_derived_profile_def_invariant_profile_type(this: &Value) -> Logical {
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

pub fn ifc_direction_magnitude_greater_zero(this: &Value) -> Logical {
    this.get(attr::IfcDirection::DirectionRatios).any(|tmp| tmp.differs(0.0).is_true())
}

pub fn ifc_discrete_accessory_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcDiscreteAccessory::PredefinedType).exists())
        | this
            .get(attr::IfcDiscreteAccessory::PredefinedType)
            .differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDiscreteAccessory::PredefinedType)
            .equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_discrete_accessory_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDiscreteAccessoryType)
        })
}

pub fn ifc_discrete_accessory_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcDiscreteAccessoryType::PredefinedType)
        .differs(IfcDiscreteAccessoryTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDiscreteAccessoryType::PredefinedType)
            .equals(IfcDiscreteAccessoryTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_distribution_chamber_element_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(
        !this.get(attr::IfcDistributionChamberElement::PredefinedType).exists(),
    )
        | this
            .get(attr::IfcDistributionChamberElement::PredefinedType)
            .differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDistributionChamberElement::PredefinedType)
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_distribution_chamber_element_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDistributionChamberElementType)
        })
}

pub fn ifc_distribution_chamber_element_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcDistributionChamberElementType::PredefinedType)
        .differs(IfcDistributionChamberElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDistributionChamberElementType::PredefinedType)
            .equals(IfcDistributionChamberElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_document_reference_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcExternalReference::Name).exists()
            ^ this.get(attr::IfcDocumentReference::ReferencedDocument).exists(),
    )
}

pub fn ifc_door_correct_style_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDoorType)
        })
}

pub fn ifc_door_lining_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !(this.get(attr::IfcDoorLiningProperties::LiningDepth).exists()
            && !this.get(attr::IfcDoorLiningProperties::LiningThickness).exists()),
    )
}

pub fn ifc_door_lining_properties_wr32(this: &Value) -> Logical {
    Logical::from(
        !(this.get(attr::IfcDoorLiningProperties::ThresholdDepth).exists()
            && !this.get(attr::IfcDoorLiningProperties::ThresholdThickness).exists()),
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
            && (this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcDoorType)
                || this
                    .get(attr::IfcPropertySetDefinition::DefinesType)
                    .at(1)
                    .is(entity::IfcDoorStyle)),
    )
}

pub fn ifc_door_panel_properties_applicable_to_type(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertySetDefinition::DefinesType).at(1).exists()
            && (this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcDoorType)
                || this
                    .get(attr::IfcPropertySetDefinition::DefinesType)
                    .at(1)
                    .is(entity::IfcDoorStyle)),
    )
}

pub fn ifc_door_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcDoorType::PredefinedType).differs(IfcDoorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDoorType::PredefinedType)
            .equals(IfcDoorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_draughting_pre_defined_colour_pre_defined_colour_names(
    this: &Value,
) -> Logical {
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

pub fn ifc_draughting_pre_defined_curve_font_pre_defined_curve_font_names(
    this: &Value,
) -> Logical {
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

pub fn ifc_duct_fitting_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcDuctFitting::PredefinedType).exists())
        | this
            .get(attr::IfcDuctFitting::PredefinedType)
            .differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctFitting::PredefinedType)
            .equals(IfcDuctFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_duct_fitting_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDuctFittingType)
        })
}

pub fn ifc_duct_fitting_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctFittingType::PredefinedType)
        .differs(IfcDuctFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctFittingType::PredefinedType)
            .equals(IfcDuctFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_duct_segment_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcDuctSegment::PredefinedType).exists())
        | this
            .get(attr::IfcDuctSegment::PredefinedType)
            .differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSegment::PredefinedType)
            .equals(IfcDuctSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_duct_segment_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDuctSegmentType)
        })
}

pub fn ifc_duct_segment_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctSegmentType::PredefinedType)
        .differs(IfcDuctSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSegmentType::PredefinedType)
            .equals(IfcDuctSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_duct_silencer_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcDuctSilencer::PredefinedType).exists())
        | this
            .get(attr::IfcDuctSilencer::PredefinedType)
            .differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSilencer::PredefinedType)
            .equals(IfcDuctSilencerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_duct_silencer_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcDuctSilencerType)
        })
}

pub fn ifc_duct_silencer_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcDuctSilencerType::PredefinedType)
        .differs(IfcDuctSilencerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcDuctSilencerType::PredefinedType)
            .equals(IfcDuctSilencerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_edge_loop_is_closed(this: &Value) -> Logical {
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

pub fn ifc_edge_loop_is_continuous(this: &Value) -> Logical {
    functions::ifc_loop_head_to_tail(this).logical()
}

pub fn ifc_electric_appliance_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElectricAppliance::PredefinedType).exists())
        | this
            .get(attr::IfcElectricAppliance::PredefinedType)
            .differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricAppliance::PredefinedType)
            .equals(IfcElectricApplianceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_appliance_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricApplianceType)
        })
}

pub fn ifc_electric_appliance_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcElectricApplianceType::PredefinedType)
        .differs(IfcElectricApplianceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricApplianceType::PredefinedType)
            .equals(IfcElectricApplianceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_electric_distribution_board_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElectricDistributionBoard::PredefinedType).exists())
        | this
            .get(attr::IfcElectricDistributionBoard::PredefinedType)
            .differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricDistributionBoard::PredefinedType)
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_distribution_board_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricDistributionBoardType)
        })
}

pub fn ifc_electric_distribution_board_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcElectricDistributionBoardType::PredefinedType)
        .differs(IfcElectricDistributionBoardTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricDistributionBoardType::PredefinedType)
            .equals(IfcElectricDistributionBoardTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_electric_flow_storage_device_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(!this.get(attr::IfcElectricFlowStorageDevice::PredefinedType).exists())
        | this
            .get(attr::IfcElectricFlowStorageDevice::PredefinedType)
            .differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricFlowStorageDevice::PredefinedType)
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_flow_storage_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricFlowStorageDeviceType)
        })
}

pub fn ifc_electric_flow_storage_device_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcElectricFlowStorageDeviceType::PredefinedType)
        .differs(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricFlowStorageDeviceType::PredefinedType)
            .equals(IfcElectricFlowStorageDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_electric_generator_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElectricGenerator::PredefinedType).exists())
        | this
            .get(attr::IfcElectricGenerator::PredefinedType)
            .differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricGenerator::PredefinedType)
            .equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_generator_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricGeneratorType)
        })
}

pub fn ifc_electric_generator_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcElectricGeneratorType::PredefinedType)
        .differs(IfcElectricGeneratorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricGeneratorType::PredefinedType)
            .equals(IfcElectricGeneratorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_electric_motor_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElectricMotor::PredefinedType).exists())
        | this
            .get(attr::IfcElectricMotor::PredefinedType)
            .differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricMotor::PredefinedType)
            .equals(IfcElectricMotorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_motor_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricMotorType)
        })
}

pub fn ifc_electric_motor_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcElectricMotorType::PredefinedType)
        .differs(IfcElectricMotorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricMotorType::PredefinedType)
            .equals(IfcElectricMotorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_electric_time_control_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElectricTimeControl::PredefinedType).exists())
        | this
            .get(attr::IfcElectricTimeControl::PredefinedType)
            .differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricTimeControl::PredefinedType)
            .equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_electric_time_control_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElectricTimeControlType)
        })
}

pub fn ifc_electric_time_control_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcElectricTimeControlType::PredefinedType)
        .differs(IfcElectricTimeControlTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElectricTimeControlType::PredefinedType)
            .equals(IfcElectricTimeControlTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_element_assembly_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcElementAssembly::PredefinedType).exists())
        | this
            .get(attr::IfcElementAssembly::PredefinedType)
            .differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElementAssembly::PredefinedType)
            .equals(IfcElementAssemblyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_element_assembly_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcElementAssemblyType)
        })
}

pub fn ifc_element_assembly_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcElementAssemblyType::PredefinedType)
        .differs(IfcElementAssemblyTypeEnum::Userdefined)
        | (this
            .get(attr::IfcElementAssemblyType::PredefinedType)
            .equals(IfcElementAssemblyTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_element_quantity_unique_quantity_names(this: &Value) -> Logical {
    functions::ifc_unique_quantity_names(&this.get(attr::IfcElementQuantity::Quantities))
        .logical()
}

pub fn ifc_engine_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcEngine::PredefinedType).exists())
        | this
            .get(attr::IfcEngine::PredefinedType)
            .differs(IfcEngineTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEngine::PredefinedType)
            .equals(IfcEngineTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_engine_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcEngineType)
        })
}

pub fn ifc_engine_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcEngineType::PredefinedType).differs(IfcEngineTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEngineType::PredefinedType)
            .equals(IfcEngineTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_evaporative_cooler_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcEvaporativeCooler::PredefinedType).exists())
        | this
            .get(attr::IfcEvaporativeCooler::PredefinedType)
            .differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporativeCooler::PredefinedType)
            .equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_evaporative_cooler_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcEvaporativeCoolerType)
        })
}

pub fn ifc_evaporative_cooler_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcEvaporativeCoolerType::PredefinedType)
        .differs(IfcEvaporativeCoolerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporativeCoolerType::PredefinedType)
            .equals(IfcEvaporativeCoolerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_evaporator_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcEvaporator::PredefinedType).exists())
        | this
            .get(attr::IfcEvaporator::PredefinedType)
            .differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporator::PredefinedType)
            .equals(IfcEvaporatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_evaporator_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcEvaporatorType)
        })
}

pub fn ifc_evaporator_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcEvaporatorType::PredefinedType)
        .differs(IfcEvaporatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvaporatorType::PredefinedType)
            .equals(IfcEvaporatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_event_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcEvent::PredefinedType).exists())
        | this.get(attr::IfcEvent::PredefinedType).differs(IfcEventTypeEnum::Userdefined)
        | (this.get(attr::IfcEvent::PredefinedType).equals(IfcEventTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_event_correct_type_assigned(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcEvent::EventTriggerType).exists())
        | this
            .get(attr::IfcEvent::EventTriggerType)
            .differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEvent::EventTriggerType)
            .equals(IfcEventTriggerTypeEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcEvent::UserDefinedEventTriggerType).exists(),
            ))
}

pub fn ifc_event_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcEventType::PredefinedType).differs(IfcEventTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEventType::PredefinedType)
            .equals(IfcEventTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeProcess::ProcessType).exists()))
}

pub fn ifc_event_type_correct_event_trigger_type(this: &Value) -> Logical {
    this
        .get(attr::IfcEventType::EventTriggerType)
        .differs(IfcEventTriggerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcEventType::EventTriggerType)
            .equals(IfcEventTriggerTypeEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcEventType::UserDefinedEventTriggerType).exists(),
            ))
}

pub fn ifc_external_reference_wr1(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcExternalReference::Identification).exists()
            || this.get(attr::IfcExternalReference::Location).exists()
            || this.get(attr::IfcExternalReference::Name).exists(),
    )
}

pub fn ifc_extruded_area_solid_valid_extrusion_direction(this: &Value) -> Logical {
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
                                &[
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                ],
                            )
                            .into_kind(eval::Kind::List),
                    ],
                ],
            ),
            &this.get(attr::IfcExtrudedAreaSolid::ExtrudedDirection),
        )
        .differs(0.0)
}

pub fn ifc_extruded_area_solid_tapered_correct_profile_assignment(
    this: &Value,
) -> Logical {
    functions::ifc_tapered_swept_area_profiles(
            &this.get(attr::IfcSweptAreaSolid::SweptArea),
            &this.get(attr::IfcExtrudedAreaSolidTapered::EndSweptArea),
        )
        .logical()
}

pub fn ifc_face_has_outer_bound(this: &Value) -> Logical {
    this.get(attr::IfcFace::Bounds)
        .count(|temp| temp.is(entity::IfcFaceOuterBound))
        .at_most(1)
}

pub fn ifc_fan_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFan::PredefinedType).exists())
        | this.get(attr::IfcFan::PredefinedType).differs(IfcFanTypeEnum::Userdefined)
        | (this.get(attr::IfcFan::PredefinedType).equals(IfcFanTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_fan_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFanType)
        })
}

pub fn ifc_fan_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcFanType::PredefinedType).differs(IfcFanTypeEnum::Userdefined)
        | (this.get(attr::IfcFanType::PredefinedType).equals(IfcFanTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_fastener_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFastener::PredefinedType).exists())
        | this
            .get(attr::IfcFastener::PredefinedType)
            .differs(IfcFastenerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFastener::PredefinedType)
            .equals(IfcFastenerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_fastener_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFastenerType)
        })
}

pub fn ifc_fastener_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcFastenerType::PredefinedType)
        .differs(IfcFastenerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFastenerType::PredefinedType)
            .equals(IfcFastenerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_feature_element_subtraction_has_no_subtraction(this: &Value) -> Logical {
    this.get(attr::IfcElement::HasOpenings).sizeof().equals(0)
}

pub fn ifc_feature_element_subtraction_is_not_filling(this: &Value) -> Logical {
    this.get(attr::IfcElement::FillsVoids).sizeof().equals(0)
}

pub fn ifc_fill_area_style_max_one_colour(this: &Value) -> Logical {
    this.get(attr::IfcFillAreaStyle::FillStyles)
        .count(|style| style.is_type(&SCHEMA, ty::IfcColour))
        .at_most(1)
}

pub fn ifc_fill_area_style_max_one_ext_hatch_style(this: &Value) -> Logical {
    this.get(attr::IfcFillAreaStyle::FillStyles)
        .count(|style| style.is(entity::IfcExternallyDefinedHatchStyle))
        .at_most(1)
}

pub fn ifc_fill_area_style_consistent_hatch_style_def(this: &Value) -> Logical {
    functions::ifc_correct_fill_area_style(&this.get(attr::IfcFillAreaStyle::FillStyles))
        .logical()
}

pub fn ifc_fill_area_style_hatching_pattern_start2_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFillAreaStyleHatching::PatternStart).exists())
        .or(|| {
            this
                .get(attr::IfcFillAreaStyleHatching::PatternStart)
                .get(attr::IfcCartesianPoint::Dim)
                .equals(2)
        })
}

pub fn ifc_fill_area_style_hatching_ref_hatch_line2_d(this: &Value) -> Logical {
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

pub fn ifc_filter_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFilter::PredefinedType).exists())
        | this
            .get(attr::IfcFilter::PredefinedType)
            .differs(IfcFilterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFilter::PredefinedType)
            .equals(IfcFilterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_filter_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFilterType)
        })
}

pub fn ifc_filter_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcFilterType::PredefinedType).differs(IfcFilterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFilterType::PredefinedType)
            .equals(IfcFilterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_fire_suppression_terminal_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFireSuppressionTerminal::PredefinedType).exists())
        | this
            .get(attr::IfcFireSuppressionTerminal::PredefinedType)
            .differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFireSuppressionTerminal::PredefinedType)
            .equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_fire_suppression_terminal_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFireSuppressionTerminalType)
        })
}

pub fn ifc_fire_suppression_terminal_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcFireSuppressionTerminalType::PredefinedType)
        .differs(IfcFireSuppressionTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFireSuppressionTerminalType::PredefinedType)
            .equals(IfcFireSuppressionTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_fixed_reference_swept_area_solid_directrix_bounded(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcFixedReferenceSweptAreaSolid::StartParam).exists()
            && this.get(attr::IfcFixedReferenceSweptAreaSolid::EndParam).exists(),
    )
        | this
            .get(attr::IfcFixedReferenceSweptAreaSolid::Directrix)
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

pub fn ifc_flow_instrument_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFlowInstrument::PredefinedType).exists())
        | this
            .get(attr::IfcFlowInstrument::PredefinedType)
            .differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFlowInstrument::PredefinedType)
            .equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_flow_instrument_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFlowInstrumentType)
        })
}

pub fn ifc_flow_instrument_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcFlowInstrumentType::PredefinedType)
        .differs(IfcFlowInstrumentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFlowInstrumentType::PredefinedType)
            .equals(IfcFlowInstrumentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_flow_meter_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFlowMeter::PredefinedType).exists())
        | this
            .get(attr::IfcFlowMeter::PredefinedType)
            .differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFlowMeter::PredefinedType)
            .equals(IfcFlowMeterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_flow_meter_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFlowMeterType)
        })
}

pub fn ifc_flow_meter_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcFlowMeterType::PredefinedType)
        .differs(IfcFlowMeterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFlowMeterType::PredefinedType)
            .equals(IfcFlowMeterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_footing_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFooting::PredefinedType).exists())
        | this
            .get(attr::IfcFooting::PredefinedType)
            .differs(IfcFootingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFooting::PredefinedType)
            .equals(IfcFootingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_footing_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFootingType)
        })
}

pub fn ifc_footing_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcFootingType::PredefinedType)
        .differs(IfcFootingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFootingType::PredefinedType)
            .equals(IfcFootingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_furniture_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcFurniture::PredefinedType).exists())
        | this
            .get(attr::IfcFurniture::PredefinedType)
            .differs(IfcFurnitureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFurniture::PredefinedType)
            .equals(IfcFurnitureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_furniture_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcFurnitureType)
        })
}

pub fn ifc_furniture_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcFurnitureType::PredefinedType)
        .differs(IfcFurnitureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcFurnitureType::PredefinedType)
            .equals(IfcFurnitureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_geographic_element_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcGeographicElement::PredefinedType).exists())
        | this
            .get(attr::IfcGeographicElement::PredefinedType)
            .differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcGeographicElement::PredefinedType)
            .equals(IfcGeographicElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_geographic_element_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcGeographicElementType)
        })
}

pub fn ifc_geographic_element_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcGeographicElementType::PredefinedType)
        .differs(IfcGeographicElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcGeographicElementType::PredefinedType)
            .equals(IfcGeographicElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_geometric_curve_set_no_surfaces(this: &Value) -> Logical {
    this.get(attr::IfcGeometricSet::Elements).none(|temp| temp.is(entity::IfcSurface))
}

pub fn ifc_geometric_representation_context_north2_d(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcGeometricRepresentationContext::TrueNorth).exists())
        .or(|| {
            this
                .get(attr::IfcGeometricRepresentationContext::TrueNorth)
                .get(attr::IfcDirection::DirectionRatios)
                .hiindex()
                .equals(2)
        })
}

pub fn ifc_geometric_representation_sub_context_parent_no_sub(this: &Value) -> Logical {
    Logical::from(
        !this
            .get(attr::IfcGeometricRepresentationSubContext::ParentContext)
            .is(entity::IfcGeometricRepresentationSubContext),
    )
}

pub fn ifc_geometric_representation_sub_context_user_target_provided(
    this: &Value,
) -> Logical {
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

pub fn ifc_geometric_representation_sub_context_no_coord_operation(
    this: &Value,
) -> Logical {
    this.get(attr::IfcGeometricRepresentationContext::HasCoordinateOperation)
        .sizeof()
        .equals(0)
}

pub fn ifc_geometric_set_consistent_dim(this: &Value) -> Logical {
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

pub fn ifc_grid_has_placement(this: &Value) -> Logical {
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

pub fn ifc_heat_exchanger_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcHeatExchanger::PredefinedType).exists())
        | this
            .get(attr::IfcHeatExchanger::PredefinedType)
            .differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHeatExchanger::PredefinedType)
            .equals(IfcHeatExchangerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_heat_exchanger_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcHeatExchangerType)
        })
}

pub fn ifc_heat_exchanger_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcHeatExchangerType::PredefinedType)
        .differs(IfcHeatExchangerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHeatExchangerType::PredefinedType)
            .equals(IfcHeatExchangerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_humidifier_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcHumidifier::PredefinedType).exists())
        | this
            .get(attr::IfcHumidifier::PredefinedType)
            .differs(IfcHumidifierTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHumidifier::PredefinedType)
            .equals(IfcHumidifierTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_humidifier_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcHumidifierType)
        })
}

pub fn ifc_humidifier_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcHumidifierType::PredefinedType)
        .differs(IfcHumidifierTypeEnum::Userdefined)
        | (this
            .get(attr::IfcHumidifierType::PredefinedType)
            .equals(IfcHumidifierTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_i_shape_profile_def_valid_flange_thickness(this: &Value) -> Logical {
    (Value::from(2.0) * this.get(attr::IfcIShapeProfileDef::FlangeThickness))
        .less(this.get(attr::IfcIShapeProfileDef::OverallDepth))
}

pub fn ifc_i_shape_profile_def_valid_web_thickness(this: &Value) -> Logical {
    this.get(attr::IfcIShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcIShapeProfileDef::OverallWidth))
}

pub fn ifc_i_shape_profile_def_valid_fillet_radius(this: &Value) -> Logical {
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

pub fn ifc_indexed_poly_curve_consecutive(this: &Value) -> Logical {
    this.get(attr::IfcIndexedPolyCurve::Segments)
        .sizeof()
        .equals(0)
        .or(|| {
            functions::ifc_consecutive_segments(
                    &this.get(attr::IfcIndexedPolyCurve::Segments),
                )
                .logical()
        })
}

pub fn ifc_interceptor_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcInterceptor::PredefinedType).exists())
        | this
            .get(attr::IfcInterceptor::PredefinedType)
            .differs(IfcInterceptorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcInterceptor::PredefinedType)
            .equals(IfcInterceptorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_interceptor_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcInterceptorType)
        })
}

pub fn ifc_interceptor_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcInterceptorType::PredefinedType)
        .differs(IfcInterceptorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcInterceptorType::PredefinedType)
            .equals(IfcInterceptorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_intersection_curve_two_p_curves(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceCurve::AssociatedGeometry).sizeof().equals(2)
}

pub fn ifc_intersection_curve_distinct_surfaces(this: &Value) -> Logical {
    functions::ifc_associated_surface(
            &this.get(attr::IfcSurfaceCurve::AssociatedGeometry).at(1),
        )
        .differs(
            functions::ifc_associated_surface(
                &this.get(attr::IfcSurfaceCurve::AssociatedGeometry).at(2),
            ),
        )
}

pub fn ifc_junction_box_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcJunctionBox::PredefinedType).exists())
        | this
            .get(attr::IfcJunctionBox::PredefinedType)
            .differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this
            .get(attr::IfcJunctionBox::PredefinedType)
            .equals(IfcJunctionBoxTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_junction_box_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcJunctionBoxType)
        })
}

pub fn ifc_junction_box_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcJunctionBoxType::PredefinedType)
        .differs(IfcJunctionBoxTypeEnum::Userdefined)
        | (this
            .get(attr::IfcJunctionBoxType::PredefinedType)
            .equals(IfcJunctionBoxTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_l_shape_profile_def_valid_thickness(this: &Value) -> Logical {
    this
        .get(attr::IfcLShapeProfileDef::Thickness)
        .less(this.get(attr::IfcLShapeProfileDef::Depth))
        & (Logical::from(!this.get(attr::IfcLShapeProfileDef::Width).exists())
            | this
                .get(attr::IfcLShapeProfileDef::Thickness)
                .less(this.get(attr::IfcLShapeProfileDef::Width)))
}

pub fn ifc_labor_resource_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcLaborResource::PredefinedType).exists())
        | this
            .get(attr::IfcLaborResource::PredefinedType)
            .differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcLaborResource::PredefinedType)
            .equals(IfcLaborResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_labor_resource_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcLaborResourceType::PredefinedType)
        .differs(IfcLaborResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcLaborResourceType::PredefinedType)
            .equals(IfcLaborResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_lamp_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcLamp::PredefinedType).exists())
        | this.get(attr::IfcLamp::PredefinedType).differs(IfcLampTypeEnum::Userdefined)
        | (this.get(attr::IfcLamp::PredefinedType).equals(IfcLampTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_lamp_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcLampType)
        })
}

pub fn ifc_lamp_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcLampType::PredefinedType).differs(IfcLampTypeEnum::Userdefined)
        | (this
            .get(attr::IfcLampType::PredefinedType)
            .equals(IfcLampTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_light_fixture_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcLightFixture::PredefinedType).exists())
        | this
            .get(attr::IfcLightFixture::PredefinedType)
            .differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcLightFixture::PredefinedType)
            .equals(IfcLightFixtureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_light_fixture_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcLightFixtureType)
        })
}

pub fn ifc_light_fixture_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcLightFixtureType::PredefinedType)
        .differs(IfcLightFixtureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcLightFixtureType::PredefinedType)
            .equals(IfcLightFixtureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_line_same_dim(this: &Value) -> Logical {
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

pub fn ifc_material_definition_representation_only_styled_representations(
    this: &Value,
) -> Logical {
    this.get(attr::IfcProductRepresentation::Representations)
        .none(|temp| !temp.is(entity::IfcStyledRepresentation))
}

pub fn ifc_material_layer_normalized_priority(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMaterialLayer::Priority).exists())
        | this
            .get(attr::IfcMaterialLayer::Priority)
            .between(&Value::from(0), &Value::from(100), [true, true])
}

pub fn ifc_material_profile_normalized_priority(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMaterialProfile::Priority).exists())
        | this
            .get(attr::IfcMaterialProfile::Priority)
            .between(&Value::from(0), &Value::from(100), [true, true])
}

pub fn ifc_mechanical_fastener_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMechanicalFastener::PredefinedType).exists())
        | this
            .get(attr::IfcMechanicalFastener::PredefinedType)
            .differs(IfcMechanicalFastenerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMechanicalFastener::PredefinedType)
            .equals(IfcMechanicalFastenerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_mechanical_fastener_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcMechanicalFastenerType)
        })
}

pub fn ifc_mechanical_fastener_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcMechanicalFastenerType::PredefinedType)
        .differs(IfcMechanicalFastenerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMechanicalFastenerType::PredefinedType)
            .equals(IfcMechanicalFastenerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_medical_device_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMedicalDevice::PredefinedType).exists())
        | this
            .get(attr::IfcMedicalDevice::PredefinedType)
            .differs(IfcMedicalDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMedicalDevice::PredefinedType)
            .equals(IfcMedicalDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_medical_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcMedicalDeviceType)
        })
}

pub fn ifc_medical_device_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcMedicalDeviceType::PredefinedType)
        .differs(IfcMedicalDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMedicalDeviceType::PredefinedType)
            .equals(IfcMedicalDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_member_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMember::PredefinedType).exists())
        | this
            .get(attr::IfcMember::PredefinedType)
            .differs(IfcMemberTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMember::PredefinedType)
            .equals(IfcMemberTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_member_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcMemberType)
        })
}

pub fn ifc_member_standard_case_has_material_profile_set_usage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialProfileSetUsage)
        })
        .equals(1)
}

pub fn ifc_member_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcMemberType::PredefinedType).differs(IfcMemberTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMemberType::PredefinedType)
            .equals(IfcMemberTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_motor_connection_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcMotorConnection::PredefinedType).exists())
        | this
            .get(attr::IfcMotorConnection::PredefinedType)
            .differs(IfcMotorConnectionTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMotorConnection::PredefinedType)
            .equals(IfcMotorConnectionTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_motor_connection_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcMotorConnectionType)
        })
}

pub fn ifc_motor_connection_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcMotorConnectionType::PredefinedType)
        .differs(IfcMotorConnectionTypeEnum::Userdefined)
        | (this
            .get(attr::IfcMotorConnectionType::PredefinedType)
            .equals(IfcMotorConnectionTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_named_unit_wr1(this: &Value) -> Logical {
    functions::ifc_correct_dimensions(
            &this.get(attr::IfcNamedUnit::UnitType),
            &this.get(attr::IfcNamedUnit::Dimensions),
        )
        .logical()
}

pub fn ifc_object_unique_property_set_names(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsDefinedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            functions::ifc_unique_definition_names(
                    &this.get(attr::IfcObject::IsDefinedBy),
                )
                .logical()
        })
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

pub fn ifc_offset_curve2_d_dim_is2_d(this: &Value) -> Logical {
    this.get(attr::IfcOffsetCurve2D::BasisCurve).get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_offset_curve3_d_dim_is2_d(this: &Value) -> Logical {
    this.get(attr::IfcOffsetCurve3D::BasisCurve).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_oriented_edge_edge_element_not_oriented(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcOrientedEdge::EdgeElement).is(entity::IfcOrientedEdge),
    )
}

pub fn ifc_outlet_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcOutlet::PredefinedType).exists())
        | this
            .get(attr::IfcOutlet::PredefinedType)
            .differs(IfcOutletTypeEnum::Userdefined)
        | (this
            .get(attr::IfcOutlet::PredefinedType)
            .equals(IfcOutletTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_outlet_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcOutletType)
        })
}

pub fn ifc_outlet_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcOutletType::PredefinedType).differs(IfcOutletTypeEnum::Userdefined)
        | (this
            .get(attr::IfcOutletType::PredefinedType)
            .equals(IfcOutletTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_owner_history_correct_change_action(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcOwnerHistory::LastModifiedDate).exists()
            || !this.get(attr::IfcOwnerHistory::LastModifiedDate).exists()
                && !this.get(attr::IfcOwnerHistory::ChangeAction).exists(),
    )
        | (Logical::from(
            !this.get(attr::IfcOwnerHistory::LastModifiedDate).exists()
                && this.get(attr::IfcOwnerHistory::ChangeAction).exists(),
        )
            & (this
                .get(attr::IfcOwnerHistory::ChangeAction)
                .equals(IfcChangeActionEnum::Notdefined)
                | this
                    .get(attr::IfcOwnerHistory::ChangeAction)
                    .equals(IfcChangeActionEnum::Nochange)))
}

pub fn ifc_path_is_continuous(this: &Value) -> Logical {
    functions::ifc_path_head_to_tail(this).logical()
}

pub fn ifc_pcurve_dim_is2_d(this: &Value) -> Logical {
    this.get(attr::IfcPcurve::ReferenceCurve).get(attr::IfcCurve::Dim).equals(2)
}

pub fn ifc_person_identifiable_person(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPerson::Identification).exists()
            || this.get(attr::IfcPerson::FamilyName).exists()
            || this.get(attr::IfcPerson::GivenName).exists(),
    )
}

pub fn ifc_person_valid_set_of_names(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcPerson::MiddleNames).exists()
            || this.get(attr::IfcPerson::FamilyName).exists()
            || this.get(attr::IfcPerson::GivenName).exists(),
    )
}

pub fn ifc_physical_complex_quantity_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcPhysicalComplexQuantity::HasQuantities)
        .none(|temp| this.same(temp).is_true())
}

pub fn ifc_physical_complex_quantity_unique_quantity_names(this: &Value) -> Logical {
    functions::ifc_unique_quantity_names(
            &this.get(attr::IfcPhysicalComplexQuantity::HasQuantities),
        )
        .logical()
}

pub fn ifc_pile_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPile::PredefinedType).exists())
        | this.get(attr::IfcPile::PredefinedType).differs(IfcPileTypeEnum::Userdefined)
        | (this.get(attr::IfcPile::PredefinedType).equals(IfcPileTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_pile_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcPileType)
        })
}

pub fn ifc_pile_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcPileType::PredefinedType).differs(IfcPileTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPileType::PredefinedType)
            .equals(IfcPileTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_pipe_fitting_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPipeFitting::PredefinedType).exists())
        | this
            .get(attr::IfcPipeFitting::PredefinedType)
            .differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeFitting::PredefinedType)
            .equals(IfcPipeFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_pipe_fitting_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcPipeFittingType)
        })
}

pub fn ifc_pipe_fitting_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcPipeFittingType::PredefinedType)
        .differs(IfcPipeFittingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeFittingType::PredefinedType)
            .equals(IfcPipeFittingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_pipe_segment_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPipeSegment::PredefinedType).exists())
        | this
            .get(attr::IfcPipeSegment::PredefinedType)
            .differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeSegment::PredefinedType)
            .equals(IfcPipeSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_pipe_segment_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcPipeSegmentType)
        })
}

pub fn ifc_pipe_segment_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcPipeSegmentType::PredefinedType)
        .differs(IfcPipeSegmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPipeSegmentType::PredefinedType)
            .equals(IfcPipeSegmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_pixel_texture_min_pixel_in_s(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::Width).at_least(1)
}

pub fn ifc_pixel_texture_min_pixel_in_t(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::Height).at_least(1)
}

pub fn ifc_pixel_texture_number_of_colours(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::ColourComponents)
        .between(&Value::from(1), &Value::from(4), [true, true])
}

pub fn ifc_pixel_texture_size_of_pixel_list(this: &Value) -> Logical {
    Value::from(this.get(attr::IfcPixelTexture::Pixel).sizeof())
        .equals(
            this.get(attr::IfcPixelTexture::Width)
                * this.get(attr::IfcPixelTexture::Height),
        )
}

pub fn ifc_pixel_texture_pixel_as_byte_and_same_length(this: &Value) -> Logical {
    this.get(attr::IfcPixelTexture::Pixel)
        .count(|temp| {
            Value::from(temp.blength()).modulo(8).equals(0).is_true()
                && temp
                    .blength()
                    .equals(this.get(attr::IfcPixelTexture::Pixel).at(1).blength())
                    .is_true()
        })
        .equals(this.get(attr::IfcPixelTexture::Pixel).sizeof())
}

pub fn ifc_plate_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPlate::PredefinedType).exists())
        | this.get(attr::IfcPlate::PredefinedType).differs(IfcPlateTypeEnum::Userdefined)
        | (this.get(attr::IfcPlate::PredefinedType).equals(IfcPlateTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_plate_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcPlateType)
        })
}

pub fn ifc_plate_standard_case_has_material_layer_set_usage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

pub fn ifc_plate_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcPlateType::PredefinedType).differs(IfcPlateTypeEnum::Userdefined)
        | (this
            .get(attr::IfcPlateType::PredefinedType)
            .equals(IfcPlateTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_poly_loop_all_points_same_dim(this: &Value) -> Logical {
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

pub fn ifc_polygonal_bounded_half_space_boundary_dim(this: &Value) -> Logical {
    this.get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
        .get(attr::IfcCurve::Dim)
        .equals(2)
}

pub fn ifc_polygonal_bounded_half_space_boundary_type(this: &Value) -> Logical {
    this.get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary)
        .count_entities(&[entity::IfcPolyline, entity::IfcCompositeCurve])
        .equals(1)
}

pub fn ifc_polyline_same_dim(this: &Value) -> Logical {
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

pub fn ifc_presentation_layer_assignment_applicable_items(this: &Value) -> Logical {
    this.get(attr::IfcPresentationLayerAssignment::AssignedItems)
        .count(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcShapeRepresentation,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcMappedItem,
                    ],
                )
                .equals(1)
                .is_true()
        })
        .equals(this.get(attr::IfcPresentationLayerAssignment::AssignedItems).sizeof())
}

pub fn ifc_presentation_layer_with_style_applicable_only_to_items(
    this: &Value,
) -> Logical {
    this.get(attr::IfcPresentationLayerAssignment::AssignedItems)
        .count(|temp| {
            temp
                .count_entities(
                    &[entity::IfcGeometricRepresentationItem, entity::IfcMappedItem],
                )
                .equals(1)
                .is_true()
        })
        .equals(this.get(attr::IfcPresentationLayerAssignment::AssignedItems).sizeof())
}

pub fn ifc_procedure_has_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_procedure_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcProcedure::PredefinedType).exists())
        | this
            .get(attr::IfcProcedure::PredefinedType)
            .differs(IfcProcedureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProcedure::PredefinedType)
            .equals(IfcProcedureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_procedure_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcProcedureType::PredefinedType)
        .differs(IfcProcedureTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProcedureType::PredefinedType)
            .equals(IfcProcedureTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeProcess::ProcessType).exists()))
}

pub fn ifc_product_placement_for_shape_representation(this: &Value) -> Logical {
    Logical::from(
            this.get(attr::IfcProduct::Representation).exists()
                && this.get(attr::IfcProduct::ObjectPlacement).exists(),
        )
        .or(|| {
            Logical::from(this.get(attr::IfcProduct::Representation).exists())
                .and(|| {
                    this
                        .get(attr::IfcProduct::Representation)
                        .get(attr::IfcProductRepresentation::Representations)
                        .none(|temp| temp.is(entity::IfcShapeRepresentation))
                })
        }) | Logical::from(!this.get(attr::IfcProduct::Representation).exists())
}

pub fn ifc_product_definition_shape_only_shape_model(this: &Value) -> Logical {
    this.get(attr::IfcProductRepresentation::Representations)
        .none(|temp| !temp.is(entity::IfcShapeModel))
}

pub fn ifc_project_has_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_project_correct_context(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcContext::RepresentationContexts).exists())
        .or(|| {
            this
                .get(attr::IfcContext::RepresentationContexts)
                .none(|temp| temp.is(entity::IfcGeometricRepresentationSubContext))
        })
}

pub fn ifc_project_no_decomposition(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::Decomposes).sizeof().equals(0)
}

pub fn ifc_projected_crs_is_length_unit(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcProjectedCRS::MapUnit).exists())
        | this
            .get(attr::IfcProjectedCRS::MapUnit)
            .get(attr::IfcNamedUnit::UnitType)
            .equals(IfcUnitEnum::Lengthunit)
}

pub fn ifc_property_bounded_value_same_unit_upper_lower(this: &Value) -> Logical {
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

pub fn ifc_property_bounded_value_same_unit_upper_set(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcPropertyBoundedValue::UpperBoundValue).exists()
                || !this.get(attr::IfcPropertyBoundedValue::SetPointValue).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcPropertyBoundedValue::UpperBoundValue)
                .type_names(&SCHEMA)
                .equals(
                    this
                        .get(attr::IfcPropertyBoundedValue::SetPointValue)
                        .type_names(&SCHEMA),
                )
        })
}

pub fn ifc_property_bounded_value_same_unit_lower_set(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcPropertyBoundedValue::LowerBoundValue).exists()
                || !this.get(attr::IfcPropertyBoundedValue::SetPointValue).exists(),
        )
        .or(|| {
            this
                .get(attr::IfcPropertyBoundedValue::LowerBoundValue)
                .type_names(&SCHEMA)
                .equals(
                    this
                        .get(attr::IfcPropertyBoundedValue::SetPointValue)
                        .type_names(&SCHEMA),
                )
        })
}

pub fn ifc_property_dependency_relationship_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcPropertyDependencyRelationship::DependingProperty)
        .not_same(this.get(attr::IfcPropertyDependencyRelationship::DependantProperty))
}

pub fn ifc_property_enumerated_value_wr21(this: &Value) -> Logical {
    Logical::from(
            !this.get(attr::IfcPropertyEnumeratedValue::EnumerationReference).exists()
                || !this
                    .get(attr::IfcPropertyEnumeratedValue::EnumerationValues)
                    .exists(),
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

pub fn ifc_property_set_exists_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_property_set_unique_property_names(this: &Value) -> Logical {
    functions::ifc_unique_property_name(&this.get(attr::IfcPropertySet::HasProperties))
        .logical()
}

pub fn ifc_property_set_template_exists_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_property_set_template_unique_property_names(this: &Value) -> Logical {
    functions::ifc_unique_property_template_names(
            &this.get(attr::IfcPropertySetTemplate::HasPropertyTemplates),
        )
        .logical()
}

pub fn ifc_property_table_value_wr21(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcPropertyTableValue::DefiningValues).exists()
            && !this.get(attr::IfcPropertyTableValue::DefinedValues).exists(),
    )
        | this
            .get(attr::IfcPropertyTableValue::DefiningValues)
            .sizeof()
            .equals(this.get(attr::IfcPropertyTableValue::DefinedValues).sizeof())
}

pub fn ifc_property_table_value_wr22(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPropertyTableValue::DefiningValues).exists())
        .or(|| {
            this
                .get(attr::IfcPropertyTableValue::DefiningValues)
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
        })
}

pub fn ifc_property_table_value_wr23(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPropertyTableValue::DefinedValues).exists())
        .or(|| {
            this
                .get(attr::IfcPropertyTableValue::DefinedValues)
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
        })
}

pub fn ifc_protective_device_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcProtectiveDevice::PredefinedType).exists())
        | this
            .get(attr::IfcProtectiveDevice::PredefinedType)
            .differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProtectiveDevice::PredefinedType)
            .equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_protective_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcProtectiveDeviceType)
        })
}

pub fn ifc_protective_device_tripping_unit_correct_predefined_type(
    this: &Value,
) -> Logical {
    Logical::from(
        !this.get(attr::IfcProtectiveDeviceTrippingUnit::PredefinedType).exists(),
    )
        | this
            .get(attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
            .differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProtectiveDeviceTrippingUnit::PredefinedType)
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_protective_device_tripping_unit_correct_type_assigned(
    this: &Value,
) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcProtectiveDeviceTrippingUnitType)
        })
}

pub fn ifc_protective_device_tripping_unit_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
        .differs(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType)
            .equals(IfcProtectiveDeviceTrippingUnitTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_protective_device_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcProtectiveDeviceType::PredefinedType)
        .differs(IfcProtectiveDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcProtectiveDeviceType::PredefinedType)
            .equals(IfcProtectiveDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_proxy_wr1(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_pump_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcPump::PredefinedType).exists())
        | this.get(attr::IfcPump::PredefinedType).differs(IfcPumpTypeEnum::Userdefined)
        | (this.get(attr::IfcPump::PredefinedType).equals(IfcPumpTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_pump_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcPumpType)
        })
}

pub fn ifc_pump_type_correct_predefined_type(this: &Value) -> Logical {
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

pub fn ifc_railing_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcRailing::PredefinedType).exists())
        | this
            .get(attr::IfcRailing::PredefinedType)
            .differs(IfcRailingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRailing::PredefinedType)
            .equals(IfcRailingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_railing_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcRailingType)
        })
}

pub fn ifc_railing_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcRailingType::PredefinedType)
        .differs(IfcRailingTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRailingType::PredefinedType)
            .equals(IfcRailingTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_ramp_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcRamp::PredefinedType).exists())
        | this.get(attr::IfcRamp::PredefinedType).differs(IfcRampTypeEnum::Userdefined)
        | (this.get(attr::IfcRamp::PredefinedType).equals(IfcRampTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_ramp_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcRampType)
        })
}

pub fn ifc_ramp_flight_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcRampFlight::PredefinedType).exists())
        | this
            .get(attr::IfcRampFlight::PredefinedType)
            .differs(IfcRampFlightTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRampFlight::PredefinedType)
            .equals(IfcRampFlightTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_ramp_flight_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcRampFlightType)
        })
}

pub fn ifc_ramp_flight_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcRampFlightType::PredefinedType)
        .differs(IfcRampFlightTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRampFlightType::PredefinedType)
            .equals(IfcRampFlightTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_ramp_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcRampType::PredefinedType).differs(IfcRampTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRampType::PredefinedType)
            .equals(IfcRampTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_rational_b_spline_curve_with_knots_same_num_of_weights_and_points(
    this: &Value,
) -> Logical {
    this.get(attr::IfcRationalBSplineCurveWithKnots::WeightsData)
        .sizeof()
        .equals(this.get(attr::IfcBSplineCurve::ControlPointsList).sizeof())
}

pub fn ifc_rational_b_spline_curve_with_knots_weights_greater_zero(
    this: &Value,
) -> Logical {
    functions::ifc_curve_weights_positive(this).logical()
}

pub fn ifc_rational_b_spline_surface_with_knots_corresponding_weights_data_lists(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
        .sizeof()
        .equals(this.get(attr::IfcBSplineSurface::ControlPointsList).sizeof())
        & this
            .get(attr::IfcRationalBSplineSurfaceWithKnots::WeightsData)
            .at(1)
            .sizeof()
            .equals(this.get(attr::IfcBSplineSurface::ControlPointsList).at(1).sizeof())
}

pub fn ifc_rational_b_spline_surface_with_knots_weight_values_greater_zero(
    this: &Value,
) -> Logical {
    functions::ifc_surface_weights_positive(this).logical()
}

pub fn ifc_rectangle_hollow_profile_def_valid_wall_thickness(this: &Value) -> Logical {
    this.get(attr::IfcRectangleHollowProfileDef::WallThickness)
        .less(this.get(attr::IfcRectangleProfileDef::XDim) / 2.0)
        .and(|| {
            this
                .get(attr::IfcRectangleHollowProfileDef::WallThickness)
                .less(this.get(attr::IfcRectangleProfileDef::YDim) / 2.0)
        })
}

pub fn ifc_rectangle_hollow_profile_def_valid_inner_radius(this: &Value) -> Logical {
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

pub fn ifc_rectangle_hollow_profile_def_valid_outer_radius(this: &Value) -> Logical {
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

pub fn ifc_rectangular_trimmed_surface_u1_and_u2_different(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::U1)
        .differs(this.get(attr::IfcRectangularTrimmedSurface::U2))
}

pub fn ifc_rectangular_trimmed_surface_v1_and_v2_different(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::V1)
        .differs(this.get(attr::IfcRectangularTrimmedSurface::V2))
}

pub fn ifc_rectangular_trimmed_surface_usense_compatible(this: &Value) -> Logical {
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

pub fn ifc_rectangular_trimmed_surface_vsense_compatible(this: &Value) -> Logical {
    this.get(attr::IfcRectangularTrimmedSurface::Vsense)
        .equals(
            this
                .get(attr::IfcRectangularTrimmedSurface::V2)
                .greater(this.get(attr::IfcRectangularTrimmedSurface::V1)),
        )
}

pub fn ifc_reinforcing_bar_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcReinforcingBar::PredefinedType).exists())
        | this
            .get(attr::IfcReinforcingBar::PredefinedType)
            .differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this
            .get(attr::IfcReinforcingBar::PredefinedType)
            .equals(IfcReinforcingBarTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_reinforcing_bar_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcReinforcingBarType)
        })
}

pub fn ifc_reinforcing_bar_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcReinforcingBarType::PredefinedType)
        .differs(IfcReinforcingBarTypeEnum::Userdefined)
        | (this
            .get(attr::IfcReinforcingBarType::PredefinedType)
            .equals(IfcReinforcingBarTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_reinforcing_bar_type_bending_shape_code_provided(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcReinforcingBarType::BendingParameters).exists()
            || this.get(attr::IfcReinforcingBarType::BendingShapeCode).exists(),
    )
}

pub fn ifc_reinforcing_mesh_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcReinforcingMesh::PredefinedType).exists())
        | this
            .get(attr::IfcReinforcingMesh::PredefinedType)
            .differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this
            .get(attr::IfcReinforcingMesh::PredefinedType)
            .equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_reinforcing_mesh_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcReinforcingMeshType)
        })
}

pub fn ifc_reinforcing_mesh_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcReinforcingMeshType::PredefinedType)
        .differs(IfcReinforcingMeshTypeEnum::Userdefined)
        | (this
            .get(attr::IfcReinforcingMeshType::PredefinedType)
            .equals(IfcReinforcingMeshTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_reinforcing_mesh_type_bending_shape_code_provided(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcReinforcingMeshType::BendingParameters).exists()
            || this.get(attr::IfcReinforcingMeshType::BendingShapeCode).exists(),
    )
}

pub fn ifc_rel_aggregates_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAggregates::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAggregates::RelatingObject).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_wr1(this: &Value) -> Logical {
    functions::ifc_correct_object_assignment(
            &this.get(attr::IfcRelAssigns::RelatedObjectsType),
            &this.get(attr::IfcRelAssigns::RelatedObjects),
        )
        .logical()
}

pub fn ifc_rel_assigns_to_actor_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToActor::RelatingActor).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_control_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToControl::RelatingControl).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_group_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToGroup::RelatingGroup).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_process_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToProcess::RelatingProcess).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_product_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this.get(attr::IfcRelAssignsToProduct::RelatingProduct).same(temp).is_true()
        })
}

pub fn ifc_rel_assigns_to_resource_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelAssigns::RelatedObjects)
        .none(|temp| {
            this
                .get(attr::IfcRelAssignsToResource::RelatingResource)
                .same(temp)
                .is_true()
        })
}

pub fn ifc_rel_associates_material_no_void_element(this: &Value) -> Logical {
    this.get(attr::IfcRelAssociates::RelatedObjects)
        .none(|temp| {
            temp.is(entity::IfcFeatureElementSubtraction)
                || temp.is(entity::IfcVirtualElement)
        })
}

pub fn ifc_rel_associates_material_allowed_elements(this: &Value) -> Logical {
    this.get(attr::IfcRelAssociates::RelatedObjects)
        .none(|temp| {
            temp
                .count_entities(
                    &[
                        entity::IfcElement,
                        entity::IfcElementType,
                        entity::IfcWindowStyle,
                        entity::IfcDoorStyle,
                        entity::IfcStructuralMember,
                        entity::IfcPort,
                    ],
                )
                .equals(0)
                .is_true()
        })
}

pub fn ifc_rel_connects_elements_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelConnectsElements::RelatingElement)
        .not_same(this.get(attr::IfcRelConnectsElements::RelatedElement))
}

pub fn ifc_rel_connects_path_elements_normalized_relating_priorities(
    this: &Value,
) -> Logical {
    this.get(attr::IfcRelConnectsPathElements::RelatingPriorities)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcRelConnectsPathElements::RelatingPriorities)
                .count(|temp| {
                    temp
                        .between(&Value::from(0), &Value::from(100), [true, true])
                        .is_true()
                })
                .equals(
                    this
                        .get(attr::IfcRelConnectsPathElements::RelatingPriorities)
                        .sizeof(),
                )
        })
}

pub fn ifc_rel_connects_path_elements_normalized_related_priorities(
    this: &Value,
) -> Logical {
    this.get(attr::IfcRelConnectsPathElements::RelatedPriorities)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcRelConnectsPathElements::RelatedPriorities)
                .count(|temp| {
                    temp
                        .between(&Value::from(0), &Value::from(100), [true, true])
                        .is_true()
                })
                .equals(
                    this
                        .get(attr::IfcRelConnectsPathElements::RelatedPriorities)
                        .sizeof(),
                )
        })
}

pub fn ifc_rel_connects_ports_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelConnectsPorts::RelatingPort)
        .not_same(this.get(attr::IfcRelConnectsPorts::RelatedPort))
}

pub fn ifc_rel_contained_in_spatial_structure_wr31(this: &Value) -> Logical {
    this.get(attr::IfcRelContainedInSpatialStructure::RelatedElements)
        .none(|temp| temp.is(entity::IfcSpatialStructureElement))
}

pub fn ifc_rel_declares_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelDeclares::RelatedDefinitions)
        .none(|temp| {
            this.get(attr::IfcRelDeclares::RelatingContext).same(temp).is_true()
        })
}

pub fn ifc_rel_defines_by_properties_no_related_type_object(this: &Value) -> Logical {
    this.get(attr::IfcRelDefinesByProperties::RelatedObjects)
        .none(|types| types.is(entity::IfcTypeObject))
}

pub fn ifc_rel_interferes_elements_not_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelInterferesElements::RelatingElement)
        .not_same(this.get(attr::IfcRelInterferesElements::RelatedElement))
}

pub fn ifc_rel_nests_no_self_reference(this: &Value) -> Logical {
    this.get(attr::IfcRelNests::RelatedObjects)
        .none(|temp| this.get(attr::IfcRelNests::RelatingObject).same(temp).is_true())
}

pub fn ifc_rel_referenced_in_spatial_structure_allowed_related_elements(
    this: &Value,
) -> Logical {
    this.get(attr::IfcRelReferencedInSpatialStructure::RelatedElements)
        .none(|temp| {
            temp.is(entity::IfcSpatialStructureElement) && !temp.is(entity::IfcSpace)
        })
}

pub fn ifc_rel_sequence_avoid_inconsistent_sequence(this: &Value) -> Logical {
    this.get(attr::IfcRelSequence::RelatingProcess)
        .not_same(this.get(attr::IfcRelSequence::RelatedProcess))
}

pub fn ifc_rel_sequence_correct_sequence_type(this: &Value) -> Logical {
    this.get(attr::IfcRelSequence::SequenceType).differs(IfcSequenceEnum::Userdefined)
        | (this
            .get(attr::IfcRelSequence::SequenceType)
            .equals(IfcSequenceEnum::Userdefined)
            & Logical::from(
                this.get(attr::IfcRelSequence::UserDefinedSequenceType).exists(),
            ))
}

pub fn ifc_rel_space_boundary_correct_phys_or_virt(this: &Value) -> Logical {
    (this
        .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
        .equals(IfcPhysicalOrVirtualEnum::Physical)
        & Logical::from(
            !this
                .get(attr::IfcRelSpaceBoundary::RelatedBuildingElement)
                .is(entity::IfcVirtualElement),
        ))
        | (this
            .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
            .equals(IfcPhysicalOrVirtualEnum::Virtual)
            & Logical::from(
                this
                    .get(attr::IfcRelSpaceBoundary::RelatedBuildingElement)
                    .is(entity::IfcVirtualElement)
                    || this
                        .get(attr::IfcRelSpaceBoundary::RelatedBuildingElement)
                        .is(entity::IfcOpeningElement),
            ))
        | this
            .get(attr::IfcRelSpaceBoundary::PhysicalOrVirtualBoundary)
            .equals(IfcPhysicalOrVirtualEnum::Notdefined)
}

pub fn ifc_reparametrised_composite_curve_segment_positive_length_parameter(
    this: &Value,
) -> Logical {
    this.get(attr::IfcReparametrisedCompositeCurveSegment::ParamLength).greater(0.0)
}

pub fn ifc_representation_map_applicable_mapped_repr(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRepresentationMap::MappedRepresentation)
            .is(entity::IfcShapeModel),
    )
}

pub fn ifc_revolved_area_solid_axis_start_in_xy(this: &Value) -> Logical {
    this.get(attr::IfcRevolvedAreaSolid::Axis)
        .get(attr::IfcPlacement::Location)
        .get(attr::IfcCartesianPoint::Coordinates)
        .at(3)
        .equals(0.0)
}

pub fn ifc_revolved_area_solid_axis_direction_in_xy(this: &Value) -> Logical {
    this.get(attr::IfcRevolvedAreaSolid::Axis)
        .get(attr::IfcAxis1Placement::Z)
        .get(attr::IfcDirection::DirectionRatios)
        .at(3)
        .equals(0.0)
}

pub fn ifc_revolved_area_solid_tapered_correct_profile_assignment(
    this: &Value,
) -> Logical {
    functions::ifc_tapered_swept_area_profiles(
            &this.get(attr::IfcSweptAreaSolid::SweptArea),
            &this.get(attr::IfcRevolvedAreaSolidTapered::EndSweptArea),
        )
        .logical()
}

pub fn ifc_roof_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcRoof::PredefinedType).exists())
        | this.get(attr::IfcRoof::PredefinedType).differs(IfcRoofTypeEnum::Userdefined)
        | (this.get(attr::IfcRoof::PredefinedType).equals(IfcRoofTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_roof_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcRoofType)
        })
}

pub fn ifc_roof_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcRoofType::PredefinedType).differs(IfcRoofTypeEnum::Userdefined)
        | (this
            .get(attr::IfcRoofType::PredefinedType)
            .equals(IfcRoofTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_rounded_rectangle_profile_def_valid_radius(this: &Value) -> Logical {
    this.get(attr::IfcRoundedRectangleProfileDef::RoundingRadius)
        .at_most(this.get(attr::IfcRectangleProfileDef::XDim) / 2.0)
        .and(|| {
            this
                .get(attr::IfcRoundedRectangleProfileDef::RoundingRadius)
                .at_most(this.get(attr::IfcRectangleProfileDef::YDim) / 2.0)
        })
}

pub fn ifc_sanitary_terminal_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSanitaryTerminal::PredefinedType).exists())
        | this
            .get(attr::IfcSanitaryTerminal::PredefinedType)
            .differs(IfcSanitaryTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSanitaryTerminal::PredefinedType)
            .equals(IfcSanitaryTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_sanitary_terminal_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSanitaryTerminalType)
        })
}

pub fn ifc_sanitary_terminal_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSanitaryTerminalType::PredefinedType)
        .differs(IfcSanitaryTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSanitaryTerminalType::PredefinedType)
            .equals(IfcSanitaryTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_seam_curve_two_p_curves(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceCurve::AssociatedGeometry).sizeof().equals(2)
}

pub fn ifc_seam_curve_same_surface(this: &Value) -> Logical {
    functions::ifc_associated_surface(
            &this.get(attr::IfcSurfaceCurve::AssociatedGeometry).at(1),
        )
        .equals(
            functions::ifc_associated_surface(
                &this.get(attr::IfcSurfaceCurve::AssociatedGeometry).at(2),
            ),
        )
}

pub fn ifc_sectioned_spine_corresponding_section_positions(this: &Value) -> Logical {
    this.get(attr::IfcSectionedSpine::CrossSections)
        .sizeof()
        .equals(this.get(attr::IfcSectionedSpine::CrossSectionPositions).sizeof())
}

pub fn ifc_sectioned_spine_consistent_profile_types(this: &Value) -> Logical {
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

pub fn ifc_sectioned_spine_spine_curve_dim(this: &Value) -> Logical {
    this.get(attr::IfcSectionedSpine::SpineCurve).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_sensor_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSensor::PredefinedType).exists())
        | this
            .get(attr::IfcSensor::PredefinedType)
            .differs(IfcSensorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSensor::PredefinedType)
            .equals(IfcSensorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_sensor_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSensorType)
        })
}

pub fn ifc_sensor_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcSensorType::PredefinedType).differs(IfcSensorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSensorType::PredefinedType)
            .equals(IfcSensorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_shading_device_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcShadingDevice::PredefinedType).exists())
        | this
            .get(attr::IfcShadingDevice::PredefinedType)
            .differs(IfcShadingDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcShadingDevice::PredefinedType)
            .equals(IfcShadingDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_shading_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcShadingDeviceType)
        })
}

pub fn ifc_shading_device_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcShadingDeviceType::PredefinedType)
        .differs(IfcShadingDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcShadingDeviceType::PredefinedType)
            .equals(IfcShadingDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_shape_model_wr11(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::OfProductRepresentation).sizeof().equals(1)
        ^ this.get(attr::IfcRepresentation::RepresentationMap).sizeof().equals(1)
        ^ this.get(attr::IfcShapeModel::OfShapeAspect).sizeof().equals(1)
}

pub fn ifc_shape_representation_correct_context(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcRepresentation::ContextOfItems)
            .is(entity::IfcGeometricRepresentationContext),
    )
}

pub fn ifc_shape_representation_no_topological_item(this: &Value) -> Logical {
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

pub fn ifc_shape_representation_has_representation_type(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRepresentation::RepresentationType).exists())
}

pub fn ifc_shape_representation_has_representation_identifier(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRepresentation::RepresentationIdentifier).exists())
}

pub fn ifc_shape_representation_correct_items_for_type(this: &Value) -> Logical {
    functions::ifc_shape_representation_types(
            &this.get(attr::IfcRepresentation::RepresentationType),
            &this.get(attr::IfcRepresentation::Items),
        )
        .logical()
}

pub fn ifc_slab_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSlab::PredefinedType).exists())
        | this.get(attr::IfcSlab::PredefinedType).differs(IfcSlabTypeEnum::Userdefined)
        | (this.get(attr::IfcSlab::PredefinedType).equals(IfcSlabTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_slab_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSlabType)
        })
}

pub fn ifc_slab_elemented_case_has_decomposition(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy).hiindex().greater(0)
}

pub fn ifc_slab_standard_case_has_material_layer_setusage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

pub fn ifc_slab_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcSlabType::PredefinedType).differs(IfcSlabTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSlabType::PredefinedType)
            .equals(IfcSlabTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_solar_device_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSolarDevice::PredefinedType).exists())
        | this
            .get(attr::IfcSolarDevice::PredefinedType)
            .differs(IfcSolarDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSolarDevice::PredefinedType)
            .equals(IfcSolarDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_solar_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSolarDeviceType)
        })
}

pub fn ifc_solar_device_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSolarDeviceType::PredefinedType)
        .differs(IfcSolarDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSolarDeviceType::PredefinedType)
            .equals(IfcSolarDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_space_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSpace::PredefinedType).exists())
        | this.get(attr::IfcSpace::PredefinedType).differs(IfcSpaceTypeEnum::Userdefined)
        | (this.get(attr::IfcSpace::PredefinedType).equals(IfcSpaceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_space_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSpaceType)
        })
}

pub fn ifc_space_heater_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSpaceHeater::PredefinedType).exists())
        | this
            .get(attr::IfcSpaceHeater::PredefinedType)
            .differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpaceHeater::PredefinedType)
            .equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_space_heater_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSpaceHeaterType)
        })
}

pub fn ifc_space_heater_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSpaceHeaterType::PredefinedType)
        .differs(IfcSpaceHeaterTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpaceHeaterType::PredefinedType)
            .equals(IfcSpaceHeaterTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_space_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcSpaceType::PredefinedType).differs(IfcSpaceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpaceType::PredefinedType)
            .equals(IfcSpaceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcSpatialElementType::ElementType).exists()))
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
                .get(attr::IfcRelAggregates::RelatingObject)
                .is(entity::IfcProject)
                || this
                    .get(attr::IfcObjectDefinition::Decomposes)
                    .at(1)
                    .get(attr::IfcRelAggregates::RelatingObject)
                    .is(entity::IfcSpatialStructureElement)
        })
}

pub fn ifc_spatial_zone_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSpatialZone::PredefinedType).exists())
        | this
            .get(attr::IfcSpatialZone::PredefinedType)
            .differs(IfcSpatialZoneTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpatialZone::PredefinedType)
            .equals(IfcSpatialZoneTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_spatial_zone_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSpatialZoneType)
        })
}

pub fn ifc_spatial_zone_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSpatialZoneType::PredefinedType)
        .differs(IfcSpatialZoneTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSpatialZoneType::PredefinedType)
            .equals(IfcSpatialZoneTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcSpatialElementType::ElementType).exists()))
}

pub fn ifc_stack_terminal_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStackTerminal::PredefinedType).exists())
        | this
            .get(attr::IfcStackTerminal::PredefinedType)
            .differs(IfcStackTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcStackTerminal::PredefinedType)
            .equals(IfcStackTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_stack_terminal_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcStackTerminalType)
        })
}

pub fn ifc_stack_terminal_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStackTerminalType::PredefinedType)
        .differs(IfcStackTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcStackTerminalType::PredefinedType)
            .equals(IfcStackTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_stair_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStair::PredefinedType).exists())
        | this.get(attr::IfcStair::PredefinedType).differs(IfcStairTypeEnum::Userdefined)
        | (this.get(attr::IfcStair::PredefinedType).equals(IfcStairTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_stair_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcStairType)
        })
}

pub fn ifc_stair_flight_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStairFlight::PredefinedType).exists())
        | this
            .get(attr::IfcStairFlight::PredefinedType)
            .differs(IfcStairFlightTypeEnum::Userdefined)
        | (this
            .get(attr::IfcStairFlight::PredefinedType)
            .equals(IfcStairFlightTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_stair_flight_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcStairFlightType)
        })
}

pub fn ifc_stair_flight_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStairFlightType::PredefinedType)
        .differs(IfcStairFlightTypeEnum::Userdefined)
        | (this
            .get(attr::IfcStairFlightType::PredefinedType)
            .equals(IfcStairFlightTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_stair_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcStairType::PredefinedType).differs(IfcStairTypeEnum::Userdefined)
        | (this
            .get(attr::IfcStairType::PredefinedType)
            .equals(IfcStairTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_structural_analysis_model_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralAnalysisModel::PredefinedType)
        .differs(IfcAnalysisModelTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_curve_action_projected_is_global(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStructuralCurveAction::ProjectedOrTrue).exists())
        | (this
            .get(attr::IfcStructuralCurveAction::ProjectedOrTrue)
            .differs(IfcProjectedOrTrueLengthEnum::ProjectedLength)
            | this
                .get(attr::IfcStructuralActivity::GlobalOrLocal)
                .equals(IfcGlobalOrLocalEnum::GlobalCoords))
}

pub fn ifc_structural_curve_action_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralCurveAction::PredefinedType)
        .differs(IfcStructuralCurveActivityTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_curve_action_suitable_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralCurveAction::PredefinedType)
        .differs(IfcStructuralCurveActivityTypeEnum::Equidistant)
}

pub fn ifc_structural_curve_member_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralCurveMember::PredefinedType)
        .differs(IfcStructuralCurveMemberTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_curve_reaction_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralCurveReaction::PredefinedType)
        .differs(IfcStructuralCurveActivityTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_curve_reaction_suitable_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralCurveReaction::PredefinedType)
        .differs(IfcStructuralCurveActivityTypeEnum::Sinus)
        & this
            .get(attr::IfcStructuralCurveReaction::PredefinedType)
            .differs(IfcStructuralCurveActivityTypeEnum::Parabola)
}

pub fn ifc_structural_linear_action_suitable_load_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

pub fn ifc_structural_linear_action_const_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralCurveAction::PredefinedType)
        .equals(IfcStructuralCurveActivityTypeEnum::Const)
}

pub fn ifc_structural_load_case_is_load_case_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralLoadGroup::PredefinedType)
        .equals(IfcLoadGroupTypeEnum::LoadCase)
}

pub fn ifc_structural_load_configuration_valid_list_size(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStructuralLoadConfiguration::Locations).exists())
        | this
            .get(attr::IfcStructuralLoadConfiguration::Locations)
            .sizeof()
            .equals(this.get(attr::IfcStructuralLoadConfiguration::Values).sizeof())
}

pub fn ifc_structural_load_group_has_object_type(this: &Value) -> Logical {
    (this
        .get(attr::IfcStructuralLoadGroup::PredefinedType)
        .differs(IfcLoadGroupTypeEnum::Userdefined)
        & this
            .get(attr::IfcStructuralLoadGroup::ActionType)
            .differs(IfcActionTypeEnum::Userdefined)
        & this
            .get(attr::IfcStructuralLoadGroup::ActionSource)
            .differs(IfcActionSourceTypeEnum::Userdefined))
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_planar_action_suitable_load_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[entity::IfcStructuralLoadPlanarForce, entity::IfcStructuralLoadTemperature],
        )
        .equals(1)
}

pub fn ifc_structural_planar_action_const_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralSurfaceAction::PredefinedType)
        .equals(IfcStructuralSurfaceActivityTypeEnum::Const)
}

pub fn ifc_structural_point_action_suitable_load_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

pub fn ifc_structural_point_reaction_suitable_load_type(this: &Value) -> Logical {
    this.get(attr::IfcStructuralActivity::AppliedLoad)
        .count_entities(
            &[
                entity::IfcStructuralLoadSingleForce,
                entity::IfcStructuralLoadSingleDisplacement,
            ],
        )
        .equals(1)
}

pub fn ifc_structural_result_group_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralResultGroup::TheoryType)
        .differs(IfcAnalysisTheoryTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_surface_action_projected_is_global(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStructuralSurfaceAction::ProjectedOrTrue).exists())
        | (this
            .get(attr::IfcStructuralSurfaceAction::ProjectedOrTrue)
            .differs(IfcProjectedOrTrueLengthEnum::ProjectedLength)
            | this
                .get(attr::IfcStructuralActivity::GlobalOrLocal)
                .equals(IfcGlobalOrLocalEnum::GlobalCoords))
}

pub fn ifc_structural_surface_action_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralSurfaceAction::PredefinedType)
        .differs(IfcStructuralSurfaceActivityTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_surface_member_has_object_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralSurfaceMember::PredefinedType)
        .differs(IfcStructuralSurfaceMemberTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_structural_surface_reaction_has_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcStructuralSurfaceReaction::PredefinedType)
        .differs(IfcStructuralSurfaceActivityTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_styled_item_applicable_item(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcStyledItem::Item).is(entity::IfcStyledItem))
}

pub fn ifc_styled_representation_only_styled_items(this: &Value) -> Logical {
    this.get(attr::IfcRepresentation::Items).none(|temp| !temp.is(entity::IfcStyledItem))
}

pub fn ifc_sub_contract_resource_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSubContractResource::PredefinedType).exists())
        | this
            .get(attr::IfcSubContractResource::PredefinedType)
            .differs(IfcSubContractResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSubContractResource::PredefinedType)
            .equals(IfcSubContractResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_sub_contract_resource_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSubContractResourceType::PredefinedType)
        .differs(IfcSubContractResourceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSubContractResourceType::PredefinedType)
            .equals(IfcSubContractResourceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeResource::ResourceType).exists()))
}

pub fn ifc_surface_curve_curve_is3_d(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceCurve::Curve3D).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_surface_curve_curve_is_not_pcurve(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSurfaceCurve::Curve3D).is(entity::IfcPcurve))
}

pub fn ifc_surface_curve_swept_area_solid_directrix_bounded(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcSurfaceCurveSweptAreaSolid::StartParam).exists()
            && this.get(attr::IfcSurfaceCurveSweptAreaSolid::EndParam).exists(),
    )
        | this
            .get(attr::IfcSurfaceCurveSweptAreaSolid::Directrix)
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

pub fn ifc_surface_feature_has_object_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSurfaceFeature::PredefinedType).exists())
        | this
            .get(attr::IfcSurfaceFeature::PredefinedType)
            .differs(IfcSurfaceFeatureTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_surface_of_linear_extrusion_depth_greater_zero(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceOfLinearExtrusion::Depth).greater(0.0)
}

pub fn ifc_surface_reinforcement_area_surface_and_or_shear_area_specified(
    this: &Value,
) -> Logical {
    Logical::from(
        this.get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1).exists()
            || this
                .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
                .exists()
            || this.get(attr::IfcSurfaceReinforcementArea::ShearReinforcement).exists(),
    )
}

pub fn ifc_surface_reinforcement_area_nonnegative_area1(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1).exists(),
    )
        | (this
            .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
            .at(1)
            .at_least(0.0)
            & this
                .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
                .at(2)
                .at_least(0.0)
            & (this
                .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
                .sizeof()
                .equals(1)
                | this
                    .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1)
                    .at(1)
                    .at_least(0.0)))
}

pub fn ifc_surface_reinforcement_area_nonnegative_area2(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2).exists(),
    )
        | (this
            .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
            .at(1)
            .at_least(0.0)
            & this
                .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
                .at(2)
                .at_least(0.0)
            & (this
                .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
                .sizeof()
                .equals(1)
                | this
                    .get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2)
                    .at(1)
                    .at_least(0.0)))
}

pub fn ifc_surface_reinforcement_area_nonnegative_area3(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcSurfaceReinforcementArea::ShearReinforcement).exists(),
    ) | this.get(attr::IfcSurfaceReinforcementArea::ShearReinforcement).at_least(0.0)
}

pub fn ifc_surface_style_max_one_shading(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleShading))
        .at_most(1)
}

pub fn ifc_surface_style_max_one_lighting(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleLighting))
        .at_most(1)
}

pub fn ifc_surface_style_max_one_refraction(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleRefraction))
        .at_most(1)
}

pub fn ifc_surface_style_max_one_textures(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcSurfaceStyleWithTextures))
        .at_most(1)
}

pub fn ifc_surface_style_max_one_ext_defined(this: &Value) -> Logical {
    this.get(attr::IfcSurfaceStyle::Styles)
        .count(|style| style.is(entity::IfcExternallyDefinedSurfaceStyle))
        .at_most(1)
}

pub fn ifc_swept_area_solid_swept_area_type(this: &Value) -> Logical {
    this.get(attr::IfcSweptAreaSolid::SweptArea)
        .get(attr::IfcProfileDef::ProfileType)
        .equals(IfcProfileTypeEnum::Area)
}

pub fn ifc_swept_disk_solid_directrix_dim(this: &Value) -> Logical {
    this.get(attr::IfcSweptDiskSolid::Directrix).get(attr::IfcCurve::Dim).equals(3)
}

pub fn ifc_swept_disk_solid_inner_radius_size(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSweptDiskSolid::InnerRadius).exists())
        | this
            .get(attr::IfcSweptDiskSolid::Radius)
            .greater(this.get(attr::IfcSweptDiskSolid::InnerRadius))
}

pub fn ifc_swept_disk_solid_directrix_bounded(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcSweptDiskSolid::StartParam).exists()
            && this.get(attr::IfcSweptDiskSolid::EndParam).exists(),
    )
        | this
            .get(attr::IfcSweptDiskSolid::Directrix)
            .count_entities(&[entity::IfcConic, entity::IfcBoundedCurve])
            .equals(1)
}

pub fn ifc_swept_disk_solid_polygonal_correct_radii(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSweptDiskSolidPolygonal::FilletRadius).exists())
        | this
            .get(attr::IfcSweptDiskSolidPolygonal::FilletRadius)
            .at_least(this.get(attr::IfcSweptDiskSolid::Radius))
}

pub fn ifc_swept_disk_solid_polygonal_directrix_is_polyline(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcSweptDiskSolid::Directrix).is(entity::IfcPolyline)
            || this
                .get(attr::IfcSweptDiskSolid::Directrix)
                .is(entity::IfcIndexedPolyCurve)
                && !this
                    .get(attr::IfcSweptDiskSolid::Directrix)
                    .get_any([
                        attr::IfcCompositeCurve::Segments,
                        attr::IfcIndexedPolyCurve::Segments,
                    ])
                    .exists(),
    )
}

pub fn ifc_swept_surface_swept_curve_type(this: &Value) -> Logical {
    this.get(attr::IfcSweptSurface::SweptCurve)
        .get(attr::IfcProfileDef::ProfileType)
        .equals(IfcProfileTypeEnum::Curve)
}

pub fn ifc_switching_device_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSwitchingDevice::PredefinedType).exists())
        | this
            .get(attr::IfcSwitchingDevice::PredefinedType)
            .differs(IfcSwitchingDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSwitchingDevice::PredefinedType)
            .equals(IfcSwitchingDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_switching_device_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSwitchingDeviceType)
        })
}

pub fn ifc_switching_device_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcSwitchingDeviceType::PredefinedType)
        .differs(IfcSwitchingDeviceTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSwitchingDeviceType::PredefinedType)
            .equals(IfcSwitchingDeviceTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_system_furniture_element_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcSystemFurnitureElement::PredefinedType).exists())
        | this
            .get(attr::IfcSystemFurnitureElement::PredefinedType)
            .differs(IfcSystemFurnitureElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSystemFurnitureElement::PredefinedType)
            .equals(IfcSystemFurnitureElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_system_furniture_element_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcSystemFurnitureElementType)
        })
}

pub fn ifc_system_furniture_element_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcSystemFurnitureElementType::PredefinedType)
        .differs(IfcSystemFurnitureElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcSystemFurnitureElementType::PredefinedType)
            .equals(IfcSystemFurnitureElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_t_shape_profile_def_valid_flange_thickness(this: &Value) -> Logical {
    this.get(attr::IfcTShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcTShapeProfileDef::Depth))
}

pub fn ifc_t_shape_profile_def_valid_web_thickness(this: &Value) -> Logical {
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
    this.get(attr::IfcTable::NumberOfHeadings)
        .between(&Value::from(0), &Value::from(1), [true, true])
}

pub fn ifc_tank_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTank::PredefinedType).exists())
        | this.get(attr::IfcTank::PredefinedType).differs(IfcTankTypeEnum::Userdefined)
        | (this.get(attr::IfcTank::PredefinedType).equals(IfcTankTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_tank_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcTankType)
        })
}

pub fn ifc_tank_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcTankType::PredefinedType).differs(IfcTankTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTankType::PredefinedType)
            .equals(IfcTankTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_task_has_name(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_task_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTask::PredefinedType).exists())
        | this.get(attr::IfcTask::PredefinedType).differs(IfcTaskTypeEnum::Userdefined)
        | (this.get(attr::IfcTask::PredefinedType).equals(IfcTaskTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_task_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcTaskType::PredefinedType).differs(IfcTaskTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTaskType::PredefinedType)
            .equals(IfcTaskTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcTypeProcess::ProcessType).exists()))
}

pub fn ifc_telecom_address_minimum_data_provided(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcTelecomAddress::TelephoneNumbers).exists()
            || this.get(attr::IfcTelecomAddress::FacsimileNumbers).exists()
            || this.get(attr::IfcTelecomAddress::PagerNumber).exists()
            || this.get(attr::IfcTelecomAddress::ElectronicMailAddresses).exists()
            || this.get(attr::IfcTelecomAddress::WWWHomePageURL).exists()
            || this.get(attr::IfcTelecomAddress::MessagingIDs).exists(),
    )
}

pub fn ifc_tendon_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTendon::PredefinedType).exists())
        | this
            .get(attr::IfcTendon::PredefinedType)
            .differs(IfcTendonTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTendon::PredefinedType)
            .equals(IfcTendonTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_tendon_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcTendonType)
        })
}

pub fn ifc_tendon_anchor_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTendonAnchor::PredefinedType).exists())
        | this
            .get(attr::IfcTendonAnchor::PredefinedType)
            .differs(IfcTendonAnchorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTendonAnchor::PredefinedType)
            .equals(IfcTendonAnchorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_tendon_anchor_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcTendonAnchorType)
        })
}

pub fn ifc_tendon_anchor_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcTendonAnchorType::PredefinedType)
        .differs(IfcTendonAnchorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTendonAnchorType::PredefinedType)
            .equals(IfcTendonAnchorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_tendon_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcTendonType::PredefinedType).differs(IfcTendonTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTendonType::PredefinedType)
            .equals(IfcTendonTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_text_literal_with_extent_wr31(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcTextLiteralWithExtent::Extent).is(entity::IfcPlanarBox),
    )
}

pub fn ifc_text_style_font_model_measure_of_font_size(this: &Value) -> Logical {
    Logical::from(
        this
            .get(attr::IfcTextStyleFontModel::FontSize)
            .is_type(&SCHEMA, ty::IfcLengthMeasure),
    ) & this.get(attr::IfcTextStyleFontModel::FontSize).greater(0.0)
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

pub fn ifc_toroidal_surface_major_larger_minor(this: &Value) -> Logical {
    this.get(attr::IfcToroidalSurface::MinorRadius)
        .less(this.get(attr::IfcToroidalSurface::MajorRadius))
}

pub fn ifc_transformer_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTransformer::PredefinedType).exists())
        | this
            .get(attr::IfcTransformer::PredefinedType)
            .differs(IfcTransformerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTransformer::PredefinedType)
            .equals(IfcTransformerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_transformer_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy).sizeof().equals(0).or(|| false)
}

pub fn ifc_transformer_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcTransformerType::PredefinedType)
        .differs(IfcTransformerTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTransformerType::PredefinedType)
            .equals(IfcTransformerTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_transport_element_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTransportElement::PredefinedType).exists())
        | this
            .get(attr::IfcTransportElement::PredefinedType)
            .differs(IfcTransportElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTransportElement::PredefinedType)
            .equals(IfcTransportElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_transport_element_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcTransportElementType)
        })
}

pub fn ifc_transport_element_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcTransportElementType::PredefinedType)
        .differs(IfcTransportElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTransportElementType::PredefinedType)
            .equals(IfcTransportElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_trimmed_curve_trim1_values_consistent(this: &Value) -> Logical {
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

pub fn ifc_trimmed_curve_trim2_values_consistent(this: &Value) -> Logical {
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

pub fn ifc_trimmed_curve_no_trim_of_bounded_curves(this: &Value) -> Logical {
    Logical::from(
        !this.get(attr::IfcTrimmedCurve::BasisCurve).is(entity::IfcBoundedCurve),
    )
}

pub fn ifc_tube_bundle_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTubeBundle::PredefinedType).exists())
        | this
            .get(attr::IfcTubeBundle::PredefinedType)
            .differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTubeBundle::PredefinedType)
            .equals(IfcTubeBundleTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_tube_bundle_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcTubeBundleType)
        })
}

pub fn ifc_tube_bundle_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcTubeBundleType::PredefinedType)
        .differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this
            .get(attr::IfcTubeBundleType::PredefinedType)
            .equals(IfcTubeBundleTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_type_object_name_required(this: &Value) -> Logical {
    Logical::from(this.get(attr::IfcRoot::Name).exists())
}

pub fn ifc_type_object_unique_property_set_names(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTypeObject::HasPropertySets).exists())
        .or(|| {
            functions::ifc_unique_property_set_names(
                    &this.get(attr::IfcTypeObject::HasPropertySets),
                )
                .logical()
        })
}

pub fn ifc_type_product_applicable_occurrence(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcTypeObject::Types).at(1).exists())
        .or(|| {
            this
                .get(attr::IfcTypeObject::Types)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatedObjects)
                .none(|temp| !temp.is(entity::IfcProduct))
        })
}

pub fn ifc_u_shape_profile_def_valid_flange_thickness(this: &Value) -> Logical {
    this.get(attr::IfcUShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcUShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_u_shape_profile_def_valid_web_thickness(this: &Value) -> Logical {
    this.get(attr::IfcUShapeProfileDef::WebThickness)
        .less(this.get(attr::IfcUShapeProfileDef::FlangeWidth))
}

pub fn ifc_unit_assignment_wr01(this: &Value) -> Logical {
    functions::ifc_correct_unit_assignment(&this.get(attr::IfcUnitAssignment::Units))
        .logical()
}

pub fn ifc_unitary_control_element_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcUnitaryControlElement::PredefinedType).exists())
        | this
            .get(attr::IfcUnitaryControlElement::PredefinedType)
            .differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcUnitaryControlElement::PredefinedType)
            .equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_unitary_control_element_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcUnitaryControlElementType)
        })
}

pub fn ifc_unitary_control_element_type_correct_predefined_type(
    this: &Value,
) -> Logical {
    this
        .get(attr::IfcUnitaryControlElementType::PredefinedType)
        .differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this
            .get(attr::IfcUnitaryControlElementType::PredefinedType)
            .equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_unitary_equipment_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcUnitaryEquipment::PredefinedType).exists())
        | this
            .get(attr::IfcUnitaryEquipment::PredefinedType)
            .differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcUnitaryEquipment::PredefinedType)
            .equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_unitary_equipment_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcUnitaryEquipmentType)
        })
}

pub fn ifc_unitary_equipment_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcUnitaryEquipmentType::PredefinedType)
        .differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this
            .get(attr::IfcUnitaryEquipmentType::PredefinedType)
            .equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_valve_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcValve::PredefinedType).exists())
        | this.get(attr::IfcValve::PredefinedType).differs(IfcValveTypeEnum::Userdefined)
        | (this.get(attr::IfcValve::PredefinedType).equals(IfcValveTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_valve_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcValveType)
        })
}

pub fn ifc_valve_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcValveType::PredefinedType).differs(IfcValveTypeEnum::Userdefined)
        | (this
            .get(attr::IfcValveType::PredefinedType)
            .equals(IfcValveTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_vector_mag_greater_or_equal_zero(this: &Value) -> Logical {
    this.get(attr::IfcVector::Magnitude).at_least(0.0)
}

pub fn ifc_vibration_isolator_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcVibrationIsolator::PredefinedType).exists())
        | this
            .get(attr::IfcVibrationIsolator::PredefinedType)
            .differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcVibrationIsolator::PredefinedType)
            .equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_vibration_isolator_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcVibrationIsolatorType)
        })
}

pub fn ifc_vibration_isolator_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcVibrationIsolatorType::PredefinedType)
        .differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this
            .get(attr::IfcVibrationIsolatorType::PredefinedType)
            .equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_voiding_feature_has_object_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcVoidingFeature::PredefinedType).exists())
        | this
            .get(attr::IfcVoidingFeature::PredefinedType)
            .differs(IfcVoidingFeatureTypeEnum::Userdefined)
        | Logical::from(this.get(attr::IfcObject::ObjectType).exists())
}

pub fn ifc_wall_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcWall::PredefinedType).exists())
        | this.get(attr::IfcWall::PredefinedType).differs(IfcWallTypeEnum::Userdefined)
        | (this.get(attr::IfcWall::PredefinedType).equals(IfcWallTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_wall_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcWallType)
        })
}

pub fn ifc_wall_elemented_case_has_decomposition(this: &Value) -> Logical {
    this.get(attr::IfcObjectDefinition::IsDecomposedBy).hiindex().greater(0)
}

pub fn ifc_wall_standard_case_has_material_layer_set_usage(this: &Value) -> Logical {
    this.used_in(entity::IfcRelAssociates, attr::IfcRelAssociates::RelatedObjects)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp
                    .get_any([
                        attr::IfcRelAssociatesMaterial::RelatingMaterial,
                        attr::IfcMaterialRelationship::RelatingMaterial,
                    ])
                    .is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

pub fn ifc_wall_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcWallType::PredefinedType).differs(IfcWallTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWallType::PredefinedType)
            .equals(IfcWallTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_waste_terminal_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcWasteTerminal::PredefinedType).exists())
        | this
            .get(attr::IfcWasteTerminal::PredefinedType)
            .differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWasteTerminal::PredefinedType)
            .equals(IfcWasteTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_waste_terminal_correct_type_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcWasteTerminalType)
        })
}

pub fn ifc_waste_terminal_type_correct_predefined_type(this: &Value) -> Logical {
    this
        .get(attr::IfcWasteTerminalType::PredefinedType)
        .differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWasteTerminalType::PredefinedType)
            .equals(IfcWasteTerminalTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_window_correct_style_assigned(this: &Value) -> Logical {
    this.get(attr::IfcObject::IsTypedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcObject::IsTypedBy)
                .at(1)
                .get(attr::IfcRelDefinesByType::RelatingType)
                .is(entity::IfcWindowType)
        })
}

pub fn ifc_window_lining_properties_wr31(this: &Value) -> Logical {
    Logical::from(
        !(this.get(attr::IfcWindowLiningProperties::LiningDepth).exists()
            && !this.get(attr::IfcWindowLiningProperties::LiningThickness).exists()),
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
            && (this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcWindowType)
                || this
                    .get(attr::IfcPropertySetDefinition::DefinesType)
                    .at(1)
                    .is(entity::IfcWindowStyle)),
    )
}

pub fn ifc_window_panel_properties_applicable_to_type(this: &Value) -> Logical {
    Logical::from(
        this.get(attr::IfcPropertySetDefinition::DefinesType).at(1).exists()
            && (this
                .get(attr::IfcPropertySetDefinition::DefinesType)
                .at(1)
                .is(entity::IfcWindowType)
                || this
                    .get(attr::IfcPropertySetDefinition::DefinesType)
                    .at(1)
                    .is(entity::IfcWindowStyle)),
    )
}

pub fn ifc_window_type_correct_predefined_type(this: &Value) -> Logical {
    this.get(attr::IfcWindowType::PredefinedType).differs(IfcWindowTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWindowType::PredefinedType)
            .equals(IfcWindowTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcElementType::ElementType).exists()))
}

pub fn ifc_work_calendar_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcWorkCalendar::PredefinedType).exists())
        | this
            .get(attr::IfcWorkCalendar::PredefinedType)
            .differs(IfcWorkCalendarTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWorkCalendar::PredefinedType)
            .equals(IfcWorkCalendarTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_work_plan_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcWorkPlan::PredefinedType).exists())
        | this
            .get(attr::IfcWorkPlan::PredefinedType)
            .differs(IfcWorkPlanTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWorkPlan::PredefinedType)
            .equals(IfcWorkPlanTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_work_schedule_correct_predefined_type(this: &Value) -> Logical {
    Logical::from(!this.get(attr::IfcWorkSchedule::PredefinedType).exists())
        | this
            .get(attr::IfcWorkSchedule::PredefinedType)
            .differs(IfcWorkScheduleTypeEnum::Userdefined)
        | (this
            .get(attr::IfcWorkSchedule::PredefinedType)
            .equals(IfcWorkScheduleTypeEnum::Userdefined)
            & Logical::from(this.get(attr::IfcObject::ObjectType).exists()))
}

pub fn ifc_z_shape_profile_def_valid_flange_thickness(this: &Value) -> Logical {
    this.get(attr::IfcZShapeProfileDef::FlangeThickness)
        .less(this.get(attr::IfcZShapeProfileDef::Depth) / 2.0)
}

pub fn ifc_zone_wr1(this: &Value) -> Logical {
    this.get(attr::IfcGroup::IsGroupedBy)
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .get(attr::IfcGroup::IsGroupedBy)
                .at(1)
                .get(attr::IfcRelAssigns::RelatedObjects)
                .none(|temp| {
                    !temp.is(entity::IfcZone) && !temp.is(entity::IfcSpace)
                        && !temp.is(entity::IfcSpatialZone)
                })
        })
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

pub fn ifc_cardinal_point_reference_greater_than_zero(this: &Value) -> Logical {
    this.greater(0)
}

pub fn ifc_compound_plane_angle_measure_minutes_in_range(this: &Value) -> Logical {
    this.at(2).abs().less(60)
}

pub fn ifc_compound_plane_angle_measure_seconds_in_range(this: &Value) -> Logical {
    this.at(3).abs().less(60)
}

pub fn ifc_compound_plane_angle_measure_microseconds_in_range(this: &Value) -> Logical {
    this.sizeof().equals(3).or(|| this.at(4).abs().less(1000000))
}

pub fn ifc_compound_plane_angle_measure_consistent_sign(this: &Value) -> Logical {
    (this.at(1).at_least(0) & this.at(2).at_least(0) & this.at(3).at_least(0)
        & (this.sizeof().equals(3) | this.at(4).at_least(0)))
        | (this.at(1).at_most(0) & this.at(2).at_most(0) & this.at(3).at_most(0)
            & (this.sizeof().equals(3) | this.at(4).at_most(0)))
}

pub fn ifc_day_in_month_number_valid_range(this: &Value) -> Logical {
    this.between(&Value::from(1), &Value::from(31), [true, true])
}

pub fn ifc_day_in_week_number_valid_range(this: &Value) -> Logical {
    this.between(&Value::from(1), &Value::from(7), [true, true])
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

pub fn ifc_month_in_year_number_valid_range(this: &Value) -> Logical {
    this.between(&Value::from(1), &Value::from(12), [true, true])
}

pub fn ifc_non_negative_length_measure_not_negative(this: &Value) -> Logical {
    this.at_least(0.0)
}

pub fn ifc_normalised_ratio_measure_wr1(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(1.0), [true, true])
}

pub fn ifc_ph_measure_wr21(this: &Value) -> Logical {
    this.between(&Value::from(0.0), &Value::from(14.0), [true, true])
}

pub fn ifc_positive_integer_wr1(this: &Value) -> Logical {
    this.greater(0)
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
                    Value::of(
                            &[
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                            ],
                        )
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

/// Derives `IfcBSplineCurve.UpperIndexOnControlPoints`.
pub fn ifc_b_spline_curve_upper_index_on_control_points<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineCurve::ControlPointsList).sizeof() - 1)
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcBSplineCurve.ControlPoints`.
pub fn ifc_b_spline_curve_control_points<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_list_to_array(
        &this.get(attr::IfcBSplineCurve::ControlPointsList),
        &Value::from(0),
        &this.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
    )
}

/// Derives `IfcBSplineCurveWithKnots.UpperIndexOnKnots`.
pub fn ifc_b_spline_curve_with_knots_upper_index_on_knots<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineCurveWithKnots::Knots).sizeof())
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcBSplineSurface.UUpper`.
pub fn ifc_b_spline_surface_u_upper<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineSurface::ControlPointsList).sizeof() - 1)
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcBSplineSurface.VUpper`.
pub fn ifc_b_spline_surface_v_upper<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineSurface::ControlPointsList).at(1).sizeof() - 1)
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcBSplineSurface.ControlPoints`.
pub fn ifc_b_spline_surface_control_points<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_make_array_of_array(
        &this.get(attr::IfcBSplineSurface::ControlPointsList),
        &Value::from(0),
        &this.get(attr::IfcBSplineSurface::UUpper),
        &Value::from(0),
        &this.get(attr::IfcBSplineSurface::VUpper),
    )
}

/// Derives `IfcBSplineSurfaceWithKnots.KnotVUpper`.
pub fn ifc_b_spline_surface_with_knots_knot_v_upper<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineSurfaceWithKnots::VKnots).sizeof())
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcBSplineSurfaceWithKnots.KnotUUpper`.
pub fn ifc_b_spline_surface_with_knots_knot_u_upper<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcBSplineSurfaceWithKnots::UKnots).sizeof())
        .into_type(&SCHEMA, ty::IfcInteger)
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

/// Derives `IfcCartesianPointList.Dim`.
pub fn ifc_cartesian_point_list_dim<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_point_list_dim(this)
}

/// Derives `IfcCartesianTransformationOperator.Scl`.
pub fn ifc_cartesian_transformation_operator_scl<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcCartesianTransformationOperator::Scale)
        .nvl(|| Value::from(1.0))
        .into_type(&SCHEMA, ty::IfcReal)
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
        .into_type(&SCHEMA, ty::IfcInteger)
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
        .into_type(&SCHEMA, ty::IfcLogical)
}

/// Derives `IfcCompositeCurveOnSurface.BasisSurface`.
pub fn ifc_composite_curve_on_surface_basis_surface<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_get_basis_surface(this)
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
        .into_type(&SCHEMA, ty::IfcInteger)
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
        .nvl(|| functions::ifc_convert_direction_into2_d(
            &this
                .get(attr::IfcGeometricRepresentationContext::WorldCoordinateSystem)
                .get_any([attr::IfcAxis2Placement2D::P, attr::IfcAxis2Placement3D::P])
                .at(2),
        ))
}

/// Derives `IfcGeometricRepresentationSubContext.Precision`.
pub fn ifc_geometric_representation_sub_context_precision<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    this.get(attr::IfcGeometricRepresentationSubContext::ParentContext)
        .get(attr::IfcGeometricRepresentationContext::Precision)
        .nvl(|| Value::from(1e-5))
        .into_type(&SCHEMA, ty::IfcReal)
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

/// Derives `IfcMirroredProfileDef.Operator`.
pub fn ifc_mirrored_profile_def_operator<'m>(this: &Value<'m>) -> Value<'m> {
    Value::construct(
        &SCHEMA,
        &[
            entity::IfcRepresentationItem,
            entity::IfcGeometricRepresentationItem,
            entity::IfcCartesianTransformationOperator,
            entity::IfcCartesianTransformationOperator2D,
        ],
        &[
            &[],
            &[],
            &[
                Value::construct(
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
                                    &[
                                        Value::from(-1.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                ),
                Value::construct(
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
                                    &[
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcReal),
                                        Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                ),
                Value::construct(
                    &SCHEMA,
                    &[
                        entity::IfcRepresentationItem,
                        entity::IfcGeometricRepresentationItem,
                        entity::IfcPoint,
                        entity::IfcCartesianPoint,
                    ],
                    &[
                        &[],
                        &[],
                        &[],
                        &[
                            Value::of(
                                    &[
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                                        Value::from(0.0).into_type(&SCHEMA, ty::IfcLengthMeasure),
                                    ],
                                )
                                .into_kind(eval::Kind::List),
                        ],
                    ],
                ),
                Value::from(1.0).into_type(&SCHEMA, ty::IfcReal),
            ],
            &[],
        ],
    )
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
    this.get(attr::IfcPointOnSurface::BasisSurface).get(attr::IfcSurface::Dim)
}

/// Derives `IfcRationalBSplineCurveWithKnots.Weights`.
pub fn ifc_rational_b_spline_curve_with_knots_weights<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    functions::ifc_list_to_array(
        &this.get(attr::IfcRationalBSplineCurveWithKnots::WeightsData),
        &Value::from(0),
        &this.get(attr::IfcBSplineCurve::UpperIndexOnControlPoints),
    )
}

/// Derives `IfcRationalBSplineSurfaceWithKnots.Weights`.
pub fn ifc_rational_b_spline_surface_with_knots_weights<'m>(
    this: &Value<'m>,
) -> Value<'m> {
    functions::ifc_make_array_of_array(
        &this.get(attr::IfcRationalBSplineSurfaceWithKnots::WeightsData),
        &Value::from(0),
        &this.get(attr::IfcBSplineSurface::UUpper),
        &Value::from(0),
        &this.get(attr::IfcBSplineSurface::VUpper),
    )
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

/// Derives `IfcSurface.Dim`.
pub fn ifc_surface_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcSurfaceCurve.BasisSurface`.
pub fn ifc_surface_curve_basis_surface<'m>(this: &Value<'m>) -> Value<'m> {
    functions::ifc_get_basis_surface(this)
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

/// Derives `IfcTable.NumberOfCellsInRow`.
pub fn ifc_table_number_of_cells_in_row<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
            this
                .get(attr::IfcTable::Rows)
                .at(1)
                .get(attr::IfcTableRow::RowCells)
                .hiindex(),
        )
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcTable.NumberOfHeadings`.
pub fn ifc_table_number_of_headings<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
            this
                .get(attr::IfcTable::Rows)
                .count(|temp| temp.get(attr::IfcTableRow::IsHeading).logical().is_true()),
        )
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcTable.NumberOfDataRows`.
pub fn ifc_table_number_of_data_rows<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(
            this
                .get(attr::IfcTable::Rows)
                .count(|temp| {
                    temp.get(attr::IfcTableRow::IsHeading).logical().is_false()
                }),
        )
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcTessellatedFaceSet.Dim`.
pub fn ifc_tessellated_face_set_dim<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(3).into_type(&SCHEMA, ty::IfcDimensionCount)
}

/// Derives `IfcTriangulatedFaceSet.NumberOfTriangles`.
pub fn ifc_triangulated_face_set_number_of_triangles<'m>(this: &Value<'m>) -> Value<'m> {
    Value::from(this.get(attr::IfcTriangulatedFaceSet::CoordIndex).sizeof())
        .into_type(&SCHEMA, ty::IfcInteger)
}

/// Derives `IfcVector.Dim`.
pub fn ifc_vector_dim<'m>(this: &Value<'m>) -> Value<'m> {
    this.get(attr::IfcVector::Orientation).get(attr::IfcDirection::Dim)
}
