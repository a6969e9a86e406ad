//! Tests that no command overwrites a file that the user would miss, or leaves a temporary file.

use crate::{Folder, PARTS};

/// Each command writes to the path that replaces `{}`.
const WRITERS: [&str; 5] = [
    "convert a.stp {} --schema s.exp",
    "migrate a.stp {} --schema s.exp --to s.exp",
    "migrate a.stp --dry-run --report {} --schema s.exp --to s.exp",
    "flatten s.exp --out {}",
    "gen s.exp --out {}",
];

fn project() -> Folder {
    Folder::new().file("s.exp", PARTS).model("a.stp", "S", "#1=PART($,1);")
}

#[test]
fn a_file_of_another_kind_is_replaced_only_with_force() {
    for writer in WRITERS {
        for (name, text) in [
            ("other.exp", "SCHEMA other;\n\nENTITY e;\nEND_ENTITY;\n\nEND_SCHEMA;\n"),
            ("older.exp", PARTS),
            ("notes.txt", "my notes"),
            ("settings.json", "{}"),
            ("settings.xml", "<settings><colour>red</colour></settings>"),
            (
                "s.xsd",
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='urn:express:s'/>",
            ),
        ] {
            let folder = project().file(name, text);
            let words = writer.replace("{}", name);
            folder.run(&words).expect(2, &[name, "already exists", "--force"]);
            assert_eq!(folder.read(name), text);
            folder.run(&format!("{words} --force")).expect(0, &[]);
            assert_ne!(folder.read(name), text);
        }
    }
}

#[test]
fn an_earlier_output_is_replaced() {
    for writer in WRITERS {
        for name in ["out", "out.txt", "out.xml", "out.stp.gz", "out.xml.zip"] {
            let words = writer.replace("{}", name);
            let folder = project();
            folder.run(&words).expect(0, &[]);
            let folder = folder.file("s.exp", &PARTS.replace("SCHEMA s", "SCHEMA newer"));
            folder.run(&words).expect(0, &[]);
        }
    }
}

#[test]
fn a_long_form_of_an_earlier_release_is_replaced() {
    let released =
        "SCHEMA s;\n\nENTITY part;\n  size : INTEGER;\nEND_ENTITY; -- A remark.\n\nEND_SCHEMA;\n";
    let folder = project().file("long.exp", released);
    folder.run("flatten s.exp --out long.exp").expect(0, &["wrote"]);
    assert_eq!(folder.read("long.exp"), folder.run("flatten s.exp").out);
}

#[test]
fn a_formatted_schema_of_the_same_name_with_other_declarations_is_kept() {
    let own = "SCHEMA s;\n\nENTITY unrelated;\n  size : INTEGER;\nEND_ENTITY;\n\nEND_SCHEMA;\n";
    let folder = project().file("own.exp", own);
    folder.run("flatten s.exp --out own.exp").expect(2, &["did not write it"]);
    assert_eq!(folder.read("own.exp"), own);
}

#[test]
fn an_input_is_never_replaced_under_any_name() {
    let folder = project();
    let path = |name| folder.0.path().join(name);
    std::fs::hard_link(path("s.exp"), path("hard")).unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink("s.exp", path("soft")).unwrap();
    for writer in WRITERS {
        for name in [
            "s.exp",
            "hard",
            "missing/../s.exp",
            #[cfg(unix)]
            "soft",
        ] {
            let words = writer.replace("{}", name) + " --force";
            folder.run(&words).expect(2, &["would overwrite s.exp"]);
        }
    }
    assert_eq!(folder.read("s.exp"), PARTS);
    folder.run("gen s.exp --out new --xsd ./new").expect(2, &["two outputs"]);
}

#[cfg(unix)]
#[test]
fn fmt_keeps_the_owner_and_the_mode() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    let folder = project();
    let path = folder.0.path().join("s.exp");
    // Only root may give a file away. For other users, the test goes on with the present owner.
    _ = chown(&path, Some(1234), Some(5678));
    std::fs::set_permissions(&path, PermissionsExt::from_mode(0o640)).unwrap();
    let state = || path.metadata().map(|it| (it.uid(), it.gid(), it.mode())).unwrap();
    let before = state();
    folder.run("fmt s.exp").expect(0, &["formatted"]);
    assert_eq!(state(), before);
}

#[cfg(unix)]
#[test]
fn a_signal_during_a_write_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;
    let data: String = (1..200_000).map(|id| format!("#{id}=PART('part {id}',{id});\n")).collect();
    let folder = project().model("a.stp", "S", &data);
    let has_temporary = || {
        let mut entries = folder.0.path().read_dir().unwrap();
        entries.any(|it| it.unwrap().file_name().to_string_lossy().ends_with(".tmp"))
    };
    // A fast machine may finish the write before the signal arrives, so allow several attempts.
    let was_interrupted = (0..20).any(|_| {
        let mut child = folder.command("convert a.stp b.xml.gz --schema s.exp").spawn().unwrap();
        while !has_temporary() {
            if child.try_wait().unwrap().is_some() {
                return false;
            }
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        let kill = format!("kill -TERM {}", child.id());
        std::process::Command::new("sh").args(["-c", &kill]).status().unwrap();
        child.wait().unwrap().signal() == Some(15)
    });
    assert!(was_interrupted && !has_temporary());
}
