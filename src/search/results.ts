import type { Project } from '../project/project.js';
import type { KeyResult, SearchResult } from './types.js';

/** One result for several projects. */
export async function searchEach(
  [project, ...others]: readonly [Project, ...Project[]],
  search: (project: Project) => Promise<SearchResult>,
): Promise<SearchResult> {
  const first = await search(project);
  if (others.length === 0) return first;
  const all = [first];
  for (const other of others) all.push(await search(other));
  const isPartial = ({ match }: KeyResult) => Number(match === 'partial');
  return {
    ...first,
    keys: all.flatMap(({ keys }) => keys).sort((a, b) => isPartial(a) - isPartial(b)),
    otherKeys: all.some(({ otherKeys }) => otherKeys) ? all.flatMap(({ otherKeys = [] }) => otherKeys) : undefined,
    moreKeys: all.reduce((sum, { moreKeys = 0 }) => sum + moreKeys, 0) || undefined,
    text: all.flatMap(({ text }) => text),
    files: all.flatMap(({ files }) => files),
    suggestions: all.every(({ suggestions }) => suggestions)
      ? all.flatMap(({ suggestions = [] }) => suggestions)
      : undefined,
    warnings: all.flatMap(({ warnings }) => warnings),
  };
}

export function isFound({ keys, text, files }: SearchResult): boolean {
  return keys.length + text.length + files.length > 0;
}
