import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';

interface Layout {
  /** Longest path first, since one module may lie inside another. */
  modules: { path: string; folder: string }[];
  filesByFolder: Map<string, string[]>;
}

const layouts = new WeakMap<ProjectFiles, Layout>();

/** The files of a package, which is a folder below one of the repository's `go.mod` files. */
export function resolveImport({ source }: Import, _from: string, project: ProjectFiles): string[] {
  const layout = layouts.get(project) ?? readLayout(project);
  layouts.set(project, layout);
  const module = layout.modules.find(({ path }) => `${source}/`.startsWith(`${path}/`));
  if (module) return layout.filesByFolder.get(posix.join(module.folder, source.slice(module.path.length))) ?? [];
  if (layout.modules.length > 0) return [];
  // With no module, only the end of the import can be matched. The standard library's paths have no host.
  const folders = [...layout.filesByFolder.keys()].filter(
    (folder) => source.includes('.') && source.endsWith(`/${folder}`),
  );
  return layout.filesByFolder.get(folders.sort((a, b) => b.length - a.length)[0] ?? '') ?? [];
}

function readLayout(project: ProjectFiles): Layout {
  const layout: Layout = { modules: [], filesByFolder: new Map() };
  for (const file of project.paths) {
    const folder = posix.dirname(file);
    if (file.endsWith('.go') && !file.endsWith('_test.go')) {
      layout.filesByFolder.set(folder, [...(layout.filesByFolder.get(folder) ?? []), file]);
    } else if (posix.basename(file) === 'go.mod') {
      const path = /^module[ \t]+"?([^\s"]+)/m.exec(project.read(file) ?? '')?.[1];
      if (path !== undefined) layout.modules.push({ path, folder });
    }
  }
  layout.modules.sort((a, b) => b.path.length - a.path.length);
  return layout;
}
