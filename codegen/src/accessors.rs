//! The getter and setter of one setting.

use kitsmith_runtime::model::{Block, Kind, Setting, SettingId};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::{
    block_names::SettingNames,
    module::Module,
    names::{doc, integer, number},
};

impl Module<'_> {
    pub fn setting_doc(&self, setting: &Setting) -> TokenStream {
        let allowed = self.layout.allowed(setting, 12);
        doc([&*setting.doc, &format!("Values: {allowed}. Confidence: {}.", setting.confidence.describe().0)])
    }

    pub fn getter(&self, block: &Block, id: SettingId, names: &SettingNames) -> TokenStream {
        let setting = &block.settings[id];
        let (SettingNames { get, raw, .. }, doc) = (names, self.setting_doc(setting));
        let (at, size) = (number(setting.offset.unwrap_or(0)), number(setting.kind.size()));
        let (unit, count) = setting.kind.shape();
        let (int, count) = (self.int(unit), number(count));
        let stored = quote!(#int.read(&self.as_bytes()[#at..]));
        let field = quote!(rt::support::part::<#size>(self.as_bytes(), #at));
        let (result, body) = match &setting.kind {
            Kind::Number { scale, .. } => (self.value(*scale).name(), self.value(*scale).read(&stored)),
            Kind::Numbers { scale, .. } => {
                let (name, item) =
                    (self.value(*scale).name(), self.value(*scale).read(&quote!(#int.read_item(#field, index))));
                (quote!([#name; #count]), quote!(::core::array::from_fn(|index| #item)))
            }
            Kind::Text(text) => {
                let text = self.constant("Text", text);
                let flagged = block.emptiness(id).map(|(offset, flag)| {
                    let (offset, flag) = (number(offset), Literal::byte_string(flag));
                    quote!(if self.as_bytes()[#offset..].starts_with(#flag) { return rt::FixedText::EMPTY; })
                });
                (quote!(rt::FixedText<#count>), quote!(#flagged rt::FixedText::read(#text, #field)))
            }
            Kind::StringRef { none: Some(none), .. } => {
                let none = number(*none);
                (
                    quote!(Option<usize>),
                    quote!(Some(#stored).filter(|index| *index != #none).map(|index| index as usize)),
                )
            }
            Kind::StringRef { .. } => (quote!(usize), quote!(#stored as usize)),
            Kind::Bytes { .. } => (quote!(&[u8; #size]), field),
        };
        let index_doc = matches!(setting.kind, Kind::StringRef { .. }).then(|| {
            quote! {
                ///
                /// This is an index into the file's `strings`.
            }
        });
        let raw_getter = matches!(setting.kind, Kind::Number { .. }).then(|| {
            let (stored_type, doc) =
                (integer(unit.min(), unit.max()), crate::names::doc([format!("`{}` as stored.", setting.key)]));
            quote!(#doc #[inline] pub fn #raw(&self) -> #stored_type { #stored as #stored_type })
        });
        quote!(#doc #index_doc #[inline] pub fn #get(&self) -> #result { #body } #raw_getter)
    }

    /// The type of a value to store, and the statements that store the variable `value` in `field`.
    pub fn store(&self, setting: &Setting, lifetime: &TokenStream) -> (TokenStream, TokenStream) {
        let (key, (unit, count)) = (&*setting.key, setting.kind.shape());
        let (int, count) = (self.int(unit), number(count));
        match &setting.kind {
            Kind::Number { scale, .. } => {
                let stored = self.value(*scale).stored(self, key);
                (self.value(*scale).name(), quote!(#int.write(field, #stored);))
            }
            Kind::Numbers { scale, fill, .. } => {
                let (name, stored, fill) =
                    (self.value(*scale).name(), self.value(*scale).stored(self, key), number(*fill));
                let what = format!("the length of `{key}`");
                (
                    quote!(&#lifetime [#name]),
                    quote! {
                        rt::support::count(value.len(), #count, #what)?;
                        let mut checked = [#fill; #count];
                        for (slot, &value) in checked.iter_mut().zip(value) { *slot = #stored; }
                        rt::model::write_numbers(field, (*#int, #count), &checked, #fill);
                    },
                )
            }
            Kind::Text(text) => {
                let text = self.constant("Text", text);
                (quote!(&#lifetime str), quote!(#text.store(#key, field, value)?;))
            }
            Kind::StringRef { none, .. } => {
                let (name, index) = if none.is_some() {
                    (quote!(Option<usize>), quote!(value))
                } else {
                    (quote!(usize), quote!(Some(value)))
                };
                let (max, none) = (number(unit.max()), crate::model_data::Data::data(none));
                (name, quote!(#int.write(field, rt::support::string_index(#key, #index, #max, #none)?);))
            }
            Kind::Bytes { .. } => (quote!(&#lifetime [u8; #count]), quote!(field.copy_from_slice(value);)),
        }
    }

    pub fn setter(&self, block: &Block, id: SettingId, names: &SettingNames) -> TokenStream {
        let setting = &block.settings[id];
        let (at, size) = (number(setting.offset.unwrap_or(0)), number(setting.kind.size()));
        let (name, store) = self.store(setting, &quote!());
        let (parameter, convert) = match setting.kind {
            Kind::Number { scale, .. } if self.value(scale).wraps_numbers() => {
                (quote!(impl Into<#name>), quote!(let value: #name = value.into();))
            }
            _ => (name, quote!()),
        };
        let (set, followers) = (&names.set, self.followers(block, id, names));
        let also = if followers.is_empty() { "" } else { ", and what follows from it" };
        let doc = doc([format!(
            "Sets `{}`{also}. A value that the device lacks is refused, and nothing changes.",
            setting.key
        )]);
        quote! {
            #doc
            #[inline]
            pub fn #set(&mut self, value: #parameter) -> Result<(), rt::Error> {
                #convert
                let field = rt::support::part_mut::<#size>(self.bytes.borrow_mut(), #at);
                #store
                #followers
                Ok(())
            }
        }
    }

    /// Updates the lengths, flags, copies and numbers that follow from a setting.
    fn followers(&self, block: &Block, id: SettingId, names: &SettingNames) -> TokenStream {
        let marks = block.marks.iter().filter(|mark| mark.kind.is_led_by(id));
        let mut followers: Vec<TokenStream> = marks.map(|mark| self.constant("Mark", mark)).collect();
        let settings = block.settings.all().filter(|(_, setting)| setting.follows == Some(id));
        followers.extend(settings.map(|(_, setting)| self.constant("Setting", setting)));
        let raw = &names.raw;
        let leader = match &block.settings[id].kind {
            _ if followers.is_empty() => return quote!(),
            // Such text reads back as it was given.
            Kind::Text(text) if text.pad == Some(0) && !text.upper && text.empty.is_empty() => {
                quote!(let leader = rt::model::Leader::Text(value.as_bytes());)
            }
            Kind::Text(text) => {
                let (size, text) = (number(text.size), self.constant("Text", text));
                quote! {
                    let text = rt::FixedText::<#size>::read(#text, field);
                    let leader = rt::model::Leader::Text(text.as_bytes());
                }
            }
            _ => quote!(let leader = rt::model::Leader::Number(self.#raw() as i64);),
        };
        quote!(#leader #(#followers.follow(self.bytes.borrow_mut(), leader);)*)
    }
}
