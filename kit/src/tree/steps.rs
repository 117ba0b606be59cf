//! The way to a block.

use smallvec::SmallVec;

/// One instance of one child of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step(u16, u16);

impl Step {
    /// Layouts have at most 4096 children in a block, and 65535 instances of each.
    pub fn new(child: usize, instance: usize) -> Self {
        Self(child as u16, instance as u16)
    }

    pub fn child(self) -> usize {
        self.0.into()
    }

    pub fn instance(self) -> usize {
        self.1.into()
    }
}

/// The way from the root to a block.
pub type Steps = SmallVec<[Step; 4]>;

pub(crate) fn joined(steps: &[Step], step: Step) -> Steps {
    let mut steps = Steps::from_slice(steps);
    steps.push(step);
    steps
}
