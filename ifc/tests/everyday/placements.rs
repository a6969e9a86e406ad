//! Local placements and grid placements.

use express_ifc::*;

use crate::fixture::*;

/// Returns the placement of a wall whose `ObjectPlacement` is `#2`. The records may use the origin
/// `#80`, the point `#81`, and the directions X (`#82`) and Y (`#83`).
fn placement(version: Version, records: &str) -> Result<Placement> {
    let records = format!(
        "#1=IFCWALL(@,$,$,#2); {records} {MILLIMETRES} #80=IFCCARTESIANPOINT((0.,0.,0.));
        #81=IFCCARTESIANPOINT((1000.,2000.)); #82=IFCDIRECTION((3.,0.,0.)); #83=IFCDIRECTION((0.,2.));"
    );
    let model = model(version, &records);
    Ok(model.find::<IfcWall>(1)?.placement(&model.units())?.unwrap())
}

fn with_axes(axes: &str) -> Result<Placement> {
    placement(Version::Ifc4, &format!("#2=IFCLOCALPLACEMENT($,#3); #3=IFCAXIS2PLACEMENT3D{axes}"))
}

#[test]
fn a_chain_of_placements_gives_a_matrix_in_metres() -> Result<()> {
    for &version in Version::ALL {
        let found = placement(
            version,
            "#2=IFCLOCALPLACEMENT(#4,#3); #3=IFCAXIS2PLACEMENT3D(#81,$,$);
            #4=IFCLOCALPLACEMENT($,#5); #5=IFCAXIS2PLACEMENT2D(#81,#83);",
        )?;
        let rows = [[0., -1., 0., -1.], [1., 0., 0., 3.], [0., 0., 1., 0.], [0., 0., 0., 1.]];
        assert_eq!(found.matrix(), rows);
        assert_eq!(found.apply([1.0, 0.0, 5.0]), [-1.0, 4.0, 5.0]);
    }
    Ok(())
}

#[test]
fn axes_are_completed_normalised_and_made_perpendicular() -> Result<()> {
    assert_eq!(with_axes("(#80,#82,$);")?.axes(), [[0., 1., 0.], [0., 0., 1.], [1., 0., 0.]]);
    let slanted = with_axes("(#80,$,#4); #4=IFCDIRECTION((0.,5.,7.));")?;
    assert_near(slanted.axes()[0], [0.0, 1.0, 0.0]);
    assert_near(slanted.axes()[1], [-1.0, 0.0, 0.0]);
    Ok(())
}

#[test]
fn impossible_axes_are_an_error() {
    assert_eq!(fault(with_axes("(#80,#82,#82);")), (ErrorKind::Value, 3));
    assert_eq!(fault(with_axes("(#80,#4,$); #4=IFCDIRECTION((0.,0.,0.));")), (ErrorKind::Value, 4));
    assert_eq!(fault(with_axes("(#4,$,$); #4=IFCCARTESIANPOINT((1.));")), (ErrorKind::Value, 4));
}

#[test]
fn cycles_long_chains_and_alignments_are_errors() {
    let fault_of = |records: &str| {
        fault(placement(Version::Ifc4x3, &format!("#3=IFCAXIS2PLACEMENT3D(#80,$,$);{records}")))
    };
    assert_eq!(fault_of("#2=IFCLOCALPLACEMENT(#2,#3);"), (ErrorKind::Cycle, 2));
    let linear = "#2=IFCLOCALPLACEMENT(#4,#3); #4=IFCLINEARPLACEMENT($,$,$);";
    assert_eq!(fault_of(linear), (ErrorKind::Unsupported, 4));
    let chain = (1000..3000).map(|id| format!("#{id}=IFCLOCALPLACEMENT(#{},#3);", id + 1));
    let chain = format!("#2=IFCLOCALPLACEMENT(#1000,#3);{}", chain.collect::<String>());
    assert_eq!(fault_of(&chain), (ErrorKind::Cycle, 1999));
}

/// A grid at (1 m, 2 m). Its axis `#11` runs up along x = 1 m, and `#12` is the curve `#20`.
const GRID: &str = "#3=IFCVIRTUALGRIDINTERSECTION((#11,#12),(100.,200.,300.));
    #10=IFCGRID(@,$,$,#13,$,(#11),(#12),$); #13=IFCLOCALPLACEMENT($,#14);
    #14=IFCAXIS2PLACEMENT3D(#81,$,$); #11=IFCGRIDAXIS($,#15,.T.); #15=IFCLINE(#81,#16);
    #16=IFCVECTOR(#83,1.); #12=IFCGRIDAXIS($,#20,.F.);";

#[test]
fn a_grid_placement_is_at_the_crossing_of_its_offset_axes() -> Result<()> {
    let records = format!("{GRID} #20=IFCPOLYLINE((#80,#21)); #21=IFCCARTESIANPOINT((5.,0.));");
    for (version, own) in [(Version::Ifc2x3, "(#3,$)"), (Version::Ifc4x3, "(#13,#3,$)")] {
        let found = placement(version, &format!("#2=IFCGRIDPLACEMENT{own};{records}"))?;
        assert_near(found.origin, [1.9, 1.8, 0.3]);
        assert_near(found.axes()[0], [0.0, 1.0, 0.0]);
    }
    let directed = placement(Version::Ifc4, &format!("#2=IFCGRIDPLACEMENT(#3,#82);{records}"))?;
    assert_near(directed.axes()[0], [1.0, 0.0, 0.0]);
    Ok(())
}

/// Returns the placement on [`GRID`] if its curve `#20` is `curve`. The curve may use the points `#21`
/// and `#22` on the x axis, and the list `#23` of three points on the x axis and one beside it.
fn on_grid_with(curve: &str) -> Result<Placement> {
    let records = format!(
        "#2=IFCGRIDPLACEMENT(#3,$); {GRID} #20={curve}; #21=IFCCARTESIANPOINT((5.,0.));
        #22=IFCCARTESIANPOINT((9.,0.)); #23=IFCCARTESIANPOINTLIST2D(((9.,0.),(5.,0.),(0.,0.),(1.,1.)));"
    );
    placement(Version::Ifc4, &records)
}

#[test]
fn a_straight_grid_axis_may_be_any_kind_of_curve() -> Result<()> {
    for (curve, y) in [
        ("IFCPOLYLINE((#80,#21,#22))", 1.8),
        ("IFCINDEXEDPOLYCURVE(#23,(IFCLINEINDEX((3,2)),IFCLINEINDEX((2,1))),$)", 1.8),
        ("IFCOFFSETCURVE2D(#24,500.,.F.); #24=IFCPOLYLINE((#80,#21))", 2.3),
        (
            "IFCOFFSETCURVE2D(#24,500.,.F.); #24=IFCTRIMMEDCURVE(#25,$,$,.F.,$);
            #25=IFCOFFSETCURVE2D(#26,100.,.F.); #26=IFCPOLYLINE((#21,#80))",
            2.2,
        ),
    ] {
        assert_near(on_grid_with(curve)?.origin, [1.9, y, 0.3]);
    }
    Ok(())
}

#[test]
fn a_curved_or_faulty_grid_axis_is_an_error() {
    for (curve, expected) in [
        ("IFCCIRCLE(#14,1.)", (ErrorKind::Unsupported, 12)),
        ("IFCPOLYLINE((#80,#81,#22))", (ErrorKind::Unsupported, 12)),
        ("IFCINDEXEDPOLYCURVE(#23,(IFCARCINDEX((3,4,1))),$)", (ErrorKind::Unsupported, 12)),
        ("IFCINDEXEDPOLYCURVE(#23,(IFCLINEINDEX((0,1))),$)", (ErrorKind::Value, 20)),
        ("IFCOFFSETCURVE2D(#20,1.,.F.)", (ErrorKind::Cycle, 20)),
    ] {
        assert_eq!(fault(on_grid_with(curve)), expected, "{curve}");
    }
}
