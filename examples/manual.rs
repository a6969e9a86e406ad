//! Runs the Rust code blocks of the README and the manual as doctests. This file is not an example
//! itself: the examples are the other files in this folder.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/guides/editing-a-model.md")]
#[doc = include_str!("../docs/guides/ifc.md")]
#[doc = include_str!("../docs/reference/ifc.md")]
#[doc = include_str!("../docs/reference/models.md")]
#[doc = include_str!("../docs/reference/diff.md")]
#[doc = include_str!("../docs/reference/engine.md")]
#[doc = include_str!("../docs/reference/migrating.md")]
#[doc = include_str!("../docs/reference/packs.md")]
#[doc = include_str!("../docs/reference/step.md")]
struct Manual;
