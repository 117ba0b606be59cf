//! Access to the blocks inside a block's bytes.

use kitsmith_runtime::model::{Block, BlockId, Child, Repeat};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::{
    block_names::Slot,
    module::Module,
    names::{doc, number},
};

/// How a method of a view gets at the bytes, and lends them to the views that it returns.
struct Access {
    /// Such as `&'a` or `&mut`.
    borrow: TokenStream,
    lifetime: TokenStream,
    is_mut: bool,
    bytes: TokenStream,
}

impl Access {
    fn shared(lifetime: TokenStream, bytes: TokenStream) -> Self {
        Self { borrow: quote!(&#lifetime), lifetime, is_mut: false, bytes }
    }

    fn exclusive(lifetime: TokenStream, bytes: TokenStream) -> Self {
        Self { borrow: quote!(&#lifetime mut), lifetime, is_mut: true, bytes }
    }
}

impl Module<'_> {
    pub fn is_inside(&self, child: &Child) -> bool {
        child.offset.is_some() && !self.layout.format.is_addressed()
    }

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

    /// A method that goes through a repeat. `items` is an iterator of `item`, which borrows for `lifetime`.
    pub fn iterator(
        &self,
        child: &Child,
        signature: &TokenStream,
        lifetime: &TokenStream,
        item: &TokenStream,
        items: &TokenStream,
    ) -> TokenStream {
        let (named, item, items) = match self.set_of(child) {
            _ if child.repeat == Repeat::One => return quote!(),
            Some(set) => {
                let set = &set.name;
                (", with its name", quote!((#set, #item)), quote!(#set::ALL.iter().copied().zip(#items)))
            }
            None => ("", quote!(#item), quote!(#items)),
        };
        let doc = doc([format!("Each `{}` in order{named}.", child.key)]);
        quote! {
            #doc
            #[inline]
            pub fn #signature -> impl ::core::iter::ExactSizeIterator<Item = #item> + ::core::iter::DoubleEndedIterator + use<#lifetime> {
                #items
            }
        }
    }

    /// The type and value of the view of a child's instance `index`.
    fn inner_view(&self, child: &Child, Access { borrow, is_mut, bytes, .. }: &Access) -> (TokenStream, TokenStream) {
        let (inner, names) = self.block(child.block);
        let (name, size) = (&names.view, number(inner.size));
        let (first, stride) = (number(child.offset_of(0)), number(child.stride));
        let part = if *is_mut { quote!(part_mut) } else { quote!(part) };
        (
            quote!(#name<#borrow [u8; #size]>),
            quote!(#name { bytes: rt::support::#part::<#size>(#bytes, #first + index * #stride) }),
        )
    }

    /// As `inner_view`, but the group if the slot has one.
    fn slot_view(&self, block: &Block, slot: &Slot, access: &Access) -> (TokenStream, TokenStream) {
        let (Access { borrow, bytes, .. }, size) = (access, number(block.size));
        match &slot.group {
            Some(group) => (quote!(#group<#borrow [u8; #size]>), quote!(#group { bytes: #bytes, index })),
            None => self.inner_view(&block.children[slot.first()], access),
        }
    }

    fn slot_methods(&self, block: &Block, slot: &Slot, access: &Access) -> TokenStream {
        let (child, Access { lifetime, bytes, .. }) = (&block.children[slot.first()], access);
        let (result, body) = self.slot_view(block, slot, access);
        let (count, iter, iter_mut) = (number(child.count), &slot.iter, &slot.iter_mut);
        if !access.is_mut {
            let picker = self.picker(child, &slot.get, &quote!(&self), &result, &body);
            // The copy lets the iterator outlive a shared view.
            let (_, item) = self.slot_view(block, slot, &Access::shared(lifetime.clone(), quote!(bytes)));
            let items = quote!({ let bytes = #bytes; (0..#count).map(move |index: usize| #item) });
            let iterator = self.iterator(child, &quote!(#iter(&self)), lifetime, &result, &items);
            return quote!(#picker #iterator);
        }
        let picker = self.picker(child, &slot.get_mut, &quote!(&mut self), &result, &body);
        // The blocks of a group lie apart, so each group borrows all of its parent.
        if slot.group.is_some() {
            return picker;
        }
        let (inner, names) = self.block(child.block);
        let (name, size, first, stride) =
            (&names.view, number(inner.size), number(child.offset_of(0)), number(child.stride));
        let items =
            quote!(rt::support::parts_mut::<#size>(#bytes, #first, #stride, #count).map(|bytes| #name { bytes }));
        let iterator = self.iterator(child, &quote!(#iter_mut(&mut self)), lifetime, &result, &items);
        quote!(#picker #iterator)
    }

    fn group(&self, block: &Block, slot: &Slot, group: &Ident) -> TokenStream {
        let (size, doc) =
            (number(block.size), doc([format!("The blocks of one `{}`.", block.children[slot.first()].key)]));
        let methods = |access: Access| {
            let methods = slot.members.iter().map(|(child, name)| {
                let child = &block.children[*child];
                let (result, body) = self.inner_view(child, &access);
                let doc = crate::names::doc([&*child.doc, &format!("`{}` in kit text.", child.path_with("N"))]);
                quote!(#doc #[inline] pub fn #name(self) -> #result { let index = self.index; #body })
            });
            let borrow = &access.borrow;
            quote!(impl<'a> #group<#borrow [u8; #size]> { #(#methods)* })
        };
        let shared = methods(Access::shared(quote!('a), quote!(self.bytes)));
        let exclusive = methods(Access::exclusive(quote!('a), quote!(self.bytes)));
        let (type_name, members) = (group.to_string(), slot.members.iter().map(|(_, name)| name));
        let labels = members.clone().map(|name| name.to_string().trim_start_matches("r#").to_owned());
        quote! {
            #doc
            #[derive(Clone, Copy)]
            pub struct #group<B> { bytes: B, index: usize }
            #shared
            #exclusive

            impl<B: ::core::borrow::Borrow<[u8; #size]>> ::core::fmt::Debug for #group<B> {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let shared = #group::<&[u8; #size]> { bytes: self.bytes.borrow(), index: self.index };
                    f.debug_struct(#type_name)#(.field(#labels, &shared.#members()))*.finish()
                }
            }
        }
    }

    fn slots_inside(&self, id: BlockId) -> Vec<&Slot> {
        let (block, names) = self.block(id);
        names.slots.iter().filter(|slot| self.is_inside(&block.children[slot.first()])).collect()
    }

    /// Statements that add the blocks inside a view to its `Debug`, which is `fields`.
    pub fn debug_children(&self, id: BlockId) -> TokenStream {
        let (block, names) = self.block(id);
        let (name, size) = (&names.view, number(block.size));
        let fields = self.slots_inside(id).into_iter().map(|slot| {
            let (child, get, iter) = (&block.children[slot.first()], &slot.get, &slot.iter);
            // By reference, or a key such as `into` would mean the method of a trait.
            let (key, shared) = (&*child.key, quote!((&#name::<&[u8; #size]> { bytes: self.as_bytes() })));
            let shown = match child.repeat {
                Repeat::One => quote!(#shared.#get()),
                Repeat::Named { .. } => {
                    quote!(::core::fmt::from_fn(|f| f.debug_map().entries(#shared.#iter()).finish()))
                }
                _ => quote!(::core::fmt::from_fn(|f| f.debug_list().entries(#shared.#iter()).finish())),
            };
            quote!(fields.field(#key, &#shown);)
        });
        fields.collect()
    }

    /// A shared view hands out views that outlive it, so each kind of owner has its own methods.
    pub fn child_views(&self, id: BlockId) -> TokenStream {
        let ((block, names), slots) = (self.block(id), self.slots_inside(id));
        if slots.is_empty() {
            return quote!();
        }
        let methods = |access: Access| -> TokenStream {
            slots.iter().map(|slot| self.slot_methods(block, slot, &access)).collect()
        };
        let of_shared = methods(Access::shared(quote!('a), quote!(self.bytes)));
        let of_owner = methods(Access::shared(quote!('_), quote!(self.as_bytes())));
        let of_borrower = methods(Access::exclusive(quote!('_), quote!(&mut *self.bytes)));
        let of_array = methods(Access::exclusive(quote!('_), quote!(&mut self.bytes)));
        let groups = slots.iter().filter_map(|slot| Some(self.group(block, slot, slot.group.as_ref()?)));
        let (name, size) = (&names.view, number(block.size));
        quote! {
            impl #name { #of_owner #of_array }
            impl<'a> #name<&'a [u8; #size]> { #of_shared }
            impl #name<&mut [u8; #size]> { #of_owner #of_borrower }
            #(#groups)*
        }
    }
}
