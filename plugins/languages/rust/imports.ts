import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';

const CRATE_ROOTS = ['lib.rs', 'main.rs'];
/** Each file right inside these is a crate of its own. */
const TARGET_FOLDER = /(?:^|\/)(?:src\/bin|tests|examples|benches)$/;

/** The file of the module that a path leads to, by the default layout of files. */
export function resolveImport({ source }: Import, from: string, project: ProjectFiles): string[] {
  const [first = '', ...rest] = source.split('::').filter(Boolean);
  const step = (file: string | undefined, name: string) =>
    file === undefined ? undefined : stepFrom(file, name, project);
  const start = step(from, first) ?? cratesOf(project).get(first) ?? step(crateRootOf(from, project), first);
  const file = first === '' ? undefined : rest.reduce(step, start);
  return file === undefined ? [] : [file];
}

function stepFrom(file: string, name: string, project: ProjectFiles): string | undefined {
  if (name === 'self') return file;
  if (name === 'crate') return crateRootOf(file, project);
  const folder = childFolderOf(file);
  const stem = name === 'super' ? posix.dirname(folder) : posix.join(folder, name);
  const found = [`${stem}.rs`, posix.join(stem, 'mod.rs')].find((path) => project.has(path));
  return found ?? (name === 'super' ? crateRootOf(file, project) : undefined);
}

/** Where the modules that a file declares are kept. */
function childFolderOf(file: string): string {
  const { dir, base } = posix.parse(file);
  const ownsFolder = base === 'mod.rs' || CRATE_ROOTS.includes(base) || TARGET_FOLDER.test(dir);
  return ownsFolder ? posix.dirname(file) : file.slice(0, -'.rs'.length);
}

function crateRootOf(file: string, project: ProjectFiles): string | undefined {
  if (CRATE_ROOTS.includes(posix.basename(file))) return file;
  for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
    const root = CRATE_ROOTS.map((name) => posix.join(folder, name)).find((path) => project.has(path));
    if (root !== undefined || folder === '.') return root;
    if (TARGET_FOLDER.test(folder)) return file;
  }
}

const cratesByProject = new WeakMap<ProjectFiles, Map<string, string>>();

/** The root file of each library crate of the repository, by the name that code uses for it. */
function cratesOf(project: ProjectFiles): Map<string, string> {
  let crates = cratesByProject.get(project);
  if (crates) return crates;
  cratesByProject.set(project, (crates = new Map()));
  for (const manifest of project.paths.filter((path) => posix.basename(path) === 'Cargo.toml')) {
    const tables = (project.read(manifest) ?? '').split(/^\[/m);
    const setting = (table: string, key: string) =>
      new RegExp(`^${key}[ \\t]*=[ \\t]*["']([^"'\\n]+)`, 'm').exec(
        tables.find((text) => text.startsWith(`${table}]`)) ?? '',
      )?.[1];
    const name = setting('lib', 'name') ?? setting('package', 'name');
    const root = posix.join(manifest, '..', setting('lib', 'path') ?? 'src/lib.rs');
    if (name !== undefined && project.has(root)) crates.set(name.replaceAll('-', '_'), root);
  }
  return crates;
}
