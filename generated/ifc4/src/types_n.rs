// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The defined types, enumerations and selects, each with its rules.
//!
//! This file contains the names that are sorted under the letter N.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::types::*;

/// A size that may be zero but no less, in the project's length unit.
///
/// The defined type `IfcNonNegativeLengthMeasure = IfcLengthMeasure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcnonnegativelengthmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNonNegativeLengthMeasure(pub IfcLengthMeasure);
support::defined!(IfcNonNegativeLengthMeasure = IfcLengthMeasure, f64);
support::plain!(IfcNonNegativeLengthMeasure: f64);
support::measure!(IfcNonNegativeLengthMeasure: f64);
support::is!(IfcNonNegativeLengthMeasure: IfcNonNegativeLengthMeasure, IfcAppliedValueSelect<'_>,
    IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcValue<'_>, IfcLengthMeasure);

impl IfcNonNegativeLengthMeasure {
    /// A length cannot be negative.
    ///
    /// Checks the rule `IfcNonNegativeLengthMeasure.NotNegative`.
    #[doc(alias = "NotNegative")]
    #[inline]
    pub fn check_not_negative(&self) -> rt::Outcome {
        support::check_value(self, ifc_non_negative_length_measure_not_negative)
    }
}

/// A length cannot be negative.
pub(super) fn ifc_non_negative_length_measure_not_negative(
    this: &Maybe<f64>,
) -> Logical {
    this.at_least(0.0)
}

/// A proportion from 0 to 1.
///
/// The defined type `IfcNormalisedRatioMeasure = IfcRatioMeasure`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcnormalisedratiomeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNormalisedRatioMeasure(pub IfcRatioMeasure);
support::defined!(IfcNormalisedRatioMeasure = IfcRatioMeasure, f64);
support::plain!(IfcNormalisedRatioMeasure: f64);
support::measure!(IfcNormalisedRatioMeasure: f64);
support::is!(IfcNormalisedRatioMeasure: IfcNormalisedRatioMeasure, IfcAppliedValueSelect<'_>,
    IfcColourOrFactor<'_>, IfcMeasureValue<'_>, IfcMetricValueSelect<'_>, IfcSizeSelect<'_>,
    IfcValue<'_>, IfcRatioMeasure);

impl IfcNormalisedRatioMeasure {
    /// The value must be from 0 to 1.
    ///
    /// Checks the rule `IfcNormalisedRatioMeasure.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check_value(self, ifc_normalised_ratio_measure_wr1)
    }
}

/// The value must be from 0 to 1.
pub(super) fn ifc_normalised_ratio_measure_wr1(this: &Maybe<f64>) -> Logical {
    this.between(0.0, 1.0)
}

/// A plain figure that has no unit.
///
/// The defined type `IfcNumericMeasure = NUMBER`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcmeasureresource/lexical/ifcnumericmeasure.htm).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct IfcNumericMeasure(pub f64);
support::defined!(IfcNumericMeasure = f64, f64);
support::plain!(IfcNumericMeasure: f64);
support::measure!(IfcNumericMeasure: f64);
support::is!(IfcNumericMeasure: IfcNumericMeasure, IfcAppliedValueSelect<'_>, IfcMeasureValue<'_>,
    IfcMetricValueSelect<'_>, IfcValue<'_>);

/// The enumeration `IfcNullStyle`.
/// See its [official page](https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/HTML/schema/ifcpresentationappearanceresource/lexical/ifcnullstyle.htm).
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IfcNullStyle {
    #[doc(alias = "NULL")]
    Null,
}
support::enumeration!(IfcNullStyle, [Null]);
support::is!(IfcNullStyle: IfcNullStyle, IfcPresentationStyleSelect<'_>);
