//! One operation of one suite, with all who compete on it.

use anyhow::Result;
use oddcurve::Backend;

use super::Options;
use super::sampling::{self, Sampler};
use super::worker::Worker;
use crate::operation::Operation;
use crate::record::{Entry, OURS, Ratio};
use crate::workloads::{self, Peer, Workload};

enum Contender {
    Ours(Backend),
    Peer(Peer),
    /// Another build of this program: its name as a peer, and the backend that it uses.
    OtherBuild(String, Backend),
}

pub struct Row {
    operation: Operation,
    suite: &'static str,
    /// Shared by our backends.
    ours: Workload,
    contenders: Vec<Contender>,
    sampler: Sampler,
}

impl Row {
    /// Prepares the inputs, if the suite has the operation.
    pub fn new(
        operation: Operation,
        suite: &'static str,
        options: &Options,
        worker: Option<&Worker>,
    ) -> Option<Self> {
        let ours = workloads::ours(operation, suite)?;
        let mut contenders = Vec::from_iter(options.backends.iter().copied().map(Contender::Ours));
        contenders.extend(workloads::peers(operation, suite).into_iter().map(Contender::Peer));
        contenders
            .extend(worker.map(|worker| Contender::OtherBuild(worker.library.clone(), options.backends[0])));
        let sampler = Sampler::new(contenders.len(), options.pairs);
        Some(Self { operation, suite, ours, contenders, sampler })
    }

    /// Takes a few rounds of timings.
    pub fn burst(&mut self, index: usize, mut worker: Option<&mut Worker>) -> Result<()> {
        self.sampler.burst(index, |contender, calls| match &mut self.contenders[contender] {
            Contender::Ours(backend) => {
                Backend::select(*backend)?;
                Ok(self.ours.time(calls))
            }
            Contender::Peer(peer) => Ok(peer.workload.time(calls)),
            Contender::OtherBuild(_, backend) => {
                worker.as_mut().expect("the row's worker").time(self.operation, self.suite, *backend, calls)
            }
        })
    }

    /// Each contender's figures.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        self.contenders.iter().enumerate().map(|(index, contender)| {
            let mut entry = Entry {
                operation: self.operation.name().to_owned(),
                library: contender.library().to_owned(),
                suite: self.suite.to_owned(),
                nanoseconds: Some(sampling::estimate(&self.per_item(index))),
                ..Entry::default()
            };
            match contender {
                Contender::Ours(backend) => {
                    entry.backend = Some(backend.name().to_owned());
                    entry.ratios = self.ratios(index, *backend);
                }
                Contender::Peer(peer) => entry.scheme = Some(peer.scheme.to_owned()),
                Contender::OtherBuild(..) => {}
            }
            entry
        })
    }

    /// The ratios over one of our backends. The other build is compared only with the same backend.
    fn ratios(&self, ours: usize, backend: Backend) -> Vec<Ratio> {
        let peers = self.contenders.iter().enumerate().filter(|(_, contender)| match contender {
            Contender::Ours(_) => false,
            Contender::Peer(_) => true,
            Contender::OtherBuild(_, theirs) => *theirs == backend,
        });
        let ratio = |(index, peer): (usize, &Contender)| Ratio {
            library: peer.library().to_owned(),
            ratio: sampling::ratio(&self.per_item(index), &self.per_item(ours)),
        };
        peers.map(ratio).collect()
    }

    /// A contender's nanoseconds per item, in each round.
    fn per_item(&self, index: usize) -> Vec<f64> {
        let items = match &self.contenders[index] {
            Contender::Peer(peer) => peer.workload.items,
            _ => self.ours.items,
        };
        self.sampler.samples[index].iter().map(|time| time / items as f64).collect()
    }
}

impl Contender {
    fn library(&self) -> &str {
        match self {
            Self::Ours(_) => OURS,
            Self::Peer(peer) => peer.library,
            Self::OtherBuild(library, _) => library,
        }
    }
}
