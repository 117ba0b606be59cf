//! Which blocks a `pull` asks for.

use kitsmith_kit::{Device, Place, Span};

/// What goes into one file of a split pull.
pub struct Part {
    pub place: Place,
    pub spans: Vec<Span>,
}

/// `selection` is `all`, or a table's path in which one number may be a range such as `1-20`.
pub fn select(device: &Device, selection: &str) -> Result<Vec<Part>, String> {
    let keys: Vec<&str> =
        if selection.eq_ignore_ascii_case("all") { Vec::new() } else { selection.split('.').collect() };
    let range = keys.iter().enumerate().find_map(|(index, key)| {
        let (first, last) = key.split_once('-')?;
        Some((index, first.parse::<u32>().ok()?, last.parse::<u32>().ok()?))
    });
    let with =
        |index: usize, number: u32| [&keys[..index], &[&*number.to_string()], &keys[index + 1..]].concat().join(".");
    let places: Vec<Place> = match range {
        None => vec![device.find_table(&keys.join("."))?],
        Some((_, first, last)) if first > last => return Err(format!("the range {first}-{last} is upside down")),
        Some((index, first, last)) => {
            (first..=last).map(|number| device.find_table(&with(index, number))).collect::<Result<_, _>>()?
        }
    };
    let mut parts = Vec::new();
    for place in places {
        let mut spans = device.spans(&place);
        for (inner, extent) in device.parts().into_iter().filter(|_| place.steps.is_empty()) {
            let inside: Vec<Span> = spans.extract_if(.., |span| extent.contains(&span.start)).collect();
            parts.extend((!inside.is_empty()).then_some(Part { place: inner, spans: inside }));
        }
        parts.extend((!spans.is_empty()).then_some(Part { place, spans }));
    }
    Ok(parts)
}
