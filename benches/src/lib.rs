//! Measures oddcurve beside its peers, saves the figures as records, and turns records into reports.

pub mod compare;
pub mod docs;
mod floors;
pub mod operation;
pub mod record;
pub mod report;
pub mod text;
pub mod workloads;
