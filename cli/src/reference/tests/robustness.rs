//! Tests the pages of schemas that are large, oddly named, or contain markup.

use super::support::{links, section, text, values, website, website_since};
use crate::reference::Website;

fn repeated(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

#[test]
fn the_same_schema_gives_the_same_files() {
    let entity = |it| {
        format!("ENTITY e{it} SUBTYPE OF (root); a : OPTIONAL root; WHERE w : f(a); END_ENTITY;")
    };
    let new = format!(
        "SCHEMA s; ENTITY root; END_ENTITY; {}
        FUNCTION f(x : root) : BOOLEAN; RETURN (EXISTS(x)); END_FUNCTION; END_SCHEMA;",
        repeated(20, entity)
    );
    let old = new.replace("OPTIONAL ", "");
    assert!(website_since(&new, Some(&old)) == website_since(&new, Some(&old)));
}

#[test]
fn the_diagram_is_bounded_and_links_to_the_rest() {
    let website = website(&format!(
        "{} ENTITY hub SUBTYPE OF (p0{}); {} END_ENTITY; {}",
        repeated(9, |it| format!("ENTITY p{it}; END_ENTITY;")),
        repeated(8, |it| format!(", p{}", it + 1)),
        repeated(30, |it| format!("a{it} : hub;")),
        repeated(92, |it| format!("ENTITY s{it}_{} SUBTYPE OF (hub); END_ENTITY;", "x".repeat(90))),
    ));
    let inheritance = section(&website, "entity-hub", "inheritance");
    let (diagram, lists) = inheritance.split_once("</svg>").unwrap();
    assert_eq!(diagram.matches("<rect").count(), 18);
    for more in [">6 more<", ">86 more<", ">25 more<"] {
        assert!(diagram.contains(more), "{more}");
    }
    let size = |name| values(diagram, name)[0].parse::<f64>().unwrap();
    assert!(size("width") < 800.0 && size("height") < 450.0);
    assert_eq!(links(lists).lines().count(), 9 + 92);
}

#[test]
fn a_long_chain_of_supertypes_is_cut_in_the_diagram() {
    let chain = repeated(9, |it| format!("ENTITY e{} SUBTYPE OF (e{it}); END_ENTITY;", it + 1));
    let website = website(&format!("ENTITY e0; END_ENTITY; {chain}"));
    assert!(section(&website, "entity-e9", "inheritance").contains(">6 more<"));
    assert!(!section(&website, "entity-e4", "inheritance").contains(" more<"));
}

#[test]
fn markup_in_a_schema_stays_text() {
    let markup = "</script></pre><img src=x> \"q\"";
    let schema = |limit| {
        format!(
            "-- {markup}\nSCHEMA s;\n\n-- {markup}\nTYPE t = ENUMERATION OF (\ni -- {markup}\n); END_TYPE;

            -- {markup}
            ENTITY e;
              a : LIST [1:LENGTH('{markup}')] OF e; -- {markup}
            DERIVE d : STRING := '{markup}';
            WHERE
              (* {markup} *)
              w : d <> '{markup}{limit}';
            END_ENTITY; END_SCHEMA;"
        )
    };
    let website = website_since(&schema(1), Some(&schema(2)));
    for (name, html) in website.files.iter().filter(|(name, _)| name.ends_with(".html")) {
        assert!(!html.contains("<img") && html.matches("</script>").count() == 1, "{name}");
    }
    for anchor in ["attributes", "derived", "rules", "changes", "express"] {
        assert!(text(section(&website, "entity-e", anchor)).contains("<img src=x>"), "{anchor}");
    }
    assert!(text(&website.files["index.html"]).contains(markup));
}

#[test]
fn file_names_are_safe_and_distinct_for_any_names() {
    let long = "x".repeat(300);
    let website = website(&format!(
        "ENTITY Con; END_ENTITY; ENTITY index; END_ENTITY;
        ENTITY {long}a; END_ENTITY; ENTITY {long}b; END_ENTITY;
        FUNCTION f : INTEGER;
          ENTITY CON; END_ENTITY; LOCAL c : con; END_LOCAL; RETURN (1);
        END_FUNCTION;"
    ));
    assert_eq!(website.files.keys().filter(|it| it.starts_with("entity-")).count(), 5);
    for name in website.files.keys() {
        assert!(name.len() < 128 && *name == name.to_ascii_lowercase(), "{name}");
    }
    assert!(website.files["entity-con.html"].contains("<h1>Con</h1>"));
    assert!(links(section(&website, "function-f", "express")).contains("con -> entity-con-2.html"));
}

#[test]
fn redeclarations_imports_and_all_kinds_of_declaration_have_working_links() {
    let website = website_since(
        "SCHEMA top; USE FROM base (left AS port, right);
        CONSTANT most : INTEGER := 3; END_CONSTANT;
        TYPE nested = LIST OF choice; END_TYPE; TYPE choice = SELECT (nested, both); END_TYPE;
        ENTITY both SUBTYPE OF (port, right);
          SELF\\port.x : INTEGER; SELF\\right.x : INTEGER; SELF\\right.y RENAMED z : INTEGER;
          many : LIST [1:most] OF choice;
        UNIQUE z; WHERE z > 0; END_ENTITY;
        SUBTYPE_CONSTRAINT c FOR right; TOTAL_OVER (both); END_SUBTYPE_CONSTRAINT;
        PROCEDURE p(VAR a : both);
          ALIAS b FOR a.z; REPEAT i := 1 TO most; b := i; END_REPEAT; END_ALIAS;
        END_PROCEDURE;
        END_SCHEMA;
        SCHEMA base;
        ENTITY left; x : NUMBER; END_ENTITY; ENTITY right; x, y : NUMBER; END_ENTITY;
        END_SCHEMA;",
        None,
    );
    assert!(
        website.files["entity-port.html"].contains("from the schema base, where it is called left")
    );
    assert!(text(section(&website, "entity-right", "inheritance")).contains("TOTAL_OVER (both)"));
    assert!(section(&website, "constant-most", "referrers").contains("procedure-p.html"));
}

#[test]
fn an_empty_schema_has_a_front_page() {
    assert!(website("").files.keys().eq(["index.html", "search.js", "style.css"]));
}

#[test]
fn only_the_stale_files_of_an_earlier_website_are_removed() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let old = website("ENTITY a; END_ENTITY; ENTITY b; END_ENTITY;");
    old.files.iter().for_each(|(name, text)| std::fs::write(path(name), text).unwrap());
    std::fs::copy(path("entity-b.html"), path("my-copy.html")).unwrap();
    std::fs::write(path("entity-c.html"), "mine").unwrap();
    assert!(old.files.keys().all(|name| Website::wrote(&path(name))));
    assert_eq!(website("ENTITY a; END_ENTITY;").remove_stale(folder.path()).unwrap(), 1);
    assert!(!path("entity-b.html").exists());
    assert!(["entity-a.html", "entity-c.html", "my-copy.html"].iter().all(|it| path(it).exists()));
}
