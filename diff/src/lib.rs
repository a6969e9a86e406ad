//! Compares versions of an EXPRESS schema. Start at [`Outline`] and [`diff::diff`].

pub mod diff;
mod error;
#[cfg(feature = "migrate")]
pub mod migrate;
mod outline;
mod spelling;

pub use error::Error;
pub use outline::Outline;
#[doc(hidden)]
pub use spelling::snake;
