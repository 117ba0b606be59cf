//! The top-level keys.

use kitsmith_runtime::{
    model::{About, Format, List, Str},
    sysex::Roland,
};

use super::{
    problems::{Checked, Problems},
    words::{is_inner_path, is_word, owned},
};
use crate::{
    sources::{Node, Sources},
    syntax,
};

const ROLAND: u8 = 0x41;

pub(super) fn about_of(sources: &Sources, problems: &mut Problems<'_>) -> Checked<About> {
    let own = &sources.parsed[0].syntax;
    let node = Node::top(0, "device");
    let Some(device) = &own.device else {
        return problems.fail(&node, "the layout needs `device`: the name that kits will use");
    };
    let is_name = is_word(&device.replace('-', "_")) && device.starts_with(|c: char| c.is_ascii_lowercase());
    problems.ensure(is_name, &node, "a device's name starts with a letter, and has only a-z, 0-9, - and _")?;
    let has_midi = sources.parsed.iter().any(|file| file.syntax.sysex.is_some() || file.syntax.message.is_some());
    let file_name = sources.inherited("file_name", |file| file.file_name.as_deref());
    let of_name = file_name.as_ref().and_then(|(name, _)| name.rsplit_once('.')).map(|(_, extension)| extension);
    let (extension, node) = sources
        .inherited("extension", |file| file.extension.as_deref())
        .unwrap_or((of_name.unwrap_or(if has_midi { "syx" } else { "bin" }), node));
    let is_extension = is_word(&extension.to_lowercase()) && !["toml", "yaml"].contains(&&*extension.to_lowercase());
    problems.ensure(
        is_extension,
        &node,
        "an extension has only letters and digits, without the dot, and is not toml or yaml",
    )?;
    if let Some((name, node)) = &file_name {
        let is_name = is_inner_path(name)
            && !name.contains('/')
            && of_name.is_some_and(|own| own.eq_ignore_ascii_case(extension));
        problems.ensure(
            is_name && !has_midi,
            node,
            "`file_name` is a name with the format's extension, such as SETUP.BIN, and is not for SysEx",
        )?;
    }
    Ok(About {
        device: owned(device),
        title: owned(own.title.as_ref().unwrap_or(device).trim()),
        doc: owned(own.doc.as_deref().unwrap_or_default().trim()),
        extension: owned(extension),
        file_name: owned(file_name.map_or("", |(name, _)| name)),
        extends: own.extends.is_some(),
        imports_names: imports_names(sources),
        synonyms: synonyms(sources, problems)?.into(),
        starter: owned(sources.inherited("starter", |file| file.starter.as_deref()).map_or("", |found| found.0)),
        files: sources.files.iter().map(|file| owned(file.path.to_string_lossy())).collect(),
    })
}

pub(super) fn format_of(sources: &Sources, problems: &mut Problems<'_>) -> Checked<Format> {
    let node = match (
        sources.inherited("sysex", |file| file.sysex.as_ref()),
        sources.inherited("message", |file| file.message.as_ref()),
    ) {
        (None, None) => return Ok(Format::File),
        // It is filled in by a later pass.
        (None, Some(_)) => return Ok(Format::Message(Default::default())),
        (Some((_, node)), None) => node,
        (Some(_), Some((_, node))) => {
            return problems.fail(&node, "a layout has `sysex` for an address map, or `message`, but not both");
        }
    };
    let mut bytes = |key: &str, get: fn(&syntax::Sysex) -> Option<&syntax::Scalar>| {
        let Some((text, node)) = sources.inherited("sysex", |file| get(file.sysex.as_ref()?)) else {
            if key == "identity" {
                return Ok(Vec::new().into());
            }
            return problems.fail(&node, format!("`sysex` needs `{key}`"));
        };
        let bytes = problems.hex(text, &node.at(key))?;
        problems.ensure(bytes.is_ascii(), &node.at(key), "a MIDI data byte is 00 to 7F").map(|()| bytes.into())
    };
    let number = |get: fn(&syntax::Sysex) -> Option<usize>, default: usize| {
        sources.inherited("sysex", |file| get(file.sysex.as_ref()?)).map_or(default, |found| found.0)
    };
    let sysex = Roland {
        manufacturer: bytes("manufacturer", |sysex| sysex.manufacturer.as_ref())?,
        model: bytes("model", |sysex| sysex.model.as_ref())?,
        identity: bytes("identity", |sysex| sysex.identity.as_ref())?,
        address_bytes: number(|sysex| sysex.address_bytes.map(usize::from), 4) as u8,
        max_data: number(|sysex| sysex.max_data, 256),
        gap_ms: number(|sysex| sysex.gap_ms.map(|gap| gap as usize), 20) as u32,
        settle_ms: number(|sysex| sysex.settle_ms.map(|time| time as usize), 750) as u32,
    };
    problems.ensure(
        (1..=4).contains(&sysex.address_bytes),
        &node.at("address_bytes"),
        "an address has 1 to 4 bytes",
    )?;
    problems.ensure((8..=4096).contains(&sysex.max_data), &node.at("max_data"), "`max_data` is 8 to 4096")?;
    problems.ensure(sysex.gap_ms <= 10_000, &node.at("gap_ms"), "`gap_ms` is at most 10000")?;
    problems.ensure(sysex.settle_ms <= 60_000, &node.at("settle_ms"), "`settle_ms` is at most 60000")?;
    if *sysex.manufacturer != [ROLAND] && sources.inherited("sysex", |file| file.sysex.as_ref()?.framing).is_none() {
        let message = "`sysex` means Roland's framing (DT1, RQ1 and its checksum), but Roland's ID is 41; for a kit that is \
            one message use `message`, or say `framing: roland` if this maker has the same";
        let stated = sources.inherited("sysex", |file| file.sysex.as_ref()?.manufacturer.as_ref());
        problems.warn(&stated.map_or(node, |(_, node)| node).at("manufacturer"), message);
    }
    Ok(Format::RolandMap(sysex))
}

/// The octave that note 60 is in.
pub(super) fn middle_octave(sources: &Sources, problems: &mut Problems<'_>) -> Checked<i64> {
    let Some((name, node)) = sources.inherited("middle_c", |file| file.middle_c.as_ref()) else { return Ok(4) };
    match name.strip_prefix(['C', 'c']).and_then(|octave| octave.parse::<i8>().ok()) {
        Some(octave) => Ok(octave.into()),
        None => problems.fail(&node, "`middle_c` is a C with an octave, such as C3"),
    }
}

/// A layout with nothing to name keeps its numbered slots, as such layouts always had.
fn imports_names(sources: &Sources) -> bool {
    match sources.inherited("import", |file| file.import) {
        Some((import, _)) => import == syntax::Import::Names,
        None => sources.parsed.iter().map(|file| &file.syntax).any(|file| {
            let mut rules = file.types.values().flat_map(|own| &own.rules);
            !file.variants.is_empty() || !file.sounds.is_empty() || rules.any(|rule| rule.by.is_some())
        }),
    }
}

/// Every file adds its own.
fn synonyms(sources: &Sources, problems: &mut Problems<'_>) -> Checked<Vec<List<Str>>> {
    let mut groups = Vec::new();
    for (file, parsed) in sources.parsed.iter().enumerate() {
        for (index, words) in parsed.syntax.synonyms.iter().enumerate() {
            let node = Node::top(file, "synonyms").at(index);
            let are_words = (2..=16).contains(&words.len()) && words.iter().all(|word| is_word(word));
            problems.ensure(are_words, &node, "a group of synonyms has 2 to 16 words of a-z, 0-9 and _")?;
            problems.ensure(groups.len() < 256, &node, "a layout has at most 256 groups of synonyms")?;
            groups.push(words.iter().map(owned).collect());
        }
    }
    Ok(groups)
}
