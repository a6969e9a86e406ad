// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter T.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_T: &[(EntityId, Entity)] = &[
    (entity::IfcTShapeProfileDef, Entity::new("IfcTShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WebEdgeRadius", Type::Defined(ty::IfcNonNegativeLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WebSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTable, Entity::new("IfcTable", &[]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::optional("Columns", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableColumn)))),
        Attribute::derived("NumberOfCellsInRow", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_cells_in_row)).depends_on(&[
            Get(attr::IfcTableRow::RowCells),
            Get(attr::IfcTable::Rows),
        ]),
        Attribute::derived("NumberOfHeadings", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_headings)).depends_on(&[
            Get(attr::IfcTable::Rows),
            Get(attr::IfcTableRow::IsHeading),
        ]),
        Attribute::derived("NumberOfDataRows", Type::Defined(ty::IfcInteger), value!(entities::ifc_table_number_of_data_rows)).depends_on(&[
            Get(attr::IfcTable::Rows),
            Get(attr::IfcTableRow::IsHeading),
        ]),
    ])),
    (entity::IfcTableColumn, Entity::new("IfcTableColumn", &[]).attributes(&[
        Attribute::optional("Identifier", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::optional("ReferencePath", Type::Entity(entity::IfcReference)),
    ])),
    (entity::IfcTableRow, Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::optional("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::optional("IsHeading", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTank, Entity::new("IfcTank", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTankType, Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTask, Entity::new("IfcTask", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("IsMilestone", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("Priority", Type::Defined(ty::IfcInteger)).xml(XmlForm::Attribute),
        Attribute::optional("TaskTime", Type::Entity(entity::IfcTaskTime)),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTaskTime, Entity::new("IfcTaskTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("DurationType", Type::Defined(ty::IfcTaskDurationEnum)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleDuration", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("EarlyStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("EarlyFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("LateStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("LateFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("FreeFloat", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("TotalFloat", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("IsCritical", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::optional("StatusTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ActualDuration", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("ActualStart", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ActualFinish", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("RemainingTime", Type::Defined(ty::IfcDuration)).xml(XmlForm::Attribute),
        Attribute::optional("Completion", Type::Defined(ty::IfcPositiveRatioMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTaskTimeRecurring, Entity::new("IfcTaskTimeRecurring", &[entity::IfcTaskTime]).attributes(&[
        Attribute::required("Recurrence", Type::Entity(entity::IfcRecurrencePattern)),
    ])),
    (entity::IfcTaskType, Entity::new("IfcTaskType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTaskTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTelecomAddress, Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))).xml(XmlForm::Attribute),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("MessagingIDs", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcURIReference)))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendon, Entity::new("IfcTendon", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionForce", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PreStress", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrictionCoefficient", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("AnchorageSlip", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinCurvatureRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonAnchor, Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonAnchorType, Entity::new("IfcTendonAnchorType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonAnchorTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonConduit, Entity::new("IfcTendonConduit", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTendonConduitTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonConduitType, Entity::new("IfcTendonConduitType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonConduitTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonType, Entity::new("IfcTendonType", &[entity::IfcReinforcingElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("SheathDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTessellatedFaceSet, Entity::new("IfcTessellatedFaceSet", &[entity::IfcTessellatedItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcPolygonalFaceSet, entity::IfcTriangulatedFaceSet,
        ]),
    ]).attributes(&[
        Attribute::required("Coordinates", Type::Entity(entity::IfcCartesianPointList3D)),
        Attribute::derived("Dim", Type::Defined(ty::IfcDimensionCount), value!(entities::ifc_tessellated_face_set_dim)),
        Attribute::inverse("HasColours", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcIndexedColourMap))), attr::IfcIndexedColourMap::MappedTo).xml(XmlForm::BareInverse),
        Attribute::inverse("HasTextures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcIndexedTextureMap))), attr::IfcIndexedTextureMap::MappedTo).xml(XmlForm::Inverse),
    ])),
    (entity::IfcTessellatedItem, Entity::new("IfcTessellatedItem", &[entity::IfcGeometricRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedPolygonalFace, entity::IfcTessellatedFaceSet,
        ]),
    ])),
    (entity::IfcTextLiteral, Entity::new("IfcTextLiteral", &[entity::IfcGeometricRepresentationItem]).attributes(&[
        Attribute::required("Literal", Type::Defined(ty::IfcPresentableText)).xml(XmlForm::Attribute),
        Attribute::required("Placement", Type::Defined(ty::IfcAxis2Placement)),
        Attribute::required("Path", Type::Defined(ty::IfcTextPath)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTextLiteralWithExtent, Entity::new("IfcTextLiteralWithExtent", &[entity::IfcTextLiteral]).attributes(&[
        Attribute::required("Extent", Type::Entity(entity::IfcPlanarExtent)),
        Attribute::required("BoxAlignment", Type::Defined(ty::IfcBoxAlignment)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTextStyle, Entity::new("IfcTextStyle", &[entity::IfcPresentationStyle]).attributes(&[
        Attribute::optional("TextCharacterAppearance", Type::Entity(entity::IfcTextStyleForDefinedFont)),
        Attribute::optional("TextStyle", Type::Entity(entity::IfcTextStyleTextModel)),
        Attribute::required("TextFontStyle", Type::Defined(ty::IfcTextFontSelect)),
        Attribute::optional("ModelOrDraughting", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTextStyleFontModel, Entity::new("IfcTextStyleFontModel", &[entity::IfcPreDefinedTextFont]).attributes(&[
        Attribute::required("FontFamily", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcTextFontName)))),
        Attribute::optional("FontStyle", Type::Defined(ty::IfcFontStyle)).xml(XmlForm::Attribute),
        Attribute::optional("FontVariant", Type::Defined(ty::IfcFontVariant)).xml(XmlForm::Attribute),
        Attribute::optional("FontWeight", Type::Defined(ty::IfcFontWeight)).xml(XmlForm::Attribute),
        Attribute::required("FontSize", Type::Defined(ty::IfcSizeSelect)),
    ])),
    (entity::IfcTextStyleForDefinedFont, Entity::new("IfcTextStyleForDefinedFont", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Colour", Type::Defined(ty::IfcColour)),
        Attribute::optional("BackgroundColour", Type::Defined(ty::IfcColour)),
    ])),
    (entity::IfcTextStyleTextModel, Entity::new("IfcTextStyleTextModel", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::optional("TextIndent", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextAlign", Type::Defined(ty::IfcTextAlignment)).xml(XmlForm::Attribute),
        Attribute::optional("TextDecoration", Type::Defined(ty::IfcTextDecoration)).xml(XmlForm::Attribute),
        Attribute::optional("LetterSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("WordSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextTransform", Type::Defined(ty::IfcTextTransformation)).xml(XmlForm::Attribute),
        Attribute::optional("LineHeight", Type::Defined(ty::IfcSizeSelect)),
    ])),
    (entity::IfcTextureCoordinate, Entity::new("IfcTextureCoordinate", &[entity::IfcPresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIndexedTextureMap, entity::IfcTextureCoordinateGenerator,
            entity::IfcTextureMap,
        ]),
    ]).attributes(&[
        Attribute::required("Maps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcSurfaceTexture)))),
    ])),
    (entity::IfcTextureCoordinateGenerator, Entity::new("IfcTextureCoordinateGenerator", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Mode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcReal)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTextureCoordinateIndices, Entity::new("IfcTextureCoordinateIndices", &[]).attributes(&[
        Attribute::required("TexCoordIndex", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::required("TexCoordsOf", Type::Entity(entity::IfcIndexedPolygonalFace)),
        Attribute::inverse("ToTexMap", Type::Entity(entity::IfcIndexedPolygonalTextureMap), attr::IfcIndexedPolygonalTextureMap::TexCoordIndices),
    ])),
    (entity::IfcTextureCoordinateIndicesWithVoids, Entity::new("IfcTextureCoordinateIndicesWithVoids", &[entity::IfcTextureCoordinateIndices]).attributes(&[
        Attribute::required("InnerTexCoordIndices", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Defined(ty::IfcPositiveInteger)).unique(true).xml_words(true))))).xml(XmlForm::Rows),
    ])),
    (entity::IfcTextureMap, Entity::new("IfcTextureMap", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Vertices", Type::Aggregate(&Aggregate::new(List, At(3), Open, Type::Entity(entity::IfcTextureVertex)))),
        Attribute::required("MappedTo", Type::Entity(entity::IfcFace)),
    ])),
    (entity::IfcTextureVertex, Entity::new("IfcTextureVertex", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTextureVertexList, Entity::new("IfcTextureVertexList", &[entity::IfcPresentationItem]).attributes(&[
        Attribute::required("TexCoordsList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcThirdOrderPolynomialSpiral, Entity::new("IfcThirdOrderPolynomialSpiral", &[entity::IfcSpiral]).attributes(&[
        Attribute::required("CubicTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("QuadraticTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("LinearTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ConstantTerm", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTimePeriod, Entity::new("IfcTimePeriod", &[]).attributes(&[
        Attribute::required("StartTime", Type::Defined(ty::IfcTime)).xml(XmlForm::Attribute),
        Attribute::required("EndTime", Type::Defined(ty::IfcTime)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTimeSeries, Entity::new("IfcTimeSeries", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIrregularTimeSeries, entity::IfcRegularTimeSeries,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::required("EndTime", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::required("TimeSeriesDataType", Type::Defined(ty::IfcTimeSeriesDataTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::inverse("HasExternalReference", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatedResourceObjects),
    ])),
    (entity::IfcTimeSeriesValue, Entity::new("IfcTimeSeriesValue", &[]).attributes(&[
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ])),
    (entity::IfcTopologicalRepresentationItem, Entity::new("IfcTopologicalRepresentationItem", &[entity::IfcRepresentationItem]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcConnectedFaceSet, entity::IfcEdge, entity::IfcFace, entity::IfcFaceBound,
            entity::IfcLoop, entity::IfcPath, entity::IfcVertex,
        ]),
    ])),
    (entity::IfcTopologyRepresentation, Entity::new("IfcTopologyRepresentation", &[entity::IfcShapeModel])),
    (entity::IfcToroidalSurface, Entity::new("IfcToroidalSurface", &[entity::IfcElementarySurface]).attributes(&[
        Attribute::required("MajorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("MinorRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTrackElement, Entity::new("IfcTrackElement", &[entity::IfcBuiltElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTrackElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTrackElementType, Entity::new("IfcTrackElementType", &[entity::IfcBuiltElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTrackElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransformer, Entity::new("IfcTransformer", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransformerType, Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransportElement, Entity::new("IfcTransportElement", &[entity::IfcTransportationDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransportElementType, Entity::new("IfcTransportElementType", &[entity::IfcTransportationDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransportationDevice, Entity::new("IfcTransportationDevice", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTransportElement, entity::IfcVehicle,
        ]),
    ])),
    (entity::IfcTransportationDeviceType, Entity::new("IfcTransportationDeviceType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTransportElementType, entity::IfcVehicleType,
        ]),
    ])),
    (entity::IfcTrapeziumProfileDef, Entity::new("IfcTrapeziumProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomXDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopXDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopXOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTriangulatedFaceSet, Entity::new("IfcTriangulatedFaceSet", &[entity::IfcTessellatedFaceSet]).attributes(&[
        Attribute::optional("Normals", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("Closed", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("CoordIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Aggregate(&Aggregate::new(List, At(3), At(3), Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::optional("PnIndex", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcPositiveInteger)).xml_words(true))).xml(XmlForm::Attribute),
        Attribute::derived("NumberOfTriangles", Type::Defined(ty::IfcInteger), value!(entities::ifc_triangulated_face_set_number_of_triangles)).counts(attr::IfcTriangulatedFaceSet::CoordIndex).depends_on(&[
            Get(attr::IfcTriangulatedFaceSet::CoordIndex),
        ]),
    ])),
    (entity::IfcTriangulatedIrregularNetwork, Entity::new("IfcTriangulatedIrregularNetwork", &[entity::IfcTriangulatedFaceSet]).attributes(&[
        Attribute::required("Flags", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcInteger)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTrimmedCurve, Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTubeBundle, Entity::new("IfcTubeBundle", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTubeBundleType, Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTypeObject, Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTypeProcess, entity::IfcTypeProduct, entity::IfcTypeResource,
        ]),
    ]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("Types", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ])),
    (entity::IfcTypeProcess, Entity::new("IfcTypeProcess", &[entity::IfcTypeObject]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEventType, entity::IfcProcedureType, entity::IfcTaskType,
        ]),
    ]).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("ProcessType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("OperatesOn", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProcess))), attr::IfcRelAssignsToProcess::RelatingProcess),
    ])),
    (entity::IfcTypeProduct, Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcElementType, entity::IfcSpatialElementType,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ReferencedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToProduct))), attr::IfcRelAssignsToProduct::RelatingProduct),
    ])),
    (entity::IfcTypeResource, Entity::new("IfcTypeResource", &[entity::IfcTypeObject]).is_abstract(true).attributes(&[
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("LongDescription", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::optional("ResourceType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ResourceOf", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAssignsToResource))), attr::IfcRelAssignsToResource::RelatingResource),
    ])),
];
