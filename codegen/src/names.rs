//! Gives each declaration of a schema a Rust name that is unique in its scope.
//!
//! `express_diff::tools::rust_names` converts each name on its own, and this file settles clashes.
//! If two declarations convert to the same name, the later one gets a suffix. The suffix is a hash
//! of its EXPRESS name, so it stays the same when other declarations are added.

pub(crate) use express_diff::tools::rust_names::variable_name;
use express_diff::tools::rust_names::{
    camel, check_name, id_name, is_reserved_method, is_reserved_type, item_name, method_name,
    type_name,
};
use express_lower::interface::Callee;
use express_parser::code::AlgorithmKind;
use express_parser::schema::*;
use express_parser::tools::snake_case;
use express_parser::{Diagnostic, Span, ToolError as Error};
use rustc_hash::FxHashSet;

use crate::custom::Custom;

/// The names that are already in use in one Rust scope.
#[derive(Default)]
pub(crate) struct Scope(FxHashSet<String>);

impl Scope {
    /// Reserves and returns the name `wanted` if it is free. Otherwise uses the first free name
    /// among `wanted_2`, `wanted_3` and so on. An escaped keyword such as `type_` becomes `type_2`,
    /// because rustc warns about a doubled underscore.
    ///
    /// The number can change when the schema is edited. For public names, prefer [`Names::claim`],
    /// whose suffix is stable.
    pub fn numbered(&mut self, wanted: String) -> String {
        let stem = wanted.strip_suffix('_').unwrap_or(&wanted);
        let mut candidates =
            [wanted.clone()].into_iter().chain((2..).map(|number| format!("{stem}_{number}")));
        candidates.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains(name)
    }

    /// Makes `name` free again, for example at the end of a block.
    pub fn release(&mut self, name: &str) {
        self.0.remove(name);
    }
}

/// The Rust name of every declaration. Each list is indexed by the declaration's id.
#[derive(Default)]
pub(crate) struct Names {
    pub entities: Vec<String>,
    pub types: Vec<String>,
    /// For each TYPE declaration, the names of the Rust enum variants for its ENUMERATION items.
    /// The list is empty if the type is not an ENUMERATION.
    pub items: Vec<Vec<String>>,
    /// For each attribute, the name of the method that reads it.
    pub methods: Vec<String>,
    /// For each attribute, the name of the constant that holds its id.
    pub attribute_ids: Vec<String>,
    /// For each attribute, the name of the function that computes it if it is derived.
    pub derivations: Vec<String>,
    /// For each function or procedure, the name of its Rust function. For each global rule, the
    /// name of its struct.
    pub algorithms: Vec<String>,
    pub constants: Vec<String>,
    /// For each entity, the Rust names for its WHERE rules. `type_rules` holds such names for each
    /// defined type, and `global_rules` for each global rule.
    pub entity_rules: Vec<Vec<RuleNames>>,
    pub type_rules: Vec<Vec<RuleNames>>,
    pub global_rules: Vec<Vec<RuleNames>>,
    /// The name by which generated code refers to `Maybe`, the type that holds values in compiled
    /// rules. The name is `Maybe`, unless that clashes with a name from the schema.
    pub maybe: String,
    /// A warning for each name that got a suffix because of a clash.
    pub warnings: Vec<Diagnostic>,
}

/// The Rust names for one WHERE rule.
pub(crate) struct RuleNames {
    /// The public `check_*` method.
    pub method: String,
    /// The private function that evaluates the rule.
    pub function: String,
}

/// A declaration that becomes a Rust type.
#[derive(Clone, Copy)]
enum TypeDeclaration {
    Named(Named),
    GlobalRule(AlgorithmId),
}

impl Names {
    /// Names every declaration. It fails if a name that the user has chosen is already taken.
    pub fn new(schema: &Schema, custom: &Custom) -> Result<Names, Error> {
        let mut names = Names::default();
        names.name_types(schema, custom)?;
        // EXPRESS functions, constants, rules and derived attributes all become Rust functions.
        // These can be in scope at the same time, so each needs a different name.
        let mut functions = Scope::default();
        let mut function_name =
            |origin: &Origin, name: &str| functions.numbered(variable_name(&nested(origin, name)));
        for (algorithm, rust) in schema.internals.algorithms.iter().zip(&mut names.algorithms) {
            if !matches!(algorithm.kind, AlgorithmKind::Rule) {
                *rust = function_name(&algorithm.origin, &algorithm.name);
            }
        }
        names.constants = schema
            .internals
            .constants
            .iter()
            .map(|it| function_name(&it.origin, &it.name))
            .collect();
        for id in EntityId::all(schema) {
            names.name_entity_members(schema, custom, id, &mut functions)?;
        }
        for id in TypeId::all(schema) {
            names.name_type_members(schema, id, &mut functions);
        }
        for algorithm in &schema.internals.algorithms {
            let methods = &mut Scope::default();
            let rules = names.name_rules(
                schema,
                &algorithm.name,
                &algorithm.rules,
                methods,
                &mut functions,
            );
            names.global_rules.push(rules);
        }
        Ok(names)
    }

    /// Names the Rust types of entities, defined types and global rules, which share one scope.
    fn name_types(&mut self, schema: &Schema, custom: &Custom) -> Result<(), Error> {
        let name_and_origin = |declaration| match declaration {
            TypeDeclaration::Named(named) => (schema.name_of(named), schema.origin_of(named)),
            TypeDeclaration::GlobalRule(id) => (schema[id].name.as_str(), &schema[id].origin),
        };
        let chosen_name = |declaration| match declaration {
            TypeDeclaration::Named(named) => custom.type_names.get(&named),
            TypeDeclaration::GlobalRule(_) => None,
        };
        let entities = EntityId::all(schema).map(Named::Entity);
        let named = entities.chain(TypeId::all(schema).map(Named::Type));
        let rules =
            AlgorithmId::all(schema).filter(|&id| matches!(schema[id].kind, AlgorithmKind::Rule));
        let mut all: Vec<_> = named
            .map(TypeDeclaration::Named)
            .chain(rules.map(TypeDeclaration::GlobalRule))
            .collect();
        // If two declarations want the same Rust name, the one that sorts first gets it.
        // Declarations that the user has renamed sort last, so that a rename never takes a name
        // away from another declaration.
        all.sort_by_key(|&declaration| {
            let (_, origin) = name_and_origin(declaration);
            let is_chosen = chosen_name(declaration).is_some();
            let is_nested = !origin.within.is_empty();
            let is_imported = origin.schema != schema.name;
            let is_imported_implicitly = is_imported && origin.imported_as.is_empty();
            let place = (&origin.schema, origin.span.range().start);
            (is_chosen, is_nested, is_imported_implicitly, is_imported, place)
        });
        self.entities = vec![String::new(); schema.entities.len()];
        self.types = vec![String::new(); schema.types.len()];
        self.algorithms = vec![String::new(); schema.internals.algorithms.len()];
        let mut scope = Scope::default();
        for declaration in all {
            let (name, origin) = name_and_origin(declaration);
            let rust = if let Some(chosen) = chosen_name(declaration) {
                if !scope.0.insert(chosen.clone()) || is_reserved_type(chosen) {
                    return Err(name_taken_error(custom, name, chosen));
                }
                chosen.clone()
            } else {
                let visible = nested(origin, origin.visible_name(name));
                let mut wanted = type_name(&visible);
                if scope.has(&wanted) && origin.schema != schema.name {
                    wanted = camel(&origin.schema) + &wanted;
                }
                self.claim(schema, &mut scope, wanted, &visible, origin.span)
            };
            match declaration {
                TypeDeclaration::Named(Named::Entity(id)) => self.entities[id.index()] = rust,
                TypeDeclaration::Named(Named::Type(id)) => self.types[id.index()] = rust,
                TypeDeclaration::GlobalRule(id) => self.algorithms[id.index()] = rust,
            }
        }
        self.maybe = ["Maybe", "Perhaps"]
            .into_iter()
            .map(str::to_owned)
            .chain((2..).map(|it| format!("Maybe{it}")))
            .find(|it| !scope.has(it))
            .unwrap_or_default();
        Ok(())
    }

    /// Names the attributes and rules of an entity. Call it for each entity in order of id, because
    /// it appends to lists that are indexed by id.
    fn name_entity_members(
        &mut self,
        schema: &Schema,
        custom: &Custom,
        id: EntityId,
        functions: &mut Scope,
    ) -> Result<(), Error> {
        let entity = &schema[id];
        let entity_name = self.entities[id.index()].clone();
        let mut methods = Scope::default();
        let mut ids = Scope::default();
        for attribute in entity.attributes.iter().map(|&id| &schema[id]) {
            let wanted = wanted_method_name(schema, custom, entity, attribute)?;
            let first_owner = &schema[schema[attribute.original].owner].name;
            // An entity can inherit an attribute `x` from each of two supertypes, `left` and
            // `right`, and redeclare both. The two methods cannot both be called `x`, so the second
            // is called `right_x`.
            let method = if methods.has(&wanted) && *first_owner != entity.name {
                methods.numbered(format!("{}_{wanted}", snake_case(first_owner)))
            } else {
                self.claim(schema, &mut methods, wanted, &attribute.name, attribute.span)
            };
            self.attribute_ids.push(ids.numbered(id_name(&attribute.name)));
            self.derivations
                .push(functions.numbered(format!("{}_{method}", snake_case(&entity_name))));
            self.methods.push(method);
        }
        let rules = self.name_rules(schema, &entity_name, &entity.rules, &mut methods, functions);
        self.entity_rules.push(rules);
        Ok(())
    }

    /// Names the rules and enumeration items of a defined type. Call it for each type in order of id.
    fn name_type_members(&mut self, schema: &Schema, id: TypeId, functions: &mut Scope) {
        let defined = &schema[id];
        let name = self.types[id.index()].clone();
        let rules =
            self.name_rules(schema, &name, &defined.rules, &mut Scope::default(), functions);
        self.type_rules.push(rules);
        let mut scope = Scope::default();
        let mut variants = Vec::new();
        if let Underlying::Enumeration(items) = &defined.underlying {
            let span = defined.origin.span;
            for item in items {
                variants.push(self.claim(schema, &mut scope, item_name(item), item, span));
            }
        }
        self.items.push(variants);
    }

    /// Chooses the names of the public `check_*` method and the private function for each of
    /// `rules`. `owner` is the name of the declaration that has these rules.
    fn name_rules(
        &mut self,
        schema: &Schema,
        owner: &str,
        rules: &[Rule],
        methods: &mut Scope,
        functions: &mut Scope,
    ) -> Vec<RuleNames> {
        let name = |rule: &Rule| RuleNames {
            method: self.claim(
                schema,
                methods,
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

    /// Reserves the Rust name `wanted` in `scope`. If the name is already in use, appends a suffix
    /// and records a warning at `span`. The suffix is a hash of `express`, the declaration's name
    /// in the schema.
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
            "`{express}` is called `{name}` in Rust, because an earlier declaration already has the name `{wanted}`"
        );
        self.warnings.extend(express_parser::tools::diagnostic_at(
            schema,
            express_parser::Code::RustNameClash,
            span,
            message,
        ));
        name
    }

    /// Returns the Rust name of a function or a constant.
    pub fn callee(&self, callee: Callee) -> &str {
        match callee {
            Callee::Function(id) => &self.algorithms[id.index()],
            Callee::Constant(id) => &self.constants[id.index()],
        }
    }

    pub fn named(&self, named: Named) -> &str {
        match named {
            Named::Entity(id) => &self.entities[id.index()],
            Named::Type(id) => &self.types[id.index()],
        }
    }
}

/// Returns the name that the user has chosen for an attribute's method, or else the default name.
/// It fails if the chosen name is reserved, or is the name of another attribute of `entity`.
fn wanted_method_name(
    schema: &Schema,
    custom: &Custom,
    entity: &Entity,
    attribute: &Attribute,
) -> Result<String, Error> {
    let chosen_for = |it: &Attribute| custom.method_names.get(&it.original);
    // Ignore the user's chosen name if a subtype has redeclared the attribute under a new name,
    // with the EXPRESS keyword `RENAMED`. The method is then named after that new name.
    let has_original_name = attribute.name.eq_ignore_ascii_case(&schema[attribute.original].name);
    let Some(chosen) = chosen_for(attribute).filter(|_| has_original_name) else {
        return Ok(method_name(&attribute.name));
    };
    let all = entity.lineage.iter().flat_map(|&it| &schema[it].attributes).map(|&it| &schema[it]);
    let mut others = all.filter(|it| it.original != attribute.original);
    let is_taken =
        others.any(|it| *chosen == chosen_for(it).cloned().unwrap_or_else(|| snake_case(&it.name)));
    if is_taken || is_reserved_method(chosen) {
        return Err(name_taken_error(custom, &attribute.name, chosen));
    }
    Ok(chosen.clone())
}

fn name_taken_error(custom: &Custom, express: &str, chosen: &str) -> Error {
    custom.places.error(
        chosen,
        format!("cannot rename `{express}`: the name `{chosen}` is taken; choose another name"),
    )
}

/// Prefixes `name` with the names of the functions that it is declared inside, as in `outer_inner`.
fn nested(origin: &Origin, name: &str) -> String {
    origin.within.iter().map(String::as_str).chain([name]).collect::<Vec<_>>().join("_")
}
