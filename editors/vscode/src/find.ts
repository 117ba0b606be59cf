import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The configured program, or else the first `kitsmith` on the PATH, in Cargo's bin folder or in the `bundled` one. */
export function findProgram(configured: string, env: NodeJS.ProcessEnv, bundled: string): string | undefined {
  const name = configured.replace(/^~(?=[/\\])/, homedir()) || "kitsmith";
  // An editor started from a desktop often lacks Cargo's folder on its PATH.
  const cargo = join(env.CARGO_HOME ?? join(homedir(), ".cargo"), "bin");
  const folders = [...(env.PATH ?? "").split(delimiter), cargo, bundled].filter((folder) => isAbsolute(folder));
  const paths = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
  return paths.flatMap((path) => [path, `${path}.exe`]).find(isProgram);
}
