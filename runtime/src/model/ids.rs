//! A type for each kind of index into the model, so that one cannot be taken for another.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

use super::{Block, Child, Part, Scale, Setting, SlotRun};

/// An item of a list whose index has a type of its own.
pub trait Indexed {
    type Id: Copy;

    fn id(index: usize) -> Self::Id;
}

pub fn with_ids<T: Indexed>(items: &[T]) -> impl DoubleEndedIterator<Item = (T::Id, &T)> + Clone {
    items.iter().enumerate().map(|(index, item)| (T::id(index), item))
}

/// The first item that passes `test`.
pub fn find_id<T: Indexed>(items: &[T], test: impl FnMut(&T) -> bool) -> Option<T::Id> {
    items.iter().position(test).map(T::id)
}

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident of $item:ty;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "packed-model", derive(::serde::Serialize, ::serde::Deserialize))]
        pub struct $id(pub u32);

        impl $id {
            /// A layout's limits keep every index far below 2^32.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Indexed for $item {
            type Id = $id;

            #[inline(always)]
            fn id(index: usize) -> $id {
                $id::new(index)
            }
        }

        ids!(@index $id, $item, [$item]);
        ids!(@index $id, $item, Vec<$item>);
    )*};
    (@index $id:ident, $item:ty, $list:ty) => {
        impl Index<$id> for $list {
            type Output = $item;

            #[inline(always)]
            fn index(&self, id: $id) -> &$item {
                &self[id.index()]
            }
        }

        impl IndexMut<$id> for $list {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self[id.index()]
            }
        }
    };
}

ids! {
    /// A block type of a layout.
    BlockId of Block;
    /// A scale of a layout.
    ScaleId of Scale;
    /// A setting of a block type.
    SettingId of Setting;
    /// A child of a block type.
    ChildId of Child;
    /// A part of a block type's tail.
    PartId of Part;
    /// A run of slots of a block type.
    RunId of SlotRun;
}
