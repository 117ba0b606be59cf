//! Any audio file as a WAV file that a device loads.

mod aiff;
mod chunks;
mod coded;
mod stream;
mod wav;

use std::{io::Cursor, panic};

use kitsmith_runtime::model::Card;
use rubato::{Fft, FixedSync, Resampler, audioadapter_buffers::direct::InterleavedSlice};
use stream::Encoding;

/// 256 MB as 16-bit samples, more than any device's memory.
const MAX_SAMPLES: usize = 128_000_000;
/// Fewer stray bytes are too short to be heard.
const MAX_UNREAD: usize = 64;
const FULL_SCALE: f32 = 32768.0;

type Failure = Box<dyn std::error::Error>;

struct Audio {
    /// Interleaved, from -1 to 1. An `f32` holds 16- and 24-bit samples exactly.
    samples: Vec<f32>,
    channels: usize,
    rate: u32,
}

/// The WAV file, and in words what was done to make it. A file that loads as it is stays as it is.
pub(super) fn convert(file: Vec<u8>, rules: &Card) -> Result<(Vec<u8>, String), String> {
    let Err(reason) = check_wav(&file, rules) else { return Ok((file, String::new())) };
    // The decoders are not ours, and the file may be anything.
    let converted = panic::catch_unwind(|| -> Result<(Vec<u8>, String), Failure> {
        let audio = decode(&file)?;
        let audio = resample(target_rate(audio.rate, &rules.rates), audio)?;
        let clipped = audio.samples.iter().filter(|sample| sample.abs() > 1.0).count();
        let clipped =
            if clipped > 0 { format!("; {clipped} samples above full scale were clipped") } else { String::new() };
        Ok((encode(&audio)?, format!("converted to 16-bit {} Hz WAV, as {reason}{clipped}", audio.rate)))
    });
    converted.unwrap_or_else(|_| Err("it is damaged".into())).map_err(|error| error.to_string())
}

/// Why the device would not load this file.
pub(super) fn check_wav(file: &[u8], rules: &Card) -> Result<(), String> {
    if !wav::is_wav(file) {
        return Err("it is not a WAV file".into());
    }
    let stream = wav::open(file)?;
    let bits = match stream.encoding {
        Encoding::Integer { bytes, .. } => 8 * bytes as u32,
        Encoding::LowBits { .. } => return Err("its samples are padded".into()),
        Encoding::Float { .. } => return Err("it has floating-point samples".into()),
        _ => return Err("it is compressed".into()),
    };
    let depths = || rules.bits.iter().map(u32::to_string).collect::<Vec<_>>().join(" or ");
    match stream.flaw {
        _ if !rules.bits.contains(&bits) => Err(format!("it has {bits} bits, not {}", depths())),
        _ if stream.channels > 2 => Err(format!("it has {} channels", stream.channels)),
        _ if !rules.rates.contains(&stream.rate) => Err(format!("its rate is {} Hz", stream.rate)),
        _ if stream.data.is_empty() => Err("it has no audio".into()),
        Some(flaw) => Err(flaw.into()),
        None if stream.has_extras && !rules.extra_chunks => Err("it has metadata chunks or an extended header".into()),
        None => Ok(()),
    }
}

/// A warning, if the file may hold more audio than its header says. A recorder that loses its power leaves one so.
pub(super) fn doubt(file: &[u8]) -> Option<String> {
    let inner = without_tag(file);
    let is_aiff = inner.starts_with(b"FORM");
    let stream = if wav::is_wav(inner) { wav::open(inner).ok()? } else { is_aiff.then(|| aiff::open(inner))?.ok()? };
    let (read, unread) = (stream.data.len(), stream.unread);
    (unread > MAX_UNREAD).then(|| {
        format!(
            "its header has {read} bytes of audio, and {unread} more bytes follow that are left out; if they are audio, \
             `ffmpeg -ignore_length 1 -i OLD NEW.wav` recovers a WAV file"
        )
    })
}

/// The bytes of a device's memory that a WAV file takes.
pub(super) fn footprint(file: &[u8], rules: &Card) -> u64 {
    let of_audio = rules.spare_frames.and_then(|spare| {
        let stream = wav::open(file).ok()?;
        Some(stream.data.len() as u64 + spare * stream.frame_size() as u64)
    });
    of_audio.unwrap_or(file.len() as u64).next_multiple_of(rules.memory_step)
}

/// The same rate, else a whole fraction of it no lower than CD quality, else the next one up, else the highest.
fn target_rate(rate: u32, rates: &[u32]) -> u32 {
    let rates = rates.iter().copied();
    let divisor =
        rates.clone().filter(|target| *target == rate || (*target >= 44_100 && rate.is_multiple_of(*target))).max();
    divisor.or(rates.clone().filter(|target| *target > rate).min()).or(rates.max()).unwrap_or(rate)
}

/// Some taggers put an ID3 tag before a file of any kind.
fn without_tag(file: &[u8]) -> &[u8] {
    let [b'I', b'D', b'3', _, _, flags, a, b, c, d, rest @ ..] = file else { return file };
    let size = [a, b, c, d].into_iter().fold(0, |size, byte| size << 7 | usize::from(byte & 0x7F));
    let footer = if flags & 0x10 == 0 { 0 } else { 10 };
    rest.get(size + footer..).unwrap_or_default()
}

fn decode(file: &[u8]) -> Result<Audio, Failure> {
    let inner = without_tag(file);
    let start = &inner[inner.iter().position(|byte| *byte != 0).unwrap_or(0)..];
    let audio = match start {
        _ if wav::is_wav(inner) => wav::open(inner)?.decode()?,
        [b'F', b'O', b'R', b'M', ..] => aiff::open(start)?.decode()?,
        // Searching further in, a decoder would take other data for MP3 frames.
        [b'f', b'L', b'a', b'C', ..] | [0xFF, 0xE0..=0xFF, ..] => coded::decode_file(start)?,
        _ => return Err("it cannot be read as WAV, AIFF, FLAC or MP3".into()),
    };
    match audio.channels {
        _ if audio.samples.is_empty() => Err("it has no audio".into()),
        1 | 2 if (1000..=768_000).contains(&audio.rate) => Ok(audio),
        1 | 2 => Err(format!("its rate is {} Hz", audio.rate).into()),
        channels => Err(format!("it has {channels} channels; mix it down to mono or stereo").into()),
    }
}

fn resample(rate: u32, audio: Audio) -> Result<Audio, Failure> {
    if rate == audio.rate {
        return Ok(audio);
    }
    if audio.samples.len() as u64 * u64::from(rate) / u64::from(audio.rate) > MAX_SAMPLES as u64 {
        return Err("it is too long".into());
    }
    let frames = audio.samples.len() / audio.channels;
    let mut resampler = Fft::<f32>::new(audio.rate as usize, rate as usize, 1024, audio.channels, FixedSync::Input)?;
    let output =
        resampler.process_all(&InterleavedSlice::new(&audio.samples, audio.channels, frames)?, frames, None)?;
    Ok(Audio { samples: output.take_data(), channels: audio.channels, rate })
}

fn encode(audio: &Audio) -> Result<Vec<u8>, hound::Error> {
    let spec = hound::WavSpec {
        channels: audio.channels as u16,
        sample_rate: audio.rate,
        bits_per_sample: 16,
        sample_format: hound::SampleFormat::Int,
    };
    let mut file = Cursor::new(Vec::new());
    let mut writer = hound::WavWriter::new(&mut file, spec)?;
    audio.samples.iter().try_for_each(|sample| writer.write_sample((sample * FULL_SCALE).round() as i16))?;
    writer.finalize()?;
    Ok(file.into_inner())
}
