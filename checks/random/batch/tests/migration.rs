//! Migrates random models to an edited schema and back, and checks that an instance differs only if
//! a report has a loss for it.

use std::collections::HashSet;

use express_engine::{Loader, load};
use express_migrate::{Mapping, Migration};
use express_runtime::{AnyModel, Instance};

/// Two sets of replacements in a schema's text. The first widens types, and the second narrows
/// them, which loses values.
const EDITS: [&[(&str, &str)]; 2] = [
    &[("INTEGER", "NUMBER"), ("BOOLEAN", "LOGICAL")],
    &[("REAL", "INTEGER"), ("LOGICAL", "BOOLEAN"), ("STRING", "STRING (1)")],
];

fn values(instance: Instance) -> String {
    format!("{instance:?} {:?}", instance.values().collect::<Vec<_>>())
}

#[test]
fn forward_and_back_gives_the_original() {
    let mapping = Mapping::default();
    let mut same = 0;
    let mut reported = 0;
    for (old, path) in express_random_batch::all() {
        let text = std::fs::read_to_string(format!("{path}.exp")).unwrap();
        let original = AnyModel::open(format!("{path}.stp"), std::slice::from_ref(&old)).unwrap();
        for edits in EDITS {
            let edited = edits.iter().fold(text.clone(), |text, (from, to)| text.replace(from, to));
            let new = load(Loader::new().text("new.exp", &edited)).unwrap();
            let there = Migration::new(&old, &new, &mapping).unwrap().run(&original).unwrap();
            let back = Migration::new(&new, &old, &mapping).unwrap().run(&there.model).unwrap();
            let entries = there.report.entries.iter().chain(&back.report.entries);
            let listed: HashSet<u64> = entries
                .filter(|it| it.is_loss)
                .flat_map(|it| &it.instances)
                .map(|it| it.0)
                .collect();
            for instance in original.iter().filter(|it| !listed.contains(&it.id())) {
                assert_eq!(
                    back.model.instance(instance.id()).map(values),
                    Some(values(instance)),
                    "{path} {edits:?}"
                );
                same += 1;
            }
            reported += listed.len();
        }
    }
    assert!(same > reported && reported > 0, "{same} and {reported}");
}
