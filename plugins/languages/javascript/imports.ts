import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';
import { foldersAbove } from './manifests.js';
import { packageTargets } from './packages.js';
import { mappedTargets } from './tsconfig.js';

const ENDINGS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs', 'vue', 'svelte', 'json', 'd.ts'];
const COMPILED_ENDING = /\.(?:d\.[cm]?ts|[cm]?js|jsx)$/;

/** Aliases that bundlers and frameworks set up in code, which cannot be read, and the folders they stand for. */
const USUAL_ALIAS = /^(?:@@?|~~?|\$lib|src)\//;
const USUAL_FOLDERS = ['src', 'src/lib', '', 'app', 'app/javascript', 'resources/js'];

export function resolveImport({ source }: Import, from: string, project: ProjectFiles): string[] {
  for (const target of targetsOf(source.replace(/\?.*/s, ''), from, project)) {
    const file = fileAt(target, project);
    if (file !== undefined) return [file];
  }
  return [];
}

/** The paths that a specifier may stand for, in the order in which the tools try them. */
function* targetsOf(specifier: string, from: string, project: ProjectFiles): Generator<string> {
  if (/^\.\.?(?:\/|$)/.test(specifier)) {
    yield posix.join(posix.dirname(from), specifier);
    return;
  }
  yield* mappedTargets(specifier, from, project);
  yield* packageTargets(specifier, from, project);
  const alias = USUAL_ALIAS.exec(specifier)?.[0];
  if (alias === undefined) return;
  const home = foldersAbove(from).find((folder) => project.has(posix.join(folder, 'package.json'))) ?? '.';
  for (const folder of USUAL_FOLDERS) yield posix.join(home, folder, specifier.slice(alias.length));
}

/** Source comes before what it is compiled to: `./a.js` means `a.ts` when there is one. */
function fileAt(target: string, project: ProjectFiles): string | undefined {
  const stem = target.replace(COMPILED_ENDING, '');
  const sources = stem === target ? [] : ['ts', 'tsx', 'mts', 'cts'].map((ending) => `${stem}.${ending}`);
  const completed = [stem, posix.join(target, 'index')].flatMap((start) => ENDINGS.map((end) => `${start}.${end}`));
  return [...sources, target, ...completed].find((path) => project.has(path));
}
