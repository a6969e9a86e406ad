//! What all edits need for subtypes of `IfcRoot`: a GlobalId, an owner history, and a way to take an
//! object out of a relationship.

use express_ifc_common::runtime::{AnyId, Draft, Entity, Id, Instance, Is};
use express_ifc_common::*;

use crate::error::Result;

pub(super) fn new_id() -> String {
    IfcGloballyUniqueId::generate()
}

/// The owner history that new instances get. It is `None` in the releases that do not require one.
#[derive(Clone, Copy)]
pub(super) struct History(Option<id::IfcOwnerHistory>);

impl History {
    /// Returns the history for the instances that an edit of `subject` creates. In IFC2X3, this is the
    /// history of `subject`. A subject without a history first gets the project's history, any other
    /// history in the model, or a new history.
    pub fn of(model: &mut Model, subject: Id<impl Is<IfcRoot<'static>>>) -> Result<History> {
        let subject: id::IfcRoot = subject.upcast();
        let own = model.get(subject)?;
        if model.version() != Version::Ifc2x3 {
            return Ok(History(None));
        }
        if let Some(history) = own.owner_history()? {
            return Ok(History(Some(history.handle())));
        }
        let project = model.instances::<IfcProject>().next();
        let known = project.map(|it| it.owner_history()).transpose()?.flatten();
        let history = match known.or_else(|| model.instances().next()).map(|it| it.handle()) {
            Some(history) => history,
            None => add_history(model)?,
        };
        model.set(subject, IfcRoot::OWNER_HISTORY, history)?;
        Ok(History(Some(history)))
    }

    /// Gives this history to `object`, unless the object has a history of its own.
    pub fn give_to(self, model: &mut Model, object: Id<impl Is<IfcRoot<'static>>>) -> Result<()> {
        let object: id::IfcRoot = object.upcast();
        if self.0.is_some() && model.get(object)?.owner_history()?.is_none() {
            model.set(object, IfcRoot::OWNER_HISTORY, self.0)?;
        }
        Ok(())
    }

    /// Adds `draft` to the model, with this history.
    pub fn create<T>(self, model: &mut Model, draft: Draft<T>) -> Result<Id<T>>
    where
        T: Entity<'static, Schema = Schema> + Is<IfcRoot<'static>>,
    {
        Ok(model.create(draft.with(IfcRoot::OWNER_HISTORY, self.0))?)
    }
}

/// Adds a history that names this crate as the application, and an unknown person as the author.
fn add_history(model: &mut Model) -> Result<id::IfcOwnerHistory> {
    let (name, version) = (env!("CARGO_PKG_NAME"), env!("CARGO_PKG_VERSION"));
    let person = model.create(IfcPerson::new().with(IfcPerson::FAMILY_NAME, "Unknown"))?;
    let organization = model.create(IfcOrganization::new("Unknown"))?;
    let author = model.create(IfcPersonAndOrganization::new(person, organization))?;
    let application = model.create(IfcApplication::new(organization, version, name, name))?;
    let history = IfcOwnerHistory::new(author, application, seconds_since_1970())
        .with(IfcOwnerHistory::CHANGE_ACTION, IfcChangeActionEnum::Nochange);
    Ok(model.create(history)?)
}

/// Returns the time now, or 0 in a browser, where asking the standard library for it would panic.
fn seconds_since_1970() -> i64 {
    if cfg!(all(target_family = "wasm", target_os = "unknown")) {
        return 0;
    }
    std::time::UNIX_EPOCH.elapsed().map_or(0, |it| it.as_secs() as i64)
}

/// Returns the length of the `RelatedObjects` of a relationship. The generated accessor would check
/// every object, which is slow if there are thousands.
pub(super) fn related_count(link: &Instance) -> Result<usize> {
    Ok(link.attribute("RelatedObjects")?.as_list().map_or(0, |it| it.len()))
}

/// Takes `object` out of the `RelatedObjects` of each relationship in `links`, and removes a
/// relationship that has no object left. A material usage is removed with its last relationship.
///
/// Call this after the edit's transaction has been committed. Inside a transaction, each call would
/// copy the whole list for rollback. No rollback is needed: this could only fail if `object` did not
/// fit `RelatedObjects`, and the edit has just put `object` into a relationship of the same kind.
pub(super) fn unlink(model: &mut Model, object: AnyId, links: Vec<AnyId>) -> Result<()> {
    for link in links {
        // A faulty file may list the object more than once.
        while model.instance_at(object)?.referrers().any(|it| it.handle() == link)
            && model.remove_element_named(link, "RelatedObjects", object)?
        {}
        if related_count(&model.instance_at(link)?)? == 0 {
            let usage = usage_of(model.instance_at(link)?);
            model.remove_and_unlink(link)?;
            // IFC requires a material usage to be assigned to at least one object.
            if let Some(usage) = usage
                && model.instance_at(usage)?.count_references(1) == 0
            {
                model.remove_and_unlink(usage)?;
            }
        }
    }
    Ok(())
}

/// Returns the usage of a set of layers or profiles that `link` assigns, if it assigns one.
fn usage_of(link: Instance) -> Option<AnyId> {
    let material = link.downcast::<IfcRelAssociatesMaterial>()?.relating_material().ok()?;
    let material = material.as_instance()?;
    let is_usage =
        material.is::<IfcMaterialLayerSetUsage>() || material.is::<IfcMaterialProfileSetUsage>();
    is_usage.then(|| material.handle())
}
