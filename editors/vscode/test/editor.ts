// Real VS Code in headless Chromium. KITSMITH_VSCODE names the folder that `install` filled, and KITSMITH_VSIX the
// extension that `packaging/build` made.
import assert from "node:assert/strict";
import { ChildProcess, execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

import { Browser, chromium, Page } from "playwright-core";

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "json.schemaDownload.enable": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** One window, with one file of a folder open. */
export class Editor {
  constructor(
    readonly page: Page,
    readonly folder: string,
    readonly name: string,
  ) {}

  write(name: string, text: string): void {
    write(join(this.folder, name), text);
  }

  /** At a typist's pace, so that lists open and close as they would for one. */
  async type(text: string, delay = 60): Promise<void> {
    await this.page.keyboard.type(text, { delay });
  }

  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
  }

  /** Types, waits until the list's selected row has this label, and presses Enter. */
  async pick(typed: string, label: string): Promise<void> {
    await this.type(typed);
    const row = this.page.locator(".suggest-widget.visible .monaco-list-row.focused .label-name");
    const wanted = row.filter({ hasText: new RegExp(`^${label.replace(/\W/g, "\\$&")}$`) });
    // VS Code asks nothing for letters typed while an empty answer is on its way, as it can be on a busy machine.
    if (/\w$/.test(typed)) {
      await wanted.waitFor({ timeout: 10_000 }).catch(async () => {
        await this.press("Backspace");
        await this.type(typed.slice(-1));
      });
    }
    await wanted.waitFor();
    await this.press("Enter");
  }

  async waitForErrors(count: number): Promise<void> {
    await this.page.locator(`[id="status.problems"] [aria-label*="${count === 0 ? "No Problems" : `Errors: ${count}`}"]`).waitFor();
  }

  async expectSaved(text: string): Promise<void> {
    await this.press("Control+s");
    await this.page.locator(".tab.dirty").waitFor({ state: "detached" });
    assert.equal(readFileSync(join(this.folder, this.name), "utf8"), text);
  }

  expectClean(): void {
    execFileSync("kitsmith", ["check", "--deny-warnings", this.name], { cwd: this.folder });
  }
}

export class VsCode {
  private constructor(
    private readonly home: string,
    private readonly server: ChildProcess,
    private readonly host: string,
    private readonly browser: Browser,
  ) {}

  static async start(): Promise<VsCode> {
    const installed = process.env.KITSMITH_VSCODE ?? resolve("../../target/vscode");
    const home = mkdtempSync(join(tmpdir(), "kitsmith-"));
    write(join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));
    // No kitsmith is in reach but the extension's own.
    const env = { PATH: "/usr/bin:/bin", HOME: home, EXTENSIONS_GALLERY: "{}" };
    const extension = process.env.KITSMITH_VSIX ?? resolve("../../dist/kitsmith-linux-x64.vsix");
    const program = [
      join(installed, "node_modules/code-server/out/node/entry.js"),
      ...["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")],
      ...["--disable-telemetry", "--disable-update-check"],
    ];
    execFileSync(process.execPath, [...program, "--install-extension", extension], { env });
    const serving = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-workspace-trust", "--disable-proxy"];
    const server = spawn(process.execPath, [...program, ...serving], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    const host = await new Promise<string>((found, failed) => {
      server.on("exit", () => failed(new Error("VS Code's server ended")));
      server.stdout.on("data", (line) => /listening on http:\/\/([\d.:]+)/.exec(String(line))?.slice(1).forEach(found));
    });
    const args = ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    return new VsCode(home, server, host, await chromium.launch({ executablePath: "/usr/bin/chromium", args }));
  }

  /** Opens the first of these files in a new folder, once the language server answers. */
  async open(files: Record<string, string>, work: (editor: Editor) => Promise<void>): Promise<void> {
    const [folder, [name]] = [join(mkdtempSync(join(this.home, "test-")), "kits"), Object.keys(files)];
    Object.entries(files).forEach(([path, text]) => write(join(folder, path), text));
    const page = await this.browser.newPage({ viewport: { width: 1100, height: 620 } });
    page.setDefaultTimeout(60_000);
    try {
      const payload = encodeURIComponent(JSON.stringify([["openFile", `vscode-remote://${this.host}${folder}/${name}`]]));
      await page.goto(`http://${this.host}/?folder=${folder}&payload=${payload}`);
      await page.locator(".editor-instance .view-lines").click();
      const editor = new Editor(page, folder, name);
      // A character that no file may start with shows when the server is up.
      await editor.press("Control+Home");
      await editor.type("@");
      await page.locator(".squiggly-error").first().waitFor();
      await editor.press("Backspace");
      await editor.press("Control+End");
      await work(editor);
    } catch (failure) {
      console.error(await page.locator(".editor-instance .view-lines, .suggest-widget.visible").allInnerTexts());
      throw failure;
    } finally {
      await page.close();
    }
  }

  async stop(): Promise<void> {
    await this.browser.close();
    if (this.server.pid !== undefined) {
      process.kill(-this.server.pid, "SIGKILL");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
