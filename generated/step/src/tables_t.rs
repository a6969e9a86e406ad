// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_T: &[(EntityId, Entity)] = &[
    (entity::TableRepresentationItem, Entity::new("table_representation_item", &[entity::CompoundRepresentationItem])),
    (entity::TactileAppearanceRepresentation, Entity::new("tactile_appearance_representation", &[entity::Representation])),
    (entity::TaggedTextFormat, Entity::new("tagged_text_format", &[entity::RepresentationContext])),
    (entity::TaggedTextItem, Entity::new("tagged_text_item", &[entity::DescriptiveRepresentationItem])),
    (entity::TanFunction, Entity::new("tan_function", &[entity::UnaryFunctionCall])),
    (entity::Tangent, Entity::new("tangent", &[entity::DerivedShapeAspect])),
    (entity::TangentAssemblyConstraint, Entity::new("tangent_assembly_constraint", &[
        entity::BinaryAssemblyConstraint, entity::TangentGeometricConstraint,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::TangentGeometricConstraint, Entity::new("tangent_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::CurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("near_points", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::NearPointRelationship)))),
        Attribute::required("tangent_contact", Type::Defined(ty::TangentContactType)).xml(XmlForm::Attribute),
    ])),
    (entity::Taper, Entity::new("taper", &[entity::ShapeAspect])),
    (entity::TaskElement, Entity::new("task_element", &[entity::ActionMethod]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ConcurrentTaskElement, entity::EndTask, entity::ExitLoop,
            entity::LoopingElement, entity::TaskElementSequence, entity::TaskStep,
        ]),
    ])),
    (entity::TaskElementRelationship, Entity::new("task_element_relationship", &[entity::ActionMethodRelationship])),
    (entity::TaskElementSequence, Entity::new("task_element_sequence", &[entity::TaskElement])),
    (entity::TaskInvocation, Entity::new("task_invocation", &[entity::TaskElement])),
    (entity::TaskMethod, Entity::new("task_method", &[entity::ActionMethod])),
    (entity::TaskMethodRelationship, Entity::new("task_method_relationship", &[entity::ActionMethodRelationship])),
    (entity::TaskMethodVersion, Entity::new("task_method_version", &[entity::ActionMethod])),
    (entity::TaskMethodVersionRelationship, Entity::new("task_method_version_relationship", &[entity::ActionMethodRelationship])),
    (entity::TaskObjective, Entity::new("task_objective", &[entity::ActionMethod])),
    (entity::TaskStep, Entity::new("task_step", &[entity::TaskElement])),
    (entity::TeeProfile, Entity::new("tee_profile", &[entity::ShapeAspect])),
    (entity::TerminalFeature, Entity::new("terminal_feature", &[entity::ContactFeature])),
    (entity::TerminalLocationGroup, Entity::new("terminal_location_group", &[entity::TerminalFeature])),
    (entity::TerminatorSymbol, Entity::new("terminator_symbol", &[entity::AnnotationSymbolOccurrence]).attributes(&[
        Attribute::required("annotated_curve", Type::Entity(entity::AnnotationCurveOccurrence)),
    ])),
    (entity::TessellatedAnnotationOccurrence, Entity::new("tessellated_annotation_occurrence", &[entity::AnnotationOccurrence]).attributes(&[
        Attribute::required("item", Type::Entity(entity::TessellatedGeometricSet)).redeclares(attr::StyledItem::Item),
    ])),
    (entity::TessellatedBrepShapeRepresentation, Entity::new("tessellated_brep_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::BrepShapeRepresentationItemsSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::TessellatedClosedShell, Entity::new("tessellated_closed_shell", &[entity::ClosedShell])),
    (entity::TessellatedConnectingEdge, Entity::new("tessellated_connecting_edge", &[entity::TessellatedEdge]).attributes(&[
        Attribute::required("smooth", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("face1", Type::Entity(entity::TessellatedFace)),
        Attribute::required("face2", Type::Entity(entity::TessellatedFace)),
        Attribute::required("line_strip_face1", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("line_strip_face2", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedConstructiveGeometryRepresentation, Entity::new("tessellated_constructive_geometry_representation", &[entity::TessellatedShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::TessellatedConstructiveElementSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::TessellatedConstructiveGeometryRepresentationRelationship, Entity::new("tessellated_constructive_geometry_representation_relationship", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Defined(ty::TessellatedConstructiveGeometryRepresentationOrShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::TessellatedConstructiveGeometryRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::TessellatedCurveSet, Entity::new("tessellated_curve_set", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::required("line_strips", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))))),
    ])),
    (entity::TessellatedEdge, Entity::new("tessellated_edge", &[entity::TessellatedStructuredItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TessellatedConnectingEdge, entity::CubicBezierTessellatedEdge,
        ]),
    ]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::optional("geometric_link", Type::Defined(ty::EdgeOrCurve)),
        Attribute::required("line_strip", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedEdgeCurve, Entity::new("tessellated_edge_curve", &[
        entity::Edge, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("tessellated_edge_geometry", Type::Entity(entity::TessellatedEdge)),
        Attribute::required("same_sense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedFace, Entity::new("tessellated_face", &[entity::TessellatedStructuredItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::TriangulatedFace, entity::ComplexTriangulatedFace,
            entity::CubicBezierTriangulatedFace,
        ]),
    ]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::required("pnmax", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("normals", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("geometric_link", Type::Defined(ty::FaceOrSurface)),
    ])),
    (entity::TessellatedFaceSurface, Entity::new("tessellated_face_surface", &[
        entity::Face, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("tessellated_face_geometry", Type::Entity(entity::TessellatedFace)),
        Attribute::required("same_sense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedGeometricSet, Entity::new("tessellated_geometric_set", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("children", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::TessellatedItem)))),
    ])),
    (entity::TessellatedItem, Entity::new("tessellated_item", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::CoordinatesList, entity::TessellatedSolid, entity::TessellatedShell,
            entity::TessellatedWire, entity::TessellatedGeometricSet, entity::TessellatedCurveSet,
            entity::TessellatedPointSet, entity::TessellatedSurfaceSet,
            entity::TessellatedStructuredItem,
        ]),
    ])),
    (entity::TessellatedManifoldSubsurfaceShapeRepresentation, Entity::new("tessellated_manifold_subsurface_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::TessellatedManifoldSubsurfaceShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::TessellatedManifoldSurfaceShapeRepresentation, Entity::new("tessellated_manifold_surface_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ManifoldSurfaceShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::TessellatedOpenShell, Entity::new("tessellated_open_shell", &[entity::OpenShell])),
    (entity::TessellatedPointSet, Entity::new("tessellated_point_set", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::required("point_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedShapeRepresentation, Entity::new("tessellated_shape_representation", &[entity::ShapeRepresentation])),
    (entity::TessellatedShapeRepresentationWithAccuracyParameters, Entity::new("tessellated_shape_representation_with_accuracy_parameters", &[entity::TessellatedShapeRepresentation]).attributes(&[
        Attribute::required("tessellation_accuracy_parameters", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::TessellationAccuracyParameterItem)))),
    ])),
    (entity::TessellatedShell, Entity::new("tessellated_shell", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::TessellatedStructuredItem)))),
        Attribute::optional("topological_link", Type::Entity(entity::ConnectedFaceSet)),
    ])),
    (entity::TessellatedSolid, Entity::new("tessellated_solid", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::TessellatedStructuredItem)))),
        Attribute::optional("geometric_link", Type::Entity(entity::ManifoldSolidBrep)),
    ])),
    (entity::TessellatedStructuredItem, Entity::new("tessellated_structured_item", &[entity::TessellatedItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TessellatedFace, entity::TessellatedEdge, entity::TessellatedVertex,
        ]),
    ])),
    (entity::TessellatedSurfaceSet, Entity::new("tessellated_surface_set", &[entity::TessellatedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::TriangulatedSurfaceSet, entity::ComplexTriangulatedSurfaceSet,
        ]),
    ]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::required("pnmax", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("normals", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedVertex, Entity::new("tessellated_vertex", &[entity::TessellatedStructuredItem]).attributes(&[
        Attribute::required("coordinates", Type::Entity(entity::CoordinatesList)),
        Attribute::optional("topological_link", Type::Entity(entity::VertexPoint)),
        Attribute::required("point_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::TessellatedVertexPoint, Entity::new("tessellated_vertex_point", &[
        entity::Vertex, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("tessellated_vertex_geometry", Type::Entity(entity::TessellatedVertex)),
    ])),
    (entity::TessellatedWire, Entity::new("tessellated_wire", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::TessellatedEdgeOrVertex)))),
        Attribute::optional("geometric_model_link", Type::Defined(ty::PathOrCompositeCurve)),
    ])),
    (entity::Tetrahedron, Entity::new("tetrahedron", &[entity::FacetedPrimitive])),
    (entity::TetrahedronVolume, Entity::new("tetrahedron_volume", &[entity::Volume]).attributes(&[
        Attribute::required("point_1", Type::Entity(entity::CartesianPoint)),
        Attribute::required("point_2", Type::Entity(entity::CartesianPoint)),
        Attribute::required("point_3", Type::Entity(entity::CartesianPoint)),
        Attribute::required("point_4", Type::Entity(entity::CartesianPoint)),
    ])),
    (entity::TextFont, Entity::new("text_font", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::inverse("glyphs", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::CharacterGlyphFontUsage))), attr::CharacterGlyphFontUsage::Font),
    ])),
    (entity::TextFontFamily, Entity::new("text_font_family", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::inverse("fonts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::TextFontInFamily))), attr::TextFontInFamily::Family),
    ])),
    (entity::TextFontInFamily, Entity::new("text_font_in_family", &[]).attributes(&[
        Attribute::required("font", Type::Entity(entity::TextFont)),
        Attribute::required("family", Type::Entity(entity::TextFontFamily)),
    ])),
    (entity::TextLiteral, Entity::new("text_literal", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("literal", Type::Defined(ty::PresentableText)).xml(XmlForm::Attribute),
        Attribute::required("placement", Type::Defined(ty::Axis2Placement)),
        Attribute::required("alignment", Type::Defined(ty::TextAlignment)).xml(XmlForm::Attribute),
        Attribute::required("path", Type::Defined(ty::TextPath)),
        Attribute::required("font", Type::Defined(ty::FontSelect)),
    ])),
    (entity::TextLiteralWithAssociatedCurves, Entity::new("text_literal_with_associated_curves", &[entity::TextLiteral]).attributes(&[
        Attribute::required("associated_curves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Curve)))),
    ])),
    (entity::TextLiteralWithBlankingBox, Entity::new("text_literal_with_blanking_box", &[entity::TextLiteral]).attributes(&[
        Attribute::required("blanking", Type::Entity(entity::PlanarBox)),
    ])),
    (entity::TextLiteralWithDelineation, Entity::new("text_literal_with_delineation", &[entity::TextLiteral]).attributes(&[
        Attribute::required("delineation", Type::Defined(ty::TextDelineation)).xml(XmlForm::Attribute),
    ])),
    (entity::TextLiteralWithExtent, Entity::new("text_literal_with_extent", &[entity::TextLiteral]).attributes(&[
        Attribute::required("extent", Type::Entity(entity::PlanarExtent)),
    ])),
    (entity::TextStringRepresentation, Entity::new("text_string_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::TextStringRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::TextStyle, Entity::new("text_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("character_appearance", Type::Defined(ty::CharacterStyleSelect)),
    ])),
    (entity::TextStyleForDefinedFont, Entity::new("text_style_for_defined_font", &[]).attributes(&[
        Attribute::required("text_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::TextStyleWithBoxCharacteristics, Entity::new("text_style_with_box_characteristics", &[entity::TextStyle]).attributes(&[
        Attribute::required("characteristics", Type::Aggregate(&Aggregate::new(Set, At(1), At(4), Type::Defined(ty::BoxCharacteristicSelect)))),
    ])),
    (entity::TextStyleWithMirror, Entity::new("text_style_with_mirror", &[entity::TextStyle]).attributes(&[
        Attribute::required("mirror_placement", Type::Defined(ty::Axis2Placement)),
    ])),
    (entity::TextStyleWithSpacing, Entity::new("text_style_with_spacing", &[entity::TextStyle]).attributes(&[
        Attribute::required("character_spacing", Type::Defined(ty::CharacterSpacingSelect)),
    ])),
    (entity::TextureStyleSpecification, Entity::new("texture_style_specification", &[entity::FoundedItem]).is_abstract(true)),
    (entity::TextureStyleTessellationSpecification, Entity::new("texture_style_tessellation_specification", &[entity::TextureStyleSpecification]).is_abstract(true)),
    (entity::ThermalComponent, Entity::new("thermal_component", &[entity::AssemblyComponent]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::ThermalResistanceMeasureWithUnit, Entity::new("thermal_resistance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ThermalResistanceUnit, Entity::new("thermal_resistance_unit", &[entity::DerivedUnit])),
    (entity::ThermodynamicTemperatureMeasureWithUnit, Entity::new("thermodynamic_temperature_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ThermodynamicTemperatureUnit, Entity::new("thermodynamic_temperature_unit", &[entity::NamedUnit])),
    (entity::ThickenedFaceSolid, Entity::new("thickened_face_solid", &[entity::SolidModel]).attributes(&[
        Attribute::required("base_element", Type::Defined(ty::GeneralizedSurfaceSelect)),
        Attribute::required("offset1", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("offset2", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ThicknessLaminateTable, Entity::new("thickness_laminate_table", &[entity::ZoneStructuralMakeup])),
    (entity::ThinSlitInTriangulatedShellOrSolid, Entity::new("thin_slit_in_triangulated_shell_or_solid", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::ThinThicknessOfTriangulatedShellOrSolid, Entity::new("thin_thickness_of_triangulated_shell_or_solid", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::Thread, Entity::new("thread", &[entity::FeatureDefinition])),
    (entity::ThreadRunout, Entity::new("thread_runout", &[entity::ShapeAspect])),
    (entity::TimeInterval, Entity::new("time_interval", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::TimeIntervalAssignment, Entity::new("time_interval_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_time_interval", Type::Entity(entity::TimeInterval)),
        Attribute::required("role", Type::Entity(entity::TimeIntervalRole)),
    ])),
    (entity::TimeIntervalBasedEffectivity, Entity::new("time_interval_based_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::required("effectivity_period", Type::Entity(entity::TimeInterval)),
    ])),
    (entity::TimeIntervalRelationship, Entity::new("time_interval_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_time_interval", Type::Entity(entity::TimeInterval)),
        Attribute::required("related_time_interval", Type::Entity(entity::TimeInterval)),
    ])),
    (entity::TimeIntervalRole, Entity::new("time_interval_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::TimeIntervalWithBounds, Entity::new("time_interval_with_bounds", &[entity::TimeInterval]).attributes(&[
        Attribute::optional("primary_bound", Type::Defined(ty::DateTimeOrEventOccurrence)),
        Attribute::optional("secondary_bound", Type::Defined(ty::DateTimeOrEventOccurrence)),
        Attribute::optional("duration", Type::Entity(entity::TimeMeasureWithUnit)),
    ])),
    (entity::TimeMeasureWithUnit, Entity::new("time_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::TimeUnit, Entity::new("time_unit", &[entity::NamedUnit])),
    (entity::ToleranceValue, Entity::new("tolerance_value", &[]).attributes(&[
        Attribute::required("lower_bound", Type::Entity(entity::MeasureWithUnit)),
        Attribute::required("upper_bound", Type::Entity(entity::MeasureWithUnit)),
        Attribute::derived("ubvc", Type::Real, &Derive(left_out)).depends_on(&[
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ToleranceValue::UpperBound),
        ]),
        Attribute::derived("lbvc", Type::Real, &Derive(left_out)).depends_on(&[
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ToleranceValue::LowerBound),
        ]),
    ])),
    (entity::ToleranceZone, Entity::new("tolerance_zone", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("defining_tolerance", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ToleranceZoneTarget)))),
        Attribute::required("form", Type::Entity(entity::ToleranceZoneForm)),
    ])),
    (entity::ToleranceZoneDefinition, Entity::new("tolerance_zone_definition", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ProjectedZoneDefinition, entity::NonUniformZoneDefinition,
            entity::RunoutZoneDefinition,
        ]),
    ]).attributes(&[
        Attribute::required("zone", Type::Entity(entity::ToleranceZone)),
        Attribute::required("boundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ShapeAspect)))),
    ])),
    (entity::ToleranceZoneForm, Entity::new("tolerance_zone_form", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ToleranceZoneWithDatum, Entity::new("tolerance_zone_with_datum", &[entity::ToleranceZone]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DirectedToleranceZone, entity::DirectionFeatureToleranceZone,
            entity::OrientedToleranceZone,
        ]),
    ]).attributes(&[
        Attribute::required("datum_reference", Type::Entity(entity::DatumSystem)),
    ])),
    (entity::TopologicalRepresentationItem, Entity::new("topological_representation_item", &[entity::RepresentationItem]).constraints(&[
        Subtypes::OneOf(&[
            Subtypes::Is(entity::Vertex),
            Subtypes::Is(entity::Edge),
            Subtypes::Is(entity::FaceBound),
            Subtypes::Is(entity::Face),
            Subtypes::Is(entity::VertexShell),
            Subtypes::Is(entity::WireShell),
            Subtypes::Is(entity::ConnectedEdgeSet),
            Subtypes::Is(entity::ConnectedFaceSet),
            Subtypes::AndOr(&[
                Subtypes::Is(entity::Loop),
                Subtypes::Is(entity::Path),
            ]),
        ]),
    ]).attributes(&[
        Attribute::derived("permanent_id", Type::Defined(ty::Identifier), value!(entities::topological_representation_item_permanent_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
        Attribute::derived("permanent_aggregate_id", Type::Defined(ty::Identifier), value!(entities::topological_representation_item_permanent_aggregate_id)).depends_on(&[
            UsedIn(attr::AggregateIdAttribute::IdentifiedItem),
            Get(attr::AggregateIdAttribute::AttributeValue),
        ]),
    ])),
    (entity::TopologyRelatedToMultiplyDefinedGeometry, Entity::new("topology_related_to_multiply_defined_geometry", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::MultiplyDefinedFaces, entity::MultiplyDefinedVertices,
            entity::MultiplyDefinedEdges,
        ]),
    ])),
    (entity::TopologyRelatedToNearlyDegenerateGeometry, Entity::new("topology_related_to_nearly_degenerate_geometry", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ShortLengthEdge, entity::SmallAreaFace, entity::EntirelyNarrowFace,
        ]),
    ])),
    (entity::TopologyRelatedToOverlappingGeometry, Entity::new("topology_related_to_overlapping_geometry", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PartlyOverlappingFaces, entity::PartlyOverlappingEdges,
        ]),
    ])),
    (entity::TopologyRelatedToSelfIntersectingGeometry, Entity::new("topology_related_to_self_intersecting_geometry", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SelfIntersectingLoop, entity::SelfIntersectingShell,
            entity::IntersectingConnectedFaceSets,
        ]),
    ])),
    (entity::TopologyToGeometryItemAssociation, Entity::new("topology_to_geometry_item_association", &[entity::ItemDefinedTransformation]).attributes(&[
        Attribute::required("transform_item_1", Type::Defined(ty::TopologyAssociationItemSelect)).redeclares(attr::ItemDefinedTransformation::TransformItem1),
        Attribute::required("transform_item_2", Type::Defined(ty::GeometryAssociationItemSelect)).redeclares(attr::ItemDefinedTransformation::TransformItem2),
    ])),
    (entity::TopologyToGeometryModelAssociation, Entity::new("topology_to_geometry_model_association", &[
        entity::RepresentationRelationshipWithTransformation,
        entity::ShapeRepresentationRelationship,
    ]).attributes(&[
        Attribute::required("transformation_operator", Type::Defined(ty::SetItemDefinedTransformation)).redeclares(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
        Attribute::derived("items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ItemDefinedTransformation))), &Derive(left_out)).depends_on(&[
            Get(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
        ]),
        Attribute::inverse("product_context", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ContextDependentShapeRepresentation))), attr::ContextDependentShapeRepresentation::RepresentationRelation),
    ])),
    (entity::ToroidalSurface, Entity::new("toroidal_surface", &[entity::ElementarySurface]).attributes(&[
        Attribute::required("major_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("minor_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ToroidalVolume, Entity::new("toroidal_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("major_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("minor_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Torus, Entity::new("torus", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis1Placement)),
        Attribute::required("major_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("minor_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::TotalRunoutTolerance, Entity::new("total_runout_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::TrackBlendedSolid, Entity::new("track_blended_solid", &[entity::EdgeBlendedSolid]).is_abstract(true)),
    (entity::TrackBlendedSolidWithEndConditions, Entity::new("track_blended_solid_with_end_conditions", &[entity::TrackBlendedSolid]).attributes(&[
        Attribute::required("end_conditions", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::BlendEndConditionSelect)))),
    ])),
    (entity::TransformationWithDerivedAngle, Entity::new("transformation_with_derived_angle", &[entity::ItemDefinedTransformation]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DrapedDefinedTransformation, entity::LaidDefinedTransformation,
        ]),
    ]).attributes(&[
        Attribute::required("transform_item_1", Type::Defined(ty::AngleDirectionReferenceWithA2p3dSelect)).redeclares(attr::ItemDefinedTransformation::TransformItem1),
        Attribute::required("transform_item_2", Type::Entity(entity::Axis2Placement3d)).redeclares(attr::ItemDefinedTransformation::TransformItem2),
        Attribute::derived("orientation_angle", Type::Defined(ty::PlaneAngleMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::ItemDefinedTransformation::TransformItem1),
            Get(attr::ItemDefinedTransformation::TransformItem2),
            Get(attr::Axis2Placement3d::P),
            Get(attr::Direction::DirectionRatios),
        ]),
    ])),
    (entity::TransitionFeature, Entity::new("transition_feature", &[entity::ShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Chamfer, entity::EdgeRound, entity::Fillet,
        ]),
    ])),
    (entity::TransportFeature, Entity::new("transport_feature", &[entity::ShapeAspect])),
    (entity::TriangleEdge, Entity::new("triangle_edge", &[entity::TriangulatedFaceElement]).attributes(&[
        Attribute::required("start_vertex_id", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::TriangleEdgeInFreeEdgeLoop, Entity::new("triangle_edge_in_free_edge_loop", &[entity::A3mErroneousTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("approximation_tolerance", Type::Entity(entity::TsdqPositiveLengthMeasureForTriangleEdgeInFreeEdgeLoop), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::TriangleVertex, Entity::new("triangle_vertex", &[entity::TriangulatedFaceElement]).attributes(&[
        Attribute::required("vertex_id", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::TriangularMatrix, Entity::new("triangular_matrix", &[entity::LinearizedTableFunction]).attributes(&[
        Attribute::required("default_entry", Type::Defined(ty::MathsValue)),
        Attribute::required("lo_up", Type::Defined(ty::LowerUpper)).xml(XmlForm::Attribute),
        Attribute::required("order", Type::Defined(ty::OrderingType)).xml(XmlForm::Attribute),
    ])),
    (entity::TriangulatedFace, Entity::new("triangulated_face", &[entity::TessellatedFace]).attributes(&[
        Attribute::required("pnindex", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("triangles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Integer).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TriangulatedFaceElement, Entity::new("triangulated_face_element", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::RepresentativeTriangle, entity::TriangleEdge, entity::TriangleVertex,
            entity::AdjacentTrianglePair,
        ]),
    ]).attributes(&[
        Attribute::required("triangle_id", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("base_face", Type::Entity(entity::TriangulatedFace)),
    ])),
    (entity::TriangulatedPointCloudDataset, Entity::new("triangulated_point_cloud_dataset", &[entity::ScannedDataItem]).attributes(&[
        Attribute::required("points", Type::Defined(ty::PointCloudSetOrSuperset)),
        Attribute::required("triangles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Integer).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TriangulatedSurfaceSet, Entity::new("triangulated_surface_set", &[entity::TessellatedSurfaceSet]).attributes(&[
        Attribute::required("pnindex", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("triangles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Integer).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::TrimmedCurve, Entity::new("trimmed_curve", &[entity::BoundedCurve]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::Curve)),
        Attribute::required("trim_1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::TrimmingSelect)))),
        Attribute::required("trim_2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::TrimmingSelect)))),
        Attribute::required("sense_agreement", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("master_representation", Type::Defined(ty::TrimmingPreference)).xml(XmlForm::Attribute),
    ])),
    (entity::TsdqInspectionElement, Entity::new("tsdq_inspection_element", &[entity::RepresentationItem]).attributes(&[
        Attribute::inverse("inspected_element", Type::Entity(entity::TsdqInspectionRepresentationItemRelationship), attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::TsdqInspectionRepresentationItemRelationship, Entity::new("tsdq_inspection_representation_item_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("related_representation_item", Type::Entity(entity::TsdqInspectionElement)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::TsdqLocationOfExtremeValue, Entity::new("tsdq_location_of_extreme_value", &[entity::RepresentationItem]).attributes(&[
        Attribute::inverse("location_of_extreme_value", Type::Entity(entity::TsdqLocationOfExtremeValueRepresentationItemRelationship), attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::TsdqLocationOfExtremeValueRepresentationItemRelationship, Entity::new("tsdq_location_of_extreme_value_representation_item_relationship", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("related_representation_item", Type::Entity(entity::TsdqLocationOfExtremeValue)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::TsdqPositiveLengthMeasureForAbruptNormalChangeOfAdjacentFaces, Entity::new("tsdq_positive_length_measure_for_abrupt_normal_change_of_adjacent_faces", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::AbruptNormalChangeOfAdjacentFaces)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForGapInTriangulatedFace, Entity::new("tsdq_positive_length_measure_for_gap_in_triangulated_face", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::GapInTriangulatedFace)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForGapInTriangulatedShellOrSolid, Entity::new("tsdq_positive_length_measure_for_gap_in_triangulated_shell_or_solid", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::GapInTriangulatedShellOrSolid)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForInconsistentNormalsOfAdjacentFaces, Entity::new("tsdq_positive_length_measure_for_inconsistent_normals_of_adjacent_faces", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::InconsistentNormalsOfAdjacentFaces)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForNonManifoldAtTriangleEdge, Entity::new("tsdq_positive_length_measure_for_non_manifold_at_triangle_edge", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::NonManifoldAtTriangleEdge)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForNonManifoldAtTriangleVertex, Entity::new("tsdq_positive_length_measure_for_non_manifold_at_triangle_vertex", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::NonManifoldAtTriangleVertex)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForSelfIntersectingTriangulatedShellOrSolid, Entity::new("tsdq_positive_length_measure_for_self_intersecting_triangulated_shell_or_solid", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::SelfIntersectingTriangulatedShellOrSolid)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TsdqPositiveLengthMeasureForTriangleEdgeInFreeEdgeLoop, Entity::new("tsdq_positive_length_measure_for_triangle_edge_in_free_edge_loop", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::TriangleEdgeInFreeEdgeLoop)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::PositiveLengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::TurnedKnurl, Entity::new("turned_knurl", &[entity::FeatureDefinition])),
    (entity::TwistedCrossSectionalGroupShapeElement, Entity::new("twisted_cross_sectional_group_shape_element", &[entity::CrossSectionalGroupShapeElement])),
    (entity::TwoDirectionRepeatFactor, Entity::new("two_direction_repeat_factor", &[entity::OneDirectionRepeatFactor]).attributes(&[
        Attribute::required("second_repeat_factor", Type::Entity(entity::Vector)),
    ])),
    (entity::TypeQualifier, Entity::new("type_qualifier", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
];
