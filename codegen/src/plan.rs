//! Decides which rules and functions to compile. The decision starts from [`Api`], the list of
//! public items that the generated code must have.

use express_lower::rewrite::{Graph, Unit};
use express_lower::{Declarer, Lowered};
use express_parser::code::{AlgorithmKind, ExprKind, Statement};
use express_parser::schema::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::api::{Api, populations, signature_types, unit_of};
use crate::options::Options;

/// Which WHERE rules and global rules are compiled.
#[derive(Clone, Copy, PartialEq)]
enum Rules {
    None,
    /// Only the rules of the entities and types that get a Rust type.
    OfApi,
    All,
}

/// Says which parts of a schema get generated Rust code.
pub(crate) struct Plan {
    pub api: Api,
    /// The functions and constants that get a public function in the module `functions`.
    pub wrappers: FxHashSet<Unit>,
    /// The functions, procedures, constants and derived attributes to compile. The set also holds
    /// the enumerations that their code uses.
    units: FxHashSet<Unit>,
    rules: Rules,
    /// The global rules of the rule pack that is being compiled. A rule pack is a set of extra
    /// rules for a schema. This is `None` when the schema itself is being compiled.
    pack_rules: Option<Vec<AlgorithmId>>,
    /// The names of the rules that the builder's options leave out.
    pub left_out: Vec<String>,
    /// The names of the generated rules that depend on a mistake in the schema, such as an
    /// undeclared name.
    pub uncompiled: Vec<String>,
}

impl Plan {
    /// Decides what to compile for the public items in `api`. `roots` are further declarations that
    /// must be compiled, because rule packs (sets of extra validation rules) use them.
    pub fn new(
        lowered: &Lowered,
        graph: &Graph,
        options: &Options,
        api: Api,
        mut roots: Vec<Unit>,
    ) -> Plan {
        let schema = &lowered.schema;
        let rules = if options.without_rules || options.structure_only {
            Rules::None
        } else if options.is_trimmed() && !options.keeps_all_rules {
            Rules::OfApi
        } else {
            Rules::All
        };
        let mut plan = Plan {
            api,
            wrappers: FxHashSet::default(),
            units: FxHashSet::default(),
            rules,
            pack_rules: None,
            left_out: Vec::new(),
            uncompiled: Vec::new(),
        };
        roots.extend(Unit::named_in(schema, lowered.tables.bounds.iter().map(|it| &it.expr)));
        roots.extend(&plan.api.callables);
        // The derived attributes of a common schema are computed by the code of each version.
        for entity in schema.entities.iter().filter(|_| options.common.is_none()) {
            let keys = entity.unique.iter().flat_map(|rule| &rule.attributes);
            let is_read = |&&id: &&AttributeId| {
                rules == Rules::All || options.is_one_version || plan.api.has_accessor(schema, id)
            };
            let read = entity.attributes.iter().filter(is_read);
            roots.extend(keys.chain(read).map(|&id| Unit::Attribute(schema[id].original)));
        }
        if !options.is_trimmed() && rules == Rules::All {
            roots.extend(AlgorithmId::all(schema).map(Unit::Algorithm));
            roots.extend(ConstantId::all(schema).map(Unit::Constant));
        }
        let faulty = graph
            .reaching(&|_, part| matches!(part.kind, ExprKind::Unresolved(_)), &|statement| {
                matches!(statement, Statement::Unresolved(_))
            });
        for declarer in Declarer::all(schema) {
            for rule in declarer.rules(schema) {
                let name = declarer.rule_name(schema, rule);
                if !plan.has_rules(schema, declarer) {
                    plan.left_out.push(name);
                    continue;
                }
                let mut reached = Unit::named_in(schema, rule.tests());
                reached.extend(if let Declarer::Rule(id) = declarer {
                    Some(Unit::Algorithm(id))
                } else {
                    None
                });
                if rule.body.expr.unresolved().is_some()
                    || reached.iter().any(|unit| faulty.contains(unit))
                {
                    plan.uncompiled.push(name);
                }
                roots.append(&mut reached);
            }
        }
        plan.units = graph.reached_from(roots);
        for callee in lowered.tables.functions.iter().map(|it| it.callee) {
            let unit = unit_of(callee);
            // With `keep_used_in`, an EXPRESS function gets no public wrapper if it is called only
            // by the schema's rules, and not by the user's program.
            let is_wanted = match options.keep_used_in {
                Some(_) => plan.api.callables.contains(&unit),
                None => plan.has(unit),
            };
            if is_wanted && signature_types(schema, callee).into_iter().all(|it| plan.has_view(it))
            {
                plan.wrappers.insert(unit);
            }
        }
        plan
    }

    /// Narrows the plan to one rule pack, which is a set of extra rules for a schema. Only the
    /// pack's global rules, and the functions that they call, are then compiled.
    ///
    /// `names` are the names of the `SCHEMA` declarations in the pack's own files.
    pub fn for_pack(mut self, schema: &Schema, graph: &Graph, names: &[String]) -> Plan {
        let (rules, roots) = pack_roots(schema, names);
        self.units = graph.called_from(roots);
        self.uncompiled.retain(|name| {
            rules.iter().any(|&id| name.split('.').next() == Some(&schema[id].name))
        });
        self.pack_rules = Some(rules);
        self
    }

    /// Returns the expressions for aggregate bounds and string widths that are computed at run
    /// time, such as the `n` in `LIST [1:n]`. Each needs a generated function. The result is empty
    /// for a rule pack, because the schema's generated code already has those functions.
    pub fn bounds<'l>(
        &self,
        lowered: &'l Lowered,
    ) -> &'l [std::sync::Arc<express_parser::code::Body>] {
        if self.pack_rules.is_some() { &[] } else { &lowered.tables.bounds }
    }

    /// Whether a Rust type is generated for the entity or defined type `named`.
    ///
    /// Everything in `api.types` gets a Rust type. An enumeration that is not in `api.types` also
    /// gets one if a compiled rule or function uses it. The WHERE rules of such an enumeration are
    /// not generated.
    pub fn has_view(&self, named: Named) -> bool {
        self.api.types.contains(&named)
            || matches!(named, Named::Type(id) if self.has(Unit::Enumeration(id)))
    }

    /// Maps each entity and type to the SELECT types that have it as a member, directly or through
    /// a nested SELECT. Only SELECT types that get a Rust type are listed.
    pub fn selects_by_member(&self, schema: &Schema) -> FxHashMap<Named, Vec<Named>> {
        let mut selects = FxHashMap::<Named, Vec<Named>>::default();
        for id in TypeId::all(schema).filter(|&id| self.has_view(Named::Type(id))) {
            schema
                .select_contents(id)
                .into_iter()
                .filter(|&it| it != Named::Type(id))
                .for_each(|leaf| selects.entry(leaf).or_default().push(Named::Type(id)));
        }
        selects
    }

    /// Whether a function, procedure, constant or derived attribute is compiled.
    pub fn has(&self, unit: Unit) -> bool {
        self.units.contains(&unit)
    }

    /// Whether the WHERE rules of `declarer`, which is an entity, a type or a global rule, are
    /// generated.
    ///
    /// If only some of the schema's rules are kept, an entity or type must be in `api.types`. For a
    /// global rule, every entity in its `FOR (…)` list must have a Rust type.
    pub fn has_rules(&self, schema: &Schema, declarer: Declarer) -> bool {
        if let Some(rules) = &self.pack_rules {
            return matches!(declarer, Declarer::Rule(id) if rules.contains(&id));
        }
        match (self.rules, declarer) {
            (Rules::None, _) => false,
            (Rules::All, _) => true,
            (Rules::OfApi, Declarer::Named(named)) => self.api.types.contains(&named),
            (Rules::OfApi, Declarer::Rule(id)) => {
                populations(schema, id).all(|it| self.has_view(Named::Entity(it)))
            }
        }
    }
}

/// Returns `(rules, roots)` for a rule pack, which is a set of extra validation rules. `names` are
/// the names of the `SCHEMA` declarations in the pack's own files.
///
/// `rules` are the pack's global rules. `roots` are those rules plus the declarations that their
/// WHERE clauses name. Following the call graph from `roots` finds everything that the pack needs.
pub(crate) fn pack_roots(schema: &Schema, names: &[String]) -> (Vec<AlgorithmId>, Vec<Unit>) {
    let is_own = |&id: &AlgorithmId| {
        matches!(schema[id].kind, AlgorithmKind::Rule)
            && names.iter().any(|it| it.eq_ignore_ascii_case(&schema[id].origin.schema))
    };
    let rules: Vec<AlgorithmId> = AlgorithmId::all(schema).filter(is_own).collect();
    let clauses = rules.iter().flat_map(|&id| &schema[id].rules).flat_map(|it| it.tests());
    let mut roots = Unit::named_in(schema, clauses);
    roots.extend(rules.iter().copied().map(Unit::Algorithm));
    (rules, roots)
}
