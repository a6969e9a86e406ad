//! The list of the schemas that are compiled into the `express` command and the browser page.

use express_runtime::{AnySchema, Pack, Schema};

use crate::library::BuiltIn;

/// Returns the built-in schemas, each with its compiled rule packs.
pub fn schemas() -> Vec<BuiltIn> {
    // Only the command reads `outline`, a description of the schema as JSON. Inlining lets the linker
    // leave those large strings out of the browser page.
    #[inline(always)]
    #[cfg_attr(not(feature = "tool"), expect(unused_variables))]
    fn one<S: Schema>(name: &'static str, outline: &'static str, packs: &[&Pack<S>]) -> BuiltIn {
        BuiltIn {
            name,
            schema: AnySchema::of::<S>(),
            packs: packs.iter().map(|it| it.rules()).collect(),
            #[cfg(feature = "tool")]
            outline,
        }
    }
    vec![
        one("ifc2x3", express_ifc2x3::OUTLINE, &[&express_ifc2x3::buildingsmart::PACK]),
        one("ifc4", express_ifc4::OUTLINE, &[&express_ifc4::buildingsmart::PACK]),
        one("ifc4x3", express_ifc4x3::OUTLINE, &[&express_ifc4x3::buildingsmart::PACK]),
        one::<express_fp_nests::Schema>("fp-nests", express_fp_nests::OUTLINE, &[]),
    ]
}
