//! Finds the setting that picks a variant.

use kitsmith_runtime::model::{
    Block, BlockId, Kind, Repeat, Selector, SettingId, Step, Steps, find_selector, full_key, with_ids,
};

use super::{
    meanings::Host,
    problems::{Checked, Problems},
    words::owned,
};
use crate::{problem::hint, sources::Node};

/// A type may be placed in several tables. From each, `path` must lead to the same setting of the same type.
pub fn compile_selector(
    problems: &mut Problems<'_>,
    blocks: &[Block],
    (hosts, host): (&[Host<'_>], BlockId),
    path: &str,
    node: &Node,
) -> Checked<Selector> {
    let own = blocks[host].settings.find(path);
    let (block, setting) = match own {
        Some(setting) => (host, setting),
        None => find_outer(problems, blocks, host, path, node)?,
    };
    let is_repeated = own.is_none() && is_repeated(blocks, host, (block, setting), path);
    let selector = Selector { path: owned(path), block, setting, is_own: own.is_some(), is_repeated };
    check_leads(problems, blocks, &hosts[block.index()], setting, node).map(|()| selector)
}

/// Whether the selector lies beside the blocks of a repeat, and the path leaves it to the slots' place which instance's.
fn is_repeated(blocks: &[Block], host: BlockId, (block, setting): (BlockId, SettingId), path: &str) -> bool {
    let leader = &blocks[block];
    host != block && leader.beside(setting).is_some() && !path.ends_with(&*leader.settings[setting].key)
}

/// Checks a selector, or a setting that a variant asks for along with it.
pub fn check_leads(
    problems: &mut Problems<'_>,
    blocks: &[Block],
    host: &Host<'_>,
    id: SettingId,
    node: &Node,
) -> Checked<()> {
    let setting = &blocks[host.id].settings[id];
    let message = format!("`{}` is itself a slot of variants, so it cannot pick one", setting.key);
    problems.ensure(host.fields[id.index()].field.variants.is_none(), node, message)?;
    let message = format!("`{}` must be a single number to pick a variant", setting.key);
    problems.ensure(matches!(setting.kind, Kind::Number { .. }), node, message)
}

fn find_outer(
    problems: &mut Problems<'_>,
    blocks: &[Block],
    host: BlockId,
    path: &str,
    node: &Node,
) -> Checked<(BlockId, SettingId)> {
    let root = BlockId::new(blocks.len() - 1);
    let mut found: Option<(BlockId, SettingId)> = None;
    for steps in placements(problems, blocks, host, node)? {
        let Some((way, setting)) = find_selector(blocks, &blocks[root], &steps, path) else {
            let keys = blocks[host].settings.all().map(|(_, setting)| &*setting.key);
            let hint = if path.contains('/') { String::new() } else { hint(path, keys) };
            let table = full_key(blocks, &blocks[root], &steps, "");
            let from = if table.is_empty() {
                "the top".into()
            } else {
                format!("`{table}`, where each `../` takes off one word")
            };
            return problems.fail(node, format!("the selector `{path}` is no setting, as seen from {from}{hint}"));
        };
        let (mut block, mut is_in_list) = (root, false);
        for (depth, step) in way.iter().enumerate() {
            let child = &blocks[block].children[step.child()];
            is_in_list |= child.repeat == Repeat::List && steps.get(..=depth) != Some(&way[..=depth]);
            block = child.block;
        }
        problems.ensure(!is_in_list, node, "a selector cannot lie in another item of a list, which may be absent")?;
        let message =
            format!("`{path}` leads to different settings from the places of the type `{}`", blocks[host].name);
        problems.ensure(*found.get_or_insert((block, setting)) == (block, setting), node, message)?;
    }
    found.ok_or_else(|| problems.report(node, format!("the selector `{path}` is no setting")))
}

/// Each way from the root to a block type, through the first instance of each repeat.
fn placements(problems: &mut Problems<'_>, blocks: &[Block], wanted: BlockId, node: &Node) -> Checked<Vec<Steps>> {
    let mut holds_it: Vec<bool> = Vec::new();
    for (id, block) in with_ids(blocks) {
        holds_it.push(id == wanted || block.children.iter().any(|child| holds_it[child.block.index()]));
    }
    problems.spend(blocks.len() / 8, node)?;
    let (mut open, mut ways) = (vec![(Steps::default(), BlockId::new(blocks.len() - 1))], Vec::new());
    while let Some((steps, id)) = open.pop() {
        problems.spend(1 + blocks[id].children.len() / 8, node)?;
        if id == wanted {
            ways.push(steps);
        }
        for (child, placed) in with_ids(&blocks[id].children).filter(|(_, placed)| holds_it[placed.block.index()]) {
            open.push((steps.then(Step::new(child, 0)), placed.block));
        }
    }
    Ok(ways)
}
