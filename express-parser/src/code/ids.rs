//! The ids by which declarations refer to each other.

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
        pub struct $id(pub(crate) u32);

        impl $id {
            /// Its position in the schema's table.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// Names an [`Entity`](crate::schema::Entity).
    EntityId;
    /// Names a [`DefinedType`](crate::schema::DefinedType).
    TypeId;
    /// Names an [`Attribute`](crate::schema::Attribute).
    AttributeId;
    /// Names an [`Algorithm`](crate::code::Algorithm).
    AlgorithmId;
    /// Names a [`Constant`](crate::code::Constant).
    ConstantId;
    /// Names a [`Variable`](crate::code::Variable).
    VariableId;
}

impl AlgorithmId {
    /// The id of the algorithm at a position of the schema's table.
    pub fn at(index: usize) -> AlgorithmId {
        AlgorithmId(index as u32)
    }
}

impl VariableId {
    /// The id of the variable at a position of the schema's table.
    pub fn at(index: usize) -> VariableId {
        VariableId(index as u32)
    }
    /// Names no variable.
    pub const NONE: VariableId = VariableId(u32::MAX);
}

/// An entity or a defined type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Named {
    /// An entity.
    Entity(EntityId),
    /// A defined type.
    Type(TypeId),
}
