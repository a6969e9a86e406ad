// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter O.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The enumeration `IfcObjectiveEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjectiveEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectiveEnum {
    #[doc(alias = "CODECOMPLIANCE")]
    Codecompliance,
    #[doc(alias = "CODEWAIVER")]
    Codewaiver,
    #[doc(alias = "DESIGNINTENT")]
    Designintent,
    #[doc(alias = "EXTERNAL")]
    External,
    #[doc(alias = "HEALTHANDSAFETY")]
    Healthandsafety,
    #[doc(alias = "MERGECONFLICT")]
    Mergeconflict,
    #[doc(alias = "MODELVIEW")]
    Modelview,
    #[doc(alias = "PARAMETER")]
    Parameter,
    #[doc(alias = "REQUIREMENT")]
    Requirement,
    #[doc(alias = "SPECIFICATION")]
    Specification,
    #[doc(alias = "TRIGGERCONDITION")]
    Triggercondition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Codewaiver, Designintent, External,
    Healthandsafety, Mergeconflict, Modelview, Parameter, Requirement, Specification,
    Triggercondition, Userdefined, Notdefined]);
support::is!(IfcObjectiveEnum: IfcObjectiveEnum);

/// The enumeration `IfcOccupantTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOccupantTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOccupantTypeEnum {
    #[doc(alias = "ASSIGNEE")]
    Assignee,
    #[doc(alias = "ASSIGNOR")]
    Assignor,
    #[doc(alias = "LESSEE")]
    Lessee,
    #[doc(alias = "LESSOR")]
    Lessor,
    #[doc(alias = "LETTINGAGENT")]
    Lettingagent,
    #[doc(alias = "OWNER")]
    Owner,
    #[doc(alias = "TENANT")]
    Tenant,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOccupantTypeEnum, [Assignee, Assignor, Lessee, Lessor, Lettingagent,
    Owner, Tenant, Userdefined, Notdefined]);
support::is!(IfcOccupantTypeEnum: IfcOccupantTypeEnum);

/// The enumeration `IfcOpeningElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpeningElementTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOpeningElementTypeEnum {
    #[doc(alias = "OPENING")]
    Opening,
    #[doc(alias = "RECESS")]
    Recess,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOpeningElementTypeEnum, [Opening, Recess, Userdefined, Notdefined]);
support::is!(IfcOpeningElementTypeEnum: IfcOpeningElementTypeEnum);

/// The enumeration `IfcOutletTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOutletTypeEnum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    #[doc(alias = "AUDIOVISUALOUTLET")]
    Audiovisualoutlet,
    #[doc(alias = "COMMUNICATIONSOUTLET")]
    Communicationsoutlet,
    #[doc(alias = "DATAOUTLET")]
    Dataoutlet,
    #[doc(alias = "POWEROUTLET")]
    Poweroutlet,
    #[doc(alias = "TELEPHONEOUTLET")]
    Telephoneoutlet,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Dataoutlet,
    Poweroutlet, Telephoneoutlet, Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

/// The kinds of instance that a property can point at, such as a material, person or table.
///
/// The select `IfcObjectReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjectReferenceSelect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect<'m> {
    IfcAddress(IfcAddress<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcTable(IfcTable<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
}
support::select!(IfcObjectReferenceSelect<'m>, [IfcAddress, IfcAppliedValue, IfcExternalReference,
    IfcMaterialDefinition, IfcOrganization, IfcPerson, IfcPersonAndOrganization, IfcTable,
    IfcTimeSeries], []);
support::is!(IfcObjectReferenceSelect<'_>: IfcObjectReferenceSelect<'_>);
