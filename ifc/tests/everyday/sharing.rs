//! Setting a property changes no other object, however the file shares its sets and properties.

use express_ifc::*;

use crate::fixture::*;

/// Two walls, and the set `S` with the properties A = 1 and B = 2.
const WALLS: &str = "#1=IFCWALL(@); #2=IFCWALL(@); #3=IFCPROPERTYSET(@'S','about',(#4,#5));
    #4=IFCPROPERTYSINGLEVALUE('A','first',IFCINTEGER(1),$);
    #5=IFCPROPERTYSINGLEVALUE('B',$,IFCINTEGER(2),$);";

fn sorted(model: &Model, id: u64) -> Vec<String> {
    let mut all = shown(object(model, id).properties());
    all.sort();
    all
}

/// Sets `S.A` of the object `#id` to 9, and checks that this is the only change to any object.
#[track_caller]
fn set_a(version: Version, records: &str, id: u64) -> Model {
    let before = model(version, &format!("{WALLS}{records}"));
    let mut model = before.clone();
    model.set_property(object(&model, id).handle(), "S", "A", IfcInteger(9)).unwrap();
    for other in before.instances::<IfcObjectDefinition>().map(|it| it.id()) {
        let mut expected = sorted(&before, other);
        if other == id {
            assert!(expected.iter().any(|it| it.starts_with("S.A")));
            expected
                .iter_mut()
                .filter(|it| it.starts_with("S.A"))
                .for_each(|it| *it = "S.A = 9".into());
        }
        assert_eq!(sorted(&model, other), expected, "#{other} in {records}");
    }
    model
}

#[test]
fn a_shared_relationship_set_or_property_is_left_to_the_others() {
    let own = "#6=IFCRELDEFINESBYPROPERTIES(@,$,(#1),#3);";
    for &version in Version::ALL {
        for records in [
            "#6=IFCRELDEFINESBYPROPERTIES(@,$,(#1,#2),#3);".to_owned(),
            format!("{own} #7=IFCRELDEFINESBYPROPERTIES(@,$,(#2),#3);"),
            format!(
                "{own} #7=IFCRELDEFINESBYPROPERTIES(@,$,(#2),#8); #8=IFCPROPERTYSET(@'S',$,(#4));"
            ),
            format!("{own} #7=IFCWALLTYPE(@,$,$,(#3));"),
            format!(
                "{own} #7=IFCRELDEFINESBYPROPERTIES(@,$,(#1),#8); #8=IFCPROPERTYSET(@'S',$,(#4));"
            ),
            "#6=IFCWALLTYPE(@,$,$,(#3)); #7=IFCRELDEFINESBYTYPE(@,$,(#1,#2),#6);".to_owned(),
        ] {
            set_a(version, &records, 1);
        }
        set_a(version, "#6=IFCWALLTYPE(@,$,$,(#3)); #7=IFCWALLTYPE(@,$,$,(#3));", 6);
    }
}

#[test]
fn the_other_sets_of_a_relationship_are_kept() {
    let records = "#6=IFCRELDEFINESBYPROPERTIES(@,$,(#1,#2),IFCPROPERTYSETDEFINITIONSET((#3,#7)));
        #7=IFCPROPERTYSET(@'T',$,(#4));";
    set_a(Version::Ifc4, records, 1);
}

#[test]
fn overriding_properties_of_ifc2x3_are_kept() {
    let records = "#6=IFCRELOVERRIDESPROPERTIES(@,$,(#1),#3,(#7));
        #7=IFCPROPERTYSINGLEVALUE('B',$,IFCINTEGER(3),$);";
    set_a(Version::Ifc2x3, records, 1);
}

#[test]
fn a_set_that_is_not_shared_is_edited_in_place() -> Result<()> {
    let model = set_a(Version::Ifc4, "#6=IFCRELDEFINESBYPROPERTIES(@,$,(#1),#3);", 1);
    assert_eq!((model.len(), model.instance(4)), (6, None));
    let new = model.find::<IfcPropertySet>(3)?.has_properties()?.get(1).unwrap();
    assert_eq!((new.name()?.0, new.specification()?), ("A", Some(IfcText("first"))));
    Ok(())
}

#[test]
fn a_property_cannot_go_into_a_set_of_quantities() {
    let mut model = ifc4("#1=IFCWALLTYPE(@,$,$,(#2)); #2=IFCELEMENTQUANTITY(@'Q',$,$,());");
    let result = model.set_property(object(&model, 1).handle(), "Q", "A", IfcInteger(9));
    assert_eq!(fault(result), (ErrorKind::Refused, 2));
}
