//! Compares trimmed bindings with the whole bindings of the same schema.

use express_trimming_tests::{listed, nothing, rules_only, whole};

mod with_whole {
    use express_trimming_tests::whole as plant;
    include!("program/survey.rs");
}

mod with_used {
    use express_trimming_tests::used as plant;
    include!("program/survey.rs");
}

const FILE: &str = "ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','',''); FILE_SCHEMA(('PLANT')); ENDSEC; DATA;
#1=PIPE('a',#6,20.,$,#5);
#2=HOSE('b',$,16.,.GAS.,SIZE(3.),1.);
#3=HOSE('c',$,-1.,$,#6,9.);
#4=JOINT((#1,#2),#7);
#5=GAUGE(4.);
#6=MAKER(.LOW.);
#7=SITE('Bath');
ENDSEC; END-ISO-10303-21;";

#[test]
fn a_program_does_the_same_with_only_what_it_uses() {
    let result = with_used::survey(FILE).unwrap();
    assert_eq!(result, with_whole::survey(FILE).unwrap());
    assert!(result.contains("Bath") && result.contains("#2=HOSE('b',$,16.,.GAS.,SIZE(3.),1.);"));
}

#[test]
fn what_the_program_does_not_use_is_left_out() {
    let code = include_str!(concat!(env!("OUT_DIR"), "/used.rs"));
    for item in
        ["struct Hose", "struct Maker", "enum Grade", "fn made_by", "fn parts", "fn half<'m>(model"]
    {
        assert!(!code.contains(item), "{item}");
    }
}

#[test]
fn all_rules_can_be_kept_without_any_type() {
    let report = rules_only::Model::parse(FILE).unwrap().validate();
    assert_eq!(report.to_string(), whole::Model::parse(FILE).unwrap().validate().to_string());
    assert_eq!(report.findings().len(), 3);
}

#[test]
fn a_pack_gets_what_it_needs_from_trimmed_bindings() {
    let model = nothing::Model::parse(FILE).unwrap();
    let report = model.validator().pack(&nothing::buying::PACK).run().to_string();
    assert!(
        report.contains("choosy.best is FALSE") && report.contains("choosy.no_gas is FALSE"),
        "{report}"
    );
}

#[test]
fn keeping_an_inverse_keeps_the_entity_that_it_lists() {
    let model = listed::Model::parse(FILE).unwrap();
    let joints: Vec<listed::Joint> = model.find::<listed::Part>(2).unwrap().joints().collect();
    assert_eq!(joints.len(), 1);
}
