import { readFileSync } from 'node:fs';
import { buildId } from '../project/installation.js';
import { compiledPath, loadBundle, RUNTIME } from './bundle-loader.js';

/** Starts the command, with the build's compiled code or, under another Node, that of an earlier run. */
export async function start(argv: string[]): Promise<void> {
  const shipped = readShipped();
  const cache = shipped || argv.includes('--no-cache') ? undefined : await userCache();
  const compiled = shipped ?? cache?.read(RUNTIME, buildId);
  const { bundle, script } = loadBundle(require, compiled);
  await bundle.main(argv);
  // Only what has run is compiled, so a search that found something is the run to keep.
  const isWorthKeeping = !compiled && process.exitCode === 0 && argv[0] !== 'cache';
  if (isWorthKeeping) cache?.write(RUNTIME, buildId, script.createCachedData());
}

function readShipped(): Buffer | undefined {
  try {
    return readFileSync(compiledPath());
  } catch {
    return undefined;
  }
}

async function userCache() {
  const [{ Cache }, { userFolder }] = await Promise.all([import('../cache/cache.js'), import('../project/user-folders.js')]);
  return new Cache(userFolder('cache'), 'compiled code');
}
