//! The three engines agree on random schemas, and those schemas try every rewrite.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use express_engine::{Loader, load, load_plain};
use express_lower::optimized::Optimized;
use express_lower::{Lowered, Rewrites};
use express_parser::code::{Expr, Statement};
use express_parser::schema::AlgorithmId;
use express_runtime::{AnyModel, AnySchema, ReadOptions, Severity};

/// Returns the seeds of the schemas that are only interpreted. `EXPRESS_INTERPRETED_SEEDS`
/// overrides them, as in `100..1100`.
fn interpreted_seeds() -> Range<u64> {
    let seeds = std::env::var("EXPRESS_INTERPRETED_SEEDS").unwrap_or("4..24".to_owned());
    let (first, end) = seeds.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

#[derive(Default)]
struct Behaviour {
    /// Every finding, and the value of every attribute.
    lines: Vec<String>,
    severities: Vec<Severity>,
}

fn behaviour(schema: AnySchema, population: &str) -> Behaviour {
    let names = express_runtime::tools::interface_of(&schema);
    let model = AnyModel::from_bytes(population, &[schema], &ReadOptions::new()).unwrap();
    let report = model.validator().report_unknown(true).run();
    let mut lines: Vec<String> =
        report.findings().iter().map(|it| format!("{it} {:?}", it.instances)).collect();
    let is_attribute =
        |word: &&str| word.strip_prefix('a').is_some_and(|it| it.parse::<u32>().is_ok());
    let names: BTreeSet<&str> =
        names.split(|c: char| !c.is_alphanumeric()).filter(is_attribute).collect();
    for instance in model.iter() {
        for name in &names {
            lines.push(match instance.attribute(name) {
                Ok(value) => format!("{instance:?} {name} = {value}"),
                Err(error) => error.to_string(),
            });
        }
    }
    Behaviour { lines, severities: report.findings().iter().map(|it| it.severity).collect() }
}

#[derive(Default)]
struct Comparison {
    rules: usize,
    severities: Vec<Severity>,
    differences: Vec<String>,
}

impl Comparison {
    fn add(&mut self, name: &str, text: &str, population: &str, compiled: Option<AnySchema>) {
        let loader = || Loader::new().text(name, text);
        let plain = load_plain(loader()).unwrap_or_else(|error| panic!("{error}"));
        self.rules += plain.rule_names().iter().filter(|it| it.contains(".w")).count();
        let expected = behaviour(plain, population);
        for (engine, schema) in [("compiled", compiled), ("interpreted", load(loader()).ok())] {
            let Some(found) = schema.map(|it| behaviour(it, population)) else { continue };
            let only_in = |a: &Behaviour, b: &Behaviour| {
                a.lines.iter().find(|it| !b.lines.contains(it)).cloned()
            };
            if found.lines != expected.lines {
                self.differences.push(format!(
                    "{name}\n  plain: {:?}\n  {engine}: {:?}",
                    only_in(&expected, &found),
                    only_in(&found, &expected)
                ));
            }
        }
        self.severities.extend(expected.severities);
    }

    fn finish(self) {
        let count = |severity| self.severities.iter().filter(|it| **it == severity).count();
        let errors = count(Severity::Error);
        let unevaluated = count(Severity::NotEvaluated);
        println!(
            "{} rules: {errors} errors, {} unknown, {unevaluated} not evaluated",
            self.rules,
            count(Severity::Unknown)
        );
        assert!(self.differences.is_empty(), "{}", self.differences.join("\n"));
        assert!(errors > self.rules / 2 && errors > unevaluated, "the rules tell too little");
    }
}

#[test]
fn the_three_engines_agree() {
    let mut comparison = Comparison::default();
    for (compiled, path) in express_random_batch::all() {
        let read = |extension| std::fs::read_to_string(format!("{path}.{extension}")).unwrap();
        comparison.add(&format!("{path}.exp"), &read("exp"), &read("stp"), Some(compiled));
    }
    comparison.finish();
}

#[test]
fn the_rewrites_change_no_result() {
    let mut comparison = Comparison::default();
    for seed in interpreted_seeds() {
        let case = express_random::case(seed);
        comparison.add(&format!("seed {seed}"), &case.schema, &case.population, None);
    }
    comparison.finish();
}

fn rewrite_of(part: &Expr) -> Option<&'static str> {
    Some(match Optimized::of(part)? {
        Optimized::TakeVariable { .. } => "growth in place",
        Optimized::ComputeOnce { .. } => "hoisting",
        Optimized::Searchable { .. } => "gathered search",
        Optimized::ReferrersOf { .. } => "join",
        Optimized::FilterByInverses { .. } => "join by inverses",
        Optimized::FilterByReferrers { .. } => "join by referrers",
        Optimized::DistinctElements { .. } => "distinct",
        Optimized::Reachable { .. } => "walk",
        Optimized::CollectReachable { .. } => "collect reachable",
        Optimized::WithCaches { .. } => return None,
    })
}

#[test]
fn every_rewrite_is_tried() {
    let mut counts = BTreeMap::<&str, usize>::new();
    let mut count = |rewrite| *counts.entry(rewrite).or_default() += 1;
    for seed in interpreted_seeds() {
        let schema =
            Loader::new().text("s.exp", &express_random::case(seed).schema).load().unwrap();
        let Lowered { schema, memos, tables, .. } = Lowered::of(schema, Rewrites::All);
        for id in AlgorithmId::all(&schema) {
            memos.table(id).into_iter().for_each(|_| count("memo"));
            let statements = Statement::flatten(&schema[id].body);
            let clauses = schema[id].rules.iter().map(|it| &it.body.expr);
            for expression in statements.iter().flat_map(|it| it.parts().0).chain(clauses) {
                expression.walk(&mut |part| rewrite_of(part).into_iter().for_each(&mut count));
            }
        }
        let attributes = tables.entities.iter().flat_map(|it| &it.attributes);
        attributes.filter_map(|it| it.counts).for_each(|_| count("size"));
        for partition in tables.global_rules.iter().filter_map(|it| it.partition.as_ref()) {
            count(if partition.alike_without.is_some() {
                "partition by entities"
            } else {
                "partition"
            });
        }
    }
    println!("{counts:?}");
    assert_eq!(counts.len(), 13, "{counts:?}");
}
