//! Gathers the decisions about a long form: which declarations it keeps, what they are called, and
//! how strings that name types, such as `'LIB.POINT'`, are rewritten.

use rustc_hash::FxHashMap;

use super::contents::Contents;
use super::naming::Names;
use super::short_form::ShortForm;
use super::string_flow::StringFlow;
use super::type_strings::{self, ConstantString};
use crate::resolve::name_uses::Position;
use crate::resolve::scopes::DeclarationId;

pub(super) struct Plan<'a> {
    pub short: &'a ShortForm<'a>,
    /// The schema name to give to the long form (the flattened schema).
    pub schema_name: &'a str,
    pub contents: Contents,
    pub names: Names,
    pub flow: StringFlow,
    /// For each declaration, the strings in it that name a type (`'LIB.POINT'`) or an attribute for
    /// USEDIN (`'LIB.POINT.X'`). Indexed by `DeclarationId`.
    pub type_strings: Vec<Vec<ConstantString<'a>>>,
    /// The new text of each rewritten string. The key is the source position of the original
    /// string. A string in `type_strings` has an entry if it starts with a schema's name.
    pub new_strings: FxHashMap<Position, String>,
}

impl<'a> Plan<'a> {
    pub fn new(short: &'a ShortForm<'a>, schema_name: &'a str) -> Plan<'a> {
        let flow = StringFlow::of(short.schema);
        let type_strings = type_strings::find(short, &flow);
        let contents = Contents::new(short, &type_strings);
        let names = Names::choose(short, &contents);
        let new_strings = FxHashMap::default();
        let mut plan =
            Plan { short, schema_name, contents, names, flow, type_strings, new_strings };
        let strings = plan.type_strings.iter().flatten();
        plan.new_strings =
            strings.filter_map(|it| Some((it.span.into(), plan.translate(it)?))).collect();
        plan
    }

    /// Returns the long form's name for the declaration `id`, or `None` if it is left out.
    pub fn kept_name(&self, id: DeclarationId) -> Option<&str> {
        self.contents.is_kept(id).then(|| self.names.of(id))
    }

    /// Returns the entity or type that is called `name` in the long form (the flattened schema).
    pub fn type_named(&self, name: &str) -> Option<DeclarationId> {
        self.names.find(name).filter(|&id| self.short.named(id).is_some())
    }

    /// Rewrites a string that names a type, so that it names the same type in the long form:
    /// `'LIB.DISC'` may become `'TOP.WASHER'`. Returns `None` if the string does not start with the
    /// name of a loaded schema.
    fn translate(&self, string: &ConstantString) -> Option<String> {
        let old = string.qualified(self.short)?;
        let kept = string.target(self.short).and_then(|it| self.kept_name(it));
        let mut name = kept.unwrap_or(old.name).to_owned();
        // The string may name a type that does not exist, or that flattening leaves out. It must
        // not then match a different type by accident. So keep adding a prefix until no type in the
        // flattened schema has this name.
        while kept.is_none() && self.type_named(&name).is_some() {
            name = format!("{}_{name}", old.schema_name);
        }
        let mut parts: Vec<String> = string.text.split('.').map(str::to_owned).collect();
        for (part, new) in parts.iter_mut().zip([self.schema_name, &name]) {
            if !part.eq_ignore_ascii_case(new) {
                let is_upper_case = *part == part.to_ascii_uppercase();
                *part = if is_upper_case { new.to_ascii_uppercase() } else { new.to_owned() };
            }
        }
        Some(parts.join("."))
    }
}
