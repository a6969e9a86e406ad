//! The user's Rust source files, which `Builder::keep_used_in` searches to find out which generated
//! items are needed.

use std::collections::BTreeMap;
use std::path::PathBuf;

use express_diff::Mentions;
use express_diff::tools::MentionsExtras;
use express_parser::ToolError as Error;
use serde::{Deserialize, Serialize};

use crate::places::Places;

/// A yes-or-no question about the user's Rust program. The generator uses the answers to decide
/// which items the program needs.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Question {
    /// Does the program contain this identifier?
    Names(String),
    /// Is it possible that the program uses a method or an associated constant of this name?
    UsesMember(String),
    /// Is it possible that the program calls `new` on the type of this name?
    Constructs(String),
}

/// The questions that the generator asked about the user's Rust program, with their answers. Two
/// programs that give the same answers get the same generated code.
pub(crate) type Answers = Vec<(Question, bool)>;

/// Answers questions about the user's Rust source, such as whether it contains an identifier. It
/// records each question with its answer.
pub(crate) struct Program {
    mentions: Mentions,
    asked: BTreeMap<Question, bool>,
}

impl Program {
    /// Reads the Rust files at `paths`, each of which is a file or a folder.
    pub fn read(paths: &[PathBuf], places: &Places) -> Result<Program, Error> {
        let mut mentions = Mentions::default();
        for path in paths {
            if !path.exists() {
                let name = path.display().to_string();
                let message = format!(
                    "`keep_used_in` names {name}, which does not exist; give a folder of Rust source, or a .rs file"
                );
                return Err(places.error(&name, message));
            }
            mentions.add_path(path)?;
        }
        Ok(Program { mentions, asked: BTreeMap::new() })
    }

    pub fn ask(&mut self, question: Question) -> bool {
        let mentions = &self.mentions;
        *self.asked.entry(question).or_insert_with_key(|question| match question {
            Question::Names(word) => mentions.has(word),
            Question::UsesMember(word) => mentions.has_member(word),
            Question::Constructs(owner) => mentions.has_path(owner, "new"),
        })
    }

    pub fn into_answers(self) -> Answers {
        self.asked.into_iter().collect()
    }
}
