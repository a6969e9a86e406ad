// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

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

/// The enumeration `IfcObjectTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectTypeEnum {
    Product,
    Process,
    Control,
    Resource,
    Actor,
    Group,
    Project,
    Notdefined,
}
support::enumeration!(IfcObjectTypeEnum, [Product, Process, Control, Resource, Actor, Group,
    Project, Notdefined]);
support::is!(IfcObjectTypeEnum: IfcObjectTypeEnum);

/// The enumeration `IfcObjectiveEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectiveEnum {
    Codecompliance,
    Codewaiver,
    Designintent,
    External,
    Healthandsafety,
    Mergeconflict,
    Modelview,
    Parameter,
    Requirement,
    Specification,
    Triggercondition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Codewaiver, Designintent, External,
    Healthandsafety, Mergeconflict, Modelview, Parameter, Requirement, Specification,
    Triggercondition, Userdefined, Notdefined]);
support::is!(IfcObjectiveEnum: IfcObjectiveEnum);

/// The enumeration `IfcOccupantTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOccupantTypeEnum {
    Assignee,
    Assignor,
    Lessee,
    Lessor,
    Lettingagent,
    Owner,
    Tenant,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOccupantTypeEnum, [Assignee, Assignor, Lessee, Lessor, Lettingagent,
    Owner, Tenant, Userdefined, Notdefined]);
support::is!(IfcOccupantTypeEnum: IfcOccupantTypeEnum);

/// The enumeration `IfcOpeningElementTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOpeningElementTypeEnum {
    Opening,
    Recess,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOpeningElementTypeEnum, [Opening, Recess, Userdefined, Notdefined]);
support::is!(IfcOpeningElementTypeEnum: IfcOpeningElementTypeEnum);

/// The enumeration `IfcOutletTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    Audiovisualoutlet,
    Communicationsoutlet,
    Poweroutlet,
    Dataoutlet,
    Telephoneoutlet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Poweroutlet,
    Dataoutlet, Telephoneoutlet, Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

/// The select `IfcObjectReferenceSelect`. The members of nested selects are variants too.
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
