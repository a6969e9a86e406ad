//! Whether a file's instances fit another schema far better than the one that it was read with.

use super::model::Model;
use crate::tables::AnySchema;

/// The other schema must have fewer mismatches by this factor.
const FAR_BETTER: usize = 10;
/// Fewer mismatches than this, and than one in a hundred, are taken for slips.
const SLIPS: usize = 20;

/// What [`Model::better_schema`] finds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BetterSchema {
    /// Its position among the candidates.
    pub position: usize,
    /// The number of instances that do not fit it either.
    pub mismatches: usize,
}

impl<S> Model<S> {
    /// How many instances its schema has no entity for, or another number of attributes.
    pub fn mismatches(&self) -> usize {
        self.store.mismatches(self.store.schema)
    }

    /// The best of `candidates`, if it has a tenth of the [`mismatches`](Model::mismatches) or fewer,
    /// and there are too many of those to be slips. A file's header may name the wrong release.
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
