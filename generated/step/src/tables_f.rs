// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter F.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_F: &[(EntityId, Entity)] = &[
    (entity::Face, Entity::new("face", &[entity::TopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::FaceSurface, entity::OrientedFace, entity::Subface,
        ]),
    ]).attributes(&[
        Attribute::required("bounds", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::FaceBound)))),
    ])),
    (entity::FaceBasedSurfaceModel, Entity::new("face_based_surface_model", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("fbsm_faces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ConnectedFaceSet)))),
    ])),
    (entity::FaceBound, Entity::new("face_bound", &[entity::TopologicalRepresentationItem]).attributes(&[
        Attribute::required("bound", Type::Entity(entity::Loop)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::FaceOuterBound, Entity::new("face_outer_bound", &[entity::FaceBound])),
    (entity::FaceShapeRepresentation, Entity::new("face_shape_representation", &[entity::ShapeRepresentation])),
    (entity::FaceShapeRepresentationRelationship, Entity::new("face_shape_representation_relationship", &[entity::RepresentationRelationship])),
    (entity::FaceSurface, Entity::new("face_surface", &[
        entity::Face, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("face_geometry", Type::Entity(entity::Surface)),
        Attribute::required("same_sense", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::FaceSurfaceShapeAspect, Entity::new("face_surface_shape_aspect", &[entity::ShapeAspect])),
    (entity::FaceSurfaceWithExcessivePatchesInOneDirection, Entity::new("face_surface_with_excessive_patches_in_one_direction", &[
        entity::OvercomplexTopologyAndGeometryRelationship,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::FacetedBrep, Entity::new("faceted_brep", &[entity::ManifoldSolidBrep])),
    (entity::FacetedBrepShapeRepresentation, Entity::new("faceted_brep_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::FacetedBrepShapeRepresentationItemsSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::FacetedPrimitive, Entity::new("faceted_primitive", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Tetrahedron, entity::ConvexHexahedron,
        ]),
    ]).attributes(&[
        Attribute::required("points", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Entity(entity::CartesianPoint)).unique(true))),
    ])),
    (entity::FactType, Entity::new("fact_type", &[entity::PropertyDefinition])),
    (entity::FeatureComponentDefinition, Entity::new("feature_component_definition", &[entity::CharacterizedObject])),
    (entity::FeatureComponentRelationship, Entity::new("feature_component_relationship", &[entity::ShapeAspectRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PatternOmitMembership, entity::PatternOffsetMembership,
        ]),
    ])),
    (entity::FeatureDefinition, Entity::new("feature_definition", &[entity::CharacterizedObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Boss, entity::CompoundFeature, entity::ExternallyDefinedFeatureDefinition,
            entity::FlatFace, entity::Gear, entity::Marking, entity::OuterRound,
            entity::OutsideProfile, entity::Pocket, entity::Protrusion, entity::RemovalVolume,
            entity::ReplicateFeature, entity::RevolvedProfile, entity::RibTop, entity::RoundHole,
            entity::RoundedEnd, entity::SphericalCap, entity::Step, entity::Slot, entity::Thread,
            entity::TurnedKnurl,
        ]),
    ])),
    (entity::FeatureDefinitionWithConnectionArea, Entity::new("feature_definition_with_connection_area", &[entity::ShapeFeatureDefinition])),
    (entity::FeatureForDatumTargetRelationship, Entity::new("feature_for_datum_target_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("related_shape_aspect", Type::Entity(entity::DatumTarget)).redeclares(attr::ShapeAspectRelationship::RelatedShapeAspect),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::FeatureForDatumTargetRelationship::RelatedShapeAspect,
        ]),
    ])),
    (entity::FeatureInPanel, Entity::new("feature_in_panel", &[entity::FeatureDefinition])),
    (entity::FeaturePattern, Entity::new("feature_pattern", &[entity::ReplicateFeature])),
    (entity::FiberOrientationAngleToleranceDeviationArea, Entity::new("fiber_orientation_angle_tolerance_deviation_area", &[entity::AreaBasedLlai])),
    (entity::FiberOrientationAngleToleranceDeviationAreaLlaiSpecification, Entity::new("fiber_orientation_angle_tolerance_deviation_area_llai_specification", &[entity::ProductDefinition])),
    (entity::FillAreaStyle, Entity::new("fill_area_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("fill_styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::FillStyleSelect)))),
    ])),
    (entity::FillAreaStyleColour, Entity::new("fill_area_style_colour", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("fill_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::FillAreaStyleHatching, Entity::new("fill_area_style_hatching", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("hatch_line_appearance", Type::Entity(entity::CurveStyle)),
        Attribute::required("start_of_next_hatch_line", Type::Entity(entity::OneDirectionRepeatFactor)),
        Attribute::required("point_of_reference_hatch_line", Type::Entity(entity::CartesianPoint)),
        Attribute::required("pattern_start", Type::Entity(entity::CartesianPoint)),
        Attribute::required("hatch_line_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::FillAreaStyleTileColouredRegion, Entity::new("fill_area_style_tile_coloured_region", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("closed_curve", Type::Defined(ty::CurveOrAnnotationCurveOccurrence)),
        Attribute::required("region_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::FillAreaStyleTileCurveWithStyle, Entity::new("fill_area_style_tile_curve_with_style", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("styled_curve", Type::Entity(entity::AnnotationCurveOccurrence)),
    ])),
    (entity::FillAreaStyleTileSymbolWithStyle, Entity::new("fill_area_style_tile_symbol_with_style", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("symbol", Type::Entity(entity::AnnotationSymbolOccurrence)),
    ])),
    (entity::FillAreaStyleTiles, Entity::new("fill_area_style_tiles", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("tiling_pattern", Type::Entity(entity::TwoDirectionRepeatFactor)),
        Attribute::required("tiles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::FillAreaStyleTileShapeSelect)))),
        Attribute::required("tiling_scale", Type::Defined(ty::PositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Fillet, Entity::new("fillet", &[entity::TransitionFeature])),
    (entity::FinalSolution, Entity::new("final_solution", &[entity::ProductDefinitionFormation]).attributes(&[
        Attribute::required("status", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::inverse("specification", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProductDefinition))), attr::ProductDefinition::Formation),
    ])),
    (entity::FiniteFunction, Entity::new("finite_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("pairs", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::MathsValue)))))),
    ])),
    (entity::FiniteIntegerInterval, Entity::new("finite_integer_interval", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("min", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("max", Type::Integer).xml(XmlForm::Attribute),
        Attribute::derived("size", Type::Defined(ty::PositiveInteger), &Derive(left_out)).depends_on(&[
            Get(attr::FiniteIntegerInterval::Max),
            Get(attr::FiniteIntegerInterval::Min),
        ]),
    ])),
    (entity::FiniteRealInterval, Entity::new("finite_real_interval", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("min", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("min_closure", Type::Defined(ty::OpenClosed)).xml(XmlForm::Attribute),
        Attribute::required("max", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("max_closure", Type::Defined(ty::OpenClosed)).xml(XmlForm::Attribute),
    ])),
    (entity::FiniteSpace, Entity::new("finite_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("members", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::MathsValue)))),
    ])),
    (entity::FixedConstituentAssemblyConstraint, Entity::new("fixed_constituent_assembly_constraint", &[
        entity::AssemblyGeometricConstraint, entity::FixedElementGeometricConstraint,
    ]).attributes(&[
        Attribute::required("fixed_constituent", Type::Entity(entity::RepresentativeShapeRepresentation)),
    ])),
    (entity::FixedElementGeometricConstraint, Entity::new("fixed_element_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::GeometricConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
    ])),
    (entity::FixedInstanceAttributeSet, Entity::new("fixed_instance_attribute_set", &[entity::VariationalRepresentationItem]).attributes(&[
        Attribute::required("fixed_attributes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::InstanceAttributeReference)))),
    ])),
    (entity::FixedReferenceSweptSurface, Entity::new("fixed_reference_swept_surface", &[entity::SweptSurface]).attributes(&[
        Attribute::required("directrix", Type::Entity(entity::Curve)),
        Attribute::required("fixed_reference", Type::Entity(entity::Direction)),
    ])),
    (entity::FlatFace, Entity::new("flat_face", &[entity::FeatureDefinition])),
    (entity::FlatPatternPlyRepresentationRelationship, Entity::new("flat_pattern_ply_representation_relationship", &[entity::ShapeRepresentationRelationship])),
    (entity::FlatnessTolerance, Entity::new("flatness_tolerance", &[entity::GeometricTolerance])),
    (entity::ForceMeasureWithUnit, Entity::new("force_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ForceUnit, Entity::new("force_unit", &[entity::DerivedUnit])),
    (entity::FormatFunction, Entity::new("format_function", &[
        entity::StringExpression, entity::BinaryGenericExpression,
    ]).attributes(&[
        Attribute::derived("value_to_format", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::BinaryGenericExpression::Operands),
        ]),
        Attribute::derived("format_string", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::BinaryGenericExpression::Operands),
        ]),
    ])),
    (entity::ForwardChainingRule, Entity::new("forward_chaining_rule", &[entity::RuleDefinition])),
    (entity::ForwardChainingRulePremise, Entity::new("forward_chaining_rule_premise", &[
        entity::PropertyDefinition, entity::PropertyDefinitionRepresentation, entity::Representation,
    ]).xml_qualified(&[
        attr::PropertyDefinitionRepresentation::Definition,
        attr::PropertyDefinitionRepresentation::Description,
        attr::PropertyDefinitionRepresentation::Name, attr::Representation::Name,
        attr::Representation::Id, attr::Representation::Description,
    ])),
    (entity::FoundedItem, Entity::new("founded_item", &[]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::BSplineCurveKnotLocator, entity::BSplineCurveSegment,
                entity::BSplineSurfaceKnotLocator, entity::BSplineSurfacePatch,
                entity::BSplineSurfaceStrip,
                entity::BoundaryCurveOfBSplineOrRectangularCompositeSurface, entity::BoxDomain,
                entity::CharacterGlyphStyleOutline, entity::CharacterGlyphStyleStroke,
                entity::CompositeCurveSegment, entity::CompositeCurveTransitionLocator,
                entity::CurveStyle, entity::CurveStyleFont, entity::CurveStyleFontAndScaling,
                entity::CurveStyleFontPattern, entity::ExternallyDefinedStyle,
                entity::FillAreaStyle, entity::InterpolatedConfigurationSegment,
                entity::KinematicPathSegment, entity::PlaneAngleAndLengthPair,
                entity::PlaneAngleAndRatioPair, entity::PointStyle,
                entity::PresentationStyleAssignment,
                entity::RectangularCompositeSurfaceTransitionLocator, entity::SurfacePatch,
                entity::SurfaceSideStyle, entity::SurfaceStyleBoundary,
                entity::SurfaceStyleControlGrid, entity::SurfaceStyleFillArea,
                entity::SurfaceStyleParameterLine, entity::SurfaceStyleSegmentationCurve,
                entity::SurfaceStyleSilhouette, entity::SurfaceStyleUsage, entity::SymbolStyle,
                entity::TextStyle, entity::ViewVolume,
            ]),
            Subtypes::Exclusive(&[
                entity::CharacterGlyphStyleOutline, entity::CharacterGlyphStyleStroke,
                entity::CurveStyle, entity::CurveStyleFont, entity::CurveStyleFontAndScaling,
                entity::CurveStyleFontPattern, entity::ExternallyDefinedStyle,
                entity::FillAreaStyle, entity::PointStyle, entity::PresentationStyleAssignment,
                entity::SurfaceSideStyle, entity::SurfaceStyleBoundary,
                entity::SurfaceStyleControlGrid, entity::SurfaceStyleFillArea,
                entity::SurfaceStyleParameterLine, entity::SurfaceStyleSegmentationCurve,
                entity::SurfaceStyleSilhouette, entity::SurfaceStyleUsage, entity::SymbolStyle,
                entity::TextStyle,
            ]),
        ]),
    ]).attributes(&[
        Attribute::derived("users", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::FoundedItemSelect))), value!(entities::founded_item_users)).depends_on(&[AnyReferrer]),
    ])),
    (entity::FreeEdge, Entity::new("free_edge", &[entity::InaptTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::FreeFormAssignment, Entity::new("free_form_assignment", &[entity::FreeFormConstraint])),
    (entity::FreeFormConstraint, Entity::new("free_form_constraint", &[entity::ExplicitConstraint]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::FreeFormAssignment, entity::FreeFormRelation,
        ]),
    ]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::VariationalParameter)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::VariationalParameter)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("constraining_expression", Type::Entity(entity::Expression)),
    ])),
    (entity::FreeFormRelation, Entity::new("free_form_relation", &[entity::FreeFormConstraint])),
    (entity::FreeKinematicMotionRepresentation, Entity::new("free_kinematic_motion_representation", &[
        entity::RepresentationRelationshipWithTransformation,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
        Attribute::required("motion", Type::Entity(entity::KinematicPath)),
    ])),
    (entity::FreeVariableSemantics, Entity::new("free_variable_semantics", &[entity::VariableSemantics])),
    (entity::FrequencyMeasureWithUnit, Entity::new("frequency_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::FrequencyUnit, Entity::new("frequency_unit", &[entity::DerivedUnit])),
    (entity::FrozenAssignment, Entity::new("frozen_assignment", &[entity::ApprovalAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ChangeManagementObject)))),
    ])),
    (entity::FullyConstrainedPair, Entity::new("fully_constrained_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::Func, Entity::new("func", &[entity::CompoundRepresentationItem])),
    (entity::FunctionApplication, Entity::new("function_application", &[entity::MultipleArityGenericExpression]).attributes(&[
        Attribute::required("func", Type::Defined(ty::MathsFunctionSelect)),
        Attribute::required("arguments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::MathsExpression)))),
        Attribute::derived("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::GenericExpression))), &Derive(left_out)).redeclares(attr::MultipleArityGenericExpression::Operands).depends_on(&[
            Get(attr::FunctionApplication::Func),
            Get(attr::FunctionApplication::Arguments),
        ]),
    ])),
    (entity::FunctionSpace, Entity::new("function_space", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("domain_constraint", Type::Defined(ty::SpaceConstraintType)).xml(XmlForm::Attribute),
        Attribute::required("domain_argument", Type::Entity(entity::MathsSpace)),
        Attribute::required("range_constraint", Type::Defined(ty::SpaceConstraintType)).xml(XmlForm::Attribute),
        Attribute::required("range_argument", Type::Entity(entity::MathsSpace)),
    ])),
    (entity::FunctionalBreakdownContext, Entity::new("functional_breakdown_context", &[entity::BreakdownContext])),
    (entity::FunctionalElementUsage, Entity::new("functional_element_usage", &[entity::BreakdownElementUsage])),
    (entity::FunctionallyDefinedTransformation, Entity::new("functionally_defined_transformation", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
];
