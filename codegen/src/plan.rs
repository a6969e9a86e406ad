//! What is generated: everything, or what a filter's entities need.

use express_diff::Error;
use express_parser::code::{AlgorithmKind, Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::*;
use express_parser::suggestion;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::options::Options;

/// A piece of logic that other logic can reach.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Unit {
    Algorithm(AlgorithmId),
    Constant(ConstantId),
    /// All derivations of an attribute, by its original declaration.
    Attribute(AttributeId),
    Enumeration(TypeId),
}

/// What declares WHERE rules.
#[derive(Clone, Copy)]
pub(crate) enum Declarer {
    Named(Named),
    Rule(AlgorithmId),
}

pub(crate) struct Plan {
    /// The entities and types that get a Rust type.
    views: FxHashSet<Named>,
    units: FxHashSet<Unit>,
    with_rules: bool,
    pub left_out: Vec<String>,
    pub uncompiled: Vec<String>,
}

impl Declarer {
    pub fn all(schema: &Schema) -> impl Iterator<Item = Declarer> {
        let named =
            EntityId::all(schema).map(Named::Entity).chain(TypeId::all(schema).map(Named::Type));
        let rules =
            AlgorithmId::all(schema).filter(|&id| matches!(schema[id].kind, AlgorithmKind::Rule));
        named.map(Declarer::Named).chain(rules.map(Declarer::Rule))
    }

    pub fn rules(self, schema: &Schema) -> &[Rule] {
        match self {
            Declarer::Named(Named::Entity(id)) => &schema[id].rules,
            Declarer::Named(Named::Type(id)) => &schema[id].rules,
            Declarer::Rule(id) => &schema[id].rules,
        }
    }

    /// The name under which one of its rules is reported.
    pub fn rule_name(self, schema: &Schema, rule: &Rule) -> String {
        match self {
            Declarer::Named(named) => format!("{}.{}", schema.name_of(named), rule.label),
            Declarer::Rule(id) => format!("{}.{}", schema[id].name, rule.label),
        }
    }
}

impl Plan {
    pub fn new(schema: &Schema, options: &Options) -> Result<Plan, Error> {
        let (views, units) = Default::default();
        let mut plan = Plan {
            views,
            units,
            with_rules: !options.without_rules,
            left_out: Vec::new(),
            uncompiled: Vec::new(),
        };
        plan.add_views(schema, options)?;
        let graph = Graph::new(schema);
        let mut roots: Vec<Unit> =
            bounds(schema).into_iter().flat_map(|body| reached_by(schema, [&body.expr])).collect();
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
        let faulty = graph.faulty();
        let mut names = Vec::new();
        for declarer in Declarer::all(schema) {
            for rule in declarer.rules(schema) {
                let name = declarer.rule_name(schema, rule);
                names.push(name.clone());
                if !plan.has_rules(schema, declarer) {
                    plan.left_out.push(name);
                    continue;
                }
                let mut reached = reached_by(schema, [&rule.body.expr]);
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
        if let Some((rule, _)) = options
            .defects
            .iter()
            .find(|(rule, _)| !names.iter().any(|name| name.eq_ignore_ascii_case(rule)))
        {
            let similar = suggestion(rule, names.iter().map(String::as_str));
            return Err(Error::Invalid(format!(
                "`{rule}` has a known defect, but is not a rule of {}{similar}",
                schema.name
            )));
        }
        plan.units = closure(roots, &graph.uses);
        Ok(plan)
    }

    fn add_views(&mut self, schema: &Schema, options: &Options) -> Result<(), Error> {
        let Some(kept) = &options.keep else {
            self.views = EntityId::all(schema)
                .map(Named::Entity)
                .chain(TypeId::all(schema).map(Named::Type))
                .collect();
            return Ok(());
        };
        let mut pending = Vec::new();
        for name in kept {
            let similar =
                || suggestion(name, schema.entities.iter().map(|entity| entity.name.as_str()));
            let unknown = || {
                Error::Invalid(format!(
                    "cannot keep `{name}`: {} has no such entity{}",
                    schema.name,
                    similar()
                ))
            };
            pending.push(Named::Entity(schema.entity_named(name).ok_or_else(unknown)?));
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
                    Underlying::Select(members) => pending.extend(members),
                    _ => {}
                },
            }
        }
        Ok(())
    }

    /// An enumeration that only logic needs has a type too, though not its rules.
    pub fn has_view(&self, named: Named) -> bool {
        self.views.contains(&named)
            || matches!(named, Named::Type(id) if self.has(Unit::Enumeration(id)))
    }

    pub fn has(&self, unit: Unit) -> bool {
        self.units.contains(&unit)
    }

    pub fn has_rules(&self, schema: &Schema, declarer: Declarer) -> bool {
        let is_kept = |&id: &VariableId| !matches!(schema[id].kind, VariableKind::Population(entity) if !self.has_view(Named::Entity(entity)));
        self.with_rules
            && match declarer {
                Declarer::Named(named) => self.views.contains(&named),
                Declarer::Rule(id) => schema[id].parameters.iter().all(is_kept),
            }
    }
}

/// The entity or defined type within any aggregates.
fn innermost(ty: &Type) -> Option<Named> {
    match ty {
        Type::Named(named) => Some(*named),
        Type::Aggregate(aggregate) => innermost(&aggregate.element),
        _ => None,
    }
}

/// The computed bounds and widths of stored values and inverses.
pub(crate) fn bounds(schema: &Schema) -> Vec<&Body> {
    let stored = schema
        .attributes
        .iter()
        .filter(|it| !matches!(it.kind, AttributeKind::Derived(_)))
        .map(|it| &it.ty);
    let defined = schema
        .types
        .iter()
        .filter_map(|it| if let Underlying::Type(ty) = &it.underlying { Some(ty) } else { None });
    let levels = stored.chain(defined).flat_map(|ty| {
        std::iter::successors(Some(ty), |ty| {
            if let Type::Aggregate(aggregate) = ty { Some(&aggregate.element) } else { None }
        })
    });
    let all = levels.flat_map(|ty| match ty {
        Type::Aggregate(aggregate) => vec![&aggregate.low, &aggregate.high],
        Type::String(width, _) | Type::Binary(width, _) => vec![width],
        _ => Vec::new(),
    });
    all.filter_map(|bound| if let Bound::Computed(body, _) = bound { Some(&**body) } else { None })
        .collect()
}

fn reached_by<'a>(schema: &Schema, expressions: impl IntoIterator<Item = &'a Expr>) -> Vec<Unit> {
    let mut units = Vec::new();
    for expression in expressions {
        expression.walk(&mut |part| match &part.kind {
            ExprKind::Call(id, _) => units.push(Unit::Algorithm(*id)),
            ExprKind::Constant(id) => units.push(Unit::Constant(*id)),
            ExprKind::Item(id, _) => units.push(Unit::Enumeration(*id)),
            ExprKind::Attribute(_, ids) => {
                units.extend(ids.iter().map(|&id| Unit::Attribute(schema[id].original)))
            }
            _ => {}
        });
    }
    units
}

type Edges = FxHashMap<Unit, Vec<Unit>>;

fn closure(mut pending: Vec<Unit>, edges: &Edges) -> FxHashSet<Unit> {
    let mut reached = FxHashSet::default();
    while let Some(unit) = pending.pop() {
        if reached.insert(unit) {
            pending.extend(edges.get(&unit).into_iter().flatten());
        }
    }
    reached
}

struct Graph {
    uses: Edges,
    /// The units that hold something unresolved themselves.
    broken: Vec<Unit>,
}

impl Graph {
    fn new(schema: &Schema) -> Graph {
        let mut graph = Graph { uses: Edges::default(), broken: Vec::new() };
        for id in AlgorithmId::all(schema) {
            let (unit, mut expressions) = (Unit::Algorithm(id), schema[id].expressions());
            // The clauses of a global rule stand each for itself.
            expressions.truncate(expressions.len() - schema[id].rules.len());
            expressions.extend(
                schema[id]
                    .locals
                    .iter()
                    .flat_map(|(local, _)| crate::logic::computed_dimensions(&schema[*local].ty)),
            );
            graph.add(schema, unit, expressions);
            for statement in Statement::flatten(&schema[id].body) {
                match statement {
                    Statement::Call(callee, _) => {
                        graph.uses.entry(unit).or_default().push(Unit::Algorithm(*callee))
                    }
                    Statement::Unresolved(_) => graph.broken.push(unit),
                    _ => {}
                }
            }
        }
        ConstantId::all(schema)
            .for_each(|id| graph.add(schema, Unit::Constant(id), vec![&schema[id].value]));
        for attribute in &schema.attributes {
            if let AttributeKind::Derived(body) = &attribute.kind {
                let expressions = [&body.expr]
                    .into_iter()
                    .chain(crate::logic::computed_dimensions(&attribute.ty));
                graph.add(schema, Unit::Attribute(attribute.original), expressions.collect());
            }
        }
        graph
    }

    fn add(&mut self, schema: &Schema, unit: Unit, expressions: Vec<&Expr>) {
        self.broken.extend(expressions.iter().find_map(|it| it.unresolved()).map(|_| unit));
        self.uses.entry(unit).or_default().append(&mut reached_by(schema, expressions));
    }

    /// The units that reach something unresolved.
    fn faulty(&self) -> FxHashSet<Unit> {
        let mut users = Edges::default();
        for (&user, used) in self.uses.iter().filter(|_| !self.broken.is_empty()) {
            used.iter().for_each(|&unit| users.entry(unit).or_default().push(user));
        }
        closure(self.broken.clone(), &users)
    }
}
