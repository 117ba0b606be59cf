//! Names everything in a layout, and puts its module together.

use std::cell::RefCell;

use kitsmith_runtime::{
    Layout,
    int::Int,
    model::{Block, BlockId, Child, Repeat, ScaleId, with_ids},
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::{
    block_names::BlockNames,
    model_data::{self, Data},
    names::{Namer, doc, number},
    sets::Set,
    values::ValueType,
};

/// Type names that generated code uses unqualified.
const RESERVED_TYPES: &str =
    "B Option Result Vec Some None Ok Err Default From Into Clone Copy Debug PartialEq Eq Hash Sized";

pub struct Module<'a> {
    pub layout: &'a Layout,
    blocks: Vec<BlockNames>,
    /// `None` for the scales of earlier revisions.
    values: Vec<Option<ValueType>>,
    sets: Vec<Set>,
    /// Types and expressions that accessors share.
    constants: RefCell<Vec<(String, TokenStream, TokenStream)>>,
}

impl<'a> Module<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        let mut types = Namer::reserving(RESERVED_TYPES);
        let owned: Vec<Ident> = layout.blocks.iter().map(|block| types.camel(&block.name)).collect();
        // The scales of forms come last, and are named last.
        let own_scales =
            layout.blocks.iter().flat_map(|block| block.settings.all()).filter_map(|(_, setting)| setting.kind.scale());
        let own_scales = own_scales.map(|scale| scale.index() + 1).max().unwrap_or(0);
        let mut values: Vec<Option<ValueType>> =
            (0..own_scales).map(|index| Some(ValueType::new(layout, ScaleId::new(index), &mut types))).collect();
        let mut blocks: Vec<BlockNames> =
            layout.blocks.iter().zip(owned).map(|(block, owned)| BlockNames::new(block, owned, &mut types)).collect();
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
        values.resize_with(layout.scales.len(), || None);
        for (block, names) in layout.blocks.iter().zip(&mut blocks) {
            names.add_meanings(block, &mut types);
            let keys =
                block.variants.iter().flat_map(|variants| variants.list.iter()).flat_map(|variant| variant.keys.iter());
            for scale in keys.filter_map(|form| block.settings[*form].kind.scale()) {
                values[scale.index()].get_or_insert_with(|| ValueType::new(layout, scale, &mut types));
            }
        }
        Self { layout, blocks, values, sets, constants: RefCell::default() }
    }

    pub fn block(&self, id: BlockId) -> (&'a Block, &BlockNames) {
        (&self.layout.blocks[id], &self.blocks[id.index()])
    }

    pub fn value(&self, id: ScaleId) -> &ValueType {
        self.values[id.index()].as_ref().expect("each scale that an accessor uses has a type")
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

    pub fn block_id(&self, id: BlockId) -> TokenStream {
        let index = number(id.index());
        quote!(rt::model::BlockId(#index))
    }

    pub fn tokens(&self, name: &Ident) -> TokenStream {
        let layout = self.layout;
        let values: Vec<TokenStream> = self.values.iter().flatten().map(|value| value.definition(self)).collect();
        let sets = self.sets.iter().map(Set::definition);
        let blocks: Vec<TokenStream> = with_ids(&layout.blocks)
            .rev()
            .flat_map(|(id, _)| [self.view(id), self.owned(id), self.addresses(id), self.meanings(id), self.beside(id)])
            .collect();
        let (map_functions, message_functions) = (self.map_functions(), self.message_functions());
        let constants = self.constants.borrow();
        let constants = constants.iter().enumerate().map(|(index, (_, type_name, data))| {
            let name = format_ident!("C{index}");
            quote!(pub(super) const #name: &#type_name = &#data;)
        });
        let imports = model_data::imports();
        let (doc, data) = (doc([layout.title()].into_iter().chain(layout.about.doc.lines())), layout.data());
        quote! {
            #doc
            // What is unused depends on the layout and on the program, and neither can fix it here.
            #[allow(dead_code, unused_imports, unused_mut, unused_variables, unreachable_patterns, clippy::all)]
            pub mod #name {
                use ::core::borrow::{Borrow as _, BorrowMut as _};
                use ::kitsmith_runtime::{self as rt, alloc::vec::Vec, sysex::Framing as _};

                pub use model::LAYOUT;

                #map_functions
                #message_functions
                #(#blocks)*
                #(#sets)*
                #(#values)*

                mod model {
                    #imports

                    #(#constants)*

                    /// The layout as data.
                    pub static LAYOUT: Layout = #data;
                }
            }
        }
    }
}
