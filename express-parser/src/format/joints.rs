//! The operators and separators at which the formatter may break a line.

use super::tokens::Token;

/// A kind of operator or separator at which a line may be broken. The variants are ordered by
/// precedence, from the lowest to the highest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Joint {
    /// The `;` between parameters.
    Parameters,
    /// A comma.
    List,
    /// A token that introduces a clause: `:=`, the `|` in a QUERY, or one of the keywords `FOR`,
    /// `WHILE` and `UNTIL`.
    Clause,
    Relation,
    Or,
    And,
    Sum,
    Product,
}

impl Joint {
    /// Returns which kind of line-breaking point `token` is, or `None` if it is not an operator or
    /// separator.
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

    /// Says how to lay out a long expression that is split at operators or separators of this kind.
    /// Returns `true` if each operand gets its own line, and `false` if each line takes as many
    /// operands as fit.
    pub fn is_stacked(self) -> bool {
        matches!(self, Joint::Parameters | Joint::List | Joint::Or | Joint::And)
    }
}

/// Returns whether a line break at this operator or separator goes before it. That is so only for
/// `FOR`, `WHILE` and `UNTIL`. For all others, the break goes after the token.
pub(super) fn is_leading(joint: &Token) -> bool {
    matches!(&*joint.text, "FOR" | "WHILE" | "UNTIL")
}
