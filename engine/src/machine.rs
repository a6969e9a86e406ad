//! The interpreter's state: its variables, and the calls that make them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use express_parser::code::{Expr, Statement, VariableKind};
use express_parser::schema::*;
use express_runtime::private::eval::{self, ClauseRun, Interpreted, Once, Value};

use crate::arena::interned;
use crate::program::{Logic, Program, entity};

/// A routine in the tables.
pub(crate) struct Entry {
    pub program: &'static Program,
    pub logic: Logic,
}

pub(crate) struct Machine<'a, 'm> {
    pub program: &'static Program,
    pub this: &'a Value<'m>,
    pub clause_run: Option<&'a ClauseRun<'m>>,
    /// Innermost last. The nearest variable with an id is the one in scope, also for a nested
    /// algorithm, since none can outlive the call around it.
    pub variables: Variables<'m>,
    pub caches: Vec<(VariableId, Rc<Once<Value<'m>>>)>,
}

type Variables<'m> = Vec<(VariableId, Value<'m>)>;

/// How a block ends.
pub(crate) enum Flow<'m> {
    Next,
    Skip,
    Escape,
    Return(Value<'m>),
}

thread_local! {
    /// Entries that are running on this thread, and whether they have computed a constant.
    static ACTIVE: Cell<(u32, bool)> = const { Cell::new((0, false)) };
    /// Constants, by the address of their expression. They point into programs, so they are dropped
    /// when the last entry returns.
    static CONSTANTS: RefCell<Vec<(*const Expr, Value<'static>)>> = const { RefCell::new(Vec::new()) };
    /// Empty stacks of entries that have returned. Most rules take less time than growing one does.
    static SPARE_STACKS: RefCell<Vec<Variables<'static>>> = const { RefCell::new(Vec::new()) };
}

struct Activation;

impl Activation {
    #[inline]
    fn new() -> Activation {
        ACTIVE.with(|it| it.update(|(count, has_constants)| (count + 1, has_constants)));
        Activation
    }
}

impl Drop for Activation {
    #[inline]
    fn drop(&mut self) {
        let (count, has_constants) = ACTIVE.get();
        ACTIVE.set((count - 1, has_constants && count > 1));
        if count == 1 && has_constants {
            CONSTANTS.take();
        }
    }
}

pub(crate) fn not_compiled<'m>(reason: &str) -> Value<'m> {
    eval::not_compiled(interned(&format!("it could not be compiled: {reason}")))
}

impl Interpreted for Entry {
    fn run<'m>(&self, arguments: &[Value<'m>], clause_run: Option<&ClauseRun<'m>>) -> Value<'m> {
        let _activation = Activation::new();
        let mut machine =
            Machine::new(self.program, arguments.first().unwrap_or(&Value::Indeterminate));
        machine.clause_run = clause_run;
        let result = match self.logic {
            Logic::Rule { fault: Some(reason), .. } => not_compiled(reason),
            Logic::Value(value) | Logic::Rule { test: value, fault: None } => machine.value(value),
            Logic::Clause { rule, populations, test, fault } => {
                machine.clause(rule, populations, test, fault)
            }
            Logic::Constant(id) => machine.constant(id),
            Logic::Function(id) => {
                let parameters = self.program.schema[id].parameters.iter().copied();
                machine.variables.extend(parameters.zip(arguments.iter().cloned()));
                machine.invoke(id, 0)
            }
        };
        machine.retire();
        result
    }
}

impl<'a, 'm> Machine<'a, 'm> {
    fn new(program: &'static Program, this: &'a Value<'m>) -> Machine<'a, 'm> {
        let variables = SPARE_STACKS.with_borrow_mut(Vec::pop).unwrap_or_default();
        Machine { program, this, clause_run: None, variables, caches: Vec::new() }
    }

    /// Leaves the memory of its variables to the next machine.
    fn retire(mut self) {
        self.variables.clear();
        // Collecting in place is the safe way to give an empty vector another lifetime.
        let spare = self.variables.into_iter().map(|(id, _)| (id, Value::Indeterminate)).collect();
        SPARE_STACKS.with_borrow_mut(|all| all.push(spare));
    }

    #[inline]
    fn position(&self, id: VariableId) -> Option<usize> {
        self.variables.iter().rposition(|(own, _)| *own == id)
    }

    #[inline]
    pub fn variable(&self, id: VariableId) -> &Value<'m> {
        self.position(id).map_or(&Value::Indeterminate, |at| &self.variables[at].1)
    }

    #[inline]
    pub fn variable_mut(&mut self, id: VariableId) -> &mut Value<'m> {
        let at = self.position(id).expect("only variables in scope are assigned");
        &mut self.variables[at].1
    }

    /// Runs `inside` with one more variable.
    #[inline]
    pub fn with<T>(
        &mut self,
        id: VariableId,
        value: Value<'m>,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.variables.push((id, value));
        let result = inside(self);
        self.variables.pop();
        result
    }

    pub fn with_caches<T>(&mut self, ids: &[VariableId], inside: impl FnOnce(&mut Self) -> T) -> T {
        self.caches.extend(ids.iter().map(|&id| (id, Rc::new(eval::once()))));
        let result = inside(self);
        self.caches.truncate(self.caches.len() - ids.len());
        result
    }

    /// Calls a function, or a procedure, whose parameters stay on the stack from the returned position.
    pub fn call(&mut self, id: AlgorithmId, arguments: &'static [Expr]) -> (Value<'m>, usize) {
        // In a recursive call the arguments read the caller's parameters, so they are named last.
        const UNNAMED: VariableId = VariableId::NONE;
        let first = self.variables.len();
        for argument in arguments {
            let value = self.value(argument);
            self.variables.push((UNNAMED, value));
        }
        let parameters = &self.program.schema[id].parameters;
        self.variables[first..].iter_mut().zip(parameters).for_each(|((own, _), id)| *own = *id);
        (self.invoke(id, first), first)
    }

    /// Runs an algorithm whose parameters are the variables from `first` on.
    fn invoke(&mut self, id: AlgorithmId, first: usize) -> Value<'m> {
        if let Some(code) = self.program.hosted[id.index()] {
            let arguments: Vec<Value> =
                self.variables[first..].iter().map(|(_, it)| it.clone()).collect();
            return eval::call(code, &arguments);
        }
        match (self.program.memos.table(id), &self.variables[first..]) {
            (Some(memo), [(_, only)]) => {
                eval::remembered(memo, &[&only.clone()], || self.activate(id))
            }
            (Some(memo), [(_, one), (_, other)]) => {
                eval::remembered(memo, &[&one.clone(), &other.clone()], || self.activate(id))
            }
            _ => self.activate(id),
        }
    }

    fn activate(&mut self, id: AlgorithmId) -> Value<'m> {
        let Some(_frame) = eval::enter() else { return Value::Indeterminate };
        match self.body(id) {
            Flow::Return(result) => result,
            _ => Value::Indeterminate,
        }
    }

    fn body(&mut self, id: AlgorithmId) -> Flow<'m> {
        let algorithm = &self.program.schema[id];
        let mut statements = &algorithm.body[..];
        // A shortcut reads only parameters, so it spares the first values of the locals too.
        if let [Statement::Shortcut(value), rest @ ..] = statements {
            if let Some(result) = self.value(value).known() {
                return Flow::Return(result);
            }
            statements = rest;
        }
        let first = self.variables.len();
        self.variables
            .extend(algorithm.locals.iter().map(|(local, _)| (*local, Value::Indeterminate)));
        for (at, (_, value)) in (first..).zip(&algorithm.locals) {
            if let Some(value) = value {
                self.variables[at].1 = self.value(value);
            }
        }
        self.block(statements)
    }

    fn clause(
        &mut self,
        rule: AlgorithmId,
        read: &[VariableId],
        test: &'static Expr,
        fault: Option<&str>,
    ) -> Value<'m> {
        let schema = &self.program.schema;
        let clause_run = self.clause_run.expect("a global rule has a run of its clause");
        for &id in read {
            if let VariableKind::Population(of) = schema[id].kind {
                self.variables.push((id, clause_run.population(entity(of))));
            }
        }
        match (self.body(rule), fault) {
            (Flow::Return(_), _) => not_compiled("a RULE cannot RETURN"),
            (_, Some(reason)) => not_compiled(reason),
            _ => self.value(test),
        }
    }

    pub fn constant(&self, id: ConstantId) -> Value<'m> {
        let expression = &self.program.schema[id].value;
        let address = std::ptr::from_ref(expression);
        let known =
            CONSTANTS.with_borrow(|all| Some(all.iter().find(|it| it.0 == address)?.1.clone()));
        known.unwrap_or_else(|| {
            let Some(_frame) = eval::enter() else { return Value::Indeterminate };
            let mut machine = Machine::new(self.program, &Value::Indeterminate);
            let value: Value<'static> = machine.value(expression);
            machine.retire();
            if !eval::has_failed() {
                ACTIVE.with(|it| it.update(|(count, _)| (count, true)));
                CONSTANTS.with_borrow_mut(|all| all.push((address, value.clone())));
            }
            value
        })
    }
}
