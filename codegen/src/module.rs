//! Names everything in a layout, and puts its module together.

use std::cell::RefCell;

use kitsmith_runtime::{
    Layout,
    int::Int,
    model::{Block, Child, Repeat},
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::{
    model_data::Data,
    names::{Namer, doc, number},
    values::ValueType,
};

/// Type names that generated code uses unqualified.
const RESERVED_TYPES: &str =
    "B Option Result Vec Some None Ok Err Default From Into Clone Copy Debug PartialEq Eq Hash Sized";
const RESERVED_METHODS: &str = "new view view_mut as_bytes into_bytes into_owned checksum verify seal read read_unverified write \
    address request set clone default check check_strings read_head read_tail write_tail read_file head end strings";

pub struct SettingNames {
    pub get: Ident,
    pub set: Ident,
    pub raw: Ident,
}

/// The children that share a key: one block, or a group such as `pad.*.internal` and `pad.*.card`.
pub struct Slot {
    pub get: Ident,
    pub get_mut: Ident,
    /// The indices of the children, with each one's method on the group.
    pub members: Vec<(usize, Ident)>,
    pub group: Option<Ident>,
}

pub struct BlockNames {
    pub view: Ident,
    /// The same as `view`, unless the block has a tail.
    pub owned: Ident,
    pub address: Ident,
    pub settings: Vec<SettingNames>,
    pub slots: Vec<Slot>,
}

pub struct Set {
    pub source: String,
    pub name: Ident,
    pub variants: Vec<(String, Ident)>,
}

pub struct Module<'a> {
    pub layout: &'a Layout,
    pub blocks: Vec<BlockNames>,
    pub values: Vec<ValueType>,
    pub sets: Vec<Set>,
    /// Types and expressions that accessors share.
    constants: RefCell<Vec<(String, TokenStream, TokenStream)>>,
}

impl<'a> Module<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        let mut types = Namer::reserving(RESERVED_TYPES);
        let owned: Vec<Ident> = layout.blocks.iter().map(|block| types.camel(&block.name)).collect();
        let values = (0..layout.scales.len()).map(|index| ValueType::new(layout, index, &mut types)).collect();
        let blocks =
            layout.blocks.iter().zip(owned).map(|(block, owned)| name_block(block, owned, &mut types)).collect();
        let mut sets: Vec<Set> = Vec::new();
        for child in layout.blocks.iter().flat_map(|block| block.children.iter()) {
            if let Repeat::Named { set, names } = &child.repeat
                && !sets.iter().any(|known| known.source == *set)
            {
                let mut variants = Namer::reserving("ALL");
                let variants = names.iter().map(|name| (name.to_string(), variants.camel(name))).collect();
                sets.push(Set { source: set.to_string(), name: types.camel(&format!("{} name", child.key)), variants });
            }
        }
        Self { layout, blocks, values, sets, constants: RefCell::default() }
    }

    pub fn set_of(&self, child: &Child) -> Option<&Set> {
        let Repeat::Named { set, .. } = &child.repeat else { return None };
        self.sets.iter().find(|known| known.source == *set)
    }

    /// A path to a constant with this value, which the compiler folds into the accessors that use it.
    pub fn constant(&self, type_name: &str, value: &impl Data) -> TokenStream {
        let (type_name, data) = (format_ident!("{type_name}"), value.data());
        let (text, mut constants) = (data.to_string(), self.constants.borrow_mut());
        let index = constants.iter().position(|known| known.0 == text).unwrap_or_else(|| {
            constants.push((text, quote!(#type_name), data));
            constants.len() - 1
        });
        let name = format_ident!("C{index}");
        quote!(model::#name)
    }

    pub fn int(&self, int: Int) -> TokenStream {
        self.constant("Int", &int)
    }

    pub fn block_data(&self, index: usize) -> TokenStream {
        let index = number(index);
        quote!(&LAYOUT.blocks[#index])
    }

    pub fn tokens(&self, name: &Ident) -> TokenStream {
        let layout = self.layout;
        let values = self.values.iter().map(ValueType::definition);
        let sets = self.sets.iter().map(set_definition);
        let blocks: Vec<TokenStream> = (0..layout.blocks.len())
            .rev()
            .flat_map(|index| [self.view(index), self.owned(index), self.addresses(index)])
            .collect();
        let map_functions = self.map_functions();
        let constants = self.constants.borrow();
        let constants = constants.iter().enumerate().map(|(index, (_, type_name, data))| {
            let name = format_ident!("C{index}");
            quote!(pub(super) const #name: &#type_name = &#data;)
        });
        let (doc, data) = (doc([layout.title()].into_iter().chain(layout.about.doc.lines())), layout.data());
        quote! {
            #doc
            // What is unused depends on the layout and on the program, and neither can fix it here.
            #[allow(dead_code, unused_imports, unused_mut, unused_variables, unreachable_patterns, clippy::all)]
            pub mod #name {
                use ::core::borrow::{Borrow as _, BorrowMut as _};
                use ::kitsmith_runtime::{self as rt, alloc::vec::Vec};

                pub use model::LAYOUT;

                #map_functions
                #(#blocks)*
                #(#sets)*
                #(#values)*

                mod model {
                    use ::kitsmith_runtime::{alloc::borrow::Cow::Borrowed, checksum::Algorithm, int::Int, model::*};

                    #(#constants)*

                    /// The layout as data.
                    pub static LAYOUT: Layout = #data;
                }
            }
        }
    }
}

fn name_block(block: &Block, owned: Ident, types: &mut Namer) -> BlockNames {
    let mut methods = Namer::reserving(RESERVED_METHODS);
    // The layout's own keys are named first, so that they keep their names when a derived one collides.
    let getters: Vec<Ident> = block.settings.iter().map(|setting| methods.snake(&setting.key)).collect();
    let mut keys: Vec<(&str, Ident)> = Vec::new();
    for child in block.children.iter() {
        if !keys.iter().any(|(key, _)| *key == child.key) {
            keys.push((&child.key, methods.snake(&child.key)));
        }
    }
    let slots = keys.into_iter().map(|(key, get)| {
        let mut names = Namer::reserving("clone");
        let children = || block.children.iter().enumerate().filter(|(_, child)| child.key == key);
        let members = children()
            .map(|(index, child)| (index, names.snake(if child.suffix.is_empty() { "common" } else { &child.suffix })));
        let is_group = children().any(|(_, child)| !child.suffix.is_empty());
        let group = is_group.then(|| types.camel(&format!("{} {key}", block.name)));
        Slot { get, get_mut: methods.snake(&format!("{key}_mut")), members: members.collect(), group }
    });
    let slots = slots.collect();
    let settings = block.settings.iter().zip(getters).map(|(setting, get)| SettingNames {
        get,
        set: methods.snake(&format!("set_{}", setting.key)),
        raw: methods.snake(&format!("{}_raw", setting.key)),
    });
    BlockNames {
        view: if block.tail.is_empty() { owned.clone() } else { types.camel(&format!("{} head", block.name)) },
        address: types.camel(&format!("{} address", block.name)),
        owned,
        settings: settings.collect(),
        slots,
    }
}

fn set_definition(set: &Set) -> TokenStream {
    let name = &set.name;
    let (keys, variants): (Vec<_>, Vec<_>) = set.variants.iter().cloned().unzip();
    let (docs, count) = (keys.iter().map(|key| doc([format!("`{key}`")])), number(keys.len()));
    let doc = doc([format!("The instances of the set `{}`.", set.source)]);
    quote! {
        #doc
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum #name { #(#docs #variants),* }

        impl #name {
            /// All of them, in the order of their bytes.
            pub const ALL: &[Self] = &[#(Self::#variants),*];
        }

        /// The name in kit text.
        impl ::core::fmt::Display for #name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                const KEYS: [&str; #count] = [#(#keys),*];
                f.pad(KEYS[*self as usize])
            }
        }
    }
}
