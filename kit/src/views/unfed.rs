//! Effects that nothing is sent to. That may be meant, so it is a hint in editors and no lint.

use kitsmith_runtime::model::{Constraint, Feed, Ref, Shown};

use crate::{
    report::{FileId, Source},
    tree::{Kit, Visit},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Flow {
    Open,
    Shut,
    Unstated,
}

impl Kit {
    /// Each effect that the file itself turns on in vain: the place of that value, and what to say.
    pub fn unfed_effects(&self) -> Vec<(Source, String)> {
        let mut hints = Vec::new();
        self.walk(&mut |visit| {
            for constraint in visit.block.rules.iter() {
                let Constraint::Fed { effects, feeds, about } = constraint else { continue };
                for source in effects.iter().filter_map(|effect| turned_on(visit, effect)) {
                    let flows: Vec<Flow> = feeds.iter().map(|feed| flow(visit, feed)).collect();
                    if flows.contains(&Flow::Open) {
                        break;
                    }
                    let what = if flows.contains(&Flow::Unstated) {
                        "this kit sends nothing to this effect, so it is heard only if the module does already"
                    } else {
                        "nothing is sent to this effect, so it is not heard"
                    };
                    hints.push((source, format!("{what}; it is fed by {about}")));
                }
            }
        });
        hints
    }
}

fn turned_on(visit: &Visit<'_>, effect: &Ref) -> Option<Source> {
    let held = visit.follow(effect).filter(|held| held.entry.source.file() == Some(FileId::MAIN))?;
    match visit.kit.device.scale_of(held.setting)?.show(*held.entry.value.as_numbers().first()?) {
        Shown::Switch(false) | Shown::Label("off") => None,
        _ => Some(held.entry.source),
    }
}

/// A feed of which the kit states a part, and that part lets sound through, counts as open.
fn flow(visit: &Visit<'_>, feed: &Feed) -> Flow {
    let mut flow = Flow::Unstated;
    for (setting, values) in feed.iter() {
        let Some(held) = visit.follow(setting) else { continue };
        let scale = visit.kit.device.scale_of(held.setting);
        let lowest = scale.map(|scale| if scale.is_inverted() { scale.bounds().1 } else { scale.bounds().0 });
        let stored = held.entry.value.as_numbers().first().copied();
        let is_open =
            if values.is_empty() { stored != lowest } else { stored.is_some_and(|stored| values.contains(&stored)) };
        if !is_open {
            return Flow::Shut;
        }
        flow = Flow::Open;
    }
    flow
}
