//! A run, indexed for tables and charts.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use crate::operation::{Operation, SUITES};
use crate::record::{Entry, Kind, OURS, Run};

/// An operation and a suite.
pub type Row<'a> = (&'a str, &'a str);

/// A run with a name that no other in the report has.
pub struct View<'a> {
    pub run: &'a Run,
    pub name: String,
    /// Our backends, starting with the one that the library chooses by itself.
    pub backends: Vec<&'a str>,
    rows: HashMap<Row<'a>, Vec<&'a Entry>>,
}

impl<'a> View<'a> {
    /// Indexes runs, measured ones first. A run that is given twice counts once.
    pub fn all(runs: &'a [Run]) -> Vec<Self> {
        let mut views: Vec<Self> = Vec::new();
        for run in runs {
            if views.iter().all(|view| view.run != run) {
                let namesakes =
                    views.iter().filter(|view| view.run.cpu == run.cpu && view.run.build == run.build);
                views.push(Self::new(run, namesakes.count()));
            }
        }
        views.sort_by_key(|view| !view.is_measured());
        views
    }

    fn new(run: &'a Run, namesakes: usize) -> Self {
        let mut name = format!("{}, {} build", run.cpu, run.build);
        if namesakes > 0 {
            name += &format!(" ({})", namesakes + 1);
        }
        let mut backends = distinct(ours(run).filter_map(|entry| entry.backend.as_deref()));
        backends.sort_by_key(|&backend| Some(backend) != run.default_backend.as_deref());
        let mut rows: HashMap<_, Vec<_>> = HashMap::new();
        for entry in &run.results {
            rows.entry((entry.operation.as_str(), entry.suite.as_str())).or_default().push(entry);
        }
        Self { run, name, backends, rows }
    }

    pub fn is_measured(&self) -> bool {
        self.run.kind == Kind::Measured
    }

    /// The word that goes with every figure of this run.
    pub fn kind(&self) -> &'static str {
        if self.is_measured() { "measured" } else { "modelled" }
    }

    /// The rows that we have figures for.
    pub fn rows(&self) -> Vec<Row<'a>> {
        rows(std::slice::from_ref(self))
    }

    /// Every library's entries in a row.
    pub fn entries(&self, row: Row<'a>) -> impl Iterator<Item = &'a Entry> {
        self.rows.get(&row).into_iter().flatten().copied()
    }

    /// Our entry for one backend.
    pub fn ours(&self, row: Row<'a>, backend: &str) -> Option<&'a Entry> {
        self.entries(row).find(|entry| entry.library == OURS && entry.backend.as_deref() == Some(backend))
    }

    /// A peer's entry.
    pub fn peer(&self, row: Row<'a>, library: &str) -> Option<&'a Entry> {
        self.entries(row).find(|entry| entry.library == library)
    }

    /// Our entry for the backend that the library chooses.
    pub fn chosen(&self, row: Row<'a>) -> Option<&'a Entry> {
        self.ours(row, self.backends.first()?)
    }
}

/// The rows that we have figures for in any of the views, by suite and then by operation.
pub fn rows<'a>(views: &[View<'a>]) -> Vec<Row<'a>> {
    let entries = views.iter().flat_map(|view| ours(view.run));
    let mut rows = distinct(entries.map(|entry| (entry.operation.as_str(), entry.suite.as_str())));
    rows.sort_by_key(|&(operation, suite)| {
        let suite_rank = SUITES.iter().position(|&known| known == suite).unwrap_or(usize::MAX);
        (suite_rank, suite, Operation::named(operation).map_or(usize::MAX, |known| known as usize))
    });
    rows
}

/// The first appearance of each item.
pub fn distinct<T: Copy + Eq + Hash>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = HashSet::new();
    items.filter(|&item| seen.insert(item)).collect()
}

fn ours(run: &Run) -> impl Iterator<Item = &Entry> {
    run.results.iter().filter(|entry| entry.library == OURS)
}
