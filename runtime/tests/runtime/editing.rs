//! Tests editing by name, copying and removal, and that the indexes stay correct after edits.

use std::sync::LazyLock;

use express_runtime::{AnyId, AnyModel, AnySchema, AnyValue, Copier, Datum, ErrorKind, Instance};
use proptest::prelude::*;

use crate::{handle, model, read, records, schema, written};

static GRAPH: LazyLock<AnySchema> = LazyLock::new(|| {
    schema(
        "ENTITY node; key : INTEGER; next : OPTIONAL node; links : LIST OF node;
         INVERSE before : SET OF node FOR next; linked : BAG OF node FOR links; UNIQUE one : key; END_ENTITY;
         ENTITY note; text : STRING; amount : REAL; count : INTEGER; END_ENTITY;",
    )
});

fn ids<'m>(instances: impl Iterator<Item = Instance<'m>>) -> Vec<u64> {
    let mut all: Vec<u64> = instances.map(|it| it.id()).collect();
    all.sort();
    all
}

fn assert_indices_match_a_scan(model: &AnyModel) {
    let held = |referrer: Instance, name| ids(referrer.attribute(name).unwrap().instances());
    for node in model.iter() {
        for (inverse, forward) in [("before", "next"), ("linked", "links")] {
            let scanned = model.iter().flat_map(|referrer| {
                held(referrer, forward)
                    .into_iter()
                    .filter(|&it| it == node.id())
                    .map(move |_| referrer)
            });
            assert_eq!(held(node, inverse), ids(scanned));
        }
        let referrers = model.iter().filter(|&referrer| {
            ["next", "links"].iter().any(|it| held(referrer, it).contains(&node.id()))
        });
        assert_eq!(ids(node.referrers()), ids(referrers));
    }
    for key in 0..6 {
        let first = model.iter().find(|it| it.attribute("key").unwrap() == Datum::Integer(key));
        assert_eq!(model.lookup_named("node", [("key", key.into())]).unwrap(), first);
    }
}

fn edit(model: &mut AnyModel, (kind, a, b, key): (u8, usize, usize, i64)) {
    let all: Vec<AnyId> = model.iter().map(|it| it.handle()).collect();
    let pick = |at: usize| all.get(at % all.len().max(1)).copied();
    match (kind, pick(a).zip(pick(b))) {
        (0 | 1, _) | (_, None) => {
            _ = model
                .create_named(
                    "node",
                    [
                        ("key", key.into()),
                        ("next", pick(a).into()),
                        ("links", Vec::from_iter(pick(b)).into()),
                    ],
                )
                .unwrap()
        }
        (2, Some((a, b))) => model.set_named(a, "next", (key > 0).then_some(b)).unwrap(),
        (3, Some((a, b))) => model.set_named(a, "links", [b, a, b]).unwrap(),
        (4, Some((a, _))) => model.set_named(a, "key", key).unwrap(),
        (5, Some((a, _))) => model.remove_and_unlink(a).unwrap(),
        (6, Some((a, _))) => _ = model.remove_with_dependents(a).unwrap(),
        _ => *model = model.clone(),
    }
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn the_indices_are_right_after_any_edits(edits in prop::collection::vec((0..8u8, 0..9usize, 0..9usize, 0..6i64), 1..30)) {
        let mut model = model(&GRAPH, "#1=NODE(0,#2,(#1,#2,#2)); #2=NODE(1,$,()); #5=NODE(2,#2,(#1));");
        for each in edits {
            edit(&mut model, each);
            assert_indices_match_a_scan(&model);
        }
        prop_assert_eq!(records(&read(&GRAPH, written(&model))), records(&model));
    }

    #[test]
    fn what_is_written_reads_back(text in "(?s).{0,40}", amount in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::ZERO, count: i64) {
        let mut model = AnyModel::empty(&GRAPH);
        model.create_named("note", [("text", text.clone().into()), ("amount", amount.into()), ("count", count.into())]).unwrap();
        let mut files = vec![written(&model).into_bytes(), Vec::new()];
        if model.write_xml(&mut files[1]).is_err() {
            prop_assert!(files.pop().unwrap().is_empty() && text.contains(|c| c < ' ' || matches!(c, '\u{fffe}' | '\u{ffff}')), "refused");
        }
        for again in files.into_iter().map(|it| read(&GRAPH, it)) {
            let values: Vec<Datum> = again.instance(1).unwrap().values().map(|it| it.1).collect();
            let found = (values[0].as_str(), values[1].as_f64().map(f64::to_bits), values[2].as_i64());
            prop_assert_eq!(found, (Some(&*text), Some(amount.to_bits()), Some(count)));
        }
    }
}

const SHOP: &str = "
    TYPE len = REAL; END_TYPE; TYPE mass = REAL; END_TYPE; TYPE word = STRING; END_TYPE; TYPE value_ = SELECT (len, mass, word, point); END_TYPE;
    TYPE size = ENUMERATION OF (small, large); END_TYPE;
    ENTITY point; x : REAL; END_ENTITY;
    ENTITY part; id : STRING; at : OPTIONAL point; grade : OPTIONAL size; worth : OPTIONAL value_; is_sold : OPTIONAL BOOLEAN;
      DERIVE twice : REAL := 2 * at.x; INVERSE kits : SET OF kit FOR parts; UNIQUE one : id; END_ENTITY;
    ENTITY kit; parts : SET [1:?] OF part; END_ENTITY;
    ENTITY label; on : part; END_ENTITY;
    ENTITY tray; INVERSE holder : rack FOR trays; END_ENTITY;
    ENTITY rack; owner : part; trays : SET OF tray; END_ENTITY;
    ENTITY shelf; id : STRING; tray : OPTIONAL tray; UNIQUE one : id; END_ENTITY;";

#[test]
fn a_value_is_fitted_to_its_attribute_or_refused() {
    let mut model = model(&schema(SHOP), "#1=PART('a',$,$,$,$); #2=POINT(1.);");
    let part = handle(&model, 1);
    let point = handle(&model, 2);
    model.set_named(point, "x", 3).unwrap();
    for (name, value) in [
        ("AT", point.into()),
        ("grade", "Large".into()),
        ("worth", AnyValue::from("oak")),
        ("is_sold", true.into()),
    ] {
        model.set_named(part, name, value).unwrap();
    }
    assert_eq!(records(&model), "#1=PART('a',#2,.LARGE.,WORD('oak'),.T.); #2=POINT(3.);");
    model.set_named(part, "worth", AnyValue::typed("mass", 2)).unwrap();
    assert_eq!(model.instance_at(part).unwrap().attribute("twice").unwrap().as_f64(), Some(6.0));
    let before = records(&model);
    for (name, value, words) in [
        ("worth", 2.0.into(), "needs the value's type"),
        ("worth", AnyValue::from(part), "but is #1 part"),
        ("at", part.into(), "should be point"),
        ("grade", "huge".into(), "should be size"),
        ("is_sold", express_runtime::Logical::Unknown.into(), "should be BOOLEAN"),
        ("id", AnyValue::UNSET, "id"),
        ("twice", 1.0.into(), "is derived"),
        ("kits", AnyValue::UNSET, "is an inverse"),
        ("colour", 1.into(), "not one of its attributes"),
    ] {
        let error = model.set_named(part, name, value).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    assert!(model.create_named("point", []).is_err() && model.create_named("pint", []).is_err());
    assert!(records(&model) == before && before.contains("MASS(2.)"));
    assert_eq!(
        model.lookup_named("part", [("grade", "small".into())]).unwrap_err().kind(),
        ErrorKind::Attribute
    );
}

const STOCK: &str = "#1=POINT(1.); #2=POINT(2.); #3=PART('a',#1,$,#2,$); #4=PART('b',#1,$,$,$); #5=KIT((#3,#4)); #6=KIT((#3));
    #7=LABEL(#3); #8=TRAY(); #9=RACK(#3,(#8)); #10=SHELF('s',#8);";

#[test]
fn removal_takes_what_cannot_stand_and_what_only_it_used() {
    let mut model = model(&schema(SHOP), STOCK);
    let before = records(&model);
    let preview = model.preview_removal(handle(&model, 3)).unwrap();
    assert_eq!(
        (&preview.removed[..], &preview.changed[..], records(&model)),
        (&[2, 3, 6, 7, 8, 9][..], &[5, 10][..], before)
    );
    let part = handle(&model, 3);
    assert_eq!(model.remove_with_dependents(part).unwrap(), preview);
    assert_eq!(
        records(&model),
        "#1=POINT(1.); #4=PART('b',#1,$,$,$); #5=KIT((#4)); #10=SHELF('s',$);"
    );
    assert!(model.validate().findings().is_empty() && model.instance_at(part).is_err());
}

#[test]
fn a_copy_shares_what_was_shared_and_trims_its_inverses() {
    let source = model(&schema(SHOP), STOCK);
    let mut target = AnyModel::empty(&source.schema());
    let mut copier = Copier::new(&source).follow(["kits"]).unwrap();
    copier.copy(handle(&source, 4), &mut target).unwrap();
    assert_eq!(records(&target), "#1=POINT(1.); #2=PART('b',#1,$,$,$); #3=KIT((#2));");
    let copy = copier.copy(handle(&source, 3), &mut target).unwrap();
    assert_eq!(
        records(&target),
        "#1=POINT(1.); #2=PART('b',#1,$,$,$); #3=KIT((#5,#2)); #4=POINT(2.); #5=PART('a',#1,$,#4,$); #6=KIT((#5));"
    );
    assert_eq!((copier.copy(handle(&source, 3), &mut target).unwrap(), target.len()), (copy, 6));

    assert!(Copier::new(&source).follow(["parts"]).is_err());
    assert_eq!(
        copier.copy(handle(&source, 1), &mut AnyModel::empty(&GRAPH)).unwrap_err().kind(),
        ErrorKind::Schema
    );
    let broken = model(&source.schema(), "#1=KIT((#9));");
    assert!(
        Copier::new(&broken)
            .copy(handle(&broken, 1), &mut target)
            .unwrap_err()
            .to_string()
            .contains("#9")
            && target.len() == 6
    );
}

#[test]
fn a_model_is_serialised_as_dump_prints_it() {
    let model = model(&schema(SHOP), "#1=PART('a',#2,.SMALL.,LEN(2.),.F.); #2=POINT(*);");
    let part = serde_json::json!({"id": "a", "at": {"ref": 2}, "grade": "SMALL", "worth": {"type": "len", "value": 2.0}, "is_sold": false});
    let point =
        serde_json::json!({"id": 2, "entity": "point", "attributes": {"x": {"derived": true}}});
    let mut json = serde_json::to_value(&model).unwrap();
    assert_eq!(json[0].as_object_mut().unwrap().remove("header").unwrap()["schema"], "s");
    assert_eq!(json, serde_json::json!([{"id": 1, "entity": "part", "attributes": part}, point]));
}
