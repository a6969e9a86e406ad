//! The table of diagnostic codes.
//!
//! Each code has one explanation: a Markdown file beside the source file that reports the code.
//! `tests/explanations.rs` runs the examples in those files, and generates
//! `docs/reference/diagnostics.md` from them.

use std::fmt;
use std::str::FromStr;

use crate::suggest::suggestion;

/// How serious the diagnostics of one code are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Level {
    /// The schema cannot be used.
    Error,
    /// A mistake that can change the result of a rule. In a schema it is only a warning, because
    /// published schemas have such mistakes. It is an error in a query, or in the extra rules that
    /// a user writes for a project.
    Fault,
    /// A likely mistake that the compiler only points out. It is always a warning. Skipping the
    /// check for it does not change how the schema is compiled.
    Lint,
}

/// Defines the `Code` enum from rows that are grouped by severity level. Each row gives a variant,
/// the name that users see, and the path of the Markdown file that explains the code.
macro_rules! codes {
    ($($level:ident { $($variant:ident $name:literal $explanation:literal;)* })*) => {
        /// The kind of problem that a [`Diagnostic`](crate::Diagnostic) reports. A code's name stays
        /// the same in every release.
        ///
        /// ```
        /// use express_parser::Code;
        ///
        /// assert_eq!("missing-return".parse(), Ok(Code::MissingReturn));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $($(#[doc = include_str!($explanation)] $variant,)*)*
        }

        impl Code {
            /// All codes, with the errors first.
            pub const ALL: &[Code] = &[$($(Code::$variant,)*)*];

            /// Returns the code's name, such as `missing-return`. Reports show this name. Users
            /// give it to `--allow`, or write it in an `allow(…)` comment, to turn a warning off.
            pub fn name(self) -> &'static str {
                match self { $($(Code::$variant => $name,)*)* }
            }

            /// Returns the explanation of this code, as Markdown.
            ///
            /// It has four sections with `##` headings: what the check finds, why that is a
            /// mistake, an example, and the fix.
            ///
            /// ```
            /// let text = express_parser::Code::MissingReturn.explanation();
            /// assert!(text.contains("## Example"));
            /// ```
            pub fn explanation(self) -> &'static str {
                match self { $($(Code::$variant => include_str!($explanation),)*)* }
            }

            pub(crate) fn level(self) -> Level {
                match self { $($(Code::$variant => Level::$level,)*)* }
            }
        }
    };
}

codes! {
    Error {
        Input "input" "input.md";
        Syntax "syntax" "syntax/syntax.md";
        Limit "limit" "syntax/limit.md";
        DeclaredTwice "declared-twice" "resolve/declared-twice.md";
        UndeclaredType "undeclared-type" "resolve/undeclared-type.md";
        UndeclaredAttribute "undeclared-attribute" "resolve/undeclared-attribute.md";
        SchemaNotFound "schema-not-found" "resolve/schema-not-found.md";
        InvalidImport "invalid-import" "resolve/invalid-import.md";
        ImportClash "import-clash" "resolve/import-clash.md";
        InheritanceCycle "inheritance-cycle" "resolve/inheritance-cycle.md";
        InvalidRedeclaration "invalid-redeclaration" "resolve/invalid-redeclaration.md";
        InvalidInverse "invalid-inverse" "resolve/invalid-inverse.md";
        InvalidExtension "invalid-extension" "resolve/invalid-extension.md";
        BoundsReversed "bounds-reversed" "resolve/bounds-reversed.md";
        GenericType "generic-type" "resolve/generic-type.md";
    }
    Fault {
        UndeclaredName "undeclared-name" "resolve/undeclared-name.md";
        MisusedName "misused-name" "resolve/misused-name.md";
        ArgumentCount "argument-count" "resolve/argument-count.md";
        MisplacedStatement "misplaced-statement" "resolve/misplaced-statement.md";
        NotAssignable "not-assignable" "resolve/not-assignable.md";
        TypeMismatch "type-mismatch" "resolve/type-mismatch.md";
        ForeignAttribute "foreign-attribute" "resolve/foreign-attribute.md";
        UnknownTypeName "unknown-type-name" "resolve/unknown-type-name.md";
        UnknownRole "unknown-role" "resolve/unknown-role.md";
        ArrayFill "array-fill" "resolve/array-fill.md";
        RepeatedLabel "repeated-label" "resolve/repeated-label.md";
        NotASubtype "not-a-subtype" "resolve/not-a-subtype.md";
        TypeRenamesEntity "type-renames-entity" "resolve/type-renames-entity.md";
        AmbiguousSchema "ambiguous-schema" "ambiguous-schema.md";
        RustNameClash "rust-name-clash" "rust-name-clash.md";
        LongFormDiffers "long-form-differs" "long_form/differences/long-form-differs.md";
    }
    Lint {
        UseOfAlgorithm "use-of-algorithm" "resolve/use-of-algorithm.md";
        ImportOfReference "import-of-reference" "resolve/import-of-reference.md";
        RedeclarationNotNarrower "redeclaration-not-narrower" "resolve/checks/redeclaration-not-narrower.md";
        RedeclarationOptional "redeclaration-optional" "resolve/checks/redeclaration-optional.md";
        RedeclaredTwice "redeclared-twice" "resolve/checks/redeclared-twice.md";
        InheritedNameClash "inherited-name-clash" "resolve/checks/inherited-name-clash.md";
        AmbiguousAttribute "ambiguous-attribute" "resolve/checks/ambiguous-attribute.md";
        AmbiguousItem "ambiguous-item" "resolve/checks/ambiguous-item.md";
        InverseCannotRefer "inverse-cannot-refer" "resolve/checks/inverse-cannot-refer.md";
        ExclusiveSupertypes "exclusive-supertypes" "resolve/checks/exclusive-supertypes.md";
        LabelClash "label-clash" "resolve/checks/label-clash.md";
        ReservedName "reserved-name" "resolve/checks/reserved-name.md";
        InvalidBound "invalid-bound" "resolve/checks/invalid-bound.md";
        InvalidWidth "invalid-width" "resolve/checks/invalid-width.md";
        GenericAttribute "generic-attribute" "resolve/checks/generic-attribute.md";
        TypeLabel "type-label" "resolve/checks/type-label.md";
        EmptyType "empty-type" "resolve/checks/empty-type.md";
        RepeatedChoice "repeated-choice" "resolve/checks/repeated-choice.md";
        SelectCycle "select-cycle" "resolve/checks/select-cycle.md";
        ValueInEntitySelect "value-in-entity-select" "resolve/checks/value-in-entity-select.md";
        CircularValue "circular-value" "resolve/checks/circular-value.md";
        RuleWithoutSelf "rule-without-self" "resolve/checks/rule-without-self.md";
        MissingReturn "missing-return" "resolve/checks/missing-return.md";
        AssignmentToComputed "assignment-to-computed" "resolve/checks/assignment-to-computed.md";
        IncompatibleTypes "incompatible-types" "resolve/checks/incompatible-types.md";
        RealAsInteger "real-as-integer" "resolve/checks/real-as-integer.md";
        InvalidOperand "invalid-operand" "resolve/checks/invalid-operand.md";
        InvalidQualifier "invalid-qualifier" "resolve/checks/invalid-qualifier.md";
        IndexOutOfBounds "index-out-of-bounds" "resolve/checks/index-out-of-bounds.md";
        UnknownCode "unknown-code" "unknown-code.md";
        UnknownRemarkTag "unknown-remark-tag" "resolve/remarks/unknown-remark-tag.md";
    }
}

impl Code {
    /// Returns one sentence that says what this code reports. It is the first sentence of the
    /// [`explanation`](Code::explanation).
    pub fn summary(self) -> &'static str {
        let is_text = |line: &&str| !line.is_empty() && !line.starts_with('#');
        self.explanation().lines().find(is_text).unwrap_or_default()
    }

    /// Returns `true` for a warning, which can be turned off, and `false` for an error.
    pub fn is_warning(self) -> bool {
        self.level() != Level::Error
    }

    /// Returns whether this code is a lint: a likely mistake that is always just a warning. Any
    /// other warning becomes an error when it occurs in a query, or in the extra rules that a user
    /// writes for a project.
    pub fn is_lint(self) -> bool {
        self.level() == Level::Lint
    }

    /// Returns the warning code called `name`. Fails with a message if no code has that name, or if
    /// the code is an error rather than a warning.
    pub fn warning_named(name: &str) -> Result<Code, String> {
        let code: Code = name.parse()?;
        code.is_warning()
            .then_some(code)
            .ok_or_else(|| format!("`{code}` is an error, so it cannot be allowed"))
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Parses the name of a code. Letter case is ignored, and `_` may be written for `-`.
impl FromStr for Code {
    type Err = String;

    fn from_str(name: &str) -> Result<Code, String> {
        let plain = name.to_ascii_lowercase().replace('_', "-");
        Code::ALL.iter().copied().find(|it| it.name() == plain).ok_or_else(|| {
            format!(
                "there is no code `{name}`{}",
                suggestion(&plain, Code::ALL.iter().map(|it| it.name()))
            )
        })
    }
}
