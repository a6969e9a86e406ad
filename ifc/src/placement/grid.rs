//! Computes a placement at the intersection of two straight axes of a design grid.

use express_ifc_common::*;

use super::axes::{Z, direction, point, vector};
use super::frame::{PARALLEL, Placement, Vector, add_scaled, dot, normalised};
use crate::error::{Error, ErrorKind, Result};
use crate::links::Chain;

/// A polyline counts as straight if no point is further from the line between its two ends than this
/// fraction of its length.
const STRAIGHT: f64 = 1e-9;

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
    /// Returns the line of a grid axis. Fails if the axis is not straight.
    fn of(axis: IfcGridAxis) -> Result<Line> {
        let (mut curve, mut is_forward) = (axis.axis_curve()?, axis.same_sense()?.0);
        // How far the axis is to the left of `curve`, as seen in the direction of the axis.
        let mut offset = 0.0;
        let mut chain = Chain::default();
        loop {
            chain.visit(&curve)?;
            if let Some(trimmed) = curve.downcast::<IfcTrimmedCurve>() {
                is_forward = is_forward == trimmed.sense_agreement()?.0;
                curve = trimmed.basis_curve()?;
            } else if let Some(parallel) = curve.downcast::<IfcOffsetCurve2D>() {
                offset += parallel.distance()?.0 * if is_forward { 1.0 } else { -1.0 };
                curve = parallel.basis_curve()?;
            } else {
                break;
            }
        }
        let Some(mut line) = Line::along(curve)? else {
            let problem = "cannot be computed, because it is not a single straight line";
            return Err(Error::new(ErrorKind::Unsupported, &axis, problem));
        };
        if !is_forward {
            line.direction = line.direction.map(|it| -it);
        }
        Ok(line.moved_left(offset))
    }

    /// Returns the line that `curve` runs along, or `None` if the curve is not known to be straight.
    fn along(curve: IfcCurve) -> Result<Option<Line>> {
        let new = |start, [x, y, _]: Vector| match normalised([x, y, 0.0]) {
            Some(direction) => Ok(Line { start, direction }),
            None => Err(Error::new(ErrorKind::Value, &curve, "has the length 0")),
        };
        if let Some(line) = curve.downcast::<IfcLine>() {
            let start = point(&line.pnt()?.upcast())?;
            return new(start, direction(line.dir()?.orientation()?)?).map(Some);
        }
        let points = corners(curve)?;
        let [start, ref between @ .., end] = points[..] else { return Ok(None) };
        let span = add_scaled(end, -1.0, start);
        let line = new(start, span)?;
        let tolerance = STRAIGHT * dot(span, line.direction);
        let is_on_line =
            |it: &Vector| dot(add_scaled(*it, -1.0, start), line.left()).abs() <= tolerance;
        Ok(between.iter().all(is_on_line).then_some(line))
    }

    /// Returns the direction that is a quarter turn anticlockwise from the line's direction.
    fn left(&self) -> Vector {
        [-self.direction[1], self.direction[0], 0.0]
    }

    fn moved_left(self, distance: f64) -> Line {
        Line { start: add_scaled(self.start, distance, self.left()), ..self }
    }
}

/// Returns the points of a curve that consists of straight segments, in order. Returns no points for
/// any other curve.
fn corners(curve: IfcCurve) -> Result<Vec<Vector>> {
    if let Some(polyline) = curve.downcast::<IfcPolyline>() {
        return polyline.points()?.iter().map(|it| point(&it)).collect();
    }
    let Some(indexed) = curve.downcast::<IfcIndexedPolyCurve>() else { return Ok(Vec::new()) };
    let Some(list) = indexed.points()?.downcast::<IfcCartesianPointList2D>() else {
        return Ok(Vec::new());
    };
    let points = list.coord_list()?.iter().map(|it| vector(it.iter().map(|it| it.0), &list));
    let points = points.collect::<Result<Vec<_>>>()?;
    let Some(segments) = indexed.segments()? else { return Ok(points) };
    let mut corners = Vec::new();
    for segment in segments {
        let IfcSegmentIndexSelect::IfcLineIndex(indices) = segment else { return Ok(Vec::new()) };
        for index in indices.0.iter().map(|it| it.0.0) {
            // The first point has the index 1.
            let found = usize::try_from(index).ok().and_then(|it| points.get(it.checked_sub(1)?));
            let missing = || Error::new(ErrorKind::Value, &curve, format!("has no point {index}"));
            corners.push(*found.ok_or_else(missing)?);
        }
    }
    Ok(corners)
}
