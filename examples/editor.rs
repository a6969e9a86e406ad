//! The main loop of a model editor. It makes an edit, shows which validation findings appear and
//! disappear as a result, and can undo the edit.

use express_ifc4::runtime::{Commit, Result};
use express_ifc4::*;

/// An action that the editor's user asks for.
#[derive(Debug)]
enum Command {
    Rename { wall: u64, name: &'static str },
    SetType { wall: u64, to: IfcWallTypeEnum },
    Undo,
    Redo,
}

struct Editor {
    model: Model,
    /// The undo stack: the committed edits that can be undone. The most recent edit is last.
    done: Vec<Commit>,
    /// The commits that can be redone, with the next last.
    undone: Vec<Commit>,
}

impl Editor {
    /// Carries out `command`, and returns the lines to show.
    fn run(&mut self, command: &Command) -> Result<Vec<String>> {
        match *command {
            Command::Rename { wall, name } => {
                self.edit(|it| it.set(it.find::<IfcWall>(wall)?.handle(), IfcWall::NAME, name))
            }
            Command::SetType { wall, to } => self.edit(|it| {
                it.set(it.find::<IfcWall>(wall)?.handle(), IfcWall::PREDEFINED_TYPE, to)
            }),
            Command::Undo => {
                let Some(commit) = self.done.pop() else { return Ok(Vec::new()) };
                self.model.undo(&commit)?;
                let line = format!("restored {:?}", commit.changed());
                self.undone.push(commit);
                Ok(vec![line])
            }
            Command::Redo => {
                let Some(commit) = self.undone.pop() else { return Ok(Vec::new()) };
                self.model.redo(&commit)?;
                let line = format!("changed {:?}", commit.changed());
                self.done.push(commit);
                Ok(vec![line])
            }
        }
    }

    /// Runs `change` in a transaction, as one step that can be undone. Returns a line for each
    /// validation finding that appears or disappears as a result. If `change` fails halfway, the
    /// model stays as it was.
    fn edit(&mut self, change: impl FnOnce(&mut Model) -> Result<()>) -> Result<Vec<String>> {
        let mut edit = self.model.transaction();
        change(&mut edit)?;
        let changes = edit.validate_changes();
        self.done.push(edit.commit());
        self.undone.clear();
        let new = changes.introduced().iter().map(|it| format!("new: {it}"));
        Ok(new.chain(changes.resolved().iter().map(|it| format!("gone: {it}"))).collect())
    }
}

/// Runs a few commands on a small house, and returns what each of them shows.
fn session() -> Result<Vec<(Command, Vec<String>)>> {
    let model = Model::parse(include_str!("models/house.ifc"))?;
    let mut editor = Editor { model, done: Vec::new(), undone: Vec::new() };
    let commands = [
        Command::Rename { wall: 10, name: "Garden wall" },
        Command::SetType { wall: 10, to: IfcWallTypeEnum::Userdefined },
        Command::Undo,
        Command::Redo,
        Command::SetType { wall: 10, to: IfcWallTypeEnum::Parapet },
    ];
    commands.into_iter().map(|command| editor.run(&command).map(|lines| (command, lines))).collect()
}

fn main() -> Result<()> {
    for (command, lines) in session()? {
        println!("{command:?}");
        lines.iter().for_each(|line| println!("    {line}"));
    }
    Ok(())
}

#[test]
fn a_broken_rule_is_shown_once_and_so_is_its_repair() {
    let shown: Vec<String> = session().unwrap().into_iter().map(|it| it.1.join("\n")).collect();
    assert_eq!([&shown[0], &shown[2], &shown[3]], ["", "restored [10]", "changed [10]"]);
    assert!(
        shown[1].starts_with("new: error") && shown[1].contains("IfcWall.CorrectPredefinedType")
    );
    assert_eq!(shown[4], shown[1].replace("new:", "gone:"));
}
