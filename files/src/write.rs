//! Writes that happen whole or not at all, and that outlast a power cut or a pulled card.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

use crate::folder_of;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replace {
    Yes,
    No,
}

/// Writes beside the target and renames, so that a full disk or a kill leaves the old file whole.
pub fn write(path: &Path, bytes: &[u8], replace: Replace) -> io::Result<()> {
    let (file, target) = write_beside(path, bytes, replace)?;
    sync(file.as_file())?;
    rename(file, &target, replace)?;
    sync_folder(folder_of(&target))
}

/// A hidden file with these bytes, and the path to rename it to.
pub(crate) fn write_beside(path: &Path, bytes: &[u8], replace: Replace) -> io::Result<(NamedTempFile, PathBuf)> {
    // Renaming over a link would replace the link, not the file that it names.
    let (target, old) = match fs::symlink_metadata(path) {
        Ok(link) if link.is_symlink() => {
            (fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()), fs::metadata(path).ok())
        }
        old => (path.to_owned(), old.ok()),
    };
    match &old {
        Some(old) if !old.is_file() => return Err(io::Error::other("it exists and is not a regular file")),
        Some(_) if replace == Replace::No => return Err(io::ErrorKind::AlreadyExists.into()),
        Some(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        _ => {}
    }
    let folder = folder_of(&target);
    if old.is_none() && !folder.is_dir() {
        return Err(io::Error::new(io::ErrorKind::NotFound, format!("there is no folder {}", folder.display())));
    }
    // Made with `File::create_new`, so that it gets the permissions of any new file.
    let mut file = tempfile::Builder::new().prefix(".kitsmith-").make_in(folder, |path| File::create_new(path))?;
    file.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // FAT, as on SD cards, has no permissions to keep.
        let _ = file.as_file().set_permissions(old.permissions());
    }
    Ok((file, target))
}

/// Makes a folder and those above it.
pub fn make_folder(path: &Path) -> io::Result<()> {
    let missing: Vec<&Path> = path.ancestors().take_while(|folder| !folder.join(".").exists()).collect();
    fs::create_dir_all(path)?;
    missing.into_iter().try_for_each(|folder| sync_folder(folder_of(folder)))
}

fn rename(mut file: NamedTempFile, target: &Path, replace: Replace) -> io::Result<()> {
    if replace == Replace::No {
        match file.persist_noclobber(target) {
            Ok(_) => return Ok(()),
            Err(_) if target.symlink_metadata().is_ok() => return Err(io::ErrorKind::AlreadyExists.into()),
            // Some file systems have only the rename that replaces.
            Err(refusal) => file = refusal.file,
        }
    }
    file.persist(target)?;
    Ok(())
}

/// A rename lasts only once its folder is synced. Windows opens no folder, and some folders may not be read.
pub(crate) fn sync_folder(folder: &Path) -> io::Result<()> {
    match File::open(folder) {
        Ok(folder) if cfg!(unix) => sync(&folder),
        _ => Ok(()),
    }
}

/// A file system that cannot sync, as SMB and NTFS on macOS cannot, has still taken the bytes.
#[cfg(unix)]
pub(crate) fn sync(file: &File) -> io::Result<()> {
    use rustix::io::Errno;

    let is_refusal = |error: &io::Error| {
        let refusals = [Errno::INVAL, Errno::NOTSUP, Errno::OPNOTSUPP, Errno::NOSYS, Errno::NOTTY, Errno::BADF];
        Errno::from_io_error(error).is_some_and(|errno| refusals.contains(&errno))
    };
    let mut synced = file.sync_all();
    if synced.as_ref().is_err_and(is_refusal) {
        // On macOS, `sync_all` asks for more than `fsync` does.
        synced = rustix::fs::fsync(file).map_err(io::Error::from);
    }
    if synced.as_ref().is_err_and(is_refusal) { Ok(()) } else { synced }
}

#[cfg(not(unix))]
pub(crate) fn sync(file: &File) -> io::Result<()> {
    /// ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED.
    const REFUSALS: [i32; 2] = [1, 50];
    match file.sync_all() {
        Err(error) if error.raw_os_error().is_some_and(|code| REFUSALS.contains(&code)) => Ok(()),
        synced => synced,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(target_os = "linux")]
    #[test]
    fn a_file_system_that_cannot_sync_is_no_failure() {
        let unsyncable = File::open("/proc/version").unwrap();
        assert!(unsyncable.sync_all().is_err());
        sync(&unsyncable).unwrap();
        sync_folder(Path::new("/proc")).unwrap();
    }

    #[test]
    fn a_file_that_appears_before_the_rename_is_not_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let (file, target) = (NamedTempFile::new_in(&folder).unwrap(), folder.path().join("backup.syx"));
        fs::write(&target, "first").unwrap();
        assert_eq!(rename(file, &target, Replace::No).unwrap_err().kind(), io::ErrorKind::AlreadyExists);
        assert_eq!(fs::read(target).unwrap(), b"first");
    }
}
