//! The part of a block whose size varies.

use kitsmith_runtime::model::{ChildId, Kind, MarkKind, Part, Repeat, SettingId, find_id};

use super::{
    child::compile_child,
    definitions::Definitions,
    draft::Draft,
    flat::{Content, FlatField, FlatType},
    ints::named_int,
    mark::{compile_checksum, fixed_bytes},
    model::Model,
    problems::{Checked, Problems},
    role::Role,
    setting::compile_setting,
};

pub(super) fn add_tail<'a>(
    defs: &Definitions<'_>,
    model: &Model,
    problems: &mut Problems<'_>,
    draft: &mut Draft<'a>,
    owner: &'a FlatType<'_>,
) -> Checked<()> {
    let mut outcome = Ok(());
    for (index, field) in owner.tail.iter().enumerate() {
        match compile_part(defs, model, problems, draft, field, index + 1 == owner.tail.len()) {
            Ok(part) => {
                draft.tail.push(part);
                draft.tail_fields.push(&field.flat);
            }
            Err(reported) => outcome = Err(reported),
        }
    }
    outcome
}

fn compile_part<'a>(
    defs: &Definitions<'_>,
    model: &Model,
    problems: &mut Problems<'_>,
    draft: &mut Draft<'a>,
    part: &'a FlatField<'_>,
    is_last: bool,
) -> Checked<Part> {
    let (flat, field) = (&part.flat, &part.flat.field);
    problems.require(field.at.is_none(), flat, "at", "the parts of a tail follow one another, and take no `at`")?;
    problems.require(
        field.packed.is_none(),
        flat,
        "packed",
        "only `fields` can be packed, since a region has a fixed size",
    )?;
    Ok(match part.role {
        role @ (Role::Number(_) | Role::Text | Role::Bytes) => {
            draft.settings.push(compile_setting(defs, model, problems, flat, role, true)?);
            draft.setting_fields.push(flat);
            Part::Setting(SettingId::new(draft.settings.len() - 1))
        }
        _ if let Content::Block(inner) = part.content => {
            draft.children.push(compile_child(defs, model, problems, flat, model.block_of(inner)?, true)?);
            draft.child_fields.push(flat);
            Part::Child(ChildId::new(draft.children.len() - 1))
        }
        Role::Const => Part::Const(fixed_bytes(problems, flat)?.into()),
        Role::Checksum(int) => Part::Checksum(compile_checksum(defs, problems, draft, flat, int)?),
        Role::TailsOf => {
            let key = field.tails_of.as_deref().unwrap_or_default();
            let list = find_id(&draft.children, |child| {
                child.key == key && child.repeat == Repeat::List && !model.blocks[child.block].tail.is_empty()
            });
            let Some((list, part)) =
                list.and_then(|list| Some((list, draft.tail.iter().position(|part| *part == Part::Child(list))?)))
            else {
                return problems.reject(
                    flat,
                    "tails_of",
                    format!("`{key}` must be an earlier list in this tail, whose type has a tail"),
                );
            };
            draft.tail[part] = Part::Heads(list);
            Part::Tails(list)
        }
        Role::Strings => {
            problems.require(draft.is_root, flat, "string_table", "a string table belongs in the root's tail")?;
            let size = named_int(
                defs,
                problems,
                field.string_table.as_deref().unwrap_or_default(),
                &problems.attribute(flat, "string_table"),
            )?;
            problems.require(!size.signed, flat, "string_table", "a size is unsigned").map(|()| Part::Strings(size))?
        }
        Role::PadTo => {
            let multiple = field.pad_to.unwrap_or(0);
            let fits = draft.is_root && is_last && (2..=65_536).contains(&multiple);
            problems.require(fits, flat, "pad_to", "`pad_to` is 2 to 65536, and comes last in the root's tail")?;
            Part::PadTo(multiple)
        }
        _ => return problems.fail(flat.node(), "this has a fixed size, and belongs in `fields`"),
    })
}

/// Checks that a reader can tell where each part ends, and limits each to what its counts can say.
pub(super) fn check_counted(model: &Model, problems: &mut Problems<'_>, draft: &mut Draft) -> Checked<()> {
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
                let block = &model.blocks[draft.children[child].block];
                (block.tail.is_empty().then_some(block.size), vec![&mut draft.children[child].count])
            }
            _ => continue,
        };
        let limits = draft.marks.iter().filter_map(|mark| match mark.kind {
            MarkKind::Count { part, int, in_bytes, add } if part.index() == index => {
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
        problems.ensure(limit.is_some() || runs_to_end, flat.node(), message)?;
    }
    Ok(())
}
