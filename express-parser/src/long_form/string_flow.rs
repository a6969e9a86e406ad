//! Tells the strings that name types from the strings that are data, by following where they go.
//!
//! The spelling of a string does not tell. With a schema `lib` that has an entity `doc`:
//!
//! ```text
//! 'lib.doc' IN TYPEOF(x)    -- a type name, which the long form must rewrite
//! file_name = 'lib.doc'     -- data, which it must keep
//! ```
//!
//! Strings that are compared, joined, assigned or passed to one another form a *group*. A group
//! holds type names if TYPEOF, ROLESOF or the role of a USEDIN is in it. It holds data if an explicit
//! attribute, SELF or an entity constructor is in it, or if a rule reads the characters of one of its
//! strings, as LENGTH and LIKE do.

use rustc_hash::FxHashMap;

use super::logic::{self, Place, Step};
use crate::code::{BinaryOp, Builtin, Expr, ExprKind, Literal};
use crate::resolve::name_uses::Position;
use crate::schema::{AttributeId, AttributeKind, Named, Schema, Type, TypeId, Underlying};
use crate::source::Span;

/// An index into `Groups::all`. A group is a set of strings that may be compared with, joined to or
/// assigned to one another at run time.
pub(crate) type GroupId = usize;

/// What a group of strings is used for. A group is a set of strings that may be compared, joined or
/// assigned to one another at run time. Any number of the fields may be true.
#[derive(Clone, Copy, Default)]
pub(crate) struct Usage {
    pub as_type_name: bool,
    /// Whether these strings may be mixed with strings from the model's data. Such data is an
    /// explicit attribute, SELF or an entity constructor. Mixing means comparing, joining, or
    /// passing a value from one to the other.
    pub meets_model: bool,
    /// Whether a rule reads the characters of these strings, as `LENGTH(s)` does. See
    /// [`Operation::Inspect`].
    pub is_inspected: bool,
    /// Whether a rule concatenates these strings with `+` at run time. See [`Operation::Join`].
    pub is_joined: bool,
}

impl Usage {
    const NONE: Usage =
        Usage { as_type_name: false, meets_model: false, is_inspected: false, is_joined: false };
    pub const TYPE_NAME: Usage = Usage { as_type_name: true, ..Usage::NONE };
    const MODEL: Usage = Usage { meets_model: true, ..Usage::NONE };

    pub fn as_data(self) -> bool {
        self.meets_model || self.is_inspected
    }

    fn add(&mut self, other: Usage) {
        self.as_type_name |= other.as_type_name;
        self.meets_model |= other.meets_model;
        self.is_inspected |= other.is_inspected;
        self.is_joined |= other.is_joined;
    }
}

/// Something that a rule does to strings, besides passing them on and testing them for equality.
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    /// Joins two strings with `+` at run time.
    Join,
    /// Reads the characters of a string, as in `LENGTH(s)`, `s LIKE 'A*'`, `s[1:3]` or `s < 'B'`.
    Inspect,
}

/// A constant string that still exists at run time.
///
/// Not all of them do. The resolver compiles `'LIB.A' IN TYPEOF(x)` into a direct type test, with
/// no string. It likewise replaces a constant attribute name in a call of USEDIN.
pub(crate) struct RunTimeString {
    pub span: Span,
    pub text: String,
    pub group: GroupId,
    pub usage: Usage,
}

pub(crate) struct StringFlow {
    /// The constant strings of the resolved code, by source position. For a string such as `'A.' +
    /// 'B'`, the key is the position of the whole expression.
    pub strings: FxHashMap<Position, RunTimeString>,
    /// The calls of TYPEOF, ROLESOF and USEDIN whose strings may be mixed with the model's data. An
    /// example is `x.name IN TYPEOF(y)`, which compares an attribute's value with type names.
    pub mixed_calls: Vec<Span>,
    /// The expressions that concatenate strings or read their characters, where those strings may
    /// be type names. Each comes with the id of the strings' group.
    pub operations: Vec<(Span, Operation, GroupId)>,
}

impl StringFlow {
    pub fn of(schema: &Schema) -> StringFlow {
        let mut groups = Groups::new(schema);
        logic::steps(schema).into_iter().for_each(|step| groups.step(step));
        let mut strings = FxHashMap::default();
        for (span, text, group) in std::mem::take(&mut groups.literals) {
            let group = groups.leader(group);
            let usage = groups.all[group].usage;
            strings
                .insert(span.into(), RunTimeString { span, text: text.to_owned(), group, usage });
        }
        let mut operations = Vec::new();
        for (span, operation, group) in std::mem::take(&mut groups.operations) {
            let group = groups.leader(group);
            if groups.all[group].usage.as_type_name {
                operations.push((span, operation, group));
            }
        }
        let calls = std::mem::take(&mut groups.calls).into_iter();
        let mixed = calls.filter(|&(_, group)| {
            let leader = groups.leader(group);
            groups.all[leader].usage.meets_model
        });
        StringFlow { strings, mixed_calls: mixed.map(|(span, _)| span).collect(), operations }
    }
}

struct Group {
    /// The union-find parent: the group into which this group was merged. A group that has not been
    /// merged is its own parent.
    parent: GroupId,
    usage: Usage,
}

/// Sorts the values that may be strings into groups, using union-find. Values share a group if they
/// are compared, joined, assigned or passed to one another.
struct Groups<'a> {
    schema: &'a Schema,
    all: Vec<Group>,
    of_places: FxHashMap<Place, GroupId>,
    /// Caches [`may_hold_string`](Groups::may_hold_string) for defined types.
    string_types: FxHashMap<TypeId, bool>,
    literals: Vec<(Span, &'a str, GroupId)>,
    /// The location of each call of TYPEOF, ROLESOF and USEDIN, paired with a group of strings. The
    /// group holds the names that TYPEOF or ROLESOF returns, or the attribute name that is passed
    /// to USEDIN.
    calls: Vec<(Span, GroupId)>,
    operations: Vec<(Span, Operation, GroupId)>,
}

impl<'a> Groups<'a> {
    fn new(schema: &'a Schema) -> Groups<'a> {
        let (of_places, string_types) = Default::default();
        let (all, literals, calls, operations) = Default::default();
        Groups { schema, all, of_places, string_types, literals, calls, operations }
    }

    fn step(&mut self, step: Step<'a>) {
        let mut members: Vec<GroupId> =
            step.expressions.iter().flat_map(|it| self.visit(it)).collect();
        members.extend(step.target.map(|it| self.group_of(it)));
        self.merge(members);
    }

    /// Merges the groups of all strings that `expression` compares, joins or passes to one another.
    /// Returns the group of the expression's value, or `None` if that value cannot contain a
    /// string.
    fn visit(&mut self, expression: &'a Expr) -> Option<GroupId> {
        let places = logic::places_read(self.schema, expression);
        let mut members: Vec<GroupId> = places.into_iter().map(|it| self.group_of(it)).collect();
        match &expression.kind {
            ExprKind::Literal(Literal::String(text)) => {
                let group = self.add(Usage::default());
                self.literals.push((expression.span, text, group));
                members.push(group);
            }
            ExprKind::SelfValue => members.push(self.add(Usage::MODEL)),
            ExprKind::Attribute(base, ids) => {
                self.visit(base);
                if ids.iter().any(|&id| self.is_stored_string(id)) {
                    members.push(self.add(Usage::MODEL));
                }
            }
            ExprKind::Call(callee, values) => {
                logic::arguments(self.schema, *callee, values).for_each(|step| self.step(step));
            }
            ExprKind::Builtin(
                builtin @ (Builtin::TypeOf | Builtin::RolesOf | Builtin::UsedIn),
                values,
            ) => {
                self.visit(&values[0]);
                let group = self.add(Usage::TYPE_NAME);
                self.calls.push((expression.span, group));
                members.push(group);
                if *builtin == Builtin::UsedIn {
                    members.extend(self.visit(&values[1]));
                }
            }
            other => {
                expression.each_child(|child| members.extend(self.visit(child)));
                if let Some(operation) = self.operation(other).filter(|_| !members.is_empty()) {
                    let group = self.add(match operation {
                        Operation::Join => Usage { is_joined: true, ..Usage::NONE },
                        Operation::Inspect => Usage { is_inspected: true, ..Usage::NONE },
                    });
                    self.operations.push((expression.span, operation, group));
                    members.push(group);
                }
                match other {
                    ExprKind::Query { variable, .. } => {
                        members.push(self.group_of(Place::Variable(*variable)));
                    }
                    ExprKind::Construct(_) => members.push(self.add(Usage::MODEL)),
                    _ => {}
                }
            }
        }
        self.merge(members).filter(|_| self.may_hold_string(&expression.ty))
    }

    /// Returns the operation that an expression of this `kind` performs on its string operands.
    /// Returns `None` if the expression only passes strings on, counts them or tests them for
    /// equality.
    fn operation(&mut self, kind: &ExprKind) -> Option<Operation> {
        use BinaryOp::{Add, Greater, GreaterEqual, Less, LessEqual, Like};
        use Builtin::{
            Exists, HiBound, HiIndex, LoBound, LoIndex, Nvl, SizeOf, ValueIn, ValueUnique,
        };
        match kind {
            ExprKind::Binary(op, left, right)
                if self.may_be_string(&left.ty) && self.may_be_string(&right.ty) =>
            {
                match op {
                    Add => Some(Operation::Join),
                    Like | Less | LessEqual | Greater | GreaterEqual => Some(Operation::Inspect),
                    _ => None,
                }
            }
            ExprKind::Index(base, _)
            | ExprKind::Slice { base, .. }
            | ExprKind::Interval { item: base, .. } => {
                self.may_be_string(&base.ty).then_some(Operation::Inspect)
            }
            ExprKind::Builtin(
                Exists | HiBound | HiIndex | LoBound | LoIndex | Nvl | SizeOf | ValueIn
                | ValueUnique,
                _,
            ) => None,
            ExprKind::Builtin(..) => Some(Operation::Inspect),
            _ => None,
        }
    }

    /// Whether a value of type `ty` may itself be a string. An aggregate of strings is not a string.
    fn may_be_string(&mut self, ty: &Type) -> bool {
        let schema = self.schema;
        self.may_hold_string(ty)
            && match ty {
                Type::Aggregate(_) => false,
                Type::Named(Named::Type(id)) => match &schema[*id].underlying {
                    Underlying::Type(inner) => self.may_be_string(inner),
                    _ => true,
                },
                _ => true,
            }
    }

    fn is_stored_string(&mut self, id: AttributeId) -> bool {
        let schema = self.schema;
        matches!(schema[schema[id].original].kind, AttributeKind::Explicit(_))
            && self.may_hold_string(&schema[id].ty)
    }

    fn may_hold_string(&mut self, ty: &Type) -> bool {
        let id = match ty {
            Type::String(..) | Type::Any => return true,
            Type::Aggregate(many) => return self.may_hold_string(&many.element),
            Type::Named(Named::Type(id)) => *id,
            _ => return false,
        };
        if let Some(&known) = self.string_types.get(&id) {
            return known;
        }
        // Cache `false` for now, so that the recursion ends if the type contains itself.
        self.string_types.insert(id, false);
        let schema = self.schema;
        let answer = match &schema[id].underlying {
            Underlying::Type(inner) => self.may_hold_string(inner),
            Underlying::Select(members) => {
                members.iter().any(|&it| self.may_hold_string(&Type::Named(it)))
            }
            Underlying::Enumeration(_) => false,
        };
        self.string_types.insert(id, answer);
        answer
    }

    fn add(&mut self, usage: Usage) -> GroupId {
        let id = self.all.len();
        self.all.push(Group { parent: id, usage });
        id
    }

    fn group_of(&mut self, place: Place) -> GroupId {
        if let Some(&group) = self.of_places.get(&place) {
            return group;
        }
        let group = self.add(Usage::default());
        self.of_places.insert(place, group);
        group
    }

    /// Returns the group that `id` has been merged into, directly or not.
    fn leader(&mut self, mut id: GroupId) -> GroupId {
        while self.all[id].parent != id {
            // Union-find path compression: point this group at its grandparent, so that later
            // lookups are faster.
            self.all[id].parent = self.all[self.all[id].parent].parent;
            id = self.all[id].parent;
        }
        id
    }

    fn merge(&mut self, groups: Vec<GroupId>) -> Option<GroupId> {
        let first = self.leader(*groups.first()?);
        for other in groups {
            let other = self.leader(other);
            let usage = self.all[other].usage;
            self.all[other].parent = first;
            self.all[first].usage.add(usage);
        }
        Some(first)
    }
}
