import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';

/** A module is a file, or a folder with an `__init__.py`. */
export function resolveImport({ source }: Import, from: string, project: ProjectFiles): string[] {
  const dots = source.search(/[^.]|$/);
  const module = source.slice(dots).replaceAll('.', '/');
  const roots = dots > 0 ? [posix.join(from, '../'.repeat(dots))] : rootsFor(from, project);
  for (const root of roots) {
    const stem = posix.join(root, module);
    const files = [posix.join(stem, '__init__.py'), ...(module ? [`${stem}.py`, `${stem}.pyi`] : [])];
    const file = files.find((path) => project.has(path));
    if (file !== undefined) return [file];
  }
  return [];
}

/**
 * The folders that may be on the module path, nearest first. A package is not one of them: inside it,
 * `import json` means the standard library even when it has a `json.py`.
 */
function rootsFor(from: string, project: ProjectFiles): string[] {
  const folders = from.split('/').slice(0, -1);
  const above = [...folders.map((_, index) => folders.slice(0, folders.length - index).join('/')), '.'];
  const outside = above.filter((folder) => folder === '.' || !isPackage(folder, project));
  return [...outside.flatMap((folder) => [folder, posix.join(folder, 'src')]), ...packageHomes(project)];
}

const isPackage = (folder: string, project: ProjectFiles) => project.has(posix.join(folder, '__init__.py'));

const homesByProject = new WeakMap<ProjectFiles, string[]>();

/** The folders that hold the repository's outermost packages, which are installed one way or another. */
function packageHomes(project: ProjectFiles): string[] {
  let homes = homesByProject.get(project);
  if (!homes) {
    const parents = project.paths
      .filter((path) => path.endsWith('/__init__.py'))
      .map((path) => posix.join(path, '../..'));
    const isInPackage = (folder: string): boolean =>
      folder !== '.' && (isPackage(folder, project) || isInPackage(posix.dirname(folder)));
    homes = [...new Set(parents)].filter((folder) => !isInPackage(folder));
    homesByProject.set(project, homes);
  }
  return homes;
}
