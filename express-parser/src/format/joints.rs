//! The operators and separators at which the formatter may break a line.

use super::tokens::Token;

/// A kind of operator or separator at which a line may be broken, ordered from loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Joint {
    /// The `;` between parameters.
    Parameters,
    /// A comma.
    List,
    /// `:=`, the `|` of a query, and the keywords `FOR`, `WHILE` and `UNTIL`.
    Clause,
    Relation,
    Or,
    And,
    Sum,
    Product,
}

impl Joint {
    /// Returns the kind of joint that `token` is, or `None` if it is not an operator or separator.
    pub fn of(token: &Token) -> Option<Joint> {
        Some(match &*token.text {
            ";" => Joint::Parameters,
            "," => Joint::List,
            ":=" | "|" | "FOR" | "WHILE" | "UNTIL" => Joint::Clause,
            "=" | "<>" | "<" | ">" | "<=" | ">=" | ":=:" | ":<>:" | "IN" | "LIKE" => {
                Joint::Relation
            }
            "OR" | "XOR" | "ANDOR" => Joint::Or,
            "AND" | "||" => Joint::And,
            "+" | "-" if !token.is_sign => Joint::Sum,
            "*" | "/" | "DIV" | "MOD" => Joint::Product,
            _ => return None,
        })
    }

    /// Returns `true` if each piece gets its own line, and `false` if a line takes as many pieces
    /// as fit.
    pub fn is_stacked(self) -> bool {
        matches!(self, Joint::Parameters | Joint::List | Joint::Or | Joint::And)
    }
}

/// Returns whether a line is broken before this joint. It is broken after all other joints.
pub(super) fn is_leading(joint: &Token) -> bool {
    matches!(&*joint.text, "FOR" | "WHILE" | "UNTIL")
}
