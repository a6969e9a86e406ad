//! The kinds of diagnostic. `docs/reference/checking.md` has a row for each, and `tests/codes/` a fixture.

use std::fmt;
use std::str::FromStr;

use crate::suggest::suggestion;

/// How much a kind of diagnostic matters.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Level {
    /// The schema cannot be used.
    Error,
    /// A warning, but an error in a query or in project rules.
    Fault,
    /// A warning everywhere. It never changes what a schema means.
    Lint,
}

macro_rules! codes {
    ($($level:ident { $($variant:ident $name:literal $summary:literal;)* })*) => {
        /// The kind of a [`Diagnostic`](crate::Diagnostic). Its name never changes.
        ///
        /// ```
        /// use express_parser::Code;
        ///
        /// assert_eq!("missing-return".parse(), Ok(Code::MissingReturn));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $($(#[doc = $summary] $variant,)*)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Code] = &[$($(Code::$variant,)*)*];

            /// Its name in reports, in `--allow` and in remarks.
            pub fn name(self) -> &'static str {
                match self { $($(Code::$variant => $name,)*)* }
            }

            /// What it means, in one sentence.
            pub fn summary(self) -> &'static str {
                match self { $($(Code::$variant => $summary,)*)* }
            }

            pub(crate) fn level(self) -> Level {
                match self { $($(Code::$variant => Level::$level,)*)* }
            }
        }
    };
}

codes! {
    Error {
        Input "input" "A file, a folder or a setting cannot be used.";
        Syntax "syntax" "The text is not EXPRESS.";
        Limit "limit" "The schema passes a limit of size or depth.";
        DeclaredTwice "declared-twice" "A name is declared or listed twice.";
        UndeclaredType "undeclared-type" "A declaration names an entity or a type that is not there.";
        UndeclaredAttribute "undeclared-attribute" "A declaration names an attribute that the entity lacks.";
        SchemaNotFound "schema-not-found" "An imported schema is not at hand.";
        InvalidImport "invalid-import" "The other schema lacks the name, or it is that of a rule.";
        ImportClash "import-clash" "An imported name is already taken.";
        InheritanceCycle "inheritance-cycle" "An entity is its own supertype, or a type is defined as itself.";
        InvalidRedeclaration "invalid-redeclaration" "What is redeclared is not inherited, or changes its kind.";
        InvalidInverse "invalid-inverse" "An inverse does not hold entities, or is not FOR an explicit attribute.";
        InvalidExtension "invalid-extension" "BASED_ON names no extensible type of the same kind.";
        BoundsReversed "bounds-reversed" "The lower bound is above the upper bound.";
        GenericType "generic-type" "A defined type is GENERIC.";
    }
    Fault {
        UndeclaredName "undeclared-name" "An expression names something that is not there.";
        MisusedName "misused-name" "A name is used as what it is not, such as a type as a value.";
        ArgumentCount "argument-count" "A call has the wrong number of arguments.";
        MisplacedStatement "misplaced-statement" "ESCAPE or SKIP stands outside a loop, or a value is returned outside a function.";
        NotAssignable "not-assignable" "A constant, a counter or another fixed value is changed.";
        TypeMismatch "type-mismatch" "A value is of another class than its place, such as a string for a number.";
        ForeignAttribute "foreign-attribute" "An attribute is read of an entity that can never have it.";
        UnknownTypeName "unknown-type-name" "A string for TYPEOF names no type.";
        UnknownRole "unknown-role" "A string for USEDIN names no explicit attribute.";
        ArrayFill "array-fill" "An initialiser has not one element for each place of its array.";
        RepeatedLabel "repeated-label" "Two WHERE rules have one label.";
        NotASubtype "not-a-subtype" "A supertype expression names an entity that is no subtype.";
        TypeRenamesEntity "type-renames-entity" "A defined type is an entity.";
        AmbiguousSchema "ambiguous-schema" "Several files declare an imported schema.";
        RustNameClash "rust-name-clash" "Two declarations would have one name in Rust.";
    }
    Lint {
        UseOfAlgorithm "use-of-algorithm" "USE names a function, a procedure or a constant.";
        ImportOfReference "import-of-reference" "A name is imported from a schema that only references it.";
        RedeclarationNotNarrower "redeclaration-not-narrower" "A redeclared type is no specialisation of the inherited one.";
        RedeclarationOptional "redeclaration-optional" "A required attribute is redeclared as OPTIONAL.";
        RedeclaredTwice "redeclared-twice" "An entity redeclares one attribute twice.";
        InheritedNameClash "inherited-name-clash" "A new attribute has the name of an inherited one.";
        AmbiguousAttribute "ambiguous-attribute" "A name is inherited from two supertypes, and is used without a group.";
        AmbiguousItem "ambiguous-item" "An item is of several enumerations, and nothing tells which is meant.";
        InverseCannotRefer "inverse-cannot-refer" "The attribute after FOR can never refer to the entity.";
        ExclusiveSupertypes "exclusive-supertypes" "An entity has supertypes that ONEOF keeps apart, so it can have no instance.";
        LabelClash "label-clash" "A label is also that of another rule, or the name of an attribute.";
        ReservedName "reserved-name" "A name is that of a built-in function, procedure or constant.";
        InvalidBound "invalid-bound" "A bound is missing, negative, `?` or not an integer where it may not be.";
        InvalidWidth "invalid-width" "A width or a precision is not a positive integer.";
        GenericAttribute "generic-attribute" "A value that must be stored has a generalised type.";
        TypeLabel "type-label" "A generic result has no label, or a label is that of no parameter.";
        EmptyType "empty-type" "A select or an enumeration has nothing in it, and is not extensible.";
        RepeatedChoice "repeated-choice" "A select lists a member twice, or an extension repeats its base.";
        SelectCycle "select-cycle" "A select holds itself.";
        ValueInEntitySelect "value-in-entity-select" "A GENERIC_ENTITY select has a member that is no entity.";
        CircularValue "circular-value" "A constant or a derived attribute is computed from itself.";
        RuleWithoutSelf "rule-without-self" "A WHERE rule reads neither SELF nor an attribute.";
        MissingReturn "missing-return" "A function can end without giving a value.";
        AssignmentToComputed "assignment-to-computed" "A derived or inverse attribute is assigned.";
        IncompatibleTypes "incompatible-types" "Two entities, enumerations, selects or aggregates have no value in common.";
        RealAsInteger "real-as-integer" "A real stands where an integer is needed.";
        InvalidOperand "invalid-operand" "An operator, a built-in or a statement is not defined for a value of this type.";
        InvalidQualifier "invalid-qualifier" "An attribute, a group or an index is applied to a value that has none.";
        IndexOutOfBounds "index-out-of-bounds" "A constant index lies outside the bounds.";
        UnknownCode "unknown-code" "An `allow` remark names no warning.";
    }
}

impl Code {
    /// Whether it is a warning, which can be allowed, rather than an error.
    pub fn is_warning(self) -> bool {
        self.level() != Level::Error
    }

    /// Whether it is a warning that never changes what a schema means, and is no error even in
    /// project rules.
    pub fn is_lint(self) -> bool {
        self.level() == Level::Lint
    }

    /// The warning of this name. The error says why there is none.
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

/// By its name, in any letter case, and with `_` for `-`.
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
