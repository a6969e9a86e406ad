//! Tests `express migrate` with the shipped IFC mappings, and `express convert`.

mod meaning;

use express_migrate::{Mapping, Migration};

use self::meaning::schema;
use crate::Folder;

const HOUSE: &str = include_str!("../../../examples/models/house.ifc");
const OLD: &str = "#1=IFCPERSON($,'Smith',$,$,$,$,$,$); #2=IFCORGANIZATION($,'Works',$,$,$); #3=IFCPERSONANDORGANIZATION(#1,#2,$);
#4=IFCAPPLICATION(#2,'1','App','app'); #5=IFCOWNERHISTORY(#3,#4,$,.NOCHANGE.,$,$,$,0);
#10=IFCDOORSTYLE('0Example00000000000010',#5,'Door',$,$,$,$,$,.REVOLVING.,.WOOD.,.T.,.F.);
#11=IFCCALENDARDATE(3,2,2001); #12=IFCCOORDINATEDUNIVERSALTIMEOFFSET(1,30,.BEHIND.); #13=IFCLOCALTIME(4,5,6.25,#12,$); #14=IFCDATEANDTIME(#11,#13);
#15=IFCWORKPLAN('0Example00000000000015',#5,'Plan',$,$,'P1',#14,$,$,90.5,$,#11,$,$,$);
#20=IFCMATERIAL('Oak'); #21=IFCGENERALMATERIALPROPERTIES(#20,$,0.25,700.);
#30=IFCCOLOURRGB($,1.,0.,0.); #31=IFCCURVESTYLE($,$,$,#30); #32=IFCPRESENTATIONSTYLEASSIGNMENT((#31)); #33=IFCSTYLEDITEM($,(#32),$);
#40=IFCTANKTYPE('0Example00000000000040',#5,'Tank',$,$,$,$,$,$,.PREFORMED.);
#50=IFCCARTESIANPOINT((0.,0.)); #51=IFCCARTESIANPOINT((1.,1.)); #52=IFCBEZIERCURVE(1,(#50,#51,#50),.UNSPECIFIED.,.F.,.F.);";

#[test]
fn the_shipped_mappings_forget_nothing() {
    assert_eq!(express_schemas::migrations().count(), 4);
    for express_schemas::ShippedMapping { from, to, path, text } in express_schemas::migrations() {
        let undecided =
            |mapping| Migration::new(&schema(from), &schema(to), &mapping).unwrap().undecided();
        assert_eq!(undecided(Mapping::from_text(path, text).unwrap()), [""; 0], "{path}");
        assert!(undecided(Mapping::default()).len() > 10);
    }
}

#[test]
fn the_mappings_chain_forward_and_back() {
    let folder = Folder::new().model("old.ifc", "IFC2X3", OLD);
    folder
        .run("migrate old.ifc new.ifc --to ifc4x3 --report r.json")
        .expect(0, &["IfcDoorStyle.ConstructionType (1)", "#10 .WOOD.", "losses 0"]);
    for record in [
        "FILE_SCHEMA(('IFC4X3_ADD2'));",
        "#10=IFCDOORTYPE('0Example00000000000010',#5,'Door',$,$,(#53),$,$,$,.NOTDEFINED.,.REVOLVING.,.T.,$);",
        "'P1','2001-02-03T04:05:06.250-01:30',$,$,'PT90.500S',$,'2001-02-03T00:00:00',$,$);",
        "#21=IFCMATERIALPROPERTIES('GeneralMaterialProperties',$,(#56,#57),#20);",
        "#54=IFCPROPERTYSINGLEVALUE('ConstructionType',$,IFCLABEL('WOOD'),$);",
        "#57=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(700.),$);",
        "#33=IFCSTYLEDITEM($,(#31),$);",
        "'PREFORMED',.USERDEFINED.);",
        "#52=IFCBSPLINECURVEWITHKNOTS(1,(#50,#51,#50),.UNSPECIFIED.,.F.,.F.,(2,1,2),(0.,1.,2.),.PIECEWISE_BEZIER_KNOTS.);",
    ] {
        assert!(
            folder.read("new.ifc").contains(record),
            "{record} is not in {}",
            folder.read("new.ifc")
        );
    }
    assert!(
        folder
            .read("r.json")
            .contains(r#""effect":"instance_inlined","subject":"IfcPresentationStyleAssignment""#)
    );
    folder.run("migrate new.ifc back.ifc --to ifc2x3 --allow-loss").expect(0, &["#52"]);
    for record in [
        "#10=IFCDOORSTYLE(",
        "IFCCALENDARDATE(3,2,2001);",
        "IFCLOCALTIME(4,5,6.25,",
        ",90.5,",
        "IFCPRESENTATIONSTYLEASSIGNMENT((#31));",
    ] {
        assert!(
            folder.read("back.ifc").contains(record),
            "{record} is not in {}",
            folder.read("back.ifc")
        );
    }
}

#[test]
fn nothing_is_lost_or_overwritten_unasked() {
    let data = "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.))); #2=IFCTRIANGULATEDFACESET(#1,$,$,((1,2,3)),$);";
    let folder = Folder::new().model("a.ifc", "IFC4", data);
    folder
        .run("migrate a.ifc b.ifc --to ifc2x3")
        .expect(2, &["LOSS", "IfcTriangulatedFaceSet", "--allow-loss"]);
    folder
        .run("migrate a.ifc b.ifc --to ifc4x3 --dry-run --format json")
        .expect(0, &[r#""loss":false"#]);
    for words in [
        "migrate a.ifc ./a.ifc --to ifc4x3",
        "migrate a.ifc b.ifc --to ifc4x3 --report a.ifc",
        "convert a.ifc a.ifc",
    ] {
        folder.run(words).expect(2, &["would overwrite"]);
    }
    assert!(!folder.has("b.ifc") && folder.read("a.ifc").contains(data));
}

#[test]
fn a_mapping_of_the_user_comes_first() {
    let axis = "#60=IFCSTRUCTURALCURVECONNECTION('0Example00000000000001',#5,$,$,$,$,$,$);";
    let mapping = "version = 1\n[[entity]]\nname = 'IfcStructuralCurveConnection'\ndefault.Axis = { new = 'IfcDirection', set.DirectionRatios = '[0, 0, 1]' }";
    let folder =
        Folder::new().model("a.ifc", "IFC2X3", &format!("{OLD}{axis}")).file("m.toml", mapping);
    folder.run("migrate a.ifc --to ifc4x3 --dry-run").expect(
        1,
        &[
            "IfcStructuralCurveConnection.Axis (1): the new schema requires",
            "1 that the migration could not avoid",
        ],
    );
    folder
        .run("migrate a.ifc b.ifc --to ifc4x3 --mapping m.toml")
        .expect(1, &["Defaults filled in", "0 that the migration could not avoid"]);
    assert!(
        folder.read("b.ifc").contains("IFCDIRECTION((0.,0.,1.))")
            && folder.read("b.ifc").contains("IFCDOORTYPE")
    );
}

#[test]
fn the_starting_file_is_a_mapping_for_any_two_schemas() {
    let schema = |name, attribute| {
        format!("SCHEMA {name}; ENTITY e; {attribute} : REAL; END_ENTITY; END_SCHEMA;")
    };
    let folder = Folder::new()
        .file("1.exp", &schema("v1", "x"))
        .file("2.exp", &schema("v2", "y"))
        .model("a.stp", "V1", "#4=E(1.);");
    let start =
        folder.run("diff 1.exp 2.exp --format mapping").expect(0, &["# drop_values = \"x\""]).out;
    let folder = folder
        .file("open.toml", &start)
        .file("done.toml", &(start.clone() + "[[entity]]\nname = 'e'\nset.y = 'x'"));
    folder
        .run("migrate a.stp b.stp --schema 1.exp --to 2.exp --mapping open.toml")
        .expect(2, &["LOSS"]);
    folder.run("migrate a.stp b.stp --schema 1.exp --to 2.exp --mapping done.toml").expect(0, &[]);
    assert!(folder.read("b.stp").contains("FILE_SCHEMA(('V2'));\nENDSEC;\nDATA;\n#4=E(1.);"));
    folder.run("diff 1.exp 2.exp --deny xml").expect(1, &["[breaks XML]"]);
    folder.run("diff 1.exp 2.exp --deny files").expect(1, &["schema renamed from v1"]);
}

#[test]
fn a_model_is_the_same_in_every_format() {
    let folder = Folder::new().file("a.ifc", HOUSE).model(
        "dangling.ifc",
        "IFC4",
        "#1=IFCAXIS2PLACEMENT3D(#9,$,$);",
    );
    let dump = |name: &str| {
        folder
            .run(&format!("dump {name}"))
            .expect(0, &[])
            .out
            .lines()
            .map(str::to_owned)
            .collect::<std::collections::BTreeSet<_>>()
    };
    for (from, to) in
        [("a.ifc", "b.ifcxml"), ("b.ifcxml", "c.ifcxml.zip"), ("c.ifcxml.zip", "d.ifczip")]
    {
        folder.run(&format!("convert {from} {to}")).expect(0, &["16 instances"]);
        assert_eq!(dump(to), dump("a.ifc"));
    }
    assert!(
        folder.read("b.ifcxml").contains("<IsDecomposedBy>")
            && !folder.read("b.ifcxml").contains("<RelatingObject")
    );
    folder.run("diff ifc4 ifc4x3 --model b.ifcxml").expect(0, &["touches"]);
    folder.run("convert dangling.ifc e.ifcxml").expect(2, &["#9"]);
    assert!(!folder.has("e.ifcxml"));
}

#[test]
fn conventions_of_ifc2x3_go_there_and_back() {
    let records = format!(
        "{OLD} #60=IFCBOUNDARYEDGECONDITION($,-1.,0.,25.,$,$,-1.);
        #61=IFCPROPERTYSINGLEVALUE('Noise',$,IFCSOUNDPRESSUREMEASURE(40.),$);
        #62=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.); #63=IFCDIMENSIONALEXPONENTS(0,0,1,0,0,0,0);
        #64=IFCMEASUREWITHUNIT(IFCTIMEMEASURE(3600.),#62); #65=IFCCONVERSIONBASEDUNIT(#63,.TIMEUNIT.,'hour',#64);
        #66=IFCUNITASSIGNMENT((#65)); #67=IFCAXIS2PLACEMENT2D(#50,$); #68=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,2,$,#67,$);
        #69=IFCPROJECT('0Example00000000000069',#5,'P',$,$,$,$,(#68),#66);
        #70=IFCTASK('0Example00000000000070',#5,'Dig',$,$,'T',$,$,.F.,$);
        #71=IFCSCHEDULETIMECONTROL('0Example00000000000071',#5,$,$,$,$,$,$,#14,$,$,$,$,6.,$,$,$,$,$,$,$,$,$);
        #72=IFCRELASSIGNSTASKS('0Example00000000000072',#5,$,$,(#70),$,#15,#71);"
    );
    let folder = Folder::new().model("old.ifc", "IFC2X3", &records);
    folder.run("migrate old.ifc new.ifc --to ifc4").expect(0, &["losses 0"]);
    folder
        .run("migrate new.ifc back.ifc --to ifc2x3 --allow-loss")
        .expect(0, &["IfcBSplineCurveWithKnots (1)", "losses 1"]);
    for (file, text) in [
        ("new.ifc", "($,IFCBOOLEAN(.T.),IFCMODULUSOFLINEARSUBGRADEREACTIONMEASURE(0.),"),
        ("new.ifc", "IFCSOUNDPRESSURELEVELMEASURE(40.)"),
        ("new.ifc", "#71=IFCTASKTIME($,$,$,$,'PT6H','2001-02-03T04:05:06.250-01:30',"),
        ("new.ifc", ".F.,$,#71,$);"),
        ("back.ifc", "#60=IFCBOUNDARYEDGECONDITION($,-1.,0.,25.,$,$,-1.);"),
        ("back.ifc", "IFCSOUNDPRESSUREMEASURE(40.)"),
        ("back.ifc", "IFCCOORDINATEDUNIVERSALTIMEOFFSET(1,30,.BEHIND.)"),
        ("back.ifc", "IFCLOCALTIME(4,5,6.25,"),
        ("back.ifc", "$,$,$,$,6.,$,$,$,$,$,$,$,$,$);"),
    ] {
        assert!(folder.read(file).contains(text), "{text} in {}", folder.read(file));
    }
}

#[test]
fn the_way_back_keeps_the_map_and_makes_one_history() {
    let records = "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$); #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.); #5=IFCUNITASSIGNMENT((#4));
        #6=IFCPROJECT('0Example00000000000006',$,'P',$,$,$,$,(#3),#5);
        #7=IFCPROJECTEDCRS('EPSG:27700',$,$,$,$,$,#4); #8=IFCMAPCONVERSION(#3,#7,530000.,180000.,11.,$,$,$);";
    let folder = Folder::new().model("new.ifc", "IFC4", records);
    folder.run("migrate new.ifc old.ifc --to ifc2x3").expect(0, &["losses 0"]);
    let old = folder.read("old.ifc");
    assert!(
        old.contains("('Eastings',$,IFCLENGTHMEASURE(530000.),$)") && old.contains("'EPSG:27700'"),
        "{old}"
    );
    assert_eq!(old.matches("IFCOWNERHISTORY").count(), 1);
    folder.run("migrate new.ifc again.ifc --to ifc2x3").expect(0, &[]);
    assert_eq!(folder.read("again.ifc"), old, "new identifiers are the same on every run");
}
