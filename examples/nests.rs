//! Lists objects and the parts nested in them, using the small schema `schemas/fp_nests.exp`. The
//! model has a tank with eight compartments, and a cost schedule made of two smaller schedules.

use express_fp_nests::runtime::Result;
use express_fp_nests::{IfcObject, Model};

const FILE: &str = include_str!("models/nests.ifc");

fn name<'m>(object: IfcObject<'m>) -> Result<&'m str> {
    Ok(object.name()?.map_or("unnamed", |label| label.0))
}

fn parts<'m>(whole: IfcObject<'m>) -> Result<Vec<&'m str>> {
    let mut names = Vec::new();
    for nest in whole.is_decomposed_by() {
        for part in nest.related_objects()? {
            names.push(name(part)?);
        }
    }
    Ok(names)
}

fn main() -> Result<()> {
    let model = Model::parse(FILE)?;
    for whole in model.instances::<IfcObject>().filter(|object| object.decomposes().is_empty()) {
        println!("{}: {}", name(whole)?, parts(whole)?.join(", "));
    }
    print!("{}", model.validate());
    Ok(())
}

#[cfg(test)]
mod tests {
    use express_fp_nests::*;

    use super::*;

    fn broken_rules(model: &Model) -> Vec<String> {
        let report = model.validate();
        report.findings().iter().map(|it| it.rule.clone().unwrap_or(it.message.clone())).collect()
    }

    /// Returns the sample model with one extra relationship, which nests `#part` in `#whole`.
    fn with_nest(whole: u64, part: u64) -> Result<Model> {
        let mut model = Model::parse(FILE)?;
        let (whole, part) =
            (model.find::<IfcObject>(whole)?.handle(), model.find::<IfcObject>(part)?.handle());
        model.create(IfcRelNests::new("0Example00000000000099", whole, [part]))?;
        Ok(model)
    }

    #[test]
    fn inverses_lead_both_ways() -> Result<()> {
        let model = Model::parse(FILE)?;
        assert!(model.validate().findings().is_empty());
        assert_eq!(parts(model.find(1)?)?.len(), 8);
        assert_eq!(parts(model.find(11)?)?, ["Groundworks", "Roof"]);
        let compartment = model.find::<IfcObject>(5)?;
        assert!(compartment.is_decomposed_by().is_empty());
        assert_eq!(name(compartment.decomposes().next().unwrap().relating_object()?)?, "Tank");
        Ok(())
    }

    #[test]
    fn each_bad_nesting_is_found_under_its_rule() -> Result<()> {
        assert_eq!(broken_rules(&with_nest(1, 1)?), ["IfcRelDecomposes.WR1"]);
        assert_eq!(broken_rules(&with_nest(1, 11)?), ["IfcRelNests.WR1"]);
        assert_eq!(broken_rules(&with_nest(2, 3)?), ["IfcObject.Decomposes"]);
        Ok(())
    }

    #[test]
    fn a_global_id_is_unique_and_22_characters_long() -> Result<()> {
        let mut model = Model::parse(FILE)?;
        let schedule = model.find::<IfcCostSchedule>(11)?.handle();
        model.set(schedule, IfcRoot::GLOBAL_ID, "0Example00000000000001")?;
        assert_eq!(broken_rules(&model), ["IfcRoot.UR1"]);
        model.set(schedule, IfcRoot::GLOBAL_ID, "0Example000000000000011")?;
        assert_eq!(broken_rules(&model), ["GlobalId needs exactly 22 characters, but has 23"]);
        Ok(())
    }

    #[test]
    fn an_object_has_at_most_one_type() -> Result<()> {
        let mut model = Model::parse(FILE)?;
        let tank = model.find::<IfcTank>(1)?.handle();
        for (number, expected) in [(1, &[][..]), (2, &["IfcObject.WR1"])] {
            let kind =
                model.create(IfcTypeObject::new(format!("{number}Example00000000000001")))?;
            model.create(IfcRelDefinesByType::new(
                format!("{number}Example00000000000002"),
                [tank],
                kind,
            ))?;
            assert_eq!(broken_rules(&model), expected);
        }
        Ok(())
    }
}
