//! `push --watch`. A new save is sent at once, and reading back goes on between saves.

use std::time::Duration;

use kitsmith_kit::Memory;
use kitsmith_project::{Projects, Stamp};
use kitsmith_transfer::midi::{Error, edited_blocks};

use super::{Run, Sent, source::Sources};
use crate::{
    Failure, Outcome,
    commands::midi::carry_on,
    fail_if,
    output::{self, path_text},
};

const INTERVAL: Duration = Duration::from_millis(50);

/// What is known of the module's values.
#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Right,
    Wrong,
    Unconfirmed,
}

impl Run<'_> {
    pub(super) fn watch(&mut self, projects: &Projects, sources: Sources, mut wanted: Memory) -> Outcome {
        let mut state = if self.send(&wanted)? == Sent::Changes { State::Unconfirmed } else { State::Right };
        if !self.arguments.dry_run {
            // Now, so that no edit has to wait for it.
            self.push.read_affected(&wanted, &mut self.host).map_err(|error| self.stopped(&error))?;
            self.host.clear();
        }
        self.host.watched = sources;
        output::message(&format!("watching {}; Ctrl-C ends", path_text(&self.arguments.kit)));
        let mut last: Vec<Stamp> = Vec::new();
        loop {
            if state == State::Unconfirmed {
                match self.push.confirm(&wanted, &mut self.host) {
                    Err(Error::Outdated) => self.host.clear(),
                    Err(Error::Interrupted) => break,
                    confirmed => match self.conclude(confirmed) {
                        Ok(()) => state = State::Right,
                        Err(Failure::Problems) => state = State::Wrong,
                        Err(failure) => return Err(failure),
                    },
                }
            }
            match self.push.link.idle(INTERVAL) {
                Err(Error::Interrupted) => break,
                idled => idled.map_err(|error| self.stopped(&error))?,
            }
            // A half-written file may pass `check` with half a number in it, so a save must have come to rest.
            let now = self.host.watched.now();
            let is_at_rest = now == last && now[0].is_some();
            last = now;
            if is_at_rest
                && self.host.watched.have_changed()
                && let Some(saved) = self.reload(projects)
            {
                let edited = edited_blocks(&self.push.link.device, saved.clone(), &wanted);
                wanted = saved;
                if self.send(&edited)? == Sent::Changes || state == State::Wrong {
                    state = State::Unconfirmed;
                }
            }
        }
        if state != State::Unconfirmed {
            return fail_if(state == State::Wrong);
        }
        self.host.clear();
        output::message("reading the last push back; Ctrl-C again stops that too");
        self.host.watched = Sources::default();
        carry_on();
        let confirmed = self.push.confirm(&wanted, &mut self.host);
        self.conclude(confirmed)
    }

    /// `None` after saying why this save cannot be pushed.
    fn reload(&mut self, projects: &Projects) -> Option<Memory> {
        let module = &self.push.link.device;
        match self.host.watched.load(self.arguments, projects) {
            Ok((device, memory)) if device.device() == module.device() => return Some(memory),
            Ok(_) => output::error(&format!("not pushed: the module is a {}", module.title())),
            Err(Failure::Unable(cause)) => output::error(&format!("not pushed: {cause}")),
            Err(Failure::Problems) => output::message("not pushed; waiting for the next save"),
        }
        None
    }
}
