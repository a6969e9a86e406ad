//! Classifications, with their chains of broader entries.

use express_ifc::*;

use crate::fixture::*;

const WALL: &str = "#1=IFCWALL(@); #2=IFCRELASSOCIATESCLASSIFICATION(@,$,(#1),#10);";

#[test]
fn a_chain_leads_to_its_system_and_the_type_adds_other_systems() -> Result<()> {
    let model = ifc4(&format!(
        "{WALL} #10=IFCCLASSIFICATIONREFERENCE($,'1.1','Walls',#11);
        #11=IFCCLASSIFICATIONREFERENCE($,'1','Structure',#12); #12=IFCCLASSIFICATION($,$,$,'A');
        #3=IFCWALLTYPE(@); #4=IFCRELDEFINESBYTYPE(@,$,(#1),#3); #13=IFCCLASSIFICATION($,$,$,'B');
        #5=IFCRELASSOCIATESCLASSIFICATION(@,$,(#3),#11);
        #6=IFCRELASSOCIATESCLASSIFICATION(@,$,(#3),#13);"
    ));
    let all = object(&model, 1).classifications()?;
    assert_eq!(Vec::from_iter(all.iter().map(|it| it.to_string())), ["A 1.1 Walls", "B"]);
    assert_eq!(all[0].parents, [model.find(11)?]);
    Ok(())
}

#[test]
fn a_notation_of_ifc2x3_is_read() -> Result<()> {
    let records = "#10=IFCCLASSIFICATIONNOTATION((#11)); #11=IFCCLASSIFICATIONNOTATIONFACET('21');
        #12=IFCCLASSIFICATIONITEM(#11,#13,'Walls'); #13=IFCCLASSIFICATION('','',$,'SfB');";
    let model = model(Version::Ifc2x3, &format!("{WALL}{records}"));
    assert_eq!(object(&model, 1).classifications()?[0].to_string(), "SfB 21 Walls");
    Ok(())
}

#[test]
fn a_cycle_of_entries_is_an_error() {
    let model = ifc4(&format!("{WALL} #10=IFCCLASSIFICATIONREFERENCE($,$,$,#10);"));
    assert_eq!(fault(object(&model, 1).classifications()), (ErrorKind::Cycle, 10));
}
