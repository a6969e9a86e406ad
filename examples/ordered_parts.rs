//! Prints the steps of an IFC4 task in the order that `IfcRelNests` lists them. The tests show how
//! to check a single rule. The rule that they check says that nothing may be a part of itself.

use express_ifc4::runtime::Result;
use express_ifc4::{IfcTask, Model};

const FILE: &str = include_str!("models/tasks.ifc");

fn steps<'m>(task: IfcTask<'m>) -> Result<Vec<&'m str>> {
    let mut names = Vec::new();
    for nest in task.is_nested_by() {
        for step in nest.related_objects()? {
            names.extend(step.name()?.map(|label| label.0));
        }
    }
    Ok(names)
}

fn main() -> Result<()> {
    println!("{}", steps(Model::parse(FILE)?.find(1)?)?.join(", then "));
    Ok(())
}

#[cfg(test)]
mod tests {
    use express_ifc4::*;

    use super::*;

    #[test]
    fn parts_come_in_list_order_not_file_order() -> Result<()> {
        assert_eq!(steps(Model::parse(FILE)?.find(1)?)?, ["Set out", "Lay bricks", "Plaster"]);
        Ok(())
    }

    #[test]
    fn no_self_reference_fires_for_nesting_and_aggregation() -> Result<()> {
        let mut model = Model::parse(FILE)?;
        assert!(model.validate().is_valid());
        let (nest, task) =
            (model.find::<IfcRelNests>(5)?.handle(), model.find::<IfcTask>(1)?.handle());
        let (aggregate, truss) =
            (model.find::<IfcRelAggregates>(8)?.handle(), model.find::<IfcElement>(6)?.handle());
        assert!(model.get(nest)?.check_no_self_reference().holds());

        model.set(nest, IfcRelNests::RELATED_OBJECTS, [task])?;
        model.set(aggregate, IfcRelAggregates::RELATED_OBJECTS, [truss])?;
        assert!(model.get(nest)?.check_no_self_reference().is_violated());
        assert!(model.get(aggregate)?.check_no_self_reference().is_violated());
        let rules: Vec<_> =
            model.validate().errors().filter_map(|finding| finding.rule.clone()).collect();
        assert_eq!(rules, ["IfcRelNests.NoSelfReference", "IfcRelAggregates.NoSelfReference"]);
        Ok(())
    }
}
