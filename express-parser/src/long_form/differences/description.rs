//! Describes a resolved declaration as a list of phrases, so that it can be compared before and
//! after the schema is flattened. The phrases use names, because ids differ between the two
//! schemas.
//!
//! If two declarations have equal descriptions, validating a model gives the same results with
//! either. This assumes that the model uses only entities and types that the flattened schema
//! keeps.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::{AlgorithmId, TypeName, VariableId};
use crate::resolve::Item;
use crate::resolve::name_uses::Position;
use crate::schema::*;
use crate::source::Span;

/// One phrase in the description of a declaration, such as "the constant `limit`". The descriptions
/// from before and after flattening a schema are compared, and a warning about a difference quotes
/// the phrase.
pub(super) struct Phrase {
    pub text: String,
    /// The source location of the innermost expression that the phrase describes. It is `None` if
    /// the phrase is not about an expression.
    pub span: Option<Span>,
}

pub(super) struct Describer<'a> {
    pub schema: &'a Schema,
    /// The name of each declaration in the long form (the flattened schema). Declarations that the
    /// long form omits have no entry.
    pub names: &'a FxHashMap<Item, String>,
    /// The new text of each constant string that flattening rewrites. The key is the source
    /// position of the original string. The description uses the new text.
    pub new_strings: &'a FxHashMap<Position, String>,
    /// The types that a value can have in the long form (the flattened schema). `None` means that
    /// every type is possible.
    possible_types: Option<&'a FxHashSet<Named>>,
    /// The description so far, split into parts. Each part holds the phrases for one rule, one
    /// attribute or one function body.
    parts: Vec<Vec<Phrase>>,
    /// The source location of the innermost expression that is currently being described, or `None`
    /// outside any expression.
    pub span: Option<Span>,
    /// The number given to each variable that is not a parameter or a local, such as a loop
    /// counter. The variables are numbered in order of appearance. The description uses the number
    /// in place of the name.
    pub variables: FxHashMap<VariableId, usize>,
    /// The procedure copies that are already described. The resolver copies a procedure for a call
    /// whose VAR arguments may overlap, as in `swap(a, a)`. See `resolve/references.rs`.
    pub copies: FxHashSet<AlgorithmId>,
}

impl<'a> Describer<'a> {
    pub fn new(
        schema: &'a Schema,
        names: &'a FxHashMap<Item, String>,
        new_strings: &'a FxHashMap<Position, String>,
        possible_types: Option<&'a FxHashSet<Named>>,
    ) -> Describer<'a> {
        let (variables, copies) = Default::default();
        let parts = vec![Vec::new()];
        Describer {
            schema,
            names,
            new_strings,
            possible_types,
            parts,
            span: None,
            variables,
            copies,
        }
    }

    /// Returns a description of the declaration `item`, as lists of phrases. Each list covers one
    /// part, such as a rule or an attribute, so that the parts can be compared separately.
    pub fn describe(mut self, item: Item) -> Vec<Vec<Phrase>> {
        let schema = self.schema;
        match item {
            Item::Named(Named::Entity(id)) => self.entity(&schema[id]),
            Item::Named(Named::Type(id)) => self.defined_type(id),
            Item::Constant(id) => {
                self.data_type(&schema[id].ty);
                self.expression(&schema[id].value);
            }
            Item::Algorithm(id) => {
                self.algorithm(&schema[id]);
                self.rules(&schema[id].rules);
            }
        }
        // Two descriptions are compared part by part, where a part covers one rule, attribute or
        // function body. End with a marker part, "nothing more". If the other description is
        // longer, its extra part then fails to match the marker, and the difference is noticed.
        self.end_part();
        self.say("nothing more");
        self.parts
    }

    pub fn say(&mut self, text: impl Into<String>) {
        let phrase = Phrase { text: text.into(), span: self.span };
        self.parts.last_mut().expect("there is always a current part").push(phrase);
    }

    fn end_part(&mut self) {
        self.say("nothing more");
        self.parts.push(Vec::new());
        self.variables.clear();
    }

    pub fn name(&self, item: Item) -> &'a str {
        self.names.get(&item).map_or("(left out)", String::as_str)
    }

    pub fn entity_name(&self, id: EntityId) -> &'a str {
        self.name(Item::Named(Named::Entity(id)))
    }

    pub fn attribute_name(&self, id: AttributeId) -> String {
        format!("{}.{}", self.entity_name(self.schema[id].owner), self.schema[id].name)
    }

    pub fn is_possible(&self, named: Named) -> bool {
        self.possible_types.is_none_or(|it| it.contains(&named))
    }

    fn entity(&mut self, entity: &Entity) {
        self.say(if entity.is_abstract { "an abstract entity" } else { "a concrete entity" });
        let supertypes = entity.supertypes.iter().map(|&it| self.entity_name(it));
        self.say(format!("SUBTYPE OF ({})", Vec::from_iter(supertypes).join(", ")));
        let constraints = entity.constraints.iter().filter_map(|it| self.subtypes(it));
        self.say(format!("SUPERTYPE OF ({})", sorted(constraints)));
        for rule in &entity.unique {
            let attributes = rule.attributes.iter().map(|&it| self.attribute_name(it));
            self.say(format!("UNIQUE {} : {}", rule.label, sorted(attributes)));
        }
        for &id in &entity.attributes {
            self.end_part();
            let Attribute { name, original, ty, kind, .. } = &self.schema[id];
            self.say(format!("`{name}`, declared as `{}`", self.attribute_name(*original)));
            self.data_type(ty);
            match kind {
                AttributeKind::Explicit(is_optional) => {
                    self.say(format!("OPTIONAL: {is_optional}"))
                }
                AttributeKind::Derived(body) => self.expression(&body.expr),
                AttributeKind::Inverse(_, via) => {
                    self.say(format!("FOR {}", self.attribute_name(*via)))
                }
            }
        }
        self.rules(&entity.rules);
    }

    /// Prints a `SUPERTYPE OF` expression, omitting the subtypes that the long form does not keep.
    /// Returns `None` if no subtype remains.
    fn subtypes(&self, subtypes: &Subtypes) -> Option<String> {
        let (keyword, operands) = match subtypes {
            Subtypes::Entity(id) => {
                return self
                    .is_possible(Named::Entity(*id))
                    .then(|| self.entity_name(*id).to_owned());
            }
            Subtypes::TotalOver(ids) => {
                let names = ids.iter().map(|&it| self.entity_name(it).to_owned());
                return Some(format!("TOTAL_OVER ({})", sorted(names)));
            }
            Subtypes::OneOf(operands) => ("ONEOF", operands),
            Subtypes::And(operands) => ("AND", operands),
            Subtypes::AndOr(operands) => ("ANDOR", operands),
        };
        let mut kept: Vec<String> = operands.iter().filter_map(|it| self.subtypes(it)).collect();
        if matches!(subtypes, Subtypes::And(_)) && (1..operands.len()).contains(&kept.len()) {
            kept.push("an entity that is not imported".to_owned());
        }
        match subtypes {
            _ if kept.len() < 2 => kept.pop(),
            Subtypes::OneOf(_) => Some(format!("{keyword} ({})", kept.join(", "))),
            _ => Some(format!("({})", kept.join(&format!(" {keyword} ")))),
        }
    }

    fn defined_type(&mut self, id: TypeId) {
        match &self.schema[id].underlying {
            Underlying::Type(ty) => self.data_type(ty),
            Underlying::Enumeration(items) => self.say(format!("the items {}", items.join(", "))),
            Underlying::Select(members) => {
                let leaves = self.schema.select_leaves(id).into_iter().map(TypeName::Declared);
                self.say(format!("a select of {}", self.type_names(leaves)));
                let nested = members.iter().copied().filter(|&it| self.is_select_with_values(it));
                self.say(format!(
                    "the nested selects {}",
                    self.type_names(nested.map(TypeName::Declared))
                ));
            }
        }
        self.rules(&self.schema[id].rules);
    }

    /// Whether `named` is a SELECT type that can still hold a value after the schema is flattened.
    /// At least one of its members must remain a possible type.
    fn is_select_with_values(&self, named: Named) -> bool {
        matches!(named, Named::Type(id) if self.schema.select_leaves(id).into_iter().any(|it| self.is_possible(it)))
    }

    fn rules(&mut self, rules: &[Rule]) {
        for rule in rules {
            self.end_part();
            self.say(format!("the rule `{}`", rule.label));
            self.expression(&rule.body.expr);
        }
    }

    pub fn data_type(&mut self, ty: &Type) {
        match ty {
            Type::Named(named) => {
                self.say(format!("the type `{}`", self.name(Item::Named(*named))))
            }
            Type::Real(width) | Type::String(width, _) | Type::Binary(width, _) => {
                let text = self.schema.type_text(ty);
                self.say(text.split('(').next().unwrap_or_default());
                self.say(if text.ends_with("FIXED") { "FIXED" } else { "not FIXED" });
                self.bound(width);
            }
            Type::Aggregate(many) => {
                let Aggregate { kind, low, high, optional, unique, element } = &**many;
                self.say(format!("{} (OPTIONAL: {optional}, UNIQUE: {unique})", kind.keyword()));
                self.bound(low);
                self.bound(high);
                self.data_type(element);
            }
            simple => self.say(self.schema.type_text(simple)),
        }
    }

    fn bound(&mut self, bound: &Bound) {
        match bound {
            Bound::Computed(body, _) => self.expression(&body.expr),
            constant => self.say(format!("the bound {constant}")),
        }
    }

    /// Formats `names` as a list. It omits each type that no value can have in the long form (the
    /// flattened schema).
    pub fn type_names(&self, names: impl IntoIterator<Item = TypeName>) -> String {
        let texts = names.into_iter().filter_map(|name| match name {
            TypeName::Declared(named) => {
                self.is_possible(named).then(|| format!("`{}`", self.name(Item::Named(named))))
            }
            TypeName::Keyword(keyword) => Some(keyword.name().to_owned()),
        });
        Some(sorted(texts)).filter(|it| !it.is_empty()).unwrap_or_else(|| "no type".to_owned())
    }
}

/// Joins `texts` with commas, in alphabetical order.
pub(super) fn sorted(texts: impl Iterator<Item = String>) -> String {
    let mut texts: Vec<String> = texts.collect();
    texts.sort();
    texts.join(", ")
}
