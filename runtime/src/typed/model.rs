//! [`Model`], with the methods that read, query and write it.

use std::marker::PhantomData;
use std::path::Path;

use super::handle::Id;
use super::instance::{Entity, Instance, View};
use super::owners::Owners;
use super::schema::Schema;
use super::validator::Validator;
use super::versions::instance_test;
use crate::budget::on_any_stack;
use crate::error::{Error, ErrorKind, Result};
use crate::files::{Document, Format, Provenance};
use crate::finding::{Finding, Report};
use crate::options::ReadOptions;
use crate::part21::push_record;
use crate::store::{Header, REMOVED, Store};
use crate::tables::{self, AnySchema};
use crate::validate::Run;

/// A collection of instances of the schema `S`, such as the content of one file. It may be invalid.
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
    /// Creates a model with no instances.
    pub fn new() -> Model<S> {
        Model::with_tables(S::tables().newest_tables())
    }

    pub(super) fn with_tables(tables: &'static tables::Schema) -> Model<S> {
        let store = Store::new(&AnySchema::new(tables, None), Header::new(tables.header_name()));
        Model::from_parts((store, Provenance::default()))
    }

    /// Reads a Part 21 file or, with the `xml` feature, an XML file. Either may be packed with zip
    /// or gzip.
    ///
    /// Reading fails if the file is cut off or is for another schema. A record that cannot be
    /// parsed does not make reading fail. Such a record is listed in [`problems`](Model::problems),
    /// and makes the model invalid.
    pub fn read(path: impl AsRef<Path>) -> Result<Model<S>> {
        Model::read_with(path, &ReadOptions::new())
    }

    /// Like [`read`](Model::read), with options.
    pub fn read_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Model<S>> {
        let path = path.as_ref();
        Document::open(path, options)
            .and_then(Model::from_document)
            .map_err(|error| error.in_file(path))
    }

    /// Like [`read`](Model::read), but takes the file's content from memory.
    pub fn parse(bytes: impl Into<Vec<u8>>) -> Result<Model<S>> {
        Model::parse_with(bytes, &ReadOptions::new())
    }

    /// Like [`parse`](Model::parse), with options.
    pub fn parse_with(bytes: impl Into<Vec<u8>>, options: &ReadOptions) -> Result<Model<S>> {
        Model::from_document(Document::new(bytes.into(), options)?)
    }

    fn from_document(document: Document) -> Result<Model<S>> {
        document.read(&[AnySchema::of::<S>()]).map(Model::from_parts)
    }

    /// Iterates over the instances of the entity `T` and its subtypes, in file order.
    pub fn instances<'m, T: Entity<'m, Schema = S>>(&'m self) -> impl ExactSizeIterator<Item = T> {
        self.store
            .indices_where(&instance_test(S::tables(), self.store.schema, T::ID))
            .into_iter()
            .map(|index| T::wrap(Instance { store: &self.store, index }))
    }

    /// Returns the instance named `#id` as a `T`. Fails if there is no such instance, or if it is
    /// not a `T`.
    pub fn find<'m, T: Entity<'m, Schema = S>>(&'m self, id: u64) -> Result<T> {
        let fail = |problem: String| {
            Error::new(ErrorKind::Instance, format!("#{id} {problem}")).about([id])
        };
        let instance = self.instance(id).ok_or_else(|| fail("does not exist".to_owned()))?;
        let wanted = S::tables().entity(T::ID).name;
        instance
            .downcast()
            .ok_or_else(|| fail(format!("is {}, not {wanted}", instance.entity_name())))
    }

    /// Returns a view of the instance that a handle identifies. Fails if the instance has been
    /// removed, or if the handle is from another model.
    pub fn get<'a, T: Entity<'a, Schema = S>>(&self, id: Id<T>) -> Result<T::At<'_>> {
        Ok(View::wrap(Instance {
            store: &self.store,
            index: self.store.checked(id.index, id.stamp)?,
        }))
    }
}

impl<S> Model<S> {
    /// Creates a model from its store of instances and the details of where they were read from.
    /// The store's schema must be `S` or one of its versions, unless `S` is `Untyped`.
    pub(super) fn from_parts((store, provenance): (Store, Provenance)) -> Model<S> {
        Model { store, provenance, schema: PhantomData }
    }

    /// Returns the model's schema.
    pub fn schema(&self) -> AnySchema {
        self.store.any_schema()
    }

    /// Writes the model as a Part 21 file. Unknown entities and damaged records are written as they
    /// were read.
    pub fn write(&self, mut out: impl std::io::Write) -> Result<()> {
        self.provenance.write(&self.store, Format::Part21, &mut out).map(drop)
    }

    /// Saves the model to `path`. An existing file is replaced atomically, and is left untouched on
    /// failure.
    ///
    /// The file name decides the format. After any `.zip` or `.gz` suffix is set aside, a name that
    /// ends in `xml` or `.stpx` gives XML. Any other name gives Part 21.
    ///
    /// If `path` is an existing archive, it stays an archive and keeps its other entries. A new
    /// file is compressed if its name ends in `zip`, `.stpZ` or `.gz`.
    ///
    /// Saving fails if `path` is a read-only file, or exists but is not a regular file.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.save_with_warnings(path).map(drop)
    }

    /// Like [`save`](Model::save), but also returns warnings. When the model is saved as XML, some
    /// data may not fit the schema's XSD (XML Schema). That data is written anyway, and each such
    /// place gives a warning.
    pub fn save_with_warnings(&self, path: impl AsRef<Path>) -> Result<Vec<Finding>> {
        crate::files::save(path.as_ref(), &self.store, &self.provenance)
            .map_err(|error| Error::from(error).in_file(path.as_ref()))
    }

    /// Writes the model as XML. Data that does not fit the schema's XSD (XML Schema) is written
    /// anyway, and a warning is returned for each such place.
    ///
    /// If XML cannot represent part of the model, such as a complex instance or a control
    /// character, this fails and writes nothing.
    #[cfg(feature = "xml")]
    pub fn write_xml(&self, mut out: impl std::io::Write) -> Result<Vec<Finding>> {
        // Do a dry run first, so that nothing reaches `out` if the model cannot be written as XML.
        self.provenance.write(&self.store, Format::Xml, &mut std::io::sink())?;
        self.provenance.write(&self.store, Format::Xml, &mut out)
    }

    /// Returns the errors and warnings that were found while reading. The report from
    /// [`validate`](Model::validate) includes them too.
    pub fn problems(&self) -> &[Finding] {
        &self.store.problems
    }

    /// Returns the model's header.
    pub fn header(&self) -> &Header {
        &self.store.header
    }

    /// Returns the model's header for editing.
    pub fn header_mut(&mut self) -> &mut Header {
        self.store.header_mut()
    }

    /// Returns the number of instances, including instances of unknown entities.
    pub fn len(&self) -> usize {
        self.store.len()
    }

    /// Whether there are no instances.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Iterates over all instances, in file order.
    pub fn iter(&self) -> impl Iterator<Item = Instance<'_>> {
        self.store.indices().map(|index| Instance { store: &self.store, index })
    }

    /// Iterates over the instances of the entity named `entity` and its subtypes, in file order.
    /// The name may be in any letter case. Fails if the schema has no such entity.
    pub fn instances_of(
        &self,
        entity: &str,
    ) -> Result<impl ExactSizeIterator<Item = Instance<'_>> + use<'_, S>> {
        let indices = self.store.indices_of(self.store.entity_named(entity)?);
        Ok(indices.into_iter().map(|index| Instance { store: &self.store, index }))
    }

    /// Returns the instance with the number `id` (12 for `#12`). Returns `None` if there is no such
    /// instance, or if its record could not be parsed.
    pub fn instance(&self, id: u64) -> Option<Instance<'_>> {
        let index = self.store.names.find(id).filter(|&index| self.store.is_instance(index))?;
        Some(Instance { store: &self.store, index })
    }

    /// Checks the structure of every instance, and every rule.
    pub fn validate(&self) -> Report {
        self.validator().run()
    }

    /// Checks one instance: its structure, its inverse attributes, and its WHERE and UNIQUE rules.
    ///
    /// The report has the findings of [`validate`](Model::validate) whose
    /// [`instance`](Finding::instance) is this instance. Global rules are about the whole model, and
    /// are not checked. Of two instances with the same UNIQUE values, the later has the finding.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// let nest = model.create(IfcRelNests::new("1YvctVUKr0kugbFTf53O9L", tank, [tank]))?;
    /// assert!(!model.validate_instance(nest)?.is_valid());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn validate_instance<T>(&self, id: Id<T>) -> Result<Report> {
        let index = self.store.checked(id.index, id.stamp)?;
        let run = Run::new(&self.store);
        let mut findings = on_any_stack(|| run.findings_about(index));
        self.provenance.add_xml_ids(&mut findings);
        Ok(Report { findings, left_out: self.store.schema.left_out })
    }

    /// Returns the values that led to a finding, as pairs of an attribute path (such as
    /// `Unit.UnitType`) and the value as text.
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

    /// Returns a helper that finds the *owners* of an instance. An owner is a related instance that
    /// a person can recognise. For example, the owner of an anonymous point is the named wall whose
    /// geometry includes the point.
    pub fn owners(&self) -> Owners<'_> {
        Owners::new(&self.store)
    }

    /// Like [`get`](Model::get), but takes any handle and returns an untyped view.
    pub fn instance_at<T>(&self, id: Id<T>) -> Result<Instance<'_>> {
        Ok(Instance { store: &self.store, index: self.store.checked(id.index, id.stamp)? })
    }

    /// Starts a validation to which you can add options and rules of your own.
    pub fn validator(&self) -> Validator<'_, S> {
        Validator::new(&self.store, &self.provenance)
    }
}

impl<S: Schema> Default for Model<S> {
    fn default() -> Model<S> {
        Model::new()
    }
}

/// Cloning keeps handles valid: a handle to an instance that exists at the time of cloning works in
/// both the original and the clone. If an instance is added later, its handle works only in the
/// model that it was added to.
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
