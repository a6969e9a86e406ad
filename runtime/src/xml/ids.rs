//! The ids that an XML file gave its instances, so that findings can quote them.

use rustc_hash::FxHashMap;

use crate::finding::Finding;

/// Maps each instance's name (12 for `#12`) back to the `id` that its element had in the XML file.
#[derive(Clone)]
pub(crate) struct Ids {
    /// The highest instance name that comes from an XML id of the form `i12`. Such an id gives the
    /// name `#12`.
    pub(super) highest: u64,
    /// Maps an instance name above `highest` to the instance's XML id. An instance gets such a name
    /// if its id cannot serve as one, as when the id is not of the form `i12`.
    pub(super) others: FxHashMap<u64, Box<str>>,
}

impl Ids {
    /// Sets `xml_id` in each finding to the id that the finding's instance had in the XML file, if
    /// it had one.
    pub fn add_to(&self, findings: &mut [Finding]) {
        for finding in findings {
            finding.xml_id = finding.instance.and_then(|name| match self.others.get(&name) {
                Some(id) => Some(id.to_string()),
                None => (name <= self.highest).then(|| format!("i{name}")),
            });
        }
    }
}
