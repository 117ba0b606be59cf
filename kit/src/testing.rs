//! Builds and imports kits of a layout that a test brings along.

use std::{
    io,
    path::{Path, PathBuf},
};

use kitsmith_runtime::hex::{self, Hex};

use crate::{Analysis, Context, Detail, Devices, Files, Fix, Levels, Options, analyze, read_device_file, write};

pub struct Bench {
    devices: Devices,
    base: String,
}

impl Bench {
    /// `body` is a layout without its `device`, which is `t`, and its `root`, which is the type `root`.
    pub fn new(body: &str) -> Self {
        let yaml = format!("device: t\nroot: root\nconfidence: inferred\n{body}");
        let layout = kitsmith_schema::load("t.yaml".as_ref(), yaml, &|_| Err(io::ErrorKind::NotFound.into()));
        let mut devices = Devices::default();
        devices.add(layout.unwrap_or_else(|errors| panic!("{errors}")));
        Self { devices, base: String::new() }
    }

    /// The keys of the file that `extends` names.
    pub fn with_base(self, keys: &str) -> Self {
        Self { base: format!("device = 't'\n{keys}"), ..self }
    }

    pub fn analyze(&self, keys: &str) -> Analysis {
        let context = Context { devices: &self.devices, levels: &Levels::new(), files: self };
        analyze("".as_ref(), format!("device = 't'\n{keys}").into(), context, Options::default())
    }

    pub fn formatted(&self, keys: &str) -> String {
        let context = Context { devices: &self.devices, levels: &Levels::new(), files: self };
        let text = crate::format("".as_ref(), format!("device = 't'\n{keys}").into(), context).unwrap();
        text.split_once('\n').unwrap().1.to_owned()
    }

    /// Each problem as `rule at path: message`.
    pub fn problems(&self, keys: &str) -> Vec<String> {
        let problems = self.analyze(keys).report.diagnostics.into_iter();
        problems.map(|problem| format!("{} at {}: {}", problem.rule.name, problem.path, problem.message)).collect()
    }

    /// The text after each quick fix of the first problem.
    pub fn fixed(&self, keys: &str) -> Vec<String> {
        let Analysis { report, .. } = self.analyze(keys);
        let apply = |fix: &Fix| {
            let mut text = format!("device = 't'\n{keys}");
            text.replace_range(fix.span.clone(), &fix.text);
            text.split_once('\n').unwrap().1.to_owned()
        };
        report.diagnostics[0].fixes.iter().map(apply).collect()
    }

    /// Makes sure that there is just one problem, and that it has these words.
    #[track_caller]
    pub fn refuses(&self, keys: &str, words: &str) {
        let problems = self.problems(keys);
        assert!(matches!(&problems[..], [only] if only.contains(words)), "{problems:?}");
    }

    /// The file, or a map's bytes in the order of their addresses, and the rules that were broken.
    #[track_caller]
    pub fn builds(&self, keys: &str, bytes: &str, rules: &[&str]) {
        let Analysis { report, kit, file, .. } = self.analyze(keys);
        let built = file.unwrap_or_else(|| kit.unwrap().to_memory().all_bytes().map(|(_, byte)| byte).collect());
        let broken: Vec<&str> = report.diagnostics.iter().map(|problem| problem.rule.name).collect();
        assert_eq!((&*Hex(&built).to_string(), &*broken), (bytes, rules), "{keys}");
    }

    /// The keys of a file, or of a map's bytes from address 0, after making sure that they build it again.
    #[track_caller]
    pub fn import(&self, bytes: &str) -> String {
        let (device, mut file) = (&self.devices.all()[0], hex::parse(bytes).unwrap());
        if let Some(framing) = device.format.framing() {
            file = framing.set(Default::default(), 0, &file);
        }
        let context = Context { devices: &self.devices, levels: &Levels::new(), files: self };
        let kit = read_device_file("".as_ref(), &file, context, Some(device)).contents.unwrap().into_kit();
        let keys = write(&kit, Detail::Full).split_once('\n').unwrap().1.to_owned();
        self.builds(&keys, bytes, &[]);
        keys
    }
}

impl Files for Bench {
    fn text(&self, _: &Path) -> io::Result<String> {
        Ok(self.base.clone())
    }

    fn bytes(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn identity(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }
}
