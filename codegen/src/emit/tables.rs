//! Emits the module `tables`: static data that describes the schema to the runtime.
//!
//! The crate `express-lower` computes the contents of the tables. This file only writes each row as
//! a Rust expression.

use std::collections::BTreeMap;

use express_lower::Declarer;
use express_lower::dependencies::Dependency;
use express_lower::explain::{Culprits, Start};
use express_lower::interface::{Callable, Callee};
use express_lower::pack::Pack;
use express_lower::rewrite::Unit;
use express_lower::tables::xml::XmlForm;
use express_lower::tables::*;
use express_parser::schema::{AttributeId, EntityId, Named, TypeId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::algorithms::bound_function;
use super::item::{Item, setting};
use super::module_kind::ModuleKind;
use super::rules::condition_function;
use super::{editions, knowledge, versions};
use crate::context::{CompiledRule, Context, ident, kind_ident};
use crate::options::OtherLayout;
use crate::patterns::named_by;

/// Returns the module's `use` declarations. `present` lists the modules that are generated.
pub(super) fn imports(present: &[ModuleKind]) -> TokenStream {
    let has_logic = |it: &&ModuleKind| {
        it.is_exported() && **it != ModuleKind::Versions || **it == ModuleKind::Algorithms
    };
    let logic = present.iter().filter(has_logic).map(|it| ident(it.name()));
    quote! {
        use super::numbering::{self as attr, entity, ty};
        use super::{#(#logic),*};
        use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
    }
}

pub(super) fn emit(context: &Context) -> Vec<Item> {
    let Context { schema, lowered, .. } = context;
    let rows = Rows { context };
    let name = &schema.name;
    let settings = [
        texts("merged", &schema.merged),
        texts("aliases", &lowered.tables.aliases),
        lowered.tables.header.as_ref().map_or(quote!(), |it| quote!(.header(Some(#it)))),
        match context.options.structure_only {
            true if context.options.is_one_version => {
                quote!(.structure_only(true).one_version(true))
            }
            true => quote!(.structure_only(true)),
            false => texts("left_out", &context.plan.left_out),
        },
        setting(
            "other_layouts",
            context.options.other_layouts.iter().map(|it| rows.other_layout(it)),
        ),
        context.options.editions.all.first().map_or(quote!(), |_| quote!(.editions(&EDITIONS))),
        context.options.common.as_ref().map_or(quote!(), |_| quote!(.versions(&VERSIONS))),
    ];
    let head = quote! {
        pub static SCHEMA: Schema = Schema::new(#name, ENTITIES, TYPES)
            .rules(RULES)
            .functions(FUNCTIONS)
            #(#settings)*
            .ownership(OWNERSHIP)
            .xml(XML);
    };
    let global_rules = Declarer::global_rules(schema).flat_map(|it| rows.rules(it));
    let functions = lowered.tables.functions.iter().filter_map(|it| rows.function(it));
    let mut items: Vec<Item> =
        vec![head.into(), knowledge::ownership(context).into(), knowledge::xml(context).into()];
    items.extend(context.options.common.iter().map(|it| versions::table(context, it).into()));
    items.append(&mut editions::tables(context));
    items.append(&mut rows.entities());
    items.push(
        table("TYPES", quote!(DefinedType), TypeId::all(schema).map(|id| rows.defined(id))).into(),
    );
    items.push(table("RULES", quote!(Rule), global_rules).into());
    items.push(table("FUNCTIONS", quote!(Function), functions).into());
    items
}

/// Emits the static tables that describe a rule pack to the runtime. These tables list only rules,
/// and no entities or types.
pub(super) fn emit_pack(context: &Context, pack: &Pack) -> Vec<Item> {
    let rows = Rows { context };
    let name = pack.name();
    let notice = pack.notice();
    let head = quote! {
        pub(super) static TABLES: Schema = Schema::new(#name, &[], &[]).rules(RULES).notice(#notice);
    };
    let rules = Declarer::global_rules(context.schema).flat_map(|it| rows.rules(it));
    vec![head.into(), table("RULES", quote!(Rule), rules).into()]
}

/// Returns `static NAME: &[Element] = &[rows];`.
fn table(name: &str, element: TokenStream, rows: impl Iterator<Item = TokenStream>) -> TokenStream {
    let name = ident(name);
    quote!(pub(super) static #name: &[#element] = &[#(#rows),*];)
}

/// Returns the method call `.name(&["a", "b"])`, or no tokens if `all` is empty.
fn texts(name: &str, all: &[String]) -> TokenStream {
    setting(name, all.iter().map(|it| quote!(#it)))
}

/// Returns the method call `.name("text")`, or `None` if the text is empty.
fn text(name: &str, text: &str) -> Option<TokenStream> {
    let name = ident(name);
    (!text.is_empty()).then(|| quote!(.#name(#text)))
}

/// Builds the Rust expression for each row of the tables.
struct Rows<'a> {
    context: &'a Context<'a>,
}

impl Rows<'_> {
    /// Emits the table `ENTITIES`. For a large schema, it emits one smaller table for each initial
    /// letter of the entity names, and `ENTITIES` joins those tables. A generated crate can then
    /// put each smaller table in its own file.
    fn entities(&self) -> Vec<Item> {
        let Context { schema, names, letters, .. } = self.context;
        let mut parts = BTreeMap::<char, Vec<TokenStream>>::new();
        for id in EntityId::all(schema) {
            if let Some(letter) = letters.of(&names.entities[id.index()]) {
                let key = self.context.id(Named::Entity(id));
                let row = self.entity(id);
                parts.entry(letter).or_default().push(quote!((#key, #row)));
            }
        }
        if parts.is_empty() {
            return vec![
                table("ENTITIES", quote!(Entity), EntityId::all(schema).map(|id| self.entity(id)))
                    .into(),
            ];
        }
        let part_name = |letter: &char| format!("ENTITIES_{}", letter.to_ascii_uppercase());
        let part_names = parts.keys().map(|it| ident(&part_name(it)));
        let count = Literal::usize_unsuffixed(schema.entities.len());
        let whole = quote!(static ENTITIES: &[Entity] = &by_id::<#count>(&[#(#part_names),*]););
        let mut items = vec![whole.into()];
        for (letter, rows) in parts {
            let part = table(&part_name(&letter), quote!((EntityId, Entity)), rows.into_iter());
            items.push(Item { letter: Some(letter), blocks: vec![part.into()] });
        }
        items
    }

    fn other_layout(&self, layout: &OtherLayout) -> TokenStream {
        let headers = &layout.headers;
        let named = layout.entities.iter().flat_map(|it| named_by(self.context.schema, it));
        let entities =
            named.filter(|it| matches!(it, Named::Entity(_))).map(|it| self.context.id(it));
        quote!(OtherLayout::new(&[#(#headers),*], &[#(#entities),*]))
    }

    fn entity_ids(&self, ids: &[EntityId]) -> TokenStream {
        let ids = ids.iter().map(|&id| self.context.id(Named::Entity(id)));
        quote!(&[#(#ids),*])
    }

    fn attribute_ids(&self, ids: &[AttributeId]) -> Vec<TokenStream> {
        ids.iter().map(|&id| self.context.attribute_id(id)).collect()
    }

    /// Returns the method call `.depends_on(&[…])`, or no tokens if `all` is empty.
    fn dependencies(&self, all: &[Dependency]) -> TokenStream {
        let context = self.context;
        let holding = |variant: TokenStream, content: TokenStream| quote!(#variant(#content));
        let row = |dependency: &Dependency| match dependency {
            Dependency::Get(id) => holding(quote!(Get), context.attribute_id(*id)),
            Dependency::GetNamed(name) => quote!(GetNamed(#name)),
            Dependency::UsedIn(id) => holding(quote!(UsedIn), context.attribute_id(*id)),
            Dependency::AnyReferrer => quote!(AnyReferrer),
            Dependency::Contents => quote!(Contents),
            Dependency::Population(id) => {
                holding(quote!(Population), context.id(Named::Entity(*id)))
            }
            Dependency::EachOf(id) => holding(quote!(EachOf), context.id(Named::Entity(*id))),
            Dependency::Calls(name) => quote!(Calls(#name)),
            Dependency::Anything => quote!(Anything),
        };
        setting("depends_on", all.iter().map(row))
    }

    fn entity(&self, id: EntityId) -> TokenStream {
        let row = &self.context.lowered.tables.entities[id.index()];
        let name = &row.name;
        let supertypes = self.entity_ids(&row.supertypes);
        let unique = row.unique.iter().map(|Unique { label, attributes }| {
            let attributes = self.attribute_ids(attributes);
            quote!(Unique::new(#label, &[#(#attributes),*]))
        });
        let settings = [
            texts("qualified", &row.qualified),
            if row.is_abstract { quote!(.is_abstract(true)) } else { quote!() },
            setting("constraints", row.constraints.iter().map(|it| self.subtypes(it))),
            setting("attributes", row.attributes.iter().map(|it| self.attribute(it))),
            setting("unique", unique),
            setting("rules", self.rules(Declarer::Named(Named::Entity(id)))),
            setting("xml_qualified", self.attribute_ids(&row.xml_qualified)),
        ];
        quote!(Entity::new(#name, #supertypes) #(#settings)*)
    }

    fn subtypes(&self, subtypes: &Subtypes) -> TokenStream {
        let list = |operands: &[Subtypes]| {
            let operands = operands.iter().map(|operand| self.subtypes(operand));
            quote!(&[#(#operands),*])
        };
        let (variant, content) = match subtypes {
            Subtypes::Is(id) => (quote!(Is), self.context.id(Named::Entity(*id))),
            Subtypes::Exclusive(ids) => (quote!(Exclusive), self.entity_ids(ids)),
            Subtypes::OneOf(operands) => (quote!(OneOf), list(operands)),
            Subtypes::And(operands) => (quote!(And), list(operands)),
            Subtypes::AndOr(operands) => (quote!(AndOr), list(operands)),
            Subtypes::TotalOver(ids) => (quote!(TotalOver), self.entity_ids(ids)),
        };
        quote!(Subtypes::#variant(#content))
    }

    fn attribute(&self, row: &Attribute) -> TokenStream {
        let context = self.context;
        let name = &row.name;
        let ty = self.data_type(&row.ty);
        let declaration = match row.source {
            Source::Required => quote!(required(#name, #ty)),
            Source::Optional => quote!(optional(#name, #ty)),
            Source::Derived
                if context.plan.has(Unit::Attribute(row.original.unwrap_or(row.id))) =>
            {
                let function = ident(&context.names.derivations[row.id.index()]);
                let counted = row.counts.map(|it| context.attribute_id(it)).into_iter();
                quote!(derived(#name, #ty, value!(entities::#function)) #(.counts(#counted))*)
            }
            Source::Derived => quote!(derived(#name, #ty, &Derive(left_out))),
            Source::Inverse { via } => {
                let via = context.attribute_id(via);
                quote!(inverse(#name, #ty, #via))
            }
        };
        let original = row.original.map(|it| context.attribute_id(it)).into_iter();
        let form =
            (row.xml != XmlForm::Element).then(|| ident(&format!("{:?}", row.xml))).into_iter();
        let dependencies = self.dependencies(&row.depends_on);
        quote!(Attribute::#declaration #(.redeclares(#original))* #(.xml(XmlForm::#form))* #dependencies)
    }

    fn defined(&self, id: TypeId) -> TokenStream {
        let row = &self.context.lowered.tables.types[id.index()];
        let name = &row.name;
        let underlying = self.data_type(&row.underlying);
        let qualified = texts("qualified", &row.qualified);
        let identifier = row
            .identifier
            .as_ref()
            .map(|Identifier { rule, alphabet }| quote!(.identifier(#rule, #alphabet)));
        let rules = setting("rules", self.rules(Declarer::Named(Named::Type(id))));
        quote!(DefinedType::new(#name, #underlying) #qualified #identifier #rules)
    }

    fn data_type(&self, ty: &Type) -> TokenStream {
        let holding = |variant: TokenStream, content: TokenStream| quote!(Type::#variant(#content));
        let member = |&member: &Named| {
            let id = self.context.id(member);
            match member {
                Named::Entity(_) => quote!(Named::Entity(#id)),
                Named::Type(_) => quote!(Named::Type(#id)),
            }
        };
        match ty {
            Type::Entity(id) => holding(quote!(Entity), self.context.id(Named::Entity(*id))),
            Type::Defined(id) => holding(quote!(Defined), self.context.id(Named::Type(*id))),
            Type::Integer => quote!(Type::Integer),
            Type::Real => quote!(Type::Real),
            Type::Number => quote!(Type::Number),
            Type::Boolean => quote!(Type::Boolean),
            Type::Logical => quote!(Type::Logical),
            Type::String(width) => holding(quote!(String), self.width(*width)),
            Type::Binary(width) => holding(quote!(Binary), self.width(*width)),
            Type::Aggregate(many) => holding(quote!(Aggregate), self.aggregate(many)),
            Type::Enumeration(items) => quote!(Type::Enumeration(&[#(#items),*])),
            Type::Select(members) => {
                let members = members.iter().map(member);
                quote!(Type::Select(&[#(#members),*]))
            }
            Type::AnyEntity => quote!(Type::AnyEntity),
            Type::Any => quote!(Type::Any),
        }
    }

    fn aggregate(&self, many: &Aggregate) -> TokenStream {
        let kind = kind_ident(many.kind);
        let low = self.bound(many.low);
        let high = self.bound(many.high);
        let element = self.data_type(&many.element);
        let optional = many.optional.then(|| quote!(.optional(true)));
        let unique = many.unique.then(|| quote!(.unique(true)));
        let words = many.xml_words.then(|| quote!(.xml_words(true)));
        quote!(&Aggregate::new(#kind, #low, #high, #element) #optional #unique #words)
    }

    fn width(&self, width: Width) -> TokenStream {
        let (variant, bound) = match width {
            Width::Any => return quote!(Width::Any),
            Width::AtMost(bound) => (quote!(AtMost), self.bound(bound)),
            Width::Exactly(bound) => (quote!(Exactly), self.bound(bound)),
        };
        quote!(Width::#variant(#bound))
    }

    fn bound(&self, bound: Bound) -> TokenStream {
        match bound {
            Bound::Open => quote!(Open),
            Bound::At(value) => {
                let value = Literal::i64_unsuffixed(value);
                quote!(At(#value))
            }
            Bound::Computed(number) => {
                let function = bound_function(number);
                quote!(Computed(value!(algorithms::#function)))
            }
        }
    }

    /// Returns the Rust expression for one row of the generated `FUNCTIONS` table, which describes
    /// an EXPRESS function or constant. Returns `None` if the builder's options leave that function
    /// or constant out.
    fn function(&self, row: &Callable) -> Option<TokenStream> {
        let Callable { callee, name, signature, depends_on } = row;
        let Context { schema, names, plan, .. } = *self.context;
        let (unit, function, count) = match *callee {
            Callee::Function(id) => {
                (Unit::Algorithm(id), &names.algorithms[id.index()], schema[id].parameters.len())
            }
            Callee::Constant(id) => (Unit::Constant(id), &names.constants[id.index()], 0),
        };
        let function = ident(function);
        let positions = (0..count).map(Literal::usize_unsuffixed);
        let call = quote!(call!(algorithms::#function #(, #positions)*));
        let dependencies = self.dependencies(depends_on);
        plan.has(unit).then(|| quote!(Function::new(#name, #signature, #call) #dependencies))
    }

    fn rules(&self, declarer: Declarer) -> Vec<TokenStream> {
        self.context.compiled_rules(declarer).map(|it| self.rule(it)).collect()
    }

    fn rule(&self, rule: CompiledRule) -> TokenStream {
        let Rule { id, name, explanation, defects, partition, is_advice, depends_on } = rule.row;
        let reference = |function: Ident| match id.declarer {
            Declarer::Rule(_) => quote!(&Global(global_rules::#function)),
            Declarer::Named(Named::Type(_)) => quote!(rule!(types::#function)),
            Declarer::Named(Named::Entity(_)) => quote!(rule!(entities::#function)),
        };
        let defect = |Defect { note, condition }: &Defect| match condition {
            Some(number) => {
                let condition = reference(condition_function(&rule.names.function, *number));
                quote!(Defect::new(#note, Some(#condition)))
            }
            None => quote!(Defect::new(#note, None)),
        };
        let reads = |start: Start| {
            let paths =
                explanation.reads.iter().filter(move |it| it.start == start).map(|it| &it.names);
            paths.map(|names| quote!(&[#(#names),*]))
        };
        let culprits = explanation.culprits.map(|culprits| {
            let (which, depth) = match culprits {
                Culprits::Passing { depth } => (quote!(Passing), Literal::u32_unsuffixed(depth)),
                Culprits::Failing { depth } => (quote!(Failing), Literal::u32_unsuffixed(depth)),
            };
            quote!(.blames(#which(#depth)))
        });
        let partition = partition.as_ref().map(|it| {
            let population = self.context.id(Named::Entity(it.population));
            let absent = it.alike_without.iter().map(|all| self.entity_ids(all));
            quote!(.split(Some(#population)) #(.alike_without(Some(#absent)))*)
        });
        let test = reference(ident(&rule.names.function));
        let settings = [
            text("text", &self.context.rule_text(&rule.written.body)),
            text("note", self.context.rule_note(rule)),
            Some(setting("reads", reads(Start::Instance))),
            Some(setting("culprit_reads", reads(Start::Culprit))),
            culprits,
            Some(setting("defects", defects.iter().map(defect))),
            partition,
            Some(self.dependencies(depends_on)),
            is_advice.then(|| quote!(.only_warns())),
        ];
        quote!(Rule::new(#name, #test) #(#settings)*)
    }
}
