//! Loading a schema.

use express_lower::{Knowledge, Lowered, Rewrites};

use express_parser::tools::{general_error, with_deep_stack};
use express_parser::{Error, Loader, Source, ToolError};
use express_runtime::{AnySchema, tools};

use crate::arena::Arena;
use crate::program::Program;
use crate::tables::Allocator;

/// Loads a schema, with which models are read and checked as by its generated crate.
///
/// It is freed with the last model and the last clone of the result.
pub fn load(loader: Loader) -> Result<AnySchema, Error> {
    load_with(loader, &Knowledge::default(), Rewrites::All)
}

/// As [`load`], but the rules run exactly as written, with no rewrite and no cache.
///
/// That can be very slow. It is there to check the faster ways against.
pub fn load_plain(loader: Loader) -> Result<AnySchema, Error> {
    load_with(loader, &Knowledge::default(), Rewrites::None)
}

/// As [`load`], with what is known about the schema beside its text.
pub fn load_with(
    loader: Loader,
    knowledge: &Knowledge,
    rewrites: Rewrites,
) -> Result<AnySchema, Error> {
    lower(loader, knowledge, rewrites).map(link)
}

/// The first half of [`load_with`], which takes nearly all of its time.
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

/// The second half of [`load_with`].
pub fn link(lowered: Lowered) -> AnySchema {
    with_deep_stack(|| {
        let arena = Arena::default();
        let program = arena.own(Program::new(lowered));
        let tables = *program.tables.get_or_init(|| Allocator { arena: &arena, program }.schema());
        tools::schema_of(tables, Some(arena.into_owner()))
    })
}

/// Links code that was resolved against the interface of `host`, which `arena` then keeps alive.
pub(crate) fn link_to_host(host: &AnySchema, lowered: Lowered, arena: &Arena) -> &'static Program {
    let tables = arena.tables_of(host);
    let mut program = Program::new(lowered);
    for (code, function) in program.hosted.iter_mut().zip(&program.schema.algorithms) {
        *code = tables.function(&function.name).filter(|_| function.origin.schema == host.name());
    }
    program.tables = tables.into();
    arena.own(program)
}

/// The declarations of `host` as a file, for diagnostics to name.
pub(crate) fn interface(host: &AnySchema, more: &str) -> Source {
    Source::new(format!("the declarations of {}", host.name()), &(tools::interface_of(host) + more))
}
