//! The search for σ. Hop distances take few values, so it works on the sizes of the shells.

/// Of the entropy in nats, so the perplexity is within a hundredth of a percent.
const TOLERANCE: f64 = 1e-4;

/// Writes `p(j|i) ∝ exp(−d²/2σ²)` for one node of each shell d = 1, 2, …, with σ such that the distribution
/// has the given perplexity.
///
/// Where no σ does, it is the nearest attainable one: even over the first shell if that alone is too large,
/// and even over all shells if together they are too small.
pub(crate) fn shell_probabilities(shell_sizes: &[u32], perplexity: f32, probabilities: &mut Vec<f32>) {
    probabilities.clear();
    let Some(&first) = shell_sizes.first() else { return };
    if perplexity <= first as f32 {
        probabilities.push(1.0 / first as f32);
        probabilities.resize(shell_sizes.len(), 0.0);
        return;
    }
    let all: u32 = shell_sizes.iter().sum();
    let guess = 4.0 / (shell_sizes.len() * shell_sizes.len()) as f64;
    let gaussian = |precision| shells(shell_sizes, precision);
    let precision = if perplexity >= all as f32 { 0.0 } else { solve(gaussian, guess, perplexity) };
    let sum: f64 = shells(shell_sizes, precision).map(|(size, _, weight)| size * weight).sum();
    probabilities.extend(shells(shell_sizes, precision).map(|(_, _, weight)| (weight / sum) as f32));
}

/// Each shell's size, `d² − 1` and `exp(−precision (d² − 1))`, the last by a recurrence.
fn shells(sizes: &[u32], precision: f64) -> impl Iterator<Item = (f64, f64, f64)> {
    let base = (-precision).exp();
    let (mut weight, mut ratio) = (1.0, base * base * base);
    sizes.iter().enumerate().map(move |(shell, &size)| {
        let item = (f64::from(size), (shell * (shell + 2)) as f64, weight);
        weight = if weight > 1e-25 { weight * ratio } else { 0.0 };
        ratio *= base * base;
        item
    })
}

/// Finds the precision `1/2σ²` by Newton's method on the entropy, kept inside a bracket. At a precision,
/// `gaussian` gives for each distance d its number of nodes, d² less the least d², and its weight.
pub(super) fn solve<I>(gaussian: impl Fn(f64) -> I, guess: f64, perplexity: f32) -> f64
where
    I: Iterator<Item = (f64, f64, f64)>,
{
    let target = f64::from(perplexity).ln();
    let (mut low, mut high) = (0.0, f64::INFINITY);
    let mut precision = guess;
    for _ in 0..60 {
        let (mut sum, mut first, mut second) = (0.0, 0.0, 0.0);
        for (size, distance, weight) in gaussian(precision) {
            sum += size * weight;
            first += size * weight * distance;
            second += size * weight * distance * distance;
        }
        let mean = first / sum;
        let excess = sum.ln() + precision * mean - target;
        if excess.abs() < TOLERANCE {
            break;
        }
        *(if excess > 0.0 { &mut low } else { &mut high }) = precision;
        let newton = precision + excess / (precision * (second / sum - mean * mean));
        let inside = newton > low && newton < high.min(4.0 * precision);
        precision = if inside { newton } else { (0.5 * (low + high)).min(2.0 * precision) };
    }
    precision
}
