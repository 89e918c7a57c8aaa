//! The Markdown tables.

use super::view::{self, View, distinct};
use crate::floors::floor;
use crate::operation::title;
use crate::record::{Entry, Estimate, OURS};
use crate::text::{count, markdown, plus_minus, time, times};

/// Builds a table from plain text. Every cell is escaped here.
struct Table {
    header: Vec<String>,
    /// How many columns hold words. The others hold figures and are aligned to the right.
    word_columns: usize,
    rows: Vec<Vec<String>>,
}

impl Table {
    fn new(words: &[&str], figures: impl IntoIterator<Item = String>) -> Self {
        let header = words.iter().map(|&word| word.to_owned()).chain(figures).collect();
        Self { header, word_columns: words.len(), rows: Vec::new() }
    }

    fn push(&mut self, words: &[&str], figures: impl IntoIterator<Item = Option<String>>) {
        let figures = figures.into_iter().map(Option::unwrap_or_default);
        self.rows.push(words.iter().map(|&word| word.to_owned()).chain(figures).collect());
    }

    /// The table without its empty columns, or nothing if it has no rows.
    fn render(&self) -> String {
        let used = |&column: &usize| self.rows.iter().any(|row| !row[column].is_empty());
        let columns: Vec<usize> = (0..self.header.len()).filter(used).collect();
        if columns.is_empty() {
            return String::new();
        }
        let line = |cell: &dyn Fn(usize) -> String| {
            format!("| {} |\n", columns.iter().map(|&column| cell(column)).collect::<Vec<_>>().join(" | "))
        };
        let mut text = line(&|column| markdown(&self.header[column]));
        text += &line(&|column| if column < self.word_columns { "---" } else { "--:" }.to_owned());
        text.extend(self.rows.iter().map(|row| line(&|column| markdown(&row[column]))));
        text
    }
}

/// How each run was made.
pub fn runs(views: &[View]) -> String {
    let mut table = Table::new(&["Run", "Figures", "Target", "Features", "Compiler", "Flags", "Commit"], []);
    for view @ View { run, name, .. } in views {
        let features = run.features.join(" ");
        table.push(&[name, view.kind(), &run.target, &features, &run.compiler, &run.flags, &run.commit], []);
    }
    table.render()
}

/// One suite on every CPU, with the backend that the library chooses there.
pub fn overview(views: &[View], suite: &str) -> String {
    let header = views.iter().map(|view| {
        let unit = if view.is_measured() { "time" } else { "cycles" };
        format!("{}, {} ({} {unit})", view.name, view.backends.first().unwrap_or(&""), view.kind())
    });
    let mut table = Table::new(&[suite], header);
    for row in view::rows(views).into_iter().filter(|row| row.1 == suite) {
        let cost = |view: &View| match view.chosen(row)? {
            Entry { nanoseconds: Some(estimate), .. } => Some(time(estimate.median)),
            entry => entry.cycles.map(count),
        };
        let costs: Vec<_> = views.iter().map(cost).collect();
        if costs.iter().any(Option::is_some) {
            table.push(&[title(row.0)], costs);
        }
    }
    table.render()
}

/// Every figure of one run.
pub fn details(view: &View) -> String {
    if view.is_measured() { measured(view) } else { modelled(view) }
}

fn measured(view: &View) -> String {
    let ratios = view.run.results.iter().flat_map(|entry| &entry.ratios);
    let peers = distinct(ratios.map(|peer| peer.library.as_str()));
    let chosen = view.backends.first().unwrap_or(&"");
    let header = view.backends.iter().map(|&backend| backend.to_owned());
    let header = header.chain(peers.iter().map(|peer| format!("{peer} (over {chosen})")));
    let mut table = Table::new(&["Suite", "Operation"], header);
    let with_spread =
        |estimate: Estimate| format!("{} {}", time(estimate.median), plus_minus(estimate.spread));
    for row @ (operation, suite) in view.rows() {
        let ours = view.backends.iter().map(|backend| view.ours(row, backend)?.nanoseconds.map(with_spread));
        let theirs = peers.iter().map(|&library| {
            let peer = view.chosen(row)?.ratios.iter().find(|peer| peer.library == library)?;
            Some(format!(
                "{} ({})",
                with_spread(view.peer(row, library)?.nanoseconds?),
                times(peer.ratio.median)
            ))
        });
        table.push(&[suite, title(operation)], ours.chain(theirs));
    }
    table.render()
}

fn modelled(view: &View) -> String {
    let peers = view.run.results.iter().filter(|entry| entry.library != OURS);
    let peers = distinct(peers.map(|entry| (entry.library.as_str(), entry.published)));
    let header = ["Modelled cycles", "Stack bytes", "Flash bytes"].map(str::to_owned).into_iter();
    let header = header.chain(peers.iter().map(|&(library, published)| {
        format!("{library}, {} cycles (ours over it)", if published { "published" } else { "modelled" })
    }));
    let mut table = Table::new(&["Suite", "Operation", "Backend"], header);
    for row @ (operation, suite) in view.rows() {
        for entry in view.entries(row).filter(|entry| entry.library == OURS) {
            let ours = [entry.cycles, entry.stack_bytes, entry.flash_bytes].map(|value| value.map(count));
            let theirs = peers.iter().map(|&peer| {
                let cycles = view.entries(row).find(|e| (e.library.as_str(), e.published) == peer)?.cycles?;
                let ratio = entry.cycles.map(|ours| format!(" ({})", times(ours as f64 / cycles as f64)));
                Some(count(cycles) + &ratio.unwrap_or_default())
            });
            let backend = entry.backend.as_deref().unwrap_or_default();
            table.push(&[suite, title(operation), backend], ours.into_iter().chain(theirs));
        }
    }
    table.render()
}

/// The ratios of one run that have a floor, with a column for each suite.
pub fn floors(view: &View) -> String {
    let mut found = Vec::new();
    for entry in view.rows().into_iter().flat_map(|row| view.entries(row)) {
        for peer in &entry.ratios {
            if let Some(floor) = floor(view.run, entry, peer).filter(|floor| floor.build == view.run.build) {
                let backend = entry.backend.as_deref().unwrap_or_default();
                let words = [backend, title(&entry.operation), peer.library.as_str()];
                found.push((words, entry.suite.as_str(), peer.ratio.median, floor.ratio));
            }
        }
    }
    let suites = distinct(found.iter().map(|&(_, suite, ..)| suite));
    let header = ["Floor"].iter().chain(&suites).map(|&name| name.to_owned());
    let mut table = Table::new(&["Backend", "Operation", "Peer"], header);
    for words in distinct(found.iter().map(|&(words, ..)| words)) {
        let line = || found.iter().filter(move |cell| cell.0 == words);
        let ratios = suites.iter().map(|&suite| {
            let &(.., ratio, floor) = line().find(|cell| cell.1 == suite)?;
            Some(times(ratio) + if ratio < floor { " (below)" } else { "" })
        });
        table.push(&words, [line().next().map(|cell| times(cell.3))].into_iter().chain(ratios));
    }
    table.render()
}

/// A sentence about the stock build, if it was interleaved with this one.
pub fn stock_build(view: &View) -> Option<String> {
    let entries = view.run.results.iter();
    let ratios = entries.filter_map(|entry| {
        let stock = entry.ratios.iter().find(|peer| peer.library == format!("{OURS}-stock"))?;
        Some((stock.ratio.median, entry))
    });
    let mut ratios = Vec::from_iter(ratios);
    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (&(worst, entry), median) = (ratios.last()?, ratios[ratios.len() / 2].0);
    Some(markdown(&format!(
        "The stock build's time over this one's is {} for the median operation, and at most {} ({}, {}).",
        times(median),
        times(worst),
        entry.suite,
        title(&entry.operation),
    )))
}
