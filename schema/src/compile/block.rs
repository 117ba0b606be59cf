//! One block type: lays out its fields in order, then runs the other passes on the result.

use std::rc::Rc;

use kitsmith_runtime::model::{Block, Child, Kind, MAX_DEPTH, Mark, Part, Repeat, Setting};

use super::{
    Checked, Compiler, MAX_FIELDS, MAX_VALUES, Measure, Reported,
    flatten::{Flat, Role},
    is_word, owned,
};
use crate::{problem::hint, sources::Node};

/// A block being put together, with the field that each item came from.
#[derive(Default)]
pub(super) struct Draft {
    pub is_root: bool,
    pub settings: Vec<Setting>,
    pub setting_fields: Vec<Rc<Flat>>,
    pub children: Vec<Child>,
    pub child_fields: Vec<Rc<Flat>>,
    /// Marks may name settings that come later, so they are finished last.
    pub pending_marks: Vec<(Rc<Flat>, Role, usize)>,
    pub marks: Vec<Mark>,
    pub tail: Vec<Part>,
    pub tail_fields: Vec<Rc<Flat>>,
    /// The type, and those that it includes, whose rules apply too.
    pub rule_sources: Vec<String>,
}

impl<'a> Compiler<'a> {
    /// The index of a block type, which is compiled on first use.
    pub(super) fn block(&mut self, name: &str, used_at: &Node) -> Checked<usize> {
        if let Some(done) = self.done.get(name) {
            return done.ok_or(Reported);
        }
        let name = self.enter(name, used_at)?;
        let compiled = self.compile_block(name);
        self.open.pop();
        self.done.insert(name, compiled.as_ref().ok().copied());
        compiled
    }

    fn enter(&mut self, name: &str, used_at: &Node) -> Checked<&'a str> {
        let Some((&name, _)) = self.types.get_key_value(name) else {
            return self.fail(used_at, format!("unknown type `{name}`{}", hint(name, self.types.keys().copied())));
        };
        if let Some(first) = self.open.iter().position(|open| *open == name) {
            return self
                .fail(used_at, format!("the type `{name}` is recursive: {} > {name}", self.open[first..].join(" > ")));
        }
        self.ensure(self.open.len() < 2 * MAX_DEPTH, used_at, format!("blocks nest at most {MAX_DEPTH} deep"))?;
        self.open.push(name);
        Ok(name)
    }

    fn compile_block(&mut self, name: &'a str) -> Checked<usize> {
        let (definition, node) = self.types[name].clone();
        self.ensure(is_word(&name.to_lowercase()), &node, "a type's name has only letters, digits and _")?;
        if let Some((_, other)) = self.values.get(name).cloned() {
            return Err(self.clash(&node, &other, format!("`{name}` is both a value type and a block type")));
        }
        let mut draft = Draft { is_root: name == self.root, ..Draft::default() };
        let head = self.add_fields(&mut draft, name, 0);
        let tail = self.add_tail(&mut draft, name);
        head.and(tail)?;
        let followers = self.link_followers(&mut draft);
        self.finish_marks(&mut draft).and(followers)?;
        let measure = self.measure(&draft, &node)?;
        let keys = self.check_keys(&draft);
        let counted = self.check_counted(&mut draft);
        let stated_size = definition.size.as_ref().map(|size| self.position(size, &node.at("size"))).transpose()?;
        let (size, extent) = self.check_placement(&draft, stated_size, &node)?;
        keys.and(counted)?;
        let measure = Measure { extent, values: measure.values + size as u64 / 16, ..measure };
        let steps =
            draft.setting_fields.iter().enumerate().filter_map(|(index, flat)| Some((index, flat.field.default_step?)));
        let steps = steps.collect();
        let mut block = Block {
            name: owned(name),
            doc: owned(definition.doc.as_deref().unwrap_or_default().trim()),
            size,
            settings: draft.settings.into(),
            marks: draft.marks.into(),
            children: draft.children.into(),
            tail: draft.tail.into(),
            rules: Vec::new().into(),
            summary: None,
        };
        self.add_rules(&mut block, &draft.rule_sources);
        self.blocks.push(block);
        self.measures.push(measure);
        self.default_steps.push(steps);
        Ok(self.blocks.len() - 1)
    }

    fn measure(&mut self, draft: &Draft, node: &Node) -> Checked<Measure> {
        let mut measure = Measure { extent: 0, values: draft.settings.len() as u64 + 1, depth: 1 };
        for (child, flat) in draft.children.iter().zip(&draft.child_fields) {
            let inner = self.measures[child.block];
            measure.values += inner.values * if child.repeat == Repeat::List { 1 } else { child.count as u64 };
            measure.depth = measure.depth.max(inner.depth + 1);
            let message = format!("the repeats multiply to {} values; the limit is {MAX_VALUES}", measure.values);
            self.ensure(measure.values <= MAX_VALUES, flat.node(), message)?;
        }
        self.ensure(measure.depth <= MAX_DEPTH, node, format!("blocks nest at most {MAX_DEPTH} deep")).map(|()| measure)
    }

    /// Adds the fields of a type at `base`, and returns where the last one ends.
    fn add_fields(&mut self, draft: &mut Draft, name: &'a str, base: usize) -> Checked<usize> {
        let (definition, node) = self.types[name].clone();
        draft.rule_sources.push(name.to_owned());
        let (mut next, mut outcome) = (base, Ok(()));
        for (index, field) in definition.fields.iter().enumerate() {
            let flat = self.flatten(field, node.at("fields").at(index), name, definition);
            match flat.and_then(|flat| self.add_field(draft, Rc::new(flat), base, next)) {
                Ok(end) => next = end,
                Err(reported) => outcome = Err(reported),
            }
        }
        outcome.map(|()| next)
    }

    fn add_field(&mut self, draft: &mut Draft, flat: Rc<Flat>, base: usize, next: usize) -> Checked<usize> {
        let role = self.role(&flat)?;
        let at = match &flat.field.at {
            Some(at) => base + self.position(at, &self.attribute(&flat, "at"))?,
            None => next,
        };
        let end = match role {
            Role::Include => self.include(draft, &flat, at)?,
            Role::Child => {
                let child = Child { offset: Some(at), ..self.child(&flat, false)? };
                let end = child.offset_of(child.count - 1) + self.measures[child.block].extent;
                draft.children.push(child);
                draft.child_fields.push(flat.clone());
                end
            }
            Role::Number(_) | Role::StringRef(_) | Role::Text | Role::Bytes => {
                self.add_settings(draft, &flat, role, at)?
            }
            Role::TailsOf | Role::Strings | Role::PadTo => {
                return self.fail(flat.node(), "this belongs in the type's `tail`");
            }
            _ => {
                let size = self.mark_size(&flat, role)?;
                draft.pending_marks.push((flat.clone(), role, at));
                at + size
            }
        };
        let fields = draft.settings.len() + draft.children.len() + draft.pending_marks.len();
        self.ensure(fields <= MAX_FIELDS, flat.node(), format!("a type has at most {MAX_FIELDS} fields"))?;
        self.ensure(end <= u32::MAX as usize, flat.node(), "this field ends past 4 GiB").map(|()| end)
    }

    fn include(&mut self, draft: &mut Draft, flat: &Flat, at: usize) -> Checked<usize> {
        let name = self.enter(flat.field.include.as_deref().unwrap_or_default(), &self.attribute(flat, "include"))?;
        self.included.push(name);
        let end = self.add_fields(draft, name, at);
        self.open.pop();
        let (definition, node) = self.types[name].clone();
        self.require(definition.tail.is_empty(), flat, "include", "a type with a tail cannot be included")?;
        match &definition.size {
            Some(size) => end.and(self.position(size, &node.at("size"))).map(|size| at + size),
            None => end,
        }
    }

    /// Adds one setting, or one for each slot of a key with `*`.
    fn add_settings(&mut self, draft: &mut Draft, flat: &Rc<Flat>, role: Role, at: usize) -> Checked<usize> {
        let setting = self.setting(flat, role, false)?;
        let names = if setting.key.contains('*') { self.instances(flat)?.0 } else { vec![String::new()] };
        let fits = draft.settings.len() + names.len() <= MAX_FIELDS;
        self.ensure(fits, flat.node(), format!("a type has at most {MAX_FIELDS} fields"))?;
        self.spend(names.len() * (setting.doc.len() / 1000 + setting.suggestions.len() / 8), flat.node())?;
        let stride = match &flat.field.stride {
            Some(stride) => self.position(stride, &self.attribute(flat, "stride"))?,
            None => setting.kind.size(),
        };
        for (index, name) in names.iter().enumerate() {
            let doc = if name.is_empty() {
                setting.doc.clone()
            } else {
                owned(setting.doc.replace("{}", &name.replace('_', " ")))
            };
            let key = owned(setting.key.replace('*', name));
            draft.settings.push(Setting { key, doc, offset: Some(at + index * stride), ..setting.clone() });
            draft.setting_fields.push(flat.clone());
        }
        Ok(at + (names.len() - 1) * stride + setting.kind.size())
    }

    fn link_followers(&mut self, draft: &mut Draft) -> Checked<()> {
        for (index, flat) in draft.setting_fields.clone().iter().enumerate() {
            let kind = draft.settings[index].kind.clone();
            if let Some((sibling, cases)) = self.cases(draft, flat, &kind)? {
                self.require(
                    matches!(kind, Kind::Number { .. }),
                    flat,
                    "follows",
                    "only a number, or `usual` bytes, can follow a sibling",
                )?;
                (draft.settings[index].follows, draft.settings[index].cases) = (Some(sibling), cases.into());
            }
        }
        Ok(())
    }
}
