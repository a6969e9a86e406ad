// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter K.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_K: &[(EntityId, Entity)] = &[
    (entity::KinematicAnalysisConsistency, Entity::new("kinematic_analysis_consistency", &[]).attributes(&[
        Attribute::required("control", Type::Entity(entity::KinematicControl)),
        Attribute::required("result", Type::Entity(entity::KinematicAnalysisResult)),
    ])),
    (entity::KinematicAnalysisResult, Entity::new("kinematic_analysis_result", &[]).attributes(&[
        Attribute::required("analysed_mechanism", Type::Entity(entity::MechanismRepresentation)),
        Attribute::required("result", Type::Defined(ty::KinematicResult)),
    ])),
    (entity::KinematicControl, Entity::new("kinematic_control", &[]).attributes(&[
        Attribute::required("controlled_mechanism", Type::Entity(entity::MechanismRepresentation)),
        Attribute::required("contained_kinematic_programs", Type::Defined(ty::KinematicAnalysisDefinition)),
    ])),
    (entity::KinematicJoint, Entity::new("kinematic_joint", &[entity::Edge]).attributes(&[
        Attribute::required("edge_start", Type::Entity(entity::KinematicLink)).redeclares(attr::Edge::EdgeStart),
        Attribute::required("edge_end", Type::Entity(entity::KinematicLink)).redeclares(attr::Edge::EdgeEnd),
    ]).unique(&[
        Unique::new("UR1", &[
            attr::KinematicJoint::EdgeStart, attr::KinematicJoint::EdgeEnd,
        ]),
    ])),
    (entity::KinematicLink, Entity::new("kinematic_link", &[entity::Vertex])),
    (entity::KinematicLinkRepresentation, Entity::new("kinematic_link_representation", &[entity::Representation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::LinearFlexibleLinkRepresentation, entity::RigidLinkRepresentation,
        ]),
    ]).attributes(&[
        Attribute::required("context_of_items", Type::Entity(entity::GeometricRepresentationContext)).redeclares(attr::Representation::ContextOfItems),
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::KinematicLinkRepresentationItems)))).redeclares(attr::Representation::Items),
        Attribute::required("represented_link", Type::Entity(entity::KinematicLink)),
        Attribute::inverse("associated_shape_representation", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::KinematicLinkRepresentationAssociation))), attr::RepresentationRelationship::Rep1),
    ])),
    (entity::KinematicLinkRepresentationAssociation, Entity::new("kinematic_link_representation_association", &[entity::RepresentationRelationship]).attributes(&[
        Attribute::required("rep_1", Type::Entity(entity::KinematicLinkRepresentation)).redeclares(attr::RepresentationRelationship::Rep1),
        Attribute::required("rep_2", Type::Entity(entity::ShapeRepresentation)).redeclares(attr::RepresentationRelationship::Rep2),
    ])),
    (entity::KinematicLoop, Entity::new("kinematic_loop", &[entity::EdgeLoop]).attributes(&[
        Attribute::required("edge_list", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::OrientedJoint)).unique(true))).redeclares(attr::Path::EdgeList),
    ])),
    (entity::KinematicPair, Entity::new("kinematic_pair", &[
        entity::GeometricRepresentationItem, entity::ItemDefinedTransformation,
    ]).is_abstract(true).constraints(&[
        Subtypes::AndOr(&[
            Subtypes::Exclusive(&[
                entity::HighOrderKinematicPair, entity::LowOrderKinematicPairWithMotionCoupling,
                entity::LowOrderKinematicPair,
            ]),
            Subtypes::Is(entity::ActuatedKinematicPair),
        ]),
    ]).attributes(&[
        Attribute::required("joint", Type::Entity(entity::KinematicJoint)),
        Attribute::required("transform_item_1", Type::Defined(ty::RigidPlacement)).redeclares(attr::ItemDefinedTransformation::TransformItem1),
        Attribute::required("transform_item_2", Type::Defined(ty::RigidPlacement)).redeclares(attr::ItemDefinedTransformation::TransformItem2),
        Attribute::derived("associated_link_representations_1", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicLinkRepresentation))), &Derive(left_out)).depends_on(&[
            Get(attr::KinematicPair::LinkRepresentationAssociations),
            Get(attr::RepresentationRelationship::Rep1),
            Get(attr::RepresentationRelationship::Rep2),
        ]),
        Attribute::derived("associated_link_representations_2", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicLinkRepresentation))), &Derive(left_out)).depends_on(&[
            Get(attr::KinematicPair::LinkRepresentationAssociations),
            Get(attr::RepresentationRelationship::Rep1),
            Get(attr::RepresentationRelationship::Rep2),
        ]),
        Attribute::derived("name", Type::Defined(ty::Label), value!(entities::kinematic_pair_name)).redeclares(attr::ItemDefinedTransformation::Name).depends_on(&[Get(attr::RepresentationItem::Name)]),
        Attribute::inverse("link_representation_associations", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::PairRepresentationRelationship))), attr::RepresentationRelationshipWithTransformation::TransformationOperator),
    ]).xml_qualified(&[attr::ItemDefinedTransformation::Name])),
    (entity::KinematicPath, Entity::new("kinematic_path", &[entity::GeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::KinematicPathDefinedByNodes, entity::KinematicPathDefinedByCurves,
        ]),
    ]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::KinematicPathSegment)))),
        Attribute::required("t_start", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::derived("n_segments", Type::Integer, &Derive(left_out)).depends_on(&[Get(attr::KinematicPath::Segments)]),
        Attribute::derived("closed_path", Type::Logical, &Derive(left_out)).depends_on(&[
            Get(attr::KinematicPathSegment::Transition),
            Get(attr::KinematicPath::Segments),
            Get(attr::KinematicPath::NSegments),
        ]),
    ])),
    (entity::KinematicPathDefinedByCurves, Entity::new("kinematic_path_defined_by_curves", &[entity::KinematicPath]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::CurveBasedPathWithOrientation)))).redeclares(attr::KinematicPath::Segments),
    ])),
    (entity::KinematicPathDefinedByNodes, Entity::new("kinematic_path_defined_by_nodes", &[entity::KinematicPath]).attributes(&[
        Attribute::required("segments", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::PathNode)))).redeclares(attr::KinematicPath::Segments),
        Attribute::required("placement_start", Type::Entity(entity::Placement)),
    ])),
    (entity::KinematicPathSegment, Entity::new("kinematic_path_segment", &[entity::FoundedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::PathNode, entity::CurveBasedPathWithOrientation,
        ]),
    ]).attributes(&[
        Attribute::required("t_end", Type::Defined(ty::ParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("transition", Type::Defined(ty::TransitionCode)).xml(XmlForm::Attribute),
    ])),
    (entity::KinematicPropertyDefinitionRepresentation, Entity::new("kinematic_property_definition_representation", &[entity::PropertyDefinitionRepresentation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::KinematicPropertyTopologyRepresentation,
            entity::KinematicPropertyMechanismRepresentation,
        ]),
    ]).attributes(&[
        Attribute::required("definition", Type::Entity(entity::ProductDefinitionKinematics)).redeclares(attr::PropertyDefinitionRepresentation::Definition),
    ])),
    (entity::KinematicPropertyMechanismRepresentation, Entity::new("kinematic_property_mechanism_representation", &[
        entity::KinematicPropertyDefinitionRepresentation,
    ]).attributes(&[
        Attribute::required("used_representation", Type::Entity(entity::MechanismRepresentation)).redeclares(attr::PropertyDefinitionRepresentation::UsedRepresentation),
        Attribute::required("base", Type::Entity(entity::KinematicLinkRepresentation)),
    ])),
    (entity::KinematicPropertyTopologyRepresentation, Entity::new("kinematic_property_topology_representation", &[
        entity::KinematicPropertyDefinitionRepresentation,
    ]).attributes(&[
        Attribute::required("used_representation", Type::Defined(ty::KinematicTopologyRepresentationSelect)).redeclares(attr::PropertyDefinitionRepresentation::UsedRepresentation),
        Attribute::required("base", Type::Entity(entity::KinematicLink)),
    ])),
    (entity::KinematicTopologyDirectedStructure, Entity::new("kinematic_topology_directed_structure", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::OrientedJoint)))).redeclares(attr::Representation::Items),
        Attribute::required("parent", Type::Entity(entity::KinematicTopologyStructure)),
    ])),
    (entity::KinematicTopologyNetworkStructure, Entity::new("kinematic_topology_network_structure", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicLoop)))).redeclares(attr::Representation::Items),
        Attribute::required("parent", Type::Entity(entity::KinematicTopologyStructure)),
    ])),
    (entity::KinematicTopologyStructure, Entity::new("kinematic_topology_structure", &[entity::Representation]).attributes(&[
        Attribute::required("items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::KinematicJoint)))).redeclares(attr::Representation::Items),
    ])),
    (entity::KinematicTopologySubstructure, Entity::new("kinematic_topology_substructure", &[entity::KinematicTopologyStructure]).attributes(&[
        Attribute::required("parent", Type::Entity(entity::KinematicTopologyStructure)),
    ])),
    (entity::KinematicTopologyTreeStructure, Entity::new("kinematic_topology_tree_structure", &[entity::KinematicTopologyDirectedStructure])),
    (entity::KnownSource, Entity::new("known_source", &[
        entity::ExternalSource, entity::PreDefinedItem,
    ])),
];
