//! The entries of `raw` tables.

use kitsmith_runtime::{hex, model::Part};

use super::{
    tables::Resolver,
    value::{Refusal, hex_bytes, invalid, unwrap_form},
};
use crate::{
    report::Source,
    rules::{OUT_OF_RANGE, UNKNOWN_KEY},
    text::syntax::{Item, ItemKind, Key},
    tree::{Found, Kept, Steps},
};

impl Resolver<'_> {
    pub fn raw(&mut self, steps: &Steps, key: &Key<'_>, item: &Item<'_>) {
        if self.is_broken {
            return;
        }
        let (name, table) = (key.name.to_ascii_lowercase(), Found::Raw(steps.clone()));
        if let Some(first) = self.raw_keys.insert((steps.clone(), name.clone()), key.span.clone()) {
            return self.duplicate(&key.span, &table, Source::text(self.file, &first));
        }
        if let Err(refusal) = self.keep(steps, &name, key, item) {
            let device = self.device;
            self.refuse(refusal, "raw", || device.found_path(&table));
        }
    }

    fn keep<'i>(&mut self, steps: &Steps, name: &str, key: &Key<'_>, item: &'i Item<'i>) -> Result<(), Refusal<'i>> {
        let device = self.device;
        let (block, source) = (device.locate(steps).0, Source::text(self.file, &item.span));
        let is_file_end = steps.is_empty() && !block.tail.is_empty();
        if name == "strings" && block.tail.iter().any(|part| matches!(part, Part::Strings(_))) {
            let ItemKind::Array(items) = &item.kind else {
                return Err(invalid(item, "takes an array of strings here"));
            };
            self.kit.strings = Some(items.iter().map(table_string).collect::<Result<_, _>>()?);
            return Ok(());
        }
        let bytes = hex_bytes(item)?;
        if device.sysex.is_some() && !bytes.is_ascii() {
            return Err(invalid(item, "takes MIDI data bytes, 00 to 7F"));
        }
        let past_end = |what: String| {
            Err(Refusal::Other(&OUT_OF_RANGE, key.span.clone(), format!("has bytes past the end of {what}")))
        };
        let offset = name.strip_prefix("0x").map_or(name.parse::<u32>(), |digits| u32::from_str_radix(digits, 16));
        let address = device.sysex.as_ref().zip(hex::parse(name).ok()).filter(|(sysex, groups)| {
            name.contains(' ') && groups.len() == sysex.address_int().size() && groups.is_ascii()
        });
        match (offset, address) {
            (_, Some((sysex, groups))) => {
                let offset = self.moved(sysex.address_int().read(&groups) as usize);
                if offset + bytes.len() > sysex.address_int().max() as usize + 1 {
                    return past_end("the address space".into());
                }
                self.kit.stray.push(Kept { offset, bytes, source });
            }
            (Ok(offset), _) if offset as usize + bytes.len() > block.size => {
                return past_end(format!("its block, which has {}", block.size));
            }
            (Ok(offset), _) => self.kit.root.at_mut(steps).raw.push(Kept { offset: offset as usize, bytes, source }),
            _ if name == "end" && is_file_end => self.kit.end = Some(bytes),
            _ => {
                let or_address =
                    if device.sysex.is_some() { ", or whole addresses such as \"04 00 00 51\"" } else { "" };
                let message = format!("takes offsets as keys, such as 0x2E{or_address}");
                return Err(Refusal::Other(&UNKNOWN_KEY, key.span.clone(), message));
            }
        }
        Ok(())
    }

    /// An address inside the file's own `at` goes along when `--at` or `extends` moves the keys.
    fn moved(&self, address: usize) -> usize {
        let extent = |place| {
            let place = self.device.block_place(place)?;
            Some((self.device.offset(&place.steps)?, self.device.extents[place.table]))
        };
        match extent(&self.stated_at).zip(extent(&self.at)) {
            Some(((from, extent), (to, _)))
                if !self.stated_at.steps.is_empty() && (from..from + extent).contains(&address) =>
            {
                address - from + to
            }
            _ => address,
        }
    }
}

fn table_string<'a>(item: &'a Item<'a>) -> Result<Vec<u8>, Refusal<'a>> {
    let (form, inner) = unwrap_form(item, None);
    let bytes = match (form.as_deref(), &inner.kind) {
        (None, ItemKind::String(text)) if text.is_ascii() => text.as_bytes().to_vec(),
        (Some("raw"), _) => hex_bytes(inner)?,
        _ => return Err(invalid(item, "takes ASCII strings here, or { raw = \"hex\" }")),
    };
    if bytes.contains(&0) { Err(invalid(item, "cannot hold a zero byte in a string")) } else { Ok(bytes) }
}
