//! The functions that rules, queries and mappings have beyond the standard's.

use super::value::Value;
use crate::budget::mark_damage;
use crate::tables::Named;

impl<'m> Value<'m> {
    /// All instances of `entity`, a name as TYPEOF gives it, in the model that this one is of.
    pub fn instances_of(&self, entity: &Value) -> Value<'m> {
        let (Value::Instance(store, _), Some(name)) = (self, entity.text()) else {
            return Value::Indeterminate;
        };
        let Some(Named::Entity(entity)) = store.schema.lookup().named(&name.to_ascii_uppercase())
        else {
            return Value::Indeterminate;
        };
        if store.damaged_entities.keys().any(|&index| store.may_have_been(index, entity)) {
            mark_damage();
        }
        store.population(entity)
    }
}
