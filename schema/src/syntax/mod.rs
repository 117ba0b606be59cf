//! The shape of a layout file. The doc comments here are the descriptions in its JSON Schema.

use std::borrow::Cow;

use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, de};

mod meanings;

pub use meanings::{Condition, Import, Pack, Revision, Variant};

pub const FORMAT: u64 = 1;

/// A Kitsmith layout: the bytes of a device's files or of its SysEx address map.
#[derive(Deserialize, JsonSchema, Default)]
#[serde(deny_unknown_fields, default)]
#[schemars(title = "Kitsmith layout")]
pub struct File {
    /// The version of the layout language: 1.
    pub format: Option<u64>,
    /// The name that kits give as `device`.
    pub device: Option<String>,
    /// Maker and model.
    pub title: Option<String>,
    /// What the format is and where the facts come from.
    pub doc: Option<String>,
    /// The extension of the device's files, without the dot.
    pub extension: Option<String>,
    /// A built-in device, or the path of a layout, whose definitions this one inherits.
    pub extends: Option<String>,
    /// Files with more `values`, `sets`, `types`, `variants` and `sounds`.
    pub uses: Vec<String>,
    /// The type that describes the whole file or address map.
    pub root: Option<String>,
    /// The device's name for note 60. C4 unless stated.
    pub middle_c: Option<String>,
    /// The confidence of settings that state none.
    pub confidence: Option<Confidence>,
    /// The `was_raw` of settings that state none. True unless stated.
    pub was_raw: Option<bool>,
    /// Lowers the confidence of a type's settings, and of all the blocks inside it.
    pub confidence_of: IndexMap<String, Confidence>,
    /// Makes the layout an address map.
    pub sysex: Option<Sysex>,
    /// How the device wants its SD card.
    pub card: Option<Card>,
    /// The kit text that `kitsmith new` writes after the `device` line.
    pub starter: Option<String>,
    /// An address map's firmware revisions, by the number that kit text gives as `revision`.
    pub revisions: IndexMap<u32, Revision>,
    /// How `import` and `pull` write sounds and slots without `--names`. By name unless stated.
    pub import: Option<Import>,
    /// Groups of words that people use for one another, such as `[pitch, tune]`. Editors and messages find a key by any.
    pub synonyms: Vec<Vec<String>>,
    /// Named value types: attributes that a field takes over through `type`.
    pub values: IndexMap<String, Field>,
    /// Named lists of instances, for `each`.
    pub sets: IndexMap<String, Vec<Member>>,
    /// Block types.
    pub types: IndexMap<String, Type>,
    /// Lists of variants, each with its variants by name. Several files may add to one list.
    pub variants: IndexMap<String, IndexMap<String, Variant>>,
    /// Lists of sounds, each with its packs by name. Several files may add to one list.
    pub sounds: IndexMap<String, IndexMap<String, Pack>>,
}

/// How well a fact is known.
#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Confidence {
    /// Seen in real files or on hardware.
    Verified,
    /// The maker or author says so.
    Documented,
    /// A third party says so.
    Reported,
    /// Worked out, and not confirmed.
    Inferred,
}

/// Roland-style framing. An extension states only what differs.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Sysex {
    /// The manufacturer ID in hex.
    pub manufacturer: Option<Scalar>,
    /// The model ID in hex.
    pub model: Option<Scalar>,
    /// The family code and family number of the identity reply, in hex.
    pub identity: Option<Scalar>,
    /// The bytes in an address, 1 to 4. 4 unless stated.
    pub address_bytes: Option<u8>,
    /// The most data bytes in a message. 256 unless stated.
    pub max_data: Option<usize>,
    /// The least time between messages, in milliseconds. 20 unless stated.
    pub gap_ms: Option<u32>,
    /// How long after a write the module may still be changing other settings, in milliseconds. 750 unless stated.
    pub settle_ms: Option<u32>,
}

/// The rules of a device's SD card. Samples are 16-bit PCM WAV files, mono or stereo.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Card {
    /// The folder that kits go into.
    pub kit_folder: String,
    /// The stem of kit files, where a run of `#` is a number from 1. Free unless stated.
    pub kit_name: Option<String>,
    /// The highest number in `kit_name`.
    pub max_kits: Option<usize>,
    /// The sample rates that load, in Hz.
    pub rates: Vec<u32>,
    /// The bytes of samples that one kit may load.
    pub memory: Option<u64>,
}

/// A block type.
#[derive(Deserialize, JsonSchema, Default)]
#[serde(deny_unknown_fields, default)]
pub struct Type {
    /// What the block is.
    pub doc: Option<String>,
    /// The confidence of its settings that state none.
    pub confidence: Option<Confidence>,
    /// In an address map: what its settings affect, unless they say so themselves.
    pub affects: Option<Vec<String>>,
    /// The bytes that `fields` lie in. Up to the end of the last field unless stated.
    pub size: Option<Scalar>,
    /// The fields at fixed offsets.
    pub fields: Vec<Field>,
    /// What follows the fixed part, in file order. Sizes may vary here.
    pub tail: Vec<Field>,
    /// Lints.
    pub rules: Vec<Rule>,
    /// The columns of `kitsmith show`: a heading and a path with `*` for each.
    pub summary: IndexMap<String, String>,
    /// Other names to try for `*` in `summary` and `unique`, where a path lacks the row's own.
    pub aliases: IndexMap<String, Vec<String>>,
}

/// One lint: `unique`, `ordered`, `silent`, `ends`, `reference` or `effect`.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// Paths with `*` whose values, taken together, differ for each instance.
    pub unique: Option<Vec<String>>,
    /// Two keys, of which the first is not above the second.
    pub ordered: Option<[String; 2]>,
    /// A key that silences the block when it has the value `at`.
    pub silent: Option<String>,
    /// The value that `silent` looks for.
    pub at: Option<Scalar>,
    /// An array in which nothing but its `fill` may follow its `fill`.
    pub ends: Option<String>,
    /// A key whose value picks an item of the list `to`.
    pub reference: Option<String>,
    /// A list of this block, or else of the root.
    pub to: Option<String>,
    /// The stored value that picks the first item. 0 unless stated.
    pub first: Option<i64>,
    /// A key that gives the number of items picked.
    pub length: Option<String>,
    /// The paths of the switches or types of effects that share an input.
    pub effect: Option<Vec<String>>,
    /// The ways for sound to reach them: `PATH` for a level, or `PATH = VALUE | VALUE`, joined by `and`.
    pub fed_by: Option<Vec<String>>,
    /// A key that must be neither empty nor off for `silent` or `reference` to apply.
    #[serde(rename = "if")]
    pub when: Option<String>,
}

/// A text setting that names a file on the card.
#[derive(Clone, Deserialize, JsonSchema, Default)]
#[serde(deny_unknown_fields, default)]
pub struct FileRef {
    /// The folder, from the card's root.
    pub folder: String,
    /// The extension to add to the name.
    pub extension: String,
    /// The device whose file it is. A sample unless stated.
    pub device: String,
    /// The file may be absent, as factory sounds are.
    pub optional: bool,
}

/// How a number is shown.
#[derive(Clone, Copy, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// `false` for 0 and `true` for 1.
    Switch,
    /// L, C and R.
    Pan,
    /// A MIDI note, also accepted by name.
    Note,
}

/// What fills a text field after the text.
#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Pad {
    Zero,
    Space,
}

macro_rules! field {
    ($($(#[$meta:meta])* $name:ident $attribute:ident $key:literal: $type:ty,)*) => {
        /// A setting, a block, or bytes without a key.
        #[derive(Clone, Default, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub struct Field {
            $($(#[$meta])* #[serde(rename = $key)] pub $name: Option<$type>,)*
        }

        /// What a field may state.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Attribute {
            $($attribute,)*
        }

        impl Attribute {
            pub fn key(self) -> &'static str {
                match self {
                    $(Self::$attribute => $key,)*
                }
            }
        }

        impl Field {
            /// Takes from `template` each attribute that this field lacks.
            pub fn inherit(&mut self, template: &Self) {
                $(self.$name = self.$name.take().or_else(|| template.$name.clone());)*
            }

            /// Those that this field states.
            pub fn attributes(&self) -> impl Iterator<Item = Attribute> {
                [$((Attribute::$attribute, self.$name.is_some())),*].into_iter().filter(|given| given.1).map(|given| given.0)
            }
        }
    };
}

field! {
    /// The key in kit text. A `*` stands for each name of `each`, or each number up to `count`.
    key Key "key": String,
    /// The offset in the block: `45`, `0x2D`, or in an address map `00 2D`. After the previous field unless stated.
    at At "at": Scalar,
    /// An integer type such as `u8`, `i16le`, `u7` or `signed_nibbles4`; `text`, `bytes` or `id`; or a name from `values` or `types`.
    kind Type "type": String,
    /// What it does. In a key with `*`, `{}` stands for the slot's name.
    doc Doc "doc": String,
    /// How well it is known.
    confidence Confidence "confidence": Confidence,
    /// In an address map: the types of the blocks that the module changes along with this setting. `[]` is none.
    affects Affects "affects": Vec<String>,
    /// In an address map: the first of the layout's `revisions` that has this setting or block.
    since Since "since": u32,
    /// By revision: the attributes of the scale that were different before it.
    before Before "before": IndexMap<u32, Field>,
    /// In a file: whether an old `raw` entry over these bytes decides the value while the key is left out.
    was_raw WasRaw "was_raw": bool,
    /// The list of variants that say what this number means.
    variants Variants "variants": String,
    /// The setting that picks one of the `variants`: a key of this block, or a path such as `../instrument`.
    selector Selector "selector": String,
    /// In a variant: which slot the key is for, from 1. The one after that of the key before unless stated.
    slot Slot "slot": usize,
    /// The list of sounds that this setting picks from.
    sounds Sounds "sounds": String,
    /// A type whose fields and rules are copied in at this offset.
    include Include "include": String,
    /// How many there are.
    count Count "count": usize,
    /// The set that names the instances.
    each Each "each": String,
    /// The distance from one instance to the next. Their size unless stated.
    stride Stride "stride": Scalar,
    /// In a tail: as many as the file says.
    list List "list": bool,
    /// The most items of a list, or the most characters of a text.
    max Max "max": usize,
    /// The value that fills up a shorter array.
    fill Fill "fill": Scalar,
    /// The characters of a text, or the bytes of `bytes` or `id`.
    size Size "size": usize,
    /// The lowest and highest bit of a bit field, from 0.
    bits Bits "bits": [u8; 2],
    /// The lowest and highest stored value.
    range Range "range": [i64; 2],
    /// Shown is stored times `step`, plus `add`.
    step Step "step": f64,
    /// Added to a shown number, or to a stored count or size.
    add Add "add": f64,
    /// The unit on the screen.
    unit Unit "unit": String,
    /// A switch, a pan or a MIDI note.
    style Style "style": Style,
    /// Labels for consecutive stored values.
    choices Choices "choices": Vec<Scalar>,
    /// Shown numbers for consecutive stored values.
    numbers Numbers "numbers": Vec<f64>,
    /// Keeps only the `numbers` from the first of these to the second.
    between Between "between": [f64; 2],
    /// The stored value of the first of `choices` or `numbers`. 0 unless stated.
    first First "first": i64,
    /// Labels by stored value.
    labels Labels "labels": IndexMap<i64, Scalar>,
    /// The value of a missing key, as on the screen.
    default Default "default": Scalar,
    /// How much the stored default grows from one instance to the next.
    default_step DefaultStep "default_step": i64,
    /// The sibling whose value picks from `cases`.
    follows Follows "follows": String,
    /// The default, or the `usual` bytes, for some values of the sibling.
    cases Cases "cases": IndexMap<Scalar, Scalar>,
    /// On `usual` bytes that follow a text: when they are those of the case "", the text is empty whatever its field holds.
    decides Decides "decides": bool,
    /// Texts that an editor offers.
    suggest Suggest "suggest": Vec<Scalar>,
    /// What fills a text field. Zero unless stated.
    pad Pad "pad": Pad,
    /// The integer type of one character.
    character Character "character": String,
    /// The text is stored in upper case.
    upper Upper "upper": bool,
    /// The text may hold ASCII control characters.
    control_characters ControlCharacters "control_characters": bool,
    /// What is stored for empty text.
    empty Empty "empty": String,
    /// The integer is an index into the string table, and the setting is that string.
    string_index StringIndex "string_index": bool,
    /// The index that stands for no string.
    none NoString "none": i64,
    /// The text names a file on the card.
    file File "file": FileRef,
    /// Text that identifies the format.
    constant Const "const": Scalar,
    /// Bytes in hex that identify the format.
    const_bytes ConstBytes "const_bytes": Scalar,
    /// Bytes in hex that a new file gets, but that may vary.
    usual Usual "usual": Scalar,
    /// A text setting that is stored here a second time.
    copy_of CopyOf "copy_of": String,
    /// A key whose characters, bytes or items are counted here.
    count_of CountOf "count_of": String,
    /// A key in the tail whose size in bytes is stored here.
    size_of SizeOf "size_of": String,
    /// `sum`, `xor`, `roland`, or a CRC such as `crc-16/xmodem`.
    checksum Checksum "checksum": String,
    /// The first byte that a checksum covers.
    from From "from": Scalar,
    /// The last byte that a checksum covers. The end of the file unless stated.
    to To "to": Scalar,
    /// In a tail: an earlier list whose items have their own tails here.
    tails_of TailsOf "tails_of": String,
    /// In a tail: a table of zero-terminated strings, after its size, of this integer type.
    string_table StringTable "string_table": String,
    /// Last in the root's tail: zeros up to a multiple of this.
    pad_to PadTo "pad_to": usize,
}

/// Any YAML scalar, as it is written, so that `00` and `1.10` keep their spelling.
#[derive(Clone, Default, Deserialize, PartialEq, Eq, Hash)]
#[serde(transparent)]
pub struct Scalar(pub String);

impl JsonSchema for Scalar {
    fn schema_name() -> Cow<'static, str> {
        "Scalar".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "number", "boolean"] })
    }
}

/// An instance with more than a name.
#[derive(Deserialize, JsonSchema, Default)]
#[serde(deny_unknown_fields)]
pub struct Instance {
    /// Its name in kit text.
    pub name: Scalar,
    /// The text stored in its `id` field.
    pub id: Option<String>,
    /// Its own defaults, by key.
    #[serde(default)]
    pub defaults: IndexMap<String, Scalar>,
}

/// A name, or an instance with more than a name.
pub struct Member(pub Instance);

impl JsonSchema for Member {
    fn schema_name() -> Cow<'static, str> {
        "Member".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({ "anyOf": [{ "type": ["string", "integer"] }, generator.subschema_for::<Instance>()] })
    }
}

// By hand, because an untagged enum would lose the line of an error.
impl<'de> Deserialize<'de> for Member {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Instance;

            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a name, or { name, id, defaults }")
            }

            fn visit_str<E>(self, name: &str) -> Result<Instance, E> {
                Ok(Instance { name: Scalar(name.into()), ..Instance::default() })
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<Instance, E> {
                self.visit_str(&number.to_string())
            }

            fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Instance, A::Error> {
                Instance::deserialize(de::value::MapAccessDeserializer::new(map))
            }
        }
        deserializer.deserialize_any(Visitor).map(Self)
    }
}
