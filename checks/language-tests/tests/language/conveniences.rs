//! What a user of generated types expects to be able to write.

use express_fp_nests::*;
use express_runtime::Result;

#[test]
fn what_a_getter_gives_can_be_set() -> Result<()> {
    let mut model = Model::new();
    let [whole, part] =
        ["a", "b"].map(|it| model.create(IfcTank::new(it).with(IfcTank::NAME, Some(it))).unwrap());
    let first = model.create(IfcRelNests::new("c", whole, [part]))?;
    let second = model.create(IfcRelNests::new("d", part, [whole]))?;
    let source = model.clone();
    model.set(second, IfcRelNests::RELATED_OBJECTS, source.get(first)?.related_objects()?)?;
    model.set(whole, IfcTank::NAME, source.get(part)?.name()?)?;
    model.set(part, IfcTank::NAME, None::<&str>)?;
    assert_eq!((model.get(part)?.decomposes().len(), model.get(part)?.name()?), (2, None));
    assert_eq!(model.get(part)?.decomposes().size_hint(), (2, Some(2)));
    let name = model.get(whole)?.name()?.unwrap();
    assert!(name == "b" && name < "c" && format!("{name:>2}") == " b" && whole < part);
    Ok(())
}

#[test]
fn an_item_is_parsed_and_shown() {
    use express_language_tests::operators::Size;
    assert_eq!(
        ("large".parse::<Size>().unwrap(), Size::Large.to_string()),
        (Size::Large, "LARGE".to_owned())
    );
    assert!("huge".parse::<Size>().unwrap_err().to_string().contains("huge"));
}

#[test]
fn views_lists_and_inverses_have_the_usual_traits() -> Result<()> {
    use express_language_tests::{corners::*, model};
    let data =
        "#1=TOOL(5,#1); #2=PROBE(#1,SPAN(2.),.LARGE.,3,.T.,.U.,((),(4,5)),(4,5),$); #3=PART(1);";
    let model: Model = model(data);
    let probe = model.find::<Probe>(2)?;
    assert_eq!((probe.known()?, probe.maybe()?), (true, express_runtime::Logical::Unknown));
    let cells = probe.cells()?;
    let rows = probe.rows()?;
    assert_eq!(
        rows.iter().map(|it| (it.is_empty(), it == cells)).collect::<Vec<_>>(),
        [(true, false), (false, true)]
    );
    assert_eq!((Vec::from_iter(cells), cells.iter().next_back()), (vec![4, 5], Some(5)));
    assert_eq!(probe.held()?.holder()?, probe);
    let error = model.find::<Part>(3)?.holder().unwrap_err().to_string();
    assert!(error.contains("should be one instance, but 0 refer"), "{error}");
    assert!(model.find::<Probe>(1).unwrap_err().to_string().starts_with("#1 is"));
    assert_eq!(
        std::collections::HashSet::from([probe.held()?, probe.held()?, model.find(3)?]).len(),
        2
    );

    assert!(!model.is_empty() && Model::default().is_empty() && model.into_any().len() == 3);
    Ok(())
}
