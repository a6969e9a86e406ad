//! Parses generated Rust code, and lists its public API.
//!
//! The schema diff predicts which schema changes break programs. This module does not use the diff,
//! so it gives an independent check of those predictions.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

/// The name of the generated module that holds the schema's functions. The `Item` for such a
/// function has this name as its `owner`.
pub const FUNCTIONS: &str = "functions";

/// One thing that a program can use, such as a method of a generated type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    pub owner: String,
    pub member: Member,
}

/// Says which part of a generated Rust type an [`Item`] stands for, such as the constructor or one
/// method.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Member {
    /// The type itself.
    Whole,
    Constructor,
    Method(String),
    Constant(String),
    Variant(String),
    /// A conversion: the item's type can be passed where the supertype or select with this name is
    /// expected.
    Is(String),
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub parameters: Vec<String>,
    pub result: String,
}

impl Signature {
    /// Returns the parameter and result types with their lifetimes removed. Lifetimes are ignored
    /// because a calling program does not have to name them.
    fn plain(&self) -> Vec<String> {
        let plain = |it: &String| {
            it.replace("< 'm >", "")
                .replace("'m ,", "")
                .replace("'m", "")
                .replace(' ', "")
                .to_lowercase()
        };
        self.parameters.iter().chain([&self.result]).map(plain).collect()
    }
}

#[derive(Default)]
pub struct Api {
    pub items: BTreeMap<Item, Signature>,
    /// Maps each entity's Rust type to the type of its first supertype, which is its `Deref`
    /// target.
    parents: BTreeMap<String, String>,
}

fn text(tokens: impl ToTokens) -> String {
    tokens.into_token_stream().to_string()
}

fn idents(tokens: TokenStream) -> Vec<String> {
    let each = |token| match token {
        TokenTree::Ident(name) => vec![name.to_string()],
        TokenTree::Group(group) => idents(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(each).collect()
}

/// Parses a list of `NAME: Type` or `NAME: Type = Id`, and returns each name with its type.
fn constants(list: TokenStream) -> Vec<(String, String)> {
    let one = |input: syn::parse::ParseStream| {
        let name: syn::Ident = input.parse()?;
        input.parse::<syn::Token![:]>()?;
        let ty: syn::Type = input.parse()?;
        input.parse::<Option<syn::Token![=]>>()?;
        input.parse::<Option<syn::Ident>>()?;
        Ok((name.to_string(), text(ty)))
    };
    let all = |input: syn::parse::ParseStream| input.parse_terminated(one, syn::Token![,]);
    syn::parse::Parser::parse2(all, list).expect("a list of constants").into_iter().collect()
}

impl Api {
    pub fn of(code: &str) -> Result<Api> {
        let mut api = Api::default();
        api.read(&syn::parse_file(code)?.items, "");
        for (entity, mut parent) in api.parents.clone() {
            loop {
                api.inherit(&entity, &parent);
                let Some(next) = api.parents.get(&parent) else { break };
                parent = next.clone();
            }
        }
        Ok(api)
    }

    fn add(&mut self, owner: impl ToString, member: Member, signature: Signature) {
        self.items.insert(Item { owner: owner.to_string(), member }, signature);
    }

    /// Copies the methods and conversions of the supertype `parent` to `entity`. In the generated
    /// code, an entity's type inherits them through `Deref`.
    fn inherit(&mut self, entity: &str, parent: &str) {
        let first = Item { owner: parent.to_owned(), member: Member::Whole };
        let of_parent = self.items.range(first..).take_while(|(it, _)| it.owner == parent);
        let inherited =
            of_parent.filter(|(it, _)| matches!(it.member, Member::Method(_) | Member::Is(_)));
        for (member, signature) in inherited
            .map(|(it, signature)| (it.member.clone(), signature.clone()))
            .collect::<Vec<_>>()
        {
            self.items.entry(Item { owner: entity.to_owned(), member }).or_insert(signature);
        }
    }

    fn read(&mut self, items: &[syn::Item], module: &str) {
        let giving = |result: String| Signature { result, ..Signature::default() };
        for item in items {
            match item {
                syn::Item::Mod(inner) => inner
                    .content
                    .iter()
                    .for_each(|(_, items)| self.read(items, &inner.ident.to_string())),
                syn::Item::Fn(function) if module == FUNCTIONS => {
                    self.function(FUNCTIONS, &function.sig)
                }
                _ if !["entities", "global_rules", "inherited", "types"].contains(&module) => {}
                syn::Item::Struct(it) => {
                    let field =
                        it.fields.iter().find(|it| matches!(it.vis, syn::Visibility::Public(_)));
                    self.add(
                        &it.ident,
                        Member::Whole,
                        giving(field.map(|it| text(&it.ty)).unwrap_or_default()),
                    );
                }
                syn::Item::Enum(it) => {
                    self.add(&it.ident, Member::Whole, giving("enum".to_owned()));
                    it.variants.iter().for_each(|variant| {
                        self.add(
                            &it.ident,
                            Member::Variant(variant.ident.to_string()),
                            Signature::default(),
                        )
                    });
                }
                syn::Item::Impl(block) => {
                    let owner = idents(block.self_ty.to_token_stream()).remove(0);
                    let functions = block.items.iter().filter_map(|it| {
                        if let syn::ImplItem::Fn(it) = it { Some(it) } else { None }
                    });
                    functions.for_each(|it| self.function(&owner, &it.sig));
                }
                syn::Item::Macro(call) => {
                    self.expansion(&text(call.mac.path.segments.last()), &call.mac.tokens)
                }
                _ => {}
            }
        }
    }

    fn function(&mut self, owner: &str, head: &syn::Signature) {
        let parameters = head.inputs.iter().filter_map(|it| {
            if let syn::FnArg::Typed(it) = it { Some(text(&it.ty)) } else { None }
        });
        let result =
            if let syn::ReturnType::Type(_, ty) = &head.output { text(ty) } else { String::new() };
        let member = if head.ident == "new" {
            Member::Constructor
        } else {
            Member::Method(head.ident.to_string())
        };
        self.add(owner, member, Signature { parameters: parameters.collect(), result });
    }

    /// Records the API items that one macro call in the generated code declares. `name` is the name
    /// of the macro, such as `entity`, and `tokens` are its arguments.
    fn expansion(&mut self, name: &str, tokens: &TokenStream) {
        let names = idents(tokens.clone());
        let groups: Vec<TokenStream> = tokens
            .clone()
            .into_iter()
            .filter_map(|it| if let TokenTree::Group(it) = it { Some(it.stream()) } else { None })
            .collect();
        let (owners, list) = match name {
            "entity" => {
                if text(tokens).contains(" : ") {
                    self.parents.insert(names[0].clone(), names[1].clone());
                }
                return names[1..].iter().for_each(|it| {
                    self.add(&names[0], Member::Is(it.clone()), Signature::default())
                });
            }
            "attributes" => (
                names[..1].to_vec(),
                tokens.clone().into_iter().skip_while(|it| it.to_string() != ";").skip(1).collect(),
            ),
            "inherited" => (idents(groups[1].clone()), groups[0].clone()),
            _ => return,
        };
        for (constant, result) in constants(list) {
            for owner in &owners {
                self.add(
                    owner,
                    Member::Constant(constant.clone()),
                    Signature { result: result.clone(), ..Signature::default() },
                );
            }
        }
    }

    /// Returns the items of this API that can break a program when it moves to `new`, because they
    /// are gone or changed. The result also has the enum variants that `new` adds, because they
    /// break an exhaustive `match`.
    pub fn broken_in(&self, new: &Api) -> BTreeSet<Item> {
        let differs = |(item, old): &(&Item, &Signature)| {
            new.items.get(item).is_none_or(|it| it.plain() != old.plain())
        };
        let is_added_variant = |it: &&Item| {
            matches!(it.member, Member::Variant(_))
                && !self.items.contains_key(it)
                && self
                    .items
                    .get(&Item { owner: it.owner.clone(), member: Member::Whole })
                    .is_some_and(|it| it.result == "enum")
        };
        self.items
            .iter()
            .filter(differs)
            .map(|(it, _)| it)
            .chain(new.items.keys().filter(is_added_variant))
            .cloned()
            .collect()
    }
}
