//! `tables.rs`: the structure of the schema, which the runtime walks.

use express_parser::schema::*;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::FILE_BYTES;
use super::functions::{bound_function, condition_function};
use super::render::compact;
use crate::context::kind_ident;
use crate::context::{Context, ident};
use crate::plan::{Declarer, bounds};
use express_parser::knowledge::Fact;
use express_parser::rewrite::Unit;
use express_parser::rewrite::callable;

pub(super) fn imports(context: &Context) -> TokenStream {
    let maybe = context.maybe();
    quote! {
        use super::ids::{self as attr, entity, ty};
        use super::{access::#maybe as Maybe, entities, functions, types};
        use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
    }
}

pub(super) fn emit(context: &Context) -> Vec<String> {
    let (schema, tables) = (context.schema, Tables { context, bounds: bounds(context.schema) });
    let global = Declarer::all(schema)
        .filter(|it| matches!(it, Declarer::Rule(_)))
        .flat_map(|it| tables.rules(it));
    let facts = schema
        .knowledge
        .facts()
        .into_iter()
        .map(|Fact { kind, subject, said, .. }| quote!(Fact(#kind, #subject, &[#(#said),*])));
    let name = &schema.name;
    let settings = [
        setting("merged", schema.merged.iter().map(|name| quote!(#name))),
        setting("aliases", schema.knowledge.aliases.iter().map(|name| quote!(#name))),
        setting("left_out", context.plan.left_out.iter().map(|name| quote!(#name))),
        setting("facts", facts),
    ];
    let head = compact(
        quote!(Schema::new(#name, ENTITIES, TYPES).rules(RULES).functions(FUNCTIONS) #(#settings)*),
        0,
    );
    let mut items = vec![format!("pub static SCHEMA: Schema = {head};\n")];
    items.extend(table("ENTITIES", "Entity", EntityId::all(schema).map(|id| tables.entity(id))));
    items.extend(table("TYPES", "DefinedType", TypeId::all(schema).map(|id| tables.defined(id))));
    items.extend(table("RULES", "Rule", global));
    items.extend(table("FUNCTIONS", "Function", tables.functions().into_iter()));
    items
}

/// A static slice, in parts if it is too long for one file.
fn table(name: &str, element: &str, entries: impl Iterator<Item = TokenStream>) -> Vec<String> {
    let (mut parts, mut count) = (vec![String::new()], 0);
    for entry in entries.map(|it| format!("    {},\n", compact(it, 1))) {
        if parts
            .last()
            .is_some_and(|it| !it.is_empty() && it.len() + entry.len() > FILE_BYTES - 20_000)
        {
            parts.push(String::new());
        }
        parts.last_mut().into_iter().for_each(|it| *it += &entry);
        count += 1;
    }
    let slice =
        |name: &str, value: String| format!("pub(super) static {name}: &[{element}] = &{value};\n");
    let listed =
        |entries: &str| if entries.is_empty() { "[]".to_owned() } else { format!("[\n{entries}]") };
    if let [whole] = &parts[..] {
        return vec![slice(name, listed(whole))];
    }
    let names: Vec<String> = (1..=parts.len()).map(|number| format!("{name}_{number}")).collect();
    let whole = slice(name, format!("joined::<_, {count}>(&[{}])", names.join(", ")));
    [whole]
        .into_iter()
        .chain(names.iter().zip(&parts).map(|(name, part)| slice(name, listed(part))))
        .collect()
}

/// `.name(&[items])`, or nothing for no items.
fn setting(name: &str, items: impl Iterator<Item = TokenStream>) -> TokenStream {
    let (name, items): (_, Vec<_>) = (ident(name), items.collect());
    if items.is_empty() { quote!() } else { quote!(.#name(&[#(#items),*])) }
}

fn flag(name: &str, is_set: bool) -> Option<TokenStream> {
    let name = ident(name);
    is_set.then(|| quote!(.#name(true)))
}

struct Tables<'a> {
    context: &'a Context<'a>,
    bounds: Vec<&'a Body>,
}

impl Tables<'_> {
    fn entities(&self, ids: &[EntityId]) -> TokenStream {
        let ids = ids.iter().map(|&id| self.context.id(Named::Entity(id)));
        quote!(&[#(#ids),*])
    }

    fn entity(&self, id: EntityId) -> TokenStream {
        let entity = &self.context.schema[id];
        let (name, supertypes) = (&entity.name, self.entities(&entity.supertypes));
        let unique = entity.unique.iter().map(|UniqueRule { label, attributes, .. }| {
            let attributes = attributes.iter().map(|&id| self.context.attribute_id(id));
            quote!((#label, &[#(#attributes),*]))
        });
        let settings = [
            self.qualified(name, &entity.origin),
            flag("is_abstract", entity.is_abstract).unwrap_or_default(),
            setting(
                "constraints",
                entity.constraints.iter().filter(|it| it.restricts()).map(|it| self.subtypes(it)),
            ),
            setting("attributes", entity.attributes.iter().map(|&id| self.attribute(id))),
            setting("unique", unique),
            setting("rules", self.rules(Declarer::Named(Named::Entity(id))).into_iter()),
        ];
        quote!(Entity::new(#name, #supertypes) #(#settings)*)
    }

    fn qualified(&self, name: &str, origin: &Origin) -> TokenStream {
        let names = self.context.schema.qualified_names(name, origin);
        setting("qualified", names.iter().map(|name| quote!(#name)))
    }

    fn subtypes(&self, subtypes: &Subtypes) -> TokenStream {
        let plain = |it: &Subtypes| if let Subtypes::Entity(id) = it { Some(*id) } else { None };
        let list = |operands: &[Subtypes]| {
            let operands = operands.iter().map(|operand| self.subtypes(operand));
            quote!(&[#(#operands),*])
        };
        let (variant, content) = match subtypes {
            Subtypes::Entity(id) => ("Is", self.context.id(Named::Entity(*id))),
            Subtypes::OneOf(operands) => {
                match operands.iter().map(plain).collect::<Option<Vec<_>>>() {
                    Some(entities) => ("Exclusive", self.entities(&entities)),
                    None => ("OneOf", list(operands)),
                }
            }
            Subtypes::And(operands) => ("And", list(operands)),
            Subtypes::AndOr(operands) => ("AndOr", list(operands)),
            Subtypes::TotalOver(cover) => ("TotalOver", self.entities(cover)),
            _ => unreachable!("the parser is of the same version"),
        };
        let variant = ident(variant);
        quote!(Subtypes::#variant(#content))
    }

    fn attribute(&self, id: AttributeId) -> TokenStream {
        let (context, attribute) = (self.context, &self.context.schema[id]);
        let (name, ty) = (&attribute.name, || self.data_type(&attribute.ty));
        let declaration = match attribute.kind {
            AttributeKind::Derived(_) if context.plan.has(Unit::Attribute(attribute.original)) => {
                let (ty, function) = (ty(), ident(&context.names.derivations[id.index()]));
                quote!(derived(#name, #ty, value!(entities::#function)))
            }
            AttributeKind::Derived(_) => {
                let ty = ty();
                quote!(derived(#name, #ty, &Derive(left_out)))
            }
            AttributeKind::Inverse(_, via) => {
                let (ty, via) = (ty(), context.attribute_id(via));
                quote!(inverse(#name, #ty, #via))
            }
            ref explicit => {
                let (make, ty) = (
                    ident(if matches!(explicit, AttributeKind::Explicit(true)) {
                        "optional"
                    } else {
                        "required"
                    }),
                    ty(),
                );
                quote!(#make(#name, #ty))
            }
        };
        let original = (attribute.original != id)
            .then(|| context.attribute_id(attribute.original))
            .into_iter();
        quote!(Attribute::#declaration #(.redeclares(#original))*)
    }

    fn defined(&self, id: TypeId) -> TokenStream {
        let defined = &self.context.schema[id];
        let underlying = match &defined.underlying {
            Underlying::Type(ty) => self.data_type(ty),
            Underlying::Enumeration(items) => {
                let items = items.iter().map(|item| item.to_ascii_uppercase());
                quote!(Type::Enumeration(&[#(#items),*]))
            }
            _ => {
                let members =
                    self.context.schema.select_members(id).unwrap_or_default().iter().map(
                        |&member| {
                            let id = self.context.id(member);
                            if let Named::Entity(_) = member {
                                quote!(Named::Entity(#id))
                            } else {
                                quote!(Named::Type(#id))
                            }
                        },
                    );
                quote!(Type::Select(&[#(#members),*]))
            }
        };
        let (name, qualified) = (&defined.name, self.qualified(&defined.name, &defined.origin));
        let rules = setting("rules", self.rules(Declarer::Named(Named::Type(id))).into_iter());
        let identifier = self.context.schema.knowledge.identifier(name).map(|it| {
            let (rule, alphabet) = (format!("{name}.{}", it.label), &it.alphabet);
            quote!(.identifier(#rule, #alphabet))
        });
        quote!(DefinedType::new(#name, #underlying) #qualified #identifier #rules)
    }

    fn data_type(&self, ty: &Type) -> TokenStream {
        let width = |width: &Bound, fixed: bool| match (width, self.bound(width)) {
            (Bound::Open, _) => quote!(Width::Any),
            (_, bound) if fixed => quote!(Width::Exactly(#bound)),
            (_, bound) => quote!(Width::AtMost(#bound)),
        };
        let (variant, content) = match ty {
            Type::Named(named @ Named::Entity(_)) => ("Entity", Some(self.context.id(*named))),
            Type::Named(named) => ("Defined", Some(self.context.id(*named))),
            Type::Integer => ("Integer", None),
            Type::Real(_) => ("Real", None),
            Type::Number => ("Number", None),
            Type::Boolean => ("Boolean", None),
            Type::Logical => ("Logical", None),
            Type::String(size, fixed) => ("String", Some(width(size, *fixed))),
            Type::Binary(size, fixed) => ("Binary", Some(width(size, *fixed))),
            Type::Aggregate(it) => {
                let (low, high, element) =
                    (self.bound(&it.low), self.bound(&it.high), self.data_type(&it.element));
                let (kind, optional, unique) =
                    (kind_ident(it.kind), flag("optional", it.optional), flag("unique", it.unique));
                (
                    "Aggregate",
                    Some(quote!(&Aggregate::new(#kind, #low, #high, #element) #optional #unique)),
                )
            }
            Type::AnyEntity => ("AnyEntity", None),
            _ => ("Any", None),
        };
        let (variant, content) = (ident(variant), content.into_iter());
        quote!(Type::#variant #((#content))*)
    }

    fn bound(&self, bound: &Bound) -> TokenStream {
        match bound {
            Bound::Fixed(value) => {
                let value = Literal::i64_unsuffixed(*value);
                quote!(At(#value))
            }
            Bound::Computed(body, _) => {
                // Those of a derived attribute are part of its derivation.
                let number = self.bounds.iter().position(|known| std::ptr::eq(*known, &**body));
                number
                    .map(bound_function)
                    .map_or(quote!(Open), |it| quote!(Computed(value!(functions::#it))))
            }
            _ => quote!(Open),
        }
    }

    /// The functions and constants that project rules can call.
    fn functions(&self) -> Vec<TokenStream> {
        let Context { schema, names, plan, .. } = *self.context;
        let entry = |(unit, name, head): (Unit, &str, String)| {
            let (function, count) = match unit {
                Unit::Algorithm(id) => (&names.algorithms[id.index()], schema[id].parameters.len()),
                Unit::Constant(id) => (&names.constants[id.index()], 0),
                _ => unreachable!("only these are called"),
            };
            let (function, positions) =
                (ident(function), (0..count).map(Literal::usize_unsuffixed));
            let all = if count == 0 { quote!(_) } else { quote!(it) };
            quote!(Function(#name, #head, &Call(|#all| functions::#function(#(&Maybe::of(&it[#positions])),*).into())))
        };
        callable(schema).filter(|(unit, ..)| plan.has(*unit)).map(entry).collect()
    }

    fn rules(&self, declarer: Declarer) -> Vec<TokenStream> {
        let context = self.context;
        let rule = |(rule, names): (&Rule, &crate::names::RuleNames)| {
            let (name, function) =
                (declarer.rule_name(context.schema, rule), ident(&names.function));
            let text =
                Some(context.rule_text(&rule.body)).filter(|text| !text.is_empty()).into_iter();
            let code = |function| match declarer {
                Declarer::Rule(_) => quote!(&Global(types::#function)),
                Declarer::Named(Named::Type(_)) => quote!(rule!(types::#function)),
                Declarer::Named(Named::Entity(_)) => quote!(rule!(entities::#function)),
            };
            let defects = rule.defects.iter().enumerate().map(|(number, defect)| {
                let (note, when) =
                    (&defect.note, code(condition_function(&names.function, number)));
                if defect.when.is_some() {
                    quote!(Defect(#note, Some(#when)))
                } else {
                    quote!(Defect(#note, None))
                }
            });
            let [note, reads] = [context.rule_note(rule), &rule.explanation.reads]
                .map(|it| Some(it).filter(|it| !it.is_empty()).into_iter());
            let culprits = rule.explanation.culprits.into_iter().map(|(is_passing, depth)| {
                let (which, depth) = (
                    ident(if is_passing { "Passing" } else { "Failing" }),
                    Literal::u32_unsuffixed(depth),
                );
                quote!(#which(#depth))
            });
            let test = code(function);
            let defects = setting("defects", defects);
            let split = rule.split.map(|it| context.id(Named::Entity(it))).into_iter();
            let absent = rule.alike_without.iter().map(|all| {
                let all = all.iter().map(|&it| context.id(Named::Entity(it)));
                quote!(.alike_without(Some(&[#(#all),*])))
            });
            quote!(Rule::new(#name, #test) #(.text(#text))* #(.note(#note))* #(.reads(#reads))* #(.blames(#culprits))* #defects #(.split(Some(#split)))* #(#absent)*)
        };
        context.compiled_rules(declarer).map(rule).collect()
    }
}
