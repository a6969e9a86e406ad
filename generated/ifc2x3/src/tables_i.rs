// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter I.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_I: &[(EntityId, Entity)] = &[
    (entity::IfcIShapeProfileDef, Entity::new("IfcIShapeProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("OverallWidth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("OverallDepth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("WebThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("FlangeThickness", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("FilletRadius", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcIShapeProfileDef.WR1", rule!(entities::ifc_i_shape_profile_def_wr1))
            .note("The two flanges together must be thinner than the profile is deep.").reads(&[&["FlangeThickness"], &["OverallDepth"]]).depends_on(&[
            Get(attr::IfcIShapeProfileDef::FlangeThickness),
            Get(attr::IfcIShapeProfileDef::OverallDepth),
        ]),
        Rule::new("IfcIShapeProfileDef.WR2", rule!(entities::ifc_i_shape_profile_def_wr2))
            .note("The web must be thinner than the flange is wide.").reads(&[&["WebThickness"], &["OverallWidth"]]).depends_on(&[
            Get(attr::IfcIShapeProfileDef::WebThickness),
            Get(attr::IfcIShapeProfileDef::OverallWidth),
        ]),
        Rule::new("IfcIShapeProfileDef.WR3", rule!(entities::ifc_i_shape_profile_def_wr3))
            .note("The fillets must fit beside the web and between the flanges.").reads(&[
            &["FilletRadius"],
            &["OverallWidth"],
            &["WebThickness"],
            &["OverallDepth"],
            &["FlangeThickness"],
        ]).depends_on(&[
            Get(attr::IfcIShapeProfileDef::FilletRadius),
            Get(attr::IfcIShapeProfileDef::OverallWidth),
            Get(attr::IfcIShapeProfileDef::WebThickness),
            Get(attr::IfcIShapeProfileDef::OverallDepth),
            Get(attr::IfcIShapeProfileDef::FlangeThickness),
        ]),
    ])),
    (entity::IfcImageTexture, Entity::new("IfcImageTexture", &[entity::IfcSurfaceTexture]).attributes(&[
        Attribute::required("UrlReference", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcInventory, Entity::new("IfcInventory", &[entity::IfcGroup]).attributes(&[
        Attribute::required("InventoryType", Type::Defined(ty::IfcInventoryTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("Jurisdiction", Type::Defined(ty::IfcActorSelect)),
        Attribute::required("ResponsiblePersons", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPerson)))),
        Attribute::required("LastUpdateDate", Type::Entity(entity::IfcCalendarDate)),
        Attribute::optional("CurrentValue", Type::Entity(entity::IfcCostValue)),
        Attribute::optional("OriginalValue", Type::Entity(entity::IfcCostValue)),
    ]).rules(&[
        Rule::new("IfcInventory.WR41", rule!(entities::ifc_inventory_wr41))
            .note("An inventory can only group spaces, assets and furnishing elements.").reads(&[&["IsGroupedBy", "RelatedObjects"]]).blames(Passing(0)).depends_on(&[
            Get(attr::IfcRelAssigns::RelatedObjects),
            Get(attr::IfcGroup::IsGroupedBy),
        ]),
    ])),
    (entity::IfcIrregularTimeSeries, Entity::new("IfcIrregularTimeSeries", &[entity::IfcTimeSeries]).attributes(&[
        Attribute::required("Values", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcIrregularTimeSeriesValue)))),
    ])),
    (entity::IfcIrregularTimeSeriesValue, Entity::new("IfcIrregularTimeSeriesValue", &[]).attributes(&[
        Attribute::required("TimeStamp", Type::Defined(ty::IfcDateTimeSelect)),
        Attribute::required("ListValues", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Defined(ty::IfcValue)))),
    ])),
];
