//! Tests that the shipped mappings either keep the meaning of an IFC model or report a loss.
//!
//! Each model has only the records that matter, so it need not pass the schema's rules. `G` is short
//! for the first attributes of a rooted instance: a GlobalId, and no OwnerHistory.

use express_migrate::{Effect, Mapping, Migrated, Migration};
use express_runtime::{AnyModel, AnySchema, ReadOptions};

/// What must come of a model.
enum Outcome {
    /// There is no loss, and the new model contains this text.
    Has(&'static str),
    /// There is a loss with this subject.
    Loses(&'static str),
    /// There is no loss, and a warning with this subject.
    Warns(&'static str),
}
use Outcome::{Has, Loses, Warns};

pub(super) fn schema(name: &str) -> AnySchema {
    match name {
        "ifc2x3" => express_ifc2x3::Schema.into(),
        "ifc4" => express_ifc4::Schema.into(),
        _ => express_ifc4x3::Schema.into(),
    }
}

fn check(from: &str, to: &str, cases: &[(&str, Outcome)]) {
    let shipped = express_schemas::migrations().find(|it| (it.from, it.to) == (from, to)).unwrap();
    let mapping = Mapping::from_text(shipped.path, shipped.text).unwrap();
    let old = schema(from);
    let migration = Migration::new(&old, &schema(to), &mapping).unwrap();
    for (records, outcome) in cases {
        let text = format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('{}'));ENDSEC;DATA;{}ENDSEC;END-ISO-10303-21;",
            old.name(),
            records.replace("(G,", "('0Example00000000000001',$,")
        );
        let model = AnyModel::from_bytes(text, std::slice::from_ref(&old), &ReadOptions::new());
        let Migrated { model, report, .. } = migration.run(&model.unwrap()).unwrap();
        let mut bytes = Vec::new();
        model.write(&mut bytes).unwrap();
        let written = String::from_utf8(bytes).unwrap();
        let about = |subject| report.entries.iter().filter(move |it| it.subject == subject);
        let holds = match *outcome {
            Has(text) => !report.has_loss() && written.contains(text),
            Loses(subject) => about(subject).any(|it| it.is_loss),
            Warns(subject) => {
                !report.has_loss() && about(subject).any(|it| it.effect == Effect::Warning)
            }
        };
        assert!(holds, "{records}\n{written}\n{report}");
    }
}

#[test]
fn from_ifc2x3_to_ifc4() {
    let notation = |facets| {
        format!(
            "#1=IFCCLASSIFICATIONNOTATIONFACET('(21)'); #2=IFCCLASSIFICATIONNOTATIONFACET('Fg2'); #3=IFCCLASSIFICATIONNOTATION(({facets}));"
        )
    };
    let resource = |amount| {
        format!(
            "#1=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.); #2=IFCMEASUREWITHUNIT({amount},#1); #3=IFCCONSTRUCTIONMATERIALRESOURCE(G,$,$,$,$,$,$,#2,$,$);"
        )
    };
    let slab = |kind| {
        format!(
            "#1=IFCSLAB(G,'Slab',$,$,$,$,$,.{kind}.); #2=IFCSLABTYPE(G,'T',$,$,$,$,$,$,.FLOOR.); #3=IFCRELDEFINESBYTYPE(G,$,$,(#1),#2);"
        )
    };
    let flight = "#1=IFCSTAIRFLIGHT(G,$,$,$,$,$,$,16,$,0.2,$);";
    check(
        "ifc2x3",
        "ifc4",
        &[
            (&notation("#1"), Has("IFCCLASSIFICATIONREFERENCE($,'(21)'")),
            (&notation("#1,#2"), Loses("IfcClassificationNotation.Identification")),
            (
                &resource("IFCVOLUMEMEASURE(12.)"),
                Has("IFCQUANTITYVOLUME('BaseQuantity',$,#1,12.,$)"),
            ),
            (
                &resource("IFCFORCEMEASURE(12.)"),
                Loses("IfcConstructionMaterialResource.BaseQuantity"),
            ),
            (
                "#1=IFCLOCALTIME(7,30,$,$,$); #2=IFCCALENDARDATE(4,1,2027); #3=IFCWORKSCHEDULE(G,$,$,$,'S',#2,$,$,$,$,#1,$,$,$);",
                Loses("IfcWorkSchedule.StartTime"),
            ),
            (
                "#1=IFCLOCALTIME(7,30,$,$,$); #2=IFCCALENDARDATE(4,1,2027); #3=IFCDATEANDTIME(#2,#1); #4=IFCCOSTVALUE($,$,$,$,#3,$,'C',$);",
                Loses("IfcDateAndTime.TimeComponent"),
            ),
            (&slab("FLOOR"), Has("'Slab',$,$,$,$,$,$);")),
            (&slab("ROOF"), Warns("IfcSlab")),
            (
                "#1=IFCCURVESTYLE($,$,$,$); #2=IFCPRESENTATIONSTYLEASSIGNMENT((#1)); #3=IFCSTYLEDITEM($,(#2),$);",
                Has("IFCSTYLEDITEM($,(#1),$)"),
            ),
            ("#1=IFCWALLSTANDARDCASE(G,$,$,$,$,$,$);", Has("=IFCWALL(")),
            ("#1=IFCWALLTYPE(G,'T',$,$,$,$,$,$,.STANDARD.);", Has("'STANDARD',.USERDEFINED.")),
            (
                "#1=IFCFACE(()); #2=IFCCONNECTEDFACESET((#1)); #3=IFCFACEBASEDSURFACEMODEL((#2));",
                Has("IFCOPENSHELL((#1));\n#3=IFCSHELLBASEDSURFACEMODEL((#2))"),
            ),
            (
                "#1=IFCMATERIAL('Oak'); #2=IFCMATERIALLIST((#1));",
                Has("IFCMATERIALCONSTITUENT($,$,#1,$,$)"),
            ),
            (
                "#1=IFCFLOWSEGMENT(G,$,$,$,$,$,$); #2=IFCPIPESEGMENTTYPE(G,'T',$,$,$,$,$,$,.GUTTER.); #3=IFCRELDEFINESBYTYPE(G,$,$,(#1),#2);",
                Has("#1=IFCPIPESEGMENT("),
            ),
            ("#1=IFCFLOWSEGMENT(G,$,$,$,$,$,$);", Warns("IfcFlowSegment")),
            (flight, Has("('NumberOfRiser',$,IFCCOUNTMEASURE(16")),
            (
                &format!(
                    "{flight} #2=IFCPROPERTYSET(G,'Pset_StairFlightCommon',$,()); #3=IFCRELDEFINESBYPROPERTIES(G,$,$,(#1),#2);"
                ),
                Has(",'StairFlightCommon',"),
            ),
            (
                "#1=IFCSPACE(G,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$); #2=IFCRELSPACEBOUNDARY(G,$,$,#1,$,$,.VIRTUAL.,.INTERNAL.);",
                Has("#1,#3,$,.VIRTUAL.,.INTERNAL.);\n#3=IFCVIRTUALELEMENT("),
            ),
            ("#1=IFCMOVE(G,$,$,$,'T',$,$,.F.,$,$,$,('Piano'));", Loses("IfcMove.PunchList")),
        ],
    );
}

#[test]
fn from_ifc4_to_ifc4x3() {
    check(
        "ifc4",
        "ifc4x3",
        &[
            (
                "#1=IFCBUILDINGSTOREY(G,$,$,$,$,$,$,$,3.);",
                Has("('ElevationOfSSLRelative',$,IFCLENGTHMEASURE(3.),$)"),
            ),
            (
                "#1=IFCSPACE(G,$,$,$,$,$,$,$,.EXTERNAL.,$);",
                Has("('IsExternal',$,IFCBOOLEAN(.T.),$)"),
            ),
            (
                "#1=IFCPOSTALADDRESS($,$,$,$,$,$,'Oslo',$,$,$); #2=IFCBUILDING(G,$,$,$,$,$,$,$,$,$,#1);",
                Has("('Town',$,IFCLABEL('Oslo'),$)"),
            ),
            (
                "#1=IFCPOSTALADDRESS($,$,$,$,$,$,'Oslo',$,$,$); #2=IFCORGANIZATION($,'O',$,$,(#1));",
                Warns("IfcPostalAddress"),
            ),
            (
                "#1=IFCBUILDINGELEMENTPROXY(G,'P',$,$,$,$,$,.PROVISIONFORSPACE.);",
                Has("'P',$,$,$,$,$,.CLEARANCE.)"),
            ),
            ("#1=IFCPROXY(G,'P',$,$,$,$,.PROCESS.,$);", Loses("IfcProxy")),
        ],
    );
}

#[test]
fn from_ifc4x3_to_ifc4() {
    let sweep =
        |end| format!("#1=IFCCIRCLE($,10.); #2=IFCFIXEDREFERENCESWEPTAREASOLID($,$,#1,$,{end},$);");
    check(
        "ifc4x3",
        "ifc4",
        &[
            (&sweep("IFCPARAMETERVALUE(3.)"), Has("#1,$,3.,$)")),
            (&sweep("IFCLENGTHMEASURE(3.)"), Loses("IfcFixedReferenceSweptAreaSolid.EndParam")),
            (
                "#1=IFCALIGNMENTHORIZONTALSEGMENT($,$,$,0.,300.,300.,120.,$,.CIRCULARARC.); #2=IFCALIGNMENTSEGMENT(G,$,$,$,$,$,#1);",
                Loses("IfcAlignmentSegment.DesignParameters"),
            ),
            (
                "#1=IFCCOSTVALUE($,$,$,$,$,$,$,$,$,$); #2=IFCCOSTVALUE($,$,$,$,$,$,$,$,.MODULO.,(#1));",
                Loses("IfcCostValue.ArithmeticOperator"),
            ),
            (
                "#1=IFCVIRTUALELEMENT(G,'V',$,$,$,$,$,.PROVISIONFORVOID.);",
                Has(
                    "=IFCBUILDINGELEMENTPROXY('0Example00000000000001',$,'V',$,$,$,$,$,.PROVISIONFORVOID.)",
                ),
            ),
            ("#1=IFCBEARING(G,'B',$,$,$,$,$,.POT.);", Has("'B',$,'IFCBEARING.POT',")),
            ("#1=IFCBEARING(G,'B',$,'Taken',$,$,$,.POT.);", Loses("IfcBearing")),
            ("#1=IFCWALL(G,'W',$,$,$,$,$,$);", Has("'W',$,$,$,$,$,$)")),
            ("#1=IFCROAD(G,$,$,$,$,$,$,$,$);", Loses("IfcRoad")),
        ],
    );
}

#[test]
fn from_ifc4_to_ifc2x3() {
    let cost = |operator, terms| {
        format!(
            "#1=IFCCOSTVALUE($,$,$,$,$,$,'A',$,$,$); #2=IFCCOSTVALUE($,$,$,$,$,$,'B',$,$,$); #3=IFCCOSTVALUE($,$,$,$,$,$,'C',$,.{operator}.,({terms}));"
        )
    };
    let load = |shape| {
        format!(
            "#1=IFCSTRUCTURALCURVEACTION(G,$,$,$,$,$,$,.GLOBAL_COORDS.,.F.,.TRUE_LENGTH.,.{shape}.);"
        )
    };
    let maps = |height| {
        format!(
        "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$); #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,$,#2,$);
        #4=IFCPROJECT(G,'P',$,$,$,$,(#3),$); #5=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$);
        #6=IFCMAPCONVERSION(#3,#5,1.,2.,0.,$,$,$); #7=IFCMAPCONVERSION(#3,#5,1.,2.,{height},$,$,$);")
    };
    let member = |up, usage| {
        format!(
        "#1=IFCDIRECTION((0.,0.,{up})); #2=IFCSTRUCTURALCURVEMEMBER(G,$,$,$,$,$,.RIGID_JOINED_MEMBER.,#1);
        #3=IFCMATERIAL('Steel',$,$); #4=IFCCIRCLEPROFILEDEF(.AREA.,'O',$,1.); #5=IFCMATERIALPROFILE($,$,#3,#4,$,$);
        #6=IFCMATERIALPROFILESET($,$,(#5),$); #7=IFCMATERIALPROFILESETUSAGE{usage}; #8=IFCRELASSOCIATESMATERIAL(G,$,$,(#2),#7);")
    };
    check(
        "ifc4",
        "ifc2x3",
        &[
            (&cost("ADD", "#1,#2"), Has("IFCAPPLIEDVALUERELATIONSHIP(#3,(#1,#2),.ADD.")),
            (&cost("ADD", "#1,#1"), Loses("IfcCostValue.Components")),
            (&cost("SUBTRACT", "#1,#2"), Loses("IfcCostValue.Components")),
            (&load("CONST"), Has("IFCSTRUCTURALLINEARACTION(")),
            (&load("SINUS"), Loses("IfcStructuralCurveAction.PredefinedType")),
            (&maps("0."), Has("'ePSet_MapConversion'")),
            (
                &(maps("0.").replace("25832',$,$,$,$,$,$", "25832',$,$,$,$,$,#8")
                    + "#8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"),
                Has("('Eastings',$,IFCLENGTHMEASURE(1.),#8)"),
            ),
            (&maps("412."), Loses("IfcMapConversion")),
            (&member("1.", "(#6,10,$)"), Has("IFCGENERALPROFILEPROPERTIES('O',#4,")),
            (&member("1.", "(#6,8,$)"), Loses("IfcMaterialProfileSetUsage.CardinalPoint")),
            (&member("-1.", "(#6,10,$)"), Loses("IfcStructuralCurveMember.Axis")),
            (
                &member("1.", "TAPERING(#6,10,$,#6,10)"),
                Loses("IfcMaterialProfileSetUsageTapering.ForProfileEndSet"),
            ),
            (
                "#1=IFCPROPERTYSINGLEVALUE('P',$,IFCSOUNDPOWERMEASURE(0.002),$);",
                Loses("IfcPropertySingleValue.NominalValue"),
            ),
            (
                "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #2=IFCTABLECOLUMN($,$,$,#1,$); #3=IFCTABLE('T',$,(#2));",
                Loses("IfcTable.Columns"),
            ),
            ("#1=IFCSPATIALZONE(G,$,$,$,$,$,$,.FIRESAFETY.);", Loses("IfcSpatialZone")),
            ("#1=IFCPUMP(G,$,$,$,$,$,$,.CIRCULATOR.);", Has("'IFCPUMP.CIRCULATOR'")),
            ("#1=IFCMATERIAL('Oak','From Sweden',$);", Has("IFCMATERIAL('Oak')")),
            (
                "#1=IFCLIBRARYINFORMATION('L',$,$,'2027-01-04T07:30:00',$,$);",
                Loses("IfcLibraryInformation.VersionDate"),
            ),
        ],
    );
}
