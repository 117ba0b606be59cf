//! Dumps in the forms that people have them.

use proptest::prelude::*;

use crate::support::*;

const TEMPO_TEXT: &str = "device = \"v31\"\nat = \"kit.16\"\ntempo = 120.1\n";

#[test]
fn hex_text_from_monitors_imports() {
    for text in [
        "F0 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44 F7",
        "\u{feff}f0411001060112043c006c00040b0144f7\r\n",
        "0xF0, 0x41, 0x10, 0x01, 0x06, 0x01, 0x12, 0x04,\n0x3C, 0x00, 0x6C, 0x00, 0x04, 0x0B, 0x01, 0x44, 0xF7",
        "12:01:02.345\tFrom V31\tSysEx\tRoland 17 bytes\tF0 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44 F7\n12:01:03.000 Note On 10 26 7F",
        "00  F0 41 10 01 06 01 12 04  3C 00 6C 00 04 0B 01 44  | A      < l    D|\n10  F7                                                | |",
        " 0001A2B3   1  --     F0  Buffer:    17 Bytes   System Exclusive\n SYSX: F0 41 10 01 06 01 12 04 3C 00 6C 00\n SYSX: 04 0B 01 44 F7",
        "F0-41-10-01-06-01-12-04-3C-00-6C-00-04-0B-01-44-F7",
        "f0:41:10:01:06:01:12:04:3c:00:6c:00:04:0b:01:44:f7",
        "F0 - 41 - 10 - 01 - 06 - 01 - 12 - 04 - 3C - 00 - 6C - 00 - 04 - 0B - 01 - 44 - F7",
        "26-12-19 12:01:02 F0-41-10-01-06-01-12-04-\n12:01:03 3C-00-6C-00-04-0B-01-44-F7",
        "12:01:02 F0:41:10:01:06:01:12:04\n12:01:03 3C:00:6C:00:04:0B:01:44:F7",
        "12:01:02 F0 41 10 01 06 01 12 04\n12:01:03 3C 00 6C 00 04 0B 01 44 F7",
        "00001000 F0 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44 F7\n00001010 F0 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44 F7",
        "channel 10 note-on D1 127\n12:01:02.345   system-exclusive hex 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44 dec\n",
        "system-exclusive 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44system-exclusive 41 10 01 06 01 12 04 3C 00 6C 00 04 0B 01 44channel 0A note-on D1 7F",
    ] {
        let folder = Folder::with(&[("a.txt", text)]);
        assert_eq!(folder.run("import a.txt", 0).out, TEMPO_TEXT, "{text}");
    }
}

fn in_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_log_may_break_its_lines_anywhere() {
    let dump = [dt1([4, 0, 0, 0], b"One"), dt1([4, 4, 0, 0], b"Two")].concat();
    for prefix in ["10:11:12.005", "[1.123]", "SYSX:", " 20:0   System exclusive          "] {
        for end in 1..dump.len() {
            let text = format!("{prefix} {}\n{prefix} {}", in_hex(&dump[..end]), in_hex(&dump[end..]));
            assert_eq!(import(text.as_bytes()), import(&dump), "{text}");
        }
    }
}

#[test]
fn a_number_before_each_line_is_never_data() {
    let messages: Vec<Vec<u8>> =
        (0..12).map(|kit| dt1([4, 4 * kit, 0, 0], &b"ABCDEFGHIJKLMNOP"[..usize::from(kit) + 2])).collect();
    let stamps: [fn(usize) -> String; 5] = [
        |n| format!("{n} "),
        |n| format!("{n}: "),
        |n| format!("{n:08}: "),
        |n| format!("{n:6}\t"),
        |n| format!("{n:08X}  "),
    ];
    let dump = messages.concat();
    for (stamp, (first, step)) in
        stamps.iter().flat_map(|stamp| [(1, 1), (0, 7), (0, 20), (1000, 40), (220, 20)].map(|clock| (stamp, clock)))
    {
        let by_message = |width| messages.iter().flat_map(|message| message.chunks(width)).map(in_hex).collect();
        let unframed = messages
            .iter()
            .map(|message| format!("system-exclusive hex {} dec", in_hex(&message[1..message.len() - 1])));
        let forms: [Vec<String>; 4] =
            [by_message(3), by_message(16), dump.chunks(16).map(in_hex).collect(), unframed.collect()];
        for lines in forms {
            let text: String = lines
                .iter()
                .enumerate()
                .map(|(index, line)| format!("{}{line}\n", stamp(first + index * step)))
                .collect();
            let reading = kitsmith_kit::read_device_file("".as_ref(), text.as_bytes(), context(), None);
            assert_eq!((import(text.as_bytes()), reading.report.errors), (import(&dump), 0), "{text}");
        }
    }
}

#[test]
fn time_stamps_that_pass_for_offsets_lose_no_message() {
    let mut rng = rng();
    for (step, width) in (1..70).flat_map(|step| [4, 6, 8].map(|width| (step, width))) {
        let (mut dump, mut text, mut length) = (Vec::new(), String::new(), 4);
        for line in 0..12 {
            if rng.random_bool(0.3) {
                length = rng.random_range(1..12);
            }
            let (message, other) = (dt1([4, 4 * line, 0, 0], &b"ABCDEFGHIJKL"[..length]), rng.random_range(0..12));
            let shown = match other {
                0 => "99 26 40".into(),
                1 => "Note On".into(),
                2 => format!("SysEx {}", in_hex(&message)),
                _ => in_hex(&message),
            };
            text += &format!("{:0width$} {shown}\n", usize::from(line) * step);
            dump.extend(message.into_iter().filter(|_| other >= 2));
        }
        let reading = kitsmith_kit::read_device_file("".as_ref(), text.as_bytes(), context(), None);
        assert_eq!((import(text.as_bytes()), reading.report.errors), (import(&dump), 0), "{text}");
    }
}

/// Names that look like hex in an ASCII column, and rows of zeros that tools leave out.
fn tricky_dump(rng: &mut proptest::test_runner::TestRng) -> Vec<u8> {
    let words = ["F0 41 ", "12 ", "AB CD ", "0012", "| ", "# ", "F7", "  ", "f041 1001 "];
    let mut dump = Vec::new();
    for kit in 0..rng.random_range(1..4) {
        let name: String = (0..40).map(|_| words[rng.random_range(0..words.len())]).collect();
        dump.extend(dt1([4, 4 * kit, 0x50, 0x31], &vec![0; rng.random_range(1..120)]));
        dump.extend(dt1([4, 4 * kit, 0, 0], &name.as_bytes()[..rng.random_range(1..=80)]));
    }
    dump
}

/// Rows of 16 bytes, as a hex editor copies them, in Windows-1252.
fn editor_rows(dump: &[u8], heading: &str, offset: fn(usize) -> String, middle: &str, gap: &str) -> Vec<u8> {
    let mut text = heading.as_bytes().to_vec();
    for (index, row) in dump.chunks(16).enumerate() {
        let halves =
            row.chunks(8).map(|half| half.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" "));
        let cells = halves.collect::<Vec<_>>().join(middle);
        text.extend(format!("{}{cells:width$}{gap}", offset(index * 16), width = 46 + middle.len()).bytes());
        text.extend(row.iter().map(|byte| if matches!(byte, 0..0x20 | 0x7F) { b'.' } else { *byte }));
        text.extend(b"\r\n");
    }
    text
}

#[test]
fn no_offset_or_ascii_column_of_a_hex_editor_is_read_as_data() {
    let mut rng = rng();
    for _ in 0..200 {
        let dump = tricky_dump(&mut rng);
        let heading = "Offset(h) 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\r\n\r\n";
        let hxd = editor_rows(&dump, heading, |at| format!("{at:08X}  "), " ", "  ");
        let utf_16 =
            [0xFEFF].into_iter().chain(hxd.iter().map(|byte| u16::from(*byte))).flat_map(u16::to_le_bytes).collect();
        for text in [
            editor_rows(&dump, "", |at| format!("{at:04X}h: "), " ", "  "),
            editor_rows(&dump, "", |at| format!("{at:04x}   "), "  ", "   "),
            editor_rows(&dump, "", |at| format!("{at:08}  "), "-", " "),
            editor_rows(&dump, "", |at| format!("0x{at:06X} | "), " ", " | "),
            editor_rows(&dump, "", |at| format!("0000:{at:04X} | "), "  ", " | "),
            editor_rows(&dump, "", |_| String::new(), " ", "    "),
            utf_16,
            hxd,
        ] {
            assert_eq!(import(&text), import(&dump), "{}", String::from_utf8_lossy(&text));
        }
    }
}

#[test]
#[ignore = "needs xxd and hexdump"]
fn the_output_of_xxd_hexdump_and_od_imports_as_the_file_does() {
    let tools = [
        "xxd",
        "xxd -g1 -u",
        "xxd -c 8",
        "xxd -g4 -c 32",
        "xxd -a",
        "xxd -e",
        "xxd -d",
        "xxd -p",
        "xxd -i",
        "hexdump",
        "hexdump -C",
        "hexdump -Cv",
        "hexdump -x",
        "hexdump -b",
        "od",
        "od -b",
        "od -x",
        "od -tx1",
        "od -Ax -tx1z",
        "od -Ad -tx1 -w24",
        "od -An -v -tx1z",
        "od -tx4",
        "od -tx2 --endian=big",
    ];
    let (folder, mut rng) = (Folder::new(), rng());
    let mut dumps: Vec<Vec<u8>> = (0..30).map(|_| tricky_dump(&mut rng)).collect();
    dumps.extend([dt1([4, 0, 0, 0], b"1"), dt1([4, 0, 0, 0], b"F0"), dt1([4, 0, 0, 0], b"12 ")]);
    for dump in dumps {
        folder.write("a.syx", &dump);
        for tool in tools.into_iter().filter(|tool| dump.len() > 16 || *tool != "xxd -e") {
            let text = folder.shell(&format!("{tool} a.syx"), 0).out;
            folder.write("a.txt", &text);
            let run = Run::of(folder.command("import a.txt").output().unwrap(), 0);
            assert_eq!((Ok(run.out), &*run.err), (import(&dump), ""), "{tool}\n{text}");
        }
    }
    folder.write("a.kit.toml", TEMPO_TEXT);
    folder.run("build a.kit.toml -o a.mid", 0);
    for tool in ["xxd", "xxd -p", "xxd -i", "od -An -tx1"] {
        assert_eq!(folder.shell(&format!("{tool} a.mid | kitsmith import -"), 0).out, TEMPO_TEXT, "{tool}");
    }
    // Whichever row is lost, and however short the last one is.
    for length in 34..=51 {
        folder.write("a.syx", [dt1([4, 0, 0x50, 0x31], &vec![0; length]), dt1([4, 0, 0, 0], b"1234")].concat());
        for (tool, row) in
            ["xxd", "hexdump -Cv", "od -v"].into_iter().flat_map(|tool| (1..=3).map(move |row| (tool, row)))
        {
            folder.shell(&format!("{tool} a.syx | sed {row}d | kitsmith import -"), 1);
        }
        folder.write("a.syx", dt1([4, 0, 0x50, 0x31], &vec![0; length + 2]));
        folder.shell("xxd a.syx | sed 3d | kitsmith import -", 1);
    }
    folder.shell("od -An -tx1 a.syx | kitsmith import -", 1).says("od -v");
}

#[test]
fn a_missing_row_of_zeros_is_noticed_though_the_checksum_fits() {
    let dump = dt1([4, 0, 0x50, 0x31], &[vec![0; 64], vec![1]].concat());
    let rows = String::from_utf8_lossy(&editor_rows(&dump, "", |at| format!("{at:08x}: "), " ", "  ")).into_owned();
    let rows: Vec<&str> = rows.lines().collect();
    let bare: Vec<&str> = rows.iter().map(|row| &row[10..57]).collect();
    for text in [
        [&rows[..1], &rows[2..]].concat(),
        [&rows[..2], &rows[3..]].concat(),
        [&rows[..3], &rows[2..]].concat(),
        [&bare[..2], &["*"], &bare[4..]].concat(),
    ] {
        let folder = Folder::with(&[("a.txt", &text.join("\n"))]);
        assert_eq!(folder.run("import a.txt", 1).says("damaged-file").out, "");
    }
}

#[test]
fn an_rmid_file_imports_as_the_midi_file_in_it() {
    let folder = Folder::with(&[("a.kit.toml", TEMPO_TEXT)]);
    folder.run("build a.kit.toml -o a.mid", 0);
    let chunk =
        |id: &[u8], body: &[u8]| [id, &(body.len() as u32).to_le_bytes(), body, &vec![0; body.len() % 2]].concat();
    let (song, title) = (chunk(b"data", &folder.read("a.mid")), chunk(b"DISP", b"\xF0odd\xF7"));
    for chunks in [song.clone(), [&title[..], &song].concat(), [&song[..], &title].concat()] {
        folder.write("a.rmi", chunk(b"RIFF", &[b"RMID", &chunks[..]].concat()));
        let run = folder.run("import a.rmi", 0);
        assert_eq!((&*run.out, &*run.err), (TEMPO_TEXT, ""));
    }
    folder.write("a.rmi", &chunk(b"RIFF", &[b"RMID", &song[..]].concat())[..60]);
    folder.run("import a.rmi", 1).says("cut short");
}

#[test]
fn a_dump_that_names_another_model_is_never_silently_a_v31() {
    let reply = |id: &str, identity: &str| hex(&format!("F0 7E {id} 06 02 {identity} 00 02 01 00 F7"));
    let (v31, v51, sibling, cousin) = ("41 01 06 03 00", "41 01 06 02 00", "41 01 06 7E 00", "41 7E 03 00 00");
    let (folder, data) = (Folder::with(&[("a.kit.toml", TEMPO_TEXT)]), build(TEMPO_TEXT).unwrap());
    for replies in
        [reply("10", sibling), reply("11", sibling), reply("10", cousin), [reply("10", v31), reply("10", v51)].concat()]
    {
        folder.write("a.syx", [&replies[..], &data].concat());
        for command in ["import a.syx", "check a.syx", "show a.syx", "inspect a.syx", "diff a.kit.toml a.syx"] {
            folder.run(command, 1).says("its identity repl").says("--device v31");
        }
        for command in ["import", "show", "inspect"] {
            folder.run(&format!("{command} a.syx --device v31"), 0).says("read as v31, though its identity repl");
        }
    }
    folder.write("a.syx", [&data[..], &reply("10", v51)].concat());
    folder.run("diff a.kit.toml a.syx", 2).says("for v31 and a.syx for v51");
    folder.run("import a.syx --device v31", 0).says("though its identity reply names a Roland V51");

    // Other modules on the cable answer too.
    for other in [reply("11", v51), reply("10", cousin)] {
        folder.write("a.syx", [other, reply("10", v31), data.clone()].concat());
        let run = folder.run("import a.syx", 0);
        assert_eq!((&*run.out, &*run.err), (TEMPO_TEXT, ""));
    }
    folder.write("a.syx", [reply("10", "43 00 41 01 02"), data].concat());
    folder.run("import a.syx", 0).says("names another maker's model");
}
