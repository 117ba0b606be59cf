//! Which port the user means.

use crate::midi::error::Error;

#[derive(Clone, Debug, Default)]
pub struct PortName {
    pub name: String,
    /// The raw MIDI device that, given as `--port`, leads to this port.
    pub path: Option<String>,
    /// Known only of raw MIDI devices.
    pub is_busy: bool,
    /// Another name that chooses it: that of its input, or of the interface that it is a sub-device of.
    pub(super) alias: Option<String>,
}

/// The index of the port that has `wanted` as its name or else in it. An interface stands for its first sub-device.
pub(super) fn choose(ports: &[PortName], wanted: &str) -> Result<usize, Error> {
    let lower = wanted.to_lowercase();
    let matching = |fits: &dyn Fn(String) -> bool| -> Vec<usize> {
        let names = |port: &PortName| [Some(port.name.to_lowercase()), port.alias.as_deref().map(str::to_lowercase)];
        (0..ports.len()).filter(|index| names(&ports[*index]).into_iter().flatten().any(fits)).collect()
    };
    let mut found = matching(&|name| name == lower);
    if found.is_empty() {
        found = matching(&|name| name.contains(&lower));
    }
    let list = |indices: &[usize]| {
        indices.iter().map(|index| format!("{:?}", ports[*index].name)).collect::<Vec<_>>().join(", ")
    };
    let is_beside =
        |first: usize, other: &usize| ports[first].alias.is_some() && ports[*other].alias == ports[first].alias;
    let cause = match &found[..] {
        [first, others @ ..] if others.iter().all(|other| is_beside(*first, other)) => return Ok(*first),
        [] if ports.is_empty() => "there are no MIDI ports; check that the module is connected and on".into(),
        [] => format!("no MIDI port has {wanted:?} in its name; there are {}", list(&Vec::from_iter(0..ports.len()))),
        _ => format!("{wanted:?} fits several MIDI ports: {}", list(&found)),
    };
    Err(Error::NoPort(cause))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_is_chosen_by_part_of_its_name() {
        let ports =
            ["Drums MIDI 12", "Drums MIDI 1", "Keys"].map(|name| PortName { name: name.into(), ..PortName::default() });
        assert_eq!(choose(&ports, "key").unwrap(), 2);
        assert_eq!(choose(&ports, "drums midi 1").unwrap(), 1);
        assert!(choose(&ports, "drums").unwrap_err().to_string().contains("several"));
        assert!(choose(&ports, "bass").unwrap_err().to_string().contains("\"Keys\""));
    }
}
