import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { buildId, distPath } from '../project/installation.js';

// The command is built as small parts, each with V8's compiled code: compiling takes longer than a search may.

/** How a part asks for another, as in `require('part:plugins-i18n-rails-rails')`. */
export const PART_PREFIX = 'part:';

/** V8 reads only the compiled code of its own version and platform. */
export const RUNTIME = `${process.version}-${process.platform}-${process.arch}`;

export function partPath(name: string): string {
  return distPath('parts', `${name}.js`);
}

/** V8 does not check that compiled code is of the same source, so the folder's name must. */
export function compiledFolder(id = buildId): string {
  return distPath('compiled', `${id}-${RUNTIME}`);
}

/** A part is a function expression in ASCII, so it needs neither wrapping nor decoding. */
export function scriptOf(name: string, cachedData?: Buffer): Script {
  const filename = partPath(name);
  return new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
}

/** The compiled code of all of a part's functions, where V8 would compile only those that run. */
export function compileWhole(name: string, setFlags: (flags: string) => void): Buffer {
  setFlags('--no-lazy');
  const script = scriptOf(name);
  // V8 rejects code that was stored under other flags.
  setFlags('--lazy');
  return script.createCachedData();
}
