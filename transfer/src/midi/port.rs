//! MIDI ports, whichever system provides them.

use std::{io, time::Duration};

use super::Error;

pub(super) trait Port {
    fn send(&mut self, message: &[u8]) -> io::Result<()>;
    /// Whatever arrives within `wait`, which may be nothing or part of a message.
    fn receive(&mut self, wait: Duration) -> io::Result<Vec<u8>>;
}

pub struct PortName {
    pub name: String,
    /// For a raw MIDI device.
    pub path: Option<String>,
}

pub fn ports() -> Result<Vec<PortName>, Error> {
    #[cfg(any(feature = "midir", not(target_os = "linux")))]
    return super::midir_port::list();
    #[cfg(not(any(feature = "midir", not(target_os = "linux"))))]
    Ok(super::raw_port::list(std::path::Path::new("/dev/snd"), std::path::Path::new("/proc/asound")))
}

/// `wanted` is part of a port's name, or on Linux a path.
pub(super) fn open(wanted: &str) -> Result<Box<dyn Port>, Error> {
    #[cfg(target_os = "linux")]
    if wanted.starts_with(['/', '.']) || (wanted.contains('/') && std::path::Path::new(wanted).exists()) {
        return super::raw_port::open(wanted);
    }
    let ports = ports()?;
    let port = choose(&ports, wanted)?;
    #[cfg(any(feature = "midir", not(target_os = "linux")))]
    return super::midir_port::open(&port.name, wanted);
    #[cfg(not(any(feature = "midir", not(target_os = "linux"))))]
    super::raw_port::open(port.path.as_deref().unwrap_or_default())
}

pub(super) fn choose<'a>(ports: &'a [PortName], wanted: &str) -> Result<&'a PortName, Error> {
    let lower = wanted.to_lowercase();
    let mut found: Vec<&PortName> = ports.iter().filter(|port| port.name.to_lowercase().contains(&lower)).collect();
    if found.iter().any(|port| port.name.to_lowercase() == lower) {
        found.retain(|port| port.name.to_lowercase() == lower);
    }
    let names =
        |ports: Vec<&PortName>| ports.iter().map(|port| format!("{:?}", port.name)).collect::<Vec<_>>().join(", ");
    match found[..] {
        [port] => Ok(port),
        [] if ports.is_empty() => {
            Err(Error::NoPort("there are no MIDI ports; check that the module is connected and on".into()))
        }
        [] => Err(Error::NoPort(format!(
            "no MIDI port has {wanted:?} in its name; there are {}",
            names(ports.iter().collect())
        ))),
        _ => Err(Error::NoPort(format!("{wanted:?} fits several MIDI ports: {}", names(found)))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_is_chosen_by_part_of_its_name() {
        let ports = ["Drums MIDI 1", "Drums MIDI 12", "Keys"].map(|name| PortName { name: name.into(), path: None });
        assert_eq!(choose(&ports, "key").unwrap().name, "Keys");
        assert_eq!(choose(&ports, "drums midi 1").unwrap().name, "Drums MIDI 1");
        assert!(choose(&ports, "drums").err().unwrap().to_string().contains("several"));
        assert!(choose(&ports, "bass").err().unwrap().to_string().contains("\"Keys\""));
    }
}
