//! Rules of the root that tie settings of different blocks together.

use super::{List, Ref, SettingId, Step, Steps, Str};

/// One setting, or with `is_repeated` that setting in each instance of its first step.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Each {
    pub first: Ref,
    pub is_repeated: bool,
}

impl Each {
    pub fn at(&self, instance: usize) -> (Steps, SettingId) {
        let mut steps = Steps::default();
        for (depth, step) in self.first.steps.iter().enumerate() {
            steps = steps.then(if depth == 0 && self.is_repeated { Step::new(step.child(), instance) } else { *step });
        }
        (steps, self.first.setting)
    }

    /// Which of its instances a setting is, if any.
    pub fn instance_of(&self, steps: &[Step], id: SettingId) -> Option<usize> {
        let instance = steps.first().filter(|_| self.is_repeated).map_or(0, |step| step.instance());
        (id == self.first.setting && *self.at(instance).0 == *steps).then_some(instance)
    }
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Link {
    /// Two settings that get a warning, which ends in `why`, unless they agree.
    Pair { first: Each, second: Each, agreement: Agreement, why: Str },
    /// The first of these for a setting whose conditions all hold gives its default. With `why`, another value gets a warning.
    Default { target: Each, value: i64, conditions: List<Condition>, is_imported: bool, why: Str },
    /// Instances that are alike in all these get a warning unless they are neighbours.
    Together { settings: List<Each>, why: Str },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Agreement {
    Equal,
    /// Equal, and either one gives the other its default.
    Twins,
    /// A sound's name and its number. Either one gives the other its default.
    Numbered,
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub struct Condition {
    pub setting: Each,
    pub test: Test,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
pub enum Test {
    /// Neither empty nor off.
    Set,
    Unset,
    Is(i64),
    Above(i64),
    /// The instance before has the same value.
    AsBefore,
    Stated,
}

impl Link {
    /// The settings whose defaults it gives.
    pub fn targets(&self) -> impl Iterator<Item = &Each> {
        let targets = match self {
            Self::Pair { agreement: Agreement::Equal, .. } | Self::Together { .. } => [None, None],
            Self::Pair { first, second, .. } => [Some(first), Some(second)],
            Self::Default { target, .. } => [Some(target), None],
        };
        targets.into_iter().flatten()
    }
}
