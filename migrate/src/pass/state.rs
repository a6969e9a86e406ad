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

/// The value that replaces each reference to an instance that the mapping inlines, that is, removes
/// in favour of a plain value.
pub(super) struct Inlined {
    /// Restricts which references `item` replaces. `Some(ty)` means only references in attributes
    /// whose new type is `ty`, as the mapping's `inline_as` key requests. `None` marks the general
    /// replacement, which is used in all other attributes.
    pub only_as: Option<TypeId>,
    pub item: Item,
    pub ty: Type,
}

/// An enumeration item that the mapping replaced or dropped. A mapping can ask for the old item's
/// name to be kept as text in an unset attribute. Whether that is possible is known only when the
/// whole record is built, so the item is logged then.
pub(super) struct MappedItem<'a> {
    pub rule: &'a ItemRule,
    /// The name of the enumeration item in the old schema.
    pub name: String,
    /// The number of the old instance in which the enumeration item occurs: 12 for `#12`.
    pub instance: u64,
    pub note: Note,
    /// The text that the report shows for the change, with the old and the new enumeration item.
    pub shown: String,
    /// Whether the change counts as a loss, for the case where the reason that `rule` gives does
    /// not apply.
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
    /// By plan index: the number in `out` of the record kind (the combination of entities) that the
    /// plan writes. It is `None` until the plan has written a record.
    pub kinds: Vec<Option<usize>>,
    /// The new instances that were created while migrating the current old instance, and that are
    /// not yet written to the new model.
    pub created: Vec<Created>,
    /// For each instance that the mapping replaces with a value, that value. It is cached because
    /// computing it may create new instances, which must be created only once.
    pub inlined: FxHashMap<u64, Vec<Inlined>>,
    /// The values that the mapping computes once and then reuses. The key is the name of the value
    /// and, for a `once_per_instance` value, the old instance that it was computed for.
    pub made_once: FxHashMap<(&'a str, Option<u64>), Item>,
    pub identifiers: Option<Identifiers>,
    /// The type changes to apply to every select value in the current record. If one value no
    /// longer fits its type, the record's other values of that type change with it.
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
