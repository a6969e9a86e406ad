// @generated from the EXPRESS schema FP_NESTS. Do not edit.

use super::ids::{self as attr, entity, ty};
use super::{access::Maybe, tables::SCHEMA, *};
use ::express_runtime::private::{
    self as support, eval, eval::{Connectives as _, Generic, Logical},
};
use ::express_runtime::{self as rt, Result};
