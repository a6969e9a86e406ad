// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The base of units with a name of their own, such as metre or inch.
///
/// The abstract entity `IfcNamedUnit`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcnamedunit.htm).
///
/// Subtypes: [IfcContextDependentUnit], [IfcConversionBasedUnit], [IfcSIUnit].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcNamedUnit::dimensions] (required)
/// 2. [IfcNamedUnit::unit_type] (required)
///
/// Referred to by: [IfcDerivedUnitElement::unit], [IfcMeasureWithUnit::unit_component],
/// [IfcPhysicalSimpleQuantity::unit], [IfcProjectedCRS::map_unit], [IfcPropertyBoundedValue::unit],
/// [IfcPropertyEnumeration::unit], [IfcPropertyListValue::unit], [IfcPropertySingleValue::unit],
/// [IfcPropertyTableValue::defining_unit], [IfcPropertyTableValue::defined_unit],
/// [IfcSimplePropertyTemplate::primary_unit], [IfcSimplePropertyTemplate::secondary_unit],
/// [IfcTableColumn::unit], [IfcTimeSeries::unit], [IfcUnitAssignment::units].
pub struct IfcNamedUnit<'m>(rt::Instance<'m>);
support::entity!(IfcNamedUnit, [IfcUnit]);
support::attributes!(IfcNamedUnit<'m>; DIMENSIONS: IfcDimensionalExponents<'m> = Dimensions,
    UNIT_TYPE: IfcUnitEnum = UnitType);

impl<'m> IfcNamedUnit<'m> {
    /// The unit's powers of length, mass, time and the other base quantities.
    ///
    /// Reads the attribute `Dimensions : IfcDimensionalExponents`.
    #[doc(alias = "Dimensions")]
    #[inline]
    pub fn dimensions(&self) -> Result<IfcDimensionalExponents<'m>> {
        support::get(self, attr::IfcNamedUnit::Dimensions)
    }

    /// What the unit measures, such as length or area.
    ///
    /// Reads the attribute `UnitType : IfcUnitEnum`.
    #[doc(alias = "UnitType")]
    #[inline]
    pub fn unit_type(&self) -> Result<IfcUnitEnum> {
        support::get(self, attr::IfcNamedUnit::UnitType)
    }

    /// The unit's dimensions must be those of its UnitType.
    ///
    /// Checks the rule `IfcNamedUnit.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_named_unit_wr1)
    }
}

/// The unit's dimensions must be those of its UnitType.
pub(super) fn ifc_named_unit_wr1(this: &Maybe<IfcNamedUnit>) -> Logical {
    algorithms::ifc_correct_dimensions(&this.unit_type(), &this.dimensions())
}
