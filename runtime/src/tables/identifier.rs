//! Strings that spell 128 bits, most significant digit first.

#[derive(Clone, Copy)]
pub struct Identifier {
    /// The name of the warning for a string that does not.
    pub(crate) rule: &'static str,
    /// ASCII digits in the order of their values.
    pub(crate) alphabet: &'static str,
}

impl Identifier {
    fn base(&self) -> u128 {
        self.alphabet.len() as u128
    }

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

    /// `None` for another length, a character outside the alphabet, or more than 128 bits.
    pub(crate) fn decode(&self, text: &str) -> Option<u128> {
        let push = |value: u128, byte: u8| {
            let digit = memchr::memchr(byte, self.alphabet.as_bytes())?;
            value.checked_mul(self.base())?.checked_add(digit as u128)
        };
        text.bytes().try_fold(0, push).filter(|_| text.len() == self.digits())
    }
}
