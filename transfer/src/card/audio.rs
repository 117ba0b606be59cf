//! Any audio file as the plain 16-bit WAV that a device loads.

use std::{io::Cursor, panic};

use rubato::{Fft, FixedSync, Resampler, audioadapter_buffers::direct::InterleavedSlice};
use symphonia::core::{
    codecs::audio::AudioDecoderOptions,
    formats::{FormatOptions, TrackType, probe::Hint},
    io::MediaSourceStream,
    meta::MetadataOptions,
};

/// 128 MB as 16-bit samples, several times any device's memory.
const MAX_SAMPLES: usize = 64_000_000;
const FULL_SCALE: f32 = 32768.0;

type Failure = Box<dyn std::error::Error>;

struct Audio {
    /// Interleaved, from -1 to 1. An `f32` holds 16- and 24-bit samples exactly.
    samples: Vec<f32>,
    channels: usize,
    rate: u32,
}

/// The WAV file, and in words what was done to make it. A file that loads as it is stays as it is.
pub(super) fn convert(file: Vec<u8>, rates: &[u32]) -> Result<(Vec<u8>, String), String> {
    let Err(reason) = check_wav(&file, rates) else { return Ok((file, String::new())) };
    // The decoders are not ours, and the file may be anything.
    let converted = panic::catch_unwind(|| {
        let audio = decode(file).map_err(|error| format!("it cannot be read as WAV, AIFF, FLAC or MP3: {error}"))?;
        let audio = resample(target_rate(audio.rate, rates), audio).map_err(|error| error.to_string())?;
        let clipped = audio.samples.iter().filter(|sample| sample.abs() > 1.0).count();
        let clipped =
            if clipped > 0 { format!("; {clipped} samples above full scale were clipped") } else { String::new() };
        Ok((
            encode(&audio).map_err(|error| error.to_string())?,
            format!("converted to 16-bit {} Hz WAV, as {reason}{clipped}", audio.rate),
        ))
    });
    converted.unwrap_or_else(|_| Err("it is damaged".into()))
}

/// Why the device would not load this file.
pub(super) fn check_wav(file: &[u8], rates: &[u32]) -> Result<(), String> {
    if !(file.starts_with(b"RIFF") && file.get(8..12) == Some(b"WAVE")) {
        return Err("it is not a WAV file".into());
    }
    let spec = hound::WavReader::new(file).map_err(|_| "it is damaged, or not plain PCM")?.spec();
    let data_size = file.get(40..44).and_then(|size| size.try_into().ok()).map_or(0, u32::from_le_bytes) as usize;
    let is_plain = file.get(12..22) == Some(b"fmt \x10\0\0\0\x01\0") && file.get(36..40) == Some(b"data");
    match spec {
        _ if spec.sample_format == hound::SampleFormat::Float => Err("it has floating-point samples".into()),
        _ if spec.bits_per_sample != 16 => Err(format!("it has {} bits, not 16", spec.bits_per_sample)),
        _ if spec.channels > 2 => Err(format!("it has {} channels", spec.channels)),
        _ if !rates.contains(&spec.sample_rate) => Err(format!("its rate is {} Hz", spec.sample_rate)),
        _ if is_plain && 44 + data_size > file.len() => Err("it is cut short".into()),
        _ if !is_plain || 44 + data_size < file.len() => Err("it has metadata chunks or an extended header".into()),
        _ => Ok(()),
    }
}

/// The same rate, else a whole fraction of it no lower than CD quality, else the next one up, else the highest.
fn target_rate(rate: u32, rates: &[u32]) -> u32 {
    let rates = rates.iter().copied();
    let divisor =
        rates.clone().filter(|target| *target == rate || (*target >= 44_100 && rate.is_multiple_of(*target))).max();
    divisor.or(rates.clone().filter(|target| *target > rate).min()).or(rates.max()).unwrap_or(rate)
}

fn decode(file: Vec<u8>) -> Result<Audio, Failure> {
    let is_exact = [b"RIFF", b"FORM", b"fLaC"].iter().any(|tag| file.starts_with(*tag));
    let stream = MediaSourceStream::new(Box::new(Cursor::new(file)), Default::default());
    let mut reader = symphonia::default::get_probe().probe(
        &Hint::new(),
        stream,
        FormatOptions::default(),
        MetadataOptions::default(),
    )?;
    let track = reader.default_track(TrackType::Audio).ok_or("it has no audio")?;
    let parameters = track.codec_params.as_ref().and_then(|parameters| parameters.audio()).ok_or("it has no audio")?;
    let (track_id, stated_frames) = (track.id, track.num_frames.filter(|_| is_exact));
    let mut decoder =
        symphonia::default::get_codecs().make_audio_decoder(parameters, &AudioDecoderOptions::default())?;
    let mut audio = Audio { samples: Vec::new(), channels: 0, rate: 0 };
    while let Some(packet) = reader.next_packet()? {
        if packet.track_id != track_id {
            continue;
        }
        let buffer = decoder.decode(&packet)?;
        let (start, form) = (audio.samples.len(), (buffer.spec().channels().count(), buffer.spec().rate()));
        if start + buffer.samples_interleaved() > MAX_SAMPLES || (start > 0 && form != (audio.channels, audio.rate)) {
            return Err("it is too long, or changes its format midway".into());
        }
        (audio.channels, audio.rate) = form;
        audio.samples.resize(start + buffer.samples_interleaved(), 0.0);
        buffer.copy_to_slice_interleaved(&mut audio.samples[start..]);
    }
    match audio.channels {
        _ if audio.samples.is_empty() => Err("it has no audio".into()),
        1 | 2 if stated_frames.is_some_and(|frames| frames > (audio.samples.len() / audio.channels) as u64) => {
            Err("it is cut short".into())
        }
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
