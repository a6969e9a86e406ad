//! Explains why a stored value is not of its attribute's type.

use super::data::{Decode, Raw};
use super::instance::Instance;
use crate::error::shortened;
use crate::eval::load;
use crate::store::{Cell, Content};
use crate::tables::Type;

/// Describes why the value `raw` is not of the type `ty`. The text, such as "has no value", is
/// meant to follow the attribute's name in an error message. For an aggregate, it describes the
/// first wrong element.
pub(super) fn describe(raw: Raw, ty: &Type) -> String {
    if raw.cell == Cell::NULL {
        return "has no value".to_owned();
    }
    let mut path = String::new();
    let (raw, ty) = at_fault(raw, ty, &mut path).unwrap_or((raw, ty));
    let mut found = String::new();
    crate::part21::push_cell(&mut found, raw.store, raw.cell, 8);
    if found == "$" && path.is_empty() {
        return "is derived, but the result is not of its declared type".to_owned();
    }
    let entity = match (Instance::decode(raw), raw.content()) {
        (Some(instance), _) => format!(" {}", instance.entity_name()),
        (None, Content::Name(_)) => ", which does not exist".to_owned(),
        (None, Content::Reference(_)) => ", which is damaged".to_owned(),
        (None, _) => String::new(),
    };
    let place = if path.is_empty() { path } else { format!("at {path} ") };
    format!(
        "{place}should be {}, but is {}{entity}",
        raw.store.schema.spell_out(ty),
        shortened(&found, 80)
    )
}

/// Finds the first element of `raw`, at any depth, that does not have the type that `ty` requires
/// there. Returns that element and the type it should have. The element's position is written to
/// `path`, as in `[2][1]`, counting from 1.
fn at_fault<'m, 't>(raw: Raw<'m>, ty: &'t Type, path: &mut String) -> Option<(Raw<'m>, &'t Type)> {
    let (Content::List(cells), Type::Aggregate(many)) =
        (raw.content(), raw.store.schema.unfolded(ty))
    else {
        return (!load(raw.store, raw.cell, ty, None).exists()).then_some((raw, ty));
    };
    let mut present =
        cells.iter().enumerate().filter(|(_, cell)| !many.optional || **cell != Cell::NULL);
    present.find_map(|(position, &cell)| {
        let found = at_fault(Raw { cell, ..raw }, &many.element, path)?;
        path.insert_str(0, &format!("[{}]", position + 1));
        Some(found)
    })
}
