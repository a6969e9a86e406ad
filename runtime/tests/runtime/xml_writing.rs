//! A model goes to XML and back, or is refused by name.

use crate::xml_reading::DECLARATIONS;
use crate::{model, read, records, schema, schema_knowing};

const BINDINGS: [&str; 4] = [
    "",
    "[[xml]]\nlayout = 'older'",
    "[[xml]]\ndropped = ['nest.whole']\ninverses = ['part.nests']\ntagless = ['table.words']\nby_rows = ['table.grid', 'table.pairs']",
    "[[xml]]\ndropped = ['nest.whole']\nbare_inverses = ['part.nests']\nnamespace = 'urn:a&b'\nroot = 'doc'",
];
const RECORDS: &str = r#"#1=PART(' <a>\X\0A"&''',#2); #2=TANK('',$,1.5E-7); #3=NEST(#1,(#2,#1,#2)); #4=NEST(#1,());
    #5=DATA(.U.,.SMALL.,"15",WORD(' x ')); #6=DATA(.F.,$,"0",PAIR((1,-2))); #7=DATA($,$,$,#2);
    #8=TABLE((),((1,2),(3,4)),('a b',''),((#1,#2),(#2,#1))); #9=TABLE((0.1),$,('one','two'),((#1),(#1,#2)));"#;

#[test]
fn every_binding_gives_the_same_instances_back() {
    for binding in BINDINGS {
        let (original, mut bytes) =
            (model(&schema_knowing(DECLARATIONS, binding), RECORDS), Vec::new());
        original.write_xml(&mut bytes).unwrap();
        let (again, text) =
            (read(&original.schema(), bytes.clone()), String::from_utf8(bytes).unwrap());
        let sorted = |model| {
            let mut all: Vec<String> =
                records(model).split("; ").map(|it| it.trim_end_matches(';').to_owned()).collect();
            all.sort();
            all
        };
        assert_eq!((sorted(&again), again.problems()), (sorted(&original), &[][..]), "{text}");
        assert_eq!(text.contains("<whole"), !binding.contains("dropped"), "{text}");
        assert_eq!(text.contains("iso_10303_28"), binding.contains("older"), "{text}");
    }
}

#[test]
fn what_xml_cannot_carry_is_refused_and_nothing_is_left() {
    let (schema, folder) = (schema(DECLARATIONS), tempfile::tempdir().unwrap());
    for (records, words) in [
        (r"#1=PART('\X\01',$);", "control character"),
        ("#1=PART($,#9);", "#9"),
        ("#1=(DATA($,$,$,$)PART($,$));", "complex"),
        ("#1=PUMP();", "PUMP"),
        ("#1=PART($ $);", "damaged"),
    ] {
        let error =
            model(&schema, records).save(folder.path().join("a.xml")).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}
