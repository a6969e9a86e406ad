//! Analyses EXPRESS expressions. Each operator is added to the digest (a hash of the analysed
//! code), and the parts of the schema that it depends on are recorded.

use express_parser::ast::{AggregateKind, BinaryOp, Literal};
use express_parser::code::{Builtin, Expr, ExprKind, QueryKind, Role, TypeName};
use express_parser::schema::{AttributeId, Bound, EntityId, Named, Type, Underlying};

use super::analyser::{Analyser, Callee};
use super::operands::{self, Instances};
use crate::outline::analysis::{Aspect, Need, Reference};

impl Analyser<'_> {
    /// Visits an expression. This is the safe default, which assumes nothing about how the value is
    /// used.
    ///
    /// The expression may read an aggregate, for example from an attribute or a variable. In that
    /// case, this records that the result can depend on whether the aggregate is a list, set, bag
    /// or array.
    pub fn expression(&mut self, expression: &Expr) {
        let is_read = matches!(
            expression.kind,
            ExprKind::Attribute(..)
                | ExprKind::SelfValue
                | ExprKind::Variable(_)
                | ExprKind::Index(..)
        );
        if is_read && operands::can_be_aggregate(self.schema, &expression.ty) {
            self.observe(Aspect::AggregateKind);
        }
        self.operand(expression);
    }

    /// Visits an expression for which it does not matter whether the value is a list, set, bag or
    /// array. Call this for a value that is only counted or searched, such as the `x` of
    /// `SIZEOF(x)`.
    fn operand(&mut self, expression: &Expr) {
        // A `Blame` wraps a test with expressions that find the offending instances for a report.
        // The added expressions repeat parts of the test and do not affect its result, so only the
        // test is visited.
        if let ExprKind::Blame { test, .. } = &expression.kind {
            return self.operand(test);
        }
        self.digest.add("(");
        self.operator(expression);
        match &expression.kind {
            ExprKind::Builtin(Builtin::SizeOf | Builtin::Exists, arguments) => {
                arguments.iter().for_each(|it| self.operand(it));
            }
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) => self.operand(base),
            // `item IN all` gives the same result whether `all` is a list or a set.
            //
            // This arm does not apply if `item` can be an aggregate. `item` would then be compared
            // with the aggregates nested in `all`, and lists compare differently from sets.
            ExprKind::Binary(BinaryOp::In, item, all)
                if !operands::can_be_aggregate(self.schema, &item.ty) =>
            {
                self.expression(item);
                self.operand(all);
            }
            ExprKind::Query { kind, source, test, .. }
                if !matches!(kind, QueryKind::Select | QueryKind::Map) =>
            {
                self.operand(source);
                self.expression(test);
            }
            ExprKind::Binary(op, left, right) if self.uses_type_names(*op, left, right) => {
                for side in [left, right] {
                    let argument = side.operand_of(Builtin::TypeOf);
                    self.digest.add(argument.is_some());
                    self.expression(argument.unwrap_or(side));
                }
            }
            _ => expression.each_child(|it| self.expression(it)),
        }
        self.digest.add(")");
    }

    /// Handles two special uses of TYPEOF: `TYPEOF(a) = TYPEOF(b)` and `['S.A', …] * TYPEOF(a)`. If
    /// `left op right` is one of them, records its dependencies and returns true.
    ///
    /// In general, a TYPEOF call depends on every type name that it can return. These two forms
    /// have fewer dependencies.
    fn uses_type_names(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> bool {
        use BinaryOp::{Equal, Multiply, NotEqual, NotSame, Same};
        let is_type_of = |it: &Expr| it.operand_of(Builtin::TypeOf).is_some();
        let strings =
            operands::constant_strings(left).or_else(|| operands::constant_strings(right));
        match (op, strings) {
            // This comparison does not depend on which SELECT types and supertypes exist. If `a`
            // and `b` have the same types, a newly added SELECT or supertype applies to both or to
            // neither. So the two TYPEOF results stay equal.
            (Equal | NotEqual | Same | NotSame, _) if is_type_of(left) && is_type_of(right) => {}
            (Multiply, Some(strings)) if is_type_of(left) || is_type_of(right) => {
                for name in strings.iter().filter_map(|it| it.rsplit('.').next()) {
                    self.need(Need::Membership(name.to_ascii_lowercase()));
                }
            }
            _ => return false,
        }
        self.observe(Aspect::TypeNames);
        true
    }

    /// Records the outermost operation of `expression`, without its operands.
    fn operator(&mut self, expression: &Expr) {
        let schema = self.schema;
        let tag = match &expression.kind {
            ExprKind::Literal(literal) => return self.literal(literal),
            ExprKind::SelfValue => "self",
            ExprKind::Variable(id) => return self.variable(*id),
            ExprKind::Constant(id) => {
                self.callee(Callee::Constant(*id));
                "constant"
            }
            ExprKind::Call(id, _) => {
                self.callee(Callee::Algorithm(*id));
                "call"
            }
            ExprKind::Item { enumeration, position } => {
                if let Underlying::Enumeration(items) = &schema[*enumeration].underlying {
                    self.digest.add(items[*position].to_ascii_lowercase());
                }
                let name = self.name(Named::Type(*enumeration));
                self.need(Need::Type(name));
                "item"
            }
            ExprKind::Attribute(base, candidates) => {
                self.attribute_read(base, candidates);
                "attribute"
            }
            ExprKind::Group(_, entity) => {
                self.type_test(&[TypeName::Declared(Named::Entity(*entity))]);
                "group"
            }
            ExprKind::Index(..) => "index",
            ExprKind::Slice { .. } => "slice",
            ExprKind::Unary(op, _) => return self.digest.add(format_args!("unary {op:?}")),
            ExprKind::Binary(op, left, right) => return self.binary(*op, left, right),
            ExprKind::Element(op, ..) => return self.digest.add(format_args!("element {op:?}")),
            ExprKind::Partial(_, entity) => {
                self.constructor(*entity);
                "partial"
            }
            ExprKind::Construct(parts) => {
                parts.iter().for_each(|(entity, _)| self.constructor(*entity));
                "construct"
            }
            ExprKind::Aggregate(elements) => {
                elements.iter().for_each(|(_, count)| self.digest.add(count.is_some()));
                "aggregate"
            }
            ExprKind::Interval { low, item, high, ops } => {
                self.binary(ops[0], low, item);
                self.binary(ops[1], item, high);
                "interval"
            }
            ExprKind::Query { kind, variable, .. } => {
                self.variable(*variable);
                self.digest.add(format_args!("{kind:?}"));
                "query"
            }
            ExprKind::Builtin(builtin, arguments) => return self.builtin(*builtin, arguments),
            ExprKind::IsA(_, name) => {
                self.type_test(name.as_slice());
                "is a"
            }
            ExprKind::CountTypes(_, names) => {
                self.type_test(names);
                "count types"
            }
            ExprKind::UsedIn(_, Role::Any) => "used anywhere",
            ExprKind::UsedIn(_, role) => {
                match *role {
                    Role::Attribute(referrer, via) => self.role(referrer, via),
                    _ => self.reference(Reference::NoRole),
                }
                "used in"
            }
            ExprKind::Convert(_) => {
                self.conversion(&expression.ty);
                "convert"
            }
            ExprKind::Unresolved(_) => "unresolved",
            ExprKind::IntoArray { .. } => "into array",
            ExprKind::Bounded { .. } => "bounded",
            // The analyser does not understand the expressions that only the optimiser creates, or
            // any kind of expression that is added in future.
            _ => return self.is_incomplete = true,
        };
        self.digest.add(tag);
    }

    fn literal(&mut self, literal: &Literal) {
        // Hash the whole literal. Even a string that looks like a type name, such as 'PLANT.PIPE',
        // may be ordinary data here. The strings that name types in TYPEOF and USEDIN tests were
        // resolved earlier, and do not reach this function.
        self.digest.add(format_args!("{literal:?}"));
    }

    /// Records that the code reads an attribute, as in `base.name`. `candidates` lists the
    /// attributes that `name` may refer to. At run time, the code reads the first candidate that
    /// the instance has.
    fn attribute_read(&mut self, base: &Expr, candidates: &[AttributeId]) {
        match (candidates, &base.kind, &base.ty) {
            (&[only], ExprKind::SelfValue, &Type::Named(Named::Entity(own))) => {
                self.attribute(only, Some(own));
            }
            (&[only], ..) => self.attribute(only, None),
            _ => {
                let preferred = &self.schema[candidates[0]];
                let entity = self.name(Named::Entity(preferred.owner));
                self.reference(Reference::AttributeByName { entity, name: preferred.name.clone() });
            }
        }
    }

    pub(super) fn bound(&mut self, bound: &Bound) {
        match bound {
            Bound::Computed(body, _) => self.expression(&body.expr),
            _ => self.digest.add(bound),
        }
    }

    fn constructor(&mut self, entity: EntityId) {
        let name = self.add_name(Named::Entity(entity));
        self.need(Need::Constructor(name));
    }

    /// Records that the analysed code converts a value to the type `ty`. This happens when the
    /// value is stored in a variable or other place that is declared with that type.
    fn conversion(&mut self, ty: &Type) {
        match ty {
            Type::Named(named) => {
                let name = self.add_name(*named);
                self.need(Need::Type(name));
                // The result depends on which kind of aggregate `ty` is, because converting to a
                // SET drops duplicates.
                if operands::can_be_aggregate(self.schema, ty) {
                    self.observe(Aspect::AggregateKind);
                }
            }
            Type::Aggregate(many) if many.kind == AggregateKind::Array => self.bound(&many.low),
            Type::Aggregate(many) => self.digest.add(many.kind.keyword()),
            _ => {}
        }
    }

    fn binary(&mut self, op: BinaryOp, left: &Expr, right: &Expr) {
        use BinaryOp::*;
        self.digest.add(format_args!("{op:?}"));
        let schema = self.schema;
        let is_simple = |it: &Expr| operands::is_simple(schema, &it.ty);
        match op {
            Equal | NotEqual => self.equality(left, right),
            Less | LessEqual | Greater | GreaterEqual if !is_simple(left) && !is_simple(right) => {
                self.observe(Aspect::ItemOrder);
                let [first, second] = [left, right].map(|it| operands::enumeration(schema, &it.ty));
                if first.is_none() || first != second {
                    self.observe(Aspect::ItemPosition);
                }
            }
            _ => {}
        }
    }

    /// Records the dependencies of a comparison by value, such as `left = right`. Comparing two
    /// entity instances in this way reads all their attributes. It also compares the instances that
    /// those attributes refer to, at any depth.
    pub(super) fn equality(&mut self, left: &Expr, right: &Expr) {
        let need = match [left, right].map(|it| operands::instances_in(self.schema, it)) {
            [Instances::None, _] | [_, Instances::None] => return,
            // Instances of different entities are never equal. So if the type of either operand is
            // known, the result depends only on the contents of that type.
            [Instances::Of(named), _] | [_, Instances::Of(named)] => {
                Need::Contents(self.name(named))
            }
            [Instances::Any, Instances::Any] => Need::AnyContents,
        };
        self.need(need);
        self.observe(Aspect::AggregateKind);
    }

    fn builtin(&mut self, builtin: Builtin, arguments: &[Expr]) {
        use Builtin::*;
        self.digest.add(builtin.name());
        match builtin {
            HiBound | LoBound => self.observe(Aspect::Bounds),
            TypeOf => {
                self.need(Need::AllTypes);
                self.observe(Aspect::TypeNames);
            }
            RolesOf | UsedIn => self.need(Need::AllRoles),
            ValueIn | ValueUnique => self.equality(&arguments[0], &arguments[0]),
            Abs | Acos | Asin | Atan | Blength | Cos | Exists | Exp | Format | HiIndex | Length
            | LoIndex | Log | Log2 | Log10 | Nvl | Odd | Sin | SizeOf | Sqrt | Tan | Value => {}
            // The analyser does not understand the extra built-in functions for a project's own
            // rules, which are not standard EXPRESS, or any built-in that is added in future.
            _ => self.is_incomplete = true,
        }
    }
}
