use express_language_tests::redeclared::*;

fn count(model: &mut Model, tally: id::Tally, item: id::Item) {
    let _ = model.set(tally, Tally::N, "three");
    let _ = model.set(item, Tally::N, 3.0);
}

fn main() {}
