// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter P.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_P: &[(EntityId, Entity)] = &[
    (entity::IfcParameterizedProfileDef, Entity::new("IfcParameterizedProfileDef", &[entity::IfcProfileDef]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAsymmetricIShapeProfileDef, entity::IfcCShapeProfileDef,
            entity::IfcCircleProfileDef, entity::IfcEllipseProfileDef, entity::IfcIShapeProfileDef,
            entity::IfcLShapeProfileDef, entity::IfcRectangleProfileDef,
            entity::IfcTShapeProfileDef, entity::IfcTrapeziumProfileDef,
            entity::IfcUShapeProfileDef, entity::IfcZShapeProfileDef,
        ]),
    ]).attributes(&[
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement2D)),
    ])),
    (entity::IfcPath, Entity::new("IfcPath", &[entity::IfcTopologicalRepresentationItem]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPath.IsContinuous", rule!(entities::ifc_path_is_continuous))
            .note("Each edge must begin at the vertex where the one before it ends.").reads(&[
            &["EdgeList"],
            &["EdgeList", "EdgeEnd"],
            &["EdgeList", "EdgeStart"],
        ]).depends_on(&[
            Get(attr::IfcPath::EdgeList),
            Get(attr::IfcEdge::EdgeEnd),
            Get(attr::IfcEdge::EdgeStart),
        ]),
    ])),
    (entity::IfcPavement, Entity::new("IfcPavement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPavement.CorrectPredefinedType", rule!(entities::ifc_pavement_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPavement::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPavement.CorrectTypeAssigned", rule!(entities::ifc_pavement_correct_type_assigned))
            .note("If it has a type, that must be an IfcPavementType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPavementType, Entity::new("IfcPavementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPavementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPavementType.CorrectPredefinedType", rule!(entities::ifc_pavement_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPavementType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPcurve, Entity::new("IfcPcurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("ReferenceCurve", Type::Entity(entity::IfcCurve)),
    ]).rules(&[
        Rule::new("IfcPcurve.DimIs2D", rule!(entities::ifc_pcurve_dim_is2_d))
            .note("The curve in the surface's parameters must be two-dimensional.").reads(&[&["ReferenceCurve", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcPcurve::ReferenceCurve),
        ]),
    ])),
    (entity::IfcPerformanceHistory, Entity::new("IfcPerformanceHistory", &[entity::IfcControl]).attributes(&[
        Attribute::required("LifeCyclePhase", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPerformanceHistoryTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPermeableCoveringProperties, Entity::new("IfcPermeableCoveringProperties", &[entity::IfcPreDefinedPropertySet]).attributes(&[
        Attribute::required("OperationType", Type::Defined(ty::IfcPermeableCoveringOperationEnum)).xml(XmlForm::Attribute),
        Attribute::required("PanelPosition", Type::Defined(ty::IfcWindowPanelPositionEnum)).xml(XmlForm::Attribute),
        Attribute::optional("FrameDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrameThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeAspectStyle", Type::Entity(entity::IfcShapeAspect)),
    ])),
    (entity::IfcPermit, Entity::new("IfcPermit", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPermitTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPerson, Entity::new("IfcPerson", &[]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("FamilyName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("GivenName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("MiddleNames", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("PrefixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("SuffixTitles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
        Attribute::optional("Addresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcAddress)))),
        Attribute::inverse("EngagedIn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPersonAndOrganization))), attr::IfcPersonAndOrganization::ThePerson),
    ]).rules(&[
        Rule::new("IfcPerson.IdentifiablePerson", rule!(entities::ifc_person_identifiable_person))
            .note("A person needs an identification, a family name or a given name.").reads(&[
            &["Identification"],
            &["FamilyName"],
            &["GivenName"],
        ]).depends_on(&[
            Get(attr::IfcPerson::Identification),
            Get(attr::IfcPerson::FamilyName),
            Get(attr::IfcPerson::GivenName),
        ]),
        Rule::new("IfcPerson.ValidSetOfNames", rule!(entities::ifc_person_valid_set_of_names))
            .note("Middle names need a family name or a given name.").reads(&[
            &["MiddleNames"],
            &["FamilyName"],
            &["GivenName"],
        ]).depends_on(&[
            Get(attr::IfcPerson::MiddleNames),
            Get(attr::IfcPerson::FamilyName),
            Get(attr::IfcPerson::GivenName),
        ]),
    ])),
    (entity::IfcPersonAndOrganization, Entity::new("IfcPersonAndOrganization", &[]).attributes(&[
        Attribute::required("ThePerson", Type::Entity(entity::IfcPerson)),
        Attribute::required("TheOrganization", Type::Entity(entity::IfcOrganization)),
        Attribute::optional("Roles", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcActorRole)))),
    ])),
    (entity::IfcPhysicalComplexQuantity, Entity::new("IfcPhysicalComplexQuantity", &[entity::IfcPhysicalQuantity]).attributes(&[
        Attribute::required("HasQuantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
        Attribute::required("Discrimination", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Quality", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Usage", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPhysicalComplexQuantity.NoSelfReference", rule!(entities::ifc_physical_complex_quantity_no_self_reference))
            .note("It cannot be one of its own parts.").reads(&[&["HasQuantities"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPhysicalComplexQuantity::HasQuantities),
        ]),
        Rule::new("IfcPhysicalComplexQuantity.UniqueQuantityNames", rule!(entities::ifc_physical_complex_quantity_unique_quantity_names))
            .note("No two of its quantities can have the same name.").reads(&[&["HasQuantities"]]).depends_on(&[
            Get(attr::IfcPhysicalComplexQuantity::HasQuantities),
            Get(attr::IfcPhysicalQuantity::Name),
        ]),
    ])),
    (entity::IfcPhysicalQuantity, Entity::new("IfcPhysicalQuantity", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPhysicalComplexQuantity, entity::IfcPhysicalSimpleQuantity,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcPhysicalComplexQuantity))), attr::IfcPhysicalComplexQuantity::HasQuantities),
    ])),
    (entity::IfcPhysicalSimpleQuantity, Entity::new("IfcPhysicalSimpleQuantity", &[entity::IfcPhysicalQuantity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcQuantityArea, entity::IfcQuantityCount, entity::IfcQuantityLength,
            entity::IfcQuantityNumber, entity::IfcQuantityTime, entity::IfcQuantityVolume,
            entity::IfcQuantityWeight,
        ]),
    ]).attributes(&[
        Attribute::optional("Unit", Type::Entity(entity::IfcNamedUnit)),
    ])),
    (entity::IfcPile, Entity::new("IfcPile", &[entity::IfcDeepFoundation]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ConstructionType", Type::Defined(ty::IfcPileConstructionEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPile.CorrectPredefinedType", rule!(entities::ifc_pile_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPile::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPile.CorrectTypeAssigned", rule!(entities::ifc_pile_correct_type_assigned))
            .note("If it has a type, that must be an IfcPileType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPileType, Entity::new("IfcPileType", &[entity::IfcDeepFoundationType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPileTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPileType.CorrectPredefinedType", rule!(entities::ifc_pile_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPileType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPipeFitting, Entity::new("IfcPipeFitting", &[entity::IfcFlowFitting]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPipeFitting.CorrectPredefinedType", rule!(entities::ifc_pipe_fitting_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPipeFitting::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPipeFitting.CorrectTypeAssigned", rule!(entities::ifc_pipe_fitting_correct_type_assigned))
            .note("If it has a type, that must be an IfcPipeFittingType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPipeFittingType, Entity::new("IfcPipeFittingType", &[entity::IfcFlowFittingType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeFittingTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPipeFittingType.CorrectPredefinedType", rule!(entities::ifc_pipe_fitting_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPipeFittingType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPipeSegment, Entity::new("IfcPipeSegment", &[entity::IfcFlowSegment]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPipeSegment.CorrectPredefinedType", rule!(entities::ifc_pipe_segment_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPipeSegment::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPipeSegment.CorrectTypeAssigned", rule!(entities::ifc_pipe_segment_correct_type_assigned))
            .note("If it has a type, that must be an IfcPipeSegmentType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPipeSegmentType, Entity::new("IfcPipeSegmentType", &[entity::IfcFlowSegmentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPipeSegmentTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPipeSegmentType.CorrectPredefinedType", rule!(entities::ifc_pipe_segment_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPipeSegmentType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPixelTexture, Entity::new("IfcPixelTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("Width", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Height", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("ColourComponents", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::required("Pixel", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcBinary)))).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPixelTexture.MinPixelInS", rule!(entities::ifc_pixel_texture_min_pixel_in_s))
            .note("The image must be at least one pixel wide.").reads(&[&["Width"]]).depends_on(&[Get(attr::IfcPixelTexture::Width)]),
        Rule::new("IfcPixelTexture.MinPixelInT", rule!(entities::ifc_pixel_texture_min_pixel_in_t))
            .note("The image must be at least one pixel high.").reads(&[&["Height"]]).depends_on(&[Get(attr::IfcPixelTexture::Height)]),
        Rule::new("IfcPixelTexture.NumberOfColours", rule!(entities::ifc_pixel_texture_number_of_colours))
            .note("A pixel has 1 to 4 colour components.").reads(&[&["ColourComponents"]]).depends_on(&[
            Get(attr::IfcPixelTexture::ColourComponents),
        ]),
        Rule::new("IfcPixelTexture.PixelAsByteAndSameLength", rule!(entities::ifc_pixel_texture_pixel_as_byte_and_same_length))
            .note("All pixels must have the same number of whole bytes.").reads(&[&["Pixel"]]).blames(Failing(0)).depends_on(&[Get(attr::IfcPixelTexture::Pixel)]),
        Rule::new("IfcPixelTexture.SizeOfPixelList", rule!(entities::ifc_pixel_texture_size_of_pixel_list))
            .note("The number of pixels must be the width times the height.").reads(&[&["Pixel"], &["Width"], &["Height"]]).depends_on(&[
            Get(attr::IfcPixelTexture::Pixel),
            Get(attr::IfcPixelTexture::Width),
            Get(attr::IfcPixelTexture::Height),
        ]),
    ])),
    (entity::IfcPlacement, Entity::new("IfcPlacement", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAxis1Placement, entity::IfcAxis2Placement2D, entity::IfcAxis2Placement3D,
            entity::IfcAxis2PlacementLinear,
        ]),
    ]).attributes(&[
        Attribute::required("Location", Type::Entity(entity::IfcPoint)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_placement_dim)).depends_on(&[
            Get(attr::IfcPoint::Dim),
            Get(attr::IfcPlacement::Location),
        ]),
    ])),
    (entity::IfcPlanarBox, Entity::new("IfcPlanarBox", &[entity::IfcPlanarExtent]).attributes(&[
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcPlanarExtent, Entity::new("IfcPlanarExtent", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SizeInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SizeInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPlane, Entity::new("IfcPlane", &[entity::IfcElementarySurface])),
    (entity::IfcPlate, Entity::new("IfcPlate", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPlate.CorrectPredefinedType", rule!(entities::ifc_plate_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPlate::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPlate.CorrectTypeAssigned", rule!(entities::ifc_plate_correct_type_assigned))
            .note("If it has a type, that must be an IfcPlateType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPlateType, Entity::new("IfcPlateType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPlateTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPlateType.CorrectPredefinedType", rule!(entities::ifc_plate_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPlateType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPoint, Entity::new("IfcPoint", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCartesianPoint, entity::IfcPointByDistanceExpression,
            entity::IfcPointOnCurve, entity::IfcPointOnSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_point_dim_2)).depends_on(&[
            Get(attr::IfcCartesianPoint::Coordinates),
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcPointByDistanceExpression::BasisCurve),
            Get(attr::IfcPointOnCurve::BasisCurve),
            Get(attr::IfcSurface::Dim),
            Get(attr::IfcPointOnSurface::BasisSurface),
        ]),
    ])),
    (entity::IfcPointByDistanceExpression, Entity::new("IfcPointByDistanceExpression", &[entity::IfcPoint]).attributes(&[
        Attribute::required("DistanceAlong", Type::Defined(ty::IfcCurveMeasureSelect)),
        Attribute::optional("OffsetLateral", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OffsetVertical", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("OffsetLongitudinal", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
    ])),
    (entity::IfcPointOnCurve, Entity::new("IfcPointOnCurve", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("PointParameter", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPointOnSurface, Entity::new("IfcPointOnSurface", &[entity::IfcPoint]).attributes(&[
        Attribute::required("BasisSurface", Type::Entity(entity::IfcSurface)),
        Attribute::required("PointParameterU", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("PointParameterV", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPolyLoop, Entity::new("IfcPolyLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("Polygon", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcCartesianPoint)).unique(true))),
    ]).rules(&[
        Rule::new("IfcPolyLoop.AllPointsSameDim", rule!(entities::ifc_poly_loop_all_points_same_dim))
            .note("All its points must have the same number of dimensions.").reads(&[&["Polygon"], &["Polygon", "Dim"]]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPolyLoop::Polygon),
            Get(attr::IfcPoint::Dim),
        ]),
    ])),
    (entity::IfcPolygonalBoundedHalfSpace, Entity::new("IfcPolygonalBoundedHalfSpace", &[entity::IfcHalfSpaceSolid]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::required("PolygonalBoundary", Type::Entity(entity::IfcBoundedCurve)),
    ]).rules(&[
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryDim", rule!(entities::ifc_polygonal_bounded_half_space_boundary_dim))
            .note("The boundary must be two-dimensional.").reads(&[&["PolygonalBoundary", "Dim"]]).depends_on(&[
            Get(attr::IfcCurve::Dim),
            Get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary),
        ]),
        Rule::new("IfcPolygonalBoundedHalfSpace.BoundaryType", rule!(entities::ifc_polygonal_bounded_half_space_boundary_type))
            .note("The boundary must be a polyline, a composite curve or an indexed poly curve.").reads(&[&["PolygonalBoundary"]]).depends_on(&[
            Get(attr::IfcPolygonalBoundedHalfSpace::PolygonalBoundary),
        ]),
    ])),
    (entity::IfcPolygonalFaceSet, Entity::new("IfcPolygonalFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("Faces", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIndexedPolygonalFace)).unique(true))),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPolyline, Entity::new("IfcPolyline", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("Points", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcCartesianPoint)))),
    ]).rules(&[
        Rule::new("IfcPolyline.SameDim", rule!(entities::ifc_polyline_same_dim))
            .note("All its points must have the same number of dimensions.").reads(&[&["Points"], &["Points", "Dim"]]).culprit_reads(&[&["Dim"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPolyline::Points),
            Get(attr::IfcPoint::Dim),
        ]),
    ])),
    (entity::IfcPolynomialCurve, Entity::new("IfcPolynomialCurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcPlacement)),
        Attribute::optional("CoefficientsX", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("CoefficientsY", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("CoefficientsZ", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPolynomialCurve.CorrectPositionDim", rule!(entities::ifc_polynomial_curve_correct_position_dim))
            .note("Coefficients for Z need a three-dimensional position.").reads(&[&["Position", "Dim"], &["CoefficientsZ"]]).depends_on(&[
            Get(attr::IfcPlacement::Dim),
            Get(attr::IfcPolynomialCurve::Position),
            Get(attr::IfcPolynomialCurve::CoefficientsZ),
        ]),
        Rule::new("IfcPolynomialCurve.ValidCoefficients", rule!(entities::ifc_polynomial_curve_valid_coefficients))
            .note("Coefficients are needed for at least two of X, Y and Z.").reads(&[
            &["CoefficientsX"],
            &["CoefficientsY"],
            &["CoefficientsZ"],
        ]).depends_on(&[
            Get(attr::IfcPolynomialCurve::CoefficientsX),
            Get(attr::IfcPolynomialCurve::CoefficientsY),
            Get(attr::IfcPolynomialCurve::CoefficientsZ),
        ]),
    ])),
    (entity::IfcPort, Entity::new("IfcPort", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("ContainedIn", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPortToElement))), attr::IfcRelConnectsPortToElement::RelatingPort),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatedPort),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsPorts))), attr::IfcRelConnectsPorts::RelatingPort),
    ])),
    (entity::IfcPositioningElement, Entity::new("IfcPositioningElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcGrid, entity::IfcLinearPositioningElement, entity::IfcReferent,
        ]),
    ]).attributes(&[
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("Positions", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatingPositioningElement),
    ]).rules(&[
        Rule::new("IfcPositioningElement.HasPlacement", rule!(entities::ifc_positioning_element_has_placement))
            .note("It must have an ObjectPlacement.").reads(&[&["ObjectPlacement"]]).depends_on(&[Get(attr::IfcProduct::ObjectPlacement)]),
    ])),
    (entity::IfcPostalAddress, Entity::new("IfcPostalAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("InternalLocation", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("AddressLines", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PostalBox", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Town", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Region", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("PostalCode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Country", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPostalAddress.WR1", rule!(entities::ifc_postal_address_wr1))
            .note("A postal address cannot be empty.").reads(&[
            &["InternalLocation"],
            &["AddressLines"],
            &["PostalBox"],
            &["PostalCode"],
            &["Town"],
            &["Region"],
            &[],
        ]).depends_on(&[
            Get(attr::IfcPostalAddress::InternalLocation),
            Get(attr::IfcPostalAddress::AddressLines),
            Get(attr::IfcPostalAddress::PostalBox),
            Get(attr::IfcPostalAddress::PostalCode),
            Get(attr::IfcPostalAddress::Town),
            Get(attr::IfcPostalAddress::Region),
            Get(attr::IfcPostalAddress::Country),
        ]),
    ])),
    (entity::IfcPreDefinedColour, Entity::new("IfcPreDefinedColour", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPreDefinedCurveFont, Entity::new("IfcPreDefinedCurveFont", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPreDefinedItem, Entity::new("IfcPreDefinedItem", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedColour, entity::IfcPreDefinedCurveFont,
            entity::IfcPreDefinedTextFont,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcPreDefinedProperties, Entity::new("IfcPreDefinedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcReinforcementBarProperties, entity::IfcSectionProperties,
            entity::IfcSectionReinforcementProperties,
        ]),
    ])),
    (entity::IfcPreDefinedPropertySet, Entity::new("IfcPreDefinedPropertySet", &[entity::IfcPropertySetDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorLiningProperties, entity::IfcDoorPanelProperties,
            entity::IfcPermeableCoveringProperties, entity::IfcReinforcementDefinitionProperties,
            entity::IfcWindowLiningProperties, entity::IfcWindowPanelProperties,
        ]),
    ])),
    (entity::IfcPreDefinedTextFont, Entity::new("IfcPreDefinedTextFont", &[entity::IfcPreDefinedItem]).is_abstract(true)),
    (entity::IfcPresentationItem, Entity::new("IfcPresentationItem", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcColourRgbList, entity::IfcColourSpecification, entity::IfcCurveStyleFont,
            entity::IfcCurveStyleFontAndScaling, entity::IfcCurveStyleFontPattern,
            entity::IfcIndexedColourMap, entity::IfcPreDefinedItem,
            entity::IfcSurfaceStyleLighting, entity::IfcSurfaceStyleRefraction,
            entity::IfcSurfaceStyleShading, entity::IfcSurfaceStyleWithTextures,
            entity::IfcSurfaceTexture, entity::IfcTextStyleForDefinedFont,
            entity::IfcTextStyleTextModel, entity::IfcTextureCoordinate, entity::IfcTextureVertex,
            entity::IfcTextureVertexList,
        ]),
    ])),
    (entity::IfcPresentationLayerAssignment, Entity::new("IfcPresentationLayerAssignment", &[]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("AssignedItems", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcLayeredItem)))),
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPresentationLayerAssignment.ApplicableItems", rule!(entities::ifc_presentation_layer_assignment_applicable_items))
            .note("A layer can only hold shape representations, geometric items and mapped items.").reads(&[&["AssignedItems"]]).blames(Failing(0)).depends_on(&[
            Get(attr::IfcPresentationLayerAssignment::AssignedItems),
        ]),
    ])),
    (entity::IfcPresentationLayerWithStyle, Entity::new("IfcPresentationLayerWithStyle", &[entity::IfcPresentationLayerAssignment]).attributes(&[
        Attribute::required("LayerOn", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerFrozen", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerBlocked", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::required("LayerStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPresentationStyle)))),
    ]).rules(&[
        Rule::new("IfcPresentationLayerWithStyle.ApplicableOnlyToItems", rule!(entities::ifc_presentation_layer_with_style_applicable_only_to_items))
            .note("A layer with a style can only hold geometric and mapped items, not whole representations.").reads(&[&["AssignedItems"]]).blames(Failing(0)).depends_on(&[
            Get(attr::IfcPresentationLayerAssignment::AssignedItems),
        ]),
    ])),
    (entity::IfcPresentationStyle, Entity::new("IfcPresentationStyle", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCurveStyle, entity::IfcFillAreaStyle, entity::IfcSurfaceStyle,
            entity::IfcTextStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProcedure, Entity::new("IfcProcedure", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProcedure.CorrectPredefinedType", rule!(entities::ifc_procedure_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcProcedure::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcProcedure.HasName", rule!(entities::ifc_procedure_has_name))
            .note("It must have a Name.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcRoot::Name)]),
    ])),
    (entity::IfcProcedureType, Entity::new("IfcProcedureType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProcedureTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProcedureType.CorrectPredefinedType", rule!(entities::ifc_procedure_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads(&[&["PredefinedType"], &["ProcessType"]]).depends_on(&[
            Get(attr::IfcProcedureType::PredefinedType),
            Get(attr::IfcTypeProcess::ProcessType),
        ]),
    ])),
    (entity::IfcProcess, Entity::new("IfcProcess", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEvent, entity::IfcProcedure, entity::IfcTask,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("IsPredecessorTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatingProcess),
        Attribute::inverse("IsSuccessorFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSequence))), attr::IfcRelSequence::RelatedProcess),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ])),
    (entity::IfcProduct, Entity::new("IfcProduct", &[entity::IfcObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAnnotation, entity::IfcElement, entity::IfcLinearElement, entity::IfcPort,
            entity::IfcPositioningElement, entity::IfcSpatialElement,
            entity::IfcStructuralActivity, entity::IfcStructuralItem,
        ]),
    ]).attributes(&[
        Attribute::optional("ObjectPlacement", Type::Entity(entity::IfcObjectPlacement)),
        Attribute::optional("Representation", Type::Entity(entity::IfcProductRepresentation)),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
        Attribute::inverse("PositionedRelativeTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelPositions))), attr::IfcRelPositions::RelatedProducts),
        Attribute::inverse("ReferencedInStructures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ]).rules(&[
        Rule::new("IfcProduct.PlacementForShapeRepresentation", rule!(entities::ifc_product_placement_for_shape_representation))
            .note("A product that has a shape must have a placement.").reads(&[
            &["Representation"],
            &["ObjectPlacement"],
            &["Representation", "Representations"],
        ]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcProduct::Representation),
            Get(attr::IfcProduct::ObjectPlacement),
            Get(attr::IfcProductRepresentation::Representations),
        ]),
    ])),
    (entity::IfcProductDefinitionShape, Entity::new("IfcProductDefinitionShape", &[entity::IfcProductRepresentation]).attributes(&[
        Attribute::inverse("ShapeOfProduct", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProduct))), attr::IfcProduct::Representation),
        Attribute::inverse("HasShapeAspects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::PartOfProductDefinitionShape).xml(XmlForm::Inverse),
    ]).rules(&[
        Rule::new("IfcProductDefinitionShape.OnlyShapeModel", rule!(entities::ifc_product_definition_shape_only_shape_model))
            .note("A product's shape can only hold shape and topology representations.").reads(&[&["Representations"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcProductRepresentation::Representations),
        ]),
    ])),
    (entity::IfcProductRepresentation, Entity::new("IfcProductRepresentation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialDefinitionRepresentation, entity::IfcProductDefinitionShape,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Representations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentation)))),
    ])),
    (entity::IfcProfileDef, Entity::new("IfcProfileDef", &[]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcArbitraryClosedProfileDef, entity::IfcArbitraryOpenProfileDef,
            entity::IfcCompositeProfileDef, entity::IfcDerivedProfileDef,
            entity::IfcOpenCrossProfileDef, entity::IfcParameterizedProfileDef,
        ]),
    ]).attributes(&[
        Attribute::required("ProfileType", Type::Defined(ty::IfcProfileTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ProfileName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
        Attribute::inverse("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcProfileProperties))), attr::IfcProfileProperties::ProfileDefinition).xml(XmlForm::Inverse),
    ])),
    (entity::IfcProfileProperties, Entity::new("IfcProfileProperties", &[entity::IfcExtendedProperties]).attributes(&[
        Attribute::required("ProfileDefinition", Type::Entity(entity::IfcProfileDef)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcProject, Entity::new("IfcProject", &[entity::IfcContext]).rules(&[
        Rule::new("IfcProject.CorrectContext", rule!(entities::ifc_project_correct_context))
            .note("A project cannot list a subcontext among its contexts.").reads(&[&["RepresentationContexts"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcContext::RepresentationContexts),
        ]),
        Rule::new("IfcProject.HasName", rule!(entities::ifc_project_has_name))
            .note("It must have a Name.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcRoot::Name)]),
        Rule::new("IfcProject.NoDecomposition", rule!(entities::ifc_project_no_decomposition))
            .note("A project cannot be part of anything.").reads(&[&["Decomposes"]]).depends_on(&[
            Get(attr::IfcObjectDefinition::Decomposes),
        ]),
    ])),
    (entity::IfcProjectLibrary, Entity::new("IfcProjectLibrary", &[entity::IfcContext])),
    (entity::IfcProjectOrder, Entity::new("IfcProjectOrder", &[entity::IfcControl]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectOrderTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcProjectedCRS, Entity::new("IfcProjectedCRS", &[entity::IfcCoordinateReferenceSystem]).attributes(&[
        Attribute::optional("VerticalDatum", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapProjection", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapZone", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MapUnit", Type::Entity(entity::IfcNamedUnit)),
    ]).rules(&[
        Rule::new("IfcProjectedCRS.MapUnitIsLength", rule!(entities::ifc_projected_crs_map_unit_is_length))
            .note("The MapUnit must be a unit of length.").reads(&[&["MapUnit"], &["MapUnit", "UnitType"]]).depends_on(&[
            Get(attr::IfcProjectedCRS::MapUnit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
    ])),
    (entity::IfcProjectionElement, Entity::new("IfcProjectionElement", &[entity::IfcFeatureElementAddition]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProjectionElementTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProjectionElement.CorrectPredefinedType", rule!(entities::ifc_projection_element_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcProjectionElement::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcProperty, Entity::new("IfcProperty", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexProperty, entity::IfcSimpleProperty,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Specification", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("PartOfPset", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySet))), attr::IfcPropertySet::HasProperties),
        Attribute::inverse("PropertyForDependance", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependingProperty),
        Attribute::inverse("PropertyDependsOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertyDependencyRelationship))), attr::IfcPropertyDependencyRelationship::DependantProperty),
        Attribute::inverse("PartOfComplex", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexProperty))), attr::IfcComplexProperty::HasProperties),
        Attribute::inverse("HasConstraints", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceConstraintRelationship))), attr::IfcResourceConstraintRelationship::RelatedResourceObjects),
        Attribute::inverse("HasApprovals", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcResourceApprovalRelationship))), attr::IfcResourceApprovalRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcPropertyAbstraction, Entity::new("IfcPropertyAbstraction", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtendedProperties, entity::IfcPreDefinedProperties, entity::IfcProperty,
            entity::IfcPropertyEnumeration,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcPropertyBoundedValue, Entity::new("IfcPropertyBoundedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UpperBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("LowerBoundValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SetPointValue", Type::Defined(ty::IfcValue)),
    ]).rules(&[
        Rule::new("IfcPropertyBoundedValue.SameUnitLowerSet", rule!(entities::ifc_property_bounded_value_same_unit_lower_set))
            .note("The lower bound and the set point must be of the same type.").reads(&[&["LowerBoundValue"], &["SetPointValue"]]).depends_on(&[
            Get(attr::IfcPropertyBoundedValue::LowerBoundValue),
            Get(attr::IfcPropertyBoundedValue::SetPointValue),
        ]),
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperLower", rule!(entities::ifc_property_bounded_value_same_unit_upper_lower))
            .note("The upper and the lower bound must be of the same type.").reads(&[
            &["UpperBoundValue"],
            &["LowerBoundValue"],
        ]).depends_on(&[
            Get(attr::IfcPropertyBoundedValue::UpperBoundValue),
            Get(attr::IfcPropertyBoundedValue::LowerBoundValue),
        ]),
        Rule::new("IfcPropertyBoundedValue.SameUnitUpperSet", rule!(entities::ifc_property_bounded_value_same_unit_upper_set))
            .note("The upper bound and the set point must be of the same type.").reads(&[&["UpperBoundValue"], &["SetPointValue"]]).depends_on(&[
            Get(attr::IfcPropertyBoundedValue::UpperBoundValue),
            Get(attr::IfcPropertyBoundedValue::SetPointValue),
        ]),
    ])),
    (entity::IfcPropertyDefinition, Entity::new("IfcPropertyDefinition", &[entity::IfcRoot]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetDefinition, entity::IfcPropertyTemplateDefinition,
        ]),
    ]).attributes(&[
        Attribute::inverse("HasContext", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDeclares))), attr::IfcRelDeclares::RelatedDefinitions),
        Attribute::inverse("HasAssociations", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociates))), attr::IfcRelAssociates::RelatedObjects),
    ])),
    (entity::IfcPropertyDependencyRelationship, Entity::new("IfcPropertyDependencyRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("DependingProperty", Type::Entity(entity::IfcProperty)),
        Attribute::required("DependantProperty", Type::Entity(entity::IfcProperty)),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPropertyDependencyRelationship.NoSelfReference", rule!(entities::ifc_property_dependency_relationship_no_self_reference))
            .note("A property cannot depend on itself.").reads(&[
            &["DependingProperty"],
            &["DependantProperty"],
        ]).depends_on(&[
            Get(attr::IfcPropertyDependencyRelationship::DependingProperty),
            Get(attr::IfcPropertyDependencyRelationship::DependantProperty),
        ]),
    ])),
    (entity::IfcPropertyEnumeratedValue, Entity::new("IfcPropertyEnumeratedValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("EnumerationReference", Type::Entity(entity::IfcPropertyEnumeration)),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeratedValue.WR21", rule!(entities::ifc_property_enumerated_value_wr21))
            .note("Each value must be one of those in its enumeration.").reads(&[
            &["EnumerationReference"],
            &["EnumerationValues"],
            &[
                "EnumerationReference",
                "EnumerationValues",
            ],
        ]).blames(Failing(0)).depends_on(&[
            Get(attr::IfcPropertyEnumeratedValue::EnumerationReference),
            Get(attr::IfcPropertyEnumeratedValue::EnumerationValues),
            Get(attr::IfcPropertyEnumeration::EnumerationValues),
        ]),
    ])),
    (entity::IfcPropertyEnumeration, Entity::new("IfcPropertyEnumeration", &[entity::IfcPropertyAbstraction]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("EnumerationValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).unique(&[
        Unique::new("UR1", &[attr::IfcPropertyEnumeration::Name]),
    ]).rules(&[
        Rule::new("IfcPropertyEnumeration.WR01", rule!(entities::ifc_property_enumeration_wr01))
            .note("All its values must be of the same type.").reads(&[&["EnumerationValues"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPropertyEnumeration::EnumerationValues),
        ]),
    ])),
    (entity::IfcPropertyListValue, Entity::new("IfcPropertyListValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ]).rules(&[
        Rule::new("IfcPropertyListValue.WR31", rule!(entities::ifc_property_list_value_wr31))
            .note("All its values must be of the same type.").reads(&[&["ListValues"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPropertyListValue::ListValues),
        ]),
    ])),
    (entity::IfcPropertyReferenceValue, Entity::new("IfcPropertyReferenceValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("UsageName", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("PropertyReference", Type::Defined(ty::IfcObjectReferenceSelect)),
    ])),
    (entity::IfcPropertySet, Entity::new("IfcPropertySet", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("HasProperties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ]).rules(&[
        Rule::new("IfcPropertySet.ExistsName", rule!(entities::ifc_property_set_exists_name))
            .note("It must have a Name.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcRoot::Name)]),
        Rule::new("IfcPropertySet.UniquePropertyNames", rule!(entities::ifc_property_set_unique_property_names))
            .note("No two of its properties can have the same name.").reads(&[&["HasProperties"]]).depends_on(&[
            Get(attr::IfcPropertySet::HasProperties),
            Get(attr::IfcProperty::Name),
        ]),
    ])),
    (entity::IfcPropertySetDefinition, Entity::new("IfcPropertySetDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPreDefinedPropertySet, entity::IfcPropertySet, entity::IfcQuantitySet,
        ]),
    ]).attributes(&[
        Attribute::inverse("DefinesType", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTypeObject))), attr::IfcTypeObject::HasPropertySets),
        Attribute::inverse("IsDefinedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatedPropertySets),
        Attribute::inverse("DefinesOccurrence", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByProperties))), attr::IfcRelDefinesByProperties::RelatingPropertyDefinition),
    ])),
    (entity::IfcPropertySetTemplate, Entity::new("IfcPropertySetTemplate", &[entity::IfcPropertyTemplateDefinition]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcPropertySetTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ApplicableEntity", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::required("HasPropertyTemplates", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertyTemplate)))),
        Attribute::inverse("Defines", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelDefinesByTemplate))), attr::IfcRelDefinesByTemplate::RelatingTemplate),
    ]).rules(&[
        Rule::new("IfcPropertySetTemplate.ExistsName", rule!(entities::ifc_property_set_template_exists_name))
            .note("It must have a Name.").reads(&[&["Name"]]).depends_on(&[Get(attr::IfcRoot::Name)]),
        Rule::new("IfcPropertySetTemplate.UniquePropertyNames", rule!(entities::ifc_property_set_template_unique_property_names))
            .note("No two of its property templates can have the same name.").reads(&[&["HasPropertyTemplates"]]).depends_on(&[
            Get(attr::IfcPropertySetTemplate::HasPropertyTemplates),
            Get(attr::IfcRoot::Name),
        ]),
    ])),
    (entity::IfcPropertySingleValue, Entity::new("IfcPropertySingleValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("NominalValue", Type::Defined(ty::IfcValue)),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
    ])),
    (entity::IfcPropertyTableValue, Entity::new("IfcPropertyTableValue", &[entity::IfcSimpleProperty]).attributes(&[
        Attribute::optional("DefiningValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)).unique(true))),
        Attribute::optional("DefinedValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("Expression", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("DefiningUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("DefinedUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("CurveInterpolation", Type::Defined(ty::IfcCurveInterpolationEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPropertyTableValue.WR21", rule!(entities::ifc_property_table_value_wr21))
            .note("There must be one defined value for each defining value.").reads(&[&["DefiningValues"], &["DefinedValues"]]).depends_on(&[
            Get(attr::IfcPropertyTableValue::DefiningValues),
            Get(attr::IfcPropertyTableValue::DefinedValues),
        ]),
        Rule::new("IfcPropertyTableValue.WR22", rule!(entities::ifc_property_table_value_wr22))
            .note("All defining values must be of the same type.").reads(&[&["DefiningValues"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPropertyTableValue::DefiningValues),
        ]),
        Rule::new("IfcPropertyTableValue.WR23", rule!(entities::ifc_property_table_value_wr23))
            .note("All defined values must be of the same type.").reads(&[&["DefinedValues"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcPropertyTableValue::DefinedValues),
        ]),
    ])),
    (entity::IfcPropertyTemplate, Entity::new("IfcPropertyTemplate", &[entity::IfcPropertyTemplateDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcComplexPropertyTemplate, entity::IfcSimplePropertyTemplate,
        ]),
    ]).attributes(&[
        Attribute::inverse("PartOfComplexTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcComplexPropertyTemplate))), attr::IfcComplexPropertyTemplate::HasPropertyTemplates),
        Attribute::inverse("PartOfPsetTemplate", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcPropertySetTemplate))), attr::IfcPropertySetTemplate::HasPropertyTemplates),
    ])),
    (entity::IfcPropertyTemplateDefinition, Entity::new("IfcPropertyTemplateDefinition", &[entity::IfcPropertyDefinition]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertySetTemplate, entity::IfcPropertyTemplate,
        ]),
    ])),
    (entity::IfcProtectiveDevice, Entity::new("IfcProtectiveDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProtectiveDevice.CorrectPredefinedType", rule!(entities::ifc_protective_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcProtectiveDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcProtectiveDevice.CorrectTypeAssigned", rule!(entities::ifc_protective_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcProtectiveDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcProtectiveDeviceTrippingUnit, Entity::new("IfcProtectiveDeviceTrippingUnit", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectPredefinedType", rule!(entities::ifc_protective_device_tripping_unit_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcProtectiveDeviceTrippingUnit::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcProtectiveDeviceTrippingUnit.CorrectTypeAssigned", rule!(entities::ifc_protective_device_tripping_unit_correct_type_assigned))
            .note("If it has a type, that must be an IfcProtectiveDeviceTrippingUnitType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcProtectiveDeviceTrippingUnitType, Entity::new("IfcProtectiveDeviceTrippingUnitType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTrippingUnitTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceTrippingUnitType.CorrectPredefinedType", rule!(entities::ifc_protective_device_tripping_unit_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcProtectiveDeviceTrippingUnitType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcProtectiveDeviceType, Entity::new("IfcProtectiveDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcProtectiveDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcProtectiveDeviceType.CorrectPredefinedType", rule!(entities::ifc_protective_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcProtectiveDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcPump, Entity::new("IfcPump", &[entity::IfcFlowMovingDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPump.CorrectPredefinedType", rule!(entities::ifc_pump_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcPump::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcPump.CorrectTypeAssigned", rule!(entities::ifc_pump_correct_type_assigned))
            .note("If it has a type, that must be an IfcPumpType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcPumpType, Entity::new("IfcPumpType", &[entity::IfcFlowMovingDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcPumpTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcPumpType.CorrectPredefinedType", rule!(entities::ifc_pump_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcPumpType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
];
