//! What it costs to add the dependency: a build from nothing, downloads aside.

use std::fs;

use crate::Result;
use crate::project::{self, Project, Time};

const BUILDS: [&str; 2] = ["build --offline", "build --offline --release"];

pub fn report(rounds: usize) -> Result {
    let mut crates = Vec::new();
    let thiserror = r#"thiserror = "2""#.to_owned();
    for (name, dependency) in [("thiserror", thiserror), ("platen", project::platen(""))] {
        let project = Project::new("cold", &format!("with-{name}"), &dependency)?;
        project.write("src/lib.rs", "")?;
        project.cargo("fetch")?;
        crates.push((name, project, [Time::NEVER; BUILDS.len()]));
    }
    for _ in 0..rounds {
        for (index, build) in BUILDS.iter().enumerate() {
            for (_, project, times) in &mut crates {
                if project.target.exists() {
                    fs::remove_dir_all(&project.target)?;
                }
                times[index].keep_best(project.cargo(build)?);
            }
        }
    }

    println!("## A cold build\n");
    println!(
        "Seconds of the processor / of the wall clock. In brackets: the ratio to thiserror.\n"
    );
    println!("| crate | debug | release |\n|---|--:|--:|");
    for (name, _, times) in &crates {
        print!("| {name} |");
        for (time, base) in times.iter().zip(crates[0].2) {
            print!(" {} |", time.beside(base));
        }
        println!();
    }
    println!();
    Ok(())
}
