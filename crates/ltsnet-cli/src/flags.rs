//! Flags made from the libraries' own declarations of their options, so that the two cannot drift apart.

use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use ltsnet::{Accepts, OPTIONS, OptionSpec, Options};
use ltsnet_io::{READ_OPTIONS, ReadOptions};

/// A set of options that can be given as text, by name.
pub trait Declared: Default {
    const HEADING: &str;

    fn flags() -> impl Iterator<Item = Arg>;

    fn set(&mut self, name: &str, text: &str) -> anyhow::Result<()>;
}

/// Lets clap parse a [`Declared`] set of options.
pub struct Flags<T>(pub T);

impl<T: Declared> Args for Flags<T> {
    fn augment_args(command: Command) -> Command {
        command.args(T::flags().map(|flag| flag.help_heading(T::HEADING)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: Declared> FromArgMatches for Flags<T> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Self(T::default());
        flags.update_from_arg_matches(matches)?;
        Ok(flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for flag in T::flags() {
            let name = flag.get_id().as_str();
            if let Some(text) = matches.get_one::<String>(name) {
                self.0
                    .set(name, text)
                    .map_err(|error| clap::Error::raw(ErrorKind::ValueValidation, error))?;
            }
        }
        Ok(())
    }
}

impl Declared for ReadOptions {
    const HEADING: &str = "Reading (found from the content unless given)";

    fn flags() -> impl Iterator<Item = Arg> {
        READ_OPTIONS.iter().map(|&(name, help)| Arg::new(name).long(name).value_name("VALUE").help(help))
    }

    fn set(&mut self, name: &str, text: &str) -> anyhow::Result<()> {
        Ok(ReadOptions::set(self, name, text)?)
    }
}

/// Where `--init` finds positions to start from.
pub enum InitSource {
    Input,
    File(PathBuf),
}

#[derive(Default)]
pub struct LayoutChoices {
    pub options: Options,
    pub start: Option<InitSource>,
}

impl Declared for LayoutChoices {
    const HEADING: &str = "Layout";

    fn flags() -> impl Iterator<Item = Arg> {
        OPTIONS.iter().map(layout_flag)
    }

    fn set(&mut self, name: &str, text: &str) -> anyhow::Result<()> {
        let is_path = || text == "-" || text.contains(['.', '/']) || std::path::Path::new(text).is_file();
        match self.options.set(name, text) {
            Err(_) if name == "init" && text == "input" => self.start = Some(InitSource::Input),
            Err(_) if name == "init" && is_path() => self.start = Some(InitSource::File(text.into())),
            Err(error) if name == "init" => {
                anyhow::bail!("{error}; it can also be \"input\" or a file of positions")
            }
            result => result?,
        }
        Ok(())
    }
}

pub fn layout_flag(spec: &OptionSpec) -> Arg {
    let (value_name, range) = match spec.accepts {
        Accepts::Choice(words) => ("NAME", words.join(", ")),
        Accepts::Number { min, max } => ("NUMBER", format!("{min} to {max}")),
        Accepts::Integer { min, max } => ("NUMBER", format!("{min} to {max}")),
        Accepts::Weights => ("LIST", "as 1,0.01,0.6 or kl=1,entropy=0.6".to_owned()),
    };
    let also = if spec.name == "init" { ", input (IN's own positions), or a file of positions" } else { "" };
    let help = format!("{} [{range}{also}; default: {}]", spec.help, spec.default);
    // A negative number should meet the option's own message, which gives the range.
    Arg::new(spec.name)
        .long(kebab_case(spec.name))
        .value_name(value_name)
        .allow_negative_numbers(true)
        .help(help)
}

fn kebab_case(name: &str) -> String {
    let letters = name.chars().flat_map(|letter| [letter.is_ascii_uppercase().then_some('-'), Some(letter)]);
    letters.flatten().collect::<String>().to_ascii_lowercase()
}
