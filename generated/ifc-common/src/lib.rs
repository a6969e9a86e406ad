// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! One set of Rust types for the EXPRESS schemas `IFC2X3`, `IFC4`, `IFC4X3_ADD2`. Start with [`Model`].
//!
//! ### Where to start
//!
//! - A model has one [IfcProject], which sets the units. It is divided into an [IfcSite], each
//!   [IfcBuilding], each [IfcBuildingStorey] and each [IfcSpace].
//! - Physical things such as [IfcWall], [IfcSlab], [IfcDoor] and [IfcWindow] are subtypes of
//!   [IfcElement]. They get their [IfcRoot.GlobalId](IfcRoot::global_id) and
//!   [IfcRoot.Name](IfcRoot::name) from [IfcRoot].
//! - Objects are mostly connected through relationships, which are instances too. [IfcRelAggregates]
//!   divides a whole into parts, and [IfcRelContainedInSpatialStructure] puts elements on a storey.
//! - To follow a relationship from an object, read an inverse attribute such as
//!   [IfcObjectDefinition.IsDecomposedBy](IfcObjectDefinition::is_decomposed_by) or
//!   [IfcElement.ContainedInStructure](IfcElement::contained_in_structure).
//! - Properties are in an [IfcPropertySet], and quantities in an [IfcElementQuantity].
//!   [IfcRelDefinesByProperties] attaches both, and
//!   [IfcObject.IsDefinedBy](IfcObject::is_defined_by) finds them.
//! - What similar elements have in common is kept on a type such as [IfcWallType], which
//!   [IfcRelDefinesByType] attaches. [IfcRelAssociatesMaterial] attaches materials.
//! - [IfcProduct.ObjectPlacement](IfcProduct::object_placement) says where a product is.
//!   [IfcProduct.Representation](IfcProduct::representation) leads to each
//!   [IfcShapeRepresentation], whose items are geometry such as an [IfcExtrudedAreaSolid].
//!
//! For infrastructure, start at [IfcFacility], whose subtypes include [IfcRoad], [IfcRailway] and
//! [IfcBridge]. An [IfcAlignment] is the line that a road or a track follows.
//!
//! The summaries of entities, attributes and types are model-written: a language model wrote
//! them in its own words. They are not part of the standard, so rely on the official pages
//! where the exact meaning matters.
//!
//! Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART
//! International Limited.
//!
//! By default, `validate` checks only the structure of a model. To check all the rules of a
//! version, turn on its Cargo feature: `ifc2x3`, `ifc4`, `ifc4x3`.
//!
//! ```no_run
//! fn main() -> express_ifc_common::runtime::Result<()> {
//!     let model = express_ifc_common::Model::read("model.stp")?;
//!     print!("{}", model.validate());
//!     Ok(())
//! }
//! ```

#![allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::enum_variant_names,
    clippy::too_many_arguments,
    clippy::type_complexity,
    clippy::wrong_self_convention,
)]

mod access;
mod entities;
mod entities_a;
mod entities_b;
mod entities_c;
mod entities_d;
mod entities_e;
mod entities_f;
mod entities_g;
mod entities_h;
mod entities_i;
mod entities_j;
mod entities_k;
mod entities_l;
mod entities_m;
mod entities_n;
mod entities_o;
mod entities_p;
mod entities_q;
mod entities_r;
mod entities_s;
mod entities_t;
mod entities_u;
mod entities_v;
mod entities_w;
mod entities_z;
pub mod id;
mod inherited;
mod numbering;
mod tables;
mod tables_a;
mod tables_b;
mod tables_c;
mod tables_d;
mod tables_e;
mod tables_f;
mod tables_g;
mod tables_h;
mod tables_i;
mod tables_j;
mod tables_k;
mod tables_l;
mod tables_m;
mod tables_n;
mod tables_o;
mod tables_p;
mod tables_q;
mod tables_r;
mod tables_s;
mod tables_t;
mod tables_u;
mod tables_v;
mod tables_w;
mod tables_z;
mod types;
mod types_a;
mod types_b;
mod types_c;
mod types_d;
mod types_e;
mod types_f;
mod types_g;
mod types_h;
mod types_i;
mod types_j;
mod types_k;
mod types_l;
mod types_m;
mod types_n;
mod types_o;
mod types_p;
mod types_r;
mod types_s;
mod types_t;
mod types_u;
mod types_v;
mod types_w;
mod types_y;
mod versions;
#[cfg(not(feature = "ifc2x3"))]
mod version_ifc2x3;
#[cfg(feature = "ifc2x3")]
use ::express_ifc2x3 as version_ifc2x3;
#[cfg(not(feature = "ifc4"))]
mod version_ifc4;
#[cfg(feature = "ifc4")]
use ::express_ifc4 as version_ifc4;
#[cfg(not(feature = "ifc4x3"))]
mod version_ifc4x3;
#[cfg(feature = "ifc4x3")]
use ::express_ifc4x3 as version_ifc4x3;

pub use self::entities::*;
pub use self::types::*;
pub use self::versions::*;
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// Stands for the EXPRESS schema `IFC2X3` or `IFC4` or `IFC4X3_ADD2` in generic types.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A set of instances of the schema `IFC2X3` or `IFC4` or `IFC4X3_ADD2`, such as the contents of a file.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

/// A summary of the schema as JSON, which `express diff` can compare with another version.
pub const OUTLINE: &str = include_str!("../outline.json");
