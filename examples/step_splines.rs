//! Prints the points, weights and knots of each rational B-spline curve in a STEP file.

use std::iter::repeat_n;

use express_step::runtime::Result;
use express_step::*;

#[derive(Debug, PartialEq)]
struct Spline {
    degree: i64,
    points: Vec<Vec<f64>>,
    weights: Vec<f64>,
    knots: Vec<f64>,
}

fn splines(model: &Model) -> Result<Vec<Spline>> {
    let mut all = Vec::new();
    for curve in model.instances::<RationalBSplineCurve>() {
        // The curve is a complex instance: it belongs to two entities at once. One entity has the
        // weights, and the other has the knots.
        let Some(knotted) = curve.downcast::<BSplineCurveWithKnots>() else { continue };
        let point = |it: CartesianPoint| Ok(it.coordinates()?.iter().map(|it| it.0).collect());
        let knots = knotted.knots()?.iter().zip(knotted.knot_multiplicities()?);
        all.push(Spline {
            degree: curve.degree()?,
            points: curve.control_points_list()?.iter().map(point).collect::<Result<_>>()?,
            weights: curve.weights_data()?.iter().collect(),
            knots: knots
                .flat_map(|(knot, count)| repeat_n(knot.0, count.clamp(0, 64) as usize))
                .collect(),
        });
    }
    Ok(all)
}

fn main() -> Result<()> {
    let path = std::env::args().nth(1).unwrap_or("examples/models/arc.stp".to_owned());
    splines(&Model::read(path)?)?.iter().for_each(|it| println!("{it:?}"));
    Ok(())
}

#[test]
fn a_quarter_circle_of_ap214_is_read() -> Result<()> {
    let arc = Spline {
        degree: 2,
        points: vec![vec![1., 0., 0.], vec![1., 1., 0.], vec![0., 1., 0.]],
        weights: vec![1., 0.7, 1.],
        knots: vec![0., 0., 0., 1., 1., 1.],
    };
    assert_eq!(splines(&Model::read("models/arc.stp")?)?, [arc]);
    Ok(())
}

#[test]
fn a_file_of_another_protocol_is_not_judged_by_the_rules_of_ap242() -> Result<()> {
    let text = std::fs::read_to_string("models/arc.stp")?
        .replace("AUTOMOTIVE_DESIGN", "CONFIG_CONTROL_DESIGN");
    let model =
        Model::parse(text.replace("#1=", "#8=UNHEARD_OF();#9=DATED_EFFECTIVITY('e',#8,$);#1="))?;
    // AP203 writes the start date first, and AP242 writes the end date first.
    let start = model.instance(9).unwrap().attribute("effectivity_start_date")?;
    assert_eq!(start.instances().map(|it| it.id()).collect::<Vec<_>>(), [8]);
    let report = model.validate();
    assert!(report.is_valid() && report.to_string().contains("`express validate`"), "{report}");
    Ok(())
}
