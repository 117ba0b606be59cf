//! Compressed audio, through Symphonia's decoders.

use std::io::Cursor;

use symphonia::core::{
    audio::{Channels, GenericAudioBufferRef},
    codecs::audio::{AudioCodecParameters, AudioDecoderOptions, well_known::*},
    formats::{FormatOptions, TrackType, probe::Hint},
    io::MediaSourceStream,
    meta::MetadataOptions,
    packet::Packet,
    units::{Duration, Timestamp},
};

use super::{
    Audio, Failure, MAX_SAMPLES,
    stream::{Encoding, Stream},
};

/// For codecs that have no blocks of their own.
const FRAMES_AT_ONCE: usize = 4096;

impl Audio {
    fn append(&mut self, buffer: &GenericAudioBufferRef<'_>) -> Result<(), Failure> {
        let (start, form) = (self.samples.len(), (buffer.spec().channels().count(), buffer.spec().rate()));
        if start + buffer.samples_interleaved() > MAX_SAMPLES || (start > 0 && form != (self.channels, self.rate)) {
            return Err("it is too long, or changes its format midway".into());
        }
        (self.channels, self.rate) = form;
        self.samples.resize(start + buffer.samples_interleaved(), 0.0);
        buffer.copy_to_slice_interleaved(&mut self.samples[start..]);
        Ok(())
    }
}

/// FLAC or MP3.
pub fn decode_file(file: &[u8]) -> Result<Audio, Failure> {
    let damaged = |error| format!("it is damaged: {error}");
    let stream = MediaSourceStream::new(Box::new(Cursor::new(file)), Default::default());
    let mut reader = symphonia::default::get_probe()
        .probe(&Hint::new(), stream, FormatOptions::default(), MetadataOptions::default())
        .map_err(damaged)?;
    let track = reader.default_track(TrackType::Audio).ok_or("it has no audio")?;
    let parameters = track.codec_params.as_ref().and_then(|parameters| parameters.audio()).ok_or("it has no audio")?;
    let (track_id, stated_frames) = (track.id, track.num_frames.filter(|_| file.starts_with(b"fLaC")));
    let mut decoder =
        symphonia::default::get_codecs().make_audio_decoder(parameters, &AudioDecoderOptions::default())?;
    let mut audio = Audio { samples: Vec::new(), channels: 0, rate: 0 };
    while let Some(packet) = reader.next_packet().map_err(damaged)? {
        if packet.track_id == track_id {
            audio.append(&decoder.decode(&packet).map_err(damaged)?)?;
        }
    }
    if stated_frames.is_some_and(|frames| frames > (audio.samples.len() / audio.channels.max(1)) as u64) {
        return Err("it is cut short".into());
    }
    Ok(audio)
}

/// A-law, mu-law or ADPCM.
pub fn decode_blocks(stream: &Stream<'_>) -> Result<Audio, Failure> {
    let channels = stream.channels;
    // A block of ADPCM starts with a header for each channel, which holds its first samples.
    let frames_in = |bytes: usize| match stream.encoding {
        Encoding::ImaAdpcm { .. } => (bytes / channels).checked_sub(4).map_or(0, |rest| rest / 4 * 8 + 1),
        Encoding::MsAdpcm { .. } => (bytes / channels).checked_sub(7).map_or(0, |rest| rest * 2 + 2),
        _ => bytes / channels,
    };
    let (codec, block) = match stream.encoding {
        Encoding::ImaAdpcm { block } => (CODEC_ID_ADPCM_IMA_WAV, block),
        Encoding::MsAdpcm { block } => (CODEC_ID_ADPCM_MS, block),
        Encoding::ALaw => (CODEC_ID_PCM_ALAW, FRAMES_AT_ONCE * channels),
        _ => (CODEC_ID_PCM_MULAW, FRAMES_AT_ONCE * channels),
    };
    let frames = frames_in(block) as u64;
    if frames == 0 {
        return Err("it is damaged: its blocks are too small".into());
    }
    let mut parameters = AudioCodecParameters::new();
    parameters
        .for_codec(codec)
        .with_sample_rate(stream.rate)
        .with_channels(Channels::Discrete(channels as u16))
        .with_max_frames_per_packet(frames)
        .with_frames_per_block(frames);
    let mut decoder =
        symphonia::default::get_codecs().make_audio_decoder(&parameters, &AudioDecoderOptions::default())?;
    let mut audio = Audio { samples: Vec::new(), channels, rate: stream.rate };
    for bytes in stream.data.chunks(block) {
        // The last block may be short, and the decoders take only whole ones.
        let (mut whole, length) = (bytes.to_vec(), audio.samples.len() + frames_in(bytes.len()) * channels);
        whole.resize(block, 0);
        let packet = Packet::new(0, Timestamp::ZERO, Duration::new(frames), whole);
        audio.append(&decoder.decode(&packet).map_err(|error| format!("it is damaged: {error}"))?)?;
        audio.samples.truncate(length);
    }
    Ok(audio)
}
