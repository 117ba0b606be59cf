//! The settings in which two kits differ.

use std::collections::BTreeMap;

use kitsmith_runtime::{hex::Hex, model::with_ids};

use crate::{
    bytes::Mover,
    tree::{Device, Kit, Node, Step, joined},
    views::Change,
};

/// Both kits are for one device. Two kits in different slots of a module are compared key by key, under the first's.
pub fn diff(old: &Kit, new: &Kit) -> Vec<Change> {
    let (old, mut new, device) = (old.normalized(), new.normalized(), &old.device);
    let mut changes = Vec::new();
    if let ([from], [to]) = (&old.at.steps[..], &new.at.steps[..])
        && from != to
        && from.child() == to.child()
    {
        let [old_at, new_at] = [&old.at, &new.at].map(|at| Some(format!("\"{}\"", device.place_path(at))));
        changes.push(Change { path: "at".into(), old: old_at, new: new_at });
        *new.root.at_mut(&[*from]) = std::mem::take(new.root.at_mut(&[*to]));
        let mut mover = Mover::new(device, &new.at, &old.at);
        for kept in &mut new.loose.stray {
            kept.offset = mover.moved(kept.offset).unwrap_or(kept.offset);
        }
    }
    compare(device, &[], &old.root, &new.root, &mut changes);
    compare_raw(device, &[], old.loose_raw(), new.loose_raw(), &mut changes);
    changes
}

fn compare(device: &Device, steps: &[Step], old: &Node, new: &Node, changes: &mut Vec<Change>) {
    let (block, absent) = (device.locate(steps).0, Node::default());
    for (index, setting) in block.settings.all().filter(|(index, _)| old.value(*index) != new.value(*index)) {
        let [old, new] =
            [old, new].map(|node| node.value(index).map(|value| device.display(setting, value).to_string()));
        changes.push(Change { path: device.path(steps, &setting.key), old, new });
    }
    let [old_raw, new_raw] = [old, new].map(|node| {
        node.raw.iter().map(|kept| (format!("{:#04X}", kept.offset), format!("\"{}\"", Hex(&kept.bytes)))).collect()
    });
    compare_raw(device, steps, old_raw, new_raw, changes);
    for (child, _) in with_ids(&block.children) {
        for step in
            (0..old.instances(child).len().max(new.instances(child).len())).map(|instance| Step::new(child, instance))
        {
            if let sides @ ([Some(_), _] | [_, Some(_)]) = [old.at(&[step]), new.at(&[step])] {
                compare(
                    device,
                    &joined(steps, step),
                    sides[0].unwrap_or(&absent),
                    sides[1].unwrap_or(&absent),
                    changes,
                );
            }
        }
    }
}

fn compare_raw(
    device: &Device,
    steps: &[Step],
    old: Vec<(String, String)>,
    new: Vec<(String, String)>,
    changes: &mut Vec<Change>,
) {
    let mut sides: BTreeMap<String, (Option<String>, Option<String>)> =
        old.into_iter().map(|(key, value)| (key, (Some(value), None))).collect();
    new.into_iter().for_each(|(key, value)| sides.entry(key).or_default().1 = Some(value));
    let differing = sides.into_iter().filter(|(_, (old, new))| old != new);
    changes.extend(differing.map(|(key, (old, new))| Change {
        path: device.path(steps, &format!("raw.{key}")),
        old,
        new,
    }));
}
