//! Hashes of schema text. These hashes are stored in users' files, such as the baselines of
//! `express diff`, so the way they are computed must never change.

use crate::diagnostic::Error;
use crate::source::Source;
use crate::syntax;

/// Returns a hash of a file's tokens, as 32 hexadecimal digits. Layout, remarks and letter case
/// outside strings do not affect the hash.
///
/// Use it to tell one release of a schema from another. It is not a cryptographic hash.
///
/// ```
/// use express_parser::{Source, fingerprint};
///
/// let plain = fingerprint(&Source::new("a", "SCHEMA a; END_SCHEMA;"))?;
/// assert_eq!(plain, fingerprint(&Source::new("b", "schema A ; -- note\r\nend_schema;"))?);
/// # Ok::<(), express_parser::Error>(())
/// ```
pub fn fingerprint(source: &Source) -> Result<String, Error> {
    let hash = match source.fingerprint().get() {
        Some(&known) => known,
        None => fnv1a(&syntax::scan(source, 0)?.text),
    };
    Ok(format!("{:032x}", source.fingerprint().get_or_init(|| hash)))
}

/// Hashes the text of an expression or a declaration. The text must be in the canonical form of
/// `crate::print`, which normalises details such as the letter case of names.
pub(crate) fn of_body(canonical: &str) -> u64 {
    let hash = fnv1a(canonical);
    (hash >> 64) as u64 ^ hash as u64
}

/// Computes the 128-bit FNV-1a hash of `text`.
fn fnv1a(text: &str) -> u128 {
    const OFFSET_BASIS: u128 = 0x6c62272e07bb014262b821756295c58d;
    const PRIME: u128 = 0x0000000001000000000000000000013b;
    text.bytes().fold(OFFSET_BASIS, |hash, byte| (hash ^ u128::from(byte)).wrapping_mul(PRIME))
}
