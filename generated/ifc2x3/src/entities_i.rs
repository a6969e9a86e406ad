// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcIShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Subtypes: [IfcAsymmetricIShapeProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position] (required)
/// 4. [IfcIShapeProfileDef::overall_width] (required)
/// 5. [IfcIShapeProfileDef::overall_depth] (required)
/// 6. [IfcIShapeProfileDef::web_thickness] (required)
/// 7. [IfcIShapeProfileDef::flange_thickness] (required)
/// 8. [IfcIShapeProfileDef::fillet_radius]
pub struct IfcIShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcIShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcIShapeProfileDef<'m>;
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    OVERALL_DEPTH: IfcPositiveLengthMeasure = OverallDepth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcPositiveLengthMeasure = FilletRadius);

impl<'m> IfcIShapeProfileDef<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        position: impl rt::Input<IfcAxis2Placement2D<'m>>,
        overall_width: impl rt::Input<IfcPositiveLengthMeasure>,
        overall_depth: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcParameterizedProfileDef::Position, position.into_item()),
            (attr::IfcIShapeProfileDef::OverallWidth, overall_width.into_item()),
            (attr::IfcIShapeProfileDef::OverallDepth, overall_depth.into_item()),
            (attr::IfcIShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcIShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `OverallWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallWidth)
    }

    /// Reads the attribute `OverallDepth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn overall_depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::OverallDepth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcIShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcPositiveLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcIShapeProfileDef::FilletRadius)
    }

    /// Checks the rule `IfcIShapeProfileDef.WR1`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr1)
    }

    /// Checks the rule `IfcIShapeProfileDef.WR2`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_wr2(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr2)
    }

    /// Checks the rule `IfcIShapeProfileDef.WR3`.
    ///
    /// The fillets must fit beside the web and between the flanges.
    #[inline]
    pub fn check_wr3(&self) -> rt::Outcome {
        support::check(self, ifc_i_shape_profile_def_wr3)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_i_shape_profile_def_wr1(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    this.flange_thickness().less(this.overall_depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_i_shape_profile_def_wr2(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    this.web_thickness().less(this.overall_width())
}

/// The fillets must fit beside the web and between the flanges.
pub(super) fn ifc_i_shape_profile_def_wr3(this: &Maybe<IfcIShapeProfileDef>) -> Logical {
    (!this.fillet_radius().exists())
        .or(|| {
            this
                .fillet_radius()
                .at_most((this.overall_width() - this.web_thickness()) / 2.0)
                .and(|| {
                    this
                        .fillet_radius()
                        .at_most(
                            (this.overall_depth() - 2.0 * this.flange_thickness()) / 2.0,
                        )
                })
        })
}

/// The entity `IfcImageTexture`.
///
/// Supertypes: [IfcSurfaceTexture].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcSurfaceTexture::repeat_s] (required)
/// 2. [IfcSurfaceTexture::repeat_t] (required)
/// 3. [IfcSurfaceTexture::texture_type] (required)
/// 4. [IfcSurfaceTexture::texture_transform]
/// 5. [IfcImageTexture::url_reference] (required)
pub struct IfcImageTexture<'m>(IfcSurfaceTexture<'m>);
support::entity!(IfcImageTexture: IfcSurfaceTexture, []);
support::attributes!(IfcImageTexture<'m>; URL_REFERENCE: IfcIdentifier<'m> = UrlReference);

impl<'m> IfcImageTexture<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        repeat_s: impl rt::Input<bool>,
        repeat_t: impl rt::Input<bool>,
        texture_type: impl rt::Input<IfcSurfaceTextureEnum>,
        url_reference: impl rt::Input<IfcIdentifier<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcSurfaceTexture::RepeatS, repeat_s.into_item()),
            (attr::IfcSurfaceTexture::RepeatT, repeat_t.into_item()),
            (attr::IfcSurfaceTexture::TextureType, texture_type.into_item()),
            (attr::IfcImageTexture::UrlReference, url_reference.into_item()),
        ])
    }

    /// Reads the attribute `UrlReference : IfcIdentifier`.
    #[inline]
    pub fn url_reference(&self) -> Result<IfcIdentifier<'m>> {
        support::get(self, attr::IfcImageTexture::UrlReference)
    }
}

/// The entity `IfcInventory`.
///
/// Supertypes: [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history] (required)
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcInventory::inventory_type] (required)
/// 7. [IfcInventory::jurisdiction] (required)
/// 8. [IfcInventory::responsible_persons] (required)
/// 9. [IfcInventory::last_update_date] (required)
/// 10. [IfcInventory::current_value]
/// 11. [IfcInventory::original_value]
///
/// Inherits inverse attributes from: [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcInventory<'m>(IfcGroup<'m>);
support::entity!(IfcInventory: IfcGroup, []);
support::attributes!(IfcInventory<'m>; INVENTORY_TYPE: IfcInventoryTypeEnum = InventoryType,
    JURISDICTION: IfcActorSelect<'m> = Jurisdiction,
    RESPONSIBLE_PERSONS: rt::List<'m, IfcPerson<'m>> = ResponsiblePersons,
    LAST_UPDATE_DATE: IfcCalendarDate<'m> = LastUpdateDate,
    CURRENT_VALUE: IfcCostValue<'m> = CurrentValue,
    ORIGINAL_VALUE: IfcCostValue<'m> = OriginalValue);

impl<'m> IfcInventory<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        owner_history: impl rt::Input<IfcOwnerHistory<'m>>,
        inventory_type: impl rt::Input<IfcInventoryTypeEnum>,
        jurisdiction: impl rt::Input<IfcActorSelect<'m>>,
        responsible_persons: impl rt::Input<rt::List<'m, IfcPerson<'m>>>,
        last_update_date: impl rt::Input<IfcCalendarDate<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcRoot::OwnerHistory, owner_history.into_item()),
            (attr::IfcInventory::InventoryType, inventory_type.into_item()),
            (attr::IfcInventory::Jurisdiction, jurisdiction.into_item()),
            (attr::IfcInventory::ResponsiblePersons, responsible_persons.into_item()),
            (attr::IfcInventory::LastUpdateDate, last_update_date.into_item()),
        ])
    }

    /// Reads the attribute `InventoryType : IfcInventoryTypeEnum`.
    #[inline]
    pub fn inventory_type(&self) -> Result<IfcInventoryTypeEnum> {
        support::get(self, attr::IfcInventory::InventoryType)
    }

    /// Reads the attribute `Jurisdiction : IfcActorSelect`.
    #[inline]
    pub fn jurisdiction(&self) -> Result<IfcActorSelect<'m>> {
        support::get(self, attr::IfcInventory::Jurisdiction)
    }

    /// Reads the attribute `ResponsiblePersons : SET [1:?] OF IfcPerson`.
    #[inline]
    pub fn responsible_persons(&self) -> Result<rt::List<'m, IfcPerson<'m>>> {
        support::get(self, attr::IfcInventory::ResponsiblePersons)
    }

    /// Reads the attribute `LastUpdateDate : IfcCalendarDate`.
    #[inline]
    pub fn last_update_date(&self) -> Result<IfcCalendarDate<'m>> {
        support::get(self, attr::IfcInventory::LastUpdateDate)
    }

    /// Reads the attribute `CurrentValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn current_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::CurrentValue)
    }

    /// Reads the attribute `OriginalValue : OPTIONAL IfcCostValue`.
    #[inline]
    pub fn original_value(&self) -> Result<Option<IfcCostValue<'m>>> {
        support::get(self, attr::IfcInventory::OriginalValue)
    }

    /// Checks the rule `IfcInventory.WR41`.
    ///
    /// An inventory can only group spaces, assets and furnishing elements.
    #[inline]
    pub fn check_wr41(&self) -> rt::Outcome {
        support::check(self, ifc_inventory_wr41)
    }
}

/// An inventory can only group spaces, assets and furnishing elements.
pub(super) fn ifc_inventory_wr41(this: &Maybe<IfcInventory>) -> Logical {
    this.is_grouped_by()
        .related_objects()
        .none(|temp| {
            !temp.is(entity::IfcSpace) && !temp.is(entity::IfcAsset)
                && !temp.is(entity::IfcFurnishingElement)
        })
}

/// The entity `IfcIrregularTimeSeries`.
///
/// Supertypes: [IfcTimeSeries].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcTimeSeries::name] (required)
/// 2. [IfcTimeSeries::description]
/// 3. [IfcTimeSeries::start_time] (required)
/// 4. [IfcTimeSeries::end_time] (required)
/// 5. [IfcTimeSeries::time_series_data_type] (required)
/// 6. [IfcTimeSeries::data_origin] (required)
/// 7. [IfcTimeSeries::user_defined_data_origin]
/// 8. [IfcTimeSeries::unit]
/// 9. [IfcIrregularTimeSeries::values] (required)
///
/// Inherits inverse attributes from: [IfcTimeSeries].
pub struct IfcIrregularTimeSeries<'m>(IfcTimeSeries<'m>);
support::entity!(IfcIrregularTimeSeries: IfcTimeSeries, []);
support::attributes!(IfcIrregularTimeSeries<'m>;
    VALUES: rt::List<'m, IfcIrregularTimeSeriesValue<'m>> = Values);

impl<'m> IfcIrregularTimeSeries<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<IfcLabel<'m>>,
        start_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        end_time: impl rt::Input<IfcDateTimeSelect<'m>>,
        time_series_data_type: impl rt::Input<IfcTimeSeriesDataTypeEnum>,
        data_origin: impl rt::Input<IfcDataOriginEnum>,
        values: impl rt::Input<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTimeSeries::Name, name.into_item()),
            (attr::IfcTimeSeries::StartTime, start_time.into_item()),
            (attr::IfcTimeSeries::EndTime, end_time.into_item()),
            (attr::IfcTimeSeries::TimeSeriesDataType, time_series_data_type.into_item()),
            (attr::IfcTimeSeries::DataOrigin, data_origin.into_item()),
            (attr::IfcIrregularTimeSeries::Values, values.into_item()),
        ])
    }

    /// Reads the attribute `Values : LIST [1:?] OF IfcIrregularTimeSeriesValue`.
    #[inline]
    pub fn values(&self) -> Result<rt::List<'m, IfcIrregularTimeSeriesValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeries::Values)
    }
}

/// The entity `IfcIrregularTimeSeriesValue`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcIrregularTimeSeriesValue::time_stamp] (required)
/// 2. [IfcIrregularTimeSeriesValue::list_values] (required)
pub struct IfcIrregularTimeSeriesValue<'m>(rt::Instance<'m>);
support::entity!(IfcIrregularTimeSeriesValue, []);
support::attributes!(IfcIrregularTimeSeriesValue<'m>;
    TIME_STAMP: IfcDateTimeSelect<'m> = TimeStamp,
    LIST_VALUES: rt::List<'m, IfcValue<'m>> = ListValues);

impl<'m> IfcIrregularTimeSeriesValue<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        time_stamp: impl rt::Input<IfcDateTimeSelect<'m>>,
        list_values: impl rt::Input<rt::List<'m, IfcValue<'m>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcIrregularTimeSeriesValue::TimeStamp, time_stamp.into_item()),
            (attr::IfcIrregularTimeSeriesValue::ListValues, list_values.into_item()),
        ])
    }

    /// Reads the attribute `TimeStamp : IfcDateTimeSelect`.
    #[inline]
    pub fn time_stamp(&self) -> Result<IfcDateTimeSelect<'m>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::TimeStamp)
    }

    /// Reads the attribute `ListValues : LIST [1:?] OF IfcValue`.
    #[inline]
    pub fn list_values(&self) -> Result<rt::List<'m, IfcValue<'m>>> {
        support::get(self, attr::IfcIrregularTimeSeriesValue::ListValues)
    }
}
