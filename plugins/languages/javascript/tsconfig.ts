import { posix } from 'node:path';
import type { ProjectFiles } from '#api';
import { foldersAbove, mapThrough, perProject, readManifest, stringsIn, type Table, toTable } from './manifests.js';
import { packageTargets } from './packages.js';

interface Mapping {
  baseUrl?: string;
  /** With the folder of the file that declares them, which they start from when there is no `baseUrl`. */
  paths?: { patterns: Table; folder: string };
}

/** The app and base files count too, since `tsconfig.json` often only refers to them. */
const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.app.json', 'tsconfig.base.json'];

const mappingOf = perProject((path, project) => readMapping(path, project, new Set()));

const mappingsFor = perProject((folder, project) =>
  foldersAbove(posix.join(folder, 'file'))
    .flatMap((above) => CONFIG_NAMES.map((name) => posix.join(above, name)))
    .filter((path) => project.has(path))
    .map((path) => mappingOf(path, project)),
);

/** The paths that `paths` and `baseUrl` give for a specifier, by the nearest configuration first. */
export function mappedTargets(specifier: string, from: string, project: ProjectFiles): string[] {
  return mappingsFor(posix.dirname(from), project).flatMap(({ baseUrl, paths }) => [
    ...(paths ? mapThrough(paths.patterns, specifier).map((path) => posix.join(baseUrl ?? paths.folder, path)) : []),
    ...(baseUrl === undefined ? [] : [posix.join(baseUrl, specifier)]),
  ]);
}

function readMapping(path: string, project: ProjectFiles, seen: Set<string>): Mapping {
  if (seen.has(path)) return {};
  seen.add(path);
  const folder = posix.dirname(path);
  const config = readManifest(path, project);
  const mapping: Mapping = {};
  for (const name of stringsIn(config.extends)) {
    const parent = extendedFile(name, path, project);
    if (parent !== undefined) Object.assign(mapping, readMapping(parent, project, seen));
  }
  const { baseUrl, paths } = toTable(config.compilerOptions);
  if (typeof baseUrl === 'string') mapping.baseUrl = posix.join(folder, baseUrl);
  if (paths) mapping.paths = { patterns: toTable(paths), folder };
  return mapping;
}

/** It may be ignored, as those that frameworks generate are. */
function extendedFile(name: string, from: string, project: ProjectFiles): string | undefined {
  const targets = name.startsWith('.') ? [posix.join(posix.dirname(from), name)] : packageTargets(name, from, project);
  return targets
    .flatMap((target) => [target, `${target}.json`, posix.join(target, 'tsconfig.json')])
    .find((path) => project.read(path) !== undefined);
}
