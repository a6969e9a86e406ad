// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.

pub use super::entities_a::*;
pub use super::entities_b::*;
pub use super::entities_c::*;
pub use super::entities_d::*;
pub use super::entities_e::*;
pub use super::entities_f::*;
pub use super::entities_g::*;
pub use super::entities_h::*;
pub use super::entities_m::*;
pub use super::entities_o::*;
pub use super::entities_p::*;
pub use super::entities_r::*;
pub use super::entities_s::*;
pub use super::entities_t::*;
pub use super::entities_v::*;
