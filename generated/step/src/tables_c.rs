// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter C.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_C: &[(EntityId, Entity)] = &[
    (entity::ComponentMatingConstraintCondition, Entity::new("component_mating_constraint_condition", &[entity::ShapeAspect]).unique(&[
        Unique::new("UR1", &[
            attr::ShapeAspect::Name, attr::ShapeAspect::OfShape,
        ]),
    ])),
    (entity::ConnectionZoneBasedAssemblyJoint, Entity::new("connection_zone_based_assembly_joint", &[entity::AssemblyJoint]).xml_qualified(&[
        attr::ShapeAspect::Name, attr::ShapeAspect::Description, attr::ShapeAspect::Id,
    ])),
    (entity::CalendarDate, Entity::new("calendar_date", &[entity::Date]).attributes(&[
        Attribute::required("day_component", Type::Defined(ty::DayInMonthNumber)).xml(XmlForm::Attribute),
        Attribute::required("month_component", Type::Defined(ty::MonthInYearNumber)).xml(XmlForm::Attribute),
    ])),
    (entity::CameraImage, Entity::new("camera_image", &[entity::MappedItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CameraImage2dWithScale, entity::CameraImage3dWithScale,
        ]),
    ]).attributes(&[
        Attribute::required("mapping_source", Type::Entity(entity::CameraUsage)).redeclares(attr::MappedItem::MappingSource),
        Attribute::required("mapping_target", Type::Entity(entity::PlanarBox)).redeclares(attr::MappedItem::MappingTarget),
    ])),
    (entity::CameraImage2dWithScale, Entity::new("camera_image_2d_with_scale", &[entity::CameraImage]).attributes(&[
        Attribute::derived("scale", Type::Defined(ty::PositiveRatioMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::PlanarExtent::SizeInX),
            Get(attr::MappedItem::MappingTarget),
            Get(attr::CameraModelD2::ViewWindow),
            Get(attr::RepresentationMap::MappingOrigin),
            Get(attr::MappedItem::MappingSource),
        ]),
    ])),
    (entity::CameraImage3dWithScale, Entity::new("camera_image_3d_with_scale", &[entity::CameraImage]).attributes(&[
        Attribute::derived("scale", Type::Defined(ty::PositiveRatioMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::PlanarExtent::SizeInX),
            Get(attr::MappedItem::MappingTarget),
            Get(attr::ViewVolume::ViewWindow),
            Get(attr::CameraModelD3::PerspectiveOfVolume),
            Get(attr::RepresentationMap::MappingOrigin),
            Get(attr::MappedItem::MappingSource),
        ]),
    ])),
    (entity::CameraModel, Entity::new("camera_model", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::CameraModelD2, entity::CameraModelD3,
        ]),
    ])),
    (entity::CameraModelD2, Entity::new("camera_model_d2", &[entity::CameraModel]).attributes(&[
        Attribute::required("view_window", Type::Entity(entity::PlanarBox)),
        Attribute::required("view_window_clipping", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::CameraModelD3, Entity::new("camera_model_d3", &[entity::CameraModel]).attributes(&[
        Attribute::required("view_reference_system", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("perspective_of_volume", Type::Entity(entity::ViewVolume)),
    ])),
    (entity::CameraModelD3MultiClipping, Entity::new("camera_model_d3_multi_clipping", &[entity::CameraModelD3]).attributes(&[
        Attribute::required("shape_clipping", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CameraModelD3MultiClippingIntersectionSelect)))),
    ])),
    (entity::CameraModelD3MultiClippingIntersection, Entity::new("camera_model_d3_multi_clipping_intersection", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("shape_clipping", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::CameraModelD3MultiClippingIntersectionSelect)))),
    ])),
    (entity::CameraModelD3MultiClippingUnion, Entity::new("camera_model_d3_multi_clipping_union", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("shape_clipping", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::CameraModelD3MultiClippingUnionSelect)))),
    ])),
    (entity::CameraModelD3WithHlhsr, Entity::new("camera_model_d3_with_hlhsr", &[entity::CameraModelD3]).attributes(&[
        Attribute::required("hidden_line_surface_removal", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::CameraModelWithLightSources, Entity::new("camera_model_with_light_sources", &[entity::CameraModelD3]).attributes(&[
        Attribute::required("sources", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::LightSource)))),
    ])),
    (entity::CameraUsage, Entity::new("camera_usage", &[entity::RepresentationMap]).attributes(&[
        Attribute::required("mapping_origin", Type::Entity(entity::CameraModel)).redeclares(attr::RepresentationMap::MappingOrigin),
    ])),
    (entity::CapacitanceMeasureWithUnit, Entity::new("capacitance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::CapacitanceUnit, Entity::new("capacitance_unit", &[entity::DerivedUnit])),
    (entity::Cartesian11, Entity::new("cartesian_11", &[entity::GeometricRepresentationItem])),
    (entity::CartesianComplexNumberRegion, Entity::new("cartesian_complex_number_region", &[entity::MathsSpace, entity::GenericLiteral]).attributes(&[
        Attribute::required("real_constraint", Type::Defined(ty::RealInterval)),
        Attribute::required("imag_constraint", Type::Defined(ty::RealInterval)),
    ])),
    (entity::CartesianPoint, Entity::new("cartesian_point", &[entity::Point]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CylindricalPoint, entity::PolarPoint, entity::SphericalPoint,
        ]),
    ]).attributes(&[
        Attribute::required("coordinates", Type::Aggregate(&Aggregate::new(List, At(1), At(3), Type::Defined(ty::LengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::CartesianTransformationOperator, Entity::new("cartesian_transformation_operator", &[
        entity::GeometricRepresentationItem, entity::FunctionallyDefinedTransformation,
    ]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CartesianTransformationOperator2d, entity::CartesianTransformationOperator3d,
        ]),
    ]).attributes(&[
        Attribute::optional("axis1", Type::Entity(entity::Direction)),
        Attribute::optional("axis2", Type::Entity(entity::Direction)),
        Attribute::required("local_origin", Type::Entity(entity::CartesianPoint)),
        Attribute::optional("scale", Type::Real).xml(XmlForm::Attribute),
        Attribute::derived("scl", Type::Real, value!(entities::cartesian_transformation_operator_scl)).depends_on(&[
            Get(attr::CartesianTransformationOperator::Scale),
        ]),
    ]).xml_qualified(&[attr::FunctionallyDefinedTransformation::Name])),
    (entity::CartesianTransformationOperator2d, Entity::new("cartesian_transformation_operator_2d", &[entity::CartesianTransformationOperator]).attributes(&[
        Attribute::derived("u", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::Direction))), &Derive(left_out)).depends_on(&[
            Get(attr::CartesianTransformationOperator::Axis1),
            Get(attr::CartesianTransformationOperator::Axis2),
            Contents,
            Get(attr::Direction::DirectionRatios),
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ]).xml_qualified(&[attr::FunctionallyDefinedTransformation::Name])),
    (entity::CartesianTransformationOperator3d, Entity::new("cartesian_transformation_operator_3d", &[entity::CartesianTransformationOperator]).attributes(&[
        Attribute::optional("axis3", Type::Entity(entity::Direction)),
        Attribute::derived("u", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Entity(entity::Direction))), value!(entities::cartesian_transformation_operator3d_u)).depends_on(&[
            Get(attr::CartesianTransformationOperator::Axis1),
            Get(attr::CartesianTransformationOperator::Axis2),
            Get(attr::CartesianTransformationOperator3d::Axis3),
            Contents,
            Get(attr::Direction::DirectionRatios),
            Get(attr::GeometricRepresentationItem::Dim),
            Get(attr::Vector::Orientation),
            Get(attr::Vector::Magnitude),
        ]),
    ]).xml_qualified(&[attr::FunctionallyDefinedTransformation::Name])),
    (entity::CausalConsequence, Entity::new("causal_consequence", &[entity::ProductDefinitionRelationship]).attributes(&[
        Attribute::required("relating_product_definition", Type::Entity(entity::RiskConsequence)).redeclares(attr::ProductDefinitionRelationship::RelatingProductDefinition),
        Attribute::required("related_product_definition", Type::Entity(entity::RiskConsequence)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ])),
    (entity::CcDesignApproval, Entity::new("cc_design_approval", &[entity::ApprovalAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ApprovedItem)))),
    ])),
    (entity::CcDesignCertification, Entity::new("cc_design_certification", &[entity::CertificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CertifiedItem)))),
    ])),
    (entity::CcDesignContract, Entity::new("cc_design_contract", &[entity::ContractAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ContractedItem)))),
    ])),
    (entity::CcDesignDateAndTimeAssignment, Entity::new("cc_design_date_and_time_assignment", &[entity::DateAndTimeAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::DateTimeItem)))),
    ])),
    (entity::CcDesignPersonAndOrganizationAssignment, Entity::new("cc_design_person_and_organization_assignment", &[entity::PersonAndOrganizationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CcPersonOrganizationItem)))),
    ])),
    (entity::CcDesignSecurityClassification, Entity::new("cc_design_security_classification", &[entity::SecurityClassificationAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CcClassifiedItem)))),
    ])),
    (entity::CcDesignSpecificationReference, Entity::new("cc_design_specification_reference", &[entity::DocumentReference]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CcSpecifiedItem)))),
    ])),
    (entity::CdgcWithDimension, Entity::new("cdgc_with_dimension", &[entity::CurveDistanceGeometricConstraint]).attributes(&[
        Attribute::required("distance_value", Type::Defined(ty::NonNegativeLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CelsiusTemperatureMeasureWithUnit, Entity::new("celsius_temperature_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::CentreOfSymmetry, Entity::new("centre_of_symmetry", &[entity::DerivedShapeAspect])),
    (entity::Certification, Entity::new("certification", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("purpose", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("kind", Type::Entity(entity::CertificationType)),
    ])),
    (entity::CertificationAssignment, Entity::new("certification_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_certification", Type::Entity(entity::Certification)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::CertificationType, Entity::new("certification_type", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ChainBasedGeometricItemSpecificUsage, Entity::new("chain_based_geometric_item_specific_usage", &[
        entity::GeometricItemSpecificUsage, entity::ChainBasedItemIdentifiedRepresentationUsage,
    ])),
    (entity::ChainBasedItemIdentifiedRepresentationUsage, Entity::new("chain_based_item_identified_representation_usage", &[entity::ItemIdentifiedRepresentationUsage]).attributes(&[
        Attribute::required("nodes", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::Representation)).unique(true))),
        Attribute::required("undirected_link", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::ChainedRepresentationLink)))),
        Attribute::derived("root", Type::Entity(entity::Representation), &Derive(left_out)).depends_on(&[
            Get(attr::ChainBasedItemIdentifiedRepresentationUsage::Nodes),
        ]),
        Attribute::derived("used_representation", Type::Entity(entity::Representation), value!(entities::chain_based_item_identified_representation_usage_used_representation)).redeclares(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation).depends_on(&[
            Get(attr::ChainBasedItemIdentifiedRepresentationUsage::Nodes),
        ]),
        Attribute::derived("leaf", Type::Entity(entity::Representation), &Derive(left_out)).depends_on(&[
            Get(attr::ItemIdentifiedRepresentationUsage::UsedRepresentation),
        ]),
        Attribute::derived("directed_link", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::RepresentationRelationship))), &Derive(left_out)).depends_on(&[
            Get(attr::ChainBasedItemIdentifiedRepresentationUsage::Nodes),
            Get(attr::ChainBasedItemIdentifiedRepresentationUsage::UndirectedLink),
            Contents,
            Get(attr::Representation::ContextOfItems),
            Get(attr::RepresentationRelationship::Rep1),
            Get(attr::RepresentationRelationship::Rep2),
            Get(attr::RepresentationMap::MappedRepresentation),
            Get(attr::MappedItem::MappingSource),
            UsedIn(attr::Representation::Items),
            AnyReferrer,
        ]),
    ])),
    (entity::Chamfer, Entity::new("chamfer", &[entity::TransitionFeature])),
    (entity::ChamferOffset, Entity::new("chamfer_offset", &[entity::ShapeAspect])),
    (entity::Change, Entity::new("change", &[entity::ActionAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::WorkItem)))),
    ])),
    (entity::ChangeCompositionRelationship, Entity::new("change_composition_relationship", &[entity::GroupRelationship]).attributes(&[
        Attribute::required("relating_group", Type::Entity(entity::ChangeGroup)).redeclares(attr::GroupRelationship::RelatingGroup),
        Attribute::required("related_group", Type::Entity(entity::ChangeElement)).redeclares(attr::GroupRelationship::RelatedGroup),
        Attribute::derived("element", Type::Entity(entity::ChangeElement), &Derive(left_out)).depends_on(&[
            Get(attr::GroupRelationship::RelatedGroup),
        ]),
        Attribute::derived("composition", Type::Entity(entity::ChangeGroup), &Derive(left_out)).depends_on(&[
            Get(attr::GroupRelationship::RelatingGroup),
        ]),
    ])),
    (entity::ChangeElement, Entity::new("change_element", &[entity::Group, entity::CharacterizedObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ModifyElement, entity::DeleteElement, entity::AddElement,
        ]),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ChangeElementSequence, Entity::new("change_element_sequence", &[entity::GroupRelationship]).attributes(&[
        Attribute::required("relating_group", Type::Entity(entity::ChangeElement)).redeclares(attr::GroupRelationship::RelatingGroup),
        Attribute::required("related_group", Type::Entity(entity::ChangeElement)).redeclares(attr::GroupRelationship::RelatedGroup),
        Attribute::derived("next", Type::Entity(entity::ChangeElement), &Derive(left_out)).depends_on(&[
            Get(attr::GroupRelationship::RelatedGroup),
        ]),
        Attribute::derived("previous", Type::Entity(entity::ChangeElement), &Derive(left_out)).depends_on(&[
            Get(attr::GroupRelationship::RelatingGroup),
        ]),
    ])),
    (entity::ChangeGroup, Entity::new("change_group", &[entity::Group])),
    (entity::ChangeGroupAssignment, Entity::new("change_group_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Entity(entity::ChangeGroup)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("item", Type::Defined(ty::ChangeRelationshipSelect)),
    ])),
    (entity::ChangeRequest, Entity::new("change_request", &[entity::ActionRequestAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ChangeRequestItem)))),
    ])),
    (entity::CharacterGlyphFontUsage, Entity::new("character_glyph_font_usage", &[]).attributes(&[
        Attribute::required("character", Type::Entity(entity::GenericCharacterGlyphSymbol)),
        Attribute::required("font", Type::Entity(entity::TextFont)),
    ])),
    (entity::CharacterGlyphStyleOutline, Entity::new("character_glyph_style_outline", &[entity::FoundedItem]).attributes(&[
        Attribute::required("outline_style", Type::Entity(entity::CurveStyle)),
    ])),
    (entity::CharacterGlyphStyleStroke, Entity::new("character_glyph_style_stroke", &[entity::FoundedItem]).attributes(&[
        Attribute::required("stroke_style", Type::Entity(entity::CurveStyle)),
    ])),
    (entity::CharacterGlyphSymbol, Entity::new("character_glyph_symbol", &[entity::GenericCharacterGlyphSymbol]).attributes(&[
        Attribute::required("character_box", Type::Entity(entity::PlanarExtent)),
        Attribute::required("baseline_ratio", Type::Defined(ty::RatioMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("box_height", Type::Defined(ty::LengthMeasure), &Derive(left_out)).depends_on(&[
            Get(attr::PlanarExtent::SizeInY),
            Get(attr::CharacterGlyphSymbol::CharacterBox),
        ]),
    ])),
    (entity::CharacterGlyphSymbolOutline, Entity::new("character_glyph_symbol_outline", &[entity::CharacterGlyphSymbol]).attributes(&[
        Attribute::required("outlines", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::AnnotationFillArea)))),
    ])),
    (entity::CharacterGlyphSymbolStroke, Entity::new("character_glyph_symbol_stroke", &[entity::CharacterGlyphSymbol]).attributes(&[
        Attribute::required("strokes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Curve)))),
    ])),
    (entity::CharacteristicDataColumnHeader, Entity::new("characteristic_data_column_header", &[entity::GeneralProperty])),
    (entity::CharacteristicDataColumnHeaderLink, Entity::new("characteristic_data_column_header_link", &[entity::GeneralPropertyRelationship])),
    (entity::CharacteristicDataTableHeader, Entity::new("characteristic_data_table_header", &[entity::GeneralProperty])),
    (entity::CharacteristicDataTableHeaderDecomposition, Entity::new("characteristic_data_table_header_decomposition", &[entity::GeneralPropertyRelationship])),
    (entity::CharacteristicType, Entity::new("characteristic_type", &[entity::Group])),
    (entity::CharacterizedChainBasedItemWithinRepresentation, Entity::new("characterized_chain_based_item_within_representation", &[entity::CharacterizedItemWithinRepresentation]).attributes(&[
        Attribute::required("nodes", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::Representation)).unique(true))),
        Attribute::required("undirected_link", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::ChainedRepresentationLink)))),
        Attribute::derived("root", Type::Entity(entity::Representation), &Derive(left_out)).depends_on(&[
            Get(attr::CharacterizedChainBasedItemWithinRepresentation::Nodes),
        ]),
        Attribute::derived("rep", Type::Entity(entity::Representation), value!(entities::characterized_chain_based_item_within_representation_rep)).redeclares(attr::CharacterizedItemWithinRepresentation::Rep).depends_on(&[
            Get(attr::CharacterizedChainBasedItemWithinRepresentation::Nodes),
        ]),
        Attribute::derived("leaf", Type::Entity(entity::Representation), &Derive(left_out)).depends_on(&[
            Get(attr::CharacterizedItemWithinRepresentation::Rep),
        ]),
        Attribute::derived("directed_link", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::RepresentationRelationship))), &Derive(left_out)).depends_on(&[
            Get(attr::CharacterizedChainBasedItemWithinRepresentation::Nodes),
            Get(attr::CharacterizedChainBasedItemWithinRepresentation::UndirectedLink),
            Contents,
            Get(attr::Representation::ContextOfItems),
            Get(attr::RepresentationRelationship::Rep1),
            Get(attr::RepresentationRelationship::Rep2),
            Get(attr::RepresentationMap::MappedRepresentation),
            Get(attr::MappedItem::MappingSource),
            UsedIn(attr::Representation::Items),
            AnyReferrer,
        ]),
    ])),
    (entity::CharacterizedClass, Entity::new("characterized_class", &[entity::CharacterizedObject, entity::Class]).xml_qualified(&[attr::Group::Name, attr::Group::Description])),
    (entity::CharacterizedExperience, Entity::new("characterized_experience", &[
        entity::CharacterizedObject, entity::Experience,
    ]).xml_qualified(&[
        attr::Experience::Name, attr::Experience::Description,
    ])),
    (entity::CharacterizedItemWithinRepresentation, Entity::new("characterized_item_within_representation", &[entity::CharacterizedObject]).attributes(&[
        Attribute::required("item", Type::Entity(entity::RepresentationItem)),
        Attribute::required("rep", Type::Entity(entity::Representation)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::CharacterizedItemWithinRepresentation::Item,
            attr::CharacterizedItemWithinRepresentation::Rep,
        ]),
    ])),
    (entity::CharacterizedLocationObject, Entity::new("characterized_location_object", &[entity::CharacterizedObject, entity::Location]).xml_qualified(&[
        attr::Location::Name, attr::Location::Description,
    ])),
    (entity::CharacterizedObject, Entity::new("characterized_object", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::CharacterizedObjectRelationship, Entity::new("characterized_object_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_object", Type::Entity(entity::CharacterizedObject)),
        Attribute::required("related_object", Type::Entity(entity::CharacterizedObject)),
    ])),
    (entity::CharacterizedPersonTypeDefinition, Entity::new("characterized_person_type_definition", &[
        entity::CharacterizedObject, entity::PersonTypeDefinition,
    ]).xml_qualified(&[
        attr::PersonTypeDefinition::Name, attr::PersonTypeDefinition::Description,
    ])),
    (entity::CharacterizedProductConceptFeature, Entity::new("characterized_product_concept_feature", &[
        entity::ProductConceptFeature, entity::CharacterizedObject,
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::CharacterizedProductConceptFeatureCategory, Entity::new("characterized_product_concept_feature_category", &[
        entity::ProductConceptFeatureCategory, entity::CharacterizedObject,
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::CharacterizedRepresentation, Entity::new("characterized_representation", &[
        entity::Representation, entity::CharacterizedObject,
    ]).attributes(&[
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).redeclares(attr::CharacterizedObject::Name).depends_on(&[Get(attr::Representation::Name)]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).redeclares(attr::CharacterizedObject::Description).depends_on(&[Get(attr::Representation::Description)]),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::Circle, Entity::new("circle", &[entity::Conic]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CircularArea, Entity::new("circular_area", &[entity::Primitive2d]).attributes(&[
        Attribute::required("centre", Type::Entity(entity::CartesianPoint)),
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CircularClosedProfile, Entity::new("circular_closed_profile", &[entity::ShapeAspect])),
    (entity::CircularInvolute, Entity::new("circular_involute", &[entity::Curve]).attributes(&[
        Attribute::required("position", Type::Defined(ty::Axis2Placement)),
        Attribute::required("base_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CircularPath, Entity::new("circular_path", &[entity::PathNode]).attributes(&[
        Attribute::required("via_point", Type::Entity(entity::CartesianPoint)),
    ])),
    (entity::CircularPattern, Entity::new("circular_pattern", &[entity::ReplicateFeature])),
    (entity::CircularRunoutTolerance, Entity::new("circular_runout_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::Class, Entity::new("class", &[entity::Group])),
    (entity::ClassByExtension, Entity::new("class_by_extension", &[entity::Class])),
    (entity::ClassByIntension, Entity::new("class_by_intension", &[entity::Class])),
    (entity::ClassSystem, Entity::new("class_system", &[entity::Group])),
    (entity::ClassUsageEffectivityContextAssignment, Entity::new("class_usage_effectivity_context_assignment", &[entity::EffectivityContextAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ClassUsageEffectivityContextItem)))),
    ])),
    (entity::ClassificationAssignment, Entity::new("classification_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_class", Type::Entity(entity::Group)),
        Attribute::required("role", Type::Entity(entity::ClassificationRole)),
    ])),
    (entity::ClassificationAssignmentRelationship, Entity::new("classification_assignment_relationship", &[]).attributes(&[
        Attribute::optional("id", Type::Defined(ty::Identifier)),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating", Type::Entity(entity::ClassificationAssignment)),
        Attribute::required("related", Type::Entity(entity::ClassificationAssignment)),
        Attribute::required("relation_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ])),
    (entity::ClassificationRole, Entity::new("classification_role", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ClgcWithDimension, Entity::new("clgc_with_dimension", &[entity::CurveLengthGeometricConstraint]).attributes(&[
        Attribute::required("length_value", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ClosedCurveStyleParameters, Entity::new("closed_curve_style_parameters", &[entity::CurveStyleParametersRepresentation])),
    (entity::ClosedPathProfile, Entity::new("closed_path_profile", &[entity::ShapeAspect])),
    (entity::ClosedShell, Entity::new("closed_shell", &[entity::ConnectedFaceSet])),
    (entity::Clothoid, Entity::new("clothoid", &[entity::Curve]).attributes(&[
        Attribute::required("position", Type::Defined(ty::Axis2Placement)),
        Attribute::required("clothoid_constant", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CoaxialAssemblyConstraint, Entity::new("coaxial_assembly_constraint", &[
        entity::BinaryAssemblyConstraint, entity::CoaxialGeometricConstraint,
    ]).xml_qualified(&[
        attr::RepresentationRelationship::Name, attr::RepresentationRelationship::Description,
    ])),
    (entity::CoaxialGeometricConstraint, Entity::new("coaxial_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::AxialGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Defined(ty::AxialGeometryConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
    ])),
    (entity::CoaxialityTolerance, Entity::new("coaxiality_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::Collection, Entity::new("collection", &[entity::Product])),
    (entity::CollectionAssignment, Entity::new("collection_assignment", &[entity::AppliedGroupAssignment])),
    (entity::CollectionMembership, Entity::new("collection_membership", &[entity::AppliedGroupAssignment])),
    (entity::CollectionRelationship, Entity::new("collection_relationship", &[entity::ProductRelationship]).attributes(&[
        Attribute::required("relating_product", Type::Entity(entity::Collection)).redeclares(attr::ProductRelationship::RelatingProduct),
        Attribute::required("related_product", Type::Entity(entity::Collection)).redeclares(attr::ProductRelationship::RelatedProduct),
        Attribute::derived("related_collection", Type::Entity(entity::Collection), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatedProduct),
        ]),
        Attribute::derived("relating_collection", Type::Entity(entity::Collection), &Derive(left_out)).depends_on(&[
            Get(attr::ProductRelationship::RelatingProduct),
        ]),
    ])),
    (entity::CollectionVersion, Entity::new("collection_version", &[entity::ProductDefinitionFormation]).attributes(&[
        Attribute::required("of_product", Type::Entity(entity::Collection)).redeclares(attr::ProductDefinitionFormation::OfProduct),
        Attribute::derived("of_collection", Type::Entity(entity::Collection), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormation::OfProduct),
        ]),
    ])),
    (entity::CollectionVersionRelationship, Entity::new("collection_version_relationship", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::CollectionVersion)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::CollectionVersion)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        Attribute::derived("related_version", Type::Entity(entity::CollectionVersion), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        ]),
        Attribute::derived("relating_version", Type::Entity(entity::CollectionVersion), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        ]),
    ])),
    (entity::CollectionVersionSequenceRelationship, Entity::new("collection_version_sequence_relationship", &[
        entity::ProductDefinitionFormationRelationship,
    ]).attributes(&[
        Attribute::required("relating_product_definition_formation", Type::Entity(entity::CollectionVersion)).redeclares(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        Attribute::required("related_product_definition_formation", Type::Entity(entity::CollectionVersion)).redeclares(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        Attribute::derived("successor", Type::Entity(entity::CollectionVersion), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatedProductDefinitionFormation),
        ]),
        Attribute::derived("predecessor", Type::Entity(entity::CollectionVersion), &Derive(left_out)).depends_on(&[
            Get(attr::ProductDefinitionFormationRelationship::RelatingProductDefinitionFormation),
        ]),
    ])),
    (entity::CollectionViewDefinition, Entity::new("collection_view_definition", &[entity::ProductDefinition]).attributes(&[
        Attribute::required("formation", Type::Entity(entity::CollectionVersion)).redeclares(attr::ProductDefinition::Formation),
        Attribute::derived("defined_version", Type::Entity(entity::CollectionVersion), &Derive(left_out)).depends_on(&[Get(attr::ProductDefinition::Formation)]),
    ])),
    (entity::Colour, Entity::new("colour", &[])),
    (entity::ColourRgb, Entity::new("colour_rgb", &[entity::ColourSpecification]).attributes(&[
        Attribute::required("red", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("green", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("blue", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::ColourSpecification, Entity::new("colour_specification", &[entity::Colour]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::CommonDatum, Entity::new("common_datum", &[entity::CompositeShapeAspect, entity::Datum])),
    (entity::ComparisonEqual, Entity::new("comparison_equal", &[entity::ComparisonExpression])),
    (entity::ComparisonExpression, Entity::new("comparison_expression", &[
        entity::BooleanExpression, entity::BinaryGenericExpression,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ComparisonEqual, entity::ComparisonGreater, entity::ComparisonGreaterEqual,
            entity::ComparisonLess, entity::ComparisonLessEqual, entity::ComparisonNotEqual,
            entity::LikeExpression,
        ]),
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::Expression)))).redeclares(attr::BinaryGenericExpression::Operands),
    ])),
    (entity::ComparisonGreater, Entity::new("comparison_greater", &[entity::ComparisonExpression])),
    (entity::ComparisonGreaterEqual, Entity::new("comparison_greater_equal", &[entity::ComparisonExpression])),
    (entity::ComparisonLess, Entity::new("comparison_less", &[entity::ComparisonExpression])),
    (entity::ComparisonLessEqual, Entity::new("comparison_less_equal", &[entity::ComparisonExpression])),
    (entity::ComparisonNotEqual, Entity::new("comparison_not_equal", &[entity::ComparisonExpression])),
    (entity::ComplexArea, Entity::new("complex_area", &[entity::Primitive2d]).is_abstract(true)),
    (entity::ComplexClause, Entity::new("complex_clause", &[entity::CompoundRepresentationItem])),
    (entity::ComplexConjunctiveClause, Entity::new("complex_conjunctive_clause", &[entity::ComplexClause])),
    (entity::ComplexDisjunctiveClause, Entity::new("complex_disjunctive_clause", &[entity::ComplexClause])),
    (entity::ComplexNumberLiteral, Entity::new("complex_number_literal", &[entity::GenericLiteral]).attributes(&[
        Attribute::required("real_part", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("imag_part", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::ComplexNumberLiteralPolar, Entity::new("complex_number_literal_polar", &[entity::ComplexNumberLiteral]).attributes(&[
        Attribute::required("modulus", Type::Real).xml(XmlForm::Attribute),
        Attribute::required("argument", Type::Real).xml(XmlForm::Attribute),
        Attribute::derived("real_part", Type::Real, &Derive(left_out)).redeclares(attr::ComplexNumberLiteral::RealPart).depends_on(&[
            Get(attr::ComplexNumberLiteralPolar::Modulus),
            Get(attr::ComplexNumberLiteralPolar::Argument),
        ]),
        Attribute::derived("imag_part", Type::Real, &Derive(left_out)).redeclares(attr::ComplexNumberLiteral::ImagPart).depends_on(&[
            Get(attr::ComplexNumberLiteralPolar::Modulus),
            Get(attr::ComplexNumberLiteralPolar::Argument),
        ]),
    ])),
    (entity::ComplexShelledSolid, Entity::new("complex_shelled_solid", &[entity::ShelledSolid]).attributes(&[
        Attribute::required("thickened_face_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::FaceSurface)))))),
        Attribute::required("thickness_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::LengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::ComplexTriangulatedFace, Entity::new("complex_triangulated_face", &[entity::TessellatedFace]).attributes(&[
        Attribute::required("pnindex", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("triangle_strips", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Integer).xml_words(true))))),
        Attribute::required("triangle_fans", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Integer).xml_words(true))))),
    ])),
    (entity::ComplexTriangulatedSurfaceSet, Entity::new("complex_triangulated_surface_set", &[entity::TessellatedSurfaceSet]).attributes(&[
        Attribute::required("pnindex", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Integer).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("triangle_strips", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Integer).xml_words(true))))),
        Attribute::required("triangle_fans", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Integer).xml_words(true))))),
    ])),
    (entity::ComponentDefinition, Entity::new("component_definition", &[
        entity::ProductDefinition, entity::ProductDefinitionRelationship,
    ]).attributes(&[
        Attribute::derived("related_product_definition", Type::Entity(entity::ComponentDefinition), value!(entities::component_definition_related_product_definition)).redeclares(attr::ProductDefinitionRelationship::RelatedProductDefinition),
    ]).xml_qualified(&[
        attr::ProductDefinitionRelationship::Id, attr::ProductDefinitionRelationship::Name,
        attr::ProductDefinitionRelationship::Description,
    ])),
    (entity::ComponentFeature, Entity::new("component_feature", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("of_shape", Type::Entity(entity::AssemblyComponent)).redeclares(attr::ShapeAspect::OfShape),
    ])),
    (entity::ComponentFeatureJoint, Entity::new("component_feature_joint", &[
        entity::ShapeAspectRelationship, entity::ShapeAspect,
    ]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::ComponentFeature)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
        Attribute::required("related_shape_aspect", Type::Entity(entity::ComponentFeature)).redeclares(attr::ShapeAspectRelationship::RelatedShapeAspect),
    ]).xml_qualified(&[
        attr::ShapeAspect::Name, attr::ShapeAspect::Description, attr::ShapeAspect::Id,
    ])),
    (entity::ComponentFeatureRelationship, Entity::new("component_feature_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::ComponentFeature)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
        Attribute::required("related_shape_aspect", Type::Entity(entity::ComponentFeature)).redeclares(attr::ShapeAspectRelationship::RelatedShapeAspect),
    ])),
    (entity::ComponentPathShapeAspect, Entity::new("component_path_shape_aspect", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("location", Type::Defined(ty::MultiOrNextAssemblyUsageOccurrence)),
        Attribute::required("component_shape_aspect", Type::Defined(ty::InternalOrReflectedShapeAspect)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ComponentPathShapeAspect::Location,
            attr::ComponentPathShapeAspect::ComponentShapeAspect,
        ]),
    ])),
    (entity::ComponentTerminal, Entity::new("component_terminal", &[entity::ComponentFeature])),
    (entity::CompositeAssemblySequenceDefinition, Entity::new("composite_assembly_sequence_definition", &[entity::ProductDefinition])),
    (entity::CompositeAssemblyTable, Entity::new("composite_assembly_table", &[entity::PartLaminateTable])),
    (entity::CompositeCurve, Entity::new("composite_curve", &[entity::BoundedCurve]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::CompositeCurveSegment)))),
        Attribute::required("self_intersect", Type::Logical).xml(XmlForm::Attribute),
        Attribute::derived("n_segments", Type::Integer, value!(entities::composite_curve_n_segments)).counts(attr::CompositeCurve::Segments).depends_on(&[Get(attr::CompositeCurve::Segments)]),
        Attribute::derived("closed_curve", Type::Logical, value!(entities::composite_curve_closed_curve)).depends_on(&[
            Get(attr::CompositeCurveSegment::Transition),
            Get(attr::CompositeCurve::Segments),
            Get(attr::CompositeCurve::NSegments),
        ]),
    ])),
    (entity::CompositeCurveOnSurface, Entity::new("composite_curve_on_surface", &[entity::CompositeCurve]).attributes(&[
        Attribute::derived("basis_surface", Type::Aggregate(&Aggregate::new(Set, At(0), At(2), Type::Entity(entity::Surface))), value!(entities::composite_curve_on_surface_basis_surface)).depends_on(&[
            Get(attr::Pcurve::BasisSurface),
            Get(attr::SurfaceCurve::AssociatedGeometry),
            Get(attr::CompositeCurve::Segments),
            Get(attr::CompositeCurveSegment::ParentCurve),
        ]),
    ])),
    (entity::CompositeCurveSegment, Entity::new("composite_curve_segment", &[entity::FoundedItem]).attributes(&[
        Attribute::required("transition", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
        Attribute::required("same_sense", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("parent_curve", Type::Entity(entity::Curve)),
        Attribute::inverse("using_curves", Type::Aggregate(&Aggregate::new(Bag, At(1), Open, Type::Entity(entity::CompositeCurve))), attr::CompositeCurve::Segments),
    ])),
    (entity::CompositeCurveTransitionLocator, Entity::new("composite_curve_transition_locator", &[entity::FoundedItem]).attributes(&[
        Attribute::required("basis_curve", Type::Entity(entity::CompositeCurve)),
        Attribute::required("transition_index", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::CompositeGroupShapeAspect, Entity::new("composite_group_shape_aspect", &[entity::CompositeShapeAspect])),
    (entity::CompositeHole, Entity::new("composite_hole", &[entity::CompoundFeature])),
    (entity::CompositeMaterialDesignation, Entity::new("composite_material_designation", &[entity::MaterialDesignation])),
    (entity::CompositeShapeAspect, Entity::new("composite_shape_aspect", &[entity::ShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::ContinuousShapeAspect, entity::CommonDatum, entity::CompositeGroupShapeAspect,
        ]),
    ]).attributes(&[
        Attribute::inverse("component_relationships", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::CompositeSheetRepresentation, Entity::new("composite_sheet_representation", &[entity::ShapeRepresentation])),
    (entity::CompositeText, Entity::new("composite_text", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("collected_text", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Defined(ty::TextOrCharacter)))),
    ])),
    (entity::CompositeTextWithAssociatedCurves, Entity::new("composite_text_with_associated_curves", &[entity::CompositeText]).attributes(&[
        Attribute::required("associated_curves", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Curve)))),
    ])),
    (entity::CompositeTextWithBlankingBox, Entity::new("composite_text_with_blanking_box", &[entity::CompositeText]).attributes(&[
        Attribute::required("blanking", Type::Entity(entity::PlanarBox)),
    ])),
    (entity::CompositeTextWithDelineation, Entity::new("composite_text_with_delineation", &[entity::CompositeText]).attributes(&[
        Attribute::required("delineation", Type::Defined(ty::TextDelineation)).xml(XmlForm::Attribute),
    ])),
    (entity::CompositeTextWithExtent, Entity::new("composite_text_with_extent", &[entity::CompositeText]).attributes(&[
        Attribute::required("extent", Type::Entity(entity::PlanarExtent)),
    ])),
    (entity::CompositeUnitShapeAspect, Entity::new("composite_unit_shape_aspect", &[entity::CompositeShapeAspect])),
    (entity::CompoundFeature, Entity::new("compound_feature", &[entity::FeatureDefinition])),
    (entity::CompoundRepresentationItem, Entity::new("compound_representation_item", &[entity::RepresentationItem]).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::PointAndVector, entity::PointArray,
            ]),
            Subtypes::Exclusive(&[
                entity::RowRepresentationItem, entity::TableRepresentationItem,
            ]),
        ]),
    ]).attributes(&[
        Attribute::required("item_element", Type::Defined(ty::CompoundItemDefinition)),
    ])),
    (entity::CompoundShapeRepresentation, Entity::new("compound_shape_representation", &[entity::ShapeRepresentation])),
    (entity::ConcatExpression, Entity::new("concat_expression", &[
        entity::StringExpression, entity::MultipleArityGenericExpression,
    ]).attributes(&[
        Attribute::required("operands", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::StringExpression)))).redeclares(attr::MultipleArityGenericExpression::Operands),
    ])),
    (entity::ConcentricityTolerance, Entity::new("concentricity_tolerance", &[entity::GeometricToleranceWithDatumReference])),
    (entity::ConceptFeatureOperator, Entity::new("concept_feature_operator", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::ConceptFeatureRelationship, Entity::new("concept_feature_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_product_concept_feature", Type::Entity(entity::ProductConceptFeature)),
        Attribute::required("related_product_concept_feature", Type::Entity(entity::ProductConceptFeature)),
    ])),
    (entity::ConceptFeatureRelationshipWithCondition, Entity::new("concept_feature_relationship_with_condition", &[entity::ConceptFeatureRelationship]).attributes(&[
        Attribute::required("conditional_operator", Type::Entity(entity::ConceptFeatureOperator)),
    ])),
    (entity::ConcurrentActionMethod, Entity::new("concurrent_action_method", &[entity::ActionMethodRelationship])),
    (entity::ConcurrentTaskElement, Entity::new("concurrent_task_element", &[entity::TaskElement])),
    (entity::Condition, Entity::new("condition", &[entity::ActionMethod])),
    (entity::ConditionalConceptFeature, Entity::new("conditional_concept_feature", &[entity::ProductConceptFeature]).attributes(&[
        Attribute::required("condition", Type::Entity(entity::ConceptFeatureRelationshipWithCondition)),
    ])),
    (entity::ConditionalConfiguration, Entity::new("conditional_configuration", &[entity::ConditionalEffectivity]).attributes(&[
        Attribute::required("configuration_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::required("inheritance_type", Type::String(Width::Any)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[
        attr::Effectivity::Name, attr::Effectivity::Description,
    ])),
    (entity::ConditionalEffectivity, Entity::new("conditional_effectivity", &[entity::Condition, entity::Effectivity]).xml_qualified(&[
        attr::Effectivity::Name, attr::Effectivity::Description,
    ])),
    (entity::ConductanceMeasureWithUnit, Entity::new("conductance_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::ConductanceUnit, Entity::new("conductance_unit", &[entity::DerivedUnit])),
    (entity::ConfigurableItem, Entity::new("configurable_item", &[entity::ConfigurationItem]).attributes(&[
        Attribute::required("item_concept_feature", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ProductConceptFeatureAssociation)))),
    ])),
    (entity::ConfigurationDesign, Entity::new("configuration_design", &[]).attributes(&[
        Attribute::required("configuration", Type::Entity(entity::ConfigurationItem)),
        Attribute::required("design", Type::Defined(ty::ConfigurationDesignItem)),
        Attribute::derived("name", Type::Defined(ty::Label), &Derive(left_out)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
        Attribute::derived("description", Type::Defined(ty::Text), &Derive(left_out)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ConfigurationDesign::Configuration, attr::ConfigurationDesign::Design,
        ]),
    ])),
    (entity::ConfigurationEffectivity, Entity::new("configuration_effectivity", &[entity::ProductDefinitionEffectivity]).attributes(&[
        Attribute::required("configuration", Type::Entity(entity::ConfigurationDesign)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ConfigurationEffectivity::Configuration,
            attr::ProductDefinitionEffectivity::Usage, attr::Effectivity::Id,
        ]),
    ])),
    (entity::ConfigurationItem, Entity::new("configuration_item", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("item_concept", Type::Entity(entity::ProductConcept)),
        Attribute::optional("purpose", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ConfigurationItemHierarchicalRelationship, Entity::new("configuration_item_hierarchical_relationship", &[entity::ConfigurationItemRelationship])),
    (entity::ConfigurationItemRelationship, Entity::new("configuration_item_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_configuration_item", Type::Entity(entity::ConfigurationItem)),
        Attribute::required("related_configuration_item", Type::Entity(entity::ConfigurationItem)),
    ])),
    (entity::ConfigurationItemRevisionSequence, Entity::new("configuration_item_revision_sequence", &[entity::ConfigurationItemRelationship])),
    (entity::ConfiguredEffectivityAssignment, Entity::new("configured_effectivity_assignment", &[entity::EffectivityAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ConfiguredEffectivityItem)))),
    ])),
    (entity::ConfiguredEffectivityContextAssignment, Entity::new("configured_effectivity_context_assignment", &[entity::EffectivityContextAssignment]).attributes(&[
        Attribute::required("assigned_effectivity_assignment", Type::Entity(entity::ConfiguredEffectivityAssignment)).redeclares(attr::EffectivityContextAssignment::AssignedEffectivityAssignment),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ConfiguredEffectivityContextItem)))),
    ])),
    (entity::Conic, Entity::new("conic", &[entity::Curve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Circle, entity::Ellipse, entity::Hyperbola, entity::Parabola,
        ]),
    ]).attributes(&[
        Attribute::required("position", Type::Defined(ty::Axis2Placement)),
    ])),
    (entity::ConicalSteppedHoleTransition, Entity::new("conical_stepped_hole_transition", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("transition_number", Type::Defined(ty::PositiveInteger)).xml(XmlForm::Attribute),
        Attribute::required("cone_apex_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("cone_base_radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ConicalSurface, Entity::new("conical_surface", &[entity::ElementarySurface]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("semi_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::ConnectedEdgeSet, Entity::new("connected_edge_set", &[entity::TopologicalRepresentationItem]).attributes(&[
        Attribute::required("ces_edges", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Edge)))),
    ])),
    (entity::ConnectedEdgeSubSet, Entity::new("connected_edge_sub_set", &[entity::ConnectedEdgeSet]).attributes(&[
        Attribute::required("parent_edge_set", Type::Entity(entity::ConnectedEdgeSet)),
    ])),
    (entity::ConnectedFaceSet, Entity::new("connected_face_set", &[entity::TopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[entity::ClosedShell, entity::OpenShell]),
    ]).attributes(&[
        Attribute::required("cfs_faces", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Face)))),
    ])),
    (entity::ConnectedFaceSubSet, Entity::new("connected_face_sub_set", &[entity::ConnectedFaceSet]).attributes(&[
        Attribute::required("parent_face_set", Type::Entity(entity::ConnectedFaceSet)),
    ])),
    (entity::ConnectionDefinitionToConnection, Entity::new("connection_definition_to_connection", &[entity::Group])),
    (entity::ConnectionZoneInterfacePlaneRelationship, Entity::new("connection_zone_interface_plane_relationship", &[
        entity::ShapeAspect, entity::ShapeAspectRelationship,
    ]).unique(&[
        Unique::new("UR1", &[attr::ShapeAspectRelationship::Name]),
    ]).xml_qualified(&[
        attr::ShapeAspectRelationship::Name, attr::ShapeAspectRelationship::Description,
        attr::ShapeAspectRelationship::Id,
    ])),
    (entity::ConnectivityDefinition, Entity::new("connectivity_definition", &[entity::ShapeAspect])),
    (entity::ConnectivityDefinitionItemRelationship, Entity::new("connectivity_definition_item_relationship", &[entity::ShapeAspectRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::ConnectivityDefinition)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::ConstantFunction, Entity::new("constant_function", &[entity::MathsFunction, entity::GenericLiteral]).attributes(&[
        Attribute::required("sole_output", Type::Defined(ty::MathsValue)),
        Attribute::required("source_of_domain", Type::Defined(ty::MathsSpaceOrFunction)),
    ])),
    (entity::ConstituentShapeAspect, Entity::new("constituent_shape_aspect", &[entity::ShapeAspect]).attributes(&[
        Attribute::required("parent", Type::Entity(entity::ShapeAspect)),
        Attribute::derived("of_shape", Type::Entity(entity::ProductDefinitionShape), value!(entities::constituent_shape_aspect_of_shape)).redeclares(attr::ShapeAspect::OfShape).depends_on(&[
            Get(attr::ConstituentShapeAspect::Parent),
            Get(attr::ShapeAspect::OfShape),
        ]),
    ])),
    (entity::ConstrainedKinematicMotionRepresentation, Entity::new("constrained_kinematic_motion_representation", &[
        entity::RepresentationRelationshipWithTransformation,
    ]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::RepresentativeShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::ConstructiveGeometryRepresentation, Entity::new("constructive_geometry_representation", &[entity::Representation])),
    (entity::ConstructiveGeometryRepresentationRelationship, Entity::new("constructive_geometry_representation_relationship", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Defined(ty::ConstructiveGeometryRepresentationOrShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::ConstructiveGeometryRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::ContactFeature, Entity::new("contact_feature", &[entity::ShapeAspect])),
    (entity::ContactFeatureDefinition, Entity::new("contact_feature_definition", &[entity::ShapeFeatureDefinition])),
    (entity::ContactFeatureDefinitionFitRelationship, Entity::new("contact_feature_definition_fit_relationship", &[entity::ShapeFeatureDefinitionFitRelationship]).attributes(&[
        Attribute::required("relating_object", Type::Entity(entity::ContactFeatureDefinition)).redeclares(attr::CharacterizedObjectRelationship::RelatingObject),
        Attribute::required("related_object", Type::Entity(entity::ContactFeatureDefinition)).redeclares(attr::CharacterizedObjectRelationship::RelatedObject),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ContactFeatureFitRelationship, Entity::new("contact_feature_fit_relationship", &[entity::ShapeFeatureFitRelationship]).attributes(&[
        Attribute::required("relating_shape_aspect", Type::Entity(entity::ContactFeature)).redeclares(attr::ShapeAspectRelationship::RelatingShapeAspect),
        Attribute::required("related_shape_aspect", Type::Entity(entity::ContactFeature)).redeclares(attr::ShapeAspectRelationship::RelatedShapeAspect),
    ]).xml_qualified(&[
        attr::CharacterizedObject::Name, attr::CharacterizedObject::Description,
    ])),
    (entity::ContactRatioRepresentation, Entity::new("contact_ratio_representation", &[entity::Representation])),
    (entity::ContactingFeature, Entity::new("contacting_feature", &[entity::ShapeAspect])),
    (entity::ContainedAcceptance, Entity::new("contained_acceptance", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskControl)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskAcceptance)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedAnalysis, Entity::new("contained_analysis", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskAssessment)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskAnalysis)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedCommunication, Entity::new("contained_communication", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskControl)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskCommunication)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedEstimation, Entity::new("contained_estimation", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskAnalysis)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskEstimation)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedEvaluation, Entity::new("contained_evaluation", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskAssessment)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskEvaluation)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedIdentification, Entity::new("contained_identification", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskAnalysis)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskIdentification)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainedTreatments, Entity::new("contained_treatments", &[entity::RiskActivityStructure]).attributes(&[
        Attribute::required("relating_action", Type::Entity(entity::RiskControl)).redeclares(attr::ActionRelationship::RelatingAction),
        Attribute::required("related_action", Type::Entity(entity::RiskTreatment)).redeclares(attr::ActionRelationship::RelatedAction),
    ])),
    (entity::ContainingMessage, Entity::new("containing_message", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::StructuredMessage)))),
        Attribute::required("assigned_group", Type::Entity(entity::MessageContentsGroup)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::derived("message_contents_group", Type::Entity(entity::MessageContentsGroup), &Derive(left_out)).depends_on(&[Get(attr::GroupAssignment::AssignedGroup)]),
    ])),
    (entity::ContextDependentActionMethodRelationship, Entity::new("context_dependent_action_method_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("relating_relationship", Type::Entity(entity::ActionMethodRelationship)),
        Attribute::required("related_relationship", Type::Entity(entity::ActionMethodRelationship)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ContextDependentActionMethodRelationship::RelatingRelationship,
            attr::ContextDependentActionMethodRelationship::RelatedRelationship,
        ]),
    ])),
    (entity::ContextDependentActionRelationship, Entity::new("context_dependent_action_relationship", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("relating_relationship", Type::Entity(entity::ActionRelationship)),
        Attribute::required("related_relationship", Type::Entity(entity::ActionRelationship)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::ContextDependentActionRelationship::RelatingRelationship,
            attr::ContextDependentActionRelationship::RelatedRelationship,
        ]),
    ])),
    (entity::ContextDependentInvisibility, Entity::new("context_dependent_invisibility", &[entity::Invisibility]).attributes(&[
        Attribute::required("presentation_context", Type::Defined(ty::InvisibilityContext)),
    ])),
    (entity::ContextDependentKinematicLinkRepresentation, Entity::new("context_dependent_kinematic_link_representation", &[]).attributes(&[
        Attribute::required("representation_relation", Type::Entity(entity::KinematicLinkRepresentationAssociation)),
        Attribute::required("represented_product_relation", Type::Entity(entity::ProductDefinitionRelationshipKinematics)),
    ])),
    (entity::ContextDependentOverRidingStyledItem, Entity::new("context_dependent_over_riding_styled_item", &[entity::OverRidingStyledItem]).attributes(&[
        Attribute::required("style_context", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::StyleContextSelect)))),
    ])),
    (entity::ContextDependentShapeRepresentation, Entity::new("context_dependent_shape_representation", &[]).attributes(&[
        Attribute::required("representation_relation", Type::Entity(entity::ShapeRepresentationRelationship)),
        Attribute::required("represented_product_relation", Type::Entity(entity::ProductDefinitionShape)),
        Attribute::derived("description", Type::Defined(ty::Text), value!(entities::context_dependent_shape_representation_description)).depends_on(&[
            UsedIn(attr::DescriptionAttribute::DescribedItem),
            Get(attr::DescriptionAttribute::AttributeValue),
        ]),
        Attribute::derived("name", Type::Defined(ty::Label), value!(entities::context_dependent_shape_representation_name)).depends_on(&[
            UsedIn(attr::NameAttribute::NamedItem),
            Get(attr::NameAttribute::AttributeValue),
        ]),
    ])),
    (entity::ContextDependentUnit, Entity::new("context_dependent_unit", &[entity::NamedUnit]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ContinuousShapeAspect, Entity::new("continuous_shape_aspect", &[entity::CompositeShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::BetweenShapeAspect, entity::AllAroundShapeAspect,
        ]),
    ])),
    (entity::Contract, Entity::new("contract", &[]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("purpose", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("kind", Type::Entity(entity::ContractType)),
    ])),
    (entity::ContractAssignment, Entity::new("contract_assignment", &[]).is_abstract(true).attributes(&[
        Attribute::required("assigned_contract", Type::Entity(entity::Contract)),
        Attribute::derived("role", Type::Entity(entity::ObjectRole), &Derive(left_out)).depends_on(&[
            UsedIn(attr::RoleAssociation::ItemWithRole),
            Get(attr::RoleAssociation::Role),
        ]),
    ])),
    (entity::ContractRelationship, Entity::new("contract_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_contract", Type::Entity(entity::Contract)),
        Attribute::required("related_contract", Type::Entity(entity::Contract)),
    ])),
    (entity::ContractType, Entity::new("contract_type", &[]).attributes(&[
        Attribute::required("description", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ])),
    (entity::ConversionBasedUnit, Entity::new("conversion_based_unit", &[entity::NamedUnit]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("conversion_factor", Type::Entity(entity::MeasureWithUnit)),
    ])),
    (entity::ConvexHexahedron, Entity::new("convex_hexahedron", &[entity::FacetedPrimitive])),
    (entity::CoordinatedUniversalTimeOffset, Entity::new("coordinated_universal_time_offset", &[]).attributes(&[
        Attribute::required("hour_offset", Type::Integer).xml(XmlForm::Attribute),
        Attribute::optional("minute_offset", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("sense", Type::Defined(ty::AheadOrBehind)).xml(XmlForm::Attribute),
        Attribute::derived("actual_minute_offset", Type::Integer, &Derive(left_out)).depends_on(&[
            Get(attr::CoordinatedUniversalTimeOffset::MinuteOffset),
        ]),
    ])),
    (entity::CoordinatesList, Entity::new("coordinates_list", &[entity::TessellatedItem]).attributes(&[
        Attribute::required("npoints", Type::Integer).xml(XmlForm::Attribute),
        Attribute::required("position_coords", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Real).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::CoreSample, Entity::new("core_sample", &[entity::PointBasedLlai])),
    (entity::CoreSampleLlaiSpecification, Entity::new("core_sample_llai_specification", &[entity::ProductDefinition])),
    (entity::CosFunction, Entity::new("cos_function", &[entity::UnaryFunctionCall])),
    (entity::CounterboreHoleDefinition, Entity::new("counterbore_hole_definition", &[entity::ExplicitCompositeHole]).attributes(&[
        Attribute::required("counterbore", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::ExplicitRoundHole)).unique(true))),
        Attribute::optional("drilled_hole_depth", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_depth_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("drilled_hole_diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::required("through_hole", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("bottom_condition", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::RoundHoleBottomCondition))), attr::RoundHoleBottomCondition::Target),
    ])),
    (entity::CounterboreHoleOccurrence, Entity::new("counterbore_hole_occurrence", &[entity::ShapeAspectOccurrence]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::CounterboreHoleDefinition)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::CounterboreHoleOccurrenceInAssembly, Entity::new("counterbore_hole_occurrence_in_assembly", &[entity::CounterboreHoleOccurrence]).attributes(&[
        Attribute::required("modified_components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MultiLevelReferenceDesignator)).unique(true))),
    ])),
    (entity::CounterdrillHoleDefinition, Entity::new("counterdrill_hole_definition", &[entity::ExplicitCompositeHole]).attributes(&[
        Attribute::required("counterbore", Type::Entity(entity::ExplicitRoundHole)),
        Attribute::required("counterdrill_angle", Type::Entity(entity::PositivePlaneAngleMeasureWithUnit)),
        Attribute::optional("counterdrill_angle_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::optional("drilled_hole_depth", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_depth_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("drilled_hole_diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::required("through_hole", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("bottom_condition", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::RoundHoleBottomCondition))), attr::RoundHoleBottomCondition::Target),
    ])),
    (entity::CounterdrillHoleOccurrence, Entity::new("counterdrill_hole_occurrence", &[entity::ShapeAspectOccurrence]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::CounterdrillHoleDefinition)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::CounterdrillHoleOccurrenceInAssembly, Entity::new("counterdrill_hole_occurrence_in_assembly", &[entity::CounterdrillHoleOccurrence]).attributes(&[
        Attribute::required("modified_components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MultiLevelReferenceDesignator)).unique(true))),
    ])),
    (entity::CountersinkHoleDefinition, Entity::new("countersink_hole_definition", &[entity::ExplicitCompositeHole]).attributes(&[
        Attribute::required("countersink_angle", Type::Entity(entity::PositivePlaneAngleMeasureWithUnit)),
        Attribute::optional("countersink_angle_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("countersink_diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("countersink_diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::optional("drilled_hole_depth", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_depth_tolerance", Type::Entity(entity::ToleranceValue)),
        Attribute::required("drilled_hole_diameter", Type::Entity(entity::PositiveLengthMeasureWithUnit)),
        Attribute::optional("drilled_hole_diameter_tolerance", Type::Defined(ty::ToleranceValueOrLimitsAndFits)),
        Attribute::required("through_hole", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("bottom_condition", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::RoundHoleBottomCondition))), attr::RoundHoleBottomCondition::Target),
    ])),
    (entity::CountersinkHoleOccurrence, Entity::new("countersink_hole_occurrence", &[entity::ShapeAspectOccurrence]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::CountersinkHoleDefinition)).redeclares(attr::ShapeAspectOccurrence::Definition),
    ])),
    (entity::CountersinkHoleOccurrenceInAssembly, Entity::new("countersink_hole_occurrence_in_assembly", &[entity::CountersinkHoleOccurrence]).attributes(&[
        Attribute::required("modified_components", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::MultiLevelReferenceDesignator)).unique(true))),
    ])),
    (entity::CriterionReportItemWithNumberOfInstances, Entity::new("criterion_report_item_with_number_of_instances", &[
        entity::DataEquivalenceInspectionCriterionReportItem,
    ]).attributes(&[
        Attribute::required("statistical_value", Type::Defined(ty::CountMeasure)).xml(XmlForm::Attribute),
        Attribute::required("value_type", Type::Defined(ty::SummaryReportStyleType)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DataEquivalenceInspectionCriterionReportItem::CriterionReport,
            attr::CriterionReportItemWithNumberOfInstances::ValueType,
        ]),
    ])),
    (entity::CriterionReportItemWithValue, Entity::new("criterion_report_item_with_value", &[
        entity::DataEquivalenceInspectionCriterionReportItem,
    ]).attributes(&[
        Attribute::required("report_value", Type::Entity(entity::MeasureWithUnit)),
        Attribute::required("value_type", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::DataEquivalenceInspectionCriterionReportItem::CriterionReport,
            attr::CriterionReportItemWithValue::ValueType,
        ]),
    ])),
    (entity::CrossSectionalAlternativeShapeElement, Entity::new("cross_sectional_alternative_shape_element", &[entity::CrossSectionalPartShapeElement]).attributes(&[
        Attribute::inverse("items", Type::Aggregate(&Aggregate::new(Set, At(2), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::CrossSectionalGroupShapeElement, Entity::new("cross_sectional_group_shape_element", &[entity::CrossSectionalPartShapeElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CrossSectionalGroupShapeElementWithTubularCover,
            entity::CrossSectionalGroupShapeElementWithLacing,
            entity::TwistedCrossSectionalGroupShapeElement,
        ]),
    ]).attributes(&[
        Attribute::inverse("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::ShapeAspectRelationship))), attr::ShapeAspectRelationship::RelatingShapeAspect),
    ])),
    (entity::CrossSectionalGroupShapeElementWithLacing, Entity::new("cross_sectional_group_shape_element_with_lacing", &[entity::CrossSectionalGroupShapeElement])),
    (entity::CrossSectionalGroupShapeElementWithTubularCover, Entity::new("cross_sectional_group_shape_element_with_tubular_cover", &[entity::CrossSectionalGroupShapeElement])),
    (entity::CrossSectionalOccurrenceShapeElement, Entity::new("cross_sectional_occurrence_shape_element", &[entity::ShapeAspect])),
    (entity::CrossSectionalPartShapeElement, Entity::new("cross_sectional_part_shape_element", &[entity::ShapeAspect]).constraints(&[
        Subtypes::Exclusive(&[
            entity::CrossSectionalAlternativeShapeElement, entity::CrossSectionalGroupShapeElement,
        ]),
    ])),
    (entity::Csg2dShapeRepresentation, Entity::new("csg_2d_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::Csg2dShapeSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::CsgPrimitiveSolid2d, Entity::new("csg_primitive_solid_2d", &[entity::CsgSolid2d]).attributes(&[
        Attribute::required("tree_root_expression", Type::Defined(ty::BoundedPrimitive2d)).redeclares(attr::CsgSolid::TreeRootExpression),
    ])),
    (entity::CsgShapeRepresentation, Entity::new("csg_shape_representation", &[entity::ShapeRepresentation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::CsgShapeRepresentationSelect)))).redeclares(attr::Representation::Items),
    ])),
    (entity::CsgSolid, Entity::new("csg_solid", &[entity::SolidModel]).attributes(&[
        Attribute::required("tree_root_expression", Type::Defined(ty::CsgSelect)),
    ])),
    (entity::CsgSolid2d, Entity::new("csg_solid_2d", &[entity::CsgSolid]).attributes(&[
        Attribute::required("tree_root_expression", Type::Defined(ty::CsgSelect2d)).redeclares(attr::CsgSolid::TreeRootExpression),
    ])),
    (entity::CubicBezierTessellatedEdge, Entity::new("cubic_bezier_tessellated_edge", &[entity::TessellatedEdge]).attributes(&[
        Attribute::required("line_strip", Type::Aggregate(&Aggregate::new(List, At(4), Open, Type::Integer).xml_words(true))).redeclares(attr::TessellatedEdge::LineStrip),
    ])),
    (entity::CubicBezierTriangulatedFace, Entity::new("cubic_bezier_triangulated_face", &[entity::TessellatedFace]).attributes(&[
        Attribute::required("ctriangles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(10), At(10), Type::Integer).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::CubicTessellatedConnectingEdge, Entity::new("cubic_tessellated_connecting_edge", &[entity::CubicBezierTessellatedEdge]).attributes(&[
        Attribute::required("smooth", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("face1", Type::Entity(entity::CubicBezierTriangulatedFace)),
        Attribute::required("face2", Type::Entity(entity::CubicBezierTriangulatedFace)),
    ])),
    (entity::Currency, Entity::new("currency", &[entity::ContextDependentUnit]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::ExternallyDefinedCurrency, entity::Iso4217Currency,
        ]),
    ])),
    (entity::CurrencyMeasureWithUnit, Entity::new("currency_measure_with_unit", &[entity::MeasureWithUnit]).attributes(&[
        Attribute::required("unit_component", Type::Entity(entity::Currency)).redeclares(attr::MeasureWithUnit::UnitComponent),
    ])),
    (entity::CurrentChangeElementAssignment, Entity::new("current_change_element_assignment", &[entity::GroupAssignment]).attributes(&[
        Attribute::required("assigned_group", Type::Defined(ty::CurrentElementAssignmentSelect)).redeclares(attr::GroupAssignment::AssignedGroup),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::ChangeManagementObject)))),
    ])),
    (entity::Curve, Entity::new("curve", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::Line, entity::Conic, entity::Clothoid, entity::CircularInvolute,
            entity::Pcurve, entity::SurfaceCurve, entity::OffsetCurve2d, entity::OffsetCurve3d,
            entity::CurveReplica,
        ]),
    ])),
    (entity::Curve11, Entity::new("curve_11", &[entity::GeometricRepresentationItem])),
    (entity::CurveBasedPath, Entity::new("curve_based_path", &[entity::PathNode]).attributes(&[
        Attribute::required("path_curve", Type::Entity(entity::Curve)),
    ])),
    (entity::CurveBasedPathWithOrientation, Entity::new("curve_based_path_with_orientation", &[entity::KinematicPathSegment]).attributes(&[
        Attribute::required("position_curve", Type::Entity(entity::BoundedCurve)),
        Attribute::required("orientation_curve", Type::Entity(entity::BoundedCurve)),
    ])),
    (entity::CurveBasedPathWithOrientationAndParameters, Entity::new("curve_based_path_with_orientation_and_parameters", &[entity::CurveBasedPathWithOrientation]).attributes(&[
        Attribute::required("parameters", Type::Entity(entity::PathParameterRepresentation)),
    ])),
    (entity::CurveBoundedSurface, Entity::new("curve_bounded_surface", &[entity::BoundedSurface]).attributes(&[
        Attribute::required("basis_surface", Type::Entity(entity::Surface)),
        Attribute::required("boundaries", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::BoundaryCurve)))),
        Attribute::required("implicit_outer", Type::Boolean).xml(XmlForm::Attribute),
    ])),
    (entity::CurveDimension, Entity::new("curve_dimension", &[entity::DimensionCurveDirectedCallout])),
    (entity::CurveDistanceGeometricConstraint, Entity::new("curve_distance_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::Curve)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("reference_elements", Type::Aggregate(&Aggregate::new(Set, At(0), At(4), Type::Defined(ty::PointCurveOrSurfaceConstraintElement)))).redeclares(attr::ExplicitConstraint::ReferenceElements),
        Attribute::required("near_points", Type::Aggregate(&Aggregate::new(Set, At(0), At(4), Type::Entity(entity::NearPointRelationship)))),
    ])),
    (entity::CurveLengthGeometricConstraint, Entity::new("curve_length_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::BoundedCurve)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
    ])),
    (entity::CurveReplica, Entity::new("curve_replica", &[entity::Curve]).attributes(&[
        Attribute::required("parent_curve", Type::Entity(entity::Curve)),
        Attribute::required("transformation", Type::Entity(entity::CartesianTransformationOperator)),
    ])),
    (entity::CurveSegmentSet, Entity::new("curve_segment_set", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::CompositeCurveSegment)))),
    ])),
    (entity::CurveSmoothnessGeometricConstraint, Entity::new("curve_smoothness_geometric_constraint", &[entity::ExplicitGeometricConstraint]).attributes(&[
        Attribute::required("constrained_elements", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::CurveSegmentSet)))).redeclares(attr::ExplicitConstraint::ConstrainedElements),
        Attribute::required("smoothness", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
    ])),
    (entity::CurveStyle, Entity::new("curve_style", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("curve_font", Type::Defined(ty::CurveFontOrScaledCurveFontSelect)),
        Attribute::optional("curve_width", Type::Defined(ty::SizeSelect)),
        Attribute::optional("curve_colour", Type::Entity(entity::Colour)),
    ])),
    (entity::CurveStyleFont, Entity::new("curve_style_font", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("pattern_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::CurveStyleFontPattern)))),
    ])),
    (entity::CurveStyleFontAndScaling, Entity::new("curve_style_font_and_scaling", &[entity::FoundedItem]).attributes(&[
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("curve_font", Type::Defined(ty::CurveStyleFontSelect)),
        Attribute::required("curve_font_scaling", Type::Real).xml(XmlForm::Attribute),
    ])),
    (entity::CurveStyleFontPattern, Entity::new("curve_style_font_pattern", &[entity::FoundedItem]).attributes(&[
        Attribute::required("visible_segment_length", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("invisible_segment_length", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CurveStyleParametersRepresentation, Entity::new("curve_style_parameters_representation", &[entity::Representation])),
    (entity::CurveStyleParametersWithEnds, Entity::new("curve_style_parameters_with_ends", &[entity::CurveStyleParametersRepresentation])),
    (entity::CurveStyleRendering, Entity::new("curve_style_rendering", &[]).attributes(&[
        Attribute::required("rendering_method", Type::Defined(ty::ShadingCurveMethod)).xml(XmlForm::Attribute),
        Attribute::required("rendering_properties", Type::Entity(entity::SurfaceRenderingProperties)),
    ])),
    (entity::CurveSweptSolidShapeRepresentation, Entity::new("curve_swept_solid_shape_representation", &[entity::ShapeRepresentation])),
    (entity::CurveWithExcessiveSegments, Entity::new("curve_with_excessive_segments", &[entity::OvercomplexGeometry]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::CurveWithSmallCurvatureRadius, Entity::new("curve_with_small_curvature_radius", &[entity::GeometryWithLocalNearDegeneracy]).attributes(&[
        Attribute::required("assessment_specification", Type::Entity(entity::ShapeDataQualityAssessmentByNumericalTest)).redeclares(attr::ShapeDataQualityCriterion::AssessmentSpecification),
    ])),
    (entity::CyclideSegmentSolid, Entity::new("cyclide_segment_solid", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("radius1", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("radius2", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("cone_angle1", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("cone_angle2", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("turn_angle", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::Cylindrical11, Entity::new("cylindrical_11", &[entity::GeometricRepresentationItem])),
    (entity::CylindricalPair, Entity::new("cylindrical_pair", &[entity::LowOrderKinematicPair]).attributes(&[
        Attribute::derived("t_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TX),
        Attribute::derived("t_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TY),
        Attribute::derived("t_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::TZ),
        Attribute::derived("r_x", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RX),
        Attribute::derived("r_y", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RY),
        Attribute::derived("r_z", Type::Boolean, &Derive(left_out)).redeclares(attr::LowOrderKinematicPair::RZ),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::CylindricalPairValue, Entity::new("cylindrical_pair_value", &[entity::PairValue]).attributes(&[
        Attribute::required("applies_to_pair", Type::Entity(entity::CylindricalPair)).redeclares(attr::PairValue::AppliesToPair),
        Attribute::required("actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CylindricalPairWithRange, Entity::new("cylindrical_pair_with_range", &[entity::CylindricalPair]).attributes(&[
        Attribute::optional("lower_limit_actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_translation", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("lower_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("upper_limit_actual_rotation", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::CylindricalPoint, Entity::new("cylindrical_point", &[entity::CartesianPoint]).attributes(&[
        Attribute::required("r", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("theta", Type::Defined(ty::PlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("z", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("coordinates", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::LengthMeasure)).xml_words(true)), value!(entities::cylindrical_point_coordinates)).redeclares(attr::CartesianPoint::Coordinates).depends_on(&[
            Get(attr::CylindricalPoint::R),
            Get(attr::CylindricalPoint::Theta),
            Get(attr::CylindricalPoint::Z),
        ]),
    ])),
    (entity::CylindricalSurface, Entity::new("cylindrical_surface", &[entity::ElementarySurface]).attributes(&[
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CylindricalVolume, Entity::new("cylindrical_volume", &[entity::Volume]).attributes(&[
        Attribute::required("position", Type::Entity(entity::Axis2Placement3d)),
        Attribute::required("radius", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("height", Type::Defined(ty::PositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::CylindricityTolerance, Entity::new("cylindricity_tolerance", &[entity::GeometricTolerance])),
];
