//! Chooses which public items to generate. By default, all are generated. `Builder::keep` limits
//! them to the listed items, and `Builder::keep_used_in` to the items that a given Rust program
//! uses. The two can be combined.

use express_diff::tools::rust_names::{constant_name, type_name};
use express_lower::Lowered;
use express_lower::interface::Callee;
use express_lower::rewrite::Unit;
use express_parser::ToolError as Error;
use express_parser::code::{AlgorithmKind, VariableKind};
use express_parser::schema::*;
use express_parser::tools::{fits_pattern, suggestion};
use rustc_hash::FxHashSet;

use crate::names::Names;
use crate::options::Options;
use crate::patterns::{declaration_named, named_by, no_match_message};
use crate::program::{Program, Question};

/// The public items of the generated code.
#[derive(Default)]
pub(crate) struct Api {
    /// The entities and types that get a Rust type.
    pub types: FxHashSet<Named>,
    /// The subset of `types` for which all methods and constants are generated. Any other type gets
    /// only the methods and constants that the user's program uses.
    complete: FxHashSet<Named>,
    /// The attributes that the user's Rust program may read or set.
    used_attributes: FxHashSet<AttributeId>,
    /// The entities whose constructor `new` the user's Rust program may call.
    constructed: FxHashSet<EntityId>,
    /// The EXPRESS functions and constants that match a pattern given to `keep`, or that the user's
    /// program calls.
    pub callables: FxHashSet<Unit>,
}

impl Api {
    /// Returns an API that includes every entity and type of the schema.
    pub fn whole(schema: &Schema) -> Api {
        let types: FxHashSet<Named> = all_named(schema).collect();
        Api { complete: types.clone(), types, ..Api::default() }
    }

    /// Returns the public items that `options` ask for. `program` holds the user's Rust source
    /// files, as named by `keep_used_in`.
    pub fn new(
        lowered: &Lowered,
        names: &Names,
        options: &Options,
        program: &mut Program,
    ) -> Result<Api, Error> {
        if !options.is_trimmed() {
            return Ok(Api::whole(&lowered.schema));
        }
        let mut api = Api::default();
        api.add_kept(lowered, options)?;
        if options.keep_used_in.is_some() {
            api.add_used(lowered, names, options, program);
        }
        Ok(api)
    }

    /// Adds the declarations that match a pattern given to `keep`, and every type that can be
    /// reached from them through attributes.
    fn add_kept(&mut self, lowered: &Lowered, options: &Options) -> Result<(), Error> {
        let schema = &lowered.schema;
        let mut pending = Vec::new();
        for pattern in options.keep.iter().flatten() {
            let refuse = |message| options.places.error(pattern, message);
            if let Some((owner, attribute)) = pattern.split_once('.') {
                pending.extend(entities_for_attribute(schema, owner, attribute).map_err(refuse)?);
                continue;
            }
            let mut named = named_by(schema, pattern);
            let aliases = options.common.iter().flat_map(|it| &it.schema.aliases);
            let aliases = aliases.filter(|it| it.item.is_none() && fits_pattern(pattern, &it.name));
            named.extend(aliases.filter_map(|it| declaration_named(schema, &it.declaration)));
            let all = lowered.tables.functions.iter();
            let callables: Vec<_> = all.filter(|it| fits_pattern(pattern, &it.name)).collect();
            if named.is_empty() && callables.is_empty() {
                return Err(refuse(no_match_message(schema, "keep", pattern)));
            }
            pending.extend(named);
            for callable in callables {
                self.callables.insert(unit_of(callable.callee));
                pending.extend(signature_types(schema, callable.callee));
            }
        }
        while let Some(named) = pending.pop() {
            if !self.complete.insert(named) {
                continue;
            }
            match named {
                Named::Type(id)
                    if let Underlying::Select(members) = &schema[id].underlying
                        && !options.trims_selects =>
                {
                    pending.extend(members)
                }
                Named::Type(_) => pending.extend(parts_of(schema, named)),
                Named::Entity(id) => {
                    pending.extend(parts_of(schema, named));
                    let attributes = schema[id].attributes.iter().map(|&id| &schema[id]);
                    let followed =
                        attributes.filter(|it| !matches!(it.kind, AttributeKind::Inverse(..)));
                    pending.extend(followed.filter_map(|it| innermost(&it.ty)));
                }
            }
        }
        self.types = self.complete.clone();
        Ok(())
    }

    /// Adds the items that the user's Rust program needs.
    ///
    /// It starts with the types and functions that the program names. For each entity, it then adds
    /// the attributes that the program uses, and repeats this for the types of those attributes. An
    /// unused attribute does not cause its type to be added.
    fn add_used(
        &mut self,
        lowered: &Lowered,
        names: &Names,
        options: &Options,
        program: &mut Program,
    ) {
        let schema = &lowered.schema;
        let mut is_named = |word: &str| program.ask(Question::Names(word.to_owned()));
        let mut pending: Vec<Named> =
            all_named(schema).filter(|&it| is_named(names.named(it))).collect();
        let aliases = options.common.iter().flat_map(|it| &it.schema.aliases);
        for alias in aliases.filter(|it| it.item.is_none() && is_named(&type_name(&it.name))) {
            pending.extend(declaration_named(schema, &alias.declaration));
        }
        for id in AlgorithmId::all(schema) {
            if matches!(schema[id].kind, AlgorithmKind::Rule)
                && is_named(&names.algorithms[id.index()])
            {
                pending.extend(populations(schema, id).map(Named::Entity));
            }
        }
        // Generated functions live in the module `functions`. If the user's program never contains
        // that word, it cannot be calling any of them.
        if is_named("functions") {
            for callee in lowered.tables.functions.iter().map(|it| it.callee) {
                if is_named(names.callee(callee)) {
                    self.callables.insert(unit_of(callee));
                    pending.extend(signature_types(schema, callee));
                }
            }
        }
        pending.extend(&self.complete);
        let mut visited = FxHashSet::default();
        while let Some(named) = pending.pop() {
            if !visited.insert(named) {
                continue;
            }
            pending.extend(parts_of(schema, named));
            let Named::Entity(entity) = named else { continue };
            for &id in &schema[entity].attributes {
                let method = &names.methods[id.index()];
                if program.ask(Question::UsesMember(method.clone()))
                    || program.ask(Question::UsesMember(constant_name(method)))
                {
                    self.used_attributes.insert(id);
                    pending.extend(innermost(&schema[id].ty));
                }
            }
            let aliases = options.common.iter().flat_map(|it| &it.schema.aliases);
            let old_names = aliases.filter(|it| it.declaration == schema[entity].name);
            let mut spellings =
                old_names.map(|it| type_name(&it.name)).chain([names.named(named).to_owned()]);
            if !schema[entity].is_abstract
                && spellings.any(|it| program.ask(Question::Constructs(it)))
            {
                self.constructed.insert(entity);
                let required = required_attributes(schema, entity).into_iter();
                pending.extend(required.filter_map(|it| innermost(&schema[it].ty)));
            }
        }
        self.types = visited;
    }

    /// Whether an accessor method is generated for an attribute. An explicit attribute with an
    /// accessor also gets an associated constant.
    pub fn has_accessor(&self, schema: &Schema, id: AttributeId) -> bool {
        let is_typed = match schema[id].kind {
            AttributeKind::Inverse(referrer, _) => self.types.contains(&Named::Entity(referrer)),
            AttributeKind::Explicit(_) | AttributeKind::Derived(_) => true,
        };
        self.used_attributes.contains(&id)
            || is_typed && self.complete.contains(&Named::Entity(schema[id].owner))
    }

    /// Whether the constructor `new` is generated for the entity `id`, assuming that the entity is
    /// not abstract.
    pub fn has_constructor(&self, id: EntityId) -> bool {
        self.constructed.contains(&id) || self.complete.contains(&Named::Entity(id))
    }
}

pub(crate) fn all_named(schema: &Schema) -> impl Iterator<Item = Named> + use<> {
    EntityId::all(schema).map(Named::Entity).chain(TypeId::all(schema).map(Named::Type))
}

/// Returns the types that must also be generated in order to declare the Rust type for `named`. For
/// an entity, for example, these are its direct supertypes.
fn parts_of(schema: &Schema, named: Named) -> Vec<Named> {
    match named {
        Named::Entity(id) => schema[id].supertypes.iter().copied().map(Named::Entity).collect(),
        Named::Type(id) => match &schema[id].underlying {
            Underlying::Type(ty) => Vec::from_iter(innermost(ty)),
            // A select needs only those members that are defined types. Its entity members can be
            // left out, because the generated enum's `Other` variant can hold an instance of any
            // entity.
            Underlying::Select(_) => {
                let leaves = schema.select_leaves(id).into_iter();
                leaves.filter(|it| matches!(it, Named::Type(_))).collect()
            }
            Underlying::Enumeration(_) => Vec::new(),
        },
    }
}

/// Returns the entities to generate for a `keep` pattern of the form `owner.attribute`.
///
/// The result has each entity that matches `owner` and has the attribute. It also has the entity or
/// type that the attribute refers to. For example, the inverse attribute `ports : SET OF port FOR
/// host` adds `port`. If nothing matches, the error is a message for the user.
fn entities_for_attribute(
    schema: &Schema,
    owner: &str,
    attribute: &str,
) -> Result<Vec<Named>, String> {
    let owners = named_by(schema, owner);
    if owners.is_empty() {
        return Err(no_match_message(schema, "keep", owner));
    }
    let mut kept = Vec::new();
    let mut known = Vec::new();
    for named in owners {
        let Named::Entity(entity) = named else { continue };
        for candidate in schema.effective_attributes(entity).into_iter().map(|id| &schema[id]) {
            known.push(candidate.name.as_str());
            if fits_pattern(attribute, &candidate.name) {
                kept.extend([named].into_iter().chain(innermost(&candidate.ty)));
            }
        }
    }
    match kept.is_empty() {
        true => Err(format!(
            "cannot keep `{owner}.{attribute}`: `{owner}` has no such attribute{}",
            suggestion(attribute, known)
        )),
        false => Ok(kept),
    }
}

/// Returns the entity's explicit attributes that are not OPTIONAL, including inherited attributes.
/// The generated constructor `new` takes one parameter for each.
pub(crate) fn required_attributes(schema: &Schema, id: EntityId) -> Vec<AttributeId> {
    let mut all = schema.effective_attributes(id);
    all.retain(|&it| matches!(schema[it].kind, AttributeKind::Explicit(false)));
    all
}

/// Returns the entities in the `FOR (…)` list of a global rule.
pub(crate) fn populations(schema: &Schema, rule: AlgorithmId) -> impl Iterator<Item = EntityId> {
    schema[rule].parameters.iter().filter_map(|&id| match schema[id].kind {
        VariableKind::Population(entity) => Some(entity),
        _ => None,
    })
}

pub(crate) fn unit_of(callee: Callee) -> Unit {
    match callee {
        Callee::Function(id) => Unit::Algorithm(id),
        Callee::Constant(id) => Unit::Constant(id),
    }
}

/// Returns the entities and defined types that appear in the signature of `callee`. For a function,
/// the signature is its parameter types and result type. For a constant, it is the constant's type.
pub(crate) fn signature_types(schema: &Schema, callee: Callee) -> Vec<Named> {
    match callee {
        Callee::Constant(id) => Vec::from_iter(innermost(&schema[id].ty)),
        Callee::Function(id) => {
            let result = match &schema[id].kind {
                AlgorithmKind::Function(result) => Some(result),
                _ => None,
            };
            let parameters = schema[id].parameters.iter().map(|&it| &schema[it].ty);
            parameters.chain(result).filter_map(innermost).collect()
        }
    }
}

/// Returns the entity or defined type inside any aggregates: `pipe` for `LIST OF SET OF pipe`.
/// Returns `None` if the innermost type is built in.
pub(crate) fn innermost(ty: &Type) -> Option<Named> {
    match ty {
        Type::Named(named) => Some(*named),
        Type::Aggregate(aggregate) => innermost(&aggregate.element),
        _ => None,
    }
}
