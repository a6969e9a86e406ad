//! Decides which types, rules and functions to generate: all of them, or only what the declarations
//! given to `Builder::keep` need.

use express_lower::interface::Callee;

use express_parser::ToolError as Error;
use express_parser::code::{AlgorithmKind, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::options::Options;
use crate::patterns::{named_by, no_match_error};
use express_lower::rewrite::{Graph, Unit};
use express_lower::{Declarer, Lowered};

/// The parts of a schema that are generated.
pub(crate) struct Plan {
    /// The entities and types that get a Rust type.
    views: FxHashSet<Named>,
    /// The functions, procedures, constants and derived attributes to compile, and the enumerations
    /// that they use.
    units: FxHashSet<Unit>,
    with_rules: bool,
    /// The global rules of the rule pack that is being generated. It is `None` when the schema's
    /// own code is being generated.
    pack_rules: Option<Vec<AlgorithmId>>,
    /// The names of the rules that the builder's options leave out.
    pub left_out: Vec<String>,
    /// The names of the generated rules that depend on a mistake in the schema, such as an
    /// undeclared name.
    pub uncompiled: Vec<String>,
}

impl Plan {
    pub fn new(lowered: &Lowered, graph: &Graph, options: &Options) -> Result<Plan, Error> {
        let schema = &lowered.schema;
        let mut plan = Plan {
            views: FxHashSet::default(),
            units: FxHashSet::default(),
            with_rules: !options.without_rules && !options.structure_only,
            pack_rules: None,
            left_out: Vec::new(),
            uncompiled: Vec::new(),
        };

        let mut roots: Vec<Unit> = lowered
            .tables
            .bounds
            .iter()
            .flat_map(|body| Unit::named_in(schema, [&body.expr]))
            .collect();
        plan.add_views(lowered, options, &mut roots)?;
        let laid_out = options.other_layouts.iter().flat_map(|it| &it.entities);
        if let Some(name) = { laid_out }.find(|it| named_by(schema, it).is_empty()) {
            return Err(no_match_error(schema, "give another layout to", name));
        }
        for id in EntityId::all(schema) {
            let keys = schema[id].unique.iter().flat_map(|rule| &rule.attributes);
            let viewed = schema[id].attributes.iter().filter(|_| plan.has_view(Named::Entity(id)));
            roots.extend(keys.chain(viewed).map(|&id| Unit::Attribute(schema[id].original)));
        }
        if options.keep.is_none() && plan.with_rules {
            roots.extend(
                AlgorithmId::all(schema)
                    .map(Unit::Algorithm)
                    .chain(ConstantId::all(schema).map(Unit::Constant)),
            );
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
        Ok(plan)
    }

    /// Limits the plan to a rule pack's global rules and the functions that they call. `names` are
    /// the names of the schemas that the pack's files declare.
    pub fn for_pack(mut self, schema: &Schema, graph: &Graph, names: &[String]) -> Plan {
        let is_own = |&id: &AlgorithmId| {
            matches!(schema[id].kind, AlgorithmKind::Rule)
                && names.iter().any(|it| it.eq_ignore_ascii_case(&schema[id].origin.schema))
        };
        let rules: Vec<AlgorithmId> = AlgorithmId::all(schema).filter(is_own).collect();
        let clauses = rules.iter().flat_map(|&id| &schema[id].rules).flat_map(|it| it.tests());
        let mut roots = Unit::named_in(schema, clauses);
        roots.extend(rules.iter().copied().map(Unit::Algorithm));
        self.units = graph.called_from(roots);
        self.uncompiled.retain(|name| {
            rules.iter().any(|&id| name.split('.').next() == Some(&schema[id].name))
        });
        self.pack_rules = Some(rules);
        self
    }

    /// Returns the computed bounds and widths that need a function. A rule pack needs none, because
    /// the schema's own code has them.
    pub fn bounds<'l>(
        &self,
        lowered: &'l Lowered,
    ) -> &'l [std::sync::Arc<express_parser::code::Body>] {
        if self.pack_rules.is_some() { &[] } else { &lowered.tables.bounds }
    }

    /// Chooses the entities and types that get a Rust type. If a `keep` pattern matches a function
    /// or a constant, this also adds it to `roots`.
    fn add_views(
        &mut self,
        lowered: &Lowered,
        options: &Options,
        roots: &mut Vec<Unit>,
    ) -> Result<(), Error> {
        let schema = &lowered.schema;
        let Some(kept) = &options.keep else {
            self.views = EntityId::all(schema)
                .map(Named::Entity)
                .chain(TypeId::all(schema).map(Named::Type))
                .collect();
            return Ok(());
        };
        let mut pending = Vec::new();
        for pattern in kept {
            let named = named_by(schema, pattern);
            let callables = lowered
                .tables
                .functions
                .iter()
                .filter(|it| express_parser::tools::fits_pattern(pattern, &it.name));
            let callees: Vec<Callee> = callables.map(|it| it.callee).collect();
            if named.is_empty() && callees.is_empty() {
                return Err(no_match_error(schema, "keep", pattern));
            }
            pending.extend(named);
            for callee in callees {
                roots.push(unit_of(callee));
                pending.extend(types_of(schema, callee).into_iter().filter_map(innermost));
            }
        }
        while let Some(named) = pending.pop() {
            match named {
                _ if !self.views.insert(named) => {}
                Named::Entity(id) => {
                    pending.extend(schema[id].supertypes.iter().copied().map(Named::Entity));
                    let attributes = schema[id].attributes.iter().map(|&id| &schema[id]);
                    pending.extend(
                        attributes
                            .filter(|it| !matches!(it.kind, AttributeKind::Inverse(..)))
                            .filter_map(|it| innermost(&it.ty)),
                    );
                }
                Named::Type(id) => match &schema[id].underlying {
                    Underlying::Type(ty) => pending.extend(innermost(ty)),
                    Underlying::Select(_) if options.trims_selects => {
                        // The enum has variants for the members of nested selects, so the nested
                        // selects need no types of their own.
                        let leaves = schema.select_leaves(id).into_iter();
                        pending.extend(leaves.filter(|it| matches!(it, Named::Type(_))));
                    }
                    Underlying::Select(members) => pending.extend(members),
                    _ => {}
                },
            }
        }
        Ok(())
    }

    /// Whether an entity or a defined type gets a Rust type. An enumeration that only rules or
    /// functions use gets one too, but its own WHERE rules are left out.
    pub fn has_view(&self, named: Named) -> bool {
        self.views.contains(&named)
            || matches!(named, Named::Type(id) if self.has(Unit::Enumeration(id)))
    }

    /// Returns, for each entity and type, the generated selects that contain it at any depth.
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

    /// Whether the WHERE rules of `declarer` are generated. A global rule is generated only if
    /// every entity in its `FOR (…)` list has a Rust type.
    pub fn has_rules(&self, schema: &Schema, declarer: Declarer) -> bool {
        if let Some(rules) = &self.pack_rules {
            return matches!(declarer, Declarer::Rule(id) if rules.contains(&id));
        }
        let is_kept = |&id: &VariableId| !matches!(schema[id].kind, VariableKind::Population(entity) if !self.has_view(Named::Entity(entity)));
        self.with_rules
            && match declarer {
                Declarer::Named(named) => self.views.contains(&named),
                Declarer::Rule(id) => schema[id].parameters.iter().all(is_kept),
            }
    }
}

pub(crate) fn unit_of(callee: Callee) -> Unit {
    match callee {
        Callee::Function(id) => Unit::Algorithm(id),
        Callee::Constant(id) => Unit::Constant(id),
    }
}

/// Returns the types of a function's parameters and result, or the type of a constant.
fn types_of(schema: &Schema, callee: Callee) -> Vec<&Type> {
    match callee {
        Callee::Constant(id) => vec![&schema[id].ty],
        Callee::Function(id) => {
            let result = if let AlgorithmKind::Function(result) = &schema[id].kind {
                Some(result)
            } else {
                None
            };
            schema[id].parameters.iter().map(|&it| &schema[it].ty).chain(result).collect()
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
