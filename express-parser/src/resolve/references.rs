//! Makes the VAR (by-reference) parameters of procedures behave as true references.
//!
//! Both back ends copy a VAR argument into the procedure, and copy it back afterwards. That behaves
//! like a reference, unless the procedure can reach one variable in two ways, as in `swap(a, a)`.
//! For such a call, the resolver makes a specialised copy of the procedure. In that copy, each VAR
//! parameter is replaced by the argument that the call passes.

use super::declare::{append, indeterminate};
use super::mentions::Mentions;
use super::scopes::{DeclarationId, algorithm_of};
use super::{Context, Item, Resolver};
use crate::code::{Algorithm, AlgorithmKind, Expr, Statement, VariableKind};
use crate::schema::*;

/// The most procedure copies that may be in progress at once. Resolving one copy's body can create
/// another copy. Without a limit, a recursive procedure that passes on parts of its VAR arguments
/// would be copied forever.
const MAX_NESTED_COPIES: usize = 4;

/// A copy of a procedure, made for a call whose VAR arguments may overlap, as in `swap(a, a)`. This
/// record exists while the copy's body is being resolved, so that a recursive call with the same
/// variables can reuse the copy.
pub(super) struct Aliased {
    procedure: DeclarationId,
    /// For each VAR (by-reference) parameter, the variable that the call passes. An entry is `None`
    /// if the argument is only a part of a variable, such as `a[1]`.
    variables: Vec<Option<VariableId>>,
    copy: AlgorithmId,
}

impl Resolver<'_> {
    /// Returns the statements that call the procedure `id`. The call itself comes last. Any
    /// statements before it prepare the VAR (by-reference) arguments, for example by saving the
    /// index `i` of `a[i]`.
    pub(super) fn call_by_reference(
        &mut self,
        procedure: DeclarationId,
        id: AlgorithmId,
        mut arguments: Vec<Expr>,
    ) -> Vec<Statement> {
        let is_var = |at: &usize| {
            self.schema[self.schema[id].parameters[*at]].kind == VariableKind::VarParameter
        };
        let positions: Vec<usize> = (0..arguments.len()).filter(is_var).collect();
        let mut statements = Vec::new();
        for &at in &positions {
            self.pin_indices(&mut arguments[at], &mut statements);
            statements.extend(self.allocation(&arguments[at]));
        }
        let places: Vec<(usize, Expr)> =
            positions.iter().map(|&at| (at, arguments[at].clone())).collect();
        let copy = self
            .may_overlap(procedure, &places)
            .then(|| self.aliased(procedure, id, &places))
            .flatten();
        if copy.is_some() {
            positions.iter().for_each(|&at| arguments[at] = indeterminate(arguments[at].span));
        }
        statements.push(Statement::Call(copy.unwrap_or(id), arguments));
        statements
    }

    /// Whether the procedure could reach one variable in two ways: through two VAR arguments, as in
    /// `swap(a, a)`, or through a VAR argument and also by name.
    fn may_overlap(&self, procedure: DeclarationId, places: &[(usize, Expr)]) -> bool {
        let roots: Vec<VariableId> =
            places.iter().filter_map(|(_, it)| it.place_variable()).collect();
        let mut roots_in_turn = roots.iter().enumerate();
        roots_in_turn.any(|(at, root)| {
            roots[..at].contains(root) || self.is_reachable_by_name(procedure, *root)
        })
    }

    /// Whether the procedure might use `variable` directly by name, and not only through a
    /// parameter.
    ///
    /// Call the function, procedure or rule that declares the variable its owner. The result is
    /// `true` if the procedure is nested in the owner, and any declaration nested in the owner
    /// mentions the variable's name.
    fn is_reachable_by_name(&self, procedure: DeclarationId, variable: VariableId) -> bool {
        let is_owner = |id: &DeclarationId| matches!(self.items[*id], Some(Item::Algorithm(it)) if Some(it) == self.schema[variable].owner);
        let around = |id: DeclarationId| {
            self.scopes.chain(self.scopes.declared[id].scope).filter_map(|it| it.opener)
        };
        let Some(owner) = around(procedure).find(is_owner) else { return false };
        let is_it =
            |name: &crate::ast::Name| name.text.eq_ignore_ascii_case(&self.schema[variable].name);
        let mut nested =
            (0..self.scopes.declared.len()).filter(|&it| around(it).any(|it| it == owner));
        nested.any(|it| {
            Mentions::of(self.scopes.declared[it].ast).names.iter().any(|it| is_it(it.name))
        })
    }

    /// Returns a copy of the procedure in which each VAR parameter is replaced by its argument in
    /// `places`.
    ///
    /// Returns `None` if too many copies are already in progress. Also returns `None` if the
    /// procedure contains nested algorithms, because they would still use the variables of the
    /// original procedure.
    fn aliased(
        &mut self,
        procedure: DeclarationId,
        id: AlgorithmId,
        places: &[(usize, Expr)],
    ) -> Option<AlgorithmId> {
        let scopes = self.scopes;
        let declared = &scopes.declared[procedure];
        let variables: Vec<Option<VariableId>> =
            places.iter().map(|(_, it)| it.as_variable()).collect();
        let is_same = |it: &&Aliased| {
            it.procedure == procedure && it.variables == variables && !variables.contains(&None)
        };
        if let Some(known) = self.aliased.iter().find(is_same) {
            return Some(known.copy);
        }
        let has_algorithms =
            algorithm_of(declared.ast)?.declarations.iter().any(|it| algorithm_of(it).is_some());
        if has_algorithms || self.aliased.len() >= MAX_NESTED_COPIES {
            return None;
        }
        let caller = &self.schema[self.context.algorithm?];
        let within = [&caller.origin.within[..], std::slice::from_ref(&caller.name)].concat();
        let original = &self.schema[id];
        let algorithm = Algorithm {
            name: original.name.clone(),
            origin: Origin { within, imported_as: Vec::new(), ..original.origin.clone() },
            kind: AlgorithmKind::Procedure,
            parameters: Vec::new(),
            locals: Vec::new(),
            body: Vec::new(),
            rules: Vec::new(),
            fingerprint: original.fingerprint,
        };
        let copy = AlgorithmId(append(&mut self.schema.internals.algorithms, algorithm));
        let context =
            Context { scope: declared.inner?, algorithm: Some(copy), ..Context::default() };
        let callers_context = std::mem::replace(&mut self.context, context);
        for parameter in self.schema[id].parameters.clone() {
            let name = self.schema[parameter].name.clone();
            let own =
                self.variable(&name, self.schema[parameter].ty.clone(), VariableKind::Parameter);
            self.schema[copy].parameters.push(own);
        }
        self.aliased.push(Aliased { procedure, variables, copy });
        self.algorithm_body(copy, declared, places);
        self.aliased.pop();
        self.context = callers_context;
        Some(copy)
    }
}
