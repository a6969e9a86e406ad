//! Tests the project file: its keys, its mistakes, and the files that it writes and removes.

use std::fs;

use express_codegen::tools::write_if_changed;
use express_codegen::{Builder, Code, Error, Project};

const SCHEMA: &str = "SCHEMA s; TYPE medium = ENUMERATION OF (water); END_TYPE;
    ENTITY pnt; x_crd : REAL; of_medium : medium; WHERE w : x_crd > 0; END_ENTITY;
    ENTITY other; y : REAL; WHERE w : y > 0; END_ENTITY; END_SCHEMA;";

/// A temporary folder with the schema `s.exp`.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        folder.write("s.exp", SCHEMA);
        folder
    }

    fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        write_if_changed(&self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes and reads a project file with one entry for `s.exp`. `keys` start on line 4.
    fn project(&self, keys: &str) -> Result<Project, Error> {
        self.write("express.toml", &format!("version = 1\n[[generate]]\nschema = 's.exp'\n{keys}"));
        Project::read(self.path("express.toml"))
    }

    fn generate(&self, keys: &str) {
        self.project(keys).unwrap().generate().unwrap();
    }

    /// Returns the report of a check, without the folder's path.
    fn check(&self, keys: &str) -> String {
        let report = self.project(keys).unwrap().check().unwrap().to_string();
        report.replace(&self.path("").display().to_string(), "").replace('\\', "/")
    }
}

#[test]
fn the_keys_do_what_the_methods_of_the_same_names_do() {
    let folder = Folder::new();
    folder.generate(
        "out = 'a.rs'\nkeep = ['pnt']\nkeep_all_rules = true\nrename = { pnt = 'Point', 'pnt.x_crd' = 'x' }
         derive.medium = ['A', 'B']\ntype_attribute.pnt = '#[must_use]'\nknown_defect.pnt.w = 'wrong'
         alias = 'T'\nnotice = 'Ours.'\nquote_schema = false\nallow = ['rust-name-clash']
         other_layout = [{ headers = ['T'], entities = ['other'] }]",
    );
    let builder = Builder::new().file(folder.path("s.exp")).keep(["pnt"]).keep_all_rules(true);
    let builder = builder.rename("pnt", "Point").rename("pnt.x_crd", "x").derive("medium", "A, B");
    let builder = builder.type_attribute("pnt", "#[must_use]").known_defect("pnt.w", "wrong");
    let builder = builder.alias("T").notice("Ours.").quote_schema(false).allow(Code::RustNameClash);
    assert_eq!(
        folder.read("a.rs"),
        builder.other_layout(["T"], ["other"]).compile().unwrap().code()
    );
}

#[test]
fn a_mistake_gets_its_place_and_a_suggestion() {
    for (keys, place, advice) in [
        ("kep = []", "4:1", "did you mean `keep`?"),
        ("keep = ['pnt', 'othr']", "4:16", "did you mean `other`?"),
        ("keep = ['pnt.x_cr']", "4:9", "did you mean `x_crd`?"),
        ("rename = { othr = 'O' }", "4:12", "did you mean `other`?"),
        ("rename = { other = 'Pnt' }", "4:20", "choose another name"),
        ("strict = 'yes'", "4:10", "true or false"),
        ("rules = ['a.exp']", "4:9", "use `project_rules`"),
        ("allow = ['rust-name-clsh']", "4:10", "rust-name-clash"),
        ("knowledge = 's.ex'", "4:13", "did you mean `s.exp`?"),
        ("keep_used_in = ['source']", "4:17", "relative to the project file"),
        ("out = 'a'\ncrate = 'b'", "4:1", "remove `out` or `crate`"),
        ("out = 'a'\nxsd = './a'", "5:7", "two outputs"),
        ("command = true", "4:1", "add `crate`"),
        ("crate = '1st'", "4:1", "the key `name`"),
        ("[[generate]]\nschema = 'ifc44'", "5:10", "ifc4"),
        ("[[generate]]\nout = 'a'", "4:1", "has no schema"),
        ("out = ", "4:7", ""),
    ] {
        let error = Folder::new().project(keys).and_then(|it| it.check()).unwrap_err().to_string();
        assert!(
            error.contains(&format!("express.toml:{place}")) && error.contains(advice),
            "{error}"
        );
    }
}

#[test]
fn stale_missing_and_orphaned_files_are_reported_and_mended() {
    let folder = Folder::new();
    folder.generate("crate = 'c'");
    folder.write("c/src/old/gone.rs", &folder.read("c/src/types.rs"));
    folder.write("c/src/own.rs", "// Written by hand.");
    folder.write("c/src/lib.rs", &(folder.read("c/src/lib.rs") + "// edited\n"));
    folder.write("c/src/types.rs", &folder.read("c/src/types.rs").replace('\n', "\r\n"));
    fs::remove_file(folder.path("c/src/id.rs")).unwrap();
    let report = folder.check("crate = 'c'");
    for line in [
        "stale: c/src/lib.rs",
        "-// edited",
        "missing: c/src/id.rs",
        "orphaned: c/src/old/gone.rs",
        "date: 3",
    ] {
        assert!(report.contains(line), "{report}");
    }
    folder.generate("crate = 'c'");
    assert!(folder.check("crate = 'c'").starts_with("ok") && !folder.path("c/src/old").exists());

    assert!(folder.check("out = 'a.rs'").contains("orphaned: c/Cargo.toml"));
    folder.generate("out = 'a.rs'");
    folder.write("by_flag.rs", &folder.read("a.rs"));
    folder.generate("out = 'b.rs'");
    let names = ["a.rs", "c/Cargo.toml", "c/src/lib.rs", "b.rs", "by_flag.rs", "c/src/own.rs"];
    assert_eq!(names.map(|it| folder.path(it).exists()), [false, false, false, true, true, true]);
}

#[test]
fn nothing_is_written_if_a_file_of_the_user_would_be_lost() {
    let folder = Folder::new();
    folder.write("mine.xsd", "mine");
    let project = folder.project("out = 'a.rs'\nxsd = 'mine.xsd'").unwrap();
    assert!(project.generate().is_err() && !folder.path("a.rs").exists());
    project.force(true).generate().unwrap();
    assert!(folder.project("out = 's.exp'").unwrap().force(true).generate().is_err());
    assert_eq!(folder.read("s.exp"), SCHEMA);
}

#[test]
fn a_crate_fits_the_workspace_around_it() {
    let folder = Folder::new();
    folder.write(
        "Cargo.toml",
        "[workspace]\nmembers = ['crates/*']\npackage = { version = '2.0.0', edition = '2018' }
         dependencies.express-runtime = '0.1'",
    );
    folder.generate("crate = 'crates/pipes'");
    let manifest = folder.read("crates/pipes/Cargo.toml");
    for line in
        ["name = \"pipes\"", "version.workspace", "edition = \"2024\"", "express-runtime.workspace"]
    {
        assert!(manifest.contains(line), "{manifest}");
    }
    for absent in ["[workspace]", "license", "express-cli", "[profile", "[[bin]]"] {
        assert!(!manifest.contains(absent), "{manifest}");
    }
}

#[test]
fn the_command_is_found_beside_the_runtime_in_a_vendor_folder() {
    let folder = Folder::new();
    for name in ["express-runtime", "express-cli"] {
        folder.write(&format!("vendor/{name}/Cargo.toml"), &format!("package.name = '{name}'"));
    }
    folder.write("Cargo.toml", "dependencies.express-runtime = { path = 'vendor/express-runtime', default-features = false }");
    folder.generate("crate = 'c'\ncommand = true");
    let manifest = folder.read("c/Cargo.toml");
    assert!(manifest.contains("express-cli = { path = \"../vendor/express-cli\""), "{manifest}");
    assert!(manifest.contains("express-runtime\", default-features = false }"), "{manifest}");
}
