//! Tests the verdicts of single rules of the pack `buildingsmart`, on small models that pass and
//! fail. Each model is checked with the compiled pack and with the interpreter.

use crate::{Folder, Run};

const PACK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../schemas/ifc/buildingsmart");
const IFC4X3: &str = "IFC4X3_ADD2";

/// Returns the ids of the instances that break the rules with this `code`, or `None` if the rules
/// hold. In `records`, each `@` stands for the first four attributes of an `IfcRoot`.
#[track_caller]
fn breaking(code: &str, schema: &str, records: &str) -> Option<Vec<u64>> {
    let mut parts = records.split('@');
    let mut data = parts.next().unwrap().to_owned();
    data.extend(parts.enumerate().map(|(at, rest)| format!("'{at:022}',$,$,${rest}")));
    let folder = Folder::new().model("m.ifc", schema, &data);
    let [compiled, interpreted] = ["buildingsmart", PACK].map(|rules| {
        let run = Run::of(folder.command("validate m.ifc --format json --rules").arg(rules));
        assert_eq!(run.err, "");
        run.json()
    });
    assert_eq!(compiled, interpreted);
    let mut ids: Option<Vec<u64>> = None;
    for finding in compiled["files"][0]["findings"].as_array().unwrap() {
        if finding["rule"].as_str().is_some_and(|it| it.starts_with(code)) {
            assert_eq!(finding["severity"], "error", "{finding}");
            let instances = finding["instances"].as_array().into_iter().flatten();
            ids.get_or_insert_default().extend(instances.map(|it| it.as_u64().unwrap()));
        }
    }
    ids
}

#[test]
fn grf001_compares_reference_systems_in_every_attribute() {
    let common = "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,$,#2,$);
        #5=IFCMAPCONVERSION(#3,#7,1.,2.,0.,$,$,$); #6=IFCMAPCONVERSION(#4,#8,1.,2.,0.,$,$,$);
        #10=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.); #11=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #12=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #13=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
        #14=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
        #20=IFCCONVERSIONBASEDUNIT(#13,.LENGTHUNIT.,'foot',#30);
        #21=IFCCONVERSIONBASEDUNIT(#13,.LENGTHUNIT.,'foot',#31);
        #22=IFCCONVERSIONBASEDUNIT(#13,.LENGTHUNIT.,'foot',#32);
        #23=IFCCONVERSIONBASEDUNIT(#13,.LENGTHUNIT.,'foot',#33);
        #30=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#10);
        #31=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#11);
        #32=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3),#10);
        #33=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#12);";
    let projected = |unit: &str| format!("IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,{unit})");
    let geographic = |rest: &str| format!("IFCGEOGRAPHICCRS('EPSG:4326',$,$,{rest})");
    let with_text = |text: &str, id: u32| {
        format!("IFCPROJECTEDCRS('WKT',$,$,$,$,$,$); #4{id}=IFCWELLKNOWNTEXT('{text}',#{id})")
    };
    for (first, second, differ) in [
        (projected("#10"), projected("#11"), false),
        (projected("#20"), projected("#21"), false),
        (geographic("'Paris',#14,#10"), geographic("'Paris',#14,#11"), false),
        (with_text("a", 7), with_text("a", 8), false),
        (projected("#10"), projected("#12"), true),
        (projected("#10"), projected("$"), true),
        (projected("#20"), projected("#22"), true),
        (projected("#20"), projected("#23"), true),
        (geographic("'Paris',$,$"), geographic("'Greenwich',$,$"), true),
        (geographic("$,#14,$"), geographic("$,$,$"), true),
        (geographic("$,$,#10"), geographic("$,$,#12"), true),
        (with_text("a", 7), with_text("b", 8), true),
    ] {
        let found = breaking("GRF001", IFC4X3, &format!("{common} #7={first}; #8={second};"));
        assert_eq!(found, differ.then(|| vec![4]), "{first} {second}");
    }
}

#[test]
fn sps007_wants_grids_and_annotations_in_a_spatial_structure_element() {
    let records = "#1=IFCSITE(@,$,$,$,$,$,$,$,$,$,$); #2=IFCSPATIALZONE(@,$,$,$,$,$);
        #3=IFCEXTERNALSPATIALELEMENT(@,$,$,$,$,$);
        #4=IFCANNOTATION(@,$,$,$); #5=IFCANNOTATION(@,$,$,$); #6=IFCANNOTATION(@,$,$,$);
        #7=IFCGRID(@,$,$,$,(),(),$,$); #8=IFCGRID(@,$,$,$,(),(),$,$);
        #11=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#4,#7),#1);
        #12=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#5,#8),#2);
        #13=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#6),#3);";
    assert_eq!(breaking("SPS007.annotations", "IFC4", records), Some(vec![5, 6]));
    assert_eq!(breaking("SPS007.grids", "IFC4", records), Some(vec![8]));
}

#[test]
fn als012_checks_every_curve_that_an_alignment_leads_to() {
    let common = "#1=IFCALIGNMENT(@,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
        #3=IFCSHAPEREPRESENTATION(#4,'Axis','Curve2D',(#20));
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',2,$,#6,$);
        #5=IFCCARTESIANPOINT((0.,0.)); #6=IFCAXIS2PLACEMENT2D(#5,$); #7=IFCCIRCLE(#6,1.);
        #10=IFCCOMPOSITECURVE((#11),.F.);
        #11=IFCCURVESEGMENT(.DISCONTINUOUS.,#6,IFCLENGTHMEASURE(0.),IFCPARAMETERVALUE(1.),#7);";
    let on_parent = |parent: &str| {
        format!(
            "#20=IFCCOMPOSITECURVE((#21),.F.);
             #21=IFCCURVESEGMENT(.DISCONTINUOUS.,#6,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.),{parent});"
        )
    };
    let trimmed = "#20=IFCTRIMMEDCURVE(#10,(#5),(#5),.T.,.CARTESIAN.);".to_owned();
    for (curve, fails) in [
        (on_parent("#7"), false),
        (on_parent("#20"), false),
        (on_parent("#10"), true),
        (trimmed, true),
    ] {
        let found = breaking("ALS012", IFC4X3, &format!("{common} {curve}"));
        assert_eq!(found, fails.then(|| vec![1]), "{curve}");
    }
}

#[test]
fn ojt001_allows_a_predefined_type_only_if_the_type_leaves_it_open() {
    for (object_type, fails) in [
        ("IFCFURNITURETYPE(@,$,$,$,$,$,.SITE.,.NOTDEFINED.)", false),
        ("IFCFURNISHINGELEMENTTYPE(@,$,$,$,$,$)", false),
        ("IFCFURNITURETYPE(@,$,$,$,$,$,.SITE.,.DESK.)", true),
        ("IFCFURNITURETYPE(@,$,$,$,$,$,.SITE.,$)", true),
        ("IFCSYSTEMFURNITUREELEMENTTYPE(@,$,$,$,$,$,$)", true),
    ] {
        let records = format!(
            "#1=IFCFURNITURE(@,$,$,$,$,.DESK.); #2=IFCFURNITURE(@,$,$,$,$,$); #3={object_type};
             #4=IFCRELDEFINESBYTYPE(@,(#1,#2),#3);"
        );
        assert_eq!(breaking("OJT001", "IFC4", &records), fails.then(|| vec![1]), "{object_type}");
    }
}

#[test]
fn ifc101_ignores_letter_case() {
    for schema in ["Ifc2x3", "Ifc4", "IFC4x3_Add2"] {
        assert_eq!(breaking("IFC101", schema, ""), None, "{schema}");
    }
    assert!(breaking("IFC101", "Ifc4x3", "").is_some());
}

#[test]
fn gem001_pairs_the_edges_of_a_mesh_through_its_pn_index() {
    let points = "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)));";
    for (faces, pn_index, is_open) in [
        ("1,3,2 1,2,4 1,4,3 2,3,4", "$", false),
        ("1,3,2 1,2,4 5,4,3 2,3,4", "(1,2,3,4,1)", false),
        ("1,3,2 1,2,4 5,4,3", "(1,2,3,4,1)", true),
        ("1,3,2 1,2,4 1,4,3 2,3,4", "(1,2,3,3)", true),
        ("1,3,2 1,2,4 1,4,3 2,4,3", "$", true),
        ("1,2,3 1,3,2 1,2,3 1,3,2", "$", true),
        ("1,2,9 1,9,2", "$", true),
        ("1,2,3 1,3,2", "(1,2,9)", true),
    ] {
        let faces = || (10..).zip(faces.split(' '));
        let triangles: Vec<String> = faces().map(|(_, it)| format!("({it})")).collect();
        let ids: Vec<String> = faces().map(|(id, _)| format!("#{id}")).collect();
        let mut records = format!(
            "{points} #2=IFCTRIANGULATEDFACESET(#1,$,.T.,({}),{pn_index});
             #3=IFCPOLYGONALFACESET(#1,.T.,({}),{pn_index});",
            triangles.join(","),
            ids.join(",")
        );
        records.extend(faces().map(|(id, it)| format!("#{id}=IFCINDEXEDPOLYGONALFACE(({it}));")));
        assert_eq!(breaking("GEM001", "IFC4", &records), is_open.then(|| vec![2, 3]), "{records}");
    }
}

/// Returns the groups that GRP001 names. Each pair is the id of a group and the id of a member.
fn groups_in_cycles(count: u64, memberships: &[(u64, u64)]) -> Option<Vec<u64>> {
    let groups = (1..=count).map(|id| format!("#{id}=IFCGROUP(@,$);"));
    let links = (count + 1..).zip(memberships).map(|(id, (group, member))| {
        format!("#{id}=IFCRELASSIGNSTOGROUP(@,(#{member}),$,#{group});")
    });
    breaking("GRP001", "IFC4", &groups.chain(links).collect::<String>())
}

#[test]
fn grp001_names_only_the_groups_that_are_in_a_cycle() {
    assert_eq!(groups_in_cycles(4, &[(1, 2), (1, 3), (2, 4), (3, 4)]), None);
    assert_eq!(groups_in_cycles(3, &[(1, 2), (2, 2), (2, 3)]), Some(vec![2]));
    let two_cycles_and_a_bridge = [(1, 2), (2, 1), (2, 3), (3, 4), (4, 5), (5, 6), (6, 4)];
    assert_eq!(groups_in_cycles(6, &two_cycles_and_a_bridge), Some(vec![1, 2, 4, 5, 6]));
}

/// A search from each group would exceed the limit on steps, and give no verdict.
#[test]
fn grp001_gives_a_verdict_on_a_long_chain_of_groups() {
    let mut chain: Vec<(u64, u64)> = (1..5000).map(|id| (id, id + 1)).collect();
    chain.push((5000, 4999));
    assert_eq!(groups_in_cycles(5000, &chain), Some(vec![4999, 5000]));
}
