#[path = "../bindings/kept.rs"]
mod plant;

use plant::*;

fn entity(model: &Model) -> usize {
    model.instances::<Valve>().count()
}

fn inverse(part: Part) -> usize {
    part.joints().len()
}

fn function(model: &Model) -> runtime::Result<Option<f64>> {
    functions::twice(model, Size(1.0))
}

fn main() {}
