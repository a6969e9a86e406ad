//! A sketch is a small schema, held in a form that is easy to edit at random.

use fastrand::Rng;

#[derive(Clone, Default)]
pub struct Sketch {
    pub name: String,
    pub types: Vec<Type>,
    pub entities: Vec<Entity>,
    /// The limit in the EXPRESS function `small(n)`, which returns `n < limit`. It is `None` if the
    /// schema has no such function.
    pub small: Option<i64>,
    /// Describes a global rule that limits the number of instances of one entity: the name of the
    /// entity, and the maximum number.
    pub census: Option<(String, usize)>,
    /// The number of names made so far, which keeps each new name unique.
    pub names: usize,
}

#[derive(Clone)]
pub struct Type {
    pub name: String,
    pub kind: TypeKind,
}

#[derive(Clone)]
pub enum TypeKind {
    /// A defined type: the name of its underlying simple type, and an optional WHERE rule.
    Defined(&'static str, Option<Rule>),
    Enumeration(Vec<String>),
    Select(Vec<String>),
}

#[derive(Clone, Default)]
pub struct Entity {
    pub name: String,
    pub supertype: Option<String>,
    pub is_abstract: bool,
    pub attributes: Vec<Attribute>,
    /// The name and the constant value of the entity's derived attribute.
    pub derived: Option<(String, i64)>,
    pub inverse: Option<Inverse>,
    /// The attribute that the entity's UNIQUE rule names.
    pub unique: Option<String>,
    pub rules: Vec<Rule>,
}

#[derive(Clone)]
pub struct Attribute {
    pub name: String,
    pub is_optional: bool,
    pub many: Option<Many>,
    pub ty: String,
}

#[derive(Clone, Copy)]
pub struct Many {
    pub kind: &'static str,
    pub low: usize,
    pub high: usize,
}

#[derive(Clone)]
pub struct Inverse {
    pub name: String,
    pub source: String,
    pub via: String,
    pub high: usize,
}

#[derive(Clone)]
pub struct Rule {
    pub label: String,
    pub subject: String,
    /// A template for the rule's text, such as `{} < #`. The field `subject` replaces `{}`, and the
    /// field `number` replaces `#`.
    pub form: &'static str,
    pub number: i64,
}

pub const SIMPLE: [&str; 7] =
    ["INTEGER", "INTEGER", "REAL", "NUMBER", "STRING(2)", "STRING", "BOOLEAN"];
pub const FORMS: [&str; 9] = [
    "{} < #",
    "{} <= #",
    "# > {}",
    "{} >= #",
    "{} = #",
    "NOT ({} > #)",
    "{ 1 <= {} < # }",
    "({} < 1) OR NOT ({} <= #)",
    "small({})",
];

pub fn pick<T: Clone>(random: &mut Rng, all: &[T]) -> T {
    all[random.usize(..all.len())].clone()
}

impl Sketch {
    pub fn fresh(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}_{}", self.names)
    }

    pub fn entity(&self, name: &str) -> Option<&Entity> {
        self.entities.iter().find(|it| it.name.eq_ignore_ascii_case(name))
    }

    /// Returns the entity's supertypes, followed by the entity itself. The length is limited,
    /// because an edit can make a cycle.
    pub fn lineage<'a>(&'a self, entity: &'a Entity) -> Vec<&'a Entity> {
        let upwards = std::iter::successors(Some(entity), |it| self.entity(it.supertype.as_ref()?));
        upwards.take(20).collect::<Vec<_>>().into_iter().rev().collect()
    }

    pub fn text(&self) -> String {
        let mut text = format!("SCHEMA {};\n", self.name);
        for Type { name, kind } in &self.types {
            let definition = match kind {
                TypeKind::Defined(base, rule) => format!(
                    "{base}; {}",
                    rule.iter().map(|it| format!("WHERE {}", it.text())).collect::<String>()
                ),
                TypeKind::Enumeration(items) => format!("ENUMERATION OF ({});", items.join(", ")),
                TypeKind::Select(members) => format!("SELECT ({});", members.join(", ")),
            };
            text += &format!("TYPE {name} = {definition} END_TYPE;\n");
        }
        text.extend(self.entities.iter().map(Entity::text));
        text.extend(self.small.map(|it| {
            format!("FUNCTION small(n : NUMBER) : LOGICAL; RETURN (n < {it}); END_FUNCTION;\n")
        }));
        text.extend(self.census.iter().map(|(entity, most)| {
            format!(
                "RULE census FOR ({entity}); WHERE few : SIZEOF({entity}) <= {most}; END_RULE;\n"
            )
        }));
        text + "END_SCHEMA;\n"
    }
}

impl Entity {
    fn text(&self) -> String {
        let mut text =
            format!("ENTITY {}{}", self.name, if self.is_abstract { " ABSTRACT" } else { "" });
        text.extend(self.supertype.iter().map(|it| format!(" SUBTYPE OF ({it})")));
        text += ";";
        for Attribute { name, is_optional, many, ty } in &self.attributes {
            let many = many
                .map(|Many { kind, low, high }| format!("{kind} [{low}:{high}] OF "))
                .unwrap_or_default();
            text +=
                &format!(" {name} : {}{many}{ty};", if *is_optional { "OPTIONAL " } else { "" });
        }
        text.extend(
            self.derived
                .iter()
                .map(|(name, value)| format!(" DERIVE {name} : INTEGER := {value};")),
        );
        text.extend(self.inverse.iter().map(|it| {
            format!(" INVERSE {} : SET [0:{}] OF {} FOR {};", it.name, it.high, it.source, it.via)
        }));
        text.extend(self.unique.iter().map(|it| format!(" UNIQUE key : {it};")));
        text.extend((!self.rules.is_empty()).then_some(" WHERE"));
        text.extend(self.rules.iter().map(Rule::text));
        text + " END_ENTITY;\n"
    }
}

impl Rule {
    fn text(&self) -> String {
        format!(
            " {} : {};",
            self.label,
            self.form.replace('#', &self.number.to_string()).replace("{}", &self.subject)
        )
    }
}
