//! Validates IFC models through `express-ifc`, with the features of all three releases, and through
//! the crate of each model's own release. The findings must be the same. The arguments are the
//! models' files.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use express_ifc::{Model, Version};
use express_runtime::{AnyModel, ErrorKind};

/// What was compared for one release.
#[derive(Debug, Default)]
struct Counts {
    models: usize,
    /// The number of findings that come from a rule.
    rule_findings: usize,
}

/// Compares the findings for the model at `path`, and adds them to `counts`. A file that neither
/// side can read, for the same reason, is not counted.
fn judge(path: &str, counts: &mut BTreeMap<Version, Counts>) -> Result<()> {
    let releases =
        [express_ifc2x3::Schema.into(), express_ifc4::Schema.into(), express_ifc4x3::Schema.into()];
    let (own, common) = match (AnyModel::open(path, &releases), Model::read(path)) {
        (Err(own), Err(common)) if own.kind() == common.kind() && own.kind() != ErrorKind::Io => {
            return Ok(());
        }
        (own, common) => (own?, common?),
    };
    let (expected, found) = (own.validate(), common.validate());
    ensure!(found.findings() == expected.findings(), "expected\n{expected}\nbut found\n{found}");
    let counts = counts.entry(common.version()).or_default();
    counts.models += 1;
    counts.rule_findings += found.findings().iter().filter(|it| it.rule.is_some()).count();
    Ok(())
}

fn main() -> Result<()> {
    let mut counts = BTreeMap::new();
    for path in std::env::args().skip(1) {
        judge(&path, &mut counts).with_context(|| format!("the verdicts on {path} differ"))?;
    }
    for version in Version::ALL {
        let Counts { models, rule_findings } = counts.remove(version).unwrap_or_default();
        ensure!(rule_findings > 0, "no model of {version} broke a rule, so no rule was compared");
        println!("{version}: {models} models have the same findings, {rule_findings} from rules");
    }
    Ok(())
}
