// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The schema's functions, procedures and constants, in the form that rules call.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// The function `lower_case`.
///
/// Returns \`text\` with the letters A to Z in lower case.
pub fn lower_case<'m>(text: &Maybe<'m, String>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let upper: Maybe<String> = Maybe::from("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    let lower: Maybe<String> = Maybe::from("abcdefghijklmnopqrstuvwxyz");
    let mut result: Maybe<String> = Maybe::from("");
    for i in eval::counting(1, text.char_count(), 1) {
        let mut letter: Maybe<String> = Maybe::of(text.at(i));
        for j in eval::counting(1, 26, 1) {
            if letter.equals(upper.at(j)).is_true() {
                letter = Maybe::of(lower.at(j));
            }
        }
        result = &result + &letter;
    }
    result
}

/// The function `is_plain_length`.
///
/// Returns TRUE if a value is an IfcLengthMeasure itself, and not a type that is based on it.
pub fn is_plain_length<'m>(measure: &Maybe<'m, Generic>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    measure.is_type(ty::IfcLengthMeasure)
        & measure
            .count_types(|it| [
                it.is_type(&SCHEMA, ty::IfcNonNegativeLengthMeasure),
                it.is_type(&SCHEMA, ty::IfcPositiveLengthMeasure),
            ])
            .equals(0)
}

/// The function `shapes_of`.
///
/// Returns the representations (shapes) of a product. The list is empty if it has none.
pub fn shapes_of<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
) -> Maybe<'m, Vec<IfcRepresentation<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    product.representation().representations().nvl(Maybe::empty).into_list()
}

/// The function `items_of`.
///
/// Returns the items of all representations of a product.
pub fn items_of<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
) -> Maybe<'m, Vec<IfcRepresentationItem<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let shapes: Maybe<Vec<IfcRepresentation>> = algorithms::shapes_of(product);
    let mut items: Maybe<Vec<IfcRepresentationItem>> = Maybe::empty_list();
    for i in eval::counting(1, shapes.sizeof(), 1) {
        for j in eval::counting(1, shapes.at(i).items().sizeof(), 1) {
            items += shapes.at(i).items().at(j);
        }
    }
    items
}

/// The function `whole_of`.
///
/// Returns the object that \`part\` is aggregated into by an IfcRelAggregates, or ? if there is none.
pub fn whole_of<'m>(
    part: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, IfcObjectDefinition<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let links: Maybe<Vec<Generic>> = part
        .decomposes()
        .query(|link| link.is(entity::IfcRelAggregates))
        .cast();
    links.at(1).relating_object()
}

/// The function `parts_of`.
///
/// Returns the objects that are aggregated into \`whole\` by an IfcRelAggregates.
pub fn parts_of<'m>(
    whole: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, Vec<IfcObjectDefinition<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let links: Maybe<Vec<IfcRelAggregates>> = whole
        .is_decomposed_by()
        .query(|link| link.is(entity::IfcRelAggregates));
    let mut parts: Maybe<Vec<IfcObjectDefinition>> = Maybe::empty_list();
    for i in eval::counting(1, links.sizeof(), 1) {
        for j in eval::counting(1, links.at(i).related_objects().sizeof(), 1) {
            parts += links.at(i).related_objects().at(j);
        }
    }
    parts
}

/// The function `nested_in`.
///
/// Returns the objects that are nested in \`host\` by an IfcRelNests, in their listed order.
pub fn nested_in<'m>(
    host: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, Vec<IfcObjectDefinition<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut nested: Maybe<Vec<IfcObjectDefinition>> = Maybe::empty_list();
    let is_nested_by = eval::once();
    for i in eval::counting(1, host.is_nested_by().sizeof(), 1) {
        nested
            += is_nested_by.get_or_init(|| host.is_nested_by()).at(i).related_objects();
    }
    nested
}

/// The function `mixes_segments`.
///
/// Returns TRUE for a composite curve whose segments are not all of the same entity.
pub fn mixes_segments<'m>(curve: &Maybe<'m, IfcRepresentationItem<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if !curve.is(entity::IfcCompositeCurve) {
        return Logical::False;
    }
    curve
        .segments()
        .any(|segment| {
            eval::Value::name_of(&segment)
                .differs(eval::Value::name_of(&curve.segments().at(1)))
        })
}

/// The function `lacks_curve_segments`.
///
/// Returns TRUE for a gradient curve or segmented reference curve that has a segment which is
/// not an IfcCurveSegment.
pub fn lacks_curve_segments<'m>(
    curve: &Maybe<'m, IfcRepresentationItem<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if curve
        .count_entities(&[entity::IfcGradientCurve, entity::IfcSegmentedReferenceCurve])
        .greater(0)
        .is_false()
    {
        return Logical::False;
    }
    curve.segments().any(|segment| !segment.is(entity::IfcCurveSegment))
}

/// The function `coarsest`.
///
/// Returns the largest Precision of any context, and at least the default of 1.0E-5. Rules test
/// with this value first, and call the slower \`precision\_of\` only for items that fail.
pub fn coarsest<'m>(
    contexts: &Maybe<'m, Vec<IfcGeometricRepresentationContext<'m>>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(1e-5);
    for i in eval::counting(1, contexts.sizeof(), 1) {
        if contexts.at(i).precision().greater(&result).is_true() {
            result = contexts.at(i).precision();
        }
    }
    result
}

/// The function `stated_precision`.
///
/// Returns the largest Precision among the contexts of the representations that use \`item\`,
/// directly or indirectly. Returns -1 if none of these contexts has a Precision.
pub fn stated_precision<'m>(item: &Maybe<'m, Generic>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(-1.0);
    if item.is(entity::IfcRepresentation) {
        return item.context_of_items().precision().nvl(|| Maybe::from(-1.0));
    }
    let users: Maybe<Vec<Generic>> = Maybe::of(item.referrers());
    for i in eval::counting(1, users.sizeof(), 1) {
        let own: Maybe<f64> = algorithms::stated_precision(&users.at(i));
        if own.greater(&result).is_true() {
            result = own.clone();
        }
    }
    result
}

/// The function `precision_of`.
///
/// Returns the distance below which two points of \`item\` count as the same point. It comes from
/// the item's representation contexts, and is 1.0E-5 if they give none.
pub fn precision_of<'m>(item: &Maybe<'m, Generic>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let stated: Maybe<f64> = algorithms::stated_precision(item);
    if stated.less(0.0).is_true() {
        return Maybe::from(1e-5);
    }
    stated
}

/// The function `is_shape_identifier`.
///
/// Returns TRUE if \`name\` is a RepresentationIdentifier that both IFC4 and IFC4X3 allow.
pub fn is_shape_identifier<'m>(name: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    name.is_among([
        "Annotation",
        "Axis",
        "Body",
        "Box",
        "Clearance",
        "CoG",
        "FootPrint",
        "Lighting",
        "Profile",
        "Reference",
        "Surface",
    ])
}

/// The function `layouts_of`.
///
/// Counts the objects nested in an alignment whose entity has the upper-case name \`kind\`.
pub fn layouts_of<'m>(
    alignment: &Maybe<'m, IfcObjectDefinition<'m>>,
    kind: &Maybe<'m, String>,
) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    Maybe::from(
        algorithms::nested_in(alignment)
            .count(|layout| eval::Value::name_of(&layout).equals(kind)),
    )
}

/// The function `layout_counts`.
///
/// Returns how many horizontal, vertical and cant layouts an alignment has, in that order.
pub fn layout_counts<'m>(
    alignment: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, Vec<i64>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    Maybe::from([
            algorithms::layouts_of(alignment, &Maybe::from("IFCALIGNMENTHORIZONTAL")),
            algorithms::layouts_of(alignment, &Maybe::from("IFCALIGNMENTVERTICAL")),
            algorithms::layouts_of(alignment, &Maybe::from("IFCALIGNMENTCANT")),
        ])
        .into_list()
}

/// The function `has_layouts`.
///
/// Returns TRUE if an alignment has exactly the given number of layouts of each kind.
pub fn has_layouts<'m>(
    alignment: &Maybe<'m, IfcObjectDefinition<'m>>,
    horizontal: &Maybe<'m, i64>,
    vertical: &Maybe<'m, i64>,
    cant: &Maybe<'m, i64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let counts: Maybe<Vec<i64>> = algorithms::layout_counts(alignment);
    counts.at(1).equals(horizontal) & counts.at(2).equals(vertical)
        & counts.at(3).equals(cant)
}

/// The function `is_parent`.
///
/// Returns TRUE if another alignment is aggregated into this alignment.
pub fn is_parent<'m>(alignment: &Maybe<'m, IfcObjectDefinition<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::parts_of(alignment).any(|part| part.is(entity::IfcAlignment))
}

/// The function `is_child`.
///
/// Returns TRUE if this alignment is aggregated into another alignment.
pub fn is_child<'m>(alignment: &Maybe<'m, IfcObjectDefinition<'m>>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    algorithms::whole_of(alignment).is(entity::IfcAlignment)
}

/// The function `parameters_of`.
///
/// Returns the design parameters of a layout's segments, in order.
pub fn parameters_of<'m>(
    layout: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Maybe<'m, Vec<IfcAlignmentParameterSegment<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let segments: Maybe<Vec<IfcObjectDefinition>> = algorithms::nested_in(layout);
    let mut all: Maybe<Vec<IfcAlignmentParameterSegment>> = Maybe::empty_list();
    for i in eval::counting(1, segments.sizeof(), 1) {
        if segments.at(i).design_parameters().exists() {
            all += segments.at(i).design_parameters();
        }
    }
    all
}

/// The function `is_layout`.
pub fn is_layout<'m>(element: &Maybe<'m, IfcLinearElement<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    element
        .count_entities(
            &[
                entity::IfcAlignmentHorizontal,
                entity::IfcAlignmentVertical,
                entity::IfcAlignmentCant,
            ],
        )
        .greater(0)
}

/// The function `is_in_project`.
///
/// Returns TRUE if an alignment is aggregated into the project, directly or indirectly.
pub fn is_in_project<'m>(alignment: &Maybe<'m, IfcObjectDefinition<'m>>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut whole: Maybe<IfcObjectDefinition> = algorithms::whole_of(alignment);
    let mut passed: Maybe<Vec<IfcObjectDefinition>> = Maybe::empty_set();
    while eval::step() && whole.exists() && whole.is_in(&passed).is_false() {
        if whole.is(entity::IfcProject) {
            return true;
        }
        passed += &whole;
        whole = algorithms::whole_of(&whole);
    }
    false
}

/// The function `has_wrong_radius`.
///
/// Returns TRUE if a parabolic arc has a radius that does not match its length and its gradients.
pub fn has_wrong_radius<'m>(
    arc: &Maybe<'m, IfcAlignmentVerticalSegment<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if !arc.radius_of_curvature().exists() {
        return Logical::False;
    }
    if arc.end_gradient().equals(arc.start_gradient()).is_true() {
        return Logical::True;
    }
    (arc.radius_of_curvature()
        - arc.horizontal_length() / (arc.end_gradient() - arc.start_gradient()))
        .abs()
        .greater(0.001)
}

/// The function `ends_with_a_length`.
///
/// Returns TRUE if the last segment of a layout has a length other than zero.
pub fn ends_with_a_length<'m>(layout: &Maybe<'m, IfcLinearElement<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let all: Maybe<Vec<IfcAlignmentParameterSegment>> = algorithms::parameters_of(
        &layout.cast(),
    );
    let last: Maybe<IfcAlignmentParameterSegment> = all.at(all.sizeof());
    last.segment_length()
        .nvl(|| {
            last
                .ifc_alignment_vertical_segment_horizontal_length()
                .nvl(|| last.horizontal_length().nvl(|| Maybe::from(0.0)))
        })
        .abs()
        .greater(1e-12)
}

/// The function `curve_of`.
///
/// Returns the last of a product's representation items whose entity has the upper-case
/// name \`kind\`, or ? if there is none. Subtypes do not count.
pub fn curve_of<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
    kind: &Maybe<'m, String>,
) -> Maybe<'m, IfcCompositeCurve<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let curves: Maybe<Vec<IfcRepresentationItem>> = algorithms::items_of(product)
        .query(|item| eval::Value::name_of(&item).equals(kind));
    curves.at(curves.sizeof()).cast()
}

/// The function `gradient_curve_of`.
///
/// Returns an alignment's gradient curve, which is either a representation item or the base of
/// its segmented reference curve. Returns ? if there is none.
pub fn gradient_curve_of<'m>(
    alignment: &Maybe<'m, IfcAlignment<'m>>,
) -> Maybe<'m, IfcCompositeCurve<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let base: Maybe<IfcBoundedCurve> = algorithms::curve_of(
            &alignment.cast(),
            &Maybe::from("IFCSEGMENTEDREFERENCECURVE"),
        )
        .base_curve();
    algorithms::curve_of(&alignment.cast(), &Maybe::from("IFCGRADIENTCURVE"))
        .nvl(|| base.group::<IfcGradientCurve>().cast())
}

/// The function `curves_for`.
///
/// Returns the names of the entities that a curve segment's ParentCurve may have, if the
/// segment's design parameters have the PredefinedType \`kind\`.
pub fn curves_for<'m>(kind: &Maybe<'m, String>) -> Maybe<'m, Vec<String>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if kind.equals("BLOSSCURVE").is_true() {
        return Maybe::from(["IFCTHIRDORDERPOLYNOMIALSPIRAL"]).into_set();
    }
    if kind.equals("CIRCULARARC").is_true() {
        return Maybe::from(["IFCCIRCLE"]).into_set();
    }
    if kind.equals("CLOTHOID").is_true() || kind.equals("LINEARTRANSITION").is_true() {
        return Maybe::from(["IFCCLOTHOID"]).into_set();
    }
    if kind.equals("CONSTANTCANT").is_true() || kind.equals("CONSTANTGRADIENT").is_true()
    {
        return Maybe::from(["IFCLINE"]).into_set();
    }
    if kind.equals("COSINECURVE").is_true() {
        return Maybe::from(["IFCCOSINESPIRAL"]).into_set();
    }
    if kind.equals("CUBIC").is_true() || kind.equals("PARABOLICARC").is_true() {
        return Maybe::from(["IFCPOLYNOMIALCURVE"]).into_set();
    }
    if kind.equals("HELMERTCURVE").is_true() {
        return Maybe::from(["IFCSECONDORDERPOLYNOMIALSPIRAL"]).into_set();
    }
    if kind.equals("LINE").is_true() {
        return Maybe::from(["IFCLINE", "IFCPOLYLINE"]).into_set();
    }
    if kind.equals("SINECURVE").is_true() {
        return Maybe::from(["IFCSINESPIRAL"]).into_set();
    }
    if kind.equals("VIENNESEBEND").is_true() {
        return Maybe::from(["IFCSEVENTHORDERPOLYNOMIALSPIRAL"]).into_set();
    }
    Maybe::empty_set()
}

/// The function `kinds_in`.
///
/// Returns the PredefinedType of each segment of a layout. A Helmert curve is listed twice,
/// because it is drawn as two curve segments.
pub fn kinds_in<'m>(layout: &Maybe<'m, IfcLinearElement<'m>>) -> Maybe<'m, Vec<String>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let all: Maybe<Vec<IfcAlignmentParameterSegment>> = algorithms::parameters_of(
        &layout.cast(),
    );
    let mut kinds: Maybe<Vec<String>> = Maybe::empty_list();
    for i in eval::counting(1, all.sizeof(), 1) {
        let kind: Maybe<String> = Maybe::<
            String,
        >::of(eval::Value::name_of(&all.at(i).predefined_type()))
            .nvl(|| Maybe::from(""));
        kinds += &kind;
        if kind.equals("HELMERTCURVE").is_true() {
            kinds += &kind;
        }
    }
    kinds
}

/// The function `miscounts`.
///
/// Returns TRUE if the alignment's curve for this layout has more or fewer segments than the
/// layout calls for.
pub fn miscounts<'m>(
    layout: &Maybe<'m, IfcLinearElement<'m>>,
    alignment: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if !alignment.is(entity::IfcAlignment) {
        return Logical::False;
    }
    let selector = Maybe::<Generic>::of(eval::Value::name_of(layout));
    let mut curve: Maybe<IfcCompositeCurve> = Maybe::UNSET;
    if selector.equals("IFCALIGNMENTHORIZONTAL").is_true() {
        curve = algorithms::curve_of(
            &alignment.cast(),
            &Maybe::from("IFCCOMPOSITECURVE"),
        );
    } else if selector.equals("IFCALIGNMENTVERTICAL").is_true() {
        curve = algorithms::gradient_curve_of(&alignment.cast());
    } else if selector.equals("IFCALIGNMENTCANT").is_true() {
        curve = algorithms::curve_of(
            &alignment.cast(),
            &Maybe::from("IFCSEGMENTEDREFERENCECURVE"),
        );
    }
    curve
        .exists()
        .and(|| curve.segments().sizeof().differs(algorithms::kinds_in(layout).sizeof()))
}

/// The function `is_of_another_kind`.
///
/// Returns TRUE if the ParentCurve of a curve segment does not fit the PredefinedType \`kind\`.
pub fn is_of_another_kind<'m>(
    segment: &Maybe<'m, IfcRepresentationItem<'m>>,
    kind: &Maybe<'m, String>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    segment
        .is(entity::IfcSegment)
        .and(|| {
            !eval::Value::name_of(&segment.parent_curve())
                .is_in(&algorithms::curves_for(kind))
        })
}

/// The function `departs_from`.
///
/// Returns TRUE if the segments of a composite curve differ in number or in kind from \`kinds\`,
/// a list of PredefinedType names.
pub fn departs_from<'m>(
    curve: &Maybe<'m, IfcRepresentationItem<'m>>,
    kinds: &Maybe<'m, Vec<String>>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let segments: Maybe<Vec<IfcSegment>> = curve.segments();
    if !segments.exists() {
        return false;
    }
    if segments.sizeof().differs(kinds.sizeof()).is_true() {
        return true;
    }
    for i in eval::counting(1, kinds.sizeof(), 1) {
        if algorithms::is_of_another_kind(&segments.at(i).cast(), &kinds.at(i)).is_true()
        {
            return true;
        }
    }
    false
}

/// The function `is_axis`.
///
/// Returns TRUE if a representation has the identifier Axis and the RepresentationType \`kind\`.
pub fn is_axis<'m>(
    shape: &Maybe<'m, IfcRepresentation<'m>>,
    kind: &Maybe<'m, String>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    shape
        .representation_identifier()
        .nvl(|| Maybe::from(""))
        .equals("Axis")
        .and(|| shape.representation_type().nvl(|| Maybe::from("")).equals(kind))
}

/// The function `has_items_but`.
///
/// Returns TRUE if a product has a representation item whose entity is not named in \`allowed\`.
pub fn has_items_but<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
    allowed: &Maybe<'m, Vec<String>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let invariant = eval::once();
    algorithms::items_of(product)
        .any(|item| {
            !eval::Value::name_of(&item)
                .is_in(invariant.get_or_init(|| allowed.gathered()))
        })
}

/// The function `has_axis_items_but`.
///
/// Returns TRUE if an Axis representation of the type \`kind\` has an item whose entity is not
/// named in \`allowed\`.
pub fn has_axis_items_but<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
    kind: &Maybe<'m, String>,
    allowed: &Maybe<'m, Vec<String>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let invariant = eval::once();
    algorithms::shapes_of(product)
        .any(|shape| {
            algorithms::is_axis(&shape, kind).is_true()
                && shape
                    .items()
                    .any(|item| {
                        !eval::Value::name_of(&item)
                            .is_in(invariant.get_or_init(|| allowed.gathered()))
                    })
                    .is_true()
        })
}

/// The function `base_of`.
///
/// Returns the curve that a gradient curve, segmented reference curve or offset curve is based
/// on. Returns ? for any other item.
pub fn base_of<'m>(
    curve: &Maybe<'m, IfcRepresentationItem<'m>>,
) -> Maybe<'m, IfcCurve<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    curve
        .base_curve()
        .nvl(|| {
            curve
                .ifc_segmented_reference_curve_base_curve()
                .nvl(|| curve.basis_curve().cast())
        })
        .cast()
}

/// The function `has_parameters`.
///
/// Returns TRUE if the start or the length of a segment is not given as an IfcLengthMeasure.
pub fn has_parameters<'m>(segment: &Maybe<'m, IfcCurveSegment<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    !algorithms::is_plain_length(&segment.segment_start().cast())
        .and(|| algorithms::is_plain_length(&segment.segment_length().cast()))
}

/// The function `leading_to_parameters`.
///
/// Returns the composite curves that have a segment for which \`has\_parameters\` is TRUE, and
/// every instance without a GlobalId that refers to such a curve, directly or indirectly.
pub fn leading_to_parameters<'m>(
    curves: &Maybe<'m, Vec<IfcCompositeCurve<'m>>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut found: Maybe<Vec<Generic>> = curves
        .query(|curve| {
            curve
                .segments()
                .any(|s| {
                    s.is(entity::IfcCurveSegment)
                        && algorithms::has_parameters(&s.cast()).is_true()
                })
        })
        .cast();
    let mut next: Maybe<i64> = Maybe::from(1);
    while eval::step() && next.at_most(found.sizeof()).is_true() {
        let referrers: Maybe<Vec<Generic>> = Maybe::of(found.at(&next).referrers());
        for i in eval::counting(1, referrers.sizeof(), 1) {
            if !referrers.at(i).is(entity::IfcRoot) {
                found += referrers.at(i);
            }
        }
        next += 1;
    }
    found
}

/// The function `last_segment`.
///
/// Returns the last segment of a composite curve, or ? for any other item.
pub fn last_segment<'m>(
    curve: &Maybe<'m, IfcRepresentationItem<'m>>,
) -> Maybe<'m, IfcSegment<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    curve.segments().at(curve.segments().sizeof())
}

/// The function `items_wanted`.
///
/// Returns the number of items that each representation of \`segment\` must have.
pub fn items_wanted<'m>(segment: &Maybe<'m, IfcAlignmentSegment<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if eval::Value::name_of(&segment.design_parameters().predefined_type())
        .equals("HELMERTCURVE")
        .is_true()
    {
        return Maybe::from(2);
    }
    Maybe::from(1)
}

/// The function `distance`.
///
/// Returns the distance between two points, given as lists of two or three coordinates.
pub fn distance<'m>(a: &Maybe<'m, Vec<f64>>, b: &Maybe<'m, Vec<f64>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let x: Maybe<f64> = a.at(1) - b.at(1);
    let y: Maybe<f64> = a.at(2) - b.at(2);
    let z: Maybe<f64> = (a.at(3) - b.at(3)).nvl(|| Maybe::from(0.0));
    (&x * &x + &y * &y + &z * &z).sqrt()
}

/// The function `has_twins`.
///
/// Returns TRUE if any two points are closer than \`tolerance\`.
pub fn has_twins<'m>(
    points: &Maybe<'m, Vec<IfcCartesianPoint<'m>>>,
    tolerance: &Maybe<'m, f64>,
    may_close: &Maybe<'m, Logical>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut along: Maybe<Vec<f64>> = Maybe::empty_list();
    let count: Maybe<i64> = Maybe::from(points.sizeof());
    for i in eval::counting(1, &count, 1) {
        let at: Maybe<Vec<f64>> = points.at(i).coordinates();
        along
            += (0.4829 * at.at(1) + 0.6131 * at.at(2)
                + 0.6247 * at.at(3).nvl(|| Maybe::from(0.0)))
                .nvl(|| Maybe::from(0.0));
    }
    let order: Maybe<Vec<i64>> = Maybe::of(eval::Value::sort_order(&along));
    for i in eval::counting(1, &count - 1, 1) {
        for j in eval::counting(i + 1, &count, 1) {
            if !(along.at(order.at(j)) - along.at(order.at(i)))
                .at_most(tolerance)
                .is_true()
            {
                break;
            }
            if (may_close.logical().is_false()
                || (order.at(j) - order.at(i)).abs().equals(&count - 1).is_false())
                && algorithms::distance(
                        &points.at(order.at(i)).coordinates(),
                        &points.at(order.at(j)).coordinates(),
                    )
                    .less(tolerance)
                    .is_true()
            {
                return true;
            }
        }
    }
    false
}

/// The function `closes_with_a_copy`.
///
/// Returns TRUE if the first and last points are closer than \`tolerance\`, but are different
/// instances.
pub fn closes_with_a_copy<'m>(
    points: &Maybe<'m, Vec<IfcCartesianPoint<'m>>>,
    tolerance: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    points
        .at(1)
        .not_same(points.at(points.sizeof()))
        .and(|| {
            algorithms::distance(
                    &points.at(1).coordinates(),
                    &points.at(points.sizeof()).coordinates(),
                )
                .less(tolerance)
        })
}

/// The function `has_no_step`.
///
/// Returns TRUE if two consecutive points of an indexed curve are closer than \`tolerance\`.
pub fn has_no_step<'m>(
    curve: &Maybe<'m, IfcIndexedPolyCurve<'m>>,
    tolerance: &Maybe<'m, f64>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let points: Maybe<Vec<Vec<f64>>> = curve.points().coord_list();
    if !curve.segments().exists() {
        for i in eval::counting(2, points.sizeof(), 1) {
            if algorithms::distance(&points.at(i - 1), &points.at(i))
                .less(tolerance)
                .is_true()
            {
                return true;
            }
        }
    }
    for s in eval::counting(1, curve.segments().sizeof(), 1) {
        let indices: Maybe<Vec<i64>> = curve.segments().at(s).into_list().cast();
        for i in eval::counting(2, indices.sizeof(), 1) {
            if algorithms::distance(
                    &points.at(indices.at(i - 1)),
                    &points.at(indices.at(i)),
                )
                .less(tolerance)
                .is_true()
            {
                return true;
            }
        }
    }
    false
}

/// The function `height`.
///
/// Returns the distance of the point \`b\` from the line through \`a\` and \`c\`.
pub fn height<'m>(
    a: &Maybe<'m, Vec<f64>>,
    b: &Maybe<'m, Vec<f64>>,
    c: &Maybe<'m, Vec<f64>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let u: Maybe<Vec<f64>> = Maybe::from([
            b.at(1) - a.at(1),
            b.at(2) - a.at(2),
            (b.at(3) - a.at(3)).nvl(|| Maybe::from(0.0)),
        ])
        .into_list();
    let v: Maybe<Vec<f64>> = Maybe::from([
            c.at(1) - a.at(1),
            c.at(2) - a.at(2),
            (c.at(3) - a.at(3)).nvl(|| Maybe::from(0.0)),
        ])
        .into_list();
    if algorithms::distance(a, c).equals(0.0).is_true() {
        return algorithms::distance(a, b);
    }
    Maybe::<
        Generic,
    >::of(
            (u.at(2) * v.at(3) - u.at(3) * v.at(2)).pow(2)
                + (u.at(3) * v.at(1) - u.at(1) * v.at(3)).pow(2)
                + (u.at(1) * v.at(2) - u.at(2) * v.at(1)).pow(2),
        )
        .sqrt() / algorithms::distance(a, c)
}

/// The function `has_straight_arc`.
///
/// Returns TRUE if the middle point of some arc is closer than \`tolerance\` to the line through
/// the arc's ends.
pub fn has_straight_arc<'m>(
    curve: &Maybe<'m, IfcIndexedPolyCurve<'m>>,
    tolerance: &Maybe<'m, f64>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let points: Maybe<Vec<Vec<f64>>> = curve.points().coord_list();
    curve
        .segments()
        .any(|arc| {
            arc.is_type(ty::IfcArcIndex)
                && algorithms::height(
                        &points.at(arc.at(1)),
                        &points.at(arc.at(2)),
                        &points.at(arc.at(3)),
                    )
                    .less(tolerance)
                    .is_true()
        })
}

/// The function `is_same`.
///
/// Returns TRUE if two values are equal or both unset. The operator = alone would give UNKNOWN
/// for an unset value.
pub fn is_same<'m>(a: &Maybe<'m, Generic>, b: &Maybe<'m, Generic>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if a.exists() && b.exists() {
        return a.equals(b);
    }
    Maybe::from(a.exists()).equals(b.exists())
}

/// The function `is_same_measure`.
///
/// Like \`is\_same\`, but the values must also have the same type: a length of 1 is not an angle of 1.
pub fn is_same_measure<'m>(a: &Maybe<'m, Generic>, b: &Maybe<'m, Generic>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::is_same(a, b).and(|| a.type_names().equals(b.type_names()))
}

/// The function `has_elements_of`.
///
/// Returns TRUE if each element of the derived unit \`b\` has an equal element in \`a\`.
pub fn has_elements_of<'m>(
    a: &Maybe<'m, IfcDerivedUnit<'m>>,
    b: &Maybe<'m, IfcDerivedUnit<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    b.elements()
        .none(|wanted| {
            a
                .elements()
                .none(|element| {
                    element.exponent().equals(wanted.exponent()).is_true()
                        && algorithms::is_same_unit(
                                &element.unit().cast(),
                                &wanted.unit().cast(),
                            )
                            .is_true()
                })
        })
}

/// The function `is_same_unit`.
///
/// Returns TRUE if two units are both unset, or are of the same entity and agree in every
/// attribute. An attribute that their entity lacks reads as ? in both, and so counts as equal.
pub fn is_same_unit<'m>(
    a: &Maybe<'m, IfcUnit<'m>>,
    b: &Maybe<'m, IfcUnit<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if !a.exists() || !b.exists() {
        return Maybe::from(a.exists()).equals(b.exists());
    }
    if a.same(b).is_true() {
        return Logical::True;
    }
    if eval::Value::name_of(a).differs(eval::Value::name_of(b)).is_true() {
        return Logical::False;
    }
    if a.is(entity::IfcDerivedUnit)
        && (algorithms::has_elements_of(&a.cast(), &b.cast()).is_false()
            || algorithms::has_elements_of(&b.cast(), &a.cast()).is_false())
    {
        return Logical::False;
    }
    algorithms::is_same(&a.unit_type(), &b.unit_type())
        .and(|| algorithms::is_same(
            &a.user_defined_type().cast(),
            &b.user_defined_type().cast(),
        ))
        .and(|| algorithms::is_same(&a.name(), &b.name()))
        .and(|| algorithms::is_same(&a.prefix().cast(), &b.prefix().cast()))
        .and(|| algorithms::is_same(&a.currency().cast(), &b.currency().cast()))
        .and(|| algorithms::is_same(&a.dimensions().cast(), &b.dimensions().cast()))
        .and(|| algorithms::is_same(
            &a.conversion_offset().cast(),
            &b.conversion_offset().cast(),
        ))
        .and(|| algorithms::is_same_measure(
            &a.conversion_factor().value_component().cast(),
            &b.conversion_factor().value_component().cast(),
        ))
        .and(|| algorithms::is_same_unit(
            &a.conversion_factor().unit_component(),
            &b.conversion_factor().unit_component(),
        ))
}

/// The function `is_same_system`.
///
/// Returns TRUE if two coordinate reference systems are of the same entity, agree in every
/// attribute, and have the same well-known text.
pub fn is_same_system<'m>(
    a: &Maybe<'m, IfcCoordinateReferenceSystem<'m>>,
    b: &Maybe<'m, IfcCoordinateReferenceSystem<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::is_same(
            &Maybe::of(eval::Value::name_of(a)),
            &Maybe::of(eval::Value::name_of(b)),
        )
        .and(|| algorithms::is_same(&a.name().cast(), &b.name().cast()))
        .and(|| algorithms::is_same(&a.description().cast(), &b.description().cast()))
        .and(|| algorithms::is_same(
            &a.geodetic_datum().cast(),
            &b.geodetic_datum().cast(),
        ))
        .and(|| algorithms::is_same(
            &a.vertical_datum().cast(),
            &b.vertical_datum().cast(),
        ))
        .and(|| algorithms::is_same(
            &a.map_projection().cast(),
            &b.map_projection().cast(),
        ))
        .and(|| algorithms::is_same(&a.map_zone().cast(), &b.map_zone().cast()))
        .and(|| algorithms::is_same(
            &a.prime_meridian().cast(),
            &b.prime_meridian().cast(),
        ))
        .and(|| algorithms::is_same(
            &a.well_known_text().at(1).well_known_text().cast(),
            &b.well_known_text().at(1).well_known_text().cast(),
        ))
        .and(|| algorithms::is_same_unit(&a.map_unit().cast(), &b.map_unit().cast()))
        .and(|| algorithms::is_same_unit(&a.angle_unit().cast(), &b.angle_unit().cast()))
        .and(|| algorithms::is_same_unit(
            &a.height_unit().cast(),
            &b.height_unit().cast(),
        ))
}

/// The function `is_same_operation`.
///
/// Returns TRUE if two coordinate operations are both unset, or are of the same entity and
/// agree in every attribute except SourceCRS.
pub fn is_same_operation<'m>(
    a: &Maybe<'m, IfcCoordinateOperation<'m>>,
    b: &Maybe<'m, IfcCoordinateOperation<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if !a.exists() || !b.exists() {
        return Maybe::from(a.exists()).equals(b.exists());
    }
    eval::Value::name_of(a)
        .equals(eval::Value::name_of(b))
        .and(|| algorithms::is_same_system(&a.target_crs(), &b.target_crs()))
        .and(|| algorithms::is_same(&a.eastings().cast(), &b.eastings().cast()))
        .and(|| algorithms::is_same(&a.northings().cast(), &b.northings().cast()))
        .and(|| algorithms::is_same(
            &a.orthogonal_height().cast(),
            &b.orthogonal_height().cast(),
        ))
        .and(|| algorithms::is_same(
            &a.x_axis_abscissa().cast(),
            &b.x_axis_abscissa().cast(),
        ))
        .and(|| algorithms::is_same(
            &a.x_axis_ordinate().cast(),
            &b.x_axis_ordinate().cast(),
        ))
        .and(|| algorithms::is_same(&a.scale().cast(), &b.scale().cast()))
        .and(|| algorithms::is_same(&a.factor_x().cast(), &b.factor_x().cast()))
        .and(|| algorithms::is_same(&a.factor_y().cast(), &b.factor_y().cast()))
        .and(|| algorithms::is_same(&a.factor_z().cast(), &b.factor_z().cast()))
        .and(|| algorithms::is_same_measure(
            &a.first_coordinate().cast(),
            &b.first_coordinate().cast(),
        ))
        .and(|| algorithms::is_same_measure(
            &a.second_coordinate().cast(),
            &b.second_coordinate().cast(),
        ))
        .and(|| algorithms::is_same(&a.height().cast(), &b.height().cast()))
}

/// The function `first_context`.
///
/// Returns the first of \`contexts\` that is not a subcontext.
pub fn first_context<'m>(
    contexts: &Maybe<'m, Vec<IfcGeometricRepresentationContext<'m>>>,
) -> Maybe<'m, IfcGeometricRepresentationContext<'m>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let main: Maybe<Vec<IfcGeometricRepresentationContext>> = contexts
        .query(|c| !c.is(entity::IfcGeometricRepresentationSubContext));
    main.at(1)
}

/// The function `is_length_or_angle`.
///
/// Returns TRUE for an IfcLengthMeasure or an IfcPlaneAngleMeasure. Types that are based on
/// these two, such as IfcPositiveLengthMeasure, give FALSE.
pub fn is_length_or_angle<'m>(measure: &Maybe<'m, IfcMeasureValue<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::is_plain_length(&measure.cast())
        | (measure.is_type(ty::IfcPlaneAngleMeasure)
            && !measure.is_type(ty::IfcPositivePlaneAngleMeasure))
}

/// The function `in_cycles`.
///
/// Returns the groups that are members of themselves, directly or through other groups.
pub fn in_cycles<'m>(
    groups: &Maybe<'m, Vec<IfcGroup<'m>>>,
) -> Maybe<'m, Vec<IfcGroup<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let count: Maybe<i64> = Maybe::from(groups.sizeof());
    let mut all: Maybe<Vec<IfcGroup>> = Maybe::empty_list();
    let mut next: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut last: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut path: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut pending: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut depth: Maybe<i64> = Maybe::from(0);
    let mut top: Maybe<i64> = Maybe::from(0);
    let mut lowest: Maybe<Vec<i64>> = Maybe::<
        Vec<i64>,
    >::of(eval::repeated(&[(0.into(), groups.sizeof().into())]))
        .into_list();
    let mut is_cyclic: Maybe<Vec<Logical>> = Maybe::<
        Vec<Logical>,
    >::of(eval::repeated(&[(false.into(), groups.sizeof().into())]))
        .into_list();
    let mut result: Maybe<Vec<IfcGroup>> = Maybe::empty_list();
    for i in eval::counting(1, &count, 1) {
        all += groups.at(i);
    }
    for i in eval::counting(1, &count, 1) {
        next += all.sizeof() + 1;
        let links: Maybe<Vec<IfcRelAssigns>> = groups.at(i).has_assignments();
        for j in eval::counting(1, links.sizeof(), 1) {
            if links.at(j).relating_group().exists() {
                all += links.at(j).relating_group();
            }
        }
        last += all.sizeof();
    }
    let number_at: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&all));
    for start in eval::counting(1, &count, 1) {
        if lowest.at(start).equals(0).is_true() {
            depth = Maybe::from(1);
            path.set_at(1, start);
        }
        while eval::step() && depth.greater(0).is_true() {
            let member: Maybe<i64> = path.at(&depth);
            if lowest.at(&member).equals(0).is_true() {
                top += 1;
                pending.set_at(&top, &member);
                lowest.set_at(&member, &top);
            }
            if next.at(&member).at_most(last.at(&member)).is_true() {
                let parent: Maybe<i64> = number_at.at(next.at(&member));
                if lowest.at(&parent).equals(0).is_true() {
                    depth += 1;
                    path.set_at(&depth, &parent);
                } else {
                    next.set_at(&member, next.at(&member) + 1);
                    if lowest.at(&parent).at_most(&count).is_true() {
                        is_cyclic.set_at(&member, true);
                    }
                    if lowest.at(&parent).less(lowest.at(&member)).is_true() {
                        lowest.set_at(&member, lowest.at(&parent));
                    }
                }
            } else {
                depth -= 1;
                if pending.at(lowest.at(&member)).equals(&member).is_true() {
                    while eval::step() {
                        lowest.set_at(pending.at(&top), &count + 1);
                        top -= 1;
                        if pending.at(&top + 1).equals(&member).is_true() {
                            break;
                        }
                    }
                }
            }
        }
    }
    for i in eval::counting(1, &count, 1) {
        if is_cyclic.at(i).logical().is_true() {
            result += groups.at(i);
        }
    }
    result
}

/// The function `own_kind`.
///
/// Returns the label that describes a USERDEFINED type: its ElementType, ProcessType or
/// ResourceType. Returns '' if the label is unset.
pub fn own_kind<'m>(object_type: &Maybe<'m, IfcTypeObject<'m>>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    object_type
        .element_type()
        .nvl(|| {
            object_type
                .ifc_spatial_element_type_element_type()
                .nvl(|| {
                    object_type
                        .process_type()
                        .nvl(|| object_type.resource_type().nvl(|| Maybe::from("")))
                })
        })
}

/// The function `fixes_predefined_type`.
///
/// Returns TRUE if a type has the attribute PredefinedType, and its value is anything but
/// NOTDEFINED. That includes an unset value, which the schema allows only in the two entities
/// named here.
pub fn fixes_predefined_type<'m>(object_type: &Maybe<'m, IfcTypeObject<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if object_type.predefined_type().exists() {
        return eval::Value::name_of(&object_type.predefined_type())
            .differs("NOTDEFINED");
    }
    object_type
        .count_entities(
            &[entity::IfcFurnitureType, entity::IfcSystemFurnitureElementType],
        )
        .greater(0)
}

/// The function `looks_standard`.
///
/// Returns TRUE if \`name\` starts with "pset" in any letter case.
pub fn looks_standard<'m>(name: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if name.char_count().less(4).is_true() {
        return Logical::False;
    }
    name.at(1)
        .is_among(["P", "p"])
        .and(|| name.at(2).is_among(["S", "s"]))
        .and(|| name.at(3).is_among(["E", "e"]))
        .and(|| name.at(4).is_among(["T", "t"]))
}

/// The function `known_size`.
///
/// Returns the size that a unit of this name must have, in SI units without a prefix (so a mass
/// is in grams). Returns ? if the name is not in IFC's table of units.
pub fn known_size<'m>(unit: &Maybe<'m, IfcConversionBasedUnit<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.unit_type()));
    if selector.equals("LENGTHUNIT").is_true() {
        let selector_2 = algorithms::lower_case(&unit.name());
        if selector_2.equals("inch").is_true() {
            return Maybe::from(0.0254);
        }
        if selector_2.equals("foot").is_true() {
            return Maybe::from(0.3048);
        }
        if selector_2.equals("us survey foot").is_true() {
            return Maybe::from(0.30480060960122);
        }
        if selector_2.equals("yard").is_true() {
            return Maybe::from(0.9144);
        }
        if selector_2.equals("mile").is_true() {
            return Maybe::from(1609.344);
        }
    } else if selector.equals("AREAUNIT").is_true() {
        let selector_3 = algorithms::lower_case(&unit.name());
        if selector_3.equals("square inch").is_true() {
            return Maybe::from(0.00064516);
        }
        if selector_3.equals("square foot").is_true() {
            return Maybe::from(0.09290304);
        }
        if selector_3.equals("square yard").is_true() {
            return Maybe::from(0.83612736);
        }
        if selector_3.equals("acre").is_true() {
            return Maybe::from(4046.873);
        }
        if selector_3.equals("square mile").is_true() {
            return Maybe::from(2589988.0);
        }
    } else if selector.equals("VOLUMEUNIT").is_true() {
        let selector_4 = algorithms::lower_case(&unit.name());
        if selector_4.equals("cubic inch").is_true() {
            return Maybe::from(1.638706e-5);
        }
        if selector_4.equals("cubic foot").is_true() {
            return Maybe::from(0.028316846592);
        }
        if selector_4.equals("cubic yard").is_true() {
            return Maybe::from(0.7645549);
        }
        if selector_4.equals("litre").is_true() {
            return Maybe::from(0.001);
        }
        if selector_4.equals("fluid ounce uk").is_true() {
            return Maybe::from(2.84130625e-5);
        }
        if selector_4.equals("fluid ounce us").is_true() {
            return Maybe::from(2.957353e-5);
        }
        if selector_4.equals("pint uk").is_true() {
            return Maybe::from(0.000568);
        }
        if selector_4.equals("pint us").is_true() {
            return Maybe::from(0.0004731765);
        }
        if selector_4.equals("gallon uk").is_true() {
            return Maybe::from(0.004546);
        }
        if selector_4.equals("gallon us").is_true() {
            return Maybe::from(0.003785412);
        }
    } else if selector.equals("PLANEANGLEUNIT").is_true() {
        let selector_5 = algorithms::lower_case(&unit.name());
        if selector_5.equals("degree").is_true() {
            return Maybe::from(0.017453292519943);
        }
    } else if selector.equals("MASSUNIT").is_true() {
        let selector_6 = algorithms::lower_case(&unit.name());
        if selector_6.equals("ounce").is_true() {
            return Maybe::from(28.349523125);
        }
        if selector_6.equals("pound").is_true() {
            return Maybe::from(453.59237);
        }
        if selector_6.equals("ton uk").is_true() {
            return Maybe::from(1016046.9088);
        }
        if selector_6.equals("ton us").is_true() {
            return Maybe::from(907184.74);
        }
    } else if selector.equals("FORCEUNIT").is_true() {
        let selector_7 = algorithms::lower_case(&unit.name());
        if selector_7.equals("lbf").is_true() {
            return Maybe::from(4.4482216153);
        }
        if selector_7.equals("kip").is_true() {
            return Maybe::from(4448.2216153);
        }
    } else if selector.equals("PRESSUREUNIT").is_true() {
        let selector_8 = algorithms::lower_case(&unit.name());
        if selector_8.equals("psi").is_true() {
            return Maybe::from(6894.7572932);
        }
        if selector_8.equals("ksi").is_true() {
            return Maybe::from(6894757.2932);
        }
    } else if selector.equals("TIMEUNIT").is_true() {
        let selector_9 = algorithms::lower_case(&unit.name());
        if selector_9.equals("minute").is_true() {
            return Maybe::from(60.0);
        }
        if selector_9.equals("hour").is_true() {
            return Maybe::from(3600.0);
        }
        if selector_9.equals("day").is_true() {
            return Maybe::from(86400.0);
        }
    } else if selector.equals("ENERGYUNIT").is_true() {
        let selector_10 = algorithms::lower_case(&unit.name());
        if selector_10.equals("btu").is_true() {
            return Maybe::from(1055.056);
        }
    }
    Maybe::UNSET
}

/// The function `si_size`.
///
/// Returns the factor that an SI unit's prefix stands for: 0.001 for a millimetre, and 1.0E-6
/// for a square millimetre.
pub fn si_size<'m>(unit: &Maybe<'m, IfcSIUnit<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut power: Maybe<i64> = Maybe::from(0);
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.prefix()));
    if selector.equals("EXA").is_true() {
        power = Maybe::from(18);
    } else if selector.equals("PETA").is_true() {
        power = Maybe::from(15);
    } else if selector.equals("TERA").is_true() {
        power = Maybe::from(12);
    } else if selector.equals("GIGA").is_true() {
        power = Maybe::from(9);
    } else if selector.equals("MEGA").is_true() {
        power = Maybe::from(6);
    } else if selector.equals("KILO").is_true() {
        power = Maybe::from(3);
    } else if selector.equals("HECTO").is_true() {
        power = Maybe::from(2);
    } else if selector.equals("DECA").is_true() {
        power = Maybe::from(1);
    } else if selector.equals("DECI").is_true() {
        power = Maybe::from(-1);
    } else if selector.equals("CENTI").is_true() {
        power = Maybe::from(-2);
    } else if selector.equals("MILLI").is_true() {
        power = Maybe::from(-3);
    } else if selector.equals("MICRO").is_true() {
        power = Maybe::from(-6);
    } else if selector.equals("NANO").is_true() {
        power = Maybe::from(-9);
    } else if selector.equals("PICO").is_true() {
        power = Maybe::from(-12);
    } else if selector.equals("FEMTO").is_true() {
        power = Maybe::from(-15);
    } else if selector.equals("ATTO").is_true() {
        power = Maybe::from(-18);
    }
    let selector_2 = Maybe::<Generic>::of(eval::Value::name_of(&unit.name()));
    if selector_2.equals("SQUARE_METRE").is_true() {
        power = 2 * &power;
    } else if selector_2.equals("CUBIC_METRE").is_true() {
        power = 3 * &power;
    }
    Maybe::<f64>::of(Maybe::from(10.0).pow(&power)).into_real()
}

/// The function `has_wrong_factor`.
///
/// Returns TRUE if a unit's conversion factor differs from \`known\_size\` by more than one part
/// in a million.
pub fn has_wrong_factor<'m>(unit: &Maybe<'m, IfcConversionBasedUnit<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let base: Maybe<IfcSIUnit> = unit
        .conversion_factor()
        .unit_component()
        .group::<IfcSIUnit>();
    base.exists()
        .and(|| {
            (unit.conversion_factor().value_component() * algorithms::si_size(&base)
                / algorithms::known_size(unit) - 1.0)
                .abs()
                .greater(1e-6)
        })
}

/// The function `si_name_for`.
///
/// Returns the name of the SI unit that a unit of length, area, volume or plane angle must be
/// defined by. Returns ? for a unit of any other quantity.
pub fn si_name_for<'m>(
    unit: &Maybe<'m, IfcConversionBasedUnit<'m>>,
) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let selector = Maybe::<Generic>::of(eval::Value::name_of(&unit.unit_type()));
    if selector.equals("LENGTHUNIT").is_true() {
        return Maybe::from("METRE");
    }
    if selector.equals("AREAUNIT").is_true() {
        return Maybe::from("SQUARE_METRE");
    }
    if selector.equals("VOLUMEUNIT").is_true() {
        return Maybe::from("CUBIC_METRE");
    }
    if selector.equals("PLANEANGLEUNIT").is_true() {
        return Maybe::from("RADIAN");
    }
    Maybe::UNSET
}

/// The function `is_of_project`.
///
/// Returns TRUE if \`unit\` is in the unit assignment of a project.
pub fn is_of_project<'m>(
    unit: &Maybe<'m, IfcConversionBasedUnit<'m>>,
    projects: &Maybe<'m, Vec<IfcProject<'m>>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    projects.any(|project| unit.is_in(&project.units_in_context().units()))
}

/// The function `is_global_id`.
///
/// Returns TRUE if \`id\` is a 128-bit number in IFC's encoding of 22 characters.
pub fn is_global_id<'m>(id: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if id.char_count().differs(22).is_true() {
        return Logical::False;
    }
    let invariant = eval::once();
    for i in eval::counting(2, 22, 1) {
        let digit: Maybe<String> = Maybe::of(id.at(i));
        if digit.between("a", "z").is_false() && digit.between("A", "Z").is_false()
            && digit.between("0", "9").is_false()
            && digit.is_in(invariant.get_or_init(|| Maybe::from(["_", "$"]))).is_false()
        {
            return Logical::False;
        }
    }
    id.at(1).between("0", "3")
}

/// The function `exactly`.
///
/// Returns the instances of the entities in \`names\`, without the instances of their
/// subtypes. \`model\` is any population, and only identifies the model.
pub fn exactly<'m>(
    model_2: &Maybe<'m, Vec<Generic>>,
    names: &Maybe<'m, Vec<String>>,
) -> Maybe<'m, Vec<Generic>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut found: Maybe<Vec<Generic>> = Maybe::empty_list();
    for n in eval::counting(1, names.sizeof(), 1) {
        let all: Maybe<Vec<Generic>> = Maybe::of(
            eval::Value::instances_of(model_2, &names.at(n)),
        );
        for i in eval::counting(1, all.sizeof(), 1) {
            if eval::Value::name_of(&all.at(i)).equals(names.at(n)).is_true() {
                found += all.at(i);
            }
        }
    }
    found
}

/// The function `has_shape`.
///
/// Returns TRUE if a product has a representation with the identifier \`name\` and a type in \`kinds\`.
pub fn has_shape<'m>(
    product: &Maybe<'m, IfcProduct<'m>>,
    name: &Maybe<'m, String>,
    kinds: &Maybe<'m, Vec<String>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let invariant = eval::once();
    algorithms::shapes_of(product)
        .any(|shape| {
            shape.representation_identifier().equals(name).is_true()
                && shape
                    .representation_type()
                    .is_in(invariant.get_or_init(|| kinds.gathered()))
                    .is_true()
        })
}

/// The function `repeats_a_name`.
///
/// Returns TRUE if two representations have the same identifier. Unset identifiers are ignored.
pub fn repeats_a_name<'m>(shapes: &Maybe<'m, Vec<IfcRepresentation<'m>>>) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let mut names: Maybe<Vec<String>> = Maybe::empty_set();
    for i in eval::counting(1, shapes.sizeof(), 1) {
        if shapes.at(i).representation_identifier().exists() {
            if shapes.at(i).representation_identifier().is_in(&names).is_true() {
                return true;
            }
            names += shapes.at(i).representation_identifier();
        }
    }
    false
}

/// The function `is_type_of_ifc2x3`.
///
/// Returns TRUE if \`kind\` is a RepresentationType that IFC2X3 allows for a shape.
pub fn is_type_of_ifc2x3<'m>(kind: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    kind.is_among([
        "AdvancedSweptSolid",
        "Annotation2D",
        "BoundingBox",
        "Brep",
        "Clipping",
        "CSG",
        "Curve2D",
        "GeometricCurveSet",
        "GeometricSet",
        "MappedRepresentation",
        "SectionedSpine",
        "SolidModel",
        "SurfaceModel",
        "SweptSolid",
    ])
}

/// The function `is_type_of_ifc4`.
///
/// Returns TRUE if \`kind\` is a RepresentationType that IFC4 allows for a shape.
pub fn is_type_of_ifc4<'m>(kind: &Maybe<'m, String>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    algorithms::is_type_of_ifc2x3(kind)
        .or(|| {
            kind
                .is_among([
                    "AdvancedBrep",
                    "AdvancedSurface",
                    "Curve",
                    "Curve3D",
                    "FillArea",
                    "LightSource",
                    "Point",
                    "PointCloud",
                    "Surface",
                    "Surface2D",
                    "Surface3D",
                    "Tessellation",
                    "Text",
                ])
        })
}

/// The function `shape_type`.
///
/// Returns the RepresentationType of an IfcShapeRepresentation. Returns ? if the type is unset
/// or empty, or if \`shape\` is another kind of representation.
pub fn shape_type<'m>(shape: &Maybe<'m, IfcRepresentation<'m>>) -> Maybe<'m, String> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    if shape.is(entity::IfcShapeRepresentation)
        && shape.representation_type().differs("").is_true()
    {
        return shape.representation_type();
    }
    Maybe::UNSET
}

/// The function `contexts_of`.
///
/// Returns the representation contexts of a project or a project library.
pub fn contexts_of<'m>(
    owner: &Maybe<'m, Generic>,
) -> Maybe<'m, Vec<IfcRepresentationContext<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    owner.representation_contexts().nvl(Maybe::empty).into_set()
}

/// The function `mapped_shapes`.
///
/// Returns the representations that the mapped items of \`shape\` refer to.
pub fn mapped_shapes<'m>(
    shape: &Maybe<'m, IfcRepresentation<'m>>,
) -> Maybe<'m, Vec<IfcRepresentation<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut mapped: Maybe<Vec<IfcRepresentation>> = Maybe::empty_list();
    for i in eval::counting(1, shape.items().sizeof(), 1) {
        if shape.items().at(i).mapping_source().mapped_representation().exists() {
            mapped += shape.items().at(i).mapping_source().mapped_representation();
        }
    }
    mapped
}

/// The function `differ_in_type`.
///
/// Returns TRUE if the representations do not all have the same RepresentationType.
pub fn differ_in_type<'m>(shapes: &Maybe<'m, Vec<IfcRepresentation<'m>>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    shapes
        .any(|shape| {
            shape
                .representation_type()
                .nvl(|| Maybe::from(""))
                .differs(shapes.at(1).representation_type().nvl(|| Maybe::from("")))
        })
}

/// The function `mirrors`.
///
/// Returns TRUE for a derived profile whose operator mirrors or flattens it, which means that
/// the operator's determinant is not positive.
pub fn mirrors<'m>(profile: &Maybe<'m, IfcProfileDef<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let operator: Maybe<IfcCartesianTransformationOperator2D> = profile.operator();
    if !operator.exists() {
        return Logical::False;
    }
    let turn: Maybe<f64> = operator.u().at(1).direction_ratios().at(1)
        * operator.u().at(2).direction_ratios().at(2)
        - operator.u().at(1).direction_ratios().at(2)
            * operator.u().at(2).direction_ratios().at(1);
    (&turn * operator.scl() * operator.scl2().nvl(|| operator.scl())).at_most(0.0)
}

/// The function `corners_of`.
///
/// Returns the corner points of a polygon loop or an edge loop, in order.
pub fn corners_of<'m>(
    loop_: &Maybe<'m, IfcLoop<'m>>,
) -> Maybe<'m, Vec<IfcCartesianPoint<'m>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut corners: Maybe<Vec<IfcCartesianPoint>> = Maybe::empty_list();
    if loop_.is(entity::IfcPolyLoop) {
        return loop_.polygon();
    }
    let edges: Maybe<Vec<IfcOrientedEdge>> = loop_.edge_list();
    for i in eval::counting(1, edges.sizeof(), 1) {
        corners += edges.at(i).edge_start().vertex_geometry();
    }
    corners
}

/// The function `has_unpaired_edge`.
///
/// Returns FALSE if every edge of a shell occurs exactly once in each direction, which means
/// that the shell is closed.
pub fn has_unpaired_edge<'m>(
    rising: &Maybe<'m, Vec<i64>>,
    falling: &Maybe<'m, Vec<i64>>,
) -> bool {
    let Some(_frame) = eval::enter() else { return false };
    let count: Maybe<i64> = Maybe::from(rising.sizeof());
    if falling.sizeof().differs(&count).is_true() {
        return true;
    }
    let mut first: Maybe<Vec<i64>> = Maybe::of(
        eval::Value::first_positions(&(rising + falling)),
    );
    for i in eval::counting(&count + 1, 2 * &count, 1) {
        let partner: Maybe<i64> = first.at(i);
        if partner.greater(&count).is_true() || first.at(&partner).equals(0).is_true() {
            return true;
        }
        first.set_at(&partner, 0);
    }
    false
}

/// The function `is_open`.
///
/// Returns TRUE if a shell is not closed, as \`has\_unpaired\_edge\` defines it. Returns UNKNOWN if
/// a corner has no coordinates.
pub fn is_open<'m>(shell: &Maybe<'m, IfcConnectedFaceSet<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let faces: Maybe<Vec<IfcFace>> = shell.cfs_faces();
    let mut places: Maybe<Vec<Vec<f64>>> = Maybe::empty_list();
    let mut next: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut rising: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut falling: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut count: Maybe<i64>;
    for f in eval::counting(1, faces.sizeof(), 1) {
        let bounds: Maybe<Vec<IfcFaceBound>> = faces.at(f).bounds();
        for k in eval::counting(1, bounds.sizeof(), 1) {
            let corners: Maybe<Vec<IfcCartesianPoint>> = algorithms::corners_of(
                &bounds.at(k).bound(),
            );
            let before: Maybe<i64> = Maybe::from(next.sizeof());
            count = Maybe::from(corners.sizeof());
            let step: Maybe<i64> = if bounds.at(k).orientation().logical().is_true() {
                Maybe::from(0)
            } else {
                &count - 2
            };
            for i in eval::counting(1, &count, 1) {
                places.insert(corners.at(i).coordinates(), &before + i - 1);
                next += &before + (Maybe::from(i) + &step).modulo(&count) + 1;
            }
        }
    }
    let vertex: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&places));
    if !vertex.exists() {
        return Logical::Unknown;
    }
    count = Maybe::from(next.sizeof());
    for i in eval::counting(1, &count, 1) {
        let a: Maybe<i64> = vertex.at(i);
        let b: Maybe<i64> = vertex.at(next.at(i));
        if a.less(&b).is_true() {
            rising += &a * &count + &b;
        } else {
            falling += &b * &count + &a;
        }
    }
    Logical::from(algorithms::has_unpaired_edge(&rising, &falling))
}

/// The function `vertex_numbers`.
///
/// Returns the vertex number for each index that the faces of a mesh may use.
pub fn vertex_numbers<'m>(
    points: &Maybe<'m, IfcCartesianPointList3D<'m>>,
    pn_index: &Maybe<'m, Vec<i64>>,
) -> Maybe<'m, Vec<i64>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let first: Maybe<Vec<i64>> = Maybe::of(
        eval::Value::first_positions(&points.coord_list()),
    );
    let mut vertex: Maybe<Vec<i64>> = Maybe::empty_list();
    if !pn_index.exists() {
        return first;
    }
    for i in eval::counting(1, pn_index.sizeof(), 1) {
        vertex += first.at(pn_index.at(i)).nvl(|| Maybe::from(0));
    }
    vertex
}

/// The function `is_open_mesh`.
///
/// Returns TRUE if a mesh is not closed, as \`has\_unpaired\_edge\` defines it, or if an index
/// selects no point. Each of \`loops\` lists the indices of the corners of one face or hole.
pub fn is_open_mesh<'m>(
    points: &Maybe<'m, IfcCartesianPointList3D<'m>>,
    pn_index: &Maybe<'m, Vec<i64>>,
    loops: &Maybe<'m, Vec<Vec<i64>>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    let vertex: Maybe<Vec<i64>> = algorithms::vertex_numbers(points, pn_index);
    let count: Maybe<i64> = Maybe::from(points.coord_list().sizeof());
    let mut rising: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut falling: Maybe<Vec<i64>> = Maybe::empty_list();
    if !vertex.exists() || !count.exists() {
        return Logical::Unknown;
    }
    for k in eval::counting(1, loops.sizeof(), 1) {
        let loop_: Maybe<Vec<i64>> = loops.at(k);
        let mut b: Maybe<i64> = vertex
            .at(loop_.at(loop_.sizeof()))
            .nvl(|| Maybe::from(0));
        for i in eval::counting(1, loop_.sizeof(), 1) {
            let a: Maybe<i64> = b.clone();
            b = vertex.at(loop_.at(i)).nvl(|| Maybe::from(0));
            if a.equals(0).is_true() || b.equals(0).is_true() {
                return Logical::True;
            }
            if a.less(&b).is_true() {
                rising += &a * &count + &b;
            } else {
                falling += &b * &count + &a;
            }
        }
    }
    Logical::from(algorithms::has_unpaired_edge(&rising, &falling))
}

/// The function `loops_of`.
///
/// Returns the lists of corner indices of all faces, and of the holes in them.
pub fn loops_of<'m>(
    faces: &Maybe<'m, Vec<IfcIndexedPolygonalFace<'m>>>,
) -> Maybe<'m, Vec<Vec<i64>>> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut loops: Maybe<Vec<Vec<i64>>> = Maybe::empty_list();
    for f in eval::counting(1, faces.sizeof(), 1) {
        loops.insert(faces.at(f).coord_index(), loops.sizeof());
        let holes: Maybe<Vec<Vec<i64>>> = faces.at(f).inner_coord_indices();
        for h in eval::counting(1, holes.sizeof(), 1) {
            loops.insert(holes.at(h), loops.sizeof());
        }
    }
    loops
}

/// The function `pieces_of`.
///
/// Returns the number of connected pieces of a shell, where faces that share a vertex are
/// connected. It uses union-find: \`leader\[f\]\` is an earlier face in the same piece as face f,
/// or f itself if there is none.
pub fn pieces_of<'m>(shell: &Maybe<'m, IfcConnectedFaceSet<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let faces: Maybe<Vec<IfcFace>> = shell.cfs_faces();
    let mut places: Maybe<Vec<Vec<f64>>> = Maybe::empty_list();
    let mut face_at: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut leader: Maybe<Vec<i64>> = Maybe::empty_list();
    let mut pieces: Maybe<i64> = Maybe::from(0);
    for f in eval::counting(1, faces.sizeof(), 1) {
        let bounds: Maybe<Vec<IfcFaceBound>> = faces.at(f).bounds();
        let before: Maybe<i64> = Maybe::from(places.sizeof());
        for b in eval::counting(1, bounds.sizeof(), 1) {
            let corners: Maybe<Vec<IfcCartesianPoint>> = algorithms::corners_of(
                &bounds.at(b).bound(),
            );
            for i in eval::counting(1, corners.sizeof(), 1) {
                places.insert(corners.at(i).coordinates(), places.sizeof());
                face_at += f;
            }
        }
        leader += f;
        if places.sizeof().greater(&before).is_true() {
            pieces += 1;
        }
    }
    let first: Maybe<Vec<i64>> = Maybe::of(eval::Value::first_positions(&places));
    if !first.exists() {
        return Maybe::UNSET;
    }
    for i in eval::counting(1, first.sizeof(), 1) {
        if !pieces.greater(1).is_true() {
            break;
        }
        let mut own: Maybe<i64> = face_at.at(i);
        let mut other: Maybe<i64> = face_at.at(first.at(i));
        while eval::step() && leader.at(&own).differs(&own).is_true() {
            leader.set_at(&own, leader.at(leader.at(&own)));
            own = leader.at(&own);
        }
        while eval::step() && leader.at(&other).differs(&other).is_true() {
            leader.set_at(&other, leader.at(leader.at(&other)));
            other = leader.at(&other);
        }
        if own.greater(&other).is_true() {
            leader.set_at(&own, &other);
        }
        if own.less(&other).is_true() {
            leader.set_at(&other, &own);
        }
        if own.differs(&other).is_true() {
            pieces -= 1;
        }
    }
    pieces
}

/// The function `warp_of`.
///
/// Returns the greatest distance of a face's corners from the plane of its outer loop. Newell's
/// method gives the plane. Coordinates are taken relative to the first corner, to avoid
/// rounding errors in a face that is far from the origin.
pub fn warp_of<'m>(face: &Maybe<'m, IfcFace<'m>>) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let outer: Maybe<Vec<IfcFaceBound>> = face
        .bounds()
        .query(|bound| bound.is(entity::IfcFaceOuterBound));
    let mut corners: Maybe<Vec<IfcCartesianPoint>> = outer.at(1).bound().polygon();
    let mut last_x: Maybe<f64> = Maybe::from(0.0);
    let mut last_y: Maybe<f64> = Maybe::from(0.0);
    let mut last_z: Maybe<f64> = Maybe::from(0.0);
    let mut sum_x: Maybe<f64> = Maybe::from(0.0);
    let mut sum_y: Maybe<f64> = Maybe::from(0.0);
    let mut sum_z: Maybe<f64> = Maybe::from(0.0);
    let mut normal_x: Maybe<f64> = Maybe::from(0.0);
    let mut normal_y: Maybe<f64> = Maybe::from(0.0);
    let mut normal_z: Maybe<f64> = Maybe::from(0.0);
    let mut warp: Maybe<f64> = Maybe::from(0.0);
    if outer.sizeof().differs(1).is_true() || !corners.exists()
        || corners.sizeof().equals(3).is_true()
            && face.bounds().sizeof().equals(1).is_true()
    {
        return Maybe::from(0.0);
    }
    let origin: Maybe<Vec<f64>> = corners.at(1).coordinates();
    let mut at: Maybe<Vec<f64>>;
    for i in eval::counting(2, corners.sizeof(), 1) {
        at = corners.at(i).coordinates();
        let x: Maybe<f64> = at.at(1) - origin.at(1);
        let y: Maybe<f64> = at.at(2) - origin.at(2);
        let z: Maybe<f64> = at.at(3) - origin.at(3);
        normal_x = &normal_x + &last_y * &z - &last_z * &y;
        normal_y = &normal_y + &last_z * &x - &last_x * &z;
        normal_z = &normal_z + &last_x * &y - &last_y * &x;
        sum_x += &x;
        sum_y += &y;
        sum_z += &z;
        last_x = x.clone();
        last_y = y.clone();
        last_z = z.clone();
    }
    let size: Maybe<f64> = (&normal_x * &normal_x + &normal_y * &normal_y
        + &normal_z * &normal_z)
        .sqrt();
    if !size.exists() || size.equals(0.0).is_true() {
        return Maybe::from(0.0);
    }
    let middle: Maybe<f64> = (&normal_x * &sum_x + &normal_y * &sum_y
        + &normal_z * &sum_z) / corners.sizeof();
    for b in eval::counting(1, face.bounds().sizeof(), 1) {
        corners = face.bounds().at(b).bound().polygon();
        for i in eval::counting(1, corners.sizeof(), 1) {
            at = corners.at(i).coordinates();
            let off: Maybe<f64> = (&normal_x * (at.at(1) - origin.at(1))
                + &normal_y * (at.at(2) - origin.at(2))
                + &normal_z * (at.at(3) - origin.at(3)) - &middle)
                .abs();
            if off.greater(&warp).is_true() {
                warp = off.clone();
            }
        }
    }
    &warp / &size
}

/// The function `finest`.
///
/// Returns the smallest Precision of any context, and at most the default of 1.0E-5. BRP003
/// tests with this value first, and calls the slower \`precision\_of\` only for faces that fail.
pub fn finest<'m>(
    contexts: &Maybe<'m, Vec<IfcGeometricRepresentationContext<'m>>>,
) -> Maybe<'m, f64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    let mut result: Maybe<f64> = Maybe::from(1e-5);
    for i in eval::counting(1, contexts.sizeof(), 1) {
        if contexts.at(i).precision().less(&result).is_true() {
            result = contexts.at(i).precision();
        }
    }
    result
}

/// The function `may_be_part`.
///
/// Returns TRUE if buildingSMART's table of spatial composition allows \`part\` to be aggregated
/// into \`whole\`.
pub fn may_be_part<'m>(
    part: &Maybe<'m, IfcObjectDefinition<'m>>,
    whole: &Maybe<'m, IfcObjectDefinition<'m>>,
) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    if part.is(entity::IfcSite) {
        return whole.count_entities(&[entity::IfcProject, entity::IfcSite]).greater(0);
    }
    if part
        .count_entities(&[entity::IfcFacility, entity::IfcBuilding])
        .greater(0)
        .is_true()
    {
        return whole
            .count_entities(
                &[
                    entity::IfcProject,
                    entity::IfcSite,
                    entity::IfcFacility,
                    entity::IfcBuilding,
                ],
            )
            .greater(0);
    }
    if part.is(entity::IfcBuildingStorey) {
        return whole
            .count_entities(&[entity::IfcBuilding, entity::IfcBuildingStorey])
            .greater(0);
    }
    if part.is(entity::IfcBridgePart) {
        return whole
            .count_entities(&[entity::IfcBridge, entity::IfcBridgePart])
            .greater(0);
    }
    if part.is(entity::IfcMarinePart) {
        return whole
            .count_entities(&[entity::IfcMarineFacility, entity::IfcMarinePart])
            .greater(0);
    }
    if part.is(entity::IfcRailwayPart) {
        return whole
            .count_entities(&[entity::IfcRailway, entity::IfcRailwayPart])
            .greater(0);
    }
    if part.is(entity::IfcRoadPart) {
        return whole.count_entities(&[entity::IfcRoad, entity::IfcRoadPart]).greater(0);
    }
    if part.is(entity::IfcFacilityPartCommon) {
        return whole
            .count_entities(&[entity::IfcFacility, entity::IfcFacilityPartCommon])
            .greater(0);
    }
    if part.is(entity::IfcExternalSpatialElement) {
        return whole
            .count_entities(
                &[entity::IfcProject, entity::IfcSite, entity::IfcExternalSpatialElement],
            )
            .greater(0);
    }
    if part.is(entity::IfcSpace) {
        return whole
            .count_entities(
                &[
                    entity::IfcProject,
                    entity::IfcSite,
                    entity::IfcFacility,
                    entity::IfcFacilityPart,
                    entity::IfcBuilding,
                    entity::IfcBuildingStorey,
                    entity::IfcSpace,
                ],
            )
            .greater(0);
    }
    if part.is(entity::IfcAlignment) {
        return Logical::from(whole.is(entity::IfcProject));
    }
    Logical::False
}

/// The function `is_contained`.
///
/// Returns TRUE if a product is contained in a spatial element of any kind.
pub fn is_contained<'m>(product: &Maybe<'m, IfcProduct<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    Maybe::from(product.contained_in_structure().sizeof())
        .nvl(|| Maybe::from(0))
        .greater(0)
}

/// The function `is_in_structure`.
///
/// Returns TRUE if a product is contained in an IfcSpatialStructureElement. A spatial zone or
/// an external spatial element does not count.
pub fn is_in_structure<'m>(product: &Maybe<'m, IfcProduct<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    product
        .used_in(IfcRelContainedInSpatialStructure::RELATED_ELEMENTS)
        .any(|link| link.relating_structure().is(entity::IfcSpatialStructureElement))
}

/// The function `holds_on`.
///
/// Counts the kinds of relationship that attach an element to something else: aggregation,
/// nesting, spatial containment, adhesion and voiding.
pub fn holds_on<'m>(element: &Maybe<'m, IfcElement<'m>>) -> Maybe<'m, i64> {
    let Some(_frame) = eval::enter() else { return Maybe::UNSET };
    Maybe::from(
        Maybe::<
            Vec<Vec<Generic>>,
        >::of(
                eval::values([
                    element.used_in(IfcRelAggregates::RELATED_OBJECTS).into(),
                    element.used_in(IfcRelNests::RELATED_OBJECTS).into(),
                    element
                        .used_in(IfcRelContainedInSpatialStructure::RELATED_ELEMENTS)
                        .into(),
                    element
                        .used_in(IfcRelAdheresToElement::RELATED_SURFACE_FEATURES)
                        .into(),
                    element.used_in(IfcRelVoidsElement::RELATED_OPENING_ELEMENT).into(),
                ]),
            )
            .count(|role| role.sizeof().greater(0)),
    )
}

/// The function `is_in_annotation`.
///
/// Returns TRUE if an annotation is nested in another annotation.
pub fn is_in_annotation<'m>(annotation: &Maybe<'m, IfcAnnotation<'m>>) -> Logical {
    let Some(_frame) = eval::enter() else { return Logical::False };
    annotation
        .used_in(IfcRelNests::RELATED_OBJECTS)
        .any(|link| link.relating_object().is(entity::IfcAnnotation))
}
