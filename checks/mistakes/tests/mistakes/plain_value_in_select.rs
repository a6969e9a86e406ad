use express_step::*;

fn measure(unit: id::NamedUnit) {
    let _ = MeasureWithUnit::new(1.5, unit);
}

fn main() {}
