//! Computes a placement at the intersection of two straight axes of a design grid.

use express_ifc_common::*;

use super::axes::{Z, direction, point, vector};
use super::frame::{PARALLEL, Placement, Vector, add_scaled, dot, normalised};
use crate::error::{Error, ErrorKind, Result};

/// Returns a grid placement in the coordinates of its grid, and the placement of that grid.
pub(super) fn placement(
    placement: IfcGridPlacement<'_>,
) -> Result<(Placement, Option<IfcObjectPlacement<'_>>)> {
    let location = Intersection::new(placement.placement_location()?)?;
    let towards = match placement.placement_ref_direction()? {
        None => location.tangent,
        Some(IfcGridPlacementDirectionSelect::IfcDirection(it)) => direction(it)?,
        Some(IfcGridPlacementDirectionSelect::IfcVirtualGridIntersection(it)) => {
            add_scaled(Intersection::new(it)?.point, -1.0, location.point)
        }
    };
    let relative = Placement::from_axes(location.point, Z, towards).ok_or_else(|| {
        Error::new(ErrorKind::Value, &placement, "has no direction in the plane of its grid")
    })?;
    let axis = location.first_axis;
    let base = match axis.part_of_u().chain(axis.part_of_v()).chain(axis.part_of_w()).next() {
        Some(grid) => grid.object_placement()?,
        None => return Err(Error::new(ErrorKind::Value, &axis, "belongs to no grid")),
    };
    Ok((relative, base))
}

/// The place where two grid axes cross, after each has been moved sideways by its offset.
struct Intersection<'m> {
    point: Vector,
    first_axis: IfcGridAxis<'m>,
    /// The direction of `first_axis`.
    tangent: Vector,
}

impl<'m> Intersection<'m> {
    fn new(crossing: IfcVirtualGridIntersection<'m>) -> Result<Intersection<'m>> {
        let fail = |problem| Err(Error::new(ErrorKind::Value, &crossing, problem));
        let [first_axis, second_axis] = Vec::from_iter(crossing.intersecting_axes()?)[..] else {
            return fail("should have two IntersectingAxes");
        };
        let offsets = vector(crossing.offset_distances()?.iter().map(|it| it.0), &crossing)?;
        let first = Line::of(first_axis)?.moved_left(offsets[0]);
        let second = Line::of(second_axis)?.moved_left(offsets[1]);
        let sine = dot(first.direction, second.left());
        if sine.abs() <= PARALLEL {
            return fail("has parallel axes");
        }
        let distance = dot(add_scaled(second.start, -1.0, first.start), second.left()) / sine;
        let [x, y, _] = add_scaled(first.start, distance, first.direction);
        Ok(Intersection { point: [x, y, offsets[2]], first_axis, tangent: first.direction })
    }
}

/// A straight line in the plane of a grid. Its direction has length 1.
struct Line {
    start: Vector,
    direction: Vector,
}

impl Line {
    fn of(axis: IfcGridAxis) -> Result<Line> {
        let (mut curve, mut is_forward) = (axis.axis_curve()?, axis.same_sense()?.0);
        if let Some(trimmed) = curve.downcast::<IfcTrimmedCurve>() {
            curve = trimmed.basis_curve()?;
            is_forward = is_forward == trimmed.sense_agreement()?.0;
        }
        let Some((start, along)) = straight(curve)? else {
            let problem = "cannot be computed, because it is not a single straight line";
            return Err(Error::new(ErrorKind::Unsupported, &axis, problem));
        };
        let along = normalised([along[0], along[1], 0.0])
            .ok_or_else(|| Error::new(ErrorKind::Value, &curve, "has the length 0"))?;
        Ok(Line { start, direction: if is_forward { along } else { along.map(|it| -it) } })
    }

    /// Returns the direction that is a quarter turn anticlockwise from the line's direction.
    fn left(&self) -> Vector {
        [-self.direction[1], self.direction[0], 0.0]
    }

    fn moved_left(self, distance: f64) -> Line {
        Line { start: add_scaled(self.start, distance, self.left()), ..self }
    }
}

/// Returns a point on `curve` and a vector along it, or `None` if the curve is not a line or a
/// polyline of two points.
fn straight(curve: IfcCurve) -> Result<Option<(Vector, Vector)>> {
    let mut points = Vec::new();
    if let Some(line) = curve.downcast::<IfcLine>() {
        return Ok(Some((point(&line.pnt()?.upcast())?, direction(line.dir()?.orientation()?)?)));
    } else if let Some(polyline) = curve.downcast::<IfcPolyline>() {
        points = polyline.points()?.iter().map(|it| point(&it)).collect::<Result<_>>()?;
    } else if let Some(indexed) = curve.downcast::<IfcIndexedPolyCurve>()
        && indexed.segments()?.is_none()
        && let Some(list) = indexed.points()?.downcast::<IfcCartesianPointList2D>()
    {
        let all = list.coord_list()?.iter().map(|it| vector(it.iter().map(|it| it.0), &list));
        points = all.collect::<Result<_>>()?;
    }
    Ok(if let [start, end] = points[..] {
        Some((start, add_scaled(end, -1.0, start)))
    } else {
        None
    })
}
