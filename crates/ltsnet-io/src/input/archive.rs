//! The files in an archive, and the sheets in a workbook.

use super::zip::{self, Zip};
use super::{Unpacker, file_name, notes, signature, tar};
use crate::error::{Error, Result, quote};

impl Unpacker<'_, '_> {
    #[inline(never)]
    pub(super) fn add_archive(&mut self, bytes: &[u8]) -> Result<()> {
        if signature::is_zip(bytes) { self.add_zip(bytes) } else { self.add_tar(bytes) }
    }

    fn add_zip(&mut self, bytes: &[u8]) -> Result<()> {
        let zip = Zip::open(bytes)?;
        let members = zip.members()?;
        for member in &members {
            match member.name.as_str() {
                "xl/workbook.xml" => return self.add_workbook(&zip, &members),
                "word/document.xml" | "ppt/presentation.xml" => {
                    return Err(Error::not_a_graph(
                        "this is a Word or PowerPoint document, not a graph file",
                    ));
                }
                "META-INF/manifest.xml" | "xl/workbook.bin" | "Index/Document.iwa" => {
                    return Err(Error::unsupported(
                        "this kind of office file is not read; save it as .xlsx or CSV",
                    ));
                }
                "Project_xml" => {
                    return Err(Error::unsupported("this is a Gephi project; export it as GEXF"));
                }
                _ => {}
            }
        }
        for member in &members {
            if self.wants(&member.name) {
                let content = zip.extract(member, &mut self.allowance)?;
                self.add_member(&member.name, content)?;
            }
        }
        Ok(())
    }

    fn add_tar(&mut self, bytes: &[u8]) -> Result<()> {
        for (name, content) in tar::files(bytes)? {
            if self.wants(&name) {
                self.add_member(&name, content.into())?;
            }
        }
        Ok(())
    }

    fn add_member(&mut self, name: &str, content: Vec<u8>) -> Result<()> {
        self.in_archive = true;
        if self.options.sheet.is_none() && notes::is_note(file_name(name), &content) {
            return Ok(());
        }
        match self.add(name, content.into()) {
            Err(error) if matches!(error.code(), "empty" | "not-a-graph" | "unsupported") => {
                self.warnings.add(&format!("Skipped {}: {}", quote(name), error.message()));
                Ok(())
            }
            result => result.map_err(|error| error.in_file(name)),
        }
    }

    /// Leaves out all but the chosen file, or else hidden ones such as the Finder's, and Spark's marks.
    fn wants(&self, path: &str) -> bool {
        let name = file_name(path);
        match &self.options.sheet {
            Some(chosen) => chosen == name || chosen == path || name.ends_with(".xlsx"),
            None => !name.starts_with('.') && !matches!(name, "_SUCCESS" | "_metadata" | "_common_metadata"),
        }
    }

    #[cfg(feature = "xlsx")]
    fn add_workbook(&mut self, zip: &Zip, members: &[zip::Member]) -> Result<()> {
        let chosen = self.options.sheet.as_deref();
        for (name, text) in super::xlsx::sheets(zip, members, chosen, &mut self.allowance)? {
            self.parts.push(super::Part {
                name,
                text: text.into(),
                origin: super::Origin::Sheet,
                is_member: true,
            });
        }
        Ok(())
    }

    #[cfg(not(feature = "xlsx"))]
    fn add_workbook(&mut self, _: &Zip, _: &[zip::Member]) -> Result<()> {
        Err(Error::needs_feature("xlsx"))
    }
}
