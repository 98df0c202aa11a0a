import { existsSync, readFileSync } from 'node:fs';
import type * as V8 from 'node:v8';
import { buildId, distPath } from '../project/installation.js';
import type * as Main from './main.js';
import { compiledFolder, compileWhole, PART_PREFIX, RUNTIME, scriptOf } from './parts.js';

type Part = (module: { exports: unknown }, exports: unknown, load: (id: string) => unknown, folder: string) => void;
type CompiledCode = (name: string) => Buffer | undefined;

/** Starts the command, with the build's compiled code or, under another Node, that in the user's cache. */
export async function start(argv: string[]): Promise<void> {
  const skipsCache = argv.includes('--no-cache') || argv[0] === 'cache';
  const compiled = shippedCode() ?? (skipsCache ? () => undefined : await cachedCode());
  const loaded = new Map<string, unknown>();
  const load = (id: string): unknown => {
    if (!id.startsWith(PART_PREFIX)) return require(id);
    if (!loaded.has(id)) {
      const name = id.slice(PART_PREFIX.length);
      const module = { exports: {} };
      (scriptOf(name, compiled(name)).runInThisContext() as Part)(module, module.exports, load, distPath());
      loaded.set(id, module.exports);
    }
    return loaded.get(id);
  };
  await (load(`${PART_PREFIX}src-host-main`) as typeof Main).main(argv);
}

function shippedCode(): CompiledCode | undefined {
  const folder = compiledFolder();
  return existsSync(folder) ? (name) => readFileSync(`${folder}/${name}`) : undefined;
}

async function cachedCode(): Promise<CompiledCode> {
  const [{ Cache }, { userFolder }] = await Promise.all([
    import('../cache/cache.js'),
    import('../project/user-folders.js'),
  ]);
  const cache = new Cache(userFolder('cache'), 'compiled code');
  return (name) => {
    let code = cache.read(`${RUNTIME} ${name}`, buildId);
    if (!code && cache.folder) {
      code = compileWhole(name, (require('node:v8') as typeof V8).setFlagsFromString);
      cache.write(`${RUNTIME} ${name}`, buildId, code);
    }
    return code;
  };
}
