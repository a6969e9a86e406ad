//! Serialises instances with serde, in the JSON format that `express dump` prints. This needs the
//! feature `serde` of the generated crate.

use express_ifc4::{IfcWall, Model};

fn walls() -> Result<serde_json::Value, Box<dyn std::error::Error>> {
    let model = Model::parse(include_str!("models/house.ifc"))?;
    Ok(serde_json::to_value(model.instances::<IfcWall>().collect::<Vec<_>>())?)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    walls().map(|json| println!("{json:#}"))
}

#[test]
fn a_view_is_its_instance() {
    let wall = &walls().unwrap()[0];
    assert_eq!(
        (&wall["entity"], &wall["attributes"]["ObjectPlacement"]),
        (&"IfcWall".into(), &serde_json::json!({"ref": 7}))
    );
}
