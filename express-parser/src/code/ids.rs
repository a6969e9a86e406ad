//! The ids by which resolved declarations refer to each other. Each id is an index into one of the
//! schema's lists, so `schema[id]` returns the declaration.

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
        pub struct $id(pub(crate) u32);

        impl $id {
            /// Returns this id as an index into the schema's list of declarations of the same kind.
            /// For example, an `EntityId` is an index into the list of entities.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

ids! {
    /// Identifies an [`Entity`](crate::schema::Entity) within its schema.
    EntityId;
    /// Identifies a [`DefinedType`](crate::schema::DefinedType) within its schema.
    TypeId;
    /// Identifies an [`Attribute`](crate::schema::Attribute) within its schema.
    AttributeId;
    /// Identifies an [`Algorithm`](crate::code::Algorithm) within its schema.
    AlgorithmId;
    /// Identifies a [`Constant`](crate::code::Constant) within its schema.
    ConstantId;
    /// Identifies a [`Variable`](crate::code::Variable) within its schema.
    VariableId;
}

impl AlgorithmId {
    /// Returns the id of `schema.internals.algorithms[index]`.
    pub fn at(index: usize) -> AlgorithmId {
        AlgorithmId(index as u32)
    }
}

impl VariableId {
    /// Returns the id of `schema.internals.variables[index]`.
    pub fn at(index: usize) -> VariableId {
        VariableId(index as u32)
    }
    /// A placeholder id that belongs to no variable.
    pub const NONE: VariableId = VariableId(u32::MAX);
}

/// The id of either an entity or a defined type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Named {
    /// An ENTITY declaration.
    Entity(EntityId),
    /// A TYPE declaration.
    Type(TypeId),
}
