//! The conversion to map coordinates.

use express_ifc::*;

use crate::fixture::*;

/// Returns where the point (1 m, 2 m, 3 m) is on the map, if `operation` is the record `#3`.
fn on_map(operation: &str) -> Result<[f64; 3]> {
    let context =
        "#1=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3); #2=IFCPROJECTEDCRS('EPSG:1');";
    let model = model(Version::Ifc4x3, &format!("{context} #3={operation}; {MILLIMETRES}"));
    let conversion = model.map_conversion(&model.units())?.unwrap();
    assert_eq!(conversion.crs, Some("EPSG:1"));
    Ok(conversion.apply([1.0, 2.0, 3.0]))
}

#[test]
fn a_point_is_scaled_turned_and_moved() -> Result<()> {
    let values = "#1,#2,100.,200.,10.,0.,5.,0.001";
    assert_near(on_map(&format!("IFCMAPCONVERSION({values})"))?, [98.0, 201.0, 13.0]);
    assert_near(on_map(&format!("IFCMAPCONVERSIONSCALED({values},2.,3.,4.)"))?, [94., 202., 22.]);
    let rigid = "IFCRIGIDOPERATION(#1,#2,IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(2.),$)";
    assert_near(on_map(rigid)?, [1001.0, 2002.0, 3000.0]);
    Ok(())
}

#[test]
fn an_operation_that_gives_no_lengths_is_an_error() {
    assert_eq!(fault(on_map("IFCMAPCONVERSION(#1,#2,0.,0.,0.,0.,0.,$)")), (ErrorKind::Value, 3));
    let angles = "IFCRIGIDOPERATION(#1,#2,IFCPLANEANGLEMEASURE(1.),IFCPLANEANGLEMEASURE(2.),$)";
    assert_eq!(fault(on_map(angles)), (ErrorKind::Unsupported, 3));
}

#[test]
fn ifc2x3_keeps_the_conversion_in_property_sets() -> Result<()> {
    let mut model = Model::for_version(Version::Ifc2x3);
    let house = model.add_project("House")?;
    let (units, set) = (model.units(), "EPset_MapConversion");
    assert_eq!(model.map_conversion(&units)?, None);
    model.set_property(house.project, set, "Eastings", IfcLengthMeasure(100.0))?;
    assert_eq!(fault(model.map_conversion(&units)).0, ErrorKind::Value);
    model.set_property(house.project, set, "Northings", IfcLengthMeasure(200.0))?;
    model.set_property(house.project, set, "OrthogonalHeight", IfcLengthMeasure(10.0))?;
    model.set_property(house.project, "ePSet_ProjectedCRS", "Name", IfcLabel("EPSG:1"))?;
    let conversion = model.map_conversion(&units)?.unwrap();
    assert_eq!((conversion.crs, conversion.apply([1.0; 3])), (Some("EPSG:1"), [101., 201., 11.]));
    Ok(())
}

#[test]
fn a_map_in_another_unit_needs_a_scale() -> Result<()> {
    let with_scale = |scale: &str| {
        ifc4(&format!(
            "#1=IFCMAPCONVERSION(#2,#3,10.,20.,0.,$,$,{scale}); {MILLIMETRES}
            #2=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,$,$);
            #3=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#4); #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"
        ))
    };
    for model in ["$", "1.", "1000."].map(with_scale) {
        assert_eq!(fault(model.map_conversion(&model.units())), (ErrorKind::Value, 1));
    }
    let model = with_scale("0.001");
    assert_near(model.map_conversion(&model.units())?.unwrap().apply([1.0; 3]), [11., 21., 1.]);
    Ok(())
}
