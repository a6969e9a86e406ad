//! Tests the shipped manifest and knowledge files, and that files from earlier releases still load.

use std::path::Path;

use express_schemas::Catalog;

#[test]
fn a_header_gives_the_edition_and_whether_that_is_a_guess() {
    const AP242: &str = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF";
    let catalog = Catalog::built_in().unwrap();
    let chosen = |header: &[&str]| {
        catalog.choose(header).unwrap().map(|it| (it.entry.name.as_str(), it.is_guess))
    };
    for (version, edition) in
        [(1, "ap242e1"), (3, "ap242e2"), (4, "ap242e3"), (5, "ap242e4"), (7, "ap242e4")]
    {
        assert_eq!(
            chosen(&[&format!("{AP242} {{ 1 0 10303 442 {version} 1 4 }}")]),
            Some((edition, false))
        );
    }
    assert_eq!(chosen(&[&format!("{AP242}. {{1 0 10303 442 1 1 4 }}")]), Some(("ap242e1", true)));
    assert_eq!(chosen(&["AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }"]), Some(("ap214e3", false)));
    for name in ["AUTOMOTIVE_DESIGN_CC2 { 1 2 10303 214 -1 1 5 4 }", "AP214IS"] {
        assert_eq!(chosen(&[name]), Some(("ap214e3", true)));
    }
    assert_eq!(chosen(&["config_control_design"]), Some(("ap203", false)));
    assert_eq!(
        chosen(&["CONFIG_CONTROL_DESIGN", "SHAPE_APPEARANCE_LAYER_MIM"]),
        Some(("ap203e2", true))
    );
    assert_eq!((chosen(&["IFC4X3"]), chosen(&["NOTHING"])), (Some(("ifc4x3", true)), None));
    assert!(
        catalog.nearest("ap242").iter().all(|it| it.starts_with("ap242e"))
            && catalog.nearest("zzz").is_empty()
    );
}

#[test]
fn every_published_schema_has_pinned_addresses_and_readable_knowledge() {
    let catalog = Catalog::built_in().unwrap();
    for entry in catalog.entries.iter().filter(|it| it.fingerprint.is_some()) {
        let is_pinned = |address: &String| {
            address
                .split('/')
                .any(|part| part.len() == 40 && part.bytes().all(|it| it.is_ascii_hexdigit()))
        };
        assert!(entry.addresses.iter().any(is_pinned), "{}", entry.name);
        assert!(!catalog.knowledge(entry).unwrap().notes.is_empty(), "{}", entry.name);
    }
}

#[test]
fn version_1_of_the_manifest_and_of_known_defects_opens_whole() {
    let catalog = Catalog::read(Path::new("tests/stored/manifest.toml")).unwrap();
    let defects = catalog
        .entries
        .iter()
        .map(|it| (it.name.as_str(), it.has_crate, catalog.knowledge(it).unwrap().defects.len()));
    assert_eq!(
        defects.collect::<Vec<_>>(),
        [("fp-nests", true, 0), ("ifc2x3", true, 1), ("ifc4", true, 3), ("ifc4x3", true, 2)]
    );
    assert_eq!(catalog.entry("IFC4X3").unwrap().aliases, ["IFC4X3"]);
}

#[test]
fn a_fault_in_a_family_names_its_file() {
    let manifest =
        "version = 2\n[[schema]]\nname = 'own'\nfile = 's.exp'\ndeclares = 'S'\nfamily = 'f'";
    for (name, text, words) in [
        ("manifest.toml", "version = 5\nschema = []", "manifest.toml: it has version 5"),
        (
            "manifest.toml",
            "version = 4\n[[schema]]\nname = 'a'\nfile = 'a'\ncrate = true",
            "express.toml",
        ),
        (
            "f/notes.toml",
            "[[notes]]\nschemas = ['other']\nrules = {}",
            "notes.toml: `other` is not in the manifest",
        ),
        ("f/headers.toml", "version = 2", "headers.toml: it has version 2"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("f")).unwrap();
        for (name, text) in [("manifest.toml", manifest), (name, text)] {
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        let used = Catalog::read(&folder.path().join("manifest.toml"))
            .and_then(|it| it.knowledge(&it.entries[0]).and(it.choose(&["S"]).map(drop)));
        let error = used.unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}
