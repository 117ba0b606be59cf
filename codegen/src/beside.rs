//! Accessors that pick an instance, for settings such as `pad.*.note` beside the blocks `pad.*`.

use kitsmith_runtime::model::{Block, BlockId, Child, Kind, SettingId};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::{
    block_names::{BesideNames, BlockNames, SettingNames},
    module::Module,
    names::{doc, integer, number},
};

/// A method that calls one of several alike.
struct Method<'a> {
    name: &'a Ident,
    doc: String,
    /// The type of the value to store. Without one, the method only reads.
    takes: Option<TokenStream>,
    gives: TokenStream,
    targets: Vec<&'a Ident>,
}

impl Module<'_> {
    pub fn beside(&self, id: BlockId) -> TokenStream {
        let (block, names) = self.block(id);
        let (view, size) = (&names.view, number(block.size));
        let each = names.beside.iter().filter_map(|own| {
            let child = block.beside(own.first)?.0;
            let (setters, getters): (Vec<_>, Vec<_>) =
                self.beside_methods((block, names), own)?.into_iter().partition(|method| method.takes.is_some());
            let [getters, setters] =
                [getters, setters].map(|all| all.into_iter().map(|method| self.dispatch(child, method)));
            Some(quote! {
                impl<B: ::core::borrow::Borrow<[u8; #size]>> #view<B> { #(#getters)* }
                impl<B: ::core::borrow::BorrowMut<[u8; #size]>> #view<B> { #(#setters)* }
            })
        });
        each.collect()
    }

    fn beside_methods<'n>(
        &self,
        (block, names): (&Block, &'n BlockNames),
        own: &'n BesideNames,
    ) -> Option<Vec<Method<'n>>> {
        let ((child, rest), Kind::Number { int, scale }) = (block.beside(own.first)?, &block.settings[own.first].kind)
        else {
            return None;
        };
        let ids = || (0..child.count).map(|instance| SettingId::new(own.first.index() + instance));
        let of = |pick: fn(&SettingNames) -> &Ident| ids().map(|id| pick(names.setting(id))).collect();
        let (key, value, stored) =
            (format!("`{}.N.{rest}`", child.key), self.value(*scale).name(), integer(int.min(), int.max()));
        let parameter = if self.value(*scale).wraps_numbers() { quote!(impl Into<#value>) } else { value.clone() };
        let method = |name, doc, takes, gives, targets| Method { name, doc, takes, gives, targets };
        let mut methods = vec![
            method(
                &own.value.get,
                format!("{key}. {}", block.settings[own.first].doc),
                None,
                value,
                of(|names| &names.get),
            ),
            method(&own.value.raw, format!("{key} as stored."), None, quote!(#stored), of(|names| &names.raw)),
            method(&own.value.set, format!("Sets {key}."), Some(parameter), quote!(()), of(|names| &names.set)),
        ];
        let lists: Vec<usize> =
            ids().filter_map(|id| block.sounds.iter().position(|list| list.setting == id)).collect();
        if lists.len() == child.count {
            let ([get, set], of) =
                (&own.sound, |side: usize| lists.iter().map(|list| &names.sounds[*list][side]).collect());
            methods.push(method(
                get,
                format!("The name of the sound in {key}."),
                None,
                quote!(Option<&'static str>),
                of(0),
            ));
            methods.push(method(set, format!("Sets {key} by a sound's name."), Some(quote!(&str)), quote!(()), of(1)));
        }
        Some(methods)
    }

    fn dispatch(&self, child: &Child, Method { name, doc: text, takes, gives, targets }: Method<'_>) -> TokenStream {
        let (key, count, indices) = (&*child.key, number(child.count), (0..child.count).map(number));
        let (receiver, parameter, argument) = match &takes {
            Some(value) => (quote!(&mut self), quote!(value: #value), quote!(value)),
            None => (quote!(&self), quote!(), quote!()),
        };
        let last = targets[targets.len() - 1];
        let call = quote!(match index { #(#indices => self.#targets(#argument),)* _ => self.#last(#argument) });
        let (which, index, fails) = match self.set_of(child).map(|set| &set.name) {
            Some(set) => (quote!(which: #set), quote!(which as usize), takes.is_some()),
            None => (quote!(index: usize), quote!(rt::support::index(index, #count, #key)?), true),
        };
        let result = if fails { quote!(Result<#gives, rt::Error>) } else { gives };
        let (body, doc) = (if fails && takes.is_none() { quote!(Ok(#call)) } else { call }, doc([text]));
        quote!(#doc #[inline] pub fn #name(#receiver, #which, #parameter) -> #result { let index = #index; #body })
    }
}
