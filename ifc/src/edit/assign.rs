//! Assigns types, materials and classifications.
//!
//! The schema allows a type only one relationship, which all its objects share. A material or a
//! classification gets a new relationship for each object, so that no long list has to be searched.

use express_ifc_common::runtime::{AnyId, AnyValue, Given, Id, Instance};
use express_ifc_common::*;

use super::rooted::{History, new_id};
use crate::error::{Error, ErrorKind, Result};

/// Gives `object` a type. Returns the relationships to its old types. The caller must take
/// `object` out of them.
pub(super) fn type_object(
    model: &mut Model,
    object: id::IfcObject,
    type_object: id::IfcTypeObject,
) -> Result<Vec<AnyId>> {
    check_kind(model.version(), model.get(object)?, model.get(type_object)?)?;
    let history = History::of(model, object)?;
    history.give_to(model, type_object)?;
    let wanted = model.get(type_object)?.types().next().map(|it| it.handle());
    let old: Vec<_> = model.get(object)?.is_typed_by().map(|it| it.handle()).collect();
    match wanted {
        Some(link) if old.contains(&link) => {}
        Some(link) => model.push(link, IfcRelDefinesByType::RELATED_OBJECTS, object)?,
        None => {
            _ = history.create(model, IfcRelDefinesByType::new(new_id(), [object], type_object))?
        }
    }
    if model.version() > Version::Ifc2x3 {
        for attribute in attributes_of_type_only(&model.instance_at(type_object)?) {
            if model.get(object)?.attribute(attribute).is_ok_and(|it| !it.is_null()) {
                model.set_named(object, attribute, AnyValue::UNSET)?;
            }
        }
    }
    Ok(old.into_iter().filter(|&link| Some(link) != wanted).map(Id::untyped).collect())
}

/// The entities that IFC2X3 uses for a whole family of types. For example, it has no
/// `IfcPipeSegment`, so an `IfcPipeSegmentType` is for an `IfcFlowSegment`.
const IFC2X3_FAMILIES: [&str; 11] = [
    "IfcDiscreteAccessory",
    "IfcDistributionControlElement",
    "IfcEnergyConversionDevice",
    "IfcFlowController",
    "IfcFlowFitting",
    "IfcFlowMovingDevice",
    "IfcFlowSegment",
    "IfcFlowStorageDevice",
    "IfcFlowTerminal",
    "IfcFlowTreatmentDevice",
    "IfcFurnishingElement",
];

/// Fails if `object` may not have this kind of type. IFC names a type after its entity: an
/// `IfcWallType` is for an `IfcWall`, and an `IfcDoorStyle` for an `IfcDoor`.
fn check_kind(version: Version, object: IfcObject, type_object: IfcTypeObject) -> Result<()> {
    let refuse = |reason: String| {
        let problem = format!("cannot have the type {type_object:?}, {reason}");
        Err(Error::new(ErrorKind::Refused, &object, problem))
    };
    let (schema, name) = (object.schema(), type_object.entity_name());
    let family = IFC2X3_FAMILIES
        .into_iter()
        .find(|it| version == Version::Ifc2x3 && type_object.is_a(&format!("{it}Type")));
    if let Some(entity) = family.or(name.strip_suffix("Type")).or(name.strip_suffix("Style"))
        && schema.has_entity(entity)
        && !object.is_a(entity)
    {
        return refuse(format!("which is for an {entity}"));
    }
    // Since IFC4, a more general type will not do: an `IfcWall` cannot have an `IfcTypeProduct`.
    let entity = object.entity_name().trim_end_matches("StandardCase");
    let needed = format!("{}Type", entity.trim_end_matches("ElementedCase"));
    if version > Version::Ifc2x3 && schema.has_entity(&needed) && !type_object.is_a(&needed) {
        return refuse(format!("because it needs an {needed}"));
    }
    Ok(())
}

/// Returns the attributes that an object must leave unset, because `type_object` gives their values.
fn attributes_of_type_only(type_object: &Instance) -> Vec<&'static str> {
    let mut attributes = Vec::new();
    if type_object.attribute("PredefinedType").is_ok_and(|it| it.as_str() != Some("NOTDEFINED")) {
        attributes.push("PredefinedType");
    }
    if type_object.is::<IfcDoorType>() {
        attributes.extend(["OperationType", "UserDefinedOperationType"]);
    } else if type_object.is::<IfcWindowType>() {
        attributes.extend(["PartitioningType", "UserDefinedPartitioningType"]);
    }
    attributes
}

/// Gives `object` a material. Returns the relationships to its old materials. The caller must
/// take `object` out of them.
pub(super) fn material(
    model: &mut Model,
    object: id::IfcObjectDefinition,
    material: Given<IfcMaterialSelect<'static>>,
) -> Result<Vec<AnyId>> {
    let history = History::of(model, object)?;
    let links = model.get(object)?.has_associations();
    let old = links.filter(|it| it.is::<IfcRelAssociatesMaterial>());
    let old = old.map(|it| it.handle().untyped()).collect();
    let link =
        history.create(model, IfcRelAssociatesMaterial::new(new_id(), [object], material))?;
    check_material(model.version(), model.get(object)?, model.get(link)?.relating_material()?)?;
    Ok(old)
}

/// Fails if the rules of the release do not allow `object` to have `material`.
fn check_material(
    version: Version,
    object: IfcObjectDefinition,
    material: IfcMaterialSelect,
) -> Result<()> {
    let refuse = |problem: String| Err(Error::new(ErrorKind::Refused, &object, problem));
    let allowed: &[&str] = match version {
        Version::Ifc2x3 => &["IfcProduct", "IfcTypeProduct"],
        _ => &[
            "IfcElement",
            "IfcElementType",
            "IfcDoorStyle",
            "IfcWindowStyle",
            "IfcStructuralMember",
            "IfcPort",
        ],
    };
    let is_void = object.is::<IfcFeatureElementSubtraction>() || object.is::<IfcVirtualElement>();
    if is_void || !allowed.iter().any(|it| object.is_a(it)) {
        return refuse(format!("cannot have a material in {version}"));
    }
    // A usage places layers or profiles in the geometry of one element, so a type cannot have one.
    if object.is::<IfcTypeObject>() && material.downcast::<IfcMaterialUsageDefinition>().is_some() {
        return refuse(
            "is a type, so it needs a set of layers or profiles, and not a usage".into(),
        );
    }
    let needed = match object.entity_name().strip_suffix("StandardCase") {
        Some("IfcWall" | "IfcSlab" | "IfcPlate") => "IfcMaterialLayerSetUsage",
        Some("IfcBeam" | "IfcColumn" | "IfcMember") => "IfcMaterialProfileSetUsage",
        _ => return Ok(()),
    };
    if !material.as_instance().is_some_and(|it| it.is_a(needed)) {
        return refuse(format!("needs an {needed} as its material"));
    }
    Ok(())
}

pub(super) fn add_system(
    model: &mut Model,
    name: &str,
    edition: &str,
    publisher: &str,
) -> Result<id::IfcClassification> {
    let system = IfcClassification::new(name)
        .with(IfcClassification::EDITION, edition)
        .with(IfcClassification::SOURCE, publisher);
    let system = model.create(system)?;
    // Since IFC4, a project lists the systems that it uses.
    let project = model.instances::<IfcProject>().next().map(|it| it.handle());
    if let Some(project) = project.filter(|_| model.version() > Version::Ifc2x3) {
        model.create(IfcRelAssociatesClassification::new(new_id(), [project], system))?;
    }
    Ok(system)
}

pub(super) fn classification(
    model: &mut Model,
    object: id::IfcObjectDefinition,
    entry: id::IfcClassificationReference,
) -> Result<()> {
    let wanted = model.instance_at(entry)?;
    let links = model.get(object)?.has_associations();
    for link in links.filter_map(|it| it.downcast::<IfcRelAssociatesClassification>()) {
        if link.relating_classification()?.as_instance() == Some(wanted) {
            return Ok(());
        }
    }
    let history = History::of(model, object)?;
    history.create(model, IfcRelAssociatesClassification::new(new_id(), [object], entry))?;
    Ok(())
}
