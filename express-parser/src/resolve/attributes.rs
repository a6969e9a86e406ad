//! Resolves attribute declarations, including redeclared and INVERSE attributes. Also resolves
//! expressions that read an attribute, such as `x.name`.

use super::declare::{append, indeterminate};
use super::typing::Class;
use super::{Item, Resolver};
use crate::ast::{self, AggregateKind, DeclarationKind};
use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;

/// How closely two entities are related, when resolving `x.name`. One entity is the type of `x`.
/// The other declares an attribute called `name`. The variants are ordered from the closest
/// relation to the most distant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Relation {
    /// The entity declares or inherits the attribute.
    Inherited,
    /// A subtype of the entity declares the attribute.
    Subtype,
    /// The entity that is read from shares a supertype with the entity that declares the attribute.
    /// So one instance may belong to both entities.
    SharedSupertype,
    Unrelated,
}

/// For an expression `base.name` that reads an attribute, the set of entities that `base` may be an
/// instance of. The set is stored as one flag per entity of the schema, so that lookups are fast.
struct BaseEntities<'a> {
    schema: &'a Schema,
    /// By entity index: whether the static type of `base` in `base.name` is this entity, or is a
    /// select that includes it.
    is_base: Vec<bool>,
    /// By entity index: whether `base` in `base.name` may get attributes from this entity. This is
    /// true for the entities marked in `is_base`, and for all their supertypes.
    is_inherited: Vec<bool>,
}

impl<'a> BaseEntities<'a> {
    /// Marks `entities` as the possible types of `base` in `base.name`. An empty list means that
    /// the type is unknown, so all entities are marked.
    fn new(schema: &'a Schema, entities: &[EntityId]) -> BaseEntities<'a> {
        let mut is_base = vec![entities.is_empty(); schema.entities.len()];
        let mut is_inherited = is_base.clone();
        for &entity in entities {
            is_base[entity.index()] = true;
            schema[entity].lineage.iter().for_each(|it| is_inherited[it.index()] = true);
        }
        BaseEntities { schema, is_base, is_inherited }
    }

    fn relation_to(&self, declarer: EntityId) -> Relation {
        if self.is_inherited[declarer.index()] {
            Relation::Inherited
        } else if is_a_marked(&self.schema[declarer], &self.is_base) {
            Relation::Subtype
        } else if is_a_marked(&self.schema[declarer], &self.is_inherited) {
            Relation::SharedSupertype
        } else {
            Relation::Unrelated
        }
    }

    /// Whether the schema has an entity that inherits from both sides: from an entity marked in
    /// `is_base`, and from an entity in `others`.
    fn share_a_subtype(&self, others: impl Iterator<Item = EntityId>) -> bool {
        let mut is_other = vec![false; self.is_base.len()];
        others.for_each(|it| is_other[it.index()] = true);
        let mut all = self.schema.entities.iter();
        all.any(|it| is_a_marked(it, &self.is_base) && is_a_marked(it, &is_other))
    }
}

/// Whether `entity` or one of its supertypes is marked in `marks`, which is indexed by entity.
fn is_a_marked(entity: &Entity, marks: &[bool]) -> bool {
    entity.lineage.iter().any(|it| marks[it.index()])
}

impl Resolver<'_> {
    pub(super) fn declare_attributes(&mut self) {
        let mut entities = Vec::new();
        self.each_item(|this, item, declared| {
            if let (Item::Named(Named::Entity(id)), DeclarationKind::Entity(entity)) =
                (item, &declared.ast.kind)
            {
                entity
                    .attributes
                    .iter()
                    .for_each(|attribute| this.declare_attribute(id, attribute));
                entities.push((id, entity, declared.scope));
            }
        });
        // Process supertypes before subtypes, because redeclarations can form a chain. If a subtype
        // redeclares an attribute that its supertype also redeclares, the supertype's attribute
        // must already have its `original` field set.
        entities.sort_by_key(|(id, ..)| self.schema[*id].lineage.len());
        for (id, entity, scope) in entities {
            self.context.scope = scope;
            for (own, declared) in
                self.schema[id].attributes.clone().into_iter().zip(&entity.attributes)
            {
                if declared.name.entity.is_some() {
                    self.link_redeclaration(own, declared);
                }
            }
        }
        for id in AttributeId::all(&self.schema) {
            let Attribute { name, original, .. } = &self.schema[id];
            if *original == id || !self.schema[*original].name.eq_ignore_ascii_case(name) {
                self.attributes_by_name.entry(name.to_ascii_lowercase()).or_default().push(id);
            }
        }
    }

    fn declare_attribute(&mut self, owner: EntityId, declared: &ast::Attribute) {
        let name = declared.renamed.as_ref().unwrap_or(&declared.name.name);
        let is_new = declared.name.entity.is_none() || declared.renamed.is_some();
        let mut siblings = self.schema[owner].attributes.iter();
        if is_new && siblings.any(|&other| self.schema[other].name.eq_ignore_ascii_case(&name.text))
        {
            self.report.add(
                Code::DeclaredTwice,
                name.span,
                format!("`{}` is declared twice in this entity", name.text),
            );
        }
        let id = AttributeId(self.schema.attributes.len() as u32);
        let span = declared.span;
        let kind = match declared.kind {
            ast::AttributeKind::Explicit(optional) => AttributeKind::Explicit(optional),
            ast::AttributeKind::Derived(_) => AttributeKind::Derived(Body {
                expr: indeterminate(span),
                fingerprint: 0,
                text: String::new(),
                span,
            }),
            ast::AttributeKind::Inverse(_) => AttributeKind::Inverse(owner, id),
        };
        self.report.muted = true;
        let ty = self.data_type(&declared.ty);
        self.report.muted = false;
        let attribute = Attribute {
            name: name.text.clone(),
            owner,
            original: id,
            ty,
            kind,
            remark: None,
            span,
        };
        append(&mut self.schema.attributes, attribute);
        self.schema[owner].attributes.push(id);
    }

    fn link_redeclaration(&mut self, own: AttributeId, declared: &ast::Attribute) {
        let owner = self.schema[own].owner;
        let name = &declared.name.name;
        let Some(inherited) = self.attribute_in(owner, &declared.name) else { return };
        let problem = match (&self.schema[inherited].kind, &self.schema[own].kind) {
            _ if self.schema[inherited].owner == owner => {
                "only an attribute of a supertype can be redeclared"
            }
            (
                AttributeKind::Explicit(_),
                AttributeKind::Explicit(_) | AttributeKind::Derived(_),
            )
            | (AttributeKind::Derived(_), AttributeKind::Derived(_))
            | (AttributeKind::Inverse(..), AttributeKind::Inverse(..)) => {
                self.schema[own].original = self.schema[inherited].original;
                if declared.renamed.is_none() {
                    self.schema[own].name = self.schema[inherited].name.clone();
                }
                return;
            }
            _ => "a redeclaration keeps the kind of an attribute, or makes an explicit one derived",
        };
        self.report.add(
            Code::InvalidRedeclaration,
            name.span,
            format!("`{}` cannot be redeclared here: {problem}", name.text),
        );
    }

    /// Looks up an attribute of `entity` by name, and reports an error if there is none. It is used
    /// for the attribute names in redeclarations, INVERSE clauses and UNIQUE rules.
    pub(super) fn attribute_in(
        &mut self,
        entity: EntityId,
        reference: &ast::AttributeRef,
    ) -> Option<AttributeId> {
        let mut declarer = entity;
        if let Some(qualifier) = &reference.entity {
            declarer = self.entity(qualifier)?;
            if !self.schema.is_a(entity, declarer) {
                if self.lacks_a_supertype(entity) {
                    return None;
                }
                let message = format!(
                    "`{}` is not a supertype of `{}`",
                    qualifier.text, self.schema[entity].name
                );
                self.report.add(Code::InvalidRedeclaration, qualifier.span, message);
                return None;
            }
        }
        let name = &reference.name;
        self.check_unambiguous(&Type::Named(Named::Entity(declarer)), name);
        let found = self.schema.attribute_named(declarer, &name.text);
        if found.is_none() && !self.lacks_a_supertype(declarer) {
            let message =
                format!("`{}` has no attribute `{}`", self.schema[declarer].name, name.text);
            self.report.suggest(
                Code::UndeclaredAttribute,
                name.span,
                message,
                closest(&name.text, attribute_names(&self.schema, declarer)),
            );
        }
        found
    }

    /// Resolves the types of an entity's attributes a second time, now including bounds that are
    /// expressions. Also links each INVERSE attribute to the attribute that its FOR clause names.
    pub(super) fn attribute_types(&mut self, id: EntityId, entity: &ast::Entity) {
        self.context.self_type = Some(Type::Named(Named::Entity(id)));
        for (own, declared) in
            self.schema[id].attributes.clone().into_iter().zip(&entity.attributes)
        {
            self.schema[own].ty = self.data_type(&declared.ty);
            if let ast::AttributeKind::Inverse(forward) = &declared.kind {
                self.link_inverse(own, forward);
            }
        }
    }

    fn link_inverse(&mut self, id: AttributeId, forward: &ast::AttributeRef) {
        let element = match &self.schema[id].ty {
            Type::Aggregate(many)
                if matches!(many.kind, AggregateKind::Set | AggregateKind::Bag) =>
            {
                &many.element
            }
            single => single,
        };
        let source = match element {
            Type::Named(Named::Entity(source)) => *source,
            Type::Any => return,
            _ => {
                let message = "an inverse is an entity, or a SET or BAG of one";
                return self.report.add(Code::InvalidInverse, self.schema[id].span, message);
            }
        };
        let Some(via) = self.attribute_in(source, forward) else { return };
        let via = self.schema[via].original;
        if !matches!(self.schema[via].kind, AttributeKind::Explicit(_)) {
            let message = format!(
                "`{}` is not an explicit attribute, so it has no inverse",
                forward.name.text
            );
            self.report.add(Code::InvalidInverse, forward.name.span, message);
        }
        self.schema[id].kind = AttributeKind::Inverse(source, via);
    }

    /// Resolves the attribute read `base.name`.
    ///
    /// The type of `base` need not have the attribute itself: published schemas also read
    /// attributes of a subtype, or of a member of a select. In that case, the returned expression
    /// lists every attribute called `name` as a candidate, most likely first.
    pub(super) fn attribute_access(&mut self, base: Expr, name: &ast::Name, span: Span) -> Expr {
        self.check_unambiguous(&base.ty, name);
        let base_entities = self.entities_of(&base.ty);
        if let (Type::Named(Named::Entity(entity)), [_]) =
            (self.schema.base_type(&base.ty), &base_entities[..])
            && let Some(id) = self.schema.attribute_named(*entity, &name.text)
        {
            self.name_uses.record_attributes(name.span, [id].into_iter());
            return self.attribute_of(base, id, span);
        }
        // An enumeration item is normally qualified by its type, as in `colour.red`. But published
        // schemas also qualify it by a value of that type, as in `value.red`, so accept that too.
        if let (Type::Named(Named::Type(id)), []) =
            (self.schema.base_type(&base.ty), &base_entities[..])
        {
            let mut enumerations =
                self.schema.select_contents(*id).into_iter().chain([Named::Type(*id)]);
            let item = |named| {
                if let Named::Type(id) = named { self.item_of(id, &name.text) } else { None }
            };
            if let Some(kind) = enumerations.find_map(item) {
                return Expr { kind, span, ..base };
            }
        }
        let schema = &self.schema;
        let Some(same_name) = self.attributes_by_name.get(&name.key()) else {
            let known = base_entities.iter().flat_map(|&it| attribute_names(schema, it));
            let all = || {
                closest(
                    &name.text,
                    schema.attributes.iter().map(|attribute| attribute.name.as_str()),
                )
            };
            let similar =
                self.report.wants_suggestions().then(|| closest(&name.text, known).or_else(all));
            let message = format!("no entity has an attribute `{}`", name.text);
            return self.unresolved(
                Code::UndeclaredName,
                name.span,
                message,
                similar.flatten().map(str::to_owned).as_deref(),
            );
        };
        let bases = BaseEntities::new(schema, &base_entities);
        let mut ranked: Vec<(Relation, AttributeId)> =
            same_name.iter().map(|&id| (bases.relation_to(schema[id].owner), id)).collect();
        ranked.sort();
        // Warn if `base` can never have the attribute. It is not enough that only unrelated
        // entities declare it. With multiple inheritance, a subtype of the entity of `base` may
        // also inherit from one of those entities.
        let is_foreign = ranked[0].0 == Relation::Unrelated
            && !bases.share_a_subtype(same_name.iter().map(|&id| schema[id].owner));
        if is_foreign {
            let message = format!(
                "a `{}` has no attribute `{}`, so this is always `?`",
                schema.type_text(&base.ty),
                name.text
            );
            self.report.add(Code::ForeignAttribute, name.span, message);
        }
        // The result's type comes from the candidate attributes. But if `base` cannot have any of
        // them, their types are irrelevant and none is used.
        let is_impossible =
            is_foreign || self.class(&base.ty).is_some_and(|it| it != Class::Instance);
        let farthest = ranked[0].0.max(Relation::SharedSupertype);
        let likely = ranked.iter().filter(|(relation, _)| *relation <= farthest).map(|it| it.1);
        self.name_uses.record_attributes(name.span, likely.clone());
        let ty = self.common_type(likely.filter(|_| !is_impossible).map(|id| &schema[id].ty));
        let candidates = ranked.into_iter().map(|(_, id)| id).collect();
        Expr { kind: ExprKind::Attribute(Box::new(base), candidates), ty, span }
    }

    /// Returns an expression that reads the attribute `id` of `base`.
    pub(super) fn attribute_of(&self, mut base: Expr, id: AttributeId, span: Span) -> Expr {
        // Simplify `x\e.a` to `x.a` where the qualifier `\e` cannot change the result: when `e`
        // declares `a`, or when `x` is SELF and is known to be an `e`.
        if let ExprKind::Group(inner, entity) = base.kind {
            let is_self = matches!((&inner.kind, &inner.ty), (ExprKind::SelfValue, Type::Named(Named::Entity(own))) if self.schema.is_a(*own, entity));
            base = match is_self || self.schema[id].owner == entity {
                true => *inner,
                false => Expr { kind: ExprKind::Group(inner, entity), ..base },
            };
        }
        Expr {
            kind: ExprKind::Attribute(Box::new(base), vec![id]),
            ty: self.schema[id].ty.clone(),
            span,
        }
    }
}

/// Returns the names of all attributes of `entity`, including inherited ones.
pub(super) fn attribute_names(schema: &Schema, entity: EntityId) -> impl Iterator<Item = &str> {
    let declared = schema[entity].lineage.iter().flat_map(|&ancestor| &schema[ancestor].attributes);
    declared.map(|&id| schema[id].name.as_str())
}
