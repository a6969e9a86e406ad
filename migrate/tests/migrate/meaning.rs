//! Tests the features with which a mapping keeps a model's meaning or declares a loss.

use express_migrate::Effect;

use crate::{records, run};

#[test]
fn a_value_comes_from_a_referrer_or_from_the_whole_model() {
    let migrated = run(
        "{unit; factor : REAL;} {job; hours : REAL; <<>><<plan : OPTIONAL plan;>>} {plan; <<jobs : SET OF job;>><<>>}",
        r#"
        [[entity]]
        name = "job"
        set.plan = "first(USEDIN(SELF, 'V1.PLAN.JOBS'))"
        set.hours = "hours * first(instances_of({model}, 'V1.UNIT')).factor"
        [[entity]]
        name = "plan"
        drop_values = "jobs"
        "#
        .replacen("[[", "functions = 'FUNCTION first(all : AGGREGATE OF GENERIC) : GENERIC; RETURN (all[1]); END_FUNCTION;'\n[[", 1)
        .as_str(),
        "#1=UNIT(8.);#2=JOB(2.);#3=PLAN((#2));",
    );
    assert_eq!(records(&migrated.model), "#1=UNIT(8.); #2=JOB(16.,#3); #3=PLAN();");
}

#[test]
fn one_instance_becomes_several() {
    let migrated = run(
        "{a;} {link; name : STRING; goal : <<LIST OF a>><<a>>;} <<>><<{note; about : link; text : STRING;}>>",
        "[[entity]]\nname = 'link'\nsplit = 'goal'\nalso = [{ new = 'note', set = { about = 'SELF', text = 'name' } }]",
        "#1=A();#2=A();#3=LINK('x',(#1,#2));",
    );
    assert_eq!(
        records(&migrated.model),
        "#1=A(); #2=A(); #3=LINK('x',#1); #4=LINK('x',#2); #5=NOTE(#3,'x');"
    );
}

#[test]
fn a_shared_value_is_made_once() {
    let migrated = run(
        "{a; <<>><<maker : b;>>} {b;}",
        "define.nobody = { new = 'b' }\n[[entity]]\nname = 'a'\ndefault.maker = { use = 'nobody', once = true }",
        "#1=A();#2=A();",
    );
    assert_eq!(records(&migrated.model), "#1=A(#3); #3=B(); #2=A(#3);");
}

#[test]
fn a_default_never_stands_in_for_a_value_that_existed() {
    let migrated = run(
        "{a; x : OPTIONAL <<STRING>><<REAL>>;}",
        "[[entity]]\nname = 'a'\ndefault.x = '0.0'",
        "#1=A('long');#2=A($);",
    );
    assert_eq!(records(&migrated.model), "#1=A($); #2=A(0.);");
    assert!(migrated.report.has_loss());
}

#[test]
fn a_dropped_value_stays_in_a_subtype_that_has_the_attribute() {
    let migrated = run(
        "{top; <<x : REAL;>><<>>} {low SUBTYPE OF (top); <<>><<x : REAL;>>}",
        "[[entity]]\nname = 'top'\ndrop_values = 'x'",
        "#1=TOP(1.);#2=LOW(2.);",
    );
    assert_eq!(records(&migrated.model), "#1=TOP(); #2=LOW(2.);");
}

#[test]
fn keeps_meaning_has_no_effect_on_a_migration() {
    let mapping = "[[entity]]\nname = 'a'\nset.x = 'ABS(x)'\nkeeps_meaning = 'x'";
    assert_eq!(records(&run("{a; x : REAL;}", mapping, "#1=A(-2.);").model), "#1=A(2.);");
}

#[test]
fn a_drop_that_changes_meaning_is_a_loss() {
    let mapping = "precious = 'a'\n[[entity]]\nname = 'a'\nwhen = 'scale <> 1'\nlose_values = 'scale'\n\
                   [[entity]]\nname = 'a'\ndrop_values = 'scale'\n[[entity]]\nname = 'b'\nlose = true";
    let has_loss =
        |model| run("{a; <<scale : REAL;>><<>>} <<{b;}>><<>>", mapping, model).report.has_loss();
    assert_eq!(["#1=A(1.);", "#1=A(2.);", "#1=B();"].map(has_loss), [false, true, true]);
}

#[test]
fn an_inlined_instance_suits_its_place_and_is_reported_whole() {
    let migrated = run(
        "TYPE long = STRING; END_TYPE; <<{day; n : STRING; note : STRING;}>><<>> {a; x : <<day>><<STRING>>; y : <<day>><<long>>;}",
        "[[entity]]\nname = 'day'\ninline = 'n'\ninline_as.long = \"n + 'T0'\"",
        "#1=DAY('5','rain');#2=A(#1,#1);",
    );
    assert_eq!(records(&migrated.model), "#2=A('5','5T0');");
    let inlined = migrated.report.entries.iter().find(|it| it.effect == Effect::InstanceInlined);
    assert!(inlined.unwrap().instances[0].1.ends_with("from ('5','rain')"));
}

#[test]
fn values_that_had_one_type_keep_one() {
    let migrated = run(
        "TYPE count = <<NUMBER>><<INTEGER>>; END_TYPE; TYPE amount = REAL; END_TYPE; TYPE any = SELECT (count, amount); END_TYPE; \
         {a; low : any; high : LIST OF any;}",
        "types.count = 'amount'",
        "#1=A(COUNT(1.),(COUNT(2.),COUNT(2.5)));#2=A(COUNT(1.),(COUNT(2.)));",
    );
    assert_eq!(
        records(&migrated.model),
        "#1=A(AMOUNT(1.),(AMOUNT(2.),AMOUNT(2.5))); #2=A(COUNT(1),(COUNT(2)));"
    );
}

#[test]
fn each_file_has_its_own_function_of_a_name() {
    let mapping = |attribute: &str, factor: u8| {
        let text = format!(
            "version = 2\nfunctions = 'FUNCTION f(x : REAL) : REAL; RETURN ({factor} * x); END_FUNCTION;'\n\
             [[entity]]\nname = 'a'\nwhen = 'x > 0'\nset.{attribute} = 'f({attribute})'"
        );
        express_migrate::Mapping::from_text(attribute, &text).unwrap()
    };
    let [old, new] = crate::schemas("{a; x, y : REAL;}");
    let migration =
        express_migrate::Migration::new(&old, &new, &mapping("x", 2).before(mapping("y", 3)));
    let migrated = migration.unwrap().run(&crate::model(&old, "#1=A(1.,1.);")).unwrap();
    assert_eq!(records(&migrated.model), "#1=A(2.,3.);");
}
