//! The declarations of a schema that get a page.

use express_lower::Declarer;
use express_lower::descriptions::Subject;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;

/// A named declaration of the schema. Each has one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Declaration {
    Entity(EntityId),
    Type(TypeId),
    /// A function, a procedure or a global rule.
    Algorithm(AlgorithmId),
    Constant(ConstantId),
}

/// The kinds of declaration. Each kind has a page that lists its declarations.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Entity,
    Type,
    Function,
    Procedure,
    Rule,
    Constant,
}

impl Kind {
    pub const ALL: [Kind; 6] =
        [Kind::Entity, Kind::Type, Kind::Function, Kind::Procedure, Kind::Rule, Kind::Constant];

    /// Returns the keyword that declares this kind, in lower case.
    pub fn keyword(self) -> &'static str {
        match self {
            Kind::Entity => "entity",
            Kind::Type => "type",
            Kind::Function => "function",
            Kind::Procedure => "procedure",
            Kind::Rule => "rule",
            Kind::Constant => "constant",
        }
    }

    /// Returns the title of the page that lists all declarations of this kind.
    pub fn title(self) -> &'static str {
        match self {
            Kind::Entity => "Entities",
            Kind::Type => "Types",
            Kind::Function => "Functions",
            Kind::Procedure => "Procedures",
            Kind::Rule => "Global rules",
            Kind::Constant => "Constants",
        }
    }

    /// Returns the file name of the page that lists all declarations of this kind.
    pub fn file(self) -> String {
        self.title().to_ascii_lowercase().replace(' ', "-") + ".html"
    }
}

impl From<Named> for Declaration {
    fn from(named: Named) -> Declaration {
        match named {
            Named::Entity(id) => Declaration::Entity(id),
            Named::Type(id) => Declaration::Type(id),
        }
    }
}

impl From<EntityId> for Declaration {
    fn from(id: EntityId) -> Declaration {
        Declaration::Entity(id)
    }
}

impl Declaration {
    pub fn all(schema: &Schema) -> impl Iterator<Item = Declaration> {
        EntityId::all(schema)
            .map(Declaration::Entity)
            .chain(TypeId::all(schema).map(Declaration::Type))
            .chain(AlgorithmId::all(schema).map(Declaration::Algorithm))
            .chain(ConstantId::all(schema).map(Declaration::Constant))
    }

    /// Returns the name that follows the declaration's keyword in the EXPRESS text.
    pub fn declared_name(self, schema: &Schema) -> &str {
        match self {
            Declaration::Entity(id) => &schema[id].name,
            Declaration::Type(id) => &schema[id].name,
            Declaration::Algorithm(id) => &schema[id].name,
            Declaration::Constant(id) => &schema[id].name,
        }
    }

    /// Returns the name that pages show. It differs from the declared name only if the schema
    /// imports the declaration under another name, as in `USE FROM parts (pipe AS tube)`.
    pub fn name(self, schema: &Schema) -> &str {
        self.origin(schema).visible_name(self.declared_name(schema))
    }

    pub fn origin(self, schema: &Schema) -> &Origin {
        match self {
            Declaration::Entity(id) => &schema[id].origin,
            Declaration::Type(id) => &schema[id].origin,
            Declaration::Algorithm(id) => &schema[id].origin,
            Declaration::Constant(id) => &schema[id].origin,
        }
    }

    /// Returns the id of an entity or a defined type, or `None` for any other declaration.
    pub fn named(self) -> Option<Named> {
        if let Subject::Named(named) = self.subject() { Some(named) } else { None }
    }

    /// Returns the key under which the declaration's description is stored.
    pub fn subject(self) -> Subject {
        match self {
            Declaration::Entity(id) => Subject::Named(Named::Entity(id)),
            Declaration::Type(id) => Subject::Named(Named::Type(id)),
            Declaration::Algorithm(id) => Subject::Algorithm(id),
            Declaration::Constant(id) => Subject::Constant(id),
        }
    }

    pub fn kind(self, schema: &Schema) -> Kind {
        match self {
            Declaration::Entity(_) => Kind::Entity,
            Declaration::Type(_) => Kind::Type,
            Declaration::Constant(_) => Kind::Constant,
            Declaration::Algorithm(id) => match schema[id].kind {
                AlgorithmKind::Function(_) => Kind::Function,
                AlgorithmKind::Procedure => Kind::Procedure,
                AlgorithmKind::Rule => Kind::Rule,
            },
        }
    }

    /// Returns a noun phrase that describes the declaration more precisely than its keyword does,
    /// such as `abstract entity`.
    pub fn noun(self, schema: &Schema) -> &'static str {
        match self {
            Declaration::Entity(id) if schema[id].is_abstract => "abstract entity",
            Declaration::Type(id) => match schema[id].underlying {
                Underlying::Type(_) => "defined type",
                Underlying::Enumeration(_) => "enumeration",
                Underlying::Select(_) => "select",
            },
            _ if self.kind(schema) == Kind::Rule => "global rule",
            _ => self.kind(schema).keyword(),
        }
    }

    /// Returns the key for looking up this declaration's WHERE rules in the compiled (`Lowered`)
    /// schema. Returns `None` for a function, a procedure or a constant, which cannot have WHERE
    /// rules.
    pub fn declarer(self, schema: &Schema) -> Option<Declarer> {
        match self {
            Declaration::Entity(id) => Some(Declarer::Named(Named::Entity(id))),
            Declaration::Type(id) => Some(Declarer::Named(Named::Type(id))),
            Declaration::Algorithm(id) if self.kind(schema) == Kind::Rule => {
                Some(Declarer::Rule(id))
            }
            Declaration::Algorithm(_) | Declaration::Constant(_) => None,
        }
    }

    pub fn where_rules(self, schema: &Schema) -> &[Rule] {
        self.declarer(schema).map_or(&[], |it| it.rules(schema))
    }

    pub fn unique_rules(self, schema: &Schema) -> &[UniqueRule] {
        if let Declaration::Entity(id) = self { &schema[id].unique } else { &[] }
    }

    /// Returns the labels of the declaration's own UNIQUE rules, and then of its own WHERE rules.
    pub fn labels(self, schema: &Schema) -> impl Iterator<Item = &str> {
        let unique = self.unique_rules(schema).iter().map(|it| it.label.as_str());
        unique.chain(self.where_rules(schema).iter().map(|it| it.label.as_str()))
    }

    /// Returns the items of an enumeration. The list is empty for any other declaration.
    pub fn items(self, schema: &Schema) -> &[String] {
        match self {
            Declaration::Type(id)
                if let Underlying::Enumeration(items) = &schema[id].underlying =>
            {
                items
            }
            _ => &[],
        }
    }
}

/// Returns the entity or defined type inside any aggregates: `pipe` for `LIST OF SET OF pipe`.
/// Returns `None` if the innermost type is built in.
pub fn innermost(mut ty: &Type) -> Option<Named> {
    while let Type::Aggregate(aggregate) = ty {
        ty = &aggregate.element;
    }
    if let Type::Named(named) = ty { Some(*named) } else { None }
}
