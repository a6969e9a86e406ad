// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
    (entity::IfcSanitaryTerminalType, Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcScheduleTimeControl, Entity::new("IfcScheduleTimeControl", &[entity::IfcControl]).attributes(&[
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("EarlyStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("LateStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("EarlyFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("LateFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("ScheduleDuration", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ActualDuration", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RemainingTime", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FreeFloat", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("IsCritical", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::optional("StartFloat", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FinishFloat", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("ScheduleTimeControlAssigned", Type::Entity(entity::IfcRelAssignsTasks), attr::IfcRelAssignsTasks::TimeForTask),
    ])),
    (entity::IfcSectionProperties, Entity::new("IfcSectionProperties", &[]).attributes(&[
        Attribute::required("SectionType", Type::Defined(ty::IfcSectionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("StartProfile", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("EndProfile", Type::Entity(entity::IfcProfileDef)),
    ])),
    (entity::IfcSectionReinforcementProperties, Entity::new("IfcSectionReinforcementProperties", &[]).attributes(&[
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
    (entity::IfcSensorType, Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcServiceLife, Entity::new("IfcServiceLife", &[entity::IfcControl]).attributes(&[
        Attribute::required("ServiceLifeType", Type::Defined(ty::IfcServiceLifeTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ServiceLifeDuration", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcServiceLifeFactor, Entity::new("IfcServiceLifeFactor", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcServiceLifeFactorTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UpperValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::required("MostUsedValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::optional("LowerValue", Type::Defined(ty::IfcMeasureValue)),
    ])),
    (entity::IfcShapeAspect, Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ProductDefinitional", Type::Logical).xml(XmlForm::Attribute),
        Attribute::required("PartOfProductDefinitionShape", Type::Entity(entity::IfcProductDefinitionShape)),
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
    (entity::IfcSite, Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcSlab, Entity::new("IfcSlab", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlabType, Entity::new("IfcSlabType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlippageConnectionCondition, Entity::new("IfcSlippageConnectionCondition", &[entity::IfcStructuralConnectionCondition]).attributes(&[
        Attribute::optional("SlippageX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SlippageZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSolidModel, Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCsgSolid, entity::IfcManifoldSolidBrep, entity::IfcSweptAreaSolid,
            entity::IfcSweptDiskSolid,
        ]),
    ]).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_solid_model_dim)),
    ])),
    (entity::IfcSoundProperties, Entity::new("IfcSoundProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("IsAttenuating", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("SoundScale", Type::Defined(ty::IfcSoundScaleEnum)).xml(XmlForm::Attribute),
        Attribute::required("SoundValues", Type::Aggregate(&Aggregate::new(List, At(1), At(8), Type::Entity(entity::IfcSoundValue)))),
    ])),
    (entity::IfcSoundValue, Entity::new("IfcSoundValue", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("SoundLevelTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("Frequency", Type::Defined(ty::IfcFrequencyMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SoundLevelSingleValue", Type::Defined(ty::IfcDerivedMeasureValue)),
    ])),
    (entity::IfcSpace, Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::required("InteriorOrExteriorSpace", Type::Defined(ty::IfcInternalOrExternalEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversSpaces))), attr::IfcRelCoversSpaces::RelatedSpace),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ])),
    (entity::IfcSpaceHeaterType, Entity::new("IfcSpaceHeaterType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceHeaterTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpaceProgram, Entity::new("IfcSpaceProgram", &[entity::IfcControl]).attributes(&[
        Attribute::required("SpaceProgramIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MaxRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RequestedLocation", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("StandardRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("HasInteractionReqsFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatedSpaceProgram),
        Attribute::inverse("HasInteractionReqsTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatingSpaceProgram),
    ])),
    (entity::IfcSpaceThermalLoadProperties, Entity::new("IfcSpaceThermalLoadProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::optional("ApplicableValueRatio", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ThermalLoadSource", Type::Defined(ty::IfcThermalLoadSourceEnum)).xml(XmlForm::Attribute),
        Attribute::required("PropertySource", Type::Defined(ty::IfcPropertySourceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("SourceDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("MaximumValue", Type::Defined(ty::IfcPowerMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinimumValue", Type::Defined(ty::IfcPowerMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalLoadTimeSeriesValues", Type::Entity(entity::IfcTimeSeries)),
        Attribute::optional("UserDefinedThermalLoadSource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedPropertySource", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("ThermalLoadType", Type::Defined(ty::IfcThermalLoadTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpaceType, Entity::new("IfcSpaceType", &[entity::IfcSpatialStructureElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialStructureElement, Entity::new("IfcSpatialStructureElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuilding, entity::IfcBuildingStorey, entity::IfcSite, entity::IfcSpace,
        ]),
    ]).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("CompositionType", Type::Defined(ty::IfcElementCompositionEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure),
    ])),
    (entity::IfcSpatialStructureElementType, Entity::new("IfcSpatialStructureElementType", &[entity::IfcElementType]).is_abstract(true)),
    (entity::IfcSphere, Entity::new("IfcSphere", &[entity::IfcCsgPrimitive3D]).attributes(&[
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStackTerminalType, Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStair, Entity::new("IfcStair", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::required("ShapeType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlight, Entity::new("IfcStairFlight", &[entity::IfcBuildingElement]).attributes(&[
        Attribute::optional("NumberOfRiser", Type::Integer).xml(XmlForm::Attribute),
        Attribute::optional("NumberOfTreads", Type::Integer).xml(XmlForm::Attribute),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlightType, Entity::new("IfcStairFlightType", &[entity::IfcBuildingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralAction, Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLinearAction, entity::IfcStructuralPlanarAction,
            entity::IfcStructuralPointAction,
        ]),
    ]).attributes(&[
        Attribute::required("DestabilizingLoad", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::optional("CausedBy", Type::Entity(entity::IfcStructuralReaction)),
    ])),
    (entity::IfcStructuralActivity, Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralAction, entity::IfcStructuralReaction,
        ]),
    ]).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AssignedToStructuralItem", Type::Entity(entity::IfcRelConnectsStructuralActivity), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ])),
    (entity::IfcStructuralAnalysisModel, Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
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
    (entity::IfcStructuralCurveConnection, Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralCurveMember, Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveMemberVarying, Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember])),
    (entity::IfcStructuralItem, Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralConnection, entity::IfcStructuralMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ])),
    (entity::IfcStructuralLinearAction, Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLinearActionVarying, Entity::new("IfcStructuralLinearActionVarying", &[entity::IfcStructuralLinearAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad))), value!(entities::ifc_structural_linear_action_varying_varying_applied_loads)).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
            Get(attr::IfcStructuralLinearActionVarying::SubsequentAppliedLoads),
        ]),
    ])),
    (entity::IfcStructuralLoad, Entity::new("IfcStructuralLoad", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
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
    (entity::IfcStructuralLoadStatic, Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoad]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralLoadLinearForce, entity::IfcStructuralLoadPlanarForce,
            entity::IfcStructuralLoadSingleDisplacement, entity::IfcStructuralLoadSingleForce,
            entity::IfcStructuralLoadTemperature,
        ]),
    ])),
    (entity::IfcStructuralLoadTemperature, Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaT_Constant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaT_Y", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaT_Z", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralMember, Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcStructuralCurveMember, entity::IfcStructuralSurfaceMember,
        ]),
    ]).attributes(&[
        Attribute::inverse("ReferencesElement", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatedStructuralMember),
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
    ])),
    (entity::IfcStructuralPlanarAction, Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralPlanarActionVarying, Entity::new("IfcStructuralPlanarActionVarying", &[entity::IfcStructuralPlanarAction]).attributes(&[
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcStructuralLoad))), value!(entities::ifc_structural_planar_action_varying_varying_applied_loads)).depends_on(&[
            Get(attr::IfcStructuralActivity::AppliedLoad),
            Get(attr::IfcStructuralPlanarActionVarying::SubsequentAppliedLoads),
        ]),
    ])),
    (entity::IfcStructuralPointAction, Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction])),
    (entity::IfcStructuralPointConnection, Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralPointReaction, Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction])),
    (entity::IfcStructuralProfileProperties, Entity::new("IfcStructuralProfileProperties", &[entity::IfcGeneralProfileProperties]).attributes(&[
        Attribute::optional("TorsionalConstantX", Type::Defined(ty::IfcMomentOfInertiaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentOfInertiaYZ", Type::Defined(ty::IfcMomentOfInertiaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentOfInertiaY", Type::Defined(ty::IfcMomentOfInertiaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MomentOfInertiaZ", Type::Defined(ty::IfcMomentOfInertiaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WarpingConstant", Type::Defined(ty::IfcWarpingConstantMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearCentreZ", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearCentreY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearDeformationAreaZ", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearDeformationAreaY", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MaximumSectionModulusY", Type::Defined(ty::IfcSectionModulusMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinimumSectionModulusY", Type::Defined(ty::IfcSectionModulusMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MaximumSectionModulusZ", Type::Defined(ty::IfcSectionModulusMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinimumSectionModulusZ", Type::Defined(ty::IfcSectionModulusMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TorsionalSectionModulus", Type::Defined(ty::IfcSectionModulusMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInX", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralReaction, Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).attributes(&[
        Attribute::inverse("Causes", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAction))), attr::IfcStructuralAction::CausedBy),
    ])),
    (entity::IfcStructuralResultGroup, Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ])),
    (entity::IfcStructuralSteelProfileProperties, Entity::new("IfcStructuralSteelProfileProperties", &[entity::IfcStructuralProfileProperties]).attributes(&[
        Attribute::optional("ShearAreaZ", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearAreaY", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlasticShapeFactorY", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlasticShapeFactorZ", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceConnection, Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralSurfaceMember, Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceMemberVarying, Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]).attributes(&[
        Attribute::required("SubsequentThickness", Type::Aggregate(&Aggregate::new(List, At(2), Open, Type::Defined(ty::IfcPositiveLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("VaryingThicknessLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::derived("VaryingThickness", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveLengthMeasure)).xml_words(true)), value!(entities::ifc_structural_surface_member_varying_varying_thickness)).depends_on(&[
            Get(attr::IfcStructuralSurfaceMember::Thickness),
            Get(attr::IfcStructuralSurfaceMemberVarying::SubsequentThickness),
        ]),
    ])),
    (entity::IfcStructuredDimensionCallout, Entity::new("IfcStructuredDimensionCallout", &[entity::IfcDraughtingCallout])),
    (entity::IfcStyleModel, Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true)),
    (entity::IfcStyledItem, Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPresentationStyleAssignment)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStyledRepresentation, Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel])),
    (entity::IfcSubContractResource, Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("SubContractor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("JobDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSubedge, Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ])),
    (entity::IfcSurface, Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBoundedSurface, entity::IfcElementarySurface, entity::IfcSweptSurface,
        ]),
    ])),
    (entity::IfcSurfaceCurveSweptAreaSolid, Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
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
    (entity::IfcSurfaceStyle, Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)).xml(XmlForm::Attribute),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(1), At(5), Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
    ])),
    (entity::IfcSurfaceStyleLighting, Entity::new("IfcSurfaceStyleLighting", &[]).attributes(&[
        Attribute::required("DiffuseTransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("DiffuseReflectionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("TransmissionColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ReflectanceColour", Type::Entity(entity::IfcColourRgb)),
    ])),
    (entity::IfcSurfaceStyleRefraction, Entity::new("IfcSurfaceStyleRefraction", &[]).attributes(&[
        Attribute::optional("RefractionIndex", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::optional("DispersionFactor", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleRendering, Entity::new("IfcSurfaceStyleRendering", &[entity::IfcSurfaceStyleShading]).attributes(&[
        Attribute::optional("Transparency", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DiffuseColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("TransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("DiffuseTransmissionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("ReflectionColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularColour", Type::Defined(ty::IfcColourOrFactor)),
        Attribute::optional("SpecularHighlight", Type::Defined(ty::IfcSpecularHighlightSelect)),
        Attribute::required("ReflectanceMethod", Type::Defined(ty::IfcReflectanceMethodEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyleShading, Entity::new("IfcSurfaceStyleShading", &[]).attributes(&[
        Attribute::required("SurfaceColour", Type::Entity(entity::IfcColourRgb)),
    ])),
    (entity::IfcSurfaceStyleWithTextures, Entity::new("IfcSurfaceStyleWithTextures", &[]).attributes(&[
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ])),
    (entity::IfcSurfaceTexture, Entity::new("IfcSurfaceTexture", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBlobTexture, entity::IfcImageTexture, entity::IfcPixelTexture,
        ]),
    ]).attributes(&[
        Attribute::required("RepeatS", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("RepeatT", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("TextureType", Type::Defined(ty::IfcSurfaceTextureEnum)).xml(XmlForm::Attribute),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
    ])),
    (entity::IfcSweptAreaSolid, Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcExtrudedAreaSolid, entity::IfcRevolvedAreaSolid,
            entity::IfcSurfaceCurveSweptAreaSolid,
        ]),
    ]).attributes(&[
        Attribute::required("SweptArea", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcSweptDiskSolid, Entity::new("IfcSweptDiskSolid", &[entity::IfcSolidModel]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InnerRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("StartParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
        Attribute::required("EndParam", Type::Defined(ty::IfcParameterValue)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSweptSurface, Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcSurfaceOfLinearExtrusion, entity::IfcSurfaceOfRevolution,
        ]),
    ]).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_swept_surface_dim)).depends_on(&[
            Get(attr::IfcPlacement::Dim),
            Get(attr::IfcSweptSurface::Position),
        ]),
    ])),
    (entity::IfcSwitchingDeviceType, Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSymbolStyle, Entity::new("IfcSymbolStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("StyleOfSymbol", Type::Defined(ty::IfcSymbolStyleSelect)),
    ])),
    (entity::IfcSystem, Entity::new("IfcSystem", &[entity::IfcGroup]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElectricalCircuit, entity::IfcStructuralAnalysisModel,
        ]),
    ]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
    ])),
    (entity::IfcSystemFurnitureElementType, Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType])),
];
