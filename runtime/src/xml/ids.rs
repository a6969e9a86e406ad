//! The ids that an XML file gave its instances, so that findings can quote them.

use rustc_hash::FxHashMap;

use crate::finding::Finding;

/// Maps the names of instances back to their XML ids.
#[derive(Clone)]
pub(crate) struct Ids {
    /// The highest name that comes from an id of the form `i12`, which becomes `#12`.
    pub(super) highest: u64,
    /// The id of each instance that had to be given a name above `highest`, by that name.
    pub(super) others: FxHashMap<u64, Box<str>>,
}

impl Ids {
    /// Sets `xml_id` in each finding about an instance that had an id in the file.
    pub fn add_to(&self, findings: &mut [Finding]) {
        for finding in findings {
            finding.xml_id = finding.instance.and_then(|name| match self.others.get(&name) {
                Some(id) => Some(id.to_string()),
                None => (name <= self.highest).then(|| format!("i{name}")),
            });
        }
    }
}
