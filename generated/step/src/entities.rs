// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.

pub use super::entities_a::*;
pub use super::entities_b::*;
pub use super::entities_c::*;
pub use super::entities_d::*;
pub use super::entities_e::*;
pub use super::entities_f::*;
pub use super::entities_g::*;
pub use super::entities_h::*;
pub use super::entities_i::*;
pub use super::entities_k::*;
pub use super::entities_l::*;
pub use super::entities_m::*;
pub use super::entities_n::*;
pub use super::entities_o::*;
pub use super::entities_p::*;
pub use super::entities_q::*;
pub use super::entities_r::*;
pub use super::entities_s::*;
pub use super::entities_t::*;
pub use super::entities_u::*;
pub use super::entities_v::*;
