//! Builds a house with four brick walls, and saves it as the IFC4 file that the argument names.

use express_ifc::*;

fn main() -> Result<()> {
    let mut model = Model::for_version(Version::Ifc4);
    let house = model.add_project("House")?;
    let new_id = IfcGloballyUniqueId::generate;

    let outer = IfcWallType::new(new_id(), IfcWallTypeEnum::Solidwall);
    let outer = model.create(outer.with(IfcWallType::NAME, "Outer wall"))?;
    let brick = model.create(IfcMaterial::new("Brick"))?;
    model.assign_material(outer, brick)?;
    model.set_property(outer, "Pset_WallCommon", "IsExternal", IfcBoolean(true))?;

    let sides = [("South", 0.0, 0.0), ("East", 8.0, 0.0), ("North", 8.0, 6.0), ("West", 0.0, 6.0)];
    for ((name, x, y), degrees) in sides.into_iter().zip([0.0_f64, 90.0, 180.0, 270.0]) {
        let wall = IfcWall::new(new_id()).with(IfcWall::NAME, name);
        let placement = Placement::at([x, y, 0.0]).turned(degrees.to_radians());
        let wall = model.add_element(house.storey, wall, placement)?;
        model.assign_type(wall, outer)?;
    }
    Ok(model.save(std::env::args_os().nth(1).unwrap_or("house.ifc".into()))?)
}
