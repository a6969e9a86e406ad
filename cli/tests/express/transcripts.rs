//! Compares the complete output of each command with a stored transcript. `UPDATE_EXPECT=1 cargo
//! test` updates the transcripts.

use crate::Folder;

const OLD: &str = include_str!("transcripts/old.exp");
const EDITS: [(&str, &str); 9] = [
    ("SCHEMA works", "SCHEMA works2"),
    ("water, brine, gas", "water, gas, steam"),
    ("(len, word, port)", "(len, port)"),
    ("ENTITY port; bore", "ENTITY port; shape : OPTIONAL word; bore"),
    ("STRING (9)", "STRING (2)"),
    ("LIST [1:2]", "LIST [2:2]"),
    ("(1 / SIZEOF", "(2 / SIZEOF"),
    ("ENTITY line;", "ENTITY pump SUBTYPE OF (part); END_ENTITY; ENTITY line;"),
    ("(pipe, valve); END", "(pipe, valve, pump); END"),
];
const SOUND: &str = "#1=PORT(1.);\n#2=PIPE('p1',.BRINE.,(#1));\n#3=VALVE('big',*,WORD('w'),\"0FF\");\n#4=LINE((#2));";
const FAULTY: &str = "#1=PORT(1.);\n#2=PORT(-2.);\n#3=PIPE('a',$,(#1,#2));\n#4=PIPE('a',.OIL.,());\n#5=PIPE('b' $);\n\
    #6=PIPE('<c>',$,(#2));\n#7=(HEATED()PART('h',$)VALVE($,$));\n#8=PUMP();\n#9=LINE((#6,#8));\n#10=LINE((#6));\n#11=pipe('d',$,(#1));";
const KNOWLEDGE: &str =
    "version = 1\n[[defect]]\nrule = 'len.positive'\nnote = 'it refuses a blind port'";

/// Runs the commands, and returns each command line with its exit status and output.
fn transcript(commands: &[&str]) -> String {
    let new = EDITS.iter().fold(OLD.to_owned(), |text, (old, new)| text.replace(old, new));
    let folder = Folder::new()
        .file("old.exp", OLD)
        .file("new.exp", &new)
        .file("k.toml", KNOWLEDGE)
        .file("w.txt", "laid.each #3\npart # all of its rules\n")
        .file("empty/notes.txt", "")
        .model("sound.stp", "WORKS", SOUND)
        .model("faulty.stp", "WORKS", FAULTY);
    let told = |words: &&str| {
        let run = folder.run(words);
        let all = format!("$ express {words}\n{}{}exit {}\n", run.out, run.err, run.status)
            .replace('\r', "");
        // Leave the CSS and the script out of HTML transcripts, since they are copied from fixed
        // files.
        let without = |text: String, (open, close): (&str, &str)| match text.split_once(open) {
            Some((before, rest)) => [before, rest.split_once(close).unwrap().1].concat(),
            None => text,
        };
        [("<style>", "</style>"), ("<script>", "</script>")].into_iter().fold(all, without)
    };
    commands.iter().map(told).collect::<Vec<_>>().join("\n")
}

#[test]
fn validate() {
    let with = |more: &str| {
        format!("validate faulty.stp sound.stp gone.stp --schema old.exp --knowledge k.toml {more}")
    };
    let commands = [
        "--show 1",
        "--waivers w.txt --waive-known-defects --format json",
        "--waive pipe.even --format sarif",
        "--format html",
    ]
    .map(with);
    let mut commands: Vec<&str> = commands.iter().map(String::as_str).collect();
    commands.extend([
        "validate empty",
        "validate sound.stp --schema old.exp --waivers step-management",
    ]);
    expect_test::expect_file!["transcripts/validate.txt"].assert_eq(&transcript(&commands));
}

#[test]
fn show() {
    let commands = ["part", "pipe", "valve", "len", "medium", "rating", "weight", "laid", "most"]
        .map(|it| format!("show old.exp {it}"));
    let mut commands: Vec<&str> = commands.iter().map(String::as_str).collect();
    commands.extend(["show ifc4 IfcSingleProjectInstance", "show old.exp pype"]);
    expect_test::expect_file!["transcripts/show.txt"].assert_eq(&transcript(&commands));
}

#[test]
fn diff() {
    expect_test::expect_file!["transcripts/diff.txt"].assert_eq(&transcript(&[
        "diff old.exp new.exp",
        "diff old.exp new.exp --format markdown",
        "diff old.exp new.exp --format html",
        "diff old.exp new.exp --format mapping",
        "diff old.exp new.exp --model sound.stp",
        "diff new.exp old.exp --model faulty.stp --entity port",
        "diff gone.exp lost.exp",
    ]));
}

#[test]
fn other_commands_on_models() {
    expect_test::expect_file!["transcripts/models.txt"].assert_eq(&transcript(&[
        "dump faulty.stp --schema old.exp",
        "query faulty.stp pipe --schema old.exp --select id --select weight(SELF) --select carries=gas --format json",
        "query faulty.stp pipe --schema old.exp --select weight(SELF) --select ends --format csv",
        "migrate sound.stp --schema old.exp --to new.exp --dry-run",
        "migrate sound.stp --schema old.exp --to new.exp --dry-run --format json",
    ]));
}

#[test]
fn the_ifc_releases_differ_as_they_did() {
    let heads = ["ifc2x3 ifc4", "ifc4 ifc4x3"].map(|pair| {
        let text = Folder::new().run(&format!("diff {pair}")).out;
        let (head, rest) = text.split_once("The same change in several places").unwrap();
        let is_kept = |it: &&str| it.ends_with("times)") || it.contains("renamed to");
        head.to_owned()
            + &rest.lines().filter(is_kept).flat_map(|it| [it, "\n"]).collect::<String>()
    });
    expect_test::expect_file!["transcripts/ifc-diffs.txt"].assert_eq(&heads.join("\n"));
}

#[test]
fn a_long_report_is_abridged() {
    let rules: String = (0..32).map(|it| format!("w{it:02} : FALSE;")).collect();
    let schema = format!(
        "SCHEMA s; ENTITY point; x : REAL; WHERE w : x > 0; END_ENTITY; ENTITY part; name : OPTIONAL STRING; at : point; END_ENTITY;
         ENTITY strict; WHERE {rules} END_ENTITY; END_SCHEMA;"
    );
    let parts = (2..9).map(|id| format!("#{id}=PART({},#1);", if id == 2 { "$" } else { "'p'" }));
    let points = (10..40).map(|id| format!("#{id}=POINT(0.);"));
    let records: String = parts.chain(points).collect();
    let folder = Folder::new().file("s.exp", &schema).model(
        "a.stp",
        "S",
        &format!("#1=POINT(0.); {records} #99=STRICT();"),
    );
    let run = |more: &str| folder.run(&format!("validate a.stp --schema s.exp{more}")).out;
    expect_test::expect_file!["transcripts/abridged.txt"].assert_eq(&run(""));
    let whole = run(" --show 0");
    assert!(
        whole.contains("#39 point")
            && whole.matches("#99 strict").count() == 32
            && !whole.contains("lists every")
    );
}
