// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The versions that these types serve, and the older names of renamed items.

use super::*;
use ::express_runtime as rt;

/// A version of the schema. Older versions compare as less than newer ones.
///
/// `Model::version` returns a model's version, and `Model::for_version` creates a model of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Version {
    /// The schema `IFC2X3`.
    Ifc2x3,
    /// The schema `IFC4`.
    Ifc4,
    /// The schema `IFC4X3_ADD2`.
    Ifc4x3,
}

impl Version {
    /// All versions, oldest first.
    pub const ALL: &[Self] = &[Self::Ifc2x3, Self::Ifc4, Self::Ifc4x3];

    /// Returns the name of the version's schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ifc2x3 => "IFC2X3",
            Self::Ifc4 => "IFC4",
            Self::Ifc4x3 => "IFC4X3_ADD2",
        }
    }
}

impl ::core::fmt::Display for Version {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        f.pad(self.name())
    }
}

impl rt::Versioned for Schema {
    type Version = Version;
    const VERSIONS: &'static [Version] = Version::ALL;
}

/// The older name of [`IfcBuiltElement`].
pub use super::IfcBuiltElement as IfcBuildingElement;

/// The older name of [`IfcBuiltElementType`].
pub use super::IfcBuiltElementType as IfcBuildingElementType;

/// The older name of [`IfcDistributionCircuit`].
pub use super::IfcDistributionCircuit as IfcElectricalCircuit;

/// The older name of [`IfcElectricDistributionBoard`].
pub use super::IfcElectricDistributionBoard as IfcElectricDistributionPoint;

/// The older name of [`IfcExternalReferenceRelationship`].
pub use super::IfcExternalReferenceRelationship as IfcReferencesValueDocument;

/// The older name of [`IfcResourceApprovalRelationship`].
pub use super::IfcResourceApprovalRelationship as IfcApprovalPropertyRelationship;

impl IfcElectricApplianceTypeEnum {
    /// The older name of [`IfcElectricApplianceTypeEnum::Freestandingelectricheater`].
    #[allow(non_upper_case_globals)]
    pub const Electricheater: Self = Self::Freestandingelectricheater;
}

impl IfcElectricApplianceTypeEnum {
    /// The older name of [`IfcElectricApplianceTypeEnum::Freestandingwatercooler`].
    #[allow(non_upper_case_globals)]
    pub const Watercooler: Self = Self::Freestandingwatercooler;
}

/// The older name of [`IfcElectricDistributionBoardTypeEnum`].
pub use super::IfcElectricDistributionBoardTypeEnum as IfcElectricDistributionPointFunctionEnum;

impl IfcProtectiveDeviceTypeEnum {
    /// The older name of [`IfcProtectiveDeviceTypeEnum::Earthleakagecircuitbreaker`].
    #[allow(non_upper_case_globals)]
    pub const Earthfailuredevice: Self = Self::Earthleakagecircuitbreaker;
}

impl IfcRoleEnum {
    /// The older name of [`IfcRoleEnum::Commissioningengineer`].
    #[allow(non_upper_case_globals)]
    pub const Comissioningengineer: Self = Self::Commissioningengineer;
}

/// The older name of [`IfcStructuralCurveMemberTypeEnum`].
pub use super::IfcStructuralCurveMemberTypeEnum as IfcStructuralCurveTypeEnum;

/// The older name of [`IfcStructuralSurfaceMemberTypeEnum`].
pub use super::IfcStructuralSurfaceMemberTypeEnum as IfcStructuralSurfaceTypeEnum;
