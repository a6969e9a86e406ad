//! Tests that saving a model loses nothing, and how failures with files are reported.

use std::fs;

use express_runtime::{AnyModel, ReadOptions};

use crate::{file, model, records, schema, written};

fn sample() -> AnyModel {
    model(&schema("ENTITY e; n : INTEGER; END_ENTITY;"), "#7=E(1);")
}

#[test]
fn the_name_gives_the_format_and_an_archive_stays_one() {
    let folder = tempfile::tempdir().unwrap();
    let model = sample();
    for (name, start) in [
        ("a.stp", &b"ISO"[..]),
        ("a.IFCXML", b"<?xml"),
        ("a.ifczip", b"PK"),
        ("a.stpZ", b"PK"),
        ("a.stp.gz", b"\x1f\x8b"),
        ("a.xml.zip", b"PK"),
    ] {
        let path = folder.path().join(name);
        let plain = folder.path().join("plain.stp");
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
    let folder = tempfile::tempdir().unwrap();
    let model = sample();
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

#[test]
fn an_untouched_archive_is_saved_as_it_was_read() {
    let folder = tempfile::tempdir().unwrap();
    let sample = sample();
    let path = folder.path().join("a.stp.gz");
    sample.save(&path).unwrap();
    // Give the archive a time stamp that a newly written archive would not have.
    let mut bytes = fs::read(&path).unwrap();
    bytes[4] = 1;
    let is_kept = |edit: fn(&mut AnyModel)| {
        fs::write(&path, &bytes).unwrap();
        let mut model =
            AnyModel::open_with(&path, &[sample.schema()], &ReadOptions::new().keep_layout(true))
                .unwrap();
        edit(&mut model);
        model.save(&path).unwrap();
        fs::read(&path).unwrap() == bytes
    };
    assert!(is_kept(|_| {}));
    assert!(!is_kept(|model| model.header_mut().set_author("Ann")));
    assert!(!is_kept(|model| _ = model.create_named("e", [("n", 2.into())]).unwrap()));
    assert!(!is_kept(|model| model
        .set_named(model.instance(7).unwrap().handle(), "n", 2)
        .unwrap()));
}

#[test]
fn the_header_can_be_signed() {
    let mut model = sample();
    let header = model.header_mut();
    header.set_author("Ann");
    header.set_organization("Works");
    header.set_authorization("Bo");
    assert!(written(&model).contains("('Ann'),('Works'),'','','Bo');"), "{}", written(&model));
}

#[test]
fn a_large_file_is_read_in_pieces() {
    let folder = tempfile::tempdir().unwrap();
    let comment = " ".repeat(9 << 20);
    let path = folder.path().join("a.stp");
    fs::write(&path, file(&format!("#1=E(1);/*{comment}*/#2=E(2);/*{comment}*/#3=E(3);"))).unwrap();
    assert_eq!(
        records(&AnyModel::open(&path, &[sample().schema()]).unwrap()),
        "#1=E(1); #2=E(2); #3=E(3);"
    );
}

#[test]
fn utf_32_is_refused_by_name() {
    let bytes: Vec<u8> =
        "\u{feff}ISO-10303-21;".chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
    let error = AnyModel::from_bytes(bytes, &[sample().schema()], &ReadOptions::new()).unwrap_err();
    assert!(error.to_string().contains("UTF-32"), "{error}");
}

#[test]
fn an_error_gives_its_cause_as_its_source() {
    use std::error::Error as _;
    use std::io;

    let folder = tempfile::tempdir().unwrap();
    let missing = express_fp_nests::Model::read(folder.path().join("missing.ifc")).unwrap_err();
    let cause = missing.source().unwrap().downcast_ref::<io::Error>().unwrap();
    assert_eq!(cause.kind(), io::ErrorKind::NotFound);
    let has_cause =
        |bytes: &[u8]| express_fp_nests::Model::parse(bytes).unwrap_err().source().is_some();
    assert!(has_cause(b"PK\x03\x04 is not an archive") && has_cause(b"<a></b>"));
    assert!(!has_cause(b"no model"));
    // Holding a cause must not cost `Error` its unwind safety.
    assert!(std::panic::catch_unwind(|| missing.clone() == missing).unwrap());
}
