#![doc = include_str!("../README.md")]
#![allow(missing_docs)]

mod declarer;
pub mod explain;
pub mod interface;
pub mod knowledge;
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

/// A schema as both back ends take it.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Lowered {
    /// With its code rewritten.
    pub schema: Schema,
    pub tables: tables::Tables,
    pub memos: rewrite::Memos,
}

/// Loads a schema together with the conditions of its known defects, and lowers it.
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
    /// Lowers a schema about which nothing is known beside its text.
    pub fn of(schema: Schema, rewrites: Rewrites) -> Lowered {
        Lowered::new(schema, &Knowledge::default(), rewrites)
    }

    fn new(mut schema: Schema, knowledge: &Knowledge, rewrites: Rewrites) -> Lowered {
        with_deep_stack(|| {
            // Reports speak of rules as they are written, so the tables come first.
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
