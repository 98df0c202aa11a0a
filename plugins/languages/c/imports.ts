import { posix } from 'node:path';
import type { Import, ProjectFiles } from '#api';

/** A header beside the including file, or else those that some include folder could lead to. */
export function resolveImport({ source }: Import, from: string, project: ProjectFiles): string[] {
  const beside = posix.join(from, '..', source);
  if (project.has(beside)) return [beside];
  return project.paths.filter((path) => path === source || path.endsWith(`/${source}`));
}
