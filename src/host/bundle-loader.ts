import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { buildId, distPath } from '../project/installation.js';
import type * as Main from './main.js';

/** V8 reads only the compiled code of its own version and platform. */
export const RUNTIME = `${process.version}-${process.platform}-${process.arch}`;

/** Where the build leaves the compiled code. V8 does not check that it is of this source, so the name must. */
export function compiledPath(id = buildId): string {
  return distPath('compiled', `${id}-${RUNTIME}`);
}

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, filename: string, folder: string) => void;

/** Runs the command's bundle as `require` would, but from compiled code: compiling takes longer than a search. */
export function loadBundle(load: NodeJS.Require, cachedData?: Buffer): { bundle: typeof Main; script: Script } {
  const filename = distPath('cli.cjs');
  // The bundle is a function expression in ASCII, so it needs neither wrapping nor decoding.
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, load, filename, dirname(filename));
  return { bundle: module.exports as typeof Main, script };
}
