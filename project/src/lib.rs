//! What surrounds a kit: `kitsmith.toml`, the layouts that it adds, and the disk.
//!
//! Internal to Kitsmith: nothing here is a stable API.

mod built_in;
mod config;
mod layouts;

use std::{
    collections::HashMap,
    fs, io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
    time::SystemTime,
};

pub use config::CONFIG_NAME;
use kitsmith_kit::{Context, Devices, Files, KIT_SUFFIX, Levels, Report};
pub use layouts::check_layout;

pub struct Disk;

impl Files for Disk {
    fn text(&self, path: &Path) -> io::Result<String> {
        kitsmith_files::read_text(path)
    }

    fn bytes(&self, path: &Path) -> io::Result<Vec<u8>> {
        kitsmith_files::read(path, kitsmith_files::MAX_BYTES)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        fs::canonicalize(path).or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.to_owned())
    }

    fn plain(&self, path: &Path) -> PathBuf {
        kitsmith_files::plain_path(path)
    }
}

/// What a file's name says that it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Kit,
    Layout,
    Config,
    Other,
}

impl FileKind {
    pub fn of(path: &Path) -> Self {
        match path.file_name().unwrap_or_default().to_string_lossy().to_lowercase() {
            name if name.ends_with(KIT_SUFFIX) => Self::Kit,
            name if name.ends_with(kitsmith_schema::LAYOUT_SUFFIX) => Self::Layout,
            name if name == CONFIG_NAME => Self::Config,
            _ => Self::Other,
        }
    }
}

/// What tells one state of a file from the next. `None` if it is not there.
pub type Stamp = Option<(SystemTime, u64, [i64; 2])>;

pub fn stamp(path: &Path) -> Stamp {
    let metadata = fs::metadata(path).ok()?;
    // A copy may bring its old time along, but cannot set this one.
    #[cfg(unix)]
    let changed =
        [std::os::unix::fs::MetadataExt::ctime(&metadata), std::os::unix::fs::MetadataExt::ctime_nsec(&metadata)];
    #[cfg(not(unix))]
    let changed = [0; 2];
    Some((metadata.modified().ok()?, metadata.len(), changed))
}

pub struct Project {
    pub devices: Devices,
    pub levels: Levels,
    /// Whether text is written by name for every device.
    pub imports_names: bool,
    /// The reports of the configuration and layouts that have errors.
    pub problems: Vec<Report>,
    has_config: bool,
    sources: Vec<(PathBuf, Stamp)>,
}

impl Project {
    fn load(config: Option<&Path>, extra_layouts: &[PathBuf]) -> Self {
        let mut project = Self {
            devices: built_in::DEVICES.clone(),
            imports_names: false,
            levels: Levels::new(),
            problems: Vec::new(),
            has_config: config.is_some(),
            sources: Vec::new(),
        };
        let mut layouts = Vec::new();
        if let Some(path) = config {
            let (config, report) = config::read(path);
            (project.levels, project.imports_names, layouts) = (config.levels, config.imports_names, config.layouts);
            project.note(report);
        }
        for path in layouts.iter().chain(extra_layouts) {
            let (layout, report) = layouts::load(path);
            layout.into_iter().for_each(|layout| project.devices.add(layout));
            project.note(report);
        }
        project
    }

    fn note(&mut self, report: Report) {
        self.sources.extend(report.files.iter().map(|file| (file.path.clone(), stamp(&file.path))));
        self.problems.extend((report.errors > 0).then_some(report));
    }

    pub fn context<'a>(&'a self, files: &'a dyn Files) -> Context<'a> {
        Context { devices: &self.devices, levels: &self.levels, files }
    }
}

/// Finds the project of each file, and loads each project once.
#[derive(Default)]
pub struct Projects {
    extra_layouts: Vec<PathBuf>,
    cache: Mutex<Cache>,
}

#[derive(Default)]
struct Cache {
    config_by_folder: HashMap<PathBuf, Option<PathBuf>>,
    by_config: HashMap<Option<PathBuf>, Arc<Project>>,
}

impl Projects {
    /// `extra_layouts` are added to every project, and win over its own.
    pub fn new(extra_layouts: Vec<PathBuf>) -> Self {
        Self { extra_layouts, cache: Mutex::default() }
    }

    pub fn of_file(&self, path: &Path) -> Arc<Project> {
        self.of_folder(path.parent().unwrap_or(Path::new("")))
    }

    /// A device file often lies on a card, outside any project; the current folder's then applies.
    pub fn for_device_file(&self, path: &Path) -> Arc<Project> {
        Some(self.of_file(path)).filter(|project| project.has_config).unwrap_or_else(|| self.of_folder(Path::new("")))
    }

    /// An empty path is the current folder.
    pub fn of_folder(&self, folder: &Path) -> Arc<Project> {
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let config = cache.config_by_folder.entry(folder.to_owned()).or_insert_with(|| config::find(folder)).clone();
        cache
            .by_config
            .entry(config.clone())
            .or_insert_with(|| Arc::new(Project::load(config.as_deref(), &self.extra_layouts)))
            .clone()
    }

    /// Forgets whatever has changed on disk, for a process that lives long. Returns whether any project had.
    pub fn refresh(&self) -> bool {
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let before = (cache.by_config.len(), cache.config_by_folder.len());
        cache.config_by_folder.retain(|folder, config| config::find(folder) == *config);
        cache.by_config.retain(|_, project| project.sources.iter().all(|(path, then)| stamp(path) == *then));
        before != (cache.by_config.len(), cache.config_by_folder.len())
    }
}
