//! Builds an `Analysis`: a hash (digest) of a piece of EXPRESS code, and a list of what that code
//! depends on. The code is a rule, an algorithm or a derived attribute's expression, with its names
//! already resolved.
//!
//! Users save these digests in JSON files, as part of an `Outline`. So if a change here or in the
//! resolver alters the digests, increase the JSON format's `VERSION`. Also discard the analyses
//! when reading a file of an older version.

mod analyser;
mod declarations;
mod expressions;
mod operands;

pub(super) use analyser::Analyser;
pub(super) use declarations::{analyse, computed_bounds};
