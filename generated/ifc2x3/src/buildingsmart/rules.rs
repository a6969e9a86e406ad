// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The table that lists the pack's rules.

use super::{global_rules, numbering::{self as attr, entity}};
use ::express_runtime::private::tables::{Culprits::*, *};

pub(super) static TABLES: Schema = Schema::new("buildingsmart", &[], &[])
    .rules(RULES)
    .notice("The pack buildingsmart follows the definitions of buildingSMART's normative rules, but its result is not the verdict of buildingSMART's validation service. Not checked: ALS016, ALS017, LIP002, SWE001 (a geometry kernel is needed); GRF004, GRF005, GRF007 (the EPSG database is needed); PSE001, QTY001 (the tables of standard sets are needed).");

pub(super) static RULES: &[Rule] = &[
    Rule::new("GEM111.loop_points", &Global(global_rules::gem111_loop_points))
        .text("SIZEOF(QUERY(loop <* IfcPolyLoop | has_twins(loop.Polygon, coarsest(IfcGeometricRepresentationContext), FALSE) AND has_twins(loop.Polygon, precision_of(loop), FALSE))) = 0")
        .note("No two points of a loop may be closer than the Precision of its context.").split(Some(entity::IfcPolyLoop)).depends_on(&[
        EachOf(entity::IfcPolyLoop),
        Get(attr::IfcPolyLoop::Polygon),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcCartesianPoint::Coordinates),
    ]),
    Rule::new("GEM111.line_points", &Global(global_rules::gem111_line_points))
        .text("SIZEOF(QUERY(line <* IfcPolyline | has_twins(line.Points, coarsest(IfcGeometricRepresentationContext), TRUE) AND has_twins(line.Points, precision_of(line), TRUE))) = 0")
        .note("No two points of a polyline may be closer than the Precision of its context, except the first and last points.").split(Some(entity::IfcPolyline)).depends_on(&[
        EachOf(entity::IfcPolyline),
        Get(attr::IfcPolyline::Points),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcCartesianPoint::Coordinates),
    ]),
    Rule::new("GEM111.closing_point", &Global(global_rules::gem111_closing_point))
        .text("SIZEOF(QUERY(line <* IfcPolyline | closes_with_a_copy(line.Points, coarsest(IfcGeometricRepresentationContext)) AND closes_with_a_copy(line.Points, precision_of(line)))) = 0")
        .note("A closed polyline must use the same point instance as its first and last point, and not a copy.").split(Some(entity::IfcPolyline)).depends_on(&[
        EachOf(entity::IfcPolyline),
        Get(attr::IfcPolyline::Points),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcCartesianPoint::Coordinates),
    ]),
    Rule::new("BLT003.parts", &Global(global_rules::blt003_parts))
        .text("SIZEOF(QUERY(stair <* IfcStair | SIZEOF(QUERY(part <* parts_of(stair) | NOT (SIZEOF(['IFC.IFCSTAIRFLIGHT', 'IFC.IFCSLAB', 'IFC.IFCRAILING'] * TYPEOF(part)) > 0))) > 0)) = 0")
        .note("The parts of a stair should be flights, slabs and railings.").split(Some(entity::IfcStair)).depends_on(&[
        EachOf(entity::IfcStair),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelDecomposes::RelatedObjects),
    ]).only_warns(),
    Rule::new("GRP001.acyclic", &Global(global_rules::grp001_acyclic))
        .text("SIZEOF(QUERY(group <* in_cycles(IfcGroup) | TRUE)) = 0")
        .note("No group is a member of itself, directly or through other groups.").depends_on(&[
        Population(entity::IfcGroup),
        Get(attr::IfcObjectDefinition::HasAssignments),
        Get(attr::IfcRelAssignsToGroup::RelatingGroup),
    ]),
    Rule::new("OJP001.local_placement", &Global(global_rules::ojp001_local_placement))
        .text("SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part))) AND NOT ('IFC.IFCLOCALPLACEMENT' IN TYPEOF(part.ObjectPlacement)))) = 0")
        .note("An element that is part of another element must have an IfcLocalPlacement.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcProduct::ObjectPlacement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelDecomposes::RelatingObject),
    ]),
    Rule::new("OJP001.relative", &Global(global_rules::ojp001_relative))
        .text("SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part))) AND NOT is_placed_in(part, whole_of(part)))) = 0")
        .note("An element that is part of another element must be placed relative to that element.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcLocalPlacement::PlacementRelTo),
        Get(attr::IfcProduct::ObjectPlacement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelDecomposes::RelatingObject),
    ]),
    Rule::new("PSE002.prefix", &Global(global_rules::pse002_prefix))
        .text("SIZEOF(QUERY(p <* IfcPropertySet | looks_standard(NVL(p.Name, '')) AND NOT (p.Name LIKE 'Pset_*'))) = 0")
        .note("A property set's name should not start with a variant of the standard prefix \"Pset_\", such as \"PSET_\" or \"pset\".").split(Some(entity::IfcPropertySet)).depends_on(&[
        EachOf(entity::IfcPropertySet),
        Get(attr::IfcRoot::Name),
    ]).only_warns(),
    Rule::new("PJS001.known_name", &Global(global_rules::pjs001_known_name))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND EXISTS(si_name_for(unit)) AND NOT EXISTS(known_size(unit)))) = 0")
        .note("A project's conversion-based unit of length, area, volume or angle must have a name that IFC lists, such as foot or degree.").split(Some(entity::IfcConversionBasedUnit)).depends_on(&[
        EachOf(entity::IfcConversionBasedUnit),
        Population(entity::IfcProject),
        Get(attr::IfcNamedUnit::UnitType),
        Get(attr::IfcConversionBasedUnit::Name),
        Get(attr::IfcUnitAssignment::Units),
        Get(attr::IfcProject::UnitsInContext),
    ]),
    Rule::new("PJS001.factor", &Global(global_rules::pjs001_factor))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND has_wrong_factor(unit))) = 0")
        .note("If a project's conversion-based unit has a name that IFC lists, its conversion factor must match that name to one part in a million.").split(Some(entity::IfcConversionBasedUnit)).depends_on(&[
        EachOf(entity::IfcConversionBasedUnit),
        Population(entity::IfcProject),
        Get(attr::IfcMeasureWithUnit::UnitComponent),
        Get(attr::IfcConversionBasedUnit::ConversionFactor),
        Get(attr::IfcMeasureWithUnit::ValueComponent),
        Get(attr::IfcNamedUnit::UnitType),
        Get(attr::IfcConversionBasedUnit::Name),
        Get(attr::IfcSIUnit::Prefix),
        Get(attr::IfcSIUnit::Name),
        Get(attr::IfcUnitAssignment::Units),
        Get(attr::IfcProject::UnitsInContext),
    ]),
    Rule::new("PJS001.si_base", &Global(global_rules::pjs001_si_base))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND NOT ('IFC.IFCSIUNIT' IN TYPEOF(unit.ConversionFactor.UnitComponent)))) = 0")
        .note("A project's conversion-based unit must be defined in terms of an SI unit.").split(Some(entity::IfcConversionBasedUnit)).depends_on(&[
        EachOf(entity::IfcConversionBasedUnit),
        Population(entity::IfcProject),
        Get(attr::IfcMeasureWithUnit::UnitComponent),
        Get(attr::IfcConversionBasedUnit::ConversionFactor),
        Get(attr::IfcUnitAssignment::Units),
        Get(attr::IfcProject::UnitsInContext),
    ]),
    Rule::new("PJS001.same_quantity", &Global(global_rules::pjs001_same_quantity))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND (name_of(unit.ConversionFactor.UnitComponent\\IfcSIUnit.Name) <> si_name_for(unit)))) = 0")
        .note("A project's conversion-based unit of length, area, volume or angle must be defined in terms of the SI unit for the same quantity.").split(Some(entity::IfcConversionBasedUnit)).depends_on(&[
        EachOf(entity::IfcConversionBasedUnit),
        Population(entity::IfcProject),
        Get(attr::IfcSIUnit::Name),
        Get(attr::IfcMeasureWithUnit::UnitComponent),
        Get(attr::IfcConversionBasedUnit::ConversionFactor),
        Get(attr::IfcNamedUnit::UnitType),
        Get(attr::IfcUnitAssignment::Units),
        Get(attr::IfcProject::UnitsInContext),
    ]),
    Rule::new("PJS003.global_id", &Global(global_rules::pjs003_global_id))
        .text("SIZEOF(QUERY(root <* IfcRoot | EXISTS(root.GlobalId) AND NOT is_global_id(root.GlobalId))) = 0")
        .note("A global id is 22 letters, digits, _ or $, and begins with a digit from 0 to 3.").split(Some(entity::IfcRoot)).depends_on(&[
        EachOf(entity::IfcRoot),
        Get(attr::IfcRoot::GlobalId),
    ]),
    Rule::new("PJS101.present", &Global(global_rules::pjs101_present))
        .text("SIZEOF(IfcProject) > 0")
        .note("A model should have a project.").depends_on(&[Population(entity::IfcProject)]).only_warns(),
    Rule::new("PJS101.single", &Global(global_rules::pjs101_single))
        .text("SIZEOF(IfcProject) <= 1")
        .note("A model should have only one project.").depends_on(&[Population(entity::IfcProject)]).only_warns(),
    Rule::new("IFC101.official", &Global(global_rules::ifc101_official))
        .text("SIZEOF(QUERY(name <* header_texts(IfcProject, 'FILE_SCHEMA') | NOT (lower_case(name) IN ['ifc2x3', 'ifc4', 'ifc4x3_add2']))) = 0")
        .note("The header names an official release: IFC2X3, IFC4 or IFC4X3_ADD2.").depends_on(&[Anything, Population(entity::IfcProject)]),
    Rule::new("IFC102.property_set", &Global(global_rules::ifc102_property_set))
        .text("SIZEOF(QUERY(it <* IfcPropertySet | it.Name = 'Pset_Draughting')) = 0")
        .note("The property set Pset_Draughting is deprecated.").split(Some(entity::IfcPropertySet)).depends_on(&[
        EachOf(entity::IfcPropertySet),
        Get(attr::IfcRoot::Name),
    ]),
    Rule::new("IFC102.hatching", &Global(global_rules::ifc102_hatching))
        .text("SIZEOF(QUERY(it <* IfcFillAreaStyleHatching | EXISTS(it.PointOfReferenceHatchLine))) = 0")
        .note("PointOfReferenceHatchLine is deprecated, and must be unset.").split(Some(entity::IfcFillAreaStyleHatching)).depends_on(&[
        EachOf(entity::IfcFillAreaStyleHatching),
        Get(attr::IfcFillAreaStyleHatching::PointOfReferenceHatchLine),
    ]),
    Rule::new("IFC102.entities", &Global(global_rules::ifc102_ifc2x3_entities))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFC2DCOMPOSITECURVE', 'IFCCONNECTIONPORTGEOMETRY', 'IFCELECTRICALELEMENT', 'IFCEQUIPMENTELEMENT', 'IFCTEXTLITERAL']) | TRUE)) = 0")
        .note("This instance is of a deprecated entity.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.supertypes", &Global(global_rules::ifc102_ifc2x3_supertypes))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCPRODUCTREPRESENTATION', 'IFCRELASSOCIATES', 'IFCREPRESENTATION', 'IFCREPRESENTATIONCONTEXT']) | TRUE)) = 0")
        .note("This instance's entity is deprecated for direct use. Use one of its subtypes.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.owner_history_item", &Global(global_rules::ifc102_ifc2x3_owner_history_item))
        .text("SIZEOF(QUERY(it <* IfcOwnerHistory | name_of(it.ChangeAction) IN ['MODIFIEDADDED', 'MODIFIEDDELETED'])) = 0")
        .note("The ChangeAction MODIFIEDADDED or MODIFIEDDELETED is deprecated.").split(Some(entity::IfcOwnerHistory)).depends_on(&[
        EachOf(entity::IfcOwnerHistory),
        Get(attr::IfcOwnerHistory::ChangeAction),
    ]),
    Rule::new("IFC106.used", &Global(global_rules::ifc106_used))
        .text("SIZEOF(QUERY(instance <* unreached(IfcRoot, belongings, 'IfcResourceLevelRelationship') | TRUE)) = 0")
        .note("Each instance should be used, directly or indirectly, by an instance that has a GlobalId.").depends_on(&[Anything, Population(entity::IfcRoot)]).only_warns(),
    Rule::new("BBX001.box", &Global(global_rules::bbx001_box))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | (NVL(shape.RepresentationIdentifier, '') = 'Box') XOR (NVL(shape.RepresentationType, '') = 'BoundingBox'))) > 0)) = 0")
        .note("A representation with the identifier Box must have the type BoundingBox, and the other way round.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM002.body", &Global(global_rules::gem002_body))
        .text("SIZEOF(QUERY(space <* IfcSpace | NOT has_shape(space, 'Body', ['SweptSolid', 'Clipping', 'Brep', 'Tessellation']))) = 0")
        .note("A space has a Body that is a SweptSolid, a Clipping, a Brep or a Tessellation.").split(Some(entity::IfcSpace)).depends_on(&[
        EachOf(entity::IfcSpace),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM002.footprint", &Global(global_rules::gem002_footprint))
        .text("SIZEOF(QUERY(space <* IfcSpace | has_shape(space, 'Body', ['Brep']) AND (SIZEOF(QUERY(shape <* shapes_of(space) | shape.RepresentationIdentifier = 'FootPrint')) = 0))) = 0")
        .note("A space whose Body is a Brep also has a FootPrint.").split(Some(entity::IfcSpace)).depends_on(&[
        EachOf(entity::IfcSpace),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
        Get(attr::IfcRepresentation::RepresentationType),
    ]),
    Rule::new("GEM003.unique_names", &Global(global_rules::gem003_unique_names))
        .text("SIZEOF(QUERY(p <* IfcProduct | repeats_a_name(shapes_of(p)))) = 0")
        .note("No two representations of a product may have the same RepresentationIdentifier.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
    ]),
    Rule::new("GEM004.topology_type", &Global(global_rules::gem004_topology_type))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | ('IFC.IFCTOPOLOGYREPRESENTATION' IN TYPEOF(shape)) AND NOT (shape.RepresentationType IN ['Vertex', 'Edge', 'Path', 'Face', 'Shell', 'Undefined']))) > 0)) = 0")
        .note("An IfcTopologyRepresentation must have the type Vertex, Edge, Path, Face, Shell or Undefined.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM004.kind", &Global(global_rules::gem004_ifc2x3_kind))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_type_of_ifc2x3(shape_type(shape)))) > 0)) = 0")
        .note("The RepresentationType of a shape must be a value that this IFC release defines.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM051.present", &Global(global_rules::gem051_ifc2x3_present))
        .text("SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(other <* IfcProject | SIZEOF(contexts_of(other)) > 0)) = 0)) = 0")
        .note("A project should have a representation context.").split(Some(entity::IfcProject)).alike_without(Some(&[])).depends_on(&[
        EachOf(entity::IfcProject),
        Population(entity::IfcProject),
        Get(attr::IfcProject::RepresentationContexts),
    ]).only_warns(),
    Rule::new("GEM051.geometric", &Global(global_rules::gem051_ifc2x3_geometric))
        .text("SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(context <* contexts_of(c) | NOT ('IFC.IFCGEOMETRICREPRESENTATIONCONTEXT' IN TYPEOF(context)))) > 0)) = 0")
        .note("The representation contexts of a project should be geometric ones.").split(Some(entity::IfcProject)).depends_on(&[
        EachOf(entity::IfcProject),
        Get(attr::IfcProject::RepresentationContexts),
    ]).only_warns(),
    Rule::new("GEM051.context_type", &Global(global_rules::gem051_ifc2x3_context_type))
        .text("SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(context <* contexts_of(c) | NOT (NVL(context.ContextType, '') IN ['Model', 'Plan', 'NotDefined']))) > 0)) = 0")
        .note("The representation contexts of a project should be of the type Model, Plan or NotDefined.").split(Some(entity::IfcProject)).depends_on(&[
        EachOf(entity::IfcProject),
        Get(attr::IfcRepresentationContext::ContextType),
        Get(attr::IfcProject::RepresentationContexts),
    ]).only_warns(),
    Rule::new("MPD001.same_identifier", &Global(global_rules::mpd001_same_identifier))
        .text("SIZEOF(QUERY(shape <* IfcShapeRepresentation | SIZEOF(QUERY(mapped <* mapped_shapes(shape) | mapped.RepresentationIdentifier <> NVL(shape.RepresentationIdentifier, ''))) > 0)) = 0")
        .note("A representation must have the same RepresentationIdentifier as the representations that its mapped items refer to.").split(Some(entity::IfcShapeRepresentation)).depends_on(&[
        EachOf(entity::IfcShapeRepresentation),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcRepresentationMap::MappedRepresentation),
        Get(attr::IfcMappedItem::MappingSource),
    ]),
    Rule::new("MPD001.same_type", &Global(global_rules::mpd001_same_type))
        .text("SIZEOF(QUERY(shape <* IfcShapeRepresentation | differ_in_type(mapped_shapes(shape)))) = 0")
        .note("The mapped items of a representation must all refer to representations of the same RepresentationType.").split(Some(entity::IfcShapeRepresentation)).depends_on(&[
        EachOf(entity::IfcShapeRepresentation),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcRepresentationMap::MappedRepresentation),
        Get(attr::IfcMappedItem::MappingSource),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
    ]),
    Rule::new("BRP002.connected", &Global(global_rules::brp002_connected))
        .text("SIZEOF(QUERY(shell <* IfcConnectedFaceSet | pieces_of(shell) <> 1)) = 0")
        .note("The faces of a shell must all be connected to each other.").split(Some(entity::IfcConnectedFaceSet)).depends_on(&[
        EachOf(entity::IfcConnectedFaceSet),
        Get(attr::IfcConnectedFaceSet::CfsFaces),
        Get(attr::IfcFace::Bounds),
        Get(attr::IfcFaceBound::Bound),
        Get(attr::IfcCartesianPoint::Coordinates),
        Get(attr::IfcPolyLoop::Polygon),
        Get(attr::IfcEdgeLoop::EdgeList),
        Get(attr::IfcVertexPoint::VertexGeometry),
        Get(attr::IfcEdge::EdgeStart),
    ]),
    Rule::new("BRP003.planar", &Global(global_rules::brp003_planar))
        .text("SIZEOF(QUERY(face <* IfcFace | NOT ('IFC.IFCFACESURFACE' IN TYPEOF(face)) AND (warp_of(face) > finest(IfcGeometricRepresentationContext)) AND (warp_of(face) > precision_of(face)))) = 0")
        .note("Unless a face is an IfcFaceSurface, its corners must lie in one plane, within the Precision of its context.").split(Some(entity::IfcFace)).depends_on(&[
        EachOf(entity::IfcFace),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcFace::Bounds),
        Get(attr::IfcPolyLoop::Polygon),
        Get(attr::IfcFaceBound::Bound),
        Get(attr::IfcCartesianPoint::Coordinates),
    ]),
    Rule::new("GEM001.closed_shell", &Global(global_rules::gem001_closed_shell))
        .text("SIZEOF(QUERY(shell <* IfcClosedShell | (SIZEOF(QUERY(user <* USEDIN(shell, '') | 'IFC.IFCFACETEDBREP' IN TYPEOF(user))) > 0) AND is_open(shell))) = 0")
        .note("The shell of an IfcFacetedBrep must be closed: each edge must be used exactly twice, once in each direction.").split(Some(entity::IfcClosedShell)).depends_on(&[
        EachOf(entity::IfcClosedShell),
        AnyReferrer,
        Get(attr::IfcConnectedFaceSet::CfsFaces),
        Get(attr::IfcFace::Bounds),
        Get(attr::IfcFaceBound::Bound),
        Get(attr::IfcFaceBound::Orientation),
        Get(attr::IfcCartesianPoint::Coordinates),
        Get(attr::IfcPolyLoop::Polygon),
        Get(attr::IfcEdgeLoop::EdgeList),
        Get(attr::IfcVertexPoint::VertexGeometry),
        Get(attr::IfcEdge::EdgeStart),
    ]),
    Rule::new("SPS001.one_site", &Global(global_rules::sps001_one_site))
        .text("SIZEOF(QUERY(site <* IfcSite | is_coordination_view(IfcSite) AND (SIZEOF(IfcSite) > 1))) = 0")
        .note("A model in the Coordination View 2.0 may have at most one site.").split(Some(entity::IfcSite)).alike_without(Some(&[])).depends_on(&[
        EachOf(entity::IfcSite),
        Population(entity::IfcSite),
        Anything,
    ]),
    Rule::new("SPS001.has_building", &Global(global_rules::sps001_has_building))
        .text("NOT is_coordination_view(IfcBuilding) OR (SIZEOF(IfcBuilding) > 0)")
        .note("A model in the Coordination View 2.0 must have a building.").depends_on(&[Population(entity::IfcBuilding), Anything]),
    Rule::new("SPS001.on_site", &Global(global_rules::sps001_on_site))
        .text("SIZEOF(QUERY(building <* IfcBuilding | is_coordination_view(IfcSite) AND (SIZEOF(IfcSite) > 0) AND (SIZEOF(building.Decomposes) > 0) AND NOT ('IFC.IFCSITE' IN TYPEOF(whole_of(building))))) = 0")
        .note("If a model in the Coordination View 2.0 has a site, each building must be part of the site.").split(Some(entity::IfcBuilding)).depends_on(&[
        EachOf(entity::IfcBuilding),
        Population(entity::IfcSite),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelDecomposes::RelatingObject),
        Anything,
    ]),
    Rule::new("SPS001.in_project", &Global(global_rules::sps001_in_project))
        .text("SIZEOF(QUERY(building <* IfcBuilding | is_coordination_view(IfcSite) AND (SIZEOF(IfcSite) = 0) AND (SIZEOF(building.Decomposes) > 0) AND NOT ('IFC.IFCPROJECT' IN TYPEOF(whole_of(building))))) = 0")
        .note("If a model in the Coordination View 2.0 has no site, each building must be part of the project.").split(Some(entity::IfcBuilding)).depends_on(&[
        EachOf(entity::IfcBuilding),
        Population(entity::IfcSite),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelDecomposes::RelatingObject),
        Anything,
    ]),
    Rule::new("SPS003.not_contained", &Global(global_rules::sps003_not_contained))
        .text("SIZEOF(QUERY(element <* IfcElement | (SIZEOF(element.Decomposes) > 0) AND is_contained(element))) = 0")
        .note("An element that is part of another object must not also be contained in the spatial structure.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcGrid::ContainedInStructure),
    ]),
    Rule::new("SPS005.held_once", &Global(global_rules::sps005_held_once))
        .text("SIZEOF(QUERY(element <* IfcElement | holds_on(element) <> 1)) = 0")
        .note("An element must be attached in exactly one of these ways: aggregated into an object, nested in an object, contained in a spatial element, adhering to an element, or voiding an element.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        UsedIn(attr::IfcRelDecomposes::RelatedObjects),
        UsedIn(attr::IfcRelContainedInSpatialStructure::RelatedElements),
        UsedIn(attr::IfcRelVoidsElement::RelatedOpeningElement),
    ]),
    Rule::new("SPS007.grids", &Global(global_rules::sps007_grids))
        .text("SIZEOF(QUERY(grid <* IfcGrid | NOT is_in_structure(grid))) = 0")
        .note("A grid must be contained in an IfcSpatialStructureElement, such as a site or a storey.").split(Some(entity::IfcGrid)).alike_without(Some(&[entity::IfcRelContainedInSpatialStructure])).depends_on(&[
        EachOf(entity::IfcGrid),
        UsedIn(attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Get(attr::IfcRelContainedInSpatialStructure::RelatingStructure),
    ]),
    Rule::new("SPS007.annotations", &Global(global_rules::sps007_annotations))
        .text("SIZEOF(QUERY(annotation <* IfcAnnotation | NOT (is_in_structure(annotation) OR is_in_annotation(annotation)))) = 0")
        .note("An annotation must be contained in an IfcSpatialStructureElement, such as a site or a storey, unless it is nested in another annotation.").split(Some(entity::IfcAnnotation)).alike_without(Some(&[
        entity::IfcRelContainedInSpatialStructure, entity::IfcRelNests,
    ])).depends_on(&[
        EachOf(entity::IfcAnnotation),
        UsedIn(attr::IfcRelDecomposes::RelatedObjects),
        Get(attr::IfcRelDecomposes::RelatingObject),
        UsedIn(attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Get(attr::IfcRelContainedInSpatialStructure::RelatingStructure),
    ]),
    Rule::new("SPS007.elements", &Global(global_rules::sps007_elements))
        .text("SIZEOF(QUERY(element <* IfcElement | NOT ('IFC.IFCFEATUREELEMENT' IN TYPEOF(element)) AND (SIZEOF(element.Decomposes) = 0) AND NOT is_contained(element))) = 0")
        .note("An element must be contained in the spatial structure, unless it is an IfcFeatureElement (such as an opening) or part of another object.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcGrid::ContainedInStructure),
    ]),
    Rule::new("SPS007.parts", &Global(global_rules::sps007_parts))
        .text("SIZEOF(QUERY(element <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(element))) AND is_contained(element))) = 0")
        .note("An element that is part of another element must not also be contained in the spatial structure.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcGrid::ContainedInStructure),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelDecomposes::RelatingObject),
    ]),
    Rule::new("SPS007.others", &Global(global_rules::sps007_others))
        .text("SIZEOF(QUERY(product <* IfcProduct | NOT (SIZEOF(['IFC.IFCELEMENT', 'IFC.IFCGRID', 'IFC.IFCANNOTATION'] * TYPEOF(product)) > 0) AND is_contained(product))) = 0")
        .note("Only elements, grids and annotations are contained in the spatial structure.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcGrid::ContainedInStructure),
    ]),
    Rule::new("SPS008.storeys", &Global(global_rules::sps008_storeys))
        .text("SIZEOF(QUERY(storey <* IfcBuildingStorey | EXISTS(storey.Representation))) = 0")
        .note("A storey should have no shape of its own.").split(Some(entity::IfcBuildingStorey)).depends_on(&[
        EachOf(entity::IfcBuildingStorey),
        Get(attr::IfcProduct::Representation),
    ]).only_warns(),
];
