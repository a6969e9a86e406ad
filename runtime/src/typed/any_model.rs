//! A model whose schema is chosen at run time.

use std::path::Path;

use super::model::Model;
use super::schema::{Schema, Untyped};
use crate::error::Result;
use crate::files::{Document, Provenance};
use crate::options::ReadOptions;
use crate::store::{Header, Store};
use crate::tables::AnySchema;

/// A model whose schema is chosen at run time, from the name in its file. Entities and attributes
/// are accessed by name.
///
/// ```
/// use express_runtime::{AnyModel, ReadOptions};
///
/// let file = "ISO-10303-21; HEADER; FILE_SCHEMA(('FP_NESTS')); ENDSEC; DATA;
///     #1=IFCTANK('0YvctVUKr0kugbFTf53O9L','Tank',$,$,$); ENDSEC; END-ISO-10303-21;";
/// let model = AnyModel::from_bytes(file, &[express_fp_nests::Schema.into()], &ReadOptions::new())?;
/// assert_eq!(model.instance(1).unwrap().entity_name(), "IfcTank");
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub type AnyModel = Model<Untyped>;

impl AnyModel {
    /// Creates a model of `schema` with no instances.
    pub fn empty(schema: &AnySchema) -> AnyModel {
        let schema = &AnySchema::new(schema.tables.newest_tables(), schema.owner.clone());
        let store = Store::new(schema, Header::new(schema.tables.header_name()));
        Model::from_parts((store, Provenance::default()))
    }

    /// Converts the model to a typed model of the schema `S`, without copying. If the model is of
    /// another schema, it is returned unchanged as the error.
    ///
    /// ```
    /// let any = express_fp_nests::Model::new().into_any();
    /// let typed: express_fp_nests::Model = any.into_typed().unwrap();
    /// ```
    #[expect(clippy::result_large_err, reason = "both are the model")]
    pub fn into_typed<S: Schema>(self) -> std::result::Result<Model<S>, AnyModel> {
        match S::tables().tables_for_models().any(|it| it.is_same_as(self.store.schema)) {
            true => Ok(Model::from_parts((self.store, self.provenance))),
            false => Err(self),
        }
    }

    /// Reads a file. Its schema is the first of `schemas` that is named in the file's header.
    pub fn open(path: impl AsRef<Path>, schemas: &[AnySchema]) -> Result<AnyModel> {
        AnyModel::open_with(path, schemas, &ReadOptions::new())
    }

    /// Like [`open`](AnyModel::open), with options.
    pub fn open_with(
        path: impl AsRef<Path>,
        schemas: &[AnySchema],
        options: &ReadOptions,
    ) -> Result<AnyModel> {
        let store = Document::open(path.as_ref(), options).and_then(|it| it.read(schemas));
        store.map(Model::from_parts).map_err(|error| error.in_file(path.as_ref()))
    }

    /// Like [`open_with`](AnyModel::open_with), but reads the file's content from memory.
    pub fn from_bytes(
        bytes: impl Into<Vec<u8>>,
        schemas: &[AnySchema],
        options: &ReadOptions,
    ) -> Result<AnyModel> {
        Document::new(bytes.into(), options)?.into_model(schemas)
    }
}

impl<S> Model<S> {
    /// Converts the model to an [`AnyModel`], without copying. Its handles stay valid.
    pub fn into_any(self) -> AnyModel {
        Model::from_parts((self.store, self.provenance))
    }
}

impl Document {
    /// Parses the document's instances into a model. The model's schema is the first of `schemas`
    /// that is named in the file's header.
    pub fn into_model(self, schemas: &[AnySchema]) -> Result<AnyModel> {
        self.read(schemas).map(Model::from_parts)
    }

    /// Parses the document's instances with `schema`, even if the file's header names another
    /// schema. If `schema` is only a guess, pass a `warning` that explains the choice. The warning
    /// is added to the model's problems.
    pub fn into_model_of(self, schema: &AnySchema, warning: Option<String>) -> Result<AnyModel> {
        self.read_as(schema, warning).map(Model::from_parts)
    }
}
