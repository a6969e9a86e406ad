//! Checks edits on the models of the corpus.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};
use express_runtime::{AnyModel, FindingKind, ReadOptions};

use crate::corpus::{Corpus, case, ifc_schemas};

/// How many building elements the removal check deletes from each model. The elements are picked at
/// even intervals through the model's file.
const REMOVALS: usize = 8;

pub fn kept_layout(corpus: &Corpus) -> Result<String> {
    let options = ReadOptions::new().keep_layout(true).any_schema(true).allow_cut_off(true);
    let mut edited = 0;
    let mut files = corpus.files("data", &["ifc", "stp", "step", "STEP", "STP"])?;
    files.extend(corpus.files(case("part21"), &["ifc"])?);
    for path in &files {
        let bytes = std::fs::read(path)?;
        let mut model = AnyModel::open_with(path, &ifc_schemas(), &options)?;
        let mut written = Vec::new();
        model.write(&mut written)?;
        ensure!(written == bytes, "{} changes without an edit", path.display());
        let Some(named) = model
            .instances_of("IfcRoot")?
            .find(|it| it.attribute("Name").is_ok())
            .map(|it| it.handle())
        else {
            continue;
        };
        model.set_named(named, "Name", "<edited>")?;
        written.clear();
        model.write(&mut written)?;
        let start = bytes.iter().zip(&written).take_while(|(a, b)| a == b).count();
        let end = bytes[start..]
            .iter()
            .rev()
            .zip(written[start..].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        // Only the bytes of the new value `'<edited>'` may differ from the original file. Allow
        // twice the value's length, because a UTF-16 file has two bytes for each character.
        ensure!(
            (1..=2 * "'<edited>'".len()).contains(&(written.len() - start - end)),
            "more than the one value changes in {}",
            path.display()
        );
        edited += 1;
    }
    Ok(format!(
        "{} files are identical; in the {edited} that were edited, one value differs",
        files.len()
    ))
}

pub fn removal(corpus: &Corpus) -> Result<String> {
    let faults = |model: &AnyModel| -> BTreeSet<_> {
        let report = model.validate();
        let own = report
            .errors()
            .filter(|it| matches!(it.kind, FindingKind::Structure | FindingKind::Inverse));
        own.map(|it| (it.instance, it.attribute.clone())).collect()
    };
    let mut elements = 0;
    let mut instances = 0;
    for (path, mut model) in corpus.models("data/ifc", "ifc")? {
        let before = faults(&model);
        let all: Vec<_> = model.instances_of("IfcElement")?.map(|it| it.handle()).collect();
        for &element in all.iter().step_by(all.len().div_ceil(REMOVALS).max(1)) {
            let Ok(preview) = model.preview_removal(element) else { continue };
            ensure!(
                model.remove_with_dependents(element)? == preview,
                "the preview is wrong in {}",
                path.display()
            );
            (elements, instances) = (elements + 1, instances + preview.removed.len());
            let added = &faults(&model) - &before;
            ensure!(
                added.is_empty(),
                "removing {:?} from {} adds {added:?}",
                preview.removed,
                path.display()
            );
        }
    }
    ensure!(elements > 100, "too few elements were removed");
    Ok(format!(
        "{elements} elements go with {instances} instances, and add no structure or inverse error"
    ))
}
