//! The owned form of a block whose size varies.

use kitsmith_runtime::model::{Kind, MarkKind, Part, Repeat};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use crate::{
    module::Module,
    names::{doc, integer, number},
};

/// What one part of a tail adds to the struct and its methods.
#[derive(Default)]
struct PartCode {
    field: TokenStream,
    initial: TokenStream,
    read: TokenStream,
    write: TokenStream,
    check_strings: TokenStream,
}

impl Module<'_> {
    pub fn owned(&self, index: usize) -> TokenStream {
        let (block, names) = (&self.layout.blocks[index], &self.blocks[index]);
        if block.tail.is_empty() {
            return quote!();
        }
        let (name, head, what) = (&names.owned, &names.view, format!("a `{}` block", block.name));
        let parts: Vec<PartCode> = (0..block.tail.len()).map(|part| self.part(index, part)).collect();
        let all = |pick: fn(&PartCode) -> &TokenStream| -> TokenStream { parts.iter().map(pick).cloned().collect() };
        let (fields, initial, read, write) =
            (all(|part| &part.field), all(|part| &part.initial), all(|part| &part.read), all(|part| &part.write));
        let inner_strings = all(|part| &part.check_strings);
        let check_strings = self.has_strings(index).then(|| {
            quote! {
                fn check_strings(&self, strings: &rt::StringTable) -> Result<(), rt::Error> {
                    self.head.check_strings(strings)?;
                    #inner_strings
                    Ok(())
                }
            }
        });
        let is_root = index == self.layout.root_index();
        let (end_field, end_initial) =
            if is_root { (quote!(end: Option<Vec<u8>>,), quote!(end: None,)) } else { Default::default() };
        let file = is_root.then(|| self.file_methods(index));
        let doc = doc([&*block.doc, "It dereferences to its fixed part, which has the other accessors."]);
        quote! {
            #doc
            #[derive(Clone, Debug, PartialEq, Eq)]
            pub struct #name { head: #head, #fields #end_field }

            impl #name {
                /// A block with the layout's defaults.
                pub fn new() -> Self { Self { head: #head::new(), #initial #end_initial } }

                #file

                fn read_head(reader: &mut rt::reader::Reader<'_>) -> Result<Self, rt::Error> {
                    let base = reader.position();
                    let head = #head { bytes: reader.array(#what)? };
                    head.check(base)?;
                    Ok(Self { head, #initial #end_initial })
                }

                fn read_tail(&mut self, reader: &mut rt::reader::Reader<'_>, checksums: &mut Vec<usize>) -> Result<(), rt::Error> {
                    #read
                    Ok(())
                }

                fn write_tail(&self, out: &mut Vec<u8>, base: usize, checksums: &mut Vec<usize>) -> Result<(), rt::Error> {
                    #write
                    Ok(())
                }

                #check_strings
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
        }
    }

    fn file_methods(&self, index: usize) -> TokenStream {
        let root = self.layout.root();
        let check = |this: TokenStream| self.has_strings(index).then(|| quote!(#this.check_strings(&#this.strings)?;));
        let (check_read, check_written) = (check(quote!(file)), check(quote!(self)));
        let has_checksum = root.marks.iter().any(|mark| matches!(mark.kind, MarkKind::Checksum(_)))
            || root.tail.iter().any(|part| matches!(part, Part::Checksum(_)));
        let unverified = has_checksum.then(|| quote! {
            /// As `read`, but a wrong checksum is let through, so that a damaged file can be rescued.
            pub fn read_unverified(bytes: &[u8]) -> Result<Self, rt::Error> { Self::read_file(bytes, &mut Vec::new()) }
        });
        quote! {
            /// Reads a whole file. Its constants, counts, string indices and checksums are checked.
            pub fn read(bytes: &[u8]) -> Result<Self, rt::Error> {
                let mut checksums = Vec::new();
                let file = Self::read_file(bytes, &mut checksums)?;
                let wrong = LAYOUT.verify(bytes, &checksums).next();
                wrong.map_or(Ok(file), Err)
            }

            #unverified

            /// The whole file, with its counts, sizes, padding and checksums worked out.
            pub fn write(&self) -> Result<Vec<u8>, rt::Error> {
                #check_written
                let (mut out, mut checksums) = (self.head.bytes.to_vec(), Vec::new());
                self.write_tail(&mut out, 0, &mut checksums)?;
                let end = self.end.clone().unwrap_or_else(|| LAYOUT.padding(out.len()));
                out.extend(end);
                LAYOUT.seal(&mut out, &checksums);
                Ok(out)
            }

            fn read_file(bytes: &[u8], checksums: &mut Vec<usize>) -> Result<Self, rt::Error> {
                let mut reader = rt::reader::Reader::new(bytes);
                let mut file = Self::read_head(&mut reader)?;
                file.read_tail(&mut reader, checksums)?;
                #check_read
                file.end = (reader.rest() != LAYOUT.padding(reader.position())).then(|| reader.rest().to_vec());
                Ok(file)
            }
        }
    }

    fn part(&self, index: usize, part: usize) -> PartCode {
        match &self.layout.blocks[index].tail[part] {
            Part::Setting(setting) => self.setting_part(index, part, *setting),
            Part::Child(child) => self.child_part(index, part, *child, true),
            Part::Heads(child) => self.child_part(index, part, *child, false),
            Part::Tails(child) => {
                let size = number(self.layout.blocks[self.layout.blocks[index].children[*child].block].size);
                let (field, heads) = (self.child_field(index, *child), quote::format_ident!("heads_{child}"));
                PartCode {
                    read: quote!(for item in &mut self.#field { item.read_tail(reader, checksums)?; }),
                    write: quote!(for (index, item) in self.#field.iter().enumerate() { item.write_tail(out, #heads + index * #size, checksums)?; }),
                    ..PartCode::default()
                }
            }
            Part::Const(bytes) => {
                let bytes = Literal::byte_string(bytes);
                PartCode {
                    read: quote!(reader.constant(#bytes)?;),
                    write: quote!(out.extend_from_slice(#bytes);),
                    ..PartCode::default()
                }
            }
            Part::Strings(size) => {
                let size = self.int(*size);
                PartCode {
                    field: quote! {
                        /// The strings that fields refer to by index.
                        pub strings: rt::StringTable,
                    },
                    initial: quote!(strings: rt::StringTable::default(),),
                    read: quote!(self.strings = rt::StringTable::read(reader, *#size)?;),
                    write: quote!(self.strings.write(out, *#size)?;),
                    ..PartCode::default()
                }
            }
            Part::Checksum(checksum) => {
                let size = number(checksum.int.size());
                PartCode {
                    read: quote!(checksums.push(reader.position()); reader.take(#size, "the checksum")?;),
                    write: quote!(checksums.push(out.len()); out.extend([0; #size]);),
                    ..PartCode::default()
                }
            }
            Part::PadTo(_) => PartCode::default(),
        }
    }

    /// Wraps the reading and writing of a part, which has `length` items, in the handling of its counts.
    fn counted(&self, index: usize, part: usize, length: &TokenStream, code: PartCode) -> PartCode {
        let (block, part, PartCode { read, write, .. }) = (self.block_data(index), number(part), &code);
        PartCode {
            read: quote! {
                let (block, start) = (#block, reader.position());
                let count = LAYOUT.part_count(block, #part, &self.head.bytes, reader)?;
                #read
                block.check_part(#part, &self.head.bytes, count, start, reader)?;
            },
            write: quote! {
                let start = out.len();
                #write
                let size = out.len() - start;
                LAYOUT.write_counts(#block, #part, &mut out[base..], #length, size)?;
            },
            ..code
        }
    }

    fn setting_part(&self, index: usize, part: usize, setting: usize) -> PartCode {
        let (field, setting) =
            (&self.blocks[index].settings[setting].get, &self.layout.blocks[index].settings[setting]);
        let (unit, key, doc) = (setting.kind.shape().0, &*setting.key, self.setting_doc(setting));
        let (item, int, size) = (integer(unit.min(), unit.max()), self.int(unit), number(unit.size()));
        let default = Literal::byte_string(setting.default.as_bytes());
        let initial =
            if matches!(setting.kind, Kind::Numbers { .. }) { quote!(Vec::new()) } else { quote!(#default.to_vec()) };
        let code = PartCode {
            field: quote! {
                #doc
                ///
                /// These are the values as stored.
                pub #field: Vec<#item>,
            },
            initial: quote!(#field: #initial,),
            read: quote!(self.#field = reader.take(count * #size, #key)?.chunks(#size).map(|item| #int.read(item) as #item).collect();),
            write: quote!(for item in &self.#field { #int.append(out, rt::support::held(#key, *item as i64, *#int)?); }),
            ..PartCode::default()
        };
        self.counted(index, part, &quote!(self.#field.len()), code)
    }

    pub fn child_field(&self, index: usize, child: usize) -> Option<&Ident> {
        self.blocks[index].slots.iter().find(|slot| slot.members[0].0 == child).map(|slot| &slot.get)
    }

    fn child_part(&self, index: usize, part: usize, child_index: usize, with_tails: bool) -> PartCode {
        let (field, child) = (self.child_field(index, child_index), &self.layout.blocks[index].children[child_index]);
        let (name, inner) = (&self.blocks[child.block].owned, &self.layout.blocks[child.block]);
        let (what, heads) = (format!("a `{}` block", inner.name), quote::format_ident!("heads_{child_index}"));
        let (read_item, write_item) = match (inner.tail.is_empty(), with_tails) {
            (true, _) => (
                quote!({ let base = reader.position(); let item: #name = #name { bytes: reader.array(#what)? }; item.check(base)?; item }),
                quote!(out.extend_from_slice(&item.bytes);),
            ),
            (false, false) => (quote!(#name::read_head(reader)?), quote!(out.extend_from_slice(&item.head.bytes);)),
            (false, true) => (
                quote!({ let mut item = #name::read_head(reader)?; item.read_tail(reader, checksums)?; item }),
                quote!(let base = out.len(); out.extend_from_slice(&item.head.bytes); item.write_tail(out, base, checksums)?;),
            ),
        };
        let (field_type, initial, read, items) = match child.repeat {
            Repeat::List => (
                quote!(Vec<#name>),
                quote!(Vec::new()),
                quote!(for _ in 0..count { self.#field.push(#read_item); }),
                quote!(self.#field.iter()),
            ),
            _ => (
                quote!(#name),
                quote!(#name::new()),
                quote!(self.#field = #read_item;),
                quote!(::core::iter::once(&self.#field)),
            ),
        };
        let doc = doc([&*child.doc, &format!("`{}` in kit text.", child.key)]);
        let check_strings =
            self.has_strings(child.block).then(|| quote!(for item in #items { item.check_strings(strings)?; }));
        let code = PartCode {
            field: quote!(#doc pub #field: #field_type,),
            initial: quote!(#field: #initial,),
            read,
            write: quote!(let #heads = start; for item in #items { #write_item }),
            check_strings: check_strings.unwrap_or_default(),
        };
        self.counted(index, part, &quote!(#items.len()), code)
    }
}
