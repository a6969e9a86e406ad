//! Lists the properties in an IFC2X3, IFC4 or IFC4X3 model. It looks up entities and attributes by
//! name, so one function serves all three schemas. Run `cargo run --example property_sets FILE`.

use express_runtime::{AnyModel, Result};

fn properties(path: &str) -> Result<Vec<String>> {
    let schemas =
        [express_ifc2x3::Schema.into(), express_ifc4::Schema.into(), express_ifc4x3::Schema.into()];
    let (model, mut rows) = (AnyModel::open(path, &schemas)?, Vec::new());
    for link in model.instances_of("IfcRelDefinesByProperties")? {
        for set in link
            .attribute("RelatingPropertyDefinition")?
            .instances()
            .filter(|it| it.is_a("IfcPropertySet"))
        {
            for property in set
                .attribute("HasProperties")?
                .instances()
                .filter(|it| it.is_a("IfcPropertySingleValue"))
            {
                let (name, value) =
                    (property.attribute("Name")?, property.attribute("NominalValue")?);
                for object in link.attribute("RelatedObjects")?.instances() {
                    rows.push(format!(
                        "{} {}.{name} = {value}",
                        object.attribute("GlobalId")?,
                        set.attribute("Name")?
                    ));
                }
            }
        }
    }
    Ok(rows)
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("examples/models/house.ifc".into());
    properties(&path).map(|rows| println!("{}", rows.join("\n")))
}

#[test]
fn one_program_reads_all_three_schemas() {
    let rows = properties("models/house.ifc").unwrap();
    assert_eq!(
        (rows.len(), rows[3].as_str()),
        (4, "0Example00000000000011 Pset_WallCommon.ThermalTransmittance = 0.24")
    );
    for schema in ["IFC2X3", "IFC4X3_ADD2"] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, include_str!("models/house.ifc").replace("IFC4", schema)).unwrap();
        assert_eq!(properties(file.path().to_str().unwrap()).unwrap(), rows);
    }
}
