//! Builds an IFC4 model of a tank with eight compartments from scratch. The model is saved as
//! `tank.ifc` by default.

use express_ifc4::runtime::Result;
use express_ifc4::*;

/// Returns a fixed GlobalId, so that each run creates the same instances. A real program would call
/// `IfcGloballyUniqueId::generate`.
fn global_id(number: u32) -> String {
    format!("0Example{number:014}")
}

fn tank() -> Result<Model> {
    let mut model = Model::new();
    model.header_mut().set_description("ViewDefinition [NotAssigned]");
    // `new` takes an entity's required attributes, and `with` adds an optional attribute. `create`
    // stores the instance and returns a handle, which other instances can refer to.
    let metre = model.create(IfcSIUnit::new(IfcUnitEnum::Lengthunit, IfcSIUnitName::Metre))?;
    let units = model.create(IfcUnitAssignment::new([metre.upcast::<IfcNamedUnit>()]))?;
    model.create(
        IfcProject::new(global_id(0))
            .with(IfcRoot::NAME, "Depot")
            .with(IfcContext::UNITS_IN_CONTEXT, units),
    )?;

    let mut add_tank = |number, name: String| {
        let draft = IfcTank::new(global_id(number)).with(IfcRoot::NAME, name);
        model.create(draft.with(IfcTank::PREDEFINED_TYPE, IfcTankTypeEnum::Storage))
    };
    let tank = add_tank(9, "Tank".to_owned())?;
    let compartments = (1..=8).map(|number| add_tank(number, format!("Compartment {number}")));
    let compartments = compartments.collect::<Result<Vec<_>>>()?;
    model.create(IfcRelNests::new(global_id(10), tank, &compartments[..]))?;

    let volume = IfcPropertySingleValue::new("Volume")
        .with(IfcPropertySingleValue::NOMINAL_VALUE, IfcVolumeMeasure(2.5));
    let volume = model.create(volume)?;
    let set = model
        .create(IfcPropertySet::new(global_id(11), [volume]).with(IfcRoot::NAME, "Capacity"))?;
    model.create(IfcRelDefinesByProperties::new(
        global_id(12),
        compartments,
        set.upcast::<IfcPropertySetDefinition>(),
    ))?;
    Ok(model)
}

fn main() -> Result<()> {
    let (model, path) = (tank()?, std::env::args().nth(1).unwrap_or("tank.ifc".to_owned()));
    model.save(&path)?;
    println!("{path}: {} instances, valid: {}", model.len(), model.validate().is_valid());
    Ok(())
}

#[test]
fn the_tank_is_valid_and_reads_back() -> Result<()> {
    let (model, mut file) = (tank()?, Vec::new());
    model.write(&mut file)?;
    let again = Model::parse(file)?;
    assert!(again == model && again.validate().findings().is_empty());
    let tank = again.instances::<IfcTank>().next().unwrap();
    assert_eq!(tank.is_nested_by().next().unwrap().related_objects()?.len(), 8);
    // `Dimensions` is not stored in the file, because the schema derives it. You read it with a
    // method, like any other attribute.
    assert_eq!(again.find::<IfcNamedUnit>(1)?.dimensions()?.length_exponent()?, 1);
    Ok(())
}
