//! The Rust type of each EXPRESS type, and the result type of each kind of generated method.
//!
//! The types in this module have a type parameter `N`, which identifies an entity or a defined type
//! of the schema. In the code generator `N` is an id. In the guide to upgrading Rust code, `N` is
//! the EXPRESS name.

/// The maximum nesting depth of aggregates (`LIST OF LIST OF …`) for which Rust element types are
/// generated. A deeper aggregate becomes a list of untyped values, because rustc gives up on very
/// deeply nested types.
const MAX_TYPED_LEVELS: usize = 40;

/// An EXPRESS type, reduced to the parts that determine its Rust type. Aggregate bounds and string
/// widths are left out, because they do not affect the Rust type.
pub struct ExpressType<N> {
    /// The aggregates around `innermost`, outermost first. `LIST OF SET OF REAL` has two levels.
    pub levels: Vec<Level>,
    /// The type that remains when all the aggregates are taken away.
    pub innermost: Innermost<N>,
}

/// One `LIST OF`, `SET OF`, `BAG OF` or `ARRAY OF` in a type.
pub struct Level {
    /// Whether this level is an `ARRAY OF OPTIONAL`.
    pub has_optional_elements: bool,
}

/// An EXPRESS type that is not written as an aggregate.
#[derive(Clone, Copy)]
pub enum Innermost<N> {
    /// `INTEGER`
    Integer,
    /// `REAL` or `NUMBER`
    Real,
    /// `BOOLEAN`
    Boolean,
    /// `LOGICAL`
    Logical,
    /// `STRING`
    String,
    /// `BINARY`
    Binary,
    /// `GENERIC`
    Generic,
    /// `GENERIC_ENTITY`
    GenericEntity,
    /// An entity or a defined type of the schema.
    Declared(N),
}

/// The kind of attribute that a generated getter reads. Each kind gives the getter a different
/// result type.
#[derive(Clone, Copy)]
pub enum Accessor {
    /// An explicit attribute that is not `OPTIONAL`.
    Required,
    /// An `OPTIONAL` or derived attribute. It may have the indeterminate value `?`, which becomes
    /// `None` in Rust.
    MayBeUnset,
    /// An `INVERSE` attribute.
    Inverse,
}

/// A type in a signature of generated code.
pub enum RustType<N> {
    /// The type that is generated for an entity or a defined type of the schema.
    Generated(N),
    /// A `&str` that borrows from the model.
    Str,
    /// A type that generated code names without a path, such as `f64` or `Option<T>`.
    InScope {
        /// The type's name.
        name: &'static str,
        /// The `T` of a generic type.
        argument: Option<Box<RustType<N>>>,
    },
    /// A type of `express-runtime`, such as `Logical` or `List<'m, T>`.
    Runtime {
        /// The type's name, without a path.
        name: &'static str,
        /// Whether the type has a lifetime parameter, because it borrows from the model.
        borrows: bool,
        /// The `T` of a generic type.
        argument: Option<Box<RustType<N>>>,
    },
}

impl<N: Copy> ExpressType<N> {
    /// Returns the Rust type of a value of this type.
    pub fn rust_type(&self) -> RustType<N> {
        self.type_at(0)
    }

    /// Returns the Rust type of one element. Call it only for an aggregate.
    pub fn element_type(&self) -> RustType<N> {
        self.element_at(0)
    }

    /// Returns the result type of the method that reads an attribute of this type.
    pub fn accessor_result(&self, accessor: Accessor) -> RustType<N> {
        match accessor {
            Accessor::Inverse if !self.levels.is_empty() => {
                RustType::collection("Inverse", self.innermost.rust_type())
            }
            Accessor::Inverse | Accessor::Required => self.rust_type().inside("Result"),
            Accessor::MayBeUnset => self.rust_type().inside("Option").inside("Result"),
        }
    }

    /// Returns the result type of the Rust function for an EXPRESS function or constant of this type.
    pub fn function_result(&self) -> RustType<N> {
        self.accessor_result(Accessor::MayBeUnset)
    }

    /// Returns the Rust type of what remains when the outer `level` aggregates are taken away.
    fn type_at(&self, level: usize) -> RustType<N> {
        match level < self.levels.len() {
            true => RustType::collection("List", self.element_at(level)),
            false => self.innermost.rust_type(),
        }
    }

    /// Returns the Rust type of the elements of the aggregate `self.levels[level]`.
    fn element_at(&self, level: usize) -> RustType<N> {
        let element = match self.levels.len() > MAX_TYPED_LEVELS {
            true => Innermost::Generic.rust_type(),
            false => self.type_at(level + 1),
        };
        if self.levels[level].has_optional_elements { element.inside("Option") } else { element }
    }
}

impl<N> Innermost<N> {
    fn rust_type(self) -> RustType<N> {
        let primitive = |name| RustType::InScope { name, argument: None };
        let borrowing = |name| RustType::Runtime { name, borrows: true, argument: None };
        match self {
            Innermost::Integer => primitive("i64"),
            Innermost::Real => primitive("f64"),
            Innermost::Boolean => primitive("bool"),
            Innermost::Logical => {
                RustType::Runtime { name: "Logical", borrows: false, argument: None }
            }
            Innermost::String => RustType::Str,
            Innermost::Binary => borrowing("Bits"),
            Innermost::Generic => borrowing("Datum"),
            Innermost::GenericEntity => borrowing("Instance"),
            Innermost::Declared(declaration) => RustType::Generated(declaration),
        }
    }
}

impl<N> RustType<N> {
    /// The result type of a `check_*` method, which evaluates one rule.
    pub const CHECK_RESULT: RustType<N> =
        RustType::Runtime { name: "Outcome", borrows: false, argument: None };

    /// Returns the runtime's collection type called `name`, with `element` as its element type. An
    /// example is `List<'m, f64>`.
    fn collection(name: &'static str, element: RustType<N>) -> RustType<N> {
        RustType::Runtime { name, borrows: true, argument: Some(Box::new(element)) }
    }

    /// Wraps this type in the generic type called `name`, which is `Option` or `Result`. For
    /// example, `f64` becomes `Option<f64>`.
    fn inside(self, name: &'static str) -> RustType<N> {
        RustType::InScope { name, argument: Some(Box::new(self)) }
    }
}
