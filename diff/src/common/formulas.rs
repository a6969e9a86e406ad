//! Finds the versions that compute a derived attribute with another formula than a later version does.

use std::collections::BTreeSet;

use express_parser::code::{Expr, ExprKind, Statement};
use express_parser::schema::*;

use super::attributes::{Attributes, OwnEntity};
use super::changed_values::is_self;

/// The hashes of a derived attribute's expression, and of all that it uses, directly or not: functions,
/// procedures, constants, and the instance's other derived attributes.
#[derive(Default, PartialEq)]
struct Formula(BTreeSet<u64>);

impl Formula {
    /// Returns `None` unless `attribute` is derived.
    fn of(schema: &Schema, attribute: AttributeId) -> Option<Formula> {
        let mut formula = Formula::default();
        formula.add_attribute(schema, attribute);
        (!formula.0.is_empty()).then_some(formula)
    }

    fn add_attribute(&mut self, schema: &Schema, id: AttributeId) {
        if let AttributeKind::Derived(body) = &schema[id].kind
            && self.0.insert(body.fingerprint)
        {
            self.add_uses(schema, &body.expr);
        }
    }

    fn add_uses(&mut self, schema: &Schema, expr: &Expr) {
        match expr.kind {
            ExprKind::Call(id, _) => self.add_algorithm(schema, id),
            ExprKind::Constant(id) if self.0.insert(schema[id].fingerprint) => {
                self.add_uses(schema, &schema[id].value)
            }
            ExprKind::Attribute(ref base, ref candidates) if is_self(base) => {
                candidates.iter().for_each(|&it| self.add_attribute(schema, it))
            }
            _ => {}
        }
        expr.each_child(|child| self.add_uses(schema, child));
    }

    fn add_algorithm(&mut self, schema: &Schema, id: AlgorithmId) {
        if !self.0.insert(schema[id].fingerprint) {
            return;
        }
        schema[id].expressions().into_iter().for_each(|it| self.add_uses(schema, it));
        for statement in Statement::flatten(&schema[id].body) {
            if let Statement::Call(procedure, _) = statement {
                self.add_algorithm(schema, *procedure);
            }
        }
    }
}

/// Returns the versions in which some entity derives the common attribute at `position` with another
/// formula than it has in the newest version that derives it.
pub(super) fn versions_with_other_formula(
    attributes: &Attributes,
    position: usize,
) -> BTreeSet<usize> {
    let declarations = &attributes.hierarchy.declarations;
    let formula = |own: OwnEntity| {
        Formula::of(declarations.schema(own.version), *attributes.bindings(position).get(&own)?)
    };
    let differs = |&own: &OwnEntity| {
        formula(own).is_some_and(|old| {
            let common = declarations.common_entity(own.version, own.id);
            attributes.own_entities(common).into_iter().find_map(formula) != Some(old)
        })
    };
    attributes.family(attributes.all[position].owner).filter(differs).map(|it| it.version).collect()
}
