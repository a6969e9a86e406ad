//! Detects that a file was probably read with the wrong schema, because its instances fit another
//! schema much better.

use super::model::Model;
use crate::tables::AnySchema;

/// Another schema is suggested only if it fits this many times better. That is, the number of
/// instances that do not fit the current schema must be at least `FAR_BETTER` times the number that
/// do not fit the other.
const FAR_BETTER: usize = 10;
/// If fewer than this many instances do not fit the schema, and they are under 1% of all instances,
/// they count as isolated mistakes and not as a sign of the wrong schema.
const SLIPS: usize = 20;

/// A schema that fits a model's instances much better than the schema that the model was read with.
/// [`Model::better_schema`] returns it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BetterSchema {
    /// The schema's position in the list of candidates.
    pub position: usize,
    /// The number of the model's instances that still do not fit when this better schema is used.
    pub mismatches: usize,
}

impl<S> Model<S> {
    /// Returns the number of instances that do not fit the schema, for example because their entity
    /// is unknown or they have the wrong number of attributes.
    pub fn mismatches(&self) -> usize {
        self.store.mismatches(self.store.schema)
    }

    /// Looks for a schema that fits the instances much better, as happens when a file's header
    /// names the wrong release.
    ///
    /// Returns the candidate with the fewest [`mismatches`](Model::mismatches), if it has at most a
    /// tenth as many as the model's schema. Returns `None` if the model has only a few: under 20,
    /// and under 1% of its instances.
    ///
    /// ```
    /// let model = express_fp_nests::Model::new();
    /// assert!(model.better_schema(&[model.schema()]).is_none());
    /// ```
    pub fn better_schema(&self, candidates: &[AnySchema]) -> Option<BetterSchema> {
        let own = self.mismatches();
        if own == 0 || own < SLIPS && own * 100 < self.len() {
            return None;
        }
        let count = |(position, schema): (usize, &AnySchema)| BetterSchema {
            position,
            mismatches: self.store.mismatches(schema.tables),
        };
        let best = candidates.iter().enumerate().map(count).min_by_key(|it| it.mismatches)?;
        (best.mismatches * FAR_BETTER <= own).then_some(best)
    }
}
