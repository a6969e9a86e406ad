//! Reads ifcXML with another project's library. The benchmark builds this program in a scratch
//! folder.

use ifc_model::Codec;
use ifc_xml::{XmlCodec, XmlProfile};

fn main() {
    let bytes = std::fs::read(std::env::args().nth(1).expect("a file")).expect("a readable file");
    let codec = XmlCodec::xsd(ifc_schema::ifc4().clone().into(), XmlProfile::Ifc4Add2Tc1);
    let model = codec.read_bytes(&bytes).expect("a valid file");
    println!("{} instances", model.len());
    // Skip freeing the model, because only reading is timed.
    std::mem::forget(model);
}
