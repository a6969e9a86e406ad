//! Reads points, directions, and the axes of a local placement.

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use super::frame::{Placement, Vector, normalised};
use crate::error::{Error, ErrorKind, Result};

const X: Vector = [1.0, 0.0, 0.0];
const Y: Vector = [0.0, 1.0, 0.0];
pub(super) const Z: Vector = [0.0, 0.0, 1.0];

/// Returns a local placement in the coordinates of the placement that it is relative to.
pub(super) fn placement(local: IfcLocalPlacement) -> Result<Placement> {
    let relative = local.relative_placement()?;
    let (position, axis, reference): (IfcPlacement, _, _) = match relative {
        IfcAxis2Placement::IfcAxis2Placement2D(it) => (it.upcast(), None, it.ref_direction()?),
        IfcAxis2Placement::IfcAxis2Placement3D(it) => {
            (it.upcast(), it.axis()?, it.ref_direction()?)
        }
    };
    let origin = point(&position.location()?)?;
    let z = axis.map_or(Ok(Z), direction)?;
    let placement = match reference {
        Some(reference) => Placement::from_axes(origin, z, direction(reference)?),
        // IFC's default for the x axis is X, unless that is parallel to the z axis.
        None => Placement::from_axes(origin, z, X).or_else(|| Placement::from_axes(origin, z, Y)),
    };
    let problem = "has a RefDirection that is parallel to its z axis";
    placement.ok_or_else(|| Error::new(ErrorKind::Value, &position, problem))
}

pub(super) fn point(point: &IfcPoint) -> Result<Vector> {
    let Some(point) = point.downcast::<IfcCartesianPoint>() else {
        let problem = "cannot be computed, because it is not a Cartesian point";
        return Err(Error::new(ErrorKind::Unsupported, point, problem));
    };
    vector(point.coordinates()?.iter().map(|it| it.0), &point)
}

/// Returns a direction as a vector of length 1.
pub(super) fn direction(direction: IfcDirection) -> Result<Vector> {
    let ratios = vector(direction.direction_ratios()?.iter().map(|it| it.0), &direction)?;
    normalised(ratios).ok_or_else(|| Error::new(ErrorKind::Value, &direction, "has the length 0"))
}

/// Makes a vector of two or three `numbers`, which belong to `owner`. A missing z is 0.
pub(super) fn vector(
    mut numbers: impl ExactSizeIterator<Item = f64>,
    owner: &Instance,
) -> Result<Vector> {
    match numbers.len() {
        2 | 3 => Ok(std::array::from_fn(|_| numbers.next().unwrap_or(0.0))),
        count => {
            let problem = format!("should have 2 or 3 coordinates, but has {count}");
            Err(Error::new(ErrorKind::Value, owner, problem))
        }
    }
}
