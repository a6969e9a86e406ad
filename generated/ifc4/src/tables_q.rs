// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter Q.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_Q: &[(EntityId, Entity)] = &[
    (entity::IfcQuantityArea, Entity::new("IfcQuantityArea", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("AreaValue", Type::Defined(ty::IfcAreaMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityArea.WR21", rule!(entities::ifc_quantity_area_wr21))
            .note("The unit must be one of area.").reads(&[&["Unit"], &["Unit", "UnitType"]]).depends_on(&[
            Get(attr::IfcPhysicalSimpleQuantity::Unit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
        Rule::new("IfcQuantityArea.WR22", rule!(entities::ifc_quantity_area_wr22))
            .note("An area cannot be negative.").reads(&[&["AreaValue"]]).depends_on(&[Get(attr::IfcQuantityArea::AreaValue)]),
    ])),
    (entity::IfcQuantityCount, Entity::new("IfcQuantityCount", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("CountValue", Type::Defined(ty::IfcCountMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityCount.WR21", rule!(entities::ifc_quantity_count_wr21))
            .note("A count cannot be negative.").reads(&[&["CountValue"]]).depends_on(&[Get(attr::IfcQuantityCount::CountValue)]),
    ])),
    (entity::IfcQuantityLength, Entity::new("IfcQuantityLength", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("LengthValue", Type::Defined(ty::IfcLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityLength.WR21", rule!(entities::ifc_quantity_length_wr21))
            .note("The unit must be one of length.").reads(&[&["Unit"], &["Unit", "UnitType"]]).depends_on(&[
            Get(attr::IfcPhysicalSimpleQuantity::Unit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
        Rule::new("IfcQuantityLength.WR22", rule!(entities::ifc_quantity_length_wr22))
            .note("A length cannot be negative.").reads(&[&["LengthValue"]]).depends_on(&[Get(attr::IfcQuantityLength::LengthValue)]),
    ])),
    (entity::IfcQuantitySet, Entity::new("IfcQuantitySet", &[entity::IfcPropertySetDefinition]).is_abstract(true)),
    (entity::IfcQuantityTime, Entity::new("IfcQuantityTime", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("TimeValue", Type::Defined(ty::IfcTimeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityTime.WR21", rule!(entities::ifc_quantity_time_wr21))
            .note("The unit must be one of time.").reads(&[&["Unit"], &["Unit", "UnitType"]]).depends_on(&[
            Get(attr::IfcPhysicalSimpleQuantity::Unit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
        Rule::new("IfcQuantityTime.WR22", rule!(entities::ifc_quantity_time_wr22))
            .note("A time cannot be negative.").reads(&[&["TimeValue"]]).depends_on(&[Get(attr::IfcQuantityTime::TimeValue)]),
    ])),
    (entity::IfcQuantityVolume, Entity::new("IfcQuantityVolume", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("VolumeValue", Type::Defined(ty::IfcVolumeMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityVolume.WR21", rule!(entities::ifc_quantity_volume_wr21))
            .note("The unit must be one of volume.").reads(&[&["Unit"], &["Unit", "UnitType"]]).depends_on(&[
            Get(attr::IfcPhysicalSimpleQuantity::Unit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
        Rule::new("IfcQuantityVolume.WR22", rule!(entities::ifc_quantity_volume_wr22))
            .note("A volume cannot be negative.").reads(&[&["VolumeValue"]]).depends_on(&[Get(attr::IfcQuantityVolume::VolumeValue)]),
    ])),
    (entity::IfcQuantityWeight, Entity::new("IfcQuantityWeight", &[entity::IfcPhysicalSimpleQuantity]).attributes(&[
        Attribute::required("WeightValue", Type::Defined(ty::IfcMassMeasure)).xml(XmlForm::Attribute),
        Attribute::optional("Formula", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcQuantityWeight.WR21", rule!(entities::ifc_quantity_weight_wr21))
            .note("The unit must be one of mass.").reads(&[&["Unit"], &["Unit", "UnitType"]]).depends_on(&[
            Get(attr::IfcPhysicalSimpleQuantity::Unit),
            Get(attr::IfcNamedUnit::UnitType),
        ]),
        Rule::new("IfcQuantityWeight.WR22", rule!(entities::ifc_quantity_weight_wr22))
            .note("A weight cannot be negative.").reads(&[&["WeightValue"]]).depends_on(&[Get(attr::IfcQuantityWeight::WeightValue)]),
    ])),
];
