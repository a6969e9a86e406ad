//! Tests `express validate --rules` with packs, which are folders of rules.

use crate::Folder;

const RECORDS: &str = "#1=IFCWALLSTANDARDCASE('0Example00000000000001',$,'Wall',$,$,$,$,$,$);
#2=IFCCARTESIANPOINT((0.,0.,0.)); #3=IFCCARTESIANPOINT((1.,0.,0.)); #4=IFCCARTESIANPOINT((0.,1.,0.));
#5=IFCCARTESIANPOINT((1.,1.,0.5)); #6=IFCCARTESIANPOINT((0.,0.,0.));
#10=IFCPOLYLOOP((#2,#3,#5,#4)); #11=IFCFACEOUTERBOUND(#10,.T.); #12=IFCFACE((#11));
#13=IFCCLOSEDSHELL((#12)); #14=IFCFACETEDBREP(#13); #15=IFCPOLYLINE((#2,#3,#4,#6));";

#[test]
fn the_shipped_pack_names_instances_and_what_it_leaves_out() {
    let folder = Folder::new().model("m.ifc", "IFC4", RECORDS);
    let found = [
        "error[global] IFC102.entities",
        "#1 IfcWallStandardCase",
        "error[global] BRP003.planar",
        "error[global] GEM001.closed_shell",
        "error[global] GEM111.closing_point",
        "warning[global] IFC106.used",
        "warning[global] PJS101.present",
        "Not checked: ALS016",
    ];
    let compiled = folder.run("validate m.ifc --rules buildingsmart").expect(1, &found).out;
    assert!(!compiled.contains("BRP002") && !compiled.contains("GEM111.loop_points"), "{compiled}");
    assert!(!folder.run("validate m.ifc").out.contains("IFC102"));
    assert!(
        !folder
            .run("validate m.ifc --rules buildingsmart --waive IFC102")
            .out
            .contains("error[global] IFC102")
    );
    for format in ["json", "html", "sarif"] {
        folder
            .run(&format!("validate m.ifc --rules buildingsmart --format {format}"))
            .expect(1, &["GEM001.closed_shell", "ALS016"]);
    }
}

#[test]
fn the_pack_is_the_same_interpreted_and_has_no_warning_for_any_release() {
    let pack = concat!(env!("CARGO_MANIFEST_DIR"), "/../schemas/ifc/buildingsmart");
    for release in ["IFC2X3", "IFC4", "IFC4X3_ADD2"] {
        let folder = Folder::new().model("m.ifc", release, RECORDS);
        let interpreted =
            crate::Run::of(folder.command("validate m.ifc --format json --rules").arg(pack));
        assert_eq!(interpreted.err, "");
        assert_eq!(
            interpreted.out,
            folder.run("validate m.ifc --format json --rules buildingsmart").out
        );
    }
}

#[test]
fn a_pack_of_ones_own_has_severities_codes_and_releases() {
    let manifest = "version = 1\nname = 'site'\nfamily = 'ifc'\nreleases = 'ifc2x3 ifc4'\nfiles = ['walls.exp']\n[rules]\n\
                    tags = { severity = 'warning', code = 'W1' }\ntanks = { releases = 'ifc4' }";
    let rules = "SCHEMA walls; USE FROM ifc;
        RULE tags FOR (IfcWall); WHERE given : SIZEOF(QUERY(w <* IfcWall | NOT EXISTS(w.Tag))) = 0; END_RULE;
        RULE tanks FOR (IfcTank); WHERE some : SIZEOF(IfcTank) > 0; END_RULE; END_SCHEMA;";
    let folder = Folder::new()
        .model("old.ifc", "IFC2X3", "")
        .model("new.ifc", "IFC4", "#1=IFCWALL('0Example00000000000001',$,$,$,$,$,$,$,$);")
        .model("next.ifc", "IFC4X3_ADD2", "")
        .file("site/pack.toml", manifest)
        .file("site/walls.exp", rules);
    folder.run("validate old.ifc --rules site").expect(0, &[]);
    folder
        .run("validate new.ifc --rules site")
        .expect(1, &["warning[global] W1.given", "error[global] tanks.some"]);
    folder.run("validate next.ifc --rules site").expect(2, &["it is for ifc2x3 ifc4"]);
    let folder = folder.file("site/pack.toml", &manifest.replace("tanks =", "tank ="));
    folder.run("validate new.ifc --rules site").expect(2, &["has the RULE `tank`"]);
}
