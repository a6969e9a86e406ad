//! What a report shows of a rule that is broken: a note, the values that the rule reads, and the
//! elements at fault. It is worked out from the rule as written, before any rewrite.

use express_parser::code::{BinaryOp, Builtin, Expr, ExprKind, QueryKind, UnaryOp};
use express_parser::schema::*;

use crate::knowledge::{Knowledge, NoteBook};
use crate::{Declarer, RuleId};

const MOST_PATHS: usize = 6;

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Explanation {
    /// What the rule asks, in words.
    pub note: String,
    /// Whether the note is the schema's own text.
    pub is_remark: bool,
    pub reads: Vec<Path>,
    pub culprits: Option<Culprits>,
}

/// A chain of attributes, such as `Unit.UnitType`.
#[derive(Clone, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Path {
    pub start: Start,
    pub names: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Start {
    /// SELF.
    Instance,
    /// An element that a query finds at fault.
    Culprit,
}

/// Which elements of a rule's outermost queries break it, and how many calls deep those queries are.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Culprits {
    Passing { depth: u32 },
    Failing { depth: u32 },
}

pub(crate) fn explain(
    schema: &Schema,
    id: RuleId,
    notes: &NoteBook,
    knowledge: &Knowledge,
) -> Explanation {
    let rule = id.rule(schema);
    let note = notes.note(id.declarer.name(schema), &rule.label);
    let remark = rule.remark.as_deref().filter(|_| !knowledge.is_published).unwrap_or_default();
    let mut explanation = Explanation {
        is_remark: note.is_none(),
        note: note.unwrap_or_else(|| remark.split_whitespace().collect::<Vec<_>>().join(" ")),
        reads: Vec::new(),
        culprits: None,
    };
    if let Declarer::Named(Named::Entity(_)) = id.declarer {
        explanation.culprits = culprits(schema, &rule.body.expr);
        let mut finder = PathFinder {
            schema,
            variables: Vec::new(),
            found: Vec::new(),
            follows_culprits: explanation.culprits.is_some(),
            is_in_call: false,
        };
        finder.visit(&rule.body.expr);
        if finder.found.len() > MOST_PATHS {
            // An empty path stands for the rest.
            finder.found.splice(MOST_PATHS.., [Path { start: Start::Instance, names: Vec::new() }]);
        }
        explanation.reads = finder.found;
    }
    explanation
}

/// Collects the chains of attributes that an expression reads.
struct PathFinder<'a> {
    schema: &'a Schema,
    /// The variables that hold SELF or an element at fault.
    variables: Vec<(VariableId, Start)>,
    found: Vec<Path>,
    /// Whether the next query is one whose elements are at fault.
    follows_culprits: bool,
    is_in_call: bool,
}

impl PathFinder<'_> {
    /// `None` for a value that is not reached by attributes alone.
    fn path(&self, expression: &Expr) -> Option<Path> {
        let at = |start| Path { start, names: Vec::new() };
        match &expression.kind {
            ExprKind::SelfValue => Some(at(Start::Instance)),
            ExprKind::Variable(id) => {
                self.variables.iter().rfind(|(known, _)| known == id).map(|(_, start)| at(*start))
            }
            ExprKind::Group(base, _) | ExprKind::Index(base, _) | ExprKind::Convert(base) => {
                self.path(base)
            }
            ExprKind::Attribute(base, ids) => {
                let mut path = self.path(base)?;
                path.names.push(self.schema[ids[0]].name.clone());
                Some(path)
            }
            _ => None,
        }
    }

    fn visit(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Attribute(..) if let Some(mut path) = self.path(expression) => {
                path.names.truncate(if path.start == Start::Instance { 3 } else { 2 });
                if !self.found.contains(&path) {
                    self.found.push(path);
                }
            }
            ExprKind::Query { variable, source, test, .. }
                if self.follows_culprits && !self.is_in_call =>
            {
                self.visit(source);
                self.follows_culprits = false;
                self.variables.push((*variable, Start::Culprit));
                self.visit(test);
                self.follows_culprits = true;
            }
            ExprKind::Call(id, arguments) if !self.is_in_call => self.visit_call(*id, arguments),
            _ => expression.each_child(|child| self.visit(child)),
        }
    }

    /// A rule such as `is_valid(SELF)` names no attribute, so those that the function reads are shown.
    fn visit_call(&mut self, id: AlgorithmId, arguments: &[Expr]) {
        arguments.iter().for_each(|it| self.visit(it));
        let function = &self.schema[id];
        let outer = self.variables.len();
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            if self.path(argument) == Some(Path { start: Start::Instance, names: Vec::new() }) {
                self.variables.push((*parameter, Start::Instance));
            }
        }
        if self.variables.len() > outer {
            self.is_in_call = true;
            function.expressions().into_iter().for_each(|it| self.visit(it));
            self.is_in_call = false;
        }
        self.variables.truncate(outer);
    }
}

fn culprits(schema: &Schema, test: &Expr) -> Option<Culprits> {
    if let ExprKind::Call(id, _) = &test.kind {
        return requires_all_to_pass(&schema[*id].expressions())
            .then_some(Culprits::Failing { depth: 1 });
    }
    let mut by_query = Vec::new();
    collect_culprits(test, Sense::Positive, &mut by_query);
    let first = (*by_query.first()?)?;
    by_query.iter().all(|it| *it == Some(first)).then_some(first)
}

/// Whether a function counts the elements that pass a query, and compares that with their number.
fn requires_all_to_pass(expressions: &[&Expr]) -> bool {
    let has = |test: &dyn Fn(&Expr) -> bool| expressions.iter().any(|it| it.any(test));
    let compares = |it: &Expr| match &it.kind {
        ExprKind::Binary(BinaryOp::Equal, count, all) => {
            count.as_variable().is_some() && is_size(all)
        }
        _ => false,
    };
    let asks_more = |it: &Expr| {
        matches!(
            it.kind,
            ExprKind::Call(..) | ExprKind::Query { kind: QueryKind::Any | QueryKind::None, .. }
        )
    };
    !has(&asks_more) && has(&compares) && has(&is_count)
}

fn is_size(expression: &Expr) -> bool {
    expression.operand_of(Builtin::SizeOf).or(expression.operand_of(Builtin::HiIndex)).is_some()
}

fn is_count(expression: &Expr) -> bool {
    matches!(expression.kind, ExprKind::Query { kind: QueryKind::Count, .. })
}

/// Whether a test stands under an even or an odd number of NOTs.
#[derive(Clone, Copy, PartialEq)]
enum Sense {
    Positive,
    Negated,
}

/// Adds, for each outermost query of `test`, which of its elements break the rule; `None` if its
/// form does not tell.
fn collect_culprits(test: &Expr, sense: Sense, found: &mut Vec<Option<Culprits>>) {
    use {BinaryOp::*, Sense::*};
    let passing = Some(Culprits::Passing { depth: 0 });
    match (&test.kind, sense) {
        (ExprKind::Unary(UnaryOp::Not, operand), Positive) => {
            collect_culprits(operand, Negated, found)
        }
        (ExprKind::Unary(UnaryOp::Not, operand), Negated) => {
            collect_culprits(operand, Positive, found)
        }
        (ExprKind::Binary(And | Or, left, right), _) => {
            collect_culprits(left, sense, found);
            collect_culprits(right, sense, found);
        }
        (ExprKind::Query { kind: QueryKind::None, .. }, Positive)
        | (ExprKind::Query { kind: QueryKind::Any, .. }, Negated) => found.push(passing),
        (ExprKind::Binary(Equal, count, all), Positive) if is_count(count) && is_size(all) => {
            found.push(Some(Culprits::Failing { depth: 0 }))
        }
        (ExprKind::Binary(Equal | Less | LessEqual, count, most), Positive)
            if is_count(count) && most.as_integer().is_some() =>
        {
            found.push(passing)
        }
        _ => {
            let is_test = |it: &Expr| matches!(it.kind, ExprKind::Query { kind, .. } if kind != QueryKind::Select);
            if test.any(&is_test) {
                found.push(None);
            }
        }
    }
}
