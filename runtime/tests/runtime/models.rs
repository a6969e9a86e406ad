//! Tests cloning and comparing models, their headers, and their descriptive methods.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use express_runtime::{AnyModel, AnyValue, Logical, Outcome, ReadOptions};

use crate::{file, handle, model, read, records, schema, written};

const NODE: &str =
    "ENTITY node; next : OPTIONAL node; INVERSE before : SET [1:?] OF node FOR next; END_ENTITY;";

#[test]
fn a_copy_is_written_checked_and_extended_as_its_original_is() {
    let schemas = [schema(NODE)];
    let odd = file("#1=NODE(#9); #2=NODE(#1 1); #3=OTHER(#4 1); #4=NODE(.A.); #6=NODE($); ENDSEC; DATA('b',('T')); #5=X();")
        .replacen("DATA;", "REFERENCE; #9=<a.stp#1>; ENDSEC; DATA('a',('S'));", 1);
    let xml = "<model xmlns='urn:express:s'><node id='first'/><node id='i6'/></model>";
    let misnamed = file("#6=NODE($);").replace("'S'", "'R'");
    for (text, keeps_layout) in [(&*odd, false), (&odd, true), (xml, false), (&misnamed, false)] {
        let options = ReadOptions::new().any_schema(true).keep_layout(keeps_layout);
        let mut original = AnyModel::from_bytes(text, &schemas, &options).unwrap();
        for _ in 0..2 {
            let mut copy = original.clone();
            for each in [&mut original, &mut copy] {
                each.create_named("node", []).unwrap();
            }
            assert_eq!((written(&copy), copy.len()), (written(&original), original.len()));
            assert_eq!(copy.validate(), original.validate());
            original.instance(6).map(|it| it.handle()).inspect(|&it| original.remove(it).unwrap());
        }
        assert_eq!(
            read(&schemas[0], written(&original).replace("'R'", "'S'")).len(),
            original.len()
        );
    }
}

#[test]
fn an_instance_that_is_added_after_a_foreign_section_gets_a_section_of_its_own() {
    let text = file("#1=NODE($);\nENDSEC; DATA('b',('T'));\n#2=X();");
    let mut model =
        AnyModel::from_bytes(&*text, &[schema(NODE)], &ReadOptions::new().keep_layout(true))
            .unwrap();
    (0..2).for_each(|_| _ = model.create_named("node", []).unwrap());
    let added = "#2=X();\nENDSEC;\nDATA('added after line 4',('S'));\n#3=NODE($);\n#4=NODE($);";
    assert_eq!(written(&model), text.replace("#2=X();", added));
}

#[test]
fn the_first_instance_of_a_kept_file_follows_its_opening() {
    for line_end in ["\n", "\r"] {
        let text = file("").replace("DATA;", "DATA; /* none */").replace('\n', line_end);
        let mut model =
            AnyModel::from_bytes(&*text, &[schema(NODE)], &ReadOptions::new().keep_layout(true))
                .unwrap();
        model.create_named("node", []).unwrap();
        assert_eq!(written(&model), text.replace("*/", &format!("*/{line_end}#1=NODE($);")));
    }
}

#[test]
fn a_record_that_is_wrapped_within_a_word_is_replaced_whole() {
    let text = file("#1=NODE($);\n#2=NO\nDE($); #3=NODE($);");
    let mut model =
        AnyModel::from_bytes(&*text, &[schema(NODE)], &ReadOptions::new().keep_layout(true))
            .unwrap();
    model.set_named(handle(&model, 2), "next", handle(&model, 1)).unwrap();
    assert_eq!(written(&model), text.replace("NO\nDE($)", "NODE(#1)"));
}

#[test]
fn a_new_model_has_a_whole_header_that_can_be_changed() {
    let mut model = AnyModel::empty(&schema(NODE));
    let stamp = model.header().time_stamp().unwrap();
    assert!(stamp.replace(char::is_numeric, "0").starts_with("0000-00-00T00:00:00"), "{stamp}");
    model.header_mut().set_description("Pipes");
    model.header_mut().set_time_stamp("2001-02-03T04:05:06");
    let again = read(&model.schema(), written(&model));
    assert_eq!(
        (again.header().description().next(), again.header().time_stamp()),
        (Some("Pipes"), Some("2001-02-03T04:05:06"))
    );
    assert!(again.problems().is_empty());
}

#[test]
fn each_problem_of_a_header_or_of_the_end_has_its_line() {
    let told = |text: &str| {
        let options = ReadOptions::new().any_schema(true).allow_cut_off(true);
        let model = AnyModel::from_bytes(text, &[schema(NODE)], &options).unwrap();
        let line = |it: &express_runtime::Finding| {
            format!("{} {:?}: {}\n", it.line.unwrap(), it.instance, it.message)
        };
        model.problems().iter().map(line).collect::<String>()
    };
    let header =
        "ISO-10303-21;\nHEADER;\nfile_description((),$);\nFILE_NAME(;\nFILE_SCHEMA(('R'));\n";
    let ends = [
        "#1=NODE($);\n\n",
        "DATA;\n#1=NODE(",
        "DATA;\n#1=&SCOPE\n#2=NODE($);ENDSEC;END-ISO-10303-21;",
    ];
    let all = ends.map(|end| told(&format!("{header}{end}"))).join("\n");
    expect_test::expect_file!["transcripts/lines.txt"].assert_eq(&all);
}

#[test]
fn models_and_instances_are_equal_by_what_they_hold() {
    let schema = schema(NODE);
    let [one, same, other] = ["#1=NODE($);#2=NODE($);", "#1=NODE($); #2=NODE($);", "#1=NODE(#1);"]
        .map(|it| model(&schema, it));
    let mut renamed = one.clone();
    renamed.header_mut().set_name("other");
    assert!(one == same && one != other && one != renamed);
    let keys = RandomState::new();
    let hashes = one.iter().flat_map(|it| [keys.hash_one(it), keys.hash_one((it.handle(), 0))]);
    assert_eq!(hashes.collect::<HashSet<_>>().len(), 4);
}

#[test]
fn a_new_instance_has_no_line_and_a_stranger_is_told_from_a_removed_one() {
    let mut own = model(&schema(NODE), "#1=NODE($);");
    let other = model(&schema(NODE), "#1=NODE($);");
    let new = own.create_named("node", []).unwrap();
    assert_eq!(own.instance_at(new).unwrap().line(), None);
    assert_eq!(
        own.validate().findings().iter().map(|it| it.line).collect::<Vec<_>>(),
        [Some(3), None]
    );
    own.remove(new).unwrap();
    let is_called_removed =
        |id| own.instance_at(id).unwrap_err().to_string().contains("has been removed");
    assert_eq!([new, handle(&other, 1)].map(is_called_removed), [true, false]);
}

#[test]
fn outcomes_and_logicals_say_what_they_are() {
    let all = [Outcome::Satisfied, Outcome::Unknown, Outcome::Violated, Outcome::NotEvaluated("")];
    assert_eq!(
        all.map(|it| (it.holds(), it.is_violated())),
        [(true, false), (true, false), (false, true), (false, false)]
    );
    assert_eq!(Logical::Unknown.to_string(), "UNKNOWN");
}

#[test]
fn a_key_that_is_derived_follows_edits_of_other_instances() {
    let schema = schema(
        "ENTITY source; n : INTEGER; END_ENTITY; ENTITY own; from_ : source; DERIVE key : INTEGER := from_.n; UNIQUE key; END_ENTITY;
         ENTITY base; key : INTEGER; UNIQUE key; END_ENTITY;
         ENTITY heir SUBTYPE OF (base); from_ : source; DERIVE SELF\\base.key : INTEGER := from_.n; END_ENTITY;",
    );
    let mut model = model(&schema, "#1=SOURCE(1); #2=OWN(#1); #3=HEIR(*,#1);");
    let found = |model: &AnyModel, key: i64| {
        ["own", "base"]
            .map(|it| model.lookup_named(it, [("key", key.into())]).unwrap().map(|it| it.id()))
    };
    assert_eq!(found(&model, 1), [Some(2), Some(3)]);
    model.set_named(handle(&model, 1), "n", 2).unwrap();
    assert_eq!([1, 2].map(|it| found(&model, it)), [[None; 2], [Some(2), Some(3)]]);
    assert!(model.lookup_named("base", [("key", "text".into())]).is_err());
    assert!(
        model
            .set_named(handle(&model, 2), "key", 1)
            .unwrap_err()
            .to_string()
            .ends_with("key is derived")
    );
}

#[test]
fn a_value_is_set_whatever_is_wrapped_around_it_but_not_without_end() {
    let schema = schema(
        "TYPE len = REAL; END_TYPE; TYPE nest = LIST OF nest; END_TYPE; TYPE size = ENUMERATION OF (big); END_TYPE;
         ENTITY e; x : OPTIONAL len; deep : OPTIONAL nest; maybe : OPTIONAL LOGICAL; any : OPTIONAL GENERIC_ENTITY; grade : OPTIONAL size; END_ENTITY;",
    );
    let mut model = model(&schema, "#1=E($,$,$,$,.BIG.);");
    let id = handle(&model, 1);
    let source = model.clone();
    model.set_named(id, "x", AnyValue::typed("len", 2.5)).unwrap();
    model.set_named(id, "any", id).unwrap();
    assert!(
        model
            .set_named(id, "maybe", source.instance(1).unwrap().attribute("grade").unwrap())
            .is_err()
    );
    assert_eq!(records(&model), "#1=E(2.5,$,$,#1,.BIG.);");
    let nested = |depth| (0..depth).fold(AnyValue::from(Vec::<f64>::new()), |it, _| [it].into());
    assert_eq!([100, 200].map(|it| model.set_named(id, "deep", nested(it)).is_ok()), [true, false]);
    let typed = (0..200).fold(AnyValue::from(1.5), |it, _| AnyValue::typed("len", it));
    assert!(
        model.set_named(id, "x", typed).unwrap_err().to_string().ends_with("nested too deeply")
    );
}

#[test]
fn a_list_knows_how_many_elements_are_left() {
    let model = model(&schema("ENTITY e; all : LIST OF REAL; END_ENTITY;"), "#1=E((1.,2.,3.));");
    let mut elements =
        model.instance(1).unwrap().attribute("all").unwrap().as_list().unwrap().iter();
    elements.next();
    assert_eq!(elements.size_hint().1, Some(2));
}

#[test]
fn json_tells_namesakes_apart_and_shows_truths_in_lists_and_derived_instances() {
    let schema = schema(
        "ENTITY l; x : LIST OF BOOLEAN; END_ENTITY; ENTITY r; x : STRING; END_ENTITY;
         ENTITY both SUBTYPE OF (l, r); DERIVE made : r := r('m'); END_ENTITY;",
    );
    let model = model(&schema, "#1=BOTH((.T.),(.T.));");
    let instance = model.instance(1).unwrap();
    let json = serde_json::json!([
        instance,
        instance.attribute("made").unwrap(),
        instance.attribute("x").unwrap()
    ]);
    assert_eq!(json[0]["attributes"], serde_json::json!({"x": [true], "r.x": ["T"]}));
    assert_eq!((&json[1]["attributes"]["x"], &json[2][0]), (&"m".into(), &true.into()));
}

#[test]
fn the_interface_of_a_schema_has_its_structure_under_the_names_that_files_use() {
    let schema = schema(
        "USE FROM t (far AS near); TYPE Size = ENUMERATION OF (a, b); END_TYPE; TYPE open_ = EXTENSIBLE SELECT; END_TYPE;
         TYPE pick = SELECT (Size, near); END_TYPE; ENTITY Box; all : ARRAY [0:2] OF near; one : pick; END_ENTITY;
         END_SCHEMA; SCHEMA t; TYPE hidden = REAL; END_TYPE; ENTITY far; x : hidden; END_ENTITY;",
    );
    expect_test::expect_file!["transcripts/interface.txt"]
        .assert_eq(&express_runtime::tools::interface_of(&schema));
}
