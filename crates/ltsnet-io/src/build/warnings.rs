/// More kinds of warning than this would not be read by anyone.
const MAX_WARNINGS: usize = 50;

/// Collects warnings, and folds repeats of one into a count.
#[derive(Default, Clone)]
pub(crate) struct Warnings {
    entries: Vec<Entry>,
    file: String,
}

#[derive(Clone)]
struct Entry {
    file: String,
    message: String,
    line: Option<usize>,
    count: usize,
}

impl Warnings {
    /// Names the file that the next warnings are about, where there are several.
    pub fn set_file(&mut self, name: &str) {
        name.clone_into(&mut self.file);
    }

    /// A warning about the whole file.
    pub fn add(&mut self, message: &str) {
        self.record(message, &|| None);
    }

    /// A warning about one line.
    pub fn add_at(&mut self, line: usize, message: &str) {
        self.record(message, &|| Some(line));
    }

    /// A warning about one place, whose line is worked out only the first time.
    pub fn add_near(&mut self, line: &dyn Fn() -> usize, message: &str) {
        self.record(message, &|| Some(line()));
    }

    fn record(&mut self, message: &str, line: &dyn Fn() -> Option<usize>) {
        let is_repeat = |entry: &&mut Entry| entry.message == message && entry.file == self.file;
        if let Some(entry) = self.entries.iter_mut().find(is_repeat) {
            entry.count += 1;
        } else if self.entries.len() < MAX_WARNINGS {
            self.entries.push(Entry {
                file: self.file.clone(),
                message: message.into(),
                line: line(),
                count: 1,
            });
        }
    }

    pub fn into_sentences(self) -> Vec<String> {
        let mut sentences: Vec<String> = self.entries.iter().map(Entry::sentence).collect();
        if sentences.len() == MAX_WARNINGS {
            sentences.push("Any further warnings are not listed.".into());
        }
        sentences
    }
}

impl Entry {
    fn sentence(&self) -> String {
        let Self { file, message, .. } = self;
        let separator = if file.is_empty() { "" } else { ": " };
        match (self.line, self.count) {
            (None, _) => format!("{file}{separator}{message}."),
            (Some(line), 1) => format!("{file}{separator}{message} (line {line})."),
            (Some(line), count) => {
                format!("{file}{separator}{message} (line {line} and {} more).", count - 1)
            }
        }
    }
}
