// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter Z.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcZShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcZShapeProfileDef::depth] (required)
/// 5. [IfcZShapeProfileDef::flange_width] (required)
/// 6. [IfcZShapeProfileDef::web_thickness] (required)
/// 7. [IfcZShapeProfileDef::flange_thickness] (required)
/// 8. [IfcZShapeProfileDef::fillet_radius]
/// 9. [IfcZShapeProfileDef::edge_radius]
///
/// Inherits inverse attributes from: [IfcProfileDef].
pub struct IfcZShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcZShapeProfileDef: IfcParameterizedProfileDef, []);
support::attributes!(IfcZShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius);

impl IfcZShapeProfileDef<'_> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        depth: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_width: impl rt::Input<IfcPositiveLengthMeasure>,
        web_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
        flange_thickness: impl rt::Input<IfcPositiveLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcZShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcZShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcZShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcZShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// Reads the attribute `Depth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::Depth)
    }

    /// Reads the attribute `FlangeWidth : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeWidth)
    }

    /// Reads the attribute `WebThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::WebThickness)
    }

    /// Reads the attribute `FlangeThickness : IfcPositiveLengthMeasure`.
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeThickness)
    }

    /// Reads the attribute `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::FilletRadius)
    }

    /// Reads the attribute `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`.
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::EdgeRadius)
    }

    /// Checks the rule `IfcZShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_z_shape_profile_def_valid_flange_thickness)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_z_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcZShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The entity `IfcZone`.
///
/// Supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes, in the order in which a file lists them:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcZone::long_name]
///
/// Inherits inverse attributes from: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Must be unique: `GlobalId`.
///
/// Inherits rules from: [IfcObject].
pub struct IfcZone<'m>(IfcSystem<'m>);
support::entity!(IfcZone: IfcSystem, []);
support::attributes!(IfcZone<'m>; LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcZone<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Reads the attribute `LongName : OPTIONAL IfcLabel`.
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcZone::LongName)
    }

    /// Checks the rule `IfcZone.WR1`.
    ///
    /// A zone can only group spaces and other zones.
    #[inline]
    pub fn check_wr1(&self) -> rt::Outcome {
        support::check(self, ifc_zone_wr1)
    }
}

/// A zone can only group spaces and other zones.
pub(super) fn ifc_zone_wr1(this: &Maybe<IfcZone>) -> Logical {
    this.is_grouped_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_grouped_by()
                .at(1)
                .related_objects()
                .none(|temp| {
                    !temp.is(entity::IfcZone) && !temp.is(entity::IfcSpace)
                        && !temp.is(entity::IfcSpatialZone)
                })
        })
}
