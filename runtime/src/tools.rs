//! Internal items for this project's other crates: the rule interpreter, model migration and the
//! `express` command. This module is not stable API: it works only between crates of the same
//! version.

use std::sync::{Mutex, PoisonError};

use crate::budget::Allowance;
use crate::tables::{AnySchema, ErasedRoutine, Schema};
use crate::{Datum, Finding, Instance, Result, Validator};

pub use express_common::{printable, shortened};

pub use crate::files::Document;
pub use crate::parallel::{ordered, threads};
pub use crate::store::Item;
pub use crate::tables::Owner;
pub use crate::typed::assembly::{Assembly, RawRecord, RecordKind, record_kinds};
pub use crate::typed::owners::{OwnerStep, owner_step};

/// Wraps `tables` as a schema. Tables that were built at run time are not truly `'static`. For such
/// tables, `owner` must be the object that holds their memory. The schema, its clones and its
/// models all keep `owner` alive.
pub fn schema_of(tables: &'static Schema, owner: Option<Owner>) -> AnySchema {
    AnySchema::new(tables, owner)
}

/// Returns the tables of a schema, with a `'static` lifetime that may be longer than they live.
///
/// The function is unsafe because safe code could otherwise read tables that have been freed:
///
/// ```compile_fail,E0133
/// let schema = express_runtime::AnySchema::from(express_fp_nests::Schema);
/// let name = express_runtime::tools::tables_of(&schema).name();
/// ```
///
/// # Safety
///
/// The caller must keep `schema`, or a clone of it, alive for as long as it uses the result. The
/// same goes for every reference that it reads out of the result, such as a name or an attribute,
/// although those are typed `'static` too.
///
/// That is enough to keep the references valid, because an `AnySchema` is made in two ways only:
///
/// 1. From a generated schema or pack. Its tables are `static` items, and are never freed.
/// 2. By [`schema_of`], with an `owner` that holds the tables' memory. `Owner` is an `Arc`, of
///    which the `AnySchema` and each of its clones hold one count until they are dropped. So the
///    memory is not freed while any of them is alive.
///
/// `Model::schema` and `Instance::schema` only rebuild such a schema from the same tables and a
/// further count of the same owner.
#[allow(unsafe_code)]
pub unsafe fn tables_of(schema: &AnySchema) -> &'static Schema {
    schema.tables
}

/// Prints a schema's declarations as EXPRESS, without their rules and other logic.
pub fn interface_of(schema: &AnySchema) -> String {
    schema.tables.interface()
}

/// Returns the notice that reports show for a rule pack, which is a folder of extra rules. It is
/// empty if `rules` is an ordinary schema.
pub fn notice_of(rules: &AnySchema) -> &str {
    rules.tables.notice
}

/// Returns the position of the value that `finding` is about among all values of its record, counted
/// from 0. Returns `None` if the finding is not about one stored value.
pub fn value_position(finding: &Finding) -> Option<usize> {
    finding.slot
}

/// Encodes `bits` as a string of the type `ty`. Returns `None` unless `ty` is known to be an
/// identifier type: a string type whose values encode 128-bit numbers, such as GUIDs.
pub fn identifier_of(tables: &Schema, ty: crate::tables::TypeId, bits: u128) -> Option<String> {
    Some(tables.chain(ty).find_map(|it| tables.defined(it).identifier)?.encode(bits))
}

/// An expression that is evaluated for many instances.
pub struct Expression {
    routine: ErasedRoutine,
    /// Lower limits on evaluation, which are set once the expression has exceeded a limit. Without
    /// them, an endless expression would use up the full limits on every instance.
    ///
    /// The `u32` identifies the model in which the limit was exceeded. The lower limits apply only
    /// to that model.
    reduced_limits: Mutex<Option<(u32, Allowance)>>,
}

impl Expression {
    pub fn new(routine: ErasedRoutine) -> Expression {
        Expression { routine, reduced_limits: Mutex::default() }
    }

    /// Evaluates the expression with `instance` as SELF. The error is the reason why evaluation
    /// failed.
    pub fn evaluate<'m>(
        &self,
        instance: Instance<'m>,
    ) -> std::result::Result<Datum<'m>, &'static str> {
        let store = instance.store;
        let reduced_limits = || self.reduced_limits.lock().unwrap_or_else(PoisonError::into_inner);
        let own = reduced_limits().filter(|(stamp, _)| *stamp == store.stamps.current());
        let allowance = own.map_or(Allowance::for_rule(store.size()), |(_, it)| it);
        instance.evaluate(self.routine, allowance).map_err(|fault| {
            if let Some(less) = allowance.after(fault) {
                *reduced_limits() = Some((store.stamps.current(), less));
            }
            fault.reason()
        })
    }
}

/// Makes `validator` also check the global rules of `project`. `host` is the schema for which those
/// rules were loaded. Fails if the model has a different schema.
pub fn add_project<'m, S>(
    validator: Validator<'m, S>,
    host: &AnySchema,
    project: AnySchema,
) -> Result<Validator<'m, S>> {
    validator.with_project(host, project)
}
