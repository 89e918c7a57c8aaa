//! The groups' constants and static tables, entry by entry, against the reference.

use oddcurve_core::group::{COMB_ENTRIES, COMB_ROWS, Entry};
use oddcurve_core::mul::comb;
use oddcurve_core::{Group, GroupE, GroupS};
use oddcurve_testkit::conformance::{affine, model};
use oddcurve_testkit::reference::{Point, to_bytes};

/// Requires entry j to be (1 + `step`·j)·`base`, in canonical limbs.
fn assert_row<G: Group>(row: &[Entry], base: Point, step: i32) {
    let group = model::<G>();
    let (mut expected, step) = (base, group.mul(base, group.r.int(step)));
    for (j, entry) in row.iter().enumerate() {
        assert_eq!(entry.map(|x| x.0), affine(expected).map(|x| x.0), "entry {j} for {base:?}");
        expected = group.add(expected, step);
    }
}

fn check<G: Group>() {
    let group = model::<G>();
    assert_eq!(G::ORDER.to_le_bytes(), to_bytes(group.r.0));
    assert_row::<G>(&[G::GENERATOR], group.generator, 1);

    let mut base = group.generator;
    for row in G::comb() {
        assert_row::<G>(row, base, 1);
        base = group.double_n(base, (COMB_ENTRIES.ilog2() + 1) * comb::passes(COMB_ROWS, COMB_ENTRIES));
    }
    let size = size_of_val(G::comb());

    #[cfg(feature = "large-tables")]
    let size = {
        for (row, doublings) in G::odd_multiples().iter().zip([0, 128]) {
            assert_row::<G>(row, group.double_n(group.generator, doublings), 2);
        }
        size + size_of_val(G::odd_multiples())
    };
    assert!(size <= if cfg!(feature = "large-tables") { 160 << 10 } else { 4 << 10 }, "{size} bytes");
}

#[test]
fn group_e() {
    check::<GroupE>();
}

#[test]
fn group_s() {
    check::<GroupS>();
}
