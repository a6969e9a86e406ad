// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables that describe the schema to the runtime.
//!
//! This file contains the names that are sorted under the letter E.

use super::numbering::{self as attr, entity, ty};
use super::{algorithms, entities, global_rules, types};
use ::express_runtime::private::tables::{Bound::*, Culprits::*, Kind::*, *};
use super::tables::*;

pub(super) static ENTITIES_E: &[(EntityId, Entity)] = &[
    (entity::IfcEarthworksCut, Entity::new("IfcEarthworksCut", &[entity::IfcFeatureElementSubtraction]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksCutTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEarthworksCut.CorrectPredefinedType", rule!(entities::ifc_earthworks_cut_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEarthworksCut::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcEarthworksElement, Entity::new("IfcEarthworksElement", &[entity::IfcBuiltElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEarthworksFill, entity::IfcReinforcedSoil,
        ]),
    ])),
    (entity::IfcEarthworksFill, Entity::new("IfcEarthworksFill", &[entity::IfcEarthworksElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEarthworksFillTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEarthworksFill.CorrectPredefinedType", rule!(entities::ifc_earthworks_fill_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEarthworksFill::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
    ])),
    (entity::IfcEdge, Entity::new("IfcEdge", &[entity::IfcTopologicalRepresentationItem]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcEdgeCurve, entity::IfcOrientedEdge, entity::IfcSubedge,
        ]),
    ]).attributes(&[
        Attribute::required("EdgeStart", Type::Entity(entity::IfcVertex)),
        Attribute::required("EdgeEnd", Type::Entity(entity::IfcVertex)),
    ])),
    (entity::IfcEdgeCurve, Entity::new("IfcEdgeCurve", &[entity::IfcEdge]).attributes(&[
        Attribute::required("EdgeGeometry", Type::Entity(entity::IfcCurve)),
        Attribute::required("SameSense", Type::Defined(ty::IfcBoolean)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEdgeLoop, Entity::new("IfcEdgeLoop", &[entity::IfcLoop]).attributes(&[
        Attribute::required("EdgeList", Type::Aggregate(&Aggregate::new(List, At(1), Open, Type::Entity(entity::IfcOrientedEdge)))),
        Attribute::derived("Ne", Type::Defined(ty::IfcInteger), value!(entities::ifc_edge_loop_ne_)).counts(attr::IfcEdgeLoop::EdgeList).depends_on(&[Get(attr::IfcEdgeLoop::EdgeList)]),
    ]).rules(&[
        Rule::new("IfcEdgeLoop.IsClosed", rule!(entities::ifc_edge_loop_is_closed))
            .note("The last edge must end at the vertex where the first begins.").reads(&[
            &["EdgeList", "EdgeStart"],
            &["EdgeList", "EdgeEnd"],
        ]).depends_on(&[
            Get(attr::IfcEdge::EdgeStart),
            Get(attr::IfcEdgeLoop::EdgeList),
            Get(attr::IfcEdge::EdgeEnd),
            Get(attr::IfcEdgeLoop::Ne),
        ]),
        Rule::new("IfcEdgeLoop.IsContinuous", rule!(entities::ifc_edge_loop_is_continuous))
            .note("Each edge must begin at the vertex where the one before it ends.").reads(&[
            &["EdgeList"],
            &["EdgeList", "EdgeEnd"],
            &["EdgeList", "EdgeStart"],
        ]).depends_on(&[
            Get(attr::IfcEdgeLoop::EdgeList),
            Get(attr::IfcEdge::EdgeEnd),
            Get(attr::IfcEdge::EdgeStart),
        ]),
    ])),
    (entity::IfcElectricAppliance, Entity::new("IfcElectricAppliance", &[entity::IfcFlowTerminal]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricAppliance.CorrectPredefinedType", rule!(entities::ifc_electric_appliance_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricAppliance::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricAppliance.CorrectTypeAssigned", rule!(entities::ifc_electric_appliance_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricApplianceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricApplianceType, Entity::new("IfcElectricApplianceType", &[entity::IfcFlowTerminalType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricApplianceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricApplianceType.CorrectPredefinedType", rule!(entities::ifc_electric_appliance_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricApplianceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricDistributionBoard, Entity::new("IfcElectricDistributionBoard", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoard.CorrectPredefinedType", rule!(entities::ifc_electric_distribution_board_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricDistributionBoard::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricDistributionBoard.CorrectTypeAssigned", rule!(entities::ifc_electric_distribution_board_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricDistributionBoardType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricDistributionBoardType, Entity::new("IfcElectricDistributionBoardType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricDistributionBoardTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricDistributionBoardType.CorrectPredefinedType", rule!(entities::ifc_electric_distribution_board_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricDistributionBoardType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricFlowStorageDevice, Entity::new("IfcElectricFlowStorageDevice", &[entity::IfcFlowStorageDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDevice.CorrectPredefinedType", rule!(entities::ifc_electric_flow_storage_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricFlowStorageDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricFlowStorageDevice.CorrectTypeAssigned", rule!(entities::ifc_electric_flow_storage_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricFlowStorageDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricFlowStorageDeviceType, Entity::new("IfcElectricFlowStorageDeviceType", &[entity::IfcFlowStorageDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowStorageDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricFlowStorageDeviceType.CorrectPredefinedType", rule!(entities::ifc_electric_flow_storage_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricFlowStorageDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricFlowTreatmentDevice, Entity::new("IfcElectricFlowTreatmentDevice", &[entity::IfcFlowTreatmentDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricFlowTreatmentDevice.CorrectPredefinedType", rule!(entities::ifc_electric_flow_treatment_device_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricFlowTreatmentDevice::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricFlowTreatmentDevice.CorrectTypeAssigned", rule!(entities::ifc_electric_flow_treatment_device_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricFlowTreatmentDeviceType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricFlowTreatmentDeviceType, Entity::new("IfcElectricFlowTreatmentDeviceType", &[entity::IfcFlowTreatmentDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricFlowTreatmentDeviceTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricFlowTreatmentDeviceType.CorrectPredefinedType", rule!(entities::ifc_electric_flow_treatment_device_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricFlowTreatmentDeviceType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricGenerator, Entity::new("IfcElectricGenerator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricGenerator.CorrectPredefinedType", rule!(entities::ifc_electric_generator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricGenerator::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricGenerator.CorrectTypeAssigned", rule!(entities::ifc_electric_generator_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricGeneratorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricGeneratorType, Entity::new("IfcElectricGeneratorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricGeneratorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricGeneratorType.CorrectPredefinedType", rule!(entities::ifc_electric_generator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricGeneratorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricMotor, Entity::new("IfcElectricMotor", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricMotor.CorrectPredefinedType", rule!(entities::ifc_electric_motor_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricMotor::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricMotor.CorrectTypeAssigned", rule!(entities::ifc_electric_motor_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricMotorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricMotorType, Entity::new("IfcElectricMotorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricMotorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricMotorType.CorrectPredefinedType", rule!(entities::ifc_electric_motor_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricMotorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElectricTimeControl, Entity::new("IfcElectricTimeControl", &[entity::IfcFlowController]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricTimeControl.CorrectPredefinedType", rule!(entities::ifc_electric_time_control_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElectricTimeControl::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElectricTimeControl.CorrectTypeAssigned", rule!(entities::ifc_electric_time_control_correct_type_assigned))
            .note("If it has a type, that must be an IfcElectricTimeControlType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElectricTimeControlType, Entity::new("IfcElectricTimeControlType", &[entity::IfcFlowControllerType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElectricTimeControlTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElectricTimeControlType.CorrectPredefinedType", rule!(entities::ifc_electric_time_control_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElectricTimeControlType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElement, Entity::new("IfcElement", &[entity::IfcProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuiltElement, entity::IfcCivilElement, entity::IfcDistributionElement,
            entity::IfcElementAssembly, entity::IfcElementComponent, entity::IfcFeatureElement,
            entity::IfcFurnishingElement, entity::IfcGeographicElement,
            entity::IfcGeotechnicalElement, entity::IfcTransportationDevice,
            entity::IfcVirtualElement,
        ]),
    ]).attributes(&[
        Attribute::optional("Tag", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::inverse("FillsVoids", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelFillsElement))), attr::IfcRelFillsElement::RelatedBuildingElement),
        Attribute::inverse("ConnectedTo", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatingElement),
        Attribute::inverse("IsInterferedByElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatedElement),
        Attribute::inverse("InterferesElements", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelInterferesElements))), attr::IfcRelInterferesElements::RelatingElement),
        Attribute::inverse("HasProjections", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelProjectsElement))), attr::IfcRelProjectsElement::RelatingElement).xml(XmlForm::BareInverse),
        Attribute::inverse("HasOpenings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelVoidsElement))), attr::IfcRelVoidsElement::RelatingBuildingElement).xml(XmlForm::BareInverse),
        Attribute::inverse("IsConnectionRealization", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsWithRealizingElements))), attr::IfcRelConnectsWithRealizingElements::RealizingElements),
        Attribute::inverse("ProvidesBoundaries", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatedBuildingElement),
        Attribute::inverse("ConnectedFrom", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelConnectsElements))), attr::IfcRelConnectsElements::RelatedElement),
        Attribute::inverse("ContainedInStructure", Type::Aggregate(&Aggregate::new(Set, At(0), At(1), Type::Entity(entity::IfcRelContainedInSpatialStructure))), attr::IfcRelContainedInSpatialStructure::RelatedElements),
        Attribute::inverse("HasCoverings", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelCoversBldgElements))), attr::IfcRelCoversBldgElements::RelatingBuildingElement),
        Attribute::inverse("HasSurfaceFeatures", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelAdheresToElement))), attr::IfcRelAdheresToElement::RelatingElement),
    ])),
    (entity::IfcElementAssembly, Entity::new("IfcElementAssembly", &[entity::IfcElement]).attributes(&[
        Attribute::optional("AssemblyPlace", Type::Defined(ty::IfcAssemblyPlaceEnum)).xml(XmlForm::Attribute),
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElementAssembly.CorrectPredefinedType", rule!(entities::ifc_element_assembly_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcElementAssembly::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcElementAssembly.CorrectTypeAssigned", rule!(entities::ifc_element_assembly_correct_type_assigned))
            .note("If it has a type, that must be an IfcElementAssemblyType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcElementAssemblyType, Entity::new("IfcElementAssemblyType", &[entity::IfcElementType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcElementAssemblyTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcElementAssemblyType.CorrectPredefinedType", rule!(entities::ifc_element_assembly_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcElementAssemblyType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcElementComponent, Entity::new("IfcElementComponent", &[entity::IfcElement]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPart, entity::IfcDiscreteAccessory, entity::IfcFastener,
            entity::IfcImpactProtectionDevice, entity::IfcMechanicalFastener,
            entity::IfcReinforcingElement, entity::IfcSign, entity::IfcVibrationDamper,
            entity::IfcVibrationIsolator,
        ]),
    ])),
    (entity::IfcElementComponentType, Entity::new("IfcElementComponentType", &[entity::IfcElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuildingElementPartType, entity::IfcDiscreteAccessoryType,
            entity::IfcFastenerType, entity::IfcImpactProtectionDeviceType,
            entity::IfcMechanicalFastenerType, entity::IfcReinforcingElementType,
            entity::IfcSignType, entity::IfcVibrationDamperType, entity::IfcVibrationIsolatorType,
        ]),
    ])),
    (entity::IfcElementQuantity, Entity::new("IfcElementQuantity", &[entity::IfcQuantitySet]).attributes(&[
        Attribute::optional("MethodOfMeasurement", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::required("Quantities", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcPhysicalQuantity)))),
    ]).rules(&[
        Rule::new("IfcElementQuantity.UniqueQuantityNames", rule!(entities::ifc_element_quantity_unique_quantity_names))
            .note("No two of its quantities can have the same name.").reads(&[&["Quantities"]]).depends_on(&[
            Get(attr::IfcElementQuantity::Quantities),
            Get(attr::IfcPhysicalQuantity::Name),
        ]),
    ])),
    (entity::IfcElementType, Entity::new("IfcElementType", &[entity::IfcTypeProduct]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcBuiltElementType, entity::IfcCivilElementType,
            entity::IfcDistributionElementType, entity::IfcElementAssemblyType,
            entity::IfcElementComponentType, entity::IfcFurnishingElementType,
            entity::IfcGeographicElementType, entity::IfcTransportationDeviceType,
        ]),
    ]).attributes(&[
        Attribute::optional("ElementType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcElementarySurface, Entity::new("IfcElementarySurface", &[entity::IfcSurface]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcCylindricalSurface, entity::IfcPlane, entity::IfcSphericalSurface,
            entity::IfcToroidalSurface,
        ]),
    ]).attributes(&[
        Attribute::required("Position", Type::Entity(entity::IfcAxis2Placement3D)),
    ])),
    (entity::IfcEllipse, Entity::new("IfcEllipse", &[entity::IfcConic]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEllipseProfileDef, Entity::new("IfcEllipseProfileDef", &[entity::IfcParameterizedProfileDef]).attributes(&[
        Attribute::required("SemiAxis1", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
        Attribute::required("SemiAxis2", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEnergyConversionDevice, Entity::new("IfcEnergyConversionDevice", &[entity::IfcDistributionFlowElement]).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecovery, entity::IfcBoiler, entity::IfcBurner,
            entity::IfcChiller, entity::IfcCoil, entity::IfcCondenser, entity::IfcCooledBeam,
            entity::IfcCoolingTower, entity::IfcElectricGenerator, entity::IfcElectricMotor,
            entity::IfcEngine, entity::IfcEvaporativeCooler, entity::IfcEvaporator,
            entity::IfcHeatExchanger, entity::IfcHumidifier, entity::IfcMotorConnection,
            entity::IfcSolarDevice, entity::IfcTransformer, entity::IfcTubeBundle,
            entity::IfcUnitaryEquipment,
        ]),
    ])),
    (entity::IfcEnergyConversionDeviceType, Entity::new("IfcEnergyConversionDeviceType", &[entity::IfcDistributionFlowElementType]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcAirToAirHeatRecoveryType, entity::IfcBoilerType, entity::IfcBurnerType,
            entity::IfcChillerType, entity::IfcCoilType, entity::IfcCondenserType,
            entity::IfcCooledBeamType, entity::IfcCoolingTowerType,
            entity::IfcElectricGeneratorType, entity::IfcElectricMotorType, entity::IfcEngineType,
            entity::IfcEvaporativeCoolerType, entity::IfcEvaporatorType,
            entity::IfcHeatExchangerType, entity::IfcHumidifierType,
            entity::IfcMotorConnectionType, entity::IfcSolarDeviceType, entity::IfcTransformerType,
            entity::IfcTubeBundleType, entity::IfcUnitaryEquipmentType,
        ]),
    ])),
    (entity::IfcEngine, Entity::new("IfcEngine", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEngine.CorrectPredefinedType", rule!(entities::ifc_engine_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEngine::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcEngine.CorrectTypeAssigned", rule!(entities::ifc_engine_correct_type_assigned))
            .note("If it has a type, that must be an IfcEngineType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcEngineType, Entity::new("IfcEngineType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEngineTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEngineType.CorrectPredefinedType", rule!(entities::ifc_engine_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcEngineType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcEvaporativeCooler, Entity::new("IfcEvaporativeCooler", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEvaporativeCooler.CorrectPredefinedType", rule!(entities::ifc_evaporative_cooler_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEvaporativeCooler::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcEvaporativeCooler.CorrectTypeAssigned", rule!(entities::ifc_evaporative_cooler_correct_type_assigned))
            .note("If it has a type, that must be an IfcEvaporativeCoolerType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcEvaporativeCoolerType, Entity::new("IfcEvaporativeCoolerType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporativeCoolerTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEvaporativeCoolerType.CorrectPredefinedType", rule!(entities::ifc_evaporative_cooler_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcEvaporativeCoolerType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcEvaporator, Entity::new("IfcEvaporator", &[entity::IfcEnergyConversionDevice]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEvaporator.CorrectPredefinedType", rule!(entities::ifc_evaporator_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEvaporator::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcEvaporator.CorrectTypeAssigned", rule!(entities::ifc_evaporator_correct_type_assigned))
            .note("If it has a type, that must be an IfcEvaporatorType.").reads(&[
            &["IsTypedBy"],
            &["IsTypedBy", "RelatingType"],
        ]).depends_on(&[
            Get(attr::IfcObject::IsTypedBy),
            Get(attr::IfcRelDefinesByType::RelatingType),
        ]),
    ])),
    (entity::IfcEvaporatorType, Entity::new("IfcEvaporatorType", &[entity::IfcEnergyConversionDeviceType]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEvaporatorTypeEnum)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEvaporatorType.CorrectPredefinedType", rule!(entities::ifc_evaporator_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ElementType that says what it is.").reads(&[&["PredefinedType"], &["ElementType"]]).depends_on(&[
            Get(attr::IfcEvaporatorType::PredefinedType),
            Get(attr::IfcElementType::ElementType),
        ]),
    ])),
    (entity::IfcEvent, Entity::new("IfcEvent", &[entity::IfcProcess]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::optional("EventOccurenceTime", Type::Entity(entity::IfcEventTime)),
    ]).rules(&[
        Rule::new("IfcEvent.CorrectPredefinedType", rule!(entities::ifc_event_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs an ObjectType that says what it is.").reads(&[&["PredefinedType"], &["ObjectType"]]).depends_on(&[
            Get(attr::IfcEvent::PredefinedType),
            Get(attr::IfcObject::ObjectType),
        ]),
        Rule::new("IfcEvent.CorrectTypeAssigned", rule!(entities::ifc_event_correct_type_assigned))
            .note("An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.").reads(&[
            &["EventTriggerType"],
            &["UserDefinedEventTriggerType"],
        ]).depends_on(&[
            Get(attr::IfcEvent::EventTriggerType),
            Get(attr::IfcEvent::UserDefinedEventTriggerType),
        ]),
    ])),
    (entity::IfcEventTime, Entity::new("IfcEventTime", &[entity::IfcSchedulingTime]).attributes(&[
        Attribute::optional("ActualDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("EarlyDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("LateDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
        Attribute::optional("ScheduleDate", Type::Defined(ty::IfcDateTime)).xml(XmlForm::Attribute),
    ])),
    (entity::IfcEventType, Entity::new("IfcEventType", &[entity::IfcTypeProcess]).attributes(&[
        Attribute::required("PredefinedType", Type::Defined(ty::IfcEventTypeEnum)).xml(XmlForm::Attribute),
        Attribute::required("EventTriggerType", Type::Defined(ty::IfcEventTriggerTypeEnum)).xml(XmlForm::Attribute),
        Attribute::optional("UserDefinedEventTriggerType", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcEventType.CorrectEventTriggerType", rule!(entities::ifc_event_type_correct_event_trigger_type))
            .note("An EventTriggerType of USERDEFINED needs a UserDefinedEventTriggerType.").reads(&[
            &["EventTriggerType"],
            &["UserDefinedEventTriggerType"],
        ]).depends_on(&[
            Get(attr::IfcEventType::EventTriggerType),
            Get(attr::IfcEventType::UserDefinedEventTriggerType),
        ]),
        Rule::new("IfcEventType.CorrectPredefinedType", rule!(entities::ifc_event_type_correct_predefined_type))
            .note("A PredefinedType of USERDEFINED needs a ProcessType that says what it is.").reads(&[&["PredefinedType"], &["ProcessType"]]).depends_on(&[
            Get(attr::IfcEventType::PredefinedType),
            Get(attr::IfcTypeProcess::ProcessType),
        ]),
    ])),
    (entity::IfcExtendedProperties, Entity::new("IfcExtendedProperties", &[entity::IfcPropertyAbstraction]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcMaterialProperties, entity::IfcProfileProperties,
        ]),
    ]).attributes(&[
        Attribute::optional("Name", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Description", Type::Defined(ty::IfcText)).xml(XmlForm::Attribute),
        Attribute::required("Properties", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Entity(entity::IfcProperty)))),
    ])),
    (entity::IfcExternalInformation, Entity::new("IfcExternalInformation", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassification, entity::IfcDocumentInformation, entity::IfcLibraryInformation,
        ]),
    ])),
    (entity::IfcExternalReference, Entity::new("IfcExternalReference", &[]).is_abstract(true).constraints(&[
        Subtypes::Exclusive(&[
            entity::IfcClassificationReference, entity::IfcDocumentReference,
            entity::IfcExternallyDefinedHatchStyle, entity::IfcExternallyDefinedSurfaceStyle,
            entity::IfcExternallyDefinedTextFont, entity::IfcLibraryReference,
        ]),
    ]).attributes(&[
        Attribute::optional("Location", Type::Defined(ty::IfcURIReference)).xml(XmlForm::Attribute),
        Attribute::optional("Identification", Type::Defined(ty::IfcIdentifier)).xml(XmlForm::Attribute),
        Attribute::optional("Name", Type::Defined(ty::IfcLabel)).xml(XmlForm::Attribute),
        Attribute::inverse("ExternalReferenceForResources", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcExternalReferenceRelationship))), attr::IfcExternalReferenceRelationship::RelatingReference),
    ]).rules(&[
        Rule::new("IfcExternalReference.WR1", rule!(entities::ifc_external_reference_wr1))
            .note("A reference needs a location, an identifier or a name.").reads(&[
            &["Identification"],
            &["Location"],
            &["Name"],
        ]).depends_on(&[
            Get(attr::IfcExternalReference::Identification),
            Get(attr::IfcExternalReference::Location),
            Get(attr::IfcExternalReference::Name),
        ]),
    ])),
    (entity::IfcExternalReferenceRelationship, Entity::new("IfcExternalReferenceRelationship", &[entity::IfcResourceLevelRelationship]).attributes(&[
        Attribute::required("RelatingReference", Type::Entity(entity::IfcExternalReference)),
        Attribute::required("RelatedResourceObjects", Type::Aggregate(&Aggregate::new(Set, At(1), Open, Type::Defined(ty::IfcResourceObjectSelect)))),
    ])),
    (entity::IfcExternalSpatialElement, Entity::new("IfcExternalSpatialElement", &[entity::IfcExternalSpatialStructureElement]).attributes(&[
        Attribute::optional("PredefinedType", Type::Defined(ty::IfcExternalSpatialElementTypeEnum)).xml(XmlForm::Attribute),
        Attribute::inverse("BoundedBy", Type::Aggregate(&Aggregate::new(Set, At(0), Open, Type::Entity(entity::IfcRelSpaceBoundary))), attr::IfcRelSpaceBoundary::RelatingSpace),
    ])),
    (entity::IfcExternalSpatialStructureElement, Entity::new("IfcExternalSpatialStructureElement", &[entity::IfcSpatialElement]).is_abstract(true)),
    (entity::IfcExternallyDefinedHatchStyle, Entity::new("IfcExternallyDefinedHatchStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedSurfaceStyle, Entity::new("IfcExternallyDefinedSurfaceStyle", &[entity::IfcExternalReference])),
    (entity::IfcExternallyDefinedTextFont, Entity::new("IfcExternallyDefinedTextFont", &[entity::IfcExternalReference])),
    (entity::IfcExtrudedAreaSolid, Entity::new("IfcExtrudedAreaSolid", &[entity::IfcSweptAreaSolid]).attributes(&[
        Attribute::required("ExtrudedDirection", Type::Entity(entity::IfcDirection)),
        Attribute::required("Depth", Type::Defined(ty::IfcPositiveLengthMeasure)).xml(XmlForm::Attribute),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolid.ValidExtrusionDirection", rule!(entities::ifc_extruded_area_solid_valid_extrusion_direction))
            .note("The direction of extrusion cannot lie in the plane of the profile.").reads(&[&["ExtrudedDirection"]]).depends_on(&[
            Get(attr::IfcExtrudedAreaSolid::ExtrudedDirection),
            Get(attr::IfcDirection::Dim),
            Get(attr::IfcDirection::DirectionRatios),
            Get(attr::IfcVector::Dim),
            Get(attr::IfcVector::Orientation),
            Get(attr::IfcVector::Magnitude),
            Contents,
        ]),
    ])),
    (entity::IfcExtrudedAreaSolidTapered, Entity::new("IfcExtrudedAreaSolidTapered", &[entity::IfcExtrudedAreaSolid]).attributes(&[
        Attribute::required("EndSweptArea", Type::Entity(entity::IfcProfileDef)),
    ]).rules(&[
        Rule::new("IfcExtrudedAreaSolidTapered.CorrectProfileAssignment", rule!(entities::ifc_extruded_area_solid_tapered_correct_profile_assignment))
            .note("The end profile must be derived from the start profile, or be a parameterised one of the same kind.").reads(&[&["SweptArea"], &["EndSweptArea"]]).depends_on(&[
            Get(attr::IfcSweptAreaSolid::SweptArea),
            Get(attr::IfcExtrudedAreaSolidTapered::EndSweptArea),
            Get(attr::IfcDerivedProfileDef::ParentProfile),
        ]),
    ])),
];
