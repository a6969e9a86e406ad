//! The structs that describe each declaration in an `Outline`, the summary of a schema. Users store
//! these structs as JSON, so increase `VERSION` in `stored.rs` when you change a field.

use serde::{Deserialize, Serialize};

use super::analysis::Analysis;
use super::ranges::Ranges;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Declares structs whose fields are left out of the JSON when they have their default value.
macro_rules! records {
    ($($(#[$doc:meta])* struct $name:ident { $($(#[$about:meta])* $field:ident: $ty:ty,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[serde(default)]
        pub(crate) struct $name {
            $($(#[$about])* #[serde(skip_serializing_if = "is_default")] pub $field: $ty,)*
        }
    )*};
}

records! {
    /// An entity, with only the attributes and rules that it declares itself. Use
    /// `Outline::members` to get the inherited ones too.
    struct Entity {
        name: String,
        #[serde(rename = "abstract")]
        is_abstract: bool,
        supertypes: Vec<String>,
        /// Which subtypes an instance may combine, from `SUPERTYPE OF` and `SUBTYPE_CONSTRAINT`.
        constraints: Vec<Subtypes>,
        attributes: Vec<Attribute>,
        unique: Vec<Unique>,
        rules: Vec<Rule>,
    }

    /// An explicit, derived or inverse attribute, or a redeclaration of one.
    struct Attribute {
        name: String,
        /// Set if this attribute redeclares an inherited one. Holds the name of the supertype that
        /// introduces the attribute, and then the name that the attribute has in that supertype.
        redeclares: Option<(String, String)>,
        optional: bool,
        #[serde(rename = "type")]
        ty: Type,
        /// The expression of a derived attribute.
        derived: Option<Logic>,
        /// For an inverse, the name of the attribute after `FOR`.
        inverse_of: Option<String>,
        /// The other declarations that this attribute depends on. For an INVERSE attribute, they
        /// include the attribute named after `FOR`. If a bound in the attribute's type is an
        /// expression, they include whatever the expression uses.
        analysis: Option<Analysis>,
    }

    /// A data type such as `LIST [1:?] OF SET [0:2] OF STRING(8)`.
    struct Type {
        /// The aggregates around the element type, outermost first.
        aggregates: Vec<Aggregate>,
        /// The element type: the name of an entity or a defined type, or a keyword such as `REAL`.
        name: String,
        /// The width of a string or binary, or the precision of a real. It is empty if none is
        /// given.
        width: String,
        fixed: bool,
    }

    /// One level of an aggregate type, such as `LIST [1:?] OF UNIQUE`.
    struct Aggregate {
        /// `LIST`, `SET`, `BAG`, `ARRAY` or `AGGREGATE`.
        kind: String,
        /// The lower bound as text: a number, the EXPRESS symbol `?` for no bound, or an
        /// expression. `high` has the same form.
        low: String,
        high: String,
        optional: bool,
        unique: bool,
    }

    /// A UNIQUE rule.
    struct Unique {
        label: String,
        attributes: Vec<String>,
        /// Records which declaration each name in `attributes` was resolved to, in the same order.
        analysis: Option<Analysis>,
    }

    /// A WHERE rule.
    struct Rule {
        label: String,
        body: Logic,
    }

    /// A `TYPE` declaration. For an ENUMERATION, `items` is set. For a SELECT, `members` is set.
    /// For any other type, `underlying` is set.
    struct DefinedType {
        name: String,
        underlying: Option<Type>,
        items: Option<Vec<String>>,
        members: Option<Vec<String>>,
        /// If a bound in the `underlying` type is an expression rather than a number, this lists
        /// the declarations that the expression depends on.
        analysis: Option<Analysis>,
        rules: Vec<Rule>,
    }

    /// A function, procedure, constant or global rule.
    struct Algorithm {
        name: String,
        /// `function`, `procedure`, `constant` or `rule`.
        kind: String,
        /// A digest of the declaration's code, and what that code depends on. For a global rule
        /// this leaves out the WHERE rules, which are in `rules`.
        body: Logic,
        /// The entities after the `FOR` of a global rule.
        populations: Vec<String>,
        /// The parameter types of a function.
        parameters: Vec<Type>,
        /// The result type of a function, or the type of a constant.
        result: Option<Type>,
        rules: Vec<Rule>,
    }
}

/// A summary of an expression or an algorithm: a digest of its code, and what the code depends on.
/// A schema's JSON outline stores this summary instead of the source text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Logic {
    /// A digest of the source text. Whitespace, comments and the letter case of names do not affect
    /// the digest.
    pub fingerprint: String,
    /// The names of the functions, procedures and constants that the text mentions.
    #[serde(default, skip_serializing_if = "is_default")]
    pub uses: Vec<String>,
    /// The comparisons with numbers in a WHERE rule, if the rule has any.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ranges: Option<Ranges>,
    /// The declarations that this code depends on. If it is `None`, assume that the code may depend
    /// on anything. It is always `None` in JSON whose format version is below 3.
    #[serde(default, skip_serializing_if = "is_default")]
    pub analysis: Option<Analysis>,
    /// The source text, for quoting in reports. It is not stored, so it is `None` in an outline
    /// that was read from JSON.
    #[serde(skip)]
    pub text: Option<String>,
}

/// A supertype expression such as `ONEOF (a, b) ANDOR c`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Subtypes {
    OneOf(Vec<Subtypes>),
    And(Vec<Subtypes>),
    AndOr(Vec<Subtypes>),
    TotalOver(Vec<Subtypes>),
    #[serde(untagged)]
    Entity(String),
}

impl Algorithm {
    pub(crate) fn is_global_rule(&self) -> bool {
        self.kind == "rule"
    }
}

impl Type {
    /// Returns whether a bound, or the width of a string or binary, is an expression.
    pub(crate) fn has_computed_bounds(&self) -> bool {
        let bounds = self.aggregates.iter().flat_map(|it| [&it.low, &it.high]);
        let mut bounds = bounds.chain(Some(&self.width).filter(|_| self.name != "REAL"));
        bounds.any(|it| !matches!(it.as_str(), "" | "?") && it.parse::<i64>().is_err())
    }
}

impl Attribute {
    /// Returns whether the attribute is an inverse, or has bounds that are expressions. Such an
    /// attribute depends on other declarations besides its type. If its `analysis` is `None`, those
    /// dependencies are unknown.
    pub(crate) fn needs_analysis(&self) -> bool {
        self.inverse_of.is_some() || self.ty.has_computed_bounds()
    }

    /// Returns the EXPRESS text that follows the colon in the attribute's declaration, such as
    /// `OPTIONAL REAL`. For a derived attribute, the `:= expression` part is left out.
    pub(crate) fn declaration(&self) -> String {
        let via = self.inverse_of.as_ref().map(|via| format!(" FOR {via}")).unwrap_or_default();
        format!("{}{}{via}", if self.optional { "OPTIONAL " } else { "" }, self.ty)
    }
}

impl DefinedType {
    /// Returns the EXPRESS text that follows the `=` in the type's declaration, such as `REAL`. For
    /// an ENUMERATION or a SELECT, returns only that keyword.
    pub(crate) fn definition(&self) -> String {
        let keyword = if self.items.is_some() { "ENUMERATION" } else { "SELECT" };
        self.underlying.as_ref().map_or(keyword.to_owned(), Type::to_string)
    }
}

impl std::fmt::Display for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        for Aggregate { kind, low, high, optional, unique } in &self.aggregates {
            let optional = if *optional { "OPTIONAL " } else { "" };
            let unique = if *unique { "UNIQUE " } else { "" };
            write!(f, "{kind} [{low}:{high}] OF {optional}{unique}")?;
        }
        match self.width.as_str() {
            "" => f.write_str(&self.name),
            width => write!(f, "{}({width}){}", self.name, if self.fixed { " FIXED" } else { "" }),
        }
    }
}

impl std::fmt::Display for Subtypes {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (lead, separator, operands) = match self {
            Subtypes::Entity(name) => return f.write_str(name),
            Subtypes::OneOf(operands) => ("ONEOF ", ", ", operands),
            Subtypes::TotalOver(operands) => ("TOTAL_OVER ", ", ", operands),
            Subtypes::And(operands) => ("", " AND ", operands),
            Subtypes::AndOr(operands) => ("", " ANDOR ", operands),
        };
        write!(
            f,
            "{lead}({})",
            operands.iter().map(Subtypes::to_string).collect::<Vec<_>>().join(separator)
        )
    }
}
