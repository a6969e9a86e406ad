//! Generated code as text, before it is laid out in one file or in many.

pub(crate) struct Code {
    /// The comment at the top of each file.
    pub header: String,
    /// The crate's documentation, where it is one.
    pub docs: String,
    /// What is within `allow(…)`.
    pub lints: String,
    pub root: String,
    /// Only those that hold something.
    pub modules: Vec<Module>,
    pub packs: Vec<PackCode>,
}

/// A pack as a public module beside the others.
pub(crate) struct PackCode {
    pub name: String,
    /// The module's documentation and its own items.
    pub head: String,
    pub modules: Vec<Module>,
}

pub(crate) struct Module {
    pub kind: ModuleKind,
    pub imports: String,
    pub items: Vec<Item>,
}

/// Some declarations that stay together.
pub(crate) struct Item {
    /// In a crate, the letter of the file that it goes to. `None` for the module's own file.
    pub letter: Option<char>,
    pub text: String,
}

impl From<String> for Item {
    fn from(text: String) -> Item {
        Item { letter: None, text }
    }
}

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
    Numbering,
    Tables,
    Types,
    /// Only a pack has it.
    PackRules,
}

impl ModuleKind {
    pub const ALL: [ModuleKind; 11] = {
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
            Numbering,
            Tables,
            Types,
        ]
    };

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
            ModuleKind::Numbering => "numbering",
            ModuleKind::PackRules => "rules",
            ModuleKind::Tables => "tables",
            ModuleKind::Types => "types",
        }
    }

    /// What it holds, without a full stop.
    pub fn summary(self) -> &'static str {
        match self {
            ModuleKind::Access => "The attributes that rules read, as methods of their values",
            ModuleKind::Entities => "Entities, each with its accessors, derivations and rules",
            ModuleKind::Algorithms => "Functions, procedures and constants, as rules call them",
            ModuleKind::Functions => {
                "The schema's functions and constants. What they construct is kept until the model's next edit"
            }
            ModuleKind::GlobalRules => "The global rules",
            ModuleKind::Handles => {
                "Handles to instances that borrow no model, as signatures and fields need"
            }
            ModuleKind::Inherited => "The attribute constants that entities inherit",
            ModuleKind::Constructors => "The instances that rules construct",
            ModuleKind::Numbering => {
                "The position of each entity, type and attribute in the tables"
            }
            ModuleKind::PackRules => "The table of the pack's rules",
            ModuleKind::Tables => "The structure of the schema, which the runtime walks",
            ModuleKind::Types => "Defined types, enumerations and selects, each with its rules",
        }
    }

    /// Whether users name the module itself.
    pub fn is_public(self) -> bool {
        matches!(self, ModuleKind::Functions | ModuleKind::Handles)
    }

    /// Whether the root has its public items.
    pub fn is_exported(self) -> bool {
        matches!(self, ModuleKind::Entities | ModuleKind::GlobalRules | ModuleKind::Types)
    }
}

impl Code {
    /// `pub use self::entities::*;` and the like.
    pub fn exports(&self) -> String {
        let exported = self.modules.iter().filter(|it| it.kind.is_exported());
        exported.map(|it| format!("pub use self::{}::*;\n", it.kind.name())).collect()
    }
}
