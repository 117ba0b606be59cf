//! Any value of a self-describing format, with its keys in order.

use alloc::{collections::BTreeSet, format, string::String, vec::Vec};
use core::fmt;

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, MapAccess, SeqAccess, Visitor},
};

pub enum Data {
    Switch(bool),
    Whole(i64),
    Fraction(f64),
    Text(String),
    List(Vec<Data>),
    Table(Vec<(String, Data)>),
}

impl Data {
    pub fn table() -> Self {
        Self::Table(Vec::new())
    }

    /// `{ raw = ... }`
    pub fn raw(inner: Self) -> Self {
        Self::Table(alloc::vec![("raw".into(), inner)])
    }

    pub fn as_raw(&self) -> Option<&Self> {
        let Self::Table(pairs) = self else { return None };
        if let [(key, inner)] = &pairs[..]
            && key == "raw"
        {
            Some(inner)
        } else {
            None
        }
    }

    /// What a dotted path leads to. A missing key becomes an empty table.
    pub fn entry(&mut self, path: &str) -> &mut Self {
        path.split('.').fold(self, |table, key| {
            let Self::Table(pairs) = table else { return table };
            let index = pairs.iter().rposition(|(known, _)| known == key).unwrap_or_else(|| {
                pairs.push((key.into(), Self::table()));
                pairs.len() - 1
            });
            &mut pairs[index].1
        })
    }

    pub fn get(&mut self, path: &str) -> Option<&mut Self> {
        path.split('.').try_fold(self, |table, key| {
            let Self::Table(pairs) = table else { return None };
            pairs.iter_mut().find(|(known, _)| known == key).map(|(_, inner)| inner)
        })
    }

    pub fn take(&mut self, path: &str) -> Option<Self> {
        let (table, key) = match path.rsplit_once('.') {
            Some((tables, key)) => (self.get(tables)?, key),
            None => (self, path),
        };
        let Self::Table(pairs) = table else { return None };
        Some(pairs.remove(pairs.iter().position(|(known, _)| known == key)?).1)
    }

    /// The path of a value that nothing has taken. Empty if this is no table at all.
    pub fn left_over(&self) -> Option<String> {
        let Self::Table(pairs) = self else { return Some(String::new()) };
        let (key, rest) = pairs.iter().find_map(|(key, inner)| Some((key, inner.left_over()?)))?;
        Some(if rest.is_empty() { key.clone() } else { format!("{key}.{rest}") })
    }
}

impl Serialize for Data {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Switch(on) => to.serialize_bool(*on),
            Self::Whole(number) => to.serialize_i64(*number),
            Self::Fraction(number) => to.serialize_f64(*number),
            Self::Text(text) => to.serialize_str(text),
            Self::List(items) => to.collect_seq(items),
            Self::Table(pairs) => to.collect_map(pairs.iter().map(|(key, inner)| (key, inner))),
        }
    }
}

impl<'de> Deserialize<'de> for Data {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_any(AnyData)
    }
}

struct AnyData;

impl<'de> Visitor<'de> for AnyData {
    type Value = Data;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a switch, number, text, list or table")
    }

    fn visit_bool<E>(self, on: bool) -> Result<Data, E> {
        Ok(Data::Switch(on))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Data, E> {
        Ok(Data::Whole(number))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Data, E> {
        number.try_into().map(Data::Whole).map_err(E::custom)
    }

    fn visit_f64<E>(self, number: f64) -> Result<Data, E> {
        Ok(Data::Fraction(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Data, E> {
        Ok(Data::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Data, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            items.push(item);
        }
        Ok(Data::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut table: A) -> Result<Data, A::Error> {
        let (mut pairs, mut keys) = (Vec::new(), BTreeSet::new());
        while let Some((key, inner)) = table.next_entry::<String, Data>()? {
            if !keys.insert(key.clone()) {
                return Err(de::Error::custom(format_args!("the key {key:?} is there twice")));
            }
            pairs.push((key, inner));
        }
        Ok(Data::Table(pairs))
    }
}
