//! Reading, looking into and writing a model.

use std::marker::PhantomData;
use std::path::Path;

use super::handle::Id;
use super::instance::{Entity, Instance, View};
use super::owners::Owners;
use super::schema::Schema;
use super::validator::Validator;
use crate::error::{Error, ErrorKind, Result};
use crate::files::{Document, Format, Provenance};
use crate::finding::{Finding, Report};
use crate::options::ReadOptions;
use crate::part21::push_record;
use crate::store::{Header, REMOVED, Store};
use crate::tables::AnySchema;

/// A population of instances of the schema `S`, valid or not.
///
/// ```
/// use express_fp_nests::{IfcObject, IfcRelNests, IfcRoot, IfcTank, Model};
///
/// let mut model = Model::new();
/// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L").with(IfcRoot::NAME, "Tank"))?;
/// let part = model.create(IfcTank::new("1YvctVUKr0kugbFTf53O9L"))?;
/// model.create(IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", tank, [part]))?;
/// assert_eq!(model.get(part)?.decomposes().len(), 1);
///
/// let mut file = Vec::new();
/// model.write(&mut file)?;
/// assert_eq!(Model::parse(file)?.instances::<IfcObject>().count(), 2);
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub struct Model<S> {
    pub(super) store: Store,
    pub(super) provenance: Provenance,
    schema: PhantomData<fn() -> S>,
}

impl<S: Schema> Model<S> {
    /// A model with no instances.
    pub fn new() -> Model<S> {
        let store = Store::new(&AnySchema::of::<S>(), Header::new(S::tables().header_name()));
        Model::from_parts((store, Provenance::default()))
    }

    /// Reads a Part 21 file or, with the `xml` feature, XML. Either may be packed with zip or gzip.
    ///
    /// A file that is cut off or is for another schema is an error. A damaged record is not: it is
    /// among the [`problems`](Model::problems), and makes the model invalid.
    pub fn read(path: impl AsRef<Path>) -> Result<Model<S>> {
        Model::read_with(path, &ReadOptions::new())
    }

    /// [`read`](Model::read) with options.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Model<S>> {
        let path = path.as_ref();
        Document::open(path, options)
            .and_then(Model::from_document)
            .map_err(|error| error.in_file(path))
    }

    /// [`read`](Model::read) from memory.
    pub fn parse(bytes: impl Into<Vec<u8>>) -> Result<Model<S>> {
        Model::parse_with(bytes, &ReadOptions::new())
    }

    /// [`parse`](Model::parse) with options.
    pub fn parse_with(bytes: impl Into<Vec<u8>>, options: &ReadOptions) -> Result<Model<S>> {
        Model::from_document(Document::new(bytes.into(), options)?)
    }

    fn from_document(document: Document) -> Result<Model<S>> {
        document.read(&[AnySchema::of::<S>()]).map(Model::from_parts)
    }

    /// The instances of an entity and its subtypes, in file order.
    pub fn instances<'m, T: Entity<'m, Schema = S>>(&'m self) -> impl ExactSizeIterator<Item = T> {
        self.store
            .indices_of(T::ID)
            .into_iter()
            .map(|index| T::wrap(Instance { store: &self.store, index }))
    }

    /// The instance named `#id`, which must be a `T`.
    pub fn find<'m, T: Entity<'m, Schema = S>>(&'m self, id: u64) -> Result<T> {
        let fail = |problem: String| {
            Error::new(ErrorKind::Instance, format!("#{id} {problem}")).about([id])
        };
        let instance = self.instance(id).ok_or_else(|| fail("does not exist".to_owned()))?;
        let wanted = self.store.schema.entity(T::ID).name;
        instance
            .downcast()
            .ok_or_else(|| fail(format!("is {}, not {wanted}", instance.entity_name())))
    }

    /// The instance behind a handle, unless it has been removed or is another model's.
    pub fn get<'a, T: Entity<'a, Schema = S>>(&self, id: Id<T>) -> Result<T::At<'_>> {
        Ok(View::wrap(Instance {
            store: &self.store,
            index: self.store.checked(id.index, id.stamp)?,
        }))
    }
}

impl<S> Model<S> {
    /// Wraps a store, whose schema must be `S` unless `S` is `Untyped`.
    pub(super) fn from_parts((store, provenance): (Store, Provenance)) -> Model<S> {
        Model { store, provenance, schema: PhantomData }
    }

    /// Its schema.
    pub fn schema(&self) -> AnySchema {
        self.store.any_schema()
    }

    /// Writes a Part 21 file, with unknown entities and damaged records as they were read.
    pub fn write(&self, mut out: impl std::io::Write) -> Result<()> {
        self.provenance.write(&self.store, Format::Part21, &mut out).map(drop)
    }

    /// Writes to `path`. An existing file is replaced atomically, and is untouched on failure.
    ///
    /// A name that ends in `xml` or `.stpx`, before any `.zip` or `.gz`, gets XML; any other Part 21.
    /// An archive stays one and keeps its attachments; a new name that ends in `zip`, `.stpZ` or
    /// `.gz` makes one. A file that is read-only, or is not a regular file, is refused.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.save_with_warnings(path).map(drop)
    }

    /// [`save`](Model::save), which also tells where XML departs from the schema's XSD to keep the data.
    pub fn save_with_warnings(&self, path: impl AsRef<Path>) -> Result<Vec<Finding>> {
        crate::files::save(path.as_ref(), &self.store, &self.provenance)
            .map_err(|error| Error::from(error).in_file(path.as_ref()))
    }

    /// Writes the model as XML, and tells where that departs from the schema's XSD to keep the data.
    ///
    /// Nothing is written if XML cannot carry all of it, such as a complex instance or a control character.
    #[cfg(feature = "xml")]
    pub fn write_xml(&self, mut out: impl std::io::Write) -> Result<Vec<Finding>> {
        self.provenance.write(&self.store, Format::Xml, &mut std::io::sink())?;
        self.provenance.write(&self.store, Format::Xml, &mut out)
    }

    /// The errors and warnings from reading. A report from [`validate`](Model::validate) has them too.
    pub fn problems(&self) -> &[Finding] {
        &self.store.problems
    }

    /// The HEADER section.
    pub fn header(&self) -> &Header {
        &self.store.header
    }

    /// The HEADER section, to change it.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.store.header
    }

    /// The number of instances, those of unknown entities included.
    pub fn len(&self) -> usize {
        self.store.len()
    }

    /// Whether there are no instances.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every instance, in file order.
    pub fn iter(&self) -> impl Iterator<Item = Instance<'_>> {
        self.store.indices().map(|index| Instance { store: &self.store, index })
    }

    /// The instances of the entity of that name, in any letter case, and of its subtypes, in file order.
    pub fn instances_of(
        &self,
        entity: &str,
    ) -> Result<impl ExactSizeIterator<Item = Instance<'_>> + use<'_, S>> {
        let indices = self.store.indices_of(self.store.entity_named(entity)?);
        Ok(indices.into_iter().map(|index| Instance { store: &self.store, index }))
    }

    /// The instance named `#id`.
    pub fn instance(&self, id: u64) -> Option<Instance<'_>> {
        let index = self.store.names.find(id).filter(|&index| self.store.is_instance(index))?;
        Some(Instance { store: &self.store, index })
    }

    /// Checks the structure of every instance, and every rule.
    pub fn validate(&self) -> Report {
        self.validator().run()
    }

    /// The values that decide a finding, each with its name, such as `Unit.UnitType`.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// model.create(IfcRelNests::new("1YvctVUKr0kugbFTf53O9L", tank, [tank]))?;
    /// let values = model.values_behind(&model.validate().findings()[0]);
    /// assert_eq!(values[0], ("RelatingObject".into(), "#1 IfcTank".into()));
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn values_behind(&self, finding: &Finding) -> Vec<(String, String)> {
        crate::validate::values_behind(&self.store, finding)
    }

    /// Finds the instances by which a person would know others.
    pub fn owners(&self) -> Owners<'_> {
        Owners::new(&self.store)
    }

    /// The instance behind a handle, without its type.
    pub fn instance_at<T>(&self, id: Id<T>) -> Result<Instance<'_>> {
        Ok(Instance { store: &self.store, index: self.store.checked(id.index, id.stamp)? })
    }

    /// A validation with options or rules of your own.
    pub fn validator(&self) -> Validator<'_, S> {
        Validator::new(&self.store, &self.provenance)
    }
}

impl<S: Schema> Default for Model<S> {
    fn default() -> Model<S> {
        Model::new()
    }
}

/// Handles to the instances that both have work in both.
impl<S> Clone for Model<S> {
    fn clone(&self) -> Model<S> {
        Model::from_parts((self.store.clone(), self.provenance.clone()))
    }
}

impl<S> std::fmt::Debug for Model<S> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Model({}, {} instances)", self.store.schema.name, self.store.len())
    }
}

/// Models are equal if they have the same header and the same records in the same order. Reals
/// are compared bit for bit.
impl<S> PartialEq for Model<S> {
    fn eq(&self, other: &Model<S>) -> bool {
        fn records<S>(model: &Model<S>) -> impl Iterator<Item = Vec<u8>> {
            let store = &model.store;
            let present = (0..store.records.len() as u32)
                .filter(|&index| store.records[index as usize].shape != REMOVED);
            present.map(|index| {
                model.provenance.part21.damaged_texts.get(&index).cloned().unwrap_or_else(|| {
                    let mut text = String::new();
                    push_record(&mut text, store, index, usize::MAX);
                    text.into_bytes()
                })
            })
        }
        self.provenance.header_to_write(&self.store)
            == other.provenance.header_to_write(&other.store)
            && records(self).eq(records(other))
    }
}
