//! Counts the faces in a STEP file by their kind of surface and their colour.

use std::collections::BTreeMap;

use express_step::runtime::{Result, match_entity};
use express_step::*;

fn kind_of(face: FaceSurface) -> Result<&'static str> {
    Ok(match_entity!(face.face_geometry()?, {
        Plane(_) => "plane",
        CylindricalSurface(_) => "cylinder",
        ConicalSurface(_) => "cone",
        SphericalSurface(_) => "sphere",
        ToroidalSurface(_) => "torus",
        BSplineSurface(_) => "B-spline",
        RationalBSplineSurface(_) => "rational B-spline",
        SweptSurface(_) => "sweep",
        _ => "other",
    }))
}

fn name_of(colour: Colour) -> Result<String> {
    Ok(match_entity!(colour, {
        ColourRgb(it) => format!("rgb({:.2}, {:.2}, {:.2})", it.red()?, it.green()?, it.blue()?),
        DraughtingPreDefinedColour(it) => it.name()?.to_string(),
        _ => "other".to_owned(),
    }))
}

fn fill_of(side: SurfaceSideStyle<'_>) -> Result<Option<Colour<'_>>> {
    for element in side.styles()? {
        let Some(area) = element.downcast::<SurfaceStyleFillArea>() else { continue };
        if let Some(fill) = area
            .fill_area()?
            .fill_styles()?
            .iter()
            .find_map(|it| it.downcast::<FillAreaStyleColour>())
        {
            return Ok(Some(fill.fill_colour()?));
        }
    }
    Ok(None)
}

/// Returns the colour that a style gives to `item`. `used_in` finds the instances that refer to
/// `item` through the given attribute.
fn own_colour(item: RepresentationItem<'_>) -> Result<Option<Colour<'_>>> {
    for styled in item.used_in(StyledItem::ITEM) {
        for assignment in styled.styles()? {
            for usage in
                assignment.styles()?.iter().filter_map(|it| it.downcast::<SurfaceStyleUsage>())
            {
                if let Some(side) = usage.style()?.downcast() {
                    return fill_of(side);
                }
            }
        }
    }
    Ok(None)
}

/// Returns the face's own colour, or else the colour of the solid that the face belongs to.
fn colour_of(face: FaceSurface<'_>) -> Result<Option<Colour<'_>>> {
    let solids =
        face.used_in(ClosedShell::CFS_FACES).flat_map(|it| it.used_in(ManifoldSolidBrep::OUTER));
    let mut items = [face.upcast()].into_iter().chain(solids.map(|it| it.upcast()));
    items.find_map(|it| own_colour(it).transpose()).transpose()
}

fn counts(model: &Model) -> Result<BTreeMap<String, usize>> {
    let mut counts = BTreeMap::new();
    for face in model.instances::<FaceSurface>() {
        let colour = colour_of(face)?.map_or(Ok("no colour".to_owned()), name_of)?;
        *counts.entry(format!("{}, {colour}", kind_of(face)?)).or_default() += 1;
    }
    Ok(counts)
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("examples/models/blocks.stp".to_owned());
    counts(&Model::read(path)?)?.iter().for_each(|(kind, count)| println!("{count:6} {kind}"));
    Ok(())
}

#[test]
fn faces_take_the_colour_of_their_solid() -> Result<()> {
    let counts = Vec::from_iter(counts(&Model::read("models/blocks.stp")?)?);
    assert_eq!(counts, [("plane, rgb(0.80, 0.10, 0.10)".to_owned(), 6)]);
    Ok(())
}
