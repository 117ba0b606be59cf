//! Which zone of the target each of the source's goes to.

use kitsmith_runtime::model::FIRST_NOTE;

use super::side::{Side, Zone};

/// Where a General MIDI note goes if the target lacks its own zone.
const STAND_INS: [(i64, &str); 3] = [(35, "kick"), (41, "tom3"), (42, "hihat")];

/// Each zone of the source that states anything, with its zone of the target if there is one left for it.
pub(super) fn pair_up(from: Side<'_>, to: Side<'_>) -> Vec<(Zone, Option<Zone>)> {
    let is_stated = |zone: &Zone| {
        from.zone_keys().any(|key| from.with_role(key, zone).is_some_and(|spot| from.value(spot).is_some()))
    };
    let has_sample = |zone: &Zone| {
        let keys = ["sample", "sample_2"].into_iter().filter_map(|role| from.roles().key(role));
        to.roles().key("sample").is_some() && keys.into_iter().any(|key| from.is_set(from.with_role(key, zone)))
    };
    let mut pairs: Vec<(Zone, Option<Zone>)> =
        from.zones().into_iter().filter(is_stated).map(|zone| (zone, None)).collect();
    let mut free = to.zones();
    let mut assign = |fits: &dyn Fn(&Zone, &Zone) -> bool| {
        for (own, other) in pairs.iter_mut().filter(|(_, other)| other.is_none()) {
            *other = free.iter().position(|candidate| fits(own, candidate)).map(|index| free.remove(index));
        }
    };
    // A pad whose note is fixed is no home for another note.
    if to.roles().key(FIRST_NOTE).is_some() {
        assign(&|own, other| from.note(own).map_or(own.role == other.role, |note| to.note(other) == Some(note)));
        return pairs;
    }
    assign(&|own, other| own.role == other.role);
    assign(&|own, other| own.number.is_some() && other.usual_note.is_some() && from.note(own) == other.usual_note);
    assign(&|own, other| {
        own.number.is_some()
            && STAND_INS.iter().any(|(note, role)| from.note(own) == Some(*note) && other.role == *role)
    });
    assign(&|own, _| has_sample(own));
    assign(&|own, other| own.number.is_none() && other.number.is_some());
    pairs
}
