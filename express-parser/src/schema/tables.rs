//! What both back ends put in a schema's tables.

use super::*;

impl Schema {
    /// The parameters and the result of a function as EXPRESS, without bounds.
    #[doc(hidden)]
    pub fn signature(&self, id: AlgorithmId) -> Option<String> {
        let crate::code::AlgorithmKind::Function(result) = &self[id].kind else { return None };
        let parameter =
            |&it: &VariableId| format!("{} : {}", self[it].name, self.loose_text(&self[it].ty));
        let parameters: Vec<String> = self[id].parameters.iter().map(parameter).collect();
        let list = if parameters.is_empty() {
            String::new()
        } else {
            format!("({}) ", parameters.join("; "))
        };
        Some(format!("{list}: {}", self.loose_text(result)))
    }

    /// `ty` as a parameter's type, in the root schema's names.
    #[doc(hidden)]
    pub fn loose_text(&self, ty: &Type) -> String {
        match ty {
            Type::Named(named) => {
                let origin = match *named {
                    Named::Entity(id) => &self[id].origin,
                    Named::Type(id) => &self[id].origin,
                };
                let name = origin.visible_name(self.name_of(*named));
                if self.sees(origin) { name } else { "GENERIC" }.to_owned()
            }
            Type::Aggregate(many) => {
                let bounds = match (many.kind, &many.low) {
                    (crate::ast::AggregateKind::Array, Bound::Fixed(low)) => format!(" [{low}:?]"),
                    _ => String::new(),
                };
                format!("{}{bounds} OF {}", many.kind.keyword(), self.loose_text(&many.element))
            }
            other => self.type_text(other).split('(').next().unwrap_or_default().to_owned(),
        }
    }

    /// Whether a declaration has a name in the root schema.
    #[doc(hidden)]
    pub fn sees(&self, origin: &Origin) -> bool {
        origin.within.is_empty() && (origin.schema == self.name || !origin.imported_as.is_empty())
    }

    /// A declaration's upper-case names in TYPEOF, of which files use the last. None are listed for
    /// one that is simply declared in the root schema.
    #[doc(hidden)]
    pub fn qualified_names(&self, name: &str, origin: &Origin) -> Vec<String> {
        let mut names = Vec::new();
        if !origin.within.is_empty() {
            names.push(format!("{}.{}.{name}", origin.schema, origin.within.join(".")));
        } else if origin.schema != self.name {
            let mut imported = origin.imported_as.clone();
            imported.sort_by_key(|alias| alias.eq_ignore_ascii_case(origin.visible_name(name)));
            names.push(format!("{}.{name}", origin.schema));
            names.extend(imported.iter().map(|alias| format!("{}.{alias}", self.name)));
        }
        names.iter_mut().for_each(|name| name.make_ascii_uppercase());
        names
    }

    /// The populations that a clause of a global rule, or the statements before it, may read.
    #[doc(hidden)]
    pub fn populations_read(
        &self,
        rule: AlgorithmId,
        clause: &crate::code::Expr,
    ) -> Vec<VariableId> {
        use crate::code::{ExprKind, Statement};
        let mut read = self[rule].parameters.clone();
        let expressions = [self[rule].expressions(), vec![clause]].concat();
        let is_nested = |id: &AlgorithmId| !self[*id].origin.within.is_empty();
        let calls_nested = expressions
            .iter()
            .any(|it| it.any(&|it| matches!(&it.kind, ExprKind::Call(id, _) if is_nested(id))))
            || Statement::flatten(&self[rule].body)
                .iter()
                .any(|it| matches!(it, Statement::Call(id, _) if is_nested(id)));
        let mut named = rustc_hash::FxHashSet::default();
        expressions.iter().for_each(|it| it.walk(&mut |part| named.extend(part.as_variable())));
        read.retain(|id| calls_nested || named.contains(id));
        read
    }

    /// What its knowledge names that it does not have.
    #[doc(hidden)]
    pub fn misfit_knowledge(&self) -> Option<String> {
        let entities = self.entities.iter().map(|it| (&it.name, &it.rules));
        let types = self.types.iter().map(|it| (&it.name, &it.rules));
        let declarers =
            entities.chain(types).chain(self.algorithms.iter().map(|it| (&it.name, &it.rules)));
        let rules = declarers.flat_map(|(name, rules)| rules.iter().map(move |it| (name, it)));
        let name = |(declarer, rule): (&String, &Rule)| format!("{declarer}.{}", rule.label);
        let marked: Vec<String> =
            rules.clone().filter(|(_, it)| !it.defects.is_empty()).map(name).collect();
        let is_lost = |rule: &&String| !marked.iter().any(|it| it.eq_ignore_ascii_case(rule));
        if let Some(rule) = self.knowledge.defects.iter().map(|it| &it.rule).find(is_lost) {
            let all: Vec<String> = rules.map(name).collect();
            let similar = crate::suggest::suggestion(rule, all.iter().map(String::as_str));
            return Some(format!(
                "`{rule}` has a known defect, but is not a rule of {}{similar}",
                self.name
            ));
        }
        let exists = |name: &String| match name.split_once('.') {
            Some((entity, attribute)) => self
                .entity_named(entity)
                .and_then(|it| self.attribute_named(it, attribute))
                .is_some(),
            None => self.entity_named(name).is_some(),
        };
        let own = self.knowledge.facts().into_iter().filter(|it| !it.is_shared);
        if let Some(name) = own.flat_map(|it| it.names).find(|it| !exists(it)) {
            return Some(format!(
                "`{name}` is named among the owners or in the XML binding, but {} does not have it",
                self.name
            ));
        }
        let is_text = |name: &str| {
            TypeId::all(self).any(|id| {
                self[id].name.eq_ignore_ascii_case(name)
                    && matches!(self[id].underlying, Underlying::Type(Type::String(..)))
            })
        };
        let lost = self.knowledge.identifiers.iter().find(|it| !is_text(&it.ty))?;
        Some(format!("the identifier `{}` is not a string type of {}", lost.ty, self.name))
    }
}

impl Subtypes {
    /// Whether it forbids anything: `ONEOF (a)` and `a ANDOR b` do not.
    #[doc(hidden)]
    pub fn restricts(&self) -> bool {
        match self {
            Subtypes::Entity(_) => false,
            Subtypes::OneOf(operands) if operands.len() == 1 => operands[0].restricts(),
            Subtypes::AndOr(operands) => operands.iter().any(Subtypes::restricts),
            _ => true,
        }
    }
}
