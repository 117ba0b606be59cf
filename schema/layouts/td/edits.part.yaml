# The V-EDIT keys that several sounds or modules share.
values:
  edit_beater_type: { choices: [felt1, felt2, wood, plastic1, plastic2],
    doc: "The kind of beater, which makes the attack softer or harder." }
  edit_cymbal_tape: { choices: ["off", tape1, tape2, tape3, tape4, tape5, tape6, tape7, tape8, tape9, tape10, tape11,
    tape12, tape13, tape14, tape15, tape16, tape17, tape18, tape19],
    doc: "Damps the ring, as tape or a blanket would." }
  edit_decay: { range: [1, 100], doc: How long the sound rings. Lower values damp it. }
  edit_fixed: { choices: [normal, fixed1, fixed2, fixed3, fixed4],
    doc: "Holds the hi-hat at one opening, whatever the pedal does. `normal` follows the pedal." }
  edit_head_type: { choices: [clear, coated, pinstripe],
    doc: "The kind of head, which makes the drum brighter or warmer." }
  edit_kick_tape: { choices: ["off", tape1, tape2, tape3, tape4, blanket1, blanket2, blanket3, weight1, weight2],
    doc: "Damps the ring, as tape or a blanket would." }
  edit_kit_resonance: { range: [1, 8], labels: { 0: "off" },
    doc: How much this drum makes the rest of the kit ring along. }
  edit_low_cut: { choices: ["off", half, full], doc: Removes the cymbal's low hum. }
  edit_mic_distance: { range: [0, 10], add: -5, doc: How far the microphone is from the drum. Closer has more attack. }
  edit_muffling: { range: [1, 9], labels: { 0: "off" }, doc: "Damps the ring, as tape or a blanket would." }
  edit_overtone: { range: [-5, 5], doc: How strongly the overtones ring. }
  edit_ping_color: { choices: [light2, light1, standard, heavy1, heavy2],
    doc: How light or heavy the stick's ping sounds. }
  edit_ping_level: { range: [1, 10], add: -5, doc: How loud the stick's ping is beside the wash. }
  edit_pitch: { range: [-100, 100], doc: Tunes the sound down or up. }
  edit_shell_depth: { range: [0, 58], step: 0.5, add: 1, unit: inches,
    doc: How deep the shell is. Deeper sounds fuller and lower. }
  edit_size: { range: [0, 78], step: 0.5, add: 1, unit: inches,
    doc: The diameter of the cymbal. Larger sounds lower and rings longer. }
  edit_sizzle_amount: { range: [-3, 3], doc: How much the cymbal sizzles. }
  edit_sizzle_type: { choices: ["off", rivet, chain, beads], doc: What lies on the cymbal to make it sizzle. }
  edit_snare_buzz: { range: [1, 8], labels: { 0: "off" }, doc: How much this drum makes the snare wires buzz along. }
  edit_snare_tape: { choices: ["off", tape1, tape2, tape3, tape4, tape5, tape6, tape7, donut1, donut2],
    doc: "Damps the ring, as tape or a blanket would." }
  edit_strainer_adjust: { choices: [loose1, loose2, loose3, medium1, medium2, medium3, tight1, tight2, tight3],
    doc: How tight the snare wires are. Tighter is crisper. }
  edit_thickness: { first: -5, range: [-5, 5], choices: [thin-5, thin-4, thin-3, thin-2, thin-1, standard, thick+1,
    thick+2, thick+3, thick+4, thick+5], doc: How thick the cymbal is. Thicker sounds higher and harder. }
  edit_tom_tape: { choices: ["off", tape1, tape2, tape3, tape4, tape5, felt1, felt2, felt3, felt4],
    doc: "Damps the ring, as tape or a blanket would." }
  edit_tuning: { range: [-100, 100], doc: "How tight the head is, and so how high the drum sounds." }
  edit_wire_level: { range: [1, 10], add: -5, doc: How loud the snare wires are. }
  edit_wire_type: { range: [0, 2], add: 1, choices: [type 1, type 2, type 3],
    doc: "The kind of snare wires, which changes their rattle." }
