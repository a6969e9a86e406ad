//! Runs the Rust in the README and the manual as tests. The examples are the files beside this one.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/diff.md")]
#[doc = include_str!("../docs/engine.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/packs.md")]
#[doc = include_str!("../docs/step.md")]
struct Manual;
