//! One setting's value, to and from data. Errors say what is wrong, and the caller says where.

use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};

use super::data::Data;
use crate::{
    hex::{self, Hex},
    model::{Kind, Layout, Scale, Setting, Shown, Style, UNIT, Value},
};

pub fn from_number(scale: &Scale, stored: i64) -> Data {
    match scale.show(stored) {
        Shown::Label(label) => Data::Text(label.into()),
        Shown::Switch(on) => Data::Switch(on),
        Shown::Pan(pan) => Data::Whole(pan),
        Shown::Number(number) if number.0 % UNIT == 0 => Data::Whole(number.0 / UNIT),
        Shown::Number(number) => Data::Fraction(number.to_f64()),
        Shown::Raw(stored) => Data::raw(Data::Whole(stored)),
    }
}

pub fn to_number(scale: &Scale, holds: &dyn Fn(i64) -> bool, data: Data) -> Result<i64, String> {
    let stored = match (data.as_raw(), &data) {
        (Some(Data::Whole(stored)), _) if holds(*stored) => Some(*stored),
        (_, Data::Switch(on)) if scale.style == Style::Switch => Some(scale.switch(*on)),
        (_, Data::Whole(number)) => scale.stored_for(*number as f64).ok(),
        (_, Data::Fraction(number)) => scale.stored_for(*number).ok(),
        (_, Data::Text(text)) => scale.parse(text).ok(),
        _ => None,
    };
    stored.ok_or_else(|| format!("expected one of: {}", scale.describe(12)))
}

pub fn from_bytes(bytes: &[u8]) -> Data {
    Data::Text(Hex(bytes).to_string())
}

pub fn to_bytes(data: &Data) -> Result<Vec<u8>, String> {
    let Data::Text(text) = data else { return Err("expected bytes in hex".into()) };
    hex::parse(text).map_err(|bad| format!("{bad:?} is not hex"))
}

/// `None` for a reference to no string.
pub fn from_value(layout: &Layout, setting: &Setting, value: &Value) -> Option<Data> {
    Some(match (&setting.kind, value) {
        (Kind::Number { scale, .. }, Value::Number(stored)) => from_number(&layout.scales[*scale], *stored),
        (Kind::Numbers { scale, .. }, _) => {
            Data::List(value.as_numbers().iter().map(|stored| from_number(&layout.scales[*scale], *stored)).collect())
        }
        (Kind::StringRef { none, .. }, Value::Number(index)) if Some(*index) == *none => return None,
        (_, Value::Number(index)) => Data::Whole(*index),
        (_, Value::Text(text)) => Data::Text(text.to_string()),
        (Kind::Bytes { .. }, _) => from_bytes(value.as_bytes()),
        _ => Data::raw(from_bytes(value.as_bytes())),
    })
}

pub fn to_value(layout: &Layout, setting: &Setting, data: Data) -> Result<Value, String> {
    let (unit, most) = setting.kind.shape();
    let holds = |stored| unit.holds(stored);
    let value = match (&setting.kind, data) {
        (Kind::Number { scale, .. }, data) => Value::Number(to_number(&layout.scales[*scale], &holds, data)?),
        (Kind::Numbers { scale, .. }, Data::List(items)) => {
            let numbers = items.into_iter().map(|item| to_number(&layout.scales[*scale], &holds, item));
            Value::Numbers(numbers.collect::<Result<_, _>>()?)
        }
        (Kind::Numbers { .. }, _) => return Err("expected a list".into()),
        (Kind::StringRef { .. }, Data::Whole(index)) if holds(index) => Value::Number(index),
        (Kind::StringRef { .. }, _) => return Err("expected an index into `raw.strings`".into()),
        (Kind::Text(rules), Data::Text(text)) => {
            rules.check(&setting.key, &text).map_err(|error| error.to_string())?;
            Value::Text(rules.canonical(&text).into())
        }
        (Kind::Text(_), data) => Value::Bytes(to_bytes(data.as_raw().ok_or("expected text")?)?.into()),
        (Kind::Bytes { .. }, data) => Value::Bytes(to_bytes(&data)?.into()),
    };
    if value.count() > most {
        return Err(format!("it has {} items, but holds at most {most}", value.count()));
    }
    match value.as_bytes().iter().find(|byte| !holds((**byte).into())) {
        Some(byte) => Err(format!("it cannot store the byte {byte:#04X}")),
        None => Ok(value),
    }
}
