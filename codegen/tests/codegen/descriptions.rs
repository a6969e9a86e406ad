//! Tests the doc comments and doc aliases of generated code, and `Builder::descriptions`.

use expect_test::expect;

use super::{builder, code_of};

const PIPES: &str = "TYPE Kind = ENUMERATION OF (COLD_WATER, GAS); END_TYPE;
    ENTITY Part; INVERSE UsedIn : SET OF Plant FOR Parts; END_ENTITY;
    ENTITY Pipe SUBTYPE OF (Part); -- From a remark.
      Bore : REAL; WHERE Open : Bore > 0; END_ENTITY;
    TYPE Source = SELECT (Pipe); END_TYPE;
    ENTITY Plant; Parts : SET OF Part; Inlet : Source; END_ENTITY;";

/// Returns the code for `PIPES`, with one Markdown file for each name and text in `pages`.
fn code_with(pages: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let inner = folder.path().join("Entities");
    std::fs::create_dir(&inner).unwrap();
    pages.iter().for_each(|(name, text)| std::fs::write(inner.join(name), text).unwrap());
    builder(PIPES).descriptions(folder.path()).compile().unwrap().code()
}

/// Returns the doc comment and the attributes above the first line that starts with `item`.
fn docs_of(code: &str, item: &str) -> String {
    let lines: Vec<&str> = code.lines().map(str::trim).collect();
    let end = lines.iter().position(|it| it.starts_with(item)).unwrap();
    let count = lines[..end].iter().rev().take_while(|it| it.starts_with(['/', '#'])).count();
    lines[end - count..end].join("\n") + "\n"
}

#[test]
fn a_page_describes_its_entity_and_its_attributes_and_rules() {
    let code = code_with(&[
        (
            "Pipe.md",
            "# Pipe\n\nA tube in a _Plant_, with a _Bore_.\n<!-- end -->\n\n{ .note}\n> NOTE Not a **hose**.\n\n\
             ## Attributes\n\n### Bore\nThe width.\n\n### Gone\nLost.\n\n\
             ## Formal Propositions\n\n### Open\nWater must pass.\n\n## Concepts\n\n### Usage\nLost.",
        ),
        ("Kind.md", "What flows.\n## Items\n### COLD_WATER\nUnheated."),
    ]);
    let items = ["pub struct Pipe", "pub fn bore", "pub fn check_open", "ColdWater,"];
    expect![[r#"
        /// A tube in a [Plant], with a [Bore](Pipe::bore).
        ///
        /// **Note:**
        /// Not a hose.
        ///
        /// The entity `Pipe`.
        ///
        /// Supertypes: [Part].
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. [Pipe::bore] (required)
        ///
        /// Inherited inverse attributes: [Part::used_in].
        ///
        /// Referred to by: [Plant::inlet].
        ///
        /// Referred to as one of its supertypes by: [Plant::parts].

        /// The width.
        ///
        /// Reads the attribute `Bore : REAL`.
        #[doc(alias = "Bore")]
        #[inline]

        /// Water must pass.
        ///
        /// Checks the rule `Pipe.Open`.
        ///
        /// ```text
        /// Bore > 0
        /// ```
        #[doc(alias = "Open")]
        #[inline]

        /// Unheated.
        #[doc(alias = "COLD_WATER")]
    "#]]
    .assert_eq(&items.map(|it| docs_of(&code, it)).join("\n"));
    assert!(!code.contains("Lost") && !code.contains("From a remark"));
    assert!(code.contains("\"Water must pass.\""), "the report's note is missing");
}

#[test]
fn a_description_cannot_add_html_a_doctest_or_a_link() {
    let page = "<script>alert(1)</script> &lt;b&gt; [x](javascript:y) [Nowhere] _Part_(z) !_Part_ */ \u{202e}\n\n\
        ````rust\npanic!();\n```\n````\n\n    indented();\n\n`a` ``b`c`` https://example.com\n\n\
        a | b\n--- | ---\n`<i>` | 2\n\n1. one\n2. two\n\n~~~\nunclosed";
    expect![[r#"
        /// \<script\>alert(1)\</script\> \<b\> x \[Nowhere\] [Part]\(z) \![Part] \*/ \\u{202e}
        ///
        /// ````text
        /// panic!();
        /// ```
        /// ````
        ///
        /// indented();
        ///
        /// `a` `b'c` https\://example.com
        ///
        /// | a | b |
        /// |---|---|
        /// | \<i\> | 2 |
        ///
        /// 1. one
        /// 2. two
        ///
        /// ```text
        /// unclosed
        /// ```
        ///
        /// The entity `Plant`.
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. [Plant::parts] (required)
        /// 2. [Plant::inlet] (required)
    "#]]
    .assert_eq(&docs_of(&code_with(&[("Plant.md", page)]), "pub struct Plant"));
}

#[test]
fn a_folder_that_is_missing_or_describes_nothing_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let error = |path| builder(PIPES).descriptions(path).compile().unwrap_err().to_string();
    assert!(error(folder.path().join("missing")).contains("cannot read the descriptions in"));
    assert!(error(folder.path().to_owned()).contains("has no descriptions for s"));
}

#[test]
fn a_remark_is_the_first_line_unless_the_schema_may_not_be_quoted() {
    assert!(docs_of(&code_of(PIPES), "pub struct Pipe").starts_with("/// From a remark.\n"));
    let code = builder(PIPES).quote_schema(false).compile().unwrap().code();
    assert!(docs_of(&code, "pub struct Pipe").starts_with("/// The entity `Pipe`.\n"));
}
