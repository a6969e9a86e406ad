// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_D: &[(EntityId, Entity)] = &[
    (entity::DartingArea, Entity::new("darting_area", &[entity::AreaBasedLlai])),
    (entity::DartingAreaLlaiSpecification, Entity::new("darting_area_llai_specification", &[entity::ProductDefinition])),
    (entity::DataEnvironment, Entity::new("data_environment", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CharacterizedPropertyRepresentation)))),
    ])),
    (entity::DataEquivalenceAssessmentSpecification, Entity::new("data_equivalence_assessment_specification", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DataEquivalenceCriteriaRepresentation, Entity::new("data_equivalence_criteria_representation", &[entity::Representation])),
    (entity::DataEquivalenceCriterion, Entity::new("data_equivalence_criterion", &[entity::RepresentationItem])),
    (entity::DataEquivalenceCriterionAssessmentAssociation, Entity::new("data_equivalence_criterion_assessment_association", &[]).attributes(&[
        Attribute::required("criterion", Type::Entity(entity::DataEquivalenceCriterion)),
        Attribute::required("assessment_specification", Type::Entity(entity::DataEquivalenceAssessmentSpecification)),
    ])),
    (entity::DataEquivalenceCriterionInspectionAssociation, Entity::new("data_equivalence_criterion_inspection_association", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::DataEquivalenceCriterion)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::DataEquivalenceInspectionRequirement)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::DataEquivalenceDefinition, Entity::new("data_equivalence_definition", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DataEquivalenceDefinitionRelationship, Entity::new("data_equivalence_definition_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_data_equivalence_definition", Type::Entity(entity::DataEquivalenceDefinition)),
        Attribute::required("related_data_equivalence_definition", Type::Entity(entity::DataEquivalenceDefinition)),
    ])),
    (entity::DataEquivalenceDefinitionRepresentationRelationship, Entity::new("data_equivalence_definition_representation_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("definition", Type::Entity(entity::DataEquivalenceDefinition)),
        Attribute::required("used_representation", Type::Defined(ty::UsedEquivalenceRepresentationSelect)),
    ])),
    (entity::DataEquivalenceInspectedElementPair, Entity::new("data_equivalence_inspected_element_pair", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("comparing_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedEquivalenceElementSelect)))),
        Attribute::required("compared_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedEquivalenceElementSelect)))),
    ])),
    (entity::DataEquivalenceInspectionCriterionReport, Entity::new("data_equivalence_inspection_criterion_report", &[entity::DataEquivalenceInspectionReport]).attributes(&[
        Attribute::required("statistical_values", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::DataEquivalenceInspectionCriterionReportItem)))),
    ])),
    (entity::DataEquivalenceInspectionCriterionReportItem, Entity::new("data_equivalence_inspection_criterion_report_item", &[entity::RepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::CriterionReportItemWithNumberOfInstances,
                entity::CriterionReportItemWithValue,
            ]),
            Subtypes::Exclusive(&[
                entity::A3mEquivalenceCriterionReportItemWithMeasuredValue,
                entity::CriterionReportItemWithNumberOfInstances,
                entity::CriterionReportItemWithValue,
            ]),
        ]),
    ]).attributes(&[
        Attribute::inverse("criterion_report", Type::Entity(entity::DataEquivalenceInspectionCriterionReport), attr::DataEquivalenceInspectionCriterionReport::StatisticalValues),
    ])),
    (entity::DataEquivalenceInspectionInstanceReport, Entity::new("data_equivalence_inspection_instance_report", &[entity::DataEquivalenceInspectionReport]).attributes(&[
        Attribute::required("inspected_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::DataEquivalenceInspectionInstanceReportItem)))),
    ])),
    (entity::DataEquivalenceInspectionInstanceReportItem, Entity::new("data_equivalence_inspection_instance_report_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("inspected_element", Type::Defined(ty::DataEquivalenceInspectedElementPairSelect)),
    ])),
    (entity::DataEquivalenceInspectionReport, Entity::new("data_equivalence_inspection_report", &[entity::RepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::DataEquivalenceInspectionCriterionReport,
            entity::DataEquivalenceInspectionInstanceReport,
        ]),
    ]).attributes(&[
        Attribute::required("inspection_result", Type::Entity(entity::DataEquivalenceInspectionResult)),
    ])),
    (entity::DataEquivalenceInspectionRequirement, Entity::new("data_equivalence_inspection_requirement", &[entity::RepresentationItem])),
    (entity::DataEquivalenceInspectionResult, Entity::new("data_equivalence_inspection_result", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::DataEquivalenceCriterion)),
    ])),
    (entity::DataEquivalenceInspectionResultRepresentation, Entity::new("data_equivalence_inspection_result_representation", &[entity::Representation]).attributes(&[
        Attribute::required("criteria_inspected", Type::Entity(entity::DataEquivalenceCriteriaRepresentation)),
    ])),
    (entity::DataEquivalenceInspectionResultWithJudgement, Entity::new("data_equivalence_inspection_result_with_judgement", &[entity::DataEquivalenceInspectionResult]).attributes(&[
        Attribute::required("judgement", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::DataEquivalenceReportRequest, Entity::new("data_equivalence_report_request", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("criterion_of_report_request", Type::Entity(entity::DataEquivalenceCriterion)),
    ])),
    (entity::DataQualityAssessmentMeasurementAssociation, Entity::new("data_quality_assessment_measurement_association", &[]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::DataQualityCriterionAssessmentAssociation)),
        Attribute::required("measurement_requirement", Type::Entity(entity::DataQualityCriterionMeasurementAssociation)),
    ])),
    (entity::DataQualityAssessmentSpecification, Entity::new("data_quality_assessment_specification", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DataQualityCriteriaRepresentation, Entity::new("data_quality_criteria_representation", &[entity::Representation])),
    (entity::DataQualityCriterion, Entity::new("data_quality_criterion", &[entity::RepresentationItem])),
    (entity::DataQualityCriterionAssessmentAssociation, Entity::new("data_quality_criterion_assessment_association", &[]).attributes(&[
        Attribute::required("criterion", Type::Entity(entity::DataQualityCriterion)),
        Attribute::required("assessment_specification", Type::Entity(entity::DataQualityAssessmentSpecification)),
    ])),
    (entity::DataQualityCriterionMeasurementAssociation, Entity::new("data_quality_criterion_measurement_association", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::DataQualityCriterion)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::DataQualityMeasurementRequirement)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::DataQualityDefinition, Entity::new("data_quality_definition", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DataQualityDefinitionRelationship, Entity::new("data_quality_definition_relationship", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_data_quality_definition", Type::Entity(entity::DataQualityDefinition)),
        Attribute::required("related_data_quality_definition", Type::Entity(entity::DataQualityDefinition)),
    ])),
    (entity::DataQualityDefinitionRepresentationRelationship, Entity::new("data_quality_definition_representation_relationship", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("definition", Type::Entity(entity::DataQualityDefinition)),
        Attribute::required("used_representation", Type::Defined(ty::UsedQualityRepresentationSelect)),
    ])),
    (entity::DataQualityInspectionCriterionReport, Entity::new("data_quality_inspection_criterion_report", &[entity::DataQualityInspectionReport]).attributes(&[
        Attribute::required("statistical_values", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::DataQualityInspectionCriterionReportItem)))),
    ])),
    (entity::DataQualityInspectionCriterionReportItem, Entity::new("data_quality_inspection_criterion_report_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("statistical_value", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("value_type", Type::Defined(ty::StatisticalValueType)).xml(XmlForm::Attribute),
    ])),
    (entity::DataQualityInspectionInstanceReport, Entity::new("data_quality_inspection_instance_report", &[entity::DataQualityInspectionReport]).attributes(&[
        Attribute::required("inspected_instances", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::DataQualityInspectionInstanceReportItem)))),
    ])),
    (entity::DataQualityInspectionInstanceReportItem, Entity::new("data_quality_inspection_instance_report_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("inspected_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::InspectedElementSelect)))),
    ])),
    (entity::DataQualityInspectionReport, Entity::new("data_quality_inspection_report", &[entity::RepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DataQualityInspectionCriterionReport,
            entity::DataQualityInspectionInstanceReport,
        ]),
    ]).attributes(&[
        Attribute::required("inspection_result", Type::Entity(entity::DataQualityInspectionResult)),
    ])),
    (entity::DataQualityInspectionResult, Entity::new("data_quality_inspection_result", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("criterion_inspected", Type::Entity(entity::DataQualityCriterion)),
    ])),
    (entity::DataQualityInspectionResultRepresentation, Entity::new("data_quality_inspection_result_representation", &[entity::Representation]).attributes(&[
        Attribute::required("criteria_inspected", Type::Entity(entity::DataQualityCriteriaRepresentation)),
    ])),
    (entity::DataQualityInspectionResultWithJudgement, Entity::new("data_quality_inspection_result_with_judgement", &[entity::DataQualityInspectionResult]).attributes(&[
        Attribute::required("judgement", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::DataQualityMeasurementRequirement, Entity::new("data_quality_measurement_requirement", &[entity::RepresentationItem])),
    (entity::DataQualityReportMeasurementAssociation, Entity::new("data_quality_report_measurement_association", &[entity::RepresentationItemRelationship]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::DataQualityMeasurementRequirement)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::DataQualityInspectionReport)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
    ])),
    (entity::DataQualityReportRequest, Entity::new("data_quality_report_request", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SummaryReportRequest, entity::DetailedReportRequest,
        ]),
    ]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("criterion_of_report_request", Type::Entity(entity::DataQualityCriterion)),
    ])),
    (entity::Date, Entity::new("date", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CalendarDate, entity::OrdinalDate, entity::WeekOfYearAndDayDate,
            entity::YearMonth,
        ]),
    ]).attributes(&[
        Attribute::required("year_component", Type::Defined(ty::YearNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::DateAndTime, Entity::new("date_and_time", &[]).attributes(&[
        Attribute::required("date_component", Type::Entity(entity::Date)),
        Attribute::required("time_component", Type::Entity(entity::LocalTime)),
    ])),
    (entity::DateAndTimeAssignment, Entity::new("date_and_time_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_date_and_time", Type::Entity(entity::DateAndTime)),
        Attribute::required("role", Type::Entity(entity::DateTimeRole)),
    ])),
    (entity::DateAssignment, Entity::new("date_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_date", Type::Entity(entity::Date)),
        Attribute::required("role", Type::Entity(entity::DateRole)),
    ])),
    (entity::DateRepresentationItem, Entity::new("date_representation_item", &[entity::RepresentationItem, entity::Date])),
    (entity::DateRole, Entity::new("date_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::DateTimeRepresentationItem, Entity::new("date_time_representation_item", &[
        entity::RepresentationItem, entity::DateAndTime,
    ])),
    (entity::DateTimeRole, Entity::new("date_time_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ])),
    (entity::DatedEffectivity, Entity::new("dated_effectivity", &[entity::Effectivity]).attributes(&[
        Attribute::optional("effectivity_end_date", Type::Defined(ty::DateTimeOrEventOccurrence)),
        Attribute::optional("effectivity_start_date", Type::Defined(ty::DateTimeOrEventOccurrence)),
    ])),
    (entity::Datum, Entity::new("datum", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("identification", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::inverse("established_by_relationships", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatedShapeAspect),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::Datum::Identification, attr::ShapeAspect::OfShape,
        ]),
    ])),
    (entity::DatumFeature, Entity::new("datum_feature", &[entity::ShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::DimensionalLocationWithDatumFeature, entity::DimensionalSizeWithDatumFeature,
        ]),
    ]).attributes(&[
        Attribute::inverse("feature_basis_relationship", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::DatumFeatureCallout, Entity::new("datum_feature_callout", &[entity::DraughtingCallout])),
    (entity::DatumReference, Entity::new("datum_reference", &[]).attributes(&[
        Attribute::required("precedence", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("referenced_datum", Type::Entity(entity::Datum)),
    ])),
    (entity::DatumReferenceCompartment, Entity::new("datum_reference_compartment", &[entity::GeneralDatumReference]).attributes(&[
        Attribute::inverse("owner", Type::Entity(entity::DatumSystem), attr::DatumSystem::Constituents),
    ])),
    (entity::DatumReferenceElement, Entity::new("datum_reference_element", &[entity::GeneralDatumReference]).attributes(&[
        Attribute::derived("owner", Type::Entity(entity::GeneralDatumReference), &Derive(left_out)).depends_on(&[UsedIn(attr::GeneralDatumReference::Base)]),
    ])),
    (entity::DatumReferenceModifierWithValue, Entity::new("datum_reference_modifier_with_value", &[]).attributes(&[
        Attribute::required("modifier_type", Type::Defined(ty::DatumReferenceModifierType)).xml(XmlForm::Attribute),
        Attribute::required("modifier_value", Type::Entity(entity::LengthMeasureWithUnit)),
    ])),
    (entity::DatumSystem, Entity::new("datum_system", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("constituents", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Entity(entity::DatumReferenceCompartment)).unique(true))),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ShapeAspect::OfShape, attr::ShapeAspect::Name,
        ]),
    ])),
    (entity::DatumSystemForCompositeGroupElement, Entity::new("datum_system_for_composite_group_element", &[entity::DatumSystem]).attributes(&[
        Attribute::required("element", Type::Entity(entity::ShapeAspectRelationship)),
        Attribute::derived("associated_coordinate_system", Type::Entity(entity::Axis2Placement3d), &Derive(left_out)).depends_on(&[
            Get(attr::ItemIdentifiedRepresentationUsage::IdentifiedItem),
            Get(attr::DatumSystemForCompositeGroupElement::CoordinateSystemRelation),
        ]),
        Attribute::inverse("coordinate_system_relation", Type::Entity(entity::GeometricItemSpecificUsage), attr::ItemIdentifiedRepresentationUsage::Definition),
    ])),
    (entity::DatumTarget, Entity::new("datum_target", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("target_id", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::derived("the_datum", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Datum))), value!(entities::datum_target_the_datum)).depends_on(&[
            Get(attr::DatumTarget::TargetBasisRelationship),
            Get(attr::ShapeAspectRelationship::RelatedShapeAspect),
        ]),
        Attribute::derived("combined_datum_target_string", Type::String(Width::Any), value!(entities::datum_target_combined_datum_target_string)).depends_on(&[
            Get(attr::Datum::Identification),
            Get(attr::DatumTarget::TheDatum),
            Get(attr::DatumTarget::TargetId),
        ]),
        Attribute::inverse("target_basis_relationship", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DatumTarget::CombinedDatumTargetString, attr::ShapeAspect::OfShape,
        ]),
    ])),
    (entity::DatumTargetCallout, Entity::new("datum_target_callout", &[entity::DraughtingCallout])),
    (entity::DecisionPoint, Entity::new("decision_point", &[
        entity::ActionMethodToSelectFrom, entity::TaskElement,
    ]).attributes(&[
        Attribute::derived("number_of_elements", Type::Defined(ty::CountMeasure), &Derive(left_out)).redeclares(attr::ActionMethodToSelectFrom::NumberOfElements),
        Attribute::derived("purpose", Type::Defined(ty::Text), &Derive(left_out)).redeclares(attr::ActionMethod::Purpose),
    ])),
    (entity::DefaultModelGeometricView, Entity::new("default_model_geometric_view", &[
        entity::ModelGeometricView, entity::ShapeAspect,
    ]).attributes(&[
        Attribute::derived("product_definitional", Type::Logical, value!(entities::default_model_geometric_view_product_definitional)).redeclares(attr::ShapeAspect::ProductDefinitional),
    ]).unique(&[
        Unique::new("UR1", &[attr::ShapeAspect::OfShape]),
    ]).xml_qualified(&[
        attr::ShapeAspect::Name, attr::ShapeAspect::Description,
    ])),
    (entity::DefaultToleranceTable, Entity::new("default_tolerance_table", &[entity::Representation])),
    (entity::DefaultToleranceTableCell, Entity::new("default_tolerance_table_cell", &[entity::CompoundRepresentationItem])),
    (entity::DefinedCharacterGlyph, Entity::new("defined_character_glyph", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::DefinedGlyphSelect)),
        Attribute::required("placement", Type::Defined(ty::Axis2Placement)),
    ])),
    (entity::DefinedConstraint, Entity::new("defined_constraint", &[entity::ExplicitConstraint]).is_abstract(true)),
    (entity::DefinedFunction, Entity::new("defined_function", &[]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::NumericDefinedFunction, entity::StringDefinedFunction,
                entity::BooleanDefinedFunction,
            ]),
            Subtypes::Is(entity::SqlMappableDefinedFunction),
        ]),
    ])),
    (entity::DefinedSymbol, Entity::new("defined_symbol", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::DefinedSymbolSelect)),
        Attribute::required("target", Type::Entity(entity::SymbolTarget)),
    ])),
    (entity::DefiniteIntegralExpression, Entity::new("definite_integral_expression", &[entity::QuantifierExpression]).attributes(&[
        Attribute::required("lower_limit_neg_infinity", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("upper_limit_pos_infinity", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("integrand", Type::Entity(entity::GenericExpression), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("variable_of_integration", Type::Entity(entity::MathsVariable), &Derive(left_out)).depends_on(&[
            Get(attr::MultipleArityGenericExpression::Operands),
        ]),
        Attribute::derived("variables", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Entity(entity::GenericVariable)).unique(true)), &Derive(left_out)).redeclares(attr::QuantifierExpression::Variables).depends_on(&[
            Get(attr::DefiniteIntegralExpression::VariableOfIntegration),
        ]),
    ])),
    (entity::DefiniteIntegralFunction, Entity::new("definite_integral_function", &[
        entity::MathsFunction, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::MathsFunction)).redeclares(attr::UnaryGenericExpression::Operand),
        Attribute::required("variable_of_integration", Type::Defined(ty::InputSelector)).xml(XmlForm::Attribute),
        Attribute::required("lower_limit_neg_infinity", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("upper_limit_pos_infinity", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::derived("integrand", Type::Entity(entity::MathsFunction), &Derive(left_out)).depends_on(&[
            Get(attr::UnaryGenericExpression::Operand),
        ]),
    ])),
    (entity::DefinitionalProductDefinitionUsage, Entity::new("definitional_product_definition_usage", &[entity::ProductDefinitionUsage]).unique(&[
        Unique::new("UR1", &[
            attr::ProductDefinitionRelationship::RelatingProductDefinition,
            attr::ProductDefinitionRelationship::RelatedProductDefinition,
        ]),
    ])),
    (entity::DefinitionalRepresentation, Entity::new("definitional_representation", &[entity::Representation])),
    (entity::DefinitionalRepresentationRelationship, Entity::new("definitional_representation_relationship", &[entity::RepresentationRelationship])),
    (entity::DefinitionalRepresentationRelationshipWithSameContext, Entity::new("definitional_representation_relationship_with_same_context", &[
        entity::DefinitionalRepresentationRelationship,
    ])),
    (entity::DegeneratePcurve, Entity::new("degenerate_pcurve", &[entity::Point]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("reference_to_curve", Type::Entity(entity::DefinitionalRepresentation)),
    ])),
    (entity::DegenerateToroidalSurface, Entity::new("degenerate_toroidal_surface", &[entity::ToroidalSurface]).attributes(&[
        Attribute::required("select_outer", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::DeleteElement, Entity::new("delete_element", &[entity::ChangeElement]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::DependentProductDefinitionExchangeContext, Entity::new("dependent_product_definition_exchange_context", &[entity::ProductDefinitionContext]).is_abstract(true)),
    (entity::DependentVariableDefinition, Entity::new("dependent_variable_definition", &[entity::UnaryGenericExpression]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DerivedShapeAspect, Entity::new("derived_shape_aspect", &[entity::ShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Apex, entity::CentreOfSymmetry, entity::GeometricAlignment,
            entity::GeometricContact, entity::GeometricIntersection, entity::ParallelOffset,
            entity::PerpendicularTo, entity::Extension, entity::Tangent,
        ]),
    ]).attributes(&[
        Attribute::inverse("deriving_relationships", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectDerivingRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::DerivedUnit, Entity::new("derived_unit", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AbsorbedDoseUnit, entity::AccelerationUnit, entity::RadioactivityUnit,
            entity::AreaUnit, entity::CapacitanceUnit, entity::DoseEquivalentUnit,
            entity::ElectricChargeUnit, entity::ConductanceUnit, entity::ElectricPotentialUnit,
            entity::EnergyUnit, entity::MagneticFluxDensityUnit, entity::ForceUnit,
            entity::FrequencyUnit, entity::IlluminanceUnit, entity::InductanceUnit,
            entity::MagneticFluxUnit, entity::PowerUnit, entity::PressureUnit,
            entity::ResistanceUnit, entity::VelocityUnit, entity::VolumeUnit,
        ]),
    ]).attributes(&[
        Attribute::required("elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::DerivedUnitElement)))),
        Attribute::derived("name", Type::Defined(ty::Label), value!(entities::derived_unit_name)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::DerivedUnitElement, Entity::new("derived_unit_element", &[]).attributes(&[
        Attribute::required("unit", Type::Entity(entity::NamedUnit)),
        Attribute::required("exponent", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::DescriptionAttribute, Entity::new("description_attribute", &[]).attributes(&[
        Attribute::required("attribute_value", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("described_item", Type::Defined(ty::DescriptionAttributeSelect)),
    ])),
    (entity::DescriptionText, Entity::new("description_text", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DescriptionTextAssignment, Entity::new("description_text_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("description", Type::Entity(entity::DescriptionText)),
    ])),
    (entity::DescriptionTextAssignmentRelationship, Entity::new("description_text_assignment_relationship", &[]).attributes(&[
        Attribute::optional("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Entity(entity::DescriptionTextAssignment)),
        Attribute::required("related", Type::Entity(entity::DescriptionTextAssignment)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::DescriptiveRepresentationItem, Entity::new("descriptive_representation_item", &[entity::RepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::TaggedTextItem, entity::UniformResourceIdentifier,
        ]),
    ]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DesignContext, Entity::new("design_context", &[entity::ProductDefinitionContext])),
    (entity::DesignMakeFromRelationship, Entity::new("design_make_from_relationship", &[entity::ProductDefinitionRelationship])),
    (entity::DetailedEquivalenceReportRequest, Entity::new("detailed_equivalence_report_request", &[entity::DataEquivalenceReportRequest]).attributes(&[
        Attribute::required("report_request_type", Type::Defined(ty::DetailedReportStyleType)).xml(XmlForm::Attribute),
        Attribute::required("report_sequence", Type::Defined(ty::PreferredReportOrdering)).xml(XmlForm::Attribute),
    ])),
    (entity::DetailedEquivalenceReportRequestWithNumberOfInstances, Entity::new("detailed_equivalence_report_request_with_number_of_instances", &[entity::DetailedEquivalenceReportRequest]).attributes(&[
        Attribute::required("number_of_instances", Type::Integer).xml(XmlForm::Attribute),
        Attribute::derived("report_request_type", Type::Defined(ty::DetailedReportStyleType), &Derive(left_out)).redeclares(attr::DetailedEquivalenceReportRequest::ReportRequestType),
    ])),
    (entity::DetailedReportRequest, Entity::new("detailed_report_request", &[entity::DataQualityReportRequest]).attributes(&[
        Attribute::required("detailed_report_request_type", Type::Defined(ty::DetailedReportType)).xml(XmlForm::Attribute),
        Attribute::required("report_sequence", Type::Defined(ty::PreferredOrdering)).xml(XmlForm::Attribute),
    ])),
    (entity::DetailedReportRequestWithNumberOfData, Entity::new("detailed_report_request_with_number_of_data", &[entity::DetailedReportRequest]).attributes(&[
        Attribute::required("number_of_data", Type::Integer).xml(XmlForm::Attribute),
        Attribute::derived("detailed_report_request_type", Type::Defined(ty::DetailedReportType), &Derive(left_out)).redeclares(attr::DetailedReportRequest::DetailedReportRequestType),
    ])),
    (entity::DiameterDimension, Entity::new("diameter_dimension", &[entity::DimensionCurveDirectedCallout])),
    (entity::DielectricConstantMeasureWithUnit, Entity::new("dielectric_constant_measure_with_unit", &[entity::RatioMeasureWithUnit])),
    (entity::DifferentAngleOfAssemblyConstraint, Entity::new("different_angle_of_assembly_constraint", &[
        entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentAssemblyCentroid, Entity::new("different_assembly_centroid", &[
        entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentAssemblyCentroidUsingNotionalSolid, Entity::new("different_assembly_centroid_using_notional_solid", &[
        entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentAssemblyConstraintType, Entity::new("different_assembly_constraint_type", &[
        entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentAssemblyVolume, Entity::new("different_assembly_volume", &[
        entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentBoundingBox, Entity::new("different_bounding_box", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentCentroid, Entity::new("different_centroid", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentComponentIdentificationViaMultiLevelReference, Entity::new("different_component_identification_via_multi_level_reference", &[
        entity::A3mEquivalenceCriterionOfAssemblyDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentComponentShape, Entity::new("different_component_shape", &[
        entity::A3mEquivalenceCriterionOfComponentPropertyDifference,
    ]).attributes(&[
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::inverse("shape_criteria", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::A3maAssemblyAndShapeCriteriaRelationship))), attr::RepresentationItemRelationship::RelatingRepresentationItem),
    ])),
    (entity::DifferentComponentType, Entity::new("different_component_type", &[
        entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentCurveLength, Entity::new("different_curve_length", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentLengthOfAssemblyConstraint, Entity::new("different_length_of_assembly_constraint", &[
        entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentNumberOfClosedShell, Entity::new("different_number_of_closed_shell", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentNumberOfComponents, Entity::new("different_number_of_components", &[
        entity::A3mEquivalenceCriterionOfRepresentativeAssemblyPropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::DifferentNumberOfGeometricElements, Entity::new("different_number_of_geometric_elements", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentNumberOfGeometricElementsWireframeModel, Entity::new("different_number_of_geometric_elements_wireframe_model", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentNumberOfTopologicalElements, Entity::new("different_number_of_topological_elements", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentNumberOfTopologicalElementsWireframeModel, Entity::new("different_number_of_topological_elements_wireframe_model", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentPlacementOfComponent, Entity::new("different_placement_of_component", &[
        entity::A3mEquivalenceCriterionOfDetailedAssemblyDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::inverse("assessment_threshold_2", Type::Entity(entity::A3maEquivalenceCriterionAssessmentThresholdRelationship), attr::RepresentationItemRelationship::RelatingRepresentationItem),
    ])),
    (entity::DifferentSurfaceArea, Entity::new("different_surface_area", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentSurfaceNormal, Entity::new("different_surface_normal", &[
        entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DifferentVolume, Entity::new("different_volume", &[
        entity::A3mEquivalenceCriterionOfRepresentativeShapePropertyValue,
        entity::A3mEquivalenceInspectionRequirementWithValues,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::DimensionCallout, Entity::new("dimension_callout", &[entity::DraughtingCallout])),
    (entity::DimensionCalloutComponentRelationship, Entity::new("dimension_callout_component_relationship", &[entity::DraughtingCalloutRelationship])),
    (entity::DimensionCalloutRelationship, Entity::new("dimension_callout_relationship", &[entity::DraughtingCalloutRelationship])),
    (entity::DimensionCurve, Entity::new("dimension_curve", &[entity::AnnotationCurveOccurrence])),
    (entity::DimensionCurveDirectedCallout, Entity::new("dimension_curve_directed_callout", &[entity::DraughtingCallout])),
    (entity::DimensionCurveTerminator, Entity::new("dimension_curve_terminator", &[entity::TerminatorSymbol]).attributes(&[
        Attribute::required("role", Type::Defined(ty::DimensionExtentUsage)).xml(XmlForm::Attribute),
    ])),
    (entity::DimensionCurveTerminatorToProjectionCurveAssociativity, Entity::new("dimension_curve_terminator_to_projection_curve_associativity", &[entity::AnnotationOccurrenceAssociativity]).attributes(&[
        Attribute::required("relating_annotation_occurrence", Type::Entity(entity::DimensionCurveTerminator)).redeclares(attr::AnnotationOccurrenceRelationship::RelatingAnnotationOccurrence),
        Attribute::required("related_annotation_occurrence", Type::Entity(entity::ProjectionCurve)).redeclares(attr::AnnotationOccurrenceRelationship::RelatedAnnotationOccurrence),
    ])),
    (entity::DimensionPair, Entity::new("dimension_pair", &[entity::DraughtingCalloutRelationship])),
    (entity::DimensionRelatedToleranceZoneElement, Entity::new("dimension_related_tolerance_zone_element", &[]).attributes(&[
        Attribute::required("related_dimension", Type::Entity(entity::DimensionalLocation)),
        Attribute::required("related_element", Type::Entity(entity::ToleranceZoneDefinition)),
    ])),
    (entity::DimensionTextAssociativity, Entity::new("dimension_text_associativity", &[entity::TextLiteral, entity::MappedItem])),
    (entity::DimensionalCharacteristicRepresentation, Entity::new("dimensional_characteristic_representation", &[]).attributes(&[
        Attribute::required("dimension", Type::Defined(ty::DimensionalCharacteristic)),
        Attribute::required("representation", Type::Entity(entity::ShapeDimensionRepresentation)),
    ])),
    (entity::DimensionalExponents, Entity::new("dimensional_exponents", &[]).attributes(&[
        Attribute::required("length_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("mass_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("time_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("electric_current_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("thermodynamic_temperature_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("amount_of_substance_exponent", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("luminous_intensity_exponent", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::DimensionalLocation, Entity::new("dimensional_location", &[entity::ShapeAspectRelationship]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AngularLocation, entity::DimensionalLocationWithPath,
        ]),
    ])),
    (entity::DimensionalLocationWithDatumFeature, Entity::new("dimensional_location_with_datum_feature", &[
        entity::DatumFeature, entity::DimensionalLocation,
    ]).xml_qualified(&[
        attr::ShapeAspectRelationship::Name, attr::ShapeAspectRelationship::Description,
        attr::ShapeAspectRelationship::Id,
    ])),
    (entity::DimensionalLocationWithNormalConstraint, Entity::new("dimensional_location_with_normal_constraint", &[entity::DirectedDimensionalLocation]).attributes(&[
        Attribute::required("classification", Type::Defined(ty::DimensionalLocationWithNormalConstraintType)).xml(XmlForm::Attribute),
        Attribute::required("relating_shape_aspect", Type::Defined(ty::SurfaceOrFaceSurfaceShapeAspect)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
        Attribute::required("related_shape_aspect", Type::Defined(ty::SurfaceOrFaceSurfaceShapeAspect)).redeclares(attr::ShapeAspectRelationship::RelatedShapeAspect),
        Attribute::derived("surface2", Type::Defined(ty::SurfaceOrFaceSurfaceShapeAspect), &Derive(left_out)).depends_on(&[
            Get(attr::ShapeAspectRelationship::RelatedShapeAspect),
        ]),
        Attribute::derived("surface1", Type::Defined(ty::SurfaceOrFaceSurfaceShapeAspect), &Derive(left_out)).depends_on(&[
            Get(attr::ShapeAspectRelationship::RelatingShapeAspect),
        ]),
        Attribute::inverse("associated_geometric_tolerance", Type::Aggregate(&Aggregate::new(Set, At(0), At(0), Type::Entity(entity::GeometricTolerance))), attr::GeometricTolerance::TolerancedShapeAspect),
    ])),
    (entity::DimensionalLocationWithPath, Entity::new("dimensional_location_with_path", &[entity::DimensionalLocation]).attributes(&[
        Attribute::required("path", Type::Entity(entity::ShapeAspect)),
    ])),
    (entity::DimensionalSize, Entity::new("dimensional_size", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::AngularSize, entity::DimensionalSizeWithPath,
        ]),
    ]).attributes(&[
        Attribute::required("applies_to", Type::Entity(entity::ShapeAspect)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("id", Type::Defined(ty::Identifier), value!(entities::dimensional_size_id)).depends_on(&[
            UsedIn(attr::IdAttribute::IdentifiedItem),
            Get(attr::IdAttribute::AttributeValue),
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DimensionalSize::Id, attr::DimensionalSize::AppliesTo,
        ]),
    ])),
    (entity::DimensionalSizeWithDatumFeature, Entity::new("dimensional_size_with_datum_feature", &[entity::DatumFeature, entity::DimensionalSize]).xml_qualified(&[
        attr::DimensionalSize::Name, attr::DimensionalSize::Id,
    ])),
    (entity::DimensionalSizeWithPath, Entity::new("dimensional_size_with_path", &[entity::DimensionalSize]).attributes(&[
        Attribute::required("path", Type::Entity(entity::ShapeAspect)),
    ])),
    (entity::DirectedAction, Entity::new("directed_action", &[entity::ExecutedAction]).attributes(&[
        Attribute::required("directive", Type::Entity(entity::ActionDirective)),
    ])),
    (entity::DirectedActionAssignment, Entity::new("directed_action_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_directed_action", Type::Entity(entity::DirectedAction)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::DirectedAngle, Entity::new("directed_angle", &[entity::ShapeAspect])),
    (entity::DirectedDimensionalLocation, Entity::new("directed_dimensional_location", &[entity::DimensionalLocation])),
    (entity::DirectedToleranceZone, Entity::new("directed_tolerance_zone", &[entity::ToleranceZoneWithDatum]).attributes(&[
        Attribute::required("direction", Type::Defined(ty::DirectedToleranceZoneType)).xml(XmlForm::Attribute),
    ])),
    (entity::Direction, Entity::new("direction", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("direction_ratios", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Real).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::DirectionFeatureToleranceZone, Entity::new("direction_feature_tolerance_zone", &[entity::ToleranceZoneWithDatum]).attributes(&[
        Attribute::required("width_direction", Type::Defined(ty::DirectionFeatureApplicationType)).xml(XmlForm::Attribute),
        Attribute::optional("angle", Type::Entity(entity::PlaneAngleMeasureWithUnit)),
        Attribute::derived("indicated_datum", Type::Entity(entity::Datum), &Derive(left_out)).depends_on(&[
            Get(attr::GeneralDatumReference::Base),
            Get(attr::DatumSystem::Constituents),
            Get(attr::ToleranceZoneWithDatum::DatumReference),
        ]),
    ])),
    (entity::DirectionShapeRepresentation, Entity::new("direction_shape_representation", &[entity::ShapeRepresentation])),
    (entity::DisallowedAssemblyRelationshipUsage, Entity::new("disallowed_assembly_relationship_usage", &[
        entity::ExternallyConditionedDataQualityCriterion,
    ])),
    (entity::DisconnectedFaceSet, Entity::new("disconnected_face_set", &[entity::ErroneousTopology]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByLogicalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::DiscontinuousGeometry, Entity::new("discontinuous_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::G1DiscontinuousCurve, entity::G2DiscontinuousCurve,
            entity::G1DiscontinuousSurface, entity::G2DiscontinuousSurface,
        ]),
    ])),
    (entity::DivExpression, Entity::new("div_expression", &[entity::BinaryNumericExpression])),
    (entity::Document, Entity::new("document", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("kind", Type::Entity(entity::DocumentType)),
        Attribute::inverse("representation_types", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::DocumentRepresentationType))), attr::DocumentRepresentationType::RepresentedDocument),
    ])),
    (entity::DocumentFile, Entity::new("document_file", &[entity::Document, entity::CharacterizedObject]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::DocumentIdentifier, Entity::new("document_identifier", &[entity::Group]).unique(&[
        Unique::new("UR1", &[
            attr::Group::Name, attr::Group::Description,
        ]),
    ])),
    (entity::DocumentIdentifierAssignment, Entity::new("document_identifier_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::DocumentIdentifier)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DocumentIdentifierAssignedItem)))),
    ])),
    (entity::DocumentProductAssociation, Entity::new("document_product_association", &[]).is_abstract(true).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_document", Type::Entity(entity::Document)),
        Attribute::required("related_product", Type::Defined(ty::ProductOrFormationOrDefinition)),
    ])),
    (entity::DocumentProductEquivalence, Entity::new("document_product_equivalence", &[entity::DocumentProductAssociation])),
    (entity::DocumentReference, Entity::new("document_reference", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_document", Type::Entity(entity::Document)),
        Attribute::required("source", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::DocumentRelationship, Entity::new("document_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_document", Type::Entity(entity::Document)),
        Attribute::required("related_document", Type::Entity(entity::Document)),
    ])),
    (entity::DocumentRepresentationType, Entity::new("document_representation_type", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("represented_document", Type::Entity(entity::Document)),
    ])),
    (entity::DocumentType, Entity::new("document_type", &[]).attributes(&[
        Attribute::required("product_data_type", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::DocumentUsageConstraint, Entity::new("document_usage_constraint", &[]).attributes(&[
        Attribute::required("source", Type::Entity(entity::Document)),
        Attribute::required("subject_element", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("subject_element_value", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DocumentUsageConstraintAssignment, Entity::new("document_usage_constraint_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_document_usage", Type::Entity(entity::DocumentUsageConstraint)),
        Attribute::required("role", Type::Entity(entity::DocumentUsageRole)),
    ])),
    (entity::DocumentUsageRole, Entity::new("document_usage_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DoseEquivalentMeasureWithUnit, Entity::new("dose_equivalent_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::DoseEquivalentUnit, Entity::new("dose_equivalent_unit", &[entity::DerivedUnit])),
    (entity::DoubleOffsetShelledSolid, Entity::new("double_offset_shelled_solid", &[entity::ShelledSolid]).attributes(&[
        Attribute::required("thickness2", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::DrapedDefinedTransformation, Entity::new("draped_defined_transformation", &[entity::TransformationWithDerivedAngle])),
    (entity::DrapedOrientationAngle, Entity::new("draped_orientation_angle", &[entity::PlyOrientationAngle])),
    (entity::DraughtingAnnotationOccurrence, Entity::new("draughting_annotation_occurrence", &[entity::AnnotationOccurrence])),
    (entity::DraughtingCallout, Entity::new("draughting_callout", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("contents", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DraughtingCalloutElement)))),
    ])),
    (entity::DraughtingCalloutRelationship, Entity::new("draughting_callout_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_draughting_callout", Type::Entity(entity::DraughtingCallout)),
        Attribute::required("related_draughting_callout", Type::Entity(entity::DraughtingCallout)),
    ])),
    (entity::DraughtingElements, Entity::new("draughting_elements", &[entity::DraughtingCallout])),
    (entity::DraughtingModel, Entity::new("draughting_model", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DraughtingModelItemSelect)))).redeclares(attr::Representation::Items),
    ]).unique(&[
        Unique::new("UR1", &[attr::Representation::Name]),
    ])),
    (entity::DraughtingModelItemAssociation, Entity::new("draughting_model_item_association", &[entity::ItemIdentifiedRepresentationUsage]).attributes(&[
        Attribute::required("definition", Type::Defined(ty::DraughtingModelItemDefinition)).redeclares(attr::ItemIdentifiedRepresentationUsage::Definition),
        Attribute::required("used_representation", Type::Defined(ty::AnnotationRepresentationSelect)).redeclares(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation),
        Attribute::required("identified_item", Type::Defined(ty::DraughtingModelItemAssociationSelect)).redeclares(attr::ItemIdentifiedRepresentationUsage::IdentifiedItem),
    ])),
    (entity::DraughtingModelItemAssociationWithExternalImagePlacement, Entity::new("draughting_model_item_association_with_external_image_placement", &[entity::DraughtingModelItemAssociation]).attributes(&[
        Attribute::required("used_representation", Type::Entity(entity::DraughtingModel)).redeclares(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation),
        Attribute::required("identified_item", Type::Entity(entity::DraughtingCallout)).redeclares(attr::ItemIdentifiedRepresentationUsage::IdentifiedItem),
        Attribute::required("image", Type::Entity(entity::ExternalImagePlacementInCallout)),
    ])),
    (entity::DraughtingModelItemAssociationWithPlaceholder, Entity::new("draughting_model_item_association_with_placeholder", &[entity::DraughtingModelItemAssociation]).attributes(&[
        Attribute::required("used_representation", Type::Entity(entity::DraughtingModel)).redeclares(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation),
        Attribute::required("identified_item", Type::Entity(entity::DraughtingCallout)).redeclares(attr::ItemIdentifiedRepresentationUsage::IdentifiedItem),
        Attribute::required("annotation_placeholder", Type::Entity(entity::AnnotationPlaceholderOccurrence)),
    ])),
    (entity::DraughtingPreDefinedColour, Entity::new("draughting_pre_defined_colour", &[entity::PreDefinedColour])),
    (entity::DraughtingPreDefinedCurveFont, Entity::new("draughting_pre_defined_curve_font", &[entity::PreDefinedCurveFont])),
    (entity::DraughtingPreDefinedTextFont, Entity::new("draughting_pre_defined_text_font", &[entity::PreDefinedTextFont])),
    (entity::DraughtingSpecificationReference, Entity::new("draughting_specification_reference", &[entity::DocumentReference]).attributes(&[
        Attribute::required("specified_items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::SpecifiedItem)))),
    ])),
    (entity::DraughtingSubfigureRepresentation, Entity::new("draughting_subfigure_representation", &[entity::SymbolRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DraughtingSubfigureRepresentationItem)))).redeclares(attr::Representation::Items),
    ])),
    (entity::DraughtingSymbolRepresentation, Entity::new("draughting_symbol_representation", &[entity::SymbolRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DraughtingSymbolRepresentationItem)))).redeclares(attr::Representation::Items),
    ]).unique(&[
        Unique::new("UR1", &[attr::Representation::Name]),
    ])),
    (entity::DraughtingTextLiteralWithDelineation, Entity::new("draughting_text_literal_with_delineation", &[entity::TextLiteralWithDelineation])),
    (entity::DraughtingTitle, Entity::new("draughting_title", &[]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DraughtingTitledItem)))),
        Attribute::required("language", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("contents", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::DrawingDefinition, Entity::new("drawing_definition", &[]).attributes(&[
        Attribute::required("drawing_number", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::optional("drawing_type", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::DrawingRevision, Entity::new("drawing_revision", &[entity::PresentationSet]).attributes(&[
        Attribute::required("revision_identifier", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
        Attribute::required("drawing_identifier", Type::Entity(entity::DrawingDefinition)),
        Attribute::optional("intended_scale", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DrawingRevision::RevisionIdentifier, attr::DrawingRevision::DrawingIdentifier,
        ]),
    ])),
    (entity::DrawingRevisionSequence, Entity::new("drawing_revision_sequence", &[]).attributes(&[
        Attribute::required("predecessor", Type::Entity(entity::DrawingRevision)),
        Attribute::required("successor", Type::Entity(entity::DrawingRevision)),
    ])),
    (entity::DrawingSheetLayout, Entity::new("drawing_sheet_layout", &[entity::DraughtingSymbolRepresentation])),
    (entity::DrawingSheetRevision, Entity::new("drawing_sheet_revision", &[entity::PresentationArea]).attributes(&[
        Attribute::required("revision_identifier", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
    ])),
    (entity::DrawingSheetRevisionSequence, Entity::new("drawing_sheet_revision_sequence", &[entity::RepresentationRelationship])),
    (entity::DrawingSheetRevisionUsage, Entity::new("drawing_sheet_revision_usage", &[entity::AreaInSet]).attributes(&[
        Attribute::required("sheet_number", Type::Defined(ty::Identifier)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DrawingSheetRevisionUsage::SheetNumber, attr::AreaInSet::InSet,
        ]),
    ])),
    (entity::DupinCyclideSurface, Entity::new("dupin_cyclide_surface", &[entity::ElementarySurface]).attributes(&[
        Attribute::required("generalised_major_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("generalised_minor_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("skewness", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::DuplicatedDatum, Entity::new("duplicated_datum", &[entity::ErroneousPmiRepresentation]).attributes(&[
        Attribute::derived("inspected_elements_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::PmidqInspectedElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mDataQualityCriterion::InspectedElementsTypes),
    ])),
];
