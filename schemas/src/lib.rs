#![doc = include_str!("../README.md")]
#![allow(missing_docs)]

mod catalog;
mod embedded;
#[cfg(feature = "fetch")]
mod fetch;
mod headers;
mod manifest;
#[cfg(feature = "fetch")]
mod proxy;
mod search;

pub use catalog::{Catalog, Choice};
pub use embedded::{
    ShippedMapping, embedded, migration_route, migrations, shipped_pack, shipped_waivers,
};
#[cfg(feature = "fetch")]
pub use fetch::{Fetched, fetch};
pub use headers::HeaderCondition;
pub use manifest::{Entry, OtherLayout, TrimmedCrate};
pub use search::{Finder, VARIABLES, cache_folder, import};
