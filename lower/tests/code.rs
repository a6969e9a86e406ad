//! Snapshot tests of the trees that the resolver and the rewrites produce. Run `UPDATE_EXPECT=1
//! cargo test` to update the snapshots.

use expect_test::expect_file;
use express_lower::explain::{Culprits, Path, Start};
use express_lower::interface::{callables, is_visible};
use express_lower::optimized::{Optimized, OptimizedStatement};
use express_lower::{Declarer, Lowered, Rewrites, tables};
use express_parser::Loader;
use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

fn load(declarations: &str) -> Schema {
    let text =
        format!("SCHEMA s; {}\n{declarations}\nEND_SCHEMA;", include_str!("code/common.exp"));
    Loader::new().text("s.exp", &text).load().unwrap_or_else(|error| panic!("{error}"))
}

fn tree(schema: &Schema, expression: &Expr) -> String {
    let attribute =
        |&id: &AttributeId| format!("{}.{}", schema[schema[id].owner].name, schema[id].name);
    let head = match &expression.kind {
        ExprKind::Literal(value) => format!("{value:?}"),
        ExprKind::Variable(id) => schema[*id].name.clone(),
        ExprKind::Extension(extension) => match Optimized::decode(extension) {
            Optimized::ComputeOnce { cache, .. } => format!("ComputeOnce<{}>", schema[cache].name),
            other => variant(&other),
        },
        ExprKind::Item { enumeration: id, position } => format!("{}#{position}", schema[*id].name),
        ExprKind::Attribute(_, ids) => ids.iter().map(attribute).collect::<Vec<_>>().join("|"),
        ExprKind::Unary(op, _) => format!("{op:?}"),
        ExprKind::Binary(op, ..) => format!("{op:?}"),
        ExprKind::Element(op, ..) => format!("{op:?}"),
        ExprKind::Query { kind, .. } => variant(kind),
        ExprKind::Builtin(builtin, _) => format!("{builtin:?}"),
        ExprKind::Call(id, _) => schema[*id].name.clone(),
        other => variant(other),
    };
    let mut operands = Vec::new();
    expression.each_child(|child| operands.push(tree(schema, child)));
    if operands.is_empty() { head } else { format!("{head}({})", operands.join(", ")) }
}

fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").split(['(', ' ']).next().unwrap().to_owned()
}

fn statements(schema: &Schema, block: &[Statement], depth: usize) -> String {
    let one = |statement: &Statement| {
        let (expressions, blocks) = statement.parts();
        let operands: Vec<String> = expressions.iter().map(|it| tree(schema, it)).collect();
        let name = match statement {
            Statement::Extension(extension) => variant(&OptimizedStatement::decode(extension)),
            other => variant(other),
        };
        let line = format!("{}{name} {}", "  ".repeat(depth), operands.join(", "));
        let inner = blocks.iter().map(|it| statements(schema, it, depth + 1));
        format!("{}\n{}", line.trim_end(), inner.collect::<String>())
    };
    block.iter().map(one).collect()
}

fn warnings(schema: &Schema) -> String {
    let told = |it: &express_parser::Diagnostic| {
        format!(
            "  warning: {}{}\n",
            it.message(),
            it.help().map(|it| format!(" ({it})")).unwrap_or_default()
        )
    };
    schema.warnings.iter().map(told).collect()
}

fn transcript(cases: &str, separator: &str, outcome: impl Fn(&str) -> String) -> String {
    let each = |case: &str| format!("{case}\n{}", outcome(case));
    cases.trim().split(separator).map(each).collect::<Vec<_>>().join(&separator[1..])
}

#[test]
fn each_expression_has_its_form_and_its_type() {
    let outcome = |case: &str| {
        let schema = load(&format!(
            "FUNCTION f (i : INTEGER; r : REAL; n : NUMBER; c : tally; len : span; s : STRING; bits : BINARY; flag : BOOLEAN;
               set_ : SET OF INTEGER; bag_ : BAG OF INTEGER; list_ : LIST OF INTEGER; array_ : ARRAY [0:1] OF INTEGER;
               reals : LIST OF REAL; rows : LIST OF LIST OF INTEGER; nest_ : nest; p : part; t : tool; any : pick; size : size;
               hue : shade; colour : part; g : GENERIC : a; gs : LIST OF GENERIC : a; gss : LIST OF LIST OF GENERIC : a; h : GENERIC : b)
               : GENERIC; RETURN ({case}); END_FUNCTION;"
        ));
        let Statement::Return(Some(value)) = &schema.internals.algorithms.last().unwrap().body[0]
        else {
            panic!()
        };
        let text = &schema.sources[0].text()[value.span.range()];
        let place = if text == case { String::new() } else { format!(" at `{text}`") };
        format!(
            "  {} : {}{place}\n{}",
            tree(&schema, value),
            schema.type_text(&value.ty),
            warnings(&schema)
        )
    };
    expect_file!["code/expressions.txt"].assert_eq(&transcript(
        include_str!("code/expressions.cases"),
        "\n",
        outcome,
    ));
}

fn rewritten(lowered: &Lowered, id: AlgorithmId) -> String {
    let schema = &lowered.schema;
    let algorithm = &schema[id];
    let local = |(id, value): &(VariableId, Option<Expr>)| {
        Some(format!("  let {} = {}\n", schema[*id].name, tree(schema, value.as_ref()?)))
    };
    let clause = |rule: &tables::Rule| {
        let names = |all: &[EntityId]| {
            all.iter().map(|&it| &*schema[it].name).collect::<Vec<_>>().join(", ")
        };
        let partition = rule.partition.as_ref();
        let split = partition.map(|it| format!("; split by {}", names(&[it.population])));
        let alike = partition
            .and_then(|it| it.alike_without.as_ref())
            .map(|it| format!("; alike without [{}]", names(it)));
        format!(
            "  Where {}{}\n",
            tree(schema, &rule.id.rule(schema).body.expr),
            split.into_iter().chain(alike).collect::<String>()
        )
    };
    let head = format!(
        "=> {}{}\n",
        algorithm.name,
        if lowered.memos.table(id).is_some() { ", remembered" } else { "" }
    );
    let lines = [head].into_iter().chain(algorithm.locals.iter().filter_map(local));
    lines
        .chain([statements(schema, &algorithm.body, 1)])
        .chain(lowered.tables.rules(Declarer::Rule(id)).iter().map(clause))
        .collect()
}

#[test]
fn each_algorithm_is_rewritten_as_far_as_is_safe() {
    let common = load("").internals.algorithms.len();
    let outcome = |case: &str| {
        let lowered = Lowered::of(load(case), Rewrites::All);
        let own = AlgorithmId::all(&lowered.schema).skip(common).map(|id| rewritten(&lowered, id));
        own.collect::<String>() + &warnings(&lowered.schema)
    };
    expect_file!["code/algorithms.txt"].assert_eq(&transcript(
        include_str!("code/algorithms.cases"),
        "\n\n",
        outcome,
    ));
}

#[test]
fn each_rule_knows_what_it_reads_and_which_elements_break_it() {
    let outcome = |case: &str| {
        let (rule, functions) = case.split_once(" WITH ").unwrap_or((case, ""));
        let schema = load(&format!(
            "ENTITY e; main : part; all : LIST OF part; most : INTEGER; WHERE {rule}; END_ENTITY; {functions}"
        ));
        let lowered = Lowered::of(schema, Rewrites::None);
        let explanation = &lowered.tables.entities.last().unwrap().rules[0].explanation;
        let culprits = explanation.culprits.map(|it| match it {
            Culprits::Passing { depth } => format!("; blames what passes, {depth} calls deep"),
            Culprits::Failing { depth } => format!("; blames what fails, {depth} calls deep"),
        });
        let path = |it: &Path| {
            format!("{}{}", if it.start == Start::Culprit { "." } else { "" }, it.names.join("."))
        };
        let reads: Vec<String> = explanation.reads.iter().map(path).collect();
        format!(
            "  reads [{}]{}\n{}",
            reads.join(" "),
            culprits.unwrap_or_default(),
            warnings(&lowered.schema)
        )
    };
    expect_file!["code/explanations.txt"].assert_eq(&transcript(
        include_str!("code/explanations.cases"),
        "\n",
        outcome,
    ));
}

#[test]
fn an_import_brings_what_is_needed_under_the_names_it_gives() {
    let outcome = |case: &str| match Loader::new().text("s.exp", case).load() {
        Err(error) => {
            error.diagnostics().iter().map(|it| format!("  error: {}\n", it.message())).collect()
        }
        Ok(schema) => {
            let entities = schema.entities.iter().map(|it| (&it.name, &it.origin));
            let types = schema.types.iter().map(|it| (&it.name, &it.origin));
            let algorithms = schema.internals.algorithms.iter().map(|it| (&it.name, &it.origin));
            let all = entities
                .chain(types)
                .chain(algorithms)
                .chain(schema.internals.constants.iter().map(|it| (&it.name, &it.origin)));
            let shown = |(name, origin): (&String, &Origin)| match is_visible(&schema, origin) {
                true => format!(" {}", origin.visible_name(name)),
                false => format!(" ({name})"),
            };
            let heads = callables(&schema)
                .into_iter()
                .map(|it| format!("  {} {}\n", it.name, it.signature));
            let head = format!(
                "=> {} with {:?}:{}\n",
                schema.name,
                schema.merged,
                all.map(shown).collect::<String>()
            );
            head + &heads.collect::<String>() + &warnings(&schema)
        }
    };
    expect_file!["code/imports.txt"].assert_eq(&transcript(
        include_str!("code/imports.cases"),
        "\n\n",
        outcome,
    ));
}
