//! The work that `cargo xtask bench --only ifc` times.

use std::hint::black_box;
use std::time::Instant;

use express_ifc::*;

/// Defines a module whose function `walk` uses the types of the crate `$types`. So the same source
/// is timed with the common types and with those of one release.
macro_rules! walker {
    ($module:ident, $types:ident) => {
        pub mod $module {
            use std::hint::black_box;

            use $types::*;

            /// Reads an IFC4 file, and then attributes of all its objects, properties and points.
            pub fn walk(path: &str) -> runtime::Result<()> {
                let model = Model::read(path)?;
                for object in model.instances::<IfcObject>() {
                    black_box((object.global_id()?, object.name()?, object.is_typed_by().len()));
                    for link in object.is_defined_by() {
                        let set = link.relating_property_definition()?.downcast::<IfcPropertySet>();
                        let Some(set) = set else { continue };
                        for property in set.has_properties()? {
                            let single = property.downcast::<IfcPropertySingleValue>();
                            let value = single.map(|it| it.nominal_value()).transpose()?;
                            black_box((property.name()?, value));
                        }
                    }
                }
                for point in model.instances::<IfcCartesianPoint>() {
                    black_box(point.coordinates()?.iter().sum::<f64>());
                }
                Ok(())
            }
        }
    };
}

walker!(common, express_ifc);
walker!(ifc4, express_ifc4);

fn timed(name: &str, work: impl FnOnce() -> Result<()>) -> Result<()> {
    let start = Instant::now();
    work()?;
    println!("{name}\t{}", start.elapsed().as_secs_f64());
    Ok(())
}

/// Times each editing method in a loop over `count` walls. Prints a line for each loop: its name, a
/// tab, and its seconds.
pub fn edit(count: usize) -> Result<()> {
    let new_id = IfcGloballyUniqueId::generate;
    let mut model = Model::for_version(Version::Ifc2x3);
    let storey = model.add_project("Benchmark")?.storey;
    let mut walls = Vec::new();
    timed("add_element", || {
        for _ in 0..count {
            walls.push(model.add_element(storey, IfcWall::new(new_id()), Placement::ORIGIN)?);
        }
        Ok(())
    })?;
    for name in ["assign_type", "assign_type, in place of a type that all walls share"] {
        let wall_type = model.create(IfcWallType::new(new_id(), IfcWallTypeEnum::Standard))?;
        timed(name, || walls.iter().try_for_each(|&it| model.assign_type(it, wall_type)))?;
    }
    let brick = model.create(IfcMaterial::new("Brick"))?;
    timed("assign_material", || walls.iter().try_for_each(|&it| model.assign_material(it, brick)))?;

    let property = model.create(IfcPropertySingleValue::new("Height"))?;
    let set =
        model.create(IfcPropertySet::new(new_id(), [property]).with(IfcRoot::NAME, "Shared"))?;
    model.create(IfcRelDefinesByProperties::new(new_id(), &walls, set))?;
    timed("properties, storey and materials", || {
        for wall in model.instances::<IfcWall>() {
            black_box((wall.properties().count(), wall.storey()?, wall.materials()?));
        }
        Ok(())
    })?;
    for (name, set) in
        [("set_property", "Own"), ("set_property, in a set that all walls share", "Shared")]
    {
        let set_height = |&wall| model.set_property(wall, set, "Height", IfcLengthMeasure(3.0));
        timed(name, || walls.iter().try_for_each(set_height))?;
    }
    Ok(())
}
