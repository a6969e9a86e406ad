//! Computes where a product is in the world.

mod axes;
mod frame;
mod grid;

use express_ifc_common::*;

use crate::error::{Error, ErrorKind, Result};
use crate::links::Chain;
use crate::sealed::Sealed;
use crate::units::Units;
pub use frame::Placement;

/// Finds where an element or a spatial element is.
pub trait PlacementExt: Sealed {
    /// Returns the product's placement in the world, with its origin in metres. Returns `None` if
    /// the product has no placement.
    ///
    /// This follows local placements, and placements on a grid with straight axes. It fails for a
    /// placement along an alignment, or on a curved grid axis.
    fn placement(&self, units: &Units) -> Result<Option<Placement>>;
}

impl PlacementExt for IfcProduct<'_> {
    fn placement(&self, units: &Units) -> Result<Option<Placement>> {
        let Some(own) = self.object_placement()? else { return Ok(None) };
        let mut world = in_world(Placement::ORIGIN, own)?;
        // A coordinate of 0 is the same in every unit, so it needs none.
        for coordinate in world.origin.iter_mut().filter(|it| **it != 0.0) {
            *coordinate = units.metres(*coordinate, &own)?;
        }
        if !world.origin.iter().all(|it| it.is_finite()) {
            return Err(Error::new(ErrorKind::Value, &own, "is too far away to be computed"));
        }
        Ok(Some(world))
    }
}

/// Converts `placement` from the coordinates of `base` to the coordinates of the world. Both the
/// argument and the result are in the model's unit of length.
pub(crate) fn in_world(mut placement: Placement, base: IfcObjectPlacement) -> Result<Placement> {
    let (mut next, mut chain) = (Some(base), Chain::default());
    while let Some(current) = next {
        chain.visit(&current)?;
        let (relative, base) = relative_placement(current)?;
        (placement, next) = (placement.within(&relative), base);
    }
    Ok(placement)
}

/// Reads one step of a chain of placements. Returns the position and axes that `placement` gives,
/// and the placement that they are relative to, which is `None` for the world.
fn relative_placement(
    placement: IfcObjectPlacement<'_>,
) -> Result<(Placement, Option<IfcObjectPlacement<'_>>)> {
    if let Some(local) = placement.downcast::<IfcLocalPlacement>() {
        Ok((axes::placement(local)?, local.placement_rel_to()?))
    } else if let Some(on_grid) = placement.downcast() {
        grid::placement(on_grid)
    } else {
        let problem = "cannot be computed, because it is neither a local nor a grid placement";
        Err(Error::new(ErrorKind::Unsupported, &placement, problem))
    }
}
