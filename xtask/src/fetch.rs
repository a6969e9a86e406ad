//! `cargo xtask fetch`: downloads the official schemas, with curl.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, anyhow, ensure};
use express_parser::Source;

use crate::manifest::{Entry, Manifest};

pub fn run(root: &Path) -> Result<()> {
    let mut failures = Vec::new();
    for entry in Manifest::read(root)?.schemas.iter().filter(|entry| entry.fingerprint.is_some()) {
        let path = entry.official_path(root);
        if Source::read(&path).is_ok_and(|source| entry.verify(&source).is_ok()) {
            println!("{} is already there", entry.file);
            continue;
        }
        let attempt = |address: &String| {
            download(entry, address).inspect_err(|error| eprintln!("{address}: {error:#}")).ok()
        };
        match entry.addresses.iter().find_map(attempt) {
            Some(bytes) => store(&path, &bytes).map(|()| println!("fetched {}", entry.file))?,
            None => failures.push(format!(
                "no address gave {}; get it with a browser and save it as {}",
                entry.file,
                path.display()
            )),
        }
    }
    ensure!(failures.is_empty(), "{}", failures.join("\n"));
    Ok(())
}

fn download(entry: &Entry, address: &str) -> Result<Vec<u8>> {
    let options = "--disable --silent --show-error --fail --location --proto =http,https --noproxy 127.0.0.1 \
                   --max-time 120 --max-filesize 64M --url";
    let output = Command::new("curl")
        .args(options.split(' '))
        .arg(address)
        .output()
        .context("cannot start curl")?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr).trim());
    let bytes = output.stdout;
    entry.verify(&Source::from_bytes(address, &bytes)).map_err(|why| anyhow!(why))?;
    Ok(bytes)
}

/// Writes beside `path` and renames, so that no partial file is ever there.
fn store(path: &Path, bytes: &[u8]) -> Result<()> {
    let folder = path.parent().context("a file has a folder")?;
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    file.persist(path).with_context(|| format!("cannot write {}", path.display())).map(drop)
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader};
    use std::net::TcpListener;

    use super::*;

    const SCHEMA: &str = "SCHEMA far; ENTITY a; END_ENTITY; END_SCHEMA;";

    fn response(status: &str, length: usize, body: &str) -> String {
        format!("HTTP/1.1 {status}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n{body}")
    }

    fn failures() -> Vec<String> {
        let other = "SCHEMA other; END_SCHEMA;";
        vec![
            response("403 Forbidden", 0, ""),
            response("200 OK", 999, &SCHEMA[..20]),
            response("200 OK", other.len(), other),
        ]
    }

    /// A project with one address for each response, all on a loopback server that gives them in turn.
    fn project(responses: Vec<String>) -> tempfile::TempDir {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let addresses =
            vec![format!("http://{}/far.exp", listener.local_addr().unwrap()); responses.len()];
        std::thread::spawn(move || {
            for (response, stream) in responses.into_iter().zip(listener.incoming()) {
                let mut stream = stream.unwrap();
                BufReader::new(&stream).lines().find(|line| line.as_ref().unwrap().is_empty());
                stream.write_all(response.as_bytes()).unwrap();
            }
        });
        let (root, fingerprint) = (
            tempfile::tempdir().unwrap(),
            express_parser::fingerprint(&Source::new("", SCHEMA)).unwrap(),
        );
        let manifest = format!(
            "version = 1\n[[schema]]\nname = 'far'\nfile = 'far.exp'\nfingerprint = '{fingerprint}'\naddresses = {addresses:?}"
        );
        express_codegen::write_if_changed(&root.path().join("schemas/manifest.toml"), &manifest)
            .unwrap();
        root
    }

    #[test]
    fn tries_each_address_until_the_fingerprint_fits() {
        let served = format!("(* a mirror's remark *)\r\n{SCHEMA}");
        let root = project([failures(), vec![response("200 OK", served.len(), &served)]].concat());
        run(root.path()).unwrap();
        let folder = root.path().join("schemas/official");
        assert_eq!(std::fs::read_to_string(folder.join("far.exp")).unwrap(), served);
        assert_eq!(std::fs::read_dir(folder).unwrap().count(), 1);
        // The server has gone, and is not needed.
        run(root.path()).unwrap();
    }

    #[test]
    fn says_where_to_put_the_file_when_all_fail() {
        let root = project(failures());
        let message = run(root.path()).unwrap_err().to_string().replace('\\', "/");
        assert!(message.contains("schemas/official/far.exp"), "{message}");
        assert!(!root.path().join("schemas/official").exists());
    }
}
