//! Runs the statements of functions, procedures and global rules.

use express_lower::optimized::OptimizedStatement;
use express_parser::code::{
    CaseAction, Expr, ExprKind, Increment, Repeat, Statement, VariableKind,
};
use express_parser::schema::*;
use express_runtime::private::eval::{self, Step, Value};
use express_runtime::private::tables as rt;

use crate::machine::{Flow, Machine, not_compiled};

impl<'m> Machine<'_, 'm> {
    /// Runs `statements` in order. Stops early if one of them leaves the block, as RETURN, ESCAPE
    /// and SKIP do.
    pub fn block(&mut self, statements: &'static [Statement]) -> Flow<'m> {
        for statement in statements {
            let flow = match statement {
                Statement::Assign { place, value } => {
                    self.assign(place, |this| this.value(value));
                    continue;
                }
                Statement::If { test, then, otherwise } => {
                    let chosen = if self.is_true(test) { then } else { otherwise };
                    self.block(chosen)
                }
                Statement::Repeat(repeat) => {
                    self.with_caches(&repeat.temporaries, |this| this.repeat(repeat))
                }
                Statement::Return(value) => {
                    Flow::Return(value.as_ref().map_or(Value::Indeterminate, |it| self.value(it)))
                }
                Statement::Escape => Flow::Escape,
                Statement::Skip => Flow::Skip,
                _ => self.rare_statement(statement),
            };
            if !matches!(flow, Flow::Next) {
                return flow;
            }
        }
        Flow::Next
    }

    /// Runs a statement of an uncommon kind. This code is kept out of the method `block` so that
    /// the stack frame of `block` stays small.
    #[inline(never)]
    pub fn rare_statement(&mut self, statement: &'static Statement) -> Flow<'m> {
        match statement {
            Statement::Case { selector, actions, otherwise } => {
                let selector = self.value(selector);
                let chosen = actions.iter().find(|CaseAction { labels, .. }| {
                    labels.iter().any(|label| selector.equals(self.value(label)).is_true())
                });
                return self.block(chosen.map_or(otherwise, |action| &action.body));
            }
            Statement::Call(id, arguments) => self.procedure(*id, arguments),
            Statement::Insert { list, element, position } => self.change(
                list,
                |this| (this.value(element), this.value(position)),
                |it, (element, at)| it.insert(element, at),
            ),
            Statement::Remove { list, position } => {
                self.change(list, |this| this.value(position), Value::remove)
            }
            Statement::Allocate(id, bounds) => {
                let bounds: Vec<_> =
                    bounds.iter().map(|[low, high]| (self.value(low), self.value(high))).collect();
                self.variable_mut(*id).allocate(&bounds);
            }
            Statement::Unresolved(reason) => drop(not_compiled(reason)),
            Statement::Extension(extension) => {
                let OptimizedStatement::Shortcut { value } = OptimizedStatement::decode(extension);
                return self.value(value).known().map_or(Flow::Next, Flow::Return);
            }
            Statement::Assign { .. }
            | Statement::If { .. }
            | Statement::Repeat(_)
            | Statement::Return(_)
            | Statement::Escape
            | Statement::Skip => unreachable!("`block` handles these"),
        }
        Flow::Next
    }

    /// Calls `value`, and assigns its result to the target expression `place`. The target's indices
    /// are evaluated first: in `a[i] := v`, `i` is evaluated before `v`.
    #[inline]
    fn assign(&mut self, place: &'static Expr, value: impl FnOnce(&mut Self) -> Value<'m>) {
        if let Some(id) = place.as_variable() {
            *self.variable_mut(id) = value(self);
            return;
        }
        let mut qualifiers = Vec::new();
        self.qualifiers(place, &mut qualifiers);
        let value = value(self);
        let steps = qualifiers.iter().map(|it| match it {
            Qualifier::Attribute(ids) => Step::Attribute(ids),
            Qualifier::Index(index) => Step::Index(index.clone()),
            Qualifier::Range(first, last) => Step::Range(first.clone(), last.clone()),
        });
        let id = place.place_variable().expect("the resolver only accepts places");
        self.variable_mut(id).assign(&steps.collect::<Vec<_>>(), value);
    }

    /// Evaluates the qualifiers of the assignment target `place`, and appends them to `all` from
    /// left to right. In `a.b[i]`, the qualifiers are `.b` and `[i]`.
    fn qualifiers(&mut self, place: &'static Expr, all: &mut Vec<Qualifier<'m>>) {
        match &place.kind {
            ExprKind::Group(base, _) => self.qualifiers(base, all),
            ExprKind::Attribute(base, ids) => {
                self.qualifiers(base, all);
                all.push(Qualifier::Attribute(
                    ids.iter().map(|&id| self.program.attribute(id)).collect(),
                ));
            }
            ExprKind::Index(base, index) => {
                self.qualifiers(base, all);
                all.push(Qualifier::Index(self.value(index)));
            }
            ExprKind::Slice { base, first, last } => {
                self.qualifiers(base, all);
                all.push(Qualifier::Range(self.value(first), self.value(last)));
            }
            _ => {}
        }
    }

    /// Applies `change` to the value at `place`. A plain variable is changed directly. A part of a
    /// variable, such as `a[i]`, is copied, changed and assigned back.
    fn change<T>(
        &mut self,
        place: &'static Expr,
        operands: impl FnOnce(&mut Self) -> T,
        change: impl FnOnce(&mut Value<'m>, T),
    ) {
        if let Some(id) = place.as_variable() {
            let operands = operands(self);
            return change(self.variable_mut(id), operands);
        }
        let mut copy = self.value(place);
        change(&mut copy, operands(self));
        self.assign(place, |_| copy);
    }

    /// Calls a procedure. VAR arguments are copied in, and copied back when the procedure returns.
    fn procedure(&mut self, id: AlgorithmId, arguments: &'static [Expr]) {
        let (_, first) = self.call(id, arguments);
        let parameters = self.variables.split_off(first);
        for (argument, (parameter, value)) in arguments.iter().zip(parameters) {
            if self.program.schema[parameter].kind == VariableKind::VarParameter {
                self.assign(argument, |_| value);
            }
        }
    }

    fn repeat(&mut self, repeat: &'static Repeat) -> Flow<'m> {
        let Some(Increment { counter, from, to, by }) = &repeat.increment else {
            let mut rounds = std::iter::from_fn(|| eval::step().then_some(()));
            return rounds.find_map(|()| self.round(repeat)).unwrap_or(Flow::Next);
        };
        let from = self.value(from);
        let to = self.value(to);
        let by = by.as_ref().map_or(1.into(), |by| self.value(by));
        let is_whole = matches!(self.program.schema[*counter].ty, Type::Integer);
        let mut round = |value: Value<'m>| self.with(*counter, value, |this| this.round(repeat));
        let end = match is_whole {
            true => eval::counting(from, to, by).find_map(|it| round(it.into())),
            false => eval::counting_numbers(from, to, by).find_map(round),
        };
        end.unwrap_or(Flow::Next)
    }

    /// Runs one iteration of a loop. Returns `None` if the loop should continue. If the loop has
    /// ended, returns the `Flow` that says how execution goes on after it.
    #[inline]
    fn round(&mut self, repeat: &'static Repeat) -> Option<Flow<'m>> {
        if repeat.while_test.as_ref().is_some_and(|test| !self.is_true(test)) {
            return Some(Flow::Next);
        }
        match self.block(&repeat.body) {
            Flow::Next | Flow::Skip => repeat
                .until_test
                .as_ref()
                .is_some_and(|test| self.is_true(test))
                .then_some(Flow::Next),
            Flow::Escape => Some(Flow::Next),
            returned => Some(returned),
        }
    }
}

/// One step in the target of an assignment, such as `.b` or `[i]` in `a.b[i] := v`, with any index
/// already evaluated. It is like the runtime's [`Step`], but owns its list of attributes.
enum Qualifier<'m> {
    Attribute(Vec<rt::AttributeId>),
    Index(Value<'m>),
    Range(Value<'m>, Value<'m>),
}
