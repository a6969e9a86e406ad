//! Validates model files, to check the `breaks_files` and `breaks_xml` flags that the schema diff
//! sets on changes.

use anyhow::Result;
use express_parser::Loader;
use express_runtime::{AnyModel, AnySchema, ReadOptions};

pub fn load(text: &str) -> Result<AnySchema> {
    Ok(express_engine::load(Loader::new().text("schema.exp", text))?)
}

/// One model as a Part 21 file, and as an XML file if XML can represent it.
pub struct Files {
    pub part21: Vec<u8>,
    pub xml: Option<Vec<u8>>,
}

impl Files {
    /// Returns the files that hold `records`, or `None` if the records are not valid under
    /// `schema`.
    pub fn of(schema: &AnySchema, records: &str) -> Option<Files> {
        let part21 = format!(
            "ISO-10303-21; HEADER; FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','',''); FILE_SCHEMA(('{}')); ENDSEC;\nDATA;\n{records}ENDSEC; END-ISO-10303-21;\n",
            schema.name()
        );
        let mut xml = Vec::new();
        let is_written = valid_model(part21.as_bytes(), schema)?.write_xml(&mut xml).is_ok();
        Some(Files {
            part21: part21.into(),
            xml: Some(xml).filter(|it| is_written && is_valid(it, schema)),
        })
    }
}

fn valid_model(file: &[u8], schema: &AnySchema) -> Option<AnyModel> {
    let model = AnyModel::from_bytes(
        file.to_vec(),
        std::slice::from_ref(schema),
        &ReadOptions::new().threads(1),
    );
    model.ok().filter(|it| it.validate().is_valid())
}

pub fn is_valid(file: &[u8], schema: &AnySchema) -> bool {
    valid_model(file, schema).is_some()
}
