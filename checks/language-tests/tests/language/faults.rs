//! Tests the constructs that a compiler easily gets wrong: redeclared attributes, and logic whose
//! result a rewrite could change.

use express_language_tests::{findings, logic, model, negation, redeclared};
use express_runtime::{Result, Severity};
use redeclared::{Distance, Item, Model, Quantity, Row, WholeTally};

use crate::agreed;

fn written(model: &Model) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn every_rule_of_the_logic_cases_is_true() {
    let model = logic::Model::parse(include_str!("../../faults/logic.p21")).unwrap();
    assert_eq!(agreed(include_str!("../../schemas/logic.exp"), &model).to_string(), "");
    assert_eq!(findings::<negation::Schema>("#1=E(3);"), [""; 0]);
}

#[test]
fn a_redeclaration_only_narrows() {
    for (file, errors) in [
        (include_str!("../../faults/redeclared-select.p21"), &[][..]),
        (include_str!("../../faults/redeclared-rule.p21"), &[2, 3]),
        (include_str!("../../faults/redeclared-inverse.p21"), &[1]),
    ] {
        let report =
            agreed(include_str!("../../schemas/redeclared.exp"), &Model::parse(file).unwrap());
        assert_eq!(
            report.findings().iter().map(|it| it.instance.unwrap()).collect::<Vec<_>>(),
            errors,
            "{report}"
        );
    }
    assert_eq!(
        findings::<redeclared::Schema>("#1=DISTANCE(CNT(2)); #2=WHOLE_TALLY(2.5);").len(),
        2
    );
}

#[test]
fn a_redeclaration_does_not_change_the_encoding() -> Result<()> {
    let mut model = Model::new();
    let distance = model.create(Distance::new(3.0))?;
    let item = model.create(Item::new())?;
    let tally = model.create(WholeTally::new(5))?;
    model.create(Row::new([item]))?;
    assert!(
        written(&model).contains(
            "#1=DISTANCE(LEN(3.));\n#2=ITEM();\n#3=WHOLE_TALLY(5.);\n#4=ROW(LIST_ITEM((#2)));"
        ),
        "{}",
        written(&model)
    );
    assert_eq!((model.get(distance)?.amount()?.0, model.get(tally)?.n()?), (3.0, 5));
    assert_eq!(
        model.find::<Quantity>(1)?.amount()?,
        redeclared::Measure::Len(redeclared::Len(3.0))
    );
    Ok(())
}

#[test]
fn what_release_0_1_wrote_still_opens() -> Result<()> {
    let stored = Model::parse(include_str!("../../faults/redeclared-untyped.p21"))?;
    assert_eq!(
        stored.validate().findings().iter().map(|it| it.severity).collect::<Vec<_>>(),
        [Severity::Warning]
    );
    assert!(
        stored.find::<Distance>(1)?.amount()? == 2.0
            && written(&stored).contains("DISTANCE(LEN(2.))")
    );
    let older = model::<redeclared::Schema>("#1=ITEM(); #2=ROW((#1)); #3=WHOLE_TALLY(5);");
    assert!(older.validate().is_valid() && older.find::<Row>(2)?.element()?.len() == 1);
    Ok(())
}

#[test]
fn a_new_instance_takes_no_name_that_a_reference_section_defines() -> Result<()> {
    let mut model = Model::parse(include_str!("../../faults/reference-name.p21"))?;
    model.create(Item::new())?;
    assert!(
        written(&model).contains("#3=ITEM();") && written(&model).contains("#2=<parts.stp#bolt>;")
    );
    Ok(())
}
