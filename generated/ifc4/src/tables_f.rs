// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_F: &[(EntityId, Entity)] = &[
    (entity::IfcFace, Entity::new("IfcFace", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcFaceBound)))),
        Attribute::inverse("HasTextureMaps", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureMap))), attr::IfcTextureMap::MappedTo),
    ]).rules(&[
        Rule::new("IfcFace.HasOuterBound", rule!(entities::ifc_face_has_outer_bound))
            .note("A face can have at most one outer bound.").reads(&[&["Bounds"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcFace::Bounds)]),
    ])),
    (entity::IfcFaceBasedSurfaceModel, Entity::new("IfcFaceBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("FbsmFaces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcConnectedFaceSet)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_face_based_surface_model_dim)),
    ])),
    (entity::IfcFaceBound, Entity::new("IfcFaceBound", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("Bound", Type::Entity(entity::IfcLoop)),
        Attribute::required("Orientation", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFaceOuterBound, Entity::new("IfcFaceOuterBound", &[entity::IfcFaceBound])),
    (entity::IfcFaceSurface, Entity::new("IfcFaceSurface", &[entity::IfcFace]).attributes(&[
        Attribute::required("FaceSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFacetedBrep, Entity::new("IfcFacetedBrep", &[entity::IfcManifoldSolidBrep])),
    (entity::IfcFacetedBrepWithVoids, Entity::new("IfcFacetedBrepWithVoids", &[entity::IfcFacetedBrep]).attributes(&[
        Attribute::required("Voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcClosedShell)))),
    ])),
    (entity::IfcFailureConnectionCondition, Entity::new("IfcFailureConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("TensionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CompressionFailureZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFan, Entity::new("IfcFan", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFan.CorrectPredefinedType", rule!(entities::ifc_fan_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFan::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFan.CorrectTypeAssigned", rule!(entities::ifc_fan_correct_type_assigned))
            .note("If it has a type, that must be an IfcFanType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFanType, Entity::new("IfcFanType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFanTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFanType.CorrectPredefinedType", rule!(entities::ifc_fan_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFanType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFastener, Entity::new("IfcFastener", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFastener.CorrectPredefinedType", rule!(entities::ifc_fastener_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFastener::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFastener.CorrectTypeAssigned", rule!(entities::ifc_fastener_correct_type_assigned))
            .note("If it has a type, that must be an IfcFastenerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFastenerType, Entity::new("IfcFastenerType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFastenerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFastenerType.CorrectPredefinedType", rule!(entities::ifc_fastener_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFastenerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFeatureElement, Entity::new("IfcFeatureElement", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFeatureElementAddition, entity::IfcFeatureElementSubtraction,
            entity::IfcSurfaceFeature,
        ]),
    ])),
    (entity::IfcFeatureElementAddition, Entity::new("IfcFeatureElementAddition", &[entity::IfcFeatureElement]).is_abstract(true).attributes(&[
        Attribute::inverse("ProjectsElements", Type::Entity(entity::IfcRelProjectsElement), attr::IfcRelProjectsElement::RelatedFeatureElement),
    ])),
    (entity::IfcFeatureElementSubtraction, Entity::new("IfcFeatureElementSubtraction", &[entity::IfcFeatureElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcOpeningElement, entity::IfcVoidingFeature,
        ]),
    ]).attributes(&[
        Attribute::inverse("VoidsElements", Type::Entity(entity::IfcRelVoidsElement), attr::IfcRelVoidsElement::RelatedOpeningElement),
    ]).rules(&[
        Rule::new("IfcFeatureElementSubtraction.HasNoSubtraction", rule!(entities::ifc_feature_element_subtraction_has_no_subtraction))
            .note("An opening or other subtraction cannot have openings of its own.").reads(&[&["HasOpenings"]]).depends_on(&[Get(attr::IfcElement::HasOpenings)]),
        Rule::new("IfcFeatureElementSubtraction.IsNotFilling", rule!(entities::ifc_feature_element_subtraction_is_not_filling))
            .note("An opening or other subtraction cannot fill an opening.").reads(&[&["FillsVoids"]]).depends_on(&[Get(attr::IfcElement::FillsVoids)]),
    ])),
    (entity::IfcFillAreaStyle, Entity::new("IfcFillAreaStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("FillStyles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcFillStyleSelect)))),
        Attribute::optional("ModelorDraughting", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFillAreaStyle.MaxOneColour", rule!(entities::ifc_fill_area_style_max_one_colour))
            .note("A fill can have at most one colour.").reads(&[&["FillStyles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcFillAreaStyle::FillStyles)]),
        Rule::new("IfcFillAreaStyle.MaxOneExtHatchStyle", rule!(entities::ifc_fill_area_style_max_one_ext_hatch_style))
            .note("A fill can have at most one externally defined hatching.").reads(&[&["FillStyles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcFillAreaStyle::FillStyles)]),
        Rule::new("IfcFillAreaStyle.ConsistentHatchStyleDef", rule!(entities::ifc_fill_area_style_consistent_hatch_style_def))
            .note("A fill cannot mix hatching with tiles, nor an external hatching with any other style.").reads(&[&["FillStyles"]]).depends_on(&[Get(attr::IfcFillAreaStyle::FillStyles)]),
    ])),
    (entity::IfcFillAreaStyleHatching, Entity::new("IfcFillAreaStyleHatching", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("HatchLineAppearance", Type::Entity(entity::IfcCurveStyle)),
        Attribute::required("StartOfNextHatchLine", Type::Defined(ty::IfcHatchLineDistanceSelect)),
        Attribute::optional("PointOfReferenceHatchLine", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::optional("PatternStart", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("HatchLineAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFillAreaStyleHatching.PatternStart2D", rule!(entities::ifc_fill_area_style_hatching_pattern_start2_d))
            .note("The start of the pattern must be two-dimensional.").reads(&[
            &["PatternStart"],
            &["PatternStart", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcFillAreaStyleHatching::PatternStart),
            Get(attr::IfcCartesianPoint::Dim),
        ]),
        Rule::new("IfcFillAreaStyleHatching.RefHatchLine2D", rule!(entities::ifc_fill_area_style_hatching_ref_hatch_line2_d))
            .note("The point of the reference hatch line must be two-dimensional.").reads(&[
            &["PointOfReferenceHatchLine"],
            &["PointOfReferenceHatchLine", "Dim"],
        ]).depends_on(&[
            Get(attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine),
            Get(attr::IfcCartesianPoint::Dim),
        ]),
    ])),
    (entity::IfcFillAreaStyleTiles, Entity::new("IfcFillAreaStyleTiles", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("TilingPattern", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcVector)))),
        Attribute::required("Tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStyledItem)))),
        Attribute::required("TilingScale", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcFilter, Entity::new("IfcFilter", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFilter.CorrectPredefinedType", rule!(entities::ifc_filter_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFilter::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFilter.CorrectTypeAssigned", rule!(entities::ifc_filter_correct_type_assigned))
            .note("If it has a type, that must be an IfcFilterType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFilterType, Entity::new("IfcFilterType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFilterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFilterType.CorrectPredefinedType", rule!(entities::ifc_filter_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFilterType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFireSuppressionTerminal, Entity::new("IfcFireSuppressionTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminal.CorrectPredefinedType", rule!(entities::ifc_fire_suppression_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFireSuppressionTerminal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFireSuppressionTerminal.CorrectTypeAssigned", rule!(entities::ifc_fire_suppression_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcFireSuppressionTerminalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFireSuppressionTerminalType, Entity::new("IfcFireSuppressionTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFireSuppressionTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFireSuppressionTerminalType.CorrectPredefinedType", rule!(entities::ifc_fire_suppression_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFireSuppressionTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFixedReferenceSweptAreaSolid, Entity::new("IfcFixedReferenceSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("FixedReference", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcFixedReferenceSweptAreaSolid.DirectrixBounded", rule!(entities::ifc_fixed_reference_swept_area_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads(&[
            &["StartParam"],
            &["EndParam"],
            &["Directrix"],
        ]).depends_on(&[
            Get(attr::IfcFixedReferenceSweptAreaSolid::StartParam),
            Get(attr::IfcFixedReferenceSweptAreaSolid::EndParam),
            Get(attr::IfcFixedReferenceSweptAreaSolid::Directrix),
        ]),
    ])),
    (entity::IfcFlowController, Entity::new("IfcFlowController", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBox, entity::IfcDamper, entity::IfcElectricDistributionBoard,
            entity::IfcElectricTimeControl, entity::IfcFlowMeter, entity::IfcProtectiveDevice,
            entity::IfcSwitchingDevice, entity::IfcValve,
        ]),
    ])),
    (entity::IfcFlowControllerType, Entity::new("IfcFlowControllerType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalBoxType, entity::IfcDamperType,
            entity::IfcElectricDistributionBoardType, entity::IfcElectricTimeControlType,
            entity::IfcFlowMeterType, entity::IfcProtectiveDeviceType,
            entity::IfcSwitchingDeviceType, entity::IfcValveType,
        ]),
    ])),
    (entity::IfcFlowFitting, Entity::new("IfcFlowFitting", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFitting, entity::IfcCableFitting, entity::IfcDuctFitting,
            entity::IfcJunctionBox, entity::IfcPipeFitting,
        ]),
    ])),
    (entity::IfcFlowFittingType, Entity::new("IfcFlowFittingType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierFittingType, entity::IfcCableFittingType,
            entity::IfcDuctFittingType, entity::IfcJunctionBoxType, entity::IfcPipeFittingType,
        ]),
    ])),
    (entity::IfcFlowInstrument, Entity::new("IfcFlowInstrument", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFlowInstrument.CorrectPredefinedType", rule!(entities::ifc_flow_instrument_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFlowInstrument::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFlowInstrument.CorrectTypeAssigned", rule!(entities::ifc_flow_instrument_correct_type_assigned))
            .note("If it has a type, that must be an IfcFlowInstrumentType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFlowInstrumentType, Entity::new("IfcFlowInstrumentType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowInstrumentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFlowInstrumentType.CorrectPredefinedType", rule!(entities::ifc_flow_instrument_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFlowInstrumentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFlowMeter, Entity::new("IfcFlowMeter", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFlowMeter.CorrectPredefinedType", rule!(entities::ifc_flow_meter_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFlowMeter::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFlowMeter.CorrectTypeAssigned", rule!(entities::ifc_flow_meter_correct_type_assigned))
            .note("If it has a type, that must be an IfcFlowMeterType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFlowMeterType, Entity::new("IfcFlowMeterType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFlowMeterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFlowMeterType.CorrectPredefinedType", rule!(entities::ifc_flow_meter_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFlowMeterType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFlowMovingDevice, Entity::new("IfcFlowMovingDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressor, entity::IfcFan, entity::IfcPump,
        ]),
    ])),
    (entity::IfcFlowMovingDeviceType, Entity::new("IfcFlowMovingDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompressorType, entity::IfcFanType, entity::IfcPumpType,
        ]),
    ])),
    (entity::IfcFlowSegment, Entity::new("IfcFlowSegment", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegment, entity::IfcCableSegment, entity::IfcDuctSegment,
            entity::IfcPipeSegment,
        ]),
    ])),
    (entity::IfcFlowSegmentType, Entity::new("IfcFlowSegmentType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCableCarrierSegmentType, entity::IfcCableSegmentType,
            entity::IfcDuctSegmentType, entity::IfcPipeSegmentType,
        ]),
    ])),
    (entity::IfcFlowStorageDevice, Entity::new("IfcFlowStorageDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDevice, entity::IfcTank,
        ]),
    ])),
    (entity::IfcFlowStorageDeviceType, Entity::new("IfcFlowStorageDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricFlowStorageDeviceType, entity::IfcTankType,
        ]),
    ])),
    (entity::IfcFlowTerminal, Entity::new("IfcFlowTerminal", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminal, entity::IfcAudioVisualAppliance,
            entity::IfcCommunicationsAppliance, entity::IfcElectricAppliance,
            entity::IfcFireSuppressionTerminal, entity::IfcLamp, entity::IfcLightFixture,
            entity::IfcMedicalDevice, entity::IfcOutlet, entity::IfcSanitaryTerminal,
            entity::IfcSpaceHeater, entity::IfcStackTerminal, entity::IfcWasteTerminal,
        ]),
    ])),
    (entity::IfcFlowTerminalType, Entity::new("IfcFlowTerminalType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirTerminalType, entity::IfcAudioVisualApplianceType,
            entity::IfcCommunicationsApplianceType, entity::IfcElectricApplianceType,
            entity::IfcFireSuppressionTerminalType, entity::IfcLampType,
            entity::IfcLightFixtureType, entity::IfcMedicalDeviceType, entity::IfcOutletType,
            entity::IfcSanitaryTerminalType, entity::IfcSpaceHeaterType,
            entity::IfcStackTerminalType, entity::IfcWasteTerminalType,
        ]),
    ])),
    (entity::IfcFlowTreatmentDevice, Entity::new("IfcFlowTreatmentDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencer, entity::IfcFilter, entity::IfcInterceptor,
        ]),
    ])),
    (entity::IfcFlowTreatmentDeviceType, Entity::new("IfcFlowTreatmentDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDuctSilencerType, entity::IfcFilterType, entity::IfcInterceptorType,
        ]),
    ])),
    (entity::IfcFooting, Entity::new("IfcFooting", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFooting.CorrectPredefinedType", rule!(entities::ifc_footing_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFooting::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFooting.CorrectTypeAssigned", rule!(entities::ifc_footing_correct_type_assigned))
            .note("If it has a type, that must be an IfcFootingType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFootingType, Entity::new("IfcFootingType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcFootingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFootingType.CorrectPredefinedType", rule!(entities::ifc_footing_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFootingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcFurnishingElement, Entity::new("IfcFurnishingElement", &[entity::IfcElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurniture, entity::IfcSystemFurnitureElement,
        ]),
    ])),
    (entity::IfcFurnishingElementType, Entity::new("IfcFurnishingElementType", &[entity::IfcElementType]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType,
        ]),
    ])),
    (entity::IfcFurniture, Entity::new("IfcFurniture", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFurniture.CorrectPredefinedType", rule!(entities::ifc_furniture_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcFurniture::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcFurniture.CorrectTypeAssigned", rule!(entities::ifc_furniture_correct_type_assigned))
            .note("If it has a type, that must be an IfcFurnitureType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcFurnitureType, Entity::new("IfcFurnitureType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::required("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcFurnitureTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcFurnitureType.CorrectPredefinedType", rule!(entities::ifc_furniture_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcFurnitureType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
