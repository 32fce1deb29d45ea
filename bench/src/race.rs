//! The harness that times contestants side by side, and prints the table of their ratios.

use std::path::PathBuf;
use std::time::Duration;

use criterion::Criterion;

/// The number of times that each contestant is measured. Contestants take turns, so that a period
/// of high load affects them all alike.
const ROUNDS: usize = 30;

/// A name, and the work to time.
pub struct Contestant(pub &'static str, pub Box<dyn FnMut()>);

pub struct Race {
    pub name: String,
    pub ours: Contestant,
    pub peers: Vec<Contestant>,
    /// The baseline: writing the same pixels from a precomputed list.
    pub floor: Option<Contestant>,
}

/// Runs the selected races, and collects a row of the table for each.
pub struct Track {
    criterion: Criterion,
    directory: PathBuf,
    filters: Vec<String>,
    results: Vec<String>,
}

impl Track {
    pub fn new(filters: Vec<String>) -> Self {
        let directory = PathBuf::from(concat!(env!("CARGO_MANIFEST_DIR"), "/target/criterion"));
        let criterion = Criterion::default()
            .output_directory(&directory)
            .warm_up_time(Duration::from_millis(10))
            .measurement_time(Duration::from_millis(50))
            .sample_size(10)
            .nresamples(1001);
        Self { criterion, directory, filters, results: Vec::new() }
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    pub fn run(&mut self, race: Race) {
        self.run_rounds(race, ROUNDS);
    }

    /// Runs a single round of ten samples, for work that takes about a second.
    pub fn run_slow(&mut self, race: Race) {
        self.run_rounds(race, 1);
    }

    fn run_rounds(&mut self, race: Race, rounds: usize) {
        let Race { name, ours, peers, floor } = race;
        if !self.wants(&name) {
            return;
        }
        let peer_count = peers.len();
        let mut all: Vec<_> = [ours].into_iter().chain(peers).chain(floor).collect();
        let mut times = vec![f64::INFINITY; all.len()];
        for _ in 0..rounds {
            for (contestant, best) in all.iter_mut().zip(&mut times) {
                *best = best.min(self.fastest(&name, contestant));
            }
        }

        let ours = times[0];
        let best_peer = (1..=peer_count).min_by(|&one, &other| times[one].total_cmp(&times[other]));
        let best_peer = best_peer.expect("a peer");
        let Contestant(peer, _) = all[best_peer];
        let time = times[best_peer];
        let ratio = time / ours;
        let floor = times.get(peer_count + 1);
        let floor = floor.map_or(String::new(), |floor| format!("{:.2}×", ours / floor));
        let row = format!("| {name} | {ours:.0} | {peer} | {time:.0} | {ratio:.2}× | {floor} |");
        self.results.push(row);
    }

    /// Returns the fastest of criterion's samples, in nanoseconds. The minimum is the best
    /// estimate, because load on the machine can only add time.
    fn fastest(&mut self, race: &str, Contestant(name, work): &mut Contestant) -> f64 {
        let id =
            format!("{race} {name}").replace(|symbol: char| !symbol.is_ascii_alphanumeric(), "-");
        // Criterion truncates long directory names, so keep the id short enough to find its
        // directory.
        let id = id[id.len().saturating_sub(60)..].to_lowercase();
        self.criterion.bench_function(&id, |bencher| bencher.iter(&mut *work));
        let file = std::fs::read(self.directory.join(id).join("new/sample.json"));
        let samples: serde_json::Value =
            serde_json::from_slice(&file.expect("criterion's samples")).expect("JSON");
        let list = |name: &str| {
            samples[name].as_array().expect("a list").iter().filter_map(|value| value.as_f64())
        };
        list("times")
            .zip(list("iters"))
            .map(|(time, count)| time / count)
            .fold(f64::INFINITY, f64::min)
    }

    pub fn print_results(&self) {
        println!("| work | ours, ns | best peer | its ns | our speed | ours ÷ floor |");
        println!("|---|--:|---|--:|--:|--:|");
        println!("{}", self.results.join("\n"));
    }
}
