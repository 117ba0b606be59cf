//! Where the ways from a kit to its bytes part: a whole file, or pieces of a memory.

use kitsmith_runtime::model::Placement;

use super::file;
use crate::{report::Report, tree::Kit};

impl Kit {
    /// Gives missing keys their meaning and reports what cannot be stored. Returns the file, if a kit is one.
    pub(crate) fn finish(&mut self, report: &mut Report) -> Option<Vec<u8>> {
        if self.device.format.has_defaults() {
            self.complete();
        }
        match self.device.format.placement() {
            _ if report.errors > 0 => None,
            Placement::Nested => Some(file::encode(self, report)),
            Placement::Addressed => {
                self.report_unused_raw(report);
                None
            }
        }
    }

    /// The kit as importing its bytes would give it, so that two spellings of the same bytes are equal.
    pub(crate) fn normalized(&self) -> Self {
        let kit = match self.device.format.placement() {
            Placement::Addressed => Self::from_memory(&self.device, self.to_memory()),
            Placement::Nested => {
                let bytes = file::encode(self, &mut Report::new("".as_ref(), None, &Default::default()));
                match file::decode(&self.device, &bytes, &mut Default::default()) {
                    Ok(decoded) => decoded.kit,
                    Err(_) => self.clone(),
                }
            }
        };
        kit.with_revisions(self.revisions).with_names(self.uses_names)
    }
}
