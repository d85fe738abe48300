//! Refuses at once what could not be finished.

use crate::error::check_limit;
use crate::limits::{MAX_AFFINITIES, MAX_EXACT_NODES};
use crate::{Components, Error, Method, Options, Preset};

pub(super) fn admit(components: &Components, node_count: usize, options: &Options) -> Result<(), Error> {
    options.validate(node_count)?;
    let sizes = || (0..components.count()).map(|index| components.nodes(index).len() as u64);
    let largest = sizes().next().unwrap_or(0) as usize;
    if options.method == Method::Exact && largest > MAX_EXACT_NODES {
        return Err(Error::TooLargeForExact { nodes: largest });
    }
    if options.method == Method::Exact && options.preset == Preset::Paper {
        let pairs: u64 = sizes().map(|size| size * size).sum();
        return check_limit(
            "pairs of connected nodes",
            pairs.min(usize::MAX as u64) as usize,
            5 * MAX_AFFINITIES,
        );
    }
    let Some(perplexity) = options.perplexity.or(crate::plan::fixed_perplexity(options.preset)) else {
        return Ok(());
    };
    let affinities: u64 = sizes().map(|size| size * size.min((3.0 * perplexity) as u64)).sum();
    if affinities > MAX_AFFINITIES as u64 {
        return Err(Error::PerplexityTooLarge {
            perplexity,
            nodes: node_count,
            limit: MAX_AFFINITIES / 3 / node_count,
        });
    }
    Ok(())
}
