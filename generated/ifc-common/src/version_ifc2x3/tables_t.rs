// @generated from the EXPRESS schema IFC2X3. Do not edit.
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
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeEdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WebEdgeRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("WebSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FlangeSlope", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CentreOfGravityInY", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTable, Entity::new("IfcTable", &[]).attributes(&[
        Attribute::required("Name", Type::String(Width::Any)).xml(XmlForm::Attribute),
        Attribute::required("Rows", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcTableRow)))),
        Attribute::derived("NumberOfCellsInRow", Type::Integer, value!(entities::ifc_table_number_of_cells_in_row)).depends_on(&[
            Get(attr::IfcTableRow::RowCells),
            Get(attr::IfcTable::Rows),
        ]),
        Attribute::derived("NumberOfHeadings", Type::Integer, value!(entities::ifc_table_number_of_headings)).depends_on(&[
            Get(attr::IfcTable::Rows),
            Get(attr::IfcTableRow::IsHeading),
        ]),
        Attribute::derived("NumberOfDataRows", Type::Integer, value!(entities::ifc_table_number_of_data_rows)).depends_on(&[
            Get(attr::IfcTable::Rows),
            Get(attr::IfcTableRow::IsHeading),
        ]),
    ])),
    (entity::IfcTableRow, Entity::new("IfcTableRow", &[]).attributes(&[
        Attribute::required("RowCells", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
        Attribute::required("IsHeading", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::inverse("OfTable", Type::Entity(entity::IfcTable), attr::IfcTable::Rows),
    ])),
    (entity::IfcTankType, Entity::new("IfcTankType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTankTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTask, Entity::new("IfcTask", &[entity::IfcProcess]).constraints(&[
        Subtypes::Exclusive(&[entity::IfcMove, entity::IfcOrderAction]),
    ]).attributes(&[
        Attribute::required("TaskId", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Status", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("WorkMethod", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("IsMilestone", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::optional("Priority", Type::Integer).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTelecomAddress, Entity::new("IfcTelecomAddress", &[entity::IfcAddress]).attributes(&[
        Attribute::optional("TelephoneNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("FacsimileNumbers", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("PagerNumber", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("ElectronicMailAddresses", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcLabel)))),
        Attribute::optional("WWWHomePageURL", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendon, Entity::new("IfcTendon", &[entity::IfcReinforcingElement]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTendonTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("NominalDiameter", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("CrossSectionArea", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("TensionForce", Type::Defined(ty::IfcForceMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("PreStress", Type::Defined(ty::IfcPressureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FrictionCoefficient", Type::Defined(ty::IfcNormalisedRatioMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("AnchorageSlip", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("MinCurvatureRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTendonAnchor, Entity::new("IfcTendonAnchor", &[entity::IfcReinforcingElement])),
    (entity::IfcTerminatorSymbol, Entity::new("IfcTerminatorSymbol", &[entity::IfcAnnotationSymbolOccurrence]).attributes(&[
        Attribute::required("AnnotatedCurve", Type::Entity(entity::IfcAnnotationCurveOccurrence)),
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
        Attribute::optional("TextCharacterAppearance", Type::Defined(ty::IfcCharacterStyleSelect)),
        Attribute::optional("TextStyle", Type::Defined(ty::IfcTextStyleSelect)),
        Attribute::required("TextFontStyle", Type::Defined(ty::IfcTextFontSelect)),
    ])),
    (entity::IfcTextStyleFontModel, Entity::new("IfcTextStyleFontModel", &[entity::IfcPreDefinedTextFont]).attributes(&[
        Attribute::optional("FontFamily", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcTextFontName)))),
        Attribute::optional("FontStyle", Type::Defined(ty::IfcFontStyle)).xml(XmlForm::Attribute),
        Attribute::optional("FontVariant", Type::Defined(ty::IfcFontVariant)).xml(XmlForm::Attribute),
        Attribute::optional("FontWeight", Type::Defined(ty::IfcFontWeight)).xml(XmlForm::Attribute),
        Attribute::required("FontSize", Type::Defined(ty::IfcSizeSelect)),
    ])),
    (entity::IfcTextStyleForDefinedFont, Entity::new("IfcTextStyleForDefinedFont", &[]).attributes(&[
        Attribute::required("Colour", Type::Defined(ty::IfcColour)),
        Attribute::optional("BackgroundColour", Type::Defined(ty::IfcColour)),
    ])),
    (entity::IfcTextStyleTextModel, Entity::new("IfcTextStyleTextModel", &[]).attributes(&[
        Attribute::optional("TextIndent", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextAlign", Type::Defined(ty::IfcTextAlignment)).xml(XmlForm::Attribute),
        Attribute::optional("TextDecoration", Type::Defined(ty::IfcTextDecoration)).xml(XmlForm::Attribute),
        Attribute::optional("LetterSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("WordSpacing", Type::Defined(ty::IfcSizeSelect)),
        Attribute::optional("TextTransform", Type::Defined(ty::IfcTextTransformation)).xml(XmlForm::Attribute),
        Attribute::optional("LineHeight", Type::Defined(ty::IfcSizeSelect)),
    ])),
    (entity::IfcTextStyleWithBoxCharacteristics, Entity::new("IfcTextStyleWithBoxCharacteristics", &[]).attributes(&[
        Attribute::optional("BoxHeight", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BoxWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BoxSlantAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BoxRotateAngle", Type::Defined(ty::IfcPlaneAngleMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CharacterSpacing", Type::Defined(ty::IfcSizeSelect)),
    ])),
    (entity::IfcTextureCoordinate, Entity::new("IfcTextureCoordinate", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcTextureCoordinateGenerator, entity::IfcTextureMap,
        ]),
    ]).attributes(&[
        Attribute::inverse("AnnotatedSurface", Type::Aggregate(&Aggregate::new(Set, At(1), At(1), Type::Entity(entity::IfcAnnotationSurface))), attr::IfcAnnotationSurface::TextureCoordinates),
    ])),
    (entity::IfcTextureCoordinateGenerator, Entity::new("IfcTextureCoordinateGenerator", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("Mode", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Parameter", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcSimpleValue)))),
    ])),
    (entity::IfcTextureMap, Entity::new("IfcTextureMap", &[entity::IfcTextureCoordinate]).attributes(&[
        Attribute::required("TextureMaps", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcVertexBasedTextureMap)))),
    ])),
    (entity::IfcTextureVertex, Entity::new("IfcTextureVertex", &[]).attributes(&[
        Attribute::required("Coordinates", Type::Aggregate(&Aggregate::new(List, At(2), At(2), Type::Defined(ty::IfcParameterValue)).xml_words(true))).xml(XmlForm::Attribute),
    ])),
    (entity::IfcThermalMaterialProperties, Entity::new("IfcThermalMaterialProperties", &[entity::IfcMaterialProperties]).attributes(&[
        Attribute::optional("SpecificHeatCapacity", Type::Defined(ty::IfcSpecificHeatCapacityMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("BoilingPoint", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FreezingPoint", Type::Defined(ty::IfcThermodynamicTemperatureMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("ThermalConductivity", Type::Defined(ty::IfcThermalConductivityMeasure)).xml(XmlForm::Attribute),
    ]).unique(&[
        Unique::new("UR11", &[attr::IfcMaterialProperties::Material]),
    ])),
    (entity::IfcTimeSeries, Entity::new("IfcTimeSeries", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcIrregularTimeSeries, entity::IfcRegularTimeSeries,
        ]),
    ]).attributes(&[
        Attribute::required("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("StartTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("EndTime", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("TimeSeriesDataType", Type::Defined(ty::IfcTimeSeriesDataTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("DataOrigin", Type::Defined(ty::IfcDataOriginEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedDataOrigin", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("Unit", Type::Defined(ty::IfcUnit)),
        Attribute::inverse("DocumentedBy", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcTimeSeriesReferenceRelationship))), attr::IfcTimeSeriesReferenceRelationship::ReferencedTimeSeries),
    ])),
    (entity::IfcTimeSeriesReferenceRelationship, Entity::new("IfcTimeSeriesReferenceRelationship", &[]).attributes(&[
        Attribute::required("ReferencedTimeSeries", Type::Entity(entity::IfcTimeSeries)),
        Attribute::required("TimeSeriesReferences", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcDocumentSelect)))),
    ])),
    (entity::IfcTimeSeriesSchedule, Entity::new("IfcTimeSeriesSchedule", &[entity::IfcControl]).attributes(&[
        Attribute::optional("ApplicableDates", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcDateTimeSelect)))),
        Attribute::required("TimeSeriesScheduleType", Type::Defined(ty::IfcTimeSeriesScheduleTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("TimeSeries", Type::Entity(entity::IfcTimeSeries)),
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
    (entity::IfcTransformerType, Entity::new("IfcTransformerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransformerTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransportElement, Entity::new("IfcTransportElement", &[entity::IfcElement]).attributes(&[
        Attribute::optional("OperationType", Type::Defined(ty::IfcTransportElementTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("CapacityByWeight", Type::Defined(ty::IfcMassMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("CapacityByNumber", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTransportElementType, Entity::new("IfcTransportElementType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTransportElementTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTrapeziumProfileDef, Entity::new("IfcTrapeziumProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("BottomXDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopXDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("YDim", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("TopXOffset", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTrimmedCurve, Entity::new("IfcTrimmedCurve", &[entity::IfcBoundedCurve]).attributes(&[
        Attribute::required("BasisCurve", Type::Entity(entity::IfcCurve)),
        Attribute::required("Trim1", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("Trim2", Type::Aggregate(&Aggregate::new(Set, At(1), At(2), Type::Defined(ty::IfcTrimmingSelect)))),
        Attribute::required("SenseAgreement", Type::Boolean).xml(XmlForm::Attribute),
        Attribute::required("MasterRepresentation", Type::Defined(ty::IfcTrimmingPreference)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTubeBundleType, Entity::new("IfcTubeBundleType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcTubeBundleTypeEnum)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcTwoDirectionRepeatFactor, Entity::new("IfcTwoDirectionRepeatFactor", &[entity::IfcOneDirectionRepeatFactor]).attributes(&[
        Attribute::required("SecondRepeatFactor", Type::Entity(entity::IfcVector)),
    ])),
    (entity::IfcTypeObject, Entity::new("IfcTypeObject", &[entity::IfcObjectDefinition]).attributes(&[
        Attribute::optional("ApplicableOccurrence", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("HasPropertySets", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPropertySetDefinition)))),
        Attribute::inverse("ObjectTypeOf", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelDefinesByType))), attr::IfcRelDefinesByType::RelatingType),
    ])),
    (entity::IfcTypeProduct, Entity::new("IfcTypeProduct", &[entity::IfcTypeObject]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcDoorStyle, entity::IfcElementType, entity::IfcWindowStyle,
        ]),
    ]).attributes(&[
        Attribute::optional("RepresentationMaps", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcRepresentationMap)).unique(true))),
        Attribute::optional("Tag", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
];
