//! A handle works only in the models that have its instance: the model that made the instance, and
//! the clones taken afterwards.

use express_fp_nests::{IfcOwnerHistory, IfcRelNests, IfcTank, Model};
use express_runtime::{AnyId, AnyModel, Copier, ErrorKind};

use crate::{handle, model, records, schema};

const NODE: &str = "ENTITY node; key : INTEGER; next : OPTIONAL node; INVERSE before : SET OF node FOR next; UNIQUE one : next; END_ENTITY;";

fn add(model: &mut AnyModel, key: i64) -> AnyId {
    model.create_named("node", [("key", key.into())]).unwrap()
}

#[test]
fn a_typed_handle_made_after_a_clone_is_refused_by_the_other_model() {
    let mut original = Model::new();
    let old = original.create(IfcTank::new("old")).unwrap();
    let mut clone = original.clone();
    let tank = original.create(IfcTank::new("new")).unwrap();
    let history = clone.create(IfcOwnerHistory::new("me")).unwrap();
    assert_ne!(tank, history);
    assert_eq!(clone.get(tank).unwrap_err().kind(), ErrorKind::Instance);
    assert_eq!(original.get(history).unwrap_err().kind(), ErrorKind::Instance);
    assert!(clone.remove(tank).is_err() && original.remove(history).is_err());
    assert!(clone.create(IfcRelNests::new("nest", old, [tank])).is_err());
    assert!(clone.create(IfcRelNests::new("nest", old, [original.get(tank).unwrap()])).is_err());
    assert_eq!((original.len(), clone.len()), (2, 2));
    // A view of a shared instance can be stored in the other model, as its handle can.
    clone.create(IfcRelNests::new("nest", old, [original.get(old).unwrap()])).unwrap();
    original.remove(old).unwrap();
    assert_eq!(clone.get(old).unwrap().decomposes().len(), 1);
}

#[test]
fn clones_of_clones_accept_exactly_the_handles_of_the_instances_that_they_share() {
    let mut models = vec![model(&schema(NODE), "#1=NODE(0,$);")];
    let mut handles = vec![(0, handle(&models[0], 1))];
    // Each step clones one model, and then adds a node with a new key to every model.
    for parent in [0, 1, 0, 2] {
        models.push(models[parent].clone());
        for model in &mut models {
            let key = handles.len() as i64;
            handles.push((key, add(model, key)));
        }
    }
    for model in &models {
        for &(key, id) in &handles {
            let own = model.iter().find(|it| it.attribute("key").unwrap().as_i64() == Some(key));
            assert_eq!(model.instance_at(id).ok(), own);
            assert!(own.is_none_or(|it| it.handle() == id));
        }
        assert!(model.iter().map(|it| it.handle()).is_sorted());
    }
}

#[test]
fn no_edit_accepts_a_handle_from_a_model_that_has_diverged() {
    let mut original = model(&schema(NODE), "#1=NODE(0,$);");
    let mut clone = original.clone();
    let (shared, stranger, own) = (handle(&clone, 1), add(&mut original, 1), add(&mut clone, 2));
    clone.set_named(shared, "next", own).unwrap();
    let errors = [
        clone.remove(stranger).err(),
        clone.remove_and_unlink(stranger).err(),
        clone.remove_with_dependents(stranger).err(),
        clone.replace_references(own, stranger).err(),
        clone.replace_references(stranger, shared).err(),
        clone.set_named(stranger, "key", 9).err(),
        clone.set_named(shared, "next", stranger).err(),
        clone.lookup_named("node", [("next", stranger.into())]).err(),
        Copier::new(&clone).copy(stranger, &mut original).err(),
    ];
    for error in errors {
        assert!(error.unwrap().to_string().contains("from another model"));
    }
    assert_eq!(records(&clone), "#1=NODE(0,#2); #2=NODE(2,$);");
    // References to shared and to new instances both work within the clone.
    clone.set_named(own, "next", shared).unwrap();
    let found = [shared, own].map(|it| clone.lookup_named("node", [("next", it.into())]).unwrap());
    assert_eq!(found, [clone.instance(2), clone.instance(1)]);
}

#[test]
fn a_copier_reuses_its_copies_only_in_a_target_that_has_them() {
    let schema = schema(NODE);
    let source = model(&schema, "#1=NODE(7,$);");
    let mut target = AnyModel::empty(&schema);
    let mut cloned_before = target.clone();
    add(&mut cloned_before, 1);
    let mut copier = Copier::new(&source);
    let copy = copier.copy(handle(&source, 1), &mut target).unwrap();
    assert_eq!(copier.copy(handle(&source, 1), &mut target.clone()), Ok(copy));
    copier.copy(handle(&source, 1), &mut cloned_before).unwrap();
    assert_eq!(records(&cloned_before), "#1=NODE(1,$); #2=NODE(7,$);");
}
