//! The symbols of a layout: its sections, their definitions, and the keys in those.

use kitsmith_schema::Yaml;

use crate::ide::Heading;

fn heading(name: String, selection: &Yaml, body: &Yaml, children: Vec<Heading>) -> Heading {
    let span = selection.span.start.min(body.span.start)..selection.span.end.max(body.span.end);
    Heading { name, is_table: !children.is_empty(), selection: selection.span.clone(), span, children }
}

/// The entries of a map that have a name, each with its path from `prefix`.
fn named<'a>(prefix: &'a str, map: &'a Yaml) -> impl Iterator<Item = (String, &'a Yaml, &'a Yaml)> {
    let entries = map.entries().iter().filter(|(key, _)| key.text().is_some_and(|name| !name.trim().is_empty()));
    entries.map(move |(key, body)| (format!("{prefix}{}", key.text().unwrap_or_default()), key, body))
}

fn keys(owner: &str, body: &Yaml) -> Vec<Heading> {
    let fields = ["fields", "tail"].into_iter().filter_map(|part| body.get(part)).flat_map(Yaml::items);
    let keyed = fields.filter_map(|field| Some((field.get("key")?, field)));
    keyed
        .map(|(key, field)| heading(format!("{owner}.{}", key.text().unwrap_or_default()), key, field, Vec::new()))
        .collect()
}

fn inside(section: &str, name: &str, body: &Yaml) -> Vec<Heading> {
    match section {
        "types" => keys(name, body),
        "variants" | "sounds" => {
            let prefix = format!("{name}.");
            named(&prefix, body).map(|(name, key, body)| heading(name.clone(), key, body, keys(&name, body))).collect()
        }
        _ => Vec::new(),
    }
}

pub fn outline(text: &str) -> Vec<Heading> {
    let tree = kitsmith_schema::outline(text).0;
    let sections = named("", &tree).map(|(section, key, body)| {
        let has_definitions = matches!(&*section, "types" | "values" | "sets" | "variants" | "sounds");
        let definitions = named("", body).filter(|_| has_definitions);
        let children =
            definitions.map(|(name, key, body)| heading(name.clone(), key, body, inside(&section, &name, body)));
        heading(section.clone(), key, body, children.collect())
    });
    sections.collect()
}
