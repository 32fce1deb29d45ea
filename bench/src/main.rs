//! Benchmarks that compare this crate with its peers, and print a table of the ratios.
//!
//! Each benchmark is a race between contestants that do the same work. A contestant's output is
//! checked before it is timed. Command-line arguments select the races whose name contains one of
//! them.

mod agg;
mod marking;
mod paint;
mod program;
mod race;
mod scene;
mod terminal;
mod walk;

fn main() {
    let mut track = race::Track::new(std::env::args().skip(1).collect());
    paint::whole(&mut track);
    paint::clipped(&mut track);
    walk::every_other_step(&mut track);
    walk::hairline(&mut track);
    terminal::widget(&mut track);
    terminal::scale_to_fit(&mut track);
    program::snapshot(&mut track);
    program::latency(&mut track);
    marking::large_table(&mut track);
    marking::repeated_pixels(&mut track);
    marking::redraw(&mut track);
    track.print_results();
}
