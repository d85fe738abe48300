//! One call of `read`, made from the fuzzer's bytes.

use ltsnet_io::{Document, Error, ReadOptions, Source};
use std::borrow::Cow;

#[derive(Default)]
pub struct Case<'a> {
    pub name: &'a str,
    pub files: Vec<Cow<'a, [u8]>>,
    pub options: ReadOptions,
}

impl<'a> Case<'a> {
    pub fn of(files: impl IntoIterator<Item = impl Into<Cow<'a, [u8]>>>) -> Self {
        Self { files: files.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    /// Takes the options and the file's name from a first line such as `?header=false&name=a.sif`.
    pub fn with_settings(self, settings: &'a str) -> Option<Self> {
        settings.split_terminator('&').try_fold(self, |case, setting| match setting.split_once('=')? {
            ("name", name) => Some(Self { name, ..case }),
            (option, value) => case.with(option, value),
        })
    }

    pub fn with(mut self, option: &str, value: &str) -> Option<Self> {
        self.options.set(option, value).ok()?;
        Some(self)
    }

    pub fn read(&self) -> Result<Document, Error> {
        let sources: Vec<Source> = self.files.iter().map(|bytes| Source { name: self.name, bytes }).collect();
        ltsnet_io::read(&sources, &self.options)
    }
}

/// The line for [`Case::with_settings`], which may be missing, and the rest.
pub fn split_settings(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let Some(rest) = bytes.strip_prefix(b"?") else { return Some(("", bytes)) };
    let end = rest.iter().position(|&byte| byte == b'\n')?;
    Some((str::from_utf8(&rest[..end]).ok()?, &rest[end + 1..]))
}
