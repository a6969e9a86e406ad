// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter B.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_B: &[(EntityId, Entity)] = &[
    (entity::BSplineBasis, Entity::new("b_spline_basis", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("degree", Type::Defined(ty::NonnegativeInteger)).xml(XmlForm::Attribute),
        Attribute::required("repeated_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("order", Type::Defined(ty::PositiveInteger), &Derive(left_out)).depends_on(&[Get(attr::BSplineBasis::Degree)]),
        Attribute::derived("num_basis", Type::Defined(ty::PositiveInteger), &Derive(left_out)).depends_on(&[
            Get(attr::BSplineBasis::RepeatedKnots),
            Get(attr::BSplineBasis::Order),
        ]),
    ])),
    (entity::BSplineCurve, Entity::new("b_spline_curve", &[entity::BoundedCurve]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::UniformCurve, entity::BSplineCurveWithKnots, entity::QuasiUniformCurve,
                entity::BezierCurve,
            ]),
            Subtypes::Is(entity::RationalBSplineCurve),
        ]),
    ]).attributes(&[
        Attribute::required("degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::CartesianPoint)))),
        Attribute::required("curve_form", Type::Defined(ty::BSplineCurveForm)).xml(XmlForm::Attribute),
        Attribute::required("closed_curve", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("upper_index_on_control_points", Type::Integer, value!(entities::b_spline_curve_upper_index_on_control_points)).depends_on(&[
            Get(attr::BSplineCurve::ControlPointsList),
        ]),
        Attribute::derived("control_points", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::CartesianPoint))), value!(entities::b_spline_curve_control_points)).depends_on(&[
            Get(attr::BSplineCurve::ControlPointsList),
            Get(attr::BSplineCurve::UpperIndexOnControlPoints),
        ]),
    ])),
    (entity::BSplineCurveKnotLocator, Entity::new("b_spline_curve_knot_locator", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::BSplineCurve)),
        Attribute::required("knot_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::BSplineCurveSegment, Entity::new("b_spline_curve_segment", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::BSplineCurve)),
        Attribute::required("start_knot_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::BSplineCurveWithKnots, Entity::new("b_spline_curve_with_knots", &[entity::BSplineCurve]).attributes(&[
        Attribute::required("knot_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("knot_spec", Type::Defined(ty::KnotType)).xml(XmlForm::Attribute),
        Attribute::derived("upper_index_on_knots", Type::Integer, value!(entities::b_spline_curve_with_knots_upper_index_on_knots)).counts(attr::BSplineCurveWithKnots::Knots).depends_on(&[Get(attr::BSplineCurveWithKnots::Knots)]),
    ])),
    (entity::BSplineFunction, Entity::new("b_spline_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("basis", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::BSplineBasis)))),
        Attribute::derived("coef", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::BSplineSurface, Entity::new("b_spline_surface", &[entity::BoundedSurface]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::BSplineSurfaceWithKnots, entity::UniformSurface,
                entity::QuasiUniformSurface, entity::BezierSurface,
            ]),
            Subtypes::Is(entity::RationalBSplineSurface),
        ]),
    ]).attributes(&[
        Attribute::required("u_degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("v_degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::CartesianPoint)))))),
        Attribute::required("surface_form", Type::Defined(ty::BSplineSurfaceForm)).xml(XmlForm::Attribute),
        Attribute::required("u_closed", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("v_closed", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("u_upper", Type::Integer, value!(entities::b_spline_surface_u_upper)).depends_on(&[
            Get(attr::BSplineSurface::ControlPointsList),
        ]),
        Attribute::derived("v_upper", Type::Integer, value!(entities::b_spline_surface_v_upper)).depends_on(&[
            Get(attr::BSplineSurface::ControlPointsList),
        ]),
        Attribute::derived("control_points", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::CartesianPoint))))), value!(entities::b_spline_surface_control_points)).depends_on(&[
            Get(attr::BSplineSurface::ControlPointsList),
            Get(attr::BSplineSurface::UUpper),
            Get(attr::BSplineSurface::VUpper),
        ]),
    ])),
    (entity::BSplineSurfaceKnotLocator, Entity::new("b_spline_surface_knot_locator", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::BSplineSurface)),
        Attribute::required("knot_index", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("surface_parameter", Type::Defined(ty::UOrVParameter)).xml(XmlForm::Attribute),
    ])),
    (entity::BSplineSurfacePatch, Entity::new("b_spline_surface_patch", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::BSplineSurface)),
        Attribute::required("u_start_knot_index", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("v_start_knot_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::BSplineSurfaceStrip, Entity::new("b_spline_surface_strip", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::BSplineSurface)),
        Attribute::required("start_knot_index", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("surface_parameter", Type::Defined(ty::UOrVParameter)).xml(XmlForm::Attribute),
    ])),
    (entity::BSplineSurfaceWithKnots, Entity::new("b_spline_surface_with_knots", &[entity::BSplineSurface]).attributes(&[
        Attribute::required("u_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("v_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("u_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("v_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("knot_spec", Type::Defined(ty::KnotType)).xml(XmlForm::Attribute),
        Attribute::derived("knot_u_upper", Type::Integer, value!(entities::b_spline_surface_with_knots_knot_u_upper)).counts(attr::BSplineSurfaceWithKnots::UKnots).depends_on(&[
            Get(attr::BSplineSurfaceWithKnots::UKnots),
        ]),
        Attribute::derived("knot_v_upper", Type::Integer, value!(entities::b_spline_surface_with_knots_knot_v_upper)).counts(attr::BSplineSurfaceWithKnots::VKnots).depends_on(&[
            Get(attr::BSplineSurfaceWithKnots::VKnots),
        ]),
    ])),
    (entity::BSplineVolume, Entity::new("b_spline_volume", &[entity::Volume]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::BSplineVolumeWithKnots, entity::UniformVolume, entity::QuasiUniformVolume,
                entity::BezierVolume,
            ]),
            Subtypes::Is(entity::RationalBSplineVolume),
        ]),
    ]).attributes(&[
        Attribute::required("u_degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("v_degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("w_degree", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("control_points_list", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::CartesianPoint)))))))),
        Attribute::derived("u_upper", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::BSplineVolume::ControlPointsList),
        ]),
        Attribute::derived("v_upper", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::BSplineVolume::ControlPointsList),
        ]),
        Attribute::derived("w_upper", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::BSplineVolume::ControlPointsList),
        ]),
        Attribute::derived("control_points", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Entity(entity::CartesianPoint))))))), &Derive(left_out)).depends_on(&[
            Get(attr::BSplineVolume::ControlPointsList),
            Get(attr::BSplineVolume::UUpper),
            Get(attr::BSplineVolume::VUpper),
            Get(attr::BSplineVolume::WUpper),
        ]),
    ])),
    (entity::BSplineVolumeWithKnots, Entity::new("b_spline_volume_with_knots", &[entity::BSplineVolume]).attributes(&[
        Attribute::required("u_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("v_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("w_multiplicities", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("u_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("v_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("w_knots", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::ParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("knot_u_upper", Type::Integer, &Derive(left_out)).depends_on(&[Get(attr::BSplineVolumeWithKnots::UKnots)]),
        Attribute::derived("knot_v_upper", Type::Integer, &Derive(left_out)).depends_on(&[Get(attr::BSplineVolumeWithKnots::VKnots)]),
        Attribute::derived("knot_w_upper", Type::Integer, &Derive(left_out)).depends_on(&[Get(attr::BSplineVolumeWithKnots::WKnots)]),
    ])),
    (entity::BackChainingRule, Entity::new("back_chaining_rule", &[entity::RuleDefinition])),
    (entity::BackChainingRuleBody, Entity::new("back_chaining_rule_body", &[
        entity::PropertyDefinition, entity::PropertyDefinitionRepresentation, entity::Representation,
    ]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description,
    ])),
    (entity::BackgroundColour, Entity::new("background_colour", &[entity::Colour]).attributes(&[
        Attribute::required("presentation", Type::Defined(ty::AreaOrView)),
    ]).unique(&[
        Unique::new("UR1", &[attr::BackgroundColour::Presentation]),
    ])),
    (entity::BandedMatrix, Entity::new("banded_matrix", &[entity::LinearizedTableFunction]).attributes(&[
        Attribute::required("default_entry", Type::Defined(ty::MathsValue)),
        Attribute::required("below", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("above", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("order", Type::Defined(ty::OrderingType)).xml(XmlForm::Attribute),
    ])),
    (entity::BarringHole, Entity::new("barring_hole", &[entity::FeatureDefinition])),
    (entity::BasicRoundHole, Entity::new("basic_round_hole", &[entity::RoundHole]).attributes(&[
        Attribute::optional("depth", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("depth_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::required("placement", Type::Entity(entity::ShapeRepresentation)),
        Attribute::required("through_hole", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("bottom_condition", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::RoundHoleBottomCondition))), attr::RoundHoleBottomCondition::Target),
    ])),
    (entity::BasicRoundHoleOccurrence, Entity::new("basic_round_hole_occurrence", &[entity::ShapeAspectOccurrence]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::BasicRoundHole)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::BasicRoundHoleOccurrenceInAssembly, Entity::new("basic_round_hole_occurrence_in_assembly", &[entity::BasicRoundHoleOccurrence]).attributes(&[
        Attribute::required("modified_components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MultiLevelReferenceDesignator)).unique(true))),
    ])),
    (entity::BasicSparseMatrix, Entity::new("basic_sparse_matrix", &[
        entity::ExplicitTableFunction, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::MathsFunction)))).redeclares(attr::MultipleArityGenericExpression::Operands),
        Attribute::required("default_entry", Type::Defined(ty::MathsValue)),
        Attribute::required("order", Type::Defined(ty::OrderingType)).xml(XmlForm::Attribute),
        Attribute::derived("index", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("loc", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("val", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
    ])),
    (entity::Bead, Entity::new("bead", &[entity::FeatureDefinition])),
    (entity::BeadEnd, Entity::new("bead_end", &[entity::ShapeAspect])),
    (entity::BetweenShapeAspect, Entity::new("between_shape_aspect", &[entity::ContinuousShapeAspect])),
    (entity::BeveledSheetRepresentation, Entity::new("beveled_sheet_representation", &[entity::ShapeRepresentation])),
    (entity::BezierCurve, Entity::new("bezier_curve", &[entity::BSplineCurve])),
    (entity::BezierSurface, Entity::new("bezier_surface", &[entity::BSplineSurface])),
    (entity::BezierVolume, Entity::new("bezier_volume", &[entity::BSplineVolume])),
    (entity::BinaryAssemblyConstraint, Entity::new("binary_assembly_constraint", &[
        entity::AssemblyGeometricConstraint, entity::RepresentationRelationshipWithTransformation,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ParallelAssemblyConstraint,
            entity::SurfaceDistanceAssemblyConstraintWithDimension,
            entity::AngleAssemblyConstraintWithDimension, entity::PerpendicularAssemblyConstraint,
            entity::IncidenceAssemblyConstraint, entity::CoaxialAssemblyConstraint,
            entity::TangentAssemblyConstraint,
        ]),
    ]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::BinaryBooleanExpression, Entity::new("binary_boolean_expression", &[
        entity::BooleanExpression, entity::BinaryGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::XorExpression, entity::EqualsExpression,
        ]),
    ])),
    (entity::BinaryFunctionCall, Entity::new("binary_function_call", &[entity::BinaryNumericExpression]).is_abstract(true)),
    (entity::BinaryGenericExpression, Entity::new("binary_generic_expression", &[entity::GenericExpression]).is_abstract(true).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::GenericExpression)))),
    ])),
    (entity::BinaryLiteral, Entity::new("binary_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Binary(Width::Any)),
    ])),
    (entity::BinaryNumericExpression, Entity::new("binary_numeric_expression", &[
        entity::NumericExpression, entity::BinaryGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::MinusExpression, entity::DivExpression, entity::ModExpression,
            entity::SlashExpression, entity::PowerExpression, entity::BinaryFunctionCall,
        ]),
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::NumericExpression)))).redeclares(attr::BinaryGenericExpression::Operands),
    ])),
    (entity::BinaryRepresentationItem, Entity::new("binary_representation_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("binary_value", Type::Binary(Width::Any)),
    ])),
    (entity::Block, Entity::new("block", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("x", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("z", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::BlockVolume, Entity::new("block_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("x", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("z", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::BooleanDefinedFunction, Entity::new("boolean_defined_function", &[
        entity::DefinedFunction, entity::BooleanExpression,
    ]).is_abstract(true)),
    (entity::BooleanExpression, Entity::new("boolean_expression", &[entity::Expression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SimpleBooleanExpression, entity::UnaryBooleanExpression,
            entity::BinaryBooleanExpression, entity::MultipleArityBooleanExpression,
            entity::ComparisonExpression, entity::IntervalExpression, entity::BooleanDefinedFunction,
        ]),
    ])),
    (entity::BooleanLiteral, Entity::new("boolean_literal", &[
        entity::SimpleBooleanExpression, entity::GenericLiteral,
    ]).attributes(&[
        Attribute::required("the_value", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::BooleanRepresentationItem, Entity::new("boolean_representation_item", &[
        entity::RepresentationItem, entity::BooleanLiteral,
    ])),
    (entity::BooleanResult, Entity::new("boolean_result", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("operator", Type::Defined(ty::BooleanOperator)).xml(XmlForm::Attribute),
        Attribute::required("first_operand", Type::Defined(ty::BooleanOperand)),
        Attribute::required("second_operand", Type::Defined(ty::BooleanOperand)),
    ])),
    (entity::BooleanResult2d, Entity::new("boolean_result_2d", &[entity::BooleanResult]).attributes(&[
        Attribute::required("first_operand", Type::Defined(ty::BooleanOperand2d)).redeclares(attr::BooleanResult::FirstOperand),
        Attribute::required("second_operand", Type::Defined(ty::BooleanOperand2d)).redeclares(attr::BooleanResult::SecondOperand),
    ])),
    (entity::BooleanVariable, Entity::new("boolean_variable", &[
        entity::SimpleBooleanExpression, entity::Variable,
    ])),
    (entity::Boss, Entity::new("boss", &[entity::FeatureDefinition])),
    (entity::BossTop, Entity::new("boss_top", &[entity::ShapeAspect])),
    (entity::BoundParameterEnvironment, Entity::new("bound_parameter_environment", &[entity::Environment])),
    (entity::BoundVariableSemantics, Entity::new("bound_variable_semantics", &[entity::VariableSemantics])),
    (entity::BoundVariationalParameter, Entity::new("bound_variational_parameter", &[entity::VariationalParameter]).attributes(&[
        Attribute::derived("parameter_current_value", Type::Defined(ty::MathsValue), &Derive(left_out)).redeclares(attr::VariationalParameter::ParameterCurrentValue),
    ]).xml_qualified(&[attr::MathsVariable::Name])),
    (entity::BoundaryCurve, Entity::new("boundary_curve", &[entity::CompositeCurveOnSurface])),
    (entity::BoundaryCurveOfBSplineOrRectangularCompositeSurface, Entity::new("boundary_curve_of_b_spline_or_rectangular_composite_surface", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_surface", Type::Defined(ty::BSplineOrRectangularCompositeSurfaceSelect)),
        Attribute::required("boundary_type", Type::Defined(ty::SurfaceBoundaryType)).xml(XmlForm::Attribute),
    ])),
    (entity::BoundedCurve, Entity::new("bounded_curve", &[entity::Curve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Polyline, entity::BSplineCurve, entity::TrimmedCurve, entity::BoundedPcurve,
            entity::BoundedSurfaceCurve, entity::CompositeCurve, entity::LocallyRefinedSplineCurve,
        ]),
    ])),
    (entity::BoundedCurveWithLength, Entity::new("bounded_curve_with_length", &[
        entity::BoundedCurve, entity::ClgcWithDimension,
    ]).attributes(&[
        Attribute::derived("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::BoundedCurveWithLength))), &Derive(left_out)).redeclares(attr::ExplicitConstraint::ConstrainedElements),
    ])),
    (entity::BoundedPcurve, Entity::new("bounded_pcurve", &[entity::Pcurve, entity::BoundedCurve])),
    (entity::BoundedSurface, Entity::new("bounded_surface", &[entity::Surface]).constraints(&[
        Subtypes::Exclusive(&[
            entity::BSplineSurface, entity::RectangularTrimmedSurface, entity::CurveBoundedSurface,
            entity::RectangularCompositeSurface, entity::LocallyRefinedSplineSurface,
        ]),
    ])),
    (entity::BoundedSurfaceCurve, Entity::new("bounded_surface_curve", &[entity::SurfaceCurve, entity::BoundedCurve])),
    (entity::BoxDomain, Entity::new("box_domain", &[entity::FoundedItem]).attributes(&[
        Attribute::required("corner", Type::Entity(entity::CartesianPoint)),
        Attribute::required("xlength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ylength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("zlength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::BoxedHalfSpace, Entity::new("boxed_half_space", &[entity::HalfSpaceSolid]).attributes(&[
        Attribute::required("enclosure", Type::Entity(entity::BoxDomain)),
    ])),
    (entity::BreakdownContext, Entity::new("breakdown_context", &[entity::ProductDefinitionRelationship])),
    (entity::BreakdownElementGroupAssignment, Entity::new("breakdown_element_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductDefinitionElementRelationship)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::ProductDefinitionOrBreakdownElementUsage)))),
    ])),
    (entity::BreakdownElementRealization, Entity::new("breakdown_element_realization", &[
        entity::CharacterizedObject, entity::ProductDefinitionElementRelationship,
    ]).xml_qualified(&[attr::Group::Name, attr::Group::Description])),
    (entity::BreakdownElementUsage, Entity::new("breakdown_element_usage", &[entity::ProductDefinitionRelationship])),
    (entity::BreakdownOf, Entity::new("breakdown_of", &[entity::ProductDefinitionRelationship])),
    (entity::BrepWithVoids, Entity::new("brep_with_voids", &[entity::ManifoldSolidBrep]).attributes(&[
        Attribute::required("voids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::OrientedClosedShell)))),
    ])),
    (entity::ButtSpliceArea, Entity::new("butt_splice_area", &[entity::AreaBasedLlai])),
    (entity::ButtSpliceAreaLlaiSpecification, Entity::new("butt_splice_area_llai_specification", &[entity::ProductDefinition])),
    (entity::BytesRepresentationItem, Entity::new("bytes_representation_item", &[entity::BinaryRepresentationItem]).attributes(&[
        Attribute::derived("no_of_bytes", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::BinaryRepresentationItem::BinaryValue),
        ]),
    ])),
];
