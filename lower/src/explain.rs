//! Works out what a report shows for a broken rule. That is a note on what the rule requires, the
//! attribute values that the rule reads, and the *culprits*. A culprit is an aggregate element that
//! breaks the rule.
//!
//! This module looks at the rule as written, before the optimiser rewrites it.

use express_parser::code::{BinaryOp, Builtin, Expr, ExprKind, QueryKind, UnaryOp};
use express_parser::schema::*;

use crate::knowledge::NoteBook;
use crate::{Declarer, RuleId};

/// The largest number of attribute values that a report shows for one rule.
const MOST_PATHS: usize = 6;

/// What a report shows when one rule is broken.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Explanation {
    /// A sentence that says what the rule requires. It is empty if no such sentence is available
    /// for the rule.
    pub note: String,
    /// Whether `note` comes from a remark (a comment) in the schema. Otherwise it comes from a
    /// knowledge file, which is a TOML file of extra facts about the schema.
    pub is_remark: bool,
    /// The attributes that the rule reads, whose values the report shows.
    pub reads: Vec<Path>,
    /// Says which elements of the rule's QUERY are to blame: those that pass its test, or those
    /// that fail it. It is `None` if this cannot be told from the way the rule is written.
    pub culprits: Option<Culprits>,
}

/// A chain of attribute names, such as `Unit.UnitType`, and the instance from which it starts.
#[derive(Clone, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Path {
    pub start: Start,
    pub names: Vec<String>,
}

/// The instance from which a [`Path`] starts.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Start {
    /// The path starts at SELF, the instance that the rule is being checked on.
    Instance,
    /// The path starts at an aggregate element that causes the rule to fail. See [`Culprits`].
    Culprit,
}

/// For a rule that filters an aggregate with QUERY, says which elements are to blame when the rule
/// fails. Only the outermost QUERY counts. `depth` is 0 if that QUERY is in the rule itself, and 1
/// if it is in a function that the rule calls.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Culprits {
    /// The elements that pass the QUERY's test break the rule, as in `SIZEOF(QUERY(…)) = 0`.
    Passing { depth: u32 },
    /// The rule requires every element to pass the QUERY's test, as in `SIZEOF(QUERY(x <* all | …))
    /// = SIZEOF(all)`. So the elements at fault are those that fail the test.
    Failing { depth: u32 },
}

/// Builds the explanation that reports show for the rule `id`. The rule's note comes from `notes`.
/// If there is none, `remark` is used, which is the text of the schema's comments on the rule.
pub(crate) fn explain(
    schema: &Schema,
    id: RuleId,
    notes: &NoteBook,
    remark: Option<&String>,
) -> Explanation {
    let rule = id.rule(schema);
    let note = notes.note(id.declarer.name(schema), &rule.label);
    let mut explanation = Explanation {
        is_remark: note.is_none(),
        note: note.or(remark.cloned()).unwrap_or_default(),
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
            // Too many attribute paths were found. Replace the extra ones with a single empty path,
            // which tells the report that some were left out.
            finder.found.splice(MOST_PATHS.., [Path { start: Start::Instance, names: Vec::new() }]);
        }
        explanation.reads = finder.found;
    }
    explanation
}

/// Collects the attribute paths that an expression reads, such as `Unit.UnitType`.
struct PathFinder<'a> {
    schema: &'a Schema,
    /// The variables in scope from which an attribute path can start. Each holds either SELF, or an
    /// aggregate element that causes the rule to fail. The `Start` says which of the two.
    variables: Vec<(VariableId, Start)>,
    found: Vec<Path>,
    /// Whether the next QUERY that is visited ranges over the elements to blame for the rule's
    /// failure. If so, paths can start from that QUERY's variable. Only outermost queries count, so
    /// this is false while such a QUERY's test is visited.
    follows_culprits: bool,
    /// Whether the body of a called function is being visited. Calls are followed only one level
    /// deep.
    is_in_call: bool,
}

impl PathFinder<'_> {
    /// If `expression` just reads a chain of attributes, such as `SELF.Unit.UnitType`, returns that
    /// chain. Returns `None` if the value is computed in some other way.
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

    /// Visits a call. A rule such as `is_valid(SELF)` names no attribute itself, so this collects
    /// the attributes that the function reads from SELF.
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

/// Decides which elements are to blame when a rule with a QUERY fails: those that pass the QUERY's
/// condition, or those that fail it. `test` is the rule's expression. Returns `None` if this cannot
/// be told, or if the rule has several outermost queries that give different answers.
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

/// Returns whether a function requires every element of an aggregate to pass a QUERY's test.
/// `expressions` are the function's expressions. The form that is recognised compares the number of
/// passing elements with the total: `n := SIZEOF(QUERY(…)); RETURN (n = SIZEOF(all));`.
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

/// Says whether a test is inside an even (`Positive`) or an odd (`Negated`) number of NOTs.
#[derive(Clone, Copy, PartialEq)]
enum Sense {
    Positive,
    Negated,
}

/// Appends one entry to `found` for each outermost QUERY in `test`. The entry says whether the
/// elements that pass the query, or those that fail it, break the rule. It is `None` if that cannot
/// be told from the way the query is used.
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
