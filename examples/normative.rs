//! Validates an IFC4 model against the schema and against buildingSMART's normative rules. Those
//! rules are compiled into `express-ifc4` by its feature `buildingsmart`.

use express_ifc4::runtime::{Report, Result};
use express_ifc4::{Model, buildingsmart};

fn report(path: &str) -> Result<Report> {
    Ok(Model::read(path)?.validator().pack(&buildingsmart::PACK).run())
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("examples/models/house.ifc".to_owned());
    println!("{}{}", report(&path)?, buildingsmart::PACK.notice());
    Ok(())
}

#[test]
fn a_storey_without_a_building_is_found() -> Result<()> {
    let report = report("models/house.ifc")?;
    let finding = report.errors().find(|it| it.rule.as_deref() == Some("SPS002.whole"));
    assert_eq!(finding.map(|it| &it.instances[..]), Some(&[2][..]));
    Ok(())
}
