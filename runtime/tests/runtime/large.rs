//! Tests that a model large enough to be read, indexed and validated in pieces gives the same
//! results as it would in one piece.

use express_runtime::{AnyModel, ReadOptions, Severity};

use crate::{file, schema, written};

const COUNT: u64 = 18_000;
const DECLARATIONS: &str =
    "ENTITY e; text : STRING; near, far : e; INVERSE from_afar : SET [0:1] OF e FOR far;
    WHERE w : text <> 'bad'; END_ENTITY;";

/// Reads a large file both from disk and from memory, and asserts that the models agree. `odd` is
/// inserted after every thousandth record, on the same line.
fn read(odd: &str) -> AnyModel {
    let record = |id: u64| {
        let text = if id.is_multiple_of(7_000) { "bad" } else { "ok" };
        let odd = if id.is_multiple_of(1_000) { odd } else { "" };
        format!("#{id}=E('{text}',#{},#{});{odd}\n", (id - 1).max(1), COUNT + 1 - id)
    };
    let text = file(&(1..=COUNT).map(record).collect::<String>());
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, &text).unwrap();
    let schemas = [schema(DECLARATIONS)];
    let options = ReadOptions::new();
    let on_disk = AnyModel::open_with(&path, &schemas, &options.clone().threads(3)).unwrap();
    let in_memory = AnyModel::from_bytes(text, &schemas, &options.threads(1)).unwrap();
    assert!(written(&on_disk) == written(&in_memory) && on_disk.problems() == in_memory.problems());
    on_disk
}

#[test]
fn references_from_near_and_far_are_found_and_findings_are_in_file_order() {
    let model = read("");
    let report = model.validator().threads(3).run();
    let places: Vec<_> = report.findings().iter().map(|it| (it.instance, it.line)).collect();
    assert_eq!(places, [(Some(7_000), Some(7_002)), (Some(14_000), Some(14_002))]);
    for id in [2, 8_192, 8_193, 16_384, 16_385, COUNT - 1] {
        let referrers: Vec<u64> =
            model.instance(id).unwrap().referrers().map(|it| it.id()).collect();
        assert_eq!(referrers, [(id + 1).min(COUNT + 1 - id), (id + 1).max(COUNT + 1 - id)]);
    }
}

#[test]
fn what_only_looks_like_records_is_not_read_wherever_a_cut_falls() {
    let model = read(&format!("/*{}*/", ";#5=E();".repeat(5_000)));
    assert_eq!((model.len() as u64, model.problems()), (COUNT, &[][..]));
    assert_eq!(model.instance(COUNT).unwrap().line(), Some(COUNT as u32 + 2));
}

#[test]
fn damage_in_any_piece_is_kept_with_its_text_and_its_line() {
    for odd in [" #5=E(1 2);", " #5=E('twice',#1,#1);"] {
        let model = read(odd);
        let lines = model
            .problems()
            .iter()
            .filter(|it| it.severity == Severity::Error)
            .map(|it| it.line.unwrap());
        assert!(lines.eq((1..=18).map(|it| 1_000 * it + 2)));
        assert_eq!(written(&model).matches(odd.trim()).count(), 18);
    }
}
