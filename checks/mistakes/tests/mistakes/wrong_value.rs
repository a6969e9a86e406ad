use express_step::*;

fn widen(model: &mut Model, circle: id::Circle, line: id::Line) {
    let _ = model.set(circle, Circle::RADIUS, "three");
    let _ = model.set(line, Circle::RADIUS, 3.0);
}

fn main() {}
