//! `KEY=VALUE`, `KEY+=NUMBER` and `KEY-=NUMBER`.

use std::str::FromStr;

use kitsmith_runtime::model::{Decimal, Kind, Miss, Quoted, Scale, Setting, SoundList, Style, UNIT};

use crate::{
    report::quote,
    text::syntax::{ItemKind, Parser, StatementKind},
};

pub struct Assignment {
    pub(super) key: String,
    pub(super) change: Change,
    /// `+=` and `-=` stop at the ends of a range.
    pub is_clamped: bool,
}

pub(super) enum Change {
    To(Typed),
    /// In millionths, with the unit if one was typed.
    By(i64, String),
}

/// A value as a shell hands it over, which may have taken its quotes.
pub(super) struct Typed {
    text: String,
    /// The text as one line of TOML, if it is that.
    toml: Option<String>,
}

impl FromStr for Assignment {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (key, value) = text.split_once('=').ok_or_else(|| format!("{} is not KEY=VALUE", quote(text)))?;
        let key = key.trim();
        let change = match key.chars().last() {
            Some('+') => amount(value, 1)?,
            Some('-') => amount(value, -1)?,
            _ => Change::To(Typed::new(value)),
        };
        match key.strip_suffix(['+', '-']).unwrap_or(key).trim() {
            "" => Err(format!("{} has no key before its `=`", quote(text))),
            key => Ok(Self { key: key.into(), change, is_clamped: false }),
        }
    }
}

fn amount(text: &str, sign: i64) -> Result<Change, String> {
    let text = text.trim();
    let (digits, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && !"+-.".contains(c)).unwrap_or(text.len()));
    match digits.parse::<f64>() {
        Ok(number) if number.abs() < 1e12 => {
            Ok(Change::By(sign * (number * UNIT as f64).round() as i64, unit.trim().into()))
        }
        _ => Err(format!("`+=` and `-=` take a number, not {}", quote(text))),
    }
}

impl Typed {
    fn new(text: &str) -> Self {
        let line = format!("value = {}", text.trim());
        let toml = match Parser::new(&line).next() {
            Some(statement) if statement.error.is_none() && statement.span.end == line.len() => match statement.kind {
                StatementKind::Pair(pair) => pair.value.filter(|item| !matches!(item.kind, ItemKind::Other)),
                StatementKind::Header { .. } => None,
            },
            _ => None,
        };
        let toml = toml.map(|item| line[item.span].to_owned()).filter(|toml| !toml.contains(['\n', '\r']));
        Self { text: text.into(), toml }
    }

    /// For a setting that holds text or bytes, `123` is text.
    pub fn toml_for(&self, setting: &Setting, sounds: Option<&SoundList>) -> String {
        let has_numbers = matches!(setting.kind, Kind::Number { .. } | Kind::Numbers { .. });
        match &self.toml {
            Some(toml) if has_numbers || toml.starts_with(['"', '\'', '{']) => toml.clone(),
            // A device that stores a sound's name needs its own spelling.
            _ => Quoted(sounds.and_then(|list| Some(list.named(&self.text).first()?.name)).unwrap_or(&self.text))
                .to_string(),
        }
    }
}

/// The number that lies `amount` from a stored value, as TOML. The error says why there is none.
pub(super) fn moved(scale: &Scale, stored: i64, amount: i64, is_clamped: bool) -> Result<String, String> {
    let Some(number) = scale.number(stored).filter(|_| scale.style != Style::Switch) else {
        return Err(format!("is {}, which is not a number", scale.display(stored)));
    };
    let new = Decimal(number.0.saturating_add(amount).max(-i64::MAX), 0);
    match scale.stored_for(new.to_f64()) {
        Err(Miss::OutOfRange { nearest }) if is_clamped => Ok(scale.number(nearest).unwrap_or(new).to_string()),
        _ => Ok(new.to_string()),
    }
}
