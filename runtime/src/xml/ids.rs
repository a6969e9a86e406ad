//! The ids that an XML file gave its instances, so that findings can quote them.

use rustc_hash::FxHashMap;

use crate::finding::Finding;

/// Maps each instance's name (12 for `#12`) back to the `id` that its element had in the XML file.
#[derive(Clone)]
pub(crate) struct Ids {
    /// The highest instance name that comes from an XML id of the form `i12`. Such an id gives the
    /// name `#12`.
    pub(super) highest: u64,
    /// The XML ids of the instances whose number is above `highest`, keyed by that number.
    ///
    /// The id `i12` normally gives the instance `#12`. If an id has another form, such as `wall-a`,
    /// or is a duplicate, its instance gets a new number above `highest`.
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
