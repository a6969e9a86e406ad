//! Generates a GlobalId, and then finds an element by its GlobalId. The lookup uses an index.

use express_ifc4::runtime::Result;
use express_ifc4::*;

/// Adds a wall and returns its handle, an `id::IfcWall`. A handle does not borrow the model, so the
/// caller can keep it while editing the model further. An `IfcWall`, which reads the wall's
/// attributes, does borrow the model.
fn add_wall(model: &mut Model, global_id: &str) -> Result<id::IfcWall> {
    model.create(IfcWall::new(global_id))
}

fn main() -> Result<()> {
    let (mut model, global_id) = (Model::new(), IfcGloballyUniqueId::generate());
    add_wall(&mut model, &global_id)?;
    if let Some(wall) = model.lookup(IfcWall::GLOBAL_ID, global_id.as_str())? {
        println!("{wall:?} has the UUID {:032x}", wall.global_id()?.to_uuid().unwrap_or_default());
    }
    Ok(())
}

#[test]
fn the_index_follows_edits() -> Result<()> {
    let (mut model, [old, other, new]) =
        (Model::new(), [(); 3].map(|()| IfcGloballyUniqueId::generate()));
    let (first, second) = (add_wall(&mut model, &old)?, add_wall(&mut model, &other)?);
    let found = |model: &Model, key: &str| {
        model.lookup(IfcWall::GLOBAL_ID, key).unwrap().map(|it| it.handle())
    };
    assert_eq!((found(&model, &old), found(&model, &other)), (Some(first), Some(second)));
    model.set(first, IfcWall::GLOBAL_ID, new.as_str())?;
    model.remove(second)?;
    assert_eq!([&old, &other, &new].map(|it| found(&model, it)), [None, None, Some(first)]);
    assert!(model.validate().findings().is_empty());
    Ok(())
}

#[test]
fn a_global_id_spells_a_uuid_in_base_64() {
    for (uuid, text) in [
        (0, "0000000000000000000000"),
        (64 + 62, "000000000000000000001_"),
        (u128::MAX, "3$$$$$$$$$$$$$$$$$$$$$"),
    ] {
        assert_eq!(
            (IfcGloballyUniqueId::from_uuid(uuid).as_str(), IfcGloballyUniqueId(text).to_uuid()),
            (text, Some(uuid))
        );
    }
    assert_eq!(
        ["4000000000000000000000", "0", "000000000000000000000-"]
            .map(|it| IfcGloballyUniqueId(it).to_uuid()),
        [None; 3]
    );
    let random = IfcGloballyUniqueId(&IfcGloballyUniqueId::generate()).to_uuid().unwrap();
    // These bits hold the version (4, random) and the variant of a UUID.
    assert_eq!((random >> 76 & 0xf, random >> 62 & 3), (4, 2));
}
