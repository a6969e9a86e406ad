//! Tests the calls that name an attribute by a string, on models that have common types.

use express_runtime::AnyValue;

use super::*;

#[test]
fn an_edit_by_name_knows_only_the_models_version() -> Result<()> {
    let mut model = old();
    let wagon = model.find::<Wagon>(3)?.handle();
    let without_maker = [("name", "A".into()), ("weight", 1.0.into()), ("gauge", 0.6.into())];
    assert_eq!(
        refusal(model.create_named("wagon", without_maker)),
        "wagon needs a value for maker"
    );
    assert!(refusal(model.set_named(wagon, "maker", None::<&str>)).contains("is required"));
    model.unset(wagon, Wagon::MAKER)?;
    assert!(!model.validate().is_valid());
    Ok(())
}

#[test]
fn a_generated_item_keeps_its_meaning_and_a_string_is_the_versions_own_name() -> Result<()> {
    for (version, record) in [
        (Version::Yard1, "#1=RACK(.BIG.,(.SMALL.,.BIG.,.BIG.),SIZE(.BIG.));"),
        (Version::Yard2, "#1=RACK(.HUGE.,(.SMALL.,.BIG.,.HUGE.),SIZE(.HUGE.));"),
    ] {
        let mut model = Model::for_version(version);
        let bays = [AnyValue::from(Size::Huge), Size::Small.into(), "big".into()];
        let rack =
            model.create_named("rack", [("class", Size::Huge.into()), ("bays", bays.into())])?;
        assert!(model.remove_element_named(rack, "bays", Size::Huge)?);
        model.push_named(rack, "bays", Size::Huge)?;
        model.set_named(rack, "marking", AnyValue::typed("size", Some(Size::Huge)))?;
        assert_eq!(records(&model), record);
        assert_eq!(model.find::<Rack>(1)?.class()?, Size::Huge);
        assert!(model.lookup_named("rack", [("class", Size::Huge.into())])?.is_some());
    }
    Ok(())
}

#[test]
fn a_generated_value_of_a_renamed_type_is_stored_under_the_versions_name() -> Result<()> {
    let mut model = Model::parse(file("YARD_1", "#1=RACK(.BIG.,(),$);"))?;
    let rack = model.find::<Rack>(1)?.handle();
    model.set_named(rack, "marking", Serial(7))?;
    assert_eq!(records(&model), "#1=RACK(.BIG.,(),TAG_NUMBER(7));");
    assert_eq!(model.get(rack)?.marking()?, Some(Marking::Serial(Serial(7))));
    Ok(())
}

#[test]
fn a_generated_value_whose_name_means_something_else_in_the_version_is_refused() -> Result<()> {
    let record = "#1=RACK(.BIG.,(),$);";
    let mut model = Model::parse(file("YARD_1", record))?;
    let rack = model.find::<Rack>(1)?.handle();
    assert_eq!(
        refusal(model.set_named(rack, "class", Size::Big)),
        "rack: class cannot be set: yard_1 has no item with the meaning that BIG has now"
    );
    assert!(refusal(model.push_named(rack, "bays", Size::Big)).contains("has no item"));
    assert!(
        refusal(model.set_named(rack, "marking", TagNumber(7)))
            .contains("yard_1 has no type tag_number")
    );
    assert!(refusal(model.set_named(rack, "class", Shelf::Big)).contains("has no type shelf"));
    assert_eq!(records(&model), record);
    Ok(())
}

#[test]
fn a_list_from_another_version_keeps_its_meaning() -> Result<()> {
    let source = Model::parse(file("YARD_1", "#1=RACK(.BIG.,(.SMALL.,.BIG.),$);"))?;
    let mut model = Model::parse(file("YARD_2", "#1=RACK(.BIG.,(),$);"))?;
    let rack = model.find::<Rack>(1)?.handle();
    model.set_named(rack, "bays", source.find::<Rack>(1)?.bays()?)?;
    assert_eq!(records(&model), "#1=RACK(.BIG.,(.SMALL.,.HUGE.),$);");
    Ok(())
}

#[test]
fn a_string_of_a_type_that_the_version_lacks_is_stored_as_a_string() -> Result<()> {
    let mut model = old();
    let crane = model.find::<Crane>(2)?.handle();
    model.set_named(crane, "maker", Date("1901"))?;
    assert_eq!(model.get(crane)?.maker()?, Some(Label("1901")));
    Ok(())
}
