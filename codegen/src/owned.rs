//! The owned form of a block whose size varies, or that is packed. The codec reads and writes it, and is told here which field is which.

use kitsmith_runtime::model::{Block, BlockId, ChildId, Kind, MarkKind, Part, Repeat, SettingId};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::{
    module::Module,
    names::{doc, integer, number},
};

/// A public field, for one part of a tail.
struct Field {
    name: Ident,
    key: String,
    doc: TokenStream,
    rust_type: TokenStream,
    initial: TokenStream,
    /// What `Debug` shows.
    shown: TokenStream,
    holds: Holds,
}

enum Holds {
    Setting(SettingId),
    Child(ChildId),
    Strings,
}

impl Module<'_> {
    pub fn owned(&self, id: BlockId) -> TokenStream {
        let (block, names) = self.block(id);
        if block.is_in_place() {
            return quote!();
        }
        let (name, head, size, block_id) = (&names.owned, &names.view, number(block.size), self.block_id(id));
        let fields: Vec<Field> = block.tail.iter().filter_map(|part| self.field(id, part)).collect();
        let definitions = fields.iter().map(|Field { name, doc, rust_type, .. }| quote!(#doc pub #name: #rust_type,));
        let initial = fields.iter().map(|Field { name, initial, .. }| quote!(#name: #initial,));
        let debug = fields.iter().map(|Field { key, shown, .. }| quote!(fields.field(#key, &#shown);));
        let (compared, type_name) = (fields.iter().map(|field| &field.name), name.to_string());
        let is_root = id == self.layout.root_id();
        let if_root = |tokens: TokenStream| if is_root { tokens } else { quote!() };
        let (end_field, end_initial) = (if_root(quote!(end: Option<rt::codec::End>,)), if_root(quote!(end: None,)));
        let same_end = if_root(quote!(&&rt::codec::End::same(&LAYOUT, [&self.end, &other.end])));
        let record = record(name, &fields);
        let file = if is_root {
            file(block, [name, head], &fields)
        } else {
            quote!(rt::with_serde!(record #name, &LAYOUT, #block_id);)
        };
        let whole = if is_root { "`write` gives the whole file" } else { "`write` on the file gives all the bytes" };
        let note = format!("this is only the fixed part, as `head().as_bytes()` says plainly; {whole}");
        let doc = doc([&*block.doc, "It dereferences to its fixed part, which has the other accessors."]);
        quote! {
            #doc
            #[derive(Clone)]
            pub struct #name { head: #head, #(#definitions)* #end_field __tolerated: rt::codec::Tolerated }

            impl #name {
                /// A block with the layout's defaults.
                pub fn new() -> Self { Self { head: #head::new(), #(#initial)* #end_initial __tolerated: Default::default() } }

                /// The fixed part. Its counts and checksums are those that were read.
                pub fn head(&self) -> &#head { &self.head }

                /// The bytes of the fixed part alone.
                #[deprecated(note = #note)]
                pub fn as_bytes(&self) -> &[u8; #size] { &self.head.bytes }

                /// The bytes of the fixed part alone.
                #[deprecated(note = #note)]
                pub fn into_bytes(&self) -> [u8; #size] { self.head.bytes }
            }

            impl Default for #name {
                fn default() -> Self { Self::new() }
            }

            impl ::core::ops::Deref for #name {
                type Target = #head;
                fn deref(&self) -> &#head { &self.head }
            }

            impl ::core::ops::DerefMut for #name {
                fn deref_mut(&mut self) -> &mut #head { &mut self.head }
            }

            /// Counts, padding and checksums are not compared, since `write` works them out.
            impl PartialEq for #name {
                fn eq(&self, other: &Self) -> bool {
                    rt::codec::same_head(&LAYOUT.blocks[#block_id], [self.head.bytes, other.head.bytes])
                        #(&& self.#compared == other.#compared)*
                        #same_end
                }
            }

            impl Eq for #name {}

            impl ::core::fmt::Debug for #name {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let mut fields = f.debug_struct(#type_name);
                    self.head.__debug(&mut fields);
                    #(#debug)*
                    fields.finish_non_exhaustive()
                }
            }

            #record
            #file
        }
    }

    fn field(&self, block: BlockId, part: &Part) -> Option<Field> {
        match part {
            Part::Setting(setting) => Some(self.setting_field(block, *setting)),
            Part::Child(child) | Part::Heads(child) => self.child_field(block, *child),
            Part::Strings(_) => Some(Field {
                name: format_ident!("strings"),
                key: "strings".into(),
                doc: doc(["The strings that fields refer to by index."]),
                rust_type: quote!(rt::StringTable),
                initial: quote!(rt::StringTable::default()),
                shown: quote!(self.strings),
                holds: Holds::Strings,
            }),
            Part::Tails(_) | Part::Const(_) | Part::Checksum(_) | Part::PadTo(_) => None,
        }
    }

    fn setting_field(&self, block: BlockId, id: SettingId) -> Field {
        let (block, names) = self.block(block);
        let (setting, name) = (&block.settings[id], names.setting(id).get.clone());
        let (unit, doc) = (setting.kind.shape().0, self.setting_doc(setting));
        let (item, default) = (integer(unit.min(), unit.max()), Literal::byte_string(setting.default.as_bytes()));
        let (initial, shown) = match setting.kind {
            Kind::Text(_) => (quote!(#default.to_vec()), quote!(rt::support::AsText(&self.#name))),
            Kind::Bytes { .. } => (quote!(#default.to_vec()), quote!(rt::support::AsSize(&self.#name))),
            _ => (quote!(Vec::new()), quote!(self.#name)),
        };
        let doc = quote! {
            #doc
            ///
            /// These are the values as stored.
        };
        Field {
            name,
            key: setting.key.to_string(),
            doc,
            rust_type: quote!(Vec<#item>),
            initial,
            shown,
            holds: Holds::Setting(id),
        }
    }

    fn child_field(&self, block: BlockId, id: ChildId) -> Option<Field> {
        let (block, names) = self.block(block);
        let (child, name) = (&block.children[id], names.slots.iter().find(|slot| slot.first() == id)?.get.clone());
        let item = &self.block(child.block).1.owned;
        let (rust_type, initial) = match child.repeat {
            Repeat::List => (quote!(Vec<#item>), quote!(Vec::new())),
            _ => (quote!(#item), quote!(#item::new())),
        };
        let doc = doc([&*child.doc, &format!("`{}` in kit text.", child.key)]);
        Some(Field {
            shown: quote!(self.#name),
            name,
            key: child.key.to_string(),
            doc,
            rust_type,
            initial,
            holds: Holds::Child(id),
        })
    }
}

fn record(name: &Ident, fields: &[Field]) -> TokenStream {
    let (mut settings, mut columns, mut children, mut lists) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for field in fields {
        match field.holds {
            Holds::Setting(id) => {
                settings.push(number(id.index()));
                columns.push(&field.name);
            }
            Holds::Child(id) => {
                children.push(number(id.index()));
                lists.push(&field.name);
            }
            Holds::Strings => {}
        }
    }
    quote! {
        impl rt::codec::Record for #name {
            fn head(&self) -> &[u8] { &self.head.bytes }
            fn head_mut(&mut self) -> &mut [u8] { &mut self.head.bytes }

            fn column(&self, id: rt::model::SettingId) -> Option<(&dyn rt::codec::Column, &rt::codec::Tolerated)> {
                match id.index() { #(#settings => Some((&self.#columns, &self.__tolerated)),)* _ => None }
            }

            fn column_mut(&mut self, id: rt::model::SettingId) -> Option<(&mut dyn rt::codec::Column, &mut rt::codec::Tolerated)> {
                match id.index() { #(#settings => Some((&mut self.#columns, &mut self.__tolerated)),)* _ => None }
            }

            fn items(&self, id: rt::model::ChildId) -> Option<&dyn rt::codec::Items> {
                match id.index() { #(#children => Some(&self.#lists),)* _ => None }
            }

            fn items_mut(&mut self, id: rt::model::ChildId) -> Option<&mut dyn rt::codec::Items> {
                match id.index() { #(#children => Some(&mut self.#lists),)* _ => None }
            }
        }
    }
}

fn file(root: &Block, [name, head]: [&Ident; 2], fields: &[Field]) -> TokenStream {
    let has_checksum = root.marks.iter().any(|mark| matches!(mark.kind, MarkKind::Checksum(_)))
        || root.tail.iter().any(|part| matches!(part, Part::Checksum(_)));
    let unverified = has_checksum.then(|| quote! {
        /// As `read`, but a wrong checksum is let through, so that a damaged file can be rescued.
        pub fn read_unverified(bytes: &[u8]) -> Result<Self, rt::Error> { rt::codec::read_file(&LAYOUT, bytes, rt::codec::Checksums::Ignore) }
    });
    let (strings, set_strings) = if fields.iter().any(|field| matches!(field.holds, Holds::Strings)) {
        (quote!(Some(&self.strings)), quote!(self.strings = strings;))
    } else {
        (quote!(None), quote!())
    };
    quote! {
        impl #name {
            /// Reads a whole file. Its constants, counts, string indices and checksums are checked.
            pub fn read(bytes: &[u8]) -> Result<Self, rt::Error> { rt::codec::read_file(&LAYOUT, bytes, rt::codec::Checksums::Verify) }

            #unverified

            /// The whole file, with its counts, sizes, padding and checksums worked out. A value that the device lacks
            /// is refused, unless it was there when the file was read.
            pub fn write(&self) -> Result<Vec<u8>, rt::Error> { rt::codec::write_file(&LAYOUT, self) }
        }

        impl rt::codec::File for #name {
            fn has_sound_head(file: &[u8]) -> bool { #head::view(file).is_ok() }

            fn extras(&self) -> (Option<&rt::StringTable>, &Option<rt::codec::End>) { (#strings, &self.end) }

            fn set_extras(&mut self, strings: rt::StringTable, end: Option<rt::codec::End>) {
                #set_strings
                self.end = end;
            }
        }

        rt::with_serde!(file #name, &LAYOUT);
    }
}
