//! What every emitter works from.

use express_lower::rewrite::{Effects, Usage};
use express_lower::{Declarer, Lowered, tables};
use express_parser::ast::AggregateKind;
use express_parser::schema::{AttributeId, AttributeKind, Named, Rule, Schema, Type};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use rustc_hash::FxHashMap;

use crate::analysis::{Access, Tag, Truths};
use crate::letters::Letters;
use crate::names::{Names, RuleNames};
use crate::options::Options;
use crate::plan::Plan;

pub(crate) struct Context<'a> {
    pub lowered: &'a Lowered,
    /// That of `lowered`.
    pub schema: &'a Schema,
    pub plan: &'a Plan,
    pub names: &'a Names,
    pub usage: &'a Usage,
    pub effects: &'a Effects,
    pub options: &'a Options,
    pub access: &'a Access,
    pub truths: &'a Truths,
    pub letters: Letters,
    pub custom: &'a crate::custom::Custom,
    /// For each entity and type, the generated selects that list it, themselves or in a select within them.
    pub selects: FxHashMap<Named, Vec<Named>>,
    /// For each type, what [`borrows`](Context::borrows) has found.
    pub borrowing: Vec<std::sync::OnceLock<bool>>,
}

/// A rule that gets a function.
#[derive(Clone, Copy)]
pub(crate) struct CompiledRule<'a> {
    pub written: &'a Rule,
    pub row: &'a tables::Rule,
    pub names: &'a RuleNames,
}

/// Whether the lifetime of a model is written in a type.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lifetime {
    /// As `'m`, which a signature needs.
    Named,
    Elided,
}

pub(crate) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(crate) fn kind_ident(kind: AggregateKind) -> Ident {
    ident(&format!("{kind:?}"))
}

impl Context<'_> {
    pub fn type_ident(&self, named: Named) -> Ident {
        ident(self.names.named(named))
    }

    /// A declarer's rules; none if they are left out.
    pub fn compiled_rules(&self, declarer: Declarer) -> impl Iterator<Item = CompiledRule<'_>> {
        let names = match declarer {
            Declarer::Named(Named::Entity(id)) => &self.names.entity_rules[id.index()],
            Declarer::Named(Named::Type(id)) => &self.names.type_rules[id.index()],
            Declarer::Rule(id) => &self.names.global_rules[id.index()],
        };
        let rows = match self.plan.has_rules(self.schema, declarer) {
            true => self.lowered.tables.rules(declarer),
            false => &[],
        };
        rows.iter().zip(names).map(|(row, names)| CompiledRule {
            written: row.id.rule(self.schema),
            row,
            names,
        })
    }

    /// An inverse has none if a filter has left out the entity that it holds.
    pub fn has_accessor(&self, id: AttributeId) -> bool {
        match self.schema[id].kind {
            AttributeKind::Inverse(source, _) => self.plan.has_view(Named::Entity(source)),
            AttributeKind::Explicit(_) | AttributeKind::Derived(_) => true,
        }
    }

    /// `members`, and then each select that holds one of them.
    pub fn with_selects(&self, mut members: Vec<Named>) -> Vec<Named> {
        let selects: Vec<Named> =
            members.iter().filter_map(|it| self.selects.get(it)).flatten().copied().collect();
        for select in selects {
            if !members.contains(&select) {
                members.push(select);
            }
        }
        members
    }

    pub fn tag(&self, ty: &Type) -> Tag {
        Tag::of(self.schema, self.plan, ty)
    }

    /// The type of a rule's values, under a name that the schema has left free.
    pub fn maybe(&self) -> Ident {
        ident(&self.names.maybe)
    }

    /// Whether its Rust type borrows from a model.
    pub fn borrows(&self, named: Named) -> bool {
        let Named::Type(id) = named else { return true };
        *self.borrowing[id.index()].get_or_init(|| {
            match self.schema.base_type(&Type::Named(named)) {
                Type::Named(_) => {
                    self.schema.select_leaves(id).into_iter().any(|leaf| self.borrows(leaf))
                }
                Type::Integer | Type::Real(_) | Type::Number | Type::Boolean | Type::Logical => {
                    false
                }
                _ => true,
            }
        })
    }

    pub fn tag_type(&self, tag: &Tag, life: Lifetime) -> TokenStream {
        let borrowing =
            |name: TokenStream| if life == Lifetime::Named { quote!(#name<'m>) } else { name };
        match tag {
            Tag::Named(named) => {
                let name = self.type_ident(*named);
                if life == Lifetime::Named && self.borrows(*named) {
                    quote!(#name<'m>)
                } else {
                    quote!(#name)
                }
            }
            Tag::Integer => quote!(i64),
            Tag::Real => quote!(f64),
            Tag::Truth => quote!(Logical),
            Tag::Text => quote!(String),
            Tag::Bits => borrowing(quote!(rt::Bits)),
            Tag::Many(element) => {
                let element = self.tag_type(element, life);
                quote!(Vec<#element>)
            }
            Tag::Generic => quote!(Generic),
        }
    }

    /// `Maybe<T>`
    pub fn maybe_type(&self, tag: &Tag, life: Lifetime) -> TokenStream {
        let maybe = self.maybe();
        let ty = self.tag_type(tag, life);
        if life == Lifetime::Named { quote!(#maybe<'m, #ty>) } else { quote!(#maybe<#ty>) }
    }

    /// `entity::Name` or `ty::Name`
    pub fn id(&self, named: Named) -> TokenStream {
        let name = self.type_ident(named);
        if let Named::Entity(_) = named { quote!(entity::#name) } else { quote!(ty::#name) }
    }

    /// The typed constant that names an explicit attribute on its entity.
    pub fn constant_ident(&self, id: AttributeId) -> Ident {
        ident(&self.names.methods[id.index()].to_ascii_uppercase())
    }

    pub fn attribute_id(&self, id: AttributeId) -> TokenStream {
        let owner = self.type_ident(Named::Entity(self.schema[id].owner));
        let name = ident(&self.names.attribute_ids[id.index()]);
        quote!(attr::#owner::#name)
    }
}
