// @generated from the EXPRESS schema IFC2X3 or IFC4 or IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter S.

use super::numbering::{self as attr, entity, ty};
use super::{entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_S: &[(EntityId, Entity)] = &[
    (entity::IfcSIUnit, Entity::new("IfcSIUnit", &[entity::IfcNamedUnit]).attributes(&[
        Attribute::optional("Prefix", Type::Defined(ty::IfcSIPrefix)).xml(XmlForm::Attribute),
        Attribute::required("Name", Type::Defined(ty::IfcSIUnitName)).xml(XmlForm::Attribute),
        Attribute::derived("Dimensions", Type::Entity(entity::IfcDimensionalExponents), &Derive(left_out)).redeclares(attr::IfcNamedUnit::Dimensions),
    ])),
    (entity::IfcSanitaryTerminal, Entity::new("IfcSanitaryTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSanitaryTerminalType, Entity::new("IfcSanitaryTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSanitaryTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSchedulingTime, Entity::new("IfcSchedulingTime", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSeamCurve, Entity::new("IfcSeamCurve", &[entity::IfcSurfaceCurve])),
    (entity::IfcSecondOrderPolynomialSpiral, Entity::new("IfcSecondOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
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
        Attribute::required("CrossSectionReinforcementDefinitions", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcReinforcementBarProperties)))),
    ])),
    (entity::IfcSectionedSolid, Entity::new("IfcSectionedSolid", &[entity::IfcSolidModel]).is_abstract(true).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcProfileDef)))),
    ])),
    (entity::IfcSectionedSolidHorizontal, Entity::new("IfcSectionedSolidHorizontal", &[entity::IfcSectionedSolid]).attributes(&[
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
    ])),
    (entity::IfcSectionedSpine, Entity::new("IfcSectionedSpine", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SpineCurve", Type::Entity(entity::IfcCompositeCurve)),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcProfileDef)))),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAxis2Placement3D)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcSectionedSurface, Entity::new("IfcSectionedSurface", &[entity::IfcSurface]).attributes(&[
        Attribute::required("Directrix", Type::Entity(entity::IfcCurve)),
        Attribute::required("CrossSectionPositions", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcAxis2PlacementLinear)))),
        Attribute::required("CrossSections", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcProfileDef)))),
    ])),
    (entity::IfcSegment, Entity::new("IfcSegment", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::required("Transition", Type::Defined(ty::IfcTransitionCode)).xml(XmlForm::Attribute),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
        Attribute::inverse("UsingCurves", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcCompositeCurve))), attr::IfcCompositeCurve::Segments),
    ])),
    (entity::IfcSegmentedReferenceCurve, Entity::new("IfcSegmentedReferenceCurve", &[entity::IfcCompositeCurve]).attributes(&[
        Attribute::required("BaseCurve", Type::Entity(entity::IfcBoundedCurve)),
        Attribute::optional("EndPoint", Type::Entity(entity::IfcPlacement)),
    ])),
    (entity::IfcSensor, Entity::new("IfcSensor", &[entity::IfcDistributionControlElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSensorType, Entity::new("IfcSensorType", &[entity::IfcDistributionControlElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSensorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSeventhOrderPolynomialSpiral, Entity::new("IfcSeventhOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SepticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SexticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuinticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuarticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CubicTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShadingDevice, Entity::new("IfcShadingDevice", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShadingDeviceType, Entity::new("IfcShadingDeviceType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcShadingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcShapeAspect, Entity::new("IfcShapeAspect", &[]).attributes(&[
        Attribute::required("ShapeRepresentations", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcShapeModel)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("ProductDefinitional", Type::Defined(ty::IfcLogical)).xml(XmlForm::Attribute),
        Attribute::optional("PartOfProductDefinitionShape", Type::Defined(ty::IfcProductRepresentationSelect)),
        Attribute::inverse("HasExternalReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcShapeModel, Entity::new("IfcShapeModel", &[entity::IfcRepresentation]).is_abstract(true).attributes(&[
        Attribute::inverse("OfShapeAspect", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcShapeAspect))), attr::IfcShapeAspect::ShapeRepresentations),
    ])),
    (entity::IfcShapeRepresentation, Entity::new("IfcShapeRepresentation", &[entity::IfcShapeModel])),
    (entity::IfcShellBasedSurfaceModel, Entity::new("IfcShellBasedSurfaceModel", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("SbsmBoundary", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcShell)))),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcSign, Entity::new("IfcSign", &[entity::IfcElementComponent]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSignType, Entity::new("IfcSignType", &[entity::IfcElementComponentType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSignal, Entity::new("IfcSignal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSignalType, Entity::new("IfcSignalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSignalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSimpleProperty, Entity::new("IfcSimpleProperty", &[entity::IfcProperty]).is_abstract(true)),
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
    (entity::IfcSineSpiral, Entity::new("IfcSineSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("SineTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSite, Entity::new("IfcSite", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("RefLatitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefLongitude", Type::Defined(ty::IfcCompoundPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RefElevation", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LandTitleNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("SiteAddress", Type::Entity(entity::IfcPostalAddress)),
    ])),
    (entity::IfcSlab, Entity::new("IfcSlab", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSlabTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlabType, Entity::new("IfcSlabType", &[entity::IfcBuiltElementType]).attributes(&[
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
    (entity::IfcSolidModel, Entity::new("IfcSolidModel", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcSpace, Entity::new("IfcSpace", &[entity::IfcSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSpaceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ElevationWithFlooring", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("InteriorOrExteriorSpace", Type::Defined(ty::IfcInternalOrExternalEnum)).xml(XmlForm::Attribute),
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
    (entity::IfcSpatialElement, Entity::new("IfcSpatialElement", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::optional("LongName", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ContainsElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatingStructure),
        Attribute::inverse("ServicedBySystems", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatedBuildings),
        Attribute::inverse("ReferencesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatingStructure),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
    ])),
    (entity::IfcSpatialElementType, Entity::new("IfcSpatialElementType", &[entity::IfcTypeProduct]).is_abstract(true).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSpatialStructureElement, Entity::new("IfcSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true).attributes(&[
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
    (entity::IfcSpiral, Entity::new("IfcSpiral", &[entity::IfcCurve]).is_abstract(true).attributes(&[
        Attribute::required("Position", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcStackTerminal, Entity::new("IfcStackTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStackTerminalType, Entity::new("IfcStackTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStackTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStair, Entity::new("IfcStair", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ShapeType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlight, Entity::new("IfcStairFlight", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("NumberOfRisers", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("NumberOfTreads", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("RiserHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TreadLength", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("NumberOfRiser", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairFlightType, Entity::new("IfcStairFlightType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairFlightTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStairType, Entity::new("IfcStairType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStairTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralAction, Entity::new("IfcStructuralAction", &[entity::IfcStructuralActivity]).is_abstract(true).attributes(&[
        Attribute::optional("DestabilizingLoad", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("CausedBy", Type::Entity(entity::IfcStructuralReaction)),
    ])),
    (entity::IfcStructuralActivity, Entity::new("IfcStructuralActivity", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::required("AppliedLoad", Type::Entity(entity::IfcStructuralLoad)),
        Attribute::required("GlobalOrLocal", Type::Defined(ty::IfcGlobalOrLocalEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AssignedToStructuralItem", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatedStructuralActivity),
    ])),
    (entity::IfcStructuralAnalysisModel, Entity::new("IfcStructuralAnalysisModel", &[entity::IfcSystem]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcAnalysisModelTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("OrientationOf2DPlane", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("LoadedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralLoadGroup)))),
        Attribute::optional("HasResults", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralResultGroup)))),
        Attribute::optional("SharedPlacement", Type::Entity(entity::IfcObjectPlacement)),
    ])),
    (entity::IfcStructuralConnection, Entity::new("IfcStructuralConnection", &[entity::IfcStructuralItem]).is_abstract(true).attributes(&[
        Attribute::optional("AppliedCondition", Type::Entity(entity::IfcBoundaryCondition)),
        Attribute::inverse("ConnectsStructuralMembers", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatedStructuralConnection),
    ])),
    (entity::IfcStructuralConnectionCondition, Entity::new("IfcStructuralConnectionCondition", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveAction, Entity::new("IfcStructuralCurveAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralCurveConnection, Entity::new("IfcStructuralCurveConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("AxisDirection", Type::Entity(entity::IfcDirection)),
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcStructuralCurveMember, Entity::new("IfcStructuralCurveMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Axis", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcStructuralCurveMemberVarying, Entity::new("IfcStructuralCurveMemberVarying", &[entity::IfcStructuralCurveMember])),
    (entity::IfcStructuralCurveReaction, Entity::new("IfcStructuralCurveReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralCurveActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralItem, Entity::new("IfcStructuralItem", &[entity::IfcProduct]).is_abstract(true).attributes(&[
        Attribute::inverse("AssignedStructuralActivity", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralActivity))), attr::IfcRelConnectsStructuralActivity::RelatingElement),
    ])),
    (entity::IfcStructuralLinearAction, Entity::new("IfcStructuralLinearAction", &[entity::IfcStructuralCurveAction])),
    (entity::IfcStructuralLoad, Entity::new("IfcStructuralLoad", &[]).is_abstract(true).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadCase, Entity::new("IfcStructuralLoadCase", &[entity::IfcStructuralLoadGroup]).attributes(&[
        Attribute::optional("SelfWeightCoefficients", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcRatioMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralLoadConfiguration, Entity::new("IfcStructuralLoadConfiguration", &[entity::IfcStructuralLoad]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcStructuralLoadOrResult)))),
        Attribute::optional("Locations", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))))),
    ])),
    (entity::IfcStructuralLoadGroup, Entity::new("IfcStructuralLoadGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLoadGroupTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionType", Type::Defined(ty::IfcActionTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ActionSource", Type::Defined(ty::IfcActionSourceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Coefficient", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Purpose", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("SourceOfResultGroup", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralResultGroup))), attr::IfcStructuralResultGroup::ResultForLoadGroup),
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
    (entity::IfcStructuralLoadOrResult, Entity::new("IfcStructuralLoadOrResult", &[entity::IfcStructuralLoad]).is_abstract(true)),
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
    (entity::IfcStructuralLoadStatic, Entity::new("IfcStructuralLoadStatic", &[entity::IfcStructuralLoadOrResult]).is_abstract(true)),
    (entity::IfcStructuralLoadTemperature, Entity::new("IfcStructuralLoadTemperature", &[entity::IfcStructuralLoadStatic]).attributes(&[
        Attribute::optional("DeltaTConstant", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTY", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaTZ", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaT_Y", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("DeltaT_Z", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralMember, Entity::new("IfcStructuralMember", &[entity::IfcStructuralItem]).is_abstract(true).attributes(&[
        Attribute::inverse("ConnectedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralMember))), attr::IfcRelConnectsStructuralMember::RelatingStructuralMember),
        Attribute::inverse("ReferencesElement", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsStructuralElement))), attr::IfcRelConnectsStructuralElement::RelatedStructuralMember),
    ])),
    (entity::IfcStructuralPlanarAction, Entity::new("IfcStructuralPlanarAction", &[entity::IfcStructuralSurfaceAction])),
    (entity::IfcStructuralPointAction, Entity::new("IfcStructuralPointAction", &[entity::IfcStructuralAction])),
    (entity::IfcStructuralPointConnection, Entity::new("IfcStructuralPointConnection", &[entity::IfcStructuralConnection]).attributes(&[
        Attribute::optional("ConditionCoordinateSystem", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcStructuralPointReaction, Entity::new("IfcStructuralPointReaction", &[entity::IfcStructuralReaction])),
    (entity::IfcStructuralReaction, Entity::new("IfcStructuralReaction", &[entity::IfcStructuralActivity]).is_abstract(true).attributes(&[
        Attribute::inverse("Causes", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAction))), attr::IfcStructuralAction::CausedBy),
    ])),
    (entity::IfcStructuralResultGroup, Entity::new("IfcStructuralResultGroup", &[entity::IfcGroup]).attributes(&[
        Attribute::required("TheoryType", Type::Defined(ty::IfcAnalysisTheoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ResultForLoadGroup", Type::Entity(entity::IfcStructuralLoadGroup)),
        Attribute::required("IsLinear", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::inverse("ResultGroupFor", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcStructuralAnalysisModel))), attr::IfcStructuralAnalysisModel::HasResults),
    ])),
    (entity::IfcStructuralSurfaceAction, Entity::new("IfcStructuralSurfaceAction", &[entity::IfcStructuralAction]).attributes(&[
        Attribute::optional("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceConnection, Entity::new("IfcStructuralSurfaceConnection", &[entity::IfcStructuralConnection])),
    (entity::IfcStructuralSurfaceMember, Entity::new("IfcStructuralSurfaceMember", &[entity::IfcStructuralMember]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceMemberTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuralSurfaceMemberVarying, Entity::new("IfcStructuralSurfaceMemberVarying", &[entity::IfcStructuralSurfaceMember]).attributes(&[
        Attribute::optional("SubsequentThickness", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcPositiveLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("VaryingThicknessLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::derived("VaryingThickness", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcPositiveLengthMeasure)).xml_words(true)), &Derive(left_out)),
    ])),
    (entity::IfcStructuralSurfaceReaction, Entity::new("IfcStructuralSurfaceReaction", &[entity::IfcStructuralReaction]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcStructuralSurfaceActivityTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStyleModel, Entity::new("IfcStyleModel", &[entity::IfcRepresentation]).is_abstract(true)),
    (entity::IfcStyledItem, Entity::new("IfcStyledItem", &[entity::IfcRepresentationItem]).attributes(&[
        Attribute::optional("Item", Type::Entity(entity::IfcRepresentationItem)),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcStyleAssignmentSelect)))),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStyledRepresentation, Entity::new("IfcStyledRepresentation", &[entity::IfcStyleModel])),
    (entity::IfcSubContractResource, Entity::new("IfcSubContractResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("SubContractor", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("JobDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSubContractResourceType, Entity::new("IfcSubContractResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSubContractResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSubedge, Entity::new("IfcSubedge", &[entity::IfcEdge]).attributes(&[
        Attribute::required("ParentEdge", Type::Entity(entity::IfcEdge)),
    ])),
    (entity::IfcSurface, Entity::new("IfcSurface", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).attributes(&[
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), &Derive(left_out)),
    ])),
    (entity::IfcSurfaceCurve, Entity::new("IfcSurfaceCurve", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Curve3D", Type::Entity(entity::IfcCurve)),
        Attribute::required("AssociatedGeometry", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcPcurve)))),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcPreferredSurfaceCurveRepresentation)).xml(XmlForm::Attribute),
        Attribute::derived("BasisSurface", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurface))), &Derive(left_out)),
    ])),
    (entity::IfcSurfaceCurveSweptAreaSolid, Entity::new("IfcSurfaceCurveSweptAreaSolid", &[entity::IfcDirectrixCurveSweptAreaSolid]).attributes(&[
        Attribute::required("ReferenceSurface", Type::Entity(entity::IfcSurface)),
    ])),
    (entity::IfcSurfaceFeature, Entity::new("IfcSurfaceFeature", &[entity::IfcFeatureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSurfaceFeatureTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("AdheresToElement", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAdheresToElement))), attr::IfcRelAdheresToElement::RelatedSurfaceFeatures),
    ])),
    (entity::IfcSurfaceOfLinearExtrusion, Entity::new("IfcSurfaceOfLinearExtrusion", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::derived("ExtrusionAxis", Type::Entity(entity::IfcVector), &Derive(left_out)),
    ])),
    (entity::IfcSurfaceOfRevolution, Entity::new("IfcSurfaceOfRevolution", &[entity::IfcSweptSurface]).attributes(&[
        Attribute::required("AxisPosition", Type::Entity(entity::IfcAxis1Placement)),
        Attribute::derived("AxisLine", Type::Entity(entity::IfcLine), &Derive(left_out)),
    ])),
    (entity::IfcSurfaceReinforcementArea, Entity::new("IfcSurfaceReinforcementArea", &[entity::IfcStructuralLoadOrResult]).attributes(&[
        Attribute::optional("SurfaceReinforcement1", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("SurfaceReinforcement2", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcLengthMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("ShearReinforcement", Type::Defined(ty::IfcRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSurfaceStyle, Entity::new("IfcSurfaceStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("Side", Type::Defined(ty::IfcSurfaceSide)).xml(XmlForm::Attribute),
        Attribute::required("Styles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Defined(ty::IfcSurfaceStyleElementSelect)))),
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
        Attribute::required("Textures", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ])),
    (entity::IfcSurfaceTexture, Entity::new("IfcSurfaceTexture", &[entity::IfcPresentationItem]).is_abstract(true).attributes(&[
        Attribute::required("RepeatS", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("RepeatT", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("Mode", Type::Defined(ty::IfcIdentifierOrIfcSurfaceTextureEnum)),
        Attribute::optional("TextureTransform", Type::Entity(entity::IfcCartesianTransformationOperator2D)),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Defined(ty::IfcIdentifier)))),
        Attribute::optional("TextureType", Type::Defined(ty::IfcIdentifierOrIfcSurfaceTextureEnum)),
        Attribute::inverse("IsMappedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcTextureCoordinate))), attr::IfcTextureCoordinate::Maps),
        Attribute::inverse("UsedInStyles", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcSurfaceStyleWithTextures))), attr::IfcSurfaceStyleWithTextures::Textures),
    ])),
    (entity::IfcSweptAreaSolid, Entity::new("IfcSweptAreaSolid", &[entity::IfcSolidModel]).is_abstract(true).attributes(&[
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
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSweptSurface, Entity::new("IfcSweptSurface", &[entity::IfcSurface]).is_abstract(true).attributes(&[
        Attribute::required("SweptCurve", Type::Entity(entity::IfcProfileDef)),
        Attribute::optional("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcSwitchingDevice, Entity::new("IfcSwitchingDevice", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSwitchingDeviceType, Entity::new("IfcSwitchingDeviceType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcSwitchingDeviceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSystem, Entity::new("IfcSystem", &[entity::IfcGroup]).attributes(&[
        Attribute::inverse("ServicesBuildings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelServicesBuildings))), attr::IfcRelServicesBuildings::RelatingSystem),
        Attribute::inverse("ServicesFacilities", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelReferencedInSpatialStructure))), attr::IfcRelReferencedInSpatialStructure::RelatedElements),
    ])),
    (entity::IfcSystemFurnitureElement, Entity::new("IfcSystemFurnitureElement", &[entity::IfcFurnishingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSystemFurnitureElementType, Entity::new("IfcSystemFurnitureElementType", &[entity::IfcFurnishingElementType]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcSystemFurnitureElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcSlabElementedCase, Entity::new("IfcSlabElementedCase", &[entity::IfcSlab])),
    (entity::IfcSlabStandardCase, Entity::new("IfcSlabStandardCase", &[entity::IfcSlab])),
    (entity::IfcScheduleTimeControl, Entity::new("IfcScheduleTimeControl", &[entity::IfcControl]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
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
    (entity::IfcServiceLife, Entity::new("IfcServiceLife", &[entity::IfcControl]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("ServiceLifeType", Type::Defined(ty::IfcServiceLifeTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("ServiceLifeDuration", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcServiceLifeFactor, Entity::new("IfcServiceLifeFactor", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("PredefinedType", Type::Defined(ty::IfcServiceLifeFactorTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UpperValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::required("MostUsedValue", Type::Defined(ty::IfcMeasureValue)),
        Attribute::optional("LowerValue", Type::Defined(ty::IfcMeasureValue)),
    ])),
    (entity::IfcSoundProperties, Entity::new("IfcSoundProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("IsAttenuating", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("SoundScale", Type::Defined(ty::IfcSoundScaleEnum)).xml(XmlForm::Attribute),
        Attribute::required("SoundValues", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcSoundValue)))),
    ])),
    (entity::IfcSoundValue, Entity::new("IfcSoundValue", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::optional("SoundLevelTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("Frequency", Type::Defined(ty::IfcFrequencyMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SoundLevelSingleValue", Type::Defined(ty::IfcDerivedMeasureValue)),
    ])),
    (entity::IfcSpaceProgram, Entity::new("IfcSpaceProgram", &[entity::IfcControl]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("SpaceProgramIdentifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("MaxRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("RequestedLocation", Type::Entity(entity::IfcSpatialStructureElement)),
        Attribute::required("StandardRequiredArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::inverse("HasInteractionReqsFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatedSpaceProgram),
        Attribute::inverse("HasInteractionReqsTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInteractionRequirements))), attr::IfcRelInteractionRequirements::RelatingSpaceProgram),
    ])),
    (entity::IfcSpaceThermalLoadProperties, Entity::new("IfcSpaceThermalLoadProperties", &[entity::IfcPropertySetDefinition]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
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
    (entity::IfcStructuralLinearActionVarying, Entity::new("IfcStructuralLinearActionVarying", &[entity::IfcStructuralLinearAction]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("DestabilizingLoad", Type::Boolean).redeclares(attr::IfcStructuralAction::DestabilizingLoad),
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).redeclares(attr::IfcStructuralCurveAction::ProjectedOrTrue),
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcStructuralLoad))), &Derive(left_out)),
    ])),
    (entity::IfcStructuralPlanarActionVarying, Entity::new("IfcStructuralPlanarActionVarying", &[entity::IfcStructuralPlanarAction]).attributes(&[
        Attribute::required("OwnerHistory", Type::Entity(entity::IfcOwnerHistory)).redeclares(attr::IfcRoot::OwnerHistory),
        Attribute::required("DestabilizingLoad", Type::Boolean).redeclares(attr::IfcStructuralAction::DestabilizingLoad),
        Attribute::required("ProjectedOrTrue", Type::Defined(ty::IfcProjectedOrTrueLengthEnum)).redeclares(attr::IfcStructuralSurfaceAction::ProjectedOrTrue),
        Attribute::required("VaryingAppliedLoadLocation", Type::Entity(entity::IfcShapeAspect)),
        Attribute::required("SubsequentAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcStructuralLoad)))),
        Attribute::derived("VaryingAppliedLoads", Type::Aggregate(&Aggregate::new(List, At(0), Open, Type::Entity(entity::IfcStructuralLoad))), &Derive(left_out)),
    ])),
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
    (entity::IfcStructuralSteelProfileProperties, Entity::new("IfcStructuralSteelProfileProperties", &[entity::IfcStructuralProfileProperties]).attributes(&[
        Attribute::optional("ShearAreaZ", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ShearAreaY", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlasticShapeFactorY", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PlasticShapeFactorZ", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcStructuredDimensionCallout, Entity::new("IfcStructuredDimensionCallout", &[entity::IfcDraughtingCallout])),
    (entity::IfcSymbolStyle, Entity::new("IfcSymbolStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::required("StyleOfSymbol", Type::Defined(ty::IfcSymbolStyleSelect)),
    ])),
];
