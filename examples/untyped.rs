//! Edits a model without generated types. Entities and attributes are named by strings, so the same
//! code works for any schema that declares those names.

use express_runtime::{AnyModel, AnySchema, Result};

fn build(schema: AnySchema) -> Result<AnyModel> {
    let mut model = AnyModel::empty(&schema);
    let point = model.create_named("IfcCartesianPoint", [("Coordinates", [0, 0].into())])?;
    let spare = model.create_named("IfcDirection", [("DirectionRatios", [1.0, 0.0].into())])?;
    model.create_named("IfcAxis2Placement2D", [("Location", point.into())])?;
    model.remove(spare)?;
    let points: Vec<_> = model.instances_of("IfcPoint")?.map(|it| it.handle()).collect();
    points.into_iter().try_for_each(|it| model.set_named(it, "Coordinates", [1.5, 2.0]))?;
    Ok(model)
}

fn main() -> Result<()> {
    build(express_ifc2x3::Schema.into())?.write(std::io::stdout())
}

#[test]
fn the_result_is_a_valid_typed_model() -> Result<()> {
    let model: express_ifc4::Model = build(express_ifc4::Schema.into())?.into_typed().unwrap();
    let placement = model.find::<express_ifc4::IfcAxis2Placement2D>(3)?;
    assert!(
        placement.location()?.coordinates()?.iter().eq([1.5, 2.0])
            && model.len() == 2
            && model.validate().is_valid()
    );
    assert!(build(express_ifc2x3::Schema.into())?.into_typed::<express_ifc4::Schema>().is_err());
    Ok(())
}
