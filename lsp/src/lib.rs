//! The language server. `ide` has the editor features as plain data over byte offsets; only `server` knows the protocol.
//!
//! Internal to Kitsmith: nothing here is a stable API.

pub mod ide;
mod server;

pub use server::serve;
