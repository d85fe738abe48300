//! The flags that say where a graph goes, and in which format.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use ltsnet::{EdgeWeights, Graph};
use ltsnet_io::{Document, OutputFormat};

use crate::destination::Destination;
use crate::input::is_standard_stream;
use crate::picture::{self, Picture, PictureFlags};
use crate::usage::UsageError;

#[derive(Clone, Copy, PartialEq)]
enum OutputKind {
    Data(OutputFormat),
    Svg,
    Png,
}

impl OutputKind {
    fn names() -> Vec<&'static str> {
        OutputFormat::ALL.iter().map(|format| format.name()).chain(["svg", "png"]).collect()
    }

    fn named(name: &str) -> Option<Self> {
        match name {
            "svg" => Some(Self::Svg),
            "png" => Some(Self::Png),
            _ => OutputFormat::from_name(name).map(Self::Data),
        }
    }

    fn of(path: &Path) -> Result<Self, UsageError> {
        if is_standard_stream(path) {
            return Ok(Self::Data(OutputFormat::NodesCsv));
        }
        let name = path.to_string_lossy().to_lowercase();
        let by_extension = || Self::named(name.rsplit_once('.')?.1);
        OutputFormat::from_path(&name).map(Self::Data).or_else(by_extension).ok_or_else(|| {
            let (path, names) = (path.display(), Self::names().join(", ."));
            UsageError(format!("the name {path} gives no format: end it with one of .{names}, or use --to"))
        })
    }
}

#[derive(clap::Args)]
pub struct OutputFlags {
    /// The file to write; its extension picks the format. May be repeated. - is standard output
    #[arg(short, long, value_name = "OUT", default_value = "-")]
    output: Vec<PathBuf>,

    /// The format to write, whatever the extension; standard output is csv without it
    #[arg(long, value_name = "FORMAT")]
    #[arg(value_parser = PossibleValuesParser::new(OutputKind::names()).try_map(|name| OutputKind::named(&name).ok_or("unknown")))]
    to: Option<OutputKind>,

    #[command(flatten)]
    style: PictureFlags,
}

impl OutputFlags {
    /// Makes sure, before any work is done, that the result can be saved.
    pub fn check(&self) -> Result<Outputs<'_>> {
        let file = |path: &PathBuf| {
            let format = self.to.map_or_else(|| OutputKind::of(path), Ok)?;
            let garbles =
                format == OutputKind::Png && is_standard_stream(path) && std::io::stdout().is_terminal();
            ensure!(!garbles, UsageError("a PNG cannot be shown in a terminal: name a file with -o".into()));
            Ok((Destination::check(path)?, format))
        };
        Ok(Outputs { files: self.output.iter().map(file).collect::<Result<_>>()?, style: &self.style })
    }
}

pub struct Outputs<'a> {
    files: Vec<(Destination, OutputKind)>,
    style: &'a PictureFlags,
}

impl Outputs<'_> {
    pub fn include_standard_output(&self) -> bool {
        self.files.iter().any(|(destination, _)| matches!(destination, Destination::StandardOutput))
    }

    pub fn include_picture(&self) -> bool {
        self.files.iter().any(|(_, format)| matches!(format, OutputKind::Svg | OutputKind::Png))
    }

    /// The picture of a graph, in the style that was asked for.
    pub fn picture(&self, graph: &Arc<Graph>, choice: EdgeWeights) -> Picture<'_> {
        Picture::new(graph.clone(), choice, self.style)
    }

    /// Gives a line for the user, if the picture leaves edges out.
    pub fn save(&self, document: &Document, picture: Option<Picture>) -> Result<Option<String>> {
        let (svg, note) = picture.map(|picture| picture.draw(document)).transpose()?.unwrap_or_default();
        for (destination, format) in &self.files {
            match *format {
                OutputKind::Data(format) => {
                    destination.write(|out| ltsnet_io::write_to(document, format, out))?
                }
                OutputKind::Svg => destination.write(|out| out.write_all(svg.as_bytes()))?,
                OutputKind::Png => {
                    let png = picture::png(&svg)?;
                    destination.write(|out| out.write_all(&png))?;
                }
            }
        }
        Ok(note)
    }
}
