/// Why a graph cannot be built or laid out.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An option's value is outside its range.
    #[error("{name} must be {expected}, not {found}")]
    BadOption {
        /// The option.
        name: &'static str,
        /// What it accepts.
        expected: String,
        /// What it was given.
        found: String,
    },
    /// No option has this name.
    #[error("there is no option \"{0}\"")]
    UnknownOption(String),
    /// A node index is not below the node count.
    #[error("there is no node {node} in a graph of {node_count} nodes")]
    NoSuchNode {
        /// The index.
        node: u32,
        /// The graph's node count.
        node_count: usize,
    },
    /// The input is past one of the [`limits`](crate::limits).
    #[error("the graph has {count} {what}; the limit is {limit}")]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// How many there are.
        count: usize,
        /// How many there may be.
        limit: usize,
    },
    /// A component is too large for the method `exact`.
    #[error(
        "the method \"exact\" is limited to {limit} nodes in a component, and this graph has one of {nodes}; \
         use the method \"l\"",
        limit = crate::limits::MAX_EXACT_NODES
    )]
    TooLargeForExact {
        /// The size of the largest component.
        nodes: usize,
    },
    /// The affinities of this graph at this perplexity would not fit in memory.
    #[error(
        "perplexity {perplexity} needs too much memory for {nodes} nodes; the limit for this graph is {limit}"
    )]
    PerplexityTooLarge {
        /// The perplexity asked for.
        perplexity: f32,
        /// The graph's node count.
        nodes: usize,
        /// The highest perplexity that fits.
        limit: usize,
    },
}

impl Error {
    /// A stable name for the kind of failure.
    pub fn code(&self) -> &'static str {
        match self {
            Self::BadOption { .. } | Self::UnknownOption(_) => "bad-option",
            Self::NoSuchNode { .. } => "bad-graph",
            Self::TooLarge { .. } | Self::TooLargeForExact { .. } | Self::PerplexityTooLarge { .. } => {
                "too-large"
            }
        }
    }
}

pub(crate) fn check_limit(what: &'static str, count: usize, limit: usize) -> Result<(), Error> {
    if count > limit { Err(Error::TooLarge { what, count, limit }) } else { Ok(()) }
}
