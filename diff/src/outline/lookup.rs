//! The `Outline` type, which is the summary of a schema that a diff compares. This module also
//! finds the declarations of an outline by name.

use rustc_hash::FxHashMap;

use super::records::{Algorithm, DefinedType, Entity, Logic, Rule};

/// The structure of a schema, which is all that [`diff`](crate::diff::diff) needs. A stored outline
/// holds none of the schema's text, so it can be committed even if the schema cannot.
///
/// ```
/// use express_diff::Outline;
///
/// let schema = express_parser::Loader::new().text("s.exp", "SCHEMA s; ENTITY a; END_ENTITY; END_SCHEMA;").load()?;
/// let stored = Outline::of(&schema).to_json();
/// assert_eq!(Outline::from_json(&stored)?.schema(), "s");
/// # Ok::<(), express_diff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Outline {
    schema: String,
    pub(crate) entities: Vec<Entity>,
    pub(crate) types: Vec<DefinedType>,
    pub(crate) algorithms: Vec<Algorithm>,
    entity_positions: Positions,
    type_positions: Positions,
    algorithm_positions: Positions,
    /// For each entity, the positions in `entities` of its direct subtypes.
    pub(super) subtypes: Vec<Vec<usize>>,
}

/// Maps the lower-case name of a declaration to its index in a list. An `Outline` has one such map
/// for its entities, one for its types and one for its algorithms.
#[derive(Clone, Debug)]
struct Positions(FxHashMap<String, usize>);

impl Positions {
    fn of<'a>(names: impl Iterator<Item = &'a String>) -> Positions {
        Positions(names.map(|name| name.to_ascii_lowercase()).zip(0..).collect())
    }

    fn get(&self, name: &str) -> Option<usize> {
        self.0.get(&name.to_ascii_lowercase()).copied()
    }
}

impl Outline {
    pub(super) fn new(
        schema: String,
        entities: Vec<Entity>,
        types: Vec<DefinedType>,
        algorithms: Vec<Algorithm>,
    ) -> Outline {
        let entity_positions = Positions::of(entities.iter().map(|it| &it.name));
        let mut subtypes = vec![Vec::new(); entities.len()];
        for (position, entity) in entities.iter().enumerate() {
            for parent in entity.supertypes.iter().filter_map(|it| entity_positions.get(it)) {
                subtypes[parent].push(position);
            }
        }
        Outline {
            type_positions: Positions::of(types.iter().map(|it| &it.name)),
            algorithm_positions: Positions::of(algorithms.iter().map(|it| &it.name)),
            entity_positions,
            subtypes,
            schema,
            entities,
            types,
            algorithms,
        }
    }

    /// Returns the schema's name.
    pub fn schema(&self) -> &str {
        &self.schema
    }

    /// Returns the `Logic` record, which summarises the code, of every rule, derived attribute and
    /// algorithm.
    pub(crate) fn logic(&self) -> impl Iterator<Item = &Logic> {
        fn bodies(rules: &[Rule]) -> impl Iterator<Item = &Logic> {
            rules.iter().map(|it| &it.body)
        }
        let of_entities = self.entities.iter().flat_map(|it| {
            it.attributes.iter().flat_map(|it| &it.derived).chain(bodies(&it.rules))
        });
        let of_algorithms =
            self.algorithms.iter().flat_map(|it| bodies(&it.rules).chain([&it.body]));
        of_entities.chain(self.types.iter().flat_map(|it| bodies(&it.rules))).chain(of_algorithms)
    }

    /// Returns the position in `entities` of the entity called `name`, in any letter case.
    pub(super) fn entity_position(&self, name: &str) -> Option<usize> {
        self.entity_positions.get(name)
    }

    pub(crate) fn entity(&self, name: &str) -> Option<&Entity> {
        self.entity_position(name).map(|position| &self.entities[position])
    }

    /// Returns the `TYPE` declaration called `name`, in any letter case.
    pub(crate) fn defined(&self, name: &str) -> Option<&DefinedType> {
        self.type_positions.get(name).map(|position| &self.types[position])
    }

    pub(crate) fn algorithm(&self, name: &str) -> Option<&Algorithm> {
        self.algorithm_positions.get(name).map(|position| &self.algorithms[position])
    }

    /// Returns the EXPRESS source text of a WHERE rule. `rule` has the form `Entity.Label` or
    /// `Type.Label`.
    ///
    /// Returns `None` if there is no such rule. It also returns `None` if this outline was read
    /// from JSON, because the JSON does not store source text.
    pub fn rule_text(&self, rule: &str) -> Option<&str> {
        let (owner, label) = rule.split_once('.')?;
        let rules =
            self.entity(owner).map(|it| &it.rules).or(self.defined(owner).map(|it| &it.rules));
        let rules = rules.or_else(|| self.algorithm(owner).map(|it| &it.rules))?;
        rules.iter().find(|rule| rule.label.eq_ignore_ascii_case(label))?.body.text.as_deref()
    }
}
