//! Generates the whole schema: its entities with their rules, and its global rules.

use crate::world::{Attribute, ENTITIES, Kind, Source, Type, World};

const TYPES: &str = "\
TYPE colour = ENUMERATION OF (red, green, blue, grey); END_TYPE;
TYPE len = REAL; WHERE positive : SELF > 0; END_TYPE;
TYPE cnt = INTEGER; END_TYPE;
TYPE tag = STRING; END_TYPE;
TYPE pick = SELECT (len, cnt, tag, e0); END_TYPE;
";
const RULES_OF_AN_ENTITY: usize = 16;
const GLOBAL_RULES: usize = 8;

impl World {
    pub fn schema(&mut self) -> String {
        let mut algorithms = self.procedure() + &self.forms();
        // A function or derived attribute can only use the functions and derived attributes that
        // were generated earlier. This rules out recursion.
        for _ in 0..4 {
            algorithms.extend([self.function(), self.function()]);
            (0..ENTITIES).for_each(|owner| self.derive(owner));
        }
        let entities: String = (0..ENTITIES).map(|it| self.declaration(it)).collect();
        let mut rules: String = (0..GLOBAL_RULES).map(|_| self.global_rule()).collect();
        rules += &self.rule_on_inverses();
        rules += &self.rule_on_referrers();
        format!("SCHEMA random;\n{TYPES}{entities}{algorithms}{rules}END_SCHEMA;\n")
    }

    fn derive(&mut self, owner: usize) {
        self.scope = vec![("SELF".to_owned(), Type::Entity(owner))];
        let name = self.name('a');
        let size = self.size_in(owner).filter(|_| self.one_in(6));
        let ty = if size.is_some() { Type::Integer } else { self.any_type() };
        let source = Source::Derived(size.unwrap_or_else(|| self.expression(&ty, 3)));
        self.attributes.push(Attribute {
            owner,
            name,
            spelling: ty.to_string(),
            ty,
            source,
            original: None,
        });
    }

    fn declaration(&mut self, entity: usize) -> String {
        let [mut explicit, mut derived, mut inverse] = [const { String::new() }; 3];
        for it in self.attributes.iter().filter(|it| it.owner == entity) {
            let name = it.original.map_or(it.name.clone(), |at| {
                format!("SELF\\e{}.{}", self.attributes[at].owner, it.name)
            });
            match &it.source {
                Source::Explicit { is_optional } => {
                    explicit += &format!(
                        "{name} : {}{};\n",
                        if *is_optional { "OPTIONAL " } else { "" },
                        it.spelling
                    )
                }
                Source::Derived(value) => {
                    derived += &format!("{name} : {} := {value};\n", it.spelling)
                }
                Source::Inverse(via) => {
                    inverse += &format!("{name} : {} FOR {via};\n", it.spelling)
                }
            }
        }
        self.scope = vec![("SELF".to_owned(), Type::Entity(entity))];
        let rules: String = (0..RULES_OF_AN_ENTITY)
            .map(|it| format!("w{it} : {};\n", self.expression(&Type::Logical, 3)))
            .collect();
        let supertype =
            self.supertypes[entity].map(|it| format!(" SUBTYPE OF (e{it})")).unwrap_or_default();
        let inverse = if inverse.is_empty() { inverse } else { format!("INVERSE\n{inverse}") };
        format!(
            "ENTITY e{entity}{supertype};\n{explicit}DERIVE\n{derived}{inverse}WHERE\n{rules}END_ENTITY;\n"
        )
    }

    /// Generates a global rule. It usually has two nested queries: one over the instances of an
    /// entity, and one over the instances that those refer to. Either query may be the outer one.
    fn global_rule(&mut self) -> String {
        let (via, target) = self.reference();
        let name = self.name('r');
        let mut sides = [("referrer", via.owner), ("used", target)];
        self.random.shuffle(&mut sides);
        self.scope = sides.map(|(name, entity)| (name.to_owned(), Type::Entity(entity))).into();
        let link = match (&via.ty, self.below(4)) {
            (_, 0) => format!(
                "(referrer IN USEDIN(used, 'RANDOM.E{}.{}'))",
                via.owner,
                via.name.to_uppercase()
            ),
            (Type::Many(..), _) => format!("(used IN referrer.{})", via.name),
            _ => format!("(referrer.{} {} used)", via.name, self.word(":=: :=: :=: = :<>:")),
        };
        let other = self.expression(&Type::Logical, 2);
        let test = match self.below(6) {
            0 => link,
            1 => format!("NOT {link}"),
            2 => format!("{other} AND {link}"),
            _ => format!("{link} {} {other}", self.word("AND AND OR")),
        };
        let [(outer, first), (inner, second)] = sides;
        let count =
            format!("SIZEOF(QUERY({inner} <* e{second} | {test})) {}", self.word("=0 >0 =1 <2"));
        let mut rule =
            format!("SIZEOF(QUERY({outer} <* e{first} | {count})) {}", self.word("=0 =0 =0 >1"));
        if self.one_in(4) {
            self.scope = vec![(format!("e{first}"), Type::Entity(first).many(Kind::Set))];
            rule = self.expression(&Type::Logical, 3);
        }
        if self.one_in(4) {
            rule = self.partitioned_clause(first);
        }
        let populations =
            if first == second { format!("e{first}") } else { format!("e{first}, e{second}") };
        format!("RULE {name} FOR ({populations});\nWHERE w : {rule};\nEND_RULE;\n")
    }
}
