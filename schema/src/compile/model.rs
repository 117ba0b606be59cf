//! The model, as far as the passes have made it.

use std::{collections::HashMap, ops::Index};

use kitsmith_runtime::model::{Block, BlockId, Scale, ScaleId, SettingId};

use super::{
    flat::{FieldId, Flat, TypeId},
    problems::{Checked, Reported},
};

#[derive(Default)]
pub struct Scales {
    pub list: Vec<Scale>,
    by_field: HashMap<FieldId, ScaleId>,
}

impl Scales {
    /// Fields with equal scales share one.
    pub fn add(&mut self, field: FieldId, scale: Scale) {
        let index = self.list.iter().position(|known| *known == scale).unwrap_or(self.list.len());
        if index == self.list.len() {
            self.list.push(scale);
        }
        self.by_field.insert(field, ScaleId::new(index));
    }

    /// A number has none if its scale has a mistake.
    pub fn of(&self, flat: &Flat) -> Checked<ScaleId> {
        self.by_field.get(&flat.id).copied().ok_or(Reported)
    }
}

impl Index<ScaleId> for Scales {
    type Output = Scale;

    fn index(&self, id: ScaleId) -> &Scale {
        &self.list[id]
    }
}

/// What a parent needs to know about a compiled block type.
pub struct Measure {
    pub values: u64,
    pub depth: usize,
    /// The settings with a `default_step`.
    pub default_steps: Vec<(SettingId, i64)>,
}

#[derive(Default)]
pub struct Model {
    pub scales: Scales,
    pub blocks: Vec<Block>,
    pub measures: Vec<Measure>,
    pub by_type: HashMap<TypeId, BlockId>,
}

impl Model {
    pub fn measure(&self, block: BlockId) -> &Measure {
        &self.measures[block.index()]
    }

    /// A type has no block if it has a mistake.
    pub fn block_of(&self, flat_type: TypeId) -> Checked<BlockId> {
        self.by_type.get(&flat_type).copied().ok_or(Reported)
    }
}
