//! The classifications of an object, such as its Uniclass code.

use std::fmt;

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use crate::error::Result;
use crate::links::Chain;
use crate::sealed::Sealed;
use crate::structure::StructureExt;

/// Finds how an object is classified.
pub trait ClassificationsExt<'m>: Sealed {
    /// Returns the object's own classifications, followed by those of its type. A classification of
    /// the type is left out if the object has a classification of its own in the same system.
    fn classifications(&self) -> Result<Vec<Classification<'m>>>;
}

/// An entry of a classification system that an object is assigned to. A field is `None` if the file
/// does not give it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Classification<'m> {
    /// The name of the system, such as `Uniclass`.
    pub system: Option<&'m str>,
    /// The entry's identifier in the system, such as `EF_25_10`.
    pub identification: Option<&'m str>,
    /// The entry's title, such as `Walls`.
    pub name: Option<&'m str>,
    /// The broader entries that this entry is under, nearest first.
    pub parents: Vec<IfcClassificationReference<'m>>,
    /// The instance that the entry was read from, usually an [`IfcClassificationReference`].
    pub source: Instance<'m>,
}

/// Shows the system, the identification and the name, as in `Uniclass EF_25_10 Walls`.
impl fmt::Display for Classification<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [self.system, self.identification, self.name].into_iter().flatten();
        f.pad(&parts.collect::<Vec<_>>().join(" "))
    }
}

impl<'m> ClassificationsExt<'m> for IfcObjectDefinition<'m> {
    fn classifications(&self) -> Result<Vec<Classification<'m>>> {
        let mut all = own_classifications(self)?;
        if let Some(type_object) = self.type_object()? {
            let mut inherited = own_classifications(&type_object)?;
            inherited.retain(|it| !all.iter().any(|own| overrides(own, it)));
            all.append(&mut inherited);
        }
        Ok(all)
    }
}

fn overrides(own: &Classification, inherited: &Classification) -> bool {
    own.source == inherited.source || own.system.is_some() && own.system == inherited.system
}

fn own_classifications<'m>(object: &IfcObjectDefinition<'m>) -> Result<Vec<Classification<'m>>> {
    let mut all = Vec::new();
    let links = object.has_associations();
    for link in links.filter_map(|it| it.downcast::<IfcRelAssociatesClassification>()) {
        let assigned = link.relating_classification()?;
        if let Some(reference) = assigned.downcast() {
            all.push(from_reference(reference)?);
        } else if let Some(system) = assigned.downcast::<IfcClassification>() {
            all.push(Classification { system: Some(system.name()?.0), ..blank(&system) });
        } else if let Some(notation) = assigned.downcast::<IfcClassificationNotation>() {
            for facet in notation.notation_facets()? {
                all.push(from_facet(facet)?);
            }
        }
    }
    Ok(all)
}

fn blank<'m>(source: &Instance<'m>) -> Classification<'m> {
    let source = *source;
    Classification { system: None, identification: None, name: None, parents: Vec::new(), source }
}

fn from_reference(reference: IfcClassificationReference<'_>) -> Result<Classification<'_>> {
    let mut entry = Classification {
        identification: reference.identification()?.map(|it| it.0),
        name: reference.name()?.map(|it| it.0),
        ..blank(&reference)
    };
    let (mut above, mut chain) = (reference.referenced_source()?, Chain::default());
    while let Some(parent) = above.and_then(|it| it.downcast::<IfcClassificationReference>()) {
        chain.visit(&parent)?;
        entry.parents.push(parent);
        above = parent.referenced_source()?;
    }
    if let Some(system) = above.and_then(|it| it.downcast::<IfcClassification>()) {
        entry.system = Some(system.name()?.0);
    }
    Ok(entry)
}

/// Reads the form that only IFC2X3 has. The facet holds the identification, and an
/// `IfcClassificationItem` that refers to the facet may add the title and the system.
fn from_facet(facet: IfcClassificationNotationFacet<'_>) -> Result<Classification<'_>> {
    let identification = Some(facet.notation_value()?.0);
    let mut entry = Classification { identification, ..blank(&facet) };
    if let Some(item) = facet.used_in(IfcClassificationItem::NOTATION).next() {
        entry.name = Some(item.title()?.0);
        entry.system = item.item_of()?.map(|it| it.name()).transpose()?.map(|it| it.0);
    }
    Ok(entry)
}
