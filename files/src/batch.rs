//! Many files rewritten together: all of them, or none.

use std::{
    collections::BTreeSet,
    fs::{self, File},
    io::{self, Seek, SeekFrom, Write},
    ops::Range,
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
const SECTOR: usize = 512;

pub struct Rewrite {
    pub path: PathBuf,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

type Failure<'a> = (&'a Path, io::Error);

/// A change that is ready to be made in one step.
enum Staged {
    /// The new file, and the path to rename it to.
    Beside(TempPath, PathBuf),
    /// The bytes to overwrite. A disk writes one sector whole or not at all, and much sooner than a new file.
    InSector(Range<usize>),
}

/// Readies every change before any is made. If one then fails, the other files get their old bytes back.
pub fn rewrite_all(files: &[Rewrite]) -> Result<(), Failure<'_>> {
    let Some(first) = files.first() else { return Ok(()) };
    let flushes_each = files.len() <= FEW || !cfg!(target_os = "linux");
    let staged = in_threads(files.iter().collect(), |file: &Rewrite| match stage(file, flushes_each) {
        Ok(staged) => Ok((file, staged)),
        Err(error) => Err((&*file.path, error)),
    });
    let staged = staged.into_iter().collect::<Result<Vec<_>, _>>()?;
    let folder = |(file, staged): &(&Rewrite, Staged)| match staged {
        Staged::Beside(_, target) => folder_of(target).to_owned(),
        Staged::InSector(_) => folder_of(&file.path).to_owned(),
    };
    let folders: BTreeSet<PathBuf> = staged.iter().map(folder).collect();
    if !flushes_each && staged.iter().any(|(_, staged)| matches!(staged, Staged::Beside(..))) {
        flush_file_systems(&folders).map_err(|error| (&*first.path, error))?;
    }
    let mut done = in_threads(staged, |(file, staged)| (file, commit(file, staged, flushes_each)));
    if let Some(index) = done.iter().position(|(_, outcome)| outcome.is_err())
        && let (failed, Err(cause)) = done.swap_remove(index)
    {
        for (file, _) in done.iter().filter(|(_, outcome)| outcome.is_ok()) {
            write(&file.path, &file.old, Replace::Yes).map_err(|error| {
                (&*file.path, io::Error::other(format!("another file failed, and this one stays changed: {error}")))
            })?;
        }
        return Err((&failed.path, cause));
    }
    let flushed = if flushes_each {
        folders.iter().try_for_each(|folder| sync_folder(folder))
    } else {
        flush_file_systems(&folders)
    };
    flushed.map_err(|error| (&*first.path, error))
}

/// The bytes that differ, if they lie in one sector and the length stays.
fn within_sector(Rewrite { old, new, .. }: &Rewrite) -> Option<Range<usize>> {
    let differs = |(old, new): (&u8, &u8)| old != new;
    let (first, last) = (old.iter().zip(new).position(differs)?, old.iter().zip(new).rposition(differs)?);
    if old.len() == new.len() && first / SECTOR == last / SECTOR { Some(first..last + 1) } else { None }
}

fn stage(file: &Rewrite, flushes: bool) -> io::Result<Staged> {
    let is_as_read =
        |now: fs::Metadata| now.is_file() && !now.permissions().readonly() && now.len() == file.old.len() as u64;
    if let Some(range) = within_sector(file)
        && fs::symlink_metadata(&file.path).is_ok_and(is_as_read)
        && File::options().write(true).open(&file.path).is_ok()
    {
        return Ok(Staged::InSector(range));
    }
    let (beside, target) = write_beside(&file.path, &file.new, Replace::Yes)?;
    if flushes {
        sync(beside.as_file())?;
    }
    Ok(Staged::Beside(beside.into_temp_path(), target))
}

fn commit(file: &Rewrite, staged: Staged, flushes: bool) -> io::Result<()> {
    match staged {
        Staged::Beside(beside, target) => Ok(beside.persist(target)?),
        Staged::InSector(range) => {
            let mut open = File::options().write(true).open(&file.path)?;
            open.seek(SeekFrom::Start(range.start as u64))?;
            open.write_all(&file.new[range])?;
            if flushes { sync(&open) } else { Ok(()) }
        }
    }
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
            rustix::fs::syncfs(File::open(folder)?)?;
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
    use super::*;

    #[test]
    fn one_file_that_cannot_be_written_changes_none() {
        let folder = tempfile::tempdir().unwrap();
        // Every other file grows, and so cannot be changed where it lies.
        let rewrite = |number: usize| Rewrite {
            path: folder.path().join(format!("{number}")),
            old: vec![0, 1],
            new: [0, 2, 3][..2 + number % 2].into(),
        };
        let files: Vec<Rewrite> = (0..40).map(rewrite).collect();
        files[..39].iter().for_each(|file| fs::write(&file.path, &file.old).unwrap());
        fs::create_dir(&files[39].path).unwrap();
        assert_eq!(rewrite_all(&files).unwrap_err().0, files[39].path);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 40);
        assert!(files[..39].iter().all(|file| fs::read(&file.path).unwrap() == file.old));
        rewrite_all(&files[..39]).unwrap();
        assert!(files[..39].iter().all(|file| fs::read(&file.path).unwrap() == file.new));
    }

    #[test]
    fn only_a_change_inside_one_sector_is_made_in_place() {
        let changed = |offsets: [usize; 2]| {
            let new = (0..1100).map(|offset| u8::from(offsets.contains(&offset))).collect();
            within_sector(&Rewrite { path: PathBuf::new(), old: vec![0; 1100], new })
        };
        assert_eq!([[512, 1023], [511, 512]].map(changed), [Some(512..1024), None]);
    }
}
