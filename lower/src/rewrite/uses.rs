//! Whether a variable is only used in certain ways, also by the functions that it is passed to.

use super::variables::Usage;
use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

/// For a part that uses the variable in an allowed way, its operands that remain to be looked at.
type Allowed<'a> = dyn for<'e> FnMut(&'e Expr, VariableId) -> Option<Vec<&'e Expr>> + 'a;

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
    /// The parameters that the variable has reached.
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

    fn follow(&mut self, callee: AlgorithmId, parameter: VariableId) -> bool {
        if self.followed.contains(&parameter) {
            return true;
        }
        self.followed.push(parameter);
        let function = &self.schema[callee];
        let statements = Statement::flatten(&function.body);
        // If the variable reached two parameters, the function could compare it with itself. The
        // caller replaces it by a stand-in for many instances, for which that has no single answer.
        function.parameters.iter().filter(|it| self.followed.contains(it)).count() == 1
            && !statements.into_iter().any(|it| matches!(it, Statement::Call(..)))
            && function.expressions().into_iter().all(|it| self.are_allowed(it, parameter))
    }
}
