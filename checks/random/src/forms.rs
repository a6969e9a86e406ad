//! Generates the EXPRESS code patterns that the optimiser recognises and rewrites. Sometimes a
//! pattern is changed into a near miss: code that looks similar, but that the optimiser must leave
//! alone.

use crate::world::{Attribute, ENTITIES, Function, Kind, Source, Type, World};

/// The size of a large aggregate. It is above the size at which the runtime switches from a linear
/// search to a hash index.
pub const LARGE: usize = 20;

impl World {
    fn offer(&mut self, name: &str, parameters: Vec<Type>, result: Type) {
        self.functions.push(Function { name: name.to_owned(), parameters, result });
    }

    /// Returns the code `usual` four times out of five, and otherwise one of `misses`. `usual` is
    /// code that the optimiser rewrites. Each of `misses` looks similar, but the optimiser must
    /// leave it alone.
    fn or_near(&mut self, usual: &str, misses: &[&str]) -> String {
        let miss = self.choose(misses).filter(|_| self.one_in(5));
        miss.map_or(usual, |it| it).to_owned()
    }

    /// Returns the EXPRESS declarations of one function for each code pattern that the optimiser
    /// recognises. Random functions that are generated later may call these functions.
    pub fn forms(&mut self) -> String {
        [self.walk(), self.collection(), self.copy(), self.search(), self.climb(), self.window()]
            .concat()
    }

    fn referrers_of(&self, item: &str) -> String {
        format!("USEDIN({item}, 'RANDOM.E0.{}')", self.attributes[0].name.to_uppercase())
    }

    /// Generates two EXPRESS functions. `walk` recursively visits related instances, and keeps a
    /// set of the instances that it has visited. `reach` returns the number of instances that
    /// `walk` finds.
    fn walk(&mut self) -> String {
        let referrers = self.referrers_of("item");
        let next = match self.below(3) {
            0 => format!("item.{}", self.attributes[0].name),
            1 => referrers,
            _ => format!("QUERY(z <* {referrers} | NOT ('RANDOM.E1' IN TYPEOF(z)))"),
        };
        let first = self.or_near("[]", &["[item]", "seen"]);
        let from = self.or_near("1", &["2"]);
        let added = self.or_near("near[i]", &["item", "near[1]"]);
        self.offer("reach", vec![Type::Entity(0)], Type::Integer);
        format!(
            "FUNCTION walk(item : e0; seen : SET OF e0) : SET OF e0;\n\
             LOCAL found : SET OF e0; passed : SET OF e0; near : SET OF e0; END_LOCAL;\n\
             found := {first};\npassed := seen + item;\nnear := {next};\n\
             IF SIZEOF(near) > 0 THEN REPEAT i := {from} TO HIINDEX(near);\n\
             IF NOT (near[i] IN passed) THEN found := found + {added} + walk(near[i], passed); END_IF;\n\
             END_REPEAT; END_IF;\nRETURN (found);\nEND_FUNCTION;\n\
             FUNCTION reach(item : e0) : INTEGER; RETURN (SIZEOF(walk(item, []))); END_FUNCTION;\n"
        )
    }

    /// Generates the EXPRESS function `collect`. It calls `walk` (see [`World::walk`]) to get a set
    /// of instances, and then collects values from each instance in that set.
    fn collection(&mut self) -> String {
        let avoided = self.or_near("[]", &["[item]"]);
        let subject = self.or_near("above[i]", &["item", "above[1]"]);
        let collected = match self.random.bool() {
            true => self.referrers_of(&subject),
            false => format!("{subject}.{}", self.attributes[0].name),
        };
        self.offer("collect", vec![Type::Entity(0)], Type::Entity(0).many(Kind::Set));
        format!(
            "FUNCTION collect(item : e0) : SET OF e0;\n\
             LOCAL found : SET OF e0 := []; above : SET OF e0; END_LOCAL;\nabove := walk(item, {avoided});\n\
             REPEAT i := 1 TO HIINDEX(above); found := found + {collected}; END_REPEAT;\n\
             RETURN (found);\nEND_FUNCTION;\n"
        )
    }

    /// Generates a function that copies an aggregate into a set. A nested function may read the set
    /// while it is being filled.
    fn copy(&mut self) -> String {
        let element = self
            .choose([Type::Integer, Type::Real, Type::Text, Type::Entity(0)])
            .unwrap_or(Type::Integer);
        let source = element.clone().many(self.kind());
        let step = self.or_near("1", &["2"]);
        let added = self.or_near("all[i]", &["all[1]", "all[size() + 1]", "all[i] + all[i + 1]"]);
        let nested = if added.contains("size") {
            "FUNCTION size : INTEGER; RETURN (SIZEOF(found)); END_FUNCTION;\n"
        } else {
            ""
        };
        self.offer("copy", vec![source.clone()], element.clone().many(Kind::Set));
        format!(
            "FUNCTION copy(all : {source}) : SET OF {element};\n{nested}LOCAL found : SET OF {element} := []; END_LOCAL;\n\
             REPEAT i := 1 TO HIINDEX(all) BY {step}; found := found + {}; END_REPEAT;\n\
             RETURN (found);\nEND_FUNCTION;\n",
            added.replace("()", "")
        )
    }

    /// Generates an EXPRESS function with a loop that searches a large aggregate in each iteration.
    /// In most generated variants the aggregate does not change between iterations, so the
    /// optimiser can compute it just once.
    fn search(&mut self) -> String {
        let ty = Type::Integer
            .many(self.choose([Kind::List, Kind::Set, Kind::Bag]).unwrap_or(Kind::Set));
        let extra = self.word("n n ? 1.0");
        let searched = self.or_near("many(n)", &["many(n + i)", "many(hits)", "current"]);
        let kind = ty.to_string().replace("INTEGER", "NUMBER");
        self.offer("search", vec![Type::Integer, Type::Integer], Type::Integer);
        format!(
            "FUNCTION many(n : INTEGER) : {kind};\nLOCAL all : {kind} := [{extra}]; END_LOCAL;\n\
             REPEAT i := 1 TO {LARGE}; all := all + i * 2; END_REPEAT;\nRETURN (all + n);\nEND_FUNCTION;\n\
             FUNCTION search(n : INTEGER; m : INTEGER) : INTEGER;\n\
             FUNCTION current : {kind}; RETURN (many(hits)); END_FUNCTION;\n\
             LOCAL hits : INTEGER := 0; END_LOCAL;\nREPEAT i := 1 TO 5;\n\
             CASE (m + i) IN {searched} OF TRUE : hits := hits + 1; UNKNOWN : hits := hits + 7; END_CASE;\n\
             END_REPEAT;\nRETURN (hits);\nEND_FUNCTION;\n"
        )
    }

    /// Generates a function that calls itself on the referrers of an instance (the instances that
    /// refer to it). The optimiser makes such a function cache its results in the model.
    fn climb(&mut self) -> String {
        let referrers = self.referrers_of("item");
        // The generated function recurses only if `TYPEOF(referrer)` has fewer names than
        // `TYPEOF(item)`. That number shrinks with each call, so the recursion always ends.
        self.offer("climb", vec![Type::Entity(0)], Type::Integer);
        format!(
            "FUNCTION climb(item : e0) : INTEGER;\nLOCAL near : BAG OF e0 := {referrers}; total : INTEGER := 1; END_LOCAL;\n\
             REPEAT i := 1 TO SIZEOF(near);\n\
             IF SIZEOF(TYPEOF(near[i])) < SIZEOF(TYPEOF(item)) THEN total := total + climb(near[i]); END_IF;\n\
             END_REPEAT;\nRETURN (total);\nEND_FUNCTION;\n"
        )
    }

    /// Generates a function with an ARRAY whose bounds are computed. The function makes a call such
    /// as `advance(cells[at], at, amount)`. The procedure `advance` changes both the element
    /// `cells[at]` and the index `at`, which are VAR arguments.
    fn window(&mut self) -> String {
        let low = self.word("low low-1 2*low");
        let place = self.word("cells[at] cells[at] cells[at+1] at");
        let result = self.word("cells[at] cells[low] LOINDEX(cells) HIBOUND(cells) at");
        self.offer("window", vec![Type::Integer, Type::Integer], Type::Integer);
        format!(
            "PROCEDURE advance(VAR cell : INTEGER; VAR at : INTEGER; amount : INTEGER);\n\
             at := at + 1; cell := cell + amount;\nEND_PROCEDURE;\n\
             FUNCTION window(low : INTEGER; amount : INTEGER) : INTEGER;\n\
             LOCAL cells : ARRAY [{low} : {low} + 2] OF INTEGER := [3, 5, 8]; at : INTEGER := {low}; END_LOCAL;\n\
             IF NOT EXISTS(low) THEN RETURN (?); END_IF;\n\
             advance({place}, at, amount);\nRETURN ({result} + cells[LOINDEX(cells)]);\nEND_FUNCTION;\n"
        )
    }

    /// Generates a global rule that looks for pairs of instances with a common referrer. A common
    /// referrer is a third instance that refers to both.
    pub fn rule_on_inverses(&mut self) -> String {
        let inverses = self.attributes.iter().filter(|it| matches!(it.source, Source::Inverse(_)));
        let inverses: Vec<_> = inverses.cloned().collect();
        let inverse = self.choose(inverses).expect("there are inverses");
        let operator = self.or_near("*", &["+", "-"]);
        let count = self.word(">0 >0 =0 =1");
        self.scope = ["one", "other"].map(|it| (it.to_owned(), Type::Entity(inverse.owner))).into();
        let further = self.expression(&Type::Logical, 1);
        format!(
            "RULE sharing FOR (e{0});\nWHERE w : SIZEOF(QUERY(one <* e{0} | SIZEOF(QUERY(other <* e{0} | \
             (SIZEOF(one.{1} {operator} other.{1}) {count}) AND {further})) > 1)) = 0;\nEND_RULE;\n",
            inverse.owner, inverse.name
        )
    }

    /// Generates a global rule that selects instances by their referrers. An instance is selected
    /// if some instance that refers to it passes a test.
    pub fn rule_on_referrers(&mut self) -> String {
        let (via, target) = self.reference();
        self.scope = vec![("referrer".to_owned(), Type::Entity(via.owner))];
        let any_test = self.expression(&Type::Logical, 1);
        let usual = format!("'RANDOM.E{}' IN TYPEOF(referrer)", self.below(ENTITIES));
        let near = self.or_near(&usual, &["referrer :<>: used"]);
        let wanted = if self.random.bool() { any_test } else { near };
        self.scope = vec![("used".to_owned(), Type::Entity(target))];
        let mut conjuncts = [
            self.expression(&Type::Logical, 1),
            format!(
                "(SIZEOF(QUERY(referrer <* USEDIN(used, 'RANDOM.E{}.{}') | {wanted})) {})",
                via.owner,
                via.name.to_uppercase(),
                self.or_near("> 0", &["= 0", "> 1"])
            ),
        ];
        self.random.shuffle(&mut conjuncts);
        let test = conjuncts.join(&self.or_near(" AND ", &[" OR "]));
        format!(
            "RULE using FOR (e{target});\nWHERE w : SIZEOF(QUERY(used <* e{target} | {test})) = 0;\nEND_RULE;\n"
        )
    }

    /// Returns an expression for the size of one of the entity's own aggregate attributes, or
    /// `None` if it has no such attribute.
    pub fn size_in(&mut self, entity: usize) -> Option<String> {
        let is_own_aggregate =
            |it: &&Attribute| it.owner == entity && matches!(it.ty, Type::Many(..));
        let names: Vec<_> =
            self.attributes.iter().filter(is_own_aggregate).map(|it| it.name.clone()).collect();
        let name = self.choose(names)?;
        Some(format!("{}({name})", self.word("SIZEOF HIINDEX")))
    }

    /// Generates a WHERE clause for a global rule. The clause tests each instance of `entity`
    /// independently, so the optimiser can divide the instances among threads.
    pub fn partitioned_clause(&mut self, entity: usize) -> String {
        self.scope = vec![("one".to_owned(), Type::Entity(entity))];
        let (via, _) = self.reference();
        let test = match self.below(3) {
            0 => self.expression(&Type::Logical, 2),
            1 => format!("'RANDOM.E{}' IN TYPEOF(one)", self.word("1 3 4 5")),
            _ => format!(
                "SIZEOF(USEDIN(one, 'RANDOM.E{}.{}')) = 0",
                via.owner,
                via.name.to_uppercase()
            ),
        };
        format!("SIZEOF(QUERY(one <* e{entity} | {test})) {}", self.or_near("= 0", &["< 2", "> 0"]))
    }
}
