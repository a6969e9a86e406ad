//! Tests what the HTML reports contain. `checks/outside/pages.py` tests how they behave.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::Folder;

/// A `node` has no name, so its owners are the parts that refer to it, directly or through nodes.
const NODES: &str = "SCHEMA s; ENTITY node; next : LIST OF node; WHERE w : FALSE; END_ENTITY;
    ENTITY part; name : STRING; at : node; END_ENTITY; END_SCHEMA;";

/// Returns the numbers of the owners of each place in the validation report `page`, in the order of
/// the report.
fn owners_in(page: &str) -> Vec<(String, BTreeSet<u64>)> {
    let data = page.split_once("class=\"file\">").unwrap().1.split_once("</script>").unwrap().0;
    let data: Value = serde_json::from_str(data).unwrap();
    let list = |value: &Value| value.as_array().unwrap().clone();
    let at = |index: &Value| index.as_u64().unwrap() as usize;
    let mut sets: Vec<BTreeSet<u64>> = Vec::new();
    for set in list(&data["owners"]) {
        sets.push(match set.as_array() {
            Some(members) => members.iter().flat_map(|it| sets[at(it)].clone()).collect(),
            None => [set["instance"].as_u64().unwrap()].into(),
        });
    }
    let findings = list(&data["rules"]).into_iter().flat_map(|it| list(&it["findings"]));
    let owners = |index: &Value| if index.is_null() { [].into() } else { sets[at(index)].clone() };
    let places = findings.flat_map(|it| list(&it["places"]));
    places.map(|it| (it[0].as_str().unwrap().to_owned(), owners(&it[2]))).collect()
}

fn report(records: &str) -> String {
    let folder = Folder::new().file("s.exp", NODES).model("a.stp", "S", records);
    folder.run("validate a.stp --schema s.exp --format html").out
}

/// Returns a model in which `count` parts share a node that refers to `count` further nodes.
fn shared_nodes(count: u64) -> String {
    let ids = || 1..=count;
    let next: Vec<String> = ids().map(|id| format!("#{id}")).collect();
    let records = ids().map(|id| format!("#{id}=NODE(());#{}=PART('p',#0);\n", count + id));
    format!("#0=NODE(({}));{}", next.join(","), records.collect::<String>())
}

#[test]
fn every_owner_is_in_the_report_and_the_report_grows_linearly() {
    let [small, medium, large] = [100, 1_000, 2_000].map(|it| report(&shared_nodes(it)));
    let places = owners_in(&small);
    assert!(places.len() == 101 && places.iter().all(|(_, it)| it.iter().copied().eq(101..=200)));
    assert!(large.len() < 2 * medium.len(), "{} and {} bytes", medium.len(), large.len());
}

#[test]
fn instances_in_a_cycle_have_the_same_owners() {
    let records = "#1=NODE((#2)); #2=NODE((#3,#2)); #3=NODE((#1,#6)); #4=NODE((#1)); #5=NODE((#3));
        #6=NODE(()); #7=NODE((#8)); #8=NODE((#7)); #14=PART('a',#4); #15=PART('b',#5);";
    let owners: Vec<Vec<u64>> =
        owners_in(&report(records)).into_iter().map(|(_, it)| Vec::from_iter(it)).collect();
    let both = &[14, 15][..];
    assert_eq!(owners, [both, both, both, &[14], &[15], both, &[], &[]]);
}

#[test]
fn a_type_is_an_owner_only_if_it_is_at_fault_or_has_no_elements() {
    let id = |number: u32| format!("'{number:022}'");
    let wall_type = |number: u32, kind: &str| {
        let (point, set) = (number + 1, number + 2);
        format!(
            "#{number}=IFCWALLTYPE({},$,'t',$,$,(#{set}),$,$,$,.{kind}.);
             #{point}=IFCPROPERTYSINGLEVALUE('p',$,IFCPOSITIVELENGTHMEASURE(-1.),$);
             #{set}=IFCPROPERTYSET({},$,'s',$,(#{point}));",
            id(number),
            id(set)
        )
    };
    let records = format!(
        "{}{}#1=IFCWALL({},$,$,$,$,$,$,$,$); #2=IFCRELDEFINESBYTYPE({},$,$,$,(#1),#10);",
        wall_type(10, "USERDEFINED"),
        wall_type(20, "STANDARD"),
        id(1),
        id(2)
    );
    let folder = Folder::new().model("a.ifc", "IFC4", &records);
    let mut owners = owners_in(&folder.run("validate a.ifc --format html").out);
    owners.sort();
    let expected = [
        ("#10 IfcWallType", 10),
        ("#11 IfcPropertySingleValue", 1),
        ("#21 IfcPropertySingleValue", 20),
    ];
    assert_eq!(owners, expected.map(|(place, owner)| (place.to_owned(), [owner].into())));
}

#[test]
fn an_entity_has_a_section_for_a_change_to_an_inverse_that_holds_it() {
    let schema = |inverse: &str| {
        format!(
            "SCHEMA s; ENTITY link; target : item; END_ENTITY; ENTITY item; {inverse} END_ENTITY; END_SCHEMA;"
        )
    };
    let new = schema("INVERSE links : SET [0:1] OF link FOR target;");
    let folder = Folder::new().file("old.exp", &schema("")).file("new.exp", &new);
    let section = r#"<section id="of-link" class="breaks">"#;
    folder
        .run("diff old.exp new.exp --format html")
        .expect(0, &[section, "Inverses that hold it", r##"<a href="#of-item">of item</a>"##]);
    let alone =
        folder.run("diff old.exp new.exp --format html --entity link").expect(0, &[section]);
    assert!(!alone.out.contains("#of-item"), "a link leads to a section that is left out");
}
