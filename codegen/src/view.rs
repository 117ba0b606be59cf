//! The type of a block's fixed bytes, generic over who owns them.

use kitsmith_runtime::model::{Block, Kind, MarkKind};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::{
    module::Module,
    names::{doc, integer, number},
};

impl Module<'_> {
    pub fn view(&self, index: usize) -> TokenStream {
        let (block, names) = (&self.layout.blocks[index], &self.blocks[index]);
        if self.layout.sysex.is_some() && block.size == 0 {
            return quote!();
        }
        let (name, size, has_tail) = (&names.view, number(block.size), !block.tail.is_empty());
        let what = format!("a `{}` block", block.name);
        let in_head = || {
            block.settings.iter().zip(&names.settings).enumerate().filter(|(_, (setting, _))| setting.offset.is_some())
        };
        let getters = in_head().map(|(index, (_, names))| self.getter(block, index, names));
        let setters = in_head().map(|(index, (_, names))| self.setter(block, index, names));
        let debug = in_head().map(|(_, (setting, names))| {
            let (key, get) = (&*setting.key, &names.get);
            quote!(fields.field(#key, &self.#get());)
        });
        let mut blank = self.layout.blank(block, None);
        if index == self.layout.root_index() && !has_tail {
            self.layout.seal(&mut blank, &[]);
        }
        let blank = Literal::byte_string(&blank);
        let (check, check_strings, children) = (self.check(block), self.check_strings(index), self.child_views(index));
        let (checksum_getters, seal) = self.checksums(block);
        let part = if has_tail { "The fixed bytes at the start of the block. " } else { "" };
        let doc = doc([
            &*block.doc,
            &format!("{part}`B` holds the {} bytes: an array, or a shared or mutable borrow of one.", block.size),
        ]);
        let type_name = name.to_string();
        quote! {
            #doc
            #[derive(Clone, Copy, PartialEq, Eq)]
            pub struct #name<B = [u8; #size]> { bytes: B }

            impl #name {
                /// A block that owns its bytes, with the layout's defaults.
                #[inline]
                pub fn new() -> Self {
                    Self { bytes: *#blank }
                }

                /// Reads `bytes` in place. Their length and the format's constants are checked, once.
                #[inline]
                pub fn view(bytes: &[u8]) -> Result<#name<&[u8; #size]>, rt::Error> {
                    let view = #name { bytes: rt::support::block::<#size>(bytes, #has_tail, #what)? };
                    view.check(0)?;
                    Ok(view)
                }

                /// Edits `bytes` in place, after the same checks as `view`.
                #[inline]
                pub fn view_mut(bytes: &mut [u8]) -> Result<#name<&mut [u8; #size]>, rt::Error> {
                    let view = #name { bytes: rt::support::block_mut::<#size>(bytes, #has_tail, #what)? };
                    view.check(0)?;
                    Ok(view)
                }

                /// The bytes.
                pub fn into_bytes(self) -> [u8; #size] { self.bytes }
            }

            impl Default for #name {
                fn default() -> Self { Self::new() }
            }

            impl<B: ::core::borrow::Borrow<[u8; #size]>> #name<B> {
                /// The bytes.
                #[inline]
                pub fn as_bytes(&self) -> &[u8; #size] { self.bytes.borrow() }

                /// A copy that owns its bytes.
                pub fn into_owned(self) -> #name { #name { bytes: *self.as_bytes() } }

                #(#getters)*
                #checksum_getters

                #[inline(always)]
                fn check(&self, base: usize) -> Result<(), rt::Error> {
                    let bytes = self.as_bytes();
                    #check
                    Ok(())
                }

                #check_strings
            }

            impl<B: ::core::borrow::BorrowMut<[u8; #size]>> #name<B> {
                #(#setters)*
                #seal
            }

            impl<B: ::core::borrow::Borrow<[u8; #size]>> ::core::fmt::Debug for #name<B> {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let mut fields = f.debug_struct(#type_name);
                    #(#debug)*
                    fields.finish_non_exhaustive()
                }
            }

            #children
        }
    }

    /// Runs `body` for each block inside the head whose type passes `wanted`, with `inner` as its view at `at`.
    fn for_inner(
        &self,
        block: &Block,
        wanted: impl Fn(usize) -> bool,
        body: impl Fn(usize) -> TokenStream,
    ) -> TokenStream {
        let is_inside = |offset: Option<usize>| offset.is_some() && self.layout.sysex.is_none();
        let children =
            block.children.iter().enumerate().filter(|(_, child)| is_inside(child.offset) && wanted(child.block));
        let loops = children.map(|(index, child)| {
            let (count, first, stride) = (number(child.count), number(child.offset_of(0)), number(child.stride));
            let (name, size, body) =
                (&self.blocks[child.block].view, number(self.layout.blocks[child.block].size), body(index));
            quote! {
                for index in 0..#count {
                    let at = #first + index * #stride;
                    let inner = #name { bytes: rt::support::part::<#size>(bytes, at) };
                    #body
                }
            }
        });
        loops.collect()
    }

    /// Whether a block, or any block inside it, passes `test`.
    pub fn holds(&self, top: usize, test: fn(&Block) -> bool) -> bool {
        let mut holds = Vec::with_capacity(top + 1);
        for block in &self.layout.blocks[..=top] {
            holds.push(test(block) || block.children.iter().any(|child| holds[child.block]));
        }
        holds[top]
    }

    pub fn has_strings(&self, index: usize) -> bool {
        self.holds(index, |block| block.settings.iter().any(|setting| matches!(setting.kind, Kind::StringRef { .. })))
    }

    fn check(&self, block: &Block) -> TokenStream {
        let constants = block.marks.iter().filter_map(|mark| {
            let MarkKind::Const(expected) = &mark.kind else { return None };
            let (at, size, expected) = (number(mark.offset), number(mark.size), Literal::byte_string(expected));
            Some(quote!(rt::reader::expect(rt::support::part::<#size>(bytes, #at), #expected, base + #at)?;))
        });
        let has_constants =
            |block: &Block| block.marks.iter().any(|mark| matches!(mark.kind, MarkKind::Const(_) | MarkKind::Id));
        let inner = self.for_inner(block, |inner| self.holds(inner, has_constants), |index| {
            let child = &block.children[index];
            let ids = self.layout.blocks[child.block].marks.iter().filter(|mark| mark.kind == MarkKind::Id).map(|mark| {
                let (offset, size, ids) = (number(mark.offset), number(mark.size), child.ids.iter().map(|id| Literal::byte_string(id)));
                quote!(rt::reader::expect(rt::support::part::<#size>(inner.bytes, #offset), &const { &[#(*#ids),*] }[index], base + at + #offset)?;)
            });
            quote!(inner.check(base + at)?; #(#ids)*)
        });
        quote!(#(#constants)* #inner)
    }

    fn check_strings(&self, index: usize) -> Option<TokenStream> {
        let block = &self.layout.blocks[index];
        let own = block.settings.iter().zip(&self.blocks[index].settings).filter_map(|(setting, names)| {
            let (key, get) = (&*setting.key, &names.get);
            matches!(setting.kind, Kind::StringRef { .. })
                .then(|| quote!(strings.check_index(self.#get().into(), #key, None)?;))
        });
        let inner = self.for_inner(block, |inner| self.has_strings(inner), |_| quote!(inner.check_strings(strings)?;));
        self.has_strings(index).then(|| {
            quote! {
                fn check_strings(&self, strings: &rt::StringTable) -> Result<(), rt::Error> {
                    let bytes = self.as_bytes();
                    #(#own)*
                    #inner
                    Ok(())
                }
            }
        })
    }

    /// `checksum` and `verify`, and `seal`, for a file of fixed size.
    fn checksums(&self, block: &Block) -> (TokenStream, TokenStream) {
        let checksums = block.marks.iter().filter(|_| block.tail.is_empty()).filter_map(|mark| match mark.kind {
            MarkKind::Checksum(checksum) => Some((checksum, mark.offset)),
            _ => None,
        });
        let Some((first, _)) = checksums.clone().next() else { return (quote!(), quote!()) };
        let (all, at): (Vec<_>, Vec<_>) =
            checksums.map(|(checksum, at)| (self.constant("Checksum", &checksum), number(at))).unzip();
        let (result, first) = (integer(0, first.int.max()), &all[0]);
        let getters = quote! {
            /// The checksum that the bytes should have. With several in the layout, the first.
            #[inline]
            pub fn checksum(&self) -> #result { #first.compute(self.as_bytes()) as #result }

            /// Compares each stored checksum with the computed one.
            #[inline]
            pub fn verify(&self) -> Result<(), rt::Error> {
                #(rt::checksum::compare(#all.int.read(&self.as_bytes()[#at..]), #all.compute(self.as_bytes()), #at)?;)*
                Ok(())
            }
        };
        let seal = quote! {
            /// Stores the checksums. Call it after the last change.
            #[inline]
            pub fn seal(&mut self) {
                #(let computed = #all.compute(self.as_bytes()); #all.int.write(&mut self.bytes.borrow_mut()[#at..], computed);)*
            }
        };
        (getters, seal)
    }
}
