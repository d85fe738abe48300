//! Every result against a slow, obvious way to get it.

mod backbone;
mod brute_force;
mod generate;
mod metrics;
mod structure;
mod weights;
