//! Copies a wall into a new model. The wall's openings and properties are copied too, and so is the
//! storey that contains the wall.

use express_ifc4::runtime::{Copier, Result};
use express_ifc4::*;

fn extract(source: &Model, wall: id::IfcWall) -> Result<Model> {
    let mut target = Model::new();
    // A copy always includes the instances that the wall refers to. Relationships point the other
    // way: they refer to the wall. To copy them too, give `follow` the names of the inverse
    // attributes that lead to them.
    Copier::new(source)
        .follow(["HasOpenings", "IsDefinedBy", "ContainedInStructure", "Decomposes"])?
        .copy(wall, &mut target)?;
    Ok(target)
}

fn main() -> Result<()> {
    let source = Model::parse(include_str!("models/house.ifc"))?;
    extract(&source, source.find::<IfcWall>(10)?.handle())?.write(std::io::stdout())
}

#[test]
fn the_relationships_are_trimmed_to_the_one_wall() -> Result<()> {
    let source = Model::parse(include_str!("models/house.ifc"))?;
    let copy = extract(&source, source.find::<IfcWall>(10)?.handle())?;
    let walls: Vec<IfcWall> = copy.instances().collect();
    assert_eq!((walls.len(), walls[0].has_openings().len(), copy.len()), (1, 1, source.len() - 2));
    assert_eq!(walls[0].is_defined_by().next().unwrap().related_objects()?.len(), 1);
    assert!(copy.validate().is_valid() && copy.clone() == copy);
    Ok(())
}
