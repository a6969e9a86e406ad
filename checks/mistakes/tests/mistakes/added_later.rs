// Each function uses an item that `keep_used_in` did not find when the bindings were generated.

#[path = "../bindings/used.rs"]
mod plant;

use plant::{Model, Pipe, Rating, Tank, id};

fn constructor(model: &mut Model) {
    model.create(Pipe::new("a", 20.0)).unwrap();
}

fn own_constant(model: &mut Model, pipe: id::Pipe) {
    model.set(pipe, Pipe::BORE, 20.0).unwrap();
}

fn inherited_constant(model: &mut Model, pipe: id::Pipe) {
    model.set(pipe, Pipe::TAG, "a").unwrap();
}

fn method_of_a_second_supertype(tank: Tank) {
    tank.town().unwrap();
}

fn variant_in_a_pattern(rating: Rating) -> bool {
    matches!(rating, Rating::Gauge(_))
}

fn variant_as_a_value(instance: plant::runtime::Instance) -> Rating {
    Rating::Maker(instance)
}

fn main() {}
