//! What the engine, the migration and the command line need beyond the public API. It is a contract
//! between crates of one version, and no part of the stable API.

use std::sync::{Mutex, PoisonError};

use crate::budget::Allowance;
use crate::tables::{AnySchema, ErasedRoutine, Schema};
use crate::{Datum, Instance, Result, Validator};

pub use express_common::{printable, shortened};

pub use crate::files::Document;
pub use crate::parallel::{ordered, threads};
pub use crate::store::Item;
pub use crate::tables::Owner;
pub use crate::typed::assembly::{Assembly, RawRecord, RecordKind, record_kinds};

/// Where this crate's source was when it was compiled.
pub const SOURCE_FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// A schema with these tables. It keeps `owner` alive, as do its models.
pub fn schema_of(tables: &'static Schema, owner: Option<Owner>) -> AnySchema {
    AnySchema::new(tables, owner)
}

/// The tables of a schema.
///
/// Safe code cannot have them, since it could then read them after they are freed:
///
/// ```compile_fail,E0133
/// let schema = express_runtime::AnySchema::from(express_fp_nests::Schema);
/// let name = express_runtime::tools::tables_of(&schema).name();
/// ```
///
/// # Safety
///
/// The tables of a schema that was loaded at run time are freed with it. Nothing that is reached
/// through the result may be used once `schema` and all its clones are gone.
#[allow(unsafe_code)]
pub unsafe fn tables_of(schema: &AnySchema) -> &'static Schema {
    schema.tables
}

/// A schema's declarations as EXPRESS, without logic.
pub fn interface_of(schema: &AnySchema) -> String {
    schema.tables.interface()
}

/// What a report says of the rules of a pack. It is empty for any other schema.
pub fn notice_of(rules: &AnySchema) -> &str {
    rules.tables.notice
}

/// 128 bits as a value of `ty`, if that is known to be an identifier.
pub fn identifier_of(tables: &Schema, ty: crate::tables::TypeId, bits: u128) -> Option<String> {
    Some(tables.chain(ty).find_map(|it| tables.defined(it).identifier)?.encode(bits))
}

/// An expression that is evaluated for many instances.
pub struct Expression {
    code: ErasedRoutine,
    /// With the stamp of the model in which it has reached a limit. One that never ends would
    /// otherwise cost its whole allowance on every instance.
    lowered: Mutex<Option<(u32, Allowance)>>,
}

impl Expression {
    pub fn new(code: ErasedRoutine) -> Expression {
        Expression { code, lowered: Mutex::default() }
    }

    /// Its value with `instance` as SELF, or why it has none.
    pub fn evaluate<'m>(
        &self,
        instance: Instance<'m>,
    ) -> std::result::Result<Datum<'m>, &'static str> {
        let store = instance.store;
        let lowered = || self.lowered.lock().unwrap_or_else(PoisonError::into_inner);
        let own = lowered().filter(|(stamp, _)| *stamp == store.stamps.current());
        let allowance = own.map_or(Allowance::for_rule(store.size()), |(_, it)| it);
        instance.evaluate(self.code, allowance).map_err(|fault| {
            if let Some(less) = allowance.after(fault) {
                *lowered() = Some((store.stamps.current(), less));
            }
            fault.reason()
        })
    }
}

/// Has `validator` also check the global rules of `project`, which were loaded for `host`.
pub fn add_project<'m, S>(
    validator: Validator<'m, S>,
    host: &AnySchema,
    project: AnySchema,
) -> Result<Validator<'m, S>> {
    validator.with_project(host, project)
}
