//! Transactions: rolling back, undoing and redoing, and validating only what changed.

use std::panic::{AssertUnwindSafe, catch_unwind};

use express_engine::ProjectRules;
use express_fp_nests::{IfcRelNests, IfcRoot, IfcTank, Model};
use express_runtime::{AnyModel, AnyValue, ErrorKind, Finding, ReadOptions};

use crate::{file, handle, model, records, schema, written};

const YARD: &str = "
    TYPE light = SELECT (part); WHERE wr1 : SELF.mass < 50; END_TYPE;
    ENTITY part; id : STRING; mass : INTEGER; next : OPTIONAL part;
      DERIVE total : INTEGER := mass + NVL(next.total, 0);
      INVERSE boxes : SET [0:1] OF box FOR parts;
      UNIQUE ur1 : id;
      WHERE fits : SIZEOF(QUERY(b <* boxes | b.most < total)) = 0; END_ENTITY;
    ENTITY box; most : INTEGER; parts : LIST OF part; END_ENTITY;
    ENTITY pair; a, b : box; WHERE differ : a <> b; END_ENTITY;
    ENTITY row; of_box : box; marks : LIST [0 : of_box.most] OF INTEGER;
      DERIVE size : INTEGER := of_box.most; UNIQUE ur1 : size; END_ENTITY;
    ENTITY tray; load : light; WHERE alone : SIZEOF(USEDIN(SELF, '')) = 0; END_ENTITY;
    ENTITY note; about : tray; END_ENTITY;
    FUNCTION last_mass(p : part) : INTEGER;
      IF EXISTS(p.next) THEN RETURN (last_mass(p.next)); END_IF; RETURN (p.mass); END_FUNCTION;
    RULE few FOR (box); WHERE wr1 : SIZEOF(box) < 4; END_RULE;
    RULE heavy FOR (part); WHERE wr1 : SIZEOF(QUERY(p <* part | p.mass > 90)) = 0; END_RULE;";

const RECORDS: &str =
    "#1=PART('a',1,#2); #2=PART('b',2,$); /* boxes */ #3=BOX(9,(#1)); #4=BOX(8,());
    #5=BOX(7,()); #6=PAIR(#4,#5); #7=ROW(#3,(1,2,3,4)); #8=ROW(#4,()); #9=TRAY(#2);";

fn yard() -> AnyModel {
    AnyModel::from_bytes(file(RECORDS), &[schema(YARD)], &ReadOptions::new().keep_layout(true))
        .unwrap()
}

/// Returns the rule and the instance of each finding.
fn summary(findings: &[Finding]) -> Vec<String> {
    let line = |it: &Finding| {
        format!("{} {}", it.rule.as_deref().unwrap_or("-"), it.instance.unwrap_or(0))
    };
    findings.iter().map(line).collect()
}

/// Returns what `edit` introduces in the yard, after comparing that with a full validation.
fn introduced_by(edit: impl Fn(&mut AnyModel)) -> Vec<String> {
    let mut model = yard();
    assert!(model.clone().validate().findings().is_empty());
    let mut transaction = model.transaction();
    edit(&mut transaction);
    let changes = transaction.validate_changes();
    assert_eq!(changes.introduced(), transaction.clone().validate().findings());
    assert!(changes.resolved().is_empty());
    summary(changes.introduced())
}

fn setting(id: u64, attribute: &str, value: impl Into<AnyValue> + Copy) -> Vec<String> {
    introduced_by(|it| it.set_named(handle(it, id), attribute, value).unwrap())
}

#[test]
fn rules_of_other_instances_are_found_through_every_kind_of_read() {
    assert_eq!(setting(2, "mass", 20), ["part.fits 1"]);
    assert_eq!(setting(2, "mass", 95), ["part.fits 1", "light.wr1 9", "heavy.wr1 0"]);
    assert_eq!(setting(3, "most", 2), ["part.fits 1", "- 7"]);
    assert_eq!(setting(5, "most", 8), ["pair.differ 6"]);
    assert_eq!(setting(3, "most", 8), ["row.ur1 8"]);
    assert_eq!(setting(1, "id", "b"), ["part.ur1 2"]);
    let push = |it: &mut AnyModel| it.push_named(handle(it, 4), "parts", handle(it, 1)).unwrap();
    assert_eq!(introduced_by(push), ["part.boxes 1"]);
    let note =
        |it: &mut AnyModel| _ = it.create_named("note", [("about", handle(it, 9).into())]).unwrap();
    assert_eq!(introduced_by(note), ["tray.alone 9"]);
    let values = || [("most", 1.into()), ("parts", Vec::<i64>::new().into())];
    assert_eq!(introduced_by(|it| _ = it.create_named("box", values()).unwrap()), ["few.wr1 0"]);
}

#[test]
fn project_rules_are_followed_through_the_schemas_functions_and_into_the_header() {
    let mut model = yard();
    let text = "SCHEMA site; USE FROM s; RULE own FOR (box); WHERE
        ends : SIZEOF(QUERY(b <* box | last_mass(b.parts[1]) = 3)) = 0;
        named : HEADER_TEXTS(box, 'FILE_NAME')[1] = ''; END_RULE; END_SCHEMA;";
    let rules = ProjectRules::from_text(&model.schema(), "site.exp", text).unwrap();
    let mut edit = model.transaction();
    edit.set_named(handle(&edit, 2), "mass", 3).unwrap();
    edit.header_mut().set_name("yard");
    assert!(edit.validate_changes().introduced().is_empty());
    let error = edit.commit_if_valid_with(|it| rules.add_to(it)).unwrap_err();
    assert_eq!((error.kind(), error.instances()), (ErrorKind::Invalid, &[3][..]));
    assert_eq!(summary(error.findings()), ["own.ends 0", "own.named 0"]);
    assert_eq!(written(&model), file(RECORDS));
}

#[test]
fn a_panic_rolls_back_and_the_new_handles_are_refused() {
    let mut model = yard();
    let values = || [("id", "c".into()), ("mass", 1.into())];
    let mut created = None;
    let result = catch_unwind(AssertUnwindSafe(|| {
        let mut edit = model.transaction();
        created = edit.create_named("part", values()).ok();
        edit.remove_and_unlink(handle(&edit, 1)).unwrap();
        panic!("the editor fails");
    }));
    assert!(result.is_err());
    assert_eq!(written(&model), file(RECORDS));
    let again = model.create_named("part", values()).unwrap();
    assert_eq!(model.instance_at(again).unwrap().id(), 10);
    assert!(model.instance_at(created.unwrap()).is_err());
}

#[test]
fn commits_are_undone_and_redone_only_in_order() {
    let mut model = yard();
    let mut edit = model.transaction();
    let part = edit.create_named("part", [("id", "c".into()), ("mass", 1.into())]).unwrap();
    edit.remove_and_unlink(handle(&edit, 1)).unwrap();
    edit.set_named(handle(&edit, 2), "id", "b").unwrap();
    let first = edit.commit();
    assert_eq!([first.created(), first.changed(), first.removed()], [[10], [3], [1]]);
    let mut edit = model.transaction();
    edit.set_named(part, "mass", 5).unwrap();
    let second = edit.commit();
    let edited = written(&model);

    assert!(model.undo(&first).is_err() && model.redo(&second).is_err());
    assert!(model.clone().undo(&second).is_err() && model.transaction().undo(&second).is_err());
    model.undo(&second).and_then(|()| model.undo(&first)).unwrap();
    assert_eq!(written(&model), file(RECORDS));
    assert!(model.instance_at(part).is_err() && model.redo(&second).is_err());
    model.redo(&first).and_then(|()| model.redo(&second)).unwrap();
    assert_eq!((written(&model), handle(&model, 10)), (edited, part));

    model.undo(&second).unwrap();
    model.set_named(part, "mass", 6).unwrap();
    assert!(model.redo(&second).is_err() && model.undo(&first).is_err());
}

#[test]
fn history_outlasts_the_freeing_of_memory() {
    let mut model = yard();
    let mut history = Vec::new();
    for length in (0..90_000).step_by(3_000) {
        let before = written(&model);
        let mut edit = model.transaction();
        for letter in ["x", "é", "z"] {
            edit.set_named(handle(&edit, 1), "id", letter.repeat(length)).unwrap();
            edit.push_named(handle(&edit, 7), "marks", i64::MAX).unwrap();
        }
        edit.remove_at_named(handle(&edit, 7), "marks", 0).unwrap();
        history.push((edit.commit(), before));
    }
    for (commit, before) in history.iter().rev() {
        model.undo(commit).unwrap();
        assert!(written(&model) == *before);
    }
}

#[test]
fn a_deep_rule_is_evaluated_on_a_callers_small_stack() {
    let chain: String = (1..500).map(|id| format!("#{id}=PART('{id}',0,#{});", id + 1)).collect();
    let mut model = model(&schema(YARD), &(chain + "#500=PART('z',0,$); #501=BOX(9,(#1));"));
    let mut edit = model.transaction();
    edit.set_named(handle(&edit, 500), "mass", 10).unwrap();
    assert_eq!(edit.validate_changes().introduced(), edit.clone().validate().findings());
    assert_eq!(edit.validate_instance(handle(&edit, 1)).unwrap().errors().count(), 1);
}

#[test]
fn elements_are_added_and_removed() {
    let declarations = "ENTITY e; a : OPTIONAL LIST OF REAL; b : INTEGER; END_ENTITY;";
    let mut model = model(&schema(declarations), "#1=E($,1);");
    let id = handle(&model, 1);
    [1, 2, 1, 3].into_iter().for_each(|it| model.push_named(id, "a", it).unwrap());
    assert_eq!(
        [1.0, 7.0].map(|it| model.remove_element_named(id, "a", it).unwrap()),
        [true, false]
    );
    let error = model.remove_at_named(id, "a", 3).unwrap_err();
    assert_eq!(error.to_string(), "#1 e: a has no position 3; its length is 3");
    assert!(model.push_named(id, "a", "text").is_err() && model.push_named(id, "b", 1).is_err());
    assert_eq!(records(&model), "#1=E((2.,1.,3.),1);");
}

#[test]
fn a_typed_transaction_reads_in_the_arguments_of_an_edit() -> express_runtime::Result<()> {
    let mut model = Model::new();
    let mut edit = model.transaction();
    let tank = edit.create(IfcTank::new("tank").with(IfcTank::NAME, "Buffer"))?;
    let nest = edit.create(IfcRelNests::new("nest", tank, [tank]))?;
    edit.copy_value(edit.resolve::<IfcRoot>(tank.into())?, IfcRoot::NAME, nest, IfcRoot::NAME)?;
    let nest = edit.get(nest)?;
    assert_eq!(nest.name()?.unwrap(), "Buffer");
    assert!(nest.is::<IfcRoot>() && !nest.is::<IfcTank>());
    Ok(())
}

#[test]
fn a_partial_repair_of_an_old_error_can_be_committed() {
    let mut model = yard();
    for id in [1, 2] {
        model.set_named(handle(&model, id), "mass", 95).unwrap();
    }
    let mut repair = model.transaction();
    repair.set_named(handle(&repair, 1), "mass", 1).unwrap();
    assert_eq!(summary(repair.validate_changes().introduced()), ["heavy.wr1 0"]);
    repair.commit_if_valid().unwrap();
    let mut relapse = model.transaction();
    relapse.set_named(handle(&relapse, 1), "mass", 95).unwrap();
    assert_eq!(summary(relapse.commit_if_valid().unwrap_err().findings()), ["heavy.wr1 0"]);
}

#[test]
fn an_inner_commit_cannot_be_undone_without_the_outer_one() {
    let mut model = yard();
    let before = written(&model);
    let part = handle(&model, 1);
    let mut outer = model.transaction();
    outer.set_named(part, "mass", 5).unwrap();
    let mut inner = outer.transaction();
    inner.set_named(part, "mass", 3).unwrap();
    let inner = inner.commit();
    let outer = outer.commit();
    assert!(model.undo(&inner).unwrap_err().to_string().contains("outer transaction"));
    model.undo(&outer).unwrap();
    assert_eq!(written(&model), before);
}
