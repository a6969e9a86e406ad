//! Times transactions on an IFC4 model, and measures the memory that many edits take.

use std::error::Error;
use std::time::Instant;

use express_runtime::{AnyId, AnyModel, AnyValue};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// A function that edits the instance with the given `AnyId`. The `usize` differs in each call, so
/// that the edit can make up a new value.
type Edit = fn(&mut AnyModel, AnyId, usize) -> Result<()>;

/// The kinds of edit to time. Each row has the edit's name, the entity whose instances are edited,
/// and the function that makes the edit.
const EDITS: [(&str, &str, Edit); 4] = [
    ("a name", "IfcWall", |model, wall, n| {
        Ok(model.set_named(wall, "Name", format!("Wall {n}"))?)
    }),
    ("a coordinate", "IfcCartesianPoint", move_point),
    ("a GlobalId", "IfcWall", |model, wall, n| {
        Ok(model.set_named(wall, "GlobalId", global_id(n))?)
    }),
    ("a new wall in a storey", "IfcRelContainedInSpatialStructure", add_wall),
];

/// How often each kind of edit is timed.
const TIMES: usize = 1_000;

fn global_id(number: usize) -> String {
    format!("{number:022}")
}

fn move_point(model: &mut AnyModel, point: AnyId, _: usize) -> Result<()> {
    let old = model.instance_at(point)?.attribute("Coordinates")?.as_list().ok_or("no list")?;
    let new: Vec<_> = old.iter().map(|it| it.as_f64().map(|it| it + 0.5)).collect();
    Ok(model.set_named(point, "Coordinates", new)?)
}

fn add_wall(model: &mut AnyModel, containment: AnyId, number: usize) -> Result<()> {
    let history = AnyValue::from(model.instance_at(containment)?.attribute("OwnerHistory")?);
    let values = [("GlobalId", global_id(number).into()), ("OwnerHistory", history)];
    let wall = model.create_named("IfcWall", values)?;
    Ok(model.push_named(containment, "RelatedElements", wall)?)
}

/// Returns the handles of [`TIMES`] instances of `entity`, spread evenly over the file.
fn spread(model: &AnyModel, entity: &str) -> Result<Vec<AnyId>> {
    let all: Vec<AnyId> = model.instances_of(entity)?.map(|it| it.handle()).collect();
    let pick =
        |n| all.get(n * all.len() / TIMES).copied().ok_or_else(|| format!("no {entity}").into());
    (0..TIMES).map(pick).collect()
}

fn microseconds<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64() * 1e6, result)
}

/// Times small transactions, and prints a Markdown table with a row for each kind of edit. Each
/// measurement covers a whole transaction: one edit, a call of `validate_changes`, and the commit.
pub fn time(mut model: AnyModel) -> Result<()> {
    // Validation builds indexes in the model. Validate a copy, so that the time of the first
    // transaction on `model` includes building them.
    let copy = model.clone();
    let (full, _) = microseconds(|| copy.validate());
    drop(copy);
    println!("{} instances; a full validation takes {:.0} ms.\n", model.len(), full / 1e3);
    println!("| Edit | First | Median | Worst after the first | Full / median | Full / worst |");
    println!("|---|---|---|---|---|---|");
    let mut numbers = 0..;
    for (name, entity, edit) in EDITS {
        let mut times = Vec::new();
        for (id, number) in spread(&model, entity)?.into_iter().zip(&mut numbers) {
            let (time, result) = microseconds(|| -> Result<()> {
                let mut transaction = model.transaction();
                edit(&mut transaction, id, number)?;
                transaction.validate_changes();
                transaction.commit();
                Ok(())
            });
            result?;
            times.push(time);
        }
        let first = times.remove(0) / 1e3;
        times.sort_by(f64::total_cmp);
        let (median, worst) = (times[times.len() / 2], times[times.len() - 1]);
        let (by_median, by_worst) = (full / median, full / worst);
        println!(
            "| {name} | {first:.1} ms | {median:.0} µs | {worst:.0} µs | {by_median:.0} | {by_worst:.0} |"
        );
    }
    Ok(())
}

/// Validates the model, and then commits `count` edits of names, coordinates and GlobalIds, without
/// keeping their history.
pub fn churn(mut model: AnyModel, count: usize) -> Result<()> {
    model.validate();
    let edits = EDITS[..3].iter().map(|&(_, entity, edit)| Ok((spread(&model, entity)?, edit)));
    let edits = edits.collect::<Result<Vec<_>>>()?;
    for (number, (ids, edit)) in edits.iter().cycle().take(count).enumerate() {
        let mut transaction = model.transaction();
        edit(&mut transaction, ids[number % TIMES], number)?;
        transaction.commit();
    }
    Ok(())
}
