//! Editing and writing.

use express_language_tests::model;
use express_language_tests::structure::*;
use express_runtime::{Bits, ErrorKind, Given, Id, Result};
use proptest::prelude::*;

fn written(model: &Model) -> String {
    let mut bytes = Vec::new();
    model.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn data(model: &Model) -> String {
    written(model).lines().filter(|line| line.starts_with('#')).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_kind_of_value_is_written_as_the_standard_has_it() -> Result<()> {
    let mut model = Model::new();
    let part = model.create(Forged::new("it's é\\🏠", 1e-5))?;
    let choices = [
        Given::new(Positive(Distance(1e16))),
        Given::new(Finish::Matt),
        Given::typed::<Pair>([1, 2]),
        Given::new(part.upcast::<Part>()),
    ];
    let sample =
        Sample::new().with(Sample::AMOUNT, 0.0).with(Sample::WHOLE, 2).with(Sample::FLAG, true);
    let sample =
        sample.with(Sample::BITS, Bits::new("101").unwrap()).with(Sample::CHOICES, choices);
    model.create(
        sample.with(Sample::TAGS, vec![Code("abc")]).with(Sample::CELLS, [None, Some(1.5)]),
    )?;
    assert_eq!(
        data(&model),
        "#1=FORGED('it''s \\X2\\00E9\\X0\\\\\\\\X4\\0001F3E0\\X0\\',1.E-05);\n\
         #2=SAMPLE($,0.,2,.T.,\"15\",(POSITIVE(1.E+16),FINISH(.MATT.),PAIR((1,2)),#1),$,('abc'),($,1.5),$);"
    );
    assert!(model.validate().findings().is_empty());
    Ok(())
}

#[test]
fn complex_instances_and_cycles_can_be_made() -> Result<()> {
    let mut model = Model::new();
    model.create(Cast::new("c", 1).and(Wired::new("c", 5)).and(Powered::new("c", "x")))?;
    model.create(Drill::new().also::<Cordless>())?;
    let first = model.reserve::<Sample>()?;
    let second = model.create(Sample::new().with(Sample::OTHER, first))?;
    model.fill(first, Sample::new().with(Sample::OTHER, second))?;
    assert!(data(&model).starts_with(
        "#1=(CAST(1)PART('c',*)POWERED('x')WIRED(5));\n#2=(CORDLESS()DRILL()TOOL());"
    ));
    assert_eq!(model.get(first)?.other()?.unwrap().other()?.unwrap().handle(), first);
    assert!(model.validate().is_valid());
    Ok(())
}

#[test]
fn a_refused_edit_changes_nothing() -> Result<()> {
    let mut model: Model = model(
        "#1=GADGET('g',*,9,'x'); #2=SAMPLE($,$,$,$,$,$,(#1),$,$,$); #5=MYSTERY(#1); #6=CAST(#1,,);",
    );
    let gadget = model.find::<Gadget>(1)?.handle();
    let sample = model.find::<Sample>(2)?.handle();
    let before = data(&model);
    let foreign = Model::new().create(Sample::new())?;
    assert_eq!(model.get(gadget)?.referrers().map(|it| it.id()).collect::<Vec<_>>(), [2, 5]);
    let refusal = model.remove(gadget).unwrap_err();
    assert_eq!((refusal.kind(), refusal.instances()), (ErrorKind::Referenced, &[2, 5, 6][..]));
    assert!(refusal.to_string().contains("#2, #5, #6"));
    assert!(model.set(sample, Sample::AMOUNT, f64::NAN).is_err());
    assert!(model.set(sample, Sample::OTHER, foreign).is_err());
    assert!(model.set(gadget, Part::WEIGHT, 1.0).is_err());
    assert!(model.unset(gadget, Part::ID).is_err());
    assert!(model.create(Drill::new().also::<Saw>()).is_err());
    assert!(model.create(Wired::new("w", 1).also::<Powered>()).is_err());
    assert_eq!(data(&model), before);

    model.remove_and_unlink(gadget)?;
    assert_eq!(data(&model), "#2=SAMPLE($,$,$,$,$,$,(),$,$,$);\n#5=MYSTERY($);\n#6=CAST(#1,,);");
    assert_eq!(model.get(gadget).unwrap_err().to_string(), "#1 has been removed");
    Ok(())
}

#[test]
fn what_is_unknown_or_invalid_survives_and_its_names_are_not_reused() -> Result<()> {
    let records = "#3=MYSTERY(.X.,ODD((1,#40)));\n#4=CAST('short');\n#5=CAST('c',-1.#IND,1);\n#3=SAW();\n#9=(ALIEN(1)TOOL());";
    let mut model: Model = model(records);
    assert_eq!(data(&model), records);
    assert_eq!(Model::parse(written(&model))?, model);
    model.set(model.find::<Cast>(4)?.handle(), Cast::GRADE, 2)?;
    model.create(Saw::new())?;
    assert_eq!(data(&model), records.replace("'short'", "'short',$,2") + "\n#41=SAW();");
    Ok(())
}

#[test]
fn the_header_and_the_sections_are_kept() -> Result<()> {
    let text = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('a','b'),'4;1');\nFILE_NAME('n','t',('x'),(''),'p','s',$);\n\
                FILE_SCHEMA(('STRUCTURE {1 2}'));\n!OWN(1.5);\nENDSEC;\nANCHOR;\n<a>=#1;\nENDSEC;\n\
                DATA('one',('STRUCTURE'));\n#1=SAW();\nENDSEC;\nDATA('two',('STRUCTURE'));\n#2=SAW();\nENDSEC;\nEND-ISO-10303-21;\n";
    let mut model = Model::parse(text)?;
    assert_eq!(written(&model), text);
    let header = model.header();
    assert_eq!(header.description().collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!((header.time_stamp(), header.originating_system()), (Some("t"), Some("s")));
    model.header_mut().set_originating_system("mine");
    assert_eq!(written(&model), text.replace("'s'", "'mine'"));
    Ok(())
}

#[test]
fn saving_replaces_the_file_and_leaves_nothing_else() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("a.stp");
    let model = model::<Schema>("#1=SAW();");
    std::fs::write(&path, "old")?;
    let old = std::fs::File::open(&path)?;
    model.save(&path)?;
    assert_eq!((Model::read(&path)?, std::io::read_to_string(old)?), (model, "old".to_owned()));
    std::fs::create_dir(folder.path().join("taken"))?;
    assert!(Model::new().save(folder.path().join("taken")).is_err());
    assert_eq!(std::fs::read_dir(folder.path())?.count(), 2);
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn values_read_back_exactly(text in "(\\PC|['\\\\SX\n])*", bits in "[01]{0,20}", whole: i64, real in any::<u64>().prop_map(f64::from_bits), short in -99_999_999..99_999_999) {
        for real in [real, f64::from(short) / 1000.0].into_iter().filter(|real| real.is_finite()) {
            let mut model = Model::new();
            let draft = Sample::new().with(Sample::TEXT, &text).with(Sample::AMOUNT, real).with(Sample::WHOLE, whole);
            model.create(draft.with(Sample::BITS, Bits::new(&bits).unwrap()))?;
            let again = Model::parse(written(&model))?;
            let sample = again.find::<Sample>(1)?;
            prop_assert_eq!((sample.text()?, sample.whole()?, sample.bits()?), (Some(&*text), Some(whole), Bits::new(&bits)));
            prop_assert_eq!(sample.amount()?.map(f64::to_bits), Some(real.to_bits()));
            prop_assert!(again.problems().is_empty() && again == model);
        }
    }

    #[test]
    fn inverses_are_right_after_each_edit(edits in prop::collection::vec((0..4, any::<prop::sample::Index>(), prop::collection::vec(0..4usize, 0..4)), 0..24)) {
        let mut model = Model::new();
        let parts: Vec<Id<Cast>> = (0..4).map(|n| model.create(Cast::new(n.to_string(), 1))).collect::<Result<_>>()?;
        let mut samples: Vec<Id<Sample>> = Vec::new();
        for (action, which, held) in edits {
            let held: Vec<_> = held.into_iter().map(|n| parts[n]).collect();
            match action {
                _ if action == 0 || samples.is_empty() => samples.push(model.create(Sample::new().with(Sample::PARTS, held))?),
                1 => model.set(*which.get(&samples), Sample::PARTS, held)?,
                2 => model.unset(*which.get(&samples), Sample::PARTS)?,
                _ => model.remove(samples.remove(which.index(samples.len())))?,
            }
            for &part in &parts {
                let uses = |sample: Sample| sample.parts().unwrap().into_iter().flatten().filter(|it| it.handle() == part).count();
                let expected: Vec<Sample> = model.instances().flat_map(|sample| vec![sample; uses(sample)]).collect();
                prop_assert_eq!(model.get(part)?.held_by().collect::<Vec<_>>(), expected);
            }
        }
    }
}
