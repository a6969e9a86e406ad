//! The built-in functions. Most are standard EXPRESS (ISO 10303-11, clause 15). This compiler adds
//! a few more, for the EXPRESS that users write in their own rules, in queries, and in mappings
//! that migrate a model to another schema.

/// Declares the [`Builtin`] enum. Each row has the form `Variant "name" number_of_arguments`. The
/// rows before the `+` are standard EXPRESS functions, and the rows after it are this compiler's
/// own additions.
macro_rules! builtins {
    ($($variant:ident $name:literal $arity:literal,)* + $($added:ident $added_name:literal $added_arity:literal,)*) => {
        /// A function that EXPRESS code can call without declaring it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
        pub enum Builtin { $($variant,)* $($added,)* }

        impl Builtin {
            /// The built-in functions that the EXPRESS standard defines. Each entry has the
            /// function, its lower-case name and its number of arguments.
            pub const ALL: &[(Builtin, &str, usize)] = &[$((Builtin::$variant, $name, $arity),)*];

            /// The non-standard functions that this compiler adds, each with its name and its
            /// number of arguments. Their names are not reserved, so a schema may declare its own
            /// function with the same name.
            pub const ADDED: &[(Builtin, &str, usize)] = &[$((Builtin::$added, $added_name, $added_arity),)*];

            /// Returns the function's name in lower case.
            pub fn name(self) -> &'static str {
                match self {
                    $(Builtin::$variant => $name,)*
                    $(Builtin::$added => $added_name,)*
                }
            }
        }
    };
}

builtins! {
    Abs "abs" 1, Acos "acos" 1, Asin "asin" 1, Atan "atan" 2, Blength "blength" 1, Cos "cos" 1,
    Exists "exists" 1, Exp "exp" 1, Format "format" 2, HiBound "hibound" 1, HiIndex "hiindex" 1,
    Length "length" 1, LoBound "lobound" 1, LoIndex "loindex" 1, Log "log" 1, Log2 "log2" 1,
    Log10 "log10" 1, Nvl "nvl" 2, Odd "odd" 1, RolesOf "rolesof" 1, Sin "sin" 1, SizeOf "sizeof" 1,
    Sqrt "sqrt" 1, Tan "tan" 1, TypeOf "typeof" 1, UsedIn "usedin" 2, Value "value" 1,
    ValueIn "value_in" 2, ValueUnique "value_unique" 1,
    + FirstPositions "first_positions" 1, HeaderTexts "header_texts" 2, InstancesOf "instances_of" 2,
    NameOf "name_of" 1, SortOrder "sort_order" 1, Unreached "unreached" 3,
}
