#![doc = include_str!("../README.md")]

mod classifications;
mod dimensions;
mod edit;
mod error;
mod links;
mod map;
mod materials;
mod measure;
mod placement;
mod properties;
mod sealed;
mod structure;
mod units;
mod value;

#[doc(no_inline)]
pub use express_ifc_common::*;

pub use classifications::{Classification, ClassificationsExt};
pub use edit::{EditExt, NewProject};
pub use error::{Error, ErrorKind, Result};
pub use map::{MapConversion, MapExt};
pub use materials::{MaterialPart, MaterialsExt};
pub use measure::Measure;
pub use placement::{Placement, PlacementExt};
pub use properties::{PropertiesExt, Property};
pub use structure::{SpatialNode, StructureExt};
pub use units::{Units, UnitsExt};
pub use value::Value;
