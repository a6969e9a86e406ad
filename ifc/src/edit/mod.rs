//! The methods that build and edit a model. This file wraps each edit in a transaction, and the
//! other files of this folder do the work.

mod assign;
mod project;
mod properties;
mod rooted;

use express_ifc_common::runtime::{Draft, Entity, Id, Input, Is};
use express_ifc_common::*;

use crate::error::Result;
use crate::placement::Placement;
use crate::sealed::Sealed;
pub use project::NewProject;
use rooted::unlink;

/// Builds and edits a [`Model`] of any release.
///
/// A method that fails changes nothing. Lengths and other measures are in the model's own units.
/// In a project from [`add_project`](EditExt::add_project), those are metres, kilograms and so on.
///
/// IFC2X3 requires an [`IfcOwnerHistory`] on every object and relationship. There, the methods give
/// the model's existing history to what they create, and to an object that they find without one.
pub trait EditExt: Sealed {
    /// Adds a project with SI units, a 3D context for geometry, a site, a building and one storey.
    /// Fails if the model has a project already.
    fn add_project(&mut self, name: &str) -> Result<NewProject>;

    /// Adds a storey to a building. `elevation` is the storey's height above the building's origin.
    fn add_storey(
        &mut self,
        building: id::IfcBuilding,
        name: &str,
        elevation: f64,
    ) -> Result<id::IfcBuildingStorey>;

    /// Adds an element, and puts it in `container`, which is a storey or another spatial element.
    /// Fails for an opening, a projection or another feature that must belong to an element.
    ///
    /// `placement` is relative to the container, and in the model's unit of length. So it differs
    /// from the result of [`placement`](crate::PlacementExt::placement), which is relative to the
    /// world, and in metres.
    fn add_element<T>(
        &mut self,
        container: Id<impl Is<IfcSpatialElement<'static>>>,
        element: Draft<T>,
        placement: Placement,
    ) -> Result<Id<T>>
    where
        T: Entity<'static, Schema = Schema> + Is<IfcElement<'static>>;

    /// Gives an object or a type the property `name` in the set `set`, with a single value such as
    /// `IfcLabel("F90")`. The set is created if the object has none of that name.
    ///
    /// No other object changes: a set that the object shares with others is copied first. Setting a
    /// property on an element overrides the value of its type, and leaves the type as it is.
    ///
    /// Fails if the object has a quantity set, or a predefined set such as a door's lining, that is
    /// called `set`.
    fn set_property(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        set: &str,
        name: &str,
        value: impl Input<IfcValue<'static>>,
    ) -> Result<()>;

    /// Gives an object a type, in place of any type that it had. Fails if the type is for another
    /// kind of object, like an [`IfcSlabType`] for a wall.
    ///
    /// Since IFC4, an object must not repeat certain attributes of its type, so this method unsets
    /// them on the object. They are the `OperationType` of a door, the `PartitioningType` of a
    /// window, and `PredefinedType` unless the type's is `NOTDEFINED`.
    fn assign_type(
        &mut self,
        object: Id<impl Is<IfcObject<'static>>>,
        type_object: Id<impl Is<IfcTypeObject<'static>>>,
    ) -> Result<()>;

    /// Gives an object or a type a material, in place of any material that it had. `material` is
    /// the handle of an [`IfcMaterial`], or of a set or a usage such as an [`IfcMaterialLayerSet`].
    ///
    /// Fails if IFC forbids the assignment. For example, an opening cannot have a material, a type cannot
    /// have a usage, and the material of an [`IfcWallStandardCase`] must be an [`IfcMaterialLayerSetUsage`].
    ///
    /// If the old material is a usage that no other object has, the usage is removed from the model.
    /// Materials and their sets stay.
    fn assign_material(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        material: impl Input<IfcMaterialSelect<'static>>,
    ) -> Result<()>;

    /// Adds a classification system, such as `("Uniclass", "2015", "NBS")`.
    fn add_classification_system(
        &mut self,
        name: &str,
        edition: &str,
        publisher: &str,
    ) -> Result<id::IfcClassification>;

    /// Adds an entry of a classification system, such as `("EF_25_10", "Walls")`. Any number of
    /// objects can be assigned to the entry.
    fn add_classification(
        &mut self,
        system: id::IfcClassification,
        identification: &str,
        name: &str,
    ) -> Result<id::IfcClassificationReference>;

    /// Assigns an object or a type to an entry of a classification system. The object keeps its
    /// other classifications. Nothing happens if it is assigned to `entry` already.
    fn assign_classification(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        entry: id::IfcClassificationReference,
    ) -> Result<()>;
}

/// Runs `edit`, and takes its changes back if it fails.
fn atomically<T>(model: &mut Model, edit: impl FnOnce(&mut Model) -> Result<T>) -> Result<T> {
    let mut transaction = model.transaction();
    let result = edit(&mut transaction)?;
    transaction.commit();
    Ok(result)
}

impl EditExt for Model {
    fn add_project(&mut self, name: &str) -> Result<NewProject> {
        atomically(self, |model| project::add_project(model, name))
    }

    fn add_storey(
        &mut self,
        building: id::IfcBuilding,
        name: &str,
        elevation: f64,
    ) -> Result<id::IfcBuildingStorey> {
        atomically(self, |model| project::add_storey(model, building, name, elevation))
    }

    fn add_element<T>(
        &mut self,
        container: Id<impl Is<IfcSpatialElement<'static>>>,
        element: Draft<T>,
        placement: Placement,
    ) -> Result<Id<T>>
    where
        T: Entity<'static, Schema = Schema> + Is<IfcElement<'static>>,
    {
        atomically(self, |model| {
            let element = model.create(element)?;
            project::contain(model, container.upcast(), element.upcast(), placement)?;
            Ok(element)
        })
    }

    fn set_property(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        set: &str,
        name: &str,
        value: impl Input<IfcValue<'static>>,
    ) -> Result<()> {
        let property =
            IfcPropertySingleValue::new(name).with(IfcPropertySingleValue::NOMINAL_VALUE, value);
        let edit = |model: &mut Model| properties::set(model, object.upcast(), set, name, property);
        let old_links = atomically(self, edit)?;
        unlink(self, object.untyped(), old_links)
    }

    fn assign_type(
        &mut self,
        object: Id<impl Is<IfcObject<'static>>>,
        type_object: Id<impl Is<IfcTypeObject<'static>>>,
    ) -> Result<()> {
        let edit =
            |model: &mut Model| assign::type_object(model, object.upcast(), type_object.upcast());
        let old_links = atomically(self, edit)?;
        unlink(self, object.untyped(), old_links)
    }

    fn assign_material(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        material: impl Input<IfcMaterialSelect<'static>>,
    ) -> Result<()> {
        let material = runtime::Given::new(material);
        let old_links =
            atomically(self, |model| assign::material(model, object.upcast(), material))?;
        unlink(self, object.untyped(), old_links)
    }

    fn add_classification_system(
        &mut self,
        name: &str,
        edition: &str,
        publisher: &str,
    ) -> Result<id::IfcClassification> {
        atomically(self, |model| assign::add_system(model, name, edition, publisher))
    }

    fn add_classification(
        &mut self,
        system: id::IfcClassification,
        identification: &str,
        name: &str,
    ) -> Result<id::IfcClassificationReference> {
        let entry = IfcClassificationReference::new()
            .with(IfcClassificationReference::REFERENCED_SOURCE, system)
            .with(IfcClassificationReference::IDENTIFICATION, identification)
            .with(IfcClassificationReference::NAME, name);
        Ok(self.create(entry)?)
    }

    fn assign_classification(
        &mut self,
        object: Id<impl Is<IfcObjectDefinition<'static>>>,
        entry: id::IfcClassificationReference,
    ) -> Result<()> {
        atomically(self, |model| assign::classification(model, object.upcast(), entry))
    }
}
