//! Runs the field assembly on operands that reach its rare carries.

use std::fs::{self, File};
use std::path::Path;

use anyhow::Result;
use oddcurve_testkit::reference::Group;
use oddcurve_testkit::{Rng, carries};

use super::Board;
use crate::shell;

/// Checks both groups' functions in `program`.
pub fn check(board: &Board, program: &Path) -> Result<()> {
    for group in [Group::e(), Group::s()] {
        // Extreme limbs go first. They reach most carries, which then need no more watching.
        let mut rng = Rng::new(2);
        let mut pairs: Vec<_> = (0..1000).map(|_| [rng.extreme(), rng.extreme()]).collect();
        pairs.extend(carries::singles(group.q).into_iter().map(|single| [single; 2]));
        pairs.extend(carries::pairs(group.q));
        let file = program.with_extension("operands");
        fs::write(&file, pairs.as_flattened().as_flattened())?;
        let mut python = super::python("carries.py", board);
        shell::run(python.arg(program).arg(group.name.to_string()).stdin(File::open(file)?))?;
    }
    Ok(())
}
