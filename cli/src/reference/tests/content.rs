//! Tests what the pages say.

use expect_test::expect;

use super::support::{links, render, section, text, values, website, website_since};

const PIPES: &str = "
TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
TYPE bore = size; END_TYPE;
TYPE finish = ENUMERATION OF (
  matt, -- Not shiny.
  gloss);
END_TYPE;
TYPE end_point = SELECT (tank, size); END_TYPE;

-- A part of a plant.
ENTITY item ABSTRACT SUPERTYPE;
  name : STRING; -- What people call it.
  weight : OPTIONAL REAL;
UNIQUE
  one_name : name;
END_ENTITY;
ENTITY tank SUBTYPE OF (item);
INVERSE
  outlets : SET [0:2] OF pipe FOR tank;
END_ENTITY;
ENTITY pipe SUBTYPE OF (item);
  tank : tank;
  ends : ARRAY [0:1] OF end_point;
  finish : finish;
DERIVE
  SELF\\item.weight : REAL := twice(2.0);
WHERE
  -- Only single pipes shine.
  dull : (finish = matt) OR (SIZEOF(QUERY(p <* tank.outlets | 'S.PIPE' IN TYPEOF(p))) = 1);
END_ENTITY;
ENTITY label; about : item; END_ENTITY;
FUNCTION twice(x : size) : REAL; RETURN (2 * x); END_FUNCTION;
RULE some_tank FOR (tank); WHERE w : SIZEOF(tank) > 0; END_RULE;";

#[test]
fn an_entity_has_its_sections_in_order() {
    let website = website(PIPES);
    let page = &website.files["entity-tank.html"];
    let sections: Vec<&str> =
        page.split("<section").skip(1).map(|it| values(it, "id")[0]).collect();
    let expected = "inheritance attributes inverses rules referrers express xsd rust";
    assert_eq!(sections.join(" "), expected);
    assert!(website.files["entity-item.html"].contains("<p>A part of a plant.</p>"));
}

#[test]
fn attributes_are_numbered_and_grouped_by_supertype() {
    let website = website(PIPES);
    expect![[r#"
        Attributes
        # | Attribute | Type | Cardinality
        From item
        1 | name | STRING What people call it. | required
        2 | weight | REAL Redeclared here. It was item.weight : REAL. twice(2.0)
        derived, written as *
        Declared here
        3 | tank | tank | required
        4 | ends | ARRAY [0:1] OF end_point | required, exactly 2
        5 | finish | finish | required
    "#]]
    .assert_eq(&text(section(&website, "entity-pipe", "attributes")));
    expect![[r#"
        Inverse attributes
        Attribute | Type | Cardinality
        Declared here
        outlets | SET [0:2] OF pipe FOR tank | at most 2
    "#]]
    .assert_eq(&text(section(&website, "entity-tank", "inverses")));
    expect![[r#"
        Items
        Item | Description
        matt | Not shiny.
        gloss
    "#]]
    .assert_eq(&text(section(&website, "type-finish", "items")));
}

#[test]
fn rules_have_their_notes_and_are_inherited() {
    let website = website(PIPES);
    expect![[r#"
        Rules
        dull Only single pipes shine. (finish = matt) OR (SIZEOF(QUERY(p <* tank.outlets | 'S.PIPE' IN TYPEOF(p))) = 1)
        From item
        one_name No two instances have the same name.
    "#]].assert_eq(&text(section(&website, "entity-pipe", "rules")));
    assert!(text(section(&website, "type-bore", "rules")).contains("SELF > 0"));
}

#[test]
fn referrers_include_those_through_selects_and_supertypes() {
    let website = website(PIPES);
    expect![[r#"
        Referred to by
        Attribute | Type
        pipe.tank | tank
        pipe.ends | ARRAY [0:1] OF end_point
        As item 1 attribute
        Attribute | Type
        label.about | item
        Selects that list it
        end_point
        Named in the text of
        some_tank
    "#]]
    .assert_eq(&text(section(&website, "entity-tank", "referrers")));
    assert!(links(section(&website, "function-twice", "referrers")).contains("entity-pipe.html"));
}

#[test]
fn each_name_leads_to_what_it_means_in_its_place() {
    let website = website(PIPES);
    expect![[r#"
        pipe -> entity-pipe.html
        item -> entity-item.html
        tank -> entity-pipe.html#attribute-tank
        tank -> entity-tank.html
        ends -> entity-pipe.html#attribute-ends
        end_point -> type-end_point.html
        finish -> entity-pipe.html#attribute-finish
        finish -> type-finish.html
        item -> entity-item.html
        weight -> entity-item.html#attribute-weight
        twice -> function-twice.html
        dull -> entity-pipe.html#rule-dull
        finish -> entity-pipe.html#attribute-finish
        matt -> type-finish.html#item-matt
        p -> entity-pipe.html#variable-55
        tank -> entity-pipe.html#attribute-tank
        outlets -> entity-tank.html#attribute-outlets
        'S.PIPE' -> entity-pipe.html
        p -> entity-pipe.html#variable-55
    "#]]
    .assert_eq(&links(section(&website, "entity-pipe", "express")));
    expect![[r#"
        tank -> entity-tank.html
        item -> entity-item.html
        outlets -> entity-tank.html#attribute-outlets
        pipe -> entity-pipe.html
        tank -> entity-pipe.html#attribute-tank
    "#]]
    .assert_eq(&links(section(&website, "entity-tank", "express")));
    expect![[r#"
        twice -> function-twice.html
        x -> function-twice.html#variable-3
        size -> type-size.html
        x -> function-twice.html#variable-3
    "#]]
    .assert_eq(&links(section(&website, "function-twice", "express")));
}

#[test]
fn a_description_keeps_its_structure_and_its_cross_references() {
    let folder = tempfile::tempdir().unwrap();
    let markdown = "Leaves a _tank_.\n\n* `a < b`\n* c\n\n> NOTE Not <img src=x> a hose.\n\n| d | e |\n|---|---|\n| f | g |\n";
    std::fs::write(folder.path().join("pipe.md"), markdown).unwrap();
    let website = render(&format!("SCHEMA s; {PIPES} END_SCHEMA;"), None, &[folder.path().into()]);
    let (_, description) = website.files["entity-pipe.html"].split_once("<article>\n").unwrap();
    expect![[r#"
        <div class="description"><p>Leaves a <a href="entity-pipe.html#attribute-tank">tank</a>.</p><ul><li><code>a &lt; b</code></li><li>c</li></ul><blockquote><b class="noun">Note</b><p>Not a hose.</p></blockquote><table><tr><th>d</th><th>e</th></tr><tr><td>f</td><td>g</td></tr></table></div>
    "#]].assert_eq(description.split("<section").next().unwrap());
    assert!(website.files["entities.html"].contains("Leaves a"));
}

#[test]
fn the_xsd_and_the_rust_are_those_that_are_generated() {
    let website = website(PIPES);
    let schema = format!("SCHEMA s; {PIPES} END_SCHEMA;");
    let generated = express_codegen::Builder::new().text("s.exp", &schema).compile().unwrap();
    let squeezed = |text: &str| text.split_whitespace().collect::<String>();
    let xsd = text(section(&website, "entity-pipe", "xsd"));
    assert!(xsd.contains("<xs:complexType name=\"pipe\">"), "{xsd}");
    assert!(squeezed(&generated.xsd()).contains(&squeezed(xsd.strip_prefix("XSD").unwrap())));
    expect![[r#"
        Rust
        pub struct Pipe<'m>(Item<'m>);
        impl<'m> Pipe<'m> {
        pub fn new(
        name: impl rt::Input<&'m str>,
        tank: impl rt::Input<Tank<'m>>,
        ends: impl rt::Input<rt::List<'m, EndPoint<'m>>>,
        finish: impl rt::Input<Finish>,
        ) -> rt::Draft<Self>;
        pub fn tank(&self) -> Result<Tank<'m>>;
        pub fn ends(&self) -> Result<rt::List<'m, EndPoint<'m>>>;
        pub fn finish(&self) -> Result<Finish>;
        pub fn weight(&self) -> Result<Option<f64>>;
        pub fn check_dull(&self) -> rt::Outcome;
        }
        Pipe also has the methods of Item.
        Its constants for setting attributes are TANK, ENDS, FINISH, NAME.
    "#]]
    .assert_eq(&text(section(&website, "entity-pipe", "rust")));
    expect![[r#"
        Rust
        pub fn twice<'m>(model: &'m Model, x: impl rt::Input<Size>) -> Result<Option<f64>>;
    "#]]
    .assert_eq(&text(section(&website, "function-twice", "rust")));
    expect![[r#"
        Rust
        pub struct SomeTank;
        impl SomeTank {
        pub fn check_w(model: &Model) -> rt::Outcome;
        }
    "#]]
    .assert_eq(&text(section(&website, "rule-some_tank", "rust")));
}

#[test]
fn changes_appear_on_their_pages_and_on_one_page_together() {
    let old = "SCHEMA v1; ENTITY root; owner : STRING; END_ENTITY;
        ENTITY nest SUBTYPE OF (root); parts : SET OF root; END_ENTITY;
        ENTITY same; END_ENTITY; TYPE gone = REAL; END_TYPE; END_SCHEMA;";
    let new = old
        .replace("v1", "v2")
        .replace("STRING", "OPTIONAL STRING")
        .replace("SET", "LIST")
        .replace("TYPE gone = REAL; END_TYPE;", "ENTITY fresh; END_ENTITY;");
    let website = website_since(&new, Some(old));
    let nest = text(section(&website, "entity-nest", "changes"));
    assert!(nest.contains("parts | aggregate changed from SET to LIST"), "{nest}");
    assert!(nest.contains("owner in root | became optional"), "{nest}");
    assert!(website.files["entity-fresh.html"].contains("new since v1"));
    assert!(!website.files["entity-same.html"].contains("since v1"));
    for (anchor, phrase) in
        [("changed", "became optional"), ("added", "fresh"), ("removed", "gone")]
    {
        assert!(section(&website, "changes", anchor).contains(phrase));
    }
    assert!(!website_since(&new, None).files.contains_key("changes.html"));
}

#[test]
fn the_diagram_links_to_supertypes_subtypes_and_attribute_types() {
    let website = website(PIPES);
    let boxes = |page| {
        let diagram = section(&website, page, "inheritance").split("</svg>").next().unwrap();
        values(diagram, "href").join(" ").replace(".html", "")
    };
    assert_eq!(boxes("entity-pipe"), "entity-item entity-pipe entity-tank type-end_point");
    assert_eq!(boxes("entity-item"), "entity-item entity-pipe entity-tank");
}
