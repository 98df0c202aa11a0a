// Runs the packed extension with a stand-in for VS Code, and prints what it showed. The client and server are real.
const Module = require('node:module');
const { relative } = require('node:path');
const { fileURLToPath, pathToFileURL } = require('node:url');

const [main, command, text] = process.argv.slice(2);
const seen = { providers: [], errors: [] };
const handlers = {};

/** What a test does not care about: any member is a function that can also be called with `new`. */
function lenient(own = {}) {
  return new Proxy(own, {
    get: (target, name) => (name in target || typeof name === 'symbol' || name === 'then' ? target[name] : Anything),
  });
}

function Anything() {
  return new.target ? undefined : lenient();
}

function uriOf(href) {
  return { scheme: 'file', fsPath: fileURLToPath(href), toString: () => href };
}

const list = lenient({
  onDidChangeValue: (handler) => (handlers.type = handler),
  onDidAccept: (handler) => (handlers.accept = handler),
});

const members = {
  version: '1.82.0',
  env: { appName: 'mock', language: 'en' },
  Uri: { parse: uriOf, file: (path) => uriOf(pathToFileURL(path).href) },
  Range: function (line, character) {
    this.start = { line, character };
  },
  Location: function (uri, range) {
    Object.assign(this, { uri, range });
  },
  EventEmitter: function () {
    return lenient();
  },
  CancellationTokenSource: require('vscode-languageserver').CancellationTokenSource,
  commands: { registerCommand: (name, handler) => (handlers[name] = handler) },
  languages: new Proxy(
    {},
    { get: (_, name) => () => (name.startsWith('register') && seen.providers.push(name), lenient()) },
  ),
  workspace: lenient({
    workspaceFolders: [{ name: 'project', uri: uriOf(pathToFileURL(process.cwd()).href) }],
    rootPath: process.cwd(),
    textDocuments: [],
    notebookDocuments: [],
    getConfiguration: (section) => ({ get: (name, usual) => (`${section}.${name}` === 'cs.path' ? command : usual) }),
    asRelativePath: ({ fsPath }) => relative('.', fsPath),
  }),
  window: lenient({
    activeTextEditor: undefined,
    tabGroups: lenient({ all: [] }),
    createOutputChannel: () => lenient({ appendLine: (line) => process.stderr.write(`${line}\n`) }),
    createQuickPick: () => list,
    showErrorMessage: async (message) => void seen.errors.push(message),
    showTextDocument: async ({ fsPath }, { selection }) => (seen.opened = [relative('.', fsPath), selection.start]),
  }),
};

const load = Module._load;
Module._load = (name, ...rest) => (name === 'vscode' ? lenient(members) : load(name, ...rest));

async function run() {
  const extension = require(main);
  extension.activate({ subscriptions: [] });
  await handlers['cs.findText']();
  if (handlers.type) {
    list.value = text;
    await handlers.type();
    seen.items = list.items.map(({ label, description }) => `${label.trim()} | ${description}`);
    list.selectedItems = list.items.slice(-1);
    await handlers.accept();
  }
  await extension.deactivate();
  process.stdout.write(JSON.stringify(seen));
}

void run();
