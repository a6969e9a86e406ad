//! Changes one attribute, and leaves every other byte of the file as it was.

use express_ifc4::runtime::{ReadOptions, Result};
use express_ifc4::*;

const FILE: &str = include_str!("models/house.ifc");

fn renamed(file: &str) -> Result<Vec<u8>> {
    let mut model = Model::parse_with(file, &ReadOptions::new().keep_layout(true))?;
    model.set(model.find::<IfcWall>(10)?.handle(), IfcWall::NAME, "Garden wall")?;
    let mut bytes = Vec::new();
    model.write(&mut bytes).map(|()| bytes)
}

fn main() -> Result<()> {
    print!("{}", String::from_utf8_lossy(&renamed(FILE)?));
    Ok(())
}

#[test]
fn only_the_name_differs() {
    assert_eq!(renamed(FILE).unwrap(), FILE.replace("North wall", "Garden wall").as_bytes());
}
