//! Scratch is overwritten.

use std::mem::MaybeUninit;

use oddcurve_core::batch::wipe_all;
use oddcurve_core::group::Multiplier;
use oddcurve_core::{GroupE, Scalar, wipe};

#[test]
fn wiping_leaves_the_blank() {
    let (mut one, mut many) = (7, [7; 3]);
    wipe(&mut one, 1);
    wipe_all(&mut many[1..], 1);
    assert_eq!((one, many), (1, [7, 1, 1]));
}

#[test]
fn a_multiplier_is_wiped_on_drop() {
    let mut slot = MaybeUninit::new(Multiplier::whole(&Scalar::<GroupE>::from_u128(u128::MAX)));
    // SAFETY: the slot holds a value, which is dropped only here. It is 32 bytes, which stay initialised.
    let bytes = unsafe {
        slot.assume_init_drop();
        slot.as_ptr().cast::<[u8; 32]>().read()
    };
    assert_eq!(bytes, [0; 32]);
}
