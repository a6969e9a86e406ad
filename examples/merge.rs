//! Merges two IFC4 models into one project. Values are not converted, so both must use the same
//! units.

use std::collections::BTreeSet;
use std::error::Error;

use express_ifc4::runtime::{Copier, Datum};
use express_ifc4::*;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn project(model: &Model) -> Result<IfcProject<'_>> {
    Ok(model.instances().next().ok_or("a model has no project")?)
}

/// Returns `value` as text, with each reference replaced by the contents of the instance that it
/// refers to. The text has no instance numbers, so it can be compared between models.
fn spelt_out(value: &Datum) -> String {
    let joined = |all: Vec<Datum>| all.iter().map(spelt_out).collect::<Vec<_>>().join(",");
    match value {
        Datum::Instance(it) => {
            format!("{}({})", it.entity_name(), joined(it.values().map(|(_, it)| it).collect()))
        }
        Datum::List(list) => format!("[{}]", joined(list.iter().collect())),
        plain => plain.to_string(),
    }
}

fn units(model: &Model) -> Result<BTreeSet<String>> {
    let Some(assignment) = project(model)?.units_in_context()? else { return Ok(BTreeSet::new()) };
    let instances = assignment.units()?.iter().filter_map(|unit| unit.as_instance());
    Ok(instances.map(|it| spelt_out(&Datum::Instance(it))).collect())
}

fn merge(mut target: Model, source: &Model) -> Result<Model> {
    if let Some(unit) = units(&target)?.symmetric_difference(&units(source)?).next() {
        return Err(format!("the units differ: only one model has {unit}").into());
    }
    let kept = project(&target)?.handle();
    let mut copier = Copier::new(source);
    for instance in source.iter() {
        copier.copy(instance.handle(), &mut target)?;
    }
    let copied = copier.copy(project(source)?.handle(), &mut target)?;

    // Only the project `kept` will remain. Give it the representation contexts of both projects,
    // because the merged geometry still refers to all of those contexts.
    let mut contexts = Vec::new();
    for id in [kept, copied] {
        contexts.extend(
            target.get(id)?.representation_contexts()?.into_iter().flatten().map(|it| it.handle()),
        );
    }
    if !contexts.is_empty() {
        target.set(kept, IfcProject::REPRESENTATION_CONTEXTS, &contexts)?;
    }
    target.replace_references(copied, kept)?;
    target.remove_with_dependents(copied)?;
    merge_applications(&mut target)?;
    renew_repeated_ids(&mut target)?;
    Ok(target)
}

/// Merges `IfcApplication` instances that have the same identifier, because IFC requires each
/// application's identifier to be unique.
fn merge_applications(model: &mut Model) -> Result<()> {
    let all: Vec<id::IfcApplication> =
        model.instances::<IfcApplication>().map(|it| it.handle()).collect();
    let mut distinct: Vec<id::IfcApplication> = Vec::new();
    for id in all {
        let identifier = |id: id::IfcApplication| model.get(id)?.application_identifier();
        match distinct.iter().find(|&&it| identifier(it) == identifier(id)) {
            Some(&first) => {
                model.replace_references(id, first)?;
                model.remove(id)?;
            }
            None => distinct.push(id),
        }
    }
    Ok(())
}

/// Gives a new GlobalId to each instance whose GlobalId is already taken.
fn renew_repeated_ids(model: &mut Model) -> Result<()> {
    let mut seen = BTreeSet::new();
    let mut repeated = Vec::new();
    for root in model.instances::<IfcRoot>() {
        if !seen.insert(root.global_id()?) {
            repeated.push(root.handle());
        }
    }
    for id in repeated {
        model.set(id, IfcRoot::GLOBAL_ID, IfcGloballyUniqueId::generate())?;
    }
    Ok(())
}

fn main() -> Result<()> {
    let [_, first, second] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: merge FIRST.ifc SECOND.ifc > MERGED.ifc".into());
    };
    Ok(merge(Model::read(first)?, &Model::read(second)?)?.write(std::io::stdout())?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn house(prefix: Option<IfcSIPrefix>) -> Result<Model> {
        let mut model = Model::parse(include_str!("models/house.ifc"))?;
        let length = IfcSIUnit::new(IfcUnitEnum::Lengthunit, IfcSIUnitName::Metre);
        let length = model.create(length.with(IfcSIUnit::PREFIX, prefix))?;
        let units = model.create(IfcUnitAssignment::new([length]))?;
        model.set(project(&model)?.handle(), IfcProject::UNITS_IN_CONTEXT, units)?;
        Ok(model)
    }

    #[test]
    fn two_houses_become_one_valid_project() -> Result<()> {
        let merged = merge(house(None)?, &house(None)?)?;
        assert_eq!(merged.instances::<IfcProject>().len(), 1);
        assert_eq!(merged.instances::<IfcSIUnit>().len(), 1);
        assert_eq!(merged.instances::<IfcWall>().len(), 4);
        assert_eq!(project(&merged)?.is_decomposed_by().len(), 2);
        assert!(merged.validate().is_valid(), "{}", merged.validate());
        Ok(())
    }

    #[test]
    fn metres_and_millimetres_are_refused() -> Result<()> {
        let error = merge(house(None)?, &house(Some(IfcSIPrefix::Milli))?).unwrap_err();
        assert!(error.to_string().starts_with("the units differ"), "{error}");
        Ok(())
    }
}
