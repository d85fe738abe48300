//! The widest vectors that the machine has, chosen at run time.
//!
//! A loop is written once, for any [`Vectors`], and [`with_vectors`] compiles it for each width. Every lane is
//! rounded as a lone `f32` would be, so a loop that never adds lanes together gives the same bytes at any width.
//! Outside x86-64 there are four lanes and no choice, and nothing is compiled twice.

use crate::task::apart;
use std::ops::{Add, Div, Mul, Sub};
use wide::f32x4;

/// The lanes of the widest vector.
pub(crate) const MOST_LANES: usize = 16;

/// A set of vector instructions. Having a value proves that the machine has them.
pub(crate) trait Vectors: Copy + Send + Sync + 'static {
    const LANES: usize;
    type Floats: Copy
        + Send
        + Sync
        + Add<Output = Self::Floats>
        + Sub<Output = Self::Floats>
        + Mul<Output = Self::Floats>
        + Div<Output = Self::Floats>
        + Add<f32, Output = Self::Floats>
        + Mul<f32, Output = Self::Floats>;

    /// Runs `work` in a function of its own, which may use these instructions. Only what is inlined there gains, so
    /// `work` and all that it does with vectors must be `#[inline(always)]`.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;

    fn splat(self, value: f32) -> Self::Floats;

    fn lanes(floats: &Self::Floats) -> &[f32];

    fn lanes_mut(floats: &mut Self::Floats) -> &mut [f32];

    /// The lanes of `a` and `b` in turns.
    fn interleave(a: Self::Floats, b: Self::Floats) -> [Self::Floats; 2];

    /// The first values, and zeros for any that are missing.
    #[inline(always)]
    fn load(self, values: &[f32]) -> Self::Floats {
        let (mut whole, mut padded) = (self.splat(0.0), self.splat(0.0));
        if let Some(values) = values.get(..Self::LANES) {
            Self::lanes_mut(&mut whole).copy_from_slice(values);
            return whole;
        }
        Self::lanes_mut(&mut padded)[..values.len()].copy_from_slice(values);
        padded
    }

    /// Writes as many lanes as there is room for.
    #[inline(always)]
    fn store(floats: Self::Floats, values: &mut [f32]) {
        if let Some(values) = values.get_mut(..Self::LANES) {
            return values.copy_from_slice(Self::lanes(&floats));
        }
        let rest = floats;
        values.copy_from_slice(&Self::lanes(&rest)[..values.len()]);
    }
}

/// SSE2, Neon or wasm's SIMD.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Narrow;

impl Vectors for Narrow {
    const LANES: usize = 4;
    type Floats = f32x4;

    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        apart(work)
    }

    #[inline(always)]
    fn splat(self, value: f32) -> f32x4 {
        f32x4::splat(value)
    }

    #[inline(always)]
    fn lanes(floats: &f32x4) -> &[f32] {
        floats.as_array_ref()
    }

    #[inline(always)]
    fn lanes_mut(floats: &mut f32x4) -> &mut [f32] {
        floats.as_array_mut()
    }

    #[inline(always)]
    fn interleave(a: f32x4, b: f32x4) -> [f32x4; 2] {
        let (a, b) = (a.to_array(), b.to_array());
        [f32x4::new([a[0], b[0], a[1], b[1]]), f32x4::new([a[2], b[2], a[3], b[3]])]
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use fearless_simd::{Avx2, Avx512, f32x8, f32x16, prelude::*};

    macro_rules! vectors {
        ($set:ident, $floats:ident, $lanes:literal) => {
            impl super::Vectors for $set {
                const LANES: usize = $lanes;
                type Floats = $floats<Self>;

                #[inline(always)]
                fn run<R>(self, work: impl FnOnce() -> R) -> R {
                    self.vectorize(work)
                }

                #[inline(always)]
                fn splat(self, value: f32) -> Self::Floats {
                    $floats::splat(self, value)
                }

                #[inline(always)]
                fn lanes(floats: &Self::Floats) -> &[f32] {
                    floats.as_slice()
                }

                #[inline(always)]
                fn lanes_mut(floats: &mut Self::Floats) -> &mut [f32] {
                    floats.as_mut_slice()
                }

                #[inline(always)]
                fn interleave(a: Self::Floats, b: Self::Floats) -> [Self::Floats; 2] {
                    a.interleave(b).into()
                }
            }
        };
    }

    vectors!(Avx2, f32x8, 8);
    vectors!(Avx512, f32x16, 16);
}

/// One of the sets of instructions that this machine has. The default is the widest.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Width {
    Four(Narrow),
    #[cfg(target_arch = "x86_64")]
    Eight(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Sixteen(fearless_simd::Avx512),
}

impl Width {
    pub const NARROW: Self = Self::Four(Narrow);

    /// Those beyond four lanes, the narrowest first.
    pub fn wider() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        {
            let level = fearless_simd::Level::new();
            level.as_avx2().map(Self::Eight).into_iter().chain(level.as_avx512().map(Self::Sixteen))
        }
        #[cfg(not(target_arch = "x86_64"))]
        std::iter::empty()
    }
}

impl Default for Width {
    fn default() -> Self {
        Self::wider().last().unwrap_or(Self::NARROW)
    }
}

/// `with_vectors!(width, |vectors| work)` does `work` inside [`Vectors::run`], with the [`Vectors`] of a [`Width`].
macro_rules! with_vectors {
    ($width:expr, |$vectors:ident| $work:expr) => {
        match $width {
            $crate::vectors::Width::Four($vectors) => $crate::vectors::in_vectors!($vectors, $work),
            #[cfg(target_arch = "x86_64")]
            $crate::vectors::Width::Eight($vectors) => $crate::vectors::in_vectors!($vectors, $work),
            #[cfg(target_arch = "x86_64")]
            $crate::vectors::Width::Sixteen($vectors) => $crate::vectors::in_vectors!($vectors, $work),
        }
    };
}

/// `in_vectors!(vectors, work)` is [`Vectors::run`] with the inlining that it needs.
macro_rules! in_vectors {
    ($vectors:expr, $work:expr) => {
        $crate::vectors::Vectors::run(
            $vectors,
            #[inline(always)]
            || $work,
        )
    };
}

pub(crate) use {in_vectors, with_vectors};
