//! Tests the builder's inputs, outputs and errors. The crate in `checks/language-tests` compiles
//! and runs generated code.

use express_codegen::Builder;

use crate::builder;

const SCHEMA: &str = "-- Maße\nSCHEMA sizes;\n-- A box.\nENTITY crate_;\n  side : REAL; -- In m.\nWHERE\n  real_size : side > 0;\nEND_ENTITY;\nEND_SCHEMA;\n";

fn code_of(body: &str) -> String {
    Builder::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;")).compile().unwrap().code()
}

#[test]
fn the_same_code_comes_from_a_file_however_it_was_saved() {
    let folder = tempfile::tempdir().unwrap();
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{SCHEMA}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let clean = Builder::new().text("sizes.exp", SCHEMA).compile().unwrap().code();
    assert!(
        clean.contains("/// A box.") && clean.contains("/// In m.") && clean.contains("side > 0")
    );
    for bytes in [
        format!("\u{feff}{SCHEMA}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        SCHEMA.chars().map(|c| c as u8).collect(),
        SCHEMA.replace('\n', "\r\n").into(),
        SCHEMA.replace(' ', "\u{a0}").into(),
    ] {
        std::fs::write(folder.path().join("sizes.exp"), bytes).unwrap();
        assert_eq!(
            Builder::new().file(folder.path().join("sizes.exp")).compile().unwrap().code(),
            clean
        );
    }
}

#[test]
fn a_schema_that_may_not_be_quoted_is_not() {
    let code = Builder::new()
        .text("sizes.exp", SCHEMA)
        .quote_schema(false)
        .notice("By its authors.")
        .compile()
        .unwrap()
        .code();
    assert!(
        !code.contains("A box")
            && !code.contains("side > 0")
            && code.contains("// By its authors.")
    );
}

#[test]
fn an_unchanged_file_is_not_written_again() {
    let folder = tempfile::tempdir().unwrap();
    let builder = Builder::new().text("a.exp", SCHEMA).out_dir(folder.path());
    let path = folder.path().join("sizes.rs");
    builder.generate().unwrap();
    std::fs::File::options()
        .write(true)
        .open(&path)
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    builder.generate().unwrap();
    assert_eq!(path.metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);

    builder.rules(false).generate().unwrap();
    assert_ne!(path.metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
    assert_eq!(
        std::fs::read_to_string(folder.path().join("sizes.left-out.txt")).unwrap(),
        "crate_.real_size\n"
    );
}

#[test]
fn adding_a_declaration_renames_no_other() {
    let names = |body: &str| -> Vec<String> {
        code_of(body)
            .lines()
            .filter(|line| line.contains("pub struct"))
            .map(str::to_owned)
            .collect()
    };
    let before =
        "ENTITY foo_bar; END_ENTITY; ENTITY FooBar; END_ENTITY; ENTITY option; END_ENTITY;";
    let after = names(&format!(
        "ENTITY foo__bar; END_ENTITY; ENTITY foo_bar_; END_ENTITY; {before} ENTITY option_; END_ENTITY;"
    ));
    assert!(names(before).iter().all(|name| after.contains(name)), "{after:?}");
    assert_eq!(after.iter().collect::<std::collections::BTreeSet<_>>().len(), 7);
}

#[test]
fn errors_give_the_fix_even_through_debug() {
    let builder = Builder::new().text("a.exp", SCHEMA);
    assert!(
        format!("{:?}", builder.clone().keep(["crat_"]).compile().unwrap_err())
            .contains("did you mean `crate_`?")
    );
    assert!(
        builder
            .known_defect("crate_.real_sise", "")
            .compile()
            .unwrap_err()
            .to_string()
            .contains("crate_.real_size")
    );
    assert!(
        format!("{:?}", Builder::new().text("a.exp", "SCHEMA;").compile().unwrap_err())
            .contains("\n --> a.exp:1:7\n")
    );
}

#[test]
fn rules_that_reach_a_fault_are_listed() {
    let text = "SCHEMA s; ENTITY e; WHERE own : nowhere; called : f; sound : TRUE; END_ENTITY;
                FUNCTION f : BOOLEAN; RETURN (nowhere); END_FUNCTION; END_SCHEMA;";
    assert_eq!(
        Builder::new().text("s.exp", text).compile().unwrap().uncompiled(),
        ["e.own", "e.called"]
    );
}

#[test]
fn the_deepest_schema_allowed_is_generated() {
    let chain = "x + ".repeat(990);
    let nest = ["NOT (".repeat(190), ")".repeat(190)];
    let code = code_of(&format!(
        "ENTITY e; x : REAL; WHERE {chain} x > 0; {} x > 0 {}; END_ENTITY;",
        nest[0], nest[1]
    ));
    assert!(code.contains("pub fn check_2"));
}

#[test]
fn the_xsd_has_an_import_under_its_alias_if_its_own_name_is_taken() {
    let text =
        "SCHEMA s; USE FROM stock (part AS piece, bin AS box); ENTITY part; END_ENTITY; END_SCHEMA;
        SCHEMA stock; ENTITY part; END_ENTITY; ENTITY bin; top : part; END_ENTITY; END_SCHEMA;";
    let folder = tempfile::tempdir().unwrap();
    Builder::new().text("s.exp", text).out_dir(folder.path()).xsd("s.xsd").generate().unwrap();
    let xsd = std::fs::read_to_string(folder.path().join("s.xsd")).unwrap();
    for name in ["part", "PIECE", "bin"] {
        assert_eq!(xsd.matches(&format!("<xs:element name=\"{name}\"")).count(), 1, "{xsd}");
    }
    assert!(xsd.contains(r#"name="top" nillable="true" type="s:PIECE""#), "{xsd}");
}

#[test]
fn outputs_go_where_they_are_told() {
    let folder = tempfile::tempdir().unwrap();
    let builder = Builder::new().text("a.exp", SCHEMA).out_dir(folder.path());
    builder.out_file("own.rs").xsd("own.xsd").alias("MEASURES").generate().unwrap();
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(
        read("own.rs").contains(r#".aliases(&["MEASURES"])"#) && read("own.xsd").contains("crate_")
    );
}

#[test]
fn a_filter_keeps_what_the_types_of_its_entities_hold() {
    let text =
        "SCHEMA s; ENTITY a; x : LIST OF pick; END_ENTITY; TYPE pick = SELECT (many); END_TYPE;
        TYPE many = SET OF b; END_TYPE; ENTITY b; END_ENTITY; ENTITY c; END_ENTITY; END_SCHEMA;";
    let code = Builder::new().text("s.exp", text).keep(["a"]).compile().unwrap().code();
    assert_eq!(
        ["Many", "B", "C"].map(|it| code.contains(&format!("pub struct {it}<"))),
        [true, true, false]
    );
}

#[test]
fn namesakes_are_told_apart_by_their_owner_or_their_schema() {
    let code = code_of(
        "USE FROM b (holder); ENTITY part; END_ENTITY; ENTITY l; x : REAL; END_ENTITY; ENTITY r; x : REAL; END_ENTITY;
         ENTITY both SUBTYPE OF (l, r); SELF\\l.x : INTEGER; SELF\\r.x : INTEGER; END_ENTITY;
         END_SCHEMA; SCHEMA b; ENTITY holder; it : part; END_ENTITY; ENTITY part; END_ENTITY;",
    );
    assert!(code.contains("pub struct BPart<") && code.contains("pub fn r_x("));
}

#[test]
fn knowledge_is_in_the_tables() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "[[identifier]]\ntype = 'key'\nlabel = 'Bits'\nalphabet = '01'").unwrap();
    let builder = Builder::new()
        .text("s.exp", "SCHEMA s; TYPE key = STRING; WHERE w : SELF <> ''; END_TYPE; END_SCHEMA;");
    let code = builder
        .knowledge(file.path())
        .known_defect("key.w", "it is strict")
        .compile()
        .unwrap()
        .code();
    assert!(
        code.contains(r#".identifier("key.Bits", "01")"#)
            && code.contains(r#"Defect::new("it is strict", None)"#),
        "{code}"
    );
}

#[cfg(unix)]
#[test]
fn only_what_was_generated_may_be_replaced_and_a_link_stays_one() {
    use express_codegen::tools::{may_replace, write_if_changed};
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a");
    let link = folder.path().join("link");
    let code = code_of("");
    for (old, may) in [("", true), (&code_of("ENTITY e; END_ENTITY;"), true), ("// mine", false)] {
        std::fs::write(&path, old).unwrap();
        assert_eq!((may_replace(&path, &code), may_replace(&path, old)), (may, true));
    }
    symlink("target", &link).unwrap();
    assert!(
        write_if_changed(&link, "one").unwrap()
            && write_if_changed(&link, "two").unwrap()
            && link.is_symlink()
    );
    std::fs::set_permissions(&path, std::fs::Permissions::from_mode(0o444)).unwrap();
    assert!(
        write_if_changed(&path, "new").is_err()
            && std::fs::read_to_string(&path).unwrap() == "// mine"
    );
}

#[test]
fn a_fault_in_a_rule_is_a_warning_unless_strict() {
    let faulty = builder("ENTITY e; WHERE nowhere; END_ENTITY;");
    let generated = faulty.compile().unwrap();
    assert_eq!(
        (generated.warnings().len(), format!("{generated:?}")),
        (1, "Generated(s)".to_owned())
    );
    assert!(faulty.strict(true).compile().is_err());
    assert!(
        builder("ENTITY foo_bar; END_ENTITY; ENTITY FooBar; END_ENTITY;")
            .strict(true)
            .compile()
            .is_err()
    );
}
