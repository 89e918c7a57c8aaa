//! Eight points at once, one in each lane, through the core's formulas and algorithms.
//!
//! Eight items cost the same as one, so the last few of a batch are left to the single operations.

mod codec;
mod eight;
mod field;
mod map;
mod mul;
mod sum;

pub(super) use codec::{decode, decode_doubled, encode, to_affine};
pub(super) use map::sum_of_maps;
pub(super) use mul::{mul, mul_add_generator_vartime, mul_comb};
pub(super) use sum::{sum, sum_buckets, sum_vartime};

/// Runs `lanes` on each eight inputs and their outputs, and on the rest if there are at least `min`. Any
/// fewer go to `single`.
#[inline(always)]
fn in_packs<T, U>(
    inputs: &[T],
    outputs: &mut [U],
    min: usize,
    lanes: impl Fn(&[T], &mut [U]),
    single: impl Fn(&T, &mut U),
) {
    let count = inputs.len().min(outputs.len());
    for (inputs, outputs) in inputs[..count].chunks(8).zip(outputs[..count].chunks_mut(8)) {
        if inputs.len() >= min {
            lanes(inputs, outputs);
        } else {
            inputs.iter().zip(outputs).for_each(|(input, output)| single(input, output));
        }
    }
}
