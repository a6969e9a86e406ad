//! Walks the assembly in a STEP file. Each time a solid occurs in the assembly, the program prints
//! the position of one of the solid's vertices, in millimetres.

use express_step::runtime::Result;
use express_step::*;

type Coordinates = [f64; 3];

/// A rigid motion: a rotation followed by a translation. `axes` holds the directions of the x, y
/// and z axes after the motion, and `origin` is the point to which the origin moves.
#[derive(Clone, Copy)]
struct Frame {
    axes: [Coordinates; 3],
    origin: Coordinates,
}

impl Frame {
    const WORLD: Frame =
        Frame { axes: [[1., 0., 0.], [0., 1., 0.], [0., 0., 1.]], origin: [0.; 3] };

    /// Converts the STEP placement `item` to a `Frame`. The placement's lengths are in the units
    /// that `shape` declares. The three axes are read from the placement's derived attribute `p`.
    fn of(item: RepresentationItem, shape: Representation) -> Result<Frame> {
        let mut frame = Frame::WORLD;
        let Some(placement) = item.downcast::<Axis2Placement3d>() else { return Ok(frame) };
        for (axis, direction) in frame.axes.iter_mut().zip(placement.p()?.into_iter().flatten()) {
            axis.iter_mut().zip(direction.direction_ratios()?).for_each(|(own, it)| *own = it);
        }
        frame.origin = position(placement.location()?, shape)?;
        Ok(frame)
    }

    fn turn(self, vector: Coordinates) -> Coordinates {
        [0, 1, 2].map(|i| (0..3).map(|axis| self.axes[axis][i] * vector[axis]).sum())
    }

    fn apply(self, point: Coordinates) -> Coordinates {
        [0, 1, 2].map(|i| self.turn(point)[i] + self.origin[i])
    }

    /// Composes two coordinate transformations. The result applies `first` and then `self`.
    fn after(self, first: Frame) -> Frame {
        Frame { axes: first.axes.map(|it| self.turn(it)), origin: self.apply(first.origin) }
    }

    fn inverse(self) -> Frame {
        let back = Frame { axes: [0, 1, 2].map(|i| self.axes.map(|it| it[i])), ..Frame::WORLD };
        Frame { origin: back.turn(self.origin.map(|it| -it)), ..back }
    }
}

/// Returns the length of one `unit` in millimetres.
fn millimetres_in(unit: Unit) -> Result<f64> {
    if let Some(converted) = unit.downcast::<ConversionBasedUnit>() {
        let factor = converted.conversion_factor()?;
        return Ok(factor.value_component()?.as_f64().unwrap_or(1.)
            * millimetres_in(factor.unit_component()?)?);
    }
    Ok(match unit.downcast::<SiUnit>().map(|it| it.prefix()).transpose()?.flatten() {
        Some(SiPrefix::Micro) => 1e-3,
        Some(SiPrefix::Milli) => 1.,
        Some(SiPrefix::Centi) => 10.,
        Some(SiPrefix::Deci) => 100.,
        Some(SiPrefix::Kilo) => 1e6,
        _ => 1000.,
    })
}

/// Returns the coordinates of `point` in millimetres. `shape` is the representation that contains
/// the point. It is needed because each representation has its own length unit.
fn position(point: CartesianPoint, shape: Representation) -> Result<Coordinates> {
    let context = shape.context_of_items()?.downcast::<GlobalUnitAssignedContext>();
    let mut units = context.map(|it| it.units()).transpose()?.into_iter().flatten();
    let scale =
        units.find(|it| it.downcast::<LengthUnit>().is_some()).map_or(Ok(1.), millimetres_in)?;
    let coordinates = point.coordinates()?;
    Ok([0, 1, 2].map(|i| coordinates.get(i).map_or(0., |it| it.0 * scale)))
}

fn first_vertex(solid: ManifoldSolidBrep<'_>) -> Result<Option<CartesianPoint<'_>>> {
    for face in solid.outer()?.cfs_faces()? {
        for bound in face.bounds()? {
            let vertex = runtime::match_entity!(bound.bound()?, {
                PolyLoop(it) => return Ok(it.polygon()?.get(0)),
                EdgeLoop(it) => it.edge_list()?.get(0).map(|it| it.edge_element()?.edge_start()).transpose()?,
                VertexLoop(it) => Some(it.loop_vertex()?),
                _ => None,
            });
            if let Some(vertex) = vertex.and_then(|it| it.downcast::<VertexPoint>()) {
                return Ok(vertex.vertex_geometry()?.downcast());
            }
        }
    }
    Ok(None)
}

/// Returns the representations that give a part its shape. These are the part's own
/// representations, and any that are linked to them by a chain of
/// `ShapeRepresentationRelationship`s. A link that positions a part within an assembly is not
/// followed.
fn shapes_of(part: ProductDefinition<'_>) -> Result<Vec<Representation<'_>>> {
    let properties = part.used_in(PropertyDefinition::DEFINITION);
    let links = properties.flat_map(|it| it.used_in(ShapeDefinitionRepresentation::DEFINITION));
    let mut pending = links
        .map(|it| Ok(it.used_representation()?.upcast()))
        .collect::<Result<Vec<Representation>>>()?;
    let mut shapes = Vec::new();
    while let Some(shape) = pending.pop() {
        if shapes.contains(&shape) {
            continue;
        }
        shapes.push(shape);
        let ends = [ShapeRepresentationRelationship::REP_1, ShapeRepresentationRelationship::REP_2];
        for link in ends.into_iter().flat_map(|end| shape.used_in(end)) {
            if link.used_in(ContextDependentShapeRepresentation::REPRESENTATION_RELATION).is_empty()
            {
                pending.extend(
                    [link.rep_1()?, link.rep_2()?]
                        .iter()
                        .filter_map(|it| it.downcast::<Representation>()),
                );
            }
        }
    }
    Ok(shapes)
}

/// Returns the position and orientation of `part` within its assembly. `usage` is the link between
/// the part and the assembly. Returns `None` if no position is given for that link.
fn frame_of(usage: NextAssemblyUsageOccurrence, part: ProductDefinition) -> Result<Option<Frame>> {
    let shapes = usage.used_in(ProductDefinitionShape::DEFINITION);
    let mut placed = shapes.flat_map(|it| {
        it.used_in(ContextDependentShapeRepresentation::REPRESENTED_PRODUCT_RELATION)
    });
    let Some(link) = placed.next().map(|it| it.representation_relation()).transpose()? else {
        return Ok(None);
    };
    let moved = link.downcast::<RepresentationRelationshipWithTransformation>();
    let motion = moved.map(|it| it.transformation_operator()).transpose()?;
    let (Some(Transformation::ItemDefinedTransformation(motion)), Some(first), Some(second)) =
        (motion, link.rep_1()?.downcast(), link.rep_2()?.downcast())
    else {
        return Ok(Some(Frame::WORLD));
    };
    let from = Frame::of(motion.transform_item_1()?, first)?;
    let to = Frame::of(motion.transform_item_2()?, second)?;
    let forward = to.after(from.inverse());
    // `forward` assumes that `first` is the part's shape and `second` is the assembly's. Some
    // exporters list them the other way round, and then the inverse motion is needed.
    Ok(Some(if shapes_of(part)?.contains(&first) { forward } else { forward.inverse() }))
}

#[derive(Default)]
struct Walk {
    lines: Vec<serde_json::Value>,
    /// The instance numbers of the parts and shapes that enclose the one being visited. They are
    /// used to detect an assembly that contains itself, which can happen in a faulty file.
    path: Vec<u64>,
}

impl Walk {
    fn within(&mut self, id: u64, visit: impl FnOnce(&mut Walk) -> Result<()>) -> Result<()> {
        if self.path.contains(&id) {
            eprintln!("#{id} is nested in itself");
            return Ok(());
        }
        self.path.push(id);
        visit(self)?;
        self.path.pop();
        Ok(())
    }

    fn shape(&mut self, shape: Representation, name: &str, frame: Frame) -> Result<()> {
        for item in shape.items()? {
            if let Some(solid) = item.downcast::<ManifoldSolidBrep>() {
                let vertex = first_vertex(solid)?.map(|it| position(it, shape)).transpose()?;
                let faces = solid.outer()?.cfs_faces()?.len();
                self.lines.push(serde_json::json!({"part": name, "faces": faces, "vertex": vertex.map(|it| frame.apply(it))}));
            } else if let Some(mapped) = item.downcast::<MappedItem>() {
                let map = mapped.mapping_source()?;
                let inner = map.mapped_representation()?;
                let from = Frame::of(map.mapping_origin()?, inner)?;
                let frame =
                    frame.after(Frame::of(mapped.mapping_target()?, shape)?).after(from.inverse());
                self.within(inner.as_instance().id(), |walk| walk.shape(inner, name, frame))?;
            }
        }
        Ok(())
    }

    fn part(&mut self, part: ProductDefinition, frame: Frame) -> Result<()> {
        let name = part.formation()?.of_product()?.name()?;
        shapes_of(part)?.into_iter().try_for_each(|it| self.shape(it, &name, frame))?;
        for usage in part.used_in(NextAssemblyUsageOccurrence::RELATING_PRODUCT_DEFINITION) {
            let Some(child) = usage.related_product_definition()?.downcast::<ProductDefinition>()
            else {
                continue;
            };
            // Skip a child if `usage` gives no position for it. Such a child is positioned by a
            // `MappedItem` in the parent's shape, so the call of `self.shape` above has already
            // visited it.
            let Some(own) = frame_of(usage, child)? else { continue };
            self.within(child.as_instance().id(), |walk| walk.part(child, frame.after(own)))?;
        }
        Ok(())
    }
}

fn solids(model: &Model) -> Result<Vec<serde_json::Value>> {
    let is_root = |it: &ProductDefinition| {
        it.used_in(NextAssemblyUsageOccurrence::RELATED_PRODUCT_DEFINITION).is_empty()
    };
    let mut walk = Walk::default();
    model.instances().filter(is_root).try_for_each(|it| walk.part(it, Frame::WORLD))?;
    Ok(walk.lines)
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("examples/models/blocks.stp".to_owned());
    solids(&Model::read(path)?)?.iter().for_each(|it| println!("{it}"));
    Ok(())
}

#[test]
fn each_usage_of_a_part_is_a_solid_in_its_place() -> Result<()> {
    let vertices: Vec<String> = solids(&Model::read("models/blocks.stp")?)?
        .iter()
        .map(|it| it["vertex"].to_string())
        .collect();
    assert_eq!(vertices, ["[0.0,0.0,0.0]", "[50.0,0.0,5.0]"]);
    Ok(())
}
