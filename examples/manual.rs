//! Runs the Rust in the README and the manual as tests. The examples are the files beside this one.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/guides/editing-a-model.md")]
#[doc = include_str!("../docs/reference/models.md")]
#[doc = include_str!("../docs/reference/diff.md")]
#[doc = include_str!("../docs/reference/engine.md")]
#[doc = include_str!("../docs/reference/migrating.md")]
#[doc = include_str!("../docs/reference/packs.md")]
#[doc = include_str!("../docs/reference/step.md")]
struct Manual;
