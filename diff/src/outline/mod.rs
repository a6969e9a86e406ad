//! A schema's structure with digests of its logic: what a diff compares, and what users store.
//!
//! The serialised form is a stored format. A change to it needs a new `VERSION` and a migration.

mod build;
mod members;
mod ranges;
mod search;
mod show;

use std::path::Path;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use express_parser::ToolError as Error;
pub(crate) use members::{Category, Member};
pub(crate) use ranges::Ranges;

const FORMAT: &str = "express-outline";
/// Version 2 adds the ranges of rules and the signatures of functions.
const VERSION: u64 = 2;

/// What [`diff`](crate::diff::diff) needs to know of a schema. It holds none of the schema's text.
///
/// ```
/// use express_diff::Outline;
///
/// let schema = express_parser::Loader::new().text("s.exp", "SCHEMA s; ENTITY a; END_ENTITY; END_SCHEMA;").load()?;
/// let stored = Outline::of(&schema).to_json();
/// assert_eq!(Outline::from_json(&stored)?.schema(), "s");
/// # Ok::<(), express_diff::Error>(())
/// ```
#[derive(Clone, Debug, Deserialize)]
pub struct Outline {
    schema: String,
    pub(crate) entities: Vec<Entity>,
    pub(crate) types: Vec<DefinedType>,
    pub(crate) algorithms: Vec<Algorithm>,
    /// Positions by lower-case name: of entities, and of types.
    #[serde(skip)]
    index: [FxHashMap<String, usize>; 2],
    /// For each entity, the positions of its direct subtypes.
    #[serde(skip)]
    subtypes: Vec<Vec<usize>>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Declares records whose empty fields are left out of the JSON.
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
    struct Entity {
        name: String,
        #[serde(rename = "abstract")]
        is_abstract: bool,
        supertypes: Vec<String>,
        constraints: Vec<Subtypes>,
        attributes: Vec<Attribute>,
        unique: Vec<Unique>,
        rules: Vec<Rule>,
    }

    struct Attribute {
        name: String,
        /// The entity and the name of the first declaration.
        redeclares: Option<(String, String)>,
        optional: bool,
        #[serde(rename = "type")]
        ty: Type,
        derived: Option<Logic>,
        /// The attribute after an inverse's FOR.
        inverse_of: Option<String>,
    }

    struct Type {
        /// Outermost first.
        aggregates: Vec<Aggregate>,
        /// An entity, a defined type or a keyword.
        name: String,
        width: String,
        fixed: bool,
    }

    struct Aggregate {
        kind: String,
        low: String,
        high: String,
        optional: bool,
        unique: bool,
    }

    struct Unique {
        label: String,
        attributes: Vec<String>,
    }

    struct Rule {
        label: String,
        body: Logic,
    }

    struct DefinedType {
        name: String,
        underlying: Option<Type>,
        items: Option<Vec<String>>,
        members: Option<Vec<String>>,
        rules: Vec<Rule>,
    }

    struct Algorithm {
        name: String,
        /// `function`, `procedure`, `constant` or `rule`.
        kind: String,
        /// For a global rule, without its WHERE clause.
        body: Logic,
        populations: Vec<String>,
        parameters: Vec<Type>,
        /// Of a function or a constant.
        result: Option<Type>,
        rules: Vec<Rule>,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Logic {
    pub fingerprint: String,
    /// The functions, procedures and constants it names.
    #[serde(default, skip_serializing_if = "is_default")]
    pub uses: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub ranges: Option<Ranges>,
    /// Only in an outline made from the schema's source.
    #[serde(skip)]
    pub text: Option<String>,
}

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

impl Outline {
    fn indexed(mut self) -> Outline {
        let entities =
            self.entities.iter().map(|it| it.name.to_ascii_lowercase()).zip(0..).collect();
        self.index =
            [entities, self.types.iter().map(|it| it.name.to_ascii_lowercase()).zip(0..).collect()];
        self.subtypes = vec![Vec::new(); self.entities.len()];
        for (position, entity) in self.entities.iter().enumerate() {
            for parent in &entity.supertypes {
                if let Some(&parent) = self.index[0].get(&parent.to_ascii_lowercase()) {
                    self.subtypes[parent].push(position);
                }
            }
        }
        self
    }

    /// The schema's name.
    pub fn schema(&self) -> &str {
        &self.schema
    }

    /// The outline as versioned JSON, one declaration a line.
    pub fn to_json(&self) -> String {
        fn lines<T: Serialize>(records: &[T]) -> String {
            let lines = records.iter().map(|record| {
                serde_json::to_string(record).expect("outlines have string keys only")
            });
            lines.collect::<Vec<_>>().join(",\n")
        }
        format!(
            "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\"schema\":{},\n\"entities\":[\n{}\n],\n\"types\":[\n{}\n],\n\"algorithms\":[\n{}\n]}}\n",
            serde_json::Value::from(self.schema()),
            lines(&self.entities),
            lines(&self.types),
            lines(&self.algorithms)
        )
    }

    /// Reads what [`to_json`](Outline::to_json) of this or any earlier release wrote.
    pub fn from_json(json: &str) -> Result<Outline, Error> {
        #[derive(Deserialize)]
        struct Marks {
            format: String,
            version: u64,
        }
        let invalid = |why: &dyn std::fmt::Display| {
            Error::Invalid(format!("this is not a schema outline: {why}"))
        };
        match serde_json::from_str(json).map_err(|error| invalid(&error))? {
            Marks { format, .. } if format != FORMAT => {
                Err(invalid(&format!("its format is `{format}`")))
            }
            Marks { version: 1..=VERSION, .. } => {
                let outline = serde_json::from_str::<Outline>(json)
                    .map_err(|error| invalid(&error))?
                    .indexed();
                outline.check().map_err(|why| invalid(&why)).map(|()| outline)
            }
            Marks { version, .. } => Err(Error::Invalid(format!(
                "this outline has version {version}; this release reads up to {VERSION}"
            ))),
        }
    }

    /// Reads an outline if the file's name ends in `.json`, and otherwise a schema.
    pub fn read(path: impl AsRef<Path>) -> Result<Outline, Error> {
        let path = path.as_ref();
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
            return Ok(Outline::of(&express_parser::Loader::new().file(path).load()?));
        }
        Outline::from_json(express_parser::Source::read(path)?.text()).map_err(
            |error| match error {
                Error::Invalid(why) => Error::Invalid(format!("{}: {why}", path.display())),
                other => other,
            },
        )
    }

    /// A stored outline may have been edited, and walks over it must end.
    fn check(&self) -> Result<(), String> {
        const DEEPEST: usize = 101;
        let mut depths = vec![0; self.entities.len()];
        for _ in 0..=DEEPEST {
            let before = depths.clone();
            for (position, entity) in self.entities.iter().enumerate() {
                for parent in &entity.supertypes {
                    let known = self.index[0].get(&parent.to_ascii_lowercase());
                    let parent = known.ok_or_else(|| {
                        format!("the supertype {parent} of {} is missing", entity.name)
                    })?;
                    depths[position] = depths[position].max(depths[*parent] + 1);
                }
            }
            if depths == before {
                return Ok(());
            }
        }
        Err("its supertypes form a cycle".to_owned())
    }

    /// Every rule, derivation and algorithm.
    pub(crate) fn logic_mut(&mut self) -> impl Iterator<Item = &mut Logic> {
        fn bodies(rules: &mut [Rule]) -> impl Iterator<Item = &mut Logic> {
            rules.iter_mut().map(|it| &mut it.body)
        }
        let of_entities = self.entities.iter_mut().flat_map(|it| {
            it.attributes.iter_mut().flat_map(|it| &mut it.derived).chain(bodies(&mut it.rules))
        });
        let of_algorithms =
            self.algorithms.iter_mut().flat_map(|it| bodies(&mut it.rules).chain([&mut it.body]));
        of_entities
            .chain(self.types.iter_mut().flat_map(|it| bodies(&mut it.rules)))
            .chain(of_algorithms)
    }

    pub(crate) fn entity(&self, name: &str) -> Option<&Entity> {
        self.index[0].get(&name.to_ascii_lowercase()).map(|&position| &self.entities[position])
    }

    pub(crate) fn defined(&self, name: &str) -> Option<&DefinedType> {
        self.index[1].get(&name.to_ascii_lowercase()).map(|&position| &self.types[position])
    }

    pub(crate) fn algorithm(&self, name: &str) -> Option<&Algorithm> {
        self.algorithms.iter().find(|algorithm| algorithm.name.eq_ignore_ascii_case(name))
    }

    /// The expression of a rule such as `Entity.Label`, if the outline was made from source.
    pub fn rule_text(&self, rule: &str) -> Option<&str> {
        let (owner, label) = rule.split_once('.')?;
        let rules =
            self.entity(owner).map(|it| &it.rules).or(self.defined(owner).map(|it| &it.rules));
        let rules = rules.or_else(|| self.algorithm(owner).map(|it| &it.rules))?;
        rules.iter().find(|rule| rule.label.eq_ignore_ascii_case(label))?.body.text.as_deref()
    }
}

impl Attribute {
    /// What follows its colon, without a derivation.
    pub(crate) fn declaration(&self) -> String {
        let via = self.inverse_of.as_ref().map(|via| format!(" FOR {via}")).unwrap_or_default();
        format!("{}{}{via}", if self.optional { "OPTIONAL " } else { "" }, self.ty)
    }
}

impl DefinedType {
    /// What follows its `=`, without items or members.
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
