//! Test code that calls every generated accessor, so that tests can hold them against the model-driven code.
//!
//! It expects `Probe` and `Seen` from `conformance/tests/agreement.rs`.

use kitsmith_runtime::model::{Child, Kind, Part, Repeat};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::{module::Module, names::number};

impl Module<'_> {
    pub fn probe(&self, name: &Ident) -> TokenStream {
        let root = self.layout.root_index();
        let functions = (0..=root).map(|index| self.probe_block(index));
        let (visit, owned) = (format_ident!("block_{root}"), &self.blocks[root].owned);
        let body = match (&self.layout.sysex, self.layout.root().tail.is_empty()) {
            (Some(_), _) => quote!(#visit(address(), "", seen); Ok(Vec::new())),
            (None, true) => quote! {
                let file = #owned::view(bytes)?.into_owned();
                #visit(&file, "", seen);
                Ok(file.as_bytes().to_vec())
            },
            (None, false) => quote! {
                let file = #owned::read(bytes)?;
                #visit(&file, "", seen);
                file.write()
            },
        };
        let strings = self.layout.root().tail.iter().any(|part| matches!(part, Part::Strings(_)));
        let strings = strings.then(|| quote!(seen.strings = #owned::read(bytes)?.strings;));
        let blank = match (&self.layout.sysex, self.layout.root().tail.is_empty()) {
            (Some(_), _) => quote!(Vec::new()),
            (None, true) => quote!(#owned::new().as_bytes().to_vec()),
            (None, false) => quote!(#owned::new().write().unwrap()),
        };
        quote!({
            use #name::*;
            #(#functions)*
            Probe { layout: &LAYOUT, blank: #blank, visit: |bytes, seen| { #strings #body } }
        })
    }

    fn probe_block(&self, index: usize) -> TokenStream {
        let (block, names) = (&self.layout.blocks[index], &self.blocks[index]);
        let (function, view, is_map) = (format_ident!("block_{index}"), &names.view, self.layout.sysex.is_some());
        let settings = block.settings.iter().zip(&names.settings).map(|(setting, names)| {
            let (key, get, set) = (&*setting.key, &names.get, &names.set);
            let (shown, value) = match (&setting.kind, setting.offset) {
                (Kind::Numbers { .. }, None) => {
                    return quote!(seen.stored_numbers(path, #key, block.#get.iter().map(|n| *n as i64).collect()););
                }
                (_, None) => return quote!(seen.bytes(path, #key, &block.#get);),
                (Kind::Number { .. }, _) => (quote!(seen.shown(path, #key, &[block.#get()])), quote!(block.#get())),
                (Kind::Numbers { .. }, _) => (quote!(seen.shown(path, #key, &block.#get())), quote!(&block.#get()[..])),
                (Kind::Text(_), _) => {
                    (quote!(seen.bytes(path, #key, block.#get().as_bytes())), quote!(&*block.#get().to_string()))
                }
                (Kind::StringRef { .. }, _) => {
                    (quote!(seen.string(path, #key, block.#get().into())), quote!(block.#get()))
                }
                (Kind::Bytes { .. }, _) => (quote!(seen.bytes(path, #key, block.#get())), quote!(block.#get())),
            };
            let message = is_map.then(|| quote!(seen.message(at.#get().set(Default::default(), #value));));
            quote!(#shown; let mut copy = #view::new(); seen.written(copy.#set(#value), copy.as_bytes()); #message)
        });
        let children = names.slots.iter().flat_map(|slot| slot.members.iter().map(move |member| (slot, member))).map(
            |(slot, (child, member))| {
                let member = slot.group.as_ref().map(|_| quote!(.#member()));
                self.probe_child(&block.children[*child], &slot.get, &quote!(#member))
            },
        );
        let (address, owned, size) = (&names.address, &names.owned, number(block.size));
        if !is_map {
            return quote!(fn #function(block: &#owned, path: &str, seen: &mut Seen) { #(#settings)* #(#children)* });
        }
        let own = (block.size > 0).then(|| {
            quote! {
                let bytes = seen.memory(at.address(), #size);
                let block = #view::view(&bytes).unwrap();
                #(#settings)*
            }
        });
        quote!(fn #function(at: #address, path: &str, seen: &mut Seen) { #own #(#children)* })
    }

    fn probe_child(&self, child: &Child, get: &Ident, member: &TokenStream) -> TokenStream {
        let (function, is_map) = (format_ident!("block_{}", child.block), self.layout.sysex.is_some());
        let (owner, count) = (if is_map { quote!(at) } else { quote!(block) }, number(child.count));
        let (names, pick) = match (self.set_of(child).map(|set| &set.name), &child.repeat, child.offset) {
            (_, Repeat::List, _) => (quote!((1..=block.#get.len())), quote!(block.#get[index])),
            (_, _, None) => (quote!([""].iter()), quote!(block.#get)),
            (Some(set), ..) => (quote!(#set::ALL.iter()), quote!(#owner.#get(#set::ALL[index]))),
            (_, Repeat::One, _) => (quote!([""].iter()), quote!(#owner.#get())),
            _ => (quote!((1..=#count)), quote!(#owner.#get(index).unwrap())),
        };
        let inner = match child.offset {
            Some(_) if is_map => quote!(#pick #member),
            Some(_) => quote!(&#pick #member.into_owned()),
            None => quote!(&#pick),
        };
        let pattern = child.path_with(if child.repeat == Repeat::One { "" } else { "*" });
        quote! {
            for (index, name) in #names.enumerate() {
                let path = format!("{path}{}.", #pattern.replace('*', &name.to_string()));
                if seen.wants(&path) { #function(#inner, &path, seen); }
            }
        }
    }
}
