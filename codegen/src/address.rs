//! Typed addresses and message builders for an address map.

use kitsmith_runtime::model::{Child, Kind};
use proc_macro2::TokenStream;
use quote::quote;

use crate::{
    module::{Module, Slot},
    names::{doc, number},
};

impl Module<'_> {
    pub fn map_functions(&self) -> Option<TokenStream> {
        let sysex = self.constant("Sysex", self.layout.sysex.as_ref()?);
        let root = &self.blocks[self.layout.root_index()].address;
        Some(quote! {
            const SYSEX: &rt::model::Sysex = #sysex;

            /// The top of the address map, from which methods lead to each block and setting.
            pub fn address() -> #root { #root { base: 0 } }

            /// The message that asks a module what it is.
            pub fn identity_request(device: rt::DeviceId) -> [u8; 6] { rt::sysex::identity_request(device) }

            /// Whether `message` is this model's reply to `identity_request`.
            pub fn is_identity_reply(message: &[u8]) -> bool { SYSEX.is_identity_reply(message) }

            /// The address and data of a DT1 message, whose checksum is verified. A whole block's data suits its `view`.
            pub fn parse(message: &[u8]) -> Result<(u32, &[u8]), rt::Error> { SYSEX.parse_set(message) }
        })
    }

    fn inner_address(&self, child: &Child) -> (TokenStream, TokenStream) {
        let (name, first, stride) =
            (&self.blocks[child.block].address, number(child.offset_of(0)), number(child.stride));
        (quote!(#name), quote!(#name { base: self.base + #first + index as u32 * #stride }))
    }

    /// The method that leads to a slot, and the slot's group type if it has one.
    fn slot_address(&self, children: &[Child], slot: &Slot) -> (TokenStream, TokenStream) {
        let first = &children[slot.members[0].0];
        let Some(group) = &slot.group else {
            let (result, body) = self.inner_address(first);
            return (self.picker(first, &slot.get, &quote!(self), &result, &body), quote!());
        };
        let methods = slot.members.iter().map(|(child, name)| {
            let child = &children[*child];
            let ((result, body), doc) =
                (self.inner_address(child), doc([&*child.doc, &format!("`{}` in kit text.", child.path_with("N"))]));
            quote!(#doc #[inline] pub fn #name(self) -> #result { let index = self.index; #body })
        });
        let doc = doc([format!("The addresses of the blocks of one `{}`.", first.key)]);
        let definition = quote! {
            #doc
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct #group { base: u32, index: usize }
            impl #group { #(#methods)* }
        };
        (
            self.picker(first, &slot.get, &quote!(self), &quote!(#group), &quote!(#group { base: self.base, index })),
            definition,
        )
    }

    pub fn addresses(&self, index: usize) -> TokenStream {
        let (block, names) = (&self.layout.blocks[index], &self.blocks[index]);
        let Some(sysex) = &self.layout.sysex else { return quote!() };
        let (name, view, size) = (&names.address, &names.view, number(block.size));
        let settings = block.settings.iter().zip(&names.settings).map(|(setting, names)| {
            let (get, doc, (value, store)) = (&names.get, self.setting_doc(setting), self.store(setting, &quote!('a)));
            let (at, size) = (number(setting.offset.unwrap_or(0)), number(setting.kind.size()));
            let lifetime = (!matches!(setting.kind, Kind::Number { .. })).then(|| quote!(<'a>));
            quote! {
                #doc
                #[inline]
                pub fn #get #lifetime(self) -> rt::Param<#value> {
                    rt::Param::new(SYSEX, self.base + #at, #size, |field, value: #value| { #store Ok(()) })
                }
            }
        });
        let (slots, groups): (Vec<_>, Vec<_>) =
            names.slots.iter().map(|slot| self.slot_address(&block.children, slot)).unzip();
        let request = (block.size > 0).then(|| {
            quote! {
                /// The RQ1 message that asks for this block, without the blocks inside it.
                pub fn request(self, device: rt::DeviceId) -> Vec<u8> { SYSEX.request(device, self.base, #size) }
            }
        });
        let set = (1..=sysex.max_data).contains(&block.size).then(|| quote! {
            /// The DT1 message that replaces this block, reserved bytes included.
            pub fn set(self, device: rt::DeviceId, block: &#view<impl ::core::borrow::Borrow<[u8; #size]>>) -> Result<Vec<u8>, rt::Error> {
                SYSEX.checked_set(device, self.base, block.as_bytes())
            }
        });
        let doc = doc([&*format!("The address of a `{}` block.", block.name), &block.doc]);
        quote! {
            #doc
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct #name { base: u32 }

            impl #name {
                /// The address as a plain number.
                pub fn address(self) -> u32 { self.base }
                #request
                #set
                #(#slots)*
                #(#settings)*
            }

            #(#groups)*
        }
    }
}
