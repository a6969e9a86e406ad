//! Input that exceeds a limit is refused. It never causes a hang, a stack overflow or a false pass.

use std::io::Write;

use express_language_tests::limits::*;
use express_language_tests::{file, model};
use express_runtime::{ErrorKind, Outcome, Severity};

#[track_caller]
fn assert_refused(record: &str, reason: &str) {
    let report = model::<Schema>(record).validate();
    assert!(!report.is_valid());
    assert!(
        report
            .findings()
            .iter()
            .all(|it| it.severity == Severity::NotEvaluated && it.message.contains(reason)),
        "{report}"
    );
}

#[test]
fn rules_that_never_end_are_not_evaluated() {
    assert_refused("#1=SPINNER();", "out of steps");
    assert_refused("#1=BRANCHER();", "out of steps");
    assert_refused("#1=PLACEMENT(#2); #2=PLACEMENT(#1);", "nested too deeply");
}

#[test]
fn rules_that_take_all_memory_are_not_evaluated() {
    for entity in ["HOARDER", "DOUBLER", "TALKER", "NESTER"] {
        assert_refused(&format!("#1={entity}();"), "too large");
    }
}

#[test]
fn like_does_not_backtrack() {
    assert!(
        model::<Schema>(&format!("#1=MATCHER('{}');", "a".repeat(5_000))).validate().is_valid()
    );
}

#[test]
fn a_chain_of_100_000_references_is_evaluated_up_to_the_limit() {
    let links: String =
        (2..=100_000).map(|id| format!("#{id}=PLACEMENT(#{});\n", id - 1)).collect();
    let model: Model = model(&format!("#1=PLACEMENT($);\n{links}"));
    let placement = |id| model.find::<Placement>(id).unwrap();
    assert_eq!(
        (placement(1_900).check_rooted(), placement(1_900).level().unwrap()),
        (Outcome::Satisfied, Some(1_900))
    );
    assert!(matches!(placement(100_000).check_rooted(), Outcome::NotEvaluated(_)));
    assert!(placement(100_000).level().unwrap_err().to_string().contains("nested too deeply"));
    assert_eq!(model.validate().findings().len(), 98_000);
}

#[test]
fn deep_parentheses_are_one_damaged_record() {
    let model: Model = model(&format!(
        "#1=MATCHER({}{});\n#2=PLACEMENT($);",
        "(".repeat(100_000),
        ")".repeat(100_000)
    ));
    assert_eq!((model.len(), model.problems().len()), (1, 1));
    assert!(model.problems()[0].message.contains("at most 128 deep"));
}

fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(2)))
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_zip_archive_holds_one_model_of_a_plausible_size() {
    let text = file("LIMITS", "#1=PLACEMENT($);");
    assert_eq!(
        Model::parse(zipped(&[("readme.txt", b"hello"), ("a/model.ifc", text.as_bytes())]))
            .unwrap()
            .len(),
        1
    );
    let refusal = |archive: Vec<u8>| Model::parse(archive).unwrap_err();
    assert!(
        refusal(zipped(&[("a.ifc", text.as_bytes()), ("b.ifc", text.as_bytes())]))
            .to_string()
            .contains("several models")
    );
    assert!(refusal(zipped(&[("a.txt", b"notes")])).to_string().contains("a.txt"));
    assert_eq!(
        refusal(zipped(&[("a.ifc", text.as_bytes())])[..60].to_vec()).kind(),
        ErrorKind::Format
    );
    let bomb = text + &" ".repeat(65 << 20);
    assert_eq!(refusal(zipped(&[("a.ifc", bomb.as_bytes())])).kind(), ErrorKind::Limit);
}

#[test]
fn a_file_past_4_gb_is_refused_unread() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len(5 << 30).unwrap();
    assert_eq!(Model::read(sparse.path()).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn saving_over_an_archive_keeps_its_attachments_and_the_name_of_its_model() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.zip");
    let text = file("LIMITS", "#1=PLACEMENT($);");
    std::fs::write(&path, zipped(&[("own/name.stp", text.as_bytes()), ("photo.jpg", b"\xff\xd8")]))
        .unwrap();
    model::<Schema>("#2=PLACEMENT($);").save(&path).unwrap();
    let archive = zip::ZipArchive::new(std::fs::File::open(&path).unwrap()).unwrap();
    assert_eq!(archive.file_names().collect::<Vec<_>>(), ["photo.jpg", "own/name.stp"]);
    assert!(Model::read(&path).unwrap().instance(2).is_some());
}

#[test]
fn xml_beside_a_model_is_an_attachment_unless_its_name_says_otherwise() {
    let text = file("LIMITS", "");
    let xml = b"<?xml version='1.0'?><model xmlns='urn:express:limits'><placement/></model>";
    assert_eq!(
        Model::parse(zipped(&[("a.stp", text.as_bytes()), ("icon.svg", xml)])).unwrap().len(),
        0
    );
    assert_eq!(Model::parse(zipped(&[("a.ifcxml", xml), ("icon.svg", xml)])).unwrap().len(), 1);
}
