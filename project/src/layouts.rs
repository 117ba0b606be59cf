//! Layouts read at run time, with their problems in the same form as a kit's.

use std::path::Path;

use kitsmith_kit::{
    Context, Details, Devices, FileId, Files, Levels, NoFiles, Options, Report, Source, analyze,
    rules::{DOUBTFUL_LAYOUT, INVALID_LAYOUT, MISSING_FILE},
    starter,
};
use kitsmith_runtime::Layout;
use kitsmith_schema::Errors;

/// The report's files are all that the layout is made of.
pub fn check_layout(path: &Path, text: String, files: &dyn Files, levels: &Levels) -> (Option<Layout>, Report) {
    let starter_key = text.find("\nstarter:").map_or(0..0, |at| at + 1..at + 8);
    let (layout, errors) = kitsmith_schema::check(path, text, &|path| files.text(path));
    let mut report = report_of(errors, levels);
    if let Some(layout) = &layout {
        check_starter(layout, &starter_key, &mut report);
    }
    (layout.filter(|_| report.errors == 0), report)
}

pub(crate) fn report_of(errors: Errors, levels: &Levels) -> Report {
    let (main, others) = (&errors.files[0], &errors.files[1..]);
    let mut report = Report::new(&main.path, Some(main.text.clone().into()), levels);
    for file in others {
        report.add_file(&file.path, Some(file.text.clone().into()));
    }
    for problem in &errors.problems {
        let other =
            problem.other.as_ref().map_or(Source::Default, |other| Source::text(FileId::new(other.file), &other.span));
        report.add_at(&INVALID_LAYOUT, FileId::new(problem.place.file), &problem.place.span, || {
            let details = Details::saying(&*problem.message).clashing_with(other);
            match problem.misspelling(&errors.files[problem.place.file].text) {
                Some((span, meant)) => details.replacing(&span, [meant.to_owned()]),
                None => details,
            }
        });
    }
    for warning in &errors.warnings {
        report.add_at(&DOUBTFUL_LAYOUT, FileId::new(warning.place.file), &warning.place.span, || {
            Details::saying(&*warning.message)
        });
    }
    report
}

/// `kitsmith new` promises a kit that passes `check`.
fn check_starter(layout: &Layout, key: &std::ops::Range<usize>, report: &mut Report) {
    if layout.about.starter.is_empty() {
        return;
    }
    let mut devices = Devices::default();
    devices.add(layout.clone());
    let context = Context { devices: &devices, levels: &Levels::new(), files: &NoFiles };
    let analysis = analyze(Path::new(""), starter(layout).into(), context, Options::default());
    if let Some(first) = analysis.report.diagnostics.iter().find(|diagnostic| !diagnostic.rule.is_adjustable()) {
        report.add_at(&INVALID_LAYOUT, FileId::MAIN, key, || {
            Details::saying(format!("the `starter` kit does not fit this layout: {}", first.message))
        });
    }
}

pub(crate) fn load(path: &Path, files: &dyn Files) -> (Option<Layout>, Report) {
    match files.text(path) {
        Ok(text) => check_layout(path, text, files, &Levels::new()),
        Err(error) => {
            let mut report = Report::new(path, None, &Levels::new());
            report.add(&MISSING_FILE, Source::Default, || Details::saying(format!("cannot read this layout: {error}")));
            (None, report)
        }
    }
}
