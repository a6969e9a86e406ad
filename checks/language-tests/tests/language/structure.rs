//! Inheritance, complex instances, imports, filters and the checks of attribute values.

use express_language_tests::structure::*;
use express_language_tests::{filtered, imports, model, names, unruled};
use express_runtime::{Outcome, Result, Severity};

fn findings(data: &str) -> Vec<String> {
    express_language_tests::findings::<Schema>(data)
}

#[track_caller]
fn assert_only(data: &str, expected: &str) {
    let found = findings(data);
    assert!(matches!(&found[..], [only] if only.contains(expected)), "{data}: {found:?}");
}

#[test]
fn a_diamond_has_each_attribute_once_and_both_namesakes() -> Result<()> {
    let model: Model = model("#1=GADGET('g',*,2,'mains');");
    let gadget = model.find::<Gadget>(1)?;
    assert_eq!((gadget.id()?, gadget.rating()?), ("g", 2));
    assert_eq!(gadget.upcast::<Powered>().rating()?, "mains");
    assert_eq!(gadget.upcast::<Part>().weight()?, Some(Distance(2.5)));
    assert_eq!(
        (gadget.check_rated(), gadget.check_both_ratings()),
        (Outcome::Satisfied, Outcome::Violated)
    );
    assert!(gadget.downcast::<Cast>().is_none());
    Ok(())
}

#[test]
fn a_redeclaration_narrows_and_renames() -> Result<()> {
    let model: Model = model("#1=FORGED('f',3.);");
    assert_eq!(model.find::<Forged>(1)?.mass()?, Positive(Distance(3.0)));
    assert_only("#1=FORGED('f',$);", "mass is required");
    assert_only("#1=FORGED('f',-1.);", "#1 positive.above_zero");
    assert_only("#1=GADGET('g',1.,9,'x');", "must be written `*`");
    assert_only("#1=CAST('c',*,1);", "is not derived");
    Ok(())
}

#[test]
fn the_parts_of_a_complex_instance_come_in_any_order() -> Result<()> {
    let sorted: Model = model("#1=(CAST(1)PART('c',*)POWERED('x')WIRED(5));");
    let shuffled: Model = model("#1=(WIRED(5) PART('c',*) CAST(1) POWERED('x'));");
    assert_eq!(sorted, shuffled);
    assert!(shuffled.validate().findings().is_empty());
    assert_eq!((shuffled.find::<Cast>(1)?.grade()?, shuffled.find::<Wired>(1)?.rating()?), (1, 5));
    Ok(())
}

#[test]
fn forbidden_combinations_are_found() {
    assert_only("#1=(CAST(1)FORGED()PART('p',1.));", "cast, forged exclude each other");
    assert_only("#1=WIRED('p',$,1);", "must be combined");
    assert_only("#1=PART('p',$);", "is abstract");
    assert_only("#1=(CAST(1));", "supertype part is missing");
    assert_only("#1=(CAST(1)DRILL()PART('p',$)TOOL());", "share no supertype");
    assert_only("#1=CORDLESS();", "TOTAL_OVER");
    assert_only("#1=(DRILL()SAW()TOOL());", "exclude each other");
    assert_eq!(findings("#1=(CORDLESS()DRILL()TOOL());"), [""; 0]);
}

#[test]
fn each_kind_of_bad_value_is_found() {
    for (position, value, expected) in [
        (0, "1", "text should be STRING, but is 1"),
        (1, "1", "is a real written as the integer 1"),
        (2, "1.5", "whole should be INTEGER"),
        (3, ".U.", "flag should be BOOLEAN"),
        (4, "\"0FFF\"", "needs at most 8 bits, but has 12"),
        (5, "(1.)", "choices[1] should be anything"),
        (5, "(DISTANCE(1.))", "choices[1] should be anything"),
        (5, "(FINISH(.SHINY.))", "should be finish"),
        (5, "(CODE('four'))", "needs exactly 3 characters"),
        (5, "(PAIR((2,1)))", "pair.rising"),
        (5, "(#2)", "solid_part.no_gadget"),
        (6, "(#1)", "parts[1] should be part, but is #1 (sample)"),
        (6, "(#9)", "#9, which does not exist"),
        (6, "($)", "parts[1] should be part"),
        (6, "(#2,#2,#2)", "#2 part.held_by"),
        (7, "()", "needs 1 to 3 elements, but has 0"),
        (7, "('abc','abc')", "holds 'abc' more than once"),
        (8, "(1.,$,1.)", "needs exactly 2 elements"),
        (8, "($,0.)", "positive.above_zero"),
    ] {
        let mut values = ["$", "$", "2", "$", "$", "$", "$", "$", "$", "$"];
        values[position] = value;
        assert_only(&format!("#1=SAMPLE({}); #2=GADGET('g',*,9,'x');", values.join(",")), expected);
    }
    assert_only("#1=DRILL(1);", "takes 0 attributes, not 1");
    assert_only("#1=HAMMER();", "HAMMER is not an entity of structure");
}

#[test]
fn rules_run_beside_structural_errors_and_across_subtypes() {
    assert_eq!(findings("#1=CAST($,$,0);"), ["#1 id is required, but is `$`", "#1 cast.graded"]);
    assert_only("#1=CAST('c',$,'zero');", "grade should be INTEGER");
    assert_only(
        "#1=CAST('same',$,1); #2=FORGED('same',1.); #3=CAST('Same',$,1);",
        "#2 part.one_id",
    );
    assert_only("#1=SAW(); #2=SAW(); #3=DRILL();", "few_tools.at_most_two");
}

#[test]
fn an_accessor_names_the_instance_and_attribute_of_bad_data() -> Result<()> {
    let model: Model = model("#7=CAST('c',$,'zero'); #8=CAST('d');");
    assert_eq!(
        model.find::<Cast>(7)?.grade().unwrap_err().to_string(),
        "#7 cast: grade should be INTEGER, but is 'zero'"
    );
    assert_eq!(model.find::<Cast>(8)?.grade().unwrap_err().instances(), [8]);
    assert!(Positive(Distance(0.0)).check_above_zero().is_violated());
    Ok(())
}

#[test]
fn imports_rename_extend_and_bring_what_they_need() -> Result<()> {
    let data = |reach: &str| {
        format!("#1=SCREW({reach},.TORX.,#2); #2=BEAM(); #3=BOLT(); #4=JOINT(#1,(#2,#3));")
    };
    let model: imports::Model = model(&data("12."));
    assert!(model.validator().report_unknown(true).run().findings().is_empty());
    assert_eq!(model.find::<imports::Screw>(1)?.head()?, imports::Drive::Torx);
    assert!(matches!(
        model.find::<imports::Joint>(4)?.joined()?.get(1),
        Some(imports::Joinable::Bolt(_))
    ));
    let findings = express_language_tests::findings::<imports::Schema>;
    assert_eq!(findings(&data("9.")), ["#4 joint.long_enough"]);
    assert_eq!(findings("#1=RIVET(1.);"), ["#1 RIVET is not an entity of imports"]);
    Ok(())
}

#[test]
fn a_filter_loads_other_entities_and_says_what_it_left_out() {
    let data = "#1=GADGET('g',*,1,'long'); #2=CAST('c',$,0); #3=CAST('d',$,'x');";
    let model: filtered::Model = model(data);
    assert_eq!(model.instances::<filtered::Part>().count(), 3);
    let report = model.validate();
    assert_eq!(report.errors().map(|it| it.instance.unwrap()).collect::<Vec<_>>(), [1, 3]);
    assert!(
        report.left_out().contains(&"cast.graded") && !report.left_out().contains(&"powered.rated")
    );
    assert_eq!(report.findings().last().unwrap().severity, Severity::Warning);

    let report = express_language_tests::model::<unruled::Schema>(data).validate();
    assert_eq!((report.errors().count(), report.left_out().len()), (1, 7));
}

#[test]
fn awkward_names_are_usable() -> Result<()> {
    let mut model = names::Model::new();
    let draft = names::Model_::new(1, 2, names::Int::None)
        .with(names::Box_::MATCH_, 1)
        .with(names::Box_::ID, 5);
    let id = model.create(draft)?;
    let made = model.get(id)?;
    assert_eq!(
        (made.foo_bar()?, made.match_()?, made.id()?, made.as_instance().id()),
        (1, Some(1), Some(5), 1)
    );
    assert!(made.check_this_one().is_violated());
    assert_eq!(names::Int::ALL.len(), 7);
    Ok(())
}
