import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';

const packagesByProject = new WeakMap<ProjectFiles, Map<string | undefined, string>>();

/** `package:shop/cart.dart` lies in the `lib` folder of the repository's package `shop`; other imports are relative. */
export function resolveImport({ source }: Import, from: string, project: ProjectFiles): string[] {
  const [, name, path = source] = /^package:(\w+)\/(.*)/.exec(source) ?? [];
  const folder = name === undefined ? posix.dirname(from) : packagesOf(project).get(name);
  return folder === undefined ? [] : [posix.join(folder, path)].filter((file) => project.has(file));
}

function packagesOf(project: ProjectFiles): Map<string | undefined, string> {
  const nameIn = (manifest: string) => /^name:[ \t"']*(\w+)/m.exec(project.read(manifest) ?? '')?.[1];
  const packages =
    packagesByProject.get(project) ??
    new Map(
      project.paths
        .filter((path) => posix.basename(path) === 'pubspec.yaml')
        .map((manifest) => [nameIn(manifest), posix.join(manifest, '../lib')]),
    );
  packagesByProject.set(project, packages);
  return packages;
}
