//! Methods that look things up in a resolved schema.

use super::*;

impl Schema {
    /// Finds the entity called `name`, ignoring letter case. `name` may be the entity's declared
    /// name, or a name that an import gives it with `AS`.
    pub fn entity_named(&self, name: &str) -> Option<EntityId> {
        EntityId::all(self).find(|&id| {
            let Entity { name: own, origin, .. } = &self[id];
            origin.within.is_empty()
                && origin.imported_as.iter().chain([own]).any(|n| n.eq_ignore_ascii_case(name))
        })
    }

    /// Finds the attribute called `name` among the own and inherited attributes of `entity`. If
    /// both a subtype and its supertype declare the name, the subtype's declaration is returned.
    pub fn attribute_named(&self, entity: EntityId, name: &str) -> Option<AttributeId> {
        let declared = self[entity].lineage.iter().flat_map(|&ancestor| &self[ancestor].attributes);
        // If two unrelated supertypes both declare the name, the supertype that is listed first
        // wins.
        declared.copied().filter(|&id| self[id].name.eq_ignore_ascii_case(name)).reduce(
            |best, next| {
                if self.is_a(self[next].owner, self[best].owner) { next } else { best }
            },
        )
    }

    /// Whether `entity` is `ancestor` or one of its subtypes.
    pub fn is_a(&self, entity: EntityId, ancestor: EntityId) -> bool {
        self[entity].lineage.contains(&ancestor)
    }

    /// Returns all attributes of `entity`, inherited ones first. For an attribute that is
    /// redeclared, it returns the redeclaration that applies to `entity`.
    pub fn effective_attributes(&self, entity: EntityId) -> Vec<AttributeId> {
        let mut effective: Vec<AttributeId> = Vec::new();
        let is_derived = |id: AttributeId| matches!(self[id].kind, AttributeKind::Derived(_));
        for &id in self[entity].lineage.iter().flat_map(|&ancestor| &self[ancestor].attributes) {
            match effective.iter_mut().find(|earlier| self[**earlier].original == self[id].original)
            {
                Some(earlier) if is_derived(*earlier) && !is_derived(id) => {}
                Some(earlier) => *earlier = id,
                None => effective.push(id),
            }
        }
        effective
    }

    /// Returns the declared name of an entity or a defined type.
    pub fn name_of(&self, named: Named) -> &str {
        match named {
            Named::Entity(id) => &self[id].name,
            Named::Type(id) => &self[id].name,
        }
    }

    /// Returns the type that `ty` stands for, following defined types. For example, with `TYPE
    /// length = REAL`, `length` gives `REAL`. An ENUMERATION or SELECT type is not followed any
    /// further.
    pub fn base_type<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        while let Type::Named(Named::Type(id)) = ty
            && let Underlying::Type(inner) = &self[*id].underlying
        {
            ty = inner;
        }
        ty
    }

    /// Returns the direct members of the select `id`. `id` may also be another name for a select,
    /// as in `TYPE alias = the_select;`. Returns `None` for any other type.
    pub fn select_members(&self, id: TypeId) -> Option<&[Named]> {
        match &self[id].underlying {
            Underlying::Select(members) => Some(members),
            Underlying::Type(Type::Named(Named::Type(inner))) => self.select_members(*inner),
            _ => None,
        }
    }

    /// Returns all direct and indirect members of the SELECT type `id`, each once. If a member is
    /// itself a SELECT type, the result has both that member and its own members.
    pub fn select_contents(&self, id: TypeId) -> Vec<Named> {
        let mut seen = rustc_hash::FxHashSet::from_iter([Named::Type(id)]);
        let mut contents = Vec::new();
        let mut pending = vec![Named::Type(id)];
        while let Some(next) = pending.pop() {
            contents.push(next);
            if let Named::Type(inner) = next {
                let members = self.select_members(inner).unwrap_or_default();
                pending.extend(members.iter().rev().filter(|&&member| seen.insert(member)));
            }
        }
        contents.split_off(1)
    }

    /// Returns all direct and indirect members of the SELECT type `id`, except for members that are
    /// themselves selects.
    pub fn select_leaves(&self, id: TypeId) -> Vec<Named> {
        let mut leaves = self.select_contents(id);
        leaves.retain(
            |&member| !matches!(member, Named::Type(id) if self.select_members(id).is_some()),
        );
        leaves
    }

    /// Formats `ty` as EXPRESS, such as `SET [1:?] OF point`.
    pub fn type_text(&self, ty: &Type) -> String {
        let sized = |keyword: &str, width: &Bound, fixed: bool| match width {
            Bound::Open => keyword.to_owned(),
            _ => format!("{keyword}({width}){}", if fixed { " FIXED" } else { "" }),
        };
        match ty {
            Type::Named(named) => self.name_of(*named).to_owned(),
            Type::Integer => "INTEGER".to_owned(),
            Type::Number => "NUMBER".to_owned(),
            Type::Boolean => "BOOLEAN".to_owned(),
            Type::Logical => "LOGICAL".to_owned(),
            Type::Real(precision) => sized("REAL", precision, false),
            Type::String(width, fixed) => sized("STRING", width, *fixed),
            Type::Binary(width, fixed) => sized("BINARY", width, *fixed),
            Type::AnyEntity => "GENERIC_ENTITY".to_owned(),
            Type::Any => "GENERIC".to_owned(),
            Type::Aggregate(aggregate) => {
                let Aggregate { kind, low, high, optional, unique, element } = &**aggregate;
                let optional = if *optional { "OPTIONAL " } else { "" };
                let unique = if *unique { "UNIQUE " } else { "" };
                format!(
                    "{} [{low}:{high}] OF {optional}{unique}{}",
                    kind.keyword(),
                    self.type_text(element)
                )
            }
        }
    }

    /// Returns the source text that `span` covers.
    pub fn text(&self, span: Span) -> &str {
        &self.sources[span.file as usize].text()[span.range()]
    }

    /// Returns the schema and the place where an entity or a defined type is declared.
    pub fn origin_of(&self, named: Named) -> &Origin {
        match named {
            Named::Entity(id) => &self[id].origin,
            Named::Type(id) => &self[id].origin,
        }
    }

    /// Looks up a path such as `Entity.Attribute`, and returns the entity and the attribute. If the
    /// attribute is redeclared, the result is its original declaration in a supertype.
    pub fn attribute_at(&self, path: &str) -> Option<(EntityId, AttributeId)> {
        let (entity, name) = path.split_once('.')?;
        let entity = self.entity_named(entity)?;
        Some((entity, self[self.attribute_named(entity, name)?].original))
    }
}

impl std::fmt::Display for Bound {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Bound::Open => f.write_str("?"),
            Bound::Fixed(value) => write!(f, "{value}"),
            Bound::Computed(_, text) => f.write_str(text),
        }
    }
}

impl Origin {
    /// Returns the name that a declaration has in the root schema, which is the schema being
    /// compiled. This is normally `own`, the declared name. If the root schema imports the
    /// declaration only under other names, with `AS`, it is the first of those names.
    pub fn visible_name<'a>(&'a self, own: &'a str) -> &'a str {
        let keeps_own = self.imported_as.iter().any(|known| known.eq_ignore_ascii_case(own));
        self.imported_as.first().filter(|_| !keeps_own).map_or(own, String::as_str)
    }
}
