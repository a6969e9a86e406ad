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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifckernel/lexical/ifcobjecttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectTypeEnum {
    #[doc(alias = "PRODUCT")]
    Product,
    #[doc(alias = "PROCESS")]
    Process,
    #[doc(alias = "CONTROL")]
    Control,
    #[doc(alias = "RESOURCE")]
    Resource,
    #[doc(alias = "ACTOR")]
    Actor,
    #[doc(alias = "GROUP")]
    Group,
    #[doc(alias = "PROJECT")]
    Project,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcObjectTypeEnum, [Product, Process, Control, Resource, Actor, Group,
    Project, Notdefined]);
support::is!(IfcObjectTypeEnum: IfcObjectTypeEnum);

/// The enumeration `IfcObjectiveEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcconstraintresource/lexical/ifcobjectiveenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcObjectiveEnum {
    #[doc(alias = "CODECOMPLIANCE")]
    Codecompliance,
    #[doc(alias = "DESIGNINTENT")]
    Designintent,
    #[doc(alias = "HEALTHANDSAFETY")]
    Healthandsafety,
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
support::enumeration!(IfcObjectiveEnum, [Codecompliance, Designintent, Healthandsafety,
    Requirement, Specification, Triggercondition, Userdefined, Notdefined]);
support::is!(IfcObjectiveEnum: IfcObjectiveEnum);

/// The enumeration `IfcOccupantTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedfacilitieselements/lexical/ifcoccupanttypeenum.htm).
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

/// The enumeration `IfcOutletTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcelectricaldomain/lexical/ifcoutlettypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcOutletTypeEnum {
    #[doc(alias = "AUDIOVISUALOUTLET")]
    Audiovisualoutlet,
    #[doc(alias = "COMMUNICATIONSOUTLET")]
    Communicationsoutlet,
    #[doc(alias = "POWEROUTLET")]
    Poweroutlet,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcOutletTypeEnum, [Audiovisualoutlet, Communicationsoutlet, Poweroutlet,
    Userdefined, Notdefined]);
support::is!(IfcOutletTypeEnum: IfcOutletTypeEnum);

/// The kinds of instance that a property can point at, such as a material, person or table.
///
/// The select `IfcObjectReferenceSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpropertyresource/lexical/ifcobjectreferenceselect.htm).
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
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcstructuralanalysisdomain/lexical/ifcorientationselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcOrientationSelect<'m> {
    IfcPlaneAngleMeasure(IfcPlaneAngleMeasure),
    IfcDirection(IfcDirection<'m>),
}
support::select!(IfcOrientationSelect<'m>, [IfcDirection], [IfcPlaneAngleMeasure]);
support::is!(IfcOrientationSelect<'_>: IfcOrientationSelect<'_>);
