// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter G.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_G: &[(EntityId, Entity)] = &[
    (entity::G1DiscontinuityBetweenAdjacentFaces, Entity::new("g1_discontinuity_between_adjacent_faces", &[entity::NonSmoothGeometryTransitionAcrossEdge]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::G1DiscontinuousCurve, Entity::new("g1_discontinuous_curve", &[entity::DiscontinuousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::G1DiscontinuousSurface, Entity::new("g1_discontinuous_surface", &[entity::DiscontinuousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::G2DiscontinuityBetweenAdjacentFaces, Entity::new("g2_discontinuity_between_adjacent_faces", &[entity::NonSmoothGeometryTransitionAcrossEdge]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("assessment_specification_2", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)),
        Attribute::required("flat_curvature_radius_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::G2DiscontinuousCurve, Entity::new("g2_discontinuous_curve", &[entity::DiscontinuousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("assessment_specification_2", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)),
        Attribute::required("flat_curvature_radius_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::G2DiscontinuousSurface, Entity::new("g2_discontinuous_surface", &[entity::DiscontinuousGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("assessment_specification_2", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)),
        Attribute::required("flat_curvature_radius_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::GapBetweenAdjacentEdgesInLoop, Entity::new("gap_between_adjacent_edges_in_loop", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapBetweenEdgeAndBaseSurface, Entity::new("gap_between_edge_and_base_surface", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapBetweenFacesRelatedToAnEdge, Entity::new("gap_between_faces_related_to_an_edge", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapBetweenPcurvesRelatedToAnEdge, Entity::new("gap_between_pcurves_related_to_an_edge", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapBetweenVertexAndBaseSurface, Entity::new("gap_between_vertex_and_base_surface", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapBetweenVertexAndEdge, Entity::new("gap_between_vertex_and_edge", &[entity::GeometricGapInTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::GapInTriangulatedFace, Entity::new("gap_in_triangulated_face", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("offset_radius", Type::Entity(entity::TsdqPositiveLengthMeasureForGapInTriangulatedFace), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::GapInTriangulatedShellOrSolid, Entity::new("gap_in_triangulated_shell_or_solid", &[entity::A3mInaptTriangulatedShapeData]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::A3mDataQualityCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::TsdqMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::MeasuredDataType),
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::TsdqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
        Attribute::derived("location_of_extreme_value_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::TsdqTypeNameForLocationOfExtremeValue)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::LocationOfExtremeValueTypes),
        Attribute::inverse("specific_applied_values", Type::Aggregate(&Aggregate::new(Set, At(2), At(2), Type::Entity(entity::TsdqPositiveLengthMeasureForGapInTriangulatedShellOrSolid))), attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
    ])),
    (entity::Gear, Entity::new("gear", &[entity::FeatureDefinition])),
    (entity::GearPair, Entity::new("gear_pair", &[
        entity::LowOrderKinematicPairWithMotionCoupling,
    ]).attributes(&[
        Attribute::required("radius_first_link", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("radius_second_link", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("bevel", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("helical_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("gear_ratio", Type::Real).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::GearPairValue, Entity::new("gear_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::GearPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_rotation_1", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("actual_rotation_2", Type::Defined(ty::PlaneAngleMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::GearPairValue::ActualRotation1),
            Get(attr::GearPair::GearRatio),
            Get(attr::PairValue::AppliesToPair),
        ]),
    ])),
    (entity::GearPairWithRange, Entity::new("gear_pair_with_range", &[entity::GearPair]).attributes(&[
        Attribute::optional("lower_limit_actual_rotation_1", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation_1", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::GeneralDatumReference, Entity::new("general_datum_reference", &[entity::ShapeAspect]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DatumReferenceCompartment, entity::DatumReferenceElement,
        ]),
    ]).attributes(&[
        Attribute::required("base", Type::Defined(ty::DatumOrCommonDatum)),
        Attribute::optional("modifiers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DatumReferenceModifier)))),
    ])),
    (entity::GeneralFeature, Entity::new("general_feature", &[entity::ShapeFeatureDefinition])),
    (entity::GeneralLinearFunction, Entity::new("general_linear_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("sum_index", Type::Defined(ty::OneOrTwo)).xml(XmlForm::Attribute),
        Attribute::derived("mat", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::GeneralMaterialProperty, Entity::new("general_material_property", &[entity::GeneralProperty])),
    (entity::GeneralPartFeatureWithoutPmi, Entity::new("general_part_feature_without_pmi", &[entity::InaptRelationOfPmiAndFeature]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
    (entity::GeneralProperty, Entity::new("general_property", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::GeneralPropertyAssociation, Entity::new("general_property_association", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("base_definition", Type::Entity(entity::GeneralProperty)),
        Attribute::required("derived_definition", Type::Defined(ty::DerivedPropertySelect)),
    ])),
    (entity::GeneralPropertyRelationship, Entity::new("general_property_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_property", Type::Entity(entity::GeneralProperty)),
        Attribute::required("related_property", Type::Entity(entity::GeneralProperty)),
    ])),
    (entity::GeneratedFiniteNumericSpace, Entity::new("generated_finite_numeric_space", &[entity::FiniteSpace]).attributes(&[
        Attribute::required("start_value", Type::Defined(ty::MathsNumber)).xml(XmlForm::Attribute),
        Attribute::required("increment_value", Type::Defined(ty::MathsNumber)).xml(XmlForm::Attribute),
        Attribute::required("increment_number", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::derived("members", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::MathsNumber)).xml_words(true)), &Derive(left_out)).redeclares(attr::FiniteSpace::Members).depends_on(&[
            Get(attr::GeneratedFiniteNumericSpace::StartValue),
            Get(attr::GeneratedFiniteNumericSpace::IncrementValue),
            Get(attr::GeneratedFiniteNumericSpace::IncrementNumber),
        ]),
    ])),
    (entity::GenericCharacterGlyphSymbol, Entity::new("generic_character_glyph_symbol", &[entity::SymbolRepresentation]).is_abstract(true)),
    (entity::GenericExpression, Entity::new("generic_expression", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SimpleGenericExpression, entity::UnaryGenericExpression,
            entity::BinaryGenericExpression, entity::MultipleArityGenericExpression,
        ]),
    ])),
    (entity::GenericLiteral, Entity::new("generic_literal", &[entity::SimpleGenericExpression]).is_abstract(true)),
    (entity::GenericProductDefinitionReference, Entity::new("generic_product_definition_reference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ProductDefinitionReference,
            entity::ProductDefinitionReferenceWithLocalRepresentation,
        ]),
    ]).attributes(&[
        Attribute::required("source", Type::Entity(entity::ExternalSource)),
    ])),
    (entity::GenericPropertyRelationship, Entity::new("generic_property_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Defined(ty::GenericPropertyDefinitionSelect)),
        Attribute::required("related", Type::Defined(ty::GenericPropertyDefinitionSelect)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::GenericVariable, Entity::new("generic_variable", &[entity::SimpleGenericExpression]).is_abstract(true).attributes(&[
        Attribute::inverse("interpretation", Type::Entity(entity::Environment), attr::Environment::SyntacticRepresentation),
    ])),
    (entity::GeometricAlignment, Entity::new("geometric_alignment", &[entity::DerivedShapeAspect])),
    (entity::GeometricContact, Entity::new("geometric_contact", &[entity::DerivedShapeAspect])),
    (entity::GeometricCurveSet, Entity::new("geometric_curve_set", &[entity::GeometricSet])),
    (entity::GeometricGapInTopology, Entity::new("geometric_gap_in_topology", &[entity::InaptTopologyAndGeometryRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::GapBetweenAdjacentEdgesInLoop, entity::GapBetweenVertexAndBaseSurface,
            entity::GapBetweenVertexAndEdge, entity::GapBetweenEdgeAndBaseSurface,
            entity::GapBetweenPcurvesRelatedToAnEdge, entity::GapBetweenFacesRelatedToAnEdge,
        ]),
    ])),
    (entity::GeometricIntersection, Entity::new("geometric_intersection", &[entity::DerivedShapeAspect])),
    (entity::GeometricItemSpecificUsage, Entity::new("geometric_item_specific_usage", &[entity::ItemIdentifiedRepresentationUsage]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::GeometricItemSpecificUsageSelect)).redeclares(attr::ItemIdentifiedRepresentationUsage::Definition),
        Attribute::required("used_representation", Type::Defined(ty::ShapeModel)).redeclares(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation),
        Attribute::required("identified_item", Type::Defined(ty::GeometricModelItem)).redeclares(attr::ItemIdentifiedRepresentationUsage::IdentifiedItem),
    ])),
    (entity::GeometricModelElementRelationship, Entity::new("geometric_model_element_relationship", &[
        entity::GeometricRepresentationItem, entity::RepresentationItemRelationship,
    ]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::GeometricRepresentationItem)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::GeometricRepresentationItem)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::RepresentationItemRelationship::RelatingRepresentationItem,
            attr::RepresentationItemRelationship::RelatedRepresentationItem,
        ]),
    ]).xml_qualified(&[attr::RepresentationItemRelationship::Name])),
    (entity::GeometricRepresentationContext, Entity::new("geometric_representation_context", &[entity::RepresentationContext]).constraints(&[
        Subtypes::Exclusive(&[
            entity::GeometricRepresentationContextWithParameter,
            entity::PathParameterRepresentationContext,
        ]),
    ]).attributes(&[
        Attribute::required("coordinate_space_dimension", Type::Defined(ty::DimensionCount)).xml(XmlForm::Attribute),
    ])),
    (entity::GeometricRepresentationContextWithParameter, Entity::new("geometric_representation_context_with_parameter", &[entity::GeometricRepresentationContext]).attributes(&[
        Attribute::optional("parameter_unit", Type::Defined(ty::Unit)),
    ])),
    (entity::GeometricRepresentationItem, Entity::new("geometric_representation_item", &[entity::RepresentationItem]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::RotationAboutDirection, entity::SuParameters,
            ]),
            Subtypes::Exclusive(&[
                entity::KinematicPath, entity::Placement,
            ]),
            Subtypes::Exclusive(&[
                entity::CameraModel, entity::CameraModelD3MultiClippingIntersection,
                entity::CameraModelD3MultiClippingUnion, entity::Curve, entity::Direction,
                entity::LightSource,
            ]),
            Subtypes::Exclusive(&[entity::Curve, entity::PlanarExtent]),
            Subtypes::Exclusive(&[
                entity::AnnotationFillArea, entity::CompositeText, entity::Curve,
                entity::DefinedCharacterGlyph, entity::DefinedSymbol, entity::Point,
                entity::SymbolTarget, entity::TextLiteral,
            ]),
            Subtypes::Exclusive(&[
                entity::Block, entity::BooleanResult, entity::CartesianTransformationOperator,
                entity::Curve, entity::CyclideSegmentSolid, entity::Direction,
                entity::EdgeBasedWireframeModel, entity::EdgeCurve, entity::Ellipsoid,
                entity::FaceBasedSurfaceModel, entity::FaceSurface, entity::FacetedPrimitive,
                entity::GeometricSet, entity::HalfSpaceSolid, entity::Placement, entity::Point,
                entity::PolyLoop, entity::Primitive2d, entity::RectangularPyramid,
                entity::RightAngularWedge, entity::RightCircularCone,
                entity::RightCircularCylinder, entity::ScannedDataItem,
                entity::ShellBasedSurfaceModel, entity::ShellBasedWireframeModel,
                entity::SolidModel, entity::Sphere, entity::Surface, entity::TessellatedItem,
                entity::Torus, entity::Vector, entity::VertexPoint, entity::Volume,
            ]),
            Subtypes::Exclusive(&[
                entity::Curve, entity::ExternallyDefinedHatchStyle,
                entity::ExternallyDefinedTileStyle, entity::FillAreaStyleHatching,
                entity::FillAreaStyleTileColouredRegion, entity::FillAreaStyleTileCurveWithStyle,
                entity::FillAreaStyleTileSymbolWithStyle, entity::FillAreaStyleTiles,
                entity::OneDirectionRepeatFactor, entity::Point, entity::Vector,
            ]),
        ]),
    ]).attributes(&[
        Attribute::derived("dim", Type::Defined(ty::DimensionCount), value!(entities::geometric_representation_item_dim)).depends_on(&[
            Get(attr::CartesianPoint::Coordinates),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Vector::Orientation),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GeometricRepresentationContext::CoordinateSpaceDimension),
            UsedIn(attr::Representation::Items),
            AnyReferrer,
        ]),
    ])),
    (entity::GeometricSet, Entity::new("geometric_set", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::GeometricSetSelect)))),
    ])),
    (entity::GeometricTolerance, Entity::new("geometric_tolerance", &[]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Is(entity::GeometricToleranceWithDatumReference),
            Subtypes::Is(entity::GeometricToleranceWithDefinedUnit),
            Subtypes::Exclusive(&[
                entity::GeometricToleranceWithModifiers, entity::ModifiedGeometricTolerance,
            ]),
            Subtypes::Is(entity::UnequallyDisposedGeometricTolerance),
            Subtypes::Exclusive(&[
                entity::CylindricityTolerance, entity::FlatnessTolerance,
                entity::LineProfileTolerance, entity::PositionTolerance,
                entity::RoundnessTolerance, entity::StraightnessTolerance,
                entity::SurfaceProfileTolerance,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::optional("magnitude", Type::Entity(entity::LengthMeasureWithUnit)),
        Attribute::required("toleranced_shape_aspect", Type::Defined(ty::GeometricToleranceTarget)),
        Attribute::derived("controlling_shape", Type::Entity(entity::ProductDefinitionShape), value!(entities::geometric_tolerance_controlling_shape)).depends_on(&[
            Get(attr::GeometricTolerance::TolerancedShapeAspect),
            Get(attr::ShapeAspect::OfShape),
            Get(attr::ShapeAspectRelationship::RelatingShapeAspect),
            Get(attr::DimensionalSize::AppliesTo),
        ]),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::geometric_tolerance_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
        Attribute::inverse("auxiliary_classification", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::GeometricToleranceAuxiliaryClassification))), attr::GeometricToleranceAuxiliaryClassification::DescribedItem),
        Attribute::inverse("tolerance_relationship", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::GeometricToleranceRelationship))), attr::GeometricToleranceRelationship::RelatingGeometricTolerance),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::GeometricTolerance::Id, attr::GeometricTolerance::ControllingShape,
        ]),
    ])),
    (entity::GeometricToleranceAuxiliaryClassification, Entity::new("geometric_tolerance_auxiliary_classification", &[]).attributes(&[
        Attribute::required("attribute_value", Type::Defined(ty::GeometricToleranceAuxiliaryClassificationEnum)).xml(XmlForm::Attribute),
        Attribute::required("described_item", Type::Entity(entity::GeometricTolerance)),
    ])),
    (entity::GeometricToleranceRelatedToEdge, Entity::new("geometric_tolerance_related_to_edge", &[entity::InaptRelationOfPmiAndFeature]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
    (entity::GeometricToleranceRelationship, Entity::new("geometric_tolerance_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_geometric_tolerance", Type::Entity(entity::GeometricTolerance)),
        Attribute::required("related_geometric_tolerance", Type::Entity(entity::GeometricTolerance)),
    ])),
    (entity::GeometricToleranceWithDatumReference, Entity::new("geometric_tolerance_with_datum_reference", &[entity::GeometricTolerance]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AngularityTolerance, entity::CircularRunoutTolerance,
            entity::CoaxialityTolerance, entity::ConcentricityTolerance,
            entity::ParallelismTolerance, entity::PerpendicularityTolerance,
            entity::SymmetryTolerance, entity::TotalRunoutTolerance,
        ]),
    ]).attributes(&[
        Attribute::required("datum_system", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DatumSystemOrReference)))),
    ])),
    (entity::GeometricToleranceWithDefinedAreaUnit, Entity::new("geometric_tolerance_with_defined_area_unit", &[entity::GeometricToleranceWithDefinedUnit]).attributes(&[
        Attribute::required("area_type", Type::Defined(ty::AreaUnitType)).xml(XmlForm::Attribute),
        Attribute::optional("second_unit_size", Type::Defined(ty::LengthOrPlaneAngleMeasureWithUnitSelect)),
    ])),
    (entity::GeometricToleranceWithDefinedUnit, Entity::new("geometric_tolerance_with_defined_unit", &[entity::GeometricTolerance]).attributes(&[
        Attribute::required("unit_size", Type::Defined(ty::LengthOrPlaneAngleMeasureWithUnitSelect)),
    ])),
    (entity::GeometricToleranceWithMaximumTolerance, Entity::new("geometric_tolerance_with_maximum_tolerance", &[entity::GeometricToleranceWithModifiers]).attributes(&[
        Attribute::required("maximum_upper_tolerance", Type::Entity(entity::LengthMeasureWithUnit)),
    ])),
    (entity::GeometricToleranceWithModifiers, Entity::new("geometric_tolerance_with_modifiers", &[entity::GeometricTolerance]).attributes(&[
        Attribute::required("modifiers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::GeometricToleranceModifier)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::GeometricalToleranceCallout, Entity::new("geometrical_tolerance_callout", &[entity::DraughtingCallout])),
    (entity::GeometricallyBounded2dWireframeRepresentation, Entity::new("geometrically_bounded_2d_wireframe_representation", &[entity::ShapeRepresentation])),
    (entity::GeometricallyBoundedSurfaceShapeRepresentation, Entity::new("geometrically_bounded_surface_shape_representation", &[entity::ShapeRepresentation])),
    (entity::GeometricallyBoundedWireframeShapeRepresentation, Entity::new("geometrically_bounded_wireframe_shape_representation", &[entity::ShapeRepresentation])),
    (entity::GeometryToTopologyItemAssociation, Entity::new("geometry_to_topology_item_association", &[entity::ItemDefinedTransformation]).attributes(&[
        Attribute::required("transform_item_1", Type::Defined(ty::GeometryAssociationItemSelect)).redeclares(attr::ItemDefinedTransformation::TransformItem1),
        Attribute::required("transform_item_2", Type::Defined(ty::TopologyAssociationItemSelect)).redeclares(attr::ItemDefinedTransformation::TransformItem2),
    ])),
    (entity::GeometryToTopologyModelAssociation, Entity::new("geometry_to_topology_model_association", &[
        entity::RepresentationRelationshipWithTransformation,
        entity::ShapeRepresentationRelationship,
    ]).attributes(&[
        Attribute::required("transformation_operator", Type::Defined(ty::SetItemDefinedTransformation)).redeclares(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
        Attribute::derived("items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ItemDefinedTransformation))), &Derive(left_out)).depends_on(&[
            Get(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
        ]),
        Attribute::inverse("product_context", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ContextDependentShapeRepresentation))), attr::ContextDependentShapeRepresentation::RepresentationRelation),
    ])),
    (entity::GeometryWithLocalIrregularity, Entity::new("geometry_with_local_irregularity", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExtremePatchWidthVariation, entity::ZeroSurfaceNormal,
            entity::AbruptChangeOfSurfaceNormal,
        ]),
    ])),
    (entity::GeometryWithLocalNearDegeneracy, Entity::new("geometry_with_local_near_degeneracy", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::CurveWithSmallCurvatureRadius, entity::ShortLengthCurveSegment,
            entity::SurfaceWithSmallCurvatureRadius, entity::SmallAreaSurfacePatch,
            entity::NarrowSurfacePatch, entity::IndistinctSurfaceKnots,
            entity::IndistinctCurveKnots, entity::NearlyDegenerateSurfaceBoundary,
            entity::NearlyDegenerateSurfacePatch,
        ]),
    ])),
    (entity::GlobalAssignment, Entity::new("global_assignment", &[entity::RepresentationItemRelationship])),
    (entity::GlobalUncertaintyAssignedContext, Entity::new("global_uncertainty_assigned_context", &[entity::RepresentationContext]).attributes(&[
        Attribute::required("uncertainty", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::UncertaintyMeasureWithUnit)))),
    ])),
    (entity::GlobalUnitAssignedContext, Entity::new("global_unit_assigned_context", &[entity::RepresentationContext]).attributes(&[
        Attribute::required("units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Unit)))),
    ])),
    (entity::GpsFilter, Entity::new("gps_filter", &[]).attributes(&[
        Attribute::required("filter_type", Type::Defined(ty::GpsFiltrationType)),
        Attribute::required("filter_data", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MeasureWithUnit)))),
        Attribute::inverse("owner", Type::Entity(entity::GpsFiltrationSpecification), attr::GpsFiltrationSpecification::FilterData),
    ])),
    (entity::GpsFiltrationSpecification, Entity::new("gps_filtration_specification", &[]).attributes(&[
        Attribute::required("base_target", Type::Defined(ty::GpsFiltrationSpecificationTarget)),
        Attribute::required("filter_data", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::GpsFilter)))),
    ])),
    (entity::GroundFact, Entity::new("ground_fact", &[entity::AtomicFormula])),
    (entity::Group, Entity::new("group", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ChangeGroup, entity::ChangeElement,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::derived("id", Type::Defined(ty::Identifier), &Derive(left_out)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::GroupAssignment, Entity::new("group_assignment", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::CurrentChangeElementAssignment, entity::PreviousChangeElementAssignment,
            entity::ChangeGroupAssignment,
        ]),
    ]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::Group)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::GroupGeometricToleranceWithDatumSystemReference, Entity::new("group_geometric_tolerance_with_datum_system_reference", &[entity::GeometricTolerance]).attributes(&[
        Attribute::required("datum_system", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::DatumSystemForCompositeGroupElement)))),
        Attribute::required("toleranced_shape_aspect", Type::Entity(entity::CompositeGroupShapeAspect)).redeclares(attr::GeometricTolerance::TolerancedShapeAspect),
    ])),
    (entity::GroupRelationship, Entity::new("group_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_group", Type::Entity(entity::Group)),
        Attribute::required("related_group", Type::Entity(entity::Group)),
    ])),
    (entity::GuideCurve, Entity::new("guide_curve", &[entity::LineBasedLlai])),
    (entity::GuideCurveLlaiSpecification, Entity::new("guide_curve_llai_specification", &[entity::ProductDefinition])),
];
