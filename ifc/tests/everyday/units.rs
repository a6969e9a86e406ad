//! Converting measures to SI.

use express_ifc::*;

use crate::fixture::*;

/// Returns a model whose project assigns the units that `assigned` lists.
fn with_units(assigned: &str, records: &str) -> Model {
    ifc4(&format!("#90=IFCPROJECT(@,$,$,$,$,$,#91); #91=IFCUNITASSIGNMENT(({assigned}));{records}"))
}

/// Returns the SI value of a property `#3` whose last two attributes are `value_and_unit`.
fn property_in_si(value_and_unit: &str, records: &str) -> Result<f64> {
    let model = ifc4(&format!(
        "#1=IFCWALLTYPE(@,$,$,(#2)); #2=IFCPROPERTYSET(@'S',$,(#3));
        #3=IFCPROPERTYSINGLEVALUE('P',$,{value_and_unit}); {records} {MILLIMETRES}"
    ));
    let value = object(&model, 1).property("S", "P")?.unwrap();
    Ok(value.in_si(&model.units())?.as_f64().unwrap())
}

#[test]
fn a_prefix_is_squared_and_cubed_and_mass_is_in_kilograms() -> Result<()> {
    let units = with_units(
        "#1,#2,#3,#4,#5",
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #2=IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.);
        #3=IFCSIUNIT(*,.VOLUMEUNIT.,.DECI.,.CUBIC_METRE.); #4=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
        #5=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);",
    )
    .units();
    assert_eq!(units.si(IfcPositiveLengthMeasure(IfcLengthMeasure(2700.0)))?, 2.7);
    assert_eq!(units.si(IfcAreaMeasure(1.0))?, 1e-6);
    assert_eq!(units.si(IfcVolumeMeasure(1.0))?, 1e-3);
    assert_eq!(units.si(IfcMassMeasure(500.0))?, 0.5);
    assert_eq!(units.si(IfcThermodynamicTemperatureMeasure(20.0))?, 293.15);
    assert_eq!(units.si(IfcRatioMeasure(0.5))?, 0.5);
    Ok(())
}

#[test]
fn derived_and_conversion_based_units_are_followed() -> Result<()> {
    let units = with_units(
        "#3,#6,#10",
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #2=IFCMEASUREWITHUNIT(IFCREAL(304.8),#1); #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#2);
        #4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
        #5=IFCMEASUREWITHUNIT(IFCREAL(0.5555555555555556),#4);
        #6=IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'F',#5,-459.67);
        #8=IFCDERIVEDUNITELEMENT(#6,1); #9=IFCDERIVEDUNITELEMENT(#3,-1);
        #10=IFCDERIVEDUNIT((#8,#9),.TEMPERATUREGRADIENTUNIT.,$);",
    )
    .units();
    assert_near([units.si(IfcLengthMeasure(10.0))?], [3.048]);
    assert_near([units.si(IfcThermodynamicTemperatureMeasure(32.0))?], [273.15]);
    assert_near([units.si(IfcTemperatureGradientMeasure(1.8))?], [1.0 / 0.3048]);
    Ok(())
}

#[test]
fn the_unit_of_a_property_overrides_that_of_the_project() -> Result<()> {
    let centimetre = "#4=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);";
    assert_eq!(property_in_si("IFCLENGTHMEASURE(5.),$", "")?, 0.005);
    assert_eq!(property_in_si("IFCLENGTHMEASURE(5.),#4", centimetre)?, 0.05);
    assert_eq!(property_in_si("IFCINTEGER(5),#4", centimetre)?, 0.05);
    assert_eq!(fault(property_in_si("IFCAREAMEASURE(5.),#4", centimetre)), (ErrorKind::Unit, 3));
    let angle = property_in_si("IFCCOMPOUNDPLANEANGLEMEASURE((-10,-30,0)),$", "")?;
    assert_near([angle], [-10.5_f64.to_radians()]);
    Ok(())
}

#[test]
fn a_missing_unit_is_an_error_unless_si_is_assumed() {
    assert_eq!(fault(property_in_si("IFCAREAMEASURE(5.),$", "")), (ErrorKind::Unit, 3));
    assert_eq!(fault(property_in_si("IFCMONETARYMEASURE(5.),$", "")), (ErrorKind::Unit, 3));
    let units = ifc4(MILLIMETRES).units().assuming_si();
    assert_eq!(units.si(IfcAreaMeasure(5.0)), Ok(5.0));
    assert_eq!(units.si(IfcLengthMeasure(5.0)), Ok(0.005));
}

#[test]
fn a_faulty_unit_spoils_only_its_own_measures() {
    let based = "#1=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'x',#3); #3=IFCMEASUREWITHUNIT";
    for (records, kind) in [
        (format!("{based}(IFCREAL(2.),#1);"), ErrorKind::Cycle),
        (
            format!("{based}(IFCREAL(0.),#4); #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"),
            ErrorKind::Unit,
        ),
        // A unit of length that is defined as two seconds.
        (format!("{based}(IFCREAL(2.),#2);"), ErrorKind::Unit),
        ("#1=IFCCONTEXTDEPENDENTUNIT($,.LENGTHUNIT.,'pace');".to_owned(), ErrorKind::Unit),
        ("#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.SECOND.);".to_owned(), ErrorKind::Unit),
    ] {
        let records = format!("{records} #2=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);");
        let units = with_units("#1,#77,#2", &records).units();
        assert_eq!(fault(units.si(IfcLengthMeasure(1.0))), (kind, 1));
        assert_eq!(units.si(IfcTimeMeasure(1.0)), Ok(1.0));
        // The missing instance #77 may have been the unit of area.
        assert!(units.assuming_si().si(IfcAreaMeasure(1.0)).is_err());
    }
}

#[test]
fn two_different_units_of_one_type_are_an_error() {
    let records = "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";
    let units = with_units("#1,#2", records).units();
    assert_eq!(fault(units.si(IfcLengthMeasure(1.0))), (ErrorKind::Unit, 2));
}

#[test]
fn a_count_of_pieces_stays_as_it_is() {
    let piece = "#4=IFCCONTEXTDEPENDENTUNIT($,.USERDEFINED.,'piece');";
    assert_eq!(property_in_si("IFCCOUNTMEASURE(5.),#4", piece), Ok(5.0));
    assert_eq!(fault(property_in_si("IFCLENGTHMEASURE(5.),#4", piece)), (ErrorKind::Unit, 4));
}

#[test]
fn a_complex_number_is_converted_from_the_unit_of_its_property() -> Result<()> {
    let model = ifc4(
        "#1=IFCWALLTYPE(@,$,$,(#2)); #2=IFCPROPERTYSET(@'S',$,(#3));
        #3=IFCPROPERTYSINGLEVALUE('P',$,IFCCOMPLEXNUMBER((1.,2.)),#4);
        #4=IFCSIUNIT(*,.ELECTRICRESISTANCEUNIT.,.KILO.,.OHM.);",
    );
    let value = object(&model, 1).property("S", "P")?.unwrap();
    assert_eq!(value.in_si(&model.units())?.to_string(), "1000, 2000");
    Ok(())
}

/// Returns the records of a derived unit `#4` of the type `unit_type`, in newtons per millimetre to
/// the power `power`.
fn newtons_per_millimetre(unit_type: &str, power: i32) -> String {
    format!(
        "#4=IFCDERIVEDUNIT((#5,#6),.{unit_type}.,$); #5=IFCDERIVEDUNITELEMENT(#7,1);
        #6=IFCDERIVEDUNITELEMENT(#8,-{power}); #7=IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.);
        #8=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);"
    )
}

#[test]
fn the_unit_of_a_property_must_have_the_dimensions_of_its_measure() -> Result<()> {
    let megapascal = "#4=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);".to_owned();
    let derived = ["USERDEFINED", "SHEARMODULUSUNIT"].map(|it| newtons_per_millimetre(it, 2));
    for unit in derived.iter().chain([&megapascal]) {
        for measure in ["PRESSUREMEASURE", "MODULUSOFELASTICITYMEASURE", "REAL"] {
            assert_near([property_in_si(&format!("IFC{measure}(5.),#4"), unit)?], [5e6]);
        }
        for measure in ["LENGTHMEASURE", "LINEARFORCEMEASURE", "RATIOMEASURE"] {
            let result = property_in_si(&format!("IFC{measure}(5.),#4"), unit);
            assert_eq!(fault(result), (ErrorKind::Unit, 3), "{measure} in {unit}");
        }
    }
    assert_eq!(
        property_in_si("IFCMASSDENSITYMEASURE(5.),#4", &derived[0]).unwrap_err().to_string(),
        "#3 IfcPropertySingleValue has an IfcMassDensityMeasure, but its unit #4 IfcDerivedUnit \
         has the dimensions kg m^-1 s^-2, and not kg m^-3",
    );
    Ok(())
}

#[test]
fn a_unit_of_the_project_must_have_the_dimensions_of_its_type() -> Result<()> {
    let units = |power| with_units("#4", &newtons_per_millimetre("LINEARFORCEUNIT", power)).units();
    assert_near([units(1).si(IfcLinearForceMeasure(5.0))?], [5000.0]);
    assert_eq!(fault(units(2).si(IfcLinearForceMeasure(5.0))), (ErrorKind::Unit, 4));
    let units = with_units("#4", "#4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.JOULE.);").units();
    assert_eq!(fault(units.si(IfcPowerMeasure(5.0))), (ErrorKind::Unit, 4));
    Ok(())
}

#[test]
fn fahrenheit_is_read_as_ifcopenshell_writes_it() -> Result<()> {
    let unit =
        "#4=IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'F',#5,-459.67);
        #5=IFCMEASUREWITHUNIT(IFCREAL(1.8),#6);
        #6=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);";
    assert_near([property_in_si("IFCTHERMODYNAMICTEMPERATUREMEASURE(32.),#4", unit)?], [273.15]);
    Ok(())
}
