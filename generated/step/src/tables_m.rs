// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter M.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_M: &[(EntityId, Entity)] = &[
    (entity::MachiningProcessExecutable, Entity::new("machining_process_executable", &[entity::ProcessOperation])),
    (entity::MagneticFluxDensityMeasureWithUnit, Entity::new("magnetic_flux_density_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::MagneticFluxDensityUnit, Entity::new("magnetic_flux_density_unit", &[entity::DerivedUnit])),
    (entity::MagneticFluxMeasureWithUnit, Entity::new("magnetic_flux_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::MagneticFluxUnit, Entity::new("magnetic_flux_unit", &[entity::DerivedUnit])),
    (entity::MakeFromFeatureRelationship, Entity::new("make_from_feature_relationship", &[entity::ComponentFeatureRelationship])),
    (entity::MakeFromUsageOption, Entity::new("make_from_usage_option", &[entity::ProductDefinitionUsage]).attributes(&[
        Attribute::required("ranking", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("ranking_rationale", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("quantity", Type::Entity(entity::MeasureWithUnit)),
    ])),
    (entity::ManifoldSolidBrep, Entity::new("manifold_solid_brep", &[entity::SolidModel]).attributes(&[
        Attribute::required("outer", Type::Entity(entity::ClosedShell)),
    ])),
    (entity::ManifoldSubsurfaceShapeRepresentation, Entity::new("manifold_subsurface_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ManifoldSubsurfaceShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ManifoldSurfaceShapeRepresentation, Entity::new("manifold_surface_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ManifoldSurfaceShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::ManufacturingEdgeOfPart, Entity::new("manufacturing_edge_of_part", &[entity::AreaBasedLlai])),
    (entity::ManufacturingEdgeOfPartLlaiSpecification, Entity::new("manufacturing_edge_of_part_llai_specification", &[entity::ProductDefinition])),
    (entity::ManufacturingEdgeOfPly, Entity::new("manufacturing_edge_of_ply", &[entity::AreaBasedLlai])),
    (entity::ManufacturingEdgeOfPlyLlaiSpecification, Entity::new("manufacturing_edge_of_ply_llai_specification", &[entity::ProductDefinition])),
    (entity::MappedItem, Entity::new("mapped_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("mapping_source", Type::Entity(entity::RepresentationMap)),
        Attribute::required("mapping_target", Type::Entity(entity::RepresentationItem)),
    ])),
    (entity::Marking, Entity::new("marking", &[entity::FeatureDefinition])),
    (entity::MassMeasureWithUnit, Entity::new("mass_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::MassUnit, Entity::new("mass_unit", &[entity::NamedUnit])),
    (entity::MatedPartRelationship, Entity::new("mated_part_relationship", &[
        entity::Group, entity::GroupAssignment, entity::ProductDefinitionShape,
        entity::ProductDefinitionRelationship, entity::ShapeAspect,
    ]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::ProductDefinition)))),
        Attribute::derived("assigned_group", Type::Entity(entity::MatedPartRelationship), &Derive(left_out)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::derived("definition", Type::Entity(entity::MatedPartRelationship), value!(entities::mated_part_relationship_definition)).redeclares(attr::PropertyDefinition::Definition),
        Attribute::derived("of_shape", Type::Entity(entity::MatedPartRelationship), value!(entities::mated_part_relationship_of_shape)).redeclares(attr::ShapeAspect::OfShape),
    ]).xml_qualified(&[
        attr::PropertyDefinition::Name, attr::PropertyDefinition::Description,
        attr::PropertyDefinition::Id, attr::ProductDefinitionRelationship::Id,
        attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description, attr::ShapeAspect::Name,
        attr::ShapeAspect::Description, attr::ShapeAspect::Id,
    ])),
    (entity::MaterialDesignation, Entity::new("material_designation", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("definitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CharacterizedDefinition)))),
    ])),
    (entity::MaterialDesignationCharacterization, Entity::new("material_designation_characterization", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("designation", Type::Entity(entity::MaterialDesignation)),
        Attribute::required("property", Type::Defined(ty::CharacterizedMaterialProperty)),
    ])),
    (entity::MaterialProperty, Entity::new("material_property", &[entity::PropertyDefinition]).unique(&[
        Unique::new("UR1", &[
            attr::PropertyDefinition::Name, attr::PropertyDefinition::Definition,
        ]),
    ])),
    (entity::MaterialPropertyRepresentation, Entity::new("material_property_representation", &[entity::PropertyDefinitionRepresentation]).attributes(&[
        Attribute::required("dependent_environment", Type::Entity(entity::DataEnvironment)),
    ])),
    (entity::MathematicalDescription, Entity::new("mathematical_description", &[]).attributes(&[
        Attribute::required("described", Type::Defined(ty::MathsExpression)),
        Attribute::required("describing", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::required("encoding", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::MathsBooleanVariable, Entity::new("maths_boolean_variable", &[
        entity::MathsVariable, entity::BooleanVariable,
    ])),
    (entity::MathsEnumLiteral, Entity::new("maths_enum_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Defined(ty::MathsEnumAtom)),
    ])),
    (entity::MathsFunction, Entity::new("maths_function", &[entity::GenericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::FiniteFunction, entity::ConstantFunction, entity::SelectorFunction,
            entity::ElementaryFunction, entity::RestrictionFunction, entity::RepackagingFunction,
            entity::ReindexedArrayFunction, entity::SeriesComposedFunction,
            entity::ParallelComposedFunction, entity::ExplicitTableFunction,
            entity::HomogeneousLinearFunction, entity::GeneralLinearFunction, entity::BSplineBasis,
            entity::BSplineFunction, entity::RationalizeFunction,
            entity::PartialDerivativeFunction, entity::DefiniteIntegralFunction,
            entity::AbstractedExpressionFunction, entity::ExpressionDenotedFunction,
            entity::ImportedPointFunction, entity::ImportedCurveFunction,
            entity::ImportedSurfaceFunction, entity::ImportedVolumeFunction,
            entity::ApplicationDefinedFunction,
        ]),
    ]).attributes(&[
        Attribute::derived("domain", Type::Defined(ty::TupleSpace), &Derive(left_out)).depends_on(&[
            Get(attr::FiniteFunction::Pairs),
            Get(attr::ConstantFunction::SourceOfDomain),
            Get(attr::SelectorFunction::SourceOfDomain),
            Get(attr::ElementaryFunction::FuncId),
            Get(attr::UnaryGenericExpression::Operand),
            Get(attr::RepackagingFunction::InputRepack),
            Get(attr::MathsFunction::Domain),
            Get(attr::ReindexedArrayFunction::StartingIndices),
            Get(attr::MultipleArityGenericExpression::Operands),
            Get(attr::ParallelComposedFunction::SourceOfDomain),
            Get(attr::ExplicitTableFunction::Shape),
            Get(attr::ExplicitTableFunction::IndexBase),
            Get(attr::MathsFunction::Range),
            Get(attr::HomogeneousLinearFunction::Mat),
            Get(attr::HomogeneousLinearFunction::SumIndex),
            Get(attr::GeneralLinearFunction::Mat),
            Get(attr::GeneralLinearFunction::SumIndex),
            Get(attr::BSplineBasis::RepeatedKnots),
            Get(attr::BSplineBasis::Order),
            Get(attr::BSplineBasis::NumBasis),
            Get(attr::BSplineFunction::Basis),
            Get(attr::RationalizeFunction::Fun),
            Get(attr::PartialDerivativeFunction::Derivand),
            Get(attr::QuantifierExpression::Variables),
            Get(attr::FunctionSpace::DomainArgument),
            Get(attr::ExpressionDenotedFunction::Expr),
            Get(attr::ImportedCurveFunction::ParametricDomain),
            Get(attr::ImportedSurfaceFunction::ParametricDomain),
            Get(attr::ImportedVolumeFunction::ParametricDomain),
            Get(attr::ApplicationDefinedFunction::ExplicitDomain),
            Get(attr::MathsVariable::ValuesSpace),
            Get(attr::NumericExpression::IsInt),
            Get(attr::LiteralNumber::TheValue),
            Get(attr::BooleanLiteral::TheValue),
            Get(attr::StringLiteral::TheValue),
            Get(attr::PlusMinusTolerance::Range),
            Get(attr::ShapeMeasurementAccuracy::Range),
            Get(attr::FunctionApplication::Func),
            Get(attr::LogicalLiteral::LitValue),
            Get(attr::BinaryLiteral::LitValue),
            Get(attr::MathsEnumLiteral::LitValue),
            Get(attr::RealTupleLiteral::LitValue),
            Get(attr::IntegerTupleLiteral::LitValue),
            Get(attr::AtomBasedLiteral::LitValue),
            Get(attr::MathsTupleLiteral::LitValue),
            Get(attr::PartialDerivativeExpression::Derivand),
            Get(attr::DefiniteIntegralExpression::Integrand),
            Get(attr::UniformProductSpace::Base),
            Get(attr::UniformProductSpace::Exponent),
            Get(attr::ListedProductSpace::Factors),
            Get(attr::ExtendedTupleSpace::Base),
            Get(attr::ExtendedTupleSpace::Extender),
            Get(attr::ElementarySpace::SpaceId),
            Get(attr::FiniteSpace::Members),
            Get(attr::FunctionSpace::DomainConstraint),
            Get(attr::FunctionSpace::RangeArgument),
            Get(attr::FunctionSpace::RangeConstraint),
            Contents,
            Get(attr::FiniteIntegerInterval::Min),
            Get(attr::FiniteIntegerInterval::Max),
            Get(attr::IntegerIntervalFromMin::Min),
            Get(attr::IntegerIntervalToMax::Max),
            Get(attr::FiniteRealInterval::Min),
            Get(attr::FiniteRealInterval::Max),
            Get(attr::RealIntervalFromMin::Min),
            Get(attr::RealIntervalToMax::Max),
            Get(attr::CartesianComplexNumberRegion::RealConstraint),
            Get(attr::CartesianComplexNumberRegion::ImagConstraint),
            Get(attr::PolarComplexNumberRegion::Centre),
            Get(attr::PolarComplexNumberRegion::DirectionConstraint),
            Get(attr::FiniteRealInterval::MaxClosure),
            Get(attr::PolarComplexNumberRegion::DistanceConstraint),
            Get(attr::FiniteIntegerInterval::Size),
            GetNamed("min"),
            GetNamed("max"),
            Get(attr::ComplexNumberLiteral::RealPart),
            Get(attr::ComplexNumberLiteral::ImagPart),
            Get(attr::RealIntervalToMax::MaxClosure),
            Get(attr::FiniteRealInterval::MinClosure),
            Get(attr::RealIntervalFromMin::MinClosure),
            Get(attr::BinaryGenericExpression::Operands),
            Get(attr::FunctionApplication::Arguments),
            Get(attr::AbstractedExpressionFunction::Expr),
            Get(attr::ParallelComposedFunction::PrepFunctions),
            Get(attr::ParallelComposedFunction::FinalFunction),
            Get(attr::DefiniteIntegralFunction::Integrand),
            Get(attr::DefiniteIntegralFunction::VariableOfIntegration),
            Get(attr::DefiniteIntegralFunction::LowerLimitNegInfinity),
            Get(attr::DefiniteIntegralFunction::UpperLimitPosInfinity),
        ]),
        Attribute::derived("range", Type::Defined(ty::TupleSpace), &Derive(left_out)).depends_on(&[
            Get(attr::FiniteFunction::Pairs),
            Get(attr::ConstantFunction::SoleOutput),
            Get(attr::MathsFunction::Domain),
            Get(attr::SelectorFunction::Selector),
            Get(attr::ElementaryFunction::FuncId),
            Get(attr::UnaryGenericExpression::Operand),
            Get(attr::MathsFunction::Range),
            Get(attr::RepackagingFunction::OutputRepack),
            Get(attr::RepackagingFunction::SelectedOutput),
            Get(attr::MultipleArityGenericExpression::Operands),
            Get(attr::PlusMinusTolerance::Range),
            Get(attr::ShapeMeasurementAccuracy::Range),
            Get(attr::ParallelComposedFunction::FinalFunction),
            Get(attr::ListedData::ValueRange),
            Get(attr::ExternallyListedData::ValueRange),
            Get(attr::LinearizedTableFunction::Source),
            Get(attr::BasicSparseMatrix::Val),
            Get(attr::HomogeneousLinearFunction::Mat),
            Get(attr::ExplicitTableFunction::Shape),
            Get(attr::HomogeneousLinearFunction::SumIndex),
            Get(attr::GeneralLinearFunction::Mat),
            Get(attr::GeneralLinearFunction::SumIndex),
            Get(attr::BSplineBasis::NumBasis),
            Get(attr::BSplineFunction::Coef),
            Get(attr::BSplineFunction::Basis),
            Get(attr::FiniteIntegerInterval::Size),
            Get(attr::RationalizeFunction::Fun),
            Get(attr::PartialDerivativeFunction::Derivand),
            Get(attr::DefiniteIntegralFunction::Integrand),
            Get(attr::AbstractedExpressionFunction::Expr),
            Get(attr::FunctionSpace::RangeArgument),
            Get(attr::ExpressionDenotedFunction::Expr),
            Get(attr::ImportedPointFunction::Geometry),
            Get(attr::ImportedCurveFunction::Geometry),
            Get(attr::ImportedSurfaceFunction::Geometry),
            Get(attr::ImportedVolumeFunction::Geometry),
            Get(attr::ApplicationDefinedFunction::ExplicitRange),
            Get(attr::CartesianPoint::Coordinates),
            Get(attr::Direction::DirectionRatios),
            Get(attr::Vector::Orientation),
            Get(attr::Representation::ContextOfItems),
            Get(attr::GeometricRepresentationContext::CoordinateSpaceDimension),
            UsedIn(attr::Representation::Items),
            AnyReferrer,
            Get(attr::MathsVariable::ValuesSpace),
            Get(attr::NumericExpression::IsInt),
            Get(attr::LiteralNumber::TheValue),
            Get(attr::BooleanLiteral::TheValue),
            Get(attr::StringLiteral::TheValue),
            Get(attr::FunctionApplication::Func),
            Get(attr::LogicalLiteral::LitValue),
            Get(attr::BinaryLiteral::LitValue),
            Get(attr::MathsEnumLiteral::LitValue),
            Get(attr::RealTupleLiteral::LitValue),
            Get(attr::IntegerTupleLiteral::LitValue),
            Get(attr::AtomBasedLiteral::LitValue),
            Get(attr::MathsTupleLiteral::LitValue),
            Get(attr::PartialDerivativeExpression::Derivand),
            Get(attr::DefiniteIntegralExpression::Integrand),
            Get(attr::QuantifierExpression::Variables),
            Get(attr::BinaryGenericExpression::Operands),
            Get(attr::UniformProductSpace::Base),
            Get(attr::UniformProductSpace::Exponent),
            Get(attr::ListedProductSpace::Factors),
            Get(attr::ExtendedTupleSpace::Base),
            Get(attr::ExtendedTupleSpace::Extender),
            Get(attr::ElementarySpace::SpaceId),
            Get(attr::FiniteSpace::Members),
            Get(attr::FunctionSpace::DomainArgument),
            Get(attr::FunctionSpace::DomainConstraint),
            Get(attr::FunctionSpace::RangeConstraint),
            Contents,
            Get(attr::FiniteIntegerInterval::Min),
            Get(attr::FiniteIntegerInterval::Max),
            Get(attr::IntegerIntervalFromMin::Min),
            Get(attr::IntegerIntervalToMax::Max),
            Get(attr::FiniteRealInterval::Min),
            Get(attr::FiniteRealInterval::Max),
            Get(attr::RealIntervalFromMin::Min),
            Get(attr::RealIntervalToMax::Max),
            Get(attr::CartesianComplexNumberRegion::RealConstraint),
            Get(attr::CartesianComplexNumberRegion::ImagConstraint),
            Get(attr::PolarComplexNumberRegion::Centre),
            Get(attr::PolarComplexNumberRegion::DirectionConstraint),
            Get(attr::FiniteRealInterval::MaxClosure),
            Get(attr::PolarComplexNumberRegion::DistanceConstraint),
            GetNamed("min"),
            GetNamed("max"),
            Get(attr::ComplexNumberLiteral::RealPart),
            Get(attr::ComplexNumberLiteral::ImagPart),
            Get(attr::RealIntervalToMax::MaxClosure),
            Get(attr::FiniteRealInterval::MinClosure),
            Get(attr::RealIntervalFromMin::MinClosure),
            Get(attr::FunctionApplication::Arguments),
            Get(attr::ParallelComposedFunction::SourceOfDomain),
            Get(attr::ParallelComposedFunction::PrepFunctions),
        ]),
    ])),
    (entity::MathsIntegerVariable, Entity::new("maths_integer_variable", &[
        entity::MathsVariable, entity::IntNumericVariable,
    ])),
    (entity::MathsRealVariable, Entity::new("maths_real_variable", &[
        entity::MathsVariable, entity::RealNumericVariable,
    ])),
    (entity::MathsSpace, Entity::new("maths_space", &[entity::GenericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ElementarySpace, entity::FiniteIntegerInterval, entity::IntegerIntervalFromMin,
            entity::IntegerIntervalToMax, entity::FiniteRealInterval, entity::RealIntervalFromMin,
            entity::RealIntervalToMax, entity::CartesianComplexNumberRegion,
            entity::PolarComplexNumberRegion, entity::FiniteSpace, entity::UniformProductSpace,
            entity::ListedProductSpace, entity::ExtendedTupleSpace, entity::FunctionSpace,
        ]),
    ])),
    (entity::MathsStringVariable, Entity::new("maths_string_variable", &[entity::MathsVariable, entity::StringVariable])),
    (entity::MathsTupleLiteral, Entity::new("maths_tuple_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("lit_value", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::MathsValue)))),
    ])),
    (entity::MathsValuePrecisionQualifier, Entity::new("maths_value_precision_qualifier", &[]).attributes(&[
        Attribute::required("precision_value", Type::Defined(ty::MathsValue)),
    ])),
    (entity::MathsVariable, Entity::new("maths_variable", &[entity::GenericVariable]).attributes(&[
        Attribute::required("values_space", Type::Entity(entity::MathsSpace)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::MatingMaterial, Entity::new("mating_material", &[entity::PropertyDefinition, entity::Group]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinitionUsageRelationship)).redeclares(attr::PropertyDefinition::Definition),
    ]).unique(&[
        Unique::new("UR1", &[attr::PropertyDefinition::Definition]),
    ]).xml_qualified(&[
        attr::Group::Name, attr::Group::Description, attr::Group::Id,
    ])),
    (entity::MatingMaterialItems, Entity::new("mating_material_items", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::MatingMaterial)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ProductDefinitionOrAssemblyComponentUsage)))),
    ])),
    (entity::MaximumFunction, Entity::new("maximum_function", &[entity::MultipleArityFunctionCall])),
    (entity::MeasureQualification, Entity::new("measure_qualification", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("qualified_measure", Type::Entity(entity::MeasureWithUnit)),
        Attribute::required("qualifiers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ValueQualifier)))),
    ])),
    (entity::MeasureRepresentationItem, Entity::new("measure_representation_item", &[
        entity::RepresentationItem, entity::MeasureWithUnit,
    ])),
    (entity::MeasureWithUnit, Entity::new("measure_with_unit", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::LengthMeasureWithUnit, entity::MassMeasureWithUnit,
            entity::TimeMeasureWithUnit, entity::ElectricCurrentMeasureWithUnit,
            entity::ThermodynamicTemperatureMeasureWithUnit,
            entity::CelsiusTemperatureMeasureWithUnit, entity::AmountOfSubstanceMeasureWithUnit,
            entity::LuminousIntensityMeasureWithUnit, entity::PlaneAngleMeasureWithUnit,
            entity::SolidAngleMeasureWithUnit, entity::AreaMeasureWithUnit,
            entity::VolumeMeasureWithUnit, entity::RatioMeasureWithUnit,
            entity::AccelerationMeasureWithUnit, entity::CapacitanceMeasureWithUnit,
            entity::ElectricChargeMeasureWithUnit, entity::ConductanceMeasureWithUnit,
            entity::ElectricPotentialMeasureWithUnit, entity::EnergyMeasureWithUnit,
            entity::MagneticFluxDensityMeasureWithUnit, entity::ForceMeasureWithUnit,
            entity::FrequencyMeasureWithUnit, entity::IlluminanceMeasureWithUnit,
            entity::InductanceMeasureWithUnit, entity::LuminousFluxMeasureWithUnit,
            entity::MagneticFluxMeasureWithUnit, entity::PowerMeasureWithUnit,
            entity::PressureMeasureWithUnit, entity::ResistanceMeasureWithUnit,
            entity::VelocityMeasureWithUnit, entity::AbsorbedDoseMeasureWithUnit,
            entity::RadioactivityMeasureWithUnit, entity::DoseEquivalentMeasureWithUnit,
        ]),
    ]).attributes(&[
        Attribute::required("value_component", Type::Defined(ty::MeasureValue)),
        Attribute::required("unit_component", Type::Defined(ty::Unit)),
    ])),
    (entity::MechanicalContext, Entity::new("mechanical_context", &[entity::ProductContext])),
    (entity::MechanicalDesignAndDraughtingRelationship, Entity::new("mechanical_design_and_draughting_relationship", &[
        entity::DefinitionalRepresentationRelationshipWithSameContext,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Defined(ty::MechanicalDesignAndDraughtingRelationshipSelect)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Defined(ty::MechanicalDesignAndDraughtingRelationshipSelect)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::MechanicalDesignGeometricPresentationArea, Entity::new("mechanical_design_geometric_presentation_area", &[entity::PresentationArea]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::MechanicalDesignGeometricPresentationAreaItems)))).redeclares(attr::Representation::Items),
    ])),
    (entity::MechanicalDesignGeometricPresentationRepresentation, Entity::new("mechanical_design_geometric_presentation_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::MechanicalDesignGeometricPresentationRepresentationItems)))).redeclares(attr::Representation::Items),
    ])),
    (entity::MechanicalDesignPresentationRepresentationWithDraughting, Entity::new("mechanical_design_presentation_representation_with_draughting", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::CameraModelD3)))).redeclares(attr::Representation::Items),
    ])),
    (entity::MechanicalDesignRequirementItemAssociation, Entity::new("mechanical_design_requirement_item_association", &[entity::PmiRequirementItemAssociation]).attributes(&[
        Attribute::required("requirement", Type::Entity(entity::RequirementAssignment)).redeclares(attr::PmiRequirementItemAssociation::Requirement),
    ])),
    (entity::MechanicalDesignShadedPresentationArea, Entity::new("mechanical_design_shaded_presentation_area", &[entity::PresentationArea]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::MechanicalDesignShadedPresentationAreaItems)))).redeclares(attr::Representation::Items),
    ])),
    (entity::MechanicalDesignShadedPresentationRepresentation, Entity::new("mechanical_design_shaded_presentation_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::MechanicalDesignShadedPresentationRepresentationItems)))).redeclares(attr::Representation::Items),
    ])),
    (entity::MechanismRepresentation, Entity::new("mechanism_representation", &[entity::Representation]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::PairRepresentationRelationship)))).redeclares(attr::Representation::Items),
        Attribute::required("represented_topology", Type::Defined(ty::KinematicTopologyRepresentationSelect)),
        Attribute::derived("represented_joints", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicJoint))), &Derive(left_out)).depends_on(&[
            Get(attr::Representation::Items),
            Get(attr::KinematicPair::Joint),
            Get(attr::RepresentationRelationshipWithTransformation::TransformationOperator),
        ]),
    ])),
    (entity::MechanismStateRepresentation, Entity::new("mechanism_state_representation", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::PairValue)))).redeclares(attr::Representation::Items),
        Attribute::required("represented_mechanism", Type::Entity(entity::MechanismRepresentation)),
        Attribute::derived("context_of_items", Type::Entity(entity::GeometricRepresentationContext), value!(entities::mechanism_state_representation_context_of_items)).redeclares(attr::Representation::ContextOfItems).depends_on(&[
            Get(attr::Representation::ContextOfItems),
            Get(attr::MechanismStateRepresentation::RepresentedMechanism),
        ]),
    ])),
    (entity::MessageContentsAssignment, Entity::new("message_contents_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Representation)))),
        Attribute::required("assigned_group", Type::Entity(entity::MessageContentsGroup)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::derived("message_contents_group", Type::Entity(entity::MessageContentsGroup), &Derive(left_out)).depends_on(&[Get(attr::GroupAssignment::AssignedGroup)]),
    ])),
    (entity::MessageContentsGroup, Entity::new("message_contents_group", &[entity::Group])),
    (entity::MessageRelationship, Entity::new("message_relationship", &[entity::ProductRelationship]).attributes(&[
        Attribute::required("relating_product", Type::Entity(entity::StructuredMessage)).redeclares(attr::ProductRelationship::RelatingProduct),
        Attribute::required("related_product", Type::Entity(entity::StructuredMessage)).redeclares(attr::ProductRelationship::RelatedProduct),
        Attribute::derived("related_message", Type::Entity(entity::StructuredMessage), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatedProduct),
        ]),
        Attribute::derived("relating_message", Type::Entity(entity::StructuredMessage), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatingProduct),
        ]),
    ])),
    (entity::MinAndMajorPlyOrientationBasis, Entity::new("min_and_major_ply_orientation_basis", &[
        entity::RepresentationItemRelationship, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("relating_representation_item", Type::Entity(entity::Axis2Placement3d)).redeclares(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        Attribute::required("related_representation_item", Type::Entity(entity::Axis2Placement3d)).redeclares(attr::RepresentationItemRelationship::RelatedRepresentationItem),
        Attribute::derived("major_orientation_basis", Type::Entity(entity::Axis2Placement3d), &Derive(left_out)).depends_on(&[
            Get(attr::RepresentationItemRelationship::RelatedRepresentationItem),
        ]),
        Attribute::derived("minor_orientation_basis", Type::Entity(entity::Axis2Placement3d), &Derive(left_out)).depends_on(&[
            Get(attr::RepresentationItemRelationship::RelatingRepresentationItem),
        ]),
    ]).xml_qualified(&[attr::RepresentationItem::Name])),
    (entity::MinimumFunction, Entity::new("minimum_function", &[entity::MultipleArityFunctionCall])),
    (entity::MinusExpression, Entity::new("minus_expression", &[entity::BinaryNumericExpression])),
    (entity::MinusFunction, Entity::new("minus_function", &[entity::UnaryFunctionCall])),
    (entity::MismatchOfArcwiseConnectedCurves, Entity::new("mismatch_of_arcwise_connected_curves", &[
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
    (entity::MismatchOfArcwiseConnectedSurfaces, Entity::new("mismatch_of_arcwise_connected_surfaces", &[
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
    (entity::MismatchOfArcwiseConnectedSurfacesBoundary, Entity::new("mismatch_of_arcwise_connected_surfaces_boundary", &[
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
    (entity::MismatchOfComponent, Entity::new("mismatch_of_component", &[
        entity::A3mEquivalenceCriterionOfAssemblyDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::MismatchOfEdges, Entity::new("mismatch_of_edges", &[
        entity::A3mEquivalenceCriterionOfShapeDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MismatchOfFaces, Entity::new("mismatch_of_faces", &[
        entity::A3mEquivalenceCriterionOfShapeDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MismatchOfPointCloudAndRelatedGeometry, Entity::new("mismatch_of_point_cloud_and_related_geometry", &[
        entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MismatchOfPoints, Entity::new("mismatch_of_points", &[
        entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByNumericalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MismatchOfUnderlyingEdgeGeometry, Entity::new("mismatch_of_underlying_edge_geometry", &[
        entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MismatchOfUnderlyingFaceGeometry, Entity::new("mismatch_of_underlying_face_geometry", &[
        entity::A3mEquivalenceCriterionOfDetailedShapeDataContent,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("comparing_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparingElementTypes),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MissingAssemblyConstraint, Entity::new("missing_assembly_constraint", &[
        entity::A3mEquivalenceCriterionOfAssemblyDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::MissingComponent, Entity::new("missing_component", &[
        entity::A3mEquivalenceCriterionOfAssemblyDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3maMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3maDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
    ])),
    (entity::MissingEdge, Entity::new("missing_edge", &[
        entity::A3mEquivalenceCriterionOfShapeDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::MissingFace, Entity::new("missing_face", &[
        entity::A3mEquivalenceCriterionOfShapeDataStructure,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::A3mEquivalenceAssessmentByLogicalTest)).redeclares(attr::A3mEquivalenceCriterion::AssessmentSpecification),
        Attribute::derived("compared_element_types", Type::Aggregate(&Aggregate::new(List, At(1), At(1), Type::Defined(ty::A3msElementTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::ComparedElementTypes),
        Attribute::derived("measured_data_type", Type::Defined(ty::A3msMeasuredDataTypeName), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::MeasuredDataType),
        Attribute::derived("detected_difference_types", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::A3msDetectedDifferenceTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::DetectedDifferenceTypes),
        Attribute::derived("accuracy_types", Type::Aggregate(&Aggregate::new(List, At(0), At(0), Type::Defined(ty::A3msAccuracyTypeName)).xml_words(true)), &Derive(left_out)).redeclares(attr::A3mEquivalenceCriterion::AccuracyTypes),
    ])),
    (entity::ModExpression, Entity::new("mod_expression", &[entity::BinaryNumericExpression])),
    (entity::ModelGeometricView, Entity::new("model_geometric_view", &[entity::CharacterizedItemWithinRepresentation]).attributes(&[
        Attribute::required("rep", Type::Entity(entity::DraughtingModel)).redeclares(attr::CharacterizedItemWithinRepresentation::Rep),
        Attribute::required("item", Type::Entity(entity::CameraModel)).redeclares(attr::CharacterizedItemWithinRepresentation::Item),
    ])),
    (entity::ModifiedGeometricTolerance, Entity::new("modified_geometric_tolerance", &[entity::GeometricTolerance]).attributes(&[
        Attribute::required("modifier", Type::Defined(ty::LimitCondition)).xml(XmlForm::Attribute),
    ])),
    (entity::ModifiedPattern, Entity::new("modified_pattern", &[entity::ShapeAspect])),
    (entity::ModifiedSolid, Entity::new("modified_solid", &[entity::SolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::EdgeBlendedSolid, entity::SculpturedSolid, entity::ShelledSolid,
            entity::ModifiedSolidWithPlacedConfiguration,
        ]),
    ]).attributes(&[
        Attribute::required("rationale", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("base_solid", Type::Defined(ty::BaseSolidSelect)),
    ])),
    (entity::ModifiedSolidWithPlacedConfiguration, Entity::new("modified_solid_with_placed_configuration", &[entity::ModifiedSolid]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::SolidWithDepression, entity::SolidWithProtrusion,
            entity::SolidWithShapeElementPattern,
        ]),
    ]).attributes(&[
        Attribute::required("placing", Type::Entity(entity::Axis2Placement3d)),
    ])),
    (entity::ModifyElement, Entity::new("modify_element", &[entity::ChangeElement]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::MomentsOfInertiaRepresentation, Entity::new("moments_of_inertia_representation", &[entity::Representation])),
    (entity::Monitor, Entity::new("monitor", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskControl)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskAssessment)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::MultExpression, Entity::new("mult_expression", &[entity::MultipleArityNumericExpression])),
    (entity::MultiLanguageAttributeAssignment, Entity::new("multi_language_attribute_assignment", &[entity::AttributeValueAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::MultiLanguageAttributeItem)))),
        Attribute::derived("translation_language", Type::Entity(entity::Language), &Derive(left_out)).depends_on(&[
            Get(attr::AttributeClassificationAssignment::AssignedClass),
            Get(attr::MultiLanguageAttributeAssignment::LanguageIndication),
        ]),
        Attribute::inverse("language_indication", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::AttributeLanguageAssignment))), attr::AttributeLanguageAssignment::Items),
    ])),
    (entity::MultiLevelReferenceDesignator, Entity::new("multi_level_reference_designator", &[entity::AssemblyComponentUsage]).attributes(&[
        Attribute::required("location", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::NextAssemblyUsageOccurrence)).unique(true))),
        Attribute::derived("relating_product_definition", Type::Entity(entity::ProductDefinition), value!(entities::multi_level_reference_designator_relating_product_definition)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition).depends_on(&[
            Get(attr::ProductDefinitionRelationship::RelatingProductDefinition),
            Get(attr::MultiLevelReferenceDesignator::Location),
        ]),
        Attribute::derived("root", Type::Entity(entity::ProductDefinition), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        ]),
        Attribute::derived("related_product_definition", Type::Defined(ty::ProductDefinitionOrReference), value!(entities::multi_level_reference_designator_related_product_definition)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition).depends_on(&[
            Get(attr::ProductDefinitionRelationship::RelatedProductDefinition),
            Get(attr::MultiLevelReferenceDesignator::Location),
        ]),
        Attribute::derived("leaf", Type::Defined(ty::ProductDefinitionOrReference), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionRelationship::RelatedProductDefinition),
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::MultiLevelReferenceDesignator::Location,
        ]),
    ])),
    (entity::MultipleArityBooleanExpression, Entity::new("multiple_arity_boolean_expression", &[
        entity::BooleanExpression, entity::MultipleArityGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::AndExpression, entity::OrExpression,
        ]),
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::BooleanExpression)))).redeclares(attr::MultipleArityGenericExpression::Operands),
    ])),
    (entity::MultipleArityFunctionCall, Entity::new("multiple_arity_function_call", &[entity::MultipleArityNumericExpression]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::MaximumFunction, entity::MinimumFunction,
        ]),
    ])),
    (entity::MultipleArityGenericExpression, Entity::new("multiple_arity_generic_expression", &[entity::GenericExpression]).is_abstract(true).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::GenericExpression)))),
    ])),
    (entity::MultipleArityNumericExpression, Entity::new("multiple_arity_numeric_expression", &[
        entity::NumericExpression, entity::MultipleArityGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PlusExpression, entity::MultExpression, entity::MultipleArityFunctionCall,
        ]),
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::NumericExpression)))).redeclares(attr::MultipleArityGenericExpression::Operands),
    ])),
    (entity::MultiplyDefinedCartesianPoints, Entity::new("multiply_defined_cartesian_points", &[entity::MultiplyDefinedGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedCurves, Entity::new("multiply_defined_curves", &[entity::MultiplyDefinedGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedDirections, Entity::new("multiply_defined_directions", &[entity::MultiplyDefinedGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedEdges, Entity::new("multiply_defined_edges", &[
        entity::TopologyRelatedToMultiplyDefinedGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedFaces, Entity::new("multiply_defined_faces", &[
        entity::TopologyRelatedToMultiplyDefinedGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedGeometry, Entity::new("multiply_defined_geometry", &[entity::InaptGeometry]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::MultiplyDefinedCurves, entity::MultiplyDefinedSurfaces,
            entity::MultiplyDefinedCartesianPoints, entity::MultiplyDefinedDirections,
            entity::MultiplyDefinedPlacements,
        ]),
    ])),
    (entity::MultiplyDefinedPlacements, Entity::new("multiply_defined_placements", &[entity::MultiplyDefinedGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
        Attribute::required("assessment_specification_2", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)),
    ])),
    (entity::MultiplyDefinedSolids, Entity::new("multiply_defined_solids", &[entity::InaptManifoldSolidBrep]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedSurfaces, Entity::new("multiply_defined_surfaces", &[entity::MultiplyDefinedGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::MultiplyDefinedVertices, Entity::new("multiply_defined_vertices", &[
        entity::TopologyRelatedToMultiplyDefinedGeometry,
    ]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
];
