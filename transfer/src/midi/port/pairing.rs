//! Which input belongs to an output, where the system lists the two apart.

use super::choice::{PortName, choose};
use crate::midi::error::Error;

/// Windows cuts a name here, so `MIDIIN2 (...` keeps one more letter than `MIDIOUT2 (...`.
const LONGEST_NAME: usize = 31;
const DIRECTIONS: [&str; 8] = ["in", "out", "input", "output", "midiin", "midiout", "capture", "playback"];

/// The letters and digits of a name, without the words that say which way the port goes.
fn undirected(name: &str) -> String {
    let lower: Vec<char> = name.to_lowercase().chars().collect();
    let words = lower.chunk_by(|a, b| (a.is_alphabetic(), a.is_numeric()) == (b.is_alphabetic(), b.is_numeric()));
    let words = words.filter(|word| word[0].is_alphanumeric()).map(String::from_iter);
    words.filter(|word| !DIRECTIONS.contains(&&**word)).collect::<Vec<_>>().join(" ")
}

fn are_alike(a: &str, b: &str) -> bool {
    let is_cut_from =
        |cut: &str, whole: &str| cut.chars().count() == LONGEST_NAME && undirected(whole).starts_with(&undirected(cut));
    undirected(a) == undirected(b) || is_cut_from(a, b) || is_cut_from(b, a)
}

/// Ports of one name, as of two modules of one model, pair in the order of their lists.
fn input_of(output: usize, outputs: &[String], inputs: &[String]) -> Option<usize> {
    let are_equal = |a: &str, b: &str| a == b;
    [are_equal, are_alike].into_iter().find_map(|fits| {
        let namesakes =
            |names: &[String]| Vec::from_iter((0..names.len()).filter(|index| fits(&outputs[output], &names[*index])));
        let (outputs, inputs) = (namesakes(outputs), namesakes(inputs));
        let rank = outputs.iter().position(|index| *index == output)?;
        if outputs.len() == inputs.len() { Some(inputs[rank]) } else { None }
    })
}

/// A port for each output. The second of one name is `NAME #2`.
pub(super) fn list(outputs: &[String], inputs: &[String]) -> Vec<PortName> {
    let port = |(index, name): (usize, &String)| {
        let numbered = |name: &String| match outputs[..index].iter().filter(|other| **other == outputs[index]).count() {
            0 => name.clone(),
            before => format!("{name} #{}", before + 1),
        };
        let alias = input_of(index, outputs, inputs).map(|input| numbered(&inputs[input]));
        PortName { name: numbered(name), alias, ..PortName::default() }
    };
    outputs.iter().enumerate().map(port).collect()
}

/// The indices of the output and the input that `wanted` means.
pub(super) fn pair(outputs: &[String], inputs: &[String], wanted: &str) -> Result<(usize, usize), Error> {
    let output = choose(&list(outputs, inputs), wanted)?;
    if let Some(input) = input_of(output, outputs, inputs) {
        return Ok((output, input));
    }
    // With names that have little in common, the user's word may still single out an input that is no other's.
    let paired: Vec<usize> = (0..outputs.len()).filter_map(|other| input_of(other, outputs, inputs)).collect();
    let is_candidate =
        |input: &usize| !paired.contains(input) && inputs[*input].to_lowercase().contains(&wanted.to_lowercase());
    match Vec::from_iter((0..inputs.len()).filter(is_candidate))[..] {
        [input] => Ok((output, input)),
        _ => Err(Error::NoPort(format!(
            "no input goes with the MIDI output {:?}, so the module could not answer; the inputs are {inputs:?}",
            outputs[output]
        ))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paired(outputs: &[&str], inputs: &[&str], wanted: &str) -> Result<(usize, usize), String> {
        let owned = |names: &[&str]| names.iter().map(|name| name.to_string()).collect::<Vec<_>>();
        pair(&owned(outputs), &owned(inputs), wanted).map_err(|error| error.to_string())
    }

    #[test]
    fn on_windows_an_output_finds_the_input_of_its_number() {
        let outputs = ["Microsoft GS Wavetable Synth", "Hub", "MIDIOUT2 (Hub)", "MIDIOUT3 (Hub)", "MIDIOUT12 (Hub)"];
        let inputs = ["Hub", "MIDIIN12 (Hub)", "MIDIIN2 (Hub)"];
        for (wanted, expected) in [("hub", (1, 0)), ("MIDIOUT2", (2, 2)), ("midiin2", (2, 2)), ("12 (Hub)", (4, 1))] {
            assert_eq!(paired(&outputs, &inputs, wanted), Ok(expected), "{wanted}");
        }
        for lone in ["MIDIOUT3", "Wavetable"] {
            assert!(paired(&outputs, &inputs, lone).unwrap_err().contains("no input goes with"));
        }
    }

    #[test]
    fn names_that_windows_has_cut_still_pair() {
        let outputs = ["MIDIOUT2 (A Very Long Interface", "MIDIOUT3 (A Very Long Interface"];
        let inputs = ["MIDIIN3 (A Very Long Interfaces", "MIDIIN2 (A Very Long Interfaces"];
        assert_eq!(paired(&outputs, &inputs, "OUT2"), Ok((0, 1)));
    }

    #[test]
    fn two_modules_of_one_name_are_kept_apart() {
        let (outputs, inputs) = (["Drums", "Synth", "Drums"], ["Drums", "Drums"]);
        assert_eq!(paired(&outputs, &inputs, "Drums"), Ok((0, 0)));
        assert_eq!(paired(&outputs, &inputs, "Drums #2"), Ok((2, 1)));
        assert!(paired(&outputs, &["Drums"], "Drums #2").is_err());
    }

    #[test]
    fn other_systems_names_pair() {
        let (outputs, inputs) =
            (["system:midi_playback_2", "Hub Out 1", "to box"], ["Hub In 1", "from box", "system:midi_capture_2"]);
        for (wanted, expected) in [("system", (0, 2)), ("hub", (1, 0)), ("box", (2, 1))] {
            assert_eq!(paired(&outputs, &inputs, wanted), Ok(expected), "{wanted}");
        }
    }
}
