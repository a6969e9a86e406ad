//! Analyses algorithms, with their variables and statements.

use express_parser::code::{AlgorithmKind, Expr, ExprKind, QueryKind, Statement, VariableKind};
use express_parser::schema::{AlgorithmId, Bound, Type, VariableId};

use super::analyser::{Analyser, Callee};
use crate::outline::analysis::Analysis;
use crate::outline::spelling::Spelling;

/// Runs `visit`, which must pass a rule, expression or algorithm to the analyser, and returns the
/// resulting analysis. Returns `None` if the dependencies of some part of that code are not known.
pub(in crate::outline) fn analyse(
    spelling: &Spelling,
    visit: impl FnOnce(&mut Analyser),
) -> Option<Analysis> {
    let mut analyser = Analyser::new(spelling);
    visit(&mut analyser);
    let mut finished = 0;
    while let Some(&callee) = analyser.nested.get(finished) {
        match callee {
            Callee::Algorithm(id) => analyser.algorithm(id),
            Callee::Constant(id) => analyser.expression(&spelling.schema[id].value),
        }
        finished += 1;
    }
    let analysis = Analysis { digest: analyser.digest.finish(), ..analyser.analysis };
    (!analyser.is_incomplete).then_some(analysis)
}

impl Analyser<'_> {
    /// Visits an algorithm's parameters, result type, local variables and statements. For a global
    /// rule, this does not visit its WHERE rules.
    pub fn algorithm(&mut self, id: AlgorithmId) {
        let schema = self.schema;
        let algorithm = &schema[id];
        for &parameter in &algorithm.parameters {
            match schema[parameter].kind {
                VariableKind::Population(_) => continue,
                VariableKind::VarParameter => self.digest.add("var"),
                _ => self.digest.add("parameter"),
            }
            self.variable(parameter);
            self.data_type(&schema[parameter].ty);
        }
        if let AlgorithmKind::Function(result) = &algorithm.kind {
            self.data_type(result);
        }
        for (local, value) in &algorithm.locals {
            self.digest.add("local");
            self.variable(*local);
            self.data_type(&schema[*local].ty);
            value.iter().for_each(|it| self.expression(it));
        }
        self.block(&algorithm.body);
    }

    /// Visits one WHERE rule of the global rule `id`.
    pub fn clause(&mut self, id: AlgorithmId, test: &Expr) {
        let schema = self.schema;
        // The digest identifies variables by number. Give the local variables the same numbers that
        // they get when the global rule's statements are analysed.
        self.variables.extend(schema[id].locals.iter().map(|(local, _)| *local).zip(0..));
        self.expression(test);
        let is_population = |it: VariableId| matches!(schema[it].kind, VariableKind::Population(_));
        let needs_instances = |conjunct: &Expr| {
            matches!(&conjunct.kind, ExprKind::Query { kind: QueryKind::Forbid, source, .. }
                if source.as_variable().is_some_and(is_population))
        };
        self.analysis.needs_instances = schema[id].body.is_empty()
            && schema[id].locals.is_empty()
            && test.conjuncts().into_iter().all(needs_instances);
    }

    /// Analyses the aggregate bounds and the STRING or BINARY widths in `ty` that are computed by
    /// expressions, such as `n` in `LIST [1:n]`.
    pub fn computed_bounds(&mut self, ty: &Type) {
        for bound in computed_bounds(ty) {
            self.expression(bound);
        }
    }

    /// Adds the declared type of a variable, result or constant to the digest.
    pub fn data_type(&mut self, ty: &Type) {
        match ty {
            Type::Named(named) => _ = self.add_name(*named),
            Type::Aggregate(many) => {
                self.digest.add(many.kind.keyword());
                self.digest.add(many.optional);
                self.bound(&many.low);
                self.bound(&many.high);
                self.data_type(&many.element);
            }
            _ => self.digest.add(self.schema.type_text(ty)),
        }
    }

    fn block(&mut self, block: &[Statement]) {
        self.digest.add("begin");
        block.iter().for_each(|it| self.statement(it));
        self.digest.add("end");
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Assign { .. } => self.digest.add("assign"),
            Statement::Call(id, _) => self.callee(Callee::Algorithm(*id)),
            Statement::Insert { .. } => self.digest.add("insert"),
            Statement::Remove { .. } => self.digest.add("remove"),
            Statement::If { .. } => self.digest.add("if"),
            Statement::Case { selector, actions, .. } => {
                for action in actions {
                    self.digest.add(format_args!("case {}", action.labels.len()));
                    action.labels.iter().for_each(|label| self.equality(selector, label));
                }
            }
            Statement::Repeat(repeat) => {
                let tests = [repeat.while_test.is_some(), repeat.until_test.is_some()];
                self.digest.add(format_args!("repeat {tests:?}"));
                repeat.increment.iter().for_each(|it| self.variable(it.counter));
            }
            Statement::Return(_) => self.digest.add("return"),
            Statement::Allocate(array, _) => self.variable(*array),
            Statement::Escape => self.digest.add("escape"),
            Statement::Skip => self.digest.add("skip"),
            Statement::Unresolved(_) => self.digest.add("unresolved"),
            // The analyser does not understand the statements that only the optimiser creates, or
            // any kind of statement that is added in future.
            _ => self.is_incomplete = true,
        }
        let (expressions, blocks) = statement.parts();
        expressions.into_iter().for_each(|it| self.expression(it));
        blocks.into_iter().for_each(|it| self.block(it));
        self.digest.add(";");
    }
}

/// Returns the expressions that compute aggregate bounds or STRING or BINARY widths in `ty`, such
/// as `n` in `LIST [1:n]`. Those of the outermost type come first.
pub(in crate::outline) fn computed_bounds(mut ty: &Type) -> Vec<&Expr> {
    let mut bounds = Vec::new();
    while let Type::Aggregate(many) = ty {
        bounds.extend([&many.low, &many.high]);
        ty = &many.element;
    }
    if let Type::String(width, _) | Type::Binary(width, _) = ty {
        bounds.push(width);
    }
    let expressions = bounds.into_iter().filter_map(|bound| match bound {
        Bound::Computed(body, _) => Some(&body.expr),
        _ => None,
    });
    expressions.collect()
}
