// Compiles the query of each built-in language; see src/syntax/tree-sitter/query-image.ts.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Grammar } from '#api';
import { builtInPlugins } from '../../plugins/built-in.generated.js';
import { checksum } from '../../src/cache/checksum.js';
import { messageOf } from '../../src/project/errors.js';
import { distPath } from '../../src/project/installation.js';
import { FactQuery } from '../../src/syntax/captures/fact-query.js';
import { imageOf } from '../../src/syntax/tree-sitter/query-image.js';
import { imagePath, LIBRARY, Runtime, wasmPath } from '../../src/syntax/tree-sitter/runtime.js';

const folder = distPath('queries');
const imageCode = readFileSync('src/syntax/tree-sitter/query-image.ts');
const kept = new Set<string>();

mkdirSync(folder, { recursive: true });
for (const plugin of builtInPlugins.flatMap(({ languages = [] }) => languages)) {
  const { grammar } = await plugin.load({ options: {} });
  try {
    if (grammar) updateImage(grammar);
  } catch (error) {
    console.error(`The query of ${plugin.id} is faulty: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
for (const name of readdirSync(folder)) if (!kept.has(join(folder, name))) rmSync(join(folder, name));

/** An image is named after its query, and ends with a stamp of all else that it was made from. */
function updateImage(grammar: Grammar): void {
  const path = imagePath(grammar);
  const inputs = [imageCode, readFileSync(wasmPath(LIBRARY)), readFileSync(wasmPath(grammar.wasm))];
  const stamp = Buffer.from(inputs.map(checksum).join());
  if (!existsSync(path) || !readFileSync(path).subarray(-stamp.length).equals(stamp)) {
    // With no image in place, the runtime compiles the query.
    rmSync(path, { force: true });
    const runtime = Runtime.get();
    const { query } = new FactQuery(runtime.query(grammar));
    writeFileSync(path, Buffer.concat([imageOf(runtime.library, query.address), stamp]));
  }
  kept.add(path);
}
