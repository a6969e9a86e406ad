// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter U.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_U: &[(EntityId, Entity)] = &[
    (entity::UnaryBooleanExpression, Entity::new("unary_boolean_expression", &[
        entity::BooleanExpression, entity::UnaryGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::NotExpression, entity::OddFunction,
        ]),
    ])),
    (entity::UnaryFunctionCall, Entity::new("unary_function_call", &[entity::UnaryNumericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AbsFunction, entity::MinusFunction, entity::SinFunction, entity::CosFunction,
            entity::TanFunction, entity::AsinFunction, entity::AcosFunction, entity::ExpFunction,
            entity::LogFunction, entity::Log2Function, entity::Log10Function,
            entity::SquareRootFunction,
        ]),
    ])),
    (entity::UnaryGenericExpression, Entity::new("unary_generic_expression", &[entity::GenericExpression]).is_abstract(true).attributes(&[
        Attribute::required("operand", Type::Entity(entity::GenericExpression)),
    ])),
    (entity::UnaryNumericExpression, Entity::new("unary_numeric_expression", &[
        entity::NumericExpression, entity::UnaryGenericExpression,
    ]).is_abstract(true).attributes(&[
        Attribute::required("operand", Type::Entity(entity::NumericExpression)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::UnboundParameterEnvironment, Entity::new("unbound_parameter_environment", &[entity::Environment])),
    (entity::UnboundVariationalParameter, Entity::new("unbound_variational_parameter", &[entity::VariationalParameter]).xml_qualified(&[attr::MathsVariable::Name])),
    (entity::UnboundVariationalParameterSemantics, Entity::new("unbound_variational_parameter_semantics", &[entity::VariableSemantics])),
    (entity::UncertaintyAssignedRepresentation, Entity::new("uncertainty_assigned_representation", &[entity::Representation]).attributes(&[
        Attribute::required("uncertainty", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::UncertaintyMeasureWithUnit)))),
    ])),
    (entity::UncertaintyMeasureWithUnit, Entity::new("uncertainty_measure_with_unit", &[entity::MeasureWithUnit]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::UncertaintyQualifier, Entity::new("uncertainty_qualifier", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::StandardUncertainty, entity::QualitativeUncertainty,
        ]),
    ]).attributes(&[
        Attribute::required("measure_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::UnconstrainedPair, Entity::new("unconstrained_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::UnconstrainedPairValue, Entity::new("unconstrained_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::UnconstrainedPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_placement", Type::Entity(entity::Axis2Placement3d)),
    ])),
    (entity::UnequallyDisposedGeometricTolerance, Entity::new("unequally_disposed_geometric_tolerance", &[entity::GeometricTolerance]).attributes(&[
        Attribute::required("displacement", Type::Entity(entity::LengthMeasureWithUnit)),
    ])),
    (entity::UniformCurve, Entity::new("uniform_curve", &[entity::BSplineCurve])),
    (entity::UniformProductSpace, Entity::new("uniform_product_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("base", Type::Entity(entity::MathsSpace)),
        Attribute::required("exponent", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
    ])),
    (entity::UniformResourceIdentifier, Entity::new("uniform_resource_identifier", &[entity::DescriptiveRepresentationItem])),
    (entity::UniformSurface, Entity::new("uniform_surface", &[entity::BSplineSurface])),
    (entity::UniformVolume, Entity::new("uniform_volume", &[entity::BSplineVolume])),
    (entity::UniversalPair, Entity::new("universal_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::optional("input_skew_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
        Attribute::derived("skew_angle", Type::Defined(ty::PlaneAngleMeasure), &Derive(left_out)).depends_on(&[Get(attr::UniversalPair::InputSkewAngle)]),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::UniversalPairValue, Entity::new("universal_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::UniversalPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("first_rotation_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("second_rotation_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::UniversalPairWithRange, Entity::new("universal_pair_with_range", &[entity::UniversalPair]).attributes(&[
        Attribute::optional("lower_limit_first_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_first_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_second_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_second_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::UnusedPatches, Entity::new("unused_patches", &[
        entity::OvercomplexTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::UnusedShapeElement, Entity::new("unused_shape_element", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::UsageAssociation, Entity::new("usage_association", &[entity::ActionMethodRelationship]).attributes(&[
        Attribute::required("relating_method", Type::Entity(entity::InformationUsageRight)).redeclares(attr::ActionMethodRelationship::RelatingMethod),
        Attribute::required("related_method", Type::Entity(entity::InformationUsageRight)).redeclares(attr::ActionMethodRelationship::RelatedMethod),
        Attribute::derived("related", Type::Entity(entity::InformationUsageRight), &Derive(left_out)).depends_on(&[
            Get(attr::ActionMethodRelationship::RelatedMethod),
        ]),
        Attribute::derived("relating", Type::Entity(entity::InformationUsageRight), &Derive(left_out)).depends_on(&[
            Get(attr::ActionMethodRelationship::RelatingMethod),
        ]),
    ])),
    (entity::UserDefined11, Entity::new("user_defined_11", &[entity::RepresentationItem])),
    (entity::UserDefinedCurveFont, Entity::new("user_defined_curve_font", &[entity::CurveStyleFont, entity::MappedItem]).xml_qualified(&[attr::RepresentationItem::Name])),
    (entity::UserDefinedLlai, Entity::new("user_defined_llai", &[entity::LimitedLengthAreaIndicator])),
    (entity::UserDefinedMarker, Entity::new("user_defined_marker", &[entity::MappedItem, entity::PreDefinedMarker]).xml_qualified(&[attr::PreDefinedItem::Name])),
    (entity::UserDefinedTerminatorSymbol, Entity::new("user_defined_terminator_symbol", &[entity::MappedItem, entity::PreDefinedSymbol]).xml_qualified(&[attr::PreDefinedItem::Name])),
    (entity::UserSelectedElements, Entity::new("user_selected_elements", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("picked_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::RepresentationItem)))),
    ])),
    (entity::UserSelectedShapeElements, Entity::new("user_selected_shape_elements", &[entity::UserSelectedElements]).attributes(&[
        Attribute::required("picked_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ShapeRepresentationItem)))).redeclares(attr::UserSelectedElements::PickedItems),
    ])),
    (entity::UuidAttribute, Entity::new("uuid_attribute", &[]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::V5UuidAttribute, entity::V4UuidAttribute,
            ]),
            Subtypes::Is(entity::UuidAttributeWithApproximateLocation),
        ]),
    ]).attributes(&[
        Attribute::required("identifier", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("identified_item", Type::Defined(ty::UuidSetOrListAttributeSelect)),
    ]).unique(&[
        Unique::new("UR1", &[attr::UuidAttribute::Identifier]),
    ])),
    (entity::UuidAttributeWithApproximateLocation, Entity::new("uuid_attribute_with_approximate_location", &[entity::UuidAttribute]).attributes(&[
        Attribute::required("location_representation", Type::Entity(entity::ShapeRepresentation)),
        Attribute::required("approximate_location", Type::Entity(entity::CartesianPoint)),
    ])),
    (entity::UuidContext, Entity::new("uuid_context", &[]).attributes(&[
        Attribute::required("identifier", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("frame_of_reference", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::required("target", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Uuid)))),
    ]).unique(&[
        Unique::new("UR1", &[attr::UuidContext::Identifier]),
        Unique::new("UR2", &[
            attr::UuidContext::FrameOfReference, attr::UuidContext::Target,
        ]),
    ])),
    (entity::UuidProvenance, Entity::new("uuid_provenance", &[]).attributes(&[
        Attribute::required("identifier", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("content", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::UuidRelationship)).unique(true))),
    ]).unique(&[
        Unique::new("UR1", &[attr::UuidProvenance::Identifier]),
    ])),
    (entity::UuidRelationship, Entity::new("uuid_relationship", &[]).attributes(&[
        Attribute::required("identifier", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("uuid_1", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("uuid_2", Type::Defined(ty::Uuid)).xml(XmlForm::Attribute),
        Attribute::required("role", Type::Defined(ty::UuidRelationshipRole)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[attr::UuidRelationship::Identifier]),
    ])),
];
