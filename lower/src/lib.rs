#![doc = include_str!("../README.md")]
#![allow(missing_docs)]

mod declarer;
pub mod dependencies;
pub mod descriptions;
pub mod explain;
pub mod interface;
pub mod knowledge;
pub mod optimized;
pub mod pack;
pub mod rewrite;
#[cfg(feature = "stored")]
pub mod stored;
pub mod tables;

use express_parser::schema::Schema;
use express_parser::tools::with_deep_stack;
use express_parser::{Loader, ToolError};

pub use declarer::{Declarer, RuleId};
pub use knowledge::Knowledge;
pub use rewrite::Rewrites;

/// A schema that is ready to run: its rules and functions are optimised, and the contents of the
/// runtime's tables are worked out. It is the input of both back ends, the code generator and the
/// interpreter.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Lowered {
    /// The resolved schema, after the optimiser has rewritten its rules and functions.
    pub schema: Schema,
    /// The contents of the tables in which the runtime looks up the schema's entities, attributes
    /// and rules.
    pub tables: tables::Tables,
    /// Says which functions have their results cached in the model.
    pub memos: rewrite::Memos,
}

/// Loads a schema, checks that the names in `knowledge` exist in it, and lowers it. The known
/// defects in `knowledge` may have `when` conditions in EXPRESS, and these are resolved together
/// with the schema.
pub fn lower(
    loader: Loader,
    knowledge: &Knowledge,
    rewrites: Rewrites,
) -> Result<Lowered, ToolError> {
    let schema = knowledge.add_conditions(loader).load()?;
    knowledge.check_names(&schema).map_err(ToolError::Invalid)?;
    Ok(Lowered::new(schema, knowledge, rewrites))
}

impl Lowered {
    /// Lowers `schema`, which means preparing it for a back end by applying the optimisations that
    /// `rewrites` selects. No `Knowledge` is used, so there are no extra facts such as known
    /// defects or notes on the rules.
    pub fn of(schema: Schema, rewrites: Rewrites) -> Lowered {
        Lowered::new(schema, &Knowledge::default(), rewrites)
    }

    fn new(mut schema: Schema, knowledge: &Knowledge, rewrites: Rewrites) -> Lowered {
        with_deep_stack(|| {
            // Reports must explain a rule as its author wrote it. Those explanations are part of
            // the tables, so build the tables first, before the optimiser rewrites the rules.
            let mut tables = tables::describe(&schema, knowledge);
            let rewritten = rewrite::apply(&mut schema, rewrites);
            for rule in &mut tables.global_rules {
                rule.partition = rewritten.partitions.get(&rule.id).cloned();
            }
            for attribute in tables.entities.iter_mut().flat_map(|it| &mut it.attributes) {
                attribute.counts = rewritten.sizes.get(&attribute.id).copied();
            }
            Lowered { schema, tables, memos: rewritten.memos }
        })
    }
}
