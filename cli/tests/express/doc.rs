//! Tests the options of `express doc`, and how it treats the files in its folder. The tests of what
//! the pages say are in `src/reference/tests`.

use crate::{Folder, PARTS};

fn project() -> Folder {
    Folder::new().file("s.exp", PARTS)
}

#[test]
fn a_second_run_changes_nothing() {
    let folder = project();
    folder.run("doc s.exp --out site").expect(0, &["5 written", "index.html"]);
    assert!(folder.read("site/entity-part.html").contains("<h1>part</h1>"));
    folder.run("doc s.exp --out site").expect(0, &["0 written, 5 unchanged, 0 removed"]);
}

#[test]
fn the_pages_of_an_earlier_run_are_removed_and_other_files_stay() {
    let folder = project().file("site/notes.html", "mine");
    folder.run("doc s.exp --out site --since s.exp").expect(0, &[]);
    let folder = folder.file("s.exp", &PARTS.replace("part", "piece"));
    folder.run("doc s.exp --out site").expect(0, &["2 removed"]);
    assert!(!folder.has("site/entity-part.html") && !folder.has("site/changes.html"));
    assert!(folder.has("site/entity-piece.html") && folder.has("site/notes.html"));
}

#[test]
fn another_persons_file_is_replaced_only_with_force() {
    let folder = project().file("site/style.css", "mine");
    folder.run("doc s.exp --out site").expect(2, &["style.css", "already exists", "--force"]);
    assert_eq!(folder.read("site/style.css"), "mine");
    assert!(!folder.has("site/index.html"));
    folder.run("doc s.exp --out site --force").expect(0, &[]);
    assert_ne!(folder.read("site/style.css"), "mine");
}

#[test]
fn an_input_is_never_replaced() {
    let folder = project().file("index.html", PARTS);
    folder.run("doc index.html --out . --force").expect(2, &["which this command reads"]);
    folder.run("doc s.exp --out s.exp --force").expect(2, &["s.exp is a file"]);
    assert_eq!(folder.read("index.html"), PARTS);
}

#[test]
fn a_faulty_schema_gets_its_errors_and_no_pages() {
    let folder = Folder::new().file("s.exp", &PARTS.replace("INTEGER", "colour"));
    folder.run("doc s.exp --out site").expect(1, &["s.exp:1", "colour"]);
    folder.run("doc missing.exp --out site").expect(2, &["missing.exp"]);
    assert!(!folder.has("site"));
}

#[test]
fn the_old_schema_may_be_an_outline() {
    let folder = project().file("old.exp", &PARTS.replace("OPTIONAL ", ""));
    folder.run("gen old.exp --outline old.json").expect(0, &[]);
    folder.run("doc s.exp --out site --since old.json").expect(0, &[]);
    assert!(folder.read("site/entity-part.html").contains("became optional"));
}

#[test]
fn imports_and_descriptions_are_read_from_their_folders() {
    let folder = Folder::new()
        .file("top/top.exp", "SCHEMA top; USE FROM s (part); END_SCHEMA;")
        .file("modules/s.exp", PARTS)
        .file("texts/part.md", "A thing.\n\n## Attributes\n\n### size\nIts length.\n");
    folder.run("doc top/top.exp -I modules --descriptions texts --out site").expect(0, &[]);
    let page = folder.read("site/entity-part.html");
    assert!(["from the schema s", "A thing.", "Its length."].iter().all(|it| page.contains(it)));
}
