//! Materials, in each form in which they can be assigned.

use express_ifc::*;

use crate::fixture::*;

/// Returns a model whose wall `#1` has the material `#10`. The wall's type has the material `Type`.
fn wall_with(version: Version, records: &str) -> Model {
    let records = format!(
        "#1=IFCWALL(@); #2=IFCRELASSOCIATESMATERIAL(@,$,(#1),#10); #3=IFCWALL(@);
        #4=IFCWALLTYPE(@); #5=IFCRELDEFINESBYTYPE(@,$,(#1,#3),#4); #6=IFCMATERIAL('Type');
        #7=IFCRELASSOCIATESMATERIAL(@,$,(#4),#6); #8=IFCMATERIAL('A'); #9=IFCMATERIAL('B'); {records}"
    );
    model(version, &records)
}

#[test]
fn layers_keep_their_order_and_an_air_gap_has_no_material() -> Result<()> {
    for &version in Version::ALL {
        let model = wall_with(
            version,
            "#10=IFCMATERIALLAYERSETUSAGE(#11); #11=IFCMATERIALLAYERSET((#12,#13,#14));
            #12=IFCMATERIALLAYER(#9,1.); #13=IFCMATERIALLAYER($,2.); #14=IFCMATERIALLAYER(#8,3.);",
        );
        assert_eq!(object(&model, 1).material_names()?, ["B", "A"]);
        assert_eq!(object(&model, 1).material_parts()?[1], MaterialPart::Layer(model.find(13)?));
        assert_eq!(object(&model, 3).material_names()?, ["Type"]);
    }
    Ok(())
}

#[test]
fn lists_profiles_and_constituents_give_their_materials() -> Result<()> {
    for (records, names) in [
        ("#10=IFCMATERIALLIST((#8,#9));", "AB"),
        ("#10=IFCMATERIALLAYER(#8,1.);", "A"),
        ("#10=IFCMATERIALPROFILE($,$,#8);", "A"),
        (
            "#10=IFCMATERIALPROFILESETUSAGE(#11); #11=IFCMATERIALPROFILESET($,$,(#12));
            #12=IFCMATERIALPROFILE($,$,#9);",
            "B",
        ),
        ("#10=IFCMATERIALCONSTITUENTSET($,$,(#11)); #11=IFCMATERIALCONSTITUENT($,$,#9);", "B"),
        ("#10=IFCMATERIALCONSTITUENTSET($,$,$);", ""),
    ] {
        let model = wall_with(Version::Ifc4, records);
        assert_eq!(object(&model, 1).material_names()?.concat(), names);
    }
    Ok(())
}

#[test]
fn a_material_of_the_wrong_entity_is_an_error() {
    let model = wall_with(Version::Ifc4, "#10=IFCDIRECTION((1.,0.));");
    assert_eq!(fault(object(&model, 1).materials()).1, 2);
}
