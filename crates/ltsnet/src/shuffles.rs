//! Ways to rearrange SIMD lanes, from the few shuffles that a wasm engine has one instruction for.
//!
//! Left to itself, the compiler merges them into shuffles that take several.

use bytemuck::cast;
use wide::f32x4;

/// `pick!(a, b, lanes)` takes four lanes, of which 0 to 3 are those of `a` and 4 to 7 those of `b`.
#[cfg(target_feature = "simd128")]
macro_rules! pick {
    ($a:expr, $b:expr, $($lane:literal),*) => {
        cast::<_, f32x4>(core::arch::wasm32::i32x4_shuffle::<$($lane),*>(cast($a), cast($b)))
    };
}

#[cfg(not(target_feature = "simd128"))]
macro_rules! pick {
    ($a:expr, $b:expr, $($lane:literal),*) => {{
        let lanes: [f32; 8] = cast([$a, $b]);
        f32x4::new([$(lanes[$lane]),*])
    }};
}

/// The first lanes of four vectors, and their second lanes.
#[inline(always)]
pub(crate) fn first_columns([a, b, c, d]: [f32x4; 4]) -> [f32x4; 2] {
    let (upper, lower) = (pick!(a, b, 0, 4, 1, 5), pick!(c, d, 0, 4, 1, 5));
    [pick!(upper, lower, 0, 1, 4, 5), pick!(upper, lower, 2, 3, 6, 7)]
}

/// The third lanes of four vectors, and their fourth lanes.
#[inline(always)]
pub(crate) fn last_columns([a, b, c, d]: [f32x4; 4]) -> [f32x4; 2] {
    let (upper, lower) = (pick!(a, b, 2, 6, 3, 7), pick!(c, d, 2, 6, 3, 7));
    [pick!(upper, lower, 0, 1, 4, 5), pick!(upper, lower, 2, 3, 6, 7)]
}

/// The reverse of [`first_columns`], with zeros in the last lanes.
#[inline(always)]
pub(crate) fn rows_of(x: f32x4, y: f32x4) -> [f32x4; 4] {
    let (upper, lower, zero) = (pick!(x, y, 0, 4, 1, 5), pick!(x, y, 2, 6, 3, 7), f32x4::ZERO);
    [
        pick!(upper, zero, 0, 1, 4, 5),
        pick!(upper, zero, 2, 3, 6, 7),
        pick!(lower, zero, 0, 1, 4, 5),
        pick!(lower, zero, 2, 3, 6, 7),
    ]
}

/// x₀ + x₂, y₀ + y₂, x₁ + x₃, y₁ + y₃.
#[inline(always)]
pub(crate) fn folded(x: f32x4, y: f32x4) -> f32x4 {
    pick!(x, y, 0, 4, 1, 5) + pick!(x, y, 2, 6, 3, 7)
}

/// A point in the first two lanes, by one load.
#[inline(always)]
pub(crate) fn low_half(point: &[f32; 2]) -> f32x4 {
    #[cfg(target_feature = "simd128")]
    return cast(core::arch::wasm32::u64x2(cast(*point), 0));
    #[cfg(not(target_feature = "simd128"))]
    cast([*point, [0.0; 2]])
}
