//! Builds the same small model in each release of IFC, with every editing method of `express-ifc`.
//! Saves the models as `IFC2X3.ifc`, `IFC4.ifc` and `IFC4X3_ADD2.ifc` in the current folder.

use express_ifc::*;

fn main() -> Result<()> {
    for &version in Version::ALL {
        let mut model = Model::for_version(version);
        build(&mut model)?;
        model.save(format!("{version}.ifc"))?;
    }
    Ok(())
}

fn build(model: &mut Model) -> Result<()> {
    let new_id = IfcGloballyUniqueId::generate;
    let house = model.add_project("Shed")?;
    let loft = model.add_storey(house.building, "Loft", 2.5)?;

    let wall_type = IfcWallType::new(new_id(), IfcWallTypeEnum::Shear);
    let wall_type = model.create(wall_type.with(IfcWallType::NAME, "Boarded wall"))?;
    let larch = model.create(IfcMaterial::new("Larch"))?;
    model.assign_material(wall_type, larch)?;
    model.set_property(wall_type, "Pset_WallCommon", "IsExternal", IfcBoolean(true))?;
    model.set_property(wall_type, "Pset_WallCommon", "FireRating", IfcLabel("F30"))?;

    let front = IfcWall::new(new_id()).with(IfcWall::NAME, "Front");
    let front = model.add_element(house.storey, front, Placement::ORIGIN)?;
    let gable = IfcWall::new(new_id()).with(IfcWall::NAME, "Gable");
    let turned = Placement::at([4.0, 1.0, 0.0]).turned(90_f64.to_radians());
    let gable = model.add_element(loft, gable, turned)?;

    let uniclass = model.add_classification_system("Uniclass", "2015", "NBS")?;
    let walls = model.add_classification(uniclass, "EF_25_10", "Walls")?;
    for wall in [front, gable] {
        model.assign_type(wall, wall_type)?;
        model.assign_classification(wall, walls)?;
    }

    // The gable differs from its type, and its own material and property override the type's.
    let oak = model.create(IfcMaterial::new("Oak"))?;
    model.assign_material(gable, oak)?;
    model.set_property(gable, "Pset_WallCommon", "FireRating", IfcLabel("F60"))?;
    model.set_property(gable, "Boards", "Width", IfcPositiveLengthMeasure(IfcLengthMeasure(0.15)))
}
