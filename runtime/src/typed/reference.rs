//! [`Reference`], which identifies an instance in a form that can be stored.

use std::fmt;

use super::handle::Id;
use super::instance::Entity;
use super::model::Model;
use super::schema::Schema;
use crate::error::Result;

/// Identifies an instance by its name in the file, such as `#12`.
///
/// A handle works only while its model is in memory. A reference can be stored, and
/// [resolved](Model::resolve) after the model has been saved as Part 21 or with serde, and read
/// again. A reference does not know which model it is for.
///
/// With the feature `serde`, it is serialised as `{"ref": 12}`, like a handle. So a serialised handle
/// can be read back as a `Reference`.
///
/// ```
/// use express_fp_nests::{IfcTank, Model};
/// use express_runtime::Reference;
///
/// let mut model = Model::new();
/// let selected = Reference::from(model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?);
/// let mut file = Vec::new();
/// model.write(&mut file)?;
///
/// let mut model = Model::parse(file)?;
/// let tank = model.resolve::<IfcTank>(selected)?;
/// model.set(tank, IfcTank::NAME, "Buffer")?;
/// # Ok::<(), express_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Reference(u64);

impl Reference {
    /// Returns a reference to the instance named `#id`.
    pub fn new(id: u64) -> Reference {
        Reference(id)
    }

    /// Returns the instance's name: 12 for `#12`. Pass this number to [`Model::instance`] to find
    /// the instance. That also works on an [`AnyModel`](crate::AnyModel).
    pub fn id(self) -> u64 {
        self.0
    }
}

impl<T> From<Id<T>> for Reference {
    fn from(id: Id<T>) -> Reference {
        Reference(id.name)
    }
}

/// Formats the reference as `#12`.
impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

impl<S: Schema> Model<S> {
    /// Returns the handle of the instance that `reference` names. Fails if there is no such instance,
    /// or if it is not a `T`.
    pub fn resolve<T: Entity<'static, Schema = S>>(&self, reference: Reference) -> Result<Id<T>> {
        let instance = self.find::<T::At<'_>>(reference.0)?.as_instance();
        Ok(Id::at(&self.store, instance.index))
    }
}
