//! The root's rules that tie settings of different blocks together. They come last, since they may need a sound list.

use kitsmith_runtime::model::{
    Agreement, Block, Condition, Constraint, Each, Kind, Link, Ref, Repeat, Step, Str, Test, find_setting, with_ids,
};

use super::{
    definitions::Definitions,
    model::Model,
    problems::{Checked, Problems},
    rules::resolve,
    setting::stated_value,
    words::owned,
};
use crate::{
    sources::Node,
    syntax::{Rule, Scalar},
};

const MAX_LINKS: usize = 100;
const MAX_CONDITIONS: usize = 16;

pub(super) fn is_link(rule: &Rule) -> bool {
    kinds(rule) > 0
}

fn kinds(rule: &Rule) -> usize {
    let pairs = [&rule.equal, &rule.twins, &rule.numbered].into_iter().flatten().count();
    pairs + usize::from(rule.default_of.is_some()) + usize::from(rule.together.is_some())
}

fn why(rule: &Rule) -> Str {
    owned(rule.because.as_deref().unwrap_or_default().trim())
}

pub(super) fn add_links(defs: &Definitions<'_>, problems: &mut Problems<'_>, model: &mut Model) -> Checked<()> {
    let (mut links, mut outcome) = (Vec::new(), Ok(()));
    let Some(root) = model.blocks.last() else { return Ok(()) };
    for (name, (definition, node)) in &defs.types {
        for (index, rule) in definition.rules.iter().enumerate().filter(|(_, rule)| is_link(rule)) {
            let node = node.at("rules").at(index);
            let compiled = problems.unless_outgrown(&node, |problems| {
                let is_placed = *name == defs.root.0 && defs.format.has_defaults();
                problems.ensure(is_placed, &node, "this rule belongs in the root type, and not in an address map")?;
                problems.ensure(
                    links.len() < MAX_LINKS,
                    &node,
                    format!("a layout has at most {MAX_LINKS} such rules"),
                )?;
                let compiler = Compiler { model, root, node: &node };
                let link = compiler.link(problems, rule)?;
                compiler.check_targets(problems, &link, &links).map(|()| link)
            });
            outcome = outcome.and(compiled.map(|link| links.extend(link)));
        }
    }
    if let Some(root) = model.blocks.last_mut() {
        root.rules.to_mut().extend(links.into_iter().map(Constraint::Linked));
    }
    outcome
}

struct Compiler<'a> {
    model: &'a Model,
    root: &'a Block,
    node: &'a Node,
}

impl Compiler<'_> {
    fn link(&self, problems: &mut Problems<'_>, rule: &Rule) -> Checked<Link> {
        let has_other = rule.unique.is_some()
            || rule.ordered.is_some()
            || rule.effect.is_some()
            || [&rule.silent, &rule.ends, &rule.reference].iter().any(|key| key.is_some());
        problems.ensure(
            !has_other && kinds(rule) == 1,
            self.node,
            "these are two rules; give each an item of its own",
        )?;
        let (paths, agreement) = match rule {
            Rule { equal: Some(paths), .. } => (paths, Agreement::Equal),
            Rule { twins: Some(paths), .. } => (paths, Agreement::Twins),
            Rule { numbered: Some(paths), .. } => (paths, Agreement::Numbered),
            Rule { default_of: Some(path), .. } => return self.default(problems, rule, path),
            _ => return self.together(problems, rule),
        };
        let is_plain = rule.when.is_none() && rule.is.is_none() && rule.imported.is_none();
        problems.ensure(is_plain, self.node, "`if`, `is` and `imported` do not go with a pair of paths")?;
        let (first, second) = (self.each(problems, &paths[0])?, self.each(problems, &paths[1])?);
        problems.ensure(first != second, self.node, "the two paths must differ")?;
        problems.ensure(
            self.instances(&first) == self.instances(&second),
            self.node,
            "the two paths must have the same instances",
        )?;
        let has_sounds = self.holder(&second).sounds_of(second.first.setting).is_some();
        let (fits, message) = match (agreement, self.kind(&first), self.kind(&second)) {
            (Agreement::Numbered, name, number) => (
                matches!((name, number), (Kind::Text(_), Kind::Number { .. })) && has_sounds,
                "`numbered` takes a text, and then a number with `sounds`",
            ),
            (Agreement::Twins, Kind::Number { int, scale }, Kind::Number { int: its_int, scale: its_scale }) => {
                let [own, its] = [scale, its_scale].map(|scale| &self.model.scales[*scale]);
                (
                    int == its_int && (own.run, &own.labels) == (its.run, &its.labels),
                    "twins must have the same type and values",
                )
            }
            (_, own, its) => {
                (matches!((own, its), (Kind::Number { .. }, Kind::Number { .. })), "both paths must name numbers")
            }
        };
        problems.ensure(fits, self.node, message)?;
        Ok(Link::Pair { first, second, agreement, why: why(rule) })
    }

    fn default(&self, problems: &mut Problems<'_>, rule: &Rule, path: &str) -> Checked<Link> {
        let (Some(value), Some(conditions)) = (&rule.is, &rule.when) else {
            return problems.fail(self.node, "`default_of` needs `is` and `if`");
        };
        let (target, mut compiled) = (self.each(problems, path)?, Vec::new());
        let value = self.number(problems, &target, &value.0)?;
        for text in conditions.split(" and ").map(str::trim) {
            let condition = self.condition(problems, text)?;
            let fits = !condition.setting.is_repeated || self.instances(&condition.setting) == self.instances(&target);
            problems.ensure(fits, self.node, format!("`{text}` must have the same instances as `{path}`"))?;
            problems.ensure(
                compiled.len() < MAX_CONDITIONS,
                self.node,
                format!("a rule has at most {MAX_CONDITIONS} conditions"),
            )?;
            compiled.push(condition);
        }
        Ok(Link::Default {
            target,
            value,
            conditions: compiled.into(),
            is_imported: rule.imported == Some(true),
            why: why(rule),
        })
    }

    fn together(&self, problems: &mut Problems<'_>, rule: &Rule) -> Checked<Link> {
        let paths = rule.together.iter().flatten().take(MAX_CONDITIONS);
        let settings: Vec<Each> = paths.map(|path| self.each(problems, path)).collect::<Checked<_>>()?;
        let instances = settings.first().and_then(|first| self.instances(first));
        let fits = instances.is_some() && settings.iter().all(|each| self.instances(each) == instances);
        problems.ensure(
            fits && rule.when.is_none(),
            self.node,
            "`together` takes paths with `*` for the same instances, and no `if`",
        )?;
        Ok(Link::Together { settings: settings.into(), why: why(rule) })
    }

    fn condition(&self, problems: &mut Problems<'_>, text: &str) -> Checked<Condition> {
        let (path, rest) = text.split_once(' ').unwrap_or((text, ""));
        if path == "not" {
            return Ok(Condition { setting: self.each(problems, rest)?, test: Test::Unset });
        }
        let setting = self.each(problems, path)?;
        let test = match rest.split_once(' ').unwrap_or((rest, "")) {
            ("", "") => Test::Set,
            ("=", value) => Test::Is(self.number(problems, &setting, value)?),
            (">", value) => Test::Above(self.number(problems, &setting, value)?),
            ("as", "before") if setting.is_repeated => Test::AsBefore,
            ("is", "stated") => Test::Stated,
            _ => {
                let forms = "PATH, not PATH, PATH = VALUE, PATH > VALUE, PATH as before or PATH is stated";
                return problems.fail(self.node, format!("`{text}` is no condition; write {forms}"));
            }
        };
        Ok(Condition { setting, test })
    }

    /// Defaults are given in one pass, and `import` relies on getting the same from the finished values.
    fn check_targets(&self, problems: &mut Problems<'_>, link: &Link, earlier: &[Link]) -> Checked<()> {
        for target in link.targets() {
            let (block, id) = (self.holder(target), target.first.setting);
            let is_tied = block
                .settings
                .all()
                .any(|(own, setting)| setting.follows.is_some_and(|leader| leader == id || own == id));
            problems.ensure(
                !is_tied,
                self.node,
                "a setting that follows or is followed takes no default from a rule",
            )?;
            let overlaps = |other: &Each| {
                let is_within = |one: &Each, all: &Each| all.instance_of(&one.first.steps, one.first.setting).is_some();
                is_within(other, target) || is_within(target, other)
            };
            let reads = |other: &Link| match other {
                Link::Default { conditions, .. } => conditions.iter().any(|condition| overlaps(&condition.setting)),
                Link::Pair { .. } | Link::Together { .. } => false,
            };
            let is_read = reads(link) || earlier.iter().any(reads);
            problems.ensure(
                !is_read,
                self.node,
                "a rule that gives a default must come before those whose `if` reads it",
            )?;
            let is_rival = |other: &Link| {
                !matches!((link, other), (Link::Default { .. }, Link::Default { .. })) && other.targets().any(overlaps)
            };
            problems.ensure(!earlier.iter().any(is_rival), self.node, "another rule gives this setting its default")?;
        }
        Ok(())
    }

    /// `*` may stand for the instances of one of the root's own repeats or lists.
    fn each(&self, problems: &mut Problems<'_>, path: &str) -> Checked<Each> {
        let in_repeat = with_ids(&self.root.children).find_map(|(id, child)| {
            let rest =
                path.strip_prefix(&child.path_with("*"))?.strip_prefix('.').filter(|_| child.repeat != Repeat::One)?;
            let (inner, setting) = find_setting(&self.model.blocks, &self.model.blocks[child.block], rest)?;
            let steps = [Step::new(id, 0)].into_iter().chain(inner.iter().copied()).collect();
            Some(Each { first: Ref { steps, setting }, is_repeated: true })
        });
        let single = || Some(Each { first: resolve(self.model, self.root, path)?, is_repeated: false });
        match in_repeat.or_else(single).filter(|each| self.holder(each).settings.form(each.first.setting).is_none()) {
            Some(each) => Ok(each),
            None => problems.fail(self.node, format!("`{path}` names no setting of this type")),
        }
    }

    /// Repeats under one key have the same instances.
    fn instances(&self, each: &Each) -> Option<&str> {
        Some(&*self.root.children[each.first.steps.first().filter(|_| each.is_repeated)?.child()].key)
    }

    fn holder(&self, each: &Each) -> &Block {
        each.first.steps.iter().fold(self.root, |block, step| &self.model.blocks[block.children[step.child()].block])
    }

    fn kind(&self, each: &Each) -> &Kind {
        &self.holder(each).settings[each.first.setting].kind
    }

    fn number(&self, problems: &mut Problems<'_>, each: &Each, text: &str) -> Checked<i64> {
        let kind = self.kind(each);
        problems.ensure(matches!(kind, Kind::Number { .. }), self.node, format!("only a number can be `{text}`"))?;
        Ok(stated_value(self.model, problems, kind, &Scalar(text.into()), self.node)?.as_numbers()[0])
    }
}
