//! Many files rewritten together: all of them, or none.

use std::{
    collections::BTreeSet,
    io,
    path::{Path, PathBuf},
    thread,
};

use tempfile::TempPath;

use crate::{
    Replace, folder_of, write,
    write::{sync, sync_folder, write_beside},
};

/// The threads wait for the disk more than they work.
const THREADS: usize = 16;
/// For more files than this, one flush of their file system is quicker than one of each.
const FEW: usize = 16;

pub struct Rewrite {
    pub path: PathBuf,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

type Failure<'a> = (&'a Path, io::Error);

/// Writes every file beside its target before any is renamed. If a rename fails, the others get their old bytes back.
pub fn rewrite_all(files: &[Rewrite]) -> Result<(), Failure<'_>> {
    let flushes_each = files.len() <= FEW || !cfg!(target_os = "linux");
    let staged = in_threads(files.iter().collect(), |file: &Rewrite| {
        stage(file, flushes_each).map_err(|error| (&*file.path, error))
    });
    let staged = staged.into_iter().collect::<Result<Vec<_>, _>>()?;
    let Some(first) = files.first() else { return Ok(()) };
    let folders: BTreeSet<PathBuf> = staged.iter().map(|(.., target)| folder_of(target).to_owned()).collect();
    if !flushes_each {
        flush_file_systems(&folders).map_err(|error| (&*first.path, error))?;
    }
    let mut renamed = in_threads(staged, |(file, beside, target)| (file, beside.persist(target)));
    if let Some(index) = renamed.iter().position(|(_, outcome)| outcome.is_err())
        && let (failed, Err(refusal)) = renamed.swap_remove(index)
    {
        for (file, _) in renamed.iter().filter(|(_, outcome)| outcome.is_ok()) {
            write(&file.path, &file.old, Replace::Yes).map_err(|error| {
                (&*file.path, io::Error::other(format!("another file failed, and this one stays changed: {error}")))
            })?;
        }
        return Err((&failed.path, refusal.error));
    }
    // After the first folder, a journal has nothing left to flush.
    folders.iter().try_for_each(|folder| sync_folder(folder)).map_err(|error| (&*first.path, error))
}

/// The file, its new bytes beside it, and where they go.
fn stage(file: &Rewrite, flushes: bool) -> io::Result<(&Rewrite, TempPath, PathBuf)> {
    let (beside, target) = write_beside(&file.path, &file.new, Replace::Yes)?;
    if flushes {
        sync(beside.as_file())?;
    }
    Ok((file, beside.into_temp_path(), target))
}

fn in_threads<T: Send, U: Send>(mut items: Vec<T>, work: impl Fn(T) -> U + Sync) -> Vec<U> {
    if items.len() <= FEW {
        return items.into_iter().map(work).collect();
    }
    let (share, work) = (items.len().div_ceil(THREADS), &work);
    thread::scope(|scope| {
        let mut threads = Vec::new();
        while !items.is_empty() {
            let own: Vec<T> = items.drain(..share.min(items.len())).collect();
            threads.push(scope.spawn(move || own.into_iter().map(work).collect::<Vec<U>>()));
        }
        threads
            .into_iter()
            .flat_map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    })
}

#[cfg(target_os = "linux")]
fn flush_file_systems(folders: &BTreeSet<PathBuf>) -> io::Result<()> {
    use std::os::unix::fs::MetadataExt;

    let mut flushed = BTreeSet::new();
    for folder in folders {
        if flushed.insert(folder.metadata()?.dev()) {
            rustix::fs::syncfs(std::fs::File::open(folder)?)?;
        }
    }
    Ok(())
}

#[cfg(not(target_os = "linux"))]
fn flush_file_systems(_: &BTreeSet<PathBuf>) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn one_file_that_cannot_be_written_changes_none() {
        let folder = tempfile::tempdir().unwrap();
        let rewrite = |number| Rewrite { path: folder.path().join(format!("{number}")), old: vec![1], new: vec![2] };
        let files: Vec<Rewrite> = (0..40).map(rewrite).collect();
        files[..39].iter().for_each(|file| fs::write(&file.path, &file.old).unwrap());
        fs::create_dir(&files[39].path).unwrap();
        assert_eq!(rewrite_all(&files).unwrap_err().0, files[39].path);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 40);
        assert!(files[..39].iter().all(|file| fs::read(&file.path).unwrap() == [1]));
        rewrite_all(&files[..39]).unwrap();
        assert!(files[..39].iter().all(|file| fs::read(&file.path).unwrap() == [2]));
    }
}
