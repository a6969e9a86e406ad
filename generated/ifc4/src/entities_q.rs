// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcQuantityArea`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityArea::area_value] (required)
/// 5. [IfcQuantityArea::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityArea<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityArea: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityArea<'m>; AREA_VALUE: IfcAreaMeasure = AreaValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityArea<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        area_value: impl rt::Input<IfcAreaMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityArea::AreaValue, area_value.into_item()),
        ])
    }

    /// Reads the attribute `AreaValue : IfcAreaMeasure`.
    #[inline]
    pub fn area_value(&self) -> Result<IfcAreaMeasure> {
        support::get(self, attr::IfcQuantityArea::AreaValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityArea::Formula)
    }

    /// Checks the rule `IfcQuantityArea.WR21`.
    ///
    /// The unit must be one of area.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr21)
    }

    /// Checks the rule `IfcQuantityArea.WR22`.
    ///
    /// An area cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_area_wr22)
    }
}

/// The unit must be one of area.
pub(super) fn ifc_quantity_area_wr21(this: &Maybe<IfcQuantityArea>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Areaunit)
}

/// An area cannot be negative.
pub(super) fn ifc_quantity_area_wr22(this: &Maybe<IfcQuantityArea>) -> Logical {
    this.area_value().at_least(0.0)
}

/// The entity `IfcQuantityCount`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityCount::count_value] (required)
/// 5. [IfcQuantityCount::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityCount<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityCount: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityCount<'m>; COUNT_VALUE: IfcCountMeasure = CountValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityCount<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        count_value: impl rt::Input<IfcCountMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityCount::CountValue, count_value.into_item()),
        ])
    }

    /// Reads the attribute `CountValue : IfcCountMeasure`.
    #[inline]
    pub fn count_value(&self) -> Result<IfcCountMeasure> {
        support::get(self, attr::IfcQuantityCount::CountValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityCount::Formula)
    }

    /// Checks the rule `IfcQuantityCount.WR21`.
    ///
    /// A count cannot be negative.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_count_wr21)
    }
}

/// A count cannot be negative.
pub(super) fn ifc_quantity_count_wr21(this: &Maybe<IfcQuantityCount>) -> Logical {
    this.count_value().at_least(0.0)
}

/// The entity `IfcQuantityLength`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityLength::length_value] (required)
/// 5. [IfcQuantityLength::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityLength<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityLength: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityLength<'m>; LENGTH_VALUE: IfcLengthMeasure = LengthValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityLength<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        length_value: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityLength::LengthValue, length_value.into_item()),
        ])
    }

    /// Reads the attribute `LengthValue : IfcLengthMeasure`.
    #[inline]
    pub fn length_value(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcQuantityLength::LengthValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityLength::Formula)
    }

    /// Checks the rule `IfcQuantityLength.WR21`.
    ///
    /// The unit must be one of length.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr21)
    }

    /// Checks the rule `IfcQuantityLength.WR22`.
    ///
    /// A length cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_length_wr22)
    }
}

/// The unit must be one of length.
pub(super) fn ifc_quantity_length_wr21(this: &Maybe<IfcQuantityLength>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Lengthunit)
}

/// A length cannot be negative.
pub(super) fn ifc_quantity_length_wr22(this: &Maybe<IfcQuantityLength>) -> Logical {
    this.length_value().at_least(0.0)
}

/// The abstract entity `IfcQuantitySet`.
///
/// Supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
///
/// Inherits inverse attributes from: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Must be unique: `GlobalId`.
pub struct IfcQuantitySet<'m>(IfcPropertySetDefinition<'m>);
support::entity!(IfcQuantitySet: IfcPropertySetDefinition, []);

/// The entity `IfcQuantityTime`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityTime::time_value] (required)
/// 5. [IfcQuantityTime::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityTime<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityTime: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityTime<'m>; TIME_VALUE: IfcTimeMeasure = TimeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityTime<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        time_value: impl rt::Input<IfcTimeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityTime::TimeValue, time_value.into_item()),
        ])
    }

    /// Reads the attribute `TimeValue : IfcTimeMeasure`.
    #[inline]
    pub fn time_value(&self) -> Result<IfcTimeMeasure> {
        support::get(self, attr::IfcQuantityTime::TimeValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityTime::Formula)
    }

    /// Checks the rule `IfcQuantityTime.WR21`.
    ///
    /// The unit must be one of time.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr21)
    }

    /// Checks the rule `IfcQuantityTime.WR22`.
    ///
    /// A time cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_time_wr22)
    }
}

/// The unit must be one of time.
pub(super) fn ifc_quantity_time_wr21(this: &Maybe<IfcQuantityTime>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Timeunit)
}

/// A time cannot be negative.
pub(super) fn ifc_quantity_time_wr22(this: &Maybe<IfcQuantityTime>) -> Logical {
    this.time_value().at_least(0.0)
}

/// The entity `IfcQuantityVolume`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityVolume::volume_value] (required)
/// 5. [IfcQuantityVolume::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityVolume<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityVolume: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityVolume<'m>; VOLUME_VALUE: IfcVolumeMeasure = VolumeValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityVolume<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        volume_value: impl rt::Input<IfcVolumeMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityVolume::VolumeValue, volume_value.into_item()),
        ])
    }

    /// Reads the attribute `VolumeValue : IfcVolumeMeasure`.
    #[inline]
    pub fn volume_value(&self) -> Result<IfcVolumeMeasure> {
        support::get(self, attr::IfcQuantityVolume::VolumeValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityVolume::Formula)
    }

    /// Checks the rule `IfcQuantityVolume.WR21`.
    ///
    /// The unit must be one of volume.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr21)
    }

    /// Checks the rule `IfcQuantityVolume.WR22`.
    ///
    /// A volume cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_volume_wr22)
    }
}

/// The unit must be one of volume.
pub(super) fn ifc_quantity_volume_wr21(this: &Maybe<IfcQuantityVolume>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Volumeunit)
}

/// A volume cannot be negative.
pub(super) fn ifc_quantity_volume_wr22(this: &Maybe<IfcQuantityVolume>) -> Logical {
    this.volume_value().at_least(0.0)
}

/// The entity `IfcQuantityWeight`.
///
/// Supertypes: [IfcPhysicalSimpleQuantity], [IfcPhysicalQuantity].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcPhysicalQuantity::name] (required)
/// 2. [IfcPhysicalQuantity::description]
/// 3. [IfcPhysicalSimpleQuantity::unit]
/// 4. [IfcQuantityWeight::weight_value] (required)
/// 5. [IfcQuantityWeight::formula]
///
/// Inherits inverse attributes from: [IfcPhysicalQuantity].
pub struct IfcQuantityWeight<'m>(IfcPhysicalSimpleQuantity<'m>);
support::entity!(IfcQuantityWeight: IfcPhysicalSimpleQuantity, []);
support::attributes!(IfcQuantityWeight<'m>; WEIGHT_VALUE: IfcMassMeasure = WeightValue,
    FORMULA: IfcLabel<'m> = Formula);

impl<'m> IfcQuantityWeight<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        weight_value: impl rt::Input<IfcMassMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcPhysicalQuantity::Name, name.into_item()),
            (attr::IfcQuantityWeight::WeightValue, weight_value.into_item()),
        ])
    }

    /// Reads the attribute `WeightValue : IfcMassMeasure`.
    #[inline]
    pub fn weight_value(&self) -> Result<IfcMassMeasure> {
        support::get(self, attr::IfcQuantityWeight::WeightValue)
    }

    /// Reads the attribute `Formula : OPTIONAL IfcLabel`.
    #[inline]
    pub fn formula(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcQuantityWeight::Formula)
    }

    /// Checks the rule `IfcQuantityWeight.WR21`.
    ///
    /// The unit must be one of mass.
    #[inline]
    pub fn check_wr21(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr21)
    }

    /// Checks the rule `IfcQuantityWeight.WR22`.
    ///
    /// A weight cannot be negative.
    #[inline]
    pub fn check_wr22(&self) -> rt::Outcome {
        support::check(self, ifc_quantity_weight_wr22)
    }
}

/// The unit must be one of mass.
pub(super) fn ifc_quantity_weight_wr21(this: &Maybe<IfcQuantityWeight>) -> Logical {
    !this.unit().exists() | this.unit().unit_type().equals(IfcUnitEnum::Massunit)
}

/// A weight cannot be negative.
pub(super) fn ifc_quantity_weight_wr22(this: &Maybe<IfcQuantityWeight>) -> Logical {
    this.weight_value().at_least(0.0)
}
