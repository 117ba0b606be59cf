//! Whether a setting takes a stored number, character or byte.

use super::{Kind, Layout, Setting};
use crate::{Error, ErrorKind, int::Int};

#[doc(hidden)]
impl Layout {
    #[inline]
    pub fn takes(&self, setting: &Setting, stored: i64) -> bool {
        match &setting.kind {
            Kind::Number { scale, .. } | Kind::Numbers { scale, .. } => self.scales[*scale].contains(stored),
            Kind::Text(text) => u8::try_from(stored).is_ok_and(|c| text.holds(c.into())),
            Kind::StringRef { .. } | Kind::Bytes { .. } => setting.kind.shape().0.holds(stored),
        }
    }

    /// Whether every byte is right, so that a long run of them need not be looked at.
    pub(crate) fn takes_any(&self, setting: &Setting) -> bool {
        match &setting.kind {
            Kind::Bytes { .. } => true,
            Kind::Numbers { int: Int::BYTE, scale, .. } => {
                let scale = &self.scales[*scale];
                scale.gaps.is_empty() && scale.run.is_some_and(|run| run.holds(0) && run.holds(255))
            }
            _ => false,
        }
    }

    /// Why the setting does not take `stored`.
    #[cold]
    pub(crate) fn refusal(&self, setting: &Setting, stored: i64) -> Error {
        let key = &setting.key;
        if let Kind::Text(_) = setting.kind {
            let message =
                format_args!("`{key}` cannot hold the byte {stored:#04X}; use ASCII letters, digits and punctuation");
            return Error::new(ErrorKind::Text, None, message);
        }
        let allowed = self.allowed(setting, 12);
        Error::new(ErrorKind::OutOfRange, None, format_args!("`{key}` cannot store {stored}; allowed: {allowed}"))
    }
}
