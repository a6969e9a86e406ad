//! Tests files on which a validator easily gives the wrong verdict. The expected verdicts are
//! model-labelled.

use std::collections::BTreeSet;

use crate::{Folder, Run};

fn run(words: &str, name: &str) -> Run {
    Run::of(
        Folder::new()
            .command(words)
            .arg(format!("{}/tests/faults/{name}", env!("CARGO_MANIFEST_DIR"))),
    )
}

#[test]
fn each_file_gets_its_verdict() {
    for row in include_str!("../faults/expected.tsv").lines().skip(1) {
        let [name, status, errors, warns, _] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let report =
            run("validate --format json", name).expect(status.parse().unwrap(), &[]).json();
        let of = |severity| {
            report["files"][0]["findings"]
                .as_array()
                .unwrap()
                .iter()
                .filter(move |it| it["severity"] == severity)
        };
        let found: BTreeSet<String> = of("error").map(|it| it["instance"].to_string()).collect();
        assert!(
            errors == "any" || found.iter().eq(errors.split(' ').filter(|it| *it != "-")),
            "{name}: {report}"
        );
        assert!(
            warns == "any" || (warns == "yes") == (of("warning").count() > 0),
            "{name}: {report}"
        );
        if warns == "yes" {
            run("validate --strict", name).expect(1, &["FAILED"]);
        }
    }
}

#[test]
fn what_is_not_checked_is_named_and_is_not_called_damaged() {
    for (name, status, words) in [
        ("scope.ifc", 0, "`&SCOPE`"),
        ("value-instance.ifc", 1, "@3, which is defined in another file"),
        ("sections.ifc", 1, "of the schema OTHER"),
    ] {
        assert!(
            !run("validate", name)
                .expect(status, &[words, "2 instances, 0 errors"])
                .out
                .contains("damaged")
        );
    }
}

#[test]
fn check_marks_what_it_cuts_and_warns_of_a_short_initialiser() {
    run("check", "long-line.exp").expect(0, &["| …", "LO…LONG"]);
    run("check", "zero-repeat.exp").expect(0, &["cannot fill an array"]);
}

#[test]
fn stored_part_21_and_waivers_of_release_0_1_open_whole() {
    let folder = Folder::new()
        .file("a.ifc", include_str!("../stored/written.ifc"))
        .file("w", include_str!("../stored/waivers.txt"));
    folder.run("validate a.ifc").expect(1, &["4 instances, 2 errors"]);
    folder.run("validate a.ifc --waivers w").expect(0, &["4 instances, 0 errors, 2 waived"]);
    folder.run("convert a.ifc b.ifc").expect(0, &[]);
    assert_eq!(folder.read("b.ifc"), folder.read("a.ifc"));
}
