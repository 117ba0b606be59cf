//! How well a name fits what is typed.

/// The best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Whole,
    Start,
    /// Each typed word starts a word of the name, in any order.
    Words,
    /// The same, with the other words that the name is known by.
    OtherWords,
    Inside,
}

pub struct Query {
    text: String,
    words: Vec<String>,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

impl Query {
    pub fn new(typed: &str) -> Self {
        let text = typed.to_lowercase();
        Self { words: words(&text).map(String::from).collect(), text }
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// `other_words` is only called where the name alone does not fit.
    pub fn fit(&self, name: &str, other_words: impl FnOnce() -> String) -> Option<Fit> {
        let name = name.to_lowercase();
        let has_all = |text: &str| {
            !self.words.is_empty() && self.words.iter().all(|typed| words(text).any(|word| word.starts_with(typed)))
        };
        if name == self.text {
            Some(Fit::Whole)
        } else if name.starts_with(&self.text) {
            Some(Fit::Start)
        } else if has_all(&name) {
            Some(Fit::Words)
        } else if has_all(&format!("{name} {}", other_words().to_lowercase())) {
            Some(Fit::OtherWords)
        } else if name.contains(&self.text) {
            Some(Fit::Inside)
        } else {
            None
        }
    }

    /// Those that fit, the best first and otherwise in their own order.
    pub fn select<T>(&self, all: impl IntoIterator<Item = T>, fit: impl Fn(&Self, &T) -> Option<Fit>) -> Vec<T> {
        let mut fitting: Vec<(Fit, T)> = all.into_iter().filter_map(|item| Some((fit(self, &item)?, item))).collect();
        fitting.sort_by_key(|(fit, _)| *fit);
        fitting.into_iter().map(|(_, item)| item).collect()
    }
}

/// Moves a name before the longer ones that start with it. An editor that filters by itself finds them equally good,
/// and would turn a typed `1/8` into `1/8.`.
pub fn shorter_first<T>(items: Vec<T>, name: impl Fn(&T) -> &str) -> Vec<T> {
    let names: Vec<String> = items.iter().map(|item| name(item).to_lowercase()).collect();
    let mut by_name: Vec<usize> = (0..names.len()).collect();
    by_name.sort_by_key(|index| &names[*index]);
    let mut places = vec![(0, 0); names.len()];
    for (position, index) in by_name.iter().enumerate() {
        let longer = by_name[position..].iter().take_while(|other| names[**other].starts_with(&names[*index]));
        places[*index] = (*longer.min().unwrap_or(index), names[*index].len());
    }
    let mut placed: Vec<_> = places.into_iter().zip(items).collect();
    placed.sort_by_key(|(place, _)| *place);
    placed.into_iter().map(|(_, item)| item).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_fit_by_their_words_in_any_order() {
        let fit = |typed: &str| Query::new(typed).fit("DW Maple S", || "snare".into());
        assert_eq!(
            ["dw maple s", "dw m", "map dw", "snare map", "ple", "birch"].map(fit),
            [Some(Fit::Whole), Some(Fit::Start), Some(Fit::Words), Some(Fit::OtherWords), Some(Fit::Inside), None]
        );
    }

    #[test]
    fn a_name_comes_before_those_that_start_with_it() {
        let notes = shorter_first(vec!["1/16", "1/8t", "1/16.", "1/8", "1/8."], |name| name);
        assert_eq!(notes, ["1/16", "1/8", "1/8t", "1/16.", "1/8."]);
    }
}
