// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_S: &[(EntityId, Entity)] = &[
    (entity::IfcSIUnit, Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)).xml(XmlForm::Attribute),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), value!(entities::ifc_si_unit_dimensions)).redeclares(attr::IfcNamedUnit::Dimensions).depends_on(&[Get(attr::IfcSIUnit::Name)]),
    ])),
    (entity::IfcSanitaryTerminal, Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSanitaryTerminalType, Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSchedulingTime, Entity::new("IfcSchedulingTime", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventTime, entity::IfcLagTime, entity::IfcResourceTime, entity::IfcTaskTime,
            entity::IfcWorkTime,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSeamCurve, Entity::new("IfcSeamCurve", &[entity::IfcSurfaceCurve])),
    (entity::IfcSectionProperties, Entity::new("IfcSectionProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcSectionReinforcementProperties, Entity::new("IfcSectionReinforcementProperties", &[entity::IfcPreDefinedProperties]).attributes(&[
        Attribute::required("LongitudinalStartPosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LongitudinalEndPosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TransversePosition", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ReinforcementRole", Type::Defined(ty::IfcReinforcingBarRoleEnum)).xml(XmlForm::Attribute),
        Attribute::required("SectionDefinition", Type::Entity(entity::IfcSectionProperties)),
        Attribute::required("CrossSectionReinforcementDefinitions", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcReinforcementBarProperties)))),
    ])),
    (entity::IfcSectionedSpine, Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_sectioned_spine_dim)),
    ])),
    (entity::IfcSensor, Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSensorType, Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShadingDevice, Entity::new("IfcShadingDevice", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShadingDeviceType, Entity::new("IfcShadingDeviceType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShapeAspect, Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)).xml(XmlForm::Dropped),
    ])),
    (entity::IfcShapeModel, Entity::new("IfcShapeModel", &[entity::IfcRepresentation]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcShapeRepresentation, entity::IfcTopologyRepresentation,
        ]),
    ]).attributes(&[
        Attribute::inverse("OfShapeAspect", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::ShapeRepresentations),
    ])),
    (entity::IfcShapeRepresentation, Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel])),
    (entity::IfcShellBasedSurfaceModel, Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_shell_based_surface_model_dim)),
    ])),
    (entity::IfcSimpleProperty, Entity::new("IfcSimpleProperty", &[entity::IfcProperty]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPropertyBoundedValue, entity::IfcPropertyEnumeratedValue,
            entity::IfcPropertyListValue, entity::IfcPropertyReferenceValue,
            entity::IfcPropertySingleValue, entity::IfcPropertyTableValue,
        ]),
    ])),
    (entity::IfcSimplePropertyTemplate, Entity::new("IfcSimplePropertyTemplate", &[entity::IfcPropertyTemplate]).attributes(&[
        Attribute::optional("TemplateType", Type::Defined(ty::IfcSimplePropertyTemplateTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PrimaryMeasureType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SecondaryMeasureType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Enumerators", Type::Entity(entity::IfcPropertyEnumeration)),
        Attribute::optional("PrimaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("SecondaryUnit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("Expression", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("AccessState", Type::Defined(ty::IfcStateEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSite, Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcSlab, Entity::new("IfcSlab", &[entity::IfcBuildingElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSlabElementedCase, entity::IfcSlabStandardCase,
        ]),
    ]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlabElementedCase, Entity::new("IfcSlabElementedCase", &[entity::IfcSlab])),
    (entity::IfcSlabStandardCase, Entity::new("IfcSlabStandardCase", &[entity::IfcSlab])),
    (entity::IfcSlabType, Entity::new("IfcSlabType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlippageConnectionCondition, Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSolarDevice, Entity::new("IfcSolarDevice", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSolarDeviceType, Entity::new("IfcSolarDeviceType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSolarDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSolidModel, Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSweptAreaSolid,
            entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ])),
    (entity::IfcSpace, Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatingSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ])),
    (entity::IfcSpaceHeater, Entity::new("IfcSpaceHeater", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpaceHeaterType, Entity::new("IfcSpaceHeaterType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpaceType, Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialElement, Entity::new("IfcSpatialElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExternalSpatialStructureElement, entity::IfcSpatialStructureElement,
            entity::IfcSpatialZone,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure).xml(XmlForm::Inverse),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure).xml(XmlForm::Inverse),
    ])),
    (entity::IfcSpatialElementType, Entity::new("IfcSpatialElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSpatialStructureElementType, entity::IfcSpatialZoneType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialStructureElement, Entity::new("IfcSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuilding, entity::IfcBuildingStorey, entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialStructureElementType, Entity::new("IfcSpatialStructureElementType", &[entity::IfcSpatialElementType]).is_abstract(true)),
    (entity::IfcSpatialZone, Entity::new("IfcSpatialZone", &[entity::IfcSpatialElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialZoneType, Entity::new("IfcSpatialZoneType", &[entity::IfcSpatialElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpatialZoneTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSphere, Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSphericalSurface, Entity::new("IfcSphericalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStackTerminal, Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStackTerminalType, Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStair, Entity::new("IfcStair", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlight, Entity::new("IfcStairFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlightType, Entity::new("IfcStairFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairType, Entity::new("IfcStairType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralAction, Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveAction, entity::IfcStructuralPointAction,
            entity::IfcStructuralSurfaceAction,
        ]),
    ]).attributes(&[
        Attribute::optional("DestabilizingLoad", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralActivity, Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AssignedToStructuralItem", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ])),
    (entity::IfcStructuralAnalysisModel, Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
        Attribute::optional("SharedPlacement", Type::Entity(entity::IfcObjectPlacement)),
    ])),
    (entity::IfcStructuralConnection, Entity::new("IfcStructuralConnection", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveConnection, entity::IfcStructuralPointConnection,
            entity::IfcStructuralSurfaceConnection,
        ]),
    ]).attributes(&[
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::inverse("ConnectsStructuralMembers", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection),
    ])),
    (entity::IfcStructuralConnectionCondition, Entity::new("IfcStructuralConnectionCondition", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcFailureConnectionCondition, entity::IfcSlippageConnectionCondition,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveAction, Entity::new("IfcStructuralCurveAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveConnection, Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcStructuralCurveMember, Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("Axis", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcStructuralCurveMemberVarying, Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember])),
    (entity::IfcStructuralCurveReaction, Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralItem, Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ])),
    (entity::IfcStructuralLinearAction, Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction])),
    (entity::IfcStructuralLoad, Entity::new("IfcStructuralLoad", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadConfiguration, entity::IfcStructuralLoadOrResult,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadCase, Entity::new("IfcStructuralLoadCase", &[entity::IfcStructuralLoadGroup]).attributes(&[
        Attribute::optional("SelfWeightCoefficients", Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcRatioMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadConfiguration, Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).unique(true))),
    ])),
    (entity::IfcStructuralLoadGroup, Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
        Attribute::inverse("LoadGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::LoadedBy),
    ])),
    (entity::IfcStructuralLoadLinearForce, Entity::new("IfcStructuralLoadLinearForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("LinearForceX", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearForceY", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearForceZ", Type::Defined(ty::IfcLinearForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentX", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentY", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearMomentZ", Type::Defined(ty::IfcLinearMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadOrResult, Entity::new("IfcStructuralLoadOrResult", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadStatic, entity::IfcSurfaceReinforcementArea,
        ]),
    ])),
    (entity::IfcStructuralLoadPlanarForce, Entity::new("IfcStructuralLoadPlanarForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("PlanarForceX", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlanarForceY", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlanarForceZ", Type::Defined(ty::IfcPlanarForceMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleDisplacement, Entity::new("IfcStructuralLoadSingleDisplacement", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DisplacementX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DisplacementY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DisplacementZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRX", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRY", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RotationalDisplacementRZ", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleDisplacementDistortion, Entity::new("IfcStructuralLoadSingleDisplacementDistortion", &[entity::IfcStructuralLoadSingleDisplacement]).attributes(&[
        Attribute::optional("Distortion", Type::Defined(ty::IfcCurvatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleForce, Entity::new("IfcStructuralLoadSingleForce", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("ForceX", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ForceY", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ForceZ", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentX", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentY", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentZ", Type::Defined(ty::IfcTorqueMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadSingleForceWarping, Entity::new("IfcStructuralLoadSingleForceWarping", &[entity::IfcStructuralLoadSingleForce]).attributes(&[
        Attribute::optional("WarpingMoment", Type::Defined(ty::IfcWarpingMomentMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadStatic, Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoadOrResult]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ])),
    (entity::IfcStructuralLoadTemperature, Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaTConstant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTY", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTZ", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralMember, Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ])),
    (entity::IfcStructuralPlanarAction, Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralSurfaceAction])),
    (entity::IfcStructuralPointAction, Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction])),
    (entity::IfcStructuralPointConnection, Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcStructuralPointReaction, Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction])),
    (entity::IfcStructuralReaction, Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveReaction, entity::IfcStructuralPointReaction,
            entity::IfcStructuralSurfaceReaction,
        ]),
    ])),
    (entity::IfcStructuralResultGroup, Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ])),
    (entity::IfcStructuralSurfaceAction, Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceConnection, Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralSurfaceMember, Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceMemberVarying, Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember])),
    (entity::IfcStructuralSurfaceReaction, Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStyleModel, Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true)),
    (entity::IfcStyledItem, Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)).xml(XmlForm::Dropped),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcStyleAssignmentSelect)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStyledRepresentation, Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel])),
    (entity::IfcSubContractResource, Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSubContractResourceType, Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSubedge, Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ])),
    (entity::IfcSurface, Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSweptSurface,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_surface_dim)),
    ])),
    (entity::IfcSurfaceCurve, Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIntersectionCurve, entity::IfcSeamCurve,
        ]),
    ]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(1), At(2), Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)).xml(XmlForm::Attribute),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Entity(entity::IfcSurface))), value!(entities::ifc_surface_curve_basis_surface)).depends_on(&[
            Get(attr::IfcPcurve::BasisSurface),
            Get(attr::IfcSurfaceCurve::AssociatedGeometry),
            Get(attr::IfcCompositeCurve::Segments),
            Get(attr::IfcCompositeCurveSegment::ParentCurve),
        ]),
    ])),
    (entity::IfcSurfaceCurveSweptAreaSolid, Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ])),
    (entity::IfcSurfaceFeature, Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceOfLinearExtrusion, Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), value!(entities::ifc_surface_of_linear_extrusion_extrusion_axis)).depends_on(&[
            Get(attr::IfcSurfaceOfLinearExtrusion::ExtrudedDirection),
            Get(attr::IfcSurfaceOfLinearExtrusion::Depth),
        ]),
    ])),
    (entity::IfcSurfaceOfRevolution, Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), value!(entities::ifc_surface_of_revolution_axis_line)).depends_on(&[
            Get(attr::IfcPlacement::Location),
            Get(attr::IfcSurfaceOfRevolution::AxisPosition),
            Get(attr::IfcAxis1Placement::Z),
        ]),
    ])),
    (entity::IfcSurfaceReinforcementArea, Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(2), At(3), Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyle, Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)).xml(XmlForm::Attribute),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ])),
    (entity::IfcSurfaceStyleLighting, Entity::new("IfcSurfaceStyleLighting", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ])),
    (entity::IfcSurfaceStyleRefraction, Entity::new("IfcSurfaceStyleRefraction", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleRendering, Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleShading, Entity::new("IfcSurfaceStyleShading", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleWithTextures, Entity::new("IfcSurfaceStyleWithTextures", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ])),
    (entity::IfcSurfaceTexture, Entity::new("IfcSurfaceTexture", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("RepeatT", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("Mode", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcIdentifier)))).xml(XmlForm::Attribute),
        Attribute::inverse("IsMappedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureCoordinate))), attr::IfcTextureCoordinate::Maps),
        Attribute::inverse("UsedInStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurfaceStyleWithTextures))), attr::IfcSurfaceStyleWithTextures::Textures),
    ])),
    (entity::IfcSweptAreaSolid, Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtrudedAreaSolid, entity::IfcFixedReferenceSweptAreaSolid,
            entity::IfcRevolvedAreaSolid, entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcSweptDiskSolid, Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::optional("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSweptDiskSolidPolygonal, Entity::new("IfcSweptDiskSolidPolygonal", &[entity::IfcSweptDiskSolid]).attributes(&[
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSweptSurface, Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcSwitchingDevice, Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSwitchingDeviceType, Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSystem, Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingSystem, entity::IfcDistributionSystem,
            entity::IfcStructuralAnalysisModel, entity::IfcZone,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
    ])),
    (entity::IfcSystemFurnitureElement, Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSystemFurnitureElementType, Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
];
