//! Tests edits and lookups through common types.

use super::*;

#[test]
fn an_edit_is_written_as_the_models_version_spells_it() -> Result<()> {
    let mut model = Model::for_version(Version::Yard1);
    let day = model.create(Day::new(1))?;
    let hoist = model.create(Crane::new(7.0, "A", Drive::Electric, 2.0, day, ["Ann"]))?;
    model.set(hoist, Crane::NAME, "B")?;
    model.set(hoist, Crane::LOAD, Label("coal"))?;
    model.unset(hoist, Crane::REACH)?;
    assert_eq!(
        records(&model),
        "#1=DAY(1);\n#2=HOIST('B',$,7.,$,.ELECTRICAL.,2,#1,LABEL('coal'),'Ann');"
    );
    assert_eq!(model.header().schema(), Some("YARD_1"));
    assert_eq!(Model::new().version(), Version::Yard2);
    // Only the old version requires a maker and a height in feet.
    let report = model.validate();
    let messages: Vec<&str> = report.findings().iter().map(|it| it.message.as_str()).collect();
    assert!(
        matches!(messages[..], [maker, height] if maker.contains("maker") && height.contains("height")),
        "{report}"
    );
    Ok(())
}

#[test]
fn what_a_version_lacks_is_refused_by_its_name() -> Result<()> {
    let mut model = old();
    let hoist = model.find::<Crane>(2)?.handle();
    let messages = [
        refusal(model.create(Pallet::new())),
        refusal(model.reserve::<Pallet>()),
        refusal(model.set(hoist, Crane::REACH, 3.0)),
        refusal(model.set(hoist, Crane::POWER, Drive::Hydrogen)),
        refusal(model.set(hoist, Crane::HOOKS, 2.5)),
        refusal(model.set(hoist, Crane::BUILT, Date("2020"))),
        refusal(model.set(hoist, Crane::LOAD, Metres(1.0))),
        refusal(model.set(hoist, Crane::OPERATOR, ["Ann", "Bo"])),
    ];
    expect_test::expect![[r#"
        yard_1 has no entity pallet
        yard_1 has no entity pallet
        hoist has no attribute reach in yard_1
        hoist: power: drive has no item HYDROGEN in yard_1
        hoist: hooks: yard_1 needs INTEGER here, and not the number 2.5
        hoist: built: yard_1 needs day here, and not date
        hoist: load: yard_1 needs cargo here, and not metres
        hoist: operator: yard_1 needs label (a string) here, and not a list of 2 values
    "#]]
    .assert_eq(&(messages.join("\n") + "\n"));
    assert_eq!(records(&model), OLD);
    Ok(())
}

#[test]
fn lists_and_keys_are_edited_and_found_through_common_names() -> Result<()> {
    let mut model = new();
    let crane = model.lookup(Crane::NAME, "New")?.expect("it is in the file").handle();
    model.push(crane, Crane::OPERATOR, "Cy")?;
    assert!(model.remove_element(crane, Crane::OPERATOR, "Ann")?);
    model.remove_at(crane, Crane::OPERATOR, 0)?;
    model.copy_value(crane, Crane::NAME, crane, Crane::MAKER)?;
    assert!(
        records(&model)
            .starts_with("#2=CRANE(7.,'New','New',9.,.HYDROGEN.,2.5,'2020',METRES(4.),('Cy'),")
    );
    assert_eq!(model.lookup(Crane::TITLE, "Tub")?, None);
    Ok(())
}

#[test]
fn a_value_that_would_be_read_back_as_another_is_refused() -> Result<()> {
    let mut model = Model::for_version(Version::Yard1);
    let pit = model.create(Pit::new(Feet(3.0), Size::Huge))?;
    assert_eq!(records(&model), "#1=PIT(3.,.BIG.);");
    assert_eq!(
        (model.get(pit)?.depth()?, model.get(pit)?.class()?),
        (Distance::Feet(Feet(3.0)), Size::Huge)
    );
    assert!(refusal(model.set(pit, Pit::DEPTH, Metres(1.0))).contains("yard_1 needs feet"));
    assert!(refusal(model.set(pit, Pit::CLASS, Size::Big)).contains("no item BIG in yard_1"));
    Ok(())
}

#[test]
fn a_value_is_checked_as_the_attribute_that_was_named() -> Result<()> {
    for (header, data) in
        [("YARD_1", "#1=SHAFT(3.,.BIG.);"), ("YARD_2", "#1=SHAFT(FEET(3.),.BIG.);")]
    {
        let mut model = Model::parse(file(header, data))?;
        let shaft = model.find::<Shaft>(1)?.handle();
        assert!(refusal(model.set(shaft, Pit::DEPTH, Metres(1.0))).contains("needs feet"));
        model.set(shaft, Pit::DEPTH, Feet(4.0))?;
        assert_eq!(records(&model), data.replace("3.", "4."));
    }
    let mut model = old();
    let survey = Survey::new([Label("none")]).with(Survey::GAPS, [Some(1), None]);
    assert!(refusal(model.create(survey)).contains("not a list with an unset element"));
    let hoist = model.find::<Crane>(2)?.handle();
    assert!(refusal(model.set(hoist, Crane::HOOKS, 2f64.powi(63))).contains("needs INTEGER"));
    Ok(())
}

#[test]
fn a_value_is_copied_as_the_common_types_show_it() -> Result<()> {
    let data =
        format!("{OLD}\n#7=PIT(3.,.BIG.);\n#8=PLAN(METRES(2.),('Bo'));\n#9=PLAN(FEET(1.),());");
    let mut model = Model::parse(file("YARD_1", &data))?;
    let (hoist, pit) = (model.find::<Crane>(2)?.handle(), model.find::<Pit>(7)?.handle());
    let (in_metres, in_feet) = (model.find::<Plan>(8)?.handle(), model.find::<Plan>(9)?.handle());
    let message = refusal(model.copy_value(in_metres, Plan::DEPTH, pit, Pit::DEPTH));
    assert!(message.contains("yard_1 needs feet"), "{message}");
    model.copy_value(in_feet, Plan::DEPTH, pit, Pit::DEPTH)?;
    model.copy_value(hoist, Crane::OPERATOR, in_feet, Plan::AUTHORS)?;
    model.copy_value(in_metres, Plan::AUTHORS, hoist, Crane::OPERATOR)?;
    model.copy_value(hoist, Crane::REACH, hoist, Crane::HEIGHT_YARD_1)?;
    let expected = data.replace("'Ann'", "'Bo'").replace("PIT(3.", "PIT(1.");
    assert_eq!(records(&model), expected.replace("())", "('Ann'))").replace("30.", "$"));
    Ok(())
}

#[test]
fn a_lookup_finds_only_what_the_accessor_would_return() -> Result<()> {
    let model = old();
    assert_eq!(model.lookup(Machine::WEIGHT, 7.0)?.map(|it| it.id()), Some(2));
    assert_eq!(model.lookup(Machine::WEIGHT, 1.5)?, None);
    assert_eq!(model.lookup(Wagon::WEIGHT_YARD_1, 1.5)?.map(|it| it.id()), Some(3));
    assert_eq!(model.lookup(Crane::REACH, 1.0)?, None);
    assert_eq!(model.lookup(Crane::POWER, Drive::Hydrogen)?, None);
    assert!(refusal(model.lookup(Crane::HOOKS, 2.0)).contains("no UNIQUE rule"));
    Ok(())
}

#[test]
fn creating_an_entity_whose_name_meant_something_else_names_the_right_type() {
    use express_language_tests::works::{Model, Pump, Version};

    let refused = refusal(Model::for_version(Version::Works1).create(Pump::new()));
    assert_eq!(refused, "the entity pump of works_1 is called electric_pump in these types");
}
