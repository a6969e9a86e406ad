//! Tests descriptions from remarks and knowledge files, and the addresses of official pages.

use express_lower::descriptions::{Block, Descriptions, Inline, Sources, Subject};
use express_lower::{Knowledge, Lowered, Rewrites, lower};
use express_parser::schema::Named;
use express_parser::{Loader, Source};

const SCHEMA: &str = r#"SCHEMA s;
ENTITY pipe; bore : REAL; WHERE open : bore > 0; END_ENTITY;
ENTITY hose SUBTYPE OF (pipe); SELF\pipe.bore : INTEGER; END_ENTITY;
END_SCHEMA;
(*"s.pipe.__note" Not a <<express:s.hose,hose>> or a <<express:t.rod,rod>>. *)
(*"s.pipe"
A tube of stem:[a[1\] * b].

[example]
====
* a drain
====
*)
(*"s.pipe.wr:open" The *bore* of a <<express:s.pipe,pipe>> is positive.

NOTE: A rod is solid. *)"#;

fn read(knowledge: &str) -> Result<(Lowered, Descriptions), String> {
    let knowledge = Knowledge::parse(&Source::new("k.toml", knowledge)).unwrap();
    let lowered = lower(Loader::new().text("s.exp", SCHEMA), &knowledge, Rewrites::None).unwrap();
    let sources = Sources { folders: &[], has_remarks: true };
    let descriptions = Descriptions::read(&lowered.schema, &knowledge, &sources);
    Ok((lowered, descriptions.map_err(|it| it.to_string())?))
}

fn entity(lowered: &Lowered, name: &str) -> Named {
    Named::Entity(lowered.schema.entity_named(name).unwrap())
}

#[test]
fn tagged_remarks_become_paragraphs_examples_and_notes_with_cross_references() {
    let (lowered, all) = read("").unwrap();
    let blocks = &all.of(Subject::Named(entity(&lowered, "pipe"))).unwrap().blocks;
    let [Block::Paragraph(first), Block::Example(example), Block::Note(note)] = &blocks[..] else {
        panic!("{blocks:?}")
    };
    assert_eq!(first.0[1], Inline::Code("a[1] * b".into()));
    assert!(matches!(example[..], [Block::List { is_numbered: false, .. }]));
    let [Block::Paragraph(note)] = &note[..] else { panic!("{note:?}") };
    let target = Subject::Named(entity(&lowered, "hose"));
    let reference = Inline::Reference { text: "hose".into(), target };
    assert_eq!(note.0[1..], [reference, Inline::Words(" or a rod.".into())]);
}

#[test]
fn a_report_gets_the_plain_main_text_of_a_rule() {
    let (lowered, _) = read("").unwrap();
    assert_eq!(
        lowered.tables.entities[0].rules[0].explanation.note,
        "The bore of a pipe is positive."
    );
}

#[test]
fn a_file_of_version_1_still_gives_its_notes() {
    let (lowered, all) = read(include_str!("stored/knowledge-1.toml")).unwrap();
    assert_eq!(all.summaries(&lowered.schema)["pipe.open"], "A pipe needs a bore.");
}

#[test]
fn summaries_replace_remarks_and_those_for_one_schema_replace_the_others() {
    let (lowered, all) = read(
        "version = 2\nsummaries_notice = 'By a model.'
        [summaries]\npipe = 'General.'\n'pipe.bore' = 'Width.'\nhose = 'General.'
        [summaries_in.S]\nhose = 'Own.'\n[summaries_in.OTHER]\npipe = 'Foreign.'",
    )
    .unwrap();
    let summaries = all.summaries(&lowered.schema);
    assert_eq!(
        ["pipe", "hose", "hose.bore"].map(|it| &summaries[it]),
        ["General.", "Own.", "Width."]
    );
    assert_eq!(all.notice(), Some("By a model."));
    assert_eq!(read("summaries_notice = 'Unused.'").unwrap().1.notice(), None);
}

#[test]
fn a_summary_of_something_undeclared_is_an_error() {
    let error = read("[summaries]\npipes = 'A tube.'").err().unwrap();
    assert!(error.contains("`pipes`") && error.contains("did you mean `pipe`"), "{error}");
}

#[test]
fn an_exact_name_chooses_the_section_of_an_address_before_a_wildcard() {
    let (lowered, all) = read(
        "[[addresses]]\npattern = 'https://example.com/{section}/{name}.html'
        sections = { soft = 'HOSE', rest = '*e' }",
    )
    .unwrap();
    assert_eq!(
        ["pipe", "hose"].map(|it| all.address(entity(&lowered, it)).unwrap()),
        ["https://example.com/rest/pipe.html", "https://example.com/soft/hose.html"]
    );
}

#[test]
fn formulas_and_the_text_after_a_longer_closing_fence_are_kept() {
    let text = "SCHEMA s; ENTITY e; END_ENTITY; END_SCHEMA;
(*\"s.e\" (a+b)*c*d and m[i](j)

[0,1]

```
code
````

Last. *)";
    let lowered =
        lower(Loader::new().text("s.exp", text), &Knowledge::default(), Rewrites::None).unwrap();
    let sources = Sources { folders: &[], has_remarks: true };
    let all = Descriptions::read(&lowered.schema, &Knowledge::default(), &sources).unwrap();
    let blocks = &all.of(Subject::Named(entity(&lowered, "e"))).unwrap().blocks;
    let words = blocks.iter().filter_map(|block| match block {
        Block::Paragraph(text) => Some(text.0.clone()),
        _ => None,
    });
    let expected =
        ["(a+b)*c*d and m[i](j)", "[0,1]", "Last."].map(|it| vec![Inline::Words(it.into())]);
    assert_eq!(words.collect::<Vec<_>>(), expected);
}
