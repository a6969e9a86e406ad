//! Encodes 128-bit identifiers, such as GUIDs, as strings of a fixed length.

/// Describes a string type whose values encode 128-bit numbers, such as GUIDs. Each character is
/// one digit of the number, and the most significant digit comes first.
#[derive(Clone, Copy)]
pub struct Identifier {
    /// The name that a finding gives as its rule, when a string is not a valid identifier.
    pub(crate) rule: &'static str,
    /// The digits, as ASCII characters in ascending order of value.
    pub(crate) alphabet: &'static str,
}

impl Identifier {
    fn base(&self) -> u128 {
        self.alphabet.len() as u128
    }

    /// Returns the number of digits in an identifier.
    pub(crate) fn digits(&self) -> usize {
        u128::MAX.ilog(self.base()) as usize + 1
    }

    pub(crate) fn encode(&self, mut value: u128) -> String {
        let mut digits = vec![0; self.digits()];
        for digit in digits.iter_mut().rev() {
            (*digit, value) =
                (self.alphabet.as_bytes()[(value % self.base()) as usize], value / self.base());
        }
        digits.into_iter().map(char::from).collect()
    }

    /// Returns the number that `text` encodes. Returns `None` if the text has the wrong length, has
    /// a character outside the alphabet, or needs more than 128 bits.
    pub(crate) fn decode(&self, text: &str) -> Option<u128> {
        let push = |value: u128, byte: u8| {
            let digit = memchr::memchr(byte, self.alphabet.as_bytes())?;
            value.checked_mul(self.base())?.checked_add(digit as u128)
        };
        text.bytes().try_fold(0, push).filter(|_| text.len() == self.digits())
    }
}
