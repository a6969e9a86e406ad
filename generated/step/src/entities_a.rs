// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! The entities, each with its attributes and rules.
//!
//! This file contains the names that are sorted under the letter A.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
use super::entities::*;

/// A part's shape as exact solids bounded by flat or curved faces. This is how most CAD files hold
/// their geometry.
///
/// The entity `advanced_brep_shape_representation`.
///
/// Supertypes: [ShapeRepresentation], [Representation].
///
/// Attributes, in the order in which a file lists them:
/// 1. [Representation::name] (required)
/// 2. [AdvancedBrepShapeRepresentation::items] (required)
/// 3. [Representation::context_of_items] (required)
///
/// Derived attributes: [Representation::id], [Representation::description].
///
/// Referred to as one of its supertypes by: [ShapeDefinitionRepresentation::used_representation],
/// [PropertyDefinitionRepresentation::used_representation],
/// [RepresentationMap::mapped_representation], [RepresentationRelationship::rep_1],
/// [RepresentationRelationship::rep_2], [StyledItem::item].
#[doc(alias = "advanced_brep_shape_representation")]
pub struct AdvancedBrepShapeRepresentation<'m>(ShapeRepresentation<'m>);
support::entity!(AdvancedBrepShapeRepresentation: ShapeRepresentation, []);
support::attributes!(AdvancedBrepShapeRepresentation<'m>;
    ITEMS: rt::List<'m, AdvancedBrepShapeRepresentationItemsSelect<'m>> = Items);

impl<'m> AdvancedBrepShapeRepresentation<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        items: impl rt::Input<rt::List<'m, AdvancedBrepShapeRepresentationItemsSelect<'m>>>,
        context_of_items: impl rt::Input<RepresentationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::Representation::Name, name.into_item()),
            (attr::AdvancedBrepShapeRepresentation::Items, items.into_item()),
            (attr::Representation::ContextOfItems, context_of_items.into_item()),
        ])
    }

    /// The solids, frames, values or other pieces in the set.
    ///
    /// Reads the attribute `items : SET [1:?] OF advanced_brep_shape_representation_items_select`.
    #[inline]
    pub fn items(
        &self,
    ) -> Result<rt::List<'m, AdvancedBrepShapeRepresentationItemsSelect<'m>>> {
        support::get(self, attr::AdvancedBrepShapeRepresentation::Items)
    }
}

/// One face of a CAD solid: a patch of an exact surface, outlined by loops of edges.
///
/// The entity `advanced_face`.
///
/// Supertypes: [FaceSurface], [GeometricRepresentationItem], [Face], [TopologicalRepresentationItem],
/// [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Face::bounds] (required)
/// 3. [AdvancedFace::face_geometry] (required)
/// 4. [FaceSurface::same_sense] (required)
///
/// Derived attributes: [TopologicalRepresentationItem::permanent_id],
/// [TopologicalRepresentationItem::permanent_aggregate_id], [GeometricRepresentationItem::dim].
///
/// Referred to as one of its supertypes by: [TessellatedFace::geometric_link], [StyledItem::item],
/// [ConnectedFaceSet::cfs_faces], [OrientedFace::face_element],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "advanced_face")]
pub struct AdvancedFace<'m>(FaceSurface<'m>);
support::entity!(AdvancedFace: FaceSurface, []);
support::attributes!(AdvancedFace<'m>;
    FACE_GEOMETRY: AdvancedFaceGeometrySelect<'m> = FaceGeometry);

impl<'m> AdvancedFace<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        bounds: impl rt::Input<rt::List<'m, FaceBound<'m>>>,
        face_geometry: impl rt::Input<AdvancedFaceGeometrySelect<'m>>,
        same_sense: impl rt::Input<bool>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Face::Bounds, bounds.into_item()),
            (attr::AdvancedFace::FaceGeometry, face_geometry.into_item()),
            (attr::FaceSurface::SameSense, same_sense.into_item()),
        ])
    }

    /// The surface that the face is cut from.
    ///
    /// Reads the attribute `face_geometry : advanced_face_geometry_select`.
    #[inline]
    pub fn face_geometry(&self) -> Result<AdvancedFaceGeometrySelect<'m>> {
        support::get(self, attr::AdvancedFace::FaceGeometry)
    }
}

/// Says what field of engineering the file's data is meant for, such as mechanical design.
///
/// The entity `application_context`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ApplicationContext::application] (required)
///
/// Derived attributes: [ApplicationContext::description], [ApplicationContext::id].
///
/// Inverse attributes: [ApplicationContext::context_elements].
///
/// Referred to by: [ApplicationContextElement::frame_of_reference],
/// [ApplicationProtocolDefinition::application].
#[doc(alias = "application_context")]
pub struct ApplicationContext<'m>(rt::Instance<'m>);
support::entity!(ApplicationContext, []);
support::attributes!(ApplicationContext<'m>; APPLICATION: Label<'m> = Application);

impl<'m> ApplicationContext<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(application: impl rt::Input<Label<'m>>) -> rt::Draft<Self> {
        support::draft([(attr::ApplicationContext::Application, application.into_item())])
    }

    /// Free text naming the field.
    ///
    /// Reads the attribute `application : label`.
    #[inline]
    pub fn application(&self) -> Result<Label<'m>> {
        support::get(self, attr::ApplicationContext::Application)
    }

    /// Computes the derived attribute `description : text`.
    #[inline]
    pub fn description(&self) -> Result<Option<Text<'m>>> {
        support::get(self, attr::ApplicationContext::Description)
    }

    /// The identifier attached to this instance by a separate id\_attribute, if there is one.
    ///
    /// Computes the derived attribute `id : identifier`.
    #[inline]
    pub fn id(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::ApplicationContext::Id)
    }

    /// The product and definition contexts that belong to this field.
    ///
    /// Looks up the inverse attribute `context_elements : SET [1:?] OF application_context_element
    /// FOR frame_of_reference`.
    #[inline]
    pub fn context_elements(&self) -> rt::Inverse<'m, ApplicationContextElement<'m>> {
        support::inverse(self, attr::ApplicationContext::ContextElements)
    }
}

/// Computes the derived attribute `description`.
pub(super) fn application_context_description<'m>(
    this: &Maybe<'m, ApplicationContext<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_description_value(&this.cast())
}

/// Computes the derived attribute `id`.
pub(super) fn application_context_id<'m>(
    this: &Maybe<'m, ApplicationContext<'m>>,
) -> Maybe<'m, String> {
    algorithms::get_id_value(&this.cast())
}

/// The base of the records that narrow the file's field of engineering to a discipline or a
/// life-cycle stage.
///
/// The entity `application_context_element`.
///
/// Subtypes: `product_concept_context`, [ProductContext], [ProductDefinitionContext].
///
/// Attributes, in the order in which a file lists them:
/// 1. [ApplicationContextElement::name] (required)
/// 2. [ApplicationContextElement::frame_of_reference] (required)
#[doc(alias = "application_context_element")]
pub struct ApplicationContextElement<'m>(rt::Instance<'m>);
support::entity!(ApplicationContextElement, []);
support::attributes!(ApplicationContextElement<'m>; NAME: Label<'m> = Name,
    FRAME_OF_REFERENCE: ApplicationContext<'m> = FrameOfReference);

impl<'m> ApplicationContextElement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        frame_of_reference: impl rt::Input<ApplicationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ApplicationContextElement::Name, name.into_item()),
            (
                attr::ApplicationContextElement::FrameOfReference,
                frame_of_reference.into_item(),
            ),
        ])
    }

    /// Reads the attribute `name : label`.
    #[inline]
    pub fn name(&self) -> Result<Label<'m>> {
        support::get(self, attr::ApplicationContextElement::Name)
    }

    /// The field of engineering being narrowed.
    ///
    /// Reads the attribute `frame_of_reference : application_context`.
    #[inline]
    pub fn frame_of_reference(&self) -> Result<ApplicationContext<'m>> {
        support::get(self, attr::ApplicationContextElement::FrameOfReference)
    }
}

/// Names the part of the STEP standard that the file follows, such as AP214 or AP242, and its year.
///
/// The entity `application_protocol_definition`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ApplicationProtocolDefinition::status] (required)
/// 2. [ApplicationProtocolDefinition::application_interpreted_model_schema_name] (required)
/// 3. [ApplicationProtocolDefinition::application_protocol_year] (required)
/// 4. [ApplicationProtocolDefinition::application] (required)
#[doc(alias = "application_protocol_definition")]
pub struct ApplicationProtocolDefinition<'m>(rt::Instance<'m>);
support::entity!(ApplicationProtocolDefinition, []);
support::attributes!(ApplicationProtocolDefinition<'m>; STATUS: Label<'m> = Status,
    APPLICATION_INTERPRETED_MODEL_SCHEMA_NAME: Label<'m> = ApplicationInterpretedModelSchemaName,
    APPLICATION_PROTOCOL_YEAR: YearNumber = ApplicationProtocolYear,
    APPLICATION: ApplicationContext<'m> = Application);

impl<'m> ApplicationProtocolDefinition<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        status: impl rt::Input<Label<'m>>,
        application_interpreted_model_schema_name: impl rt::Input<Label<'m>>,
        application_protocol_year: impl rt::Input<YearNumber>,
        application: impl rt::Input<ApplicationContext<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ApplicationProtocolDefinition::Status, status.into_item()),
            (
                attr::ApplicationProtocolDefinition::ApplicationInterpretedModelSchemaName,
                application_interpreted_model_schema_name.into_item(),
            ),
            (
                attr::ApplicationProtocolDefinition::ApplicationProtocolYear,
                application_protocol_year.into_item(),
            ),
            (attr::ApplicationProtocolDefinition::Application, application.into_item()),
        ])
    }

    /// How final that edition was, such as international standard.
    ///
    /// Reads the attribute `status : label`.
    #[inline]
    pub fn status(&self) -> Result<Label<'m>> {
        support::get(self, attr::ApplicationProtocolDefinition::Status)
    }

    /// The name of the schema, such as automotive\_design.
    ///
    /// Reads the attribute `application_interpreted_model_schema_name : label`.
    #[inline]
    pub fn application_interpreted_model_schema_name(&self) -> Result<Label<'m>> {
        support::get(
            self,
            attr::ApplicationProtocolDefinition::ApplicationInterpretedModelSchemaName,
        )
    }

    /// Reads the attribute `application_protocol_year : year_number`.
    #[inline]
    pub fn application_protocol_year(&self) -> Result<YearNumber> {
        support::get(self, attr::ApplicationProtocolDefinition::ApplicationProtocolYear)
    }

    /// The field of engineering that the protocol serves here.
    ///
    /// Reads the attribute `application : application_context`.
    #[inline]
    pub fn application(&self) -> Result<ApplicationContext<'m>> {
        support::get(self, attr::ApplicationProtocolDefinition::Application)
    }
}

/// Computes the derived attribute `definition`.
pub(super) fn assembly_component_definition<'m>(
    this: &Maybe<'m, Generic>,
) -> Maybe<'m, Generic> {
    this.clone()
}

/// Says that an assembly includes a part or subassembly, directly or further down.
///
/// The entity `assembly_component_usage`.
///
/// Supertypes: [ProductDefinitionUsage], [ProductDefinitionRelationship].
///
/// Subtypes: `multi_level_reference_designator`, [NextAssemblyUsageOccurrence],
/// `promissory_usage_occurrence`, `quantified_assembly_component_usage`,
/// `specified_higher_usage_occurrence`.
///
/// Attributes, in the order in which a file lists them:
/// 1. [ProductDefinitionRelationship::id] (required)
/// 2. [ProductDefinitionRelationship::name] (required)
/// 3. [ProductDefinitionRelationship::description]
/// 4. [ProductDefinitionRelationship::relating_product_definition] (required)
/// 5. [ProductDefinitionRelationship::related_product_definition] (required)
/// 6. [AssemblyComponentUsage::reference_designator]
///
/// Referred to as one of its supertypes by: [PropertyDefinition::definition].
///
/// Must be unique: `id` + `relating_product_definition` + `related_product_definition`.
#[doc(alias = "assembly_component_usage")]
pub struct AssemblyComponentUsage<'m>(ProductDefinitionUsage<'m>);
support::entity!(AssemblyComponentUsage: ProductDefinitionUsage, []);
support::attributes!(AssemblyComponentUsage<'m>;
    REFERENCE_DESIGNATOR: Identifier<'m> = ReferenceDesignator);

impl<'m> AssemblyComponentUsage<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        id: impl rt::Input<Identifier<'m>>,
        name: impl rt::Input<Label<'m>>,
        relating_product_definition: impl rt::Input<ProductDefinitionOrReference<'m>>,
        related_product_definition: impl rt::Input<ProductDefinitionOrReference<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::ProductDefinitionRelationship::Id, id.into_item()),
            (attr::ProductDefinitionRelationship::Name, name.into_item()),
            (
                attr::ProductDefinitionRelationship::RelatingProductDefinition,
                relating_product_definition.into_item(),
            ),
            (
                attr::ProductDefinitionRelationship::RelatedProductDefinition,
                related_product_definition.into_item(),
            ),
        ])
    }

    /// A label for the component's spot in the assembly, such as R12 on a circuit board.
    ///
    /// Reads the attribute `reference_designator : OPTIONAL identifier`.
    #[inline]
    pub fn reference_designator(&self) -> Result<Option<Identifier<'m>>> {
        support::get(self, attr::AssemblyComponentUsage::ReferenceDesignator)
    }
}

/// A point and one direction in 3D, typically an axis to revolve around.
///
/// The entity `axis1_placement`.
///
/// Supertypes: [Placement], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Placement::location] (required)
/// 3. [Axis1Placement::axis]
///
/// Derived attributes: [GeometricRepresentationItem::dim], [Axis1Placement::z].
///
/// Referred to by: [SurfaceOfRevolution::axis_position].
///
/// Referred to as one of its supertypes by: [GeometricSet::elements], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "axis1_placement")]
pub struct Axis1Placement<'m>(Placement<'m>);
support::entity!(Axis1Placement: Placement, []);
support::attributes!(Axis1Placement<'m>; AXIS: Direction<'m> = Axis);

impl<'m> Axis1Placement<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        location: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Placement::Location, location.into_item()),
        ])
    }

    /// Which way the axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `axis : OPTIONAL direction`.
    #[inline]
    pub fn axis(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::Axis1Placement::Axis)
    }

    /// The axis scaled to length 1, with the default filled in.
    ///
    /// Computes the derived attribute `z : direction`.
    #[inline]
    pub fn z(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::Axis1Placement::Z)
    }
}

/// Computes the derived attribute `z`.
pub(super) fn axis1_placement_z<'m>(
    this: &Maybe<'m, Axis1Placement<'m>>,
) -> Maybe<'m, Direction<'m>> {
    algorithms::normalise(&this.axis().cast())
        .nvl(|| Maybe::of(
            algorithms::dummy_gri()
                .combine(&new::direction(Maybe::from([0.0, 0.0, 1.0]).into_list())),
        ))
        .cast()
}

/// A 2D coordinate frame, given by an origin and the way its X axis points.
///
/// The entity `axis2_placement_2d`.
///
/// Supertypes: [Placement], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Placement::location] (required)
/// 3. [Axis2Placement2d::ref_direction]
///
/// Derived attributes: [GeometricRepresentationItem::dim], [Axis2Placement2d::p].
///
/// Referred to by: [Conic::position], [MechanicalDesignGeometricPresentationRepresentation::items].
///
/// Referred to as one of its supertypes by: [GeometricSet::elements], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "axis2_placement_2d")]
pub struct Axis2Placement2d<'m>(Placement<'m>);
support::entity!(Axis2Placement2d: Placement, [Axis2Placement,
    MechanicalDesignGeometricPresentationRepresentationItems]);
support::attributes!(Axis2Placement2d<'m>; REF_DIRECTION: Direction<'m> = RefDirection);

impl<'m> Axis2Placement2d<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        location: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Placement::Location, location.into_item()),
        ])
    }

    /// Which way the X axis points; (1, 0) when absent.
    ///
    /// Reads the attribute `ref_direction : OPTIONAL direction`.
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::Axis2Placement2d::RefDirection)
    }

    /// The frame's X and Y axes as unit vectors.
    ///
    /// Computes the derived attribute `p : LIST [2:2] OF direction`.
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, Direction<'m>>>> {
        support::get(self, attr::Axis2Placement2d::P)
    }
}

/// Computes the derived attribute `p`.
pub(super) fn axis2_placement2d_p<'m>(
    this: &Maybe<'m, Axis2Placement2d<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    algorithms::build_2axes(&this.ref_direction())
}

/// A 3D coordinate frame, given by an origin and its Z and X directions. It positions surfaces,
/// curves and whole parts.
///
/// The entity `axis2_placement_3d`.
///
/// Supertypes: [Placement], [GeometricRepresentationItem], [RepresentationItem].
///
/// Attributes, in the order in which a file lists them:
/// 1. [RepresentationItem::name] (required)
/// 2. [Placement::location] (required)
/// 3. [Axis2Placement3d::axis]
/// 4. [Axis2Placement3d::ref_direction]
///
/// Derived attributes: [GeometricRepresentationItem::dim], [Axis2Placement3d::p].
///
/// Referred to by: [AdvancedBrepShapeRepresentation::items], [Conic::position],
/// [ElementarySurface::position], [FacetedBrepShapeRepresentation::items],
/// [ManifoldSurfaceShapeRepresentation::items],
/// [MechanicalDesignGeometricPresentationRepresentation::items].
///
/// Referred to as one of its supertypes by: [GeometricSet::elements], [StyledItem::item],
/// [ItemDefinedTransformation::transform_item_1], [ItemDefinedTransformation::transform_item_2],
/// [MappedItem::mapping_target], [PresentationLayerAssignment::assigned_items],
/// [Representation::items], [RepresentationMap::mapping_origin].
#[doc(alias = "axis2_placement_3d")]
pub struct Axis2Placement3d<'m>(Placement<'m>);
support::entity!(Axis2Placement3d: Placement, [AdvancedBrepShapeRepresentationItemsSelect,
    Axis2Placement, FacetedBrepShapeRepresentationItemsSelect,
    ManifoldSurfaceShapeRepresentationSelect,
    MechanicalDesignGeometricPresentationRepresentationItems]);
support::attributes!(Axis2Placement3d<'m>; AXIS: Direction<'m> = Axis,
    REF_DIRECTION: Direction<'m> = RefDirection);

impl<'m> Axis2Placement3d<'m> {
    /// Drafts an instance from its required attributes. `Model::create` adds it to a model.
    #[inline]
    pub fn new(
        name: impl rt::Input<Label<'m>>,
        location: impl rt::Input<CartesianPoint<'m>>,
    ) -> rt::Draft<Self> {
        support::draft([
            (attr::RepresentationItem::Name, name.into_item()),
            (attr::Placement::Location, location.into_item()),
        ])
    }

    /// Which way the Z axis points; (0, 0, 1) when absent.
    ///
    /// Reads the attribute `axis : OPTIONAL direction`.
    #[inline]
    pub fn axis(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::Axis2Placement3d::Axis)
    }

    /// Roughly which way the X axis points. It is straightened to be square to Z.
    ///
    /// Reads the attribute `ref_direction : OPTIONAL direction`.
    #[inline]
    pub fn ref_direction(&self) -> Result<Option<Direction<'m>>> {
        support::get(self, attr::Axis2Placement3d::RefDirection)
    }

    /// The frame's X, Y and Z axes as unit vectors.
    ///
    /// Computes the derived attribute `p : LIST [3:3] OF direction`.
    #[inline]
    pub fn p(&self) -> Result<Option<rt::List<'m, Direction<'m>>>> {
        support::get(self, attr::Axis2Placement3d::P)
    }
}

/// Computes the derived attribute `p`.
pub(super) fn axis2_placement3d_p<'m>(
    this: &Maybe<'m, Axis2Placement3d<'m>>,
) -> Maybe<'m, Vec<Direction<'m>>> {
    algorithms::build_axes(&this.axis(), &this.ref_direction())
}
