// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter R.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_R: &[(EntityId, Entity)] = &[
    (entity::RackAndPinionPair, Entity::new("rack_and_pinion_pair", &[
        entity::LowOrderKinematicPairWithMotionCoupling,
    ]).attributes(&[
        Attribute::required("pinion_radius", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RackAndPinionPairValue, Entity::new("rack_and_pinion_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::RackAndPinionPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_displacement", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("actual_rotation", Type::Defined(ty::PlaneAngleMeasure), &Derive(left_out)),
    ])),
    (entity::RackAndPinionPairWithRange, Entity::new("rack_and_pinion_pair_with_range", &[entity::RackAndPinionPair]).attributes(&[
        Attribute::optional("lower_limit_rack_displacement", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_rack_displacement", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RadioactivityMeasureWithUnit, Entity::new("radioactivity_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::RadioactivityUnit, Entity::new("radioactivity_unit", &[entity::DerivedUnit])),
    (entity::RadiusDimension, Entity::new("radius_dimension", &[entity::DimensionCurveDirectedCallout])),
    (entity::RadiusGeometricConstraint, Entity::new("radius_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::RadialGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
    ])),
    (entity::RangeCharacteristic, Entity::new("range_characteristic", &[
        entity::Representation, entity::DescriptiveRepresentationItem,
    ]).xml_qualified(&[
        attr::RepresentationItem::Name, attr::DescriptiveRepresentationItem::Description,
    ])),
    (entity::RatioMeasureWithUnit, Entity::new("ratio_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::RatioUnit, Entity::new("ratio_unit", &[entity::NamedUnit])),
    (entity::RationalBSplineCurve, Entity::new("rational_b_spline_curve", &[entity::BSplineCurve]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Real).xml_words(true)), value!(entities::rational_b_spline_curve_weights)).depends_on(&[
            Get(attr::RationalBSplineCurve::WeightsData),
            Get(attr::BSplineCurve::UpperIndexOnControlPoints),
        ]),
    ])),
    (entity::RationalBSplineSurface, Entity::new("rational_b_spline_surface", &[entity::BSplineSurface]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))))),
        Attribute::derived("weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Real).xml_words(true)))), value!(entities::rational_b_spline_surface_weights)).depends_on(&[
            Get(attr::RationalBSplineSurface::WeightsData),
            Get(attr::BSplineSurface::UUpper),
            Get(attr::BSplineSurface::VUpper),
        ]),
    ])),
    (entity::RationalBSplineVolume, Entity::new("rational_b_spline_volume", &[entity::BSplineVolume]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))))))),
        Attribute::derived("weights", Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Aggregate(&Aggregate::new(Array, At(0), Open, Type::Real).xml_words(true)))))), &Derive(left_out)).depends_on(&[
            Get(attr::RationalBSplineVolume::WeightsData),
            Get(attr::BSplineVolume::UUpper),
            Get(attr::BSplineVolume::VUpper),
            Get(attr::BSplineVolume::WUpper),
        ]),
    ])),
    (entity::RationalLocallyRefinedSplineCurve, Entity::new("rational_locally_refined_spline_curve", &[entity::LocallyRefinedSplineCurve]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::RationalLocallyRefinedSplineSurface, Entity::new("rational_locally_refined_spline_surface", &[entity::LocallyRefinedSplineSurface]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::RationalLocallyRefinedSplineVolume, Entity::new("rational_locally_refined_spline_volume", &[entity::LocallyRefinedSplineVolume]).attributes(&[
        Attribute::required("weights_data", Type::Aggregate(&Aggregate::new(List, At(8), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::RationalRepresentationItem, Entity::new("rational_representation_item", &[
        entity::RepresentationItem, entity::SlashExpression,
    ])),
    (entity::RationalizeFunction, Entity::new("rationalize_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::derived("fun", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::RealDefinedFunction, Entity::new("real_defined_function", &[entity::NumericDefinedFunction]).is_abstract(true)),
    (entity::RealIntervalFromMin, Entity::new("real_interval_from_min", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("min", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("min_closure", Type::Defined(ty::OpenClosed)).xml(XmlForm::Attribute),
    ])),
    (entity::RealIntervalToMax, Entity::new("real_interval_to_max", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("max", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("max_closure", Type::Defined(ty::OpenClosed)).xml(XmlForm::Attribute),
    ])),
    (entity::RealLiteral, Entity::new("real_literal", &[entity::LiteralNumber]).attributes(&[
        Attribute::required("the_value", Type::Real).redeclares(attr::LiteralNumber::TheValue),
    ])),
    (entity::RealNumericVariable, Entity::new("real_numeric_variable", &[entity::NumericVariable])),
    (entity::RealRepresentationItem, Entity::new("real_representation_item", &[
        entity::RepresentationItem, entity::RealLiteral,
    ])),
    (entity::RealTupleLiteral, Entity::new("real_tuple_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::RectangularArea, Entity::new("rectangular_area", &[entity::Primitive2d]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement2d)),
        Attribute::required("x", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RectangularArrayPlacementGroupComponent, Entity::new("rectangular_array_placement_group_component", &[entity::ArrayPlacementGroup]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::RectangularClosedProfile, Entity::new("rectangular_closed_profile", &[entity::ShapeAspect])),
    (entity::RectangularCompositeSurface, Entity::new("rectangular_composite_surface", &[entity::BoundedSurface]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::SurfacePatch)))))),
        Attribute::derived("n_u", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::RectangularCompositeSurface::Segments),
        ]),
        Attribute::derived("n_v", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::RectangularCompositeSurface::Segments),
        ]),
    ])),
    (entity::RectangularCompositeSurfaceTransitionLocator, Entity::new("rectangular_composite_surface_transition_locator", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::RectangularCompositeSurface)),
        Attribute::required("surface_parameter", Type::Defined(ty::UOrVParameter)).xml(XmlForm::Attribute),
        Attribute::required("u_transition_index", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("v_transition_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::RectangularPattern, Entity::new("rectangular_pattern", &[entity::ReplicateFeature])),
    (entity::RectangularPyramid, Entity::new("rectangular_pyramid", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("xlength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ylength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RectangularTrimmedSurface, Entity::new("rectangular_trimmed_surface", &[entity::BoundedSurface]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("u1", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("u2", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("v1", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("v2", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("usense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("vsense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::ReferencedModifiedDatum, Entity::new("referenced_modified_datum", &[entity::DatumReference]).attributes(&[
        Attribute::required("modifier", Type::Defined(ty::LimitCondition)).xml(XmlForm::Attribute),
    ])),
    (entity::RegularTableFunction, Entity::new("regular_table_function", &[entity::LinearizedTableFunction]).attributes(&[
        Attribute::required("increments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::ReindexedArrayFunction, Entity::new("reindexed_array_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("starting_indices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::ReinforcementOrientationBasis, Entity::new("reinforcement_orientation_basis", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::Basis11DirectionMember)))).redeclares(attr::Representation::Items),
    ])),
    (entity::RelatedConsequence, Entity::new("related_consequence", &[entity::ProductDefinitionRelationship]).attributes(&[
        Attribute::required("relating_product_definition", Type::Entity(entity::RiskPerception)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        Attribute::required("related_product_definition", Type::Entity(entity::RiskConsequence)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ])),
    (entity::RelationshipCondition, Entity::new("relationship_condition", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("applicable_relationships", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::RelationshipWithCondition)))),
        Attribute::required("condition_description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::RelativeEventOccurrence, Entity::new("relative_event_occurrence", &[entity::EventOccurrence]).attributes(&[
        Attribute::required("base_event", Type::Entity(entity::EventOccurrence)),
        Attribute::required("offset", Type::Entity(entity::TimeMeasureWithUnit)),
    ])),
    (entity::RemovalVolume, Entity::new("removal_volume", &[entity::FeatureDefinition])),
    (entity::RepItemGroup, Entity::new("rep_item_group", &[entity::Group, entity::RepresentationItem]).xml_qualified(&[attr::RepresentationItem::Name])),
    (entity::RepackagingFunction, Entity::new("repackaging_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("input_repack", Type::Defined(ty::RepackageOptions)).xml(XmlForm::Attribute),
        Attribute::required("output_repack", Type::Defined(ty::RepackageOptions)).xml(XmlForm::Attribute),
        Attribute::required("selected_output", Type::Defined(ty::NonnegativeInteger)).xml(XmlForm::Attribute),
    ])),
    (entity::ReparametrisedCompositeCurveSegment, Entity::new("reparametrised_composite_curve_segment", &[entity::CompositeCurveSegment]).attributes(&[
        Attribute::required("param_length", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::ReplicateFeature, Entity::new("replicate_feature", &[entity::FeatureDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CircularPattern, entity::RectangularPattern, entity::FeaturePattern,
        ]),
    ])),
    (entity::RepositionedNeutralSketch, Entity::new("repositioned_neutral_sketch", &[
        entity::MappedItem, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::derived("map", Type::Entity(entity::RepresentationMap), &Derive(left_out)).depends_on(&[Get(attr::MappedItem::MappingSource)]),
    ])),
    (entity::RepositionedTessellatedItem, Entity::new("repositioned_tessellated_item", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("location", Type::Entity(entity::Axis2Placement3d)),
    ])),
    (entity::Representation, Entity::new("representation", &[]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::ReinforcementOrientationBasis, entity::PlyAngleRepresentation,
            ]),
            Subtypes::Exclusive(&[
                entity::KinematicTopologyStructure, entity::KinematicTopologyDirectedStructure,
                entity::KinematicTopologyNetworkStructure,
            ]),
            Subtypes::Exclusive(&[
                entity::InterpolatedConfigurationRepresentation,
                entity::LinkMotionRepresentationAlongPath,
            ]),
            Subtypes::Exclusive(&[
                entity::KinematicLinkRepresentation, entity::KinematicTopologyStructure,
                entity::KinematicTopologyDirectedStructure,
                entity::KinematicTopologyNetworkStructure, entity::MechanismRepresentation,
                entity::ShapeRepresentation,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::RepresentationItem)))),
        Attribute::required("context_of_items", Type::Entity(entity::RepresentationContext)),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::representation_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
        Attribute::derived("description", Type::Defined(ty::Text), value!(entities::representation_description)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::RepresentationContext, Entity::new("representation_context", &[]).attributes(&[
        Attribute::required("context_identifier", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("context_type", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::inverse("representations_in_context", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Representation))), attr::Representation::ContextOfItems),
    ])),
    (entity::RepresentationContextReference, Entity::new("representation_context_reference", &[]).attributes(&[
        Attribute::required("context_identifier", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::inverse("representations_in_context", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::RepresentationReference))), attr::RepresentationReference::ContextOfItems),
    ])),
    (entity::RepresentationItem, Entity::new("representation_item", &[]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::BooleanRepresentationItem, entity::DateRepresentationItem,
                entity::DateTimeRepresentationItem, entity::IntegerRepresentationItem,
                entity::LogicalRepresentationItem, entity::RationalRepresentationItem,
                entity::RealRepresentationItem,
            ]),
            Subtypes::Exclusive(&[
                entity::BinaryRepresentationItem, entity::CompoundRepresentationItem,
                entity::MappedItem, entity::ValueRepresentationItem,
            ]),
            Subtypes::Exclusive(&[
                entity::MappedItem, entity::StyledItem,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::RepresentationItemRelationship, Entity::new("representation_item_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_representation_item", Type::Entity(entity::RepresentationItem)),
        Attribute::required("related_representation_item", Type::Entity(entity::RepresentationItem)),
    ])),
    (entity::RepresentationMap, Entity::new("representation_map", &[]).attributes(&[
        Attribute::required("mapping_origin", Type::Entity(entity::RepresentationItem)),
        Attribute::required("mapped_representation", Type::Entity(entity::Representation)),
        Attribute::inverse("map_usage", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::MappedItem))), attr::MappedItem::MappingSource),
    ])),
    (entity::RepresentationProxyItem, Entity::new("representation_proxy_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("item", Type::Defined(ty::RepresentationProxySelect)),
    ])),
    (entity::RepresentationReference, Entity::new("representation_reference", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("context_of_items", Type::Entity(entity::RepresentationContextReference)),
    ])),
    (entity::RepresentationRelationship, Entity::new("representation_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("rep_1", Type::Defined(ty::RepresentationOrRepresentationReference)),
        Attribute::required("rep_2", Type::Defined(ty::RepresentationOrRepresentationReference)),
    ])),
    (entity::RepresentationRelationshipWithTransformation, Entity::new("representation_relationship_with_transformation", &[entity::RepresentationRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TopologyToGeometryModelAssociation, entity::GeometryToTopologyModelAssociation,
        ]),
    ]).attributes(&[
        Attribute::required("transformation_operator", Type::Defined(ty::Transformation)),
    ])),
    (entity::RepresentativeShapeRepresentation, Entity::new("representative_shape_representation", &[entity::ShapeRepresentation])),
    (entity::RepresentativeTriangle, Entity::new("representative_triangle", &[entity::TriangulatedFaceElement])),
    (entity::RequirementAssignedObject, Entity::new("requirement_assigned_object", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::RequirementAssignment)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::RequirementAssignedItem)))),
    ])),
    (entity::RequirementAssignment, Entity::new("requirement_assignment", &[entity::CharacterizedObject, entity::Group]).xml_qualified(&[attr::Group::Name, attr::Group::Description])),
    (entity::RequirementForActionResource, Entity::new("requirement_for_action_resource", &[entity::ActionResourceRequirement]).attributes(&[
        Attribute::required("resources", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ActionResource)))),
    ])),
    (entity::RequirementSource, Entity::new("requirement_source", &[entity::Group])),
    (entity::RequirementViewDefinitionRelationship, Entity::new("requirement_view_definition_relationship", &[entity::ProductDefinitionRelationship])),
    (entity::ResistanceMeasureWithUnit, Entity::new("resistance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ResistanceUnit, Entity::new("resistance_unit", &[entity::DerivedUnit])),
    (entity::ResourceProperty, Entity::new("resource_property", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("resource", Type::Defined(ty::CharacterizedResourceDefinition)),
    ])),
    (entity::ResourcePropertyRepresentation, Entity::new("resource_property_representation", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("property", Type::Entity(entity::ResourceProperty)),
        Attribute::required("representation", Type::Entity(entity::Representation)),
    ])),
    (entity::ResourceRequirementType, Entity::new("resource_requirement_type", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::RestrictionFunction, Entity::new("restriction_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsSpace)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::ResultingPath, Entity::new("resulting_path", &[entity::LinkMotionRepresentationAlongPath]).attributes(&[
        Attribute::required("controlling_joints", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicJoint)))),
    ])),
    (entity::Retention, Entity::new("retention", &[entity::Action])),
    (entity::RevolutePair, Entity::new("revolute_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RevolutePairValue, Entity::new("revolute_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::RevolutePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RevolutePairWithRange, Entity::new("revolute_pair_with_range", &[entity::RevolutePair]).attributes(&[
        Attribute::optional("lower_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RevolvedAreaSolid, Entity::new("revolved_area_solid", &[entity::SweptAreaSolid]).attributes(&[
        Attribute::required("axis", Type::Entity(entity::Axis1Placement)),
        Attribute::required("angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("axis_line", Type::Entity(entity::Line), &Derive(left_out)).depends_on(&[
            Get(attr::Placement::Location),
            Get(attr::RevolvedAreaSolid::Axis),
            Get(attr::Axis1Placement::Z),
        ]),
    ])),
    (entity::RevolvedFaceSolid, Entity::new("revolved_face_solid", &[entity::SweptFaceSolid]).attributes(&[
        Attribute::required("axis", Type::Entity(entity::Axis1Placement)),
        Attribute::required("angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("axis_line", Type::Entity(entity::Line), &Derive(left_out)).depends_on(&[
            Get(attr::Placement::Location),
            Get(attr::RevolvedFaceSolid::Axis),
            Get(attr::Axis1Placement::Z),
        ]),
    ])),
    (entity::RevolvedFaceSolidWithTrimConditions, Entity::new("revolved_face_solid_with_trim_conditions", &[entity::RevolvedFaceSolid]).attributes(&[
        Attribute::required("first_trim_condition", Type::Defined(ty::TrimConditionSelect)),
        Attribute::required("second_trim_condition", Type::Defined(ty::TrimConditionSelect)),
    ])),
    (entity::RevolvedProfile, Entity::new("revolved_profile", &[entity::FeatureDefinition])),
    (entity::RgcWithDimension, Entity::new("rgc_with_dimension", &[entity::RadiusGeometricConstraint]).attributes(&[
        Attribute::required("radius_value", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RibTop, Entity::new("rib_top", &[entity::FeatureDefinition])),
    (entity::RibTopFloor, Entity::new("rib_top_floor", &[entity::ShapeAspect])),
    (entity::RightAngularWedge, Entity::new("right_angular_wedge", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("x", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("y", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("z", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ltx", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RightCircularCone, Entity::new("right_circular_cone", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis1Placement)),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("radius", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RightCircularCylinder, Entity::new("right_circular_cylinder", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis1Placement)),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RigidLinkRepresentation, Entity::new("rigid_link_representation", &[entity::KinematicLinkRepresentation])),
    (entity::RigidSubsketch, Entity::new("rigid_subsketch", &[entity::Subsketch])),
    (entity::Risk, Entity::new("risk", &[entity::Product])),
    (entity::RiskAcceptance, Entity::new("risk_acceptance", &[entity::Action])),
    (entity::RiskActivityStructure, Entity::new("risk_activity_structure", &[entity::ActionRelationship]).attributes(&[
        Attribute::required("relating_action", Type::Defined(ty::RiskAction)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Defined(ty::RiskAction)).redeclares(attr::ActionRelationship::RelatedAction),
        Attribute::derived("child", Type::Defined(ty::RiskAction), &Derive(left_out)).depends_on(&[
            Get(attr::ActionRelationship::RelatedAction),
        ]),
        Attribute::derived("parent", Type::Defined(ty::RiskAction), &Derive(left_out)).depends_on(&[
            Get(attr::ActionRelationship::RelatingAction),
        ]),
    ])),
    (entity::RiskAnalysis, Entity::new("risk_analysis", &[entity::Action])),
    (entity::RiskAssessment, Entity::new("risk_assessment", &[entity::Action])),
    (entity::RiskAttitude, Entity::new("risk_attitude", &[entity::PropertyDefinitionRepresentation]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::RiskLevel)).redeclares(attr::PropertyDefinitionRepresentation::Definition),
        Attribute::derived("criticality_factor", Type::Entity(entity::Representation), &Derive(left_out)).depends_on(&[
            Get(attr::PropertyDefinitionRepresentation::UsedRepresentation),
        ]),
    ])),
    (entity::RiskCommunication, Entity::new("risk_communication", &[entity::Action])),
    (entity::RiskConsequence, Entity::new("risk_consequence", &[entity::ProductDefinition]).attributes(&[
        Attribute::required("formation", Type::Entity(entity::RiskPerceptionFormation)).redeclares(attr::ProductDefinition::Formation),
    ])),
    (entity::RiskControl, Entity::new("risk_control", &[entity::Action])),
    (entity::RiskEstimation, Entity::new("risk_estimation", &[entity::Action])),
    (entity::RiskEvaluation, Entity::new("risk_evaluation", &[entity::Action])),
    (entity::RiskEvent, Entity::new("risk_event", &[entity::AppliedActionMethodAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::RiskPerception)))).redeclares(attr::AppliedActionMethodAssignment::Items),
    ])),
    (entity::RiskIdentification, Entity::new("risk_identification", &[entity::Action])),
    (entity::RiskImpactAssignment, Entity::new("risk_impact_assignment", &[]).attributes(&[
        Attribute::required("assigned_risk_consequence", Type::Entity(entity::RiskConsequence)),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::RiskImpactItem)))),
    ])),
    (entity::RiskLevel, Entity::new("risk_level", &[entity::PropertyDefinition]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::RiskPerceptionCharacterizedObject)).redeclares(attr::PropertyDefinition::Definition),
    ])),
    (entity::RiskMeasure, Entity::new("risk_measure", &[entity::ActionMethod])),
    (entity::RiskPerception, Entity::new("risk_perception", &[entity::ProductDefinition]).attributes(&[
        Attribute::required("formation", Type::Entity(entity::RiskPerceptionFormation)).redeclares(attr::ProductDefinition::Formation),
        Attribute::required("frame_of_reference", Type::Entity(entity::RiskPerceptionContext)).redeclares(attr::ProductDefinition::FrameOfReference),
        Attribute::derived("risk_perception_context", Type::Entity(entity::RiskPerceptionContext), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinition::FrameOfReference),
        ]),
    ])),
    (entity::RiskPerceptionCharacterizedObject, Entity::new("risk_perception_characterized_object", &[
        entity::CharacterizedObject, entity::RiskPerception,
    ]).xml_qualified(&[
        attr::ProductDefinition::Description, attr::ProductDefinition::Name,
    ])),
    (entity::RiskPerceptionContext, Entity::new("risk_perception_context", &[entity::ProductDefinitionContext])),
    (entity::RiskPerceptionFormation, Entity::new("risk_perception_formation", &[entity::ProductDefinitionFormation]).attributes(&[
        Attribute::required("of_product", Type::Entity(entity::Risk)).redeclares(attr::ProductDefinitionFormation::OfProduct),
        Attribute::derived("of_risk", Type::Entity(entity::Risk), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormation::OfProduct),
        ]),
    ])),
    (entity::RiskPerceptionRelationship, Entity::new("risk_perception_relationship", &[entity::ProductDefinitionRelationship]).attributes(&[
        Attribute::required("relating_product_definition", Type::Entity(entity::RiskPerception)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        Attribute::required("related_product_definition", Type::Entity(entity::RiskPerception)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ])),
    (entity::RiskPerceptionSourceAssignment, Entity::new("risk_perception_source_assignment", &[]).attributes(&[
        Attribute::required("assigned_risk", Type::Entity(entity::RiskPerception)),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::RiskPerceptionSourceItem)))),
    ])),
    (entity::RiskRelationship, Entity::new("risk_relationship", &[entity::ProductRelationship]).attributes(&[
        Attribute::required("relating_product", Type::Entity(entity::Risk)).redeclares(attr::ProductRelationship::RelatingProduct),
        Attribute::required("related_product", Type::Entity(entity::Risk)).redeclares(attr::ProductRelationship::RelatedProduct),
        Attribute::derived("related_risk", Type::Entity(entity::Risk), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatedProduct),
        ]),
        Attribute::derived("relating_risk", Type::Entity(entity::Risk), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatingProduct),
        ]),
    ])),
    (entity::RiskTreatment, Entity::new("risk_treatment", &[entity::Action]).attributes(&[
        Attribute::required("chosen_method", Type::Entity(entity::RiskMeasure)).redeclares(attr::Action::ChosenMethod),
    ])),
    (entity::RoleAssociation, Entity::new("role_association", &[]).attributes(&[
        Attribute::required("role", Type::Entity(entity::ObjectRole)),
        Attribute::required("item_with_role", Type::Defined(ty::RoleSelect)),
    ])),
    (entity::RollingCurvePair, Entity::new("rolling_curve_pair", &[entity::PlanarCurvePair]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RollingCurvePairValue, Entity::new("rolling_curve_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::RollingCurvePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_curve_1", Type::Entity(entity::PointOnCurve)),
    ])),
    (entity::RollingSurfacePair, Entity::new("rolling_surface_pair", &[entity::SurfacePair]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::RollingSurfacePairValue, Entity::new("rolling_surface_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::RollingSurfacePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_surface", Type::Entity(entity::PointOnSurface)),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RotationAboutDirection, Entity::new("rotation_about_direction", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("direction_of_axis", Type::Entity(entity::Direction)),
        Attribute::required("rotation_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::RoundHole, Entity::new("round_hole", &[entity::FeatureDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::BasicRoundHole, entity::ExplicitRoundHole,
        ]),
    ])),
    (entity::RoundHoleBottomCondition, Entity::new("round_hole_bottom_condition", &[]).attributes(&[
        Attribute::required("target", Type::Defined(ty::BottomConditionTarget)),
        Attribute::required("bottom_condition", Type::Defined(ty::RoundHoleBottomConditionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("radius", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("final_diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("taper_angle", Type::Entity(entity::PositivePlaneAngleMeasureWithUnit)),
        Attribute::optional("tip_angle", Type::Entity(entity::PositivePlaneAngleMeasureWithUnit)),
        Attribute::optional("tip_radius", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::RoundedEnd, Entity::new("rounded_end", &[entity::FeatureDefinition])),
    (entity::RoundedUProfile, Entity::new("rounded_u_profile", &[entity::ShapeAspect])),
    (entity::RoundnessTolerance, Entity::new("roundness_tolerance", &[entity::GeometricTolerance])),
    (entity::RowRepresentationItem, Entity::new("row_representation_item", &[entity::CompoundRepresentationItem]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::ListRepresentationItem)).redeclares(attr::CompoundRepresentationItem::ItemElement),
    ])),
    (entity::RowValue, Entity::new("row_value", &[entity::CompoundRepresentationItem])),
    (entity::RowVariable, Entity::new("row_variable", &[entity::AbstractVariable]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description, attr::RepresentationItem::Name,
    ])),
    (entity::RuleAction, Entity::new("rule_action", &[entity::Action])),
    (entity::RuleCondition, Entity::new("rule_condition", &[entity::AtomicFormula])),
    (entity::RuleDefinition, Entity::new("rule_definition", &[entity::RuleSoftwareDefinition])),
    (entity::RuleSet, Entity::new("rule_set", &[entity::RuleSoftwareDefinition])),
    (entity::RuleSetGroup, Entity::new("rule_set_group", &[entity::RuleSoftwareDefinition])),
    (entity::RuleSoftwareDefinition, Entity::new("rule_software_definition", &[entity::ProductDefinition])),
    (entity::RuleSupersededAssignment, Entity::new("rule_superseded_assignment", &[entity::ActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::RuleSupersededItem)))),
    ])),
    (entity::RuleSupersedence, Entity::new("rule_supersedence", &[entity::RuleAction])),
    (entity::RuledSurfaceSweptAreaSolid, Entity::new("ruled_surface_swept_area_solid", &[entity::SurfaceCurveSweptAreaSolid])),
    (entity::RunoutZoneDefinition, Entity::new("runout_zone_definition", &[entity::ToleranceZoneDefinition]).attributes(&[
        Attribute::required("orientation", Type::Entity(entity::RunoutZoneOrientation)),
    ])),
    (entity::RunoutZoneOrientation, Entity::new("runout_zone_orientation", &[]).attributes(&[
        Attribute::required("angle", Type::Entity(entity::PlaneAngleMeasureWithUnit)),
    ])),
    (entity::RunoutZoneOrientationReferenceDirection, Entity::new("runout_zone_orientation_reference_direction", &[entity::RunoutZoneOrientation]).attributes(&[
        Attribute::required("orientation_defining_relationship", Type::Entity(entity::ShapeAspectRelationship)),
    ])),
];
