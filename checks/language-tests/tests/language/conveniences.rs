//! What a user of generated types expects to be able to write.

use express_fp_nests::*;
use express_runtime::Result;

#[test]
fn what_a_getter_gives_can_be_set() -> Result<()> {
    let mut model = Model::new();
    let [whole, part] =
        ["a", "b"].map(|it| model.create(IfcTank::new(it).with(IfcTank::NAME, Some(it))).unwrap());
    let (first, second) = (
        model.create(IfcRelNests::new("c", whole, [part]))?,
        model.create(IfcRelNests::new("d", part, [whole]))?,
    );
    let source = model.clone();
    model.set(second, IfcRelNests::RELATED_OBJECTS, source.get(first)?.related_objects()?)?;
    model.set(whole, IfcTank::NAME, source.get(part)?.name()?)?;
    model.set(part, IfcTank::NAME, None::<&str>)?;
    assert_eq!((model.get(part)?.decomposes().len(), model.get(part)?.name()?), (2, None));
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
