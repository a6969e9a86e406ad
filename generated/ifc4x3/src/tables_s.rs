// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_S: &[(EntityId, Entity)] = &[
    (entity::IfcSIUnit, Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)).xml(XmlForm::Attribute),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions).depends_on(&[Get(attr::IfcSIUnit::Name)]),
    ])),
    (entity::IfcSanitaryTerminal, Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminal.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSanitaryTerminal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSanitaryTerminal.CorrectTypeAssigned", rule!(entities::ifc_sanitary_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcSanitaryTerminalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSanitaryTerminalType, Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminalType.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSanitaryTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSchedulingTime, Entity::new("IfcSchedulingTime", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventTime, entity::IfcLagTime, entity::IfcResourceTime, entity::IfcTaskTime,
            entity::IfcWorkTime,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSeamCurve, Entity::new("IfcSeamCurve", &[entity::IfcSurfaceCurve]).rules(&[
        Rule::new("IfcSeamCurve.SameSurface", rule!(entities::ifc_seam_curve_same_surface))
            .note("Its two curves must lie on the same surface.").reads(&[&["AssociatedGeometry"]]).depends_on(&[
            Contents,
            Get(attr::IfcSurfaceCurve::AssociatedGeometry),
            Get(attr::IfcPcurve::BasisSurface),
        ]),
        Rule::new("IfcSeamCurve.TwoPCurves", rule!(entities::ifc_seam_curve_two_p_curves))
            .note("It needs exactly two curves on surfaces.").reads(&[&["AssociatedGeometry"]]).depends_on(&[
            Get(attr::IfcSurfaceCurve::AssociatedGeometry),
        ]),
    ])),
    (entity::IfcSecondOrderPolynomialSpiral, Entity::new("IfcSecondOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSectionProperties, Entity::new("IfcSectionProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcSectionReinforcementProperties, Entity::new("IfcSectionReinforcementProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("LongitudinalStartPosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LongitudinalEndPosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransversePosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ReinforcementRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)).xml(XmlForm::Attribute),
        Attribute::required("SectionDefinition", Type::Entity(entity::IfcSectionProperties)),
        Attribute::required("CrossSectionReinforcementDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcReinforcementBarProperties)))),
    ])),
    (entity::IfcSectionedSolid, Entity::new("IfcSectionedSolid", &[entity::IfcSolidModel]).is_abstract(true).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
    ]).rules(&[
        Rule::new("IfcSectionedSolid.ConsistentProfileTypes", rule!(entities::ifc_sectioned_solid_consistent_profile_types))
            .note("All cross sections must have the same ProfileType.").reads(&[
            &["CrossSections"],
            &["CrossSections", "ProfileType"],
        ]).culprit_reads(&[&["ProfileType"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSolid::CrossSections),
            Get(attr::IfcProfileDef::ProfileType),
        ]),
        Rule::new("IfcSectionedSolid.DirectrixIs3D", rule!(entities::ifc_sectioned_solid_directrix_is3_d))
            .note("The path of the sweep must be three-dimensional.").reads(&[&["Directrix", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSectionedSolid::Directrix),
        ]),
        Rule::new("IfcSectionedSolid.SectionsSameType", rule!(entities::ifc_sectioned_solid_sections_same_type))
            .note("All cross sections must be of the same entity.").reads(&[&["CrossSections"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSolid::CrossSections),
        ]),
    ])),
    (entity::IfcSectionedSolidHorizontal, Entity::new("IfcSectionedSolidHorizontal", &[entity::IfcSectionedSolid]).attributes(&[
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
    ]).rules(&[
        Rule::new("IfcSectionedSolidHorizontal.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_solid_horizontal_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads(&[
            &["CrossSections"],
            &["CrossSectionPositions"],
        ]).depends_on(&[
            Get(attr::IfcSectionedSolid::CrossSections),
            Get(attr::IfcSectionedSolidHorizontal::CrossSectionPositions),
        ]),
        Rule::new("IfcSectionedSolidHorizontal.NoLongitudinalOffsets", rule!(entities::ifc_sectioned_solid_horizontal_no_longitudinal_offsets))
            .note("The position of a cross section cannot have a longitudinal offset.").reads(&[&["CrossSectionPositions"]]).culprit_reads(&[&["Location", "OffsetLongitudinal"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSolidHorizontal::CrossSectionPositions),
            Get(attr::IfcPointByDistanceExpression::OffsetLongitudinal),
            Get(attr::IfcPlacement::Location),
        ]),
    ])),
    (entity::IfcSectionedSpine, Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_sectioned_spine_dim)),
    ]).rules(&[
        Rule::new("IfcSectionedSpine.ConsistentProfileTypes", rule!(entities::ifc_sectioned_spine_consistent_profile_types))
            .note("All cross sections must have the same ProfileType.").reads(&[
            &["CrossSections"],
            &["CrossSections", "ProfileType"],
        ]).culprit_reads(&[&["ProfileType"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSpine::CrossSections),
            Get(attr::IfcProfileDef::ProfileType),
        ]),
        Rule::new("IfcSectionedSpine.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_spine_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads(&[
            &["CrossSections"],
            &["CrossSectionPositions"],
        ]).depends_on(&[
            Get(attr::IfcSectionedSpine::CrossSections),
            Get(attr::IfcSectionedSpine::CrossSectionPositions),
        ]),
        Rule::new("IfcSectionedSpine.SpineCurveDim", rule!(entities::ifc_sectioned_spine_spine_curve_dim))
            .note("The spine must be three-dimensional.").reads(&[&["SpineCurve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSectionedSpine::SpineCurve),
        ]),
    ])),
    (entity::IfcSectionedSurface, Entity::new("IfcSectionedSurface", &[entity::IfcSurface]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
    ]).rules(&[
        Rule::new("IfcSectionedSurface.AreaProfileTypes", rule!(entities::ifc_sectioned_surface_area_profile_types))
            .note("At least one cross section must have the ProfileType CURVE.").reads(&[&["CrossSections"]]).depends_on(&[
            Get(attr::IfcSectionedSurface::CrossSections),
            Get(attr::IfcProfileDef::ProfileType),
        ]),
        Rule::new("IfcSectionedSurface.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_surface_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads(&[
            &["CrossSections"],
            &["CrossSectionPositions"],
        ]).depends_on(&[
            Get(attr::IfcSectionedSurface::CrossSections),
            Get(attr::IfcSectionedSurface::CrossSectionPositions),
        ]),
        Rule::new("IfcSectionedSurface.DirectrixIs3D", rule!(entities::ifc_sectioned_surface_directrix_is3_d))
            .note("The path of the sweep must be three-dimensional.").reads(&[&["Directrix", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSectionedSurface::Directrix),
        ]),
        Rule::new("IfcSectionedSurface.NoOffsets", rule!(entities::ifc_sectioned_surface_no_offsets))
            .note("The position of a cross section cannot have an offset.").reads(&[&["CrossSectionPositions"]]).culprit_reads(&[
            &["Location", "OffsetLateral"],
            &["Location", "OffsetVertical"],
            &["Location", "OffsetLongitudinal"],
        ]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSurface::CrossSectionPositions),
            Get(attr::IfcPointByDistanceExpression::OffsetLateral),
            Get(attr::IfcPlacement::Location),
            Get(attr::IfcPointByDistanceExpression::OffsetVertical),
            Get(attr::IfcPointByDistanceExpression::OffsetLongitudinal),
        ]),
        Rule::new("IfcSectionedSurface.SectionsSameType", rule!(entities::ifc_sectioned_surface_sections_same_type))
            .note("All cross sections must be of the same entity.").reads(&[&["CrossSections"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcSectionedSurface::CrossSections),
        ]),
    ])),
    (entity::IfcSegment, Entity::new("IfcSegment", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCompositeCurveSegment, entity::IfcCurveSegment,
        ]),
    ]).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_segment_dim_2)).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcCurveSegment::ParentCurve),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ])),
    (entity::IfcSegmentedReferenceCurve, Entity::new("IfcSegmentedReferenceCurve", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::required("BaseCurve", Type::Entity(entity::IfcBoundedCurve)),
        Attribute::optional("EndPoint", Type::Entity(entity::IfcPlacement)),
    ])),
    (entity::IfcSensor, Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSensor.CorrectPredefinedType", rule!(entities::ifc_sensor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSensor::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSensor.CorrectTypeAssigned", rule!(entities::ifc_sensor_correct_type_assigned))
            .note("If it has a type, that must be an IfcSensorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSensorType, Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSensorType.CorrectPredefinedType", rule!(entities::ifc_sensor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSensorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSeventhOrderPolynomialSpiral, Entity::new("IfcSeventhOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SepticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SexticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuinticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuarticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CubicTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShadingDevice, Entity::new("IfcShadingDevice", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcShadingDevice.CorrectPredefinedType", rule!(entities::ifc_shading_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcShadingDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcShadingDevice.CorrectTypeAssigned", rule!(entities::ifc_shading_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcShadingDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcShadingDeviceType, Entity::new("IfcShadingDeviceType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcShadingDeviceType.CorrectPredefinedType", rule!(entities::ifc_shading_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcShadingDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcShapeAspect, Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)).xml(XmlForm::Dropped),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcShapeModel, Entity::new("IfcShapeModel", &[entity::IfcRepresentation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeRepresentation, entity::IfcTopologyRepresentation,
        ]),
    ]).attributes(&[
        Attribute::inverse("OfShapeAspect", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::ShapeRepresentations),
    ]).rules(&[
        Rule::new("IfcShapeModel.WR11", rule!(entities::ifc_shape_model_wr11))
            .note("It must be used by one product shape, one representation map or one shape aspect.").reads(&[
            &["OfProductRepresentation"],
            &["RepresentationMap"],
            &["OfShapeAspect"],
        ]).depends_on(&[
            Get(attr::IfcRepresentation::OfProductRepresentation),
            Get(attr::IfcRepresentation::RepresentationMap),
            Get(attr::IfcShapeModel::OfShapeAspect),
        ]),
    ])),
    (entity::IfcShapeRepresentation, Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcShapeRepresentation.CorrectContext", rule!(entities::ifc_shape_representation_correct_context))
            .note("A shape must be in a geometric context.").reads(&[&["ContextOfItems"]]).depends_on(&[
            Get(attr::IfcRepresentation::ContextOfItems),
        ]),
        Rule::new("IfcShapeRepresentation.CorrectItemsForType", rule!(entities::ifc_shape_representation_correct_items_for_type))
            .note("Every item must be of a kind that the RepresentationType allows.").reads(&[&["RepresentationType"], &["Items"]]).depends_on(&[
            Get(attr::IfcRepresentation::RepresentationType),
            Get(attr::IfcRepresentation::Items),
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSurface::Dim),
            Get(attr::IfcGeometricSet::Elements),
        ]),
        Rule::new("IfcShapeRepresentation.HasRepresentationIdentifier", rule!(entities::ifc_shape_representation_has_representation_identifier))
            .note("It must have a RepresentationIdentifier.").reads(&[&["RepresentationIdentifier"]]).depends_on(&[
            Get(attr::IfcRepresentation::RepresentationIdentifier),
        ]),
        Rule::new("IfcShapeRepresentation.HasRepresentationType", rule!(entities::ifc_shape_representation_has_representation_type))
            .note("It must have a RepresentationType.").reads(&[&["RepresentationType"]]).depends_on(&[
            Get(attr::IfcRepresentation::RepresentationType),
        ]),
        Rule::new("IfcShapeRepresentation.NoTopologicalItem", rule!(entities::ifc_shape_representation_no_topological_item))
            .note("Of topological items, a shape can only hold vertices, edges and faces that have geometry.").reads(&[&["Items"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcRepresentation::Items)]),
    ])),
    (entity::IfcShellBasedSurfaceModel, Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_shell_based_surface_model_dim)),
    ])),
    (entity::IfcSign, Entity::new("IfcSign", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSign.CorrectPredefinedType", rule!(entities::ifc_sign_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSign::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSign.CorrectTypeAssigned", rule!(entities::ifc_sign_correct_type_assigned))
            .note("If it has a type, that must be an IfcSignType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSignType, Entity::new("IfcSignType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSignType.CorrectPredefinedType", rule!(entities::ifc_sign_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSignType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSignal, Entity::new("IfcSignal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSignal.CorrectPredefinedType", rule!(entities::ifc_signal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSignal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSignal.CorrectTypeAssigned", rule!(entities::ifc_signal_correct_type_assigned))
            .note("If it has a type, that must be an IfcSignalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSignalType, Entity::new("IfcSignalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSignalType.CorrectPredefinedType", rule!(entities::ifc_signal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSignalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSimpleProperty, Entity::new("IfcSimpleProperty", &[entity::IfcProperty]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertyBoundedValue, entity::IfcPropertyEnumeratedValue,
            entity::IfcPropertyListValue, entity::IfcPropertyReferenceValue,
            entity::IfcPropertySingleValue, entity::IfcPropertyTableValue,
        ]),
    ])),
    (entity::IfcSimplePropertyTemplate, Entity::new("IfcSimplePropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcSimplePropertyTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PrimaryMeasureType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SecondaryMeasureType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Enumerators", Type::Entity(entity::IfcPropertyEnumeration)),
        Attribute::optional("PrimaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SecondaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("Expression", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("AccessState", Type::Defined(ty::IfcStateEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSineSpiral, Entity::new("IfcSineSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SineTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSite, Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcSlab, Entity::new("IfcSlab", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSlab.CorrectPredefinedType", rule!(entities::ifc_slab_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSlab::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSlab.CorrectTypeAssigned", rule!(entities::ifc_slab_correct_type_assigned))
            .note("If it has a type, that must be an IfcSlabType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSlabType, Entity::new("IfcSlabType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSlabType.CorrectPredefinedType", rule!(entities::ifc_slab_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSlabType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSlippageConnectionCondition, Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSolarDevice, Entity::new("IfcSolarDevice", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSolarDevice.CorrectPredefinedType", rule!(entities::ifc_solar_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSolarDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSolarDevice.CorrectTypeAssigned", rule!(entities::ifc_solar_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSolarDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSolarDeviceType, Entity::new("IfcSolarDeviceType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSolarDeviceType.CorrectPredefinedType", rule!(entities::ifc_solar_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSolarDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSolidModel, Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSectionedSolid,
            entity::IfcSweptAreaSolid, entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ])),
    (entity::IfcSpace, Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatingSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]).rules(&[
        Rule::new("IfcSpace.CorrectPredefinedType", rule!(entities::ifc_space_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSpace::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSpace.CorrectTypeAssigned", rule!(entities::ifc_space_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSpaceHeater, Entity::new("IfcSpaceHeater", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpaceHeater.CorrectPredefinedType", rule!(entities::ifc_space_heater_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSpaceHeater::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSpaceHeater.CorrectTypeAssigned", rule!(entities::ifc_space_heater_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceHeaterType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSpaceHeaterType, Entity::new("IfcSpaceHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpaceHeaterType.CorrectPredefinedType", rule!(entities::ifc_space_heater_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSpaceHeaterType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSpaceType, Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpaceType.CorrectPredefinedType", rule!(entities::ifc_space_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSpaceType::PredefinedType),
            Get(attr::IfcSpatialElementType::ElementType),
        ]),
    ])),
    (entity::IfcSpatialElement, Entity::new("IfcSpatialElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExternalSpatialStructureElement, entity::IfcSpatialStructureElement,
            entity::IfcSpatialZone,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure).xml(XmlForm::Inverse),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure).xml(XmlForm::Inverse),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
    ])),
    (entity::IfcSpatialElementType, Entity::new("IfcSpatialElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSpatialStructureElementType, entity::IfcSpatialZoneType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialStructureElement, Entity::new("IfcSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingStorey, entity::IfcFacility, entity::IfcFacilityPart,
            entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpatialStructureElement.WR41", rule!(entities::ifc_spatial_structure_element_wr41))
            .note("It must be aggregated into exactly one project or other part of the spatial structure.").reads(&[
            &["Decomposes"],
            &["Decomposes", "RelatingObject"],
        ]).depends_on(&[
            Get(attr::IfcObjectDefinition::Decomposes),
            Get(attr::IfcRelAggregates::RelatingObject),
        ]),
    ])),
    (entity::IfcSpatialStructureElementType, Entity::new("IfcSpatialStructureElementType", &[entity::IfcSpatialElementType]).is_abstract(true)),
    (entity::IfcSpatialZone, Entity::new("IfcSpatialZone", &[entity::IfcSpatialElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpatialZone.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSpatialZone::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSpatialZone.CorrectTypeAssigned", rule!(entities::ifc_spatial_zone_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpatialZoneType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSpatialZoneType, Entity::new("IfcSpatialZoneType", &[entity::IfcSpatialElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSpatialZoneType.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSpatialZoneType::PredefinedType),
            Get(attr::IfcSpatialElementType::ElementType),
        ]),
    ])),
    (entity::IfcSphere, Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSphericalSurface, Entity::new("IfcSphericalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpiral, Entity::new("IfcSpiral", &[entity::IfcCurve]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClothoid, entity::IfcCosineSpiral, entity::IfcSecondOrderPolynomialSpiral,
            entity::IfcSeventhOrderPolynomialSpiral, entity::IfcSineSpiral,
            entity::IfcThirdOrderPolynomialSpiral,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcStackTerminal, Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStackTerminal.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStackTerminal::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStackTerminal.CorrectTypeAssigned", rule!(entities::ifc_stack_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcStackTerminalType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcStackTerminalType, Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStackTerminalType.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcStackTerminalType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcStair, Entity::new("IfcStair", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStair.CorrectPredefinedType", rule!(entities::ifc_stair_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStair::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStair.CorrectTypeAssigned", rule!(entities::ifc_stair_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcStairFlight, Entity::new("IfcStairFlight", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStairFlight.CorrectPredefinedType", rule!(entities::ifc_stair_flight_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStairFlight::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStairFlight.CorrectTypeAssigned", rule!(entities::ifc_stair_flight_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairFlightType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcStairFlightType, Entity::new("IfcStairFlightType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStairFlightType.CorrectPredefinedType", rule!(entities::ifc_stair_flight_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcStairFlightType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcStairType, Entity::new("IfcStairType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStairType.CorrectPredefinedType", rule!(entities::ifc_stair_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcStairType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcStructuralAction, Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveAction, entity::IfcStructuralPointAction,
            entity::IfcStructuralSurfaceAction,
        ]),
    ]).attributes(&[
        Attribute::optional("DestabilizingLoad", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralActivity, Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AssignedToStructuralItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ])),
    (entity::IfcStructuralAnalysisModel, Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
        Attribute::optional("SharedPlacement", Type::Entity(entity::IfcObjectPlacement)),
    ]).rules(&[
        Rule::new("IfcStructuralAnalysisModel.CorrectPredefinedType", rule!(entities::ifc_structural_analysis_model_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralAnalysisModel::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStructuralConnection, Entity::new("IfcStructuralConnection", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveConnection, entity::IfcStructuralPointConnection,
            entity::IfcStructuralSurfaceConnection,
        ]),
    ]).attributes(&[
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::inverse("ConnectsStructuralMembers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection),
    ])),
    (entity::IfcStructuralConnectionCondition, Entity::new("IfcStructuralConnectionCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFailureConnectionCondition, entity::IfcSlippageConnectionCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveAction, Entity::new("IfcStructuralCurveAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralCurveAction.HasObjectType", rule!(entities::ifc_structural_curve_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveAction::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStructuralCurveAction.ProjectedIsGlobal", rule!(entities::ifc_structural_curve_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads(&[&["ProjectedOrTrue"], &["GlobalOrLocal"]]).depends_on(&[
            Get(attr::IfcStructuralCurveAction::ProjectedOrTrue),
            Get(attr::IfcStructuralActivity::GlobalOrLocal),
        ]),
        Rule::new("IfcStructuralCurveAction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_action_suitable_predefined_type))
            .note("An action cannot be EQUIDISTANT.").reads(&[&["PredefinedType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveAction::PredefinedType),
        ]),
    ])),
    (entity::IfcStructuralCurveConnection, Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::required("AxisDirection", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcStructuralCurveMember, Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveMember.HasObjectType", rule!(entities::ifc_structural_curve_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveMember::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStructuralCurveMemberVarying, Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember])),
    (entity::IfcStructuralCurveReaction, Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralCurveReaction.HasObjectType", rule!(entities::ifc_structural_curve_reaction_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveReaction::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStructuralCurveReaction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_reaction_suitable_predefined_type))
            .note("A reaction cannot be SINUS or PARABOLA.").reads(&[&["PredefinedType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveReaction::PredefinedType),
        ]),
    ])),
    (entity::IfcStructuralItem, Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ])),
    (entity::IfcStructuralLinearAction, Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction]).rules(&[
        Rule::new("IfcStructuralLinearAction.ConstPredefinedType", rule!(entities::ifc_structural_linear_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads(&[&["PredefinedType"]]).depends_on(&[
            Get(attr::IfcStructuralCurveAction::PredefinedType),
        ]),
        Rule::new("IfcStructuralLinearAction.SuitableLoadType", rule!(entities::ifc_structural_linear_action_suitable_load_type))
            .note("The load must be a linear force or a temperature.").reads(&[&["AppliedLoad"]]).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
        ]),
    ])),
    (entity::IfcStructuralLoad, Entity::new("IfcStructuralLoad", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadConfiguration, entity::IfcStructuralLoadOrResult,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadCase, Entity::new("IfcStructuralLoadCase", &[entity::IfcStructuralLoadGroup]).attributes(&[
        Attribute::optional("SelfWeightCoefficients", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcRatioMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralLoadCase.IsLoadCasePredefinedType", rule!(entities::ifc_structural_load_case_is_load_case_predefined_type))
            .note("The PredefinedType must be LOAD_CASE.").reads(&[&["PredefinedType"]]).depends_on(&[
            Get(attr::IfcStructuralLoadGroup::PredefinedType),
        ]),
    ])),
    (entity::IfcStructuralLoadConfiguration, Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).unique(true))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadConfiguration.ValidListSize", rule!(entities::ifc_structural_load_configuration_valid_list_size))
            .note("There must be one location for each value.").reads(&[&["Locations"], &["Values"]]).depends_on(&[
            Get(attr::IfcStructuralLoadConfiguration::Locations),
            Get(attr::IfcStructuralLoadConfiguration::Values),
        ]),
    ])),
    (entity::IfcStructuralLoadGroup, Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
        Attribute::inverse("LoadGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::LoadedBy),
    ]).rules(&[
        Rule::new("IfcStructuralLoadGroup.HasObjectType", rule!(entities::ifc_structural_load_group_has_object_type))
            .note("A type or source of USERDEFINED needs an ObjectType.").reads(&[
            &["PredefinedType"],
            &["ActionType"],
            &["ActionSource"],
            &["ObjectType"],
        ]).depends_on(&[
            Get(attr::IfcStructuralLoadGroup::PredefinedType),
            Get(attr::IfcStructuralLoadGroup::ActionType),
            Get(attr::IfcStructuralLoadGroup::ActionSource),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStructuralLoadLinearForce, Entity::new("IfcStructuralLoadLinearForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("LinearForceX", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearForceY", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearForceZ", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentX", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentY", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentZ", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadOrResult, Entity::new("IfcStructuralLoadOrResult", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadStatic, entity::IfcSurfaceReinforcementArea,
        ]),
    ])),
    (entity::IfcStructuralLoadPlanarForce, Entity::new("IfcStructuralLoadPlanarForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("PlanarForceX", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlanarForceY", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlanarForceZ", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleDisplacement, Entity::new("IfcStructuralLoadSingleDisplacement", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DisplacementX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DisplacementY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DisplacementZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRX", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRY", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRZ", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleDisplacementDistortion, Entity::new("IfcStructuralLoadSingleDisplacementDistortion", &[entity::IfcStructuralLoadSingleDisplacement]).attributes(&[
        Attribute::optional("Distortion", Type::Defined(ty::IfcCurvatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleForce, Entity::new("IfcStructuralLoadSingleForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("ForceX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ForceY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ForceZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentX", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentY", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentZ", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleForceWarping, Entity::new("IfcStructuralLoadSingleForceWarping", &[entity::IfcStructuralLoadSingleForce]).attributes(&[
        Attribute::optional("WarpingMoment", Type::Defined(ty::IfcWarpingMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadStatic, Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoadOrResult]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ])),
    (entity::IfcStructuralLoadTemperature, Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaTConstant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTY", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTZ", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralMember, Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ])),
    (entity::IfcStructuralPlanarAction, Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralSurfaceAction]).rules(&[
        Rule::new("IfcStructuralPlanarAction.ConstPredefinedType", rule!(entities::ifc_structural_planar_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads(&[&["PredefinedType"]]).depends_on(&[
            Get(attr::IfcStructuralSurfaceAction::PredefinedType),
        ]),
        Rule::new("IfcStructuralPlanarAction.SuitableLoadType", rule!(entities::ifc_structural_planar_action_suitable_load_type))
            .note("The load must be a planar force or a temperature.").reads(&[&["AppliedLoad"]]).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
        ]),
    ])),
    (entity::IfcStructuralPointAction, Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.SuitableLoadType", rule!(entities::ifc_structural_point_action_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads(&[&["AppliedLoad"]]).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
        ]),
    ])),
    (entity::IfcStructuralPointConnection, Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcStructuralPointReaction, Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.SuitableLoadType", rule!(entities::ifc_structural_point_reaction_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads(&[&["AppliedLoad"]]).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
        ]),
    ])),
    (entity::IfcStructuralReaction, Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveReaction, entity::IfcStructuralPointReaction,
            entity::IfcStructuralSurfaceReaction,
        ]),
    ])),
    (entity::IfcStructuralResultGroup, Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ]).rules(&[
        Rule::new("IfcStructuralResultGroup.HasObjectType", rule!(entities::ifc_structural_result_group_has_object_type))
            .note("A TheoryType of USERDEFINED needs an ObjectType.").reads(&[&["TheoryType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralResultGroup::TheoryType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStructuralSurfaceAction, Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceAction.HasObjectType", rule!(entities::ifc_structural_surface_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralSurfaceAction::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcStructuralSurfaceAction.ProjectedIsGlobal", rule!(entities::ifc_structural_surface_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads(&[&["ProjectedOrTrue"], &["GlobalOrLocal"]]).depends_on(&[
            Get(attr::IfcStructuralSurfaceAction::ProjectedOrTrue),
            Get(attr::IfcStructuralActivity::GlobalOrLocal),
        ]),
    ])),
    (entity::IfcStructuralSurfaceConnection, Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralSurfaceMember, Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMember.HasObjectType", rule!(entities::ifc_structural_surface_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralSurfaceMember::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStructuralSurfaceMemberVarying, Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember])),
    (entity::IfcStructuralSurfaceReaction, Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceReaction.HasPredefinedType", rule!(entities::ifc_structural_surface_reaction_has_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcStructuralSurfaceReaction::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcStyleModel, Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true)),
    (entity::IfcStyledItem, Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)).xml(XmlForm::Dropped),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPresentationStyle)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcStyledItem.ApplicableItem", rule!(entities::ifc_styled_item_applicable_item))
            .note("A styled item cannot style another.").reads(&[&["Item"]]).depends_on(&[Get(attr::IfcStyledItem::Item)]),
    ])),
    (entity::IfcStyledRepresentation, Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.OnlyStyledItems", rule!(entities::ifc_styled_representation_only_styled_items))
            .note("It can only hold styled items.").reads(&[&["Items"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcRepresentation::Items)]),
    ])),
    (entity::IfcSubContractResource, Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSubContractResource.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSubContractResource::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcSubContractResourceType, Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSubContractResourceType.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads(&[&["PredefinedType"], &["ResourceType"]]).depends_on(&[
            Get(attr::IfcSubContractResourceType::PredefinedType),
            Get(attr::IfcTypeResource::ResourceType),
        ]),
    ])),
    (entity::IfcSubedge, Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ])),
    (entity::IfcSurface, Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSectionedSurface,
            entity::IfcSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_surface_dim)),
    ])),
    (entity::IfcSurfaceCurve, Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIntersectionCurve, entity::IfcSeamCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)).xml(XmlForm::Attribute),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::IfcSurface))), value!(entities::ifc_surface_curve_basis_surface)).depends_on(&[
            Get(attr::IfcPcurve::BasisSurface),
            Get(attr::IfcSurfaceCurve::AssociatedGeometry),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCurveSegment::ParentCurve),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
    ]).rules(&[
        Rule::new("IfcSurfaceCurve.CurveIs3D", rule!(entities::ifc_surface_curve_curve_is3_d))
            .note("Curve3D must be three-dimensional.").reads(&[&["Curve3D", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSurfaceCurve::Curve3D),
        ]),
        Rule::new("IfcSurfaceCurve.CurveIsNotPcurve", rule!(entities::ifc_surface_curve_curve_is_not_pcurve))
            .note("Curve3D cannot be a curve in a surface's parameters.").reads(&[&["Curve3D"]]).depends_on(&[Get(attr::IfcSurfaceCurve::Curve3D)]),
    ])),
    (entity::IfcSurfaceCurveSweptAreaSolid, Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcDirectrixCurveSweptAreaSolid]).attributes(&[
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ])),
    (entity::IfcSurfaceFeature, Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AdheresToElement", Type::Entity(entity::IfcRelAdheresToElement), attr::IfcRelAdheresToElement::RelatedSurfaceFeatures),
    ]).rules(&[
        Rule::new("IfcSurfaceFeature.CorrectPredefinedType", rule!(entities::ifc_surface_feature_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSurfaceFeature::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcSurfaceOfLinearExtrusion, Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), value!(entities::ifc_surface_of_linear_extrusion_extrusion_axis)).depends_on(&[
            Get(attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection),
            Get(attr::IfcSurfaceOfLinearExtrusion::Depth),
        ]),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.DepthGreaterZero", rule!(entities::ifc_surface_of_linear_extrusion_depth_greater_zero))
            .note("The depth must be greater than zero.").reads(&[&["Depth"]]).depends_on(&[
            Get(attr::IfcSurfaceOfLinearExtrusion::Depth),
        ]),
    ])),
    (entity::IfcSurfaceOfRevolution, Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_surface_of_revolution_axis_line)).depends_on(&[
            Get(attr::IfcPlacement::Location),
            Get(attr::IfcSurfaceOfRevolution::AxisPosition),
            Get(attr::IfcAxis1Placement::Z),
        ]),
    ])),
    (entity::IfcSurfaceReinforcementArea, Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea1", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area1))
            .note("An area of reinforcement cannot be negative.").reads(&[&["SurfaceReinforcement1"]]).depends_on(&[
            Get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1),
        ]),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea2", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area2))
            .note("An area of reinforcement cannot be negative.").reads(&[&["SurfaceReinforcement2"]]).depends_on(&[
            Get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2),
        ]),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea3", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area3))
            .note("An area of reinforcement cannot be negative.").reads(&[&["ShearReinforcement"]]).depends_on(&[
            Get(attr::IfcSurfaceReinforcementArea::ShearReinforcement),
        ]),
        Rule::new("IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified", rule!(entities::ifc_surface_reinforcement_area_surface_and_or_shear_area_specified))
            .note("It needs an area of surface or shear reinforcement.").reads(&[
            &["SurfaceReinforcement1"],
            &["SurfaceReinforcement2"],
            &["ShearReinforcement"],
        ]).depends_on(&[
            Get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement1),
            Get(attr::IfcSurfaceReinforcementArea::SurfaceReinforcement2),
            Get(attr::IfcSurfaceReinforcementArea::ShearReinforcement),
        ]),
    ])),
    (entity::IfcSurfaceStyle, Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)).xml(XmlForm::Attribute),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.MaxOneExtDefined", rule!(entities::ifc_surface_style_max_one_ext_defined))
            .note("A surface style can have at most one externally defined style.").reads(&[&["Styles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcSurfaceStyle::Styles)]),
        Rule::new("IfcSurfaceStyle.MaxOneLighting", rule!(entities::ifc_surface_style_max_one_lighting))
            .note("A surface style can have at most one lighting.").reads(&[&["Styles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcSurfaceStyle::Styles)]),
        Rule::new("IfcSurfaceStyle.MaxOneRefraction", rule!(entities::ifc_surface_style_max_one_refraction))
            .note("A surface style can have at most one refraction.").reads(&[&["Styles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcSurfaceStyle::Styles)]),
        Rule::new("IfcSurfaceStyle.MaxOneShading", rule!(entities::ifc_surface_style_max_one_shading))
            .note("A surface style can have at most one shading.").reads(&[&["Styles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcSurfaceStyle::Styles)]),
        Rule::new("IfcSurfaceStyle.MaxOneTextures", rule!(entities::ifc_surface_style_max_one_textures))
            .note("A surface style can have at most one set of textures.").reads(&[&["Styles"]]).blames(Passing(0)).depends_on(&[Get(attr::IfcSurfaceStyle::Styles)]),
    ])),
    (entity::IfcSurfaceStyleLighting, Entity::new("IfcSurfaceStyleLighting", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ])),
    (entity::IfcSurfaceStyleRefraction, Entity::new("IfcSurfaceStyleRefraction", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleRendering, Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleShading, Entity::new("IfcSurfaceStyleShading", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleWithTextures, Entity::new("IfcSurfaceStyleWithTextures", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ])),
    (entity::IfcSurfaceTexture, Entity::new("IfcSurfaceTexture", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("RepeatT", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("Mode", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))).xml(XmlForm::Attribute),
        Attribute::inverse("IsMappedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureCoordinate))), attr::IfcTextureCoordinate::Maps),
        Attribute::inverse("UsedInStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurfaceStyleWithTextures))), attr::IfcSurfaceStyleWithTextures::Textures),
    ])),
    (entity::IfcSweptAreaSolid, Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDirectrixCurveSweptAreaSolid, entity::IfcExtrudedAreaSolid,
            entity::IfcRevolvedAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptAreaSolid.SweptAreaType", rule!(entities::ifc_swept_area_solid_swept_area_type))
            .note("The swept profile must have the ProfileType AREA.").reads(&[&["SweptArea", "ProfileType"]]).depends_on(&[
            Get(attr::IfcProfileDef::ProfileType),
            Get(attr::IfcSweptAreaSolid::SweptArea),
        ]),
    ])),
    (entity::IfcSweptDiskSolid, Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.DirectrixBounded", rule!(entities::ifc_swept_disk_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads(&[
            &["StartParam"],
            &["EndParam"],
            &["Directrix"],
        ]).depends_on(&[
            Get(attr::IfcSweptDiskSolid::StartParam),
            Get(attr::IfcSweptDiskSolid::EndParam),
            Get(attr::IfcSweptDiskSolid::Directrix),
        ]),
        Rule::new("IfcSweptDiskSolid.DirectrixDim", rule!(entities::ifc_swept_disk_solid_directrix_dim))
            .note("The path of the sweep must be three-dimensional.").reads(&[&["Directrix", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcSweptDiskSolid::Directrix),
        ]),
        Rule::new("IfcSweptDiskSolid.InnerRadiusSize", rule!(entities::ifc_swept_disk_solid_inner_radius_size))
            .note("The inner radius must be less than the radius.").reads(&[&["InnerRadius"], &["Radius"]]).depends_on(&[
            Get(attr::IfcSweptDiskSolid::InnerRadius),
            Get(attr::IfcSweptDiskSolid::Radius),
        ]),
    ])),
    (entity::IfcSweptDiskSolidPolygonal, Entity::new("IfcSweptDiskSolidPolygonal", &[entity::IfcSweptDiskSolid]).attributes(&[
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolidPolygonal.CorrectRadii", rule!(entities::ifc_swept_disk_solid_polygonal_correct_radii))
            .note("The fillet radius must be at least the radius.").reads(&[&["FilletRadius"], &["Radius"]]).depends_on(&[
            Get(attr::IfcSweptDiskSolidPolygonal::FilletRadius),
            Get(attr::IfcSweptDiskSolid::Radius),
        ]),
        Rule::new("IfcSweptDiskSolidPolygonal.DirectrixIsPolyline", rule!(entities::ifc_swept_disk_solid_polygonal_directrix_is_polyline))
            .note("The path of the sweep must consist of straight lines.").reads(&[
            &["Directrix"],
            &["Directrix", "Segments"],
        ]).depends_on(&[
            Get(attr::IfcSweptDiskSolid::Directrix),
            Get(attr::IfcIndexedPolyCurve::Segments),
        ]),
    ])),
    (entity::IfcSweptSurface, Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.SweptCurveType", rule!(entities::ifc_swept_surface_swept_curve_type))
            .note("The swept profile must have the ProfileType CURVE.").reads(&[&["SweptCurve", "ProfileType"]]).depends_on(&[
            Get(attr::IfcProfileDef::ProfileType),
            Get(attr::IfcSweptSurface::SweptCurve),
        ]),
    ])),
    (entity::IfcSwitchingDevice, Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSwitchingDevice.CorrectPredefinedType", rule!(entities::ifc_switching_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSwitchingDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSwitchingDevice.CorrectTypeAssigned", rule!(entities::ifc_switching_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSwitchingDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSwitchingDeviceType, Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSwitchingDeviceType.CorrectPredefinedType", rule!(entities::ifc_switching_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSwitchingDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcSystem, Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingSystem, entity::IfcBuiltSystem, entity::IfcDistributionSystem,
            entity::IfcStructuralAnalysisModel, entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
        Attribute::inverse("ServicesFacilities", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcSystemFurnitureElement, Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElement.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcSystemFurnitureElement::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcSystemFurnitureElement.CorrectTypeAssigned", rule!(entities::ifc_system_furniture_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcSystemFurnitureElementType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcSystemFurnitureElementType, Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElementType.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcSystemFurnitureElementType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
