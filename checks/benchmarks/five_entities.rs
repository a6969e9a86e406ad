//! A program that names five IFC4 entities. `cargo xtask bench --only bindings` builds it against
//! bindings for the whole schema, and against bindings that are trimmed to a part of it. In each
//! build, the bindings are imported as `ifc`.

use ifc::{IfcBuildingStorey, IfcDoor, IfcPropertySet, IfcRelDefinesByProperties, IfcWall, Model};

fn main() -> ifc::runtime::Result<()> {
    let model = Model::read(std::env::args().nth(1).unwrap_or_default())?;
    for storey in model.instances::<IfcBuildingStorey>() {
        println!("{:?} at {:?}", storey.name()?, storey.elevation()?);
    }
    for door in model.instances::<IfcDoor>() {
        println!("{} is {:?} wide", door.global_id()?, door.overall_width()?);
    }
    for wall in model.instances::<IfcWall>() {
        let relations: Vec<IfcRelDefinesByProperties> = wall.is_defined_by().collect();
        for relation in relations {
            if let Some(set) = relation.relating_property_definition()?.downcast::<IfcPropertySet>()
            {
                println!("{:?} has {} properties", set.name()?, set.has_properties()?.len());
            }
        }
    }
    println!("{} findings", model.validate().findings().len());
    Ok(())
}
