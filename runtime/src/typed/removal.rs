//! Removes an instance together with the instances that depend on it.

use super::handle::Id;
use super::model::Model;
use crate::error::Result;
use crate::store::RemovalPlan;

/// The effects of [`Model::remove_with_dependents`]. Instances are given by name (12 for `#12`), in
/// file order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Removal {
    /// The instances that are removed: the requested instance, those that would be invalid without
    /// it, and those that only removed instances refer to.
    pub removed: Vec<u64>,
    /// The instances that stay, but lose a reference.
    pub changed: Vec<u64>,
}

impl<S> Model<S> {
    /// Returns what [`remove_with_dependents`](Model::remove_with_dependents) would do, without
    /// changing the model.
    pub fn preview_removal<T>(&self, id: Id<T>) -> Result<Removal> {
        let plan = RemovalPlan::new(&self.store, self.store.checked(id.index, id.stamp)?);
        let name = |index| self.store.names.of(index);
        Ok(Removal {
            removed: plan.removed().into_iter().map(name).collect(),
            changed: plan.changed().map(name).collect(),
        })
    }

    /// Removes an instance, and also:
    ///
    /// - each instance that would be left without a required value, or with too few instances in an
    ///   INVERSE attribute;
    /// - each instance that only removed instances referred to, unless it means something on its
    ///   own. By default, an instance does if its entity has a UNIQUE rule.
    ///
    /// Other references to removed instances are taken out of their lists, or unset.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// let part = model.create(IfcTank::new("1YvctVUKr0kugbFTf53O9L"))?;
    /// model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [part]))?;
    /// assert_eq!(model.remove_with_dependents(part)?.removed, [2, 3]);
    /// assert!(model.validate().is_valid());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn remove_with_dependents<T>(&mut self, id: Id<T>) -> Result<Removal> {
        let removal = self.preview_removal(id)?;
        self.store.remove_with_dependents(id.index).map(|()| removal)
    }
}
