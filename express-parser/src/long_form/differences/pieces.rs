//! Decides whether the strings that a rule joins at run time are known pieces of type names.
//!
//! The long form rewrites each string alone. That is right only if names are joined at their dots:
//!
//! ```text
//! prefix + '.DISC' IN TYPEOF(x)      -- with 'PARTS', which becomes 'TOP'
//! prefix + 'TS.DISC' IN TYPEOF(x)    -- with 'PAR', which cannot be rewritten
//! ```

use rustc_hash::FxHashSet;

use crate::long_form::plan::Plan;
use crate::long_form::string_flow::RunTimeString;
use crate::long_form::type_strings::Qualified;
use crate::syntax::is_keyword;

/// The upper-case names of all schemas, types and attributes, both before and after the schemas are
/// flattened into one. These names can appear between the dots of a string such as `'SCHEMA.TYPE'`
/// or `'SCHEMA.ENTITY.ATTRIBUTE'`.
pub(super) struct Vocabulary {
    schemas: FxHashSet<String>,
    /// The names of entities and defined types.
    types: FxHashSet<String>,
    attributes: FxHashSet<String>,
}

impl Vocabulary {
    pub fn new(plan: &Plan) -> Vocabulary {
        let short = plan.short;
        let ids = || 0..short.scopes.declared.len();
        let schemas =
            ids().map(|id| short.schema_name_of(id)).chain([&*short.schema.name, plan.schema_name]);
        let types = ids()
            .filter(|&id| short.named(id).is_some())
            .flat_map(|id| [&*short.ast(id).name.text, plan.names.of(id)]);
        Vocabulary {
            schemas: schemas.map(str::to_ascii_uppercase).collect(),
            types: types.map(str::to_ascii_uppercase).collect(),
            attributes: short
                .schema
                .attributes
                .iter()
                .map(|it| it.name.to_ascii_uppercase())
                .collect(),
        }
    }

    /// Whether each of `pieces` consists of whole names, and so can be rewritten on its own.
    /// `pieces` are constant strings that a rule may join into a type name at run time. For
    /// example, `'PARTS'` and `'.DISC'` are whole names, but `'PAR'` and `'TS.DISC'` are not.
    pub fn recognises(&self, plan: &Plan, pieces: &[&RunTimeString]) -> bool {
        let (mut words, mut schemas) = (FxHashSet::default(), FxHashSet::default());
        let mut has_prefix = false;
        for piece in pieces {
            let text = piece.text.to_ascii_uppercase();
            let new = plan.new_strings.get(&piece.span.into());
            let is_known = match Qualified::of(&text, plan.short) {
                Some(qualified) => {
                    has_prefix |= qualified.name.is_empty();
                    schemas.insert(qualified.schema);
                    // Flattening rewrites schema names in strings. If a string such as 'PUMP' is
                    // the name of both a schema and a type, its meaning is ambiguous, so it cannot
                    // be rewritten safely.
                    new.is_some() && !self.types.contains(&text)
                }
                None => text.split('.').all(|it| it.is_empty() || self.may_follow_schema(it)),
            };
            if !is_known {
                return false;
            }
            let texts = [&text].into_iter().chain(new);
            words.extend(texts.flat_map(|it| it.split('.')).map(str::to_ascii_uppercase));
        }
        // Flattening gives all schemas one name. So `'LIB.' + name`, which never equals
        // 'OTHER.DISC' in the original schemas, may equal it after both strings are rewritten.
        let merges_schemas = has_prefix && schemas.len() > 1;
        !merges_schemas && !self.schemas.iter().chain(&self.types).any(|it| is_compound(it, &words))
    }

    fn may_follow_schema(&self, word: &str) -> bool {
        !self.schemas.contains(word)
            && (self.types.contains(word) || self.attributes.contains(word) || is_keyword(word))
    }
}

/// Whether `name` can be spelled by joining two or more of `words`, as in `'GEAR' + 'BOX'`.
fn is_compound(name: &str, words: &FxHashSet<String>) -> bool {
    // The byte length of each prefix of `name` that can be spelled by joining entries of `words`.
    let mut ends = vec![0];
    for end in (1..name.len()).filter(|&it| name.is_char_boundary(it)) {
        if ends.iter().any(|&start| words.contains(&name[start..end])) {
            ends.push(end);
        }
    }
    ends[1..].iter().any(|&start| words.contains(&name[start..]))
}
