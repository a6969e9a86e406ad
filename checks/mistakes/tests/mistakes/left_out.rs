// Each function uses an item that the `keep` list of the bindings leaves out.

#[path = "../bindings/kept.rs"]
mod plant;

use plant::*;

fn entity(model: &Model) -> usize {
    model.instances::<Valve>().filter(|it| it.tag().is_ok()).count()
}

fn inverse(part: Part) -> usize {
    part.joints().len()
}

fn function(model: &Model) -> runtime::Result<Option<f64>> {
    functions::twice(model, Size(1.0))
}

fn handle(_: id::Valve) {}

fn global_rule(model: &Model) {
    Few::check_at_most_one(model);
}

fn constructor(model: &mut Model) {
    model.create(Valve::new("a")).unwrap();
}

fn constant(model: &mut Model, part: id::Part) {
    model.set(part, Valve::TAG, "a").unwrap();
}

fn main() {}
