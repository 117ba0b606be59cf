import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { findProgram } from "../src/find";

test("the program is found by setting, on the PATH, in Cargo's folder, or in the extension", (context) => {
  const home = mkdtempSync(join(tmpdir(), "kitsmith-"));
  context.after(() => rmSync(home, { recursive: true }));
  const program = join(home, "bin", "kitsmith");
  assert.equal(findProgram("", { CARGO_HOME: home }, ""), undefined);
  mkdirSync(join(home, "bin"));
  writeFileSync(program, "", { mode: 0o755 });
  assert.equal(findProgram("", { CARGO_HOME: home }, ""), program);
  assert.equal(findProgram("", { CARGO_HOME: tmpdir(), PATH: join(home, "bin") }, ""), program);
  assert.equal(findProgram("", { CARGO_HOME: tmpdir() }, join(home, "bin")), program);
  assert.equal(findProgram(program, {}, ""), program);
  assert.equal(findProgram(join(home, "missing"), { CARGO_HOME: home }, ""), undefined);
});
