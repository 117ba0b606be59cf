import { commands, CompletionItemProvider, ExtensionContext, languages, TextDocument, window, workspace } from "vscode";
import { CompletionRequest, LanguageClient } from "vscode-languageclient/node";

import { findProgram } from "./find";

let client: LanguageClient | undefined;
/** The folder of the program that a package for one platform holds. */
let bundled: string = "";

const LAYOUTS = { pattern: "**/*.{layout,part}.yaml" };

// To VS Code every word of YAML is a string, in which it opens no list by itself. So in a layout, each letter asks.
const LETTERS = "abcdefghijklmnopqrstuvwxyz./";
const layoutCompletion: CompletionItemProvider = {
  async provideCompletionItems(document, position, token, context) {
    const running = client;
    if (!running?.isRunning()) {
      return undefined;
    }
    const params = running.code2ProtocolConverter.asCompletionParams(document, position, context);
    const result = await running.sendRequest(CompletionRequest.type, params, token);
    return running.protocol2CodeConverter.asCompletionResult(result, undefined, token);
  },
};

function isOurs(document: TextDocument): boolean {
  return document.languageId === "kitsmith" || /\.(kit\.toml|layout\.yaml|part\.yaml)$/.test(document.uri.path);
}

async function sayHowToInstall(configured: string): Promise<void> {
  const what = configured ? `There is no program at ${configured}.` : "The kitsmith program was not found.";
  const how = "Install the package of this extension for your platform, which holds it, or set kitsmith.path.";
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
  const command = findProgram(configured, process.env, bundled);
  if (command === undefined) {
    void sayHowToInstall(configured);
    return;
  }
  const documentSelector = [{ language: "kitsmith" }, { pattern: "**/*.kit.toml" }, LAYOUTS];
  client = new LanguageClient("kitsmith", "Kitsmith", { command, args: ["lsp"] }, {
    documentSelector,
    initializationOptions: { triggerSuggest: true },
    middleware: {
      provideCompletionItem: (document, position, context, token, next) =>
        languages.match(LAYOUTS, document) > 0 ? undefined : next(document, position, context, token),
    },
  });
  await client.start();
}

export async function activate(context: ExtensionContext): Promise<void> {
  bundled = context.asAbsolutePath("server");
  context.subscriptions.push(
    commands.registerCommand("kitsmith.restart", restart),
    languages.registerCompletionItemProvider(LAYOUTS, layoutCompletion, ...LETTERS),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("kitsmith.path") && restart()),
  );
  // Any YAML file activates the extension, but only one of ours starts the server.
  if (workspace.textDocuments.some(isOurs)) {
    await restart();
    return;
  }
  const waiting = workspace.onDidOpenTextDocument((document) => {
    if (isOurs(document)) {
      waiting.dispose();
      void restart();
    }
  });
  context.subscriptions.push(waiting);
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}
