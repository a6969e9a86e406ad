//! Tests reading XML in both layouts, including the forms that real programs write.

use std::sync::LazyLock;

use express_runtime::{AnyModel, AnySchema, ErrorKind, ReadOptions};

use crate::{read, records};

pub const DECLARATIONS: &str = "
    TYPE len = REAL; END_TYPE; TYPE word = STRING; END_TYPE; TYPE pair = LIST [2:2] OF INTEGER; END_TYPE;
    TYPE any_ = SELECT (len, word, pair, part); END_TYPE; TYPE size = ENUMERATION OF (small, large); END_TYPE;
    ENTITY part; name : OPTIONAL STRING; next : OPTIONAL part; INVERSE nests : SET OF nest FOR whole; END_ENTITY;
    ENTITY tank SUBTYPE OF (part); volume : len; END_ENTITY;
    ENTITY nest; whole : part; parts : LIST OF part; END_ENTITY;
    ENTITY data; flag : OPTIONAL LOGICAL; grade : OPTIONAL size; bits : OPTIONAL BINARY; worth : OPTIONAL any_; END_ENTITY;
    ENTITY table; row : OPTIONAL LIST OF REAL; pairs : OPTIONAL LIST OF LIST [2:2] OF INTEGER; words : OPTIONAL LIST OF STRING;
      grid : OPTIONAL LIST OF LIST OF part; END_ENTITY;";
static SCHEMA: LazyLock<AnySchema> = LazyLock::new(|| crate::schema(DECLARATIONS));

fn document(body: &str) -> String {
    format!(
        "<?xml version='1.0'?>\n<model xmlns='urn:express:s' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n{body}</model>"
    )
}

/// Checks cases that each give a document's body, the records expected from it, and words of its
/// only problem, if it has one.
const CASES: &[(&str, &str, &str)] = &[
    ("<part id='i12' name='a &amp; &#233;'/>", r"#12=PART('a & \X2\00E9\X0\',$);", ""),
    (
        "<part id='i3'><next xsi:type='tank' id='x' volume='2'/></part>",
        "#3=PART($,#4); #4=TANK($,$,2.);",
        "",
    ),
    (
        "<part id='i1'><next ref='i2' xsi:nil='true'/></part><part id='i2'/>",
        "#1=PART($,#2); #2=PART($,$);",
        "",
    ),
    (
        "<part id='i1'><name>a</name><next><tank id='i2'><volume>1E1</volume></tank></next></part>",
        "#1=PART('a',#2); #2=TANK($,$,10.);",
        "",
    ),
    (
        "<part id='i1'><nests><nest id='i2'><parts><part id='i4'/><part id='i3'/></parts></nest></nests></part>",
        "#1=PART($,$); #2=NEST(#1,(#4,#3)); #4=PART($,$); #3=PART($,$);",
        "",
    ),
    (
        "<nest id='i1'><whole ref='i2'/><parts xsi:type='part' id='i2'/></nest>",
        "#1=NEST(#2,(#2)); #2=PART($,$);",
        "",
    ),
    (
        "<data id='i1' flag='unknown' grade='large'><bits extraBits='5'>A0</bits><worth><len-wrapper>2.5</len-wrapper></worth></data>",
        "#1=DATA(.U.,.LARGE.,\"15\",LEN(2.5));",
        "",
    ),
    (
        "<data id='i1'><flag>true</flag><worth><word><![CDATA[<b>]]></word></worth></data>",
        "#1=DATA(.T.,$,$,WORD('<b>'));",
        "",
    ),
    (
        "<data id='i1'><worth><pair-wrapper>1 2</pair-wrapper></worth></data>",
        "#1=DATA($,$,$,PAIR((1,2)));",
        "",
    ),
    ("<table id='i1' row='1 2.5' pairs='1 2 3 4'/>", "#1=TABLE((1.,2.5),((1,2),(3,4)),$,$);", ""),
    (
        "<table id='i1'><row><d pos='1'>2</d><d pos='0'>1</d></row><words><w>a b</w></words></table>",
        "#1=TABLE((1.,2.),$,('a b'),$);",
        "",
    ),
    (
        "<table id='i1'><grid arraySize='2 1'><part id='i2'/><part ref='i2'/></grid></table>",
        "#1=TABLE($,$,$,((#2),(#2))); #2=PART($,$);",
        "",
    ),
    ("<tank id='i1' volume='0,25'/>", "#1=TANK($,$,0.25);", "decimal comma"),
    ("<part id='i1'><next href='i1'/></part>", "#1=PART($,#1);", "`href` is read as `ref`"),
    (
        "<part id='i1' name='a'/><part id='i1' name='b'/>",
        "#1=PART('a',$); #2=PART('b',$);",
        "already used on line 3",
    ),
    ("<part id='i1' colour='red'/>", "#1=PART($,$);", "no attribute colour"),
    ("<part id='i1' name='a'><name>b</name></part>", "#1=PART('a',$);", "given twice"),
    ("<part id='i1'>stray</part>", "#1=PART($,$);", "is not read"),
    ("<part id='i1'><next ref='gone'/></part>", "#1=PART($,#2);", "no instance has the id `gone`"),
    (
        "<pump id='i1'><by><part id='i2'/></by></pump>",
        "#1=PUMP(); #2=PART($,$);",
        "pump is not an entity",
    ),
    ("<part id='i1' xmlns:o='urn:o' cType='y'/>", "#1=PART($,$);", ""),
    ("<part id='i1' xmlns:o='urn:o' o:note='x'/>", "#1=PART($,$);", "no attribute o:note"),
    ("<part id='i1' ref='i9'/>", "#1=PART($,$);", "also has a `ref`"),
    (
        "<part id='i1'><next href='x' name='n'/></part>",
        "#1=PART($,#2); #2=PART('n',$);",
        "also has a `ref`",
    ),
    (
        "<part id='i1'><next ref='i1' name='n'/></part>",
        "#1=PART($,#1);",
        "its own values are not read",
    ),
    ("<part id='i1'><next ref='i1' name=''/></part>", "#1=PART($,#1);", ""),
    (
        "<part id='i1'><lid><part id='i2'/><part/></lid></part>",
        "#1=PART($,$); #2=PART($,$);",
        "no attribute lid",
    ),
    ("<part id='i1' nests='i1'/>", "#1=PART($,$);", "which is ignored"),
    ("<part id='i1'><next><name>n</name></next></part>", "#1=PART($,#2); #2=PART('n',$);", ""),
    ("<part id='i1'><next><part xsi:nil='true'/></next></part>", "#1=PART($,$);", ""),
    ("<part id='i1'><next>text</next></part>", "#1=PART($,'text');", ""),
    (
        "<part id='i1'><name xsi:nil='true'/></part><part id='i2'><name/></part>",
        "#1=PART($,$); #2=PART('',$);",
        "",
    ),
    ("<data id='i1' grade='huge'/>", "#1=DATA($,.HUGE.,$,$);", ""),
    ("<data id='i1' grade='1 x'/>", "#1=DATA($,'1 x',$,$);", ""),
    ("<data id='i1'><worth xsi:type='len-wrapper'>2</worth></data>", "#1=DATA($,$,$,LEN(2.));", ""),
    (
        "<data id='i1'><worth xsi:type='part' id='i2'/></data>",
        "#1=DATA($,$,$,#2); #2=PART($,$);",
        "",
    ),
    ("<data id='i1'><worth ref='i1'/></data>", "#1=DATA($,$,$,#1);", ""),
    (
        "<data id='i1'><worth><len>1</len><word>w</word></worth></data>",
        "#1=DATA($,$,$,(LEN(1.),WORD('w')));",
        "",
    ),
    (
        "<data id='i1'><worth><any_><len>1</len></any_></worth></data>",
        "#1=DATA($,$,$,LEN(1.));",
        "",
    ),
    ("<data id='i1'><worth><len xsi:nil='true'/></worth></data>", "#1=DATA($,$,$,$);", ""),
    ("<data id='i1'><worth><part xsi:nil='true'/></worth></data>", "#1=DATA($,$,$,$);", ""),
    (
        "<data id='i1'><worth><long-wrapper>1</long-wrapper><double-wrapper>1</double-wrapper><decimal-wrapper>1.5</decimal-wrapper>\
         <boolean-wrapper>true</boolean-wrapper><logical-wrapper>unknown</logical-wrapper><string-wrapper>1</string-wrapper>\
         <hexBinary-wrapper>FF</hexBinary-wrapper></worth></data>",
        "#1=DATA($,$,$,(1,1.,1.5,.T.,.U.,'1',\"0FF\"));",
        "",
    ),
    ("<table id='i1' row='0,5 1,5'/>", "#1=TABLE((0.5,1.5),$,$,$);", "decimal comma"),
    ("<table id='i1'><grid ref='i1'/></table>", "#1=TABLE($,$,$,(#1));", ""),
    (
        "<table id='i1'><row><d pos='1'>2</d><d pos='0'>1</d><d>3</d></row></table>",
        "#1=TABLE((2.,1.,3.),$,$,$);",
        "",
    ),
    (
        "<part id='i07'/><part id='i+8'/><part id='i3'/>",
        "#4=PART($,$); #5=PART($,$); #3=PART($,$);",
        "",
    ),
    ("<part id='i1'><name>a\r\nb</name></part>", r"#1=PART('a\X2\000A\X0\b',$);", ""),
    ("<part id='i1'><next ref='i1' href='i2'/></part>", "#1=PART($,#1);", ""),
    ("<part id='i1'><next xsi:type='part'/></part>", "#1=PART($,#2); #2=PART($,$);", ""),
    ("<part id='i1' type='tank'/>", "#1=PART($,$);", "no attribute type"),
    ("<data id='i1' flag=' ' grade='a_1'/>", "#1=DATA($,.A_1.,$,$);", ""),
    ("<data id='i1' flag='1' grade='a-b'/>", "#1=DATA(.T.,'a-b',$,$);", ""),
    (
        "<data id='i1'><worth><my-pump/></worth></data>",
        "#1=DATA($,$,$,#2); #2=MY_PUMP();",
        "my-pump is not an entity",
    ),
    ("<table id='i1'><grid arraySize='0'/></table>", "#1=TABLE($,$,$,());", ""),
    (
        "<table id='i1'><grid><part pos='1 0' ref='i1'/><part pos='0 1' ref='i2'/><part pos='0 0' id='i2'/></grid></table>",
        "#1=TABLE($,$,$,((#2,#2),(#1))); #2=PART($,$);",
        "",
    ),
    (
        "<table id='i1'><grid><part id='i2'/></grid></table>",
        "#1=TABLE($,$,$,((#2))); #2=PART($,$);",
        "",
    ),
    (
        "<table id='i1'><grid><part id='i2'/><part ref='i2'/></grid></table>",
        "#1=TABLE($,$,$,((#2,#2))); #2=PART($,$);",
        "no `arraySize`",
    ),
    (
        "<part id='i1'><nests><part id='i2'/></nests></part>",
        "#1=PART($,$); #2=PART($,$);",
        "is not an instance of nest",
    ),
    (
        "<part id='i1'><nests><nest id='i2'><whole id='i3'/></nest></nests></part>",
        "#1=PART($,$); #2=NEST(#3,$); #3=PART($,$);",
        "already has a different whole",
    ),
    ("<part id='i1'/></model><model>", "#1=PART($,$);", "after the first root"),
];

#[test]
fn each_form_is_read_or_told_of() {
    for (body, expected, words) in CASES {
        let model = read(&SCHEMA, document(body));
        let problems: Vec<_> =
            model.problems().iter().map(|it| (it.line, it.message.contains(words))).collect();
        assert_eq!(records(&model), *expected, "{body}");
        assert_eq!(
            problems,
            Vec::from_iter((!words.is_empty()).then_some((Some(3), true))),
            "{body}: {:?}",
            model.problems()
        );
    }
}

#[test]
fn the_older_envelope_names_the_schema_and_has_a_header() {
    let text = "<ex:iso_10303_28 xmlns:ex='urn:x'><ex:iso_10303_28_header><ex:name>n</ex:name><ex:author>Ann</ex:author></ex:iso_10303_28_header>
        <ex:express schema_name='S'/><uos xmlns='urn:wrong'>\n<tank id='t'/></uos></ex:iso_10303_28>";
    let model = read(&SCHEMA, text);
    assert_eq!((model.header().name(), model.header().author().next()), (Some("n"), Some("Ann")));
    let finding = model.validate().into_findings().remove(0);
    assert_eq!(
        (finding.line, finding.xml_id.as_deref(), finding.attribute.as_deref()),
        (Some(3), Some("t"), Some("volume"))
    );
    let unnamed = read(&SCHEMA, "<anything><part/><tank volume='1'/></anything>");
    assert!(unnamed.len() == 2 && unnamed.problems()[0].message.contains("fit best"));
}

#[test]
fn nothing_outside_is_opened_and_depth_is_limited() {
    let open = |text: String| {
        AnyModel::from_bytes(text, std::slice::from_ref(&SCHEMA), &ReadOptions::new())
    };
    let outside = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&outside, "elsewhere").unwrap();
    let declaration =
        format!("?>\n<!DOCTYPE model [<!ENTITY x SYSTEM 'file://{}'>]>", outside.path().display());
    match open(document("<part id='i1'><name>&x;</name></part>").replacen("?>", &declaration, 1)) {
        Ok(model) => {
            assert!(!records(&model).contains("elsewhere") && !model.validate().is_valid())
        }
        Err(error) => assert!(!error.to_string().contains("elsewhere")),
    }
    let nested = |depth| {
        document(&format!(
            "<part>{}{}</part>",
            "<next name=''>".repeat(depth),
            "</next>".repeat(depth)
        ))
    };
    assert_eq!(open(nested(4_998)).unwrap().len(), 4_999);
    assert_eq!(open(nested(4_999)).unwrap_err().kind(), ErrorKind::Limit);
    assert!(open(document("<part id='i1'>").replace("</model>", "")).is_err());
}

#[test]
fn a_binding_tells_the_rows_of_a_flat_list() {
    let declarations = "ENTITY mesh; degree : INTEGER; knots : LIST OF INTEGER; grid : LIST OF LIST OF INTEGER; END_ENTITY;";
    let cells = "<n>1</n><n>2</n><n>3</n><n>4</n><n>5</n><n>6</n>";
    let text =
        document(&format!("<mesh id='i1' degree='2' knots='2 4'><grid>{cells}</grid></mesh>"));
    for (terms, rows, problems) in [
        ("'+knots', '-degree', '-1'", "(1,2),(3,4),(5,6)", 0),
        ("'#knots'", "(1,2,3),(4,5,6)", 0),
        ("'+4'", "(1,2,3,4,5,6)", 1),
        ("'+2', '-degree'", "(1,2,3,4,5,6)", 1),
    ] {
        let binding = format!("[[xml]]\nrow_counts = {{ 'mesh.grid' = [{terms}] }}");
        let model = read(&crate::schema_knowing(declarations, &binding), text.clone());
        assert_eq!(records(&model), format!("#1=MESH(2,(2,4),({rows}));"));
        assert_eq!(model.problems().len(), problems, "{terms}");
    }
}

#[test]
fn malformed_xml_has_a_line_and_what_came_before_can_be_kept() {
    for fault in ["<part></tank>", "<part name=a/>", "<nest><parts><part><name></tank>"] {
        let text = document(&format!("<part id='i1'/>\n{fault}"));
        let open =
            |options| AnyModel::from_bytes(text.clone(), std::slice::from_ref(&SCHEMA), &options);
        let error = open(ReadOptions::new()).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Format && error.to_string().starts_with("line 4: "),
            "{error}"
        );
        let model = open(ReadOptions::new().allow_cut_off(true)).unwrap();
        assert!(model.instance(1).is_some());
        assert!(
            model
                .problems()
                .iter()
                .any(|it| it.line == Some(4) && it.message.ends_with("the rest is not read"))
        );
    }
}

#[test]
fn bytes_that_are_not_utf_8_are_a_guess() {
    let bytes: Vec<u8> = document("<part id='i1' name='é'/>").chars().map(|c| c as u8).collect();
    let model = read(&SCHEMA, bytes);
    assert_eq!(records(&model), r"#1=PART('\X2\00E9\X0\',$);");
    assert_eq!(
        (model.problems()[0].line, model.problems()[0].message.contains("1252")),
        (Some(3), true)
    );
}

#[test]
fn a_repeated_departure_is_told_once() {
    let model =
        read(&SCHEMA, document("<tank volume='0,5'/><tank volume='0,25'/><tank volume='1,5'/>"));
    assert!(
        matches!(model.problems(), [only] if only.message.contains('3')),
        "{:?}",
        model.problems()
    );
}

#[test]
fn a_comma_that_could_group_thousands_is_an_error() {
    let is_valid = |number| {
        read(&SCHEMA, document(&format!("<tank volume='{number}'/>"))).validate().is_valid()
    };
    assert_eq!(["1,25", "0,250", "1,250", "1234,250"].map(is_valid), [true, true, false, true]);
    assert!(!read(&SCHEMA, document("<table row='1,5'/>")).validate().is_valid());
}

#[test]
fn a_word_of_the_namespace_names_the_schema_and_else_the_best_fit_does() {
    let other = express_engine::load(
        express_engine::Loader::new()
            .text("t.exp", "SCHEMA t; ENTITY part; lid : REAL; END_ENTITY; END_SCHEMA;"),
    );
    let schemas =
        [other.unwrap(), crate::schema_knowing(DECLARATIONS, "[[xml]]\nwords = { works2 = 'S' }")];
    for (namespace, attribute, schema, is_guess) in [
        ("urn:a/Works2/b", "lid", "s", false),
        ("urn:works22", "lid", "t", true),
        ("urn:xworks2", "name", "s", true),
    ] {
        let text = format!("<doc xmlns='{namespace}'><part {attribute}='1'/></doc>");
        let model = AnyModel::from_bytes(text, &schemas, &ReadOptions::new()).unwrap();
        let guesses = model.problems().iter().any(|it| it.message.contains("fit best"));
        assert_eq!((model.schema().name(), guesses), (schema, is_guess), "{namespace}");
    }
}

#[test]
fn a_header_field_may_have_an_element_for_each_line() {
    let model = read(
        &SCHEMA,
        document(
            "<header><author><name>Ann</name><address><line>Here</line></address></author></header><part/>",
        ),
    );
    assert_eq!(model.header().author().collect::<Vec<_>>(), ["Ann", "Here"]);
}

#[test]
fn a_repeated_id_is_an_error_where_something_refers_to_it() {
    let twice = "<part id='i1'/><part id='i1'/>";
    for referrer in [
        "<part><next ref='i1'/></part>",
        "<nest><whole ref='i1'/><parts><part ref='i1'/></parts></nest>",
    ] {
        let model = read(&SCHEMA, document(&format!("{twice}{referrer}")));
        assert!(
            model.problems()[0].message.contains("go to the earlier instance"),
            "{:?}",
            model.problems()
        );
    }
}

#[test]
fn values_nest_no_deeper_than_in_part_21() {
    let nested = |depth: usize| {
        let body = format!(
            "<data><worth>{}<len>1</len>{}</worth></data>",
            "<any_>".repeat(depth),
            "</any_>".repeat(depth)
        );
        read(&SCHEMA, document(&body))
            .problems()
            .iter()
            .any(|it| it.message.contains("nested too deeply"))
    };
    assert_eq!([125, 126].map(nested), [false, true]);
}

#[test]
fn the_schema_is_told_by_any_of_the_usual_attributes_of_the_root() {
    let named = |name: &str| {
        let text = format!("SCHEMA {name}; ENTITY part; END_ENTITY; END_SCHEMA;");
        express_engine::load(express_engine::Loader::new().text("s.exp", &text)).unwrap()
    };
    let schemas = ["first", "second"].map(named);
    for (attribute, expected) in [
        ("xmlns:a='urn:second'", "second"),
        ("xsi:schemaLocation='second.xsd'", "second"),
        ("express='second'", "second"),
        ("id='second'", "first"),
    ] {
        let model = AnyModel::from_bytes(
            format!("<uos {attribute}><part/></uos>"),
            &schemas,
            &ReadOptions::new(),
        );
        assert_eq!(model.unwrap().schema().name(), expected, "{attribute}");
    }
}

#[test]
fn an_entity_may_be_called_header() {
    let schema = crate::schema("ENTITY header; name : OPTIONAL STRING; END_ENTITY;");
    let body = "<header><name>of the file</name></header><header id='i1'/><header><name>own</name></header>";
    assert_eq!(records(&read(&schema, document(body))), "#1=HEADER($); #2=HEADER('own');");
    assert_eq!(records(&read(&schema, document("<header id='i1'/>"))), "#1=HEADER($);");
}

#[test]
fn attributes_are_unescaped_and_findings_and_new_names_follow_the_ids() {
    let body = "<part id='i7' name='&amp;'/><part id='own' name='a\tb'/><tank id='i3'/><tank id='other'/><tank/>";
    let mut model = read(&SCHEMA, document(body));
    let ids: Vec<_> = model.validate().findings().iter().map(|it| it.xml_id.clone()).collect();
    assert_eq!(ids, [Some("i3".to_owned()), Some("other".to_owned()), None]);
    model.create_named("part", []).unwrap();
    let all = records(&model);
    assert!(
        all.starts_with("#7=PART('&',$); #8=PART('a b',$);") && all.ends_with("#11=PART($,$);"),
        "{all}"
    );
}

#[test]
fn many_lists_in_a_row_are_not_nested() {
    let table =
        "<table><grid><Seq-part><part ref='i1'/></Seq-part></grid><pairs>1 2 3 4</pairs></table>";
    let model = read(&SCHEMA, document(&format!("<part id='i1'/>{}", table.repeat(200))));
    assert_eq!(
        (records(&model).matches("((1,2),(3,4)),$,((#1))").count(), model.problems()),
        (200, &[][..])
    );
}

#[test]
fn marks_are_read_as_an_xsd_reads_them() {
    for (body, expected, problems) in [
        ("<part id=' i1 '><next ref=' i1 ' xsi:nil=' true '/></part>", "#1=PART($,#1);", 0),
        ("<part id='i1'><next xsi:type='tank' xsi:nil='true'/></part>", "#1=PART($,$);", 0),
        (
            "<part id='i1' i:type='tank' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'/>",
            "#1=TANK($,$,$);",
            0,
        ),
        ("<part id='i1' xmlns:x='urn:x' x:type='tank'/>", "#1=PART($,$);", 1),
    ] {
        let model = read(&SCHEMA, document(body));
        assert_eq!((&*records(&model), model.problems().len()), (expected, problems), "{body}");
    }
    assert_eq!(records(&read(&SCHEMA, "<part xmlns='urn:express:s' id='i1'/>")), "#1=PART($,$);");
}

#[test]
fn what_is_not_well_formed_is_refused() {
    for body in [
        "<part id='i1' id='i2'/>",
        "<part id='i1'name='a'/>",
        "<part name='a<b'/>",
        "<part name='&#1;'/>",
        "<part><name>\u{1}</name></part>",
    ] {
        let read = AnyModel::from_bytes(
            document(body),
            std::slice::from_ref(&SCHEMA),
            &ReadOptions::new(),
        );
        assert_eq!(read.err().map(|it| it.kind()), Some(ErrorKind::Format), "{body}");
    }
}

#[test]
fn whatever_is_inserted_anywhere_is_read_or_told_of() {
    let seen = |text: &str| {
        let model = read(&SCHEMA, text);
        (records(&model), model.header().name().map(str::to_owned), model.problems().len())
    };
    let sound = CASES.iter().filter(|(.., words)| words.is_empty()).map(|(body, ..)| *body);
    for text in sound.chain(["<header><name>n</name></header><part/>"]).map(document) {
        let before = seen(&text);
        let ends =
            text.match_indices('>').map(|(at, _)| at).skip(1).filter(|at| at + 1 < text.len());
        for end in ends {
            let mut insertions = vec![(end + 1, "stray"), (end + 1, "<stray/>")];
            let tag = &text[text[..end].rfind('<').unwrap()..end];
            let opens_element = !tag[1..].starts_with(['/', '?', '!']) && !tag.ends_with("]]");
            if opens_element {
                let at = end - usize::from(tag.ends_with('/'));
                insertions.extend([(at, " stray='1'"), (at, " xmlns:x='urn:x' x:stray='1'")]);
            }
            for (at, more) in insertions {
                let changed = format!("{}{more}{}", &text[..at], &text[at..]);
                assert_ne!(seen(&changed), before, "{changed}");
            }
        }
    }
}
