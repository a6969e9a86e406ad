//! Tests of `express-ifc` through its public API. They are one program, because linking the
//! generated types takes longer than running the tests.

mod classifications;
mod editing;
mod fixture;
mod map;
mod materials;
mod placements;
mod properties;
mod sharing;
mod structure;
mod units;
mod validation;
