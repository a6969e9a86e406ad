// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_L: &[(EntityId, Entity)] = &[
    (entity::LaidDefinedTransformation, Entity::new("laid_defined_transformation", &[entity::TransformationWithDerivedAngle])),
    (entity::LaidOrientationAngle, Entity::new("laid_orientation_angle", &[entity::PlyOrientationAngle])),
    (entity::LaminateTable, Entity::new("laminate_table", &[entity::ProductDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PartLaminateTable, entity::ZoneStructuralMakeup,
        ]),
    ])),
    (entity::Language, Entity::new("language", &[entity::Group])),
    (entity::LanguageDependentProductDefinitionExchangeContext, Entity::new("language_dependent_product_definition_exchange_context", &[
        entity::DependentProductDefinitionExchangeContext,
    ]).attributes(&[
        Attribute::required("language", Type::Entity(entity::Language)),
    ])),
    (entity::LargeAspectRatioTriangle, Entity::new("large_aspect_ratio_triangle", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::LargeNumberOfTriangles, Entity::new("large_number_of_triangles", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
    ])),
    (entity::LeaderCurve, Entity::new("leader_curve", &[entity::AnnotationCurveOccurrence])),
    (entity::LeaderDirectedCallout, Entity::new("leader_directed_callout", &[entity::DraughtingCallout])),
    (entity::LeaderDirectedDimension, Entity::new("leader_directed_dimension", &[entity::LeaderDirectedCallout])),
    (entity::LeaderTerminator, Entity::new("leader_terminator", &[entity::TerminatorSymbol])),
    (entity::LengthFunction, Entity::new("length_function", &[
        entity::NumericExpression, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::StringExpression)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::LengthMeasureWithUnit, Entity::new("length_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::LengthUnit, Entity::new("length_unit", &[entity::NamedUnit])),
    (entity::LightSource, Entity::new("light_source", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::LightSourceAmbient, entity::LightSourceDirectional,
            entity::LightSourcePositional, entity::LightSourceSpot,
        ]),
    ]).attributes(&[
        Attribute::required("light_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::LightSourceAmbient, Entity::new("light_source_ambient", &[entity::LightSource])),
    (entity::LightSourceDirectional, Entity::new("light_source_directional", &[entity::LightSource]).attributes(&[
        Attribute::required("orientation", Type::Entity(entity::Direction)),
    ])),
    (entity::LightSourcePositional, Entity::new("light_source_positional", &[entity::LightSource]).attributes(&[
        Attribute::required("position", Type::Entity(entity::CartesianPoint)),
        Attribute::required("constant_attenuation", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("distance_attenuation", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::LightSourceSpot, Entity::new("light_source_spot", &[entity::LightSource]).attributes(&[
        Attribute::required("position", Type::Entity(entity::CartesianPoint)),
        Attribute::required("orientation", Type::Entity(entity::Direction)),
        Attribute::required("concentration_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("constant_attenuation", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("distance_attenuation", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("spread_angle", Type::Defined(ty::PositivePlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::LikeExpression, Entity::new("like_expression", &[entity::ComparisonExpression])),
    (entity::LimitedLengthAreaIndicator, Entity::new("limited_length_area_indicator", &[entity::ProductDefinition])),
    (entity::LimitsAndFits, Entity::new("limits_and_fits", &[]).attributes(&[
        Attribute::required("form_variance", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("zone_variance", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("grade", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("source", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::Line, Entity::new("line", &[entity::Curve]).attributes(&[
        Attribute::required("pnt", Type::Entity(entity::CartesianPoint)),
        Attribute::required("dir", Type::Entity(entity::Vector)),
    ])),
    (entity::LineAndPointOnPlane, Entity::new("line_and_point_on_plane", &[
        entity::LineOnPlanePcurve, entity::PointOnPlane,
    ]).attributes(&[
        Attribute::derived("basis_surface", Type::Entity(entity::Plane), value!(entities::line_and_point_on_plane_basis_surface)).redeclares(attr::Pcurve::BasisSurface).depends_on(&[Get(attr::PointOnSurface::BasisSurface)]),
    ]).xml_qualified(&[attr::PointOnSurface::BasisSurface])),
    (entity::LineBasedLlai, Entity::new("line_based_llai", &[entity::LimitedLengthAreaIndicator]).constraints(&[
        Subtypes::Exclusive(&[entity::EdgeSealing, entity::GuideCurve]),
    ])),
    (entity::LineOnPlanePcurve, Entity::new("line_on_plane_pcurve", &[entity::Pcurve]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Plane)).redeclares(attr::Pcurve::BasisSurface),
    ])),
    (entity::LineProfileTolerance, Entity::new("line_profile_tolerance", &[entity::GeometricTolerance])),
    (entity::LinearArrayComponentDefinitionLink, Entity::new("linear_array_component_definition_link", &[
        entity::ProductDefinition, entity::ProductDefinitionRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition", Type::Entity(entity::LinearArrayPlacementGroupComponent)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        Attribute::required("related_product_definition", Type::Entity(entity::LinearArrayPlacementGroupComponent)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description,
    ])),
    (entity::LinearArrayPlacementGroupComponent, Entity::new("linear_array_placement_group_component", &[entity::ArrayPlacementGroup]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::LinearDimension, Entity::new("linear_dimension", &[entity::DimensionCurveDirectedCallout])),
    (entity::LinearFlexibleAndPinionPair, Entity::new("linear_flexible_and_pinion_pair", &[
        entity::LowOrderKinematicPairWithMotionCoupling,
    ]).attributes(&[
        Attribute::required("pinion_radius", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::LinearFlexibleAndPlanarCurvePair, Entity::new("linear_flexible_and_planar_curve_pair", &[entity::HighOrderKinematicPair]).attributes(&[
        Attribute::required("pair_curve", Type::Entity(entity::Curve)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::LinearFlexibleLinkRepresentation, Entity::new("linear_flexible_link_representation", &[entity::KinematicLinkRepresentation])),
    (entity::LinearPath, Entity::new("linear_path", &[entity::PathNode]).attributes(&[
        Attribute::derived("transition", Type::Defined(ty::TransitionCode), &Derive(left_out)).redeclares(attr::KinematicPathSegment::Transition),
    ])),
    (entity::LinearProfile, Entity::new("linear_profile", &[entity::ShapeAspect])),
    (entity::LinearizedTableFunction, Entity::new("linearized_table_function", &[
        entity::ExplicitTableFunction, entity::UnaryGenericExpression,
    ]).constraints(&[
        Subtypes::Exclusive(&[
            entity::StandardTableFunction, entity::RegularTableFunction, entity::TriangularMatrix,
            entity::SymmetricMatrix, entity::BandedMatrix,
        ]),
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("first", Type::Integer).xml(XmlForm::Attribute),
        Attribute::derived("source", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::LinkMotionRelationship, Entity::new("link_motion_relationship", &[
        entity::DefinitionalRepresentationRelationship,
        entity::RepresentationRelationshipWithTransformation,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Defined(ty::LinkOrShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::LinkMotionRepresentationAlongPath)).redeclares(attr::RepresentationRelationship::Rep2),
        Attribute::required("transformation_operator", Type::Entity(entity::LinkMotionTransformation)).redeclares(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
    ])),
    (entity::LinkMotionRepresentationAlongPath, Entity::new("link_motion_representation_along_path", &[entity::Representation]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PrescribedPath, entity::ResultingPath,
        ]),
    ]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicPath)))).redeclares(attr::Representation::Items),
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContextWithParameter)).redeclares(attr::Representation::ContextOfItems),
    ])),
    (entity::LinkMotionTransformation, Entity::new("link_motion_transformation", &[entity::ItemDefinedTransformation]).attributes(&[
        Attribute::required("transform_item_1", Type::Defined(ty::RigidPlacement)).redeclares(attr::ItemDefinedTransformation::TransformItem1),
        Attribute::required("transform_item_2", Type::Entity(entity::KinematicPath)).redeclares(attr::ItemDefinedTransformation::TransformItem2),
    ])),
    (entity::ListedComplexNumberData, Entity::new("listed_complex_number_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[
            Get(attr::ListedComplexNumberData::Values),
        ]),
    ])),
    (entity::ListedData, Entity::new("listed_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::MathsValue)))),
        Attribute::required("value_range", Type::Entity(entity::MathsSpace)),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[Get(attr::ListedData::Values)]),
    ])),
    (entity::ListedIntegerData, Entity::new("listed_integer_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[Get(attr::ListedIntegerData::Values)]),
    ])),
    (entity::ListedLogicalData, Entity::new("listed_logical_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Logical).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[Get(attr::ListedLogicalData::Values)]),
    ])),
    (entity::ListedProductSpace, Entity::new("listed_product_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("factors", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::MathsSpace)))),
    ])),
    (entity::ListedRealData, Entity::new("listed_real_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[Get(attr::ListedRealData::Values)]),
    ])),
    (entity::ListedStringData, Entity::new("listed_string_data", &[
        entity::ExplicitTableFunction, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::String(Width::Any)))),
        Attribute::derived("shape", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::PositiveInteger)).xml_words(true)), &Derive(left_out)).redeclares(attr::ExplicitTableFunction::Shape).depends_on(&[Get(attr::ListedStringData::Values)]),
    ])),
    (entity::LiteralConjunction, Entity::new("literal_conjunction", &[entity::SimpleClause])),
    (entity::LiteralDisjunction, Entity::new("literal_disjunction", &[entity::SimpleClause])),
    (entity::LiteralNumber, Entity::new("literal_number", &[
        entity::SimpleNumericExpression, entity::GenericLiteral,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[entity::IntLiteral, entity::RealLiteral]),
    ]).attributes(&[
        Attribute::required("the_value", Type::Number).xml(XmlForm::Attribute),
    ])),
    (entity::LocalBSpline, Entity::new("local_b_spline", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::LocalTime, Entity::new("local_time", &[]).attributes(&[
        Attribute::required("hour_component", Type::Defined(ty::HourInDay)).xml(XmlForm::Attribute),
        Attribute::optional("minute_component", Type::Defined(ty::MinuteInHour)).xml(XmlForm::Attribute),
        Attribute::optional("second_component", Type::Defined(ty::SecondInMinute)).xml(XmlForm::Attribute),
        Attribute::required("zone", Type::Entity(entity::CoordinatedUniversalTimeOffset)),
    ])),
    (entity::LocallyRefinedSplineCurve, Entity::new("locally_refined_spline_curve", &[entity::BoundedCurve]).attributes(&[
        Attribute::required("b_splines", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("knot_values", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::CartesianPoint)))),
        Attribute::required("scaling_factors", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("closed_curve", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("locally_refined_spline_type", Type::Defined(ty::LocallyRefinedSplineTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("domain", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::LocallyRefinedSplineSurface, Entity::new("locally_refined_spline_surface", &[entity::BoundedSurface]).attributes(&[
        Attribute::required("u_b_splines", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("v_b_splines", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("u_knots", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("v_knots", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Entity(entity::CartesianPoint)))),
        Attribute::required("scaling_factors", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("linearly_independent", Type::Defined(ty::LinearlyIndependentEnum)).xml(XmlForm::Attribute),
        Attribute::required("locally_refined_spline_type", Type::Defined(ty::LocallyRefinedSplineTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("u_closed", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("v_closed", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("domain", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::LocallyRefinedSplineVolume, Entity::new("locally_refined_spline_volume", &[entity::Volume]).attributes(&[
        Attribute::required("u_b_splines", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("v_b_splines", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("w_b_splines", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Entity(entity::LocalBSpline)))),
        Attribute::required("u_knots", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("v_knots", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("w_knots", Type::Defined(ty::SplineKnotValues)).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Entity(entity::CartesianPoint)))),
        Attribute::required("scaling_factors", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("linearly_independent", Type::Defined(ty::LinearlyIndependentEnum)).xml(XmlForm::Attribute),
        Attribute::required("locally_refined_spline_type", Type::Defined(ty::LocallyRefinedSplineTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("domain", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::Location, Entity::new("location", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::LocationAssignment, Entity::new("location_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_location", Type::Entity(entity::Location)),
        Attribute::required("role", Type::Entity(entity::LocationRole)),
    ])),
    (entity::LocationInAggregateRepresentationItem, Entity::new("location_in_aggregate_representation_item", &[entity::CompoundRepresentationItem]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::LocationInAggregateItem)).redeclares(attr::CompoundRepresentationItem::ItemElement),
    ])),
    (entity::LocationRelationship, Entity::new("location_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_location", Type::Entity(entity::Location)),
        Attribute::required("related_location", Type::Entity(entity::Location)),
    ])),
    (entity::LocationRepresentationAssignment, Entity::new("location_representation_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("represented_location", Type::Entity(entity::Location)),
        Attribute::required("role", Type::Entity(entity::LocationRepresentationRole)),
    ])),
    (entity::LocationRepresentationRelationship, Entity::new("location_representation_relationship", &[entity::Group])),
    (entity::LocationRepresentationRole, Entity::new("location_representation_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::LocationRole, Entity::new("location_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::LocationShapeRepresentation, Entity::new("location_shape_representation", &[entity::ShapeRepresentation])),
    (entity::Locator, Entity::new("locator", &[entity::FeatureDefinition])),
    (entity::LogFunction, Entity::new("log_function", &[entity::UnaryFunctionCall])),
    (entity::Log10Function, Entity::new("log10_function", &[entity::UnaryFunctionCall])),
    (entity::Log2Function, Entity::new("log2_function", &[entity::UnaryFunctionCall])),
    (entity::LogicalLiteral, Entity::new("logical_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Logical).xml(XmlForm::Attribute),
    ])),
    (entity::LogicalRepresentationItem, Entity::new("logical_representation_item", &[
        entity::RepresentationItem, entity::LogicalLiteral,
    ])),
    (entity::Loop, Entity::new("loop", &[entity::TopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::VertexLoop, entity::EdgeLoop, entity::PolyLoop,
        ]),
    ])),
    (entity::LoopingElement, Entity::new("looping_element", &[entity::TaskElement])),
    (entity::LossTangentMeasureWithUnit, Entity::new("loss_tangent_measure_with_unit", &[entity::RatioMeasureWithUnit])),
    (entity::LotEffectivity, Entity::new("lot_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::required("effectivity_lot_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("effectivity_lot_size", Type::Entity(entity::MeasureWithUnit)),
    ])),
    (entity::LowOrderKinematicPair, Entity::new("low_order_kinematic_pair", &[entity::KinematicPair]).constraints(&[
        Subtypes::Exclusive(&[
            entity::RevolutePair, entity::CylindricalPair, entity::SphericalPair,
            entity::SphericalPairWithPin, entity::PlanarPair, entity::UnconstrainedPair,
            entity::FullyConstrainedPair, entity::PrismaticPair, entity::UniversalPair,
            entity::LowOrderKinematicPairWithRange,
        ]),
    ]).attributes(&[
        Attribute::required("t_x", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("t_y", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("t_z", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("r_x", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("r_y", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("r_z", Type::Boolean).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::LowOrderKinematicPairValue, Entity::new("low_order_kinematic_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::LowOrderKinematicPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_translation_z", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_rotation_x", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_rotation_y", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_rotation_z", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::LowOrderKinematicPairWithMotionCoupling, Entity::new("low_order_kinematic_pair_with_motion_coupling", &[entity::KinematicPair]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::GearPair, entity::LinearFlexibleAndPinionPair, entity::RackAndPinionPair,
            entity::ScrewPair,
        ]),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::LowOrderKinematicPairWithRange, Entity::new("low_order_kinematic_pair_with_range", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::optional("lower_limit_actual_rotation_x", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation_x", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_rotation_y", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation_y", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_rotation_z", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation_z", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_translation_z", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation_z", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::LuminousFluxMeasureWithUnit, Entity::new("luminous_flux_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::LuminousFluxUnit, Entity::new("luminous_flux_unit", &[entity::NamedUnit])),
    (entity::LuminousIntensityMeasureWithUnit, Entity::new("luminous_intensity_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::LuminousIntensityUnit, Entity::new("luminous_intensity_unit", &[entity::NamedUnit])),
];
