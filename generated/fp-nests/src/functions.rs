// @generated from the EXPRESS schema FP_NESTS. Do not edit.

use super::ids::{self as attr, entity, ty};
use super::{functions, tables::SCHEMA, types::*};
use ::express_runtime::private::eval::{self, Int, Logical, Value};
