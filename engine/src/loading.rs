//! Loading a schema.

use express_parser::rewrite::optimise;
use express_parser::schema::Schema;
use express_parser::{Diagnostic, Error, Loader, with_deep_stack};
use express_runtime::AnySchema;

use crate::arena::Arena;
use crate::program::Program;
use crate::tables::Tables;

/// Loads a schema, with which models are read and checked as by its generated crate.
///
/// It is freed with the last model and the last clone of the result.
pub fn load(loader: Loader) -> Result<AnySchema, Error> {
    load_resolved(loader.without_digests().load()?, true)
}

/// As [`load`], but the rules run exactly as written, with no rewrite and no cache.
///
/// That can be very slow. It is there to check the faster ways against.
pub fn load_plain(loader: Loader) -> Result<AnySchema, Error> {
    load_resolved(loader.without_digests().load()?, false)
}

#[doc(hidden)]
pub fn load_resolved(mut schema: Schema, is_rewritten: bool) -> Result<AnySchema, Error> {
    if let Some(problem) = schema.misfit_knowledge() {
        return Err(Diagnostic::general(problem).into());
    }
    Ok(with_deep_stack(|| {
        if is_rewritten {
            optimise(&mut schema, true);
        }
        let arena = Arena::default();
        let program = arena.own(Program::new(schema));
        let tables = *program.tables.get_or_init(|| Tables { arena: &arena, program }.schema());
        AnySchema::new(tables, Some(arena.into_owner()))
    }))
}

/// Links code that was resolved against the interface of `host`, which it keeps alive.
pub(crate) fn beside(
    host: &AnySchema,
    mut schema: Schema,
    is_rewritten: bool,
    arena: &Arena,
) -> &'static Program {
    if is_rewritten {
        with_deep_stack(|| optimise(&mut schema, false));
    }
    let (tables, mut program) = (arena.own(host.clone()).tables(), Program::new(schema));
    for (code, function) in program.hosted.iter_mut().zip(&program.schema.algorithms) {
        *code = tables.function(&function.name).filter(|_| function.origin.schema == host.name());
    }
    program.tables = tables.into();
    arena.own(program)
}

/// The declarations of `host` as a file, for diagnostics to name.
pub(crate) fn interface(host: &AnySchema, more: &str) -> express_parser::Source {
    express_parser::Source::new(
        format!("the declarations of {}", host.name()),
        &(host.interface() + more),
    )
}
