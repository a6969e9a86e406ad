//! Tests loading project rules, which are checked together with the rules of a model's schema.

use express_engine::ProjectRules;

use crate::{STOCK, model, shop};

fn rules(declarations: &str) -> Result<Vec<(String, Vec<u64>)>, String> {
    let model = model(&shop(), STOCK);
    let rules = ProjectRules::from_text(
        &model.schema(),
        "site.exp",
        &format!("SCHEMA site; {declarations} END_SCHEMA;"),
    )
    .map_err(|it| it.to_string())?;
    Ok(rules
        .add_to(model.validator())
        .unwrap()
        .run()
        .into_findings()
        .into_iter()
        .skip(1)
        .map(|it| (it.rule.unwrap(), it.instances))
        .collect())
}

#[test]
fn the_usual_forms_name_the_instances_that_break_them() {
    for (test, instances) in [
        ("SIZEOF(QUERY(p <* part | NOT EXISTS(p.name))) = 0", &[2, 3][..]),
        ("0 = SIZEOF(QUERY(p <* part | p.area > most))", &[2]),
        ("SIZEOF(QUERY(p <* part | SIZEOF(p.kits) > 0)) = SIZEOF(part)", &[2, 3]),
        (
            "(SIZEOF(QUERY(p <* part | twice(p.size) = limit)) = 0) AND (SIZEOF(QUERY(p <* part | p.size < 0)) < 1)",
            &[1, 3],
        ),
        ("SIZEOF(part) <= 1", &[1, 2, 3]),
        ("SIZEOF(part) > 5", &[]),
    ] {
        let own = "CONSTANT limit : INTEGER := 4; END_CONSTANT; FUNCTION twice(n : INTEGER) : INTEGER; RETURN (square(2) * n DIV 2); END_FUNCTION;";
        assert_eq!(
            rules(&format!("USE FROM shop; {own} RULE r FOR (part); WHERE w : {test}; END_RULE;")),
            Ok(vec![("r.w".to_owned(), instances.to_vec())]),
            "{test}"
        );
    }
}

#[test]
fn a_mistake_is_an_error_with_its_place() {
    for (declarations, words) in [
        ("USE FROM shop; RULE r FOR (pat); WHERE w : TRUE; END_RULE;", "site.exp:1:"),
        ("USE FROM shop; RULE r FOR (part); WHERE w : sise > 0; END_RULE;", "`sise`"),
        ("USE FROM shop; ENTITY more; END_ENTITY;", "more"),
        ("USE FROM other; RULE r FOR (part); WHERE w : TRUE; END_RULE;", "other"),
    ] {
        let error = rules(declarations).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
    let foreign = ProjectRules::from_text(
        &shop(),
        "site.exp",
        "SCHEMA site; USE FROM shop; RULE r FOR (part); WHERE TRUE; END_RULE; END_SCHEMA;",
    )
    .unwrap();
    assert!(foreign.add_to(model(&shop(), STOCK).validator()).is_err());
}

#[test]
fn rules_are_read_from_a_file() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let model = model(&shop(), "");
    std::fs::write(&file, "SCHEMA site; USE FROM shop; RULE r FOR (kit); WHERE w : SIZEOF(kit) > 0; END_RULE; END_SCHEMA;").unwrap();
    let report = ProjectRules::read(&model.schema(), &file)
        .unwrap()
        .add_to(model.validator())
        .unwrap()
        .run();
    assert_eq!(report.findings()[0].rule.as_deref(), Some("r.w"));
}
