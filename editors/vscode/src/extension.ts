import { commands, ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { findProgram } from "./find";

let client: LanguageClient | undefined;

async function sayHowToInstall(configured: string): Promise<void> {
  const what = configured ? `There is no program at ${configured}.` : "The kitsmith program was not found.";
  const how = 'Run "cargo install --locked --path ." in a Kitsmith checkout, or set kitsmith.path.';
  const choice = await window.showErrorMessage(`${what} ${how}`, "Open settings", "Try again");
  if (choice === "Open settings") {
    await commands.executeCommand("workbench.action.openSettings", "kitsmith.path");
  } else if (choice === "Try again") {
    await restart();
  }
}

async function restart(): Promise<void> {
  await deactivate();
  const configured = workspace.getConfiguration("kitsmith").get<string>("path", "");
  const command = findProgram(configured, process.env);
  if (command === undefined) {
    void sayHowToInstall(configured);
    return;
  }
  const documentSelector = [{ language: "kitsmith" }, { pattern: "**/*.kit.toml" }, { pattern: "**/*.layout.yaml" }];
  client = new LanguageClient("kitsmith", "Kitsmith", { command, args: ["lsp"] }, { documentSelector });
  await client.start();
}

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("kitsmith.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("kitsmith.path") && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}
