//! The state of one pass over the old model. The other files of this folder add its methods.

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

/// The value that replaces the references to an inlined instance.
pub(super) struct Inlined {
    /// The new type that this value is meant for (`inline_as`), or `None` for the general value.
    pub only_as: Option<TypeId>,
    pub item: Item,
    pub ty: Type,
}

/// An enumeration item that a rule replaced or dropped. It is logged once the whole record is
/// built, because only then is it known whether an attribute is free to keep the item's name.
pub(super) struct MappedItem<'a> {
    pub rule: &'a ItemRule,
    /// The old item's name.
    pub name: String,
    /// The old instance that has the item.
    pub instance: u64,
    pub note: Note,
    /// The old and the new item, as the report shows them.
    pub shown: String,
    /// The harm of the change if the rule's reason does not excuse it.
    pub otherwise: Harm,
}

/// The instances that are dropped because a required attribute lost its reference, each with the
/// policy under which the referenced instance was dropped.
pub(super) type Dependents = FxHashMap<u64, Policy>;

pub(super) struct Pass<'a, S> {
    pub step: &'a Step,
    pub model: &'a Model<S>,
    pub plans: &'a Plans<'a>,
    pub dependents: Dependents,
    /// The new model.
    pub out: Assembly,
    /// For each plan, the number of its kind of record in `out`, once a record has been written.
    pub kinds: Vec<Option<usize>>,
    /// The instances that were created for the current old instance and are not written yet.
    pub created: Vec<Created>,
    /// The value of each inlined instance. It is cached, so that any instances that the value
    /// creates are created only once.
    pub inlined: FxHashMap<u64, Vec<Inlined>>,
    /// The shared values, by their key and, for `once_per_instance`, the old instance.
    pub made_once: FxHashMap<(&'a str, Option<u64>), Item>,
    pub identifiers: Option<Identifiers>,
    /// The changes of type that apply to all select values of the current record.
    pub retypes: Vec<Retype>,
    /// The enumeration items of the current record that are not logged yet.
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
