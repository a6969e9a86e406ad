//! Tests values that a mapping converts for only one of an instance's entities, with the three versions
//! `schemas/versions/works_*.exp`.

use express_language_tests::file;
use express_language_tests::works::*;
use express_runtime::{Datum, Result};

use super::refusal;

fn oldest(records: &str) -> Result<Model> {
    Model::parse(file("WORKS_1", records))
}

#[test]
fn a_value_is_withheld_if_it_is_converted_for_an_entity_that_only_gets_it_later() -> Result<()> {
    let model = oldest("#1=CRANE('A',5.,7.); #2=(CRANE(8.)MACHINE('B',6.)WAGON());")?;
    assert_eq!(model.find::<Crane>(1)?.weight()?, Some(7.0));

    let both: Crane = model.find(2)?;
    assert_eq!(both.speed()?, 6.0);
    assert_eq!(
        refusal(both.weight()),
        "#2 crane+machine+wagon: weight is not available, because the instance also belongs to wagon, \
         where it has another meaning in works_1; use `attribute(\"weight\")` instead"
    );
    assert_eq!(both.attribute("weight")?, Datum::Real(8.0));
    assert!(
        refusal(model.clone().set(both.handle(), Machine::WEIGHT, 1.0)).contains("another meaning")
    );
    Ok(())
}

#[test]
fn a_value_is_withheld_if_it_is_converted_for_an_entity_that_leaves_the_supertype() -> Result<()> {
    let model = oldest("#1=BARGE('A',5.); #2=(BARGE()CRANE(8.)MACHINE('B',6.)VESSEL());")?;
    assert!(refusal(model.find::<Crane>(2)?.speed()).ends_with("use barge.speed_works_1 instead"));
    assert_eq!(model.find::<Barge>(2)?.speed_works_1()?, Some(6.0));

    // A barge still counts as a vessel, since that supertype was removed.
    assert_eq!(model.find::<Vessel>(1)?.speed()?, None);
    assert_eq!(model.find::<Barge>(1)?.speed_works_1()?, Some(5.0));
    Ok(())
}

#[test]
fn attributes_that_share_a_name_by_coincidence_stay_apart() -> Result<()> {
    let model = oldest("#1=WAGON('Tub',5.); #2=SHED('Hut');")?;
    assert_eq!(model.find::<Machine>(1)?.name_works_1()?, Some("Tub"));
    assert_eq!(model.find::<Machine>(2)?.name_works_1()?, None);
    assert_eq!(model.find::<Shed>(2)?.name()?, "Hut");
    Ok(())
}
