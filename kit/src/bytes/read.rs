//! Tells a device file's format from its content, and reads it.

use std::{path::Path, sync::Arc};

use kitsmith_runtime::{Error, codec::Outline, model::Revisions, sysex::START};

use crate::{
    bytes::{
        dump::{
            self, Stream,
            model::{self, Firmware, Witness},
        },
        file::{self, Decoded},
        map::{Memory, Span},
    },
    context::Context,
    report::{Details, Location, Report, Source},
    rules::{self, BAD_CHECKSUM, DAMAGED_FILE, UNKNOWN_FORMAT},
    tree::{Device, Devices, Kit},
};

pub enum Contents {
    File(Box<Kit>),
    /// Not yet a kit, so that a whole module can be taken apart a kit at a time.
    Dump(Arc<Device>, Memory, Revisions),
}

impl Contents {
    pub fn into_kit(self) -> Kit {
        match self {
            Self::File(kit) => *kit,
            Self::Dump(device, memory, revisions) => Kit::from_memory(&device, memory).with_revisions(revisions),
        }
    }
}

pub struct Reading {
    pub report: Report,
    /// What was passed over.
    pub notes: Vec<String>,
    /// Why the file may be for another model than the one that the user named.
    pub doubt: Option<String>,
    /// How a dump's firmware was told, where that is not plain.
    pub revision_note: Option<String>,
    /// It was told from the contents. A part of a newer kit can look like all of an older one.
    pub is_revision_guessed: bool,
    /// Present despite errors if the kit can be rescued: after a wrong checksum, or some damaged messages.
    pub contents: Option<Contents>,
    origins: Vec<(Span, usize)>,
}

impl Reading {
    /// Takes the user's word for a dump's firmware, unless the dump has something that it lacks.
    pub fn tell_revision(&mut self, number: u32) -> Result<(), String> {
        let (device, dump) = match &mut self.contents {
            None => return Ok(()),
            Some(Contents::File(kit)) => (&kit.device, None),
            Some(Contents::Dump(device, memory, revisions)) => (&*device, Some((memory, revisions))),
        };
        let Some((memory, revisions)) = dump.filter(|_| !device.revisions.is_empty()) else {
            return Err(format!("--revision does not apply to {}, whose layout has no revisions", device.device()));
        };
        if device.revisions.iter().all(|known| known.number != number) {
            let known = device.describe_revisions(Revisions::ANY);
            return Err(format!("there is no revision {number}; {} has {known}", device.device()));
        }
        if let Some((since, path)) = device.oldest_with(memory).filter(|(since, _)| *since > number) {
            return Err(format!(
                "the dump is not of revision {number}: it has `{path}`, which came with revision {since}"
            ));
        }
        let is_contradicted = !self.is_revision_guessed && !revisions.holds(number);
        let said = format!(
            "the dump is read as revision {number}, though its identity reply says {}",
            device.describe_revisions(*revisions)
        );
        self.revision_note = Some(said).filter(|_| is_contradicted);
        (*revisions, self.is_revision_guessed) = (Revisions::only(number), false);
        Ok(())
    }

    /// Adds the lints to the report, and returns the kit.
    pub fn lint(&mut self) -> Option<Kit> {
        let (kit, first) = (self.contents.take()?.into_kit(), self.report.diagnostics.len());
        rules::lint(&kit, &mut self.report);
        // A dump's values know their addresses; the report wants the message that brought each.
        for diagnostic in &mut self.report.diagnostics[first..] {
            if let Location::Offset(place) = &mut diagnostic.location {
                *place =
                    self.origins.iter().rfind(|(span, _)| span.contains(place)).map_or(*place, |(_, offset)| *offset);
            }
        }
        self.report.sort();
        Some(kit)
    }
}

/// What is known of a file's device before it is read.
#[derive(Clone, Copy, Default)]
pub enum Expected<'a> {
    #[default]
    Nothing,
    /// A dump that fits this model and others is taken for this one's, unless it says otherwise.
    Likely(&'a Arc<Device>),
    /// The user has named the device.
    Told(&'a Arc<Device>),
}

impl<'a> From<Option<&'a Arc<Device>>> for Expected<'a> {
    fn from(told: Option<&'a Arc<Device>>) -> Self {
        told.map_or(Self::Nothing, Self::Told)
    }
}

pub(crate) enum Identified<'a> {
    File(&'a Arc<Device>, Result<Box<Decoded>, Error>, Outline),
    /// With a warning, if the user's word went against the dump's own.
    Dump(&'a Arc<Device>, Stream<'a>, Option<String>),
    Unknown(String),
}

/// The bytes of the root's constants that the file has, and whether it has the first constant and contradicts none.
fn resemblance(device: &Device, bytes: &[u8]) -> Option<(bool, usize)> {
    let constants = device.constants.iter().map(|(offset, expected)| {
        (bytes.get(*offset..offset + expected.len()).map(|found| found == &**expected), expected.len())
    });
    let matched = constants.clone().filter(|(is_equal, _)| *is_equal == Some(true)).map(|(_, size)| size).sum();
    let is_consistent = constants.clone().all(|(is_equal, _)| is_equal != Some(false));
    constants
        .clone()
        .next()
        .map(|(first, _)| (first == Some(true) && is_consistent, if first == Some(true) { matched } else { 0 }))
}

pub(crate) fn identify<'a>(
    path: &Path,
    bytes: &'a [u8],
    devices: &'a Devices,
    expected: Expected<'a>,
) -> Identified<'a> {
    let told = if let Expected::Told(device) = expected { Some(device) } else { None };
    let decode = |device: &'a Arc<Device>| {
        let mut outline = Outline::default();
        Identified::File(device, file::decode(device, bytes, &mut outline).map(Box::new), outline)
    };
    if let Some(device) = told.filter(|device| device.format.framing().is_none()) {
        return decode(device);
    }
    let has_extension =
        |device: &Device| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(device.extension()));
    // A format without constants can only go by the extension.
    let scored = devices
        .all()
        .iter()
        .filter(|device| device.format.framing().is_none() && told.is_none())
        .map(|device| (device, resemblance(device, bytes).unwrap_or((has_extension(device), 0))));
    let mut candidates: Vec<_> = scored.filter(|(_, (fits, matched))| *fits || *matched > 0).collect();
    // A user's layout that fits wins over a built-in one, however much more of the file that one knows.
    candidates
        .sort_by_key(|(device, (fits, matched))| (!fits, *fits && device.is_built_in(), std::cmp::Reverse(*matched)));
    let mut closest = None;
    for (device, _) in candidates {
        match decode(device) {
            read @ Identified::File(_, Ok(_), _) => return read,
            failed => closest = closest.or(Some(failed)),
        }
    }
    let stream = dump::open(bytes);
    let fitting = stream.as_ref().and_then(|stream| told.or_else(|| model::by_messages(stream, devices.all())));
    let stream = match (fitting, stream) {
        (Some(device), Some(stream)) => return identify_dump(stream, device, devices, expected),
        (_, stream) => stream,
    };
    closest.unwrap_or_else(|| {
        Identified::Unknown(
            match stream.as_ref().map(|stream| (model::other_model(stream, devices.all()), &stream.damage)) {
                _ if bytes.is_empty() => "the file is empty".into(),
                Some((Some(other), _)) => other,
                Some((None, Some((_, damage)))) => damage.clone(),
                _ if told.is_some() => "the file holds no SysEx messages".into(),
                _ => format!(
                    "unknown format: it starts {}, which fits none of {}",
                    kitsmith_runtime::hex::Hex(&bytes[..bytes.len().min(8)]),
                    devices.names().join(", ")
                ),
            },
        )
    })
}

/// An identity reply tells apart the models whose messages look like those of `fitting`.
fn identify_dump<'a>(
    stream: Stream<'a>,
    fitting: &'a Arc<Device>,
    devices: &'a Devices,
    expected: Expected<'a>,
) -> Identified<'a> {
    let Some(framing) = fitting.format.framing() else { return Identified::Dump(fitting, stream, None) };
    let device = match expected {
        Expected::Likely(likely) if likely.format.framing().is_some_and(|own| own.model() == framing.model()) => likely,
        _ => fitting,
    };
    let (name, is_told) = (device.device(), matches!(expected, Expected::Told(_)));
    let doubt = match model::witness(&stream, framing, devices.all()) {
        Witness::Silent => return Identified::Dump(device, stream, None),
        Witness::Names(named) if named.iter().any(|named| named.device() == name) => {
            return Identified::Dump(device, stream, None);
        }
        Witness::Names(named) if !is_told => return Identified::Dump(named[0], stream, None),
        Witness::Names(named) => format!("its identity reply names a {}", named[0].title()),
        Witness::Doubts(doubt) => doubt,
    };
    if is_told {
        Identified::Dump(device, stream, Some(format!("the dump is read as {name}, though {doubt}")))
    } else {
        Identified::Unknown(format!(
            "this dump has messages like those of {name}, but {doubt}; `import --device {name}` reads it all the same"
        ))
    }
}

/// Whether `old` is the same kind of file as `new`, which was built for `device`, and so may be replaced by it.
pub fn is_same_kind(path: &Path, old: &[u8], new: &[u8], device: &Arc<Device>, devices: &Devices) -> bool {
    let Some(framing) = device.format.framing() else {
        return old.is_empty()
            || matches!(identify(path, old, devices, Expected::Nothing), Identified::File(own, ..) if own.device() == device.device());
    };
    let is_midi_file = |bytes: &[u8]| bytes.starts_with(b"MThd");
    let holds_only_ours = |stream: Stream<'_>| {
        let mut is_ours = stream.other_events == 0;
        stream.each(|message| is_ours &= framing.is_for(message.bytes) == Some(true));
        is_ours
    };
    let is_same_form = if is_midi_file(new) { is_midi_file(old) } else { old.first() == Some(&START) };
    old.is_empty() || (is_same_form && dump::open(old).is_some_and(holds_only_ours))
}

pub fn read_device_file<'a>(
    path: &Path,
    bytes: &'a [u8],
    context: Context<'a>,
    expected: impl Into<Expected<'a>>,
) -> Reading {
    let mut reading = Reading {
        report: Report::new(path, None, context.levels),
        notes: Vec::new(),
        doubt: None,
        revision_note: None,
        is_revision_guessed: false,
        contents: None,
        origins: Vec::new(),
    };
    let report = &mut reading.report;
    let place = |error: &Error| Source::Bytes(error.offset().unwrap_or(0) as u32);
    match identify(path, bytes, context.devices, expected.into()) {
        Identified::Unknown(cause) => report.add(&UNKNOWN_FORMAT, Source::Bytes(0), || Details::saying(cause)),
        Identified::File(device, Err(error), _) => {
            report.add(&DAMAGED_FILE, place(&error), || {
                Details::saying(format!("{} (read as {})", error.message(), device.device()))
            });
        }
        Identified::File(_, Ok(decoded), _) => {
            for error in &decoded.wrong_checksums {
                report.add(&BAD_CHECKSUM, place(error), || Details::saying(error.message()));
            }
            reading.contents = Some(Contents::File(Box::new(decoded.kit)));
        }
        Identified::Dump(device, stream, doubt) => {
            let dump = device.format.framing().map(|framing| dump::read(&stream, framing, report)).unwrap_or_default();
            if !dump.memory.is_empty() {
                let Firmware { revisions, is_guessed, note } = model::firmware(&stream, device, &dump.memory);
                (reading.revision_note, reading.is_revision_guessed) = (note, is_guessed);
                reading.contents = Some(Contents::Dump(device.clone(), dump.memory, revisions));
            } else if report.errors == 0 {
                let cause = model::other_model(&stream, std::slice::from_ref(device))
                    .unwrap_or(format!("the file holds no data for {}", device.device()));
                report.add(&UNKNOWN_FORMAT, Source::Bytes(0), || Details::saying(cause));
            }
            (reading.notes, reading.doubt, reading.origins) = (dump.notes, doubt, dump.origins);
        }
    }
    reading
}
