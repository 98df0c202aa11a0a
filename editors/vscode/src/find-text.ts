import { CancellationTokenSource, type QuickPickItem, window, workspace } from 'vscode';
import type { LanguageClient, Location } from 'vscode-languageclient/node';

/** One line of the server's answer to `cs/findText`. */
interface FoundPlace {
  kind: 'entry' | 'usage' | 'text';
  text: string;
  key?: string;
  possible?: boolean;
  location: Location;
}

interface Choice extends QuickPickItem {
  location?: Location;
}

const ICONS = { entry: '$(symbol-key)', usage: '    $(references)', text: '$(search)' };

/** A list that follows the typing. It starts with the selected text. */
export function findText(client: LanguageClient): void {
  const list = window.createQuickPick<Choice>();
  let search = new CancellationTokenSource();
  const update = async () => {
    search.cancel();
    const { token } = (search = new CancellationTokenSource());
    list.busy = true;
    const items = await client.sendRequest<FoundPlace[]>('cs/findText', { text: list.value }, token).then(
      (places) => places.map((place) => toChoice(client, place)),
      (error: Error) => [{ label: `$(error) ${error.message}`, alwaysShow: true }],
    );
    if (!token.isCancellationRequested) Object.assign(list, { items, busy: false });
  };

  const editor = window.activeTextEditor;
  list.value = editor?.document.getText(editor.selection) ?? '';
  list.placeholder = 'Text from a screen, in any language and with its values filled in';
  list.onDidChangeValue(update);
  list.onDidAccept(async () => {
    const location = list.selectedItems[0]?.location;
    if (!location) return;
    list.hide();
    const { uri, range } = client.protocol2CodeConverter.asLocation(location);
    await window.showTextDocument(uri, { selection: range });
  });
  list.onDidHide(() => {
    search.cancel();
    list.dispose();
  });
  list.show();
  void update();
}

function toChoice(client: LanguageClient, { kind, text, key, possible, location }: FoundPlace): Choice {
  const file = workspace.asRelativePath(client.protocol2CodeConverter.asUri(location.uri));
  const facts = [kind === 'entry' && key, possible && 'possible', `${file}:${location.range.start.line + 1}`];
  return {
    label: `${ICONS[kind]} ${text.replace(/\s+/g, ' ').replaceAll('$(', '\\$(')}`,
    description: facts.filter(Boolean).join('  '),
    // The server has done the matching; a usage seldom holds the text.
    alwaysShow: true,
    location,
  };
}
