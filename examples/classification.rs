//! Prints a classification tree from an IFC2X3 model, by following INVERSE attributes. An inverse
//! lists the instances that refer to this one, so it can lead from a parent to its children.

use express_ifc2x3::runtime::Result;
use express_ifc2x3::{IfcClassificationItem, Model};

const FILE: &str = include_str!("models/classification.ifc");

/// Returns the lines for `item` and everything below it, indented by `depth`.
fn branch(item: IfcClassificationItem, depth: usize) -> Result<String> {
    let mut text = format!(
        "{}{} {}\n",
        "  ".repeat(depth),
        item.notation()?.notation_value()?.0,
        item.title()?.0
    );
    for relationship in item.is_classifying_item_in() {
        for child in relationship.related_items()? {
            text += &branch(child, depth + 1)?;
        }
    }
    Ok(text)
}

fn tree(model: &Model) -> Result<String> {
    let roots = model
        .instances::<IfcClassificationItem>()
        .filter(|item| item.is_classified_item_in().is_empty());
    roots.map(|root| branch(root, 0)).collect()
}

fn main() -> Result<()> {
    print!("{}", tree(&Model::parse(FILE)?)?);
    Ok(())
}

#[cfg(test)]
mod tests {
    use express_ifc2x3::runtime::FindingKind;
    use express_ifc2x3::*;

    use super::*;

    #[test]
    fn the_tree_is_printed() -> Result<()> {
        assert_eq!(
            tree(&Model::parse(FILE)?)?,
            "2 Structure\n  21 Walls\n    211 External walls\n  22 Floors\n"
        );
        Ok(())
    }

    #[test]
    fn a_second_parent_breaks_the_bound_of_the_inverse() -> Result<()> {
        let mut model = Model::parse(FILE)?;
        assert!(model.validate().is_valid());
        let item = |id| model.find::<IfcClassificationItem>(id).map(|item| item.handle());
        model.create(IfcClassificationItemRelationship::new(item(9)?, [item(7)?]))?;
        let report = model.validate();
        let [finding] = report.findings() else { panic!("{report}") };
        assert_eq!((finding.kind, finding.instance), (FindingKind::Inverse, Some(7)));
        assert_eq!(finding.attribute.as_deref(), Some("IsClassifiedItemIn"));
        Ok(())
    }
}
