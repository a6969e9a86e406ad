// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe as Maybe, entities, functions, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_2: &[Entity] = &[
    Entity::new("IfcRelAssociates", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssociatesApproval, entity::IfcRelAssociatesClassification,
            entity::IfcRelAssociatesConstraint, entity::IfcRelAssociatesDocument,
            entity::IfcRelAssociatesLibrary, entity::IfcRelAssociatesMaterial,
        ]),
    ]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ]),
    Entity::new("IfcRelAssociatesApproval", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcRelAssociatesClassification", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingClassification", Type::Defined(ty::IfcClassificationSelect)),
    ]),
    Entity::new("IfcRelAssociatesConstraint", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::optional("Intent", Type::Defined(ty::IfcLabel)),
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
    ]),
    Entity::new("IfcRelAssociatesDocument", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingDocument", Type::Defined(ty::IfcDocumentSelect)),
    ]),
    Entity::new("IfcRelAssociatesLibrary", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingLibrary", Type::Defined(ty::IfcLibrarySelect)),
    ]),
    Entity::new("IfcRelAssociatesMaterial", &[entity::IfcRelAssociates]).attributes(&[
        Attribute::required("RelatingMaterial", Type::Defined(ty::IfcMaterialSelect)),
    ]).rules(&[
        Rule::new("IfcRelAssociatesMaterial.NoVoidElement", rule!(entities::ifc_rel_associates_material_no_void_element))
            .note("An opening or a virtual element cannot have a material.").reads("RelatedObjects").blames(Passing(0)),
        Rule::new("IfcRelAssociatesMaterial.AllowedElements", rule!(entities::ifc_rel_associates_material_allowed_elements))
            .note("Only elements, their types, structural members and ports can have a material.").reads("RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcRelConnects", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsElements, entity::IfcRelConnectsPortToElement,
            entity::IfcRelConnectsPorts, entity::IfcRelConnectsStructuralActivity,
            entity::IfcRelConnectsStructuralMember, entity::IfcRelContainedInSpatialStructure,
            entity::IfcRelCoversBldgElements, entity::IfcRelCoversSpaces,
            entity::IfcRelFillsElement, entity::IfcRelFlowControlElements,
            entity::IfcRelInterferesElements, entity::IfcRelReferencedInSpatialStructure,
            entity::IfcRelSequence, entity::IfcRelServicesBuildings, entity::IfcRelSpaceBoundary,
        ]),
    ]),
    Entity::new("IfcRelConnectsElements", &[entity::IfcRelConnects]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelConnectsPathElements, entity::IfcRelConnectsWithRealizingElements,
        ]),
    ]).attributes(&[
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
    ]).rules(&[
        Rule::new("IfcRelConnectsElements.NoSelfReference", rule!(entities::ifc_rel_connects_elements_no_self_reference))
            .note("An element cannot be connected to itself.").reads("RelatingElement RelatedElement"),
    ]),
    Entity::new("IfcRelConnectsPathElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RelatingPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedPriorities", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcInteger)))),
        Attribute::required("RelatedConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
        Attribute::required("RelatingConnectionType", Type::Defined(ty::IfcConnectionTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatingPriorities", rule!(entities::ifc_rel_connects_path_elements_normalized_relating_priorities))
            .note("A priority is from 0 to 100.").reads("RelatingPriorities").blames(Failing(0)),
        Rule::new("IfcRelConnectsPathElements.NormalizedRelatedPriorities", rule!(entities::ifc_rel_connects_path_elements_normalized_related_priorities))
            .note("A priority is from 0 to 100.").reads("RelatedPriorities").blames(Failing(0)),
    ]),
    Entity::new("IfcRelConnectsPortToElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcDistributionElement)),
    ]),
    Entity::new("IfcRelConnectsPorts", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingPort", Type::Entity(entity::IfcPort)),
        Attribute::required("RelatedPort", Type::Entity(entity::IfcPort)),
        Attribute::optional("RealizingElement", Type::Entity(entity::IfcElement)),
    ]).rules(&[
        Rule::new("IfcRelConnectsPorts.NoSelfReference", rule!(entities::ifc_rel_connects_ports_no_self_reference))
            .note("A port cannot be connected to itself.").reads("RelatingPort RelatedPort"),
    ]),
    Entity::new("IfcRelConnectsStructuralActivity", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Defined(ty::IfcStructuralActivityAssignmentSelect)),
        Attribute::required("RelatedStructuralActivity", Type::Entity(entity::IfcStructuralActivity)),
    ]),
    Entity::new("IfcRelConnectsStructuralMember", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingStructuralMember", Type::Entity(entity::IfcStructuralMember)),
        Attribute::required("RelatedStructuralConnection", Type::Entity(entity::IfcStructuralConnection)),
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::optional("AdditionalConditions", Type::Entity(entity::IfcStructuralConnectionCondition)),
        Attribute::optional("SupportedLength", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcRelConnectsWithEccentricity", &[entity::IfcRelConnectsStructuralMember]).attributes(&[
        Attribute::required("ConnectionConstraint", Type::Entity(entity::IfcConnectionGeometry)),
    ]),
    Entity::new("IfcRelConnectsWithRealizingElements", &[entity::IfcRelConnectsElements]).attributes(&[
        Attribute::required("RealizingElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcElement)))),
        Attribute::optional("ConnectionType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcRelContainedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)),
    ]).rules(&[
        Rule::new("IfcRelContainedInSpatialStructure.WR31", rule!(entities::ifc_rel_contained_in_spatial_structure_wr31))
            .note("A site, building, storey or space is aggregated into another, never contained in it.").reads("RelatedElements").blames(Passing(0)),
    ]),
    Entity::new("IfcRelCoversBldgElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelCoversSpaces", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Entity(entity::IfcSpace)),
        Attribute::required("RelatedCoverings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcCovering)))),
    ]),
    Entity::new("IfcRelDeclares", &[entity::IfcRelationship]).attributes(&[
        Attribute::required("RelatingContext", Type::Entity(entity::IfcContext)),
        Attribute::required("RelatedDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDefinitionSelect)))),
    ]).rules(&[
        Rule::new("IfcRelDeclares.NoSelfReference", rule!(entities::ifc_rel_declares_no_self_reference))
            .note("A project or library cannot declare itself.").reads("RelatedDefinitions RelatingContext").blames(Passing(0)),
    ]),
    Entity::new("IfcRelDecomposes", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAggregates, entity::IfcRelNests, entity::IfcRelProjectsElement,
            entity::IfcRelVoidsElement,
        ]),
    ]),
    Entity::new("IfcRelDefines", &[entity::IfcRelationship]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelDefinesByObject, entity::IfcRelDefinesByProperties,
            entity::IfcRelDefinesByTemplate, entity::IfcRelDefinesByType,
        ]),
    ]),
    Entity::new("IfcRelDefinesByObject", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObject)),
    ]),
    Entity::new("IfcRelDefinesByProperties", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
        Attribute::required("RelatingPropertyDefinition", Type::Defined(ty::IfcPropertySetDefinitionSelect)),
    ]).rules(&[
        Rule::new("IfcRelDefinesByProperties.NoRelatedTypeObject", rule!(entities::ifc_rel_defines_by_properties_no_related_type_object))
            .note("A type holds its property sets itself, and cannot get them through this relationship.").reads("RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcRelDefinesByTemplate", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::required("RelatingTemplate", Type::Entity(entity::IfcPropertySetTemplate)),
    ]),
    Entity::new("IfcRelDefinesByType", &[entity::IfcRelDefines]).attributes(&[
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcObject)))),
        Attribute::required("RelatingType", Type::Entity(entity::IfcTypeObject)),
    ]),
    Entity::new("IfcRelFillsElement", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingOpeningElement", Type::Entity(entity::IfcOpeningElement)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
    ]),
    Entity::new("IfcRelFlowControlElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedControlElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcDistributionControlElement)))),
        Attribute::required("RelatingFlowElement", Type::Entity(entity::IfcDistributionFlowElement)),
    ]),
    Entity::new("IfcRelInterferesElements", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("InterferenceGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::optional("InterferenceType", Type::Defined(ty::IfcIdentifier)),
        Attribute::required("ImpliedOrder", Type::Logical),
    ]).rules(&[
        Rule::new("IfcRelInterferesElements.NotSelfReference", rule!(entities::ifc_rel_interferes_elements_not_self_reference))
            .note("An element cannot interfere with itself.").reads("RelatingElement RelatedElement"),
    ]),
    Entity::new("IfcRelNests", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingObject", Type::Entity(entity::IfcObjectDefinition)),
        Attribute::required("RelatedObjects", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcObjectDefinition)))),
    ]).rules(&[
        Rule::new("IfcRelNests.NoSelfReference", rule!(entities::ifc_rel_nests_no_self_reference))
            .note("An object cannot be one of its own parts.").reads("RelatedObjects RelatingObject").blames(Passing(0)),
    ]),
    Entity::new("IfcRelProjectsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedFeatureElement", Type::Entity(entity::IfcFeatureElementAddition)),
    ]),
    Entity::new("IfcRelReferencedInSpatialStructure", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatedElements", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct)))),
        Attribute::required("RelatingStructure", Type::Entity(entity::IfcSpatialElement)),
    ]).rules(&[
        Rule::new("IfcRelReferencedInSpatialStructure.AllowedRelatedElements", rule!(entities::ifc_rel_referenced_in_spatial_structure_allowed_related_elements))
            .note("Of the spatial structure, only spaces can be referenced in another part of it.").reads("RelatedElements").blames(Passing(0)),
    ]),
    Entity::new("IfcRelSequence", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingProcess", Type::Entity(entity::IfcProcess)),
        Attribute::required("RelatedProcess", Type::Entity(entity::IfcProcess)),
        Attribute::optional("TimeLag", Type::Entity(entity::IfcLagTime)),
        Attribute::optional("SequenceType", Type::Defined(ty::IfcSequenceEnum)),
        Attribute::optional("UserDefinedSequenceType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcRelSequence.AvoidInconsistentSequence", rule!(entities::ifc_rel_sequence_avoid_inconsistent_sequence))
            .note("A process cannot follow itself.").reads("RelatingProcess RelatedProcess"),
        Rule::new("IfcRelSequence.CorrectSequenceType", rule!(entities::ifc_rel_sequence_correct_sequence_type))
            .note("A SequenceType of USERDEFINED needs a UserDefinedSequenceType.").reads("SequenceType UserDefinedSequenceType"),
    ]),
    Entity::new("IfcRelServicesBuildings", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSystem", Type::Entity(entity::IfcSystem)),
        Attribute::required("RelatedBuildings", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcSpatialElement)))),
    ]),
    Entity::new("IfcRelSpaceBoundary", &[entity::IfcRelConnects]).attributes(&[
        Attribute::required("RelatingSpace", Type::Defined(ty::IfcSpaceBoundarySelect)),
        Attribute::required("RelatedBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::optional("ConnectionGeometry", Type::Entity(entity::IfcConnectionGeometry)),
        Attribute::required("PhysicalOrVirtualBoundary", Type::Defined(ty::IfcPhysicalOrVirtualEnum)),
        Attribute::required("InternalOrExternalBoundary", Type::Defined(ty::IfcInternalOrExternalEnum)),
    ]).rules(&[
        Rule::new("IfcRelSpaceBoundary.CorrectPhysOrVirt", rule!(entities::ifc_rel_space_boundary_correct_phys_or_virt))
            .note("A physical boundary needs an element that is not virtual, and a virtual boundary a virtual element or an opening.").reads("PhysicalOrVirtualBoundary RelatedBuildingElement"),
    ]),
    Entity::new("IfcRelSpaceBoundary1stLevel", &[entity::IfcRelSpaceBoundary]).attributes(&[
        Attribute::optional("ParentBoundary", Type::Entity(entity::IfcRelSpaceBoundary1stLevel)),
        Attribute::inverse("InnerBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary1stLevel))), attr::IfcRelSpaceBoundary1stLevel::ParentBoundary),
    ]),
    Entity::new("IfcRelSpaceBoundary2ndLevel", &[entity::IfcRelSpaceBoundary1stLevel]).attributes(&[
        Attribute::optional("CorrespondingBoundary", Type::Entity(entity::IfcRelSpaceBoundary2ndLevel)),
        Attribute::inverse("Corresponds", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelSpaceBoundary2ndLevel))), attr::IfcRelSpaceBoundary2ndLevel::CorrespondingBoundary),
    ]),
    Entity::new("IfcRelVoidsElement", &[entity::IfcRelDecomposes]).attributes(&[
        Attribute::required("RelatingBuildingElement", Type::Entity(entity::IfcElement)),
        Attribute::required("RelatedOpeningElement", Type::Entity(entity::IfcFeatureElementSubtraction)),
    ]),
    Entity::new("IfcRelationship", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcRelAssigns, entity::IfcRelAssociates, entity::IfcRelConnects,
            entity::IfcRelDeclares, entity::IfcRelDecomposes, entity::IfcRelDefines,
        ]),
    ]),
    Entity::new("IfcReparametrisedCompositeCurveSegment", &[entity::IfcCompositeCurveSegment]).attributes(&[
        Attribute::required("ParamLength", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcReparametrisedCompositeCurveSegment.PositiveLengthParameter", rule!(entities::ifc_reparametrised_composite_curve_segment_positive_length_parameter))
            .note("ParamLength must be greater than zero.").reads("ParamLength"),
    ]),
    Entity::new("IfcRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeModel, entity::IfcStyleModel,
        ]),
    ]).attributes(&[
        Attribute::required("ContextOfItems", Type::Entity(entity::IfcRepresentationContext)),
        Attribute::optional("RepresentationIdentifier", Type::Defined(ty::IfcLabel)),
        Attribute::optional("RepresentationType", Type::Defined(ty::IfcLabel)),
        Attribute::required("Items", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRepresentationItem)))),
        Attribute::inverse("RepresentationMap", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRepresentationMap))), attr::IfcRepresentationMap::MappedRepresentation),
        Attribute::inverse("LayerAssignments", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("OfProductRepresentation", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProductRepresentation))), attr::IfcProductRepresentation::Representations),
    ]),
    Entity::new("IfcRepresentationContext", &[]).is_abstract(true).attributes(&[
        Attribute::optional("ContextIdentifier", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ContextType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("RepresentationsInContext", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRepresentation))), attr::IfcRepresentation::ContextOfItems),
    ]),
    Entity::new("IfcRepresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGeometricRepresentationItem, entity::IfcMappedItem, entity::IfcStyledItem,
            entity::IfcTopologicalRepresentationItem,
        ]),
    ]).attributes(&[
        Attribute::inverse("LayerAssignment", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPresentationLayerAssignment))), attr::IfcPresentationLayerAssignment::AssignedItems),
        Attribute::inverse("StyledByItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStyledItem))), attr::IfcStyledItem::Item),
    ]),
    Entity::new("IfcRepresentationMap", &[]).attributes(&[
        Attribute::required("MappingOrigin", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("MappedRepresentation", Type::Entity(entity::IfcRepresentation)),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape),
        Attribute::inverse("MapUsage", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcMappedItem))), attr::IfcMappedItem::MappingSource),
    ]).rules(&[
        Rule::new("IfcRepresentationMap.ApplicableMappedRepr", rule!(entities::ifc_representation_map_applicable_mapped_repr))
            .note("Only a shape or topology representation can be mapped.").reads("MappedRepresentation"),
    ]),
    Entity::new("IfcResource", &[entity::IfcObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ]),
    Entity::new("IfcResourceApprovalRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
        Attribute::required("RelatingApproval", Type::Entity(entity::IfcApproval)),
    ]),
    Entity::new("IfcResourceConstraintRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingConstraint", Type::Entity(entity::IfcConstraint)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ]),
    Entity::new("IfcResourceLevelRelationship", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcApprovalRelationship, entity::IfcCurrencyRelationship,
            entity::IfcDocumentInformationRelationship, entity::IfcExternalReferenceRelationship,
            entity::IfcMaterialRelationship, entity::IfcOrganizationRelationship,
            entity::IfcPropertyDependencyRelationship, entity::IfcResourceApprovalRelationship,
            entity::IfcResourceConstraintRelationship,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]),
    Entity::new("IfcResourceTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ScheduleWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ScheduleUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleContour", Type::Defined(ty::IfcLabel)),
        Attribute::optional("LevelingDelay", Type::Defined(ty::IfcDuration)),
        Attribute::optional("IsOverAllocated", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ActualUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RemainingWork", Type::Defined(ty::IfcDuration)),
        Attribute::optional("RemainingUsage", Type::Defined(ty::IfcPositiveRatioMeasure)),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcRevolvedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::required("Angle", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_revolved_area_solid_axis_line)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolid.AxisStartInXY", rule!(entities::ifc_revolved_area_solid_axis_start_in_xy))
            .note("The axis must start in the plane of the profile.").reads("Axis.Location.Coordinates"),
        Rule::new("IfcRevolvedAreaSolid.AxisDirectionInXY", rule!(entities::ifc_revolved_area_solid_axis_direction_in_xy))
            .note("The axis must be parallel to the plane of the profile.").reads("Axis.Z.DirectionRatios"),
    ]),
    Entity::new("IfcRevolvedAreaSolidTapered", &[entity::IfcRevolvedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcRevolvedAreaSolidTapered.CorrectProfileAssignment", rule!(entities::ifc_revolved_area_solid_tapered_correct_profile_assignment))
            .note("The end profile must be derived from the start profile, or be a parameterised one of the same kind.").reads("SweptArea EndSweptArea"),
    ]),
    Entity::new("IfcRightCircularCone", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("BottomRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRightCircularCylinder", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Height", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcRoof", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoof.CorrectPredefinedType", rule!(entities::ifc_roof_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcRoof.CorrectTypeAssigned", rule!(entities::ifc_roof_correct_type_assigned))
            .note("If it has a type, that must be an IfcRoofType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcRoofType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcRoofTypeEnum)),
    ]).rules(&[
        Rule::new("IfcRoofType.CorrectPredefinedType", rule!(entities::ifc_roof_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcRoot", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcObjectDefinition, entity::IfcPropertyDefinition, entity::IfcRelationship,
        ]),
    ]).attributes(&[
        Attribute::required("GlobalId", Type::Defined(ty::IfcGloballyUniqueId)),
        Attribute::optional("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
    ]).unique(&[("UR1", &[attr::IfcRoot::GlobalId])]),
    Entity::new("IfcRoundedRectangleProfileDef", &[entity::IfcRectangleProfileDef]).attributes(&[
        Attribute::required("RoundingRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcRoundedRectangleProfileDef.ValidRadius", rule!(entities::ifc_rounded_rectangle_profile_def_valid_radius))
            .note("The radius of the corners can be at most half the shorter side.").reads("RoundingRadius XDim YDim"),
    ]),
    Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions),
    ]),
    Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminal.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSanitaryTerminal.CorrectTypeAssigned", rule!(entities::ifc_sanitary_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcSanitaryTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSanitaryTerminalType.CorrectPredefinedType", rule!(entities::ifc_sanitary_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSchedulingTime", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventTime, entity::IfcLagTime, entity::IfcResourceTime, entity::IfcTaskTime,
            entity::IfcWorkTime,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcSeamCurve", &[entity::IfcSurfaceCurve]).rules(&[
        Rule::new("IfcSeamCurve.TwoPCurves", rule!(entities::ifc_seam_curve_two_p_curves))
            .note("It needs exactly two curves on surfaces.").reads("AssociatedGeometry"),
        Rule::new("IfcSeamCurve.SameSurface", rule!(entities::ifc_seam_curve_same_surface))
            .note("Its two curves must lie on the same surface.").reads("AssociatedGeometry"),
    ]),
    Entity::new("IfcSectionProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ]),
    Entity::new("IfcSectionReinforcementProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("LongitudinalStartPosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("LongitudinalEndPosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("TransversePosition", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::required("ReinforcementRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)),
        Attribute::required("SectionDefinition", Type::Entity(entity::IfcSectionProperties)),
        Attribute::required("CrossSectionReinforcementDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcReinforcementBarProperties)))),
    ]),
    Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_sectioned_spine_dim)),
    ]).rules(&[
        Rule::new("IfcSectionedSpine.CorrespondingSectionPositions", rule!(entities::ifc_sectioned_spine_corresponding_section_positions))
            .note("There must be one position for each cross section.").reads("CrossSections CrossSectionPositions"),
        Rule::new("IfcSectionedSpine.ConsistentProfileTypes", rule!(entities::ifc_sectioned_spine_consistent_profile_types))
            .note("All cross sections must have the same ProfileType.").reads("CrossSections CrossSections.ProfileType .ProfileType").blames(Passing(0)),
        Rule::new("IfcSectionedSpine.SpineCurveDim", rule!(entities::ifc_sectioned_spine_spine_curve_dim))
            .note("The spine must be three-dimensional.").reads("SpineCurve.Dim"),
    ]),
    Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensor.CorrectPredefinedType", rule!(entities::ifc_sensor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSensor.CorrectTypeAssigned", rule!(entities::ifc_sensor_correct_type_assigned))
            .note("If it has a type, that must be an IfcSensorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSensorType.CorrectPredefinedType", rule!(entities::ifc_sensor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcShadingDevice", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDevice.CorrectPredefinedType", rule!(entities::ifc_shading_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcShadingDevice.CorrectTypeAssigned", rule!(entities::ifc_shading_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcShadingDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcShadingDeviceType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcShadingDeviceType.CorrectPredefinedType", rule!(entities::ifc_shading_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)),
    ]),
    Entity::new("IfcShapeModel", &[entity::IfcRepresentation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeRepresentation, entity::IfcTopologyRepresentation,
        ]),
    ]).attributes(&[
        Attribute::inverse("OfShapeAspect", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::ShapeRepresentations),
    ]).rules(&[
        Rule::new("IfcShapeModel.WR11", rule!(entities::ifc_shape_model_wr11))
            .note("It must be used by one product shape, one representation map or one shape aspect.").reads("OfProductRepresentation RepresentationMap OfShapeAspect"),
    ]),
    Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcShapeRepresentation.CorrectContext", rule!(entities::ifc_shape_representation_correct_context))
            .note("A shape must be in a geometric context.").reads("ContextOfItems"),
        Rule::new("IfcShapeRepresentation.NoTopologicalItem", rule!(entities::ifc_shape_representation_no_topological_item))
            .note("Of topological items, a shape can only hold vertices, edges and faces that have geometry.").reads("Items").blames(Passing(0)),
        Rule::new("IfcShapeRepresentation.HasRepresentationType", rule!(entities::ifc_shape_representation_has_representation_type))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcShapeRepresentation.HasRepresentationIdentifier", rule!(entities::ifc_shape_representation_has_representation_identifier))
            .note("It must have a RepresentationIdentifier.").reads("RepresentationIdentifier"),
        Rule::new("IfcShapeRepresentation.CorrectItemsForType", rule!(entities::ifc_shape_representation_correct_items_for_type))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items"),
    ]),
    Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_shell_based_surface_model_dim)),
    ]),
    Entity::new("IfcSimpleProperty", &[entity::IfcProperty]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertyBoundedValue, entity::IfcPropertyEnumeratedValue,
            entity::IfcPropertyListValue, entity::IfcPropertyReferenceValue,
            entity::IfcPropertySingleValue, entity::IfcPropertyTableValue,
        ]),
    ]),
    Entity::new("IfcSimplePropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcSimplePropertyTemplateTypeEnum)),
        Attribute::optional("PrimaryMeasureType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SecondaryMeasureType", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Enumerators", Type::Entity(entity::IfcPropertyEnumeration)),
        Attribute::optional("PrimaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SecondaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("Expression", Type::Defined(ty::IfcLabel)),
        Attribute::optional("AccessState", Type::Defined(ty::IfcStateEnum)),
    ]),
    Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ]),
    Entity::new("IfcSlab", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSlabElementedCase, entity::IfcSlabStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlab.CorrectPredefinedType", rule!(entities::ifc_slab_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSlab.CorrectTypeAssigned", rule!(entities::ifc_slab_correct_type_assigned))
            .note("If it has a type, that must be an IfcSlabType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSlabElementedCase", &[entity::IfcSlab]).rules(&[
        Rule::new("IfcSlabElementedCase.HasDecomposition", rule!(entities::ifc_slab_elemented_case_has_decomposition))
            .note("It must be made of parts.").reads("IsDecomposedBy"),
    ]),
    Entity::new("IfcSlabStandardCase", &[entity::IfcSlab]).rules(&[
        Rule::new("IfcSlabStandardCase.HasMaterialLayerSetusage", rule!(entities::ifc_slab_standard_case_has_material_layer_setusage))
            .note("It must be associated with exactly one material layer set usage.").reads(".RelatingMaterial").blames(Passing(0)),
    ]),
    Entity::new("IfcSlabType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSlabType.CorrectPredefinedType", rule!(entities::ifc_slab_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcSolarDevice", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDevice.CorrectPredefinedType", rule!(entities::ifc_solar_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSolarDevice.CorrectTypeAssigned", rule!(entities::ifc_solar_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSolarDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSolarDeviceType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSolarDeviceType.CorrectPredefinedType", rule!(entities::ifc_solar_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSweptAreaSolid,
            entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ]),
    Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatingSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ]).rules(&[
        Rule::new("IfcSpace.CorrectPredefinedType", rule!(entities::ifc_space_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpace.CorrectTypeAssigned", rule!(entities::ifc_space_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpaceHeater", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeater.CorrectPredefinedType", rule!(entities::ifc_space_heater_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpaceHeater.CorrectTypeAssigned", rule!(entities::ifc_space_heater_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpaceHeaterType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpaceHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpaceHeaterType.CorrectPredefinedType", rule!(entities::ifc_space_heater_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpaceType.CorrectPredefinedType", rule!(entities::ifc_space_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSpatialElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExternalSpatialStructureElement, entity::IfcSpatialStructureElement,
            entity::IfcSpatialZone,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure),
    ]),
    Entity::new("IfcSpatialElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSpatialStructureElementType, entity::IfcSpatialZoneType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuilding, entity::IfcBuildingStorey, entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialStructureElement.WR41", rule!(entities::ifc_spatial_structure_element_wr41))
            .note("It must be aggregated into exactly one project or other part of the spatial structure.").reads("Decomposes Decomposes.RelatingObject"),
    ]),
    Entity::new("IfcSpatialStructureElementType", &[entity::IfcSpatialElementType]).is_abstract(true),
    Entity::new("IfcSpatialZone", &[entity::IfcSpatialElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSpatialZone.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSpatialZone.CorrectTypeAssigned", rule!(entities::ifc_spatial_zone_correct_type_assigned))
            .note("If it has a type, that must be an IfcSpatialZoneType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSpatialZoneType", &[entity::IfcSpatialElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcSpatialZoneType.CorrectPredefinedType", rule!(entities::ifc_spatial_zone_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcSphericalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]),
    Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminal.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStackTerminal.CorrectTypeAssigned", rule!(entities::ifc_stack_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcStackTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStackTerminalType.CorrectPredefinedType", rule!(entities::ifc_stack_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcStair", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStair.CorrectPredefinedType", rule!(entities::ifc_stair_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStair.CorrectTypeAssigned", rule!(entities::ifc_stair_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStairFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlight.CorrectPredefinedType", rule!(entities::ifc_stair_flight_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStairFlight.CorrectTypeAssigned", rule!(entities::ifc_stair_flight_correct_type_assigned))
            .note("If it has a type, that must be an IfcStairFlightType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcStairFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairFlightType.CorrectPredefinedType", rule!(entities::ifc_stair_flight_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcStairType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStairType.CorrectPredefinedType", rule!(entities::ifc_stair_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveAction, entity::IfcStructuralPointAction,
            entity::IfcStructuralSurfaceAction,
        ]),
    ]).attributes(&[
        Attribute::optional("DestabilizingLoad", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)),
        Attribute::inverse("AssignedToStructuralItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ]),
    Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
        Attribute::optional("SharedPlacement", Type::Entity(entity::IfcObjectPlacement)),
    ]).rules(&[
        Rule::new("IfcStructuralAnalysisModel.HasObjectType", rule!(entities::ifc_structural_analysis_model_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralConnection", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveConnection, entity::IfcStructuralPointConnection,
            entity::IfcStructuralSurfaceConnection,
        ]),
    ]).attributes(&[
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::inverse("ConnectsStructuralMembers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection),
    ]),
    Entity::new("IfcStructuralConnectionCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFailureConnectionCondition, entity::IfcSlippageConnectionCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcStructuralCurveAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveAction.ProjectedIsGlobal", rule!(entities::ifc_structural_curve_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads("ProjectedOrTrue GlobalOrLocal"),
        Rule::new("IfcStructuralCurveAction.HasObjectType", rule!(entities::ifc_structural_curve_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStructuralCurveAction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_action_suitable_predefined_type))
            .note("An action cannot be EQUIDISTANT.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]),
    Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)),
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveMember.HasObjectType", rule!(entities::ifc_structural_curve_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember]),
    Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralCurveReaction.HasObjectType", rule!(entities::ifc_structural_curve_reaction_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
        Rule::new("IfcStructuralCurveReaction.SuitablePredefinedType", rule!(entities::ifc_structural_curve_reaction_suitable_predefined_type))
            .note("A reaction cannot be SINUS or PARABOLA.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ]),
    Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction]).rules(&[
        Rule::new("IfcStructuralLinearAction.SuitableLoadType", rule!(entities::ifc_structural_linear_action_suitable_load_type))
            .note("The load must be a linear force or a temperature.").reads("AppliedLoad"),
        Rule::new("IfcStructuralLinearAction.ConstPredefinedType", rule!(entities::ifc_structural_linear_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralLoad", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadConfiguration, entity::IfcStructuralLoadOrResult,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]),
    Entity::new("IfcStructuralLoadCase", &[entity::IfcStructuralLoadGroup]).attributes(&[
        Attribute::optional("SelfWeightCoefficients", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcRatioMeasure)))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadCase.IsLoadCasePredefinedType", rule!(entities::ifc_structural_load_case_is_load_case_predefined_type))
            .note("The PredefinedType must be LOAD_CASE.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)))).unique(true))),
    ]).rules(&[
        Rule::new("IfcStructuralLoadConfiguration.ValidListSize", rule!(entities::ifc_structural_load_configuration_valid_list_size))
            .note("There must be one location for each value.").reads("Locations Values"),
    ]),
    Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
        Attribute::inverse("LoadGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::LoadedBy),
    ]).rules(&[
        Rule::new("IfcStructuralLoadGroup.HasObjectType", rule!(entities::ifc_structural_load_group_has_object_type))
            .note("A type or source of USERDEFINED needs an ObjectType.").reads("PredefinedType ActionType ActionSource ObjectType"),
    ]),
    Entity::new("IfcStructuralLoadLinearForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("LinearForceX", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceY", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearForceZ", Type::Defined(ty::IfcLinearForceMeasure)),
        Attribute::optional("LinearMomentX", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentY", Type::Defined(ty::IfcLinearMomentMeasure)),
        Attribute::optional("LinearMomentZ", Type::Defined(ty::IfcLinearMomentMeasure)),
    ]),
    Entity::new("IfcStructuralLoadOrResult", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadStatic, entity::IfcSurfaceReinforcementArea,
        ]),
    ]),
    Entity::new("IfcStructuralLoadPlanarForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("PlanarForceX", Type::Defined(ty::IfcPlanarForceMeasure)),
        Attribute::optional("PlanarForceY", Type::Defined(ty::IfcPlanarForceMeasure)),
        Attribute::optional("PlanarForceZ", Type::Defined(ty::IfcPlanarForceMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleDisplacement", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DisplacementX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("DisplacementY", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("DisplacementZ", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("RotationalDisplacementRX", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("RotationalDisplacementRY", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("RotationalDisplacementRZ", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleDisplacementDistortion", &[entity::IfcStructuralLoadSingleDisplacement]).attributes(&[
        Attribute::optional("Distortion", Type::Defined(ty::IfcCurvatureMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("ForceX", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("ForceY", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("ForceZ", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("MomentX", Type::Defined(ty::IfcTorqueMeasure)),
        Attribute::optional("MomentY", Type::Defined(ty::IfcTorqueMeasure)),
        Attribute::optional("MomentZ", Type::Defined(ty::IfcTorqueMeasure)),
    ]),
    Entity::new("IfcStructuralLoadSingleForceWarping", &[entity::IfcStructuralLoadSingleForce]).attributes(&[
        Attribute::optional("WarpingMoment", Type::Defined(ty::IfcWarpingMomentMeasure)),
    ]),
    Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoadOrResult]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ]),
    Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaTConstant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaTY", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
        Attribute::optional("DeltaTZ", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)),
    ]),
    Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ]),
    Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralSurfaceAction]).rules(&[
        Rule::new("IfcStructuralPlanarAction.SuitableLoadType", rule!(entities::ifc_structural_planar_action_suitable_load_type))
            .note("The load must be a planar force or a temperature.").reads("AppliedLoad"),
        Rule::new("IfcStructuralPlanarAction.ConstPredefinedType", rule!(entities::ifc_structural_planar_action_const_predefined_type))
            .note("The PredefinedType must be CONST.").reads("PredefinedType"),
    ]),
    Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction]).rules(&[
        Rule::new("IfcStructuralPointAction.SuitableLoadType", rule!(entities::ifc_structural_point_action_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ]),
    Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction]).rules(&[
        Rule::new("IfcStructuralPointReaction.SuitableLoadType", rule!(entities::ifc_structural_point_reaction_suitable_load_type))
            .note("The load must be a single force or a single displacement.").reads("AppliedLoad"),
    ]),
    Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveReaction, entity::IfcStructuralPointReaction,
            entity::IfcStructuralSurfaceReaction,
        ]),
    ]),
    Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Defined(ty::IfcBoolean)),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ]).rules(&[
        Rule::new("IfcStructuralResultGroup.HasObjectType", rule!(entities::ifc_structural_result_group_has_object_type))
            .note("A TheoryType of USERDEFINED needs an ObjectType.").reads("TheoryType ObjectType"),
    ]),
    Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceAction.ProjectedIsGlobal", rule!(entities::ifc_structural_surface_action_projected_is_global))
            .note("A load on the projected length must be in global coordinates.").reads("ProjectedOrTrue GlobalOrLocal"),
        Rule::new("IfcStructuralSurfaceAction.HasObjectType", rule!(entities::ifc_structural_surface_action_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection]),
    Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceMember.HasObjectType", rule!(entities::ifc_structural_surface_member_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]),
    Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)),
    ]).rules(&[
        Rule::new("IfcStructuralSurfaceReaction.HasPredefinedType", rule!(entities::ifc_structural_surface_reaction_has_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true),
    Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcStyleAssignmentSelect)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcStyledItem.ApplicableItem", rule!(entities::ifc_styled_item_applicable_item))
            .note("A styled item cannot style another.").reads("Item"),
    ]),
    Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel]).rules(&[
        Rule::new("IfcStyledRepresentation.OnlyStyledItems", rule!(entities::ifc_styled_representation_only_styled_items))
            .note("It can only hold styled items.").reads("Items").blames(Passing(0)),
    ]),
    Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResource.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSubContractResourceType.CorrectPredefinedType", rule!(entities::ifc_sub_contract_resource_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ResourceType that says what it is.").reads("PredefinedType ResourceType"),
    ]),
    Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ]),
    Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_surface_dim)),
    ]),
    Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIntersectionCurve, entity::IfcSeamCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::IfcSurface))), value!(entities::ifc_surface_curve_basis_surface)),
    ]).rules(&[
        Rule::new("IfcSurfaceCurve.CurveIs3D", rule!(entities::ifc_surface_curve_curve_is3_d))
            .note("Curve3D must be three-dimensional.").reads("Curve3D.Dim"),
        Rule::new("IfcSurfaceCurve.CurveIsNotPcurve", rule!(entities::ifc_surface_curve_curve_is_not_pcurve))
            .note("Curve3D cannot be a curve in a surface's parameters.").reads("Curve3D"),
    ]),
    Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ]).rules(&[
        Rule::new("IfcSurfaceCurveSweptAreaSolid.DirectrixBounded", rule!(entities::ifc_surface_curve_swept_area_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads("StartParam EndParam Directrix"),
    ]),
    Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSurfaceFeature.HasObjectType", rule!(entities::ifc_surface_feature_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), value!(entities::ifc_surface_of_linear_extrusion_extrusion_axis)),
    ]).rules(&[
        Rule::new("IfcSurfaceOfLinearExtrusion.DepthGreaterZero", rule!(entities::ifc_surface_of_linear_extrusion_depth_greater_zero))
            .note("The depth must be greater than zero.").reads("Depth"),
    ]),
    Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_surface_of_revolution_axis_line)),
    ]),
    Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)),
    ]).rules(&[
        Rule::new("IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified", rule!(entities::ifc_surface_reinforcement_area_surface_and_or_shear_area_specified))
            .note("It needs an area of surface or shear reinforcement.").reads("SurfaceReinforcement1 SurfaceReinforcement2 ShearReinforcement"),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea1", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area1))
            .note("An area of reinforcement cannot be negative.").reads("SurfaceReinforcement1"),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea2", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area2))
            .note("An area of reinforcement cannot be negative.").reads("SurfaceReinforcement2"),
        Rule::new("IfcSurfaceReinforcementArea.NonnegativeArea3", rule!(entities::ifc_surface_reinforcement_area_nonnegative_area3))
            .note("An area of reinforcement cannot be negative.").reads("ShearReinforcement"),
    ]),
    Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ]).rules(&[
        Rule::new("IfcSurfaceStyle.MaxOneShading", rule!(entities::ifc_surface_style_max_one_shading))
            .note("A surface style can have at most one shading.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneLighting", rule!(entities::ifc_surface_style_max_one_lighting))
            .note("A surface style can have at most one lighting.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneRefraction", rule!(entities::ifc_surface_style_max_one_refraction))
            .note("A surface style can have at most one refraction.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneTextures", rule!(entities::ifc_surface_style_max_one_textures))
            .note("A surface style can have at most one set of textures.").reads("Styles").blames(Passing(0)),
        Rule::new("IfcSurfaceStyle.MaxOneExtDefined", rule!(entities::ifc_surface_style_max_one_ext_defined))
            .note("A surface style can have at most one externally defined style.").reads("Styles").blames(Passing(0)),
    ]),
    Entity::new("IfcSurfaceStyleLighting", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ]),
    Entity::new("IfcSurfaceStyleRefraction", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)),
    ]),
    Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)),
    ]),
    Entity::new("IfcSurfaceStyleShading", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)),
    ]),
    Entity::new("IfcSurfaceStyleWithTextures", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ]),
    Entity::new("IfcSurfaceTexture", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Defined(ty::IfcBoolean)),
        Attribute::required("RepeatT", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("Mode", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::inverse("IsMappedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureCoordinate))), attr::IfcTextureCoordinate::Maps),
        Attribute::inverse("UsedInStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurfaceStyleWithTextures))), attr::IfcSurfaceStyleWithTextures::Textures),
    ]),
    Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtrudedAreaSolid, entity::IfcFixedReferenceSweptAreaSolid,
            entity::IfcRevolvedAreaSolid, entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptAreaSolid.SweptAreaType", rule!(entities::ifc_swept_area_solid_swept_area_type))
            .note("The swept profile must have the ProfileType AREA.").reads("SweptArea.ProfileType"),
    ]),
    Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolid.DirectrixDim", rule!(entities::ifc_swept_disk_solid_directrix_dim))
            .note("The path of the sweep must be three-dimensional.").reads("Directrix.Dim"),
        Rule::new("IfcSweptDiskSolid.InnerRadiusSize", rule!(entities::ifc_swept_disk_solid_inner_radius_size))
            .note("The inner radius must be less than the radius.").reads("InnerRadius Radius"),
        Rule::new("IfcSweptDiskSolid.DirectrixBounded", rule!(entities::ifc_swept_disk_solid_directrix_bounded))
            .note("The path of the sweep must be bounded or a conic, unless StartParam and EndParam are given.").reads("StartParam EndParam Directrix"),
    ]),
    Entity::new("IfcSweptDiskSolidPolygonal", &[entity::IfcSweptDiskSolid]).attributes(&[
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcSweptDiskSolidPolygonal.CorrectRadii", rule!(entities::ifc_swept_disk_solid_polygonal_correct_radii))
            .note("The fillet radius must be at least the radius.").reads("FilletRadius Radius"),
        Rule::new("IfcSweptDiskSolidPolygonal.DirectrixIsPolyline", rule!(entities::ifc_swept_disk_solid_polygonal_directrix_is_polyline))
            .note("The path of the sweep must consist of straight lines.").reads("Directrix Directrix.Segments"),
    ]),
    Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ]).rules(&[
        Rule::new("IfcSweptSurface.SweptCurveType", rule!(entities::ifc_swept_surface_swept_curve_type))
            .note("The swept profile must have the ProfileType CURVE.").reads("SweptCurve.ProfileType"),
    ]),
    Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDevice.CorrectPredefinedType", rule!(entities::ifc_switching_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSwitchingDevice.CorrectTypeAssigned", rule!(entities::ifc_switching_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcSwitchingDeviceType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSwitchingDeviceType.CorrectPredefinedType", rule!(entities::ifc_switching_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingSystem, entity::IfcDistributionSystem,
            entity::IfcStructuralAnalysisModel, entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
    ]),
    Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElement.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcSystemFurnitureElement.CorrectTypeAssigned", rule!(entities::ifc_system_furniture_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcSystemFurnitureElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcSystemFurnitureElementType.CorrectPredefinedType", rule!(entities::ifc_system_furniture_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("WebEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("WebSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcTShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_t_shape_profile_def_valid_flange_thickness))
            .note("The flange must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcTShapeProfileDef.ValidWebThickness", rule!(entities::ifc_t_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcTable", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::optional("Columns", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableColumn)))),
        Attribute::derived("NumberOfCellsInRow", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_cells_in_row)),
        Attribute::derived("NumberOfHeadings", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_headings)),
        Attribute::derived("NumberOfDataRows", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_data_rows)),
    ]).rules(&[
        Rule::new("IfcTable.WR1", rule!(entities::ifc_table_wr1))
            .note("All rows must have the same number of cells.").reads("Rows .RowCells Rows.RowCells").blames(Passing(0)),
        Rule::new("IfcTable.WR2", rule!(entities::ifc_table_wr2))
            .note("A table can have at most one heading row.").reads("NumberOfHeadings"),
    ]),
    Entity::new("IfcTableColumn", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ]),
    Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::optional("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("IsHeading", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcTank", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTank.CorrectPredefinedType", rule!(entities::ifc_tank_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTank.CorrectTypeAssigned", rule!(entities::ifc_tank_correct_type_assigned))
            .note("If it has a type, that must be an IfcTankType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTankType.CorrectPredefinedType", rule!(entities::ifc_tank_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTask", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
        Attribute::required("IsMilestone", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)),
        Attribute::optional("TaskTime", Type::Entity(entity::IfcTaskTime)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTask.HasName", rule!(entities::ifc_task_has_name))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcTask.CorrectPredefinedType", rule!(entities::ifc_task_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcTaskTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("DurationType", Type::Defined(ty::IfcTaskDurationEnum)),
        Attribute::optional("ScheduleDuration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("EarlyFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("LateFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("FreeFloat", Type::Defined(ty::IfcDuration)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)),
        Attribute::optional("IsCritical", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualDuration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("RemainingTime", Type::Defined(ty::IfcDuration)),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)),
    ]),
    Entity::new("IfcTaskTimeRecurring", &[entity::IfcTaskTime]).attributes(&[
        Attribute::required("Recurrence", Type::Entity(entity::IfcRecurrencePattern)),
    ]),
    Entity::new("IfcTaskType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcTaskType.CorrectPredefinedType", rule!(entities::ifc_task_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads("PredefinedType ProcessType"),
    ]),
    Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcURIReference)),
        Attribute::optional("MessagingIDs", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcURIReference)))),
    ]).rules(&[
        Rule::new("IfcTelecomAddress.MinimumDataProvided", rule!(entities::ifc_telecom_address_minimum_data_provided))
            .note("It needs at least one number or address.").reads("TelephoneNumbers FacsimileNumbers PagerNumber ElectronicMailAddresses WWWHomePageURL MessagingIDs"),
    ]),
    Entity::new("IfcTendon", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("TensionForce", Type::Defined(ty::IfcForceMeasure)),
        Attribute::optional("PreStress", Type::Defined(ty::IfcPressureMeasure)),
        Attribute::optional("FrictionCoefficient", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("AnchorageSlip", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("MinCurvatureRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendon.CorrectPredefinedType", rule!(entities::ifc_tendon_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTendon.CorrectTypeAssigned", rule!(entities::ifc_tendon_correct_type_assigned))
            .note("If it has a type, that must be an IfcTendonType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchor.CorrectPredefinedType", rule!(entities::ifc_tendon_anchor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTendonAnchor.CorrectTypeAssigned", rule!(entities::ifc_tendon_anchor_correct_type_assigned))
            .note("If it has a type, that must be an IfcTendonAnchorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTendonAnchorType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTendonAnchorType.CorrectPredefinedType", rule!(entities::ifc_tendon_anchor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTendonType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)),
        Attribute::optional("SheathDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcTendonType.CorrectPredefinedType", rule!(entities::ifc_tendon_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTessellatedFaceSet", &[entity::IfcTessellatedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPolygonalFaceSet, entity::IfcTriangulatedFaceSet,
        ]),
    ]).attributes(&[
        Attribute::required("Coordinates", Type::Entity(entity::IfcCartesianPointList3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_tessellated_face_set_dim)),
        Attribute::inverse("HasColours", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcIndexedColourMap))), attr::IfcIndexedColourMap::MappedTo),
        Attribute::inverse("HasTextures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcIndexedTextureMap))), attr::IfcIndexedTextureMap::MappedTo),
    ]),
    Entity::new("IfcTessellatedItem", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedPolygonalFace, entity::IfcTessellatedFaceSet,
        ]),
    ]),
    Entity::new("IfcTextLiteral", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Literal", Type::Defined(ty::IfcPresentableText)),
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("Path", Type::Defined(ty::IfcTextPath)),
    ]),
    Entity::new("IfcTextLiteralWithExtent", &[entity::IfcTextLiteral]).attributes(&[
        Attribute::required("Extent", Type::Entity(entity::IfcPlanarExtent)),
        Attribute::required("BoxAlignment", Type::Defined(ty::IfcBoxAlignment)),
    ]).rules(&[
        Rule::new("IfcTextLiteralWithExtent.WR31", rule!(entities::ifc_text_literal_with_extent_wr31))
            .note("The extent cannot be a planar box.").reads("Extent"),
    ]),
    Entity::new("IfcTextStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("TextCharacterAppearance", Type::Entity(entity::IfcTextStyleForDefinedFont)),
        Attribute::optional("TextStyle", Type::Entity(entity::IfcTextStyleTextModel)),
        Attribute::required("TextFontStyle", Type::Defined(ty::IfcTextFontSelect)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcTextStyleFontModel", &[entity::IfcPreDefinedTextFont]).attributes(&[
        Attribute::required("FontFamily", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcTextFontName)))),
        Attribute::optional("FontStyle", Type::Defined(ty::IfcFontStyle)),
        Attribute::optional("FontVariant", Type::Defined(ty::IfcFontVariant)),
        Attribute::optional("FontWeight", Type::Defined(ty::IfcFontWeight)),
        Attribute::required("FontSize", Type::Defined(ty::IfcSizeSelect)),
    ]).rules(&[
        Rule::new("IfcTextStyleFontModel.MeasureOfFontSize", rule!(entities::ifc_text_style_font_model_measure_of_font_size))
            .note("The font size must be a length greater than zero.").reads("FontSize"),
    ]),
    Entity::new("IfcTextStyleForDefinedFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Colour", Type::Defined(ty::IfcColour)),
        Attribute::optional("BackgroundColour", Type::Defined(ty::IfcColour)),
    ]),
    Entity::new("IfcTextStyleTextModel", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("TextIndent", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextAlign", Type::Defined(ty::IfcTextAlignment)),
        Attribute::optional("TextDecoration", Type::Defined(ty::IfcTextDecoration)),
        Attribute::optional("LetterSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("WordSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextTransform", Type::Defined(ty::IfcTextTransformation)),
        Attribute::optional("LineHeight", Type::Defined(ty::IfcSizeSelect)),
    ]),
    Entity::new("IfcTextureCoordinate", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedTextureMap, entity::IfcTextureCoordinateGenerator,
            entity::IfcTextureMap,
        ]),
    ]).attributes(&[
        Attribute::required("Maps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ]),
    Entity::new("IfcTextureCoordinateGenerator", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Mode", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcReal)))),
    ]),
    Entity::new("IfcTextureMap", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Vertices", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcTextureVertex)))),
        Attribute::required("MappedTo", Type::Entity(entity::IfcFace)),
    ]),
    Entity::new("IfcTextureVertex", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)))),
    ]),
    Entity::new("IfcTextureVertexList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("TexCoordsList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)))))),
    ]),
    Entity::new("IfcTimePeriod", &[]).attributes(&[
        Attribute::required("StartTime", Type::Defined(ty::IfcTime)),
        Attribute::required("EndTime", Type::Defined(ty::IfcTime)),
    ]),
    Entity::new("IfcTimeSeries", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIrregularTimeSeries, entity::IfcRegularTimeSeries,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Description", Type::Defined(ty::IfcText)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)),
        Attribute::required("EndTime", Type::Defined(ty::IfcDateTime)),
        Attribute::required("TimeSeriesDataType", Type::Defined(ty::IfcTimeSeriesDataTypeEnum)),
        Attribute::required("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ]),
    Entity::new("IfcTimeSeriesValue", &[]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ]),
    Entity::new("IfcTopologicalRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectedFaceSet, entity::IfcEdge, entity::IfcFace, entity::IfcFaceBound,
            entity::IfcLoop, entity::IfcPath, entity::IfcVertex,
        ]),
    ]),
    Entity::new("IfcTopologyRepresentation", &[entity::IfcShapeModel]).rules(&[
        Rule::new("IfcTopologyRepresentation.WR21", rule!(entities::ifc_topology_representation_wr21))
            .note("It can only hold topological items.").reads("Items").blames(Passing(0)),
        Rule::new("IfcTopologyRepresentation.WR22", rule!(entities::ifc_topology_representation_wr22))
            .note("It must have a RepresentationType.").reads("RepresentationType"),
        Rule::new("IfcTopologyRepresentation.WR23", rule!(entities::ifc_topology_representation_wr23))
            .note("Every item must be of a kind that the RepresentationType allows.").reads("RepresentationType Items").blames(Failing(1)),
    ]),
    Entity::new("IfcToroidalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("MajorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("MinorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcToroidalSurface.MajorLargerMinor", rule!(entities::ifc_toroidal_surface_major_larger_minor))
            .note("The minor radius must be less than the major radius.").reads("MinorRadius MajorRadius"),
    ]),
    Entity::new("IfcTransformer", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformer.CorrectPredefinedType", rule!(entities::ifc_transformer_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTransformer.CorrectTypeAssigned", rule!(entities::ifc_transformer_correct_type_assigned))
            .note("If it has a type, that must be an IfcTransformerType.").reads("IsTypedBy IsTypedBy.RelatingType").defects(&[
            Defect("it misspells IFCTRANSFORMERTYPE as IFCTRANFORMERTYPE, so every transformer that has a type breaks it", None),
        ]),
    ]),
    Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransformerType.CorrectPredefinedType", rule!(entities::ifc_transformer_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTransportElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElement.CorrectPredefinedType", rule!(entities::ifc_transport_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTransportElement.CorrectTypeAssigned", rule!(entities::ifc_transport_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcTransportElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTransportElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTransportElementType.CorrectPredefinedType", rule!(entities::ifc_transport_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTrapeziumProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("TopXOffset", Type::Defined(ty::IfcLengthMeasure)),
    ]),
    Entity::new("IfcTriangulatedFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Normals", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcParameterValue)))))),
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)),
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)))),
        Attribute::derived("NumberOfTriangles", Type::Defined(ty::IfcInteger), value!(entities::ifc_triangulated_face_set_number_of_triangles)),
    ]),
    Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Defined(ty::IfcBoolean)),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)),
    ]).rules(&[
        Rule::new("IfcTrimmedCurve.Trim1ValuesConsistent", rule!(entities::ifc_trimmed_curve_trim1_values_consistent))
            .note("If the start is given twice, it must be once as a point and once as a parameter.").reads("Trim1"),
        Rule::new("IfcTrimmedCurve.Trim2ValuesConsistent", rule!(entities::ifc_trimmed_curve_trim2_values_consistent))
            .note("If the end is given twice, it must be once as a point and once as a parameter.").reads("Trim2"),
        Rule::new("IfcTrimmedCurve.NoTrimOfBoundedCurves", rule!(entities::ifc_trimmed_curve_no_trim_of_bounded_curves))
            .note("A curve that is already bounded cannot be trimmed.").reads("BasisCurve"),
    ]),
    Entity::new("IfcTubeBundle", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundle.CorrectPredefinedType", rule!(entities::ifc_tube_bundle_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcTubeBundle.CorrectTypeAssigned", rule!(entities::ifc_tube_bundle_correct_type_assigned))
            .note("If it has a type, that must be an IfcTubeBundleType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcTubeBundleType.CorrectPredefinedType", rule!(entities::ifc_tube_bundle_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTypeProcess, entity::IfcTypeProduct, entity::IfcTypeResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("Types", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ]).rules(&[
        Rule::new("IfcTypeObject.NameRequired", rule!(entities::ifc_type_object_name_required))
            .note("It must have a Name.").reads("Name"),
        Rule::new("IfcTypeObject.UniquePropertySetNames", rule!(entities::ifc_type_object_unique_property_set_names))
            .note("No two of its property sets can have the same name.").reads("HasPropertySets"),
    ]),
    Entity::new("IfcTypeProcess", &[entity::IfcTypeObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventType, entity::IfcProcedureType, entity::IfcTaskType,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::optional("ProcessType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ]),
    Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorStyle, entity::IfcElementType, entity::IfcSpatialElementType,
            entity::IfcWindowStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ]).rules(&[
        Rule::new("IfcTypeProduct.ApplicableOccurrence", rule!(entities::ifc_type_product_applicable_occurrence))
            .note("A product type can only be given to products.").reads("Types Types.RelatedObjects").blames(Passing(0)),
    ]),
    Entity::new("IfcTypeResource", &[entity::IfcTypeObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)),
        Attribute::optional("ResourceType", Type::Defined(ty::IfcLabel)),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ]),
    Entity::new("IfcUShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)),
    ]).rules(&[
        Rule::new("IfcUShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_u_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
        Rule::new("IfcUShapeProfileDef.ValidWebThickness", rule!(entities::ifc_u_shape_profile_def_valid_web_thickness))
            .note("The web must be thinner than the flange is wide.").reads("WebThickness FlangeWidth"),
    ]),
    Entity::new("IfcUnitAssignment", &[]).attributes(&[
        Attribute::required("Units", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcUnit)))),
    ]).rules(&[
        Rule::new("IfcUnitAssignment.WR01", rule!(entities::ifc_unit_assignment_wr01))
            .note("There can be only one unit for each quantity, and one currency.").reads("Units"),
    ]),
    Entity::new("IfcUnitaryControlElement", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElement.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcUnitaryControlElement.CorrectTypeAssigned", rule!(entities::ifc_unitary_control_element_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryControlElementType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcUnitaryControlElementType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryControlElementTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryControlElementType.CorrectPredefinedType", rule!(entities::ifc_unitary_control_element_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcUnitaryEquipment", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipment.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcUnitaryEquipment.CorrectTypeAssigned", rule!(entities::ifc_unitary_equipment_correct_type_assigned))
            .note("If it has a type, that must be an IfcUnitaryEquipmentType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcUnitaryEquipmentType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcUnitaryEquipmentTypeEnum)),
    ]).rules(&[
        Rule::new("IfcUnitaryEquipmentType.CorrectPredefinedType", rule!(entities::ifc_unitary_equipment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcValve", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValve.CorrectPredefinedType", rule!(entities::ifc_valve_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcValve.CorrectTypeAssigned", rule!(entities::ifc_valve_correct_type_assigned))
            .note("If it has a type, that must be an IfcValveType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcValveType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcValveTypeEnum)),
    ]).rules(&[
        Rule::new("IfcValveType.CorrectPredefinedType", rule!(entities::ifc_valve_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVector", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::required("Magnitude", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_vector_dim)),
    ]).rules(&[
        Rule::new("IfcVector.MagGreaterOrEqualZero", rule!(entities::ifc_vector_mag_greater_or_equal_zero))
            .note("The magnitude cannot be negative.").reads("Magnitude"),
    ]),
    Entity::new("IfcVertex", &[entity::IfcTopologicalRepresentationItem]),
    Entity::new("IfcVertexLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("LoopVertex", Type::Entity(entity::IfcVertex)),
    ]),
    Entity::new("IfcVertexPoint", &[entity::IfcVertex]).attributes(&[
        Attribute::required("VertexGeometry", Type::Entity(entity::IfcPoint)),
    ]),
    Entity::new("IfcVibrationIsolator", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolator.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcVibrationIsolator.CorrectTypeAssigned", rule!(entities::ifc_vibration_isolator_correct_type_assigned))
            .note("If it has a type, that must be an IfcVibrationIsolatorType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcVibrationIsolatorType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcVibrationIsolatorTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVibrationIsolatorType.CorrectPredefinedType", rule!(entities::ifc_vibration_isolator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcVirtualElement", &[entity::IfcElement]),
    Entity::new("IfcVirtualGridIntersection", &[]).attributes(&[
        Attribute::required("IntersectingAxes", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Entity(entity::IfcGridAxis)).unique(true))),
        Attribute::required("OffsetDistances", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)))),
    ]),
    Entity::new("IfcVoidingFeature", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcVoidingFeatureTypeEnum)),
    ]).rules(&[
        Rule::new("IfcVoidingFeature.HasObjectType", rule!(entities::ifc_voiding_feature_has_object_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWall", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWallElementedCase, entity::IfcWallStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWall.CorrectPredefinedType", rule!(entities::ifc_wall_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcWall.CorrectTypeAssigned", rule!(entities::ifc_wall_correct_type_assigned))
            .note("If it has a type, that must be an IfcWallType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcWallElementedCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallElementedCase.HasDecomposition", rule!(entities::ifc_wall_elemented_case_has_decomposition))
            .note("It must be made of parts.").reads("IsDecomposedBy"),
    ]),
    Entity::new("IfcWallStandardCase", &[entity::IfcWall]).rules(&[
        Rule::new("IfcWallStandardCase.HasMaterialLayerSetUsage", rule!(entities::ifc_wall_standard_case_has_material_layer_set_usage))
            .note("It must be associated with exactly one material layer set usage.").reads(".RelatingMaterial").blames(Passing(0)),
    ]),
    Entity::new("IfcWallType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWallTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWallType.CorrectPredefinedType", rule!(entities::ifc_wall_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWasteTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminal.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
        Rule::new("IfcWasteTerminal.CorrectTypeAssigned", rule!(entities::ifc_waste_terminal_correct_type_assigned))
            .note("If it has a type, that must be an IfcWasteTerminalType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcWasteTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWasteTerminalTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWasteTerminalType.CorrectPredefinedType", rule!(entities::ifc_waste_terminal_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWindow", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("OverallHeight", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::optional("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindow.CorrectStyleAssigned", rule!(entities::ifc_window_correct_style_assigned))
            .note("If it has a type, that must be an IfcWindowType.").reads("IsTypedBy IsTypedBy.RelatingType"),
    ]),
    Entity::new("IfcWindowLiningProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::optional("LiningDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("LiningThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("TransomThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("MullionThickness", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("FirstTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondTransomOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("FirstMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("SecondMullionOffset", Type::Defined(ty::IfcNormalisedRatioMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
        Attribute::optional("LiningOffset", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetX", Type::Defined(ty::IfcLengthMeasure)),
        Attribute::optional("LiningToPanelOffsetY", Type::Defined(ty::IfcLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcWindowLiningProperties.WR31", rule!(entities::ifc_window_lining_properties_wr31))
            .note("A LiningDepth needs a LiningThickness.").reads("LiningDepth LiningThickness"),
        Rule::new("IfcWindowLiningProperties.WR32", rule!(entities::ifc_window_lining_properties_wr32))
            .note("A second transom needs a first.").reads("FirstTransomOffset SecondTransomOffset"),
        Rule::new("IfcWindowLiningProperties.WR33", rule!(entities::ifc_window_lining_properties_wr33))
            .note("A second mullion needs a first.").reads("FirstMullionOffset SecondMullionOffset"),
        Rule::new("IfcWindowLiningProperties.WR34", rule!(entities::ifc_window_lining_properties_wr34))
            .note("These properties must belong to a window type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcWindowPanelProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowPanelOperationEnum)),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ]).rules(&[
        Rule::new("IfcWindowPanelProperties.ApplicableToType", rule!(entities::ifc_window_panel_properties_applicable_to_type))
            .note("These properties must belong to a window type or style.").reads("DefinesType"),
    ]),
    Entity::new("IfcWindowStandardCase", &[entity::IfcWindow]),
    Entity::new("IfcWindowStyle", &[entity::IfcTypeProduct]).attributes(&[
        Attribute::required("ConstructionType", Type::Defined(ty::IfcWindowStyleConstructionEnum)),
        Attribute::required("OperationType", Type::Defined(ty::IfcWindowStyleOperationEnum)),
        Attribute::required("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::required("Sizeable", Type::Defined(ty::IfcBoolean)),
    ]),
    Entity::new("IfcWindowType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcWindowTypeEnum)),
        Attribute::required("PartitioningType", Type::Defined(ty::IfcWindowTypePartitioningEnum)),
        Attribute::optional("ParameterTakesPrecedence", Type::Defined(ty::IfcBoolean)),
        Attribute::optional("UserDefinedPartitioningType", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcWindowType.CorrectPredefinedType", rule!(entities::ifc_window_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads("PredefinedType ElementType"),
    ]),
    Entity::new("IfcWorkCalendar", &[entity::IfcControl]).attributes(&[
        Attribute::optional("WorkingTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("ExceptionTimes", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcWorkTime)))),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkCalendarTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkCalendar.CorrectPredefinedType", rule!(entities::ifc_work_calendar_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWorkControl", &[entity::IfcControl]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcWorkPlan, entity::IfcWorkSchedule,
        ]),
    ]).attributes(&[
        Attribute::required("CreationDate", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("Creators", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)),
        Attribute::optional("Duration", Type::Defined(ty::IfcDuration)),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)),
        Attribute::optional("FinishTime", Type::Defined(ty::IfcDateTime)),
    ]),
    Entity::new("IfcWorkPlan", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkPlanTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkPlan.CorrectPredefinedType", rule!(entities::ifc_work_plan_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWorkSchedule", &[entity::IfcWorkControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcWorkScheduleTypeEnum)),
    ]).rules(&[
        Rule::new("IfcWorkSchedule.CorrectPredefinedType", rule!(entities::ifc_work_schedule_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads("PredefinedType ObjectType"),
    ]),
    Entity::new("IfcWorkTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("RecurrencePattern", Type::Entity(entity::IfcRecurrencePattern)),
        Attribute::optional("Start", Type::Defined(ty::IfcDate)),
        Attribute::optional("Finish", Type::Defined(ty::IfcDate)),
    ]),
    Entity::new("IfcZShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)),
    ]).rules(&[
        Rule::new("IfcZShapeProfileDef.ValidFlangeThickness", rule!(entities::ifc_z_shape_profile_def_valid_flange_thickness))
            .note("The two flanges together must be thinner than the profile is deep.").reads("FlangeThickness Depth"),
    ]),
    Entity::new("IfcZone", &[entity::IfcSystem]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)),
    ]).rules(&[
        Rule::new("IfcZone.WR1", rule!(entities::ifc_zone_wr1))
            .note("A zone can only group spaces and other zones.").reads("IsGroupedBy IsGroupedBy.RelatedObjects").blames(Passing(0)),
    ]),
];

pub(super) static TYPES: &[DefinedType] = &[
    DefinedType::new("IfcAbsorbedDoseMeasure", Type::Real),
    DefinedType::new("IfcAccelerationMeasure", Type::Real),
    DefinedType::new("IfcAmountOfSubstanceMeasure", Type::Real),
    DefinedType::new("IfcAngularVelocityMeasure", Type::Real),
    DefinedType::new("IfcArcIndex", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)))),
    DefinedType::new("IfcAreaDensityMeasure", Type::Real),
    DefinedType::new("IfcAreaMeasure", Type::Real),
    DefinedType::new("IfcBinary", Type::Binary(Width::Any)),
    DefinedType::new("IfcBoolean", Type::Boolean),
    DefinedType::new("IfcBoxAlignment", Type::Defined(ty::IfcLabel)).rules(&[
        Rule::new("IfcBoxAlignment.WR1", rule!(types::ifc_box_alignment_wr1))
            .note("An alignment must be one of the nine from 'top-left' to 'bottom-right', with 'center' for the middle."),
    ]),
    DefinedType::new("IfcCardinalPointReference", Type::Integer).rules(&[
        Rule::new("IfcCardinalPointReference.GreaterThanZero", rule!(types::ifc_cardinal_point_reference_greater_than_zero))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcComplexNumber", Type::Aggregate(&Aggregate::new(Array, At(1), At(2), Type::Real))),
    DefinedType::new("IfcCompoundPlaneAngleMeasure", Type::Aggregate(&Aggregate::new(List, At(3), At(4), Type::Integer))).rules(&[
        Rule::new("IfcCompoundPlaneAngleMeasure.MinutesInRange", rule!(types::ifc_compound_plane_angle_measure_minutes_in_range))
            .note("The minutes must be from -59 to 59."),
        Rule::new("IfcCompoundPlaneAngleMeasure.SecondsInRange", rule!(types::ifc_compound_plane_angle_measure_seconds_in_range))
            .note("The seconds must be from -59 to 59."),
        Rule::new("IfcCompoundPlaneAngleMeasure.MicrosecondsInRange", rule!(types::ifc_compound_plane_angle_measure_microseconds_in_range))
            .note("The millionths must make less than one second."),
        Rule::new("IfcCompoundPlaneAngleMeasure.ConsistentSign", rule!(types::ifc_compound_plane_angle_measure_consistent_sign))
            .note("All parts of the angle must have the same sign."),
    ]),
    DefinedType::new("IfcContextDependentMeasure", Type::Real),
    DefinedType::new("IfcCountMeasure", Type::Number),
    DefinedType::new("IfcCurvatureMeasure", Type::Real),
    DefinedType::new("IfcDate", Type::String(Width::Any)),
    DefinedType::new("IfcDateTime", Type::String(Width::Any)),
    DefinedType::new("IfcDayInMonthNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInMonthNumber.ValidRange", rule!(types::ifc_day_in_month_number_valid_range))
            .note("A day of the month is from 1 to 31."),
    ]),
    DefinedType::new("IfcDayInWeekNumber", Type::Integer).rules(&[
        Rule::new("IfcDayInWeekNumber.ValidRange", rule!(types::ifc_day_in_week_number_valid_range))
            .note("A day of the week is from 1 to 7."),
    ]),
    DefinedType::new("IfcDescriptiveMeasure", Type::String(Width::Any)),
    DefinedType::new("IfcDimensionCount", Type::Integer).rules(&[
        Rule::new("IfcDimensionCount.WR1", rule!(types::ifc_dimension_count_wr1))
            .note("There can be 1, 2 or 3 dimensions."),
    ]),
    DefinedType::new("IfcDoseEquivalentMeasure", Type::Real),
    DefinedType::new("IfcDuration", Type::String(Width::Any)),
    DefinedType::new("IfcDynamicViscosityMeasure", Type::Real),
    DefinedType::new("IfcElectricCapacitanceMeasure", Type::Real),
    DefinedType::new("IfcElectricChargeMeasure", Type::Real),
    DefinedType::new("IfcElectricConductanceMeasure", Type::Real),
    DefinedType::new("IfcElectricCurrentMeasure", Type::Real),
    DefinedType::new("IfcElectricResistanceMeasure", Type::Real),
    DefinedType::new("IfcElectricVoltageMeasure", Type::Real),
    DefinedType::new("IfcEnergyMeasure", Type::Real),
    DefinedType::new("IfcFontStyle", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontStyle.WR1", rule!(types::ifc_font_style_wr1))
            .note("A font style is 'normal', 'italic' or 'oblique'."),
    ]),
    DefinedType::new("IfcFontVariant", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontVariant.WR1", rule!(types::ifc_font_variant_wr1))
            .note("A font variant is 'normal' or 'small-caps'."),
    ]),
    DefinedType::new("IfcFontWeight", Type::String(Width::Any)).rules(&[
        Rule::new("IfcFontWeight.WR1", rule!(types::ifc_font_weight_wr1))
            .note("A font weight is 'normal', 'small-caps' or a multiple of 100 up to 900."),
    ]),
    DefinedType::new("IfcForceMeasure", Type::Real),
    DefinedType::new("IfcFrequencyMeasure", Type::Real),
    DefinedType::new("IfcGloballyUniqueId", Type::String(Width::Exactly(At(22)))).identifier("IfcGloballyUniqueId.Encoding", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"),
    DefinedType::new("IfcHeatFluxDensityMeasure", Type::Real),
    DefinedType::new("IfcHeatingValueMeasure", Type::Real).rules(&[
        Rule::new("IfcHeatingValueMeasure.WR1", rule!(types::ifc_heating_value_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcIdentifier", Type::String(Width::AtMost(At(255)))),
    DefinedType::new("IfcIlluminanceMeasure", Type::Real),
    DefinedType::new("IfcInductanceMeasure", Type::Real),
    DefinedType::new("IfcInteger", Type::Integer),
    DefinedType::new("IfcIntegerCountRateMeasure", Type::Integer),
    DefinedType::new("IfcIonConcentrationMeasure", Type::Real),
    DefinedType::new("IfcIsothermalMoistureCapacityMeasure", Type::Real),
    DefinedType::new("IfcKinematicViscosityMeasure", Type::Real),
    DefinedType::new("IfcLabel", Type::String(Width::AtMost(At(255)))),
    DefinedType::new("IfcLanguageId", Type::Defined(ty::IfcIdentifier)),
    DefinedType::new("IfcLengthMeasure", Type::Real),
    DefinedType::new("IfcLineIndex", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcPositiveInteger)))),
    DefinedType::new("IfcLinearForceMeasure", Type::Real),
    DefinedType::new("IfcLinearMomentMeasure", Type::Real),
    DefinedType::new("IfcLinearStiffnessMeasure", Type::Real),
    DefinedType::new("IfcLinearVelocityMeasure", Type::Real),
    DefinedType::new("IfcLogical", Type::Logical),
    DefinedType::new("IfcLuminousFluxMeasure", Type::Real),
    DefinedType::new("IfcLuminousIntensityDistributionMeasure", Type::Real),
    DefinedType::new("IfcLuminousIntensityMeasure", Type::Real),
    DefinedType::new("IfcMagneticFluxDensityMeasure", Type::Real),
    DefinedType::new("IfcMagneticFluxMeasure", Type::Real),
    DefinedType::new("IfcMassDensityMeasure", Type::Real),
    DefinedType::new("IfcMassFlowRateMeasure", Type::Real),
    DefinedType::new("IfcMassMeasure", Type::Real),
    DefinedType::new("IfcMassPerLengthMeasure", Type::Real),
    DefinedType::new("IfcModulusOfElasticityMeasure", Type::Real),
    DefinedType::new("IfcModulusOfLinearSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfRotationalSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcModulusOfSubgradeReactionMeasure", Type::Real),
    DefinedType::new("IfcMoistureDiffusivityMeasure", Type::Real),
    DefinedType::new("IfcMolecularWeightMeasure", Type::Real),
    DefinedType::new("IfcMomentOfInertiaMeasure", Type::Real),
    DefinedType::new("IfcMonetaryMeasure", Type::Real),
    DefinedType::new("IfcMonthInYearNumber", Type::Integer).rules(&[
        Rule::new("IfcMonthInYearNumber.ValidRange", rule!(types::ifc_month_in_year_number_valid_range))
            .note("A month is from 1 to 12."),
    ]),
    DefinedType::new("IfcNonNegativeLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcNonNegativeLengthMeasure.NotNegative", rule!(types::ifc_non_negative_length_measure_not_negative))
            .note("A length cannot be negative."),
    ]),
    DefinedType::new("IfcNormalisedRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcNormalisedRatioMeasure.WR1", rule!(types::ifc_normalised_ratio_measure_wr1))
            .note("The value must be from 0 to 1."),
    ]),
    DefinedType::new("IfcNumericMeasure", Type::Number),
    DefinedType::new("IfcPHMeasure", Type::Real).rules(&[
        Rule::new("IfcPHMeasure.WR21", rule!(types::ifc_ph_measure_wr21))
            .note("A pH is from 0 to 14."),
    ]),
    DefinedType::new("IfcParameterValue", Type::Real),
    DefinedType::new("IfcPlanarForceMeasure", Type::Real),
    DefinedType::new("IfcPlaneAngleMeasure", Type::Real),
    DefinedType::new("IfcPositiveInteger", Type::Defined(ty::IfcInteger)).rules(&[
        Rule::new("IfcPositiveInteger.WR1", rule!(types::ifc_positive_integer_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositiveLengthMeasure", Type::Defined(ty::IfcLengthMeasure)).rules(&[
        Rule::new("IfcPositiveLengthMeasure.WR1", rule!(types::ifc_positive_length_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositivePlaneAngleMeasure", Type::Defined(ty::IfcPlaneAngleMeasure)).rules(&[
        Rule::new("IfcPositivePlaneAngleMeasure.WR1", rule!(types::ifc_positive_plane_angle_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPositiveRatioMeasure", Type::Defined(ty::IfcRatioMeasure)).rules(&[
        Rule::new("IfcPositiveRatioMeasure.WR1", rule!(types::ifc_positive_ratio_measure_wr1))
            .note("The value must be greater than zero."),
    ]),
    DefinedType::new("IfcPowerMeasure", Type::Real),
    DefinedType::new("IfcPresentableText", Type::String(Width::Any)),
    DefinedType::new("IfcPressureMeasure", Type::Real),
    DefinedType::new("IfcPropertySetDefinitionSet", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
    DefinedType::new("IfcRadioActivityMeasure", Type::Real),
    DefinedType::new("IfcRatioMeasure", Type::Real),
    DefinedType::new("IfcReal", Type::Real),
    DefinedType::new("IfcRotationalFrequencyMeasure", Type::Real),
    DefinedType::new("IfcRotationalMassMeasure", Type::Real),
    DefinedType::new("IfcRotationalStiffnessMeasure", Type::Real),
    DefinedType::new("IfcSectionModulusMeasure", Type::Real),
    DefinedType::new("IfcSectionalAreaIntegralMeasure", Type::Real),
    DefinedType::new("IfcShearModulusMeasure", Type::Real),
    DefinedType::new("IfcSolidAngleMeasure", Type::Real),
    DefinedType::new("IfcSoundPowerLevelMeasure", Type::Real),
    DefinedType::new("IfcSoundPowerMeasure", Type::Real),
    DefinedType::new("IfcSoundPressureLevelMeasure", Type::Real),
    DefinedType::new("IfcSoundPressureMeasure", Type::Real),
    DefinedType::new("IfcSpecificHeatCapacityMeasure", Type::Real),
    DefinedType::new("IfcSpecularExponent", Type::Real),
    DefinedType::new("IfcSpecularRoughness", Type::Real).rules(&[
        Rule::new("IfcSpecularRoughness.WR1", rule!(types::ifc_specular_roughness_wr1))
            .note("The value must be from 0 to 1."),
    ]),
    DefinedType::new("IfcTemperatureGradientMeasure", Type::Real),
    DefinedType::new("IfcTemperatureRateOfChangeMeasure", Type::Real),
    DefinedType::new("IfcText", Type::String(Width::Any)),
    DefinedType::new("IfcTextAlignment", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextAlignment.WR1", rule!(types::ifc_text_alignment_wr1))
            .note("Text is aligned 'left', 'right', 'center' or 'justify'."),
    ]),
    DefinedType::new("IfcTextDecoration", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextDecoration.WR1", rule!(types::ifc_text_decoration_wr1))
            .note("A decoration is 'none', 'underline', 'overline', 'line-through' or 'blink'."),
    ]),
    DefinedType::new("IfcTextFontName", Type::String(Width::Any)),
    DefinedType::new("IfcTextTransformation", Type::String(Width::Any)).rules(&[
        Rule::new("IfcTextTransformation.WR1", rule!(types::ifc_text_transformation_wr1))
            .note("A transformation is 'capitalize', 'uppercase', 'lowercase' or 'none'."),
    ]),
    DefinedType::new("IfcThermalAdmittanceMeasure", Type::Real),
    DefinedType::new("IfcThermalConductivityMeasure", Type::Real),
    DefinedType::new("IfcThermalExpansionCoefficientMeasure", Type::Real),
    DefinedType::new("IfcThermalResistanceMeasure", Type::Real),
    DefinedType::new("IfcThermalTransmittanceMeasure", Type::Real),
    DefinedType::new("IfcThermodynamicTemperatureMeasure", Type::Real),
    DefinedType::new("IfcTime", Type::String(Width::Any)),
    DefinedType::new("IfcTimeMeasure", Type::Real),
    DefinedType::new("IfcTimeStamp", Type::Integer),
    DefinedType::new("IfcTorqueMeasure", Type::Real),
    DefinedType::new("IfcURIReference", Type::String(Width::Any)),
    DefinedType::new("IfcVaporPermeabilityMeasure", Type::Real),
    DefinedType::new("IfcVolumeMeasure", Type::Real),
    DefinedType::new("IfcVolumetricFlowRateMeasure", Type::Real),
    DefinedType::new("IfcWarpingConstantMeasure", Type::Real),
    DefinedType::new("IfcWarpingMomentMeasure", Type::Real),
    DefinedType::new("IfcActionRequestTypeEnum", Type::Enumeration(&[
        "EMAIL",
        "FAX",
        "PHONE",
        "POST",
        "VERBAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActionSourceTypeEnum", Type::Enumeration(&[
        "DEAD_LOAD_G",
        "COMPLETION_G1",
        "LIVE_LOAD_Q",
        "SNOW_S",
        "WIND_W",
        "PRESTRESSING_P",
        "SETTLEMENT_U",
        "TEMPERATURE_T",
        "EARTHQUAKE_E",
        "FIRE",
        "IMPULSE",
        "IMPACT",
        "TRANSPORT",
        "ERECTION",
        "PROPPING",
        "SYSTEM_IMPERFECTION",
        "SHRINKAGE",
        "CREEP",
        "LACK_OF_FIT",
        "BUOYANCY",
        "ICE",
        "CURRENT",
        "WAVE",
        "RAIN",
        "BRAKES",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActionTypeEnum", Type::Enumeration(&[
        "PERMANENT_G",
        "VARIABLE_Q",
        "EXTRAORDINARY_A",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActuatorTypeEnum", Type::Enumeration(&[
        "ELECTRICACTUATOR",
        "HANDOPERATEDACTUATOR",
        "HYDRAULICACTUATOR",
        "PNEUMATICACTUATOR",
        "THERMOSTATICACTUATOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAddressTypeEnum", Type::Enumeration(&[
        "OFFICE",
        "SITE",
        "HOME",
        "DISTRIBUTIONPOINT",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalBoxTypeEnum", Type::Enumeration(&[
        "CONSTANTFLOW",
        "VARIABLEFLOWPRESSUREDEPENDANT",
        "VARIABLEFLOWPRESSUREINDEPENDANT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirTerminalTypeEnum", Type::Enumeration(&[
        "DIFFUSER",
        "GRILLE",
        "LOUVRE",
        "REGISTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAirToAirHeatRecoveryTypeEnum", Type::Enumeration(&[
        "FIXEDPLATECOUNTERFLOWEXCHANGER",
        "FIXEDPLATECROSSFLOWEXCHANGER",
        "FIXEDPLATEPARALLELFLOWEXCHANGER",
        "ROTARYWHEEL",
        "RUNAROUNDCOILLOOP",
        "HEATPIPE",
        "TWINTOWERENTHALPYRECOVERYLOOPS",
        "THERMOSIPHONSEALEDTUBEHEATEXCHANGERS",
        "THERMOSIPHONCOILTYPEHEATEXCHANGERS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAlarmTypeEnum", Type::Enumeration(&[
        "BELL",
        "BREAKGLASSBUTTON",
        "LIGHT",
        "MANUALPULLBOX",
        "SIREN",
        "WHISTLE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnalysisModelTypeEnum", Type::Enumeration(&[
        "IN_PLANE_LOADING_2D",
        "OUT_PLANE_LOADING_2D",
        "LOADING_3D",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcAnalysisTheoryTypeEnum", Type::Enumeration(&[
        "FIRST_ORDER_THEORY",
        "SECOND_ORDER_THEORY",
        "THIRD_ORDER_THEORY",
        "FULL_NONLINEAR_THEORY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcArithmeticOperatorEnum", Type::Enumeration(&["ADD", "DIVIDE", "MULTIPLY", "SUBTRACT"])),
    DefinedType::new("IfcAssemblyPlaceEnum", Type::Enumeration(&["SITE", "FACTORY", "NOTDEFINED"])),
    DefinedType::new("IfcAudioVisualApplianceTypeEnum", Type::Enumeration(&[
        "AMPLIFIER",
        "CAMERA",
        "DISPLAY",
        "MICROPHONE",
        "PLAYER",
        "PROJECTOR",
        "RECEIVER",
        "SPEAKER",
        "SWITCHER",
        "TELEPHONE",
        "TUNER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBSplineCurveForm", Type::Enumeration(&[
        "POLYLINE_FORM",
        "CIRCULAR_ARC",
        "ELLIPTIC_ARC",
        "PARABOLIC_ARC",
        "HYPERBOLIC_ARC",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBSplineSurfaceForm", Type::Enumeration(&[
        "PLANE_SURF",
        "CYLINDRICAL_SURF",
        "CONICAL_SURF",
        "SPHERICAL_SURF",
        "TOROIDAL_SURF",
        "SURF_OF_REVOLUTION",
        "RULED_SURF",
        "GENERALISED_CONE",
        "QUADRIC_SURF",
        "SURF_OF_LINEAR_EXTRUSION",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcBeamTypeEnum", Type::Enumeration(&[
        "BEAM",
        "JOIST",
        "HOLLOWCORE",
        "LINTEL",
        "SPANDREL",
        "T_BEAM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBenchmarkEnum", Type::Enumeration(&[
        "GREATERTHAN",
        "GREATERTHANOREQUALTO",
        "LESSTHAN",
        "LESSTHANOREQUALTO",
        "EQUALTO",
        "NOTEQUALTO",
        "INCLUDES",
        "NOTINCLUDES",
        "INCLUDEDIN",
        "NOTINCLUDEDIN",
    ])),
    DefinedType::new("IfcBoilerTypeEnum", Type::Enumeration(&["WATER", "STEAM", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcBooleanOperator", Type::Enumeration(&["UNION", "INTERSECTION", "DIFFERENCE"])),
    DefinedType::new("IfcBuildingElementPartTypeEnum", Type::Enumeration(&[
        "INSULATION",
        "PRECASTPANEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingElementProxyTypeEnum", Type::Enumeration(&[
        "COMPLEX",
        "ELEMENT",
        "PARTIAL",
        "PROVISIONFORVOID",
        "PROVISIONFORSPACE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBuildingSystemTypeEnum", Type::Enumeration(&[
        "FENESTRATION",
        "FOUNDATION",
        "LOADBEARING",
        "OUTERSHELL",
        "SHADING",
        "TRANSPORT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcBurnerTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCableCarrierFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CROSS",
        "REDUCER",
        "TEE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableCarrierSegmentTypeEnum", Type::Enumeration(&[
        "CABLELADDERSEGMENT",
        "CABLETRAYSEGMENT",
        "CABLETRUNKINGSEGMENT",
        "CONDUITSEGMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableFittingTypeEnum", Type::Enumeration(&[
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "JUNCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCableSegmentTypeEnum", Type::Enumeration(&[
        "BUSBARSEGMENT",
        "CABLESEGMENT",
        "CONDUCTORSEGMENT",
        "CORESEGMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChangeActionEnum", Type::Enumeration(&[
        "NOCHANGE",
        "MODIFIED",
        "ADDED",
        "DELETED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChillerTypeEnum", Type::Enumeration(&[
        "AIRCOOLED",
        "WATERCOOLED",
        "HEATRECOVERY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcChimneyTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCoilTypeEnum", Type::Enumeration(&[
        "DXCOOLINGCOIL",
        "ELECTRICHEATINGCOIL",
        "GASHEATINGCOIL",
        "HYDRONICCOIL",
        "STEAMHEATINGCOIL",
        "WATERCOOLINGCOIL",
        "WATERHEATINGCOIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcColumnTypeEnum", Type::Enumeration(&[
        "COLUMN",
        "PILASTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCommunicationsApplianceTypeEnum", Type::Enumeration(&[
        "ANTENNA",
        "COMPUTER",
        "FAX",
        "GATEWAY",
        "MODEM",
        "NETWORKAPPLIANCE",
        "NETWORKBRIDGE",
        "NETWORKHUB",
        "PRINTER",
        "REPEATER",
        "ROUTER",
        "SCANNER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcComplexPropertyTemplateTypeEnum", Type::Enumeration(&["P_COMPLEX", "Q_COMPLEX"])),
    DefinedType::new("IfcCompressorTypeEnum", Type::Enumeration(&[
        "DYNAMIC",
        "RECIPROCATING",
        "ROTARY",
        "SCROLL",
        "TROCHOIDAL",
        "SINGLESTAGE",
        "BOOSTER",
        "OPENTYPE",
        "HERMETIC",
        "SEMIHERMETIC",
        "WELDEDSHELLHERMETIC",
        "ROLLINGPISTON",
        "ROTARYVANE",
        "SINGLESCREW",
        "TWINSCREW",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCondenserTypeEnum", Type::Enumeration(&[
        "AIRCOOLED",
        "EVAPORATIVECOOLED",
        "WATERCOOLED",
        "WATERCOOLEDBRAZEDPLATE",
        "WATERCOOLEDSHELLCOIL",
        "WATERCOOLEDSHELLTUBE",
        "WATERCOOLEDTUBEINTUBE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConnectionTypeEnum", Type::Enumeration(&["ATPATH", "ATSTART", "ATEND", "NOTDEFINED"])),
    DefinedType::new("IfcConstraintEnum", Type::Enumeration(&[
        "HARD",
        "SOFT",
        "ADVISORY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionEquipmentResourceTypeEnum", Type::Enumeration(&[
        "DEMOLISHING",
        "EARTHMOVING",
        "ERECTING",
        "HEATING",
        "LIGHTING",
        "PAVING",
        "PUMPING",
        "TRANSPORTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcConstructionMaterialResourceTypeEnum", Type::Enumeration(&[
        "AGGREGATES",
        "CONCRETE",
        "DRYWALL",
        "FUEL",
        "GYPSUM",
        "MASONRY",
        "METAL",
        "PLASTIC",
        "WOOD",
        "NOTDEFINED",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcConstructionProductResourceTypeEnum", Type::Enumeration(&[
        "ASSEMBLY",
        "FORMWORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcControllerTypeEnum", Type::Enumeration(&[
        "FLOATING",
        "PROGRAMMABLE",
        "PROPORTIONAL",
        "MULTIPOSITION",
        "TWOPOSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCooledBeamTypeEnum", Type::Enumeration(&[
        "ACTIVE",
        "PASSIVE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoolingTowerTypeEnum", Type::Enumeration(&[
        "NATURALDRAFT",
        "MECHANICALINDUCEDDRAFT",
        "MECHANICALFORCEDDRAFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCostItemTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCostScheduleTypeEnum", Type::Enumeration(&[
        "BUDGET",
        "COSTPLAN",
        "ESTIMATE",
        "TENDER",
        "PRICEDBILLOFQUANTITIES",
        "UNPRICEDBILLOFQUANTITIES",
        "SCHEDULEOFRATES",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCoveringTypeEnum", Type::Enumeration(&[
        "CEILING",
        "FLOORING",
        "CLADDING",
        "ROOFING",
        "MOLDING",
        "SKIRTINGBOARD",
        "INSULATION",
        "MEMBRANE",
        "SLEEVING",
        "WRAPPING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcCrewResourceTypeEnum", Type::Enumeration(&["OFFICE", "SITE", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurtainWallTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcCurveInterpolationEnum", Type::Enumeration(&[
        "LINEAR",
        "LOG_LINEAR",
        "LOG_LOG",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDamperTypeEnum", Type::Enumeration(&[
        "BACKDRAFTDAMPER",
        "BALANCINGDAMPER",
        "BLASTDAMPER",
        "CONTROLDAMPER",
        "FIREDAMPER",
        "FIRESMOKEDAMPER",
        "FUMEHOODEXHAUST",
        "GRAVITYDAMPER",
        "GRAVITYRELIEFDAMPER",
        "RELIEFDAMPER",
        "SMOKEDAMPER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDataOriginEnum", Type::Enumeration(&[
        "MEASURED",
        "PREDICTED",
        "SIMULATED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDerivedUnitEnum", Type::Enumeration(&[
        "ANGULARVELOCITYUNIT",
        "AREADENSITYUNIT",
        "COMPOUNDPLANEANGLEUNIT",
        "DYNAMICVISCOSITYUNIT",
        "HEATFLUXDENSITYUNIT",
        "INTEGERCOUNTRATEUNIT",
        "ISOTHERMALMOISTURECAPACITYUNIT",
        "KINEMATICVISCOSITYUNIT",
        "LINEARVELOCITYUNIT",
        "MASSDENSITYUNIT",
        "MASSFLOWRATEUNIT",
        "MOISTUREDIFFUSIVITYUNIT",
        "MOLECULARWEIGHTUNIT",
        "SPECIFICHEATCAPACITYUNIT",
        "THERMALADMITTANCEUNIT",
        "THERMALCONDUCTANCEUNIT",
        "THERMALRESISTANCEUNIT",
        "THERMALTRANSMITTANCEUNIT",
        "VAPORPERMEABILITYUNIT",
        "VOLUMETRICFLOWRATEUNIT",
        "ROTATIONALFREQUENCYUNIT",
        "TORQUEUNIT",
        "MOMENTOFINERTIAUNIT",
        "LINEARMOMENTUNIT",
        "LINEARFORCEUNIT",
        "PLANARFORCEUNIT",
        "MODULUSOFELASTICITYUNIT",
        "SHEARMODULUSUNIT",
        "LINEARSTIFFNESSUNIT",
        "ROTATIONALSTIFFNESSUNIT",
        "MODULUSOFSUBGRADEREACTIONUNIT",
        "ACCELERATIONUNIT",
        "CURVATUREUNIT",
        "HEATINGVALUEUNIT",
        "IONCONCENTRATIONUNIT",
        "LUMINOUSINTENSITYDISTRIBUTIONUNIT",
        "MASSPERLENGTHUNIT",
        "MODULUSOFLINEARSUBGRADEREACTIONUNIT",
        "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT",
        "PHUNIT",
        "ROTATIONALMASSUNIT",
        "SECTIONAREAINTEGRALUNIT",
        "SECTIONMODULUSUNIT",
        "SOUNDPOWERLEVELUNIT",
        "SOUNDPOWERUNIT",
        "SOUNDPRESSURELEVELUNIT",
        "SOUNDPRESSUREUNIT",
        "TEMPERATUREGRADIENTUNIT",
        "TEMPERATURERATEOFCHANGEUNIT",
        "THERMALEXPANSIONCOEFFICIENTUNIT",
        "WARPINGCONSTANTUNIT",
        "WARPINGMOMENTUNIT",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcDirectionSenseEnum", Type::Enumeration(&["POSITIVE", "NEGATIVE"])),
    DefinedType::new("IfcDiscreteAccessoryTypeEnum", Type::Enumeration(&[
        "ANCHORPLATE",
        "BRACKET",
        "SHOE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionChamberElementTypeEnum", Type::Enumeration(&[
        "FORMEDDUCT",
        "INSPECTIONCHAMBER",
        "INSPECTIONPIT",
        "MANHOLE",
        "METERCHAMBER",
        "SUMP",
        "TRENCH",
        "VALVECHAMBER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionPortTypeEnum", Type::Enumeration(&[
        "CABLE",
        "CABLECARRIER",
        "DUCT",
        "PIPE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDistributionSystemEnum", Type::Enumeration(&[
        "AIRCONDITIONING",
        "AUDIOVISUAL",
        "CHEMICAL",
        "CHILLEDWATER",
        "COMMUNICATION",
        "COMPRESSEDAIR",
        "CONDENSERWATER",
        "CONTROL",
        "CONVEYING",
        "DATA",
        "DISPOSAL",
        "DOMESTICCOLDWATER",
        "DOMESTICHOTWATER",
        "DRAINAGE",
        "EARTHING",
        "ELECTRICAL",
        "ELECTROACOUSTIC",
        "EXHAUST",
        "FIREPROTECTION",
        "FUEL",
        "GAS",
        "HAZARDOUS",
        "HEATING",
        "LIGHTING",
        "LIGHTNINGPROTECTION",
        "MUNICIPALSOLIDWASTE",
        "OIL",
        "OPERATIONAL",
        "POWERGENERATION",
        "RAINWATER",
        "REFRIGERATION",
        "SECURITY",
        "SEWAGE",
        "SIGNAL",
        "STORMWATER",
        "TELEPHONE",
        "TV",
        "VACUUM",
        "VENT",
        "VENTILATION",
        "WASTEWATER",
        "WATERSUPPLY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentConfidentialityEnum", Type::Enumeration(&[
        "PUBLIC",
        "RESTRICTED",
        "CONFIDENTIAL",
        "PERSONAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDocumentStatusEnum", Type::Enumeration(&[
        "DRAFT",
        "FINALDRAFT",
        "FINAL",
        "REVISION",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelOperationEnum", Type::Enumeration(&[
        "SWINGING",
        "DOUBLE_ACTING",
        "SLIDING",
        "FOLDING",
        "REVOLVING",
        "ROLLINGUP",
        "FIXEDPANEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorPanelPositionEnum", Type::Enumeration(&["LEFT", "MIDDLE", "RIGHT", "NOTDEFINED"])),
    DefinedType::new("IfcDoorStyleConstructionEnum", Type::Enumeration(&[
        "ALUMINIUM",
        "HIGH_GRADE_STEEL",
        "STEEL",
        "WOOD",
        "ALUMINIUM_WOOD",
        "ALUMINIUM_PLASTIC",
        "PLASTIC",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorStyleOperationEnum", Type::Enumeration(&[
        "SINGLE_SWING_LEFT",
        "SINGLE_SWING_RIGHT",
        "DOUBLE_DOOR_SINGLE_SWING",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT",
        "DOUBLE_SWING_LEFT",
        "DOUBLE_SWING_RIGHT",
        "DOUBLE_DOOR_DOUBLE_SWING",
        "SLIDING_TO_LEFT",
        "SLIDING_TO_RIGHT",
        "DOUBLE_DOOR_SLIDING",
        "FOLDING_TO_LEFT",
        "FOLDING_TO_RIGHT",
        "DOUBLE_DOOR_FOLDING",
        "REVOLVING",
        "ROLLINGUP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorTypeEnum", Type::Enumeration(&[
        "DOOR",
        "GATE",
        "TRAPDOOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDoorTypeOperationEnum", Type::Enumeration(&[
        "SINGLE_SWING_LEFT",
        "SINGLE_SWING_RIGHT",
        "DOUBLE_DOOR_SINGLE_SWING",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT",
        "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT",
        "DOUBLE_SWING_LEFT",
        "DOUBLE_SWING_RIGHT",
        "DOUBLE_DOOR_DOUBLE_SWING",
        "SLIDING_TO_LEFT",
        "SLIDING_TO_RIGHT",
        "DOUBLE_DOOR_SLIDING",
        "FOLDING_TO_LEFT",
        "FOLDING_TO_RIGHT",
        "DOUBLE_DOOR_FOLDING",
        "REVOLVING",
        "ROLLINGUP",
        "SWING_FIXED_LEFT",
        "SWING_FIXED_RIGHT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "JUNCTION",
        "OBSTRUCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSegmentTypeEnum", Type::Enumeration(&[
        "RIGIDSEGMENT",
        "FLEXIBLESEGMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcDuctSilencerTypeEnum", Type::Enumeration(&[
        "FLATOVAL",
        "RECTANGULAR",
        "ROUND",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricApplianceTypeEnum", Type::Enumeration(&[
        "DISHWASHER",
        "ELECTRICCOOKER",
        "FREESTANDINGELECTRICHEATER",
        "FREESTANDINGFAN",
        "FREESTANDINGWATERHEATER",
        "FREESTANDINGWATERCOOLER",
        "FREEZER",
        "FRIDGE_FREEZER",
        "HANDDRYER",
        "KITCHENMACHINE",
        "MICROWAVE",
        "PHOTOCOPIER",
        "REFRIGERATOR",
        "TUMBLEDRYER",
        "VENDINGMACHINE",
        "WASHINGMACHINE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricDistributionBoardTypeEnum", Type::Enumeration(&[
        "CONSUMERUNIT",
        "DISTRIBUTIONBOARD",
        "MOTORCONTROLCENTRE",
        "SWITCHBOARD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricFlowStorageDeviceTypeEnum", Type::Enumeration(&[
        "BATTERY",
        "CAPACITORBANK",
        "HARMONICFILTER",
        "INDUCTORBANK",
        "UPS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricGeneratorTypeEnum", Type::Enumeration(&[
        "CHP",
        "ENGINEGENERATOR",
        "STANDALONE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricMotorTypeEnum", Type::Enumeration(&[
        "DC",
        "INDUCTION",
        "POLYPHASE",
        "RELUCTANCESYNCHRONOUS",
        "SYNCHRONOUS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElectricTimeControlTypeEnum", Type::Enumeration(&[
        "TIMECLOCK",
        "TIMEDELAY",
        "RELAY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementAssemblyTypeEnum", Type::Enumeration(&[
        "ACCESSORY_ASSEMBLY",
        "ARCH",
        "BEAM_GRID",
        "BRACED_FRAME",
        "GIRDER",
        "REINFORCEMENT_UNIT",
        "RIGID_FRAME",
        "SLAB_FIELD",
        "TRUSS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcElementCompositionEnum", Type::Enumeration(&["COMPLEX", "ELEMENT", "PARTIAL"])),
    DefinedType::new("IfcEngineTypeEnum", Type::Enumeration(&[
        "EXTERNALCOMBUSTION",
        "INTERNALCOMBUSTION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporativeCoolerTypeEnum", Type::Enumeration(&[
        "DIRECTEVAPORATIVERANDOMMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVERIGIDMEDIAAIRCOOLER",
        "DIRECTEVAPORATIVESLINGERSPACKAGEDAIRCOOLER",
        "DIRECTEVAPORATIVEPACKAGEDROTARYAIRCOOLER",
        "DIRECTEVAPORATIVEAIRWASHER",
        "INDIRECTEVAPORATIVEPACKAGEAIRCOOLER",
        "INDIRECTEVAPORATIVEWETCOIL",
        "INDIRECTEVAPORATIVECOOLINGTOWERORCOILCOOLER",
        "INDIRECTDIRECTCOMBINATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEvaporatorTypeEnum", Type::Enumeration(&[
        "DIRECTEXPANSION",
        "DIRECTEXPANSIONSHELLANDTUBE",
        "DIRECTEXPANSIONTUBEINTUBE",
        "DIRECTEXPANSIONBRAZEDPLATE",
        "FLOODEDSHELLANDTUBE",
        "SHELLANDCOIL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTriggerTypeEnum", Type::Enumeration(&[
        "EVENTRULE",
        "EVENTMESSAGE",
        "EVENTTIME",
        "EVENTCOMPLEX",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcEventTypeEnum", Type::Enumeration(&[
        "STARTEVENT",
        "ENDEVENT",
        "INTERMEDIATEEVENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcExternalSpatialElementTypeEnum", Type::Enumeration(&[
        "EXTERNAL",
        "EXTERNAL_EARTH",
        "EXTERNAL_WATER",
        "EXTERNAL_FIRE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFanTypeEnum", Type::Enumeration(&[
        "CENTRIFUGALFORWARDCURVED",
        "CENTRIFUGALRADIAL",
        "CENTRIFUGALBACKWARDINCLINEDCURVED",
        "CENTRIFUGALAIRFOIL",
        "TUBEAXIAL",
        "VANEAXIAL",
        "PROPELLORAXIAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFastenerTypeEnum", Type::Enumeration(&[
        "GLUE",
        "MORTAR",
        "WELD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFilterTypeEnum", Type::Enumeration(&[
        "AIRPARTICLEFILTER",
        "COMPRESSEDAIRFILTER",
        "ODORFILTER",
        "OILFILTER",
        "STRAINER",
        "WATERFILTER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFireSuppressionTerminalTypeEnum", Type::Enumeration(&[
        "BREECHINGINLET",
        "FIREHYDRANT",
        "HOSEREEL",
        "SPRINKLER",
        "SPRINKLERDEFLECTOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowDirectionEnum", Type::Enumeration(&[
        "SOURCE",
        "SINK",
        "SOURCEANDSINK",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowInstrumentTypeEnum", Type::Enumeration(&[
        "PRESSUREGAUGE",
        "THERMOMETER",
        "AMMETER",
        "FREQUENCYMETER",
        "POWERFACTORMETER",
        "PHASEANGLEMETER",
        "VOLTMETER_PEAK",
        "VOLTMETER_RMS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFlowMeterTypeEnum", Type::Enumeration(&[
        "ENERGYMETER",
        "GASMETER",
        "OILMETER",
        "WATERMETER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFootingTypeEnum", Type::Enumeration(&[
        "CAISSON_FOUNDATION",
        "FOOTING_BEAM",
        "PAD_FOOTING",
        "PILE_CAP",
        "STRIP_FOOTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcFurnitureTypeEnum", Type::Enumeration(&[
        "CHAIR",
        "TABLE",
        "DESK",
        "BED",
        "FILECABINET",
        "SHELF",
        "SOFA",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGeographicElementTypeEnum", Type::Enumeration(&["TERRAIN", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcGeometricProjectionEnum", Type::Enumeration(&[
        "GRAPH_VIEW",
        "SKETCH_VIEW",
        "MODEL_VIEW",
        "PLAN_VIEW",
        "REFLECTED_PLAN_VIEW",
        "SECTION_VIEW",
        "ELEVATION_VIEW",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcGlobalOrLocalEnum", Type::Enumeration(&["GLOBAL_COORDS", "LOCAL_COORDS"])),
    DefinedType::new("IfcGridTypeEnum", Type::Enumeration(&[
        "RECTANGULAR",
        "RADIAL",
        "TRIANGULAR",
        "IRREGULAR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcHeatExchangerTypeEnum", Type::Enumeration(&[
        "PLATE",
        "SHELLANDTUBE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcHumidifierTypeEnum", Type::Enumeration(&[
        "STEAMINJECTION",
        "ADIABATICAIRWASHER",
        "ADIABATICPAN",
        "ADIABATICWETTEDELEMENT",
        "ADIABATICATOMIZING",
        "ADIABATICULTRASONIC",
        "ADIABATICRIGIDMEDIA",
        "ADIABATICCOMPRESSEDAIRNOZZLE",
        "ASSISTEDELECTRIC",
        "ASSISTEDNATURALGAS",
        "ASSISTEDPROPANE",
        "ASSISTEDBUTANE",
        "ASSISTEDSTEAM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInterceptorTypeEnum", Type::Enumeration(&[
        "CYCLONIC",
        "GREASE",
        "OIL",
        "PETROL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInternalOrExternalEnum", Type::Enumeration(&[
        "INTERNAL",
        "EXTERNAL",
        "EXTERNAL_EARTH",
        "EXTERNAL_WATER",
        "EXTERNAL_FIRE",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcInventoryTypeEnum", Type::Enumeration(&[
        "ASSETINVENTORY",
        "SPACEINVENTORY",
        "FURNITUREINVENTORY",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcJunctionBoxTypeEnum", Type::Enumeration(&["DATA", "POWER", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcKnotType", Type::Enumeration(&[
        "UNIFORM_KNOTS",
        "QUASI_UNIFORM_KNOTS",
        "PIECEWISE_BEZIER_KNOTS",
        "UNSPECIFIED",
    ])),
    DefinedType::new("IfcLaborResourceTypeEnum", Type::Enumeration(&[
        "ADMINISTRATION",
        "CARPENTRY",
        "CLEANING",
        "CONCRETE",
        "DRYWALL",
        "ELECTRIC",
        "FINISHING",
        "FLOORING",
        "GENERAL",
        "HVAC",
        "LANDSCAPING",
        "MASONRY",
        "PAINTING",
        "PAVING",
        "PLUMBING",
        "ROOFING",
        "SITEGRADING",
        "STEELWORK",
        "SURVEYING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLampTypeEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT",
        "FLUORESCENT",
        "HALOGEN",
        "HIGHPRESSUREMERCURY",
        "HIGHPRESSURESODIUM",
        "LED",
        "METALHALIDE",
        "OLED",
        "TUNGSTENFILAMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLayerSetDirectionEnum", Type::Enumeration(&["AXIS1", "AXIS2", "AXIS3"])),
    DefinedType::new("IfcLightDistributionCurveEnum", Type::Enumeration(&["TYPE_A", "TYPE_B", "TYPE_C", "NOTDEFINED"])),
    DefinedType::new("IfcLightEmissionSourceEnum", Type::Enumeration(&[
        "COMPACTFLUORESCENT",
        "FLUORESCENT",
        "HIGHPRESSUREMERCURY",
        "HIGHPRESSURESODIUM",
        "LIGHTEMITTINGDIODE",
        "LOWPRESSURESODIUM",
        "LOWVOLTAGEHALOGEN",
        "MAINVOLTAGEHALOGEN",
        "METALHALIDE",
        "TUNGSTENFILAMENT",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLightFixtureTypeEnum", Type::Enumeration(&[
        "POINTSOURCE",
        "DIRECTIONSOURCE",
        "SECURITYLIGHTING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLoadGroupTypeEnum", Type::Enumeration(&[
        "LOAD_GROUP",
        "LOAD_CASE",
        "LOAD_COMBINATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcLogicalOperatorEnum", Type::Enumeration(&[
        "LOGICALAND",
        "LOGICALOR",
        "LOGICALXOR",
        "LOGICALNOTAND",
        "LOGICALNOTOR",
    ])),
    DefinedType::new("IfcMechanicalFastenerTypeEnum", Type::Enumeration(&[
        "ANCHORBOLT",
        "BOLT",
        "DOWEL",
        "NAIL",
        "NAILPLATE",
        "RIVET",
        "SCREW",
        "SHEARCONNECTOR",
        "STAPLE",
        "STUDSHEARCONNECTOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMedicalDeviceTypeEnum", Type::Enumeration(&[
        "AIRSTATION",
        "FEEDAIRUNIT",
        "OXYGENGENERATOR",
        "OXYGENPLANT",
        "VACUUMSTATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMemberTypeEnum", Type::Enumeration(&[
        "BRACE",
        "CHORD",
        "COLLAR",
        "MEMBER",
        "MULLION",
        "PLATE",
        "POST",
        "PURLIN",
        "RAFTER",
        "STRINGER",
        "STRUT",
        "STUD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcMotorConnectionTypeEnum", Type::Enumeration(&[
        "BELTDRIVE",
        "COUPLING",
        "DIRECTDRIVE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcNullStyle", Type::Enumeration(&["NULL"])),
    DefinedType::new("IfcObjectTypeEnum", Type::Enumeration(&[
        "PRODUCT",
        "PROCESS",
        "CONTROL",
        "RESOURCE",
        "ACTOR",
        "GROUP",
        "PROJECT",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcObjectiveEnum", Type::Enumeration(&[
        "CODECOMPLIANCE",
        "CODEWAIVER",
        "DESIGNINTENT",
        "EXTERNAL",
        "HEALTHANDSAFETY",
        "MERGECONFLICT",
        "MODELVIEW",
        "PARAMETER",
        "REQUIREMENT",
        "SPECIFICATION",
        "TRIGGERCONDITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOccupantTypeEnum", Type::Enumeration(&[
        "ASSIGNEE",
        "ASSIGNOR",
        "LESSEE",
        "LESSOR",
        "LETTINGAGENT",
        "OWNER",
        "TENANT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOpeningElementTypeEnum", Type::Enumeration(&[
        "OPENING",
        "RECESS",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcOutletTypeEnum", Type::Enumeration(&[
        "AUDIOVISUALOUTLET",
        "COMMUNICATIONSOUTLET",
        "POWEROUTLET",
        "DATAOUTLET",
        "TELEPHONEOUTLET",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPerformanceHistoryTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcPermeableCoveringOperationEnum", Type::Enumeration(&[
        "GRILL",
        "LOUVER",
        "SCREEN",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPermitTypeEnum", Type::Enumeration(&[
        "ACCESS",
        "BUILDING",
        "WORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPhysicalOrVirtualEnum", Type::Enumeration(&["PHYSICAL", "VIRTUAL", "NOTDEFINED"])),
    DefinedType::new("IfcPileConstructionEnum", Type::Enumeration(&[
        "CAST_IN_PLACE",
        "COMPOSITE",
        "PRECAST_CONCRETE",
        "PREFAB_STEEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPileTypeEnum", Type::Enumeration(&[
        "BORED",
        "DRIVEN",
        "JETGROUTING",
        "COHESION",
        "FRICTION",
        "SUPPORT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeFittingTypeEnum", Type::Enumeration(&[
        "BEND",
        "CONNECTOR",
        "ENTRY",
        "EXIT",
        "JUNCTION",
        "OBSTRUCTION",
        "TRANSITION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPipeSegmentTypeEnum", Type::Enumeration(&[
        "CULVERT",
        "FLEXIBLESEGMENT",
        "RIGIDSEGMENT",
        "GUTTER",
        "SPOOL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPlateTypeEnum", Type::Enumeration(&[
        "CURTAIN_PANEL",
        "SHEET",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPreferredSurfaceCurveRepresentation", Type::Enumeration(&["CURVE3D", "PCURVE_S1", "PCURVE_S2"])),
    DefinedType::new("IfcProcedureTypeEnum", Type::Enumeration(&[
        "ADVICE_CAUTION",
        "ADVICE_NOTE",
        "ADVICE_WARNING",
        "CALIBRATION",
        "DIAGNOSTIC",
        "SHUTDOWN",
        "STARTUP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProfileTypeEnum", Type::Enumeration(&["CURVE", "AREA"])),
    DefinedType::new("IfcProjectOrderTypeEnum", Type::Enumeration(&[
        "CHANGEORDER",
        "MAINTENANCEWORKORDER",
        "MOVEORDER",
        "PURCHASEORDER",
        "WORKORDER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProjectedOrTrueLengthEnum", Type::Enumeration(&["PROJECTED_LENGTH", "TRUE_LENGTH"])),
    DefinedType::new("IfcProjectionElementTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcPropertySetTemplateTypeEnum", Type::Enumeration(&[
        "PSET_TYPEDRIVENONLY",
        "PSET_TYPEDRIVENOVERRIDE",
        "PSET_OCCURRENCEDRIVEN",
        "PSET_PERFORMANCEDRIVEN",
        "QTO_TYPEDRIVENONLY",
        "QTO_TYPEDRIVENOVERRIDE",
        "QTO_OCCURRENCEDRIVEN",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTrippingUnitTypeEnum", Type::Enumeration(&[
        "ELECTRONIC",
        "ELECTROMAGNETIC",
        "RESIDUALCURRENT",
        "THERMAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcProtectiveDeviceTypeEnum", Type::Enumeration(&[
        "CIRCUITBREAKER",
        "EARTHLEAKAGECIRCUITBREAKER",
        "EARTHINGSWITCH",
        "FUSEDISCONNECTOR",
        "RESIDUALCURRENTCIRCUITBREAKER",
        "RESIDUALCURRENTSWITCH",
        "VARISTOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcPumpTypeEnum", Type::Enumeration(&[
        "CIRCULATOR",
        "ENDSUCTION",
        "SPLITCASE",
        "SUBMERSIBLEPUMP",
        "SUMPPUMP",
        "VERTICALINLINE",
        "VERTICALTURBINE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRailingTypeEnum", Type::Enumeration(&[
        "HANDRAIL",
        "GUARDRAIL",
        "BALUSTRADE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRampFlightTypeEnum", Type::Enumeration(&[
        "STRAIGHT",
        "SPIRAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRampTypeEnum", Type::Enumeration(&[
        "STRAIGHT_RUN_RAMP",
        "TWO_STRAIGHT_RUN_RAMP",
        "QUARTER_TURN_RAMP",
        "TWO_QUARTER_TURN_RAMP",
        "HALF_TURN_RAMP",
        "SPIRAL_RAMP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcRecurrenceTypeEnum", Type::Enumeration(&[
        "DAILY",
        "WEEKLY",
        "MONTHLY_BY_DAY_OF_MONTH",
        "MONTHLY_BY_POSITION",
        "BY_DAY_COUNT",
        "BY_WEEKDAY_COUNT",
        "YEARLY_BY_DAY_OF_MONTH",
        "YEARLY_BY_POSITION",
    ])),
    DefinedType::new("IfcReflectanceMethodEnum", Type::Enumeration(&[
        "BLINN",
        "FLAT",
        "GLASS",
        "MATT",
        "METAL",
        "MIRROR",
        "PHONG",
        "PLASTIC",
        "STRAUSS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarRoleEnum", Type::Enumeration(&[
        "MAIN",
        "SHEAR",
        "LIGATURE",
        "STUD",
        "PUNCHING",
        "EDGE",
        "RING",
        "ANCHORING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingBarSurfaceEnum", Type::Enumeration(&["PLAIN", "TEXTURED"])),
    DefinedType::new("IfcReinforcingBarTypeEnum", Type::Enumeration(&[
        "ANCHORING",
        "EDGE",
        "LIGATURE",
        "MAIN",
        "PUNCHING",
        "RING",
        "SHEAR",
        "STUD",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcReinforcingMeshTypeEnum", Type::Enumeration(&["USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcRoleEnum", Type::Enumeration(&[
        "SUPPLIER",
        "MANUFACTURER",
        "CONTRACTOR",
        "SUBCONTRACTOR",
        "ARCHITECT",
        "STRUCTURALENGINEER",
        "COSTENGINEER",
        "CLIENT",
        "BUILDINGOWNER",
        "BUILDINGOPERATOR",
        "MECHANICALENGINEER",
        "ELECTRICALENGINEER",
        "PROJECTMANAGER",
        "FACILITIESMANAGER",
        "CIVILENGINEER",
        "COMMISSIONINGENGINEER",
        "ENGINEER",
        "OWNER",
        "CONSULTANT",
        "CONSTRUCTIONMANAGER",
        "FIELDCONSTRUCTIONMANAGER",
        "RESELLER",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcRoofTypeEnum", Type::Enumeration(&[
        "FLAT_ROOF",
        "SHED_ROOF",
        "GABLE_ROOF",
        "HIP_ROOF",
        "HIPPED_GABLE_ROOF",
        "GAMBREL_ROOF",
        "MANSARD_ROOF",
        "BARREL_ROOF",
        "RAINBOW_ROOF",
        "BUTTERFLY_ROOF",
        "PAVILION_ROOF",
        "DOME_ROOF",
        "FREEFORM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSIPrefix", Type::Enumeration(&[
        "EXA",
        "PETA",
        "TERA",
        "GIGA",
        "MEGA",
        "KILO",
        "HECTO",
        "DECA",
        "DECI",
        "CENTI",
        "MILLI",
        "MICRO",
        "NANO",
        "PICO",
        "FEMTO",
        "ATTO",
    ])),
    DefinedType::new("IfcSIUnitName", Type::Enumeration(&[
        "AMPERE",
        "BECQUEREL",
        "CANDELA",
        "COULOMB",
        "CUBIC_METRE",
        "DEGREE_CELSIUS",
        "FARAD",
        "GRAM",
        "GRAY",
        "HENRY",
        "HERTZ",
        "JOULE",
        "KELVIN",
        "LUMEN",
        "LUX",
        "METRE",
        "MOLE",
        "NEWTON",
        "OHM",
        "PASCAL",
        "RADIAN",
        "SECOND",
        "SIEMENS",
        "SIEVERT",
        "SQUARE_METRE",
        "STERADIAN",
        "TESLA",
        "VOLT",
        "WATT",
        "WEBER",
    ])),
    DefinedType::new("IfcSanitaryTerminalTypeEnum", Type::Enumeration(&[
        "BATH",
        "BIDET",
        "CISTERN",
        "SHOWER",
        "SINK",
        "SANITARYFOUNTAIN",
        "TOILETPAN",
        "URINAL",
        "WASHHANDBASIN",
        "WCSEAT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSectionTypeEnum", Type::Enumeration(&["UNIFORM", "TAPERED"])),
    DefinedType::new("IfcSensorTypeEnum", Type::Enumeration(&[
        "COSENSOR",
        "CO2SENSOR",
        "CONDUCTANCESENSOR",
        "CONTACTSENSOR",
        "FIRESENSOR",
        "FLOWSENSOR",
        "FROSTSENSOR",
        "GASSENSOR",
        "HEATSENSOR",
        "HUMIDITYSENSOR",
        "IDENTIFIERSENSOR",
        "IONCONCENTRATIONSENSOR",
        "LEVELSENSOR",
        "LIGHTSENSOR",
        "MOISTURESENSOR",
        "MOVEMENTSENSOR",
        "PHSENSOR",
        "PRESSURESENSOR",
        "RADIATIONSENSOR",
        "RADIOACTIVITYSENSOR",
        "SMOKESENSOR",
        "SOUNDSENSOR",
        "TEMPERATURESENSOR",
        "WINDSENSOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSequenceEnum", Type::Enumeration(&[
        "START_START",
        "START_FINISH",
        "FINISH_START",
        "FINISH_FINISH",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcShadingDeviceTypeEnum", Type::Enumeration(&[
        "JALOUSIE",
        "SHUTTER",
        "AWNING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSimplePropertyTemplateTypeEnum", Type::Enumeration(&[
        "P_SINGLEVALUE",
        "P_ENUMERATEDVALUE",
        "P_BOUNDEDVALUE",
        "P_LISTVALUE",
        "P_TABLEVALUE",
        "P_REFERENCEVALUE",
        "Q_LENGTH",
        "Q_AREA",
        "Q_VOLUME",
        "Q_COUNT",
        "Q_WEIGHT",
        "Q_TIME",
    ])),
    DefinedType::new("IfcSlabTypeEnum", Type::Enumeration(&[
        "FLOOR",
        "ROOF",
        "LANDING",
        "BASESLAB",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSolarDeviceTypeEnum", Type::Enumeration(&[
        "SOLARCOLLECTOR",
        "SOLARPANEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceHeaterTypeEnum", Type::Enumeration(&[
        "CONVECTOR",
        "RADIATOR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpaceTypeEnum", Type::Enumeration(&[
        "SPACE",
        "PARKING",
        "GFA",
        "INTERNAL",
        "EXTERNAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSpatialZoneTypeEnum", Type::Enumeration(&[
        "CONSTRUCTION",
        "FIRESAFETY",
        "LIGHTING",
        "OCCUPANCY",
        "SECURITY",
        "THERMAL",
        "TRANSPORT",
        "VENTILATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStackTerminalTypeEnum", Type::Enumeration(&[
        "BIRDCAGE",
        "COWL",
        "RAINWATERHOPPER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairFlightTypeEnum", Type::Enumeration(&[
        "STRAIGHT",
        "WINDER",
        "SPIRAL",
        "CURVED",
        "FREEFORM",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStairTypeEnum", Type::Enumeration(&[
        "STRAIGHT_RUN_STAIR",
        "TWO_STRAIGHT_RUN_STAIR",
        "QUARTER_WINDING_STAIR",
        "QUARTER_TURN_STAIR",
        "HALF_WINDING_STAIR",
        "HALF_TURN_STAIR",
        "TWO_QUARTER_WINDING_STAIR",
        "TWO_QUARTER_TURN_STAIR",
        "THREE_QUARTER_WINDING_STAIR",
        "THREE_QUARTER_TURN_STAIR",
        "SPIRAL_STAIR",
        "DOUBLE_RETURN_STAIR",
        "CURVED_RUN_STAIR",
        "TWO_CURVED_RUN_STAIR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStateEnum", Type::Enumeration(&[
        "READWRITE",
        "READONLY",
        "LOCKED",
        "READWRITELOCKED",
        "READONLYLOCKED",
    ])),
    DefinedType::new("IfcStructuralCurveActivityTypeEnum", Type::Enumeration(&[
        "CONST",
        "LINEAR",
        "POLYGONAL",
        "EQUIDISTANT",
        "SINUS",
        "PARABOLA",
        "DISCRETE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralCurveMemberTypeEnum", Type::Enumeration(&[
        "RIGID_JOINED_MEMBER",
        "PIN_JOINED_MEMBER",
        "CABLE",
        "TENSION_MEMBER",
        "COMPRESSION_MEMBER",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceActivityTypeEnum", Type::Enumeration(&[
        "CONST",
        "BILINEAR",
        "DISCRETE",
        "ISOCONTOUR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcStructuralSurfaceMemberTypeEnum", Type::Enumeration(&[
        "BENDING_ELEMENT",
        "MEMBRANE_ELEMENT",
        "SHELL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSubContractResourceTypeEnum", Type::Enumeration(&[
        "PURCHASE",
        "WORK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceFeatureTypeEnum", Type::Enumeration(&[
        "MARK",
        "TAG",
        "TREATMENT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSurfaceSide", Type::Enumeration(&["POSITIVE", "NEGATIVE", "BOTH"])),
    DefinedType::new("IfcSwitchingDeviceTypeEnum", Type::Enumeration(&[
        "CONTACTOR",
        "DIMMERSWITCH",
        "EMERGENCYSTOP",
        "KEYPAD",
        "MOMENTARYSWITCH",
        "SELECTORSWITCH",
        "STARTER",
        "SWITCHDISCONNECTOR",
        "TOGGLESWITCH",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcSystemFurnitureElementTypeEnum", Type::Enumeration(&[
        "PANEL",
        "WORKSURFACE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTankTypeEnum", Type::Enumeration(&[
        "BASIN",
        "BREAKPRESSURE",
        "EXPANSION",
        "FEEDANDEXPANSION",
        "PRESSUREVESSEL",
        "STORAGE",
        "VESSEL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTaskDurationEnum", Type::Enumeration(&["ELAPSEDTIME", "WORKTIME", "NOTDEFINED"])),
    DefinedType::new("IfcTaskTypeEnum", Type::Enumeration(&[
        "ATTENDANCE",
        "CONSTRUCTION",
        "DEMOLITION",
        "DISMANTLE",
        "DISPOSAL",
        "INSTALLATION",
        "LOGISTIC",
        "MAINTENANCE",
        "MOVE",
        "OPERATION",
        "REMOVAL",
        "RENOVATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonAnchorTypeEnum", Type::Enumeration(&[
        "COUPLER",
        "FIXED_END",
        "TENSIONING_END",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTendonTypeEnum", Type::Enumeration(&[
        "BAR",
        "COATED",
        "STRAND",
        "WIRE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTextPath", Type::Enumeration(&["LEFT", "RIGHT", "UP", "DOWN"])),
    DefinedType::new("IfcTimeSeriesDataTypeEnum", Type::Enumeration(&[
        "CONTINUOUS",
        "DISCRETE",
        "DISCRETEBINARY",
        "PIECEWISEBINARY",
        "PIECEWISECONSTANT",
        "PIECEWISECONTINUOUS",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransformerTypeEnum", Type::Enumeration(&[
        "CURRENT",
        "FREQUENCY",
        "INVERTER",
        "RECTIFIER",
        "VOLTAGE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTransitionCode", Type::Enumeration(&[
        "DISCONTINUOUS",
        "CONTINUOUS",
        "CONTSAMEGRADIENT",
        "CONTSAMEGRADIENTSAMECURVATURE",
    ])),
    DefinedType::new("IfcTransportElementTypeEnum", Type::Enumeration(&[
        "ELEVATOR",
        "ESCALATOR",
        "MOVINGWALKWAY",
        "CRANEWAY",
        "LIFTINGGEAR",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcTrimmingPreference", Type::Enumeration(&["CARTESIAN", "PARAMETER", "UNSPECIFIED"])),
    DefinedType::new("IfcTubeBundleTypeEnum", Type::Enumeration(&["FINNED", "USERDEFINED", "NOTDEFINED"])),
    DefinedType::new("IfcUnitEnum", Type::Enumeration(&[
        "ABSORBEDDOSEUNIT",
        "AMOUNTOFSUBSTANCEUNIT",
        "AREAUNIT",
        "DOSEEQUIVALENTUNIT",
        "ELECTRICCAPACITANCEUNIT",
        "ELECTRICCHARGEUNIT",
        "ELECTRICCONDUCTANCEUNIT",
        "ELECTRICCURRENTUNIT",
        "ELECTRICRESISTANCEUNIT",
        "ELECTRICVOLTAGEUNIT",
        "ENERGYUNIT",
        "FORCEUNIT",
        "FREQUENCYUNIT",
        "ILLUMINANCEUNIT",
        "INDUCTANCEUNIT",
        "LENGTHUNIT",
        "LUMINOUSFLUXUNIT",
        "LUMINOUSINTENSITYUNIT",
        "MAGNETICFLUXDENSITYUNIT",
        "MAGNETICFLUXUNIT",
        "MASSUNIT",
        "PLANEANGLEUNIT",
        "POWERUNIT",
        "PRESSUREUNIT",
        "RADIOACTIVITYUNIT",
        "SOLIDANGLEUNIT",
        "THERMODYNAMICTEMPERATUREUNIT",
        "TIMEUNIT",
        "VOLUMEUNIT",
        "USERDEFINED",
    ])),
    DefinedType::new("IfcUnitaryControlElementTypeEnum", Type::Enumeration(&[
        "ALARMPANEL",
        "CONTROLPANEL",
        "GASDETECTIONPANEL",
        "INDICATORPANEL",
        "MIMICPANEL",
        "HUMIDISTAT",
        "THERMOSTAT",
        "WEATHERSTATION",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcUnitaryEquipmentTypeEnum", Type::Enumeration(&[
        "AIRHANDLER",
        "AIRCONDITIONINGUNIT",
        "DEHUMIDIFIER",
        "SPLITSYSTEM",
        "ROOFTOPUNIT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcValveTypeEnum", Type::Enumeration(&[
        "AIRRELEASE",
        "ANTIVACUUM",
        "CHANGEOVER",
        "CHECK",
        "COMMISSIONING",
        "DIVERTING",
        "DRAWOFFCOCK",
        "DOUBLECHECK",
        "DOUBLEREGULATING",
        "FAUCET",
        "FLUSHING",
        "GASCOCK",
        "GASTAP",
        "ISOLATING",
        "MIXING",
        "PRESSUREREDUCING",
        "PRESSURERELIEF",
        "REGULATING",
        "SAFETYCUTOFF",
        "STEAMTRAP",
        "STOPCOCK",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVibrationIsolatorTypeEnum", Type::Enumeration(&[
        "COMPRESSION",
        "SPRING",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcVoidingFeatureTypeEnum", Type::Enumeration(&[
        "CUTOUT",
        "NOTCH",
        "HOLE",
        "MITER",
        "CHAMFER",
        "EDGE",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWallTypeEnum", Type::Enumeration(&[
        "MOVABLE",
        "PARAPET",
        "PARTITIONING",
        "PLUMBINGWALL",
        "SHEAR",
        "SOLIDWALL",
        "STANDARD",
        "POLYGONAL",
        "ELEMENTEDWALL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWasteTerminalTypeEnum", Type::Enumeration(&[
        "FLOORTRAP",
        "FLOORWASTE",
        "GULLYSUMP",
        "GULLYTRAP",
        "ROOFDRAIN",
        "WASTEDISPOSALUNIT",
        "WASTETRAP",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelOperationEnum", Type::Enumeration(&[
        "SIDEHUNGRIGHTHAND",
        "SIDEHUNGLEFTHAND",
        "TILTANDTURNRIGHTHAND",
        "TILTANDTURNLEFTHAND",
        "TOPHUNG",
        "BOTTOMHUNG",
        "PIVOTHORIZONTAL",
        "PIVOTVERTICAL",
        "SLIDINGHORIZONTAL",
        "SLIDINGVERTICAL",
        "REMOVABLECASEMENT",
        "FIXEDCASEMENT",
        "OTHEROPERATION",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowPanelPositionEnum", Type::Enumeration(&[
        "LEFT",
        "MIDDLE",
        "RIGHT",
        "BOTTOM",
        "TOP",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowStyleConstructionEnum", Type::Enumeration(&[
        "ALUMINIUM",
        "HIGH_GRADE_STEEL",
        "STEEL",
        "WOOD",
        "ALUMINIUM_WOOD",
        "PLASTIC",
        "OTHER_CONSTRUCTION",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowStyleOperationEnum", Type::Enumeration(&[
        "SINGLE_PANEL",
        "DOUBLE_PANEL_VERTICAL",
        "DOUBLE_PANEL_HORIZONTAL",
        "TRIPLE_PANEL_VERTICAL",
        "TRIPLE_PANEL_BOTTOM",
        "TRIPLE_PANEL_TOP",
        "TRIPLE_PANEL_LEFT",
        "TRIPLE_PANEL_RIGHT",
        "TRIPLE_PANEL_HORIZONTAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowTypeEnum", Type::Enumeration(&[
        "WINDOW",
        "SKYLIGHT",
        "LIGHTDOME",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWindowTypePartitioningEnum", Type::Enumeration(&[
        "SINGLE_PANEL",
        "DOUBLE_PANEL_VERTICAL",
        "DOUBLE_PANEL_HORIZONTAL",
        "TRIPLE_PANEL_VERTICAL",
        "TRIPLE_PANEL_BOTTOM",
        "TRIPLE_PANEL_TOP",
        "TRIPLE_PANEL_LEFT",
        "TRIPLE_PANEL_RIGHT",
        "TRIPLE_PANEL_HORIZONTAL",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkCalendarTypeEnum", Type::Enumeration(&[
        "FIRSTSHIFT",
        "SECONDSHIFT",
        "THIRDSHIFT",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkPlanTypeEnum", Type::Enumeration(&[
        "ACTUAL",
        "BASELINE",
        "PLANNED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcWorkScheduleTypeEnum", Type::Enumeration(&[
        "ACTUAL",
        "BASELINE",
        "PLANNED",
        "USERDEFINED",
        "NOTDEFINED",
    ])),
    DefinedType::new("IfcActorSelect", Type::Select(&[
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
    ])),
    DefinedType::new("IfcAppliedValueSelect", Type::Select(&[
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Entity(entity::IfcReference),
        Named::Type(ty::IfcValue),
    ])),
    DefinedType::new("IfcAxis2Placement", Type::Select(&[
        Named::Entity(entity::IfcAxis2Placement2D),
        Named::Entity(entity::IfcAxis2Placement3D),
    ])),
    DefinedType::new("IfcBendingParameterSelect", Type::Select(&[
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcPlaneAngleMeasure),
    ])),
    DefinedType::new("IfcBooleanOperand", Type::Select(&[
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
        Named::Entity(entity::IfcHalfSpaceSolid),
        Named::Entity(entity::IfcSolidModel),
        Named::Entity(entity::IfcTessellatedFaceSet),
    ])),
    DefinedType::new("IfcClassificationReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcClassification),
        Named::Entity(entity::IfcClassificationReference),
    ])),
    DefinedType::new("IfcClassificationSelect", Type::Select(&[
        Named::Entity(entity::IfcClassification),
        Named::Entity(entity::IfcClassificationReference),
    ])),
    DefinedType::new("IfcColour", Type::Select(&[
        Named::Entity(entity::IfcColourSpecification),
        Named::Entity(entity::IfcPreDefinedColour),
    ])),
    DefinedType::new("IfcColourOrFactor", Type::Select(&[
        Named::Entity(entity::IfcColourRgb),
        Named::Type(ty::IfcNormalisedRatioMeasure),
    ])),
    DefinedType::new("IfcCoordinateReferenceSystemSelect", Type::Select(&[
        Named::Entity(entity::IfcCoordinateReferenceSystem),
        Named::Entity(entity::IfcGeometricRepresentationContext),
    ])),
    DefinedType::new("IfcCsgSelect", Type::Select(&[
        Named::Entity(entity::IfcBooleanResult),
        Named::Entity(entity::IfcCsgPrimitive3D),
    ])),
    DefinedType::new("IfcCurveFontOrScaledCurveFontSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyleFontAndScaling),
        Named::Type(ty::IfcCurveStyleFontSelect),
    ])),
    DefinedType::new("IfcCurveOnSurface", Type::Select(&[
        Named::Entity(entity::IfcCompositeCurveOnSurface),
        Named::Entity(entity::IfcPcurve),
        Named::Entity(entity::IfcSurfaceCurve),
    ])),
    DefinedType::new("IfcCurveOrEdgeCurve", Type::Select(&[
        Named::Entity(entity::IfcBoundedCurve),
        Named::Entity(entity::IfcEdgeCurve),
    ])),
    DefinedType::new("IfcCurveStyleFontSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyleFont),
        Named::Entity(entity::IfcPreDefinedCurveFont),
    ])),
    DefinedType::new("IfcDefinitionSelect", Type::Select(&[
        Named::Entity(entity::IfcObjectDefinition),
        Named::Entity(entity::IfcPropertyDefinition),
    ])),
    DefinedType::new("IfcDerivedMeasureValue", Type::Select(&[
        Named::Type(ty::IfcAbsorbedDoseMeasure),
        Named::Type(ty::IfcAccelerationMeasure),
        Named::Type(ty::IfcAngularVelocityMeasure),
        Named::Type(ty::IfcAreaDensityMeasure),
        Named::Type(ty::IfcCompoundPlaneAngleMeasure),
        Named::Type(ty::IfcCurvatureMeasure),
        Named::Type(ty::IfcDoseEquivalentMeasure),
        Named::Type(ty::IfcDynamicViscosityMeasure),
        Named::Type(ty::IfcElectricCapacitanceMeasure),
        Named::Type(ty::IfcElectricChargeMeasure),
        Named::Type(ty::IfcElectricConductanceMeasure),
        Named::Type(ty::IfcElectricResistanceMeasure),
        Named::Type(ty::IfcElectricVoltageMeasure),
        Named::Type(ty::IfcEnergyMeasure),
        Named::Type(ty::IfcForceMeasure),
        Named::Type(ty::IfcFrequencyMeasure),
        Named::Type(ty::IfcHeatFluxDensityMeasure),
        Named::Type(ty::IfcHeatingValueMeasure),
        Named::Type(ty::IfcIlluminanceMeasure),
        Named::Type(ty::IfcInductanceMeasure),
        Named::Type(ty::IfcIntegerCountRateMeasure),
        Named::Type(ty::IfcIonConcentrationMeasure),
        Named::Type(ty::IfcIsothermalMoistureCapacityMeasure),
        Named::Type(ty::IfcKinematicViscosityMeasure),
        Named::Type(ty::IfcLinearForceMeasure),
        Named::Type(ty::IfcLinearMomentMeasure),
        Named::Type(ty::IfcLinearStiffnessMeasure),
        Named::Type(ty::IfcLinearVelocityMeasure),
        Named::Type(ty::IfcLuminousFluxMeasure),
        Named::Type(ty::IfcLuminousIntensityDistributionMeasure),
        Named::Type(ty::IfcMagneticFluxDensityMeasure),
        Named::Type(ty::IfcMagneticFluxMeasure),
        Named::Type(ty::IfcMassDensityMeasure),
        Named::Type(ty::IfcMassFlowRateMeasure),
        Named::Type(ty::IfcMassPerLengthMeasure),
        Named::Type(ty::IfcModulusOfElasticityMeasure),
        Named::Type(ty::IfcModulusOfLinearSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfRotationalSubgradeReactionMeasure),
        Named::Type(ty::IfcModulusOfSubgradeReactionMeasure),
        Named::Type(ty::IfcMoistureDiffusivityMeasure),
        Named::Type(ty::IfcMolecularWeightMeasure),
        Named::Type(ty::IfcMomentOfInertiaMeasure),
        Named::Type(ty::IfcMonetaryMeasure),
        Named::Type(ty::IfcPHMeasure),
        Named::Type(ty::IfcPlanarForceMeasure),
        Named::Type(ty::IfcPowerMeasure),
        Named::Type(ty::IfcPressureMeasure),
        Named::Type(ty::IfcRadioActivityMeasure),
        Named::Type(ty::IfcRotationalFrequencyMeasure),
        Named::Type(ty::IfcRotationalMassMeasure),
        Named::Type(ty::IfcRotationalStiffnessMeasure),
        Named::Type(ty::IfcSectionModulusMeasure),
        Named::Type(ty::IfcSectionalAreaIntegralMeasure),
        Named::Type(ty::IfcShearModulusMeasure),
        Named::Type(ty::IfcSoundPowerLevelMeasure),
        Named::Type(ty::IfcSoundPowerMeasure),
        Named::Type(ty::IfcSoundPressureLevelMeasure),
        Named::Type(ty::IfcSoundPressureMeasure),
        Named::Type(ty::IfcSpecificHeatCapacityMeasure),
        Named::Type(ty::IfcTemperatureGradientMeasure),
        Named::Type(ty::IfcTemperatureRateOfChangeMeasure),
        Named::Type(ty::IfcThermalAdmittanceMeasure),
        Named::Type(ty::IfcThermalConductivityMeasure),
        Named::Type(ty::IfcThermalExpansionCoefficientMeasure),
        Named::Type(ty::IfcThermalResistanceMeasure),
        Named::Type(ty::IfcThermalTransmittanceMeasure),
        Named::Type(ty::IfcTorqueMeasure),
        Named::Type(ty::IfcVaporPermeabilityMeasure),
        Named::Type(ty::IfcVolumetricFlowRateMeasure),
        Named::Type(ty::IfcWarpingConstantMeasure),
        Named::Type(ty::IfcWarpingMomentMeasure),
    ])),
    DefinedType::new("IfcDocumentSelect", Type::Select(&[
        Named::Entity(entity::IfcDocumentInformation),
        Named::Entity(entity::IfcDocumentReference),
    ])),
    DefinedType::new("IfcFillStyleSelect", Type::Select(&[
        Named::Type(ty::IfcColour),
        Named::Entity(entity::IfcExternallyDefinedHatchStyle),
        Named::Entity(entity::IfcFillAreaStyleHatching),
        Named::Entity(entity::IfcFillAreaStyleTiles),
    ])),
    DefinedType::new("IfcGeometricSetSelect", Type::Select(&[
        Named::Entity(entity::IfcCurve),
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcSurface),
    ])),
    DefinedType::new("IfcGridPlacementDirectionSelect", Type::Select(&[
        Named::Entity(entity::IfcDirection),
        Named::Entity(entity::IfcVirtualGridIntersection),
    ])),
    DefinedType::new("IfcHatchLineDistanceSelect", Type::Select(&[
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Entity(entity::IfcVector),
    ])),
    DefinedType::new("IfcLayeredItem", Type::Select(&[
        Named::Entity(entity::IfcRepresentation),
        Named::Entity(entity::IfcRepresentationItem),
    ])),
    DefinedType::new("IfcLibrarySelect", Type::Select(&[
        Named::Entity(entity::IfcLibraryInformation),
        Named::Entity(entity::IfcLibraryReference),
    ])),
    DefinedType::new("IfcLightDistributionDataSourceSelect", Type::Select(&[
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcLightIntensityDistribution),
    ])),
    DefinedType::new("IfcMaterialSelect", Type::Select(&[
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcMaterialList),
        Named::Entity(entity::IfcMaterialUsageDefinition),
    ])),
    DefinedType::new("IfcMeasureValue", Type::Select(&[
        Named::Type(ty::IfcAmountOfSubstanceMeasure),
        Named::Type(ty::IfcAreaMeasure),
        Named::Type(ty::IfcComplexNumber),
        Named::Type(ty::IfcContextDependentMeasure),
        Named::Type(ty::IfcCountMeasure),
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcElectricCurrentMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcLuminousIntensityMeasure),
        Named::Type(ty::IfcMassMeasure),
        Named::Type(ty::IfcNonNegativeLengthMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcNumericMeasure),
        Named::Type(ty::IfcParameterValue),
        Named::Type(ty::IfcPlaneAngleMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcPositivePlaneAngleMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
        Named::Type(ty::IfcRatioMeasure),
        Named::Type(ty::IfcSolidAngleMeasure),
        Named::Type(ty::IfcThermodynamicTemperatureMeasure),
        Named::Type(ty::IfcTimeMeasure),
        Named::Type(ty::IfcVolumeMeasure),
    ])),
    DefinedType::new("IfcMetricValueSelect", Type::Select(&[
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcMeasureWithUnit),
        Named::Entity(entity::IfcReference),
        Named::Entity(entity::IfcTable),
        Named::Entity(entity::IfcTimeSeries),
        Named::Type(ty::IfcValue),
    ])),
    DefinedType::new("IfcModulusOfRotationalSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfRotationalSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcModulusOfSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcModulusOfTranslationalSubgradeReactionSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcModulusOfLinearSubgradeReactionMeasure),
    ])),
    DefinedType::new("IfcObjectReferenceSelect", Type::Select(&[
        Named::Entity(entity::IfcAddress),
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
        Named::Entity(entity::IfcTable),
        Named::Entity(entity::IfcTimeSeries),
    ])),
    DefinedType::new("IfcPointOrVertexPoint", Type::Select(&[
        Named::Entity(entity::IfcPoint),
        Named::Entity(entity::IfcVertexPoint),
    ])),
    DefinedType::new("IfcPresentationStyleSelect", Type::Select(&[
        Named::Entity(entity::IfcCurveStyle),
        Named::Entity(entity::IfcFillAreaStyle),
        Named::Type(ty::IfcNullStyle),
        Named::Entity(entity::IfcSurfaceStyle),
        Named::Entity(entity::IfcTextStyle),
    ])),
    DefinedType::new("IfcProcessSelect", Type::Select(&[
        Named::Entity(entity::IfcProcess),
        Named::Entity(entity::IfcTypeProcess),
    ])),
    DefinedType::new("IfcProductRepresentationSelect", Type::Select(&[
        Named::Entity(entity::IfcProductDefinitionShape),
        Named::Entity(entity::IfcRepresentationMap),
    ])),
    DefinedType::new("IfcProductSelect", Type::Select(&[
        Named::Entity(entity::IfcProduct),
        Named::Entity(entity::IfcTypeProduct),
    ])),
    DefinedType::new("IfcPropertySetDefinitionSelect", Type::Select(&[
        Named::Entity(entity::IfcPropertySetDefinition),
        Named::Type(ty::IfcPropertySetDefinitionSet),
    ])),
    DefinedType::new("IfcResourceObjectSelect", Type::Select(&[
        Named::Entity(entity::IfcActorRole),
        Named::Entity(entity::IfcAppliedValue),
        Named::Entity(entity::IfcApproval),
        Named::Entity(entity::IfcConstraint),
        Named::Entity(entity::IfcContextDependentUnit),
        Named::Entity(entity::IfcConversionBasedUnit),
        Named::Entity(entity::IfcExternalInformation),
        Named::Entity(entity::IfcExternalReference),
        Named::Entity(entity::IfcMaterialDefinition),
        Named::Entity(entity::IfcOrganization),
        Named::Entity(entity::IfcPerson),
        Named::Entity(entity::IfcPersonAndOrganization),
        Named::Entity(entity::IfcPhysicalQuantity),
        Named::Entity(entity::IfcProfileDef),
        Named::Entity(entity::IfcPropertyAbstraction),
        Named::Entity(entity::IfcTimeSeries),
    ])),
    DefinedType::new("IfcResourceSelect", Type::Select(&[
        Named::Entity(entity::IfcResource),
        Named::Entity(entity::IfcTypeResource),
    ])),
    DefinedType::new("IfcRotationalStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcRotationalStiffnessMeasure),
    ])),
    DefinedType::new("IfcSegmentIndexSelect", Type::Select(&[
        Named::Type(ty::IfcArcIndex),
        Named::Type(ty::IfcLineIndex),
    ])),
    DefinedType::new("IfcShell", Type::Select(&[
        Named::Entity(entity::IfcClosedShell),
        Named::Entity(entity::IfcOpenShell),
    ])),
    DefinedType::new("IfcSimpleValue", Type::Select(&[
        Named::Type(ty::IfcBinary),
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcDate),
        Named::Type(ty::IfcDateTime),
        Named::Type(ty::IfcDuration),
        Named::Type(ty::IfcIdentifier),
        Named::Type(ty::IfcInteger),
        Named::Type(ty::IfcLabel),
        Named::Type(ty::IfcLogical),
        Named::Type(ty::IfcPositiveInteger),
        Named::Type(ty::IfcReal),
        Named::Type(ty::IfcText),
        Named::Type(ty::IfcTime),
        Named::Type(ty::IfcTimeStamp),
    ])),
    DefinedType::new("IfcSizeSelect", Type::Select(&[
        Named::Type(ty::IfcDescriptiveMeasure),
        Named::Type(ty::IfcLengthMeasure),
        Named::Type(ty::IfcNormalisedRatioMeasure),
        Named::Type(ty::IfcPositiveLengthMeasure),
        Named::Type(ty::IfcPositiveRatioMeasure),
        Named::Type(ty::IfcRatioMeasure),
    ])),
    DefinedType::new("IfcSolidOrShell", Type::Select(&[
        Named::Entity(entity::IfcClosedShell),
        Named::Entity(entity::IfcSolidModel),
    ])),
    DefinedType::new("IfcSpaceBoundarySelect", Type::Select(&[
        Named::Entity(entity::IfcExternalSpatialElement),
        Named::Entity(entity::IfcSpace),
    ])),
    DefinedType::new("IfcSpecularHighlightSelect", Type::Select(&[
        Named::Type(ty::IfcSpecularExponent),
        Named::Type(ty::IfcSpecularRoughness),
    ])),
    DefinedType::new("IfcStructuralActivityAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcElement),
        Named::Entity(entity::IfcStructuralItem),
    ])),
    DefinedType::new("IfcStyleAssignmentSelect", Type::Select(&[
        Named::Entity(entity::IfcPresentationStyle),
        Named::Entity(entity::IfcPresentationStyleAssignment),
    ])),
    DefinedType::new("IfcSurfaceOrFaceSurface", Type::Select(&[
        Named::Entity(entity::IfcFaceBasedSurfaceModel),
        Named::Entity(entity::IfcFaceSurface),
        Named::Entity(entity::IfcSurface),
    ])),
    DefinedType::new("IfcSurfaceStyleElementSelect", Type::Select(&[
        Named::Entity(entity::IfcExternallyDefinedSurfaceStyle),
        Named::Entity(entity::IfcSurfaceStyleLighting),
        Named::Entity(entity::IfcSurfaceStyleRefraction),
        Named::Entity(entity::IfcSurfaceStyleShading),
        Named::Entity(entity::IfcSurfaceStyleWithTextures),
    ])),
    DefinedType::new("IfcTextFontSelect", Type::Select(&[
        Named::Entity(entity::IfcExternallyDefinedTextFont),
        Named::Entity(entity::IfcPreDefinedTextFont),
    ])),
    DefinedType::new("IfcTimeOrRatioSelect", Type::Select(&[
        Named::Type(ty::IfcDuration),
        Named::Type(ty::IfcRatioMeasure),
    ])),
    DefinedType::new("IfcTranslationalStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcLinearStiffnessMeasure),
    ])),
    DefinedType::new("IfcTrimmingSelect", Type::Select(&[
        Named::Entity(entity::IfcCartesianPoint),
        Named::Type(ty::IfcParameterValue),
    ])),
    DefinedType::new("IfcUnit", Type::Select(&[
        Named::Entity(entity::IfcDerivedUnit),
        Named::Entity(entity::IfcMonetaryUnit),
        Named::Entity(entity::IfcNamedUnit),
    ])),
    DefinedType::new("IfcValue", Type::Select(&[
        Named::Type(ty::IfcDerivedMeasureValue),
        Named::Type(ty::IfcMeasureValue),
        Named::Type(ty::IfcSimpleValue),
    ])),
    DefinedType::new("IfcVectorOrDirection", Type::Select(&[
        Named::Entity(entity::IfcDirection),
        Named::Entity(entity::IfcVector),
    ])),
    DefinedType::new("IfcWarpingStiffnessSelect", Type::Select(&[
        Named::Type(ty::IfcBoolean),
        Named::Type(ty::IfcWarpingMomentMeasure),
    ])),
];

pub(super) static RULES: &[Rule] = &[
    Rule::new("IfcRepresentationContextSameWCS.WR1", &Global(types::ifc_representation_context_same_wcs_wr1))
        .note("All geometric contexts must agree in their world coordinate system and precision."),
    Rule::new("IfcSingleProjectInstance.WR1", &Global(types::ifc_single_project_instance_wr1))
        .note("A model can have at most one project."),
];

pub(super) static FUNCTIONS: &[Function] = &[
    Function("IfcAssociatedSurface", "(Arg : IfcPcurve) : IfcSurface", &Call(|it| functions::ifc_associated_surface(&Maybe::of(&it[0])).into())),
    Function("IfcBaseAxis", "(Dim : INTEGER; Axis1 : IfcDirection; Axis2 : IfcDirection; Axis3 : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_base_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3])).into())),
    Function("IfcBooleanChoose", "(B : BOOLEAN; Choice1 : GENERIC; Choice2 : GENERIC) : GENERIC", &Call(|it| functions::ifc_boolean_choose(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcBuild2Axes", "(RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build2_axes(&Maybe::of(&it[0])).into())),
    Function("IfcBuildAxes", "(Axis : IfcDirection; RefDirection : IfcDirection) : LIST OF IfcDirection", &Call(|it| functions::ifc_build_axes(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcConsecutiveSegments", "(Segments : LIST OF IfcSegmentIndexSelect) : BOOLEAN", &Call(|it| functions::ifc_consecutive_segments(&Maybe::of(&it[0])).into())),
    Function("IfcConstraintsParamBSpline", "(Degree : INTEGER; UpKnots : INTEGER; UpCp : INTEGER; KnotMult : LIST OF INTEGER; Knots : LIST OF IfcParameterValue) : BOOLEAN", &Call(|it| functions::ifc_constraints_param_b_spline(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3]), &Maybe::of(&it[4])).into())),
    Function("IfcConvertDirectionInto2D", "(Direction : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_convert_direction_into2_d(&Maybe::of(&it[0])).into())),
    Function("IfcCorrectDimensions", "(m : IfcUnitEnum; Dim : IfcDimensionalExponents) : LOGICAL", &Call(|it| functions::ifc_correct_dimensions(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCorrectFillAreaStyle", "(Styles : SET OF IfcFillStyleSelect) : LOGICAL", &Call(|it| functions::ifc_correct_fill_area_style(&Maybe::of(&it[0])).into())),
    Function("IfcCorrectLocalPlacement", "(AxisPlacement : IfcAxis2Placement; RelPlacement : IfcObjectPlacement) : LOGICAL", &Call(|it| functions::ifc_correct_local_placement(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCorrectObjectAssignment", "(Constraint : IfcObjectTypeEnum; Objects : SET OF IfcObjectDefinition) : LOGICAL", &Call(|it| functions::ifc_correct_object_assignment(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCorrectUnitAssignment", "(Units : SET OF IfcUnit) : LOGICAL", &Call(|it| functions::ifc_correct_unit_assignment(&Maybe::of(&it[0])).into())),
    Function("IfcCrossProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : IfcVector", &Call(|it| functions::ifc_cross_product(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcCurveDim", "(Curve : IfcCurve) : IfcDimensionCount", &Call(|it| functions::ifc_curve_dim(&Maybe::of(&it[0])).into())),
    Function("IfcCurveWeightsPositive", "(B : IfcRationalBSplineCurveWithKnots) : BOOLEAN", &Call(|it| functions::ifc_curve_weights_positive(&Maybe::of(&it[0])).into())),
    Function("IfcDeriveDimensionalExponents", "(UnitElements : SET OF IfcDerivedUnitElement) : IfcDimensionalExponents", &Call(|it| functions::ifc_derive_dimensional_exponents(&Maybe::of(&it[0])).into())),
    Function("IfcDimensionsForSiUnit", "(n : IfcSIUnitName) : IfcDimensionalExponents", &Call(|it| functions::ifc_dimensions_for_si_unit(&Maybe::of(&it[0])).into())),
    Function("IfcDotProduct", "(Arg1 : IfcDirection; Arg2 : IfcDirection) : REAL", &Call(|it| functions::ifc_dot_product(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcFirstProjAxis", "(ZAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_first_proj_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcGetBasisSurface", "(C : IfcCurveOnSurface) : SET OF IfcSurface", &Call(|it| functions::ifc_get_basis_surface(&Maybe::of(&it[0])).into())),
    Function("IfcListToArray", "(Lis : LIST OF GENERIC; Low : INTEGER; U : INTEGER) : ARRAY OF GENERIC", &Call(|it| functions::ifc_list_to_array(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcLoopHeadToTail", "(ALoop : IfcEdgeLoop) : LOGICAL", &Call(|it| functions::ifc_loop_head_to_tail(&Maybe::of(&it[0])).into())),
    Function("IfcMakeArrayOfArray", "(Lis : LIST OF LIST OF GENERIC; Low1 : INTEGER; U1 : INTEGER; Low2 : INTEGER; U2 : INTEGER) : ARRAY OF ARRAY OF GENERIC", &Call(|it| functions::ifc_make_array_of_array(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2]), &Maybe::of(&it[3]), &Maybe::of(&it[4])).into())),
    Function("IfcMlsTotalThickness", "(LayerSet : IfcMaterialLayerSet) : IfcLengthMeasure", &Call(|it| functions::ifc_mls_total_thickness(&Maybe::of(&it[0])).into())),
    Function("IfcNormalise", "(Arg : IfcVectorOrDirection) : IfcVectorOrDirection", &Call(|it| functions::ifc_normalise(&Maybe::of(&it[0])).into())),
    Function("IfcOrthogonalComplement", "(Vec : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_orthogonal_complement(&Maybe::of(&it[0])).into())),
    Function("IfcPathHeadToTail", "(APath : IfcPath) : LOGICAL", &Call(|it| functions::ifc_path_head_to_tail(&Maybe::of(&it[0])).into())),
    Function("IfcPointListDim", "(PointList : IfcCartesianPointList) : IfcDimensionCount", &Call(|it| functions::ifc_point_list_dim(&Maybe::of(&it[0])).into())),
    Function("IfcSameAxis2Placement", "(ap1 : IfcAxis2Placement; ap2 : IfcAxis2Placement; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_axis2_placement(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameCartesianPoint", "(cp1 : IfcCartesianPoint; cp2 : IfcCartesianPoint; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_cartesian_point(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameDirection", "(dir1 : IfcDirection; dir2 : IfcDirection; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_direction(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcSameValidPrecision", "(Epsilon1 : REAL; Epsilon2 : REAL) : LOGICAL", &Call(|it| functions::ifc_same_valid_precision(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSameValue", "(Value1 : REAL; Value2 : REAL; Epsilon : REAL) : LOGICAL", &Call(|it| functions::ifc_same_value(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcScalarTimesVector", "(Scalar : REAL; Vec : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_scalar_times_vector(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSecondProjAxis", "(ZAxis : IfcDirection; XAxis : IfcDirection; Arg : IfcDirection) : IfcDirection", &Call(|it| functions::ifc_second_proj_axis(&Maybe::of(&it[0]), &Maybe::of(&it[1]), &Maybe::of(&it[2])).into())),
    Function("IfcShapeRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_shape_representation_types(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcSurfaceWeightsPositive", "(B : IfcRationalBSplineSurfaceWithKnots) : BOOLEAN", &Call(|it| functions::ifc_surface_weights_positive(&Maybe::of(&it[0])).into())),
    Function("IfcTaperedSweptAreaProfiles", "(StartArea : IfcProfileDef; EndArea : IfcProfileDef) : LOGICAL", &Call(|it| functions::ifc_tapered_swept_area_profiles(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcTopologyRepresentationTypes", "(RepType : IfcLabel; Items : SET OF IfcRepresentationItem) : LOGICAL", &Call(|it| functions::ifc_topology_representation_types(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcUniqueDefinitionNames", "(Relations : SET OF IfcRelDefinesByProperties) : LOGICAL", &Call(|it| functions::ifc_unique_definition_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertyName", "(Properties : SET OF IfcProperty) : LOGICAL", &Call(|it| functions::ifc_unique_property_name(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertySetNames", "(Properties : SET OF IfcPropertySetDefinition) : LOGICAL", &Call(|it| functions::ifc_unique_property_set_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniquePropertyTemplateNames", "(Properties : SET OF IfcPropertyTemplate) : LOGICAL", &Call(|it| functions::ifc_unique_property_template_names(&Maybe::of(&it[0])).into())),
    Function("IfcUniqueQuantityNames", "(Properties : SET OF IfcPhysicalQuantity) : LOGICAL", &Call(|it| functions::ifc_unique_quantity_names(&Maybe::of(&it[0])).into())),
    Function("IfcVectorDifference", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_difference(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
    Function("IfcVectorSum", "(Arg1 : IfcVectorOrDirection; Arg2 : IfcVectorOrDirection) : IfcVector", &Call(|it| functions::ifc_vector_sum(&Maybe::of(&it[0]), &Maybe::of(&it[1])).into())),
];
