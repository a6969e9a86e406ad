//! Keeps other crates from implementing the extension traits, so that adding a method to a trait
//! breaks no program.

use express_ifc_common::{IfcObjectDefinition, IfcProduct, Model};

pub trait Sealed {}

impl Sealed for Model {}
impl Sealed for IfcObjectDefinition<'_> {}
impl Sealed for IfcProduct<'_> {}
