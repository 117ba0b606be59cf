//! Wrong checksums. While a layout is being written, the mistake is more often in the layout than in the file.

use kitsmith_runtime::{
    Error, ErrorKind,
    checksum::{Algorithm, CRCS},
    model::Checksum,
};

use crate::tree::Device;

/// Each wrong checksum, which can be repaired. A wrong length cannot: something is missing or added.
pub(super) fn verify(device: &Device, file: &[u8], in_tail: &[usize]) -> Result<Vec<Error>, Error> {
    let mut wrong = Vec::new();
    for (checksum, offset, end) in device.checksums(in_tail, file.len()) {
        let Err(error) = checksum.verify(file, offset, end) else { continue };
        let fitting = if device.is_built_in() {
            Vec::new()
        } else {
            near_misses(checksum, &file[..end], offset, checksum.int.read(&file[offset..]))
        };
        let error = match &fitting[..] {
            [] => error,
            _ => Error::new(
                error.kind(),
                error.offset(),
                format_args!("{}; it would fit with {}", error.message(), fitting.join(", or ")),
            ),
        };
        if error.kind() == ErrorKind::Length {
            return Err(error);
        }
        wrong.push(error);
    }
    Ok(wrong)
}

/// The changes of one attribute with which the layout would give `stored`, which is at `offset`.
fn near_misses(own: Checksum, file: &[u8], offset: usize, stored: i64) -> Vec<String> {
    let (mut others, end) = (Vec::new(), own.end.unwrap_or(file.len()));
    for from in [own.from.checked_sub(1), Some(own.from + 1)].into_iter().flatten() {
        others.push((Checksum { from, ..own }, format!("`from: {from}`")));
    }
    for end in [end.saturating_sub(1), end + 1].into_iter().filter(|end| (1..=file.len()).contains(end)) {
        others.push((Checksum { end: Some(end), ..own }, format!("`to: {}` (the last byte that it covers)", end - 1)));
    }
    if own.algorithm != Algorithm::Length {
        let covers_itself =
            |other: &Checksum| other.from < offset + own.int.size() && offset < other.end.unwrap_or(file.len());
        others.retain(|(other, _)| !covers_itself(other));
        // A wider CRC, cut to this width, would fit only by chance.
        let has_room =
            |algorithm: &Algorithm| !matches!(algorithm, Algorithm::Crc(index) if CRCS[*index].bits != own.int.width);
        let algorithms = Algorithm::all().filter(|(_, algorithm)| has_room(algorithm));
        others
            .extend(algorithms.map(|(name, algorithm)| (Checksum { algorithm, ..own }, format!("`checksum: {name}`"))));
    }
    others.into_iter().filter(|(other, _)| other.compute(file) == stored).map(|(_, change)| change).collect()
}
