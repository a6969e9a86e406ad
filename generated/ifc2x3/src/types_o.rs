// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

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
    Designintent,
    Healthandsafety,
    Requirement,
    Specification,
    Triggercondition,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Designintent, Healthandsafety,
    Requirement, Specification, Triggercondition, Userdefined, Notdefined]);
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

/// The enumeration `IfcOutletTypeEnum`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    Audiovisualoutlet,
    Communicationsoutlet,
    Poweroutlet,
    Userdefined,
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Poweroutlet,
    Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

/// The select `IfcObjectReferenceSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect<'m> {
    IfcMaterial(IfcMaterial<'m>),
    IfcPerson(IfcPerson<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
    IfcMaterialList(IfcMaterialList<'m>),
    IfcOrganization(IfcOrganization<'m>),
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    IfcMaterialLayer(IfcMaterialLayer<'m>),
    IfcExternalReference(IfcExternalReference<'m>),
    IfcTimeSeries(IfcTimeSeries<'m>),
    IfcAddress(IfcAddress<'m>),
    IfcAppliedValue(IfcAppliedValue<'m>),
}
support::select!(IfcObjectReferenceSelect<'m>, [IfcMaterial, IfcPerson, IfcDateAndTime,
    IfcMaterialList, IfcOrganization, IfcCalendarDate, IfcLocalTime, IfcPersonAndOrganization,
    IfcMaterialLayer, IfcExternalReference, IfcTimeSeries, IfcAddress, IfcAppliedValue], []);
support::is!(IfcObjectReferenceSelect<'_>: IfcObjectReferenceSelect<'_>);

/// The select `IfcOrientationSelect`. The members of nested selects are variants too.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcOrientationSelect<'m> {
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcDirection(IfcDirection<'m>),
}
support::select!(IfcOrientationSelect<'m>, [IfcDirection], [IfcPlaneAngleMeasure]);
support::is!(IfcOrientationSelect<'_>: IfcOrientationSelect<'_>);
