//! Works out, before any rewrite, what a report shows of each rule.

use crate::code::{BinaryOp, Builtin, Explanation, Expr, ExprKind, QueryKind, UnaryOp};
use crate::knowledge::NoteBook;
use crate::schema::*;

const MOST_PATHS: usize = 6;
const LONGEST_PATH: usize = 3;

pub(crate) fn rules(schema: &mut Schema) {
    let book = NoteBook::new(&schema.knowledge.notes);
    let explain = |name: &String, rules: &Vec<Rule>, has_paths: bool| -> Vec<Explanation> {
        let one = |rule: &Rule| {
            let remark = rule
                .remark
                .iter()
                .filter(|_| !schema.knowledge.is_published)
                .flat_map(|it| it.split_whitespace());
            let (note, test) = (book.note(name, &rule.label), &rule.body.expr);
            let culprits = culprits(schema, test).filter(|_| has_paths);
            let reads =
                if has_paths { reads(schema, test, culprits.is_some()) } else { String::new() };
            Explanation {
                is_remark: note.is_none(),
                note: note.unwrap_or_else(|| remark.collect::<Vec<_>>().join(" ")),
                reads,
                culprits,
            }
        };
        rules.iter().map(one).collect()
    };
    let mut all: Vec<Explanation> =
        schema.entities.iter().flat_map(|it| explain(&it.name, &it.rules, true)).collect();
    all.extend(schema.types.iter().flat_map(|it| explain(&it.name, &it.rules, false)));
    all.extend(schema.algorithms.iter().flat_map(|it| explain(&it.name, &it.rules, false)));
    let rules = schema
        .entities
        .iter_mut()
        .flat_map(|it| &mut it.rules)
        .chain(schema.types.iter_mut().flat_map(|it| &mut it.rules));
    let rules = rules.chain(schema.algorithms.iter_mut().flat_map(|it| &mut it.rules));
    rules.zip(all).for_each(|(rule, explanation)| rule.explanation = explanation);
}

/// A path is `None` where a value is not reached by attributes alone.
struct Reader<'a> {
    schema: &'a Schema,
    /// Variables that stand for a path. That of an element at fault is empty but for a first `""`.
    known: Vec<(VariableId, Vec<&'a str>)>,
    found: Vec<String>,
    blames: bool,
    calls: u32,
}

fn reads(schema: &Schema, test: &Expr, blames: bool) -> String {
    let mut reader = Reader { schema, known: Vec::new(), found: Vec::new(), blames, calls: 0 };
    reader.visit(test);
    reader.found.truncate(MOST_PATHS);
    reader.found.join(" ")
}

impl<'a> Reader<'a> {
    fn path(&self, expression: &'a Expr) -> Option<Vec<&'a str>> {
        match &expression.kind {
            ExprKind::SelfValue => Some(Vec::new()),
            ExprKind::Variable(id) => {
                self.known.iter().rfind(|it| it.0 == *id).map(|it| it.1.clone())
            }
            ExprKind::Group(base, _) | ExprKind::Index(base, _) | ExprKind::Convert(base) => {
                self.path(base)
            }
            ExprKind::Attribute(base, ids) => {
                Some([self.path(base)?, vec![&self.schema[ids[0]].name]].concat())
            }
            _ => None,
        }
    }

    fn visit(&mut self, expression: &'a Expr) {
        match (&expression.kind, self.path(expression)) {
            (ExprKind::Attribute(..), Some(path)) => {
                let text = path[..path.len().min(LONGEST_PATH)].join(".");
                self.found.extend((!self.found.contains(&text)).then_some(text));
            }
            (ExprKind::Query(_, variable, source, test), _) if self.blames && self.calls == 0 => {
                self.visit(source);
                self.blames = false;
                self.known.push((*variable, vec![""]));
                self.visit(test);
                self.blames = true;
            }
            // What a function reads of SELF is all that there is to show.
            (ExprKind::Call(id, arguments), _) if self.calls == 0 => {
                arguments.iter().for_each(|it| self.visit(it));
                let (function, outer) = (&self.schema[*id], self.known.len());
                let own = function
                    .parameters
                    .iter()
                    .zip(arguments)
                    .filter(|(_, it)| self.path(it).is_some_and(|it| it.is_empty()));
                self.known.extend(own.map(|(id, _)| (*id, Vec::new())).collect::<Vec<_>>());
                if self.known.len() > outer {
                    self.calls += 1;
                    function.expressions().into_iter().for_each(|it| self.visit(it));
                    self.calls -= 1;
                }
                self.known.truncate(outer);
            }
            _ => expression.each_child(|child| self.visit(child)),
        }
    }
}

fn culprits(schema: &Schema, test: &Expr) -> Option<(bool, u32)> {
    let mut verdicts = Vec::new();
    blame(test, true, &mut verdicts);
    if let ExprKind::Call(id, _) = &test.kind {
        // A function that counts what passes and compares that with the size of all.
        let parts = schema[*id].expressions();
        let has = |test: &dyn Fn(&Expr) -> bool| parts.iter().any(|it| it.any(test));
        let compares = |it: &Expr| matches!(&it.kind, ExprKind::Binary(BinaryOp::Equal, a, b) if a.as_variable().is_some() && is_size(b));
        let counts_only = !has(&|it| {
            matches!(
                it.kind,
                ExprKind::Call(..) | ExprKind::Query(QueryKind::Any | QueryKind::None, ..)
            )
        });
        return (counts_only
            && has(&compares)
            && has(&|it| matches!(it.kind, ExprKind::Query(QueryKind::Count, ..))))
        .then_some((false, 1));
    }
    let first = (*verdicts.first()?)?;
    verdicts.iter().all(|it| *it == Some(first)).then_some((first, 0))
}

fn is_size(expression: &Expr) -> bool {
    expression.operand_of(Builtin::SizeOf).or(expression.operand_of(Builtin::HiIndex)).is_some()
}

/// For each outermost query, whether the elements that pass it make `test` other than `wanted`.
fn blame(test: &Expr, wanted: bool, verdicts: &mut Vec<Option<bool>>) {
    use BinaryOp::*;
    let is_count = |it: &Expr| matches!(it.kind, ExprKind::Query(QueryKind::Count, ..));
    match &test.kind {
        ExprKind::Unary(UnaryOp::Not, operand) => blame(operand, !wanted, verdicts),
        ExprKind::Binary(And | Or, left, right) => {
            [left, right].into_iter().for_each(|it| blame(it, wanted, verdicts))
        }
        ExprKind::Query(QueryKind::None, ..) => verdicts.push(wanted.then_some(true)),
        ExprKind::Query(QueryKind::Any, ..) => verdicts.push((!wanted).then_some(true)),
        ExprKind::Binary(Equal, count, all) if wanted && is_count(count) && is_size(all) => {
            verdicts.push(Some(false))
        }
        ExprKind::Binary(Equal | Less | LessEqual, count, most)
            if wanted && is_count(count) && most.as_integer().is_some() =>
        {
            verdicts.push(Some(true))
        }
        _ => verdicts.extend(
            test.any(
                &|it| matches!(it.kind, ExprKind::Query(kind, ..) if kind != QueryKind::Select),
            )
            .then_some(None),
        ),
    }
}
