// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter L.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_L: &[(EntityId, Entity)] = &[
    (entity::IfcLShapeProfileDef, Entity::new("IfcLShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Width", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("Thickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("EdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LegSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLaborResource, Entity::new("IfcLaborResource", &[entity::IfcConstructionResource]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLaborResourceType, Entity::new("IfcLaborResourceType", &[entity::IfcConstructionResourceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLaborResourceTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLagTime, Entity::new("IfcLagTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::required("LagValue", Type::Defined(ty::IfcTimeOrRatioSelect)),
        Attribute::required("DurationType", Type::Defined(ty::IfcTaskDurationEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLamp, Entity::new("IfcLamp", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLampType, Entity::new("IfcLampType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLampTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLibraryInformation, Entity::new("IfcLibraryInformation", &[entity::IfcExternalInformation]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Version", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Publisher", Type::Defined(ty::IfcActorSelect)),
        Attribute::optional("VersionDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::inverse("LibraryInfoForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
        Attribute::inverse("HasLibraryReferences", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcLibraryReference))), attr::IfcLibraryReference::ReferencedLibrary),
    ])),
    (entity::IfcLibraryReference, Entity::new("IfcLibraryReference", &[entity::IfcExternalReference]).attributes(&[
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Language", Type::Defined(ty::IfcLanguageId)).xml(XmlForm::Attribute),
        Attribute::optional("ReferencedLibrary", Type::Entity(entity::IfcLibraryInformation)),
        Attribute::inverse("LibraryRefForObjects", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssociatesLibrary))), attr::IfcRelAssociatesLibrary::RelatingLibrary),
    ])),
    (entity::IfcLightDistributionData, Entity::new("IfcLightDistributionData", &[]).attributes(&[
        Attribute::required("MainPlaneAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SecondaryPlaneAngle", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPlaneAngleMeasure)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("LuminousIntensity", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLuminousIntensityDistributionMeasure)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLightFixture, Entity::new("IfcLightFixture", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLightFixtureType, Entity::new("IfcLightFixtureType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLightFixtureTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLightIntensityDistribution, Entity::new("IfcLightIntensityDistribution", &[]).attributes(&[
        Attribute::required("LightDistributionCurve", Type::Defined(ty::IfcLightDistributionCurveEnum)).xml(XmlForm::Attribute),
        Attribute::required("DistributionData", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcLightDistributionData)))),
    ])),
    (entity::IfcLightSource, Entity::new("IfcLightSource", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcLightSourceAmbient, entity::IfcLightSourceDirectional,
            entity::IfcLightSourceGoniometric, entity::IfcLightSourcePositional,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("LightColour", Type::Entity(entity::IfcColourRgb)),
        Attribute::optional("AmbientIntensity", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Intensity", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLightSourceAmbient, Entity::new("IfcLightSourceAmbient", &[entity::IfcLightSource])),
    (entity::IfcLightSourceDirectional, Entity::new("IfcLightSourceDirectional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
    ])),
    (entity::IfcLightSourceGoniometric, Entity::new("IfcLightSourceGoniometric", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
        Attribute::optional("ColourAppearance", Type::Entity(entity::IfcColourRgb)),
        Attribute::required("ColourTemperature", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LuminousFlux", Type::Defined(ty::IfcLuminousFluxMeasure)).xml(XmlForm::Attribute),
        Attribute::required("LightEmissionSource", Type::Defined(ty::IfcLightEmissionSourceEnum)).xml(XmlForm::Attribute),
        Attribute::required("LightDistributionDataSource", Type::Defined(ty::IfcLightDistributionDataSourceSelect)),
    ])),
    (entity::IfcLightSourcePositional, Entity::new("IfcLightSourcePositional", &[entity::IfcLightSource]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Radius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("ConstantAttenuation", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("DistanceAttenuation", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("QuadricAttenuation", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLightSourceSpot, Entity::new("IfcLightSourceSpot", &[entity::IfcLightSourcePositional]).attributes(&[
        Attribute::required("Orientation", Type::Entity(entity::IfcDirection)),
        Attribute::optional("ConcentrationExponent", Type::Defined(ty::IfcReal)).xml(XmlForm::Attribute),
        Attribute::required("SpreadAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::required("BeamWidthAngle", Type::Defined(ty::IfcPositivePlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLine, Entity::new("IfcLine", &[entity::IfcCurve]).attributes(&[
        Attribute::required("Pnt", Type::Entity(entity::IfcCartesianPoint)),
        Attribute::required("Dir", Type::Entity(entity::IfcVector)),
    ])),
    (entity::IfcLinearElement, Entity::new("IfcLinearElement", &[entity::IfcProduct]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAlignmentCant, entity::IfcAlignmentHorizontal, entity::IfcAlignmentSegment,
            entity::IfcAlignmentVertical,
        ]),
    ])),
    (entity::IfcLinearPlacement, Entity::new("IfcLinearPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("RelativePlacement", Type::Entity(entity::IfcAxis2PlacementLinear)),
        Attribute::optional("CartesianPosition", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcLinearPositioningElement, Entity::new("IfcLinearPositioningElement", &[entity::IfcPositioningElement])),
    (entity::IfcLiquidTerminal, Entity::new("IfcLiquidTerminal", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcLiquidTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLiquidTerminalType, Entity::new("IfcLiquidTerminalType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcLiquidTerminalTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcLocalPlacement, Entity::new("IfcLocalPlacement", &[entity::IfcObjectPlacement]).attributes(&[
        Attribute::required("RelativePlacement", Type::Defined(ty::IfcAxis2Placement)),
    ])),
    (entity::IfcLoop, Entity::new("IfcLoop", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeLoop, entity::IfcPolyLoop, entity::IfcVertexLoop,
        ]),
    ])),
];
