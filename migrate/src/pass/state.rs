//! The state of one pass, which goes through the old model and builds the new model. The other
//! files in this folder add methods to the state's type.

use express_runtime::private::tables::{Type, TypeId};
use express_runtime::tools::{Assembly, Item};
use express_runtime::{Instance, Model, Result};
use rustc_hash::FxHashMap;

use crate::identifiers::Identifiers;
use crate::mapping::Policy;
use crate::report::{Harm, Log, Note};
use crate::step::{ItemRule, Retype, Step};
use crate::values::{Old, Plans};

/// A new instance that is waiting to be written.
pub(super) struct Created {
    pub name: u64,
    pub kind: usize,
    pub items: Vec<Item>,
}

/// The value that replaces the references to a removed instance. A mapping asks for this
/// replacement with its `inline` key.
pub(super) struct Inlined {
    /// The attribute type that this replacement is for. `Some(ty)` comes from the mapping's
    /// `inline_as` key, and applies where the referring attribute has the type `ty` in the new
    /// schema. `None` is the default replacement, for all other attributes.
    pub only_as: Option<TypeId>,
    pub item: Item,
    pub ty: Type,
}

/// An enumeration item that the mapping replaced or dropped, and that is waiting to be logged.
///
/// Logging waits until the whole record is built. The mapping may ask to save the old item's name
/// in another attribute, and that works only if the attribute ends up unset.
pub(super) struct MappedItem<'a> {
    pub rule: &'a ItemRule,
    /// The name of the enumeration item in the old schema.
    pub name: String,
    /// The number of the old instance in which the enumeration item occurs: 12 for `#12`.
    pub instance: u64,
    pub note: Note,
    /// The text that the report shows for the change, with the old and the new enumeration item.
    pub shown: String,
    /// Whether the change is a loss of information. This is only the fallback: if `rule` explains
    /// why the change is harmless and that explanation applies, the change is no loss.
    pub otherwise: Harm,
}

/// The instances that are dropped because a required attribute referred to another dropped
/// instance. Each maps to the `Policy` under which that other instance was dropped.
pub(super) type Dependents = FxHashMap<u64, Policy>;

pub(super) struct Pass<'a, S> {
    pub step: &'a Step,
    pub model: &'a Model<S>,
    pub plans: &'a Plans<'a>,
    pub dependents: Dependents,
    /// The new model.
    pub out: Assembly,
    /// Caches the record kind that each plan writes, indexed by plan. A record kind is a
    /// combination of entities, stored here as its number in `out`. An entry is `None` until the
    /// plan has written a record.
    pub kinds: Vec<Option<usize>>,
    /// The new instances that were created while migrating the current old instance, and that are
    /// not yet written to the new model.
    pub created: Vec<Created>,
    /// For each instance that the mapping replaces with a value, that value. It is cached because
    /// computing it may create new instances, which must be created only once.
    pub inlined: FxHashMap<u64, Vec<Inlined>>,
    /// Caches the values that the mapping marks as `once` or `once_per_instance`. The key starts
    /// with the value's name. Its second part is the old instance's number for `once_per_instance`,
    /// and `None` for `once`.
    pub made_once: FxHashMap<(&'a str, Option<u64>), Item>,
    pub identifiers: Option<Identifiers>,
    /// The type changes that apply to all SELECT values in the current record. If `COUNT(2.5)` no
    /// longer fits its type and becomes `RATIO(2.5)`, then `COUNT(3)` in the same record becomes a
    /// `RATIO` too.
    pub retypes: Vec<Retype>,
    /// The enumeration items in the current record that the mapping has replaced or dropped, and
    /// that are not logged yet.
    pub mapped_items: Vec<MappedItem<'a>>,
    /// Whether a reference was dropped from the attribute that is being converted.
    pub has_lost_reference: bool,
    /// An error from creating an instance, which is returned once the current record is finished.
    pub failure: Option<express_runtime::Error>,
    pub log: Log,
}

impl<'a, S> Pass<'a, S> {
    pub fn new(
        step: &'a Step,
        model: &'a Model<S>,
        plans: &'a Plans<'a>,
        dependents: Dependents,
    ) -> Result<Pass<'a, S>> {
        Ok(Pass {
            step,
            model,
            plans,
            dependents,
            out: Assembly::succeeding(model, &step.new, step.new_tables)?,
            kinds: vec![None; plans.all.len()],
            created: Vec::new(),
            inlined: FxHashMap::default(),
            made_once: FxHashMap::default(),
            identifiers: None,
            retypes: Vec::new(),
            mapped_items: Vec::new(),
            has_lost_reference: false,
            failure: None,
            log: Log::default(),
        })
    }

    pub fn old(&self, instance: Instance<'a>) -> Old<'a> {
        let plan = self.plans.of(instance);
        Old { step: self.step, kind: &plan.old, instance, part: None, policy: plan.policy }
    }

    /// Logs a change to the instance `old`.
    pub fn note(&mut self, old: Old, note: Note, value: String) {
        self.log.add(&old.kind.name, note, old.instance.id(), value);
    }
}
