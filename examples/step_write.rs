//! Writes a STEP file (by default `blocks.stp`). The file has a red block, and an assembly that
//! contains the block twice.

use express_step::runtime::Result;
use express_step::*;

const SIZE: [f64; 3] = [10., 20., 30.];

fn placement(
    model: &mut Model,
    origin: [f64; 3],
    z: [f64; 3],
    x: [f64; 3],
) -> Result<id::Axis2Placement3d> {
    let location = model.create(CartesianPoint::new("", origin))?;
    let z = model.create(Direction::new("", z))?;
    let x = model.create(Direction::new("", x))?;
    model.create(
        Axis2Placement3d::new("", location)
            .with(Axis2Placement3d::AXIS, z)
            .with(Axis2Placement3d::REF_DIRECTION, x),
    )
}

fn along(axis: usize, length: f64) -> [f64; 3] {
    [0, 1, 2].map(|it| if it == axis { length } else { 0. })
}

/// Returns the position of one of the block's eight corners, which are numbered 0 to 7. If bit `i`
/// of `number` is set, the corner is at the far end of axis `i`.
fn corner(number: usize) -> [f64; 3] {
    [0, 1, 2].map(|axis| SIZE[axis] * (number >> axis & 1) as f64)
}

fn block(model: &mut Model) -> Result<id::ManifoldSolidBrep> {
    let points: Vec<_> = (0..8)
        .map(|it| model.create(CartesianPoint::new("", corner(it))))
        .collect::<Result<_>>()?;
    let vertices: Vec<_> =
        points.iter().map(|&it| model.create(VertexPoint::new("", it))).collect::<Result<_>>()?;
    let mut edges = std::collections::HashMap::new();
    for axis in 0..3 {
        let direction = model.create(Direction::new("", along(axis, 1.)))?;
        let vector = model.create(Vector::new("", direction, 1.))?;
        for from in (0..8).filter(|it| it >> axis & 1 == 0) {
            let to = from | 1 << axis;
            let line = model.create(Line::new("", points[from], vector))?;
            edges.insert(
                [from, to],
                model.create(EdgeCurve::new("", vertices[from], vertices[to], line, true))?,
            );
        }
    }
    let mut faces = Vec::new();
    for (axis, end) in (0..3).flat_map(|axis| [(axis, 0), (axis, 1)]) {
        // List the face's corners anticlockwise, as seen from outside the block.
        let mut across = [(axis + 2) % 3, (axis + 1) % 3];
        across.rotate_left(end);
        let [u, v] = across.map(|it| 1 << it);
        let ring = [0, u, u | v, v, 0].map(|it| it | end << axis);
        let side = |ends: &[usize]| {
            OrientedEdge::new(
                "",
                edges[&[ends[0].min(ends[1]), ends[0].max(ends[1])]],
                ends[0] < ends[1],
            )
        };
        let sides: Vec<_> =
            ring.windows(2).map(|it| model.create(side(it))).collect::<Result<_>>()?;
        let outline = model.create(EdgeLoop::new("", sides))?;
        let bound = model.create(FaceOuterBound::new("", outline, true))?;
        let position =
            placement(model, corner(ring[0]), along(axis, [-1., 1.][end]), along(across[0], 1.))?;
        let plane = model.create(Plane::new("", position))?;
        faces.push(model.create(AdvancedFace::new("", [bound], plane, true))?);
    }
    let shell = model.create(ClosedShell::new("", faces))?;
    model.create(ManifoldSolidBrep::new("block", shell))
}

fn paint(
    model: &mut Model,
    solid: id::ManifoldSolidBrep,
    space: id::GeometricRepresentationContext,
) -> Result<()> {
    let red = model.create(ColourRgb::new("red", 0.8, 0.1, 0.1))?;
    let colour = model.create(FillAreaStyleColour::new("", red))?;
    let fill = model.create(FillAreaStyle::new("", [colour]))?;
    let area = model.create(SurfaceStyleFillArea::new(fill))?;
    let side = model.create(SurfaceSideStyle::new("", [area]))?;
    let usage = model.create(SurfaceStyleUsage::new(SurfaceSide::Both, side))?;
    let assignment = model.create(PresentationStyleAssignment::new([usage]))?;
    let styled = model.create(StyledItem::new("", [assignment], solid))?;
    model.create(MechanicalDesignGeometricPresentationRepresentation::new("", [styled], space))?;
    Ok(())
}

/// Creates a 3D coordinate space in millimetres and radians. Each part needs a space of its own.
fn space(model: &mut Model, name: &str) -> Result<id::GeometricRepresentationContext> {
    let length = SiUnit::new(SiUnitName::Metre).with(SiUnit::PREFIX, SiPrefix::Milli);
    // `also` and `and` build complex instances, which belong to several entities at once.
    let length = model.create(length.also::<LengthUnit>())?;
    let angle = model.create(SiUnit::new(SiUnitName::Radian).also::<PlaneAngleUnit>())?;
    let units = GlobalUnitAssignedContext::new(name, "3D", [length, angle]);
    model.create(GeometricRepresentationContext::new(name, "3D", 3).and(units))
}

fn part(
    model: &mut Model,
    name: &str,
    application: id::ApplicationContext,
    shape: id::ShapeRepresentation,
) -> Result<id::ProductDefinition> {
    let discipline = model.create(ProductContext::new("", application, "mechanical"))?;
    let product = model.create(Product::new(name, name, [discipline]))?;
    model.create(ProductRelatedProductCategory::new("part", [product]))?;
    let version = model.create(ProductDefinitionFormation::new("1", product))?;
    let stage =
        model.create(ProductDefinitionContext::new("part definition", application, "design"))?;
    let part = model.create(ProductDefinition::new("design", version, stage))?;
    let property = model.create(ProductDefinitionShape::new("", part))?;
    model.create(ShapeDefinitionRepresentation::new(property, shape))?;
    Ok(part)
}

fn blocks() -> Result<Model> {
    let mut owned = Model::new();
    let model = &mut owned;
    let application =
        model.create(ApplicationContext::new("managed model based 3d engineering"))?;
    let schema = "ap242_managed_model_based_3d_engineering_mim_lf";
    model.create(ApplicationProtocolDefinition::new(
        "international standard",
        schema,
        2025,
        application,
    ))?;

    let solid = block(model)?;
    let origin = placement(model, [0.; 3], along(2, 1.), along(0, 1.))?;
    let block_space = space(model, "block")?;
    paint(model, solid, block_space)?;
    let items = [solid.upcast::<RepresentationItem>(), origin.upcast()];
    let block_shape = model.create(
        ShapeRepresentation::new("block", items, block_space)
            .also::<AdvancedBrepShapeRepresentation>(),
    )?;
    let block = part(model, "block", application, block_shape)?;

    // The first block stays at the origin. The second is moved, and turned by a right angle.
    let places = [
        placement(model, [0.; 3], along(2, 1.), along(0, 1.))?,
        placement(model, [50., 0., 5.], along(2, 1.), along(1, 1.))?,
    ];
    let pair_space = space(model, "pair")?;
    let pair_shape = model.create(ShapeRepresentation::new("pair", places, pair_space))?;
    let pair = part(model, "pair", application, pair_shape)?;
    for (name, place) in ["first", "second"].into_iter().zip(places) {
        let usage = model.create(NextAssemblyUsageOccurrence::new(name, name, pair, block))?;
        let property = model.create(ProductDefinitionShape::new("", usage))?;
        let motion = model.create(ItemDefinedTransformation::new("", origin, place))?;
        let moved =
            RepresentationRelationshipWithTransformation::new("", block_shape, pair_shape, motion);
        let link = model
            .create(ShapeRepresentationRelationship::new("", block_shape, pair_shape).and(moved))?;
        model.create(ContextDependentShapeRepresentation::new(link, property))?;
    }
    Ok(owned)
}

fn main() -> Result<()> {
    blocks()?.save(std::env::args().nth(1).unwrap_or("blocks.stp".to_owned()))
}

#[test]
fn it_writes_the_model_that_the_other_examples_read() -> Result<()> {
    let kept = Model::read("models/blocks.stp")?;
    let mut model = blocks()?;
    *model.header_mut() = kept.header().clone();
    assert!(model == kept && model.validate().is_valid());
    Ok(())
}
