//! Containers, parts, openings and the spatial tree.

use express_ifc::*;

use crate::fixture::*;

/// A project, a building, a storey and a space. The space contains a wall (`#10`) with a door in an
/// opening. The door has a part (`#13`), in which `#14` is nested.
const HOUSE: &str = "#1=IFCPROJECT(@); #2=IFCBUILDING(@); #3=IFCBUILDINGSTOREY(@); #4=IFCSPACE(@);
    #5=IFCBUILDINGSTOREY(@); #10=IFCWALL(@); #11=IFCOPENINGELEMENT(@); #12=IFCDOOR(@);
    #13=IFCPLATE(@); #14=IFCMEMBER(@);
    #20=IFCRELAGGREGATES(@,$,#1,(#2)); #21=IFCRELAGGREGATES(@,$,#2,(#3,#5));
    #22=IFCRELAGGREGATES(@,$,#3,(#4)); #23=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,(#10),#4);
    #24=IFCRELVOIDSELEMENT(@,$,#10,#11); #25=IFCRELFILLSELEMENT(@,$,#11,#12);
    #26=IFCRELAGGREGATES(@,$,#12,(#13)); #27=IFCRELNESTS(@,$,#13,(#14));";

fn ids<'m>(all: Vec<impl runtime::Entity<'m>>) -> Vec<u64> {
    all.iter().map(|it| it.as_instance().id()).collect()
}

#[test]
fn containers_are_found_through_parts_nests_and_openings() -> Result<()> {
    for &version in Version::ALL {
        let model = model(version, HOUSE);
        for id in 10..=14 {
            assert_eq!(object(&model, id).container()?.map(|it| it.id()), Some(4));
            assert_eq!(object(&model, id).storey()?.map(|it| it.id()), Some(3));
        }
        assert_eq!((object(&model, 4).container()?, object(&model, 3).storey()?), (None, None));
    }
    Ok(())
}

#[test]
fn parts_openings_and_contents_are_listed() -> Result<()> {
    for &version in Version::ALL {
        let model = model(version, HOUSE);
        let at = |id| object(&model, id);
        assert_eq!([ids(at(12).parts()?), ids(at(13).parts()?)], [[13], [14]]);
        assert_eq!([ids(at(10).openings()?), ids(at(4).contents()?)], [[11], [10]]);
        assert_eq!([ids(at(10).fillings()?), ids(at(11).fillings()?)], [[12], [12]]);
        let tree = at(1).spatial_tree()?.into_iter().map(|it| (it.depth, it.object.id()));
        assert_eq!(Vec::from_iter(tree), [(0, 1), (1, 2), (2, 3), (3, 4), (2, 5)]);
    }
    Ok(())
}

#[test]
fn a_cycle_of_parts_is_an_error() {
    let model = ifc4(
        "#1=IFCSPACE(@); #2=IFCSPACE(@);
        #3=IFCRELAGGREGATES(@,$,#1,(#2)); #4=IFCRELAGGREGATES(@,$,#2,(#1));",
    );
    assert_eq!(fault(object(&model, 1).container()), (ErrorKind::Cycle, 2));
    assert_eq!(fault(object(&model, 1).storey()), (ErrorKind::Cycle, 2));
    assert_eq!(fault(object(&model, 1).spatial_tree()), (ErrorKind::Cycle, 1));
}

#[test]
fn of_two_relationships_the_one_with_the_lower_number_counts() -> Result<()> {
    let model = ifc4(
        "#1=IFCWALL(@); #2=IFCSPACE(@); #3=IFCSPACE(@); #4=IFCWALLTYPE(@); #5=IFCWALLTYPE(@);
        #6=IFCMATERIAL('Brick'); #7=IFCMATERIAL('Wood');
        #20=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,(#1),#2);
        #10=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,(#1),#3);
        #21=IFCRELDEFINESBYTYPE(@,$,(#1),#4); #11=IFCRELDEFINESBYTYPE(@,$,(#1),#5);
        #22=IFCRELASSOCIATESMATERIAL(@,$,(#1),#6); #12=IFCRELASSOCIATESMATERIAL(@,$,(#1),#7);",
    );
    let wall = object(&model, 1);
    assert_eq!((wall.container()?.unwrap().id(), wall.type_object()?.unwrap().id()), (3, 5));
    assert_eq!(wall.material_names()?, ["Wood"]);
    Ok(())
}
