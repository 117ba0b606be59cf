//! Counts, sizes and checksums: what is derived when a file is written, and checked when it is read.

use crate::{
    Error, ErrorKind,
    int::Int,
    model::{Block, Checksum, Layout, MarkKind, Part, PartId, Repeat},
    reader::Reader,
    support,
};

/// A field of the head that counts a part of the tail.
struct Counter {
    offset: usize,
    int: Int,
    in_bytes: bool,
    add: i64,
}

impl Counter {
    fn read(&self, head: &[u8]) -> i64 {
        self.int.read(&head[self.offset..]) - self.add
    }
}

impl Block {
    fn counters(&self, wanted: PartId) -> impl Iterator<Item = Counter> {
        self.marks.iter().filter_map(move |mark| match mark.kind {
            MarkKind::Count { part, int, in_bytes, add } if part == wanted => {
                Some(Counter { offset: mark.offset, int, in_bytes, add })
            }
            _ => None,
        })
    }

    fn part_key(&self, part: PartId) -> &str {
        match self.tail[part] {
            Part::Setting(index) => &self.settings[index].key,
            Part::Child(index) | Part::Heads(index) | Part::Tails(index) => &self.children[index].key,
            _ => "",
        }
    }

    /// Checks the head's counts against a part that was just read from `start`.
    pub(super) fn check_part(
        &self,
        part: PartId,
        head: &[u8],
        count: usize,
        start: usize,
        reader: &Reader<'_>,
    ) -> Result<(), Error> {
        for counter in self.counters(part) {
            let (stored, key) = (counter.read(head), self.part_key(part));
            let (what, actual) = if counter.in_bytes { ("size", reader.position() - start) } else { ("count", count) };
            if stored != actual as i64 {
                let message =
                    format_args!("the {what} stored for `{key}` gives {stored}, but what is there gives {actual}");
                return Err(Error::new(ErrorKind::Length, Some(start), message));
            }
        }
        Ok(())
    }
}

#[doc(hidden)]
impl Layout {
    /// The bytes of one item of a part (of its head, if it has a tail), and the most items.
    fn part_shape(&self, block: &Block, part: PartId) -> (usize, usize) {
        match block.tail[part] {
            Part::Setting(index) => {
                let (int, most) = block.settings[index].kind.shape();
                (int.size(), most)
            }
            Part::Child(index) | Part::Heads(index) => {
                (self.blocks[block.children[index].block].size, block.children[index].count)
            }
            _ => (1, 0),
        }
    }

    /// How many items the part at the reader has. A count that the rest of the file cannot hold is refused.
    pub(super) fn part_count(
        &self,
        block: &Block,
        part: PartId,
        head: &[u8],
        reader: &Reader<'_>,
    ) -> Result<usize, Error> {
        if matches!(block.tail[part], Part::Child(index) if block.children[index].repeat == Repeat::One) {
            return Ok(1);
        }
        let (item_size, most) = self.part_shape(block, part);
        let trailer = block.tail[part.index() + 1..].iter().map(|part| match part {
            Part::Const(bytes) => bytes.len(),
            Part::Checksum(checksum) => checksum.int.size(),
            _ => 0,
        });
        let count = match block.counters(part).min_by_key(|counter| counter.in_bytes) {
            Some(counter) if counter.in_bytes => counter.read(head) / item_size as i64,
            Some(counter) => counter.read(head),
            None => (reader.rest().len().saturating_sub(trailer.sum()) / item_size) as i64,
        };
        reader.check_count(count, item_size, most, block.part_key(part))
    }

    pub(super) fn check_count(&self, block: &Block, part: PartId, count: usize) -> Result<i64, Error> {
        let most = self.part_shape(block, part).1 as i64;
        support::count(count, most, format_args!("the count of `{}`", block.part_key(part)))
    }

    /// Stores in the head the count and size of a part that was just written.
    pub(super) fn write_counts(
        &self,
        block: &Block,
        part: PartId,
        head: &mut [u8],
        count: usize,
        size: usize,
    ) -> Result<(), Error> {
        let key = block.part_key(part);
        self.check_count(block, part, count)?;
        for counter in block.counters(part) {
            let number = if counter.in_bytes { size } else { count };
            let number = support::count(number, counter.int.max() - counter.add, format_args!("the size of `{key}`"))?;
            counter.int.write(&mut head[counter.offset..], number + counter.add);
        }
        Ok(())
    }

    /// Each checksum in the order of writing, with its offset and where the bytes that it may cover end.
    pub fn checksums(&self, in_tail: &[usize], length: usize) -> impl Iterator<Item = (Checksum, usize, usize)> {
        let of_head = self.root().marks.iter().filter_map(move |mark| match mark.kind {
            MarkKind::Checksum(checksum) => Some((checksum, mark.offset, length)),
            _ => None,
        });
        let of_tail = self
            .root()
            .tail
            .iter()
            .filter_map(|part| if let Part::Checksum(checksum) = part { Some(*checksum) } else { None });
        of_head.chain(of_tail.zip(in_tail).map(|(checksum, offset)| (checksum, *offset, *offset)))
    }

    /// `in_tail` has the offset of each checksum of the root's tail.
    pub fn seal(&self, file: &mut [u8], in_tail: &[usize]) {
        for (checksum, offset, end) in self.checksums(in_tail, file.len()) {
            let computed = checksum.compute(&file[..end]);
            checksum.int.write(&mut file[offset..], computed);
        }
    }

    /// An error for each checksum that is wrong.
    pub fn verify(&self, file: &[u8], in_tail: &[usize]) -> impl Iterator<Item = Error> {
        self.checksums(in_tail, file.len())
            .filter_map(|(checksum, offset, end)| checksum.verify(file, offset, end).err())
    }
}
