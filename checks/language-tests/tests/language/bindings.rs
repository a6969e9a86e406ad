//! Selects, subtypes, functions and the builder's choices, as a program uses them.

use express_language_tests::bindings::*;
use express_language_tests::model;
use express_runtime::{AnyValue, ErrorKind, Result, Unset, match_entity};
use serde_json::json;

#[test]
fn a_select_gives_its_value_without_a_match() -> Result<()> {
    let model: Model = model(
        "#1=PLANE(); #2=NOTE(#1,(LEN(1.5),CNT(2),TAG('oak'),FLAG(.T.),SIDE(.LEFT.),TAGS(('a','b'))));",
    );
    let note: Note = model.find(2)?;
    let about = note.about()?;
    assert!(about.downcast::<Plane>().is_some() && about.downcast::<Spline>().is_none());
    assert_eq!((about.as_instance().map(|it| it.id()), about.as_f64()), (Some(1), None));
    let all: Vec<Anything> = note.more()?.into_iter().flatten().collect();
    let shown: Vec<String> = all.iter().chain([&about]).map(Anything::to_string).collect();
    assert_eq!(shown, ["1.5", "2", "oak", "TRUE", "LEFT", "['a', 'b']", "#1"]);
    assert_eq!((all[0].as_f64(), all[1].as_f64()), (Some(1.5), Some(2.0)));
    assert_eq!((all[0].as_i64(), all[1].as_i64()), (None, Some(2)));
    assert_eq!(
        (all[2].as_str(), all[4].as_str(), all[3].as_bool()),
        (Some("oak"), Some("LEFT"), Some(true))
    );
    assert_eq!(Amount::Len(Len(2.0)).as_instance(), None);
    Ok(())
}

#[test]
fn the_most_specific_arm_wins_in_any_order() {
    let model: Model = model(
        "#1=SURFACE(); #2=SPLINE(); #3=RATIONAL_SPLINE(); #4=(PLANE() SPLINE() SURFACE()); #5=SHELL(());",
    );
    let forwards = model.iter().map(|it| {
        match_entity!(it, { Surface(_) => 's', Plane(_) => 'p', Spline(_) => 'b', RationalSpline(_) => 'r', _ => '-' })
    });
    let backwards = model.iter().map(|it| {
        match_entity!(it, { RationalSpline(_) => 'r', Spline(_) => 'b', Plane(_) => 'p', Surface(_) => 's', _ => '-' })
    });
    assert_eq!([forwards.collect::<String>(), backwards.collect()], ["sbrp-"; 2]);
}

#[test]
fn a_subtype_goes_into_a_select_alone_or_in_any_list() -> Result<()> {
    let mut model = Model::new();
    let spline = model.create(RationalSpline::new())?;
    let all = vec![spline];
    let note = model.create(Note::new(spline).with(Note::MORE, &all))?;
    model.set(note, Note::MORE, &all[..])?;
    assert_eq!(model.get(spline)?.used_in(Note::MORE).len(), 1);
    model.set(note, Note::MORE, [Len(1.0)])?;
    model.set(note, Note::ABOUT, Amount::Side(Side::Left))?;
    assert!(model.get(spline)?.used_in(Note::MORE).is_empty());
    assert_eq!(model.get(note)?.about()?, Anything::Side(Side::Left));
    assert!(model.validate().is_valid(), "{}", model.validate());
    Ok(())
}

#[test]
fn functions_and_constants_take_and_give_ordinary_values() -> Result<()> {
    let model: Model = model("#1=DIRECTION((1.,2.));");
    let twice = functions::scaled(&model, model.find::<Direction>(1)?, 2.0)?;
    let again = functions::scaled(&model, twice, 2.0)?.unwrap();
    assert_eq!(again.ratios()?.iter().collect::<Vec<_>>(), [4.0, 8.0]);
    assert_eq!(functions::scaled(&model, functions::up(&model)?, Unset)?, None);
    assert_eq!(functions::distinct(&model, [1, 1, 2], Side::Left)?, Some(-2));
    assert_eq!(functions::is_length(&model, Len(1.0))?, Some(true));
    assert_eq!(functions::is_length(&model, 1.0)?, Some(false));
    assert_eq!(functions::endless(&model, 0).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(
        functions::scaled(&Model::new(), again, 1.0).unwrap_err().kind(),
        ErrorKind::Instance
    );
    Ok(())
}

#[test]
fn a_failed_accessor_names_the_element_and_its_entity() -> Result<()> {
    let model: Model = model("#1=PLANE(); #2=SHELL((#1,#3)); #3=SHEET(#2);");
    let in_a_list = model.find::<Shell>(2)?.faces().unwrap_err();
    assert_eq!(in_a_list.to_string(), "#2 shell: faces at [2] should be surface, but is #3 sheet");
    let alone = model.find::<Sheet>(3)?.flat().unwrap_err();
    assert_eq!(alone.to_string(), "#3 sheet: flat should be plane, but is #2 shell");
    Ok(())
}

#[test]
fn measures_compute_with_plain_numbers_and_each_other() {
    let width = PositiveLen(Len(3.0));
    assert_eq!([width * 2.0, 1.0 - width, width / Len(2.0), -width], [6.0, -2.0, 1.5, -3.0]);
    assert_eq!([Cnt(1), Cnt(2)].into_iter().sum::<i64>() + Cnt(4), 7);
}

#[test]
fn values_serialise_and_owned_ones_come_back() -> Result<()> {
    let model: Model = model("#7=PLANE(); #8=NOTE(#7,(TAGS(('a')),SIDE(.LEFT.)));");
    let note: Note = model.find(8)?;
    assert_eq!(
        json!([note.handle(), note.about()?, note.more()?, Len(1.5)]),
        json!([{"ref": 8}, {"ref": 7}, [{"type": "tags", "value": ["a"]}, {"type": "side", "value": "LEFT"}], 1.5])
    );
    let owned =
        (Side::Right, PositiveLen(Len(2.0)), Amount::Cnt(Cnt(3)), AnyValue::typed("tags", ["a"]));
    assert_eq!(serde_json::from_value(json!(owned)).ok(), Some(owned));
    assert!(serde_json::from_value::<Side>(json!("up")).is_err());
    assert!(serde_json::from_value::<Amount>(json!({"type": "tag", "value": "a"})).is_err());
    Ok(())
}

#[test]
fn references_are_replaced_wholly_or_not_at_all() -> Result<()> {
    let mut model: Model =
        model("#1=PLANE(); #2=PLANE(); #3=SPLINE(); #4=SHELL((#1,#2)); #5=SHEET(#1);");
    let [old, new, spline] = [1, 2, 3].map(|it| model.instance(it).unwrap().handle());
    let before = model.clone();
    let refusal = model.replace_references(old, spline).unwrap_err();
    assert_eq!(refusal.to_string(), "#5 sheet: flat cannot hold #3 spline");
    assert_eq!(model, before);
    assert_eq!(model.replace_references(old, new)?, [4, 5]);
    assert_eq!(model.find::<Shell>(4)?.faces()?.len(), 1);
    assert_eq!([old, new].map(|it| model.instance_at(it).unwrap().referrers().count()), [0, 2]);
    Ok(())
}

#[test]
fn a_removal_leaves_a_catalogue_that_has_other_entries() -> Result<()> {
    let model: Model = model("#1=CATALOGUE(); #2=ENTRY(#1); #3=ENTRY(#1); #4=CODED(#2);");
    assert_eq!(model.preview_removal(model.find::<Coded>(4)?.handle())?.removed, [2, 4]);
    Ok(())
}

#[test]
fn chosen_names_derives_and_project_rules_are_in_the_code() -> Result<()> {
    let mut model = Model::new();
    let point = model.create(Point::new(1.0).with(Point::X, 2.0))?;
    assert_eq!((model.get(point)?.x()?, model.get(point)?.entity_name()), (2.0, "pnt"));
    assert_eq!(Cnt::default(), Cnt(0));
    let faces = (0..7).map(|_| model.create(Plane::new())).collect::<Result<Vec<_>>>()?;
    assert!(Simple::check_few_faces(&model).holds());
    model.create(Shell::new(faces))?;
    assert_eq!(model.validate().findings()[0].rule.as_deref(), Some("simple.few_faces"));
    Ok(())
}
