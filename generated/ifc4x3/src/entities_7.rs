// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// The entity `IfcTransformer`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcTransformer::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTransformer<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcTransformer: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransformer<'m>; PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformer<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcTransformerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransformerTypeEnum>> {
        support::get(self, attr::IfcTransformer::PredefinedType)
    }

    /// Checks `IfcTransformer.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_correct_predefined_type)
    }

    /// Checks `IfcTransformer.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTransformerType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_transformer_correct_predefined_type(
    this: &Maybe<IfcTransformer>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTransformerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransformerTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTransformerType.
pub(super) fn ifc_transformer_correct_type_assigned(
    this: &Maybe<IfcTransformer>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTransformerType))
}

/// The entity `IfcTransformerType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcTransformerType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransformerType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTransformerType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransformerType<'m>;
    PREDEFINED_TYPE: IfcTransformerTypeEnum = PredefinedType);

impl<'m> IfcTransformerType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTransformerTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTransformerType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTransformerTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransformerTypeEnum> {
        support::get(self, attr::IfcTransformerType::PredefinedType)
    }

    /// Checks `IfcTransformerType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transformer_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_transformer_type_correct_predefined_type(
    this: &Maybe<IfcTransformerType>,
) -> Logical {
    this.predefined_type().differs(IfcTransformerTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransformerTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTransportElement`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcTransportElement::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTransportElement<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcTransportElement: IfcTransportationDevice, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransportElement<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcTransportElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTransportElementTypeEnum>> {
        support::get(self, attr::IfcTransportElement::PredefinedType)
    }

    /// Checks `IfcTransportElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_correct_predefined_type)
    }

    /// Checks `IfcTransportElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTransportElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_transport_element_correct_predefined_type(
    this: &Maybe<IfcTransportElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTransportElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransportElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTransportElementType.
pub(super) fn ifc_transport_element_correct_type_assigned(
    this: &Maybe<IfcTransportElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcTransportElementType)
        })
}

/// The entity `IfcTransportElementType`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcTransportElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransportElementType<'m>(IfcTransportationDeviceType<'m>);
support::entity!(IfcTransportElementType: IfcTransportationDeviceType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTransportElementType<'m>;
    PREDEFINED_TYPE: IfcTransportElementTypeEnum = PredefinedType);

impl<'m> IfcTransportElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTransportElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTransportElementType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTransportElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTransportElementTypeEnum> {
        support::get(self, attr::IfcTransportElementType::PredefinedType)
    }

    /// Checks `IfcTransportElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_transport_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_transport_element_type_correct_predefined_type(
    this: &Maybe<IfcTransportElementType>,
) -> Logical {
    this.predefined_type().differs(IfcTransportElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTransportElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The abstract entity `IfcTransportationDevice`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElement], [IfcVehicle].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTransportationDevice<'m>(IfcElement<'m>);
support::entity!(IfcTransportationDevice: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);

/// The abstract entity `IfcTransportationDeviceType`.
///
/// Supertypes: [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTransportElementType], [IfcVehicleType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTransportationDeviceType<'m>(IfcElementType<'m>);
support::entity!(IfcTransportationDeviceType: IfcElementType, [IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);

/// The entity `IfcTrapeziumProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcTrapeziumProfileDef::bottom_x_dim] (required)
/// 5. [IfcTrapeziumProfileDef::top_x_dim] (required)
/// 6. [IfcTrapeziumProfileDef::y_dim] (required)
/// 7. [IfcTrapeziumProfileDef::top_x_offset] (required)
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcTrapeziumProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcTrapeziumProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcTrapeziumProfileDef<'m>;
    BOTTOM_X_DIM: IfcPositiveLengthMeasure = BottomXDim,
    TOP_X_DIM: IfcPositiveLengthMeasure = TopXDim, Y_DIM: IfcPositiveLengthMeasure = YDim,
    TOP_X_OFFSET: IfcLengthMeasure = TopXOffset);

impl IfcTrapeziumProfileDef<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        profile_type: impl rt::Input<IfcProfileTypeEnum>,
        bottom_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        y_dim: impl rt::Input<IfcPositiveLengthMeasure>,
        top_x_offset: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcProfileDef::ProfileType, profile_type.into_item()),
            (attr::IfcTrapeziumProfileDef::BottomXDim, bottom_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXDim, top_x_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::YDim, y_dim.into_item()),
            (attr::IfcTrapeziumProfileDef::TopXOffset, top_x_offset.into_item()),
        ])
    }

    /// `BottomXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn bottom_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::BottomXDim)
    }

    /// `TopXDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn top_x_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXDim)
    }

    /// `YDim : IfcPositiveLengthMeasure`
    #[inline]
    pub fn y_dim(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::YDim)
    }

    /// `TopXOffset : IfcLengthMeasure`
    #[inline]
    pub fn top_x_offset(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcTrapeziumProfileDef::TopXOffset)
    }
}

/// The entity `IfcTriangulatedFaceSet`.
///
/// Supertypes: [IfcTessellatedFaceSet], [IfcTessellatedItem], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Subtypes: [IfcTriangulatedIrregularNetwork].
///
/// Attributes:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
///
/// Derived: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inverses of supertypes: [IfcTessellatedFaceSet], [IfcRepresentationItem].
pub struct IfcTriangulatedFaceSet<'m>(IfcTessellatedFaceSet<'m>);
support::entity!(IfcTriangulatedFaceSet: IfcTessellatedFaceSet, [IfcTessellatedItem,
    IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcTriangulatedFaceSet<'m>;
    NORMALS: rt::List<'m, rt::List<'m, IfcParameterValue>> = Normals, CLOSED: IfcBoolean = Closed,
    COORD_INDEX: rt::List<'m, rt::List<'m, IfcPositiveInteger>> = CoordIndex,
    PN_INDEX: rt::List<'m, IfcPositiveInteger> = PnIndex);

impl<'m> IfcTriangulatedFaceSet<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        coord_index: impl rt::Input<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcTriangulatedFaceSet::CoordIndex, coord_index.into_item()),
        ])
    }

    /// `Normals : OPTIONAL LIST [1:?] OF LIST [3:3] OF IfcParameterValue`
    #[inline]
    pub fn normals(
        &self,
    ) -> Result<Option<rt::List<'m, rt::List<'m, IfcParameterValue>>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Normals)
    }

    /// `Closed : OPTIONAL IfcBoolean`
    #[inline]
    pub fn closed(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcTriangulatedFaceSet::Closed)
    }

    /// `CoordIndex : LIST [1:?] OF LIST [3:3] OF IfcPositiveInteger`
    #[inline]
    pub fn coord_index(&self) -> Result<rt::List<'m, rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::CoordIndex)
    }

    /// `PnIndex : OPTIONAL LIST [1:?] OF IfcPositiveInteger`
    #[inline]
    pub fn pn_index(&self) -> Result<Option<rt::List<'m, IfcPositiveInteger>>> {
        support::get(self, attr::IfcTriangulatedFaceSet::PnIndex)
    }

    /// Derived: `NumberOfTriangles : IfcInteger`
    #[inline]
    pub fn number_of_triangles(&self) -> Result<Option<IfcInteger>> {
        support::get(self, attr::IfcTriangulatedFaceSet::NumberOfTriangles)
    }
}

/// Derives `NumberOfTriangles`.
pub(super) fn ifc_triangulated_face_set_number_of_triangles<'m>(
    this: &Maybe<'m, IfcTriangulatedFaceSet<'m>>,
) -> Maybe<'m, i64> {
    Maybe::from(this.coord_index().sizeof()).named(ty::IfcInteger)
}

/// The entity `IfcTriangulatedIrregularNetwork`.
///
/// Supertypes: [IfcTriangulatedFaceSet], [IfcTessellatedFaceSet], [IfcTessellatedItem],
/// [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTessellatedFaceSet::coordinates] (required)
/// 2. [IfcTriangulatedFaceSet::normals]
/// 3. [IfcTriangulatedFaceSet::closed]
/// 4. [IfcTriangulatedFaceSet::coord_index] (required)
/// 5. [IfcTriangulatedFaceSet::pn_index]
/// 6. [IfcTriangulatedIrregularNetwork::flags] (required)
///
/// Derived: [IfcTessellatedFaceSet::dim], [IfcTriangulatedFaceSet::number_of_triangles].
///
/// Inverses of supertypes: [IfcTessellatedFaceSet], [IfcRepresentationItem].
pub struct IfcTriangulatedIrregularNetwork<'m>(IfcTriangulatedFaceSet<'m>);
support::entity!(IfcTriangulatedIrregularNetwork: IfcTriangulatedFaceSet, [IfcTessellatedFaceSet,
    IfcTessellatedItem, IfcGeometricRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcTriangulatedIrregularNetwork<'m>; FLAGS: rt::List<'m, IfcInteger> = Flags);

impl<'m> IfcTriangulatedIrregularNetwork<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        coordinates: impl rt::Input<IfcCartesianPointList3D<'m>>,
        coord_index: impl rt::Input<rt::List<'m, rt::List<'m, IfcPositiveInteger>>>,
        flags: impl rt::Input<rt::List<'m, IfcInteger>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTessellatedFaceSet::Coordinates, coordinates.into_item()),
            (attr::IfcTriangulatedFaceSet::CoordIndex, coord_index.into_item()),
            (attr::IfcTriangulatedIrregularNetwork::Flags, flags.into_item()),
        ])
    }

    /// `Flags : LIST [1:?] OF IfcInteger`
    #[inline]
    pub fn flags(&self) -> Result<rt::List<'m, IfcInteger>> {
        support::get(self, attr::IfcTriangulatedIrregularNetwork::Flags)
    }

    /// Checks `IfcTriangulatedIrregularNetwork.NotClosed`.
    ///
    /// A terrain network cannot be closed.
    #[inline]
    pub fn check_not_closed(&self) -> rt::Outcome {
        support::check(self, ifc_triangulated_irregular_network_not_closed)
    }
}

/// A terrain network cannot be closed.
pub(super) fn ifc_triangulated_irregular_network_not_closed(
    this: &Maybe<IfcTriangulatedIrregularNetwork>,
) -> Logical {
    this.closed().equals(false)
}

/// The entity `IfcTrimmedCurve`.
///
/// Supertypes: [IfcBoundedCurve], [IfcCurve], [IfcGeometricRepresentationItem],
/// [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcTrimmedCurve::basis_curve] (required)
/// 2. [IfcTrimmedCurve::trim1] (required)
/// 3. [IfcTrimmedCurve::trim2] (required)
/// 4. [IfcTrimmedCurve::sense_agreement] (required)
/// 5. [IfcTrimmedCurve::master_representation] (required)
///
/// Derived: [IfcCurve::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcTrimmedCurve<'m>(IfcBoundedCurve<'m>);
support::entity!(IfcTrimmedCurve: IfcBoundedCurve, [IfcCurve, IfcGeometricRepresentationItem,
    IfcRepresentationItem]);
support::attributes!(IfcTrimmedCurve<'m>; BASIS_CURVE: IfcCurve<'m> = BasisCurve,
    TRIM1: rt::List<'m, IfcTrimmingSelect<'m>> = Trim1,
    TRIM2: rt::List<'m, IfcTrimmingSelect<'m>> = Trim2,
    SENSE_AGREEMENT: IfcBoolean = SenseAgreement,
    MASTER_REPRESENTATION: IfcTrimmingPreference = MasterRepresentation);

impl<'m> IfcTrimmedCurve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        basis_curve: impl rt::Input<IfcCurve<'m>>,
        trim1: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        trim2: impl rt::Input<rt::List<'m, IfcTrimmingSelect<'m>>>,
        sense_agreement: impl rt::Input<IfcBoolean>,
        master_representation: impl rt::Input<IfcTrimmingPreference>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcTrimmedCurve::BasisCurve, basis_curve.into_item()),
            (attr::IfcTrimmedCurve::Trim1, trim1.into_item()),
            (attr::IfcTrimmedCurve::Trim2, trim2.into_item()),
            (attr::IfcTrimmedCurve::SenseAgreement, sense_agreement.into_item()),
            (
                attr::IfcTrimmedCurve::MasterRepresentation,
                master_representation.into_item(),
            ),
        ])
    }

    /// `BasisCurve : IfcCurve`
    #[inline]
    pub fn basis_curve(&self) -> Result<IfcCurve<'m>> {
        support::get(self, attr::IfcTrimmedCurve::BasisCurve)
    }

    /// `Trim1 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim1(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim1)
    }

    /// `Trim2 : SET [1:2] OF IfcTrimmingSelect`
    #[inline]
    pub fn trim2(&self) -> Result<rt::List<'m, IfcTrimmingSelect<'m>>> {
        support::get(self, attr::IfcTrimmedCurve::Trim2)
    }

    /// `SenseAgreement : IfcBoolean`
    #[inline]
    pub fn sense_agreement(&self) -> Result<IfcBoolean> {
        support::get(self, attr::IfcTrimmedCurve::SenseAgreement)
    }

    /// `MasterRepresentation : IfcTrimmingPreference`
    #[inline]
    pub fn master_representation(&self) -> Result<IfcTrimmingPreference> {
        support::get(self, attr::IfcTrimmedCurve::MasterRepresentation)
    }

    /// Checks `IfcTrimmedCurve.NoTrimOfBoundedCurves`.
    ///
    /// A curve that is already bounded cannot be trimmed.
    #[inline]
    pub fn check_no_trim_of_bounded_curves(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_no_trim_of_bounded_curves)
    }

    /// Checks `IfcTrimmedCurve.Trim1ValuesConsistent`.
    ///
    /// If the start is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_trim1_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim1_values_consistent)
    }

    /// Checks `IfcTrimmedCurve.Trim2ValuesConsistent`.
    ///
    /// If the end is given twice, it must be once as a point and once as a parameter.
    #[inline]
    pub fn check_trim2_values_consistent(&self) -> rt::Outcome {
        support::check(self, ifc_trimmed_curve_trim2_values_consistent)
    }
}

/// A curve that is already bounded cannot be trimmed.
pub(super) fn ifc_trimmed_curve_no_trim_of_bounded_curves(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    Logical::from(!this.basis_curve().is(entity::IfcBoundedCurve))
}

/// If the start is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_trim1_values_consistent(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    this.trim1()
        .hiindex()
        .equals(1)
        .or(|| this.trim1().at(1).type_names().differs(this.trim1().at(2).type_names()))
}

/// If the end is given twice, it must be once as a point and once as a parameter.
pub(super) fn ifc_trimmed_curve_trim2_values_consistent(
    this: &Maybe<IfcTrimmedCurve>,
) -> Logical {
    this.trim2()
        .hiindex()
        .equals(1)
        .or(|| this.trim2().at(1).type_names().differs(this.trim2().at(2).type_names()))
}

/// The entity `IfcTubeBundle`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcTubeBundle::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcTubeBundle<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcTubeBundle: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcTubeBundle<'m>; PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcTubeBundleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcTubeBundleTypeEnum>> {
        support::get(self, attr::IfcTubeBundle::PredefinedType)
    }

    /// Checks `IfcTubeBundle.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_correct_predefined_type)
    }

    /// Checks `IfcTubeBundle.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcTubeBundleType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_tube_bundle_correct_predefined_type(
    this: &Maybe<IfcTubeBundle>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcTubeBundleType.
pub(super) fn ifc_tube_bundle_correct_type_assigned(
    this: &Maybe<IfcTubeBundle>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcTubeBundleType))
}

/// The entity `IfcTubeBundleType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcTubeBundleType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcTubeBundleType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcTubeBundleType: IfcEnergyConversionDeviceType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcTubeBundleType<'m>;
    PREDEFINED_TYPE: IfcTubeBundleTypeEnum = PredefinedType);

impl<'m> IfcTubeBundleType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcTubeBundleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcTubeBundleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcTubeBundleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcTubeBundleTypeEnum> {
        support::get(self, attr::IfcTubeBundleType::PredefinedType)
    }

    /// Checks `IfcTubeBundleType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_tube_bundle_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_tube_bundle_type_correct_predefined_type(
    this: &Maybe<IfcTubeBundleType>,
) -> Logical {
    this.predefined_type().differs(IfcTubeBundleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcTubeBundleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcTypeObject`.
///
/// Supertypes: [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcTypeProcess], [IfcTypeProduct], [IfcTypeResource].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
///
/// Inverses: [IfcTypeObject::types].
///
/// Inverses of supertypes: [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcTypeObject<'m>(IfcObjectDefinition<'m>);
support::entity!(IfcTypeObject: IfcObjectDefinition, [IfcRoot]);
support::attributes!(IfcTypeObject<'m>;
    APPLICABLE_OCCURRENCE: IfcIdentifier<'m> = ApplicableOccurrence,
    HAS_PROPERTY_SETS: rt::List<'m, IfcPropertySetDefinition<'m>> = HasPropertySets);

impl<'m> IfcTypeObject<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `ApplicableOccurrence : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn applicable_occurrence(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeObject::ApplicableOccurrence)
    }

    /// `HasPropertySets : OPTIONAL SET [1:?] OF IfcPropertySetDefinition`
    #[inline]
    pub fn has_property_sets(
        &self,
    ) -> Result<Option<rt::List<'m, IfcPropertySetDefinition<'m>>>> {
        support::get(self, attr::IfcTypeObject::HasPropertySets)
    }

    /// Inverse: `Types : SET [0:1] OF IfcRelDefinesByType FOR RelatingType`
    #[inline]
    pub fn types(&self) -> rt::Inverse<'m, IfcRelDefinesByType<'m>> {
        support::inverse(self, attr::IfcTypeObject::Types)
    }

    /// Checks `IfcTypeObject.NameRequired`.
    ///
    /// It must have a Name.
    #[inline]
    pub fn check_name_required(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_name_required)
    }

    /// Checks `IfcTypeObject.UniquePropertySetNames`.
    ///
    /// No two of its property sets can have the same name.
    #[inline]
    pub fn check_unique_property_set_names(&self) -> rt::Outcome {
        support::check(self, ifc_type_object_unique_property_set_names)
    }
}

/// It must have a Name.
pub(super) fn ifc_type_object_name_required(this: &Maybe<IfcTypeObject>) -> Logical {
    Logical::from(this.name().exists())
}

/// No two of its property sets can have the same name.
pub(super) fn ifc_type_object_unique_property_set_names(
    this: &Maybe<IfcTypeObject>,
) -> Logical {
    (!this.has_property_sets().exists())
        .or(|| functions::ifc_unique_property_set_names(&this.has_property_sets()))
}

/// The abstract entity `IfcTypeProcess`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcEventType], [IfcProcedureType], [IfcTaskType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProcess::identification]
/// 8. [IfcTypeProcess::long_description]
/// 9. [IfcTypeProcess::process_type]
///
/// Inverses: [IfcTypeProcess::operates_on].
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcTypeProcess<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProcess: IfcTypeObject, [IfcObjectDefinition, IfcRoot, IfcProcessSelect]);
support::attributes!(IfcTypeProcess<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, PROCESS_TYPE: IfcLabel<'m> = ProcessType);

impl<'m> IfcTypeProcess<'m> {
    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeProcess::Identification)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeProcess::LongDescription)
    }

    /// `ProcessType : OPTIONAL IfcLabel`
    #[inline]
    pub fn process_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProcess::ProcessType)
    }

    /// Inverse: `OperatesOn : SET [0:?] OF IfcRelAssignsToProcess FOR RelatingProcess`
    #[inline]
    pub fn operates_on(&self) -> rt::Inverse<'m, IfcRelAssignsToProcess<'m>> {
        support::inverse(self, attr::IfcTypeProcess::OperatesOn)
    }
}

/// The entity `IfcTypeProduct`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcElementType], [IfcSpatialElementType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
///
/// Inverses: [IfcTypeProduct::referenced_by].
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcTypeProduct<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeProduct: IfcTypeObject, [IfcObjectDefinition, IfcRoot, IfcProductSelect]);
support::attributes!(IfcTypeProduct<'m>;
    REPRESENTATION_MAPS: rt::List<'m, IfcRepresentationMap<'m>> = RepresentationMaps,
    TAG: IfcLabel<'m> = Tag);

impl<'m> IfcTypeProduct<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `RepresentationMaps : OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap`
    #[inline]
    pub fn representation_maps(
        &self,
    ) -> Result<Option<rt::List<'m, IfcRepresentationMap<'m>>>> {
        support::get(self, attr::IfcTypeProduct::RepresentationMaps)
    }

    /// `Tag : OPTIONAL IfcLabel`
    #[inline]
    pub fn tag(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeProduct::Tag)
    }

    /// Inverse: `ReferencedBy : SET [0:?] OF IfcRelAssignsToProduct FOR RelatingProduct`
    #[inline]
    pub fn referenced_by(&self) -> rt::Inverse<'m, IfcRelAssignsToProduct<'m>> {
        support::inverse(self, attr::IfcTypeProduct::ReferencedBy)
    }

    /// Checks `IfcTypeProduct.ApplicableOccurrence`.
    ///
    /// A product type can only be given to products.
    #[inline]
    pub fn check_applicable_occurrence(&self) -> rt::Outcome {
        support::check(self, ifc_type_product_applicable_occurrence)
    }
}

/// A product type can only be given to products.
pub(super) fn ifc_type_product_applicable_occurrence(
    this: &Maybe<IfcTypeProduct>,
) -> Logical {
    (!this.types().at(1).exists())
        .or(|| {
            this.types().at(1).related_objects().all(|temp| temp.is(entity::IfcProduct))
        })
}

/// The abstract entity `IfcTypeResource`.
///
/// Supertypes: [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcConstructionResourceType].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeResource::identification]
/// 8. [IfcTypeResource::long_description]
/// 9. [IfcTypeResource::resource_type]
///
/// Inverses: [IfcTypeResource::resource_of].
///
/// Inverses of supertypes: [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeObject].
pub struct IfcTypeResource<'m>(IfcTypeObject<'m>);
support::entity!(IfcTypeResource: IfcTypeObject, [IfcObjectDefinition, IfcRoot, IfcResourceSelect]);
support::attributes!(IfcTypeResource<'m>; IDENTIFICATION: IfcIdentifier<'m> = Identification,
    LONG_DESCRIPTION: IfcText<'m> = LongDescription, RESOURCE_TYPE: IfcLabel<'m> = ResourceType);

impl<'m> IfcTypeResource<'m> {
    /// `Identification : OPTIONAL IfcIdentifier`
    #[inline]
    pub fn identification(&self) -> Result<Option<IfcIdentifier<'m>>> {
        support::get(self, attr::IfcTypeResource::Identification)
    }

    /// `LongDescription : OPTIONAL IfcText`
    #[inline]
    pub fn long_description(&self) -> Result<Option<IfcText<'m>>> {
        support::get(self, attr::IfcTypeResource::LongDescription)
    }

    /// `ResourceType : OPTIONAL IfcLabel`
    #[inline]
    pub fn resource_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcTypeResource::ResourceType)
    }

    /// Inverse: `ResourceOf : SET [0:?] OF IfcRelAssignsToResource FOR RelatingResource`
    #[inline]
    pub fn resource_of(&self) -> rt::Inverse<'m, IfcRelAssignsToResource<'m>> {
        support::inverse(self, attr::IfcTypeResource::ResourceOf)
    }
}

/// The entity `IfcUShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
/// 1. [IfcProfileDef::profile_type] (required)
/// 2. [IfcProfileDef::profile_name]
/// 3. [IfcParameterizedProfileDef::position]
/// 4. [IfcUShapeProfileDef::depth] (required)
/// 5. [IfcUShapeProfileDef::flange_width] (required)
/// 6. [IfcUShapeProfileDef::web_thickness] (required)
/// 7. [IfcUShapeProfileDef::flange_thickness] (required)
/// 8. [IfcUShapeProfileDef::fillet_radius]
/// 9. [IfcUShapeProfileDef::edge_radius]
/// 10. [IfcUShapeProfileDef::flange_slope]
///
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcUShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcUShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcUShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius,
    FLANGE_SLOPE: IfcPlaneAngleMeasure = FlangeSlope);

impl IfcUShapeProfileDef<'_> {
    /// A draft with the required attributes.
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
            (attr::IfcUShapeProfileDef::Depth, depth.into_item()),
            (attr::IfcUShapeProfileDef::FlangeWidth, flange_width.into_item()),
            (attr::IfcUShapeProfileDef::WebThickness, web_thickness.into_item()),
            (attr::IfcUShapeProfileDef::FlangeThickness, flange_thickness.into_item()),
        ])
    }

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::EdgeRadius)
    }

    /// `FlangeSlope : OPTIONAL IfcPlaneAngleMeasure`
    #[inline]
    pub fn flange_slope(&self) -> Result<Option<IfcPlaneAngleMeasure>> {
        support::get(self, attr::IfcUShapeProfileDef::FlangeSlope)
    }

    /// Checks `IfcUShapeProfileDef.ValidFlangeThickness`.
    ///
    /// The two flanges together must be thinner than the profile is deep.
    #[inline]
    pub fn check_valid_flange_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_valid_flange_thickness)
    }

    /// Checks `IfcUShapeProfileDef.ValidWebThickness`.
    ///
    /// The web must be thinner than the flange is wide.
    #[inline]
    pub fn check_valid_web_thickness(&self) -> rt::Outcome {
        support::check(self, ifc_u_shape_profile_def_valid_web_thickness)
    }
}

/// The two flanges together must be thinner than the profile is deep.
pub(super) fn ifc_u_shape_profile_def_valid_flange_thickness(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.flange_thickness().less(this.depth() / 2.0)
}

/// The web must be thinner than the flange is wide.
pub(super) fn ifc_u_shape_profile_def_valid_web_thickness(
    this: &Maybe<IfcUShapeProfileDef>,
) -> Logical {
    this.web_thickness().less(this.flange_width())
}

/// The entity `IfcUnitAssignment`.
///
/// Attributes:
/// 1. [IfcUnitAssignment::units] (required)
pub struct IfcUnitAssignment<'m>(rt::Instance<'m>);
support::entity!(IfcUnitAssignment, []);
support::attributes!(IfcUnitAssignment<'m>; UNITS: rt::List<'m, IfcUnit<'m>> = Units);

impl<'m> IfcUnitAssignment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(units: impl rt::Input<rt::List<'m, IfcUnit<'m>>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcUnitAssignment::Units, units.into_item())])
    }

    /// `Units : SET [1:?] OF IfcUnit`
    #[inline]
    pub fn units(&self) -> Result<rt::List<'m, IfcUnit<'m>>> {
        support::get(self, attr::IfcUnitAssignment::Units)
    }

    /// Checks `IfcUnitAssignment.WR01`.
    ///
    /// There can be only one unit for each quantity, and one currency.
    #[inline]
    pub fn check_wr01(&self) -> rt::Outcome {
        support::check(self, ifc_unit_assignment_wr01)
    }
}

/// There can be only one unit for each quantity, and one currency.
pub(super) fn ifc_unit_assignment_wr01(this: &Maybe<IfcUnitAssignment>) -> Logical {
    functions::ifc_correct_unit_assignment(&this.units())
}

/// The entity `IfcUnitaryControlElement`.
///
/// Supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcUnitaryControlElement::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionControlElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcUnitaryControlElement<'m>(IfcDistributionControlElement<'m>);
support::entity!(IfcUnitaryControlElement: IfcDistributionControlElement, [IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcUnitaryControlElement<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcUnitaryControlElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryControlElementTypeEnum>> {
        support::get(self, attr::IfcUnitaryControlElement::PredefinedType)
    }

    /// Checks `IfcUnitaryControlElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_correct_predefined_type)
    }

    /// Checks `IfcUnitaryControlElement.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcUnitaryControlElementType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_unitary_control_element_correct_predefined_type(
    this: &Maybe<IfcUnitaryControlElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcUnitaryControlElementType.
pub(super) fn ifc_unitary_control_element_correct_type_assigned(
    this: &Maybe<IfcUnitaryControlElement>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this
                .is_typed_by()
                .at(1)
                .relating_type()
                .is(entity::IfcUnitaryControlElementType)
        })
}

/// The entity `IfcUnitaryControlElementType`.
///
/// Supertypes: [IfcDistributionControlElementType], [IfcDistributionElementType], [IfcElementType],
/// [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcUnitaryControlElementType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcUnitaryControlElementType<'m>(IfcDistributionControlElementType<'m>);
support::entity!(IfcUnitaryControlElementType: IfcDistributionControlElementType,
    [IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcUnitaryControlElementType<'m>;
    PREDEFINED_TYPE: IfcUnitaryControlElementTypeEnum = PredefinedType);

impl<'m> IfcUnitaryControlElementType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryControlElementTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (
                attr::IfcUnitaryControlElementType::PredefinedType,
                predefined_type.into_item(),
            ),
        ])
    }

    /// `PredefinedType : IfcUnitaryControlElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryControlElementTypeEnum> {
        support::get(self, attr::IfcUnitaryControlElementType::PredefinedType)
    }

    /// Checks `IfcUnitaryControlElementType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_control_element_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_control_element_type_correct_predefined_type(
    this: &Maybe<IfcUnitaryControlElementType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryControlElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryControlElementTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcUnitaryEquipment`.
///
/// Supertypes: [IfcEnergyConversionDevice], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcUnitaryEquipment::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcUnitaryEquipment<'m>(IfcEnergyConversionDevice<'m>);
support::entity!(IfcUnitaryEquipment: IfcEnergyConversionDevice, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcUnitaryEquipment<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipment<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcUnitaryEquipmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcUnitaryEquipmentTypeEnum>> {
        support::get(self, attr::IfcUnitaryEquipment::PredefinedType)
    }

    /// Checks `IfcUnitaryEquipment.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_correct_predefined_type)
    }

    /// Checks `IfcUnitaryEquipment.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcUnitaryEquipmentType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_unitary_equipment_correct_predefined_type(
    this: &Maybe<IfcUnitaryEquipment>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcUnitaryEquipmentType.
pub(super) fn ifc_unitary_equipment_correct_type_assigned(
    this: &Maybe<IfcUnitaryEquipment>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcUnitaryEquipmentType)
        })
}

/// The entity `IfcUnitaryEquipmentType`.
///
/// Supertypes: [IfcEnergyConversionDeviceType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcUnitaryEquipmentType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcUnitaryEquipmentType<'m>(IfcEnergyConversionDeviceType<'m>);
support::entity!(IfcUnitaryEquipmentType: IfcEnergyConversionDeviceType,
    [IfcDistributionFlowElementType, IfcDistributionElementType, IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcUnitaryEquipmentType<'m>;
    PREDEFINED_TYPE: IfcUnitaryEquipmentTypeEnum = PredefinedType);

impl<'m> IfcUnitaryEquipmentType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcUnitaryEquipmentTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcUnitaryEquipmentType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcUnitaryEquipmentTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcUnitaryEquipmentTypeEnum> {
        support::get(self, attr::IfcUnitaryEquipmentType::PredefinedType)
    }

    /// Checks `IfcUnitaryEquipmentType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_unitary_equipment_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_unitary_equipment_type_correct_predefined_type(
    this: &Maybe<IfcUnitaryEquipmentType>,
) -> Logical {
    this.predefined_type().differs(IfcUnitaryEquipmentTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcUnitaryEquipmentTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcValve`.
///
/// Supertypes: [IfcFlowController], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcValve::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcValve<'m>(IfcFlowController<'m>);
support::entity!(IfcValve: IfcFlowController, [IfcDistributionFlowElement, IfcDistributionElement,
    IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcValve<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValve<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcValveTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcValveTypeEnum>> {
        support::get(self, attr::IfcValve::PredefinedType)
    }

    /// Checks `IfcValve.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_valve_correct_predefined_type)
    }

    /// Checks `IfcValve.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcValveType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_valve_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_valve_correct_predefined_type(this: &Maybe<IfcValve>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcValveType.
pub(super) fn ifc_valve_correct_type_assigned(this: &Maybe<IfcValve>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcValveType))
}

/// The entity `IfcValveType`.
///
/// Supertypes: [IfcFlowControllerType], [IfcDistributionFlowElementType],
/// [IfcDistributionElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcValveType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcValveType<'m>(IfcFlowControllerType<'m>);
support::entity!(IfcValveType: IfcFlowControllerType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcValveType<'m>; PREDEFINED_TYPE: IfcValveTypeEnum = PredefinedType);

impl<'m> IfcValveType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcValveTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcValveType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcValveTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcValveTypeEnum> {
        support::get(self, attr::IfcValveType::PredefinedType)
    }

    /// Checks `IfcValveType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_valve_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_valve_type_correct_predefined_type(
    this: &Maybe<IfcValveType>,
) -> Logical {
    this.predefined_type().differs(IfcValveTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcValveTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVector`.
///
/// Supertypes: [IfcGeometricRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVector::orientation] (required)
/// 2. [IfcVector::magnitude] (required)
///
/// Derived: [IfcVector::dim].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVector<'m>(IfcGeometricRepresentationItem<'m>);
support::entity!(IfcVector: IfcGeometricRepresentationItem, [IfcRepresentationItem,
    IfcHatchLineDistanceSelect, IfcVectorOrDirection]);
support::attributes!(IfcVector<'m>; ORIENTATION: IfcDirection<'m> = Orientation,
    MAGNITUDE: IfcLengthMeasure = Magnitude);

impl<'m> IfcVector<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        orientation: impl rt::Input<IfcDirection<'m>>,
        magnitude: impl rt::Input<IfcLengthMeasure>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVector::Orientation, orientation.into_item()),
            (attr::IfcVector::Magnitude, magnitude.into_item()),
        ])
    }

    /// `Orientation : IfcDirection`
    #[inline]
    pub fn orientation(&self) -> Result<IfcDirection<'m>> {
        support::get(self, attr::IfcVector::Orientation)
    }

    /// `Magnitude : IfcLengthMeasure`
    #[inline]
    pub fn magnitude(&self) -> Result<IfcLengthMeasure> {
        support::get(self, attr::IfcVector::Magnitude)
    }

    /// Derived: `Dim : IfcDimensionCount`
    #[inline]
    pub fn dim(&self) -> Result<Option<IfcDimensionCount>> {
        support::get(self, attr::IfcVector::Dim)
    }

    /// Checks `IfcVector.MagGreaterOrEqualZero`.
    ///
    /// The magnitude cannot be negative.
    #[inline]
    pub fn check_mag_greater_or_equal_zero(&self) -> rt::Outcome {
        support::check(self, ifc_vector_mag_greater_or_equal_zero)
    }
}

/// Derives `Dim`.
pub(super) fn ifc_vector_dim<'m>(this: &Maybe<'m, IfcVector<'m>>) -> Maybe<'m, i64> {
    this.orientation().dim()
}

/// The magnitude cannot be negative.
pub(super) fn ifc_vector_mag_greater_or_equal_zero(this: &Maybe<IfcVector>) -> Logical {
    this.magnitude().at_least(0.0)
}

/// The entity `IfcVehicle`.
///
/// Supertypes: [IfcTransportationDevice], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVehicle::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcVehicle<'m>(IfcTransportationDevice<'m>);
support::entity!(IfcVehicle: IfcTransportationDevice, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVehicle<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicle<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcVehicleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVehicleTypeEnum>> {
        support::get(self, attr::IfcVehicle::PredefinedType)
    }

    /// Checks `IfcVehicle.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_correct_predefined_type)
    }

    /// Checks `IfcVehicle.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVehicleType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vehicle_correct_predefined_type(this: &Maybe<IfcVehicle>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVehicleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVehicleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVehicleType.
pub(super) fn ifc_vehicle_correct_type_assigned(this: &Maybe<IfcVehicle>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcVehicleType))
}

/// The entity `IfcVehicleType`.
///
/// Supertypes: [IfcTransportationDeviceType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVehicleType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVehicleType<'m>(IfcTransportationDeviceType<'m>);
support::entity!(IfcVehicleType: IfcTransportationDeviceType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVehicleType<'m>; PREDEFINED_TYPE: IfcVehicleTypeEnum = PredefinedType);

impl<'m> IfcVehicleType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVehicleTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVehicleType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcVehicleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVehicleTypeEnum> {
        support::get(self, attr::IfcVehicleType::PredefinedType)
    }

    /// Checks `IfcVehicleType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vehicle_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vehicle_type_correct_predefined_type(
    this: &Maybe<IfcVehicleType>,
) -> Logical {
    this.predefined_type().differs(IfcVehicleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVehicleTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVertex`.
///
/// Supertypes: [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Subtypes: [IfcVertexPoint].
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertex<'m>(IfcTopologicalRepresentationItem<'m>);
support::entity!(IfcVertex: IfcTopologicalRepresentationItem, [IfcRepresentationItem]);

impl IfcVertex<'_> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }
}

/// The entity `IfcVertexLoop`.
///
/// Supertypes: [IfcLoop], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVertexLoop::loop_vertex] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertexLoop<'m>(IfcLoop<'m>);
support::entity!(IfcVertexLoop: IfcLoop, [IfcTopologicalRepresentationItem, IfcRepresentationItem]);
support::attributes!(IfcVertexLoop<'m>; LOOP_VERTEX: IfcVertex<'m> = LoopVertex);

impl<'m> IfcVertexLoop<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(loop_vertex: impl rt::Input<IfcVertex<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcVertexLoop::LoopVertex, loop_vertex.into_item())])
    }

    /// `LoopVertex : IfcVertex`
    #[inline]
    pub fn loop_vertex(&self) -> Result<IfcVertex<'m>> {
        support::get(self, attr::IfcVertexLoop::LoopVertex)
    }
}

/// The entity `IfcVertexPoint`.
///
/// Supertypes: [IfcVertex], [IfcTopologicalRepresentationItem], [IfcRepresentationItem].
///
/// Attributes:
/// 1. [IfcVertexPoint::vertex_geometry] (required)
///
/// Inverses of supertypes: [IfcRepresentationItem].
pub struct IfcVertexPoint<'m>(IfcVertex<'m>);
support::entity!(IfcVertexPoint: IfcVertex, [IfcTopologicalRepresentationItem,
    IfcRepresentationItem, IfcPointOrVertexPoint]);
support::attributes!(IfcVertexPoint<'m>; VERTEX_GEOMETRY: IfcPoint<'m> = VertexGeometry);

impl<'m> IfcVertexPoint<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(vertex_geometry: impl rt::Input<IfcPoint<'m>>) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcVertexPoint::VertexGeometry, vertex_geometry.into_item()),
        ])
    }

    /// `VertexGeometry : IfcPoint`
    #[inline]
    pub fn vertex_geometry(&self) -> Result<IfcPoint<'m>> {
        support::get(self, attr::IfcVertexPoint::VertexGeometry)
    }
}

/// The entity `IfcVibrationDamper`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVibrationDamper::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcVibrationDamper<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationDamper: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVibrationDamper<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamper<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcVibrationDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationDamperTypeEnum>> {
        support::get(self, attr::IfcVibrationDamper::PredefinedType)
    }

    /// Checks `IfcVibrationDamper.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_correct_predefined_type)
    }

    /// Checks `IfcVibrationDamper.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVibrationDamperType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vibration_damper_correct_predefined_type(
    this: &Maybe<IfcVibrationDamper>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVibrationDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationDamperTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVibrationDamperType.
pub(super) fn ifc_vibration_damper_correct_type_assigned(
    this: &Maybe<IfcVibrationDamper>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcVibrationDamperType)
        })
}

/// The entity `IfcVibrationDamperType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVibrationDamperType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationDamperType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationDamperType: IfcElementComponentType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVibrationDamperType<'m>;
    PREDEFINED_TYPE: IfcVibrationDamperTypeEnum = PredefinedType);

impl<'m> IfcVibrationDamperType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationDamperTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationDamperType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcVibrationDamperTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationDamperTypeEnum> {
        support::get(self, attr::IfcVibrationDamperType::PredefinedType)
    }

    /// Checks `IfcVibrationDamperType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_damper_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_damper_type_correct_predefined_type(
    this: &Maybe<IfcVibrationDamperType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationDamperTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationDamperTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVibrationIsolator`.
///
/// Supertypes: [IfcElementComponent], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVibrationIsolator::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcVibrationIsolator<'m>(IfcElementComponent<'m>);
support::entity!(IfcVibrationIsolator: IfcElementComponent, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVibrationIsolator<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolator<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcVibrationIsolatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVibrationIsolatorTypeEnum>> {
        support::get(self, attr::IfcVibrationIsolator::PredefinedType)
    }

    /// Checks `IfcVibrationIsolator.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_correct_predefined_type)
    }

    /// Checks `IfcVibrationIsolator.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcVibrationIsolatorType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_vibration_isolator_correct_predefined_type(
    this: &Maybe<IfcVibrationIsolator>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcVibrationIsolatorType.
pub(super) fn ifc_vibration_isolator_correct_type_assigned(
    this: &Maybe<IfcVibrationIsolator>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| {
            this.is_typed_by().at(1).relating_type().is(entity::IfcVibrationIsolatorType)
        })
}

/// The entity `IfcVibrationIsolatorType`.
///
/// Supertypes: [IfcElementComponentType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcVibrationIsolatorType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcVibrationIsolatorType<'m>(IfcElementComponentType<'m>);
support::entity!(IfcVibrationIsolatorType: IfcElementComponentType, [IfcElementType,
    IfcTypeProduct, IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVibrationIsolatorType<'m>;
    PREDEFINED_TYPE: IfcVibrationIsolatorTypeEnum = PredefinedType);

impl<'m> IfcVibrationIsolatorType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcVibrationIsolatorTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcVibrationIsolatorType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcVibrationIsolatorTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcVibrationIsolatorTypeEnum> {
        support::get(self, attr::IfcVibrationIsolatorType::PredefinedType)
    }

    /// Checks `IfcVibrationIsolatorType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_vibration_isolator_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_vibration_isolator_type_correct_predefined_type(
    this: &Maybe<IfcVibrationIsolatorType>,
) -> Logical {
    this.predefined_type().differs(IfcVibrationIsolatorTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVibrationIsolatorTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcVirtualElement`.
///
/// Supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVirtualElement::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcVirtualElement<'m>(IfcElement<'m>);
support::entity!(IfcVirtualElement: IfcElement, [IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcVirtualElement<'m>;
    PREDEFINED_TYPE: IfcVirtualElementTypeEnum = PredefinedType);

impl<'m> IfcVirtualElement<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcVirtualElementTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVirtualElementTypeEnum>> {
        support::get(self, attr::IfcVirtualElement::PredefinedType)
    }

    /// Checks `IfcVirtualElement.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_virtual_element_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_virtual_element_correct_predefined_type(
    this: &Maybe<IfcVirtualElement>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVirtualElementTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVirtualElementTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcVirtualGridIntersection`.
///
/// Attributes:
/// 1. [IfcVirtualGridIntersection::intersecting_axes] (required)
/// 2. [IfcVirtualGridIntersection::offset_distances] (required)
pub struct IfcVirtualGridIntersection<'m>(rt::Instance<'m>);
support::entity!(IfcVirtualGridIntersection, [IfcGridPlacementDirectionSelect]);
support::attributes!(IfcVirtualGridIntersection<'m>;
    INTERSECTING_AXES: rt::List<'m, IfcGridAxis<'m>> = IntersectingAxes,
    OFFSET_DISTANCES: rt::List<'m, IfcLengthMeasure> = OffsetDistances);

impl<'m> IfcVirtualGridIntersection<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        intersecting_axes: impl rt::Input<rt::List<'m, IfcGridAxis<'m>>>,
        offset_distances: impl rt::Input<rt::List<'m, IfcLengthMeasure>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (
                attr::IfcVirtualGridIntersection::IntersectingAxes,
                intersecting_axes.into_item(),
            ),
            (
                attr::IfcVirtualGridIntersection::OffsetDistances,
                offset_distances.into_item(),
            ),
        ])
    }

    /// `IntersectingAxes : LIST [2:2] OF UNIQUE IfcGridAxis`
    #[inline]
    pub fn intersecting_axes(&self) -> Result<rt::List<'m, IfcGridAxis<'m>>> {
        support::get(self, attr::IfcVirtualGridIntersection::IntersectingAxes)
    }

    /// `OffsetDistances : LIST [2:3] OF IfcLengthMeasure`
    #[inline]
    pub fn offset_distances(&self) -> Result<rt::List<'m, IfcLengthMeasure>> {
        support::get(self, attr::IfcVirtualGridIntersection::OffsetDistances)
    }
}

/// The entity `IfcVoidingFeature`.
///
/// Supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcElement], [IfcProduct],
/// [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcVoidingFeature::predefined_type]
///
/// Inverses of supertypes: [IfcFeatureElementSubtraction], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcFeatureElementSubtraction], [IfcFeatureElement], [IfcProduct],
/// [IfcObject].
pub struct IfcVoidingFeature<'m>(IfcFeatureElementSubtraction<'m>);
support::entity!(IfcVoidingFeature: IfcFeatureElementSubtraction, [IfcFeatureElement, IfcElement,
    IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcVoidingFeature<'m>;
    PREDEFINED_TYPE: IfcVoidingFeatureTypeEnum = PredefinedType);

impl<'m> IfcVoidingFeature<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcVoidingFeatureTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcVoidingFeatureTypeEnum>> {
        support::get(self, attr::IfcVoidingFeature::PredefinedType)
    }

    /// Checks `IfcVoidingFeature.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_voiding_feature_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_voiding_feature_correct_predefined_type(
    this: &Maybe<IfcVoidingFeature>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcVoidingFeatureTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcVoidingFeatureTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcWall`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Subtypes: [IfcWallStandardCase].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcWall::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcWall<'m>(IfcBuiltElement<'m>);
support::entity!(IfcWall: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcWall<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWall<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWallTypeEnum>> {
        support::get(self, attr::IfcWall::PredefinedType)
    }

    /// Checks `IfcWall.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_wall_correct_predefined_type)
    }

    /// Checks `IfcWall.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcWallType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_wall_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_wall_correct_predefined_type(this: &Maybe<IfcWall>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWallTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcWallType.
pub(super) fn ifc_wall_correct_type_assigned(this: &Maybe<IfcWall>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWallType))
}

/// The entity `IfcWallStandardCase`.
///
/// Supertypes: [IfcWall], [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcWall::predefined_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcWall], [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcWallStandardCase<'m>(IfcWall<'m>);
support::entity!(IfcWallStandardCase: IfcWall, [IfcBuiltElement, IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);

impl<'m> IfcWallStandardCase<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// Checks `IfcWallStandardCase.HasMaterialLayerSetUsage`.
    ///
    /// It must be associated with exactly one material layer set usage.
    #[inline]
    pub fn check_has_material_layer_set_usage(&self) -> rt::Outcome {
        support::check(self, ifc_wall_standard_case_has_material_layer_set_usage)
    }
}

/// It must be associated with exactly one material layer set usage.
pub(super) fn ifc_wall_standard_case_has_material_layer_set_usage(
    this: &Maybe<IfcWallStandardCase>,
) -> Logical {
    this.used_in(IfcRelAssociates::RELATED_OBJECTS)
        .count(|temp| {
            temp.is(entity::IfcRelAssociatesMaterial)
                && temp.relating_material().is(entity::IfcMaterialLayerSetUsage)
        })
        .equals(1)
}

/// The entity `IfcWallType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcWallType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWallType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcWallType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct, IfcTypeObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWallType<'m>; PREDEFINED_TYPE: IfcWallTypeEnum = PredefinedType);

impl<'m> IfcWallType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWallTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWallType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcWallTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWallTypeEnum> {
        support::get(self, attr::IfcWallType::PredefinedType)
    }

    /// Checks `IfcWallType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_wall_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_wall_type_correct_predefined_type(
    this: &Maybe<IfcWallType>,
) -> Logical {
    this.predefined_type().differs(IfcWallTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWallTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcWasteTerminal`.
///
/// Supertypes: [IfcFlowTerminal], [IfcDistributionFlowElement], [IfcDistributionElement],
/// [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcWasteTerminal::predefined_type]
///
/// Inverses of supertypes: [IfcDistributionFlowElement], [IfcDistributionElement], [IfcElement],
/// [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcProduct], [IfcObject].
pub struct IfcWasteTerminal<'m>(IfcFlowTerminal<'m>);
support::entity!(IfcWasteTerminal: IfcFlowTerminal, [IfcDistributionFlowElement,
    IfcDistributionElement, IfcElement, IfcProduct, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWasteTerminal<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminal<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `PredefinedType : OPTIONAL IfcWasteTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWasteTerminalTypeEnum>> {
        support::get(self, attr::IfcWasteTerminal::PredefinedType)
    }

    /// Checks `IfcWasteTerminal.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_correct_predefined_type)
    }

    /// Checks `IfcWasteTerminal.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcWasteTerminalType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_waste_terminal_correct_predefined_type(
    this: &Maybe<IfcWasteTerminal>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWasteTerminalTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcWasteTerminalType.
pub(super) fn ifc_waste_terminal_correct_type_assigned(
    this: &Maybe<IfcWasteTerminal>,
) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWasteTerminalType))
}

/// The entity `IfcWasteTerminalType`.
///
/// Supertypes: [IfcFlowTerminalType], [IfcDistributionFlowElementType], [IfcDistributionElementType],
/// [IfcElementType], [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcWasteTerminalType::predefined_type] (required)
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWasteTerminalType<'m>(IfcFlowTerminalType<'m>);
support::entity!(IfcWasteTerminalType: IfcFlowTerminalType, [IfcDistributionFlowElementType,
    IfcDistributionElementType, IfcElementType, IfcTypeProduct, IfcTypeObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcWasteTerminalType<'m>;
    PREDEFINED_TYPE: IfcWasteTerminalTypeEnum = PredefinedType);

impl<'m> IfcWasteTerminalType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWasteTerminalTypeEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWasteTerminalType::PredefinedType, predefined_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcWasteTerminalTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWasteTerminalTypeEnum> {
        support::get(self, attr::IfcWasteTerminalType::PredefinedType)
    }

    /// Checks `IfcWasteTerminalType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_waste_terminal_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_waste_terminal_type_correct_predefined_type(
    this: &Maybe<IfcWasteTerminalType>,
) -> Logical {
    this.predefined_type().differs(IfcWasteTerminalTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWasteTerminalTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcWellKnownText`.
///
/// Attributes:
/// 1. [IfcWellKnownText::well_known_text] (required)
/// 2. [IfcWellKnownText::coordinate_reference_system] (required)
pub struct IfcWellKnownText<'m>(rt::Instance<'m>);
support::entity!(IfcWellKnownText, []);
support::attributes!(IfcWellKnownText<'m>;
    WELL_KNOWN_TEXT: IfcWellKnownTextLiteral<'m> = WellKnownText,
    COORDINATE_REFERENCE_SYSTEM: IfcCoordinateReferenceSystem<'m> = CoordinateReferenceSystem);

impl<'m> IfcWellKnownText<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        well_known_text: impl rt::Input<IfcWellKnownTextLiteral<'m>>,
        coordinate_reference_system: impl rt::Input<IfcCoordinateReferenceSystem<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcWellKnownText::WellKnownText, well_known_text.into_item()),
            (
                attr::IfcWellKnownText::CoordinateReferenceSystem,
                coordinate_reference_system.into_item(),
            ),
        ])
    }

    /// `WellKnownText : IfcWellKnownTextLiteral`
    #[inline]
    pub fn well_known_text(&self) -> Result<IfcWellKnownTextLiteral<'m>> {
        support::get(self, attr::IfcWellKnownText::WellKnownText)
    }

    /// `CoordinateReferenceSystem : IfcCoordinateReferenceSystem`
    #[inline]
    pub fn coordinate_reference_system(
        &self,
    ) -> Result<IfcCoordinateReferenceSystem<'m>> {
        support::get(self, attr::IfcWellKnownText::CoordinateReferenceSystem)
    }
}

/// The entity `IfcWindow`.
///
/// Supertypes: [IfcBuiltElement], [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcProduct::object_placement]
/// 7. [IfcProduct::representation]
/// 8. [IfcElement::tag]
/// 9. [IfcWindow::overall_height]
/// 10. [IfcWindow::overall_width]
/// 11. [IfcWindow::predefined_type]
/// 12. [IfcWindow::partitioning_type]
/// 13. [IfcWindow::user_defined_partitioning_type]
///
/// Inverses of supertypes: [IfcElement], [IfcProduct], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcBuiltElement], [IfcProduct], [IfcObject].
pub struct IfcWindow<'m>(IfcBuiltElement<'m>);
support::entity!(IfcWindow: IfcBuiltElement, [IfcElement, IfcProduct, IfcObject,
    IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWindow<'m>; OVERALL_HEIGHT: IfcPositiveLengthMeasure = OverallHeight,
    OVERALL_WIDTH: IfcPositiveLengthMeasure = OverallWidth,
    PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindow<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `OverallHeight : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_height(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallHeight)
    }

    /// `OverallWidth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn overall_width(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindow::OverallWidth)
    }

    /// `PredefinedType : OPTIONAL IfcWindowTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWindowTypeEnum>> {
        support::get(self, attr::IfcWindow::PredefinedType)
    }

    /// `PartitioningType : OPTIONAL IfcWindowTypePartitioningEnum`
    #[inline]
    pub fn partitioning_type(&self) -> Result<Option<IfcWindowTypePartitioningEnum>> {
        support::get(self, attr::IfcWindow::PartitioningType)
    }

    /// `UserDefinedPartitioningType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWindow::UserDefinedPartitioningType)
    }

    /// Checks `IfcWindow.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_window_correct_predefined_type)
    }

    /// Checks `IfcWindow.CorrectTypeAssigned`.
    ///
    /// If it has a type, that must be an IfcWindowType.
    #[inline]
    pub fn check_correct_type_assigned(&self) -> rt::Outcome {
        support::check(self, ifc_window_correct_type_assigned)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_window_correct_predefined_type(this: &Maybe<IfcWindow>) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWindowTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWindowTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// If it has a type, that must be an IfcWindowType.
pub(super) fn ifc_window_correct_type_assigned(this: &Maybe<IfcWindow>) -> Logical {
    this.is_typed_by()
        .sizeof()
        .equals(0)
        .or(|| this.is_typed_by().at(1).relating_type().is(entity::IfcWindowType))
}

/// The entity `IfcWindowLiningProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowLiningProperties::lining_depth]
/// 6. [IfcWindowLiningProperties::lining_thickness]
/// 7. [IfcWindowLiningProperties::transom_thickness]
/// 8. [IfcWindowLiningProperties::mullion_thickness]
/// 9. [IfcWindowLiningProperties::first_transom_offset]
/// 10. [IfcWindowLiningProperties::second_transom_offset]
/// 11. [IfcWindowLiningProperties::first_mullion_offset]
/// 12. [IfcWindowLiningProperties::second_mullion_offset]
/// 13. [IfcWindowLiningProperties::shape_aspect_style]
/// 14. [IfcWindowLiningProperties::lining_offset]
/// 15. [IfcWindowLiningProperties::lining_to_panel_offset_x]
/// 16. [IfcWindowLiningProperties::lining_to_panel_offset_y]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcWindowLiningProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowLiningProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcWindowLiningProperties<'m>;
    LINING_DEPTH: IfcPositiveLengthMeasure = LiningDepth,
    LINING_THICKNESS: IfcNonNegativeLengthMeasure = LiningThickness,
    TRANSOM_THICKNESS: IfcNonNegativeLengthMeasure = TransomThickness,
    MULLION_THICKNESS: IfcNonNegativeLengthMeasure = MullionThickness,
    FIRST_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = FirstTransomOffset,
    SECOND_TRANSOM_OFFSET: IfcNormalisedRatioMeasure = SecondTransomOffset,
    FIRST_MULLION_OFFSET: IfcNormalisedRatioMeasure = FirstMullionOffset,
    SECOND_MULLION_OFFSET: IfcNormalisedRatioMeasure = SecondMullionOffset,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle,
    LINING_OFFSET: IfcLengthMeasure = LiningOffset,
    LINING_TO_PANEL_OFFSET_X: IfcLengthMeasure = LiningToPanelOffsetX,
    LINING_TO_PANEL_OFFSET_Y: IfcLengthMeasure = LiningToPanelOffsetY);

impl<'m> IfcWindowLiningProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LiningDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn lining_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningDepth)
    }

    /// `LiningThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn lining_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningThickness)
    }

    /// `TransomThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn transom_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::TransomThickness)
    }

    /// `MullionThickness : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn mullion_thickness(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::MullionThickness)
    }

    /// `FirstTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn first_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstTransomOffset)
    }

    /// `SecondTransomOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn second_transom_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondTransomOffset)
    }

    /// `FirstMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn first_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::FirstMullionOffset)
    }

    /// `SecondMullionOffset : OPTIONAL IfcNormalisedRatioMeasure`
    #[inline]
    pub fn second_mullion_offset(&self) -> Result<Option<IfcNormalisedRatioMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::SecondMullionOffset)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowLiningProperties::ShapeAspectStyle)
    }

    /// `LiningOffset : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_offset(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningOffset)
    }

    /// `LiningToPanelOffsetX : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_x(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetX)
    }

    /// `LiningToPanelOffsetY : OPTIONAL IfcLengthMeasure`
    #[inline]
    pub fn lining_to_panel_offset_y(&self) -> Result<Option<IfcLengthMeasure>> {
        support::get(self, attr::IfcWindowLiningProperties::LiningToPanelOffsetY)
    }

    /// Checks `IfcWindowLiningProperties.WR31`.
    ///
    /// A LiningDepth needs a LiningThickness.
    #[inline]
    pub fn check_wr31(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr31)
    }

    /// Checks `IfcWindowLiningProperties.WR32`.
    ///
    /// A second transom needs a first.
    #[inline]
    pub fn check_wr32(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr32)
    }

    /// Checks `IfcWindowLiningProperties.WR33`.
    ///
    /// A second mullion needs a first.
    #[inline]
    pub fn check_wr33(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr33)
    }

    /// Checks `IfcWindowLiningProperties.WR34`.
    ///
    /// These properties must belong to a window type or style.
    #[inline]
    pub fn check_wr34(&self) -> rt::Outcome {
        support::check(self, ifc_window_lining_properties_wr34)
    }
}

/// A LiningDepth needs a LiningThickness.
pub(super) fn ifc_window_lining_properties_wr31(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(!(this.lining_depth().exists() && !this.lining_thickness().exists()))
}

/// A second transom needs a first.
pub(super) fn ifc_window_lining_properties_wr32(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_transom_offset().exists() && this.second_transom_offset().exists()),
    )
}

/// A second mullion needs a first.
pub(super) fn ifc_window_lining_properties_wr33(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        !(!this.first_mullion_offset().exists() && this.second_mullion_offset().exists()),
    )
}

/// These properties must belong to a window type or style.
pub(super) fn ifc_window_lining_properties_wr34(
    this: &Maybe<IfcWindowLiningProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcWindowType),
    )
}

/// The entity `IfcWindowPanelProperties`.
///
/// Supertypes: [IfcPreDefinedPropertySet], [IfcPropertySetDefinition], [IfcPropertyDefinition],
/// [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcWindowPanelProperties::operation_type] (required)
/// 6. [IfcWindowPanelProperties::panel_position] (required)
/// 7. [IfcWindowPanelProperties::frame_depth]
/// 8. [IfcWindowPanelProperties::frame_thickness]
/// 9. [IfcWindowPanelProperties::shape_aspect_style]
///
/// Inverses of supertypes: [IfcPropertySetDefinition], [IfcPropertyDefinition].
///
/// Unique: `GlobalId`.
pub struct IfcWindowPanelProperties<'m>(IfcPreDefinedPropertySet<'m>);
support::entity!(IfcWindowPanelProperties: IfcPreDefinedPropertySet, [IfcPropertySetDefinition,
    IfcPropertyDefinition, IfcRoot]);
support::attributes!(IfcWindowPanelProperties<'m>;
    OPERATION_TYPE: IfcWindowPanelOperationEnum = OperationType,
    PANEL_POSITION: IfcWindowPanelPositionEnum = PanelPosition,
    FRAME_DEPTH: IfcPositiveLengthMeasure = FrameDepth,
    FRAME_THICKNESS: IfcPositiveLengthMeasure = FrameThickness,
    SHAPE_ASPECT_STYLE: IfcShapeAspect<'m> = ShapeAspectStyle);

impl<'m> IfcWindowPanelProperties<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        operation_type: impl rt::Input<IfcWindowPanelOperationEnum>,
        panel_position: impl rt::Input<IfcWindowPanelPositionEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowPanelProperties::OperationType, operation_type.into_item()),
            (attr::IfcWindowPanelProperties::PanelPosition, panel_position.into_item()),
        ])
    }

    /// `OperationType : IfcWindowPanelOperationEnum`
    #[inline]
    pub fn operation_type(&self) -> Result<IfcWindowPanelOperationEnum> {
        support::get(self, attr::IfcWindowPanelProperties::OperationType)
    }

    /// `PanelPosition : IfcWindowPanelPositionEnum`
    #[inline]
    pub fn panel_position(&self) -> Result<IfcWindowPanelPositionEnum> {
        support::get(self, attr::IfcWindowPanelProperties::PanelPosition)
    }

    /// `FrameDepth : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_depth(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameDepth)
    }

    /// `FrameThickness : OPTIONAL IfcPositiveLengthMeasure`
    #[inline]
    pub fn frame_thickness(&self) -> Result<Option<IfcPositiveLengthMeasure>> {
        support::get(self, attr::IfcWindowPanelProperties::FrameThickness)
    }

    /// `ShapeAspectStyle : OPTIONAL IfcShapeAspect`
    #[inline]
    pub fn shape_aspect_style(&self) -> Result<Option<IfcShapeAspect<'m>>> {
        support::get(self, attr::IfcWindowPanelProperties::ShapeAspectStyle)
    }

    /// Checks `IfcWindowPanelProperties.ApplicableToType`.
    ///
    /// These properties must belong to a window type or style.
    #[inline]
    pub fn check_applicable_to_type(&self) -> rt::Outcome {
        support::check(self, ifc_window_panel_properties_applicable_to_type)
    }
}

/// These properties must belong to a window type or style.
pub(super) fn ifc_window_panel_properties_applicable_to_type(
    this: &Maybe<IfcWindowPanelProperties>,
) -> Logical {
    Logical::from(
        this.defines_type().at(1).exists()
            && this.defines_type().at(1).is(entity::IfcWindowType),
    )
}

/// The entity `IfcWindowType`.
///
/// Supertypes: [IfcBuiltElementType], [IfcElementType], [IfcTypeProduct], [IfcTypeObject],
/// [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcTypeObject::applicable_occurrence]
/// 6. [IfcTypeObject::has_property_sets]
/// 7. [IfcTypeProduct::representation_maps]
/// 8. [IfcTypeProduct::tag]
/// 9. [IfcElementType::element_type]
/// 10. [IfcWindowType::predefined_type] (required)
/// 11. [IfcWindowType::partitioning_type] (required)
/// 12. [IfcWindowType::parameter_takes_precedence]
/// 13. [IfcWindowType::user_defined_partitioning_type]
///
/// Inverses of supertypes: [IfcTypeProduct], [IfcTypeObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcTypeProduct], [IfcTypeObject].
pub struct IfcWindowType<'m>(IfcBuiltElementType<'m>);
support::entity!(IfcWindowType: IfcBuiltElementType, [IfcElementType, IfcTypeProduct,
    IfcTypeObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWindowType<'m>; PREDEFINED_TYPE: IfcWindowTypeEnum = PredefinedType,
    PARTITIONING_TYPE: IfcWindowTypePartitioningEnum = PartitioningType,
    PARAMETER_TAKES_PRECEDENCE: IfcBoolean = ParameterTakesPrecedence,
    USER_DEFINED_PARTITIONING_TYPE: IfcLabel<'m> = UserDefinedPartitioningType);

impl<'m> IfcWindowType<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        predefined_type: impl rt::Input<IfcWindowTypeEnum>,
        partitioning_type: impl rt::Input<IfcWindowTypePartitioningEnum>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWindowType::PredefinedType, predefined_type.into_item()),
            (attr::IfcWindowType::PartitioningType, partitioning_type.into_item()),
        ])
    }

    /// `PredefinedType : IfcWindowTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<IfcWindowTypeEnum> {
        support::get(self, attr::IfcWindowType::PredefinedType)
    }

    /// `PartitioningType : IfcWindowTypePartitioningEnum`
    #[inline]
    pub fn partitioning_type(&self) -> Result<IfcWindowTypePartitioningEnum> {
        support::get(self, attr::IfcWindowType::PartitioningType)
    }

    /// `ParameterTakesPrecedence : OPTIONAL IfcBoolean`
    #[inline]
    pub fn parameter_takes_precedence(&self) -> Result<Option<IfcBoolean>> {
        support::get(self, attr::IfcWindowType::ParameterTakesPrecedence)
    }

    /// `UserDefinedPartitioningType : OPTIONAL IfcLabel`
    #[inline]
    pub fn user_defined_partitioning_type(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWindowType::UserDefinedPartitioningType)
    }

    /// Checks `IfcWindowType.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_window_type_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ElementType that says what it is.
pub(super) fn ifc_window_type_correct_predefined_type(
    this: &Maybe<IfcWindowType>,
) -> Logical {
    this.predefined_type().differs(IfcWindowTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWindowTypeEnum::Userdefined)
            & this.element_type().exists())
}

/// The entity `IfcWorkCalendar`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkCalendar::working_times]
/// 8. [IfcWorkCalendar::exception_times]
/// 9. [IfcWorkCalendar::predefined_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcWorkCalendar<'m>(IfcControl<'m>);
support::entity!(IfcWorkCalendar: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWorkCalendar<'m>;
    WORKING_TIMES: rt::List<'m, IfcWorkTime<'m>> = WorkingTimes,
    EXCEPTION_TIMES: rt::List<'m, IfcWorkTime<'m>> = ExceptionTimes,
    PREDEFINED_TYPE: IfcWorkCalendarTypeEnum = PredefinedType);

impl<'m> IfcWorkCalendar<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `WorkingTimes : OPTIONAL SET [1:?] OF IfcWorkTime`
    #[inline]
    pub fn working_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get(self, attr::IfcWorkCalendar::WorkingTimes)
    }

    /// `ExceptionTimes : OPTIONAL SET [1:?] OF IfcWorkTime`
    #[inline]
    pub fn exception_times(&self) -> Result<Option<rt::List<'m, IfcWorkTime<'m>>>> {
        support::get(self, attr::IfcWorkCalendar::ExceptionTimes)
    }

    /// `PredefinedType : OPTIONAL IfcWorkCalendarTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkCalendarTypeEnum>> {
        support::get(self, attr::IfcWorkCalendar::PredefinedType)
    }

    /// Checks `IfcWorkCalendar.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_calendar_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_calendar_correct_predefined_type(
    this: &Maybe<IfcWorkCalendar>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkCalendarTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkCalendarTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The abstract entity `IfcWorkControl`.
///
/// Supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Subtypes: [IfcWorkPlan], [IfcWorkSchedule].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcWorkControl<'m>(IfcControl<'m>);
support::entity!(IfcWorkControl: IfcControl, [IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcWorkControl<'m>; CREATION_DATE: IfcDateTime<'m> = CreationDate,
    CREATORS: rt::List<'m, IfcPerson<'m>> = Creators, PURPOSE: IfcLabel<'m> = Purpose,
    DURATION: IfcDuration<'m> = Duration, TOTAL_FLOAT: IfcDuration<'m> = TotalFloat,
    START_TIME: IfcDateTime<'m> = StartTime, FINISH_TIME: IfcDateTime<'m> = FinishTime);

impl<'m> IfcWorkControl<'m> {
    /// `CreationDate : IfcDateTime`
    #[inline]
    pub fn creation_date(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcWorkControl::CreationDate)
    }

    /// `Creators : OPTIONAL SET [1:?] OF IfcPerson`
    #[inline]
    pub fn creators(&self) -> Result<Option<rt::List<'m, IfcPerson<'m>>>> {
        support::get(self, attr::IfcWorkControl::Creators)
    }

    /// `Purpose : OPTIONAL IfcLabel`
    #[inline]
    pub fn purpose(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcWorkControl::Purpose)
    }

    /// `Duration : OPTIONAL IfcDuration`
    #[inline]
    pub fn duration(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcWorkControl::Duration)
    }

    /// `TotalFloat : OPTIONAL IfcDuration`
    #[inline]
    pub fn total_float(&self) -> Result<Option<IfcDuration<'m>>> {
        support::get(self, attr::IfcWorkControl::TotalFloat)
    }

    /// `StartTime : IfcDateTime`
    #[inline]
    pub fn start_time(&self) -> Result<IfcDateTime<'m>> {
        support::get(self, attr::IfcWorkControl::StartTime)
    }

    /// `FinishTime : OPTIONAL IfcDateTime`
    #[inline]
    pub fn finish_time(&self) -> Result<Option<IfcDateTime<'m>>> {
        support::get(self, attr::IfcWorkControl::FinishTime)
    }
}

/// The entity `IfcWorkPlan`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkPlan::predefined_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcWorkPlan<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkPlan: IfcWorkControl, [IfcControl, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcWorkPlan<'m>; PREDEFINED_TYPE: IfcWorkPlanTypeEnum = PredefinedType);

impl<'m> IfcWorkPlan<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTime<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// `PredefinedType : OPTIONAL IfcWorkPlanTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkPlanTypeEnum>> {
        support::get(self, attr::IfcWorkPlan::PredefinedType)
    }

    /// Checks `IfcWorkPlan.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_plan_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_plan_correct_predefined_type(
    this: &Maybe<IfcWorkPlan>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkPlanTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkPlanTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcWorkSchedule`.
///
/// Supertypes: [IfcWorkControl], [IfcControl], [IfcObject], [IfcObjectDefinition], [IfcRoot].
///
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcControl::identification]
/// 7. [IfcWorkControl::creation_date] (required)
/// 8. [IfcWorkControl::creators]
/// 9. [IfcWorkControl::purpose]
/// 10. [IfcWorkControl::duration]
/// 11. [IfcWorkControl::total_float]
/// 12. [IfcWorkControl::start_time] (required)
/// 13. [IfcWorkControl::finish_time]
/// 14. [IfcWorkSchedule::predefined_type]
///
/// Inverses of supertypes: [IfcControl], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcWorkSchedule<'m>(IfcWorkControl<'m>);
support::entity!(IfcWorkSchedule: IfcWorkControl, [IfcControl, IfcObject, IfcObjectDefinition,
    IfcRoot]);
support::attributes!(IfcWorkSchedule<'m>;
    PREDEFINED_TYPE: IfcWorkScheduleTypeEnum = PredefinedType);

impl<'m> IfcWorkSchedule<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(
        global_id: impl rt::Input<IfcGloballyUniqueId<'m>>,
        creation_date: impl rt::Input<IfcDateTime<'m>>,
        start_time: impl rt::Input<IfcDateTime<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::IfcRoot::GlobalId, global_id.into_item()),
            (attr::IfcWorkControl::CreationDate, creation_date.into_item()),
            (attr::IfcWorkControl::StartTime, start_time.into_item()),
        ])
    }

    /// `PredefinedType : OPTIONAL IfcWorkScheduleTypeEnum`
    #[inline]
    pub fn predefined_type(&self) -> Result<Option<IfcWorkScheduleTypeEnum>> {
        support::get(self, attr::IfcWorkSchedule::PredefinedType)
    }

    /// Checks `IfcWorkSchedule.CorrectPredefinedType`.
    ///
    /// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
    #[inline]
    pub fn check_correct_predefined_type(&self) -> rt::Outcome {
        support::check(self, ifc_work_schedule_correct_predefined_type)
    }
}

/// A PredefinedType of USERDEFINED needs an ObjectType that says what it is.
pub(super) fn ifc_work_schedule_correct_predefined_type(
    this: &Maybe<IfcWorkSchedule>,
) -> Logical {
    !this.predefined_type().exists()
        | this.predefined_type().differs(IfcWorkScheduleTypeEnum::Userdefined)
        | (this.predefined_type().equals(IfcWorkScheduleTypeEnum::Userdefined)
            & this.object_type().exists())
}

/// The entity `IfcWorkTime`.
///
/// Supertypes: [IfcSchedulingTime].
///
/// Attributes:
/// 1. [IfcSchedulingTime::name]
/// 2. [IfcSchedulingTime::data_origin]
/// 3. [IfcSchedulingTime::user_defined_data_origin]
/// 4. [IfcWorkTime::recurrence_pattern]
/// 5. [IfcWorkTime::start_date]
/// 6. [IfcWorkTime::finish_date]
pub struct IfcWorkTime<'m>(IfcSchedulingTime<'m>);
support::entity!(IfcWorkTime: IfcSchedulingTime, []);
support::attributes!(IfcWorkTime<'m>;
    RECURRENCE_PATTERN: IfcRecurrencePattern<'m> = RecurrencePattern,
    START_DATE: IfcDate<'m> = StartDate, FINISH_DATE: IfcDate<'m> = FinishDate);

impl<'m> IfcWorkTime<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new() -> rt::Draft<Self> {
        support::draft([])
    }

    /// `RecurrencePattern : OPTIONAL IfcRecurrencePattern`
    #[inline]
    pub fn recurrence_pattern(&self) -> Result<Option<IfcRecurrencePattern<'m>>> {
        support::get(self, attr::IfcWorkTime::RecurrencePattern)
    }

    /// `StartDate : OPTIONAL IfcDate`
    #[inline]
    pub fn start_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcWorkTime::StartDate)
    }

    /// `FinishDate : OPTIONAL IfcDate`
    #[inline]
    pub fn finish_date(&self) -> Result<Option<IfcDate<'m>>> {
        support::get(self, attr::IfcWorkTime::FinishDate)
    }
}

/// The entity `IfcZShapeProfileDef`.
///
/// Supertypes: [IfcParameterizedProfileDef], [IfcProfileDef].
///
/// Attributes:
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
/// Inverses of supertypes: [IfcProfileDef].
pub struct IfcZShapeProfileDef<'m>(IfcParameterizedProfileDef<'m>);
support::entity!(IfcZShapeProfileDef: IfcParameterizedProfileDef, [IfcProfileDef]);
support::attributes!(IfcZShapeProfileDef<'m>; DEPTH: IfcPositiveLengthMeasure = Depth,
    FLANGE_WIDTH: IfcPositiveLengthMeasure = FlangeWidth,
    WEB_THICKNESS: IfcPositiveLengthMeasure = WebThickness,
    FLANGE_THICKNESS: IfcPositiveLengthMeasure = FlangeThickness,
    FILLET_RADIUS: IfcNonNegativeLengthMeasure = FilletRadius,
    EDGE_RADIUS: IfcNonNegativeLengthMeasure = EdgeRadius);

impl IfcZShapeProfileDef<'_> {
    /// A draft with the required attributes.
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

    /// `Depth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn depth(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::Depth)
    }

    /// `FlangeWidth : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_width(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeWidth)
    }

    /// `WebThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn web_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::WebThickness)
    }

    /// `FlangeThickness : IfcPositiveLengthMeasure`
    #[inline]
    pub fn flange_thickness(&self) -> Result<IfcPositiveLengthMeasure> {
        support::get(self, attr::IfcZShapeProfileDef::FlangeThickness)
    }

    /// `FilletRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn fillet_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::FilletRadius)
    }

    /// `EdgeRadius : OPTIONAL IfcNonNegativeLengthMeasure`
    #[inline]
    pub fn edge_radius(&self) -> Result<Option<IfcNonNegativeLengthMeasure>> {
        support::get(self, attr::IfcZShapeProfileDef::EdgeRadius)
    }

    /// Checks `IfcZShapeProfileDef.ValidFlangeThickness`.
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
/// Attributes:
/// 1. [IfcRoot::global_id] (required)
/// 2. [IfcRoot::owner_history]
/// 3. [IfcRoot::name]
/// 4. [IfcRoot::description]
/// 5. [IfcObject::object_type]
/// 6. [IfcZone::long_name]
///
/// Inverses of supertypes: [IfcSystem], [IfcGroup], [IfcObject], [IfcObjectDefinition].
///
/// Unique: `GlobalId`.
///
/// Rules of supertypes: [IfcObject].
pub struct IfcZone<'m>(IfcSystem<'m>);
support::entity!(IfcZone: IfcSystem, [IfcGroup, IfcObject, IfcObjectDefinition, IfcRoot]);
support::attributes!(IfcZone<'m>; LONG_NAME: IfcLabel<'m> = LongName);

impl<'m> IfcZone<'m> {
    /// A draft with the required attributes.
    #[inline]
    pub fn new(global_id: impl rt::Input<IfcGloballyUniqueId<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::IfcRoot::GlobalId, global_id.into_item())])
    }

    /// `LongName : OPTIONAL IfcLabel`
    #[inline]
    pub fn long_name(&self) -> Result<Option<IfcLabel<'m>>> {
        support::get(self, attr::IfcZone::LongName)
    }

    /// Checks `IfcZone.WR1`.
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
