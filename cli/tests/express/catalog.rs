//! Tests `express schemas` and `express fetch` against mock servers on the loopback interface.

use std::io::{BufRead, BufReader, Write};
use std::net::{SocketAddr, TcpListener};
use std::sync::mpsc::{Receiver, channel};

use crate::{Folder, Run};

const SCHEMA: &str = "SCHEMA shapes; ENTITY circle; radius : REAL; WHERE positive : radius > 0; END_ENTITY; END_SCHEMA;";

/// Starts a mock HTTP server. It also acts as a proxy, by answering tunnelled requests itself.
/// Returns its address, and a channel that receives the first line of each request.
fn serve() -> (SocketAddr, Receiver<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (sender, requests) = channel();
    let address = listener.local_addr().unwrap();
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let mut lines = BufReader::new(&stream).lines().map_while(Result::ok);
            while let Some(request) = lines.next() {
                lines.find(String::is_empty);
                _ = sender.send(request.clone());
                if request.starts_with("CONNECT") {
                    _ = write!(&stream, "HTTP/1.1 200 OK\r\n\r\n");
                    continue;
                }
                let (status, body) =
                    match request.split(' ').nth(1).and_then(|it| it.rsplit('/').next()) {
                        Some("right") => ("200 OK", SCHEMA.to_owned()),
                        Some("wrong") => ("200 OK", SCHEMA.replace('>', "<")),
                        _ => ("404 Not Found", String::new()),
                    };
                _ = write!(
                    &stream,
                    "HTTP/1.1 {status}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n{body}",
                    body.len()
                );
                break;
            }
        }
    });
    (address, requests)
}

fn fingerprint() -> String {
    express_parser::fingerprint(&express_parser::Source::new("s", SCHEMA)).unwrap()
}

fn with_manifest(server: SocketAddr, paths: &[&str]) -> Folder {
    let fingerprint = fingerprint();
    let addresses: Vec<String> = paths.iter().map(|it| format!("http://{server}/{it}")).collect();
    let manifest = format!(
        "version = 2\n[[schema]]\nname = 'shapes1'\nfile = 's.exp'\ndeclares = 'SHAPES'\nfingerprint = '{fingerprint}'\naddresses = {addresses:?}"
    );
    Folder::new().file("manifest.toml", &manifest).model("a.stp", "SHAPES", "#1=CIRCLE(-1.);")
}

/// Runs the command with the folder's manifest, and with no proxy variables except `variables`.
fn run(folder: &Folder, words: &str, variables: &[(&str, String)]) -> Run {
    let mut command = folder.command(words);
    for name in ["ALL_PROXY", "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"] {
        command.env_remove(name).env_remove(name.to_lowercase());
    }
    Run::of(command.env("EXPRESS_MANIFEST", "manifest.toml").envs(variables.iter().cloned()))
}

#[test]
fn a_fetched_schema_is_found_by_its_name_and_by_a_header() {
    let (server, requests) = serve();
    let folder = with_manifest(server, &["gone", "wrong", "right"]);
    let run = |words| run(&folder, words, &[]);
    run("schemas").expect(0, &["absent: `express fetch shapes1`", "built in", "ap242e2"]);
    run("validate a.stp").expect(2, &["run `express fetch shapes1`"]);
    assert_eq!(requests.try_iter().count(), 0);
    run("fetch shapes1").expect(0, &["shapes1 fetched"]);
    run("fetch shapes1").expect(0, &["already there"]);
    assert_eq!((requests.try_iter().count(), folder.read("cache/s.exp").as_str()), (3, SCHEMA));
    run("schemas").expect(0, &["available: "]);
    run("fetch fp-nests").expect(0, &["nothing to fetch"]);
    run("validate a.stp --format json").expect(1, &[r#""edition":{"name":"shapes1""#]);
    run("validate a.stp").expect(1, &["circle.positive", "(shapes1): the header names it"]);
    for words in
        ["check shapes1", "show shapes1 circle", "diff shapes1 shapes1", "gen shapes1 --out s.rs"]
    {
        run(words).expect(0, &[]);
    }
    run("fetch shapes2").expect(2, &["the nearest names are shapes1"]);
}

#[test]
fn a_lowered_schema_is_kept_and_is_replaced_when_damaged_or_stale() {
    let folder = with_manifest(serve().0, &[]).file("cache/s.exp", SCHEMA);
    let kept = folder.0.path().join("cache/lowered/shapes1.bin");
    let validate = |rule| _ = run(&folder, "validate a.stp", &[]).expect(1, &[rule]);
    let written_at = || kept.metadata().unwrap().modified().unwrap();
    validate("circle.positive");
    let whole = std::fs::read(&kept).unwrap();
    let first = written_at();
    validate("circle.positive");
    assert_eq!(written_at(), first);

    std::fs::write(&kept, &whole[..whole.len() / 2]).unwrap();
    validate("circle.positive");
    assert_eq!(std::fs::read(&kept).unwrap(), whole);

    // Changing letter case keeps the fingerprint, but changes the report, so the cache must notice.
    let respelt = SCHEMA.replace("positive", "POSITIVE");
    std::fs::write(folder.0.path().join("cache/s.exp"), respelt).unwrap();
    validate("circle.POSITIVE");

    // The cached schema must not be used once the manifest asks for another fingerprint.
    let manifest = folder.read("manifest.toml");
    let set_manifest = |text| std::fs::write(folder.0.path().join("manifest.toml"), text).unwrap();
    set_manifest(manifest.replace(&fingerprint(), &"0".repeat(32)));
    run(&folder, "validate a.stp", &[]).expect(2, &["its fingerprint is"]);
    set_manifest(manifest);

    std::fs::remove_file(&kept).unwrap();
    std::fs::create_dir(&kept).unwrap();
    validate("circle.POSITIVE");
}

#[test]
fn another_text_is_not_kept() {
    let folder = with_manifest(serve().0, &["wrong"]);
    run(&folder, "fetch shapes1", &[]).expect(2, &["fingerprint", "get it with a browser"]);
    assert!(!folder.has("cache/s.exp"));
}

#[test]
fn the_proxy_of_the_scheme_is_used_unless_the_host_and_port_are_exempt() {
    let [(server, direct), (http_proxy, through_http), (all_proxy, through_all)] =
        [serve(), serve(), serve()];
    let contacted_with = |no_proxy: String| {
        let variables = [
            ("HTTP_PROXY", format!("http://{http_proxy}")),
            ("ALL_PROXY", format!("http://{all_proxy}")),
            ("NO_PROXY", no_proxy),
        ];
        run(&with_manifest(server, &["right"]), "fetch shapes1", &variables)
            .expect(0, &["fetched"]);
        [&direct, &through_http, &through_all].map(|requests| requests.try_iter().count() > 0)
    };
    assert_eq!(contacted_with(String::new()), [false, true, false]);
    assert_eq!(contacted_with(server.to_string()), [true, false, false]);
    // This has the same host as the server, but another port.
    assert_eq!(contacted_with(all_proxy.to_string()), [false, true, false]);
}

#[test]
fn an_available_schema_of_the_same_family_that_fits_far_better_is_named() {
    let mut folder = Folder::new();
    let mut manifest = "version = 2".to_owned();
    for (name, entity) in [("older", "circle"), ("newer", "ring")] {
        let text = format!("SCHEMA {name}; ENTITY {entity}; END_ENTITY; END_SCHEMA;");
        let fingerprint =
            express_parser::fingerprint(&express_parser::Source::new("s", &text)).unwrap();
        manifest += &format!(
            "\n[[schema]]\nname = '{name}'\nfile = '{name}.exp'\ndeclares = '{name}'\nfamily = 'f'\nfingerprint = '{fingerprint}'"
        );
        folder = folder.file(&format!("cache/{name}.exp"), &text);
    }
    let folder = folder.file("manifest.toml", &manifest).model("a.stp", "OLDER", "#1=RING();");
    run(&folder, "validate a.stp", &[]).expect(1, &["fits newer far better than older"]);
}

#[test]
fn the_list_of_schemas_has_titles_and_says_what_is_built_in() {
    let out = Folder::new().run("schemas").out;
    let row = |name: &str| out.lines().find(|it| it.starts_with(name)).unwrap();
    assert!(
        row("ifc4 ").contains("IFC4 ADD2 TC1") && row("fp-nests").ends_with("built in"),
        "{out}"
    );
    Folder::new().run("check fp-nests").expect(0, &["ok "]);
}
