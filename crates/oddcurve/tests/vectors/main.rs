//! Holds every suite, on every backend that this CPU has, to vectors and to another implementation.

#[cfg(target_arch = "x86_64")]
mod peer;
mod project;
mod public;

use std::sync::{Mutex, PoisonError};

use oddcurve::Backend;

/// The active backend belongs to the process, so tests take turns.
static TURN: Mutex<()> = Mutex::new(());

/// Selects the backend that was active at the start of a turn again, even if the test fails.
struct Restore(Backend);

impl Drop for Restore {
    fn drop(&mut self) {
        Backend::select(self.0).expect("it was active before");
    }
}

/// Runs `test` once with each available backend active.
fn on_every_backend(test: impl Fn()) {
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    let _restore = Restore(Backend::active());
    for backend in Backend::available() {
        println!("backend: {}", backend.name());
        Backend::select(backend).expect("it is available");
        assert_eq!(Backend::active(), backend);
        test();
    }
}

/// Emulated runs name the backend that they mean to test in `ODDCURVE_EXPECT_BACKEND`.
#[test]
fn the_expected_backend_is_chosen() {
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    assert!(Backend::available().any(|backend| backend == Backend::active()));
    if let Ok(expected) = std::env::var("ODDCURVE_EXPECT_BACKEND") {
        assert_eq!(Backend::active().name(), expected);
    }
}
