import { resolve } from 'node:path';
import { z } from 'zod';
import { createScope } from '../files/scope.js';
import { leadsOutside } from '../live/confinement.js';
import { LiveIndex } from '../live/live-index.js';
import { UserError } from '../project/errors.js';
import { type Project, projectPath } from '../project/project.js';
import { existingPath } from '../project/root.js';

export const SCOPE = {
  path: z.string().min(1).optional().describe('Only code in this file or folder of the project.'),
  glob: z.string().min(1).max(500).optional().describe('Only code that fits this glob; !GLOB leaves it out.'),
};

/** The same project, with less of its code in scope. Ignored files stay out, even when they are named. */
export async function narrowed(live: LiveIndex, { path, glob }: { path?: string; glob?: string }): Promise<LiveIndex> {
  if (path === undefined && glob === undefined) return live;
  const { project } = live.index;
  if (path !== undefined) checkInside(project, path);
  const isWanted = await createScope({
    paths: [path === undefined ? '' : projectPath(project, existingPath(project.cwd, path))],
    base: projectPath(project, '.'),
    globs: glob === undefined ? [] : [glob],
    exclude: [],
  });
  const inScope = (file: string) => isWanted(file) && project.inScope(file);
  return new LiveIndex({ ...live.index, project: { ...project, inScope } });
}

/** A name may be `file:line`. */
export function checkName(project: Project, name: string): string {
  const file = name.replace(/(?::\d{1,9}){1,2}$/, '');
  if (file !== name) checkInside(project, file);
  return name;
}

function checkInside({ root, cwd }: Project, path: string): void {
  if (leadsOutside(root, resolve(cwd, path))) throw new UserError(`${path} is outside the project.`);
}
