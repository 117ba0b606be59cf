//! Reads that are bounded, and writes that happen whole or not at all.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::Path,
};

/// The largest device file, sample or layout that is read.
pub const MAX_BYTES: u64 = 256 << 20;
/// The largest kit text. A full module of 200 kits takes about 30 MiB.
pub const MAX_TEXT_BYTES: u64 = 512 << 20;

/// Reads a regular file of at most `limit` bytes. A pipe or device is refused unopened, since it may never end.
pub fn read(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        let kind = if metadata.is_dir() { "a folder" } else { "a pipe or device" };
        return Err(io::Error::other(format!("it is {kind}, not a regular file")));
    }
    let too_large =
        || io::Error::new(io::ErrorKind::FileTooLarge, format!("it is larger than the limit of {} MiB", limit >> 20));
    if metadata.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(metadata.len() as usize + 1)?;
    File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

pub fn read_text(path: &Path) -> io::Result<String> {
    crate::decode(read(path, MAX_TEXT_BYTES)?)
}

/// Whether this is one of the `._*` files that macOS leaves beside others on a card.
pub fn is_apple_double(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"._"))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replace {
    Yes,
    No,
}

/// Writes beside the target and renames, so that a full disk or a kill leaves the old file whole.
pub fn write(path: &Path, bytes: &[u8], replace: Replace) -> io::Result<()> {
    // Renaming over a link would replace the link, not the file that it names.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    match &old {
        Some(old) if !old.is_file() => return Err(io::Error::other("it exists and is not a regular file")),
        Some(_) if replace == Replace::No => return Err(io::ErrorKind::AlreadyExists.into()),
        Some(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        _ => {}
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if !folder.is_dir() {
        return Err(io::Error::new(io::ErrorKind::NotFound, format!("there is no folder {}", folder.display())));
    }
    // Made with `File::create_new`, so that it gets the permissions of any new file.
    let mut file = tempfile::Builder::new().prefix(".kitsmith-").make_in(folder, |path| File::create_new(path))?;
    file.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // FAT, as on SD cards, has no permissions to keep.
        let _ = file.as_file().set_permissions(old.permissions());
    }
    file.as_file().sync_all()?;
    file.persist(&target).map(drop).map_err(|error| error.error)
}
