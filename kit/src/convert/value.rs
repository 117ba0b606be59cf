//! A stored number of one device as the one that means the same on another.

use kitsmith_runtime::model::{Decimal, Miss, RoleKey, Scale, Shown, Style, UNIT, normalize_label};

use super::outcome::Outcome;

/// A setting as one side has it.
#[derive(Clone, Copy)]
pub(super) struct End<'a> {
    pub scale: &'a Scale,
    pub role: Option<&'a RoleKey>,
    pub fine: Option<&'a Scale>,
}

/// How the numbers of two settings relate, where no unit says so.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    /// They are names, as a mute group's is, so the nearest is of no use.
    Names,
    Always,
    IfRangesAre,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Translated {
    pub stored: i64,
    pub fine: Option<i64>,
    pub is_exact: bool,
}

/// Units that are multiples of another.
const MULTIPLES: [(&str, &str, f64); 3] = [("semitones", "cents", 100.0), ("s", "ms", 1000.0), ("kHz", "Hz", 1000.0)];

fn in_base(unit: &str) -> (&str, f64) {
    MULTIPLES.iter().find(|(own, ..)| *own == unit).map_or((unit, 1.0), |(_, base, times)| (*base, *times))
}

impl End<'_> {
    /// The base unit, and what a shown number is in it: `number * times + plus`.
    fn measure(&self) -> (&str, f64, f64) {
        match self.role.filter(|role| !role.unit.is_empty()) {
            Some(role) => {
                let (base, times) = in_base(&role.unit);
                (base, Decimal(role.times, 0).to_f64() * times, Decimal(role.plus, 0).to_f64() * times)
            }
            None => {
                let (base, times) = in_base(&self.scale.unit);
                (base, times, 0.0)
            }
        }
    }

    /// How much of the main setting's numbers one of the fine setting's is.
    fn fine_step(&self) -> Option<f64> {
        let ((base, times, _), (fine_base, fine_times)) = (self.measure(), in_base(&self.fine?.unit));
        if base == fine_base { Some(fine_times / times) } else { None }
    }
}

/// The lowest and highest shown numbers.
fn range(scale: &Scale) -> Option<(i64, i64)> {
    let ends = scale.run.map(|run| run.ends((run.min, run.max))).into_iter().flat_map(|(low, high)| [low, high]);
    let all = ends.chain(scale.points.iter().map(|(_, shown)| *shown));
    all.clone().min().zip(all.max())
}

pub(super) fn translate(
    from: End<'_>,
    (stored, fine): (i64, Option<i64>),
    to: End<'_>,
    likeness: Likeness,
) -> Result<Translated, Outcome> {
    let exact = |stored: i64| Translated { stored, fine: None, is_exact: true };
    let shown = from.scale.show(stored);
    if matches!(shown, Shown::Raw(_)) {
        return Err(Outcome::UnknownMeaning);
    }
    if let Some(word) = by_words(from, shown, to) {
        return to.scale.parse(&word).map(exact).or(Err(Outcome::NoSuchValue));
    }
    if let Shown::Label(label) = shown {
        let normal = normalize_label(label);
        if let Some((stored, _)) = to.scale.labels.iter().find(|(_, own)| normalize_label(own) == normal) {
            return Ok(exact(*stored));
        }
    }
    let (Some(number), Some(_)) = (from.scale.number(stored), range(to.scale)) else {
        return Err(Outcome::NoSuchValue);
    };
    let extra =
        fine.zip(from.fine).and_then(|(stored, scale)| Some(scale.number(stored)?.to_f64() * from.fine_step()?));
    let wanted = rescaled(number.to_f64() + extra.unwrap_or(0.0), from, to, likeness).ok_or(Outcome::OtherScale)?;
    let found = place(wanted, to).ok_or(Outcome::NoSuchValue)?;
    let is_name = likeness == Likeness::Names || matches!(to.scale.style, Style::Note(_));
    let is_relabelled = matches!(shown, Shown::Label(_)) && to.scale.label(found.stored).is_some();
    if is_relabelled || (is_name && !found.is_exact) { Err(Outcome::NoSuchValue) } else { Ok(found) }
}

/// The target's word for a value, if either side goes by words.
fn by_words(from: End<'_>, shown: Shown<'_>, to: End<'_>) -> Option<String> {
    let own = match shown {
        Shown::Switch(on) => if on { "on" } else { "off" }.to_owned(),
        _ => shown.to_string(),
    };
    let [from_words, to_words] = [from, to].map(|end| end.role.map_or(&[][..], |role| &role.words));
    let is_it = |word: &str, other: &str| normalize_label(word) == normalize_label(other);
    let shared = from_words.iter().find(|(_, word)| is_it(word, &own)).map(|(shared, _)| shared.to_string());
    let is_switch = [from, to].iter().any(|end| end.scale.style == Style::Switch);
    match to_words.iter().find(|(word, _)| is_it(word, shared.as_ref().unwrap_or(&own))) {
        Some((_, word)) => Some(word.to_string()),
        None if is_switch => Some(shared.unwrap_or(own)),
        None => shared,
    }
}

/// A shown number of one side as one of the other, if it is known how they relate.
fn rescaled(number: f64, from: End<'_>, to: End<'_>, likeness: Likeness) -> Option<f64> {
    let ((from_unit, from_times, from_plus), (to_unit, to_times, to_plus)) = (from.measure(), to.measure());
    match (from.scale.style, to.scale.style, likeness) {
        (Style::Pan, Style::Pan, _) => {
            let side = |scale: &Scale| range(scale).map(|(left, right)| if number < 0.0 { left } else { right } as f64);
            let (own, other) = side(from.scale).zip(side(to.scale))?;
            Some(if own == 0.0 { 0.0 } else { number * other / own })
        }
        _ if !from_unit.is_empty() && from_unit == to_unit => {
            Some((number * from_times + from_plus - to_plus) / to_times)
        }
        _ if !from_unit.is_empty() && !to_unit.is_empty() => None,
        (Style::Note(_), Style::Note(_), _) | (.., Likeness::Names | Likeness::Always) => Some(number),
        (.., Likeness::IfRangesAre) if range(from.scale) == range(to.scale) => Some(number),
        // Uneven steps are those of a real quantity, such as a Q.
        (.., Likeness::IfRangesAre) if !from.scale.points.is_empty() && !to.scale.points.is_empty() => Some(number),
        _ => None,
    }
}

/// The stored values that show nearest to a number, from either side.
fn around(scale: &Scale, number: f64) -> Vec<i64> {
    match scale.stored_for((number * UNIT as f64).round() / UNIT as f64) {
        Ok(stored) | Err(Miss::OutOfRange { nearest: stored }) => vec![stored],
        Err(Miss::Between(below, above)) => vec![below, above],
        Err(_) => Vec::new(),
    }
}

/// The nearest that the target can hold. Of two that are as near, it is the one nearer to zero.
fn place(number: f64, to: End<'_>) -> Option<Translated> {
    let millionths = |number: f64| (number.abs() * UNIT as f64).round() as i64;
    let mut ways: Vec<([i64; 3], i64, Option<i64>)> = Vec::new();
    for stored in around(to.scale, number) {
        let coarse = to.scale.number(stored)?.to_f64();
        let Some((scale, step)) = to.fine.zip(to.fine_step()) else {
            ways.push(([number - coarse, 0.0, coarse].map(millionths), stored, None));
            continue;
        };
        for fine in around(scale, (number - coarse) / step) {
            let extra = scale.number(fine)?.to_f64() * step;
            ways.push(([number - coarse - extra, extra, coarse].map(millionths), stored, Some(fine)));
        }
    }
    let ([error, ..], stored, mut fine) = ways.into_iter().min()?;
    // Far past the range, the end of the fine scale would only put a drum out of tune.
    if error > 0 && matches!(to.scale.stored_for(number), Err(Miss::OutOfRange { .. })) {
        fine = to.fine.and_then(|scale| scale.stored_for(0.0).ok());
    }
    Some(Translated { stored, fine, is_exact: error == 0 })
}
