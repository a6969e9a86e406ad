//! Turns a schema's text into an [`AnySchema`] whose rules the interpreter runs.

use express_lower::{Knowledge, Lowered, Rewrites};

use express_parser::tools::LoaderExtras;
use express_parser::tools::{general_error, with_deep_stack};
use express_parser::{Error, Loader, Source, ToolError};
use express_runtime::{AnySchema, tools};

use crate::arena::Arena;
use crate::program::Program;
use crate::tables::Allocator;

/// Loads a schema at run time. Models of the returned schema are read and validated exactly as they
/// would be with a crate generated from the same schema.
///
/// The schema's memory is freed once the returned `AnySchema`, its clones and all models that use
/// it have been dropped.
pub fn load(loader: Loader) -> Result<AnySchema, Error> {
    load_with(loader, &Knowledge::default(), Rewrites::All)
}

/// Loads a schema like [`load`], but its rules run exactly as written, with no optimisation and no
/// cached results.
///
/// Validation can then be very slow. Use this to check that the optimisations do not change a
/// result.
pub fn load_plain(loader: Loader) -> Result<AnySchema, Error> {
    load_with(loader, &Knowledge::default(), Rewrites::None)
}

/// Loads a schema like [`load`], with two more settings. `knowledge` holds extra facts about the
/// schema, such as its known defects. `rewrites` chooses the optimisations.
pub fn load_with(
    loader: Loader,
    knowledge: &Knowledge,
    rewrites: Rewrites,
) -> Result<AnySchema, Error> {
    lower(loader, knowledge, rewrites).map(link)
}

/// Parses, resolves and optimises a schema. Pass the result to [`link`] to get a usable schema.
/// [`load_with`] runs both steps, and spends nearly all its time in this one.
pub fn lower(
    mut loader: Loader,
    knowledge: &Knowledge,
    rewrites: Rewrites,
) -> Result<Lowered, Error> {
    loader.extras().skip_digests();
    loader.extras().skip_lints();
    express_lower::lower(loader, knowledge, rewrites).map_err(|error| match error {
        ToolError::Schema(error) => error,
        ToolError::Invalid(problem) => general_error(problem).into(),
        other => general_error(other.to_string()).into(),
    })
}

/// Turns the result of [`lower`] into a usable schema, by allocating the tables that describe the
/// schema to the runtime. This is the second step of [`load_with`].
pub fn link(lowered: Lowered) -> AnySchema {
    with_deep_stack(|| {
        let arena = Arena::default();
        let program = arena.own(Program::new(lowered));
        let tables = *program.tables.get_or_init(|| Allocator { arena: &arena, program }.schema());
        tools::schema_of(tables, Some(arena.into_owner()))
    })
}

/// Prepares user-written rules or a query to run on models of the schema `host`. They have no
/// runtime tables of their own, so this connects them to the tables of `host`.
///
/// `lowered` holds the rules or the query. It must have been compiled against the declarations that
/// [`interface`] prints for `host`. `arena` owns the result, and keeps `host` alive.
pub(crate) fn link_to_host(host: &AnySchema, lowered: Lowered, arena: &Arena) -> &'static Program {
    let tables = arena.tables_of(host);
    let mut program = Program::new(lowered);
    for (code, function) in program.hosted.iter_mut().zip(&program.schema.internals.algorithms) {
        *code = tables.function(&function.name).filter(|_| function.origin.schema == host.name());
    }
    program.tables = tables.into();
    arena.own(program)
}

/// Prints the declarations of the schema `host` as EXPRESS, followed by the text `more`. The names
/// in user-written rules and queries are resolved against this printed source. So they can be
/// compiled without the schema's original file.
pub(crate) fn interface(host: &AnySchema, more: &str) -> Source {
    Source::new(format!("the declarations of {}", host.name()), &(tools::interface_of(host) + more))
}
