//! Follows references safely in a faulty model, where a list may have a bad member and a chain of
//! references may never end.

use express_ifc_common::runtime::{Datum, Entity, Instance};

use crate::error::{Error, ErrorKind, Result};

/// The most instances that one [`Chain`] or [`Nesting`] visits. With this limit, the work for one
/// element stays small however the model is built.
const MOST_VISITS: usize = 1000;

/// The most levels of a [`Nesting`]. Each level takes a few stack frames.
const MOST_LEVELS: usize = 32;

fn cycle(instance: &Instance) -> Error {
    Error::new(ErrorKind::Cycle, instance, "leads back to itself, through a cycle of references")
}

/// Guards a loop that follows one reference after another, such as from a placement to the
/// placement that it is relative to.
#[derive(Default)]
pub(crate) struct Chain<'m> {
    /// An instance that was visited earlier. It is replaced after 1, 2, 4, 8, … visits, so the loop
    /// meets it again if there is a cycle (Brent's algorithm).
    checkpoint: Option<Instance<'m>>,
    visits: usize,
}

impl<'m> Chain<'m> {
    /// Records that the loop has reached `instance`. Fails if the loop is in a cycle or too long.
    pub fn visit(&mut self, instance: &Instance<'m>) -> Result<()> {
        if self.checkpoint == Some(*instance) {
            return Err(cycle(instance));
        }
        self.visits += 1;
        if self.visits > MOST_VISITS {
            let problem = format!("is in a cycle or a chain of more than {MOST_VISITS} instances");
            return Err(Error::new(ErrorKind::Cycle, instance, problem));
        }
        if self.visits.is_power_of_two() {
            self.checkpoint = Some(*instance);
        }
        Ok(())
    }
}

/// Guards a recursive function that walks instances which contain other instances, such as complex
/// properties.
#[derive(Default)]
pub(crate) struct Nesting<'m> {
    /// The instances that have been entered and not yet left, outermost first.
    path: Vec<Instance<'m>>,
    visits: usize,
}

impl<'m> Nesting<'m> {
    /// Calls `walk`, which handles the content of `instance`. Fails instead if `instance` contains
    /// itself, or if the recursion is too deep or has visited too many instances.
    pub fn enter<T>(
        &mut self,
        instance: &Instance<'m>,
        walk: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.path.contains(instance) {
            return Err(cycle(instance));
        }
        self.visits += 1;
        if self.path.len() == MOST_LEVELS || self.visits > MOST_VISITS {
            let problem =
                format!("nests more than {MOST_LEVELS} levels or {MOST_VISITS} instances");
            return Err(Error::new(ErrorKind::Cycle, &self.path[0], problem));
        }
        self.path.push(*instance);
        let result = walk(self);
        self.path.pop();
        result
    }
}

/// Iterates over the instances in the aggregate `attribute` of `owner`. An unset aggregate is empty.
///
/// A generated accessor fails as a whole if one member is bad. This function yields an error for
/// the bad member, and still yields the other members.
pub(crate) fn members<'m, T: Entity<'m>>(
    owner: &Instance<'m>,
    attribute: &'static str,
) -> impl Iterator<Item = Result<T>> + use<'m, T> {
    let owner = *owner;
    let misfit = move |found: &Datum| {
        let found = found.to_string().escape_debug().to_string();
        let problem = format!("has {found:.40} in {attribute}, which does not fit there");
        Error::new(ErrorKind::Value, &owner, problem)
    };
    let (list, error) = match owner.attribute(attribute) {
        Ok(Datum::Null) => (None, None),
        Ok(Datum::List(list)) => (Some(list), None),
        Ok(other) => (None, Some(misfit(&other))),
        Err(error) => (None, Some(error.into())),
    };
    let member = move |datum: Datum<'m>| {
        datum.as_instance().and_then(|it| it.downcast()).ok_or_else(|| misfit(&datum))
    };
    error.map(Err).into_iter().chain(list.into_iter().flatten().map(member))
}
