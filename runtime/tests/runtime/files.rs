//! Saving loses nothing.

use std::fs;

use express_runtime::{AnyModel, ReadOptions};

use crate::{file, model, records, schema, written};

fn sample() -> AnyModel {
    model(&schema("ENTITY e; n : INTEGER; END_ENTITY;"), "#7=E(1);")
}

#[test]
fn the_name_gives_the_format_and_an_archive_stays_one() {
    let (folder, model) = (tempfile::tempdir().unwrap(), sample());
    for (name, start) in [
        ("a.stp", &b"ISO"[..]),
        ("a.IFCXML", b"<?xml"),
        ("a.ifczip", b"PK"),
        ("a.stpZ", b"PK"),
        ("a.stp.gz", b"\x1f\x8b"),
        ("a.xml.zip", b"PK"),
    ] {
        let (path, plain) = (folder.path().join(name), folder.path().join("plain.stp"));
        model.save(&path).unwrap();
        assert!(fs::read(&path).unwrap().starts_with(start), "{name}");
        assert_eq!(records(&AnyModel::open(&path, &[model.schema()]).unwrap()), "#7=E(1);");
        fs::rename(&path, &plain).unwrap();
        model.save(&plain).unwrap();
        assert_eq!(fs::read(&plain).unwrap().starts_with(start), name != "a.IFCXML", "{name}");
    }
}

#[cfg(unix)]
#[test]
fn what_is_no_ordinary_file_is_not_replaced() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (folder, model) = (tempfile::tempdir().unwrap(), sample());
    let path = |name| folder.path().join(name);
    fs::write(path("locked"), "old").unwrap();
    fs::set_permissions(path("locked"), fs::Permissions::from_mode(0o444)).unwrap();
    let _socket = std::os::unix::net::UnixListener::bind(path("socket")).unwrap();
    symlink("cycle", path("cycle")).unwrap();
    for (name, words) in
        [("locked", "read-only"), ("socket", "not a regular file"), ("cycle", "cycle")]
    {
        assert!(model.save(path(name)).unwrap_err().to_string().contains(words), "{name}");
    }
    symlink("target", path("link")).unwrap();
    model.save(path("link")).unwrap();
    fs::set_permissions(path("target"), fs::Permissions::from_mode(0o600)).unwrap();
    model.save(path("link")).unwrap();
    assert!(
        path("link").is_symlink()
            && fs::metadata(path("target")).unwrap().permissions().mode() & 0o777 == 0o600
    );
    assert_eq!(
        (fs::read_to_string(path("locked")).unwrap(), fs::read_dir(folder.path()).unwrap().count()),
        ("old".to_owned(), 5)
    );
}

#[test]
fn a_model_is_written_under_the_schema_that_it_was_read_with() {
    let text = file("#1=E(1);")
        .replace("('S')", "('OTHER')")
        .replace("(''),(''),'','',''", "('Ann'),('Works'),'p','o','a'");
    let model =
        AnyModel::from_bytes(text, &[sample().schema()], &ReadOptions::new().any_schema(true))
            .unwrap();
    let header = model.header();
    assert_eq!(
        (header.schema(), header.author().next(), header.organization().next()),
        (Some("OTHER"), Some("Ann"), Some("Works"))
    );
    assert_eq!(
        [header.preprocessor_version(), header.originating_system(), header.authorization()],
        ["p", "o", "a"].map(Some)
    );
    assert!(written(&model).contains("FILE_SCHEMA(('S'))"));
}
