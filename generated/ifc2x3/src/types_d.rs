// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter D.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// The defined type `IfcDayInMonthNumber = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcdayinmonthnumber.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDayInMonthNumber(pub i64);
support::defined!(IfcDayInMonthNumber = i64, i64);
support::plain!(IfcDayInMonthNumber: i64);
support::measure!(IfcDayInMonthNumber: i64);
support::is!(IfcDayInMonthNumber: IfcDayInMonthNumber);

/// The defined type `IfcDaylightSavingHour = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcdaylightsavinghour.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDaylightSavingHour(pub i64);
support::defined!(IfcDaylightSavingHour = i64, i64);
support::plain!(IfcDaylightSavingHour: i64);
support::measure!(IfcDaylightSavingHour: i64);
support::is!(IfcDaylightSavingHour: IfcDaylightSavingHour);

impl IfcDaylightSavingHour {
    /// Daylight saving is from 0 to 2 hours.
    ///
    /// Checks the rule `IfcDaylightSavingHour.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_daylight_saving_hour_wr1)
    }
}

/// Daylight saving is from 0 to 2 hours.
pub(super) fn ifc_daylight_saving_hour_wr1(this: &Maybe<i64>) -> Logical {
    this.between(0, 2)
}

/// The defined type `IfcDescriptiveMeasure = STRING`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcdescriptivemeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDescriptiveMeasure<'m>(pub &'m str);
support::defined!(IfcDescriptiveMeasure<'m> = &'m str, String);
support::plain!(IfcDescriptiveMeasure<'_>: &str);
support::is!(IfcDescriptiveMeasure<'_>: IfcDescriptiveMeasure<'_>, IfcMeasureValue<'_>,
    IfcSizeSelect<'_>, IfcValue<'_>);

/// How many coordinates a point has, from 1 to 3.
///
/// The defined type `IfcDimensionCount = INTEGER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcgeometryresource/lexical/ifcdimensioncount.htm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IfcDimensionCount(pub i64);
support::defined!(IfcDimensionCount = i64, i64);
support::plain!(IfcDimensionCount: i64);
support::measure!(IfcDimensionCount: i64);
support::is!(IfcDimensionCount: IfcDimensionCount);

impl IfcDimensionCount {
    /// There can be 1, 2 or 3 dimensions.
    ///
    /// Checks the rule `IfcDimensionCount.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_dimension_count_wr1)
    }
}

/// There can be 1, 2 or 3 dimensions.
pub(super) fn ifc_dimension_count_wr1(this: &Maybe<i64>) -> Logical {
    this.above_and_at_most(0, 3)
}

/// The defined type `IfcDoseEquivalentMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcdoseequivalentmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDoseEquivalentMeasure(pub f64);
support::defined!(IfcDoseEquivalentMeasure = f64, f64);
support::plain!(IfcDoseEquivalentMeasure: f64);
support::measure!(IfcDoseEquivalentMeasure: f64);
support::is!(IfcDoseEquivalentMeasure: IfcDoseEquivalentMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The defined type `IfcDynamicViscosityMeasure = REAL`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcdynamicviscositymeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcDynamicViscosityMeasure(pub f64);
support::defined!(IfcDynamicViscosityMeasure = f64, f64);
support::plain!(IfcDynamicViscosityMeasure: f64);
support::measure!(IfcDynamicViscosityMeasure: f64);
support::is!(IfcDynamicViscosityMeasure: IfcDynamicViscosityMeasure, IfcDerivedMeasureValue<'_>,
    IfcValue<'_>);

/// The enumeration `IfcDamperTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcdampertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDamperTypeEnum {
    #[doc(alias = "CONTROLDAMPER")]
    Controldamper,
    #[doc(alias = "FIREDAMPER")]
    Firedamper,
    #[doc(alias = "SMOKEDAMPER")]
    Smokedamper,
    #[doc(alias = "FIRESMOKEDAMPER")]
    Firesmokedamper,
    #[doc(alias = "BACKDRAFTDAMPER")]
    Backdraftdamper,
    #[doc(alias = "RELIEFDAMPER")]
    Reliefdamper,
    #[doc(alias = "BLASTDAMPER")]
    Blastdamper,
    #[doc(alias = "GRAVITYDAMPER")]
    Gravitydamper,
    #[doc(alias = "GRAVITYRELIEFDAMPER")]
    Gravityreliefdamper,
    #[doc(alias = "BALANCINGDAMPER")]
    Balancingdamper,
    #[doc(alias = "FUMEHOODEXHAUST")]
    Fumehoodexhaust,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDamperTypeEnum, [Controldamper, Firedamper, Smokedamper, Firesmokedamper,
    Backdraftdamper, Reliefdamper, Blastdamper, Gravitydamper, Gravityreliefdamper,
    Balancingdamper, Fumehoodexhaust, Userdefined, Notdefined]);
support::is!(IfcDamperTypeEnum: IfcDamperTypeEnum);

/// The enumeration `IfcDataOriginEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifctimeseriesresource/lexical/ifcdataoriginenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDataOriginEnum {
    #[doc(alias = "MEASURED")]
    Measured,
    #[doc(alias = "PREDICTED")]
    Predicted,
    #[doc(alias = "SIMULATED")]
    Simulated,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDataOriginEnum, [Measured, Predicted, Simulated, Userdefined, Notdefined]);
support::is!(IfcDataOriginEnum: IfcDataOriginEnum);

/// The enumeration `IfcDerivedUnitEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcderivedunitenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDerivedUnitEnum {
    #[doc(alias = "ANGULARVELOCITYUNIT")]
    Angularvelocityunit,
    #[doc(alias = "COMPOUNDPLANEANGLEUNIT")]
    Compoundplaneangleunit,
    #[doc(alias = "DYNAMICVISCOSITYUNIT")]
    Dynamicviscosityunit,
    #[doc(alias = "HEATFLUXDENSITYUNIT")]
    Heatfluxdensityunit,
    #[doc(alias = "INTEGERCOUNTRATEUNIT")]
    Integercountrateunit,
    #[doc(alias = "ISOTHERMALMOISTURECAPACITYUNIT")]
    Isothermalmoisturecapacityunit,
    #[doc(alias = "KINEMATICVISCOSITYUNIT")]
    Kinematicviscosityunit,
    #[doc(alias = "LINEARVELOCITYUNIT")]
    Linearvelocityunit,
    #[doc(alias = "MASSDENSITYUNIT")]
    Massdensityunit,
    #[doc(alias = "MASSFLOWRATEUNIT")]
    Massflowrateunit,
    #[doc(alias = "MOISTUREDIFFUSIVITYUNIT")]
    Moisturediffusivityunit,
    #[doc(alias = "MOLECULARWEIGHTUNIT")]
    Molecularweightunit,
    #[doc(alias = "SPECIFICHEATCAPACITYUNIT")]
    Specificheatcapacityunit,
    #[doc(alias = "THERMALADMITTANCEUNIT")]
    Thermaladmittanceunit,
    #[doc(alias = "THERMALCONDUCTANCEUNIT")]
    Thermalconductanceunit,
    #[doc(alias = "THERMALRESISTANCEUNIT")]
    Thermalresistanceunit,
    #[doc(alias = "THERMALTRANSMITTANCEUNIT")]
    Thermaltransmittanceunit,
    #[doc(alias = "VAPORPERMEABILITYUNIT")]
    Vaporpermeabilityunit,
    #[doc(alias = "VOLUMETRICFLOWRATEUNIT")]
    Volumetricflowrateunit,
    #[doc(alias = "ROTATIONALFREQUENCYUNIT")]
    Rotationalfrequencyunit,
    #[doc(alias = "TORQUEUNIT")]
    Torqueunit,
    #[doc(alias = "MOMENTOFINERTIAUNIT")]
    Momentofinertiaunit,
    #[doc(alias = "LINEARMOMENTUNIT")]
    Linearmomentunit,
    #[doc(alias = "LINEARFORCEUNIT")]
    Linearforceunit,
    #[doc(alias = "PLANARFORCEUNIT")]
    Planarforceunit,
    #[doc(alias = "MODULUSOFELASTICITYUNIT")]
    Modulusofelasticityunit,
    #[doc(alias = "SHEARMODULUSUNIT")]
    Shearmodulusunit,
    #[doc(alias = "LINEARSTIFFNESSUNIT")]
    Linearstiffnessunit,
    #[doc(alias = "ROTATIONALSTIFFNESSUNIT")]
    Rotationalstiffnessunit,
    #[doc(alias = "MODULUSOFSUBGRADEREACTIONUNIT")]
    Modulusofsubgradereactionunit,
    #[doc(alias = "ACCELERATIONUNIT")]
    Accelerationunit,
    #[doc(alias = "CURVATUREUNIT")]
    Curvatureunit,
    #[doc(alias = "HEATINGVALUEUNIT")]
    Heatingvalueunit,
    #[doc(alias = "IONCONCENTRATIONUNIT")]
    Ionconcentrationunit,
    #[doc(alias = "LUMINOUSINTENSITYDISTRIBUTIONUNIT")]
    Luminousintensitydistributionunit,
    #[doc(alias = "MASSPERLENGTHUNIT")]
    Massperlengthunit,
    #[doc(alias = "MODULUSOFLINEARSUBGRADEREACTIONUNIT")]
    Modulusoflinearsubgradereactionunit,
    #[doc(alias = "MODULUSOFROTATIONALSUBGRADEREACTIONUNIT")]
    Modulusofrotationalsubgradereactionunit,
    #[doc(alias = "PHUNIT")]
    Phunit,
    #[doc(alias = "ROTATIONALMASSUNIT")]
    Rotationalmassunit,
    #[doc(alias = "SECTIONAREAINTEGRALUNIT")]
    Sectionareaintegralunit,
    #[doc(alias = "SECTIONMODULUSUNIT")]
    Sectionmodulusunit,
    #[doc(alias = "SOUNDPOWERUNIT")]
    Soundpowerunit,
    #[doc(alias = "SOUNDPRESSUREUNIT")]
    Soundpressureunit,
    #[doc(alias = "TEMPERATUREGRADIENTUNIT")]
    Temperaturegradientunit,
    #[doc(alias = "THERMALEXPANSIONCOEFFICIENTUNIT")]
    Thermalexpansioncoefficientunit,
    #[doc(alias = "WARPINGCONSTANTUNIT")]
    Warpingconstantunit,
    #[doc(alias = "WARPINGMOMENTUNIT")]
    Warpingmomentunit,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
}
support::enumeration!(IfcDerivedUnitEnum, [Angularvelocityunit, Compoundplaneangleunit,
    Dynamicviscosityunit, Heatfluxdensityunit, Integercountrateunit,
    Isothermalmoisturecapacityunit, Kinematicviscosityunit, Linearvelocityunit, Massdensityunit,
    Massflowrateunit, Moisturediffusivityunit, Molecularweightunit, Specificheatcapacityunit,
    Thermaladmittanceunit, Thermalconductanceunit, Thermalresistanceunit, Thermaltransmittanceunit,
    Vaporpermeabilityunit, Volumetricflowrateunit, Rotationalfrequencyunit, Torqueunit,
    Momentofinertiaunit, Linearmomentunit, Linearforceunit, Planarforceunit,
    Modulusofelasticityunit, Shearmodulusunit, Linearstiffnessunit, Rotationalstiffnessunit,
    Modulusofsubgradereactionunit, Accelerationunit, Curvatureunit, Heatingvalueunit,
    Ionconcentrationunit, Luminousintensitydistributionunit, Massperlengthunit,
    Modulusoflinearsubgradereactionunit, Modulusofrotationalsubgradereactionunit, Phunit,
    Rotationalmassunit, Sectionareaintegralunit, Sectionmodulusunit, Soundpowerunit,
    Soundpressureunit, Temperaturegradientunit, Thermalexpansioncoefficientunit,
    Warpingconstantunit, Warpingmomentunit, Userdefined]);
support::is!(IfcDerivedUnitEnum: IfcDerivedUnitEnum);

/// The enumeration `IfcDimensionExtentUsage`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdimensionextentusage.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDimensionExtentUsage {
    #[doc(alias = "ORIGIN")]
    Origin,
    #[doc(alias = "TARGET")]
    Target,
}
support::enumeration!(IfcDimensionExtentUsage, [Origin, Target]);
support::is!(IfcDimensionExtentUsage: IfcDimensionExtentUsage);

/// The enumeration `IfcDirectionSenseEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmaterialresource/lexical/ifcdirectionsenseenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDirectionSenseEnum {
    #[doc(alias = "POSITIVE")]
    Positive,
    #[doc(alias = "NEGATIVE")]
    Negative,
}
support::enumeration!(IfcDirectionSenseEnum, [Positive, Negative]);
support::is!(IfcDirectionSenseEnum: IfcDirectionSenseEnum);

/// The enumeration `IfcDistributionChamberElementTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgserviceelements/lexical/ifcdistributionchamberelementtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDistributionChamberElementTypeEnum {
    #[doc(alias = "FORMEDDUCT")]
    Formedduct,
    #[doc(alias = "INSPECTIONCHAMBER")]
    Inspectionchamber,
    #[doc(alias = "INSPECTIONPIT")]
    Inspectionpit,
    #[doc(alias = "MANHOLE")]
    Manhole,
    #[doc(alias = "METERCHAMBER")]
    Meterchamber,
    #[doc(alias = "SUMP")]
    Sump,
    #[doc(alias = "TRENCH")]
    Trench,
    #[doc(alias = "VALVECHAMBER")]
    Valvechamber,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDistributionChamberElementTypeEnum, [Formedduct, Inspectionchamber,
    Inspectionpit, Manhole, Meterchamber, Sump, Trench, Valvechamber, Userdefined, Notdefined]);
support::is!(IfcDistributionChamberElementTypeEnum: IfcDistributionChamberElementTypeEnum);

/// The enumeration `IfcDocumentConfidentialityEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentconfidentialityenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentConfidentialityEnum {
    #[doc(alias = "PUBLIC")]
    Public,
    #[doc(alias = "RESTRICTED")]
    Restricted,
    #[doc(alias = "CONFIDENTIAL")]
    Confidential,
    #[doc(alias = "PERSONAL")]
    Personal,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentConfidentialityEnum, [Public, Restricted, Confidential, Personal,
    Userdefined, Notdefined]);
support::is!(IfcDocumentConfidentialityEnum: IfcDocumentConfidentialityEnum);

/// The enumeration `IfcDocumentStatusEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentstatusenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDocumentStatusEnum {
    #[doc(alias = "DRAFT")]
    Draft,
    #[doc(alias = "FINALDRAFT")]
    Finaldraft,
    #[doc(alias = "FINAL")]
    Final,
    #[doc(alias = "REVISION")]
    Revision,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDocumentStatusEnum, [Draft, Finaldraft, Final, Revision, Notdefined]);
support::is!(IfcDocumentStatusEnum: IfcDocumentStatusEnum);

/// The enumeration `IfcDoorPanelOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorpaneloperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelOperationEnum {
    #[doc(alias = "SWINGING")]
    Swinging,
    #[doc(alias = "DOUBLE_ACTING")]
    DoubleActing,
    #[doc(alias = "SLIDING")]
    Sliding,
    #[doc(alias = "FOLDING")]
    Folding,
    #[doc(alias = "REVOLVING")]
    Revolving,
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelOperationEnum, [Swinging, DoubleActing, Sliding, Folding,
    Revolving, Rollingup, Userdefined, Notdefined]);
support::is!(IfcDoorPanelOperationEnum: IfcDoorPanelOperationEnum);

/// The enumeration `IfcDoorPanelPositionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorpanelpositionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorPanelPositionEnum {
    #[doc(alias = "LEFT")]
    Left,
    #[doc(alias = "MIDDLE")]
    Middle,
    #[doc(alias = "RIGHT")]
    Right,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorPanelPositionEnum, [Left, Middle, Right, Notdefined]);
support::is!(IfcDoorPanelPositionEnum: IfcDoorPanelPositionEnum);

/// The enumeration `IfcDoorStyleConstructionEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorstyleconstructionenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleConstructionEnum {
    #[doc(alias = "ALUMINIUM")]
    Aluminium,
    #[doc(alias = "HIGH_GRADE_STEEL")]
    HighGradeSteel,
    #[doc(alias = "STEEL")]
    Steel,
    #[doc(alias = "WOOD")]
    Wood,
    #[doc(alias = "ALUMINIUM_WOOD")]
    AluminiumWood,
    #[doc(alias = "ALUMINIUM_PLASTIC")]
    AluminiumPlastic,
    #[doc(alias = "PLASTIC")]
    Plastic,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleConstructionEnum, [Aluminium, HighGradeSteel, Steel, Wood,
    AluminiumWood, AluminiumPlastic, Plastic, Userdefined, Notdefined]);
support::is!(IfcDoorStyleConstructionEnum: IfcDoorStyleConstructionEnum);

/// The enumeration `IfcDoorStyleOperationEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcsharedbldgelements/lexical/ifcdoorstyleoperationenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDoorStyleOperationEnum {
    #[doc(alias = "SINGLE_SWING_LEFT")]
    SingleSwingLeft,
    #[doc(alias = "SINGLE_SWING_RIGHT")]
    SingleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING")]
    DoubleDoorSingleSwing,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_LEFT")]
    DoubleDoorSingleSwingOppositeLeft,
    #[doc(alias = "DOUBLE_DOOR_SINGLE_SWING_OPPOSITE_RIGHT")]
    DoubleDoorSingleSwingOppositeRight,
    #[doc(alias = "DOUBLE_SWING_LEFT")]
    DoubleSwingLeft,
    #[doc(alias = "DOUBLE_SWING_RIGHT")]
    DoubleSwingRight,
    #[doc(alias = "DOUBLE_DOOR_DOUBLE_SWING")]
    DoubleDoorDoubleSwing,
    #[doc(alias = "SLIDING_TO_LEFT")]
    SlidingToLeft,
    #[doc(alias = "SLIDING_TO_RIGHT")]
    SlidingToRight,
    #[doc(alias = "DOUBLE_DOOR_SLIDING")]
    DoubleDoorSliding,
    #[doc(alias = "FOLDING_TO_LEFT")]
    FoldingToLeft,
    #[doc(alias = "FOLDING_TO_RIGHT")]
    FoldingToRight,
    #[doc(alias = "DOUBLE_DOOR_FOLDING")]
    DoubleDoorFolding,
    #[doc(alias = "REVOLVING")]
    Revolving,
    #[doc(alias = "ROLLINGUP")]
    Rollingup,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDoorStyleOperationEnum, [SingleSwingLeft, SingleSwingRight,
    DoubleDoorSingleSwing, DoubleDoorSingleSwingOppositeLeft, DoubleDoorSingleSwingOppositeRight,
    DoubleSwingLeft, DoubleSwingRight, DoubleDoorDoubleSwing, SlidingToLeft, SlidingToRight,
    DoubleDoorSliding, FoldingToLeft, FoldingToRight, DoubleDoorFolding, Revolving, Rollingup,
    Userdefined, Notdefined]);
support::is!(IfcDoorStyleOperationEnum: IfcDoorStyleOperationEnum);

/// The enumeration `IfcDuctFittingTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductfittingtypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctFittingTypeEnum {
    #[doc(alias = "BEND")]
    Bend,
    #[doc(alias = "CONNECTOR")]
    Connector,
    #[doc(alias = "ENTRY")]
    Entry,
    #[doc(alias = "EXIT")]
    Exit,
    #[doc(alias = "JUNCTION")]
    Junction,
    #[doc(alias = "OBSTRUCTION")]
    Obstruction,
    #[doc(alias = "TRANSITION")]
    Transition,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctFittingTypeEnum, [Bend, Connector, Entry, Exit, Junction, Obstruction,
    Transition, Userdefined, Notdefined]);
support::is!(IfcDuctFittingTypeEnum: IfcDuctFittingTypeEnum);

/// The enumeration `IfcDuctSegmentTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductsegmenttypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSegmentTypeEnum {
    #[doc(alias = "RIGIDSEGMENT")]
    Rigidsegment,
    #[doc(alias = "FLEXIBLESEGMENT")]
    Flexiblesegment,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSegmentTypeEnum, [Rigidsegment, Flexiblesegment, Userdefined,
    Notdefined]);
support::is!(IfcDuctSegmentTypeEnum: IfcDuctSegmentTypeEnum);

/// The enumeration `IfcDuctSilencerTypeEnum`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifchvacdomain/lexical/ifcductsilencertypeenum.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcDuctSilencerTypeEnum {
    #[doc(alias = "FLATOVAL")]
    Flatoval,
    #[doc(alias = "RECTANGULAR")]
    Rectangular,
    #[doc(alias = "ROUND")]
    Round,
    #[doc(alias = "USERDEFINED")]
    Userdefined,
    #[doc(alias = "NOTDEFINED")]
    Notdefined,
}
support::enumeration!(IfcDuctSilencerTypeEnum, [Flatoval, Rectangular, Round, Userdefined,
    Notdefined]);
support::is!(IfcDuctSilencerTypeEnum: IfcDuctSilencerTypeEnum);

/// A calendar day, a clock time or both.
///
/// The select `IfcDateTimeSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcdatetimeresource/lexical/ifcdatetimeselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDateTimeSelect<'m> {
    IfcCalendarDate(IfcCalendarDate<'m>),
    IfcLocalTime(IfcLocalTime<'m>),
    IfcDateAndTime(IfcDateAndTime<'m>),
}
support::select!(IfcDateTimeSelect<'m>, [IfcCalendarDate, IfcLocalTime, IfcDateAndTime], []);
support::is!(IfcDateTimeSelect<'_>: IfcDateTimeSelect<'_>, IfcMetricValueSelect<'_>);

/// The select `IfcDefinedSymbolSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdefinitionresource/lexical/ifcdefinedsymbolselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDefinedSymbolSelect<'m> {
    IfcPreDefinedSymbol(IfcPreDefinedSymbol<'m>),
    IfcExternallyDefinedSymbol(IfcExternallyDefinedSymbol<'m>),
}
support::select!(IfcDefinedSymbolSelect<'m>, [IfcPreDefinedSymbol, IfcExternallyDefinedSymbol], []);
support::is!(IfcDefinedSymbolSelect<'_>: IfcDefinedSymbolSelect<'_>);

/// A property value whose unit is compound, such as a speed, pressure or power.
///
/// The select `IfcDerivedMeasureValue`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcmeasureresource/lexical/ifcderivedmeasurevalue.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDerivedMeasureValue<'m> {
    IfcVolumetricFlowRateMeasure(IfcVolumetricFlowRateMeasure),
    IfcTimeStamp(IfcTimeStamp),
    IfcThermalTransmittanceMeasure(IfcThermalTransmittanceMeasure),
    IfcThermalResistanceMeasure(IfcThermalResistanceMeasure),
    IfcThermalAdmittanceMeasure(IfcThermalAdmittanceMeasure),
    IfcPressureMeasure(IfcPressureMeasure),
    IfcPowerMeasure(IfcPowerMeasure),
    IfcMassFlowRateMeasure(IfcMassFlowRateMeasure),
    IfcMassDensityMeasure(IfcMassDensityMeasure),
    IfcLinearVelocityMeasure(IfcLinearVelocityMeasure),
    IfcKinematicViscosityMeasure(IfcKinematicViscosityMeasure),
    IfcIntegerCountRateMeasure(IfcIntegerCountRateMeasure),
    IfcHeatFluxDensityMeasure(IfcHeatFluxDensityMeasure),
    IfcFrequencyMeasure(IfcFrequencyMeasure),
    IfcEnergyMeasure(IfcEnergyMeasure),
    IfcElectricVoltageMeasure(IfcElectricVoltageMeasure),
    IfcDynamicViscosityMeasure(IfcDynamicViscosityMeasure),
    IfcCompoundPlaneAngleMeasure(IfcCompoundPlaneAngleMeasure<'m>),
    IfcAngularVelocityMeasure(IfcAngularVelocityMeasure),
    IfcThermalConductivityMeasure(IfcThermalConductivityMeasure),
    IfcMolecularWeightMeasure(IfcMolecularWeightMeasure),
    IfcVaporPermeabilityMeasure(IfcVaporPermeabilityMeasure),
    IfcMoistureDiffusivityMeasure(IfcMoistureDiffusivityMeasure),
    IfcIsothermalMoistureCapacityMeasure(IfcIsothermalMoistureCapacityMeasure),
    IfcSpecificHeatCapacityMeasure(IfcSpecificHeatCapacityMeasure),
    IfcMonetaryMeasure(IfcMonetaryMeasure),
    IfcMagneticFluxDensityMeasure(IfcMagneticFluxDensityMeasure),
    IfcMagneticFluxMeasure(IfcMagneticFluxMeasure),
    IfcLuminousFluxMeasure(IfcLuminousFluxMeasure),
    IfcForceMeasure(IfcForceMeasure),
    IfcInductanceMeasure(IfcInductanceMeasure),
    IfcIlluminanceMeasure(IfcIlluminanceMeasure),
    IfcElectricResistanceMeasure(IfcElectricResistanceMeasure),
    IfcElectricConductanceMeasure(IfcElectricConductanceMeasure),
    IfcElectricChargeMeasure(IfcElectricChargeMeasure),
    IfcDoseEquivalentMeasure(IfcDoseEquivalentMeasure),
    IfcElectricCapacitanceMeasure(IfcElectricCapacitanceMeasure),
    IfcAbsorbedDoseMeasure(IfcAbsorbedDoseMeasure),
    IfcRadioActivityMeasure(IfcRadioActivityMeasure),
    IfcRotationalFrequencyMeasure(IfcRotationalFrequencyMeasure),
    IfcTorqueMeasure(IfcTorqueMeasure),
    IfcAccelerationMeasure(IfcAccelerationMeasure),
    IfcLinearForceMeasure(IfcLinearForceMeasure),
    IfcLinearStiffnessMeasure(IfcLinearStiffnessMeasure),
    IfcModulusOfSubgradeReactionMeasure(IfcModulusOfSubgradeReactionMeasure),
    IfcModulusOfElasticityMeasure(IfcModulusOfElasticityMeasure),
    IfcMomentOfInertiaMeasure(IfcMomentOfInertiaMeasure),
    IfcPlanarForceMeasure(IfcPlanarForceMeasure),
    IfcRotationalStiffnessMeasure(IfcRotationalStiffnessMeasure),
    IfcShearModulusMeasure(IfcShearModulusMeasure),
    IfcLinearMomentMeasure(IfcLinearMomentMeasure),
    IfcLuminousIntensityDistributionMeasure(IfcLuminousIntensityDistributionMeasure),
    IfcCurvatureMeasure(IfcCurvatureMeasure),
    IfcMassPerLengthMeasure(IfcMassPerLengthMeasure),
    IfcModulusOfLinearSubgradeReactionMeasure(IfcModulusOfLinearSubgradeReactionMeasure),
    IfcModulusOfRotationalSubgradeReactionMeasure(
        IfcModulusOfRotationalSubgradeReactionMeasure,
    ),
    IfcRotationalMassMeasure(IfcRotationalMassMeasure),
    IfcSectionalAreaIntegralMeasure(IfcSectionalAreaIntegralMeasure),
    IfcSectionModulusMeasure(IfcSectionModulusMeasure),
    IfcTemperatureGradientMeasure(IfcTemperatureGradientMeasure),
    IfcThermalExpansionCoefficientMeasure(IfcThermalExpansionCoefficientMeasure),
    IfcWarpingConstantMeasure(IfcWarpingConstantMeasure),
    IfcWarpingMomentMeasure(IfcWarpingMomentMeasure),
    IfcSoundPowerMeasure(IfcSoundPowerMeasure),
    IfcSoundPressureMeasure(IfcSoundPressureMeasure),
    IfcHeatingValueMeasure(IfcHeatingValueMeasure),
    IfcPHMeasure(IfcPHMeasure),
    IfcIonConcentrationMeasure(IfcIonConcentrationMeasure),
}
support::select!(IfcDerivedMeasureValue<'m>, [], [IfcVolumetricFlowRateMeasure, IfcTimeStamp,
    IfcThermalTransmittanceMeasure, IfcThermalResistanceMeasure, IfcThermalAdmittanceMeasure,
    IfcPressureMeasure, IfcPowerMeasure, IfcMassFlowRateMeasure, IfcMassDensityMeasure,
    IfcLinearVelocityMeasure, IfcKinematicViscosityMeasure, IfcIntegerCountRateMeasure,
    IfcHeatFluxDensityMeasure, IfcFrequencyMeasure, IfcEnergyMeasure, IfcElectricVoltageMeasure,
    IfcDynamicViscosityMeasure, IfcCompoundPlaneAngleMeasure, IfcAngularVelocityMeasure,
    IfcThermalConductivityMeasure, IfcMolecularWeightMeasure, IfcVaporPermeabilityMeasure,
    IfcMoistureDiffusivityMeasure, IfcIsothermalMoistureCapacityMeasure,
    IfcSpecificHeatCapacityMeasure, IfcMonetaryMeasure, IfcMagneticFluxDensityMeasure,
    IfcMagneticFluxMeasure, IfcLuminousFluxMeasure, IfcForceMeasure, IfcInductanceMeasure,
    IfcIlluminanceMeasure, IfcElectricResistanceMeasure, IfcElectricConductanceMeasure,
    IfcElectricChargeMeasure, IfcDoseEquivalentMeasure, IfcElectricCapacitanceMeasure,
    IfcAbsorbedDoseMeasure, IfcRadioActivityMeasure, IfcRotationalFrequencyMeasure,
    IfcTorqueMeasure, IfcAccelerationMeasure, IfcLinearForceMeasure, IfcLinearStiffnessMeasure,
    IfcModulusOfSubgradeReactionMeasure, IfcModulusOfElasticityMeasure, IfcMomentOfInertiaMeasure,
    IfcPlanarForceMeasure, IfcRotationalStiffnessMeasure, IfcShearModulusMeasure,
    IfcLinearMomentMeasure, IfcLuminousIntensityDistributionMeasure, IfcCurvatureMeasure,
    IfcMassPerLengthMeasure, IfcModulusOfLinearSubgradeReactionMeasure,
    IfcModulusOfRotationalSubgradeReactionMeasure, IfcRotationalMassMeasure,
    IfcSectionalAreaIntegralMeasure, IfcSectionModulusMeasure, IfcTemperatureGradientMeasure,
    IfcThermalExpansionCoefficientMeasure, IfcWarpingConstantMeasure, IfcWarpingMomentMeasure,
    IfcSoundPowerMeasure, IfcSoundPressureMeasure, IfcHeatingValueMeasure, IfcPHMeasure,
    IfcIonConcentrationMeasure]);
support::is!(IfcDerivedMeasureValue<'_>: IfcDerivedMeasureValue<'_>, IfcValue<'_>);

/// An outside document, as a full record or as a pointer.
///
/// The select `IfcDocumentSelect`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcexternalreferenceresource/lexical/ifcdocumentselect.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDocumentSelect<'m> {
    IfcDocumentReference(IfcDocumentReference<'m>),
    IfcDocumentInformation(IfcDocumentInformation<'m>),
}
support::select!(IfcDocumentSelect<'m>, [IfcDocumentReference, IfcDocumentInformation], []);
support::is!(IfcDocumentSelect<'_>: IfcDocumentSelect<'_>);

/// The select `IfcDraughtingCalloutElement`. The members of nested selects are variants too.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC2x3/TC1/HTML/ifcpresentationdimensioningresource/lexical/ifcdraughtingcalloutelement.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfcDraughtingCalloutElement<'m> {
    IfcAnnotationCurveOccurrence(IfcAnnotationCurveOccurrence<'m>),
    IfcAnnotationTextOccurrence(IfcAnnotationTextOccurrence<'m>),
    IfcAnnotationSymbolOccurrence(IfcAnnotationSymbolOccurrence<'m>),
}
support::select!(IfcDraughtingCalloutElement<'m>, [IfcAnnotationCurveOccurrence,
    IfcAnnotationTextOccurrence, IfcAnnotationSymbolOccurrence], []);
support::is!(IfcDraughtingCalloutElement<'_>: IfcDraughtingCalloutElement<'_>);
