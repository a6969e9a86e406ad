// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectiveEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CODECOMPLIANCE")]
    Codecompliance,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "CODEWAIVER")]
    Codewaiver,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DESIGNINTENT")]
    Designintent,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "EXTERNAL")]
    External,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "HEALTHANDSAFETY")]
    Healthandsafety,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MERGECONFLICT")]
    Mergeconflict,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "MODELVIEW")]
    Modelview,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "PARAMETER")]
    Parameter,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "REQUIREMENT")]
    Requirement,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "SPECIFICATION")]
    Specification,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TRIGGERCONDITION")]
    Triggercondition,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Codewaiver, Designintent, External,
    Healthandsafety, Mergeconflict, Modelview, Parameter, Requirement, Specification,
    Triggercondition, Userdefined, Notdefined]);
support::is!(IfcObjectiveEnum: IfcObjectiveEnum);

/// The enumeration `IfcOccupantTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOccupantTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOccupantTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSIGNEE")]
    Assignee,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "ASSIGNOR")]
    Assignor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LESSEE")]
    Lessee,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LESSOR")]
    Lessor,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "LETTINGAGENT")]
    Lettingagent,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OWNER")]
    Owner,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TENANT")]
    Tenant,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOccupantTypeEnum, [Assignee, Assignor, Lessee, Lessor, Lettingagent,
    Owner, Tenant, Userdefined, Notdefined]);
support::is!(IfcOccupantTypeEnum: IfcOccupantTypeEnum);

/// The enumeration `IfcOpeningElementTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOpeningElementTypeEnum.htm).
///
/// Versions: `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOpeningElementTypeEnum {
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "OPENING")]
    Opening,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "RECESS")]
    Recess,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOpeningElementTypeEnum, [Opening, Recess, Userdefined, Notdefined]);
support::is!(IfcOpeningElementTypeEnum: IfcOpeningElementTypeEnum);

/// The enumeration `IfcOutletTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOutletTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "AUDIOVISUALOUTLET")]
    Audiovisualoutlet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "COMMUNICATIONSOUTLET")]
    Communicationsoutlet,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "DATAOUTLET")]
    Dataoutlet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "POWEROUTLET")]
    Poweroutlet,
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "TELEPHONEOUTLET")]
    Telephoneoutlet,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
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
///
/// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcObjectReferenceSelect<'m> {
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAddress(IfcAddress<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcAppliedValue(IfcAppliedValue<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcExternalReference(IfcExternalReference<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcMaterialDefinition(IfcMaterialDefinition<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcOrganization(IfcOrganization<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPerson(IfcPerson<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcPersonAndOrganization(IfcPersonAndOrganization<'m>),
    /// Versions: `IFC4`, `IFC4X3_ADD2`.
    IfcTable(IfcTable<'m>),
    /// Versions: `IFC2X3`, `IFC4`, `IFC4X3_ADD2`.
    IfcTimeSeries(IfcTimeSeries<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterial(IfcMaterial<'m>),
    /// Versions: `IFC2X3`.
    IfcDateAndTime(IfcDateAndTime<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterialList(IfcMaterialList<'m>),
    /// Versions: `IFC2X3`.
    IfcCalendarDate(IfcCalendarDate<'m>),
    /// Versions: `IFC2X3`.
    IfcLocalTime(IfcLocalTime<'m>),
    /// Versions: `IFC2X3`.
    IfcMaterialLayer(IfcMaterialLayer<'m>),
}
support::select!(IfcObjectReferenceSelect<'m>, [IfcAddress, IfcAppliedValue, IfcExternalReference,
    IfcMaterialDefinition, IfcOrganization, IfcPerson, IfcPersonAndOrganization, IfcTable,
    IfcTimeSeries, IfcMaterial, IfcDateAndTime, IfcMaterialList, IfcCalendarDate, IfcLocalTime,
    IfcMaterialLayer], []);
support::is!(IfcObjectReferenceSelect<'_>: IfcObjectReferenceSelect<'_>);

/// The enumeration `IfcObjectTypeEnum`.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcObjectTypeEnum.htm).
///
/// Versions: `IFC2X3`, `IFC4`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectTypeEnum {
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "PRODUCT")]
    Product,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "PROCESS")]
    Process,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "CONTROL")]
    Control,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "RESOURCE")]
    Resource,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "ACTOR")]
    Actor,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "GROUP")]
    Group,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "PROJECT")]
    Project,
    /// Versions: `IFC2X3`, `IFC4`.
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcObjectTypeEnum, [Product, Process, Control, Resource, Actor, Group,
    Project, Notdefined]);
support::is!(IfcObjectTypeEnum: IfcObjectTypeEnum);

/// The select `IfcOrientationSelect`. The members of nested selects are variants too.
/// See its [official page](https://ifc43-docs.standards.buildingsmart.org/IFC/RELEASE/IFC4x3/HTML/lexical/IfcOrientationSelect.htm).
///
/// Versions: `IFC2X3`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcOrientationSelect<'m> {
    /// Versions: `IFC2X3`.
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    /// Versions: `IFC2X3`.
    IfcDirection(IfcDirection<'m>),
}
support::select!(IfcOrientationSelect<'m>, [IfcDirection], [IfcPlaneAngleMeasure]);
support::is!(IfcOrientationSelect<'_>: IfcOrientationSelect<'_>);
