//! Checks that a variable is used only in ways that the caller allows. If the variable is passed to
//! a function, the uses of that function's parameter are checked too.

use super::variables::Usage;
use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

/// A callback that decides whether an expression is an allowed use of the variable.
///
/// `Some(operands)` allows the use, and lists the operands that must still be checked. `None` gives
/// no verdict, so the check goes on into all operands. The check fails if it reaches the bare
/// variable.
type Allowed<'a> = dyn for<'e> FnMut(&'e Expr, VariableId) -> Option<Vec<&'e Expr>> + 'a;

/// Returns whether the callback `allowed` approves every use of `variable` in `expression`. If the
/// variable is passed to a function, the uses of that function's parameter must be approved too.
pub(super) fn only_used(
    schema: &Schema,
    usage: &Usage,
    expression: &Expr,
    variable: VariableId,
    allowed: &mut Allowed,
) -> bool {
    Uses { schema, usage, allowed, followed: Vec::new() }.are_allowed(expression, variable)
}

struct Uses<'a, 'f> {
    schema: &'a Schema,
    usage: &'a Usage,
    allowed: &'a mut Allowed<'f>,
    /// The function parameters that receive the variable as an argument, and whose check has
    /// already started or finished. This stops a parameter from being checked twice.
    followed: Vec<VariableId>,
}

impl Uses<'_, '_> {
    fn are_allowed(&mut self, expression: &Expr, variable: VariableId) -> bool {
        if let Some(rest) = (self.allowed)(expression, variable) {
            return rest.into_iter().all(|it| self.are_allowed(it, variable));
        }
        let is_it = |it: &Expr| it.as_variable() == Some(variable);
        match &expression.kind {
            ExprKind::Variable(id) => *id != variable,
            ExprKind::Call(callee, arguments) => {
                let mut pairs = arguments.iter().zip(&self.schema[*callee].parameters);
                arguments.iter().filter(|it| is_it(it)).count() < 2
                    && !self.usage.captures(*callee).contains(&variable)
                    && pairs.all(|(argument, &parameter)| match is_it(argument) {
                        true => self.follow(*callee, parameter),
                        false => self.are_allowed(argument, variable),
                    })
            }
            _ => {
                let mut all = true;
                expression.each_child(|child| all = all && self.are_allowed(child, variable));
                all
            }
        }
    }

    /// Returns whether the function `callee` uses `parameter` only in allowed ways.
    fn follow(&mut self, callee: AlgorithmId, parameter: VariableId) -> bool {
        if self.followed.contains(&parameter) {
            return true;
        }
        self.followed.push(parameter);
        let function = &self.schema[callee];
        let statements = Statement::flatten(&function.body);
        // Reject a function that receives the variable twice, as in `f(x, x)`, because it could
        // compare the two parameters. The optimiser lets one placeholder stand for many different
        // instances, and comparing two placeholders has no single answer.
        function.parameters.iter().filter(|it| self.followed.contains(it)).count() == 1
            && !statements.into_iter().any(|it| matches!(it, Statement::Call(..)))
            && function.expressions().into_iter().all(|it| self.are_allowed(it, parameter))
    }
}
