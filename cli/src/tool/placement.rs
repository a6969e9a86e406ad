//! Decides where the `Cargo.toml` of a generated crate gets `express-runtime` from.

use std::path::{Path, PathBuf};

use express_codegen::tools::Placement;

/// Uses the folder from `--runtime-path`, or else the source that this program was built from.
pub fn of_runtime(given: Option<&Path>) -> Result<Placement, String> {
    if let Some((url, revision)) = installed_from().filter(|_| given.is_none()) {
        return Ok(Placement::FromGit { url, revision });
    }
    let given = given.unwrap_or(Path::new(express_runtime::tools::SOURCE_FOLDER));
    let is_runtime = |path: &PathBuf| {
        std::fs::read_to_string(path.join("Cargo.toml"))
            .is_ok_and(|it| it.contains("name = \"express-runtime\""))
    };
    let runtime = [given.to_owned(), given.join("runtime")]
        .into_iter()
        .find(is_runtime)
        .and_then(|path| std::path::absolute(path).ok());
    runtime.map(|runtime| Placement::Alone { runtime }).ok_or_else(|| {
        format!(
            "express-runtime is not in {}; name its folder with --runtime-path",
            given.display()
        )
    })
}

/// Returns the URL and revision that this program was installed from. `cargo install --git` records
/// them in `.crates.toml`, beside its `bin` folder.
fn installed_from() -> Option<(String, String)> {
    let program = std::env::current_exe().and_then(|it| it.canonicalize()).ok()?;
    git_source(&std::fs::read_to_string(program.parent()?.with_file_name(".crates.toml")).ok()?)
}

fn git_source(record: &str) -> Option<(String, String)> {
    let entry = record
        .lines()
        .find_map(|line| line.strip_prefix(concat!("\"", env!("CARGO_PKG_NAME"), " ")))?;
    let (address, revision) = entry.split_once("(git+")?.1.split_once(")\"")?.0.rsplit_once('#')?;
    Some((address.split('?').next()?.to_owned(), revision.to_owned()))
}

#[cfg(test)]
mod tests {
    use super::git_source;

    #[test]
    fn only_an_installation_of_this_program_from_git_counts() {
        let other = "[v1]\n\"other 1.0.0 (git+https://example.org/other#99)\" = [\"other\"]\n";
        let own =
            |source: &str| format!("{other}\"express-cli 0.1.0 ({source})\" = [\"express\"]\n");
        assert_eq!(
            git_source(&own("git+https://example.org/x.git?branch=main#0a1b")),
            Some(("https://example.org/x.git".into(), "0a1b".into()))
        );
        assert_eq!(git_source(&own("path+file:///home/x/cli")), None);
        assert_eq!(git_source(other), None);
    }
}
