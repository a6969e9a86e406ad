//! Tracks where one variable is read and assigned, mirroring the analysis that rustc will run on
//! the generated code. The generator can then write `mut` and initial values only where they are
//! needed, so that the code compiles without warnings.

use express_lower::optimized::Optimized;
use express_lower::rewrite::Usage;
use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::VariableId;

use super::outline::Node;

/// The set of states that the analysed variable may be in at one point of a function. It is a bit
/// set of `UNSET` (not yet assigned) and `SET` (assigned). The empty set means that the point is
/// unreachable.
type State = u8;
const UNREACHABLE: State = 0;
const UNSET: State = 1;
const SET: State = 2;

/// Returns whether the Rust that is generated for `expression` uses the variable `id`.
pub(crate) fn mentions(usage: &Usage, expression: &Expr, id: VariableId) -> bool {
    let mut found = match &expression.kind {
        ExprKind::IsA(_, None) => return false,
        ExprKind::Variable(own) => *own == id,
        ExprKind::Extension(extension) => match Optimized::decode(extension) {
            Optimized::TakeVariable { variable: own }
            | Optimized::ComputeOnce { cache: own, .. } => own == id,
            _ => false,
        },
        ExprKind::Call(callee, _) => usage.captures(*callee).contains(&id),
        _ => false,
    };
    expression.each_child(|child| found = found || mentions(usage, child, id));
    found
}

/// How one variable is used in a block of statements.
pub(crate) struct Flow<'a> {
    usage: &'a Usage,
    id: VariableId,
    pub is_read: bool,
    /// Whether the variable may be read before it has been assigned.
    pub is_read_unset: bool,
    /// Whether any statement assigns to the whole variable.
    pub is_assigned: bool,
    /// Whether the variable may be changed when it already has a value.
    pub changes: bool,
    /// One pair for each enclosing loop. The first element holds the states (assigned or
    /// unassigned) that the variable may have at the loop's `break` statements. The second holds
    /// the states at its `continue` statements.
    loops: Vec<(State, State)>,
}

impl<'a> Flow<'a> {
    /// Analyses the variable `id` in `block`, assuming that it is unassigned at the start. `after`
    /// holds expressions that are evaluated after the block.
    pub fn of(usage: &'a Usage, id: VariableId, block: &[Node], after: &[&Expr]) -> Flow<'a> {
        let mut flow = Flow {
            usage,
            id,
            is_read: false,
            is_read_unset: false,
            is_assigned: false,
            changes: false,
            loops: Vec::new(),
        };
        let end = flow.block(block, UNSET);
        flow.read(after, end);
        flow
    }

    /// Returns whether the variable needs `mut` if it is declared with an initial value.
    pub fn ever_changes(&self) -> bool {
        self.is_assigned || self.changes
    }

    fn read(&mut self, expressions: &[&Expr], state: State) {
        if state != UNREACHABLE && expressions.iter().any(|it| mentions(self.usage, it, self.id)) {
            self.used(state);
        }
    }

    fn used(&mut self, state: State) {
        self.is_read = true;
        self.is_read_unset |= state & UNSET != 0;
    }

    fn block(&mut self, block: &[Node], state: State) -> State {
        block.iter().fold(state, |state, node| self.node(node, state))
    }

    /// Records how the statement `node` uses the variable. `state` holds what is possible before
    /// the statement: that the variable has a value, that it has none, or both. Returns the state
    /// after the statement.
    fn node(&mut self, node: &Node, state: State) -> State {
        match node {
            Node::Plain(statement) => self.statement(statement, state),
            Node::Loop { body, .. } => {
                let mut start = state;
                let mut exits = UNREACHABLE;
                // Analyse the loop's body at most twice: once for the first iteration, and once for
                // all later ones. The second pass already starts from every state that an iteration
                // can end in, so a third pass would find nothing new.
                for _ in 0..2 {
                    self.read(&node.expressions(), start);
                    self.loops.push((UNREACHABLE, UNREACHABLE));
                    let end = self.block(body, start);
                    let (breaks, continues) = self.loops.pop().unwrap_or_default();
                    exits |= breaks;
                    if std::mem::replace(&mut start, state | end | continues) == start {
                        break;
                    }
                }
                start | exits
            }
            _ => {
                self.read(&node.expressions(), state);
                node.blocks()
                    .into_iter()
                    .map(|block| self.block(block, state))
                    .reduce(|a, b| a | b)
                    .unwrap_or(state)
            }
        }
    }

    fn statement(&mut self, statement: &Statement, state: State) -> State {
        let usage = self.usage;
        let id = self.id;
        let is_it = |place: &Expr| place.place_variable() == Some(id);
        let is_changed = match statement {
            Statement::Assign { place, value } if place.as_variable() == Some(id) => {
                self.read(&[value], state);
                self.is_assigned = true;
                self.changes |= state & SET != 0;
                return SET;
            }
            Statement::Assign { place, .. }
            | Statement::Insert { list: place, .. }
            | Statement::Remove { list: place, .. } => is_it(place),
            Statement::Call(callee, arguments) => {
                if usage.captures(*callee).contains(&id) {
                    self.used(state);
                }
                arguments
                    .iter()
                    .zip(usage.var_parameters(*callee))
                    .any(|(it, is_var)| *is_var && is_it(it))
            }
            Statement::Allocate(own, _) => *own == id,
            _ => false,
        };
        self.read(&statement.parts().0, state);
        if is_changed {
            self.used(state);
            self.changes = true;
        }
        match (statement, self.loops.last_mut()) {
            (Statement::Escape, Some((breaks, _))) => *breaks |= state,
            (Statement::Skip, Some((_, continues))) => *continues |= state,
            (Statement::Return(_) | Statement::Escape | Statement::Skip, _) => {}
            _ => return state,
        }
        UNREACHABLE
    }
}
