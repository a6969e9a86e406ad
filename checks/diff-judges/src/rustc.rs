//! Uses rustc to check that `Api::broken_in` finds the right items.
//!
//! For each item of the old generated API, this module writes a small function that uses the item.
//! Every function must compile against the old version. Against the new version, a function must
//! fail to compile if and only if its item was reported as broken.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::api::{Api, FUNCTIONS, Item, Member, Signature};

/// The Rust code that was generated for the old and the new version of a schema.
pub struct Pair {
    pub old: String,
    pub new: String,
}

/// The source of a small Rust function that uses one item of the generated API, and whether rustc
/// is expected to reject the function.
struct Probe {
    code: String,
    is_broken: bool,
}

/// Returns a one-line Rust function that uses `item` as the old API declares it. The text starts at
/// the parameter list, without `fn` and a name.
///
/// Returns `None` for an enum variant. Variants are covered by the function for the whole enum,
/// which has a `match` on all of them.
fn use_of(api: &Api, item: &Item, Signature { parameters, result }: &Signature) -> Option<String> {
    let owner = &item.owner;
    let exact = |it: &String| it.replace("impl rt :: Input", "rt :: Given");
    let inputs: String =
        parameters.iter().zip(0..).map(|(it, at)| format!("p{at}: {}, ", exact(it))).collect();
    let arguments: String = (0..parameters.len()).map(|at| format!("p{at}, ")).collect();
    Some(match &item.member {
        Member::Whole if result == "enum" => {
            let variants = api.items.keys().filter(|it| it.owner == *owner);
            let arm = |it: &Item| {
                if let Member::Variant(name) = &it.member {
                    format!("{owner}::{name} {{ .. }} => (), ")
                } else {
                    String::new()
                }
            };
            format!("(it: {owner}) {{ match it {{ {} }} }}", variants.map(arm).collect::<String>())
        }
        Member::Whole if result.is_empty() => format!("(_: {owner}) {{}}"),
        Member::Whole => {
            format!("(it: {owner}) {{ let _: {} = it.0; }}", result.replace("'m", "'_"))
        }
        Member::Constructor => format!("({inputs}) {{ let _ = {owner}::new({arguments}); }}"),
        Member::Method(name) if owner == FUNCTIONS || !parameters.is_empty() => {
            format!("({inputs}) -> {result} {{ {owner}::{name}({arguments}) }}")
        }
        Member::Method(name) => {
            format!("(it: {owner}) {{ let _: {} = it.{name}(); }}", result.replace("'m", "'_"))
        }
        Member::Constant(name) => {
            format!("() {{ let _: rt::Attribute<{owner}, {result}> = {owner}::{name}; }}")
        }
        Member::Is(wider) => format!("(it: {owner}) {{ let _ = rt::Given::<{wider}>::new(it); }}"),
        Member::Variant(_) => return None,
    })
}

fn probes(pair: &Pair) -> Result<[Vec<Probe>; 2]> {
    let old = Api::of(&pair.old)?;
    let broken = old.broken_in(&Api::of(&pair.new)?);
    let is_broken = |item: &Item| {
        let is_its_variant =
            |it: &Item| it.owner == item.owner && matches!(it.member, Member::Variant(_));
        broken.contains(item) || item.member == Member::Whole && broken.iter().any(is_its_variant)
    };
    let all = |is_new: bool| {
        let probe = |(item, signature)| {
            Some(Probe {
                code: use_of(&old, item, signature)?,
                is_broken: is_new && is_broken(item),
            })
        };
        old.items.iter().filter_map(probe).collect()
    };
    Ok([all(false), all(true)])
}

/// Writes a small function that uses each API item of the generated code in `pairs`, and compiles
/// these functions with rustc. Returns the total number of functions, and the number that rustc
/// rejected.
pub fn confirm(pairs: &[Pair], root: &Path) -> Result<(usize, usize)> {
    let folder = tempfile::tempdir()?;
    let mut lines = vec!["#![allow(warnings)]".to_owned()];
    let mut expected = BTreeSet::new();
    for (number, pair) in pairs.iter().enumerate() {
        for ((side, code), probes) in
            [("old", &pair.old), ("new", &pair.new)].into_iter().zip(probes(pair)?)
        {
            std::fs::write(folder.path().join(format!("{side}_{number}.rs")), code)?;
            lines.push(format!("mod {side}_{number}; mod uses_{side}_{number} {{ use super::{side}_{number}::*; use express_runtime::{{self as rt, Result}};"));
            for probe in probes {
                lines.push(format!("fn use_{}<'m>{}", lines.len(), probe.code));
                expected.extend(probe.is_broken.then_some(lines.len()));
            }
            lines.push("}".to_owned());
        }
    }
    std::fs::write(folder.path().join("lib.rs"), lines.join("\n"))?;
    let manifest = format!(
        "[package]\nname = 'uses'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[dependencies]\nexpress-runtime.path = '{}'\n[workspace]\n",
        root.join("runtime").display()
    );
    std::fs::write(folder.path().join("Cargo.toml"), manifest)?;
    std::fs::copy(root.join("Cargo.lock"), folder.path().join("Cargo.lock"))?;
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--quiet", "--message-format", "short"]).current_dir(&folder);
    let log = String::from_utf8(
        cargo.env("CARGO_TARGET_DIR", root.join("target/diff-judges")).output()?.stderr,
    )?;
    let errors = log.lines().filter(|it| it.contains(": error"));
    let refused: BTreeSet<usize> = errors
        .map(|it| {
            it.strip_prefix("lib.rs:")
                .and_then(|it| it.split(':').next()?.parse().ok())
                .unwrap_or(1)
        })
        .collect();
    let surprises: Vec<&String> =
        refused.symmetric_difference(&expected).take(6).map(|&it| &lines[it - 1]).collect();
    ensure!(
        surprises.is_empty() && !refused.is_empty(),
        "rustc disagrees on {surprises:#?}\n{}",
        log.lines().take(12).collect::<Vec<_>>().join("\n")
    );
    Ok((lines.iter().filter(|it| it.starts_with("fn ")).count(), refused.len()))
}
