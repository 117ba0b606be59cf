//! Applies value types to fields, and says what kind of field each is.

use kitsmith_runtime::int::Int;

use super::{Checked, Compiler};
use crate::{
    problem::hint,
    sources::Node,
    syntax::{Field, Type},
};

const SCALE_ATTRIBUTES: &str = "range step add unit style choices numbers between first labels";
const TEXT_ATTRIBUTES: &str = "size pad character upper control_characters";

/// A field with its value types applied.
pub(super) struct Flat {
    pub field: Field,
    /// The field, then each value type that it went through.
    nodes: Vec<Node>,
    /// What to call its scale.
    pub scale_name: String,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Include,
    Child,
    Number(Int),
    StringRef(Int),
    Text,
    Bytes,
    Const,
    Usual,
    Id,
    Copy,
    Count(Int),
    Checksum(Int),
    TailsOf,
    Strings,
    PadTo,
}

impl Role {
    fn attributes(self) -> (&'static str, String) {
        let setting = |own: &str| format!("key type confidence affects default follows cases count each stride {own}");
        match self {
            Self::Include => ("`include`", "include".into()),
            Self::Child => ("a block", "key type confidence count each stride list max".into()),
            Self::Number(_) => ("a number", setting(&format!("bits default_step fill list max {SCALE_ATTRIBUTES}"))),
            Self::StringRef(_) => ("a string index", setting("string_index none max suggest file")),
            Self::Text => ("text", setting(&format!("max empty suggest file {TEXT_ATTRIBUTES}"))),
            Self::Bytes => ("bytes", setting("size max")),
            Self::Const => ("a constant", "type const const_bytes".into()),
            Self::Usual => ("usual bytes", "type usual follows cases decides".into()),
            Self::Id => ("an id", "type size".into()),
            Self::Copy => ("a copy", format!("type copy_of {TEXT_ATTRIBUTES}")),
            Self::Count(_) => ("a count or size", "type bits count_of size_of add".into()),
            Self::Checksum(_) => ("a checksum", "type checksum from to".into()),
            Self::TailsOf => ("`tails_of`", "tails_of".into()),
            Self::Strings => ("a string table", "string_table".into()),
            Self::PadTo => ("padding", "pad_to".into()),
        }
    }
}

impl Flat {
    pub fn node(&self) -> &Node {
        &self.nodes[0]
    }
}

const INT_NAMES: &str = "u8 i8 u16le u16be i16le i16be u24le u24be i24le i24be u32le u32be i32le i32be \
    u7 u14 u21 u28 nibbles2 nibbles3 nibbles4 nibbles8 signed_nibbles2 signed_nibbles3 signed_nibbles4 signed_nibbles8";

fn int_type(name: &str) -> Option<Int> {
    if !INT_NAMES.split(' ').any(|known| known == name) {
        return None;
    }
    let signed = name.starts_with(['i', 's']);
    let number: u8 = name.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()?;
    Some(match number {
        _ if name.contains("nibbles") => Int::whole(number, 4, true, signed),
        7 | 14 | 21 | 28 => Int::whole(number / 7, 7, true, false),
        _ => Int::whole(number / 8, 8, !name.ends_with("le"), signed),
    })
}

impl Compiler<'_> {
    /// Where an attribute is written: on the field, or on a value type that it uses.
    pub(super) fn attribute(&self, flat: &Flat, name: &str) -> Node {
        let mut nodes = flat.nodes.iter().map(|node| node.at(name));
        nodes
            .find(|node| self.sources.parsed[node.file].positions.has(&node.path))
            .unwrap_or_else(|| flat.node().clone())
    }

    pub(super) fn reject<T>(&mut self, flat: &Flat, attribute: &str, message: impl Into<String>) -> Checked<T> {
        self.fail(&self.attribute(flat, attribute), message)
    }

    pub(super) fn require(
        &mut self,
        holds: bool,
        flat: &Flat,
        attribute: &str,
        message: impl Into<String>,
    ) -> Checked<()> {
        if holds { Ok(()) } else { self.reject(flat, attribute, message) }
    }

    pub(super) fn flatten(&mut self, field: &Field, node: Node, owner: &str, definition: &Type) -> Checked<Flat> {
        self.spend(1, &node)?;
        let shapes_scale =
            |field: &Field| field.attributes().iter().any(|name| SCALE_ATTRIBUTES.split(' ').any(|own| own == *name));
        let key = field.key.as_deref().unwrap_or_default().replace('*', "");
        let mut flat = Flat { field: field.clone(), nodes: vec![node], scale_name: format!("{owner}_{key}") };
        let mut named = shapes_scale(field);
        let mut seen: Vec<String> = Vec::new();
        while let Some((name, (template, node))) =
            flat.field.kind.as_deref().and_then(|name| self.values.get_key_value(name))
        {
            let (name, template, node) = (name.to_string(), *template, node.clone());
            if seen.contains(&name) || seen.len() > 16 {
                return self
                    .fail(&node, format!("the value type `{name}` is recursive, or based on more than 16 others"));
            }
            if !named {
                flat.scale_name.clone_from(&name);
                named = shapes_scale(template);
            }
            flat.field.kind = None;
            flat.field.inherit(template);
            flat.nodes.push(node);
            seen.push(name);
        }
        if flat.field.key.is_some() && flat.field.kind.as_deref().is_some_and(|name| !self.types.contains_key(name)) {
            flat.field.confidence = flat.field.confidence.or(definition.confidence);
            flat.field.affects = flat.field.affects.or_else(|| definition.affects.clone());
        }
        Ok(flat)
    }

    pub(super) fn int(&mut self, name: &str, node: &Node) -> Checked<Int> {
        let Some(int) = int_type(name) else {
            let builtin = INT_NAMES.split(' ').chain(["text", "bytes", "id"]);
            let hint = match int_type(&format!("{name}le")) {
                Some(_) => format!("; give the byte order: `{name}le` or `{name}be`"),
                None => hint(name, builtin.chain(self.values.keys().copied()).chain(self.types.keys().copied())),
            };
            return self.fail(node, format!("unknown type `{name}`{hint}"));
        };
        let fits = self.sysex.is_none() || int.bits_per_byte < 8;
        self.ensure(fits, node, format!("`{name}` does not fit MIDI's 7-bit bytes; use u7, u14 or a nibbles type"))?;
        Ok(int)
    }

    fn field_int(&mut self, flat: &Flat, name: &str) -> Checked<Int> {
        // The last node is the one that names the integer type.
        let int = self.int(name, &flat.nodes[flat.nodes.len() - 1].at("type"))?;
        let Some([low, high]) = flat.field.bits else { return Ok(int) };
        self.require(
            self.sysex.is_none(),
            flat,
            "bits",
            "an address map has no bit fields, since it is sent in whole bytes",
        )?;
        let message = format!("`bits` is the lowest and the highest bit, from 0 to {}", int.width - 1);
        self.require(low <= high && high < int.width, flat, "bits", message)?;
        Ok(Int { shift: low, width: high - low + 1, ..int })
    }

    pub(super) fn role(&mut self, flat: &Flat) -> Checked<Role> {
        let field = &flat.field;
        let role = match field.kind.as_deref() {
            _ if field.include.is_some() => Role::Include,
            _ if field.tails_of.is_some() => Role::TailsOf,
            _ if field.string_table.is_some() => Role::Strings,
            _ if field.pad_to.is_some() => Role::PadTo,
            _ if field.constant.is_some() || field.const_bytes.is_some() => Role::Const,
            _ if field.usual.is_some() => Role::Usual,
            _ if field.copy_of.is_some() => Role::Copy,
            None => {
                return self
                    .fail(flat.node(), "a field needs a `type`, or `const`, `const_bytes`, `usual` or `include`");
            }
            Some(name) if self.types.contains_key(name) => Role::Child,
            Some("text") => Role::Text,
            Some("bytes") => Role::Bytes,
            Some("id") => Role::Id,
            Some(name) => {
                let int = self.field_int(flat, name)?;
                match field {
                    Field { checksum: Some(_), .. } => Role::Checksum(int),
                    Field { count_of: Some(_), .. } | Field { size_of: Some(_), .. } => Role::Count(int),
                    Field { string_index: Some(true), .. } => Role::StringRef(int),
                    _ => Role::Number(int),
                }
            }
        };
        let (what, allowed) = role.attributes();
        for name in field.attributes() {
            let applies = ["at", "doc"].into_iter().chain(allowed.split(' ')).any(|allowed| allowed == name);
            self.require(applies, flat, name, format!("`{name}` does not apply to {what}"))?;
        }
        let fits_map = matches!(role, Role::Include | Role::Child | Role::Number(_) | Role::Text);
        self.ensure(self.sysex.is_none() || fits_map, flat.node(), format!("an address map cannot hold {what}"))?;
        Ok(role)
    }
}
