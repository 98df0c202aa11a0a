import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findText } from './find-text';

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  const started = start();
  context.subscriptions.push(
    commands.registerCommand('cs.findText', async () => {
      const running = await started;
      if (typeof running === 'string') await window.showErrorMessage(running);
      else findText(running);
    }),
  );
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

/** Gives the reason when there is no server. */
async function start(): Promise<LanguageClient | string> {
  if (!workspace.workspaceFolders?.length) return 'Open a folder to search in.';
  const path = workspace.getConfiguration('cs').get('path', 'cs');
  // On Windows, npm installs a command as a script that only a shell can start.
  const shell = process.platform === 'win32';
  const server = { command: shell ? `"${path}"` : path, args: ['lsp'], options: { shell } };
  client = new LanguageClient('cs', 'cs', server, { documentSelector: [{ scheme: 'file' }] });
  try {
    await client.start();
    return client;
  } catch {
    return `Cannot start "${path} lsp". Install the cs-code-search package, or set cs.path.`;
  }
}
