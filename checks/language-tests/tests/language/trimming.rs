//! Types for a part of a schema, which read the files of related schemas too.

use express_language_tests::trimmed::{Held, Model, Shelf};
use express_language_tests::{file, model};

#[test]
fn a_member_without_a_type_is_other() {
    let model: Model = model("#1=TOOL('saw',2.);#2=CRATE();#3=SHELF((#1,#2));");
    let contents: Vec<Held> = model.find::<Shelf>(3).unwrap().contents().unwrap().iter().collect();
    assert!(matches!(contents[..], [Held::Tool(_), Held::Other(it)] if it.id() == 2));
    assert_eq!(contents[1].as_instance().map(|it| it.id()), Some(2));
}

#[test]
fn only_the_structure_is_checked_and_not_held_against_another_schema() {
    let read = |schema, data| Model::parse(file(schema, data)).unwrap();
    let report = read("WORKSHOP", "#1=TOOL('saw',-1.);#2=TOOL('saw',1.);").validate();
    assert!(report.is_valid() && report.to_string().contains("only the syntax was checked"));
    assert!(!read("WORKSHOP", "#1=TOOL(1.,1.);").validate().is_valid());
    assert!(read("DEPOT", "#1=TOOL(1.,1.);").validate().is_valid());
    assert!(read("DEPOT", "#7=CRATE();").problems().iter().any(|it| it.instances == [7]));
    assert!(read("WORKSHOP", "#7=CRATE();").problems().is_empty());
}
