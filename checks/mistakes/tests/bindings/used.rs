// @generated from the EXPRESS schema plant. Do not edit.

#[allow(unused_imports)]
pub use self::generated_code::*;

#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// Stands for the EXPRESS schema `plant` in generic types.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &generated_code::tables::SCHEMA
    }
}

/// A set of instances of the schema `plant`, such as the contents of a file.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

#[rustfmt::skip]
#[allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::overly_complex_bool_expr,
    clippy::needless_lifetimes,
    clippy::enum_variant_names,
    clippy::too_many_arguments,
    unused_assignments,
    clippy::collapsible_match,
    clippy::if_same_then_else,
    clippy::never_loop,
    clippy::only_used_in_recursion,
    clippy::self_assignment,
)]
mod generated_code {
    use super::{Model, Schema};
    pub use self::entities::*;
    pub use self::types::*;
    pub use self::not_generated::*;

    mod access {
        //! The methods with which compiled rules read attributes.

        use super::{numbering as attr, tables::SCHEMA, *};
        use ::express_runtime::private::{self as support, eval::{Generic, Logical}};
        use ::express_runtime as rt;

        support::maybe!(Maybe);
    }

    mod entities {
        //! The entities, each with its attributes and rules.

        use super::numbering::{self as attr, entity, ty};
        use super::{access::Maybe, tables::SCHEMA, *};
        use ::express_runtime::private::{
            self as support, eval, eval::{Connectives as _, Generic, Logical},
        };
        use ::express_runtime::{self as rt, Result};

        /// The entity `site`.
        ///
        /// Subtypes: [Tank].
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. `town` (required)
        #[doc(alias = "site")]
        pub struct Site<'m>(rt::Instance<'m>);
        support::entity!(Site, []);

        /// The entity `part`.
        ///
        /// Subtypes: [Pipe], `valve`, [Tank].
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. `tag` (required)
        /// 2. `made_by`
        ///
        /// Inverse attributes: `joints`.
        #[doc(alias = "part")]
        pub struct Part<'m>(rt::Instance<'m>);
        support::entity!(Part, []);

        impl Part<'_> {
            /// Checks the rule `part.not_crowded`.
            ///
            /// ```text
            /// SIZEOF(USEDIN(SELF, 'PLANT.JOINT.PARTS')) < 5
            /// ```
            #[doc(alias = "not_crowded")]
            #[inline]
            pub fn check_not_crowded(&self) -> rt::Outcome {
                support::check(self, part_not_crowded)
            }
        }

        /// `not_crowded : SIZEOF(USEDIN(SELF, 'PLANT.JOINT.PARTS')) < 5`
        pub(super) fn part_not_crowded(this: &Maybe<Part>) -> Logical {
            this.referrers_in(entity::Joint, attr::Joint::Parts).sizeof().less(5)
        }

        /// The entity `pipe`.
        ///
        /// Supertypes: [Part].
        ///
        /// Subtypes: `hose`.
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. `tag` (required)
        /// 2. `made_by`
        /// 3. `bore` (required)
        /// 4. `carries`
        /// 5. [Pipe::rated]
        ///
        /// Derived attributes: `radius`.
        ///
        /// Inherited inverse attributes: `joints`.
        ///
        /// Inherits rules from: [Part].
        #[doc(alias = "pipe")]
        pub struct Pipe<'m>(Part<'m>);
        support::entity!(Pipe: Part, []);
        support::attributes!(Pipe<'m>; RATED: Rating<'m> = Rated);

        impl<'m> Pipe<'m> {
            /// Reads the attribute `rated : OPTIONAL rating`.
            #[inline]
            pub fn rated(&self) -> Result<Option<Rating<'m>>> {
                support::get(self, attr::Pipe::Rated)
            }
        }

        /// The entity `tank`.
        ///
        /// Supertypes: [Site], [Part].
        ///
        /// Attributes, in the order in which a file lists them:
        /// 1. `tag` (required)
        /// 2. `made_by`
        /// 3. `town` (required)
        ///
        /// Inherited inverse attributes: `joints`.
        ///
        /// Inherits rules from: [Part].
        #[doc(alias = "tank")]
        pub struct Tank<'m>(Part<'m>);
        support::entity!(Tank: Part, [Site]);
    }

    pub mod id {
        //! A handle type for each entity. A handle identifies an instance without borrowing the model.

        use ::express_runtime::private as support;
        pub use super::not_generated::handles::*;

        support::handles!([Site, Part, Pipe, Tank]);
    }

    mod numbering {
        //! Constants for the index of each entity, type and attribute in the schema's tables.

        use ::express_runtime::private as support;

        support::ids!(entity, EntityId, [Maker, Gauge, Site, Part, Pipe, Hose, Valve, Tank, Joint]);

        support::ids!(ty, TypeId, [Size, Remark, Medium, Grade, Rating]);

        support::attribute_ids!(Maker: Rank, IsBest);
        support::attribute_ids!(Gauge: Limit);
        support::attribute_ids!(Site: Town);
        support::attribute_ids!(Part: Tag, MadeBy, Joints);
        support::attribute_ids!(Pipe: Bore, Carries, Rated, Radius);
        support::attribute_ids!(Hose: Bend);
        support::attribute_ids!(Joint: Parts, Located);
    }

    pub(super) mod tables {
        //! The tables that describe the schema to the runtime.

        use super::numbering::{self as attr, entity, ty};
        use super::{entities, types};
        use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};

        pub static SCHEMA: Schema = Schema::new("plant", ENTITIES, TYPES)
            .rules(RULES)
            .functions(FUNCTIONS)
            .left_out(&["hose.gentle", "few.at_most_one"])
            .ownership(OWNERSHIP)
            .xml(XML);

        const OWNERSHIP: Ownership = Ownership {
            findable: &[],
            last_resort: &[],
            links: &[],
            independent: &[],
            containers: &[],
        };

        const XML: Xml = Xml {
            namespace: "urn:express:plant",
            root: "express-model",
            prefix: "s",
            is_older: false,
            repeats_bare_inverses: false,
            row_counts: &[],
            words: &[],
        };

        pub(super) static ENTITIES: &[Entity] = &[
            Entity::new("maker", &[]).attributes(&[
                Attribute::required("rank", Type::Defined(ty::Grade)).xml(XmlForm::Attribute),
                Attribute::derived("is_best", Type::Boolean, &Derive(left_out)).depends_on(&[Get(attr::Maker::Rank)]),
            ]),
            Entity::new("gauge", &[]).attributes(&[
                Attribute::required("limit", Type::Real).xml(XmlForm::Attribute),
            ]),
            Entity::new("site", &[]).attributes(&[
                Attribute::required("town", Type::String(Width::Any)).xml(XmlForm::Attribute),
            ]),
            Entity::new("part", &[]).attributes(&[
                Attribute::required("tag", Type::String(Width::Any)).xml(XmlForm::Attribute),
                Attribute::optional("made_by", Type::Entity(entity::Maker)),
                Attribute::inverse("joints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::Joint))), attr::Joint::Parts),
            ]).rules(&[
                Rule::new("part.not_crowded", rule!(entities::part_not_crowded))
                    .text("SIZEOF(USEDIN(SELF, 'PLANT.JOINT.PARTS')) < 5").depends_on(&[UsedIn(attr::Joint::Parts)]),
            ]),
            Entity::new("pipe", &[entity::Part]).attributes(&[
                Attribute::required("bore", Type::Defined(ty::Size)).xml(XmlForm::Attribute),
                Attribute::optional("carries", Type::Defined(ty::Medium)).xml(XmlForm::Attribute),
                Attribute::optional("rated", Type::Defined(ty::Rating)),
                Attribute::derived("radius", Type::Real, &Derive(left_out)).depends_on(&[Get(attr::Pipe::Bore)]),
            ]),
            Entity::new("hose", &[entity::Pipe]).attributes(&[
                Attribute::required("bend", Type::Real).xml(XmlForm::Attribute),
            ]),
            Entity::new("valve", &[entity::Part]),
            Entity::new("tank", &[entity::Part, entity::Site]),
            Entity::new("joint", &[]).attributes(&[
                Attribute::required("parts", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::Part)))),
                Attribute::required("located", Type::Entity(entity::Site)),
            ]),
        ];

        pub(super) static TYPES: &[DefinedType] = &[
            DefinedType::new("size", Type::Real).rules(&[
                Rule::new("size.positive", rule!(types::size_positive))
                    .text("SELF > 0.0"),
            ]),
            DefinedType::new("remark", Type::String(Width::Any)),
            DefinedType::new("medium", Type::Enumeration(&["WATER", "GAS"])),
            DefinedType::new("grade", Type::Enumeration(&["LOW", "HIGH"])),
            DefinedType::new("rating", Type::Select(&[
                Named::Type(ty::Size),
                Named::Type(ty::Remark),
                Named::Entity(entity::Gauge),
                Named::Entity(entity::Maker),
            ])),
        ];

        pub(super) static RULES: &[Rule] = &[];

        pub(super) static FUNCTIONS: &[Function] = &[];
    }

    mod types {
        //! The defined types, enumerations and selects, each with its rules.

        use super::numbering::{self as attr, entity, ty};
        use super::{access::Maybe, tables::SCHEMA, *};
        use ::express_runtime::private::{
            self as support, eval, eval::{Connectives as _, Generic, Logical},
        };
        use ::express_runtime::{self as rt, Result};

        /// The defined type `size = REAL`.
        #[doc(alias = "size")]
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct Size(pub f64);
        support::defined!(Size = f64, f64);
        support::plain!(Size: f64);
        support::measure!(Size: f64);
        support::is!(Size: Size, Rating<'_>);

        impl Size {
            /// Checks the rule `size.positive`.
            ///
            /// ```text
            /// SELF > 0.0
            /// ```
            #[doc(alias = "positive")]
            #[inline]
            pub fn check_positive(&self) -> rt::Outcome {
                support::check_value(self, size_positive)
            }
        }

        /// `positive : SELF > 0.0`
        pub(super) fn size_positive(this: &Maybe<f64>) -> Logical {
            this.greater(0.0)
        }

        /// The defined type `remark = STRING`.
        #[doc(alias = "remark")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct Remark<'m>(pub &'m str);
        support::defined!(Remark<'m> = &'m str, String);
        support::plain!(Remark<'_>: &str);
        support::is!(Remark<'_>: Remark<'_>, Rating<'_>);

        /// The select `rating`. The members of nested selects are variants too.
        #[doc(alias = "rating")]
        #[allow(missing_docs)]
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Rating<'m> {
            Size(Size),
            Remark(Remark<'m>),
            /// An instance of an entity for which no Rust type was generated.
            Other(rt::Instance<'m>),
        }
        support::select!(Rating<'m>, [], [Size, Remark], Other);
        support::is!(Rating<'_>: Rating<'_>);
    }

    mod not_generated {
        //! Placeholders for the items that were left out. Using one gives an error that says how to get it.

        #![allow(deprecated, non_snake_case, non_upper_case_globals, unused_macros, clippy::all)]

        mod hint {
            use ::express_runtime::{Entity, Instance, private::{View, tables::EntityId}};

            #[diagnostic::on_unimplemented(
                message = "this item is not in the bindings, because `keep_used_in` did not find it in the program",
                label = "not generated",
                note = "generate the bindings again, for example with `express gen`; if this file is not under `keep_used_in`, add its folder there"
            )]
            pub trait Generated {
                type Type;
            }

            #[diagnostic::do_not_recommend]
            impl Generated for () {
                type Type = ();
            }

            pub type Item<'m> = ::core::marker::PhantomData<&'m ()>;

            pub type Type<'m> = NotGenerated<<Item<'m> as Generated>::Type>;

            #[derive(Clone, Copy, Debug)]
            pub struct NotGenerated<T = ()>(pub(super) T);

            impl<T> NotGenerated<T> {
                pub const new: T = ::core::unreachable!();
            }

            impl<T> ::core::ops::Deref for NotGenerated<T> {
                type Target = T;
                fn deref(&self) -> &T { &self.0 }
            }

            #[diagnostic::do_not_recommend]
            impl<'m, T: View<'m>> View<'m> for NotGenerated<T> {
                const ID: EntityId = T::ID;
                fn wrap(instance: Instance<'m>) -> Self { Self(T::wrap(instance)) }
            }

            #[diagnostic::do_not_recommend]
            impl<'m, T: Entity<'m>> Entity<'m> for NotGenerated<T> {
                type Schema = T::Schema;
                type At<'a> = T::At<'a>;
                fn as_instance(&self) -> Instance<'m> { self.0.as_instance() }
            }
        }

        macro_rules! types {
            ($($name:ident $(<$life:lifetime>)? = $target:lifetime $express:literal,)*) => {$(
                #[doc(hidden)]
                #[deprecated = concat!("`", $express, "` is not generated: generate the bindings again, or add it to `keep`")]
                pub type $name $(<$life>)? = hint::Type<$target>;
            )*};
        }

        macro_rules! functions {
            ($($name:ident($($receiver:ident)? $(; $($parameter:tt)*)?) $express:literal,)*) => {$(
                #[doc(hidden)]
                #[deprecated = concat!("`", $express, "` is not generated: generate the bindings again, or add it to `keep`")]
                pub fn $name<'m, __T>($(&'m $receiver)? $($($parameter: impl Sized),*)?) -> __T
                where
                    hint::Item<'m>: hint::Generated,
                {
                    ::core::unreachable!()
                }
            )*};
        }

        macro_rules! constants {
            ($($name:ident $express:literal,)*) => {$(
                #[doc(hidden)]
                #[deprecated = concat!("`", $express, "` is not generated: generate the bindings again, or add it to `keep`")]
                pub const $name: hint::NotGenerated = hint::NotGenerated(());
            )*};
        }

        types! {
            Maker<'m> = 'm "maker",
            Gauge<'m> = 'm "gauge",
            Hose<'m> = 'm "hose",
            Valve<'m> = 'm "valve",
            Joint<'m> = 'm "joint",
            Medium = 'static "medium",
            Grade = 'static "grade",
            Few = 'static "hose",
        }

        impl super::Site<'_> {
            constants! {
                TOWN "site.town",
            }
            functions! {
                new(; _) "site",
                town(self) "site.town",
            }
        }

        impl super::Part<'_> {
            constants! {
                TAG "part.tag",
                MADE_BY "part.made_by",
            }
            functions! {
                new(; _) "part",
                tag(self) "part.tag",
                made_by(self) "part.made_by",
                joints(self) "part.joints",
            }
        }

        impl super::Pipe<'_> {
            constants! {
                TAG "part.tag",
                MADE_BY "part.made_by",
                BORE "pipe.bore",
                CARRIES "pipe.carries",
            }
            functions! {
                new(; _ _) "pipe",
                bore(self) "pipe.bore",
                carries(self) "pipe.carries",
                radius(self) "pipe.radius",
            }
        }

        impl super::Tank<'_> {
            constants! {
                TAG "part.tag",
                MADE_BY "part.made_by",
                TOWN "site.town",
            }
            functions! {
                new(; _ _) "tank",
                town(self) "site.town",
            }
        }

        impl super::Rating<'_> {
            functions! {
                Gauge(; _) "gauge",
                Maker(; _) "maker",
            }
        }

        pub(super) mod handles {
            use super::hint;
            types! {
                Maker = 'static "maker",
                Gauge = 'static "gauge",
                Hose = 'static "hose",
                Valve = 'static "valve",
                Joint = 'static "joint",
            }
        }

        #[doc(hidden)]
        pub mod functions {
            use super::hint;
            functions! {
                half(; _ _) "half",
                twice(; _ _) "twice",
            }
        }
    }
}
