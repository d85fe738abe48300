//! The command, run as a user runs it.

mod failures;
mod layout;
mod pictures;
mod reading;
mod shell;
mod weights;
