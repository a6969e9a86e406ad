//! The modules that generated code consists of.

/// Identifies a generated module. [`ModuleKind::summary`] says what each one contains.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ModuleKind {
    Access,
    Algorithms,
    Entities,
    Functions,
    GlobalRules,
    Handles,
    Inherited,
    Constructors,
    Placeholders,
    Numbering,
    Tables,
    Types,
    Versions,
    /// The module with the table that lists the rules of a rule pack (an optional set of extra
    /// rules). It is generated only for a pack, never for the schema itself.
    PackRules,
}

impl ModuleKind {
    /// The modules that are generated for a schema itself, as opposed to a rule pack, in the order
    /// in which they are written. They must be in the same order as the enum's variants, because
    /// `kind as usize` is used as an index.
    pub const ALL: [ModuleKind; 13] = {
        use ModuleKind::*;
        [
            Access,
            Algorithms,
            Entities,
            Functions,
            GlobalRules,
            Handles,
            Inherited,
            Constructors,
            Placeholders,
            Numbering,
            Tables,
            Types,
            Versions,
        ]
    };

    /// Returns the module's name in generated code.
    pub fn name(self) -> &'static str {
        match self {
            ModuleKind::Access => "access",
            ModuleKind::Entities => "entities",
            ModuleKind::Algorithms => "algorithms",
            ModuleKind::Functions => "functions",
            ModuleKind::GlobalRules => "global_rules",
            ModuleKind::Handles => "id",
            ModuleKind::Inherited => "inherited",
            ModuleKind::Constructors => "new",
            ModuleKind::Placeholders => "not_generated",
            ModuleKind::Numbering => "numbering",
            ModuleKind::PackRules => "rules",
            ModuleKind::Tables => "tables",
            ModuleKind::Types => "types",
            ModuleKind::Versions => "versions",
        }
    }

    /// Returns the module's doc comment, without its final full stop.
    pub fn summary(self) -> &'static str {
        match self {
            ModuleKind::Access => "The methods with which compiled rules read attributes",
            ModuleKind::Entities => "The entities, each with its attributes and rules",
            ModuleKind::Algorithms => {
                "The schema's functions, procedures and constants, in the form that rules call"
            }
            ModuleKind::Functions => {
                "The schema's functions and constants. Instances that they construct live until the model's next edit"
            }
            ModuleKind::GlobalRules => "The global rules, which check a model as a whole",
            ModuleKind::Handles => {
                "A handle type for each entity. A handle identifies an instance without borrowing the model"
            }
            ModuleKind::Inherited => {
                "The constants for setting inherited attributes, repeated on each subtype"
            }
            ModuleKind::Constructors => "The entity constructors that rules and functions call",
            ModuleKind::Placeholders => {
                "Placeholders for the items that were left out. Using one gives an error that says how to get it"
            }
            ModuleKind::Numbering => {
                "Constants for the index of each entity, type and attribute in the schema's tables"
            }
            ModuleKind::PackRules => "The table that lists the pack's rules",
            ModuleKind::Tables => "The tables that describe the schema to the runtime",
            ModuleKind::Types => "The defined types, enumerations and selects, each with its rules",
            ModuleKind::Versions => {
                "The versions that these types serve, and the older names of renamed items"
            }
        }
    }

    /// Whether the module is `pub`, so that programs write paths such as `id::Pipe`.
    pub fn is_public(self) -> bool {
        matches!(self, ModuleKind::Functions | ModuleKind::Handles)
    }

    /// Whether the module's public items are re-exported at the top level of the generated code.
    pub fn is_exported(self) -> bool {
        matches!(
            self,
            ModuleKind::Entities
                | ModuleKind::GlobalRules
                | ModuleKind::Placeholders
                | ModuleKind::Types
                | ModuleKind::Versions
        )
    }
}
