//! Access to the blocks inside a block's bytes.

use kitsmith_runtime::model::{Child, Repeat};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::{
    module::{Module, Slot},
    names::{doc, number},
};

impl Module<'_> {
    /// A method that picks an instance of `child`. `body` sees it as `index`.
    pub fn picker(
        &self,
        child: &Child,
        name: &Ident,
        receiver: &TokenStream,
        result: &TokenStream,
        body: &TokenStream,
    ) -> TokenStream {
        let (key, count) = (&*child.key, number(child.count));
        let own_doc = if child.suffix.is_empty() && !child.doc.is_empty() {
            child.doc.to_string()
        } else {
            format!("The blocks of `{key}`.")
        };
        let (doc, parameter, result, body) = match (self.set_of(child), &child.repeat) {
            (Some(set), _) => {
                let set = &set.name;
                (doc([own_doc]), quote!(which: #set), quote!(#result), quote!(let index = which as usize; #body))
            }
            (_, Repeat::One) => (doc([own_doc]), quote!(), quote!(#result), quote!(let index = 0; #body)),
            _ => (
                doc([own_doc, format!("`index` is 0 to {}, so 0 is the first.", child.count - 1)]),
                quote!(index: usize),
                quote!(Result<#result, rt::Error>),
                quote!(let index = rt::support::index(index, #count, #key)?; Ok(#body)),
            ),
        };
        quote!(#doc #[inline] pub fn #name(#receiver, #parameter) -> #result { #body })
    }

    /// The type and value of a child's view into `bytes`, borrowed as `borrow`.
    fn inner_view(
        &self,
        child: &Child,
        borrow: &TokenStream,
        is_mut: bool,
        bytes: &TokenStream,
    ) -> (TokenStream, TokenStream) {
        let (name, size) = (&self.blocks[child.block].view, number(self.layout.blocks[child.block].size));
        let (first, stride) = (number(child.offset_of(0)), number(child.stride));
        let part = if is_mut { quote!(part_mut) } else { quote!(part) };
        (
            quote!(#name<#borrow [u8; #size]>),
            quote!(#name { bytes: rt::support::#part::<#size>(#bytes, #first + index * #stride) }),
        )
    }

    fn slot_method(
        &self,
        index: usize,
        slot: &Slot,
        borrow: &TokenStream,
        is_mut: bool,
        bytes: &TokenStream,
    ) -> TokenStream {
        let block = &self.layout.blocks[index];
        let (child, size) = (&block.children[slot.members[0].0], number(block.size));
        let (result, body) = match &slot.group {
            Some(group) => (quote!(#group<#borrow [u8; #size]>), quote!(#group { bytes: #bytes, index })),
            None => self.inner_view(child, borrow, is_mut, bytes),
        };
        let (name, receiver) = if is_mut { (&slot.get_mut, quote!(&mut self)) } else { (&slot.get, quote!(&self)) };
        self.picker(child, name, &receiver, &result, &body)
    }

    fn group(&self, index: usize, slot: &Slot, group: &Ident) -> TokenStream {
        let block = &self.layout.blocks[index];
        let (size, doc) =
            (number(block.size), doc([format!("The blocks of one `{}`.", block.children[slot.members[0].0].key)]));
        let methods = |borrow: TokenStream, is_mut: bool| {
            let methods = slot.members.iter().map(|(child, name)| {
                let child = &block.children[*child];
                let (result, body) = self.inner_view(child, &borrow, is_mut, &quote!(self.bytes));
                let doc = crate::names::doc([&*child.doc, &format!("`{}` in kit text.", child.path_with("N"))]);
                quote!(#doc #[inline] pub fn #name(self) -> #result { let index = self.index; #body })
            });
            quote!(impl<'a> #group<#borrow [u8; #size]> { #(#methods)* })
        };
        let (shared, exclusive) = (methods(quote!(&'a), false), methods(quote!(&'a mut), true));
        quote! {
            #doc
            #[derive(Clone, Copy, Debug)]
            pub struct #group<B> { bytes: B, index: usize }
            #shared
            #exclusive
        }
    }

    /// A shared view hands out views that outlive it, so each kind of owner has its own methods.
    pub fn child_views(&self, index: usize) -> TokenStream {
        let (block, names) = (&self.layout.blocks[index], &self.blocks[index]);
        let is_inside =
            |slot: &&Slot| self.layout.sysex.is_none() && block.children[slot.members[0].0].offset.is_some();
        let slots: Vec<&Slot> = names.slots.iter().filter(is_inside).collect();
        if slots.is_empty() {
            return quote!();
        }
        let methods = |borrow: TokenStream, is_mut: bool, bytes: TokenStream| -> TokenStream {
            slots.iter().map(|slot| self.slot_method(index, slot, &borrow, is_mut, &bytes)).collect()
        };
        let of_shared = methods(quote!(&'a), false, quote!(self.bytes));
        let of_owner = methods(quote!(&), false, quote!(self.as_bytes()));
        let of_borrower = methods(quote!(&mut), true, quote!(&mut *self.bytes));
        let of_array = methods(quote!(&mut), true, quote!(&mut self.bytes));
        let groups = slots.iter().filter_map(|slot| Some(self.group(index, slot, slot.group.as_ref()?)));
        let (name, size) = (&names.view, number(block.size));
        quote! {
            impl #name { #of_owner #of_array }
            impl<'a> #name<&'a [u8; #size]> { #of_shared }
            impl #name<&mut [u8; #size]> { #of_owner #of_borrower }
            #(#groups)*
        }
    }
}
