use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A temporary folder to run the command in. It starts with `mesh.txt`, a grid of 12 × 12 nodes.
pub struct Shell(TempDir);

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Shell {
    pub fn new() -> Self {
        let across = (0..144).filter(|node| node % 12 > 0).map(|node| (node - 1, node));
        let edges = across.chain((12..144).map(|node| (node - 12, node)));
        Self(TempDir::new().unwrap())
            .with("mesh.txt", &edges.map(|(a, b)| format!("{a} {b}\n")).collect::<String>())
    }

    pub fn with(self, name: &str, content: &str) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    /// Adds `teams.csv`: 60 people who all know each other, in three teams that only the weights show.
    pub fn with_teams(self) -> Self {
        let weight = |a: u32, b: u32| if a % 3 == b % 3 { 100 + (a * b) % 97 } else { 1 + (a + b) % 5 };
        let rows = (0..60).flat_map(|a| (0..a).map(move |b| format!("p{a},p{b},{}\n", weight(a, b))));
        self.with("teams.csv", &format!("source,target,weight\n{}", rows.collect::<String>()))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn file_count(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ltsnet"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn pipe(&self, input: &str, line: &str) -> Outcome {
        let mut child = self.command(line).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), stdout, stderr }
    }

    #[track_caller]
    pub fn succeed(&self, line: &str) -> Outcome {
        let outcome = self.pipe("", line);
        assert_eq!(outcome.status, 0, "ltsnet {line}: {}", outcome.stderr);
        outcome
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.succeed(line).stdout).unwrap()
    }

    #[track_caller]
    pub fn fail(&self, line: &str, status: i32, message: &str) {
        let outcome = self.pipe("", line);
        assert_eq!(
            (outcome.status, outcome.stdout.as_str()),
            (status, ""),
            "ltsnet {line}: {}",
            outcome.stderr
        );
        assert!(outcome.stderr.contains(message), "ltsnet {line}: {}", outcome.stderr);
    }
}

/// Says that the running test cannot check something here. Cargo hides what a passing test prints with `eprintln!`,
/// but not what it writes to the stream itself.
pub fn say_skipped(reason: &str) {
    let line = format!("\nSKIPPED {}: {reason}\n", std::thread::current().name().unwrap_or("a test"));
    std::io::Write::write_all(&mut std::io::stderr(), line.as_bytes()).unwrap();
}
