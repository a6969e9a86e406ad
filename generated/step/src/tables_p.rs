// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_P: &[(EntityId, Entity)] = &[
    (entity::PackageProductConceptFeature, Entity::new("package_product_concept_feature", &[entity::ProductConceptFeature])),
    (entity::PairRepresentationRelationship, Entity::new("pair_representation_relationship", &[
        entity::GeometricRepresentationItem, entity::RepresentationRelationshipWithTransformation,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::KinematicLinkRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::KinematicLinkRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
        Attribute::required("transformation_operator", Type::Entity(entity::KinematicPair)).redeclares(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
    ]).xml_qualified(&[attr::RepresentationRelationship::Name])),
    (entity::PairValue, Entity::new("pair_value", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SlidingSurfacePairValue, entity::RollingSurfacePairValue,
            entity::RevolutePairValue, entity::PrismaticPairValue, entity::ScrewPairValue,
            entity::CylindricalPairValue, entity::SphericalPairValue,
            entity::SlidingCurvePairValue, entity::RollingCurvePairValue, entity::GearPairValue,
            entity::RackAndPinionPairValue, entity::UniversalPairValue, entity::PlanarPairValue,
            entity::UnconstrainedPairValue, entity::PointOnSurfacePairValue,
            entity::PointOnPlanarCurvePairValue, entity::LowOrderKinematicPairValue,
        ]),
    ]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::KinematicPair)),
    ])),
    (entity::Parabola, Entity::new("parabola", &[entity::Conic]).attributes(&[
        Attribute::required("focal_dist", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ParallelAssemblyConstraint, Entity::new("parallel_assembly_constraint", &[
        entity::BinaryAssemblyConstraint, entity::ParallelGeometricConstraint,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::ParallelAssemblyConstraintWithDimension, Entity::new("parallel_assembly_constraint_with_dimension", &[
        entity::ParallelAssemblyConstraint, entity::PgcWithDimension,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::ParallelComposedFunction, Entity::new("parallel_composed_function", &[
        entity::MathsFunction, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::required("source_of_domain", Type::Defined(ty::MathsSpaceOrFunction)),
        Attribute::required("prep_functions", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MathsFunction)))),
        Attribute::required("final_function", Type::Defined(ty::MathsFunctionSelect)),
        Attribute::derived("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::GenericExpression))), &Derive(left_out)).redeclares(attr::MultipleArityGenericExpression::Operands).depends_on(&[
            Get(attr::ParallelComposedFunction::SourceOfDomain),
            Get(attr::ParallelComposedFunction::PrepFunctions),
            Get(attr::ParallelComposedFunction::FinalFunction),
        ]),
    ])),
    (entity::ParallelGeometricConstraint, Entity::new("parallel_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::ParallelOffset, Entity::new("parallel_offset", &[entity::DerivedShapeAspect]).attributes(&[
        Attribute::required("offset", Type::Entity(entity::MeasureWithUnit)),
    ])),
    (entity::ParallelOffsetGeometricConstraint, Entity::new("parallel_offset_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Defined(ty::CurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("offset_type", Type::Defined(ty::ParallelOffsetType)).xml(XmlForm::Attribute),
    ])),
    (entity::ParallelismTolerance, Entity::new("parallelism_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::ParametricRepresentationContext, Entity::new("parametric_representation_context", &[entity::RepresentationContext])),
    (entity::PartLaminateTable, Entity::new("part_laminate_table", &[entity::LaminateTable]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CompositeAssemblyTable, entity::PlyLaminateTable,
        ]),
    ])),
    (entity::PartialCircularProfile, Entity::new("partial_circular_profile", &[entity::ShapeAspect])),
    (entity::PartialDerivativeExpression, Entity::new("partial_derivative_expression", &[entity::UnaryGenericExpression]).attributes(&[
        Attribute::required("d_variables", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MathsVariable)))),
        Attribute::required("extension", Type::Defined(ty::ExtensionOptions)).xml(XmlForm::Attribute),
        Attribute::derived("derivand", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::PartialDerivativeFunction, Entity::new("partial_derivative_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("d_variables", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::InputSelector)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("extension", Type::Defined(ty::ExtensionOptions)).xml(XmlForm::Attribute),
        Attribute::derived("derivand", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::PartialDocumentWithStructuredTextRepresentationAssignment, Entity::new("partial_document_with_structured_text_representation_assignment", &[
        entity::AppliedDocumentUsageConstraintAssignment, entity::CharacterizedObject,
    ])),
    (entity::PartlyOverlappingCurves, Entity::new("partly_overlapping_curves", &[entity::OverlappingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PartlyOverlappingEdges, Entity::new("partly_overlapping_edges", &[entity::TopologyRelatedToOverlappingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PartlyOverlappingFaces, Entity::new("partly_overlapping_faces", &[entity::TopologyRelatedToOverlappingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PartlyOverlappingSolids, Entity::new("partly_overlapping_solids", &[entity::InaptManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PartlyOverlappingSurfaces, Entity::new("partly_overlapping_surfaces", &[entity::OverlappingGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("interference_tolerance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Path, Entity::new("path", &[entity::TopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::OpenPath, entity::EdgeLoop, entity::OrientedPath,
        ]),
    ]).attributes(&[
        Attribute::required("edge_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::OrientedEdge)).unique(true))),
    ])),
    (entity::PathAreaWithParameters, Entity::new("path_area_with_parameters", &[entity::ComplexArea, entity::MappedItem])),
    (entity::PathFeatureComponent, Entity::new("path_feature_component", &[entity::ShapeAspect])),
    (entity::PathNode, Entity::new("path_node", &[entity::KinematicPathSegment]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PointToPointPath, entity::CircularPath, entity::LinearPath,
            entity::CurveBasedPath,
        ]),
    ]).attributes(&[
        Attribute::required("placement_end", Type::Entity(entity::Placement)),
    ])),
    (entity::PathParameterRepresentation, Entity::new("path_parameter_representation", &[entity::DefinitionalRepresentation]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::PathParameterRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::BoundedCurve)))).redeclares(attr::Representation::Items),
    ])),
    (entity::PathParameterRepresentationContext, Entity::new("path_parameter_representation_context", &[
        entity::GeometricRepresentationContext, entity::ParametricRepresentationContext,
    ])),
    (entity::PathShapeRepresentation, Entity::new("path_shape_representation", &[entity::ShapeRepresentation])),
    (entity::PatternOffsetMembership, Entity::new("pattern_offset_membership", &[entity::FeatureComponentRelationship])),
    (entity::PatternOmitMembership, Entity::new("pattern_omit_membership", &[entity::FeatureComponentRelationship])),
    (entity::Pcurve, Entity::new("pcurve", &[entity::Curve]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("reference_to_curve", Type::Entity(entity::DefinitionalRepresentation)),
    ])),
    (entity::PdgcWithDimension, Entity::new("pdgc_with_dimension", &[entity::PointDistanceGeometricConstraint]).attributes(&[
        Attribute::required("distance_value", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PercentageLaminateTable, Entity::new("percentage_laminate_table", &[entity::ZoneStructuralMakeup])),
    (entity::PerpendicularAssemblyConstraint, Entity::new("perpendicular_assembly_constraint", &[
        entity::BinaryAssemblyConstraint, entity::PerpendicularGeometricConstraint,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::PerpendicularGeometricConstraint, Entity::new("perpendicular_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Defined(ty::LinearGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::PerpendicularTo, Entity::new("perpendicular_to", &[entity::DerivedShapeAspect])),
    (entity::PerpendicularityTolerance, Entity::new("perpendicularity_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::Person, Entity::new("person", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::optional("last_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("first_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("middle_names", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::Label)))),
        Attribute::optional("prefix_titles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::Label)))),
        Attribute::optional("suffix_titles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::Label)))),
    ])),
    (entity::PersonAndOrganization, Entity::new("person_and_organization", &[]).attributes(&[
        Attribute::required("the_person", Type::Entity(entity::Person)),
        Attribute::required("the_organization", Type::Entity(entity::Organization)),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::PersonAndOrganizationAddress, Entity::new("person_and_organization_address", &[
        entity::OrganizationalAddress, entity::PersonalAddress,
    ]).attributes(&[
        Attribute::required("organizations", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::Organization)))).redeclares(attr::OrganizationalAddress::Organizations),
        Attribute::required("people", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::Person)))).redeclares(attr::PersonalAddress::People),
    ]).xml_qualified(&[attr::PersonalAddress::Description])),
    (entity::PersonAndOrganizationAssignment, Entity::new("person_and_organization_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_person_and_organization", Type::Entity(entity::PersonAndOrganization)),
        Attribute::required("role", Type::Entity(entity::PersonAndOrganizationRole)),
    ])),
    (entity::PersonAndOrganizationRole, Entity::new("person_and_organization_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::PersonType, Entity::new("person_type", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PersonTypeAssignment, Entity::new("person_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_person_type", Type::Entity(entity::PersonType)),
        Attribute::required("role", Type::Entity(entity::PersonTypeRole)),
    ])),
    (entity::PersonTypeDefinition, Entity::new("person_type_definition", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("formation", Type::Entity(entity::PersonTypeDefinitionFormation)),
    ])),
    (entity::PersonTypeDefinitionAssignment, Entity::new("person_type_definition_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_person_type_definition", Type::Entity(entity::PersonTypeDefinition)),
        Attribute::required("role", Type::Entity(entity::PersonTypeDefinitionRole)),
    ])),
    (entity::PersonTypeDefinitionFormation, Entity::new("person_type_definition_formation", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("of_person_type", Type::Entity(entity::PersonType)),
    ])),
    (entity::PersonTypeDefinitionRelationship, Entity::new("person_type_definition_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_person_type_definition", Type::Entity(entity::PersonTypeDefinition)),
        Attribute::required("related_person_type_definition", Type::Entity(entity::PersonTypeDefinition)),
    ])),
    (entity::PersonTypeDefinitionRole, Entity::new("person_type_definition_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PersonTypeRole, Entity::new("person_type_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PersonalAddress, Entity::new("personal_address", &[entity::Address]).attributes(&[
        Attribute::required("people", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Person)))),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PgcWithDimension, Entity::new("pgc_with_dimension", &[entity::ParallelGeometricConstraint]).attributes(&[
        Attribute::required("distance_value", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("negative_direction", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::PhysicalBreakdownContext, Entity::new("physical_breakdown_context", &[entity::BreakdownContext])),
    (entity::PhysicalComponent, Entity::new("physical_component", &[entity::AssemblyComponent]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::PropertyDefinition::Name,
        attr::PropertyDefinition::Description, attr::PropertyDefinition::Id,
    ])),
    (entity::PhysicalComponentFeature, Entity::new("physical_component_feature", &[entity::ComponentFeature]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PhysicalComponentTerminal, entity::PhysicalComponentInterfaceTerminal,
        ]),
    ])),
    (entity::PhysicalComponentInterfaceTerminal, Entity::new("physical_component_interface_terminal", &[entity::PhysicalComponentFeature])),
    (entity::PhysicalComponentTerminal, Entity::new("physical_component_terminal", &[
        entity::ComponentTerminal, entity::PhysicalComponentFeature,
    ])),
    (entity::PhysicalElementUsage, Entity::new("physical_element_usage", &[entity::BreakdownElementUsage])),
    (entity::PictureRepresentation, Entity::new("picture_representation", &[entity::PresentationView]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::PictureRepresentationItemSelect)))).redeclares(attr::Representation::Items),
        Attribute::inverse("size", Type::Entity(entity::PresentationSize), attr::PresentationSize::Unit),
    ])),
    (entity::PictureRepresentationItem, Entity::new("picture_representation_item", &[entity::BytesRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExternallyDefinedPictureRepresentationItem,
            entity::PredefinedPictureRepresentationItem,
        ]),
    ])),
    (entity::PlacedDatumTargetFeature, Entity::new("placed_datum_target_feature", &[entity::DatumTarget]).attributes(&[
        Attribute::derived("representation_associations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::PropertyDefinitionRepresentation))), &Derive(left_out)).depends_on(&[
            UsedIn(attr::PropertyDefinition::Definition),
            UsedIn(attr::PropertyDefinitionRepresentation::Definition),
        ]),
    ])),
    (entity::PlacedFeature, Entity::new("placed_feature", &[entity::ShapeAspect])),
    (entity::Placement, Entity::new("placement", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Axis1Placement, entity::Axis2Placement2d, entity::Axis2Placement3d,
        ]),
    ]).attributes(&[
        Attribute::required("location", Type::Entity(entity::CartesianPoint)),
    ])),
    (entity::PlanarBox, Entity::new("planar_box", &[entity::PlanarExtent]).attributes(&[
        Attribute::required("placement", Type::Defined(ty::Axis2Placement)),
    ])),
    (entity::PlanarCurvePair, Entity::new("planar_curve_pair", &[entity::HighOrderKinematicPair]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::SlidingCurvePair, entity::RollingCurvePair,
            ]),
            Subtypes::Is(entity::PlanarCurvePairRange),
        ]),
    ]).attributes(&[
        Attribute::required("curve_1", Type::Entity(entity::Curve)),
        Attribute::required("curve_2", Type::Entity(entity::Curve)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PlanarCurvePairRange, Entity::new("planar_curve_pair_range", &[entity::PlanarCurvePair]).attributes(&[
        Attribute::required("range_on_curve_1", Type::Entity(entity::TrimmedCurve)),
        Attribute::required("range_on_curve_2", Type::Entity(entity::TrimmedCurve)),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PlanarExtent, Entity::new("planar_extent", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("size_in_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("size_in_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PlanarPair, Entity::new("planar_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PlanarPairValue, Entity::new("planar_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::PlanarPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PlanarPairWithRange, Entity::new("planar_pair_with_range", &[entity::PlanarPair]).attributes(&[
        Attribute::optional("lower_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation_x", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation_y", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PlanarShapeRepresentation, Entity::new("planar_shape_representation", &[entity::ShapeRepresentation])),
    (entity::Plane, Entity::new("plane", &[entity::ElementarySurface])),
    (entity::PlaneAngleAndLengthPair, Entity::new("plane_angle_and_length_pair", &[entity::FoundedItem]).attributes(&[
        Attribute::required("plane_angle_value", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("length_value", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PlaneAngleAndRatioPair, Entity::new("plane_angle_and_ratio_pair", &[entity::FoundedItem]).attributes(&[
        Attribute::required("plane_angle_value", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ratio_value", Type::Defined(ty::RatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PlaneAngleMeasureWithUnit, Entity::new("plane_angle_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::PlaneAngleUnit, Entity::new("plane_angle_unit", &[entity::NamedUnit])),
    (entity::PlusExpression, Entity::new("plus_expression", &[entity::MultipleArityNumericExpression])),
    (entity::PlusMinusTolerance, Entity::new("plus_minus_tolerance", &[]).attributes(&[
        Attribute::required("range", Type::Defined(ty::ToleranceMethodDefinition)),
        Attribute::required("toleranced_dimension", Type::Defined(ty::DimensionalCharacteristic)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::PlusMinusTolerance::TolerancedDimension,
        ]),
    ])),
    (entity::PlyAngleRepresentation, Entity::new("ply_angle_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::MeasureRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::PlyDropOffStayOutArea, Entity::new("ply_drop_off_stay_out_area", &[entity::AreaBasedLlai])),
    (entity::PlyDropOffStayOutAreaLlaiSpecification, Entity::new("ply_drop_off_stay_out_area_llai_specification", &[entity::ProductDefinition])),
    (entity::PlyLaminateSequenceDefinition, Entity::new("ply_laminate_sequence_definition", &[entity::ProductDefinition])),
    (entity::PlyLaminateTable, Entity::new("ply_laminate_table", &[entity::PartLaminateTable])),
    (entity::PlyOrientationAngle, Entity::new("ply_orientation_angle", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::ReinforcementOrientationBasis)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::PlyAngleRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::PlyWrinkleAllowanceArea, Entity::new("ply_wrinkle_allowance_area", &[entity::AreaBasedLlai])),
    (entity::PlyWrinkleAllowanceAreaLlaiSpecification, Entity::new("ply_wrinkle_allowance_area_llai_specification", &[entity::ProductDefinition])),
    (entity::PmiRequirementItemAssociation, Entity::new("pmi_requirement_item_association", &[entity::ItemIdentifiedRepresentationUsage]).attributes(&[
        Attribute::required("requirement", Type::Entity(entity::CharacterizedObject)),
    ])),
    (entity::PmidqLengthMeasureForIncorrectGeometricRelationOfDatumAndTolerancedFeature, Entity::new("pmidq_length_measure_for_incorrect_geometric_relation_of_datum_and_toleranced_feature", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::IncorrectGeometricRelationOfDatumAndTolerancedFeature)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::LengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::PmidqLengthMeasureForIncorrectSpatialArrangementOfDatumTargets, Entity::new("pmidq_length_measure_for_incorrect_spatial_arrangement_of_datum_targets", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::IncorrectSpatialArrangementOfDatumTargets)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::LengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::PmidqLengthMeasureForInsufficientlyConstrainedDatumSystem, Entity::new("pmidq_length_measure_for_insufficiently_constrained_datum_system", &[
        entity::A3mDataQualityCriterionSpecificAppliedValue,
    ]).attributes(&[
        Attribute::required("criterion_to_assign_the_value", Type::Entity(entity::InsufficientlyConstrainedDatumSystem)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::CriterionToAssignTheValue),
        Attribute::required("applied_value", Type::Defined(ty::LengthMeasure)).redeclares(attr::A3mDataQualityCriterionSpecificAppliedValue::AppliedValue),
    ])),
    (entity::Pocket, Entity::new("pocket", &[entity::FeatureDefinition])),
    (entity::PocketBottom, Entity::new("pocket_bottom", &[entity::ShapeAspect])),
    (entity::PogcWithDimension, Entity::new("pogc_with_dimension", &[entity::ParallelOffsetGeometricConstraint]).attributes(&[
        Attribute::required("offset_value", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("offset_direction_constrained", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::Point, Entity::new("point", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CartesianPoint, entity::PointOnCurve, entity::PointOnSurface,
            entity::PointInVolume, entity::PointReplica, entity::DegeneratePcurve,
        ]),
    ])),
    (entity::PointAndVector, Entity::new("point_and_vector", &[
        entity::CompoundRepresentationItem, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::PointAndVectorMembers)).redeclares(attr::CompoundRepresentationItem::ItemElement),
    ])),
    (entity::PointArray, Entity::new("point_array", &[
        entity::CompoundRepresentationItem, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::PointArrayMembers)).redeclares(attr::CompoundRepresentationItem::ItemElement),
    ])),
    (entity::PointBasedLlai, Entity::new("point_based_llai", &[entity::LimitedLengthAreaIndicator]).constraints(&[
        Subtypes::Exclusive(&[entity::CoreSample, entity::StrategyPoint]),
    ])),
    (entity::PointCloudDataset, Entity::new("point_cloud_dataset", &[entity::ScannedDataItem]).attributes(&[
        Attribute::required("point_coordinates", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::PointCloudDatasetWithColours, Entity::new("point_cloud_dataset_with_colours", &[entity::PointCloudDataset]).attributes(&[
        Attribute::required("colour_indices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Integer).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::PointCloudDatasetWithIntensities, Entity::new("point_cloud_dataset_with_intensities", &[entity::PointCloudDataset]).attributes(&[
        Attribute::required("intensities", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::PointCloudDatasetWithNormals, Entity::new("point_cloud_dataset_with_normals", &[entity::PointCloudDataset]).attributes(&[
        Attribute::required("normals", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::PointCloudSuperdataset, Entity::new("point_cloud_superdataset", &[entity::ScannedDataItem]).attributes(&[
        Attribute::required("pts_per_sublist", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("sublists", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::PointCloudDataset)))),
    ])),
    (entity::PointDistanceGeometricConstraint, Entity::new("point_distance_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Point)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(4), Type::Defined(ty::PointCurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::PointInVolume, Entity::new("point_in_volume", &[entity::Point]).attributes(&[
        Attribute::required("basis_volume", Type::Entity(entity::Volume)),
        Attribute::required("point_parameter_u", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("point_parameter_v", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("point_parameter_w", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::PointOnCurve, Entity::new("point_on_curve", &[entity::Point]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::Curve)),
        Attribute::required("point_parameter", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::PointOnEdgeCurve, Entity::new("point_on_edge_curve", &[entity::PointOnCurve]).attributes(&[
        Attribute::required("basis_edge_curve", Type::Entity(entity::EdgeCurve)),
        Attribute::derived("basis_curve", Type::Entity(entity::Curve), &Derive(left_out)).redeclares(attr::PointOnCurve::BasisCurve).depends_on(&[
            Get(attr::EdgeCurve::EdgeGeometry),
            Get(attr::PointOnEdgeCurve::BasisEdgeCurve),
        ]),
    ])),
    (entity::PointOnFaceSurface, Entity::new("point_on_face_surface", &[entity::PointOnSurface]).attributes(&[
        Attribute::required("basis_face_surface", Type::Entity(entity::FaceSurface)),
        Attribute::derived("basis_surface", Type::Entity(entity::Surface), value!(entities::point_on_face_surface_basis_surface)).redeclares(attr::PointOnSurface::BasisSurface).depends_on(&[
            Get(attr::FaceSurface::FaceGeometry),
            Get(attr::PointOnFaceSurface::BasisFaceSurface),
        ]),
    ])),
    (entity::PointOnLine, Entity::new("point_on_line", &[entity::PointOnCurve]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::Line)).redeclares(attr::PointOnCurve::BasisCurve),
    ])),
    (entity::PointOnPlanarCurvePair, Entity::new("point_on_planar_curve_pair", &[entity::HighOrderKinematicPair]).attributes(&[
        Attribute::required("pair_curve", Type::Entity(entity::Curve)),
        Attribute::required("orientation", Type::Boolean).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PointOnPlanarCurvePairValue, Entity::new("point_on_planar_curve_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::PointOnPlanarCurvePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_curve", Type::Entity(entity::PointOnCurve)),
        Attribute::required("input_orientation", Type::Defined(ty::SpatialRotation)),
        Attribute::derived("actual_orientation", Type::Defined(ty::YprRotation), &Derive(left_out)).depends_on(&[
            Get(attr::PairValue::AppliesToPair),
            Get(attr::PointOnPlanarCurvePairValue::InputOrientation),
            Get(attr::RotationAboutDirection::DirectionOfAxis),
            Get(attr::RotationAboutDirection::RotationAngle),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Edge::EdgeStart),
            Get(attr::KinematicPair::Joint),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GlobalUnitAssignedContext::Units),
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ConversionBasedUnit::ConversionFactor),
            Get(attr::MeasureWithUnit::UnitComponent),
            Get(attr::SiUnit::Name),
            Get(attr::SiUnit::Prefix),
            Contents,
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
    (entity::PointOnPlanarCurvePairWithRange, Entity::new("point_on_planar_curve_pair_with_range", &[entity::PointOnPlanarCurvePair]).attributes(&[
        Attribute::required("range_on_pair_curve", Type::Entity(entity::TrimmedCurve)),
        Attribute::optional("lower_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PointOnPlane, Entity::new("point_on_plane", &[entity::PointOnSurface]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Plane)).redeclares(attr::PointOnSurface::BasisSurface),
    ])),
    (entity::PointOnSurface, Entity::new("point_on_surface", &[entity::Point]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("point_parameter_u", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("point_parameter_v", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::PointOnSurfacePair, Entity::new("point_on_surface_pair", &[entity::HighOrderKinematicPair]).attributes(&[
        Attribute::required("pair_surface", Type::Entity(entity::Surface)),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PointOnSurfacePairValue, Entity::new("point_on_surface_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::PointOnSurfacePair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_point_on_surface", Type::Entity(entity::PointOnSurface)),
        Attribute::required("input_orientation", Type::Defined(ty::SpatialRotation)),
        Attribute::derived("actual_orientation", Type::Defined(ty::YprRotation), &Derive(left_out)).depends_on(&[
            Get(attr::PairValue::AppliesToPair),
            Get(attr::PointOnSurfacePairValue::InputOrientation),
            Get(attr::RotationAboutDirection::DirectionOfAxis),
            Get(attr::RotationAboutDirection::RotationAngle),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Edge::EdgeStart),
            Get(attr::KinematicPair::Joint),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GlobalUnitAssignedContext::Units),
            Get(attr::MeasureWithUnit::ValueComponent),
            Get(attr::ConversionBasedUnit::ConversionFactor),
            Get(attr::MeasureWithUnit::UnitComponent),
            Get(attr::SiUnit::Name),
            Get(attr::SiUnit::Prefix),
            Contents,
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ])),
    (entity::PointOnSurfacePairWithRange, Entity::new("point_on_surface_pair_with_range", &[entity::PointOnSurfacePair]).attributes(&[
        Attribute::required("range_on_pair_surface", Type::Entity(entity::RectangularTrimmedSurface)),
        Attribute::optional("lower_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_yaw", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_pitch", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_roll", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PointPath, Entity::new("point_path", &[
        entity::CompoundRepresentationItem, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::PointPathMembers)).redeclares(attr::CompoundRepresentationItem::ItemElement),
    ])),
    (entity::PointPlacementShapeRepresentation, Entity::new("point_placement_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PointPlacementShapeRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::PointReplica, Entity::new("point_replica", &[entity::Point]).attributes(&[
        Attribute::required("parent_pt", Type::Entity(entity::Point)),
        Attribute::required("transformation", Type::Entity(entity::CartesianTransformationOperator)),
    ])),
    (entity::PointStyle, Entity::new("point_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("marker", Type::Defined(ty::MarkerSelect)),
        Attribute::optional("marker_size", Type::Defined(ty::SizeSelect)),
        Attribute::optional("marker_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::PointToPointPath, Entity::new("point_to_point_path", &[entity::PathNode]).attributes(&[
        Attribute::derived("transition", Type::Defined(ty::TransitionCode), &Derive(left_out)).redeclares(attr::KinematicPathSegment::Transition),
    ])),
    (entity::Polar11, Entity::new("polar_11", &[entity::GeometricRepresentationItem])),
    (entity::PolarComplexNumberRegion, Entity::new("polar_complex_number_region", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("centre", Type::Entity(entity::ComplexNumberLiteral)),
        Attribute::required("distance_constraint", Type::Defined(ty::RealInterval)),
        Attribute::required("direction_constraint", Type::Entity(entity::FiniteRealInterval)),
    ])),
    (entity::PolarPoint, Entity::new("polar_point", &[entity::CartesianPoint]).attributes(&[
        Attribute::required("r", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("theta", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::LengthMeasure)).xml_words(true)), value!(entities::polar_point_coordinates)).redeclares(attr::CartesianPoint::Coordinates).depends_on(&[
            Get(attr::PolarPoint::R),
            Get(attr::PolarPoint::Theta),
        ]),
    ])),
    (entity::PolyLoop, Entity::new("poly_loop", &[
        entity::Loop, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::CartesianPoint)).unique(true))),
    ])),
    (entity::PolygonalArea, Entity::new("polygonal_area", &[entity::Primitive2d]).attributes(&[
        Attribute::required("bounds", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::CartesianPoint)).unique(true))),
    ])),
    (entity::Polyline, Entity::new("polyline", &[entity::BoundedCurve]).attributes(&[
        Attribute::required("points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::CartesianPoint)))),
    ])),
    (entity::PositionInOrganization, Entity::new("position_in_organization", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PositionInOrganizationAssignment, Entity::new("position_in_organization_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_position_in_organization", Type::Entity(entity::PositionInOrganization)),
        Attribute::required("role", Type::Entity(entity::PositionInOrganizationRole)),
    ])),
    (entity::PositionInOrganizationRelationship, Entity::new("position_in_organization_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_position_in_organization", Type::Entity(entity::PositionInOrganization)),
        Attribute::required("related_position_in_organization", Type::Entity(entity::PositionInOrganization)),
    ])),
    (entity::PositionInOrganizationRole, Entity::new("position_in_organization_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PositionInOrganizationType, Entity::new("position_in_organization_type", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PositionInOrganizationTypeAssignment, Entity::new("position_in_organization_type_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_position_in_organization_type", Type::Entity(entity::PositionInOrganizationType)),
        Attribute::required("role", Type::Entity(entity::PositionInOrganizationTypeRole)),
    ])),
    (entity::PositionInOrganizationTypeRole, Entity::new("position_in_organization_type_role", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::PositionTolerance, Entity::new("position_tolerance", &[entity::GeometricTolerance])),
    (entity::PositionedSketch, Entity::new("positioned_sketch", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("sketch_basis", Type::Defined(ty::SketchBasisSelect)),
        Attribute::required("auxiliary_elements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::AuxiliaryGeometricRepresentationItem)))),
    ])),
    (entity::PositiveLengthMeasureWithUnit, Entity::new("positive_length_measure_with_unit", &[entity::LengthMeasureWithUnit])),
    (entity::PositivePlaneAngleMeasureWithUnit, Entity::new("positive_plane_angle_measure_with_unit", &[entity::PlaneAngleMeasureWithUnit])),
    (entity::PottingArea, Entity::new("potting_area", &[entity::AreaBasedLlai])),
    (entity::PottingAreaLlaiSpecification, Entity::new("potting_area_llai_specification", &[entity::ProductDefinition])),
    (entity::PowerExpression, Entity::new("power_expression", &[entity::BinaryNumericExpression])),
    (entity::PowerMeasureWithUnit, Entity::new("power_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::PowerUnit, Entity::new("power_unit", &[entity::DerivedUnit])),
    (entity::PreDefinedCharacterGlyph, Entity::new("pre_defined_character_glyph", &[entity::PreDefinedItem])),
    (entity::PreDefinedColour, Entity::new("pre_defined_colour", &[entity::PreDefinedItem, entity::Colour])),
    (entity::PreDefinedCurveFont, Entity::new("pre_defined_curve_font", &[entity::PreDefinedItem])),
    (entity::PreDefinedDimensionSymbol, Entity::new("pre_defined_dimension_symbol", &[entity::PreDefinedSymbol])),
    (entity::PreDefinedGeometricalToleranceSymbol, Entity::new("pre_defined_geometrical_tolerance_symbol", &[entity::PreDefinedSymbol])),
    (entity::PreDefinedItem, Entity::new("pre_defined_item", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::PreDefinedMarker, Entity::new("pre_defined_marker", &[entity::PreDefinedItem])),
    (entity::PreDefinedPointMarkerSymbol, Entity::new("pre_defined_point_marker_symbol", &[
        entity::PreDefinedMarker, entity::PreDefinedSymbol,
    ])),
    (entity::PreDefinedSurfaceConditionSymbol, Entity::new("pre_defined_surface_condition_symbol", &[entity::PreDefinedSymbol])),
    (entity::PreDefinedSurfaceSideStyle, Entity::new("pre_defined_surface_side_style", &[entity::PreDefinedItem])),
    (entity::PreDefinedSymbol, Entity::new("pre_defined_symbol", &[entity::PreDefinedItem])),
    (entity::PreDefinedTerminatorSymbol, Entity::new("pre_defined_terminator_symbol", &[entity::PreDefinedSymbol])),
    (entity::PreDefinedTextFont, Entity::new("pre_defined_text_font", &[entity::PreDefinedItem])),
    (entity::PreDefinedTile, Entity::new("pre_defined_tile", &[entity::PreDefinedItem])),
    (entity::PrecisionQualifier, Entity::new("precision_qualifier", &[]).attributes(&[
        Attribute::required("precision_value", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::PredefinedPictureRepresentationItem, Entity::new("predefined_picture_representation_item", &[entity::PictureRepresentationItem])),
    (entity::PrescribedPath, Entity::new("prescribed_path", &[entity::LinkMotionRepresentationAlongPath]).attributes(&[
        Attribute::optional("controlling_joints", Type::Aggregate(&Aggregate::new(Set, At(1), At(6), Type::Entity(entity::KinematicJoint)))),
    ])),
    (entity::PresentationArea, Entity::new("presentation_area", &[entity::PresentationRepresentation])),
    (entity::PresentationLayerAssignment, Entity::new("presentation_layer_assignment", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("assigned_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::LayeredItem)))),
    ])),
    (entity::PresentationRepresentation, Entity::new("presentation_representation", &[entity::Representation]).constraints(&[
        Subtypes::Exclusive(&[
            entity::PresentationArea, entity::PresentationView,
        ]),
    ]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
    ])),
    (entity::PresentationSet, Entity::new("presentation_set", &[]).attributes(&[
        Attribute::inverse("areas", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::AreaInSet))), attr::AreaInSet::InSet),
    ])),
    (entity::PresentationSize, Entity::new("presentation_size", &[]).attributes(&[
        Attribute::required("unit", Type::Defined(ty::PresentationSizeAssignmentSelect)),
        Attribute::required("size", Type::Entity(entity::PlanarBox)),
    ]).unique(&[
        Unique::new("UR1", &[attr::PresentationSize::Unit]),
    ])),
    (entity::PresentationStyleAssignment, Entity::new("presentation_style_assignment", &[entity::FoundedItem]).attributes(&[
        Attribute::required("styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::PresentationStyleSelect)))),
    ])),
    (entity::PresentationStyleByContext, Entity::new("presentation_style_by_context", &[entity::PresentationStyleAssignment]).attributes(&[
        Attribute::required("style_context", Type::Defined(ty::StyleContextSelect)),
    ])),
    (entity::PresentationView, Entity::new("presentation_view", &[entity::PresentationRepresentation])),
    (entity::PresentedItem, Entity::new("presented_item", &[]).is_abstract(true)),
    (entity::PresentedItemRepresentation, Entity::new("presented_item_representation", &[]).attributes(&[
        Attribute::required("presentation", Type::Defined(ty::PresentationRepresentationSelect)),
        Attribute::required("item", Type::Entity(entity::PresentedItem)),
    ])),
    (entity::PressureMeasureWithUnit, Entity::new("pressure_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::PressureUnit, Entity::new("pressure_unit", &[entity::DerivedUnit])),
    (entity::PreviousChangeElementAssignment, Entity::new("previous_change_element_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Defined(ty::PreviousElementAssignmentSelect)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ChangeManagementObject)))),
    ])),
    (entity::Primitive2d, Entity::new("primitive_2d", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CircularArea, entity::EllipticArea, entity::RectangularArea,
            entity::PolygonalArea, entity::HalfSpace2d,
        ]),
    ])),
    (entity::Primitive2dWithInnerBoundary, Entity::new("primitive_2d_with_inner_boundary", &[
        entity::ComplexArea, entity::CompoundRepresentationItem,
    ]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::CompoundInnerAreaBoundary)).redeclares(attr::CompoundRepresentationItem::ItemElement),
        Attribute::derived("inner_boundary", Type::Defined(ty::CompoundInnerAreaBoundary), &Derive(left_out)).depends_on(&[
            Get(attr::CompoundRepresentationItem::ItemElement),
        ]),
    ])),
    (entity::PrismaticPair, Entity::new("prismatic_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::PrismaticPairValue, Entity::new("prismatic_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::PrismaticPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::PrismaticPairWithRange, Entity::new("prismatic_pair_with_range", &[entity::PrismaticPair]).attributes(&[
        Attribute::optional("lower_limit_actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::ProbabilityRepresentation, Entity::new("probability_representation", &[entity::PropertyDefinitionRepresentation]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::EventProbability)).redeclares(attr::PropertyDefinitionRepresentation::Definition),
    ])),
    (entity::ProceduralRepresentation, Entity::new("procedural_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProceduralRepresentationSequence)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ProceduralRepresentationSequence, Entity::new("procedural_representation_sequence", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("elements", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::RepresentationItem)))),
        Attribute::required("suppressed_items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::RepresentationItem)))),
        Attribute::required("rationale", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ProceduralShapeRepresentation, Entity::new("procedural_shape_representation", &[
        entity::ProceduralRepresentation, entity::ShapeRepresentation,
    ]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProceduralShapeRepresentationSequence)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ProceduralShapeRepresentationSequence, Entity::new("procedural_shape_representation_sequence", &[
        entity::GeometricRepresentationItem, entity::ProceduralRepresentationSequence,
    ]).attributes(&[
        Attribute::required("elements", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::ShapeRepresentationItem)))).redeclares(attr::ProceduralRepresentationSequence::Elements),
    ])),
    (entity::ProceduralSolidRepresentationSequence, Entity::new("procedural_solid_representation_sequence", &[entity::ProceduralShapeRepresentationSequence])),
    (entity::ProcessOperation, Entity::new("process_operation", &[entity::ActionMethod])),
    (entity::ProcessOrProcessRelationshipEffectivity, Entity::new("process_or_process_relationship_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::required("effective_process_or_process_relationship", Type::Defined(ty::ProcessOrProcessRelationship)),
    ])),
    (entity::ProcessPlan, Entity::new("process_plan", &[entity::Action])),
    (entity::ProcessProductAssociation, Entity::new("process_product_association", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("defined_product", Type::Defined(ty::CharacterizedProductDefinition)),
        Attribute::required("process", Type::Entity(entity::ProductDefinitionProcess)),
    ])),
    (entity::ProcessPropertyAssociation, Entity::new("process_property_association", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("process", Type::Entity(entity::PropertyProcess)),
        Attribute::required("property_or_shape", Type::Defined(ty::PropertyOrShapeSelect)),
    ])),
    (entity::Product, Entity::new("product", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("frame_of_reference", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProductContext)))),
    ])),
    (entity::ProductAsPlanned, Entity::new("product_as_planned", &[entity::ProductDefinitionFormation])),
    (entity::ProductCategory, Entity::new("product_category", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::product_category_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::ProductCategoryRelationship, Entity::new("product_category_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("category", Type::Entity(entity::ProductCategory)),
        Attribute::required("sub_category", Type::Entity(entity::ProductCategory)),
    ])),
    (entity::ProductClass, Entity::new("product_class", &[
        entity::ProductConcept, entity::CharacterizedObject,
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ProductConcept, Entity::new("product_concept", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("market_context", Type::Entity(entity::ProductConceptContext)),
    ]).unique(&[
        Unique::new("UR1", &[attr::ProductConcept::Id]),
    ])),
    (entity::ProductConceptContext, Entity::new("product_concept_context", &[entity::ApplicationContextElement]).attributes(&[
        Attribute::required("market_segment_type", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductConceptFeature, Entity::new("product_concept_feature", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductConceptFeatureAssociation, Entity::new("product_concept_feature_association", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("concept", Type::Entity(entity::ProductConcept)),
        Attribute::required("feature", Type::Entity(entity::ProductConceptFeature)),
    ])),
    (entity::ProductConceptFeatureCategory, Entity::new("product_concept_feature_category", &[entity::Group])),
    (entity::ProductConceptFeatureCategoryUsage, Entity::new("product_concept_feature_category_usage", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductConceptFeatureCategory)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CategoryUsageItem)))),
    ])),
    (entity::ProductConceptRelationship, Entity::new("product_concept_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_product_concept", Type::Entity(entity::ProductConcept)),
        Attribute::required("related_product_concept", Type::Entity(entity::ProductConcept)),
    ])),
    (entity::ProductContext, Entity::new("product_context", &[entity::ApplicationContextElement]).attributes(&[
        Attribute::required("discipline_type", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDataAndDataEquivalenceRelationship, Entity::new("product_data_and_data_equivalence_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("product_data", Type::Defined(ty::EquivalenceProductDataSelect)),
        Attribute::required("data_equivalence", Type::Entity(entity::DataEquivalenceDefinition)),
    ])),
    (entity::ProductDataAndDataQualityRelationship, Entity::new("product_data_and_data_quality_relationship", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("product_data", Type::Entity(entity::ProductDefinition)),
        Attribute::required("data_quality", Type::Entity(entity::DataQualityDefinition)),
    ])),
    (entity::ProductDefinition, Entity::new("product_definition", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CompositeAssemblySequenceDefinition, entity::LaminateTable,
            entity::PlyLaminateSequenceDefinition,
        ]),
    ]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("formation", Type::Entity(entity::ProductDefinitionFormation)),
        Attribute::required("frame_of_reference", Type::Entity(entity::ProductDefinitionContext)),
        Attribute::derived("name", Type::Defined(ty::Label), value!(entities::product_definition_name)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::ProductDefinitionContext, Entity::new("product_definition_context", &[entity::ApplicationContextElement]).attributes(&[
        Attribute::required("life_cycle_stage", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDefinitionContextAssociation, Entity::new("product_definition_context_association", &[]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinition)),
        Attribute::required("frame_of_reference", Type::Entity(entity::ProductDefinitionContext)),
        Attribute::required("role", Type::Entity(entity::ProductDefinitionContextRole)),
    ])),
    (entity::ProductDefinitionContextRole, Entity::new("product_definition_context_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDefinitionEffectivity, Entity::new("product_definition_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::required("usage", Type::Entity(entity::ProductDefinitionRelationship)),
    ])),
    (entity::ProductDefinitionElementRelationship, Entity::new("product_definition_element_relationship", &[entity::Group])),
    (entity::ProductDefinitionFormation, Entity::new("product_definition_formation", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("of_product", Type::Entity(entity::Product)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionFormation::Id, attr::ProductDefinitionFormation::OfProduct,
        ]),
    ])),
    (entity::ProductDefinitionFormationRelationship, Entity::new("product_definition_formation_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::ProductDefinitionFormation)),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::ProductDefinitionFormation)),
    ])),
    (entity::ProductDefinitionFormationResource, Entity::new("product_definition_formation_resource", &[
        entity::ActionResource, entity::ProductDefinitionFormation,
    ]).xml_qualified(&[attr::ProductDefinitionFormation::Description])),
    (entity::ProductDefinitionFormationWithSpecifiedSource, Entity::new("product_definition_formation_with_specified_source", &[entity::ProductDefinitionFormation]).attributes(&[
        Attribute::required("make_or_buy", Type::Defined(ty::Source)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDefinitionGroupAssignment, Entity::new("product_definition_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductDefinitionElementRelationship)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::ProductDefinitionOrProductDefinitionRelationship)))),
    ])),
    (entity::ProductDefinitionKinematics, Entity::new("product_definition_kinematics", &[entity::PropertyDefinition]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinition)).redeclares(attr::PropertyDefinition::Definition),
        Attribute::inverse("representation_relation", Type::Entity(entity::KinematicPropertyDefinitionRepresentation), attr::PropertyDefinitionRepresentation::Definition),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionKinematics::Definition,
        ]),
    ])),
    (entity::ProductDefinitionOccurrence, Entity::new("product_definition_occurrence", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::optional("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::optional("definition", Type::Defined(ty::ProductDefinitionOrReferenceOrOccurrence)),
        Attribute::optional("quantity", Type::Entity(entity::MeasureWithUnit)),
        Attribute::derived("descendant_occurrences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ProductDefinitionSpecifiedOccurrence))), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionOccurrence::ChildOccurrences),
        ]),
        Attribute::inverse("assembly_usages", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::AssemblyComponentUsage))), attr::ProductDefinitionRelationship::RelatedProductDefinition),
        Attribute::inverse("child_occurrences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ProductDefinitionSpecifiedOccurrence))), attr::ProductDefinitionSpecifiedOccurrence::OccurrenceUsage),
    ])),
    (entity::ProductDefinitionOccurrenceReference, Entity::new("product_definition_occurrence_reference", &[entity::ProductDefinitionReference]).attributes(&[
        Attribute::required("product_occurrence_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDefinitionOccurrenceReferenceWithLocalRepresentation, Entity::new("product_definition_occurrence_reference_with_local_representation", &[
        entity::ProductDefinitionOccurrence, entity::GenericProductDefinitionReference,
    ])),
    (entity::ProductDefinitionOccurrenceRelationship, Entity::new("product_definition_occurrence_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("occurrence", Type::Entity(entity::ProductDefinition)),
        Attribute::required("occurrence_usage", Type::Entity(entity::AssemblyComponentUsage)),
    ])),
    (entity::ProductDefinitionProcess, Entity::new("product_definition_process", &[entity::Action]).attributes(&[
        Attribute::required("identification", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::inverse("product_definitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProcessProductAssociation))), attr::ProcessProductAssociation::Process),
    ])),
    (entity::ProductDefinitionReference, Entity::new("product_definition_reference", &[entity::GenericProductDefinitionReference]).attributes(&[
        Attribute::required("product_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("product_definition_formation_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("product_definition_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::optional("id_owning_organization_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductDefinitionReferenceWithLocalRepresentation, Entity::new("product_definition_reference_with_local_representation", &[
        entity::GenericProductDefinitionReference, entity::ProductDefinition,
    ])),
    (entity::ProductDefinitionRelationship, Entity::new("product_definition_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_product_definition", Type::Defined(ty::ProductDefinitionOrReference)),
        Attribute::required("related_product_definition", Type::Defined(ty::ProductDefinitionOrReference)),
    ])),
    (entity::ProductDefinitionRelationshipKinematics, Entity::new("product_definition_relationship_kinematics", &[entity::PropertyDefinition]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinitionRelationship)).redeclares(attr::PropertyDefinition::Definition),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionRelationshipKinematics::Definition,
        ]),
    ])),
    (entity::ProductDefinitionRelationshipRelationship, Entity::new("product_definition_relationship_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Entity(entity::ProductDefinitionRelationship)),
        Attribute::required("related", Type::Entity(entity::ProductDefinitionRelationship)),
    ])),
    (entity::ProductDefinitionResource, Entity::new("product_definition_resource", &[
        entity::ActionResource, entity::ProductDefinition,
    ]).xml_qualified(&[
        attr::ProductDefinition::Description, attr::ProductDefinition::Name,
    ])),
    (entity::ProductDefinitionShape, Entity::new("product_definition_shape", &[entity::PropertyDefinition]).unique(&[
        Unique::new("UR1", &[attr::PropertyDefinition::Definition]),
    ])),
    (entity::ProductDefinitionSpecifiedOccurrence, Entity::new("product_definition_specified_occurrence", &[entity::ProductDefinitionOccurrence]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::ProductDefinitionOccurrenceOrReference)).redeclares(attr::ProductDefinitionOccurrence::Definition),
        Attribute::required("occurrence_usage", Type::Defined(ty::ProductDefinitionOccurrenceOrReference)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionSpecifiedOccurrence::OccurrenceUsage,
            attr::ProductDefinitionOccurrence::Id,
        ]),
    ])),
    (entity::ProductDefinitionSubstitute, Entity::new("product_definition_substitute", &[]).attributes(&[
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("context_relationship", Type::Entity(entity::ProductDefinitionRelationship)),
        Attribute::required("substitute_definition", Type::Entity(entity::ProductDefinition)),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::ProductDefinitionUsage, Entity::new("product_definition_usage", &[entity::ProductDefinitionRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::MakeFromUsageOption, entity::AssemblyComponentUsage,
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionRelationship::Id,
            attr::ProductDefinitionRelationship::RelatingProductDefinition,
            attr::ProductDefinitionRelationship::RelatedProductDefinition,
        ]),
    ])),
    (entity::ProductDefinitionUsageRelationship, Entity::new("product_definition_usage_relationship", &[
        entity::ProductDefinitionRelationshipRelationship,
    ]).attributes(&[
        Attribute::required("relating", Type::Entity(entity::ProductDefinitionUsage)).redeclares(attr::ProductDefinitionRelationshipRelationship::Relating),
        Attribute::required("related", Type::Entity(entity::ProductDefinitionUsage)).redeclares(attr::ProductDefinitionRelationshipRelationship::Related),
    ])),
    (entity::ProductDefinitionWithAssociatedDocuments, Entity::new("product_definition_with_associated_documents", &[entity::ProductDefinition]).attributes(&[
        Attribute::required("documentation_ids", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Document)))),
    ])),
    (entity::ProductDesignToIndividual, Entity::new("product_design_to_individual", &[entity::ProductRelationship]).attributes(&[
        Attribute::derived("product_design", Type::Entity(entity::Product), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatingProduct),
        ]),
        Attribute::derived("individual_product", Type::Entity(entity::Product), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatedProduct),
        ]),
    ])),
    (entity::ProductDesignVersionToIndividual, Entity::new("product_design_version_to_individual", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::derived("product_design_version", Type::Entity(entity::ProductDefinitionFormation), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        ]),
        Attribute::derived("individual_product", Type::Entity(entity::ProductDefinitionFormation), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        ]),
    ])),
    (entity::ProductGroup, Entity::new("product_group", &[entity::Group])),
    (entity::ProductGroupAttributeAssignment, Entity::new("product_group_attribute_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductGroupAttributes)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("attributes", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Defined(ty::AttributeSelect)))),
    ])),
    (entity::ProductGroupAttributeSet, Entity::new("product_group_attribute_set", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductGroup)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("product_group_attributes", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductGroupAttributes)))),
    ])),
    (entity::ProductGroupAttributes, Entity::new("product_group_attributes", &[entity::Group])),
    (entity::ProductGroupContext, Entity::new("product_group_context", &[entity::DescriptiveRepresentationItem])),
    (entity::ProductGroupMembership, Entity::new("product_group_membership", &[
        entity::CharacterizedObject, entity::GroupAssignment,
    ]).attributes(&[
        Attribute::required("member", Type::Defined(ty::ProductSelect)),
    ])),
    (entity::ProductGroupMembershipRules, Entity::new("product_group_membership_rules", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductGroup)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("product_group_rules", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::ProductGroupRules)))),
    ])),
    (entity::ProductGroupPurpose, Entity::new("product_group_purpose", &[entity::DescriptiveRepresentationItem])),
    (entity::ProductGroupRelationship, Entity::new("product_group_relationship", &[entity::GroupRelationship])),
    (entity::ProductGroupRule, Entity::new("product_group_rule", &[entity::DescriptiveRepresentationItem])),
    (entity::ProductGroupRuleAssignment, Entity::new("product_group_rule_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ProductGroupRules)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("product_group_rules", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProductGroupRule)))),
    ])),
    (entity::ProductGroupRules, Entity::new("product_group_rules", &[entity::Group])),
    (entity::ProductIdentification, Entity::new("product_identification", &[
        entity::ConfigurationItem, entity::CharacterizedObject,
    ]).attributes(&[
        Attribute::required("item_concept", Type::Entity(entity::ProductClass)).redeclares(attr::ConfigurationItem::ItemConcept),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ProductInAttachmentSlot, Entity::new("product_in_attachment_slot", &[entity::ProductDefinitionRelationship])),
    (entity::ProductMaterialCompositionRelationship, Entity::new("product_material_composition_relationship", &[entity::ProductDefinitionRelationship]).attributes(&[
        Attribute::required("class", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("constituent_amount", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CharacterizedProductCompositionValue)))),
        Attribute::required("composition_basis", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("determination_method", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ProductPlannedToRealized, Entity::new("product_planned_to_realized", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::ProductAsPlanned)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::derived("realized_product", Type::Entity(entity::ProductDefinitionFormation), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        ]),
        Attribute::derived("planned_product", Type::Entity(entity::ProductAsPlanned), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        ]),
    ])),
    (entity::ProductProcessPlan, Entity::new("product_process_plan", &[entity::ProductDefinitionProcess])),
    (entity::ProductRelatedProductCategory, Entity::new("product_related_product_category", &[entity::ProductCategory]).attributes(&[
        Attribute::required("products", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Product)))),
    ])),
    (entity::ProductRelationship, Entity::new("product_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_product", Type::Entity(entity::Product)),
        Attribute::required("related_product", Type::Entity(entity::Product)),
    ])),
    (entity::ProductResource, Entity::new("product_resource", &[entity::ActionResource, entity::Product]).xml_qualified(&[
        attr::Product::Name, attr::Product::Description,
    ])),
    (entity::ProductSpecification, Entity::new("product_specification", &[
        entity::ProductIdentification, entity::ConfigurableItem,
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ProfileFloor, Entity::new("profile_floor", &[entity::ShapeAspect])),
    (entity::ProjectedZoneDefinition, Entity::new("projected_zone_definition", &[entity::ToleranceZoneDefinition]).attributes(&[
        Attribute::required("projection_end", Type::Entity(entity::ShapeAspect)),
        Attribute::required("projected_length", Type::Entity(entity::LengthMeasureWithUnit)),
    ])),
    (entity::ProjectedZoneDefinitionWithOffset, Entity::new("projected_zone_definition_with_offset", &[entity::ProjectedZoneDefinition]).attributes(&[
        Attribute::required("offset", Type::Entity(entity::LengthMeasureWithUnit)),
    ])),
    (entity::ProjectionCurve, Entity::new("projection_curve", &[entity::AnnotationCurveOccurrence])),
    (entity::ProjectionDirectedCallout, Entity::new("projection_directed_callout", &[entity::DraughtingCallout])),
    (entity::PromissoryUsageOccurrence, Entity::new("promissory_usage_occurrence", &[entity::AssemblyComponentUsage])),
    (entity::PropertyDefinition, Entity::new("property_definition", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ProductDefinitionKinematics, entity::ProductDefinitionRelationshipKinematics,
            entity::ProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("definition", Type::Defined(ty::CharacterizedDefinition)),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::property_definition_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ])),
    (entity::PropertyDefinitionRelationship, Entity::new("property_definition_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_property_definition", Type::Entity(entity::PropertyDefinition)),
        Attribute::required("related_property_definition", Type::Entity(entity::PropertyDefinition)),
    ])),
    (entity::PropertyDefinitionRepresentation, Entity::new("property_definition_representation", &[]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::RepresentedDefinition)),
        Attribute::required("used_representation", Type::Entity(entity::Representation)),
        Attribute::derived("description", Type::Defined(ty::Text), value!(entities::property_definition_representation_description)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
        Attribute::derived("name", Type::Defined(ty::Label), value!(entities::property_definition_representation_name)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::PropertyProcess, Entity::new("property_process", &[entity::Action]).attributes(&[
        Attribute::required("identification", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::inverse("properties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProcessPropertyAssociation))), attr::ProcessPropertyAssociation::Process),
    ])),
    (entity::Protrusion, Entity::new("protrusion", &[entity::FeatureDefinition])),
    (entity::PyramidVolume, Entity::new("pyramid_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("xlength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ylength", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
];
