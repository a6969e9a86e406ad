//! The properties and quantities of an object, merged with those of its type.

mod predefined;
pub(crate) mod sets;
mod values;

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt;

use express_ifc_common::runtime::Instance;
use express_ifc_common::*;

use crate::error::Result;
use crate::links::{Nesting, members};
use crate::sealed::Sealed;
use crate::structure::StructureExt;
use crate::value::Value;
use sets::{AttachedSet, attached_sets};

/// Reads the properties and quantities of an element, a type, a spatial element or a project.
///
/// An object has the values of its type too. Its own value overrides the type's value that has the
/// same name in a set of the same name.
///
/// ```
/// use express_ifc::*;
///
/// let mut model = Model::new();
/// let site = model.add_project("House")?.site;
/// model.set_property(site, "Survey", "Soil", IfcLabel("clay"))?;
/// assert_eq!(model.get(site)?.property("Survey", "Soil")?, Some(Value::Text("clay")));
/// # Ok::<(), Error>(())
/// ```
pub trait PropertiesExt<'m>: Sealed {
    /// Iterates over the object's own properties, and then over those of its type. A property that
    /// cannot be read yields an error, and the iteration goes on with the next property.
    ///
    /// The attributes of a predefined set, such as [`IfcDoorLiningProperties`], are properties too.
    fn properties(&self) -> impl Iterator<Item = Result<Property<'m>>> + use<'m, Self>;

    /// Like [`properties`](PropertiesExt::properties), but iterates over the quantities, such as
    /// lengths, areas and volumes.
    fn quantities(&self) -> impl Iterator<Item = Result<Property<'m>>> + use<'m, Self>;

    /// Returns the value of the property `name` in the set `set`, or `None` if the object has no
    /// such property. Letter case matters.
    fn property(&self, set: &str, name: &str) -> Result<Option<Value<'m>>>;

    /// Like [`property`](PropertiesExt::property), but finds a quantity.
    fn quantity(&self, set: &str, name: &str) -> Result<Option<Value<'m>>>;
}

/// A named value of an object: a property or a quantity.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Property<'m> {
    /// The name of the set, such as `Pset_WallCommon`. For a set without a name, it is the name of
    /// the set's entity.
    pub set: &'m str,
    /// The name of the value, such as `IsExternal`. The members of a complex property are listed
    /// one by one, with names such as `Glazing.Thickness`.
    pub name: Cow<'m, str>,
    /// The value, in the file's units. [`Value::in_si`] converts it.
    pub value: Value<'m>,
    /// Whether the value comes from the object's type.
    pub is_inherited: bool,
    /// The instance that holds the value: an [`IfcProperty`], an [`IfcPhysicalQuantity`] or a
    /// predefined set.
    pub source: Instance<'m>,
}

/// Shows the property as in `Pset_WallCommon.IsExternal = true`.
impl fmt::Display for Property<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{} = {}", self.set, self.name, self.value)
    }
}

impl<'m> PropertiesExt<'m> for IfcObjectDefinition<'m> {
    fn properties(&self) -> impl Iterator<Item = Result<Property<'m>>> + use<'m> {
        merged(self, Wanted::Properties, None).into_iter().map(Entry::into_property)
    }

    fn quantities(&self) -> impl Iterator<Item = Result<Property<'m>>> + use<'m> {
        merged(self, Wanted::Quantities, None).into_iter().map(Entry::into_property)
    }

    fn property(&self, set: &str, name: &str) -> Result<Option<Value<'m>>> {
        value_named(merged(self, Wanted::Properties, Some(set)), name)
    }

    fn quantity(&self, set: &str, name: &str) -> Result<Option<Value<'m>>> {
        value_named(merged(self, Wanted::Quantities, Some(set)), name)
    }
}

/// Says which kind of set to read.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Properties,
    Quantities,
}

/// A property whose name is known, but whose value may be unreadable. Such a property must still
/// override the type's property of the same name.
struct Named<'m> {
    set: &'m str,
    name: Cow<'m, str>,
    value: Result<Value<'m>>,
    source: Instance<'m>,
}

/// A property or an error, in the merged list of an object and its type.
struct Entry<'m> {
    /// An error here means that not even the name of the property is known.
    named: Result<Named<'m>>,
    is_inherited: bool,
}

impl<'m> Entry<'m> {
    fn into_property(self) -> Result<Property<'m>> {
        let Named { set, name, value, source } = self.named?;
        Ok(Property { set, name, value: value?, is_inherited: self.is_inherited, source })
    }
}

/// Returns the value called `name` in `entries`.
///
/// An entry whose name cannot be read might be the wanted property. So this returns that entry's
/// error if no entry is called `name`, or if the unreadable entry might override an inherited value.
fn value_named<'m>(entries: Vec<Entry<'m>>, name: &str) -> Result<Option<Value<'m>>> {
    let mut unreadable = None;
    for entry in entries {
        match entry.named {
            Ok(named) if named.name != name => {}
            Ok(_) if entry.is_inherited && unreadable.is_some() => break,
            Ok(named) => return named.value.map(Some),
            Err(error) => unreadable = unreadable.or(Some(error)),
        }
    }
    unreadable.map_or(Ok(None), Err)
}

/// Returns the values of `object`, followed by the values of its type that it does not override. If
/// `only_set` is given, sets of other names are not read.
fn merged<'m>(
    object: &IfcObjectDefinition<'m>,
    wanted: Wanted,
    only_set: Option<&str>,
) -> Vec<Entry<'m>> {
    let read = |owner: &IfcObjectDefinition<'m>| {
        let mut found = Vec::new();
        for attached in attached_sets(owner) {
            if let Err(error) = attached.and_then(|it| read_set(it, wanted, only_set, &mut found)) {
                found.push(Err(error));
            }
        }
        found
    };
    let own = read(object);
    let mut inherited = match object.type_object() {
        Ok(type_object) => type_object.map(|it| read(&it)).unwrap_or_default(),
        Err(error) => vec![Err(error)],
    };
    if !inherited.is_empty() {
        let own: HashSet<_> = own.iter().flatten().map(|it| (it.set, &*it.name)).collect();
        inherited.retain(|it| !it.as_ref().is_ok_and(|it| own.contains(&(it.set, &*it.name))));
    }
    let own = own.into_iter().map(|named| Entry { named, is_inherited: false });
    own.chain(inherited.into_iter().map(|named| Entry { named, is_inherited: true })).collect()
}

/// Adds the values of one set to `found`, if the set is of the wanted kind and name.
fn read_set<'m>(
    attached: AttachedSet<'m>,
    wanted: Wanted,
    only_set: Option<&str>,
    found: &mut Vec<Result<Named<'m>>>,
) -> Result<()> {
    let definition = attached.set;
    if definition.is::<IfcElementQuantity>() != (wanted == Wanted::Quantities) {
        return Ok(());
    }
    let set = attached.name()?;
    if only_set.is_some_and(|it| it != set) {
        return Ok(());
    }
    let mut reader = SetReader { set, found };
    if wanted == Wanted::Quantities {
        for quantity in members::<IfcPhysicalQuantity>(&definition, "Quantities") {
            reader.add(quantity.map(|it| it.as_instance()), None, &mut Nesting::default());
        }
    } else if definition.is::<IfcPropertySet>() {
        for property in attached.properties() {
            reader.add(property.map(|it| it.as_instance()), None, &mut Nesting::default());
        }
    } else {
        let source = definition.as_instance();
        let values = predefined::values(source);
        found.extend(
            values.map(|(name, value)| Ok(Named { set, name: name.into(), value, source })),
        );
    }
    Ok(())
}

/// Collects the values of one property set or quantity set.
struct SetReader<'a, 'm> {
    set: &'m str,
    found: &'a mut Vec<Result<Named<'m>>>,
}

impl<'m> SetReader<'_, 'm> {
    /// Adds the value of `source`, which is a property or a quantity, or else an error. `prefix` is
    /// the name of the complex property that `source` is a member of.
    fn add(
        &mut self,
        source: Result<Instance<'m>>,
        prefix: Option<&str>,
        nesting: &mut Nesting<'m>,
    ) {
        if let Err(error) = source.and_then(|source| self.try_add(source, prefix, nesting)) {
            self.found.push(Err(error));
        }
    }

    fn try_add(
        &mut self,
        source: Instance<'m>,
        prefix: Option<&str>,
        nesting: &mut Nesting<'m>,
    ) -> Result<()> {
        let name = values::name(source)?;
        let name = prefix.map_or(Cow::Borrowed(name), |prefix| format!("{prefix}.{name}").into());
        match values::complex_members(source) {
            Some(all) => nesting.enter(&source, |nesting| {
                all.into_iter().for_each(|member| self.add(member, Some(&name), nesting));
                Ok(())
            })?,
            None => {
                let value = values::value(source);
                self.found.push(Ok(Named { set: self.set, name, value, source }));
            }
        }
        Ok(())
    }
}
