// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter V.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_V: &[(EntityId, Entity)] = &[
    (entity::V4UuidAttribute, Entity::new("v4_uuid_attribute", &[entity::UuidAttribute])),
    (entity::V5UuidAttribute, Entity::new("v5_uuid_attribute", &[entity::UuidAttribute])),
    (entity::Validation, Entity::new("validation", &[entity::Group])),
    (entity::ValidationSoftwareIdentification, Entity::new("validation_software_identification", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("software_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("additional_name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("validation_criteria_or_results", Type::Defined(ty::ValidationCriteriaOrResultsSelect)),
    ])),
    (entity::ValueFormatTypeQualifier, Entity::new("value_format_type_qualifier", &[]).attributes(&[
        Attribute::required("format_type", Type::Defined(ty::ValueFormatType)).xml(XmlForm::Attribute),
    ])),
    (entity::ValueFunction, Entity::new("value_function", &[
        entity::NumericExpression, entity::UnaryGenericExpression,
    ]).attributes(&[
        Attribute::required("operand", Type::Entity(entity::StringExpression)).redeclares(attr::UnaryGenericExpression::Operand),
    ])),
    (entity::ValueRange, Entity::new("value_range", &[entity::CompoundRepresentationItem])),
    (entity::ValueRepresentationItem, Entity::new("value_representation_item", &[entity::RepresentationItem]).attributes(&[
        Attribute::required("value_component", Type::Defined(ty::MeasureValue)),
    ])),
    (entity::Variable, Entity::new("variable", &[entity::GenericVariable]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::NumericVariable, entity::BooleanVariable, entity::StringVariable,
        ]),
    ])),
    (entity::VariableExpression, Entity::new("variable_expression", &[entity::VariableSemantics]).attributes(&[
        Attribute::required("property_associated", Type::Defined(ty::PropertyVariableRepSelect)),
    ])),
    (entity::VariableSemantics, Entity::new("variable_semantics", &[]).is_abstract(true)),
    (entity::VariationalCurrentRepresentationRelationship, Entity::new("variational_current_representation_relationship", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::VariationalRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("current_result", Type::Entity(entity::Representation)),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::VariationalCurrentRepresentationRelationship::CurrentResult,
        ]),
    ])),
    (entity::VariationalParameter, Entity::new("variational_parameter", &[
        entity::VariationalRepresentationItem, entity::MathsVariable,
    ]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::BoundVariationalParameter, entity::UnboundVariationalParameter,
        ]),
    ]).attributes(&[
        Attribute::optional("parameter_description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("parameter_current_value", Type::Defined(ty::MathsValue)),
    ]).xml_qualified(&[attr::MathsVariable::Name])),
    (entity::VariationalRepresentation, Entity::new("variational_representation", &[entity::Representation]).attributes(&[
        Attribute::inverse("cm_link", Type::Entity(entity::VariationalCurrentRepresentationRelationship), attr::RepresentationRelationship::Rep1),
    ])),
    (entity::VariationalRepresentationItem, Entity::new("variational_representation_item", &[entity::RepresentationItem]).is_abstract(true)),
    (entity::Vector, Entity::new("vector", &[entity::GeometricRepresentationItem]).attributes(&[
        Attribute::required("orientation", Type::Entity(entity::Direction)),
        Attribute::required("magnitude", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::VectorStyle, Entity::new("vector_style", &[
        entity::CurveStyle, entity::PreDefinedTerminatorSymbol,
    ]).xml_qualified(&[attr::PreDefinedItem::Name])),
    (entity::VeeProfile, Entity::new("vee_profile", &[entity::ShapeAspect])),
    (entity::VelocityMeasureWithUnit, Entity::new("velocity_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::VelocityUnit, Entity::new("velocity_unit", &[entity::DerivedUnit])),
    (entity::Verification, Entity::new("verification", &[entity::Group])),
    (entity::VerificationRelationship, Entity::new("verification_relationship", &[entity::GroupRelationship]).attributes(&[
        Attribute::required("relating_group", Type::Entity(entity::Verification)).redeclares(attr::GroupRelationship::RelatingGroup),
        Attribute::required("related_group", Type::Entity(entity::Verification)).redeclares(attr::GroupRelationship::RelatedGroup),
    ])),
    (entity::VersionedActionRequest, Entity::new("versioned_action_request", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::optional("version", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::required("purpose", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
    ])),
    (entity::VersionedActionRequestRelationship, Entity::new("versioned_action_request_relationship", &[]).attributes(&[
        Attribute::required("id", Type::Defined(ty::Identifier)),
        Attribute::required("name", Type::Defined(ty::Label)).xml(XmlForm::Attribute),
        Attribute::optional("description", Type::Defined(ty::Text)).xml(XmlForm::Attribute),
        Attribute::required("relating_versioned_action_request", Type::Entity(entity::VersionedActionRequest)),
        Attribute::required("related_versioned_action_request", Type::Entity(entity::VersionedActionRequest)),
    ])),
    (entity::Vertex, Entity::new("vertex", &[entity::TopologicalRepresentationItem])),
    (entity::VertexLoop, Entity::new("vertex_loop", &[entity::Loop]).attributes(&[
        Attribute::required("loop_vertex", Type::Entity(entity::Vertex)),
    ])),
    (entity::VertexPoint, Entity::new("vertex_point", &[
        entity::Vertex, entity::GeometricRepresentationItem,
    ]).attributes(&[
        Attribute::required("vertex_geometry", Type::Entity(entity::Point)),
    ])),
    (entity::VertexShell, Entity::new("vertex_shell", &[entity::TopologicalRepresentationItem]).attributes(&[
        Attribute::required("vertex_shell_extent", Type::Entity(entity::VertexLoop)),
    ])),
    (entity::ViewVolume, Entity::new("view_volume", &[entity::FoundedItem]).attributes(&[
        Attribute::required("projection_type", Type::Defined(ty::CentralOrParallel)).xml(XmlForm::Attribute),
        Attribute::required("projection_point", Type::Entity(entity::CartesianPoint)),
        Attribute::required("view_plane_distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("front_plane_distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("front_plane_clipping", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("back_plane_distance", Type::Defined(ty::LengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("back_plane_clipping", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("view_volume_sides_clipping", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("view_window", Type::Entity(entity::PlanarBox)),
        Attribute::inverse("camera_usages", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::CameraModelD3))), attr::CameraModelD3::PerspectiveOfVolume),
    ])),
    (entity::VisualAppearanceRepresentation, Entity::new("visual_appearance_representation", &[entity::Representation])),
    (entity::Volume, Entity::new("volume", &[entity::GeometricRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::BlockVolume, entity::WedgeVolume, entity::SphericalVolume,
            entity::CylindricalVolume, entity::EccentricConicalVolume, entity::ToroidalVolume,
            entity::PyramidVolume, entity::BSplineVolume, entity::EllipsoidVolume,
            entity::TetrahedronVolume, entity::HexahedronVolume, entity::LocallyRefinedSplineVolume,
        ]),
    ])),
    (entity::VolumeMeasureWithUnit, Entity::new("volume_measure_with_unit", &[entity::MeasureWithUnit])),
    (entity::VolumeUnit, Entity::new("volume_unit", &[entity::DerivedUnit])),
];
