// @generated from the EXPRESS schema IFC2X3. Do not edit.
// Translated from IFC2x3 TC1, copyright buildingSMART International Limited.

//! The global rules, which check a model as a whole.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// ```text
/// loop_points : SIZEOF(QUERY(loop <* IfcPolyLoop | has_twins(loop.Polygon,
///     coarsest(IfcGeometricRepresentationContext), FALSE) AND has_twins(loop.Polygon,
///     precision_of(loop), FALSE))) = 0
/// ```
pub(super) fn gem111_loop_points(model: &eval::ClauseRun) -> Logical {
    let ifc_poly_loop: Maybe<Vec<IfcPolyLoop>> = model
        .population(entity::IfcPolyLoop)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_poly_loop
        .forbid(
            model,
            |loop_| {
                algorithms::has_twins(
                    &loop_.polygon(),
                    invariant
                        .get_or_init(|| algorithms::coarsest(
                            &ifc_geometric_representation_context,
                        )),
                    &Maybe::from(false),
                )
                    && algorithms::has_twins(
                        &loop_.polygon(),
                        &algorithms::precision_of(&loop_.cast()),
                        &Maybe::from(false),
                    )
            },
        )
}

/// ```text
/// line_points : SIZEOF(QUERY(line <* IfcPolyline | has_twins(line.Points,
///     coarsest(IfcGeometricRepresentationContext), TRUE) AND has_twins(line.Points,
///     precision_of(line), TRUE))) = 0
/// ```
pub(super) fn gem111_line_points(model: &eval::ClauseRun) -> Logical {
    let ifc_polyline: Maybe<Vec<IfcPolyline>> = model
        .population(entity::IfcPolyline)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_polyline
        .forbid(
            model,
            |line| {
                algorithms::has_twins(
                    &line.points(),
                    invariant
                        .get_or_init(|| algorithms::coarsest(
                            &ifc_geometric_representation_context,
                        )),
                    &Maybe::from(true),
                )
                    && algorithms::has_twins(
                        &line.points(),
                        &algorithms::precision_of(&line.cast()),
                        &Maybe::from(true),
                    )
            },
        )
}

/// ```text
/// closing_point : SIZEOF(QUERY(line <* IfcPolyline | closes_with_a_copy(line.Points,
///     coarsest(IfcGeometricRepresentationContext)) AND closes_with_a_copy(line.Points,
///     precision_of(line)))) = 0
/// ```
pub(super) fn gem111_closing_point(model: &eval::ClauseRun) -> Logical {
    let ifc_polyline: Maybe<Vec<IfcPolyline>> = model
        .population(entity::IfcPolyline)
        .into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_polyline
        .forbid(
            model,
            |line| {
                algorithms::closes_with_a_copy(
                        &line.points(),
                        invariant
                            .get_or_init(|| algorithms::coarsest(
                                &ifc_geometric_representation_context,
                            )),
                    )
                    .is_true()
                    && algorithms::closes_with_a_copy(
                            &line.points(),
                            &algorithms::precision_of(&line.cast()),
                        )
                        .is_true()
            },
        )
}

/// ```text
/// parts : SIZEOF(QUERY(stair <* IfcStair | SIZEOF(QUERY(part <* parts_of(stair) | NOT
///     (SIZEOF(['IFC.IFCSTAIRFLIGHT', 'IFC.IFCSLAB', 'IFC.IFCRAILING'] * TYPEOF(part)) > 0))) > 0)) = 0
/// ```
pub(super) fn blt003_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_stair: Maybe<Vec<IfcStair>> = model.population(entity::IfcStair).into();
    ifc_stair
        .forbid(
            model,
            |stair| {
                algorithms::parts_of(&stair.cast())
                    .any(|part| {
                        !part
                            .count_entities(
                                &[
                                    entity::IfcStairFlight,
                                    entity::IfcSlab,
                                    entity::IfcRailing,
                                ],
                            )
                            .greater(0)
                    })
            },
        )
}

/// `acyclic : SIZEOF(QUERY(group <* in_cycles(IfcGroup) | TRUE)) = 0`
pub(super) fn grp001_acyclic(model: &eval::ClauseRun) -> Logical {
    let ifc_group: Maybe<Vec<IfcGroup>> = model.population(entity::IfcGroup).into();
    algorithms::in_cycles(&ifc_group).forbid(model, |_group| true)
}

/// ```text
/// local_placement : SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN
///     TYPEOF(whole_of(part))) AND NOT ('IFC.IFCLOCALPLACEMENT' IN TYPEOF(part.ObjectPlacement)))) = 0
/// ```
pub(super) fn ojp001_local_placement(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |part| {
                algorithms::whole_of(&part.cast()).is(entity::IfcElement)
                    && !part.object_placement().is(entity::IfcLocalPlacement)
            },
        )
}

/// ```text
/// relative : SIZEOF(QUERY(part <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(part)))
///     AND NOT is_placed_in(part, whole_of(part)))) = 0
/// ```
pub(super) fn ojp001_relative(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |part| {
                algorithms::whole_of(&part.cast()).is(entity::IfcElement)
                    && algorithms::is_placed_in(
                            &part,
                            &algorithms::whole_of(&part.cast()),
                        )
                        .is_false()
            },
        )
}

/// ```text
/// prefix : SIZEOF(QUERY(p <* IfcPropertySet | looks_standard(NVL(p.Name, '')) AND NOT (p.Name
///     LIKE 'Pset_*'))) = 0
/// ```
pub(super) fn pse002_prefix(model: &eval::ClauseRun) -> Logical {
    let ifc_property_set: Maybe<Vec<IfcPropertySet>> = model
        .population(entity::IfcPropertySet)
        .into();
    ifc_property_set
        .forbid(
            model,
            |p| {
                algorithms::looks_standard(&p.name().nvl(|| Maybe::from(""))).is_true()
                    && p.name().like("Pset_*").is_false()
            },
        )
}

/// ```text
/// known_name : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject)
///     AND EXISTS(si_name_for(unit)) AND NOT EXISTS(known_size(unit)))) = 0
/// ```
pub(super) fn pjs001_known_name(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && algorithms::si_name_for(&unit).exists()
                    && !algorithms::known_size(&unit).exists()
            },
        )
}

/// ```text
/// factor : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND
///     has_wrong_factor(unit))) = 0
/// ```
pub(super) fn pjs001_factor(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && algorithms::has_wrong_factor(&unit).is_true()
            },
        )
}

/// ```text
/// si_base : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit, IfcProject) AND
///     NOT ('IFC.IFCSIUNIT' IN TYPEOF(unit.ConversionFactor.UnitComponent)))) = 0
/// ```
pub(super) fn pjs001_si_base(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && !unit.conversion_factor().unit_component().is(entity::IfcSIUnit)
            },
        )
}

/// ```text
/// same_quantity : SIZEOF(QUERY(unit <* IfcConversionBasedUnit | is_of_project(unit,
///     IfcProject) AND (name_of(unit.ConversionFactor.UnitComponent\IfcSIUnit.Name) <>
///     si_name_for(unit)))) = 0
/// ```
pub(super) fn pjs001_same_quantity(model: &eval::ClauseRun) -> Logical {
    let ifc_conversion_based_unit: Maybe<Vec<IfcConversionBasedUnit>> = model
        .population(entity::IfcConversionBasedUnit)
        .into();
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_conversion_based_unit
        .forbid(
            model,
            |unit| {
                algorithms::is_of_project(&unit, &ifc_project).is_true()
                    && eval::Value::name_of(
                            &unit.conversion_factor().unit_component().name(),
                        )
                        .differs(algorithms::si_name_for(&unit))
                        .is_true()
            },
        )
}

/// ```text
/// global_id : SIZEOF(QUERY(root <* IfcRoot | EXISTS(root.GlobalId) AND NOT
///     is_global_id(root.GlobalId))) = 0
/// ```
pub(super) fn pjs003_global_id(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    ifc_root
        .forbid(
            model,
            |root| {
                root.global_id().exists()
                    && algorithms::is_global_id(&root.global_id()).is_false()
            },
        )
}

/// `present : SIZEOF(IfcProject) > 0`
pub(super) fn pjs101_present(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_project.sizeof().greater(0)
}

/// `single : SIZEOF(IfcProject) <= 1`
pub(super) fn pjs101_single(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    model.blame(ifc_project.sizeof().at_most(1), || (&ifc_project).into())
}

/// ```text
/// official : SIZEOF(QUERY(name <* header_texts(IfcProject, 'FILE_SCHEMA') | NOT
///     (lower_case(name) IN ['ifc2x3', 'ifc4', 'ifc4x3_add2']))) = 0
/// ```
pub(super) fn ifc101_official(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    let invariant = eval::once();
    Maybe::<
        Vec<String>,
    >::of(eval::Value::header_texts(&ifc_project, &Maybe::from("FILE_SCHEMA")))
        .forbid(
            model,
            |name| {
                !algorithms::lower_case(&name)
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from([
                                "ifc2x3",
                                "ifc4",
                                "ifc4x3_add2",
                            ])),
                    )
            },
        )
}

/// `property_set : SIZEOF(QUERY(it <* IfcPropertySet | it.Name = 'Pset_Draughting')) = 0`
pub(super) fn ifc102_property_set(model: &eval::ClauseRun) -> Logical {
    let ifc_property_set: Maybe<Vec<IfcPropertySet>> = model
        .population(entity::IfcPropertySet)
        .into();
    ifc_property_set.forbid(model, |it| it.name().equals("Pset_Draughting"))
}

/// ```text
/// hatching : SIZEOF(QUERY(it <* IfcFillAreaStyleHatching |
///     EXISTS(it.PointOfReferenceHatchLine))) = 0
/// ```
pub(super) fn ifc102_hatching(model: &eval::ClauseRun) -> Logical {
    let ifc_fill_area_style_hatching: Maybe<Vec<IfcFillAreaStyleHatching>> = model
        .population(entity::IfcFillAreaStyleHatching)
        .into();
    ifc_fill_area_style_hatching
        .forbid(model, |it| it.point_of_reference_hatch_line().exists())
}

/// ```text
/// entities : SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFC2DCOMPOSITECURVE',
///     'IFCCONNECTIONPORTGEOMETRY', 'IFCELECTRICALELEMENT', 'IFCEQUIPMENTELEMENT',
///     'IFCTEXTLITERAL']) | TRUE)) = 0
/// ```
pub(super) fn ifc102_ifc2x3_entities(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    algorithms::exactly(
            &ifc_root.cast(),
            &Maybe::from([
                    "IFC2DCOMPOSITECURVE",
                    "IFCCONNECTIONPORTGEOMETRY",
                    "IFCELECTRICALELEMENT",
                    "IFCEQUIPMENTELEMENT",
                    "IFCTEXTLITERAL",
                ])
                .into_list(),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// supertypes : SIZEOF(QUERY(instance <* exactly(IfcRoot, ['IFCPRODUCTREPRESENTATION',
///     'IFCRELASSOCIATES', 'IFCREPRESENTATION', 'IFCREPRESENTATIONCONTEXT']) | TRUE)) = 0
/// ```
pub(super) fn ifc102_ifc2x3_supertypes(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    algorithms::exactly(
            &ifc_root.cast(),
            &Maybe::from([
                    "IFCPRODUCTREPRESENTATION",
                    "IFCRELASSOCIATES",
                    "IFCREPRESENTATION",
                    "IFCREPRESENTATIONCONTEXT",
                ])
                .into_list(),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// owner_history_item : SIZEOF(QUERY(it <* IfcOwnerHistory | name_of(it.ChangeAction) IN
///     ['MODIFIEDADDED', 'MODIFIEDDELETED'])) = 0
/// ```
pub(super) fn ifc102_ifc2x3_owner_history_item(model: &eval::ClauseRun) -> Logical {
    let ifc_owner_history: Maybe<Vec<IfcOwnerHistory>> = model
        .population(entity::IfcOwnerHistory)
        .into();
    let invariant = eval::once();
    ifc_owner_history
        .forbid(
            model,
            |it| {
                eval::Value::name_of(&it.change_action())
                    .is_in(
                        invariant
                            .get_or_init(|| Maybe::from([
                                "MODIFIEDADDED",
                                "MODIFIEDDELETED",
                            ])),
                    )
            },
        )
}

/// ```text
/// used : SIZEOF(QUERY(instance <* unreached(IfcRoot, belongings,
///     'IfcResourceLevelRelationship') | TRUE)) = 0
/// ```
pub(super) fn ifc106_used(model: &eval::ClauseRun) -> Logical {
    let ifc_root: Maybe<Vec<IfcRoot>> = model.population(entity::IfcRoot).into();
    let belongings: Maybe<Vec<String>> = Maybe::from([
            "ApprovedResources",
            "ExternalReferenceForResources",
            "HasApprovals",
            "HasColours",
            "HasConstraints",
            "HasCoordinateOperation",
            "HasExternalReference",
            "HasExternalReferences",
            "HasProperties",
            "HasRepresentation",
            "HasShapeAspects",
            "HasSubContexts",
            "HasTextures",
            "IsPointedTo",
            "IsPointer",
            "IsRelatedBy",
            "IsRelatedWith",
            "LayerAssignment",
            "LayerAssignments",
            "PropertiesForConstraint",
            "PropertyDependsOn",
            "PropertyForDependance",
            "Relates",
            "RelatesTo",
            "StyledByItem",
            "WellKnownText",
        ])
        .into_set();
    Maybe::<
        Vec<Generic>,
    >::of(
            eval::Value::unreached(
                &ifc_root,
                &belongings,
                &Maybe::from("IfcResourceLevelRelationship"),
            ),
        )
        .forbid(model, |_instance| true)
}

/// ```text
/// box : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) |
///     (NVL(shape.RepresentationIdentifier, '') = 'Box') XOR (NVL(shape.RepresentationType, '') =
///     'BoundingBox'))) > 0)) = 0
/// ```
pub(super) fn bbx001_box(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        shape
                            .representation_identifier()
                            .nvl(|| Maybe::from(""))
                            .equals("Box")
                            ^ shape
                                .representation_type()
                                .nvl(|| Maybe::from(""))
                                .equals("BoundingBox")
                    })
            },
        )
}

/// ```text
/// body : SIZEOF(QUERY(space <* IfcSpace | NOT has_shape(space, 'Body', ['SweptSolid',
///     'Clipping', 'Brep', 'Tessellation']))) = 0
/// ```
pub(super) fn gem002_body(model: &eval::ClauseRun) -> Logical {
    let ifc_space: Maybe<Vec<IfcSpace>> = model.population(entity::IfcSpace).into();
    ifc_space
        .forbid(
            model,
            |space| {
                !algorithms::has_shape(
                    &space.cast(),
                    &Maybe::from("Body"),
                    &Maybe::from(["SweptSolid", "Clipping", "Brep", "Tessellation"])
                        .into_set(),
                )
            },
        )
}

/// ```text
/// footprint : SIZEOF(QUERY(space <* IfcSpace | has_shape(space, 'Body', ['Brep']) AND
///     (SIZEOF(QUERY(shape <* shapes_of(space) | shape.RepresentationIdentifier = 'FootPrint')) =
///     0))) = 0
/// ```
pub(super) fn gem002_footprint(model: &eval::ClauseRun) -> Logical {
    let ifc_space: Maybe<Vec<IfcSpace>> = model.population(entity::IfcSpace).into();
    ifc_space
        .forbid(
            model,
            |space| {
                algorithms::has_shape(
                        &space.cast(),
                        &Maybe::from("Body"),
                        &Maybe::from(["Brep"]).into_set(),
                    )
                    .is_true()
                    && algorithms::shapes_of(&space.cast())
                        .none(|shape| {
                            shape.representation_identifier().equals("FootPrint")
                        })
                        .is_true()
            },
        )
}

/// `unique_names : SIZEOF(QUERY(p <* IfcProduct | repeats_a_name(shapes_of(p)))) = 0`
pub(super) fn gem003_unique_names(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product.forbid(model, |p| algorithms::repeats_a_name(&algorithms::shapes_of(&p)))
}

/// ```text
/// topology_type : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) |
///     ('IFC.IFCTOPOLOGYREPRESENTATION' IN TYPEOF(shape)) AND NOT (shape.RepresentationType IN
///     ['Vertex', 'Edge', 'Path', 'Face', 'Shell', 'Undefined']))) > 0)) = 0
/// ```
pub(super) fn gem004_topology_type(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    let invariant = eval::once();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        shape.is(entity::IfcTopologyRepresentation)
                            && shape
                                .representation_type()
                                .is_in(
                                    invariant
                                        .get_or_init(|| Maybe::from([
                                            "Vertex",
                                            "Edge",
                                            "Path",
                                            "Face",
                                            "Shell",
                                            "Undefined",
                                        ])),
                                )
                                .is_false()
                    })
            },
        )
}

/// ```text
/// kind : SIZEOF(QUERY(p <* IfcProduct | SIZEOF(QUERY(shape <* shapes_of(p) | NOT
///     is_type_of_ifc2x3(shape_type(shape)))) > 0)) = 0
/// ```
pub(super) fn gem004_ifc2x3_kind(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |p| {
                algorithms::shapes_of(&p)
                    .any(|shape| {
                        !algorithms::is_type_of_ifc2x3(&algorithms::shape_type(&shape))
                    })
            },
        )
}

/// ```text
/// present : SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(other <* IfcProject |
///     SIZEOF(contexts_of(other)) > 0)) = 0)) = 0
/// ```
pub(super) fn gem051_ifc2x3_present(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    let invariant = eval::once();
    ifc_project
        .forbid(
            model,
            |_c| {
                *invariant
                    .get_or_init(|| {
                        ifc_project
                            .none(|other| {
                                algorithms::contexts_of(&other.cast()).sizeof().greater(0)
                            })
                    })
            },
        )
}

/// ```text
/// geometric : SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(context <* contexts_of(c) | NOT
///     ('IFC.IFCGEOMETRICREPRESENTATIONCONTEXT' IN TYPEOF(context)))) > 0)) = 0
/// ```
pub(super) fn gem051_ifc2x3_geometric(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    ifc_project
        .forbid(
            model,
            |c| {
                algorithms::contexts_of(&c.cast())
                    .any(|context| {
                        !context.is(entity::IfcGeometricRepresentationContext)
                    })
            },
        )
}

/// ```text
/// context_type : SIZEOF(QUERY(c <* IfcProject | SIZEOF(QUERY(context <* contexts_of(c) | NOT
///     (NVL(context.ContextType, '') IN ['Model', 'Plan', 'NotDefined']))) > 0)) = 0
/// ```
pub(super) fn gem051_ifc2x3_context_type(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    let invariant = eval::once();
    ifc_project
        .forbid(
            model,
            |c| {
                algorithms::contexts_of(&c.cast())
                    .any(|context| {
                        !context
                            .context_type()
                            .nvl(|| Maybe::from(""))
                            .is_in(
                                invariant
                                    .get_or_init(|| Maybe::from([
                                        "Model",
                                        "Plan",
                                        "NotDefined",
                                    ])),
                            )
                    })
            },
        )
}

/// ```text
/// same_identifier : SIZEOF(QUERY(shape <* IfcShapeRepresentation | SIZEOF(QUERY(mapped <*
///     mapped_shapes(shape) | mapped.RepresentationIdentifier <>
///     NVL(shape.RepresentationIdentifier, ''))) > 0)) = 0
/// ```
pub(super) fn mpd001_same_identifier(model: &eval::ClauseRun) -> Logical {
    let ifc_shape_representation: Maybe<Vec<IfcShapeRepresentation>> = model
        .population(entity::IfcShapeRepresentation)
        .into();
    ifc_shape_representation
        .forbid(
            model,
            |shape| {
                algorithms::mapped_shapes(&shape.cast())
                    .any(|mapped| {
                        mapped
                            .representation_identifier()
                            .differs(
                                shape.representation_identifier().nvl(|| Maybe::from("")),
                            )
                    })
            },
        )
}

/// ```text
/// same_type : SIZEOF(QUERY(shape <* IfcShapeRepresentation |
///     differ_in_type(mapped_shapes(shape)))) = 0
/// ```
pub(super) fn mpd001_same_type(model: &eval::ClauseRun) -> Logical {
    let ifc_shape_representation: Maybe<Vec<IfcShapeRepresentation>> = model
        .population(entity::IfcShapeRepresentation)
        .into();
    ifc_shape_representation
        .forbid(
            model,
            |shape| algorithms::differ_in_type(&algorithms::mapped_shapes(&shape.cast())),
        )
}

/// `connected : SIZEOF(QUERY(shell <* IfcConnectedFaceSet | pieces_of(shell) <> 1)) = 0`
pub(super) fn brp002_connected(model: &eval::ClauseRun) -> Logical {
    let ifc_connected_face_set: Maybe<Vec<IfcConnectedFaceSet>> = model
        .population(entity::IfcConnectedFaceSet)
        .into();
    ifc_connected_face_set
        .forbid(model, |shell| algorithms::pieces_of(&shell).differs(1))
}

/// ```text
/// planar : SIZEOF(QUERY(face <* IfcFace | NOT ('IFC.IFCFACESURFACE' IN TYPEOF(face)) AND
///     (warp_of(face) > finest(IfcGeometricRepresentationContext)) AND (warp_of(face) >
///     precision_of(face)))) = 0
/// ```
pub(super) fn brp003_planar(model: &eval::ClauseRun) -> Logical {
    let ifc_face: Maybe<Vec<IfcFace>> = model.population(entity::IfcFace).into();
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let invariant = eval::once();
    ifc_face
        .forbid(
            model,
            |face| {
                !face.is(entity::IfcFaceSurface)
                    && algorithms::warp_of(&face)
                        .greater(
                            invariant
                                .get_or_init(|| algorithms::finest(
                                    &ifc_geometric_representation_context,
                                )),
                        )
                        .is_true()
                    && algorithms::warp_of(&face)
                        .greater(algorithms::precision_of(&face.cast()))
                        .is_true()
            },
        )
}

/// ```text
/// closed_shell : SIZEOF(QUERY(shell <* IfcClosedShell | (SIZEOF(QUERY(user <* USEDIN(shell,
///     '') | 'IFC.IFCFACETEDBREP' IN TYPEOF(user))) > 0) AND is_open(shell))) = 0
/// ```
pub(super) fn gem001_closed_shell(model: &eval::ClauseRun) -> Logical {
    let ifc_closed_shell: Maybe<Vec<IfcClosedShell>> = model
        .population(entity::IfcClosedShell)
        .into();
    ifc_closed_shell
        .forbid(
            model,
            |shell| {
                Maybe::<Vec<Generic>>::of(shell.referrers())
                    .any(|user| user.is(entity::IfcFacetedBrep))
                    .is_true() && algorithms::is_open(&shell.cast()).is_true()
            },
        )
}

/// ```text
/// one_site : SIZEOF(QUERY(site <* IfcSite | is_coordination_view(IfcSite) AND (SIZEOF(IfcSite)
///     > 1))) = 0
/// ```
pub(super) fn sps001_one_site(model: &eval::ClauseRun) -> Logical {
    let ifc_site: Maybe<Vec<IfcSite>> = model.population(entity::IfcSite).into();
    let invariant = eval::once();
    ifc_site
        .forbid(
            model,
            |_site| {
                (*invariant
                    .get_or_init(|| algorithms::is_coordination_view(&ifc_site.cast())))
                    .is_true() && ifc_site.sizeof().greater(1).is_true()
            },
        )
}

/// `has_building : NOT is_coordination_view(IfcBuilding) OR (SIZEOF(IfcBuilding) > 0)`
pub(super) fn sps001_has_building(model: &eval::ClauseRun) -> Logical {
    let ifc_building: Maybe<Vec<IfcBuilding>> = model
        .population(entity::IfcBuilding)
        .into();
    !algorithms::is_coordination_view(&ifc_building.cast())
        | ifc_building.sizeof().greater(0)
}

/// ```text
/// on_site : SIZEOF(QUERY(building <* IfcBuilding | is_coordination_view(IfcSite) AND
///     (SIZEOF(IfcSite) > 0) AND (SIZEOF(building.Decomposes) > 0) AND NOT ('IFC.IFCSITE' IN
///     TYPEOF(whole_of(building))))) = 0
/// ```
pub(super) fn sps001_on_site(model: &eval::ClauseRun) -> Logical {
    let ifc_site: Maybe<Vec<IfcSite>> = model.population(entity::IfcSite).into();
    let ifc_building: Maybe<Vec<IfcBuilding>> = model
        .population(entity::IfcBuilding)
        .into();
    let invariant = eval::once();
    ifc_building
        .forbid(
            model,
            |building| {
                (*invariant
                    .get_or_init(|| algorithms::is_coordination_view(&ifc_site.cast())))
                    .is_true() && ifc_site.sizeof().greater(0).is_true()
                    && building.decomposes().sizeof().greater(0).is_true()
                    && !algorithms::whole_of(&building.cast()).is(entity::IfcSite)
            },
        )
}

/// ```text
/// in_project : SIZEOF(QUERY(building <* IfcBuilding | is_coordination_view(IfcSite) AND
///     (SIZEOF(IfcSite) = 0) AND (SIZEOF(building.Decomposes) > 0) AND NOT ('IFC.IFCPROJECT' IN
///     TYPEOF(whole_of(building))))) = 0
/// ```
pub(super) fn sps001_in_project(model: &eval::ClauseRun) -> Logical {
    let ifc_site: Maybe<Vec<IfcSite>> = model.population(entity::IfcSite).into();
    let ifc_building: Maybe<Vec<IfcBuilding>> = model
        .population(entity::IfcBuilding)
        .into();
    let invariant = eval::once();
    ifc_building
        .forbid(
            model,
            |building| {
                (*invariant
                    .get_or_init(|| algorithms::is_coordination_view(&ifc_site.cast())))
                    .is_true() && ifc_site.sizeof().equals(0).is_true()
                    && building.decomposes().sizeof().greater(0).is_true()
                    && !algorithms::whole_of(&building.cast()).is(entity::IfcProject)
            },
        )
}

/// ```text
/// not_contained : SIZEOF(QUERY(element <* IfcElement | (SIZEOF(element.Decomposes) > 0) AND
///     is_contained(element))) = 0
/// ```
pub(super) fn sps003_not_contained(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                element.decomposes().sizeof().greater(0).is_true()
                    && algorithms::is_contained(&element.cast()).is_true()
            },
        )
}

/// `held_once : SIZEOF(QUERY(element <* IfcElement | holds_on(element) <> 1)) = 0`
pub(super) fn sps005_held_once(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element.forbid(model, |element| algorithms::holds_on(&element).differs(1))
}

/// `grids : SIZEOF(QUERY(grid <* IfcGrid | NOT is_in_structure(grid))) = 0`
pub(super) fn sps007_grids(model: &eval::ClauseRun) -> Logical {
    let ifc_grid: Maybe<Vec<IfcGrid>> = model.population(entity::IfcGrid).into();
    ifc_grid.forbid(model, |grid| !algorithms::is_in_structure(&grid.cast()))
}

/// ```text
/// annotations : SIZEOF(QUERY(annotation <* IfcAnnotation | NOT (is_in_structure(annotation) OR
///     is_in_annotation(annotation)))) = 0
/// ```
pub(super) fn sps007_annotations(model: &eval::ClauseRun) -> Logical {
    let ifc_annotation: Maybe<Vec<IfcAnnotation>> = model
        .population(entity::IfcAnnotation)
        .into();
    ifc_annotation
        .forbid(
            model,
            |annotation| {
                algorithms::is_in_structure(&annotation.cast()).is_false()
                    && algorithms::is_in_annotation(&annotation).is_false()
            },
        )
}

/// ```text
/// elements : SIZEOF(QUERY(element <* IfcElement | NOT ('IFC.IFCFEATUREELEMENT' IN
///     TYPEOF(element)) AND (SIZEOF(element.Decomposes) = 0) AND NOT is_contained(element))) = 0
/// ```
pub(super) fn sps007_elements(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                !element.is(entity::IfcFeatureElement)
                    && element.decomposes().sizeof().equals(0).is_true()
                    && algorithms::is_contained(&element.cast()).is_false()
            },
        )
}

/// ```text
/// parts : SIZEOF(QUERY(element <* IfcElement | ('IFC.IFCELEMENT' IN TYPEOF(whole_of(element)))
///     AND is_contained(element))) = 0
/// ```
pub(super) fn sps007_parts(model: &eval::ClauseRun) -> Logical {
    let ifc_element: Maybe<Vec<IfcElement>> = model
        .population(entity::IfcElement)
        .into();
    ifc_element
        .forbid(
            model,
            |element| {
                algorithms::whole_of(&element.cast()).is(entity::IfcElement)
                    && algorithms::is_contained(&element.cast()).is_true()
            },
        )
}

/// ```text
/// others : SIZEOF(QUERY(product <* IfcProduct | NOT (SIZEOF(['IFC.IFCELEMENT', 'IFC.IFCGRID',
///     'IFC.IFCANNOTATION'] * TYPEOF(product)) > 0) AND is_contained(product))) = 0
/// ```
pub(super) fn sps007_others(model: &eval::ClauseRun) -> Logical {
    let ifc_product: Maybe<Vec<IfcProduct>> = model
        .population(entity::IfcProduct)
        .into();
    ifc_product
        .forbid(
            model,
            |product| {
                product
                    .count_entities(
                        &[entity::IfcElement, entity::IfcGrid, entity::IfcAnnotation],
                    )
                    .greater(0)
                    .is_false() && algorithms::is_contained(&product).is_true()
            },
        )
}

/// `storeys : SIZEOF(QUERY(storey <* IfcBuildingStorey | EXISTS(storey.Representation))) = 0`
pub(super) fn sps008_storeys(model: &eval::ClauseRun) -> Logical {
    let ifc_building_storey: Maybe<Vec<IfcBuildingStorey>> = model
        .population(entity::IfcBuildingStorey)
        .into();
    ifc_building_storey.forbid(model, |storey| storey.representation().exists())
}
