//! What each fuzz target does with its input, and what must then hold. The end-to-end tests run these too.

use std::{path::Path, sync::LazyLock};

use kitsmith_kit::{
    Context, Converting, Detail, Devices, Edit, Kit, Levels, NoFiles, Options, analyze, convert, diff, format, get,
    inspect, read_device_file, set_in_text, show, write,
};
use kitsmith_lsp::ide::{Document, Trigger, Wanted, excerpt, folds, layout};

static DEVICES: LazyLock<Devices> =
    LazyLock::new(|| kitsmith_project::Projects::default().of_folder(Path::new("")).devices.clone());
static LEVELS: LazyLock<Levels> = LazyLock::new(Levels::new);

fn context(devices: &Devices) -> Context<'_> {
    Context { devices, levels: &LEVELS, files: &NoFiles }
}

/// The kit and its bytes, unless the text has errors.
fn build(text: &str, devices: &Devices) -> Option<(Kit, Vec<u8>)> {
    let analysis = analyze(Path::new(""), text.to_owned().into(), context(devices), Options::default());
    let kit = analysis.kit.filter(|_| analysis.report.errors == 0)?;
    let bytes = analysis.file.unwrap_or_else(|| kit.device.messages(&kit.to_memory(), Default::default()).concat());
    Some((kit, bytes))
}

/// Whatever imports builds again: a sound file to the same bytes, anything else to the same settings.
fn round_trip(bytes: &[u8], devices: &Devices, told: Option<&str>) {
    let told = told.and_then(|name| devices.find(name).ok());
    inspect(Path::new(""), bytes, devices, told, &mut drop);
    let mut reading = read_device_file(Path::new(""), bytes, context(devices), told);
    let is_sound = reading.report.errors == 0;
    let Some(kit) = reading.lint().pop() else { return assert!(!is_sound) };
    show(&kit);
    for detail in [Detail::Full, Detail::Brief] {
        let text = write(&kit, detail);
        let (again, built) = build(&text, devices).unwrap_or_else(|| panic!("does not build:\n{text}"));
        assert!(!is_sound || kit.device.format.has_midi() || built == bytes, "other bytes:\n{text}");
        let is_bare = bytes.len() == built.len() && bytes.starts_with(&built[..2.min(built.len())]);
        assert!(
            !is_sound || kit.device.format.message().is_none() || !is_bare || built == bytes,
            "other message:\n{text}"
        );
        assert!(kit.to_memory() == again.to_memory() && diff(&kit, &again).is_empty(), "other settings:\n{text}");
    }
}

pub fn device_file(data: &[u8]) {
    round_trip(data, &DEVICES, None);
}

/// The input as a dump, and again as the contents of messages whose checksums are right: a map's, and whole kits.
pub fn sysex(data: &[u8]) {
    round_trip(data, &DEVICES, Some("v31"));
    let framed = data.split(|byte| *byte > 0x7F).flat_map(|body| {
        let sum = body.iter().fold(0u8, |sum, byte| sum.wrapping_sub(*byte)) & 0x7F;
        [&[0xF0, 0x41, 0x10, 0x01, 0x06, 0x01, 0x12], body, &[sum, 0xF7]].concat()
    });
    round_trip(&framed.collect::<Vec<u8>>(), &DEVICES, None);
    for device in DEVICES.all().iter().filter(|device| device.format.message().is_some()) {
        let Some((_, mut kit)) = build(&kitsmith_kit::starter(device), &DEVICES) else { continue };
        let body = 7..kit.len() - 1;
        for change in data.chunks_exact(3).take(200) {
            kit[body.start + usize::from(u16::from_le_bytes([change[0], change[1]])) % body.len()] = change[2] & 0x7F;
        }
        device.seal(&mut kit, &[]);
        round_trip(&kit, &DEVICES, None);
    }
}

pub fn kit_text(data: &[u8]) {
    let text = String::from_utf8_lossy(data).replace('\r', "\r\n");
    let built = build(&text, &DEVICES).map(|(kit, bytes)| (kit.device.device().to_owned(), bytes));
    assert!(built.is_none() || text.parse::<toml::Table>().is_ok(), "built, but is not TOML");
    if built.is_some() {
        edit_and_convert(&text);
    }
    if let Ok(once) = format(Path::new(""), text.into(), context(&DEVICES)) {
        assert_eq!(format(Path::new(""), once.clone().into(), context(&DEVICES)).ok().as_ref(), Some(&once));
        assert!(
            built.is_none() || build(&once, &DEVICES).map(|built| built.1) == built.clone().map(|built| built.1),
            "{once}"
        );
    }
    if let Some((device, bytes)) = built.filter(|(_, bytes)| !bytes.is_empty()) {
        assert_eq!(
            read_device_file(Path::new(""), &bytes, context(&DEVICES), DEVICES.find(&device).ok()).report.errors,
            0
        );
        round_trip(&bytes, &DEVICES, Some(&device));
    }
}

/// The text's first comment is an assignment. What `set` and `convert` write builds.
fn edit_and_convert(text: &str) {
    let comment = text.lines().find_map(|line| line.strip_prefix("# ")).unwrap_or_default();
    if let Ok(assignment) = comment.parse()
        && let Ok(Edit { contents: Some(new), .. }) =
            set_in_text(Path::new(""), text.to_owned().into(), context(&DEVICES), &[assignment])
    {
        assert!(build(&new, &DEVICES).is_some() && new.parse::<toml::Table>().is_ok(), "{new}");
    }
    let Some((kit, _)) = build(text, &DEVICES) else { return };
    drop(get(&kit, comment.split('=').next().unwrap_or_default()));
    let target = &DEVICES.all()[text.len() % DEVICES.all().len()];
    let options = Converting { target, kits: None, at: None, is_split: false, lists_all: true, find_sample: &|_| None };
    for (_, new) in convert(&[kit], &options).unwrap_or_default().texts {
        assert!(build(&new, &DEVICES).is_some(), "{new}");
    }
}

/// A layout that passes the checks gives Rust, a page, a schema, and files that survive the round trip.
pub fn layout(data: &[u8]) {
    let text = String::from_utf8_lossy(data).into_owned();
    let Some(layout) =
        kitsmith_project::check_layout(Path::new("a.layout.yaml"), text, &NoFiles, &Default::default()).0
    else {
        return;
    };
    kitsmith_codegen::generate(&layout).unwrap();
    kitsmith_schema::reference_page(&layout);
    let (name, mut devices) = (layout.device().to_owned(), Devices::default());
    let starter = kitsmith_kit::starter(&layout);
    devices.add(layout);
    kitsmith_kit::json_schema(&devices.all()[0]);
    let Some((_, mut bytes)) = build(&starter, &devices).filter(|(_, bytes)| !bytes.is_empty()) else { return };
    for step in 0..4 {
        round_trip(&bytes, &devices, Some(&name));
        let at = (data.len() * 31 + step * 7) % bytes.len();
        bytes[at] ^= data[at % data.len()];
    }
}

/// The first two bytes say where the cursor is.
pub fn editor(data: &[u8]) {
    let [high, low, text @ ..] = data else { return };
    let text = String::from_utf8_lossy(text).replace('\r', "\r\n");
    let offset = text.floor_char_boundary(usize::from(u16::from_be_bytes([*high, *low])) % (text.len() + 1));
    let document = Document::new(Path::new(""), text.clone().into(), context(&DEVICES));
    let mut spans = folds(&text);
    spans.extend(document.hover(offset).map(|(span, _)| span));
    let layout = layout::LayoutDocument::new(Path::new(""), text.clone(), vec!["".into()], &NoFiles);
    for offers in [
        document.completions(offset, Trigger::Invoked, &Default::default()),
        layout.completions(offset, Trigger::Invoked),
    ] {
        spans.extend(offers.items.into_iter().map(|completion| completion.span));
    }
    spans.extend(layout.hover(offset).map(|(span, _)| span));
    spans.extend(layout.hints(&(0..offset)).into_iter().map(|hint| hint.offset..hint.offset));
    spans.extend(layout::outline(&text).into_iter().map(|heading| heading.span));
    layout.references(offset, true);
    spans.extend(document.actions(&(offset..text.len()), Wanted::All).into_iter().map(|action| action.fix.span));
    spans.extend(document.hints(&(0..offset)).into_iter().map(|hint| hint.offset..hint.offset));
    document.definition(offset);
    if let Some(excerpt) = excerpt(Path::new(""), &text, &(offset..offset), context(&DEVICES)) {
        assert_eq!(excerpt.matches('\n').count(), text.matches('\n').count());
        assert!(
            excerpt.lines().zip(text.lines()).all(|(kept, line)| kept.is_empty() || kept.trim_end() == line.trim_end())
        );
    }
    assert!(spans.into_iter().all(|span| text.get(span).is_some()));
}
