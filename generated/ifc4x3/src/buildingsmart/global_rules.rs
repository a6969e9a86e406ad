// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The global rules, which check a model as a whole.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// ```text
/// parts : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(part <* parts_of(a) | NOT
///     ('IFC.IFCALIGNMENT' IN TYPEOF(part)))) > 0)) = 0
/// ```
pub(super) fn alb002_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::parts_of(&a.cast())
                    .any(|part| !part.is(entity::IfcAlignment))
            },
        )
}

/// ```text
/// segments : SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND (SIZEOF(QUERY(s
///     <* nested_in(layout) | NOT ('IFC.IFCALIGNMENTSEGMENT' IN TYPEOF(s)))) > 0))) = 0
/// ```
pub(super) fn alb002_segments(model: &eval::ClauseRun) -> Logical {
    let ifc_linear_element: Maybe<Vec<IfcLinearElement>> = model
        .population(entity::IfcLinearElement)
        .into();
    ifc_linear_element
        .forbid(
            model,
            |layout| {
                algorithms::is_layout(&layout).is_true()
                    && algorithms::nested_in(&layout.cast())
                        .any(|s| !s.is(entity::IfcAlignmentSegment))
                        .is_true()
            },
        )
}

/// ```text
/// parameters : SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND (SIZEOF(QUERY(p
///     <* parameters_of(layout) | name_of(p) <> name_of(layout) + 'SEGMENT')) > 0))) = 0
/// ```
pub(super) fn alb002_parameters(model: &eval::ClauseRun) -> Logical {
    let ifc_linear_element: Maybe<Vec<IfcLinearElement>> = model
        .population(entity::IfcLinearElement)
        .into();
    ifc_linear_element
        .forbid(
            model,
            |layout| {
                algorithms::is_layout(&layout).is_true()
                    && algorithms::parameters_of(&layout.cast())
                        .any(|p| {
                            eval::Value::name_of(&p)
                                .differs(eval::Value::name_of(&layout) + "SEGMENT")
                        })
                        .is_true()
            },
        )
}

/// ```text
/// nested : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(n <* nested_in(a) | NOT
///     (SIZEOF(['IFC.IFCALIGNMENTHORIZONTAL', 'IFC.IFCALIGNMENTVERTICAL', 'IFC.IFCALIGNMENTCANT',
///     'IFC.IFCREFERENT'] * TYPEOF(n)) > 0))) > 0)) = 0
/// ```
pub(super) fn alb003_nested(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::nested_in(&a.cast())
                    .any(|n| {
                        !n
                            .count_entities(
                                &[
                                    entity::IfcAlignmentHorizontal,
                                    entity::IfcAlignmentVertical,
                                    entity::IfcAlignmentCant,
                                    entity::IfcReferent,
                                ],
                            )
                            .greater(0)
                    })
            },
        )
}

/// `in_project : SIZEOF(QUERY(a <* IfcAlignment | NOT is_in_project(a))) = 0`
pub(super) fn alb004_in_project(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment.forbid(model, |a| !algorithms::is_in_project(&a.cast()))
}

/// ```text
/// has_referent : SIZEOF(QUERY(layout <* IfcAlignmentHorizontal | SIZEOF(QUERY(link <*
///     layout.Nests | layouts_of(link.RelatingObject, 'IFCREFERENT') = 0)) > 0)) = 0
/// ```
pub(super) fn alb010_has_referent(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_horizontal: Maybe<Vec<IfcAlignmentHorizontal>> = model
        .population(entity::IfcAlignmentHorizontal)
        .into();
    ifc_alignment_horizontal
        .forbid(
            model,
            |layout| {
                layout
                    .nests()
                    .any(|link| {
                        algorithms::layouts_of(
                                &link.relating_object(),
                                &Maybe::from("IFCREFERENT"),
                            )
                            .equals(0)
                    })
            },
        )
}

/// ```text
/// only_arcs : SIZEOF(QUERY(layout <* IfcAlignmentVertical | SIZEOF(QUERY(p <*
///     parameters_of(layout) | EXISTS(p\IfcAlignmentVerticalSegment.RadiusOfCurvature) AND NOT
///     (name_of(p.PredefinedType) IN ['CIRCULARARC', 'PARABOLICARC']))) > 0)) = 0
/// ```
pub(super) fn alb012_only_arcs(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_vertical: Maybe<Vec<IfcAlignmentVertical>> = model
        .population(entity::IfcAlignmentVertical)
        .into();
    let invariant = eval::once();
    ifc_alignment_vertical
        .forbid(
            model,
            |layout| {
                algorithms::parameters_of(&layout.cast())
                    .any(|p| {
                        p.radius_of_curvature().exists()
                            && eval::Value::name_of(&p.predefined_type())
                                .is_in(
                                    invariant
                                        .get_or_init(|| Maybe::from([
                                            "CIRCULARARC",
                                            "PARABOLICARC",
                                        ])),
                                )
                                .is_false()
                    })
            },
        )
}

/// ```text
/// parabola : SIZEOF(QUERY(layout <* IfcAlignmentVertical | SIZEOF(QUERY(p <*
///     parameters_of(layout) | (name_of(p.PredefinedType) = 'PARABOLICARC') AND
///     has_wrong_radius(p))) > 0)) = 0
/// ```
pub(super) fn alb012_parabola(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_vertical: Maybe<Vec<IfcAlignmentVertical>> = model
        .population(entity::IfcAlignmentVertical)
        .into();
    ifc_alignment_vertical
        .forbid(
            model,
            |layout| {
                algorithms::parameters_of(&layout.cast())
                    .any(|p| {
                        eval::Value::name_of(&p.predefined_type())
                            .equals("PARABOLICARC")
                            .is_true()
                            && algorithms::has_wrong_radius(&p.cast()).is_true()
                    })
            },
        )
}

/// ```text
/// last_segment : SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND
///     ends_with_a_length(layout))) = 0
/// ```
pub(super) fn alb015_last_segment(model: &eval::ClauseRun) -> Logical {
    let ifc_linear_element: Maybe<Vec<IfcLinearElement>> = model
        .population(entity::IfcLinearElement)
        .into();
    ifc_linear_element
        .forbid(
            model,
            |layout| {
                algorithms::is_layout(&layout).is_true()
                    && algorithms::ends_with_a_length(&layout).is_true()
            },
        )
}

/// ```text
/// cant_needed : SIZEOF(QUERY(a <* IfcAlignment | EXISTS(curve_of(a,
///     'IFCSEGMENTEDREFERENCECURVE')) AND NOT has_layouts(a, 0, 0, 0) AND (layouts_of(a,
///     'IFCALIGNMENTCANT') = 0))) = 0
/// ```
pub(super) fn alb021_cant_needed(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::curve_of(
                        &a.cast(),
                        &Maybe::from("IFCSEGMENTEDREFERENCECURVE"),
                    )
                    .exists()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(0),
                            &Maybe::from(0),
                            &Maybe::from(0),
                        )
                        .is_false()
                    && algorithms::layouts_of(
                            &a.cast(),
                            &Maybe::from("IFCALIGNMENTCANT"),
                        )
                        .equals(0)
                        .is_true()
            },
        )
}

/// ```text
/// vertical_needed : SIZEOF(QUERY(a <* IfcAlignment | EXISTS(gradient_curve_of(a)) AND NOT
///     has_layouts(a, 0, 0, 0) AND (layouts_of(a, 'IFCALIGNMENTVERTICAL') = 0))) = 0
/// ```
pub(super) fn alb021_vertical_needed(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::gradient_curve_of(&a).exists()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(0),
                            &Maybe::from(0),
                            &Maybe::from(0),
                        )
                        .is_false()
                    && algorithms::layouts_of(
                            &a.cast(),
                            &Maybe::from("IFCALIGNMENTVERTICAL"),
                        )
                        .equals(0)
                        .is_true()
            },
        )
}

/// ```text
/// flat_axis : SIZEOF(QUERY(a <* IfcAlignment | (layouts_of(a, 'IFCALIGNMENTVERTICAL') +
///     layouts_of(a, 'IFCALIGNMENTCANT') > 0) AND (SIZEOF(QUERY(shape <* shapes_of(a) |
///     (shape.RepresentationIdentifier = 'Axis') AND (SIZEOF(QUERY(item <* shape.Items |
///     name_of(item) = 'IFCCOMPOSITECURVE')) > 0))) > 0))) = 0
/// ```
pub(super) fn alb021_flat_axis(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                (algorithms::layouts_of(&a.cast(), &Maybe::from("IFCALIGNMENTVERTICAL"))
                    + algorithms::layouts_of(
                        &a.cast(),
                        &Maybe::from("IFCALIGNMENTCANT"),
                    ))
                    .greater(0)
                    .is_true()
                    && algorithms::shapes_of(&a.cast())
                        .any(|shape| {
                            shape.representation_identifier().equals("Axis").is_true()
                                && shape
                                    .items()
                                    .any(|item| {
                                        eval::Value::name_of(&item).equals("IFCCOMPOSITECURVE")
                                    })
                                    .is_true()
                        })
                        .is_true()
            },
        )
}

/// ```text
/// cant_unshown : SIZEOF(QUERY(a <* IfcAlignment | EXISTS(curve_of(a, 'IFCGRADIENTCURVE')) AND
///     (layouts_of(a, 'IFCALIGNMENTCANT') > 0))) = 0
/// ```
pub(super) fn alb021_cant_unshown(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::curve_of(&a.cast(), &Maybe::from("IFCGRADIENTCURVE"))
                    .exists()
                    && algorithms::layouts_of(
                            &a.cast(),
                            &Maybe::from("IFCALIGNMENTCANT"),
                        )
                        .greater(0)
                        .is_true()
            },
        )
}

/// ```text
/// same_count : SIZEOF(QUERY(layout <* IfcLinearElement | SIZEOF(QUERY(link <* layout.Nests |
///     miscounts(layout, link.RelatingObject))) > 0)) = 0
/// ```
pub(super) fn alb022_same_count(model: &eval::ClauseRun) -> Logical {
    let ifc_linear_element: Maybe<Vec<IfcLinearElement>> = model
        .population(entity::IfcLinearElement)
        .into();
    ifc_linear_element
        .forbid(
            model,
            |layout| {
                layout
                    .nests()
                    .any(|link| algorithms::miscounts(&layout, &link.relating_object()))
            },
        )
}

/// ```text
/// layout_curve : SIZEOF(QUERY(layout <* IfcLinearElement | is_layout(layout) AND
///     (SIZEOF(QUERY(curve <* items_of(layout) | departs_from(curve, kinds_in(layout)))) > 0))) = 0
/// ```
pub(super) fn alb023_layout_curve(model: &eval::ClauseRun) -> Logical {
    let ifc_linear_element: Maybe<Vec<IfcLinearElement>> = model
        .population(entity::IfcLinearElement)
        .into();
    ifc_linear_element
        .forbid(
            model,
            |layout| {
                algorithms::is_layout(&layout).is_true()
                    && ({
                        let invariant = eval::once();
                        algorithms::items_of(&layout.cast())
                            .any(|curve| algorithms::departs_from(
                                &curve,
                                invariant.get_or_init(|| algorithms::kinds_in(&layout)),
                            ))
                    })
                        .is_true()
            },
        )
}

/// ```text
/// segment_curve : SIZEOF(QUERY(s <* IfcAlignmentSegment | SIZEOF(QUERY(item <* items_of(s) |
///     is_of_another_kind(item, name_of(s.DesignParameters.PredefinedType)))) > 0)) = 0
/// ```
pub(super) fn alb023_segment_curve(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_segment: Maybe<Vec<IfcAlignmentSegment>> = model
        .population(entity::IfcAlignmentSegment)
        .into();
    ifc_alignment_segment
        .forbid(
            model,
            |s| {
                algorithms::items_of(&s.cast())
                    .any(|item| algorithms::is_of_another_kind(
                        &item,
                        &Maybe::of(
                            eval::Value::name_of(
                                &s.design_parameters().predefined_type(),
                            ),
                        ),
                    ))
            },
        )
}

/// ```text
/// local_placement : SIZEOF(QUERY(a <* IfcAlignment | EXISTS(a.ObjectPlacement) AND NOT
///     ('IFC.IFCLOCALPLACEMENT' IN TYPEOF(a.ObjectPlacement)))) = 0
/// ```
pub(super) fn alb030_local_placement(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                a.object_placement().exists()
                    && !a.object_placement().is(entity::IfcLocalPlacement)
            },
        )
}

/// ```text
/// layouts : SIZEOF(QUERY(a <* IfcAlignment | (SIZEOF(a.IsNestedBy) > 0) AND NOT (is_parent(a)
///     OR is_child(a) OR has_layouts(a, 1, 0, 0) OR has_layouts(a, 1, 1, 0) OR has_layouts(a, 1, 1,
///     1)))) = 0
/// ```
pub(super) fn alb031_layouts(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                a.is_nested_by().sizeof().greater(0).is_true()
                    && algorithms::is_parent(&a.cast()).is_false()
                    && !algorithms::is_child(&a.cast())
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(1),
                            &Maybe::from(0),
                            &Maybe::from(0),
                        )
                        .is_false()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(1),
                            &Maybe::from(1),
                            &Maybe::from(0),
                        )
                        .is_false()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(1),
                            &Maybe::from(1),
                            &Maybe::from(1),
                        )
                        .is_false()
            },
        )
}

/// ```text
/// parent : SIZEOF(QUERY(a <* IfcAlignment | is_parent(a) AND (SIZEOF(a.IsNestedBy) > 0) AND
///     NOT has_layouts(a, 1, 0, 0))) = 0
/// ```
pub(super) fn alb032_parent(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::is_parent(&a.cast()).is_true()
                    && a.is_nested_by().sizeof().greater(0).is_true()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(1),
                            &Maybe::from(0),
                            &Maybe::from(0),
                        )
                        .is_false()
            },
        )
}

/// ```text
/// child : SIZEOF(QUERY(a <* IfcAlignment | is_child(a) AND (SIZEOF(a.IsNestedBy) > 0) AND NOT
///     (has_layouts(a, 0, 1, 0) OR has_layouts(a, 0, 1, 1)))) = 0
/// ```
pub(super) fn alb032_child(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::is_child(&a.cast())
                    && a.is_nested_by().sizeof().greater(0).is_true()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(0),
                            &Maybe::from(1),
                            &Maybe::from(0),
                        )
                        .is_false()
                    && algorithms::has_layouts(
                            &a.cast(),
                            &Maybe::from(0),
                            &Maybe::from(1),
                            &Maybe::from(1),
                        )
                        .is_false()
            },
        )
}

/// `one_level : SIZEOF(QUERY(a <* IfcAlignment | is_child(a) AND is_parent(a))) = 0`
pub(super) fn alb032_one_level(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::is_child(&a.cast())
                    && algorithms::is_parent(&a.cast()).is_true()
            },
        )
}

/// ```text
/// names : SIZEOF(QUERY(p <* IfcAlignmentSegment | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     is_axis(shape, 'Segment'))) > 0)) = 0
/// ```
pub(super) fn als004_names(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_segment: Maybe<Vec<IfcAlignmentSegment>> = model
        .population(entity::IfcAlignmentSegment)
        .into();
    ifc_alignment_segment
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p.cast())
                    .any(|shape| !algorithms::is_axis(&shape, &Maybe::from("Segment")))
            },
        )
}

/// `items : SIZEOF(QUERY(p <* IfcAlignmentSegment | has_items_but(p, ['IFCCURVESEGMENT']))) = 0`
pub(super) fn als004_items(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_segment: Maybe<Vec<IfcAlignmentSegment>> = model
        .population(entity::IfcAlignmentSegment)
        .into();
    ifc_alignment_segment
        .forbid(
            model,
            |p| algorithms::has_items_but(
                &p.cast(),
                &Maybe::from(["IFCCURVESEGMENT"]).into_set(),
            ),
        )
}

/// ```text
/// names : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) | NOT
///     (NVL(shape.RepresentationIdentifier, '') IN ['Axis', 'FootPrint']))) > 0)) = 0
/// ```
pub(super) fn als005_names(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    let invariant = eval::once();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::shapes_of(&a.cast())
                    .any(|shape| {
                        !shape
                            .representation_identifier()
                            .nvl(|| Maybe::from(""))
                            .is_in(
                                invariant.get_or_init(|| Maybe::from(["Axis", "FootPrint"])),
                            )
                    })
            },
        )
}

/// ```text
/// plane_axis : SIZEOF(QUERY(a <* IfcAlignment | has_axis_items_but(a, 'Curve2D',
///     ['IFCCOMPOSITECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE', 'IFCOFFSETCURVEBYDISTANCES']))) = 0
/// ```
pub(super) fn als005_plane_axis(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| algorithms::has_axis_items_but(
                &a.cast(),
                &Maybe::from("Curve2D"),
                &Maybe::from([
                        "IFCCOMPOSITECURVE",
                        "IFCINDEXEDPOLYCURVE",
                        "IFCPOLYLINE",
                        "IFCOFFSETCURVEBYDISTANCES",
                    ])
                    .into_set(),
            ),
        )
}

/// ```text
/// space_axis : SIZEOF(QUERY(a <* IfcAlignment | has_axis_items_but(a, 'Curve3D',
///     ['IFCGRADIENTCURVE', 'IFCSEGMENTEDREFERENCECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE',
///     'IFCOFFSETCURVEBYDISTANCES']))) = 0
/// ```
pub(super) fn als005_space_axis(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| algorithms::has_axis_items_but(
                &a.cast(),
                &Maybe::from("Curve3D"),
                &Maybe::from([
                        "IFCGRADIENTCURVE",
                        "IFCSEGMENTEDREFERENCECURVE",
                        "IFCINDEXEDPOLYCURVE",
                        "IFCPOLYLINE",
                        "IFCOFFSETCURVEBYDISTANCES",
                    ])
                    .into_set(),
            ),
        )
}

/// ```text
/// footprint : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) |
///     (shape.RepresentationIdentifier = 'FootPrint') AND (NVL(shape.RepresentationType, '') <>
///     'Curve2D'))) > 0)) = 0
/// ```
pub(super) fn als005_footprint(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::shapes_of(&a.cast())
                    .any(|shape| {
                        shape.representation_identifier().equals("FootPrint").is_true()
                            && shape
                                .representation_type()
                                .nvl(|| Maybe::from(""))
                                .differs("Curve2D")
                                .is_true()
                    })
            },
        )
}

/// ```text
/// items : SIZEOF(QUERY(a <* IfcAlignment | has_items_but(a, ['IFCCOMPOSITECURVE',
///     'IFCGRADIENTCURVE', 'IFCSEGMENTEDREFERENCECURVE', 'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE',
///     'IFCOFFSETCURVEBYDISTANCES']))) = 0
/// ```
pub(super) fn als005_items(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| algorithms::has_items_but(
                &a.cast(),
                &Maybe::from([
                        "IFCCOMPOSITECURVE",
                        "IFCGRADIENTCURVE",
                        "IFCSEGMENTEDREFERENCECURVE",
                        "IFCINDEXEDPOLYCURVE",
                        "IFCPOLYLINE",
                        "IFCOFFSETCURVEBYDISTANCES",
                    ])
                    .into_set(),
            ),
        )
}

/// ```text
/// names : SIZEOF(QUERY(p <* IfcAlignmentHorizontal | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     is_axis(shape, 'Curve2D'))) > 0)) = 0
/// ```
pub(super) fn als006_names(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_horizontal: Maybe<Vec<IfcAlignmentHorizontal>> = model
        .population(entity::IfcAlignmentHorizontal)
        .into();
    ifc_alignment_horizontal
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p.cast())
                    .any(|shape| !algorithms::is_axis(&shape, &Maybe::from("Curve2D")))
            },
        )
}

/// ```text
/// items : SIZEOF(QUERY(p <* IfcAlignmentHorizontal | has_items_but(p, ['IFCCOMPOSITECURVE',
///     'IFCINDEXEDPOLYCURVE', 'IFCPOLYLINE']))) = 0
/// ```
pub(super) fn als006_items(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_horizontal: Maybe<Vec<IfcAlignmentHorizontal>> = model
        .population(entity::IfcAlignmentHorizontal)
        .into();
    ifc_alignment_horizontal
        .forbid(
            model,
            |p| algorithms::has_items_but(
                &p.cast(),
                &Maybe::from(["IFCCOMPOSITECURVE", "IFCINDEXEDPOLYCURVE", "IFCPOLYLINE"])
                    .into_set(),
            ),
        )
}

/// ```text
/// names : SIZEOF(QUERY(p <* IfcAlignmentVertical | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     is_axis(shape, 'Curve3D'))) > 0)) = 0
/// ```
pub(super) fn als007_names(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_vertical: Maybe<Vec<IfcAlignmentVertical>> = model
        .population(entity::IfcAlignmentVertical)
        .into();
    ifc_alignment_vertical
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p.cast())
                    .any(|shape| !algorithms::is_axis(&shape, &Maybe::from("Curve3D")))
            },
        )
}

/// `items : SIZEOF(QUERY(p <* IfcAlignmentVertical | has_items_but(p, ['IFCGRADIENTCURVE']))) = 0`
pub(super) fn als007_items(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_vertical: Maybe<Vec<IfcAlignmentVertical>> = model
        .population(entity::IfcAlignmentVertical)
        .into();
    ifc_alignment_vertical
        .forbid(
            model,
            |p| algorithms::has_items_but(
                &p.cast(),
                &Maybe::from(["IFCGRADIENTCURVE"]).into_set(),
            ),
        )
}

/// ```text
/// names : SIZEOF(QUERY(p <* IfcAlignmentCant | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     is_axis(shape, 'Curve3D'))) > 0)) = 0
/// ```
pub(super) fn als008_names(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_cant: Maybe<Vec<IfcAlignmentCant>> = model
        .population(entity::IfcAlignmentCant)
        .into();
    ifc_alignment_cant
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p.cast())
                    .any(|shape| !algorithms::is_axis(&shape, &Maybe::from("Curve3D")))
            },
        )
}

/// ```text
/// items : SIZEOF(QUERY(p <* IfcAlignmentCant | has_items_but(p,
///     ['IFCSEGMENTEDREFERENCECURVE']))) = 0
/// ```
pub(super) fn als008_items(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_cant: Maybe<Vec<IfcAlignmentCant>> = model
        .population(entity::IfcAlignmentCant)
        .into();
    ifc_alignment_cant
        .forbid(
            model,
            |p| algorithms::has_items_but(
                &p.cast(),
                &Maybe::from(["IFCSEGMENTEDREFERENCECURVE"]).into_set(),
            ),
        )
}

/// ```text
/// item_count : SIZEOF(QUERY(s <* IfcAlignmentSegment | SIZEOF(QUERY(shape <* shapes_of(s) |
///     SIZEOF(shape.Items) <> items_wanted(s))) > 0)) = 0
/// ```
pub(super) fn als010_item_count(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment_segment: Maybe<Vec<IfcAlignmentSegment>> = model
        .population(entity::IfcAlignmentSegment)
        .into();
    ifc_alignment_segment
        .forbid(
            model,
            |s| {
                let invariant = eval::once();
                algorithms::shapes_of(&s.cast())
                    .any(|shape| {
                        shape
                            .items()
                            .sizeof()
                            .differs(
                                invariant.get_or_init(|| algorithms::items_wanted(&s)),
                            )
                    })
            },
        )
}

/// ```text
/// one_entity : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) |
///     mixes_segments(curve) OR mixes_segments(base_of(curve)))) > 0)) = 0
/// ```
pub(super) fn als011_one_entity(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::items_of(&a.cast())
                    .any(|curve| {
                        algorithms::mixes_segments(&curve).is_true()
                            || algorithms::mixes_segments(
                                    &algorithms::base_of(&curve).cast(),
                                )
                                .is_true()
                    })
            },
        )
}

/// ```text
/// curve_segments : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) |
///     lacks_curve_segments(curve))) > 0)) = 0
/// ```
pub(super) fn als011_curve_segments(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::items_of(&a.cast())
                    .any(|curve| algorithms::lacks_curve_segments(&curve))
            },
        )
}

/// ```text
/// lengths : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(shape <* shapes_of(a) | shape IN
///     affected)) > 0)) = 0
/// ```
pub(super) fn als012_lengths(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    let ifc_composite_curve: Maybe<Vec<IfcCompositeCurve>> = model
        .population(entity::IfcCompositeCurve)
        .into();
    let affected: Maybe<Vec<Generic>> = algorithms::leading_to_parameters(
        &ifc_composite_curve,
    );
    let invariant = eval::once();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::shapes_of(&a.cast())
                    .any(|shape| {
                        shape.is_in(invariant.get_or_init(|| affected.gathered()))
                    })
            },
        )
}

/// ```text
/// last_length : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) |
///     ABS(last_segment(curve)\IfcCurveSegment.SegmentLength) > 1.0E-12)) > 0)) = 0
/// ```
pub(super) fn als015_last_length(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::items_of(&a.cast())
                    .any(|curve| {
                        algorithms::last_segment(&curve)
                            .segment_length()
                            .abs()
                            .greater(1e-12)
                    })
            },
        )
}

/// ```text
/// last_transition : SIZEOF(QUERY(a <* IfcAlignment | SIZEOF(QUERY(curve <* items_of(a) |
///     last_segment(curve).Transition <> IfcTransitionCode.DISCONTINUOUS)) > 0)) = 0
/// ```
pub(super) fn als015_last_transition(model: &eval::ClauseRun) -> Logical {
    let ifc_alignment: Maybe<Vec<IfcAlignment>> = model
        .population(entity::IfcAlignment)
        .into();
    ifc_alignment
        .forbid(
            model,
            |a| {
                algorithms::items_of(&a.cast())
                    .any(|curve| {
                        algorithms::last_segment(&curve)
                            .transition()
                            .differs(IfcTransitionCode::Discontinuous)
                    })
            },
        )
}

/// ```text
/// loop_points : SIZEOF(QUERY(loop <* IfcPolyLoop | has_twins(loop.Polygon,
///     coarsest(IfcGeometricRepresentationContext), FALSE) AND has_twins(loop.Polygon,
///     precision_of(loop), FALSE))) = 0
/// ```
pub(super) fn gem111_loop_points(model: &eval::ClauseRun) -> Logical {
    let ifc_poly_loop: Maybe<Vec<IfcPolyLoop>> = model
        .population(entity::IfcPolyLoop)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_poly_loop
        .forbid(
            model,
            |loop_| {
                algorithms::has_twins(
                    &loop_.polygon(),
                    invariant
                        .get_or_init(|| algorithms::coarsest(
                            &ifc_geometric_representation_context,
                        )),
                    &Maybe::from(false),
                )
                    && algorithms::has_twins(
                        &loop_.polygon(),
                        &algorithms::precision_of(&loop_.cast()),
                        &Maybe::from(false),
                    )
            },
        )
}

/// ```text
/// line_points : SIZEOF(QUERY(line <* IfcPolyline | has_twins(line.Points,
///     coarsest(IfcGeometricRepresentationContext), TRUE) AND has_twins(line.Points,
///     precision_of(line), TRUE))) = 0
/// ```
pub(super) fn gem111_line_points(model: &eval::ClauseRun) -> Logical {
    let ifc_polyline: Maybe<Vec<IfcPolyline>> = model
        .population(entity::IfcPolyline)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_polyline
        .forbid(
            model,
            |line| {
                algorithms::has_twins(
                    &line.points(),
                    invariant
                        .get_or_init(|| algorithms::coarsest(
                            &ifc_geometric_representation_context,
                        )),
                    &Maybe::from(true),
                )
                    && algorithms::has_twins(
                        &line.points(),
                        &algorithms::precision_of(&line.cast()),
                        &Maybe::from(true),
                    )
            },
        )
}

/// ```text
/// closing_point : SIZEOF(QUERY(line <* IfcPolyline | closes_with_a_copy(line.Points,
///     coarsest(IfcGeometricRepresentationContext)) AND closes_with_a_copy(line.Points,
///     precision_of(line)))) = 0
/// ```
pub(super) fn gem111_closing_point(model: &eval::ClauseRun) -> Logical {
    let ifc_polyline: Maybe<Vec<IfcPolyline>> = model
        .population(entity::IfcPolyline)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_polyline
        .forbid(
            model,
            |line| {
                algorithms::closes_with_a_copy(
                        &line.points(),
                        invariant
                            .get_or_init(|| algorithms::coarsest(
                                &ifc_geometric_representation_context,
                            )),
                    )
                    .is_true()
                    && algorithms::closes_with_a_copy(
                            &line.points(),
                            &algorithms::precision_of(&line.cast()),
                        )
                        .is_true()
            },
        )
}

/// ```text
/// steps : SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_no_step(curve,
///     coarsest(IfcGeometricRepresentationContext)) AND has_no_step(curve, precision_of(curve)))) = 0
/// ```
pub(super) fn gem112_steps(model: &eval::ClauseRun) -> Logical {
    let ifc_indexed_poly_curve: Maybe<Vec<IfcIndexedPolyCurve>> = model
        .population(entity::IfcIndexedPolyCurve)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_indexed_poly_curve
        .forbid(
            model,
            |curve| {
                algorithms::has_no_step(
                    &curve,
                    invariant
                        .get_or_init(|| algorithms::coarsest(
                            &ifc_geometric_representation_context,
                        )),
                )
                    && algorithms::has_no_step(
                        &curve,
                        &algorithms::precision_of(&curve.cast()),
                    )
            },
        )
}

/// ```text
/// arcs : SIZEOF(QUERY(curve <* IfcIndexedPolyCurve | has_straight_arc(curve,
///     coarsest(IfcGeometricRepresentationContext)) AND has_straight_arc(curve,
///     precision_of(curve)))) = 0
/// ```
pub(super) fn gem113_arcs(model: &eval::ClauseRun) -> Logical {
    let ifc_indexed_poly_curve: Maybe<Vec<IfcIndexedPolyCurve>> = model
        .population(entity::IfcIndexedPolyCurve)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_indexed_poly_curve
        .forbid(
            model,
            |curve| {
                algorithms::has_straight_arc(
                        &curve,
                        invariant
                            .get_or_init(|| algorithms::coarsest(
                                &ifc_geometric_representation_context,
                            )),
                    )
                    .is_true()
                    && algorithms::has_straight_arc(
                            &curve,
                            &algorithms::precision_of(&curve.cast()),
                        )
                        .is_true()
            },
        )
}

/// ```text
/// same_operation : SIZEOF(QUERY(c <* IfcGeometricRepresentationContext | NOT
///     ('IFC.IFCGEOMETRICREPRESENTATIONSUBCONTEXT' IN TYPEOF(c)) AND NOT
///     is_same_operation(c.HasCoordinateOperation[1],
///     first_context(IfcGeometricRepresentationContext).HasCoordinateOperation[1]))) = 0
/// ```
pub(super) fn grf001_same_operation(model: &eval::ClauseRun) -> Logical {
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let has_coordinate_operation = eval::once();
    ifc_geometric_representation_context
        .forbid(
            model,
            |c| {
                !c.is(entity::IfcGeometricRepresentationSubContext)
                    && algorithms::is_same_operation(
                            &c.has_coordinate_operation().at(1),
                            &has_coordinate_operation
                                .get_or_init(|| {
                                    algorithms::first_context(
                                            &ifc_geometric_representation_context,
                                        )
                                        .has_coordinate_operation()
                                })
                                .at(1),
                        )
                        .is_false()
            },
        )
}

/// ```text
/// has_system : SIZEOF(QUERY(facility <* IfcFacility | SIZEOF(IfcCoordinateReferenceSystem) =
///     0)) = 0
/// ```
pub(super) fn grf003_has_system(model: &eval::ClauseRun) -> Logical {
    let ifc_facility: Maybe<Vec<IfcFacility>> = model
        .population(entity::IfcFacility)
        .into();
    let ifc_coordinate_reference_system: Maybe<Vec<IfcCoordinateReferenceSystem>> = model
        .population(entity::IfcCoordinateReferenceSystem)
        .into();
    ifc_facility
        .forbid(model, |_facility| ifc_coordinate_reference_system.sizeof().equals(0))
}

/// ```text
/// named : SIZEOF(QUERY(system <* IfcCoordinateReferenceSystem | NOT (NVL(system.Name, '') LIKE
///     'EPSG:*') AND (NVL(system.Name, '') <> 'WKT'))) = 0
/// ```
pub(super) fn grf006_named(model: &eval::ClauseRun) -> Logical {
    let ifc_coordinate_reference_system: Maybe<Vec<IfcCoordinateReferenceSystem>> = model
        .population(entity::IfcCoordinateReferenceSystem)
        .into();
    ifc_coordinate_reference_system
        .forbid(
            model,
            |system| {
                system.name().nvl(|| Maybe::from("")).like("EPSG:*").is_false()
                    && system.name().nvl(|| Maybe::from("")).differs("WKT").is_true()
            },
        )
}

/// ```text
/// text : SIZEOF(QUERY(system <* IfcCoordinateReferenceSystem | (NVL(system.Name, '') = 'WKT')
///     XOR (SIZEOF(system.WellKnownText) > 0))) = 0
/// ```
pub(super) fn grf006_text(model: &eval::ClauseRun) -> Logical {
    let ifc_coordinate_reference_system: Maybe<Vec<IfcCoordinateReferenceSystem>> = model
        .population(entity::IfcCoordinateReferenceSystem)
        .into();
    ifc_coordinate_reference_system
        .forbid(
            model,
            |system| {
                system.name().nvl(|| Maybe::from("")).equals("WKT")
                    ^ system.well_known_text().sizeof().greater(0)
            },
        )
}

/// ```text
/// measures : SIZEOF(QUERY(operation <* IfcRigidOperation | NOT
///     (is_length_or_angle(operation.FirstCoordinate) AND
///     is_length_or_angle(operation.SecondCoordinate)))) = 0
/// ```
pub(super) fn grf008_measures(model: &eval::ClauseRun) -> Logical {
    let ifc_rigid_operation: Maybe<Vec<IfcRigidOperation>> = model
        .population(entity::IfcRigidOperation)
        .into();
    ifc_rigid_operation
        .forbid(
            model,
            |operation| {
                algorithms::is_length_or_angle(&operation.first_coordinate()).is_false()
                    || algorithms::is_length_or_angle(&operation.second_coordinate())
                        .is_false()
            },
        )
}

/// ```text
/// user_defined : SIZEOF(QUERY(p <* IfcDoor | (NVL(p.UserDefinedOperationType, '') <> '') AND
///     (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.OperationType), '') <> 'USERDEFINED'))) = 0
/// ```
pub(super) fn blt001_user_defined(model: &eval::ClauseRun) -> Logical {
    let ifc_door: Maybe<Vec<IfcDoor>> = model.population(entity::IfcDoor).into();
    ifc_door
        .forbid(
            model,
            |p| {
                p
                    .user_defined_operation_type()
                    .nvl(|| Maybe::from(""))
                    .differs("")
                    .is_true() && p.is_typed_by().sizeof().equals(0).is_true()
                    && Maybe::<String>::of(eval::Value::name_of(&p.operation_type()))
                        .nvl(|| Maybe::from(""))
                        .differs("USERDEFINED")
                        .is_true()
            },
        )
}

/// ```text
/// user_defined_type : SIZEOF(QUERY(t <* IfcDoorType | (NVL(t.UserDefinedOperationType, '') <>
///     '') AND (NVL(name_of(t.OperationType), '') <> 'USERDEFINED'))) = 0
/// ```
pub(super) fn blt001_user_defined_type(model: &eval::ClauseRun) -> Logical {
    let ifc_door_type: Maybe<Vec<IfcDoorType>> = model
        .population(entity::IfcDoorType)
        .into();
    ifc_door_type
        .forbid(
            model,
            |t| {
                t
                    .user_defined_operation_type()
                    .nvl(|| Maybe::from(""))
                    .differs("")
                    .is_true()
                    && Maybe::<String>::of(eval::Value::name_of(&t.operation_type()))
                        .nvl(|| Maybe::from(""))
                        .differs("USERDEFINED")
                        .is_true()
            },
        )
}

/// ```text
/// left_to_type : SIZEOF(QUERY(p <* IfcDoor | EXISTS(p.OperationType) AND (SIZEOF(QUERY(link <*
///     p.IsTypedBy | 'IFC.IFCDOORTYPE' IN TYPEOF(link.RelatingType))) > 0))) = 0
/// ```
pub(super) fn blt001_left_to_type(model: &eval::ClauseRun) -> Logical {
    let ifc_door: Maybe<Vec<IfcDoor>> = model.population(entity::IfcDoor).into();
    ifc_door
        .forbid(
            model,
            |p| {
                p.operation_type().exists()
                    && p
                        .is_typed_by()
                        .any(|link| link.relating_type().is(entity::IfcDoorType))
                        .is_true()
            },
        )
}

/// ```text
/// user_defined : SIZEOF(QUERY(p <* IfcWindow | (NVL(p.UserDefinedPartitioningType, '') <> '')
///     AND (SIZEOF(p.IsTypedBy) = 0) AND (NVL(name_of(p.PartitioningType), '') <> 'USERDEFINED'))) = 0
/// ```
pub(super) fn blt002_user_defined(model: &eval::ClauseRun) -> Logical {
    let ifc_window: Maybe<Vec<IfcWindow>> = model.population(entity::IfcWindow).into();
    ifc_window
        .forbid(
            model,
            |p| {
                p
                    .user_defined_partitioning_type()
                    .nvl(|| Maybe::from(""))
                    .differs("")
                    .is_true() && p.is_typed_by().sizeof().equals(0).is_true()
                    && Maybe::<String>::of(eval::Value::name_of(&p.partitioning_type()))
                        .nvl(|| Maybe::from(""))
                        .differs("USERDEFINED")
                        .is_true()
            },
        )
}

/// ```text
/// user_defined_type : SIZEOF(QUERY(t <* IfcWindowType | (NVL(t.UserDefinedPartitioningType,
///     '') <> '') AND (NVL(name_of(t.PartitioningType), '') <> 'USERDEFINED'))) = 0
/// ```
pub(super) fn blt002_user_defined_type(model: &eval::ClauseRun) -> Logical {
    let ifc_window_type: Maybe<Vec<IfcWindowType>> = model
        .population(entity::IfcWindowType)
        .into();
    ifc_window_type
        .forbid(
            model,
            |t| {
                t
                    .user_defined_partitioning_type()
                    .nvl(|| Maybe::from(""))
                    .differs("")
                    .is_true()
                    && Maybe::<String>::of(eval::Value::name_of(&t.partitioning_type()))
                        .nvl(|| Maybe::from(""))
                        .differs("USERDEFINED")
                        .is_true()
            },
        )
}

/// ```text
/// left_to_type : SIZEOF(QUERY(p <* IfcWindow | EXISTS(p.PartitioningType) AND
///     (SIZEOF(QUERY(link <* p.IsTypedBy | 'IFC.IFCWINDOWTYPE' IN TYPEOF(link.RelatingType))) >
///     0))) = 0
/// ```
pub(super) fn blt002_left_to_type(model: &eval::ClauseRun) -> Logical {
    let ifc_window: Maybe<Vec<IfcWindow>> = model.population(entity::IfcWindow).into();
    ifc_window
        .forbid(
            model,
            |p| {
                p.partitioning_type().exists()
                    && p
                        .is_typed_by()
                        .any(|link| link.relating_type().is(entity::IfcWindowType))
                        .is_true()
            },
        )
}

/// ```text
/// parts : SIZEOF(QUERY(stair <* IfcStair | SIZEOF(QUERY(part <* parts_of(stair) | NOT
///     (SIZEOF(['IFC.IFCSTAIRFLIGHT', 'IFC.IFCSLAB', 'IFC.IFCRAILING'] * TYPEOF(part)) > 0))) > 0)) = 0
/// ```
pub(super) fn blt003_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_stair: Maybe<Vec<IfcStair>> = model.population(entity::IfcStair).into();
    ifc_stair
        .forbid(
            model,
            |stair| {
                algorithms::parts_of(&stair.cast())
                    .any(|part| {
                        !part
                            .count_entities(
                                &[
                                    entity::IfcStairFlight,
                                    entity::IfcSlab,
                                    entity::IfcRailing,
                                ],
                            )
                            .greater(0)
                    })
            },
        )
}

/// `acyclic : SIZEOF(QUERY(group <* in_cycles(IfcGroup) | TRUE)) = 0`
pub(super) fn grp001_acyclic(model: &eval::ClauseRun) -> Logical {
    let ifc_group: Maybe<Vec<IfcGroup>> = model.population(entity::IfcGroup).into();
    algorithms::in_cycles(&ifc_group).forbid(model, |_group| true)
}

/// ```text
/// object_named : SIZEOF(QUERY(o <* IfcObject | (name_of(o.PredefinedType) = 'USERDEFINED') AND
///     (SIZEOF(o.IsTypedBy) = 0) AND (NVL(o.ObjectType, '') = ''))) = 0
/// ```
pub(super) fn ojt001_object_named(model: &eval::ClauseRun) -> Logical {
    let ifc_object: Maybe<Vec<IfcObject>> = model.population(entity::IfcObject).into();
    ifc_object
        .forbid(
            model,
            |o| {
                eval::Value::name_of(&o.predefined_type())
                    .equals("USERDEFINED")
                    .is_true() && o.is_typed_by().sizeof().equals(0).is_true()
                    && o.object_type().nvl(|| Maybe::from("")).equals("").is_true()
            },
        )
}

/// ```text
/// type_named : SIZEOF(QUERY(t <* IfcTypeObject | (name_of(t.PredefinedType) = 'USERDEFINED')
///     AND (own_kind(t) = ''))) = 0
/// ```
pub(super) fn ojt001_type_named(model: &eval::ClauseRun) -> Logical {
    let ifc_type_object: Maybe<Vec<IfcTypeObject>> = model
        .population(entity::IfcTypeObject)
        .into();
    ifc_type_object
        .forbid(
            model,
            |t| {
                eval::Value::name_of(&t.predefined_type())
                    .equals("USERDEFINED")
                    .is_true() && algorithms::own_kind(&t).equals("").is_true()
            },
        )
}

/// ```text
/// left_to_type : SIZEOF(QUERY(o <* IfcObject | EXISTS(o.PredefinedType) AND (SIZEOF(QUERY(link
///     <* o.IsTypedBy | fixes_predefined_type(link.RelatingType))) > 0))) = 0
/// ```
pub(super) fn ojt001_left_to_type(model: &eval::ClauseRun) -> Logical {
    let ifc_object: Maybe<Vec<IfcObject>> = model.population(entity::IfcObject).into();
    ifc_object
        .forbid(
            model,
            |o| {
                o.predefined_type().exists()
                    && o
                        .is_typed_by()
                        .any(|link| algorithms::fixes_predefined_type(
                            &link.relating_type(),
                        ))
                        .is_true()
            },
        )
}

/// ```text
/// prefix : SIZEOF(QUERY(p <* IfcPropertySet | looks_standard(NVL(p.Name, '')) AND NOT (p.Name
///     LIKE 'Pset_*'))) = 0
/// ```
pub(super) fn pse002_prefix(model: &eval::ClauseRun) -> Logical {
    let ifc_property_set: Maybe<Vec<IfcPropertySet>> = model
        .population(entity::IfcPropertySet)
        .into();
    ifc_property_set
        .forbid(
            model,
            |p| {
                algorithms::looks_standard(&p.name().nvl(|| Maybe::from(""))).is_true()
                    && p.name().like("Pset_*").is_false()
            },
        )
}

/// ```text
/// known_name : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject)
///     AND EXISTS(si_name_for(unit)) AND NOT EXISTS(known_size(unit)))) = 0
/// ```
pub(super) fn pjs001_known_name(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && algorithms::si_name_for(&unit).exists()
                    && !algorithms::known_size(&unit).exists()
            },
        )
}

/// ```text
/// factor : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND
///     has_wrong_factor(unit))) = 0
/// ```
pub(super) fn pjs001_factor(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && algorithms::has_wrong_factor(&unit).is_true()
            },
        )
}

/// ```text
/// si_base : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND
///     NOT ('IFC.IFCSIUNIT' IN TYPEOF(unit.ConversionFactor.UnitComponent)))) = 0
/// ```
pub(super) fn pjs001_si_base(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && !unit.conversion_factor().unit_component().is(entity::IfcSIUnit)
            },
        )
}

/// ```text
/// same_quantity : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit,
///     IfcProject) AND (name_of(unit.ConversionFactor.UnitComponent\IfcSIUnit.Name) <>
///     si_name_for(unit)))) = 0
/// ```
pub(super) fn pjs001_same_quantity(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && eval::Value::name_of(
                            &unit.conversion_factor().unit_component().ifc_si_unit_name(),
                        )
                        .differs(algorithms::si_name_for(&unit))
                        .is_true()
            },
        )
}

/// ```text
/// kinds : SIZEOF(QUERY(link <* IfcRelDeclares | ('IFC.IFCPROJECT' IN
///     TYPEOF(link.RelatingContext)) AND (SIZEOF(QUERY(declared <* link.RelatedDefinitions | NOT
///     (SIZEOF(['IFC.IFCACTOR', 'IFC.IFCCONTROL', 'IFC.IFCGROUP', 'IFC.IFCPROCESS',
///     'IFC.IFCRESOURCE', 'IFC.IFCTYPEOBJECT', 'IFC.IFCPROJECTLIBRARY',
///     'IFC.IFCPROPERTYSETTEMPLATE'] * TYPEOF(declared)) > 0))) > 0))) = 0
/// ```
pub(super) fn pjs002_kinds(model: &eval::ClauseRun) -> Logical {
    let ifc_rel_declares: Maybe<Vec<IfcRelDeclares>> = model
        .population(entity::IfcRelDeclares)
        .into();
    ifc_rel_declares
        .forbid(
            model,
            |link| {
                link.relating_context().is(entity::IfcProject)
                    && link
                        .related_definitions()
                        .any(|declared| {
                            !declared
                                .count_entities(
                                    &[
                                        entity::IfcActor,
                                        entity::IfcControl,
                                        entity::IfcGroup,
                                        entity::IfcProcess,
                                        entity::IfcResource,
                                        entity::IfcTypeObject,
                                        entity::IfcProjectLibrary,
                                        entity::IfcPropertySetTemplate,
                                    ],
                                )
                                .greater(0)
                        })
                        .is_true()
            },
        )
}

/// ```text
/// global_id : SIZEOF(QUERY(root <* IfcRoot | EXISTS(root.GlobalId) AND NOT
///     is_global_id(root.GlobalId))) = 0
/// ```
pub(super) fn pjs003_global_id(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    ifc_root
        .forbid(
            model,
            |root| {
                root.global_id().exists()
                    && algorithms::is_global_id(&root.global_id()).is_false()
            },
        )
}

/// `present : SIZEOF(IfcProject) > 0`
pub(super) fn pjs101_present(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_project.sizeof().greater(0)
}

/// `single : SIZEOF(IfcProject) <= 1`
pub(super) fn pjs101_single(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    model.blame(ifc_project.sizeof().at_most(1), || (&ifc_project).into())
}

/// ```text
/// official : SIZEOF(QUERY(name <* header_texts(IfcProject, 'FILE_SCHEMA') | NOT
///     (lower_case(name) IN ['ifc2x3', 'ifc4', 'ifc4x3_add2']))) = 0
/// ```
pub(super) fn ifc101_official(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    let invariant = eval::once();
    Maybe::<
        Vec<String>,
    >::of(eval::Value::header_texts(&ifc_project, &Maybe::from("FILE_SCHEMA")))
        .forbid(
            model,
            |name| {
                !algorithms::lower_case(&name)
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from([
                                "ifc2x3",
                                "ifc4",
                                "ifc4x3_add2",
                            ])),
                    )
            },
        )
}

/// `property_set : SIZEOF(QUERY(it <* IfcPropertySet | it.Name = 'Pset_Draughting')) = 0`
pub(super) fn ifc102_property_set(model: &eval::ClauseRun) -> Logical {
    let ifc_property_set: Maybe<Vec<IfcPropertySet>> = model
        .population(entity::IfcPropertySet)
        .into();
    ifc_property_set.forbid(model, |it| it.name().equals("Pset_Draughting"))
}

/// ```text
/// hatching : SIZEOF(QUERY(it <* IfcFillAreaStyleHatching |
///     EXISTS(it.PointOfReferenceHatchLine))) = 0
/// ```
pub(super) fn ifc102_hatching(model: &eval::ClauseRun) -> Logical {
    let ifc_fill_area_style_hatching: Maybe<Vec<IfcFillAreaStyleHatching>> = model
        .population(entity::IfcFillAreaStyleHatching)
        .into();
    ifc_fill_area_style_hatching
        .forbid(model, |it| it.point_of_reference_hatch_line().exists())
}

/// ```text
/// entities : SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCBUILDINGSYSTEM',
///     'IFCCIVILELEMENT', 'IFCCIVILELEMENTTYPE', 'IFCDOORLININGPROPERTIES',
///     'IFCDOORPANELPROPERTIES', 'IFCELECTRICDISTRIBUTIONBOARD',
///     'IFCELECTRICDISTRIBUTIONBOARDTYPE', 'IFCFACEBASEDSURFACEMODEL',
///     'IFCMATERIALCLASSIFICATIONRELATIONSHIP', 'IFCMATERIALLIST',
///     'IFCPERMEABLECOVERINGPROPERTIES', 'IFCPOSTALADDRESS', 'IFCRELCONNECTSPORTTOELEMENT',
///     'IFCRELCOVERSBLDGELEMENTS', 'IFCRELCOVERSSPACES', 'IFCRELSERVICESBUILDINGS',
///     'IFCTELECOMADDRESS', 'IFCTEXTLITERAL', 'IFCTRAPEZIUMPROFILEDEF', 'IFCWALLSTANDARDCASE',
///     'IFCWINDOWLININGPROPERTIES', 'IFCWINDOWPANELPROPERTIES']) | TRUE)) = 0
/// ```
pub(super) fn ifc102_ifc4x3_entities(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    algorithms::exactly(
            &ifc_root.cast(),
            &Maybe::from([
                    "IFCBUILDINGSYSTEM",
                    "IFCCIVILELEMENT",
                    "IFCCIVILELEMENTTYPE",
                    "IFCDOORLININGPROPERTIES",
                    "IFCDOORPANELPROPERTIES",
                    "IFCELECTRICDISTRIBUTIONBOARD",
                    "IFCELECTRICDISTRIBUTIONBOARDTYPE",
                    "IFCFACEBASEDSURFACEMODEL",
                    "IFCMATERIALCLASSIFICATIONRELATIONSHIP",
                    "IFCMATERIALLIST",
                    "IFCPERMEABLECOVERINGPROPERTIES",
                    "IFCPOSTALADDRESS",
                    "IFCRELCONNECTSPORTTOELEMENT",
                    "IFCRELCOVERSBLDGELEMENTS",
                    "IFCRELCOVERSSPACES",
                    "IFCRELSERVICESBUILDINGS",
                    "IFCTELECOMADDRESS",
                    "IFCTEXTLITERAL",
                    "IFCTRAPEZIUMPROFILEDEF",
                    "IFCWALLSTANDARDCASE",
                    "IFCWINDOWLININGPROPERTIES",
                    "IFCWINDOWPANELPROPERTIES",
                ])
                .into_list(),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// supertypes : SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCENERGYCONVERSIONDEVICE',
///     'IFCFLOWCONTROLLER', 'IFCFLOWFITTING', 'IFCFLOWMOVINGDEVICE', 'IFCFLOWSEGMENT',
///     'IFCFLOWSTORAGEDEVICE', 'IFCFLOWTERMINAL', 'IFCFLOWTREATMENTDEVICE']) | TRUE)) = 0
/// ```
pub(super) fn ifc102_ifc4x3_supertypes(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    algorithms::exactly(
            &ifc_root.cast(),
            &Maybe::from([
                    "IFCENERGYCONVERSIONDEVICE",
                    "IFCFLOWCONTROLLER",
                    "IFCFLOWFITTING",
                    "IFCFLOWMOVINGDEVICE",
                    "IFCFLOWSEGMENT",
                    "IFCFLOWSTORAGEDEVICE",
                    "IFCFLOWTERMINAL",
                    "IFCFLOWTREATMENTDEVICE",
                ])
                .into_list(),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// building : SIZEOF(QUERY(it <* IfcBuilding | EXISTS(it.BuildingAddress) OR
///     EXISTS(it.ElevationOfRefHeight) OR EXISTS(it.ElevationOfTerrain))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_building(model: &eval::ClauseRun) -> Logical {
    let ifc_building: Maybe<Vec<IfcBuilding>> = model
        .population(entity::IfcBuilding)
        .into();
    ifc_building
        .forbid(
            model,
            |it| {
                it.building_address().exists() || it.elevation_of_ref_height().exists()
                    || it.elevation_of_terrain().exists()
            },
        )
}

/// `building_storey : SIZEOF(QUERY(it <* IfcBuildingStorey | EXISTS(it.Elevation))) = 0`
pub(super) fn ifc102_ifc4x3_building_storey(model: &eval::ClauseRun) -> Logical {
    let ifc_building_storey: Maybe<Vec<IfcBuildingStorey>> = model
        .population(entity::IfcBuildingStorey)
        .into();
    ifc_building_storey.forbid(model, |it| it.elevation().exists())
}

/// `organization : SIZEOF(QUERY(it <* IfcOrganization | EXISTS(it.Addresses))) = 0`
pub(super) fn ifc102_ifc4x3_organization(model: &eval::ClauseRun) -> Logical {
    let ifc_organization: Maybe<Vec<IfcOrganization>> = model
        .population(entity::IfcOrganization)
        .into();
    ifc_organization.forbid(model, |it| it.addresses().exists())
}

/// `person : SIZEOF(QUERY(it <* IfcPerson | EXISTS(it.Addresses))) = 0`
pub(super) fn ifc102_ifc4x3_person(model: &eval::ClauseRun) -> Logical {
    let ifc_person: Maybe<Vec<IfcPerson>> = model.population(entity::IfcPerson).into();
    ifc_person.forbid(model, |it| it.addresses().exists())
}

/// `pile : SIZEOF(QUERY(it <* IfcPile | EXISTS(it.ConstructionType))) = 0`
pub(super) fn ifc102_ifc4x3_pile(model: &eval::ClauseRun) -> Logical {
    let ifc_pile: Maybe<Vec<IfcPile>> = model.population(entity::IfcPile).into();
    ifc_pile.forbid(model, |it| it.construction_type().exists())
}

/// `reinforcing_element : SIZEOF(QUERY(it <* IfcReinforcingElement | EXISTS(it.SteelGrade))) = 0`
pub(super) fn ifc102_ifc4x3_reinforcing_element(model: &eval::ClauseRun) -> Logical {
    let ifc_reinforcing_element: Maybe<Vec<IfcReinforcingElement>> = model
        .population(entity::IfcReinforcingElement)
        .into();
    ifc_reinforcing_element.forbid(model, |it| it.steel_grade().exists())
}

/// `rel_assigns : SIZEOF(QUERY(it <* IfcRelAssigns | EXISTS(it.RelatedObjectsType))) = 0`
pub(super) fn ifc102_ifc4x3_rel_assigns(model: &eval::ClauseRun) -> Logical {
    let ifc_rel_assigns: Maybe<Vec<IfcRelAssigns>> = model
        .population(entity::IfcRelAssigns)
        .into();
    ifc_rel_assigns.forbid(model, |it| it.related_objects_type().exists())
}

/// ```text
/// site : SIZEOF(QUERY(it <* IfcSite | EXISTS(it.LandTitleNumber) OR EXISTS(it.SiteAddress))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_site(model: &eval::ClauseRun) -> Logical {
    let ifc_site: Maybe<Vec<IfcSite>> = model.population(entity::IfcSite).into();
    ifc_site
        .forbid(
            model,
            |it| it.land_title_number().exists() || it.site_address().exists(),
        )
}

/// ```text
/// stair_flight : SIZEOF(QUERY(it <* IfcStairFlight | EXISTS(it.NumberOfRisers) OR
///     EXISTS(it.NumberOfTreads) OR EXISTS(it.RiserHeight) OR EXISTS(it.TreadLength))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_stair_flight(model: &eval::ClauseRun) -> Logical {
    let ifc_stair_flight: Maybe<Vec<IfcStairFlight>> = model
        .population(entity::IfcStairFlight)
        .into();
    ifc_stair_flight
        .forbid(
            model,
            |it| {
                it.number_of_risers().exists() || it.number_of_treads().exists()
                    || it.riser_height().exists() || it.tread_length().exists()
            },
        )
}

/// ```text
/// surface_style_rendering : SIZEOF(QUERY(it <* IfcSurfaceStyleRendering |
///     EXISTS(it.DiffuseTransmissionColour) OR EXISTS(it.ReflectionColour) OR
///     EXISTS(it.TransmissionColour))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_surface_style_rendering(model: &eval::ClauseRun) -> Logical {
    let ifc_surface_style_rendering: Maybe<Vec<IfcSurfaceStyleRendering>> = model
        .population(entity::IfcSurfaceStyleRendering)
        .into();
    ifc_surface_style_rendering
        .forbid(
            model,
            |it| {
                it.diffuse_transmission_colour().exists()
                    || it.reflection_colour().exists()
                    || it.transmission_colour().exists()
            },
        )
}

/// `surface_texture : SIZEOF(QUERY(it <* IfcSurfaceTexture | EXISTS(it.Parameter))) = 0`
pub(super) fn ifc102_ifc4x3_surface_texture(model: &eval::ClauseRun) -> Logical {
    let ifc_surface_texture: Maybe<Vec<IfcSurfaceTexture>> = model
        .population(entity::IfcSurfaceTexture)
        .into();
    ifc_surface_texture.forbid(model, |it| it.parameter().exists())
}

/// ```text
/// tendon : SIZEOF(QUERY(it <* IfcTendon | EXISTS(it.NominalDiameter) OR
///     EXISTS(it.CrossSectionArea))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_tendon(model: &eval::ClauseRun) -> Logical {
    let ifc_tendon: Maybe<Vec<IfcTendon>> = model.population(entity::IfcTendon).into();
    ifc_tendon
        .forbid(
            model,
            |it| it.nominal_diameter().exists() || it.cross_section_area().exists(),
        )
}

/// ```text
/// texture_coordinate_generator : SIZEOF(QUERY(it <* IfcTextureCoordinateGenerator |
///     EXISTS(it.Parameter))) = 0
/// ```
pub(super) fn ifc102_ifc4x3_texture_coordinate_generator(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_texture_coordinate_generator: Maybe<Vec<IfcTextureCoordinateGenerator>> = model
        .population(entity::IfcTextureCoordinateGenerator)
        .into();
    ifc_texture_coordinate_generator.forbid(model, |it| it.parameter().exists())
}

/// ```text
/// building_element_proxy_item : SIZEOF(QUERY(it <* IfcBuildingElementProxy |
///     name_of(it.PredefinedType) IN ['PROVISIONFORSPACE', 'PROVISIONFORVOID'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_building_element_proxy_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_building_element_proxy: Maybe<Vec<IfcBuildingElementProxy>> = model
        .population(entity::IfcBuildingElementProxy)
        .into();
    let invariant = eval::once();
    ifc_building_element_proxy
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from([
                                "PROVISIONFORSPACE",
                                "PROVISIONFORVOID",
                            ])),
                    )
            },
        )
}

/// ```text
/// cable_carrier_fitting_item : SIZEOF(QUERY(it <* IfcCableCarrierFitting |
///     name_of(it.PredefinedType) IN ['CROSS', 'REDUCER', 'TEE'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_cable_carrier_fitting_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_cable_carrier_fitting: Maybe<Vec<IfcCableCarrierFitting>> = model
        .population(entity::IfcCableCarrierFitting)
        .into();
    let invariant = eval::once();
    ifc_cable_carrier_fitting
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from(["CROSS", "REDUCER", "TEE"])),
                    )
            },
        )
}

/// ```text
/// cable_carrier_fitting_type_item : SIZEOF(QUERY(it <* IfcCableCarrierFittingType |
///     name_of(it.PredefinedType) IN ['CROSS', 'REDUCER', 'TEE'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_cable_carrier_fitting_type_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_cable_carrier_fitting_type: Maybe<Vec<IfcCableCarrierFittingType>> = model
        .population(entity::IfcCableCarrierFittingType)
        .into();
    let invariant = eval::once();
    ifc_cable_carrier_fitting_type
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from(["CROSS", "REDUCER", "TEE"])),
                    )
            },
        )
}

/// ```text
/// fire_suppression_terminal_item : SIZEOF(QUERY(it <* IfcFireSuppressionTerminal |
///     name_of(it.PredefinedType) IN ['SPRINKLERDEFLECTOR'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_fire_suppression_terminal_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_fire_suppression_terminal: Maybe<Vec<IfcFireSuppressionTerminal>> = model
        .population(entity::IfcFireSuppressionTerminal)
        .into();
    let invariant = eval::once();
    ifc_fire_suppression_terminal
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(invariant.get_or_init(|| Maybe::from(["SPRINKLERDEFLECTOR"])))
            },
        )
}

/// ```text
/// fire_suppression_terminal_type_item : SIZEOF(QUERY(it <* IfcFireSuppressionTerminalType |
///     name_of(it.PredefinedType) IN ['SPRINKLERDEFLECTOR'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_fire_suppression_terminal_type_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_fire_suppression_terminal_type: Maybe<Vec<IfcFireSuppressionTerminalType>> = model
        .population(entity::IfcFireSuppressionTerminalType)
        .into();
    let invariant = eval::once();
    ifc_fire_suppression_terminal_type
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(invariant.get_or_init(|| Maybe::from(["SPRINKLERDEFLECTOR"])))
            },
        )
}

/// ```text
/// geographic_element_item : SIZEOF(QUERY(it <* IfcGeographicElement |
///     name_of(it.PredefinedType) IN ['SOIL_BORING_POINT'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_geographic_element_item(model: &eval::ClauseRun) -> Logical {
    let ifc_geographic_element: Maybe<Vec<IfcGeographicElement>> = model
        .population(entity::IfcGeographicElement)
        .into();
    let invariant = eval::once();
    ifc_geographic_element
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(invariant.get_or_init(|| Maybe::from(["SOIL_BORING_POINT"])))
            },
        )
}

/// ```text
/// geographic_element_type_item : SIZEOF(QUERY(it <* IfcGeographicElementType |
///     name_of(it.PredefinedType) IN ['SOIL_BORING_POINT'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_geographic_element_type_item(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_geographic_element_type: Maybe<Vec<IfcGeographicElementType>> = model
        .population(entity::IfcGeographicElementType)
        .into();
    let invariant = eval::once();
    ifc_geographic_element_type
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(invariant.get_or_init(|| Maybe::from(["SOIL_BORING_POINT"])))
            },
        )
}

/// ```text
/// space_item : SIZEOF(QUERY(it <* IfcSpace | name_of(it.PredefinedType) IN ['EXTERNAL',
///     'INTERNAL'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_space_item(model: &eval::ClauseRun) -> Logical {
    let ifc_space: Maybe<Vec<IfcSpace>> = model.population(entity::IfcSpace).into();
    let invariant = eval::once();
    ifc_space
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant.get_or_init(|| Maybe::from(["EXTERNAL", "INTERNAL"])),
                    )
            },
        )
}

/// ```text
/// space_type_item : SIZEOF(QUERY(it <* IfcSpaceType | name_of(it.PredefinedType) IN
///     ['EXTERNAL', 'INTERNAL'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_space_type_item(model: &eval::ClauseRun) -> Logical {
    let ifc_space_type: Maybe<Vec<IfcSpaceType>> = model
        .population(entity::IfcSpaceType)
        .into();
    let invariant = eval::once();
    ifc_space_type
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant.get_or_init(|| Maybe::from(["EXTERNAL", "INTERNAL"])),
                    )
            },
        )
}

/// ```text
/// wall_item : SIZEOF(QUERY(it <* IfcWall | name_of(it.PredefinedType) IN ['POLYGONAL',
///     'STANDARD'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_wall_item(model: &eval::ClauseRun) -> Logical {
    let ifc_wall: Maybe<Vec<IfcWall>> = model.population(entity::IfcWall).into();
    let invariant = eval::once();
    ifc_wall
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant.get_or_init(|| Maybe::from(["POLYGONAL", "STANDARD"])),
                    )
            },
        )
}

/// ```text
/// wall_type_item : SIZEOF(QUERY(it <* IfcWallType | name_of(it.PredefinedType) IN
///     ['POLYGONAL', 'STANDARD'])) = 0
/// ```
pub(super) fn ifc102_ifc4x3_wall_type_item(model: &eval::ClauseRun) -> Logical {
    let ifc_wall_type: Maybe<Vec<IfcWallType>> = model
        .population(entity::IfcWallType)
        .into();
    let invariant = eval::once();
    ifc_wall_type
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.predefined_type())
                    .is_in(
                        invariant.get_or_init(|| Maybe::from(["POLYGONAL", "STANDARD"])),
                    )
            },
        )
}

/// ```text
/// point_cloud : SIZEOF(QUERY(it <* IfcShapeRepresentation | it.RepresentationType =
///     'PointCloud')) = 0
/// ```
pub(super) fn ifc102_ifc4x3_point_cloud(model: &eval::ClauseRun) -> Logical {
    let ifc_shape_representation: Maybe<Vec<IfcShapeRepresentation>> = model
        .population(entity::IfcShapeRepresentation)
        .into();
    ifc_shape_representation
        .forbid(model, |it| it.representation_type().equals("PointCloud"))
}

/// ```text
/// used : SIZEOF(QUERY(instance <* unreached(IfcRoot, belongings,
///     'IfcResourceLevelRelationship') | TRUE)) = 0
/// ```
pub(super) fn ifc106_used(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    let belongings: Maybe<Vec<String>> = Maybe::from([
            "ApprovedResources",
            "ExternalReferenceForResources",
            "HasApprovals",
            "HasColours",
            "HasConstraints",
            "HasCoordinateOperation",
            "HasExternalReference",
            "HasExternalReferences",
            "HasProperties",
            "HasRepresentation",
            "HasShapeAspects",
            "HasSubContexts",
            "HasTextures",
            "IsPointedTo",
            "IsPointer",
            "IsRelatedBy",
            "IsRelatedWith",
            "LayerAssignment",
            "LayerAssignments",
            "PropertiesForConstraint",
            "PropertyDependsOn",
            "PropertyForDependance",
            "Relates",
            "RelatesTo",
            "StyledByItem",
            "WellKnownText",
        ])
        .into_set();
    Maybe::<
        Vec<Generic>,
    >::of(
            eval::Value::unreached(
                &ifc_root,
                &belongings,
                &Maybe::from("IfcResourceLevelRelationship"),
            ),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// box : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) |
///     (NVL(shape.RepresentationIdentifier, '') = 'Box') XOR (NVL(shape.RepresentationType, '') =
///     'BoundingBox'))) > 0)) = 0
/// ```
pub(super) fn bbx001_box(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        shape
                            .representation_identifier()
                            .nvl(|| Maybe::from(""))
                            .equals("Box")
                            ^ shape
                                .representation_type()
                                .nvl(|| Maybe::from(""))
                                .equals("BoundingBox")
                    })
            },
        )
}

/// ```text
/// body : SIZEOF(QUERY(space <* IfcSpace | NOT has_shape(space, 'Body', ['SweptSolid',
///     'Clipping', 'Brep', 'Tessellation']))) = 0
/// ```
pub(super) fn gem002_body(model: &eval::ClauseRun) -> Logical {
    let ifc_space: Maybe<Vec<IfcSpace>> = model.population(entity::IfcSpace).into();
    ifc_space
        .forbid(
            model,
            |space| {
                !algorithms::has_shape(
                    &space.cast(),
                    &Maybe::from("Body"),
                    &Maybe::from(["SweptSolid", "Clipping", "Brep", "Tessellation"])
                        .into_set(),
                )
            },
        )
}

/// ```text
/// footprint : SIZEOF(QUERY(space <* IfcSpace | has_shape(space, 'Body', ['Brep']) AND
///     (SIZEOF(QUERY(shape <* shapes_of(space) | shape.RepresentationIdentifier = 'FootPrint')) =
///     0))) = 0
/// ```
pub(super) fn gem002_footprint(model: &eval::ClauseRun) -> Logical {
    let ifc_space: Maybe<Vec<IfcSpace>> = model.population(entity::IfcSpace).into();
    ifc_space
        .forbid(
            model,
            |space| {
                algorithms::has_shape(
                        &space.cast(),
                        &Maybe::from("Body"),
                        &Maybe::from(["Brep"]).into_set(),
                    )
                    .is_true()
                    && algorithms::shapes_of(&space.cast())
                        .none(|shape| {
                            shape.representation_identifier().equals("FootPrint")
                        })
                        .is_true()
            },
        )
}

/// `unique_names : SIZEOF(QUERY(p <* IfcProduct | repeats_a_name(shapes_of(p)))) = 0`
pub(super) fn gem003_unique_names(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product.forbid(model, |p| algorithms::repeats_a_name(&algorithms::shapes_of(&p)))
}

/// ```text
/// topology_type : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) |
///     ('IFC.IFCTOPOLOGYREPRESENTATION' IN TYPEOF(shape)) AND NOT (shape.RepresentationType IN
///     ['Vertex', 'Edge', 'Path', 'Face', 'Shell', 'Undefined']))) > 0)) = 0
/// ```
pub(super) fn gem004_topology_type(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    let invariant = eval::once();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        shape.is(entity::IfcTopologyRepresentation)
                            && shape
                                .representation_type()
                                .is_in(
                                    invariant
                                        .get_or_init(|| Maybe::from([
                                            "Vertex",
                                            "Edge",
                                            "Path",
                                            "Face",
                                            "Shell",
                                            "Undefined",
                                        ])),
                                )
                                .is_false()
                    })
            },
        )
}

/// ```text
/// identifier : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     (is_shape_identifier(shape.RepresentationIdentifier) OR (shape.RepresentationIdentifier IN
///     ['', 'Body-Fallback'])))) > 0)) = 0
/// ```
pub(super) fn gem004_ifc4x3_identifier(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    let invariant = eval::once();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        algorithms::is_shape_identifier(
                                &shape.representation_identifier(),
                            )
                            .is_false()
                            && shape
                                .representation_identifier()
                                .is_in(
                                    invariant.get_or_init(|| Maybe::from(["", "Body-Fallback"])),
                                )
                                .is_false()
                    })
            },
        )
}

/// ```text
/// kind : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     (is_type_of_ifc4(shape_type(shape)) OR (shape_type(shape) IN ['SectionedSurface',
///     'Segment'])))) > 0)) = 0
/// ```
pub(super) fn gem004_ifc4x3_kind(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    let invariant = eval::once();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        algorithms::is_type_of_ifc4(&algorithms::shape_type(&shape))
                            .is_false()
                            && algorithms::shape_type(&shape)
                                .is_in(
                                    invariant
                                        .get_or_init(|| Maybe::from([
                                            "SectionedSurface",
                                            "Segment",
                                        ])),
                                )
                                .is_false()
                    })
            },
        )
}

/// ```text
/// one_entity : SIZEOF(QUERY(p <* IfcProduct | NOT ('IFC.IFCALIGNMENT' IN TYPEOF(p)) AND
///     (SIZEOF(QUERY(curve <* items_of(p) | mixes_segments(curve))) > 0))) = 0
/// ```
pub(super) fn gem011_one_entity(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |p| {
                !p.is(entity::IfcAlignment)
                    && algorithms::items_of(&p)
                        .any(|curve| algorithms::mixes_segments(&curve))
                        .is_true()
            },
        )
}

/// ```text
/// curve_segments : SIZEOF(QUERY(p <* IfcProduct | NOT ('IFC.IFCALIGNMENT' IN TYPEOF(p)) AND
///     (SIZEOF(QUERY(curve <* items_of(p) | lacks_curve_segments(curve))) > 0))) = 0
/// ```
pub(super) fn gem011_curve_segments(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |p| {
                !p.is(entity::IfcAlignment)
                    && algorithms::items_of(&p)
                        .any(|curve| algorithms::lacks_curve_segments(&curve))
                        .is_true()
            },
        )
}

/// ```text
/// present : SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(other <* IfcContext |
///     SIZEOF(contexts_of(other)) > 0)) = 0)) = 0
/// ```
pub(super) fn gem051_present(model: &eval::ClauseRun) -> Logical {
    let ifc_context: Maybe<Vec<IfcContext>> = model
        .population(entity::IfcContext)
        .into();
    let invariant = eval::once();
    ifc_context
        .forbid(
            model,
            |_c| {
                *invariant
                    .get_or_init(|| {
                        ifc_context
                            .none(|other| {
                                algorithms::contexts_of(&other.cast()).sizeof().greater(0)
                            })
                    })
            },
        )
}

/// ```text
/// geometric : SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT
///     ('IFC.IFCGEOMETRICREPRESENTATIONCONTEXT' IN TYPEOF(context)))) > 0)) = 0
/// ```
pub(super) fn gem051_geometric(model: &eval::ClauseRun) -> Logical {
    let ifc_context: Maybe<Vec<IfcContext>> = model
        .population(entity::IfcContext)
        .into();
    ifc_context
        .forbid(
            model,
            |c| {
                algorithms::contexts_of(&c.cast())
                    .any(|context| {
                        !context.is(entity::IfcGeometricRepresentationContext)
                    })
            },
        )
}

/// ```text
/// context_type : SIZEOF(QUERY(c <* IfcContext | SIZEOF(QUERY(context <* contexts_of(c) | NOT
///     (NVL(context.ContextType, '') IN ['Model', 'Plan', 'NotDefined']))) > 0)) = 0
/// ```
pub(super) fn gem051_context_type(model: &eval::ClauseRun) -> Logical {
    let ifc_context: Maybe<Vec<IfcContext>> = model
        .population(entity::IfcContext)
        .into();
    let invariant = eval::once();
    ifc_context
        .forbid(
            model,
            |c| {
                algorithms::contexts_of(&c.cast())
                    .any(|context| {
                        !context
                            .context_type()
                            .nvl(|| Maybe::from(""))
                            .is_in(
                                invariant
                                    .get_or_init(|| Maybe::from([
                                        "Model",
                                        "Plan",
                                        "NotDefined",
                                    ])),
                            )
                    })
            },
        )
}

/// ```text
/// has_subcontext : SIZEOF(QUERY(c <* IfcGeometricRepresentationContext | NOT
///     ('IFC.IFCGEOMETRICREPRESENTATIONSUBCONTEXT' IN TYPEOF(c)) AND (SIZEOF(c.HasSubContexts) =
///     0))) = 0
/// ```
pub(super) fn gem052_has_subcontext(model: &eval::ClauseRun) -> Logical {
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    ifc_geometric_representation_context
        .forbid(
            model,
            |c| {
                !c.is(entity::IfcGeometricRepresentationSubContext)
                    && c.has_sub_contexts().sizeof().equals(0).is_true()
            },
        )
}

/// ```text
/// identifier : SIZEOF(QUERY(c <* IfcGeometricRepresentationSubContext | NOT
///     (is_shape_identifier(NVL(c.ContextIdentifier, '')) OR (NVL(c.ContextIdentifier, '') =
///     'Body-Fallback')))) = 0
/// ```
pub(super) fn gem052_ifc4x3_identifier(model: &eval::ClauseRun) -> Logical {
    let ifc_geometric_representation_sub_context: Maybe<
        Vec<IfcGeometricRepresentationSubContext>,
    > = model.population(entity::IfcGeometricRepresentationSubContext).into();
    ifc_geometric_representation_sub_context
        .forbid(
            model,
            |c| {
                algorithms::is_shape_identifier(
                        &c.context_identifier().nvl(|| Maybe::from("")),
                    )
                    .is_false()
                    && c
                        .context_identifier()
                        .nvl(|| Maybe::from(""))
                        .equals("Body-Fallback")
                        .is_false()
            },
        )
}

/// ```text
/// same_identifier : SIZEOF(QUERY(shape <* IfcShapeRepresentation | SIZEOF(QUERY(mapped <*
///     mapped_shapes(shape) | mapped.RepresentationIdentifier <>
///     NVL(shape.RepresentationIdentifier, ''))) > 0)) = 0
/// ```
pub(super) fn mpd001_same_identifier(model: &eval::ClauseRun) -> Logical {
    let ifc_shape_representation: Maybe<Vec<IfcShapeRepresentation>> = model
        .population(entity::IfcShapeRepresentation)
        .into();
    ifc_shape_representation
        .forbid(
            model,
            |shape| {
                algorithms::mapped_shapes(&shape.cast())
                    .any(|mapped| {
                        mapped
                            .representation_identifier()
                            .differs(
                                shape.representation_identifier().nvl(|| Maybe::from("")),
                            )
                    })
            },
        )
}

/// ```text
/// same_type : SIZEOF(QUERY(shape <* IfcShapeRepresentation |
///     differ_in_type(mapped_shapes(shape)))) = 0
/// ```
pub(super) fn mpd001_same_type(model: &eval::ClauseRun) -> Logical {
    let ifc_shape_representation: Maybe<Vec<IfcShapeRepresentation>> = model
        .population(entity::IfcShapeRepresentation)
        .into();
    ifc_shape_representation
        .forbid(
            model,
            |shape| algorithms::differ_in_type(&algorithms::mapped_shapes(&shape.cast())),
        )
}

/// ```text
/// derived_profile : SIZEOF(QUERY(profile <* IfcDerivedProfileDef | NOT
///     ('IFC.IFCMIRROREDPROFILEDEF' IN TYPEOF(profile)) AND mirrors(profile))) = 0
/// ```
pub(super) fn swe002_derived_profile(model: &eval::ClauseRun) -> Logical {
    let ifc_derived_profile_def: Maybe<Vec<IfcDerivedProfileDef>> = model
        .population(entity::IfcDerivedProfileDef)
        .into();
    ifc_derived_profile_def
        .forbid(
            model,
            |profile| {
                !profile.is(entity::IfcMirroredProfileDef)
                    && algorithms::mirrors(&profile.cast()).is_true()
            },
        )
}

/// ```text
/// extrusion : SIZEOF(QUERY(solid <* IfcExtrudedAreaSolidTapered | mirrors(solid.SweptArea) OR
///     mirrors(solid.EndSweptArea))) = 0
/// ```
pub(super) fn swe002_extrusion(model: &eval::ClauseRun) -> Logical {
    let ifc_extruded_area_solid_tapered: Maybe<Vec<IfcExtrudedAreaSolidTapered>> = model
        .population(entity::IfcExtrudedAreaSolidTapered)
        .into();
    ifc_extruded_area_solid_tapered
        .forbid(
            model,
            |solid| {
                algorithms::mirrors(&solid.swept_area()).is_true()
                    || algorithms::mirrors(&solid.end_swept_area()).is_true()
            },
        )
}

/// ```text
/// revolution : SIZEOF(QUERY(solid <* IfcRevolvedAreaSolidTapered | mirrors(solid.SweptArea) OR
///     mirrors(solid.EndSweptArea))) = 0
/// ```
pub(super) fn swe002_revolution(model: &eval::ClauseRun) -> Logical {
    let ifc_revolved_area_solid_tapered: Maybe<Vec<IfcRevolvedAreaSolidTapered>> = model
        .population(entity::IfcRevolvedAreaSolidTapered)
        .into();
    ifc_revolved_area_solid_tapered
        .forbid(
            model,
            |solid| {
                algorithms::mirrors(&solid.swept_area()).is_true()
                    || algorithms::mirrors(&solid.end_swept_area()).is_true()
            },
        )
}

/// `connected : SIZEOF(QUERY(shell <* IfcConnectedFaceSet | pieces_of(shell) <> 1)) = 0`
pub(super) fn brp002_connected(model: &eval::ClauseRun) -> Logical {
    let ifc_connected_face_set: Maybe<Vec<IfcConnectedFaceSet>> = model
        .population(entity::IfcConnectedFaceSet)
        .into();
    ifc_connected_face_set
        .forbid(model, |shell| algorithms::pieces_of(&shell).differs(1))
}

/// ```text
/// planar : SIZEOF(QUERY(face <* IfcFace | NOT ('IFC.IFCFACESURFACE' IN TYPEOF(face)) AND
///     (warp_of(face) > finest(IfcGeometricRepresentationContext)) AND (warp_of(face) >
///     precision_of(face)))) = 0
/// ```
pub(super) fn brp003_planar(model: &eval::ClauseRun) -> Logical {
    let ifc_face: Maybe<Vec<IfcFace>> = model.population(entity::IfcFace).into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_face
        .forbid(
            model,
            |face| {
                !face.is(entity::IfcFaceSurface)
                    && algorithms::warp_of(&face)
                        .greater(
                            invariant
                                .get_or_init(|| algorithms::finest(
                                    &ifc_geometric_representation_context,
                                )),
                        )
                        .is_true()
                    && algorithms::warp_of(&face)
                        .greater(algorithms::precision_of(&face.cast()))
                        .is_true()
            },
        )
}

/// ```text
/// closed_shell : SIZEOF(QUERY(shell <* IfcClosedShell | (SIZEOF(QUERY(user <* USEDIN(shell,
///     '') | 'IFC.IFCFACETEDBREP' IN TYPEOF(user))) > 0) AND is_open(shell))) = 0
/// ```
pub(super) fn gem001_closed_shell(model: &eval::ClauseRun) -> Logical {
    let ifc_closed_shell: Maybe<Vec<IfcClosedShell>> = model
        .population(entity::IfcClosedShell)
        .into();
    ifc_closed_shell
        .forbid(
            model,
            |shell| {
                Maybe::<Vec<Generic>>::of(shell.referrers())
                    .any(|user| user.is(entity::IfcFacetedBrep))
                    .is_true() && algorithms::is_open(&shell.cast()).is_true()
            },
        )
}

/// ```text
/// closed_triangles : SIZEOF(QUERY(mesh <* IfcTriangulatedFaceSet | NVL(mesh.Closed, FALSE) AND
///     is_open_mesh(mesh.Coordinates, mesh.PnIndex, mesh.CoordIndex))) = 0
/// ```
pub(super) fn gem001_meshes_closed_triangles(model: &eval::ClauseRun) -> Logical {
    let ifc_triangulated_face_set: Maybe<Vec<IfcTriangulatedFaceSet>> = model
        .population(entity::IfcTriangulatedFaceSet)
        .into();
    ifc_triangulated_face_set
        .forbid(
            model,
            |mesh| {
                mesh.closed().nvl(|| Maybe::from(false)).logical().is_true()
                    && algorithms::is_open_mesh(
                            &mesh.coordinates(),
                            &mesh.pn_index(),
                            &mesh.coord_index(),
                        )
                        .is_true()
            },
        )
}

/// ```text
/// closed_polygons : SIZEOF(QUERY(mesh <* IfcPolygonalFaceSet | NVL(mesh.Closed, FALSE) AND
///     is_open_mesh(mesh.Coordinates, mesh.PnIndex, loops_of(mesh.Faces)))) = 0
/// ```
pub(super) fn gem001_meshes_closed_polygons(model: &eval::ClauseRun) -> Logical {
    let ifc_polygonal_face_set: Maybe<Vec<IfcPolygonalFaceSet>> = model
        .population(entity::IfcPolygonalFaceSet)
        .into();
    ifc_polygonal_face_set
        .forbid(
            model,
            |mesh| {
                mesh.closed().nvl(|| Maybe::from(false)).logical().is_true()
                    && algorithms::is_open_mesh(
                            &mesh.coordinates(),
                            &mesh.pn_index(),
                            &algorithms::loops_of(&mesh.faces()),
                        )
                        .is_true()
            },
        )
}

/// ```text
/// whole : SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN
///     TYPEOF(element)) AND NOT may_be_part(element, whole_of(element)))) = 0
/// ```
pub(super) fn sps002_whole(model: &eval::ClauseRun) -> Logical {
    let ifc_spatial_element: Maybe<Vec<IfcSpatialElement>> = model
        .population(entity::IfcSpatialElement)
        .into();
    ifc_spatial_element
        .forbid(
            model,
            |element| {
                !element.is(entity::IfcSpatialZone)
                    && algorithms::may_be_part(
                            &element.cast(),
                            &algorithms::whole_of(&element.cast()),
                        )
                        .is_false()
            },
        )
}

/// ```text
/// parts : SIZEOF(QUERY(element <* IfcSpatialElement | NOT ('IFC.IFCSPATIALZONE' IN
///     TYPEOF(element)) AND (SIZEOF(QUERY(part <* element.IsDecomposedBy[1].RelatedObjects | NOT
///     may_be_part(part, element))) > 0))) = 0
/// ```
pub(super) fn sps002_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_spatial_element: Maybe<Vec<IfcSpatialElement>> = model
        .population(entity::IfcSpatialElement)
        .into();
    ifc_spatial_element
        .forbid(
            model,
            |element| {
                !element.is(entity::IfcSpatialZone)
                    && element
                        .is_decomposed_by()
                        .at(1)
                        .related_objects()
                        .any(|part| !algorithms::may_be_part(&part, &element.cast()))
                        .is_true()
            },
        )
}

/// ```text
/// project_parts : SIZEOF(QUERY(project <* IfcProject | SIZEOF(QUERY(part <*
///     project.IsDecomposedBy[1].RelatedObjects | NOT may_be_part(part, project))) > 0)) = 0
/// ```
pub(super) fn sps002_project_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_project
        .forbid(
            model,
            |project| {
                project
                    .is_decomposed_by()
                    .at(1)
                    .related_objects()
                    .any(|part| !algorithms::may_be_part(&part, &project.cast()))
            },
        )
}

/// ```text
/// not_contained : SIZEOF(QUERY(element <* IfcElement | (SIZEOF(element.Decomposes) > 0) AND
///     is_contained(element))) = 0
/// ```
pub(super) fn sps003_not_contained(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                element.decomposes().sizeof().greater(0).is_true()
                    && algorithms::is_contained(&element.cast()).is_true()
            },
        )
}

/// `held_once : SIZEOF(QUERY(element <* IfcElement | holds_on(element) <> 1)) = 0`
pub(super) fn sps005_held_once(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element.forbid(model, |element| algorithms::holds_on(&element).differs(1))
}

/// `grids : SIZEOF(QUERY(grid <* IfcGrid | NOT is_in_structure(grid))) = 0`
pub(super) fn sps007_grids(model: &eval::ClauseRun) -> Logical {
    let ifc_grid: Maybe<Vec<IfcGrid>> = model.population(entity::IfcGrid).into();
    ifc_grid.forbid(model, |grid| !algorithms::is_in_structure(&grid.cast()))
}

/// ```text
/// annotations : SIZEOF(QUERY(annotation <* IfcAnnotation | NOT (is_in_structure(annotation) OR
///     is_in_annotation(annotation)))) = 0
/// ```
pub(super) fn sps007_annotations(model: &eval::ClauseRun) -> Logical {
    let ifc_annotation: Maybe<Vec<IfcAnnotation>> = model
        .population(entity::IfcAnnotation)
        .into();
    ifc_annotation
        .forbid(
            model,
            |annotation| {
                algorithms::is_in_structure(&annotation.cast()).is_false()
                    && algorithms::is_in_annotation(&annotation).is_false()
            },
        )
}

/// ```text
/// elements : SIZEOF(QUERY(element <* IfcElement | NOT ('IFC.IFCFEATUREELEMENT' IN
///     TYPEOF(element)) AND (SIZEOF(element.Decomposes) = 0) AND NOT is_contained(element))) = 0
/// ```
pub(super) fn sps007_elements(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                !element.is(entity::IfcFeatureElement)
                    && element.decomposes().sizeof().equals(0).is_true()
                    && algorithms::is_contained(&element.cast()).is_false()
            },
        )
}

/// ```text
/// parts : SIZEOF(QUERY(element <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(element)))
///     AND is_contained(element))) = 0
/// ```
pub(super) fn sps007_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                algorithms::whole_of(&element.cast()).is(entity::IfcElement)
                    && algorithms::is_contained(&element.cast()).is_true()
            },
        )
}

/// ```text
/// others : SIZEOF(QUERY(product <* IfcProduct | NOT (SIZEOF(['IFC.IFCELEMENT', 'IFC.IFCGRID',
///     'IFC.IFCANNOTATION'] * TYPEOF(product)) > 0) AND is_contained(product))) = 0
/// ```
pub(super) fn sps007_others(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |product| {
                product
                    .count_entities(
                        &[entity::IfcElement, entity::IfcGrid, entity::IfcAnnotation],
                    )
                    .greater(0)
                    .is_false() && algorithms::is_contained(&product).is_true()
            },
        )
}

/// `storeys : SIZEOF(QUERY(storey <* IfcBuildingStorey | EXISTS(storey.Representation))) = 0`
pub(super) fn sps008_storeys(model: &eval::ClauseRun) -> Logical {
    let ifc_building_storey: Maybe<Vec<IfcBuildingStorey>> = model
        .population(entity::IfcBuildingStorey)
        .into();
    ifc_building_storey.forbid(model, |storey| storey.representation().exists())
}

/// ```text
/// sites : SIZEOF(QUERY(element <* IfcSpatialStructureElement | (SIZEOF(['IFC.IFCSITE',
///     'IFC.IFCBRIDGE', 'IFC.IFCMARINEFACILITY', 'IFC.IFCRAILWAY', 'IFC.IFCROAD'] *
///     TYPEOF(element)) > 0) AND EXISTS(element.Representation))) = 0
/// ```
pub(super) fn sps008_sites_sites(model: &eval::ClauseRun) -> Logical {
    let ifc_spatial_structure_element: Maybe<Vec<IfcSpatialStructureElement>> = model
        .population(entity::IfcSpatialStructureElement)
        .into();
    ifc_spatial_structure_element
        .forbid(
            model,
            |element| {
                element
                    .count_entities(
                        &[
                            entity::IfcSite,
                            entity::IfcBridge,
                            entity::IfcMarineFacility,
                            entity::IfcRailway,
                            entity::IfcRoad,
                        ],
                    )
                    .greater(0)
                    .is_true() && element.representation().exists()
            },
        )
}
