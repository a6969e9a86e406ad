//! Generates the parser's `grammar.rs`, a table of data, from `express.pest`.
//!
//! With the table checked in, users do not have to compile pest's code generator or the large
//! parser that it would write.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use pest_meta::ast::RuleType;
use pest_meta::optimizer::OptimizedExpr as Expr;

const FOLDER: &str = "express-parser/src/syntax";
const HEAD: &str = "// @generated from express.pest by `cargo xtask gen`. Do not edit.\n\n\
                    use super::pattern::Pattern::{self, *};\n\n";

/// Returns the path and the new contents of `grammar.rs`, or `None` if there is no `express.pest`
/// under `root`.
pub fn parser(root: &Path) -> Result<Option<(PathBuf, String)>> {
    let path = root.join(FOLDER).join("express.pest");
    if !path.exists() {
        return Ok(None);
    }
    let text = table(&std::fs::read_to_string(&path)?)?;
    Ok(Some((path.with_file_name("grammar.rs"), text)))
}

/// Converts the text of a pest grammar to the Rust source of the table.
fn table(grammar: &str) -> Result<String> {
    let (_, rules) = pest_meta::parse_and_optimize(grammar)
        .map_err(|errors| anyhow!("in express.pest:\n{}", errors[0]))?;
    let mut names = String::from("    EOI,\n");
    let mut patterns = String::new();
    for rule in rules {
        let name = &rule.name;
        if name == "WHITESPACE" || name == "COMMENT" {
            bail!("the table has no implicit {name}");
        }
        let body = pattern(&rule.expr)?;
        let whole = match rule.ty {
            RuleType::Silent => body,
            RuleType::Normal => format!("Node(Rule::{name}, &{body})"),
            RuleType::Atomic => format!("Node(Rule::{name}, &Atomic(&{body}))"),
            other => bail!("the table has no form for `{name}`, which is {other:?}"),
        };
        if rule.ty != RuleType::Silent {
            writeln!(names, "    {name},")?;
        }
        writeln!(patterns, "pub static {}: Pattern<Rule> = {whole};", name.to_uppercase())?;
    }
    Ok(format!(
        "{HEAD}#[allow(non_camel_case_types, clippy::upper_case_acronyms)]\n\
         #[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]\n\
         pub enum Rule {{\n{names}}}\n\n{patterns}"
    ))
}

/// Returns the Rust expression for the `Pattern` that matches `expression`.
fn pattern(expression: &Expr) -> Result<String> {
    Ok(match expression {
        Expr::Str(text) => format!("Text({text:?})"),
        Expr::Skip(ends) => format!("Until(&{ends:?})"),
        Expr::Ident(name) => match name.as_str() {
            "SOI" => "Start".to_owned(),
            "EOI" => "Node(Rule::EOI, &End)".to_owned(),
            "ASCII_ALPHA_LOWER" => "Between('a', 'z')".to_owned(),
            "ASCII_DIGIT" => "Between('0', '9')".to_owned(),
            _ => format!("Use(&{})", name.to_uppercase()),
        },
        Expr::Seq(..) => format!("Sequence(&[{}])", operands(expression)?),
        Expr::Choice(..) => format!("Choice(&[{}])", operands(expression)?),
        Expr::Opt(inner) => format!("Optional(&{})", pattern(inner)?),
        Expr::Rep(inner) => format!("Repeated(&{})", pattern(inner)?),
        other => bail!("the table has no form for `{other}`"),
    })
}

/// Flattens a chain such as `a ~ b ~ c`, which pest stores as `a ~ (b ~ c)`, into comma-separated
/// patterns.
fn operands(chain: &Expr) -> Result<String> {
    let mut members = Vec::new();
    let mut rest = chain;
    while let (Expr::Seq(..), Expr::Seq(first, next))
    | (Expr::Choice(..), Expr::Choice(first, next)) = (chain, rest)
    {
        members.push(pattern(first)?);
        rest = next;
    }
    members.push(pattern(rest)?);
    Ok(members.join(", "))
}

#[cfg(test)]
mod tests {
    use super::table;

    #[test]
    fn chains_are_flat_and_silent_rules_have_no_node() {
        let text = table(r#"list = { "(" ~ item* ~ ")" } item = _{ "a" | "b" | list }"#).unwrap();
        assert!(text.ends_with(
            "pub enum Rule {\n    EOI,\n    list,\n}\n\n\
             pub static LIST: Pattern<Rule> = \
             Node(Rule::list, &Sequence(&[Text(\"(\"), Repeated(&Use(&ITEM)), Text(\")\")]));\n\
             pub static ITEM: Pattern<Rule> = Choice(&[Text(\"a\"), Text(\"b\"), Use(&LIST)]);\n"
        ));
    }

    #[test]
    fn the_checked_in_table_matches_the_grammar() {
        let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let (path, text) = super::parser(&root).unwrap().unwrap();
        assert!(std::fs::read_to_string(path).unwrap() == text, "run `cargo xtask gen`");
    }

    #[test]
    fn what_the_table_cannot_hold_is_refused() {
        let refusal = |grammar| table(grammar).unwrap_err().to_string();
        assert_eq!(refusal(r#"a = { ^"a" }"#), "the table has no form for `^\"a\"`");
        assert_eq!(refusal(r#"WHITESPACE = _{ " " }"#), "the table has no implicit WHITESPACE");
    }
}
