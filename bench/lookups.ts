import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { BIN, median } from './measure.js';

const LOOKUPS = 50;
/** The server reads all code in the background at first, and lookups are timed once it is done. */
const SETTLE_MS = 20_000;

/** The median time, in milliseconds, for `cs lsp` to list the usages of a key that it was not asked about before. */
export async function timeLookups(root: string, catalog: string, env: NodeJS.ProcessEnv): Promise<number> {
  const server = spawn(process.execPath, [BIN, 'lsp'], { cwd: root, env });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await sleep(SETTLE_MS);

  const path = join(root, catalog);
  const entries = readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((text, line) => (text.includes(' notice: ') ? line : []));
  const times: number[] = [];
  for (const line of entries.slice(0, LOOKUPS)) {
    const start = performance.now();
    const usages = await connection.sendRequest<unknown[]>('textDocument/references', {
      textDocument: { uri: pathToFileURL(path).href },
      position: { line, character: 8 },
      context: { includeDeclaration: false },
    });
    times.push(performance.now() - start);
    if (usages.length === 0) throw new Error(`No usage of the key on line ${line + 1} of ${catalog}`);
  }
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  await once(server, 'exit');
  return median(times);
}
