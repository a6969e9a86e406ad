//! Measures the time and the peak memory of a process, with the help of GNU time.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Instant, SystemTime};

use anyhow::{Context, Result, ensure};

/// A command line to be timed.
#[derive(Default)]
pub struct Job {
    name: String,
    line: Vec<OsString>,
    folder: Option<PathBuf>,
    environment: Vec<(OsString, OsString)>,
    may_find_errors: bool,
    /// A source file whose modification time is updated before each run, so that cargo rebuilds its
    /// crate.
    touched: Option<PathBuf>,
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The CPU time of the job and its child processes, in user mode and in kernel mode.
    pub cpu_seconds: f64,
    pub megabytes: f64,
}

impl Job {
    pub fn new(name: &str, program: &Path) -> Job {
        Job { name: name.to_owned(), line: vec![program.into()], ..Job::default() }
    }

    /// Returns a job that rebuilds one crate. `command` runs once now, so that the dependencies are
    /// already built when the job is timed.
    pub fn rebuild(name: &str, mut command: Command) -> Result<Job> {
        crate::shell::run(&mut command)?;
        let folder = command.get_current_dir().context("cargo runs in a folder")?;
        Ok(Job { touched: Some(folder.join("src/lib.rs")), ..Job::of(name, &command) })
    }

    pub fn of(name: &str, command: &Command) -> Job {
        let mut job = Job::new(name, Path::new(command.get_program()));
        job.line.extend(command.get_args().map(OsString::from));
        job.folder = command.get_current_dir().map(Path::to_owned);
        job.environment = command
            .get_envs()
            .filter_map(|(name, value)| Some((name.into(), value?.into())))
            .collect();
        job
    }

    pub fn words(mut self, words: &str) -> Job {
        self.line.extend(words.split(' ').map(OsString::from));
        self
    }

    pub fn path(mut self, path: &Path) -> Job {
        self.line.push(path.into());
        self
    }

    /// Treats exit status 1 as success, because a validator exits with 1 when it finds errors.
    pub fn may_find_errors(self) -> Job {
        Job { may_find_errors: true, ..self }
    }

    fn run(&self) -> Result<Cost> {
        if let Some(path) = &self.touched {
            std::fs::File::options().append(true).open(path)?.set_modified(SystemTime::now())?;
        }
        let mut command = Command::new("/usr/bin/time");
        command
            .args(["-f", "%M %U %S"])
            .args(&self.line)
            .envs(self.environment.clone())
            .stdout(Stdio::null());
        command.current_dir(self.folder.as_deref().unwrap_or(Path::new(".")));
        let start = Instant::now();
        let output = command.output().context("cannot start /usr/bin/time; install GNU time")?;
        let seconds = start.elapsed().as_secs_f64();
        let log = String::from_utf8_lossy(&output.stderr);
        ensure!(
            output.status.success() || self.may_find_errors && output.status.code() == Some(1),
            "{} failed:\n{log}",
            self.name
        );
        let figures = log.lines().last().unwrap_or_default().split(' ').map(str::parse);
        let [kibibytes, user, system] = figures.collect::<Result<Vec<f64>, _>>()?[..] else {
            anyhow::bail!("GNU time printed {log}")
        };
        Ok(Cost { seconds, cpu_seconds: user + system, megabytes: kibibytes * 1024.0 / 1e6 })
    }
}

/// Runs each job `runs` times. Returns, for each job, the median time and the highest peak memory
/// of its runs. The jobs take turns, so that a change in the machine's load affects all of them
/// alike.
pub fn costs(jobs: &[Job], runs: u16) -> Result<Vec<Cost>> {
    let rounds = (0..runs)
        .map(|_| jobs.iter().map(Job::run).collect())
        .collect::<Result<Vec<Vec<Cost>>>>()?;
    let cost = |job: usize| {
        let median = |of: fn(&Cost) -> f64| {
            let mut times: Vec<f64> = rounds.iter().map(|round| of(&round[job])).collect();
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        };
        Cost {
            seconds: median(|it| it.seconds),
            cpu_seconds: median(|it| it.cpu_seconds),
            megabytes: rounds.iter().map(|round| round[job].megabytes).fold(0.0, f64::max),
        }
    };
    Ok((0..jobs.len()).map(cost).collect())
}

/// Returns the number of the first CPU core that this process is allowed to use.
fn first_core() -> Result<String> {
    let status =
        std::fs::read_to_string("/proc/self/status").context("builds are timed on Linux")?;
    let cores = status.lines().find_map(|line| line.strip_prefix("Cpus_allowed_list:"));
    let cores = cores.context("the system names no cores")?.trim();
    Ok(cores.chars().take_while(char::is_ascii_digit).collect())
}

/// Runs two builds at the same time on the same core, and returns the time and memory that each
/// used. On a shared machine, speed varies over time and between cores. Running the builds together
/// exposes both to the same speed, so their times can be compared.
pub fn builds_at_once(builds: [Job; 2]) -> Result<[Cost; 2]> {
    let core = first_core()?;
    let [first, second] = builds.map(|mut build| {
        build.line.splice(..0, ["taskset", "--cpu-list", &core].map(OsString::from));
        build
    });
    std::thread::scope(|scope| {
        let first = scope.spawn(|| first.run());
        let second = second.run();
        Ok([first.join().expect("timing does not panic")?, second?])
    })
}

pub fn table(title: &str, jobs: &[Job], runs: u16) -> Result<()> {
    let costs = costs(jobs, runs)?;
    println!("\n| {title} | Median | Peak | Time ratio | Memory ratio |\n|---|--:|--:|--:|--:|");
    for (job, Cost { seconds, megabytes, .. }) in jobs.iter().zip(&costs) {
        let time = seconds / costs[0].seconds;
        let memory = megabytes / costs[0].megabytes;
        println!("| {} | {seconds:.3} s | {megabytes:.0} MB | {time:.1} | {memory:.1} |", job.name);
    }
    Ok(())
}
