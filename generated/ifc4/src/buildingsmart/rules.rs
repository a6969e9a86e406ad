// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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
    Rule::new("GEM112.steps", &Global(global_rules::gem112_steps))
        .text("SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_no_step(curve, coarsest(IfcGeometricRepresentationContext)) AND has_no_step(curve, precision_of(curve)))) = 0")
        .note("Consecutive points of an indexed curve must not be closer than the Precision of its context.").split(Some(entity::IfcIndexedPolyCurve)).depends_on(&[
        EachOf(entity::IfcIndexedPolyCurve),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcCartesianPointList2D::CoordList),
        Get(attr::IfcCartesianPointList3D::CoordList),
        Get(attr::IfcIndexedPolyCurve::Points),
        Get(attr::IfcIndexedPolyCurve::Segments),
    ]),
    Rule::new("GEM113.arcs", &Global(global_rules::gem113_arcs))
        .text("SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_straight_arc(curve, coarsest(IfcGeometricRepresentationContext)) AND has_straight_arc(curve, precision_of(curve)))) = 0")
        .note("The three points of an arc do not lie on one line.").split(Some(entity::IfcIndexedPolyCurve)).depends_on(&[
        EachOf(entity::IfcIndexedPolyCurve),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::Precision),
        Get(attr::IfcRepresentation::ContextOfItems),
        AnyReferrer,
        Get(attr::IfcCartesianPointList2D::CoordList),
        Get(attr::IfcCartesianPointList3D::CoordList),
        Get(attr::IfcIndexedPolyCurve::Points),
        Get(attr::IfcIndexedPolyCurve::Segments),
    ]),
    Rule::new("GRF003.has_system", &Global(global_rules::grf003_ifc4_has_system))
        .text("SIZEOF(QUERY(building <* IfcBuilding | SIZEOF(IfcProjectedCRS) = 0)) = 0")
        .note("A model with a building should have a projected coordinate reference system.").split(Some(entity::IfcBuilding)).alike_without(Some(&[])).depends_on(&[
        EachOf(entity::IfcBuilding),
        Population(entity::IfcProjectedCRS),
    ]).only_warns(),
    Rule::new("BLT001.user_defined", &Global(global_rules::blt001_user_defined))
        .text("SIZEOF(QUERY(p <* IfcDoor | (NVL(p.UserDefinedOperationType, '') <> '') AND (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.OperationType), '') <> 'USERDEFINED'))) = 0")
        .note("A door without a type may have a UserDefinedOperationType only if its OperationType is USERDEFINED.").split(Some(entity::IfcDoor)).depends_on(&[
        EachOf(entity::IfcDoor),
        Get(attr::IfcDoor::UserDefinedOperationType),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcDoor::OperationType),
    ]),
    Rule::new("BLT001.user_defined_type", &Global(global_rules::blt001_user_defined_type))
        .text("SIZEOF(QUERY(t <* IfcDoorType | (NVL(t.UserDefinedOperationType, '') <> '') AND (NVL(name_of(t.OperationType), '') <> 'USERDEFINED'))) = 0")
        .note("A door type may have a UserDefinedOperationType only if its OperationType is USERDEFINED.").split(Some(entity::IfcDoorType)).depends_on(&[
        EachOf(entity::IfcDoorType),
        Get(attr::IfcDoorType::UserDefinedOperationType),
        Get(attr::IfcDoorType::OperationType),
    ]),
    Rule::new("BLT001.left_to_type", &Global(global_rules::blt001_left_to_type))
        .text("SIZEOF(QUERY(p <* IfcDoor | EXISTS(p.OperationType) AND (SIZEOF(QUERY(link <* p.IsTypedBy | 'IFC.IFCDOORTYPE' IN TYPEOF(link.RelatingType))) > 0))) = 0")
        .note("If a door has a door type, the door's own OperationType must be unset.").split(Some(entity::IfcDoor)).depends_on(&[
        EachOf(entity::IfcDoor),
        Get(attr::IfcDoor::OperationType),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcRelDefinesByType::RelatingType),
    ]),
    Rule::new("BLT002.user_defined", &Global(global_rules::blt002_user_defined))
        .text("SIZEOF(QUERY(p <* IfcWindow | (NVL(p.UserDefinedPartitioningType, '') <> '') AND (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.PartitioningType), '') <> 'USERDEFINED'))) = 0")
        .note("A window without a type may have a UserDefinedPartitioningType only if its PartitioningType is USERDEFINED.").split(Some(entity::IfcWindow)).depends_on(&[
        EachOf(entity::IfcWindow),
        Get(attr::IfcWindow::UserDefinedPartitioningType),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcWindow::PartitioningType),
    ]),
    Rule::new("BLT002.user_defined_type", &Global(global_rules::blt002_user_defined_type))
        .text("SIZEOF(QUERY(t <* IfcWindowType | (NVL(t.UserDefinedPartitioningType, '') <> '') AND (NVL(name_of(t.PartitioningType), '') <> 'USERDEFINED'))) = 0")
        .note("A window type may have a UserDefinedPartitioningType only if its PartitioningType is USERDEFINED.").split(Some(entity::IfcWindowType)).depends_on(&[
        EachOf(entity::IfcWindowType),
        Get(attr::IfcWindowType::UserDefinedPartitioningType),
        Get(attr::IfcWindowType::PartitioningType),
    ]),
    Rule::new("BLT002.left_to_type", &Global(global_rules::blt002_left_to_type))
        .text("SIZEOF(QUERY(p <* IfcWindow | EXISTS(p.PartitioningType) AND (SIZEOF(QUERY(link <* p.IsTypedBy | 'IFC.IFCWINDOWTYPE' IN TYPEOF(link.RelatingType))) > 0))) = 0")
        .note("If a window has a window type, the window's own PartitioningType must be unset.").split(Some(entity::IfcWindow)).depends_on(&[
        EachOf(entity::IfcWindow),
        Get(attr::IfcWindow::PartitioningType),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcRelDefinesByType::RelatingType),
    ]),
    Rule::new("BLT003.parts", &Global(global_rules::blt003_parts))
        .text("SIZEOF(QUERY(stair <* IfcStair | SIZEOF(QUERY(part <* parts_of(stair) | NOT (SIZEOF(['IFC.IFCSTAIRFLIGHT', 'IFC.IFCSLAB', 'IFC.IFCRAILING'] * TYPEOF(part)) > 0))) > 0)) = 0")
        .note("The parts of a stair should be flights, slabs and railings.").split(Some(entity::IfcStair)).depends_on(&[
        EachOf(entity::IfcStair),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelAggregates::RelatedObjects),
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
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("OJP001.relative", &Global(global_rules::ojp001_relative))
        .text("SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part))) AND NOT is_placed_in(part, whole_of(part)))) = 0")
        .note("An element that is part of another element must be placed relative to that element.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcLocalPlacement::PlacementRelTo),
        Get(attr::IfcProduct::ObjectPlacement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("OJT001.object_named", &Global(global_rules::ojt001_object_named))
        .text("SIZEOF(QUERY(o <* IfcObject | (name_of(o.PredefinedType) = 'USERDEFINED') AND (SIZEOF(o.IsTypedBy) = 0) AND (NVL(o.ObjectType, '') = ''))) = 0")
        .note("An object that has no type, and whose PredefinedType is USERDEFINED, must have an ObjectType.").split(Some(entity::IfcObject)).depends_on(&[
        EachOf(entity::IfcObject),
        GetNamed("PredefinedType"),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcObject::ObjectType),
    ]),
    Rule::new("OJT001.type_named", &Global(global_rules::ojt001_type_named))
        .text("SIZEOF(QUERY(t <* IfcTypeObject | (name_of(t.PredefinedType) = 'USERDEFINED') AND (own_kind(t) = ''))) = 0")
        .note("A type whose PredefinedType is USERDEFINED must have an ElementType, ProcessType or ResourceType.").split(Some(entity::IfcTypeObject)).depends_on(&[
        EachOf(entity::IfcTypeObject),
        GetNamed("PredefinedType"),
        Get(attr::IfcElementType::ElementType),
        Get(attr::IfcSpatialElementType::ElementType),
        Get(attr::IfcTypeProcess::ProcessType),
        Get(attr::IfcTypeResource::ResourceType),
    ]),
    Rule::new("OJT001.left_to_type", &Global(global_rules::ojt001_left_to_type))
        .text("SIZEOF(QUERY(o <* IfcObject | EXISTS(o.PredefinedType) AND (SIZEOF(QUERY(link <* o.IsTypedBy | fixes_predefined_type(link.RelatingType))) > 0))) = 0")
        .note("An object with a type may have a PredefinedType only if the type's PredefinedType is NOTDEFINED.").split(Some(entity::IfcObject)).depends_on(&[
        EachOf(entity::IfcObject),
        GetNamed("PredefinedType"),
        Get(attr::IfcObject::IsTypedBy),
        Get(attr::IfcRelDefinesByType::RelatingType),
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
        Get(attr::IfcContext::UnitsInContext),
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
        Get(attr::IfcContext::UnitsInContext),
    ]),
    Rule::new("PJS001.si_base", &Global(global_rules::pjs001_si_base))
        .text("SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND NOT ('IFC.IFCSIUNIT' IN TYPEOF(unit.ConversionFactor.UnitComponent)))) = 0")
        .note("A project's conversion-based unit must be defined in terms of an SI unit.").split(Some(entity::IfcConversionBasedUnit)).depends_on(&[
        EachOf(entity::IfcConversionBasedUnit),
        Population(entity::IfcProject),
        Get(attr::IfcMeasureWithUnit::UnitComponent),
        Get(attr::IfcConversionBasedUnit::ConversionFactor),
        Get(attr::IfcUnitAssignment::Units),
        Get(attr::IfcContext::UnitsInContext),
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
        Get(attr::IfcContext::UnitsInContext),
    ]),
    Rule::new("PJS002.kinds", &Global(global_rules::pjs002_kinds))
        .text("SIZEOF(QUERY(link <* IfcRelDeclares | ('IFC.IFCPROJECT' IN TYPEOF(link.RelatingContext)) AND (SIZEOF(QUERY(declared <* link.RelatedDefinitions | NOT (SIZEOF(['IFC.IFCACTOR', 'IFC.IFCCONTROL', 'IFC.IFCGROUP', 'IFC.IFCPROCESS', 'IFC.IFCRESOURCE', 'IFC.IFCTYPEOBJECT', 'IFC.IFCPROJECTLIBRARY', 'IFC.IFCPROPERTYSETTEMPLATE'] * TYPEOF(declared)) > 0))) > 0))) = 0")
        .note("A project declares only actors, controls, groups, processes, resources, types, libraries and templates of property sets.").split(Some(entity::IfcRelDeclares)).depends_on(&[
        EachOf(entity::IfcRelDeclares),
        Get(attr::IfcRelDeclares::RelatingContext),
        Get(attr::IfcRelDeclares::RelatedDefinitions),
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
    Rule::new("IFC102.entities", &Global(global_rules::ifc102_ifc4_entities))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCBEAMSTANDARDCASE', 'IFCCOLUMNSTANDARDCASE', 'IFCDOORSTANDARDCASE', 'IFCDOORSTYLE', 'IFCFACEBASEDSURFACEMODEL', 'IFCMATERIALCLASSIFICATIONRELATIONSHIP', 'IFCMATERIALLIST', 'IFCMEMBERSTANDARDCASE', 'IFCOPENINGSTANDARDCASE', 'IFCPLATESTANDARDCASE', 'IFCPRESENTATIONSTYLEASSIGNMENT', 'IFCPROXY', 'IFCRELCOVERSBLDGELEMENTS', 'IFCRELCOVERSSPACES', 'IFCSLABELEMENTEDCASE', 'IFCSLABSTANDARDCASE', 'IFCTEXTLITERAL', 'IFCWALLELEMENTEDCASE', 'IFCWALLSTANDARDCASE', 'IFCWINDOWSTANDARDCASE', 'IFCWINDOWSTYLE']) | TRUE)) = 0")
        .note("This instance is of a deprecated entity.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.supertypes", &Global(global_rules::ifc102_ifc4_supertypes))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCENERGYCONVERSIONDEVICE', 'IFCFLOWCONTROLLER', 'IFCFLOWFITTING', 'IFCFLOWMOVINGDEVICE', 'IFCFLOWSEGMENT', 'IFCFLOWSTORAGEDEVICE', 'IFCFLOWTERMINAL', 'IFCFLOWTREATMENTDEVICE']) | TRUE)) = 0")
        .note("This instance's entity is deprecated for direct use. Use one of its subtypes.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.door_lining_properties", &Global(global_rules::ifc102_ifc4_door_lining_properties))
        .text("SIZEOF(QUERY(it <* IfcDoorLiningProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcDoorLiningProperties)).depends_on(&[
        EachOf(entity::IfcDoorLiningProperties),
        Get(attr::IfcDoorLiningProperties::ShapeAspectStyle),
    ]),
    Rule::new("IFC102.door_panel_properties", &Global(global_rules::ifc102_ifc4_door_panel_properties))
        .text("SIZEOF(QUERY(it <* IfcDoorPanelProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcDoorPanelProperties)).depends_on(&[
        EachOf(entity::IfcDoorPanelProperties),
        Get(attr::IfcDoorPanelProperties::ShapeAspectStyle),
    ]),
    Rule::new("IFC102.window_lining_properties", &Global(global_rules::ifc102_ifc4_window_lining_properties))
        .text("SIZEOF(QUERY(it <* IfcWindowLiningProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcWindowLiningProperties)).depends_on(&[
        EachOf(entity::IfcWindowLiningProperties),
        Get(attr::IfcWindowLiningProperties::ShapeAspectStyle),
    ]),
    Rule::new("IFC102.window_panel_properties", &Global(global_rules::ifc102_ifc4_window_panel_properties))
        .text("SIZEOF(QUERY(it <* IfcWindowPanelProperties | EXISTS(it.ShapeAspectStyle))) = 0")
        .note("ShapeAspectStyle is deprecated, and must be unset.").split(Some(entity::IfcWindowPanelProperties)).depends_on(&[
        EachOf(entity::IfcWindowPanelProperties),
        Get(attr::IfcWindowPanelProperties::ShapeAspectStyle),
    ]),
    Rule::new("IFC102.reinforcing_element", &Global(global_rules::ifc102_ifc4_reinforcing_element))
        .text("SIZEOF(QUERY(it <* IfcReinforcingElement | EXISTS(it.SteelGrade))) = 0")
        .note("SteelGrade is deprecated, and must be unset.").split(Some(entity::IfcReinforcingElement)).depends_on(&[
        EachOf(entity::IfcReinforcingElement),
        Get(attr::IfcReinforcingElement::SteelGrade),
    ]),
    Rule::new("IFC102.rel_assigns", &Global(global_rules::ifc102_ifc4_rel_assigns))
        .text("SIZEOF(QUERY(it <* IfcRelAssigns | EXISTS(it.RelatedObjectsType))) = 0")
        .note("RelatedObjectsType is deprecated, and must be unset.").split(Some(entity::IfcRelAssigns)).depends_on(&[
        EachOf(entity::IfcRelAssigns),
        Get(attr::IfcRelAssigns::RelatedObjectsType),
    ]),
    Rule::new("IFC102.stair_flight", &Global(global_rules::ifc102_ifc4_stair_flight))
        .text("SIZEOF(QUERY(it <* IfcStairFlight | EXISTS(it.NumberOfRisers) OR EXISTS(it.NumberOfTreads) OR EXISTS(it.RiserHeight) OR EXISTS(it.TreadLength))) = 0")
        .note("NumberOfRisers, NumberOfTreads, RiserHeight and TreadLength are deprecated, and must be unset.").split(Some(entity::IfcStairFlight)).depends_on(&[
        EachOf(entity::IfcStairFlight),
        Get(attr::IfcStairFlight::NumberOfRisers),
        Get(attr::IfcStairFlight::NumberOfTreads),
        Get(attr::IfcStairFlight::RiserHeight),
        Get(attr::IfcStairFlight::TreadLength),
    ]),
    Rule::new("IFC102.tendon", &Global(global_rules::ifc102_ifc4_tendon))
        .text("SIZEOF(QUERY(it <* IfcTendon | EXISTS(it.NominalDiameter) OR EXISTS(it.CrossSectionArea) OR EXISTS(it.TensionForce) OR EXISTS(it.PreStress) OR EXISTS(it.FrictionCoefficient) OR EXISTS(it.AnchorageSlip) OR EXISTS(it.MinCurvatureRadius))) = 0")
        .note("NominalDiameter, CrossSectionArea, TensionForce, PreStress, FrictionCoefficient, AnchorageSlip and MinCurvatureRadius are deprecated, and must be unset.").split(Some(entity::IfcTendon)).depends_on(&[
        EachOf(entity::IfcTendon),
        Get(attr::IfcTendon::NominalDiameter),
        Get(attr::IfcTendon::CrossSectionArea),
        Get(attr::IfcTendon::TensionForce),
        Get(attr::IfcTendon::PreStress),
        Get(attr::IfcTendon::FrictionCoefficient),
        Get(attr::IfcTendon::AnchorageSlip),
        Get(attr::IfcTendon::MinCurvatureRadius),
    ]),
    Rule::new("IFC102.tendon_type", &Global(global_rules::ifc102_ifc4_tendon_type))
        .text("SIZEOF(QUERY(it <* IfcTendonType | EXISTS(it.NominalDiameter) OR EXISTS(it.CrossSectionArea) OR EXISTS(it.SheathDiameter))) = 0")
        .note("NominalDiameter, CrossSectionArea and SheathDiameter are deprecated, and must be unset.").split(Some(entity::IfcTendonType)).depends_on(&[
        EachOf(entity::IfcTendonType),
        Get(attr::IfcTendonType::NominalDiameter),
        Get(attr::IfcTendonType::CrossSectionArea),
        Get(attr::IfcTendonType::SheathDiameter),
    ]),
    Rule::new("IFC102.wall_item", &Global(global_rules::ifc102_ifc4_wall_item))
        .text("SIZEOF(QUERY(it <* IfcWall | name_of(it.PredefinedType) IN ['ELEMENTEDWALL', 'POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType ELEMENTEDWALL, POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWall)).depends_on(&[
        EachOf(entity::IfcWall),
        Get(attr::IfcWall::PredefinedType),
    ]),
    Rule::new("IFC102.wall_type_item", &Global(global_rules::ifc102_ifc4_wall_type_item))
        .text("SIZEOF(QUERY(it <* IfcWallType | name_of(it.PredefinedType) IN ['ELEMENTEDWALL', 'POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType ELEMENTEDWALL, POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWallType)).depends_on(&[
        EachOf(entity::IfcWallType),
        Get(attr::IfcWallType::PredefinedType),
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
    Rule::new("GEM004.identifier", &Global(global_rules::gem004_ifc4_identifier))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT (is_shape_identifier(shape.RepresentationIdentifier) OR (shape.RepresentationIdentifier IN [''])))) > 0)) = 0")
        .note("The RepresentationIdentifier of a shape must be a value that this IFC release defines.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM004.kind", &Global(global_rules::gem004_ifc4_kind))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_type_of_ifc4(shape_type(shape)))) > 0)) = 0")
        .note("The RepresentationType of a shape must be a value that this IFC release defines.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM051.present", &Global(global_rules::gem051_present))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(other <* IfcContext | SIZEOF(contexts_of(other)) > 0)) = 0)) = 0")
        .note("A project or library should have a representation context.").split(Some(entity::IfcContext)).alike_without(Some(&[])).depends_on(&[
        EachOf(entity::IfcContext),
        Population(entity::IfcContext),
        Get(attr::IfcContext::RepresentationContexts),
    ]).only_warns(),
    Rule::new("GEM051.geometric", &Global(global_rules::gem051_geometric))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT ('IFC.IFCGEOMETRICREPRESENTATIONCONTEXT' IN TYPEOF(context)))) > 0)) = 0")
        .note("The representation contexts of a project or library should be geometric ones.").split(Some(entity::IfcContext)).depends_on(&[
        EachOf(entity::IfcContext),
        Get(attr::IfcContext::RepresentationContexts),
    ]).only_warns(),
    Rule::new("GEM051.context_type", &Global(global_rules::gem051_context_type))
        .text("SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT (NVL(context.ContextType, '') IN ['Model', 'Plan', 'NotDefined']))) > 0)) = 0")
        .note("The representation contexts of a project or library should be of the type Model, Plan or NotDefined.").split(Some(entity::IfcContext)).depends_on(&[
        EachOf(entity::IfcContext),
        Get(attr::IfcRepresentationContext::ContextType),
        Get(attr::IfcContext::RepresentationContexts),
    ]).only_warns(),
    Rule::new("GEM052.has_subcontext", &Global(global_rules::gem052_has_subcontext))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationContext | NOT ('IFC.IFCGEOMETRICREPRESENTATIONSUBCONTEXT' IN TYPEOF(c)) AND (SIZEOF(c.HasSubContexts) = 0))) = 0")
        .note("A geometric context should have a subcontext.").split(Some(entity::IfcGeometricRepresentationContext)).depends_on(&[
        EachOf(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::HasSubContexts),
    ]).only_warns(),
    Rule::new("GEM052.identifier", &Global(global_rules::gem052_ifc4_identifier))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationSubContext | NOT is_shape_identifier(NVL(c.ContextIdentifier, '')))) = 0")
        .note("The ContextIdentifier of a subcontext should be a RepresentationIdentifier that this IFC release defines, such as Body or Axis.").split(Some(entity::IfcGeometricRepresentationSubContext)).depends_on(&[
        EachOf(entity::IfcGeometricRepresentationSubContext),
        Get(attr::IfcRepresentationContext::ContextIdentifier),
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
    Rule::new("SWE002.derived_profile", &Global(global_rules::swe002_derived_profile))
        .text("SIZEOF(QUERY(profile <* IfcDerivedProfileDef | NOT ('IFC.IFCMIRROREDPROFILEDEF' IN TYPEOF(profile)) AND mirrors(profile))) = 0")
        .note("The Operator of an IfcDerivedProfileDef must not mirror the profile. Use IfcMirroredProfileDef for that.").split(Some(entity::IfcDerivedProfileDef)).depends_on(&[
        EachOf(entity::IfcDerivedProfileDef),
        Get(attr::IfcDerivedProfileDef::Operator),
        Get(attr::IfcDirection::DirectionRatios),
        Get(attr::IfcCartesianTransformationOperator2D::U),
        Get(attr::IfcCartesianTransformationOperator::Scl),
        Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2),
    ]),
    Rule::new("SWE002.extrusion", &Global(global_rules::swe002_extrusion))
        .text("SIZEOF(QUERY(solid <* IfcExtrudedAreaSolidTapered | mirrors(solid.SweptArea) OR mirrors(solid.EndSweptArea))) = 0")
        .note("Neither end of a tapered extrusion is mirrored.").split(Some(entity::IfcExtrudedAreaSolidTapered)).depends_on(&[
        EachOf(entity::IfcExtrudedAreaSolidTapered),
        Get(attr::IfcSweptAreaSolid::SweptArea),
        Get(attr::IfcExtrudedAreaSolidTapered::EndSweptArea),
        Get(attr::IfcDerivedProfileDef::Operator),
        Get(attr::IfcDirection::DirectionRatios),
        Get(attr::IfcCartesianTransformationOperator2D::U),
        Get(attr::IfcCartesianTransformationOperator::Scl),
        Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2),
    ]),
    Rule::new("SWE002.revolution", &Global(global_rules::swe002_revolution))
        .text("SIZEOF(QUERY(solid <* IfcRevolvedAreaSolidTapered | mirrors(solid.SweptArea) OR mirrors(solid.EndSweptArea))) = 0")
        .note("Neither end of a tapered revolution is mirrored.").split(Some(entity::IfcRevolvedAreaSolidTapered)).depends_on(&[
        EachOf(entity::IfcRevolvedAreaSolidTapered),
        Get(attr::IfcSweptAreaSolid::SweptArea),
        Get(attr::IfcRevolvedAreaSolidTapered::EndSweptArea),
        Get(attr::IfcDerivedProfileDef::Operator),
        Get(attr::IfcDirection::DirectionRatios),
        Get(attr::IfcCartesianTransformationOperator2D::U),
        Get(attr::IfcCartesianTransformationOperator::Scl),
        Get(attr::IfcCartesianTransformationOperator2DnonUniform::Scl2),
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
    Rule::new("GEM001.closed_triangles", &Global(global_rules::gem001_meshes_closed_triangles))
        .text("SIZEOF(QUERY(mesh <* IfcTriangulatedFaceSet | NVL(mesh.Closed, FALSE) AND is_open_mesh(mesh.Coordinates, mesh.PnIndex, mesh.CoordIndex))) = 0")
        .note("If an IfcTriangulatedFaceSet is marked Closed, each edge must be used exactly twice, once in each direction, and each index must select a point.").split(Some(entity::IfcTriangulatedFaceSet)).depends_on(&[
        EachOf(entity::IfcTriangulatedFaceSet),
        Get(attr::IfcTriangulatedFaceSet::Closed),
        Get(attr::IfcTessellatedFaceSet::Coordinates),
        Get(attr::IfcTriangulatedFaceSet::PnIndex),
        Get(attr::IfcTriangulatedFaceSet::CoordIndex),
        Get(attr::IfcCartesianPointList3D::CoordList),
    ]),
    Rule::new("GEM001.closed_polygons", &Global(global_rules::gem001_meshes_closed_polygons))
        .text("SIZEOF(QUERY(mesh <* IfcPolygonalFaceSet | NVL(mesh.Closed, FALSE) AND is_open_mesh(mesh.Coordinates, mesh.PnIndex, loops_of(mesh.Faces)))) = 0")
        .note("If an IfcPolygonalFaceSet is marked Closed, each edge must be used exactly twice, once in each direction, and each index must select a point.").split(Some(entity::IfcPolygonalFaceSet)).depends_on(&[
        EachOf(entity::IfcPolygonalFaceSet),
        Get(attr::IfcPolygonalFaceSet::Closed),
        Get(attr::IfcTessellatedFaceSet::Coordinates),
        Get(attr::IfcPolygonalFaceSet::PnIndex),
        Get(attr::IfcPolygonalFaceSet::Faces),
        Get(attr::IfcIndexedPolygonalFace::CoordIndex),
        Get(attr::IfcIndexedPolygonalFaceWithVoids::InnerCoordIndices),
        Get(attr::IfcCartesianPointList3D::CoordList),
    ]),
    Rule::new("SPS002.whole", &Global(global_rules::sps002_whole))
        .text("SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN TYPEOF(element)) AND NOT may_be_part(element, whole_of(element)))) = 0")
        .note("A spatial element must be part of an object of a suitable kind. For example, a storey must be part of a building or of another storey.").split(Some(entity::IfcSpatialElement)).depends_on(&[
        EachOf(entity::IfcSpatialElement),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("SPS002.parts", &Global(global_rules::sps002_parts))
        .text("SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN TYPEOF(element)) AND (SIZEOF(QUERY(part <* element.IsDecomposedBy[1].RelatedObjects | NOT may_be_part(part, element))) > 0))) = 0")
        .note("The parts of a spatial element must be spatial elements of a suitable kind. For example, a storey may have spaces as parts, but not sites.").split(Some(entity::IfcSpatialElement)).depends_on(&[
        EachOf(entity::IfcSpatialElement),
        Get(attr::IfcRelAggregates::RelatedObjects),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
    ]),
    Rule::new("SPS002.project_parts", &Global(global_rules::sps002_project_parts))
        .text("SIZEOF(QUERY(project <* IfcProject | SIZEOF(QUERY(part <* project.IsDecomposedBy[1].RelatedObjects | NOT may_be_part(part, project))) > 0)) = 0")
        .note("The parts of the project are sites, facilities, spaces, external spaces and alignments.").split(Some(entity::IfcProject)).depends_on(&[
        EachOf(entity::IfcProject),
        Get(attr::IfcRelAggregates::RelatedObjects),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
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
        UsedIn(attr::IfcRelAggregates::RelatedObjects),
        UsedIn(attr::IfcRelNests::RelatedObjects),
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
        UsedIn(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcRelNests::RelatingObject),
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
        Get(attr::IfcRelAggregates::RelatingObject),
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
    Rule::new("SPS008.sites", &Global(global_rules::sps008_sites_sites))
        .text("SIZEOF(QUERY(element <* IfcSpatialStructureElement | (SIZEOF(['IFC.IFCSITE', 'IFC.IFCBRIDGE', 'IFC.IFCMARINEFACILITY', 'IFC.IFCRAILWAY', 'IFC.IFCROAD'] * TYPEOF(element)) > 0) AND EXISTS(element.Representation))) = 0")
        .note("A site, a bridge, a marine facility, a railway or a road should have no shape of its own.").split(Some(entity::IfcSpatialStructureElement)).depends_on(&[
        EachOf(entity::IfcSpatialStructureElement),
        Get(attr::IfcProduct::Representation),
    ]).only_warns(),
];
