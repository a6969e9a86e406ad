//! Tests that a model either survives being written as XML and read back, or is refused with an
//! error that names the instance.

use serde_json::json;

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
        let original = model(&schema_knowing(DECLARATIONS, binding), RECORDS);
        let mut bytes = Vec::new();
        original.write_xml(&mut bytes).unwrap();
        let again = read(&original.schema(), bytes.clone());
        let text = String::from_utf8(bytes).unwrap();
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
    let schema = schema(DECLARATIONS);
    let folder = tempfile::tempdir().unwrap();
    for (records, words) in [
        (r"#1=PART('\X\01',$);", "control character"),
        ("#1=PART($,#9);", "#9"),
        ("#1=(DATA($,$,$,$)PART($,$));", "complex"),
        ("#1=PUMP();", "PUMP"),
        ("#1=PART($ $);", "damaged"),
        ("#1=PART($);", "wrong number of attributes"),
        ("#1=PART($,#2); #2=PUMP();", "#2, which is damaged or of an unknown entity"),
        ("#1=TANK($,$,'big');", "'big', which is not a value of type len"),
        ("#1=DATA(.X.,$,$,$);", ".X., which is not a value of type LOGICAL"),
        ("#1=DATA($,$,$,GALLON(1.));", "GALLON(1.), which is not a value of type any_"),
        ("#1=TABLE($,$,$,(()));", "an empty list within a list"),
        ("#1=TABLE($,$,$,(#1));", "#1, which is not a value of type LIST OF part"),
    ] {
        let error =
            model(&schema, records).save(folder.path().join("a.xml")).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}

const KITS: &str = "ENTITY part; INVERSE kits : SET OF kit FOR parts; END_ENTITY;
    ENTITY kit; parts : SET OF part; END_ENTITY;
    ENTITY lists; reals : OPTIONAL ARRAY [1:2] OF OPTIONAL REAL; flags : OPTIONAL ARRAY [1:2] OF OPTIONAL BOOLEAN;
      truths : OPTIONAL ARRAY [1:2] OF OPTIONAL LOGICAL; bits : OPTIONAL LIST OF BINARY; parts : OPTIONAL ARRAY [1:2] OF OPTIONAL part;
      rows : OPTIONAL LIST OF ARRAY [0:1] OF INTEGER; END_ENTITY;
    ENTITY a; x : INTEGER; END_ENTITY; ENTITY b; x : INTEGER; END_ENTITY; ENTITY both SUBTYPE OF (a, b); END_ENTITY;";

/// Writes `records` as XML, asserts that reading the XML gives the same records, and returns the
/// XML.
#[track_caller]
fn there_and_back(binding: &str, given: &str) -> String {
    let original = model(&schema_knowing(KITS, binding), given);
    let mut bytes = Vec::new();
    original.write_xml(&mut bytes).unwrap();
    let again = read(&original.schema(), bytes.clone());
    let text = String::from_utf8(bytes).unwrap();
    for it in original.iter() {
        assert_eq!(json!(again.instance(it.id())), json!(it), "{text}");
    }
    text
}

#[test]
fn holes_namesakes_and_arrays_come_back() {
    let text = there_and_back(
        "",
        r#"#1=PART(); #2=LISTS(($,1.5),(.T.,$),($,.U.),("0FF","15"),($,#1),((1,2),(3,4))); #3=BOTH(1,2);"#,
    );
    for words in [
        "<double-wrapper xsi:nil",
        "<boolean-wrapper",
        "<logical-wrapper",
        "<hexBinary-wrapper",
        "<part xsi:nil",
        r#"b.x="2""#,
    ] {
        assert!(text.contains(words), "no {words} in {text}");
    }
}

#[test]
fn a_set_that_is_written_as_inverses_keeps_its_order() {
    let binding = "[[xml]]\ndropped = ['kit.parts']\ninverses = ['part.kits']";
    let has_order = |parts| {
        there_and_back(binding, &format!("#1=PART(); #2=PART(); #3=KIT(({parts}));"))
            .contains("<?express-order i2 i1?>")
    };
    assert_eq!(["#1,#2", "#2,#1"].map(has_order), [false, true]);
}

#[test]
fn a_large_model_is_written_whole() {
    let records: String = (1..=4_000).map(|id| format!("#{id}=BOTH({id},0);")).collect();
    assert!(there_and_back("", &records).len() > 1 << 16);
}

#[test]
fn what_is_changed_for_xml_or_outside_its_xsd_is_warned_of() {
    let schema = schema_knowing(DECLARATIONS, "[[xml]]\ndropped = ['nest.whole']");
    let text = crate::file("#1=PART($,$); #2=NEST(#1,()); #3=NEST(#1,());")
        .replace("FILE_NAME('',''", "FILE_NAME('','noon'");
    let warnings = read(&schema, text).write_xml(Vec::new()).unwrap();
    assert!(
        warnings.len() == 2 && warnings[0].message.contains("`noon` is not a valid XML date"),
        "{warnings:?}"
    );
    assert!(
        warnings[1].instance == Some(2)
            && warnings[1].message.contains("cannot be restored from an inverse")
            && warnings[1].message.ends_with("(the first of 2)")
            && !warnings[0].message.contains("first of"),
        "{warnings:?}"
    );
}

#[test]
fn only_a_date_and_time_is_kept_as_the_time_stamp() {
    let schema = schema(DECLARATIONS);
    let is_kept = |stamp: &str| {
        let text = crate::file("").replace("FILE_NAME('',''", &format!("FILE_NAME('','{stamp}'"));
        read(&schema, text).write_xml(Vec::new()).unwrap().is_empty()
    };
    for zone in ["", "Z", ".25", "+01:00", ".5-01:30"] {
        assert!(is_kept(&format!("2024-12-31T23:59:59{zone}")), "{zone}");
    }
    for stamp in [
        "2024-13-01T00:00:00",
        "2024-01-01T24:00:00",
        "2024-01-01 00:00:00",
        "2024-01-01T00:00:00.",
        "2024-01-01T00:00:00+01",
    ] {
        assert!(!is_kept(stamp), "{stamp}");
    }
}

#[test]
fn an_inverse_stands_for_an_attribute_only_if_it_gives_all_of_it_back() {
    let warnings = |binding: &str, given: &str| {
        let schema = schema_knowing(KITS, &format!("[[xml]]\ndropped = ['kit.parts']\n{binding}"));
        model(&schema, &format!("#1=PART(); {given}")).write_xml(Vec::new()).unwrap().len()
    };
    let wrapped = "inverses = ['part.kits']";
    let bare = "bare_inverses = ['part.kits']";
    let twice = "#2=KIT((#1)); #3=KIT((#1));";
    assert_eq!(
        [twice, "#2=KIT((#1,#1));", "#2=KIT(());"].map(|it| warnings(wrapped, it)),
        [0, 1, 1]
    );
    let repeating = format!("{bare}\nrepeats_bare_inverses = true");
    assert_eq!(
        [warnings(bare, "#2=KIT((#1));"), warnings(bare, twice), warnings(&repeating, twice)],
        [0, 1, 0]
    );
}

#[test]
fn a_large_model_is_written_in_pieces() {
    struct Writes(usize);
    impl std::io::Write for Writes {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            self.0 += 1;
            Ok(bytes.len())
        }
        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }
    let model = model(
        &schema(KITS),
        &(1..20_000).map(|id| format!("#{id}=BOTH({id},0);")).collect::<String>(),
    );
    let mut xml = Writes(0);
    let mut part21 = Writes(0);
    model.write_xml(&mut xml).and(model.write(&mut part21)).unwrap();
    assert!([xml.0, part21.0].iter().all(|it| (3..100).contains(it)), "{} and {}", xml.0, part21.0);
}

#[test]
fn an_import_whose_own_name_is_taken_is_written_under_its_alias() {
    let text = "SCHEMA s; USE FROM stock (part AS piece, size AS amount, bin AS crate);
        TYPE size = INTEGER; END_TYPE; TYPE any = SELECT (size, amount, piece); END_TYPE;
        ENTITY part; holds : LIST OF any; END_ENTITY; END_SCHEMA;
        SCHEMA stock; TYPE size = REAL; END_TYPE; ENTITY part; weight : REAL; END_ENTITY;
        ENTITY bin; top : part; END_ENTITY; END_SCHEMA;";
    let schema = express_engine::load(express_engine::Loader::new().text("s.exp", text)).unwrap();
    let original = model(&schema, "#1=PART((SIZE(1),AMOUNT(1.5),#2)); #2=PIECE(2.); #3=CRATE(#2);");
    let mut bytes = Vec::new();
    original.write_xml(&mut bytes).unwrap();
    let xml = String::from_utf8(bytes).unwrap();
    assert!(xml.contains("<PIECE id=") && xml.contains("<bin id="), "{xml}");
    assert_eq!(records(&read(&schema, xml)), records(&original));

    let json = serde_json::to_value(&original).unwrap();
    assert_eq!(json[0]["attributes"]["holds"][1], json!({"type": "AMOUNT", "value": 1.5}));
    assert_eq!(json[1]["entity"], "PIECE");
}
