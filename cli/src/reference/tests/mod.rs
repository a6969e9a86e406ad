//! Tests of the reference pages. Every website that a test renders also has all its links checked.

mod content;
mod robustness;
mod support;
