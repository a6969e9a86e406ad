// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.

pub use super::types_a::*;
pub use super::types_b::*;
pub use super::types_c::*;
pub use super::types_d::*;
pub use super::types_e::*;
pub use super::types_f::*;
pub use super::types_g::*;
pub use super::types_h::*;
pub use super::types_i::*;
pub use super::types_j::*;
pub use super::types_k::*;
pub use super::types_l::*;
pub use super::types_m::*;
pub use super::types_n::*;
pub use super::types_o::*;
pub use super::types_p::*;
pub use super::types_r::*;
pub use super::types_s::*;
pub use super::types_t::*;
pub use super::types_u::*;
pub use super::types_v::*;
pub use super::types_w::*;
pub use super::types_y::*;
