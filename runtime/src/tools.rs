//! What the engine, the migration and the command line need beyond the public API. It is a contract
//! between crates of one version, and no part of the stable API.

use crate::tables::{AnySchema, Code, Schema};
use crate::{Datum, Instance, Result, Validator};

pub use crate::error::{printable, shortened};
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

/// The value of an expression with `instance` as SELF, or why it has none.
pub fn evaluate(
    code: Code,
    instance: Instance<'_>,
) -> std::result::Result<Datum<'_>, &'static str> {
    instance.evaluate(code).map_err(|fault| fault.reason())
}

/// Has `validator` also check the global rules of `project`, which were loaded for `host`.
pub fn add_project<'m, S>(
    validator: Validator<'m, S>,
    host: &AnySchema,
    project: AnySchema,
) -> Result<Validator<'m, S>> {
    validator.with_project(host, project)
}
