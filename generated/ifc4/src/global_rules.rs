// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! The global rules, which check a model as a whole.

use super::numbering::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};

/// The global rule `IfcRepresentationContextSameWCS`.
#[derive(Debug)]
pub struct IfcRepresentationContextSameWCS;

impl IfcRepresentationContextSameWCS {
    /// All geometric contexts must agree in their world coordinate system and precision.
    ///
    /// Checks the rule `IfcRepresentationContextSameWCS.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(model: &Model) -> rt::Outcome {
        support::check_model(model, ifc_representation_context_same_wcs_wr1)
    }
}

/// All geometric contexts must agree in their world coordinate system and precision.
pub(super) fn ifc_representation_context_same_wcs_wr1(
    model: &eval::ClauseRun,
) -> Logical {
    let ifc_geometric_representation_context: Maybe<
        Vec<IfcGeometricRepresentationContext>,
    > = model.population(entity::IfcGeometricRepresentationContext).into();
    let mut is_different: Logical = Logical::False;
    if ifc_geometric_representation_context.sizeof().greater(1).is_true() {
        for i in eval::counting(2, ifc_geometric_representation_context.hiindex(), 1) {
            if ifc_geometric_representation_context
                .at(1)
                .world_coordinate_system()
                .not_same(
                    ifc_geometric_representation_context.at(i).world_coordinate_system(),
                )
                .is_true()
            {
                is_different = (!algorithms::ifc_same_valid_precision(
                    &ifc_geometric_representation_context.at(1).precision(),
                    &ifc_geometric_representation_context.at(i).precision(),
                ))
                    .or(|| {
                        !algorithms::ifc_same_axis2_placement(
                            &ifc_geometric_representation_context
                                .at(1)
                                .world_coordinate_system(),
                            &ifc_geometric_representation_context
                                .at(i)
                                .world_coordinate_system(),
                            &ifc_geometric_representation_context.at(1).precision(),
                        )
                    });
                if is_different.is_true() {
                    break;
                }
            }
        }
    }
    Logical::from(is_different.is_false())
}

/// The global rule `IfcSingleProjectInstance`.
#[derive(Debug)]
pub struct IfcSingleProjectInstance;

impl IfcSingleProjectInstance {
    /// A model can have at most one project.
    ///
    /// Checks the rule `IfcSingleProjectInstance.WR1`.
    #[doc(alias = "WR1")]
    #[inline]
    pub fn check_wr1(model: &Model) -> rt::Outcome {
        support::check_model(model, ifc_single_project_instance_wr1)
    }
}

/// A model can have at most one project.
pub(super) fn ifc_single_project_instance_wr1(model: &eval::ClauseRun) -> Logical {
    let ifc_project: Maybe<Vec<IfcProject>> = model
        .population(entity::IfcProject)
        .into();
    model.blame(ifc_project.sizeof().at_most(1), || (&ifc_project).into())
}
