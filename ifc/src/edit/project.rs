//! Creates a project with its spatial structure, and puts elements into that structure.

use express_ifc_common::runtime::{Draft, Entity, Id, Is};
use express_ifc_common::*;

use super::rooted::{History, new_id};
use crate::error::{Error, ErrorKind, Result};
use crate::placement::{Placement, in_world};

/// The handles of what [`add_project`](crate::EditExt::add_project) has created.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct NewProject {
    /// The project.
    pub project: id::IfcProject,
    /// The site, which is named `Site`.
    pub site: id::IfcSite,
    /// The building, which has the project's name.
    pub building: id::IfcBuilding,
    /// The storey, which is named `Ground floor` and has the elevation 0.
    pub storey: id::IfcBuildingStorey,
    /// The context for the 3D shapes of elements, to be given to an [`IfcShapeRepresentation`].
    pub body_context: id::IfcGeometricRepresentationSubContext,
}

/// The units of a new project.
const UNITS: [(IfcUnitEnum, Option<IfcSIPrefix>, IfcSIUnitName); 7] = [
    (IfcUnitEnum::Lengthunit, None, IfcSIUnitName::Metre),
    (IfcUnitEnum::Areaunit, None, IfcSIUnitName::SquareMetre),
    (IfcUnitEnum::Volumeunit, None, IfcSIUnitName::CubicMetre),
    (IfcUnitEnum::Planeangleunit, None, IfcSIUnitName::Radian),
    (IfcUnitEnum::Massunit, Some(IfcSIPrefix::Kilo), IfcSIUnitName::Gram),
    (IfcUnitEnum::Timeunit, None, IfcSIUnitName::Second),
    (IfcUnitEnum::Thermodynamictemperatureunit, None, IfcSIUnitName::Kelvin),
];

pub(super) fn add_project(model: &mut Model, name: &str) -> Result<NewProject> {
    if let Some(project) = model.instances::<IfcProject>().next() {
        let problem = "is already the model's project, and a model may have only one";
        return Err(Error::new(ErrorKind::Refused, &project, problem));
    }
    let mut units = Vec::new();
    for (unit_type, prefix, name) in UNITS {
        units.push(model.create(IfcSIUnit::new(unit_type, name).with(IfcSIUnit::PREFIX, prefix))?);
    }
    let units = model.create(IfcUnitAssignment::new(units))?;
    let (context, body_context) = add_contexts(model)?;
    let project = IfcProject::new(new_id())
        .with(IfcProject::NAME, name)
        .with(IfcProject::UNITS_IN_CONTEXT, units)
        .with(IfcProject::REPRESENTATION_CONTEXTS, [context]);
    let project = model.create(project)?;
    let site = add_part(model, project.upcast(), IfcSite::new(new_id()), "Site", 0.0)?;
    let building = add_part(model, site.upcast(), IfcBuilding::new(new_id()), name, 0.0)?;
    let storey = add_storey(model, building, "Ground floor", 0.0)?;
    Ok(NewProject { project, site, building, storey, body_context })
}

/// Adds the 3D context of a project, and its subcontext for the bodies of elements.
fn add_contexts(
    model: &mut Model,
) -> Result<(id::IfcGeometricRepresentationContext, id::IfcGeometricRepresentationSubContext)> {
    let world = add_axes(model, Placement::ORIGIN)?;
    let context = IfcGeometricRepresentationContext::new(3, world)
        .with(IfcRepresentationContext::CONTEXT_TYPE, "Model")
        .with(IfcGeometricRepresentationContext::PRECISION, 1e-5);
    let context = model.create(context)?;
    let body =
        IfcGeometricRepresentationSubContext::new(context, IfcGeometricProjectionEnum::ModelView)
            .with(IfcRepresentationContext::CONTEXT_TYPE, "Model")
            .with(IfcRepresentationContext::CONTEXT_IDENTIFIER, "Body");
    Ok((context, model.create(body)?))
}

pub(super) fn add_storey(
    model: &mut Model,
    building: id::IfcBuilding,
    name: &str,
    elevation: f64,
) -> Result<id::IfcBuildingStorey> {
    // IFC4X3 deprecates the attribute, and leaves the elevation to the storey's placement.
    let attribute = (model.version() < Version::Ifc4x3).then_some(elevation);
    let storey = IfcBuildingStorey::new(new_id()).with(IfcBuildingStorey::ELEVATION, attribute);
    add_part(model, building.upcast(), storey, name, elevation)
}

/// Adds a site, a building or a storey as a part of `whole`, at `elevation` above its origin.
fn add_part<T>(
    model: &mut Model,
    whole: id::IfcObjectDefinition,
    part: Draft<T>,
    name: &str,
    elevation: f64,
) -> Result<Id<T>>
where
    T: Entity<'static, Schema = Schema> + Is<IfcSpatialStructureElement<'static>>,
{
    let history = History::of(model, whole)?;
    let placement = add_placement(model, whole, Placement::at([0.0, 0.0, elevation]))?;
    let created = model.create(part)?;
    let part: id::IfcSpatialStructureElement = created.upcast();
    history.give_to(model, part)?;
    model.set(part, IfcRoot::NAME, name)?;
    model.set(part, IfcProduct::OBJECT_PLACEMENT, placement)?;
    let composition = IfcElementCompositionEnum::Element;
    model.set(part, IfcSpatialStructureElement::COMPOSITION_TYPE, composition)?;
    match model.get(whole)?.is_decomposed_by().next().map(|it| it.handle()) {
        Some(link) => model.push(link, IfcRelAggregates::RELATED_OBJECTS, part)?,
        None => _ = history.create(model, IfcRelAggregates::new(new_id(), whole, [part]))?,
    }
    Ok(created)
}

/// Puts a new element into `container`, at `placement` relative to the container.
pub(super) fn contain(
    model: &mut Model,
    container: id::IfcSpatialElement,
    element: id::IfcElement,
    placement: Placement,
) -> Result<()> {
    // A feature, such as an opening or a projection, changes the shape of another element. IFC
    // requires that element, except for an `IfcSurfaceFeature` in IFC4.
    let new = model.get(element)?;
    let may_stand_alone = model.version() == Version::Ifc4 && new.is::<IfcSurfaceFeature>();
    if new.is::<IfcFeatureElement>() && !may_stand_alone {
        let entity = new.entity_name();
        let problem = format!("cannot contain an {entity}, which must belong to another element");
        return Err(Error::new(ErrorKind::Refused, &model.instance_at(container)?, problem));
    }
    let history = History::of(model, container)?;
    history.give_to(model, element)?;
    let placement = add_placement(model, container.upcast(), placement)?;
    model.set(element, IfcProduct::OBJECT_PLACEMENT, placement)?;
    match model.get(container)?.contains_elements().next().map(|it| it.handle()) {
        Some(link) => {
            model.push(link, IfcRelContainedInSpatialStructure::RELATED_ELEMENTS, element)?
        }
        None => {
            let link = IfcRelContainedInSpatialStructure::new(new_id(), [element], container);
            history.create(model, link)?;
        }
    }
    Ok(())
}

/// Adds a local placement at `placement`, which is relative to the placement of `base`, or to the
/// world if `base` has no placement.
fn add_placement(
    model: &mut Model,
    base: id::IfcObjectDefinition,
    mut placement: Placement,
) -> Result<id::IfcLocalPlacement> {
    let base = model.get(base)?.downcast::<IfcProduct>();
    let mut base = base.map(|it| it.object_placement()).transpose()?.flatten();
    // IFC forbids a 3D placement that is relative to a 2D one, so write it relative to the world.
    if let Some(local) = base.and_then(|it| it.downcast::<IfcLocalPlacement>())
        && let IfcAxis2Placement::IfcAxis2Placement2D(_) = local.relative_placement()?
    {
        (placement, base) = (in_world(placement, local.upcast())?, None);
    }
    let base = base.map(|it| it.handle());
    let local = IfcLocalPlacement::new(add_axes(model, placement)?);
    Ok(model.create(local.with(IfcLocalPlacement::PLACEMENT_REL_TO, base))?)
}

fn add_axes(model: &mut Model, placement: Placement) -> Result<id::IfcAxis2Placement3D> {
    let mut axes =
        IfcAxis2Placement3D::new(model.create(IfcCartesianPoint::new(placement.origin))?);
    if placement.axes() != Placement::ORIGIN.axes() {
        let [x, _, z] = placement.axes();
        axes = axes
            .with(IfcAxis2Placement3D::AXIS, model.create(IfcDirection::new(z))?)
            .with(IfcAxis2Placement3D::REF_DIRECTION, model.create(IfcDirection::new(x))?);
    }
    Ok(model.create(axes)?)
}
