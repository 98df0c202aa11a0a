import { reused } from '../../cache/answers.js';
import { printNotes } from '../../output/terminal.js';
import type { Project } from '../../project/project.js';
import { isFound, searchEach } from '../../search/results.js';
import type { SearchOptions } from '../../search/types.js';
import type { SearchFlags } from './flags.js';
import { printSearch } from './print.js';

/** Searches and prints. Gives the exit status. */
export async function runTextSearch(
  projects: [Project, ...Project[]],
  text: string,
  flags: SearchFlags,
  options: SearchOptions,
): Promise<number> {
  const result = await searchEach(projects, (project) => {
    const answer = async () => (await import('../../search/search.js')).searchProject(project, text, options);
    return reused(project, ['search', text, options], answer);
  });
  printSearch(result, flags, projects[0].settings);
  if (isFound(result)) return 0;
  if (!(await hasFilesInScope(projects)))
    printNotes(['No file was searched: check the paths, --glob, --exclude and .gitignore.']);
  return 1;
}

async function hasFilesInScope(projects: readonly Project[]): Promise<boolean> {
  for (const { files, inScope } of projects) if ((await files.list()).paths.some(inScope)) return true;
  return false;
}
