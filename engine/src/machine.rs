//! The interpreter's state, and how it calls functions, procedures and rules.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use express_parser::code::{Expr, Statement, VariableKind};
use express_parser::schema::*;
use express_runtime::private::eval::{self, ClauseRun, Interpreted, Once, Value};

use crate::arena::interned;
use crate::program::{Logic, Program, entity};

/// A piece of logic that the runtime can ask the interpreter to evaluate. The runtime's tables hold
/// one `Entry` for each rule, derived attribute, callable function and computed bound (such as the
/// `n` in `LIST [1:n]`).
pub(crate) struct Entry {
    pub program: &'static Program,
    pub logic: Logic,
}

/// The interpreter's state while it evaluates one [`Entry`], such as a rule or a derived attribute.
pub(crate) struct Machine<'a, 'm> {
    pub program: &'static Program,
    /// The value of SELF.
    pub this: &'a Value<'m>,
    /// Set only while a global rule runs. It supplies the instances of each entity, and collects
    /// the instances that break the rule.
    pub clause_run: Option<&'a ClauseRun<'m>>,
    /// The stack of variables, innermost last. A lookup takes the last variable with the wanted id.
    ///
    /// The same lookup lets a nested function find the variables of the function that encloses it.
    /// They are always on the stack, because the nested function can only run during a call of the
    /// enclosing one.
    pub variables: Variables<'m>,
    /// The caches of the loops and QUERY expressions in progress, innermost last. Each cache holds
    /// a value that is the same in every iteration, and so is computed only once.
    pub caches: Vec<(VariableId, Rc<Once<Value<'m>>>)>,
}

type Variables<'m> = Vec<(VariableId, Value<'m>)>;

/// Says how a block of statements ended, and so what runs next.
pub(crate) enum Flow<'m> {
    /// The block ran to its end.
    Next,
    /// A SKIP ended the current iteration of the innermost loop.
    Skip,
    /// An ESCAPE left the innermost loop.
    Escape,
    Return(Value<'m>),
}

/// What the interpreter is doing on one thread.
#[derive(Clone, Copy)]
struct Active {
    /// How many nested calls of [`Entry::run`] are in progress. For example, when a rule reads a
    /// derived attribute, a second call starts inside the rule's call.
    entries: u32,
    /// Whether the thread's cache of constants, `CONSTANTS`, holds any value. If so, the cache must
    /// be cleared when the outermost evaluation returns.
    has_constants: bool,
}

thread_local! {
    /// Counts the evaluations in progress on this thread.
    static ACTIVE: Cell<Active> = const { Cell::new(Active { entries: 0, has_constants: false }) };
    /// A cache of the EXPRESS constants computed so far, keyed by the address of each constant's
    /// expression. A cached value may point into a schema that is later freed. So the cache is
    /// cleared when the outermost evaluation on this thread returns.
    static CONSTANTS: RefCell<Vec<(*const Expr, Value<'static>)>> = const { RefCell::new(Vec::new()) };
    /// Empty vectors that finished evaluations used as their variable stacks, kept for reuse.
    /// Allocating a new vector would take longer than evaluating a typical rule.
    static SPARE_STACKS: RefCell<Vec<Variables<'static>>> = const { RefCell::new(Vec::new()) };
}

/// A guard that lives while the interpreter evaluates a rule or other expression. Evaluations can
/// nest, so the guards on a thread are counted. Dropping the outermost guard clears `CONSTANTS`,
/// the thread's cache of constant values.
struct Activation;

impl Activation {
    #[inline]
    fn new() -> Activation {
        ACTIVE.with(|it| it.update(|old| Active { entries: old.entries + 1, ..old }));
        Activation
    }
}

impl Drop for Activation {
    #[inline]
    fn drop(&mut self) {
        let Active { entries, has_constants } = ACTIVE.get();
        ACTIVE.set(Active { entries: entries - 1, has_constants: has_constants && entries > 1 });
        if entries == 1 && has_constants {
            CONSTANTS.take();
        }
    }
}

/// Reports to the runtime that the current rule cannot be evaluated. Call it when evaluation
/// reaches an expression or statement that could not be compiled.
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

    /// Ends this evaluation, and keeps its variable stack for reuse by the next one.
    fn retire(mut self) {
        self.variables.clear();
        // `SPARE_STACKS` needs a vector of `Value<'static>`, but this vector holds `Value<'m>`. It
        // is empty, so mapping and collecting it changes only its type. That needs no `unsafe`, and
        // reuses the allocation.
        let spare = self.variables.into_iter().map(|(id, _)| (id, Value::Indeterminate)).collect();
        SPARE_STACKS.with_borrow_mut(|all| all.push(spare));
    }

    #[inline]
    fn position(&self, id: VariableId) -> Option<usize> {
        self.variables.iter().rposition(|(own, _)| *own == id)
    }

    /// Returns the value of a variable, or the indeterminate value `?` if the variable is not on
    /// the stack yet.
    #[inline]
    pub fn variable(&self, id: VariableId) -> &Value<'m> {
        self.position(id).map_or(&Value::Indeterminate, |at| &self.variables[at].1)
    }

    #[inline]
    pub fn variable_mut(&mut self, id: VariableId) -> &mut Value<'m> {
        let at = self.position(id).expect("only variables in scope are assigned");
        &mut self.variables[at].1
    }

    /// Runs `inside` with the variable `id` set to `value`.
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

    /// Creates an empty cache for each of `ids`, runs `inside`, and then removes those caches. A
    /// loop or QUERY uses such a cache for a value that is the same in every iteration.
    pub fn with_caches<T>(&mut self, ids: &[VariableId], inside: impl FnOnce(&mut Self) -> T) -> T {
        self.caches.extend(ids.iter().map(|&id| (id, Rc::new(eval::once()))));
        let result = inside(self);
        self.caches.truncate(self.caches.len() - ids.len());
        result
    }

    /// Calls a function or a procedure. Returns its result, and the index in `self.variables` of
    /// its first parameter.
    ///
    /// The parameters stay on the stack so that VAR parameters can be copied back. The caller must
    /// remove them.
    pub fn call(&mut self, id: AlgorithmId, arguments: &'static [Expr]) -> (Value<'m>, usize) {
        // Push the arguments under a placeholder id, and give them the parameters' ids only after
        // all have been evaluated. In a recursive call, caller and callee use the same ids. A later
        // argument would otherwise read the new value of an earlier parameter, instead of the
        // caller's value.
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

    /// Runs a function or procedure whose arguments are already in `self.variables[first..]`.
    ///
    /// Usually this interprets the body, but there are two exceptions. A user-written rule or query
    /// may call a function that the model's schema declares. That call runs the schema's own
    /// implementation. Also, if the model has cached a result for these arguments, that result is
    /// returned.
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

    /// Runs the body of a function or procedure, and counts it as one more nested call. If that
    /// exceeds an evaluation limit, such as the call depth, returns the indeterminate value `?`
    /// instead.
    fn activate(&mut self, id: AlgorithmId) -> Value<'m> {
        let Some(_frame) = eval::enter() else { return Value::Indeterminate };
        match self.body(id) {
            Flow::Return(result) => result,
            _ => Value::Indeterminate,
        }
    }

    /// Initialises an algorithm's locals and runs its statements.
    fn body(&mut self, id: AlgorithmId) -> Flow<'m> {
        let algorithm = &self.program.schema[id];
        let mut statements = &algorithm.body[..];
        // The optimiser may have added a first statement that tries a faster way to compute the
        // result. That statement reads only parameters, so run it before computing the initial
        // values of the locals.
        if let [shortcut @ Statement::Extension(_), rest @ ..] = statements {
            if let returned @ Flow::Return(_) = self.rare_statement(shortcut) {
                return returned;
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

    /// Evaluates `test`, one condition in the WHERE clause of the global rule `rule`. The rule's
    /// statements run first. If `test` could not be compiled, `fault` holds the reason.
    ///
    /// `read` lists the rule's `FOR` variables that need a value. For example, `RULE r FOR (point)`
    /// has the variable `point`, which is set to all instances of the entity `point`.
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

    /// Returns the value of a constant. The value is cached until the outermost call of the
    /// interpreter on this thread returns. If computing the value fails, nothing is cached.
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
                ACTIVE.with(|it| it.update(|old| Active { has_constants: true, ..old }));
                CONSTANTS.with_borrow_mut(|all| all.push((address, value.clone())));
            }
            value
        })
    }
}
