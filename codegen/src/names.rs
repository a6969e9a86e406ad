//! Rust names for EXPRESS names.
//!
//! A name depends on its own spelling alone, unless an earlier declaration in its scope maps to the
//! same one. It then takes a suffix that also depends on its own spelling alone.

pub(crate) use express_diff::tools::rust_names::variable_name;
use express_diff::tools::rust_names::{
    camel, check_name, id_name, is_reserved_method, is_reserved_type, item_name, method_name,
    type_name,
};
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use express_parser::tools::snake_case;
use express_parser::{Diagnostic, Span, ToolError as Error};
use rustc_hash::FxHashSet;

use crate::custom::Custom;

/// The names taken in one Rust scope.
#[derive(Default)]
pub(crate) struct Scope(FxHashSet<String>);

impl Scope {
    /// For names that users never see.
    pub fn numbered(&mut self, wanted: String) -> String {
        let mut candidates =
            [wanted.clone()].into_iter().chain((2..).map(|number| format!("{wanted}_{number}")));
        candidates.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    pub fn release(&mut self, name: &str) {
        self.0.remove(name);
    }
}

/// By id.
#[derive(Default)]
pub(crate) struct Names {
    pub entities: Vec<String>,
    pub types: Vec<String>,
    /// For each type, its enumeration items.
    pub items: Vec<Vec<String>>,
    pub methods: Vec<String>,
    /// The constant that holds each attribute's id, and the function that derives it.
    pub attribute_ids: Vec<String>,
    pub derivations: Vec<String>,
    /// A function's or procedure's function, or the type that has a global rule's methods.
    pub algorithms: Vec<String>,
    pub constants: Vec<String>,
    /// For each entity, type and algorithm: the method and the function of each of its rules.
    pub entity_rules: Vec<Vec<RuleNames>>,
    pub type_rules: Vec<Vec<RuleNames>>,
    pub global_rules: Vec<Vec<RuleNames>>,
    /// The type of a rule's values.
    pub maybe: String,
    pub warnings: Vec<Diagnostic>,
}

pub(crate) struct RuleNames {
    pub method: String,
    pub function: String,
}

impl Names {
    pub fn new(schema: &Schema, custom: &Custom) -> Result<Names, Error> {
        let mut names = Names::default();
        names.name_types(schema, custom)?;
        // The schema's functions and those of its rules and derived attributes see each other.
        let mut functions = Scope::default();
        for (algorithm, rust) in schema.algorithms.iter().zip(&mut names.algorithms) {
            if rust.is_empty() {
                *rust =
                    functions.numbered(variable_name(&nested(&algorithm.origin, &algorithm.name)));
            }
        }
        let constants = schema
            .constants
            .iter()
            .map(|it| functions.numbered(variable_name(&nested(&it.origin, &it.name))));
        names.constants = constants.collect();
        for (entity, rust) in schema.entities.iter().zip(names.entities.clone()) {
            let mut members = Scope::default();
            let mut ids = Scope::default();
            for attribute in entity.attributes.iter().map(|&id| &schema[id]) {
                let chosen = custom.method_names.get(&attribute.original).filter(|_| {
                    attribute.name.eq_ignore_ascii_case(&schema[attribute.original].name)
                });
                if let Some(name) = chosen {
                    let others = entity
                        .lineage
                        .iter()
                        .flat_map(|&it| &schema[it].attributes)
                        .map(|&it| &schema[it]);
                    let mut others = others.filter(|it| it.original != attribute.original);
                    let is_taken = others.any(|it| {
                        *name
                            == custom
                                .method_names
                                .get(&it.original)
                                .cloned()
                                .unwrap_or(snake_case(&it.name))
                    });
                    check_chosen(name, &attribute.name, is_taken || is_reserved_method(name))?;
                }
                let wanted = chosen.cloned().unwrap_or_else(|| method_name(&attribute.name));
                // One entity may redeclare attributes of the same name from two supertypes.
                let method = match schema[attribute.original].owner {
                    owner if members.0.contains(&wanted) && schema[owner].name != entity.name => {
                        members.numbered(format!("{}_{wanted}", snake_case(&schema[owner].name)))
                    }
                    _ => names.claim(schema, &mut members, wanted, &attribute.name, attribute.span),
                };
                names.attribute_ids.push(ids.numbered(id_name(&attribute.name)));
                names
                    .derivations
                    .push(functions.numbered(format!("{}_{method}", snake_case(&rust))));
                names.methods.push(method);
            }
            let rules =
                names.name_rules(schema, &rust, &entity.rules, &mut members, &mut functions);
            names.entity_rules.push(rules);
        }
        for (defined, rust) in schema.types.iter().zip(names.types.clone()) {
            let rules = names.name_rules(
                schema,
                &rust,
                &defined.rules,
                &mut Scope::default(),
                &mut functions,
            );
            names.type_rules.push(rules);
            let mut scope = Scope::default();
            let mut items = Vec::new();
            for item in if let Underlying::Enumeration(items) = &defined.underlying {
                &items[..]
            } else {
                &[]
            } {
                items.push(names.claim(
                    schema,
                    &mut scope,
                    item_name(item),
                    item,
                    defined.origin.span,
                ));
            }
            names.items.push(items);
        }
        for algorithm in &schema.algorithms {
            let rules = names.name_rules(
                schema,
                &algorithm.name,
                &algorithm.rules,
                &mut Scope::default(),
                &mut functions,
            );
            names.global_rules.push(rules);
        }
        Ok(names)
    }

    /// Entities, types and global rules share a scope, and claim their names in source order.
    fn name_types(&mut self, schema: &Schema, custom: &Custom) -> Result<(), Error> {
        let entities = schema
            .entities
            .iter()
            .map(|it| (&it.name, &it.origin))
            .enumerate()
            .map(|(id, it)| (0, id, it));
        let types = schema
            .types
            .iter()
            .map(|it| (&it.name, &it.origin))
            .enumerate()
            .map(|(id, it)| (1, id, it));
        let rules = schema
            .algorithms
            .iter()
            .enumerate()
            .filter(|(_, it)| matches!(it.kind, AlgorithmKind::Rule));
        let mut all: Vec<_> = entities
            .chain(types)
            .chain(rules.map(|(id, it)| (2, id, (&it.name, &it.origin))))
            .collect();
        all.sort_by_key(|(.., (_, origin))| {
            let is_unseen = origin.schema != schema.name && origin.imported_as.is_empty();
            (
                !origin.within.is_empty(),
                is_unseen,
                origin.schema != schema.name,
                &origin.schema,
                origin.span.range().start,
            )
        });
        let mut tables = [schema.entities.len(), schema.types.len(), schema.algorithms.len()]
            .map(|count| vec![String::new(); count]);
        let mut scope = Scope::default();
        let named: [Vec<Named>; 2] = [
            EntityId::all(schema).map(Named::Entity).collect(),
            TypeId::all(schema).map(Named::Type).collect(),
        ];
        let chosen_for = |table: usize, id: usize| custom.type_names.get(&named.get(table)?[id]);
        // A chosen name comes last, so that it never changes another.
        all.sort_by_key(|&(table, id, _)| chosen_for(table, id).is_some());
        for (table, id, (name, origin)) in all {
            if let Some(chosen) = chosen_for(table, id) {
                check_chosen(
                    chosen,
                    name,
                    !scope.0.insert(chosen.clone()) || is_reserved_type(chosen),
                )?;
                tables[table][id] = chosen.clone();
                continue;
            }
            let visible = nested(origin, origin.visible_name(name));
            let mut wanted = type_name(&visible);
            if scope.0.contains(&wanted) && origin.schema != schema.name {
                wanted = camel(&origin.schema) + &wanted;
            }
            tables[table][id] = self.claim(schema, &mut scope, wanted, &visible, origin.span);
        }
        [self.entities, self.types, self.algorithms] = tables;
        self.maybe = ["Maybe", "Perhaps"]
            .into_iter()
            .map(str::to_owned)
            .chain((2..).map(|it| format!("Maybe{it}")))
            .find(|it| !scope.0.contains(it))
            .unwrap_or_default();
        Ok(())
    }

    fn name_rules(
        &mut self,
        schema: &Schema,
        owner: &str,
        rules: &[Rule],
        members: &mut Scope,
        functions: &mut Scope,
    ) -> Vec<RuleNames> {
        let name = |rule: &Rule| RuleNames {
            method: self.claim(
                schema,
                members,
                check_name(&rule.label),
                &rule.label,
                rule.body.span,
            ),
            function: functions.numbered(format!(
                "{}_{}",
                snake_case(owner),
                snake_case(&rule.label)
            )),
        };
        rules.iter().map(name).collect()
    }

    fn claim(
        &mut self,
        schema: &Schema,
        scope: &mut Scope,
        wanted: String,
        express: &str,
        span: Span,
    ) -> String {
        if scope.0.insert(wanted.clone()) {
            return wanted;
        }
        let digest = express.bytes().fold(0u16, |hash, byte| {
            hash.wrapping_mul(31).wrapping_add(byte.to_ascii_lowercase().into())
        });
        let name = scope.numbered(format!("{wanted}_{digest:04x}"));
        let message = format!(
            "`{express}` is `{name}` in Rust, because an earlier declaration is `{wanted}`"
        );
        self.warnings.extend(express_parser::tools::diagnostic_at(
            schema,
            express_parser::Code::RustNameClash,
            span,
            message,
        ));
        name
    }

    pub fn named(&self, named: Named) -> &str {
        match named {
            Named::Entity(id) => &self.entities[id.index()],
            Named::Type(id) => &self.types[id.index()],
        }
    }
}

fn check_chosen(chosen: &str, express: &str, is_taken: bool) -> Result<(), Error> {
    match is_taken {
        true => {
            Err(Error::Invalid(format!("cannot rename `{express}`: the name `{chosen}` is taken")))
        }
        false => Ok(()),
    }
}

fn nested(origin: &Origin, name: &str) -> String {
    origin.within.iter().map(String::as_str).chain([name]).collect::<Vec<_>>().join("_")
}
