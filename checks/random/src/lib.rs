//! Generates random, well-typed schemas, each with a model to validate. The module `history`
//! generates several versions of a schema. The same seed always gives the same texts.

mod expressions;
mod forms;
pub mod history;
mod logic;
mod population;
mod statements;
mod world;

use world::World;

/// A schema called `random`, with a Part 21 file for it.
pub struct Case {
    /// The EXPRESS text of the schema.
    pub schema: String,
    /// The text of the Part 21 file. A few values are unset or have the wrong type, and some files
    /// have records that cannot be parsed.
    pub population: String,
}

/// Generates the schema and the file for `seed`.
pub fn case(seed: u64) -> Case {
    let mut world = World::new(seed);
    Case { schema: world.schema(), population: world.population() }
}
