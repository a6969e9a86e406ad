// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The table that lists the pack's rules.

use super::{global_rules, numbering::{self as attr, entity}};
use ::express_runtime::private::tables::{Culprits::*, *};

pub(super) static TABLES: Schema = Schema::new("buildingsmart", &[], &[])
    .rules(RULES)
    .notice("The pack buildingsmart follows the definitions of buildingSMART's normative rules, but its result is not the verdict of buildingSMART's validation service. Not checked: ALS016, ALS017, LIP002, SWE001 (a geometry kernel is needed); GRF004, GRF005, GRF007 (the EPSG database is needed); PSE001, QTY001 (the tables of standard sets are needed).");

pub(super) static RULES: &[Rule] = &[
    Rule::new("ALB002.parts", &Global(global_rules::alb002_parts))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(part <* parts_of(a) | NOT ('IFC.IFCALIGNMENT' IN TYPEOF(part)))) > 0)) = 0")
        .note("The parts of an alignment are alignments.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelAggregates::RelatedObjects),
    ]),
    Rule::new("ALB002.segments", &Global(global_rules::alb002_segments))
        .text("SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND (SIZEOF(QUERY(s <* nested_in(layout) | NOT ('IFC.IFCALIGNMENTSEGMENT' IN TYPEOF(s)))) > 0))) = 0")
        .note("An alignment layout may nest only IfcAlignmentSegment instances.").split(Some(entity::IfcLinearElement)).depends_on(&[
        EachOf(entity::IfcLinearElement),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB002.parameters", &Global(global_rules::alb002_parameters))
        .text("SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND (SIZEOF(QUERY(p <* parameters_of(layout) | name_of(p) <> name_of(layout) + 'SEGMENT')) > 0))) = 0")
        .note("A segment's DesignParameters must be of the same kind as its layout: horizontal, vertical or cant.").split(Some(entity::IfcLinearElement)).depends_on(&[
        EachOf(entity::IfcLinearElement),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB003.nested", &Global(global_rules::alb003_nested))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(n <* nested_in(a) | NOT (SIZEOF(['IFC.IFCALIGNMENTHORIZONTAL', 'IFC.IFCALIGNMENTVERTICAL', 'IFC.IFCALIGNMENTCANT', 'IFC.IFCREFERENT'] * TYPEOF(n)) > 0))) > 0)) = 0")
        .note("An alignment nests only layouts and referents.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB004.in_project", &Global(global_rules::alb004_in_project))
        .text("SIZEOF(QUERY(a <* IfcAlignment | NOT is_in_project(a))) = 0")
        .note("An alignment must be aggregated into the project, directly or indirectly.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("ALB010.has_referent", &Global(global_rules::alb010_has_referent))
        .text("SIZEOF(QUERY(layout <* IfcAlignmentHorizontal | SIZEOF(QUERY(link <* layout.Nests | layouts_of(link.RelatingObject, 'IFCREFERENT') = 0)) > 0)) = 0")
        .note("The alignment of a horizontal layout should also nest a referent, such as its first station.").split(Some(entity::IfcAlignmentHorizontal)).depends_on(&[
        EachOf(entity::IfcAlignmentHorizontal),
        Get(attr::IfcObjectDefinition::Nests),
        Get(attr::IfcRelNests::RelatingObject),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]).only_warns(),
    Rule::new("ALB012.only_arcs", &Global(global_rules::alb012_only_arcs))
        .text("SIZEOF(QUERY(layout <* IfcAlignmentVertical | SIZEOF(QUERY(p <* parameters_of(layout) | EXISTS(p\\IfcAlignmentVerticalSegment.RadiusOfCurvature) AND NOT (name_of(p.PredefinedType) IN ['CIRCULARARC', 'PARABOLICARC']))) > 0)) = 0")
        .note("In a vertical layout, only a circular or parabolic arc may have a RadiusOfCurvature.").split(Some(entity::IfcAlignmentVertical)).depends_on(&[
        EachOf(entity::IfcAlignmentVertical),
        Get(attr::IfcAlignmentVerticalSegment::RadiusOfCurvature),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB012.parabola", &Global(global_rules::alb012_parabola))
        .text("SIZEOF(QUERY(layout <* IfcAlignmentVertical | SIZEOF(QUERY(p <* parameters_of(layout) | (name_of(p.PredefinedType) = 'PARABOLICARC') AND has_wrong_radius(p))) > 0)) = 0")
        .note("A parabolic arc's radius must equal its horizontal length divided by its change of gradient, to within 0.001.").split(Some(entity::IfcAlignmentVertical)).depends_on(&[
        EachOf(entity::IfcAlignmentVertical),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentVerticalSegment::RadiusOfCurvature),
        Get(attr::IfcAlignmentVerticalSegment::EndGradient),
        Get(attr::IfcAlignmentVerticalSegment::StartGradient),
        Get(attr::IfcAlignmentVerticalSegment::HorizontalLength),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB015.last_segment", &Global(global_rules::alb015_last_segment))
        .text("SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND ends_with_a_length(layout))) = 0")
        .note("The last segment of a layout has the length zero.").split(Some(entity::IfcLinearElement)).depends_on(&[
        EachOf(entity::IfcLinearElement),
        Get(attr::IfcAlignmentHorizontalSegment::SegmentLength),
        Get(attr::IfcAlignmentVerticalSegment::HorizontalLength),
        Get(attr::IfcAlignmentCantSegment::HorizontalLength),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB021.cant_needed", &Global(global_rules::alb021_cant_needed))
        .text("SIZEOF(QUERY(a <* IfcAlignment | EXISTS(curve_of(a, 'IFCSEGMENTEDREFERENCECURVE')) AND NOT has_layouts(a, 0, 0, 0) AND (layouts_of(a, 'IFCALIGNMENTCANT') = 0))) = 0")
        .note("An alignment that has layouts and a segmented reference curve must have a cant layout.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB021.vertical_needed", &Global(global_rules::alb021_vertical_needed))
        .text("SIZEOF(QUERY(a <* IfcAlignment | EXISTS(gradient_curve_of(a)) AND NOT has_layouts(a, 0, 0, 0) AND (layouts_of(a, 'IFCALIGNMENTVERTICAL') = 0))) = 0")
        .note("An alignment that has layouts and a gradient curve must have a vertical layout.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcSegmentedReferenceCurve::BaseCurve),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB021.flat_axis", &Global(global_rules::alb021_flat_axis))
        .text("SIZEOF(QUERY(a <* IfcAlignment | (layouts_of(a, 'IFCALIGNMENTVERTICAL') + layouts_of(a, 'IFCALIGNMENTCANT') > 0) AND (SIZEOF(QUERY(shape <* shapes_of(a) | (shape.RepresentationIdentifier = 'Axis') AND (SIZEOF(QUERY(item <* shape.Items | name_of(item) = 'IFCCOMPOSITECURVE')) > 0))) > 0))) = 0")
        .note("If an alignment has a vertical or cant layout, its Axis must not be a plain IfcCompositeCurve.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
    ]),
    Rule::new("ALB021.cant_unshown", &Global(global_rules::alb021_cant_unshown))
        .text("SIZEOF(QUERY(a <* IfcAlignment | EXISTS(curve_of(a, 'IFCGRADIENTCURVE')) AND (layouts_of(a, 'IFCALIGNMENTCANT') > 0))) = 0")
        .note("An alignment with a cant layout must not be represented by an IfcGradientCurve.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB022.same_count", &Global(global_rules::alb022_same_count))
        .text("SIZEOF(QUERY(layout <* IfcLinearElement | SIZEOF(QUERY(link <* layout.Nests | miscounts(layout, link.RelatingObject))) > 0)) = 0")
        .note("An alignment's curve must have one segment for each segment of the matching layout, or two for a Helmert curve.").split(Some(entity::IfcLinearElement)).depends_on(&[
        EachOf(entity::IfcLinearElement),
        Get(attr::IfcObjectDefinition::Nests),
        Get(attr::IfcRelNests::RelatingObject),
        Get(attr::IfcCompositeCurve::Segments),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcSegmentedReferenceCurve::BaseCurve),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB023.layout_curve", &Global(global_rules::alb023_layout_curve))
        .text("SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND (SIZEOF(QUERY(curve <* items_of(layout) | departs_from(curve, kinds_in(layout)))) > 0))) = 0")
        .note("Each segment of a layout's curve must have a ParentCurve that fits the PredefinedType of the matching design parameters.").split(Some(entity::IfcLinearElement)).depends_on(&[
        EachOf(entity::IfcLinearElement),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcCompositeCurveSegment::ParentCurve),
        Get(attr::IfcCurveSegment::ParentCurve),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB023.segment_curve", &Global(global_rules::alb023_segment_curve))
        .text("SIZEOF(QUERY(s <* IfcAlignmentSegment | SIZEOF(QUERY(item <* items_of(s) | is_of_another_kind(item, name_of(s.DesignParameters.PredefinedType)))) > 0)) = 0")
        .note("The representation of an alignment segment must have a ParentCurve that fits the PredefinedType of its design parameters.").split(Some(entity::IfcAlignmentSegment)).depends_on(&[
        EachOf(entity::IfcAlignmentSegment),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcCompositeCurveSegment::ParentCurve),
        Get(attr::IfcCurveSegment::ParentCurve),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALB030.local_placement", &Global(global_rules::alb030_local_placement))
        .text("SIZEOF(QUERY(a <* IfcAlignment | EXISTS(a.ObjectPlacement) AND NOT ('IFC.IFCLOCALPLACEMENT' IN TYPEOF(a.ObjectPlacement)))) = 0")
        .note("The placement of an alignment must be an IfcLocalPlacement.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcProduct::ObjectPlacement),
    ]),
    Rule::new("ALB031.layouts", &Global(global_rules::alb031_layouts))
        .text("SIZEOF(QUERY(a <* IfcAlignment | (SIZEOF(a.IsNestedBy) > 0) AND NOT (is_parent(a) OR is_child(a) OR has_layouts(a, 1, 0, 0) OR has_layouts(a, 1, 1, 0) OR has_layouts(a, 1, 1, 1)))) = 0")
        .note("An alignment with no parent or child alignment must nest one horizontal layout. It may add one vertical layout, or one vertical and one cant layout.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelAggregates::RelatedObjects),
    ]),
    Rule::new("ALB032.parent", &Global(global_rules::alb032_parent))
        .text("SIZEOF(QUERY(a <* IfcAlignment | is_parent(a) AND (SIZEOF(a.IsNestedBy) > 0) AND NOT has_layouts(a, 1, 0, 0))) = 0")
        .note("An alignment that has child alignments must nest one horizontal layout and no other layout.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelAggregates::RelatedObjects),
    ]),
    Rule::new("ALB032.child", &Global(global_rules::alb032_child))
        .text("SIZEOF(QUERY(a <* IfcAlignment | is_child(a) AND (SIZEOF(a.IsNestedBy) > 0) AND NOT (has_layouts(a, 0, 1, 0) OR has_layouts(a, 0, 1, 1)))) = 0")
        .note("A child alignment must nest one vertical layout, at most one cant layout, and no horizontal layout.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsNestedBy),
        Get(attr::IfcRelNests::RelatedObjects),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("ALB032.one_level", &Global(global_rules::alb032_one_level))
        .text("SIZEOF(QUERY(a <* IfcAlignment | is_child(a) AND is_parent(a))) = 0")
        .note("A child alignment must not have child alignments of its own.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcObjectDefinition::IsDecomposedBy),
        Get(attr::IfcRelAggregates::RelatedObjects),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("ALS004.names", &Global(global_rules::als004_names))
        .text("SIZEOF(QUERY(p <* IfcAlignmentSegment | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_axis(shape, 'Segment'))) > 0)) = 0")
        .note("The representation of an alignment segment must have the identifier Axis and the type Segment.").split(Some(entity::IfcAlignmentSegment)).depends_on(&[
        EachOf(entity::IfcAlignmentSegment),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS004.items", &Global(global_rules::als004_items))
        .text("SIZEOF(QUERY(p <* IfcAlignmentSegment | has_items_but(p, ['IFCCURVESEGMENT']))) = 0")
        .note("The representation items of an alignment segment must be IfcCurveSegment instances.").split(Some(entity::IfcAlignmentSegment)).depends_on(&[
        EachOf(entity::IfcAlignmentSegment),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS005.names", &Global(global_rules::als005_names))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) | NOT (NVL(shape.RepresentationIdentifier, '') IN ['Axis', 'FootPrint']))) > 0)) = 0")
        .note("The representations of an alignment must have the identifier Axis or FootPrint.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS005.plane_axis", &Global(global_rules::als005_plane_axis))
        .text("SIZEOF(QUERY(a <* IfcAlignment | has_axis_items_but(a, 'Curve2D', ['IFCCOMPOSITECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE', 'IFCOFFSETCURVEBYDISTANCES']))) = 0")
        .note("An alignment's Axis of the type Curve2D must be a composite curve, a polyline, an indexed curve or an offset curve.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS005.space_axis", &Global(global_rules::als005_space_axis))
        .text("SIZEOF(QUERY(a <* IfcAlignment | has_axis_items_but(a, 'Curve3D', ['IFCGRADIENTCURVE', 'IFCSEGMENTEDREFERENCECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE', 'IFCOFFSETCURVEBYDISTANCES']))) = 0")
        .note("An alignment's Axis of the type Curve3D must be a gradient curve, a segmented reference curve, a polyline, an indexed curve or an offset curve.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS005.footprint", &Global(global_rules::als005_footprint))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) | (shape.RepresentationIdentifier = 'FootPrint') AND (NVL(shape.RepresentationType, '') <> 'Curve2D'))) > 0)) = 0")
        .note("An alignment's FootPrint representation must have the type Curve2D.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS005.items", &Global(global_rules::als005_items))
        .text("SIZEOF(QUERY(a <* IfcAlignment | has_items_but(a, ['IFCCOMPOSITECURVE', 'IFCGRADIENTCURVE', 'IFCSEGMENTEDREFERENCECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE', 'IFCOFFSETCURVEBYDISTANCES']))) = 0")
        .note("An alignment's representation items must be composite curves, gradient curves, segmented reference curves, polylines, indexed curves or offset curves.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS006.names", &Global(global_rules::als006_names))
        .text("SIZEOF(QUERY(p <* IfcAlignmentHorizontal | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_axis(shape, 'Curve2D'))) > 0)) = 0")
        .note("The representation of a horizontal layout must have the identifier Axis and the type Curve2D.").split(Some(entity::IfcAlignmentHorizontal)).depends_on(&[
        EachOf(entity::IfcAlignmentHorizontal),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS006.items", &Global(global_rules::als006_items))
        .text("SIZEOF(QUERY(p <* IfcAlignmentHorizontal | has_items_but(p, ['IFCCOMPOSITECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE']))) = 0")
        .note("The shape of a horizontal layout is made of composite curves, indexed curves or polylines.").split(Some(entity::IfcAlignmentHorizontal)).depends_on(&[
        EachOf(entity::IfcAlignmentHorizontal),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS007.names", &Global(global_rules::als007_names))
        .text("SIZEOF(QUERY(p <* IfcAlignmentVertical | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_axis(shape, 'Curve3D'))) > 0)) = 0")
        .note("The representation of a vertical layout must have the identifier Axis and the type Curve3D.").split(Some(entity::IfcAlignmentVertical)).depends_on(&[
        EachOf(entity::IfcAlignmentVertical),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS007.items", &Global(global_rules::als007_items))
        .text("SIZEOF(QUERY(p <* IfcAlignmentVertical | has_items_but(p, ['IFCGRADIENTCURVE']))) = 0")
        .note("The shape of a vertical layout is made of gradient curves.").split(Some(entity::IfcAlignmentVertical)).depends_on(&[
        EachOf(entity::IfcAlignmentVertical),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS008.names", &Global(global_rules::als008_names))
        .text("SIZEOF(QUERY(p <* IfcAlignmentCant | SIZEOF(QUERY(shape <* shapes_of(p) | NOT is_axis(shape, 'Curve3D'))) > 0)) = 0")
        .note("The representation of a cant layout must have the identifier Axis and the type Curve3D.").split(Some(entity::IfcAlignmentCant)).depends_on(&[
        EachOf(entity::IfcAlignmentCant),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Contents,
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS008.items", &Global(global_rules::als008_items))
        .text("SIZEOF(QUERY(p <* IfcAlignmentCant | has_items_but(p, ['IFCSEGMENTEDREFERENCECURVE']))) = 0")
        .note("The shape of a cant layout is made of segmented reference curves.").split(Some(entity::IfcAlignmentCant)).depends_on(&[
        EachOf(entity::IfcAlignmentCant),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS010.item_count", &Global(global_rules::als010_item_count))
        .text("SIZEOF(QUERY(s <* IfcAlignmentSegment | SIZEOF(QUERY(shape <* shapes_of(s) | SIZEOF(shape.Items) <> items_wanted(s))) > 0)) = 0")
        .note("The representation of an alignment segment must have one item, or two items for a Helmert curve.").split(Some(entity::IfcAlignmentSegment)).depends_on(&[
        EachOf(entity::IfcAlignmentSegment),
        Get(attr::IfcRepresentation::Items),
        GetNamed("PredefinedType"),
        Get(attr::IfcAlignmentSegment::DesignParameters),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS011.one_entity", &Global(global_rules::als011_one_entity))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) | mixes_segments(curve) OR mixes_segments(base_of(curve)))) > 0)) = 0")
        .note("The segments of an alignment's curve must all be of the same entity, and so must the segments of its base curve.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcGradientCurve::BaseCurve),
        Get(attr::IfcSegmentedReferenceCurve::BaseCurve),
        Get(attr::IfcOffsetCurve::BasisCurve),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS011.curve_segments", &Global(global_rules::als011_curve_segments))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) | lacks_curve_segments(curve))) > 0)) = 0")
        .note("An alignment's gradient curves and segmented reference curves are made of IfcCurveSegment.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS012.lengths", &Global(global_rules::als012_lengths))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) | shape IN affected)) > 0)) = 0")
        .note("In every composite curve that an alignment's shape uses, directly or indirectly, SegmentStart and SegmentLength are given as IfcLengthMeasure.").depends_on(&[
        Population(entity::IfcAlignment),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
        Population(entity::IfcCompositeCurve),
        Get(attr::IfcCompositeCurve::Segments),
        AnyReferrer,
        Get(attr::IfcCurveSegment::SegmentStart),
        Get(attr::IfcCurveSegment::SegmentLength),
    ]),
    Rule::new("ALS015.last_length", &Global(global_rules::als015_last_length))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) | ABS(last_segment(curve)\\IfcCurveSegment.SegmentLength) > 1.0E-12)) > 0)) = 0")
        .note("The last segment of an alignment's curve has the length zero.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcCurveSegment::SegmentLength),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("ALS015.last_transition", &Global(global_rules::als015_last_transition))
        .text("SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) | last_segment(curve).Transition <> IfcTransitionCode.DISCONTINUOUS)) > 0)) = 0")
        .note("The last segment of an alignment's curve must have the Transition DISCONTINUOUS.").split(Some(entity::IfcAlignment)).depends_on(&[
        EachOf(entity::IfcAlignment),
        Get(attr::IfcSegment::Transition),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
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
    Rule::new("GRF001.same_operation", &Global(global_rules::grf001_same_operation))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationContext | NOT ('IFC.IFCGEOMETRICREPRESENTATIONSUBCONTEXT' IN TYPEOF(c)) AND NOT is_same_operation(c.HasCoordinateOperation[1], first_context(IfcGeometricRepresentationContext).HasCoordinateOperation[1]))) = 0")
        .note("Either all geometric contexts have equal coordinate operations and reference systems, or none has a coordinate operation.").split(Some(entity::IfcGeometricRepresentationContext)).depends_on(&[
        EachOf(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcGeometricRepresentationContext::HasCoordinateOperation),
        Population(entity::IfcGeometricRepresentationContext),
        Get(attr::IfcCoordinateOperation::TargetCRS),
        Get(attr::IfcMapConversion::Eastings),
        Get(attr::IfcMapConversion::Northings),
        Get(attr::IfcMapConversion::OrthogonalHeight),
        Get(attr::IfcMapConversion::XAxisAbscissa),
        Get(attr::IfcMapConversion::XAxisOrdinate),
        Get(attr::IfcMapConversion::Scale),
        Get(attr::IfcCartesianTransformationOperator::Scale),
        Get(attr::IfcMapConversionScaled::FactorX),
        Get(attr::IfcMapConversionScaled::FactorY),
        Get(attr::IfcMapConversionScaled::FactorZ),
        Get(attr::IfcRigidOperation::FirstCoordinate),
        Get(attr::IfcRigidOperation::SecondCoordinate),
        GetNamed("Height"),
        Contents,
        Get(attr::IfcCoordinateReferenceSystem::Name),
        Get(attr::IfcCoordinateReferenceSystem::Description),
        Get(attr::IfcCoordinateReferenceSystem::GeodeticDatum),
        Get(attr::IfcProjectedCRS::VerticalDatum),
        Get(attr::IfcProjectedCRS::MapProjection),
        Get(attr::IfcProjectedCRS::MapZone),
        Get(attr::IfcGeographicCRS::PrimeMeridian),
        Get(attr::IfcWellKnownText::WellKnownText),
        Get(attr::IfcCoordinateReferenceSystem::WellKnownText),
        Get(attr::IfcProjectedCRS::MapUnit),
        Get(attr::IfcGeographicCRS::AngleUnit),
        Get(attr::IfcGeographicCRS::HeightUnit),
        Get(attr::IfcDerivedUnit::UnitType),
        Get(attr::IfcNamedUnit::UnitType),
        Get(attr::IfcDerivedUnit::UserDefinedType),
        GetNamed("Name"),
        Get(attr::IfcSIUnit::Prefix),
        Get(attr::IfcMonetaryUnit::Currency),
        Get(attr::IfcDerivedUnit::Dimensions),
        Get(attr::IfcNamedUnit::Dimensions),
        Get(attr::IfcConversionBasedUnitWithOffset::ConversionOffset),
        Get(attr::IfcMeasureWithUnit::ValueComponent),
        Get(attr::IfcConversionBasedUnit::ConversionFactor),
        Get(attr::IfcMeasureWithUnit::UnitComponent),
        Get(attr::IfcDerivedUnit::Elements),
        Get(attr::IfcDerivedUnitElement::Exponent),
        Get(attr::IfcDerivedUnitElement::Unit),
    ]),
    Rule::new("GRF003.has_system", &Global(global_rules::grf003_has_system))
        .text("SIZEOF(QUERY(facility <* IfcFacility | SIZEOF(IfcCoordinateReferenceSystem) = 0)) = 0")
        .note("A model with a facility should have a coordinate reference system.").split(Some(entity::IfcFacility)).alike_without(Some(&[])).depends_on(&[
        EachOf(entity::IfcFacility),
        Population(entity::IfcCoordinateReferenceSystem),
    ]).only_warns(),
    Rule::new("GRF006.named", &Global(global_rules::grf006_named))
        .text("SIZEOF(QUERY(system <* IfcCoordinateReferenceSystem | NOT (NVL(system.Name, '') LIKE 'EPSG:*') AND (NVL(system.Name, '') <> 'WKT'))) = 0")
        .note("The Name of a coordinate reference system must be an EPSG code, such as EPSG:25832, or WKT.").split(Some(entity::IfcCoordinateReferenceSystem)).depends_on(&[
        EachOf(entity::IfcCoordinateReferenceSystem),
        Get(attr::IfcCoordinateReferenceSystem::Name),
    ]),
    Rule::new("GRF006.text", &Global(global_rules::grf006_text))
        .text("SIZEOF(QUERY(system <* IfcCoordinateReferenceSystem | (NVL(system.Name, '') = 'WKT') XOR (SIZEOF(system.WellKnownText) > 0))) = 0")
        .note("A coordinate reference system must have an IfcWellKnownText if its Name is WKT, and must have none otherwise.").split(Some(entity::IfcCoordinateReferenceSystem)).depends_on(&[
        EachOf(entity::IfcCoordinateReferenceSystem),
        Get(attr::IfcCoordinateReferenceSystem::Name),
        Get(attr::IfcCoordinateReferenceSystem::WellKnownText),
    ]),
    Rule::new("GRF008.measures", &Global(global_rules::grf008_measures))
        .text("SIZEOF(QUERY(operation <* IfcRigidOperation | NOT (is_length_or_angle(operation.FirstCoordinate) AND is_length_or_angle(operation.SecondCoordinate)))) = 0")
        .note("The coordinates of a rigid operation are lengths or plane angles.").split(Some(entity::IfcRigidOperation)).depends_on(&[
        EachOf(entity::IfcRigidOperation),
        Get(attr::IfcRigidOperation::FirstCoordinate),
        Get(attr::IfcRigidOperation::SecondCoordinate),
    ]),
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
    Rule::new("IFC102.entities", &Global(global_rules::ifc102_ifc4x3_entities))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCBUILDINGSYSTEM', 'IFCCIVILELEMENT', 'IFCCIVILELEMENTTYPE', 'IFCDOORLININGPROPERTIES', 'IFCDOORPANELPROPERTIES', 'IFCELECTRICDISTRIBUTIONBOARD', 'IFCELECTRICDISTRIBUTIONBOARDTYPE', 'IFCFACEBASEDSURFACEMODEL', 'IFCMATERIALCLASSIFICATIONRELATIONSHIP', 'IFCMATERIALLIST', 'IFCPERMEABLECOVERINGPROPERTIES', 'IFCPOSTALADDRESS', 'IFCRELCONNECTSPORTTOELEMENT', 'IFCRELCOVERSBLDGELEMENTS', 'IFCRELCOVERSSPACES', 'IFCRELSERVICESBUILDINGS', 'IFCTELECOMADDRESS', 'IFCTEXTLITERAL', 'IFCTRAPEZIUMPROFILEDEF', 'IFCWALLSTANDARDCASE', 'IFCWINDOWLININGPROPERTIES', 'IFCWINDOWPANELPROPERTIES']) | TRUE)) = 0")
        .note("This instance is of a deprecated entity.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.supertypes", &Global(global_rules::ifc102_ifc4x3_supertypes))
        .text("SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCENERGYCONVERSIONDEVICE', 'IFCFLOWCONTROLLER', 'IFCFLOWFITTING', 'IFCFLOWMOVINGDEVICE', 'IFCFLOWSEGMENT', 'IFCFLOWSTORAGEDEVICE', 'IFCFLOWTERMINAL', 'IFCFLOWTREATMENTDEVICE']) | TRUE)) = 0")
        .note("This instance's entity is deprecated for direct use. Use one of its subtypes.").depends_on(&[Population(entity::IfcRoot), Anything]),
    Rule::new("IFC102.building", &Global(global_rules::ifc102_ifc4x3_building))
        .text("SIZEOF(QUERY(it <* IfcBuilding | EXISTS(it.BuildingAddress) OR EXISTS(it.ElevationOfRefHeight) OR EXISTS(it.ElevationOfTerrain))) = 0")
        .note("BuildingAddress, ElevationOfRefHeight and ElevationOfTerrain are deprecated, and must be unset.").split(Some(entity::IfcBuilding)).depends_on(&[
        EachOf(entity::IfcBuilding),
        Get(attr::IfcBuilding::BuildingAddress),
        Get(attr::IfcBuilding::ElevationOfRefHeight),
        Get(attr::IfcBuilding::ElevationOfTerrain),
    ]),
    Rule::new("IFC102.building_storey", &Global(global_rules::ifc102_ifc4x3_building_storey))
        .text("SIZEOF(QUERY(it <* IfcBuildingStorey | EXISTS(it.Elevation))) = 0")
        .note("Elevation is deprecated, and must be unset.").split(Some(entity::IfcBuildingStorey)).depends_on(&[
        EachOf(entity::IfcBuildingStorey),
        Get(attr::IfcBuildingStorey::Elevation),
    ]),
    Rule::new("IFC102.organization", &Global(global_rules::ifc102_ifc4x3_organization))
        .text("SIZEOF(QUERY(it <* IfcOrganization | EXISTS(it.Addresses))) = 0")
        .note("Addresses is deprecated, and must be unset.").split(Some(entity::IfcOrganization)).depends_on(&[
        EachOf(entity::IfcOrganization),
        Get(attr::IfcOrganization::Addresses),
    ]),
    Rule::new("IFC102.person", &Global(global_rules::ifc102_ifc4x3_person))
        .text("SIZEOF(QUERY(it <* IfcPerson | EXISTS(it.Addresses))) = 0")
        .note("Addresses is deprecated, and must be unset.").split(Some(entity::IfcPerson)).depends_on(&[
        EachOf(entity::IfcPerson),
        Get(attr::IfcPerson::Addresses),
    ]),
    Rule::new("IFC102.pile", &Global(global_rules::ifc102_ifc4x3_pile))
        .text("SIZEOF(QUERY(it <* IfcPile | EXISTS(it.ConstructionType))) = 0")
        .note("ConstructionType is deprecated, and must be unset.").split(Some(entity::IfcPile)).depends_on(&[
        EachOf(entity::IfcPile),
        Get(attr::IfcPile::ConstructionType),
    ]),
    Rule::new("IFC102.reinforcing_element", &Global(global_rules::ifc102_ifc4x3_reinforcing_element))
        .text("SIZEOF(QUERY(it <* IfcReinforcingElement | EXISTS(it.SteelGrade))) = 0")
        .note("SteelGrade is deprecated, and must be unset.").split(Some(entity::IfcReinforcingElement)).depends_on(&[
        EachOf(entity::IfcReinforcingElement),
        Get(attr::IfcReinforcingElement::SteelGrade),
    ]),
    Rule::new("IFC102.rel_assigns", &Global(global_rules::ifc102_ifc4x3_rel_assigns))
        .text("SIZEOF(QUERY(it <* IfcRelAssigns | EXISTS(it.RelatedObjectsType))) = 0")
        .note("RelatedObjectsType is deprecated, and must be unset.").split(Some(entity::IfcRelAssigns)).depends_on(&[
        EachOf(entity::IfcRelAssigns),
        Get(attr::IfcRelAssigns::RelatedObjectsType),
    ]),
    Rule::new("IFC102.site", &Global(global_rules::ifc102_ifc4x3_site))
        .text("SIZEOF(QUERY(it <* IfcSite | EXISTS(it.LandTitleNumber) OR EXISTS(it.SiteAddress))) = 0")
        .note("LandTitleNumber and SiteAddress are deprecated, and must be unset.").split(Some(entity::IfcSite)).depends_on(&[
        EachOf(entity::IfcSite),
        Get(attr::IfcSite::LandTitleNumber),
        Get(attr::IfcSite::SiteAddress),
    ]),
    Rule::new("IFC102.stair_flight", &Global(global_rules::ifc102_ifc4x3_stair_flight))
        .text("SIZEOF(QUERY(it <* IfcStairFlight | EXISTS(it.NumberOfRisers) OR EXISTS(it.NumberOfTreads) OR EXISTS(it.RiserHeight) OR EXISTS(it.TreadLength))) = 0")
        .note("NumberOfRisers, NumberOfTreads, RiserHeight and TreadLength are deprecated, and must be unset.").split(Some(entity::IfcStairFlight)).depends_on(&[
        EachOf(entity::IfcStairFlight),
        Get(attr::IfcStairFlight::NumberOfRisers),
        Get(attr::IfcStairFlight::NumberOfTreads),
        Get(attr::IfcStairFlight::RiserHeight),
        Get(attr::IfcStairFlight::TreadLength),
    ]),
    Rule::new("IFC102.surface_style_rendering", &Global(global_rules::ifc102_ifc4x3_surface_style_rendering))
        .text("SIZEOF(QUERY(it <* IfcSurfaceStyleRendering | EXISTS(it.DiffuseTransmissionColour) OR EXISTS(it.ReflectionColour) OR EXISTS(it.TransmissionColour))) = 0")
        .note("DiffuseTransmissionColour, ReflectionColour and TransmissionColour are deprecated, and must be unset.").split(Some(entity::IfcSurfaceStyleRendering)).depends_on(&[
        EachOf(entity::IfcSurfaceStyleRendering),
        Get(attr::IfcSurfaceStyleRendering::DiffuseTransmissionColour),
        Get(attr::IfcSurfaceStyleRendering::ReflectionColour),
        Get(attr::IfcSurfaceStyleRendering::TransmissionColour),
    ]),
    Rule::new("IFC102.surface_texture", &Global(global_rules::ifc102_ifc4x3_surface_texture))
        .text("SIZEOF(QUERY(it <* IfcSurfaceTexture | EXISTS(it.Parameter))) = 0")
        .note("Parameter is deprecated, and must be unset.").split(Some(entity::IfcSurfaceTexture)).depends_on(&[
        EachOf(entity::IfcSurfaceTexture),
        Get(attr::IfcSurfaceTexture::Parameter),
    ]),
    Rule::new("IFC102.tendon", &Global(global_rules::ifc102_ifc4x3_tendon))
        .text("SIZEOF(QUERY(it <* IfcTendon | EXISTS(it.NominalDiameter) OR EXISTS(it.CrossSectionArea))) = 0")
        .note("NominalDiameter and CrossSectionArea are deprecated, and must be unset.").split(Some(entity::IfcTendon)).depends_on(&[
        EachOf(entity::IfcTendon),
        Get(attr::IfcTendon::NominalDiameter),
        Get(attr::IfcTendon::CrossSectionArea),
    ]),
    Rule::new("IFC102.texture_coordinate_generator", &Global(global_rules::ifc102_ifc4x3_texture_coordinate_generator))
        .text("SIZEOF(QUERY(it <* IfcTextureCoordinateGenerator | EXISTS(it.Parameter))) = 0")
        .note("Parameter is deprecated, and must be unset.").split(Some(entity::IfcTextureCoordinateGenerator)).depends_on(&[
        EachOf(entity::IfcTextureCoordinateGenerator),
        Get(attr::IfcTextureCoordinateGenerator::Parameter),
    ]),
    Rule::new("IFC102.building_element_proxy_item", &Global(global_rules::ifc102_ifc4x3_building_element_proxy_item))
        .text("SIZEOF(QUERY(it <* IfcBuildingElementProxy | name_of(it.PredefinedType) IN ['PROVISIONFORSPACE', 'PROVISIONFORVOID'])) = 0")
        .note("The PredefinedType PROVISIONFORSPACE or PROVISIONFORVOID is deprecated.").split(Some(entity::IfcBuildingElementProxy)).depends_on(&[
        EachOf(entity::IfcBuildingElementProxy),
        Get(attr::IfcBuildingElementProxy::PredefinedType),
    ]),
    Rule::new("IFC102.cable_carrier_fitting_item", &Global(global_rules::ifc102_ifc4x3_cable_carrier_fitting_item))
        .text("SIZEOF(QUERY(it <* IfcCableCarrierFitting | name_of(it.PredefinedType) IN ['CROSS', 'REDUCER', 'TEE'])) = 0")
        .note("The PredefinedType CROSS, REDUCER or TEE is deprecated.").split(Some(entity::IfcCableCarrierFitting)).depends_on(&[
        EachOf(entity::IfcCableCarrierFitting),
        Get(attr::IfcCableCarrierFitting::PredefinedType),
    ]),
    Rule::new("IFC102.cable_carrier_fitting_type_item", &Global(global_rules::ifc102_ifc4x3_cable_carrier_fitting_type_item))
        .text("SIZEOF(QUERY(it <* IfcCableCarrierFittingType | name_of(it.PredefinedType) IN ['CROSS', 'REDUCER', 'TEE'])) = 0")
        .note("The PredefinedType CROSS, REDUCER or TEE is deprecated.").split(Some(entity::IfcCableCarrierFittingType)).depends_on(&[
        EachOf(entity::IfcCableCarrierFittingType),
        Get(attr::IfcCableCarrierFittingType::PredefinedType),
    ]),
    Rule::new("IFC102.fire_suppression_terminal_item", &Global(global_rules::ifc102_ifc4x3_fire_suppression_terminal_item))
        .text("SIZEOF(QUERY(it <* IfcFireSuppressionTerminal | name_of(it.PredefinedType) IN ['SPRINKLERDEFLECTOR'])) = 0")
        .note("The PredefinedType SPRINKLERDEFLECTOR is deprecated.").split(Some(entity::IfcFireSuppressionTerminal)).depends_on(&[
        EachOf(entity::IfcFireSuppressionTerminal),
        Get(attr::IfcFireSuppressionTerminal::PredefinedType),
    ]),
    Rule::new("IFC102.fire_suppression_terminal_type_item", &Global(global_rules::ifc102_ifc4x3_fire_suppression_terminal_type_item))
        .text("SIZEOF(QUERY(it <* IfcFireSuppressionTerminalType | name_of(it.PredefinedType) IN ['SPRINKLERDEFLECTOR'])) = 0")
        .note("The PredefinedType SPRINKLERDEFLECTOR is deprecated.").split(Some(entity::IfcFireSuppressionTerminalType)).depends_on(&[
        EachOf(entity::IfcFireSuppressionTerminalType),
        Get(attr::IfcFireSuppressionTerminalType::PredefinedType),
    ]),
    Rule::new("IFC102.geographic_element_item", &Global(global_rules::ifc102_ifc4x3_geographic_element_item))
        .text("SIZEOF(QUERY(it <* IfcGeographicElement | name_of(it.PredefinedType) IN ['SOIL_BORING_POINT'])) = 0")
        .note("The PredefinedType SOIL_BORING_POINT is deprecated.").split(Some(entity::IfcGeographicElement)).depends_on(&[
        EachOf(entity::IfcGeographicElement),
        Get(attr::IfcGeographicElement::PredefinedType),
    ]),
    Rule::new("IFC102.geographic_element_type_item", &Global(global_rules::ifc102_ifc4x3_geographic_element_type_item))
        .text("SIZEOF(QUERY(it <* IfcGeographicElementType | name_of(it.PredefinedType) IN ['SOIL_BORING_POINT'])) = 0")
        .note("The PredefinedType SOIL_BORING_POINT is deprecated.").split(Some(entity::IfcGeographicElementType)).depends_on(&[
        EachOf(entity::IfcGeographicElementType),
        Get(attr::IfcGeographicElementType::PredefinedType),
    ]),
    Rule::new("IFC102.space_item", &Global(global_rules::ifc102_ifc4x3_space_item))
        .text("SIZEOF(QUERY(it <* IfcSpace | name_of(it.PredefinedType) IN ['EXTERNAL', 'INTERNAL'])) = 0")
        .note("The PredefinedType EXTERNAL or INTERNAL is deprecated.").split(Some(entity::IfcSpace)).depends_on(&[
        EachOf(entity::IfcSpace),
        Get(attr::IfcSpace::PredefinedType),
    ]),
    Rule::new("IFC102.space_type_item", &Global(global_rules::ifc102_ifc4x3_space_type_item))
        .text("SIZEOF(QUERY(it <* IfcSpaceType | name_of(it.PredefinedType) IN ['EXTERNAL', 'INTERNAL'])) = 0")
        .note("The PredefinedType EXTERNAL or INTERNAL is deprecated.").split(Some(entity::IfcSpaceType)).depends_on(&[
        EachOf(entity::IfcSpaceType),
        Get(attr::IfcSpaceType::PredefinedType),
    ]),
    Rule::new("IFC102.wall_item", &Global(global_rules::ifc102_ifc4x3_wall_item))
        .text("SIZEOF(QUERY(it <* IfcWall | name_of(it.PredefinedType) IN ['POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWall)).depends_on(&[
        EachOf(entity::IfcWall),
        Get(attr::IfcWall::PredefinedType),
    ]),
    Rule::new("IFC102.wall_type_item", &Global(global_rules::ifc102_ifc4x3_wall_type_item))
        .text("SIZEOF(QUERY(it <* IfcWallType | name_of(it.PredefinedType) IN ['POLYGONAL', 'STANDARD'])) = 0")
        .note("The PredefinedType POLYGONAL or STANDARD is deprecated.").split(Some(entity::IfcWallType)).depends_on(&[
        EachOf(entity::IfcWallType),
        Get(attr::IfcWallType::PredefinedType),
    ]),
    Rule::new("IFC102.point_cloud", &Global(global_rules::ifc102_ifc4x3_point_cloud))
        .text("SIZEOF(QUERY(it <* IfcShapeRepresentation | it.RepresentationType = 'PointCloud')) = 0")
        .note("The RepresentationType PointCloud is deprecated.").split(Some(entity::IfcShapeRepresentation)).depends_on(&[
        EachOf(entity::IfcShapeRepresentation),
        Get(attr::IfcRepresentation::RepresentationType),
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
    Rule::new("GEM004.identifier", &Global(global_rules::gem004_ifc4x3_identifier))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT (is_shape_identifier(shape.RepresentationIdentifier) OR (shape.RepresentationIdentifier IN ['', 'Body-Fallback'])))) > 0)) = 0")
        .note("The RepresentationIdentifier of a shape must be a value that this IFC release defines.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationIdentifier),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM004.kind", &Global(global_rules::gem004_ifc4x3_kind))
        .text("SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT (is_type_of_ifc4(shape_type(shape)) OR (shape_type(shape) IN ['SectionedSurface', 'Segment'])))) > 0)) = 0")
        .note("The RepresentationType of a shape must be a value that this IFC release defines.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcRepresentation::RepresentationType),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM011.one_entity", &Global(global_rules::gem011_one_entity))
        .text("SIZEOF(QUERY(p <* IfcProduct | NOT ('IFC.IFCALIGNMENT' IN TYPEOF(p)) AND (SIZEOF(QUERY(curve <* items_of(p) | mixes_segments(curve))) > 0))) = 0")
        .note("The segments of a product's composite curve must all be of the same entity.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
        Get(attr::IfcProductRepresentation::Representations),
        Get(attr::IfcProduct::Representation),
    ]),
    Rule::new("GEM011.curve_segments", &Global(global_rules::gem011_curve_segments))
        .text("SIZEOF(QUERY(p <* IfcProduct | NOT ('IFC.IFCALIGNMENT' IN TYPEOF(p)) AND (SIZEOF(QUERY(curve <* items_of(p) | lacks_curve_segments(curve))) > 0))) = 0")
        .note("A product's gradient curves and segmented reference curves are made of IfcCurveSegment.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcCompositeCurve::Segments),
        Get(attr::IfcRepresentation::Items),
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
    Rule::new("GEM052.identifier", &Global(global_rules::gem052_ifc4x3_identifier))
        .text("SIZEOF(QUERY(c <* IfcGeometricRepresentationSubContext | NOT (is_shape_identifier(NVL(c.ContextIdentifier, '')) OR (NVL(c.ContextIdentifier, '') = 'Body-Fallback')))) = 0")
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
        Get(attr::IfcPositioningElement::ContainedInStructure),
    ]),
    Rule::new("SPS005.held_once", &Global(global_rules::sps005_held_once))
        .text("SIZEOF(QUERY(element <* IfcElement | holds_on(element) <> 1)) = 0")
        .note("An element must be attached in exactly one of these ways: aggregated into an object, nested in an object, contained in a spatial element, adhering to an element, or voiding an element.").split(Some(entity::IfcElement)).alike_without(Some(&[
        entity::IfcRelAggregates, entity::IfcRelNests, entity::IfcRelContainedInSpatialStructure,
        entity::IfcRelAdheresToElement, entity::IfcRelVoidsElement,
    ])).depends_on(&[
        EachOf(entity::IfcElement),
        UsedIn(attr::IfcRelAggregates::RelatedObjects),
        UsedIn(attr::IfcRelNests::RelatedObjects),
        UsedIn(attr::IfcRelContainedInSpatialStructure::RelatedElements),
        UsedIn(attr::IfcRelAdheresToElement::RelatedSurfaceFeatures),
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
        Get(attr::IfcPositioningElement::ContainedInStructure),
    ]),
    Rule::new("SPS007.parts", &Global(global_rules::sps007_parts))
        .text("SIZEOF(QUERY(element <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(element))) AND is_contained(element))) = 0")
        .note("An element that is part of another element must not also be contained in the spatial structure.").split(Some(entity::IfcElement)).depends_on(&[
        EachOf(entity::IfcElement),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcPositioningElement::ContainedInStructure),
        Get(attr::IfcObjectDefinition::Decomposes),
        Get(attr::IfcRelAggregates::RelatingObject),
    ]),
    Rule::new("SPS007.others", &Global(global_rules::sps007_others))
        .text("SIZEOF(QUERY(product <* IfcProduct | NOT (SIZEOF(['IFC.IFCELEMENT', 'IFC.IFCGRID', 'IFC.IFCANNOTATION'] * TYPEOF(product)) > 0) AND is_contained(product))) = 0")
        .note("Only elements, grids and annotations are contained in the spatial structure.").split(Some(entity::IfcProduct)).depends_on(&[
        EachOf(entity::IfcProduct),
        Get(attr::IfcAnnotation::ContainedInStructure),
        Get(attr::IfcElement::ContainedInStructure),
        Get(attr::IfcPositioningElement::ContainedInStructure),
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
