//! Well-typed random schemas, and populations for them. One seed always gives the same texts.

mod expressions;
mod forms;
mod logic;
mod population;
mod statements;
mod world;

use world::World;

/// A schema called `random`, with a Part 21 file for it.
pub struct Case {
    /// Its EXPRESS.
    pub schema: String,
    /// A few of the values are unset or of a wrong type, and in some cases records are damaged.
    pub population: String,
}

/// The case for a seed.
pub fn case(seed: u64) -> Case {
    let mut world = World::new(seed);
    Case { schema: world.schema(), population: world.population() }
}
