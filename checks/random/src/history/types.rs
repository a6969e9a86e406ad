//! The types that attributes can have in a history.

use fastrand::Rng;

/// The names that the defined types and the enumeration items have in one version.
#[derive(Clone)]
pub struct TypeNames {
    /// The names of the types `feet`, `label` and `kind`, which an edit may rename.
    pub renamable: [String; 3],
    /// The items of the enumeration `kind`. An item is called `item_` and this number, and keeps its
    /// position in all versions.
    pub items: [usize; 3],
}

/// The innermost part of an attribute's type.
#[derive(Clone, Copy, PartialEq)]
pub enum Base {
    Integer,
    Real,
    String,
    Feet,
    Metres,
    Label,
    Kind,
    /// A defined type that is a list of integers.
    Row,
    /// A select of `feet`, `label`, `kind` and `row`.
    Measure,
    /// A select of the select `measure` and the first entity.
    Anything,
    /// The entity with this index.
    Entity(usize),
}

/// The aggregates around a [`Base`].
#[derive(Clone, Copy, PartialEq)]
pub enum Nesting {
    Single,
    List,
    Bag,
    ArrayOfOptional,
    ListOfLists,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Type {
    pub base: Base,
    pub nesting: Nesting,
}

/// A group of types that the common types must merge with each other. An attribute stays in its group
/// in all versions.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Number,
    Grid,
    Feet,
    Metres,
    Text,
    Item,
    Reference,
}

impl Group {
    pub fn any(random: &mut Rng) -> Group {
        use Group::*;
        let all =
            [Number, Number, Number, Grid, Feet, Metres, Text, Text, Item, Reference, Reference];
        all[random.usize(..all.len())]
    }

    /// Returns a random type of the group. If it refers to an entity, that is the one at `entity`.
    pub fn any_type(self, entity: usize, random: &mut Rng) -> Type {
        use Base::*;
        let bases: &[Base] = match self {
            Group::Number => &[Integer, Real, Real, Row],
            Group::Grid => &[Integer, Real],
            Group::Feet => &[Feet, Feet, Measure, Anything],
            Group::Metres => &[Metres, Real],
            Group::Text => &[String, Label],
            Group::Item => &[Kind, Kind, Measure, Anything],
            Group::Reference => &[Entity(entity), Entity(entity), Entity(entity), Anything],
        };
        let base = bases[random.usize(..bases.len())];
        let nesting = match random.u8(..8) {
            _ if self == Group::Grid => Nesting::ListOfLists,
            _ if base == Row => Nesting::Single,
            0 => Nesting::List,
            1 => Nesting::Bag,
            2 => Nesting::ArrayOfOptional,
            _ => Nesting::Single,
        };
        Type { base, nesting }
    }
}

impl Type {
    /// Returns `number` as a literal of this type, which is the same in EXPRESS and in Part 21. Returns
    /// `None` unless the type is a single number or string.
    pub fn literal(self, number: usize) -> Option<String> {
        match self.base {
            _ if self.nesting != Nesting::Single => None,
            Base::Integer => Some(number.to_string()),
            Base::Real | Base::Feet | Base::Metres => Some(format!("{number}.")),
            Base::String | Base::Label => Some(format!("'{number}'")),
            _ => None,
        }
    }

    /// Returns the type as EXPRESS. `entity_name` returns the name of the entity with an index.
    pub fn text<'a>(self, names: &'a TypeNames, entity_name: impl Fn(usize) -> &'a str) -> String {
        let nesting = match self.nesting {
            Nesting::Single => "",
            Nesting::List => "LIST OF ",
            Nesting::Bag => "BAG OF ",
            Nesting::ArrayOfOptional => "ARRAY [1:2] OF OPTIONAL ",
            Nesting::ListOfLists => "LIST OF LIST OF ",
        };
        let [feet, label, kind] = &names.renamable;
        let base = match self.base {
            Base::Integer => "INTEGER",
            Base::Real => "REAL",
            Base::String => "STRING",
            Base::Feet => feet,
            Base::Metres => "metres",
            Base::Label => label,
            Base::Kind => kind,
            Base::Row => "row",
            Base::Measure => "measure",
            Base::Anything => "anything",
            Base::Entity(index) => entity_name(index),
        };
        format!("{nesting}{base}")
    }
}

impl TypeNames {
    pub fn new() -> TypeNames {
        TypeNames {
            renamable: ["feet", "label", "kind"].map(String::from),
            items: [1001, 1002, 1003],
        }
    }

    /// Returns the declarations of all defined types.
    pub fn declarations(&self, first_entity: &str) -> String {
        let [feet, label, kind] = &self.renamable;
        let items = self.items.map(|it| format!("item_{it}")).join(", ");
        format!(
            "TYPE {feet} = REAL; END_TYPE;\n\
             TYPE metres = REAL; END_TYPE;\n\
             TYPE {label} = STRING; END_TYPE;\n\
             TYPE {kind} = ENUMERATION OF ({items}); END_TYPE;\n\
             TYPE row = LIST OF INTEGER; END_TYPE;\n\
             TYPE measure = SELECT ({feet}, {label}, {kind}, row); END_TYPE;\n\
             TYPE anything = SELECT (measure, {first_entity}); END_TYPE;\n"
        )
    }
}
