//! Lists the parts nested in an IFC4X3 door, and validates the model with an extra rule written in
//! Rust.

use express_ifc4x3::runtime::{Report, Result};
use express_ifc4x3::{IfcElement, IfcObjectDefinition, Model};

const FILE: &str = include_str!("models/door.ifc");

/// Appends to `lines` one line for the object `whole`, indented by `depth`. Then does the same for
/// each of the object's parts.
fn hardware(whole: IfcObjectDefinition, depth: usize, lines: &mut Vec<String>) -> Result<()> {
    lines.push(format!(
        "{}{}",
        "  ".repeat(depth),
        whole.name()?.map_or("unnamed", |label| label.0)
    ));
    for nest in whole.is_nested_by() {
        for part in nest.related_objects()? {
            hardware(part, depth + 1, lines)?;
        }
    }
    Ok(())
}

/// Runs the schema's rules and one more: a nested element must not also be contained in a storey.
fn validate(model: &Model) -> Report {
    let follows_its_host = |element: IfcElement| {
        element.nests().is_empty() || element.contained_in_structure().is_empty()
    };
    model.validator().rule("NestedIsNotContained", follows_its_host).run()
}

fn main() -> Result<()> {
    let (model, mut lines) = (Model::parse(FILE)?, Vec::new());
    hardware(model.find(4)?, 0, &mut lines)?;
    print!("{}\n{}", lines.join("\n"), validate(&model));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hardware_is_walked_down_and_up() -> Result<()> {
        let (model, mut lines) = (Model::parse(FILE)?, Vec::new());
        hardware(model.find(4)?, 0, &mut lines)?;
        assert_eq!(lines, ["Front door", "  Hinge", "  Lock", "    Cylinder"]);
        let host = model.find::<IfcElement>(7)?.nests().next().unwrap().relating_object()?;
        assert_eq!(host.id(), 6);
        Ok(())
    }

    #[test]
    fn the_own_rule_is_reported_with_the_rest() -> Result<()> {
        assert!(Model::parse(FILE)?.validate().is_valid());
        let report = validate(&Model::parse(FILE.replace("2.1,0.9", "2.1,0."))?);
        let found: Vec<_> =
            report.errors().map(|it| (it.instance.unwrap(), it.rule.as_deref().unwrap())).collect();
        assert_eq!(
            found,
            [(4, "IfcPositiveLengthMeasure.WR1"), (6, "IfcElement.NestedIsNotContained")]
        );
        Ok(())
    }
}
