// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The table that lists the pack's rules.

use super::{global_rules, numbering::entity};
use ::express_runtime::private::tables::{Culprits::*, *};

pub(super) static TABLES: Schema = Schema::new("buildingsmart", &[], &[])
    .rules(RULES)
    .notice("The pack buildingsmart follows the definitions of buildingSMART's normative rules, but its result is not the verdict of buildingSMART's validation service. Not checked: ALS016, ALS017, LIP002, SWE001 (a geometry kernel is needed); GRF004, GRF005, GRF007 (the EPSG database is needed); PSE001, QTY001 (the tables of standard sets are needed).");

pub(super) static RULES: &[Rule] = &[
    Rule::new("GEM111.loop_points", &Global(global_rules::gem111_loop_points))
        .text("SIZEOF(QUERY(loop <* IfcPolyLoop | has_twins(loop.Polygon, coarsest(IfcGeometricRepresentationContext), FALSE) AND has_twins(loop.Polygon, precision_of(loop), FALSE))) = 0")
        .note("No two points of a loop are nearer to each other than the precision.").split(Some(entity::IfcPolyLoop)),
    Rule::new("GEM111.line_points", &Global(global_rules::gem111_line_points))
        .text("SIZEOF(QUERY(line <* IfcPolyline | has_twins(line.Points, coarsest(IfcGeometricRepresentationContext), TRUE) AND has_twins(line.Points, precision_of(line), TRUE))) = 0")
        .note("No two points of a polyline are nearer to each other than the precision, but for the ends of a closed one.").split(Some(entity::IfcPolyline)),
    Rule::new("GEM111.closing_point", &Global(global_rules::gem111_closing_point))
        .text("SIZEOF(QUERY(line <* IfcPolyline | closes_with_a_copy(line.Points, coarsest(IfcGeometricRepresentationContext)) AND closes_with_a_copy(line.Points, precision_of(line)))) = 0")
        .note("A closed polyline ends with the very instance that it begins with.").split(Some(entity::IfcPolyline)),
    Rule::new("GEM112.steps", &Global(global_rules::gem112_steps))
        .text("SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_no_step(curve, coarsest(IfcGeometricRepresentationContext)) AND has_no_step(curve, precision_of(curve)))) = 0")
        .note("Each point of an indexed curve is at least the precision away from the next.").split(Some(entity::IfcIndexedPolyCurve)),
    Rule::new("GEM113.arcs", &Global(global_rules::gem113_arcs))
        .text("SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_straight_arc(curve, coarsest(IfcGeometricRepresentationContext)) AND has_straight_arc(curve, precision_of(curve)))) = 0")
        .note("The three points of an arc do not lie on one line.").split(Some(entity::IfcIndexedPolyCurve)),
    Rule::new("GRF003.has_system", &Global(global_rules::grf003_ifc4_has_system))
        .text("SIZEOF(QUERY(building <* IfcBuilding | SIZEOF(IfcProjectedCRS) = 0)) = 0")
        .note("A model with a building should have a projected coordinate reference system.").split(Some(entity::IfcBuilding)).alike_without(Some(&[])).only_warns(),
    Rule::new("BLT001.user_defined", &Global(global_rules::blt001_user_defined))
        .text("SIZEOF(QUERY(p <* IfcDoor | (NVL(p.UserDefinedOperationType, '') <> '') AND (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.OperationType), '') <> 'USERDEFINED'))) = 0")
        .note("A door without a type names a way of opening of its own only if its OperationType is USERDEFINED.").split(Some(entity::IfcDoor)),
    Rule::new("BLT001.user_defined_type", &Global(global_rules::blt001_user_defined_type))
        .text("SIZEOF(QUERY(t <* IfcDoorType | (NVL(t.UserDefinedOperationType, '') <> '') AND (NVL(name_of(t.OperationType), '') <> 'USERDEFINED'))) = 0")
        .note("The type of a door names a way of opening of its own only if its OperationType is USERDEFINED.").split(Some(entity::IfcDoorType)),
    Rule::new("BLT001.left_to_type", &Global(global_rules::blt001_left_to_type))
        .text("SIZEOF(QUERY(p <* IfcDoor | EXISTS(p.OperationType) AND (SIZEOF(QUERY(link <* p.IsTypedBy | 'IFC.IFCDOORTYPE' IN TYPEOF(link.RelatingType))) > 0))) = 0")
        .note("A door with a type leaves its OperationType to that type.").split(Some(entity::IfcDoor)),
    Rule::new("BLT002.user_defined", &Global(global_rules::blt002_user_defined))
        .text("SIZEOF(QUERY(p <* IfcWindow | (NVL(p.UserDefinedPartitioningType, '') <> '') AND (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.PartitioningType), '') <> 'USERDEFINED'))) = 0")
        .note("A window without a type names a partitioning of its own only if its PartitioningType is USERDEFINED.").split(Some(entity::IfcWindow)),
    Rule::new("BLT002.user_defined_type", &Global(global_rules::blt002_user_defined_type))
        .text("SIZEOF(QUERY(t <* IfcWindowType | (NVL(t.UserDefinedPartitioningType, '') <> '') AND (NVL(name_of(t.PartitioningType), '') <> 'USERDEFINED'))) = 0")
        .note("The type of a window names a partitioning of its own only if its PartitioningType is USERDEFINED.").split(Some(entity::IfcWindowType)),
    Rule::new("BLT002.left_to_type", &Global(global_rules::blt002_left_to_type))
        .text("SIZEOF(QUERY(p <* IfcWindow | EXISTS(p.PartitioningType) AND (SIZEOF(QUERY(link <* p.IsTypedBy | 'IFC.IFCWINDOWTYPE' IN TYPEOF(link.RelatingType))) > 0))) = 0")
        .note("A window with a type leaves its PartitioningType to that type.").split(Some(entity::IfcWindow)),
    Rule::new("BLT003.parts", &Global(global_rules::blt003_parts))
        .text("SIZEOF(QUERY(stair <* IfcStair | SIZEOF(QUERY(part <* parts_of(stair) | NOT (SIZEOF(['IFC.IFCSTAIRFLIGHT', 'IFC.IFCSLAB', 'IFC.IFCRAILING'] * TYPEOF(part)) > 0))) > 0)) = 0")
        .note("The parts of a stair should be flights, slabs and railings.").split(Some(entity::IfcStair)).only_warns(),
    Rule::new("GRP001.acyclic", &Global(global_rules::grp001_acyclic))
        .text("SIZEOF(QUERY(group <* near_cycles(IfcGroup) | is_its_own_member(group))) = 0")
        .note("No group is a member of itself, directly or through other groups."),
    Rule::new("OJP001.local_placement", &Global(global_rules::ojp001_local_placement))
        .text("SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part))) AND NOT ('IFC.IFCLOCALPLACEMENT' IN TYPEOF(part.ObjectPlacement)))) = 0")
        .note("A part of an element has a local placement.").split(Some(entity::IfcElement)),
    Rule::new("OJP001.relative", &Global(global_rules::ojp001_relative))
        .text("SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part))) AND NOT is_placed_in(part, whole_of(part)))) = 0")
        .note("A part of an element is placed relative to that element.").split(Some(entity::IfcElement)),
    Rule::new("OJT001.object_named", &Global(global_rules::ojt001_object_named))
        .text("SIZEOF(QUERY(o <* IfcObject | (name_of(o.PredefinedType) = 'USERDEFINED') AND (SIZEOF(o.IsTypedBy) = 0) AND (NVL(o.ObjectType, '') = ''))) = 0")
        .note("A USERDEFINED object without a type says in ObjectType what it is.").split(Some(entity::IfcObject)),
    Rule::new("OJT001.type_named", &Global(global_rules::ojt001_type_named))
        .text("SIZEOF(QUERY(t <* IfcTypeObject | (name_of(t.PredefinedType) = 'USERDEFINED') AND (own_kind(t) = ''))) = 0")
        .note("A USERDEFINED type says in ElementType what it is.").split(Some(entity::IfcTypeObject)),
    Rule::new("OJT001.left_to_type", &Global(global_rules::ojt001_left_to_type))
        .text("SIZEOF(QUERY(o <* IfcObject | EXISTS(o.PredefinedType) AND (SIZEOF(QUERY(link <* o.IsTypedBy | name_of(link.RelatingType.PredefinedType) <> 'NOTDEFINED')) > 0))) = 0")
        .note("An object has no PredefinedType if its type has one other than NOTDEFINED.").split(Some(entity::IfcObject)),
    Rule::new("PSE002.prefix", &Global(global_rules::pse002_prefix))
        .text("SIZEOF(QUERY(p <* IfcPropertySet | looks_standard(NVL(p.Name, '')) AND NOT (p.Name LIKE 'Pset_*'))) = 0")
        .note("A set's name should begin with \"pset\", in any case, only as the standard's own \"Pset_\" does.").split(Some(entity::IfcPropertySet)).only_warns(),
    Rule::new("PJS001.known_name", &Global(global_rules::pjs001_known_name))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND EXISTS(si_name_for(unit)) AND NOT EXISTS(known_size(unit)))) = 0")
        .note("A project's unit of length, area, volume or angle that is not an SI unit has one of the known names, such as foot or degree.").split(Some(entity::IfcConversionBasedUnit)),
    Rule::new("PJS001.factor", &Global(global_rules::pjs001_factor))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND has_wrong_factor(unit))) = 0")
        .note("A project's unit with a known name has the size that goes with it, to six digits.").split(Some(entity::IfcConversionBasedUnit)),
    Rule::new("PJS001.si_base", &Global(global_rules::pjs001_si_base))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND NOT ('IFC.IFCSIUNIT' IN TYPEOF(unit.ConversionFactor.UnitComponent)))) = 0")
        .note("A project's converted unit rests on an SI unit.").split(Some(entity::IfcConversionBasedUnit)),
    Rule::new("PJS001.same_quantity", &Global(global_rules::pjs001_same_quantity))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND (name_of(unit.ConversionFactor.UnitComponent\\IfcSIUnit.Name) <> si_name_for(unit)))) = 0")
        .note("A project's unit of length, area, volume or angle rests on the SI unit for that quantity.").split(Some(entity::IfcConversionBasedUnit)),
    Rule::new("PJS002.kinds", &Global(global_rules::pjs002_kinds))
        .text("SIZEOF(QUERY(link <* IfcRelDeclares | ('IFC.IFCPROJECT' IN TYPEOF(link.RelatingContext)) AND (SIZEOF(QUERY(declared <* link.RelatedDefinitions | NOT (SIZEOF(['IFC.IFCACTOR', 'IFC.IFCCONTROL', 'IFC.IFCGROUP', 'IFC.IFCPROCESS', 'IFC.IFCRESOURCE', 'IFC.IFCTYPEOBJECT', 'IFC.IFCPROJECTLIBRARY', 'IFC.IFCPROPERTYSETTEMPLATE'] * TYPEOF(declared)) > 0))) > 0))) = 0")
        .note("A project declares only actors, controls, groups, processes, resources, types, libraries and templates of property sets.").split(Some(entity::IfcRelDeclares)),
    Rule::new("PJS003.global_id", &Global(global_rules::pjs003_global_id))
        .text("SIZEOF(QUERY(root <* IfcRoot | EXISTS(root.GlobalId) AND NOT is_global_id(root.GlobalId))) = 0")
        .note("A global id is 22 letters, digits, _ or $, and begins with a digit from 0 to 3.").split(Some(entity::IfcRoot)),
    Rule::new("PJS101.present", &Global(global_rules::pjs101_present))
        .text("SIZEOF(IfcProject) > 0")
        .note("A model should have a project.").only_warns(),
    Rule::new("PJS101.single", &Global(global_rules::pjs101_single))
        .text("SIZEOF(IfcProject) <= 1")
        .note("A model should have only one project.").only_warns(),
    Rule::new("IFC101.official", &Global(global_rules::ifc101_official))
        .text("SIZEOF(QUERY(name <* header_texts(IfcProject, 'FILE_SCHEMA') | NOT (name IN ['IFC2X3', 'IFC4', 'IFC4X3_ADD2', 'ifc2x3', 'ifc4', 'ifc4x3_add2']))) = 0")
        .note("The header names an official release: IFC2X3, IFC4 or IFC4X3_ADD2."),
    Rule::new("IFC102.property_set", &Global(global_rules::ifc102_property_set))
        .text("SIZEOF(QUERY(it <* IfcPropertySet | it.Name = 'Pset_Draughting')) = 0")
        .note("The property set Pset_Draughting is deprecated.").split(Some(entity::IfcPropertySet)),
    Rule::new("IFC102.hatching", &Global(global_rules::ifc102_hatching))
        .text("SIZEOF(QUERY(it <* IfcFillAreaStyleHatching | EXISTS(it.PointOfReferenceHatchLine))) = 0")
        .note("PointOfReferenceHatchLine is deprecated, and must be unset.").split(Some(entity::IfcFillAreaStyleHatching)),
    Rule::new("IFC102.entities", &Global(global_rules::ifc102_ifc4_entities))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCBEAMSTANDARDCASE', 'IFCCOLUMNSTANDARDCASE', 'IFCDOORSTANDARDCASE', 'IFCDOORSTYLE', 'IFCFACEBASEDSURFACEMODEL', 'IFCMATERIALCLASSIFICATIONRELATIONSHIP', 'IFCMATERIALLIST', 'IFCMEMBERSTANDARDCASE', 'IFCOPENINGSTANDARDCASE', 'IFCPLATESTANDARDCASE', 'IFCPRESENTATIONSTYLEASSIGNMENT', 'IFCPROXY', 'IFCRELCOVERSBLDGELEMENTS', 'IFCRELCOVERSSPACES', 'IFCSLABELEMENTEDCASE', 'IFCSLABSTANDARDCASE', 'IFCTEXTLITERAL', 'IFCWALLELEMENTEDCASE', 'IFCWALLSTANDARDCASE', 'IFCWINDOWSTANDARDCASE', 'IFCWINDOWSTYLE']) | TRUE)) = 0")
        .note("The entity of this instance is deprecated."),
    Rule::new("IFC102.supertypes", &Global(global_rules::ifc102_ifc4_supertypes))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCENERGYCONVERSIONDEVICE', 'IFCFLOWCONTROLLER', 'IFCFLOWFITTING', 'IFCFLOWMOVINGDEVICE', 'IFCFLOWSEGMENT', 'IFCFLOWSTORAGEDEVICE', 'IFCFLOWTERMINAL', 'IFCFLOWTREATMENTDEVICE']) | TRUE)) = 0")
        .note("Only the subtypes of this entity may still be used."),
    Rule::new("IFC102.door_lining_properties", &Global(global_rules::ifc102_ifc4_door_lining_properties))
        .text("SIZEOF(QUERY(it <* IfcDoorLiningProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcDoorLiningProperties)),
    Rule::new("IFC102.door_panel_properties", &Global(global_rules::ifc102_ifc4_door_panel_properties))
        .text("SIZEOF(QUERY(it <* IfcDoorPanelProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcDoorPanelProperties)),
    Rule::new("IFC102.window_lining_properties", &Global(global_rules::ifc102_ifc4_window_lining_properties))
        .text("SIZEOF(QUERY(it <* IfcWindowLiningProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcWindowLiningProperties)),
    Rule::new("IFC102.window_panel_properties", &Global(global_rules::ifc102_ifc4_window_panel_properties))
        .text("SIZEOF(QUERY(it <* IfcWindowPanelProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcWindowPanelProperties)),
    Rule::new("IFC102.reinforcing_element", &Global(global_rules::ifc102_ifc4_reinforcing_element))
        .text("SIZEOF(QUERY(it <* IfcReinforcingElement | EXISTS(it.SteelGrade))) = 0")
        .note("SteelGrade is deprecated, and must be unset.").split(Some(entity::IfcReinforcingElement)),
    Rule::new("IFC102.rel_assigns", &Global(global_rules::ifc102_ifc4_rel_assigns))
        .text("SIZEOF(QUERY(it <* IfcRelAssigns | EXISTS(it.RelatedObjectsType))) = 0")
        .note("RelatedObjectsType is deprecated, and must be unset.").split(Some(entity::IfcRelAssigns)),
    Rule::new("IFC102.stair_flight", &Global(global_rules::ifc102_ifc4_stair_flight))
        .text("SIZEOF(QUERY(it <* IfcStairFlight | EXISTS(it.NumberOfRisers) OR EXISTS(it.NumberOfTreads) OR EXISTS(it.RiserHeight) OR EXISTS(it.TreadLength))) = 0")
        .note("NumberOfRisers, NumberOfTreads, RiserHeight and TreadLength are deprecated, and must be unset.").split(Some(entity::IfcStairFlight)),
    Rule::new("IFC102.tendon", &Global(global_rules::ifc102_ifc4_tendon))
        .text("SIZEOF(QUERY(it <* IfcTendon | EXISTS(it.NominalDiameter) OR EXISTS(it.CrossSectionArea) OR EXISTS(it.TensionForce) OR EXISTS(it.PreStress) OR EXISTS(it.FrictionCoefficient) OR EXISTS(it.AnchorageSlip) OR EXISTS(it.MinCurvatureRadius))) = 0")
        .note("NominalDiameter, CrossSectionArea, TensionForce, PreStress, FrictionCoefficient, AnchorageSlip and MinCurvatureRadius are deprecated, and must be unset.").split(Some(entity::IfcTendon)),
    Rule::new("IFC102.tendon_type", &Global(global_rules::ifc102_ifc4_tendon_type))
        .text("SIZEOF(QUERY(it <* IfcTendonType | EXISTS(it.NominalDiameter) OR EXISTS(it.CrossSectionArea) OR EXISTS(it.SheathDiameter))) = 0")
        .note("NominalDiameter, CrossSectionArea and SheathDiameter are deprecated, and must be unset.").split(Some(entity::IfcTendonType)),
    Rule::new("IFC102.wall_item", &Global(global_rules::ifc102_ifc4_wall_item))
        .text("SIZEOF(QUERY(it <* IfcWall | name_of(it.PredefinedType) IN ['ELEMENTEDWALL', 'POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType ELEMENTEDWALL, POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWall)),
    Rule::new("IFC102.wall_type_item", &Global(global_rules::ifc102_ifc4_wall_type_item))
        .text("SIZEOF(QUERY(it <* IfcWallType | name_of(it.PredefinedType) IN ['ELEMENTEDWALL', 'POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType ELEMENTEDWALL, POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWallType)),
    Rule::new("IFC106.used", &Global(global_rules::ifc106_used))
        .text("SIZEOF(QUERY(instance <* unreached(IfcRoot, belongings, 'IfcResourceLevelRelationship') | TRUE)) = 0")
        .note("Each instance should be used, at some remove, by one that has a global id.").only_warns(),
    Rule::new("BBX001.box", &Global(global_rules::bbx001_box))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | (NVL(shape.RepresentationIdentifier, '') = 'Box') XOR (NVL(shape.RepresentationType, '') = 'BoundingBox'))) > 0)) = 0")
        .note("A shape is called Box if, and only if, it is of the type BoundingBox.").split(Some(entity::IfcProduct)),
    Rule::new("GEM002.body", &Global(global_rules::gem002_body))
        .text("SIZEOF(QUERY(space <* IfcSpace | NOT has_shape(space, 'Body', ['SweptSolid', 'Clipping', 'Brep', 'Tessellation']))) = 0")
        .note("A space has a Body that is a SweptSolid, a Clipping, a Brep or a Tessellation.").split(Some(entity::IfcSpace)),
    Rule::new("GEM002.footprint", &Global(global_rules::gem002_footprint))
        .text("SIZEOF(QUERY(space <* IfcSpace | has_shape(space, 'Body', ['Brep']) AND (SIZEOF(QUERY(shape <* shapes_of(space) | shape.RepresentationIdentifier = 'FootPrint')) = 0))) = 0")
        .note("A space whose Body is a Brep also has a FootPrint.").split(Some(entity::IfcSpace)),
    Rule::new("GEM003.unique_names", &Global(global_rules::gem003_unique_names))
        .text("SIZEOF(QUERY(p <* IfcProduct | repeats_a_name(shapes_of(p)))) = 0")
        .note("No two shapes of a product have the same identifier.").split(Some(entity::IfcProduct)),
    Rule::new("GEM004.topology_type", &Global(global_rules::gem004_topology_type))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | ('IFC.IFCTOPOLOGYREPRESENTATION' IN TYPEOF(shape)) AND NOT (shape.RepresentationType IN ['Vertex', 'Edge', 'Path', 'Face', 'Shell', 'Undefined']))) > 0)) = 0")
        .note("A topology is of the type Vertex, Edge, Path, Face, Shell or Undefined.").split(Some(entity::IfcProduct)),
    Rule::new("GEM004.identifier", &Global(global_rules::gem004_ifc4_identifier))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT (is_shape_identifier(shape.RepresentationIdentifier) OR (shape.RepresentationIdentifier IN [''])))) > 0)) = 0")
        .note("A shape's identifier is one of those that the release lists.").split(Some(entity::IfcProduct)),
    Rule::new("GEM004.kind", &Global(global_rules::gem004_ifc4_kind))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_type_of_ifc4(shape_type(shape)))) > 0)) = 0")
        .note("A shape's type is one of those that the release lists.").split(Some(entity::IfcProduct)),
    Rule::new("GEM051.present", &Global(global_rules::gem051_present))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(other <* IfcContext | SIZEOF(contexts_of(other)) > 0)) = 0)) = 0")
        .note("A project or library should have a representation context.").split(Some(entity::IfcContext)).alike_without(Some(&[])).only_warns(),
    Rule::new("GEM051.geometric", &Global(global_rules::gem051_geometric))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT ('IFC.IFCGEOMETRICREPRESENTATIONCONTEXT' IN TYPEOF(context)))) > 0)) = 0")
        .note("The representation contexts of a project or library should be geometric ones.").split(Some(entity::IfcContext)).only_warns(),
    Rule::new("GEM051.context_type", &Global(global_rules::gem051_context_type))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT (NVL(context.ContextType, '') IN ['Model', 'Plan', 'NotDefined']))) > 0)) = 0")
        .note("The representation contexts of a project or library should be of the type Model, Plan or NotDefined.").split(Some(entity::IfcContext)).only_warns(),
    Rule::new("GEM052.has_subcontext", &Global(global_rules::gem052_has_subcontext))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationContext | NOT ('IFC.IFCGEOMETRICREPRESENTATIONSUBCONTEXT' IN TYPEOF(c)) AND (SIZEOF(c.HasSubContexts) = 0))) = 0")
        .note("A geometric context should have a subcontext.").split(Some(entity::IfcGeometricRepresentationContext)).only_warns(),
    Rule::new("GEM052.identifier", &Global(global_rules::gem052_ifc4_identifier))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationSubContext | NOT is_shape_identifier(NVL(c.ContextIdentifier, '')))) = 0")
        .note("A subcontext should have one of the identifiers that the release lists for shapes.").split(Some(entity::IfcGeometricRepresentationSubContext)).only_warns(),
    Rule::new("MPD001.same_identifier", &Global(global_rules::mpd001_same_identifier))
        .text("SIZEOF(QUERY(shape <* IfcShapeRepresentation | SIZEOF(QUERY(mapped <* mapped_shapes(shape) | mapped.RepresentationIdentifier <> NVL(shape.RepresentationIdentifier, ''))) > 0)) = 0")
        .note("A shape has the identifier of the shapes that it maps.").split(Some(entity::IfcShapeRepresentation)),
    Rule::new("MPD001.same_type", &Global(global_rules::mpd001_same_type))
        .text("SIZEOF(QUERY(shape <* IfcShapeRepresentation | differ_in_type(mapped_shapes(shape)))) = 0")
        .note("The shapes that one shape maps are all of one type.").split(Some(entity::IfcShapeRepresentation)),
    Rule::new("SWE002.derived_profile", &Global(global_rules::swe002_derived_profile))
        .text("SIZEOF(QUERY(profile <* IfcDerivedProfileDef | NOT ('IFC.IFCMIRROREDPROFILEDEF' IN TYPEOF(profile)) AND mirrors(profile))) = 0")
        .note("A profile is mirrored by IfcMirroredProfileDef, and not by an operator of its own.").split(Some(entity::IfcDerivedProfileDef)),
    Rule::new("SWE002.extrusion", &Global(global_rules::swe002_extrusion))
        .text("SIZEOF(QUERY(solid <* IfcExtrudedAreaSolidTapered | mirrors(solid.SweptArea) OR mirrors(solid.EndSweptArea))) = 0")
        .note("Neither end of a tapered extrusion is mirrored.").split(Some(entity::IfcExtrudedAreaSolidTapered)),
    Rule::new("SWE002.revolution", &Global(global_rules::swe002_revolution))
        .text("SIZEOF(QUERY(solid <* IfcRevolvedAreaSolidTapered | mirrors(solid.SweptArea) OR mirrors(solid.EndSweptArea))) = 0")
        .note("Neither end of a tapered revolution is mirrored.").split(Some(entity::IfcRevolvedAreaSolidTapered)),
    Rule::new("BRP002.connected", &Global(global_rules::brp002_connected))
        .text("SIZEOF(QUERY(shell <* IfcConnectedFaceSet | pieces_of(shell) <> 1)) = 0")
        .note("The faces of a shell hang together in one piece.").split(Some(entity::IfcConnectedFaceSet)),
    Rule::new("BRP003.planar", &Global(global_rules::brp003_planar))
        .text("SIZEOF(QUERY(face <* IfcFace | NOT ('IFC.IFCFACESURFACE' IN TYPEOF(face)) AND (warp_of(face) > finest(IfcGeometricRepresentationContext)) AND (warp_of(face) > precision_of(face)))) = 0")
        .note("All corners of a face without a surface lie in one plane, to within the precision.").split(Some(entity::IfcFace)),
    Rule::new("GEM001.closed_shell", &Global(global_rules::gem001_closed_shell))
        .text("SIZEOF(QUERY(shell <* IfcClosedShell | (SIZEOF(QUERY(user <* USEDIN(shell, '') | 'IFC.IFCFACETEDBREP' IN TYPEOF(user))) > 0) AND is_open(shell))) = 0")
        .note("In the shell of a faceted brep, each edge belongs to two loops, which run along it in opposite directions.").split(Some(entity::IfcClosedShell)),
    Rule::new("GEM001.closed_triangles", &Global(global_rules::gem001_meshes_closed_triangles))
        .text("SIZEOF(QUERY(mesh <* IfcTriangulatedFaceSet | NVL(mesh.Closed, FALSE) AND is_open_mesh(mesh.Coordinates.CoordList, mesh.CoordIndex))) = 0")
        .note("In a closed set of triangles, each edge belongs to two, which run along it in opposite directions.").split(Some(entity::IfcTriangulatedFaceSet)),
    Rule::new("GEM001.closed_polygons", &Global(global_rules::gem001_meshes_closed_polygons))
        .text("SIZEOF(QUERY(mesh <* IfcPolygonalFaceSet | NVL(mesh.Closed, FALSE) AND is_open_mesh(mesh.Coordinates.CoordList, loops_of(mesh.Faces)))) = 0")
        .note("In a closed set of polygons, each edge belongs to two loops, which run along it in opposite directions.").split(Some(entity::IfcPolygonalFaceSet)),
    Rule::new("SPS002.whole", &Global(global_rules::sps002_whole))
        .text("SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN TYPEOF(element)) AND NOT may_be_part(element, whole_of(element)))) = 0")
        .note("A spatial element is a part of one that may hold it, as a storey is of a building.").split(Some(entity::IfcSpatialElement)),
    Rule::new("SPS002.parts", &Global(global_rules::sps002_parts))
        .text("SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN TYPEOF(element)) AND (SIZEOF(QUERY(part <* element.IsDecomposedBy[1].RelatedObjects | NOT may_be_part(part, element))) > 0))) = 0")
        .note("The parts of a spatial element are spatial elements that it may hold.").split(Some(entity::IfcSpatialElement)),
    Rule::new("SPS002.project_parts", &Global(global_rules::sps002_project_parts))
        .text("SIZEOF(QUERY(project <* IfcProject | SIZEOF(QUERY(part <* project.IsDecomposedBy[1].RelatedObjects | NOT may_be_part(part, project))) > 0)) = 0")
        .note("The parts of the project are sites, facilities, spaces, external spaces and alignments.").split(Some(entity::IfcProject)),
    Rule::new("SPS003.not_contained", &Global(global_rules::sps003_not_contained))
        .text("SIZEOF(QUERY(element <* IfcElement | (SIZEOF(element.Decomposes) > 0) AND is_contained(element))) = 0")
        .note("A part of something is not also contained in the spatial structure.").split(Some(entity::IfcElement)),
    Rule::new("SPS005.held_once", &Global(global_rules::sps005_held_once))
        .text("SIZEOF(QUERY(element <* IfcElement | holds_on(element) <> 1)) = 0")
        .note("An element is held in exactly one way: it is a part, nested, contained, adhering, or voiding.").split(Some(entity::IfcElement)),
    Rule::new("SPS007.grids", &Global(global_rules::sps007_grids))
        .text("SIZEOF(QUERY(grid <* IfcGrid | NOT is_contained(grid))) = 0")
        .note("A grid is contained in the spatial structure.").split(Some(entity::IfcGrid)),
    Rule::new("SPS007.annotations", &Global(global_rules::sps007_annotations))
        .text("SIZEOF(QUERY(annotation <* IfcAnnotation | NOT (is_contained(annotation) OR is_in_annotation(annotation)))) = 0")
        .note("An annotation is contained in the spatial structure, unless it is nested in another.").split(Some(entity::IfcAnnotation)),
    Rule::new("SPS007.elements", &Global(global_rules::sps007_elements))
        .text("SIZEOF(QUERY(element <* IfcElement | NOT ('IFC.IFCFEATUREELEMENT' IN TYPEOF(element)) AND (SIZEOF(element.Decomposes) = 0) AND NOT is_contained(element))) = 0")
        .note("An element is contained in the spatial structure, unless it is a feature or a part.").split(Some(entity::IfcElement)),
    Rule::new("SPS007.parts", &Global(global_rules::sps007_parts))
        .text("SIZEOF(QUERY(element <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(element))) AND is_contained(element))) = 0")
        .note("A part of an element is not also contained in the spatial structure.").split(Some(entity::IfcElement)),
    Rule::new("SPS007.others", &Global(global_rules::sps007_others))
        .text("SIZEOF(QUERY(product <* IfcProduct | NOT (SIZEOF(['IFC.IFCELEMENT', 'IFC.IFCGRID', 'IFC.IFCANNOTATION'] * TYPEOF(product)) > 0) AND is_contained(product))) = 0")
        .note("Only elements, grids and annotations are contained in the spatial structure.").split(Some(entity::IfcProduct)),
    Rule::new("SPS008.storeys", &Global(global_rules::sps008_storeys))
        .text("SIZEOF(QUERY(storey <* IfcBuildingStorey | EXISTS(storey.Representation))) = 0")
        .note("A storey should have no shape of its own.").split(Some(entity::IfcBuildingStorey)).only_warns(),
    Rule::new("SPS008.sites", &Global(global_rules::sps008_sites_sites))
        .text("SIZEOF(QUERY(element <* IfcSpatialStructureElement | (SIZEOF(['IFC.IFCSITE', 'IFC.IFCBRIDGE', 'IFC.IFCMARINEFACILITY', 'IFC.IFCRAILWAY', 'IFC.IFCROAD'] * TYPEOF(element)) > 0) AND EXISTS(element.Representation))) = 0")
        .note("A site, a bridge, a marine facility, a railway or a road should have no shape of its own.").split(Some(entity::IfcSpatialStructureElement)).only_warns(),
];
