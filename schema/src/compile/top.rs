//! The top-level keys, and the checks that need the whole model.

use kitsmith_runtime::{
    Layout,
    model::{About, Block, Card, Confidence, Part, Repeat, Sysex},
};

use super::{Checked, Compiler, confidence, is_inner_path, is_word, owned};
use crate::{problem::hint, sources::Node, syntax};

impl Compiler<'_> {
    pub(super) fn layout(&mut self) -> Checked<Layout> {
        let sources = self.sources;
        let about = self.about();
        let card = self.card();
        self.sysex = self.framing()?;
        if let Some((name, node)) = sources.inherited("middle_c", |file| file.middle_c.as_ref()) {
            let octave = name.strip_prefix(['C', 'c']).and_then(|octave| octave.parse::<i8>().ok());
            self.middle_octave =
                octave.ok_or_else(|| self.report(&node, "`middle_c` is a C with an octave, such as C3"))?.into();
        }
        let Some((root, root_node)) = sources.inherited("root", |file| file.root.as_deref()) else {
            return self.fail(
                &Node::top(0, "types"),
                "the layout needs `root`: the name of the type that describes the whole file",
            );
        };
        self.root = root;
        let root_index = self.block(root, &root_node);
        let (block_count, scale_count) = (self.blocks.len(), self.scales.len());
        if let Ok(root_index) = root_index {
            self.check_root(root_index, &root_node);
            self.check_unused_types();
        }
        root_index?;
        self.blocks.truncate(block_count);
        self.scales.truncate(scale_count);
        self.lower_confidence();
        let (blocks, scales) = (std::mem::take(&mut self.blocks).into(), std::mem::take(&mut self.scales).into());
        Ok(Layout { about: about?, blocks, scales, sysex: self.sysex.take(), card: card? })
    }

    fn about(&mut self) -> Checked<About> {
        let sources = self.sources;
        let own = &sources.parsed[0].syntax;
        let node = Node::top(0, "device");
        let Some(device) = &own.device else {
            return self.fail(&node, "the layout needs `device`: the name that kits will use");
        };
        let is_name = is_word(&device.replace('-', "_")) && device.starts_with(|c: char| c.is_ascii_lowercase());
        self.ensure(is_name, &node, "a device's name starts with a letter, and has only a-z, 0-9, - and _")?;
        let is_map = sources.inherited("sysex", |file| file.sysex.as_ref()).is_some();
        let (extension, node) = sources
            .inherited("extension", |file| file.extension.as_deref())
            .unwrap_or((if is_map { "syx" } else { "bin" }, node));
        let is_extension =
            is_word(&extension.to_lowercase()) && !["toml", "yaml"].contains(&&*extension.to_lowercase());
        self.ensure(
            is_extension,
            &node,
            "an extension has only letters and digits, without the dot, and is not toml or yaml",
        )?;
        Ok(About {
            device: owned(device),
            title: owned(own.title.as_ref().unwrap_or(device).trim()),
            doc: owned(own.doc.as_deref().unwrap_or_default().trim()),
            extension: owned(extension),
            extends: own.extends.is_some(),
            starter: owned(sources.inherited("starter", |file| file.starter.as_deref()).map_or("", |found| found.0)),
            files: sources.files.iter().map(|file| owned(file.path.to_string_lossy())).collect(),
        })
    }

    fn framing(&mut self) -> Checked<Option<Sysex>> {
        let sources = self.sources;
        let Some((_, node)) = sources.inherited("sysex", |file| file.sysex.as_ref()) else { return Ok(None) };
        let mut bytes = |key: &str, get: fn(&syntax::Sysex) -> Option<&syntax::Scalar>| {
            let Some((text, node)) = sources.inherited("sysex", |file| get(file.sysex.as_ref()?)) else {
                return self.fail(&node, format!("`sysex` needs `{key}`"));
            };
            let bytes = self.hex(text, &node.at(key))?;
            self.ensure(bytes.is_ascii(), &node.at(key), "a MIDI data byte is 00 to 7F").map(|()| bytes.into())
        };
        let number = |get: fn(&syntax::Sysex) -> Option<usize>, default: usize| {
            sources.inherited("sysex", |file| get(file.sysex.as_ref()?)).map_or(default, |found| found.0)
        };
        let sysex = Sysex {
            manufacturer: bytes("manufacturer", |sysex| sysex.manufacturer.as_ref())?,
            model: bytes("model", |sysex| sysex.model.as_ref())?,
            identity: bytes("identity", |sysex| sysex.identity.as_ref())?,
            address_bytes: number(|sysex| sysex.address_bytes.map(usize::from), 4) as u8,
            max_data: number(|sysex| sysex.max_data, 256),
            gap_ms: number(|sysex| sysex.gap_ms.map(|gap| gap as usize), 20) as u32,
            settle_ms: number(|sysex| sysex.settle_ms.map(|time| time as usize), 750) as u32,
        };
        self.ensure((1..=4).contains(&sysex.address_bytes), &node.at("address_bytes"), "an address has 1 to 4 bytes")?;
        self.ensure((8..=4096).contains(&sysex.max_data), &node.at("max_data"), "`max_data` is 8 to 4096")?;
        self.ensure(sysex.gap_ms <= 10_000, &node.at("gap_ms"), "`gap_ms` is at most 10000")?;
        self.ensure(sysex.settle_ms <= 60_000, &node.at("settle_ms"), "`settle_ms` is at most 60000")?;
        Ok(Some(sysex))
    }

    fn card(&mut self) -> Checked<Option<Card>> {
        let Some((card, node)) = self.sources.inherited("card", |file| file.card.as_ref()) else { return Ok(None) };
        let kit_name = card.kit_name.as_deref().unwrap_or_default();
        let digits = kit_name.matches('#').count();
        self.ensure(
            is_inner_path(&card.kit_folder),
            &node.at("kit_folder"),
            "`kit_folder` is a path below the card's root",
        )?;
        let is_pattern = (1..=4).contains(&digits) && kit_name.contains(&"#".repeat(digits)) && is_inner_path(kit_name);
        let is_name = kit_name.is_empty() || (is_pattern && !kit_name.contains('/'));
        self.ensure(is_name, &node.at("kit_name"), "`kit_name` has one run of 1 to 4 `#`, as in KIT###")?;
        let are_rates = !card.rates.is_empty() && card.rates.iter().all(|rate| (1000..=384_000).contains(rate));
        self.ensure(are_rates, &node.at("rates"), "`rates` lists sample rates from 1000 to 384000")?;
        let most = 10usize.pow(digits as u32) - 1;
        Ok(Some(Card {
            kit_folder: owned(&card.kit_folder),
            kit_name: owned(kit_name),
            max_kits: card.max_kits.map_or(most, |max| max.min(most)),
            rates: card.rates.clone().into(),
            memory: card.memory,
        }))
    }

    fn check_root(&mut self, index: usize, node: &Node) {
        let root = self.blocks[index].clone();
        for (list, node) in std::mem::take(&mut self.wanted_lists) {
            if !root.children.iter().any(|child| child.key == list && child.repeat == Repeat::List) {
                self.report(&node, format!("neither this type nor the root has a list of blocks called `{list}`"));
            }
        }
        for (name, node) in std::mem::take(&mut self.wanted_types) {
            if !self.blocks.iter().any(|block| block.name == name) {
                let hint = hint(&name, self.blocks.iter().map(|block| &*block.name));
                self.report(&node, format!("no block has the type `{name}`{hint}"));
            }
        }
        let tables = root.tail.iter().filter(|part| matches!(part, Part::Strings(_))).count();
        if let Some(node) = self.wanted_strings.take().filter(|_| tables == 0) {
            self.report(&node, "`string_index` needs a `string_table` in the root's tail");
        }
        if tables > 1 {
            self.report(node, "a file has at most one `string_table`");
        }
        if root.marks.iter().any(|mark| mark.kind == kitsmith_runtime::model::MarkKind::Id) {
            self.report(node, "the root cannot have an `id`, since it is no member of a set");
        }
        if self.sysex.as_ref().is_some_and(|sysex| self.measures[index].extent > 1 << (7 * sysex.address_bytes)) {
            self.report(node, "the map reaches past the highest address that `address_bytes` allows");
        }
    }

    /// A type that is still being written gets its errors before anything refers to it.
    fn check_unused_types(&mut self) {
        for (name, (_, node)) in self.types.clone() {
            if node.file == 0 && !self.included.contains(&name) {
                let _ = self.block(name, &node);
            }
        }
    }

    fn lower_confidence(&mut self) {
        for (name, (level, node)) in
            self.sources.definitions("confidence_of", |file| &file.confidence_of, &mut self.problems)
        {
            match self.blocks.iter().position(|block| block.name == name) {
                Some(index) => lower(&mut self.blocks, index, confidence(*level)),
                None => {
                    let hint = hint(name, self.blocks.iter().map(|block| &*block.name));
                    self.report(&node, format!("no block has the type `{name}`{hint}"));
                }
            }
        }
    }
}

fn lower(blocks: &mut [Block], top: usize, level: Confidence) {
    let mut inside = vec![false; top + 1];
    inside[top] = true;
    // Children come before their parents.
    for index in (0..=top).rev() {
        if inside[index] {
            blocks[index].children.iter().for_each(|child| inside[child.block] = true);
            for setting in blocks[index].settings.to_mut().iter_mut().filter(|s| s.confidence < level) {
                setting.confidence = level;
            }
        }
    }
}
