//! Tests reading and validating through common types.

use super::*;

#[test]
fn a_file_is_read_and_written_in_its_own_version() {
    for (model, version, text) in [(old(), Version::Yard1, OLD), (new(), Version::Yard2, NEW)] {
        assert_eq!((model.version(), model.schema().name()), (version, version.name()));
        assert_eq!(records(&model), text);
        assert!(model.validate().findings().is_empty());
    }
    assert!(Model::parse(file("YARD_3", "")).unwrap_err().to_string().contains("yard_2, yard_1"));
}

#[test]
fn a_renamed_item_has_its_newest_name_and_keeps_the_old_one() -> Result<()> {
    let (old, new) = (old(), new());
    let crane: Crane = old.find(2)?;
    assert_eq!((crane.title()?, crane.name()?), (Label("Old"), Label("Old")));
    assert_eq!((crane.power()?, Drive::Electrical), (Drive::Electric, Drive::Electric));
    let hoist: Hoist = new.find(2)?;
    let handle: id::Hoist = hoist.handle();
    assert_eq!(new.get(handle)?.name()?, "New");
    assert_eq!(old.find::<Shed>(4)?.title()?, "Hut");
    Ok(())
}

#[test]
fn an_attribute_that_a_version_lacks_is_none() -> Result<()> {
    let (old, new) = (old(), new());
    let (hoist, crane): (Crane, Crane) = (old.find(2)?, new.find(2)?);
    assert_eq!((hoist.reach()?, crane.reach()?), (None, Some(Metres(12.0))));
    assert_eq!((hoist.maker()?, crane.maker()?), (Some(Label("Smith")), None));
    assert_eq!((hoist.double_hooks()?, crane.double_hooks()?), (Some(4), None));
    Ok(())
}

#[test]
fn differing_types_are_read_as_one_that_holds_both() -> Result<()> {
    let (old, new) = (old(), new());
    let (hoist, crane): (Crane, Crane) = (old.find(2)?, new.find(2)?);
    assert_eq!((hoist.hooks()?, crane.hooks()?), (2.0, 2.5));
    assert_eq!(
        (hoist.built()?, crane.built()?),
        (DateOrDay::Day(old.find(1)?), DateOrDay::Date(Date("2020")))
    );
    assert_eq!(
        (hoist.load()?, crane.load()?),
        (Some(Cargo::Label(Label("coal"))), Some(Cargo::Metres(Metres(4.0))))
    );
    assert_eq!(Vec::from_iter(hoist.operator()?), [Label("Ann")]);
    assert_eq!(crane.operator()?.len(), 2);
    Ok(())
}

#[test]
fn values_whose_unit_may_differ_are_not_merged() -> Result<()> {
    let (old, new) = (old(), new());
    let (hoist, crane): (Crane, Crane) = (old.find(2)?, new.find(2)?);
    assert_eq!((hoist.height()?, hoist.height_yard_1()?), (None, Some(Feet(30.0))));
    assert_eq!((crane.height()?, crane.height_yard_1()?), (Some(Metres(9.0)), None));
    let wagon: Wagon = old.find(3)?;
    assert_eq!((wagon.weight()?, wagon.weight_yard_1()?), (None, Some(1.5)));
    assert_eq!(wagon.upcast::<Machine>().weight()?, None);
    assert_eq!((hoist.weight()?, new.find::<Wagon>(3)?.weight()?), (7.0, Some(1500.0)));
    Ok(())
}

#[test]
fn inverses_and_supertypes_have_their_newest_meaning() -> Result<()> {
    let old = old();
    let hoist: Crane = old.find(2)?;
    assert_eq!(hoist.links().map(|it| it.id()).collect::<Vec<_>>(), [5]);
    assert_eq!(hoist.cables().map(|it| it.id()).collect::<Vec<_>>(), [6]);
    assert_eq!(hoist.used_in(Link::SOURCE).len(), 2);
    assert_eq!(old.instances::<Machine>().map(|it| it.id()).collect::<Vec<_>>(), [2, 3]);
    let kind = |id| match_entity!(old.instance(id).unwrap(), { Machine(_) => "machine", Crane(_) => "crane", _ => "other" });
    assert_eq!([2, 3, 4].map(kind), ["crane", "machine", "other"]);
    let report = old.validator().rule("never", |_: Machine| false).run();
    assert_eq!(
        report.findings().iter().map(|it| it.instance).collect::<Vec<_>>(),
        [Some(2), Some(3)]
    );
    Ok(())
}

#[test]
fn a_file_is_judged_by_the_rules_of_its_own_version_or_by_none() {
    let rules = |header, data: String| {
        let report = Model::parse(file(header, &data)).unwrap().validate();
        report.findings().iter().map(|it| it.rule.clone().unwrap()).collect::<Vec<_>>()
    };
    let no_hooks = OLD.replace(",2,#1", ",0,#1").replace("'Tub'", "'Old'");
    assert_eq!(rules("YARD_1", no_hooks.clone()), ["hoist.has_hooks"]);
    assert_eq!(
        rules("YARD_2", NEW.replace("2.5", "0.").replace("12.", "1.")),
        ["crane.reaches_out"]
    );

    let model = yard_structure::Model::parse(file("YARD_1", &no_hooks)).unwrap();
    let report = model.validate();
    let [only] = report.findings() else { panic!("{report}") };
    assert!(
        only.severity == Severity::Warning
            && only.message.starts_with("only the syntax was checked")
    );
    assert_eq!(model.find::<yard_structure::Crane>(2).unwrap().double_hooks(), Ok(Some(0)));
}

#[test]
fn a_model_keeps_its_version_as_an_untyped_model_and_as_json() {
    let any =
        AnyModel::from_bytes(file("YARD_1", OLD), &[Schema.into()], &ReadOptions::new()).unwrap();
    assert_eq!(any.instance(2).unwrap().entity_name(), "hoist");
    let model: Model = any.into_typed().unwrap();
    let again: Model = serde_json::from_value(serde_json::to_value(&model).unwrap()).unwrap();
    assert_eq!((again.version(), records(&again)), (Version::Yard1, OLD.to_owned()));
}

#[test]
fn a_complex_instance_withholds_a_value_that_one_of_its_entities_converts() -> Result<()> {
    let data =
        "#1=DAY(1); #2=(HOIST(30.,.STEAM.,2,#1,$,'Ann')MACHINE('Both','Smith',1.5)WAGON(0.6));";
    let model = Model::parse(file("YARD_1", data))?;
    assert_eq!(model.find::<Machine>(2)?.weight()?, None);
    assert_eq!(
        (model.find::<Wagon>(2)?.weight_yard_1()?, model.find::<Crane>(2)?.hooks()?),
        (Some(1.5), 2.0)
    );
    let crane: Crane = model.find(2)?;
    let mut copy = model.clone();
    copy.unset(crane.handle(), Machine::WEIGHT)?;
    assert_eq!(copy, model);
    let messages =
        [refusal(crane.weight()), refusal(model.clone().set(crane.handle(), Crane::WEIGHT, 1.0))];
    expect_test::expect![[r#"
        #2 hoist+machine+wagon: weight is not available, because the instance also belongs to wagon, where it has another meaning in yard_1; use wagon.weight_yard_1 instead
        hoist+machine+wagon: weight is not available, because the instance also belongs to wagon, where it has another meaning in yard_1; use wagon.weight_yard_1 instead
    "#]].assert_eq(&(messages.join("\n") + "\n"));
    Ok(())
}

#[test]
fn two_attributes_that_became_one_are_each_read_through_their_own_entity() -> Result<()> {
    let data = "#1=HOUSEBOAT('Ark','No. 5');\n#2=(HOME()HOUSE('No. 5')SHIP('Ark'));";
    let mut model = Model::parse(file("YARD_1", data))?;
    for id in [1, 2] {
        assert_eq!(
            (model.find::<Ship>(id)?.name()?, model.find::<House>(id)?.name()?),
            ("Ark", "No. 5")
        );
    }
    assert_eq!(model.find::<House>(1)?.title()?, "No. 5");
    model.set(model.find::<House>(1)?.handle(), House::NAME, "No. 6")?;
    model.create(Houseboat::new("Dory").with(House::NAME, "No. 7"))?;
    let written = data.replacen("No. 5", "No. 6", 1) + "\n#3=HOUSEBOAT('Dory','No. 7');";
    assert_eq!(records(&model), written);
    Ok(())
}

#[test]
fn an_inverse_follows_its_own_one_of_two_attributes_that_became_one() -> Result<()> {
    let model = Model::parse(file("YARD_1", "#1=QUAY(); #2=QUAY(); #3=LIT_BUOY(#1,#2);"))?;
    let (first, second): (Quay, Quay) = (model.find(1)?, model.find(2)?);
    assert_eq!((first.buoys().len(), first.lights().len()), (1, 0));
    assert_eq!((second.buoys().len(), second.lights().len()), (0, 1));
    Ok(())
}

#[test]
fn a_single_value_that_is_a_list_stays_one_element() -> Result<()> {
    let data = "#1=SURVEY(SOUNDINGS(()),$);\n#2=SURVEY(SOUNDINGS((6,7)),$);";
    let mut model = Model::parse(file("YARD_1", data))?;
    assert_eq!(model.find::<Survey>(1)?.readings()?.len(), 1);
    let survey = model.find::<Survey>(2)?.handle();
    for message in [
        refusal(model.remove_at(survey, Survey::READINGS, 0)),
        refusal(model.push(survey, Survey::READINGS, Label("more"))),
        refusal(model.remove_element(survey, Survey::READINGS, Label("more"))),
    ] {
        assert!(message.contains("readings holds a single value in yard_1"), "{message}");
    }
    assert_eq!(records(&model), data);
    Ok(())
}

#[test]
fn a_single_value_of_a_narrowed_select_is_read_as_a_list_of_the_select() -> Result<()> {
    let model = Model::parse(file("YARD_1", "#1=VERBAL_SURVEY(LABEL('deep'),$);"))?;
    assert_eq!(
        Vec::from_iter(model.find::<Survey>(1)?.readings()?),
        [Reading::Label(Label("deep"))]
    );
    assert_eq!(model.find::<VerbalSurvey>(1)?.readings()?, "deep");
    Ok(())
}

#[test]
fn a_complex_instance_takes_a_value_from_where_one_of_its_entities_has_moved_it() -> Result<()> {
    let data = "#1=(BARGE('Dock')MACHINE('A','Smith',1.)WAGON(0.6)); #2=(BARGE('Dock')MACHINE('B','Smith',2.)WRECK());";
    let model = Model::parse(file("YARD_1", data))?;
    for id in [1, 2] {
        assert_eq!(model.find::<Machine>(id)?.maker()?, Some(Label("Dock")));
    }
    Ok(())
}

#[test]
fn an_instance_of_a_removed_supertype_is_read_as_that_supertype() -> Result<()> {
    let model = Model::parse(file("YARD_1", "#1=HANDCART('Tub','Smith',1.5,0.6);"))?;
    let trolley: Trolley = model.find(1)?;
    assert_eq!((trolley.weight()?, trolley.weight_yard_1()?), (None, Some(1.5)));
    Ok(())
}

#[test]
fn an_older_edition_is_read_with_its_own_layouts() -> Result<()> {
    for (header, data, weight) in [("YARD_1", OLD, 1.5), ("YARD_2", NEW, 1500.0)] {
        let model = depots::Model::parse(file(header, &format!("{data}\n#9=CRATE();")))?;
        let wagon = model.instance(3).expect("it is in the file");
        assert_eq!(
            (wagon.attribute("weight")?, wagon.attribute("gauge")?),
            (Datum::Real(weight), Datum::Real(0.6))
        );
        assert_eq!(model.instance(4).is_some_and(|it| it.is_a("machine")), header == "YARD_1");
        assert_eq!(model.instances::<depots::Crate>().len(), 1);
        assert_eq!(model.schema(), depots::Schema.into());
    }
    Ok(())
}
