//! Finds where a Rust program uses an item that was generated from the old schema. Each place is
//! marked as a certain use or a possible use.

use rustc_hash::{FxHashMap, FxHashSet};

use super::mentions::{Mention, Mentions, MentionsExtras, Role};
use super::tokens::RustFile;
use super::values::{Values, arm_pattern};
use crate::outline::Outline;
use crate::rust_names::{method_name, type_name};

/// How certain it is that a name in the user's program refers to a particular generated item.
/// `Certain` sorts before `Possible`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Certainty {
    /// The source shows which type the name belongs to.
    Certain,
    /// The name matches the generated item, but the source does not show which type the name
    /// belongs to.
    Possible,
}

use Certainty::{Certain, Possible};

/// A place in the user's program that may use a generated item, with how certain that use is.
pub(super) type Use = (Certainty, Mention);

/// The Rust program that is being upgraded.
pub(super) struct Program<'a> {
    mentions: &'a Mentions,
    /// The schema that the program was written for.
    outline: &'a Outline,
    /// For each source file in `mentions`, the variables that it declares and where their values
    /// come from.
    values: Vec<Values<'a>>,
    /// The generated types that the program mentions. It maps each Rust name, or an alias of it, to
    /// the EXPRESS name.
    named: FxHashMap<String, &'a str>,
    /// The EXPRESS names of the entities and types that the program can get values of. These are
    /// the types that the program mentions, plus the result types of any accessors that it may call
    /// on those types.
    reached: FxHashSet<&'a str>,
}

impl<'a> Program<'a> {
    pub fn new(mentions: &'a Mentions, outline: &'a Outline) -> Program<'a> {
        let entities = outline.entities.iter().map(|it| it.name.as_str());
        let mut named = FxHashMap::default();
        for name in entities.chain(outline.types.iter().map(|it| it.name.as_str())) {
            let rust = type_name(name);
            if mentions.has(&rust) {
                named.extend(mentions.names_for(&rust).into_iter().map(|it| (it.to_owned(), name)));
            }
        }
        let mut pending: Vec<&str> = named.values().copied().collect();
        let mut reached = FxHashSet::default();
        while let Some(name) = pending.pop() {
            if let Some(entity) = outline.entity(name).filter(|_| !reached.contains(name)) {
                let members = outline.members(entity).into_iter();
                let called = members.filter(|it| mentions.has_member(&method_name(it.name)));
                pending.extend(called.filter_map(|it| Some(it.attribute?.ty.name.as_str())));
            }
            reached.insert(name);
        }
        let values = mentions.files.iter().map(Values::new).collect();
        Program { mentions, outline, values, named, reached }
    }

    /// Returns `file:line:column`.
    pub fn place(&self, mention: Mention) -> String {
        self.file(mention).place(mention.token)
    }

    fn file(&self, mention: Mention) -> &'a RustFile {
        &self.mentions.files[mention.file]
    }

    /// Whether the user's program can obtain a value of the entity or type with the EXPRESS name
    /// `name`. It can if it mentions that type, or may call a chain of accessors that leads to it
    /// from a mentioned type.
    pub fn reaches(&self, name: &str) -> bool {
        self.reached.contains(name)
    }

    /// Returns every occurrence of `word` as a possible use.
    pub fn word(&self, word: &str) -> Vec<Use> {
        self.mentions.of(word).map(|it| (Possible, it)).collect()
    }

    /// Returns the uses of the generated type that is called `name` in Rust. If the program
    /// declares its own type of that name, or imports one from the standard library, the uses are
    /// marked `Possible` instead of `Certain`.
    pub fn of_type(&self, name: &str) -> Vec<Use> {
        let is_foreign = |it: Mention| {
            let file = self.file(it);
            let path = (0..it.token).rev().take_while(|&at| {
                file.is_word(at) && file.at(at) != "use" || matches!(file.at(at), "::" | "{" | ",")
            });
            matches!(file.before(it.token, 1), "struct" | "enum" | "trait" | "type")
                || path.last().is_some_and(|at| file.at(at) == "std" && file.before(at, 1) == "use")
        };
        let certainty = if self.mentions.of(name).any(is_foreign) { Possible } else { Certain };
        self.mentions.of(name).map(|it| (certainty, it)).collect()
    }

    /// Returns the uses of the path `owner::word`, such as `Pipe::new`.
    pub fn of_path(&self, owner: &str, word: &str) -> Vec<Use> {
        let names = self.mentions.names_for(owner);
        let judge = |it| match self.mentions.role(it) {
            Role::PathFrom(name) if names.contains(&name) => Some((Certain, it)),
            Role::AnyMember if self.mentions.has(owner) => Some((Possible, it)),
            _ => None,
        };
        self.mentions.of(word).filter_map(judge).collect()
    }

    /// Like [`of_path`](Self::of_path), for a variant or a function. Those can also be imported, and
    /// then used without their path.
    pub fn of_importable(&self, owner: &str, word: &str) -> Vec<Use> {
        let mut uses = self.of_path(owner, word);
        if self.imports_from(owner).next().is_some() {
            let bare = self.mentions.of(word).filter(|&it| self.mentions.role(it) == Role::Other);
            uses.extend(bare.map(|it| (Possible, it)));
        }
        uses
    }

    /// Returns the occurrences of `owner` in `owner::*` and `owner::{…}`.
    fn imports_from(&self, owner: &str) -> impl Iterator<Item = Mention> {
        self.mentions.of(owner).filter(|&it| {
            let file = self.file(it);
            file.at(it.token + 1) == "::" && matches!(file.at(it.token + 2), "*" | "{")
        })
    }

    /// Returns the places where the program uses `word`, a method or associated constant of a
    /// generated type. `owner` is the EXPRESS name of the declaration that the type was generated
    /// from.
    pub fn of_member(&self, owner: &str, word: &str) -> Vec<Use> {
        let rust_owner = type_name(owner);
        if !self.reaches(owner) && !self.mentions.has(&rust_owner) {
            return Vec::new();
        }
        let names = self.mentions.names_for(&rust_owner);
        let judge = |it| match self.mentions.role(it) {
            Role::PathFrom(name) => names.contains(&name).then_some((Certain, it)),
            Role::Call if let Some(receiver) = self.receiver(it) => {
                receiver.eq_ignore_ascii_case(owner).then_some((Certain, it))
            }
            Role::Call | Role::AnyMember => Some((Possible, it)),
            Role::Other => None,
        };
        self.mentions.of(word).filter_map(judge).collect()
    }

    /// Returns the EXPRESS name of the entity that a method is called on, if the source shows it.
    fn receiver(&self, call: Mention) -> Option<&'a str> {
        let trace = self.values[call.file].receiver(call.token)?;
        let mut entity = self.outline.entity(self.named.get(trace.start)?)?;
        for method in trace.methods {
            let members = self.outline.members(entity);
            let mut attributes = members.iter().rev().filter(|it| it.attribute.is_some());
            let member = attributes.find(|it| method_name(it.name) == method)?;
            entity = self.outline.entity(&member.attribute?.ty.name)?;
        }
        Some(&entity.name)
    }

    /// Returns the `match` expressions that stop compiling when the enum `owner` gains a variant.
    /// The location returned for each `match` is its first pattern that names the enum.
    pub fn of_exhaustive_matches(&self, owner: &str) -> Vec<Use> {
        let mut uses = Vec::new();
        let mut seen = FxHashSet::default();
        for mention in self.mentions.names_for(owner).iter().flat_map(|it| self.mentions.of(it)) {
            let file = self.file(mention);
            if let Some(body) = match_body(file, mention.token)
                && seen.insert((mention.file, body))
            {
                uses.extend(exhaustiveness(file, body).map(|it| (it, mention)));
            }
        }
        // Count each glob or list import from the enum, and each `impl` for it, as a possible use.
        // They let a `match` name the variants without the enum's name. For an enum `Medium`, a
        // pattern can be `Water` after `use Medium::*`, or `Self::Water` inside `impl Medium`.
        let is_implemented =
            |it: &Mention| matches!(self.file(*it).before(it.token, 1), "impl" | "for");
        let indirect =
            self.imports_from(owner).chain(self.mentions.of(owner).filter(is_implemented));
        uses.extend(indirect.filter(|_| self.mentions.has("match")).map(|it| (Possible, it)));
        uses
    }
}

/// If `token` is in the pattern of a `match` arm, returns the index of the `{` that opens the body
/// of that `match`.
fn match_body(file: &RustFile, mut token: usize) -> Option<usize> {
    while file.at(file.parent(token)?) != "{" {
        token = file.parent(token)?;
    }
    let arrow = file.find(token, &["=>"]);
    let is_in_pattern = file.at(arrow) == "=>" && arm_pattern(file, arrow).contains(&token);
    file.parent(token).filter(|_| is_in_pattern)
}

/// Returns how certain it is that a `match` lists every variant, and so stops compiling when a
/// variant is added. Returns `None` if the `match` has a catch-all arm such as `_ =>`. `body` is
/// the token index of the `{` before the arms.
fn exhaustiveness(file: &RustFile, body: usize) -> Option<Certainty> {
    let mut certainty = Certain;
    let mut arrow = file.find(body + 1, &["=>"]);
    while file.at(arrow) == "=>" {
        let pattern = arm_pattern(file, arrow);
        let mut names = pattern.clone().filter(|&it| file.is_capitalised(it)).map(|it| file.at(it));
        if pattern.len() == 1 && names.clone().next().is_none() {
            return None;
        }
        let takes_anything = !matches!(file.at(pattern.start), "None" | "Err")
            && pattern.clone().all(|it| file.at(it) != "None")
            && names.all(|it| matches!(it, "Some" | "Ok"));
        if takes_anything || file.at(pattern.start) == "(" {
            certainty = Possible;
        }
        arrow = file.find(arrow + 1, &["=>"]);
    }
    Some(certainty)
}
