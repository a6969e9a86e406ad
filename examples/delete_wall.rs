//! Deletes a wall. Also deletes the instances that cannot exist without the wall, and the instances
//! that nothing but the wall used.

use express_ifc4::runtime::Result;
use express_ifc4::*;

fn main() -> Result<()> {
    let mut model = Model::parse(include_str!("models/house.ifc"))?;
    let wall = model.find::<IfcWall>(10)?.handle();
    // `preview_removal` does not change the model. It lists the instances that would be removed, by
    // their numbers (the `12` in `#12`).
    for name in model.preview_removal(wall)?.removed {
        println!("removing {:?}", model.instance(name).unwrap());
    }
    model.remove_with_dependents(wall).map(drop)
}

#[test]
fn the_opening_goes_and_what_is_shared_stays() -> Result<()> {
    let mut model = Model::parse(include_str!("models/house.ifc"))?;
    let removal = model.remove_with_dependents(model.find::<IfcWall>(10)?.handle())?;
    assert_eq!((removal.removed, removal.changed), (vec![7, 10, 12, 13], vec![4, 23]));
    assert!(model.validate().is_valid());
    Ok(())
}
