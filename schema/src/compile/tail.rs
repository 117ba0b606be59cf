//! The part of a block whose size varies.

use std::rc::Rc;

use kitsmith_runtime::model::{Kind, MarkKind, Part, Repeat};

use super::{
    Checked, Compiler, MAX_FIELDS,
    block::Draft,
    flatten::{Flat, Role},
};

impl<'a> Compiler<'a> {
    pub(super) fn add_tail(&mut self, draft: &mut Draft, name: &'a str) -> Checked<()> {
        let (definition, node) = self.types[name].clone();
        self.ensure(
            self.sysex.is_none() || definition.tail.is_empty(),
            &node.at("tail"),
            "an address map has no tails",
        )?;
        self.ensure(
            definition.tail.len() <= MAX_FIELDS,
            &node.at("tail"),
            format!("a tail has at most {MAX_FIELDS} parts"),
        )?;
        let mut outcome = Ok(());
        for (index, field) in definition.tail.iter().enumerate() {
            let is_last = index + 1 == definition.tail.len();
            let added =
                self.flatten(field, node.at("tail").at(index), name, definition).map(Rc::new).and_then(|flat| {
                    let part = self.part(draft, &flat, is_last)?;
                    draft.tail.push(part);
                    draft.tail_fields.push(flat);
                    Ok(())
                });
            outcome = outcome.and(added);
        }
        outcome
    }

    fn part(&mut self, draft: &mut Draft, flat: &Rc<Flat>, is_last: bool) -> Checked<Part> {
        let field = &flat.field;
        self.require(field.at.is_none(), flat, "at", "the parts of a tail follow one another, and take no `at`")?;
        Ok(match self.role(flat)? {
            role @ (Role::Number(_) | Role::Text | Role::Bytes) => {
                draft.settings.push(self.setting(flat, role, true)?);
                draft.setting_fields.push(flat.clone());
                Part::Setting(draft.settings.len() - 1)
            }
            Role::Child => {
                draft.children.push(self.child(flat, true)?);
                draft.child_fields.push(flat.clone());
                Part::Child(draft.children.len() - 1)
            }
            Role::Const => Part::Const(self.fixed_bytes(flat)?.into()),
            Role::Checksum(int) => Part::Checksum(self.checksum(draft, flat, int)?),
            Role::TailsOf => {
                let key = field.tails_of.as_deref().unwrap_or_default();
                let list = draft.children.iter().position(|child| {
                    child.key == key && child.repeat == Repeat::List && !self.blocks[child.block].tail.is_empty()
                });
                let Some((list, part)) =
                    list.and_then(|list| Some((list, draft.tail.iter().position(|part| *part == Part::Child(list))?)))
                else {
                    return self.reject(
                        flat,
                        "tails_of",
                        format!("`{key}` must be an earlier list in this tail, whose type has a tail"),
                    );
                };
                draft.tail[part] = Part::Heads(list);
                Part::Tails(list)
            }
            Role::Strings => {
                self.require(draft.is_root, flat, "string_table", "a string table belongs in the root's tail")?;
                let size =
                    self.int(field.string_table.as_deref().unwrap_or_default(), &self.attribute(flat, "string_table"))?;
                self.require(!size.signed, flat, "string_table", "a size is unsigned").map(|()| Part::Strings(size))?
            }
            Role::PadTo => {
                let multiple = field.pad_to.unwrap_or(0);
                let fits = draft.is_root && is_last && (2..=65_536).contains(&multiple);
                self.require(fits, flat, "pad_to", "`pad_to` is 2 to 65536, and comes last in the root's tail")?;
                Part::PadTo(multiple)
            }
            _ => return self.fail(flat.node(), "this has a fixed size, and belongs in `fields`"),
        })
    }

    /// Checks that a reader can tell where each part ends, and limits each to what its counts can say.
    pub(super) fn check_counted(&mut self, draft: &mut Draft) -> Checked<()> {
        for (index, flat) in draft.tail_fields.clone().iter().enumerate() {
            let (item_size, most): (Option<usize>, Vec<&mut usize>) = match draft.tail[index] {
                Part::Setting(setting) => {
                    let kind = &mut draft.settings[setting].kind;
                    (
                        Some(kind.shape().0.size()),
                        match kind {
                            Kind::Numbers { count, .. } | Kind::Bytes { size: count } => vec![count],
                            Kind::Text(text) => vec![&mut text.size, &mut text.max],
                            _ => Vec::new(),
                        },
                    )
                }
                Part::Child(child) | Part::Heads(child) if draft.children[child].repeat == Repeat::List => {
                    let block = &self.blocks[draft.children[child].block];
                    (block.tail.is_empty().then_some(block.size), vec![&mut draft.children[child].count])
                }
                _ => continue,
            };
            let limits = draft.marks.iter().filter_map(|mark| match mark.kind {
                MarkKind::Count { part, int, in_bytes, add } if part == index => {
                    Some((int.max() - add) as usize / if in_bytes { item_size? } else { 1 })
                }
                _ => None,
            });
            let limit = limits.min();
            most.into_iter().for_each(|most| *most = limit.unwrap_or(usize::MAX).min(*most));
            let is_fixed = |part: &Part| matches!(part, Part::Const(_) | Part::Checksum(_));
            let runs_to_end = draft.is_root && item_size.is_some() && draft.tail[index + 1..].iter().all(is_fixed);
            let key = flat.field.key.as_deref().unwrap_or_default();
            let message = format!("nothing says how long `{key}` is; add a field with `count_of: {key}`");
            self.ensure(limit.is_some() || runs_to_end, flat.node(), message)?;
        }
        Ok(())
    }
}
