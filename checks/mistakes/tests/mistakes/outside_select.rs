use express_step::*;

fn measure(point: id::CartesianPoint) {
    let _ = MeasureWithUnit::new(LengthMeasure(1.5), point);
}

fn main() {}
