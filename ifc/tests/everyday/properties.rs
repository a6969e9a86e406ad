//! Reading properties and quantities of every kind.

use express_ifc::*;

use crate::fixture::*;

/// Returns a model whose wall `#1` has the set `S`, with the properties that `members` lists.
fn wall_with(members: &str, records: &str) -> Model {
    ifc4(&format!(
        "#1=IFCWALL(@,$,$,$,$,$,$); #2=IFCRELDEFINESBYPROPERTIES(@,$,(#1),#3);
        #3=IFCPROPERTYSET(@'S',$,({members})); {records} {MILLIMETRES}"
    ))
}

#[test]
fn an_own_value_overrides_that_of_the_type_in_every_release() {
    for &version in Version::ALL {
        let model = model(
            version,
            "#1=IFCWALL(@); #2=IFCRELDEFINESBYPROPERTIES(@,$,(#1),#3);
            #3=IFCPROPERTYSET(@'S',$,(#4)); #4=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('own'),$);
            #5=IFCWALLTYPE(@,$,$,(#7)); #6=IFCRELDEFINESBYTYPE(@,$,(#1),#5);
            #7=IFCPROPERTYSET(@'S',$,(#8,#9)); #8=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('type'),$);
            #9=IFCPROPERTYSINGLEVALUE('B',$,IFCINTEGER(2),$);",
        );
        let wall = object(&model, 1);
        assert_eq!(shown(wall.properties()), ["S.A = own", "S.B = 2"]);
        let inherited = wall.properties().map(|it| it.unwrap().is_inherited);
        assert_eq!(Vec::from_iter(inherited), [false, true]);
        assert_eq!(shown(object(&model, 5).properties()), ["S.A = type", "S.B = 2"]);
        assert_eq!(wall.property("S", "B"), Ok(Some(Value::Integer(2))));
        assert_eq!((wall.property("S", "C"), wall.quantity("S", "B")), (Ok(None), Ok(None)));
    }
}

#[test]
fn every_kind_of_property_is_read_and_converted() {
    let model = wall_with(
        "#10,#11,#12,#13,#14,#15,#16,#17,#18",
        "#10=IFCPROPERTYSINGLEVALUE('Empty',$,$,$);
        #11=IFCPROPERTYSINGLEVALUE('Logical',$,IFCLOGICAL(.U.),$);
        #12=IFCPROPERTYENUMERATEDVALUE('Chosen',$,(IFCLENGTHMEASURE(2.)),#20);
        #13=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCLENGTHMEASURE(500.),$,$,IFCLENGTHMEASURE(250.));
        #14=IFCPROPERTYLISTVALUE('List',$,(IFCPOSITIVELENGTHMEASURE(1.),IFCLENGTHMEASURE(2.)),$);
        #15=IFCPROPERTYTABLEVALUE('Table',$,(IFCLENGTHMEASURE(1.)),(IFCLENGTHMEASURE(3.)),$,$,#21,$);
        #16=IFCPROPERTYREFERENCEVALUE('Reference',$,$,#22);
        #17=IFCCOMPLEXPROPERTY('Outer',$,'use',(#23));
        #18=IFCPROPERTYSINGLEVALUE('Date',$,IFCDATE('2020-01-02'),$);
        #20=IFCPROPERTYENUMERATION('Sizes',(IFCLENGTHMEASURE(2.)),#21);
        #21=IFCSIUNIT(*,.LENGTHUNIT.,.KILO.,.METRE.); #22=IFCMATERIAL('Oak',$,$);
        #23=IFCCOMPLEXPROPERTY('Inner',$,'use',(#24));
        #24=IFCPROPERTYSINGLEVALUE('Flag',$,IFCBOOLEAN(.F.),$);",
    );
    let units = model.units();
    let in_si = |it: Property| format!("{}={}", it.name, it.value.in_si(&units).unwrap());
    let expected = [
        "Empty=",
        "Logical=unknown",
        "Chosen=2000",
        "Range=..0.5 (set point 0.25)",
        "List=0.001, 0.002",
        "Table=0.001: 3000",
        "Reference=Oak",
        "Outer.Inner.Flag=false",
        "Date=2020-01-02",
    ];
    assert_eq!(Vec::from_iter(object(&model, 1).properties().flatten().map(in_si)), expected);
}

#[test]
fn quantities_are_read_from_a_set_of_sets() {
    let model = model(
        Version::Ifc4x3,
        "#1=IFCWALL(@); #2=IFCRELDEFINESBYPROPERTIES(@,$,(#1),IFCPROPERTYSETDEFINITIONSET((#3,#4)));
        #3=IFCELEMENTQUANTITY(@'Q',$,$,(#10,#11,#12,#13,#14,#15));
        #4=IFCELEMENTQUANTITY(@,$,$,(#16,#16)); #10=IFCQUANTITYAREA('A',$,$,1.);
        #11=IFCQUANTITYVOLUME('V',$,$,2.); #12=IFCQUANTITYCOUNT('C',$,$,3);
        #13=IFCQUANTITYWEIGHT('W',$,$,4.); #14=IFCQUANTITYTIME('T',$,$,5.);
        #15=IFCQUANTITYNUMBER('N',$,$,6.); #16=IFCPHYSICALCOMPLEXQUANTITY('Layer',$,(#17),'layer');
        #17=IFCQUANTITYLENGTH('Width',$,$,7.);",
    );
    let layer = "IfcElementQuantity.Layer.Width = 7";
    let simple = ["Q.A = 1", "Q.V = 2", "Q.C = 3", "Q.W = 4", "Q.T = 5", "Q.N = 6"];
    assert_eq!(shown(object(&model, 1).quantities()), [&simple[..], &[layer, layer]].concat());
    assert_eq!(object(&model, 1).properties().count(), 0);
}

#[test]
fn a_door_has_the_predefined_sets_of_its_style() {
    let records =
        "#1=IFCDOOR(@); #2=IFCRELDEFINESBYTYPE(@,$,(#1),#3); #3=IFCDOORSTYLE(@,$,$,(#4,#5));
        #4=IFCDOORLININGPROPERTIES(@'Lining',$,120.,$,$,$,$,$,$,$,$,$,$);
        #5=IFCDOORPANELPROPERTIES(@,$,$,.SWINGING.,0.5,.LEFT.,$);";
    let model = model(Version::Ifc2x3, &format!("{records}{MILLIMETRES}"));
    let in_si = |set, name| {
        let value = object(&model, 1).property(set, name).unwrap().unwrap();
        value.in_si(&model.units()).unwrap()
    };
    assert_eq!(in_si("Lining", "LiningDepth"), Value::Real(0.12));
    assert_eq!(in_si("IfcDoorPanelProperties", "PanelWidth"), Value::Real(0.5));
    assert_eq!(in_si("IfcDoorPanelProperties", "PanelPosition"), Value::Text("LEFT"));
    assert_eq!(object(&model, 1).properties().count(), 4);
}

#[test]
fn a_relationship_of_ifc2x3_overrides_properties() {
    let model = model(
        Version::Ifc2x3,
        "#1=IFCWALL(@); #2=IFCRELOVERRIDESPROPERTIES(@,$,(#1),#3,(#6));
        #3=IFCPROPERTYSET(@'S',$,(#4,#5)); #4=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(1),$);
        #5=IFCPROPERTYSINGLEVALUE('B',$,IFCINTEGER(2),$);
        #6=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(3),$);",
    );
    assert_eq!(shown(object(&model, 1).properties()), ["S.B = 2", "S.A = 3"]);
}

#[test]
fn a_faulty_property_spoils_no_other_and_still_hides_that_of_the_type() {
    let model = wall_with(
        "#10,#77,#11",
        "#10=IFCPROPERTYSINGLEVALUE('Bad',$,IFCLENGTHMEASURE('wide'),$);
        #11=IFCPROPERTYSINGLEVALUE('Good',$,IFCREAL(1.5),$);
        #5=IFCWALLTYPE(@,$,$,(#7)); #6=IFCRELDEFINESBYTYPE(@,$,(#1),#5);
        #7=IFCPROPERTYSET(@'S',$,(#8)); #8=IFCPROPERTYSINGLEVALUE('Bad',$,IFCREAL(1.),$);",
    );
    let wall = object(&model, 1);
    let read = wall.properties().map(|it| it.map(|it| it.source.id()).map_err(|it| it.instance()));
    assert_eq!(Vec::from_iter(read), [Err(Some(10)), Err(Some(3)), Ok(11)]);
    assert_eq!(fault(wall.property("S", "Bad")).1, 10);
    assert_eq!(wall.property("S", "Good"), Ok(Some(Value::Real(1.5))));
    // The missing instance #77 may have been the property that is asked for.
    assert_eq!(fault(wall.property("S", "Other")), (ErrorKind::Value, 3));
}

#[test]
fn complex_properties_that_never_end_give_an_error() {
    let model = wall_with("#10", "#10=IFCCOMPLEXPROPERTY('C',$,'use',(#10));");
    assert_eq!(fault(object(&model, 1).properties().next().unwrap()), (ErrorKind::Cycle, 10));

    // Each level lists the next one twice, so a complete walk would take 2^500 steps.
    let level = |id| format!("#{id}=IFCCOMPLEXPROPERTY('C',$,'use',(#{0},#{0}));", id + 1);
    let model = wall_with("#10", &(10..510).map(level).collect::<String>());
    assert_eq!(fault(object(&model, 1).properties().next().unwrap()), (ErrorKind::Cycle, 10));
}
