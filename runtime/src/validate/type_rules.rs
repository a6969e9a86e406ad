//! Checks stored values against the WHERE rules of their defined types.

use super::instances::{BrokenTypeRule, Checker};
use crate::budget::{Allowance, evaluate};
use crate::eval::{Value, load, load_narrowed};
use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::store::Cell;
use crate::tables::{Named, Type, TypeId};

impl<'m> Checker<'_, 'm> {
    pub(super) fn type_rules(&mut self, cell: Cell, id: TypeId) {
        let store = self.store;
        let this = Value::Instance(self.store, self.index);
        let load = if self.is_narrowing { load_narrowed } else { load };
        let value =
            evaluate(Allowance::UNLIMITED, || load(store, cell, &Type::Defined(id), Some(&this)))
                .unwrap_or_default();
        let malformed_identifier = self.malformed_identifier(&value, id);
        for mut finding in
            self.broken_rules(&value, id, &mut Vec::new()).into_iter().chain(malformed_identifier)
        {
            // A redeclared attribute is checked once for each of its declarations, so the same
            // finding can come up several times. Report it only the first time.
            let broken = BrokenTypeRule {
                rule: finding.rule.clone(),
                index: self.index,
                slot: self.slot,
                path: self.path.clone(),
            };
            if self.reported.insert(broken) {
                finding.message =
                    format!("{} ({} = {})", finding.message, self.place(), self.shown(cell));
                self.push_for_attribute(Finding { wording: Wording::RuleFirst, ..finding });
            }
        }
    }

    /// Checks `value` against the WHERE rules of the type `id`, and returns the findings. The rules
    /// of the types that `id` is based on are checked too. So are the rules of a SELECT nested in
    /// `id`, if the value belongs to that SELECT.
    ///
    /// `within` lists the SELECTs that are already being checked. It stops the recursion if SELECTs
    /// contain each other.
    fn broken_rules(
        &mut self,
        value: &Value<'m>,
        id: TypeId,
        within: &mut Vec<TypeId>,
    ) -> Vec<Finding> {
        let schema = self.store.schema;
        let rules = schema.chain(id).flat_map(|id| schema.defined(id).rules);
        let mut findings: Vec<Finding> = rules.filter_map(|rule| self.rule(rule, value)).collect();
        if !schema.lookup().has_nested_rules(id) {
            return findings;
        }
        // A value may match several members of a SELECT type, for example through nested SELECTs.
        // The value is valid if it satisfies the rules of any one of those members. So keep only
        // the findings of the member with the fewest failures.
        within.push(id);
        let mut fewest: Option<Vec<Finding>> = None;
        for &member in schema.members(id).unwrap_or_default() {
            let broken = match member {
                Named::Entity(entity) if value.is(entity) => Vec::new(),
                Named::Type(nested)
                    if within.contains(&nested) || !value.is_type(schema, nested) =>
                {
                    continue;
                }
                Named::Type(nested) if schema.members(nested).is_some() => {
                    self.broken_rules(value, nested, within)
                }
                Named::Type(_) => Vec::new(),
                Named::Entity(_) => continue,
            };
            let failures =
                |findings: &[Finding]| findings.iter().filter(|it| it.severity.fails()).count();
            if fewest.as_ref().is_none_or(|fewest| failures(&broken) < failures(fewest)) {
                fewest = Some(broken);
            }
        }
        within.pop();
        findings.extend(fewest.into_iter().flatten());
        findings
    }

    /// Returns a warning if the type `id` encodes a 128-bit identifier, such as a GUID, and `value`
    /// is not a valid encoding. A string of the wrong length gets no warning here, because the
    /// check of the string's width reports it.
    fn malformed_identifier(&self, value: &Value, id: TypeId) -> Option<Finding> {
        let schema = self.store.schema;
        let identifier = schema.chain(id).find_map(|id| schema.defined(id).identifier)?;
        let text = value.text().filter(|text| identifier.decode(text).is_none())?;
        let problem = match text.chars().find(|&c| !identifier.alphabet.contains(c)) {
            _ if text.chars().count() != identifier.digits() => return None,
            Some(c) => format!("`{c}` is not one of its digits"),
            None => "its first digit is too high for 128 bits".to_owned(),
        };
        let message = format!("{} is broken: {problem}", identifier.rule);
        let finding = Finding::new(Severity::Warning, FindingKind::Where, message);
        Some(Finding { rule: Some(identifier.rule.to_owned()), ..finding })
    }
}
