//! The `Change` type, and the catalogue of the kinds of change.

use serde::Serialize;

use super::probe::Probe;
use crate::outline::Category;
use crate::sides::Both;

macro_rules! kinds {
    ($($kind:ident $doc:literal,)*) => {
        /// The kind of a [`Change`]. JSON reports write these names in snake case.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum ChangeKind {
            $(#[doc = $doc] $kind,)*
        }

        impl ChangeKind {
            /// Every kind of change.
            pub const ALL: &[ChangeKind] = &[$(ChangeKind::$kind),*];
        }
    };
}

kinds! {
    EntityAdded "An entity is new.",
    EntityRemoved "An entity is gone.",
    SupertypeChanged "An entity has other direct supertypes.",
    EntityMadeAbstract "An entity became abstract.",
    EntityMadeConcrete "An entity is no longer abstract.",
    SubtypeConstraintChanged "Other combinations of subtypes are allowed.",
    AttributeAdded "An explicit attribute is new.",
    AttributeRemoved "An explicit attribute is gone.",
    AttributeRenamed "An attribute has another name in the same place.",
    AttributeMoved "An attribute is declared by another entity.",
    AttributesReordered "Explicit attributes are in another order.",
    AttributeMadeOptional "An attribute became OPTIONAL.",
    AttributeMadeRequired "An attribute is no longer OPTIONAL.",
    AttributeMadeDerived "An explicit attribute is redeclared as derived.",
    AttributeMadeExplicit "An attribute is no longer redeclared as derived.",
    AttributeTypeChanged "An attribute or its elements have another type.",
    AggregateKindChanged "An attribute is another kind of aggregate.",
    AggregateBoundsChanged "An attribute has other bounds.",
    DerivedAdded "A derived attribute is new.",
    DerivedRemoved "A derived attribute is gone.",
    DerivedChanged "A derived attribute has another type or expression.",
    InverseAdded "An inverse is new.",
    InverseRemoved "An inverse is gone.",
    InverseChanged "An inverse has another type, cardinality or forward attribute.",
    UniqueAdded "A UNIQUE rule is new.",
    UniqueRemoved "A UNIQUE rule is gone.",
    UniqueRelabelled "A UNIQUE rule has another label.",
    UniqueChanged "A UNIQUE rule is over other attributes.",
    RuleAdded "A WHERE rule is new.",
    RuleRemoved "A WHERE rule is gone.",
    RuleRelabelled "A WHERE rule has another label.",
    RuleMoved "A WHERE or UNIQUE rule is declared by another entity.",
    RuleChanged "A WHERE rule has another body.",
    TypeAdded "A defined type is new.",
    TypeRemoved "A defined type is gone.",
    TypeChanged "A defined type has another underlying type.",
    EnumerationItemAdded "An enumeration has a new item.",
    EnumerationItemRemoved "An enumeration has lost an item.",
    EnumerationReordered "The items of an enumeration are in another order.",
    SelectMemberAdded "A select has a new member.",
    SelectMemberRemoved "A select has lost a member.",
    FunctionAdded "A function or procedure is new.",
    FunctionRemoved "A function or procedure is gone.",
    FunctionChanged "A function or procedure has another signature or body.",
    ConstantAdded "A constant is new.",
    ConstantRemoved "A constant is gone.",
    ConstantChanged "A constant has another type or value.",
    GlobalRuleAdded "A global rule is new.",
    GlobalRuleRemoved "A global rule is gone.",
    GlobalRuleChanged "A global rule has other populations or statements.",
    SchemaRenamed "The schema has another name.",
    LetterCaseChanged "A name has another letter case, and so another name in Rust.",
    RuleAffected "A rule or bound has the same text but may give another verdict, and no other change explains why.",
}

impl ChangeKind {
    /// Returns the kind's name as JSON reports write it, such as `entity_added`.
    pub(crate) fn name(self) -> String {
        express_parser::tools::snake_case(&format!("{self:?}"))
    }
}

/// The old or the new version of the attribute or rule that a change is about.
#[derive(Clone, Debug)]
pub(crate) struct MemberVersion {
    pub name: String,
    pub declarer: String,
    pub category: Category,
    /// Whether the member is a required attribute, and so a parameter of the generated constructor.
    pub is_required: bool,
}

/// One difference between two schemas.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// The kind of change.
    pub kind: ChangeKind,
    /// What changed: the name of an entity, type or function, or `Entity.Attribute`, or
    /// `Entity.Label`.
    pub subject: String,
    /// Whether a Part 21 file that was valid can become invalid.
    pub breaks_files: bool,
    /// Whether an XML file that was valid can become invalid. This can differ from `breaks_files`,
    /// because XML identifies attributes by name and Part 21 by position.
    pub breaks_xml: bool,
    /// Whether Rust written against the old bindings can stop compiling.
    pub breaks_code: bool,
    /// Whether Rust that still compiles can give other results.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub changes_meaning: bool,
    /// Whether the change is a rename that was guessed, because no mapping file confirms it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub guess: bool,
    /// Whether the [`Accepted`](crate::diff::Accepted) list that was applied to the diff includes
    /// this change.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub accepted: bool,
    /// What happened to the subject, in words.
    pub description: String,
    /// The old name or type. For a rule or function it is the old text, but only if both schemas
    /// were read from EXPRESS source. A schema that was stored as JSON has no texts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub old: Option<String>,
    /// The new name, type or text, in the same form as `old`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new: Option<String>,
    /// The subtypes that inherit the change. Only subtypes that exist in both schemas are listed.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reaches: Vec<String>,
    /// For a move: the entities that no longer have the attribute or rule.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub lost_by: Vec<String>,
    /// If an attribute or rule has moved to another entity, the entities that have it now but did
    /// not have it before.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub gained_by: Vec<String>,
    /// For a removed entity, the added entity that is probably the same entity under a new name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub likely_renamed_to: Option<String>,
    /// The names of the replacements. For something that was removed, they come from a mapping
    /// file.
    ///
    /// If an INVERSE attribute no longer collects the instances of some entities, they are the
    /// other INVERSE attributes that now collect those instances.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub replaced_by: Vec<String>,
    /// The instances that the change can make invalid, if a model was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub touches: Option<Touched>,
    /// The rules and bounds that depend on the changed declaration. Checking them may give a
    /// different result, although their own text has not changed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub affects: Option<Affected>,
    /// A hash that identifies this change. An entry in a saved report accepts the change only if
    /// the entry has the same digest.
    ///
    /// For a changed rule, the hash includes the declarations that the rule uses, as they are in
    /// the new schema.
    pub digest: String,
    /// The tests that find the instances of a model which this change can make invalid.
    #[serde(skip)]
    pub(super) probes: Vec<Probe>,
    /// For a change to an attribute or rule, its old version.
    #[serde(skip)]
    pub(crate) was: Option<MemberVersion>,
    /// For a change to an attribute or rule, its new version.
    #[serde(skip)]
    pub(crate) is: Option<MemberVersion>,
    /// If the change is about an INVERSE attribute, the entity whose instances that attribute
    /// contains, in the old and in the new schema.
    #[serde(skip)]
    pub(crate) referrers: Both<Option<String>>,
}

/// The rules and bounds that a change can affect.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Affected {
    /// The number of rules and bounds.
    pub count: usize,
    /// Up to twenty of the rules and bounds.
    pub samples: Vec<AffectedRule>,
}

/// A rule or bound that depends on something which changed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct AffectedRule {
    /// For a rule, the name of the declaration that has the rule and then its label, as in
    /// `Pipe.WR1`. For bounds, the name of the attribute or type that has them.
    pub rule: String,
    /// The chain of attributes, functions and types through which the rule depends on the changed
    /// declaration, starting from the rule. It is empty if the rule uses the changed declaration
    /// directly.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub through: Vec<String>,
}

/// The instances of a model that a change can make invalid.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Touched {
    /// The number of instances.
    pub count: usize,
    /// The instance numbers (the `n` of `#n`) of the first five instances.
    pub samples: Vec<u64>,
}

impl Change {
    pub(super) fn new(
        kind: ChangeKind,
        subject: impl Into<String>,
        description: impl Into<String>,
    ) -> Change {
        Change {
            kind,
            subject: subject.into(),
            breaks_files: false,
            breaks_xml: false,
            breaks_code: false,
            description: description.into(),
            old: None,
            new: None,
            reaches: Vec::new(),
            lost_by: Vec::new(),
            gained_by: Vec::new(),
            likely_renamed_to: None,
            touches: None,
            affects: None,
            digest: String::new(),
            probes: Vec::new(),
            changes_meaning: false,
            guess: false,
            accepted: false,
            replaced_by: Vec::new(),
            was: None,
            is: None,
            referrers: Both::default(),
        }
    }

    /// Marks the change as breaking both Part 21 and XML files. `probe` describes the instances
    /// that can become invalid.
    pub(super) fn breaking_files(mut self, probe: Probe) -> Change {
        self.breaks_files = true;
        self.breaks_xml = true;
        self.probes.push(probe);
        self
    }

    /// Marks the change as breaking files, unless `probes` is empty. Each probe describes instances
    /// that can become invalid.
    pub(super) fn breaking_files_at(self, probes: &[Probe]) -> Change {
        probes.iter().cloned().fold(self, Change::breaking_files)
    }

    pub(super) fn breaking_files_if(self, condition: bool, probe: Probe) -> Change {
        if condition { self.breaking_files(probe) } else { self }
    }

    /// Overrides `breaks_xml`, for a change that affects XML and Part 21 differently.
    pub(super) fn with_breaks_xml(self, breaks_xml: bool) -> Change {
        Change { breaks_xml, ..self }
    }

    pub(super) fn with_breaks_code(self, breaks_code: bool) -> Change {
        Change { breaks_code, ..self }
    }

    pub(super) fn with_changes_meaning(self, changes_meaning: bool) -> Change {
        Change { changes_meaning, ..self }
    }

    /// Returns the part of the subject after the dot: an attribute's name or a rule's label.
    pub(crate) fn member(&self) -> Option<&str> {
        self.subject.split_once('.').map(|(_, member)| member)
    }

    /// Returns the names of the declarations that the change applies to: first the one that
    /// `subject` names, then the entities that inherit the change, or that lose or gain a moved
    /// member.
    pub(crate) fn applies_to(&self) -> impl Iterator<Item = &str> {
        let others = self.reaches.iter().chain(&self.lost_by).chain(&self.gained_by);
        [self.declaration()].into_iter().chain(others.map(String::as_str))
    }

    /// Returns whether this kind of change uses the fields `old` and `new` for the source text of a
    /// rule, derivation or algorithm. The fields may still be `None`.
    pub(crate) fn has_texts(&self) -> bool {
        use ChangeKind::*;
        matches!(
            self.kind,
            RuleChanged | DerivedChanged | FunctionChanged | ConstantChanged | GlobalRuleChanged
        )
    }

    pub(crate) fn is_move(&self) -> bool {
        matches!(self.kind, ChangeKind::AttributeMoved | ChangeKind::RuleMoved)
    }

    pub(super) fn values(self, old: impl ToString, new: impl ToString) -> Change {
        Change { old: Some(old.to_string()), new: Some(new.to_string()), ..self }
    }

    /// Stores the source texts of the old and the new rule or algorithm in the fields `old` and
    /// `new`, if both texts are available.
    pub(super) fn texts(self, old: &crate::outline::Logic, new: &crate::outline::Logic) -> Change {
        match (&old.text, &new.text) {
            (Some(old), Some(new)) => self.values(old, new),
            _ => self,
        }
    }

    /// Returns the part of the subject before the dot: the name of an entity, type or algorithm.
    pub(crate) fn declaration(&self) -> &str {
        self.subject.split('.').next().unwrap_or_default()
    }
}
