use kitsmith_project::Project;
use kitsmith_runtime::model::{Block, Confidence, Layout, Sound, SoundList, Value};

use crate::{Failure, Outcome, output, unable};

pub fn run(device: &str, words: &[String], project: &Project) -> Outcome {
    let device = project.devices.find(device).map_err(unable)?;
    let words: Vec<String> = words.iter().flat_map(|word| word.split_whitespace()).map(str::to_lowercase).collect();
    let (mut rows, mut lists): (Vec<Vec<String>>, Vec<&SoundList>) = Default::default();
    for block in device.blocks.iter() {
        let has_numbers = |list: &SoundList| device.scale_of(&block.settings[list.setting]).is_some();
        for list in block.sounds.iter() {
            let names = |list: &SoundList| list.all().map(|sound| sound.name.to_owned()).collect::<Vec<_>>();
            let is_numbered_too = !has_numbers(list)
                && block.sounds.iter().any(|other| has_numbers(other) && names(other) == names(list));
            if !is_numbered_too && lists.iter().all(|known| known.sounds != list.sounds) {
                rows.extend(
                    list.all().filter(|sound| has_all(sound, &words)).map(|sound| row(device, block, list, &sound)),
                );
                lists.push(list);
            }
        }
    }
    if rows.is_empty() {
        output::error(&match lists[..] {
            [] => format!("the layout of {} lists no sounds", device.device()),
            _ => format!("no sound of {} has all of these words in its name or group", device.device()),
        });
        return Err(Failure::Problems);
    }
    output::print_lines(output::columns(&rows))
}

fn has_all(sound: &Sound<'_>, words: &[String]) -> bool {
    let (name, group) = (sound.name.to_lowercase(), sound.group.to_lowercase());
    words.iter().all(|word| name.contains(word) || group.contains(word))
}

/// The name, the group, and the values that the name stands for.
fn row(device: &Layout, block: &Block, list: &SoundList, sound: &Sound<'_>) -> Vec<String> {
    let mut values = Vec::new();
    for (id, stored) in [(list.setting, sound.stored)].iter().chain(sound.pack.with.iter()) {
        let setting = &block.settings[*id];
        if device.scale_of(setting).is_some() {
            values.push(format!("{} = {}", setting.key, device.display(setting, &Value::Number(*stored))));
        }
    }
    let doubt = if sound.pack.confidence == Confidence::Inferred { "inferred" } else { "" };
    vec![sound.name.into(), sound.group.into(), values.join(", "), doubt.into()]
}
