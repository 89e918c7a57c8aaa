//! A command line, split into options and operands.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

/// The words after the command's name.
pub struct Arguments {
    options: Vec<(&'static str, OsString)>,
    pub operands: Vec<PathBuf>,
}

impl Arguments {
    /// Reads `--name VALUE` and `--name=VALUE` for each known name. After `--`, all words are operands.
    pub fn parse(words: &[OsString], known: &[&'static str]) -> Result<Self> {
        let mut arguments = Self { options: Vec::new(), operands: Vec::new() };
        let mut words = words.iter();
        while let Some(word) = words.next() {
            match word.to_str().filter(|word| word.starts_with('-')) {
                None => arguments.operands.push(word.into()),
                Some("--") => arguments.operands.extend(words.by_ref().map(PathBuf::from)),
                Some(option) => {
                    let (name, value) =
                        option.split_once('=').map_or((option, None), |(n, v)| (n, Some(v.into())));
                    let name = known.iter().find(|&&known| known == name);
                    let name = name.with_context(|| format!("unknown option {option}: see --help"))?;
                    let is_value = |word: &OsString| !word.as_encoded_bytes().starts_with(b"--");
                    let value = value.or_else(|| words.next().cloned().filter(is_value));
                    arguments.options.push((name, value.with_context(|| format!("{name} needs a value"))?));
                }
            }
        }
        Ok(arguments)
    }

    /// The path given for an option.
    pub fn path(&self, name: &str) -> Result<Option<PathBuf>> {
        let mut values = self.values(name);
        let value = values.next();
        ensure!(values.next().is_none(), "{name} is given twice");
        Ok(value.map(PathBuf::from))
    }

    /// The text given for an option.
    pub fn text(&self, name: &str) -> Result<Option<String>> {
        Ok(self.path(name)?.map(|value| value.to_string_lossy().into_owned()))
    }

    /// The choices that an option names, in lists separated by commas. Without the option, all of them.
    pub fn filter<T: Copy>(&self, name: &str, all: &[T], name_of: fn(T) -> &'static str) -> Result<Vec<T>> {
        let lists = Vec::from_iter(self.values(name).map(|list| list.to_string_lossy().to_lowercase()));
        let wanted = Vec::from_iter(lists.iter().flat_map(|list| list.split(',')).map(str::trim));
        let names = Vec::from_iter(all.iter().map(|&choice| name_of(choice)));
        if let Some(unknown) = wanted.iter().find(|word| !names.contains(word)) {
            bail!("{name} {unknown:?} is not available here: choose from {}", names.join(", "));
        }
        Ok(all
            .iter()
            .copied()
            .filter(|&choice| wanted.is_empty() || wanted.contains(&name_of(choice)))
            .collect())
    }

    fn values(&self, name: &str) -> impl Iterator<Item = &OsString> {
        self.options.iter().filter(move |option| option.0 == name).map(|option| &option.1)
    }
}
