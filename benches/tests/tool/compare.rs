//! Measuring.

use std::fs;

use oddcurve::Backend;
use oddcurve_bench::operation::Operation;
use oddcurve_bench::record::{self, OURS};
use oddcurve_bench::workloads;

use crate::{assert_contains, scratch, tool};

#[test]
fn a_record_holds_each_backend_beside_the_peers() {
    let folder = scratch("compare");
    let program = env!("CARGO_BIN_EXE_oddcurve-bench");
    let filters = ["--suite", "JQ255E", "--op", "sign,mul", "--pairs", "3"];
    let output =
        tool(&folder, &[&["compare", "--json", "new.json", "--against", program][..], &filters].concat());
    assert_contains(&output.unwrap(), "\njq255e sign");

    let path = folder.join("new.json");
    let run = record::load(&path).unwrap().remove(0);
    assert_eq!(run.default_backend.as_deref(), Some(Backend::active().name()));
    assert!(run.compiler.starts_with("rustc 1.") && run.flags.starts_with("opt-level="), "{run:?}");
    assert!(!fs::read_to_string(path).unwrap().contains(env!("CARGO_MANIFEST_DIR")));

    let ours = Vec::from_iter(run.results.iter().filter(|entry| entry.library == OURS));
    assert_eq!(ours.len(), 2 * Backend::available().count());
    assert!(ours[0].ratios.last().unwrap().library.starts_with("oddcurve-"));
    for entry in ours {
        assert_eq!([&entry.ratios[0].library, &entry.ratios[1].library], ["crrl", "dalek"]);
        assert_eq!(entry.ratios[0].ratio.samples, 3);
    }
    assert_contains(&tool(&folder, &["report", "new.json"]).unwrap(), "| jq255e | sign | ");
}

#[test]
fn a_bad_option_is_refused_and_the_old_record_is_kept() {
    let folder = scratch("options");
    fs::write(folder.join("old.json"), "old").unwrap();
    let cases: [(&[&str], &str); 7] = [
        (&["--op", "multiply"], "--op \"multiply\" is not available here: choose from add, double, mul,"),
        (&["--backend", "abacus"], "portable"),
        (&["--pairs", "0"], "positive whole number"),
        (&["--suite"], "--suite needs a value"),
        (&["--fast"], "unknown option --fast"),
        (&["--json", "other.json"], "--json is given twice"),
        (&["--against", "./absent"], "cannot start ./absent"),
    ];
    for (options, cause) in cases {
        assert_contains(
            &tool(&folder, &[&["compare", "--json", "old.json"], options].concat()).unwrap_err(),
            cause,
        );
        assert_eq!(fs::read_to_string(folder.join("old.json")).unwrap(), "old");
    }
    assert_contains(&tool(&folder, &["compare", "--json", "absent/new.json"]).unwrap_err(), "cannot write");
}

/// Each workload asserts that its library accepts its inputs.
#[test]
fn every_operation_runs_beside_a_peer() {
    for (operation, name, _) in Operation::ALL {
        let mut peers = workloads::peers(operation, "do255s");
        assert!(!peers.is_empty(), "{name} has no peer");
        workloads::ours(operation, "do255s").expect(name).time(2);
        for peer in &mut peers {
            peer.workload.time(2);
        }
    }
}
