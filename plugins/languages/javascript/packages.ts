import { posix } from 'node:path';
import type { ProjectFiles } from '#api';
import { foldersAbove, mapThrough, perProject, readManifest, stringsIn, type Table, toTable } from './manifests.js';

interface Package {
  folder: string;
  manifest: Table;
}

/** Where builds put their output, with the folder of a module format below it. */
const OUTPUT_FOLDER = /^(?:\.\/)?(?:dist|build|lib|out|esm?|cjs)\/(?:(?:esm?|cjs|types|src)\/)?/;

/** The packages of the repository, by their `package.json`. */
const packagesIn = perProject((manifestName, project): Package[] =>
  project.paths
    .filter((path) => path === manifestName || path.endsWith(`/${manifestName}`))
    .map((path) => ({ folder: posix.dirname(path), manifest: readManifest(path, project) })),
);

/** The paths that a workspace package's name, or a `#name` of the importing package, may stand for. */
export function packageTargets(specifier: string, from: string, project: ProjectFiles): string[] {
  const packages = packagesIn('package.json', project);
  if (specifier.startsWith('#')) {
    const [own] = foldersAbove(from).flatMap((above) => packages.filter(({ folder }) => folder === above));
    return own ? withSources(own, mapThrough(toTable(own.manifest.imports), specifier)) : [];
  }
  const [, name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? [];
  return packages
    .filter(({ manifest }) => name !== undefined && manifest.name === name)
    .flatMap((found) => withSources(found, entriesOf(found.manifest, `.${rest}`)));
}

function entriesOf(manifest: Table, subpath: string): string[] {
  const hasSubpaths = Object.keys(toTable(manifest.exports)).some((key) => key.startsWith('.'));
  const exported = mapThrough(hasSubpaths ? toTable(manifest.exports) : { '.': manifest.exports }, subpath);
  const main = subpath === '.' ? stringsIn([manifest.source, manifest.module, manifest.main, manifest.types]) : [];
  return [...exported, ...main, `src/${subpath}`, subpath];
}

/** Manifests name build output, which is seldom checked in and never what a reader wants. */
function withSources({ folder }: Package, entries: string[]): string[] {
  return entries
    .flatMap((entry) => (OUTPUT_FOLDER.test(entry) ? [entry.replace(OUTPUT_FOLDER, 'src/'), entry] : [entry]))
    .map((entry) => posix.join(folder, entry));
}
