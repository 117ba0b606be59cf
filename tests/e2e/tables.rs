//! The tables of the format documents, which lie beside the corpus.

use std::{collections::HashMap, ops::Index};

use kitsmith_runtime::model::{Scale, Shown};

use crate::support::*;

#[derive(Debug)]
pub struct Row(HashMap<String, String>);

impl Index<&str> for Row {
    type Output = str;

    fn index(&self, column: &str) -> &str {
        &self.0[column]
    }
}

impl Row {
    pub fn number(&self, column: &str) -> i64 {
        self[column].parse().unwrap_or_else(|_| panic!("{column} in {self:?}"))
    }

    /// A column in base 128.
    pub fn offset(&self, column: &str) -> usize {
        number(&hex(&self[column]))
    }

    pub fn since(&self) -> u32 {
        self["since"].parse().unwrap_or(0)
    }
}

pub fn table(name: &str) -> Vec<Row> {
    let text = std::fs::read_to_string(corpus().join("../formats").join(name)).unwrap();
    let unquoted = |cell: &str| match cell.strip_prefix('"') {
        Some(quoted) => quoted[..quoted.len() - 1].replace("\"\"", "\""),
        None => cell.to_owned(),
    };
    let (headings, rows) = text.split_once('\n').unwrap();
    let row = |line: &str| Row(headings.split('\t').map(String::from).zip(line.split('\t').map(unquoted)).collect());
    rows.lines().map(row).collect()
}

/// One block of a TD module's map.
pub struct Block {
    pub path: String,
    pub name: String,
    pub address: usize,
    /// 0 if the revision lacks it.
    pub size: usize,
}

pub fn td_blocks(device: &str, revision: u32) -> Vec<Block> {
    let mut blocks = Vec::new();
    for row in table(&format!("td/{device}-blocks.tsv")) {
        let mut instances = vec![(row["path"].to_owned(), row.offset("address"))];
        for (count, stride) in row["counts"].split_terminator(" | ").zip(row["strides"].split(" | ")) {
            let names: Vec<String> = match count.parse::<usize>() {
                Ok(count) => (1..=count).map(|number| number.to_string()).collect(),
                Err(_) => count.split(", ").map(String::from).collect(),
            };
            let spread = |(path, address): &(String, usize)| -> Vec<(String, usize)> {
                let each = names.iter().enumerate();
                each.map(|(index, name)| (path.replacen('*', name, 1), address + index * number(&hex(stride))))
                    .collect()
            };
            instances = instances.iter().flat_map(spread).collect();
        }
        let older = row["bytes_by_revision"].split(' ').find_map(|entry| entry.strip_prefix(&format!("{revision}:")));
        let size = if row.since() > revision { 0 } else { older.unwrap_or(&row["bytes"]).parse().unwrap() };
        blocks.extend(instances.into_iter().map(|(path, address)| Block {
            path,
            name: row["block"].into(),
            address,
            size,
        }));
    }
    blocks.sort_by_key(|block| block.address);
    blocks
}

/// The table's way to write a value at one end of its range, in Kitsmith's spelling.
fn spelled(entry: &str, is_first: bool) -> String {
    let entry = entry.split(" [").next().unwrap().rsplit(": ").next().unwrap();
    let entry = match entry.split_once(" - ") {
        Some((first, _)) if is_first => first.trim_start_matches("Channel ").to_owned(),
        Some((_, last)) if last.starts_with(char::is_alphabetic) => last.to_owned(),
        Some((first, last)) => format!("{}{last}", first.trim_end_matches(|c: char| !c.is_alphabetic() && c != ' ')),
        None => entry.to_owned(),
    };
    entry.replace("D100:0W", "0").replace("D99:1W", "1").replace("D0:100W", "100")
}

/// Holds a scale to a row's range, and to each entry of its display or else to both ends.
#[track_caller]
pub fn assert_scale(scale: &Scale, (min, max): (i64, i64), display: &str, row: &dyn std::fmt::Debug) {
    assert!(
        scale.bounds() == (min, max) && (min..=max).all(|stored| !matches!(scale.show(stored), Shown::Raw(_))),
        "{row:?}"
    );
    let entries: Vec<_> = display.split(", ").filter(|entry| !entry.is_empty()).collect();
    let expected: Vec<_> = match entries.len() as i64 {
        0 => Vec::new(),
        count if count == max - min + 1 => entries.iter().map(|entry| spelled(entry, true)).zip(min..).collect(),
        _ => vec![(spelled(entries[0], true), min), (spelled(entries[entries.len() - 1], false), max)],
    };
    for (text, stored) in expected {
        assert_eq!(scale.parse(&text), Ok(stored), "{text:?} in {row:?}");
    }
}
